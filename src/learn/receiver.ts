import { parse } from "../engine/engine.ts";
import { type Anchor, callKindOf } from "../facts/anchor.ts";
import { inDialect } from "../facts/dialect.ts";
import { inSlot } from "../lang/nodes.ts";
import type { Query } from "../lang/query.ts";
import type { Syntax } from "../lang/syntax.ts";
import { typings } from "../lang/typings.ts";
import type { Candidate } from "../rule/candidate.ts";
import { withDocuments } from "../rule/documents.ts";
import type { Fixtures, RuleDocument } from "../rule/rule.ts";
import { withFilters } from "../rule/where.ts";
import { foundAlone } from "../scan/alone.ts";
import { findingsIn } from "../scan/matches.ts";

export const RECEIVER = "RECEIVER";
const CAPTURES = "captures-the-receiver";

/** The type that the fixed sites share, and one that other sites of the method have. */
export interface ReceiverType {
  name: string;
  other: string;
}

/** The document, which matches calls of the method, for receivers of these types. */
export function forReceiver(
  document: RuleDocument,
  syntax: Syntax,
  anchor: Anchor,
  types: string[],
): RuleDocument {
  const [, { callee, receiver }] = callKindOf(syntax, anchor.name);
  const value = { pattern: `$${RECEIVER}` };
  const owners = Object.entries(syntax.nodes.members).map(
    ([kind, { owner }]): Query => ({ kind, ...inSlot(owner, value) }),
  );
  const capture = receiver
    ? inSlot(receiver, value)
    : inSlot(callee, owners.length > 1 ? { any: owners } : { ...owners[0] });
  return withFilters(
    {
      ...document,
      rule: { ...document.rule, all: [...(document.rule.all ?? []), { matches: CAPTURES }] },
      utils: { ...document.utils, [CAPTURES]: inDialect(document.dialect, capture) },
    },
    [{ variable: RECEIVER, types, qualities: [] }],
  );
}

/** The candidate for receivers of the type, with a pair of fixtures that differ only in it. */
export function withReceiverType(
  given: Candidate,
  syntax: Syntax,
  anchor: Anchor,
  type: ReceiverType,
): Candidate {
  const candidate = withDocuments(given, (document) => forReceiver(document, syntax, anchor, [type.name]));
  return {
    ...candidate,
    problem: `${candidate.problem} The fixes were all on a \`${type.name}\`.`,
    fixtures: candidate.fixtures.map((own) => {
      const document = candidate.rule.documents.find(({ id }) => id === own.id);
      const [resolved] = own.invalid.flatMap((code) =>
        document ? typedPairs(code, document, syntax, type) : [],
      );
      return resolved ? { ...own, resolved } : own;
    }),
    blindSpots: [
      ...candidate.blindSpots,
      "It passes over a receiver whose type the declarations do not tell.",
    ],
  };
}

/** A real case seldom declares its receiver, so a declared one takes its place: everywhere, or in the call alone. */
function typedPairs(
  code: string,
  document: RuleDocument,
  { language }: Syntax,
  type: ReceiverType,
): NonNullable<Fixtures["resolved"]>[] {
  const parsedOf = (source: string): Parameters<typeof findingsIn>[0] => ({
    path: "",
    source,
    root: parse(document.dialect, source),
  });
  const [span] = findingsIn(parsedOf(code), document.id, document)[0]?.subjects?.[RECEIVER] ?? [];
  const declare = typings[language.id]?.sample;
  if (!span || !declare) return [];
  const written = code.slice(span.start, span.end);
  const name = /^(?!this$|self$)\w+$/.test(written) ? written : "receiver";
  const variants = [
    [name, code.replaceAll(written, name)],
    ["receiver", `${code.slice(0, span.start)}receiver${code.slice(span.end)}`],
  ] as const;
  return variants.flatMap(([variable, text]) => {
    const [invalid = "", valid = ""] = [type.name, type.other].map((each) =>
      declare(text.trimEnd(), variable, each.replace(/.*\./, "")),
    );
    const fires = (source: string): boolean =>
      foundAlone(parsedOf(source), document.id, document).findings.length > 0;
    return fires(invalid) && !fires(valid) ? { valid: [valid], invalid: [invalid] } : [];
  });
}
