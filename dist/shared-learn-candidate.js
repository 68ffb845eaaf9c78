import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{C as ce,G as We,a as se,b as Q,c as Z,d as I,e as J,f as ie,g as X,i as j,k as Y,l as Le,p as Ie,q as ke,r as Fe,s as Te,t as De,u as He,w as ae,x as je}from"./shared-evidence-outcome.js";import{B,
H as re,I as Ae,J as Re,K as L,L as oe,M as Me,N as K,P as C,R as Ce,S as Ne,j as $e,l as A,m as ne,o as be,p as D,q as V,r as U,u as v,v as H,x as Se,y as Oe,z as Ee}from"./shared-facts-anchor.js";import{
a as z}from"./shared-engine-errors.js";import{e as G}from"./shared-lang-go-names.js";import{a as we}from"./shared-lang-clauses.js";import{a as ve}from"./shared-scan-fixtures.js";import{f as xe}from"./shared-scan-comments.js";
import{e as N,g as _,k as q}from"./shared-engine-engine.js";import{j as he}from"./shared-github-text.js";import{d as F,e as T}from"./shared-scan-replacement.js";import{a as ye}from"./shared-group.js";
import{h as ge}from"./shared-lang-go-language.js";import{d as W}from"./shared-words.js";function Pe(t,e,r,n){let{path:o,runs:s}=e,a=[oe(s,r),[r,1,L(s,r),1]],i=re(t,e.oldPath??o,e.before,a),f=re(t,o,e.after,Ae(a));if(!i||!f)return;let m=i.sitesOn(r,r).filter(p=>Ce(p)===r&&p.anchor.name===
n),l=f.text.split(`
`)[L(s,r)-1]??"",c=m.find(({node:p})=>!l.includes(p.text))??m[0];return{before:i,after:f,runs:s,line:r,site:c}}var pt=60;function lt({ancestors:t,statement:e,nodes:r},[n,o]){let s=i=>r.blocks.includes(
i.parent?.kind??""),a=[];for(let i=t[0];i?.parent;i=i.parent)(s(i)||!i.parent.parent||r.functions.includes(i.kind))&&a.push(i);return[e,...a].flatMap(i=>{let f=s(i)?i.parent?.children??[]:[i],m=f.filter(
({line:u,endLine:g})=>u<=n+o-1+ +(o===0)&&g>=n-1),l=Math.min(i.line,...m.map(({line:u})=>u)),c=Math.max(i.endLine,...m.map(({endLine:u})=>u)),[p=l,d=c]=[f[0]?.line,f.at(-1)?.endLine],y=f.find(({line:u})=>u>
c)?.endLine??c;return[[i.line,i.endLine],[i.line,c],[l,c],[l,y],[l,d],[p,c],[p,d]]})}function Be({text:t},[e,r]){let n=t.split(`
`).slice(e-1,r).map(a=>a.trimEnd()),o=/^\s*/.exec(n.find(Boolean)??"")?.[0]??"";return n.map(a=>a.startsWith(o)?a.slice(o.length):a).join(`
`).replace(/\n{3,}/g,`

`).trim()}function fe({syntax:t,imports:e},r,n){let o=new Set(K(r)),s=[...new Set(e.filter(({local:c})=>o.has(c)).map(t.names.print))],a=n!==void 0&&Oe(n).includes(v("async")),i=n&&Se(n)[0],f=t.sampleAround(
r).map(c=>me(t,c,s)),m=t.sample({imports:s,body:r||t.emptyBody,name:i,isAsync:a||void 0});return!n?.nodes.functions.includes(n.scope.kind)||t.functionHead.test(r.split(`
`)[0]??"")?[...f,m]:[m,...f]}function me(t,e,r){let n=t.sampleAround("\0")[0]?.split("\0")[0]??"";return r.length===0?e:`${n}${r.join(`
`)}

${e.slice(n.length)}`}function _e(t,e){let{before:r,after:n,runs:o,line:s,site:a}=t,i=ge(r.path);if(!i)return;let f=Y(i,e),m=g=>{let w=N(i,g);return z(w)>0?void 0:_(w,f).length>0},{syntax:l}=r,p=a?.anchor.
type==="call"&&a.node.line===a.node.endLine?fe(r,a.node.text+l.terminator,void 0).slice(-1):[],d=oe(o,s),u=[...new Map((a?lt(a,d):[]).map(g=>[String(g),g])).values()].filter(([g,w])=>w-g<pt).sort((g,w)=>g[1]-
g[0]-w[1]+w[0]);for(let[g,w]of u.slice(0,12)){let[S,O]=[Be(r,[g,w]),Be(n,ut(o,[g,w]))],[M,k]=[fe(r,S,a),fe(n,O,a)],x=M.findIndex(R=>m(R)!==void 0),[b,E]=[M[x],k[x]];if(b&&!m(b))p.push(b);else if(b&&E&&
m(E)===!1)return{before:b,after:E,nearMisses:p}}}function ut(t,[e,r]){let n=Re(t,{line:e-1,endLine:r+1}).filter(([o,s])=>s===0?o>=e&&o<=r+1:o<=r&&o+s>e);return[Math.min(L(t,e),...n.map(([,,o])=>o)),Math.
max(L(t,r),...n.map(([,,o,s])=>o+s-1))]}function gt({after:t,runs:e},{node:r,statement:n,code:o}){let s=C(o.text.slice(n.start,r.start)),a=C(o.text.slice(r.end,n.end)).slice(0,60),i=L(e,r.line),f=(m,l)=>C(t.text.slice(l.start,m.start))===s&&
C(t.text.slice(m.end,l.end)).slice(0,60)===a;for(let m of t.sitesOn(i,i+3)){let l=[m.node,...m.ancestors.slice(0,2)].find(c=>m.statement.holds(c)&&f(c,m.statement));if(l)return l.text}}var ht="ABCDEF";
function qe(t){let{site:e,after:r}=t;if(!e||!["call","member","operator"].includes(e.anchor.type))return;let n=gt(t,e);if(!n||C(n)===C(e.node.text))return;let{node:o,list:s,parts:a,receiver:i,anchor:f}=e,
{syntax:m}=r,l=Le(m,f),c=[],p=n,d=(x,b,E)=>{let R=x?yt(p,x):-1;return!x||R<0?!1:(p=p.slice(0,R)+b+p.slice(R+x.length),c.push(E),!0)},y=f.type==="call"?v("count",a.length):void 0,u=f.type==="call"?a.at(
-1):void 0,g=u&&e.code.text.slice(o.start,u.end),[w,S]=[];if(n.includes("$"))return;if(g&&n.startsWith(g)&&/^\s*,\s*[^\s)]/.test(n.slice(g.length))){let x=n.slice(g.length).replace(/^\s*,\s*|,?\s*\)$/g,
"");p=`$OPENING, ${x})`,c.push({pattern:"$CALL"}),S={OPENING:{replace:{source:"$CALL",replace:",?\\s*\\)$",by:""}}},w=/^\w+=/.test(x)?void 0:y}else if(!d(o.text,"$CALL",{pattern:"$CALL"})){let x=f.type===
"call"&&s?.text.startsWith("(")&&d(s.text,"$ARGS",l.list({pattern:"$ARGS"}));d(i?.text,"$RECEIVER",l.part(0,{pattern:"$RECEIVER"}));for(let[E,R]of x?[]:a.entries()){let P=`$${ht[E]??"Z"}`;if(!d(R.text,
P,l.part(E+1,{pattern:P})))return}let b=new RegExp(`${$e(f.name.replace(/.*[.:]/,""))}\\(`).test(n);w=x&&b?void 0:y}if(p.includes(`
`)||i&&!/\$(?:CALL|OPENING|RECEIVER)/.test(p))return;let O=p.replace(m.string,"").match(/(?<![\w$.:])[A-Za-z_]\w*(?!\w*=[^=])(?!\w*:[^:])/g)??[],M=r.imports.filter(({local:x})=>O.includes(x)),k=x=>M.some(
({local:b})=>b===x)||m.keywords.has(x)||m.constants.has(x)||m.names.isBuiltIn(x)||m.names.unimported([x,"member"]).module!==void 0&&p.includes(`${x}::`);if(O.every(k))return{fix:p,captures:c,transform:S,
needs:w,imports:M.map(m.names.needed),isUnsure:A(f)}}function yt(t,e){for(let r=t.indexOf(e);r>=0;r=t.indexOf(e,r+1))if(!(/^[\w"']/.test(e)&&/[\w$.]/.test(t[r-1]??""))&&!(/\w$/.test(e)&&/\w/.test(t[r+
e.length]??"")))return r;return-1}var xt={"==":"equals","===":"strict-equals","!=":"not-equals","!==":"strict-not-equals","<":"less-than",">":"greater-than","<=":"at-most",">=":"at-least","&&":"and","||":"or","??":"nullish-default","?\
.":"optional-chain","+":"sum","-":"difference","*":"product","/":"quotient","%":"percent","!":"bang","&":"ampersand","interface{}":"empty-interface"};function wt({type:t,name:e}){return t==="catch"?`c\
atch-${e||"all"}`:t==="import"?`${e}-import`:xt[e]??(/[a-z]/i.test(e)?e:t)}function ze({anchors:t,demand:e,conditions:r}){let[n]=t,o=t.length>1?`${be(n.name)} ${n.type==="call"?"calls":"names"}`:wt(n),
[s]=r,i=s&&(!D(n)||e.form==="ban"||A(n))?B(s).holding.replace("%",()=>o):o;if(e.form==="ban")return W("no",i);let{holding:f,lacking:m}=B(e.fact);return W((e.form==="fault"?f:m).replace("%",()=>i))}var Ge=new Intl.
ListFormat("en-GB",{type:"disjunction"});function Ve(t){let e=t.slice(0,4).map(U);return Ge.format(t.length>4?[...e,"the like"]:e)}function Ue({type:t},e){return t==="call"||!e.endsWith("argument")?e:
t==="operator"?e.replace("argument","operand"):e.replace(/(first )?argument/,"value")}function de(t,e){let{subject:r,predicate:n}=B(e);return`${r?`its ${Ue(t,r)}`:"it"} is ${n}`}var Ke=t=>t.charAt(0).
toUpperCase()+t.slice(1);function pe({anchors:t,demand:e,conditions:r,folder:n,edits:o}){let[s]=t,a=r.map(u=>de(s,u)).join(" and "),i=`${a&&` where ${a}`}${n?`, in \`${n}\``:""}`,f=Ve(t);if(e.form!=="\
ban"){let{subject:u,predicate:g}=B(e.fact);return`${u?`The ${Ue(s,u)} of ${f}`:Ke(f)} must ${e.form==="fault"?"not ":""}be ${g}${i}`}let{replacement:m}=e;if(!m)return`Do not use ${f}${i}`;let l=t.length>
1||s.name.endsWith(V),p=(l?Fe(s.name,m.name):void 0)?.[1].replace(/\W+$/,"");if(p)return`Use \`${p}\` instead of ${f}${i}`;let d=ye(l?o.flatMap(({edit:u})=>u.replacement??[]):[],U),y=[...new Set([U(m),
...d.keys()])].slice(0,3);return`Use ${Ge.format(y)} instead of ${f}${i}`}function Qe(t){let{instead:e,anchors:r}=t,n=e?` In the fixed code, ${de(r[0],e)}.`:"";return`${pe(t)}.${n}`.replace(/\$(?=[A-Z_$])/g,
"$\u200B")}function Ze({anchors:t,demand:e}){let r=Ve(t);if(e.form==="ban")return`Uses of ${r} had to be rewritten.`;let n=de(t[0],e.fact);return`${Ke(r)} had to be fixed where ${n.replace(" is ",e.form===
"fault"?" was ":" was not ")}.`}function Je({anchors:[t],demand:e}){let r=e.form==="ban"?void 0:Ee(e.fact).kind.blindSpot;return[...A(t)?[`It sees no types, so it reports \`${t.name}\` on every receive\
r.`]:[],...r?[r]:[]]}var et=t=>A({name:t})?"":ne(t)[0]??"";function tt(t,e,{edit:r},n){let{anchor:o,replacement:s,line:a}=r;if(o.type==="import"&&o.from&&s?.from){let m=l=>t.sample({imports:[t.names.print(l)],body:t.emptyBody});
return{cut:{before:m(o.from),after:m(s.from),nearMisses:[]}}}let i=Pe(t,n,a,o.name);if(!i)return{};let f=et(ae(e)??"");return{cut:_e(i,ce(t,e)),template:qe(i),advised:i.after.imports.find(({local:m})=>m===
f)}}var Xe=4;function Mn({edits:t}){let e=t.toReversed().sort((n,o)=>Math.log2(n.commit.size+8)/n.clarity-Math.log2(o.commit.size+8)/o.clarity),r=e.filter(({commit:n},o)=>e.findIndex(s=>s.commit===n)===
o);return[...new Set([...r.slice(0,Xe),...e])].slice(0,Xe)}function $t({demand:t,conditions:e,anchors:r,edits:n}){return t.form==="ban"&&t.replacement!==void 0&&(e.some(o=>H(o).kind!=="count")||r.some(
({name:o})=>o.startsWith("new "))||n.some(({edit:o})=>o.facts.includes(v("used","thrown"))))}function nt(t,e,r,{mayNarrow:n,today:o=s=>s}){let s=ze(e),a=r.flatMap(({cut:h})=>h??[]);if(a.length===0)return{
id:s,reason:"The rule that the edits suggest does not tell their code before from their code after."};let i=St(e,r),f=e.demand.form==="omission"&&H(e.demand.fact).kind==="given",m=i?.needs&&f?v("given",
H(i.needs).values[0]):i?.needs,l=m&&m!==v("given",0)&&!e.conditions.includes(m)?m:void 0,p=!l||(h=>e.edits.every(({edit:$})=>$.facts.includes(h)))(l)&&n(l)?i:void 0,d=l&&p?{...e,premises:[...e.premises,
l]}:e,y=ce(t,d,p?.captures),u=d.anchors.map(h=>({...h,from:h.from&&(h.type==="import"?h.from:o(h.from))})),g=Ot(t,u),w={...g!==void 0&&{resolve:g},...p?.imports.length&&{imports:p.imports},...p&&(p.isUnsure||
$t(e))&&{fixSafety:"unsafe"}},S=t.language.dialects.flatMap(h=>{let $=Y(h,y);return q(h,$)?[]:[{id:s+h.idSuffix,dialect:h,severity:"warning",message:Qe(d),...$,...d.folder&&{files:[`${We(d.folder)}**`]},
...p&&{fix:p.fix,transform:p.transform},...Object.keys(w).length>0&&{metadata:w}}]}),[O,...M]=S;if(!O)return{id:s,reason:"The edits give no rule that compiles."};let k={id:s,documents:[O,...M]},x=a.toSorted(
(h,$)=>+(h.before.length>600)-+($.before.length>600)).slice(0,3),b=j(k,[],"invalid",x.map(({before:h})=>h)),E=j(k,b,"valid",x.map(({after:h})=>h)).filter(({invalid:h,valid:$})=>h.length>0&&$.length>0),
[R,...P]=S.filter(h=>E.some($=>$.id===h.id));if(!R)return{id:s,reason:"The rule that the edits suggest does not fire on them."};let mt={id:s,documents:[R,...P]},dt=E.map(h=>{let $=S.find(te=>te.id===h.
id),ee=$?.fix?x.flatMap(te=>bt($,te)??[]):[];return ee.length>0?{...h,fixes:ee.slice(0,1)}:h}),ue=r.find(h=>h.advised)?.advised;return{source:"history",nature:d.demand.form==="ban"?"convention":"bug",
rule:mt,fixtures:dt,title:pe(d),problem:Ze(d),blindSpots:Je(d),apis:Et(t,d,u,ue&&o(ue)),...je(d)===void 0&&{isFixedInWrapper:!0},nearMisses:x.flatMap(({before:h,nearMisses:$})=>[...$,...t.inlineTests?
[t.inlineTests.sample(h)]:[]])}}function bt(t,{before:e,after:r}){let n=xe({path:"",source:e,root:N(t.dialect,e)},t.id,t),o=F(e,n.flatMap(({fix:a})=>a??[])),s=a=>C(a.replace(/^(?:import|from|use) .*/gm,
""));return s(o)===s(r)?{before:e,after:o}:void 0}function St({anchors:t},e){let r=e.flatMap(({template:a})=>a??[]),[n]=r,o=r.length*2>=e.length&&r.every(({fix:a})=>a===n?.fix),s=t.length===1&&!t[0].name.
endsWith(V);return o&&(s||n?.captures.some(({pattern:a})=>a==="$CALL"))?n:void 0}function Ot({names:t},e){let r=e.flatMap(n=>{let o=D(n)&&n.type!=="import"?et(n.name):"";if(!n.from)return o&&t.isBuiltIn(
o)?[[o,{}]]:[];let{as:s,...a}=t.needed(n.from);return o?[[o,a]]:[]});return r.length>0?Object.fromEntries(r):void 0}function Ye({names:t},e,r){if(!D(e))return{name:e.type==="catch"?e.name||"catch":e.name,
role:"word"};if(A(e))return{name:e.name,role:r};let{from:n,type:o}=e;if(n&&o==="import")return{name:n.path.join(t.separator)||"*",module:n.module,role:r};let[s="",...a]=ne(e.name),{module:i,path:f}=n?
{...n,path:[...n.path,...a]}:t.unimported([s,...a]);return{name:f.join(t.separator)||"*",...i&&{module:i},role:r}}function Et(t,e,r,n){let{demand:o}=e,s=ae(e),a=o.form==="ban"?o.replacement:void 0,i=s?
{type:"call",name:s,...a,...n&&{from:n}}:void 0;return[...r.filter(({name:f})=>/[\w=!<>?&|+-]/.test(f)).map(f=>Ye(t,f,"banned")),...i&&D(i)?[Ye(t,i,"advised")]:[]]}function ot(t,e,{before:r,after:n}){let o=Me(r,n),{edits:s}=Ne(t,{path:e,before:r,after:n,runs:o},o,!0);return{path:e,runs:o,edits:s,words:"",declared:[],remedies:[]}}var rt={"(":")","[":"]","{":"}"};
function At(t){let e=[];for(let[n]of t.matchAll(/[()[\]{}]/g))rt[n]?e.push(rt[n]):e.pop();let r=/:\s*$/.test(t)?`
${/^\s*/.exec(t.split(`
`).at(-1)??"")?.[0]}    pass`:"";return t+r+e.reverse().map(n=>n==="}"?`
}`:n).join("")}function Rt(t){let e=/^[ \t]*(?=\S)/m.exec(t)?.[0]??"";return t.replaceAll(`
${e}`,`
`).trim()}function Dn(t,e,r,n=""){let o=a=>t.language.dialects.some(i=>z(N(i,a))===0),s=n.split(`
`);for(let a of new Set([s.length,3,2,1,0].map(i=>Math.min(i,n?s.length:0))))for(let i of Z(t.language,/\bawait\b/.test(e.before+e.after))){let[f="",m=""]=[e.before,e.after].map(l=>{let c=At(Rt([...s.
slice(s.length-a),l].join(`
`))),p=new Set(K(c)),d=r.filter(({local:y})=>p.has(y)).map(t.names.print);return me(t,i(c),[...new Set(d)])});if(o(f)&&o(m))return{before:f,after:m}}}function at({old:t,fresh:e},r,n){let o=[...r.before.matchAll(T)].map(([d])=>[I(d),d]),s=new Map(o),a=new Set((e?ie(e):[]).map(d=>d.text())),i=d=>/^\w+(\.\w+)+$/.test(d)&&!!e?.text().includes(`${d}[`),
f=n?Q(n.language,r.before).map(({local:d})=>d):[],m=d=>d.length>1&&(/^[A-Z]/.test(d)||f.includes(d)||!!n?.names.isBuiltIn(d)||!!n?.names.isStandard(d)),l=d=>{let y=d.text(),u=t.text().slice(d.range().
start.index-t.range().start.index),g=/^\w+(?:(?:\.|::)\w+)*$/.test(y)?/^(\w+)(?:\.|::)/.exec(u)?.[1]:void 0,w=st(t,d)||/^[A-Z]\w+$/.test(y)||m(g??"")||n?.constants.has(y),S=a.has(y)||i(y)||/^[a-z]$/.test(
y),O=ct(d)&&d.namedChildren().length<2;if(w||!S||O)for(let M of it(d))l(M);else s.has(y)||s.set(y,Mt(d,s.size))};if(o.length===0)for(let d of it(t))l(d);let c=d=>{let y=d.range().start.index,u=ie(d).flatMap(
g=>{let w=s.get(g.text()),{start:S,end:O}=g.range();return!w||o.length===0&&st(d,g)?[]:[{start:S.index-y,end:O.index-y,text:w}]});return F(d.text(),u).replace(new RegExp(`\\n[ \\t]{0,${d.range().start.
column}}`,"g"),`
`)},p=[...s].filter(([d])=>i(d)).reduce((d,[y,u])=>d.replaceAll(`${y}[`,()=>`${u}[`),e?c(e):"");return{before:c(t),after:p}}function st(t,e){let r=t.range().start.index,{start:n,end:o}=e.range(),[s,a]=[
t.text().slice(0,n.index-r),t.text().slice(o.index-r)],i=/(^|[({,\n])\s*$/.test(s)&&/^\s*(=(?![=>])|:(?![=:]))/.test(a);return/^!?\(/.test(a)||/(\.|::)$/.test(s)||i}var it=t=>/string/.test(String(t.kind()))?
[]:t.namedChildren(),ct=t=>/^argument(s|_list)$/.test(String(t.kind()));function Mt(t,e){let r=String.fromCharCode(65+e%26).repeat(1+Math.floor(e/26)),n=t.text();return ct(t)?`($$$${r})`:/block/.test(
String(t.kind()))&&n.startsWith("{")?`{ $$$${r} }`:`$${r}`}var Ct=80,Nt=8;function ft(t,e,r){let n=[];for(let o of r){let s=J(e,o);if(!s)return{id:t,reason:`An example does not parse as ${e.title}. Give whole expressions or statements.`};let a=vt(e,o,s);if(a.
length===0)return{id:t,reason:"An example changes several places. Cut it down to one statement."};n.push(a)}for(let o=0;n.some(s=>o<s.length);o++){let s=Lt(t,e,n.flatMap(a=>a[o]??a.slice(-1)));if(s)return s}
return{id:t,reason:"No pattern matches the bad code and leaves the good code alone. Mark what may vary, as in `$A.old($$$ARGS)`."}}function vt(t,e,r){let n=f=>f.replace(/[\s;]/g,""),o=n(I(e.before)),s=X(
t,r).filter(({old:f})=>o.includes(n(f.text()))),a=(e.before.match(T)??[]).map(I),i=s.filter(({old:f})=>a.every(m=>f.text().includes(m)));return(i.length>0?i:s).slice(0,Nt).map(f=>({...at(f,e,G(t)),files:r,
kind:String(f.old.kind())}))}function Lt(t,e,r){let[n,...o]=r,s=e.dialects.flatMap(f=>(n&&kt(t,e,f,[n,...o]))??[]),[a,...i]=s.map(({document:f})=>f);if(!(!a||!n))return{rule:{id:t,documents:[a,...i]},
fixtures:s.map(({fixtures:f})=>f),title:le(n).replace(T,(f,m,l)=>l.toLowerCase()),blindSpots:["It matches the code as it is spelt, and does not follow imports or aliases."]}}function le({before:t,after:e}){
let r=n=>`\`${he(n.replace(/\s+/g," ").replaceAll("`","'"),Ct)}\``;return e===""?`Remove ${r(t)}`:`Write ${r(e)} instead of ${r(t)}`}function It(t,e){return`${e&&!`${t.before}${t.after}`.includes(`
`)?le(t):le(t).replace(T,"\u2026")}.`}function kt(t,e,r,n){let o=n.map(c=>Ft(e,r,c));if(o.includes(void 0))return;let s=[...new Map(o.map(c=>[JSON.stringify(c),{pattern:c}])).values()],a=new Set(n.map(
({before:c,after:p})=>`${c}\0${p}`)).size===1?n[0]:void 0,i={id:t+r.idSuffix,dialect:r,severity:"error",message:It(n[0],a!==void 0),rule:s.length>1?{any:s}:{...s[0]}},f=n.map(c=>c.files),m={id:i.id,valid:f.
map(({after:c})=>c),invalid:f.map(({before:c})=>c)};return[...a&&Tt(a)?[{document:{...i,fix:a.after},fixtures:{...m,fixes:f}}]:[],{document:i,fixtures:m}].find(c=>ve({id:t,documents:[c.document]},[c.fixtures]).
length===0)}function Ft(t,e,{before:r,files:n,kind:o}){let s=N(e,n.before);return[r,...Z(t).map(i=>({context:i(r),selector:o}))].find(i=>!q(e,{rule:{pattern:i}})&&_(s,{rule:{pattern:i}}).some(f=>f.kind()===
o))}function Tt({before:t,after:e}){let r=n=>n.match(/(?<![\w$.:])[a-z_]\w*(?=[.(]|::)/gi)??[];return r(e).every(n=>r(t).includes(n))}var Dt=["under","inside","caught"];function Ht(t,e){let r=Ie(t),n=({edits:o})=>Math.max(...o.map(s=>s.clarity));return[...r,...Te(r)].map(He).filter(({edits:o})=>new Set(o.map(({commit:s})=>s)).size===
e).sort((o,s)=>n(s)-n(o)).flatMap(o=>{let[s]=o.anchors,a=c=>Dt.includes(H(c).kind)&&(o.demand.form==="ban"||c!==o.demand.fact),i=De(o.edits.map(({edit:c})=>c.facts),1).filter(a).slice(0,2),f=[...o.conditions,
...i];return ke(s)||A(s)||["keyword","catch"].includes(s.type)||i.length>0||o.premises.length>0?{...o,conditions:f}:[]})}function jt(t,e,r){let{names:n,language:o}=t;if(n.separator!=="."||r.some(({before:c})=>Q(
o,c).length>0))return e;let s=r.flatMap(({before:c,after:p})=>[c,p]).join(`
`),a=c=>(c.length>2||c.length===2&&n.isStandard(c))&&!/^(?:self|this)$/.test(c)&&!new RegExp(`(?<![.\\w])${c}\\b(?!\\.)`).test(s),i=(c,p)=>{let d=new RegExp(`(?<![.\\w$])\\w+(?=${we(c.name)}\\b)`),[y,
...u]=new Set(r.map(g=>d.exec(g[p])?.[0]));return A(c)&&y&&u.length===0&&a(y)?{...c,name:y+c.name}:c},{anchors:[f,...m],demand:l}=e;return{...e,anchors:m.length>0?e.anchors:[i(f,"before")],demand:l.form===
"ban"&&l.replacement?{...l,replacement:i(l.replacement,"after")}:l}}function Wt(t,e,r=n=>n){let{language:n}=t,[{name:o,extensions:s}]=n.dialects,a=`example.${s[0]}`,i=new Map,f=e.flatMap((m,l)=>{let c=ot(
t,a,m),p={id:String(l),time:l,author:"",subject:"",body:"",size:2,changes:[c]};return i.set(p,m),c.edits.map(d=>({edit:d,change:c,commit:p}))});for(let m of Ht(f,e.length).map(r)){let c=m.edits.map(u=>tt(
t,m,u,{...u.change,before:"",after:"",...i.get(u.commit)})).map(({template:u,...g})=>({...g,template:u&&{...u,isUnsure:!1,needs:u.fix.includes("$ARGS")?void 0:u.needs}})),p=nt(t,m,c,{mayNarrow:()=>!0});
if("reason"in p)continue;let d=u=>se(p.rule,{[o]:[u]});if(!e.every(({before:u,after:g})=>d(u)&&!d(g)))continue;let y=j(p.rule,p.fixtures,"invalid",e.map(({before:u})=>u));return{...p,source:"person",fixtures:j(
p.rule,y,"valid",e.map(({after:u})=>u))}}}function mr(t,e,r){let n=G(t),o=e.flatMap(c=>J(t,c)??[]),s=o.length===e.length&&e.every(({before:c})=>I(c)===c),a=n&&s?Wt(n,o,c=>jt(n,c,o)):void 0,i=ft(r??W("\
no",e[0]?.before.slice(-60)??"example"),t,e);if("reason"in i)return a??i;let f=({documents:c})=>c[0].fix!==void 0,m=a&&!o.some(c=>Bt(a.rule,t,c)),l=a?.nature==="convention"&&!a.apis?.some(({module:c})=>c);
return a&&m&&(f(a.rule)||!f(i.rule)||!l)?a:{...i,source:"person",nature:"convention",problem:`${i.title}.`}}function Bt(t,e,r){let{old:n,fresh:o}=X(e,r)[0]??{};if(!n)return!1;let s=new Set(o?.text().match(
/\w+/g));return[...n.text().matchAll(/\w{2,}|\d/g)].some(({0:a,index:i})=>{let f=n.range().start.index+i,m=F(r.before,[{start:f,end:f+a.length,text:"other"}]);return!s.has(a)&&se(t,{[e.dialects[0].name]:[
m]})})}export{ze as a,de as b,pe as c,tt as d,Mn as e,nt as f,Ye as g,ot as h,Rt as i,Dn as j,Wt as k,mr as l};
