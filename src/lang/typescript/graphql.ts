import type { Query } from "../query.ts";

const tagged: Query = {
  kind: "call_expression",
  has: { field: "function", regex: "^(\\w+\\.)?(gql|graphql)$" },
};

export const typescriptGraphql = {
  hint: /\b(?:gql|graphql)\s*[`(<]|graphql\s*\*\/\s*`|`#graphql/i,
  query: {
    kind: "template_string",
    any: [
      { inside: tagged },
      // The grammar reads type arguments after a tag as comparisons.
      { inside: { kind: "binary_expression, call_expression", regex: "^(gql|graphql)<[^`]*>\\s*`" } },
      { nthChild: 1, inside: { kind: "arguments", inside: tagged } },
      { follows: { kind: "comment", regex: "(?i)^/\\*\\s*graphql\\s*\\*/$" } },
      { regex: "^`#graphql" },
    ],
  },
  hole: "template_substitution",
  escape: "escape_sequence",
};
