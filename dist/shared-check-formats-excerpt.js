import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{j as L}from"./shared-github-text.js";import{a as y,b as v}from"./shared-cli-terminal.js";import{a as I}from"./shared-package.js";import{b as w,d as b,e as j}from"./shared-check-report.js";
import{d as D}from"./shared-rule-rule.js";import{a as _}from"./shared-scan-template.js";import{c as N}from"./shared-files-lines.js";import{a as H}from"./shared-words.js";import{a as F}from"./shared-group.js";
import{a as A,b as O}from"./shared-once.js";function R({findings:n},{all:t}){return n.filter(({state:e})=>t||e==="new")}var Z={error:"error",warning:"warning",info:"notice",hint:"notice",off:"notice"};function J(n,t,e,{printable:o}){let i=(c,p)=>o(c.replaceAll(`\r
`,`
`)).replaceAll("##[","## [").replace(p,s=>encodeURIComponent(s)),r=Object.entries(t).flatMap(([c,p])=>p===void 0?[]:`${c}=${i(String(p),/[%\n:,]/g)}`);return`::${n} ${r.join(",")}::${i(e,/[%\n]/g)}`}var hn={
name:"github",render:(n,t)=>[...R(n,t).map(e=>nn(e,t)),...n.notes.map(({code:e,path:o,line:i,message:r})=>J(i?"warning":"notice",{file:o,line:i,title:e},r,t)),y([j(n)??[],b(n)].flat().join(`
`))].join(`
`)};function nn(n,t){let{path:e,line:o,column:i,endLine:r,endColumn:c,rule:p,severity:s,state:l,fix:a,adr:m,document:u}=n,d=o===r?{col:i,endColumn:c}:{},g=[w(n),a?.text&&`Write: ${a.text}`,u.note?.trim(),
m&&`ADR: ${m}`];return J(l==="new"?Z[s]:"notice",{file:e,line:o,endLine:r,...d,title:l==="new"?p:`${p} (${l})`},g.filter(Boolean).join(`
`),t)}function B(n){let t=n.replace(/\r\n?/g,`
`).replace(/[ \t]/g,"")+"\uFFFF",e=new Map,o=[0,...Array.from(t.matchAll(/\n/g),({index:i})=>i+1)].map(i=>{let r=t.slice(i,i+100).padEnd(100,"\0");return e.set(r,(e.get(r)??0)+1),{window:r,ordinal:e.get(
r)}});return i=>{let{window:r="",ordinal:c=1}=o[i-1]??{};return`${r.split("").reduce((s,l)=>BigInt.asUintN(64,s*37n+BigInt(l.charCodeAt(0))),0n).toString(16)}:${c}`}}var T=1e3,W={error:"error",warning:"warning",info:"note",hint:"note",off:"none"},In={name:"sarif",render:n=>v({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[tn(n)]})};function tn({
rules:n,findings:t,documents:e,notes:o,sources:i}){let r=O(a=>B(i.get(a)??"")),c=new Map,p=t.map(a=>{let m=`${a.rule}\0${a.path}\0${a.fingerprint}`,u=(c.get(m)??0)+1;return c.set(m,u),rn(a,u,i.get(a.path)??
"",r(a.path)(a.line))}),s=n.map(a=>en(a,e.get(a.rule))),l=o.map(({code:a,path:m,line:u,message:d})=>({level:"note",descriptor:{id:a},message:{text:P(d)},locations:[X(m,u?{startLine:u}:void 0)]}));return{
tool:{driver:{name:I.name,version:I.version,rules:s}},columnKind:"unicodeCodePoints",invocations:[{executionSuccessful:!0,toolExecutionNotifications:l}],results:p}}function en({rule:n,severity:t,adr:e},o){
let{message:i="",note:r,url:c}=o??{},p=i.replace(_,"\u2026").trim()||n,s=[p,r?.trim()].filter(Boolean).join(`

`);return{id:n,shortDescription:{text:L(p.replace(/\s+/g," "),T)},fullDescription:{text:L(s,T)},help:{text:e?`${s}

ADR: ${e}`:s},helpUri:c&&URL.canParse(c)?new URL(c).href:void 0,defaultConfiguration:{level:W[t]}}}function rn(n,t,e,o){let{rule:i,severity:r,path:c,line:p,column:s,endLine:l,endColumn:a,state:m,reason:u,
fingerprint:d,fix:g,adr:f}=n,x={new:[],baselined:[{kind:"external",justification:"In the baseline."}],suppressed:[{kind:"inSource",justification:u}]},h=g&&{deletedRegion:on(e,n,g),insertedContent:{text:g.
text}};return{ruleId:i,level:W[r],message:{text:P(`${w(n)}${f?` (ADR: ${f})`:""}`)},locations:[X(c,{startLine:p,startColumn:s,endLine:l,endColumn:a})],partialFingerprints:{primaryLocationLineHash:o,"l\
interMiner/v1":`${d}:${t}`},baselineState:m==="new"?"new":"unchanged",suppressions:x[m],fixes:h&&[{artifactChanges:[{artifactLocation:U(c),replacements:[h]}]}]}}var P=n=>n.replace(/\[([^[\]]*)\](?=\()/g,
"\\[$1\\]"),U=n=>({uri:n.split("/").map(encodeURIComponent).join("/"),uriBaseId:"%SRCROOT%"}),X=(n,t)=>({physicalLocation:{artifactLocation:U(n),region:t}});function on(n,t,{start:e,end:o}){let i=l=>{
let a=n.slice(Math.min(l,t.offset),Math.max(l,t.offset));return[t.line+Math.sign(l-t.offset)*(a.split(`
`).length-1),N(n,l)]},[[r,c],[p,s]]=[i(e),i(o)];return{startLine:r,startColumn:c,endLine:p,endColumn:s}}var E=160,sn=4,cn=/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u;function K(n,{printable:t}){return n.replace(/\r?\n$/,"").split(/\r?\n/).
map(o=>A(()=>[...t(o)]))}function V(n,t,e,o){let{line:i,column:r,endLine:c,endColumn:p}=n;if(n.endOffset===0)return[];let s=Math.max(1,i-e.context),l=Math.min(t.length,Math.min(c,i+sn-1)+e.context),a=u=>e.
colours.dim(`${String(u).padStart(String(l).length+2)} |`),m=r>E-40?r-40:0;return t.slice(s-1,l).flatMap((u,d)=>{let g=u(),f=g.slice(m,m+E),x=`${a(s+d)} ${f.join("")}${g.length>m+E?"\u2026":""}`.trimEnd();
if(s+d!==i)return x;let h=f.slice(0,r-1-m),S=f.slice(h.length,c===i?p-1-m:void 0);return[x,`${a("")} ${k(h," ")}${o(k(S,"^")||"^")}`]})}function k(n,t){let e=o=>new RegExp("\\p{Mn}","u").test(o)?0:cn.
test(o)?2:1;return n.map(o=>o==="	"&&t===" "?"	":t.repeat(e(o))).join("")}var q=8,M=3,Jn={name:"text",render(n,t){let e=[...F(R(n,t),({path:r})=>r)].flatMap(([r,c])=>{let p=K(n.sources.get(r)??"",t);return c.map(s=>an(s,p,t))}),o=[...F(n.notes,r=>r.code==="not-fixed"?r.message:
r).values()].flatMap(r=>[...r.slice(0,M).map(c=>ln(c,t)),...r.length>M?[`  and the same in ${H(r.length-M,"more place")}`]:[]]),i=$(j(n)??"",t);return y([...e,o.join(`
`),i,mn(n,t)].filter(Boolean).join(`

`))}},$=(n,{printable:t})=>t(n.replace(/\s*[\r\n]\s*/g," "));function an(n,t,e){let{path:o,line:i,column:r,severity:c,state:p,rule:s,fix:l,document:a,adr:m,reason:u}=n,{bold:d,dim:g,red:f,yellow:x,cyan:h}=e.
colours,S=p!=="new"?g:c==="error"?f:c==="warning"?x:h,z=d(`${$(o,e)}:${i}:${r}:`),G=S(p==="new"?`${c}:`:`${c} (${p}):`),Q={[D(a)?"unsafe fix":"fix"]:l&&(l.text||"(remove it)"),note:a.note,reason:u,ADR:m,
see:a.url};return[`${z} ${G} ${$(w(n),e)} ${g(`[${$(s,e)}]`)}`,...V(n,t,e,S),...Object.entries(Q).flatMap(([Y,C])=>C?pn(Y,C,e):[])].join(`
`)}function pn(n,t,{colours:e,printable:o}){let i=t.trimEnd().split(/\r?\n/).map(o),r=i.length>q?[...i.slice(0,q),"\u2026"]:i;return`  ${e.green(`${n}:`)} ${r.join(`
${" ".repeat(n.length+4)}`)}`}function ln({path:n,line:t,message:e},o){return`${$(n,o)}${t?`:${t}`:""}: ${o.colours.cyan("note:")} ${$(e,o)}`}function mn(n,t){let{red:e,green:o,bold:i}=t.colours,r=n.rules.
filter(s=>s.new+s.fixed>0),c=Math.max(...r.map(({rule:s})=>s.length));return[...r.map(s=>{let l=[s.new&&e(`+${s.new} new`),s.fixed&&o(`-${s.fixed} fixed`)];return`  ${$(s.rule,t).padEnd(c)}  ${l.filter(
Boolean).join("  ")}`}),i((n.pass?o:e)(b(n)))].join(`
`)}export{J as a,hn as b,In as c,Jn as d};
