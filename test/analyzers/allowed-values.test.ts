// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are HCL with templates in it.
import { expect, test } from "vitest";
import { dialectNamed } from "../../src/lang/languages.ts";
import { templateFormsOf } from "../../src/lang/templates.ts";
import { firesOn } from "../../src/scan/fires.ts";
import { valuesIn } from "../../src/sources/templates/values.ts";

const dialect = dialectNamed("hcl");

test.each([
  ["size", 'size = "huge"', true],
  ["size", 'size="t3xsmall" # why', true],
  ["size", 'size = ""', true],
  ["size", "size = 8", true],
  ["size", "size = -8", true],
  ["size", 'size = ["t3.small", "huge"]', true],
  ["disk.size", 'disk {\nsize = "huge"\n}', true],
  ["disk.size", 'dynamic "disk" {\ncontent {\nsize = "huge"\n}\n}', true],
  ["size", 'size = "t3.small"', false],
  ["size", 'size = [7, "7", "a\\"$${b}"]', false],
  ["size", 'size = "t3.${var.size}"', false],
  ["size", 'size = "%{ if a }b%{ endif }"', false],
  ["size", 'size = var.big ? "huge" : "tiny"', false],
  ["size", 'size = lookup(var.sizes, "huge")', false],
  ["size", 'size = var.sizes["huge"]', false],
  ["size", 'size = [for s in ["huge"] : f(s)]', false],
  ["size", "size = 8 * 2", false],
  ["size", "size = null", false],
  ["size", 'size_class = "huge"\ntags = { size = "huge" }\ndisk {\nsize = "huge"\n}', false],
  ["disk.size", 'size = "huge"', false],
])("%s: %j", (attribute, body, fires) => {
  const matcher = templateFormsOf(dialect).otherValues("box", attribute, ["t3.small", "7", 'a"${b}']);
  const rule = { id: "r", documents: [{ ...matcher, id: "r", message: "", dialect }] };
  const firesIn = (head) => firesOn(rule, { hcl: [`${head} {\n${body}\n}\n`] });
  expect([firesIn('resource "box" "a"'), firesIn("resource box a")]).toEqual([fires, fires]);
  expect(['data "box" "a"', 'resource "boxes" "box"'].some(firesIn)).toBe(false);
});

const BOTOCORE = {
  shapes: {
    CreateVolumeRequest: {
      type: "structure",
      members: { Type: { shape: "VolumeType" }, Modes: { shape: "Modes" } },
    },
    CreateGatewayRequest: { type: "structure", members: { Type: { shape: "GatewayType" } } },
    Modes: { type: "list", member: { shape: "AccessMode" } },
    AccessMode: { type: "string", enum: ["r", "w"] },
    VolumeType: { type: "string", enum: ["a", "b"] },
    GatewayType: { type: "string", enum: ["c"] },
  },
};
const smithy = (shape) => ({ smithy: "2.0", shapes: { "com.acme#VolumeType": shape } });
const read = (path, content, wanted = {}) =>
  valuesIn(typeof content === "string" ? content : JSON.stringify(content), path, {
    ...{ resource: "aws_ebs_volume", attribute: "type" },
    ...wanted,
  });

test.each([
  ["v.txt", "# Sizes\r\n a \r\n\r\nb\r\na"],
  ["v.json", ["a", "b"]],
  ["v.yml", "- a\n- 'b'"],
  ["service-2.json", BOTOCORE],
  ["m.json", smithy({ type: "enum", members: { A: { traits: { "smithy.api#enumValue": "a" } }, b: {} } })],
  ["m.json", smithy({ type: "string", traits: { "smithy.api#enum": [{ value: "a" }, { value: "b" }] } })],
  [
    "api.yaml",
    "components:\n schemas:\n  Volume: { properties: { type: { $ref: '#/components/schemas/K' } } }\n  K: { enum: [a, b] }",
  ],
  [
    "s.json",
    { properties: { type: { oneOf: [{ const: "a" }, { const: "b" }, { $ref: "#/properties/type" }] } } },
  ],
  ["s.json", { enum: ["a", "b", null] }],
])("values are read from %s: %j", (path, content) => {
  expect(read(path, content).values).toEqual(["a", "b"]);
});

test("a version in YAML stays as it was written", () => {
  expect(read("v.yml", "- 1.10").values).toEqual(["1.10"]);
});

test("the enum is the one that is named, or that of the member, also in a list", () => {
  expect(read("m.json", BOTOCORE, { name: "GatewayType" })).toEqual({
    values: ["c"],
    origin: "the enum `GatewayType` in `m.json`",
  });
  expect(read("m.json", BOTOCORE, { attribute: "modes" }).values).toEqual(["r", "w"]);
});

test.each([
  [
    BOTOCORE,
    { resource: "aws_thing" },
    /m\.json has 2 enums .* CreateVolumeRequest\.Type, CreateGatewayRequest\.Type\. Name one with --enum/,
  ],
  [BOTOCORE, { attribute: "colour" }, /m\.json has no enum for `colour`/],
  [BOTOCORE, { name: "VolumeTyp" }, /Did you mean --enum VolumeType/],
  ["{", {}, /m\.json is not valid JSON/],
  [{ a: 1 }, {}, /m\.json holds no list of values and no enum/],
  [[], {}, /m\.json holds no value/],
  [["a", {}], {}, /Item 2 of m\.json/],
])("%j with %j is refused", (content, wanted, error) => {
  expect(() => read("m.json", content, wanted)).toThrow(error);
});
