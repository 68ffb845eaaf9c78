import type { Cache } from "../files/cache.ts";
import { type Memo, openMemo } from "../files/memo.ts";
import { inHomes } from "../rule/paths.ts";
import { isRulePath } from "../rule/read.ts";
import { openStore, type Store } from "../types/store.ts";

/** What `check` keeps from one run to the next. */
export interface Memos {
  rules: Memo;
  /** For a run on this many files. Nothing where they are so few that reading it would cost more than it saves. */
  findings(count: number): Memo | undefined;
  types: Store;
  save(): void;
}

/** A run makes two entries for a file at most, so it fits with much of an earlier one. */
const ENTRIES_EACH = 3;
const SMALLEST_SHARE = 1 / 50;

/** It can be opened before the files are listed. */
export const openRulesMemo = (cache: Cache): Memo => openMemo(cache, "rules");

/** For a repository with these files. */
export function openMemos(cache: Cache, paths: readonly string[], rules = openRulesMemo(cache)): Memos {
  const findings = openMemo(cache, "findings", ENTRIES_EACH * paths.length);
  const types = openStore(cache, paths.length);
  return {
    rules,
    types: types.store,
    findings: (count) => (count >= SMALLEST_SHARE * paths.length ? findings : undefined),
    save() {
      rules.save(ENTRIES_EACH * (1 + inHomes(paths).filter(isRulePath).length));
      findings.save();
      types.save();
    },
  };
}
