import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as xe,b as Ae,c as _,d as j,e as me,f as ne,g as le,h as st,i as ce,l as Bt,m as qe,n as be,o as ke,p as x,q as W,r as T,s as ee,t as ge,u as qt,v as Vt}from"./chunk-CRCYS6NY.js";import{
a as Qt}from"./chunk-WT4GU6HD.js";import{c as _t}from"./chunk-DPCGUTNG.js";import{a as L}from"./chunk-KVKFENGR.js";import{b as Be}from"./chunk-B6YAMD4M.js";import{h as Ft}from"./chunk-OL7GDLXT.js";function Dt(e){let{tokens:t,text:n,syntax:s}=e,o=qe(s,n),r=[];for(let i=0;i<t.length;i++){let a=t[i];if(a?.type!=="name")continue;let c=Rn(e,i),m=x(e,i-1)==="["&&/^[#!]$/.test(x(e,i-2));!o.has(a.start)&&
!m&&r.push(c),i=c.at}return{used:r,declared:[...o.values()]}}function Rn(e,t){let{tokens:n}=e,s=x(e,t-1),o=s==="new"&&n[t-1]?.type==="keyword",r=(o?"new ":ke(s)?".":"")+x(e,t),i=t,a=i+1;for(;;){let p=x(
e,a);if(!ke(p))break;let d=Ut(e,a+1);if(n[d]?.type==="name")r+=(p==="::"?p:".")+x(e,d),i=d,a=i+1;else if(d>a+1)a=d;else break}let c=x(e,a)==="!"&&x(e,a+1)==="(",m=c?a+1:Ut(e,a),f=n[m],l=f?.text==="("&&
!f.startsLine;return{chain:c?`${r}!`:r,name:x(e,i),start:o?t-1:t,at:i,open:l?m:-1,end:l?Math.max(f.mate,m)+1:i+1}}function Ut(e,t){if(x(e,t)!=="<")return t;for(let n=t,s=0;n<t+24;n++){let o=e.tokens[n];
if(!o||o.type!=="name"&&!/^(?:[<>,.?&|[\]]|::|extends)$/.test(o.text))break;if(s+=o.text==="<"?1:o.text===">"?-1:0,s===0)return n+1}return t}var I=({open:e,end:t})=>e>=0&&t>e+1;function N({tokens:e},{
open:t,end:n}){let s=[],o=t+1;for(let r=o;t>=0&&r<n;r++)r<n-1&&(e[r]?.text!==","||e[r]?.parent!==t)||(r>o&&s.push([o,r]),o=r+1);return s}function K(e,{start:t}){let{tokens:n}=e,s=t;for(;ke(x(e,s-1))&&
s>1;){s-=2;for(let o=n[s];o;o=n[s]){let r=/^[)\]]$/.test(o.text)&&o.mate>=0?o.mate:-1;if(r<0&&o.text!=="?"&&o.text!=="!")break;s=r<0?s:r;let i=n[s-1];if(!i||n[s]?.startsLine||!(i.type==="name"||/^[)\]]$/.
test(i.text)))break;s--}}return x(e,s-1)==="new"?s-1:s}var Q=(e,t)=>[K(e,t),t.end];function Zt(e,t){let n=e.tokens[t];if(!n||/^[([]$/.test(x(e,n.parent)))return!1;let s=e.tokens[t-1];if(!s)return n.type!==
"sign";let o=s.text===")"&&/^(?:if|while|for)$/.test(x(e,s.mate-1));return s.text===";"||o&&n.type!=="sign"?!0:n.startsLine&&(s.type!=="sign"||/^(?:[{})\]:]|\+\+|--)$/.test(s.text))}function zt(e,t){let n=e.
tokens[t];return e.syntax.needsTerminator?n?.text===";":!n||n.text===";"||n.startsLine&&(n.type!=="sign"||/^[}*@#]$/.test(n.text))}function se(e,t){return I(t)&&zt(e,t.end)&&Zt(e,K(e,t))}function Ee(e,t){
let{tokens:n}=e,s=t.end;for(;/^(?:\?|\.|await)$/.test(x(e,s));)s++;let o=K(e,t)-1;if(x(e,o)==="await"&&o--,!I(t)||!/^:?=$/.test(x(e,o))||!zt(e,s))return[];let r=o;for(;r>0&&!n[r]?.startsLine;)r--;if(!Zt(
e,r)||/^(?:if|for|switch|while)$/.test(x(e,r)))return[];let i=n.slice(r,o);if(i.some(({text:c})=>/^[.[({]$/.test(c)))return[];let a=i.findIndex(({text:c})=>c===":");return i.slice(0,a<0?void 0:a).filter(
(c,m,f)=>c.type==="name"&&(f[m+1]?.text??",")===",").map(({text:c})=>c)}var pe="*",Re=e=>e.replace(/^new |!$/g,"").split(/\.|::/),O=e=>Re(e).at(-1)??"",E=e=>e.startsWith("."),B=e=>/^(?:new )?(.*(?:\.|::))/.exec(e)?.[1]??"";function de(e,{syntax:t,imported:n}){let s=e.indexOf(
".");if(s<0||e.startsWith("new "))return e;let o=e.slice(0,s);return t.names.separator==="."&&(n.has(o)||t.names.globalObjects?.has(o)||t.names.isBuiltIn(o)&&/^[A-Z]/.test(o)||/^[A-Z][a-z]/.test(o))?e:
e.slice(e.lastIndexOf("."))}var k=e=>`\`${E(e)?`${e}()`:e}\``,C=(...e)=>e.join("-").replaceAll("NaN","Nan").replace(/([a-z\d])([A-Z])|([A-Z])(?=[A-Z][a-z]{2})/g,"$1$3-$2").toLowerCase().replace(/[^a-z\d]+/g,
"-").slice(0,60).replace(/^-|-$/g,"");function te(e,t="or"){let n=e.length>4?[...e.slice(0,3),`${e.length-3} more`]:e;return n.length<2?n.join(""):`${n.slice(0,-1).join(", ")} ${t} ${n.at(-1)}`}var Ve=e=>/^(?:new )?([\w$]*)/.
exec(e)?.[1]??"";function rt({names:e},t,n){let s=Re(t);return n&&!E(t)?{module:n.module,path:[...n.path,...s.slice(1)]}:e.unimported(s)}function Oe(e,t,n){if(E(t)||t==="")return t;let{module:s,path:o}=rt(
e,t,n),r=s!==void 0&&/^(?:\/|crate$|super$)/.test(s),i=s===void 0||e.names.isStandard(s)?s?.replace(/^node:/,""):r?"/":`~${ce(s.replace(/\/v\d+$/,""))}`;return(t.startsWith("new ")?"new ":"")+[...i?[i]:
[],...o].join(" ")+(t.endsWith("!")?"!":"")}function q(e,t,n="from"){let s=t.map(({form:o,witnesses:r})=>{let i=Ve(o);return{form:o,import:r.findLast(a=>a[n]?.local===i)?.[n]}});return Ue(e,s)}function Ue(e,t){let n=t.map(({form:p,import:d})=>rt(
e,p,d)),s=({module:p,path:d})=>`${p&&ce(p)} ${d.slice(0,-1)}`,[o={path:[]}]=n,r=n.map(p=>s(p)===s(o)),i=t.flatMap(({form:p},d)=>r[d]?p:[]),a=[...new Set(n.flatMap(({path:p},d)=>r[d]?p.slice(-1):[]))],
c={module:o.module,owners:o.path.slice(0,-1),names:a.filter(p=>p!==pe)},m=o.module?In(e,c):vn(e,c),f=a.length>1?{NAME:_(...a)}:{},l=m.spellings.some(({segments:p})=>p.includes("$NAME"));return{syntax:e,
forms:i,origin:o,import:t[0]?.import,constraints:l?f:{},...m}}var ot=({owners:e,names:t})=>[...e,...t.length>1?["$NAME"]:t],Gt=e=>({kind:e.kinds.name[0]});function In(e,t){let n=[...t.owners,...t.names.
slice(0,1)],s={};return{spellings:e.names.ways(t).map(({head:r,covers:i,clause:a,local:c,sample:m})=>{let f={segments:[r,...ot(t).slice(i)],sample:[c,...n.slice(i)],imports:m?[e.names.print(m)]:[]};if(!a)
return f;let l=i>t.owners.length&&t.names.length>1?"member":n[i-1]??ce(t.module??""),p=`imports-${C(r.startsWith("$")?l:r)}`;s[p]&&(p+="-as");let d=e.names.separator==="."?!/^[A-Z]/.test(r)&&r!=="$NAM\
E":f.segments.length===1,$=r.startsWith("$")?"is-shadowed":`shadows-${C(r)}`,u=r.startsWith("$")?{pattern:r}:_(r);return d&&(s[$]=e.names.shadowed({...Gt(e),...u})),s[p]=d?{all:[a,{not:{matches:$}}]}:
a,{...f,util:p}}),utils:s,blindSpots:["A use through a variable, a re-export or a star import is not seen."]}}function vn(e,t){let n=[...t.owners,...t.names.slice(0,1)],[s=""]=n;if(s==="")return{spellings:[
{segments:["$RECEIVER",...ot(t).slice(1)],sample:n.with(0,"value"),imports:[]}],utils:{},blindSpots:["The rule sees no types, so it also reports a method of the same name on another type."]};let o={segments:ot(
t),sample:n,imports:[]},r=e.names.isBuiltIn(s),i=["A use through a variable, or under another name, is not seen."];if(/^[A-Z]/.test(s)||!r&&t.owners.length>0)return{spellings:[o],utils:{},blindSpots:i};
let a={...Gt(e),..._(...t.owners.length>0?[s]:t.names)},c=r?e.names.redefined?.(a):void 0,m=`${C(s)}-is-not-shadowed`,f={[m]:{not:j([e.names.shadowed(a),...c?[c]:[]])}};return{spellings:[{...o,util:m}],
utils:f,blindSpots:i}}function P({origin:e,forms:t,syntax:n},s){let o=e.path.slice(0,-1).filter(Boolean);return(t.length===1?[e.path.at(-1)??O(t[0]??"")]:t.map(O)).map(i=>({name:[...E(t[0]??"")?[""]:o,
i].join(E(t[0]??"")?".":n.names.separator),...e.module&&{module:e.module},role:s}))}var v=({utils:e,constraints:t},n,s={})=>({rule:n,constraints:t,utils:{...e,...s}});function Kt({syntax:e,forms:[t=""],spellings:n},{args:s="$$$ARGS",receiver:o,after:r}){let i=c=>(t.startsWith("new ")?"new ":"")+c.join(E(t)?".":e.names.separator)+(t.endsWith("!")?"!":""),a=s.replace(
/\$\$\$\w*/g,"a").replace(/\$([A-Z])\b/g,(c,m)=>m.toLowerCase());return n.flatMap(({segments:c,sample:m,util:f,imports:l})=>{let[p,d]=[i(c),i(m)],$=(e.calleeVariants?.(p)??[]).map(w=>({pattern:w.pattern,
example:w.sample.replace(p,d).replace("$RECEIVER","value").replace("$NAME",m.at(-1)??"")})),u=E(t)?o?.startsWith("$")?[[o,"value"]]:o?[[o,o],[`$OWNER.${o}`,`owner.${o}`]]:r?[[`$RECEIVER.${r}($$$)`,`va\
lue.${r}(b)`]]:[["$RECEIVER","value"]]:[["",""]],g={pattern:p,example:d};return(p.includes("$NAME")?[...$,g]:[g,...$]).flatMap(w=>u.map(([b,y])=>({pattern:`${b?w.pattern.replace("$RECEIVER",()=>b):w.pattern}\
(${s})`,example:`${y?w.example.replace("value",y):w.example}(${a})`,util:f,imports:l})))})}function Z(e,t={}){return j(Kt(e,t).map(({pattern:n,util:s})=>({...e.syntax.expression(n,"call"),...s&&{matches:s}})))}
var Y=(e,t={})=>Kt(e,t).map(({example:n,imports:s})=>({code:n,imports:s}));var H=e=>new Set(e.map(({commit:t})=>t)).size;function R(e,t){let n=new Map;for(let s of e.toReversed())for(let o of[t(s)].flat())n.set(o,(n.get(o)??new Set).add(s.commit));return[...n].sort(([,s],[,o])=>o.
size-s.size).map(([s])=>s)}function V({edit:e},t){return e.traits.find(n=>n.startsWith(`${t}:`))?.slice(t.length+1)}var Ht=new WeakMap;function Pe({edit:e,commit:t},n=O(e.form)){let s=Ht.get(t)??new Set(
t.changes.flatMap(o=>o.declared));return Ht.set(t,s),s.has(n)}var Te=(e,t,{syntax:n,isModule:s})=>de(e.edit[t==="from"?"form":"into"],{syntax:n,imported:{has:o=>!!e[t]||!!s?.(o)}});function J(e,t){return[
...L(e,s=>`${Te(s,"from",t)} ${s.edit.into}`).values()].flatMap(s=>{if(s.length<t.fewest||/^(?:super|this)$/.test(s[0]?.edit.form??""))return[];let o=s.filter(f=>!Pe(f)),r=o.filter(({edit:f})=>!f.undo),
[i]=r;if(!i||H(r)<t.fewest)return[];let a=o.filter(({edit:f})=>f.undo),c=Te(i,"from",t),m=t.ownership(c,r.at(-1)?.from);return[{form:c,into:i.edit.into,subject:m,witnesses:r,undone:a}]})}function Se(e,t){
let n=[...new Map(e.map(i=>[i.edit.before,i])).values()].reverse(),s=({edit:i})=>i.before!==""&&i.before.length+i.after.length<200,o=[...n.filter(s),...n.filter(i=>!s(i))],r=o.filter(({commit:i},a)=>a<
50&&o.findIndex(c=>c.commit===i)===a);return[...new Set([...r,...o])].slice(0,t)}var it=(e,{edit:t})=>t.into===e||B(e).length>1&&B(t.into)===B(e);var Nn=3;async function U(e,t,n,s){let o={invalid:[],valid:[]};for(let r of Se(t,Nn)){let i=/\bawait\b/.test(r.edit.before+r.edit.after);for(let a of["before","after"]){let c=r.edit[a];if(c==="")continue;
let m=new Set(c.match(/(?<![.:\w$])[\w$]+|(?<=\.\.\.)\w+/g)),f=(await n(r,a)).filter(({local:p})=>m.has(p)),l=[...new Set(f.map(e.names.print))];o[a==="before"?"invalid":"valid"].push(e.sample({imports:l,
body:s(c,a),isAsync:i}))}}return o}function z({syntax:e,spellings:t},n,s,o=[],r=!1){let i=n.map(({code:d,imports:$})=>e.sample({imports:$,body:s(d),isAsync:r})),[a]=n;if(!a)return{invalid:i,valid:[]};
let{code:c,imports:m}=a,f=`${e.language.lineComment} ${c}
${e.bind("text",JSON.stringify(c))}`,l=[...o.map(d=>d(c)),f].map(d=>e.sample({imports:m,body:d,isAsync:r})),p=n.find((d,$)=>t[$]?.util);if(p){let d=/[\w$]+/.exec(p.code.replace(/^new /,""))?.[0];l.push(
e.sample({imports:p.imports,body:s(p.code),parameter:d,isAsync:r}))}return{invalid:i,valid:l}}var D=(...e)=>({invalid:e.flatMap(({invalid:t})=>t),valid:e.flatMap(({valid:t})=>t)});var Ln=300;function G(e,t){let n=W(e,t);return n.length>Ln?"":n}var F=(e,t)=>e.firstLine+(e.tokens[t]?.line??0),re=({partners:e},t)=>(e[t]??-1)>=0;function Ie(e,[t,n]){for(let s=t;s<n;s++)if(!re(e,s))
return!0;return!1}function ve({tokens:e},[t,n]){let s=[];for(let o=t;o<n;o++){let r=e[o];r&&r.type!=="sign"&&r.type!=="keyword"&&s.push(r.text)}return s}function Ne(e,t){let n=[];for(let s of e.references){
let o=s.open<0?-1:e.partners[s.at]??-1,r=o<0?void 0:t.references.find(a=>a.at===o);if(!r||r.open<0||r.chain!==s.chain)continue;let i=[Math.max(K(t,r)-1,0),Math.min(r.end+2,t.tokens.length)];Ie(t,i)&&n.
push([s,r])}return n}function oe(e,t,n){return{word:O(e),judge:(s,o,r)=>r?.at===o&&r.open>=0&&de(r.chain,{syntax:t.syntax,imported:s.imports})===e?n(s,r):void 0}}var Wn=/^(?:func|function|=>|->)$/,at=(e,t)=>e.
tokens[t]?.type!=="name"&&Wn.test(x(e,t));function Yt(e,t){let{tokens:n,syntax:s}=e,o=n[t]?.indent??0;for(let i=t;i>=0&&o>0;i--){let a=n[i];if(!a?.startsLine||a.indent>=o)continue;o=a.indent;let[c,m]=ee(
e,i),f=" ".repeat(o)+W(e,[c,m]);if(s.functionHead.test(f)||n.slice(c,m).some((l,p)=>at(e,c+p)))break}let r=t;for(let i=n[r];i&&!(i.startsLine&&i.indent<=o);i=n[r])r++;return r}var fe=(e,t)=>e.tokens[t]?.
type==="keyword"&&Object.hasOwn(e.syntax.exits,x(e,t));var Jt="ABCDEFGH",jn=/^_?[A-Z][A-Z_\d]+$/,$e=e=>[...Jt.slice(0,e)].map(t=>`$${t}`);function ue(e,[t,n]){let s=e.tokens[x(e,t)==="-"?t+1:t];return s===e.tokens[n-1]&&/^(?:constant|number|string)$/.test(
s?.type??"")}function Fe(e,t){if(!I(t))return[];let n=N(e,t),s=[];if(n.length<=Jt.length){s.push({text:`arity:${n.length}`});for(let[r,i]of n.entries()){let a=i[1]-i[0]>2?Tn(e,i[0]):void 0,c=a?.end===
i[1]&&a.open>=0,m=ue(e,i)||a?.end===i[1]&&jn.test(a.name),f=c?`${a.chain}($$$)`:m?W(e,i):"";if(f&&f.length<40&&(c||!/[$\n]/.test(f))){let l=`arguments:${$e(n.length).with(r,f).join(", ")}`;s.push({text:l,
span:c?[a.start,a.open]:i})}}}if(ke(x(e,t.at-1))){let r=e.tokens[t.at-2];r?.type==="name"?s.push({text:`on:${r.text}`}):r?.text===")"&&e.tokens[r.mate-1]?.type==="name"&&s.push({text:`after:${x(e,r.mate-
1)}`,span:[r.mate-1,r.mate]})}let o=Pn(e,t.end);return o&&s.push(o),Fn(e,t)&&s.push({text:"condition"}),s}function Tn({references:e},t){let[n,s]=[0,e.length];for(;n<s;){let o=n+s>>1;(e[o]?.start??0)<t?
n=o+1:s=o}return e[n]?.start===t?e[n]:void 0}function Pn(e,t){let n=x(e,t),s=[t+1,t+(x(e,t+1)==="-"?3:2)];if(!/^(?:[=!]==?|[<>]=?)$/.test(n)||!ue(e,s))return;let o=T(e,s).replace("- ","-");return{text:`\
compared:${/^[=!]=/.test(n)?"==":n} ${o}`,span:[t,s[1]]}}function Fn(e,t){let n=K(e,t),[s,o]=[x(e,n-1),x(e,t.end)];if(s==="!"||s==="not")return!ke(o)&&o!=="[";if(!/^(?:if|elif|while|\(|&&|\|\||and|or)$/.
test(s)||!/^(?:[){:]|&&|\|\||and|or)$/.test(o))return o==="?"&&e.tokens[t.end+1]?.type!=="sign";for(let r=n-1;r>=0;r--){let i=e.tokens[r];if(!i||/^(?:if|elif|while)$/.test(i.text))return i!==void 0;if(i.
text===")"&&i.mate>=0)r=i.mate;else if(/^[={};,]$/.test(i.text)||i.text==="("&&e.tokens[r-1]?.type==="name")break}return!1}var De=(e,t,n)=>n===void 0||Fe(e,t).some(({text:s})=>s===n);function Ze(e,t,n){
let[,s,o=""]=/^(\w+):?(.*)$/s.exec(n??"")??[],r={};s==="arity"&&(r.args=$e(Number(o)).join(", ")),s==="arguments"&&(r.args=o),s==="on"&&(r.receiver=o),s==="after"&&(r.after=o);let i=Z(t,r),a=f=>f+e.terminator,
c=r.args?.replace(/\$[A-H]\b/g,f=>f.slice(1).toLowerCase()).replaceAll("$$$","\u2026"),m=f=>`${r.receiver??(r.after?`${r.after}(\u2026)`:"")}${f}${c===void 0?f.startsWith(".")?"()":"":`(${c})`}`;if(s===
"condition")return{form:r,query:{all:[i,{matches:ct}]},place:f=>e.ifBlock(f,a("proceed()")),shown:f=>`\`${m(f)}\` as a condition`};if(s==="compared"){let[f="",l=""]=o.split(/ (.*)/s),p=`${f==="=="?"[=\
!]==?":`[^=!]${f}`}\\s*${xe(l)}$`;return{form:r,query:{all:[i,{inside:{kind:e.kinds.comparison,regex:p}}]},place:d=>e.bind("result",`${d} ${o}`),shown:d=>`comparing \`${m(d)}\` with \`${l}\``}}return{
form:r,query:i,place:a,shown:f=>`\`${m(f)}\``}}var ct="is-condition";var ze=(e,[t])=>x(e,t+1)===e.syntax.namedArgument?.sign?x(e,t):void 0,Qn=(e,[t,n])=>/^(?:\*|\.\.\.)$/.test(x(e,t))||x(e,n-1)==="...",Xt=e=>/^\d+$/.test(e)?Number(e):void 0,mt=["first","second","third",
"fourth","fifth","sixth"],ft={name:"argument",isOmission:!0,inRewrite:({before:e,after:t})=>Ne(e,t).flatMap(([n,s])=>{if(!I(n)||!I(s)||s.end-s.open<=n.end-n.open)return[];let[o,r]=[N(e,n),N(t,s)];if(r.
length<=o.length)return[];let i=(f,l)=>({form:n.chain,into:f,traits:[`value:${ue(t,l)?"=":"~"}${W(t,l).slice(0,60)}`],line:F(e,n.at),before:G(e,Q(e,n)),after:G(t,Q(t,s))}),a=o.map(f=>ze(e,f)),c=new Set(
o.map(f=>T(e,f))),m=r.at(-1);return m&&!ze(t,m)?o.every((l,p)=>T(e,l)===T(t,r[p]??[0,0]))&&o.length<mt.length&&r.length===o.length+1?[i(`${o.length}`,m)]:[]:r.flatMap(f=>{let l=ze(t,f),p=[f[0]+2,f[1]];
return l&&!a.includes(l)&&!c.has(T(t,p))?[i(l,p)]:[]})}),mistakes:(e,t)=>J(e,t).map(n=>{let s=Xt(n.into),o=oe(n.form,t,(r,i)=>{let a=N(r,i);if(s===void 0&&a.some(c=>ze(r,c)===n.into))return"conforming";
if(!a.some(c=>Qn(r,c)))return s===void 0||a.length===s?"hit":a.length>s?"conforming":void 0});return{shape:ft,syntax:t.syntax,...n,probes:[o]}}),async draft(e,t){let[{syntax:n,form:s,into:o,witnesses:r}]=e,
i=q(n,e),a=Xt(o),c=h=>({has:{field:"arguments",has:h}}),m=a===void 0?n.namedArgument?.query(o):{nthChild:a+1};if(!m)return"The language has no named arguments.";let f=a===void 0?void 0:$e(a).join(", "),
l=a===0?[]:n.kinds.spread,p=[...a===void 0?[{matches:"is-the-argument"}]:[],...l.length>0?[{matches:"is-spread"}]:[]],d=R(r,h=>V(h,"value")??""),[$=""]=d.map(h=>h.slice(1)),u=a===void 0?`${o}${n.namedArgument?.
sign}${$}`:$,g=a===void 0?`\`${o}\``:`a ${mt[a]} argument`,w=h=>h+n.terminator,b=h=>S=>w(S.replace(/\w*\)$/,()=>`${h})`)),y=$.length<40&&!$.includes(`
`)?`, such as \`${u}\``:"";return{id:C("require",a===void 0?o:`${mt[a]}-argument`,"in",s.length>25?O(s):s),title:`Pass ${g} to ${k(s)}`,problem:`Calls of ${k(s)} leave out ${g}, which then has to be a\
dded.`,message:`Pass ${g} to ${k(s)}${y}.`,matcher:v(i,{...Z(i,{args:f}),...p.length>0&&{not:c(j(p))}},{"is-the-argument":m,"is-spread":j(l.map(h=>({kind:h})))}),conforming:v(i,{...Z(i),...c(m)}),fix:d.
length===1&&d[0]?.startsWith("=")&&!$.includes("$")?_n(u):void 0,samples:D(await U(n,r,t,w),z(i,Y(i,{args:f}),w,[b(n.spreadSample??"a, b"),...a===void 0?[b(`a, ${o}=1`)]:[]])),blindSpots:[...i.blindSpots,
...a===void 0?["A call that passes the argument by position is reported too."]:[],...l.length>0?["A call that spreads its arguments is let through."]:[]],apis:P(i,"banned")}}};function _n(e){return{template:"\
$COMPLETED",transform:{OPENED:{replace:{source:"$CALL",replace:"^([^#]*?(?:[^\\s,(#]))[\\s,]*\\)$",by:`\${1}, ${e})`}},COMPLETED:{replace:{source:"$OPENED",replace:"\\(\\s*\\)$",by:`(${e})`}}}}}var tn={await:{verb:"Await",done:"awaited",write:e=>`await ${e}`},".await":{verb:"Await",done:"awaited",write:e=>`${e}.await`},defer:{verb:"Defer",done:"deferred",write:e=>`defer ${e}`},throw:{verb:"T\
hrow",done:"thrown",write:e=>`throw ${e}`},raise:{verb:"Raise",done:"raised",write:e=>`raise ${e}`},"=":{verb:"Use the result of",done:"used",write:(e,t)=>t.bind("result",e).replace(/;$/,"")}};function en(e,t){
if(!I(t))return;let[n,s]=Q(e,t),o=x(e,n-1);return x(e,s)==="."&&x(e,s+1)==="await"?{into:".await",span:[n,s+2]}:e.tokens[n-1]?.type==="keyword"&&tn[o]?{into:o,span:[n-1,s]}:x(e,s)==="?"||/^:?=$/.test(
o)&&x(e,n-2)!=="_"?{into:"=",span:[n,n]}:void 0}var lt={name:"await",isBug:!0,isOmission:!0,leastRatio:2.5,inRewrite:({before:e,after:t})=>Ne(e,t).flatMap(([n,s])=>{let o=en(t,s);return!o||!se(e,n)?[]:
t.tokens.some(({text:r},i)=>r==="async"&&t.partners[i]===-1)?[]:[{form:n.chain,into:o.into,traits:Fe(e,n).flatMap(({text:r})=>r.startsWith("on:")?r:[]),line:F(e,n.at),before:G(e,Q(e,n)),after:G(t,o.span)}]}),
mistakes:(e,t)=>J(e,t).flatMap(n=>[void 0,...E(n.form)?R(n.witnesses,({edit:o})=>o.traits).slice(0,2):[]].flatMap(o=>{let[r=[],i=[]]=[n.witnesses,n.undone].map(c=>c.filter(({edit:m})=>!o||m.traits.includes(
o)));if(H(r)<t.fewest)return[];let a=oe(n.form,t,(c,m)=>{if(De(c,m,o))return se(c,m)?"hit":en(c,m)?.into===n.into?"conforming":void 0});return[{shape:lt,syntax:t.syntax,...n,trait:o,witnesses:r,undone:i,
probes:[a]}]})),async draft(e,t){let[{syntax:n,form:s,into:o,trait:r,witnesses:i}]=e,a=tn[o];if(!a)return`Nothing is known of "${o}".`;let c=q(n,e),{query:m,form:f,shown:l}=Ze(n,c,r),p=o.endsWith("awa\
it")?n.awaiting:void 0,d=w=>w+n.terminator,$={kind:"expression_statement"},u=Y(c,f),g=u.slice(0,1).map(({code:w,imports:b})=>n.sample({imports:b,body:d(w)}));return{id:C(o==="="?"use-result-of":a.verb,
r?.slice(3)??"",s),title:`${a.verb} ${l(s)}`,problem:o==="="?`The result of ${l(s)} is dropped, and then has to be taken up.`:`${l(s)} is called without being ${a.done}${p?", so the code goes on befor\
e it is done and misses its failure":""}.`,message:`${a.verb} ${l(s)}.`,matcher:v(c,{all:[m,...p?[{matches:"may-await"}]:[]],inside:$},p&&{"may-await":p}),conforming:v(c,{...m,not:{inside:$}}),fix:p&&
{template:a.write("$CALL",n)},samples:D(await U(n,i,t,d),z(c,u,d,[w=>d(a.write(w,n))],p!==void 0),{invalid:[],valid:g}),blindSpots:[...c.blindSpots,...p?["A call in a function that is not async is let\
 through."]:[]],apis:P(c,"banned")}}};var Ge=({references:e,inserted:[t]})=>e.filter(n=>I(n)&&n.end<=t).reverse();function Ke(e){let[t,n]=e.inserted,s=/^(?:defer|await)$/.test(x(e,t))?x(e,t):"",o=e.references.find(({start:i})=>i===t+(s?1:
0));return o&&I(o)&&o.end+(x(e,o.end)===";"?1:0)===n?{call:o,keyword:s}:void 0}function Ce(e,t){return t.at>t.start&&!t.chain.startsWith(".")?T(e,[t.start,t.at-1]):void 0}function He(e,t){let n=e.tokens[e.
inserted[0]]?.indent;for(let s of Ge(e)){let o=Ee(e,s).indexOf(t)+1,r=e.tokens[K(e,s)];if(o>0)return r?.indent===n?{anchor:s,position:o}:void 0}}function Ye(e,t){let n=Ce(e,t);return Ge(e).find(s=>n&&
s.name!==t.name&&Ce(e,s)===n&&se(e,s))}function pt(e,t){let[n,s]=[K(e,t),t.end];for(;n>0&&!e.tokens[n]?.startsLine;)n--;for(;s<e.tokens.length&&!e.tokens[s]?.startsLine;)s++;return[n,s]}var ye=(e,t)=>W(
e,pt(e,t)),he=e=>({kind:"expression_statement",has:e}),X=e=>({precedes:ne(e)}),Le=(e,t)=>({stopBy:me(e.kinds.function),...t}),We={kind:"identifier",pattern:"$VALUE"};var dt={name:"exit",isBug:!0,isOmission:!0,inInsertion(e){let[t]=e.inserted;if(!fe(e,t))return[];let n=Ge(e).find(r=>se(e,r)&&pt(e,r)[1]===t);if(!n)return[];let s=ye(e,n),o=`${s}
${W(e,e.inserted)}`;return[{form:n.chain,into:x(e,t),traits:[],line:F(e,n.at),before:s,after:o}]},mistakes:(e,t)=>J(e,t).map(n=>{let s=oe(n.form,t,(o,r)=>{if(!se(o,r))return;let i=K(o,r),[a,c]=[ge(o,i),
o.tokens[i]?.indent??0];for(let l=r.end;l<a;l++)if(fe(o,l)&&o.tokens[l]?.indent===c)return"conforming";let f=o.tokens.slice(a,Yt(o,i)).findIndex(l=>l.startsLine&&l.indent<c&&!/^(?:[})]|else|elif|case|default)$/.
test(l.text));return f<0||fe(o,a+f)?void 0:"hit"});return{shape:dt,syntax:t.syntax,...n,probes:[s]}}),async draft(e,t){let[{syntax:n,form:s,into:o,witnesses:r}]=e,i=q(n,e),a=he(Z(i)),c={kind:n.kinds.if},
m=X({not:{any:[{matches:"is-exit"},{regex:"^(\\W*$|//|/\\*|#)"}]}}),f={"is-exit":j(Object.values(n.exits)),"is-in-branch-with-code-after":{inside:Le(n,{any:[c,he(c)],not:{precedes:_("else")},...m})}},
l=d=>d+n.terminator,p=d=>`${n.ifBlock("failed",d)}
${l("proceed()")}`;return{id:C(o,"after",s),title:`Follow ${k(s)} with \`${o}\``,problem:`Without \`${o}\` after ${k(s)}, the function goes on as if that branch had not been taken.`,message:`Add \`${o}\
\` after ${k(s)}: the code below this branch still runs.`,matcher:v(i,{...a,matches:"is-in-branch-with-code-after",not:X({matches:"is-exit"})},f),conforming:v(i,{...a,...X({matches:"is-exit"})},f),samples:D(
await U(n,r,t,p),z(i,Y(i),d=>p(l(d)),[d=>p(`${l(d)}
${l("return")}`),d=>n.ifBlock("failed",l(d)),l])),blindSpots:[...i.blindSpots,"Only a call in an `if` with more code after it is reported."],apis:P(i,"banned")}}};function Bn(e,t){let[n,s]=N(e,t),o=[[Ce(e,t),`$VALUE.${t.name}`],[t.chain,"$VALUE"],[n&&!s?T(e,n):void 0,`${t.chain}($VALUE)`]];for(let[i,a]of o){let c=i?He(e,i):void 0;if(c)return{...c,into:a}}let r=n?
void 0:Ye(e,t);return r&&{anchor:r,position:0,into:`$VALUE.${t.name}`}}var Je=(e,t,n="")=>e.replace("$VALUE",()=>t)+(e.endsWith(")")?"":`(${n})`);function qn(e,t,{into:n,trait:s},o){let r=o>0?Ee(e,t)[o-
1]:se(e,t)?Ce(e,t):void 0;if(!r||r==="_")return;let i=Je(n,r).replace(/\s|\)$/g,""),a=e.tokens.slice(t.end,ge(e,K(e,t))),c=a.map(({text:f})=>f).join("");return(s?new RegExp(`defer(?:func\\(\\)\\{.*)?${i.
replace(/\W/g,"\\$&")}`).test(c):c.includes(i))?"conforming":a.some((f,l)=>f.text===r&&!/^(?:\.|[=!]==?)$/.test(a[l+1]?.text??"")&&(x(e,f.parent)!=="("||a.slice(0,l).findLast(({startsLine:p})=>p)?.text===
"return"))?void 0:"hit"}var Vn=(e,t)=>[...L(e,({edit:n})=>n.into).values()].filter(n=>H(n)>=t).flat(),ut={name:"follow-up",isBug:!0,isOmission:!0,inInsertion(e){let{call:t,keyword:n}=Ke(e)??{},s=t&&!fe(
e,e.inserted[1])?Bn(e,t):void 0;if(!t||!s||!n&&!s.into.endsWith(")")&&N(e,t).length>0)return[];let{anchor:o,position:r,into:i}=s,a=ye(e,o),c=`${a}
${W(e,e.inserted)}`,m=[`position:${r}`,`keyword:${n}`];return[{form:o.chain,into:i,traits:m,line:F(e,o.at),before:a,after:c}]},mistakes:(e,t)=>J(Vn(e,t.fewest),{...t,fewest:1}).flatMap(n=>{let[s]=R(n.
witnesses,r=>V(r,"position")??"");return[void 0,...n.witnesses.some(r=>V(r,"keyword")==="defer")?["deferred"]:[]].map(r=>({shape:ut,syntax:t.syntax,...n,trait:r,undone:n.undone.filter(({commit:i})=>!n.
witnesses.some(a=>a.commit===i)),kin:E(n.form)?`${n.into} ${s} ${r}`:void 0,probes:[oe(n.form,t,(i,a)=>qn(i,a,{into:n.into,trait:r},Number(s)))]}))}),async draft(e,t){let[{syntax:n,form:s,into:o,trait:r}]=e,
i=e.flatMap(M=>M.witnesses),[a,c]=["position","keyword"].map(M=>R(i,ie=>V(ie,M)??"")[0]),m=a==="0";if(m&&!E(s))return"The two calls share no variable.";let f=q(n,e),l=m?{receiver:"$VALUE"}:{},p=Z(f,l),
d=m?he(p):n.binding(p,Number(a)),$=n.expression(Je(o,"$VALUE","$$$"),"call"),u={...We,not:{precedes:_(".","?.","==","!=","===","!==")},any:[{not:{inside:{regex:"^\\("}}},{inside:{follows:{regex:"\\b(ap\
pend|push|add|put|insert)$"}}},{inside:ne(n.exits.return??{})}]},g={"closes-it":le(r&&n.kinds.defer?{kind:n.kinds.defer,has:ne($)}:$),"hands-it-on":le(u),"is-closed-after-its-branch":{inside:Le(n,X({matches:"\
closes-it"}))}},w=[{matches:"closes-it"},...m?[]:[{matches:"hands-it-on"}]],b=M=>M+n.terminator,y=M=>m?b(M):n.bind("value",M,Number(a)),h=`${c?`${c} `:""}${Je(o,"value")}`,S=f.forms.map(k).join(" or ");
return{id:C(o==="$VALUE"?"call-result":O(o.replace(/\(.*/,"")),"after",O(s)),title:`Follow ${S} with \`${h}\``,problem:`${S} is not followed by \`${h}\`, which then has to be added.`,message:`Follow t\
his call with \`${h}\`.`,matcher:v(f,{all:[{matches:"opens-it"},{not:X({any:w})}]},{...g,"opens-it":{all:[d,{not:{matches:"is-closed-after-its-branch"}}]}}),conforming:v(f,{all:[d,X({matches:"closes-i\
t"})]},g),samples:D(await U(n,i,t,M=>M),z(f,Y(f,l),M=>`${y(M)}
${b(Je(o,"other"))}`,[M=>`${y(M)}
${b(h)}`,M=>`${y(M)}
${b("return value")}`,M=>`${y(M)}
${b("kept.push(value)")}`,M=>`${n.ifBlock("wanted",y(M))}
${b(h)}`])),blindSpots:[...f.blindSpots,"The rule asks only that the call stands later in the function, not that every path reaches it.",...m?[]:["A value that is returned or stored is taken to be som\
ebody else's to finish."]],apis:P(f,"banned")}}};var ht={name:"guard",trust:.7,isBug:!0,isOmission:!0,inInsertion(e){let[t,n]=e.inserted;if(x(e,t)!=="if")return[];let[s,o]=e.tokens.slice(...ee(e,t)).filter(({type:f})=>f==="name"),r=e.tokens.slice(t,
n).some((f,l)=>fe(e,t+l)),a=s&&(!o||/^is_?(?:none|null|empty)$/i.test(o.text))&&r?He(e,s.text):void 0;if(!a||!s)return[];let c=ye(e,a.anchor),m=`${s.text}.use()${e.syntax.terminator}`;return[{form:a.anchor.
chain,into:"if",traits:[`position:${a.position}`],line:F(e,a.anchor.at),before:`${c}
${m}`,after:`${c}
${W(e,e.inserted)}
${m}`}]},mistakes:(e,t)=>J(e.filter(({edit:n})=>!t.syntax.names.isBuiltIn(n.form)),t).map(n=>{let[s]=R(n.witnesses,r=>V(r,"position")??""),o=oe(n.form,t,(r,i)=>{let a=Ee(r,i)[Number(s)-1],c=!1;for(let m=i.
end,f=a?ge(r,K(r,i)):0;m<f;m++){if(x(r,m)!==a||x(r,m-1)===".")continue;let l=x(r,m+1)==="."&&!/^is_?(?:none|null|empty)$/i.test(x(r,m+2));if(!l&&x(r,ee(r,m)[0])==="if")return"conforming";c||=l}return c?
"hit":void 0});return{shape:ht,syntax:t.syntax,...n,probes:[o]}}),async draft(e,t){let[{syntax:n,form:s,witnesses:o}]=e,r=Number(R(o,u=>V(u,"position")??"")[0]),i=q(n,e),a={precedes:_(".")},c={...We,any:[
{not:a},{inside:{regex:"(?i)\\.is_?(none|null|empty|some)$"}}]},m={precedes:_("&&","and","?","else")},f={"takes-result":n.binding(Z(i),r),"tests-it":le({any:[{kind:n.kinds.if,has:{field:"condition",...le(
c)}},{...We,any:[m,{inside:{kind:n.kinds.comparison,...m}}]}]}),"uses-it":{has:ne({...We,...a})}},l=u=>u+n.terminator,p=u=>n.bind("value",u,r),d=l("value.use()"),$=X({matches:"tests-it"});return{id:C(
"check-result-of",s),title:`Test the result of ${k(s)} before using it`,problem:`The result of ${k(s)} can be absent, and code uses it without a test.`,message:`Test the result of ${k(s)} before using\
 it.`,matcher:v(i,{all:[{matches:"takes-result"},X({matches:"uses-it"}),{not:$}]},f),conforming:v(i,{all:[{matches:"takes-result"},$]},f),samples:D(await U(n,o,t,u=>u),z(i,Y(i),u=>`${p(u)}
${d}`,[u=>`${p(u)}
${n.ifBlock("value != absent",d)}`,u=>`${p(u)}
${l("pass_on(value)")}`,...["value != absent && value.use()","value.use() if value else absent"].map(u=>g=>`${p(g)}
${n.bind("result",u)}`)])),blindSpots:[...i.blindSpots,"Any later condition on the result counts as its test, and a test in a helper is not seen."],apis:P(i,"banned")}}};function Un(e,t,n){let{tokens:s}=e;if(!Ce(e,t)||!se(e,t))return;let[o,r]=[s[t.start]?.indent??0,ge(e,t.start)],i=Number.POSITIVE_INFINITY,a=!1;for(let c=t.end;c<r;c++){let m=s[c];if(!m)break;if(m.startsLine&&
m.indent<i&&(i=Number.POSITIVE_INFINITY),m.text===n&&m.indent===o)return a?"hit":"conforming";if(m.text===n)i=Math.min(i,m.indent);else if(m.text==="return"&&m.indent<i)a=!0;else if(at(e,c)){for(;c<r&&
x(e,c)!=="{";)c++;c=Math.max(c,s[c]?.mate??c)}}}var gt={name:"held",isBug:!0,isOmission:!0,inInsertion(e){let{call:t,keyword:n}=Ke(e)??{},s=e.inserted[1];if(!t||n||!fe(e,s)||N(e,t).length>0)return[];let o=Ye(
e,t);if(!o||(e.tokens[o.start]?.indent??0)>=(e.tokens[s]?.indent??0))return[];let{syntax:r}=e,i=W(e,e.inserted),a=m=>[ye(e,o),r.ifBlock("failed",`${m}return${r.terminator}`),i].join(`
`),c=F(e,e.inserted[0]);return[{form:`.${o.name}`,into:t.name,traits:[],line:c,before:a(""),after:a(`${i}
`)}]},mistakes:(e,t)=>J(e,t).map(n=>({shape:gt,syntax:t.syntax,...n,undone:[],kin:"held",probes:[{word:n.form.slice(1),judge:(s,o,r)=>r?.at===o?Un(s,r,n.into):void 0}]})),async draft(e,t){let[{syntax:n,
into:s}]=e,o=h=>h.into.endsWith(s)||s.endsWith(h.into),r=e.filter(h=>o(h)&&e.find(({form:S})=>S===h.form)===h),i=r.flatMap(h=>h.witnesses),a=(h,S)=>n.expression(`${h}.${S}($$$)`,"call"),c=h=>j(r.map(S=>a(
h,S.into))),m={matches:"closes"},{defer:f}=n.kinds,l={"is-return":n.exits.return??{},opens:{all:[he(j(r.map(({form:h})=>a("$VALUE",h.slice(1))))),X(le(c("$VALUE")))]},closes:le({...he(c("$_")),not:X(j(
Object.values(n.exits)))}),"is-open":{follows:{stopBy:{any:[{matches:"closes-here"},m]},matches:"opens"}},"closes-here":he(c("$_")),"is-closed":{follows:{stopBy:{matches:"opens"},matches:"closes-here"}}},
p={not:{matches:"is-closed"},inside:{stopBy:{any:[{matches:"is-closed"},...n.kinds.function.map(h=>({kind:h}))]},matches:"is-open"}},d=f&&{inside:Le(n,{...me(n.kinds.function),has:ne({kind:f,has:ne(c(
"$VALUE"))})})};l["skips-closing"]=d?{all:[p,{not:d}]}:p;let $=Ue(n,r),u=h=>h+n.terminator,g=u(`value.${s}()`),w=h=>S=>[u(S),n.ifBlock("failed",h+u("return")),g].join(`
`),b=te(r.map(({form:h})=>k(h))),y=te(r.map(h=>k(`.${h.into}`)));return{id:C(s,"before-return"),title:`Call ${y} before every return`,problem:`A function returns after ${b} and never reaches the ${y} \
that belongs to it.`,message:`This return skips the ${y} that belongs to the ${b} above. Call it first.`,matcher:{rule:{all:[{matches:"is-return"},{matches:"skips-closing"}]},utils:l},conforming:{rule:{
matches:"opens"},utils:l},samples:D(await U(n,i,t,h=>h),z($,[{code:`value${e[0].form}()`,imports:[]}],w(""),[w(`${g}
`),h=>[u(h),g,n.ifBlock("failed",u("return"))].join(`
`),h=>[u(h),u("proceed()"),g].join(`
`),h=>[u(h),n.ifBlock("failed",u("return"))].join(`
`)])),blindSpots:[`A ${y} on another receiver counts as the right one, and one inside a helper is not seen.`],apis:r.flatMap(h=>P(Ue(n,[h]),"banned")).filter(({name:h})=>E(h))}}};function nn({names:e},{module:t,path:n}){return[t,...n.slice(0,-1)].join(e.separator)}var sn=(e,t)=>e.module===t.module&&`${e.path}`==`${t.path}`;function rn(e,t,n){let[s,...o]=((e&&V(e,t))??"").split(
" ");return{module:s,owners:o,names:n}}var $t={name:"import",inImports(e,{before:t,after:n,text:s,line:o}){return t.flatMap(r=>{if(r.module.startsWith("/")||n.some(l=>sn(r,l)))return[];let i=n.find(l=>l.
local===r.local&&!t.some(p=>sn(p,l))),[a,c]=[r,i??r].map(l=>nn(e,l));if(!i||!a||!c||a===c||i.module===r.module&&i.path.length===0)return[];let m=s.indexOf(r.module),f=({module:l,path:p})=>[l,...p.slice(
0,-1)].join(" ");return[{form:a,into:c,traits:[`name:${r.path.at(-1)??""}`,`from:${f(r)}`,`to:${f(i)}`],line:o+s.slice(0,Math.max(m,0)).split(`
`).length-1,before:e.names.print(r),after:e.names.print(i)}]})},mistakes(e,{syntax:t,fewest:n,ownership:s}){let o=L(e,({edit:r})=>`${r.form} ${r.into}`);return[...o.values()].flatMap(r=>{let{form:i="",
into:a=""}=r[0]?.edit??{},c=a.endsWith(i)?a.slice(0,-i.length):"";if(H(r)<n&&!c||/^(?:crate|self|super)::$/.test(c))return[];let{module:m="",owners:f}=rn(r.at(-1),"from",[]),l=s(`m${t.names.separator}\
*`,{local:"m",module:m,path:f}),p=R(r,$=>V($,"name")??"");return(p.includes("")||c?[void 0]:[...p.length>2?[void 0]:[],p.toSorted().join(" ")]).map($=>({shape:$t,syntax:t,form:i,into:a,trait:$,witnesses:r,
undone:o.get(`${a} ${i}`)??[],subject:l,probes:[],kin:c||void 0,judgeImport(u){if($!==void 0&&!p.includes(u.path.at(-1)??""))return;let g=nn(t,u);return g===i?"hit":g===a?"conforming":void 0}}))})},async draft(e){
let[{syntax:t,form:n,into:s,trait:o}]=e,{separator:r,importing:i}=t.names,a=o?.split(" ")??[],c=y=>e.flatMap(({witnesses:h})=>h.slice(-1).map(S=>rn(S,y,y==="from"?a:[]))),[m,f]=[c("from"),c("to")],l=a.
length>0?`${te(a.map(k),"and")} from `:"",p=te(e.map(y=>k(y.form))),d=te(e.map(y=>k(y.into.replace(/^\//,"")))),$=y=>t.sample({imports:[y],body:`run()${t.terminator}`}),u=Se(e.toReversed().flatMap(({witnesses:y})=>y),
3).map(({edit:y})=>y),g=ce(n)===ce(s)?n.split("/").slice(-2).join("-"):ce(n),w=s.slice(0,-n.length),b=(y,h)=>y.flatMap(({module:S,owners:M,names:ie})=>(ie.length>0?ie:["*"]).map(ae=>({name:[...M,ae].join(
r),module:S,role:h})));return{id:e.length>1?C("import-with",w):C("no",g,...a.length===1?a:[],"import"),title:`Import ${l}${d} instead of ${p}`,problem:`Code imports ${l}${p}, and then has to be change\
d to ${d}.`,message:e.length>1?`Put \`${w}\` before this module's name.`:`Import ${l}${d} instead of ${p}.`,matcher:{rule:{matches:"imports-it"},utils:{"imports-it":j(m.map(i))}},conforming:{rule:j(f.
map(i))},samples:{invalid:u.map(({before:y})=>$(y)),valid:[...u.map(({after:y})=>$(y)),$(`${t.language.lineComment} ${u[0]?.before}`)]},blindSpots:["Only import statements are seen: a name that is wri\
tten out in full, or loaded at run time, is not."],apis:[...b(m,"banned"),...b(f,"advised")]}}};var we={"==":"!=","===":"!==",is:"is not"},Qe="a string",Dn="a named constant",xt="^([\\w$]+(\\.|::))*([A-Z]|[a-z]+[A-Z])\\w*$";function yt(e,t){let n=x(e,t).replace("!","=");if(!Object.hasOwn(we,n))return;
let s=t+(x(e,t+1)==="not"?2:1),o=e.tokens[s],r=s+1;for(;o?.type==="name"&&/^(?:\.|::)$/.test(x(e,r));)r+=2;let i=e.tokens.slice(s,r).map(l=>l.text).join(""),a=o?.type==="name"&&new RegExp(xt).test(i)&&
!/^[([]$/.test(x(e,r)),c=o?.type==="string"&&i.length>2?Qe:o?.type==="constant"||o?.type==="string"||a?i:"",m=t-1;for(;/^(?:\.|::)$/.test(x(e,m-1));)m-=2;let f=e.tokens[t-1]?.type==="name"?x(e,t-1):"";
return c?{sign:n,operand:c,subject:f,span:[e.tokens[m]?.type==="name"?m:t,r]}:void 0}function Zn(e){let t=[];for(let n=e.partners.indexOf(-1);n>=0;n=e.partners.indexOf(-1,n+1))e.tokens[n]?.type!=="nam\
e"&&/^(?:[=!]==?|is)$/.test(x(e,n))&&t.push(n);return t}var wt=(e,{syntax:t})=>new RegExp(xt).test(e)&&!t.constants.has(e),bt={name:"operator",inRewrite:({before:e,after:t})=>Zn(e).flatMap(n=>{let s=yt(
e,n);if(!s)return[];let o=x(e,s.span[1]-1),r=(c,m)=>[{form:`${s.sign} ${s.operand}`,into:c,traits:[`subject:${s.subject}`],line:F(e,n),before:s.span[0]<n?G(e,s.span):"",after:G(t,m)}],i=c=>{let m=t.tokens.
slice(...c).map(({text:f})=>f);return m.includes(o)&&m.includes(s.subject||o)},a=t.references.find(c=>I(c)&&!re(t,c.at)&&N(t,c).length<=2&&c.end-c.open<16&&i(Q(t,c)));if(a)return r(a.chain,Q(t,a));for(let c of t.
tokens.keys()){let m=re(t,c)?void 0:yt(t,c);if(m&&m.sign!==s.sign&&m.operand===s.operand&&i(ee(t,c)))return r(m.sign,m.span)}return[]}),mistakes(e,t){let n=({edit:a})=>de(a.into,t),s=L(e,a=>`${a.edit.
form}
${n(a)}`),o=e.filter(({edit:a})=>wt(a.form.replace(/^\S+ /,""),t));return[...[...L(o,a=>`${a.edit.form.split(" ")[0]} ${Dn}
${n(a)}
${V(a,"subject")}`)].filter(([a,c])=>!a.endsWith(`
`)&&R(c,({edit:m})=>m.form).length>1),...s].flatMap(([a,c])=>{let[m="",f="",l]=a.split(`
`),[p="",d=""]=m.split(/ (.*)/s);if(H(c)<t.fewest||f==="===")return[];if(!l&&wt(d,t)&&!/^[A-Z]/.test(O(d)))return[];let $=(y,h,S)=>({word:y,judge(M,ie){let ae=yt(M,ie);return(l?ae?.subject===l&&wt(ae.
operand,t):ae?.operand===d)&&ae?.sign===S?h:void 0}}),u=y=>y==="is"?[y]:[y,we[y]??""],g=we[f]?u(f).map(y=>$(y,"conforming",f)):[{word:f.replace(/.*[.:]/,""),judge:(y,h,S)=>S?.at===h&&de(S.chain,t)===f?
"conforming":void 0}],w=s.get(`${f} ${d}
${p}`)??[],b=[...u(p).map(y=>$(y,"hit",p)),...g];return[{shape:bt,syntax:t.syntax,form:m,into:f,trait:l,witnesses:c,undone:w,probes:b}]})},async draft([{syntax:e,form:t,into:n,trait:s,witnesses:o}],r){
let[i="",a=""]=t.split(/ (.*)/s),c=y=>({has:y}),m={regex:`^${Ae([...e.constants])}$`},f=s?{regex:xt,not:m}:a===Qe?{regex:`^["'].+["']$`}:_(a),l=y=>({kind:e.kinds.comparison,all:[c(_(y,we[y]??y)),c({matches:"\
is-the-operand"}),...s?[c(_(s))]:[]]}),p=we[n]?void 0:q(e,[{form:n,witnesses:o}],"to"),d=R(o,({edit:y})=>y.form.replace(/^\S+ /,"")),[$=""]=d.map(y=>y===Qe?'"text"':y),u=s??"value",g=y=>e.bind("result",
y),w=y=>e.sample({imports:[],body:g(y)}),b=s?`\`${s}\` with a constant such as ${te(d.slice(0,2).map(k))}`:`with ${a===Qe?a:k(a)}`;return{id:C("compare",s??a.replace(/^["']+$/,"empty string"),"with",we[n]?
n.replace("===","strict equality").replace("==","equality"):n),title:`Compare ${b} through ${k(n)}, not \`${i}\``,problem:`Code compares ${b} through \`${i}\`, and then has to be changed to ${k(n)}.`,
message:`Use ${k(n)} instead of \`${i}\` or \`${we[i]}\` to compare ${b}.`,matcher:{rule:l(i),utils:{"is-the-operand":f}},conforming:p?v(p,Z(p)):{rule:l(n),utils:{"is-the-operand":f}},samples:D(await U(
e,o,r,g),{invalid:[`${u} ${i} ${$}`,`${$} ${we[i]} ${u}`].map(w),valid:[`${u} ${i} other`,`${u} < ${$}`,`other ${i} ${$}`,...[...e.constants].map(y=>`${u} ${i} ${y}`),JSON.stringify(`${u} ${i} ${$}`)].
map(w)}),blindSpots:["The rule goes by how the operands are written: an alias, or a `switch` on the value, is not seen."],apis:[...s?[{name:s,role:"word"}]:a===Qe?[]:[{name:a,role:"word"}],...p?P(p,"a\
dvised"):[]]}}};var zn=/^(?:\?\.|\?\?|[=!]=|\+\+|--|\.\.\.)$/,Gn=/^(?:if|else|elif|for|return|func|def|fn|import|from|export|const|in|not|and|or|new|public|private|pub|mut)$/,on=({tokens:e},t)=>{let{type:n,text:s=""}=e[t]??
{};return n==="keyword"?!Gn.test(s):n==="sign"&&zn.test(s)};function an(e){let t=[];for(let n of e.tokens.keys()){let s=t.at(-1);re(e,n)||(s?.[1]===n?s[1]++:t.push([n,n+1]))}return t}var je=({tokens:e},t)=>e.
reduce((n,s)=>n+ +(s.text===t),0);function cn(e,t,[n,s]){let o=t.tokens.slice(n,s).filter(({text:c})=>je(t,c)>je(e,c)),r=t.references.find(({at:c,open:m})=>m>=0&&o.some(f=>f===t.tokens[c])),i=o.find(({
type:c,text:m})=>c==="keyword"&&!/^(?:export|public|private|pub|return)$/.test(m)||/^(?:&&|\|\||[=!]==|\?\?|\?\.|[+-]=)$/.test(m)),a=o.find(({text:c,type:m})=>t.syntax.names.isBuiltIn(c)||m==="constan\
t"||c==="&");return i?.text??(r?.chain.includes(".")?`.${r.name}()`:a?.text??"")}function kt(e,t,n){if(n==="")return;let o=be(e,n).tokens.filter(({text:f,mate:l})=>l<0&&/^[([{]$/.test(f)).reverse().map(({text:f})=>({"(":")","[":"]"})[f]??"}"),r=n.replace(/^\} /,"").replace(/^else /,
"")+o.join(""),a=[r,r+e.terminator,e.bind("value",r.replace(/\s*(?:,|&&|\|\|)$/,""))].map(f=>e.sample({imports:[],body:f})),c=e.sampleAround(r);return(/^(?:export|def|class|pub|public|async|function)\b/.
test(r)?[...c,...a]:[...a,...c]).find(f=>Qt(Be(t,f))===0)}function mn(e,t,n,s){let o=be(e,n),r=s.split(" ").length,i=o.tokens.findLastIndex((u,g)=>T(o,[g,g+r])===s),a=o.tokens[i]?.start;if(a===void 0)
return;let c=a+W(o,[i,i+r]).length,m=u=>u.children().filter(g=>g.range().start.index<c&&g.range().end.index>a),f=u=>u.range().start.index>=a&&u.range().end.index<=c,l=t;for(let u=m(l);u[0]&&u.length===
1&&(r>1||!f(u[0]));u=m(l))l=u[0];let p=m(l);if(p.length===0||!p.every(f))return;let d=p.map(u=>({has:{regex:`^${xe(u.text()).replace(/\s+/g,"\\s*")}$`}})),$=String(l.kind());return f(l)?{kind:$,regex:`\
^${s.split(" ").map(xe).join("\\s*")}$`}:{kind:$,...d.length===1?d[0]:{all:d}}}var fn=/^[=!]=$/,Ot={name:"syntax",inRewrite({before:e,after:t}){let n=new Map;for(let[s,o]of an(e)){let r=[];for(let c=s;c<o;c++)on(e,c)&&je(e,e.tokens[c]?.text??"")>je(t,e.tokens[c]?.text??"")&&r.push(
[c,c+(c+3<=o&&T(e,[c+1,c+3])==="{ }"?3:1)]);let i=s>0&&(e.partners[o]??-1)===(e.partners[s-1]??-2)+1,a=e.tokens[s]?.text===":"&&e.tokens[s-1]?.type==="name"&&e.tokens[s-1]?.text!==e.tokens[s+1]?.text;
i&&a&&o-s===2&&/^[A-Z]/.test(e.tokens[s+1]?.text??"")&&r.push([s-1,o]);for(let c of r){let m=ee(e,c[0]),f=ve(e,m),l=e.partners.slice(...m).find(u=>u>=0&&t.tokens[u]?.type==="name");if(l===void 0||f.filter(
u=>je(t,u)>0).length<f.length*.7)continue;let[p,d]=[T(e,c),ee(t,l)],$=c[0]<s?e.tokens[c[0]]?.text??"":cn(e,t,d);fn.test(p)&&!/^(?:[=!]==|is)$/.test($)||n.set(p,{form:p,into:$,traits:[],line:F(e,c[0]),
before:G(e,m),after:G(t,d)})}}return[...n.values()]},mistakes(e,{syntax:t,fewest:n,uses:s}){let o=L(e,({edit:r})=>r.form);return[...o].flatMap(([r,i])=>{if(H(i)<n)return[];let[a=""]=R(i,({edit:p})=>p.
into||[]),[c="",...m]=r.split(" "),f=(p,d)=>(m.length>0?T(p,[d,d+m.length+1])===r:p.tokens[d]?.type!=="name")?"hit":void 0,l=(o.get(a)??[]).filter(({edit:p})=>p.into===r);return[{shape:Ot,syntax:t,form:r,
into:a,advised:a.endsWith("()")&&s(a.slice(0,-2))===0?"gone":void 0,witnesses:i,undone:l,probes:[{word:c,judge:f}],kin:fn.test(r)?"equality":void 0,terms:r.endsWith("{ }")?void 0:[m.at(-1)??r]}]})},async draft(e){
let[{syntax:t,form:n,into:s,witnesses:o}]=e,r=new Map,[i,a]=[[],[]];for(let{edit:g,change:w}of e.flatMap(b=>Se(b.witnesses,12))){let b=Ft(w.path)??t.language.dialects[0],y=kt(t,b,g.before),h=y?mn(t,Be(
b,y),y,g.form):void 0;if(!y||!h)continue;let S=JSON.stringify(h);(!r.has(S)||i.length<3)&&i.push(y),r.set(S,h);let M=a.length<3&&kt(t,b,g.after);M&&a.push(M)}let[c]=r.values(),m=n.replace(/ (?=\W)/g,"");
if(s==="")return`The fixes remove \`${m}\` but do not agree on what to write instead.`;if(!c)return`No piece of the syntax tree stands for \`${m}\`.`;let f=Se(o.filter(({edit:g})=>g.into===s),6).find(
({edit:g})=>g.before.length<70&&g.after.length<80&&!/`/.test(g.before+g.after)),[l,p]=[e.length>1?e.map(g=>g.form):[m],e.map(g=>g.into)],d=`Write \`${p.join("` or `")}\` instead of \`${l.join("` or `")}\
\``,$=`${t.language.lineComment} ${m}
${t.bind("text",JSON.stringify(m))}`,u=C(n.endsWith("{ }")?"empty":"",Hn(n));return{id:C("no",u,n.includes(":")?"annotation":""),title:d,problem:`Code is written with \`${m}\`, and then has to be rewri\
tten without it.`,message:`${d}${f?`, as in \`${f.edit.after}\``:""}.`,matcher:{rule:{matches:`uses-${u}`},utils:{[`uses-${u}`]:j([...r.values()])}},samples:{invalid:i,valid:[...a,t.sample({imports:[],
body:$})]},blindSpots:[`The rule knows \`${m}\` only in the kinds of code where it was fixed.`],apis:e.map(g=>({name:g.form.split(" ").findLast(w=>/\w/.test(w))??g.form,role:"word"}))}}},Kn={"?.":"opt\
ional chaining","??":"nullish coalescing","==":"loose equality","!=":"loose equality","++":"increment","--":"decrement","...":"spread"},Hn=e=>/\w/.test(e)?e:Kn[e]??e;function dn(e,t,n){let[s,...o]=e,r=Yn(e,t);if(o.length===0){let d=te([...new Set([Xe(s),...(s.alternatives??[]).map(k)])]);return ln(r,n,d)}let i=te(e.map(({form:d})=>k(d))),a=[...L(e,Xe)];if(a.length===
1)return ln(r,i,Xe(s));let[c,m]=[s.form,s.into].map(d=>B(d).replace(/\W+$/,"")),f=e.filter(({form:d,into:$})=>$===B(s.into)+O(d));if(c&&m&&o.length>1&&f.length>=e.length*.9){let d=te(e.map(({form:$})=>k(
O($))),"and");return{id:r,title:`Take ${d} from \`${m}\` instead of \`${c}\``,problem:`Code takes ${d} from \`${c}\`, and then has to be changed to \`${m}\`.`,message:`Take this from \`${m}\` instead o\
f \`${c}\`: it has the same name there.`}}let l=a.map(([d,$])=>`${d} instead of ${$.map(({form:u})=>k(u)).join(" or ")}`),p=o.length===1?k(o[0]?.form??""):`${o.length} related names`;return{id:r,title:`\
Use ${Xe(s)} instead of ${n}, and likewise for ${p}`,problem:`Code is written with ${i}, and then has to be changed.`,message:`Use ${l.join("; ")}.`}}var ln=(e,t,n)=>({id:e,title:`Use ${n} instead of ${t}`,
problem:`Code is written with ${t}, and then has to be changed to ${n}.`,message:`Use ${n} instead of ${t}.`});function Xe({form:e,into:t,witnesses:n}){let s=n.filter(({edit:a})=>a.into===t),[o="",r]=R(
s,a=>(V(a,"written")??"").split(".").slice(-2).join(".")),i=!r&&H(s)>1&&o.length>t.length+2;return k(E(t)&&!E(e)&&i?o:t)}function Yn([e,...t],{origin:n}){let{form:s,into:o,trait:r}=e,i=C("prefer",o.startsWith(
"new ")?o:O(o),"to",O(s));if(r||E(s))return i;if(O(s)===pe)return C("no",B(s));if(t.length===0)return C("no",s);let a=C(B(s)||ce(n.module??"")),c=C(B(o));if(a&&c)return a===c?i:C("prefer",c,"to",a,pn(
[e,...t]));if(t.length===1)return C("no",s,"or",O(t[0]?.form??""));let m=[a,pn([e,...t])];return m.some(Boolean)?C("no",...new Set(m),e.terms?.[0]?.endsWith("(")?"calls":"names"):C("no",s,"and-the-lik\
e")}function pn(e){let[t=[],...n]=e.map(({form:o})=>C(O(o)).split("-")),s=t.findIndex((o,r)=>n.some(i=>i[r]!==o));return t.slice(0,s<0?void 0:s).join("-")}var St="is-qualified-name",Ct="is-used-name";function un({syntax:e,forms:[t=""],spellings:n,utils:s,origin:o},r){let i=O(t)===pe,a=$=>$==="$NAME"?Ae(r):Ae([$]),c=$=>({matches:St,has:{nthChild:1,...$}}),
m=$=>{let[u="",g]=$;return g===void 0?u===st?{pattern:u}:{regex:`^${u==="$NAME"?a(u):Ae([u])}$`}:{...c(m($.slice(0,-1))),regex:`\\b${a($.at(-1)??"")}$`}},f=n.map(({segments:$,util:u})=>{let g=!i&&$.length===
1,w=g&&$[0]===st?_(...r.length>0?r:o.path):{},b=i?c(m($)):g?{matches:Ct,...w,...m($)}:m($);return u?{all:[b,{matches:u}]}:b}),l={inside:ne(me(e.names.importKinds))},p=JSON.stringify(f),d=`uses-${C(t)}`;
return{rule:{matches:d},utils:{[d]:j(f),...s,...p.includes(St)&&{[St]:me(e.kinds.qualified)},...p.includes(Ct)&&{[Ct]:{...me(e.kinds.name),not:{any:[l,{follows:_(".","::")}]}}}}}}function hn({syntax:e,
forms:[t=""],spellings:n,origin:s}){let o=O(t)===pe?["Member"]:[];return n.map(({sample:r,imports:i})=>{let a=s.path.at(-1);return o.length>0||r.length>1||!s.module||!a?{code:[...r,...o].join(e.names.
separator),imports:i}:{code:a,imports:[e.names.print({module:s.module,path:s.path,local:a})]}})}var Mt=e=>e.filter(({edit:t})=>t.traits.includes("call")).length*2>e.length;async function gn(e,t){let[n,...s]=e,{syntax:o,trait:r,form:i,into:a}=n;if(a==="")return`The fixes remove ${k(i)} but do not\
 agree on what to write instead.`;let c=q(o,e),m=[n,...s.filter(h=>c.forms.includes(h.form))],f=m.flatMap(h=>h.witnesses),p=[...new Set(m.map(h=>h.into))].filter(h=>!o.keywords.has(h)).map(h=>({form:h,
witnesses:f.filter(({edit:S})=>S.into===h)})),d=p.length>0?q(o,p,"to"):void 0;if(d&&Jn(c,d))return`${k(i)} and ${k(a)} are two ways to write one name.`;let $=m.every(h=>Mt(h.witnesses)),u=Ze(o,c,r),g=h=>o.
bind("value",h),w=$?u.place:g,b=D(await U(o,f,t,(h,S)=>S==="before"?w(h):$?h+o.terminator:g(h)),{invalid:[],valid:(d?Y(d).slice(0,1):[]).map(({code:h,imports:S})=>o.sample({imports:S,body:h+o.terminator}))},
$?z(c,Y(c,u.form),w,[g]):z(c,hn(c),w)),y=h=>$?v(h,Z(h)):un(h,h.forms.map(O));return{...dn(m,c,$?u.shown(i):k(i)),matcher:$?v(c,u.query,{[ct]:o.condition}):y(c),conforming:d&&y(d),fix:$&&m.length===1&&
d?Xn(n,d):void 0,samples:b,blindSpots:c.blindSpots,apis:[...P(c,"banned"),...d?P(d,"advised"):[]]}}var Jn=(e,t)=>JSON.stringify(e.origin)===JSON.stringify(t.origin);function Xn({witnesses:e,form:t,into:n,
trait:s,syntax:o},r){let{import:i,origin:a}=r,c=i!==void 0||a.module!==void 0||o.names.isBuiltIn(a.path[0]??"");if(E(t)||E(n)||!c||/^(?:after|compared)/.test(s??""))return;let[m]=R(e,u=>V(u,"template")??
"?");if(m===void 0||m==="?")return;let[,f,l=""]=/^(arity|arguments):(.*)/s.exec(s??"")??[],p=f==="arity"?$e(Number(l)):f?l.split(", "):void 0;if(p?l.includes("$$$"):!m.includes("$*"))return;let d=m.replace(
/\$(\*|\d+)/g,(u,g)=>g==="*"?p?.join(", ")??"$$$ARGS":p?.[Number(g)-1]??""),[$=n]=R(e,({edit:u})=>u.after.startsWith(`${n}<>(`)?`${n}<>`:n);return{template:`${$}(${d})`,imports:i&&[o.names.needed(i)]}}function yn({before:e,after:t}){let n=$n(e,t),s=n.length>0?$n(t,e):[],o=[];for(let r of n){if(!es(r.reference))continue;let[i,a]=[void 0,ts];for(let p of s){let d=ns(e,r,t,p);d>a&&([i,a]=[p,d])}let c=i?.
reference.chain??ss(e,r.reference,t);if(c===void 0)continue;let m=Fe(e,r.reference).filter(({span:p})=>!p||Ie(e,p)),f=i&&os(e,r.reference,t,i.reference),l=(p,{reference:d,span:$})=>d.open<0||I(d)?G(p,
$):"";o.push({form:r.reference.chain,into:c,traits:[...r.reference.open<0?[]:["call"],...m.map(({text:p})=>p),...f===void 0?[]:[`template:${f}`]],line:F(e,r.reference.at),before:l(e,r),after:i?l(t,i):
""})}return o}var es=({chain:e,open:t})=>t>=0||/^[A-Z]|_|\.|::/.test(e)&&!/^(?:\.|this\.|self\.)/.test(e);function $n(e,t){let n=e.references.filter(({start:o,at:r})=>Ie(e,[o,r+1]));if(n.length===0)return[];
let s=new Map;for(let{chain:o}of e.references)s.set(o,(s.get(o)??0)+1);for(let{chain:o}of t.references)s.set(o,(s.get(o)??0)-1);return n.filter(({chain:o})=>(s.get(o)??0)>0).map(o=>{let r=Q(e,o),i=o.open<
0||I(o)?r[1]:e.tokens.length,a=new Set([...ve(e,[r[0],o.start]),...ve(e,[o.at+1,i])]);return{reference:o,span:r,operands:a,qualifiers:B(o.chain).match(/[\w$]+/g)??[]}})}var ts=2.9;function ns(e,t,n,s){
let o=(d,$)=>d<0||d>=e.tokens.length?$<0||$>=n.tokens.length:e.partners[d]===$,r=Number(o(t.span[0]-1,s.span[0]-1))+Number(o(t.span[1],s.span[1])),[i,a]=[t.reference.name.toLowerCase(),s.reference.name.
toLowerCase()],c=i===a?2:Math.min(i.length,a.length)>4&&(i.includes(a)||a.includes(i))?1:0,m=t.reference.open>=0;if(m!==s.reference.open>=0)return 0;if(!m)return r*1.5+c*r;let f=0;for(let d of t.operands)
(s.operands.has(d)||s.qualifiers.includes(d))&&f++;let l=t.qualifiers.filter(d=>s.operands.has(d)).length;return 3*(t.operands.size+l===0?.4:(f+l)/(t.operands.size+l))+r+c+(f>2?.5:0)+f/(s.operands.size+
1)/2}function ss(e,t,n){if(t.open<0||e.tokens.length>120)return;let[s]=N(e,t),o=s&&s[1]-s[0]<8?s:[Q(e,t)[0],t.at],r=ve(e,o);if(r.length===0||!r.every(f=>n.text.includes(f)))return;let i=e.partners.slice(
...ee(e,t.at)).find(f=>f>=0&&n.tokens[f]?.type!=="sign");if(i===void 0)return;let[a,c]=ee(n,i),m=n.tokens.slice(a,c).findLast(({type:f,text:l},p)=>f==="keyword"&&rs.test(l)&&!re(n,a+p));return m?.text===
"in"&&n.tokens.slice(a,c).some(({text:f})=>f==="for")?"for":m?.text??""}var rs=/^(?:for|in|instanceof|with|await|import)$/;function os(e,t,n,s){if(!I(t)||!I(s))return;let o=N(e,t).map(c=>T(e,c)),r=N(n,
s).map((c,m)=>{let f=T(n,c),l=o[m]===f?m:o.indexOf(f);return l>=0?`$${l+1}`:ue(n,c)&&!/[$,\n]/.test(f)?W(n,c):void 0});if(r.includes(void 0))return;let i=o.map((c,m)=>`$${m+1}`).join(", "),a=r.join(",\
 ");return a===i?"$*":o.length>0&&a.endsWith(i)?`${a.slice(0,-i.length)}$*`:a}function wn(e,t){let{syntax:n,ownership:s}=t,{edit:o,from:r,to:i}=e,[a,c]=[Te(e,"from",t),Te(e,"to",t)];if(!o.traits.includes("call")&&(E(a)||!B(a)&&(!r||a==="_"))||/^(?:Self|self|[A-Z])::/.test(a))return;
let[f,l]=[Oe(n,a,r),Oe(n,c,i)],p=(O(a)!==O(c)||!B(a)&&!r)&&Pe(e)&&s(a,r)!=="library";if(!(f===l||p))return{...e,meant:f,meantInto:l,edit:{...o,form:a,into:c,traits:[...o.traits,`written:${o.into}`]}}}
function At(e,{uses:t,syntax:n}){let s=new Map([...new Set(e.map(({commit:m})=>m.id))].map((m,f)=>[m,f])),o=[...L(e.filter(({edit:m})=>m.into),({meantInto:m})=>m).values()].map(m=>{let f=[...L(m,({commit:l})=>l.
id)].map(([l,{length:p}])=>(1+(s.get(l)??0)/s.size)*Math.log2(3+p));return{latest:m.at(-1),weight:f.reduce((l,p)=>l+p)}}),r=({latest:m})=>B(m?.edit.into??"").length>1?_e(m?.meantInto??""):"",i=L(o,r),
c=o.map(m=>{let f=r(m)?i.get(r(m))??[]:[m];return{...m,weight:m.weight+f.reduce((l,{weight:p})=>l+p,0)}}).sort((m,f)=>f.weight-m.weight).flatMap(({latest:m})=>m??[]);return c.find(({edit:m})=>t(m.into)>
0||n.keywords.has(m.into))??c[0]}function et(e,{syntax:t},n){return{word:e,judge(s,o,r){if(!r)return;let i=s.imports.get(Ve(r.chain));return n(Oe(t,de(r.chain,{syntax:t,imported:s.imports}),i),s,r)}}}
var _e=e=>e.replace(/\S*$/,"");var tt={name:"swap",inRewrite:yn,mistakes(e,t){let n=e.flatMap(r=>wn(r,t)??[]),s=L(n,({meant:r})=>r),o=[...s.values()].flatMap(r=>as(r,s,t));return[...ms(n,t),...o]},draft:gn},is=/^(?:arity|arguments|after|compared|condition)\b/;
function as(e,t,n){let s=H(e),o=e.at(-1);if(!o||E(o.meant)&&s<n.fewest)return[];let{meant:r,from:i,edit:{form:a}}=o,c=Mt(e),m=c&&s>=n.fewest?R(e,({edit:g})=>g.traits.filter(w=>is.test(w))):[],f=n.ownership(
a,i),l=({chain:g,name:w})=>f==="own"&&w===O(a)&&(g===a||/^[A-Z_\d]+$/.test(w)),p=g=>[...new Set(g)].map(w=>c?`${w}(`:w),d=g=>e.filter(({edit:w})=>w.traits.some(g)).length>=e.length*.7,u=d(g=>g.startsWith(
"compared:"))||m.slice(0,4).some(g=>/^(?:arguments|after):/.test(g)&&d(w=>w===g))?m.filter(g=>/^(?:arguments|after|compared):/.test(g)).slice(0,3):[void 0,...m.slice(0,4)];return(u.length>0?u:[void 0]).
flatMap(g=>{let w=g?e.filter(({edit:A})=>A.traits.includes(g)):e,b=g?.startsWith("arity")?.4:.25;if(g&&H(w)<Math.max(n.fewest,s*b))return[];let y=At(w,n),{into:h=""}=y?.edit??{},S=w.map(A=>A.meantInto===
y?.meantInto?{...A,edit:{...A.edit,into:h}}:A),M=[...new Set(w.map(({meantInto:A})=>A))].flatMap(A=>t.get(A)??[]).filter(({edit:A,meantInto:Me})=>Me===r&&(!g||!A.traits.includes("template:$*")||A.traits.
includes(g))),ie=[et(O(a),n,(A,Me,nt)=>(A===r||l(nt))&&(!c||nt.open>=0)&&De(Me,nt,g)?"hit":void 0),et(O(h),n,A=>A===y?.meantInto?"conforming":void 0)],ae=h===""||n.syntax.keywords.has(h)?void 0:n.ownership(
h,y?.to),Pt=S.filter(A=>it(h,A)).length*2>=S.filter(({edit:A})=>A.into).length;return[{shape:tt,syntax:n.syntax,form:a,into:h,trait:g,alternatives:[...L(S.filter(A=>it(h,A)),({edit:A})=>A.into)].filter(
([A,{length:Me}])=>A!==h&&Me*12>=S.length&&Me>1&&n.uses(A)>0).map(([A])=>A).slice(0,2),subject:f,advised:ae,witnesses:S,undone:M,probes:ie,terms:g?void 0:p(e.map(({edit:A})=>A.form)),cure:(E(h)?ae==="\
own"&&/[a-z][_A-Z]/.test(h):!n.syntax.names.isBuiltIn(h))?h:void 0,kin:g||!Pt||!y?void 0:cs(a,h,r,y.meantInto)}]})}function cs(e,t,n,s){if(E(e)||e.startsWith("new ")||e.endsWith("!"))return;let[o,r]=[
_e(n),_e(s)],[i,a]=[O(e).toLowerCase(),O(t).toLowerCase()],c=o.trim()!==""&&!o.startsWith("/");return c&&E(t)?i.startsWith(a)?`${o}methods`:void 0:c&&o!==r&&(B(t)||i===a)?`${o}\u2192 ${r}`:i.endsWith(
a)?`${o}${i===a?"":/^_*[A-Za-z][a-z]*/.exec(O(e))}\u2026`:c&&a.endsWith(i)?`${o}${a.slice(0,-i.length)}+`:void 0}function ms(e,t){let{syntax:n}=t,s=e.flatMap(r=>{let{edit:i}=r,a=i.traits.at(-1)?.slice(
8)??"";if(E(i.form)||E(a)||i.form.startsWith("new "))return[];let[c,m]=[Re(i.form),Re(a)],f=r.meant.split(" "),l=0;for(;l<f.length-1&&f.at(-1-l)===m.at(-1-l);)l++;if(l===0||l>=c.length||l>=m.length)return[];
let p=g=>[...g.slice(0,-l),pe].join(n.names.separator),[d,$]=[p(c),p(m)],u=[`member:${f.slice(-l)}`];return[{...r,meant:Oe(n,d,r.from),meantInto:Oe(n,$,r.to),edit:{...i,form:d,into:$,traits:u}}]}),o=L(
s,({meant:r})=>r);return[...o].flatMap(([r,i])=>{let[a,c]=[i.at(-1),At(i,{...t,uses:()=>1})];if(!a||!c||R(i,({edit:u})=>u.traits).length<3)return[];let[{form:m},{into:f}]=[a.edit,c.edit],l=(o.get(c.meantInto)??
[]).filter(({meantInto:u})=>u===r),p=(u,g,w)=>et(Re(u).at(-2)??"",t,b=>b.replace(/^new /,"").startsWith(_e(g))?w:void 0),d=[p(m,r,"hit"),p(f,c.meantInto,"conforming")],$=[...new Set(i.map(({edit:u})=>u.
form))];return[{shape:tt,syntax:n,form:m,into:f,subject:t.ownership(m,a.from),cure:f,witnesses:i,undone:l,probes:d,terms:$}]})}function xn(e){let t=e.lastIndexOf(" ");return[e.slice(0,t),Number(e.slice(t+1))]}var bn=(e,t,[n,s])=>t.end===s&&Q(e,t)[0]===n,Et={name:"wrap",trust:.8,isOmission:!0,inRewrite({before:e,after:t}){let n=t.
references.filter(o=>I(o)&&!re(t,o.at)&&!o.chain.startsWith("."));if(n.length===0)return[];let s=Ne(e,t).filter(([o,r])=>I(o)&&I(r));return n.flatMap(o=>{let[r]=N(t,o);if(!r||Ie(t,[r[0],r[1]-1])||ue(t,
r))return[];if(e.references.some(({chain:a,at:c})=>a===o.chain&&!re(e,c)))return[];let i=Q(t,o);return s.flatMap(([a,c])=>{let m=N(t,c).findIndex(d=>bn(t,o,d))+1,[f]=Q(e,a),l=N(e,a)[m-1],p=bn(t,c,r)&&
!(x(e,f-1)==="("&&e.tokens[f-2]?.type==="name"&&!re(e,f-2));return!p&&(!l||l[1]-l[0]!==r[1]-r[0])?[]:[{form:a.chain,into:`${o.chain} ${p?0:m}`,traits:[],line:F(e,a.at),before:G(e,Q(e,a)),after:G(t,p?i:
Q(t,c))}]})})},mistakes:(e,t)=>J(e,t).map(n=>{let[s,o]=xn(n.into),r=O(s),i=oe(n.form,t,(c,m)=>{if(o===0){let[l]=Q(c,m);return x(c,l-1)==="("&&x(c,l-2)===r?"conforming":"hit"}let f=N(c,m)[o-1];if(!(!f||
ue(c,f)))return c.tokens.slice(...f).some(({text:l})=>l===r)?"conforming":"hit"}),a=n.undone.filter(c=>!Pe(c,r));return{shape:Et,syntax:t.syntax,...n,undone:a,probes:[i]}}),async draft(e,t){let[{syntax:n,
form:s,into:o,witnesses:r}]=e,[i,a]=xn(o),c=q(n,e),m=q(n,[{form:i,witnesses:r}],"to"),f={regex:`^(new )?([\\w$]+(\\.|::))*${xe(O(i))}!?\\(`},l=y=>({has:{field:"arguments",has:{nthChild:a,...y}}}),p=a===
0?{inside:{inside:f}}:l(f),d={"is-wrapped":p,"needs-wrapping":l({not:{any:[f,me(n.kinds.literal)]}})},$=Z(c),u=y=>y+n.terminator,g=a===0?void 0:$e(a).join(", "),w=y=>h=>u(h.replace(/\w+\)$/,()=>`${y})`)),
b=a===0?`the result of ${k(s)}`:`argument ${a} of ${k(s)}`;return{id:C("wrap",O(s),a===0?"":"argument","in",O(i)),title:`Pass ${b} through ${k(i)}`,problem:`Code does not pass ${b} through ${k(i)}, wh\
ich then has to be added.`,message:`Pass ${b} through ${k(i)}.`,matcher:v(c,{all:[$,a===0?{not:{matches:"is-wrapped"}}:{matches:"needs-wrapping"}]},d),conforming:v(c,{all:[$,p]}),samples:D(await U(n,r,
t,u),z(c,Y(c,{args:g}),u,a===0?[y=>u(`${i}(${y})`)]:[w(`${i}(a)`),w('"literal"')])),blindSpots:[...c.blindSpots,`A value that goes through ${k(i)} in another statement is reported all the same.`],apis:[
...P(c,"banned"),...P(m,"advised")]}}};var fs=[gt,dt,ut,ht,lt,bt,tt,$t,ft,Et,Ot];function Rt(e){let t=[];for(let n of fs)for(let s of e(n)??[])t.push({shape:n.name,...s});return t}var Di={inRewrite:({before:e,after:t})=>Rt(n=>{if(!n.inRewrite)
return;let s=n.inRewrite({before:e,after:t}),o=n.isOmission?n.inRewrite({before:t,after:e}):[];return[...s,...o.map(r=>({...r,undo:!0}))]}),inInsertion:e=>Rt(t=>t.inInsertion?.(e)),inImports:(e,t)=>Rt(
n=>n.inImports?.(e,t))};var It=new Uint16Array(16e4);function kn(e,t){let[n,s]=[e.map(()=>-1),t.map(()=>-1)],o=(u,g)=>{n[u]=g,s[g]=u},[r,i,a]=[0,e.length,t.length];for(;r<i&&r<a&&e[r]?.text===t[r]?.text;r++)o(r,r);for(;i>r&&
a>r&&e[i-1]?.text===t[a-1]?.text;)o(--i,--a);let[c,m]=[i-r,a-r+1];if(c===0||m===1)return[n,s];if((c+1)*m>16e4)return;let f=new Map,l=(u,g)=>u.slice(r,g).map(({text:w,type:b})=>{let y=f.get(w)??f.size*
2+(b==="sign"?0:1);return f.set(w,y),y}),[p,d]=[l(e,i),l(t,a)],$=(u,g)=>It[u*m+g]??0;It.fill(0,0,(c+1)*m);for(let u=c-1;u>=0;u--){let g=p[u]??0;for(let w=m-2;w>=0;w--)It[u*m+w]=g===d[w]?$(u+1,w+1)+1+2*
(g&1):Math.max($(u+1,w),$(u,w+1))}for(let u=0,g=0;u<c&&g<m-1;)p[u]===d[g]?o(r+u++,r+g++):$(u+1,g)>=$(u,g+1)?u++:g++;return[n,s]}var ls=30,ps=5,vt=6e3,ds=(e,t,n=1)=>Wt(be(e,t),n,[]),Nt=e=>e.search(/\S|$/),us=/(?:[(,[=+.\\]|&&|\|\|)\s*$/,hs=/^\s*(?:[.)\]?:+]|&&|\|\||[rbf]?["'][^"'])/;function Cn({above:e},t){if(!us.test(e.at(-1)??
"")&&!hs.test(t))return 0;let n=Nt(t)+(/^\s*[)\]]/.test(t)?1:0),s=e.findLastIndex(o=>o.trim()!==""&&Nt(o)<n);return s<0?0:e.length-s}function On(e,t){let n=Cn(e,t),s=[...e.above.slice(e.above.length-n),
...e.changed].join(`
`),o=Lt(s);for(let r of e.below){if(o<=0&&!/^\s*\.\w/.test(r))break;s+=`
${r}`,o+=Lt(r)}return{text:s,firstLine:e.line-n}}function Lt(e){let t=0;for(let n=0;n<e.length;n++){let s=e.charCodeAt(n);t+=s===40?1:s===41?-1:0}return t}function Mn(e){let t=Cn(e,e.changed[0]??"");return t>
0&&e.changed.length<=3&&Lt(e.above.slice(-t).join(""))>0}function An(e,t,n){let s=t.changed.length,o=Math.max(s,n.changed.length)<=ls?Sn(e,t,n):void 0;if(o)return[o];if(s!==n.changed.length||s===1||s>
500)return[];let r=({changed:i,line:a},c)=>({above:[],changed:i.slice(c,c+1),below:[],line:a+c});return t.changed.flatMap((i,a)=>Sn(e,r(t,a),r(n,a))??[])}function Sn(e,t,n){let s=On(t,t.changed[0]??n.
changed[0]??""),o=On(n,n.changed[0]??t.changed[0]??"");if(s.text.length>vt||o.text.length>vt)return;let[r,i]=[be(e,s.text),be(e,o.text)],a=kn(r.tokens,i.tokens);if(!a)return;let[c,m]=a,l=r.tokens.reduce(
(d,{type:$},u)=>d+ +($!=="sign"&&c[u]!==-1),0)*12>=Math.min(r.tokens.length,i.tokens.length)||r.tokens.length<16,p=!c.includes(-1)&&!m.includes(-1);return l&&!p?{before:Wt(r,s.firstLine,c),after:Wt(i,
o.firstLine,m)}:void 0}function Wt(e,t,n){let{used:s,declared:o}=Dt(e);return{syntax:e.syntax,text:e.text,tokens:e.tokens,references:s,declared:o,firstLine:t,partners:n}}function jt(e,t,n){let{changed:s,
below:o}=t,{above:r}=n,i=s.filter(p=>!/^\s*(?:$|\/[/*]|[#*])/.test(p)),[a]=i;if(!a||i.length>ps||Nt(a)===0||!/^\s*(?:if|return|continue|break|throw|raise)\b|^[^=]*\);?\s*(?:\/\/.*|#.*)?$/.test(a))return;
let c=[...r,...s,...o.slice(0,3)].join(`
`);if(c.length>vt)return;let m=ds(e,c,n.line-r.length),f=p=>{let d=m.tokens.findIndex($=>$.line>=p);return d<0?m.tokens.length:d},l=[f(r.length),f(r.length+s.length)];return l[1]>l[0]?{...m,inserted:l}:
void 0}var En=10;function sa({hunks:e,...t},n){let s=Bt(t.path);if(!s)return;let o={...t,runs:[],terms:"",declared:[],imported:[],edits:[]},[r]=e,i=r&&r.newLine<=1?r.lines.slice(0,30).join(`
`):"";if(/generated/i.test(i)&&_t(i))return{...o,generated:!0};let a=new Map,c=new Set,m=[];for(let l of e){let{old:p,fresh:d,runs:$}=$s(l);for(let[h,S]of $){o.runs.push([h.line,h.changed.length,S.line,
S.changed.length]);for(let{changed:M}of[h,S]){if(M.length===0)continue;let ie=M.join(`
`);qt(s,ie,M===h.changed?-1:1,a);for(let ae of qe(s,ie).values())c.add(ae)}t.before&&t.after&&m.push(...gs(s,h,S,n,c))}if(l.line>Tt)continue;let[u,g]=[p.slice(0,Tt).join(`
`),d.slice(0,Tt).join(`
`)];if(!/\b(?:import|use|require)\b|^\t"/m.test(g))continue;let w=s.names.imports(u,t.oldPath??t.path),b=s.names.imports(g,t.path),y=new Set(w.map(h=>`${h.local} ${h.module} ${h.path}`));o.imported.push(
...b.filter(h=>!y.has(`${h.local} ${h.module} ${h.path}`))),m.push(...n.inImports(s,{before:w,after:b,text:u,line:l.line}))}let f=new Map(m.map(l=>[`${l.shape} ${l.form} ${l.into} ${l.line}`,l]));return{
...o,terms:Vt(a),declared:[...c],edits:[...f.values()]}}var Tt=150;function gs(e,t,n,s,o){let[r,i]=[t.changed.length>0,n.changed.length>0];if(r&&i||Mn(r?t:n))return An(e,t,n).flatMap(m=>{for(let f of m.
after.declared)o.add(f);return s.inRewrite(m)});let a=i?jt(e,n,t):jt(e,t,n),c=a?s.inInsertion(a):[];return i?c:c.map(m=>({...m,undo:!0}))}function $s({lines:e,line:t,newLine:n}){let s=[],o=[],r=[],i;for(let m of e){
let f=m[0];f===" "?i=void 0:i||(i={from:s.length,to:0,newFrom:o.length,newTo:0},r.push(i));let l=m.slice(1);f!=="+"&&s.push(l),f!=="-"&&o.push(l),i&&(i.to=s.length,i.newTo=o.length)}let a=(m,f,l,p)=>({
above:m.slice(Math.max(0,f-En),f),changed:m.slice(f,l),below:m.slice(l,l+En),line:p+f}),c=r.map(({from:m,to:f,newFrom:l,newTo:p})=>[a(s,m,f,t),a(o,l,p,n)]);return{old:s,fresh:o,runs:c}}export{ds as a,En as b,sa as c,pe as d,Re as e,O as f,E as g,de as h,C as i,Ve as j,rt as k,H as l,it as m,Hn as n,tt as o,fs as p,Di as q};
