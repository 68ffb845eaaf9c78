import { findAll, type Node, parse } from "../engine/engine.ts";
import type { RuleDocument } from "../rule/rule.ts";
import { type Replacement, replaceIn } from "./replacement.ts";
import { type Resolution, resolutionOf } from "./resolve-names.ts";
import { type Target, targetsOf } from "./resolve-targets.ts";
import { fixConfigs, runnable } from "./rewrite.ts";
import { VARIABLE } from "./template.ts";

/** A file, or a fixture, with its syntax tree. A fixture's path is empty. */
export interface Parsed {
  path: string;
  source: string;
  root: Node;
}

export interface ResolvedMatch {
  /** A node of the text as it is, whose variables are such nodes too. */
  node: Node;
  /** Why the rule's fix, which is written in the rule's spelling, would be wrong here. */
  fixObstacle?: string;
}

/**
 * A document's matches in one text. Under `metadata.resolve`, the engine searches a copy that spells names as the
 * rule does, and the matches are carried back.
 */
export function matchesIn({ path, source, root }: Parsed, document: RuleDocument): ResolvedMatch[] {
  const targets = targetsOf(document.dialect, document.metadata);
  const resolution = targets.length > 0 && resolutionOf(root, path, document, targets);
  if (!resolution) return findAll(root, runnable(document)).map((node) => ({ node }));
  const { edits, declarations } = resolution;
  // A script in a page is only a part of the source.
  const text = (): string => source.slice(0, root.range().start.index).replace(/[^\n]/g, " ") + root.text();
  const copy = edits.length > 0 ? parse(document.dialect, replaceIn(text(), edits)) : root;
  const carry = carrier(root, edits);
  const matches = new Map<number, ResolvedMatch>();
  for (const found of findAll(copy, runnable(document))) {
    const node = copy === root ? found : withVariables(carry(found).node, found, carry);
    const { start, end } = node.range();
    if (
      matches.has(node.id()) ||
      declarations.some((one) => one.start === start.index && one.end === end.index)
    )
      continue;
    const fixObstacle =
      document.fix === undefined
        ? undefined
        : (missingName(node, document, targets, resolution) ??
          (copy === root ? undefined : torn(found, document, carry)));
    matches.set(node.id(), { node, fixObstacle });
  }
  return [...matches.values()];
}

interface Carried {
  node: Node;
  /** It is the same code, and not something around it, as `j` is around the `join` in `os.path.join`. */
  isExact: boolean;
  isRespelled: boolean;
}

type Carry = (node: Node) => Carried;

/** From a node of the copy to the original's. */
function carrier(root: Node, edits: readonly Replacement[]): Carry {
  const back = (offset: number, side: "start" | "end"): { offset: number; isExact: boolean } => {
    let shift = 0;
    for (const edit of edits) {
      if (offset <= edit.start + shift) break;
      if (offset < edit.start + shift + edit.text.length) return { offset: edit[side], isExact: false };
      shift += edit.text.length - (edit.end - edit.start);
    }
    return { offset: offset - shift, isExact: true };
  };
  return (found) => {
    const range = found.range();
    const [start, end] = [back(range.start.index, "start"), back(range.end.index, "end")];
    const encloses = (node: Node): boolean =>
      node.range().start.index <= start.offset && end.offset <= node.range().end.index;
    const fits = (node: Node): boolean =>
      node.range().start.index === start.offset && node.range().end.index === end.offset;
    let node = root.getRoot().root();
    while (!(fits(node) && node.kind() === found.kind())) {
      const child = node.children().find(encloses);
      if (!child) break;
      node = child;
    }
    const isRespelled = edits.some((edit) => edit.start < end.offset && start.offset < edit.end);
    return { node, isExact: start.isExact && end.isExact && fits(node), isRespelled };
  };
}

/** Every call into the engine gives a new object, so this changes no node that anybody else holds. */
const withVariables = (node: Node, found: Node, carry: Carry): Node =>
  Object.assign(node, {
    getMatch(name: string): Node | null {
      const match = found.getMatch(name);
      return match && carry(match).node;
    },
    getMultipleMatches: (name: string): Node[] =>
      found.getMultipleMatches(name).map((each) => carry(each).node),
    getTransformed: (name: string): string | null => found.getTransformed(name),
  });

const templateOf = (document: RuleDocument): string => fixConfigs(document.fix)[0]?.template ?? "";

/** A fix may write a target's name, such as `time` where the file imports it as `t`. */
function missingName(
  node: Node,
  document: RuleDocument,
  targets: readonly Target[],
  { edits, holdsAt }: Resolution,
): string | undefined {
  const templates = [
    templateOf(document),
    ...(document.rewriters ?? []).flatMap(({ fix }) => fixConfigs(fix).map(({ template }) => template)),
  ];
  const roots = new Set(templates.join(" ").match(/(?<![\w$.]|::)[\w$]+/g));
  const { start, end } = node.range();
  const isRespelled = edits.some((edit) => edit.start < end.index && start.index < edit.end);
  const isSupplied = ({ spelled, module, name }: Target): boolean =>
    !module ||
    (document.metadata?.imports ?? []).some(
      (one) => one.module === module && one.name === name && (one.as ?? spelled) === spelled,
    );
  const missing = targets.find(
    (target) => roots.has(target.spelled) && !(holdsAt(target, node) ?? (!isRespelled || isSupplied(target))),
  );
  return missing && `it would write ${missing.spelled}, which does not have the rule's meaning here`;
}

/** A fix may replace or reuse a part of a name that the file does not spell out, or transform the copy's text. */
function torn(found: Node, document: RuleDocument, carry: Carry): string | undefined {
  const capturedIn = (text: string): Carried[] =>
    [...text.matchAll(VARIABLE)].flatMap(([, , name = ""]) =>
      [found.getMatch(name) ?? [], found.getMultipleMatches(name)].flat().map(carry),
    );
  const isTorn =
    [carry(found), ...capturedIn(templateOf(document))].some(({ isExact }) => !isExact) ||
    capturedIn(JSON.stringify(document.transform ?? {})).some(({ isRespelled }) => isRespelled);
  return isTorn ? "this file spells the name in another way than the fix expects" : undefined;
}
