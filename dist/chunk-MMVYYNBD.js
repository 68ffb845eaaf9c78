import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{d as N,h as p,i as I}from"./chunk-UZ6VMAKA.js";import{b as O}from"./chunk-PZBXTCYE.js";import{a as i}from"./chunk-WMHYQ4I7.js";function C(t){return N(t,{rule:{any:[{kind:"ERROR"},{regex:"^$"}]}}).filter(n=>n.kind()==="ERROR"||n.parent()!==null).length}i(C,"countSyntaxErrors");import{posix as l}from"node:path";var k="this file belongs to that module";import{posix as w}from"node:path";var A=/^#!|^\/\/\/\s*<|^\/[/*]!|copyright|licen[cs]e|coding[:=]|@(?:ts-(?:no)?check|flow|jsx|file|module)|-disable(?!-)|noqa/i,S=i(({kind:t})=>t.includes("comment"),"isComment");function U({statements:t},e,n){
let r=t.findIndex(o=>!e(o)&&!n(o)&&!S(o));return t.slice(0,r<0?void 0:r).filter(e)}i(U,"leadingImports");function y({source:t,statements:e},n,r){let o=e[e.indexOf(n)+1],s=o&&S(o)&&!t.slice(n.end,o.start).
includes(`
`),{start:a,text:d}=s?o:n;return{at:a+d.trimEnd().length,text:`
${I(t,n.start)}${r}`}}i(y,"lineAfter");function _({source:t,statements:e},n,r){let o=n;for(let s of e.slice(0,e.indexOf(n)).reverse()){let a=t.slice(s.start+s.text.trimEnd().length,o.start),d=t.slice(
p(t,s.start),s.start).trim()==="";if(!S(s)||!d||A.test(s.text)||/\n\s*\n/.test(a))break;o=s}return{at:o.start,text:`${r}
${I(t,o.start)}`}}i(_,"lineBefore");function q(t,e,n,r){let o=i(({text:c})=>[...`${e}\0`].findIndex((x,g)=>x!==c[g]),"sharedStart"),s=Math.max(...n.map(o)),a=n.filter(c=>o(c)===s),d=a.findLast(({text:c})=>c<
e);if(d)return y(t,d,e);if(a[0])return _(t,a[0],e);let f=t.statements.find(c=>!S(c)&&!r(c));if(!f)return{at:t.source.length,text:`
${e}
`};let{at:u}=_(t,f,e);return{at:u,text:`${e}

${I(t.source,u)}`}}i(q,"placeImport");function H(t,e){let n=w.relative(w.dirname(`/${t}`),e);return/^\.\.(\/|$)/.test(n)?n:`./${n}`}i(H,"wayTo");var h="import_declaration",L=/\/\/.*|\/\*[\s\S]*?\*\/|(?:(?!import\b)(?<![\w.])([\p{L}\d_]+|\.)[ \t]*)?["`]([^"`\n]+)["`]/gu;function $({module:t,as:e}){return e??l.basename(t.replace(/[/.]v\d+$/,"")).
replace(/^go-|[-.]go$|\W/g,"")}i($,"nameOf");function b({statements:t}){return t.filter(({kind:e})=>e===h).flatMap(e=>[...e.text.matchAll(L)].flatMap(({0:n,1:r,2:o,index:s})=>{let a=e.start+s;return o?
{name:$({module:o,as:r}),module:o,declaration:e,start:a,end:a+n.length}:[]}))}i(b,"specsOf");var E=i(t=>!/^[^/]*\./.test(t),"isStandard"),M=i(({text:t})=>/^import\s*\([^\n)]*\n[\s\S]*\n\s*\)$/.test(t),
"isBlock");function R(t,{module:e,as:n}){let{source:r,statements:o}=t,s=n?`${n} "${e}"`:`"${e}"`,a=b(t).filter(({declaration:m})=>M(m)),d=i(({end:m})=>m+r.slice(m).search(/\r?\n/),"endOfLine"),f=a.filter(
m=>E(m.module)===E(e)),u=f.findLast(m=>m.module<e);if(u)return{at:d(u),text:`
	${s}`};if(f[0])return{at:p(r,f[0].start),text:`	${s}
`};let[c,x]=[a[0],a.at(-1)];if(c&&E(e))return{at:p(r,c.start),text:`	${s}

`};if(x)return{at:d(x),text:`

	${s}`};let g=o.findLast(({kind:m})=>m===h||m==="package_clause");return g?y(t,g,`${g.kind===h?"":`
`}import ${s}`):{at:0,text:`import ${s}

`}}i(R,"add");async function T({path:t,tree:e}){let n=l.dirname(t);for(let r=n;;r=l.dirname(r)){let o=/^module\s+"?([^\s"]+)/m.exec(await O(e,l.join(r,"go.mod"))??"")?.[1];if(o)return l.join(o,l.relative(
`/${r}`,`/${n}`));if(r===".")return}}i(T,"ownModule");function v(t,{start:e,end:n}){let r=p(t,e),o=/^[ \t;]*(?:\/\/.*)?\r?\n/.exec(t.slice(n))?.[0];if(!o||t.slice(r,e).trim())return{start:e,end:n+(/^ *; */.
exec(t.slice(n))?.[0].length??0)};let s=n+o.length,a=t.slice(p(t,r-1),r),d=/^\r?\n/.exec(t.slice(s))?.[0]??"";return/^\s*$|\(\s*$/.test(a)&&d?{start:r,end:s+d.length}:{start:a.trim()===""&&t[s]===")"?
r-a.length:r,end:s}}i(v,"withLines");var Y={kinds:[h],nameOf:$,isPresent:i((t,e)=>b(t).some(({module:n,name:r})=>n===e.module&&r===$(e)),"isPresent"),async obstacle(t,e){let n=b(t).find(({name:o})=>o===
$(e));return n?`${n.module} has that name here`:!t.statements.some(({text:o})=>/^package\s+\w+_test$/.test(o))&&await T(t)===e.module?k:void 0},add:R,orphan(t,e){let n=b(t),r=n.find(({name:s})=>!["_",
".","C"].includes(s)&&e(s));if(!r)return;let o=n.filter(({declaration:s})=>s===r.declaration).length===1;return v(t.source,o?r.declaration:r)}};export{C as a,k as b,S as c,U as d,y as e,q as f,H as g,Y as h};
