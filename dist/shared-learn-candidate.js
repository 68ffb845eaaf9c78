import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{C as le,a as ee,b as te,c as T,d as ne,e as me,f as re,h as P,k as He,o as We,p as je,q as Be,r as Pe,t as _e,u as ze,w as de,x as qe}from"./shared-evidence-outcome.js";import{C as q,I as ce,J as ve,
K as ke,L as F,M as fe,N as Fe,O as Y,Q as M,S as Te,T as De,i as Re,k as E,l as ae,n as Me,o as j,p as Ce,q as J,r as X,u as I,v as B,x as Ne,y as Le,z as Ie}from"./shared-facts-anchor.js";import{a as ie}from"./shared-scan-fires.js";
import{a as Ae}from"./shared-scan-fixtures.js";import{j as $e}from"./shared-github-text.js";import{a as Z}from"./shared-engine-errors.js";import{d as be,h as K}from"./shared-lang-c-nodes.js";import{
b as Q,r as Ee}from"./shared-engine-transform.js";import{m as Se}from"./shared-facts-bindings.js";import{b as Oe}from"./shared-rule-documents.js";import{a as G}from"./shared-lang-clauses.js";import{f as L,
h as V,l as U}from"./shared-engine-engine.js";import{d as H,e as W}from"./shared-scan-replacement.js";import{d as z}from"./shared-words.js";import{v as xe}from"./shared-lang-c-language.js";import{a as we}from"./shared-group.js";import{isDeepStrictEqual as Ot}from"node:util";function Ve(t,e,r,n){let{path:o,runs:s}=e,a=[fe(s,r),[r,1,F(s,r),1]],i=ce(t,e.oldPath??o,e.before,a),f=ce(t,o,e.after,ve(a));if(!i||!f)return;let m=i.sitesOn(r,r).filter(l=>Te(l)===r&&l.anchor.name===
n),p=f.text.split(`
`)[F(s,r)-1]??"",c=m.find(({node:l})=>!p.includes(l.text))??m[0];return{before:i,after:f,runs:s,line:r,site:c}}var gt=60;function ht({ancestors:t,statement:e,nodes:r},[n,o]){let s=i=>r.blocks.includes(
i.parent?.kind??""),a=[];for(let i=t[0];i?.parent;i=i.parent)(s(i)||!i.parent.parent||r.functions.includes(i.kind))&&a.push(i);return[e,...a].flatMap(i=>{let f=s(i)?i.parent?.children??[]:[i],m=f.filter(
({line:u,endLine:g})=>u<=n+o-1+ +(o===0)&&g>=n-1),p=Math.min(i.line,...m.map(({line:u})=>u)),c=Math.max(i.endLine,...m.map(({endLine:u})=>u)),[l=p,d=c]=[f[0]?.line,f.at(-1)?.endLine],y=f.find(({line:u})=>u>
c)?.endLine??c;return[[i.line,i.endLine],[i.line,c],[p,c],[p,y],[p,d],[l,c],[l,d]]})}function Ge({text:t},[e,r]){let n=t.split(`
`).slice(e-1,r).map(a=>a.trimEnd()),o=/^\s*/.exec(n.find(Boolean)??"")?.[0]??"";return n.map(a=>a.startsWith(o)?a.slice(o.length):a).join(`
`).replace(/\n{3,}/g,`

`).trim()}function pe({syntax:t,imports:e},r,n){let o=new Set(Y(r)),s=[...new Set(e.filter(({local:c})=>o.has(c)).map(t.names.print))],a=n!==void 0&&Le(n).includes(I("async")),i=n&&Ne(n)[0],f=t.sampleAround(
r).map(c=>ue(t,c,s)),m=t.sample({imports:s,body:r||t.emptyBody,name:i,isAsync:a||void 0});return!n?.nodes.functions.includes(n.scope.kind)||t.functionHead.test(r.split(`
`)[0]??"")?[...f,m]:[m,...f]}function ue(t,e,r){let n=t.sampleAround("\0")[0]?.split("\0")[0]??"";return r.length===0?e:`${n}${r.join(`
`)}

${e.slice(n.length)}`}function Ue(t,e){let{before:r,after:n,runs:o,line:s,site:a}=t,i=xe(r.path);if(!i)return;let f=Q(i,e),m=g=>{let $=L(i,g);return Z($)>0?void 0:V($,f).length>0},{syntax:p}=r,l=a?.anchor.
type==="call"&&a.node.line===a.node.endLine?pe(r,a.node.text+p.terminator,void 0).slice(-1):[],d=fe(o,s),u=[...new Map((a?ht(a,d):[]).map(g=>[String(g),g])).values()].filter(([g,$])=>$-g<gt).sort((g,$)=>g[1]-
g[0]-$[1]+$[0]);for(let[g,$]of u.slice(0,12)){let[S,O]=[Ge(r,[g,$]),Ge(n,yt(o,[g,$]))],[C,R]=[pe(r,S,a),pe(n,O,a)],A=C.findIndex(x=>m(x)!==void 0),[b,N]=[C[A],R[A]];if(b&&a&&Ce(a.anchor.name)&&l.push(
b.replaceAll(a.anchor.name,"++")),b&&a?.node.kind===p.nodes.return&&p.nodes.return===p.nodes.throw&&l.push(b.replace(/\b(?:return|throw)\b.*/g,"break")),b&&!m(b))l.push(b);else if(b&&N&&m(N)===!1)return{
before:b,after:N,nearMisses:l}}}function yt(t,[e,r]){let n=ke(t,{line:e-1,endLine:r+1}).filter(([o,s])=>s===0?o>=e&&o<=r+1:o<=r&&o+s>e);return[Math.min(F(t,e),...n.map(([,,o])=>o)),Math.max(F(t,r),...n.
map(([,,o,s])=>o+s-1))]}function xt({after:t,runs:e},{node:r,statement:n,code:o}){let s=M(o.text.slice(n.start,r.start)),a=M(o.text.slice(r.end,n.end)).slice(0,60),i=F(e,r.line),f=(m,p)=>M(t.text.slice(p.start,m.start))===s&&
M(t.text.slice(m.end,p.end)).slice(0,60)===a;for(let m of t.sitesOn(i,i+3)){let p=[m.node,...m.ancestors.slice(0,2)].find(c=>m.statement.holds(c)&&f(c,m.statement));if(p)return p.text}}function $t({anchor:t,
node:e,receiver:r,nodes:n},o){let s=t.name.replace(/^\./,""),a=e.text.indexOf(s,r?.text.length),[i,f]=[e.text.slice(0,a),e.text.slice(a+s.length)],m=o.slice(a,o.length-f.length);if(a<0||i+m+f!==o||!/^[\w.:]+[?!]?$/.
test(m))return;let c=`(?s)^(${E(t)?`${r?"":"|"}.*?${be(n)}\\s*`:""})${G(s)}([^\\w?!]|$)`;return[(r?".":"")+m,{RENAMED:{replace:{source:"$CALL",replace:c,by:`\${1}${m}\${2}`}}}]}var wt="ABCDEF";function Ke(t){
let{site:e,after:r}=t;if(!e||!["call","member","operator"].includes(e.anchor.type))return;let n=xt(t,e);if(!n||M(n)===M(e.node.text))return;let{node:o,list:s,parts:a,receiver:i,anchor:f}=e,{syntax:m}=r,
p=He(m,f),c=[],l=n,d=(x,v,D)=>{let k=x?bt(l,x):-1;return!x||k<0?!1:(l=l.slice(0,k)+v+l.slice(k+x.length),c.push(D),!0)},y=f.type==="call"?I("count",a.length):void 0,u=f.type==="call"?a.at(-1):void 0,g=u&&
e.code.text.slice(o.start,u.end),[$,S]=[];if(/\$(?![a-z])/.test(n))return;let{hasBareCalls:O,dot:C}=m.nodes,R=f.type==="call"&&(O||C&&i)&&$t(e,n);if(R)[l,S]=["$RENAMED",R[1]],c.push({pattern:"$CALL"});else if(g&&
o.text.endsWith(")")&&n.startsWith(g)&&/^\s*,\s*[^\s)]/.test(n.slice(g.length))){let x=n.slice(g.length).replace(/^\s*,\s*|,?\s*\)$/g,"");l=`$OPENING, ${x})`,c.push({pattern:"$CALL"}),S={OPENING:{replace:{
source:"$CALL",replace:",?\\s*\\)$",by:""}}},$=/^\w+(?: ?=[^=>]|: )/.test(x)?void 0:y}else if(!d(o.text,"$CALL",{pattern:"$CALL"})){let x=f.type==="call"&&s?.text.startsWith("(")&&d(s.text,"$ARGS",p.list(
{pattern:"$ARGS"}));d(i?.text,"$RECEIVER",p.part(0,{pattern:"$RECEIVER"}));for(let[D,k]of x?[]:a.entries()){let _=`$${wt[D]??"Z"}`;if(!d(k.text,_,p.part(D+1,{pattern:_})))return}let v=new RegExp(`${Re(
f.name.replace(/.*[.:]/,""))}\\(`).test(n);$=x&&v?void 0:y}if(O&&f.type==="call"&&!/\$(?:RENAMED|OPENING|CALL(?![!?,\w]))/.test(l)||/\n|\$[a-z]/.test(l)||i&&!/\$(?:CALL|OPENING|RECEIVER|RENAMED)/.test(
l))return;let A=(R?R[0]:l).replace(m.string,"").match(/(?<![\w$.:]|->)[A-Za-z_]\w*(?!\w* ?=[^=>])(?!\w*:[^:])/g)??[],b=r.imports.filter(({local:x})=>A.includes(x)),N=x=>b.some(({local:v})=>v===x)||m.keywords.
has(x)||m.constants.has(x)||m.names.isBuiltIn(x)||m.names.unimported([x,"member"]).module!==void 0&&l.includes(`${x}::`);if(A.every(N))return{fix:l,captures:c,transform:S,needs:$,imports:b.map(m.names.
needed),isUnsure:E(f)}}function bt(t,e){for(let r=t.indexOf(e);r>=0;r=t.indexOf(e,r+1))if(!(/^[\w"']/.test(e)&&/[\w$.]/.test(t[r-1]??""))&&!(/\w$/.test(e)&&/\w/.test(t[r+e.length]??"")))return r;return-1}var St={"==":"equals","===":"strict-equals","!=":"not-equals","!==":"strict-not-equals","<":"less-than",">":"greater-than","<=":"at-most",">=":"at-least","&&":"and","||":"or","??":"nullish-default","?\
.":"optional-chain","+":"sum","-":"difference","*":"product","/":"quotient","%":"percent","!":"bang","@":"silenced-errors","!!":"double-bang","&":"ampersand","interface{}":"empty-interface"};function Et({
type:t,name:e}){return t==="catch"?`catch-${e||"all"}`:t==="import"?`${e}-import`:St[e]??(/[a-z]/i.test(e)?e:t)}function Qe({anchors:t,demand:e,conditions:r}){let[n]=t,o=t.length>1?`${Me(n.name)} ${n.
type==="call"?"calls":"names"}`:Et(n),[s]=r,i=s&&(!j(n)||e.form==="ban"||E(n))?q(s).holding.replace("%",()=>o):o;if(e.form==="ban")return z("no",i);let{holding:f,lacking:m}=q(e.fact);return z((e.form===
"fault"?f:m).replace("%",()=>i))}var Ze=new Intl.ListFormat("en-GB",{type:"disjunction"});function Je(t){let e=t.slice(0,4).map(X);return Ze.format(t.length>4?[...e,"the like"]:e)}function Xe({type:t},e){
return t==="call"||!e.endsWith("argument")?e:t==="operator"?e.replace("argument","operand"):e.replace(/(first )?argument/,"value")}function ge(t,e){let{subject:r,predicate:n}=q(e);return`${r?`its ${Xe(
t,r)}`:"it"} is ${n}`}var Ye=t=>t.charAt(0).toUpperCase()+t.slice(1);function he({anchors:t,demand:e,conditions:r,folder:n,edits:o}){let[s]=t,a=r.map(u=>ge(s,u)).join(" and "),i=`${a&&` where ${a}`}${n?
`, in \`${n}\``:""}`,f=Je(t);if(e.form!=="ban"){let{subject:u,predicate:g}=q(e.fact);return`${u?`The ${Xe(s,u)} of ${f}`:Ye(f)} must ${e.form==="fault"?"not ":""}be ${g}${i}`}let{replacement:m}=e;if(!m)
return`Do not use ${f}${i}`;let p=t.length>1||s.name.endsWith(J),l=(p?Be(s.name,m.name):void 0)?.[1].replace(/\W+$/,"");if(l)return`Use \`${l}\` instead of ${f}${i}`;let d=we(p?o.flatMap(({edit:u})=>u.
replacement??[]):[],X),y=[...new Set([X(m),...d.keys()])].slice(0,3);return`Use ${Ze.format(y)} instead of ${f}${i}`}function et(t){let{instead:e,anchors:r}=t,n=e?` In the fixed code, ${ge(r[0],e)}.`:
"";return`${he(t)}.${n}`.replace(/\$(?=[A-Z_$])/g,"$\u200B")}function tt({anchors:t,demand:e}){let r=Je(t);if(e.form==="ban")return`Uses of ${r} had to be rewritten.`;let n=ge(t[0],e.fact);return`${Ye(
r)} had to be fixed where ${n.replace(" is ",e.form==="fault"?" was ":" was not ")}.`}function nt({anchors:[t],demand:e}){let r=e.form==="ban"?void 0:Ie(e.fact).kind.blindSpot;return[...E(t)?[`It sees\
 no types, so it reports \`${t.name}\` on every receiver.`]:[],...r?[r]:[]]}var st=t=>E({name:t})?"":ae(t)[0]??"";function it(t,e,{edit:r},n){let{anchor:o,replacement:s,line:a}=r;if(o.type==="import"&&o.from&&s?.from){let m=p=>t.sample({imports:[t.names.print(p)],body:t.emptyBody});
return{cut:{before:m(o.from),after:m(s.from),nearMisses:[]}}}let i=Ve(t,n,a,o.name);if(!i)return{};let f=st(de(e)??"");return{cut:Ue(i,le(t,e)),template:Ke(i),advised:i.after.imports.find(({local:m})=>m===
f)}}var rt=4;function Hn({edits:t}){let e=t.toReversed().sort((n,o)=>Math.log2(n.commit.size+8)/n.clarity-Math.log2(o.commit.size+8)/o.clarity),r=e.filter(({commit:n},o)=>e.findIndex(s=>s.commit===n)===
o);return[...new Set([...r.slice(0,rt),...e])].slice(0,rt)}function At({demand:t,conditions:e,anchors:r,edits:n}){return t.form==="ban"&&t.replacement!==void 0&&(e.some(o=>B(o).kind!=="count")||r.some(
({name:o})=>o.startsWith("new "))||n.some(({edit:o})=>o.facts.includes(I("used","thrown"))))}function at(t,e,r,{mayNarrow:n,today:o=s=>s}){let s=Qe(e),a=r.flatMap(({cut:h})=>h??[]);if(a.length===0)return{
id:s,reason:"The rule that the edits suggest does not tell their code before from their code after."};let i=Mt(e,r),f=e.demand.form==="omission"&&B(e.demand.fact).kind==="given",m=i?.needs&&f?I("given",
B(i.needs).values[0]):i?.needs,p=m&&m!==I("given",0)&&!e.conditions.includes(m)?m:void 0,l=!p||(h=>e.edits.every(({edit:w})=>w.facts.includes(h)))(p)&&n(p)?i:void 0,d=p&&l?{...e,premises:[...e.premises,
p]}:e,y=le(t,d,l?.captures),u=d.anchors.map(h=>({...h,from:h.from&&(h.type==="import"?h.from:o(h.from))})),g=Ct(t,u),$={...g!==void 0&&{resolve:g},...l?.imports.length&&{imports:l.imports},...l&&(l.isUnsure||
At(e))&&{fixSafety:"unsafe"}},S=t.language.dialects.flatMap(h=>{let w=Q(h,y);return U(h,w)?[]:[{id:s+h.idSuffix,dialect:h,severity:"warning",message:et(d),...w,...d.folder&&{files:[`${Oe(d.folder)}**`]},
...l&&{fix:l.fix,transform:l.transform},...Object.keys($).length>0&&{metadata:$}}]}),[O,...C]=S;if(!O)return{id:s,reason:"The edits give no rule that compiles."};let R={id:s,documents:[O,...C]},A=a.toSorted(
(h,w)=>+(h.before.length>600)-+(w.before.length>600)).slice(0,3),b=P(R,[],"invalid",A.map(({before:h})=>h)),N=P(R,b,"valid",A.map(({after:h})=>h)).filter(({invalid:h,valid:w})=>h.length>0&&w.length>0),
[x,...v]=S.filter(h=>N.some(w=>w.id===h.id));if(!x)return{id:s,reason:"The rule that the edits suggest does not fire on them."};let D={id:s,documents:[x,...v]},k=N.map(h=>{let w=S.find(se=>se.id===h.id),
oe=w?.fix?A.flatMap(se=>Rt(w,se)??[]):[];return oe.length>0?{...h,fixes:oe.slice(0,1)}:h}),_=r.find(h=>h.advised)?.advised;return{source:"history",nature:d.demand.form==="ban"?"convention":"bug",rule:D,
fixtures:k,title:he(d),problem:tt(d),blindSpots:nt(d),apis:Nt(t,d,u,_&&o(_)),...qe(d)===void 0&&{isFixedInWrapper:!0},nearMisses:A.flatMap(({before:h,nearMisses:w})=>[...w,...t.inlineTests?[t.inlineTests.
sample(h)]:[]])}}function Rt(t,{before:e,after:r}){let n=Ee({path:"",source:e,root:L(t.dialect,e)},t.id,t),o=H(e,n.flatMap(({fix:a})=>a??[])),s=a=>M(a.replace(/^(?:import|from|use) .*/gm,""));return s(
o)===s(r)?{before:e,after:o}:void 0}function Mt({anchors:t},e){let r=e.flatMap(({template:a})=>a??[]),[n]=r,o=r.length*2>=e.length&&r.every(({fix:a,transform:i})=>Ot([a,i],[n?.fix,n?.transform])),s=t.
length===1&&!t[0].name.endsWith(J);return o&&(s||/\$(?:CALL|OPENING)/.test(n?.fix??""))?n:void 0}function Ct({names:t,language:e},r){if(!Se[e.id])return;let n=r.flatMap(o=>{let s=j(o)&&o.type!=="impor\
t"?st(o.name):"";if(!o.from)return s&&t.isBuiltIn(s)?[[s,{}]]:[];let{as:a,...i}=t.needed(o.from);return s?[[s,i]]:[]});return n.length>0?Object.fromEntries(n):void 0}function ot({names:t},e,r){if(!j(e))
return{name:e.type==="catch"?e.name||"catch":e.name,role:"word"};if(E(e))return{name:e.name,role:r};let{from:n,type:o}=e;if(n&&o==="import")return{name:n.path.join(t.separator)||"*",module:n.module,role:r};
let[s="",...a]=ae(e.name),{module:i,path:f}=n?{...n,path:[...n.path,...a]}:t.unimported([s,...a]);return{name:f.join(t.separator)||"*",...i&&{module:i},role:r}}function Nt(t,e,r,n){let{demand:o}=e,s=de(
e),a=o.form==="ban"?o.replacement:void 0,i=s?{type:"call",name:s,...a,...n&&{from:n}}:void 0;return[...r.filter(({name:f})=>/[\w=!<>?&|+-]/.test(f)).map(f=>ot(t,f,"banned")),...i&&j(i)?[ot(t,i,"advise\
d")]:[]]}function ft(t,e,{before:r,after:n}){let o=Fe(r,n),{edits:s}=De(t,{path:e,before:r,after:n,runs:o},o,!0);return{path:e,runs:o,edits:s,words:"",declared:[],remedies:[]}}var ct={"(":")","[":"]","{":"}"};
function Lt(t){let e=[];for(let[n]of t.matchAll(/[()[\]{}]/g))ct[n]?e.push(ct[n]):e.pop();let r=/:\s*$/.test(t)?`
${/^\s*/.exec(t.split(`
`).at(-1)??"")?.[0]}    pass`:"";return t+r+e.reverse().map(n=>n==="}"?`
}`:n).join("")}function It(t){let e=/^[ \t]*(?=\S)/m.exec(t)?.[0]??"";return t.replaceAll(`
${e}`,`
`).trim()}function Vn(t,e,r,n=""){let o=a=>t.language.dialects.some(i=>Z(L(i,a))===0),s=n.split(`
`);for(let a of new Set([s.length,3,2,1,0].map(i=>Math.min(i,n?s.length:0))))for(let i of te(t.language,/\bawait\b/.test(e.before+e.after))){let[f="",m=""]=[e.before,e.after].map(p=>{let c=Lt(It([...s.
slice(s.length-a),p].join(`
`))),l=new Set(Y(c)),d=r.filter(({local:y})=>l.has(y)).map(t.names.print);return ue(t,i(c),[...new Set(d)])});if(o(f)&&o(m))return{before:f,after:m}}}function lt({old:t,fresh:e},r,n){let o=[...r.before.matchAll(W)].map(([d])=>[T(d),d]),s=new Map(o),a=new Set((e?me(e):[]).map(d=>d.text())),i=d=>/^\w+(\.\w+)+$/.test(d)&&!!e?.text().includes(`${d}[`),
f=n?ee(n.language,r.before).map(({local:d})=>d):[],m=d=>d.length>1&&(/^[A-Z]/.test(d)||f.includes(d)||!!n?.names.isBuiltIn(d)||!!n?.names.isStandard(d)),p=d=>{let y=d.text(),u=t.text().slice(d.range().
start.index-t.range().start.index),g=/^\w+(?:(?:\.|::)\w+)*$/.test(y)?/^(\w+)(?:\.|::)/.exec(u)?.[1]:void 0,$=mt(t,d)||/^[A-Z]\w+$/.test(y)||m(g??"")||n?.constants.has(y),S=a.has(y)||i(y)||/^\$?[a-z]$/.
test(y),O=pt(d)&&d.namedChildren().length<2;if($||!S||O)for(let C of dt(d))p(C);else s.has(y)||s.set(y,vt(d,s.size))};if(o.length===0)for(let d of dt(t))p(d);let c=d=>{let y=d.range().start.index,u=me(
d).flatMap(g=>{let $=s.get(g.text()),{start:S,end:O}=g.range();return!$||o.length===0&&mt(d,g)?[]:[{start:S.index-y,end:O.index-y,text:$}]});return H(d.text(),u).replace(new RegExp(`\\n[ \\t]{0,${d.range().
start.column}}`,"g"),`
`)},l=[...s].filter(([d])=>i(d)).reduce((d,[y,u])=>d.replaceAll(`${y}[`,()=>`${u}[`),e?c(e):"");return{before:c(t),after:l}}function mt(t,e){let r=t.range().start.index,{start:n,end:o}=e.range(),[s,a]=[
t.text().slice(0,n.index-r),t.text().slice(o.index-r)],i=/(^|[({,\n])\s*$/.test(s)&&/^\s*(=(?![=>])|:(?![=:]))/.test(a);return/^!?\(/.test(a)||/(\.|::|->)$/.test(s)||i}var dt=t=>/string|^variable_name$/.
test(String(t.kind()))?[]:t.namedChildren(),pt=t=>/^(value_)?argument(s|_list)$/.test(String(t.kind()));function vt(t,e){let r=String.fromCharCode(65+e%26).repeat(1+Math.floor(e/26)),n=t.text();return pt(
t)?`($$$${r})`:/block/.test(String(t.kind()))&&n.startsWith("{")?`{ $$$${r} }`:`$${r}`}var kt=80,Ft=8;function ut(t,e,r){let n=[];for(let o of r){let s=ne(e,o);if(!s)return{id:t,reason:`An example does not parse as ${e.title}. Give whole expressions or statements.`};let a=Tt(e,o,s);if(a.
length===0)return{id:t,reason:"An example changes several places. Cut it down to one statement."};n.push(a)}for(let o=0;n.some(s=>o<s.length);o++){let s=Dt(t,e,n.flatMap(a=>a[o]??a.slice(-1)));if(s)return s}
return{id:t,reason:"No pattern matches the bad code and leaves the good code alone. Mark what may vary, as in `$A.old($$$ARGS)`."}}function Tt(t,e,r){let n=f=>f.replace(/[\s;]/g,""),o=n(T(e.before)),s=re(
t,r).filter(({old:f})=>o.includes(n(f.text()))),a=(e.before.match(W)??[]).map(T),i=s.filter(({old:f})=>a.every(m=>f.text().includes(m)));return(i.length>0?i:s).slice(0,Ft).map(f=>({...lt(f,e,K(t)),files:r,
kind:String(f.old.kind())}))}function Dt(t,e,r){let[n,...o]=r,s=e.dialects.flatMap(f=>(n&&Wt(t,e,f,[n,...o]))??[]),[a,...i]=s.map(({document:f})=>f);if(!(!a||!n))return{rule:{id:t,documents:[a,...i]},
fixtures:s.map(({fixtures:f})=>f),title:ye(n).replace(W,(f,m,p)=>p.toLowerCase()),blindSpots:["It matches the code as it is spelt, and does not follow imports or aliases."]}}function ye({before:t,after:e}){
let r=n=>`\`${$e(n.replace(/\s+/g," ").replaceAll("`","'"),kt)}\``;return e===""?`Remove ${r(t)}`:`Write ${r(e)} instead of ${r(t)}`}function Ht(t,e){return`${e&&!`${t.before}${t.after}`.includes(`
`)?ye(t):ye(t).replace(W,"\u2026")}.`}function Wt(t,e,r,n){let o=n.map(c=>jt(e,r,c));if(o.includes(void 0))return;let s=[...new Map(o.map(c=>[JSON.stringify(c),{pattern:c}])).values()],a=new Set(n.map(
({before:c,after:l})=>`${c}\0${l}`)).size===1?n[0]:void 0,i={id:t+r.idSuffix,dialect:r,severity:"error",message:Ht(n[0],a!==void 0),rule:s.length>1?{any:s}:{...s[0]}},f=n.map(c=>c.files),m={id:i.id,valid:f.
map(({after:c})=>c),invalid:f.map(({before:c})=>c)};return[...a&&Bt(a)?[{document:{...i,fix:a.after},fixtures:{...m,fixes:f}}]:[],{document:i,fixtures:m}].find(c=>Ae({id:t,documents:[c.document]},[c.fixtures]).
length===0)}function jt(t,e,{before:r,files:n,kind:o}){let s=L(e,n.before);return[r,...te(t).map(i=>({context:i(r),selector:o}))].find(i=>!U(e,{rule:{pattern:i}})&&V(s,{rule:{pattern:i}}).some(f=>f.kind()===
o))}function Bt({before:t,after:e}){let r=n=>n.match(/(?<![\w$.:])[a-z_]\w*(?=[.(]|::)/gi)??[];return r(e).every(n=>r(t).includes(n))}var Pt=["under","inside","caught"];function _t(t,e){let r=We(t),n=({edits:o})=>Math.max(...o.map(s=>s.clarity));return[...r,...Pe(r)].map(ze).filter(({edits:o})=>new Set(o.map(({commit:s})=>s)).size===
e).sort((o,s)=>n(s)-n(o)).flatMap(o=>{let[s]=o.anchors,a=c=>Pt.includes(B(c).kind)&&(o.demand.form==="ban"||c!==o.demand.fact),i=_e(o.edits.map(({edit:c})=>c.facts),1).filter(a).slice(0,2),f=[...o.conditions,
...i];return je(s)||E(s)||["keyword","catch"].includes(s.type)||i.length>0||o.premises.length>0?{...o,conditions:f}:[]})}function zt(t,e,r){let{names:n,language:o}=t;if(n.separator!=="."||r.some(({before:c})=>ee(
o,c).length>0))return e;let s=r.flatMap(({before:c,after:l})=>[c,l]).join(`
`),a=c=>(c.length>2||c.length===2&&n.isStandard(c))&&!/^(?:self|this)$/.test(c)&&!new RegExp(`(?<![.\\w])${c}\\b(?!\\.)`).test(s),i=(c,l)=>{let d=new RegExp(`(?<![.\\w$])\\w+(?=${G(c.name)}\\b)`),[y,...u]=new Set(
r.map(g=>d.exec(g[l])?.[0]));return E(c)&&y&&u.length===0&&a(y)?{...c,name:y+c.name}:c},{anchors:[f,...m],demand:p}=e;return{...e,anchors:m.length>0?e.anchors:[i(f,"before")],demand:p.form==="ban"&&p.
replacement?{...p,replacement:i(p.replacement,"after")}:p}}function qt(t,e,r=n=>n){let{language:n}=t,[{name:o,extensions:s}]=n.dialects,a=`example.${s[0]}`,i=new Map,f=e.flatMap((m,p)=>{let c=ft(t,a,m),
l={id:String(p),time:p,author:"",subject:"",body:"",size:2,changes:[c]};return i.set(l,m),c.edits.map(d=>({edit:d,change:c,commit:l}))});for(let m of _t(f,e.length).map(r)){let c=m.edits.map(u=>it(t,m,
u,{...u.change,before:"",after:"",...i.get(u.commit)})).map(({template:u,...g})=>({...g,template:u&&{...u,isUnsure:!1,needs:u.fix.includes("$ARGS")?void 0:u.needs}})),l=at(t,m,c,{mayNarrow:()=>!0});if("\
reason"in l)continue;let d=u=>ie(l.rule,{[o]:[u]});if(!e.every(({before:u,after:g})=>d(u)&&!d(g)))continue;let y=P(l.rule,l.fixtures,"invalid",e.map(({before:u})=>u));return{...l,source:"person",fixtures:P(
l.rule,y,"valid",e.map(({after:u})=>u))}}}function wr(t,e,r){let n=K(t),o=e.flatMap(c=>ne(t,c)??[]),s=o.length===e.length&&e.every(({before:c})=>T(c)===c),a=n&&s?qt(n,o,c=>zt(n,c,o)):void 0,i=ut(r??z(
"no",e[0]?.before.slice(-60)??"example"),t,e);if("reason"in i)return a??i;let f=({documents:c})=>c[0].fix!==void 0,m=a&&!o.some(c=>Gt(a.rule,t,c)),p=a?.nature==="convention"&&!a.apis?.some(({module:c})=>c);
return a&&m&&(f(a.rule)||!f(i.rule)||!p)?a:{...i,source:"person",nature:"convention",problem:`${i.title}.`}}function Gt(t,e,r){let{old:n,fresh:o}=re(e,r)[0]??{};if(!n)return!1;let s=new Set(o?.text().
match(/\w+/g));return[...n.text().matchAll(/\w{2,}|\d/g)].some(({0:a,index:i})=>{let f=n.range().start.index+i,m=H(r.before,[{start:f,end:f+a.length,text:"other"}]);return!s.has(a)&&ie(t,{[e.dialects[0].
name]:[m]})})}export{Qe as a,ge as b,he as c,it as d,Hn as e,at as f,ot as g,ft as h,It as i,Vn as j,qt as k,wr as l};
