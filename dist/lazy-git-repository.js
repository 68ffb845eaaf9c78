import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b,c,d}from"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";import"./shared-failure.js";import"./shared-runtime.js";export{c as findCommit,b as liesInRepository,a as openRepository,d as resolveCommit};
