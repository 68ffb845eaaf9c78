import { expect, test } from "vitest";
import { connect, connectionFrom } from "../../src/github/client.ts";
import { silentLog } from "../../src/log.ts";
import { startGitHub } from "../support/github/server.ts";

test("a read is tried again after a server error or a lost connection", async () => {
  const hub = await startGitHub();
  const { api, repo } = hub.connect();
  hub.inject({ status: 502 });
  hub.inject({ skip: 1, drop: true });
  expect((await api.repos.get(repo)).data.default_branch).toBe("main");
  expect(hub.requests).toHaveLength(3);
});

test("a create is never repeated blindly, and later reads are still retried", async () => {
  const hub = await startGitHub();
  const { api, repo } = hub.connect();
  const { number } = hub.maintainer.open({ files: { a: "a" } });
  hub.inject({ after: true, drop: true });
  await expect(api.issues.createComment({ ...repo, issue_number: number, body: "Hi" })).rejects.toThrow(
    /GitHub did not answer POST .*comments/,
  );
  hub.inject({});
  expect((await api.issues.listComments({ ...repo, issue_number: number })).data).toHaveLength(1);
});

test("a short rate limit is waited out, and a long one is reported", async () => {
  const hub = await startGitHub();
  const { api, repo } = hub.connect(hub.token(), { paced: true });
  const limit = { status: 403, message: "You have exceeded a secondary rate limit" };
  hub.inject({ ...limit, headers: { "retry-after": "1" } });
  expect((await api.repos.get(repo)).status).toBe(200);
  hub.inject({ ...limit, headers: { "retry-after": "3000" } });
  await expect(api.repos.get(repo)).rejects.toThrow("Run again once the limit has reset.");
});

test("a refusal names its cure", async () => {
  const hub = await startGitHub();
  const { api, repo } = hub.connect(hub.token({ contents: "read" }));
  await expect(api.pulls.list(repo)).rejects.toThrow('Give the token the permission "pull-requests: read".');
  await expect(hub.connect("wrong").api.repos.get(repo)).rejects.toThrow(
    "The token is wrong or has expired.",
  );
  expect(() => hub.connect("two\nlines")).toThrow("The token holds a space or a line break. Copy it again.");
  expect(() => connect(connectionFrom(process.env, "x"), silentLog)).toThrow("Set GITHUB_REPOSITORY");
});
