import { isMethod } from "../facts/anchor.ts";
import { word } from "../facts/clause.ts";
import { type Fact, fact } from "../facts/fact.ts";
import type { TreeNode } from "../facts/node.ts";
import type { Site } from "../facts/site.ts";
import { writerFor } from "../facts/writer.ts";
import { movedTo } from "../history/runs.ts";
import { squeezed } from "../history/words.ts";
import { escaped } from "../lang/clauses.ts";
import type { NeededImport } from "../lang/import-edits.ts";
import { dotOf } from "../lang/nodes.ts";
import type { Query } from "../lang/query.ts";
import type { Case } from "./cases.ts";

/** What one fix wrote in a site's place, in terms of the site. */
export interface Template {
  fix: string;
  /** The clauses that capture its variables. */
  captures: Query[];
  transform?: Record<string, unknown>;
  imports: NeededImport[];
  /** It suits only sites of which this is true, such as those with as many arguments. */
  needs?: Fact;
  /** It may meet a receiver of another type, since it knows a method by its name alone, or it turns a test around. */
  isUnsure: boolean;
}

/** The code that stands where the site stood, if nothing else in its statement changed. */
function successorOf({ after, runs }: Case, { node, statement, code }: Site): string | undefined {
  const head = squeezed(code.text.slice(statement.start, node.start));
  const tail = squeezed(code.text.slice(node.end, statement.end)).slice(0, 60);
  const line = movedTo(runs, node.line);
  const fits = (other: TreeNode, whole: TreeNode): boolean =>
    squeezed(after.text.slice(whole.start, other.start)) === head &&
    squeezed(after.text.slice(other.end, whole.end)).slice(0, 60) === tail;
  for (const site of after.sitesOn(line, line + 3)) {
    const found = [site.node, ...site.ancestors.slice(0, 2)].find(
      (other) => site.statement.holds(other) && fits(other, site.statement),
    );
    // Where a site became a whole statement, the `;` after it is there already.
    if (found) return node.text.endsWith(";") ? found.text : found.text.replace(/;$/, "");
  }
  return undefined;
}

/** The new name, if a fix changed nothing else of a call, and the transform that writes it and leaves the rest. */
function renamingOf(
  { anchor, node, receiver, nodes }: Site,
  written: string,
): [string, Template["transform"]] | undefined {
  const old = anchor.name.replace(/^\./, "");
  const at = node.text.indexOf(old, receiver?.text.length);
  const [head, tail] = [node.text.slice(0, at), node.text.slice(at + old.length)];
  const fresh = written.slice(at, written.length - tail.length);
  if (at < 0 || head + fresh + tail !== written || !/^[\w.:]+[?!]?$/.test(fresh)) return undefined;
  const lead = isMethod(anchor) ? `${receiver ? "" : "|"}.*?${dotOf(nodes)}\\s*` : "";
  const replace = `(?s)^(${lead})${escaped(old)}([^\\w?!]|$)`;
  return [
    (receiver ? "." : "") + fresh,
    { RENAMED: { replace: { source: "$CALL", replace, by: `\${1}${fresh}\${2}` } } },
  ];
}

const LETTERS = "ABCDEF";

export function templateOf(own: Case): Template | undefined {
  const { site, after } = own;
  if (!site || !["call", "member", "operator"].includes(site.anchor.type)) return undefined;
  const written = successorOf(own, site);
  if (!written || squeezed(written) === squeezed(site.node.text)) return undefined;
  const { node, list, parts, receiver, anchor } = site;
  const { syntax } = after;
  const writer = writerFor(syntax, anchor);
  const captures: Query[] = [];
  let fix = written;
  const capture = (text: string | undefined, variable: string, clause: Query): boolean => {
    const at = text ? indexOfWhole(fix, text) : -1;
    if (!text || at < 0) return false;
    fix = fix.slice(0, at) + variable + fix.slice(at + text.length);
    captures.push(clause);
    return true;
  };
  const sameCount = anchor.type === "call" ? fact("count", parts.length) : undefined;
  const last = anchor.type === "call" ? parts.at(-1) : undefined;
  const opening = last && site.code.text.slice(node.start, last.end);
  let [needs, transform]: [Fact?, Template["transform"]?] = [];
  if (/\$(?![a-z])/.test(written)) return undefined;
  // A template would lose a call's block, the space that stands for its parentheses, or its kind of dot.
  const { hasBareCalls, dot } = syntax.nodes;
  const renaming = anchor.type === "call" && (hasBareCalls || (dot && receiver)) && renamingOf(site, written);
  if (renaming) {
    [fix, transform] = ["$RENAMED", renaming[1]];
    captures.push({ pattern: "$CALL" });
  } else if (
    opening &&
    node.text.endsWith(")") &&
    written.startsWith(opening) &&
    /^\s*,\s*[^\s)]/.test(written.slice(opening.length))
  ) {
    const added = written.slice(opening.length).replace(/^\s*,\s*|,?\s*\)$/g, "");
    fix = `$OPENING, ${added})`;
    captures.push({ pattern: "$CALL" });
    transform = { OPENING: { replace: { source: "$CALL", replace: ",?\\s*\\)$", by: "" } } };
    // A named argument fits after any others.
    needs = /^\w+(?: ?=[^=>]|: )/.test(added) ? undefined : sameCount;
  } else if (!capture(node.text, "$CALL", { pattern: "$CALL" })) {
    const isWhole =
      anchor.type === "call" &&
      list?.text.startsWith("(") &&
      capture(list.text, "$ARGS", writer.list({ pattern: "$ARGS" }));
    capture(receiver?.text, "$RECEIVER", writer.part(0, { pattern: "$RECEIVER" }));
    for (const [index, part] of isWhole ? [] : parts.entries()) {
      const variable = `$${LETTERS[index] ?? "Z"}`;
      // To drop an argument is right only for the one that the fix dropped.
      if (!capture(part.text, variable, writer.part(index + 1, { pattern: variable }))) return undefined;
    }
    // The list fits any number of arguments only if it still goes to a function of that name.
    const isNamesake = new RegExp(`${word(anchor.name.replace(/.*[.:]/, ""))}\\$ARGS`).test(fix);
    needs = isWhole && isNamesake ? undefined : sameCount;
  }
  if (hasBareCalls && anchor.type === "call" && !/\$(?:RENAMED|OPENING|CALL(?![!?,\w]))/.test(fix))
    return undefined;
  if (/\n|\$[a-z]/.test(fix) || (receiver && !/\$(?:CALL|OPENING|RECEIVER|RENAMED)/.test(fix)))
    return undefined;
  const names: string[] =
    (renaming ? renaming[0] : fix)
      .replace(syntax.string, "")
      .match(/(?<![\w$.:]|->)[A-Za-z_]\w*(?!\w* ?=[^=>])(?!\w*:[^:])/g) ?? [];
  const imports = after.imports.filter(({ local }) => names.includes(local));
  const isKnown = (name: string): boolean =>
    imports.some(({ local }) => local === name) ||
    syntax.keywords.has(name) ||
    syntax.constants.has(name) ||
    syntax.names.isBuiltIn(name) ||
    (syntax.names.unimported([name, "member"]).module !== undefined && fix.includes(`${name}::`));
  // Any other name is a variable of the one place, or cannot be imported elsewhere.
  if (!names.every(isKnown)) return undefined;
  return {
    fix,
    captures,
    transform,
    needs,
    imports: imports.map(syntax.names.needed),
    isUnsure: isMethod(anchor) || /^(?:\$[A-Z](?:\.|->)|!|not )/.test(fix),
  };
}

/** Where the text stands by itself, and not as the end or the start of a longer name. */
function indexOfWhole(code: string, text: string): number {
  for (let at = code.indexOf(text); at >= 0; at = code.indexOf(text, at + 1)) {
    const isJoined = /^[\w"']/.test(text) && /[\w$.]/.test(code[at - 1] ?? "");
    if (!isJoined && !(/\w$/.test(text) && /\w/.test(code[at + text.length] ?? ""))) return at;
  }
  return -1;
}
