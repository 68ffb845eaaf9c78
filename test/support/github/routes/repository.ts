import { basename } from "node:path";
import { found } from "../refusal.ts";
import { commitView, repositoryView, userView } from "../views.ts";
import { base64Lines } from "./git.ts";

const commitOf = (hub, revision) => found(hub.bare.find(`${revision}^{commit}`));

const entryView = ({ path, mode, sha, size = 0 }) => ({
  type: { "040000": "dir", 120000: "symlink", 160000: "submodule" }[mode] ?? "file",
  ...{ name: basename(path), path, sha, size },
});

export const repositoryRoutes = [
  { operation: "repos/get", needs: [], handle: ({ hub }) => repositoryView(hub) },
  {
    operation: "repos/get-content",
    needs: ["contents:read"],
    handle({ hub, params: { path, ref = hub.defaultBranch }, raw }) {
      const commit = commitOf(hub, ref);
      const entry = path ? found(hub.bare.entries(commit, "--", path)[0]) : { type: "tree" };
      if (entry.type === "tree") {
        return hub.bare
          .entries(commit, "--", path ? `${path}/` : ".")
          .slice(0, 1000)
          .map(entryView);
      }
      if (entry.type === "commit") return entryView(entry);
      const bytes = hub.bare.blob(entry.sha);
      if (entry.mode === "120000") return { ...entryView(entry), target: bytes.toString() };
      if (raw) return bytes;
      // A file above 1 MiB comes without its content.
      const fits = bytes.length <= 1024 * 1024;
      return {
        ...entryView(entry),
        encoding: fits ? "base64" : "none",
        content: fits ? base64Lines(bytes) : "",
      };
    },
  },
  {
    operation: "repos/compare-commits-with-basehead",
    needs: ["contents:read"],
    handle({ hub, params }) {
      const { bare } = hub;
      const [base, head] = params.basehead.split("...").map((revision) => commitOf(hub, revision));
      const ahead = bare.commits(`${base}..${head}`);
      const behind = Number(bare.git("rev-list", "--count", `${head}..${base}`));
      return {
        status: ahead.length ? (behind ? "diverged" : "ahead") : behind ? "behind" : "identical",
        ...{ ahead_by: ahead.length, behind_by: behind, total_commits: ahead.length },
        base_commit: commitView(bare.commits("-1", base)[0]),
        merge_base_commit: commitView(bare.commits("-1", found(bare.mergeBase(base, head)))[0]),
        commits: (params.per_page ? ahead.slice(0, params.per_page) : ahead.slice(-250)).map(commitView),
        files: bare.changes(base, head).slice(0, 300),
      };
    },
  },
  {
    operation: "repos/get-collaborator-permission-level",
    needs: [],
    handle({ hub, params: { username } }) {
      const permission = hub.collaborators[username] ?? "none";
      return { permission, role_name: permission, user: userView(username) };
    },
  },
];
