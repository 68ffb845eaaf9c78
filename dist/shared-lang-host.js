import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{e as n,f as g,g as f}from"./shared-engine-engine.js";import{h as c,i as p}from"./shared-lang-go-language.js";var u={dialect:{name:"html",aliases:["html"],extensions:["html","htm","xhtml"],idSuffix:""},guests:["javascript","typescript","tsx"],mayHoldCode:t=>/<\s*script/i.test(t.replace(/<script[^<>]*>\s*<\/script>/gi,
"")),code:{kind:"raw_text",inside:{kind:"script_element"}},guestAfter:t=>/\slang\s*=\s*["']?([^\s"'>]+)/.exec(t)?.[1]??"js"};var h=[u];function l(t){return h.find(({dialect:e})=>e.extensions.some(r=>t.endsWith(`.${r}`)))}var P=300;function _(t){let e=c(t);return e?[e.name]:l(t)?.guests??[]}async function b(t,e){let r=c(t);if(r)return[{dialect:r,code:e,root:e.length<P?n(r,e):await g(r,e)}];let s=l(t);return s?.mayHoldCode(
e)?f(n(s.dialect,e),{rule:s.code}).flatMap(o=>{let i=p(s.guestAfter(o.prev()?.text()??"")),a=o.text();if(!i||!s.guests.includes(i.name)||a.trim()==="")return[];let{index:x,line:d,column:m}=o.range().start,
y=" ".repeat(x-d-m)+`
`.repeat(d)+" ".repeat(m);return{dialect:i,code:a,root:n(i,y+a)}}):[]}export{l as a,_ as b,b as c};
