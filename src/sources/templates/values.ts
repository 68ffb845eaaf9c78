import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { gunzipSync } from "node:zlib";
import { Failure, messageOf } from "../../failure.ts";
import { decodeStrictly } from "../../files/tree.ts";
import { parseYaml } from "../../files/yaml.ts";
import { chooseEnum, isValue, type Wanted } from "./enums.ts";
import { listed, needed, type Template } from "./template.ts";

const MAX_BYTES = 64 * 1024 * 1024;
const MAX_VALUES = 5000;
const MAX_VALUE_LENGTH = 200;
const MAX_SHOWN = 10;

function textOf(path: string): string {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error("it is not a file");
    if (stats.size > MAX_BYTES) throw new Error("it is larger than 64 MiB");
    const bytes = readFileSync(path);
    // botocore ships its models packed.
    return decodeStrictly(
      path.endsWith(".gz") ? gunzipSync(bytes, { maxOutputLength: MAX_BYTES }) : bytes,
      path,
    );
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(`${path} cannot be read (${messageOf(error)}). Check --values-from.`);
  }
}

/** JSON, YAML, or a value on each line. */
function dataOf(text: string, path: string): unknown {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith("#"));
  const isYaml = /\.ya?ml(\.gz)?$/i.test(path) || /^(-|---)( |$)/.test(lines[0] ?? "");
  // As text, so that `1.10` stays what was written.
  if (isYaml) return parseYaml(text, path, "failsafe")[0] ?? [];
  if (!/\.json(\.gz)?$/i.test(path) && !/^[[{]/.test(lines[0] ?? "")) return lines;
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Failure(`${path} is not valid JSON: ${messageOf(error)}.`);
  }
}

/** The allowed values, and where in the file they come from. */
export function valuesIn(text: string, path: string, wanted: Wanted): { values: string[]; origin: string } {
  const data = dataOf(text, path);
  const file = `\`${basename(path)}\``;
  if (!Array.isArray(data)) {
    const { name, values } = chooseEnum(data, path, wanted);
    return { values, origin: `the enum \`${name}\` in ${file}` };
  }
  if (wanted.name !== undefined) throw new Failure(`${path} is a list of values. Leave out --enum.`);
  if (data.length === 0)
    throw new Failure(`${path} holds no value. List the allowed ones, one on each line.`);
  const odd = data.findIndex((value) => !isValue(value));
  if (odd >= 0) throw new Failure(`Item ${odd + 1} of ${path} is no value. List only text and numbers.`);
  return { values: [...new Set(data.map(String))], origin: file };
}

export const allowedValues: Template = {
  name: "allowed-values",
  takes: ["resource", "attribute", "valuesFrom", "enum"],
  coversTests: true,
  lang: "hcl",
  fill({ otherValues }, settings) {
    if (!otherValues) return undefined;
    const resource = needed(settings.resource, "--resource TYPE, such as aws_instance");
    const attribute = needed(settings.attribute, "--attribute NAME, such as instance_type");
    const path = needed(settings.valuesFrom, "--values-from FILE");
    const { values, origin } = valuesIn(textOf(path), path, { resource, attribute, name: settings.enum });
    if (values.length > MAX_VALUES || values.some(({ length }) => length > MAX_VALUE_LENGTH))
      throw new Failure(
        `${path} gives more than ${MAX_VALUES} values, or one of more than ${MAX_VALUE_LENGTH} characters.`,
      );
    // In a message, `$A` would stand for a captured node.
    const isShown = values.length <= MAX_SHOWN && !values.some((value) => value.includes("$"));
    const advice = isShown ? listed(values) : `one of the ${values.length} values of ${origin}`;
    return {
      ...otherValues(resource, attribute, values),
      title: `Keep \`${attribute}\` of \`${resource}\` to the values of ${origin}`,
      message: `$VALUE is not allowed as \`${attribute}\` of \`${resource}\`. Use ${advice}.`,
      origin,
    };
  },
};
