import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a}from"./shared-bot-checkout.js";import"./shared-bot-marker.js";import"./shared-bot-branch.js";import"./shared-github-branches.js";import"./shared-github-failure.js";import"./shared-config-adr.js";
import"./shared-config-gate.js";import"./shared-model-budget.js";import"./shared-github-text.js";import"./shared-git-ancestry.js";import"./shared-git-diff.js";import"./shared-git-trees.js";
import"./shared-git-blobs.js";import"./shared-rule-paths.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";import"./shared-files-tree.js";import"./shared-words.js";
import"./shared-once.js";import"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";import"./shared-failure.js";import"./shared-runtime.js";export{a as openRun};
