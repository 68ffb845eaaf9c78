import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{e as d,g as s}from"./chunk-LAX4MAMH.js";import{h as p}from"./chunk-OL7GDLXT.js";import{a as l}from"./chunk-KMUJEVWN.js";var y=/^\w+:\/\/((www\.)?example\.(com|org|net)|localhost)(:\d+)?(\/|$)/,i=class extends l{},O="Its words hold a number, path or link that nothing confirms.",m=n=>p(n)!==void 0;function E(n,{rule:f,fixtures:u},g,e){
let c=r(f.documents.map(({rule:t,utils:o,constraints:$,transform:b,fix:k,rewriters:j,metadata:C})=>[t,o,$,b,k,j,C?.imports])).join(`
`),h=t=>new RegExp("[./]\\p{L}","u").test(t)&&g.some(o=>`/${o}/`.includes(`/${t}/`)),w=[...s(n,`${e}
${c}`,m),...s(n.replace(/`[^`\n]+`/g," "),e,m).filter(t=>!t.includes("/"))].filter(t=>!h(t)),x=d([c,...r(u)].join(`
`)).filter(t=>/^\w+(:\/\/|\.)\w/.test(t)&&!y.test(t)&&!e.includes(t)),a=[...new Set([...w,...x])];if(a.length!==0)throw new i(`Nothing confirms ${a.map(t=>`\`${t}\``).join(", ")}. Leave counts, paths \
and links to the proof, put code in backticks, and use example.com in fixtures.`)}function r(n){return typeof n=="string"?[n]:typeof n=="object"&&n!==null?Object.values(n).flatMap(r):[]}export{i as a,O as b,m as c,E as d};
