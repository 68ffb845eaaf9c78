import { anyOf, anywhere, choice, named, ofKinds } from "../lang/clauses.ts";
import { IMPORTED } from "../lang/names.ts";
import type { Matcher, Query } from "../lang/query.ts";
import type { Callee, Example } from "./callee.ts";
import { ANY_MEMBER, kebab, nameOf } from "./form.ts";

const QUALIFIED = "is-qualified-name";
const USED_NAME = "is-used-name";

/** Matches every use of the callee, called or not; or of any of its members. */
export function useMatcher(
  { syntax, forms: [form = ""], spellings, utils, origin }: Callee,
  names: string[],
): Matcher {
  const isAny = nameOf(form) === ANY_MEMBER;
  const last = (segment: string): string => (segment === "$NAME" ? choice(names) : choice([segment]));
  const first = (query: Query): Query => ({ matches: QUALIFIED, has: { nthChild: 1, ...query } });
  const nodeOf = (segments: readonly string[]): Query => {
    const [head = "", second] = segments;
    if (second === undefined)
      return head === IMPORTED
        ? { pattern: head }
        : { regex: `^${head === "$NAME" ? last(head) : choice([head])}$` };
    return { ...first(nodeOf(segments.slice(0, -1))), regex: `\\b${last(segments.at(-1) ?? "")}$` };
  };
  const branches = spellings.map(({ segments, util }): Query => {
    const isBare = !isAny && segments.length === 1;
    const own = isBare && segments[0] === IMPORTED ? named(...(names.length > 0 ? names : origin.path)) : {};
    const node = isAny
      ? first(nodeOf(segments))
      : isBare
        ? { matches: USED_NAME, ...own, ...nodeOf(segments) }
        : nodeOf(segments);
    return util ? { all: [node, { matches: util }] } : node;
  });
  const inImport = { inside: anywhere(ofKinds(syntax.names.importKinds)) };
  const used = JSON.stringify(branches);
  const name = `uses-${kebab(form)}`;
  return {
    rule: { matches: name },
    utils: {
      [name]: anyOf(branches),
      ...utils,
      ...(used.includes(QUALIFIED) && { [QUALIFIED]: ofKinds(syntax.kinds.qualified) }),
      ...(used.includes(USED_NAME) && {
        [USED_NAME]: {
          ...ofKinds(syntax.kinds.name),
          not: { any: [inImport, { follows: named(".", "::") }] },
        },
      }),
    },
  };
}

/** One use for each way to write it. A bare name is followed only where it keeps its name. */
export function useExamples({ syntax, forms: [form = ""], spellings, origin }: Callee): Example[] {
  const member = nameOf(form) === ANY_MEMBER ? ["Member"] : [];
  return spellings.map(({ sample, imports }) => {
    const name = origin.path.at(-1);
    if (member.length > 0 || sample.length > 1 || !origin.module || !name)
      return { code: [...sample, ...member].join(syntax.names.separator), imports };
    return {
      code: name,
      imports: [syntax.names.print({ module: origin.module, path: origin.path, local: name })],
    };
  });
}
