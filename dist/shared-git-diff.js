import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{e as c}from"./shared-git-environment.js";var b=["--raw","-z","--no-abbrev","--no-ext-diff","--no-textconv"];function h(n){let e=[],t=0,r=n.split("\0").values(),i=()=>r.next().value??"";for(let s of r){let[,o,a,d,g,f]=/^\n?:(\d+) (\d+) (\w+) (\w+) (\w)/.
exec(s)??[],[,m,y]=/^(\d+|-)\t(?:\d+|-)\t(.*)/s.exec(s)??[];if(o&&a)e.length===0&&e.push({heading:"",changes:[]}),e.at(-1)?.changes.push({...(f==="R"||f==="C")&&{movedFrom:i()},path:i(),before:o.startsWith(
"100")?d:void 0,after:a.startsWith("100")?g:void 0});else if(m){for(let l=y?0:2;l>0;l--)i();let u=e.at(-1)?.changes[t++];u&&m!=="-"&&(u.addedLines=Number(m))}else s.trim()&&(e.push({heading:s.replace(
/^\n/,""),changes:[]}),t=0)}return e}var x=({renames:n,lines:e})=>[...b,...n?["-M","-l0"]:["--no-renames"],...e?["--numstat"]:[]],p=({paths:n=[]})=>["--",...n.map(e=>`:(top,literal)${e}`)];async function R({
root:n},e,t,r={}){let i=await c(n,["diff-tree","-r",...x(r),e,t,...p(r)]);return h(i)[0]?.changes??[]}async function O({root:n},e,t,r){if(r?.length===0)return[];let s=["diff","--name-only","-z","--no-\
renames","--ignore-submodules=dirty",...t==="disk"?[e]:t==="index"?["--cached",e]:[e,t.commit],...p({paths:r})];return(await c(n,s)).match(/[^\0]+/g)??[]}async function C({root:n},e,t={}){let r=t.firstParent?
["--first-parent","--diff-merges=first-parent"]:[],i=[...x(t),"--format=%H %ct %an",`--max-count=${t.limit??-1}`],s=await c(n,["log",...r,...i,e,...p(t)]);return h(s).map(({heading:o,changes:a})=>{let[
d="",g,...f]=o.split(" ");return{commit:d,time:Number(g),author:f.join(" "),changes:a}})}export{b as a,h as b,R as c,O as d,C as e};
