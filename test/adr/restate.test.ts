import { expect, test } from "vitest";
import { readAdr } from "../../src/adr/read.ts";
import { withStatus } from "../../src/adr/restate.ts";
import { parseConfig } from "../../src/config/config.ts";

const config = parseConfig("").adr;
const STATUS = "Accepted on 2024-06-01, merged by ann in pull request 7";
const accept = (text, path) => withStatus(text, path, config, { status: "accepted", phrase: STATUS });

test.each([
  ["a.md", "# Proposed limits\n\n- Status: @\n", "Proposed", STATUS],
  ["a.md", "---\nstatus: @\n---\n# T\n", "proposed", STATUS.replace("A", "a")],
  ["a.md", '---\nstatus: "@"\n---\n# T\n', "proposed", STATUS.replace("A", "a")],
  ["a.md", "# T\r\n\r\n## Status\r\n\r\n**@**\r\n", "In review", STATUS],
  ["a.md", "# T\n\n| Status | Date |\n|-|-|\n| @ | 2024-01-01 |\n", "Proposed", STATUS],
  ["a.md", "# T\n\nStatus: @ (2024-01-01)\n", "Proposed", `${STATUS}, formerly Proposed`],
  ["a.rst", "T\n=\n\n:Status: @\n", "Proposed", STATUS],
  ["a.adoc", "= T\n\n== Status\n\n@\n", "Proposed", STATUS],
])("only the status changes in %s: %j", (path, layout, before, after) => {
  const text = accept(layout.replace("@", before), path);
  expect(text).toBe(layout.replace("@", after));
  expect(readAdr(text, path, config).status).toBe("accepted");
});

test("a record with no status cannot be accepted", () => {
  expect(accept("# Proposed limits\n", "a.md")).toBeUndefined();
});
