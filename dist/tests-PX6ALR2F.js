import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./chunk-BHKJZFLY.js";import"./chunk-GXDDVQSI.js";import"./chunk-KOINCEGM.js";import"./chunk-FKDJJLAA.js";import"./chunk-DKXVGZIE.js";import"./chunk-4NLVHFRL.js";
import"./chunk-UZ6VMAKA.js";import"./chunk-TYNOJTB7.js";import"./chunk-TNLDH4C7.js";import"./chunk-7XMW3RXF.js";import"./chunk-ODKGJD55.js";import"./chunk-DLHUHZ3T.js";
import"./chunk-WC3VKWDR.js";import"./chunk-PZBXTCYE.js";import"./chunk-X2J7SP7I.js";import"./chunk-WMHYQ4I7.js";export{a as renderTests,b as testHeadline};
