import { anywhere, named } from "../../../lang/clauses.ts";
import type { Query } from "../../../lang/query.ts";
import { field } from "../clauses.ts";
import { FUNCTION, holdingUtils } from "./clauses.ts";

const method = (...names: string[]): Query => ({
  kind: "selector_expression",
  all: [field("field", named(...names)), field("operand", { pattern: "$MUTEX" })],
});

/** What both rules about mutexes need. `lock` binds `$MUTEX`. */
export const mutexUtils: Record<string, Query> = {
  lock: {
    kind: "expression_statement",
    has: {
      kind: "call_expression",
      all: [field("function", method("Lock", "RLock")), field("arguments", { regex: "^\\(\\)$" })],
    },
  },
  "names-release": method("Unlock", "RUnlock"),
  "deferred-unlock": { kind: "defer_statement", has: anywhere({ matches: "names-release" }) },
  "after-defer": { follows: anywhere({ matches: "deferred-unlock" }) },
  "already-deferred": {
    any: [{ matches: "after-defer" }, { inside: { matches: "after-defer", stopBy: FUNCTION } }],
  },
  ...holdingUtils,
};
