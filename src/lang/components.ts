/*
 * A Vue or Svelte file is markup around one or two scripts. Its markup is not HTML (`{a < b}` is code in Svelte), so
 * the scripts are found without a parser, as those compilers find them.
 */

import { typescript } from "./typescript/language.ts";

export const SCRIPT_DIALECTS = typescript.dialects;

export const COMPONENT_EXTENSIONS = ["vue", "svelte"];

const COMPONENT = new RegExp(`\\.(?:${COMPONENT_EXTENSIONS.join("|")})$`);

export const isComponent = (path: string): boolean => COMPONENT.test(path);

export interface Script {
  start: number;
  end: number;
  /** As its tag says it, such as `ts`. */
  language: string;
}

/** A comment, or a block of raw text whose tag starts a line or follows another tag. */
const BLOCK =
  /<!--.*?(?:-->|$)|(<(?<=(?:^|[\n>])[ \t]{0,80}<)(script|style|docs)(\s(?:"[^"]{0,999}"|'[^']{0,999}'|[^"'>]){0,999})?(?<!\/)>)(.*?)(?:<\/\2\s*>|$)/gs;

export function scriptsIn(source: string): Script[] {
  return [...source.matchAll(BLOCK)].flatMap(
    ({ 1: tag = "", 2: name, 3: attributes = "", 4: code = "", index }) => {
      const said = (key: string): string | undefined =>
        new RegExp(`\\s${key}\\s*=\\s*["']?(?:text/|application/)?([^\\s"']+)`).exec(attributes)?.[1];
      const language = said("lang") ?? said("type")?.replace("module", "js") ?? "js";
      const start = index + tag.length;
      return name === "script" && code.trim() ? { start, end: start + code.length, language } : [];
    },
  );
}

/** The source with `filler` for each character outside the scripts. Every line stays where it is. */
export function onlyScripts(source: string, scripts: readonly Script[], filler: " " | ""): string {
  return scripts
    .map(
      ({ start, end }, index) =>
        source.slice(scripts[index - 1]?.end ?? 0, start).replace(/[^\n]/g, filler) +
        source.slice(start, end),
    )
    .join("");
}

/** Whether the markup may use a name of the script. It can spell `MyButton` as `my-button`, and a store as `$name`. */
export function isInMarkup(source: string, name: string): boolean {
  const markup = source.replace(BLOCK, (block, _, tag) => (tag === "script" ? "" : block));
  return markup.replaceAll("-", "").toLowerCase().includes(name.toLowerCase()) || source.includes(`$${name}`);
}
