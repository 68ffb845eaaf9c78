import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { parseConfig } from "../../src/config/config.ts";
import { dist } from "../support/cli.ts";

const schema = JSON.parse(readFileSync(`${dist}/config.schema.json`, "utf8"));
const fits = new Ajv({ allowUnionTypes: true }).compile(schema);

test.each([
  ["", true],
  ["gate:\n  # maxAddedLines: 5\n", true],
  ["gate: { maxAddedLines: 5, draft: commit }\ncheck: { ignore: [old] }", true],
  ["adr: { folders: [docs/adr], headings: { context: [Why] } }", true],
  ["gates: {}", false],
  ["gate: { maxAddedLine: 5 }", false],
  ["gate: { maxAddedLines: -1 }", false],
  ["gate: { draft: sometimes }", false],
  ["check: { ignore: old }", false],
])("the schema and the program agree on %j", (text, isValid) => {
  expect(fits(parse(text))).toBe(isValid);
  if (isValid) parseConfig(text);
  else expect(() => parseConfig(text)).toThrow("config.yml");
});

test("it has every key with its default, and the keys' descriptions", () => {
  for (const [name, section] of Object.entries(parseConfig(""))) {
    for (const [key, value] of Object.entries(section)) {
      const property = schema.properties[name].properties[key];
      expect(property, `${name}.${key}`).toBeDefined();
      expect(property.default, `${name}.${key}`).toEqual(value);
    }
  }
  expect(schema.properties.check.properties.ignore.description).toBe(
    "Globs of files that no rule applies to.",
  );
});
