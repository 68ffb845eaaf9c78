import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as o}from"./shared-words.js";var p={maxSteps:16,maxTokens:5e5,maxMinutes:10,maxReplyTokens:25e3,maxReplySeconds:180};function c(e,n=Number.POSITIVE_INFINITY){let t=Date.now(),s=Math.min(n,t+e.maxMinutes*6e4);return{limits:e,start:t,
end:s,steps:0,read:0,written:0,isGuessed:!1,hasFailed:!1}}function f({limits:e,end:n,read:t,written:s}){return t+s>=e.maxTokens?"tokens":Date.now()>=n?"time":void 0}function x({steps:e,read:n,written:t,
isGuessed:s,start:r}){let[a,u]=[n,t].map(d=>d.toLocaleString("en")),i=Math.round((Date.now()-r)/1e3);return`${o(e,"step")}, ${s?"about ":""}${a} tokens read and ${u} written, ${i} s`}export{p as a,c as b,f as c,x as d};
