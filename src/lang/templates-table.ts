import { escaped } from "./clauses.ts";
import { kinds } from "./expressions.ts";
import type { Query } from "./query.ts";
import { indented } from "./syntax.ts";
import {
  oneOf,
  packagesIn,
  SAME_NAME,
  type Sampled,
  type TemplateForms,
  wayDown,
} from "./templates-forms.ts";

/** All that the templates need of a language without special cases. Lists of kinds are words in a string. */
export interface TemplateTable extends Pick<TemplateForms, "file" | "names"> {
  /** A whole file with one function, whose head and end take a line each. */
  declare(name: string, parameters: readonly string[], body: string): string;
  statement(code: string): string;
  /** The code one level deeper. */
  nest(code: string): string;
  levels: string;
  elseIf?: Query;
  functions: string;
  parameters: { list: string; each: string };
  imports: {
    kind: string;
    /** A regex for what stands before the module's name. */
    head: string;
    write(module: string): string;
    /** Where a module is a declared namespace and no path: the files that declare one, and its separator. */
    namespaces?: { extension: string; separator: string };
  };
  /** `query` matches the name of what is public. In `sample`, a `%` stands where the comment goes. */
  api: { query: Query; documented: Query; comment: string; sample: string };
}

/** Matches the name of a declaration that comes right after such a comment. */
export const afterComment = (regex: string): Query => ({ inside: { follows: { regex } } });

export function formsOfTable(table: TemplateTable): TemplateForms {
  const { declare, statement, nest, elseIf, api, imports } = table;
  const inFunction = (body: string): string => declare("f", [], body);
  const work = statement("work()");
  const nested = (depth: number): string => (depth === 0 ? work : nest(indented(nested(depth - 1), "  ")));
  const taking = (count: number): string =>
    declare(
      "f",
      Array.from({ length: count }, (_, index) => `p${index + 1}`),
      work,
    );
  const importing = (modules: readonly string[], lead = ""): Sampled => ({
    rule: { kind: imports.kind, regex: `^${imports.head}${lead}${oneOf(modules.map(escaped))}([^\\w-]|$)` },
    invalid: modules.map(imports.write),
    valid: [imports.write(`x${modules[0]}`)],
  });
  return {
    file: table.file,
    names: table.names,
    starter: {
      rule: { pattern: statement("replace_me($$$ARGS)") },
      invalid: [inFunction(statement("replace_me(1)"))],
      valid: [inFunction(statement("better(1)"))],
    },
    imports: importing,
    async crossings(all, tree) {
      const { extension, separator = "" } = imports.namespaces ?? {};
      const paths = all.map((crossing) => wayDown(crossing).join("/"));
      if (!extension) return { ...importing([...new Set(paths)], "(\\S*/)?"), blindSpots: [SAME_NAME] };
      const declared = await Promise.all(all.map(({ to }) => packagesIn(to, tree, extension)));
      return importing([...new Set(declared.flat())].map((name) => name.replaceAll(".", separator)));
    },
    functions: {
      query: kinds(table.functions),
      sample: (lines) => inFunction(work + "\n".repeat(lines - 3)),
      moreParametersThan: (max) => ({
        rule: {
          kind: table.parameters.list,
          has: { nthChild: { position: max + 1, ofRule: kinds(table.parameters.each) } },
        },
        invalid: [taking(max + 1)],
        valid: [taking(max)],
      }),
    },
    nesting: {
      level: { ...kinds(table.levels), ...(elseIf && { not: elseIf }) },
      sample: (depth) => inFunction(nested(depth)),
    },
    undocumented: {
      rule: { pattern: "$NAME", matches: "public", not: { matches: "documented" } },
      utils: { public: api.query, documented: api.documented },
      invalid: [api.sample.replace("%", "")],
      valid: [api.sample.replace("%", `${api.comment}\n`)],
    },
  };
}
