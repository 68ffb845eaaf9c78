id: imports-down-verdicts
valid:
  - import { a } from "../linters/a.ts";
  - import { a } from "../rank.ts";
  - const path = "../rank/a.ts";
invalid:
  - import { a } from "../rank/a.ts";
  - import type { A } from "../../cli/a.ts";
  - export * from "../rank/a.ts";
  - await import("../rank/a.ts");
