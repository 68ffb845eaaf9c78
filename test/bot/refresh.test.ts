import { expect, test } from "vitest";
import { parseMarker } from "../../src/bot/marker.ts";
import { checkout } from "../support/github/action.ts";
import { startGitHub } from "../support/github/server.ts";
import { botRun } from "../support/proposal.ts";

const RULE = ".linter-miner/rules/no-legacy.yml";
const BASELINE = ".linter-miner/baseline/no-legacy.json";
const ADR = "docs/adr/0001-no-legacy.md";

async function pending(config = "") {
  const hub = await startGitHub({ "src/a.js": "legacy()\n", ".linter-miner/config.yml": config });
  await botRun(hub);
  const [pull] = hub.pulls;
  const expectRest = async (options?) => {
    hub.requests.length = 0;
    const outcome = await botRun(hub, options);
    expect(hub.writes()).toEqual([]);
    return outcome;
  };
  return { hub, pull, person: hub.maintainer, read: (path) => hub.bare.read(pull.head, path), expectRest };
}

test("a stale baseline is refreshed, and a person's commit, words and tick are kept", async () => {
  const { hub, pull, person, read, expectRest } = await pending();
  const theirs = person.push(pull.branch, {
    [ADR]: "# In our words\n",
    [RULE]: read(RULE).replace("error", "warning"),
  });
  person.tick(pull);
  person.edit(pull, `${pull.body}\n\nAgreed on Monday.`.replaceAll("\n", "\r\n"));
  person.push("main", { "src/b.js": "legacy()\n" });
  await botRun(hub);
  expect(hub.bare.commits("-1", pull.head)[0].parents).toEqual([theirs]);
  expect(read(BASELINE)).toContain("src/b.js");
  expect(read(ADR)).toBe("# In our words\n");
  for (const text of [
    "stands in 2 places",
    "gets this warning",
    `- [x] ADR: ${ADR}`,
    "Agreed on Monday.",
    "loses data",
  ]) {
    expect(pull.body).toContain(text);
  }
  await expectRest();
});

test("a baseline that a person changed is never overwritten", async () => {
  const { hub, pull, person } = await pending();
  const theirs = person.push(pull.branch, { "src/a.js": "modern()\n", [BASELINE]: "[]\n" });
  expect((await botRun(hub)).text).toContain("A person changed its baseline");
  expect(pull.head).toBe(theirs);
});

test("a push during the run is not overwritten, and a tick during it is not lost", async () => {
  const { hub, pull, person, read } = await pending();
  person.push("main", { "src/b.js": "legacy()\n" });
  hub.inject({ operation: "git/update-ref", meanwhile: () => person.push(pull.branch, { note: "mine" }) });
  expect((await botRun(hub)).text).toContain("changed during this run");
  hub.inject({ operation: "git/update-ref", meanwhile: () => person.tick(pull) });
  await botRun(hub);
  expect(read("note")).toBe("mine");
  expect(pull.body).toMatch(/stands in 2 places.*- \[x\] ADR:/s);
});

test.each(["docs/adr/0001-use-a-queue.md", ADR])(
  "when %s takes the ADR's number, the ADR moves on",
  async (rival) => {
    const { hub, pull, person, read, expectRest } = await pending();
    person.push(pull.branch, { [ADR]: "# In our words\n" });
    person.tick(pull);
    person.push("main", { [rival]: "# Another\n" });
    await botRun(hub);
    const moved = "docs/adr/0002-no-legacy.md";
    expect(read(moved)).toBe("# In our words\n");
    expect(read(RULE)).toContain(`adr: ${moved}`);
    expect(pull.body).toContain(`- [x] ADR: ${moved}`);
    expect(pull.body).not.toContain(ADR);
    await expectRest();
    person.markReady(pull);
    expect(hub.bare.read(person.merge(pull), rival)).toBe("# Another\n");
  },
);

test("a conflict over the proposal's own files is resolved by a merge", async () => {
  const { hub, pull, person, read, expectRest } = await pending();
  const parents = [pull.head, person.push("main", { [BASELINE]: "left over\n", other: "kept" })];
  expect(hub.bare.mergedTree("main", pull.head)).toBeUndefined();
  await botRun(hub);
  expect(hub.bare.commits("-1", pull.head)[0].parents).toEqual(parents);
  expect([read("other"), read(BASELINE)]).toEqual(["kept", expect.stringContaining("src/a.js")]);
  await expectRest();
});

test("an ADR can take the number of its pull request", async () => {
  const hub = await startGitHub({ ".linter-miner/config.yml": "adr: { numbering: pull-request }" });
  for (const name of ["a", "b"]) hub.maintainer.open({ files: { [name]: "" } });
  await botRun(hub);
  const pull = hub.pull(3);
  expect(hub.bare.entries(pull.head, "--", "docs/adr/")).toMatchObject([
    { path: "docs/adr/0003-no-legacy.md" },
  ]);
  expect(pull.body).toContain("- [ ] ADR: docs/adr/0003-no-legacy.md");

  const theirs = hub.maintainer.push(pull.branch, {
    "docs/adr/0003-no-legacy.md": null,
    "docs/adr/0042-ours.md": "x",
  });
  await botRun(hub);
  expect(pull.head).toBe(theirs);
});

test("a proposal that no longer holds says so once, stays open, and recovers", async () => {
  const { hub, pull, expectRest } = await pending();
  await botRun(hub, { refusal: "It has 40 hits." });
  expect(pull.body).toContain("> This proposal no longer holds. It has 40 hits.");
  expect(parseMarker(pull.body).invalid).not.toEqual({});
  await expectRest({ refusal: "It has 41 hits." });
  await botRun(hub);
  expect(pull.body).not.toContain("no longer holds");
  expect([pull.state, hub.comments]).toEqual(["open", []]);
});

test("a rule that a person broke or deleted on the branch does not stop the run", async () => {
  const { hub, pull, person, expectRest } = await pending();
  person.push(pull.branch, { [RULE]: "rule: [" });
  await botRun(hub);
  expect(pull.body).toContain("is not valid YAML");
  person.push(pull.branch, { [RULE]: null });
  expect((await expectRest()).text).toContain("left as it is");
});

test("a re-run of an old job does not take the baseline back", async () => {
  const { hub, person, expectRest } = await pending();
  const workspace = checkout(hub, undefined, 0);
  person.push("main", { "src/b.js": "legacy()\n" });
  await botRun(hub);
  expect((await expectRest({ workspace })).text).toContain("rests on a later commit");
});

test("a deleted marker is put back, and one of a later version is left alone", async () => {
  const { hub, pull, person, expectRest } = await pending();
  person.edit(pull, "Mine now.");
  await botRun(hub);
  expect(pull.body).toMatch(/^<!-- linter-miner:v1 \S+ -->\n\nMine now\.$/);
  person.edit(pull, "<!-- linter-miner:v2 other -->");
  person.push("main", { "src/b.js": "legacy()\n" });
  await expectRest();
});

test("a proposal no longer holds once a package's rule has its id", async () => {
  const { hub, pull, person } = await pending();
  person.push("main", { [`packages/web/${RULE}`]: hub.bare.read(pull.head, RULE) });
  await botRun(hub);
  expect(pull.body).toContain("A rule with this id is already installed.");
});
