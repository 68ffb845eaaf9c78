import {
  type ASTNode,
  type ExecutableDefinitionNode,
  type GraphQLSchema,
  isExecutableDefinitionNode,
  Kind,
  visit,
} from "graphql";
import { graphqlLiterals } from "../../lang/graphql-literals.ts";
import { once } from "../../once.ts";
import type { Hit, Result, View } from "../analyzer.ts";
import { codeFiles } from "../code.ts";
import { graphqlSuppressions, isGraphqlPath, passagesIn } from "./documents.ts";
import { readSchema } from "./schema.ts";

/** An operation or a fragment. */
export interface Definition {
  path: string;
  node: ExecutableDefinitionNode;
  /** A hit on a part of it. `subject` is what the hit is about, such as `User.name`. */
  hitOn(part: ASTNode, subject: string, detail: string): Hit;
}

export interface Operations extends Omit<Result, "hits"> {
  schema: GraphQLSchema;
  /** Those of all files, since a fragment may lie where the rule does not report. */
  definitions: Definition[];
}

export async function readOperations(view: View, schemaGlobs: string[] | undefined): Promise<Operations> {
  const paths = [
    ...(await view.tree.paths()).filter(isGraphqlPath),
    ...(await codeFiles({ ...view, admits: () => true }, Object.keys(graphqlLiterals))),
  ];
  const files = await view.read(paths, passagesIn);
  const definitions = [...files].flatMap(([path, passages]) =>
    passages.flatMap((passage) => {
      if ("document" in passage) {
        const nodes = passage.document.definitions.filter(isExecutableDefinitionNode);
        return nodes.map((node) => definitionOf(path, node, passage.offset));
      }
      const message = `Skipped: this GraphQL cannot be parsed. ${passage.problem}`;
      view.note({ code: "skipped-file", path, line: passage.line, message });
      return [];
    }),
  );
  return {
    schema: await readSchema(view.tree, schemaGlobs, files),
    definitions,
    suppressionsIn: graphqlSuppressions,
    covered: [...new Set(definitions.map(({ path }) => path))].filter(view.admits),
  };
}

function definitionOf(path: string, node: ExecutableDefinitionNode, offset: number): Definition {
  const name = node.name?.value ?? "";
  const words = once(() => {
    const fields: string[] = [];
    visit(node, { Field: (field) => void fields.push(field.name.value) });
    return fields;
  });
  // A selection may move into a fragment while its operation stays.
  const home = node.kind === Kind.OPERATION_DEFINITION && name ? { path, word: name } : undefined;
  return {
    path,
    node,
    hitOn(part, subject, detail) {
      const { start = 0, end = 0 } = ("name" in part && part.name ? part.name : part).loc ?? {};
      const lineage = { subject, words: words(), home };
      return { path, start: offset + start, end: offset + end, detail, name: `${name} ${subject}`, lineage };
    },
  };
}
