import { python } from "../../../lang/python/language.ts";
import { allOf, field, lines } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { methodCall } from "./clauses.ts";

/** An extension, a URL scheme, or a word with a separator at one end. */
const AFFIX = "\\.[a-z][a-z0-9.]+|[a-z]{2,}://|([A-Za-z][a-z]{2,}[./:_= ] ?)+|[_/-][a-z]{3,}/?";

export const stripOfAffix: Entry = {
  id: "strip-of-affix",
  language: python,
  nature: "bug",
  title: "Use `removeprefix` or `removesuffix`, not `strip`, to drop a word",
  problem: '`strip` takes a set of characters, so `"happy.py".rstrip(".py")` gives `"ha"`.',
  message: "This strips any of these characters, not the word. Use removeprefix or removesuffix.",
  blindSpots: [
    "It sees only a literal that looks like an extension, a URL scheme or a word with a separator.",
  ],
  matcher: {
    rule: allOf("strip", "of-affix"),
    utils: {
      strip: methodCall(["strip", "lstrip", "rstrip"]),
      "of-affix": field("arguments", {
        has: { kind: "string", regex: `^[bu]?['"](${AFFIX})['"]$`, not: { regex: "abc|xyz|aeiou|rwx" } },
      }),
    },
  },
  conforming: { rule: methodCall(["removeprefix", "removesuffix"]) },
  invalid: [
    lines('module = name.rstrip(".py")'),
    lines("host = url.lstrip('https://')"),
    lines('branch = ref.lstrip("refs/heads/")'),
    lines('token = header.strip(b"Bearer ")'),
    lines('stem = name.rstrip("_test")'),
  ],
  valid: [
    lines('module = name.removesuffix(".py")'),
    lines('text = line.rstrip("\\r\\n")'),
    lines('number = text.rstrip(".0")'),
    lines('body = literal.lstrip("rbu")'),
    lines('rest = text.lstrip("abcdef_")'),
    lines("text = line.strip()"),
  ],
};
