import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{i as m,j as x}from"./chunk-B6YAMD4M.js";import{b as E}from"./chunk-UQYSLFGV.js";import{posix as f}from"node:path";var O="this file belongs to that module";import{posix as N}from"node:path";var w=/^#!|^\/\/\/\s*<|^\/[/*]!|copyright|licen[cs]e|coding[:=]|@(?:ts-(?:no)?check|flow|jsx|file|module)|-disable(?!-)|noqa/i,I=({kind:t})=>t.includes("comment");function D({statements:t},e,n){let r=t.
findIndex(o=>!e(o)&&!n(o)&&!I(o));return t.slice(0,r<0?void 0:r).filter(e)}function h({source:t,statements:e},n,r){let o=e[e.indexOf(n)+1],s=o&&I(o)&&!t.slice(n.end,o.start).includes(`
`),{start:i,text:a}=s?o:n;return{at:i+a.trimEnd().length,text:`
${x(t,n.start)}${r}`}}function k({source:t,statements:e},n,r){let o=n;for(let s of e.slice(0,e.indexOf(n)).reverse()){let i=t.slice(s.start+s.text.trimEnd().length,o.start),a=t.slice(m(t,s.start),s.start).
trim()==="";if(!I(s)||!a||w.test(s.text)||/\n\s*\n/.test(i))break;o=s}return{at:o.start,text:`${r}
${x(t,o.start)}`}}function j(t,e,n,r){let o=({text:d})=>[...`${e}\0`].findIndex((g,u)=>g!==d[u]),s=Math.max(...n.map(o)),i=n.filter(d=>o(d)===s),a=i.findLast(({text:d})=>d<e);if(a)return h(t,a,e);if(i[0])
return k(t,i[0],e);let p=t.statements.find(d=>!I(d)&&!r(d));if(!p)return{at:t.source.length,text:`
${e}
`};let{at:l}=k(t,p,e);return{at:l,text:`${e}

${x(t.source,l)}`}}function B(t,e){let n=N.relative(N.dirname(`/${t}`),e);return/^\.\.(\/|$)/.test(n)?n:`./${n}`}var b="import_declaration",_=/\/\/.*|\/\*[\s\S]*?\*\/|(?:(?!import\b)(?<![\w.])([\p{L}\d_]+|\.)[ \t]*)?["`]([^"`\n]+)["`]/gu;function S({module:t,as:e}){return e??f.basename(t.replace(/[/.]v\d+$/,"")).
replace(/^go-|[-.]go$|\W/g,"")}function $({statements:t}){return t.filter(({kind:e})=>e===b).flatMap(e=>[...e.text.matchAll(_)].flatMap(({0:n,1:r,2:o,index:s})=>{let i=e.start+s;return o?{name:S({module:o,
as:r}),module:o,declaration:e,start:i,end:i+n.length}:[]}))}var y=t=>!/^[^/]*\./.test(t),L=({text:t})=>/^import\s*\([^\n)]*\n[\s\S]*\n\s*\)$/.test(t);function M(t,{module:e,as:n}){let{source:r,statements:o}=t,
s=n?`${n} "${e}"`:`"${e}"`,i=$(t).filter(({declaration:c})=>L(c)),a=({end:c})=>c+r.slice(c).search(/\r?\n/),p=i.filter(c=>y(c.module)===y(e)),l=p.findLast(c=>c.module<e);if(l)return{at:a(l),text:`
	${s}`};if(p[0])return{at:m(r,p[0].start),text:`	${s}
`};let[d,g]=[i[0],i.at(-1)];if(d&&y(e))return{at:m(r,d.start),text:`	${s}

`};if(g)return{at:a(g),text:`

	${s}`};let u=o.findLast(({kind:c})=>c===b||c==="package_clause");return u?h(t,u,`${u.kind===b?"":`
`}import ${s}`):{at:0,text:`import ${s}

`}}async function T({path:t,tree:e}){let n=f.dirname(t);for(let r=n;;r=f.dirname(r)){let o=/^module\s+"?([^\s"]+)/m.exec(await E(e,f.join(r,"go.mod"))??"")?.[1];if(o)return f.join(o,f.relative(`/${r}`,
`/${n}`));if(r===".")return}}function v(t,{start:e,end:n}){let r=m(t,e),o=/^[ \t;]*(?:\/\/.*)?\r?\n/.exec(t.slice(n))?.[0];if(!o||t.slice(r,e).trim())return{start:e,end:n+(/^ *; */.exec(t.slice(n))?.[0].
length??0)};let s=n+o.length,i=t.slice(m(t,r-1),r),a=/^\r?\n/.exec(t.slice(s))?.[0]??"";return/^\s*$|\(\s*$/.test(i)&&a?{start:r,end:s+a.length}:{start:i.trim()===""&&t[s]===")"?r-i.length:r,end:s}}var z={
kinds:[b],nameOf:S,isPresent:(t,e)=>$(t).some(({module:n,name:r})=>n===e.module&&r===S(e)),async obstacle(t,e){let n=$(t).find(({name:o})=>o===S(e));return n?`${n.module} has that name here`:!t.statements.
some(({text:o})=>/^package\s+\w+_test$/.test(o))&&await T(t)===e.module?O:void 0},add:M,orphan(t,e){let n=$(t),r=n.find(({name:s})=>!["_",".","C"].includes(s)&&e(s));if(!r)return;let o=n.filter(({declaration:s})=>s===
r.declaration).length===1;return v(t.source,o?r.declaration:r)}};export{O as a,I as b,D as c,h as d,j as e,B as f,z as g};
