import { expect, test } from "vitest";
import { connect, connectionFrom } from "../../src/github/client.ts";
import { discussions } from "../../src/github/feeds.ts";
import { silentLog } from "../../src/log.ts";
import { addRemarks, READ_REMARKS } from "../support/github/routes/remarks.ts";
import { startGitHub } from "../support/github/server.ts";

test("a read is tried again after a server error or a lost connection", async () => {
  const hub = await startGitHub();
  const { api, repo } = hub.connect();
  hub.inject({ status: 502 });
  hub.inject({ skip: 1, drop: true });
  expect((await api.repos.get(repo)).data.default_branch).toBe("main");
  expect(hub.requests).toHaveLength(3);
});

test("a list that breaks off is read again, and is never taken for an empty one", async () => {
  const hub = await startGitHub();
  const { api, repo } = hub.connect();
  hub.maintainer.open({ files: { a: "a" } });
  hub.inject({ cut: true });
  expect(await api.paginate(api.pulls.list, repo)).toHaveLength(1);
  hub.inject({ cut: true, times: Infinity });
  await expect(api.paginate(api.pulls.list, repo)).rejects.toThrow("GitHub did not answer GET");
});

test.each([
  { status: 429, message: "Too Many Requests", headers: { "retry-after": "1" } },
  { status: 403, message: "Slow down", headers: { "retry-after": "30" } },
  { status: 403, message: "You have exceeded a secondary rate limit" },
  {
    ...{ status: 200, body: { errors: [{ type: "RATE_LIMITED", message: "Limit exceeded" }] } },
    headers: { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "0" },
  },
])("a limit is waited out, twice at most: %j", async (limit) => {
  const hub = await startGitHub();
  addRemarks(hub);
  const github = hub.connect(hub.token(READ_REMARKS));
  hub.inject({ ...limit, times: 2 });
  expect(await discussions.read(github)).toMatchObject({ items: [] });
  hub.inject({ ...limit, times: 3 });
  await expect(discussions.read(github)).rejects.toThrow(/limit|Slow down/i);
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

test("of several permissions that would do for an issue, the one for a pull request is named, except to a fork", async () => {
  const hub = await startGitHub();
  const { number } = hub.maintainer.open({ files: { a: "a" } });
  const headers = { "x-accepted-github-permissions": "issues=write; pull_requests=write" };
  hub.inject({ status: 403, message: "Resource not accessible by integration", headers, times: 2 });
  const comment = ({ api, repo }) => api.issues.createComment({ ...repo, issue_number: number, body: "Hi" });
  await expect(comment(hub.connect())).rejects.toThrow('"pull-requests: write"');
  await expect(comment(hub.connect(undefined, { isFork: true }))).rejects.toThrow("from a fork gets a token");
});
