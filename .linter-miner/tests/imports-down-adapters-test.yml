id: imports-down-adapters
valid:
  - import { a } from "../lang/a.ts";
  - import { a } from "../rule.ts";
  - const path = "../rule/a.ts";
invalid:
  - import { a } from "../rule/a.ts";
  - import type { A } from "../../cli/a.ts";
  - export * from "../rule/a.ts";
  - await import("../rule/a.ts");
