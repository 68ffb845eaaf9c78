import { languageOf } from "../lang/languages.ts";
import type { Syntax } from "../lang/syntax.ts";
import { syntaxOf } from "../lang/syntaxes.ts";
import type { Api, Candidate } from "../rule/candidate.ts";
import { wordOf } from "./focus.ts";
import { inventoryOf } from "./inventory.ts";
import type { Snapshot } from "./snapshot.ts";

/** Why the mistake can no longer be made, or the advice no longer followed: a sentence for each name that is gone. */
export async function missingApis(candidate: Candidate, snapshot: Snapshot): Promise<string[]> {
  const syntax = syntaxOf(languageOf(candidate.rule.documents[0].dialect));
  const apis = syntax ? apisOf(candidate).filter(({ role }) => role !== "word") : [];
  if (!syntax || apis.length === 0) return [];
  const inventory = await inventoryOf(syntax, snapshot);
  const isGone = ({ name, module }: Api): boolean =>
    inventory.ownershipOf({ module, path: name.split(/\.|::/) }, candidate.apis === undefined) === "gone";
  const banned = apis.filter(({ role }) => role === "banned");
  const shown = ({ name, module }: Api): string => `\`${name === "*" ? module : name.replace(/^\./, "")}\``;
  return [
    ...(banned.every(isGone) ? banned : []).map(
      (api) => `${shown(api)} no longer exists, so the mistake cannot be made any more.`,
    ),
    ...apis
      .filter((api) => api.role === "advised" && isGone(api))
      .map((api) => `${shown(api)} no longer exists, so the advice would be wrong.`),
  ];
}

/** A sentence for a function of the repository's own whose declaration changed after the last fix of its arguments. */
export function changedDeclarations(candidate: Candidate, lastFix: number, { history }: Snapshot): string[] {
  const isAboutArguments = Object.keys(candidate.rule.documents[0].utils ?? {}).some((name) =>
    /(?:first|second|third|fourth|fifth|sixth|\d|no)-argument/.test(name),
  );
  const names =
    isAboutArguments && candidate.traits?.isOwn !== false
      ? apisOf(candidate)
          .filter(({ role }) => role === "banned")
          .map(wordOf)
      : [];
  return names.flatMap((name) => {
    const later = history.commits.findLast(
      ({ time, changes }) =>
        time > lastFix &&
        changes.some(({ declared, before, after }) => before && after && declared.includes(name)),
    );
    return later
      ? `The declaration of \`${name}\` changed in ${later.id.slice(0, 10)}, after the last fix, so its arguments may mean something else now.`
      : [];
  });
}

export function apisOf(candidate: Candidate): Api[] {
  const syntax = syntaxOf(languageOf(candidate.rule.documents[0].dialect));
  return candidate.apis ?? (syntax ? apisOfPatterns(candidate, syntax) : []);
}

/** The names that a rule's patterns and fix call, for a rule that does not say which names it needs. */
function apisOfPatterns({ rule }: Candidate, { keywords }: Syntax): Api[] {
  const [{ rule: query, fix }] = rule.documents;
  const patterns = [query, ...(query.any ?? []), ...(query.all ?? [])].flatMap(({ pattern }) =>
    typeof pattern === "object" ? pattern.context : (pattern ?? []),
  );
  const called = (code: string, role: Api["role"]): Api[] =>
    [...code.matchAll(/(?<![\w$])(?<!(?:func|def|fn|function) )([A-Za-z]\w*)\s*\(/g)].flatMap(
      ([, name = ""]) => (keywords.has(name) ? [] : { name, role }),
    );
  return [
    ...patterns.flatMap((code) => called(code, "banned")),
    ...(typeof fix === "string" ? called(fix, "advised") : []),
  ];
}
