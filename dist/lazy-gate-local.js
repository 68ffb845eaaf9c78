import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./shared-gate-local.js";import"./shared-gate-merge.js";import"./shared-node-diff3-dist-js-diff3.js";import"./shared-gate-pull.js";import"./shared-git-remote.js";import"./shared-git-ancestry.js";
import"./shared-git-diff.js";import"./shared-git-trees.js";import"./shared-git-blobs.js";import"./shared-rule-paths.js";import"./shared-files-tree.js";import"./shared-once.js";
import"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";import"./shared-failure.js";import"./shared-runtime.js";export{b as localChange,a as localPull};
