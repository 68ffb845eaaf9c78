id: imports-down-mine
valid:
  - import { a } from "../sources/a.ts";
  - import { a } from "../bot.ts";
  - const path = "../bot/a.ts";
invalid:
  - import { a } from "../bot/a.ts";
  - import type { A } from "../../cli/a.ts";
  - export * from "../bot/a.ts";
  - await import("../bot/a.ts");
