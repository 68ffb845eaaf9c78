import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as a}from"./chunk-AWTW2NWF.js";import"./chunk-THZQCRE4.js";import"./chunk-ZCB353GV.js";import"./chunk-XYVSXAJQ.js";import"./chunk-Z45JAPV3.js";import"./chunk-4IQVVKL7.js";
import"./chunk-QA4GPKSN.js";import"./chunk-7NPIMJKL.js";import"./chunk-UZ6VMAKA.js";import"./chunk-TYNOJTB7.js";import"./chunk-TNLDH4C7.js";import"./chunk-7XMW3RXF.js";
import"./chunk-E6L2RF5X.js";import"./chunk-W4MA7PY5.js";import"./chunk-S6WBCYPN.js";import"./chunk-R4ATCHY6.js";import"./chunk-ODKGJD55.js";import"./chunk-U74ZTANO.js";
import"./chunk-DLHUHZ3T.js";import"./chunk-WC3VKWDR.js";import"./chunk-PZBXTCYE.js";import"./chunk-X2J7SP7I.js";import"./chunk-WMHYQ4I7.js";export{a as judge};
