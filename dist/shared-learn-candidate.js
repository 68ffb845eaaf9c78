import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{C as de,a as ee,b as te,c as D,d as ne,e as le,f as re,h as P,k as We,o as je,p as Be,q as Pe,r as _e,t as ze,u as qe,w as pe,x as Ge}from"./shared-evidence-outcome.js";import{A as ve,D as G,M as ke,
N as Fe,P as T,Q as fe,R as Te,S as Y,U as M,W as me,X as De,Y as He,i as Me,k as E,l as ce,n as Ce,o as F,p as Ne,q as X,r as q,u as I,v as B,y as Le,z as Ie}from"./shared-facts-anchor.js";import{a as ae}from"./shared-scan-fires.js";
import{a as Ae}from"./shared-scan-fixtures.js";import{j as Re}from"./shared-github-text.js";import{a as Q}from"./shared-facts-dialect.js";import{a as J}from"./shared-engine-errors.js";import{d as Se,
h as Z}from"./shared-lang-c-nodes.js";import{o as Oe}from"./shared-engine-transform.js";import{a as Ee}from"./shared-lang-scope-tables.js";import{a as j}from"./shared-scan-template.js";import{d as W}from"./shared-scan-replacement.js";
import{a as V}from"./shared-lang-clauses.js";import{u as be}from"./shared-rule-paths.js";import{d as z}from"./shared-words.js";import{g as L,i as U,n as K}from"./shared-engine-engine.js";import{
v as $e}from"./shared-lang-c-language.js";import{a as ie}from"./shared-group.js";import{isDeepStrictEqual as At}from"node:util";function Ue(t,e,r,n){let{path:o,runs:s}=e,i=[fe(s,r),[r,1,T(s,r),1]],a=me(t,e.oldPath??o,e.before,i),f=me(t,o,e.after,ke(i));if(!a||!f)return;let m=a.sitesOn(r,r).filter(p=>De(p)===r&&p.anchor.name===
n),d=f.text.split(`
`)[T(s,r)-1]??"",c=m.find(({node:p})=>!d.includes(p.text))??m[0];return{before:a,after:f,runs:s,line:r,site:c}}var ht=60;function yt({ancestors:t,statement:e,nodes:r},[n,o]){let s=a=>r.blocks.includes(
a.parent?.kind??""),i=[];for(let a=t[0];a?.parent;a=a.parent)(s(a)||!a.parent.parent||r.functions.includes(a.kind))&&i.push(a);return[e,...i].flatMap(a=>{let f=s(a)?a.parent?.children??[]:[a],m=f.filter(
({line:u,endLine:g})=>u<=n+o-1+ +(o===0)&&g>=n-1),d=Math.min(a.line,...m.map(({line:u})=>u)),c=Math.max(a.endLine,...m.map(({endLine:u})=>u)),[p=d,l=c]=[f[0]?.line,f.at(-1)?.endLine],y=f.find(({line:u})=>u>
c)?.endLine??c;return[[a.line,a.endLine],[a.line,c],[d,c],[d,y],[d,l],[p,c],[p,l]]})}function Ve({text:t},[e,r]){let n=t.split(`
`).slice(e-1,r).map(i=>i.trimEnd()),o=/^\s*/.exec(n.find(Boolean)??"")?.[0]??"";return n.map(i=>i.startsWith(o)?i.slice(o.length):i).join(`
`).replace(/\n{3,}/g,`

`).trim()}function ue({syntax:t,imports:e},r,n){let o=new Set(Y(r)),s=[...new Set(e.filter(({local:c})=>o.has(c)).map(t.names.print))],i=n!==void 0&&Ie(n).includes(I("async")),a=n&&Le(n)[0],f=t.sampleAround(
r).map(c=>ge(t,c,s)),m=t.sample({imports:s,body:r||t.emptyBody,name:a,isAsync:i||void 0});return!n?.nodes.functions.includes(n.scope.kind)||t.functionHead.test(r.split(`
`)[0]??"")?[...f,m]:[m,...f]}function ge(t,e,r){let n=t.sampleAround("\0")[0]?.split("\0")[0]??"";return r.length===0?e:`${n}${r.join(`
`)}

${e.slice(n.length)}`}function Ke(t,e){let{before:r,after:n,runs:o,line:s,site:i}=t,a=$e(r.path);if(!a)return;let f=Q(a,e),m=g=>{let w=L(a,g);return J(w)>0?void 0:U(w,f).length>0},{syntax:d}=r,p=i?.anchor.
type==="call"&&i.node.line===i.node.endLine?ue(r,i.node.text+d.terminator,void 0).slice(-1):[],l=fe(o,s),u=[...new Map((i?yt(i,l):[]).map(g=>[String(g),g])).values()].filter(([g,w])=>w-g<ht).sort((g,w)=>g[1]-
g[0]-w[1]+w[0]);for(let[g,w]of u.slice(0,12)){let[S,O]=[Ve(r,[g,w]),Ve(n,xt(o,[g,w]))],[C,R]=[ue(r,S,i),ue(n,O,i)],A=C.findIndex(x=>m(x)!==void 0),[b,N]=[C[A],R[A]];if(b&&i&&Ne(i.anchor.name)&&p.push(
b.replaceAll(i.anchor.name,"++")),b&&i?.node.kind===d.nodes.return&&d.nodes.return===d.nodes.throw&&p.push(b.replace(/\b(?:return|throw)\b.*/g,"break")),b&&!m(b))p.push(b);else if(b&&N&&m(N)===!1)return{
before:b,after:N,nearMisses:p}}}function xt(t,[e,r]){let n=Fe(t,{line:e-1,endLine:r+1}).filter(([o,s])=>s===0?o>=e&&o<=r+1:o<=r&&o+s>e);return[Math.min(T(t,e),...n.map(([,,o])=>o)),Math.max(T(t,r),...n.
map(([,,o,s])=>o+s-1))]}function wt({after:t,runs:e},{node:r,statement:n,code:o}){let s=M(o.text.slice(n.start,r.start)),i=M(o.text.slice(r.end,n.end)).slice(0,60),a=T(e,r.line),f=(m,d)=>M(t.text.slice(d.start,m.start))===s&&
M(t.text.slice(m.end,d.end)).slice(0,60)===i;for(let m of t.sitesOn(a,a+3)){let d=[m.node,...m.ancestors.slice(0,2)].find(c=>m.statement.holds(c)&&f(c,m.statement));if(d)return d.text}}function $t({anchor:t,
node:e,receiver:r,nodes:n},o){let s=t.name.replace(/^\./,""),i=e.text.indexOf(s,r?.text.length),[a,f]=[e.text.slice(0,i),e.text.slice(i+s.length)],m=o.slice(i,o.length-f.length);if(i<0||a+m+f!==o||!/^[\w.:]+[?!]?$/.
test(m))return;let c=`(?s)^(${E(t)?`${r?"":"|"}.*?${Se(n)}\\s*`:""})${V(s)}([^\\w?!]|$)`;return[(r?".":"")+m,{RENAMED:{replace:{source:"$CALL",replace:c,by:`\${1}${m}\${2}`}}}]}var bt="ABCDEF";function Qe(t){
let{site:e,after:r}=t;if(!e||!["call","member","operator"].includes(e.anchor.type))return;let n=wt(t,e);if(!n||M(n)===M(e.node.text))return;let{node:o,list:s,parts:i,receiver:a,anchor:f}=e,{syntax:m}=r,
d=We(m,f),c=[],p=n,l=(x,v,H)=>{let k=x?St(p,x):-1;return!x||k<0?!1:(p=p.slice(0,k)+v+p.slice(k+x.length),c.push(H),!0)},y=f.type==="call"?I("count",i.length):void 0,u=f.type==="call"?i.at(-1):void 0,g=u&&
e.code.text.slice(o.start,u.end),[w,S]=[];if(/\$(?![a-z])/.test(n))return;let{hasBareCalls:O,dot:C}=m.nodes,R=f.type==="call"&&(O||C&&a)&&$t(e,n);if(R)[p,S]=["$RENAMED",R[1]],c.push({pattern:"$CALL"});else if(g&&
o.text.endsWith(")")&&n.startsWith(g)&&/^\s*,\s*[^\s)]/.test(n.slice(g.length))){let x=n.slice(g.length).replace(/^\s*,\s*|,?\s*\)$/g,"");p=`$OPENING, ${x})`,c.push({pattern:"$CALL"}),S={OPENING:{replace:{
source:"$CALL",replace:",?\\s*\\)$",by:""}}},w=/^\w+(?: ?=[^=>]|: )/.test(x)?void 0:y}else if(!l(o.text,"$CALL",{pattern:"$CALL"})){let x=f.type==="call"&&s?.text.startsWith("(")&&l(s.text,"$ARGS",d.list(
{pattern:"$ARGS"}));l(a?.text,"$RECEIVER",d.part(0,{pattern:"$RECEIVER"}));for(let[H,k]of x?[]:i.entries()){let _=`$${bt[H]??"Z"}`;if(!l(k.text,_,d.part(H+1,{pattern:_})))return}let v=new RegExp(`${Me(
f.name.replace(/.*[.:]/,""))}\\(`).test(n);w=x&&v?void 0:y}if(O&&f.type==="call"&&!/\$(?:RENAMED|OPENING|CALL(?![!?,\w]))/.test(p)||/\n|\$[a-z]/.test(p)||a&&!/\$(?:CALL|OPENING|RECEIVER|RENAMED)/.test(
p))return;let A=(R?R[0]:p).replace(m.string,"").match(/(?<![\w$.:]|->)[A-Za-z_]\w*(?!\w* ?=[^=>])(?!\w*:[^:])/g)??[],b=r.imports.filter(({local:x})=>A.includes(x)),N=x=>b.some(({local:v})=>v===x)||m.keywords.
has(x)||m.constants.has(x)||m.names.isBuiltIn(x)||m.names.unimported([x,"member"]).module!==void 0&&p.includes(`${x}::`);if(A.every(N))return{fix:p,captures:c,transform:S,needs:w,imports:b.map(m.names.
needed),isUnsure:E(f)}}function St(t,e){for(let r=t.indexOf(e);r>=0;r=t.indexOf(e,r+1))if(!(/^[\w"']/.test(e)&&/[\w$.]/.test(t[r-1]??""))&&!(/\w$/.test(e)&&/\w/.test(t[r+e.length]??"")))return r;return-1}var Et={"==":"equals","===":"strict-equals","!=":"not-equals","!==":"strict-not-equals","<":"less-than",">":"greater-than","<=":"at-most",">=":"at-least","&&":"and","||":"or","??":"nullish-default","?\
.":"optional-chain","+":"sum","-":"difference","*":"product","/":"quotient","%":"percent","!":"bang","@":"silenced-errors","!!":"double-bang","&":"ampersand","interface{}":"empty-interface",".(":"type\
-assertion"};function Ze({type:t,name:e}){return t==="catch"?`catch-${e||"all"}`:t==="import"?`${e}-import`:Et[e]??(/[a-z]/i.test(e)?e:t)}function Je({anchors:t,demand:e,conditions:r}){let[n]=t,o=e.form===
"ban"?`${Ze(n)} etc`:`${Ce(n.name)} ${n.type==="call"?"calls":"names"}`,s=t.length>1?o:Ze(n),[i]=r,f=i&&(!F(n)||e.form==="ban"||E(n))?G(i).holding.replace("%",()=>s):s;if(e.form==="ban")return z("no",
f);let{holding:m,lacking:d}=G(e.fact);return z((e.form==="fault"?m:d).replace("%",()=>f))}var he=new Intl.ListFormat("en-GB",{type:"disjunction"});function Xe(t){let e=t.slice(0,4).map(q);return he.format(
t.length>4?[...e,"the like"]:e)}function Ye({type:t},e){return t==="call"||!e.endsWith("argument")?e:t==="operator"?e.replace("argument","operand"):e.replace(/(first )?argument/,"value")}function ye(t,e){
let{subject:r,predicate:n}=G(e);return`${r?`its ${Ye(t,r)}`:"it"} is ${n}`}var et=t=>t.charAt(0).toUpperCase()+t.slice(1);function xe({anchors:t,demand:e,conditions:r,folder:n,edits:o}){let[s]=t,i=r.map(
u=>ye(s,u)).join(" and "),a=`${i&&` where ${i}`}${n?`, in \`${n}\``:""}`,f=Xe(t);if(e.form!=="ban"){let{subject:u,predicate:g}=G(e.fact);return`${u?`The ${Ye(s,u)} of ${f}`:et(f)} must ${e.form==="fau\
lt"?"not ":""}be ${g}${a}`}let{replacement:m}=e;if(!m)return`Do not use ${f}${a}`;let d=t.length>1||s.name.endsWith(X),p=(d?Pe(s.name,m.name):void 0)?.[1].replace(/\W+$/,"");if(p)return`Use \`${p}\` in\
stead of ${f}${a}`;let l=ie(d?o.flatMap(({edit:u})=>u.replacement??[]):[],q),y=[...new Set([q(m),...l.keys()])].slice(0,3);return`Use ${he.format(y)} instead of ${f}${a}`}function Ot({demand:t,edits:e}){
if(t.form!=="ban"||t.replacement)return"";let n=[...ie(e.flatMap(({edit:o})=>o.replacement??[]).filter(F),q)].filter(([,{length:o}])=>o>1).sort((o,s)=>s[1].length-o[1].length);return n.length>0?` Earl\
ier fixes wrote ${he.format(n.slice(0,3).map(([o])=>o))}.`:""}function tt(t){let{instead:e,anchors:r}=t,n=e?` In the fixed code, ${ye(r[0],e)}.`:Ot(t);return`${xe(t)}.${n}`.replace(/\$(?=[A-Z_$])/g,"$\
\u200B")}function nt({anchors:t,demand:e}){let r=Xe(t);if(e.form==="ban")return`Uses of ${r} had to be rewritten.`;let n=ye(t[0],e.fact);return`${et(r)} had to be fixed where ${n.replace(" is ",e.form===
"fault"?" was ":" was not ")}.`}function rt({anchors:[t],demand:e}){let r=e.form==="ban"?void 0:ve(e.fact).kind.blindSpot;return[...E(t)?[`It sees no types, so it reports \`${t.name}\` on every receive\
r.`]:[],...r?[r]:[]]}var it=t=>E({name:t})?"":ce(t)[0]??"";function at(t,e,{edit:r},n){let{anchor:o,replacement:s,line:i}=r;if(o.type==="import"&&o.from&&s?.from){let m=d=>t.sample({imports:[t.names.print(d)],body:t.emptyBody});
return{cut:{before:m(o.from),after:m(s.from),nearMisses:[]}}}let a=Ue(t,n,i,o.name);if(!a)return{};let f=it(pe(e)??"");return{cut:Ke(a,de(t,e)),template:Qe(a),advised:a.after.imports.find(({local:m})=>m===
f)}}var ot=4;function Wn({edits:t}){let e=t.toReversed().sort((n,o)=>Math.log2(n.commit.size+8)/n.clarity-Math.log2(o.commit.size+8)/o.clarity),r=e.filter(({commit:n},o)=>e.findIndex(s=>s.commit===n)===
o);return[...new Set([...r.slice(0,ot),...e])].slice(0,ot)}function Rt({demand:t,conditions:e,anchors:r,edits:n}){return t.form==="ban"&&t.replacement!==void 0&&(e.some(o=>B(o).kind!=="count")||r.some(
({name:o})=>o.startsWith("new "))||n.some(({edit:o})=>o.facts.includes(I("used","thrown"))))}function ct(t,e,r,{mayNarrow:n,today:o=s=>s}){let s=Je(e),i=r.flatMap(({cut:h})=>h??[]);if(i.length===0)return{
id:s,reason:"The rule that the edits suggest does not tell their code before from their code after."};let a=Ct(e,r),f=e.demand.form==="omission"&&B(e.demand.fact).kind==="given",m=a?.needs&&f?I("given",
B(a.needs).values[0]):a?.needs,d=m&&m!==I("given",0)&&!e.conditions.includes(m)?m:void 0,p=!d||(h=>e.edits.every(({edit:$})=>$.facts.includes(h)))(d)&&n(d)?a:void 0,l=d&&p?{...e,premises:[...e.premises,
d]}:e,y=de(t,l,p?.captures),u=l.anchors.map(h=>({...h,from:h.from&&(h.type==="import"?h.from:o(h.from))})),g=Nt(t,u),w={...g!==void 0&&{resolve:g},...p?.imports.length&&{imports:p.imports},...p&&(p.isUnsure||
Rt(e))&&{fixSafety:"unsafe"}},S=t.language.dialects.flatMap(h=>{let $=Q(h,y);return K(h,$)?[]:[{id:s+h.idSuffix,dialect:h,severity:"warning",message:tt(l),...$,...l.folder&&{files:[`${be(l.folder)}**`]},
...p&&{fix:p.fix,transform:p.transform},...Object.keys(w).length>0&&{metadata:w}}]}),[O,...C]=S;if(!O)return{id:s,reason:"The edits give no rule that compiles."};let R={id:s,documents:[O,...C]},A=i.toSorted(
(h,$)=>+(h.before.length>600)-+($.before.length>600)).slice(0,3),b=P(R,[],"invalid",A.map(({before:h})=>h)),N=P(R,b,"valid",A.map(({after:h})=>h)).filter(({invalid:h,valid:$})=>h.length>0&&$.length>0),
[x,...v]=S.filter(h=>N.some($=>$.id===h.id));if(!x)return{id:s,reason:"The rule that the edits suggest does not fire on them."};let H={id:s,documents:[x,...v]},k=N.map(h=>{let $=S.find(se=>se.id===h.id),
oe=$?.fix?A.flatMap(se=>Mt($,se)??[]):[];return oe.length>0?{...h,fixes:oe.slice(0,1)}:h}),_=r.find(h=>h.advised)?.advised;return{source:"history",nature:l.demand.form==="ban"?"convention":"bug",rule:H,
fixtures:k,title:xe(l),problem:nt(l),blindSpots:rt(l),apis:Lt(t,l,u,_&&o(_)),...Ge(l)===void 0&&{isFixedInWrapper:!0},nearMisses:A.flatMap(({before:h,nearMisses:$})=>[...$,...t.inlineTests?[t.inlineTests.
sample(h)]:[]])}}function Mt(t,{before:e,after:r}){let n=Oe({path:"",source:e,root:L(t.dialect,e)},t.id,t),o=W(e,n.flatMap(({fix:i})=>i??[])),s=i=>M(i.replace(/^(?:import|from|use) .*/gm,""));return s(
o)===s(r)?{before:e,after:o}:void 0}function Ct({anchors:t},e){let r=e.flatMap(({template:i})=>i??[]),[n]=r,o=r.length*2>=e.length&&r.every(({fix:i,transform:a})=>At([i,a],[n?.fix,n?.transform])),s=t.
length===1&&!t[0].name.endsWith(X);return o&&(s||/\$(?:CALL|OPENING)/.test(n?.fix??""))?n:void 0}function Nt({names:t,language:e},r){if(!Ee[e.id])return;let n=r.flatMap(o=>{let s=F(o)&&o.type!=="impor\
t"?it(o.name):"";if(!o.from)return s&&t.isBuiltIn(s)?[[s,{}]]:[];let{as:i,...a}=t.needed(o.from);return s?[[s,a]]:[]});return n.length>0?Object.fromEntries(n):void 0}function st({names:t},e,r){if(!F(e))
return{name:e.type==="catch"?e.name||"catch":e.name,role:"word"};if(E(e))return{name:e.name,role:r};let{from:n,type:o}=e;if(n&&o==="import")return{name:n.path.join(t.separator)||"*",module:n.module,role:r};
let[s="",...i]=ce(e.name),{module:a,path:f}=n?{...n,path:[...n.path,...i]}:t.unimported([s,...i]);return{name:f.join(t.separator)||"*",...a&&{module:a},role:r}}function Lt(t,e,r,n){let{demand:o}=e,s=pe(
e),i=o.form==="ban"?o.replacement:void 0,a=s?{type:"call",name:s,...i,...n&&{from:n}}:void 0;return[...r.filter(({name:f})=>/[\w=!<>?&|+-]/.test(f)).map(f=>st(t,f,"banned")),...a&&F(a)?[st(t,a,"advise\
d")]:[]]}function mt(t,e,{before:r,after:n}){let o=Te(r,n),{edits:s}=He(t,{path:e,before:r,after:n,runs:o},o,!0);return{path:e,runs:o,edits:s,words:"",declared:[],remedies:[]}}var ft={"(":")","[":"]","{":"}"};
function It(t){let e=[];for(let[n]of t.matchAll(/[()[\]{}]/g))ft[n]?e.push(ft[n]):e.pop();let r=/:\s*$/.test(t)?`
${/^\s*/.exec(t.split(`
`).at(-1)??"")?.[0]}    pass`:"";return t+r+e.reverse().map(n=>n==="}"?`
}`:n).join("")}function vt(t){let e=/^[ \t]*(?=\S)/m.exec(t)?.[0]??"";return t.replaceAll(`
${e}`,`
`).trim()}function Un(t,e,r,n=""){let o=i=>t.language.dialects.some(a=>J(L(a,i))===0),s=n.split(`
`);for(let i of new Set([s.length,3,2,1,0].map(a=>Math.min(a,n?s.length:0))))for(let a of te(t.language,/\bawait\b/.test(e.before+e.after))){let[f="",m=""]=[e.before,e.after].map(d=>{let c=It(vt([...s.
slice(s.length-i),d].join(`
`))),p=new Set(Y(c)),l=r.filter(({local:y})=>p.has(y)).map(t.names.print);return ge(t,a(c),[...new Set(l)])});if(o(f)&&o(m))return{before:f,after:m}}}function dt({old:t,fresh:e},r,n){let o=[...r.before.matchAll(j)].map(([l])=>[D(l),l]),s=new Map(o),i=new Set((e?le(e):[]).map(l=>l.text())),a=l=>/^\w+(\.\w+)+$/.test(l)&&!!e?.text().includes(`${l}[`),
f=n?ee(n.language,r.before).map(({local:l})=>l):[],m=l=>l.length>1&&(/^[A-Z]/.test(l)||f.includes(l)||!!n?.names.isBuiltIn(l)||!!n?.names.isStandard(l)),d=l=>{let y=l.text(),u=t.text().slice(l.range().
start.index-t.range().start.index),g=/^\w+(?:(?:\.|::)\w+)*$/.test(y)?/^(\w+)(?:\.|::)/.exec(u)?.[1]:void 0,w=lt(t,l)||/^[A-Z]\w+$/.test(y)||m(g??"")||n?.constants.has(y),S=i.has(y)||a(y)||/^\$?[a-z]$/.
test(y),O=ut(l)&&l.namedChildren().length<2;if(w||!S||O)for(let C of pt(l))d(C);else s.has(y)||s.set(y,kt(l,s.size))};if(o.length===0)for(let l of pt(t))d(l);let c=l=>{let y=l.range().start.index,u=le(
l).flatMap(g=>{let w=s.get(g.text()),{start:S,end:O}=g.range();return!w||o.length===0&&lt(l,g)?[]:[{start:S.index-y,end:O.index-y,text:w}]});return W(l.text(),u).replace(new RegExp(`\\n[ \\t]{0,${l.range().
start.column}}`,"g"),`
`)},p=[...s].filter(([l])=>a(l)).reduce((l,[y,u])=>l.replaceAll(`${y}[`,()=>`${u}[`),e?c(e):"");return{before:c(t),after:p}}function lt(t,e){let r=t.range().start.index,{start:n,end:o}=e.range(),[s,i]=[
t.text().slice(0,n.index-r),t.text().slice(o.index-r)],a=/(^|[({,\n])\s*$/.test(s)&&/^\s*(=(?![=>])|:(?![=:]))/.test(i);return/^!?\(/.test(i)||/(\.|::|->)$/.test(s)||a}var pt=t=>/string|^variable_name$/.
test(String(t.kind()))?[]:t.namedChildren(),ut=t=>/^(value_)?argument(s|_list)$/.test(String(t.kind()));function kt(t,e){let r=String.fromCharCode(65+e%26).repeat(1+Math.floor(e/26)),n=t.text();return ut(
t)?`($$$${r})`:/block/.test(String(t.kind()))&&n.startsWith("{")?`{ $$$${r} }`:`$${r}`}var Ft=80,Tt=8;function gt(t,e,r){let n=[];for(let o of r){let s=ne(e,o);if(!s)return{id:t,reason:`An example does not parse as ${e.title}. Give whole expressions or statements.`};let i=Dt(e,o,s);if(i.
length===0)return{id:t,reason:"An example changes several places. Cut it down to one statement."};n.push(i)}for(let o=0;n.some(s=>o<s.length);o++){let s=Ht(t,e,n.flatMap(i=>i[o]??i.slice(-1)));if(s)return s}
return{id:t,reason:"No pattern matches the bad code and leaves the good code alone. Mark what may vary, as in `$A.old($$$ARGS)`."}}function Dt(t,e,r){let n=f=>f.replace(/[\s;]/g,""),o=n(D(e.before)),s=re(
t,r).filter(({old:f})=>o.includes(n(f.text()))),i=(e.before.match(j)??[]).map(D),a=s.filter(({old:f})=>i.every(m=>f.text().includes(m)));return(a.length>0?a:s).slice(0,Tt).map(f=>({...dt(f,e,Z(t)),files:r,
kind:String(f.old.kind())}))}function Ht(t,e,r){let[n,...o]=r,s=e.dialects.flatMap(f=>(n&&jt(t,e,f,[n,...o]))??[]),[i,...a]=s.map(({document:f})=>f);if(!(!i||!n))return{rule:{id:t,documents:[i,...a]},
fixtures:s.map(({fixtures:f})=>f),title:we(n).replace(j,(f,m,d)=>d.toLowerCase()),blindSpots:["It matches the code as it is spelt, and does not follow imports or aliases."]}}function we({before:t,after:e}){
let r=n=>`\`${Re(n.replace(/\s+/g," ").replaceAll("`","'"),Ft)}\``;return e===""?`Remove ${r(t)}`:`Write ${r(e)} instead of ${r(t)}`}function Wt(t,e){return`${e&&!`${t.before}${t.after}`.includes(`
`)?we(t):we(t).replace(j,"\u2026")}.`}function jt(t,e,r,n){let o=n.map(c=>Bt(e,r,c));if(o.includes(void 0))return;let s=[...new Map(o.map(c=>[JSON.stringify(c),{pattern:c}])).values()],i=new Set(n.map(
({before:c,after:p})=>`${c}\0${p}`)).size===1?n[0]:void 0,a={id:t+r.idSuffix,dialect:r,severity:"error",message:Wt(n[0],i!==void 0),rule:s.length>1?{any:s}:{...s[0]}},f=n.map(c=>c.files),m={id:a.id,valid:f.
map(({after:c})=>c),invalid:f.map(({before:c})=>c)};return[...i&&Pt(i)?[{document:{...a,fix:i.after},fixtures:{...m,fixes:f}}]:[],{document:a,fixtures:m}].find(c=>Ae({id:t,documents:[c.document]},[c.fixtures]).
length===0)}function Bt(t,e,{before:r,files:n,kind:o}){let s=L(e,n.before);return[r,...te(t).map(a=>({context:a(r),selector:o}))].find(a=>!K(e,{rule:{pattern:a}})&&U(s,{rule:{pattern:a}}).some(f=>f.kind()===
o))}function Pt({before:t,after:e}){let r=n=>n.match(/(?<![\w$.:])[a-z_]\w*(?=[.(]|::)/gi)??[];return r(e).every(n=>r(t).includes(n))}var _t=["under","inside","caught"];function zt(t,e){let r=je(t),n=({edits:o})=>Math.max(...o.map(s=>s.clarity));return[...r,..._e(r)].map(qe).filter(({edits:o})=>new Set(o.map(({commit:s})=>s)).size===
e).sort((o,s)=>n(s)-n(o)).flatMap(o=>{let[s]=o.anchors,i=c=>_t.includes(B(c).kind)&&(o.demand.form==="ban"||c!==o.demand.fact),a=ze(o.edits.map(({edit:c})=>c.facts),1).filter(i).slice(0,2),f=[...o.conditions,
...a];return Be(s)||E(s)||["keyword","catch"].includes(s.type)||a.length>0||o.premises.length>0?{...o,conditions:f}:[]})}function qt(t,e,r){let{names:n,language:o}=t;if(n.separator!=="."||r.some(({before:c})=>ee(
o,c).length>0))return e;let s=r.flatMap(({before:c,after:p})=>[c,p]).join(`
`),i=c=>(c.length>2||c.length===2&&n.isStandard(c))&&!/^(?:self|this)$/.test(c)&&!new RegExp(`(?<![.\\w])${c}\\b(?!\\.)`).test(s),a=(c,p)=>{let l=new RegExp(`(?<![.\\w$])\\w+(?=${V(c.name)}\\b)`),[y,...u]=new Set(
r.map(g=>l.exec(g[p])?.[0]));return E(c)&&y&&u.length===0&&i(y)?{...c,name:y+c.name}:c},{anchors:[f,...m],demand:d}=e;return{...e,anchors:m.length>0?e.anchors:[a(f,"before")],demand:d.form==="ban"&&d.
replacement?{...d,replacement:a(d.replacement,"after")}:d}}function Gt(t,e,r=n=>n){let{language:n}=t,[{name:o,extensions:s}]=n.dialects,i=`example.${s[0]}`,a=new Map,f=e.flatMap((m,d)=>{let c=mt(t,i,m),
p={id:String(d),time:d,author:"",subject:"",body:"",size:2,changes:[c]};return a.set(p,m),c.edits.map(l=>({edit:l,change:c,commit:p}))});for(let m of zt(f,e.length).map(r)){let c=m.edits.map(u=>at(t,m,
u,{...u.change,before:"",after:"",...a.get(u.commit)})).map(({template:u,...g})=>({...g,template:u&&{...u,isUnsure:!1,needs:u.fix.includes("$ARGS")?void 0:u.needs}})),p=ct(t,m,c,{mayNarrow:()=>!0});if("\
reason"in p)continue;let l=u=>ae(p.rule,{[o]:[u]});if(!e.every(({before:u,after:g})=>l(u)&&!l(g)))continue;let y=P(p.rule,p.fixtures,"invalid",e.map(({before:u})=>u));return{...p,source:"person",fixtures:P(
p.rule,y,"valid",e.map(({after:u})=>u))}}}function br(t,e,r){let n=Z(t),o=e.flatMap(c=>ne(t,c)??[]),s=o.length===e.length&&e.every(({before:c})=>D(c)===c),i=n&&s?Gt(n,o,c=>qt(n,c,o)):void 0,a=gt(r??z(
"no",e[0]?.before.slice(-60)??"example"),t,e);if("reason"in a)return i??a;let f=({documents:c})=>c[0].fix!==void 0,m=i&&!o.some(c=>Vt(i.rule,t,c)),d=i?.nature==="convention"&&!i.apis?.some(({module:c})=>c);
return i&&m&&(f(i.rule)||!f(a.rule)||!d)?i:{...a,source:"person",nature:"convention",problem:`${a.title}.`}}function Vt(t,e,r){let{old:n,fresh:o}=re(e,r)[0]??{};if(!n)return!1;let s=new Set(o?.text().
match(/\w+/g));return[...n.text().matchAll(/\w{2,}|\d/g)].some(({0:i,index:a})=>{let f=n.range().start.index+a,m=W(r.before,[{start:f,end:f+i.length,text:"other"}]);return!s.has(i)&&ae(t,{[e.dialects[0].
name]:[m]})})}export{Je as a,ye as b,xe as c,at as d,Wn as e,ct as f,st as g,mt as h,vt as i,Un as j,Gt as k,br as l};
