import { anywhere } from "../../../lang/clauses.ts";
import { go } from "../../../lang/go/language.ts";
import { allOf } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { block } from "./clauses.ts";
import { mutexUtils } from "./mutex.ts";

const add = (...statements: string[]): string => block("func (s *Store) Add()", ...statements);

export const unlockWithoutDefer: Entry = {
  id: "unlock-without-defer",
  language: go,
  nature: "convention",
  title: "Unlock a mutex with `defer`",
  problem:
    "A mutex that is unlocked by hand stays locked after a panic, or after a `return` that is added later.",
  message:
    "Unlock $MUTEX with defer. If the lock must end before the function does, move the locked lines into a function of their own.",
  blindSpots: [
    "It does not see a mutex that is unlocked in another function or under another name.",
    "It cannot tell a short critical section that is meant from one that is not.",
  ],
  matcher: {
    rule: allOf("lock", "unlocked-by-hand", "!already-deferred"),
    utils: {
      ...mutexUtils,
      "unlocked-by-hand": {
        precedes: anywhere({
          all: [
            {
              any: [
                { matches: "release-by-hand" },
                { has: { matches: "release-by-hand", stopBy: { kind: "func_literal" } } },
              ],
            },
            { not: { matches: "after-defer" } },
          ],
        }),
      },
    },
  },
  conforming: {
    rule: {
      all: [
        { matches: "lock" },
        { precedes: { matches: "deferred-unlock", stopBy: { matches: "release-by-hand" } } },
      ],
    },
    utils: mutexUtils,
  },
  invalid: [
    add("s.mu.Lock()", "s.n++", "s.mu.Unlock()"),
    add('mu.RLock() // want "Unlock mu "', "use(n)", "mu.RUnlock()"),
    add('s.a.Lock() // want "s.a"', "s.b.Lock()", "defer s.b.Unlock()", "s.a.Unlock()"),
    add('s.mu.Lock() // want "s.mu"', "s.mu.Unlock()", "s.mu.Lock()", "defer s.mu.Unlock()"),
    add("s.Lock()", "if s.full { s.Unlock() } else { s.n++; s.Unlock() }"),
    add(
      "s.mu.Lock()",
      "defer s.mu.Unlock()",
      'go func() {\n\ts.mu.Lock() // want "s.mu"\n\ts.mu.Unlock()\n}()',
    ),
  ],
  valid: [
    add("s.mu.Lock()", "defer s.mu.Unlock()", "s.n++"),
    add("s.mu.RLock()", "defer s.mu.RUnlock()"),
    add("s.mu.Lock()", "defer func() {\n\ts.n++\n\ts.mu.Unlock()\n}()"),
    add("s.mu.Lock()", "defer s.mu.Unlock()", "s.mu.Unlock()", "wait()", "s.mu.Lock()"),
    add("defer s.mu.Unlock()", "for s.busy {\n\ts.mu.Lock()\n\ts.mu.Unlock()\n}", "s.mu.Lock()"),
    add("s.a.Lock()", "s.b.Unlock()"),
    add("s.mu.Lock()", "go func() { s.mu.Unlock() }()"),
    add("s.keys.Lock(key)", "s.keys.Unlock(key)"),
    add("s.prepare()", "s.mu.Unlock()"),
    add("// s.mu.Lock()", "s.mu.Unlock()"),
  ],
};
