import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as R,b as M}from"./shared-scan-comments.js";import{a as O,b as w,c as $}from"./shared-scan-places.js";import{g as I}from"./shared-files-yaml.js";import{a as v}from"./shared-files-lines.js";
import{a as T}from"./shared-group.js";var D=/nolint:|ast-grep-ignore/g,L=String.raw`[^\s,#]+?(?:\s*,\s*[^\s,#]+?)*(?=\s+[^\s,]|//|#|$)`,C=new RegExp(String.raw`(?:^|(?://|#)\s*)nolint:\s*(${L})(.*)`,"s"),B=new RegExp(String.raw`(?:^|(?://|#)\s*)ast-grep-ignore(?:\s*:\s*(${L}))?(.*)`,
"s"),H=2e3,K=30,k=3,X=n=>n.search(D)>=0;function V(n,e){let i=O(n);return R(n,e,D).flatMap(t=>{let o=z(M(t));if(!o)return[];let{ids:m,reason:a,isStock:c}=o,p={first:1,last:n.range().end.line+1,covers:()=>!0};
return{line:t.range().start.line+1,ids:m,target:c&&G(t)?p:P(t,e,i),reason:a??(c?W(t,e,i):void 0)}})}function z(n){let e=n.slice(0,H),i=B.exec(e),[t,o,m=""]=i??C.exec(e)??[];if(!t)return;let a=_(/^\s*(?:\/\/|#|--?\s)(.*)/s.
exec(m)?.[1]);return{ids:o?.split(",").map(c=>c.trim()),reason:a,isStock:i!==null}}var _=(n="")=>/[\p{L}\p{N}]/u.test(n)?n.trim():void 0;function G(n){return n.range().start.line===0&&!n.prev()&&(n.next()?.
range().start.line??2)>=2}function F(n,e){let i=/[^\S\n]*(?:\{(?=\/\*))?/y;return i.lastIndex=v(n,e),i.test(n),i.lastIndex}function P(n,e,i){let{start:t,end:o}=n.range(),m=s=>(e.indexOf(`
`,s)+1||e.length+1)-1,[a,c]=[F(e,t.index),t.line+1],p=a===t.index&&/^[\s}]*$/.test(e.slice(o.index,m(o.index-1)));for(let s=p?n:void 0;s&&c-t.line<=K;s=i(a).find(w))c=s.range().start.line+s.text().trimEnd().
split(`
`).length+1,a=F(e,m(s.range().end.index-1)+1);!p&&a===t.index&&(a=o.index+e.slice(o.index).search(/\S|$/));let h=(s,g)=>{let u=s.range(),d=!p&&u.end.line===t.line&&u.end.index<=o.index;return g>0&&!$(
s)&&(u.start.index===a||d)},r=i(a).find(h),l=r?.range(),f=[t.line+1,c,(l?.start.line??t.line)+1];return{first:Math.min(...f),last:Math.max(c,(l?.end.line??0)+1),covers(s){let g=i(s.offset),u=g.findIndex(
d=>d.id()===r?.id());return f.includes(s.line)||u>=0&&!g.slice(u).some($)}}}function W(n,e,i){let t=v(e,n.range().start.index)-1,o=t<0?void 0:i(F(e,t)).find(w);return o&&!X(o.text())?_(M(o)):void 0}function Y(n,e,i,{
running:t,idle:o}){let m=T(i.length>0?e:[],({line:r})=>r),a=(r,l)=>Array.from({length:l-r+1},(f,s)=>m.get(r+s)??[]).flat(),c=new Map,p=[],h=[];for(let{line:r,ids:l,target:f,reason:s}of i){let g=(d,b)=>p.
push({code:d,path:n,line:r,message:b}),u=a(f.first,f.last).filter(f.covers);for(let d of l??[void 0]){let b=({rule:x,document:N})=>!d||d===x||d===N.id,S=u.filter(b),E=S.filter(({document:x})=>x.metadata?.
suppressible!==!1);if(!(d?o.has(d):o.size>0&&S.length===0))if(d&&!t.has(d)){let x=u.map(({rule:y})=>y).filter(y=>!l?.includes(y)),N=I(d,x);N&&g("suppression-misspelt",`No rule has the id "${d}". Did y\
ou mean "${N}"?`)}else if(S.length===0)h.push({line:r,id:d,near:a(f.first-k,f.last+k).filter(b)});else if(E.length===0)g("suppression-refused",`${S[0]?.rule} cannot be suppressed. Fix the code.`);else if(!s)
g("suppression-without-reason",`${A(d)} does not count until it says why.`);else for(let x of E)c.set(x,s)}}for(let{line:r,id:l,near:f}of h){let s=f.find(u=>!c.has(u)),g=s?`Move it right above line ${s.
line}.`:"Remove it.";p.push({code:"unused-suppression",path:n,line:r,message:`${A(l)} suppresses nothing. ${g}`})}return{findings:e.map(r=>{let l=c.get(r);return l?{...r,suppressed:!0,reason:l}:r}),notes:p.
sort((r,l)=>(r.line??0)-(l.line??0))}}var A=n=>n?`The suppression of ${n}`:"This suppression";export{X as a,V as b,z as c,Y as d};
