import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{g as S,k as A}from"./chunk-Y6O525WF.js";import{f as $}from"./chunk-UBEEUVLS.js";import{d as w}from"./chunk-QCFO57RC.js";import{a as i}from"./chunk-KMUJEVWN.js";import{posix as d}from"node:path";var L=50;function N(e,r,a,c){let u=o=>S(A(o,r,c).passages,c),t=u(e);if(!t)throw new i(`${r} has no status in its front matter, a bullet, a table or a section. Add "Status: Accepted" under its title fi\
rst.`);let p=d.basename(w(a)).replace(/[^\p{L}\p{N}_.-]+/gu," "),h=encodeURI(d.relative(d.dirname(r),a)).replace(/[()'#?]/g,o=>`%${o.charCodeAt(0).toString(16)}`);if(t.status==="superseded"){if(t.text.
includes(p))return e;throw new i(`${r} is already superseded ("${t.text}"). Supersede its successor instead.`)}let s=new RegExp("\\p{L}[\\p{L} ]*\\p{L}","u").exec(t.text)?.[0]??t.text,x=new RegExp("^\\\
p{Ll}","u").test(s)?"superseded":"Superseded",y=/[\p{L}\p{N}]/u.test(t.text.slice(t.text.indexOf(s)+s.length))?`, formerly ${s}`:"",f=`${x} by ${$(r).link(p,h)}${y}`,n=e.indexOf(s);for(let o=0;n>=0&&o<
L;o++,n=e.indexOf(s,n+1)){let l=n+s.length,m=e[n-1]==="`"&&e[l]==="`"?1:0,g=e.slice(0,n-m)+f+e.slice(l+m);if(u(g)?.status==="superseded")return g}throw new i(`Cannot rewrite the status of ${r} ("${t.text}\
"). Change it to "${f}" by hand.`)}export{N as a};
