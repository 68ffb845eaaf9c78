import type { Head } from "../../evidence/snapshot.ts";
import { Failure } from "../../failure.ts";
import { shorten } from "../../github/text.ts";
import { escaped } from "../../lang/clauses.ts";
import { dialectOfSource } from "../../lang/languages.ts";
import { linksIn, unconfirmed, withoutLinks } from "../../model/claims.ts";
import type { Candidate } from "../../rule/candidate.ts";

/** Addresses that lead nowhere, which a fixture may need as an argument. */
const PLACEHOLDER = /^\w+:\/\/((www\.)?example\.(com|org|net)|localhost)(:\d+)?(\/|$)/;

/** Its message repeats the claims for the model to mend. People are told `UNCONFIRMED` instead. */
class Unconfirmed extends Failure {}

const UNCONFIRMED = "Its words hold a number, path or link that nothing confirms.";
const REASON_LENGTH = 600;

/** A refusal as people are shown it. It may quote what a model wrote. */
export function reasonFor(refusal: Failure | string): string {
  if (refusal instanceof Unconfirmed) return UNCONFIRMED;
  return shorten(withoutLinks(typeof refusal === "string" ? refusal : refusal.message), REASON_LENGTH);
}

export const isFileName = (name: string): boolean => dialectOfSource(name) !== undefined;

/**
 * Fails if a model's `words` for a candidate hold a number, path or link of its own, or its code holds a link.
 * The proof supplies counts and places, so words need only tracked paths, code, and what a person `said`.
 */
export async function assertConfirmed(
  words: string,
  { rule, fixtures }: Candidate,
  { tree, sources }: Pick<Head, "tree" | "sources">,
  said: string,
): Promise<void> {
  const paths = await tree.paths();
  const code = stringsIn(
    rule.documents.map(({ rule, utils, constraints, transform, fix, rewriters, metadata }) => [
      rule,
      utils,
      constraints,
      transform,
      fix,
      rewriters,
      metadata?.imports,
    ]),
  ).join("\n");
  const isTracked = (claim: string): boolean =>
    /[./]\p{L}/u.test(claim) && paths.some((path) => `/${path}/`.includes(`/${claim}/`));
  const claims = [
    ...unconfirmed(withoutCodeOf([...sources.values()], words), `${said}\n${code}`, isFileName),
    // A number of the rule's code may be quoted as code, but confirms no count.
    ...unconfirmed(words.replace(/`[^`\n]+`/g, " "), said, isFileName).filter(
      (claim) => !claim.includes("/"),
    ),
  ].filter((claim) => !isTracked(claim));
  const links = linksIn([code, ...stringsIn(fixtures)].join("\n")).filter(
    (link) => /^\w+(:\/\/|\.)\w/.test(link) && !PLACEHOLDER.test(link) && !said.includes(link),
  );
  const all = [...new Set([...claims, ...links])];
  if (all.length === 0) return;
  throw new Unconfirmed(
    `Nothing confirms ${all.map((claim) => `\`${claim}\``).join(", ")}. Leave counts, paths and links to the proof, put code in backticks, and use example.com in fixtures.`,
  );
}

/** Blanks the code spans that only look like paths or counts, as `sync/atomic` does where the sources have it. */
function withoutCodeOf(sources: readonly string[], words: string): string {
  const occurs = (claim: string): boolean => {
    const whole = new RegExp(`(?<!\\w)${escaped(claim)}(?!\\w)`);
    return sources.some((source) => whole.test(source));
  };
  return words.replace(/(?<![`\\])`[^`\n]+`(?!`)/g, (span) =>
    /\p{L}/u.test(span) &&
    unconfirmed(span, "", isFileName).every((claim) => linksIn(claim).length === 0 && occurs(claim))
      ? "`code`"
      : span,
  );
}

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}
