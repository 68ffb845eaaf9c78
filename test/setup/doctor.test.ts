import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { diagnoseWorkflows } from "../../src/setup/diagnose-workflows.ts";
import { readInstallation } from "../../src/setup/installation.ts";
import { cli, cliPath, projectRoot, run } from "../support/cli.ts";
import { startGitHub } from "../support/github/server.ts";
import { makeRepository } from "../support/repository.ts";

const shipped = (name) =>
  readFileSync(`${projectRoot}workflows/${name}.yml`, "utf8")
    .replaceAll("OWNER/REPO", "acme/gate")
    .replaceAll("@REF", `@${"1".repeat(40)}`);
const workflows = (changes = {}) =>
  Object.fromEntries(
    ["mine", "gate", "check", "commands"].map((role) => [
      `.github/workflows/${role}.yml`,
      changes[role] ?? shipped(role),
    ]),
  );

async function complaints(files) {
  const tree = { paths: async () => Object.keys(files), read: async (path) => Buffer.from(files[path]) };
  return diagnoseWorkflows(await readInstallation(tree)).filter(({ state }) => state !== "ok");
}

test("the shipped workflows give no complaint", async () => {
  expect(await complaints(workflows())).toEqual([]);
  expect(await complaints(workflows({ mine: shipped("mine-sharded") }))).toEqual([]);
  expect(await complaints(workflows({ mine: shipped("mine-assistant") }))).toEqual([]);
});

test.each([
  ["contents: read", "contents: write", 'job "assistant" write'],
  ["contents: read", "$&\n      id-token: write", 'job "assistant" write'],
  [/permissions:\n( +\S+ read\n)+/, "permissions: write-all\n", 'job "assistant" write'],
  ["{{ github.token }}", "{{ secrets.LINTER_MINER_TOKEN }}", "gives the bot's token"],
  [/ +candidates: .*-candidates\n/, "", "never proves"],
])("the assistant's workflow with %s as %j is a problem", async (old, fresh, words) => {
  const mine = shipped("mine-assistant").replace(old, fresh);
  const found = await complaints(workflows({ mine }));
  expect(found).toHaveLength(1);
  expect(Object.values(found[0])).toEqual(["problem", expect.stringContaining(words)]);
});

test.each([
  ["gate", "edited, ", "", "misses the pull_request types edited."],
  ["gate", "  merge_group:\n", "", "merge queue"],
  ["gate", "  merge_group:", "  pull_request_target:\n$&", "gives forks a token"],
  ["gate", "    types:", "    paths: [src]\n$&", 'Remove "paths"'],
  ["gate", "    runs-on:", "    if: github.actor != 'x'\n$&", "counts as passed"],
  ["gate", "        uses:", "        continue-on-error: true\n$&", "whatever the verdict"],
  ["gate", "jobs:", "concurrency: x\n$&", 'Remove "concurrency"'],
  ["gate", "acme/gate", "OWNER/REPO", "still says OWNER"],
  ["check", "actions/checkout", "acme/other", "has no checkout"],
  ["check", "ubuntu-latest", "macos-latest", "Linux x64"],
  ["check", "ubuntu-latest", "{ group: big, labels: [macos-15] }", "Linux x64"],
  ["check", "ubuntu-latest", "{ labels: ubuntu-24.04-arm }", "Linux x64"],
  ["check", "ubuntu-latest", "[self-hosted, linux, ARM64]", "Linux x64"],
  ["mine", '* * *"', "$&\n      timezone: Mars/Olympus", 'timezone "Mars/Olympus"'],
  ["mine", "contents: write", "contents: read", '"contents: write"'],
  ["mine", "23 4", "23 44", 'has the schedule "23 44'],
  ["mine", "workflow_dispatch:", "workflow_call:", "by hand"],
  ["mine", /concurrency:\n.*\n.*\n/, "", "two runs"],
  ["commands", "[created]", "[edited]", "does not hear new comments"],
  ["commands", "issue_comment:", "issues:", "does not hear new comments"],
  ["commands", /concurrency:\n.*\n.*\n {4}/, "", "two runs"],
  ["commands", "pull-requests: write", "pull-requests: read", '"pull-requests: write"'],
  ["commands", "fetch-depth: 0", "ref: refs/pull/1/head", 'Remove "ref"'],
])("a %s workflow with %s changed is a problem", async (role, from, to, message) => {
  expect(await complaints(workflows({ [role]: shipped(role).replace(from, to) }))).toEqual([
    { state: "problem", message: expect.stringContaining(message) },
  ]);
});

test("a source that the bot cannot read is a note", async () => {
  expect(
    await complaints(workflows({ mine: shipped("mine").replace("      discussions: read\n", "") })),
  ).toEqual([{ state: "note", message: expect.stringContaining('"discussions: read"') }]);
});

test("doctor names everything that is missing or broken at once", async () => {
  const { root } = makeRepository({
    ".github/workflows/linter-miner-gate.yml": "name: linter-miner\non: [",
    ".linter-miner/config.yml": "bot: { maxPendng: 2 }",
    ".linter-miner/rules/a.yml": "language: go\nrule: { kind: no_such_kind }",
  });
  const { code, stdout } = await cli(root, "doctor");
  expect(code).toBe(1);
  for (const text of [
    "not valid YAML",
    "No workflow runs the mine",
    "No workflow answers the commands",
    '"maxPending"',
    "cannot run",
    "were not checked",
  ]) {
    expect(stdout).toContain(text);
  }
});

test("with a token, doctor checks the settings on GitHub", async () => {
  const { root } = makeRepository(workflows());
  const hub = await startGitHub(root);
  const doctor = async (permissions) => {
    const env = { ...hub.env, GH_TOKEN: hub.token(permissions, "person") };
    const { code, stdout } = await run(process.execPath, [cliPath, "doctor", "--json"], {
      cwd: root,
      env,
    });
    return [
      code,
      ...JSON.parse(stdout).diagnoses.flatMap(({ state, message }) => (state === "ok" ? [] : [message])),
    ];
  };
  hub.settings.labels = ["linter-miner", "Automation"];
  const admin = { contents: "read", issues: "read", actions: "read", administration: "read" };
  Object.assign(hub.settings, { actionsMayOpenPulls: false, requiredChecks: ["linter-miner gate"] });
  hub.settings.workflowStates["mine.yml"] = "disabled_inactivity";
  expect(await doctor(admin)).toEqual([
    1,
    expect.stringContaining("Allow GitHub Actions to create"),
    expect.stringContaining('"linter-miner check" stops no merge'),
    expect.stringContaining("after 60 days without activity"),
  ]);
  Object.assign(hub.settings, {
    actionsMayOpenPulls: true,
    protectedChecks: ["linter-miner check"],
    workflowStates: {},
  });
  expect(await doctor(admin)).toEqual([0]);
  expect(await doctor({ contents: "read", issues: "read", actions: "read" })).toEqual([
    0,
    expect.stringContaining("cannot see"),
  ]);
});

test.each(["[linux, x64, build-farm]", "{ group: windows-team, labels: [warm] }"])(
  "the runner %s is fine",
  async (runner) => {
    expect(await complaints(workflows({ check: shipped("check").replace("ubuntu-latest", runner) }))).toEqual(
      [],
    );
  },
);

test("doctor names missing labels, a branch in the bot's way, shards off github.com and uncovered source", async () => {
  const { root } = makeRepository({ ...workflows({ mine: shipped("mine-sharded") }), "shop/a.py": "" });
  const hub = await startGitHub(root);
  Object.assign(hub.settings, {
    labels: ["automation"],
    requiredChecks: ["linter-miner gate", "linter-miner check"],
  });
  hub.maintainer.push("linter-miner", { a: "" });
  const token = hub.token(
    { contents: "read", issues: "read", actions: "read", administration: "read" },
    "person",
  );
  const { stdout } = await run(process.execPath, [cliPath, "doctor", "--json"], {
    cwd: root,
    env: { ...hub.env, GH_TOKEN: token },
  });
  expect(JSON.parse(stdout).diagnoses.filter(({ state }) => state !== "ok")).toEqual([
    { state: "note", message: expect.stringMatching(/cover 0% .* To cover shop,/) },
    { state: "note", message: expect.stringMatching(/Create "linter-miner" once.*"issues: write"/) },
    { state: "problem", message: expect.stringContaining('The branch "linter-miner"') },
    { state: "problem", message: expect.stringContaining("--shards 1") },
  ]);
});
