import { type Anchor, anchorClause, isMethod } from "../facts/anchor.ts";
import { Code } from "../facts/code.ts";
import { inDialect } from "../facts/dialect.ts";
import type { Site } from "../facts/site.ts";
import { escaped } from "../lang/clauses.ts";
import { dialectOfSource, languageOf } from "../lang/languages.ts";
import type { Matcher } from "../lang/query.ts";
import { syntaxOf, syntaxOfPath } from "../lang/syntaxes.ts";
import { IMPORTS_IT, twinOf } from "../learn/matcher.ts";
import { forReceiver } from "../learn/receiver.ts";
import type { Candidate } from "../rule/candidate.ts";
import type { RuleDocument } from "../rule/rule.ts";
import { filtersOf, withFilters } from "../rule/where.ts";
import { documentProblem } from "../scan/compile.ts";
import { focusOfDocuments, isLearned, wordOf } from "./focus.ts";
import { apisOf } from "./possible.ts";
import { type Hit, Searcher } from "./searcher.ts";
import type { Head } from "./snapshot.ts";

function searcherOf(
  { rule }: Candidate,
  matcherFor: (document: RuleDocument) => Matcher | undefined,
): Searcher | undefined {
  const [first, ...others] = rule.documents.flatMap((own) => {
    const { id, dialect, files, ignores } = own;
    const matcher = matcherFor(own);
    const document = matcher && {
      id,
      dialect,
      files,
      ignores,
      severity: "hint" as const,
      message: "",
      ...matcher,
    };
    // Only a site of the same type conforms, where the matcher has the variable to tell by.
    const choices = document ? [withFilters(document, filtersOf(own)), document] : [];
    return choices.slice(filtersOf(own).length > 0 ? 0 : 1).find((each) => !documentProblem(each)) ?? [];
  });
  return (
    first &&
    new Searcher({ id: rule.id, documents: [first, ...others] }, focusOfDocuments([first, ...others], true))
  );
}

/** Finds the sites with the same anchor and conditions that obey, for a rule that the learner laid out. */
export const exactTwin = (candidate: Candidate): Searcher | undefined =>
  isLearned(candidate) && !candidate.conforming ? searcherOf(candidate, twinOf) : undefined;

/** The anchor that the hits have in common, for a rule that does not say. */
function anchorOfHits(hits: readonly Hit[], { sources, tree, memo }: Head): Anchor | undefined {
  const anchors = hits.slice(0, 3).flatMap(({ path, line, endLine, code }) =>
    memo.now(["anchor", path, tree.blobs.get(path), line, endLine, code], () => {
      const [syntax, dialect] = [syntaxOfPath(path), dialectOfSource(path)];
      const file = syntax && dialect && new Code(syntax, dialect, path, sources.get(path) ?? "");
      const isCall = ({ node, anchor }: Site): boolean =>
        anchor.type === "call" && node.line >= line && code.includes(node.text);
      return file?.sitesOn(line, endLine).find(isCall)?.anchor ?? [];
    }),
  );
  return anchors.every(({ name }) => name === anchors[0]?.name) ? anchors[0] : undefined;
}

interface Conformity {
  searcher: Searcher;
  /** What it finds, in a few words. */
  counts: string;
  /** It never finds a hit. */
  isExact?: boolean;
}

/** How the sites that conform are found. Nothing where neither the rule nor its hits tell. */
export function conformityOf(candidate: Candidate, hits: readonly Hit[], head: Head): Conformity | undefined {
  const given =
    exactTwin(candidate) ?? searcherOf(candidate, ({ dialect }) => candidate.conforming?.[dialect.name]);
  if (given) return { searcher: given, counts: "code in the form that it asks for", isExact: true };
  const syntax = syntaxOf(languageOf(candidate.rule.documents[0].dialect));
  if (!syntax) return undefined;
  const apis = apisOf(candidate);
  const banned = apis.filter(({ role }) => role === "banned").map(wordOf);
  const advised = apis.find(
    (api) => api.role === "advised" && (candidate.apis || !banned.includes(wordOf(api))),
  );
  const anchor = advised ? undefined : anchorOfHits(hits, head);
  const matcher = (): Matcher | undefined => {
    if (!advised) return anchor && { rule: anchorClause(syntax, [anchor]) };
    if (advised.name === "*" || candidate.rule.documents[0].utils?.[IMPORTS_IT])
      return { rule: syntax.names.importing({ module: advised.module, owners: [], names: [] }) };
    // Where the fix spells the owner out, as in `clock.Parse(…)`, `url.Parse(…)` says nothing.
    const { fix } = candidate.rule.documents[0];
    const called = new RegExp(`(?<![$\\w.])\\w+\\.${escaped(wordOf(advised))}(?=\\(|\\$ARGS)`);
    const [owned] = (typeof fix === "string" && called.exec(fix)) || [];
    if (owned) return { rule: anchorClause(syntax, [{ type: "call", name: owned }]) };
    // The advised name conforms under any owner, unless it is the banned one's namesake, which the hits tell apart.
    const name = `.${wordOf(advised)}`;
    const forms = [name, ...(isMethod(advised) ? [] : [name.slice(1), `new ${name.slice(1)}`])];
    const calls = forms.map((each) => anchorClause(syntax, [{ type: "call", name: each }]));
    const member = {
      ...anchorClause(syntax, [{ type: "member", name }]),
      not: { precedes: { regex: "^\\(" } },
    };
    const path = syntax.nodes.paths.map((kind) => ({ kind, regex: `::${name.slice(1)}$` }));
    return { rule: { any: [...calls, member, ...path] } };
  };
  const own = matcher();
  const method = advised ?? anchor;
  const searcher = searcherOf(candidate, (document) => {
    const plain = own && inDialect(document.dialect, own);
    // The same method of another type says nothing.
    const { types = [] } =
      filtersOf(document).find(({ variable }) => JSON.stringify(document.rule).includes(`$${variable}.`)) ??
      {};
    if (!plain || !method || !isMethod(method) || types.length === 0) return plain;
    const { id, dialect, severity, message } = document;
    return forReceiver(
      { id, dialect, severity, message, ...plain },
      syntax,
      { type: "call", name: method.name },
      types,
    );
  });
  const counts = advised
    ? `uses of \`${wordOf(advised)}\``
    : `calls of \`${anchor?.name}\` that it does not report`;
  return searcher && { searcher, counts };
}

/** How many sites in today's code have the form that the rule asks for. */
export async function conformingSites(
  candidate: Candidate,
  hits: readonly Hit[],
  head: Head,
): Promise<number> {
  const conformity = conformityOf(candidate, hits, head);
  const sites = (await conformity?.searcher.estimate(head)) ?? [];
  if (conformity?.isExact) return sites.length;
  return sites.filter(
    ({ path, line }) => !hits.some((hit) => hit.path === path && hit.line <= line && line <= hit.endLine),
  ).length;
}
