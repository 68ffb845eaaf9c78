import { java } from "../../../lang/java/language.ts";
import type { Query } from "../../../lang/query.ts";
import { allOf, lines } from "../clauses.ts";
import type { Entry } from "../entry.ts";
import { jdkClass, method, methodCall } from "./clauses.ts";

const TERMINALS = [
  "forEach",
  "forEachOrdered",
  "collect",
  "toList",
  "toArray",
  "count",
  "sum",
  "reduce",
  "min",
  "max",
  "findFirst",
  "findAny",
  "anyMatch",
  "allMatch",
  "noneMatch",
];

const FILE_STREAM = methodCall(
  ["lines", "list", "walk", "find", "newDirectoryStream"],
  jdkClass("java.nio.file.Files"),
);

const utils: Record<string, Query> = {
  "file-stream": FILE_STREAM,
  "used-up": {
    any: [
      {
        inside: { field: "object", ...methodCall(TERMINALS), stopBy: { not: { kind: "method_invocation" } } },
      },
      { inside: { kind: "enhanced_for_statement", field: "value" } },
    ],
  },
};

const count = (...statements: string[]): string =>
  method("long count(Path path) throws IOException", ...statements);

export const unclosedFileStream: Entry = {
  id: "unclosed-file-stream",
  language: java,
  nature: "bug",
  title: "Close the stream of `Files.lines`, `list` or `walk`",
  problem:
    "These streams hold a file handle that no terminal operation releases, so a long-running process runs out of handles.",
  message: "This stream keeps a file open. Take it in a try-with-resources statement.",
  blindSpots: [
    "It does not see a stream that is kept in a variable or returned, or a static import of the method.",
  ],
  matcher: { rule: allOf("file-stream", "used-up"), utils },
  conforming: {
    rule: {
      all: [FILE_STREAM, { inside: { kind: "resource", stopBy: { not: { kind: "method_invocation" } } } }],
    },
  },
  invalid: [
    count("return Files.lines(path).count();"),
    count("return java.nio.file.Files.walk(path).filter(Files::isRegularFile).toList().size();"),
    count("for (Path each : Files.newDirectoryStream(path)) total++;"),
  ],
  valid: [
    count("try (Stream<String> rows = Files.lines(path)) { return rows.count(); }"),
    count("try (var rows = Files.lines(path).skip(1)) { return rows.count(); }"),
    count("return Files.readAllLines(path).stream().count();"),
    count("return text.lines().count();"),
    count("return roots.flatMap(root -> Files.list(root)).count();"),
    method("Stream<Path> all(Path path)", "return Files.walk(path).sorted();"),
    lines("import com.example.Files;", "", count("return Files.list(path).count();")),
  ],
};
