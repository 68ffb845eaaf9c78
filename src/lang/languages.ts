import { c, cpp } from "./c/language.ts";
import { isComponent, onlyScripts, SCRIPT_DIALECTS, scriptsIn } from "./components.ts";
import { csharp } from "./csharp/language.ts";
import { go } from "./go/language.ts";
import { hcl } from "./hcl/language.ts";
import { java } from "./java/language.ts";
import { kotlin } from "./kotlin/language.ts";
import type { Dialect, Language } from "./language.ts";
import { php } from "./php/language.ts";
import { python } from "./python/language.ts";
import { ruby } from "./ruby/language.ts";
import { rust } from "./rust/language.ts";
import { typescript } from "./typescript/language.ts";

export const languages: readonly Language[] = [
  go,
  typescript,
  python,
  rust,
  java,
  ruby,
  php,
  csharp,
  kotlin,
  c,
  cpp,
  hcl,
];

/** What a project rule has for a language. No file is in it. */
export const wholeProject: Language = {
  id: "project",
  title: "Project rule",
  dialects: [{ name: "project", aliases: [], extensions: [], idSuffix: "" }],
  lineComment: "#",
  testGlobs: [],
  generatedGlobs: [],
};

export const dialects: readonly Dialect[] = languages.flatMap((language) => language.dialects);

const byExtension = new Map(
  dialects.flatMap((dialect) => dialect.extensions.map((end) => [end, dialect] as const)),
);

export function dialectOfPath(path: string): Dialect | undefined {
  const dot = path.lastIndexOf(".");
  return dot < 0 ? undefined : byExtension.get(path.slice(dot + 1));
}

/** As the miner reads a file: a component's scripts count as TypeScript, which covers JavaScript too. */
export const dialectOfSource = (path: string): Dialect | undefined =>
  dialectOfPath(path) ?? (isComponent(path) ? SCRIPT_DIALECTS[0] : undefined);

/** The text that `dialectOfSource` is the dialect of. It has the file's lines, unless none of them is in that dialect. */
export function sourceOf(path: string, text: string): string {
  if (!isComponent(path)) return dialectOfPath(path)?.foreign?.test(text) ? "" : text;
  const scripts = scriptsIn(text).filter(({ language }) =>
    SCRIPT_DIALECTS.some(({ aliases }) => aliases.includes(language)),
  );
  return onlyScripts(text, scripts, "");
}

export function dialectNamed(name: string): Dialect | undefined {
  return dialects.find((dialect) => dialect.aliases.includes(name.toLowerCase()));
}

export function languageOf(dialect: Dialect): Language {
  const holds = (candidate: Language): boolean => candidate.dialects.includes(dialect);
  const language = holds(wholeProject) ? wholeProject : languages.find(holds);
  if (!language) throw new Error(`The dialect ${dialect.name} belongs to no language.`);
  return language;
}
