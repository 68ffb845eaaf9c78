import { isDeepStrictEqual } from "node:util";
import { compileProblem, parse } from "../engine/engine.ts";
import { ANY_MEMBER, type Anchor, isMethod, isNamed, segmentsOf } from "../facts/anchor.ts";
import { inDialect } from "../facts/dialect.ts";
import { type Fact, fact, partsOf } from "../facts/fact.ts";
import type { PlacedEdit } from "../history/commit.ts";
import type { Versions } from "../history/edits.ts";
import { squeezed } from "../history/words.ts";
import type { Import } from "../lang/names.ts";
import { scopeTables } from "../lang/scope-tables.ts";
import type { Syntax } from "../lang/syntax.ts";
import type { Api, Candidate, Rejection } from "../rule/candidate.ts";
import { escapedGlob } from "../rule/paths.ts";
import type { Metadata, RuleDocument } from "../rule/rule.ts";
import { findingsIn } from "../scan/matches.ts";
import { replaceIn } from "../scan/replacement.ts";
import { type Cut, caseOf, cutOf } from "./cases.ts";
import { type Template, templateOf } from "./fix.ts";
import { withCases } from "./harden.ts";
import { advisedName, type Hypothesis, wrapperOf } from "./hypothesis.ts";
import { matcherOf } from "./matcher.ts";
import type { Example } from "./snippet.ts";
import { blindSpotsOf, idOf, messageOf, problemOf, titleOf } from "./words.ts";

/** What the files of one edit show. It survives JSON, so it can be cached. */
export interface Lesson {
  cut?: Cut;
  template?: Template;
  /** The import of the advised name. */
  advised?: Import;
}

const rootOf = (name: string): string => (isMethod({ name }) ? "" : (segmentsOf(name)[0] ?? ""));

export function lessonOf(
  syntax: Syntax,
  hypothesis: Hypothesis,
  { edit }: PlacedEdit,
  versions: Versions,
): Lesson {
  const { anchor, replacement, line } = edit;
  if (anchor.type === "import" && anchor.from && replacement?.from) {
    const file = (one: Import): string =>
      syntax.sample({ imports: [syntax.names.print(one)], body: syntax.emptyBody });
    return { cut: { before: file(anchor.from), after: file(replacement.from), nearMisses: [] } };
  }
  const own = caseOf(syntax, versions, line, anchor.name);
  if (!own) return {};
  const root = rootOf(advisedName(hypothesis) ?? "");
  return {
    cut: cutOf(own, matcherOf(syntax, hypothesis)),
    template: templateOf(own),
    advised: own.after.imports.find(({ local }) => local === root),
  };
}

const SHOWN_EDITS = 4;

/** The edits that show a mistake best: of different commits, small, and recent. */
export function tellingEdits({ edits }: Hypothesis): PlacedEdit[] {
  const ordered = edits
    .toReversed()
    .sort((a, b) => Math.log2(a.commit.size + 8) / a.clarity - Math.log2(b.commit.size + 8) / b.clarity);
  const firsts = ordered.filter(
    ({ commit }, index) => ordered.findIndex((other) => other.commit === commit) === index,
  );
  return [...new Set([...firsts.slice(0, SHOWN_EDITS), ...ordered])].slice(0, SHOWN_EDITS);
}

export interface Writing {
  /** Whether the rule may be narrowed to this fact for its fix's sake, because no hit is lost by it. */
  mayNarrow(fact: Fact): boolean;
  /** How today's code imports what a fix imported. */
  today?(one: Import): Import;
}

/**
 * Whether only a person can tell that a place takes the new name. The old one stays right where a condition fails, and
 * another class or exception changes what the code around it declares and catches.
 */
function isDoubtfulSwap({ demand, conditions, anchors, edits }: Hypothesis): boolean {
  return (
    demand.form === "ban" &&
    demand.replacement !== undefined &&
    (conditions.some((one) => partsOf(one).kind !== "count") ||
      anchors.some(({ name }) => name.startsWith("new ")) ||
      edits.some(({ edit }) => edit.facts.includes(fact("used", "thrown"))))
  );
}

/** The rule of a hypothesis, with real cases for fixtures. The first of each list are one fix, before and after. */
export function candidateOfHypothesis(
  syntax: Syntax,
  given: Hypothesis,
  lessons: readonly Lesson[],
  { mayNarrow, today = (one) => one }: Writing,
): Candidate | Rejection {
  const id = idOf(given);
  const old = given.anchors[0].type === "import" ? undefined : given.anchors[0].from;
  // The cases must import a package by the address that it has today, or the rule would not know it.
  const updated = (code: string): string =>
    old ? code.replaceAll(`"${old.module}"`, () => `"${today(old).module}"`) : code;
  const cuts = lessons.flatMap(({ cut }) =>
    cut
      ? { before: updated(cut.before), after: updated(cut.after), nearMisses: cut.nearMisses.map(updated) }
      : [],
  );
  if (cuts.length === 0)
    return {
      id,
      reason: "The rule that the edits suggest does not tell their code before from their code after.",
    };
  const shared = sharedTemplate(given, lessons);
  const isAddition = given.demand.form === "omission" && partsOf(given.demand.fact).kind === "given";
  // A call that has as many arguments, and lacks the next one, has just as many.
  const needs = shared?.needs && isAddition ? fact("given", partsOf(shared.needs).values[0]) : shared?.needs;
  const lacking =
    needs && needs !== fact("given", 0) && !given.conditions.includes(needs) ? needs : undefined;
  const isOfAll = (one: Fact): boolean => given.edits.every(({ edit }) => edit.facts.includes(one));
  const template = !lacking || (isOfAll(lacking) && mayNarrow(lacking)) ? shared : undefined;
  const hypothesis = lacking && template ? { ...given, premises: [...given.premises, lacking] } : given;
  const matcher = matcherOf(syntax, hypothesis, template?.captures);
  const anchors = hypothesis.anchors.map((anchor) => ({
    ...anchor,
    from: anchor.from && (anchor.type === "import" ? anchor.from : today(anchor.from)),
  }));
  const resolve = resolutionOf(syntax, anchors);
  const metadata: Metadata = {
    ...(resolve !== undefined && { resolve }),
    ...(template?.imports.length && { imports: template.imports }),
    ...(template && (template.isUnsure || isDoubtfulSwap(given)) && { fixSafety: "unsafe" }),
  };
  const documents = syntax.language.dialects.flatMap((dialect): RuleDocument[] => {
    const own = inDialect(dialect, matcher);
    if (compileProblem(dialect, own)) return [];
    const document = {
      ...({
        id: id + dialect.idSuffix,
        dialect,
        severity: "warning",
        message: messageOf(hypothesis),
        ...own,
      } as const),
      ...(hypothesis.folder && { files: [`${escapedGlob(hypothesis.folder)}**`] }),
      ...(template && { fix: template.fix, transform: template.transform }),
      ...(Object.keys(metadata).length > 0 && { metadata }),
    };
    return [document];
  });
  const [any, ...more] = documents;
  if (!any) return { id, reason: "The edits give no rule that compiles." };
  const all = { id, documents: [any, ...more] satisfies [RuleDocument, ...RuleDocument[]] };
  const shown = cuts
    .toSorted((a, b) => Number(a.before.length > 600) - Number(b.before.length > 600))
    .slice(0, 3);
  const flagged = withCases(
    all,
    [],
    "invalid",
    shown.map(({ before }) => before),
  );
  const fixtures = withCases(
    all,
    flagged,
    "valid",
    shown.map(({ after }) => after),
  ).filter(({ invalid, valid }) => invalid.length > 0 && valid.length > 0);
  const [first, ...others] = documents.filter((document) => fixtures.some((own) => own.id === document.id));
  if (!first) return { id, reason: "The rule that the edits suggest does not fire on them." };
  const rule = { id, documents: [first, ...others] satisfies [RuleDocument, ...RuleDocument[]] };
  const fixed = fixtures.map((own) => {
    const document = documents.find((each) => each.id === own.id);
    const fixes = document?.fix ? shown.flatMap((cut) => fixedBy(document, cut) ?? []) : [];
    return fixes.length > 0 ? { ...own, fixes: fixes.slice(0, 1) } : own;
  });
  const advised = lessons.find((lesson) => lesson.advised)?.advised;
  return {
    source: "history",
    nature: hypothesis.demand.form === "ban" ? "convention" : "bug",
    rule,
    fixtures: fixed,
    title: titleOf(hypothesis),
    problem: problemOf(hypothesis),
    blindSpots: blindSpotsOf(hypothesis),
    apis: apisOf(syntax, hypothesis, anchors, advised && today(advised)),
    ...(wrapperOf(hypothesis) === undefined && { isFixedInWrapper: true }),
    nearMisses: shown.flatMap(({ before, nearMisses }) => [
      ...nearMisses,
      ...(syntax.inlineTests ? [syntax.inlineTests.sample(before)] : []),
    ]),
  };
}

/** What the fix makes of a real case, if that is what the maintainers made of it. The imports are not its to write. */
function fixedBy(document: RuleDocument, { before, after }: Cut): Example | undefined {
  const findings = findingsIn(
    { path: "", source: before, root: parse(document.dialect, before) },
    document.id,
    document,
  );
  const written = replaceIn(
    before,
    findings.flatMap(({ fix }) => fix ?? []),
  );
  const body = (code: string): string => squeezed(code.replace(/^(?:import|from|use) .*/gm, ""));
  return body(written) === body(after) ? { before, after: written } : undefined;
}

/** A fix exists only where the maintainers' edits share one template. */
function sharedTemplate({ anchors }: Hypothesis, lessons: readonly Lesson[]): Template | undefined {
  const templates = lessons.flatMap(({ template }) => template ?? []);
  const [first] = templates;
  const isShared =
    templates.length * 2 >= lessons.length &&
    templates.every(({ fix, transform }) =>
      isDeepStrictEqual([fix, transform], [first?.fix, first?.transform]),
    );
  const isOne = anchors.length === 1 && !anchors[0].name.endsWith(ANY_MEMBER);
  return isShared && (isOne || /\$(?:CALL|OPENING)/.test(first?.fix ?? "")) ? first : undefined;
}

/** Where the names come from, so that `check` follows aliases and passes over names that are hidden. */
function resolutionOf({ names, language }: Syntax, anchors: readonly Anchor[]): Metadata["resolve"] {
  if (!scopeTables[language.id]) return undefined;
  const entries = anchors.flatMap((anchor) => {
    const root = isNamed(anchor) && anchor.type !== "import" ? rootOf(anchor.name) : "";
    if (!anchor.from) return root && names.isBuiltIn(root) ? [[root, {}] as const] : [];
    const { as: _, ...origin } = names.needed(anchor.from);
    return root ? [[root, origin] as const] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export function apiOf({ names }: Syntax, anchor: Anchor, role: Api["role"]): Api {
  if (!isNamed(anchor))
    return { name: anchor.type === "catch" ? anchor.name || "catch" : anchor.name, role: "word" };
  if (isMethod(anchor)) return { name: anchor.name, role };
  const { from, type } = anchor;
  if (from && type === "import")
    return { name: from.path.join(names.separator) || "*", module: from.module, role };
  const [root = "", ...members] = segmentsOf(anchor.name);
  const { module, path } = from
    ? { ...from, path: [...from.path, ...members] }
    : names.unimported([root, ...members]);
  return { name: path.join(names.separator) || "*", ...(module && { module }), role };
}

function apisOf(
  syntax: Syntax,
  hypothesis: Hypothesis,
  anchors: readonly Anchor[],
  from: Import | undefined,
): Api[] {
  const { demand } = hypothesis;
  const name = advisedName(hypothesis);
  const replacement = demand.form === "ban" ? demand.replacement : undefined;
  const advised: Anchor | undefined = name
    ? { type: "call", name, ...replacement, ...(from && { from }) }
    : undefined;
  return [
    ...anchors
      .filter(({ name }) => /[\w=!<>?&|+-]/.test(name))
      .map((anchor) => apiOf(syntax, anchor, "banned")),
    ...(advised && isNamed(advised) ? [apiOf(syntax, advised, "advised")] : []),
  ];
}
