import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./shared-adr-open.js";import"./shared-adr-load.js";import"./shared-adr-content.js";import"./shared-adr-markup-asciidoc.js";import"./shared-adr-write.js";import"./shared-dom-serializer-dist-foreign-names.js";
import"./shared-config-adr.js";import"./shared-config-gate.js";import"./shared-model-budget.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";import"./shared-git-trees.js";
import"./shared-git-blobs.js";import"./shared-rule-paths.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";import"./shared-files-tree.js";import"./shared-words.js";
import"./shared-once.js";import"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";import"./shared-failure.js";import"./shared-runtime.js";export{a as locate,b as openAdr};
