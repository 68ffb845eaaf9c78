import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{B as G,C as N,E as A,F as J,a as D,q as I,x as k}from"./chunk-GUTWLOWF.js";import"./chunk-LPZNWBU5.js";import"./chunk-AULN457Z.js";import"./chunk-MMVYYNBD.js";import{b as P}from"./chunk-WTMPXAYI.js";
import{b as x,c as O,d as L}from"./chunk-XT36Y3ZW.js";import"./chunk-ZCB353GV.js";import"./chunk-KOINCEGM.js";import"./chunk-FKDJJLAA.js";import"./chunk-DWTC4DFH.js";import"./chunk-DKXVGZIE.js";
import"./chunk-PYCNQRZ2.js";import"./chunk-LHOPDRGG.js";import"./chunk-7NPIMJKL.js";import{q as $}from"./chunk-UZ6VMAKA.js";import{d as j,g as S,h as b}from"./chunk-TYNOJTB7.js";
import"./chunk-TNLDH4C7.js";import{a as g}from"./chunk-OCDWPLS5.js";import"./chunk-7XMW3RXF.js";import"./chunk-R4ATCHY6.js";import{b as C}from"./chunk-ODKGJD55.js";import"./chunk-U74ZTANO.js";
import"./chunk-DLHUHZ3T.js";import"./chunk-WC3VKWDR.js";import{a as R}from"./chunk-PZBXTCYE.js";import"./chunk-4HA7VHC7.js";import{a as E}from"./chunk-ZVSQCOML.js";import"./chunk-5Q2NL7GJ.js";
import{a as y,b as w,c as l}from"./chunk-X2J7SP7I.js";import{a as p}from"./chunk-WMHYQ4I7.js";import{existsSync as _,readFileSync as q}from"node:fs";import{resolve as F}from"node:path";async function ao(t,o,e){let s=await E(o.repo),c=p(r=>_(r)?F(r):F(s.root,r),"locate"),i=j(M(c(t),t),t);$(i);let T=o.tests===void 0?void 0:S(M(c(o.tests),o.tests),o.tests),n=await k(s,{cache:D(s.gitDir,
o,e),log:e}),U=c(t).startsWith(F(s.root,C)),V=(await G(n)).filter(({id:r})=>!U||r!==i.id),{proof:a}=await N(I(i,T??await b(n.current)),n,V);n.memo.save();let{accepted:f,reasons:h,remarks:v,fixes:W}=a,
m=P("auto");if(o.json){let r=W.map(({commit:d,path:u,line:Y})=>({commit:d,path:u,line:Y}));O({accepted:f,reasons:h,remarks:v,evidence:r,...A(a)})}else{let r=f?m.green("holds"):m.red("is refused"),d=[...h,
...v].map(u=>`- ${g(u)}`);x([`${m.bold(g(i.id))} ${r}.`,...d,"",...J(a,m,3)].join(`
`))}L(f)}p(ao,"runProve");function M(t,o){try{return R(q(t))}catch(e){let s=l(e)==="ENOENT"?"there is no such file":l(e)==="EISDIR"?"it is a folder":w(e);throw new y(`Cannot read ${o}: ${s}. Give the \
path of a YAML file.`)}}p(M,"textOf");export{ao as runProve};
