import { textOf } from "../../adr/markup/block.ts";
import type { Located } from "./locate.ts";
import { paired } from "./phrasings.ts";

/** Code that a document shows twice: as not to write it, and as to write it. */
export interface Example {
  bad: string;
  good: string;
  /** What the code block says that its language is. */
  info: string;
  line: number;
  /** The heading that it stands under. */
  heading?: string;
}

type Verdict = "bad" | "good";

interface Sample extends Omit<Example, Verdict> {
  verdict: Verdict;
  code: string;
  /** Samples are paired only within one of these. */
  section: number;
}

const MAX_LABEL_LENGTH = 80;
const BAD =
  /^(?:[❌✗✘🚫⛔👎]|\W*(?:(?:bad|wrong|incorrect(?:ly)?|don['’]t|do not|avoid|never|not this|instead of|rather than|not (?:ok|recommended|preferred|allowed)|discouraged|banned|deprecated|anti-?pattern)\b|no\W*$))/iu;
const GOOD =
  /^(?:[✅✓✔👍]|\W*(?:(?:good|better|best|correct|right|prefer(?:red)?|recommended|instead|(?:do|write|use|try) (?:this|the following|instead))\b|(?:do|use|yes|ok|write|replacement)\W*$))/iu;
const COMMENT_LINE = /^[ \t]*(?:\/\/|#|\/\*)[ \t]*(.*)/;

function verdictOf(label: string): Verdict | undefined {
  if (label.length > MAX_LABEL_LENGTH) return undefined;
  return BAD.test(label) ? "bad" : GOOD.test(label) ? "good" : undefined;
}

/** The code of a cell that holds nothing else. */
function spansIn(cell = ""): string[] {
  const [prose, code] = [0, 1].map((side) => cell.split("`").filter((_, index) => index % 2 === side));
  return /^(?:\W|\bor\b|\band\b)*$/.test(prose?.join(" ") ?? "") ? (code ?? []) : [];
}

/** Bad and good code that stands side by side: in labelled blocks, under comments in one, or in a table's columns. */
export function examplesIn(blocks: readonly Located[]): Example[] {
  const samples = samplesIn(blocks);
  const examples: Example[] = [];
  for (let at = 0; at < samples.length - 1; at++) {
    const [first, second] = samples.slice(at, at + 2);
    if (!first || !second || first.verdict === second.verdict || first.section !== second.section) continue;
    const [bad, good] = first.verdict === "bad" ? [first, second] : [second, first];
    examples.push({
      bad: bad.code,
      good: good.code,
      info: bad.info || good.info,
      line: bad.line,
      heading: bad.heading,
    });
    at++;
  }
  return examples;
}

function samplesIn(blocks: readonly Located[]): Sample[] {
  const samples: Sample[] = [];
  let labels: Verdict[] = [];
  let heading: string | undefined;
  let section = 0;
  const add = (verdict: Verdict, code: string, line = 1, info = ""): void => {
    if (code.trim()) samples.push({ verdict, code: dedented(code), info, line, heading, section });
  };
  for (const { block, lines } of blocks) {
    if (block.kind === "code") {
      const info = block.info.split(/[\s,{]/)[0] ?? "";
      for (const part of partsOf(block.text, labels.shift()))
        add(part.verdict, part.code, lines[part.row], info);
    } else if (block.kind === "row") {
      const columns = (block.header ?? block.cells).map(verdictOf);
      const codeUnder = (verdict: Verdict): string[] => spansIn(block.cells[columns.indexOf(verdict)]);
      // Code blocks inside the cells come after their row.
      labels = columns.filter((verdict) => verdict !== undefined);
      section++;
      for (const { bad, good } of paired(codeUnder("bad"), codeUnder("good"))) {
        add("bad", bad, lines[0]);
        add("good", good, lines[0]);
      }
    } else {
      const texts = textOf(block).split("\n");
      for (const [row, text] of texts.entries()) {
        const [, label = "", code] = /^([^`]{1,20})`([^`]+)`[^`]*$/.exec(text) ?? [];
        const verdict = /[:❌✗✘🚫⛔👎✅✓✔👍]/u.test(label) ? verdictOf(label) : undefined;
        if (verdict && code) add(verdict, code, lines[row]);
      }
      const verdict = verdictOf(texts.at(-1)?.replace(/^.*[.!?] (?=\S)/, "") ?? "");
      labels = verdict ? [verdict] : [];
      if (block.kind === "heading" && !(verdict && block.text.split(" ").length <= 2)) {
        heading = block.text;
        labels = [];
        section++;
      }
    }
  }
  return samples;
}

/** Cuts a block at comments such as `// bad`. What stands before the first has the block's own label. */
function partsOf(
  text: string,
  label: Verdict | undefined,
): { verdict: Verdict; code: string; row: number }[] {
  const parts = label ? [{ verdict: label, code: "", row: 0 }] : [];
  for (const [row, line] of text.split("\n").entries()) {
    const verdict = verdictOf(COMMENT_LINE.exec(line)?.[1] ?? "");
    const part = parts.at(-1);
    if (verdict) parts.push({ verdict, code: "", row: row + 1 });
    else if (part) part.code += `${line}\n`;
  }
  return parts;
}

function dedented(code: string): string {
  const margin = /^[ \t]*(?=\S)/m.exec(code)?.[0] ?? "";
  return code.replaceAll(`\n${margin}`, "\n").trim();
}
