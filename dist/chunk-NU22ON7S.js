import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as ke,b as Ae,c as H,d as _,e as me,f as re,g as pe,h as st,i as de,l as Qt,m as Se,n as Oe,o as x,p as W,q as P,r as ne,s as $e,t as Be,u as _t,v as Bt}from"./chunk-5ZQGDXVL.js";import{
a as Pt}from"./chunk-EV6ORKPH.js";import{c as Ft}from"./chunk-45PVXHNV.js";import{a as Q}from"./chunk-YWJWGKVU.js";import{b as nt}from"./chunk-UUDKN6CR.js";import{h as Tt}from"./chunk-OL7GDLXT.js";function qt(e){let{tokens:t,text:n,syntax:s}=e,o=Be(s,n),r=[];for(let i=0;i<t.length;i++){let a=t[i];if(a?.type!=="name")continue;let c=bn(e,i),m=x(e,i-1)==="["&&/^[#!]$/.test(x(e,i-2));!o.has(a.start)&&
!m&&r.push(c),i=c.at}return{used:r,declared:[...o.values()]}}function bn(e,t){let{tokens:n}=e,s=x(e,t-1),o=s==="new"&&n[t-1]?.type==="keyword",r=(o?"new ":Oe(s)?".":"")+x(e,t),i=t,a=i+1;for(;;){let p=x(
e,a);if(!Oe(p))break;let d=Vt(e,a+1);if(n[d]?.type==="name")r+=(p==="::"?p:".")+x(e,d),i=d,a=i+1;else if(d>a+1)a=d;else break}let c=x(e,a)==="!"&&x(e,a+1)==="(",m=c?a+1:Vt(e,a),f=n[m],l=f?.text==="("&&
!f.startsLine;return{chain:c?`${r}!`:r,name:x(e,i),start:o?t-1:t,at:i,open:l?m:-1,end:l?Math.max(f.mate,m)+1:i+1}}function Vt(e,t){if(x(e,t)!=="<")return t;for(let n=t,s=0;n<t+24;n++){let o=e.tokens[n];
if(!o||o.type!=="name"&&!/^(?:[<>,.?&|[\]]|::|extends)$/.test(o.text))break;if(s+=o.text==="<"?1:o.text===">"?-1:0,s===0)return n+1}return t}var v=({open:e,end:t})=>e>=0&&t>e+1;function L({tokens:e},{
open:t,end:n}){let s=[],o=t+1;for(let r=o;t>=0&&r<n;r++)r<n-1&&(e[r]?.text!==","||e[r]?.parent!==t)||(r>o&&s.push([o,r]),o=r+1);return s}function J(e,{start:t}){let{tokens:n}=e,s=t;for(;Oe(x(e,s-1))&&
s>1;){s-=2;for(let o=n[s];o;o=n[s]){let r=/^[)\]]$/.test(o.text)&&o.mate>=0?o.mate:-1;if(r<0&&o.text!=="?"&&o.text!=="!")break;s=r<0?s:r;let i=n[s-1];if(!i||n[s]?.startsLine||!(i.type==="name"||/^[)\]]$/.
test(i.text)))break;s--}}return x(e,s-1)==="new"?s-1:s}var F=(e,t)=>[J(e,t),t.end];function Ut(e,t){let n=e.tokens[t];if(!n||/^[([]$/.test(x(e,n.parent)))return!1;let s=e.tokens[t-1];if(!s)return n.type!==
"sign";let o=s.text===")"&&/^(?:if|while|for)$/.test(x(e,s.mate-1));return s.text===";"||o&&n.type!=="sign"?!0:n.startsLine&&(s.type!=="sign"||/^(?:[{})\]:]|\+\+|--)$/.test(s.text))}function Dt(e,t){let n=e.
tokens[t];return e.syntax.needsTerminator?n?.text===";":!n||n.text===";"||n.startsLine&&(n.type!=="sign"||/^[}*@#]$/.test(n.text))}function oe(e,t){return v(t)&&Dt(e,t.end)&&Ut(e,J(e,t))}function Ee(e,t){
let{tokens:n}=e,s=t.end;for(;/^(?:\?|\.|await)$/.test(x(e,s));)s++;let o=J(e,t)-1;if(x(e,o)==="await"&&o--,!v(t)||!/^:?=$/.test(x(e,o))||!Dt(e,s))return[];let r=o;for(;r>0&&!n[r]?.startsLine;)r--;if(!Ut(
e,r)||/^(?:if|for|switch|while)$/.test(x(e,r)))return[];let i=n.slice(r,o);if(i.some(({text:c})=>/^[.[({]$/.test(c)))return[];let a=i.findIndex(({text:c})=>c===":");return i.slice(0,a<0?void 0:a).filter(
(c,m,f)=>c.type==="name"&&(f[m+1]?.text??",")===",").map(({text:c})=>c)}var ye="*",Re=e=>e.replace(/^new |!$/g,"").split(/\.|::/),M=e=>Re(e).at(-1)??"",R=e=>e.startsWith("."),U=e=>/^(?:new )?(.*(?:\.|::))/.exec(e)?.[1]??"";function ue(e,{syntax:t,imported:n}){let s=e.indexOf(
".");if(s<0||e.startsWith("new "))return e;let o=e.slice(0,s);return t.names.separator==="."&&(n.has(o)||t.names.globalObjects?.has(o)||t.names.isBuiltIn(o)&&/^[A-Z]/.test(o)||/^[A-Z][a-z]/.test(o))?e:
e.slice(e.lastIndexOf("."))}var k=e=>`\`${R(e)?`${e}()`:e}\``,A=(...e)=>e.join("-").replace(/([a-z\d])([A-Z])|([A-Z])(?=[A-Z][a-z]{2})/g,"$1$3-$2").toLowerCase().replace(/[^a-z\d]+/g,"-").slice(0,60).
replace(/^-|-$/g,"");function ie(e,t="or"){let n=e.length>4?[...e.slice(0,3),`${e.length-3} more`]:e;return n.length<2?n.join(""):`${n.slice(0,-1).join(", ")} ${t} ${n.at(-1)}`}var Ve=e=>/^(?:new )?([\w$]*)/.
exec(e)?.[1]??"";function rt({names:e},t,n){let s=Re(t);return n&&!R(t)?{module:n.module,path:[...n.path,...s.slice(1)]}:e.unimported(s)}function Ie(e,t,n){if(R(t)||t==="")return t;let{module:s,path:o}=rt(
e,t,n),r=s!==void 0&&/^(?:\/|crate$|super$)/.test(s),i=s===void 0||e.names.isStandard(s)?s?.replace(/^node:/,""):r?"/":`~${de(s.replace(/\/v\d+$/,""))}`;return(t.startsWith("new ")?"new ":"")+[...i?[i]:
[],...o].join(" ")+(t.endsWith("!")?"!":"")}function B(e,t,n="from"){let s=t.map(({form:o,witnesses:r})=>{let i=Ve(o);return{form:o,import:r.findLast(a=>a[n]?.local===i)?.[n]}});return qe(e,s)}function qe(e,t){let n=t.map(({form:p,import:d})=>rt(
e,p,d)),s=({module:p,path:d})=>`${p&&de(p)} ${d.slice(0,-1)}`,[o={path:[]}]=n,r=n.map(p=>s(p)===s(o)),i=t.flatMap(({form:p},d)=>r[d]?p:[]),a=[...new Set(n.flatMap(({path:p},d)=>r[d]?p.slice(-1):[]))],
c={module:o.module,owners:o.path.slice(0,-1),names:a.filter(p=>p!==ye)},m=o.module?kn(e,c):Sn(e,c),f=a.length>1?{NAME:H(...a)}:{},l=m.spellings.some(({segments:p})=>p.includes("$NAME"));return{syntax:e,
forms:i,origin:o,import:t[0]?.import,constraints:l?f:{},...m}}var at=({owners:e,names:t})=>[...e,...t.length>1?["$NAME"]:t],zt=e=>({kind:e.kinds.name[0]});function kn(e,t){let n=[...t.owners,...t.names.
slice(0,1)],s={};return{spellings:e.names.ways(t).map(({head:r,covers:i,clause:a,local:c,sample:m})=>{let f={segments:[r,...at(t).slice(i)],sample:[c,...n.slice(i)],imports:m?[e.names.print(m)]:[]};if(!a)
return f;let l=i>t.owners.length&&t.names.length>1?"member":n[i-1]??de(t.module??""),p=`imports-${A(r.startsWith("$")?l:r)}`;s[p]&&(p+="-as");let d=e.names.separator==="."?!/^[A-Z]/.test(r)&&r!=="$NAM\
E":f.segments.length===1,g=r.startsWith("$")?"is-shadowed":`shadows-${A(r)}`,u=r.startsWith("$")?{pattern:r}:H(r);return d&&(s[g]=e.names.shadowed({...zt(e),...u})),s[p]=d?{all:[a,{not:{matches:g}}]}:
a,{...f,util:p}}),utils:s,blindSpots:["A use through a variable, a re-export or a star import is not seen."]}}function Sn(e,t){let n=[...t.owners,...t.names.slice(0,1)],[s=""]=n;if(s==="")return{spellings:[
{segments:["$RECEIVER",...at(t).slice(1)],sample:n.with(0,"value"),imports:[]}],utils:{},blindSpots:["The rule sees no types, so it also reports a method of the same name on another type."]};let o={segments:at(
t),sample:n,imports:[]},r=e.names.isBuiltIn(s),i=["A use through a variable, or under another name, is not seen."];if(/^[A-Z]/.test(s)||!r&&t.owners.length>0)return{spellings:[o],utils:{},blindSpots:i};
let a={...zt(e),...H(...t.owners.length>0?[s]:t.names)},c=r?e.names.redefined?.(a):void 0,m=`${A(s)}-is-not-shadowed`,f={[m]:{not:_([e.names.shadowed(a),...c?[c]:[]])}};return{spellings:[{...o,util:m}],
utils:f,blindSpots:i}}function Zt({syntax:e,forms:[t=""],spellings:n},{args:s="$$$ARGS",receiver:o,after:r}){let i=c=>(t.startsWith("new ")?"new ":"")+c.join(R(t)?".":e.names.separator)+(t.endsWith("!")?
"!":""),a=s.replace(/\$\$\$\w*/g,"a").replace(/\$([A-Z])\b/g,(c,m)=>m.toLowerCase());return n.flatMap(({segments:c,sample:m,util:f,imports:l})=>{let[p,d]=[i(c),i(m)],g=(e.calleeVariants?.(p)??[]).map(
w=>({pattern:w.pattern,example:w.sample.replace(p,d).replace("$RECEIVER","value").replace("$NAME",m.at(-1)??"")})),u=R(t)?o?.startsWith("$")?[[o,"value"]]:o?[[o,o],[`$OWNER.${o}`,`owner.${o}`]]:r?[[`$\
RECEIVER.${r}($$$)`,`value.${r}(b)`]]:[["$RECEIVER","value"]]:[["",""]],h={pattern:p,example:d};return(p.includes("$NAME")?[...g,h]:[h,...g]).flatMap(w=>u.map(([b,y])=>({pattern:`${b?w.pattern.replace(
"$RECEIVER",()=>b):w.pattern}(${s})`,example:`${y?w.example.replace("value",y):w.example}(${a})`,util:f,imports:l})))})}function D(e,t={}){return _(Zt(e,t).map(({pattern:n,util:s})=>({...e.syntax.expression(
n,"call"),...s&&{matches:s}})))}var Y=(e,t={})=>Zt(e,t).map(({example:n,imports:s})=>({code:n,imports:s})),ot="is-qualified-name",it="is-used-name";function Gt({syntax:e,forms:[t=""],spellings:n,utils:s,
origin:o},r){let i=M(t)===ye,a=g=>g==="$NAME"?Ae(r):Ae([g]),c=g=>({matches:ot,has:{nthChild:1,...g}}),m=g=>{let[u="",h]=g;return h===void 0?u===st?{pattern:u}:{regex:`^${u==="$NAME"?a(u):Ae([u])}$`}:{
...c(m(g.slice(0,-1))),regex:`\\b${a(g.at(-1)??"")}$`}},f=n.map(({segments:g,util:u})=>{let h=!i&&g.length===1,w=h&&g[0]===st?H(...r.length>0?r:o.path):{},b=i?c(m(g)):h?{matches:it,...w,...m(g)}:m(g);
return u?{all:[b,{matches:u}]}:b}),l={inside:re(me(e.names.importKinds))},p=JSON.stringify(f),d=`uses-${A(t)}`;return{rule:{matches:d},utils:{[d]:_(f),...s,...p.includes(ot)&&{[ot]:me(e.kinds.qualified)},
...p.includes(it)&&{[it]:{...me(e.kinds.name),not:{any:[l,{follows:H(".","::")}]}}}}}}function Kt({syntax:e,forms:[t=""],spellings:n,origin:s}){let o=M(t)===ye?["Member"]:[];return n.map(({sample:r,imports:i})=>{
let a=s.path.at(-1);return o.length>0||r.length>1||!s.module||!a?{code:[...r,...o].join(e.names.separator),imports:i}:{code:a,imports:[e.names.print({module:s.module,path:s.path,local:a})]}})}function j({
origin:e,forms:t,syntax:n},s){let o=e.path.slice(0,-1).filter(Boolean);return(t.length===1?[e.path.at(-1)??M(t[0]??"")]:t.map(M)).map(i=>({name:[...R(t[0]??"")?[""]:o,i].join(R(t[0]??"")?".":n.names.separator),
...e.module&&{module:e.module},role:s}))}var N=({utils:e,constraints:t},n,s={})=>({rule:n,constraints:t,utils:{...e,...s}});var ee=e=>new Set(e.map(({commit:t})=>t)).size;function I(e,t){let n=new Map;for(let s of e.toReversed())for(let o of[t(s)].flat())n.set(o,(n.get(o)??new Set).add(s.commit));return[...n].sort(([,s],[,
o])=>o.size-s.size).map(([s])=>s)}function z({edit:e},t){return e.traits.find(n=>n.startsWith(`${t}:`))?.slice(t.length+1)}var Ht=new WeakMap;function Te({edit:e,commit:t},n=M(e.form)){let s=Ht.get(t)??
new Set(t.changes.flatMap(o=>o.declared));return Ht.set(t,s),s.has(n)}var je=(e,t,{syntax:n,isModule:s})=>ue(e.edit[t==="from"?"form":"into"],{syntax:n,imported:{has:o=>!!e[t]||!!s?.(o)}});function te(e,t){
return[...Q(e,s=>`${je(s,"from",t)} ${s.edit.into}`).values()].flatMap(s=>{if(s.length<t.fewest||/^(?:super|this)$/.test(s[0]?.edit.form??""))return[];let o=s.filter(f=>!Te(f)),r=o.filter(({edit:f})=>!f.
undo),[i]=r;if(!i||ee(r)<t.fewest)return[];let a=o.filter(({edit:f})=>f.undo),c=je(i,"from",t),m=t.ownership(c,r.at(-1)?.from);return[{form:c,into:i.edit.into,subject:m,witnesses:r,undone:a}]})}function Ce(e,t){
let n=[...new Map(e.map(i=>[i.edit.before,i])).values()].reverse(),s=({edit:i})=>i.before!==""&&i.before.length+i.after.length<200,o=[...n.filter(s),...n.filter(i=>!s(i))],r=o.filter(({commit:i},a)=>a<
50&&o.findIndex(c=>c.commit===i)===a);return[...new Set([...r,...o])].slice(0,t)}var ct=(e,{edit:t})=>t.into===e||U(e).length>1&&U(t.into)===U(e);var On=3;async function V(e,t,n,s){let o={invalid:[],valid:[]};for(let r of Ce(t,On)){let i=/\bawait\b/.test(r.edit.before+r.edit.after);for(let a of["before","after"]){let c=r.edit[a];if(c==="")continue;
let m=new Set(c.match(/(?<![.:\w$])[\w$]+|(?<=\.\.\.)\w+/g)),f=(await n(r,a)).filter(({local:p})=>m.has(p)),l=[...new Set(f.map(e.names.print))];o[a==="before"?"invalid":"valid"].push(e.sample({imports:l,
body:s(c,a),isAsync:i}))}}return o}function Z({syntax:e,spellings:t},n,s,o=[],r=!1){let i=n.map(({code:d,imports:g})=>e.sample({imports:g,body:s(d),isAsync:r})),[a]=n;if(!a)return{invalid:i,valid:[]};
let{code:c,imports:m}=a,f=`${e.language.lineComment} ${c}
${e.bind("text",JSON.stringify(c))}`,l=[...o.map(d=>d(c)),f].map(d=>e.sample({imports:m,body:d,isAsync:r})),p=n.find((d,g)=>t[g]?.util);if(p){let d=/[\w$]+/.exec(p.code.replace(/^new /,""))?.[0];l.push(
e.sample({imports:p.imports,body:s(p.code),parameter:d,isAsync:r}))}return{invalid:i,valid:l}}var q=(...e)=>({invalid:e.flatMap(({invalid:t})=>t),valid:e.flatMap(({valid:t})=>t)});var Cn=300;function G(e,t){let n=W(e,t);return n.length>Cn?"":n}var T=(e,t)=>e.firstLine+(e.tokens[t]?.line??0),ae=({partners:e},t)=>(e[t]??-1)>=0;function ve(e,[t,n]){for(let s=t;s<n;s++)if(!ae(e,s))
return!0;return!1}function Ne({tokens:e},[t,n]){let s=[];for(let o=t;o<n;o++){let r=e[o];r&&r.type!=="sign"&&r.type!=="keyword"&&s.push(r.text)}return s}function Le(e,t){let n=[];for(let s of e.references){
let o=s.open<0?-1:e.partners[s.at]??-1,r=o<0?void 0:t.references.find(a=>a.at===o);if(!r||r.open<0||r.chain!==s.chain)continue;let i=[Math.max(J(t,r)-1,0),Math.min(r.end+2,t.tokens.length)];ve(t,i)&&n.
push([s,r])}return n}function ce(e,t,n){return{word:M(e),judge:(s,o,r)=>r?.at===o&&r.open>=0&&ue(r.chain,{syntax:t.syntax,imported:s.imports})===e?n(s,r):void 0}}var Mn=/^(?:func|function|=>|->)$/,mt=(e,t)=>e.
tokens[t]?.type!=="name"&&Mn.test(x(e,t));function Jt(e,t){let{tokens:n,syntax:s}=e,o=n[t]?.indent??0;for(let i=t;i>=0&&o>0;i--){let a=n[i];if(!a?.startsLine||a.indent>=o)continue;o=a.indent;let[c,m]=ne(
e,i),f=" ".repeat(o)+W(e,[c,m]);if(s.functionHead.test(f)||n.slice(c,m).some((l,p)=>mt(e,c+p)))break}let r=t;for(let i=n[r];i&&!(i.startsLine&&i.indent<=o);i=n[r])r++;return r}var fe=(e,t)=>e.tokens[t]?.
type==="keyword"&&Object.hasOwn(e.syntax.exits,x(e,t));var Yt="ABCDEFGH",we=e=>[...Yt.slice(0,e)].map(t=>`$${t}`);function he(e,[t,n]){let s=e.tokens[x(e,t)==="-"?t+1:t];return s===e.tokens[n-1]&&/^(?:constant|number|string)$/.test(s?.type??"")}function Pe(e,t){
if(!v(t))return[];let n=L(e,t),s=[];if(n.length<=Yt.length){s.push({text:`arity:${n.length}`});for(let[r,i]of n.entries()){let a=e.references.length<500||i[1]-i[0]>2?An(e,i[0]):void 0,c=a?.end===i[1]&&
a.open>=0,m=c?`${a.chain}($$$)`:he(e,i)?W(e,i):"";if(m&&m.length<40&&(c||!/[$\n]/.test(m))){let f=`arguments:${we(n.length).with(r,m).join(", ")}`;s.push({text:f,span:c?[a.start,a.open]:i})}}}if(Oe(x(
e,t.at-1))){let r=e.tokens[t.at-2];r?.type==="name"?s.push({text:`on:${r.text}`}):r?.text===")"&&e.tokens[r.mate-1]?.type==="name"&&s.push({text:`after:${x(e,r.mate-1)}`,span:[r.mate-1,r.mate]})}let o=En(
e,t.end);return o&&s.push(o),Rn(e,t)&&s.push({text:"condition"}),s}function An({references:e},t){let[n,s]=[0,e.length];for(;n<s;){let o=n+s>>1;(e[o]?.start??0)<t?n=o+1:s=o}return e[n]?.start===t?e[n]:
void 0}function En(e,t){let n=x(e,t),s=[t+1,t+(x(e,t+1)==="-"?3:2)];if(!/^(?:[=!]==?|[<>]=?)$/.test(n)||!he(e,s))return;let o=P(e,s).replace("- ","-");return{text:`compared:${/^[=!]=/.test(n)?"==":n} ${o}`,
span:[t,s[1]]}}function Rn(e,t){let n=J(e,t),[s,o]=[x(e,n-1),x(e,t.end)];if(s==="!"||s==="not")return!Oe(o)&&o!=="[";if(!/^(?:if|elif|while|\(|&&|\|\||and|or)$/.test(s)||!/^(?:[){:]|&&|\|\||and|or)$/.
test(o))return o==="?"&&e.tokens[t.end+1]?.type!=="sign";for(let r=n-1;r>=0;r--){let i=e.tokens[r];if(!i||/^(?:if|elif|while)$/.test(i.text))return i!==void 0;if(i.text===")"&&i.mate>=0)r=i.mate;else if(/^[={};,]$/.
test(i.text)||i.text==="("&&e.tokens[r-1]?.type==="name")break}return!1}var Ue=(e,t,n)=>n===void 0||Pe(e,t).some(({text:s})=>s===n);function De(e,t,n){let[,s,o=""]=/^(\w+):?(.*)$/s.exec(n??"")??[],r={};
s==="arity"&&(r.args=we(Number(o)).join(", ")),s==="arguments"&&(r.args=o),s==="on"&&(r.receiver=o),s==="after"&&(r.after=o);let i=D(t,r),a=f=>f+e.terminator,c=r.args?.replace(/\$[A-H]\b/g,f=>f.slice(
1).toLowerCase()).replaceAll("$$$","\u2026"),m=f=>`${r.receiver??(r.after?`${r.after}(\u2026)`:"")}${f}${c===void 0?f.startsWith(".")?"()":"":`(${c})`}`;if(s==="condition")return{form:r,query:{all:[i,
{matches:ft}]},place:f=>e.ifBlock(f,a("proceed()")),shown:f=>`\`${m(f)}\` as a condition`};if(s==="compared"){let[f="",l=""]=o.split(/ (.*)/s),p=`${f==="=="?"[=!]==?":`[^=!]${f}`}\\s*${ke(l)}$`;return{
form:r,query:{all:[i,{inside:{kind:e.kinds.comparison,regex:p}}]},place:d=>e.bind("result",`${d} ${o}`),shown:d=>`comparing \`${m(d)}\` with \`${l}\``}}return{form:r,query:i,place:a,shown:f=>`\`${m(f)}\
\``}}var ft="is-condition";var ze=(e,[t])=>x(e,t+1)===e.syntax.namedArgument?.sign?x(e,t):void 0,In=(e,[t,n])=>/^(?:\*|\.\.\.)$/.test(x(e,t))||x(e,n-1)==="...",Xt=e=>/^\d+$/.test(e)?Number(e):void 0,lt=["first","second","third",
"fourth","fifth","sixth"],pt={name:"argument",isOmission:!0,inRewrite:({before:e,after:t})=>Le(e,t).flatMap(([n,s])=>{if(!v(n)||!v(s)||s.end-s.open<=n.end-n.open)return[];let[o,r]=[L(e,n),L(t,s)];if(r.
length<=o.length)return[];let i=(f,l)=>({form:n.chain,into:f,traits:[`value:${he(t,l)?"=":"~"}${W(t,l).slice(0,60)}`],line:T(e,n.at),before:G(e,F(e,n)),after:G(t,F(t,s))}),a=o.map(f=>ze(e,f)),c=new Set(
o.map(f=>P(e,f))),m=r.at(-1);return m&&!ze(t,m)?o.every((l,p)=>P(e,l)===P(t,r[p]??[0,0]))&&o.length<lt.length&&r.length===o.length+1?[i(`${o.length}`,m)]:[]:r.flatMap(f=>{let l=ze(t,f),p=[f[0]+2,f[1]];
return l&&!a.includes(l)&&!c.has(P(t,p))?[i(l,p)]:[]})}),mistakes:(e,t)=>te(e,t).map(n=>{let s=Xt(n.into),o=ce(n.form,t,(r,i)=>{let a=L(r,i);if(s===void 0&&a.some(c=>ze(r,c)===n.into))return"conformin\
g";if(!a.some(c=>In(r,c)))return s===void 0||a.length===s?"hit":a.length>s?"conforming":void 0});return{shape:pt,syntax:t.syntax,...n,probes:[o]}}),async draft(e,t){let[{syntax:n,form:s,into:o,witnesses:r}]=e,
i=B(n,e),a=Xt(o),c=$=>({has:{field:"arguments",has:$}}),m=a===void 0?n.namedArgument?.query(o):{nthChild:a+1};if(!m)return"The language has no named arguments.";let f=a===void 0?void 0:we(a).join(", "),
l=a===0?[]:n.kinds.spread,p=[...a===void 0?[{matches:"is-the-argument"}]:[],...l.length>0?[{matches:"is-spread"}]:[]],d=I(r,$=>z($,"value")??""),[g=""]=d.map($=>$.slice(1)),u=a===void 0?`${o}${n.namedArgument?.
sign}${g}`:g,h=a===void 0?`\`${o}\``:`a ${lt[a]} argument`,w=$=>$+n.terminator,b=$=>C=>w(C.replace(/\w*\)$/,()=>`${$})`)),y=g.length<40&&!g.includes(`
`)?`, such as \`${u}\``:"";return{id:A("require",a===void 0?o:`${lt[a]}-argument`,"in",s.length>25?M(s):s),title:`Pass ${h} to ${k(s)}`,problem:`Calls of ${k(s)} leave out ${h}, which then has to be a\
dded.`,message:`Pass ${h} to ${k(s)}${y}.`,matcher:N(i,{...D(i,{args:f}),...p.length>0&&{not:c(_(p))}},{"is-the-argument":m,"is-spread":_(l.map($=>({kind:$})))}),conforming:N(i,{...D(i),...c(m)}),fix:d.
length===1&&d[0]?.startsWith("=")&&!g.includes("$")?vn(u):void 0,samples:q(await V(n,r,t,w),Z(i,Y(i,{args:f}),w,[b(n.spreadSample??"a, b"),...a===void 0?[b(`a, ${o}=1`)]:[]])),blindSpots:[...i.blindSpots,
...l.length>0?["A call that spreads its arguments is let through."]:[]],apis:j(i,"banned")}}};function vn(e){return{template:"$COMPLETED",transform:{OPENED:{replace:{source:"$CALL",replace:"^([^#]*?(?\
:[^\\s,(#]))[\\s,]*\\)$",by:`\${1}, ${e})`}},COMPLETED:{replace:{source:"$OPENED",replace:"\\(\\s*\\)$",by:`(${e})`}}}}}var tn={await:{verb:"Await",done:"awaited",write:e=>`await ${e}`},".await":{verb:"Await",done:"awaited",write:e=>`${e}.await`},defer:{verb:"Defer",done:"deferred",write:e=>`defer ${e}`},throw:{verb:"T\
hrow",done:"thrown",write:e=>`throw ${e}`},raise:{verb:"Raise",done:"raised",write:e=>`raise ${e}`},"=":{verb:"Use the result of",done:"used",write:(e,t)=>t.bind("result",e).replace(/;$/,"")}};function en(e,t){
if(!v(t))return;let[n,s]=F(e,t),o=x(e,n-1);return x(e,s)==="."&&x(e,s+1)==="await"?{into:".await",span:[n,s+2]}:e.tokens[n-1]?.type==="keyword"&&tn[o]?{into:o,span:[n-1,s]}:x(e,s)==="?"||/^:?=$/.test(
o)&&x(e,n-2)!=="_"?{into:"=",span:[n,n]}:void 0}var dt={name:"await",isBug:!0,isOmission:!0,leastRatio:2.5,inRewrite:({before:e,after:t})=>Le(e,t).flatMap(([n,s])=>{let o=en(t,s);return!o||!oe(e,n)?[]:
t.tokens.some(({text:r},i)=>r==="async"&&t.partners[i]===-1)?[]:[{form:n.chain,into:o.into,traits:Pe(e,n).flatMap(({text:r})=>r.startsWith("on:")?r:[]),line:T(e,n.at),before:G(e,F(e,n)),after:G(t,o.span)}]}),
mistakes:(e,t)=>te(e,t).flatMap(n=>[void 0,...R(n.form)?I(n.witnesses,({edit:o})=>o.traits).slice(0,2):[]].flatMap(o=>{let[r=[],i=[]]=[n.witnesses,n.undone].map(c=>c.filter(({edit:m})=>!o||m.traits.includes(
o)));if(ee(r)<t.fewest)return[];let a=ce(n.form,t,(c,m)=>{if(Ue(c,m,o))return oe(c,m)?"hit":en(c,m)?.into===n.into?"conforming":void 0});return[{shape:dt,syntax:t.syntax,...n,trait:o,witnesses:r,undone:i,
probes:[a]}]})),async draft(e,t){let[{syntax:n,form:s,into:o,trait:r,witnesses:i}]=e,a=tn[o];if(!a)return`Nothing is known of "${o}".`;let c=B(n,e),{query:m,form:f,shown:l}=De(n,c,r),p=o.endsWith("awa\
it")?n.awaiting:void 0,d=w=>w+n.terminator,g={kind:"expression_statement"},u=Y(c,f),h=u.slice(0,1).map(({code:w,imports:b})=>n.sample({imports:b,body:d(w)}));return{id:A(o==="="?"use-result-of":a.verb,
r?.slice(3)??"",s),title:`${a.verb} ${l(s)}`,problem:o==="="?`The result of ${l(s)} is dropped, and then has to be taken up.`:`${l(s)} is called without being ${a.done}${p?", so the code goes on befor\
e it is done and misses its failure":""}.`,message:`${a.verb} ${l(s)}.`,matcher:N(c,{all:[m,...p?[{matches:"may-await"}]:[]],inside:g},p&&{"may-await":p}),conforming:N(c,{...m,not:{inside:g}}),fix:p&&
{template:a.write("$CALL",n)},samples:q(await V(n,i,t,d),Z(c,u,d,[w=>d(a.write(w,n))],p!==void 0),{invalid:[],valid:h}),blindSpots:[...c.blindSpots,...p?["A call in a function that is not async is let\
 through."]:[]],apis:j(c,"banned")}}};var Ze=({references:e,inserted:[t]})=>e.filter(n=>v(n)&&n.end<=t).reverse();function Ge(e){let[t,n]=e.inserted,s=/^(?:defer|await)$/.test(x(e,t))?x(e,t):"",o=e.references.find(({start:i})=>i===t+(s?1:
0));return o&&v(o)&&o.end+(x(e,o.end)===";"?1:0)===n?{call:o,keyword:s}:void 0}function Me(e,t){return t.at>t.start&&!t.chain.startsWith(".")?P(e,[t.start,t.at-1]):void 0}function Ke(e,t){let n=e.tokens[e.
inserted[0]]?.indent;for(let s of Ze(e)){let o=Ee(e,s).indexOf(t)+1,r=e.tokens[J(e,s)];if(o>0)return r?.indent===n?{anchor:s,position:o}:void 0}}function He(e,t){let n=Me(e,t);return Ze(e).find(s=>n&&
s.name!==t.name&&Me(e,s)===n&&oe(e,s))}function ut(e,t){let[n,s]=[J(e,t),t.end];for(;n>0&&!e.tokens[n]?.startsLine;)n--;for(;s<e.tokens.length&&!e.tokens[s]?.startsLine;)s++;return[n,s]}var xe=(e,t)=>W(
e,ut(e,t)),ge=e=>({kind:"expression_statement",has:e}),se=e=>({precedes:re(e)}),Je=(e,t)=>({stopBy:me(e.kinds.function),...t}),Fe={kind:"identifier",pattern:"$VALUE"};var ht={name:"exit",isBug:!0,isOmission:!0,inInsertion(e){let[t]=e.inserted;if(!fe(e,t))return[];let n=Ze(e).find(r=>oe(e,r)&&ut(e,r)[1]===t);if(!n)return[];let s=xe(e,n),o=`${s}
${W(e,e.inserted)}`;return[{form:n.chain,into:x(e,t),traits:[],line:T(e,n.at),before:s,after:o}]},mistakes:(e,t)=>te(e,t).map(n=>{let s=ce(n.form,t,(o,r)=>{if(!oe(o,r))return;let i=J(o,r),[a,c]=[$e(o,
i),o.tokens[i]?.indent??0];for(let l=r.end;l<a;l++)if(fe(o,l)&&o.tokens[l]?.indent===c)return"conforming";let f=o.tokens.slice(a,Jt(o,i)).findIndex(l=>l.startsLine&&l.indent<c&&!/^(?:[})]|else|elif|case|default)$/.
test(l.text));return f<0||fe(o,a+f)?void 0:"hit"});return{shape:ht,syntax:t.syntax,...n,probes:[s]}}),async draft(e,t){let[{syntax:n,form:s,into:o,witnesses:r}]=e,i=B(n,e),a=ge(D(i)),c={kind:n.kinds.if},
m=se({not:{any:[{matches:"is-exit"},{regex:"^(\\W*$|//|/\\*|#)"}]}}),f={"is-exit":_(Object.values(n.exits)),"is-in-branch-with-code-after":{inside:Je(n,{any:[c,ge(c)],not:{precedes:H("else")},...m})}},
l=d=>d+n.terminator,p=d=>`${n.ifBlock("failed",d)}
${l("proceed()")}`;return{id:A(o,"after",s),title:`Follow ${k(s)} with \`${o}\``,problem:`Without \`${o}\` after ${k(s)}, the function goes on as if that branch had not been taken.`,message:`Add \`${o}\
\` after ${k(s)}: the code below this branch still runs.`,matcher:N(i,{...a,matches:"is-in-branch-with-code-after",not:se({matches:"is-exit"})},f),conforming:N(i,{...a,...se({matches:"is-exit"})},f),samples:q(
await V(n,r,t,p),Z(i,Y(i),d=>p(l(d)),[d=>p(`${l(d)}
${l("return")}`),d=>n.ifBlock("failed",l(d)),l])),blindSpots:[...i.blindSpots,"Only a call in an `if` with more code after it is reported."],apis:j(i,"banned")}}};function Nn(e,t){let[n,s]=L(e,t),o=[[Me(e,t),`$VALUE.${t.name}`],[t.chain,"$VALUE"],[n&&!s?P(e,n):void 0,`${t.chain}($VALUE)`]];for(let[i,a]of o){let c=i?Ke(e,i):void 0;if(c)return{...c,into:a}}let r=n?
void 0:He(e,t);return r&&{anchor:r,position:0,into:`$VALUE.${t.name}`}}var Ye=(e,t,n="")=>e.replace("$VALUE",()=>t)+(e.endsWith(")")?"":`(${n})`);function Ln(e,t,{into:n,trait:s},o){let r=o>0?Ee(e,t)[o-
1]:oe(e,t)?Me(e,t):void 0;if(!r||r==="_")return;let i=Ye(n,r).replace(/\s|\)$/g,""),a=e.tokens.slice(t.end,$e(e,J(e,t))),c=a.map(({text:f})=>f).join("");return(s?new RegExp(`defer(?:func\\(\\)\\{.*)?${i.
replace(/\W/g,"\\$&")}`).test(c):c.includes(i))?"conforming":a.some((f,l)=>f.text===r&&!/^(?:\.|[=!]==?)$/.test(a[l+1]?.text??"")&&(x(e,f.parent)!=="("||a.slice(0,l).findLast(({startsLine:p})=>p)?.text===
"return"))?void 0:"hit"}var Wn=(e,t)=>[...Q(e,({edit:n})=>n.into).values()].filter(n=>ee(n)>=t).flat(),gt={name:"follow-up",isBug:!0,isOmission:!0,inInsertion(e){let{call:t,keyword:n}=Ge(e)??{},s=t&&!fe(
e,e.inserted[1])?Nn(e,t):void 0;if(!t||!s||!n&&!s.into.endsWith(")")&&L(e,t).length>0)return[];let{anchor:o,position:r,into:i}=s,a=xe(e,o),c=`${a}
${W(e,e.inserted)}`,m=[`position:${r}`,`keyword:${n}`];return[{form:o.chain,into:i,traits:m,line:T(e,o.at),before:a,after:c}]},mistakes:(e,t)=>te(Wn(e,t.fewest),{...t,fewest:1}).flatMap(n=>{let[s]=I(n.
witnesses,r=>z(r,"position")??"");return[void 0,...n.witnesses.some(r=>z(r,"keyword")==="defer")?["deferred"]:[]].map(r=>({shape:gt,syntax:t.syntax,...n,trait:r,undone:n.undone.filter(({commit:i})=>!n.
witnesses.some(a=>a.commit===i)),kin:R(n.form)?`${n.into} ${s} ${r}`:void 0,probes:[ce(n.form,t,(i,a)=>Ln(i,a,{into:n.into,trait:r},Number(s)))]}))}),async draft(e,t){let[{syntax:n,form:s,into:o,trait:r}]=e,
i=e.flatMap(E=>E.witnesses),[a,c]=["position","keyword"].map(E=>I(i,K=>z(K,E)??"")[0]),m=a==="0";if(m&&!R(s))return"The two calls share no variable.";let f=B(n,e),l=m?{receiver:"$VALUE"}:{},p=D(f,l),d=m?
ge(p):n.binding(p,Number(a)),g=n.expression(Ye(o,"$VALUE","$$$"),"call"),u={...Fe,not:{precedes:H(".","?.","==","!=","===","!==")},any:[{not:{inside:{regex:"^\\("}}},{inside:re(n.exits.return??{})}]},
h={"closes-it":pe(r&&n.kinds.defer?{kind:n.kinds.defer,has:re(g)}:g),"hands-it-on":pe(u)},w=[{matches:"closes-it"},...m?[]:[{matches:"hands-it-on"}]],b=E=>E+n.terminator,y=E=>m?b(E):n.bind("value",E,Number(
a)),$=`${c?`${c} `:""}${Ye(o,"value")}`,C=f.forms.map(k).join(" or ");return{id:A(o==="$VALUE"?"call-result":M(o.replace(/\(.*/,"")),"after",M(s)),title:`Follow ${C} with \`${$}\``,problem:`${C} is no\
t followed by \`${$}\`, which then has to be added.`,message:`Follow this call with \`${$}\`.`,matcher:N(f,{all:[{matches:"opens-it"},{not:se({any:w})}]},{...h,"opens-it":d}),conforming:N(f,{all:[d,se(
{matches:"closes-it"})]},h),samples:q(await V(n,i,t,E=>E),Z(f,Y(f,l),E=>`${y(E)}
${b(Ye(o,"other"))}`,[E=>`${y(E)}
${b($)}`,E=>`${y(E)}
${b("return value")}`])),blindSpots:[...f.blindSpots,"The rule asks only that the call stands later in the block, not that every path reaches it.",...m?[]:["A value that is returned or stored is taken\
 to be somebody else's to finish."]],apis:j(f,"banned")}}};var $t={name:"guard",trust:.7,isBug:!0,isOmission:!0,inInsertion(e){let[t,n]=e.inserted;if(x(e,t)!=="if")return[];let[s,o]=e.tokens.slice(...ne(e,t)).filter(({type:f})=>f==="name"),r=e.tokens.slice(t,
n).some((f,l)=>fe(e,t+l)),a=s&&(!o||/^is_?(?:none|null|empty)$/i.test(o.text))&&r?Ke(e,s.text):void 0;if(!a||!s)return[];let c=xe(e,a.anchor),m=`${s.text}.use()${e.syntax.terminator}`;return[{form:a.anchor.
chain,into:"if",traits:[`position:${a.position}`],line:T(e,a.anchor.at),before:`${c}
${m}`,after:`${c}
${W(e,e.inserted)}
${m}`}]},mistakes:(e,t)=>te(e.filter(({edit:n})=>!t.syntax.names.isBuiltIn(n.form)),t).map(n=>{let[s]=I(n.witnesses,r=>z(r,"position")??""),o=ce(n.form,t,(r,i)=>{let a=Ee(r,i)[Number(s)-1],c=!1;for(let m=i.
end,f=a?$e(r,J(r,i)):0;m<f;m++){if(x(r,m)!==a||x(r,m-1)===".")continue;let l=x(r,m+1)==="."&&!/^is_?(?:none|null|empty)$/i.test(x(r,m+2));if(!l&&x(r,ne(r,m)[0])==="if")return"conforming";c||=l}return c?
"hit":void 0});return{shape:$t,syntax:t.syntax,...n,probes:[o]}}),async draft(e,t){let[{syntax:n,form:s,witnesses:o}]=e,r=Number(I(o,g=>z(g,"position")??"")[0]),i=B(n,e),a={precedes:H(".")},c={...Fe,any:[
{not:a},{inside:{regex:"(?i)\\.is_?(none|null|empty|some)$"}}]},m={"takes-result":n.binding(D(i),r),"tests-it":pe({kind:n.kinds.if,has:{field:"condition",...pe(c)}}),"uses-it":{has:re({...Fe,...a})}},
f=g=>g+n.terminator,l=g=>n.bind("value",g,r),p=f("value.use()"),d=se({matches:"tests-it"});return{id:A("check-result-of",s),title:`Test the result of ${k(s)} before using it`,problem:`The result of ${k(
s)} can be absent, and code uses it without a test.`,message:`Test the result of ${k(s)} before using it.`,matcher:N(i,{all:[{matches:"takes-result"},se({matches:"uses-it"}),{not:d}]},m),conforming:N(
i,{all:[{matches:"takes-result"},d]},m),samples:q(await V(n,o,t,g=>g),Z(i,Y(i),g=>`${l(g)}
${p}`,[g=>`${l(g)}
${n.ifBlock("value != absent",p)}`,g=>`${l(g)}
${f("pass_on(value)")}`])),blindSpots:[...i.blindSpots,"Any later `if` on the result counts as its test, and a test in a helper is not seen."],apis:j(i,"banned")}}};function jn(e,t,n){let{tokens:s}=e;if(!Me(e,t)||!oe(e,t))return;let[o,r]=[s[t.start]?.indent??0,$e(e,t.start)],i=Number.POSITIVE_INFINITY,a=!1;for(let c=t.end;c<r;c++){let m=s[c];if(!m)break;if(m.startsLine&&
m.indent<i&&(i=Number.POSITIVE_INFINITY),m.text===n&&m.indent===o)return a?"hit":"conforming";if(m.text===n)i=Math.min(i,m.indent);else if(m.text==="return"&&m.indent<i)a=!0;else if(mt(e,c)){for(;c<r&&
x(e,c)!=="{";)c++;c=Math.max(c,s[c]?.mate??c)}}}var yt={name:"held",isBug:!0,isOmission:!0,inInsertion(e){let{call:t,keyword:n}=Ge(e)??{},s=e.inserted[1];if(!t||n||!fe(e,s)||L(e,t).length>0)return[];let o=He(
e,t);if(!o||(e.tokens[o.start]?.indent??0)>=(e.tokens[s]?.indent??0))return[];let{syntax:r}=e,i=W(e,e.inserted),a=m=>[xe(e,o),r.ifBlock("failed",`${m}return${r.terminator}`),i].join(`
`),c=T(e,e.inserted[0]);return[{form:`.${o.name}`,into:t.name,traits:[],line:c,before:a(""),after:a(`${i}
`)}]},mistakes:(e,t)=>te(e,t).map(n=>({shape:yt,syntax:t.syntax,...n,undone:[],kin:"held",probes:[{word:n.form.slice(1),judge:(s,o,r)=>r?.at===o?jn(s,r,n.into):void 0}]})),async draft(e,t){let[{syntax:n,
into:s}]=e,o=$=>$.into.endsWith(s)||s.endsWith($.into),r=e.filter($=>o($)&&e.find(({form:C})=>C===$.form)===$),i=r.flatMap($=>$.witnesses),a=($,C)=>n.expression(`${$}.${C}($$$)`,"call"),c=$=>_(r.map(C=>a(
$,C.into))),m={matches:"closes"},{defer:f}=n.kinds,l={"is-return":n.exits.return??{},opens:{all:[ge(_(r.map(({form:$})=>a("$VALUE",$.slice(1))))),se(pe(c("$VALUE")))]},closes:pe({...ge(c("$_")),not:se(
_(Object.values(n.exits)))}),"is-open":{follows:{stopBy:{any:[{matches:"closes-here"},m]},matches:"opens"}},"closes-here":ge(c("$_")),"is-closed":{follows:{stopBy:{matches:"opens"},matches:"closes-her\
e"}}},p={not:{matches:"is-closed"},inside:{stopBy:{any:[{matches:"is-closed"},...n.kinds.function.map($=>({kind:$}))]},matches:"is-open"}},d=f&&{inside:Je(n,{...me(n.kinds.function),has:re({kind:f,has:re(
c("$VALUE"))})})};l["skips-closing"]=d?{all:[p,{not:d}]}:p;let g=qe(n,r),u=$=>$+n.terminator,h=u(`value.${s}()`),w=$=>C=>[u(C),n.ifBlock("failed",$+u("return")),h].join(`
`),b=ie(r.map(({form:$})=>k($))),y=ie(r.map($=>k(`.${$.into}`)));return{id:A(s,"before-return"),title:`Call ${y} before every return`,problem:`A function returns after ${b} and never reaches the ${y} \
that belongs to it.`,message:`This return skips the ${y} that belongs to the ${b} above. Call it first.`,matcher:{rule:{all:[{matches:"is-return"},{matches:"skips-closing"}]},utils:l},conforming:{rule:{
matches:"opens"},utils:l},samples:q(await V(n,i,t,$=>$),Z(g,[{code:`value${e[0].form}()`,imports:[]}],w(""),[w(`${h}
`),$=>[u($),h,n.ifBlock("failed",u("return"))].join(`
`),$=>[u($),u("proceed()"),h].join(`
`),$=>[u($),n.ifBlock("failed",u("return"))].join(`
`)])),blindSpots:[`A ${y} on another receiver counts as the right one, and one inside a helper is not seen.`],apis:r.flatMap($=>j(qe(n,[$]),"banned")).filter(({name:$})=>R($))}}};function nn({names:e},{module:t,path:n}){return[t,...n.slice(0,-1)].join(e.separator)}var sn=(e,t)=>e.module===t.module&&`${e.path}`==`${t.path}`;function rn(e,t,n){let[s,...o]=((e&&z(e,t))??"").split(
" ");return{module:s,owners:o,names:n}}var wt={name:"import",inImports(e,{before:t,after:n,text:s,line:o}){return t.flatMap(r=>{if(r.module.startsWith("/")||n.some(l=>sn(r,l)))return[];let i=n.find(l=>l.
local===r.local&&!t.some(p=>sn(p,l))),[a,c]=[r,i??r].map(l=>nn(e,l));if(!i||!a||!c||a===c||i.module===r.module&&i.path.length===0)return[];let m=s.indexOf(r.module),f=({module:l,path:p})=>[l,...p.slice(
0,-1)].join(" ");return[{form:a,into:c,traits:[`name:${r.path.at(-1)??""}`,`from:${f(r)}`,`to:${f(i)}`],line:o+s.slice(0,Math.max(m,0)).split(`
`).length-1,before:e.names.print(r),after:e.names.print(i)}]})},mistakes(e,{syntax:t,fewest:n,ownership:s}){let o=Q(e,({edit:r})=>`${r.form} ${r.into}`);return[...o.values()].flatMap(r=>{let{form:i="",
into:a=""}=r[0]?.edit??{},c=a.endsWith(i)?a.slice(0,-i.length):"";if(ee(r)<n&&!c)return[];let{module:m="",owners:f}=rn(r.at(-1),"from",[]),l=s(`m${t.names.separator}*`,{local:"m",module:m,path:f}),p=I(
r,g=>z(g,"name")??"");return(p.includes("")||c?[void 0]:[...p.length>2?[void 0]:[],p.toSorted().join(" ")]).map(g=>({shape:wt,syntax:t,form:i,into:a,trait:g,witnesses:r,undone:o.get(`${a} ${i}`)??[],subject:l,
probes:[],kin:c||void 0,judgeImport(u){if(g!==void 0&&!p.includes(u.path.at(-1)??""))return;let h=nn(t,u);return h===i?"hit":h===a?"conforming":void 0}}))})},async draft(e){let[{syntax:t,form:n,into:s,
trait:o}]=e,{separator:r,importing:i}=t.names,a=o?.split(" ")??[],c=y=>e.flatMap(({witnesses:$})=>$.slice(-1).map(C=>rn(C,y,y==="from"?a:[]))),[m,f]=[c("from"),c("to")],l=a.length>0?`${ie(a.map(k),"an\
d")} from `:"",p=ie(e.map(y=>k(y.form))),d=ie(e.map(y=>k(y.into.replace(/^\//,"")))),g=y=>t.sample({imports:[y],body:`run()${t.terminator}`}),u=Ce(e.toReversed().flatMap(({witnesses:y})=>y),3).map(({edit:y})=>y),
h=de(n)===de(s)?n.split("/").slice(-2).join("-"):de(n),w=s.slice(0,-n.length),b=(y,$)=>y.flatMap(({module:C,owners:E,names:K})=>(K.length>0?K:["*"]).map(X=>({name:[...E,X].join(r),module:C,role:$})));
return{id:e.length>1?A("import-with",w):A("no",h,...a.length===1?a:[],"import"),title:`Import ${l}${d} instead of ${p}`,problem:`Code imports ${l}${p}, and then has to be changed to ${d}.`,message:e.length>
1?`Put \`${w}\` before this module's name.`:`Import ${l}${d} instead of ${p}.`,matcher:{rule:{matches:"imports-it"},utils:{"imports-it":_(m.map(i))}},conforming:{rule:_(f.map(i))},samples:{invalid:u.map(
({before:y})=>g(y)),valid:[...u.map(({after:y})=>g(y)),g(`${t.language.lineComment} ${u[0]?.before}`)]},blindSpots:["Only import statements are seen: a name that is written out in full, or loaded at r\
un time, is not."],apis:[...b(m,"banned"),...b(f,"advised")]}}};var be={"==":"!=","===":"!==",is:"is not"},Qe="a string",Tn="a named constant",kt="^([\\w$]+(\\.|::))*([A-Z]|[a-z]+[A-Z])\\w*$";function xt(e,t){let n=x(e,t).replace("!","=");if(!Object.hasOwn(be,n))return;
let s=t+(x(e,t+1)==="not"?2:1),o=e.tokens[s],r=s+1;for(;o?.type==="name"&&/^(?:\.|::)$/.test(x(e,r));)r+=2;let i=e.tokens.slice(s,r).map(l=>l.text).join(""),a=o?.type==="name"&&new RegExp(kt).test(i)&&
!/^[([]$/.test(x(e,r)),c=o?.type==="string"&&i.length>2?Qe:o?.type==="constant"||o?.type==="string"||a?i:"",m=t-1;for(;/^(?:\.|::)$/.test(x(e,m-1));)m-=2;let f=e.tokens[t-1]?.type==="name"?x(e,t-1):"";
return c?{sign:n,operand:c,subject:f,span:[e.tokens[m]?.type==="name"?m:t,r]}:void 0}function Pn(e){let t=[];for(let n=e.partners.indexOf(-1);n>=0;n=e.partners.indexOf(-1,n+1))e.tokens[n]?.type!=="nam\
e"&&/^(?:[=!]==?|is)$/.test(x(e,n))&&t.push(n);return t}var bt=(e,{syntax:t})=>new RegExp(kt).test(e)&&!t.constants.has(e),St={name:"operator",inRewrite:({before:e,after:t})=>Pn(e).flatMap(n=>{let s=xt(
e,n);if(!s)return[];let o=x(e,s.span[1]-1),r=(c,m)=>[{form:`${s.sign} ${s.operand}`,into:c,traits:[`subject:${s.subject}`],line:T(e,n),before:s.span[0]<n?G(e,s.span):"",after:G(t,m)}],i=c=>{let m=t.tokens.
slice(...c).map(({text:f})=>f);return m.includes(o)&&m.includes(s.subject||o)},a=t.references.find(c=>v(c)&&!ae(t,c.at)&&L(t,c).length<=2&&c.end-c.open<16&&i(F(t,c)));if(a)return r(a.chain,F(t,a));for(let c of t.
tokens.keys()){let m=ae(t,c)?void 0:xt(t,c);if(m&&m.sign!==s.sign&&m.operand===s.operand&&i(ne(t,c)))return r(m.sign,m.span)}return[]}),mistakes(e,t){let n=({edit:a})=>ue(a.into,t),s=Q(e,a=>`${a.edit.
form}
${n(a)}`),o=e.filter(({edit:a})=>bt(a.form.replace(/^\S+ /,""),t));return[...[...Q(o,a=>`${a.edit.form.split(" ")[0]} ${Tn}
${n(a)}
${z(a,"subject")}`)].filter(([a,c])=>!a.endsWith(`
`)&&I(c,({edit:m})=>m.form).length>1),...s].flatMap(([a,c])=>{let[m="",f="",l]=a.split(`
`),[p="",d=""]=m.split(/ (.*)/s);if(ee(c)<t.fewest||f==="===")return[];if(!l&&bt(d,t)&&!/^[A-Z]/.test(M(d)))return[];let g=(y,$,C)=>({word:y,judge(E,K){let X=xt(E,K);return(l?X?.subject===l&&bt(X.operand,
t):X?.operand===d)&&X?.sign===C?$:void 0}}),u=y=>y==="is"?[y]:[y,be[y]??""],h=be[f]?u(f).map(y=>g(y,"conforming",f)):[{word:f.replace(/.*[.:]/,""),judge:(y,$,C)=>C?.at===$&&ue(C.chain,t)===f?"conformi\
ng":void 0}],w=s.get(`${f} ${d}
${p}`)??[],b=[...u(p).map(y=>g(y,"hit",p)),...h];return[{shape:St,syntax:t.syntax,form:m,into:f,trait:l,witnesses:c,undone:w,probes:b}]})},async draft([{syntax:e,form:t,into:n,trait:s,witnesses:o}],r){
let[i="",a=""]=t.split(/ (.*)/s),c=y=>({has:y}),m={regex:`^${Ae([...e.constants])}$`},f=s?{regex:kt,not:m}:a===Qe?{regex:`^["'].+["']$`}:H(a),l=y=>({kind:e.kinds.comparison,all:[c(H(y,be[y]??y)),c({matches:"\
is-the-operand"}),...s?[c(H(s))]:[]]}),p=be[n]?void 0:B(e,[{form:n,witnesses:o}],"to"),d=I(o,({edit:y})=>y.form.replace(/^\S+ /,"")),[g=""]=d.map(y=>y===Qe?'"text"':y),u=s??"value",h=y=>e.bind("result",
y),w=y=>e.sample({imports:[],body:h(y)}),b=s?`\`${s}\` with a constant such as ${ie(d.slice(0,2).map(k))}`:`with ${a===Qe?a:k(a)}`;return{id:A("compare",s??a.replace(/^["']+$/,"empty string"),"with",be[n]?
n.replace("===","strict equality").replace("==","equality"):n),title:`Compare ${b} through ${k(n)}, not \`${i}\``,problem:`Code compares ${b} through \`${i}\`, and then has to be changed to ${k(n)}.`,
message:`Use ${k(n)} instead of \`${i}\` or \`${be[i]}\` to compare ${b}.`,matcher:{rule:l(i),utils:{"is-the-operand":f}},conforming:p?N(p,D(p)):{rule:l(n),utils:{"is-the-operand":f}},samples:q(await V(
e,o,r,h),{invalid:[`${u} ${i} ${g}`,`${g} ${be[i]} ${u}`].map(w),valid:[`${u} ${i} other`,`${u} < ${g}`,`other ${i} ${g}`,...[...e.constants].map(y=>`${u} ${i} ${y}`),JSON.stringify(`${u} ${i} ${g}`)].
map(w)}),blindSpots:["The rule goes by how the operands are written: an alias, or a `switch` on the value, is not seen."],apis:[...s?[{name:s,role:"word"}]:a===Qe?[]:[{name:a,role:"word"}],...p?j(p,"a\
dvised"):[]]}}};var Fn=/^(?:\?\.|\?\?|[=!]=|\+\+|--|\.\.\.)$/,Qn=/^(?:if|else|elif|for|return|func|def|fn|import|from|export|const|in|not|and|or|new|public|private|pub|mut)$/,on=/^[=!]=$/,_n=({tokens:e},t)=>{let{type:n,
text:s=""}=e[t]??{};return n==="keyword"?!Qn.test(s):n==="sign"&&Fn.test(s)};function Bn(e){let t=[];for(let n of e.tokens.keys()){let s=t.at(-1);ae(e,n)||(s?.[1]===n?s[1]++:t.push([n,n+1]))}return t}
var _e=({tokens:e},t)=>e.reduce((n,s)=>n+ +(s.text===t),0);function Vn(e,t,[n,s]){let o=t.tokens.slice(n,s).filter(({text:c})=>_e(t,c)>_e(e,c)),r=t.references.find(({at:c,open:m})=>m>=0&&o.some(f=>f===
t.tokens[c])),i=o.find(({type:c,text:m})=>c==="keyword"&&!/^(?:export|public|private|pub|return)$/.test(m)||/^(?:&&|\|\||[=!]==|\?\?|\?\.|[+-]=)$/.test(m)),a=o.find(({text:c,type:m})=>t.syntax.names.isBuiltIn(
c)||m==="constant"||c==="&");return i?.text??(r?.chain.includes(".")?`.${r.name}()`:a?.text??"")}var Ot={name:"syntax",inRewrite({before:e,after:t}){let n=new Map;for(let[s,o]of Bn(e)){let r=[];for(let c=s;c<
o;c++)_n(e,c)&&_e(e,e.tokens[c]?.text??"")>_e(t,e.tokens[c]?.text??"")&&r.push([c,c+(c+3<=o&&P(e,[c+1,c+3])==="{ }"?3:1)]);let i=s>0&&(e.partners[o]??-1)===(e.partners[s-1]??-2)+1,a=e.tokens[s]?.text===
":"&&e.tokens[s-1]?.type==="name"&&e.tokens[s-1]?.text!==e.tokens[s+1]?.text;i&&a&&o-s===2&&/^[A-Z]/.test(e.tokens[s+1]?.text??"")&&r.push([s-1,o]);for(let c of r){let m=ne(e,c[0]),f=Ne(e,m),l=e.partners.
slice(...m).find(u=>u>=0&&t.tokens[u]?.type==="name");if(l===void 0||f.filter(u=>_e(t,u)>0).length<f.length*.7)continue;let[p,d]=[P(e,c),ne(t,l)],g=c[0]<s?e.tokens[c[0]]?.text??"":Vn(e,t,d);on.test(p)&&
!/^(?:[=!]==|is)$/.test(g)||n.set(p,{form:p,into:g,traits:[],line:T(e,c[0]),before:G(e,m),after:G(t,d)})}}return[...n.values()]},mistakes(e,{syntax:t,fewest:n}){let s=Q(e,({edit:o})=>o.form);return[...s].
flatMap(([o,r])=>{if(ee(r)<n)return[];let[i=""]=I(r,({edit:l})=>l.into||[]),[a="",...c]=o.split(" "),m=(l,p)=>(c.length>0?P(l,[p,p+c.length+1])===o:l.tokens[p]?.type!=="name")?"hit":void 0,f=(s.get(i)??
[]).filter(({edit:l})=>l.into===o);return[{shape:Ot,syntax:t,form:o,into:i,witnesses:r,undone:f,probes:[{word:a,judge:m}],kin:on.test(o)?"equality":void 0,terms:o.endsWith("{ }")?void 0:[c.at(-1)??o]}]})},
async draft(e){let[{syntax:t,form:n,into:s,witnesses:o}]=e,r=new Map,[i,a]=[[],[]];for(let{edit:h,change:w}of e.flatMap(b=>Ce(b.witnesses,12))){let b=Tt(w.path)??t.language.dialects[0],y=an(t,b,h.before),
$=y?Un(t,nt(b,y),y,h.form):void 0;if(!y||!$)continue;let C=JSON.stringify($);(!r.has(C)||i.length<3)&&i.push(y),r.set(C,$);let E=a.length<3&&an(t,b,h.after);E&&a.push(E)}let[c]=r.values(),m=n.replace(
/ (?=\W)/g,"");if(s==="")return`The fixes remove \`${m}\` but do not agree on what to write instead.`;if(!c)return`No piece of the syntax tree stands for \`${m}\`.`;let f=Ce(o.filter(({edit:h})=>h.into===
s),6).find(({edit:h})=>h.before.length<70&&h.after.length<80&&!/`/.test(h.before+h.after)),[l,p]=[e.length>1?e.map(h=>h.form):[m],e.map(h=>h.into)],d=`Write \`${p.join("` or `")}\` instead of \`${l.join(
"` or `")}\``,g=`${t.language.lineComment} ${m}
${t.bind("text",JSON.stringify(m))}`,u=A(n.endsWith("{ }")?"empty":"",qn[n]??m);return{id:A("no",u,n.includes(":")?"annotation":""),title:d,problem:`Code is written with \`${m}\`, and then has to be re\
written without it.`,message:`${d}${f?`, as in \`${f.edit.after}\``:""}.`,matcher:{rule:{matches:`uses-${u}`},utils:{[`uses-${u}`]:_([...r.values()])}},samples:{invalid:i,valid:[...a,t.sample({imports:[],
body:g})]},blindSpots:[`The rule knows \`${m}\` only in the kinds of code where it was fixed.`],apis:e.map(h=>({name:h.form.split(" ").findLast(w=>/\w/.test(w))??h.form,role:"word"}))}}},qn={"?.":"opt\
ional chaining","??":"nullish coalescing","==":"loose equality","!=":"loose equality","++":"increment","--":"decrement","...":"spread"};function an(e,t,n){if(n==="")return;let o=Se(e,n).tokens.filter(
({text:f,mate:l})=>l<0&&/^[([{]$/.test(f)).reverse().map(({text:f})=>({"(":")","[":"]"})[f]??"}"),r=n.replace(/^\} /,"").replace(/^else /,"")+o.join(""),a=[r,r+e.terminator,e.bind("value",r.replace(/\s*(?:,|&&|\|\|)$/,
""))].map(f=>e.sample({imports:[],body:f})),c=e.sampleAround(r);return(/^(?:export|def|class|pub|public|async|function)\b/.test(r)?[...c,...a]:[...a,...c]).find(f=>Pt(nt(t,f))===0)}function Un(e,t,n,s){
let o=Se(e,n),r=s.split(" ").length,i=o.tokens.findLastIndex((u,h)=>P(o,[h,h+r])===s),a=o.tokens[i]?.start;if(a===void 0)return;let c=a+W(o,[i,i+r]).length,m=u=>u.children().filter(h=>h.range().start.
index<c&&h.range().end.index>a),f=u=>u.range().start.index>=a&&u.range().end.index<=c,l=t;for(let u=m(l);u[0]&&u.length===1&&(r>1||!f(u[0]));u=m(l))l=u[0];let p=m(l);if(p.length===0||!p.every(f))return;
let d=p.map(u=>({has:{regex:`^${ke(u.text()).replace(/\s+/g,"\\s*")}$`}})),g=String(l.kind());return f(l)?{kind:g,regex:`^${s.split(" ").map(ke).join("\\s*")}$`}:{kind:g,...d.length===1?d[0]:{all:d}}}var Ct=e=>e.filter(({edit:t})=>t.traits.includes("call")).length*2>e.length;async function cn(e,t){let[{syntax:n,trait:s,form:o,into:r}]=e;if(r==="")return`The fixes remove ${k(o)} but do not agree on\
 what to write instead.`;let i=B(n,e),a=e.filter(S=>i.forms.includes(S.form)),c=a.flatMap(S=>S.witnesses),m=[...new Set(a.map(S=>S.into))],f=m.filter(S=>!n.keywords.has(S)).map(S=>({form:S,witnesses:c.
filter(({edit:O})=>O.into===S)})),l=f.length>0?B(n,f,"to"):void 0;if(l&&Dn(i,l))return`${k(o)} and ${k(r)} are two ways to write one name.`;let p=a.every(S=>Ct(S.witnesses)),d=De(n,i,s),g=S=>n.bind("v\
alue",S),u=p?d.place:g,h=q(await V(n,c,t,(S,O)=>O==="before"?u(S):p?S+n.terminator:g(S)),{invalid:[],valid:(l?Y(l).slice(0,1):[]).map(({code:S,imports:O})=>n.sample({imports:O,body:S+n.terminator}))},
p?Z(i,Y(i,d.form),u,[g]):Z(i,Kt(i),u)),w=S=>p?N(S,D(S)):Gt(S,S.forms.map(M)),b=i.forms.length>1||!p?ie(i.forms.map(k)):d.shown(o),y=S=>{let O=S.witnesses.filter(({edit:tt})=>tt.into===S.into),[le="",We]=I(
O,tt=>(z(tt,"written")??"").split(".").slice(-2).join("."));return k(R(S.into)&&!R(o)&&!We&&le.length>S.into.length+2?le:S.into)},$=ie([...new Set([...a.map(y),...a.length===1?(a[0]?.alternatives??[]).
map(k):[]])]),C=a.map(S=>`${y(S)} for ${k(S.form)}`),[E,K]=[U(o),U(r)],X=a.length>2&&K.length>1&&a.filter(S=>S.into===K+M(S.form)).length>=a.length*.9;return{id:zn(i.forms,r,s),title:X&&a.length>4?`Ta\
ke ${a.length} names from \`${K}*\` instead of \`${E}*\``:`Use ${$} instead of ${b}`,problem:`Code is written with ${b}, and then has to be changed to ${$}.`,message:X?`Take this name from \`${K}*\` in\
stead of \`${E}*\`.`:m.length>1?`Use ${C.join(", ")}.`:`Use ${$} instead of ${b}.`,matcher:p?N(i,d.query,{[ft]:n.condition}):w(i),conforming:l&&w(l),fix:p&&a.length===1&&l?Zn(e[0],l):void 0,samples:h,
blindSpots:i.blindSpots,apis:[...j(i,"banned"),...l?j(l,"advised"):[]]}}var Dn=(e,t)=>JSON.stringify(e.origin)===JSON.stringify(t.origin);function zn([e="",...t],n,s){if(s||R(e))return A("prefer",n.startsWith(
"new ")?n:M(n),"to",M(e));if(M(e)===ye)return A("no",U(e));if(t.length===0)return A("no",e);let o=[e,...t].map(a=>A(a).split("-")),r=o[0]?.filter((a,c,m)=>o.every(f=>`${f.slice(0,c+1)}`==`${m.slice(0,
c+1)}`)),i=U(n);return i&&U(e)?A("prefer",i,"to",...r??[]):A("no",...r??[],"names")}function Zn({witnesses:e,form:t,into:n,trait:s,syntax:o},r){let{import:i,origin:a}=r,c=i!==void 0||a.module!==void 0||
o.names.isBuiltIn(a.path[0]??"");if(R(t)||R(n)||!c||/^(?:after|compared)/.test(s??""))return;let[m]=I(e,u=>z(u,"template")??"?");if(m===void 0||m==="?")return;let[,f,l=""]=/^(arity|arguments):(.*)/s.exec(
s??"")??[],p=f==="arity"?we(Number(l)):f?l.split(", "):void 0;if(p?l.includes("$$$"):!m.includes("$*"))return;let d=m.replace(/\$(\*|\d+)/g,(u,h)=>h==="*"?p?.join(", ")??"$$$ARGS":p?.[Number(h)-1]??""),
[g=n]=I(e,({edit:u})=>u.after.startsWith(`${n}<>(`)?`${n}<>`:n);return{template:`${g}(${d})`,imports:i&&[o.names.needed(i)]}}function fn({before:e,after:t}){let n=mn(e,t),s=n.length>0?mn(t,e):[],o=[];for(let r of n){if(!Gn(r.reference))continue;let[i,a]=[void 0,Kn];for(let p of s){let d=Hn(e,r,t,p);d>a&&([i,a]=[p,d])}let c=i?.
reference.chain??Jn(e,r.reference,t);if(c===void 0)continue;let m=Pe(e,r.reference).filter(({span:p})=>!p||ve(e,p)),f=i&&Xn(e,r.reference,t,i.reference),l=(p,{reference:d,span:g})=>d.open<0||v(d)?G(p,
g):"";o.push({form:r.reference.chain,into:c,traits:[...r.reference.open<0?[]:["call"],...m.map(({text:p})=>p),...f===void 0?[]:[`template:${f}`]],line:T(e,r.reference.at),before:l(e,r),after:i?l(t,i):
""})}return o}var Gn=({chain:e,open:t})=>t>=0||/^[A-Z]|_|\.|::/.test(e)&&!/^(?:\.|this\.|self\.)/.test(e);function mn(e,t){let n=e.references.filter(({start:o,at:r})=>ve(e,[o,r+1]));if(n.length===0)return[];
let s=new Map;for(let{chain:o}of e.references)s.set(o,(s.get(o)??0)+1);for(let{chain:o}of t.references)s.set(o,(s.get(o)??0)-1);return n.filter(({chain:o})=>(s.get(o)??0)>0).map(o=>{let r=F(e,o),i=o.open<
0||v(o)?r[1]:e.tokens.length,a=new Set([...Ne(e,[r[0],o.start]),...Ne(e,[o.at+1,i])]);return{reference:o,span:r,operands:a,qualifiers:U(o.chain).match(/[\w$]+/g)??[]}})}var Kn=2.9;function Hn(e,t,n,s){
let o=(d,g)=>d<0||d>=e.tokens.length?g<0||g>=n.tokens.length:e.partners[d]===g,r=Number(o(t.span[0]-1,s.span[0]-1))+Number(o(t.span[1],s.span[1])),[i,a]=[t.reference.name.toLowerCase(),s.reference.name.
toLowerCase()],c=i===a?2:Math.min(i.length,a.length)>4&&(i.includes(a)||a.includes(i))?1:0,m=t.reference.open>=0;if(m!==s.reference.open>=0)return 0;if(!m)return r*1.5+c*r;let f=0;for(let d of t.operands)
(s.operands.has(d)||s.qualifiers.includes(d))&&f++;let l=t.qualifiers.filter(d=>s.operands.has(d)).length;return 3*(t.operands.size+l===0?.4:(f+l)/(t.operands.size+l))+r+c+(f>2?.5:0)+f/(s.operands.size+
1)/2}function Jn(e,t,n){if(t.open<0||e.tokens.length>120)return;let[s]=L(e,t),o=s&&s[1]-s[0]<8?s:[F(e,t)[0],t.at],r=Ne(e,o);if(r.length===0||!r.every(f=>n.text.includes(f)))return;let i=e.partners.slice(
...ne(e,t.at)).find(f=>f>=0&&n.tokens[f]?.type!=="sign");if(i===void 0)return;let[a,c]=ne(n,i),m=n.tokens.slice(a,c).findLast(({type:f,text:l},p)=>f==="keyword"&&Yn.test(l)&&!ae(n,a+p));return m?.text===
"in"&&n.tokens.slice(a,c).some(({text:f})=>f==="for")?"for":m?.text??""}var Yn=/^(?:for|in|instanceof|with|await|import)$/;function Xn(e,t,n,s){if(!v(t)||!v(s))return;let o=L(e,t).map(c=>P(e,c)),r=L(n,
s).map((c,m)=>{let f=P(n,c),l=o[m]===f?m:o.indexOf(f);return l>=0?`$${l+1}`:he(n,c)&&!/[$,\n]/.test(f)?W(n,c):void 0});if(r.includes(void 0))return;let i=o.map((c,m)=>`$${m+1}`).join(", "),a=r.join(",\
 ");return a===i?"$*":o.length>0&&a.endsWith(i)?`${a.slice(0,-i.length)}$*`:a}var et={name:"swap",inRewrite:fn,mistakes(e,t){let n=e.flatMap(r=>es(r,t)??[]),s=Q(n,({meant:r})=>r),o=[...s.values()].flatMap(r=>ns(r,s,t));return[...rs(n,t),...o]},draft:cn};function es(e,t){let{syntax:n,
ownership:s}=t,{edit:o,from:r,to:i}=e,[a,c]=[je(e,"from",t),je(e,"to",t)];if(!o.traits.includes("call")&&(R(a)||!U(a)&&(!r||a==="_"))||/^(?:Self|self)::/.test(a))return;let[f,l]=[Ie(n,a,r),Ie(n,c,i)],
p=(M(a)!==M(c)||!U(a)&&!r)&&Te(e)&&s(a,r)!=="library";if(!(f===l||p))return{...e,meant:f,meantInto:l,edit:{...o,form:a,into:c,traits:[...o.traits,`written:${o.into}`]}}}var ts=/^(?:arity|arguments|after|compared|condition)\b/;
function ns(e,t,n){let s=ee(e),o=e.at(-1);if(!o||R(o.meant)&&s<n.fewest)return[];let{meant:r,from:i,edit:{form:a}}=o,c=Ct(e),m=c&&s>=n.fewest?I(e,({edit:h})=>h.traits.filter(w=>ts.test(w))):[],f=n.ownership(
a,i),l=({chain:h,name:w})=>f==="own"&&w===M(a)&&(h===a||/^[A-Z_\d]+$/.test(w)),p=h=>[...new Set(h)].map(w=>c?`${w}(`:w),d=h=>e.filter(({edit:w})=>w.traits.some(h)).length>=e.length*.7,u=d(h=>h.startsWith(
"compared:"))||m.slice(0,4).some(h=>/^(?:arguments|after):/.test(h)&&d(w=>w===h))?m.filter(h=>/^(?:arguments|after|compared):/.test(h)).slice(0,3):[void 0,...m.slice(0,4)];return(u.length>0?u:[void 0]).
flatMap(h=>{let w=h?e.filter(({edit:O})=>O.traits.includes(h)):e,b=h?.startsWith("arity")?.4:.25;if(h&&ee(w)<Math.max(n.fewest,s*b))return[];let y=ln(w,n),{into:$=""}=y?.edit??{},C=w.map(O=>O.meantInto===
y?.meantInto?{...O,edit:{...O.edit,into:$}}:O),E=[...new Set(w.map(({meantInto:O})=>O))].flatMap(O=>t.get(O)??[]).filter(({edit:O,meantInto:le})=>le===r&&(!h||!O.traits.includes("template:$*")||O.traits.
includes(h))),K=[Mt(M(a),n,(O,le,We)=>(O===r||l(We))&&(!c||We.open>=0)&&Ue(le,We,h)?"hit":void 0),Mt(M($),n,O=>O===y?.meantInto?"conforming":void 0)],X=$===""||n.syntax.keywords.has($)?void 0:n.ownership(
$,y?.to),S=C.filter(O=>ct($,O)).length*2>=C.filter(({edit:O})=>O.into).length;return[{shape:et,syntax:n.syntax,form:a,into:$,trait:h,alternatives:[...Q(C.filter(O=>ct($,O)),({edit:O})=>O.into)].filter(
([O,{length:le}])=>O!==$&&le*12>=C.length&&le>1&&n.uses(O)>0).map(([O])=>O).slice(0,2),subject:f,advised:X,witnesses:C,undone:E,probes:K,terms:h?void 0:p(e.map(({edit:O})=>O.form)),cure:(R($)?X==="own"&&
/[a-z][_A-Z]/.test($):!n.syntax.names.isBuiltIn($))?$:void 0,kin:h||!S||!y?void 0:ss(a,$,r,y.meantInto)}]})}function ln(e,{uses:t,syntax:n}){let s=new Map([...new Set(e.map(({commit:m})=>m.id))].map((m,f)=>[
m,f])),o=[...Q(e.filter(({edit:m})=>m.into),({meantInto:m})=>m).values()].map(m=>{let f=[...Q(m,({commit:l})=>l.id)].map(([l,{length:p}])=>(1+(s.get(l)??0)/s.size)*Math.log2(3+p));return{latest:m.at(-1),
weight:f.reduce((l,p)=>l+p)}}),r=({latest:m})=>U(m?.edit.into??"").length>1?Xe(m?.meantInto??""):"",i=Q(o,r),c=o.map(m=>{let f=r(m)?i.get(r(m))??[]:[m];return{...m,weight:m.weight+f.reduce((l,{weight:p})=>l+
p,0)}}).sort((m,f)=>f.weight-m.weight).flatMap(({latest:m})=>m??[]);return c.find(({edit:m})=>t(m.into)>0||n.keywords.has(m.into))??c[0]}function Mt(e,{syntax:t},n){return{word:e,judge(s,o,r){if(!r)return;
let i=s.imports.get(Ve(r.chain));return n(Ie(t,ue(r.chain,{syntax:t,imported:s.imports}),i),s,r)}}}var Xe=e=>e.replace(/\S*$/,"");function ss(e,t,n,s){if(R(e)||e.startsWith("new ")||e.endsWith("!"))return;
let[o,r]=[Xe(n),Xe(s)],[i,a]=[M(e).toLowerCase(),M(t).toLowerCase()],c=o.trim()!==""&&!o.startsWith("/");return c&&R(t)?i.startsWith(a)?`${o}methods`:void 0:c&&o!==r&&(U(t)||i===a)?`${o}\u2192 ${r}`:i.
endsWith(a)?`${o}${i===a?"":/^_*[A-Za-z][a-z]*/.exec(M(e))}\u2026`:c&&a.endsWith(i)?`${o}${a.slice(0,-i.length)}+`:void 0}function rs(e,t){let{syntax:n}=t,s=e.flatMap(r=>{let{edit:i}=r,a=i.traits.at(-1)?.
slice(8)??"";if(R(i.form)||R(a)||i.form.startsWith("new "))return[];let[c,m]=[Re(i.form),Re(a)],f=r.meant.split(" "),l=0;for(;l<f.length-1&&f.at(-1-l)===m.at(-1-l);)l++;if(l===0||l>=c.length||l>=m.length)
return[];let p=h=>[...h.slice(0,-l),ye].join(n.names.separator),[d,g]=[p(c),p(m)],u=[`member:${f.slice(-l)}`];return[{...r,meant:Ie(n,d,r.from),meantInto:Ie(n,g,r.to),edit:{...i,form:d,into:g,traits:u}}]}),
o=Q(s,({meant:r})=>r);return[...o].flatMap(([r,i])=>{let[a,c]=[i.at(-1),ln(i,{...t,uses:()=>1})];if(!a||!c||I(i,({edit:u})=>u.traits).length<3)return[];let[{form:m},{into:f}]=[a.edit,c.edit],l=(o.get(
c.meantInto)??[]).filter(({meantInto:u})=>u===r),p=(u,h,w)=>Mt(Re(u).at(-2)??"",t,b=>b.replace(/^new /,"").startsWith(Xe(h))?w:void 0),d=[p(m,r,"hit"),p(f,c.meantInto,"conforming")],g=[...new Set(i.map(
({edit:u})=>u.form))];return[{shape:et,syntax:n,form:m,into:f,subject:t.ownership(m,a.from),cure:f,witnesses:i,undone:l,probes:d,terms:g}]})}function pn(e){let t=e.lastIndexOf(" ");return[e.slice(0,t),Number(e.slice(t+1))]}var dn=(e,t,[n,s])=>t.end===s&&F(e,t)[0]===n,At={name:"wrap",trust:.8,isOmission:!0,inRewrite({before:e,after:t}){let n=t.
references.filter(o=>v(o)&&!ae(t,o.at)&&!o.chain.startsWith("."));if(n.length===0)return[];let s=Le(e,t).filter(([o,r])=>v(o)&&v(r));return n.flatMap(o=>{let[r]=L(t,o);if(!r||ve(t,[r[0],r[1]-1])||he(t,
r))return[];if(e.references.some(({chain:a,at:c})=>a===o.chain&&!ae(e,c)))return[];let i=F(t,o);return s.flatMap(([a,c])=>{let m=L(t,c).findIndex(d=>dn(t,o,d))+1,[f]=F(e,a),l=L(e,a)[m-1],p=dn(t,c,r)&&
!(x(e,f-1)==="("&&e.tokens[f-2]?.type==="name"&&!ae(e,f-2));return!p&&(!l||l[1]-l[0]!==r[1]-r[0])?[]:[{form:a.chain,into:`${o.chain} ${p?0:m}`,traits:[],line:T(e,a.at),before:G(e,F(e,a)),after:G(t,p?i:
F(t,c))}]})})},mistakes:(e,t)=>te(e,t).map(n=>{let[s,o]=pn(n.into),r=M(s),i=ce(n.form,t,(c,m)=>{if(o===0){let[l]=F(c,m);return x(c,l-1)==="("&&x(c,l-2)===r?"conforming":"hit"}let f=L(c,m)[o-1];if(!(!f||
he(c,f)))return c.tokens.slice(...f).some(({text:l})=>l===r)?"conforming":"hit"}),a=n.undone.filter(c=>!Te(c,r));return{shape:At,syntax:t.syntax,...n,undone:a,probes:[i]}}),async draft(e,t){let[{syntax:n,
form:s,into:o,witnesses:r}]=e,[i,a]=pn(o),c=B(n,e),m=B(n,[{form:i,witnesses:r}],"to"),f={regex:`^(new )?([\\w$]+(\\.|::))*${ke(M(i))}!?\\(`},l=y=>({has:{field:"arguments",has:{nthChild:a,...y}}}),p=a===
0?{inside:{inside:f}}:l(f),d={"is-wrapped":p,"needs-wrapping":l({not:{any:[f,me(n.kinds.literal)]}})},g=D(c),u=y=>y+n.terminator,h=a===0?void 0:we(a).join(", "),w=y=>$=>u($.replace(/\w+\)$/,()=>`${y})`)),
b=a===0?`the result of ${k(s)}`:`argument ${a} of ${k(s)}`;return{id:A("wrap",M(s),a===0?"":"argument","in",M(i)),title:`Pass ${b} through ${k(i)}`,problem:`Code does not pass ${b} through ${k(i)}, wh\
ich then has to be added.`,message:`Pass ${b} through ${k(i)}.`,matcher:N(c,{all:[g,a===0?{not:{matches:"is-wrapped"}}:{matches:"needs-wrapping"}]},d),conforming:N(c,{all:[g,p]}),samples:q(await V(n,r,
t,u),Z(c,Y(c,{args:h}),u,a===0?[y=>u(`${i}(${y})`)]:[w(`${i}(a)`),w('"literal"')])),blindSpots:[...c.blindSpots,`A value that goes through ${k(i)} in another statement is reported all the same.`],apis:[
...j(c,"banned"),...j(m,"advised")]}}};var os=[yt,ht,gt,$t,dt,St,et,wt,pt,At,Ot];function Et(e){let t=[];for(let n of os)for(let s of e(n)??[])t.push({shape:n.name,...s});return t}var oi={inRewrite:({before:e,after:t})=>Et(n=>{if(!n.inRewrite)
return;let s=n.inRewrite({before:e,after:t}),o=n.isOmission?n.inRewrite({before:t,after:e}):[];return[...s,...o.map(r=>({...r,undo:!0}))]}),inInsertion:e=>Et(t=>t.inInsertion?.(e)),inImports:(e,t)=>Et(
n=>n.inImports?.(e,t))};var Rt=new Uint16Array(16e4);function un(e,t){let[n,s]=[e.map(()=>-1),t.map(()=>-1)],o=(u,h)=>{n[u]=h,s[h]=u},[r,i,a]=[0,e.length,t.length];for(;r<i&&r<a&&e[r]?.text===t[r]?.text;r++)o(r,r);for(;i>r&&
a>r&&e[i-1]?.text===t[a-1]?.text;)o(--i,--a);let[c,m]=[i-r,a-r+1];if(c===0||m===1)return[n,s];if((c+1)*m>16e4)return;let f=new Map,l=(u,h)=>u.slice(r,h).map(({text:w,type:b})=>{let y=f.get(w)??f.size*
2+(b==="sign"?0:1);return f.set(w,y),y}),[p,d]=[l(e,i),l(t,a)],g=(u,h)=>Rt[u*m+h]??0;Rt.fill(0,0,(c+1)*m);for(let u=c-1;u>=0;u--){let h=p[u]??0;for(let w=m-2;w>=0;w--)Rt[u*m+w]=h===d[w]?g(u+1,w+1)+1+2*
(h&1):Math.max(g(u+1,w),g(u,w+1))}for(let u=0,h=0;u<c&&h<m-1;)p[u]===d[h]?o(r+u++,r+h++):g(u+1,h)>=g(u,h+1)?u++:h++;return[n,s]}var is=30,as=5,It=6e3,cs=(e,t,n=1)=>Lt(Se(e,t),n,[]),vt=e=>e.search(/\S|$/),ms=/(?:[(,[=+.\\]|&&|\|\|)\s*$/,fs=/^\s*(?:[.)\]?:+]|&&|\|\||[rbf]?["'][^"'])/;function $n({above:e},t){if(!ms.test(e.at(-1)??
"")&&!fs.test(t))return 0;let n=vt(t)+(/^\s*[)\]]/.test(t)?1:0),s=e.findLastIndex(o=>o.trim()!==""&&vt(o)<n);return s<0?0:e.length-s}function hn(e,t){let n=$n(e,t),s=[...e.above.slice(e.above.length-n),
...e.changed].join(`
`),o=Nt(s);for(let r of e.below){if(o<=0&&!/^\s*\.\w/.test(r))break;s+=`
${r}`,o+=Nt(r)}return{text:s,firstLine:e.line-n}}function Nt(e){let t=0;for(let n=0;n<e.length;n++){let s=e.charCodeAt(n);t+=s===40?1:s===41?-1:0}return t}function yn(e){let t=$n(e,e.changed[0]??"");return t>
0&&e.changed.length<=3&&Nt(e.above.slice(-t).join(""))>0}function wn(e,t,n){let s=t.changed.length,o=Math.max(s,n.changed.length)<=is?gn(e,t,n):void 0;if(o)return[o];if(s!==n.changed.length||s===1||s>
500)return[];let r=({changed:i,line:a},c)=>({above:[],changed:i.slice(c,c+1),below:[],line:a+c});return t.changed.flatMap((i,a)=>gn(e,r(t,a),r(n,a))??[])}function gn(e,t,n){let s=hn(t,t.changed[0]??n.
changed[0]??""),o=hn(n,n.changed[0]??t.changed[0]??"");if(s.text.length>It||o.text.length>It)return;let[r,i]=[Se(e,s.text),Se(e,o.text)],a=un(r.tokens,i.tokens);if(!a)return;let[c,m]=a,l=r.tokens.reduce(
(d,{type:g},u)=>d+ +(g!=="sign"&&c[u]!==-1),0)*12>=Math.min(r.tokens.length,i.tokens.length)||r.tokens.length<16,p=!c.includes(-1)&&!m.includes(-1);return l&&!p?{before:Lt(r,s.firstLine,c),after:Lt(i,
o.firstLine,m)}:void 0}function Lt(e,t,n){let{used:s,declared:o}=qt(e);return{syntax:e.syntax,text:e.text,tokens:e.tokens,references:s,declared:o,firstLine:t,partners:n}}function Wt(e,t,n){let{changed:s,
below:o}=t,{above:r}=n,i=s.filter(p=>!/^\s*(?:$|\/[/*]|[#*])/.test(p)),[a]=i;if(!a||i.length>as||vt(a)===0||!/^\s*(?:if|return|continue|break|throw|raise)\b|^[^=]*\);?\s*(?:\/\/.*|#.*)?$/.test(a))return;
let c=[...r,...s,...o.slice(0,3)].join(`
`);if(c.length>It)return;let m=cs(e,c,n.line-r.length),f=p=>{let d=m.tokens.findIndex(g=>g.line>=p);return d<0?m.tokens.length:d},l=[f(r.length),f(r.length+s.length)];return l[1]>l[0]?{...m,inserted:l}:
void 0}var xn=10;function $i({hunks:e,...t},n){let s=Qt(t.path);if(!s)return;let o={...t,runs:[],terms:"",declared:[],imported:[],edits:[]},[r]=e,i=r&&r.newLine<=1?r.lines.slice(0,30).join(`
`):"";if(/generated/i.test(i)&&Ft(i))return{...o,generated:!0};let a=new Map,c=new Set,m=[];for(let l of e){let{old:p,fresh:d,runs:g}=ps(l);for(let[$,C]of g){o.runs.push([$.line,$.changed.length,C.line,
C.changed.length]);for(let{changed:E}of[$,C]){if(E.length===0)continue;let K=E.join(`
`);_t(s,K,E===$.changed?-1:1,a);for(let X of Be(s,K).values())c.add(X)}t.before&&t.after&&m.push(...ls(s,$,C,n,c))}if(l.line>jt)continue;let[u,h]=[p.slice(0,jt).join(`
`),d.slice(0,jt).join(`
`)];if(!/\b(?:import|use|require)\b|^\t"/m.test(h))continue;let w=s.names.imports(u,t.oldPath??t.path),b=s.names.imports(h,t.path),y=new Set(w.map($=>`${$.local} ${$.module} ${$.path}`));o.imported.push(
...b.filter($=>!y.has(`${$.local} ${$.module} ${$.path}`))),m.push(...n.inImports(s,{before:w,after:b,text:u,line:l.line}))}let f=new Map(m.map(l=>[`${l.shape} ${l.form} ${l.into} ${l.line}`,l]));return{
...o,terms:Bt(a),declared:[...c],edits:[...f.values()]}}var jt=150;function ls(e,t,n,s,o){let[r,i]=[t.changed.length>0,n.changed.length>0];if(r&&i||yn(r?t:n))return wn(e,t,n).flatMap(m=>{for(let f of m.
after.declared)o.add(f);return s.inRewrite(m)});let a=i?Wt(e,n,t):Wt(e,t,n),c=a?s.inInsertion(a):[];return i?c:c.map(m=>({...m,undo:!0}))}function ps({lines:e,line:t,newLine:n}){let s=[],o=[],r=[],i;for(let m of e){
let f=m[0];f===" "?i=void 0:i||(i={from:s.length,to:0,newFrom:o.length,newTo:0},r.push(i));let l=m.slice(1);f!=="+"&&s.push(l),f!=="-"&&o.push(l),i&&(i.to=s.length,i.newTo=o.length)}let a=(m,f,l,p)=>({
above:m.slice(Math.max(0,f-xn),f),changed:m.slice(f,l),below:m.slice(l,l+xn),line:p+f}),c=r.map(({from:m,to:f,newFrom:l,newTo:p})=>[a(s,m,f,t),a(o,l,p,n)]);return{old:s,fresh:o,runs:c}}export{cs as a,xn as b,$i as c,ye as d,Re as e,M as f,R as g,ue as h,A as i,Ve as j,rt as k,ee as l,ct as m,qn as n,et as o,os as p,oi as q};
