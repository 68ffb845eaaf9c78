import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as a,c as b}from"./shared-setup-install.js";import"./shared-setup-cron.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";import"./shared-files-tree.js";import"./shared-once.js";
import"./shared-failure.js";import"./shared-runtime.js";export{a as planInstall,b as publishedAction};
