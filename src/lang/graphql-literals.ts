import type { Query } from "./query.ts";
import { typescriptGraphql } from "./typescript/graphql.ts";

/** How a language holds GraphQL in its strings. */
export interface GraphqlLiterals {
  /** A cheap test that spares most files a parse. */
  hint: RegExp;
  /** Matches each such string, whose first and last characters are its quotes. */
  query: Query;
  /** The kinds of its children that the program fills in, and of those that are escapes. */
  hole: string;
  escape: string;
}

/** By the language's id. */
export const graphqlLiterals: Readonly<Record<string, GraphqlLiterals>> = { typescript: typescriptGraphql };
