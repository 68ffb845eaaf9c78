import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a}from"./shared-project-analyze.js";import"./shared-lang-roles.js";import"./shared-picomatch-index.js";import"./shared-scan-suppressions.js";import"./shared-rule-coverage.js";import"./shared-scan-finding.js";
import"./shared-scan-comments.js";import"./shared-rule-glob.js";import"./shared-scan-source.js";import"./shared-scan-places.js";import"./shared-files-lines.js";import"./shared-lang-clauses.js";
import"./shared-files-yaml.js";import"./shared-zod-index.js";import"./shared-files-tree.js";import"./shared-lang-host.js";import"./shared-engine-engine.js";import"./shared-lang-c-language.js";
import"./shared-group.js";import"./shared-once.js";import"./shared-failure.js";import"./shared-runtime.js";export{a as analyze};
