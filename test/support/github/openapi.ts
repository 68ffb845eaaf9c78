import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import { projectRoot } from "../cli.ts";

const description = JSON.parse(
  readFileSync(`${projectRoot}node_modules/@octokit/openapi/generated/api.github.com.json`, "utf8"),
);
const ajv = addFormats(new Ajv({ strict: false, logger: false }));

function resolved(node) {
  if (!node?.$ref) return node;
  const [, , group, name] = node.$ref.split("/");
  return resolved(description.components[group][name]);
}

/** OpenAPI 3.0's dialect as JSON Schema. */
function jsonSchema(source) {
  const { nullable, properties, discriminator: _, ...schema } = resolved(source);
  if (properties) {
    schema.properties = Object.fromEntries(
      Object.entries(properties).map(([key, one]) => [key, jsonSchema(one)]),
    );
  }
  for (const key of ["items", "additionalProperties"]) {
    if (typeof schema[key] === "object") schema[key] = jsonSchema(schema[key]);
  }
  for (const key of ["allOf", "anyOf", "oneOf"]) schema[key] &&= schema[key].map(jsonSchema);
  // The description's alternatives overlap, so GitHub's own replies fit several at once.
  if (schema.oneOf) Object.assign(schema, { anyOf: schema.oneOf, oneOf: undefined });
  return nullable ? { anyOf: [{ type: "null" }, schema] } : schema;
}

const validators = new Map();

function problemsOf(schema, value) {
  if (!validators.has(schema)) validators.set(schema, ajv.compile(jsonSchema(schema)));
  const validate = validators.get(schema);
  return [...(validate(value) ? [] : [ajv.errorsText(validate.errors)]), ...unknownFields(schema, value)];
}

/** The one alternative that the value is meant as, with what it inherits. */
function shapeOf(source, value) {
  const schema = resolved(source);
  const score = (one) =>
    ((one.type === "array") === Array.isArray(value) ? 100 : 0) +
    Object.keys(value ?? {}).filter((key) => {
      const field = resolved(one.properties?.[key]);
      return field && (!field.enum || field.enum.includes(value[key]));
    }).length;
  const choices = (schema.oneOf ?? schema.anyOf ?? []).map((one) => shapeOf(one, value));
  const best = choices.toSorted((a, b) => score(b) - score(a)).slice(0, 1);
  const parts = [...(schema.allOf ?? []).map((one) => shapeOf(one, value)), ...best, schema];
  return {
    ...Object.assign({}, ...parts),
    properties: Object.assign({}, ...parts.map((part) => part.properties)),
    required: parts.flatMap((part) => part.required ?? []),
  };
}

/** The description allows extra fields, but here one is a misspelling or an invention. */
function unknownFields(schema, value, path = "") {
  if (typeof value !== "object" || value === null || !schema) return [];
  const { items, properties, required } = shapeOf(schema, value);
  if (Array.isArray(value)) return value.flatMap((item) => unknownFields(items, item, path));
  if (Object.keys(properties).length === 0) return [];
  return Object.entries(value).flatMap(([key, child]) =>
    key in properties || required.includes(key)
      ? unknownFields(properties[key], child, `${path}${key}.`)
      : [`unknown field ${path}${key}`],
  );
}

const FILLERS = { "date-time": "2024-01-01T00:00:00Z", uri: "http://127.0.0.1/", email: "dev@example.com" };

/** Routes give the fields that mean something. This adds the other required ones. */
function completed(source, value) {
  // The description requires a few fields that it does not describe.
  if (!source || value === null) return value ?? null;
  const schema = shapeOf(source, value);
  if (value === undefined) {
    if (schema.nullable) return null;
    if (schema.enum) return schema.enum[0];
    const blank = { string: FILLERS[schema.format] ?? "", integer: 0, number: 0, boolean: false, array: [] };
    return blank[schema.type] ?? completed(source, {});
  }
  if (Array.isArray(value)) return value.map((item) => completed(schema.items, item));
  if (typeof value !== "object") return value;
  const keys = new Set([...Object.keys(value), ...(schema.required ?? [])]);
  return Object.fromEntries([...keys].map((key) => [key, completed(schema.properties?.[key], value[key])]));
}

/** One operation of GitHub's description, by its id, such as `pulls/create`. */
export function operationNamed(id) {
  for (const [template, methods] of Object.entries(description.paths)) {
    for (const [method, operation] of Object.entries(methods)) {
      if (operation.operationId === id) return describe(method.toUpperCase(), template, operation);
    }
  }
  throw new Error(`GitHub has no operation ${id}.`);
}

function describe(method, template, { parameters = [], requestBody, responses }) {
  const declared = new Map(parameters.map(resolved).map((one) => [one.name, one]));
  const segment = (_, name) =>
    declared.get(name)["x-multi-segment"] ? `(?:/|$)(?<${name}>.*)` : `/(?<${name}>[^/]+)`;
  const pattern = new RegExp(`^${template.replace(/\/\{(\w+)\}/g, segment)}$`);
  const typed = ([name, text]) => {
    const type = resolved(declared.get(name)?.schema)?.type;
    return [name, type === "integer" ? Number(text) : type === "boolean" ? text === "true" : text];
  };
  return {
    paged: declared.has("page"),
    variables: template.split("{").length - 1,
    /** The path's and the query's parameters, if the request is this operation. */
    match(requestMethod, url) {
      const match = requestMethod === method && pattern.exec(url.pathname);
      if (!match) return undefined;
      const inPath = Object.entries(match.groups ?? {}).map(([name, text]) => [
        name,
        decodeURIComponent(text),
      ]);
      return Object.fromEntries([...inPath, ...url.searchParams].map(typed));
    },
    requestProblems(params, body) {
      const bodySchema = requestBody?.content["application/json"].schema;
      return [
        ...[...declared.values()].flatMap(({ name, required }) =>
          required && !(name in params) ? [`missing parameter ${name}`] : [],
        ),
        ...Object.entries(params).flatMap(([name, value]) =>
          declared.has(name) ? problemsOf(declared.get(name).schema, value) : [`unknown parameter ${name}`],
        ),
        ...(bodySchema ? problemsOf(bodySchema, body ?? {}) : body ? ["unexpected body"] : []),
      ];
    },
    reply(value) {
      const status = Number(Object.keys(responses).find((code) => code.startsWith("2")));
      const schema = resolved(responses[status]).content?.["application/json"].schema;
      const body = schema && completed(schema, JSON.parse(JSON.stringify(value)));
      return { status, body, problems: schema ? problemsOf(schema, body) : [] };
    },
  };
}
