import { Failure } from "../../failure.ts";
import { escaped } from "../clauses.ts";
import type { Query } from "../query.ts";
import { indented } from "../syntax.ts";
import type { Sampled } from "../templates-forms.ts";

const NAME = /^[a-z_][\w-]*$/i;
const VALUES_IN_A_LINE = 6;

const quoted = (value: string): string => JSON.stringify(value).replace(/([$%])\{/g, "$1$1{");

/** Terraform turns a number or a truth value into text and back, so both spellings are one value. */
const spellingsOf = (value: string): string[] =>
  /^(-?\d+(\.\d+)?|true|false)$/.test(value) ? [value, quoted(value)] : [quoted(value)];

const blockOf = (head: string): Query => ({ kind: "block", regex: `^${head}\\s*[{"\\w]` });

/** Matches what lies directly in the body of a block that the query matches. */
const inBlock = (block: Query): Query => ({ inside: { kind: "body", inside: block } });

/** The literals of an attribute that are none of the values. `a.b` is the attribute `b` of the nested block `a`. */
export function otherValues(resource: string, attribute: string, values: readonly string[]): Sampled {
  const names = attribute.split(".");
  const odd = [resource, ...names].find((name) => !NAME.test(name));
  if (odd !== undefined)
    throw new Failure(`"${odd}" cannot be the name of a resource's type or of an attribute.`);
  const name = names.pop();
  const utils: Record<string, Query> = {
    "block-0": blockOf(`resource\\s*("${resource}"|${resource}[\\s"])`),
  };
  for (const [index, nested] of names.entries()) {
    const outer = inBlock({ matches: `block-${index}` });
    utils[`block-${index + 1}`] = {
      any: [
        { kind: "block", regex: `^${nested}\\s*\\{`, ...outer },
        {
          kind: "block",
          regex: "^content\\s*\\{",
          ...inBlock({ ...blockOf(`dynamic\\s*"${nested}"`), ...outer }),
        },
      ],
    };
  }
  const spellings = values.flatMap(spellingsOf).map(escaped);
  const lines = Array.from({ length: Math.ceil(spellings.length / VALUES_IN_A_LINE) }, (_, index) => ({
    regex: `^(${spellings.slice(index * VALUES_IN_A_LINE, (index + 1) * VALUES_IN_A_LINE).join("|")})$`,
  }));
  const sample = (value: string, type = resource): string =>
    [`resource "${type}" "this"`, ...names].reduceRight(
      (inner, head) => `${head} {\n${indented(inner, "  ")}\n}`,
      `${name} = ${value}`,
    );
  const wrong = quoted(
    `not-${values.reduce((longest, value) => (value.length > longest.length ? value : longest))}`,
  );
  const right = quoted(values[0] ?? "");
  return {
    rule: {
      kind: "expression",
      pattern: "$VALUE",
      all: [
        { matches: "literal" },
        { inside: { any: [{ matches: "attribute" }, { matches: "list" }] } },
        { not: { matches: "allowed" } },
      ],
    },
    utils: {
      literal: {
        any: [{ has: { kind: "literal_value" } }, { regex: "^-\\d+(\\.\\d+)?$" }],
        not: { any: [{ regex: "^null$" }, { has: { nthChild: 2 } }] },
      },
      attribute: {
        kind: "attribute",
        regex: `^${name}\\s*=`,
        ...inBlock({ matches: `block-${names.length}` }),
      },
      list: {
        kind: "tuple",
        inside: { inside: { not: { has: { nthChild: 2 } }, inside: { matches: "attribute" } } },
      },
      ...utils,
      allowed: { any: lines },
    },
    invalid: [sample(wrong), sample(`[${right}, ${wrong}]`)],
    valid: [
      ...[
        right,
        `[${values.flatMap(spellingsOf).join(", ")}]`,
        "var.choice",
        `"\${var.choice}-x"`,
        "null",
        `[${wrong}, ${right}][1]`,
      ].map((value) => sample(value)),
      sample(wrong, `${resource}_other`),
    ],
    blindSpots: ["A value that is not a literal, such as a variable, is let through."],
  };
}
