import type { AdrText } from "../adr/write.ts";
import type { Why } from "../evidence/why.ts";
import { code, link, prose, shorten, text } from "../github/text.ts";
import type { Proof } from "../prove/proof.ts";
import { UNNOTICED } from "../prove/prove.ts";
import type { Candidate, Mention } from "../rule/candidate.ts";
import { fixCommandOf } from "../rule/rule.ts";
import { plural } from "../words.ts";
import type { Pitch } from "./pitch.ts";
import { isQuoted, labelOf, NO_REASON } from "./quote.ts";

const SHOWN = 3;

const isSample = ({ replay }: Proof): boolean => replay.replayed < replay.relevant;

const bullets = (items: readonly (string | false | undefined)[]): string =>
  items.flatMap((item) => (item ? `- ${item}` : [])).join("\n");

/** The four sections of a rule's ADR. They state what was measured, and invent no reason. */
export function sectionsOf(
  candidate: Candidate,
  proof: Proof,
  pitch: Pitch,
  why: Why | undefined,
): Pick<AdrText, "context" | "decision" | "alternatives" | "consequences"> {
  const { hits, backtest, fixes } = proof;
  const [document] = candidate.rule.documents;
  const { severity, fix, message } = document;
  const isError = severity === "error";
  return {
    context: contextOf(candidate, proof, pitch, why),
    decision:
      `${prose(candidate.title)}. The rule ${code(candidate.rule.id)} enforces this with the severity ${severity}, ` +
      `and ${fix === undefined ? "has no automatic fix" : `${code(fixCommandOf(document))} rewrites what it finds`}. It says:\n\n> ${prose(message.replace(/\${1,3}([A-Z][A-Z_\d]*)/g, (_, name: string) => `<${name.toLowerCase()}>`))}`,
    alternatives: bullets([
      `Leave it to review. ${
        backtest.cameBack > 0
          ? `The mistake got past review in ${isSample(proof) ? "at least " : ""}${plural(backtest.cameBack, "commit")} after its first fix.`
          : fixes.length > 0
            ? "That is how it got in before each fix."
            : "That costs nothing now, and rests on reviewers remembering it."
      }`,
      isError
        ? "Only warn. Nobody is blocked, but a new mistake can be merged."
        : `Fail the check at once. ${backtest.cameBack > 0 || isSample(proof) ? "That keeps the mistake out, and blocks whoever meets a false report." : "The mistake has not come back, so a warning is enough to begin with."}`,
      hits.length > 0 &&
        `Fix ${hits.length === 1 ? "today's hit" : `today's ${hits.length} hits`} first. The baseline lets the rule start without that.`,
    ]),
    consequences: bullets([
      isError
        ? "A change that makes the mistake anew fails the check."
        : "A change that makes the mistake anew gets a warning, and passes the check.",
      hits.length > 0
        ? `The baseline holds ${plural(hits.length, "hit")}, so nothing fails today.`
        : "Today's code has no hit, and the rule keeps it so.",
      fix !== undefined &&
        candidate.nature === "bug" &&
        "The fix is meant to change what the code does, so read what it writes before you merge it.",
      `An exception needs a comment with its reason: ${code(`nolint:${candidate.rule.id}`)}.`,
      ...[...proof.remarks.filter((remark) => !remark.startsWith(UNNOTICED)), ...candidate.blindSpots].map(
        prose,
      ),
    ]),
  };
}

function contextOf(
  { problem, nature, traits, mentions = [] }: Candidate,
  { fixes }: Proof,
  { says }: Pitch,
  why?: Why,
): string {
  return [
    `${prose(problem)} This is a ${nature}.`,
    ...(why || !traits?.isPitfall ? reasonOf(why) : []),
    [says.fixed, says.cameBack, says.stands, says.side, says.forecast].filter(Boolean).join(" "),
    bullets([
      ...fixes
        .slice(0, SHOWN)
        .map(
          ({ commit, date, subject }) => `${commit.slice(0, 10)} (${date}): ${text(shorten(subject, 100))}`,
        ),
      ...mentions.slice(0, SHOWN).map(mentionLine),
    ]),
  ]
    .filter(Boolean)
    .join("\n\n");
}

function reasonOf(why: Why | undefined): string[] {
  if (!why) return [NO_REASON];
  if (!isQuoted(why)) return [];
  const source = "url" in why.from ? link(text(labelOf(why)), why.from.url) : code(labelOf(why));
  return [`What goes wrong, in the words of ${source}:`, `> ${prose(why.text)}`];
}

function mentionLine(mention: Mention): string {
  const title = text(shorten(mention.title, 160));
  return "url" in mention ? link(title, mention.url) : `${code(`${mention.path}:${mention.line}`)}: ${title}`;
}
