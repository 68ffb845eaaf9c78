id: imports-down-bot
valid:
  - import { a } from "../mine/a.ts";
  - import { a } from "../upkeep.ts";
  - const path = "../upkeep/a.ts";
invalid:
  - import { a } from "../upkeep/a.ts";
  - import type { A } from "../../cli/a.ts";
  - export * from "../upkeep/a.ts";
  - await import("../upkeep/a.ts");
