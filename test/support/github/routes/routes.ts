import { gitRoutes } from "./git.ts";
import { issueRoutes } from "./issues.ts";
import { pullRoutes } from "./pulls.ts";
import { repositoryRoutes } from "./repository.ts";
import { settingRoutes } from "./settings.ts";
import { userRoutes } from "./users.ts";

/**
 * A route names an operation of GitHub's OpenAPI description and the permissions of which it `needs` one.
 * `handle` returns the fields that matter, a whole list for the server to page, or a file's raw bytes.
 * A GraphQL route has the name of a `query` instead: its `params` are the variables, and it returns the data.
 */
export const routes = [
  ...userRoutes,
  ...repositoryRoutes,
  ...gitRoutes,
  ...pullRoutes,
  ...issueRoutes,
  ...settingRoutes,
];
