id: imports-down-facts
valid:
  - import { a } from "../rule/a.ts";
  - import { a } from "../scan.ts";
  - const path = "../scan/a.ts";
invalid:
  - import { a } from "../scan/a.ts";
  - import type { A } from "../../cli/a.ts";
  - export * from "../scan/a.ts";
  - await import("../scan/a.ts");
