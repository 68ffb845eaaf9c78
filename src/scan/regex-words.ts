import { onceEach } from "../once.ts";

/** What a text must hold for a regex to match in it: a word, all of several needs, or one of them. */
export type Need =
  string | { all: Need[] /** Regexes that it must fit too. */; phrases?: string[] } | { any: Need[] };

const NOTHING: Need = { all: [] };

/** An escape, a class, the start of a group, a quantifier, or one character. */
const TOKEN = /\\.|\[\^?\]?(?:\\.|[^\\\]])*\]|\((?:\?:)?|(?:[?*+]|\{[^}]*\})+|./gsu;
/** Flags, named groups, classes within classes, and escapes that take an argument. */
const UNREAD = /^\?|^\[.*\[|^\\[^\WbBdDsSwWAznrt]/s;
const MAX_LENGTH = 2000;

/**
 * Reads a regex in the engine's syntax, which must compile. Of one that it cannot read, nothing is needed.
 * No sign is ever needed: the history is searched in the names that a commit changed, which have none.
 */
export function needOf(regex: string): Need {
  const tokens = tokensOf(regex);
  return tokens ? choiceOf(tokens.toReversed()) : NOTHING;
}

function tokensOf(regex: string): string[] | undefined {
  const tokens = regex.length > MAX_LENGTH ? [] : (regex.match(TOKEN) ?? []);
  const isUnread = (token: string, index: number): boolean =>
    UNREAD.test(token) && (token[0] !== "?" || tokens[index - 1] === "(");
  return tokens.some(isUnread) ? undefined : tokens;
}

/** What JavaScript would read otherwise: operations on classes, odd repeats and escapes, and characters beyond ASCII. */
const FOREIGN =
  /^\[.*(?:&&|--|~~|\\[^\WdswnrtDSW])|^\[\^?\]|^(?=[?*+{])(?!(?:[?*+]|\{\d+,?\d*\})\??$)|^\\[<>]|[^\t-~]/s;

/** A class with its ASCII characters and every other, since `\w` and its kin are Unicode's in the engine. */
const widened = onceEach((token: string): string => {
  const own = new RegExp(token === "." ? "[^\\n]" : token);
  const codes = Array.from({ length: 128 }, (_, code) => code).filter((code) =>
    own.test(String.fromCharCode(code)),
  );
  return `[${codes.map((code) => `\\x${code.toString(16).padStart(2, "0")}`).join("")}\\x80-\\uffff]`;
});

/**
 * A regex for JavaScript that matches in every text without surrogates that holds a match of one in the engine's
 * syntax. Nothing where the two syntaxes differ by more than their anchors and classes.
 */
export function unanchored(regex: string): RegExp | undefined {
  const tokens = tokensOf(regex);
  if (!tokens || tokens.some((token) => FOREIGN.test(token))) return undefined;
  const own = tokens.map((token) =>
    /^(?:[$^]|\\[AzbB])$/.test(token) ? "(?:)" : /^(?:\[.|\.|\\[dsw])/i.test(token) ? widened(token) : token,
  );
  return new RegExp(own.join(""));
}

/** The same need, without the groups that say nothing and with the likeliest failure first. */
export function simplified(need: Need): Need {
  if (typeof need === "string") return need;
  const isAll = "all" in need;
  const parts = (isAll ? need.all : need.any).map(simplified);
  const flat = parts.flatMap((part) =>
    typeof part === "string" ? part : "all" in part ? (isAll ? part.all : part) : isAll ? part : part.any,
  );
  if (!isAll && flat.some((part) => typeof part !== "string" && "all" in part && part.all.length === 0))
    return NOTHING;
  const lengthOf = (part: Need): number => (typeof part === "string" ? part.length : 3);
  const own = [...new Set(flat)].sort((a, b) => lengthOf(b) - lengthOf(a));
  return (own.length === 1 && own[0]) || (isAll ? { all: own } : { any: own });
}

/** Takes tokens off the end, up to and with the `)` that closes the group. */
function choiceOf(tokens: string[]): Need {
  let all: Need[] = [];
  const any: Need[] = [{ all }];
  let isInWord = false;
  for (let token = tokens.pop(); token && token !== ")"; token = tokens.pop()) {
    if (token === "|") {
      all = [];
      any.push({ all });
      isInWord = false;
      continue;
    }
    const need = token[0] === "(" ? choiceOf(tokens) : /^\w$/.test(token) ? token : NOTHING;
    if (/^[?*+{]/.test(tokens.at(-1) ?? "")) {
      tokens.pop();
      isInWord = false;
      continue;
    }
    const isCharacter = typeof need === "string";
    all.push(isCharacter && isInWord ? `${all.pop()}${need}` : need);
    isInWord = isCharacter;
  }
  return { any };
}
