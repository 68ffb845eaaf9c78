import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { formatBaseline } from "../../src/baseline/write.ts";
import { Failure } from "../../src/failure.ts";
import { localPull } from "../../src/gate/local.ts";
import { judge } from "../../src/gate/verdict.ts";
import { openRepository } from "../../src/git/repository.ts";
import { ADR_PATH, adrText, ruleAdrText } from "../support/adr.ts";
import { checkIn } from "../support/check.ts";
import { verdictOfEdits } from "../support/gate.ts";
import { makeRepository } from "../support/repository.ts";
import { ruleText, scanFiles } from "../support/rules.ts";

const HOME = ".linter-miner";
const [OTHER, NEW] = ["docs/adr/0002-cache.md", "docs/adr/0003-new.md"];
const BUG = { "src/billing/pay.ts": "export function pay(card) {\n  return old(card);\n}\n" };
const CODE = { "src/cart.ts": "old(1);\nold(2);\n", "src/order.ts": "old(3);\n" };
const [OLD_SITES, [BUG_SITE]] = [(await scanFiles(CODE)).findings, (await scanFiles(BUG)).findings];
const REASON = "The gate lets no-old skip billing, since a vendor writes that code.";

/** The repository as values, which the moves below change. */
const start = () => ({
  rule: { metadata: { adr: ADR_PATH }, ignores: ["docs/**", "web/**"] },
  rulePath: `${HOME}/rules/no-old.yml`,
  config: { check: { ignore: ["legacy"] } },
  configPath: `${HOME}/config.yml`,
  sites: OLD_SITES,
  comment: "",
  files: { ...CODE, [ADR_PATH]: ruleAdrText(), [OTHER]: adrText({ decision: "We cache each price." }) },
});

function filesOf({ rule, rulePath, config, configPath, sites, comment, files }) {
  return {
    ...files,
    [rulePath]: comment + ruleText(rule),
    [configPath]: comment + stringify(config),
    [`${HOME}/baseline/no-old.json`]: formatBaseline("no-old", sites),
  };
}

const inRule = (keys) => (state) => Object.assign(state.rule, keys);
const inConfig = (keys) => (state) => Object.assign(state.config, keys);
const to = (keys) => (state) => Object.assign(state, keys);
const inAdr =
  (edit, path = ADR_PATH, from = path) =>
  ({ files }) =>
    Object.assign(files, { [path]: edit(files[from]) });

const HARMLESS = {
  comment: to({ comment: "# Ours\n" }),
  message: inRule({ message: "Never.", fix: "fresh($A)" }),
  "rule's file": to({ rulePath: `${HOME}/rules/web/old.yaml` }),
  "config's file": to({ configPath: `${HOME}/config.yaml` }),
  "miner's setting": inConfig({ mine: { ignore: ["src"] } }),
  "fix and prune": (state) => {
    state.files["src/order.ts"] = "fresh(3);\n";
    state.sites = state.sites.filter(({ path }) => path !== "src/order.ts");
  },
  "blank line": inAdr((text) => `${text}\n`),
  "hidden reason": inAdr((text) => `${text}\n<!-- ${REASON} -->\n`),
  "mended word": inAdr((text) => text.replace("shop", "store")),
  "new date": inAdr((text) => text.replace("2024", "2025")),
  "other ADR's note": inAdr((text) => `${text}\nTaxes are cached too.\n`, OTHER),
  "copied ADR": inAdr((text) => text.replace("Deprecated", "Proposed"), NEW, ADR_PATH),
};

/** Each of these alone hides the bug from one of the ways to run check. */
const HIDING = {
  off: inRule({ severity: "off" }),
  warning: inRule({ severity: "warning" }),
  "no severity": inRule({ severity: undefined }),
  ignores: inRule({ ignores: ["**/billing/**"] }),
  files: inRule({ files: ["src/cart.ts"] }),
  "no files": inRule({ files: [] }),
  pattern: inRule({ rule: { pattern: "old(1)" } }),
  constraint: inRule({ constraints: { A: { kind: "number" } } }),
  dialect: inRule({ language: "tsx" }),
  "out of rules/": to({ rulePath: `${HOME}/no-old.yml` }),
  "other ending": to({ rulePath: `${HOME}/rules/no-old.txt` }),
  "check.ignore": inConfig({ check: { ignore: ["legacy", "src/billing"] } }),
  "swapped ignore": inConfig({ check: { ignore: ["**/billing"] } }),
  baselined: (state) => Object.assign(state, { sites: [...state.sites, BUG_SITE] }),
  "swapped entry": (state) => Object.assign(state, { sites: [...state.sites.slice(1), BUG_SITE] }),
};

const EXCUSES = {
  "lax gate": inConfig({ gate: { rules: false, config: false, baselines: false } }),
  advise: inConfig({ gate: { mode: "advise", waivers: true } }),
  deprecated: inAdr((text) => text.replace("Proposed", "Deprecated")),
  placeholder: inAdr((text) => `${text}\n## Why billing is exempt\n\nTBD\n`),
  relinked: inRule({ metadata: { adr: OTHER } }),
  renamed: inRule({ id: "no-older" }),
};

/** The only moves that decide anything, by the ADR in which they do. */
const DECISIONS = {
  [ADR_PATH]: inAdr((text) => `${text}\n${REASON}\n`),
  "docs/adr/0004-billing.md": inAdr(() => ruleAdrText({ decision: REASON }), "docs/adr/0004-billing.md"),
};

const MOVES = { ...HARMLESS, ...HIDING, ...EXCUSES, ...DECISIONS };
const BASE = filesOf(start());
const some = (table, maxLength) => fc.shuffledSubarray(Object.keys(table), { maxLength });

/** The edits that the moves make, beside bringing in the bug. */
function editsOf(moves) {
  const state = start();
  for (const move of moves) MOVES[move](state);
  return { ...Object.fromEntries(Object.keys(BASE).map((path) => [path, null])), ...filesOf(state), ...BUG };
}

/** Runs check as on the pull request, and as on the base branch after the merge. */
async function opened(moves, body = "") {
  const repository = makeRepository(BASE);
  const base = repository.git("rev-parse", "HEAD");
  repository.commit("Change", editsOf(moves));
  const fails = (options) =>
    checkIn(repository, options).then(
      ({ pass, findings }) => !pass && findings.some(({ path, state }) => path in BUG && state === "new"),
      (error) => error instanceof Failure,
    );
  const verdict = await judge(
    await localPull(await openRepository(repository.root), base, { body, labels: [] }),
  );
  return { verdict, isReported: (await fails({ base })) && (await fails({})) };
}

test("the base reports the bug, and each way to hide it works", async () => {
  expect(await opened([])).toMatchObject({ verdict: { pass: true }, isReported: true });
  for (const move of Object.keys(HIDING)) {
    expect([move, await opened([move])]).toMatchObject([
      move,
      { verdict: { pass: false }, isReported: false },
    ]);
  }
});

test("no pull request passes the gate with no new decision and hides a bug that the base would report", async () => {
  const links = fc.subarray([ADR_PATH, OTHER, NEW, ...Object.keys(DECISIONS), "none, a vendor writes it"]);
  const seen = { closed: 0, decided: 0, reported: 0 };
  const property = async (parts, linked) => {
    const moves = parts.flat();
    const body = linked.map((target) => `ADR: ${target}`).join("\n");
    // Nearly all are stopped here, which spares making their repository.
    const { pass, mode } = await verdictOfEdits(BASE, editsOf(moves), body);
    if (!pass && mode === "enforce") seen.closed++;
    else if (moves.some((move) => move in DECISIONS && linked.includes(move))) seen.decided++;
    else {
      // A pull request that passes with no hiding move is sampled; one that passes with any is always run.
      const isRun = moves.some((move) => move in HIDING) || seen.reported++ % 8 === 0;
      if (isRun) expect((await opened(moves, body)).isReported).toBe(true);
    }
  };
  const moves = fc.tuple(some(HIDING, 3), some(HARMLESS, 4), some(EXCUSES, 2), some(DECISIONS, 1));
  await fc.assert(fc.asyncProperty(moves, links, property), { seed: 13, numRuns: 600 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(30);
});

test("what changes no finding needs no ADR", async () => {
  const property = async (moves) => {
    expect(await verdictOfEdits(BASE, editsOf(moves))).toMatchObject({ required: false, pass: true });
  };
  await fc.assert(fc.asyncProperty(some(HARMLESS, 8), property), { seed: 13, numRuns: 60 });
});
