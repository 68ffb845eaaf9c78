import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{n as R}from"./chunk-CRCYS6NY.js";import{a as v}from"./chunk-WT4GU6HD.js";import{b as x}from"./chunk-CSXB6SQ4.js";import{d as f}from"./chunk-7GOOGLEQ.js";import{b as p,d as u}from"./chunk-B6YAMD4M.js";function A(a,c,o){let[n]=a.documents,t=x(a,c),s=c.find(({id:l})=>l===n.id)?.invalid??[],d=[];for(let l of o&&t.length>0?b(o,s):[]){let r=p(n.dialect,l),e=m=>m.dialect===n.dialect&&u(r,f(m)).length>0,i=t.
filter(m=>!e(m.document));if(!(i.length===t.length||e(n)||v(r)>0)&&(d.push(l),t=i,t.length===0))break}return{fixtures:y(a,c,"valid",d),survivors:t.map(({description:l})=>l)}}function y(a,c,o,n){return a.
documents.map(t=>{let s=c.filter(({id:e})=>e===t.id),d=s.flatMap(e=>e.fixes??[]),l={id:t.id,valid:s.flatMap(({valid:e})=>e),invalid:s.flatMap(({invalid:e})=>e),...d.length>0&&{fixes:d}},r=n.filter(e=>{
let i=p(t.dialect,e);return v(i)===0&&u(i,f(t)).length>0==(o==="invalid")});return{...l,[o]:[...new Set([...l[o],...r])]}})}var S=600;function b(a,c){let o=c.toSorted((n,t)=>n.length-t.length).flatMap(
n=>{let{tokens:t}=R(a,n),s=(r,e,i)=>n.slice(0,r)+i+n.slice(r+e),d=n.split(`
`);return[...d.filter(r=>a.names.imports(r,"").length>0).map(r=>n.replace(`${r}
`,"").replace(/\n{3,}/,`

`).trimStart()),...t.toReversed().flatMap(({type:r,text:e,start:i,mate:m})=>{if(r==="name")return s(i,e.length,/^[A-Z]/.test(e)?"Other":"other");if(r!=="sign"&&r!=="keyword")return s(i,e.length,"other");
let g=e===")"?t[m]:void 0;if(!g)return[];let h=n.slice(g.start+1,i);return[s(i,0,h.trim()?", extra":"extra"),s(g.start+1,h.length,h.replace(/(?:^|,)[^,]*$/,""))]}),...d.map((r,e)=>d.toSpliced(e,1).join(
`
`))]});return[...new Set(o)].slice(0,S)}function T({documents:a},c){return a.some(o=>c[o.dialect.name]?.some(n=>u(p(o.dialect,n),f(o)).length>0))}function _(a,c,o){let[n]=c.documents,t=a.documents.find(({dialect:l})=>l===n.dialect),s=o[n.dialect.
name]??[];return!t||s.length===0?!1:s.filter(l=>{let r=p(n.dialect,l),e=u(r,f(t)).map(i=>i.id());return e.length>0&&u(r,f(n)).some(i=>e.includes(i.id()))}).length*3>=s.length}export{A as a,y as b,T as c,_ as d};
