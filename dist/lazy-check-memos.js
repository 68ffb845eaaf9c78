import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./shared-check-memos.js";import"./shared-types-store.js";import"./shared-lru-cache-dist-esm-node-index-min.js";import"./shared-rule-read.js";import"./shared-rule-rule.js";import"./shared-rule-analysis.js";
import"./shared-rule-documents.js";import"./shared-rule-glob.js";import"./shared-files-memo.js";import"./shared-lang-clauses.js";import"./shared-rule-paths.js";import"./shared-files-yaml.js";
import"./shared-zod-index.js";import"./shared-files-tree.js";import"./shared-lang-c-language.js";import"./shared-once.js";import"./shared-failure.js";import"./shared-runtime.js";export{b as openMemos,a as openRulesMemo};
