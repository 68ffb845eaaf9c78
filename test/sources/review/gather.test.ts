import { execFileSync } from "node:child_process";
import { expect, test, vi } from "vitest";
import { closedPulls } from "../../../src/github/feeds.ts";
import { silentLog } from "../../../src/log.ts";
import { gatherRemarks } from "../../../src/sources/review/gather.ts";
import { groundsOf } from "../../support/agent.ts";
import { addRemarks, READ_REMARKS } from "../../support/github/routes/remarks.ts";
import { startGitHub } from "../../support/github/server.ts";
import { makeRepository } from "../../support/repository.ts";

const path = "src/page.py";
const top = "def load(address):\n    started = clock.now()\n";
const reviewed = `${top}    page = requests.get(address)\n`;
const mended = "    page = requests.get(address, timeout=5)";
const suggestion = `It can hang.\r\n\`\`\`suggestion\r\n${mended}\r\n\`\`\``;

async function setUp(config = "") {
  const repository = makeRepository({ ".linter-miner/config.yml": config });
  const hub = await startGitHub();
  const gather = async (permissions = READ_REMARKS, deadline = Number.POSITIVE_INFINITY) => {
    hub.requests.length = 0;
    return gatherRemarks(hub.connect(hub.token(permissions)), await groundsOf(repository), deadline);
  };
  return { repository, hub, gather, post: addRemarks(hub) };
}

test("a merged pull request for which GitHub names no commit costs a warning", async () => {
  const { hub, post } = await setUp();
  post.pull({ merge: "a".repeat(40) }).merge_commit_sha = null;
  const github = hub.connect(hub.token(READ_REMARKS));
  const warn = vi.spyOn(github.api.log, "warn");
  expect((await closedPulls.read(github)).items).toMatchObject([{ merge: undefined }]);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("names no commit"));
});

test.each([
  ["clean", (text) => text],
  ["saved with CRLF and a byte order mark", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
])(
  "a taken suggestion and a line that changed before the merge are corrections, in a file %s",
  async (_, saved) => {
    const { repository, gather, post } = await setUp();
    const file = saved(`${top}${mended}\n    return page\n`);
    const merge = repository.commit("Load pages", { [path]: file, "src/my feed.py": file });
    const pull = post.pull({ merge });
    const first = post.comment(pull, { path, code: saved(reviewed), body: suggestion });
    const second = post.comment(pull, { path: "src/my feed.py", code: saved(reviewed), body: "No timeout?" });
    const change = { context: top.trimEnd(), before: "    page = requests.get(address)", after: mended };
    expect(await gather()).toEqual({
      corrections: [
        {
          ...change,
          path: "src/my feed.py",
          url: second.html_url,
          title: "No timeout?",
          author: "reviewer",
          time: 1704078000,
        },
        { ...change, path, url: first.html_url, title: "It can hang.", author: "reviewer", time: 1704074400 },
      ],
      ...{ incidents: [], leads: [], notes: [], confirm: expect.any(Function) },
    });
  },
);

test("a suggestion counts unless the merge declined it, or a stranger made it and nothing was merged", async () => {
  const { repository, gather, post } = await setUp();
  const declined = post.pull({ merge: repository.commit("Load pages", { [path]: reviewed }) });
  post.comment(declined, { path, code: reviewed, body: suggestion });
  post.comment(post.pull(), { path, code: reviewed, body: suggestion, author_association: "NONE" });
  post.comment(post.pull(), { path: "tests/test_page.py", code: reviewed, body: suggestion });
  const counted = post.comment(post.pull(), { path, code: reviewed, body: suggestion });
  expect((await gather()).corrections.map(({ url }) => url)).toEqual([counted.html_url]);
});

test("advice that changed nothing is a lead; chatter, replies, bots and the author's own notes are not", async () => {
  const { repository, gather, post } = await setUp();
  const pull = post.pull({ merge: repository.commit("Load pages", { [path]: reviewed }) });
  const advice = { path, code: reviewed, body: "Always use `http.fetch` here." };
  const { html_url: url, id } = post.comment(pull, advice);
  for (const other of [
    { body: "Nice." },
    { in_reply_to_id: id },
    { author: "tidy[bot]" },
    { author: "author" },
  ]) {
    post.comment(pull, { ...advice, ...other });
  }
  const { leads, corrections } = await gather();
  expect(corrections).toEqual([]);
  expect(leads).toMatchObject([
    { key: `review:${id}`, source: "review", mention: { url, title: advice.body } },
  ]);
  expect(leads[0].text).toContain("requests.get(address)");
});

test("bug reports and discussions are tied to the commits that settled them", async () => {
  const { repository, gather, post } = await setUp();
  const direct = repository.commit(
    "Close the file\n\nFixes #101, and fixes other/project#102. Fixes #104. Fixes #105.",
  );
  repository.git("checkout", "-qb", "topic");
  const branch = [repository.commit("First half"), repository.commit("Second half")];
  repository.git("checkout", "-q", "main");
  repository.git("merge", "-q", "--no-ff", "-m", "Merge", "topic");
  post.pull({ merge: repository.git("rev-parse", "HEAD"), body: "<!-- Fixes #102 -->\r\nCloses: #103" });
  post.pull({ body: "Fixes #102" });
  const squashed = repository.commit("Retry");
  const { number } = post.pull({ merge: squashed });

  const leak = post.issue({ number: 101, title: "Files stay open" });
  post.issue({ number: 102, title: "Slow start", body: "`load()` blocks." });
  post.issue({ number: 103, title: "Crash on start", labels: [] });
  post.issue({ number: 104, title: "A `--verbose` flag", labels: ["debugging"] });
  post.issue({ number: 105, title: "`close()` is still missed", state: "open", labels: ["kind/bug"] });
  post.issue({ number: 106, title: "`load()` is odd", state_reason: "not_planned" });
  post.discussion({ number: 107, title: "Why no retry?", answer: `Fixed in #${number}.` });
  post.discussion({ number: 108, title: "Open files", answer: `Resolved by ${direct.slice(0, 8)}` });
  post.discussion({ number: 109, title: "Logging", answer: "Prefer `log.info`." });

  const { incidents, leads } = await gather();
  expect(incidents).toMatchObject([
    { kind: "issue", title: "Crash on start", commits: branch.toReversed() },
    { kind: "issue", title: "Files stay open", url: leak.html_url, commits: [direct] },
    { kind: "discussion", title: "Open files", commits: [direct] },
    { kind: "discussion", title: "Why no retry?", commits: [squashed] },
  ]);
  expect(leads.map(({ key }) => key)).toEqual(["issue:105", "issue:102", "discussion:109"]);
});

test("runs within a small budget add up to everything, whatever is posted between them", async () => {
  const { hub, gather, post } = await setUp("remarks: { maxRequests: 5, reviews: false }");
  const report = (count) => {
    for (let index = 0; index < count; index++) post.issue({ title: "`load` hangs" });
    for (let index = 0; index < count / 2; index++) post.discussion({ title: "`load` or `fetch`?" });
  };
  report(420);
  const first = await gather();
  expect([hub.requests.length, first.leads.length]).toEqual([5, 400]);
  expect(first.notes).toEqual([expect.stringContaining("Some discussions and issues are unread")]);

  report(220);
  let last = first;
  for (let runs = 0; runs < 8 && last.notes.length > 0; runs++) last = await gather();
  expect(new Set(last.leads.map(({ key }) => key)).size).toBe(960);
  expect((await gather()).leads).toEqual(last.leads);
  expect(hub.requests).toHaveLength(3);
});

test("a source that the token cannot read costs a note, and is read in full once it can", async () => {
  const { gather, post } = await setUp();
  post.comment(post.pull(), { path, code: reviewed, body: suggestion });
  post.issue({ title: "`load` hangs" });
  post.discussion({ title: "`load` or `fetch`?" });
  expect(await gather({ "pull-requests": "read" })).toMatchObject({
    corrections: [{ after: mended }],
    leads: [],
    notes: [expect.stringContaining('"issues: read"'), expect.stringContaining('"discussions: read"')],
  });
  expect((await gather()).leads).toHaveLength(2);
});

test("with GitHub down or no time left, what the cache holds is still used", async () => {
  const { hub, gather, post } = await setUp();
  post.issue({ title: "`load` hangs" });
  await gather();
  expect((await gather(READ_REMARKS, 0)).leads).toHaveLength(1);
  expect(hub.requests).toEqual([]);
  hub.inject({ status: 502, times: 100 });
  const { leads, notes } = await gather();
  expect([leads.length, notes.length]).toEqual([1, 4]);
});

test("after a rebase merge, an issue is tied to all commits of its pull request, and to no earlier one", async () => {
  const { repository, gather, post } = await setUp();
  const rebased = (message, time) => {
    const env = { ...process.env, GIT_AUTHOR_DATE: "2024-03-01T00:00:00Z", GIT_COMMITTER_DATE: time };
    execFileSync("git", ["commit", "--allow-empty", "-qm", message], { cwd: repository.root, env });
    return repository.git("rev-parse", "HEAD");
  };
  const pushed = rebased("Pushed", "2024-04-01T00:00:00Z");
  const queued = rebased("Merged from the same queue", "2024-04-02T00:00:00Z");
  const fix = rebased("Close the file", "2024-04-02T00:00:00Z");
  const changelog = rebased("Add to the changelog", "2024-04-02T00:00:01Z");
  post.pull({ merge: queued, body: "Fixes #102" });
  post.pull({ merge: changelog, body: "Fixes #101" });
  post.issue({ number: 102, title: "Slow start" });
  post.issue({ number: 101, title: "Files stay open" });
  const commits = (await gather()).incidents.map(({ commits }) => commits);
  expect(commits).toEqual([[changelog, fix], [queued]]);
  expect(commits.flat()).not.toContain(pushed);
});

test("a deleted post is dropped once its page is read again, or once it is to be used", async () => {
  const { gather, post } = await setUp();
  const pull = post.pull();
  const kinds = [
    () => post.issue({ title: "`load` hangs" }),
    () => post.discussion({ title: "`load` or `fetch`?" }),
    () => post.comment(pull, { path, code: reviewed, body: "Always use `http.fetch` here." }),
  ];
  const lists = kinds.map((make) => Array.from({ length: 105 }, make));
  const urlOf = (item) => item.html_url ?? item.url;
  const leads = async () => (await gather()).leads.map(({ mention }) => mention.url);
  const all = await leads();
  for (const list of lists) for (const item of [list[0], list[50], list[104]]) post.delete(item);

  const { confirm } = await gather();
  for (const list of lists) {
    expect([await confirm(urlOf(list[0])), await confirm(urlOf(list[1]))]).toEqual([false, true]);
  }
  const deleted = lists.flatMap((list) => [list[0], list[50], list[104]].map(urlOf));
  expect(await leads()).toEqual(all.filter((url) => !deleted.includes(url)));
  expect(all).toEqual(expect.arrayContaining(deleted));
});

test("a merged pull request without a commit costs a warning", async () => {
  const { hub, post } = await setUp();
  post.pull({ merge: "a".repeat(40) }).merge_commit_sha = null;
  const warnings = [];
  await closedPulls.read(
    hub.connect(undefined, { log: { ...silentLog, warn: (text) => warnings.push(text) } }),
  );
  expect(warnings).toEqual([expect.stringContaining("names no commit")]);
});
