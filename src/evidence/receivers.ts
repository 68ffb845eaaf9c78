import { type Anchor, anchorClause, isMethod, lastName } from "../facts/anchor.ts";
import { inDialect } from "../facts/dialect.ts";
import { hasWord } from "../facts/nearby.ts";
import { groupBy } from "../group.ts";
import { elideLines, offsetsIn } from "../history/elide.ts";
import { isComponent } from "../lang/components.ts";
import type { Syntax } from "../lang/syntax.ts";
import { typings } from "../lang/typings.ts";
import { tellingEdits } from "../learn/candidate.ts";
import { widest } from "../learn/hypothesis.ts";
import { weightOf } from "../learn/ladder.ts";
import type { Mistake } from "../learn/mistakes.ts";
import { forReceiver, RECEIVER, type ReceiverType } from "../learn/receiver.ts";
import type { SiteIndex } from "../learn/sites.ts";
import type { Place } from "../rule/candidate.ts";
import type { RuleDocument } from "../rule/rule.ts";
import { findingsIn } from "../scan/matches.ts";
import { piecesOf } from "../scan/pieces.ts";
import type { TypeName } from "../types/inquiry.ts";
import type { Head } from "./snapshot.ts";
import { typesAt } from "./types.ts";

/** A mistake that holds for one type of receiver, and today's sites of that type. */
export interface Typed {
  type: ReceiverType;
  index: SiteIndex;
}

/** Types cost far more than facts, so only the best supported mistakes get them, and only some files are read. */
const MOST_MISTAKES = 8;
const SAMPLED_FILES = 6;
const MOST_FILES = 30;

/** The types that a receiver counts as, its own first. None where it is unknown. */
type Names = TypeName[];

const keyOf = ({ name, path, spellings }: TypeName): string => `${name} ${path ?? spellings[0]}`;

/** A line of the file → the receiver of the method's call there. An old text is read among today's other files. */
async function receiversIn(
  head: Head,
  syntax: Syntax,
  anchor: Anchor,
  path: string,
  blob = "",
): Promise<(line: number) => Names> {
  const calls = await head.memo.recall(["receivers", anchor.name, path, blob, head.tree.commit], async () => {
    const source = (await head.textOf(blob)) ?? "";
    const name = lastName(anchor.name);
    const part = isComponent(path)
      ? source
      : elideLines(syntax, source, (_, __, code) => hasWord(code, name)).join("\n");
    const findings = (await piecesOf(path, part)).flatMap(({ root, dialect }) => {
      const plain: RuleDocument = {
        id: "",
        dialect,
        severity: "hint",
        message: "",
        rule: inDialect(dialect, anchorClause(syntax, [anchor])),
      };
      return findingsIn({ path, source: part, root }, "", forReceiver(plain, syntax, anchor, [RECEIVER]));
    });
    const placed = offsetsIn(source, part);
    const sites = findings.flatMap(({ line, endLine, subjects }) =>
      (subjects?.[RECEIVER] ?? []).map(({ start, end }) => ({
        line,
        endLine,
        span: { start: placed(start), end: placed(end) },
      })),
    );
    const text = { path, source, language: syntax.language };
    return typesAt(head).about(text, {
      spans: sites.map(({ span }) => span),
      items: sites,
      key: "receivers",
      answer: ({ line, endLine, span }, ask) => ({
        line,
        endLine,
        names: sharedBy(ask(span, (inquiry) => inquiry.types()) ?? []),
      }),
    });
  });
  // The engine lists a call before those within it.
  return (line) => calls.findLast((call) => call.line <= line && line <= call.endLine)?.names ?? [];
}

const sharedBy = ([first = [], ...others]: readonly Names[]): Names =>
  first.filter((type) => others.every((names) => names.some((other) => keyOf(other) === keyOf(type))));

async function typedOf(
  mistake: Mistake,
  syntax: Syntax,
  index: SiteIndex,
  head: Head,
): Promise<Typed | undefined> {
  const { anchors, demand } = mistake;
  const [anchor] = anchors;
  const fixed: Names[] = [];
  for (const { change, edit } of tellingEdits(widest(mistake))) {
    fixed.push(
      (await receiversIn(head, syntax, anchor, change.oldPath ?? change.path, change.before))(edit.line),
    );
    if (sharedBy(fixed).length === 0) return undefined;
  }
  // A built-in type is too seldom declared for a rule to go by it.
  const type = sharedBy(fixed).find(
    ({ name, path, spellings }) => /^\w+$/.test(name) && (path || (spellings[0]?.length ?? 0) > 1),
  );
  if (!type) return undefined;

  const read = async (places: readonly Place[], most: number): Promise<(Place & { names: Names })[]> => {
    const sites = [];
    for (const [path, own] of [...groupBy(places, (place) => place.path)].slice(0, most)) {
      const namesAt = await receiversIn(head, syntax, anchor, path, head.tree.blobs.get(path));
      sites.push(...own.map((place) => ({ ...place, names: namesAt(place.line) })));
    }
    return sites;
  };
  const isOfType = ({ names }: { names: Names }): boolean =>
    names.some((each) => keyOf(each) === keyOf(type));
  const isOther = (site: { names: Names }): boolean => site.names.length > 0 && !isOfType(site);
  const table = index.tableOf(anchors);
  const all = table.under();
  const having = demand.form === "ban" ? all : table.having(demand.fact);
  const wrong = demand.form === "omission" ? all.without(having) : having;
  const hits = await read(table.placesOf(wrong), SAMPLED_FILES);
  const others = hits.filter(isOther);
  const [other] = others[0]?.names ?? [];
  // The type must spare more hits than it hides, and the other types must not keep the same habit.
  if (!other || others.length < hits.filter(({ names }) => names.length === 0).length) return undefined;
  const obeying = demand.form === "omission" ? await read(table.placesOf(having), SAMPLED_FILES) : [];
  if (obeying.filter(isOther).length >= others.length) return undefined;

  // This is an estimate, and the proof runs the rule. A file that names the type is likelier to have a value of it.
  const isLikely = ({ path }: Place): number => Number(head.sources.get(path)?.includes(type.name));
  const sites = await read(
    table.placesOf(all).sort((a, b) => isLikely(b) - isLikely(a)),
    MOST_FILES,
  );
  const places = new Set([...hits, ...sites].filter(isOfType).map(({ path, line }) => `${path}:${line}`));
  const own = table.only(({ path, line }) => places.has(`${path}:${line}`));
  const hasNamesake = [...hits, ...sites].some(({ names }) =>
    names.some((each) => each.name === type.name && keyOf(each) !== keyOf(type)),
  );
  const name = hasNamesake || !type.path ? (type.spellings[0] ?? []).slice(-2).join(".") : type.name;
  const differing = others.flatMap(({ names }) => names[0]?.name ?? []).find((each) => each !== type.name);
  return { type: { name, other: differing ?? "Other" }, index: { ...index, tableOf: () => own } };
}

/** The mistakes at a method whose fixed sites share a type of receiver that the method's other sites do not have. */
export async function typedMistakes(
  mistakes: readonly Mistake[],
  syntax: Syntax,
  index: SiteIndex,
  head: Head,
): Promise<Map<Mistake, Typed>> {
  const supportOf = ({ edits }: Mistake): number =>
    [...groupBy(edits, ({ commit }) => commit)].reduce(
      (sum, [commit, [first]]) => sum + weightOf(commit) * (first?.clarity ?? 0),
      0,
    );
  const shortlist = (typings[syntax.language.id] ? mistakes : [])
    .filter(
      ({ anchors: [anchor, more] }) =>
        !more && anchor.type === "call" && isMethod(anchor) && index.uses(anchor) > 0,
    )
    .sort((a, b) => supportOf(b) - supportOf(a))
    .slice(0, MOST_MISTAKES);
  const typed = new Map<Mistake, Typed>();
  for (const mistake of shortlist) {
    const found = await typedOf(mistake, syntax, index, head);
    if (found) typed.set(mistake, found);
  }
  return typed;
}
