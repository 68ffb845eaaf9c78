import { type DocumentNode, GraphQLError, parse, type Token, TokenKind } from "graphql";
import { findAll, type Node } from "../../engine/engine.ts";
import { lineStart } from "../../files/lines.ts";
import { type GraphqlLiterals, graphqlLiterals } from "../../lang/graphql-literals.ts";
import { languageOf } from "../../lang/languages.ts";
import { piecesOf } from "../../scan/pieces.ts";
import { directiveIn, type Suppression } from "../../scan/suppressions.ts";

const MAX_NESTING = 200;

export const isGraphqlPath = (path: string): boolean => /\.(?:graphqls?|gql)$/i.test(path);

/** GraphQL that starts at an offset of a file: the whole file, or a string in code. */
export type Passage = { offset: number; text: string } & (
  | { document: DocumentNode }
  | { problem: string; line: number }
);

/** What the program fills in stands as a name of underscores. */
export const isHole = (name: string): boolean => /^_{3,}$/.test(name);

export async function passagesIn(path: string, source: string): Promise<Passage[]> {
  if (isGraphqlPath(path)) return passageOf(source, source, 0);
  if (!Object.values(graphqlLiterals).some(({ hint }) => hint.test(source))) return [];
  return (await piecesOf(path, source)).flatMap(({ root, dialect }) => {
    const literals = graphqlLiterals[languageOf(dialect).id];
    if (!literals) return [];
    return findAll(root, { rule: literals.query }).flatMap((node) =>
      passageOf(source, textOf(node, source, literals), node.range().start.index + 1),
    );
  });
}

/** As long as the string is, so that offsets hold. A hole between definitions only includes a fragment. */
function textOf(literal: Node, source: string, literals: GraphqlLiterals): string {
  let [text, reached] = ["", literal.range().start.index + 1];
  for (const child of literal.children()) {
    const isFilled = child.kind() === literals.hole;
    if (!isFilled && (child.kind() !== literals.escape || /["\\]$/.test(child.text()))) continue;
    const { start, end } = child.range();
    text += source.slice(reached, start.index);
    const isInside =
      depthsIn(text).last > 0 || /\b(?:query|mutation|subscription|fragment|on)\s+\w*$/.test(text);
    text += (isFilled && isInside ? "_" : " ").repeat(end.index - start.index);
    reached = end.index;
  }
  return text + source.slice(reached, literal.range().end.index - 1);
}

function depthsIn(text: string): { last: number; most: number } {
  let [last, most] = [0, 0];
  for (const [sign] of text.matchAll(/"""[\s\S]*?"""|"(?:[^"\\\n]|\\.)*"|#.*|[()[\]{}]/g)) {
    if (sign.length === 1 && sign !== "#") last += "([{".includes(sign) ? 1 : -1;
    most = Math.max(most, last);
  }
  return { last, most };
}

function passageOf(source: string, text: string, offset: number): Passage[] {
  if (!/^[^#\n]*?[^#\s]/m.test(text)) return [];
  const failed = (problem: string, position = 0): Passage[] => [
    { offset, text, problem, line: source.slice(0, offset + position).split("\n").length },
  ];
  if (depthsIn(text).most > MAX_NESTING) return failed(`It is nested more than ${MAX_NESTING} levels deep.`);
  try {
    return [{ offset, text, document: parse(text, { allowLegacyFragmentVariables: true }) }];
  } catch (error) {
    if (error instanceof GraphQLError) return failed(error.message, error.positions?.[0]);
    throw error;
  }
}

/** A comment speaks for its own line, and, where it stands alone, for the next line of code. */
export async function graphqlSuppressions(path: string, source: string): Promise<Suppression[]> {
  const suppressions: Suppression[] = [];
  for (const passage of await passagesIn(path, source)) {
    if (!("document" in passage)) continue;
    const lineOf = ({ start }: Token): number => source.slice(0, passage.offset + start).split("\n").length;
    const isComment = (token: Token | null): token is Token => token?.kind === TokenKind.COMMENT;
    for (let token = passage.document.loc?.startToken ?? null; token; token = token.next) {
      const above =
        isComment(token.prev) && token.prev.line === token.line - 1 ? token.prev.value : undefined;
      const directive = isComment(token) && directiveIn(token.value.trim());
      if (!directive) continue;
      const start = passage.offset + token.start;
      let code: Token | null = token;
      while (code?.kind === TokenKind.COMMENT) code = code.next;
      const line = lineOf(token);
      const last = code && source.slice(lineStart(source, start), start).trim() === "" ? lineOf(code) : line;
      const reason = directive.reason ?? (directive.isStock ? above?.trim() || undefined : undefined);
      suppressions.push({
        line,
        ids: directive.ids,
        reason,
        target: { first: line, last, covers: () => true },
      });
    }
  }
  return suppressions;
}
