import { Document, isCollection, isScalar, visit, type YAMLMap, type YAMLSeq } from "yaml";
import type { Fixtures, Rule } from "./rule.ts";

export function formatRule(rule: Rule): string {
  const dialects = new Set(rule.documents.map(({ dialect }) => dialect.name));
  const head = dialects.size > 1 ? `# One copy each for ${[...dialects].join(", ")}. Edit them alike.\n` : "";
  return (
    head +
    formatDocuments(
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
          analysis,
          ...rest
        }) => ({
          id,
          ...(analysis ? { analyzer: analysis.analyzer } : { language: dialect.name }),
          severity,
          message,
          note,
          files,
          ignores,
          ...(analysis ? { options: analysis.options } : { rule }),
          constraints,
          transform,
          fix,
          ...rest,
          utils,
          metadata,
        }),
      ),
    )
  );
}

export function formatFixtures(fixtures: readonly Fixtures[]): string {
  return formatDocuments(
    fixtures.map((one) => (one.projects ? { id: one.id, projects: one.projects } : one)),
  );
}

const INLINE_LENGTH = 110;

const fitsOneLine = (node: YAMLMap | YAMLSeq): boolean => {
  const text = JSON.stringify(node);
  return text.length <= INLINE_LENGTH && !text.includes("\\n");
};

/** Teams lint their YAML with parsers of YAML 1.1, so what only 1.2 reads as plain text is quoted or given a line. */
function formatDocuments(values: readonly object[]): string {
  return values
    .map((value) => {
      const document = new Document(value, { aliasDuplicateObjects: false, compat: "yaml-1.1" });
      // What is short reads better on one line, and a rule should fit a screen.
      visit(document, {
        Map(_, map, path) {
          map.flow = !("valid" in value || "projects" in value) && path.length > 3 && fitsOneLine(map);
        },
        Seq(_, list, path) {
          list.flow =
            !("valid" in value) &&
            (path.length > 3 || list.items.length > 1) &&
            list.items.every(isScalar) &&
            JSON.stringify(list).length <= 2 * INLINE_LENGTH;
        },
        // A fixture for a limit on length is mostly blank lines, which take less room as escapes.
        Scalar(_, scalar, path) {
          const isInline = path.some((node) => isCollection(node) && node.flow);
          if (isInline && typeof scalar.value === "string" && /[?:]/.test(scalar.value))
            scalar.type = "QUOTE_SINGLE";
          if (typeof scalar.value === "string" && /\n{10}/.test(scalar.value)) scalar.type = "QUOTE_DOUBLE";
          if (scalar.value === "=" || scalar.value === "<<") scalar.type = "QUOTE_SINGLE";
        },
      });
      return document.toString({ lineWidth: 0, singleQuote: true, doubleQuotedAsJSON: true });
    })
    .join("---\n");
}
