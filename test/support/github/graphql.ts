const ERROR_TYPES = { 403: "FORBIDDEN", 404: "NOT_FOUND", 429: "RATE_LIMITED" };

/** The query `query NAME(…) { … }`. Its operation, for `requests` and `inject`, is `graphql/NAME`. */
export function queryNamed({ query: name }) {
  const opening = new RegExp(`^\\s*query\\s+${name}\\b`);
  return {
    operation: `graphql/${name}`,
    variables: 0,
    match: (method, url, body) =>
      method === "POST" && url.pathname === "/api/graphql" && opening.test(body?.query)
        ? (body.variables ?? {})
        : undefined,
    requestProblems(variables, { query }) {
      const declared = [...query.matchAll(/\$(\w+)\s*:\s*([\w[\]!]+)/g)];
      return [
        ...declared.flatMap(([, key, type]) =>
          type.endsWith("!") && (variables[key] ?? null) === null ? [`missing variable ${key}`] : [],
        ),
        ...Object.keys(variables).flatMap((key) =>
          declared.some((one) => one[1] === key) ? [] : [`unknown variable ${key}`],
        ),
      ];
    },
    reply: (data) => ({ status: 200, body: { data }, problems: [] }),
    /** GraphQL refuses with a 200. */
    refusal: ({ status, message }) => ({
      status: 200,
      body: { data: null, errors: [{ type: ERROR_TYPES[status], message }] },
    }),
  };
}
