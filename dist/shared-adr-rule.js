import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as c,h as d}from"./shared-adr-content.js";import{a as l}from"./shared-adr-markup-asciidoc.js";import{a as g}from"./shared-group.js";var a="(error|warning|warn|info|hint|off)s?",x={error:"error",warning:"warning",warn:"warning",info:"info",hint:"hint",off:"off"},u=/^(\d+ )?((rule|new|lint) )?(severity( level)?|level)$/,E=new RegExp(
`\\b${a} to (an? )?(?<level>${a})\\b`),m=new RegExp(`\\b(?<level>${a})\\b`),v=[new RegExp(`\\b(severity|level) ((is|of|be|will|set|to|stays|remains|becomes|an?|now) )*(?<level>${a})\\b(?! to (an? )?${a}\
\\b)`),new RegExp(`\\b(?<level>${a}) (severity|level)\\b`),new RegExp(`\\bseverity (\\S+ ){1,10}?(is|be|to) (an? )?(?<level>${a})\\b`),new RegExp(`\\b(rule|lint|findings?|violations?|enforced?|report(s\
|ed)?|flag(s|ged)?) (\\S+ ){0,12}?(as|is|are|be|at) (an? )?(?<level>${a})\\b`),new RegExp(`\\b(from|severity|rule) (\\S+ ){0,3}?to (an? )?(?<level>${a})\\b`)];function S(t,n){let i=t.passages.flatMap(
({block:e})=>e.kind==="paragraph"?e.lines.flatMap(r=>r.links.map(({href:s})=>s)):[]),o=[t.title??"",...t.passages.map(({block:e})=>l(e)),...i];return new Set(w(n)(o.join(`
`)))}function k(t,n){return S(t,[n]).size>0}function P(t,n){let i=w(n),o=new Map(n.map(r=>[r,[]])),e=new Set(n);for(let r of t.passages.flatMap(h)){let s=i(l(r.block));if(s.length>0&&(e=new Set(s)),!r.
sections.includes("alternatives"))for(let p of e)o.get(p)?.push(r)}return new Map([...o].map(([r,s])=>[r,$(s,r)]))}function $(t,n){let i=t.flatMap(({block:s,headings:p})=>s.kind==="code"?/^severity:(.*)/m.
exec(s.text)?.[1]??[]:s.kind==="paragraph"&&u.test(c(p.at(-1)??""))?l(s):d(s).flatMap(({name:y,value:b})=>u.test(c(y))?b:[])),o=t.filter(({block:s,sections:p})=>s.kind!=="code"&&!p.includes("context")),
e=({block:s})=>l(s).replaceAll(n,"rule"),r=o.filter(({sections:s})=>s.includes("decision"));return f(i.slice(0,1),[E,m])??f(i,[m])??f(r.map(e),v)??f(o.map(e),v)}function f(t,n){let i=t.map(e=>c(e.replace(
/→|[-=]>/g," to "))),o=n.flatMap(e=>i.map(r=>e.exec(r)?.groups?.level)).find(Boolean);return o?x[o.replace(/s$/,"")]:void 0}function h(t){let{block:n}=t;return n.kind!=="paragraph"?[t]:l(n).split(/(?<=[.!?;])\s|\n(?=[^\n:]{1,30}:)/).
map(i=>{let o=i.replaceAll(`
`," "),e=n.lines[0]?.bold??"";return{...t,block:{...n,lines:[{text:o,bold:o.startsWith(e)?e:"",links:[]}]}}})}function w(t){let n=g(t,e=>e.toLowerCase()),i=[...n.keys()].sort((e,r)=>r.length-e.length).
map(e=>e.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&")),o=new RegExp(`(?<![\\w-])(?:${i.join("|")})(?![\\w-])`,"gi");return e=>(e.match(o)??[]).flatMap(r=>n.get(r.toLowerCase())??[])}export{S as a,k as b,P as c};
