import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as j}from"./chunk-WFBMTDK6.js";import{b as h,c as y}from"./chunk-LIQVLJLB.js";import{a as R}from"./chunk-KVKFENGR.js";function w({findings:n},{all:e}){return n.filter(({state:t})=>e||t==="new")}var N={error:"error",warning:"warning",info:"notice",hint:"notice",off:"notice"};function L(n,e,t,{printable:r}){let o=(c,a)=>r(c.replaceAll(`\r
`,`
`)).replace(a,i=>encodeURIComponent(i)),s=Object.entries(e).flatMap(([c,a])=>a===void 0?[]:`${c}=${o(String(a),/[%\n:,]/g)}`);return`::${n} ${s.join(",")}::${o(t,/[%\n]/g)}`}var Y={name:"github",render:(n,e)=>[
...w(n,e).map(t=>O(t,e)),...n.notes.map(({code:t,path:r,line:o,message:s})=>L(o?"warning":"notice",{file:r,line:o,title:t},s,e)),y(n)].join(`
`)};function O(n,e){let{path:t,line:r,column:o,endLine:s,endColumn:c,rule:a,severity:i,state:l,fix:p,adr:u,document:g}=n,d=r===s?{col:o,endColumn:c}:{},m=[h(n),p?.text&&`Write: ${p.text}`,g.note?.trim(),
u&&`ADR: ${u}`];return L(l==="new"?N[i]:"notice",{file:t,line:r,endLine:s,...d,title:l==="new"?a:`${a} (${l})`},m.filter(Boolean).join(`
`),e)}var M={error:"error",warning:"warning",info:"note",hint:"note",off:"none"},tn={name:"sarif",render:n=>JSON.stringify({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[P(n)]},
null,2)};function P({rules:n,findings:e,notes:t,sources:r}){let o=new Map,s=e.map(i=>{let l=`${i.rule}\0${i.path}\0${i.fingerprint}`,p=(o.get(l)??0)+1;return o.set(l,p),B(i,p,r.get(i.path)??"")}),c=n.
map(i=>X(i,e.find(({rule:l})=>l===i.rule))),a=t.map(({code:i,path:l,line:p,message:u})=>({level:"note",descriptor:{id:i},message:{text:v(u)},locations:[I(l,p?{startLine:p}:void 0)]}));return{tool:{driver:{
name:j.name,version:j.version,rules:c}},columnKind:"unicodeCodePoints",invocations:[{executionSuccessful:!0,toolExecutionNotifications:a}],results:s}}function X({rule:n,severity:e,adr:t},r){let{message:o,
note:s,url:c}=r?.document??{},a=[s?.trim(),t&&`ADR: ${t}`].filter(Boolean).join(`

`);return{id:n,shortDescription:o?{text:o}:void 0,help:a?{text:a}:void 0,helpUri:c&&URL.canParse(c)?new URL(c).href:void 0,defaultConfiguration:{level:M[e]}}}function B(n,e,t){let{rule:r,severity:o,path:s,
line:c,column:a,endLine:i,endColumn:l,state:p,reason:u,fingerprint:g,fix:d,adr:m}=n,f={new:[],baselined:[{kind:"external",justification:"In the baseline."}],suppressed:[{kind:"inSource",justification:u}]},
$=d&&{deletedRegion:W(t,d.start,d.end),insertedContent:{text:d.text}};return{ruleId:r,level:M[o],message:{text:v(`${h(n)}${m?` (ADR: ${m})`:""}`)},locations:[I(s,{startLine:c,startColumn:a,endLine:i,endColumn:l})],
partialFingerprints:{"linterMiner/v1":`${g}:${e}`},baselineState:p==="new"?"new":"unchanged",suppressions:f[p],fixes:$&&[{artifactChanges:[{artifactLocation:C(s),replacements:[$]}]}]}}var v=n=>n.replace(
/\[([^[\]]*)\](?=\()/g,"\\[$1\\]"),C=n=>({uri:n.split("/").map(encodeURIComponent).join("/"),uriBaseId:"%SRCROOT%"}),I=(n,e)=>({physicalLocation:{artifactLocation:C(n),region:e}});function W(n,e,t){let r=i=>{
let l=n.slice(0,i).split(`
`);return[l.length,[...l.at(-1)??""].length+1]},[[o,s],[c,a]]=[r(e),r(t)];return{startLine:o,startColumn:s,endLine:c,endColumn:a}}var k=/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u;function E(n,e,t,r){let{line:o,column:s,endLine:c,endColumn:a}=n,i=Math.max(1,o-t.context),
l=Math.min(e.length,Math.min(c,o+4-1)+t.context),p=g=>t.colours.dim(`${String(g).padStart(String(l).length+2)} |`),u=s>120?s-40:0;return e.slice(i-1,l).flatMap((g,d)=>{let m=[...t.printable(g)],f=m.slice(
u,u+160),$=`${p(i+d)} ${f.join("")}${m.length>u+160?"\u2026":""}`.trimEnd();if(i+d!==o)return $;let S=f.slice(0,s-1-u),b=f.slice(S.length,c===o?a-1-u:void 0);return[$,`${p("")} ${A(S," ")}${r(A(b,"^")||
"^")}`]})}function A(n,e){let t=r=>new RegExp("\\p{Mn}","u").test(r)?0:k.test(r)?2:1;return n.map(r=>r==="	"&&e===" "?"	":e.repeat(t(r))).join("")}var D=8,pn={name:"text",render(n,e){let t=[...R(w(n,e),({path:o})=>o)].flatMap(([o,s])=>{let c=(n.sources.get(o)??"").replace(/\r?\n$/,"").split(/\r?\n/);return s.map(a=>U(a,c,e))}),r=n.notes.map(o=>V(
o,e));return[...t,r.join(`
`),q(n,e)].filter(Boolean).join(`

`)}},x=(n,{printable:e})=>e(n.replace(/\s*[\r\n]\s*/g," "));function U(n,e,t){let{path:r,line:o,column:s,severity:c,state:a,rule:i,fix:l,document:p,adr:u,reason:g}=n,{bold:d,dim:m,red:f,yellow:$,cyan:S}=t.
colours,b=a!=="new"?m:c==="error"?f:c==="warning"?$:S,_=d(`${x(r,t)}:${o}:${s}:`),J=b(a==="new"?`${c}:`:`${c} (${a}):`),T={fix:l&&(l.text||"(remove it)"),note:p.note,reason:g,ADR:u,see:p.url};return[`${_}\
 ${J} ${x(h(n),t)} ${m(`[${x(i,t)}]`)}`,...E(n,e,t,b),...Object.entries(T).flatMap(([H,F])=>F?K(H,F,t):[])].join(`
`)}function K(n,e,{colours:t,printable:r}){let o=e.trimEnd().split(/\r?\n/).map(r),s=o.length>D?[...o.slice(0,D),"\u2026"]:o;return`  ${t.green(`${n}:`)} ${s.join(`
${" ".repeat(n.length+4)}`)}`}function V({path:n,line:e,message:t},r){return`${x(n,r)}${e?`:${e}`:""}: ${r.colours.cyan("note:")} ${x(t,r)}`}function q(n,e){let{red:t,green:r,bold:o}=e.colours,s=n.rules.
filter(i=>i.new+i.fixed>0),c=Math.max(...s.map(({rule:i})=>i.length));return[...s.map(i=>{let l=[i.new&&t(`+${i.new} new`),i.fixed&&r(`-${i.fixed} fixed`)];return`  ${x(i.rule,e).padEnd(c)}  ${l.filter(
Boolean).join("  ")}`}),o((n.pass?r:t)(y(n)))].join(`
`)}export{L as a,Y as b,tn as c,pn as d};
