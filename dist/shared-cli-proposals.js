import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as O}from"./shared-cli-decided.js";import{c as P}from"./shared-evidence-harm.js";import{b as S,c as M,d as v}from"./shared-mine-pitch.js";import{a as C}from"./shared-mine-opinion-opinion.js";import{
a as T,b as N,c as E}from"./shared-mine-quote.js";import{e as y}from"./shared-lang-roles.js";import{j as I}from"./shared-github-text.js";import{d as c}from"./shared-cli-terminal.js";import{a as j}from"./shared-words.js";function et({partial:t,proposals:e,rejected:n,themes:s=[]},r){return{head:r,partial:t,proposals:e.map(o=>W(o,r)),rejected:n.map(({id:o,reason:i})=>({id:o,reason:i})),themes:s.map(({remedy:o,words:i,commits:a,
rule:d})=>({remedy:o,words:i,commits:b(a),rule:d}))}}var b=t=>t.map(({commit:e})=>e);function W({id:t,language:e,candidate:n,proof:s,recommended:r,why:o,opinion:i,files:a},d){let{source:l,nature:h,title:m,
mentions:f=[]}=n,u=f.map(p=>"url"in p?{url:p.url}:{commit:d,path:p.path,line:p.line});return{id:t,language:e,source:l,nature:h,recommended:r,title:m,why:o?{text:o.text,source:P(o)}:null,...i&&{opinion:i},
rule:a.rule.content,tests:a.tests.content,adr:a.adr.content,evidence:[...s.fixes.map(({commit:p,path:w,line:F})=>({commit:p,path:w,line:F})),...u],...k(s)}}function k({hits:t,conforming:e,backtest:n,forecast:s,
timeline:r,replay:o}){let i=a=>b(r.filter(({kind:d})=>d===a)).reverse();return{hits:t.map(({path:a,line:d})=>({path:a,line:d,...y(a)&&{side:!0}})),conforming:e,backtest:n,forecast:{changes:s.changes,stopped:s.
stopped.length},commits:{fixed:i("fixed"),cameBack:i("came-back"),reversed:i("reversed"),stopped:b(s.stopped)},replay:o}}var $=3,A=6,L={fixes:2,hits:$},_={fixes:$,hits:Number.POSITIVE_INFINITY},x=({commit:t,
date:e,subject:n})=>`  ${t.slice(0,10)} ${e} ${c(I(n,80))}`.trimEnd();function g(t,e,n){return[...t.slice(0,e).map(n),...t.length>e?[`  and ${t.length-e} more`]:[]]}function K({proof:{fixes:t,forecast:e},
pitch:{says:n,cameBack:s,live:r,side:o}},{dim:i,red:a,green:d},l){let h=(f,u)=>g(u?u.trimEnd().split(`
`):[],A,p=>`  ${f} ${c(p)}`).map(p=>`  ${p}`),m=({path:f,line:u,code:p})=>`  ${c(`${f}:${u}`)}  ${i(c(p))}`;return[n.fixed,...t.slice(0,l.fixes).flatMap(f=>[i(x(f)),...h("-",f.before).map(a),...h("+",
f.after).map(d)]),n.cameBack,...g(s,$,x).map(i),n.stands,...g(r,l.hits,m),n.side,...g(o,l.hits,m),n.forecast,...g(e.stopped,$,x).map(i)].filter(Boolean)}function D({id:t,candidate:e},n,s,r){let{nature:o,
source:i,rule:a}=e,[{severity:d,fix:l}]=a.documents,h=[o,d,...l===void 0?[]:["has a fix"],`from ${i}`].join(", ");return[`${n}. ${r.bold(t)} ${r.dim(`(${h})`)}`,...s.map(m=>`   ${m}`)].join(`
`)}var H=({opinion:t})=>t?[c(C(t))]:[];function R(t,e,n,s=L){let{candidate:r,decision:o,why:i}=t,a=i&&`Why: ${N(i)?`\u201C${i.text}\u201D`:i.text} (${E(i)})`,d=[c(o),...r.traits?.isPitfall?[c(r.problem)]:
[],c(a??T),...K(t,n,s),...H(t)];return D(t,e,d,n)}function Q({remedy:t,words:e,commits:n},{bold:s,dim:r}){let o=e.length>0?`, about ${c(e.join(", "))}`:"";return[`${s(c(t))}, added in ${j(n.length,"co\
mmit")}${o}`,...g(n,$,x).map(r)].join(`
`)}var B=({recommended:t})=>`It is ${t?"":"not "}recommended.`,U=5;function nt({proposals:t,summary:e,themes:n=[]},{written:s,isPicked:r},o){let{recommended:i,others:a}=r?{recommended:t,others:[]}:v(t),
d=r?[]:n.filter(({rule:m})=>m===null).slice(0,U),l=a.map((m,f)=>D(m,i.length+f+1,[c(m.decision),o.dim(`${m.pitch.says.fixed} ${m.pitch.says.stands}`),...H(m)],o)),h=s.length>0?["Wrote:",...s.map(m=>` \
 ${m}`),"Read the ADR draft, then commit the files.",...O(t.map(({files:m})=>m.adr.path))].map(c).join(`
`):t.length>0&&!r&&o.dim('"mine --write" writes the files of the first, and "mine --explain ID" shows why one ranks as it does.');return[...i.map((m,f)=>R(m,f+1,o,r?_:L)),l.length>0&&[`${o.bold("Not r\
ecommended.")} ${S}`,...l].join(`
`),d.length>0&&[`${o.bold("Themes with no rule yet.")} ${M}`,...d.map(m=>Q(m,o))].join(`
`),r&&t[0]?B(t[0]):e,h].filter(Boolean).join(`

`)}function ot(t,e,n,s){let r=(e??n)?.facts??[];return[e?R(e,t,s,_):`${s.bold(n?.id??"")} is not proposed. ${c(n?.reason??"")}`,e&&B(e),r.length>0&&`Its score is the sum of:
${r.map(o=>`  ${c(o)}`).join(`
`)}`,e&&[...e.proof.remarks,...e.candidate.blindSpots].map(c).join(`
`),e&&c(e.files.rule.content)].filter(Boolean).join(`

`)}export{et as a,k as b,_ as c,K as d,nt as e,ot as f};
