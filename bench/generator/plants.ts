import type { Writer } from "./writers.ts";

/** One site of an edit: the lines of a function, and the imports that they need besides the libraries. */
export interface Site {
  lines: string[];
  imports?: string[];
}

/** How an edit's sites change over time. Only the first two are mistakes that deserve a rule. */
export type Story =
  "fixed" | "special case" | "finished rename" | "both ways" | "reverted" | "old form dominates";

export interface Plant {
  name: string;
  story: Story;
  libraries: string[];
  /** `local` is a name that differs from site to site. */
  bad(local: string): Site;
  good(local: string): Site;
  /** A correct use of the same callee, for a mistake that is one only in a special case. */
  other?(local: string): Site;
  /** For a finished rename: the function's name before and after. */
  renamed?: [string, string];
}

/** Every shape of mistake and every decoy, under names that `word` makes up. */
export function plantsFor(writer: Writer, word: () => string): Plant[] {
  const { statement, member, syntax, importOf } = writer;
  const lines = (...all: (string | string[])[]): Site => ({ lines: all.flat() });
  const work = (local: string): string => statement(`other.${local}(input)`);
  const leave = statement("return");
  const plant = (
    name: string,
    story: Story,
    make: (
      first: string,
      second: string,
      words: [string, string, string],
    ) => Pick<Plant, "bad" | "good" | "other" | "renamed"> & { libraries?: string[] },
  ): Plant => {
    const libraries = [word(), word()];
    const [first = "", second = ""] = libraries.map((library) => member(library, word()));
    const made = make(first, second, [word(), word(), word()]);
    return { name, story, ...made, libraries: [...libraries, ...(made.libraries ?? [])] };
  };
  const swapped = (name: string, story: Story): Plant =>
    plant(name, story, (old, fresh) => ({
      bad: (local) => lines(writer.let(local, `${old}(input.${local})`)),
      good: (local) => lines(writer.let(local, `${fresh}(input.${local})`)),
    }));
  return [
    swapped("swap", "fixed"),
    plant("added argument", "fixed", (callee, _, [name]) => ({
      bad: (local) => lines(writer.let(local, `${callee}(input.${local})`)),
      good: (local) => lines(writer.let(local, `${callee}(input.${local}, ${writer.argument(name, "30")})`)),
    })),
    plant("restructured call", "special case", (_, __, [find, has]) => ({
      bad: (local) => lines(writer.if(`input.${find}(other.${local}) != -1`, [work(local)])),
      good: (local) => lines(writer.if(`input.${has}(other.${local})`, [work(local)])),
      other: (local) => lines(writer.let(local, `input.${find}(other.${local})`)),
    })),
    syntax &&
      plant("syntax", "fixed", () => ({
        bad: (local) => lines(syntax(local)[0]),
        good: (local) => lines(syntax(local)[1]),
      })),
    plant("await", "fixed", (callee) => ({
      bad: (local) => lines(work(local), statement(`${callee}(input.${local})`)),
      good: (local) => lines(work(local), writer.awaited(`${callee}(input.${local})`)),
    })),
    plant("inserted release", "fixed", (open, _, [release]) => ({
      bad: (local) => lines(writer.let(local, `${open}(input)`), statement(`${local}.visit(other)`)),
      good: (local) =>
        lines(
          writer.let(local, `${open}(input)`),
          statement(`${local}.visit(other)`),
          statement(`${local}.${release}()`),
        ),
    })),
    plant("inserted return", "fixed", (refuse) => ({
      bad: (local) => lines(writer.if(`input.${local}`, [statement(`${refuse}(other, 400)`)]), work(local)),
      good: (local) =>
        lines(writer.if(`input.${local}`, [statement(`${refuse}(other, 400)`), leave]), work(local)),
    })),
    plant("return while held", "fixed", (_, __, [take, give]) => {
      const site = (local: string, before: string[]): Site =>
        lines(
          statement(`input.${local}.${take}()`),
          writer.if("other.done", [...before, leave]),
          work(local),
          statement(`input.${local}.${give}()`),
        );
      return {
        bad: (local) => site(local, []),
        good: (local) => site(local, [statement(`input.${local}.${give}()`)]),
      };
    }),
    plant("operator", "fixed", (owner, matches, [name]) => {
      const constant = owner.replace(/\w+$/, name.toUpperCase());
      return {
        bad: (local) => lines(writer.if(`input.${local} == ${constant}`, [work(local)])),
        good: (local) => lines(writer.if(`${matches}(input.${local}, ${constant})`, [work(local)])),
      };
    }),
    plant("wrap", "fixed", (destination, wrapper) => ({
      bad: (local) => lines(statement(`${destination}(other, input.${local})`)),
      good: (local) => lines(statement(`${destination}(other, ${wrapper}(input.${local}))`)),
    })),
    plant("guard", "fixed", (lookUp) => ({
      bad: (local) => lines(writer.let(local, `${lookUp}(input)`), statement(`${local}.visit(other)`)),
      good: (local) =>
        lines(
          writer.let(local, `${lookUp}(input)`),
          writer.if(writer.absent(local), [leave]),
          statement(`${local}.visit(other)`),
        ),
    })),
    importOf &&
      plant("import", "fixed", (_, __, [old, fresh, name]) => ({
        libraries: [old, fresh, `${old}/${name}`],
        bad: (local) => ({ lines: [work(local)], imports: [importOf(old, name)] }),
        good: (local) => ({ lines: [work(local)], imports: [importOf(fresh, name)] }),
      })),

    plant("a finished rename", "finished rename", (_, __, [old, fresh]) => ({
      renamed: [old, fresh],
      bad: (local) => lines(statement(`${old}(input.${local}, other)`)),
      good: (local) => lines(statement(`${fresh}(input.${local}, other)`)),
    })),
    swapped("an edit that goes both ways", "both ways"),
    swapped("a revert", "reverted"),
    swapped("an old form that still dominates", "old form dominates"),
  ].filter((each) => each !== undefined);
}
