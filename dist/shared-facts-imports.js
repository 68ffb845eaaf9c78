import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{g as C}from"./shared-engine-engine.js";import{a as I,b as S}from"./shared-files-lines.js";import{a as V}from"./shared-group.js";import{h as Q,j as K}from"./shared-lang-go-language.js";import{
e as _}from"./shared-files-tree.js";import{posix as h}from"node:path";var D="this file belongs to that module";import{posix as y}from"node:path";var mt=/^#!|^\/\/\/\s*<|^\/[/*]!|copyright|licen[cs]e|coding[:=]|@(?:ts-(?:no)?check|flow|jsx|file|module)|-disable(?!-)|noqa/i,$=({kind:t})=>t.includes("comment");function Ot({statements:t},e,r){let n=t.
findIndex(o=>!e(o)&&!r(o)&&!$(o));return t.slice(0,n<0?void 0:n).filter(e)}function k({source:t,statements:e},r,n){let o=e[e.indexOf(r)+1],i=o&&$(o)&&!t.slice(r.end,o.start).includes(`
`),{start:s,text:a}=i?o:r;return{at:s+a.trimEnd().length,text:`
${S(t,r.start)}${n}`}}function Y({source:t,statements:e},r,n){let o=r;for(let i of e.slice(0,e.indexOf(r)).reverse()){let s=t.slice(i.start+i.text.trimEnd().length,o.start),a=t.slice(I(t,i.start),i.start).
trim()==="";if(!$(i)||!a||mt.test(i.text)||/\n\s*\n/.test(s))break;o=i}return{at:o.start,text:`${n}
${S(t,o.start)}`}}function kt(t,e,r,n){let o=({text:d})=>[...`${e}\0`].findIndex((c,u)=>c!==d[u]),i=Math.max(...r.map(o)),s=r.filter(d=>o(d)===i),a=s.findLast(({text:d})=>d<e);if(a)return k(t,a,e);if(s[0])
return Y(t,s[0],e);let m=t.statements.find(d=>!$(d)&&!n(d));if(!m)return{at:t.source.length,text:`
${e}
`};let{at:l}=Y(t,m,e);return{at:l,text:`${e}

${S(t.source,l)}`}}function wt(t,e){let r=y.relative(y.dirname(`/${t}`),e);return/^\.\.(\/|$)/.test(r)?r:`./${r}`}function Rt(t,{start:e,end:r}){let n=I(t,e),o=/^[ \t;]*(?:(?:\/\/|#).*)?\r?\n/.exec(t.
slice(r))?.[0];if(!o||t.slice(n,e).trim())return{start:e,end:r+(/^ *; */.exec(t.slice(r))?.[0].length??0)};let i=r+o.length,s=t.slice(I(t,n-1),n),a=(n===0?/^(?:\r?\n)+/:/^\r?\n/).exec(t.slice(i))?.[0]??
"";return/^\s*$|[({]\s*$/.test(s)&&a?{start:n,end:i+a.length}:{start:s.trim()===""&&t[i]===")"?n-s.length:n,end:i}}var U=new WeakMap;async function w(t,e){let r=U.get(t)??V(await t.paths(),y.dirname);
return U.set(t,r),r.get(e)??[]}function N(t){let e=y.dirname(t);return e==="."?[e]:[e,...N(e)]}async function R(t,e,r){for(let n of N(e)){let o=await _(t,y.join(n,r));if(o!==void 0)return{folder:n,text:o}}}var M="import_declaration",dt=/\/\/.*|\/\*[\s\S]*?\*\/|(?:(?!import\b)(?<![\w.])([\p{L}\d_]+|\.)[ \t]*)?["`]([^"`\n]+)["`]/gu;function B({module:t,as:e}){return e??h.basename(t.replace(/[/.]v\d+$/,"")).
replace(/^go-|[-.]go$|\W/g,"")}function P({statements:t}){return t.filter(({kind:e})=>e===M).flatMap(e=>[...e.text.matchAll(dt)].flatMap(({0:r,1:n,2:o,index:i})=>{let s=e.start+i;return o?{name:B({module:o,
as:n}),module:o,declaration:e,start:s,end:s+r.length}:[]}))}var E=t=>!/^[^/]*\./.test(t),ct=({text:t})=>/^import\s*\([^\n)]*\n[\s\S]*\n\s*\)$/.test(t);function ft(t,{module:e,as:r}){let{source:n,statements:o}=t,
i=r?`${r} "${e}"`:`"${e}"`,s=P(t).filter(({declaration:g})=>ct(g)),a=({end:g})=>g+n.slice(g).search(/\r?\n/),m=s.filter(g=>E(g.module)===E(e)),l=m.findLast(g=>g.module<e);if(l)return{at:a(l),text:`
	${i}`};if(m[0])return{at:I(n,m[0].start),text:`	${i}
`};let[d,c]=[s[0],s.at(-1)];if(d&&E(e))return{at:I(n,d.start),text:`	${i}

`};if(c)return{at:a(c),text:`

	${i}`};let u=o.findLast(({kind:g})=>g===M||g==="package_clause");return u?k(t,u,`${u.kind===M?"":`
`}import ${i}`):{at:0,text:`import ${i}

`}}async function T(t,e,r){let n=await R(t,e,"go.mod"),o=/^module\s+"?([^\s"]+)/m.exec(n?.text??"")?.[1];return n&&o&&`${r}/`.startsWith(`${o}/`)?h.join(n.folder,`.${r.slice(o.length)}`):void 0}var A=t=>/^package\s+(\S+)/m.
exec(t)?.[1],F=({source:t})=>A(t)?.endsWith("_test")??!1;function lt(t,e){let r=`(?:\\w+\\s*,\\s*)*${e}\\b`,n=t.match(/^(?:var|const|type)\s*\($[\s\S]*?^\)/gm)??[];return new RegExp(`^(?:var|const|typ\
e|func)\\s+${r}`,"m").test(t)||n.some(o=>new RegExp(`^\\t${r}`,"m").test(o))}async function ut(t,e){let{tree:r,path:n,source:o}=t,[i,s]=[B(e),h.dirname(n)],a=P(t).find(c=>c.name===i&&c.module!==e.module);
if(a)return`${a.module} has that name here`;let m=await T(r,n,e.module);if(m===s&&!F(t))return D;let l=/^(.*)\/internal(?:\/|$)/.exec(e.module)?.[1];if(l&&!N(n).includes(await T(r,n,l)??""))return"tha\
t package is internal to other code";let d=m===void 0&&!E(e.module)?await R(r,n,"go.mod"):void 0;if(d&&!d.text.split(/[\s"]+/).some(c=>`${e.module}/`.startsWith(`${c}/`)))return"go.mod does not requir\
e it";for(let c of(await w(r,s)).filter(u=>u.endsWith(".go")&&u!==n)){let u=await _(r,c)??"";if(A(u)===A(o)&&lt(u,i))return`${c} declares ${i} in this package`}}var z={nameOf:B,originOf:(t,{module:e})=>({
module:e,path:[]}),obstacle:ut,add:ft,async filesOf(t,e,{module:r}){let n=await T(t,e,r);return n?(await w(t,n)).filter(o=>/(?<!_test)\.go$/.test(o)):[]},sharesPackage:(t,e)=>h.dirname(e)===h.dirname(
t.path)&&!F(t),namesOnlyQualify:!0,isStillNeeded:(t,{name:e})=>e==="C",itemOf:(t,e)=>P(t).find(r=>r.name===e)};import{posix as at}from"node:path";var f=(t,e)=>t.children().find(r=>r.kind()===e),p=(t,e)=>t.field(e)?.text();var Z={statements:"import_declaration",read:t=>(f(t,"import_spec_list")??t).children().flatMap(e=>{let r=p(e,"path")?.slice(1,-1);if(!r)return[];let n=p(e,"name")??z.nameOf({module:r});return[{local:n===
"."?"*":n,module:r,path:[]}]})};var G={statements:"import_declaration",read(t){let r=(f(t,"scoped_identifier")??f(t,"identifier"))?.text().split(/\s*\.\s*/)??[],n=f(t,"asterisk")?"*":r.at(-1),o=r.findIndex(s=>/^[A-Z]/.test(s)),i=o>0?
o:r.length-(n==="*"?0:1);return n&&i>0?[{local:n,module:r.slice(0,i).join("."),path:r.slice(i)}]:[]}};import{posix as H}from"node:path";var J="future_import_statement";function gt(t,e){let[r="",...n]=t.split(".");return e?{local:e,module:r,path:n}:{local:r,module:r,path:[]}}function X(t,e,r,n){let o=t.replace(/^\.+/,"");if(o===t){let[
a="",...m]=t.split(".");return{local:r,module:a,path:[...m,...e]}}let i="../".repeat(t.length-o.length-1),s=H.resolve(n,i,o.replaceAll(".","/"));return o?{local:r,module:s,path:e}:{local:r,module:H.join(
s,...e),path:[]}}var tt={statements:{any:["import_statement","import_from_statement",J].map(t=>({kind:t}))},read(t,e){let r=t.kind()===J?"__future__":p(t,"module_name");return r&&f(t,"wildcard_import")?
[X(r,[],"*",e)]:t.fieldChildren("name").map(n=>{let o=p(n,"name")??n.text(),i=p(n,"alias");return r?X(r,[o],i??o,e):gt(o,i)})}};var xt=new Set(["identifier","scoped_identifier","self","super","crate","use_wildcard"]),j=(t,e="")=>e==="self"&&t.length>0?t:[...t,...e.split(/\s*::\s*/).filter(Boolean)];function et([t,...e],r){return t?
e.at(-1)==="*"?[{local:"*",module:t,path:e.slice(0,-1)}]:[{local:r??e.at(-1)??t,module:t,path:e}]:[]}function v(t,e){if(!t)return[];let r=t.kind();return r==="use_list"?t.children().flatMap(n=>v(n,e)):
r==="scoped_use_list"?v(t.field("list"),j(e,p(t,"path"))):r==="use_as_clause"?et(j(e,p(t,"path")),p(t,"alias")):xt.has(r)?et(j(e,t.text())):[]}var rt={statements:{kind:"use_declaration"},read:t=>v(t.field(
"argument"),[])};import{posix as It}from"node:path";var yt=/(?:\/index)?(?:\.[cm]?[jt]sx?)?$/,q=t=>t&&t!=="default"?[t]:[],L=(t,e=t)=>t&&e?[{local:e,path:q(t)}]:[];function b(t){switch(t.kind()){case"identifier":return[{local:t.text(),path:[]}];case"sh\
orthand_property_identifier_pattern":return L(t.text());case"object_assignment_pattern":return L(p(t,"left"));case"import_specifier":return L(p(t,"name"),p(t,"alias"));case"pair_pattern":{let e=t.field(
"value"),r=q(p(t,"key"));return(e?b(e.field("left")??e):[]).map(n=>ot(r,n))}case"array_pattern":case"rest_pattern":return[];default:return t.children().flatMap(b)}}var ot=(t,{local:e,path:r})=>({local:e,
path:[...t,...r]});function W(t,e=[]){if(t?.kind()==="member_expression")return W(t.field("object"),[...q(p(t,"property")),...e]);let r=t&&/^(?:await|parenthesized)_expression$/.test(`${t.kind()}`)?t.
children()[1]:void 0;if(r)return W(r,e);let n=t&&/^(?:require|import)$/.test(p(t,"function")??"")?t.field("arguments"):null;return[n?f(n,"string"):void 0,e]}function nt(t,e,r){let n=t?.text().slice(1,
-1);if(!n)return[];let o=n.startsWith(".")?It.resolve(r,n).replace(yt,""):n;return e.map(({local:i,path:s})=>({local:i,module:o,path:s}))}var it={statements:{any:[{kind:"import_statement"},{kind:"vari\
able_declarator",has:{field:"value",regex:"^(require|\\(?await import)\\("}}]},read(t,e){if(t.kind()==="import_statement"){let s=f(t,"import_clause")??f(t,"import_require_clause");return s?nt(t.field(
"source")??s.field("source"),b(s),e):[]}let[r,n]=W(t.field("value")),o=t.field("name"),i=(o?b(o):[]).map(s=>ot(n,s));return nt(r,i,e)}};var st={go:Z,java:G,python:tt,rust:rt,typescript:it};var O=new Map,ht=2e4,pt=new WeakMap;function St(t,e,r){let{statements:n,read:o}=r,i=at.dirname(`/${e}`),s=pt.get(t)??(typeof n=="string"?t.children().filter(a=>a.kind()===n):C(t,{rule:n}));return pt.set(
t,s),O.size>ht&&O.clear(),s.map(a=>{let m=`${i}\0${at.extname(e)}\0${a.text()}`,l=O.get(m)??o(a,i);return O.set(m,l),{node:a,imports:l}})}function le(t,e){let r=Q(e),n=r&&st[K(r).id];return n?St(t,e,n).
flatMap(({imports:o})=>o.filter(({local:i})=>i!=="*")):[]}export{yt as a,D as b,$ as c,Ot as d,k as e,kt as f,wt as g,Rt as h,w as i,N as j,R as k,z as l,st as m,St as n,le as o};
