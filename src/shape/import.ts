import { groupBy } from "../group.ts";
import { type Import, lastOf, type Target } from "../lang/names.ts";
import type { Syntax } from "../lang/syntax.ts";
import { kebab, listed, shown } from "./form.ts";
import type { Found, Mistake, Shape, Witness } from "./shape.ts";
import { commitCount, commonest, examplesOf, traitOf } from "./witnesses.ts";

/** What an import takes from: the module, with the owners of a nested name. */
function ownerOf({ names }: Syntax, { module, path }: Import): string {
  return [module, ...path.slice(0, -1)].join(names.separator);
}

const isSame = (one: Import, other: Import): boolean =>
  one.module === other.module && `${one.path}` === `${other.path}`;

function targetOf(witness: Witness, side: "from" | "to", names: string[]): Target {
  const [module, ...owners] = (traitOf(witness, side) ?? "").split(" ");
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

  mistakes(all, { syntax, fewest }) {
    const groups = groupBy(all, ({ edit }) => `${edit.form} ${edit.into}`);
    return [...groups.values()].flatMap((witnesses): Mistake[] => {
      const { form = "", into = "" } = witnesses[0]?.edit ?? {};
      if (commitCount(witnesses) < fewest) return [];
      const names = commonest(witnesses, (witness) => traitOf(witness, "name") ?? "");
      const traits = names.includes("")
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
        probes: [],
        judgeImport(one) {
          if (trait !== undefined && !names.includes(one.path.at(-1) ?? "")) return undefined;
          const owner = ownerOf(syntax, one);
          return owner === form ? "hit" : owner === into ? "conforming" : undefined;
        },
      }));
    });
  },

  async draft([{ syntax, form, into, trait, witnesses }]) {
    const latest = witnesses.at(-1);
    if (!latest) return "No fix is left.";
    const names = trait?.split(" ") ?? [];
    const [from, to] = [targetOf(latest, "from", names), targetOf(latest, "to", [])];
    const what = names.length > 0 ? `${listed(names.map(shown), "and")} from ` : "";
    const file = (statement: string): string =>
      syntax.sample({ imports: [statement], body: `run()${syntax.terminator}` });
    const examples = examplesOf(witnesses, 3).map(({ edit }) => edit);
    const target = shown(into.replace(/^\//, ""));
    return {
      id: kebab(
        "no",
        lastOf(form) === lastOf(into) ? form.split("/").slice(-2).join("-") : lastOf(form),
        ...(names.length === 1 ? names : []),
        "import",
      ),
      title: `Import ${what}${target} instead of ${shown(form)}`,
      problem: `Code imports ${what}${shown(form)}, and then has to be changed to ${target}.`,
      message: `Import ${what}${target} instead of ${shown(form)}.`,
      matcher: { rule: { matches: "imports-it" }, utils: { "imports-it": syntax.names.importing(from) } },
      conforming: { rule: syntax.names.importing(to) },
      samples: {
        invalid: examples.map(({ before }) => file(before)),
        valid: [
          ...examples.map(({ after }) => file(after)),
          file(`${syntax.language.lineComment} ${latest.edit.before}`),
        ],
      },
      blindSpots: [
        "Only import statements are seen: a name that is written out in full, or loaded at run time, is not.",
      ],
      apis: [
        ...(names.length > 0 ? names : ["*"]).map((name) => ({
          name: [...from.owners, name].join(syntax.names.separator),
          module: from.module,
          role: "banned" as const,
        })),
        { name: [...to.owners, "*"].join(syntax.names.separator), module: to.module, role: "advised" },
      ],
    };
  },
};
