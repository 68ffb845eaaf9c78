import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { devNull } from "node:os";
import { dirname, join } from "node:path";

/** The environment without what would point git at another repository, or at the user's settings. */
export const environment = () => ({
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_"))),
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: "1",
});

/** Makes the commits in the folder `root`: the date, author, subject and files of each. Returns functions to go on. */
export function buildHistory(root, commits) {
  const git = (args, env = {}) =>
    execFileSync("git", args, { cwd: root, env: { ...environment(), ...env }, stdio: "pipe" });
  const write = (files) => {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), content);
    }
  };
  const commit = (day, author, subject, files = {}) => {
    write(files);
    const identity = { NAME: author, EMAIL: `${author}@example.com`, DATE: `${day}T12:00:00Z` };
    const env = ["AUTHOR", "COMMITTER"].flatMap((role) =>
      Object.entries(identity).map(([key, value]) => [`GIT_${role}_${key}`, value]),
    );
    git(["add", "--all"]);
    git(["commit", "--quiet", "--message", subject], Object.fromEntries(env));
  };
  git(["init", "--quiet", "--initial-branch=main"]);
  for (const entry of commits) commit(...entry);
  return { git: (...args) => git(args), write, commit };
}
