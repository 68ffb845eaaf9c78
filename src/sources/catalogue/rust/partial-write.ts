import { named, ofKinds } from "../../../lang/clauses.ts";
import { rust } from "../../../lang/rust/language.ts";
import { clippy } from "../../../linters/clippy.ts";
import { allOf, field, lines } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { block, IN_MACROS, madeByUtils, methodCall } from "./clauses.ts";

const WRITER =
  "^(&mut )?((impl|dyn) )?(\\w+::)*((File|OpenOptions|TcpStream|UnixStream|BufWriter|Write)\\b|(stdout|stderr)\\(\\))";

const save = (...statements: string[]): string =>
  block(
    "pub fn save(bytes: &[u8]) -> io::Result<()>",
    'let mut file = File::create("out")?;',
    ...statements,
    "Ok(())",
  );
const file = (statement: string): string =>
  lines("use std::fs::File;", "use std::io::{self, Write};", "", save(statement));

export const partialWrite: Entry = {
  id: "partial-write",
  language: rust,
  nature: "bug",
  title: "Use `write_all` where the count that `write` returns is ignored",
  problem: "`write` may take only the first part of the buffer, and the rest is then lost without an error.",
  message: "write may stop early, and its count is ignored here. Use write_all.",
  blindSpots: [
    "It sees only writers whose `let` or parameter shows a file, a socket, a standard stream or `Write`.",
    IN_MACROS,
  ],
  matcher: {
    rule: allOf("write", "count-ignored", "of-writer"),
    utils: {
      write: {
        pattern: "$WRITER.write($BYTES)",
        not: field("arguments", { has: { kind: "boolean_literal" } }),
      },
      unwrapping: {
        any: [
          ofKinds(["try_expression", "await_expression"]),
          { kind: "field_expression", ...field("field", named("unwrap", "expect")) },
          methodCall(["unwrap", "expect"]),
        ],
      },
      "count-ignored": {
        inside: { kind: "expression_statement", regex: ";$", stopBy: { not: { matches: "unwrapping" } } },
      },
      ...madeByUtils("writer", WRITER),
      "of-writer": methodCall(["write"], { matches: "writer" }),
    },
  },
  fix: "$WRITER.write_all($BYTES)",
  conforming: { rule: methodCall(["write_all"]) },
  equivalents: [clippy("unused_io_amount", "correctness")],
  invalid: [
    save("file.write(bytes)?;"),
    save("let rest = &bytes[1..];", "file.write(rest)?;"),
    save('if bytes.is_empty() { file.write(b"none").unwrap(); }'),
    save('io::stdout().write(bytes).expect("no output");'),
    block("async fn send(socket: &mut TcpStream)", 'socket.write(b"ping").await?;'),
    block("fn send(mut out: impl Write)", 'out.write(b"ping")?;'),
  ],
  valid: [
    save("file.write_all(bytes)?;"),
    save("let count = file.write(bytes)?;"),
    save("total += file.write(bytes)?;"),
    save("file.set_len(0)?;"),
    save("journal.write(bytes)?;"),
    save("let mut file = Journal::new(file);", "file.write(bytes)?;"),
    save("let mut options = OpenOptions::new();", "options.write(true);"),
    block("fn send(out: &mut File) -> io::Result<usize>", 'out.write(b"ping")'),
  ],
  fixes: [
    { before: file("file.write(bytes)?;"), after: file("file.write_all(bytes)?;") },
    {
      before: file("file.write(&bytes[1..]).unwrap();"),
      after: file("file.write_all(&bytes[1..]).unwrap();"),
    },
  ],
};
