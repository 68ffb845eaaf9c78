import { isMethod, segmentsOf } from "../../facts/anchor.ts";
import { groupBy } from "../../group.ts";
import type { Outline } from "../../history/outline.ts";
import { escaped } from "../../lang/clauses.ts";
import type { Import, Origin } from "../../lang/names.ts";
import type { Syntax } from "../../lang/syntax.ts";
import { syntaxOfPath } from "../../lang/syntaxes.ts";
import { onceEach } from "../../once.ts";
import type { Api } from "../../rule/candidate.ts";

/** Enough files to tell how a name is used. */
const SAMPLE_SIZE = 20;
const CALL = "(?:(?:::)?<[^\\n]{0,200}?>)?\\(";

type File = [path: string, text: string];

/** What a name in a document means in the code. */
export interface Meaning extends Omit<Api, "role"> {
  /** The import under which the name reads as the document writes it. */
  import?: Import;
  /** For a name that the document writes in full: how the code writes it, after an import of its start. */
  short?: { form: string; import: Import };
  /** False for a built-in, or a member of a standard module, that the code never writes. */
  isInCode: boolean;
  /** Whether the code uses it, and only ever as a type, a constructor, an object or a value. */
  isValue: boolean;
}

/** The names that a repository's code in one language has. */
export interface Dictionary {
  syntax: Syntax;
  paths: string[];
  /** Takes a name such as `a.b`, `.b`, `new A` or `a!`. Nothing where it is not real here. */
  lookUp(form: string): Meaning | undefined;
  /** How the code imports a whole module of this name, if it does. */
  module(name: string): Import | undefined;
}

/** One for each language of the code, that with the most files first. */
export function dictionariesOf(
  sources: ReadonlyMap<string, string>,
  outlines: ReadonlyMap<string, Outline>,
): Dictionary[] {
  return [...groupBy([...sources], ([path]) => syntaxOfPath(path)?.language.id ?? "").values()]
    .sort((a, b) => b.length - a.length)
    .flatMap((files) => {
      const syntax = syntaxOfPath(files[0]?.[0] ?? "");
      return syntax ? dictionaryOf(syntax, files, outlines) : [];
    });
}

function dictionaryOf(
  syntax: Syntax,
  files: readonly File[],
  outlines: ReadonlyMap<string, Outline>,
): Dictionary {
  const { names } = syntax;
  const filesWith = (word: string): File[] => files.filter(([, text]) => text.includes(word));
  const importsIn = ([path]: File): readonly Import[] => outlines.get(path)?.imports ?? [];
  const importsNaming = (word: string): Import[] => filesWith(word).flatMap(importsIn);

  /** Some of the files that write the form outside comments and strings. */
  const users = (form: string, after = ""): File[] => {
    const use = `${isMethod({ name: form }) ? "" : "(?<![\\w$.:])"}${escaped(form)}(?![\\w$])${after}`;
    const anywhere = new RegExp(use);
    const inCode = new RegExp(`${syntax.comment.source}|${syntax.string.source}|(?<use>${use})`, "g");
    const found: File[] = [];
    for (const file of filesWith(form)) {
      if (anywhere.test(file[1]) && [...file[1].matchAll(inCode)].some(({ groups }) => groups?.use))
        found.push(file);
      if (found.length === SAMPLE_SIZE) break;
    }
    return found;
  };
  const callers = (form: string): number => users(form, `(?<!new ${escaped(form)})${CALL}`).length;

  const isDeclared = (origin: Origin, name = origin.path.at(-1) ?? ""): boolean =>
    filesWith(name).some(
      ([path, text]) =>
        (origin.module === undefined || names.holds(origin, path)) &&
        [...text.matchAll(syntax.declaration)].some((found) => found.slice(1).includes(name)),
    );

  /** The origin of a name that starts with its module, where the code imports only its later parts. */
  const writtenInFull = (segments: string[]): Origin => {
    const [module = "", ...path] = segments;
    const own = names.unimported(segments);
    const isModule = path.length > 0 && importsNaming(module).some((one) => one.module === module);
    return own.module === undefined && isModule ? { module, path } : own;
  };

  const shortened = (form: string, origin: Origin): Meaning["short"] => {
    const starts = (one: Import): boolean => `${keyOf(origin)} `.startsWith(`${keyOf(one)} `);
    const one = commonest(origin.path.flatMap(importsNaming).filter(starts));
    if (!one) return undefined;
    const end = [one.local, ...origin.path.slice(one.path.length)].join(names.separator);
    return { form: form.replace(segmentsOf(form).join(names.separator), () => end), import: one };
  };

  const lookUp = (form: string): Meaning | undefined => {
    if (isMethod({ name: form }))
      return callers(form) > 0 ? { name: form, isInCode: true, isValue: false } : undefined;
    const segments = segmentsOf(form);
    const [root = "", ...members] = segments;
    const writers = users(form.replace(/^new /, ""));
    const calls = callers(form);
    // Documents name a method without its receiver.
    if (members.length === 0 && !names.isBuiltIn(root) && callers(`.${form}`) > calls)
      return lookUp(`.${form}`);

    const one = commonest(
      (writers.length > 0 ? writers : filesWith(root))
        .flatMap(importsIn)
        .filter(({ local }) => local === root),
    );
    const origin = one ? { module: one.module, path: [...one.path, ...members] } : writtenInFull(segments);
    const { module, path } = origin;
    // A full path may stand only in imports, which bring in its end.
    const isCalledShort = (): boolean =>
      one === undefined &&
      module !== undefined &&
      [-1, -2].some((from) => callers(segments.slice(from).join(names.separator)) > 0);
    const isValue = writers.length > 0 && calls === 0 && !isCalledShort();
    if (module === undefined || path.length === 0) {
      // A lone word that is never called may be anybody's variable.
      const isInCode =
        calls > 0 ||
        (writers.length > 0 && (members.length > 0 || one !== undefined || names.isBuiltIn(root))) ||
        (members.length === 0 && isDeclared(origin));
      return isInCode || names.isBuiltIn(root) ? { name: form, import: one, isInCode, isValue } : undefined;
    }
    const isInCode =
      writers.length > 0 ||
      users(segments.slice(-2).join(names.separator)).length > 0 ||
      importsNaming(path.at(-1) ?? "").some((each) => keyOf(each) === keyOf(origin)) ||
      isDeclared(origin);
    const name = `${/^new /.exec(form)?.[0] ?? ""}${path.join(names.separator)}${/!$/.exec(form)?.[0] ?? ""}`;
    const short = one ? undefined : shortened(form, origin);
    return isInCode || names.isStandard(module)
      ? { name, module, import: one, short, isInCode, isValue }
      : undefined;
  };

  return {
    syntax,
    paths: files.map(([path]) => path),
    lookUp: onceEach(lookUp),
    module: (name) =>
      commonest(
        importsNaming(name).filter(
          ({ module, local, path }) => module === name || (local === name && path.length === 0),
        ),
      ),
  };
}

const keyOf = ({ module, path }: Origin): string => [module, ...path].join(" ");

function commonest(imports: readonly Import[]): Import | undefined {
  return [...groupBy(imports, keyOf).values()].sort((a, b) => b.length - a.length)[0]?.[0];
}
