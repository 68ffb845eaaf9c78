id: imports-down-formats
valid:
  - import { a } from "../engine/a.ts";
  - import { a } from "../facts.ts";
  - const path = "../facts/a.ts";
invalid:
  - import { a } from "../facts/a.ts";
  - import type { A } from "../../cli/a.ts";
  - export * from "../facts/a.ts";
  - await import("../facts/a.ts");
