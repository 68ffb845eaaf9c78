import { formatBaseline } from "../../src/baseline/write.ts";
import { runBot } from "../../src/bot/bot.ts";
import { answerCommands } from "../../src/bot/commands/answer.ts";
import { openRun } from "../../src/bot/open.ts";
import { findAll, parse } from "../../src/engine/engine.ts";
import { noCache } from "../../src/files/cache.ts";
import { readText } from "../../src/files/tree.ts";
import { openRepository } from "../../src/git/repository.ts";
import { silentLog } from "../../src/log.ts";
import { pitchOf } from "../../src/mine/pitch.ts";
import { covers } from "../../src/rule/coverage.ts";
import { baselinePath, fixturesPath, rulePath } from "../../src/rule/paths.ts";
import { parseFixtures, parseRule } from "../../src/rule/read.ts";
import { ruleAdrText } from "./adr.ts";
import { checkout } from "./github/action.ts";

/** A proposal that bans calls of `name`. It is recommended, unless the name starts with `weak`. */
export function proposalOf(
  name,
  { id = `no-${name}`, adrPath = `docs/adr/0001-${id}.md`, hits = [], ...texts } = {},
) {
  const {
    rule = `id: ${id}\nlanguage: JavaScript\nseverity: error\nmessage: Call modern().\nrule:\n  pattern: ${name}()\nmetadata:\n  adr: ${adrPath}\n`,
    tests = `id: ${id}\nvalid: [modern()]\ninvalid: [${name}()]\n`,
  } = texts;
  const adr = ruleAdrText({
    ...{ ruleId: id, severity: parseRule(rule, rulePath(id)).documents[0].severity, fence: "javascript" },
    ...{
      flagged: [`${name}()`],
      allowed: ["modern()"],
      consequences: `The baseline has ${hits.length} hits.`,
    },
  });
  const fix = { commit: "a".repeat(40), date: "2024-03-01", subject: "Mend it", path: "src/a.js", line: 1 };
  return {
    id,
    language: "typescript",
    decision: `Use \`modern\` instead of \`${name}\``,
    recommended: !name.startsWith("weak"),
    get pitch() {
      return pitchOf(this.proof, new Map());
    },
    candidate: {
      ...{ source: "history", nature: "bug", blindSpots: ["A call through another name."] },
      ...{ title: `Use \`modern\` instead of \`${name}\``, problem: `\`${name}\` loses data.` },
      rule: parseRule(rule, rulePath(id)),
      fixtures: parseFixtures(tests, fixturesPath(id)),
    },
    proof: {
      ...{ accepted: true, reasons: [], remarks: [], misses: [], hits, conforming: 9 },
      fixes: [{ ...fix, before: `${name}()`, after: "modern()" }],
      authors: 1,
      timeline: [
        { commit: "c".repeat(40), date: "2024-04-01", subject: "Add a till", kind: "came-back", sites: 1 },
      ],
      forecast: { changes: 0, stopped: [] },
      backtest: { fixed: 2, cameBack: 1, reversed: 0 },
      replay: { replayed: 3, relevant: 3 },
    },
    files: {
      rule: { path: rulePath(id), content: rule },
      tests: { path: fixturesPath(id), content: tests },
      baseline: {
        path: baselinePath(id),
        content: formatBaseline(
          id,
          hits.map(({ path }) => ({ path, fingerprint: "0" })),
        ),
      },
      adr: { path: adrPath, content: adr },
    },
  };
}

/** A miner for the bot to be given: it has a rule for each of `names`, with hits in the files that call it. */
function minerOf(
  tree,
  { names = ["legacy", "older"], partial = false, refusal, idOf = (name) => `no-${name}` },
) {
  const hitsOf = async (rule) => {
    const [document] = parseRule(rule, "rule.yml").documents;
    const hits = [];
    for (const path of (await tree.paths()).filter(covers(document))) {
      if (findAll(parse(document.dialect, await readText(tree, path)), document).length)
        hits.push({ path, line: 1 });
    }
    return hits;
  };
  return {
    async mine({ max, known, takenAdrPaths }) {
      const isNew = (name) =>
        !known.some(({ invalid }) => Object.values(invalid).flat().includes(`${name}()`));
      const proposals = [];
      for (const name of names.filter(isNew).slice(0, max)) {
        const adrPath = `docs/adr/000${takenAdrPaths.length + proposals.length + 1}-${idOf(name)}.md`;
        proposals.push(
          proposalOf(name, {
            id: idOf(name),
            adrPath,
            hits: await hitsOf(proposalOf(name).files.rule.content),
          }),
        );
      }
      return { partial, proposals, rejected: [], summary: `Found ${proposals.length}.` };
    },
    async reprove({ rule, tests, adrPath }) {
      const { id, documents } = parseRule(rule, "rule.yml");
      if (refusal) return { id, reason: refusal };
      const name = documents[0].rule.pattern.replace("()", "");
      const proposal = proposalOf(name, { id, rule, tests, adrPath, hits: await hitsOf(rule) });
      // A rule's file does not hold the words that mining found for it.
      return { ...proposal, candidate: { ...proposal.candidate, title: id, problem: id } };
    },
  };
}

/** A run's setting against the stand-in, by default on a fresh checkout of its default branch. */
export async function runOn(
  hub,
  { workspace = checkout(hub, undefined, 0), token, log = silentLog, cache = noCache, dryRun } = {},
) {
  return openRun(hub.connect(token), await openRepository(workspace), { log, cache, dryRun });
}

export const textOf = (notes) => notes.map(({ text }) => text).join("\n");

/** One run of the bot. */
export async function botRun(hub, options = {}) {
  const run = await runOn(hub, options);
  const outcome = await runBot(run, minerOf(run.checkout.tree, options), options);
  return { ...outcome, text: textOf(outcome.notes) };
}

/** One run that answers the commands. */
export async function commandRun(hub, { also, revise, ...options }) {
  const run = await runOn(hub, options);
  return answerCommands(run, { reprove: minerOf(run.checkout.tree, options).reprove, revise }, also);
}
