import {
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLCompositeType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isCompositeType,
  isUnionType,
  Kind,
  type SelectionSetNode,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from "graphql";
import { groupBy } from "../../group.ts";
import { once } from "../../once.ts";
import type { Options } from "../../rule/analysis.ts";
import { someOf } from "../../words.ts";
import type { Analyzer, Hit } from "../analyzer.ts";
import { isHole } from "./documents.ts";
import { type Definition, readOperations } from "./operations.ts";

type FindFragment = (name: string) => FragmentDefinitionNode | undefined;

interface Selection {
  fields: FieldNode[];
  /** Whether it holds a fragment that is nowhere, or something that the program fills in. */
  isOpen: boolean;
}

/** What the sets select, through those of their fragments whose type `applies`. */
function selectionOf(
  sets: readonly SelectionSetNode[],
  find: FindFragment,
  applies: (type: string) => boolean = () => true,
): Selection {
  const selection: Selection = { fields: [], isOpen: false };
  // A set grows while it is walked, and holds each fragment once, even in a cycle.
  const pending = new Set(sets);
  for (const { selections } of pending) {
    for (const node of selections) {
      const part = node.kind === Kind.FRAGMENT_SPREAD ? find(node.name.value) : node;
      if (!part || (part.kind === Kind.FIELD && isHole(part.name.value))) selection.isOpen = true;
      else if (part.kind === Kind.FIELD) selection.fields.push(part);
      else if (!part.typeCondition || applies(part.typeCondition.name.value)) pending.add(part.selectionSet);
    }
  }
  return selection;
}

/** The types that have the field, and of which the sets select something but not that. */
function typesLacking(
  field: string,
  type: GraphQLCompositeType,
  sets: readonly SelectionSetNode[],
  { schema, find }: { schema: GraphQLSchema; find: FindFragment },
): string[] {
  const has = (owner: GraphQLCompositeType): boolean => !isUnionType(owner) && field in owner.getFields();
  const isWanted = ({ name }: FieldNode): boolean => name.value === field;
  const whole = selectionOf(sets, find);
  if (whole.isOpen) return [];
  if (has(type) && !whole.fields.some(isWanted)) return [type.name];
  return (isAbstractType(type) ? schema.getPossibleTypes(type) : [type])
    .filter(has)
    .filter((object) => {
      const { fields } = selectionOf(sets, find, (name) => {
        const condition = schema.getType(name);
        return (
          !condition ||
          condition === object ||
          (isAbstractType(condition) && schema.isSubType(condition, object))
        );
      });
      return fields.some(({ name }) => name.value !== "__typename") && !fields.some(isWanted);
    })
    .map(({ name }) => name);
}

/** Of several fragments with one name, a file means the nearest. */
function fragmentFinder(definitions: readonly Definition[]): (from: string) => FindFragment {
  const byName = groupBy(
    definitions.flatMap(({ path, node }) => (node.kind === Kind.FRAGMENT_DEFINITION ? { path, node } : [])),
    ({ node }) => node.name.value,
  );
  return (from) => (name) => {
    const parts = from.split("/");
    const nearness = ({ path }: Pick<Definition, "path">): number =>
      [...path.split("/"), ""].findIndex((part, index) => part !== parts[index]);
    return byName.get(name)?.reduce((best, one) => (nearness(one) > nearness(best) ? one : best)).node;
  };
}

const keyOf = ({ alias, name }: FieldNode): string => (alias ?? name).value;

export const requiredField: Analyzer<Options<"graphql-required-field">> = async (options, view) => {
  const { schema, definitions, ...result } = await readOperations(view, options.schema);
  const finder = fragmentFinder(definitions);
  const hits: Hit[] = [];
  for (const { path, node, hitOn } of definitions.filter((one) => view.admits(one.path))) {
    const [info, find] = [new TypeInfo(schema), finder(path)];
    // The server merges the fields that have one key, so another of them may select what this one lacks.
    const levelOf = (sets: readonly SelectionSetNode[]): (() => Map<string, FieldNode[]>) =>
      once(() => groupBy(selectionOf(sets, find).fields, keyOf));
    const levels = [levelOf([node.selectionSet])];
    const enter = (field: FieldNode): void => {
      const namesakes = (field.selectionSet && levels.at(-1)?.().get(keyOf(field))) ?? [];
      const sets = namesakes.flatMap(({ selectionSet }) => selectionSet ?? []);
      levels.push(levelOf(sets));
      const type = getNamedType(info.getType());
      if (sets.length === 0 || !isCompositeType(type)) return;
      const lacking = typesLacking(options.field, type, sets, { schema, find });
      if (lacking.length === 0) return;
      const detail = `\`${field.name.value}\` does not select \`${options.field}\` of ${someOf(lacking)}.`;
      hits.push(hitOn(field, `${info.getParentType()?.name}.${field.name.value}`, detail));
    };
    visit(node, visitWithTypeInfo(info, { Field: { enter, leave: () => void levels.pop() } }));
  }
  return { ...result, hits };
};
