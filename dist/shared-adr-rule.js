import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as f,j as u}from"./shared-adr-content.js";import{a as l}from"./shared-adr-markup-asciidoc.js";import{a as g}from"./shared-lang-clauses.js";import{a as d}from"./shared-group.js";var a="(error|warning|warn|info|hint|off)s?",E={error:"error",warning:"warning",warn:"warning",info:"info",hint:"hint",off:"off"},m=/^(\d+ )?((rule|new|lint) )?(severity( level)?|level)$/,S=new RegExp(
`\\b${a} to (an? )?(?<level>${a})\\b`),v=new RegExp(`\\b(?<level>${a})\\b`),w=[new RegExp(`\\b(severity|level) ((is|of|be|will|set|to|stays|remains|becomes|an?|now) )*(?<level>${a})\\b(?! to (an? )?${a}\
\\b)`),new RegExp(`\\b(?<level>${a}) (severity|level)\\b`),new RegExp(`\\bseverity (\\S+ ){1,10}?(is|be|to) (an? )?(?<level>${a})\\b`),new RegExp(`\\b(rule|lint|findings?|violations?|enforced?|report(s\
|ed)?|flag(s|ged)?) (\\S+ ){0,12}?(as|is|are|be|at) (an? )?(?<level>${a})\\b`),new RegExp(`\\b(from|severity|rule) (\\S+ ){0,3}?to (an? )?(?<level>${a})\\b`)];function h(t,n){let i=t.passages.flatMap(
({block:e})=>e.kind==="paragraph"?e.lines.flatMap(r=>r.links.map(({href:s})=>s)):[]),o=[t.title??"",...t.passages.map(({block:e})=>l(e)),...i];return new Set(y(n)(o.join(`
`)))}function O(t,n){return h(t,[n]).size>0}function C(t,n){let i=y(n),o=new Map(n.map(r=>[r,[]])),e=new Set(n);for(let r of t.passages.flatMap(R)){let s=i(l(r.block));if(s.length>0&&(e=new Set(s)),!r.
sections.includes("alternatives"))for(let p of e)o.get(p)?.push(r)}return new Map([...o].map(([r,s])=>[r,$(s,r)]))}function $(t,n){let i=t.flatMap(({block:s,headings:p})=>s.kind==="code"?/^severity:(.*)/m.
exec(s.text)?.[1]??[]:s.kind==="paragraph"&&m.test(f(p.at(-1)??""))?l(s):u(s).flatMap(({name:b,value:x})=>m.test(f(b))?x:[])),o=t.filter(({block:s,sections:p})=>s.kind!=="code"&&!p.includes("context")),
e=({block:s})=>l(s).replaceAll(n,"rule"),r=o.filter(({sections:s})=>s.includes("decision"));return c(i.slice(0,1),[S,v])??c(i,[v])??c(r.map(e),w)??c(o.map(e),w)}function c(t,n){let i=t.map(e=>f(e.replace(
/→|[-=]>/g," to "))),o=n.flatMap(e=>i.map(r=>e.exec(r)?.groups?.level)).find(Boolean);return o?E[o.replace(/s$/,"")]:void 0}function R(t){let{block:n}=t;return n.kind!=="paragraph"?[t]:l(n).split(/(?<=[.!?;])\s|\n(?=[^\n:]{1,30}:)/).
map(i=>{let o=i.replaceAll(`
`," "),e=n.lines[0]?.bold??"";return{...t,block:{...n,lines:[{text:o,bold:o.startsWith(e)?e:"",links:[]}]}}})}function y(t){let n=d(t,e=>e.toLowerCase()),i=[...n.keys()].sort((e,r)=>r.length-e.length).
map(g),o=new RegExp(`(?<![\\w-])(?:${i.join("|")})(?![\\w-])`,"gi");return e=>(e.match(o)??[]).flatMap(r=>n.get(r.toLowerCase())??[])}export{h as a,O as b,C as c};
