import { describe, expect, test } from "vitest";
import { formatBaseline } from "../../src/baseline/write.ts";
import { ADR_PATH, adrText, ruleAdrText, sourceLines } from "../support/adr.ts";
import { verdictOfEdits } from "../support/gate.ts";
import { ruleText, scanFiles } from "../support/rules.ts";

const [CONFIG, RULE, BASELINE] = ["config.yml", "rules/no-old.yml", "baseline/no-old.json"].map(
  (path) => `.linter-miner/${path}`,
);
const [OTHER, NEW] = ["docs/adr/0002-cache.md", "docs/adr/0003-new.md"];
const rule = (fields = {}) => ruleText({ metadata: { adr: ADR_PATH }, ignores: ["a/**", "b/**"], ...fields });
const baseline = (...sites) =>
  formatBaseline(
    "no-old",
    sites.map((site) => ({ path: site.split(":")[0], fingerprint: site.split(":")[1] })),
  );
const ADR = ruleAdrText();
const CACHE = adrText({ title: "Cache", decision: "We cache each price for an hour." });
const BASE = {
  [RULE]: rule(),
  [ADR_PATH]: ADR,
  [OTHER]: CACHE,
  [BASELINE]: baseline("src/a.ts:x", "src/a.ts:y", "src/a.ts:z", "src/b.ts:x", "src/b.ts:w"),
  [CONFIG]: "check: { ignore: [old, older] }\n",
  "src/a.ts": "old(1);\n",
  "src/clean.ts": "fresh(1);\n",
};
const codesOn = async (edits, path, base = {}) =>
  (await verdictOfEdits({ ...BASE, ...base }, edits, path ? `ADR: ${path}` : "")).problems.map(
    ({ code }) => code,
  );
const withStatus = (status, text = ADR) => text.replace("Proposed", status);

test.each([
  [
    "a person's own map under where",
    { [RULE]: rule({ metadata: { adr: ADR_PATH, where: { team: "db" } } }) },
  ],
  ["a comment and CRLF in a rule", { [RULE]: `\ufeff# Why\n${rule()}`.replaceAll("\n", "\r\n") }],
  ["a rule's wording and fix", { [RULE]: rule({ message: "No.", note: "Never.", fix: "newer()" }) }],
  [
    "a person's own metadata",
    { [RULE]: rule({ metadata: { adr: ADR_PATH, where: "backend", suppressible: true } }) },
  ],
  ["globs in another order", { [RULE]: rule({ ignores: ["b/**", "a/**"] }) }],
  ["a rule's file under another name", { ".linter-miner/rules/web/old.yaml": { from: RULE } }],
  ["a new rule that is off", { ".linter-miner/rules/b.yml": ruleText({ id: "b", severity: "off" }) }],
  [
    "a link that follows its ADR",
    {
      "docs/decisions/1-a.md": { from: ADR_PATH },
      [RULE]: rule({ metadata: { adr: "docs/decisions/1-a.md" } }),
    },
  ],
  [
    "a comment and a default in the config",
    { [CONFIG]: "# Ours\ncheck: { ignore: [older, old] }\ngate: { rules: true }" },
  ],
  [
    "the miner's and the bot's settings",
    { [CONFIG]: `${BASE[CONFIG]}mine: { ignore: [a] }\nbot: { draft: false }` },
  ],
  ["the config under its other name", { ".linter-miner/config.yaml": { from: CONFIG } }],
  ["a deleted baseline", { [BASELINE]: null }],
  [
    "a baseline pruned after a move",
    { "lib/a.ts": { from: "src/a.ts" }, [BASELINE]: baseline("lib/a.ts:x", "lib/b.ts:w") },
  ],
  ["a move within the rule's reach", { "lib/a.ts": { from: "src/a.ts" } }],
  ["moving a clean file out of it", { "a/clean.ts": { from: "src/clean.ts" } }],
  ["a note in a rule's ADR", { [ADR_PATH]: `${ADR}\nIt has served us well.\n` }],
  ["deleting an ADR that no rule rests on", { [OTHER]: null }],
  ["a translation of an ADR", { "docs/adr/0002-cache.fr.md": CACHE }],
  [
    "a superseded ADR whose successor names the rule",
    { [ADR_PATH]: withStatus("Superseded by 3"), [NEW]: ADR },
  ],
])("%s needs no ADR", async (_, edits) => {
  expect(await verdictOfEdits(BASE, edits)).toMatchObject({ required: false, pass: true, notes: [] });
});

describe.each([
  ["removing a rule", { [RULE]: null }],
  ["an ignore in a rule", { [RULE]: rule({ ignores: ["src/**"] }) }],
  ["a narrower pattern", { [RULE]: rule({ rule: { pattern: "old(1)" } }) }],
  [
    "a condition on a type",
    { [RULE]: rule({ metadata: { adr: ADR_PATH, where: { A: { type: "number" } } } }) },
  ],
  ["an ignore in the config", { [CONFIG]: "check: { ignore: [old, older, src/billing] }" }],
  ["a laxer gate", { [CONFIG]: `${BASE[CONFIG]}gate: { rules: false }` }],
  ["a gate that only advises", { [CONFIG]: `${BASE[CONFIG]}gate: { mode: advise }` }],
  ["a grown baseline", { [BASELINE]: baseline("src/a.ts:x", "src/a.ts:v") }],
  ["moving a finding under a rule's ignores", { "a/a.ts": { from: "src/a.ts" } }],
  ["moving a finding under the config's", { "old/a.ts": { from: "src/a.ts" } }],
  ["moving a finding into a hidden folder", { ".src/a.ts": { from: "src/a.ts" } }],
])("%s", (_, edits) => {
  const REASON = "The gate and no-old hold up billing, which a vendor writes.";

  test.each([
    ["no change", ADR],
    ["a blank line", `${ADR}\n`],
    ["a hidden comment", `${ADR}\n<!-- ${REASON} -->\n`],
    [
      "other wrapping and markup",
      ADR.replace("put orders on", "put **orders**\non").replaceAll("\n", "\r\n"),
    ],
    ["a mended word", ADR.replace("shop", "store")],
    [
      "a new date and status",
      withStatus("Accepted").replace("2024-05-06", "2025-01-01\n- Last reviewed on: 2025"),
    ],
    ["a repeated sentence", `${ADR}\nOrders are lost when the shop restarts.\n`],
    ["a placeholder", `${ADR}\n## Why billing is exempt\n\nTBD\n\n[give the reason here]\n`],
  ])("is not decided by %s in the rule's ADR", async (_, text) => {
    expect(await codesOn({ ...edits, [ADR_PATH]: text }, ADR_PATH)).toEqual([
      expect.stringMatching(/^adr-(unchanged|unrelated)$/),
    ]);
  });

  test("is not decided by a copy or a move of an old ADR, or by words about something else", async () => {
    expect(await codesOn({ ...edits, [NEW]: ADR.replace("shop", "store") }, NEW)).toEqual(["adr-unchanged"]);
    expect(await codesOn({ ...edits, [NEW]: { from: OTHER } }, NEW)).toEqual(["adr-unchanged"]);
    expect(await codesOn({ ...edits, [OTHER]: `${CACHE}\nTaxes are cached too.\n` }, OTHER)).toEqual([
      expect.stringMatching(/^(rule-not-named|adr-unrelated)$/),
    ]);
  });

  test("is decided by a note or by a new ADR, once that is linked", async () => {
    const noted = { ...edits, [ADR_PATH]: `${ADR}\n## Changes\n\n- 2025-01-01: ${REASON}\n` };
    expect([await codesOn(noted, ADR_PATH), await codesOn(noted, OTHER)]).toEqual([[], ["adr-unchanged"]]);
    expect(await codesOn({ ...edits, [NEW]: ruleAdrText({ decision: REASON }) }, NEW)).toEqual([]);
  });
});

test("a baseline's entry may follow its code into another file, and nowhere else", async () => {
  const recorded = async (files) => formatBaseline("no-old", (await scanFiles(files)).findings);
  const [both, one, none] = ["old(1);\nold(2);\n", "old(2);\n", "fresh(2);\n"];
  const base = { "src/a.ts": both, [BASELINE]: await recorded({ "src/a.ts": both }) };
  const split = { "src/a.ts": "old(1);\n", "src/b.ts": one };
  const pruned = { [BASELINE]: await recorded(split) };
  expect(await codesOn({ ...split, ...pruned }, undefined, base)).toEqual([]);
  expect(await codesOn(pruned, undefined, { ...base, ...split })).toEqual([]);
  expect(await codesOn({ "src/b.ts": one, ...pruned }, undefined, base)).toEqual(["missing-link"]);
  expect(await codesOn({ ...split, "src/b.ts": none, ...pruned }, undefined, base)).toEqual(["missing-link"]);
});

test("a second note counts though it is much like the first, and need not finish an old draft", async () => {
  const note = (number) =>
    `\n- On 2025-01-01: it no longer reports a call with \`${number}\`. That code is right.\n`;
  const old = ruleAdrText({ context: "[TODO: why?]" }) + note(0);
  const codesWith = (text) =>
    codesOn({ [RULE]: rule({ ignores: ["c/**"] }), [ADR_PATH]: text }, ADR_PATH, { [ADR_PATH]: old });
  expect(await codesWith(old + note(7))).toEqual([]);
  expect(await codesWith(old + note(0))).toEqual(["adr-unchanged"]);
  expect(await codesWith(`${old}${note(7)}\n[TODO: and who?]`)).toEqual(["adr-unfinished"]);
});

test("a stricter config needs a link and no new words", async () => {
  const edits = { [CONFIG]: "check: { ignore: [old] }\ngate: { maxAddedLines: 50 }" };
  expect([await codesOn(edits), await codesOn(edits, OTHER)]).toEqual([["missing-link"], []]);
});

test("the pull request that installs the gate may bring a gentle config, but no ignore", async () => {
  const install = async (config) =>
    (await verdictOfEdits({}, { ".github/workflows/linter-miner-gate.yml": "on: push", [CONFIG]: config }))
      .required;
  expect([await install("gate: { directories: [] }"), await install("check: { ignore: [a] }")]).toEqual([
    false,
    true,
  ]);
});

describe("a severity or an example", () => {
  const narrowed = { rule: { pattern: "old($A)", not: { pattern: "old(0)" } } };
  const shown = ruleAdrText({ allowed: ["fresh(1);", "old(0);"] });

  test("decides the change that it shows", async () => {
    expect(await codesOn({ [RULE]: rule(narrowed), [ADR_PATH]: shown }, ADR_PATH)).toEqual([]);
  });

  test("decides nothing that rides along with it", async () => {
    const wide = { ignores: ["**"] };
    expect(await codesOn({ [RULE]: rule({ ...narrowed, ...wide }), [ADR_PATH]: shown }, ADR_PATH)).toEqual([
      "adr-unchanged",
    ]);
    const milder = {
      [RULE]: rule({ severity: "hint", ...wide }),
      [ADR_PATH]: ruleAdrText({ severity: "hint" }),
    };
    expect(await codesOn(milder, ADR_PATH)).toEqual(["adr-unchanged"]);
  });

  test("that an older ADR lacks, or has for another rule, is not asked of a note", async () => {
    for (const old of [CACHE, ruleAdrText({ flagged: ["old(1);", "older(1);"] })]) {
      const edits = { [RULE]: rule(narrowed), [ADR_PATH]: `${old}\nA zero cannot overflow.\n` };
      expect(await codesOn(edits, ADR_PATH, { [ADR_PATH]: old })).toEqual([]);
    }
  });

  test("that is too long to run is refused at once", async () => {
    const deep = ruleAdrText({ flagged: [`${"[".repeat(50_000)}old(1)${"]".repeat(50_000)}`] });
    const { problems } = await verdictOfEdits({}, { [RULE]: ruleText(), [NEW]: deep }, `ADR: ${NEW}`);
    expect(problems.map(({ code }) => code)).toEqual(["too-many-examples"]);
  });
});

test("one ADR can decide on 300 rules", async () => {
  const ids = Array.from({ length: 300 }, (_, at) => `old${at}x`);
  const rules = ids.map((id) => [
    `.linter-miner/rules/no-${id}.yml`,
    ruleText({ id: `no-${id}`, rule: { pattern: `${id}()` } }),
  ]);
  const parts = ids.map(
    (id) => `- Rule: no-${id}\n- Severity: error\n\n### Flagged\n\n\`\`\`ts\n${id}()\n\`\`\`\n`,
  );
  const adr = [adrText(), ...parts, "### Allowed\n\n```ts\nfresh()\n```\n"].join("\n");
  expect(
    (await verdictOfEdits({}, { ...Object.fromEntries(rules), [NEW]: adr }, `ADR: ${NEW}`)).problems,
  ).toEqual([]);
});

describe("a rule retires", () => {
  const DEPRECATED = withStatus("Deprecated");
  test.each([
    [{ [RULE]: null }, `${DEPRECATED}\nRetired: too noisy.\n`, []],
    [{ [RULE]: null }, withStatus("Deprecated (noisy)"), []],
    [{ [RULE]: null }, `${DEPRECATED}\n誤検出が多すぎる。\n`, []],
    [{ [RULE]: rule({ severity: "off" }) }, `${DEPRECATED}\nToo noisy.\n`, []],
    [{ [RULE]: null }, DEPRECATED, ["adr-unchanged"]],
    [{ [RULE]: null }, `${withStatus("Deprecated on 2025-01-01")}\nTODO: say why\n`, ["adr-unchanged"]],
    [{ [RULE]: null, "src/b.ts": sourceLines(101) }, `${DEPRECATED}\nToo noisy.\n`, ["adr-deprecated"]],
    [
      { [RULE]: rule({ ignores: ["**"] }) },
      `${DEPRECATED}\nToo noisy.\n`,
      ["rule-without-adr", "adr-deprecated"],
    ],
  ])(
    "with its ADR deprecated, if that gives a reason and is asked for no more (%#)",
    async (edits, text, codes) => {
      expect(await codesOn({ ...edits, [ADR_PATH]: text }, ADR_PATH)).toEqual(codes);
    },
  );
});

describe.each([
  ["that links its ADR", {}],
  ["that only its ADR names", { [RULE]: ruleText() }],
])("a rule %s", (_, base) => {
  test.each([
    ["deleted", null],
    ["rejected", withStatus("Rejected")],
    ["deprecated", withStatus("Deprecated")],
    ["superseded by nothing", withStatus("Superseded by 9")],
    ["emptied", "# Gone\n"],
    ["turned to another subject", CACHE],
  ])("stays in force only with it: %s", async (_, text) => {
    expect(await codesOn({ [ADR_PATH]: text }, undefined, base)).toEqual(["rule-without-adr"]);
  });

  test("keeps the severity that its ADR states", async () => {
    expect(await codesOn({ [ADR_PATH]: ruleAdrText({ severity: "off" }) }, undefined, base)).toEqual([
      "severity-mismatch",
    ]);
  });
});

test("a link may not go dead or astray, and is told where its ADR is", async () => {
  const cure = (path) => [{ code: "rule-without-adr", message: expect.stringContaining(`to \`${path}\``) }];
  expect((await verdictOfEdits(BASE, { [NEW]: { from: ADR_PATH } })).problems).toEqual(cure(NEW));
  for (const adr of [OTHER, NEW]) {
    expect((await verdictOfEdits(BASE, { [RULE]: rule({ metadata: { adr } }) })).problems).toEqual(
      cure(ADR_PATH),
    );
  }
});

test("a new rule may not link an ADR that is not there, unless by an address", async () => {
  const added = async (adr) => {
    const { problems } = await verdictOfEdits(
      {},
      { [RULE]: rule({ metadata: { adr } }), [NEW]: ADR },
      `ADR: ${NEW}`,
    );
    return problems.map(({ code }) => code);
  };
  expect([await added(OTHER), await added(`./${NEW}`), await added(`https://example.com/${OTHER}`)]).toEqual([
    ["rule-without-adr"],
    [],
    [],
  ]);
});

describe("a waiver", () => {
  const ON = { ...BASE, [CONFIG]: "gate: { waivers: true }" };
  const LARGE = { "src/b.ts": sourceLines(101) };
  const waived = (body, edits = LARGE, base = ON) => verdictOfEdits(base, edits, body, ["implementation"]);

  test.each(["ADR: none, only rates", "**ADR:** None – only rates", "- [x] ADR: none: only rates\r\n"])(
    "%j answers the size and the label",
    async (body) => {
      expect(await waived(body)).toMatchObject({
        required: true,
        pass: true,
        waiver: "only rates",
        missing: undefined,
      });
    },
  );

  test.each([
    "ADR: none",
    "ADR: none, TBD",
    "ADR: none, REASON",
    "ADR: none, [why]",
    "- [ ] ADR: none, only rates",
    "> ADR: none, only rates",
  ])("%j is none", async (body) => expect((await waived(body)).pass).toBe(false));

  test("never answers a change to what is enforced, and counts only where the base allows it", async () => {
    for (const [edits, base] of [
      [{ [RULE]: null }, ON],
      [{ [BASELINE]: baseline("c.ts:q") }, ON],
      [{ [CONFIG]: "gate: { waivers: true }\ncheck: { ignore: [src] }" }, ON],
      [{ ...LARGE, [CONFIG]: ON[CONFIG] }, BASE],
      [LARGE, BASE],
    ]) {
      const { pass, problems } = await waived("ADR: none, only rates", edits, base);
      expect([pass, problems.at(-1).code]).toEqual([
        false,
        base === ON ? "waiver-refused" : "unreadable-link",
      ]);
    }
  });
});
