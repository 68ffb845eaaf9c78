import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{d as i,e as o}from"./shared-git-environment.js";import{readFileSync as g}from"node:fs";import{join as c}from"node:path";async function y({root:t},r,...e){let{stdout:n}=await i(t,["merge-base","--all",r,...e]);return n.toString("utf8").match(/\w+/g)??[]}async function w({root:t},r,e){return(await i(t,["merge-base","--is\
-ancestor",r,e])).ok}async function d({root:t},r){let[e=""]=(await o(t,["cat-file","commit",r])).split(`

`);return e.match(/(?<=^parent )\w+$/gm)??[]}function l({gitDir:t}){try{return g(c(t,"MERGE_HEAD"),"utf8").match(/\w+/g)??[]}catch{return[]}}async function x({root:t},r,e){let{ok:n,stdout:s}=await i(t,
["merge-tree","--write-tree",r,e]);return n?/^\w+/.exec(s.toString("utf8"))?.[0]:void 0}async function R({root:t},r,e){return[...(await o(t,["log","--first-parent",`--max-count=${e}`,"--format=%H %P%x\
00%s",r,"--"])).matchAll(/^(\w+) (\w+)[^\0\n]*\0(.*)/gm)].map(([,s="",a="",m=""])=>({commit:s,parent:a,subject:m}))}async function P({root:t},r,e){return(await o(t,["rev-list","--first-parent",`--max-\
count=${e}`,r])).match(/\w+/g)??[]}export{y as a,w as b,d as c,l as d,x as e,R as f,P as g};
