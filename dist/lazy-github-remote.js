import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a}from"./shared-github-remote.js";import"./shared-github-client.js";import"./shared-github-failure.js";import"./shared-octokit-auth-token-dist-bundle-index.js";import"./shared-git-remote.js";import"./shared-zod-index.js";
import"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";import"./shared-failure.js";import"./shared-runtime.js";export{a as localConnection};
