import {
  buildASTSchema,
  buildClientSchema,
  type DefinitionNode,
  type GraphQLSchema,
  isExecutableDefinitionNode,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  parse,
  printSchema,
  type TypeDefinitionNode,
  type TypeExtensionNode,
} from "graphql";
import picomatch from "picomatch";
import { Failure, messageOf } from "../../failure.ts";
import { decode, hasPath, type Tree } from "../../files/tree.ts";
import { groupBy } from "../../group.ts";
import { rolesOfPath } from "../../lang/roles.ts";
import { isInHiddenFolder } from "../../rule/coverage.ts";
import { withFolders } from "../../rule/glob.ts";
import { someOf } from "../../words.ts";
import { isGraphqlPath, type Passage, passagesIn } from "./documents.ts";

const MAX_BYTES = 32 * 1024 * 1024;
const NAME_IT = "Name it with --schema, or with `schema` under the rule's `options`.";
const LOOKS_LIKE_SCHEMA = /^(?:extend\s+)?(?:schema\s*[{@]|(?:type|interface|enum|input|union|scalar)\s+\w)/m;
const INTROSPECTION_NAME = /(?:schema|introspection|graphql)[^/]*\.json$/i;
const ROOTS = ["Query", "Mutation", "Subscription"];

/** What one file says of a schema. */
interface Part {
  path: string;
  definitions: DefinitionNode[];
}

/** The schema in the files that `globs` name, or else the one that the repository has. `code` is its GraphQL by file. */
export async function readSchema(
  tree: Tree,
  globs: readonly string[] | undefined,
  code: ReadonlyMap<string, Passage[]>,
): Promise<GraphQLSchema> {
  const parts = globs ? await namedParts(tree, globs) : await foundParts(tree, code);
  try {
    return buildASTSchema({ kind: Kind.DOCUMENT, definitions: merged(parts) }, { assumeValidSDL: true });
  } catch (error) {
    const [, type] = /^Unknown type: "(\w+)"/.exec(messageOf(error)) ?? [];
    const users = parts.filter(({ definitions }) =>
      JSON.stringify(definitions).includes(`"value":"${type}"`),
    );
    const paths = (users.length > 0 ? users : parts).map(({ path }) => path);
    throw unreadable(someOf(paths), `${messageOf(error)}${type ? " Add the file that defines it." : ""}`);
  }
}

const unreadable = (path: string, cause: string): Failure =>
  new Failure(`The GraphQL schema in ${path} cannot be read. ${cause}`);

async function namedParts(tree: Tree, globs: readonly string[]): Promise<Part[]> {
  const paths = await tree.paths();
  const parts = new Map<string, Part>();
  for (const glob of globs.map((each) => each.replace(/^\.\//, ""))) {
    const isNamed = picomatch(withFolders([glob]), { dot: true, nonegate: true });
    const own = hasPath(paths, glob) ? [glob] : paths.filter((path) => isNamed(path));
    if (own.length === 0)
      throw new Failure(`The GraphQL schema ${glob} is not in the repository. Give its path from the root.`);
    const found = await partsIn(tree, own, own.length === 1);
    if (found.length === 0) throw unreadable(glob, "It defines no type.");
    for (const part of found) parts.set(part.path, part);
  }
  return [...parts.values()];
}

/** Files of SDL come first, then the result of an introspection, then SDL in code. Tests' files come last. */
async function foundParts(tree: Tree, code: ReadonlyMap<string, Passage[]>): Promise<Part[]> {
  const all = (await tree.paths()).filter(
    (path) =>
      (isGraphqlPath(path) || INTROSPECTION_NAME.test(path) || code.get(path)?.length) &&
      !isInHiddenFolder(path) &&
      !rolesOfPath(path).includes("vendored"),
  );
  for (const paths of [all.filter((path) => !rolesOfPath(path).includes("test")), all]) {
    const files = await partsIn(tree, paths.filter(isGraphqlPath));
    const others = [
      (): Promise<Part[]> =>
        partsIn(
          tree,
          paths.filter((path) => INTROSPECTION_NAME.test(path)),
        ),
      (): Promise<Part[]> =>
        partsIn(
          tree,
          paths.filter((path) => code.has(path) && !isGraphqlPath(path)),
        ),
    ];
    let parts = files;
    // A client's own files may only extend the server's schema.
    for (const read of others) if (!parts.some(definesRoot)) parts = [...(await read()), ...parts];
    if (parts.length > 0) return assertOneSchema(parts);
  }
  throw new Failure(`No GraphQL schema was found, as SDL or as the JSON of an introspection. ${NAME_IT}`);
}

const definesRoot = ({ definitions }: Part): boolean =>
  definitions.some(
    (node) =>
      node.kind === Kind.SCHEMA_DEFINITION || (isTypeDefinitionNode(node) && node.name.value === "Query"),
  );

/** Each module of one schema may have a `Query`. Two files that define another type differently are two schemas. */
function assertOneSchema(parts: Part[]): Part[] {
  const seen = new Map<string, { path: string; fields: string }>();
  for (const { path, definitions } of parts) {
    for (const node of definitions) {
      if (node.kind !== Kind.OBJECT_TYPE_DEFINITION || ROOTS.includes(node.name.value)) continue;
      const fields = String(node.fields?.map(({ name }) => name.value).sort());
      const other = seen.get(node.name.value) ?? { path, fields };
      seen.set(node.name.value, other);
      if (other.fields === fields) continue;
      throw new Failure(
        `${other.path} and ${path} define ${node.name.value} differently, so it is unclear which is the GraphQL schema. ${NAME_IT}`,
      );
    }
  }
  return parts;
}

/** A file that cannot be parsed is an error if it `isSchema`, or looks like one. */
async function partsIn(tree: Tree, paths: readonly string[], isSchema = false): Promise<Part[]> {
  const parts: Part[] = [];
  for (const path of paths) {
    const bytes = await tree.read(path);
    if (!bytes) throw unreadable(path, "The file cannot be opened.");
    if (bytes.length > MAX_BYTES) throw unreadable(path, "It is larger than 32 MiB.");
    const text = decode(bytes);
    const definitions = /\.json$/i.test(path)
      ? introspected(path, text, isSchema)
      : (await passagesIn(path, text)).flatMap((passage) => {
          if ("document" in passage) return passage.document.definitions;
          if (!isSchema && !LOOKS_LIKE_SCHEMA.test(passage.text)) return [];
          throw unreadable(path, `Line ${passage.line}: ${passage.problem}`);
        });
    const own = definitions.filter((node) => !isExecutableDefinitionNode(node));
    if (own.length > 0) parts.push({ path, definitions: own });
  }
  return parts;
}

function introspected(path: string, text: string, isSchema: boolean): readonly DefinitionNode[] {
  if (!isSchema && !/"__schema"\s*:/.test(text)) return [];
  try {
    const json = JSON.parse(text);
    const result = json?.data ?? json;
    if (!result?.__schema) throw new Error('It has no "__schema", as the result of an introspection has.');
    // Apollo Client keeps a part of an introspection, to match fragments by.
    if (!isSchema && Array.isArray(result.__schema.types) && !result.__schema.queryType) return [];
    return parse(printSchema(buildClientSchema(result, { assumeValid: true })), { noLocation: true })
      .definitions;
  } catch (error) {
    throw unreadable(path, messageOf(error).slice(0, 200));
  }
}

const LISTS = ["fields", "values", "types", "interfaces", "directives"];

/** One definition of each type, with the members of all its definitions and extensions. */
function merged(parts: readonly Part[]): DefinitionNode[] {
  const all = parts.flatMap(({ definitions }) => definitions);
  const isType = (node: DefinitionNode): node is TypeDefinitionNode | TypeExtensionNode =>
    isTypeDefinitionNode(node) || isTypeExtensionNode(node);
  const types = [...groupBy(all.filter(isType), ({ name }) => name.value).values()].map((nodes) => {
    const lists = LISTS.map((key) => [key, nodes.flatMap((node) => Reflect.get(node, key) ?? [])]);
    return {
      ...nodes[0],
      ...Object.fromEntries(lists),
      kind: nodes[0]?.kind.replace(/Extension$/, "Definition"),
    };
  });
  return [...all.filter((node) => !isType(node)), ...types];
}
