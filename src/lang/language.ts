/** A grammar that the engine does not have built in. */
export interface Grammar {
  /** The npm package that holds the compiled parser. */
  package: string;
  /** Whose layout the package follows. */
  layout: "ast-grep" | "tree-sitter";
  symbol: string;
  /** Stands for `$` in patterns, where `$` cannot start an identifier. */
  expando?: string;
}

/** What one rule document is written for. Most languages have one dialect. */
export interface Dialect {
  /** The `language` of a rule document, as we write it and as the engine knows it. */
  name: string;
  /** What people call it, where that is not its language's title. */
  title?: string;
  /** Every spelling that ast-grep accepts for it, in lower case. */
  aliases: readonly string[];
  extensions: readonly string[];
  /** Appended to a rule's id to name this dialect's document. */
  idSuffix: string;
  grammar?: Grammar;
  /** Matches the text of a file that has its extension and is in another language. It is checked, but not mined. */
  foreign?: RegExp;
}

export interface Language {
  /** The name in JSON, in config and after `--lang`. */
  id: string;
  title: string;
  dialects: readonly [Dialect, ...Dialect[]];
  lineComment: string;
  /** Globs, valid in a rule's `ignores`, for the language's own places for tests, generated and vendored code. */
  testGlobs: readonly string[];
  generatedGlobs: readonly string[];
  vendoredGlobs?: readonly string[];
}
