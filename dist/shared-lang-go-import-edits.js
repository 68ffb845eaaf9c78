import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as x,b as q}from"./shared-lang-go-modules.js";import{a as u,b as h}from"./shared-files-lines.js";import{a as b,b as W,c as O}from"./shared-files-folders.js";import{f as P}from"./shared-files-tree.js";
import{a as y,b as g}from"./shared-lang-node.js";import{posix as I}from"node:path";var v="this file belongs to that module";import{posix as A}from"node:path";var C=/^#!|^\/\/\/\s*<|^\/[/*]!|copyright|licen[cs]e|coding[:=]|@(?:ts-(?:no)?check|flow|jsx|file|module)|-disable(?!-)|noqa/i,S=({kind:t})=>t.includes("comment");function tt({statements:t},e,n){let r=t.
findIndex(i=>!e(i)&&!n(i)&&!S(i));return t.slice(0,r<0?void 0:r).filter(e)}function _({source:t,statements:e},n,r){let i=e[e.indexOf(n)+1],o=i&&S(i)&&!t.slice(n.end,i.start).includes(`
`),{start:s,text:a}=o?i:n;return{at:s+a.trimEnd().length,text:`
${h(t,n.start)}${r}`}}function R({source:t,statements:e},n,r){let i=n;for(let o of e.slice(0,e.indexOf(n)).reverse()){let s=t.slice(o.start+o.text.trimEnd().length,i.start),a=t.slice(u(t,o.start),o.start).
trim()==="";if(!S(o)||!a||C.test(o.text)||/\n\s*\n/.test(s))break;i=o}return{at:i.start,text:`${r}
${h(t,i.start)}`}}function et(t,e,n,r){let i=({text:d})=>[...`${e}\0`].findIndex((m,p)=>m!==d[p]),o=Math.max(...n.map(i)),s=n.filter(d=>i(d)===o),a=s.findLast(({text:d})=>d<e);if(a)return _(t,a,e);if(s[0])
return R(t,s[0],e);let f=t.statements.find(d=>!S(d)&&!r(d));if(!f)return{at:t.source.length,text:`
${e}
`};let{at:l}=R(t,f,e);return{at:l,text:`${e}

${h(t.source,l)}`}}function nt(t,e){let n=A.relative(A.dirname(`/${t}`),e);return/^\.\.(\/|$)/.test(n)?n:`./${n}`}function rt(t,{start:e,end:n}){let r=u(t,e),i=/^[ \t;]*(?:(?:\/\/|#).*)?\r?\n/.exec(t.
slice(n))?.[0];if(!i||t.slice(r,e).trim())return{start:e,end:n+(/^ *; */.exec(t.slice(n))?.[0].length??0)};let o=n+i.length,s=t.slice(u(t,r-1),r),a=(r===0?/^(?:\r?\n)+/:/^\r?\n/).exec(t.slice(o))?.[0]??
"";return/^\s*$|[({]\s*$/.test(s)&&a?{start:r,end:o+a.length}:{start:s.trim()===""&&t[o]===")"?r-s.length:r,end:o}}var N="import_declaration",K=/\/\/.*|\/\*[\s\S]*?\*\/|(?:(?!import\b)(?<![\w.])([\p{L}\d_]+|\.)[ \t]*)?["`]([^"`\n]+)["`]/gu;function E({module:t,as:e}){return e??I.basename(t.replace(/[/.]v\d+$/,"")).
replace(/^go-|[-.]go$|\W/g,"")}function T({statements:t}){return t.filter(({kind:e})=>e===N).flatMap(e=>[...e.text.matchAll(K)].flatMap(({0:n,1:r,2:i,index:o})=>{let s=e.start+o;return i?{name:E({module:i,
as:r}),module:i,declaration:e,start:s,end:s+n.length}:[]}))}var U=({text:t})=>/^import\s*\([^\n)]*\n[\s\S]*\n\s*\)$/.test(t);function z(t,{module:e,as:n}){let{source:r,statements:i}=t,o=n?`${n} "${e}"`:
`"${e}"`,s=T(t).filter(({declaration:c})=>U(c)),a=({end:c})=>c+r.slice(c).search(/\r?\n/),f=s.filter(c=>x(c.module)===x(e)),l=f.findLast(c=>c.module<e);if(l)return{at:a(l),text:`
	${o}`};if(f[0])return{at:u(r,f[0].start),text:`	${o}
`};let[d,m]=[s[0],s.at(-1)];if(d&&x(e))return{at:u(r,d.start),text:`	${o}

`};if(m)return{at:a(m),text:`

	${o}`};let p=i.findLast(({kind:c})=>c===N||c==="package_clause");return p?_(t,p,`${p.kind===N?"":`
`}import ${o}`):{at:0,text:`import ${o}

`}}async function k(t,e,n){let r=await O(t,e,"go.mod"),i=q(r?.text??"");return r&&i&&`${n}/`.startsWith(`${i}/`)?I.join(r.folder,`.${n.slice(i.length)}`):void 0}var w=t=>/^package\s+(\S+)/m.exec(t)?.[1],
D=({source:t})=>w(t)?.endsWith("_test")??!1;function F(t,e){let n=`(?:\\w+\\s*,\\s*)*${e}\\b`,r=t.match(/^(?:var|const|type)\s*\($[\s\S]*?^\)/gm)??[];return new RegExp(`^(?:var|const|type|func)\\s+${n}`,
"m").test(t)||r.some(i=>new RegExp(`^\\t${n}`,"m").test(i))}async function G(t,e){let{tree:n,path:r,source:i}=t,[o,s]=[E(e),I.dirname(r)],a=T(t).find(m=>m.name===o&&m.module!==e.module);if(a)return`${a.
module} has that name here`;let f=await k(n,r,e.module);if(f===s&&!D(t))return v;let l=/^(.*)\/internal(?:\/|$)/.exec(e.module)?.[1];if(l&&!W(r).includes(await k(n,r,l)??""))return"that package is int\
ernal to other code";let d=f===void 0&&!x(e.module)?await O(n,r,"go.mod"):void 0;if(d&&!d.text.split(/[\s"]+/).some(m=>`${e.module}/`.startsWith(`${m}/`)))return"go.mod does not require it";for(let m of(await b(
n,s)).filter(p=>p.endsWith(".go")&&p!==r)){let p=await P(n,m)??"";if(w(p)===w(i)&&F(p,o))return`${m} declares ${o} in this package`}}var ft={nameOf:E,originOf:(t,{module:e})=>({module:e,path:[]}),obstacle:G,
add:z,async filesOf(t,e,{module:n}){let r=await k(t,e,n);return r?(await b(t,r)).filter(i=>/(?<!_test)\.go$/.test(i)):[]},sharesPackage:(t,e)=>I.dirname(e)===I.dirname(t.path)&&!D(t),namesOnlyQualify:!0,
isStillNeeded:(t,{name:e})=>e==="C",itemOf:(t,e)=>T(t).find(n=>n.name===e)};import{posix as H}from"node:path";var J=/(?:\/index)?(?:\.[cm]?[jt]sx?)?$/,M=t=>t&&t!=="default"?[t]:[],B=(t,e=t)=>t&&e?[{local:e,path:M(t)}]:[];function $(t){switch(t.kind()){case"identifier":return[{local:t.text(),path:[]}];case"sho\
rthand_property_identifier_pattern":return B(t.text());case"object_assignment_pattern":return B(g(t,"left"));case"import_specifier":return B(g(t,"name"),g(t,"alias"));case"pair_pattern":{let e=t.field(
"value"),n=M(g(t,"key"));return(e?$(e.field("left")??e):[]).map(r=>j(n,r))}case"array_pattern":case"rest_pattern":return[];default:return t.children().flatMap($)}}var j=(t,{local:e,path:n})=>({local:e,
path:[...t,...n]});function L(t,e=[]){if(t?.kind()==="member_expression")return L(t.field("object"),[...M(g(t,"property")),...e]);let n=t&&/^(?:await|parenthesized)_expression$/.test(`${t.kind()}`)?t.
children()[1]:void 0;if(n)return L(n,e);let r=t&&/^(?:require|import)$/.test(g(t,"function")??"")?t.field("arguments"):null;return[r?y(r,"string"):void 0,e]}var V=(t,e)=>t.startsWith(".")?H.resolve(e,
t).replace(J,""):t;function Q(t,e,n){let r=t?.text().slice(1,-1);if(!r)return[];let i=V(r,n);return e.map(({local:o,path:s})=>({local:o,module:i,path:s}))}var xt={statements:{any:[{kind:"import_statem\
ent"},{kind:"variable_declarator",has:{field:"value",regex:"^(require|\\(?await import)\\("}}]},read(t,e){if(t.kind()==="import_statement"){let s=y(t,"import_clause")??y(t,"import_require_clause");return s?
Q(t.field("source")??s.field("source"),$(s),e):[]}let[n,r]=L(t.field("value")),i=t.field("name"),o=(i?$(i):[]).map(s=>j(r,s));return Q(n,o,e)}};export{v as a,S as b,tt as c,_ as d,et as e,nt as f,rt as g,ft as h,J as i,V as j,xt as k};
