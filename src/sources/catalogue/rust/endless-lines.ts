import { anywhere } from "../../../lang/clauses.ts";
import { rust } from "../../../lang/rust/language.ts";
import { clippy } from "../../../linters/clippy.ts";
import { allOf, field } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { block, IN_MACROS, madeByUtils, methodCall } from "./clauses.ts";

const READER = "^(&mut )?((impl|dyn) )?(\\w+::)*((BufReader|BufRead)\\b|stdin\\(\\))";
const LINES = methodCall(["lines"]);

const read = (...statements: string[]): string => block("fn read(file: File)", ...statements);

export const endlessLines: Entry = {
  id: "endless-lines",
  language: rust,
  nature: "bug",
  title: "Stop reading `lines()` at the first error",
  problem:
    "A reader can fail on every read, as a directory does, and an iterator that skips its errors then never ends.",
  message: "This loops forever if the reader keeps failing. Use map_while(Result::ok), or handle the error.",
  blindSpots: [
    "It sees only readers whose `let` or parameter shows `BufReader`, `BufRead` or `stdin()`.",
    IN_MACROS,
  ],
  matcher: {
    rule: allOf("skips-errors", "of-reader"),
    utils: {
      "skips-errors": {
        any: [
          methodCall(["flatten"], LINES),
          {
            all: [
              methodCall(["filter_map", "flat_map"], LINES),
              field("arguments", { regex: "^\\(((\\w+::)*Result::ok|\\|\\w+\\| \\w+\\.ok\\(\\))\\)$" }),
            ],
          },
        ],
      },
      ...madeByUtils("reader", READER),
      "of-reader": field("function", anywhere(methodCall(["lines"], { matches: "reader" }))),
    },
  },
  conforming: { rule: methodCall(["map_while"], LINES) },
  equivalents: [clippy("lines_filter_map_ok", "suspicious")],
  invalid: [
    read("for line in BufReader::new(file).lines().flatten() {}"),
    read("let reader = io::BufReader::new(file);", "reader.lines().filter_map(Result::ok).count();"),
    read("io::stdin().lock().lines().flat_map(|line| line.ok()).count();"),
  ],
  valid: [
    read("for line in BufReader::new(file).lines().map_while(Result::ok) {}"),
    read("for line in BufReader::new(file).lines() { show(line?); }"),
    read("output.stdout.lines().flatten().count();"),
    read("text.lines().filter_map(|line| line.parse().ok()).count();"),
    read("entries.filter_map(Result::ok).count();"),
  ],
};
