id: imports-down-scan
valid:
  - import { a } from "../facts/a.ts";
  - import { a } from "../history.ts";
  - const path = "../history/a.ts";
invalid:
  - import { a } from "../history/a.ts";
  - import type { A } from "../../cli/a.ts";
  - export * from "../history/a.ts";
  - await import("../history/a.ts");
