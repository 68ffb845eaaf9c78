import type { Candidate, CitedFix } from "../rule/candidate.ts";
import { readFixCommits } from "./accounts.ts";
import type { Snapshot } from "./snapshot.ts";

const ADVISORY =
  /\b(?:CVE|RUSTSEC|PYSEC|GO)-\d{4}-\d+|\bGHSA(?:-\w{4}){3}|\bCWE-\d+|\/advisories\/|\bhackerone\b|\bhuntr\b/i;
const ACRONYM = /\b(?:XSS|CSRF|SSRF|XXE|RCE|SQLi|(?:Re|D)?DoS)\b|\b(?:xss|csrf|ssrf|xxe|redos)\b/;
const WORDS = new RegExp(
  [
    // Not `java.security` or `security_group`.
    "(?<![\\w./-])security\\b(?![./_-]\\w)|\\bsecurity-(?:fix|issue|related|sensitive)|\\bsec(?=[:\\])])",
    "vulnerab|\\bexploit|\\battack(?:s|ers?)?\\b|\\bmalicious|\\binsecure\\b|\\bcrafted\\b",
    "(?<!dependency |fault |failure |constructor |field )\\binjection|(?:path|directory) traversal|zip.?slip|prototype pollution|open redirect",
    "denial.of.service|smuggling|privilege escalation|auth\\w* bypass|(?:code|command) execution|buffer over(?:flow|read)|use.after.free",
  ].join("|"),
  "i",
);
/** What a pull request's template asks, and not what its author said. */
const TEMPLATE = /<!--.*?-->|^\s*[-*] \[ \][^\n]*/gms;

/** It errs toward yes: a rule that is held back by mistake costs less than a hole that is published. */
export function speaksOfSecurity(text: string): boolean {
  const said = text.replace(TEMPLATE, "");
  return [ADVISORY, ACRONYM, WORDS].some((sign) => sign.test(said));
}

/** Whether the message of any fix, or an issue or a review behind the rule, says that the mistake is a security hole. */
export async function wasSecurityFix(
  { mentions = [] }: Candidate,
  fixes: readonly CitedFix[],
  snapshot: Snapshot,
): Promise<boolean> {
  const messages = (await readFixCommits(fixes, snapshot)).map(({ message }) => message);
  const posts = mentions.flatMap((mention) =>
    "url" in mention ? [mention.title, ADVISORY.exec(mention.url)?.[0] ?? ""] : [],
  );
  return [...messages, ...posts].some(speaksOfSecurity);
}
