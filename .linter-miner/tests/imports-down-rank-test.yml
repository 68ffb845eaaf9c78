id: imports-down-rank
valid:
  - import { a } from "../prove/a.ts";
  - import { a } from "../sources.ts";
  - const path = "../sources/a.ts";
invalid:
  - import { a } from "../sources/a.ts";
  - import type { A } from "../../cli/a.ts";
  - export * from "../sources/a.ts";
  - await import("../sources/a.ts");
