id: imports-down-lang
valid:
  - import { a } from "../files/a.ts";
  - import { a } from "../engine.ts";
  - const path = "../engine/a.ts";
invalid:
  - import { a } from "../engine/a.ts";
  - import type { A } from "../../cli/a.ts";
  - export * from "../engine/a.ts";
  - await import("../engine/a.ts");
