import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./shared-bot-bot.js";import"./shared-bot-body.js";import"./shared-mine-opinion-opinion.js";import"./shared-mine-quote.js";import"./shared-bot-wanted.js";import"./shared-bot-marker.js";
import"./shared-mine-proposal.js";import"./shared-rule-known.js";import"./shared-bot-branch.js";import"./shared-github-branches.js";import"./shared-github-failure.js";import"./shared-adr-location.js";
import"./shared-adr-name.js";import"./shared-github-text.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";import"./shared-rule-read.js";import"./shared-rule-rule.js";
import"./shared-rule-analysis.js";import"./shared-rule-documents.js";import"./shared-rule-glob.js";import"./shared-git-blobs.js";import"./shared-files-memo.js";import"./shared-lang-clauses.js";
import"./shared-rule-paths.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";import"./shared-files-tree.js";import"./shared-words.js";import"./shared-lang-c-language.js";
import"./shared-once.js";import"./shared-git-environment.js";import"./shared-failure.js";import"./shared-runtime.js";export{b as notesOn,a as runBot};
