id: imports-down-files
valid:
  - import { a } from "../files/a.ts";
  - import { a } from "../lang.ts";
  - const path = "../lang/a.ts";
invalid:
  - import { a } from "../lang/a.ts";
  - import type { A } from "../../cli/a.ts";
  - export * from "../lang/a.ts";
  - await import("../lang/a.ts");
