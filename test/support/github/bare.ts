import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../repository.ts";

const STATUSES = { A: "added", D: "removed", M: "modified", R: "renamed", T: "changed" };

const READS = /^(cat-file|diff|hash-object|log|ls-tree|merge-base|rev-list|rev-parse)$/;
const BY_ID = /^(blob|\w{40}(\.{2,3}\w{40}|\^\{\w+\}|:.*)?)$/;

/** What is asked about objects by their ids has one answer for good. Starting git is most of a test's time. */
function isLasting(args) {
  const end = args.includes("--") ? args.indexOf("--") : undefined;
  const [command, ...names] = args.slice(0, end).filter((arg) => !arg.startsWith("-"));
  return (
    READS.test(command) &&
    (names.length > 0 || command === "hash-object") &&
    names.every((name) => BY_ID.test(name))
  );
}

/** The real bare repository behind the stand-in, cloned from the folder `source`. */
export function bareRepository(source) {
  const root = scratchFolder();
  const answers = new Map();
  const attempt = (args, { input, env } = {}) => {
    const key = isLasting(args) && JSON.stringify([args, input]);
    const result =
      answers.get(key) ??
      spawnSync("git", args, { cwd: root, input, env: { ...process.env, ...env }, maxBuffer: 2 ** 30 });
    if (key && result.status === 0) answers.set(key, result);
    return result;
  };
  const bytes = (args, options?) => {
    const { status, stdout, stderr } = attempt(args, options);
    if (status !== 0) throw new Error(`git ${args.join(" ")}: ${stderr}`);
    return stdout;
  };
  const run = (args, options?) => bytes(args, options).toString().replace(/\n$/, "");
  const maybe = (...args) => {
    const { status, stdout } = attempt(args);
    return status === 0 ? stdout.toString().trim() : undefined;
  };
  const records = (args) => run(args).split("\0").filter(Boolean);
  run(["clone", "-q", "--bare", "--template=", source, "."]);
  run(["config", "uploadpack.allowAnySHA1InWant", "true"]);

  const bare = {
    root,
    git: (...args) => run(args),
    /** The id that a revision names, if any. */
    find: (revision) => maybe("rev-parse", "--verify", "--quiet", "--end-of-options", revision),
    tip: (branch) => bare.find(`refs/heads/${branch}`),
    branches: () => run(["for-each-ref", "--format=%(refname:strip=2)", "refs/heads"]).split("\n"),
    mergeBase: (one, other) => maybe("merge-base", one, other),
    /** The tree of the merge, or nothing where it conflicts. */
    mergedTree: (one, other) => maybe("merge-tree", "--write-tree", one, other),
    blob: (id) => bytes(["cat-file", "blob", id]),
    read: (revision, path) => bare.blob(`${revision}:${path}`).toString(),
    writeBlob: (input) => run(["hash-object", "-w", "--stdin"], { input }),
    entries: (tree, ...flags) =>
      records(["--literal-pathspecs", "ls-tree", "-z", "-l", tree, ...flags]).map((record) => {
        const [, mode, type, sha, size, path] = /^(\d+) (\w+) (\w+) +(\S+)\t(.*)$/s.exec(record);
        return { path, mode, type, sha, size: size === "-" ? undefined : Number(size) };
      }),
    /** `base` with the entries put in; one whose `sha` is null is taken out. */
    writeTree(base, entries) {
      const env = { GIT_INDEX_FILE: join(root, "scratch-index") };
      rmSync(env.GIT_INDEX_FILE, { force: true });
      if (base) run(["read-tree", base], { env });
      const lines = entries.map(
        ({ path, mode, sha }) => `${sha ? `${mode} ${sha}` : `0 ${"0".repeat(40)}`}\t${path}\0`,
      );
      run(["update-index", "-z", "--index-info"], { env, input: lines.join("") });
      return run(["write-tree"], { env });
    },
    writeCommit: (tree, parents, input, login) =>
      run(
        [
          "-c",
          `user.name=${login}`,
          "-c",
          "user.email=dev@example.com",
          "commit-tree",
          tree,
          ...parents.flatMap((id) => ["-p", id]),
        ],
        { input },
      ),
    /** Oldest first. */
    commits: (...range) =>
      records(["log", "-z", "--reverse", "--format=%H%n%T%n%P%n%an%n%B", ...range]).map((record) => {
        const [sha, tree, parents, author, ...lines] = record.split("\n");
        return {
          sha,
          tree,
          parents: parents.split(" ").filter(Boolean),
          author,
          message: lines.join("\n").trimEnd(),
        };
      }),
    /** The changes of `head` since it left `base`, as GitHub lists them. */
    changes(base, head) {
      const diff = ["diff", "-M", "-l0", "--no-abbrev", `${base}...${head}`];
      const patches = run(diff)
        .split(/^diff --git .*\n/m)
        .slice(1);
      const fields = records([...diff, "--raw", "-z"]);
      const files = [];
      while (fields.length) {
        const [, , before, after, [letter]] = fields.shift().split(" ");
        const previous = letter === "R" ? { previous_filename: fields.shift() } : {};
        // A change of type is printed as a removal and an addition.
        const text = patches.splice(0, letter === "T" ? 2 : 1).at(-1);
        const patch = /^@@.*/ms.exec(text)?.[0].replace(/\n$/, "");
        const [additions, deletions] = [/^\+/gm, /^-/gm].map((sign) => patch?.match(sign)?.length ?? 0);
        files.push({
          sha: letter === "D" ? before : after,
          filename: fields.shift(),
          ...previous,
          status: STATUSES[letter],
          additions,
          deletions,
          changes: additions + deletions,
          // GitHub leaves out the patch of a large change.
          patch: additions + deletions > 3000 ? undefined : patch,
        });
      }
      return files;
    },
  };
  return bare;
}
