id: imports-down-learn
valid:
  - import { a } from "../history/a.ts";
  - import { a } from "../linters.ts";
  - const path = "../linters/a.ts";
invalid:
  - import { a } from "../linters/a.ts";
  - import type { A } from "../../cli/a.ts";
  - export * from "../linters/a.ts";
  - await import("../linters/a.ts");
