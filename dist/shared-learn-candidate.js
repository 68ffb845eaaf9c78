import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{C as pe,a as ee,b as te,c as H,d as ne,e as le,f as re,h as P,k as je,o as Be,p as Pe,q as _e,r as ze,t as oe,u as qe,w as de,x as Ge}from"./shared-evidence-outcome.js";import{A as ke,D as V,M as Fe,
N as Te,P as D,Q as fe,R as De,S as Y,U as C,W as me,X as He,Y as We,i as Ce,k as b,l as ce,n as Ne,o as T,p as Le,q,r as G,u as R,v as I,y as ve,z as Ie}from"./shared-facts-anchor.js";import{a as ae}from"./shared-scan-fires.js";
import{a as Re}from"./shared-scan-fixtures.js";import{j as Me}from"./shared-github-text.js";import{a as Z}from"./shared-facts-dialect.js";import{a as X}from"./shared-engine-errors.js";import{d as Ee,
h as J}from"./shared-lang-c-nodes.js";import{o as Ae}from"./shared-engine-transform.js";import{a as Oe}from"./shared-lang-scope-tables.js";import{a as B}from"./shared-scan-template.js";import{d as j}from"./shared-scan-replacement.js";
import{a as U}from"./shared-lang-clauses.js";import{u as be}from"./shared-rule-paths.js";import{d as z}from"./shared-words.js";import{g as v,i as K,n as Q}from"./shared-engine-engine.js";import{
v as $e}from"./shared-lang-c-language.js";import{a as Se}from"./shared-group.js";import{isDeepStrictEqual as Rt}from"node:util";function Ue(t,e,r,n){let{path:o,runs:s}=e,i=[fe(s,r),[r,1,D(s,r),1]],a=me(t,e.oldPath??o,e.before,i),f=me(t,o,e.after,Fe(i));if(!a||!f)return;let m=a.sitesOn(r,r).filter(p=>He(p)===r&&p.anchor.name===
n),d=f.text.split(`
`)[D(s,r)-1]??"",c=m.find(({node:p})=>!d.includes(p.text))??m[0];return{before:a,after:f,runs:s,line:r,site:c}}var ht=60;function yt({ancestors:t,statement:e,nodes:r},[n,o]){let s=a=>r.blocks.includes(
a.parent?.kind??""),i=[];for(let a=t[0];a?.parent;a=a.parent)(s(a)||!a.parent.parent||r.functions.includes(a.kind))&&i.push(a);return[e,...i].flatMap(a=>{let f=s(a)?a.parent?.children??[]:[a],m=f.filter(
({line:g,endLine:u})=>g<=n+o-1+ +(o===0)&&u>=n-1),d=Math.min(a.line,...m.map(({line:g})=>g)),c=Math.max(a.endLine,...m.map(({endLine:g})=>g)),[p=d,l=c]=[f[0]?.line,f.at(-1)?.endLine],y=f.find(({line:g})=>g>
c)?.endLine??c;return[[a.line,a.endLine],[a.line,c],[d,c],[d,y],[d,l],[p,c],[p,l]]})}function Ve({text:t},[e,r]){let n=t.split(`
`).slice(e-1,r).map(i=>i.trimEnd()),o=/^\s*/.exec(n.find(Boolean)??"")?.[0]??"";return n.map(i=>i.startsWith(o)?i.slice(o.length):i).join(`
`).replace(/\n{3,}/g,`

`).trim()}function ue({syntax:t,imports:e},r,n){let o=new Set(Y(r)),s=[...new Set(e.filter(({local:c})=>o.has(c)).map(t.names.print))],i=n!==void 0&&Ie(n).includes(R("async")),a=n&&ve(n)[0],f=t.sampleAround(
r).map(c=>ge(t,c,s)),m=t.sample({imports:s,body:r||t.emptyBody,name:a,isAsync:i||void 0});return!n?.nodes.functions.includes(n.scope.kind)||t.functionHead.test(r.split(`
`)[0]??"")?[...f,m]:[m,...f]}function ge(t,e,r){let n=t.sampleAround("\0")[0]?.split("\0")[0]??"";return r.length===0?e:`${n}${r.join(`
`)}

${e.slice(n.length)}`}function Ke(t,e){let{before:r,after:n,runs:o,line:s,site:i}=t,a=$e(r.path);if(!a)return;let f=Z(a,e),m=u=>{let x=v(a,u);return X(x)>0?void 0:K(x,f).length>0},{syntax:d}=r,p=i?.anchor.
type==="call"&&i.node.line===i.node.endLine?ue(r,i.node.text+d.terminator,void 0).slice(-1):[],l=fe(o,s),g=[...new Map((i?yt(i,l):[]).map(u=>[String(u),u])).values()].filter(([u,x])=>x-u<ht).sort((u,x)=>u[1]-
u[0]-x[1]+x[0]);for(let[u,x]of g.slice(0,12)){let[S,O]=[Ve(r,[u,x]),Ve(n,xt(o,[u,x]))],[N,M]=[ue(r,S,i),ue(n,O,i)],A=N.findIndex(w=>m(w)!==void 0),[E,L]=[N[A],M[A]];if(E&&i&&Le(i.anchor.name)&&p.push(
E.replaceAll(i.anchor.name,"++")),E&&i?.node.kind===d.nodes.return&&d.nodes.return===d.nodes.throw&&p.push(E.replace(/\b(?:return|throw)\b.*/g,"break")),E&&!m(E))p.push(E);else if(E&&L&&m(L)===!1)return{
before:E,after:L,nearMisses:p}}}function xt(t,[e,r]){let n=Te(t,{line:e-1,endLine:r+1}).filter(([o,s])=>s===0?o>=e&&o<=r+1:o<=r&&o+s>e);return[Math.min(D(t,e),...n.map(([,,o])=>o)),Math.max(D(t,r),...n.
map(([,,o,s])=>o+s-1))]}function wt({after:t,runs:e},{node:r,statement:n,code:o}){let s=C(o.text.slice(n.start,r.start)),i=C(o.text.slice(r.end,n.end)).slice(0,60),a=D(e,r.line),f=(m,d)=>C(t.text.slice(d.start,m.start))===s&&
C(t.text.slice(m.end,d.end)).slice(0,60)===i;for(let m of t.sitesOn(a,a+3)){let d=[m.node,...m.ancestors.slice(0,2)].find(c=>m.statement.holds(c)&&f(c,m.statement));if(d)return d.text}}function $t({anchor:t,
node:e,receiver:r,nodes:n},o){let s=t.name.replace(/^\./,""),i=e.text.indexOf(s,r?.text.length),[a,f]=[e.text.slice(0,i),e.text.slice(i+s.length)],m=o.slice(i,o.length-f.length);if(i<0||a+m+f!==o||!/^[\w.:]+[?!]?$/.
test(m))return;let c=`(?s)^(${b(t)?`${r?"":"|"}.*?${Ee(n)}\\s*`:""})${U(s)}([^\\w?!]|$)`;return[(r?".":"")+m,{RENAMED:{replace:{source:"$CALL",replace:c,by:`\${1}${m}\${2}`}}}]}var bt="ABCDEF";function Qe(t){
let{site:e,after:r}=t;if(!e||!["call","member","operator"].includes(e.anchor.type))return;let n=wt(t,e);if(!n||C(n)===C(e.node.text))return;let{node:o,list:s,parts:i,receiver:a,anchor:f}=e,{syntax:m}=r,
d=je(m,f),c=[],p=n,l=(w,k,W)=>{let F=w?St(p,w):-1;return!w||F<0?!1:(p=p.slice(0,F)+k+p.slice(F+w.length),c.push(W),!0)},y=f.type==="call"?R("count",i.length):void 0,g=f.type==="call"?i.at(-1):void 0,u=g&&
e.code.text.slice(o.start,g.end),[x,S]=[];if(/\$(?![a-z])/.test(n))return;let{hasBareCalls:O,dot:N}=m.nodes,M=f.type==="call"&&(O||N&&a)&&$t(e,n);if(M)[p,S]=["$RENAMED",M[1]],c.push({pattern:"$CALL"});else if(u&&
o.text.endsWith(")")&&n.startsWith(u)&&/^\s*,\s*[^\s)]/.test(n.slice(u.length))){let w=n.slice(u.length).replace(/^\s*,\s*|,?\s*\)$/g,"");p=`$OPENING, ${w})`,c.push({pattern:"$CALL"}),S={OPENING:{replace:{
source:"$CALL",replace:",?\\s*\\)$",by:""}}},x=/^\w+(?: ?=[^=>]|: )/.test(w)?void 0:y}else if(!l(o.text,"$CALL",{pattern:"$CALL"})){let w=f.type==="call"&&s?.text.startsWith("(")&&l(s.text,"$ARGS",d.list(
{pattern:"$ARGS"}));l(a?.text,"$RECEIVER",d.part(0,{pattern:"$RECEIVER"}));for(let[W,F]of w?[]:i.entries()){let _=`$${bt[W]??"Z"}`;if(!l(F.text,_,d.part(W+1,{pattern:_})))return}let k=new RegExp(`${Ce(
f.name.replace(/.*[.:]/,""))}\\(`).test(n);x=w&&k?void 0:y}if(O&&f.type==="call"&&!/\$(?:RENAMED|OPENING|CALL(?![!?,\w]))/.test(p)||/\n|\$[a-z]/.test(p)||a&&!/\$(?:CALL|OPENING|RECEIVER|RENAMED)/.test(
p))return;let A=(M?M[0]:p).replace(m.string,"").match(/(?<![\w$.:]|->)[A-Za-z_]\w*(?!\w* ?=[^=>])(?!\w*:[^:])/g)??[],E=r.imports.filter(({local:w})=>A.includes(w)),L=w=>E.some(({local:k})=>k===w)||m.keywords.
has(w)||m.constants.has(w)||m.names.isBuiltIn(w)||m.names.unimported([w,"member"]).module!==void 0&&p.includes(`${w}::`);if(A.every(L))return{fix:p,captures:c,transform:S,needs:x,imports:E.map(m.names.
needed),isUnsure:b(f)}}function St(t,e){for(let r=t.indexOf(e);r>=0;r=t.indexOf(e,r+1))if(!(/^[\w"']/.test(e)&&/[\w$.]/.test(t[r-1]??""))&&!(/\w$/.test(e)&&/\w/.test(t[r+e.length]??"")))return r;return-1}var Et={"==":"equals","===":"strict-equals","!=":"not-equals","!==":"strict-not-equals","<":"less-than",">":"greater-than","<=":"at-most",">=":"at-least","&&":"and","||":"or","??":"nullish-default","?\
.":"optional-chain","+":"sum","-":"difference","*":"product","/":"quotient","%":"percent","!":"bang","@":"silenced-errors","!!":"double-bang","&":"ampersand","interface{}":"empty-interface",".(":"type\
-assertion"};function Ze({type:t,name:e}){return t==="catch"?`catch-${e||"all"}`:t==="import"?`${e}-import`:Et[e]??(/[a-z]/i.test(e)?e:t)}function Je({anchors:t,demand:e,conditions:r}){let[n]=t,o=e.form===
"ban"?`${Ze(n)} etc`:`${Ne(n.name)} ${n.type==="call"?"calls":"names"}`,s=t.length>1?o:Ze(n),[i]=r,f=i&&(!T(n)||e.form==="ban"||b(n))?V(i).holding.replace("%",()=>s):s;if(e.form==="ban")return z("no",
f);let{holding:m,lacking:d}=V(e.fact);return z((e.form==="fault"?m:d).replace("%",()=>f))}var he=new Intl.ListFormat("en-GB",{type:"disjunction"});function Xe(t){let e=t.slice(0,4).map(G);return he.format(
t.length>4?[...e,"the like"]:e)}function Ye({type:t},e){return t==="call"||!e.endsWith("argument")?e:t==="operator"?e.replace("argument","operand"):e.replace(/(first )?argument/,"value")}function ye(t,e){
let{subject:r,predicate:n}=V(e);return`${r?`its ${Ye(t,r)}`:"it"} is ${n}`}var et=t=>t.charAt(0).toUpperCase()+t.slice(1);function Ot(t){let r=oe(t.map(({edit:n})=>n.gained),.6).find(n=>n.startsWith(R(
"named",0,"")));return(r&&I(r).values[1])??""}function xe({anchors:t,demand:e,conditions:r,folder:n,edits:o}){let[s]=t,i=r.map(u=>ye(s,u)).join(" and "),a=`${i&&` where ${i}`}${n?`, in \`${n}\``:""}`,
f=Xe(t);if(e.form!=="ban"){let{subject:u,predicate:x}=V(e.fact);return`${u?`The ${Ye(s,u)} of ${f}`:et(f)} must ${e.form==="fault"?"not ":""}be ${x}${a}`}let{replacement:m}=e;if(!m)return`Do not use ${f}${a}`;
let d=t.length>1||s.name.endsWith(q),c=d?_e(s.name,m.name):void 0;if(c?.[1].match(/\w/))return`Use ${G({...m,name:c[1]+q})} instead of ${f}${a}`;let p=b(m)&&!b(s)?Ot(o):"",l=d?o.flatMap(({edit:u})=>u.
replacement??[]):[],y=[m,...l].map(u=>G(b(u)?{...u,name:p+u.name}:u)),g=[...new Set(y)].slice(0,3);return`Use ${he.format(g)} instead of ${f}${a}`}function At({demand:t,edits:e}){if(t.form!=="ban"||t.
replacement)return"";let n=[...Se(e.flatMap(({edit:o})=>o.replacement??[]).filter(T),G)].filter(([,{length:o}])=>o>1).sort((o,s)=>s[1].length-o[1].length);return n.length>0?` Earlier fixes wrote ${he.
format(n.slice(0,3).map(([o])=>o))}.`:""}function tt(t){let{instead:e,anchors:r}=t,n=e?` In the fixed code, ${ye(r[0],e)}.`:At(t);return`${xe(t)}.${n}`.replace(/\$(?=[A-Z_$])/g,"$\u200B")}function nt({
anchors:t,demand:e}){let r=Xe(t);if(e.form==="ban")return`Uses of ${r} had to be rewritten.`;let n=ye(t[0],e.fact);return`${et(r)} had to be fixed where ${n.replace(" is ",e.form==="fault"?" was ":" w\
as not ")}.`}function rt({anchors:[t],demand:e}){let r=e.form==="ban"?void 0:ke(e.fact).kind.blindSpot;return[...b(t)?[`It sees no types, so it reports \`${t.name}\` on every receiver.`]:[],...r?[r]:[]]}var it=t=>b({name:t})?"":ce(t)[0]??"";function at(t,e,{edit:r},n){let{anchor:o,replacement:s,line:i}=r;if(o.type==="import"&&o.from&&s?.from){let m=d=>t.sample({imports:[t.names.print(d)],body:t.emptyBody});
return{cut:{before:m(o.from),after:m(s.from),nearMisses:[]}}}let a=Ue(t,n,i,o.name);if(!a)return{};let f=it(de(e)??"");return{cut:Ke(a,pe(t,e)),template:Qe(a),advised:a.after.imports.find(({local:m})=>m===
f)}}var ot=4;function Pn({edits:t}){let e=t.toReversed().sort((n,o)=>Math.log2(n.commit.size+8)/n.clarity-Math.log2(o.commit.size+8)/o.clarity),r=e.filter(({commit:n},o)=>e.findIndex(s=>s.commit===n)===
o);return[...new Set([...r.slice(0,ot),...e])].slice(0,ot)}function Mt({demand:t,conditions:e,anchors:r,edits:n}){return t.form==="ban"&&t.replacement!==void 0&&(e.some(o=>I(o).kind!=="count")||r.some(
({name:o})=>o.startsWith("new "))||n.some(({edit:o})=>o.facts.includes(R("used","thrown"))))}function ct(t,e,r,{mayNarrow:n,today:o=s=>s}){let s=Je(e),i=r.flatMap(({cut:h})=>h??[]);if(i.length===0)return{
id:s,reason:"The rule that the edits suggest does not tell their code before from their code after."};let a=Nt(e,r),f=e.demand.form==="omission"&&I(e.demand.fact).kind==="given",m=a?.needs&&f?R("given",
I(a.needs).values[0]):a?.needs,d=m&&m!==R("given",0)&&!e.conditions.includes(m)?m:void 0,p=!d||(h=>e.edits.every(({edit:$})=>$.facts.includes(h)))(d)&&n(d)?a:void 0,l=d&&p?{...e,premises:[...e.premises,
d]}:e,y=pe(t,l,p?.captures),g=l.anchors.map(h=>({...h,from:h.from&&(h.type==="import"?h.from:o(h.from))})),u=Lt(t,g),x={...u!==void 0&&{resolve:u},...p?.imports.length&&{imports:p.imports},...p&&(p.isUnsure||
Mt(e))&&{fixSafety:"unsafe"}},S=t.language.dialects.flatMap(h=>{let $=Z(h,y);return Q(h,$)?[]:[{id:s+h.idSuffix,dialect:h,severity:"warning",message:tt(l),...$,...l.folder&&{files:[`${be(l.folder)}**`]},
...p&&{fix:p.fix,transform:p.transform},...Object.keys(x).length>0&&{metadata:x}}]}),[O,...N]=S;if(!O)return{id:s,reason:"The edits give no rule that compiles."};let M={id:s,documents:[O,...N]},A=i.toSorted(
(h,$)=>+(h.before.length>600)-+($.before.length>600)).slice(0,3),E=P(M,[],"invalid",A.map(({before:h})=>h)),L=P(M,E,"valid",A.map(({after:h})=>h)).filter(({invalid:h,valid:$})=>h.length>0&&$.length>0),
[w,...k]=S.filter(h=>L.some($=>$.id===h.id));if(!w)return{id:s,reason:"The rule that the edits suggest does not fire on them."};let W={id:s,documents:[w,...k]},F=L.map(h=>{let $=S.find(ie=>ie.id===h.id),
se=$?.fix?A.flatMap(ie=>Ct($,ie)??[]):[];return se.length>0?{...h,fixes:se.slice(0,1)}:h}),_=r.find(h=>h.advised)?.advised;return{source:"history",nature:l.demand.form==="ban"?"convention":"bug",rule:W,
fixtures:F,title:xe(l),problem:nt(l),blindSpots:rt(l),apis:vt(t,l,g,_&&o(_)),...Ge(l)===void 0&&{isFixedInWrapper:!0},nearMisses:A.flatMap(({before:h,nearMisses:$})=>[...$,...t.inlineTests?[t.inlineTests.
sample(h)]:[]])}}function Ct(t,{before:e,after:r}){let n=Ae({path:"",source:e,root:v(t.dialect,e)},t.id,t),o=j(e,n.flatMap(({fix:i})=>i??[])),s=i=>C(i.replace(/^(?:import|from|use) .*/gm,""));return s(
o)===s(r)?{before:e,after:o}:void 0}function Nt({anchors:t},e){let r=e.flatMap(({template:i})=>i??[]),[n]=r,o=r.length*2>=e.length&&r.every(({fix:i,transform:a})=>Rt([i,a],[n?.fix,n?.transform])),s=t.
length===1&&!t[0].name.endsWith(q);return o&&(s||/\$(?:CALL|OPENING)/.test(n?.fix??""))?n:void 0}function Lt({names:t,language:e},r){if(!Oe[e.id])return;let n=r.flatMap(o=>{let s=T(o)&&o.type!=="impor\
t"?it(o.name):"";if(!o.from)return s&&t.isBuiltIn(s)?[[s,{}]]:[];let{as:i,...a}=t.needed(o.from);return s?[[s,a]]:[]});return n.length>0?Object.fromEntries(n):void 0}function st({names:t},e,r){if(!T(e))
return{name:e.type==="catch"?e.name||"catch":e.name,role:"word"};if(b(e))return{name:e.name,role:r};let{from:n,type:o}=e;if(n&&o==="import")return{name:n.path.join(t.separator)||"*",module:n.module,role:r};
let[s="",...i]=ce(e.name),{module:a,path:f}=n?{...n,path:[...n.path,...i]}:t.unimported([s,...i]);return{name:f.join(t.separator)||"*",...a&&{module:a},role:r}}function vt(t,e,r,n){let{demand:o}=e,s=de(
e),i=o.form==="ban"?o.replacement:void 0,a=s?{type:"call",name:s,...i,...n&&{from:n}}:void 0;return[...r.filter(({name:f})=>/[\w=!<>?&|+-]/.test(f)).map(f=>st(t,f,"banned")),...a&&T(a)?[st(t,a,"advise\
d")]:[]]}function mt(t,e,{before:r,after:n}){let o=De(r,n),{edits:s}=We(t,{path:e,before:r,after:n,runs:o},o,!0);return{path:e,runs:o,edits:s,words:"",declared:[],remedies:[]}}var ft={"(":")","[":"]","{":"}"};
function It(t){let e=[];for(let[n]of t.matchAll(/[()[\]{}]/g))ft[n]?e.push(ft[n]):e.pop();let r=/:\s*$/.test(t)?`
${/^\s*/.exec(t.split(`
`).at(-1)??"")?.[0]}    pass`:"";return t+r+e.reverse().map(n=>n==="}"?`
}`:n).join("")}function kt(t){let e=/^[ \t]*(?=\S)/m.exec(t)?.[0]??"";return t.replaceAll(`
${e}`,`
`).trim()}function Zn(t,e,r,n=""){let o=i=>t.language.dialects.some(a=>X(v(a,i))===0),s=n.split(`
`);for(let i of new Set([s.length,3,2,1,0].map(a=>Math.min(a,n?s.length:0))))for(let a of te(t.language,/\bawait\b/.test(e.before+e.after))){let[f="",m=""]=[e.before,e.after].map(d=>{let c=It(kt([...s.
slice(s.length-i),d].join(`
`))),p=new Set(Y(c)),l=r.filter(({local:y})=>p.has(y)).map(t.names.print);return ge(t,a(c),[...new Set(l)])});if(o(f)&&o(m))return{before:f,after:m}}}function pt({old:t,fresh:e},r,n){let o=[...r.before.matchAll(B)].map(([l])=>[H(l),l]),s=new Map(o),i=new Set((e?le(e):[]).map(l=>l.text())),a=l=>/^\w+(\.\w+)+$/.test(l)&&!!e?.text().includes(`${l}[`),
f=n?ee(n.language,r.before).map(({local:l})=>l):[],m=l=>l.length>1&&(/^[A-Z]/.test(l)||f.includes(l)||!!n?.names.isBuiltIn(l)||!!n?.names.isStandard(l)),d=l=>{let y=l.text(),g=t.text().slice(l.range().
start.index-t.range().start.index),u=/^\w+(?:(?:\.|::)\w+)*$/.test(y)?/^(\w+)(?:\.|::)/.exec(g)?.[1]:void 0,x=lt(t,l)||/^[A-Z]\w+$/.test(y)||m(u??"")||n?.constants.has(y),S=i.has(y)||a(y)||/^\$?[a-z]$/.
test(y),O=ut(l)&&l.namedChildren().length<2;if(x||!S||O)for(let N of dt(l))d(N);else s.has(y)||s.set(y,Ft(l,s.size))};if(o.length===0)for(let l of dt(t))d(l);let c=l=>{let y=l.range().start.index,g=le(
l).flatMap(u=>{let x=s.get(u.text()),{start:S,end:O}=u.range();return!x||o.length===0&&lt(l,u)?[]:[{start:S.index-y,end:O.index-y,text:x}]});return j(l.text(),g).replace(new RegExp(`\\n[ \\t]{0,${l.range().
start.column}}`,"g"),`
`)},p=[...s].filter(([l])=>a(l)).reduce((l,[y,g])=>l.replaceAll(`${y}[`,()=>`${g}[`),e?c(e):"");return{before:c(t),after:p}}function lt(t,e){let r=t.range().start.index,{start:n,end:o}=e.range(),[s,i]=[
t.text().slice(0,n.index-r),t.text().slice(o.index-r)],a=/(^|[({,\n])\s*$/.test(s)&&/^\s*(=(?![=>])|:(?![=:]))/.test(i);return/^!?\(/.test(i)||/(\.|::|->)$/.test(s)||a}var dt=t=>/string|^variable_name$/.
test(String(t.kind()))?[]:t.namedChildren(),ut=t=>/^(value_)?argument(s|_list)$/.test(String(t.kind()));function Ft(t,e){let r=String.fromCharCode(65+e%26).repeat(1+Math.floor(e/26)),n=t.text();return ut(
t)?`($$$${r})`:/block/.test(String(t.kind()))&&n.startsWith("{")?`{ $$$${r} }`:`$${r}`}var Tt=80,Dt=8;function gt(t,e,r){let n=[];for(let o of r){let s=ne(e,o);if(!s)return{id:t,reason:`An example does not parse as ${e.title}. Give whole expressions or statements.`};let i=Ht(e,o,s);if(i.
length===0)return{id:t,reason:"An example changes several places. Cut it down to one statement."};n.push(i)}for(let o=0;n.some(s=>o<s.length);o++){let s=Wt(t,e,n.flatMap(i=>i[o]??i.slice(-1)));if(s)return s}
return{id:t,reason:"No pattern matches the bad code and leaves the good code alone. Mark what may vary, as in `$A.old($$$ARGS)`."}}function Ht(t,e,r){let n=f=>f.replace(/[\s;]/g,""),o=n(H(e.before)),s=re(
t,r).filter(({old:f})=>o.includes(n(f.text()))),i=(e.before.match(B)??[]).map(H),a=s.filter(({old:f})=>i.every(m=>f.text().includes(m)));return(a.length>0?a:s).slice(0,Dt).map(f=>({...pt(f,e,J(t)),files:r,
kind:String(f.old.kind())}))}function Wt(t,e,r){let[n,...o]=r,s=e.dialects.flatMap(f=>(n&&Bt(t,e,f,[n,...o]))??[]),[i,...a]=s.map(({document:f})=>f);if(!(!i||!n))return{rule:{id:t,documents:[i,...a]},
fixtures:s.map(({fixtures:f})=>f),title:we(n).replace(B,(f,m,d)=>d.toLowerCase()),blindSpots:["It matches the code as it is spelt, and does not follow imports or aliases."]}}function we({before:t,after:e}){
let r=n=>`\`${Me(n.replace(/\s+/g," ").replaceAll("`","'"),Tt)}\``;return e===""?`Remove ${r(t)}`:`Write ${r(e)} instead of ${r(t)}`}function jt(t,e){return`${e&&!`${t.before}${t.after}`.includes(`
`)?we(t):we(t).replace(B,"\u2026")}.`}function Bt(t,e,r,n){let o=n.map(c=>Pt(e,r,c));if(o.includes(void 0))return;let s=[...new Map(o.map(c=>[JSON.stringify(c),{pattern:c}])).values()],i=new Set(n.map(
({before:c,after:p})=>`${c}\0${p}`)).size===1?n[0]:void 0,a={id:t+r.idSuffix,dialect:r,severity:"error",message:jt(n[0],i!==void 0),rule:s.length>1?{any:s}:{...s[0]}},f=n.map(c=>c.files),m={id:a.id,valid:f.
map(({after:c})=>c),invalid:f.map(({before:c})=>c)};return[...i&&_t(i)?[{document:{...a,fix:i.after},fixtures:{...m,fixes:f}}]:[],{document:a,fixtures:m}].find(c=>Re({id:t,documents:[c.document]},[c.fixtures]).
length===0)}function Pt(t,e,{before:r,files:n,kind:o}){let s=v(e,n.before);return[r,...te(t).map(a=>({context:a(r),selector:o}))].find(a=>!Q(e,{rule:{pattern:a}})&&K(s,{rule:{pattern:a}}).some(f=>f.kind()===
o))}function _t({before:t,after:e}){let r=n=>n.match(/(?<![\w$.:])[a-z_]\w*(?=[.(]|::)/gi)??[];return r(e).every(n=>r(t).includes(n))}var zt=["under","inside","caught"];function qt(t,e){let r=Be(t),n=({edits:o})=>Math.max(...o.map(s=>s.clarity));return[...r,...ze(r)].map(qe).filter(({edits:o})=>new Set(o.map(({commit:s})=>s)).size===
e).sort((o,s)=>n(s)-n(o)).flatMap(o=>{let[s]=o.anchors,i=c=>zt.includes(I(c).kind)&&(o.demand.form==="ban"||c!==o.demand.fact),a=oe(o.edits.map(({edit:c})=>c.facts),1).filter(i).slice(0,2),f=[...o.conditions,
...a];return Pe(s)||b(s)||["keyword","catch"].includes(s.type)||a.length>0||o.premises.length>0?{...o,conditions:f}:[]})}function Gt(t,e,r){let{names:n,language:o}=t;if(n.separator!=="."||r.some(({before:c})=>ee(
o,c).length>0))return e;let s=r.flatMap(({before:c,after:p})=>[c,p]).join(`
`),i=c=>(c.length>2||c.length===2&&n.isStandard(c))&&!/^(?:self|this)$/.test(c)&&!new RegExp(`(?<![.\\w])${c}\\b(?!\\.)`).test(s),a=(c,p)=>{let l=new RegExp(`(?<![.\\w$])\\w+(?=${U(c.name)}\\b)`),[y,...g]=new Set(
r.map(u=>l.exec(u[p])?.[0]));return b(c)&&y&&g.length===0&&i(y)?{...c,name:y+c.name}:c},{anchors:[f,...m],demand:d}=e;return{...e,anchors:m.length>0?e.anchors:[a(f,"before")],demand:d.form==="ban"&&d.
replacement?{...d,replacement:a(d.replacement,"after")}:d}}function Vt(t,e,r=n=>n){let{language:n}=t,[{name:o,extensions:s}]=n.dialects,i=`example.${s[0]}`,a=new Map,f=e.flatMap((m,d)=>{let c=mt(t,i,m),
p={id:String(d),time:d,author:"",subject:"",body:"",size:2,changes:[c]};return a.set(p,m),c.edits.map(l=>({edit:l,change:c,commit:p}))});for(let m of qt(f,e.length).map(r)){let c=m.edits.map(g=>at(t,m,
g,{...g.change,before:"",after:"",...a.get(g.commit)})).map(({template:g,...u})=>({...u,template:g&&{...g,isUnsure:!1,needs:g.fix.includes("$ARGS")?void 0:g.needs}})),p=ct(t,m,c,{mayNarrow:()=>!0});if("\
reason"in p)continue;let l=g=>ae(p.rule,{[o]:[g]});if(!e.every(({before:g,after:u})=>l(g)&&!l(u)))continue;let y=P(p.rule,p.fixtures,"invalid",e.map(({before:g})=>g));return{...p,source:"person",fixtures:P(
p.rule,y,"valid",e.map(({after:g})=>g))}}}function Or(t,e,r){let n=J(t),o=e.flatMap(c=>ne(t,c)??[]),s=o.length===e.length&&e.every(({before:c})=>H(c)===c),i=n&&s?Vt(n,o,c=>Gt(n,c,o)):void 0,a=gt(r??z(
"no",e[0]?.before.slice(-60)??"example"),t,e);if("reason"in a)return i??a;let f=({documents:c})=>c[0].fix!==void 0,m=i&&!o.some(c=>Ut(i.rule,t,c)),d=i?.nature==="convention"&&!i.apis?.some(({module:c})=>c);
return i&&m&&(f(i.rule)||!f(a.rule)||!d)?i:{...a,source:"person",nature:"convention",problem:`${a.title}.`}}function Ut(t,e,r){let{old:n,fresh:o}=re(e,r)[0]??{};if(!n)return!1;let s=new Set(o?.text().
match(/\w+/g));return[...n.text().matchAll(/\w{2,}|\d/g)].some(({0:i,index:a})=>{let f=n.range().start.index+a,m=j(r.before,[{start:f,end:f+i.length,text:"other"}]);return!s.has(i)&&ae(t,{[e.dialects[0].
name]:[m]})})}export{Je as a,ye as b,xe as c,at as d,Pn as e,ct as f,st as g,mt as h,kt as i,Zn as j,Vt as k,Or as l};
