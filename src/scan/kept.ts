import type { Memo } from "../files/memo.ts";
import type { Finding } from "./finding.ts";
import type { FileScan, Scanner } from "./scanner.ts";

interface Stored extends Omit<FileScan, "findings"> {
  /** Each with the id of its document. */
  findings: [string, Omit<Finding, "document">][];
}

/** What a scanner made of one version of a file in an earlier run, and how to keep it for the next. */
export function keptScan(
  memo: Memo,
  { digest, documents }: Scanner,
  path: string,
  bytes: Buffer,
): { kept: FileScan | undefined; keep(scan: FileScan): void } {
  const { kept, keep } = memo.slot<Stored>([digest(), path], bytes);
  return {
    kept: kept && {
      ...kept[0],
      findings: kept[0].findings.flatMap(([id, finding]) => {
        const document = documents.get(id);
        return document ? Object.assign(finding, { document }) : [];
      }),
    },
    keep: (scan) =>
      keep({ ...scan, findings: scan.findings.map(({ document, ...finding }) => [document.id, finding]) }),
  };
}
