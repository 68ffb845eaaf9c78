import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./shared-github-client.js";import"./shared-github-failure.js";import"./shared-octokit-auth-token-dist-bundle-index.js";import"./shared-zod-index.js";import"./shared-failure.js";import"./shared-runtime.js";export{b as connect,a as connectionFrom};
