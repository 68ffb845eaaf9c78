import { expect, test } from "vitest";
import { supersede } from "../../src/adr/supersede.ts";
import { parseConfig } from "../../src/config/config.ts";
import { adrOf } from "../support/adr.ts";

const mark = (text, path = "adr/0001-old.md") =>
  supersede(text, path, "adr/0002-new.md", parseConfig("").adr);
const LINK = "[0002-new](0002-new.md)";

test.each([
  [
    "a heading",
    "# Accepted cards\r\n\r\n## Status\r\n\r\n%\r\n\r\n## Context\r\nAccepted  \r\n",
    "Accepted",
    `Superseded by ${LINK}`,
  ],
  ["front matter", "\ufeff---\nstatus: % # note\ndate: 2024\n---\n# T", "accepted", `superseded by ${LINK}`],
  ["quoted front matter", '---\nstatus: "%"\n---\n# T', "on hold", `superseded by ${LINK}`],
  [
    "a bullet",
    "# T\n\n* Status: **%** <!-- optional -->\n* Date: 2024\n",
    "accepted",
    `superseded by ${LINK}`,
  ],
  ["code", "# T\n\nStatus: %\n", "`Accepted`", `Superseded by ${LINK}`],
  ["a table", "# T\n\n| | |\n|-|-|\n| Status | % |\n", "Approved", `Superseded by ${LINK}`],
  ["a dated line", "# T\n## Status\n% (2024-01-02)", "Accepted", `Superseded by ${LINK}, formerly Accepted`],
])("in %s only the status changes", (_, text, before, after) => {
  const marked = mark(text.replace("%", before));
  expect(marked).toBe(text.replace("%", after));
  expect(adrOf(marked).status).toBe("superseded");
  expect(mark(marked)).toBe(marked);
});

test("the link is in the record's own markup", () => {
  expect(mark("Old\n===\n\n:Status: Accepted\n", "adr/web/1.rst")).toContain(
    "Superseded by `0002-new <../0002-new.md>`_\n",
  );
  expect(mark("= Old\n\nStatus:: Accepted\n", "adr/1.adoc")).toContain(
    "Superseded by link:0002-new.md[0002-new]\n",
  );
});

test("a record with no status, or with another successor, is refused", () => {
  expect(() => mark("# T\n## Decision\nAccepted cards only.")).toThrow(/has no status/);
  expect(() => mark("# T\nStatus: superseded by 9")).toThrow(/already superseded/);
});
