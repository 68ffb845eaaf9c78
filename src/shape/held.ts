import { blockEnd, sourceOf, textAt } from "../history/code.ts";
import type { Piece } from "../history/hunk.ts";
import { argumentsOf, isStatement, type Reference } from "../history/references.ts";
import { anyOf, anywhere, holding, ofKinds } from "../lang/clauses.ts";
import type { Query } from "../lang/query.ts";
import { apisOf, calleeFrom } from "./callee.ts";
import { isMethod, kebab, listed, shown } from "./form.ts";
import {
  alone,
  insertedCall,
  later,
  partnerOf,
  receiverOf,
  sourceOfStatement,
  withinFunction,
} from "./inserted.ts";
import { joined, madeCases, realCases } from "./samples.ts";
import type { Mistake, Shape, Standing } from "./shape.ts";
import { isExit, lineOf, opensFunction } from "./site.ts";
import { omissions } from "./witnesses.ts";

/** Walks on from the opening call, and minds in which branch the closing one stands. */
function standingOf(piece: Piece, opening: Reference, closing: string): Standing {
  const { tokens } = piece;
  if (!receiverOf(piece, opening) || !isStatement(piece, opening)) return undefined;
  const [indent, end] = [tokens[opening.start]?.indent ?? 0, blockEnd(piece, opening.start)];
  let closedAt = Number.POSITIVE_INFINITY;
  let leaks = false;
  for (let at = opening.end; at < end; at++) {
    const token = tokens[at];
    if (!token) break;
    if (token.startsLine && token.indent < closedAt) closedAt = Number.POSITIVE_INFINITY;
    if (token.text === closing && token.indent === indent) return leaks ? "hit" : "conforming";
    if (token.text === closing) closedAt = Math.min(closedAt, token.indent);
    else if (token.text === "return" && token.indent < closedAt) leaks = true;
    else if (opensFunction(piece, at)) {
      while (at < end && textAt(piece, at) !== "{") at++;
      at = Math.max(at, tokens[at]?.mate ?? at);
    }
  }
  return undefined;
}

/** A function returns between two calls that belong together, and skips the second. */
export const held: Shape = {
  name: "held",
  isBug: true,
  isOmission: true,
  inInsertion(insertion) {
    const { call, keyword } = insertedCall(insertion) ?? {};
    const next = insertion.inserted[1];
    if (!call || keyword || !isExit(insertion, next) || argumentsOf(insertion, call).length > 0) return [];
    const opening = partnerOf(insertion, call);
    if (!opening || (insertion.tokens[opening.start]?.indent ?? 0) >= (insertion.tokens[next]?.indent ?? 0))
      return [];
    const { syntax } = insertion;
    const closing = sourceOf(insertion, insertion.inserted);
    const around = (body: string): string =>
      [
        sourceOfStatement(insertion, opening),
        syntax.ifBlock("failed", `${body}return${syntax.terminator}`),
        closing,
      ].join("\n");
    const line = lineOf(insertion, insertion.inserted[0]);
    return [
      {
        form: `.${opening.name}`,
        into: call.name,
        traits: [],
        line,
        before: around(""),
        after: around(`${closing}\n`),
      },
    ];
  },

  mistakes: (all, vocabulary) =>
    omissions(all, vocabulary).map((group) => ({
      shape: held,
      syntax: vocabulary.syntax,
      ...group,
      // Taking the call out again is how a function moves to a deferred one.
      undone: [],
      kin: "held",
      probes: [
        {
          word: group.form.slice(1),
          judge: (piece, index, call) =>
            call?.at === index ? standingOf(piece, call, group.into) : undefined,
        },
      ],
    })),

  async draft(all, importsOf) {
    const [{ syntax, into }] = all;
    const isAlike = (member: Mistake): boolean => member.into.endsWith(into) || into.endsWith(member.into);
    const family = all.filter(
      (member) => isAlike(member) && all.find(({ form }) => form === member.form) === member,
    );
    const witnesses = family.flatMap((member) => member.witnesses);
    const call = (receiver: string, name: string): Query =>
      syntax.expression(`${receiver}.${name}($$$)`, "call");
    const closings = (receiver: string): Query => anyOf(family.map((member) => call(receiver, member.into)));
    const stop = { matches: "closes" };
    const { defer } = syntax.kinds;
    const utils: Record<string, Query> = {
      "is-return": syntax.exits.return ?? {},
      opens: {
        all: [
          alone(anyOf(family.map(({ form }) => call("$VALUE", form.slice(1))))),
          later(holding(closings("$VALUE"))),
        ],
      },
      // A branch that closes and then leaves does not close for the code after it.
      closes: holding({ ...alone(closings("$_")), not: later(anyOf(Object.values(syntax.exits))) }),
      "is-open": { follows: { stopBy: { any: [{ matches: "closes-here" }, stop] }, matches: "opens" } },
      "closes-here": alone(closings("$_")),
      "is-closed": { follows: { stopBy: { matches: "opens" }, matches: "closes-here" } },
    };

    const skips: Query = {
      not: { matches: "is-closed" },
      inside: {
        stopBy: { any: [{ matches: "is-closed" }, ...syntax.kinds.function.map((kind) => ({ kind }))] },
        matches: "is-open",
      },
    };
    const deferred = defer && {
      inside: withinFunction(syntax, {
        ...ofKinds(syntax.kinds.function),
        has: anywhere({ kind: defer, has: anywhere(closings("$VALUE")) }),
      }),
    };
    utils["skips-closing"] = deferred ? { all: [skips, { not: deferred }] } : skips;
    const callee = calleeFrom(syntax, family);
    const ended = (code: string): string => code + syntax.terminator;
    const close = ended(`value.${into}()`);
    const leaving = (before: string) => (code: string) =>
      [ended(code), syntax.ifBlock("failed", before + ended("return")), close].join("\n");
    const opened = listed(family.map(({ form }) => shown(form)));
    const closed = listed(family.map((member) => shown(`.${member.into}`)));
    return {
      id: kebab(into, "before-return"),
      title: `Call ${closed} before every return`,
      problem: `A function returns after ${opened} and never reaches the ${closed} that belongs to it.`,
      message: `This return skips the ${closed} that belongs to the ${opened} above. Call it first.`,
      matcher: { rule: { all: [{ matches: "is-return" }, { matches: "skips-closing" }] }, utils },
      conforming: { rule: { matches: "opens" }, utils },
      samples: joined(
        await realCases(syntax, witnesses, importsOf, (core) => core),
        madeCases(callee, [{ code: `value${all[0].form}()`, imports: [] }], leaving(""), [
          leaving(`${close}\n`),
          (code) => [ended(code), close, syntax.ifBlock("failed", ended("return"))].join("\n"),
          (code) => [ended(code), ended("proceed()"), close].join("\n"),
          (code) => [ended(code), syntax.ifBlock("failed", ended("return"))].join("\n"),
        ]),
      ),
      blindSpots: [
        `A ${closed} on another receiver counts as the right one, and one inside a helper is not seen.`,
      ],
      apis: family
        .flatMap((member) => apisOf(calleeFrom(syntax, [member]), "banned"))
        .filter(({ name }) => isMethod(name)),
    };
  },
};
