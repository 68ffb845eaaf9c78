import { Failure } from "../../failure.ts";
import type { Tree } from "../../files/tree.ts";
import type { Dialect } from "../../lang/language.ts";
import type { Sampled, TemplateForms } from "../../lang/templates-forms.ts";

/** The flags that fill a template in. */
export interface Settings {
  module?: string[];
  from?: string[];
  to?: string[];
  max?: number;
  kind?: string;
  style?: string;
  match?: string;
  example?: string;
  field?: string;
  schema?: string[];
  resource?: string;
  attribute?: string;
  /** A path on disk. */
  valuesFrom?: string;
  enum?: string;
}

/** A template's rule for one dialect, and the words that go with it. */
export interface Filled extends Sampled {
  /** The decision in a few words. Code stands in backticks. */
  title: string;
  message: string;
  files?: string[];
  /** What its values were taken from. */
  origin?: string;
}

export interface Template {
  name: string;
  takes: readonly (keyof Settings)[];
  /** Most templates hold only for production code. */
  coversTests?: boolean;
  /** The language, where it is for one only. */
  lang?: string;
  /** Nothing where the language has no such thing. */
  fill(
    forms: TemplateForms,
    settings: Settings,
    place: { tree: Tree; dialect: Dialect },
  ): Promise<Filled | undefined> | Filled | undefined;
}

export function needed<Value>(value: Value | undefined, usage: string): Value {
  if (value === undefined) throw new Failure(`This template needs ${usage}.`);
  return value;
}

export const listed = (names: readonly string[]): string =>
  new Intl.ListFormat("en-GB", { type: "disjunction" }).format(names.map((name) => `\`${name}\``));
