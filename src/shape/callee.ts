import { anyOf, named } from "../lang/clauses.ts";
import { type Import, lastOf, type Origin, type Target } from "../lang/names.ts";
import type { Matcher, Query } from "../lang/query.ts";
import type { Syntax } from "../lang/syntax.ts";
import type { Api } from "../rule/candidate.ts";
import { ANY_MEMBER, isMethod, kebab, nameOf, originOf, rootOf } from "./form.ts";
import type { Witness } from "./shape.ts";

/** One way to write a callee. */
interface Spelling {
  /** Its segments, with metavariables. */
  segments: string[];
  /** The util that must hold for this spelling to mean the callee. */
  util?: string;
  /** Its segments in an example, and what the example imports. */
  sample: string[];
  imports: string[];
}

/** A name, or several of one owner, in all the ways that a file can write them. */
export interface Callee {
  syntax: Syntax;
  /** The forms that it covers. Those that turn out to come from another module are left out. */
  forms: string[];
  spellings: Spelling[];
  utils: Record<string, Query>;
  constraints: Record<string, Query>;
  /** Where it comes from, and the import that gives the first form its meaning. */
  origin: Origin;
  import?: Import;
  blindSpots: string[];
}

/** What the forms mean, by the imports of the files that their latest witnesses changed. */
export function calleeOf(
  syntax: Syntax,
  members: readonly { form: string; witnesses: readonly Witness[] }[],
  side: "from" | "to" = "from",
): Callee {
  const resolved = members.map(({ form, witnesses }) => {
    const root = rootOf(form);
    return { form, import: witnesses.findLast((witness) => witness[side]?.local === root)?.[side] };
  });
  return calleeFrom(syntax, resolved);
}

export function calleeFrom(syntax: Syntax, members: readonly { form: string; import?: Import }[]): Callee {
  const origins = members.map(({ form, import: one }) => originOf(syntax, form, one));
  const ownerOf = ({ module, path }: Origin): string => `${module && lastOf(module)} ${path.slice(0, -1)}`;
  const [origin = { path: [] }] = origins;
  const isOwn = origins.map((other) => ownerOf(other) === ownerOf(origin));
  const forms = members.flatMap(({ form }, index) => (isOwn[index] ? form : []));
  const names = [...new Set(origins.flatMap(({ path }, index) => (isOwn[index] ? path.slice(-1) : [])))];
  const target: Target = {
    module: origin.module,
    owners: origin.path.slice(0, -1),
    names: names.filter((name) => name !== ANY_MEMBER),
  };
  const parts = origin.module ? importedSpellings(syntax, target) : plainSpellings(syntax, target);
  const constraints: Record<string, Query> = names.length > 1 ? { NAME: named(...names) } : {};
  const usesName = parts.spellings.some(({ segments }) => segments.includes("$NAME"));
  return {
    syntax,
    forms,
    origin,
    import: members[0]?.import,
    constraints: usesName ? constraints : {},
    ...parts,
  };
}

type Parts = Pick<Callee, "spellings" | "utils" | "blindSpots">;

const patternOf = ({ owners, names }: Target): string[] => [
  ...owners,
  ...(names.length > 1 ? ["$NAME"] : names),
];
const isName = (syntax: Syntax): Query => ({ kind: syntax.kinds.name[0] });

function importedSpellings(syntax: Syntax, target: Target): Parts {
  const path = [...target.owners, ...target.names.slice(0, 1)];
  const utils: Record<string, Query> = {};
  const spellings = syntax.names.ways(target).map(({ head, covers, clause, local, sample }): Spelling => {
    const spelling = {
      segments: [head, ...patternOf(target).slice(covers)],
      sample: [local, ...path.slice(covers)],
      imports: sample ? [syntax.names.print(sample)] : [],
    };
    if (!clause) return spelling;
    const what =
      covers > target.owners.length && target.names.length > 1
        ? "member"
        : (path[covers - 1] ?? lastOf(target.module ?? ""));
    let util = `imports-${kebab(head.startsWith("$") ? what : head)}`;
    if (utils[util]) util += "-as";
    const isHidable =
      syntax.names.separator === "."
        ? !/^[A-Z]/.test(head) && head !== "$NAME"
        : spelling.segments.length === 1;
    const hider = head.startsWith("$") ? "is-shadowed" : `shadows-${kebab(head)}`;
    const name = head.startsWith("$") ? { pattern: head } : named(head);
    if (isHidable) utils[hider] = syntax.names.shadowed({ ...isName(syntax), ...name });
    utils[util] = isHidable ? { all: [clause, { not: { matches: hider } }] } : clause;
    return { ...spelling, util };
  });
  return {
    spellings,
    utils,
    blindSpots: ["A use through a variable, a re-export or a star import is not seen."],
  };
}

function plainSpellings(syntax: Syntax, target: Target): Parts {
  const sample = [...target.owners, ...target.names.slice(0, 1)];
  const [root = ""] = sample;
  if (root === "") {
    return {
      spellings: [
        {
          segments: ["$RECEIVER", ...patternOf(target).slice(1)],
          sample: sample.with(0, "value"),
          imports: [],
        },
      ],
      utils: {},
      blindSpots: ["The rule sees no types, so it also reports a method of the same name on another type."],
    };
  }
  const spelling = { segments: patternOf(target), sample, imports: [] };
  const isBuiltIn = syntax.names.isBuiltIn(root);
  const blindSpots = ["A use through a variable, or under another name, is not seen."];
  if (/^[A-Z]/.test(root) || (!isBuiltIn && target.owners.length > 0))
    return { spellings: [spelling], utils: {}, blindSpots };
  const name = { ...isName(syntax), ...named(...(target.owners.length > 0 ? [root] : target.names)) };
  const redefined = isBuiltIn ? syntax.names.redefined?.(name) : undefined;
  const util = `${kebab(root)}-is-not-shadowed`;
  const utils = { [util]: { not: anyOf([syntax.names.shadowed(name), ...(redefined ? [redefined] : [])]) } };
  return { spellings: [{ ...spelling, util }], utils, blindSpots };
}

export interface Example {
  code: string;
  imports: string[];
}

export function apisOf({ origin, forms, syntax }: Callee, role: Api["role"]): Api[] {
  const owners = origin.path.slice(0, -1).filter(Boolean);
  const names = forms.length === 1 ? [origin.path.at(-1) ?? nameOf(forms[0] ?? "")] : forms.map(nameOf);
  return names.map((name) => ({
    name: [...(isMethod(forms[0] ?? "") ? [""] : owners), name].join(
      isMethod(forms[0] ?? "") ? "." : syntax.names.separator,
    ),
    ...(origin.module && { module: origin.module }),
    role,
  }));
}

export const matcherOf = (
  { utils, constraints }: Callee,
  rule: Query,
  more: Matcher["utils"] = {},
): Matcher => ({
  rule,
  constraints,
  utils: { ...utils, ...more },
});
