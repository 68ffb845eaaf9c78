import { anywhere } from "../../../lang/clauses.ts";
import { go } from "../../../lang/go/language.ts";
import { allOf } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { block } from "./clauses.ts";
import { mutexUtils } from "./mutex.ts";

const utils = {
  ...mutexUtils,
  "returns-before-unlock": {
    any: [
      // The search stops at the unlock of any mutex, so a second one passes over those of others.
      { precedes: { matches: "leaves-early", stopBy: { matches: "may-release" } } },
      {
        all: [
          { not: { precedes: { matches: "may-release", stopBy: { matches: "may-release" } } } },
          { precedes: anywhere(allOf("!after-release", "leaves-early")) },
        ],
      },
    ],
  },
};

const add = (...statements: string[]): string =>
  block("func (s *Store) Add() error", ...statements, "return nil");
const LEAVE = block("if s.closed", "return ErrClosed");
const UNLOCK_AND_LEAVE = block("if s.full", "s.mu.Unlock()", "return ErrFull");

export const returnWhileLocked: Entry = {
  id: "return-while-locked",
  language: go,
  nature: "bug",
  title: "Unlock a mutex before every `return`",
  problem: "A path that returns with the mutex held makes the next caller wait forever.",
  message: "A path below returns while $MUTEX is held. Unlock it before that return, or defer the unlock.",
  blindSpots: [
    "It stops looking at the first statement that may unlock the mutex and carry on.",
    "It does not follow `goto`, `break` or `continue`, or an unlock inside a function that is called.",
  ],
  matcher: { rule: allOf("lock", "returns-before-unlock", "!already-deferred"), utils },
  conforming: { rule: allOf("lock", "!returns-before-unlock"), utils },
  invalid: [
    add("s.mu.Lock()", LEAVE, "s.n++", "s.mu.Unlock()"),
    add('mu.RLock() // want "while mu is held"', LEAVE, "mu.RUnlock()"),
    add("s.mu.Lock()", UNLOCK_AND_LEAVE, LEAVE, "s.mu.Unlock()"),
    add("s.mu.Lock()", LEAVE, "defer s.mu.Unlock()"),
    add('s.a.Lock() // want "s.a"', "s.b.Lock()", "s.b.Unlock()", LEAVE, "s.a.Unlock()"),
    add('s.all.Lock() // want "s.all"', "s.mu.Lock()", UNLOCK_AND_LEAVE, "s.mu.Unlock()", "s.all.Unlock()"),
    add("s.mu.Lock()", "s.mu.Unlock()", 's.mu.Lock() // want "s.mu"', LEAVE, "s.mu.Unlock()"),
    add("s.mu.Lock()", block("for range s.items", UNLOCK_AND_LEAVE, LEAVE), "s.mu.Unlock()"),
    add(
      "s.mu.Lock()",
      "switch {\ncase s.full:\n\ts.mu.Unlock()\n\treturn ErrFull\ncase s.closed:\n\treturn ErrClosed\n}",
      "s.mu.Unlock()",
    ),
  ],
  valid: [
    add("s.mu.Lock()", "defer s.mu.Unlock()", LEAVE, "s.n++"),
    add("s.mu.Lock()", UNLOCK_AND_LEAVE, "s.mu.Unlock()"),
    add("s.mu.Lock()", block("if s.full", "s.mu.Unlock()", LEAVE, "return ErrFull"), "s.mu.Unlock()"),
    add("s.mu.Lock()", "s.mu.Unlock()", LEAVE, "s.mu.Lock()", "s.mu.Unlock()"),
    add("s.mu.Lock()", "defer func() { s.mu.Unlock() }()", LEAVE, "s.mu.Unlock()", "s.mu.Lock()"),
    add("defer s.mu.Unlock()", "s.mu.Lock()", LEAVE, "s.mu.Unlock()", "s.mu.Lock()"),
    add("s.mu.Lock()", "s.each(func() bool { return true })", "s.mu.Unlock()"),
    add("s.mu.Lock()", "if s.slow { s.mu.Unlock() }", LEAVE, "if !s.slow { s.mu.Unlock() }"),
    add("s.mu.Lock()", "if s.slow { return later(s.mu.Unlock) }", "s.mu.Unlock()"),
    add("s.mu.Lock()", block("if s.slow", "defer s.mu.Unlock()", "return s.wait()"), "s.mu.Unlock()"),
    add("s.mu.Lock()", LEAVE),
    add(
      "s.mu.Lock()",
      block("if s.full", "s.mu.Unlock()", "s.log.Lock()", "defer s.log.Unlock()", "return nil"),
      "s.mu.Unlock()",
    ),
    add("s.prepare()", LEAVE, "s.mu.Unlock()"),
  ],
};
