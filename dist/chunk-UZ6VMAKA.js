import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{g as F}from"./chunk-TNLDH4C7.js";import{b as te,e as C}from"./chunk-DLHUHZ3T.js";import{c as d}from"./chunk-WC3VKWDR.js";import{a as h,b as N}from"./chunk-X2J7SP7I.js";import{
a as i,e as ee}from"./chunk-WMHYQ4I7.js";import{setImmediate as ue}from"node:timers/promises";import{existsSync as ne}from"node:fs";import{createRequire as re}from"node:module";import{dirname as oe,join as T}from"node:path";import{fileURLToPath as ie}from"node:url";var $=re(import.meta.url),k=ie(new URL("native",import.meta.url)),L;function j(){return L??=se(),L}i(j,"native");function se(){try{let e=ae(),t=e??$("@ast-grep/napi"),n=F.flatMap(({name:r,extensions:o,
grammar:s})=>{if(!s)return[];let c=e?T(k,`${r}.so`):ce(s);return[[r,{libraryPath:c,extensions:o,languageSymbol:s.symbol,expandoChar:s.expando}]]});return t.registerDynamicLanguage(Object.fromEntries(n)),
t}catch(e){throw new h(`The matching engine cannot be loaded on ${process.platform} ${process.arch} (${N(e).split(`
`)[0]}). The actions carry it for Linux x64 only: use such a runner, or install the npm package linter-miner and run its CLI.`)}}i(se,"start");function ae(){if(!(process.platform!=="linux"||process.arch!==
"x64"||!ne(k)))try{return $(T(k,"engine.node"))}catch{return}}i(ae,"bundledEngine");function ce(e){if(e.layout==="ast-grep")return $(e.package).libraryPath;let t=oe($.resolve(`${e.package}/package.jso\
n`));return T(t,"prebuilds",`${process.platform}-${process.arch}`,`${e.package.replace("/","+")}.node`)}i(ce,"installedParser");function D(e,t){return j().parse(e.name,t).root()}i(D,"parse");async function ve(e,t){return(await j().parseAsync(e.name,t)).root()}i(ve,"parseAsync");function x(e,t){return e.findAll(le(t))}i(x,"find\
All");function Ce(e){return e.find({rule:{kind:"ERROR"}})!==null}i(Ce,"hasSyntaxError");function Fe(){return ue()}i(Fe,"freeTrees");function U(e,t){let n=fe(t.utils??{});if(n)return`its utils refer to\
 themselves (${n.join(" \u2192 ")})`;let r=D(e,"");try{x(r,t);return}catch(o){return N(o).replace(/\s*\n\s*(\|->)?\s*/g," ")}}i(U,"compileProblem");function le({rule:e,utils:t,constraints:n,transform:r}){
return{rule:e,utils:t,constraints:n,transform:r}}i(le,"configOf");function fe(e){let t=new Set,n=i((r,o)=>{if(o.includes(r))return[...o.slice(o.indexOf(r)),r];if(!t.has(r)){for(let s of V(e[r])){let c=n(
s,[...o,r]);if(c)return c}t.add(r)}},"visit");return Object.keys(e).reduce((r,o)=>r??n(o,[]),void 0)}i(fe,"utilCycle");function V(e){return typeof e!="object"||e===null?[]:Object.entries(e).flatMap(([
t,n])=>t==="matches"&&typeof n=="string"?[n]:V(n))}i(V,"utilsNamedIn");var _=ee(te(),1);var B=d.object({source:d.string(),rewriters:d.array(d.string()),joinBy:d.string().optional()}),q=d.record(d.string(),d.looseObject({source:d.string()})),W=/^\s*(\w+)\s*\(\s*([^,]*?)\s*,(.*)\)\s*$/s,pe=/(\w+)\s*=\s*('[^']*'|"[^"]*"|\[[^\]]*\]|[^,]*)/g;
function b(e){return typeof e=="string"?W.exec(e)?.[2]??"":Object.values(q.safeParse(e).data??{})[0]?.source??""}i(b,"sourceOf");function G(e,t){if(typeof e=="string")return e.replace(b(e),()=>t);let n=Object.
entries(q.safeParse(e).data??{});return Object.fromEntries(n.map(([r,o])=>[r,{...o,source:t}]))}i(G,"withSource");function w(e){if(typeof e!="string")return d.object({rewrite:B}).safeParse(e).data?.rewrite;
let[,t,n,r=""]=W.exec(e)??[];if(t==="rewrite")try{let o=[...r.matchAll(pe)].map(([,s,c=""])=>[s,(0,_.parse)(c)]);return B.strict().parse({source:n,...Object.fromEntries(o)})}catch{return}}i(w,"rewrite\
Of");var Q="$INPUT";function Z(e,t,n){let r={replace:{source:"$NODE",replace:"^x$",by:n.replaceAll("$","$$$$")}},[o]=x(D(e,"x"),{rule:{pattern:"$NODE"},transform:{INPUT:r,OUTPUT:t}});return o?.getTransformed(
"OUTPUT")??""}i(Z,"transformText");function de(e,t){return t===0?0:e.lastIndexOf(`
`,t-1)+1}i(de,"lineStart");function y(e,t){return/^[ \t]*/.exec(e.slice(de(e,t),t))?.[0]??""}i(y,"indentAt");function R(e){let t=0;return e.toSorted((n,r)=>n.start-r.start||r.end-n.end).filter(({start:n,end:r})=>n<t?!1:(t=r,!0))}i(R,"disjoint");function z(e,t){let n="",r=0;for(let o of R(t))n+=e.slice(r,o.start)+
o.text,r=o.end;return n+e.slice(r)}i(z,"replaceIn");var M=/(\${1,3})([A-Z_][A-Z_0-9]*)/g;function E(e,t,n,r){let o=e.includes(`
`)&&n.includes(`\r
`)?`\r
`:`
`,s=e.replace(/\n(\n?)/g,(c,l)=>(l?o:"")+o+r);return s.replace(M,(c,l,u,a)=>{let f=t(u,l.length===3),m=y(r+s,r.length+a);return typeof f=="string"?f.replaceAll(`
`,`
${m}`):I(f,n,m)})}i(E,"fill");function I(e,t,n){let r=e[0]?.range().start.index??0,o=t.slice(r,e.at(-1)?.range().end.index??0);if(!o.includes(`
`))return o;let s=y(t,r);if(s===n)return o;let c=e.flatMap(me).map(l=>l.range());return o.replace(/\n([ \t]*)(?=[^ \t\r\n])/g,(l,u,a)=>{let f=r+a;return c.some(m=>m.start.index<=f&&f<m.end.index)?l:u.
startsWith(s)?`
${n}${u.slice(s.length)}`:l})}i(I,"moved");function me(e){let t=[],n=[e];for(let r of n){let{start:o,end:s}=r.range();if(o.line!==s.line)if(/string|heredoc/.test(String(r.kind())))t.push(r);else for(let c of r.
children())n.push(c)}return t}i(me,"longLiteralsIn");var H=100;function O(e,t=e){return e.rewriters?{rule:t.rule,constraints:t.constraints,utils:{...e.utils,...t.utils}}:t}i(O,"runnable");function st(e){return E(e.document.message,A(e),e.source,"")}i(st,
"messageFor");function P(e){return typeof e=="string"?[{template:e}]:[e??[]].flat()}i(P,"fixConfigs");function ge(e,t){let[n]=P(t);if(!n)return;let{node:r,source:o}=e,s=n.expandStart&&J(e,r.prevAll(),
n.expandStart),c=n.expandEnd&&J(e,r.nextAll(),n.expandEnd);return{start:(s??r).range().start.index,end:(c??r).range().end.index,text:E(n.template,A(e),o,y(o,r.range().start.index))}}i(ge,"replacementF\
or");function J(e,t,n){let{stopBy:r="neighbor",field:o,...s}=n,{utils:c}=O(e.document,e.matcher),l=i((u,a)=>x(u,{rule:a,utils:c})[0]?.id()===u.id(),"fits");for(let u of t){if(l(u,s))return u;if(r==="n\
eighbor"||r!=="end"&&l(u,r))break}}i(J,"sibling");function A(e){let{node:t,document:n,matcher:r,within:o}=e;return(s,c)=>{let l=r.transform?.[s];if(l)return n.rewriters?he(e,l):t.getTransformed(s)??"";
let u=c?t.getMultipleMatches(s):[t.getMatch(s)??[]].flat();return u.length===0&&o?A(o.match)(s,c):u}}i(A,"valuesOf");function he(e,t){let n=b(t),r=A(e)(n.replace(/^\$+/,""),n.startsWith("$$$")),o=w(t);
return o?typeof r=="string"?"":ye(e,r,o):Z(e.document.dialect,G(t,Q),xe(r,e.source))}i(he,"transformed");var xe=i((e,t)=>typeof e=="string"?e:I(e,t,""),"textOf");function ye(e,t,{rewriters:n,joinBy:r}){
let{document:o,source:s}=e,c={match:e.within?.match??e,depth:(e.within?.depth??0)+1};if(c.depth>H)throw new h(`The rewriters of ${o.id} call each other more than ${H} levels deep. Let each rewrite onl\
y a part of what it matched.`);let l=n.flatMap(p=>o.rewriters?.find(g=>g.id===p)??[]).flatMap(p=>t.flatMap(g=>x(g,O(o,p))).map(g=>({node:g,source:s,document:o,matcher:p,within:c}))).filter(p=>be(c.match,
p)),u=R(l.map(p=>{let{start:g,end:Y}=p.node.range();return{start:g.index,end:Y.index,text:"",match:p}})),a=R(u.flatMap(({match:p})=>ge(p,p.matcher.fix)??[])),f=t[0]?.range().start.index??0,m=t.at(-1)?.
range().end.index??0;return(r===void 0?z(s.slice(0,m),a).slice(f):a.map(p=>p.text).join(r)).replaceAll(`
${y(s,f)}`,`
`)}i(ye,"rewritten");function be(e,{node:t,matcher:n}){return[...JSON.stringify(n.rule).matchAll(M)].every(([,,r=""])=>{let[o,s]=[e.node.getMatch(r),t.getMatch(r)];return!o||!s||o.text()===s.text()})}
i(be,"agreesWith");function we(e){return[e,...e.rewriters??[]].map(n=>Me(e,n)).find(Boolean)??(X(e.rule,e)?void 0:'it does not say what kind of node it matches. Add a "kind" or a "pattern" to "rule".')??S("labels",Object.
keys(e.labels??{}),v(e))}i(we,"documentProblem");function gt(e){for(let t of e.documents){let n=we(t);if(n)throw new h(`${e.path??e.id}: the rule ${t.id} cannot run: ${n}`)}}i(gt,"assertCompiles");function Me(e,t){
let n=O(e,t),r=Object.entries(t.transform??{}),o=Object.fromEntries(r.map(([a,f])=>[a,w(f)?{substring:{source:b(f)}}:f])),s=P(t.fix),c=s.flatMap(({expandStart:a,expandEnd:f})=>[a??[],f??[]].flat()).map(
a=>({rule:{follows:a},utils:n.utils})),l=t===e?{...n,transform:o}:Ne(n,o,e),u=[e,t].flatMap(a=>[...v(a),...Object.keys(a.transform??{})]);return[l,...c].map(a=>U(e.dialect,a)).find(Boolean)??S("fix",K(
s.map(({template:a})=>a)),u)??S("transform",r.flatMap(([,a])=>w(a)?.rewriters??[]),e.rewriters?.map(({id:a})=>a)??[])}i(Me,"partProblem");function Ne(e,t,n){let o=[...v(n),...Object.keys(n.transform??
{})].filter(s=>!t?.[s]).map(s=>({pattern:`$${s}`}));return{...e,rule:{all:[e.rule,...o]},transform:t}}i(Ne,"withOuterVariables");function S(e,t,n){let r=t.find(s=>!n.includes(s));if(r===void 0)return;
let o=n.length>0?C(r,[...new Set(n)]):"Define it or take it out.";return`"${e}" uses ${r}, which is not defined. ${o}`}i(S,"undefinedIn");var K=i(e=>[...JSON.stringify(e).matchAll(M)].map(([,,t=""])=>t),
"variablesIn"),v=i(({rule:e,utils:t,constraints:n})=>K([e,t,n]),"capturedBy");function X(e,t){let{pattern:n,kind:r,nthChild:o,all:s,any:c,matches:l}=e,u=i(f=>f!==void 0&&X(f,t),"check"),a=i(f=>/^\s*\$+[A-Z_0-9]*\s*$/.
test(f),"isBare");return r!==void 0||typeof n=="string"&&!a(n)||typeof n=="object"&&(n.selector!==void 0||!a(n.context))||typeof o=="object"&&u(o.ofRule)||(s?.some(u)??!1)||(c?.every(u)??!1)||l!==void 0&&
u(t.utils?.[l])}i(X,"namesKinds");export{j as a,D as b,ve as c,x as d,Ce as e,Fe as f,U as g,de as h,y as i,R as j,z as k,M as l,O as m,st as n,ge as o,we as p,gt as q};
