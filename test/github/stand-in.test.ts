import { expect, test } from "vitest";
import { startGitHub } from "../support/github/server.ts";

test("the stand-in objects to a request that GitHub's description does not allow", async () => {
  const hub = await startGitHub();
  const { api, repo } = hub.connect();
  await expect(api.pulls.list({ ...repo, state: "merged" })).rejects.toThrow("allowed values");
  await expect(api.pulls.list({ ...repo, label: "x" })).rejects.toThrow("unknown parameter label");
  await expect(api.git.createRef({ ...repo, ref: "refs/heads/x" })).rejects.toThrow(
    "required property 'sha'",
  );
  await expect(api.git.createBlob({ ...repo, content: "", mode: 1 })).rejects.toThrow("unknown field mode");
  expect(hub.violations.splice(0)).toHaveLength(4);
});

test("it shows a pull request's files, in pages, from the real repository", async () => {
  const hub = await startGitHub({ "old.txt": "kept\n", "gone.txt": "x\n" });
  const { api, repo } = hub.connect();
  const files = { "old.txt": null, "a b/né.txt": "kept\n", "gone.txt": null, z: "1\n2\n" };
  const pull = hub.maintainer.open({ files, fork: true, labels: ["x"] });
  const at = { ...repo, pull_number: pull.number };
  expect(await api.paginate(api.pulls.listFiles, { ...at, per_page: 2 })).toMatchObject([
    { filename: "a b/né.txt", previous_filename: "old.txt", status: "renamed" },
    { filename: "gone.txt", status: "removed", deletions: 1 },
    { filename: "z", additions: 2, patch: "@@ -0,0 +1,2 @@\n+1\n+2" },
  ]);
  expect((await api.pulls.get(at)).data).toMatchObject({ changed_files: 3, head: { repo: { fork: true } } });
  expect((await api.pulls.listCommits(at)).data).toHaveLength(1);
  const content = async (path) => (await api.repos.getContent({ ...repo, path, ref: pull.head })).data;
  expect(await content("a b")).toMatchObject([{ path: "a b/né.txt", type: "file" }]);
  expect(await content("")).toHaveLength(2);
  const { sha, content: base64 } = await content("a b/né.txt");
  expect((await api.git.getBlob({ ...repo, file_sha: sha })).data.content).toBe(base64);
  expect((await api.git.getTree({ ...repo, tree_sha: pull.head, recursive: "1" })).data.tree).toHaveLength(3);
  const { data } = await api.repos.compareCommitsWithBasehead({ ...repo, basehead: `main...${pull.head}` });
  expect(data).toMatchObject({ status: "ahead", ahead_by: 1 });
});

test("a test can add routes, for GraphQL too", async () => {
  const hub = await startGitHub();
  hub.addRoutes([
    { operation: "issues/list-comments-for-repo", needs: [], handle: () => [{ id: 7 }] },
    { operation: "issues/get", needs: [], handle: ({ params }) => ({ number: params.issue_number }) },
    { query: "Talk", needs: ["discussions:read"], handle: ({ params }) => ({ echo: params.word }) },
  ]);
  const { api, repo } = hub.connect(hub.token({ discussions: "read" }));
  expect((await api.issues.listCommentsForRepo(repo)).data).toMatchObject([{ id: 7 }]);
  expect((await api.issues.get({ ...repo, issue_number: 3 })).data.number).toBe(3);
  const query = "query Talk($word: String!) { echo(word: $word) }";
  expect(await api.graphql(query, { word: "hi" })).toEqual({ echo: "hi" });
  await expect(hub.connect().api.graphql(query, { word: "hi" })).rejects.toThrow("not accessible");
  await expect(api.graphql(query)).rejects.toThrow("missing variable word");
  expect(hub.violations.splice(0)).toHaveLength(1);
  expect(hub.writes()).toEqual([]);
});
