import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as r}from"./chunk-WMHYQ4I7.js";var n=/(^|[_-])(TOKEN|KEY|SECRET|PASSWORD)$/i;function s(E){return Object.entries(process.env).flatMap(([t,e=""])=>n.test(t)?e.trim():[]).filter(({length:t})=>t>=12).reduce((t,e)=>t.replaceAll(e,"***"),E)}r(s,"withoutSecrets");export{s as a};
