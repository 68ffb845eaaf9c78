id: only-in-engine
valid:
  - import { a } from "../engine/a.ts";
  - const name = "@ast-grep/napi";
invalid:
  - import { a } from "@ast-grep/napi";
  - await import("@ast-grep/napi");
