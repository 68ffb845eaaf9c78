import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b,c}from"./shared-check-test.js";import"./shared-scan-fixtures.js";import"./shared-scan-alone.js";import"./shared-facts-dialect.js";import"./shared-lang-c-nodes.js";import"./shared-check-gaps.js";
import"./shared-engine-transform.js";import"./shared-rule-read.js";import"./shared-rule-rule.js";import"./shared-rule-analysis.js";import"./shared-rule-documents.js";import"./shared-scan-finding.js";
import"./shared-scan-comments.js";import"./shared-rule-glob.js";import"./shared-lang-scope-tables.js";import"./shared-scan-template.js";import"./shared-lang-go-layout.js";import"./shared-files-memo.js";
import"./shared-scan-source.js";import"./shared-facts-bindings.js";import"./shared-scan-replacement.js";import"./shared-facts-imports.js";import"./shared-lang-go-import-edits.js";import"./shared-lang-go-modules.js";
import"./shared-scan-places.js";import"./shared-files-lines.js";import"./shared-lang-clauses.js";import"./shared-rule-paths.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";
import"./shared-files-folders.js";import"./shared-files-tree.js";import"./shared-lang-node.js";import"./shared-lang-host.js";import"./shared-engine-engine.js";import"./shared-lang-c-language.js";
import"./shared-group.js";import"./shared-once.js";import"./shared-failure.js";import"./shared-runtime.js";export{c as failuresOf,b as passes,a as testRules};
