import { GLOBAL } from "../lang/scopes.ts";
import { AWAITED, inside, moduleAt } from "../lang/terms.ts";
import type { Filter, Quality } from "../rule/where.ts";
import type { Meaning, Meanings, Type, Unit } from "./meaning.ts";
import { type Ancestor, type Library, Resolver } from "./resolver.ts";
import type { Subject } from "./summary.ts";

/** A type by its name, and where it comes from. */
export interface TypeName {
  name: string;
  /** Its full names, in parts. */
  spellings: string[][];
  /** The file that declares it, if one of the repository does. */
  path?: string;
  /** The code is of a type that only derives from this one. */
  isBase?: boolean;
}

const partsOf = (name: string): string[] => name.split(/::|[./#]/).filter((part) => part && part !== GLOBAL);

const endsWith = (whole: readonly string[], end: readonly string[]): boolean =>
  end.length <= whole.length && end.every((part, index) => part === whole[whole.length - end.length + index]);

/** What is known of one piece of code. Where it may be several things, an answer holds for each of them. */
export class Inquiry {
  readonly #subject: Subject;
  readonly #unit: Unit;
  readonly #library: Library;
  readonly #resolver: Resolver;

  constructor(subject: Subject, unit: Unit, library: Library) {
    this.#subject = subject;
    this.#unit = unit;
    this.#library = library;
    this.#resolver = new Resolver(library);
  }

  passes({ types, qualities }: Filter): boolean {
    const hasType = (meaning: Meaning): boolean => {
      for (const type of this.#typesOf(meaning))
        if (types.some((name) => this.#isNamed(type, name))) return true;
      return false;
    };
    return (
      (types.length === 0 ||
        holdsFor(this.#resolver.resolve(this.#subject.term, { unit: this.#unit }), hasType)) &&
      qualities.every((quality) => this.#is(quality))
    );
  }

  /** Whether enough is declared to answer the filter. */
  canTell({ types }: Filter): boolean {
    if (types.length > 0) return this.types() !== undefined;
    return holdsFor(this.#declarations(), ({ kind }) => kind !== "path");
  }

  /** For each thing that it may be, the types that it counts as, its own first. Nothing where one is unknown. */
  types(): TypeName[][] | undefined {
    const meanings = this.#resolver.resolve(this.#subject.term, { unit: this.#unit }) ?? [];
    const all = meanings.map((meaning) =>
      [...this.#typesOf(meaning)]
        .filter(({ name }) => name)
        .map((type) => ({
          ...this.#nameOf(type),
          isBase: meaning.kind === "value" && type !== meaning.type && !meaning.aliases?.includes(type),
        })),
    );
    return all.length > 0 && all.every((names) => names.length > 0) ? all : undefined;
  }

  /** The nearest first, so that no file is read for a base that is not needed. */
  *#typesOf(meaning: Meaning): Generator<Type> {
    if (meaning.kind !== "value") return yield* meaning.aliases ?? [];
    let embeds = false;
    for (const { value, relation } of this.#resolver.ancestorsOf(meaning)) {
      if (relation === "base") yield* [value.type, ...(value.aliases ?? [])];
      embeds ||= relation === "embedded";
    }
    const { member } = this.#subject;
    if (!embeds || !member) return;
    // The one embedded type whose members are not known must have a member that no other has.
    const unread = [...this.#resolver.ancestorsOf(meaning)].filter(({ value }) => !value.type.shape);
    let owner: Ancestor | undefined =
      this.#resolver.memberOf(meaning, member, "call")?.owner ??
      (unread.length === 1 ? unread[0] : undefined);
    for (; owner?.relation === "embedded"; owner = owner.heir) yield owner.value.type;
  }

  #nameOf({ name, spellings, context, shape }: Type): TypeName {
    if (spellings || !context)
      return { name, spellings: (spellings ?? []).map((one) => one.flatMap(partsOf)) };
    const { path, summary, isPrelude } = context.unit;
    const { typing, files } = this.#library;
    const modules = [
      ...(summary.package ? [summary.package] : []),
      ...(path ? typing.layout.modulesOf(path, files) : []),
    ];
    const own = [...(shape?.owners ?? []), name];
    return {
      name,
      spellings: modules.length > 0 ? modules.map((module) => [...partsOf(module), ...own]) : [own],
      path: isPrelude ? undefined : path,
    };
  }

  #isNamed(type: Type, written: string): boolean {
    const wanted = partsOf(written.replace(/^[*&]+/, ""));
    if (wanted.length === 1 && type.name === wanted[0]) return true;
    if (!type.spellings && type.name !== wanted.at(-1)) return false;
    const { spellings } = this.#nameOf(type);
    // A fixture has no place in the repository, so its types have only the last parts of their names.
    if (spellings.some((one) => endsWith(one, wanted) || (!this.#unit.path && endsWith(wanted, one))))
      return true;
    // A module above the type's own may pass it on.
    const modules = spellings.flatMap((one) => one.map((_, end) => one.slice(0, end)));
    return modules
      .filter((module) => type.shape && !type.spellings && endsWith(module, wanted.slice(0, -1)))
      .flatMap((module) => [moduleAt(...module), moduleAt(`/${module.join("/")}`)])
      .some((module) =>
        holdsFor(
          this.#resolver.resolve(inside(module, type.name), type.context ?? { unit: this.#unit }, "type"),
          (one) => one.kind === "type" && one.type.shape === type.shape,
        ),
      );
  }

  /** Of a call, it is the callee that has a quality, and of `new A()` it is `A`. */
  #declarations(): Meanings {
    const { term, count } = this.#subject;
    const context = { unit: this.#unit };
    if (term?.op === "call") return this.#resolver.resolve(term.of, context, term.count ?? "call");
    return term?.op === "instance"
      ? this.#resolver.resolve(term.of, context, "type")
      : this.#resolver.resolve(term, context, count);
  }

  #is(quality: Quality): boolean {
    const [resolver, context] = [this.#resolver, { unit: this.#unit }];
    if (quality === "deprecated")
      return holdsFor(this.#declarations(), ({ isDeprecated }) => isDeprecated === true);
    const { promises, errors } = this.#library.typing;
    const isPromise = (result: Meaning): boolean =>
      result.kind === "value" && promises.includes(result.type.name);
    const isError = (result: Meaning): boolean => {
      if (result.kind !== "value") return false;
      if (isPromise(result))
        return resolver.memberOf(result, AWAITED, "value")?.meanings?.some(isError) ?? false;
      if (result.type.name === "tuple") return result.args.at(-1)?.()?.some(isError) ?? false;
      return [...this.#typesOf(result)].some(({ name }) => errors.includes(name));
    };
    return holdsFor(this.#declarations(), (callee) =>
      holdsFor(resolver.functionsOf(callee), (one) => {
        if (one.kind !== "function") return false;
        const results = resolver.resultOf(one, context);
        return quality === "async"
          ? holdsFor(results, isPromise)
          : one.term.throws === true || (results?.some(isError) ?? false);
      }),
    );
  }
}

const holdsFor = (meanings: Meanings, test: (meaning: Meaning) => boolean): boolean =>
  meanings !== undefined && meanings.length > 0 && meanings.every(test);
