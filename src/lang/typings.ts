import { goTyping } from "./go/typing.ts";
import { javaTyping } from "./java/typing.ts";
import { pythonTyping } from "./python/typing.ts";
import { rustTyping } from "./rust/typing.ts";
import { typescriptTyping } from "./typescript/typing.ts";
import type { Typing } from "./typing.ts";

/** By the language's id. Each of these has an import reader too. */
export const typings: Readonly<Record<string, Typing>> = {
  go: goTyping,
  java: javaTyping,
  python: pythonTyping,
  rust: rustTyping,
  typescript: typescriptTyping,
};
