import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b,c,d,e,f,g,h}from"./shared-git-trees.js";import"./shared-git-blobs.js";import"./shared-files-tree.js";import"./shared-once.js";import"./shared-git-repository.js";import"./shared-git-environment.js";
import"./shared-files-inside.js";import"./shared-failure.js";import"./shared-runtime.js";export{f as assertWorkTree,a as commitTree,h as currentTree,c as indexTree,e as lackingObjects,b as treeAt,d as treeOnDemand,g as workTree};
