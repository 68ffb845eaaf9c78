id: only-in-git
valid:
  - import { a } from "../git/a.ts";
  - const name = "node:child_process";
invalid:
  - import { a } from "node:child_process";
  - await import("node:child_process");
