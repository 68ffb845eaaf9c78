import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as a,d as b,e as c,f as d,g as e,h as f}from"./shared-check-project.js";import"./shared-engine-files.js";import"./shared-types-store.js";import"./shared-lru-cache-dist-esm-node-index-min.js";import"./shared-scan-suppressions.js";
import"./shared-rule-coverage.js";import"./shared-check-gaps.js";import"./shared-engine-transform.js";import"./shared-rule-read.js";import"./shared-rule-rule.js";import"./shared-rule-analysis.js";
import"./shared-rule-documents.js";import"./shared-scan-finding.js";import"./shared-scan-comments.js";import"./shared-rule-glob.js";import"./shared-lang-scope-tables.js";import"./shared-scan-template.js";
import"./shared-git-trees.js";import"./shared-git-blobs.js";import"./shared-lang-go-layout.js";import"./shared-files-memo.js";import"./shared-scan-source.js";import"./shared-facts-bindings.js";
import"./shared-scan-replacement.js";import"./shared-facts-imports.js";import"./shared-lang-go-import-edits.js";import"./shared-lang-go-modules.js";import"./shared-scan-places.js";import"./shared-files-lines.js";
import"./shared-lang-clauses.js";import"./shared-rule-paths.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";import"./shared-files-folders.js";import"./shared-files-tree.js";
import"./shared-lang-node.js";import"./shared-lang-host.js";import"./shared-engine-engine.js";import"./shared-lang-c-language.js";import"./shared-group.js";import"./shared-once.js";
import"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";import"./shared-failure.js";import"./shared-runtime.js";export{f as coverageOf,b as ignoreTest,e as isCovered,a as openProject,c as scanToday,d as typesIn};
