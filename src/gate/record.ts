import { posix } from "node:path";
import type { AdrFolders } from "../adr/folders.ts";
import { SECTION_TITLES, type Section } from "../adr/headings.ts";
import { loadAdr } from "../adr/load.ts";
import type { Adr } from "../adr/read.ts";
import { addsSentence, newWordsIn, readsTheSame } from "../adr/revision.ts";
import { namedIn } from "../adr/rule.ts";
import { isRecord } from "../adr/template.ts";
import type { Config } from "../config/config.ts";
import { Failure } from "../failure.ts";
import { isRulePath } from "../rule/read.ts";
import type { Rule } from "../rule/rule.ts";
import { documentProblem } from "../scan/compile.ts";
import { type Disagreement, disagreements } from "./agreement.ts";
import type { Demand } from "./demand.ts";
import type { Problem, PullRequest } from "./pull.ts";
import { adrLinkOf, type RuleChange } from "./rules.ts";

/** Through the API each costs a request. */
const MAX_COMPARED = 50;
const MAX_PROBLEMS_OF_RULE = 6;

/** What the pull request does to an ADR, as a reader sees it. */
export type Touch = "added" | "changed" | "none";

/** What was measured of one linked ADR. */
export interface LinkedAdr {
  path: string;
  touch: Touch;
  /** Why it cannot stand behind a change. */
  problems: Problem[];
  /** Whether it is deprecated or rejected, which is how a rule retires. */
  isWithdrawn: boolean;
  /** The most words that this pull request wrote in one of its sentences, and in one of its Decision. */
  newWords: { anywhere: number; inDecision: number };
  addsSentence: boolean;
  /** The subjects of the demands that it names, and the changed rules that link it. */
  subjects: ReadonlySet<string>;
  /** By id, where it and a changed rule disagree, and did not before. */
  disagreements: ReadonlyMap<string, Problem[]>;
  /** The changed rules whose whole change it shows, by a severity or an example that the old rule contradicts. */
  shown: ReadonlySet<string>;
}

/** What the ADRs are asked about, and how they are read. */
export interface Inquiry {
  config: Config;
  folders: AdrFolders;
  demands: readonly Demand[];
}

export async function measureAdr(
  path: string,
  pull: PullRequest,
  { config, folders, demands }: Inquiry,
): Promise<LinkedAdr | Failure> {
  const adr = await loadAdr(pull.head, path, config.adr);
  if (adr instanceof Failure) return adr;
  const onBase = async (other: string): Promise<Adr[]> => {
    const old = await loadAdr(pull.base, other, config.adr);
    return old instanceof Failure ? [] : [old];
  };
  const { from } = pull.changes.find((change) => change.path === path) ?? { from: path };
  // A document that moves in from elsewhere, or was the template, is a new ADR.
  const [earlier] = from !== undefined && isRecord(from, folders) ? await onBase(from) : [];
  const touch = !earlier ? "added" : readsTheSame(adr, earlier) ? "none" : "changed";

  const changes = demands.flatMap(({ change }) => change ?? []);
  const compared = earlier ? [earlier] : [];
  if (!earlier && demands.some(({ needs }) => needs === "words")) {
    // A copy of an old record is no new decision.
    const latest = (await pull.base.paths()).filter((other) => isRecord(other, folders)).slice(-MAX_COMPARED);
    const own = changes.flatMap(({ before }) => adrLinkOf(before) ?? []);
    for (const other of new Set([...own, ...latest])) compared.push(...(await onBase(other)));
  }
  const subjects = namedIn(
    adr,
    demands.flatMap((demand) => demand.subjects ?? []),
  );
  for (const { id, before } of changes) if (earlier && adrLinkOf(before) === earlier.path) subjects.add(id);
  const ids = (await pull.head.paths()).filter(isRulePath).map((file) => posix.parse(file).name);
  // A note in a record that was merged unfinished need not finish it.
  const marks = adr.marks.filter((mark) => !earlier?.marks.includes(mark));
  const decision = adr.passages.filter(({ sections }) => sections.includes("decision"));
  const named = touch === "none" ? [] : changes.filter(({ id }) => subjects.has(id));
  return {
    path,
    touch,
    problems: recordProblems({ ...adr, marks }, touch, config.gate.sections),
    isWithdrawn: adr.status === "deprecated" || adr.status === "rejected",
    newWords: {
      anywhere: newWordsIn(adr, compared),
      inDecision: newWordsIn({ passages: decision }, compared),
    },
    addsSentence: earlier !== undefined && addsSentence(adr, earlier),
    subjects,
    ...agreementOf(adr, earlier, named, ids),
  };
}

function agreementOf(
  adr: Adr,
  earlier: Adr | undefined,
  changes: readonly RuleChange[],
  ids: readonly string[],
): Pick<LinkedAdr, "disagreements" | "shown"> {
  const kept = changes.filter(({ rule }) => rule);
  const oldRules = kept.flatMap(({ before }): Rule[] =>
    before && !before.documents.some(documentProblem) ? [before] : [],
  );
  const now = disagreements(
    adr,
    kept.flatMap(({ rule }) => rule ?? []),
    ids,
  );
  const old = earlier && disagreements(earlier, oldRules, ids);
  const fresh = (id: string, all: ReadonlyMap<string, Disagreement[]>): Problem[] =>
    (all.get(id) ?? [])
      .filter(
        ({ code, about }) => !old?.get(id)?.some((known) => known.code === code && known.about === about),
      )
      .map(({ code, message }) => ({ code, message }));
  const againstOld = disagreements(adr, oldRules, ids);
  const signs: Record<string, RegExp> = { severity: /^severity-mismatch/, match: /^example-.*flagged/ };
  const shown = kept.filter(({ id, aspects }) =>
    aspects.every((aspect) => fresh(id, againstOld).some(({ code }) => signs[aspect]?.test(code))),
  );
  return {
    disagreements: new Map(kept.map(({ id }) => [id, fresh(id, now).slice(0, MAX_PROBLEMS_OF_RULE)])),
    shown: new Set(shown.map(({ id }) => id)),
  };
}

/** Why the ADR cannot stand behind a change. `required` are the sections that a new one needs. */
export function recordProblems(adr: Adr, touch: Touch, required: readonly Section[]): Problem[] {
  const name = `\`${adr.path}\``;
  if (adr.isTemplate) {
    const message = `${name} is a template. Write the decision in a copy with a number and a title, and link that.`;
    return [{ code: "adr-template", message }];
  }
  if (adr.status === "rejected" || adr.status === "deprecated" || adr.status === "superseded") {
    const message = `${name} is ${adr.status}. Link the ADR that is in force, or write one.`;
    return [{ code: `adr-${adr.status}`, message }];
  }
  const problems: Problem[] = [];
  const [mark] = touch === "none" ? [] : adr.marks;
  if (mark !== undefined) {
    const count = adr.marks.length === 1 ? "a mark" : `${adr.marks.length} marks`;
    const message = `${name} is still a draft with ${count}. Replace each \`[TODO: …]\` with the answer.`;
    problems.push({ code: "adr-unfinished", message });
  }
  const needed: readonly Section[] = touch === "added" ? required : ["decision"];
  const missing = needed
    .filter((section) => !adr.sections[section])
    .map((section) => SECTION_TITLES[section]);
  if (missing.length > 0) {
    const message = `${name} has no real content under ${missing.join(", ")}. Write a sentence or two under ${missing.length === 1 ? "that heading" : "each of those headings"}.`;
    problems.push({ code: "missing-section", message });
  }
  return problems;
}
