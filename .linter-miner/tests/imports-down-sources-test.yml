id: imports-down-sources
valid:
  - import { a } from "../rank/a.ts";
  - import { a } from "../mine.ts";
  - const path = "../mine/a.ts";
invalid:
  - import { a } from "../mine/a.ts";
  - import type { A } from "../../cli/a.ts";
  - export * from "../mine/a.ts";
  - await import("../mine/a.ts");
