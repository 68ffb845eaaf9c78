/** What a text must hold for a regex to match in it: a word, all of several needs, or one of them. */
export type Need = string | { all: Need[] } | { any: Need[] };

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
  const tokens = regex.length > MAX_LENGTH ? [] : (regex.match(TOKEN) ?? []);
  const isUnread = (token: string, index: number): boolean =>
    UNREAD.test(token) && (token[0] !== "?" || tokens[index - 1] === "(");
  return tokens.some(isUnread) ? NOTHING : choiceOf(tokens.toReversed());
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
