import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as a,c as b}from"./shared-facts-dialect.js";import"./shared-lang-c-nodes.js";import"./shared-lang-go-layout.js";import"./shared-files-memo.js";import"./shared-scan-source.js";import"./shared-facts-bindings.js";
import"./shared-scan-replacement.js";import"./shared-facts-imports.js";import"./shared-lang-go-import-edits.js";import"./shared-lang-go-modules.js";import"./shared-scan-places.js";import"./shared-files-lines.js";
import"./shared-lang-clauses.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";import"./shared-files-folders.js";import"./shared-files-tree.js";import"./shared-lang-node.js";
import"./shared-lang-host.js";import"./shared-engine-engine.js";import"./shared-lang-c-language.js";import"./shared-group.js";import"./shared-once.js";import"./shared-failure.js";
import"./shared-runtime.js";export{b as askAlone,a as openTypes};
