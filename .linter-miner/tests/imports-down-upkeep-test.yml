id: imports-down-upkeep
valid:
  - import { a } from "../bot/a.ts";
  - import { a } from "../cli.ts";
  - const path = "../cli/a.ts";
invalid:
  - import { a } from "../cli/a.ts";
  - import type { A } from "../../cli/a.ts";
  - export * from "../cli/a.ts";
  - await import("../cli/a.ts");
