import { Failure } from "../../failure.ts";
import { exceptionsFor } from "../../learn/allow.ts";
import type { Miner } from "../../mine/miner.ts";
import type { Proposal } from "../../mine/proposal.ts";
import type { Rejection } from "../../rule/candidate.ts";
import { withIgnored, withSeverity } from "../../rule/edit.ts";
import { globTest } from "../../rule/glob.ts";
import { parseFixtures, parseRule } from "../../rule/read.ts";
import { assertCompiles } from "../../scan/compile.ts";
import type { Pending } from "../pending.ts";
import { type Narrowed, narrow, type Texts } from "./narrow.ts";
import type { Change } from "./parse.ts";

export interface Tools {
  reprove: Miner["reprove"];
  /** Absent where no model is set up. */
  revise?(request: Texts & { wish: string }): Promise<Texts | Rejection>;
}

export interface Changed extends Texts {
  /** The proof of the new texts, and that of the old ones if they still held. */
  after: Proposal;
  before?: Proposal;
  /** What was changed, a sentence each. Code stands in backticks. */
  sentences: string[];
  /** The false reports that are now allowed. */
  allowed: Narrowed["allowed"][];
}

interface Edit {
  texts: Texts;
  sentence: string;
  allowed?: Narrowed["allowed"];
}

interface Setting extends Pick<Tools, "revise"> {
  pending: Pending;
  paths: readonly string[];
  prove(texts: Texts): Promise<Proposal | Rejection>;
}

/** Makes all of the changes, or throws a failure that says why not. Nothing where all is so already. */
export async function makeChanges(
  changes: readonly Change[],
  pending: Pending,
  paths: readonly string[],
  { reprove, revise }: Tools,
): Promise<Changed | undefined> {
  const { rule, tests, adr } = pending.files;
  const proofs = new Map<string, Promise<Proposal | Rejection>>();
  const prove = (texts: Texts): Promise<Proposal | Rejection> => {
    const key = JSON.stringify(texts);
    const proof = proofs.get(key) ?? reprove({ ...texts, adrPath: adr.path });
    proofs.set(key, proof);
    return proof;
  };
  const old = { rule: rule.content, tests: tests.content };
  const edits: Edit[] = [];
  for (const change of changes) {
    const edit = await editFor(change, edits.at(-1)?.texts ?? old, { pending, paths, prove, revise });
    if (edit) edits.push(edit);
  }
  const texts = edits.at(-1)?.texts;
  if (!texts) return undefined;
  const after = await prove(texts);
  if ("reason" in after) throw new Failure(`With this change the rule fails its proof. ${after.reason}`);
  const before = await prove(old);
  return {
    ...texts,
    after,
    before: "reason" in before ? undefined : before,
    sentences: edits.map(({ sentence }) => sentence),
    allowed: edits.flatMap(({ allowed }) => allowed ?? []),
  };
}

async function editFor(change: Change, texts: Texts, setting: Setting): Promise<Edit | undefined> {
  const parsed = parseRule(texts.rule, setting.pending.files.rule.path);
  const { documents } = parsed;
  if (change.name === "allow") return allow(change.code, texts, setting);
  if (change.name === "revise") return revised(change.wish, texts, setting);
  if (change.name === "severity") {
    if (documents.every(({ severity }) => severity === change.level)) return undefined;
    const rule = withSeverity(texts.rule, parsed, change.level);
    return { texts: { ...texts, rule }, sentence: `The rule's severity is now ${change.level}.` };
  }
  const folder = `${change.glob.replace(/\/+$/, "")}/`;
  const isFolder = change.glob === folder || setting.paths.some((path) => path.startsWith(folder));
  const glob = isFolder ? `${folder}**` : change.glob;
  if (documents.every(({ ignores }) => ignores?.includes(glob))) return undefined;
  const remark = setting.paths.some(globTest(glob)) ? "" : ", which no file matches yet";
  const rule = withIgnored(texts.rule, parsed, glob);
  return { texts: { ...texts, rule }, sentence: `The rule does not apply to \`${glob}\`${remark}.` };
}

async function allow(code: string, texts: Texts, { pending: { files }, prove }: Setting): Promise<Edit> {
  const rule = parseRule(texts.rule, files.rule.path);
  assertCompiles(rule);
  const exceptions = exceptionsFor(rule, parseFixtures(texts.tests, files.tests.path), code);
  const narrowed = "reason" in exceptions ? exceptions : await narrow(texts, rule, exceptions, prove);
  if ("reason" in narrowed) throw new Failure(narrowed.reason);
  return narrowed;
}

async function revised(wish: string, texts: Texts, { pending, revise }: Setting): Promise<Edit | undefined> {
  if (!revise) {
    throw new Failure(
      "`revise` needs a model. Set the repository's variable `LINTER_MINER_MODEL`, or push the change.",
    );
  }
  const result = await revise({ ...texts, wish });
  if ("reason" in result) throw new Failure(result.reason);
  if (parseRule(result.rule, pending.files.rule.path).id !== pending.id) {
    throw new Failure("The model gave the rule another id. Ask again, or push the change.");
  }
  if (result.rule === texts.rule && result.tests === texts.tests) return undefined;
  const request = wish.replace(/\s+/g, " ").slice(0, 200);
  return {
    texts: { rule: result.rule, tests: result.tests },
    sentence: `A model revised the rule on this request: "${request}".`,
  };
}
