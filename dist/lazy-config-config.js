import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b,c}from"./shared-config-adr.js";import"./shared-config-gate.js";import"./shared-model-budget.js";import"./shared-rule-paths.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";
import"./shared-files-tree.js";import"./shared-words.js";import"./shared-once.js";import"./shared-failure.js";import"./shared-runtime.js";export{a as configSchema,b as parseConfig,c as readConfig};
