import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as ke,b as Ee,c as D,d as j,e as me,f as re,g as le,h as rt,i as de,l as Bt,m as Se,n as Oe,o as x,p as W,q as T,r as ne,s as ye,t as Ve,u as qt,v as Vt}from"./chunk-G4GMDKNK.js";import{
a as Qt}from"./chunk-EV6ORKPH.js";import{c as _t}from"./chunk-DJ6EB27H.js";import{a as Q}from"./chunk-YWJWGKVU.js";import{b as qe}from"./chunk-UUDKN6CR.js";import{h as Ft}from"./chunk-OL7GDLXT.js";function Dt(e){let{tokens:t,text:n,syntax:s}=e,o=Ve(s,n),r=[];for(let i=0;i<t.length;i++){let a=t[i];if(a?.type!=="name")continue;let c=Mn(e,i),m=x(e,i-1)==="["&&/^[#!]$/.test(x(e,i-2));!o.has(a.start)&&
!m&&r.push(c),i=c.at}return{used:r,declared:[...o.values()]}}function Mn(e,t){let{tokens:n}=e,s=x(e,t-1),o=s==="new"&&n[t-1]?.type==="keyword",r=(o?"new ":Oe(s)?".":"")+x(e,t),i=t,a=i+1;for(;;){let l=x(
e,a);if(!Oe(l))break;let d=Ut(e,a+1);if(n[d]?.type==="name")r+=(l==="::"?l:".")+x(e,d),i=d,a=i+1;else if(d>a+1)a=d;else break}let c=x(e,a)==="!"&&x(e,a+1)==="(",m=c?a+1:Ut(e,a),f=n[m],p=f?.text==="("&&
!f.startsLine;return{chain:c?`${r}!`:r,name:x(e,i),start:o?t-1:t,at:i,open:p?m:-1,end:p?Math.max(f.mate,m)+1:i+1}}function Ut(e,t){if(x(e,t)!=="<")return t;for(let n=t,s=0;n<t+24;n++){let o=e.tokens[n];
if(!o||o.type!=="name"&&!/^(?:[<>,.?&|[\]]|::|extends)$/.test(o.text))break;if(s+=o.text==="<"?1:o.text===">"?-1:0,s===0)return n+1}return t}var v=({open:e,end:t})=>e>=0&&t>e+1;function L({tokens:e},{
open:t,end:n}){let s=[],o=t+1;for(let r=o;t>=0&&r<n;r++)r<n-1&&(e[r]?.text!==","||e[r]?.parent!==t)||(r>o&&s.push([o,r]),o=r+1);return s}function Y(e,{start:t}){let{tokens:n}=e,s=t;for(;Oe(x(e,s-1))&&
s>1;){s-=2;for(let o=n[s];o;o=n[s]){let r=/^[)\]]$/.test(o.text)&&o.mate>=0?o.mate:-1;if(r<0&&o.text!=="?"&&o.text!=="!")break;s=r<0?s:r;let i=n[s-1];if(!i||n[s]?.startsLine||!(i.type==="name"||/^[)\]]$/.
test(i.text)))break;s--}}return x(e,s-1)==="new"?s-1:s}var _=(e,t)=>[Y(e,t),t.end];function zt(e,t){let n=e.tokens[t];if(!n||/^[([]$/.test(x(e,n.parent)))return!1;let s=e.tokens[t-1];if(!s)return n.type!==
"sign";let o=s.text===")"&&/^(?:if|while|for)$/.test(x(e,s.mate-1));return s.text===";"||o&&n.type!=="sign"?!0:n.startsLine&&(s.type!=="sign"||/^(?:[{})\]:]|\+\+|--)$/.test(s.text))}function Zt(e,t){let n=e.
tokens[t];return e.syntax.needsTerminator?n?.text===";":!n||n.text===";"||n.startsLine&&(n.type!=="sign"||/^[}*@#]$/.test(n.text))}function oe(e,t){return v(t)&&Zt(e,t.end)&&zt(e,Y(e,t))}function Re(e,t){
let{tokens:n}=e,s=t.end;for(;/^(?:\?|\.|await)$/.test(x(e,s));)s++;let o=Y(e,t)-1;if(x(e,o)==="await"&&o--,!v(t)||!/^:?=$/.test(x(e,o))||!Zt(e,s))return[];let r=o;for(;r>0&&!n[r]?.startsLine;)r--;if(!zt(
e,r)||/^(?:if|for|switch|while)$/.test(x(e,r)))return[];let i=n.slice(r,o);if(i.some(({text:c})=>/^[.[({]$/.test(c)))return[];let a=i.findIndex(({text:c})=>c===":");return i.slice(0,a<0?void 0:a).filter(
(c,m,f)=>c.type==="name"&&(f[m+1]?.text??",")===",").map(({text:c})=>c)}var ue="*",Ie=e=>e.replace(/^new |!$/g,"").split(/\.|::/),C=e=>Ie(e).at(-1)??"",R=e=>e.startsWith("."),B=e=>/^(?:new )?(.*(?:\.|::))/.exec(e)?.[1]??"";function he(e,{syntax:t,imported:n}){let s=e.indexOf(
".");if(s<0||e.startsWith("new "))return e;let o=e.slice(0,s);return t.names.separator==="."&&(n.has(o)||t.names.globalObjects?.has(o)||t.names.isBuiltIn(o)&&/^[A-Z]/.test(o)||/^[A-Z][a-z]/.test(o))?e:
e.slice(e.lastIndexOf("."))}var k=e=>`\`${R(e)?`${e}()`:e}\``,A=(...e)=>e.join("-").replace(/([a-z\d])([A-Z])|([A-Z])(?=[A-Z][a-z]{2})/g,"$1$3-$2").toLowerCase().replace(/[^a-z\d]+/g,"-").slice(0,60).
replace(/^-|-$/g,"");function ie(e,t="or"){let n=e.length>4?[...e.slice(0,3),`${e.length-3} more`]:e;return n.length<2?n.join(""):`${n.slice(0,-1).join(", ")} ${t} ${n.at(-1)}`}var Ue=e=>/^(?:new )?([\w$]*)/.
exec(e)?.[1]??"";function ot({names:e},t,n){let s=Ie(t);return n&&!R(t)?{module:n.module,path:[...n.path,...s.slice(1)]}:e.unimported(s)}function Ce(e,t,n){if(R(t)||t==="")return t;let{module:s,path:o}=ot(
e,t,n),r=s!==void 0&&/^(?:\/|crate$|super$)/.test(s),i=s===void 0||e.names.isStandard(s)?s?.replace(/^node:/,""):r?"/":`~${de(s.replace(/\/v\d+$/,""))}`;return(t.startsWith("new ")?"new ":"")+[...i?[i]:
[],...o].join(" ")+(t.endsWith("!")?"!":"")}function q(e,t,n="from"){let s=t.map(({form:o,witnesses:r})=>{let i=Ue(o);return{form:o,import:r.findLast(a=>a[n]?.local===i)?.[n]}});return De(e,s)}function De(e,t){let n=t.map(({form:l,import:d})=>ot(
e,l,d)),s=({module:l,path:d})=>`${l&&de(l)} ${d.slice(0,-1)}`,[o={path:[]}]=n,r=n.map(l=>s(l)===s(o)),i=t.flatMap(({form:l},d)=>r[d]?l:[]),a=[...new Set(n.flatMap(({path:l},d)=>r[d]?l.slice(-1):[]))],
c={module:o.module,owners:o.path.slice(0,-1),names:a.filter(l=>l!==ue)},m=o.module?An(e,c):En(e,c),f=a.length>1?{NAME:D(...a)}:{},p=m.spellings.some(({segments:l})=>l.includes("$NAME"));return{syntax:e,
forms:i,origin:o,import:t[0]?.import,constraints:p?f:{},...m}}var it=({owners:e,names:t})=>[...e,...t.length>1?["$NAME"]:t],Gt=e=>({kind:e.kinds.name[0]});function An(e,t){let n=[...t.owners,...t.names.
slice(0,1)],s={};return{spellings:e.names.ways(t).map(({head:r,covers:i,clause:a,local:c,sample:m})=>{let f={segments:[r,...it(t).slice(i)],sample:[c,...n.slice(i)],imports:m?[e.names.print(m)]:[]};if(!a)
return f;let p=i>t.owners.length&&t.names.length>1?"member":n[i-1]??de(t.module??""),l=`imports-${A(r.startsWith("$")?p:r)}`;s[l]&&(l+="-as");let d=e.names.separator==="."?!/^[A-Z]/.test(r)&&r!=="$NAM\
E":f.segments.length===1,g=r.startsWith("$")?"is-shadowed":`shadows-${A(r)}`,u=r.startsWith("$")?{pattern:r}:D(r);return d&&(s[g]=e.names.shadowed({...Gt(e),...u})),s[l]=d?{all:[a,{not:{matches:g}}]}:
a,{...f,util:l}}),utils:s,blindSpots:["A use through a variable, a re-export or a star import is not seen."]}}function En(e,t){let n=[...t.owners,...t.names.slice(0,1)],[s=""]=n;if(s==="")return{spellings:[
{segments:["$RECEIVER",...it(t).slice(1)],sample:n.with(0,"value"),imports:[]}],utils:{},blindSpots:["The rule sees no types, so it also reports a method of the same name on another type."]};let o={segments:it(
t),sample:n,imports:[]},r=e.names.isBuiltIn(s),i=["A use through a variable, or under another name, is not seen."];if(/^[A-Z]/.test(s)||!r&&t.owners.length>0)return{spellings:[o],utils:{},blindSpots:i};
let a={...Gt(e),...D(...t.owners.length>0?[s]:t.names)},c=r?e.names.redefined?.(a):void 0,m=`${A(s)}-is-not-shadowed`,f={[m]:{not:j([e.names.shadowed(a),...c?[c]:[]])}};return{spellings:[{...o,util:m}],
utils:f,blindSpots:i}}function P({origin:e,forms:t,syntax:n},s){let o=e.path.slice(0,-1).filter(Boolean);return(t.length===1?[e.path.at(-1)??C(t[0]??"")]:t.map(C)).map(i=>({name:[...R(t[0]??"")?[""]:o,
i].join(R(t[0]??"")?".":n.names.separator),...e.module&&{module:e.module},role:s}))}var N=({utils:e,constraints:t},n,s={})=>({rule:n,constraints:t,utils:{...e,...s}});function Kt({syntax:e,forms:[t=""],spellings:n},{args:s="$$$ARGS",receiver:o,after:r}){let i=c=>(t.startsWith("new ")?"new ":"")+c.join(R(t)?".":e.names.separator)+(t.endsWith("!")?"!":""),a=s.replace(
/\$\$\$\w*/g,"a").replace(/\$([A-Z])\b/g,(c,m)=>m.toLowerCase());return n.flatMap(({segments:c,sample:m,util:f,imports:p})=>{let[l,d]=[i(c),i(m)],g=(e.calleeVariants?.(l)??[]).map(w=>({pattern:w.pattern,
example:w.sample.replace(l,d).replace("$RECEIVER","value").replace("$NAME",m.at(-1)??"")})),u=R(t)?o?.startsWith("$")?[[o,"value"]]:o?[[o,o],[`$OWNER.${o}`,`owner.${o}`]]:r?[[`$RECEIVER.${r}($$$)`,`va\
lue.${r}(b)`]]:[["$RECEIVER","value"]]:[["",""]],h={pattern:l,example:d};return(l.includes("$NAME")?[...g,h]:[h,...g]).flatMap(w=>u.map(([b,y])=>({pattern:`${b?w.pattern.replace("$RECEIVER",()=>b):w.pattern}\
(${s})`,example:`${y?w.example.replace("value",y):w.example}(${a})`,util:f,imports:p})))})}function z(e,t={}){return j(Kt(e,t).map(({pattern:n,util:s})=>({...e.syntax.expression(n,"call"),...s&&{matches:s}})))}
var J=(e,t={})=>Kt(e,t).map(({example:n,imports:s})=>({code:n,imports:s}));var ee=e=>new Set(e.map(({commit:t})=>t)).size;function I(e,t){let n=new Map;for(let s of e.toReversed())for(let o of[t(s)].flat())n.set(o,(n.get(o)??new Set).add(s.commit));return[...n].sort(([,s],[,
o])=>o.size-s.size).map(([s])=>s)}function Z({edit:e},t){return e.traits.find(n=>n.startsWith(`${t}:`))?.slice(t.length+1)}var Ht=new WeakMap;function Pe({edit:e,commit:t},n=C(e.form)){let s=Ht.get(t)??
new Set(t.changes.flatMap(o=>o.declared));return Ht.set(t,s),s.has(n)}var Te=(e,t,{syntax:n,isModule:s})=>he(e.edit[t==="from"?"form":"into"],{syntax:n,imported:{has:o=>!!e[t]||!!s?.(o)}});function te(e,t){
return[...Q(e,s=>`${Te(s,"from",t)} ${s.edit.into}`).values()].flatMap(s=>{if(s.length<t.fewest||/^(?:super|this)$/.test(s[0]?.edit.form??""))return[];let o=s.filter(f=>!Pe(f)),r=o.filter(({edit:f})=>!f.
undo),[i]=r;if(!i||ee(r)<t.fewest)return[];let a=o.filter(({edit:f})=>f.undo),c=Te(i,"from",t),m=t.ownership(c,r.at(-1)?.from);return[{form:c,into:i.edit.into,subject:m,witnesses:r,undone:a}]})}function Me(e,t){
let n=[...new Map(e.map(i=>[i.edit.before,i])).values()].reverse(),s=({edit:i})=>i.before!==""&&i.before.length+i.after.length<200,o=[...n.filter(s),...n.filter(i=>!s(i))],r=o.filter(({commit:i},a)=>a<
50&&o.findIndex(c=>c.commit===i)===a);return[...new Set([...r,...o])].slice(0,t)}var at=(e,{edit:t})=>t.into===e||B(e).length>1&&B(t.into)===B(e);var Rn=3;async function V(e,t,n,s){let o={invalid:[],valid:[]};for(let r of Me(t,Rn)){let i=/\bawait\b/.test(r.edit.before+r.edit.after);for(let a of["before","after"]){let c=r.edit[a];if(c==="")continue;
let m=new Set(c.match(/(?<![.:\w$])[\w$]+|(?<=\.\.\.)\w+/g)),f=(await n(r,a)).filter(({local:l})=>m.has(l)),p=[...new Set(f.map(e.names.print))];o[a==="before"?"invalid":"valid"].push(e.sample({imports:p,
body:s(c,a),isAsync:i}))}}return o}function G({syntax:e,spellings:t},n,s,o=[],r=!1){let i=n.map(({code:d,imports:g})=>e.sample({imports:g,body:s(d),isAsync:r})),[a]=n;if(!a)return{invalid:i,valid:[]};
let{code:c,imports:m}=a,f=`${e.language.lineComment} ${c}
${e.bind("text",JSON.stringify(c))}`,p=[...o.map(d=>d(c)),f].map(d=>e.sample({imports:m,body:d,isAsync:r})),l=n.find((d,g)=>t[g]?.util);if(l){let d=/[\w$]+/.exec(l.code.replace(/^new /,""))?.[0];p.push(
e.sample({imports:l.imports,body:s(l.code),parameter:d,isAsync:r}))}return{invalid:i,valid:p}}var U=(...e)=>({invalid:e.flatMap(({invalid:t})=>t),valid:e.flatMap(({valid:t})=>t)});var In=300;function K(e,t){let n=W(e,t);return n.length>In?"":n}var F=(e,t)=>e.firstLine+(e.tokens[t]?.line??0),ae=({partners:e},t)=>(e[t]??-1)>=0;function ve(e,[t,n]){for(let s=t;s<n;s++)if(!ae(e,s))
return!0;return!1}function Ne({tokens:e},[t,n]){let s=[];for(let o=t;o<n;o++){let r=e[o];r&&r.type!=="sign"&&r.type!=="keyword"&&s.push(r.text)}return s}function Le(e,t){let n=[];for(let s of e.references){
let o=s.open<0?-1:e.partners[s.at]??-1,r=o<0?void 0:t.references.find(a=>a.at===o);if(!r||r.open<0||r.chain!==s.chain)continue;let i=[Math.max(Y(t,r)-1,0),Math.min(r.end+2,t.tokens.length)];ve(t,i)&&n.
push([s,r])}return n}function ce(e,t,n){return{word:C(e),judge:(s,o,r)=>r?.at===o&&r.open>=0&&he(r.chain,{syntax:t.syntax,imported:s.imports})===e?n(s,r):void 0}}var vn=/^(?:func|function|=>|->)$/,ct=(e,t)=>e.
tokens[t]?.type!=="name"&&vn.test(x(e,t));function Yt(e,t){let{tokens:n,syntax:s}=e,o=n[t]?.indent??0;for(let i=t;i>=0&&o>0;i--){let a=n[i];if(!a?.startsLine||a.indent>=o)continue;o=a.indent;let[c,m]=ne(
e,i),f=" ".repeat(o)+W(e,[c,m]);if(s.functionHead.test(f)||n.slice(c,m).some((p,l)=>ct(e,c+l)))break}let r=t;for(let i=n[r];i&&!(i.startsLine&&i.indent<=o);i=n[r])r++;return r}var fe=(e,t)=>e.tokens[t]?.
type==="keyword"&&Object.hasOwn(e.syntax.exits,x(e,t));var Jt="ABCDEFGH",we=e=>[...Jt.slice(0,e)].map(t=>`$${t}`);function ge(e,[t,n]){let s=e.tokens[x(e,t)==="-"?t+1:t];return s===e.tokens[n-1]&&/^(?:constant|number|string)$/.test(s?.type??"")}function Fe(e,t){
if(!v(t))return[];let n=L(e,t),s=[];if(n.length<=Jt.length){s.push({text:`arity:${n.length}`});for(let[r,i]of n.entries()){let a=i[1]-i[0]>2?Nn(e,i[0]):void 0,c=a?.end===i[1]&&a.open>=0,m=c?`${a.chain}\
($$$)`:ge(e,i)?W(e,i):"";if(m&&m.length<40&&(c||!/[$\n]/.test(m))){let f=`arguments:${we(n.length).with(r,m).join(", ")}`;s.push({text:f,span:c?[a.start,a.open]:i})}}}if(Oe(x(e,t.at-1))){let r=e.tokens[t.
at-2];r?.type==="name"?s.push({text:`on:${r.text}`}):r?.text===")"&&e.tokens[r.mate-1]?.type==="name"&&s.push({text:`after:${x(e,r.mate-1)}`,span:[r.mate-1,r.mate]})}let o=Ln(e,t.end);return o&&s.push(
o),Wn(e,t)&&s.push({text:"condition"}),s}function Nn({references:e},t){let[n,s]=[0,e.length];for(;n<s;){let o=n+s>>1;(e[o]?.start??0)<t?n=o+1:s=o}return e[n]?.start===t?e[n]:void 0}function Ln(e,t){let n=x(
e,t),s=[t+1,t+(x(e,t+1)==="-"?3:2)];if(!/^(?:[=!]==?|[<>]=?)$/.test(n)||!ge(e,s))return;let o=T(e,s).replace("- ","-");return{text:`compared:${/^[=!]=/.test(n)?"==":n} ${o}`,span:[t,s[1]]}}function Wn(e,t){
let n=Y(e,t),[s,o]=[x(e,n-1),x(e,t.end)];if(s==="!"||s==="not")return!Oe(o)&&o!=="[";if(!/^(?:if|elif|while|\(|&&|\|\||and|or)$/.test(s)||!/^(?:[){:]|&&|\|\||and|or)$/.test(o))return o==="?"&&e.tokens[t.
end+1]?.type!=="sign";for(let r=n-1;r>=0;r--){let i=e.tokens[r];if(!i||/^(?:if|elif|while)$/.test(i.text))return i!==void 0;if(i.text===")"&&i.mate>=0)r=i.mate;else if(/^[={};,]$/.test(i.text)||i.text===
"("&&e.tokens[r-1]?.type==="name")break}return!1}var ze=(e,t,n)=>n===void 0||Fe(e,t).some(({text:s})=>s===n);function Ze(e,t,n){let[,s,o=""]=/^(\w+):?(.*)$/s.exec(n??"")??[],r={};s==="arity"&&(r.args=
we(Number(o)).join(", ")),s==="arguments"&&(r.args=o),s==="on"&&(r.receiver=o),s==="after"&&(r.after=o);let i=z(t,r),a=f=>f+e.terminator,c=r.args?.replace(/\$[A-H]\b/g,f=>f.slice(1).toLowerCase()).replaceAll(
"$$$","\u2026"),m=f=>`${r.receiver??(r.after?`${r.after}(\u2026)`:"")}${f}${c===void 0?f.startsWith(".")?"()":"":`(${c})`}`;if(s==="condition")return{form:r,query:{all:[i,{matches:mt}]},place:f=>e.ifBlock(
f,a("proceed()")),shown:f=>`\`${m(f)}\` as a condition`};if(s==="compared"){let[f="",p=""]=o.split(/ (.*)/s),l=`${f==="=="?"[=!]==?":`[^=!]${f}`}\\s*${ke(p)}$`;return{form:r,query:{all:[i,{inside:{kind:e.
kinds.comparison,regex:l}}]},place:d=>e.bind("result",`${d} ${o}`),shown:d=>`comparing \`${m(d)}\` with \`${p}\``}}return{form:r,query:i,place:a,shown:f=>`\`${m(f)}\``}}var mt="is-condition";var Ge=(e,[t])=>x(e,t+1)===e.syntax.namedArgument?.sign?x(e,t):void 0,jn=(e,[t,n])=>/^(?:\*|\.\.\.)$/.test(x(e,t))||x(e,n-1)==="...",Xt=e=>/^\d+$/.test(e)?Number(e):void 0,ft=["first","second","third",
"fourth","fifth","sixth"],pt={name:"argument",isOmission:!0,inRewrite:({before:e,after:t})=>Le(e,t).flatMap(([n,s])=>{if(!v(n)||!v(s)||s.end-s.open<=n.end-n.open)return[];let[o,r]=[L(e,n),L(t,s)];if(r.
length<=o.length)return[];let i=(f,p)=>({form:n.chain,into:f,traits:[`value:${ge(t,p)?"=":"~"}${W(t,p).slice(0,60)}`],line:F(e,n.at),before:K(e,_(e,n)),after:K(t,_(t,s))}),a=o.map(f=>Ge(e,f)),c=new Set(
o.map(f=>T(e,f))),m=r.at(-1);return m&&!Ge(t,m)?o.every((p,l)=>T(e,p)===T(t,r[l]??[0,0]))&&o.length<ft.length&&r.length===o.length+1?[i(`${o.length}`,m)]:[]:r.flatMap(f=>{let p=Ge(t,f),l=[f[0]+2,f[1]];
return p&&!a.includes(p)&&!c.has(T(t,l))?[i(p,l)]:[]})}),mistakes:(e,t)=>te(e,t).map(n=>{let s=Xt(n.into),o=ce(n.form,t,(r,i)=>{let a=L(r,i);if(s===void 0&&a.some(c=>Ge(r,c)===n.into))return"conformin\
g";if(!a.some(c=>jn(r,c)))return s===void 0||a.length===s?"hit":a.length>s?"conforming":void 0});return{shape:pt,syntax:t.syntax,...n,probes:[o]}}),async draft(e,t){let[{syntax:n,form:s,into:o,witnesses:r}]=e,
i=q(n,e),a=Xt(o),c=$=>({has:{field:"arguments",has:$}}),m=a===void 0?n.namedArgument?.query(o):{nthChild:a+1};if(!m)return"The language has no named arguments.";let f=a===void 0?void 0:we(a).join(", "),
p=a===0?[]:n.kinds.spread,l=[...a===void 0?[{matches:"is-the-argument"}]:[],...p.length>0?[{matches:"is-spread"}]:[]],d=I(r,$=>Z($,"value")??""),[g=""]=d.map($=>$.slice(1)),u=a===void 0?`${o}${n.namedArgument?.
sign}${g}`:g,h=a===void 0?`\`${o}\``:`a ${ft[a]} argument`,w=$=>$+n.terminator,b=$=>M=>w(M.replace(/\w*\)$/,()=>`${$})`)),y=g.length<40&&!g.includes(`
`)?`, such as \`${u}\``:"";return{id:A("require",a===void 0?o:`${ft[a]}-argument`,"in",s.length>25?C(s):s),title:`Pass ${h} to ${k(s)}`,problem:`Calls of ${k(s)} leave out ${h}, which then has to be a\
dded.`,message:`Pass ${h} to ${k(s)}${y}.`,matcher:N(i,{...z(i,{args:f}),...l.length>0&&{not:c(j(l))}},{"is-the-argument":m,"is-spread":j(p.map($=>({kind:$})))}),conforming:N(i,{...z(i),...c(m)}),fix:d.
length===1&&d[0]?.startsWith("=")&&!g.includes("$")?Tn(u):void 0,samples:U(await V(n,r,t,w),G(i,J(i,{args:f}),w,[b(n.spreadSample??"a, b"),...a===void 0?[b(`a, ${o}=1`)]:[]])),blindSpots:[...i.blindSpots,
...p.length>0?["A call that spreads its arguments is let through."]:[]],apis:P(i,"banned")}}};function Tn(e){return{template:"$COMPLETED",transform:{OPENED:{replace:{source:"$CALL",replace:"^([^#]*?(?\
:[^\\s,(#]))[\\s,]*\\)$",by:`\${1}, ${e})`}},COMPLETED:{replace:{source:"$OPENED",replace:"\\(\\s*\\)$",by:`(${e})`}}}}}var tn={await:{verb:"Await",done:"awaited",write:e=>`await ${e}`},".await":{verb:"Await",done:"awaited",write:e=>`${e}.await`},defer:{verb:"Defer",done:"deferred",write:e=>`defer ${e}`},throw:{verb:"T\
hrow",done:"thrown",write:e=>`throw ${e}`},raise:{verb:"Raise",done:"raised",write:e=>`raise ${e}`},"=":{verb:"Use the result of",done:"used",write:(e,t)=>t.bind("result",e).replace(/;$/,"")}};function en(e,t){
if(!v(t))return;let[n,s]=_(e,t),o=x(e,n-1);return x(e,s)==="."&&x(e,s+1)==="await"?{into:".await",span:[n,s+2]}:e.tokens[n-1]?.type==="keyword"&&tn[o]?{into:o,span:[n-1,s]}:x(e,s)==="?"||/^:?=$/.test(
o)&&x(e,n-2)!=="_"?{into:"=",span:[n,n]}:void 0}var lt={name:"await",isBug:!0,isOmission:!0,leastRatio:2.5,inRewrite:({before:e,after:t})=>Le(e,t).flatMap(([n,s])=>{let o=en(t,s);return!o||!oe(e,n)?[]:
t.tokens.some(({text:r},i)=>r==="async"&&t.partners[i]===-1)?[]:[{form:n.chain,into:o.into,traits:Fe(e,n).flatMap(({text:r})=>r.startsWith("on:")?r:[]),line:F(e,n.at),before:K(e,_(e,n)),after:K(t,o.span)}]}),
mistakes:(e,t)=>te(e,t).flatMap(n=>[void 0,...R(n.form)?I(n.witnesses,({edit:o})=>o.traits).slice(0,2):[]].flatMap(o=>{let[r=[],i=[]]=[n.witnesses,n.undone].map(c=>c.filter(({edit:m})=>!o||m.traits.includes(
o)));if(ee(r)<t.fewest)return[];let a=ce(n.form,t,(c,m)=>{if(ze(c,m,o))return oe(c,m)?"hit":en(c,m)?.into===n.into?"conforming":void 0});return[{shape:lt,syntax:t.syntax,...n,trait:o,witnesses:r,undone:i,
probes:[a]}]})),async draft(e,t){let[{syntax:n,form:s,into:o,trait:r,witnesses:i}]=e,a=tn[o];if(!a)return`Nothing is known of "${o}".`;let c=q(n,e),{query:m,form:f,shown:p}=Ze(n,c,r),l=o.endsWith("awa\
it")?n.awaiting:void 0,d=w=>w+n.terminator,g={kind:"expression_statement"},u=J(c,f),h=u.slice(0,1).map(({code:w,imports:b})=>n.sample({imports:b,body:d(w)}));return{id:A(o==="="?"use-result-of":a.verb,
r?.slice(3)??"",s),title:`${a.verb} ${p(s)}`,problem:o==="="?`The result of ${p(s)} is dropped, and then has to be taken up.`:`${p(s)} is called without being ${a.done}${l?", so the code goes on befor\
e it is done and misses its failure":""}.`,message:`${a.verb} ${p(s)}.`,matcher:N(c,{all:[m,...l?[{matches:"may-await"}]:[]],inside:g},l&&{"may-await":l}),conforming:N(c,{...m,not:{inside:g}}),fix:l&&
{template:a.write("$CALL",n)},samples:U(await V(n,i,t,d),G(c,u,d,[w=>d(a.write(w,n))],l!==void 0),{invalid:[],valid:h}),blindSpots:[...c.blindSpots,...l?["A call in a function that is not async is let\
 through."]:[]],apis:P(c,"banned")}}};var Ke=({references:e,inserted:[t]})=>e.filter(n=>v(n)&&n.end<=t).reverse();function He(e){let[t,n]=e.inserted,s=/^(?:defer|await)$/.test(x(e,t))?x(e,t):"",o=e.references.find(({start:i})=>i===t+(s?1:
0));return o&&v(o)&&o.end+(x(e,o.end)===";"?1:0)===n?{call:o,keyword:s}:void 0}function Ae(e,t){return t.at>t.start&&!t.chain.startsWith(".")?T(e,[t.start,t.at-1]):void 0}function Ye(e,t){let n=e.tokens[e.
inserted[0]]?.indent;for(let s of Ke(e)){let o=Re(e,s).indexOf(t)+1,r=e.tokens[Y(e,s)];if(o>0)return r?.indent===n?{anchor:s,position:o}:void 0}}function Je(e,t){let n=Ae(e,t);return Ke(e).find(s=>n&&
s.name!==t.name&&Ae(e,s)===n&&oe(e,s))}function dt(e,t){let[n,s]=[Y(e,t),t.end];for(;n>0&&!e.tokens[n]?.startsLine;)n--;for(;s<e.tokens.length&&!e.tokens[s]?.startsLine;)s++;return[n,s]}var xe=(e,t)=>W(
e,dt(e,t)),$e=e=>({kind:"expression_statement",has:e}),se=e=>({precedes:re(e)}),Xe=(e,t)=>({stopBy:me(e.kinds.function),...t}),Qe={kind:"identifier",pattern:"$VALUE"};var ut={name:"exit",isBug:!0,isOmission:!0,inInsertion(e){let[t]=e.inserted;if(!fe(e,t))return[];let n=Ke(e).find(r=>oe(e,r)&&dt(e,r)[1]===t);if(!n)return[];let s=xe(e,n),o=`${s}
${W(e,e.inserted)}`;return[{form:n.chain,into:x(e,t),traits:[],line:F(e,n.at),before:s,after:o}]},mistakes:(e,t)=>te(e,t).map(n=>{let s=ce(n.form,t,(o,r)=>{if(!oe(o,r))return;let i=Y(o,r),[a,c]=[ye(o,
i),o.tokens[i]?.indent??0];for(let p=r.end;p<a;p++)if(fe(o,p)&&o.tokens[p]?.indent===c)return"conforming";let f=o.tokens.slice(a,Yt(o,i)).findIndex(p=>p.startsLine&&p.indent<c&&!/^(?:[})]|else|elif|case|default)$/.
test(p.text));return f<0||fe(o,a+f)?void 0:"hit"});return{shape:ut,syntax:t.syntax,...n,probes:[s]}}),async draft(e,t){let[{syntax:n,form:s,into:o,witnesses:r}]=e,i=q(n,e),a=$e(z(i)),c={kind:n.kinds.if},
m=se({not:{any:[{matches:"is-exit"},{regex:"^(\\W*$|//|/\\*|#)"}]}}),f={"is-exit":j(Object.values(n.exits)),"is-in-branch-with-code-after":{inside:Xe(n,{any:[c,$e(c)],not:{precedes:D("else")},...m})}},
p=d=>d+n.terminator,l=d=>`${n.ifBlock("failed",d)}
${p("proceed()")}`;return{id:A(o,"after",s),title:`Follow ${k(s)} with \`${o}\``,problem:`Without \`${o}\` after ${k(s)}, the function goes on as if that branch had not been taken.`,message:`Add \`${o}\
\` after ${k(s)}: the code below this branch still runs.`,matcher:N(i,{...a,matches:"is-in-branch-with-code-after",not:se({matches:"is-exit"})},f),conforming:N(i,{...a,...se({matches:"is-exit"})},f),samples:U(
await V(n,r,t,l),G(i,J(i),d=>l(p(d)),[d=>l(`${p(d)}
${p("return")}`),d=>n.ifBlock("failed",p(d)),p])),blindSpots:[...i.blindSpots,"Only a call in an `if` with more code after it is reported."],apis:P(i,"banned")}}};function Pn(e,t){let[n,s]=L(e,t),o=[[Ae(e,t),`$VALUE.${t.name}`],[t.chain,"$VALUE"],[n&&!s?T(e,n):void 0,`${t.chain}($VALUE)`]];for(let[i,a]of o){let c=i?Ye(e,i):void 0;if(c)return{...c,into:a}}let r=n?
void 0:Je(e,t);return r&&{anchor:r,position:0,into:`$VALUE.${t.name}`}}var et=(e,t,n="")=>e.replace("$VALUE",()=>t)+(e.endsWith(")")?"":`(${n})`);function Fn(e,t,{into:n,trait:s},o){let r=o>0?Re(e,t)[o-
1]:oe(e,t)?Ae(e,t):void 0;if(!r||r==="_")return;let i=et(n,r).replace(/\s|\)$/g,""),a=e.tokens.slice(t.end,ye(e,Y(e,t))),c=a.map(({text:f})=>f).join("");return(s?new RegExp(`defer(?:func\\(\\)\\{.*)?${i.
replace(/\W/g,"\\$&")}`).test(c):c.includes(i))?"conforming":a.some((f,p)=>f.text===r&&!/^(?:\.|[=!]==?)$/.test(a[p+1]?.text??"")&&(x(e,f.parent)!=="("||a.slice(0,p).findLast(({startsLine:l})=>l)?.text===
"return"))?void 0:"hit"}var Qn=(e,t)=>[...Q(e,({edit:n})=>n.into).values()].filter(n=>ee(n)>=t).flat(),ht={name:"follow-up",isBug:!0,isOmission:!0,inInsertion(e){let{call:t,keyword:n}=He(e)??{},s=t&&!fe(
e,e.inserted[1])?Pn(e,t):void 0;if(!t||!s||!n&&!s.into.endsWith(")")&&L(e,t).length>0)return[];let{anchor:o,position:r,into:i}=s,a=xe(e,o),c=`${a}
${W(e,e.inserted)}`,m=[`position:${r}`,`keyword:${n}`];return[{form:o.chain,into:i,traits:m,line:F(e,o.at),before:a,after:c}]},mistakes:(e,t)=>te(Qn(e,t.fewest),{...t,fewest:1}).flatMap(n=>{let[s]=I(n.
witnesses,r=>Z(r,"position")??"");return[void 0,...n.witnesses.some(r=>Z(r,"keyword")==="defer")?["deferred"]:[]].map(r=>({shape:ht,syntax:t.syntax,...n,trait:r,undone:n.undone.filter(({commit:i})=>!n.
witnesses.some(a=>a.commit===i)),kin:R(n.form)?`${n.into} ${s} ${r}`:void 0,probes:[ce(n.form,t,(i,a)=>Fn(i,a,{into:n.into,trait:r},Number(s)))]}))}),async draft(e,t){let[{syntax:n,form:s,into:o,trait:r}]=e,
i=e.flatMap(E=>E.witnesses),[a,c]=["position","keyword"].map(E=>I(i,H=>Z(H,E)??"")[0]),m=a==="0";if(m&&!R(s))return"The two calls share no variable.";let f=q(n,e),p=m?{receiver:"$VALUE"}:{},l=z(f,p),d=m?
$e(l):n.binding(l,Number(a)),g=n.expression(et(o,"$VALUE","$$$"),"call"),u={...Qe,not:{precedes:D(".","?.","==","!=","===","!==")},any:[{not:{inside:{regex:"^\\("}}},{inside:re(n.exits.return??{})}]},
h={"closes-it":le(r&&n.kinds.defer?{kind:n.kinds.defer,has:re(g)}:g),"hands-it-on":le(u)},w=[{matches:"closes-it"},...m?[]:[{matches:"hands-it-on"}]],b=E=>E+n.terminator,y=E=>m?b(E):n.bind("value",E,Number(
a)),$=`${c?`${c} `:""}${et(o,"value")}`,M=f.forms.map(k).join(" or ");return{id:A(o==="$VALUE"?"call-result":C(o.replace(/\(.*/,"")),"after",C(s)),title:`Follow ${M} with \`${$}\``,problem:`${M} is no\
t followed by \`${$}\`, which then has to be added.`,message:`Follow this call with \`${$}\`.`,matcher:N(f,{all:[{matches:"opens-it"},{not:se({any:w})}]},{...h,"opens-it":d}),conforming:N(f,{all:[d,se(
{matches:"closes-it"})]},h),samples:U(await V(n,i,t,E=>E),G(f,J(f,p),E=>`${y(E)}
${b(et(o,"other"))}`,[E=>`${y(E)}
${b($)}`,E=>`${y(E)}
${b("return value")}`])),blindSpots:[...f.blindSpots,"The rule asks only that the call stands later in the block, not that every path reaches it.",...m?[]:["A value that is returned or stored is taken\
 to be somebody else's to finish."]],apis:P(f,"banned")}}};var gt={name:"guard",trust:.7,isBug:!0,isOmission:!0,inInsertion(e){let[t,n]=e.inserted;if(x(e,t)!=="if")return[];let[s,o]=e.tokens.slice(...ne(e,t)).filter(({type:f})=>f==="name"),r=e.tokens.slice(t,
n).some((f,p)=>fe(e,t+p)),a=s&&(!o||/^is_?(?:none|null|empty)$/i.test(o.text))&&r?Ye(e,s.text):void 0;if(!a||!s)return[];let c=xe(e,a.anchor),m=`${s.text}.use()${e.syntax.terminator}`;return[{form:a.anchor.
chain,into:"if",traits:[`position:${a.position}`],line:F(e,a.anchor.at),before:`${c}
${m}`,after:`${c}
${W(e,e.inserted)}
${m}`}]},mistakes:(e,t)=>te(e.filter(({edit:n})=>!t.syntax.names.isBuiltIn(n.form)),t).map(n=>{let[s]=I(n.witnesses,r=>Z(r,"position")??""),o=ce(n.form,t,(r,i)=>{let a=Re(r,i)[Number(s)-1],c=!1;for(let m=i.
end,f=a?ye(r,Y(r,i)):0;m<f;m++){if(x(r,m)!==a||x(r,m-1)===".")continue;let p=x(r,m+1)==="."&&!/^is_?(?:none|null|empty)$/i.test(x(r,m+2));if(!p&&x(r,ne(r,m)[0])==="if")return"conforming";c||=p}return c?
"hit":void 0});return{shape:gt,syntax:t.syntax,...n,probes:[o]}}),async draft(e,t){let[{syntax:n,form:s,witnesses:o}]=e,r=Number(I(o,g=>Z(g,"position")??"")[0]),i=q(n,e),a={precedes:D(".")},c={...Qe,any:[
{not:a},{inside:{regex:"(?i)\\.is_?(none|null|empty|some)$"}}]},m={"takes-result":n.binding(z(i),r),"tests-it":le({kind:n.kinds.if,has:{field:"condition",...le(c)}}),"uses-it":{has:re({...Qe,...a})}},
f=g=>g+n.terminator,p=g=>n.bind("value",g,r),l=f("value.use()"),d=se({matches:"tests-it"});return{id:A("check-result-of",s),title:`Test the result of ${k(s)} before using it`,problem:`The result of ${k(
s)} can be absent, and code uses it without a test.`,message:`Test the result of ${k(s)} before using it.`,matcher:N(i,{all:[{matches:"takes-result"},se({matches:"uses-it"}),{not:d}]},m),conforming:N(
i,{all:[{matches:"takes-result"},d]},m),samples:U(await V(n,o,t,g=>g),G(i,J(i),g=>`${p(g)}
${l}`,[g=>`${p(g)}
${n.ifBlock("value != absent",l)}`,g=>`${p(g)}
${f("pass_on(value)")}`])),blindSpots:[...i.blindSpots,"Any later `if` on the result counts as its test, and a test in a helper is not seen."],apis:P(i,"banned")}}};function _n(e,t,n){let{tokens:s}=e;if(!Ae(e,t)||!oe(e,t))return;let[o,r]=[s[t.start]?.indent??0,ye(e,t.start)],i=Number.POSITIVE_INFINITY,a=!1;for(let c=t.end;c<r;c++){let m=s[c];if(!m)break;if(m.startsLine&&
m.indent<i&&(i=Number.POSITIVE_INFINITY),m.text===n&&m.indent===o)return a?"hit":"conforming";if(m.text===n)i=Math.min(i,m.indent);else if(m.text==="return"&&m.indent<i)a=!0;else if(ct(e,c)){for(;c<r&&
x(e,c)!=="{";)c++;c=Math.max(c,s[c]?.mate??c)}}}var $t={name:"held",isBug:!0,isOmission:!0,inInsertion(e){let{call:t,keyword:n}=He(e)??{},s=e.inserted[1];if(!t||n||!fe(e,s)||L(e,t).length>0)return[];let o=Je(
e,t);if(!o||(e.tokens[o.start]?.indent??0)>=(e.tokens[s]?.indent??0))return[];let{syntax:r}=e,i=W(e,e.inserted),a=m=>[xe(e,o),r.ifBlock("failed",`${m}return${r.terminator}`),i].join(`
`),c=F(e,e.inserted[0]);return[{form:`.${o.name}`,into:t.name,traits:[],line:c,before:a(""),after:a(`${i}
`)}]},mistakes:(e,t)=>te(e,t).map(n=>({shape:$t,syntax:t.syntax,...n,undone:[],kin:"held",probes:[{word:n.form.slice(1),judge:(s,o,r)=>r?.at===o?_n(s,r,n.into):void 0}]})),async draft(e,t){let[{syntax:n,
into:s}]=e,o=$=>$.into.endsWith(s)||s.endsWith($.into),r=e.filter($=>o($)&&e.find(({form:M})=>M===$.form)===$),i=r.flatMap($=>$.witnesses),a=($,M)=>n.expression(`${$}.${M}($$$)`,"call"),c=$=>j(r.map(M=>a(
$,M.into))),m={matches:"closes"},{defer:f}=n.kinds,p={"is-return":n.exits.return??{},opens:{all:[$e(j(r.map(({form:$})=>a("$VALUE",$.slice(1))))),se(le(c("$VALUE")))]},closes:le({...$e(c("$_")),not:se(
j(Object.values(n.exits)))}),"is-open":{follows:{stopBy:{any:[{matches:"closes-here"},m]},matches:"opens"}},"closes-here":$e(c("$_")),"is-closed":{follows:{stopBy:{matches:"opens"},matches:"closes-her\
e"}}},l={not:{matches:"is-closed"},inside:{stopBy:{any:[{matches:"is-closed"},...n.kinds.function.map($=>({kind:$}))]},matches:"is-open"}},d=f&&{inside:Xe(n,{...me(n.kinds.function),has:re({kind:f,has:re(
c("$VALUE"))})})};p["skips-closing"]=d?{all:[l,{not:d}]}:l;let g=De(n,r),u=$=>$+n.terminator,h=u(`value.${s}()`),w=$=>M=>[u(M),n.ifBlock("failed",$+u("return")),h].join(`
`),b=ie(r.map(({form:$})=>k($))),y=ie(r.map($=>k(`.${$.into}`)));return{id:A(s,"before-return"),title:`Call ${y} before every return`,problem:`A function returns after ${b} and never reaches the ${y} \
that belongs to it.`,message:`This return skips the ${y} that belongs to the ${b} above. Call it first.`,matcher:{rule:{all:[{matches:"is-return"},{matches:"skips-closing"}]},utils:p},conforming:{rule:{
matches:"opens"},utils:p},samples:U(await V(n,i,t,$=>$),G(g,[{code:`value${e[0].form}()`,imports:[]}],w(""),[w(`${h}
`),$=>[u($),h,n.ifBlock("failed",u("return"))].join(`
`),$=>[u($),u("proceed()"),h].join(`
`),$=>[u($),n.ifBlock("failed",u("return"))].join(`
`)])),blindSpots:[`A ${y} on another receiver counts as the right one, and one inside a helper is not seen.`],apis:r.flatMap($=>P(De(n,[$]),"banned")).filter(({name:$})=>R($))}}};function nn({names:e},{module:t,path:n}){return[t,...n.slice(0,-1)].join(e.separator)}var sn=(e,t)=>e.module===t.module&&`${e.path}`==`${t.path}`;function rn(e,t,n){let[s,...o]=((e&&Z(e,t))??"").split(
" ");return{module:s,owners:o,names:n}}var yt={name:"import",inImports(e,{before:t,after:n,text:s,line:o}){return t.flatMap(r=>{if(r.module.startsWith("/")||n.some(p=>sn(r,p)))return[];let i=n.find(p=>p.
local===r.local&&!t.some(l=>sn(l,p))),[a,c]=[r,i??r].map(p=>nn(e,p));if(!i||!a||!c||a===c||i.module===r.module&&i.path.length===0)return[];let m=s.indexOf(r.module),f=({module:p,path:l})=>[p,...l.slice(
0,-1)].join(" ");return[{form:a,into:c,traits:[`name:${r.path.at(-1)??""}`,`from:${f(r)}`,`to:${f(i)}`],line:o+s.slice(0,Math.max(m,0)).split(`
`).length-1,before:e.names.print(r),after:e.names.print(i)}]})},mistakes(e,{syntax:t,fewest:n,ownership:s}){let o=Q(e,({edit:r})=>`${r.form} ${r.into}`);return[...o.values()].flatMap(r=>{let{form:i="",
into:a=""}=r[0]?.edit??{},c=a.endsWith(i)?a.slice(0,-i.length):"";if(ee(r)<n&&!c)return[];let{module:m="",owners:f}=rn(r.at(-1),"from",[]),p=s(`m${t.names.separator}*`,{local:"m",module:m,path:f}),l=I(
r,g=>Z(g,"name")??"");return(l.includes("")||c?[void 0]:[...l.length>2?[void 0]:[],l.toSorted().join(" ")]).map(g=>({shape:yt,syntax:t,form:i,into:a,trait:g,witnesses:r,undone:o.get(`${a} ${i}`)??[],subject:p,
probes:[],kin:c||void 0,judgeImport(u){if(g!==void 0&&!l.includes(u.path.at(-1)??""))return;let h=nn(t,u);return h===i?"hit":h===a?"conforming":void 0}}))})},async draft(e){let[{syntax:t,form:n,into:s,
trait:o}]=e,{separator:r,importing:i}=t.names,a=o?.split(" ")??[],c=y=>e.flatMap(({witnesses:$})=>$.slice(-1).map(M=>rn(M,y,y==="from"?a:[]))),[m,f]=[c("from"),c("to")],p=a.length>0?`${ie(a.map(k),"an\
d")} from `:"",l=ie(e.map(y=>k(y.form))),d=ie(e.map(y=>k(y.into.replace(/^\//,"")))),g=y=>t.sample({imports:[y],body:`run()${t.terminator}`}),u=Me(e.toReversed().flatMap(({witnesses:y})=>y),3).map(({edit:y})=>y),
h=de(n)===de(s)?n.split("/").slice(-2).join("-"):de(n),w=s.slice(0,-n.length),b=(y,$)=>y.flatMap(({module:M,owners:E,names:H})=>(H.length>0?H:["*"]).map(X=>({name:[...E,X].join(r),module:M,role:$})));
return{id:e.length>1?A("import-with",w):A("no",h,...a.length===1?a:[],"import"),title:`Import ${p}${d} instead of ${l}`,problem:`Code imports ${p}${l}, and then has to be changed to ${d}.`,message:e.length>
1?`Put \`${w}\` before this module's name.`:`Import ${p}${d} instead of ${l}.`,matcher:{rule:{matches:"imports-it"},utils:{"imports-it":j(m.map(i))}},conforming:{rule:j(f.map(i))},samples:{invalid:u.map(
({before:y})=>g(y)),valid:[...u.map(({after:y})=>g(y)),g(`${t.language.lineComment} ${u[0]?.before}`)]},blindSpots:["Only import statements are seen: a name that is written out in full, or loaded at r\
un time, is not."],apis:[...b(m,"banned"),...b(f,"advised")]}}};var be={"==":"!=","===":"!==",is:"is not"},_e="a string",Bn="a named constant",bt="^([\\w$]+(\\.|::))*([A-Z]|[a-z]+[A-Z])\\w*$";function wt(e,t){let n=x(e,t).replace("!","=");if(!Object.hasOwn(be,n))return;
let s=t+(x(e,t+1)==="not"?2:1),o=e.tokens[s],r=s+1;for(;o?.type==="name"&&/^(?:\.|::)$/.test(x(e,r));)r+=2;let i=e.tokens.slice(s,r).map(p=>p.text).join(""),a=o?.type==="name"&&new RegExp(bt).test(i)&&
!/^[([]$/.test(x(e,r)),c=o?.type==="string"&&i.length>2?_e:o?.type==="constant"||o?.type==="string"||a?i:"",m=t-1;for(;/^(?:\.|::)$/.test(x(e,m-1));)m-=2;let f=e.tokens[t-1]?.type==="name"?x(e,t-1):"";
return c?{sign:n,operand:c,subject:f,span:[e.tokens[m]?.type==="name"?m:t,r]}:void 0}function qn(e){let t=[];for(let n=e.partners.indexOf(-1);n>=0;n=e.partners.indexOf(-1,n+1))e.tokens[n]?.type!=="nam\
e"&&/^(?:[=!]==?|is)$/.test(x(e,n))&&t.push(n);return t}var xt=(e,{syntax:t})=>new RegExp(bt).test(e)&&!t.constants.has(e),kt={name:"operator",inRewrite:({before:e,after:t})=>qn(e).flatMap(n=>{let s=wt(
e,n);if(!s)return[];let o=x(e,s.span[1]-1),r=(c,m)=>[{form:`${s.sign} ${s.operand}`,into:c,traits:[`subject:${s.subject}`],line:F(e,n),before:s.span[0]<n?K(e,s.span):"",after:K(t,m)}],i=c=>{let m=t.tokens.
slice(...c).map(({text:f})=>f);return m.includes(o)&&m.includes(s.subject||o)},a=t.references.find(c=>v(c)&&!ae(t,c.at)&&L(t,c).length<=2&&c.end-c.open<16&&i(_(t,c)));if(a)return r(a.chain,_(t,a));for(let c of t.
tokens.keys()){let m=ae(t,c)?void 0:wt(t,c);if(m&&m.sign!==s.sign&&m.operand===s.operand&&i(ne(t,c)))return r(m.sign,m.span)}return[]}),mistakes(e,t){let n=({edit:a})=>he(a.into,t),s=Q(e,a=>`${a.edit.
form}
${n(a)}`),o=e.filter(({edit:a})=>xt(a.form.replace(/^\S+ /,""),t));return[...[...Q(o,a=>`${a.edit.form.split(" ")[0]} ${Bn}
${n(a)}
${Z(a,"subject")}`)].filter(([a,c])=>!a.endsWith(`
`)&&I(c,({edit:m})=>m.form).length>1),...s].flatMap(([a,c])=>{let[m="",f="",p]=a.split(`
`),[l="",d=""]=m.split(/ (.*)/s);if(ee(c)<t.fewest||f==="===")return[];if(!p&&xt(d,t)&&!/^[A-Z]/.test(C(d)))return[];let g=(y,$,M)=>({word:y,judge(E,H){let X=wt(E,H);return(p?X?.subject===p&&xt(X.operand,
t):X?.operand===d)&&X?.sign===M?$:void 0}}),u=y=>y==="is"?[y]:[y,be[y]??""],h=be[f]?u(f).map(y=>g(y,"conforming",f)):[{word:f.replace(/.*[.:]/,""),judge:(y,$,M)=>M?.at===$&&he(M.chain,t)===f?"conformi\
ng":void 0}],w=s.get(`${f} ${d}
${l}`)??[],b=[...u(l).map(y=>g(y,"hit",l)),...h];return[{shape:kt,syntax:t.syntax,form:m,into:f,trait:p,witnesses:c,undone:w,probes:b}]})},async draft([{syntax:e,form:t,into:n,trait:s,witnesses:o}],r){
let[i="",a=""]=t.split(/ (.*)/s),c=y=>({has:y}),m={regex:`^${Ee([...e.constants])}$`},f=s?{regex:bt,not:m}:a===_e?{regex:`^["'].+["']$`}:D(a),p=y=>({kind:e.kinds.comparison,all:[c(D(y,be[y]??y)),c({matches:"\
is-the-operand"}),...s?[c(D(s))]:[]]}),l=be[n]?void 0:q(e,[{form:n,witnesses:o}],"to"),d=I(o,({edit:y})=>y.form.replace(/^\S+ /,"")),[g=""]=d.map(y=>y===_e?'"text"':y),u=s??"value",h=y=>e.bind("result",
y),w=y=>e.sample({imports:[],body:h(y)}),b=s?`\`${s}\` with a constant such as ${ie(d.slice(0,2).map(k))}`:`with ${a===_e?a:k(a)}`;return{id:A("compare",s??a.replace(/^["']+$/,"empty string"),"with",be[n]?
n.replace("===","strict equality").replace("==","equality"):n),title:`Compare ${b} through ${k(n)}, not \`${i}\``,problem:`Code compares ${b} through \`${i}\`, and then has to be changed to ${k(n)}.`,
message:`Use ${k(n)} instead of \`${i}\` or \`${be[i]}\` to compare ${b}.`,matcher:{rule:p(i),utils:{"is-the-operand":f}},conforming:l?N(l,z(l)):{rule:p(n),utils:{"is-the-operand":f}},samples:U(await V(
e,o,r,h),{invalid:[`${u} ${i} ${g}`,`${g} ${be[i]} ${u}`].map(w),valid:[`${u} ${i} other`,`${u} < ${g}`,`other ${i} ${g}`,...[...e.constants].map(y=>`${u} ${i} ${y}`),JSON.stringify(`${u} ${i} ${g}`)].
map(w)}),blindSpots:["The rule goes by how the operands are written: an alias, or a `switch` on the value, is not seen."],apis:[...s?[{name:s,role:"word"}]:a===_e?[]:[{name:a,role:"word"}],...l?P(l,"a\
dvised"):[]]}}};var Vn=/^(?:\?\.|\?\?|[=!]=|\+\+|--|\.\.\.)$/,Un=/^(?:if|else|elif|for|return|func|def|fn|import|from|export|const|in|not|and|or|new|public|private|pub|mut)$/,on=({tokens:e},t)=>{let{type:n,text:s=""}=e[t]??
{};return n==="keyword"?!Un.test(s):n==="sign"&&Vn.test(s)};function an(e){let t=[];for(let n of e.tokens.keys()){let s=t.at(-1);ae(e,n)||(s?.[1]===n?s[1]++:t.push([n,n+1]))}return t}var We=({tokens:e},t)=>e.
reduce((n,s)=>n+ +(s.text===t),0);function cn(e,t,[n,s]){let o=t.tokens.slice(n,s).filter(({text:c})=>We(t,c)>We(e,c)),r=t.references.find(({at:c,open:m})=>m>=0&&o.some(f=>f===t.tokens[c])),i=o.find(({
type:c,text:m})=>c==="keyword"&&!/^(?:export|public|private|pub|return)$/.test(m)||/^(?:&&|\|\||[=!]==|\?\?|\?\.|[+-]=)$/.test(m)),a=o.find(({text:c,type:m})=>t.syntax.names.isBuiltIn(c)||m==="constan\
t"||c==="&");return i?.text??(r?.chain.includes(".")?`.${r.name}()`:a?.text??"")}function St(e,t,n){if(n==="")return;let o=Se(e,n).tokens.filter(({text:f,mate:p})=>p<0&&/^[([{]$/.test(f)).reverse().map(({text:f})=>({"(":")","[":"]"})[f]??"}"),r=n.replace(/^\} /,"").replace(/^else /,
"")+o.join(""),a=[r,r+e.terminator,e.bind("value",r.replace(/\s*(?:,|&&|\|\|)$/,""))].map(f=>e.sample({imports:[],body:f})),c=e.sampleAround(r);return(/^(?:export|def|class|pub|public|async|function)\b/.
test(r)?[...c,...a]:[...a,...c]).find(f=>Qt(qe(t,f))===0)}function mn(e,t,n,s){let o=Se(e,n),r=s.split(" ").length,i=o.tokens.findLastIndex((u,h)=>T(o,[h,h+r])===s),a=o.tokens[i]?.start;if(a===void 0)
return;let c=a+W(o,[i,i+r]).length,m=u=>u.children().filter(h=>h.range().start.index<c&&h.range().end.index>a),f=u=>u.range().start.index>=a&&u.range().end.index<=c,p=t;for(let u=m(p);u[0]&&u.length===
1&&(r>1||!f(u[0]));u=m(p))p=u[0];let l=m(p);if(l.length===0||!l.every(f))return;let d=l.map(u=>({has:{regex:`^${ke(u.text()).replace(/\s+/g,"\\s*")}$`}})),g=String(p.kind());return f(p)?{kind:g,regex:`\
^${s.split(" ").map(ke).join("\\s*")}$`}:{kind:g,...d.length===1?d[0]:{all:d}}}var fn=/^[=!]=$/,Ot={name:"syntax",inRewrite({before:e,after:t}){let n=new Map;for(let[s,o]of an(e)){let r=[];for(let c=s;c<o;c++)on(e,c)&&We(e,e.tokens[c]?.text??"")>We(t,e.tokens[c]?.text??"")&&r.push(
[c,c+(c+3<=o&&T(e,[c+1,c+3])==="{ }"?3:1)]);let i=s>0&&(e.partners[o]??-1)===(e.partners[s-1]??-2)+1,a=e.tokens[s]?.text===":"&&e.tokens[s-1]?.type==="name"&&e.tokens[s-1]?.text!==e.tokens[s+1]?.text;
i&&a&&o-s===2&&/^[A-Z]/.test(e.tokens[s+1]?.text??"")&&r.push([s-1,o]);for(let c of r){let m=ne(e,c[0]),f=Ne(e,m),p=e.partners.slice(...m).find(u=>u>=0&&t.tokens[u]?.type==="name");if(p===void 0||f.filter(
u=>We(t,u)>0).length<f.length*.7)continue;let[l,d]=[T(e,c),ne(t,p)],g=c[0]<s?e.tokens[c[0]]?.text??"":cn(e,t,d);fn.test(l)&&!/^(?:[=!]==|is)$/.test(g)||n.set(l,{form:l,into:g,traits:[],line:F(e,c[0]),
before:K(e,m),after:K(t,d)})}}return[...n.values()]},mistakes(e,{syntax:t,fewest:n}){let s=Q(e,({edit:o})=>o.form);return[...s].flatMap(([o,r])=>{if(ee(r)<n)return[];let[i=""]=I(r,({edit:p})=>p.into||
[]),[a="",...c]=o.split(" "),m=(p,l)=>(c.length>0?T(p,[l,l+c.length+1])===o:p.tokens[l]?.type!=="name")?"hit":void 0,f=(s.get(i)??[]).filter(({edit:p})=>p.into===o);return[{shape:Ot,syntax:t,form:o,into:i,
witnesses:r,undone:f,probes:[{word:a,judge:m}],kin:fn.test(o)?"equality":void 0,terms:o.endsWith("{ }")?void 0:[c.at(-1)??o]}]})},async draft(e){let[{syntax:t,form:n,into:s,witnesses:o}]=e,r=new Map,[
i,a]=[[],[]];for(let{edit:h,change:w}of e.flatMap(b=>Me(b.witnesses,12))){let b=Ft(w.path)??t.language.dialects[0],y=St(t,b,h.before),$=y?mn(t,qe(b,y),y,h.form):void 0;if(!y||!$)continue;let M=JSON.stringify(
$);(!r.has(M)||i.length<3)&&i.push(y),r.set(M,$);let E=a.length<3&&St(t,b,h.after);E&&a.push(E)}let[c]=r.values(),m=n.replace(/ (?=\W)/g,"");if(s==="")return`The fixes remove \`${m}\` but do not agree \
on what to write instead.`;if(!c)return`No piece of the syntax tree stands for \`${m}\`.`;let f=Me(o.filter(({edit:h})=>h.into===s),6).find(({edit:h})=>h.before.length<70&&h.after.length<80&&!/`/.test(
h.before+h.after)),[p,l]=[e.length>1?e.map(h=>h.form):[m],e.map(h=>h.into)],d=`Write \`${l.join("` or `")}\` instead of \`${p.join("` or `")}\``,g=`${t.language.lineComment} ${m}
${t.bind("text",JSON.stringify(m))}`,u=A(n.endsWith("{ }")?"empty":"",zn(n));return{id:A("no",u,n.includes(":")?"annotation":""),title:d,problem:`Code is written with \`${m}\`, and then has to be rewri\
tten without it.`,message:`${d}${f?`, as in \`${f.edit.after}\``:""}.`,matcher:{rule:{matches:`uses-${u}`},utils:{[`uses-${u}`]:j([...r.values()])}},samples:{invalid:i,valid:[...a,t.sample({imports:[],
body:g})]},blindSpots:[`The rule knows \`${m}\` only in the kinds of code where it was fixed.`],apis:e.map(h=>({name:h.form.split(" ").findLast(w=>/\w/.test(w))??h.form,role:"word"}))}}},Dn={"?.":"opt\
ional chaining","??":"nullish coalescing","==":"loose equality","!=":"loose equality","++":"increment","--":"decrement","...":"spread"},zn=e=>/\w/.test(e)?e:Dn[e]??e;var Ct="is-qualified-name",Mt="is-used-name";function pn({syntax:e,forms:[t=""],spellings:n,utils:s,origin:o},r){let i=C(t)===ue,a=g=>g==="$NAME"?Ee(r):Ee([g]),c=g=>({matches:Ct,has:{nthChild:1,...g}}),
m=g=>{let[u="",h]=g;return h===void 0?u===rt?{pattern:u}:{regex:`^${u==="$NAME"?a(u):Ee([u])}$`}:{...c(m(g.slice(0,-1))),regex:`\\b${a(g.at(-1)??"")}$`}},f=n.map(({segments:g,util:u})=>{let h=!i&&g.length===
1,w=h&&g[0]===rt?D(...r.length>0?r:o.path):{},b=i?c(m(g)):h?{matches:Mt,...w,...m(g)}:m(g);return u?{all:[b,{matches:u}]}:b}),p={inside:re(me(e.names.importKinds))},l=JSON.stringify(f),d=`uses-${A(t)}`;
return{rule:{matches:d},utils:{[d]:j(f),...s,...l.includes(Ct)&&{[Ct]:me(e.kinds.qualified)},...l.includes(Mt)&&{[Mt]:{...me(e.kinds.name),not:{any:[p,{follows:D(".","::")}]}}}}}}function ln({syntax:e,
forms:[t=""],spellings:n,origin:s}){let o=C(t)===ue?["Member"]:[];return n.map(({sample:r,imports:i})=>{let a=s.path.at(-1);return o.length>0||r.length>1||!s.module||!a?{code:[...r,...o].join(e.names.
separator),imports:i}:{code:a,imports:[e.names.print({module:s.module,path:s.path,local:a})]}})}var At=e=>e.filter(({edit:t})=>t.traits.includes("call")).length*2>e.length;async function dn(e,t){let[{syntax:n,trait:s,form:o,into:r}]=e;if(r==="")return`The fixes remove ${k(o)} but do not agree on\
 what to write instead.`;let i=q(n,e),a=e.filter(S=>i.forms.includes(S.form)),c=a.flatMap(S=>S.witnesses),m=[...new Set(a.map(S=>S.into))],f=m.filter(S=>!n.keywords.has(S)).map(S=>({form:S,witnesses:c.
filter(({edit:O})=>O.into===S)})),p=f.length>0?q(n,f,"to"):void 0;if(p&&Zn(i,p))return`${k(o)} and ${k(r)} are two ways to write one name.`;let l=a.every(S=>At(S.witnesses)),d=Ze(n,i,s),g=S=>n.bind("v\
alue",S),u=l?d.place:g,h=U(await V(n,c,t,(S,O)=>O==="before"?u(S):l?S+n.terminator:g(S)),{invalid:[],valid:(p?J(p).slice(0,1):[]).map(({code:S,imports:O})=>n.sample({imports:O,body:S+n.terminator}))},
l?G(i,J(i,d.form),u,[g]):G(i,ln(i),u)),w=S=>l?N(S,z(S)):pn(S,S.forms.map(C)),b=i.forms.length>1||!l?ie(i.forms.map(k)):d.shown(o),y=S=>{let O=S.witnesses.filter(({edit:st})=>st.into===S.into),[pe="",je]=I(
O,st=>(Z(st,"written")??"").split(".").slice(-2).join("."));return k(R(S.into)&&!R(o)&&!je&&pe.length>S.into.length+2?pe:S.into)},$=ie([...new Set([...a.map(y),...a.length===1?(a[0]?.alternatives??[]).
map(k):[]])]),M=a.map(S=>`${y(S)} for ${k(S.form)}`),[E,H]=[B(o),B(r)],X=a.length>2&&H.length>1&&a.filter(S=>S.into===H+C(S.form)).length>=a.length*.9;return{id:Gn(i.forms,r,s),title:X&&a.length>4?`Ta\
ke ${a.length} names from \`${H}*\` instead of \`${E}*\``:`Use ${$} instead of ${b}`,problem:`Code is written with ${b}, and then has to be changed to ${$}.`,message:X?`Take this name from \`${H}*\` in\
stead of \`${E}*\`.`:m.length>1?`Use ${M.join(", ")}.`:`Use ${$} instead of ${b}.`,matcher:l?N(i,d.query,{[mt]:n.condition}):w(i),conforming:p&&w(p),fix:l&&a.length===1&&p?Kn(e[0],p):void 0,samples:h,
blindSpots:i.blindSpots,apis:[...P(i,"banned"),...p?P(p,"advised"):[]]}}var Zn=(e,t)=>JSON.stringify(e.origin)===JSON.stringify(t.origin);function Gn([e="",...t],n,s){if(s||R(e))return A("prefer",n.startsWith(
"new ")?n:C(n),"to",C(e));if(C(e)===ue)return A("no",B(e));if(t.length===0)return A("no",e);let o=[e,...t].map(a=>A(a).split("-")),r=o[0]?.filter((a,c,m)=>o.every(f=>`${f.slice(0,c+1)}`==`${m.slice(0,
c+1)}`)),i=B(n);return i&&B(e)?A("prefer",i,"to",...r??[]):A("no",...r??[],"names")}function Kn({witnesses:e,form:t,into:n,trait:s,syntax:o},r){let{import:i,origin:a}=r,c=i!==void 0||a.module!==void 0||
o.names.isBuiltIn(a.path[0]??"");if(R(t)||R(n)||!c||/^(?:after|compared)/.test(s??""))return;let[m]=I(e,u=>Z(u,"template")??"?");if(m===void 0||m==="?")return;let[,f,p=""]=/^(arity|arguments):(.*)/s.exec(
s??"")??[],l=f==="arity"?we(Number(p)):f?p.split(", "):void 0;if(l?p.includes("$$$"):!m.includes("$*"))return;let d=m.replace(/\$(\*|\d+)/g,(u,h)=>h==="*"?l?.join(", ")??"$$$ARGS":l?.[Number(h)-1]??""),
[g=n]=I(e,({edit:u})=>u.after.startsWith(`${n}<>(`)?`${n}<>`:n);return{template:`${g}(${d})`,imports:i&&[o.names.needed(i)]}}function hn({before:e,after:t}){let n=un(e,t),s=n.length>0?un(t,e):[],o=[];for(let r of n){if(!Hn(r.reference))continue;let[i,a]=[void 0,Yn];for(let l of s){let d=Jn(e,r,t,l);d>a&&([i,a]=[l,d])}let c=i?.
reference.chain??Xn(e,r.reference,t);if(c===void 0)continue;let m=Fe(e,r.reference).filter(({span:l})=>!l||ve(e,l)),f=i&&ts(e,r.reference,t,i.reference),p=(l,{reference:d,span:g})=>d.open<0||v(d)?K(l,
g):"";o.push({form:r.reference.chain,into:c,traits:[...r.reference.open<0?[]:["call"],...m.map(({text:l})=>l),...f===void 0?[]:[`template:${f}`]],line:F(e,r.reference.at),before:p(e,r),after:i?p(t,i):
""})}return o}var Hn=({chain:e,open:t})=>t>=0||/^[A-Z]|_|\.|::/.test(e)&&!/^(?:\.|this\.|self\.)/.test(e);function un(e,t){let n=e.references.filter(({start:o,at:r})=>ve(e,[o,r+1]));if(n.length===0)return[];
let s=new Map;for(let{chain:o}of e.references)s.set(o,(s.get(o)??0)+1);for(let{chain:o}of t.references)s.set(o,(s.get(o)??0)-1);return n.filter(({chain:o})=>(s.get(o)??0)>0).map(o=>{let r=_(e,o),i=o.open<
0||v(o)?r[1]:e.tokens.length,a=new Set([...Ne(e,[r[0],o.start]),...Ne(e,[o.at+1,i])]);return{reference:o,span:r,operands:a,qualifiers:B(o.chain).match(/[\w$]+/g)??[]}})}var Yn=2.9;function Jn(e,t,n,s){
let o=(d,g)=>d<0||d>=e.tokens.length?g<0||g>=n.tokens.length:e.partners[d]===g,r=Number(o(t.span[0]-1,s.span[0]-1))+Number(o(t.span[1],s.span[1])),[i,a]=[t.reference.name.toLowerCase(),s.reference.name.
toLowerCase()],c=i===a?2:Math.min(i.length,a.length)>4&&(i.includes(a)||a.includes(i))?1:0,m=t.reference.open>=0;if(m!==s.reference.open>=0)return 0;if(!m)return r*1.5+c*r;let f=0;for(let d of t.operands)
(s.operands.has(d)||s.qualifiers.includes(d))&&f++;let p=t.qualifiers.filter(d=>s.operands.has(d)).length;return 3*(t.operands.size+p===0?.4:(f+p)/(t.operands.size+p))+r+c+(f>2?.5:0)+f/(s.operands.size+
1)/2}function Xn(e,t,n){if(t.open<0||e.tokens.length>120)return;let[s]=L(e,t),o=s&&s[1]-s[0]<8?s:[_(e,t)[0],t.at],r=Ne(e,o);if(r.length===0||!r.every(f=>n.text.includes(f)))return;let i=e.partners.slice(
...ne(e,t.at)).find(f=>f>=0&&n.tokens[f]?.type!=="sign");if(i===void 0)return;let[a,c]=ne(n,i),m=n.tokens.slice(a,c).findLast(({type:f,text:p},l)=>f==="keyword"&&es.test(p)&&!ae(n,a+l));return m?.text===
"in"&&n.tokens.slice(a,c).some(({text:f})=>f==="for")?"for":m?.text??""}var es=/^(?:for|in|instanceof|with|await|import)$/;function ts(e,t,n,s){if(!v(t)||!v(s))return;let o=L(e,t).map(c=>T(e,c)),r=L(n,
s).map((c,m)=>{let f=T(n,c),p=o[m]===f?m:o.indexOf(f);return p>=0?`$${p+1}`:ge(n,c)&&!/[$,\n]/.test(f)?W(n,c):void 0});if(r.includes(void 0))return;let i=o.map((c,m)=>`$${m+1}`).join(", "),a=r.join(",\
 ");return a===i?"$*":o.length>0&&a.endsWith(i)?`${a.slice(0,-i.length)}$*`:a}function gn(e,t){let{syntax:n,ownership:s}=t,{edit:o,from:r,to:i}=e,[a,c]=[Te(e,"from",t),Te(e,"to",t)];if(!o.traits.includes("call")&&(R(a)||!B(a)&&(!r||a==="_"))||/^(?:Self|self)::/.test(a))return;let[
f,p]=[Ce(n,a,r),Ce(n,c,i)],l=(C(a)!==C(c)||!B(a)&&!r)&&Pe(e)&&s(a,r)!=="library";if(!(f===p||l))return{...e,meant:f,meantInto:p,edit:{...o,form:a,into:c,traits:[...o.traits,`written:${o.into}`]}}}function Et(e,{
uses:t,syntax:n}){let s=new Map([...new Set(e.map(({commit:m})=>m.id))].map((m,f)=>[m,f])),o=[...Q(e.filter(({edit:m})=>m.into),({meantInto:m})=>m).values()].map(m=>{let f=[...Q(m,({commit:p})=>p.id)].
map(([p,{length:l}])=>(1+(s.get(p)??0)/s.size)*Math.log2(3+l));return{latest:m.at(-1),weight:f.reduce((p,l)=>p+l)}}),r=({latest:m})=>B(m?.edit.into??"").length>1?Be(m?.meantInto??""):"",i=Q(o,r),c=o.map(
m=>{let f=r(m)?i.get(r(m))??[]:[m];return{...m,weight:m.weight+f.reduce((p,{weight:l})=>p+l,0)}}).sort((m,f)=>f.weight-m.weight).flatMap(({latest:m})=>m??[]);return c.find(({edit:m})=>t(m.into)>0||n.keywords.
has(m.into))??c[0]}function tt(e,{syntax:t},n){return{word:e,judge(s,o,r){if(!r)return;let i=s.imports.get(Ue(r.chain));return n(Ce(t,he(r.chain,{syntax:t,imported:s.imports}),i),s,r)}}}var Be=e=>e.replace(
/\S*$/,"");var nt={name:"swap",inRewrite:hn,mistakes(e,t){let n=e.flatMap(r=>gn(r,t)??[]),s=Q(n,({meant:r})=>r),o=[...s.values()].flatMap(r=>ss(r,s,t));return[...os(n,t),...o]},draft:dn},ns=/^(?:arity|arguments|after|compared|condition)\b/;
function ss(e,t,n){let s=ee(e),o=e.at(-1);if(!o||R(o.meant)&&s<n.fewest)return[];let{meant:r,from:i,edit:{form:a}}=o,c=At(e),m=c&&s>=n.fewest?I(e,({edit:h})=>h.traits.filter(w=>ns.test(w))):[],f=n.ownership(
a,i),p=({chain:h,name:w})=>f==="own"&&w===C(a)&&(h===a||/^[A-Z_\d]+$/.test(w)),l=h=>[...new Set(h)].map(w=>c?`${w}(`:w),d=h=>e.filter(({edit:w})=>w.traits.some(h)).length>=e.length*.7,u=d(h=>h.startsWith(
"compared:"))||m.slice(0,4).some(h=>/^(?:arguments|after):/.test(h)&&d(w=>w===h))?m.filter(h=>/^(?:arguments|after|compared):/.test(h)).slice(0,3):[void 0,...m.slice(0,4)];return(u.length>0?u:[void 0]).
flatMap(h=>{let w=h?e.filter(({edit:O})=>O.traits.includes(h)):e,b=h?.startsWith("arity")?.4:.25;if(h&&ee(w)<Math.max(n.fewest,s*b))return[];let y=Et(w,n),{into:$=""}=y?.edit??{},M=w.map(O=>O.meantInto===
y?.meantInto?{...O,edit:{...O.edit,into:$}}:O),E=[...new Set(w.map(({meantInto:O})=>O))].flatMap(O=>t.get(O)??[]).filter(({edit:O,meantInto:pe})=>pe===r&&(!h||!O.traits.includes("template:$*")||O.traits.
includes(h))),H=[tt(C(a),n,(O,pe,je)=>(O===r||p(je))&&(!c||je.open>=0)&&ze(pe,je,h)?"hit":void 0),tt(C($),n,O=>O===y?.meantInto?"conforming":void 0)],X=$===""||n.syntax.keywords.has($)?void 0:n.ownership(
$,y?.to),S=M.filter(O=>at($,O)).length*2>=M.filter(({edit:O})=>O.into).length;return[{shape:nt,syntax:n.syntax,form:a,into:$,trait:h,alternatives:[...Q(M.filter(O=>at($,O)),({edit:O})=>O.into)].filter(
([O,{length:pe}])=>O!==$&&pe*12>=M.length&&pe>1&&n.uses(O)>0).map(([O])=>O).slice(0,2),subject:f,advised:X,witnesses:M,undone:E,probes:H,terms:h?void 0:l(e.map(({edit:O})=>O.form)),cure:(R($)?X==="own"&&
/[a-z][_A-Z]/.test($):!n.syntax.names.isBuiltIn($))?$:void 0,kin:h||!S||!y?void 0:rs(a,$,r,y.meantInto)}]})}function rs(e,t,n,s){if(R(e)||e.startsWith("new ")||e.endsWith("!"))return;let[o,r]=[Be(n),Be(
s)],[i,a]=[C(e).toLowerCase(),C(t).toLowerCase()],c=o.trim()!==""&&!o.startsWith("/");return c&&R(t)?i.startsWith(a)?`${o}methods`:void 0:c&&o!==r&&(B(t)||i===a)?`${o}\u2192 ${r}`:i.endsWith(a)?`${o}${i===
a?"":/^_*[A-Za-z][a-z]*/.exec(C(e))}\u2026`:c&&a.endsWith(i)?`${o}${a.slice(0,-i.length)}+`:void 0}function os(e,t){let{syntax:n}=t,s=e.flatMap(r=>{let{edit:i}=r,a=i.traits.at(-1)?.slice(8)??"";if(R(i.
form)||R(a)||i.form.startsWith("new "))return[];let[c,m]=[Ie(i.form),Ie(a)],f=r.meant.split(" "),p=0;for(;p<f.length-1&&f.at(-1-p)===m.at(-1-p);)p++;if(p===0||p>=c.length||p>=m.length)return[];let l=h=>[
...h.slice(0,-p),ue].join(n.names.separator),[d,g]=[l(c),l(m)],u=[`member:${f.slice(-p)}`];return[{...r,meant:Ce(n,d,r.from),meantInto:Ce(n,g,r.to),edit:{...i,form:d,into:g,traits:u}}]}),o=Q(s,({meant:r})=>r);
return[...o].flatMap(([r,i])=>{let[a,c]=[i.at(-1),Et(i,{...t,uses:()=>1})];if(!a||!c||I(i,({edit:u})=>u.traits).length<3)return[];let[{form:m},{into:f}]=[a.edit,c.edit],p=(o.get(c.meantInto)??[]).filter(
({meantInto:u})=>u===r),l=(u,h,w)=>tt(Ie(u).at(-2)??"",t,b=>b.replace(/^new /,"").startsWith(Be(h))?w:void 0),d=[l(m,r,"hit"),l(f,c.meantInto,"conforming")],g=[...new Set(i.map(({edit:u})=>u.form))];return[
{shape:nt,syntax:n,form:m,into:f,subject:t.ownership(m,a.from),cure:f,witnesses:i,undone:p,probes:d,terms:g}]})}function $n(e){let t=e.lastIndexOf(" ");return[e.slice(0,t),Number(e.slice(t+1))]}var yn=(e,t,[n,s])=>t.end===s&&_(e,t)[0]===n,Rt={name:"wrap",trust:.8,isOmission:!0,inRewrite({before:e,after:t}){let n=t.
references.filter(o=>v(o)&&!ae(t,o.at)&&!o.chain.startsWith("."));if(n.length===0)return[];let s=Le(e,t).filter(([o,r])=>v(o)&&v(r));return n.flatMap(o=>{let[r]=L(t,o);if(!r||ve(t,[r[0],r[1]-1])||ge(t,
r))return[];if(e.references.some(({chain:a,at:c})=>a===o.chain&&!ae(e,c)))return[];let i=_(t,o);return s.flatMap(([a,c])=>{let m=L(t,c).findIndex(d=>yn(t,o,d))+1,[f]=_(e,a),p=L(e,a)[m-1],l=yn(t,c,r)&&
!(x(e,f-1)==="("&&e.tokens[f-2]?.type==="name"&&!ae(e,f-2));return!l&&(!p||p[1]-p[0]!==r[1]-r[0])?[]:[{form:a.chain,into:`${o.chain} ${l?0:m}`,traits:[],line:F(e,a.at),before:K(e,_(e,a)),after:K(t,l?i:
_(t,c))}]})})},mistakes:(e,t)=>te(e,t).map(n=>{let[s,o]=$n(n.into),r=C(s),i=ce(n.form,t,(c,m)=>{if(o===0){let[p]=_(c,m);return x(c,p-1)==="("&&x(c,p-2)===r?"conforming":"hit"}let f=L(c,m)[o-1];if(!(!f||
ge(c,f)))return c.tokens.slice(...f).some(({text:p})=>p===r)?"conforming":"hit"}),a=n.undone.filter(c=>!Pe(c,r));return{shape:Rt,syntax:t.syntax,...n,undone:a,probes:[i]}}),async draft(e,t){let[{syntax:n,
form:s,into:o,witnesses:r}]=e,[i,a]=$n(o),c=q(n,e),m=q(n,[{form:i,witnesses:r}],"to"),f={regex:`^(new )?([\\w$]+(\\.|::))*${ke(C(i))}!?\\(`},p=y=>({has:{field:"arguments",has:{nthChild:a,...y}}}),l=a===
0?{inside:{inside:f}}:p(f),d={"is-wrapped":l,"needs-wrapping":p({not:{any:[f,me(n.kinds.literal)]}})},g=z(c),u=y=>y+n.terminator,h=a===0?void 0:we(a).join(", "),w=y=>$=>u($.replace(/\w+\)$/,()=>`${y})`)),
b=a===0?`the result of ${k(s)}`:`argument ${a} of ${k(s)}`;return{id:A("wrap",C(s),a===0?"":"argument","in",C(i)),title:`Pass ${b} through ${k(i)}`,problem:`Code does not pass ${b} through ${k(i)}, wh\
ich then has to be added.`,message:`Pass ${b} through ${k(i)}.`,matcher:N(c,{all:[g,a===0?{not:{matches:"is-wrapped"}}:{matches:"needs-wrapping"}]},d),conforming:N(c,{all:[g,l]}),samples:U(await V(n,r,
t,u),G(c,J(c,{args:h}),u,a===0?[y=>u(`${i}(${y})`)]:[w(`${i}(a)`),w('"literal"')])),blindSpots:[...c.blindSpots,`A value that goes through ${k(i)} in another statement is reported all the same.`],apis:[
...P(c,"banned"),...P(m,"advised")]}}};var is=[$t,ut,ht,gt,lt,kt,nt,yt,pt,Rt,Ot];function It(e){let t=[];for(let n of is)for(let s of e(n)??[])t.push({shape:n.name,...s});return t}var ji={inRewrite:({before:e,after:t})=>It(n=>{if(!n.inRewrite)
return;let s=n.inRewrite({before:e,after:t}),o=n.isOmission?n.inRewrite({before:t,after:e}):[];return[...s,...o.map(r=>({...r,undo:!0}))]}),inInsertion:e=>It(t=>t.inInsertion?.(e)),inImports:(e,t)=>It(
n=>n.inImports?.(e,t))};var vt=new Uint16Array(16e4);function wn(e,t){let[n,s]=[e.map(()=>-1),t.map(()=>-1)],o=(u,h)=>{n[u]=h,s[h]=u},[r,i,a]=[0,e.length,t.length];for(;r<i&&r<a&&e[r]?.text===t[r]?.text;r++)o(r,r);for(;i>r&&
a>r&&e[i-1]?.text===t[a-1]?.text;)o(--i,--a);let[c,m]=[i-r,a-r+1];if(c===0||m===1)return[n,s];if((c+1)*m>16e4)return;let f=new Map,p=(u,h)=>u.slice(r,h).map(({text:w,type:b})=>{let y=f.get(w)??f.size*
2+(b==="sign"?0:1);return f.set(w,y),y}),[l,d]=[p(e,i),p(t,a)],g=(u,h)=>vt[u*m+h]??0;vt.fill(0,0,(c+1)*m);for(let u=c-1;u>=0;u--){let h=l[u]??0;for(let w=m-2;w>=0;w--)vt[u*m+w]=h===d[w]?g(u+1,w+1)+1+2*
(h&1):Math.max(g(u+1,w),g(u,w+1))}for(let u=0,h=0;u<c&&h<m-1;)l[u]===d[h]?o(r+u++,r+h++):g(u+1,h)>=g(u,h+1)?u++:h++;return[n,s]}var as=30,cs=5,Nt=6e3,ms=(e,t,n=1)=>jt(Se(e,t),n,[]),Lt=e=>e.search(/\S|$/),fs=/(?:[(,[=+.\\]|&&|\|\|)\s*$/,ps=/^\s*(?:[.)\]?:+]|&&|\|\||[rbf]?["'][^"'])/;function kn({above:e},t){if(!fs.test(e.at(-1)??
"")&&!ps.test(t))return 0;let n=Lt(t)+(/^\s*[)\]]/.test(t)?1:0),s=e.findLastIndex(o=>o.trim()!==""&&Lt(o)<n);return s<0?0:e.length-s}function xn(e,t){let n=kn(e,t),s=[...e.above.slice(e.above.length-n),
...e.changed].join(`
`),o=Wt(s);for(let r of e.below){if(o<=0&&!/^\s*\.\w/.test(r))break;s+=`
${r}`,o+=Wt(r)}return{text:s,firstLine:e.line-n}}function Wt(e){let t=0;for(let n=0;n<e.length;n++){let s=e.charCodeAt(n);t+=s===40?1:s===41?-1:0}return t}function Sn(e){let t=kn(e,e.changed[0]??"");return t>
0&&e.changed.length<=3&&Wt(e.above.slice(-t).join(""))>0}function On(e,t,n){let s=t.changed.length,o=Math.max(s,n.changed.length)<=as?bn(e,t,n):void 0;if(o)return[o];if(s!==n.changed.length||s===1||s>
500)return[];let r=({changed:i,line:a},c)=>({above:[],changed:i.slice(c,c+1),below:[],line:a+c});return t.changed.flatMap((i,a)=>bn(e,r(t,a),r(n,a))??[])}function bn(e,t,n){let s=xn(t,t.changed[0]??n.
changed[0]??""),o=xn(n,n.changed[0]??t.changed[0]??"");if(s.text.length>Nt||o.text.length>Nt)return;let[r,i]=[Se(e,s.text),Se(e,o.text)],a=wn(r.tokens,i.tokens);if(!a)return;let[c,m]=a,p=r.tokens.reduce(
(d,{type:g},u)=>d+ +(g!=="sign"&&c[u]!==-1),0)*12>=Math.min(r.tokens.length,i.tokens.length)||r.tokens.length<16,l=!c.includes(-1)&&!m.includes(-1);return p&&!l?{before:jt(r,s.firstLine,c),after:jt(i,
o.firstLine,m)}:void 0}function jt(e,t,n){let{used:s,declared:o}=Dt(e);return{syntax:e.syntax,text:e.text,tokens:e.tokens,references:s,declared:o,firstLine:t,partners:n}}function Tt(e,t,n){let{changed:s,
below:o}=t,{above:r}=n,i=s.filter(l=>!/^\s*(?:$|\/[/*]|[#*])/.test(l)),[a]=i;if(!a||i.length>cs||Lt(a)===0||!/^\s*(?:if|return|continue|break|throw|raise)\b|^[^=]*\);?\s*(?:\/\/.*|#.*)?$/.test(a))return;
let c=[...r,...s,...o.slice(0,3)].join(`
`);if(c.length>Nt)return;let m=ms(e,c,n.line-r.length),f=l=>{let d=m.tokens.findIndex(g=>g.line>=l);return d<0?m.tokens.length:d},p=[f(r.length),f(r.length+s.length)];return p[1]>p[0]?{...m,inserted:p}:
void 0}var Cn=10;function Zi({hunks:e,...t},n){let s=Bt(t.path);if(!s)return;let o={...t,runs:[],terms:"",declared:[],imported:[],edits:[]},[r]=e,i=r&&r.newLine<=1?r.lines.slice(0,30).join(`
`):"";if(/generated/i.test(i)&&_t(i))return{...o,generated:!0};let a=new Map,c=new Set,m=[];for(let p of e){let{old:l,fresh:d,runs:g}=ds(p);for(let[$,M]of g){o.runs.push([$.line,$.changed.length,M.line,
M.changed.length]);for(let{changed:E}of[$,M]){if(E.length===0)continue;let H=E.join(`
`);qt(s,H,E===$.changed?-1:1,a);for(let X of Ve(s,H).values())c.add(X)}t.before&&t.after&&m.push(...ls(s,$,M,n,c))}if(p.line>Pt)continue;let[u,h]=[l.slice(0,Pt).join(`
`),d.slice(0,Pt).join(`
`)];if(!/\b(?:import|use|require)\b|^\t"/m.test(h))continue;let w=s.names.imports(u,t.oldPath??t.path),b=s.names.imports(h,t.path),y=new Set(w.map($=>`${$.local} ${$.module} ${$.path}`));o.imported.push(
...b.filter($=>!y.has(`${$.local} ${$.module} ${$.path}`))),m.push(...n.inImports(s,{before:w,after:b,text:u,line:p.line}))}let f=new Map(m.map(p=>[`${p.shape} ${p.form} ${p.into} ${p.line}`,p]));return{
...o,terms:Vt(a),declared:[...c],edits:[...f.values()]}}var Pt=150;function ls(e,t,n,s,o){let[r,i]=[t.changed.length>0,n.changed.length>0];if(r&&i||Sn(r?t:n))return On(e,t,n).flatMap(m=>{for(let f of m.
after.declared)o.add(f);return s.inRewrite(m)});let a=i?Tt(e,n,t):Tt(e,t,n),c=a?s.inInsertion(a):[];return i?c:c.map(m=>({...m,undo:!0}))}function ds({lines:e,line:t,newLine:n}){let s=[],o=[],r=[],i;for(let m of e){
let f=m[0];f===" "?i=void 0:i||(i={from:s.length,to:0,newFrom:o.length,newTo:0},r.push(i));let p=m.slice(1);f!=="+"&&s.push(p),f!=="-"&&o.push(p),i&&(i.to=s.length,i.newTo=o.length)}let a=(m,f,p,l)=>({
above:m.slice(Math.max(0,f-Cn),f),changed:m.slice(f,p),below:m.slice(p,p+Cn),line:l+f}),c=r.map(({from:m,to:f,newFrom:p,newTo:l})=>[a(s,m,f,t),a(o,p,l,n)]);return{old:s,fresh:o,runs:c}}export{ue as a,Ie as b,C as c,R as d,he as e,A as f,Ue as g,ot as h,ms as i,Cn as j,Zi as k,ee as l,at as m,zn as n,nt as o,is as p,ji as q};
