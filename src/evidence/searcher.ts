import { freeTrees } from "../engine/engine.ts";
import { digestOf } from "../files/memo.ts";
import { elideLines, offsetsIn } from "../history/elide.ts";
import { isTouched, type Run } from "../history/runs.ts";
import { inLanes } from "../lanes.ts";
import { isComponent } from "../lang/components.ts";
import { dialectOfSource } from "../lang/languages.ts";
import { isAddress } from "../lang/names.ts";
import { syntaxOfPath } from "../lang/syntaxes.ts";
import { covers } from "../rule/coverage.ts";
import { withDocuments } from "../rule/documents.ts";
import type { Rule, RuleDocument } from "../rule/rule.ts";
import { filtersOf, isTyped } from "../rule/where.ts";
import { findingsInAll } from "../scan/batch.ts";
import type { Finding } from "../scan/finding.ts";
import { targetsOf } from "../scan/resolve-targets.ts";
import { type Scanner, scannerOf } from "../scan/scanner.ts";
import { keptByTypes } from "../scan/where.ts";
import type { Types } from "../types/types.ts";
import type { Focus } from "./focus.ts";
import type { Head } from "./snapshot.ts";
import { typesAt } from "./types.ts";

/** A finding, as far as a proof needs it. */
export interface Match {
  line: number;
  endLine: number;
  fingerprint: string;
  /** Its code, unless that is long. */
  code: string;
  suppressed: boolean;
  /** What the rule's fix would write. */
  fix?: string;
}

export interface Hit extends Match {
  path: string;
}

interface Narrowed {
  text: string;
  mayMatch: boolean;
  /** The lines of the functions that were left out though they may have a match. */
  unseen: [from: number, to: number][];
}

const LONGEST_CODE = 300;

/** The trees of whole files are large, and each thread keeps the memory that it once needed. */
const CHECKED_AT_ONCE = 3;

/** Runs one rule on many versions of files. */
export class Searcher {
  /** Names all that a match depends on besides the file. */
  readonly digest: string;
  readonly focus: Focus;
  /** Whether a match depends on the declarations of other files too. */
  readonly isTyped: boolean;
  readonly #rule: Rule;
  readonly #covers: ((path: string) => boolean)[];
  readonly #covered = new Map<string, boolean>();
  #scanner: Scanner | undefined;
  #last: Promise<unknown> = Promise.resolve();
  readonly #batches = new Map<RuleDocument, { texts: string[]; results: Promise<Finding[][]> }>();

  constructor(rule: Rule, focus: Focus) {
    this.#rule = withDocuments({ rule }, (each) => ({ ...each, severity: "hint" })).rule;
    this.isTyped = rule.documents.some(isTyped);
    this.focus = focus;
    this.#covers = rule.documents.map(covers);
    this.digest = digestOf([
      focus.isLocal,
      rule.documents.map(filtersOf),
      rule.documents.map(({ dialect, metadata, rule, utils, constraints, transform, fix, rewriters }) => [
        ...[dialect.name, metadata?.suppressible, metadata?.resolve],
        ...[rule, utils, constraints, transform, fix, rewriters],
      ]),
    ]);
  }

  covers(path: string): boolean {
    const isCovered = this.#covered.get(path) ?? this.#covers.some((test) => test(path));
    this.#covered.set(path, isCovered);
    return isCovered;
  }

  /**
   * What has to be parsed of a text, and whether that may have a match at all. With `runs`, only the matches in the
   * functions that they touch are wanted.
   */
  narrowed(path: string, text: string, runs?: readonly Run[]): Narrowed {
    const [syntax, { mayHold, isLocal }] = [syntaxOfPath(path), this.focus];
    if (!syntax || !mayHold) return { text, mayMatch: true, unseen: [] };
    const unseen: Narrowed["unseen"] = [];
    const lines = elideLines(syntax, text, (from, to, code) => {
      const isWanted = !runs || isTouched(runs, from, to);
      if (!isWanted && isLocal) unseen.push([from, to]);
      return isWanted && mayHold(code);
    });
    const isKept = ([line, count]: Run): boolean =>
      lines.slice(Math.max(line - 2, 0), line + count).some(Boolean);
    const part = lines.join("\n");
    return { text: isLocal ? part : text, unseen, mayMatch: (runs?.some(isKept) ?? true) && mayHold(part) };
  }

  /**
   * What stock ast-grep finds and `metadata.where` keeps: names are taken as they are spelt, and no comment suppresses anything.
   * Without `types` it keeps all. Those are read from the `whole` file, of which the text may be what `narrowed` left.
   */
  async matchesIn(
    path: string,
    text: string,
    types?: Types,
    whole = text,
    isWanted: (finding: Finding) => boolean = () => true,
  ): Promise<Match[]> {
    const { documents } = this.#rule;
    const document =
      documents.find(({ dialect }) => dialect === dialectOfSource(path)) ??
      (isComponent(path) ? documents.find((each) => covers(each)(path)) : undefined);
    const isPossible =
      document && this.focus.hasMatch(text) && this.focus.hasAll(text) && this.focus.fitsAll(text);
    if (!isPossible) return [];
    const found = (await this.#inTurn(document, text)).filter(isWanted);
    if (!types || !this.isTyped || found.length === 0) return matchesOf(found, text);
    const placed = offsetsIn(whole, text);
    const carried = found.map(({ subjects = {}, ...finding }): Finding => {
      const spans = Object.entries(subjects).map(([name, own]) => [
        name,
        own.map(({ start, end }) => ({ start: placed(start), end: placed(end) })),
      ]);
      return { ...finding, path, subjects: Object.fromEntries(spans) };
    });
    return matchesOf(await keptByTypes(carried, () => whole, types), text);
  }

  /** Texts that arrive while the engine is busy are searched together, which is much faster. */
  #inTurn(document: RuleDocument, text: string): Promise<Finding[]> {
    let batch = this.#batches.get(document);
    if (!batch) {
      const texts: string[] = [];
      const results = this.#last.then(async () => {
        await freeTrees();
        this.#batches.delete(document);
        return findingsInAll(
          this.#rule.id,
          { ...document, metadata: { where: document.metadata?.where } },
          texts,
        );
      });
      batch = { texts, results };
      this.#batches.set(document, batch);
      this.#last = results;
    }
    const index = batch.texts.push(text) - 1;
    return batch.results.then((results) => results[index] ?? []);
  }

  /** The matches in today's production code, sorted by path. It parses only the functions that may have one. */
  async estimate(head: Head): Promise<Hit[]> {
    const { tree, sources, memo } = head;
    // Names are taken as they are spelt, but a file that never names the package means another of that name.
    const [{ dialect, metadata }] = this.#rule.documents;
    const homes = targetsOf(dialect, metadata).map(({ module = "" }) => (isAddress(module) ? module : ""));
    const isAtHome = (text: string): boolean =>
      homes.length === 0 || homes.some((home) => text.includes(home));
    const files = [...sources].filter(
      ([path, text]) =>
        this.covers(path) && this.focus.hasMatch(text) && this.focus.hasAll(text) && isAtHome(text),
    );
    const found = await inLanes(files, async ([path, text]) => {
      const key = [this.digest, "estimate", path, this.isTyped ? tree.commit : tree.blobs.get(path)];
      const matches = await memo.recall(key, () => {
        const own = this.narrowed(path, text);
        return own.mayMatch ? this.matchesIn(path, own.text, typesAt(head), text) : [];
      });
      return matches.map((match) => ({ path, ...match }));
    });
    return found.flat();
  }

  /** Exactly what `check` would find today, sorted by path. */
  async check(head: Head): Promise<Hit[]> {
    const { tree, sources, memo, textOf } = head;
    this.#scanner ??= scannerOf([this.#rule], [], memo);
    const scanner = this.#scanner;
    const isAsSpelt = !this.#rule.documents.some(({ metadata }) => metadata?.resolve);
    const found = await inLanes(
      (await tree.paths()).filter(scanner.covers),
      async (path): Promise<Hit[]> => {
        const blob = tree.blobs.get(path) ?? "";
        // `sources` has only what is mined of a file.
        const text = (!isComponent(path) && sources.get(path)) || (await textOf(blob));
        if (text === undefined || !(isAsSpelt ? this.focus.hasAll(text) : scanner.mayFind(path, text)))
          return [];
        const matches = await memo.recall(
          [this.digest, this.#rule.id, path, this.isTyped ? tree.commit : blob],
          async () => {
            if (isAsSpelt && !this.focus.fitsAll(text)) return [];
            await freeTrees();
            return matchesOf((await scanner.scanText(path, text, typesAt(head))).findings, text);
          },
        );
        return matches.map((match) => ({ path, ...match }));
      },
      CHECKED_AT_ONCE,
    );
    return found.flat();
  }
}

const matchesOf = (findings: readonly Finding[], text: string): Match[] =>
  findings.map(({ line, endLine, offset, endOffset, fingerprint, suppressed, fix }) => {
    const code = endOffset - offset > LONGEST_CODE ? "" : text.slice(offset, endOffset);
    return { line, endLine, fingerprint, code, suppressed, fix: fix?.text };
  });
