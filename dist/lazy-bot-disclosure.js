import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./shared-bot-disclosure.js";import"./shared-mine-proposal.js";import"./shared-rule-known.js";import"./shared-github-settings.js";import"./shared-config-adr.js";import"./shared-config-gate.js";
import"./shared-model-budget.js";import"./shared-git-trees.js";import"./shared-git-blobs.js";import"./shared-rule-paths.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";
import"./shared-files-tree.js";import"./shared-words.js";import"./shared-once.js";import"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";
import"./shared-failure.js";import"./shared-runtime.js";export{a as disclosureFor,b as discreetMiner};
