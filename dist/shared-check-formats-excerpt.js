import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{j as F}from"./shared-github-text.js";import{a as y,b as C}from"./shared-cli-terminal.js";import{a as L}from"./shared-package.js";import{b as w,d as b,e as j}from"./shared-check-report.js";
import{a as O}from"./shared-scan-template.js";import{c as D}from"./shared-files-lines.js";import{a as A}from"./shared-group.js";import{a as M,b as v}from"./shared-once.js";function R({findings:n},{all:t}){return n.filter(({state:e})=>t||e==="new")}var G={error:"error",warning:"warning",info:"notice",hint:"notice",off:"notice"};function N(n,t,e,{printable:r}){let o=(c,p)=>r(c.replaceAll(`\r
`,`
`)).replaceAll("##[","## [").replace(p,s=>encodeURIComponent(s)),i=Object.entries(t).flatMap(([c,p])=>p===void 0?[]:`${c}=${o(String(p),/[%\n:,]/g)}`);return`::${n} ${i.join(",")}::${o(e,/[%\n]/g)}`}var gn={
name:"github",render:(n,t)=>[...R(n,t).map(e=>Q(e,t)),...n.notes.map(({code:e,path:r,line:o,message:i})=>N(o?"warning":"notice",{file:r,line:o,title:e},i,t)),y([j(n)??[],b(n)].flat().join(`
`))].join(`
`)};function Q(n,t){let{path:e,line:r,column:o,endLine:i,endColumn:c,rule:p,severity:s,state:l,fix:a,adr:m,document:u}=n,d=r===i?{col:o,endColumn:c}:{},g=[w(n),a?.text&&`Write: ${a.text}`,u.note?.trim(),
m&&`ADR: ${m}`];return N(l==="new"?G[s]:"notice",{file:e,line:r,endLine:i,...d,title:l==="new"?p:`${p} (${l})`},g.filter(Boolean).join(`
`),t)}function _(n){let t=n.replace(/\r\n?/g,`
`).replace(/[ \t]/g,"")+"\uFFFF",e=new Map,r=[0,...Array.from(t.matchAll(/\n/g),({index:o})=>o+1)].map(o=>{let i=t.slice(o,o+100).padEnd(100,"\0");return e.set(i,(e.get(i)??0)+1),{window:i,ordinal:e.get(
i)}});return o=>{let{window:i="",ordinal:c=1}=r[o-1]??{};return`${i.split("").reduce((s,l)=>BigInt.asUintN(64,s*37n+BigInt(l.charCodeAt(0))),0n).toString(16)}:${c}`}}var H=1e3,J={error:"error",warning:"warning",info:"note",hint:"note",off:"none"},Rn={name:"sarif",render:n=>C({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[Y(n)]})};function Y({
rules:n,findings:t,documents:e,notes:r,sources:o}){let i=v(a=>_(o.get(a)??"")),c=new Map,p=t.map(a=>{let m=`${a.rule}\0${a.path}\0${a.fingerprint}`,u=(c.get(m)??0)+1;return c.set(m,u),nn(a,u,o.get(a.path)??
"",i(a.path)(a.line))}),s=n.map(a=>Z(a,e.get(a.rule))),l=r.map(({code:a,path:m,line:u,message:d})=>({level:"note",descriptor:{id:a},message:{text:B(d)},locations:[P(m,u?{startLine:u}:void 0)]}));return{
tool:{driver:{name:L.name,version:L.version,rules:s}},columnKind:"unicodeCodePoints",invocations:[{executionSuccessful:!0,toolExecutionNotifications:l}],results:p}}function Z({rule:n,severity:t,adr:e},r){
let{message:o="",note:i,url:c}=r??{},p=o.replace(O,"\u2026").trim()||n,s=[p,i?.trim()].filter(Boolean).join(`

`);return{id:n,shortDescription:{text:F(p.replace(/\s+/g," "),H)},fullDescription:{text:F(s,H)},help:{text:e?`${s}

ADR: ${e}`:s},helpUri:c&&URL.canParse(c)?new URL(c).href:void 0,defaultConfiguration:{level:J[t]}}}function nn(n,t,e,r){let{rule:o,severity:i,path:c,line:p,column:s,endLine:l,endColumn:a,state:m,reason:u,
fingerprint:d,fix:g,adr:f}=n,x={new:[],baselined:[{kind:"external",justification:"In the baseline."}],suppressed:[{kind:"inSource",justification:u}]},h=g&&{deletedRegion:tn(e,n,g),insertedContent:{text:g.
text}};return{ruleId:o,level:J[i],message:{text:B(`${w(n)}${f?` (ADR: ${f})`:""}`)},locations:[P(c,{startLine:p,startColumn:s,endLine:l,endColumn:a})],partialFingerprints:{primaryLocationLineHash:r,"l\
interMiner/v1":`${d}:${t}`},baselineState:m==="new"?"new":"unchanged",suppressions:x[m],fixes:h&&[{artifactChanges:[{artifactLocation:W(c),replacements:[h]}]}]}}var B=n=>n.replace(/\[([^[\]]*)\](?=\()/g,
"\\[$1\\]"),W=n=>({uri:n.split("/").map(encodeURIComponent).join("/"),uriBaseId:"%SRCROOT%"}),P=(n,t)=>({physicalLocation:{artifactLocation:W(n),region:t}});function tn(n,t,{start:e,end:r}){let o=l=>{
let a=n.slice(Math.min(l,t.offset),Math.max(l,t.offset));return[t.line+Math.sign(l-t.offset)*(a.split(`
`).length-1),D(n,l)]},[[i,c],[p,s]]=[o(e),o(r)];return{startLine:i,startColumn:c,endLine:p,endColumn:s}}var I=160,en=4,rn=/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u;function U(n,{printable:t}){return n.replace(/\r?\n$/,"").split(/\r?\n/).
map(r=>M(()=>[...t(r)]))}function k(n,t,e,r){let{line:o,column:i,endLine:c,endColumn:p}=n;if(n.endOffset===0)return[];let s=Math.max(1,o-e.context),l=Math.min(t.length,Math.min(c,o+en-1)+e.context),a=u=>e.
colours.dim(`${String(u).padStart(String(l).length+2)} |`),m=i>I-40?i-40:0;return t.slice(s-1,l).flatMap((u,d)=>{let g=u(),f=g.slice(m,m+I),x=`${a(s+d)} ${f.join("")}${g.length>m+I?"\u2026":""}`.trimEnd();
if(s+d!==o)return x;let h=f.slice(0,i-1-m),S=f.slice(h.length,c===o?p-1-m:void 0);return[x,`${a("")} ${T(h," ")}${r(T(S,"^")||"^")}`]})}function T(n,t){let e=r=>new RegExp("\\p{Mn}","u").test(r)?0:rn.
test(r)?2:1;return n.map(r=>r==="	"&&t===" "?"	":t.repeat(e(r))).join("")}var X=8,Dn={name:"text",render(n,t){let e=[...A(R(n,t),({path:i})=>i)].flatMap(([i,c])=>{let p=U(n.sources.get(i)??"",t);return c.map(s=>on(s,p,t))}),r=n.notes.map(i=>cn(i,t)),o=$(j(n)??"",t);return y(
[...e,r.join(`
`),o,an(n,t)].filter(Boolean).join(`

`))}},$=(n,{printable:t})=>t(n.replace(/\s*[\r\n]\s*/g," "));function on(n,t,e){let{path:r,line:o,column:i,severity:c,state:p,rule:s,fix:l,document:a,adr:m,reason:u}=n,{bold:d,dim:g,red:f,yellow:x,cyan:h}=e.
colours,S=p!=="new"?g:c==="error"?f:c==="warning"?x:h,V=d(`${$(r,e)}:${o}:${i}:`),K=S(p==="new"?`${c}:`:`${c} (${p}):`),q={fix:l&&(l.text||"(remove it)"),note:a.note,reason:u,ADR:m,see:a.url};return[`${V}\
 ${K} ${$(w(n),e)} ${g(`[${$(s,e)}]`)}`,...k(n,t,e,S),...Object.entries(q).flatMap(([z,E])=>E?sn(z,E,e):[])].join(`
`)}function sn(n,t,{colours:e,printable:r}){let o=t.trimEnd().split(/\r?\n/).map(r),i=o.length>X?[...o.slice(0,X),"\u2026"]:o;return`  ${e.green(`${n}:`)} ${i.join(`
${" ".repeat(n.length+4)}`)}`}function cn({path:n,line:t,message:e},r){return`${$(n,r)}${t?`:${t}`:""}: ${r.colours.cyan("note:")} ${$(e,r)}`}function an(n,t){let{red:e,green:r,bold:o}=t.colours,i=n.rules.
filter(s=>s.new+s.fixed>0),c=Math.max(...i.map(({rule:s})=>s.length));return[...i.map(s=>{let l=[s.new&&e(`+${s.new} new`),s.fixed&&r(`-${s.fixed} fixed`)];return`  ${$(s.rule,t).padEnd(c)}  ${l.filter(
Boolean).join("  ")}`}),o((n.pass?r:e)(b(n)))].join(`
`)}export{N as a,gn as b,Rn as c,Dn as d};
