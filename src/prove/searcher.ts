import { freeTrees } from "../engine/engine.ts";
import type { Snapshot } from "../evidence/snapshot.ts";
import { digestOf } from "../files/memo.ts";
import { dialectOfPath } from "../lang/languages.ts";
import { syntaxOfPath } from "../lang/syntaxes.ts";
import type { Rule, RuleDocument } from "../rule/rule.ts";
import { findingsInAll } from "../scan/batch.ts";
import type { Finding } from "../scan/finding.ts";
import { type Scanner, scannerOf } from "../scan/scanner.ts";
import { elide } from "./elide.ts";
import { type Focus, testIn } from "./focus.ts";
import { inLanes, LANES } from "./lanes.ts";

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

/** The rule is too slow to be run on every pull request. */
export class TooSlow extends Error {}

const MAX_SECONDS = 120;
const LONGEST_CODE = 300;
/** Runs one rule on many versions of files. */
export class Searcher {
  /** Names all that a match depends on besides the file. */
  readonly digest: string;
  readonly focus: Focus;
  readonly #rule: Rule;
  #scanner: Scanner | undefined;
  #spent = 0;
  #last: Promise<unknown> = Promise.resolve();
  readonly #batches = new Map<RuleDocument, { texts: string[]; results: Promise<Finding[][]> }>();

  constructor(rule: Rule, focus: Focus) {
    const [first, ...others] = rule.documents.map((each) => ({ ...each, severity: "hint" as const }));
    this.#rule = { ...rule, documents: first ? [first, ...others] : rule.documents };
    this.focus = focus;
    this.digest = digestOf([
      focus.isLocal,
      focus.words,
      rule.documents.map(({ metadata }) => metadata?.suppressible),
      this.#rule.documents.map(({ dialect, metadata: _, message: __, note: ___, ...rest }) => [
        dialect.name,
        rest,
      ]),
    ]);
  }

  get scanner(): Scanner {
    this.#scanner ??= scannerOf([this.#rule]);
    return this.#scanner;
  }

  /** The text without the functions that cannot match, or that `isWanted` refuses by their lines. */
  narrowed(path: string, text: string, isWanted: (from: number, to: number) => boolean = () => true): string {
    const syntax = syntaxOfPath(path);
    if (!syntax || !this.focus.isLocal) return text;
    const test = testIn(this.focus, syntax, text, path);
    return elide(syntax, text, (from, to, code) => isWanted(from, to) && test(code()));
  }

  async matchesIn(path: string, text: string): Promise<Match[]> {
    const document = this.#rule.documents.find(({ dialect }) => dialect === dialectOfPath(path));
    // Only the scanner knows pages with scripts, and comments that suppress.
    const isPlain = document && !text.includes(this.#rule.id) && !/nolint(?!:\w)|ast-grep-ignore/.test(text);
    const findings = isPlain
      ? await this.#inTurn(document, text)
      : (await this.#timed(() => this.scanner.scanText(path, text), LANES)).findings;
    const lines = findings.length > 0 ? text.split("\n") : [];
    return findings.map(({ line, endLine, column, endColumn, fingerprint, suppressed, fix }) => {
      const whole = endLine - line > 20 ? "" : lines.slice(line - 1, endLine).join("\n");
      const code = whole.slice(column - 1, whole.length - (lines[endLine - 1]?.length ?? 0) + endColumn - 1);
      return {
        line,
        endLine,
        fingerprint,
        code: code.length > LONGEST_CODE ? "" : code,
        suppressed,
        fix: fix?.text,
      };
    });
  }

  /** Texts that arrive while the engine is busy are searched together, which is much faster. */
  #inTurn(document: RuleDocument, text: string): Promise<Finding[]> {
    let batch = this.#batches.get(document);
    if (!batch) {
      const texts: string[] = [];
      const results = this.#last.then(async () => {
        await freeTrees();
        this.#batches.delete(document);
        return this.#timed(() => findingsInAll(this.#rule.id, document, texts), 1);
      });
      batch = { texts, results };
      this.#batches.set(document, batch);
      this.#last = results;
    }
    const index = batch.texts.push(text) - 1;
    return batch.results.then((results) => results[index] ?? []);
  }

  /** `atOnce` is how many such searches may be sharing the time. */
  async #timed<Result>(search: () => Promise<Result>, atOnce: number): Promise<Result> {
    const started = performance.now();
    const result = await search();
    this.#spent += (performance.now() - started) / 1000 / atOnce;
    if (this.#spent > MAX_SECONDS)
      throw new TooSlow(`The rule takes more than ${MAX_SECONDS} seconds. Give it a narrower pattern.`);
    return result;
  }

  /** Every match in today's files, sorted by path. */
  async today({ tree, sources, memo, textOf }: Snapshot): Promise<Hit[]> {
    const paths = (await tree.paths()).filter(this.scanner.covers);
    const found = await inLanes(paths, async (path): Promise<Hit[]> => {
      const blob = tree.blobs.get(path) ?? "";
      const known = sources.get(path);
      if (known !== undefined && !this.focus.test(known)) return [];
      const matches = await memo.recall([this.digest, path, blob], async () => {
        const text = known ?? (await textOf(blob));
        return text !== undefined && this.focus.test(text)
          ? this.matchesIn(path, this.narrowed(path, text))
          : [];
      });
      return matches.map((match) => ({ path, ...match }));
    });
    return found.flat();
  }
}
