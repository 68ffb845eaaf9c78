import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{Z as b}from"./shared-facts-anchor.js";import{c}from"./shared-bot-branch.js";import{e as L}from"./shared-git-diff.js";import{b as D,e as O}from"./shared-rule-read.js";import{f as x}from"./shared-rule-rule.js";
import{b as h}from"./shared-git-trees.js";import{a as y}from"./shared-git-blobs.js";import{d as w,e as R,s as v}from"./shared-rule-paths.js";import{d as g}from"./shared-files-tree.js";import{
a as d,d as u}from"./shared-failure.js";async function k(e,t,o={}){return(await L(e,t,{...o,firstParent:!0})).map(({time:i,...f})=>({...f,date:b(i)}))}var F=({commit:e,date:t})=>({commit:e,date:t});function E(e,t){return Math.max(0,(Date.parse(
t.date)-Date.parse(e.date))/864e5)}async function j(e,t){if(e.shallow)throw new d("The clone is shallow, so the rules' past is not known. Run `git fetch --unshallow`.");let o=[],n=new Map,i=new Map,f=v(await(await h(e,t)).paths()),P=[R,
...f.map(a=>a+w)];for(let a of(await k(e,t,{paths:P})).reverse()){for(let{path:r,after:s}of a.changes.filter(({path:p})=>D(p))){let p=s&&await y(e,s),l=p?u(()=>O(g(p),r)):[];l instanceof d||n.set(r,l)}
let m=new Map([...n.values()].flat().map(r=>[r.id,r]));for(let r of new Set([...i.keys(),...m.keys()])){let s=m.get(r);c(s?.documents??null)!==c(i.get(r)?.documents??null)&&o.push({id:r,...F(a),severity:s?
x(s):"removed"})}i=m}return o}function q(e,t){let o=e.filter(n=>n.id===t);return o.slice(o.findLastIndex(({severity:n})=>n==="removed")+1)}export{k as a,F as b,E as c,j as d,q as e};
