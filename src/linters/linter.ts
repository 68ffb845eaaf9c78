import { escaped } from "../lang/clauses.ts";
import type { Project } from "./project.ts";

/** A linter's config file, or its section of a shared file. `data` is absent where the linter runs without one. */
export interface Config {
  path: string;
  data: unknown;
}

/** Code that a config bans: a name as its imports resolve it, a name as it is written, or any text. */
export interface Ban {
  /** The rule that reports it. */
  of: string;
  names?: RegExp;
  written?: RegExp;
  text?: RegExp;
}

/** How a linter is set up for one file. */
export interface Setup {
  /** Whether the rule reports this code. Nothing where no line would switch it on, as when its plugin is missing. */
  isOn(rule: string, code: string): boolean | undefined;
  bans?: Ban[];
}

/** Gives nothing for a file that the linter skips. */
export type SetupOf = (path: string) => Setup | undefined;

export interface Linter {
  title: string;
  language: string;
  /** The key of its rules' names in `catalogue/`. Linters that use the same names share one. */
  key: string;
  /** The names of its config files, in its order of search, each with the keys of its section. */
  configs: Record<string, string[]>;
  /** The paths of further files that hold its settings. */
  otherFiles?: RegExp;
  /** Matches a command that runs it, which counts where it has no config. */
  command?: RegExp;
  /** Nothing where the config leaves the matter to the folder above. */
  read(config: Config, project: Project): Promise<SetupOf | undefined>;
  /** What to write, and where in the config, to switch the rule on. */
  lineFor(rule: string, config: Config): string;
}

/** `a::b`, `a#b` and `node:a.b` are all compared as `a.b`. */
export const dotted = (name: string): string => name.replace(/^node:/, "").replace(/::|#/g, ".");

/** Matches these names and all that lies in them. `*` stands for any text, and `.close` is a method of any object. */
export function namesTest(names: readonly string[]): RegExp {
  const choices = names.map((name) => dotted(name).split(/\*+/).map(escaped).join(".*"));
  return new RegExp(`^(?:${choices.join("|") || "(?!)"})(?:$|[./])`);
}

/** A ban on members. Without types, a call of `Path::exists` can be known only as `.exists`. */
export function memberBan(rule: string, names: readonly string[]): Ban {
  const methods = names.flatMap((name) => /\b[A-Z]\w*(\.[a-z]\w*)$/.exec(dotted(name))?.[1] ?? []);
  return { of: rule, names: namesTest([...names, ...methods]) };
}
