import { merge } from "node-diff3";
import { attemptAsync, Failure } from "../../failure.ts";
import { type FileWrite, readText, type Tree } from "../../files/tree.ts";
import { withAdr } from "../../rule/edit.ts";
import { fixturesPath, projectRulePath, rulePath } from "../../rule/paths.ts";
import { isProjectRule, type Rule } from "../../rule/rule.ts";
import { fixtureFiles, removalOf, sourceOf } from "../rule-files.ts";
import { type Offered, soundRule } from "./offer.ts";
import type { Copy } from "./record.ts";

export type Outcome =
  | "added"
  | "updated"
  | "merged"
  | "removed"
  | "unchanged"
  | "edited"
  | "conflict"
  | "retired"
  | "kept"
  | "clash";

/** What becomes of one rule. */
export interface Step {
  id: string;
  outcome: Outcome;
  /** Why, where the outcome does not say. */
  cause?: string;
  files: FileWrite[];
  /** What the record holds of it afterwards. */
  copy?: Copy;
  /** The rule and its fixtures as they will be, where they are written. */
  written?: { rule: Rule; tests: string; theirs: Offered };
}

/** One rule as it was taken, as it is here today, and as it is there today. */
export interface Sides {
  id: string;
  base: Copy | undefined;
  ours: Rule | undefined;
  theirs: Offered | undefined;
  /** Whether theirs wins, whatever was done here. */
  isForced: boolean;
}

/** `ownerOf` names whatever else has one of these ids. A rule that is written links the ADR at `adrPath`. */
export async function stepOf(
  tree: Tree,
  { id, base, ours, theirs, isForced }: Sides,
  adrPath: string,
  ownerOf: (rule: Rule) => string | undefined,
): Promise<Step> {
  const stay = (outcome: Outcome, copy?: Copy, cause?: string): Step => ({
    id,
    outcome,
    cause,
    files: [],
    copy,
  });
  const copy = theirs && { id, rule: theirs.rule, tests: theirs.tests };
  const path = ours?.path ?? (theirs && isProjectRule(theirs.parsed) ? projectRulePath(id) : rulePath(id));
  const [testsPath = fixturesPath(id)] = ours ? await fixtureFiles(tree, ours) : [];
  const texts = { id, rule: await sourceOf(tree, path), tests: await sourceOf(tree, testsPath) };
  // The link to the ADR differs from theirs on purpose, so it is no edit.
  const linked = ({ rule, tests }: Copy): Copy => ({
    id,
    rule: withAdr(
      plain(rule),
      { path, documents: [...(ours?.documents ?? []), ...(theirs?.parsed.documents ?? [])] },
      adrPath,
    ),
    tests: plain(tests),
  });
  const isSame = (a: Copy, b: Copy): boolean => JSON.stringify(linked(a)) === JSON.stringify(linked(b));

  if (!theirs || !copy) {
    if (!ours || !base) return stay("unchanged");
    if (!isForced && !isSame(texts, base)) return stay("kept");
    return { id, outcome: "removed", files: await removalOf(tree, ours) };
  }
  if (base && !ours && !isForced) return stay("retired", copy);
  const owner = ownerOf(theirs.parsed) ?? (ours ? undefined : await occupied(tree, path, testsPath));
  if (owner) return stay("clash", base, owner);
  if (ours && isSame(texts, copy)) return stay("unchanged", copy);
  if (ours && !base && !isForced) return stay("clash", undefined, path);
  const earlier = ours && !isForced ? base : undefined;
  if (earlier && isSame(earlier, copy)) return stay("edited", copy);

  const isEdited = earlier !== undefined && !isSame(texts, earlier);
  const next = isEdited ? merged(linked(texts), linked(earlier), linked(copy)) : linked(copy);
  if (!next) return stay("conflict", base, "Both sides changed the same lines.");
  const rule = await attemptAsync(() => soundRule(next, path));
  if (rule instanceof Failure) return stay("conflict", base, `Merged, it would not work: ${rule.message}`);
  const write = (at: string, old: string, text: string): FileWrite[] =>
    plain(old) === text
      ? []
      : [
          {
            path: at,
            content: text === "" ? null : old.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text,
          },
        ];
  return {
    id,
    outcome: !ours ? "added" : isEdited ? "merged" : "updated",
    files: [...write(path, texts.rule, next.rule), ...write(testsPath, texts.tests, next.tests)],
    copy,
    written: { rule, tests: next.tests, theirs },
  };
}

/** Without what an editor or a checkout adds. */
const plain = (text: string): string =>
  `${text
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n")
    .trimEnd()}\n`.replace(/^\n$/, "");

async function occupied(tree: Tree, ...paths: string[]): Promise<string | undefined> {
  for (const path of paths) if ((await readText(tree, path)) !== undefined) return path;
  return undefined;
}

function merged(ours: Copy, base: Copy, theirs: Copy): Copy | undefined {
  // A key stands apart from its value, so that changes to the values on two neighbouring lines do not conflict.
  const piecesOf = (text: string): string[] => text.match(/^ *[\w-]+:|[^\n]*\n/gm) ?? [];
  const [rule, tests] = (["rule", "tests"] as const).map((key) => {
    const { conflict, result } = merge(piecesOf(ours[key]), piecesOf(base[key]), piecesOf(theirs[key]));
    return conflict ? undefined : result.join("");
  });
  return rule === undefined || tests === undefined ? undefined : { id: ours.id, rule, tests };
}
