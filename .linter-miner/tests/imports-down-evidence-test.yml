id: imports-down-evidence
valid:
  - import { a } from "../learn/a.ts";
  - import { a } from "../prove.ts";
  - const path = "../prove/a.ts";
invalid:
  - import { a } from "../prove/a.ts";
  - import type { A } from "../../cli/a.ts";
  - export * from "../prove/a.ts";
  - await import("../prove/a.ts");
