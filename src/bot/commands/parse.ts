import MarkdownIt from "markdown-it";
import { Failure, messageOf } from "../../failure.ts";
import { spellingHint } from "../../files/yaml.ts";
import { globTest } from "../../rule/glob.ts";
import { SEVERITIES, type Severity } from "../../rule/rule.ts";
import { PREFIX, USAGE } from "./usage.ts";

export type Change =
  | { name: "ignore"; glob: string }
  | { name: "severity"; level: Severity }
  | { name: "allow"; code: string }
  | { name: "revise"; wish: string };

export type Command = Change | { name: "reject"; reason: string };

/** A line that starts with the prefix, as it was typed. */
export interface Said {
  word: string;
  rest: string;
  /** The lines below it in its paragraph. */
  more: string;
  /** The first code block between it and the next such line. */
  code?: string;
}

const MAX_COMMANDS = 10;
const MAX_GLOB = 200;
const MAX_CODE = 4000;
const LINE = new RegExp(`^${PREFIX}(?![\\w/-])[^\\S\\n]*(\\S*)(.*)`, "i");
const markdown = new MarkdownIt({ html: true, maxNesting: 20 }).disable("inline");

/** A line in a quote, a list, a code block or an HTML comment only talks about a command. */
export function saidIn(comment: string): Said[] {
  const said: Said[] = [];
  if (!comment.toLowerCase().includes(PREFIX)) return said;
  for (const { type, level, content } of markdown.parse(comment.replace(/^\ufeff/, ""), {})) {
    const last = said.at(-1);
    if (last && level === 0 && (type === "fence" || type === "code_block")) last.code ??= content;
    if (type !== "inline" || level !== 1) continue;
    let current: Said | undefined;
    for (const line of content.replace(/<!--[\s\S]*?(-->|$)/g, "").split("\n")) {
      const [, word, rest = ""] = LINE.exec(line.trim()) ?? [];
      if (word !== undefined) {
        current = { word: word.toLowerCase(), rest: rest.trim(), more: "" };
        said.push(current);
      } else if (current) current.more += `\n${line}`;
    }
  }
  return said;
}

/** Throws a failure that says how to write it, where one cannot be read. */
export function commandsOf(said: readonly Said[]): Command[] {
  if (said.length > MAX_COMMANDS) throw new Failure(`A comment can hold at most ${MAX_COMMANDS} commands.`);
  return said.map(commandOf);
}

function commandOf({ word, rest, more, code }: Said): Command {
  const bare = rest.replace(/^(`+|["'])\s*(.*?)\s*\1$/, "$2");
  const words = (rest + more).trim();
  if (word === "ignore") return { name: word, glob: globOf(bare) };
  if (word === "severity") return { name: word, level: levelOf(bare) };
  if (word === "allow")
    return { name: word, code: codeOf(code ?? (rest.startsWith("`") ? `${bare}\n` : "")) };
  if (word === "reject") return { name: word, reason: words };
  if (word === "revise" && (words || code))
    return { name: word, wish: [words, code].filter(Boolean).join("\n\n") };
  if (word === "revise") throw new Failure("Say what to change, after `revise`.");
  const names = Object.keys(USAGE);
  throw new Failure(
    word
      ? `\`${word.slice(0, 40)}\` is no command. ${spellingHint(word.slice(0, 40), names)}`
      : `Name a command: ${names.join(", ")}.`,
  );
}

function globOf(text: string): string {
  const glob = text.replace(/^\.?\/+/, "");
  if (glob === "" || glob.length > MAX_GLOB) {
    throw new Failure(`Give one glob of at most ${MAX_GLOB} characters, such as \`legacy/**\`.`);
  }
  try {
    globTest(glob);
  } catch (error) {
    throw new Failure(`\`${glob}\` is no valid glob: ${messageOf(error)}.`);
  }
  return glob;
}

function levelOf(text: string): Severity {
  const word = text.toLowerCase().replace(/^warn$/, "warning");
  const levels = SEVERITIES.filter((level) => level !== "off");
  const level = levels.find((one) => one === word);
  if (level) return level;
  throw new Failure(`Give one of the severities ${levels.join(", ")}. To do without the rule, reject it.`);
}

function codeOf(block: string): string {
  if (block.trim() === "") throw new Failure("Put the false report in a code block below `allow`.");
  if (block.length > MAX_CODE) {
    throw new Failure(
      `The code block has more than ${MAX_CODE} characters. Cut it down to the false report.`,
    );
  }
  // Code that is pasted from inside a function keeps its indentation.
  const margin = Math.min(...(block.match(/^[ \t]*(?=\S)/gm) ?? []).map(({ length }) => length));
  return block.replace(new RegExp(`^[ \\t]{0,${margin}}`, "gm"), "").replace(/^\n+/, "");
}
