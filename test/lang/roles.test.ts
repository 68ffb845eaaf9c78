import { expect, test } from "vitest";
import { isSideCode, roleOfPath } from "../../src/lang/roles.ts";
import { COPY_GLOBS } from "../../src/lang/typescript/copies.ts";
import { globTest } from "../../src/rule/glob.ts";

test.each([
  ["benches/parse.rs", true],
  ["packages/core/scripts/release.ts", true],
  ["examples/chat/src/main.rs", true],
  ["_examples/basic/main.go", true],
  ["retrofit-samples/src/main/java/a/Call.java", true],
  ["core/src/jmh/java/a/Queue.java", true],
  ["docs/conf.py", true],
  ["src/main/java/com/example/App.java", false],
  ["lib/scripts/run.js", false],
  ["packages/typescript/index.ts", false],
  ["server/resample/filter.go", false],
  ["example.go", false],
  ["internal_tools/testutil/server.go", true],
  ["system_test/run.go", true],
  ["packages/playwright-test/index.ts", false],
])("%s is side code: %s", (path, expected) => {
  expect(isSideCode(path)).toBe(expected);
});

test.each([
  [
    "jquery.js web/js/jquery/jquery.js web/js/jquery/jquery.sort.js js/jquery-1.7.2.js js/jquery.ui.tabs.js",
    true,
  ],
  [
    "static/bootstrap/js/bootstrap.js lib/angular/angular.js js/d3.v3.js js/vue-2.6.js bower_components/a/b.js",
    true,
  ],
  [
    "resources/js/bootstrap.js src/plugins/moment.js src/jquery.mine.js src/jquery/adapter.js src/react-app.js",
    false,
  ],
])("%s are copies of libraries, to the miner and in a rule's ignores: %s", (paths, isCopy) => {
  for (const path of paths.split(" ")) {
    expect(roleOfPath(path), path).toBe(isCopy ? "vendored" : "source");
    expect(
      COPY_GLOBS.some((glob) => globTest(glob)(path)),
      path,
    ).toBe(isCopy);
  }
});
