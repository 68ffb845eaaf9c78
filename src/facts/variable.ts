import { anywhere } from "../lang/clauses.ts";
import type { Query } from "../lang/query.ts";
import { onceInARow } from "../once.ts";
import { lastName } from "./anchor.ts";
import { consumedBy, later, ofKind, type Writer, word } from "./clause.ts";
import { CUES, type FactKind, fact } from "./fact.ts";
import { isMemberOf, occurrences, type Use } from "./nearby.ts";
import { calling } from "./parts.ts";
import { compiled, type Site } from "./site.ts";

/** The later calls on the variable that takes the site's value, or with it. */
export const laterCalls = onceInARow((site: Site): { name: string; isReceiver: boolean }[] => {
  const { variable } = site;
  if (!variable) return [];
  const isOn = ({ callee }: Use): boolean => isMemberOf(callee, variable);
  return site.after
    .filter((use) => use.rest[0] !== " " && (isOn(use) || occurrences(use.rest, variable).length > 0))
    .map((use) => ({ name: site.nameOf(use), isReceiver: isOn(use) }));
});

export const isHandledBy = (site: Site, name: string): boolean =>
  laterCalls(site).some((call) => lastName(call.name) === lastName(name));

export const VALUE: Query = { pattern: "$VALUE" };

export const binding = (writer: Writer): Query =>
  writer.util("sets-a-variable", consumedBy(writer, writer.nodes.binding));

export function handledClause(writer: Writer, name: string): Query {
  const { nodes } = writer;
  const kinds = Object.keys(nodes.calls).filter((kind) => !nodes.calls[kind]?.spelling);
  // A method that is handed on, as in `return f.Close`, is as good as called.
  const call = {
    ...ofKind([...new Set([...kinds, ...Object.keys(nodes.members)])]),
    regex: `${calling(nodes, name)}|\\.${word(lastName(name))}$`,
    has: anywhere(VALUE),
  };
  return { all: [binding(writer), later(writer, call)] };
}

export const bound: FactKind = {
  name: "bound",
  read(site, state) {
    if (site.variable) state();
  },
  clause: binding,
  words: () => ({
    subject: "result",
    predicate: "put in a variable",
    holding: "stored-%",
    lacking: "unused-%",
  }),
  weights: () => ({ condition: 0.5 }),
};

const KEPT = "(?:\\breturn\\b[^(\\n]*|[^=!<>]=|[:[{]|<-|\\byield|\\bwith) ?$";

export const kept: FactKind = {
  name: "kept",
  read(site, state) {
    const { variable: name, code, below, node } = site;
    const handsOn = (line: string): boolean =>
      occurrences(line, name ?? "").some(
        (at) =>
          !/^(?:[?&]?\.|\??->|[([])/.test(line.slice(at + (name ?? "").length)) &&
          compiled(KEPT).test(line.slice(0, at)),
      );
    if (name && !code.nearby.naming(name, below, node.end).some(handsOn)) state();
  },
  clause: (writer) => ({
    all: [binding(writer)],
    not: later(writer, { ...VALUE, inside: ofKind(writer.nodes.keepers) }),
  }),
  words: () => ({
    subject: "result",
    predicate: "neither returned nor stored",
    holding: "kept-%",
    lacking: "escaping-%",
  }),
  weights: () => ({}),
};

export const handled: FactKind = {
  name: "handled",
  read(site, state) {
    const methods = laterCalls(site).filter(({ isReceiver }) => isReceiver);
    if (methods.length === 0) return;
    // A release comes right away, deferred, or last.
    for (const { name } of [...methods.slice(0, 4), ...methods.slice(4).slice(-2)]) state(lastName(name));
  },
  holds: (site, [name = ""]) => isHandledBy(site, name),
  clause: (writer, [name = ""]) => handledClause(writer, name),
  words: ([name]) => ({
    predicate: `followed by \`.${name}()\` on its result`,
    holding: `%-then-${name}`,
    lacking: `%-without-${name}`,
  }),
  weights: () => ({ remedy: 0.93, fault: 0.3, condition: 0.65 }),
  premises: () => [fact("bound")],
  needs: [fact("kept")],
  remedy: ([name]) => `.${name}`,
  cue: () => CUES.release,
  blindSpot: "One such call anywhere later in the function satisfies it, even if some paths pass it by.",
};
