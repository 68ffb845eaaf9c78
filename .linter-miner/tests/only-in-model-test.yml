id: only-in-model
valid:
  - import { a } from "../model/a.ts";
  - const name = "ai";
invalid:
  - import { a } from "ai";
  - await import("ai");
