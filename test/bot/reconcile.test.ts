import { expect, test } from "vitest";
import { Failure } from "../../src/failure.ts";
import { checkout } from "../support/github/action.ts";
import { startGitHub } from "../support/github/server.ts";
import { botRun } from "../support/proposal.ts";
import { makeRepository } from "../support/repository.ts";

const SITUATIONS = {
  "opens a proposal": { config: "" },
  "numbers an ADR by its pull request": {
    config: "adr: { numbering: pull-request }",
    prepare: async (hub) => hub.nextNumber(),
    // Up to here it is the run above.
    from: "pulls/create",
  },
  "refreshes a proposal": {
    config: "",
    async prepare(hub) {
      await botRun(hub);
      hub.maintainer.push(hub.pulls[0].branch, { note: "A person's" });
      hub.maintainer.tick(hub.pulls[0]);
      hub.maintainer.push("main", { "src/b.js": "legacy()\n", "docs/adr/0001-other.md": "# Other\n" });
    },
  },
};

/** All that a run leaves behind, without the ids of the bot's commits, which hold the time. */
const resultOf = (hub) => ({
  branches: hub.bare.branches(),
  comments: hub.comments,
  pulls: hub.pulls.map(({ number, title, body, labels, draft, state, head }) => ({
    ...{ number, title, body, labels, draft, state },
    trees: hub.bare.commits(`main..${head}`).map(({ tree }) => tree),
  })),
});

test.each(Object.entries(SITUATIONS))(
  "a run that %s is finished by the next, wherever it was stopped",
  async (_, { config, prepare, from = "repos/get" }) => {
    const hub = await startGitHub(
      makeRepository({ "src/a.js": "legacy()\n", ".linter-miner/config.yml": config }).root,
    );
    await prepare?.(hub);
    const workspace = checkout(hub, undefined, 0);
    hub.requests.length = 0;
    const restore = hub.snapshot();
    await botRun(hub, { workspace });
    const expected = resultOf(hub);
    const requests = [...hub.requests];
    const first = requests.findIndex(({ operation }) => operation === from);
    expect(hub.writes().length).toBeGreaterThan(3);

    for (const [skip, { method, operation }] of [...requests.entries()].slice(first)) {
      const killed = { skip: skip + 1, times: Infinity, status: 401 };
      const ways = {
        "killed before": [{ ...killed, skip }],
        "cut once in the reply to": [{ skip, cut: true }],
        // A read has no effect, so for it before and after are one.
        ...(method !== "GET" && {
          "killed after": [{ skip, after: true, drop: true }, killed],
          "refused at": [{ skip, status: 403 }],
          "failed once before": [{ skip, status: 502 }],
          "timed out once after": [{ skip, after: true, drop: true }],
        }),
      };
      for (const [way, faults] of Object.entries(ways)) {
        restore();
        for (const fault of faults) hub.inject(fault);
        const failure = await botRun(hub, { workspace }).then(
          () => undefined,
          (error) => error,
        );
        hub.faults.length = 0;
        const where = `${way} request ${skip + 1}, ${operation}`;
        if (way.includes("once")) expect(failure, where).toBeUndefined();
        else {
          if (failure || way === "killed before") expect(failure, where).toBeInstanceOf(Failure);
          await botRun(hub, { workspace });
        }
        expect(resultOf(hub), where).toEqual(expected);
      }
    }
  },
  // It makes about a hundred runs.
  600_000,
);
