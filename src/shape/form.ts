import { type Import, lastOf, type Origin } from "../lang/names.ts";
import type { Syntax } from "../lang/syntax.ts";

/** Whose a name is: the language's or a dependency's, the repository's own, or nobody's any more. */
export type Ownership = "library" | "own" | "gone";

/** What a repository's code in one language calls things. */
export interface Vocabulary {
  syntax: Syntax;
  /** Every name that a file has ever imported. */
  imported: Pick<ReadonlySet<string>, "has">;
  /** For code that shows no imports: whether a name stands for a module all the same. */
  isModule?(name: string): boolean;
  /** How often today's code uses a form. */
  uses(form: string): number;
  /** `one` is the import of the form's first name. */
  ownership(form: string, one: Import | undefined): Ownership;
  /** The fewest commits that a mistake needs behind it to be looked at. */
  fewest: number;
}

export const ANY_MEMBER = "*";

export const segmentsOf = (form: string): string[] => form.replace(/^new |!$/g, "").split(/\.|::/);

export const nameOf = (form: string): string => segmentsOf(form).at(-1) ?? "";

export const isMethod = (form: string): boolean => form.startsWith(".");

/** What stands before the last name, with its separator. */
export const qualifierOf = (form: string): string => /^(?:new )?(.*(?:\.|::))/.exec(form)?.[1] ?? "";

/**
 * The form that a chain is filed under. A name that comes from a module or a type keeps its qualifier. One that is
 * selected from a variable is a method, `.name`, since variables are named anew at every site.
 */
export function formOf(chain: string, { syntax, imported }: Pick<Vocabulary, "syntax" | "imported">): string {
  const dot = chain.indexOf(".");
  if (dot < 0 || chain.startsWith("new ")) return chain;
  const root = chain.slice(0, dot);
  const isModule =
    syntax.names.separator === "." &&
    (imported.has(root) ||
      syntax.names.globalObjects?.has(root) ||
      (syntax.names.isBuiltIn(root) && /^[A-Z]/.test(root)) ||
      /^[A-Z][a-z]/.test(root));
  return isModule ? chain : chain.slice(chain.lastIndexOf("."));
}

/** A form as a sentence shows it. */
export const shown = (form: string): string => `\`${isMethod(form) ? `${form}()` : form}\``;

/** Words for an id. */
export const kebab = (...texts: string[]): string =>
  texts
    .join("-")
    .replaceAll("NaN", "Nan")
    .replace(/([a-z\d])([A-Z])|([A-Z])(?=[A-Z][a-z]{2})/g, "$1$3-$2")
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "-")
    .slice(0, 60)
    .replace(/^-|-$/g, "");

export function listed(items: readonly string[], conjunction = "or"): string {
  const head = items.length > 4 ? [...items.slice(0, 3), `${items.length - 3} more`] : items;
  return head.length < 2 ? head.join("") : `${head.slice(0, -1).join(", ")} ${conjunction} ${head.at(-1)}`;
}

export const rootOf = (chain: string): string => /^(?:new )?([\w$]*)/.exec(chain)?.[1] ?? "";

/** `one` is the import of the form's first name. */
export function originOf({ names }: Syntax, form: string, one: Import | undefined): Origin {
  const segments = segmentsOf(form);
  return one && !isMethod(form)
    ? { module: one.module, path: [...one.path, ...segments.slice(1)] }
    : names.unimported(segments);
}

/**
 * The same for all spellings of one name: its module and its path, with spaces between them. A repository's own
 * modules move, and a dependency changes its address, so little is kept of theirs.
 */
export function meaningOf(syntax: Syntax, form: string, one: Import | undefined): string {
  if (isMethod(form) || form === "") return form;
  const { module, path } = originOf(syntax, form, one);
  const isOwn = module !== undefined && /^(?:\/|crate$|super$)/.test(module);
  const owner =
    module === undefined || syntax.names.isStandard(module)
      ? module?.replace(/^node:/, "")
      : isOwn
        ? "/"
        : `~${lastOf(module.replace(/\/v\d+$/, ""))}`;
  return (
    (form.startsWith("new ") ? "new " : "") +
    [...(owner ? [owner] : []), ...path].join(" ") +
    (form.endsWith("!") ? "!" : "")
  );
}
