// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are code with templates in it.
import { buildSchema, introspectionFromSchema } from "graphql";
import { describe, expect, test } from "vitest";
import { analyzed, openIn } from "../support/analyzers.ts";

const SDL = `type Query { user(old: Int @deprecated, by: By): User, node: Node, search: [Result!]!, stats: Stats }
interface Node { id: ID! }
type User implements Node { id: ID!, name: String @deprecated(reason: "Use nick"), nick: String, friend: User }
type Post implements Node { id: ID!, title: String }
type Stats { count: Int }
union Result = User | Post | Stats
input By { role: Role, age: Int @deprecated }
enum Role { ADMIN, ROOT @deprecated }`;
const INTROSPECTION = introspectionFromSchema(buildSchema(SDL));

const required = (files, options = {}) =>
  analyzed(files, "graphql-required-field", { field: "id", ...options });
const messages = ({ findings }) => findings.map(({ message }) => message);

describe("a required field", () => {
  test.each([
    ["{ user { nick } }", ["`user` does not select `id` of User."]],
    ["{ user { id friend { nick } } }", ["`friend` does not select `id` of User."]],
    ["{ user { id: nick } }", ["`user` does not select `id` of User."]],
    ["{ user { ...Nick } }", ["`user` does not select `id` of User."]],
    ["{ user { ...Loop } } fragment Loop on User { nick ...Loop }", ["`user` does not select `id` of User."]],
    ["{ a: user { id } b: user { nick } }", ["`user` does not select `id` of User."]],
    ["{ search { ... on User { id } ... on Post { title } } }", ["`search` does not select `id` of Post."]],
    ["{ node { __typename } }", ["`node` does not select `id` of Node."]],
    ["{ user { key: id } stats { count } unknown { x } }", []],
    ["{ user { ...Nick ...Deep } }", []],
    ["{ user { nick } user { id } }", []],
    ["{ user { nick ...Elsewhere } }", []],
    ["{ node { __typename ... on User { id nick } } }", []],
    ["{ search { ... on Node { id } ... on Post { title } ... on Stats { count } } }", []],
  ])("%s", async (query, expected) => {
    const fragments =
      "fragment Nick on User { nick } fragment Deep on User { ...Id } fragment Id on Node { id }";
    const files = { "schema.graphql": SDL, "q.gql": query, "f.ts": `gql\`${fragments}\`` };
    expect(messages(await required(files))).toEqual(expected);
  });

  test.each([
    ["const a = gql`\n  query { user { nick } }\n  ${Fragment}\n`;", ["a.tsx:2"]],
    ["graphql(`{ user(old: ${\nn}) { id\n friend { nick } } }`);", ["a.tsx:3"]],
    ["\ufeffconst é = /* GraphQL */ `\r\n{ user { nick } }`;", ["a.tsx:2"]],
    ["gql<A>`{ user { nick } }`", ["a.tsx:1"]],
    ["gql`{ user { nick ${more} friend { ...${name} } } }`;", []],
    ["sql`{ user { nick } }`; // gql`{ user { nick } }`", []],
    ["// nolint:p // It is never cached.\nconst a = gql`\n{ user { nick } }`;", []],
    ["gql`{\n# nolint:p # It is never cached.\nuser {\nfriend { nick } } }`", ["a.tsx:4"]],
    ["gql`{ user { nick } # nolint:p\n}`", ["a.tsx:1"]],
  ])("%j", async (code, expected) => {
    expect(openIn(await required({ "schema.graphql": SDL, "a.tsx": code }))).toEqual(expected);
  });

  test("an operation that cannot be parsed gets a note, and the others are judged", async () => {
    const files = {
      "schema.graphql": SDL,
      "a.gql": "\n{ user {",
      "b.gql": "{ user { nick } }",
      "c.gql": "{ a\n".repeat(9000),
    };
    const scan = await required(files);
    expect(openIn(scan)).toEqual(["b.gql:1"]);
    expect(scan.notes).toMatchObject([{ path: "a.gql", line: 2 }, { path: "c.gql" }]);
  });
});

describe("the schema", () => {
  const QUERY = {
    "q.graphql": "{ user(old: 1, by: { role: ROOT, age: 1 }) { ...F } } fragment F on User { name nick }",
  };
  const [head, ...rest] = SDL.split("\n");

  test.each([
    ["SDL", { "api/schema.graphqls": SDL }],
    ["modules", { "a.gql": `extend ${head}`, "b.gql": `${rest.join("\n")} type Query { b: Int }` }],
    ["an introspection", { "schema.json": JSON.stringify({ data: INTROSPECTION }), "x.schema.json": "{" }],
    [
      "an introspection that a client extends",
      {
        "graphql.schema.json": `\ufeff${JSON.stringify(INTROSPECTION)}`,
        "a.gql": "extend type User { isOpen: Boolean }",
      },
    ],
    [
      "code",
      { "schema.json": '{"__schema":{"types":[]}}', "server.ts": `export const typeDefs = gql\`${SDL}\`;` },
    ],
    [
      "a generated file, beside a test's",
      { "generated/s.graphql": `# @generated\n${SDL}`, "test/s.graphql": "type User { a: Int }" },
    ],
  ])("is found as %s", async (_, files) => {
    expect(messages(await analyzed({ ...files, ...QUERY }, "graphql-deprecated"))).toEqual([
      "The argument `user.old` is deprecated: No longer supported.",
      "The value `Role.ROOT` is deprecated: No longer supported.",
      "The input field `By.age` is deprecated: No longer supported.",
      "The field `User.name` is deprecated: Use nick.",
    ]);
  });

  test("an option chooses among several", async () => {
    const files = {
      "a/s.graphql": SDL,
      "b/s.graphql": "type Query { user: User } type User { nick: ID }",
      "q.gql": "{ user { nick } }",
    };
    await expect(required(files)).rejects.toThrow(/a\/s.graphql and b\/s.graphql define User differently/);
    expect(openIn(await required(files, { schema: "a" }))).toEqual(["q.gql:1"]);
    expect(openIn(await required(files, { schema: ["b/*.graphql"] }))).toEqual([]);
  });

  test.each([
    [{}, undefined, /p\.yml: No GraphQL schema was found/],
    [{}, "s.graphql", /s\.graphql is not in the repository/],
    [{ "s.graphql": "\ntype Query {" }, undefined, /s\.graphql cannot be read\. Line 2/],
    [{ "s.graphql": "nonsense" }, "s.graphql", /s\.graphql cannot be read\. Line 1/],
    [
      { "r.graphql": "scalar A", "s.graphql": "type Query { a: Gone }" },
      undefined,
      /in s\.graphql cannot be read\. Unknown type: "Gone"/,
    ],
    [{ "s.json": "{}" }, "s.json", /s\.json cannot be read\. It has no "__schema"/],
    [{ "schema.json": '{"__schema": {' }, undefined, /schema\.json cannot be read/],
  ])("%j is refused", async (files, schema, error) => {
    await expect(required({ ...files, ...QUERY }, { schema })).rejects.toThrow(error);
  });
});
