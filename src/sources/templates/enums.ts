import { Failure } from "../../failure.ts";
import { likelySpelling } from "../../files/yaml.ts";
import { groupBy } from "../../group.ts";
import { kebab } from "../../words.ts";

const MAX_DEPTH = 100;
const MAX_LISTED = 10;

type Json = Record<string, unknown>;

/** A place in an API model that has an enum's values: the enum itself, or a member of a structure. */
export interface Choice {
  /** `InstanceType`, or `CreateVolumeRequest.VolumeType`. */
  name: string;
  values: string[];
}

interface Place extends Choice {
  owner?: string;
  own: string;
}

const isJson = (value: unknown): value is Json => typeof value === "object" && value !== null;
const entriesOf = (value: unknown): [string, unknown][] => (isJson(value) ? Object.entries(value) : []);
const at = (value: unknown, ...keys: string[]): unknown =>
  keys.reduce((inner, key) => (isJson(inner) && Object.hasOwn(inner, key) ? inner[key] : undefined), value);

export const isValue = (value: unknown): boolean => ["string", "number", "boolean"].includes(typeof value);

/** The values of a shape or a schema, through references and lists. */
function valuesOf(model: unknown, start: unknown): string[] {
  const values: unknown[] = [];
  const pending = new Set([start]);
  for (const node of pending) {
    const [listed, old] = [at(node, "enum"), at(node, "traits", "smithy.api#enum")];
    if (Array.isArray(listed)) values.push(...listed);
    else if (Array.isArray(old)) values.push(...old.map((one) => at(one, "value")));
    else if (/^(int)?enum$/i.test(String(at(node, "type")))) {
      const members = entriesOf(at(node, "members"));
      values.push(...members.map(([name, one]) => at(one, "traits", "smithy.api#enumValue") ?? name));
    }
    values.push(at(node, "const"));
    const [shape, pointer] = [at(node, "shape") ?? at(node, "target"), at(node, "$ref")];
    if (typeof shape === "string") pending.add(at(model, "shapes", shape));
    if (typeof pointer === "string" && pointer.startsWith("#/"))
      pending.add(
        at(
          model,
          ...pointer
            .split("/")
            .slice(1)
            .map((key) => key.replaceAll("~1", "/")),
        ),
      );
    for (const key of ["member", "items", "schema"]) pending.add(at(node, key));
    for (const key of ["allOf", "oneOf", "anyOf"])
      for (const [, one] of entriesOf(at(node, key))) pending.add(one);
  }
  return [...new Set(values.filter(isValue).map(String))];
}

/** The keys under which botocore, Smithy, OpenAPI and JSON Schema list their named types, and the members of one. */
const TYPES = ["shapes", "schemas", "definitions", "$defs"];
const MEMBERS = ["members", "properties"];

function placesIn(model: unknown, path: string): Place[] {
  const places: Place[] = [];
  const add = (node: unknown, own: string, owner?: string): void => {
    const values = valuesOf(model, node);
    if (values.length > 0) places.push({ name: owner ? `${owner}.${own}` : own, owner, own, values });
  };
  const walk = (node: unknown, owner: string, depth: number): void => {
    if (depth > MAX_DEPTH) throw new Failure(`${path} is nested more than ${MAX_DEPTH} levels deep.`);
    const [name, place] = [at(node, "name"), at(node, "in")];
    if (typeof name === "string" && place) add(node, name);
    for (const [key, value] of entriesOf(node)) {
      const isType = TYPES.includes(key);
      if (!isType && !MEMBERS.includes(key)) walk(value, owner, depth + 1);
      else {
        for (const [id, inner] of entriesOf(value)) {
          const own = id.replace(/.*#/, "");
          add(inner, own, isType ? undefined : owner);
          walk(inner, isType ? own : owner, depth + 1);
        }
      }
    }
  };
  const title = String(at(model, "title") ?? at(model, "typeName") ?? "");
  add(model, title || "enum");
  walk(model, title, 0);
  return places;
}

const plain = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, "");

/** `CreateVolumeRequest` is about `volume`. */
const subjectOf = (owner: string): string =>
  plain(
    owner.replace(/^(?:Create|Put|Run|Update|Modify)(?=[A-Z])|s?(?:Request|Input|Message|Properties)$/g, ""),
  );

export interface Wanted {
  resource: string;
  attribute: string;
  /** The name of a choice, where a person gave one. */
  name?: string;
}

/** The enum of an API model that an attribute takes its values from. It fails where that is in doubt. */
export function chooseEnum(model: unknown, path: string, { resource, attribute, name }: Wanted): Choice {
  const places = placesIn(model, path);
  if (places.length === 0)
    throw new Failure(
      `${path} holds no list of values and no enum. Give a list, or a botocore, Smithy, OpenAPI or JSON Schema model.`,
    );
  const member = plain(attribute.split(".").at(-1) ?? "");
  // Of `aws_ebs_volume`: `awsebsvolume`, `ebsvolume` and `volume`.
  const subjects = kebab(resource)
    .split("-")
    .map((_, index, words) => words.slice(index).join(""));
  const tests: ((place: Place) => boolean)[] =
    name === undefined
      ? [
          ...subjects.map(
            (subject) =>
              ({ own, owner = "" }: Place) =>
                [member, subject + member].includes(plain(own)) && subjectOf(owner) === subject,
          ),
          ({ own }) => ["", ...subjects].some((subject) => plain(own) === subject + member),
          ({ own }) => plain(own).endsWith(member),
          // A schema may be an enum and nothing else.
          () => valuesOf(model, model).length > 0,
        ]
      : [(place) => place.name === name.replace(/.*#/, ""), ({ own }) => plain(own) === plain(name)];
  const found = tests.map((test) => places.filter(test)).find(({ length }) => length > 0);
  if (!found) {
    const meant = likelySpelling(
      name ?? attribute,
      places.map((place) => place.name),
    );
    const hint = meant
      ? `Did you mean --enum ${meant}?`
      : `Name one with --enum: ${namesOf(distinct(places))}.`;
    throw new Failure(
      `${path} has no enum ${name === undefined ? `for \`${attribute}\`` : `"${name}"`}. ${hint}`,
    );
  }
  const choices = distinct(found);
  const [only] = choices;
  if (only && choices.length === 1) return only;
  throw new Failure(
    `${path} has ${choices.length} enums that \`${attribute}\` could mean: ${namesOf(choices)}. Name one with --enum.`,
  );
}

/** One for each set of values, under the name of the enum itself where that is among them. */
const distinct = (places: readonly Place[]): Place[] =>
  [...groupBy(places, ({ values }) => JSON.stringify(values.toSorted())).values()].map((same) =>
    same.reduce((best, place) => (best.owner && !place.owner ? place : best)),
  );

const namesOf = (choices: readonly Choice[]): string =>
  choices
    .slice(0, MAX_LISTED)
    .map(({ name }) => name)
    .join(", ") + (choices.length > MAX_LISTED ? " and more" : "");
