import { anywhere } from "../../../lang/clauses.ts";
import type { Query } from "../../../lang/query.ts";
import { rust } from "../../../lang/rust/language.ts";
import { clippy } from "../../../linters/clippy.ts";
import { allOf, field } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { block, IN_MACROS, methodCall } from "./clauses.ts";

const option = (query: Query): Query => field("function", anywhere(query));
const turnedOn = (name: string): Query =>
  option({ all: [methodCall([name]), field("arguments", { regex: "^\\(true\\)$" })] });

const utils: Record<string, Query> = {
  opens: methodCall(["open"], { regex: "^(\\w+::)*(OpenOptions::new|File::options)\\(\\)" }),
  "writes-or-creates": { all: [turnedOn("write"), turnedOn("create")] },
  // Nothing is written where the handle is thrown away.
  "only-touched": {
    any: [
      { inside: { kind: "expression_statement", regex: ";$", stopBy: { not: { kind: "try_expression" } } } },
      { inside: { kind: "match_expression", field: "value", regex: "Ok\\(_\\) =>" } },
    ],
  },
  "says-what-stays": option(methodCall(["truncate", "append", "create_new", "read"])),
};

const open = (options: string, start = "OpenOptions::new()"): string =>
  block("fn open(path: &Path) -> io::Result<File>", `${start}.${options}.open(path)`);

export const openWithoutTruncate: Entry = {
  id: "open-without-truncate",
  language: rust,
  nature: "bug",
  title: "Say whether a file that is opened for writing is truncated",
  problem: "With `write` and `create` alone, a shorter text leaves the end of the old one in the file.",
  message:
    "Old content stays in this file. Add .truncate(true), or .append(true) or .truncate(false) if that is meant.",
  blindSpots: [
    "It sees only options that are set in one chain, and leaves alone a file that is also read.",
    IN_MACROS,
  ],
  matcher: { rule: allOf("opens", "writes-or-creates", "!says-what-stays", "!only-touched"), utils },
  conforming: { rule: allOf("opens", "says-what-stays"), utils },
  equivalents: [clippy("suspicious_open_options", "suspicious")],
  invalid: [
    open("write(true).create(true)"),
    open("create(true).mode(0o600).write(true)", "std::fs::File::options()"),
  ],
  valid: [
    open("write(true).create(true).truncate(true)"),
    open("truncate(false).write(true).create(true)"),
    open("write(true).create(true).append(true)"),
    open("read(true).write(true).create(true)"),
    open("write(true).create(false)"),
    open("write(true)"),
    block("fn touch(path: &Path)", "OpenOptions::new().write(true).create(true).open(path)?;"),
    open("write(true).create(true)", "Database::builder()"),
  ],
};
