import { cppSyntax, cSyntax } from "./c/syntax.ts";
import { csharpSyntax } from "./csharp/syntax.ts";
import { goSyntax } from "./go/syntax.ts";
import { javaSyntax } from "./java/syntax.ts";
import { kotlinSyntax } from "./kotlin/syntax.ts";
import type { Language } from "./language.ts";
import { dialectOfSource } from "./languages.ts";
import { phpSyntax } from "./php/syntax.ts";
import { pythonSyntax } from "./python/syntax.ts";
import { rubySyntax } from "./ruby/syntax.ts";
import { rustSyntax } from "./rust/syntax.ts";
import type { Syntax } from "./syntax.ts";
import { typescriptSyntax } from "./typescript/syntax.ts";

/** The languages that are mined. */
export const syntaxes: readonly Syntax[] = [
  goSyntax,
  typescriptSyntax,
  pythonSyntax,
  rustSyntax,
  javaSyntax,
  rubySyntax,
  phpSyntax,
  csharpSyntax,
  kotlinSyntax,
  cSyntax,
  cppSyntax,
];

export function syntaxOf(language: Language): Syntax | undefined {
  return syntaxes.find((syntax) => syntax.language === language);
}

export function syntaxOfPath(path: string): Syntax | undefined {
  const dialect = dialectOfSource(path);
  return dialect && syntaxes.find(({ language }) => language.dialects.includes(dialect));
}
