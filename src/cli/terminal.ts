import { withoutCommands } from "../github/log-text.ts";
import type { Log } from "../log.ts";

/** Text from a repository, with the characters that could steer a terminal made visible. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

export function terminalLog(stream: NodeJS.WriteStream): Log {
  let showsProgress = false;
  const write = (text: string): void => {
    stream.write((showsProgress ? "\r\x1b[K" : "") + withoutCommands(text));
    showsProgress = text !== "" && !text.endsWith("\n");
  };
  return {
    info: (message) => write(`${printable(message)}\n`),
    warn: (message) => write(`warning: ${printable(message)}\n`),
    progress: (message) => {
      if (stream.isTTY) write(printable(message).slice(0, (stream.columns || 80) - 1));
    },
  };
}
