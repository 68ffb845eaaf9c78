id: imports-down-verdicts
valid:
  - import { a } from "../history/a.ts";
  - import { a } from "../propose.ts";
  - const path = "../propose/a.ts";
invalid:
  - import { a } from "../propose/a.ts";
  - import type { A } from "../../cli/a.ts";
  - export * from "../propose/a.ts";
  - await import("../propose/a.ts");
