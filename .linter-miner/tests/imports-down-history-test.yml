id: imports-down-history
valid:
  - import { a } from "../scan/a.ts";
  - import { a } from "../learn.ts";
  - const path = "../learn/a.ts";
invalid:
  - import { a } from "../learn/a.ts";
  - import type { A } from "../../cli/a.ts";
  - export * from "../learn/a.ts";
  - await import("../learn/a.ts");
