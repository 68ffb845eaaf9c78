import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as I}from"./shared-package.js";import{j as L}from"./shared-github-text.js";import{a as S,b as E}from"./shared-cli-terminal.js";import{e as O}from"./shared-scan-replacement.js";import{c as D}from"./shared-files-lines.js";
import{a as T}from"./shared-group.js";import{j as M}from"./shared-lang-go-language.js";import{a as y}from"./shared-words.js";import{a as A,b as N}from"./shared-once.js";var dn=n=>({...n,findings:n.findings.filter(({state:e})=>e==="new")}),w=({message:n,rule:e})=>n.trim()||`This breaks the rule ${e}.`;function R({findings:n,rules:e,files:t,base:r,exceededWarnings:o}){
if(e.length===0)return"No rules are installed. `linter-miner mine` looks for some.";let i=p=>e.reduce((m,d)=>m+d[p],0),c=n.filter(({state:p,severity:m})=>p==="new"&&m==="error").length,l=i("new")===0?
"No new findings":`${y(i("new"),"new finding")} (${y(c,"error")})`,s=r?` since ${r.slice(0,7)}`:"",u=["fixed","baselined","suppressed"].filter(i).map(p=>`, ${i(p)} ${p}`),a=o===void 0?"":` There are m\
ore warnings than the ${o} that --max-warnings allows.`;return`${l}${s}${u.join("")}. Checked ${y(t,"file")} with ${y(e.length,"rule")}.${a}`}function j({findings:n}){let e=n.find(({state:r,document:o})=>r===
"new"&&o.metadata?.suppressible!==!1);if(!e)return;let t=M(e.document.dialect).lineComment;return`To suppress a finding, put \`${t} nolint:${e.rule} ${t} why\` on its line or above it.`}function F({findings:n},{all:e}){return n.filter(({state:t})=>e||t==="new")}var Y={error:"error",warning:"warning",info:"notice",hint:"notice",off:"notice"};function J(n,e,t,{printable:r}){let o=(c,l)=>r(c.replaceAll(`\r
`,`
`)).replaceAll("##[","## [").replace(l,s=>encodeURIComponent(s)),i=Object.entries(e).flatMap(([c,l])=>l===void 0?[]:`${c}=${o(String(l),/[%\n:,]/g)}`);return`::${n} ${i.join(",")}::${o(t,/[%\n]/g)}`}var wn={
name:"github",render:(n,e)=>[...F(n,e).map(t=>Z(t,e)),...n.notes.map(({code:t,path:r,line:o,message:i})=>J(o?"warning":"notice",{file:r,line:o,title:t},i,e)),S([j(n)??[],R(n)].flat().join(`
`))].join(`
`)};function Z(n,e){let{path:t,line:r,column:o,endLine:i,endColumn:c,rule:l,severity:s,state:u,fix:a,adr:p,document:m}=n,d=r===i?{col:o,endColumn:c}:{},g=[w(n),a?.text&&`Write: ${a.text}`,m.note?.trim(),
p&&`ADR: ${p}`];return J(u==="new"?Y[s]:"notice",{file:t,line:r,endLine:i,...d,title:u==="new"?l:`${l} (${u})`},g.filter(Boolean).join(`
`),e)}function H(n){let e=n.replace(/\r\n?/g,`
`).replace(/[ \t]/g,"")+"\uFFFF",t=new Map,r=[0,...Array.from(e.matchAll(/\n/g),({index:o})=>o+1)].map(o=>{let i=e.slice(o,o+100).padEnd(100,"\0");return t.set(i,(t.get(i)??0)+1),{window:i,ordinal:t.get(
i)}});return o=>{let{window:i="",ordinal:c=1}=r[o-1]??{};return`${i.split("").reduce((s,u)=>BigInt.asUintN(64,s*37n+BigInt(u.charCodeAt(0))),0n).toString(16)}:${c}`}}var _=1e3,B={error:"error",warning:"warning",info:"note",hint:"note",off:"none"},En={name:"sarif",render:n=>E({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[nn(n)]})};function nn({
rules:n,findings:e,documents:t,notes:r,sources:o}){let i=N(a=>H(o.get(a)??"")),c=new Map,l=e.map(a=>{let p=`${a.rule}\0${a.path}\0${a.fingerprint}`,m=(c.get(p)??0)+1;return c.set(p,m),tn(a,m,o.get(a.path)??
"",i(a.path)(a.line))}),s=n.map(a=>en(a,t.get(a.rule))),u=r.map(({code:a,path:p,line:m,message:d})=>({level:"note",descriptor:{id:a},message:{text:W(d)},locations:[k(p,m?{startLine:m}:void 0)]}));return{
tool:{driver:{name:I.name,version:I.version,rules:s}},columnKind:"unicodeCodePoints",invocations:[{executionSuccessful:!0,toolExecutionNotifications:u}],results:l}}function en({rule:n,severity:e,adr:t},r){
let{message:o="",note:i,url:c}=r??{},l=o.replace(O,"\u2026").trim()||n,s=[l,i?.trim()].filter(Boolean).join(`

`);return{id:n,shortDescription:{text:L(l.replace(/\s+/g," "),_)},fullDescription:{text:L(s,_)},help:{text:t?`${s}

ADR: ${t}`:s},helpUri:c&&URL.canParse(c)?new URL(c).href:void 0,defaultConfiguration:{level:B[e]}}}function tn(n,e,t,r){let{rule:o,severity:i,path:c,line:l,column:s,endLine:u,endColumn:a,state:p,reason:m,
fingerprint:d,fix:g,adr:f}=n,x={new:[],baselined:[{kind:"external",justification:"In the baseline."}],suppressed:[{kind:"inSource",justification:m}]},h=g&&{deletedRegion:rn(t,n,g),insertedContent:{text:g.
text}};return{ruleId:o,level:B[i],message:{text:W(`${w(n)}${f?` (ADR: ${f})`:""}`)},locations:[k(c,{startLine:l,startColumn:s,endLine:u,endColumn:a})],partialFingerprints:{primaryLocationLineHash:r,"l\
interMiner/v1":`${d}:${e}`},baselineState:p==="new"?"new":"unchanged",suppressions:x[p],fixes:h&&[{artifactChanges:[{artifactLocation:P(c),replacements:[h]}]}]}}var W=n=>n.replace(/\[([^[\]]*)\](?=\()/g,
"\\[$1\\]"),P=n=>({uri:n.split("/").map(encodeURIComponent).join("/"),uriBaseId:"%SRCROOT%"}),k=(n,e)=>({physicalLocation:{artifactLocation:P(n),region:e}});function rn(n,e,{start:t,end:r}){let o=u=>{
let a=n.slice(Math.min(u,e.offset),Math.max(u,e.offset));return[e.line+Math.sign(u-e.offset)*(a.split(`
`).length-1),D(n,u)]},[[i,c],[l,s]]=[o(t),o(r)];return{startLine:i,startColumn:c,endLine:l,endColumn:s}}var v=160,on=4,sn=/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u;function X(n,{printable:e}){return n.replace(/\r?\n$/,"").split(/\r?\n/).
map(r=>A(()=>[...e(r)]))}function V(n,e,t,r){let{line:o,column:i,endLine:c,endColumn:l}=n,s=Math.max(1,o-t.context),u=Math.min(e.length,Math.min(c,o+on-1)+t.context),a=m=>t.colours.dim(`${String(m).padStart(
String(u).length+2)} |`),p=i>v-40?i-40:0;return e.slice(s-1,u).flatMap((m,d)=>{let g=m(),f=g.slice(p,p+v),x=`${a(s+d)} ${f.join("")}${g.length>p+v?"\u2026":""}`.trimEnd();if(s+d!==o)return x;let h=f.slice(
0,i-1-p),b=f.slice(h.length,c===o?l-1-p:void 0);return[x,`${a("")} ${U(h," ")}${r(U(b,"^")||"^")}`]})}function U(n,e){let t=r=>new RegExp("\\p{Mn}","u").test(r)?0:sn.test(r)?2:1;return n.map(r=>r==="	"&&
e===" "?"	":e.repeat(t(r))).join("")}var K=8,_n={name:"text",render(n,e){let t=[...T(F(n,e),({path:i})=>i)].flatMap(([i,c])=>{let l=X(n.sources.get(i)??"",e);return c.map(s=>cn(s,l,e))}),r=n.notes.map(i=>ln(i,e)),o=$(j(n)??"",e);return S(
[...t,r.join(`
`),o,pn(n,e)].filter(Boolean).join(`

`))}},$=(n,{printable:e})=>e(n.replace(/\s*[\r\n]\s*/g," "));function cn(n,e,t){let{path:r,line:o,column:i,severity:c,state:l,rule:s,fix:u,document:a,adr:p,reason:m}=n,{bold:d,dim:g,red:f,yellow:x,cyan:h}=t.
colours,b=l!=="new"?g:c==="error"?f:c==="warning"?x:h,q=d(`${$(r,t)}:${o}:${i}:`),z=b(l==="new"?`${c}:`:`${c} (${l}):`),G={fix:u&&(u.text||"(remove it)"),note:a.note,reason:m,ADR:p,see:a.url};return[`${q}\
 ${z} ${$(w(n),t)} ${g(`[${$(s,t)}]`)}`,...V(n,e,t,b),...Object.entries(G).flatMap(([Q,C])=>C?an(Q,C,t):[])].join(`
`)}function an(n,e,{colours:t,printable:r}){let o=e.trimEnd().split(/\r?\n/).map(r),i=o.length>K?[...o.slice(0,K),"\u2026"]:o;return`  ${t.green(`${n}:`)} ${i.join(`
${" ".repeat(n.length+4)}`)}`}function ln({path:n,line:e,message:t},r){return`${$(n,r)}${e?`:${e}`:""}: ${r.colours.cyan("note:")} ${$(t,r)}`}function pn(n,e){let{red:t,green:r,bold:o}=e.colours,i=n.rules.
filter(s=>s.new+s.fixed>0),c=Math.max(...i.map(({rule:s})=>s.length));return[...i.map(s=>{let u=[s.new&&t(`+${s.new} new`),s.fixed&&r(`-${s.fixed} fixed`)];return`  ${$(s.rule,e).padEnd(c)}  ${u.filter(
Boolean).join("  ")}`}),o((n.pass?r:t)(R(n)))].join(`
`)}export{dn as a,w as b,R as c,j as d,J as e,wn as f,En as g,_n as h};
