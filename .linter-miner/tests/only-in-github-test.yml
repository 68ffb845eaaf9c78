id: only-in-github
valid:
  - import { a } from "../github/a.ts";
  - const name = "@octokit/rest";
invalid:
  - import { a } from "@octokit/rest";
  - await import("@octokit/rest");
