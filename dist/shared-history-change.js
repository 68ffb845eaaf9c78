import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as V}from"./shared-history-text.js";import{a as G,e as Z}from"./shared-history-intent.js";import{O as C,P as T,Q as H,R as $,T as W,d as B,f as F}from"./shared-facts-anchor.js";import{c as v,
f as M}from"./shared-lang-roles.js";import{g as P,i as R}from"./shared-lang-c-nodes.js";import{k as z}from"./shared-engine-engine.js";import{e as A,w as E}from"./shared-lang-c-language.js";var x={lookAhead:6,rewrittenLines:12,words:4,ofOneFile:60},Q=/(["'`])[^"'`\n]*\w \w[^"'`\n]*\1|(?:^|\s)(?:\/\/|# |\/?\*\s).*/g,ee=/(?<![\w$.])([\w$]+)(?:\.|::)([\w$]+)(?=\()/g,q=e=>{let s=e.replace(Q,
"");return{text:s,words:[...new Set(C(s))]}};function U(e,s){let r=0;for(let t of e)s.includes(t)&&r++;return r===0?0:2*r/(e.length+s.length)}function te(e,s){let r=[],t=0;for(let[n,{words:a}]of e.entries()){
if(a.length<2)continue;let o=s.slice(t,t+x.lookAhead).map(c=>U(a,c.words)),l=Math.max(...o);l<.5||(t+=o.indexOf(l)+1,r.push([n,t-1]))}return r}function ne({nodes:e,keywords:s,constants:r},t,n){if(Object.
values(e.keywords).some(m=>m.replace("{}","")===t))return t!=="!";if(!/^[A-Za-z_$]/.test(t)||s.has(t)||r.has(t)||/^(?:this|self)$/.test(t))return!1;let a=m=>/[\w$]/.test(n[m]??""),o=n.indexOf(t);for(;o>=
0&&(a(o-1)||a(o+t.length));)o=n.indexOf(t,o+1);let[l,c]=[n.slice(0,o),n.slice(o+t.length)];return/^[A-Z]/.test(t)||/^[^\s(][^(]*$/.test(n)||/(?:[."'/]|::)$/.test(l)||/^(?:[(.<!"'/]|::)/.test(c)}function se(e,s,r,t){
let[n,a]=[s,r].map(i=>[...new Set(i.flatMap(({words:g})=>g))]),o=i=>/^[A-Za-z_$]|^&&|^\?/.test(i),[l,c]=[n.filter(i=>!a.includes(i)),a.filter(i=>!n.includes(i)&&o(i))];if(l.length+c.length===0||U(n,a)<
(n.length>3?.25:0))return;let m=s.map(({text:i})=>i).join(`
`),d=l.filter(i=>ne(e,i,m)),u=!l.some(o)&&c.length<=x.words?n.filter(i=>o(i)&&!e.keywords.has(i)&&m.includes(`${i}(`)):[];if(d.length+u.length*c.length===0||d.length>2*x.words)return;let h=[...m.matchAll(
ee)].filter(([,i="",g=""])=>d.includes(i)&&a.includes(g));d.push(...new Set(h.map(([i])=>i)));let p=i=>i.slice(0,x.words).join(" ");return[p(d),p(c),p(u),...t]}function X(e,[s,,r],t,n){if(t.length===0||
n.length===0)return[];let[a,o]=[t.map(q),n.map(q)],l=[],c=(f,u,h,p)=>{let[i,g]=[u-f,p-h];if(i*g===0||Math.max(i,g)>x.rewrittenLines||l.length>=x.ofOneFile)return;let w=[s+f,i,r+h,g],S=se(e,a.slice(f,u),
o.slice(h,p),w);S&&l.push(S)},[m,d]=[0,0];for(let[f,u]of te(a,o))c(m,f,d,u),[m,d]=[f+1,u+1],c(f,m,u,d);return c(m,a.length,d,o.length),l}var Y=e=>e.slice(0,x.ofOneFile).map(s=>s.join(",")).join(";"),ue=(e="")=>(e===
""?[]:e.split(";")).map(s=>{let[r="",t="",n="",a,o,l,c]=s.split(",");return[r,t,n,Number(a),Number(o),Number(l),Number(c)]});var L={rewritten:30,inserted:10,removed:4};function J(e,{hunks:s,...r}){let t={...r,runs:[],words:"",declared:[],edits:[],remedies:[]},n=new Set,a=[],o=[];for(let{line:l,newLine:c,lines:m}of s){let d=O=>m.
flatMap(b=>b[0]===O?b.slice(1):[]),[f,u]=[d("-"),d("+")];if(c<=1&&M(u.slice(0,40).join(`
`)))return{change:{...t,generated:!0},small:[]};let h=[l,f.length,c,u.length],[p,i]=[D(e,f),D(e,u)],[g,w]=[C(p),C(i)];t.runs.push(h);for(let O of[g,w])for(let b of O)n.add(b);let S=[...$(e,p),...$(e,i)];
t.declared.push(...S.slice(0,500)),r.before&&r.after&&re(p,i,g,w)&&a.push(h),o.push(...X(e,h,f,u))}return{change:{...t,words:[...n].join(" "),declared:[...new Set(t.declared)],...o.length>0&&{touches:Y(
o)}},small:a}}function D({language:e},s){let r=t=>{let n=t.trimStart();return n!==""&&!n.startsWith(e.lineComment)&&!/^(?:\/\*|\*(?: |\/|$))/.test(n)};return s.filter(r).join(`
`)}var _=e=>e.split(`
`).length;function re(e,s,r,t){if(e===""||s===""){let l=e+s,c=e===""?L.inserted:L.removed;return/^\s/.test(l)&&_(l)<=c&&/[(,{}]|\b(?:if|return|raise|try|with|break|continue|unless|rescue|ensure)\b|=|\w\.\w+[?!]?\s*$/.
test(l)&&!/^\s*(?:\w+ )?"[^"]*"$/.test(l)}let[n,a]=[_(e),_(s)];if(Math.max(n,a)>L.rewritten&&(n!==a||n>100))return!1;let o=l=>H(l.replace(/(["'])[^"'\n%]*\w \w[^"'\n%]*\1/g,""));return o(e)===o(s)?!1:
n<=2?T(r,t)>0||a<=4:T(r,t)>=.5}function K(e,{change:s,small:r},t){let{words:n,...a}=W(e,{...s,...t},r,!0),o=new Set([...s.words.split(" "),...n]);return{...s,...a,remedies:[...new Set(a.remedies)],words:[
...o].join(" ")}}var ie=[...P.flatMap(({language:e})=>e.dialects.flatMap(({extensions:s})=>s.map(r=>`*.${r}`))),...A.map(e=>`*.${e}`),...["vendor/","Godeps/","node_modules/","test/","tests/"].map(e=>`:!${e}`),...["*/n\
ode_modules/*","*/__tests__/*","*/src/test/*","*_test.*","*.min.*"].map(e=>`:!${e}`)],I=new Map;function j(e){return I.has(e)||I.set(e,v(e)),I.get(e)}var ae=12,ce=e=>e.size<=ae||e.size<=80&&Z(e);async function $e(e,s,r=!1){
let t=new Map,n=[],[a,o]=await Promise.all([B(e,s),F(e,s,ie,{start(c){n=[],t.set(c,n)},file(c){let m=j(c.path)==="source"?R(c.path):void 0;m&&n.push(J(m,c))}})]);return await G(a,async({id:c,time:m,author:d,
message:f,paths:u})=>{let h=t.get(c)??[],p=h.flatMap(({change:y})=>y.runs).reduce((y,k)=>y+k[1]+k[3],0),[i="",...g]=f.trim().split(`
`),w=i.slice(0,200),S=g.join(" ").trim().slice(0,400),O=r||ce({size:p,subject:w,body:S}),b=[];for(let y of h)b.push(O?await le(e,y):y.change);let N=o.get(c)?.filter(y=>j(y)==="source").length;return{id:c,
time:m,author:d,size:p,changes:b,subject:w,body:S,...u.slice(0,200).some(y=>j(y)==="test")&&{hasTest:!0},...u.some(y=>P.some(({names:k})=>k.manifests.test(y)))&&{hasManifest:!0},...N&&{skipped:N}}},8)}
async function le(e,s){let{change:r,small:t}=s,n=R(r.path);if(t.length===0||!n)return r;let[a,o]=await Promise.all([r.before,r.after].map(async l=>E(r.path,await V(e,l)??"")));return M(o??"",r.path)?{
...r,generated:!0}:(await z(),a&&o?K(n,s,{before:a,after:o}):r)}export{ue as a,ce as b,$e as c};
