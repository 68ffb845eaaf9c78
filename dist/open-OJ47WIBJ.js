import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b}from"./chunk-663TLJ2C.js";import"./chunk-E6L2RF5X.js";import"./chunk-W4MA7PY5.js";import"./chunk-S6WBCYPN.js";import"./chunk-R4ATCHY6.js";import"./chunk-ODKGJD55.js";
import"./chunk-U74ZTANO.js";import"./chunk-DLHUHZ3T.js";import"./chunk-WC3VKWDR.js";import"./chunk-PZBXTCYE.js";import"./chunk-4HA7VHC7.js";import"./chunk-ZVSQCOML.js";
import"./chunk-5Q2NL7GJ.js";import"./chunk-X2J7SP7I.js";import"./chunk-WMHYQ4I7.js";export{a as locate,b as openAdr};
