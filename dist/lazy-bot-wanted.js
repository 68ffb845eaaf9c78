import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./shared-bot-wanted.js";import"./shared-bot-marker.js";import"./shared-bot-branch.js";import"./shared-github-branches.js";import"./shared-github-failure.js";import"./shared-github-text.js";
import"./shared-git-blobs.js";import"./shared-zod-index.js";import"./shared-files-tree.js";import"./shared-once.js";import"./shared-git-environment.js";import"./shared-failure.js";
import"./shared-runtime.js";export{b as noteLine,a as roomIn};
