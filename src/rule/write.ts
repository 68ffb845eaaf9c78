import { Document, isScalar, visit } from "yaml";
import type { Fixtures, Rule } from "./rule.ts";

export function formatRule(rule: Rule): string {
  return formatDocuments(
    rule.documents.map(
      ({
        id,
        dialect,
        severity,
        message,
        note,
        files,
        ignores,
        rule,
        constraints,
        transform,
        fix,
        metadata,
        utils,
        ...rest
      }) => ({
        id,
        language: dialect.name,
        severity,
        message,
        note,
        files,
        ignores,
        rule,
        constraints,
        transform,
        fix,
        ...rest,
        utils,
        metadata,
      }),
    ),
  );
}

export function formatFixtures(fixtures: readonly Fixtures[]): string {
  return formatDocuments(fixtures);
}

const INLINE_LENGTH = 60;

/** Teams lint their YAML with parsers of YAML 1.1, so what only 1.2 reads as plain text is quoted or given a line. */
function formatDocuments(values: readonly object[]): string {
  return values
    .map((value) => {
      const document = new Document(value, { aliasDuplicateObjects: false, compat: "yaml-1.1" });
      // A short map of plain values reads better on one line.
      visit(document, {
        Map(_, map, path) {
          const isShort = JSON.stringify(map).length <= INLINE_LENGTH;
          map.flow =
            path.length > 3 &&
            isShort &&
            map.items.length > 1 &&
            map.items.every(({ value }) => isScalar(value) && !/[?:]/.test(`${value.value}`));
        },
        // A fixture for a limit on length is mostly blank lines, which take less room as escapes.
        Scalar(_, scalar) {
          if (typeof scalar.value === "string" && /\n{10}/.test(scalar.value)) scalar.type = "QUOTE_DOUBLE";
          if (scalar.value === "=" || scalar.value === "<<") scalar.type = "QUOTE_SINGLE";
        },
      });
      return document.toString({ lineWidth: 0, singleQuote: true, doubleQuotedAsJSON: true });
    })
    .join("---\n");
}
