import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{l as p,p as l}from"./shared-adr-content.js";var A=50;function g(t,r,s){return p(l(t,r,s).passages,s)}function C(t,r,s,{status:m,phrase:o}){let i=g(t,r,s)?.text,e=i&&new RegExp("\\p{L}(?:[\\p{L} ]*\\p{L})?","u").exec(i)?.[0];if(!e)return;let d=new RegExp(
"^\\p{Ll}","u").test(e)?o.charAt(0).toLowerCase()+o.slice(1):o,S=/[\p{L}\p{N}]/u.test(i.slice(i.indexOf(e)+e.length))?`${d}, formerly ${e}`:d,n=t.indexOf(e);for(let a=0;n>=0&&a<A;a++,n=t.indexOf(e,n+1)){
let u=n+e.length,c=t[n-1]==="`"&&t[u]==="`"?1:0,f=t.slice(0,n-c)+S+t.slice(u+c);if(g(f,r,s)?.status===m)return f}}export{g as a,C as b};
