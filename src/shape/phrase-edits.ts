import type { Code, Span } from "../history/code.ts";
import type { Side } from "../history/hunk.ts";
import { isKept } from "./site.ts";

const RARE_SIGNS = /^(?:\?\.|\?\?|[=!]=|\+\+|--|\.\.\.)$/;
/** Every program needs these. */
const STRUCTURE =
  /^(?:if|else|elif|for|return|func|def|fn|import|from|export|const|in|not|and|or|new|public|private|pub|mut)$/;

export const isConstruct = ({ tokens }: Code, index: number): boolean => {
  const { type, text = "" } = tokens[index] ?? {};
  return type === "keyword" ? !STRUCTURE.test(text) : type === "sign" && RARE_SIGNS.test(text);
};

/** The stretches of tokens that the other side lacks. */
export function changedRuns(side: Side): Span[] {
  const runs: [number, number][] = [];
  for (const index of side.tokens.keys()) {
    const last = runs.at(-1);
    if (isKept(side, index)) continue;
    if (last?.[1] === index) last[1]++;
    else runs.push([index, index + 1]);
  }
  return runs;
}

export const count = ({ tokens }: Code, text: string): number =>
  tokens.reduce((sum, token) => sum + Number(token.text === text), 0);

/** What stands out among the tokens that a line gained. */
export function gainOf(before: Side, after: Side, [from, to]: Span): string {
  const gained = after.tokens.slice(from, to).filter(({ text }) => count(after, text) > count(before, text));
  const call = after.references.find(
    ({ at, open }) => open >= 0 && gained.some((token) => token === after.tokens[at]),
  );
  const word = gained.find(
    ({ type, text }) =>
      (type === "keyword" && !/^(?:export|public|private|pub|return)$/.test(text)) ||
      /^(?:&&|\|\||[=!]==|\?\?|\?\.|[+-]=)$/.test(text),
  );
  const name = gained.find(
    ({ text, type }) => after.syntax.names.isBuiltIn(text) || type === "constant" || text === "&",
  );
  return word?.text ?? (call?.chain.includes(".") ? `.${call.name}()` : (name?.text ?? ""));
}
