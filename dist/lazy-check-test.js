import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./shared-check-test.js";import"./shared-scan-fixtures.js";import"./shared-scan-comments.js";import"./shared-check-gaps.js";import"./shared-engine-transform.js";import"./shared-rule-read.js";
import"./shared-rule-glob.js";import"./shared-facts-bindings.js";import"./shared-facts-imports.js";import"./shared-engine-engine.js";import"./shared-rule-paths.js";import"./shared-files-yaml.js";
import"./shared-zod-index.js";import"./shared-rule-rule.js";import"./shared-scan-replacement.js";import"./shared-files-lines.js";import"./shared-group.js";import"./shared-lang-go-language.js";
import"./shared-files-tree.js";import"./shared-once.js";import"./shared-failure.js";import"./shared-runtime.js";export{b as passes,a as testRules};
