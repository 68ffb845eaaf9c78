import { z } from "zod";
import { Failure } from "../failure.ts";
import { code, prose, shorten, text } from "../github/text.ts";
import type { Log } from "../log.ts";
import { DEFAULT_LIMITS, type Limits, openBudget, spendOf } from "./budget.ts";
import type { ModelChoice } from "./choice.ts";
import { unconfirmed } from "./claims.ts";
import { converse, quoted, UNTRUSTED } from "./converse.ts";
import { defineTool } from "./tool.ts";

const ADR_LENGTH = 20_000;
const DIFF_LENGTH = 80_000;
const MAX_DEPARTURES = 5;
/** A second step lets the model mend a quotation. Each one pays for the whole diff again. */
const MAX_STEPS = 3;

const SYSTEM = `You compare a pull request's diff with the architecture decision record (ADR) that it links.
If changed lines contradict what the ADR decides, call report_departures. Report no matters of taste, and nothing that the ADR does not say. If there is no departure, answer "None".
${UNTRUSTED}`;

const departure = z.object({
  decision: z
    .string()
    .min(10)
    .max(300)
    .describe("The words of the ADR that are not followed, copied exactly"),
  line: z.string().min(3).max(300).describe("One added or removed line of the diff, copied exactly"),
  why: z.string().min(1).max(300).describe("One sentence, with no number, path or link"),
});

/**
 * Where a model sees the diff depart from the ADR, as a Markdown list that is safe in a comment.
 * Each item quotes the ADR and a changed line, and both quotations are checked. It is never a verdict.
 */
export async function adviseOnDiff(
  model: ModelChoice,
  given: { adr: string; diff: string },
  log: Log,
  limits: Limits = DEFAULT_LIMITS,
): Promise<string | undefined> {
  const adr = shorten(given.adr, ADR_LENGTH);
  const diff = shorten(given.diff, DIFF_LENGTH);
  const changes = changedLines(diff);
  if (changes.length === 0) return undefined;
  const itemOf = ({ decision, line, why }: z.output<typeof departure>): string => {
    if (!wordsOf(adr).includes(wordsOf(decision))) throw new Failure(`The ADR does not say: ${decision}`);
    const wanted = line.replace(/^[-+]/, "").trim();
    const change = changes.find((one) => one.text === wanted || one.text === line.trim());
    if (!change) throw new Failure(`The diff neither adds nor removes this line: ${line}`);
    const claims = unconfirmed(why, `${decision}\n${change.text}\n${change.path}`, (name) =>
      changes.some(({ path }) => path.endsWith(name.slice(name.lastIndexOf(".")))),
    );
    if (claims.length > 0) throw new Failure(`Leave this out of "why": ${claims.join(", ")}`);
    const place = code(change.isAdded ? `${change.path}:${change.line}` : change.path);
    return `- ${place} ${change.isAdded ? "adds" : "removes"} ${code(change.text)}, but the ADR says “${text(decision)}”. ${prose(why)}`;
  };

  let items: string[] | undefined;
  const report = defineTool(
    {
      name: "report_departures",
      description: "Reports where the diff departs from the ADR.",
      input: z.object({ departures: z.array(departure).max(MAX_DEPARTURES) }),
    },
    ({ departures }) => {
      items = [...new Set(departures.map(itemOf))];
      return "Reported.";
    },
  );
  const budget = openBudget(limits);
  const prompt = `${quoted("ADR", adr)}\n\n${quoted("diff", diff)}`;
  const ending = await converse(
    model,
    { system: SYSTEM, prompt, tools: [report], maxSteps: MAX_STEPS, isDone: () => items !== undefined },
    budget,
  );
  if (ending.kind === "done") log.info(`${model.name} read the diff: ${spendOf(budget)}.`);
  else log.warn(`${model.name} gave no advice on the diff. ${ending.reason}`);
  if (!items?.length) return undefined;
  return items.join("\n") + (diff === given.diff ? "" : "\n\nThe diff is long, and only its start was read.");
}

/** A quotation may leave out the markup and the line breaks. */
const wordsOf = (value: string): string => value.replace(/[*_`\s]+/g, "").toLowerCase();

interface Change {
  path: string;
  /** Its number in the new file. */
  line: number;
  text: string;
  isAdded: boolean;
}

/** Read by hand, since a diff that was cut short is malformed to a parser of patches. */
function changedLines(diff: string): Change[] {
  const changes: Change[] = [];
  const rows = diff.split(/\r?\n/);
  let [path, line] = ["", 0];
  for (const [index, row] of rows.entries()) {
    const isHeader = /^\+\+\+ /.test(row)
      ? rows[index + 1]?.startsWith("@@")
      : /^--- /.test(row) && rows[index + 1]?.startsWith("+++ ");
    const start = /^@@ -\S+ \+(\d+)/.exec(row)?.[1];
    if (isHeader) path = row.endsWith(" /dev/null") ? path : row.replace(/^... "?([ab]\/)?|"?(\t.*)?$/g, "");
    else if (start) line = Number(start);
    else if (/^[-+]/.test(row))
      changes.push({ path, line, text: row.slice(1).trim(), isAdded: row[0] === "+" });
    if (!isHeader && /^[+ ]/.test(row)) line += 1;
  }
  return changes.filter((change) => change.text);
}
