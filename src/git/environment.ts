import { devNull } from "node:os";

/** Settings that would change what git prints or does, set back to their defaults. */
const SETTINGS = [
  "color.ui=false",
  "color.diff=false",
  "color.grep=false",
  `core.attributesFile=${devNull}`,
  "core.bigFileThreshold=512m",
  "core.fsmonitor=false",
  "core.quotePath=false",
  "diff.algorithm=myers",
  "diff.autoRefreshIndex=true",
  "diff.context=3",
  "diff.dstPrefix=b/",
  "diff.ignoreSubmodules=none",
  "diff.indentHeuristic=true",
  "diff.interHunkContext=0",
  "diff.mnemonicPrefix=false",
  "diff.noprefix=false",
  `diff.orderFile=${devNull}`,
  "diff.relative=false",
  "diff.renames=true",
  "diff.srcPrefix=a/",
  "diff.submodule=short",
  "diff.suppressBlankEmpty=false",
  "i18n.logOutputEncoding=UTF-8",
  "log.follow=false",
  "log.mailmap=true",
  "log.showRoot=true",
  "log.showSignature=false",
  "maintenance.auto=false",
  "submodule.recurse=false",
];

/** The variables that say how to run git, find its config and reach a remote. Its others change what it answers. */
const HARMLESS =
  /^GIT_(CONFIG_|SSH|SSL_|HTTP_|PROXY_|ASKPASS|ALLOW_PROTOCOL|EXEC_PATH|CEILING_|DISCOVERY_|TEST_)/;

const VARIABLES = {
  LC_ALL: "C",
  GIT_ATTR_NOSYSTEM: "1",
  GIT_TERMINAL_PROMPT: "0",
  GIT_OPTIONAL_LOCKS: "0",
  // A commit's id must always mean the same commit, since the cache knows it by nothing else.
  GIT_NO_REPLACE_OBJECTS: "1",
  GIT_GRAFT_FILE: "",
  // A partial clone would fetch its blobs one at a time, which looks like a hang.
  GIT_NO_LAZY_FETCH: "1",
};

/** What git needs besides, to work in one folder. */
export interface Surroundings {
  settings: readonly string[];
  variables: Record<string, string>;
}

const byFolder = new Map<string, Surroundings>();

export function setSurroundings(folder: string, surroundings: Surroundings): void {
  byFolder.set(folder, surroundings);
}

/** The leading arguments and the environment with which git answers alike for every user. */
export function shield(folder: string): { args: string[]; env: NodeJS.ProcessEnv } {
  const { settings = [], variables = {} } = byFolder.get(folder) ?? {};
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^GIT_/.test(name) || HARMLESS.test(name),
  );
  return {
    args: [...SETTINGS, ...settings].flatMap((setting) => ["-c", setting]),
    env: { ...Object.fromEntries(inherited), ...VARIABLES, ...variables },
  };
}
