import { groupBy } from "../group.ts";
import { anyOf } from "../lang/clauses.ts";
import { type Import, lastOf, type Target } from "../lang/names.ts";
import type { Syntax } from "../lang/syntax.ts";
import type { Api } from "../rule/candidate.ts";
import { kebab, listed, shown } from "./form.ts";
import type { Found, Mistake, Shape, Witness } from "./shape.ts";
import { commitCount, commonest, examplesOf, traitOf } from "./witnesses.ts";

/** What an import takes from: the module, with the owners of a nested name. */
function ownerOf({ names }: Syntax, { module, path }: Import): string {
  return [module, ...path.slice(0, -1)].join(names.separator);
}

const isSame = (one: Import, other: Import): boolean =>
  one.module === other.module && `${one.path}` === `${other.path}`;

function targetOf(witness: Witness | undefined, side: "from" | "to", names: string[]): Target {
  const [module, ...owners] = ((witness && traitOf(witness, side)) ?? "").split(" ");
  return { module, owners, names };
}

/** A name keeps its spelling but comes from another module. */
export const imported: Shape = {
  name: "import",
  inImports(syntax, { before, after, text, line }) {
    return before.flatMap((old): Found[] => {
      // The repository's own modules move, and their importers must follow.
      if (old.module.startsWith("/") || after.some((other) => isSame(old, other))) return [];
      const fresh = after.find(
        (other) => other.local === old.local && !before.some((each) => isSame(each, other)),
      );
      const [form, into] = [old, fresh ?? old].map((one) => ownerOf(syntax, one));
      if (
        !fresh ||
        !form ||
        !into ||
        form === into ||
        (fresh.module === old.module && fresh.path.length === 0)
      )
        return [];
      const at = text.indexOf(old.module);
      const parts = ({ module, path }: Import): string => [module, ...path.slice(0, -1)].join(" ");
      return [
        {
          form,
          into,
          traits: [`name:${old.path.at(-1) ?? ""}`, `from:${parts(old)}`, `to:${parts(fresh)}`],
          line: line + text.slice(0, Math.max(at, 0)).split("\n").length - 1,
          before: syntax.names.print(old),
          after: syntax.names.print(fresh),
        },
      ];
    });
  },

  mistakes(all, { syntax, fewest, ownership }) {
    const groups = groupBy(all, ({ edit }) => `${edit.form} ${edit.into}`);
    return [...groups.values()].flatMap((witnesses): Mistake[] => {
      const { form = "", into = "" } = witnesses[0]?.edit ?? {};
      // Modules that all gain one prefix make one rule, in which a single fix of one of them counts.
      const prefix = into.endsWith(form) ? into.slice(0, -form.length) : "";
      // Which way a module of the repository's own must be addressed is for the compiler to say.
      if ((commitCount(witnesses) < fewest && !prefix) || /^(?:crate|self|super)::$/.test(prefix)) return [];
      const { module = "", owners } = targetOf(witnesses.at(-1), "from", []);
      const subject = ownership(`m${syntax.names.separator}*`, { local: "m", module, path: owners });
      const names = commonest(witnesses, (witness) => traitOf(witness, "name") ?? "");
      const traits =
        names.includes("") || prefix
          ? [undefined]
          : [...(names.length > 2 ? [undefined] : []), names.toSorted().join(" ")];
      return traits.map((trait) => ({
        shape: imported,
        syntax,
        form,
        into,
        trait,
        witnesses,
        undone: groups.get(`${into} ${form}`) ?? [],
        subject,
        probes: [],
        kin: prefix || undefined,
        judgeImport(one) {
          if (trait !== undefined && !names.includes(one.path.at(-1) ?? "")) return undefined;
          const owner = ownerOf(syntax, one);
          return owner === form ? "hit" : owner === into ? "conforming" : undefined;
        },
      }));
    });
  },

  async draft(family) {
    const [{ syntax, form, into, trait }] = family;
    const { separator, importing } = syntax.names;
    const names = trait?.split(" ") ?? [];
    const targets = (side: "from" | "to"): Target[] =>
      family.flatMap(({ witnesses }) =>
        witnesses.slice(-1).map((latest) => targetOf(latest, side, side === "from" ? names : [])),
      );
    const [from, to] = [targets("from"), targets("to")];
    const what = names.length > 0 ? `${listed(names.map(shown), "and")} from ` : "";
    const olds = listed(family.map((member) => shown(member.form)));
    const news = listed(family.map((member) => shown(member.into.replace(/^\//, ""))));
    const file = (statement: string): string =>
      syntax.sample({ imports: [statement], body: `run()${syntax.terminator}` });
    const examples = examplesOf(
      family.toReversed().flatMap(({ witnesses }) => witnesses),
      3,
    ).map(({ edit }) => edit);
    const subject = lastOf(form) === lastOf(into) ? form.split("/").slice(-2).join("-") : lastOf(form);
    const prefix = into.slice(0, -form.length);
    const apisOf = (all: readonly Target[], role: Api["role"]): Api[] =>
      all.flatMap(({ module, owners, names: own }) =>
        (own.length > 0 ? own : ["*"]).map((name) => ({
          name: [...owners, name].join(separator),
          module,
          role,
        })),
      );
    return {
      id:
        family.length > 1
          ? kebab("import-with", prefix)
          : kebab("no", subject, ...(names.length === 1 ? names : []), "import"),
      title: `Import ${what}${news} instead of ${olds}`,
      problem: `Code imports ${what}${olds}, and then has to be changed to ${news}.`,
      message:
        family.length > 1
          ? `Put \`${prefix}\` before this module's name.`
          : `Import ${what}${news} instead of ${olds}.`,
      matcher: { rule: { matches: "imports-it" }, utils: { "imports-it": anyOf(from.map(importing)) } },
      conforming: { rule: anyOf(to.map(importing)) },
      samples: {
        invalid: examples.map(({ before }) => file(before)),
        valid: [
          ...examples.map(({ after }) => file(after)),
          file(`${syntax.language.lineComment} ${examples[0]?.before}`),
        ],
      },
      blindSpots: [
        "Only import statements are seen: a name that is written out in full, or loaded at run time, is not.",
      ],
      apis: [...apisOf(from, "banned"), ...apisOf(to, "advised")],
    };
  },
};
