import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{m as x}from"./chunk-G4GMDKNK.js";import{a as v}from"./chunk-EV6ORKPH.js";import{b as y}from"./chunk-EBOKIQU7.js";import{d as p}from"./chunk-AB4QSA3L.js";import{b as f,d as m}from"./chunk-UUDKN6CR.js";function w(s,c,i){let[n]=s.documents,t=y(s,c),l=c.find(({id:a})=>a===n.id)?.invalid??[],d=[];for(let a of i&&t.length>0?M(i,l):[]){let r=f(n.dialect,a),e=u=>u.dialect===n.dialect&&m(r,p(u)).length>0,o=t.
filter(u=>!e(u.document));if(!(o.length===t.length||e(n)||v(r)>0)&&(d.push(a),t=o,t.length===0))break}return{fixtures:R(s,c,"valid",d),survivors:t.map(({description:a})=>a)}}function R(s,c,i,n){return s.
documents.map(t=>{let l=c.filter(({id:e})=>e===t.id),d=l.flatMap(e=>e.fixes??[]),a={id:t.id,valid:l.flatMap(({valid:e})=>e),invalid:l.flatMap(({invalid:e})=>e),...d.length>0&&{fixes:d}},r=n.filter(e=>{
let o=f(t.dialect,e);return v(o)===0&&m(o,p(t)).length>0==(i==="invalid")});return{...a,[i]:[...new Set([...a[i],...r])]}})}var S=600;function M(s,c){let i=c.toSorted((n,t)=>n.length-t.length).flatMap(
n=>{let{tokens:t}=x(s,n),l=(r,e,o)=>n.slice(0,r)+o+n.slice(r+e),d=n.split(`
`);return[...d.filter(r=>s.names.imports(r,"").length>0).map(r=>n.replace(`${r}
`,"").replace(/\n{3,}/,`

`).trimStart()),...t.toReversed().flatMap(({type:r,text:e,start:o,mate:u})=>{if(r==="name")return l(o,e.length,/^[A-Z]/.test(e)?"Other":"other");if(r!=="sign"&&r!=="keyword")return l(o,e.length,"other");
let g=e===")"?t[u]:void 0;if(!g)return[];let h=n.slice(g.start+1,o);return[l(o,0,h.trim()?", extra":"extra"),l(g.start+1,h.length,h.replace(/(?:^|,)[^,]*$/,""))]}),...d.map((r,e)=>d.toSpliced(e,1).join(
`
`))]});return[...new Set(i)].slice(0,S)}function T({documents:s},c){return s.some(i=>c[i.dialect.name]?.some(n=>m(f(i.dialect,n),p(i)).length>0))}export{w as a,R as b,T as c};
