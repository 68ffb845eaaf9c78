import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { groupBy } from "../src/group.ts";
import type { Language } from "../src/lang/language.ts";
import { languages } from "../src/lang/languages.ts";
import type { Ranked } from "../src/mine/select.ts";
import { onceEach } from "../src/once.ts";
import { formatRule } from "../src/rule/write.ts";
import { entriesOf } from "../src/sources/catalogue/entries.ts";
import type { Corpus, Pin } from "./clones.ts";
import { futureOf, type Verdict } from "./future.ts";
import { type Labelled, labelOf, packetOf } from "./labels.ts";
import { namedValues, proposalsAt, readCorpus } from "./mining.ts";
import { shareOf, table } from "./run.ts";

/** One proposal, with what a reader or the future made of it. */
export interface Sample {
  repo: string;
  title: string;
  /** By the feature's name. */
  values: Record<string, number>;
  recommended: boolean;
  /** How many commits fixed it. */
  fixes: number;
  /** The length of its rule's first document, without what the last proof adds. */
  lines: number;
  /** It is a catalogue entry that was written with this repository in view. */
  wasInView: boolean;
  labelled?: Labelled;
  verdict?: Verdict;
}

export const repositories = (set: "fit" | "aside"): Pin[] =>
  readCorpus<Record<string, Pin[]>>("repositories")[set] ?? [];

const catalogueOf = onceEach((language: Language) => entriesOf(language));

/** The authors of these entries, or of all, read the hits in the first so many repositories of the fit. */
interface InView {
  first: number;
  entries?: string[];
}

function wasInView(repo: string, id: string): boolean {
  const { fit, inView } = readCorpus<{ fit: Pin[]; inView: InView[] }>("repositories");
  const entry = languages.flatMap(catalogueOf).find(({ rule }) => rule.id === id);
  const wasRead = ({ first, entries }: InView): boolean =>
    (entries?.includes(id) ?? true) && fit.slice(0, first).some((pin) => pin.repo === repo);
  return entry !== undefined && (entry.publicFix.repo === repo || inView.some(wasRead));
}

const sampleOf = ({ repo }: Pin, { candidate, proof, rank, recommended }: Ranked): Sample => ({
  ...{ repo, recommended, title: candidate.title, fixes: proof.fixes.length },
  wasInView: wasInView(repo, candidate.rule.id),
  values: namedValues(rank.values),
  lines: formatRule({ ...candidate.rule, documents: [candidate.rule.documents[0]] }).split("\n").length,
});

/** Today's first proposals. With `out`, those that have no label yet are written there for a reader. */
export async function samplesOfToday(corpus: Corpus, pin: Pin, max: number, out?: string): Promise<Sample[]> {
  const { chosen, snapshot } = await proposalsAt(corpus, pin, max, { isBrief: true });
  const unread = chosen
    .filter((each) => !labelOf(pin, each))
    .sort((a, b) => (a.candidate.title < b.candidate.title ? -1 : 1));
  if (out && unread.length > 0) {
    const packets = await Promise.all(unread.map((each) => packetOf(each, snapshot)));
    writeFileSync(
      join(out, `${pin.repo.replace("/", "+")}.md`),
      `# ${pin.repo} at ${pin.commit}\n\n${packets.join("\n\n")}\n`,
    );
  }
  return chosen.map((each) => ({ ...sampleOf(pin, each), labelled: labelOf(pin, each) }));
}

export const samplesOfThePast = async (corpus: Corpus, pin: Pin): Promise<Sample[]> =>
  (await futureOf(corpus, pin)).map((each) => ({ ...sampleOf(pin, each), verdict: each.verdict }));

const TOP = 5;
const FIRSTS = 12;

/** The ranking on the repositories that were set aside, beside an order by the count of fixes alone. */
export function rankingReport(
  today: readonly Sample[],
  past: readonly Sample[],
  pins: readonly Pin[],
): string {
  const ranked = (own: readonly Sample[]): Sample[] =>
    own.slice(0, TOP).filter(({ recommended }) => recommended);
  const counted = (own: readonly Sample[]): Sample[] =>
    own.toSorted((a, b) => b.fixes - a.fixes).slice(0, TOP);
  const each = (samples: readonly Sample[], order: typeof ranked): Sample[] =>
    [...groupBy(samples, ({ repo }) => repo).values()].flatMap(order);
  const isValuable = (sample?: Sample): boolean => sample?.labelled?.label === "MERGE-VALUABLE";
  const firstOf = ({ repo }: Pin, order: typeof ranked): Sample | undefined =>
    order(today.filter((sample) => sample.repo === repo))[0];
  const row = (title: string, results: (order: typeof ranked) => boolean[]): string[] => [
    title,
    shareOf(results(ranked)),
    shareOf(results(counted)),
  ];
  const twelve = pins.slice(0, FIRSTS);
  return [
    table(
      ["Measure", "Recommended", "By the count of fixes"],
      [
        row("The first proposal is valuable", (order) =>
          twelve.map((pin) => isValuable(firstOf(pin, order))),
        ),
        row("Top five that are valuable", (order) => each(today, order).map(isValuable)),
        row("Top five of three years ago: borne out", (order) =>
          each(past, order).map(({ verdict }) => verdict === "borne out"),
        ),
        row("The same: contradicted", (order) =>
          each(past, order).map(({ verdict }) => verdict === "contradicted"),
        ),
        row("`why` says what goes wrong", (order) =>
          each(today, order).map(({ labelled }) => labelled?.why === true),
        ),
        row("Without a label, and so counted as misses", (order) =>
          each(today, order).map(({ labelled }) => !labelled),
        ),
      ],
    ),
    table(
      ["Repository", "First recommended proposal", "Label"],
      twelve.map((pin) => [
        pin.repo,
        firstOf(pin, ranked)?.title.replaceAll("|", "\\|") ?? "none",
        firstOf(pin, ranked)?.labelled?.label ?? "",
      ]),
    ),
  ].join("\n\n");
}
