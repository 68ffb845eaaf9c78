/** The files of the repository, as a linter's settings need them. */
export interface Project {
  /** The production code in the entry's language. */
  sourcePaths: readonly string[];
  text(path: string): Promise<string | undefined>;
  /** The file as YAML, TOML or JSON with comments. Nothing where it is absent or broken. */
  data(path: string): Promise<unknown>;
  /** The text of the workflows, hooks and task files that run tools, without comment lines. */
  commands(): Promise<string>;
}

/** A rule of another linter. */
export interface Equivalent {
  title: string;
  /** The names of the linter's config files, in the order in which it looks for them. */
  configNames: readonly string[];
  /** Whether this config turns the rule on. Nothing where it leaves that to the folder above. */
  isOn(path: string, project: Project): Promise<boolean | undefined>;
  /** Whether the linter runs with the rule where no config speaks. */
  isOnByDefault?(project: Project): Promise<boolean>;
}
