import { type Block, type Line, withoutInlineCode } from "./markup/block.ts";
import { fieldOfLine, type Passage } from "./outline.ts";
import { fold } from "./words.ts";

export type Expectation = "flagged" | "allowed";

export interface Example {
  expectation: Expectation;
  /** The language that the code block names; empty where it names none. */
  fence: string;
  code: string;
}

/** How plainly a cue marks an example. Where some are marked plainly, other code in the ADR is illustration. */
const [EXPLICIT, USUAL, VAGUE] = [0, 1, 2];

interface Cue {
  expectation: Expectation;
  vagueness: number;
}

const NOT = "(not|never|no longer|\\w+n t|cannot)( be| to be| get)?";
const REPORTED = "flag(s|ged)?|report(s|ed)?|reject(s|ed)?|catch(es)?|caught|fires?|triggers?|match(es|ed)?";
const PERMITTED =
  "allow(s|ed)?|accept(s|ed|able)?|permit(s|ted)?|ok(ay)?|fine|valid|correct|compliant|pass(es|ing)?";

/** In order: the first that fits decides. */
const CUES: [RegExp, Expectation, number][] = [
  [/^(examples? (of )?)?flagged( (examples?|code))?$/, "flagged", EXPLICIT],
  [/^(examples? (of )?)?allowed( (examples?|code))?$/, "allowed", EXPLICIT],
  [new RegExp(`\\b${NOT} (${REPORTED})\\b|\\bunflagged\\b|\\b(leaves?|left) .{0,30}alone`), "allowed", USUAL],
  [new RegExp(`\\b(${NOT}|non) (${PERMITTED})\\b`), "flagged", USUAL],
  [/\b(instead of|rather than)( this| writing( this)?)?$/, "flagged", USUAL],
  [/\binstead\b(?! of)|^(instead of|rather than) .* (write|use|do|call)\b/, "allowed", USUAL],
  [new RegExp(`\\b(${REPORTED})\\b`), "flagged", USUAL],
  [
    /\b(bad|wrong|incorrect|invalid|noncompliant|disallow(s|ed)?|forbid(s|den)?|ban(s|ned)?|prohibited|violat\w+|avoid|fail(s|ing)?|don t|do not|never|discouraged)\b/,
    "flagged",
    USUAL,
  ],
  [
    new RegExp(`\\b(${PERMITTED}|good|better|prefer(red)?|recommended)\\b|^(right|do|use|write)( this)?$`),
    "allowed",
    USUAL,
  ],
  [/^(before|old)\b/, "flagged", VAGUE],
  [/^(after|new|fix(ed)?)\b/, "allowed", VAGUE],
];

const COMMENT = /^(?:\/\/|#|\/\*|--)\s*(.{1,100})/;

/**
 * The code that an ADR marks as flagged or allowed: in the fence, in a comment on a line of its own, in the
 * sentence or label before it, or in a heading above it. `isRunnable` picks the code blocks by their language.
 */
export function examplesIn(passages: readonly Passage[], isRunnable: (fence: string) => boolean): Example[] {
  const found: (Example & Cue)[] = [];
  let lead: Cue | undefined;
  for (const { block, headings, sections } of passages) {
    // Code under an alternative shows what was not chosen.
    if (sections.includes("alternatives") && !headings.some((text) => cueOf(text)?.vagueness === EXPLICIT))
      continue;
    const heading = headings.map(cueOfLabel).findLast((cue) => cue !== undefined);
    if (block.kind !== "code") {
      found.push(...inlineExamples(block, lead ?? heading));
      const isItem = block.kind === "paragraph" && block.depth > 0;
      lead = block.kind === "paragraph" ? (cueOfLead(block.lines) ?? (isItem ? lead : undefined)) : undefined;
      continue;
    }
    const [fence = "", ...words] = block.info.split(/[\s,{]+/);
    if (!isRunnable(fence)) continue;
    const around = cueOf(words.join(" ")) ?? plainest(lead, heading);
    for (const { code, cue = around } of partsOf(block.text, around)) {
      if (cue && code.trim() !== "") found.push({ ...cue, fence, code });
    }
  }
  const least = (expectation: Expectation): number =>
    found.reduce(
      (best, one) => (one.expectation === expectation ? Math.min(best, one.vagueness) : best),
      VAGUE,
    );
  const limits = { flagged: least("flagged"), allowed: least("allowed") };
  return found
    .filter(({ expectation, vagueness }) => vagueness === limits[expectation])
    .map(({ expectation, fence, code }) => ({ expectation, fence, code }));
}

function cueOf(text: string): Cue | undefined {
  if (/[❌✗✘🚫⛔👎]/u.test(text)) return { expectation: "flagged", vagueness: USUAL };
  if (/[✅✓✔👍]/u.test(text)) return { expectation: "allowed", vagueness: USUAL };
  const words = fold(withoutInlineCode(text)).replace(/( \d{1,3}){1,3}$/, "");
  const [, expectation, vagueness = VAGUE] = CUES.find(([pattern]) => pattern.test(words)) ?? [];
  return expectation && { expectation, vagueness };
}

/** A label is a few words. A longer heading or comment only happens to hold one of them. */
function cueOfLabel(text: string): Cue | undefined {
  const [label = ""] = text.split(/[:(,]| [-–—] /);
  return label.trim().split(/\s+/).length <= 5 ? cueOf(label) : undefined;
}

function cueOfLead(lines: readonly Line[]): Cue | undefined {
  const text = lines.map((line) => line.text).join(" ");
  const label = fieldOfLine(lines.at(-1) ?? { text, bold: "", links: [] })?.name;
  const sentence =
    text
      .slice(-300)
      .split(/(?<=[.!?])\s/)
      .at(-1) ?? "";
  const lastClause = sentence.split(/[;,]| but /).at(-1) ?? "";
  return (label === undefined ? undefined : cueOfLabel(label)) ?? cueOf(lastClause) ?? cueOf(sentence);
}

/** Under "Flagged" everything is flagged, unless a plain label says otherwise. */
function plainest(near: Cue | undefined, far: Cue | undefined): Cue | undefined {
  return near && (!far || near.vagueness <= far.vagueness) ? near : far;
}

/** One block may hold both kinds, each under a comment. What precedes the first, such as imports, serves all. */
function partsOf(code: string, around: Cue | undefined): { code: string; cue?: Cue }[] {
  if (around?.vagueness === EXPLICIT) return [{ code }];
  const preamble: string[] = [];
  const parts: { lines: string[]; cue: Cue }[] = [];
  for (const line of code.split("\n")) {
    const cue = cueOfLabel(COMMENT.exec(line)?.[1] ?? "");
    if (cue) parts.push({ lines: [], cue });
    else (parts.at(-1)?.lines ?? preamble).push(line);
  }
  if (parts.length === 0) return [{ code }];
  const shared = preamble.join("\n");
  return parts.map(({ lines, cue }) => ({ cue, code: `${shared}\n${lines.join("\n")}` }));
}

/** Code that is all of a line, a labelled value or a table's cell. It counts only where no block does. */
function inlineExamples(block: Block, around: Cue | undefined): (Example & Cue)[] {
  const example = (text: string, cue: Cue | undefined): (Example & Cue)[] => {
    const code = /^`([^`]+)`\.?$/.exec(text)?.[1];
    return code && cue ? [{ expectation: cue.expectation, vagueness: VAGUE, fence: "", code }] : [];
  };
  if (block.kind === "row") {
    return block.cells.flatMap((cell, column) => example(cell, cueOfLabel(block.header?.[column] ?? "")));
  }
  if (block.kind !== "paragraph") return [];
  return block.lines.flatMap((line) => {
    const field = fieldOfLine(line);
    return field ? example(field.value, cueOfLabel(field.name)) : example(line.text, around);
  });
}
