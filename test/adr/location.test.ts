import { expect, test } from "vitest";
import { nextAdrPath } from "../../src/adr/location.ts";
import { parseConfig } from "../../src/config/config.ts";
import { treeOf } from "../support/tree.ts";

const next = (paths, options = {}, config = "", files = {}) =>
  nextAdrPath(
    treeOf({ ...Object.fromEntries(paths.map((path) => [path, ""])), ...files }),
    parseConfig(config).adr,
    "use-a-queue",
    { date: "2025-03-04", ...options },
  );

test.each([
  [["README.md"], "docs/adr/0001-use-a-queue.md"],
  [["doc/adr/0001-a.md", "doc/adr/0009-b.md", "doc/adr/README.md"], "doc/adr/0010-use-a-queue.md"],
  [["docs/decisions/0003-a.rst", "docs/decisions/template.rst"], "docs/decisions/0004-use-a-queue.md"],
  [["adr/9-a.md", "adr/10-b.md"], "adr/11-use-a-queue.md"],
  [["docs/adr/UTF-8-everywhere.md", "docs/adr/v0-api.md"], "docs/adr/use-a-queue.md"],
  [["docs/adr/A-09-one.md", "docs/adr/A-15-two.md"], "docs/adr/A-16-use-a-queue.md"],
  [["docs/ADRs/ADR-007_old_way.md"], "docs/ADRs/ADR-008_use_a_queue.md"],
  [["docs/adr/20200924-a.md", "docs/adr/template.md"], "docs/adr/20250304-use-a-queue.md"],
  [["docs/adr/2020-09-24-a.md"], "docs/adr/2025-03-04-use-a-queue.md"],
  [["docs/adr/0002-a/README.md"], "docs/adr/0003-use-a-queue.md"],
  [["docs/adr/logging.md", "docs/adr/use-2-disks.md"], "docs/adr/use-a-queue.md"],
  [["decisions/README.md"], "decisions/0001-use-a-queue.md"],
  [
    ["web/docs/adr/0001-a.md", "web/docs/adr/0002-a.md", "docs/adr/0001-b.md"],
    "docs/adr/0002-use-a-queue.md",
  ],
  [
    ["docs/architecture/adr-012-a.md", "docs/architecture/99-overview.md"],
    "docs/architecture/adr-013-use-a-queue.md",
  ],
  [["architecture/001-a.md"], "architecture/002-use-a-queue.md"],
  [["adr-001-a.md", "README.md"], "adr-002-use-a-queue.md"],
  [["site/en/guides/writing-adrs/tips.md"], "docs/adr/0001-use-a-queue.md"],
  [["vendor/x/docs/adr/0004-a.md"], "docs/adr/0001-use-a-queue.md"],
])("after %j comes %s", async (paths, expected) => {
  expect(await next(paths)).toBe(expected);
});

test("a number or a name that a pending proposal holds is skipped", async () => {
  expect(await next([], { taken: ["docs/adr/0001-x.md"] })).toBe("docs/adr/0002-use-a-queue.md");
  expect(await next(["adr/20250304-use-a-queue.md"])).toBe("adr/20250304-use-a-queue-2.md");
});

test("numbering by pull request is an option", async () => {
  const config = "adr: { numbering: pull-request }";
  expect(await next(["adr/0001-a.md"], { pullRequest: 412 }, config)).toBe("adr/0412-use-a-queue.md");
  expect(await next(["adr/0001-a.md"], { pullRequest: 412 })).toBe("adr/0002-use-a-queue.md");
});

test("the config and the ADR tools' own files name the folder", async () => {
  expect(await next(["adr/0001-a.md"], {}, "adr: { folders: [./why/] }")).toBe("why/0001-use-a-queue.md");
  expect(await next(["why/01-a.md"], {}, "", { ".adr-dir": "why\r\n" })).toBe("why/02-use-a-queue.md");
  expect(await next([], {}, "", { ".log4brains.yml": "project:\n  adrFolder: ./log\n" })).toMatch(/^log\//);
  expect(await next([], {}, "", { ".adr-dir": "../outside" })).toMatch(/^docs\/adr\//);
  expect(() => parseConfig("adr: { folders: [../outside] }")).toThrow(/inside the repository/);
});
