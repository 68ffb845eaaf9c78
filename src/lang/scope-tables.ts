import { goScopes } from "./go/scopes.ts";
import { javaScopes } from "./java/scopes.ts";
import { pythonScopes } from "./python/scopes.ts";
import { rustScopes } from "./rust/scopes.ts";
import type { Scopes } from "./scopes.ts";
import { typescriptScopes } from "./typescript/scopes.ts";

/** By the language's id. Each of these has an import reader too. */
export const scopeTables: Readonly<Record<string, Scopes>> = {
  go: goScopes,
  java: javaScopes,
  python: pythonScopes,
  rust: rustScopes,
  typescript: typescriptScopes,
};
