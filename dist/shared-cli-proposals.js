import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as O}from"./shared-cli-decided.js";import{c as M}from"./shared-evidence-harm.js";import{b as S,c as v,d as C}from"./shared-mine-pitch.js";import{a as k}from"./shared-mine-opinion-opinion.js";import{
a as T,b as N,c as E}from"./shared-mine-quote.js";import{e as y}from"./shared-lang-roles.js";import{j as P}from"./shared-github-text.js";import{d as f}from"./shared-cli-terminal.js";import{d as j}from"./shared-rule-rule.js";
import{a as I}from"./shared-words.js";function ot({partial:t,proposals:e,rejected:n,themes:r=[]},m){return{head:m,partial:t,proposals:e.map(i=>A(i,m)),rejected:n.map(({id:i,reason:o})=>({id:i,reason:o})),themes:r.map(({remedy:i,words:o,commits:s,
rule:c})=>({remedy:i,words:o,commits:b(s),rule:c}))}}var b=t=>t.map(({commit:e})=>e);function A({id:t,language:e,candidate:n,proof:r,recommended:m,why:i,opinion:o,files:s},c){let{source:p,nature:h,title:u,
mentions:a=[]}=n,l=a.map(d=>"url"in d?{url:d.url}:{commit:c,path:d.path,line:d.line});return{id:t,language:e,source:p,nature:h,recommended:m,title:u,why:i?{text:i.text,source:M(i)}:null,...o&&{opinion:o},
rule:s.rule.content,tests:s.tests.content,adr:s.adr.content,evidence:[...r.fixes.map(({commit:d,path:F,line:W})=>({commit:d,path:F,line:W})),...l],...U(r)}}function U({hits:t,conforming:e,backtest:n,forecast:r,
timeline:m,replay:i}){let o=s=>b(m.filter(({kind:c})=>c===s)).reverse();return{hits:t.map(({path:s,line:c})=>({path:s,line:c,...y(s)&&{side:!0}})),conforming:e,backtest:n,forecast:{changes:r.changes,stopped:r.
stopped.length},commits:{fixed:o("fixed"),cameBack:o("came-back"),reversed:o("reversed"),stopped:b(r.stopped)},replay:i}}var x=3,D=6,L={fixes:2,hits:x},_={fixes:x,hits:Number.POSITIVE_INFINITY},$=({commit:t,
date:e,subject:n})=>`  ${t.slice(0,10)} ${e} ${f(P(n,80))}`.trimEnd();function g(t,e,n){return[...t.slice(0,e).map(n),...t.length>e?[`  and ${t.length-e} more`]:[]]}function K({before:t,after:e}){let[
n=[],r=[]]=[t,e].map(s=>s?s.trimEnd().split(`
`):[]),m=r.findIndex((s,c)=>s!==n[c]),i=r.findIndex((s,c)=>c>=m&&!/^\s*(?:$|\/\/|#)/.test(s)),o=Math.min(Math.max(i+1-D,0),Math.max(m,0));return[n.slice(o),r.slice(o)]}function Q({proof:{fixes:t,forecast:e},
pitch:{says:n,cameBack:r,live:m,side:i}},{dim:o,red:s,green:c},p){let h=(a,l)=>g(l,D,d=>`  ${a} ${f(d)}`).map(d=>`  ${d}`),u=({path:a,line:l,code:d})=>`  ${f(`${a}:${l}`)}  ${o(f(d))}`;return[n.fixed,
...t.slice(0,p.fixes).flatMap(a=>{let[l,d]=K(a);return[o($(a)),...h("-",l).map(s),...h("+",d).map(c)]}),n.cameBack,...g(r,x,$).map(o),n.stands,...g(m,p.hits,u),n.side,...g(i,p.hits,u),n.forecast,...g(
e.stopped,x,$).map(o)].filter(Boolean)}function w({id:t,candidate:e},n,r,m){let{nature:i,source:o,rule:s}=e,[c]=s.documents,p=c.fix===void 0?[]:j(c)?"has an unsafe fix":"has a fix",h=[i,c.severity,p,`\
from ${o}`].flat().join(", ");return[`${n}. ${m.bold(t)} ${m.dim(`(${h})`)}`,...r.map(u=>`   ${u}`)].join(`
`)}var H=({opinion:t})=>t?[f(k(t))]:[];function R(t,e,n,r=L){let{candidate:m,decision:i,why:o}=t,s=o&&`Why: ${N(o)?`\u201C${o.text}\u201D`:o.text} (${E(o)})`,c=[f(i),...m.traits?.isPitfall?[f(m.problem)]:
[],f(s??T),...Q(t,n,r),...H(t)];return w(t,e,c,n)}function V({remedy:t,words:e,commits:n},{bold:r,dim:m}){let i=e.length>0?`, about ${f(e.join(", "))}`:"";return[`${r(f(t))}, added in ${I(n.length,"co\
mmit")}${i}`,...g(n,x,$).map(m)].join(`
`)}var B=({recommended:t})=>`It is ${t?"":"not "}recommended.`,Y=5;function rt({proposals:t,summary:e,themes:n=[]},{written:r,isPicked:m},i){let o=m||r.length>0,{recommended:s,others:c}=o?{recommended:t,
others:[]}:C(t),p=o?[]:n.filter(({rule:a})=>a===null).slice(0,Y),h=c.map((a,l)=>w(a,s.length+l+1,[f(a.decision),i.dim(`${a.pitch.says.fixed} ${a.pitch.says.stands}`),...H(a)],i)),u=r.length>0?["Wrote:",
...r.map(a=>`  ${a}`),"Read the ADR draft, then commit the files.",...O(t.map(({files:a})=>a.adr.path))].map(f).join(`
`):t.length>0&&!m&&i.dim(`${s.length>0?'"mine --write" writes the files of the first':'"mine --pick ID --write" writes the files of one'}, and "mine --explain ID" shows why one ranks as it does.`);return[
...s.map((a,l)=>R(a,l+1,i,m?_:L)),h.length>0&&[`${i.bold("Not recommended.")} ${S}`,...h].join(`
`),p.length>0&&[`${i.bold("Themes with no rule yet.")} ${v}`,...p.map(a=>V(a,i))].join(`
`),o&&t[0]&&t.length===1?B(t[0]):e,u].filter(Boolean).join(`

`)}function st(t,e,n,r){let m=(e??n)?.facts??[];return[e?R(e,t,r,_):`${r.bold(n?.id??"")} is not proposed. ${f(n?.reason??"")}`,e&&B(e),m.length>0&&`Its score rises with the sum of:
${m.map(i=>`  ${f(i)}`).join(`
`)}`,e&&[...e.proof.remarks,...e.candidate.blindSpots].map(f).join(`
`),e&&f(e.files.rule.content)].filter(Boolean).join(`

`)}export{ot as a,U as b,_ as c,Q as d,rt as e,st as f};
