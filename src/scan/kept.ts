import { createHash } from "node:crypto";
import type { Memo } from "../files/memo.ts";
import type { Finding } from "./finding.ts";
import type { FileScan, Scanner } from "./scanner.ts";

interface Stored extends Omit<FileScan, "findings"> {
  findings: (Omit<Finding, "document"> & { document: string })[];
}

/** What a scanner made of one version of a file in an earlier run, and how to keep it for the next. */
export function keptScan(
  memo: Memo,
  { digest, documents }: Scanner,
  path: string,
  bytes: Buffer,
): { kept: FileScan | undefined; keep(scan: FileScan): void } {
  const { kept: [stored] = [], keep } = memo.slot<Stored>([
    digest(),
    path,
    createHash("sha256").update(bytes).digest("base64"),
  ]);
  return {
    kept: stored && {
      ...stored,
      findings: stored.findings.flatMap((finding) => {
        const document = documents.get(finding.document);
        return document ? { ...finding, document } : [];
      }),
    },
    keep: (scan) =>
      keep({ ...scan, findings: scan.findings.map((each) => ({ ...each, document: each.document.id })) }),
  };
}
