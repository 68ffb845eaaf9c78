import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b,c as w}from"./chunk-4NLVHFRL.js";import{a as F}from"./chunk-LHOPDRGG.js";import{a as c}from"./chunk-WMHYQ4I7.js";var v={name:"linter-miner",version:"0.1.0",description:"Mines a repository's history for recurring mistakes, proves a lint rule for each, and proposes it with an ADR",license:"MIT",type:"module",bin:{
"linter-miner":"dist/cli.js"},files:["dist","!dist/native","workflows"],engines:{node:">=20"},scripts:{build:"node scripts/build.mjs",lint:"biome ci . && tsc",format:"biome check --write .",test:"vite\
st run","test:install":"vitest run --config test/install/vitest.config.ts",demo:"node scripts/demo.mjs",bench:"node scripts/run.mjs bench/main.ts"},dependencies:{"@ast-grep/lang-go":"0.0.6","@ast-grep\
/lang-java":"0.0.7","@ast-grep/lang-python":"0.0.6","@ast-grep/napi":"0.51.1","@tree-sitter-grammars/tree-sitter-hcl":"1.2.0","tree-sitter-rust":"0.24.0"},devDependencies:{"@actions/core":"^3.0.1","@a\
ctions/github":"^9.1.1","@ai-sdk/anthropic":"^3.0.146","@ai-sdk/openai":"^3.0.141","@ai-sdk/openai-compatible":"^2.0.92","@ast-grep/cli":"0.51.1","@biomejs/biome":"^2.6.11","@microsoft/jest-sarif":"1.\
0.0-beta.0","@modelcontextprotocol/sdk":"^1.32.3","@octokit/openapi":"^24.0.0","@octokit/plugin-retry":"^8.1.1","@octokit/plugin-throttling":"^11.0.5","@octokit/rest":"^22.0.1","@types/node":"^20.19.4\
3","@types/picomatch":"^4.0.3",ai:"^6.0.347",ajv:"^8.20.0","ajv-formats":"^3.0.1",commander:"^14.0.3",croner:"^11.2.0",diff:"^10.0.1",esbuild:"^0.28.2","fast-check":"^4.11.1","fastest-levenshtein":"^1\
.0.16",globals:"^17.15.1",htmlparser2:"^12.0.0","markdown-it":"^15.0.3",picocolors:"^1.1.1",picomatch:"^4.0.7","playwright-core":"^1.66.1","smol-toml":"^1.9.1",typescript:"^7.1.2",vitest:"^4.1.12",yaml:"\
^2.9.1",zod:"^4.6.7"},overrides:{"@octokit/request":{"content-type":"^2.0.0"}}};function S({findings:t},{all:e}){return t.filter(({state:n})=>e||n==="new")}c(S,"shownFindings");var O={error:"error",warning:"warning",info:"notice",hint:"notice",off:"notice"};function M(t,e,n,{printable:r}){let o=c((a,p)=>r(a.replaceAll(`\r
`,`
`)).replace(p,i=>encodeURIComponent(i)),"escaped"),s=Object.entries(e).flatMap(([a,p])=>p===void 0?[]:`${a}=${o(String(p),/[%\n:,]/g)}`);return`::${t} ${s.join(",")}::${o(n,/[%\n]/g)}`}c(M,"annotation");
var nt={name:"github",render:c((t,e)=>[...S(t,e).map(n=>P(n,e)),...t.notes.map(({code:n,path:r,line:o,message:s})=>M(o?"warning":"notice",{file:r,line:o,title:n},s,e)),w(t)].join(`
`),"render")};function P(t,e){let{path:n,line:r,column:o,endLine:s,endColumn:a,rule:p,severity:i,state:l,fix:d,adr:m,document:f}=t,u=r===s?{col:o,endColumn:a}:{},g=[b(t),d?.text&&`Write: ${d.text}`,f.
note?.trim(),m&&`ADR: ${m}`];return M(l==="new"?O[i]:"notice",{file:n,line:r,endLine:s,...u,title:l==="new"?p:`${p} (${l})`},g.filter(Boolean).join(`
`),e)}c(P,"annotate");var L={error:"error",warning:"warning",info:"note",hint:"note",off:"none"},ct={name:"sarif",render:c(t=>JSON.stringify({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[X(
t)]},null,2),"render")};function X({rules:t,findings:e,notes:n,sources:r}){let o=new Map,s=e.map(i=>{let l=`${i.rule}\0${i.path}\0${i.fingerprint}`,d=(o.get(l)??0)+1;return o.set(l,d),W(i,d,r.get(i.path)??
"")}),a=t.map(i=>B(i,e.find(({rule:l})=>l===i.rule))),p=n.map(({code:i,path:l,line:d,message:m})=>({level:"note",descriptor:{id:i},message:{text:k(m)},locations:[C(l,d?{startLine:d}:void 0)]}));return{
tool:{driver:{name:v.name,version:v.version,rules:a}},columnKind:"unicodeCodePoints",invocations:[{executionSuccessful:!0,toolExecutionNotifications:p}],results:s}}c(X,"run");function B({rule:t,severity:e,
adr:n},r){let{message:o,note:s,url:a}=r?.document??{},p=[s?.trim(),n&&`ADR: ${n}`].filter(Boolean).join(`

`);return{id:t,shortDescription:o?{text:o}:void 0,help:p?{text:p}:void 0,helpUri:a&&URL.canParse(a)?new URL(a).href:void 0,defaultConfiguration:{level:L[e]}}}c(B,"descriptor");function W(t,e,n){let{rule:r,
severity:o,path:s,line:a,column:p,endLine:i,endColumn:l,state:d,reason:m,fingerprint:f,fix:u,adr:g}=t,h={new:[],baselined:[{kind:"external",justification:"In the baseline."}],suppressed:[{kind:"inSour\
ce",justification:m}]},$=u&&{deletedRegion:U(n,u.start,u.end),insertedContent:{text:u.text}};return{ruleId:r,level:L[o],message:{text:k(`${b(t)}${g?` (ADR: ${g})`:""}`)},locations:[C(s,{startLine:a,startColumn:p,
endLine:i,endColumn:l})],partialFingerprints:{"linterMiner/v1":`${f}:${e}`},baselineState:d==="new"?"new":"unchanged",suppressions:h[d],fixes:$&&[{artifactChanges:[{artifactLocation:I(s),replacements:[
$]}]}]}}c(W,"result");var k=c(t=>t.replace(/\[([^[\]]*)\](?=\()/g,"\\[$1\\]"),"plain"),I=c(t=>({uri:t.split("/").map(encodeURIComponent).join("/"),uriBaseId:"%SRCROOT%"}),"artifact"),C=c((t,e)=>({physicalLocation:{
artifactLocation:I(t),region:e}}),"location");function U(t,e,n){let r=c(i=>{let l=t.slice(0,i).split(`
`);return[l.length,[...l.at(-1)??""].length+1]},"place"),[[o,s],[a,p]]=[r(e),r(n)];return{startLine:o,startColumn:s,endLine:a,endColumn:p}}c(U,"region");var K=/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u;function E(t,e,n,r){let{line:o,column:s,endLine:a,endColumn:p}=t,i=Math.max(1,o-n.context),
l=Math.min(e.length,Math.min(a,o+4-1)+n.context),d=c(f=>n.colours.dim(`${String(f).padStart(String(l).length+2)} |`),"gutter"),m=s>120?s-40:0;return e.slice(i-1,l).flatMap((f,u)=>{let g=[...n.printable(
f)],h=g.slice(m,m+160),$=`${d(i+u)} ${h.join("")}${g.length>m+160?"\u2026":""}`.trimEnd();if(i+u!==o)return $;let x=h.slice(0,s-1-m),j=h.slice(x.length,a===o?p-1-m:void 0);return[$,`${d("")} ${A(x," ")}${r(
A(j,"^")||"^")}`]})}c(E,"excerpt");function A(t,e){let n=c(r=>new RegExp("\\p{Mn}","u").test(r)?0:K.test(r)?2:1,"cells");return t.map(r=>r==="	"&&e===" "?"	":e.repeat(n(r))).join("")}c(A,"under");var D=8,ht={name:"text",render(t,e){let n=[...F(S(t,e),({path:o})=>o)].flatMap(([o,s])=>{let a=(t.sources.get(o)??"").replace(/\r?\n$/,"").split(/\r?\n/);return s.map(p=>V(p,a,e))}),r=t.notes.map(o=>z(
o,e));return[...n,r.join(`
`),G(t,e)].filter(Boolean).join(`

`)}},y=c((t,{printable:e})=>e(t.replace(/\s*[\r\n]\s*/g," ")),"oneLine");function V(t,e,n){let{path:r,line:o,column:s,severity:a,state:p,rule:i,fix:l,document:d,adr:m,reason:f}=t,{bold:u,dim:g,red:h,yellow:$,
cyan:x}=n.colours,j=p!=="new"?g:a==="error"?h:a==="warning"?$:x,T=u(`${y(r,n)}:${o}:${s}:`),_=j(p==="new"?`${a}:`:`${a} (${p}):`),J={fix:l&&(l.text||"(remove it)"),note:d.note,reason:f,ADR:m,see:d.url};
return[`${T} ${_} ${y(b(t),n)} ${g(`[${y(i,n)}]`)}`,...E(t,e,n,j),...Object.entries(J).flatMap(([H,R])=>R?q(H,R,n):[])].join(`
`)}c(V,"describe");function q(t,e,{colours:n,printable:r}){let o=e.trimEnd().split(/\r?\n/).map(r),s=o.length>D?[...o.slice(0,D),"\u2026"]:o;return`  ${n.green(`${t}:`)} ${s.join(`
${" ".repeat(t.length+4)}`)}`}c(q,"detail");function z({path:t,line:e,message:n},r){return`${y(t,r)}${e?`:${e}`:""}: ${r.colours.cyan("note:")} ${y(n,r)}`}c(z,"describeNote");function G(t,e){let{red:n,
green:r,bold:o}=e.colours,s=t.rules.filter(i=>i.new+i.fixed>0),a=Math.max(...s.map(({rule:i})=>i.length));return[...s.map(i=>{let l=[i.new&&n(`+${i.new} new`),i.fixed&&r(`-${i.fixed} fixed`)];return` \
 ${y(i.rule,e).padEnd(a)}  ${l.filter(Boolean).join("  ")}`}),o((t.pass?r:n)(w(t)))].join(`
`)}c(G,"closing");export{v as a,M as b,nt as c,ct as d,ht as e};
