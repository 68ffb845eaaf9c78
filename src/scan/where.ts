import type { Finding } from "./finding.ts";

/**
 * Drops the findings that `metadata.where` does not let through. What it decides depends on other files, so it comes
 * after the scan of each file, and after any cache of that scan.
 */
export async function keptByTypes(findings: readonly Finding[]): Promise<Finding[]> {
  return findings.filter(({ subjects }) => !subjects);
}
