import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as E,c as S,d as M}from"./shared-mine-pitch.js";import{a as C}from"./shared-mine-opinion-opinion.js";import{a as P,b as N,c as T}from"./shared-mine-quote.js";import{c as O}from"./shared-evidence-harm.js";
import{e as I}from"./shared-lang-roles.js";import{j as y}from"./shared-github-text.js";import{d as a}from"./shared-cli-terminal.js";import{a as j}from"./shared-words.js";function X({partial:e,proposals:t,rejected:o,themes:s=[]},i){return{head:i,partial:e,proposals:t.map(n=>k(n,i)),rejected:o.map(({id:n,reason:r})=>({id:n,reason:r})),themes:s.map(({remedy:n,words:r,commits:c,
rule:d})=>({remedy:n,words:r,commits:b(c),rule:d}))}}var b=e=>e.map(({commit:t})=>t);function k({id:e,language:t,candidate:o,proof:s,recommended:i,why:n,opinion:r,files:c},d){let{source:l,nature:u,title:m,
mentions:f=[]}=o,h=f.map(p=>"url"in p?{url:p.url}:{commit:d,path:p.path,line:p.line});return{id:e,language:t,source:l,nature:u,recommended:i,title:m,why:n?{text:n.text,source:O(n)}:null,...r&&{opinion:r},
rule:c.rule.content,tests:c.tests.content,adr:c.adr.content,evidence:[...s.fixes.map(({commit:p,path:R,line:B})=>({commit:p,path:R,line:B})),...h],...F(s)}}function F({hits:e,conforming:t,backtest:o,forecast:s,
timeline:i,replay:n}){let r=c=>b(i.filter(({kind:d})=>d===c)).reverse();return{hits:e.map(({path:c,line:d})=>({path:c,line:d,...I(c)&&{side:!0}})),conforming:t,backtest:o,forecast:{changes:s.changes,stopped:s.
stopped.length},commits:{fixed:r("fixed"),cameBack:r("came-back"),reversed:r("reversed"),stopped:b(s.stopped)},replay:n}}var $=3,W=6,v={fixes:2,hits:$},_={fixes:$,hits:Number.POSITIVE_INFINITY},x=({commit:e,
date:t,subject:o=""})=>`  ${e.slice(0,10)} ${t} ${a(y(o,80))}`.trimEnd();function g(e,t,o){return[...e.slice(0,t).map(o),...e.length>t?[`  and ${e.length-t} more`]:[]]}function w({proof:{fixes:e,forecast:t},
pitch:{says:o,cameBack:s,live:i,side:n}},{dim:r,red:c,green:d},l){let u=(f,h)=>g(h?h.trimEnd().split(`
`):[],W,p=>`  ${f} ${a(p)}`).map(p=>`  ${p}`),m=({path:f,line:h,code:p})=>`  ${a(`${f}:${h}`)}  ${r(a(p))}`;return[o.fixed,...e.slice(0,l.fixes).flatMap(f=>[r(x(f)),...u("-",f.before).map(c),...u("+",
f.after).map(d)]),o.cameBack,...g(s,$,x).map(r),o.stands,...g(i,l.hits,m),o.side,...g(n,l.hits,m),o.forecast,...g(t.stopped,$,x).map(r)].filter(Boolean)}function D({id:e,candidate:t},o,s,i){let{nature:n,
source:r,rule:c}=t,[{severity:d,fix:l}]=c.documents,u=[n,d,...l===void 0?[]:["has a fix"],`from ${r}`].join(", ");return[`${o}. ${i.bold(e)} ${i.dim(`(${u})`)}`,...s.map(m=>`   ${m}`)].join(`
`)}var H=({opinion:e})=>e?[a(C(e))]:[];function L(e,t,o,s=v){let{decision:i,why:n}=e,r=n&&`Why: ${N(n)?`\u201C${n.text}\u201D`:n.text} (${T(n)})`,c=[a(i),a(r??P),...w(e,o,s),...H(e)];return D(e,t,c,o)}
function A({remedy:e,words:t,commits:o},{bold:s,dim:i}){let n=t.length>0?`, about ${a(t.join(", "))}`:"";return[`${s(a(e))}, added in ${j(o.length,"commit")}${n}`,...g(o,$,x).map(i)].join(`
`)}var q=5;function Z({proposals:e,summary:t,themes:o=[]},{written:s,isPicked:i},n){let{recommended:r,others:c}=i?{recommended:e,others:[]}:M(e),d=i?[]:o.filter(({rule:m})=>m===null).slice(0,q),l=c.map(
(m,f)=>D(m,r.length+f+1,[a(m.decision),n.dim(`${m.pitch.says.fixed} ${m.pitch.says.stands}`),...H(m)],n)),u=s.length>0?`Wrote:
${s.map(m=>`  ${a(m)}`).join(`
`)}
Read the ADR draft, then commit the files and link it in the pull request.`:e.length>0&&!i&&n.dim('"mine --write" writes the files of the first, and "mine --explain ID" shows why one ranks as it does.');
return[...r.map((m,f)=>L(m,f+1,n,i?_:v)),l.length>0&&[`${n.bold("Not recommended.")} ${E}`,...l].join(`
`),d.length>0&&[`${n.bold("Themes with no rule yet.")} ${S}`,...d.map(m=>A(m,n))].join(`
`),t,u].filter(Boolean).join(`

`)}function tt(e,t,o,s){let i=(t??o)?.facts??[];return[t?L(t,e,s,_):`${s.bold(o?.id??"")} is not proposed. ${a(o?.reason??"")}`,t&&`It is ${t.recommended?"":"not "}recommended.`,i.length>0&&`Its score\
 is the sum of:
${i.map(n=>`  ${a(n)}`).join(`
`)}`,t&&[...t.proof.remarks,...t.candidate.blindSpots].map(a).join(`
`),t&&a(t.files.rule.content)].filter(Boolean).join(`

`)}export{X as a,F as b,_ as c,w as d,Z as e,tt as f};
