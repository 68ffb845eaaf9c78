import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{E as pe,a as ee,b as te,c as W,d as ne,e as me,f as re,h as G,k as Pe,p as Ge,q as _e,r as ze,s as qe,u as Ve,v as le,w as Ue,y as de,z as Ze}from"./shared-evidence-outcome.js";import{A as Te,D as q,
M as De,N as He,P as H,Q as ce,R as We,S as Y,U as L,W as fe,X as Be,Y as je,i as Le,k as S,l as ae,n as ve,o as D,p as Ie,q as P,r as z,u as O,v as N,y as ke,z as Fe}from"./shared-facts-anchor.js";import{
a as ie}from"./shared-scan-fires.js";import{a as Ne}from"./shared-scan-fixtures.js";import{j as Ce}from"./shared-github-text.js";import{a as Q}from"./shared-facts-dialect.js";import{a as X}from"./shared-engine-errors.js";
import{b as Oe,e as Ae,i as J}from"./shared-lang-c-nodes.js";import{o as Me}from"./shared-engine-transform.js";import{a as Re}from"./shared-lang-scope-tables.js";import{a as j}from"./shared-scan-template.js";
import{d as B}from"./shared-scan-replacement.js";import{a as U}from"./shared-lang-clauses.js";import{u as Se}from"./shared-rule-paths.js";import{d as _}from"./shared-words.js";import{g as I,i as Z,
n as K}from"./shared-engine-engine.js";import{v as be}from"./shared-lang-c-language.js";import{a as Ee}from"./shared-group.js";import{isDeepStrictEqual as vt}from"node:util";function Qe(t,e,r,n){let{path:s,runs:o}=e,i=[ce(o,r),[r,1,H(o,r),1]],a=fe(t,e.oldPath??s,e.before,i),f=fe(t,s,e.after,De(i));if(!a||!f)return;let m=a.sitesOn(r,r).filter(d=>Be(d)===r&&d.anchor.name===
n),p=f.text.split(`
`)[H(o,r)-1]??"",c=m.find(({node:d})=>!p.includes(d.text))??m[0];return{before:a,after:f,runs:o,line:r,site:c}}var $t=60;function bt({ancestors:t,statement:e,nodes:r},[n,s]){let o=a=>r.blocks.includes(
a.parent?.kind??""),i=[];for(let a=t[0];a?.parent;a=a.parent)(o(a)||!a.parent.parent||r.functions.includes(a.kind))&&i.push(a);return[e,...i].flatMap(a=>{let f=o(a)?a.parent?.children??[]:[a],m=f.filter(
({line:u,endLine:g})=>u<=n+s-1+ +(s===0)&&g>=n-1),p=Math.min(a.line,...m.map(({line:u})=>u)),c=Math.max(a.endLine,...m.map(({endLine:u})=>u)),[d=p,l=c]=[f[0]?.line,f.at(-1)?.endLine],h=f.find(({line:u})=>u>
c)?.endLine??c;return[[a.line,a.endLine],[a.line,c],[p,c],[p,h],[p,l],[d,c],[d,l]]})}function Ke({text:t},[e,r]){let n=t.split(`
`).slice(e-1,r).map(i=>i.trimEnd()),s=/^\s*/.exec(n.find(Boolean)??"")?.[0]??"";return n.map(i=>i.startsWith(s)?i.slice(s.length):i).join(`
`).replace(/\n{3,}/g,`

`).trim()}function ue({syntax:t,imports:e},r,n){let s=new Set(Y(r)),o=[...new Set(e.filter(({local:c})=>s.has(c)).map(t.names.print))],i=n!==void 0&&Fe(n).includes(O("async")),a=n&&ke(n)[0],f=t.sampleAround(
r).map(c=>ge(t,c,o)),m=t.sample({imports:o,body:r||t.emptyBody,name:a,isAsync:i||void 0});return!n?.nodes.functions.includes(n.scope.kind)||t.functionHead.test(r.split(`
`)[0]??"")?[...f,m]:[m,...f]}function ge(t,e,r){let n=t.sampleAround("\0")[0]?.split("\0")[0]??"";return r.length===0?e:`${n}${r.join(`
`)}

${e.slice(n.length)}`}function Je(t,e){let{before:r,after:n,runs:s,line:o,site:i}=t,a=be(r.path);if(!a)return;let f=Q(a,e),m=g=>{let x=I(a,g);return X(x)>0?void 0:Z(x,f).length>0},{syntax:p}=r,d=i?.anchor.
type==="call"&&i.node.line===i.node.endLine?ue(r,i.node.text+p.terminator,void 0).slice(-1):[],l=ce(s,o),u=[...new Map((i?bt(i,l):[]).map(g=>[String(g),g])).values()].filter(([g,x])=>x-g<$t).sort((g,x)=>g[1]-
g[0]-x[1]+x[0]);for(let[g,x]of u.slice(0,12)){let[E,A]=[Ke(r,[g,x]),Ke(n,St(s,[g,x]))],[R,C]=[ue(r,E,i),ue(n,A,i)],k=R.findIndex(w=>m(w)!==void 0),[$,M]=[R[k],C[k]];if($&&i&&Ie(i.anchor.name)&&d.push(
$.replaceAll(i.anchor.name,"++")),$&&i?.node.kind===p.nodes.return&&p.nodes.return===p.nodes.throw&&d.push($.replace(/\b(?:return|throw)\b.*/g,"break")),$&&!m($))d.push($);else if($&&M&&m(M)===!1)return{
before:$,after:M,nearMisses:d}}}function St(t,[e,r]){let n=He(t,{line:e-1,endLine:r+1}).filter(([s,o])=>o===0?s>=e&&s<=r+1:s<=r&&s+o>e);return[Math.min(H(t,e),...n.map(([,,s])=>s)),Math.max(H(t,r),...n.
map(([,,s,o])=>s+o-1))]}function Et({after:t,runs:e},{node:r,statement:n,code:s}){let o=L(s.text.slice(n.start,r.start)),i=L(s.text.slice(r.end,n.end)).slice(0,60),a=H(e,r.line),f=(m,p)=>L(t.text.slice(p.start,m.start))===o&&
L(t.text.slice(m.end,p.end)).slice(0,60)===i;for(let m of t.sitesOn(a,a+3)){let p=[m.node,...m.ancestors.slice(0,2)].find(c=>m.statement.holds(c)&&f(c,m.statement));if(p)return r.text.endsWith(";")?p.
text:p.text.replace(/;$/,"")}}function Ot({anchor:t,node:e,receiver:r,nodes:n},s){let o=t.name.replace(/^\./,""),i=e.text.indexOf(o,r?.text.length),[a,f]=[e.text.slice(0,i),e.text.slice(i+o.length)],m=s.
slice(i,s.length-f.length);if(i<0||a+m+f!==s||!/^[\w.:]+[?!]?$/.test(m))return;let c=`(?s)^(${S(t)?`${r?"":"|"}.*?${Ae(n)}\\s*`:""})${U(o)}([^\\w?!]|$)`;return[(r?".":"")+m,{RENAMED:{replace:{source:"\
$CALL",replace:c,by:`\${1}${m}\${2}`}}}]}var At="ABCDEF";function Xe(t){let{site:e,after:r}=t;if(!e||!["call","member","operator"].includes(e.anchor.type))return;let n=Et(t,e);if(!n||L(n)===L(e.node.text))
return;let{node:s,list:o,parts:i,receiver:a,anchor:f}=e,{syntax:m}=r,p=Pe(m,f),c=[],d=n,l=(w,v,F)=>{let T=w?Rt(d,w):-1;return!w||T<0?!1:(d=d.slice(0,T)+v+d.slice(T+w.length),c.push(F),!0)},h=f.type===
"call"?O("count",i.length):void 0,u=f.type==="call"?i.at(-1):void 0,g=u&&e.code.text.slice(s.start,u.end),[x,E]=[];if(/\$(?![a-z])/.test(n))return;let{hasBareCalls:A,dot:R}=m.nodes,C=f.type==="call"&&
(A||R&&a)&&Ot(e,n);if(C)[d,E]=["$RENAMED",C[1]],c.push({pattern:"$CALL"});else if(g&&s.text.endsWith(")")&&n.startsWith(g)&&/^\s*,\s*[^\s)]/.test(n.slice(g.length))){let w=n.slice(g.length).replace(/^\s*,\s*|,?\s*\)$/g,
"");d=`$OPENING, ${w})`,c.push({pattern:"$CALL"}),E={OPENING:{replace:{source:"$CALL",replace:",?\\s*\\)$",by:""}}},x=/^\w+(?: ?=[^=>]|: )/.test(w)?void 0:h}else if(!l(s.text,"$CALL",{pattern:"$CALL"})){
let w=f.type==="call"&&o?.text.startsWith("(")&&l(o.text,"$ARGS",p.list({pattern:"$ARGS"}));l(a?.text,"$RECEIVER",p.part(0,{pattern:"$RECEIVER"}));for(let[F,T]of w?[]:i.entries()){let V=`$${At[F]??"Z"}`;
if(!l(T.text,V,p.part(F+1,{pattern:V})))return}let v=new RegExp(`${Le(f.name.replace(/.*[.:]/,""))}\\$ARGS`).test(d);x=w&&v?void 0:h}if(A&&f.type==="call"&&!/\$(?:RENAMED|OPENING|CALL(?![!?,\w]))/.test(
d)||/\n|\$[a-z]/.test(d)||a&&!/\$(?:CALL|OPENING|RECEIVER|RENAMED)/.test(d))return;let k=(C?C[0]:d).replace(m.string,"").match(/(?<![\w$.:]|->)[A-Za-z_]\w*(?!\w* ?=[^=>])(?!\w*:[^:])/g)??[],$=r.imports.
filter(({local:w})=>k.includes(w)),M=w=>$.some(({local:v})=>v===w)||m.keywords.has(w)||m.constants.has(w)||m.names.isBuiltIn(w)||m.names.unimported([w,"member"]).module!==void 0&&d.includes(`${w}::`);
if(k.every(M))return{fix:d,captures:c,transform:E,needs:x,imports:$.map(m.names.needed),isUnsure:S(f)||/^(?:\$[A-Z](?:\.|->)|!|not )/.test(d)}}function Rt(t,e){for(let r=t.indexOf(e);r>=0;r=t.indexOf(
e,r+1))if(!(/^[\w"']/.test(e)&&/[\w$.]/.test(t[r-1]??""))&&!(/\w$/.test(e)&&/\w/.test(t[r+e.length]??"")))return r;return-1}var Mt={"==":"equals","===":"strict-equals","!=":"not-equals","!==":"strict-not-equals","<":"less-than",">":"greater-than","<=":"at-most",">=":"at-least","&&":"and","||":"or","??":"nullish-default","?\
.":"optional-chain","+":"sum","-":"difference","*":"product","/":"quotient","%":"percent","!":"bang","@":"silenced-errors","!!":"double-bang","&":"ampersand","interface{}":"empty-interface",".(":"type\
-assertion"};function Ye({type:t,name:e}){return t==="catch"?`catch-${e||"all"}`:t==="import"?`${e}-import`:Mt[e]??(/[a-z]/i.test(e)?e:t)}function et({anchors:t,demand:e,conditions:r}){let[n]=t,s=e.form===
"ban"?`${Ye(n)} etc`:`${ve(n.name)} ${n.type==="call"?"calls":"names"}`,o=t.length>1?s:Ye(n),[i]=r,f=i&&(!D(n)||e.form==="ban"||S(n))?q(i).holding.replace("%",()=>o):o;if(e.form==="ban")return _("no",
f);let{holding:m,lacking:p}=q(e.fact);return _((e.form==="fault"?m:p).replace("%",()=>f))}var he=new Intl.ListFormat("en-GB",{type:"disjunction"});function tt(t){let e=t.slice(0,4).map(z),[{name:r,from:n}]=t,
s=r.endsWith(P)&&n&&Oe(n.module)?` of \`${n.module}\``:"";return he.format(t.length>4?[...e,"the like"]:e)+s}function nt({type:t},e){return t==="call"||!e.endsWith("argument")?e:t==="operator"?e.replace(
"argument","operand"):e.replace(/(first )?argument/,"value")}function ye(t,e){let{subject:r,predicate:n}=q(e);return`${r?`its ${nt(t,r)}`:"it"} is ${n}`}var rt=t=>t.charAt(0).toUpperCase()+t.slice(1);
function Nt(t){let e=le(t).find(s=>s.startsWith(O("named",0,""))),r=(e&&N(e).values[1])??"";return t.some(({edit:s})=>s.facts.includes(O("named",1,r)))?"":r}function xe({anchors:t,demand:e,conditions:r,
folder:n,edits:s}){let[o]=t,i=r.map(g=>ye(o,g)).join(" and "),a=`${i&&` where ${i}`}${n?`, in \`${n}\``:""}`,f=tt(t);if(e.form!=="ban"){let{subject:g,predicate:x}=q(e.fact);return`${g?`The ${nt(o,g)} \
of ${f}`:rt(f)} must ${e.form==="fault"?"not ":""}be ${x}${a}`}let{replacement:m}=e;if(!m)return`Do not use ${f}${a}`;let p=t.length>1||o.name.endsWith(P),c=p?ze(o.name,m.name):void 0;if(c?.[1].match(
/\w/))return`Use ${z({...m,name:c[1]+P})} instead of ${f}${a}`;let d=S(m)&&!S(o)?Nt(s):"",l=p?s.flatMap(({edit:g})=>g.replacement??[]):[],h=[m,...l].map(g=>z(S(g)?{...g,name:d+g.name}:g)),u=[...new Set(
h)].slice(0,3);return`Use ${he.format(u)} instead of ${f}${a}`}function Ct(t,e){let{kind:r,values:n}=N(t),s=i=>["named","literal"].some(a=>i.startsWith(O(a,n[0],""))),o=r==="given"&&le(e).find(s);return o?
` Earlier fixes passed \`${N(o).values[1]}\`.`:""}function Lt({demand:t,edits:e}){if(t.form==="omission")return Ct(t.fact,e);if(t.form!=="ban"||t.replacement)return"";let n=[...Ee(e.flatMap(({edit:s})=>s.
replacement??[]).filter(D),z)].filter(([,{length:s}])=>s>1).sort((s,o)=>o[1].length-s[1].length);return n.length>0?` Earlier fixes wrote ${he.format(n.slice(0,3).map(([s])=>s))}.`:""}function st(t){let{
instead:e,anchors:r}=t,n=e?` In the fixed code, ${ye(r[0],e)}.`:Lt(t);return`${xe(t)}.${n}`.replace(/\$(?=[A-Z_$])/g,"$\u200B")}function ot({anchors:t,demand:e}){let r=tt(t);if(e.form==="ban")return`U\
ses of ${r} had to be rewritten.`;let n=ye(t[0],e.fact);return`${rt(r)} had to be fixed where ${n.replace(" is ",e.form==="fault"?" was ":" was not ")}.`}function it({anchors:[t],demand:e,conditions:r}){
let s=r.some(i=>i.startsWith(O("named",0,"")))?"knows the receiver by its name alone":`reports \`${t.name}\` on every receiver`,o=e.form==="ban"?void 0:Te(e.fact).kind.blindSpot;return[...S(t)?[`It se\
es no types, so it ${s}.`]:[],...o?[o]:[]]}var ft=t=>S({name:t})?"":ae(t)[0]??"";function mt(t,e,{edit:r},n){let{anchor:s,replacement:o,line:i}=r;if(s.type==="import"&&s.from&&o?.from){let m=p=>t.sample({imports:[t.names.print(p)],body:t.emptyBody});
return{cut:{before:m(s.from),after:m(o.from),nearMisses:[]}}}let a=Qe(t,n,i,s.name);if(!a)return{};let f=ft(de(e)??"");return{cut:Je(a,pe(t,e)),template:Xe(a),advised:a.after.imports.find(({local:m})=>m===
f)}}var at=4;function Un({edits:t}){let e=t.toReversed().sort((n,s)=>Math.log2(n.commit.size+8)/n.clarity-Math.log2(s.commit.size+8)/s.clarity),r=e.filter(({commit:n},s)=>e.findIndex(o=>o.commit===n)===
s);return[...new Set([...r.slice(0,at),...e])].slice(0,at)}function It({demand:t,conditions:e,anchors:r,edits:n}){return t.form==="ban"&&t.replacement!==void 0&&(e.some(s=>N(s).kind!=="count")||r.some(
({name:s})=>s.startsWith("new "))||n.some(({edit:s})=>s.facts.includes(O("used","thrown"))))}function lt(t,e,r,{mayNarrow:n,today:s=o=>o}){let o=et(e),i=e.anchors[0].type==="import"?void 0:e.anchors[0].
from,a=y=>i?y.replaceAll(`"${i.module}"`,()=>`"${s(i).module}"`):y,f=r.flatMap(({cut:y})=>y?{before:a(y.before),after:a(y.after),nearMisses:y.nearMisses.map(a)}:[]);if(f.length===0)return{id:o,reason:"\
The rule that the edits suggest does not tell their code before from their code after."};let m=Ft(e,r),p=e.demand.form==="omission"&&N(e.demand.fact).kind==="given",c=m?.needs&&p?O("given",N(m.needs).
values[0]):m?.needs,d=c&&c!==O("given",0)&&!e.conditions.includes(c)?c:void 0,h=!d||(y=>e.edits.every(({edit:b})=>b.facts.includes(y)))(d)&&n(d)?m:void 0,u=d&&h?{...e,premises:[...e.premises,d]}:e,g=pe(
t,u,h?.captures),x=u.anchors.map(y=>({...y,from:y.from&&(y.type==="import"?y.from:s(y.from))})),E=Tt(t,x),A={...E!==void 0&&{resolve:E},...h?.imports.length&&{imports:h.imports},...h&&(h.isUnsure||It(
e))&&{fixSafety:"unsafe"}},R=t.language.dialects.flatMap(y=>{let b=Q(y,g);return K(y,b)?[]:[{id:o+y.idSuffix,dialect:y,severity:"warning",message:st(u),...b,...u.folder&&{files:[`${Se(u.folder)}**`]},
...h&&{fix:h.fix,transform:h.transform},...Object.keys(A).length>0&&{metadata:A}}]}),[C,...k]=R;if(!C)return{id:o,reason:"The edits give no rule that compiles."};let $={id:o,documents:[C,...k]},M=f.toSorted(
(y,b)=>+(y.before.length>600)-+(b.before.length>600)).slice(0,3),w=G($,[],"invalid",M.map(({before:y})=>y)),v=G($,w,"valid",M.map(({after:y})=>y)).filter(({invalid:y,valid:b})=>y.length>0&&b.length>0),
[F,...T]=R.filter(y=>v.some(b=>b.id===y.id));if(!F)return{id:o,reason:"The rule that the edits suggest does not fire on them."};let V={id:o,documents:[F,...T]},wt=v.map(y=>{let b=R.find(oe=>oe.id===y.
id),se=b?.fix?M.flatMap(oe=>kt(b,oe)??[]):[];return se.length>0?{...y,fixes:se.slice(0,1)}:y}),$e=r.find(y=>y.advised)?.advised;return{source:"history",nature:u.demand.form==="ban"?"convention":"bug",
rule:V,fixtures:wt,title:xe(u),problem:ot(u),blindSpots:it(u),apis:Dt(t,u,x,$e&&s($e)),...Ze(u)===void 0&&{isFixedInWrapper:!0},nearMisses:M.flatMap(({before:y,nearMisses:b})=>[...b,...t.inlineTests?[
t.inlineTests.sample(y)]:[]])}}function kt(t,{before:e,after:r}){let n=Me({path:"",source:e,root:I(t.dialect,e)},t.id,t),s=B(e,n.flatMap(({fix:i})=>i??[])),o=i=>L(i.replace(/^(?:import|from|use) .*/gm,
""));return o(s)===o(r)?{before:e,after:s}:void 0}function Ft({anchors:t},e){let r=e.flatMap(({template:i})=>i??[]),[n]=r,s=r.length*2>=e.length&&r.every(({fix:i,transform:a})=>vt([i,a],[n?.fix,n?.transform])),
o=t.length===1&&!t[0].name.endsWith(P);return s&&(o||/\$(?:CALL|OPENING)/.test(n?.fix??""))?n:void 0}function Tt({names:t,language:e},r){if(!Re[e.id])return;let n=r.flatMap(s=>{let o=D(s)&&s.type!=="i\
mport"?ft(s.name):"";if(!s.from)return o&&t.isBuiltIn(o)?[[o,{}]]:[];let{as:i,...a}=t.needed(s.from);return o?[[o,a]]:[]});return n.length>0?Object.fromEntries(n):void 0}function ct({names:t},e,r){if(!D(
e))return{name:e.type==="catch"?e.name||"catch":e.name,role:"word"};if(S(e))return{name:e.name,role:r};let{from:n,type:s}=e;if(n&&s==="import")return{name:n.path.join(t.separator)||"*",module:n.module,
role:r};let[o="",...i]=ae(e.name),{module:a,path:f}=n?{...n,path:[...n.path,...i]}:t.unimported([o,...i]);return{name:f.join(t.separator)||"*",...a&&{module:a},role:r}}function Dt(t,e,r,n){let{demand:s}=e,
o=de(e),i=s.form==="ban"?s.replacement:void 0,a=o?{type:"call",name:o,...i,...n&&{from:n}}:void 0;return[...r.filter(({name:f})=>/[\w=!<>?&|+-]/.test(f)).map(f=>ct(t,f,"banned")),...a&&D(a)?[ct(t,a,"a\
dvised")]:[]]}function pt(t,e,{before:r,after:n}){let s=We(r,n),{edits:o}=je(t,{path:e,before:r,after:n,runs:s},s,!0);return{path:e,runs:s,edits:o,words:"",declared:[],remedies:[]}}var dt={"(":")","[":"]","{":"}"};
function Ht(t){let e=[];for(let[n]of t.matchAll(/[()[\]{}]/g))dt[n]?e.push(dt[n]):e.pop();let r=/:\s*$/.test(t)?`
${/^\s*/.exec(t.split(`
`).at(-1)??"")?.[0]}    pass`:"";return t+r+e.reverse().map(n=>n==="}"?`
}`:n).join("")}function Wt(t){let e=/^[ \t]*(?=\S)/m.exec(t)?.[0]??"";return t.replaceAll(`
${e}`,`
`).trim()}function nr(t,e,r,n=""){let s=i=>t.language.dialects.some(a=>X(I(a,i))===0),o=n.split(`
`);for(let i of new Set([o.length,3,2,1,0].map(a=>Math.min(a,n?o.length:0))))for(let a of te(t.language,/\bawait\b/.test(e.before+e.after))){let[f="",m=""]=[e.before,e.after].map(p=>{let c=Ht(Wt([...o.
slice(o.length-i),p].join(`
`))),d=new Set(Y(c)),l=r.filter(({local:h})=>d.has(h)).map(t.names.print);return ge(t,a(c),[...new Set(l)])});if(s(f)&&s(m))return{before:f,after:m}}}function ht({old:t,fresh:e},r,n){let s=[...r.before.matchAll(j)].map(([l])=>[W(l),l]),o=new Map(s),i=new Set((e?me(e):[]).map(l=>l.text())),a=l=>/^\w+(\.\w+)+$/.test(l)&&!!e?.text().includes(`${l}[`),
f=n?ee(n.language,r.before).map(({local:l})=>l):[],m=l=>l.length>1&&(/^[A-Z]/.test(l)||f.includes(l)||!!n?.names.isBuiltIn(l)||!!n?.names.isStandard(l)),p=l=>{let h=l.text(),u=t.text().slice(l.range().
start.index-t.range().start.index),g=/^\w+(?:(?:\.|::)\w+)*$/.test(h)?/^(\w+)(?:\.|::)/.exec(u)?.[1]:void 0,x=ut(t,l)||/^[A-Z]\w+$/.test(h)||m(g??"")||n?.constants.has(h),E=i.has(h)||a(h)||/^\$?[a-z]$/.
test(h),A=yt(l)&&l.namedChildren().length<2;if(x||!E||A)for(let R of gt(l))p(R);else o.has(h)||o.set(h,Bt(l,o.size))};if(s.length===0)for(let l of gt(t))p(l);let c=l=>{let h=l.range().start.index,u=me(
l).flatMap(g=>{let x=o.get(g.text()),{start:E,end:A}=g.range();return!x||s.length===0&&ut(l,g)?[]:[{start:E.index-h,end:A.index-h,text:x}]});return B(l.text(),u).replace(new RegExp(`\\n[ \\t]{0,${l.range().
start.column}}`,"g"),`
`)},d=[...o].filter(([l])=>a(l)).reduce((l,[h,u])=>l.replaceAll(`${h}[`,()=>`${u}[`),e?c(e):"");return{before:c(t),after:d}}function ut(t,e){let r=t.range().start.index,{start:n,end:s}=e.range(),[o,i]=[
t.text().slice(0,n.index-r),t.text().slice(s.index-r)],a=/(^|[({,\n])\s*$/.test(o)&&/^\s*(=(?![=>])|:(?![=:]))/.test(i);return/^!?\(/.test(i)||/(\.|::|->)$/.test(o)||a}var gt=t=>/string|^variable_name$/.
test(String(t.kind()))?[]:t.namedChildren(),yt=t=>/^(value_)?argument(s|_list)$/.test(String(t.kind()));function Bt(t,e){let r=String.fromCharCode(65+e%26).repeat(1+Math.floor(e/26)),n=t.text();return yt(
t)?`($$$${r})`:/block/.test(String(t.kind()))&&n.startsWith("{")?`{ $$$${r} }`:`$${r}`}var jt=80,Pt=8;function xt(t,e,r){let n=[];for(let s of r){let o=ne(e,s);if(!o)return{id:t,reason:`An example does not parse as ${e.title}. Give whole expressions or statements.`};let i=Gt(e,s,o);if(i.
length===0)return{id:t,reason:"An example changes several places. Cut it down to one statement."};n.push(i)}for(let s=0;n.some(o=>s<o.length);s++){let o=_t(t,e,n.flatMap(i=>i[s]??i.slice(-1)));if(o)return o}
return{id:t,reason:"No pattern matches the bad code and leaves the good code alone. Mark what may vary, as in `$A.old($$$ARGS)`."}}function Gt(t,e,r){let n=f=>f.replace(/[\s;]/g,""),s=n(W(e.before)),o=re(
t,r).filter(({old:f})=>s.includes(n(f.text()))),i=(e.before.match(j)??[]).map(W),a=o.filter(({old:f})=>i.every(m=>f.text().includes(m)));return(a.length>0?a:o).slice(0,Pt).map(f=>({...ht(f,e,J(t)),files:r,
kind:String(f.old.kind())}))}function _t(t,e,r){let[n,...s]=r,o=e.dialects.flatMap(f=>(n&&qt(t,e,f,[n,...s]))??[]),[i,...a]=o.map(({document:f})=>f);if(!(!i||!n))return{rule:{id:t,documents:[i,...a]},
fixtures:o.map(({fixtures:f})=>f),title:we(n).replace(j,(f,m,p)=>p.toLowerCase()),blindSpots:["It matches the code as it is spelt, and does not follow imports or aliases."]}}function we({before:t,after:e}){
let r=n=>`\`${Ce(n.replace(/\s+/g," ").replaceAll("`","'"),jt)}\``;return e===""?`Remove ${r(t)}`:`Write ${r(e)} instead of ${r(t)}`}function zt(t,e){return`${e&&!`${t.before}${t.after}`.includes(`
`)?we(t):we(t).replace(j,"\u2026")}.`}function qt(t,e,r,n){let s=n.map(c=>Vt(e,r,c));if(s.includes(void 0))return;let o=[...new Map(s.map(c=>[JSON.stringify(c),{pattern:c}])).values()],i=new Set(n.map(
({before:c,after:d})=>`${c}\0${d}`)).size===1?n[0]:void 0,a={id:t+r.idSuffix,dialect:r,severity:"error",message:zt(n[0],i!==void 0),rule:o.length>1?{any:o}:{...o[0]}},f=n.map(c=>c.files),m={id:a.id,valid:f.
map(({after:c})=>c),invalid:f.map(({before:c})=>c)};return[...i&&Ut(i)?[{document:{...a,fix:i.after},fixtures:{...m,fixes:f}}]:[],{document:a,fixtures:m}].find(c=>Ne({id:t,documents:[c.document]},[c.fixtures]).
length===0)}function Vt(t,e,{before:r,files:n,kind:s}){let o=I(e,n.before);return[r,...te(t).map(a=>({context:a(r),selector:s}))].find(a=>!K(e,{rule:{pattern:a}})&&Z(o,{rule:{pattern:a}}).some(f=>f.kind()===
s))}function Ut({before:t,after:e}){let r=n=>n.match(/(?<![\w$.:])[a-z_]\w*(?=[.(]|::)/gi)??[];return r(e).every(n=>r(t).includes(n))}var Zt=["under","inside","caught"];function Kt(t,e){let r=Ge(t),n=({edits:s})=>Math.max(...s.map(o=>o.clarity));return[...r,...qe(r)].map(Ue).filter(({edits:s})=>new Set(s.map(({commit:o})=>o)).size===
e).sort((s,o)=>n(o)-n(s)).flatMap(s=>{let[o]=s.anchors,i=c=>Zt.includes(N(c).kind)&&(s.demand.form==="ban"||c!==s.demand.fact),a=Ve(s.edits.map(({edit:c})=>c.facts),1).filter(i).slice(0,2),f=[...s.conditions,
...a];return _e(o)||S(o)||["keyword","catch"].includes(o.type)||a.length>0||s.premises.length>0?{...s,conditions:f}:[]})}function Qt(t,e,r){let{names:n,language:s}=t;if(n.separator!=="."||r.some(({before:c})=>ee(
s,c).length>0))return e;let o=r.flatMap(({before:c,after:d})=>[c,d]).join(`
`),i=c=>(c.length>2||c.length===2&&n.isStandard(c))&&!/^(?:self|this)$/.test(c)&&!new RegExp(`(?<![.\\w])${c}\\b(?!\\.)`).test(o),a=(c,d)=>{let l=new RegExp(`(?<![.\\w$])\\w+(?=${U(c.name)}\\b)`),[h,...u]=new Set(
r.map(g=>l.exec(g[d])?.[0]));return S(c)&&h&&u.length===0&&i(h)?{...c,name:h+c.name}:c},{anchors:[f,...m],demand:p}=e;return{...e,anchors:m.length>0?e.anchors:[a(f,"before")],demand:p.form==="ban"&&p.
replacement?{...p,replacement:a(p.replacement,"after")}:p}}function Jt(t,e,r=n=>n){let{language:n}=t,[{name:s,extensions:o}]=n.dialects,i=`example.${o[0]}`,a=new Map,f=e.flatMap((m,p)=>{let c=pt(t,i,m),
d={id:String(p),time:p,author:"",subject:"",body:"",size:2,changes:[c]};return a.set(d,m),c.edits.map(l=>({edit:l,change:c,commit:d}))});for(let m of Kt(f,e.length).map(r)){let c=m.edits.map(u=>mt(t,m,
u,{...u.change,before:"",after:"",...a.get(u.commit)})).map(({template:u,...g})=>({...g,template:u&&{...u,isUnsure:!1,needs:u.fix.includes("$ARGS")?void 0:u.needs}})),d=lt(t,m,c,{mayNarrow:()=>!0});if("\
reason"in d)continue;let l=u=>ie(d.rule,{[s]:[u]});if(!e.every(({before:u,after:g})=>l(u)&&!l(g)))continue;let h=G(d.rule,d.fixtures,"invalid",e.map(({before:u})=>u));return{...d,source:"person",fixtures:G(
d.rule,h,"valid",e.map(({after:u})=>u))}}}function Lr(t,e,r){let n=J(t),s=e.flatMap(c=>ne(t,c)??[]),o=s.length===e.length&&e.every(({before:c})=>W(c)===c),i=n&&o?Jt(n,s,c=>Qt(n,c,s)):void 0,a=xt(r??_(
"no",e[0]?.before.slice(-60)??"example"),t,e);if("reason"in a)return i??a;let f=({documents:c})=>c[0].fix!==void 0,m=i&&!s.some(c=>Xt(i.rule,t,c)),p=i?.nature==="convention"&&!i.apis?.some(({module:c})=>c);
return i&&m&&(f(i.rule)||!f(a.rule)||!p)?i:{...a,source:"person",nature:"convention",problem:`${a.title}.`}}function Xt(t,e,r){let{old:n,fresh:s}=re(e,r)[0]??{};if(!n)return!1;let o=new Set(s?.text().
match(/\w+/g));return[...n.text().matchAll(/\w{2,}|\d/g)].some(({0:i,index:a})=>{let f=n.range().start.index+a,m=B(r.before,[{start:f,end:f+i.length,text:"other"}]);return!o.has(i)&&ie(t,{[e.dialects[0].
name]:[m]})})}export{et as a,ye as b,xe as c,mt as d,Un as e,lt as f,ct as g,pt as h,Wt as i,nr as j,Jt as k,Lr as l};
