import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as A,b as E}from"./shared-scan-comments.js";import{a as R,b as $,c as w}from"./shared-scan-places.js";import{a as v}from"./shared-files-lines.js";import{g as T}from"./shared-files-yaml.js";
import{a as I}from"./shared-group.js";var k=/nolint:|ast-grep-ignore/g,C=String.raw`[^\s,#]+?(?:\s*,\s*[^\s,#]+?)*(?=\s+[^\s,]|//|#|$)`,H=new RegExp(String.raw`(?:^|(?://|#)\s*)nolint:\s*(${C})(.*)`,"s"),B=new RegExp(String.raw`(?:^|(?://|#)\s*)ast-grep-ignore(?:\s*:\s*(${C}))?(.*)`,
"s"),K=2e3,P=30,D=3,L="TODO: say why",W=e=>e.search(k)>=0;function Y(e,t){let i=R(e);return A(e,t,k).flatMap(s=>{let d=X(E(s));if(!d)return[];let{ids:m,reason:a,isStock:c}=d,g={first:1,last:e.range().
end.line+1,covers:()=>!0};return{line:s.range().start.line+1,ids:m,target:c&&z(s)?g:G(s,t,i),reason:a??(c?j(s,t,i):void 0)}})}function X(e){let t=e.slice(0,K),i=B.exec(t),[s,d,m=""]=i??H.exec(t)??[];if(!s)
return;let a=_(/^\s*(?:\/\/|#|--?\s)(.*)/s.exec(m)?.[1]);return{ids:d?.split(",").map(c=>c.trim()),reason:a,isStock:i!==null}}var _=(e="")=>/[\p{L}\p{N}]/u.test(e)?e.trim():void 0;function z(e){return e.
range().start.line===0&&!e.prev()&&(e.next()?.range().start.line??2)>=2}function F(e,t){let i=/[^\S\n]*(?:\{(?=\/\*))?/y;return i.lastIndex=v(e,t),i.test(e),i.lastIndex}function G(e,t,i){let{start:s,end:d}=e.
range(),m=n=>(t.indexOf(`
`,n)+1||t.length+1)-1,[a,c]=[F(t,s.index),s.line+1],g=a===s.index&&/^[\s}]*$/.test(t.slice(d.index,m(d.index-1)));for(let n=g?e:void 0;n&&c-s.line<=P;n=i(a).find($))c=n.range().start.line+n.text().trimEnd().
split(`
`).length+1,a=F(t,m(n.range().end.index-1)+1);!g&&a===s.index&&(a=d.index+t.slice(d.index).search(/\S|$/));let x=(n,u)=>{let p=n.range(),o=!g&&p.end.line===s.line&&p.end.index<=d.index;return u>0&&!w(
n)&&(p.start.index===a||o)},r=i(a).find(x),l=r?.range(),f=[s.line+1,c,(l?.start.line??s.line)+1];return{first:Math.min(...f),last:Math.max(c,(l?.end.line??0)+1),covers(n){let u=i(n.offset),p=u.findIndex(
o=>o.id()===r?.id());return f.includes(n.line)||p>=0&&!u.slice(p).some(w)}}}function j(e,t,i){let s=v(t,e.range().start.index)-1,d=s<0?void 0:i(F(t,s)).find($);return d&&!W(d.text())?_(E(d)):void 0}function Z(e,t,i,{
running:s,idle:d}){let m=I(i.length>0?t:[],({line:r})=>r),a=(r,l)=>Array.from({length:l-r+1},(f,n)=>m.get(r+n)??[]).flat(),c=new Map,g=[],x=[];for(let{line:r,ids:l,target:f,reason:n}of i){let u=(o,b)=>g.
push({code:o,path:e,line:r,message:b}),p=a(f.first,f.last).filter(f.covers);for(let o of l??[void 0]){let b=({rule:h,document:y})=>!o||o===h||o===y.id,S=p.filter(b),O=S.filter(({document:h})=>h.metadata?.
suppressible!==!1);if(!(o?d.has(o):d.size>0&&S.length===0))if(o&&!s.has(o)){let h=p.map(({rule:N})=>N).filter(N=>!l?.includes(N)),y=T(o,h);y&&u("suppression-misspelt",`No rule has the id "${o}". Did y\
ou mean "${y}"?`)}else if(S.length===0)x.push({line:r,id:o,near:a(f.first-D,f.last+D).filter(b)});else if(O.length===0)u("suppression-refused",`${S[0]?.rule} cannot be suppressed. Fix the code.`);else if(!n)
u("suppression-without-reason",`${M(o)} does not count until it says why.`);else{for(let h of O)c.set(h,n);n===L&&u("suppression-placeholder",`${M(o)} gives no reason yet. Write one in place of "${L}"\
.`)}}}for(let{line:r,id:l,near:f}of x){let n=f.find(p=>!c.has(p)),u=n?`Move it right above line ${n.line}.`:"Remove it.";g.push({code:"unused-suppression",path:e,line:r,message:`${M(l)} suppresses not\
hing. ${u}`})}return{findings:t.map(r=>{let l=c.get(r);return l?{...r,suppressed:!0,reason:l}:r}),notes:g.sort((r,l)=>(r.line??0)-(l.line??0))}}var M=e=>e?`The suppression of ${e}`:"This suppression";export{L as a,W as b,Y as c,X as d,Z as e};
