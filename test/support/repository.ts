import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const scratchFolder = () => mkdtempSync(join(tmpdir(), "case-"));

/** A real git repository. Commits are ten days apart unless told otherwise; `null` deletes a file. */
export function makeRepository(files?) {
  const root = scratchFolder();
  let time = Date.UTC(2024, 0, 1);
  const run = (args, env = {}) =>
    execFileSync("git", args, {
      cwd: root,
      encoding: "utf8",
      env: { ...process.env, ...env },
      stdio: "pipe",
    }).trim();
  const repository = {
    root,
    git: (...args) => run(args),
    read: (path) => readFileSync(join(root, path), "utf8"),
    write(changes) {
      for (const [path, content] of Object.entries<string | Buffer | null>(changes)) {
        mkdirSync(dirname(join(root, path)), { recursive: true });
        if (content === null) rmSync(join(root, path));
        else writeFileSync(join(root, path), content);
      }
    },
    commit(message, changes = {}, { author = "dev", days = 10 } = {}) {
      repository.write(changes);
      time += days * 86_400_000;
      const date = new Date(time).toISOString();
      run(["add", "-A"]);
      run(["commit", "--allow-empty", "-qm", message, `--author=${author} <${author}@example.com>`], {
        GIT_AUTHOR_DATE: date,
        GIT_COMMITTER_DATE: date,
      });
      return run(["rev-parse", "HEAD"]);
    },
  };
  run(["init", "-qb", "main"]);
  run(["config", "user.name", "dev"]);
  run(["config", "user.email", "dev@example.com"]);
  if (files) repository.commit("Start", files);
  return repository;
}
