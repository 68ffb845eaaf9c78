import { dialectNamed, languageOf } from "../lang/languages.ts";
import { dialectsIn } from "../scan/pieces.ts";
import type { View } from "./analyzer.ts";

/** The files that a rule may report on, and that can hold code of one of these languages. */
export async function codeFiles({ tree, admits }: View, languages: readonly string[]): Promise<string[]> {
  const isWanted = (name: string): boolean => {
    const dialect = dialectNamed(name);
    return dialect !== undefined && languages.includes(languageOf(dialect).id);
  };
  return (await tree.paths()).filter((path) => dialectsIn(path).some(isWanted) && admits(path));
}
