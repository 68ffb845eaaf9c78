export const HOME = ".linter-miner";
export const CONFIG_PATH = `${HOME}/config.yml`;
export const CONFIG_PATHS = [CONFIG_PATH, `${HOME}/config.yaml`];
export const RULES_FOLDER = `${HOME}/rules`;
export const PROJECT_FOLDER = `${HOME}/project`;
export const FIXTURES_FOLDER = `${HOME}/tests`;
export const BASELINE_FOLDER = `${HOME}/baseline`;
export const UPSTREAM_FOLDER = `${HOME}/upstream`;
export const DISMISSED_FOLDER = `${HOME}/dismissed`;

export const rulePath = (id: string): string => `${RULES_FOLDER}/${id}.yml`;
export const projectRulePath = (id: string): string => `${PROJECT_FOLDER}/${id}.yml`;
export const fixturesPath = (id: string): string => `${FIXTURES_FOLDER}/${id}-test.yml`;
export const baselinePath = (id: string): string => `${BASELINE_FOLDER}/${id}.json`;

/** A rule's baseline and fixtures lie in the `.linter-miner` that it lies in. */
type Placed = { id: string; path?: string };
export const baselinePathOf = ({ id, path }: Placed): string => packageOf(path) + baselinePath(id);
export const fixturesPathOf = ({ id, path }: Placed): string => packageOf(path) + fixturesPath(id);

/** What a `.linter-miner` in such a folder holds is somebody else's, or a test's. */
const NO_PACKAGE = /^\/|(?:^|\/)(?:\.[^/]*|node_modules|vendor|third_party|testdata|fixtures|__fixtures__)\//;

/** The folder, with its last slash, in whose own `.linter-miner` a path lies. It is empty for any other path. */
export function packageOf(path = ""): string {
  const folder = path.includes(HOME) ? path.slice(0, `${path}/`.indexOf(`/${HOME}/`) + 1) : "";
  return folder && !NO_PACKAGE.test(folder) ? folder : "";
}

/** The path that a file in a package's `.linter-miner` would have at the top of the repository. */
export const atTop = (path: string): string => path.slice(packageOf(path).length);

const homed = new WeakMap<readonly string[], string[]>();

/** Those of a tree's paths that lie in a `.linter-miner`. Many ask, and a large tree is searched once for them all. */
export function inHomes(paths: readonly string[]): readonly string[] {
  const own = homed.get(paths) ?? paths.filter((path) => path.includes(`${HOME}/`));
  homed.set(paths, own);
  return own;
}

/** The packages that these paths lie in, and the top of the repository. */
export const packagesOf = (paths: readonly (string | undefined)[]): string[] => [
  ...new Set(["", ...paths.map((path) => packageOf(path))]),
];

/** What makes a glob in the rule file at this path one from the root. */
export const globPrefixOf = (path: string | undefined): string => escapedGlob(packageOf(path));

/** A path with a backslash before each sign that a glob gives a meaning. */
export const escapedGlob = (path: string): string => path.replace(/[\\*?[\]{}]/g, "\\$&");
