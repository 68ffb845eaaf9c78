import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as O}from"./shared-cli-decided.js";import{b as S,c as M,d as v}from"./shared-mine-pitch.js";import{a as C}from"./shared-mine-opinion-opinion.js";import{a as T,b as N,c as E}from"./shared-mine-quote.js";
import{c as P}from"./shared-evidence-harm.js";import{e as y}from"./shared-lang-roles.js";import{j as I}from"./shared-github-text.js";import{d as c}from"./shared-cli-terminal.js";import{a as j}from"./shared-words.js";function et({partial:t,proposals:e,rejected:o,themes:s=[]},i){return{head:i,partial:t,proposals:e.map(n=>W(n,i)),rejected:o.map(({id:n,reason:r})=>({id:n,reason:r})),themes:s.map(({remedy:n,words:r,commits:a,
rule:d})=>({remedy:n,words:r,commits:b(a),rule:d}))}}var b=t=>t.map(({commit:e})=>e);function W({id:t,language:e,candidate:o,proof:s,recommended:i,why:n,opinion:r,files:a},d){let{source:l,nature:h,title:m,
mentions:f=[]}=o,u=f.map(p=>"url"in p?{url:p.url}:{commit:d,path:p.path,line:p.line});return{id:t,language:e,source:l,nature:h,recommended:i,title:m,why:n?{text:n.text,source:P(n)}:null,...r&&{opinion:r},
rule:a.rule.content,tests:a.tests.content,adr:a.adr.content,evidence:[...s.fixes.map(({commit:p,path:w,line:F})=>({commit:p,path:w,line:F})),...u],...k(s)}}function k({hits:t,conforming:e,backtest:o,forecast:s,
timeline:i,replay:n}){let r=a=>b(i.filter(({kind:d})=>d===a)).reverse();return{hits:t.map(({path:a,line:d})=>({path:a,line:d,...y(a)&&{side:!0}})),conforming:e,backtest:o,forecast:{changes:s.changes,stopped:s.
stopped.length},commits:{fixed:r("fixed"),cameBack:r("came-back"),reversed:r("reversed"),stopped:b(s.stopped)},replay:n}}var $=3,A=6,L={fixes:2,hits:$},_={fixes:$,hits:Number.POSITIVE_INFINITY},x=({commit:t,
date:e,subject:o})=>`  ${t.slice(0,10)} ${e} ${c(I(o,80))}`.trimEnd();function g(t,e,o){return[...t.slice(0,e).map(o),...t.length>e?[`  and ${t.length-e} more`]:[]]}function K({proof:{fixes:t,forecast:e},
pitch:{says:o,cameBack:s,live:i,side:n}},{dim:r,red:a,green:d},l){let h=(f,u)=>g(u?u.trimEnd().split(`
`):[],A,p=>`  ${f} ${c(p)}`).map(p=>`  ${p}`),m=({path:f,line:u,code:p})=>`  ${c(`${f}:${u}`)}  ${r(c(p))}`;return[o.fixed,...t.slice(0,l.fixes).flatMap(f=>[r(x(f)),...h("-",f.before).map(a),...h("+",
f.after).map(d)]),o.cameBack,...g(s,$,x).map(r),o.stands,...g(i,l.hits,m),o.side,...g(n,l.hits,m),o.forecast,...g(e.stopped,$,x).map(r)].filter(Boolean)}function D({id:t,candidate:e},o,s,i){let{nature:n,
source:r,rule:a}=e,[{severity:d,fix:l}]=a.documents,h=[n,d,...l===void 0?[]:["has a fix"],`from ${r}`].join(", ");return[`${o}. ${i.bold(t)} ${i.dim(`(${h})`)}`,...s.map(m=>`   ${m}`)].join(`
`)}var H=({opinion:t})=>t?[c(C(t))]:[];function R(t,e,o,s=L){let{decision:i,why:n}=t,r=n&&`Why: ${N(n)?`\u201C${n.text}\u201D`:n.text} (${E(n)})`,a=[c(i),c(r??T),...K(t,o,s),...H(t)];return D(t,e,a,o)}
function Q({remedy:t,words:e,commits:o},{bold:s,dim:i}){let n=e.length>0?`, about ${c(e.join(", "))}`:"";return[`${s(c(t))}, added in ${j(o.length,"commit")}${n}`,...g(o,$,x).map(i)].join(`
`)}var B=({recommended:t})=>`It is ${t?"":"not "}recommended.`,U=5;function nt({proposals:t,summary:e,themes:o=[]},{written:s,isPicked:i},n){let{recommended:r,others:a}=i?{recommended:t,others:[]}:v(t),
d=i?[]:o.filter(({rule:m})=>m===null).slice(0,U),l=a.map((m,f)=>D(m,r.length+f+1,[c(m.decision),n.dim(`${m.pitch.says.fixed} ${m.pitch.says.stands}`),...H(m)],n)),h=s.length>0?["Wrote:",...s.map(m=>` \
 ${m}`),"Read the ADR draft, then commit the files.",...O(t.map(({files:m})=>m.adr.path))].map(c).join(`
`):t.length>0&&!i&&n.dim('"mine --write" writes the files of the first, and "mine --explain ID" shows why one ranks as it does.');return[...r.map((m,f)=>R(m,f+1,n,i?_:L)),l.length>0&&[`${n.bold("Not r\
ecommended.")} ${S}`,...l].join(`
`),d.length>0&&[`${n.bold("Themes with no rule yet.")} ${M}`,...d.map(m=>Q(m,n))].join(`
`),i&&t[0]?B(t[0]):e,h].filter(Boolean).join(`

`)}function ot(t,e,o,s){let i=(e??o)?.facts??[];return[e?R(e,t,s,_):`${s.bold(o?.id??"")} is not proposed. ${c(o?.reason??"")}`,e&&B(e),i.length>0&&`Its score is the sum of:
${i.map(n=>`  ${c(n)}`).join(`
`)}`,e&&[...e.proof.remarks,...e.candidate.blindSpots].map(c).join(`
`),e&&c(e.files.rule.content)].filter(Boolean).join(`

`)}export{et as a,k as b,_ as c,K as d,nt as e,ot as f};
