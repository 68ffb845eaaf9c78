import { GLOBAL } from "../lang/scopes.ts";
import { CALLED, type Members, SELF, type Shape, type Term } from "../lang/terms.ts";
import type { Files, Typing } from "../lang/typing.ts";
import {
  allOf,
  type Context,
  declarationsOf,
  type Meaning,
  type Meanings,
  type Path,
  type Type,
  type Unit,
  type Use,
  type Value,
} from "./meaning.ts";

/** The repository, as far as one language goes. */
export interface Library {
  typing: Typing;
  files: Files;
  unitAt(path: string): Unit;
  prelude(): Unit;
}

/** A value as one of the types that it has members from. */
export interface Ancestor {
  value: Value;
  /** The weakest link on the way to it. */
  relation: "base" | "embedded" | "underlying";
  heir?: Ancestor;
}

/** Types may refer to each other in a circle, or double at each step. Past these limits the answer is unknown. */
const MAX_STEPS = 20_000;
const MAX_DEPTH = 300;
const MAX_ANCESTORS = 100;

export const EXHAUSTED = Symbol("exhausted");

/** Follows terms across files. One resolver serves one question, and throws `EXHAUSTED` past its limits. */
export class Resolver {
  readonly #library: Library;
  /** The names that are being looked up, since modules may pass each other's names on. */
  readonly #open = new Set<string>();
  #steps = 0;
  #depth = 0;

  constructor(library: Library) {
    this.#library = library;
  }

  resolve(term: Term, context: Context, use: Use = "value"): Meanings {
    if (this.#steps++ > MAX_STEPS || this.#depth++ > MAX_DEPTH) throw EXHAUSTED;
    const meanings = this.#resolve(term, context, use);
    this.#depth--;
    return meanings;
  }

  #resolve(term: Term, context: Context, use: Use): Meanings {
    const { unit } = context;
    const each = (of: Term, wanted: Use, work: (meaning: Meaning) => Meanings): Meanings =>
      allOf(this.resolve(of, context, wanted), work);
    switch (term?.op) {
      case undefined:
        return undefined;
      case "name":
        if (context.parameters?.has(term.name) && use === "type")
          return [{ kind: "typeParameter", name: term.name, bound: null, context }];
        return this.#name(term.name, unit, use);
      case "module":
        return [{ kind: "path", segments: term.segments, others: term.others ?? [], from: unit.path }];
      case "declared": {
        const shape = unit.summary.shapes[term.offset];
        return shape && [{ kind: "type", type: { name: shape.name, shape, context: { unit } } }];
      }
      case "alias":
        return [{ kind: "type", type: { name: term.name, alias: term, context } }];
      case "typeParameter":
        return [{ kind: "typeParameter", name: term.name, bound: term.bound, context }];
      case "instance": {
        const args = term.args.map((arg) => () => this.resolve(arg, context));
        return each(term.of, "type", (type) => this.#instance(type, args, context));
      }
      case "record":
        return [{ kind: "value", type: { name: "", shape: term.shape, context }, args: [] }];
      case "function":
        return [{ kind: "function", term, context }];
      case "member":
        return each(term.of, term.isPath || use === "type" ? "type" : "value", (owner) => {
          const found = this.#find(owner, term.name, use);
          return found ? found.meanings : owner.kind === "path" ? [extended(owner, term.name)] : undefined;
        });
      case "call":
        return each(term.of, term.count ?? "call", (callee) => this.resultOf(callee, context));
      case "argument":
        return each(term.of, "value", (value) =>
          value.kind === "value" ? value.args[term.index]?.() : undefined,
        );
      case "parameter":
        return each(term.of, "call", (callee) =>
          allOf(this.functionsOf(callee), (one) =>
            one.kind === "function"
              ? this.resolve(one.term.takes[term.index] ?? null, one.context)
              : undefined,
          ),
        );
      case "either":
        return allOf(term.terms, (one) => this.resolve(one, context, use));
      case "first": {
        let meanings: Meanings;
        for (const one of term.terms) {
          meanings = this.resolve(one, context, use);
          if (meanings?.every(({ kind }) => kind !== "path")) break;
        }
        return meanings;
      }
      case "let":
        return each(term.of, "value", (it) => this.resolve(term.body, { ...context, it }, use));
      case "it":
        return context.it && [context.it];
      case "declaration": {
        const { of, isDeprecated } = term;
        // What is deprecated stays so under another name, but not so the value that was read from it.
        const marked = each(of, use, (one) => [
          { ...one, isDeprecated: isDeprecated || (one.kind !== "value" && one.isDeprecated) },
        ]);
        return marked?.length || !isDeprecated
          ? marked
          : [{ kind: "value", type: { name: "" }, args: [], isDeprecated }];
      }
    }
  }

  /** A function, or those that a value can be called as. */
  functionsOf(callee: Meaning): Meanings {
    return callee.kind === "value" ? this.#find(callee, CALLED, "call")?.meanings : [callee];
  }

  resultOf(callee: Meaning, context: Context): Meanings {
    return allOf(this.functionsOf(callee), (one) => {
      if (one.kind === "function") return this.resolve(one.term.returns, one.context);
      if (one.kind !== "path") return this.#instance(one, [], context);
      const segments = this.#library.typing.constructed?.(one.segments);
      const others = one.others.flatMap((other) => [this.#library.typing.constructed?.(other) ?? []]);
      return segments && this.#instance({ ...one, segments, others }, [], context);
    });
  }

  #instance(of: Meaning, args: Value["args"], context: Context): Meanings {
    if (of.kind === "typeParameter") {
      const given = (of.context.parameters?.get(of.name) ?? context.parameters?.get(of.name))?.();
      return given ?? this.resolve(of.bound, { unit: of.context.unit });
    }
    const type = of.kind === "path" ? this.#outside(of) : of.kind === "type" ? of.type : undefined;
    if (!type) return undefined;
    if (!type.alias || !type.context) return [{ kind: "value", type, args }];
    const meanings = this.resolve(type.alias.of, within(type.context, type.alias.parameters, args));
    return (
      meanings?.map((one) => ({ ...one, aliases: [...(one.aliases ?? []), type] })) ?? [
        { kind: "value", type, args: [] },
      ]
    );
  }

  /** A type from outside has the members that the prelude gives to its name. */
  #outside({ segments, others }: Path): Type {
    const name = segments.at(-1) ?? "";
    const prelude = this.#library.prelude();
    const [known] = this.#among(prelude.summary.names, name, { unit: prelude }, "type")?.meanings ?? [];
    return { ...(known?.kind === "type" && known.type), name, spellings: [segments, ...others] };
  }

  #name(name: string, unit: Unit, use: Use): Meanings {
    const { typing, files, unitAt } = this.#library;
    const { path, summary, isPrelude } = unit;
    const neighbours = (): Unit[] =>
      (path ? (typing.layout.neighbours?.(name, path, files) ?? []) : [])
        .filter((other) => other !== path)
        .map(unitAt)
        .filter((other) => other.summary.package === summary.package);
    const found =
      this.#guarded(`${path} ${isPrelude} ${name}`, () => this.#among(summary.names, name, { unit }, use)) ??
      merged(neighbours().map((other) => this.#among(other.summary.names, name, { unit: other }, use))) ??
      this.#inAny(summary.wildcards, name, unit, use);
    if (found) return found.meanings;
    // It is built in, or comes from one of the wildcards.
    const homes = summary.wildcards.flatMap((term) => this.resolve(term, { unit }, "type") ?? []);
    const others = [
      ...homes.flatMap((home) => (home.kind === "path" ? [home.segments, ...home.others] : [])),
      ...(typing.implicit ? [typing.implicit] : []),
    ];
    return [
      {
        kind: "path",
        segments: typing.hasRoots ? [name] : [GLOBAL, name],
        others: others.map((home) => [...home, name]),
        from: path,
      },
    ];
  }

  /** Nothing where the owner has no such member, which is not the same as a member whose type is unknown. */
  #find(owner: Meaning, name: string, use: Use): Found {
    if (owner.kind === "path") return this.#exported(owner, name, use);
    const values =
      owner.kind === "value"
        ? [owner]
        : owner.kind === "function"
          ? []
          : this.#instance(owner, [], { unit: this.#library.prelude() });
    return merged(
      (values ?? []).map((value) => (value.kind === "value" ? this.memberOf(value, name, use) : undefined)),
    );
  }

  #exported({ segments, from }: Path, name: string, use: Use): Found {
    const { typing, files, unitAt } = this.#library;
    const paths = typing.layout.declaring(name, segments, from, files);
    return merged(
      paths.map(unitAt).map((unit) => {
        const { exports, names, forwards = [], wildcards } = unit.summary;
        const onward = typing.passesImportsOn ? wildcards : forwards;
        return this.#guarded(
          `export ${unit.path} ${name}`,
          () => this.#among(exports ?? names, name, { unit }, use) ?? this.#inAny(onward, name, unit, use),
        );
      }),
    );
  }

  #inAny(owners: readonly Term[], name: string, unit: Unit, use: Use): Found {
    for (const term of owners) {
      const found = merged(
        (this.resolve(term, { unit }, "type") ?? []).map((owner) => this.#find(owner, name, use)),
      );
      if (found) return found;
    }
    return undefined;
  }

  #among(members: Members, name: string, context: Context, use: Use): Found {
    const terms = declarationsOf(members, name, use);
    return terms.length > 0
      ? { meanings: allOf(terms, (term) => this.resolve(term, context, use)) }
      : undefined;
  }

  #guarded(key: string, work: () => Found): Found {
    if (this.#open.has(key)) return undefined;
    this.#open.add(key);
    const found = work();
    this.#open.delete(key);
    return found;
  }

  /** The member, and the ancestor that declares it. */
  memberOf(value: Value, name: string, use: Use): (Found & { owner?: Ancestor }) | undefined {
    const memberIn = (own: Value, receiver: Value): Found => {
      for (const { shape, context } of this.#partsOf(own, receiver)) {
        const found = this.#among(shape.members, name, context, use);
        if (found) return found;
      }
      return undefined;
    };
    for (const owner of this.ancestorsOf(value)) {
      const found = memberIn(owner.value, owner.relation === "base" ? value : owner.value);
      if (found) return { ...found, owner };
    }
    const type = this.#outside({ kind: "path", segments: ["Anything"], others: [], from: "" });
    return memberIn({ kind: "value", type, args: [] }, value);
  }

  /** The value itself, and then as each type that it has members from, the nearest first. */
  *ancestorsOf(start: Value): Generator<Ancestor> {
    const queue: Ancestor[] = [{ value: start, relation: "base" }];
    for (const heir of queue) {
      yield heir;
      for (const { shape, context } of this.#partsOf(heir.value, start)) {
        const { bases = [], embeds = [], underlying = null } = shape;
        const links = { base: bases, embedded: embeds, underlying: [underlying] };
        for (const own of ["base", "embedded", "underlying"] as const) {
          const relation = heir.relation === "base" || own === "underlying" ? own : heir.relation;
          for (const term of links[own]) {
            const [value, other] = this.resolve(term, context) ?? [];
            const isNew = (one: Value): boolean =>
              !one.type.shape || !queue.some((each) => each.value.type.shape === one.type.shape);
            if (value?.kind === "value" && !other && queue.length < MAX_ANCESTORS && isNew(value))
              queue.push({ value, relation, heir });
          }
        }
      }
    }
  }

  /** The declaration of a value's type, and what is added to it elsewhere. */
  *#partsOf({ type, args }: Value, receiver: Value): Generator<{ shape: Shape; context: Context }> {
    const { typing, files, unitAt } = this.#library;
    const { shape, context } = type;
    if (!shape || !context) return;
    // In a type without a name, `this` stays what it was around it.
    yield { shape, context: shape.name ? within(context, shape.parameters ?? [], args, receiver) : context };
    if (!typing.extensions || !shape.name) return;
    const { unit } = context;
    const paths = unit.path ? (typing.layout.extending?.(shape.name, unit.path, files) ?? []) : [];
    for (const other of [unit, ...paths.filter((path) => path !== unit.path).map(unitAt)]) {
      for (const extension of other.summary.extensions) {
        if (extension.name !== shape.name) continue;
        const [target] = this.resolve(extension.of, { unit: other }) ?? [];
        if (target?.kind === "value" && target.type.shape === shape)
          yield {
            shape: extension,
            context: within({ unit: other }, extension.parameters ?? [], args, receiver),
          };
      }
    }
  }
}

type Found = { meanings: Meanings } | undefined;

function merged(all: readonly Found[]): Found {
  const found = all.flatMap((one) => one ?? []);
  return found.length > 0 ? { meanings: allOf(found, ({ meanings }) => meanings) } : undefined;
}

const extended = ({ segments, others, from }: Path, name: string): Path => ({
  kind: "path",
  segments: [...segments, name],
  others: others.map((other) => [...other, name]),
  from,
});

function within(context: Context, names: readonly string[], args: Value["args"], receiver?: Value): Context {
  const parameters = new Map(context.parameters);
  for (const [index, name] of names.entries()) parameters.set(name, args[index] ?? (() => undefined));
  if (receiver) parameters.set(SELF, () => [{ ...receiver, isDeprecated: false }]);
  return { unit: context.unit, parameters };
}
