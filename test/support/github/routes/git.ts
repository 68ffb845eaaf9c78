import { found, Refusal } from "../refusal.ts";

const refView = (ref, sha) => ({ ref, object: { type: "commit", sha } });

const gitCommitView = ({ sha, tree, parents, message, author }) => ({
  ...{ sha, message, tree: { sha: tree }, author: { name: author } },
  parents: parents.map((parent) => ({ sha: parent })),
});

function existing(hub, id, type) {
  if (/^[0-9a-f]{40}$/.test(id) && hub.bare.find(`${id}^{${type}}`)) return id;
  throw new Refusal(422, `${id} is not a valid ${type}`);
}

export const gitRoutes = [
  {
    operation: "git/get-ref",
    needs: ["contents:read"],
    handle: ({ hub, params }) => refView(`refs/${params.ref}`, found(hub.bare.find(`refs/${params.ref}`))),
  },
  {
    operation: "git/list-matching-refs",
    needs: ["contents:read"],
    handle: ({ hub, params }) =>
      hub.bare
        .branches()
        .filter((branch) => `heads/${branch}`.startsWith(params.ref))
        .map((branch) => refView(`refs/heads/${branch}`, hub.bare.tip(branch))),
  },
  {
    operation: "git/create-ref",
    needs: ["contents:write"],
    handle({ hub, body, actor }) {
      if (hub.bare.find(body.ref)) throw new Refusal(422, "Reference already exists");
      if (hub.bare.branches().some((branch) => body.ref.startsWith(`refs/heads/${branch}/`)))
        throw new Refusal(422, "Reference update failed");
      hub.moveBranch(body.ref.replace(/^refs\/heads\//, ""), existing(hub, body.sha, "commit"), actor);
      return refView(body.ref, body.sha);
    },
  },
  {
    operation: "git/update-ref",
    needs: ["contents:write"],
    handle({ hub, params, body, actor }) {
      const tip = hub.bare.find(`refs/${params.ref}`);
      if (!tip) throw new Refusal(422, "Reference does not exist");
      if (!body.force && hub.bare.mergeBase(tip, existing(hub, body.sha, "commit")) !== tip) {
        throw new Refusal(422, "Update is not a fast forward");
      }
      hub.moveBranch(params.ref.replace(/^heads\//, ""), body.sha, actor);
      return refView(`refs/${params.ref}`, body.sha);
    },
  },
  {
    operation: "git/get-commit",
    needs: ["contents:read"],
    handle: ({ hub, params }) =>
      gitCommitView(hub.bare.commits("-1", found(hub.bare.find(`${params.commit_sha}^{commit}`)))[0]),
  },
  {
    operation: "git/create-commit",
    needs: ["contents:write"],
    handle({ hub, body, actor }) {
      if (body.author || body.committer)
        throw new Error("GitHub signs only a commit with no author or committer.");
      const parents = (body.parents ?? []).map((parent) => existing(hub, parent, "commit"));
      const sha = hub.bare.writeCommit(existing(hub, body.tree, "tree"), parents, body.message, actor.login);
      return gitCommitView({ ...body, sha, parents, author: actor.login });
    },
  },
  {
    operation: "git/get-tree",
    needs: ["contents:read"],
    handle({ hub, params }) {
      const sha = found(hub.bare.find(`${found(hub.bare.find(params.tree_sha))}^{tree}`));
      const tree = hub.bare.entries(sha, ...("recursive" in params ? ["-r", "-t"] : []));
      const limit = "recursive" in params ? hub.settings.treeLimit : Infinity;
      return { sha, tree: tree.slice(0, limit), truncated: tree.length > limit };
    },
  },
  {
    operation: "git/create-tree",
    needs: ["contents:write"],
    handle({ hub, body, actor }) {
      const base = body.base_tree && existing(hub, body.base_tree, "tree");
      const entries = body.tree.map(({ path, mode, sha, content }) => {
        if (actor.kind === "actions" && path.startsWith(".github/workflows/")) {
          throw new Refusal(403, "Resource not accessible by integration");
        }
        if (sha === null && !hub.bare.find(`${base}:${path}`))
          throw new Refusal(422, "GitRPC::BadObjectState");
        return {
          path,
          mode,
          sha: content === undefined ? sha && existing(hub, sha, "blob") : hub.bare.writeBlob(content),
        };
      });
      const sha = hub.bare.writeTree(base, entries);
      return { sha, tree: hub.bare.entries(sha), truncated: false };
    },
  },
  {
    operation: "git/get-blob",
    needs: ["contents:read"],
    handle({ hub, params, raw }) {
      const bytes = hub.bare.blob(found(hub.bare.find(`${params.file_sha}^{blob}`)));
      if (raw) return bytes;
      return { sha: params.file_sha, size: bytes.length, encoding: "base64", content: base64Lines(bytes) };
    },
  },
  {
    operation: "git/create-blob",
    needs: ["contents:write"],
    handle: ({ hub, body }) => ({ sha: hub.bare.writeBlob(Buffer.from(body.content, body.encoding)) }),
  },
];

export const base64Lines = (bytes) => bytes.toString("base64").replace(/.{1,60}/g, "$&\n");
