import { basename } from "node:path";
import { isDocument } from "../adr/markup/names.ts";
import { isReadable, readAdr } from "../adr/read.ts";
import type { Status } from "../adr/status.ts";
import type { Project } from "../check/project.ts";
import { sourceOf, type Why } from "../evidence/why.ts";
import { readText, type Tree } from "../files/tree.ts";
import { addressOf } from "../gate/pull.ts";
import { originOf } from "../git/remote.ts";
import type { CommitTree } from "../git/trees.ts";
import { shorten } from "../github/text.ts";
import { dialectOfPath, languageOf } from "../lang/languages.ts";
import type { Mined } from "../mine/miner.ts";
import type { Proposal } from "../mine/proposal.ts";
import type { Proof } from "../prove/proof.ts";
import type { Candidate, Mention, Place, Rejection } from "../rule/candidate.ts";
import { rulePath } from "../rule/paths.ts";
import type { Rule, Severity } from "../rule/rule.ts";
import { severityOf } from "../rule/rule.ts";
import type { Health } from "../upkeep/health.ts";
import { type Dated, datedOf, landingsOf } from "../upkeep/landings.ts";
import { type Need, needOf } from "../upkeep/need.ts";
import { wordingOf } from "../upkeep/wording.ts";

const LINE_LENGTH = 200;

/** A line of today's code, with its text. */
export interface Site extends Place {
  code: string;
}

export interface AdrEntry {
  path: string;
  status: Status | null;
  /** Null where the file is missing, or is not text of at most 512 KiB. */
  text: string | null;
}

interface Entry {
  id: string;
  language: string;
  /** The language as people call it. One rule serves TypeScript and JavaScript, so its files decide. */
  languageTitle: string;
  severity: Severity;
  message: string;
  /** The YAML of its file. */
  rule: string;
}

export interface ProposalEntry
  extends Entry,
    Pick<Candidate, "source" | "nature" | "title" | "problem" | "blindSpots">,
    Pick<Proposal, "recommended" | "decision" | "pitch">,
    Pick<Proof, "backtest" | "forecast" | "conforming" | "timeline" | "fixes" | "misses"> {
  why: (Why & { source: string }) | null;
  hits: Site[];
  mentions: Mention[];
  adr: AdrEntry;
}

export interface RuleEntry extends Entry, Pick<Health, "burnDown" | "fixed" | "suppressions"> {
  /** Null while the rule is not committed. */
  installed: Dated | null;
  complete: boolean;
  findings: (Health["findings"][number] & Site)[];
  /** The amendment that its record calls for. */
  need: { kind: Need["kind"]; title: string; reason: string } | null;
  adr: AdrEntry | null;
}

/** All that the page shows, and what `report --json` prints. */
export interface ReportData {
  name: string;
  /** The repository's address on GitHub, where it has one. */
  url: string | null;
  head: string;
  date: string;
  partial: boolean;
  summary: string;
  notes: string[];
  proposals: ProposalEntry[];
  themes: NonNullable<Mined["themes"]>;
  rules: RuleEntry[];
  rejected: Rejection[];
}

export interface Findings {
  mined: Mined;
  healths: readonly Health[];
  /** Rule id → what it was about and is no longer there. */
  gone: ReadonlyMap<string, string[]>;
}

export async function reportData(
  project: Project,
  head: CommitTree,
  { mined, healths, gone }: Findings,
): Promise<ReportData> {
  const [last] = await landingsOf(project.repository, head.commit, { limit: 1 });
  const rules: RuleEntry[] = [];
  for (const health of healths) {
    const need = needOf(health, gone.get(health.rule.id) ?? [], project.config.upkeep);
    rules.push(await ruleEntry(project, head, health, need));
  }
  const { partial, summary, notes = [], themes = [], rejected } = mined;
  const home = await homeOf(project);
  return {
    ...home,
    head: head.commit,
    date: last?.date ?? "",
    partial,
    summary,
    notes,
    proposals: mined.proposals.map(proposalEntry),
    themes,
    rules,
    rejected,
  };
}

/** The address leaves out the remote's user and password. Only GitHub's layout of links is known. */
async function homeOf({ repository }: Project): Promise<Pick<ReportData, "name" | "url">> {
  const address = addressOf((await originOf(repository)) ?? "");
  const [, host, name] = /^([\w-][\w.-]*)\/([\w.-]+\/[\w.-]+)$/.exec(address) ?? [];
  if (!name) return { name: basename(repository.root).replace(/(?<=.)\.git$/, ""), url: null };
  const isGitHub = host === "github.com" || host === addressOf(process.env.GITHUB_SERVER_URL ?? "");
  return { name, url: isGitHub ? `https://${address}` : null };
}

function entryOf(rule: Rule, text: string, paths: readonly string[]): Entry {
  const [{ dialect, message }] = rule.documents;
  const language = languageOf(dialect);
  const used = new Set(paths.map(dialectOfPath));
  const own = language.dialects.filter((each) => used.has(each));
  const titles = (own.length > 0 ? own : [dialect]).map(({ title = language.title }) => title);
  return {
    id: rule.id,
    language: language.id,
    languageTitle: [...new Set(titles)].join(" and "),
    severity: severityOf(rule),
    message,
    rule: text,
  };
}

function proposalEntry({
  candidate,
  proof,
  recommended,
  decision,
  why,
  pitch,
  files,
}: Proposal): ProposalEntry {
  const { source, nature, title, problem, blindSpots, mentions = [] } = candidate;
  const { backtest, forecast, conforming, timeline, fixes, misses } = proof;
  return {
    ...entryOf(
      candidate.rule,
      files.rule.content,
      [...fixes, ...proof.hits].map(({ path }) => path),
    ),
    ...{ source, nature, recommended, title, decision, problem, blindSpots, mentions },
    why: why ? { ...why, source: sourceOf(why) } : null,
    ...{ backtest, forecast, conforming, timeline, fixes, misses, pitch },
    hits: [...pitch.live, ...pitch.side],
    adr: { path: files.adr.path, status: "proposed", text: files.adr.content },
  };
}

async function ruleEntry(
  project: Project,
  head: Tree,
  health: Health,
  need: Need | undefined,
): Promise<RuleEntry> {
  const { rule, versions, burnDown, fixed, suppressions } = health;
  const wording = need && wordingOf(need, health);
  return {
    ...entryOf(rule, (await readText(project.tree, rule.path ?? rulePath(rule.id))) ?? "", health.covered),
    installed: versions[0] ? datedOf(versions[0]) : null,
    complete: health.isComplete,
    ...{ burnDown, fixed, suppressions },
    findings: await withCode(head, health.findings),
    need: need && wording ? { kind: need.kind, title: wording.title, reason: wording.reason } : null,
    adr: health.adr ? await adrEntry(project, health.adr) : null,
  };
}

/** A rule names its ADR's path itself, so only a listed document is read: never a secret that git ignores. */
async function adrEntry({ tree, config }: Project, path: string): Promise<AdrEntry> {
  const isListed = isDocument(path) && (await tree.paths()).includes(path);
  const text = isListed ? await readText(tree, path) : undefined;
  if (text === undefined || !isReadable(text)) return { path, status: null, text: null };
  return { path, status: readAdr(text, path, config.adr).status ?? null, text };
}

async function withCode<One extends Place>(tree: Tree, places: readonly One[]): Promise<(One & Site)[]> {
  const sites: (One & Site)[] = [];
  let lines: string[] = [];
  for (const place of places) {
    if (place.path !== sites.at(-1)?.path) lines = ((await readText(tree, place.path)) ?? "").split("\n");
    sites.push({ ...place, code: shorten((lines[place.line - 1] ?? "").trim(), LINE_LENGTH) });
  }
  return sites;
}
