import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as qr}from"./chunk-Z2ZSZY4D.js";import{b as Pr}from"./chunk-ND6E76IV.js";import{a as hn}from"./chunk-247XIHHL.js";import{a as Br,b as Ur,d as Wt,e as Dr}from"./chunk-5IURWVAM.js";
import{a as Or,b as Ir,c as Rr,d as Ar,e as Mr,g as wt,h as Nr,i as Lr,j as Fr,m as qt}from"./chunk-YTGVMLES.js";import{c as bt,d as wn}from"./chunk-7CMB4V6X.js";import{a as jr}from"./chunk-C3NLJ72L.js";
import{c as _r,d as Sr}from"./chunk-YPUSMARO.js";import{c as Cr,g as Tr}from"./chunk-FOPYBSLH.js";import{a as yn}from"./chunk-THIR43OH.js";import{a as hr,d as wr,e as br,f as ke,g as le,
h as xr,i as fn,j as kr,k as vr,l as tt,m as jt,n as $r,o as gn,p as Er}from"./chunk-4NBPINPS.js";import{a as yt,c as E,e as I,f as h,j as Dt,k as gr,l as et,w as yr}from"./chunk-CRCYS6NY.js";
import{a as fr,b as Ut}from"./chunk-DPCGUTNG.js";import{a as pn}from"./chunk-5MPY54DN.js";import{a as pr}from"./chunk-PUUBOJSY.js";import{i as dr}from"./chunk-6A2TDYVN.js";import{
a as he}from"./chunk-KVKFENGR.js";import{j as ht}from"./chunk-WCY7422A.js";import{e as mr,h as ur}from"./chunk-ZI6I2AUY.js";import{b as Bt,d as gt,e as cr}from"./chunk-B6YAMD4M.js";
import{a as J,b as se,c as ie,d as ae,e as G,f as ir,h as ar,i as lr,j as Ft}from"./chunk-OL7GDLXT.js";import{a as sr}from"./chunk-LCXT7JWB.js";import{i as or}from"./chunk-Y6O525WF.js";
import{a as Ze,g as tr}from"./chunk-UBEEUVLS.js";import{b as nr,c as rr}from"./chunk-QCFO57RC.js";import{b as er}from"./chunk-WNJ3A5MG.js";import{b as Xn}from"./chunk-BNPSSZLK.js";
import{d as Jn}from"./chunk-NEMGYDRV.js";import{a as N}from"./chunk-GHLA6GZU.js";import{a as Zi,c as un}from"./chunk-KGH6HLXD.js";import{G as v}from"./chunk-V4JPHGAM.js";import{
a as Vn,b as zn}from"./chunk-UQYSLFGV.js";import{a as Zn}from"./chunk-YSX7CYEA.js";import{c as Lt}from"./chunk-6GJBOZP5.js";import{d as Nt}from"./chunk-EWMOBCUM.js";import{a as Ke,
b as Pt}from"./chunk-KMUJEVWN.js";import{d as Tt}from"./chunk-EYP7OQVY.js";var bn=(e="")=>`It stands for the same mistake as \`${e}\`, which ranks higher.`;function Qr(e,{chosen:t,rejected:n}){if(!e)return;let{candidate:i,proof:s,facts:a}=e,{id:o}=i.rule,r=yn(i.rule,i.fixtures),
l=({fixes:d})=>d.map(({commit:g,path:p,line:f})=>`${g} ${p} ${f}`),m=t.find(d=>{let g=new Set(l(d.proof)),p=l(s).filter(b=>g.has(b)).length;if(p>0&&p*2>=s.fixes.length)return!0;if(i.rule.documents[0].
dialect!==d.candidate.rule.documents[0].dialect)return!1;if(ea(d.candidate,i,r))return!0;let f=yn(d.candidate.rule,d.candidate.fixtures);return i.citedFixes&&d.candidate.citedFixes?wn(d.candidate.rule,
i.rule,r)||wn(i.rule,d.candidate.rule,f):bt(d.candidate.rule,r)&&bt(i.rule,f)}),c=t.find(d=>Wr(d.candidate,i)||Wr(i,d.candidate));c?n.push({id:o,facts:a,reason:`It contradicts \`${c.candidate.rule.id}\
\`, which ranks higher: one advises what the other bans.`}):m?n.push({id:o,facts:a,reason:bn(m.candidate.rule.id)}):t.push(t.some(d=>d.candidate.rule.id===o)?{...e,candidate:xn(i,`${o}-${t.length+1}`)}:
e)}function ea(e,t,n){let i=r=>(e.apis??[]).flatMap(({role:l,name:m,module:c})=>l===r&&m==="*"&&c||[]),s=i("banned"),a=(t.apis??[]).filter(({role:r})=>r==="banned");if(a.length===0||!a.every(({module:r=""})=>s.
includes(r)))return!1;let o=r=>{let l=m=>m.replace(/(?<=["'])[^"'\s]+(?=["'])/g,c=>s.includes(c)?r:c);return Object.fromEntries(Object.entries(n).map(([m,c])=>[m,c.map(l).filter(d=>!c.includes(d))]))};
return bt(e.rule,n)&&!i("advised").some(r=>bt(t.rule,o(r)))}var Wr=({apis:e=[]},{apis:t=[]})=>t.some(({role:n})=>n==="advised")&&e.some(n=>n.role==="advised"&&t.some(({role:i,name:s,module:a})=>i==="b\
anned"&&s===n.name&&a===n.module));function xn(e,t){let n=s=>t+s.slice(e.rule.id.length),{rule:i}=Ir(e,s=>({...s,id:n(s.id)}));return{...e,rule:{...i,id:t},fixtures:e.fixtures.map(s=>({...s,id:n(s.id)}))}}var xt=365*86400,kt=e=>({score:e.reduce((t,[n])=>t*n,1),facts:e.map(([t,n])=>`\xD7${t.toFixed(2)} ${n}`)});function kn({fixes:e,authors:t,sites:n,cameBack:i}){let s=a=>Math.log2(Math.max(a,1));return s(
1+e)+.5*s(t)+.3*s(n)+.4*s(1+Math.min(i,2*e))}var vn=e=>.1+.9*2**-((Math.max(e,0)/(5*xt))**2);function Gr({nature:e,mentions:t=[]},n,i){let{fixes:s,authors:a,backtest:o,hits:r,conforming:l,timeline:m}=n,
c=m.at(-1)?.date,d=Math.max(l,o.fixed,3),g=[[1+.6*kn({fixes:s.length,authors:a,sites:o.fixed,cameBack:o.cameBack})+Math.min(t.length,2),`fixed in ${N(s.length,"commit")}, and asked for in ${N(t.length,
"place")}`],[d/(d+r.length),`${N(r.length,"hit")} today, and ${l} with the fixed form`],[c&&r.length===0?vn(i-Date.parse(c)/1e3):1,c?`last seen on ${c}`:"never seen in the history"],[e==="bug"?1.4:1,`\
a ${e}`]];return kt(g)}function Yr(e,{candidate:t,proof:n}){let{misses:i,fixes:s,backtest:a,hits:o}=n,r=[[Math.sqrt((a.fixed+1)/(a.fixed+i.length+1)),`the replay confirms ${s.length} of its commits, and misses ${N(i.length,
"edit")}`]],l=2*(e.hits??o.length)+2;o.length>l&&r.push([Math.sqrt(l/o.length),`the rule has ${N(o.length,"hit")}`]),o.length===0&&a.cameBack===0&&ta(t)&&r.push([.6,"a move away from a name that nobod\
y has written since"]);let{score:m,facts:c}=kt(r);return{score:e.score*m,facts:[...e.facts,...c]}}function ta({nature:e,apis:t=[],rule:n}){let i=gr(Ft(n.documents[0].dialect))?.names;return e==="conve\
ntion"&&t.some(({role:s})=>s==="advised")&&t.some(({role:s,module:a})=>s==="banned"&&a!==void 0&&!i?.isStandard(a))}var Hr=.6,Kr="The evidence is too thin or too old.",Qt=({score:e,isAskedFor:t,isClear:n})=>e>=(n?Hr/4:Hr)||t===!0;async function Vr(e,t,n,i){let{max:s,known:a,deadline:o}=i,r={chosen:[],rejected:[],waiting:[],
isCutShort:!1},l=[],m=k=>(n.log.progress(`Proving ${k.rule.id}`),qt(k,n,a)),c=(k,{score:O,facts:y},R)=>{let{candidate:T,proof:Q}=k,Je=Q.accepted&&(!R||Qt({...R,score:O}));return Je?l.push({...k,score:O,
facts:y}):r.rejected.push({id:T.rule.id,reason:Q.reasons.join(" ")||Kr,facts:y}),Je},d=()=>(r.isCutShort||=Date.now()>o,r.isCutShort),g=k=>{for(l.sort((O,y)=>y.score-O.score);r.chosen.length<s&&l[0]&&
l[0].score>=k;)Qr(l.shift(),r)},p=await Lr(e,async k=>d()?void 0:m(k),na);for(let k of p)k&&c(k,Gr(k.candidate,k.proof,n.time));let f=t.toSorted((k,O)=>O.score-k.score),b=new Set,_=new Map,C=k=>{let O=k.
places?.()??[],y=O.flatMap(R=>_.get(R)??[]);return y.length*2>O.length?y[0]:void 0},S=new Map,$=k=>{let O=S.get(k)??k.write().then(y=>"reason"in y?y:m(y));return S.set(k,O),O};for(let[k,O]of f.entries()){
if(g(O.score),b.has(O.group))continue;let{id:y,facts:R}=O,T=s-r.chosen.length;if(!Qt(O)||T===0||d()){let mn=Qt(O)?`It ranks below the first ${s}, so it was not proved.`:Kr;r.waiting.push({id:y,facts:R,
reason:mn});continue}let Q=C(O),Je=Q?{id:y,reason:bn(Q)}:$(O),K=f[k+1];K&&T>1&&Qt(K)&&K.group!==O.group&&!b.has(K.group)&&!C(K)&&$(K).catch(()=>{});let ft=await Je;if("reason"in ft)r.rejected.push({...ft,
facts:R});else if(c(ft,Yr(O,ft),O)){b.add(O.group);for(let mn of O.places?.()??[])_.set(mn,ft.candidate.rule.id)}}return await Promise.allSettled(S.values()),g(0),r.waiting.push(...l.map(({candidate:k,
facts:O})=>({id:k.rule.id,facts:O,reason:`It holds, but ranks below the first ${s}.`}))),r}var na=3;import{posix as cc}from"node:path";var zr={name:"agent",async suggest(e){if(!e.model)return{candidates:[]};let{runAgent:t}=await import("./run-2BEJFBRA.js");return t(e.model,e)}};import{posix as $n}from"node:path";async function Xr(e,t){let n=he(t.sourcePaths,$n.dirname);for(let i of e){let s=ra(i,t),a=new Map,o=0;for(let[l,{length:m}]of n){let c=await s(l);c!==void 0&&(a.set(c,(a.get(c)??0)+m),o+=m)}let[r]=[...a].
sort((l,m)=>m[1]-l[1]);if(r&&o*2>t.sourcePaths.length)return`The repository already enables ${i.title} (${r[0]}), which reports the same.`}}function ra(e,t){let n=new Map,i=async a=>{for(let o of e.configNames.
map(r=>$n.join(a,r))){let r=await t.text(o)===void 0?void 0:await e.isOn(o,t);if(r!==void 0)return r?o:void 0}return a!=="."?s($n.dirname(a)):await e.isOnByDefault?.(t)?"by default":void 0},s=async a=>(n.
has(a)||n.set(a,await i(a)),n.get(a));return s}var oa=1024*1024,sa=/^(\.github\/(workflows|actions)\/.*\.ya?ml|\.circleci\/config\.yml|\.?(gitlab-ci|pre-commit-config|lefthook|taskfile|azure-pipelines)\.ya?ml|(gnu)?makefile(\.toml)?|\.?justfile|\.?(mise|prek)\.toml|tox\.ini|noxfile\.py|(\.?ci|scripts?|hack)\/[\w-]+(\.sh)?)$/i;
function Jr(e,t){let n=En(async a=>{let o=await e.read(a);if(!o||o.length<=oa)return o&&Vn(o).replace(/\r\n?/g,`
`);t.warn(`${a} is larger than 1 MiB, so the linter settings in it were not read.`)}),i=En(async a=>{let o=await n(a);try{return o===void 0?void 0:ia(o,a)}catch(r){t.warn(`The linter settings in ${a} \
were not read: ${Pt(r).split(`
`)[0]}`);return}}),s=En(async()=>(await Promise.all((await e.paths()).filter(o=>sa.test(o)).map(n))).join(`
`).replace(/^[ \t]*#.*/gm,""));return{text:n,data:i,commands:()=>s("")}}function En(e){let t=new Map;return n=>{let i=t.get(n)??e(n);return t.set(n,i),i}}function ia(e,t){if(t.endsWith(".toml"))return qr(
e);if(!/\.jsonc?$/.test(t)&&!/^\s*[{/]/.test(e))return un(e,t)[0]??{};let n=e.replace(/("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g,"$1");return un(n.trim().replaceAll("	"," "),t)[0]??{}}function A(e,...t){
return t.reduce((n,i)=>vt(n).find(([s])=>s===i)?.[1],e)}function vt(e){return typeof e=="object"&&e!==null?Object.entries(e):[]}function Z(e,...t){return[A(e,...t)].flat().filter(n=>typeof n=="string")}var aa=[".golangci.yml",".golangci.yaml",".golangci.toml",".golangci.json"],_n=e=>String(A(e,"version"))==="2";function Sn(e,t,{isStandard:n=!1,preset:i}){let s=A(e,"linters"),a=r=>Z(s,r).some(l=>l.toLowerCase()===
t||l==="megacheck"&&t==="gosimple");if(a("disable"))return!1;if(a("enable"))return!0;if(_n(e)){let r=A(s,"default")??"standard";return r==="all"||r==="standard"&&n}if(A(s,"fast")===!0)return!1;let o=Z(
s,"presets");return o.length>0?o.includes(i):A(s,"enable-all")===!0||n&&A(s,"disable-all")!==!0}function Zr(e,t){return A(e,..._n(e)?["linters","settings"]:["linters-settings"],t)}function eo(e,t){let i=[
A(e,"linters","exclusions","rules"),A(e,"issues","exclude-rules")].flat().filter(a=>!A(a,"path")&&!A(a,"source"));return[...Z(e,"issues","exclude"),...i.flatMap(a=>Z(a,"text"))].some(a=>a.includes(t))}
function On(e,t){return{title:`${e} in golangci-lint`,configNames:aa,async isOn(n,i){let s=await i.data(n);return s!==void 0&&t(s)},isOnByDefault:async n=>t({})&&(await n.commands()).includes("golangc\
i-lint")}}function to(e,t){return On(`\`${e}\``,n=>Sn(n,e,t))}function no(e){let t=n=>n==="all"||n===e||n.endsWith("*")&&e.startsWith(n.slice(0,-1));return On(`\`${e}\``,n=>{let i=_n(n)?"staticcheck":
"gosimple",s=Z(Zr(n,i),"checks"),a=s.findLast(r=>r==="inherit"||t(r.replace(/^-/,"")));return(s.length===0||a!==void 0&&!a.startsWith("-"))&&!eo(n,e)&&Sn(n,i,{isStandard:!0,preset:"style"})})}function ro(e,t){
return On(`\`gocritic\`'s \`${e}\``,n=>{let i=Zr(n,"gocritic"),s=o=>Z(i,o).some(r=>r.toLowerCase()===e.toLowerCase()),a=o=>Z(i,o).some(r=>t.includes(r));return Sn(n,"gocritic",{preset:"style"})&&(A(i,
"enable-all")===!0||s("enabled-checks")||a("enabled-tags"))&&!(s("disabled-checks")||a("disabled-tags")||eo(n,e))})}var u=(e,t)=>({has:{field:e,...t}}),x=(...e)=>({all:e.map(t=>t.startsWith("!")?{not:{matches:t.slice(1)}}:{matches:t})}),w=(...e)=>e.map(t=>`${t.trimEnd()}
`).join(""),Cn=(e,t)=>t.map(n=>n.trimEnd().replace(/^(?=.)/gm,e)),Be=e=>(t,...n)=>w(`${t} {`,...Cn(e,n),"}");var M=Be("	"),$e=I(["function_declaration","method_declaration","func_literal"]),Ee=e=>({pattern:{context:`func _() { _ = ${e} }`,selector:"call_expression"}}),ve=e=>({kind:"identifier",pattern:e}),In={
pattern:"$PKG",matches:"package"},re=(...e)=>({kind:"call_expression",...u("function",{all:[u("field",E(...e)),u("operand",In)]})}),so=e=>e.replace(/.*\//,""),oo=e=>({inside:h({kind:"source_file",has:{
kind:"import_declaration",has:h({kind:"import_spec",...e})}})});function V(e,{utils:t,...n}){let i=so(e),s=u("path",E(`"${e}"`));return{...n,utils:{...t,package:x(`named-${i}`,"!shadowed"),[`named-${i}`]:{
any:[{...E(i),not:oo({regex:`^(${i}\\s|".*/${i}"$)`,not:s})},oo({all:[s,u("name",{pattern:"$PKG"})]})]},shadowed:{inside:h({follows:h({any:[{...I(["short_var_declaration","range_clause"]),...u("left",
{has:ve("$PKG")})},{...I(["var_declaration","parameter_list"]),has:{has:ve("$PKG")}}]})})}}}}function _e(e,t){let n=so(e);return{invalid:[w(`import "${e}"`,"",t(n)),w("import (",`	std "${e}"`,")","",t(
"std"))],valid:[w(`import "${e}"`,"",t("other")),w(`import "example.com/${n}"`,"",t(n)),w(`import ${n} "example.com/other"`,"",t(n)),t(n).replace(`{
`,`{
	${n} := newStub()
`),t(n).replace("func ",`func (${n} stub) `)]}}var io={kind:"expression_statement",regex:"^(panic|[\\w.()]+\\.(Exit|Goexit|(Fatal|Panic)\\w*))\\("},ao={any:[I(["return_statement","continue_statement",
"break_statement","goto_statement"]),io]},Gt={"release-by-hand":{kind:"expression_statement",has:{kind:"call_expression",...u("function",{matches:"names-release"})}},"may-release":{any:[{has:{matches:"\
names-release",stopBy:{kind:"statement_list",has:{any:[I(["return_statement","continue_statement"]),io]}}}},{has:h({kind:"func_literal",has:h({matches:"names-release"})})}]},"after-release":{follows:h(
{matches:"may-release"})},"return-while-held":{kind:"return_statement",not:{any:[{has:h({matches:"names-release"})},{matches:"after-release"},{inside:h({all:[{inside:h({pattern:"$BRANCH"})},{matches:"\
after-release"}]})}]}},"leaves-early":{pattern:"$BRANCH",all:[{has:{matches:"return-while-held",stopBy:{kind:"func_literal"}}},{not:{matches:"may-release"}},{precedes:h({has:h({matches:"names-release"})})}]}};var lo={"takes-context":{...$e,...u("parameters",{has:{all:[u("type",{all:[u("name",E("Context")),u("package",In)]}),u("name",{...ve("$CTX"),not:E("_")})]}})},"context-in-scope":{inside:{matches:"take\
s-context",stopBy:I(["go_statement","defer_statement"])}}},ee=(...e)=>M("func load(ctx context.Context)",...e),co=_e("context",e=>M(`func load(ctx ${e}.Context)`,`fetch(${e}.Background())`)),mo={id:"b\
ackground-beside-context",language:J,nature:"bug",title:"Pass on the context that a function was given",problem:"A call that gets `context.Background()` in place of the caller's context ignores its ca\
ncellation and deadline.",message:"Pass $CTX. For work that must outlive it, use $PKG.WithoutCancel($CTX).",blindSpots:["It sees only a context that is a parameter, not one in a field or a request.","\
It leaves alone what may have to outlive the caller: goroutines, deferred calls, constructors, `WithCancel` and functions that clean up."],matcher:V("context",{rule:x("new-context","context-in-scope",
"passed-on","!after-context-ended","!own-lifetime","!cleaning-up"),utils:{"new-context":re("Background","TODO"),...lo,"passed-on":{any:[{inside:{kind:"argument_list"}},{inside:{inside:{kind:"short_var\
_declaration",...u("left",{has:ve("$CTX")})}}}]},"after-context-ended":{inside:{follows:h({has:h({any:[Ee("$CTX.Done()"),Ee("$CTX.Err()")]})}),stopBy:{inside:{matches:"takes-context"}}}},"own-lifetime":{
inside:{kind:"call_expression",...u("function",{regex:"(^|\\.)(WithCancel|[nN]ew)\\w*$",not:{regex:"Request"}}),stopBy:{matches:"takes-context"}}},"cleaning-up":{inside:h({...$e,...u("name",{regex:"(?\
i)^(abort|cancel|cleanup|close|rollback|shutdown|stop)"})})}}}),conforming:V("context",{rule:{all:[{kind:"identifier",nthChild:1,inside:{kind:"argument_list"},regex:"[cC]tx$",pattern:"$CTX"},{matches:"\
context-in-scope"}]},utils:lo}),equivalents:[to("contextcheck",{preset:"bugs"})],invalid:[...co.invalid,M("func (s *Store) Load(id int, parent context.Context)",'fetch(context.TODO()) // want "Pass pa\
rent"'),ee("short, cancel := context.WithTimeout(context.Background(), time.Second)"),ee("if retry { ctx := context.Background() }"),ee("request, err := http.NewRequestWithContext(context.TODO(), meth\
od, url, nil)"),ee("retry(func() { fetch(context.Background()) })")],valid:[ee("fetch(ctx)"),M("func main()","fetch(context.Background())"),M("func load(_ context.Context)","fetch(context.Background()\
)"),M("func load(ctx *gin.Context)","fetch(context.Background())"),ee("go func() { flush(context.Background()) }()"),ee("defer release(context.Background())"),ee("if ctx == nil { ctx = context.Backgro\
und() }"),ee("<-ctx.Done()","server.Shutdown(context.Background())"),ee(`select {
case <-ctx.Done():
	server.Shutdown(context.Background())
}`),ee("s.ctx, s.stop = context.WithCancel(context.Background())"),ee("s.client = storage.NewClient(context.Background())"),ee("detached := context.Background()"),M("func (u *Upload) Abort(ctx context\
.Context)","remove(context.Background())"),ee("fetch(context.WithoutCancel(ctx))"),...co.valid]};var uo={"opens-file":{kind:"short_var_declaration",all:[u("right",{has:re("Open","OpenFile","Create","CreateTemp")}),u("left",{has:{...ve("$FILE"),nthChild:1}})]},"names-release":{kind:"selector_expre\
ssion",all:[u("field",E("Close")),u("operand",ve("$FILE"))]},"uses-file":{has:h({...ve("$FILE"),not:{inside:{inside:{kind:"assignment_statement",field:"left"}}}})},"handed-on":{precedes:h({any:[{...I(
["defer_statement","go_statement"]),matches:"uses-file"},{has:h({kind:"func_literal",has:h({matches:"names-release"})})}]})}},Yt=M("if err != nil","return err"),U=(...e)=>M("func load(path string) err\
or","f, err := os.Open(path)",Yt,...e),Me=M("if err := read(f); err != nil","return err"),po=_e("os",e=>U(Me,"return f.Close()").replace("os.",`${e}.`)),fo={id:"close-without-defer",language:J,nature:"\
bug",title:"Close a file with `defer`",problem:"A file that is closed only by hand stays open when the function returns early or panics.",message:"$FILE stays open if the function ends early. Defer $F\
ILE.Close() once the error is checked.",blindSpots:["It sees only files that `:=` takes straight from package `os`.","It does not report a file that is never closed, since another function may own it."],
matcher:V("os",{rule:{all:[{matches:"opens-file"},{not:{matches:"handed-on"}},{any:[{matches:"returns-before-close"},{matches:"closed-last"}]}]},utils:{...uo,...Gt,"after-use":{follows:h({all:[{matches:"\
uses-file"},{follows:h({matches:"opens-file"})}]})},"returns-file":{has:h({kind:"return_statement",has:{has:ve("$FILE")}})},"returns-before-close":{precedes:h({all:[{any:[{matches:"uses-file"},{matches:"\
after-use"}]},x("leaves-early","!after-release","!returns-file")]})},"closed-last":{inside:{has:h({kind:"return_statement"}),inside:{inside:$e}},precedes:h({all:[x("release-by-hand","after-use"),{not:{
precedes:h({any:[{kind:"expression_statement"},{has:h({kind:"call_expression"})}]})}}]})}}}),conforming:V("os",{rule:x("opens-file","handed-on"),utils:uo}),invalid:[...po.invalid,U("n, err := count(f)",
Yt,"f.Close()","return report(n)"),U("show(f)","f.Close()","return nil"),U(Me,"if err := f.Close(); err != nil { return err }","return os.Remove(path)")],valid:[U("defer f.Close()",Me,"return nil"),U(
"defer closeQuietly(f)",Me,"return f.Close()"),U("defer func() { _ = f.Close() }()",Me,"return f.Close()"),U(M("if err := read(f); err != nil","f.Close()","return err"),"return f.Close()"),U(M("if err\
 := read(f); err != nil","_ = f.Close()","return err"),"return f.Close()"),U("if err := read(f); err != nil { return errors.Join(err, f.Close()) }","return f.Close()"),U("err = read(f)","f.Close()",Yt,
"return os.Remove(path)"),U("show(f)","f.Close()","return os.Remove(path)"),U("f.Close()","return nil"),U("if stale { f, err = os.Open(backup) }",Yt,"err = read(f)","return f.Close()"),M("func main()",
"f, err := os.Open(path)","if err != nil { log.Fatal(err) }","show(f)","f.Close()"),U(Me,"return keep(f)"),U(Me,"atExit(func() { f.Close() })","return nil"),U("done := func() error { return f.Close() \
}",Me,"return f.Close()"),U(Me,"return f.Close()").replace("os.Open","os.Stat"),...po.valid]};var Se=e=>M("func missing(err error) bool",`return ${e}`),go=_e("strings",e=>Se(`${e}.Contains(err.Error(), "not found")`)),ho={id:"error-matched-by-text",language:J,nature:"convention",title:"Tell er\
rors apart with `errors.Is` or `errors.As`, not by their text",problem:"A test of an error's text fails silently when the error is wrapped, reworded or translated.",message:"Tell errors apart with err\
ors.Is or errors.As, not by their text.",blindSpots:["It does not see text that is first kept in a variable.","It cannot know whether the error's package offers anything better than text."],matcher:V(
"strings",{rule:{any:[{matches:"searches-text"},{matches:"compares-text"},{matches:"switches-on-text"}]},utils:{"error-text":Ee("$ERROR.Error()"),"searches-text":{all:[re("Contains","HasPrefix","HasSu\
ffix","EqualFold"),u("arguments",{has:{nthChild:1,any:[{matches:"error-text"},{all:[re("ToLower"),u("arguments",{has:{matches:"error-text"}})]}]}})]},"compares-text":{kind:"binary_expression",all:[{has:{
matches:"error-text"}},u("operator",E("==","!=")),{has:{...I(["interpreted_string_literal","raw_string_literal"]),regex:"^..."}}]},"switches-on-text":{matches:"error-text",inside:{kind:"expression_swi\
tch_statement",field:"value"}}}}),conforming:V("errors",{rule:re("Is","As","AsType")}),invalid:[...go.invalid,Se('strings.HasPrefix(strings.ToLower(err.Error()), "no such")'),Se('err.Error() == "not f\
ound"'),Se('"EOF" != result.Err.Error()'),M("func handle(err error)",`switch err.Error() {
case "EOF":
}`)],valid:[Se("errors.Is(err, fs.ErrNotExist)"),Se('strings.Contains(name, "not found")'),Se("strings.Contains(output, err.Error())"),Se('err.Error() != ""'),Se("err.Error() == last.Error()"),Se('rep\
ort("failed: " + err.Error())'),...go.valid]};var Y=e=>M("func show(w io.Writer, s string, all []any)",e),yo=e=>w("package sample","",`import (
	out "fmt"
	"io"
)`,"",Y(e)),wo=_e("fmt",e=>Y(`${e}.Fprintln(w, ${e}.Sprintf("got %s", s))`)),bo={id:"fprintln-of-sprintf",language:J,nature:"convention",title:"Use `fmt.Fprintf` instead of `fmt.Fprintln` around `fmt.\
Sprintf`",problem:"Printing the result of `fmt.Sprintf` builds a string only to copy it, where one call does the same.",message:"Use $PKG.Fprintf, with a line end in the format.",blindSpots:["It does \
not see `fmt` under a dot import, or a string that is first kept in a variable."],matcher:V("fmt",{rule:{all:[{matches:"fprintln"},{any:[{matches:"format-and-values"},{matches:"format-alone"}]}]},utils:{
fprintln:re("Fprintln"),"format-and-values":Ee("$PKG.Fprintln($WRITER, $PKG.Sprintf($FORMAT, $$$VALUES))"),"format-alone":{...Ee("$PKG.Fprintln($WRITER, $PKG.Sprintf($FORMAT))"),not:{has:h({kind:"call\
_expression",pattern:"$FORMAT"})}}},transform:{JOINED:{replace:{source:"$FORMAT",replace:"$",by:'+"\\n"'}},LINE:{replace:{source:"$JOINED",replace:'"\\+"\\\\n"$',by:'\\n"'}},REST:{replace:{source:"$$$\
VALUES",replace:"^(.)",by:", $1"}}}}),fix:"$PKG.Fprintf($WRITER, $LINE$REST)",conforming:V("fmt",{rule:re("Fprintf")}),equivalents:[no("S1038")],invalid:[...wo.invalid,Y('fmt.Fprintln(w, fmt.Sprintf("\
100%%"))'),Y("fmt.Fprintln(w, fmt.Sprintf(s, all...))")],valid:[Y('fmt.Fprintf(w, "got %s\\n", s)'),Y('fmt.Fprintln(w, fmt.Sprintf("got %s", s), s)'),Y('fmt.Fprintln(w, fmt.Sprintf("100%%"), s)'),Y('f\
mt.Fprintln(w, s, fmt.Sprintf("got %s", s))'),Y('fmt.Fprintln(w, red(fmt.Sprintf("got %s", s)))'),Y('fmt.Fprintln(w, color.Sprintf("got %s", s))'),Y('fmt.Fprintln(w, fmt.Errorf("got %s", s))'),Y('fmt.\
Fprintln(w, fmt.Errorf("failed"))'),Y('fmt.Fprint(w, fmt.Sprintf("got %s", s))'),Y('fmt.Fprint(w, fmt.Sprintf("100%%"))'),Y("fmt.Fprintln(w, fmt.Sprintf(formatAndValue()))"),Y('// fmt.Fprintln(w, fmt.\
Sprintf("got %s", s))'),...wo.valid],fixes:[['out.Sprintf("got %s and %d", s, 1)','"got %s and %d\\n", s, 1'],['out.Sprintf("100%%")','"100%%\\n"'],["out.Sprintf(s, all...)",'s+"\\n", all...'],["out.S\
printf(`got\\%s`, s)",'`got\\%s`+"\\n", s']].map(([e,t])=>({before:yo(`out.Fprintln(w, ${e})`),after:yo(`out.Fprintf(w, ${t})`)}))};var xo={"error-reply":{kind:"expression_statement",has:{all:[Ee("$PKG.Error($WRITER, $TEXT, $STATUS)"),re("Error")]}},jump:ao,"then-leaves":{inside:{kind:"statement_list"},precedes:h({matches:"jump"})}},
te=(...e)=>M("func serve(w http.ResponseWriter, r *http.Request)",...e),nt='http.Error(w, "not allowed", 403)',Ue=(...e)=>M("if !allowed(r)",nt,...e),ko=_e("net/http",e=>te(Ue().replace("http",e),"w.W\
rite(page)")),vo={id:"http-error-without-return",language:J,nature:"bug",title:"Return after `http.Error`",problem:"`http.Error` does not end the handler, which goes on to do the work that it has just\
 refused.",message:"Return after $PKG.Error: the handler goes on from here.",blindSpots:["It does not see a reply that is written by a function of your own."],matcher:V("net/http",{rule:{all:[x("error\
-reply","!then-leaves"),{any:[{matches:"writes-again"},{matches:"guard-falls-through"}]}]},utils:{...xo,"before-write":{inside:{kind:"statement_list"},precedes:{has:h({pattern:"$WRITER"}),stopBy:{matches:"\
jump"}}},"writes-again":{any:[{matches:"before-write"},{inside:{matches:"before-write",not:$e,stopBy:{any:[$e,{matches:"then-leaves"}]}}}]},"guard-falls-through":{inside:{inside:{inside:{kind:"if_stat\
ement",not:u("alternative",{regex:"."}),inside:{kind:"statement_list"},precedes:{not:{any:[{kind:"comment"},{matches:"jump"}]},regex:"\\w",stopBy:{matches:"jump"}}}}}}}}),conforming:V("net/http",{rule:x(
"error-reply","then-leaves"),utils:xo}),equivalents:[ro("returnAfterHttpError",["diagnostic","experimental"])],invalid:[...ko.invalid,te(Ue('log.Print("refused")'),"deleteAccount(r)"),te(`switch r.Met\
hod {
case "GET":
default:
	${nt}
}`,"w.Write(page)"),te(M("if locked",Ue()),"w.Write(page)"),te(nt,"w.Write(page)")],valid:[te(Ue("return"),"w.Write(page)"),te(Ue('log.Print("refused")',"return"),"w.Write(page)"),te(Ue("panic(http.Er\
rAbortHandler)"),"w.Write(page)"),te(Ue(),"// Nothing is left to do."),te(M("if locked",Ue(),"return"),"w.Write(page)"),te(`if allowed(r) {
	w.Write(page)
} else {
	${nt}
}`,"count(r)"),te(`switch {
case locked:
	${nt}
default:
	w.Write(page)
}`),te(`refuse := func() { ${nt} }`,"w.Write(page)"),te(M("if slow",'http.Redirect(w, r, "/")'),"w.Write(page)"),...ko.valid]};var $o=(...e)=>({kind:"selector_expression",all:[u("field",E(...e)),u("operand",{pattern:"$MUTEX"})]}),$t={lock:{kind:"expression_statement",has:{kind:"call_expression",all:[u("function",$o("Lock","RL\
ock")),u("arguments",{regex:"^\\(\\)$"})]}},"names-release":$o("Unlock","RUnlock"),"deferred-unlock":{kind:"defer_statement",has:h({matches:"names-release"})},"after-defer":{follows:h({matches:"deferr\
ed-unlock"})},"already-deferred":{any:[{matches:"after-defer"},{inside:{matches:"after-defer",stopBy:$e}}]},...Gt};var Eo={...$t,"returns-before-unlock":{any:[{precedes:{matches:"leaves-early",stopBy:{matches:"may-release"}}},{all:[{not:{precedes:{matches:"may-release",stopBy:{matches:"may-release"}}}},{precedes:h(
x("!after-release","leaves-early"))}]}]}},L=(...e)=>M("func (s *Store) Add() error",...e,"return nil"),z=M("if s.closed","return ErrClosed"),Ht=M("if s.full","s.mu.Unlock()","return ErrFull"),_o={id:"\
return-while-locked",language:J,nature:"bug",title:"Unlock a mutex before every `return`",problem:"A path that returns with the mutex held makes the next caller wait forever.",message:"A path below re\
turns while $MUTEX is held. Unlock it before that return, or defer the unlock.",blindSpots:["It stops looking at the first statement that may unlock the mutex and carry on.","It does not follow `goto`\
, `break` or `continue`, or an unlock inside a function that is called."],matcher:{rule:x("lock","returns-before-unlock","!already-deferred"),utils:Eo},conforming:{rule:x("lock","!returns-before-unloc\
k"),utils:Eo},invalid:[L("s.mu.Lock()",z,"s.n++","s.mu.Unlock()"),L('mu.RLock() // want "while mu is held"',z,"mu.RUnlock()"),L("s.mu.Lock()",Ht,z,"s.mu.Unlock()"),L("s.mu.Lock()",z,"defer s.mu.Unlock\
()"),L('s.a.Lock() // want "s.a"',"s.b.Lock()","s.b.Unlock()",z,"s.a.Unlock()"),L('s.all.Lock() // want "s.all"',"s.mu.Lock()",Ht,"s.mu.Unlock()","s.all.Unlock()"),L("s.mu.Lock()","s.mu.Unlock()",'s.m\
u.Lock() // want "s.mu"',z,"s.mu.Unlock()"),L("s.mu.Lock()",M("for range s.items",Ht,z),"s.mu.Unlock()"),L("s.mu.Lock()",`switch {
case s.full:
	s.mu.Unlock()
	return ErrFull
case s.closed:
	return ErrClosed
}`,"s.mu.Unlock()")],valid:[L("s.mu.Lock()","defer s.mu.Unlock()",z,"s.n++"),L("s.mu.Lock()",Ht,"s.mu.Unlock()"),L("s.mu.Lock()",M("if s.full","s.mu.Unlock()",z,"return ErrFull"),"s.mu.Unlock()"),L("s\
.mu.Lock()","s.mu.Unlock()",z,"s.mu.Lock()","s.mu.Unlock()"),L("s.mu.Lock()","defer func() { s.mu.Unlock() }()",z,"s.mu.Unlock()","s.mu.Lock()"),L("defer s.mu.Unlock()","s.mu.Lock()",z,"s.mu.Unlock()",
"s.mu.Lock()"),L("s.mu.Lock()","s.each(func() bool { return true })","s.mu.Unlock()"),L("s.mu.Lock()","if s.slow { s.mu.Unlock() }",z,"if !s.slow { s.mu.Unlock() }"),L("s.mu.Lock()","if s.slow { retur\
n later(s.mu.Unlock) }","s.mu.Unlock()"),L("s.mu.Lock()",M("if s.slow","defer s.mu.Unlock()","return s.wait()"),"s.mu.Unlock()"),L("s.mu.Lock()",z),L("s.mu.Lock()",M("if s.full","s.mu.Unlock()","s.log\
.Lock()","defer s.log.Unlock()","return nil"),"s.mu.Unlock()"),L("s.prepare()",z,"s.mu.Unlock()")]};var H=(...e)=>M("func (s *Store) Add()",...e),So={id:"unlock-without-defer",language:J,nature:"convention",title:"Unlock a mutex with `defer`",problem:"A mutex that is unlocked by hand stays locked af\
ter a panic, or after a `return` that is added later.",message:"Unlock $MUTEX with defer. If the lock must end before the function does, move the locked lines into a function of their own.",blindSpots:[
"It does not see a mutex that is unlocked in another function or under another name.","It cannot tell a short critical section that is meant from one that is not."],matcher:{rule:x("lock","unlocked-by\
-hand","!already-deferred"),utils:{...$t,"unlocked-by-hand":{precedes:h({all:[{any:[{matches:"release-by-hand"},{has:{matches:"release-by-hand",stopBy:{kind:"func_literal"}}}]},{not:{matches:"after-de\
fer"}}]})}}},conforming:{rule:{all:[{matches:"lock"},{precedes:{matches:"deferred-unlock",stopBy:{matches:"release-by-hand"}}}]},utils:$t},invalid:[H("s.mu.Lock()","s.n++","s.mu.Unlock()"),H('mu.RLock\
() // want "Unlock mu "',"use(n)","mu.RUnlock()"),H('s.a.Lock() // want "s.a"',"s.b.Lock()","defer s.b.Unlock()","s.a.Unlock()"),H('s.mu.Lock() // want "s.mu"',"s.mu.Unlock()","s.mu.Lock()","defer s.m\
u.Unlock()"),H("s.Lock()","if s.full { s.Unlock() } else { s.n++; s.Unlock() }"),H("s.mu.Lock()","defer s.mu.Unlock()",`go func() {
	s.mu.Lock() // want "s.mu"
	s.mu.Unlock()
}()`)],valid:[H("s.mu.Lock()","defer s.mu.Unlock()","s.n++"),H("s.mu.RLock()","defer s.mu.RUnlock()"),H("s.mu.Lock()",`defer func() {
	s.n++
	s.mu.Unlock()
}()`),H("s.mu.Lock()","defer s.mu.Unlock()","s.mu.Unlock()","wait()","s.mu.Lock()"),H("defer s.mu.Unlock()",`for s.busy {
	s.mu.Lock()
	s.mu.Unlock()
}`,"s.mu.Lock()"),H("s.a.Lock()","s.b.Unlock()"),H("s.mu.Lock()","go func() { s.mu.Unlock() }()"),H("s.keys.Lock(key)","s.keys.Unlock(key)"),H("s.prepare()","s.mu.Unlock()"),H("// s.mu.Lock()","s.mu.U\
nlock()")]};var Et=Be("    "),D=(e,...t)=>Et("class Sample",Et(e,...t)),X=(e,t)=>({kind:"method_invocation",all:[u("name",E(...e)),...t?[u("object",t)]:[]]}),rt=e=>u("arguments",{has:{nthChild:1,...e}});function Kt(e){
let t=e.replace(/.*\./,""),n={kind:"import_declaration",regex:`\\.${t};`,not:{regex:`\\s${yt(e)};`}};return{any:[E(e),{...E(t),not:{inside:h({kind:"program",has:n})}}]}}var Oo={kind:"object_creation_expression",...u("type",{...Kt("java.math.BigDecimal"),pattern:"$TYPE"})},ne=(e,t="java.math")=>w(`import ${t}.BigDecimal;`,"",D("Object rate()",`return ${e};`)),Co={id:"\
big-decimal-of-double",language:se,nature:"bug",title:"Make a `BigDecimal` from a string, not from a `double` literal",problem:"`new BigDecimal(0.1)` keeps the error of the `double`, and is 0.10000000\
00000000055\u2026 rather than 0.1.",message:'A double cannot hold this number exactly. Write new $TYPE("$DIGITS").',blindSpots:["It does not see a `double` that comes from a variable or a call."],matcher:{
rule:x("new-big-decimal","of-inexact-literal"),utils:{"new-big-decimal":Oo,"of-inexact-literal":{all:[rt({regex:"^-?[\\d_]*\\.[\\d_]+[dDfF]?$",not:{regex:"\\.(5|25|75|125|375|625|875)?0*[dDfF]?$"},pattern:"\
$NUMBER"}),{not:u("arguments",{has:{nthChild:2}})}]}},transform:{DIGITS:{replace:{source:"$NUMBER",replace:"[_dDfF]",by:""}}}},fix:'new $TYPE("$DIGITS")',conforming:{rule:{all:[Oo,rt({kind:"string_lit\
eral"})]}},invalid:[ne("new BigDecimal(0.1)"),ne("new java.math.BigDecimal(-19.99f)")],valid:[ne('new BigDecimal("0.1")'),ne("BigDecimal.valueOf(0.1)"),ne("new BigDecimal(100)"),ne("new BigDecimal(1.0\
)"),ne("new BigDecimal(0.25)"),ne("new BigDecimal(0.1, MathContext.DECIMAL32)"),ne("new Money(0.1)"),ne("new BigDecimal(0.1)","com.example")],fixes:[{before:ne("new BigDecimal(0.1)"),after:ne('new Big\
Decimal("0.1")')},{before:ne("new java.math.BigDecimal(-1_000.10d)"),after:ne('new java.math.BigDecimal("-1000.10")')}]};var Io=X(["toLowerCase","toUpperCase"]),Ro=X(["equals","startsWith","endsWith","contains"]),Ao={kind:"string_literal",regex:"[iI]"},ce=(...e)=>D("boolean isFile(String scheme)",...e),Mo={id:"case-chan\
ge-without-locale",language:se,nature:"bug",title:"Pass `Locale.ROOT` when changing the case of a keyword",problem:'Without a locale, the user\'s decides: in Turkish, `"FILE".toLowerCase()` is not `"fi\
le"`.',message:"This is compared with a keyword, so it must not depend on the user's locale. Pass Locale.ROOT.",blindSpots:["It sees only a result that goes straight into a comparison with a literal, \
a `switch` or an enum's `valueOf`."],matcher:{rule:x("default-locale","taken-as-keyword"),utils:{"default-locale":{all:[Io,u("arguments",{regex:"^\\(\\)$"}),u("object",{pattern:"$TEXT"}),u("name",{pattern:"\
$METHOD"})]},"taken-as-keyword":{any:[{inside:{field:"object",all:[Ro,rt(Ao)]}},{inside:{kind:"argument_list",inside:{all:[Ro,u("object",Ao)]}}},{inside:{kind:"argument_list",inside:X(["valueOf"],{not:{
regex:"^String$"}})}},{inside:{kind:"parenthesized_expression",inside:{kind:"switch_expression"}}}]}}},fix:"$TEXT.$METHOD(Locale.ROOT)",imports:[{module:"java.util",name:"Locale"}],conforming:{rule:{all:[
Io,rt({regex:"Locale|^(ROOT|ENGLISH|US)$"})]}},invalid:[ce('return scheme.toLowerCase().equals("file");'),ce('return "FILE".equals(scheme.trim().toUpperCase());'),ce("return Scheme.valueOf(scheme.toUp\
perCase()) == Scheme.FILE;"),ce('switch (scheme.toLowerCase()) { case "file": return true; }',"return false;")],valid:[ce('return scheme.toLowerCase(Locale.ROOT).equals("file");'),ce('return scheme.eq\
ualsIgnoreCase("file");'),ce('return scheme.toLowerCase().equals("http");'),ce('return scheme.trim().equals("file");'),ce("return show(scheme.toUpperCase());"),ce("return title.toLowerCase().contains(\
query.toLowerCase());")],fixes:[{before:ce('return scheme.trim().toLowerCase().equals("file");'),after:ce('return scheme.trim().toLowerCase(Locale.ROOT).equals("file");')}]};var To=(e,t)=>({all:[u(e,{kind:"string_literal",pattern:"$LITERAL"}),u(t,{pattern:"$VALUE"})]}),ye=e=>D("boolean isAdmin(String role)",`return ${e};`),Po={id:"string-compared-by-identity",language:se,
nature:"bug",title:"Compare strings with `equals`, not `==`",problem:"`==` asks whether two strings are one object, which is false for equal text that was read or built at run time.",message:"Compare \
the text: $NOT$LITERAL.equals($VALUE).",blindSpots:["It sees only a comparison with a literal, and does not know that a variable holds an interned string."],matcher:{rule:x("identity-test","with-liter\
al","!interned"),utils:{"identity-test":{kind:"binary_expression",...u("operator",{...E("==","!="),pattern:"$$OPERATOR"})},"with-literal":{any:[To("right","left"),To("left","right")]},interned:{has:X(
["intern"])}},transform:{NOT:{replace:{source:"$OPERATOR",replace:"=",by:""}}}},fix:"$NOT$LITERAL.equals($VALUE)",conforming:{rule:{any:[X(["equals"],{kind:"string_literal"}),{all:[X(["equals"]),u("ar\
guments",{has:{kind:"string_literal"}})]}]}},invalid:[ye('role == "admin"'),ye('"" != role.trim()')],valid:[ye('"admin".equals(role)'),ye("role == null"),ye("role.charAt(0) == 'a'"),ye('role.intern() \
== "admin"'),ye('check(role + "admin")')],fixes:[{before:ye('role == "admin"'),after:ye('"admin".equals(role)')},{before:ye('role != null && "" != role.trim()'),after:ye('role != null && !"".equals(ro\
le.trim())')}]};var la="(?i)^(\\w+\\.printStackTrace|System\\.(out|err)\\.\\w+|\\w*log(ger)?\\.\\w+)\\(",No={"catches-interrupt":{kind:"catch_clause",has:{kind:"catch_formal_parameter",has:{kind:"catch_type",has:E("I\
nterruptedException","java.lang.InterruptedException")}}},"only-logs":u("body",{not:{has:{regex:"\\w",not:{any:[I(["line_comment","block_comment"]),{kind:"expression_statement",regex:la}]}}}}),"waits-\
again":{inside:{inside:{inside:I(["while_statement","do_statement"])}}},"named-as-ignored":{has:{kind:"catch_formal_parameter",...u("name",{regex:"^(ignore|expected|_$)"})}},"ends-thread":{inside:{not:{
precedes:h({regex:"\\w",not:I(["line_comment","block_comment"])})},inside:{inside:{kind:"method_declaration",...u("name",E("run","main"))}}}}},st=(e,...t)=>Et(`try {
    queue.take();
} catch (${e} e)`,...t),ot=(...e)=>D("void pause()",st("InterruptedException",...e)),Lo={id:"swallowed-interrupt",language:se,nature:"bug",title:"Restore the interrupt after catching `InterruptedExcep\
tion`",problem:"Catching `InterruptedException` clears the thread's flag, so the request to stop is lost and a shutdown can hang.",message:"The interrupt is lost here. Call Thread.currentThread().inte\
rrupt(), or throw.",blindSpots:["It sees only a `catch` that names the exception and is empty or only logs.","It leaves alone a loop that waits again, and an exception that is named `ignored`."],matcher:{
rule:x("catches-interrupt","only-logs","!named-as-ignored","!waits-again","!ends-thread"),utils:No},conforming:{rule:{all:[{matches:"catches-interrupt"},{has:h({any:[X(["interrupt"]),{kind:"throw_stat\
ement"}]})}]},utils:No},invalid:[ot("// Try again later."),ot("e.printStackTrace();"),D("void pause()",st("IOException | InterruptedException",'LOGGER.warn("failed", e);')),D("public void run()",st("I\
nterruptedException"),"work();")],valid:[ot("Thread.currentThread().interrupt();"),ot('log.warn("stopped", e);',"throw new IllegalStateException(e);"),ot("interrupted = true;"),ot().replace(" e)"," ig\
nored)"),D("void pause()",Et("while (!done)",st("InterruptedException"))),D("void pause()",st("IOException")),D("public void run()",st("InterruptedException"))]};var ca=["forEach","forEachOrdered","collect","toList","toArray","count","sum","reduce","min","max","findFirst","findAny","anyMatch","allMatch","noneMatch"],Fo=X(["lines","list","walk","find","newDirec\
toryStream"],Kt("java.nio.file.Files")),da={"file-stream":Fo,"used-up":{any:[{inside:{field:"object",...X(ca),stopBy:{not:{kind:"method_invocation"}}}},{inside:{kind:"enhanced_for_statement",field:"va\
lue"}}]}},Te=(...e)=>D("long count(Path path) throws IOException",...e),Bo={id:"unclosed-file-stream",language:se,nature:"bug",title:"Close the stream of `Files.lines`, `list` or `walk`",problem:"Thes\
e streams hold a file handle that no terminal operation releases, so a long-running process runs out of handles.",message:"This stream keeps a file open. Take it in a try-with-resources statement.",blindSpots:[
"It does not see a stream that is kept in a variable or returned, or a static import of the method."],matcher:{rule:x("file-stream","used-up"),utils:da},conforming:{rule:{all:[Fo,{inside:{kind:"resour\
ce",stopBy:{not:{kind:"method_invocation"}}}}]}},invalid:[Te("return Files.lines(path).count();"),Te("return java.nio.file.Files.walk(path).filter(Files::isRegularFile).toList().size();"),Te("for (Pat\
h each : Files.newDirectoryStream(path)) total++;")],valid:[Te("try (Stream<String> rows = Files.lines(path)) { return rows.count(); }"),Te("try (var rows = Files.lines(path).skip(1)) { return rows.co\
unt(); }"),Te("return Files.readAllLines(path).stream().count();"),Te("return text.lines().count();"),Te("return roots.flatMap(root -> Files.list(root)).count();"),D("Stream<Path> all(Path path)","ret\
urn Files.walk(path).sorted();"),w("import com.example.Files;","",Te("return Files.list(path).count();"))]};var Uo={kind:"string_literal",nthChild:1,inside:{inside:{any:[X(["ofPattern","applyPattern","appendPattern"]),{kind:"object_creation_expression",...u("type",E("SimpleDateFormat","java.text.SimpleDateF\
ormat"))}]}}},Rn=e=>({regex:`^([^']|'[^']*')*${e}`}),Vt=e=>D("Object format()",`return ${e};`),De=e=>w("import java.text.SimpleDateFormat;","",Vt(`new SimpleDateFormat("${e}")`)),Do={id:"week-year-in-\
date",language:se,nature:"bug",title:"Write the year of a date as `yyyy`, not `YYYY`",problem:"`YYYY` is the year that the week belongs to, so the days around New Year get the wrong one.",message:"Y i\
s the year of the week, which is wrong around New Year. Write $CALENDAR.",blindSpots:["It does not see a pattern that is kept in a constant or an annotation."],matcher:{rule:x("week-year-with-month","\
date-pattern"),utils:{"week-year-with-month":{kind:"string_literal",pattern:"$PATTERN",all:[{regex:"YY"},Rn("YY"),Rn("[Md]"),{not:Rn("w")}],not:{regex:"^([^']|'[^']*')*'[^']*Y"}},"date-pattern":Uo},transform:{
CALENDAR:{replace:{source:"$PATTERN",replace:"Y",by:"y"}}}},fix:"$CALENDAR",conforming:{rule:{all:[{regex:"yy|uu"},Uo]}},invalid:[De("YYYY-MM-dd"),Vt(`DateTimeFormatter.ofPattern("dd.MM.YY'T'HH", Loca\
le.ROOT)`)],valid:[De("yyyy-MM-dd"),De("YYYY-'W'ww"),De("YYYY-ww (MMM)"),De("YYYY"),De("'YYYY:' yyyy-MM"),Vt('new Hint("YYYY-MM-dd")'),Vt('query.toChar("YYYY-MM-DD")')],fixes:[{before:De("YYYY-MM-dd'T\
'HH:mm"),after:De("yyyy-MM-dd'T'HH:mm")}]};import{posix as jo}from"node:path";var ma=10,qo=/\bruff(?:-pre-commit\s+rev:|\s*[=~]=|@|\s*=|"\s+version =)\s*["'^~]*v?0\.(\d+)/;function Oe(e,{defaultSince:t}={}){let n=async a=>t!==void 0&&await ua(a)>=t,i=a=>a.reduce((o,r)=>r==="ALL"?
Math.max(o,0):e.startsWith(r)&&/^\d*$/.test(e.slice(r.length))?Math.max(o,r.length):o,-1),s=async(a,o,r=0)=>{let l=await o.data(a),m=a.endsWith("pyproject.toml")?A(l,"tool","ruff"):l;if(m===void 0)return;
let c=f=>[...Z(m,"lint",f),...Z(m,f)],d=i([...c("select"),...c("extend-select")]),g=i([...c("ignore"),...c("extend-ignore")]);if(d>=0||g>=0)return d>g;if(A(m,"lint","select")??A(m,"select"))return!1;let[
p]=Z(m,"extend");return p===void 0?n(o):r<ma&&(await s(jo.join(jo.dirname(a),p),o,r+1)??!1)};return{title:`\`${e}\` in Ruff`,configNames:[".ruff.toml","ruff.toml","pyproject.toml"],isOn:s,isOnByDefault:async a=>/\bruff(-action| check)\b|\bid: ruff(-check)?\s*$/m.
test(await a.commands())&&n(a)}}async function ua(e){let t=["pyproject.toml","requirements-dev.txt","requirements.txt","uv.lock","poetry.lock"],n=qo.exec(await e.commands())?.[1];for(let i of t)n??=qo.
exec(await e.text(i)??"")?.[1];return n===void 0?Number.POSITIVE_INFINITY:Number(n)}var P=(e,...t)=>w(`${e}:`,...Cn("    ",t)),An=I(["function_definition","lambda"]),Ce=(e,t)=>({kind:"call",...u("function",{all:[u("attribute",E(...e)),...t?[u("object",t)]:[]]})}),Ve={kind:"identifier",
pattern:"$NAME"},Wo=e=>({inside:h({has:{...e,stopBy:{not:I(["try_statement","if_statement","block"])}}})}),Qo=e=>({has:{any:[{kind:"dotted_name",...e,has:Ve},{kind:"aliased_import",all:[u("name",e),u(
"alias",Ve)]}]}});function it(e,t,n){return{[e]:{kind:"call",all:[{any:[{all:[Ce(n,Ve),Wo({kind:"import_statement",...Qo(E(t))})]},{all:[u("function",Ve),Wo({kind:"import_from_statement",all:[u("modul\
e_name",E(t)),Qo(E(...n))]})]}]},{not:{matches:"shadowed"}}]},shadowed:{inside:h({...An,all:[{any:[u("parameters",{has:{any:[Ve,{has:{...Ve,nthChild:1}}]}}),u("body",h({...I(["assignment","for_stateme\
nt"]),...u("left",Ve)}))]}]})}}}function at(e,t,n){let i=(a,o)=>w(a,"",n(o)),s=i(`import ${e}`,`${e}.${t}`);return{invalid:[s,i(`import os, ${e} as short`,`short.${t}`),i(`from ${e} import ${t}`,t),i(
`from ${e} import ${t} as other`,"other"),i(`try:
    import ${e}
except ImportError:
    pass`,`${e}.${t}`)],valid:[i(`import ${e}`,`stub.${t}`),i(`import stub as ${e}`,`${e}.${t}`),i(`from stub import ${t}`,t),i(`from ${e} import ${t} as other`,t),s.replace("():",`(${e}):`),s.replace(
"():",`():
    ${e} = Stub()`)]}}var Go={statement:{kind:"call",inside:{any:[{kind:"expression_statement"},{kind:"block"},{kind:"module"}]}},...it("asyncio-task","asyncio",["create_task","ensure_future"]),"new-task":{any:[Ce(["create\
_task"],{regex:"(^|[._])loop(\\(\\))?$"}),{matches:"asyncio-task"}]}},Mn=(...e)=>P("async def start()",...e),lt=(...e)=>`import asyncio

${Mn(...e)}`,Yo=at("asyncio","create_task",e=>Mn(`${e}(flush())`)),Ho={id:"dangling-task",language:ie,nature:"bug",title:"Keep a reference to every `asyncio` task",problem:"The event loop holds a task\
 only weakly, so one that nothing else refers to can vanish before it ends, and nobody sees its error.",message:"Keep this task in a variable or a set until it is done, or start it in a TaskGroup.",blindSpots:[
"It does not see a task that is kept in a local variable and then forgotten."],matcher:{rule:x("statement","new-task"),utils:Go},conforming:{rule:{all:[{kind:"call",regex:"create_task|ensure_future"},
x("!statement","new-task")]},utils:Go},equivalents:[Oe("RUF006")],invalid:[...Yo.invalid,lt("asyncio.ensure_future(flush())"),Mn("self._loop.create_task(flush())"),lt("asyncio.get_running_loop().creat\
e_task(flush())")],valid:[lt("self.task = asyncio.create_task(flush())"),lt("await asyncio.create_task(flush())"),lt("tasks.add(asyncio.create_task(flush()))"),lt(P("async with asyncio.TaskGroup() as \
group","group.create_task(flush())")),...Yo.valid]};var Ko=I(["integer","float"]),Vo={has:{any:[{kind:"string"},Ko,{kind:"unary_operator",has:Ko}]}},de=e=>P("def is_done(state)",`return ${e}`),zo={id:"is-with-literal",language:ie,nature:"bug",title:"Co\
mpare with a literal by `==`, not `is`",problem:"`is` asks whether two values are one object, which equal strings and numbers are only by chance.",message:"Compare with a literal by $EQUALS.",blindSpots:[
"It does not see a literal behind a name, or a chain such as `a is b is 1`."],matcher:{rule:x("identity-test","with-literal"),utils:{"identity-test":{any:[{pattern:"$LEFT is $RIGHT"},{pattern:"$LEFT i\
s not $RIGHT"}],not:{has:{nthChild:3}},...u("operators",{pattern:"$$OPERATOR"})},"with-literal":Vo},transform:{UNEQUAL:{replace:{source:"$OPERATOR",replace:"is\\s+not",by:"!="}},EQUALS:{replace:{source:"\
$UNEQUAL",replace:"is",by:"=="}}}},fix:"$LEFT $EQUALS $RIGHT",conforming:{rule:{kind:"comparison_operator",all:[u("operators",{regex:"^[=!]=$"}),Vo]}},equivalents:[Oe("F632",{defaultSince:0})],invalid:[
de('state is "done"'),de("state.code is not 200"),de("-1 is state")],valid:[de('state == "done"'),de("state is None"),de("state is not True"),de("state is DONE"),de('"done" in state'),w('note = "state\
 is 1"')],fixes:[{before:de('state is "done"'),after:de('state == "done"')},{before:de("state is not -1"),after:de("state != -1")}]};var ct={kind:"identifier",pattern:"$NAME"},Xo=I(["default_parameter","typed_default_parameter"]),Tn=e=>({inside:{inside:{kind:"function_definition",...u("body",h(e))}}}),Jo=e=>({any:[Ce(["append","app\
endleft","extend","insert","add","update","setdefault"],e),{...I(["assignment","augmented_assignment"]),...u("left",{kind:"subscript",...u("value",e)})},{kind:"augmented_assignment",...u("left",e)}]}),
Zo=e=>P("class Post",P("def __init__(self, tags=[])","self.tags = tags"),P("def tag(self, name)",e)),es={id:"mutable-default",language:ie,nature:"bug",title:"Do not change a mutable default argument",
problem:"A default value is made once, so what one call adds to it is still there in the next.",message:"Every call shares this default for $NAME. Default to None and make the value in the body.",blindSpots:[
"It does not see a default that is changed by a function that it is passed to.","It takes a default to be shared on purpose in an inner function, or where its name starts with `_` or says `cache` or `\
memo`."],matcher:{rule:x("mutable-default","changed","!replaced","!of-inner-function"),utils:{"mutable-default":{...Xo,all:[u("value",{any:[I(["list","dictionary","set"]),{kind:"call",...u("function",
E("list","dict","set","defaultdict","deque"))}]}),u("name",{...ct,not:{regex:"^_|cache|memo"}})]},changed:Tn({any:[Jo(ct),{kind:"assignment",all:[u("right",ct),u("left",{kind:"attribute",pattern:"$ATT\
RIBUTE"}),{inside:h({kind:"class_definition",has:h(Jo({pattern:"$ATTRIBUTE"}))})}]}]}),"of-inner-function":{inside:{inside:{inside:h({kind:"function_definition"})}}},replaced:Tn({kind:"assignment",...u(
"left",ct)})}},conforming:{rule:{...Xo,all:[u("value",{kind:"none"}),u("name",ct),Tn({kind:"assignment",regex:"\\[\\]|\\{\\}|set\\(\\)",...u("left",ct)})]}},equivalents:[Oe("B006",{defaultSince:16})],
invalid:[P("def collect(item, found=[])","found.append(item)","return found"),P("def count(key, totals: dict = {})","totals[key] = 1"),P("async def walk(node, *, seen=set())","seen |= {node}"),Zo("sel\
f.tags.append(name)")],valid:[P("def collect(item, found=None)","found = [] if found is None else found","found.append(item)"),P("def collect(item, found=[])","found = list(found)","found.append(item)"),
P("def show(names=[])","lines.append(names)"),P("def collect(item, found=())","found += (item,)"),Zo("return Post([*self.tags, name])"),P("def unique(paths)",P("def is_new(path, seen={})","seen[path] \
= True")),P("def square(n, cache={})","cache[n] = n * n")]};var ts={...it("request","requests",["get","post","put","patch","delete","head","options","request"]),"may-have-timeout":u("arguments",{has:{any:[{kind:"keyword_argument",...u("name",E("timeout"))},{kind:"\
dictionary_splat"}]}})},rs=e=>P("def load()",`return ${e}`),dt=e=>w("import requests","",rs(e)),ns=at("requests","get",e=>rs(`${e}(URL)`)),os={id:"request-without-timeout",language:ie,nature:"bug",title:"\
Give every `requests` call a `timeout`",problem:"`requests` has no timeout of its own, so a server that never answers hangs the caller forever.",message:"Pass timeout=, or this call can wait forever.",
blindSpots:["It does not see calls on a `Session`, and trusts `**kwargs` to hold a timeout."],matcher:{rule:x("request","!may-have-timeout"),utils:ts},conforming:{rule:x("may-have-timeout","request"),
utils:ts},equivalents:[Oe("S113")],invalid:[...ns.invalid,dt("requests.post(URL, json=dict(timeout=5))")],valid:[dt("requests.get(URL, timeout=10)"),dt("requests.post(URL, timeout=(3, 10), json=body)"),
dt("requests.get(URL, **options)"),dt("requests.Session()"),dt("self.requests.get(key)"),...ns.valid]};var pa="\\.[a-z][a-z0-9.]+|[a-z]{2,}://|([A-Za-z][a-z]{2,}[./:_= ] ?)+|[_/-][a-z]{3,}/?",ss={id:"strip-of-affix",language:ie,nature:"bug",title:"Use `removeprefix` or `removesuffix`, not `strip`, to d\
rop a word",problem:'`strip` takes a set of characters, so `"happy.py".rstrip(".py")` gives `"ha"`.',message:"This strips any of these characters, not the word. Use removeprefix or removesuffix.",blindSpots:[
"It sees only a literal that looks like an extension, a URL scheme or a word with a separator."],matcher:{rule:x("strip","of-affix"),utils:{strip:Ce(["strip","lstrip","rstrip"]),"of-affix":u("argument\
s",{has:{kind:"string",regex:`^[bu]?['"](${pa})['"]$`,not:{regex:"abc|xyz|aeiou|rwx"}}})}},conforming:{rule:Ce(["removeprefix","removesuffix"])},invalid:[w('module = name.rstrip(".py")'),w("host = url\
.lstrip('https://')"),w('branch = ref.lstrip("refs/heads/")'),w('token = header.strip(b"Bearer ")'),w('stem = name.rstrip("_test")')],valid:[w('module = name.removesuffix(".py")'),w('text = line.rstri\
p("\\r\\n")'),w('number = text.rstrip(".0")'),w('body = literal.lstrip("rbu")'),w('rest = text.lstrip("abcdef_")'),w("text = line.strip()")]};var mt=(...e)=>P("async def poll()",...e),is=at("time","sleep",e=>mt(`${e}(1)`)),as={id:"time-sleep-in-async",language:ie,nature:"bug",title:"Do not call `time.sleep` in an `async` function",problem:"\
`time.sleep` stops the event loop, and with it every other task, for as long as it sleeps.",message:"This blocks the event loop. Await your loop's own sleep, such as asyncio.sleep.",blindSpots:["It do\
es not see a sleep in a plain function that the coroutine calls."],matcher:{rule:x("call-in-async","time-sleep"),utils:{"call-in-async":{kind:"call",inside:{kind:"function_definition",regex:"^async",stopBy:An}},
...it("time-sleep","time",["sleep"])}},conforming:{rule:{kind:"await",has:Ce(["sleep"])}},equivalents:[Oe("ASYNC251",{defaultSince:16})],invalid:[...is.invalid,mt("import time",P("while busy()","time.\
sleep(0.1)"))],valid:[w("import asyncio","",mt("await asyncio.sleep(1)")),w("import time","",P("def poll()","time.sleep(1)")),w("import time","",mt(P("def work()","time.sleep(1)"),"await to_thread(wor\
k)")),w("import time","",mt("await to_thread(lambda: time.sleep(1))")),w("import time","",mt("start = time.monotonic()")),...is.valid]};import{posix as zt}from"node:path";function je(e,t){let n=o=>[e,t,"all"].includes(o.replaceAll("-","_")),i=o=>vt(o).filter(([r])=>n(r)).map(([r,l])=>({level:String(A(l,"level")??l),rank:Number(A(l,"priority")??0)+(r===t||r==="all"?0:.5)})).
sort((r,l)=>r.rank-l.rank).map(({level:r})=>r),s=o=>[...o.matchAll(/(?:-([AWDF])|--(allow|warn|deny|forbid))[ =]?clippy::([\w-]+)/g)].filter(([,,,r=""])=>n(r)).map(([,r,l])=>l??(r==="A"?"allow":"warn")),
a=o=>[...o.matchAll(/^#!\[(allow|warn|deny|forbid)\(([^)]*)\)/gm)].filter(([,,r=""])=>[...r.matchAll(/clippy::(\w+)/g)].some(([,l=""])=>n(l))).map(([,r=""])=>r);return{title:`\`${e}\` in Clippy`,configNames:[
"Cargo.toml"],async isOn(o,r){let l=zt.dirname(o),m=A(await r.data(o),"lints"),c=A(A(m,"workspace")===!0?await ls(l,r):m,"clippy");if(c===void 0&&!await fa(r))return!1;let d=await Promise.all(["src/li\
b.rs","src/main.rs"].map(p=>r.text(zt.join(l,p))));return[...i(c),...s(await r.commands()),...a(d.join(`
`))].at(-1)!=="allow"}}}async function ls(e,t){let n=A(await t.data(zt.join(e,"Cargo.toml")),"workspace");return n||e==="."?A(n,"lints"):ls(zt.dirname(e),t)}async function fa(e){return(await Promise.all(
["clippy.toml",".clippy.toml"].map(e.text))).some(n=>n!==void 0)||/\b(cargo|cross)( \+\S+)?[ -]clippy\b|\bclippy-(check|action)\b|\b(command|id): clippy\b/.test(await e.commands())}var j=Be("    "),me="It does not see code inside a macro.",_t=I(["function_item","closure_expression","async_block"]),F=(e,t)=>({kind:"call_expression",...u("function",{all:[u("field",E(...e)),...t?[u(
"value",t)]:[]]})});function Xt(e,t){let n={kind:"identifier",pattern:"$VARIABLE"},i=u("pattern",h(n));return{"declares-it":{any:[{kind:"let_declaration",all:[i,u("value",{regex:t})]},{kind:"parameter\
s",has:{all:[i,u("type",{regex:t})]}}]},"after-declaration":{follows:h({matches:"declares-it"})},"declares-another":{kind:"let_declaration",all:[i,{not:{matches:"declares-it"}},{any:[{matches:"after-d\
eclaration"},{inside:h({matches:"after-declaration"})}]}]},[e]:{any:[{regex:t,not:{kind:"identifier"}},{all:[n,{inside:h({matches:"after-declaration"})},{not:{inside:h({follows:h({matches:"declares-an\
other"})})}}]}]}}}var ga="^(&mut )?((impl|dyn) )?(\\w+::)*((BufReader|BufRead)\\b|stdin\\(\\))",Pn=F(["lines"]),qe=(...e)=>j("fn read(file: File)",...e),cs={id:"endless-lines",language:ae,nature:"bug",title:"Stop readi\
ng `lines()` at the first error",problem:"A reader can fail on every read, as a directory does, and an iterator that skips its errors then never ends.",message:"This loops forever if the reader keeps \
failing. Use map_while(Result::ok), or handle the error.",blindSpots:["It sees only readers whose `let` or parameter shows `BufReader`, `BufRead` or `stdin()`.",me],matcher:{rule:x("skips-errors","of-\
reader"),utils:{"skips-errors":{any:[F(["flatten"],Pn),{all:[F(["filter_map","flat_map"],Pn),u("arguments",{regex:"^\\(((\\w+::)*Result::ok|\\|\\w+\\| \\w+\\.ok\\(\\))\\)$"})]}]},...Xt("reader",ga),"o\
f-reader":u("function",h(F(["lines"],{matches:"reader"})))}},conforming:{rule:F(["map_while"],Pn)},equivalents:[je("lines_filter_map_ok","suspicious")],invalid:[qe("for line in BufReader::new(file).li\
nes().flatten() {}"),qe("let reader = io::BufReader::new(file);","reader.lines().filter_map(Result::ok).count();"),qe("io::stdin().lock().lines().flat_map(|line| line.ok()).count();")],valid:[qe("for \
line in BufReader::new(file).lines().map_while(Result::ok) {}"),qe("for line in BufReader::new(file).lines() { show(line?); }"),qe("output.stdout.lines().flatten().count();"),qe("text.lines().filter_m\
ap(|line| line.parse().ok()).count();"),qe("entries.filter_map(Result::ok).count();")]};var ds={"awaited-guard":{kind:"await_expression",has:{all:[F(["lock","lock_owned","read","write","acquire","acquire_owned"]),u("arguments",{regex:"^\\(\\)$"})]}},"takes-guard":{kind:"let_declaration",
...u("value",{any:[{matches:"awaited-guard"},{kind:"try_expression",has:{matches:"awaited-guard"}},F(["unwrap","expect"],{any:[{matches:"awaited-guard"},F(["lock"])]}),F(["enter","entered"],{regex:"(?\
i)span|runtime|handle|^rt$"})]})},unnamed:u("pattern",{regex:"^_$"}),"before-more-code":{precedes:{regex:"\\w",not:{any:[I(["line_comment","block_comment"]),{regex:"^Ok\\(\\(\\)\\)$"}]},stopBy:"end"}}},
Pe=(...e)=>j("async fn run(&self)",...e),ms={id:"guard-dropped-at-once",language:ae,nature:"bug",title:"Bind a guard to a name, not to `_`",problem:"`let _ =` drops a lock guard, a permit or a span at\
 once, so the code after it runs without it.",message:"let _ drops this guard at once. Name it, as in let _guard, or call drop to show that this is meant.",blindSpots:["It knows guards only by the nam\
es of the methods that return them.",me],matcher:{rule:x("takes-guard","unnamed","before-more-code"),utils:ds},conforming:{rule:x("takes-guard","!unnamed"),utils:ds},invalid:[Pe("let _ = self.limit.ac\
quire().await?;","download().await;"),Pe("let _ = self.state.lock().await;","update();"),Pe("let _ = self.state.lock().unwrap();","update();"),Pe('let _ = info_span!("run").entered();',"update();")],valid:[
Pe("let _permit = self.limit.acquire().await?;","download().await;"),Pe("let _ = self.state.lock().unwrap().pop();","update();"),Pe("let _ = socket.write(&bytes).await;","update();"),Pe("let _ = scree\
n.enter();","update();"),Pe("let _ = self.state.lock().await;","// The other task has finished.","Ok(())")]};var us={kind:"identifier",pattern:"$GUARD"},ps={"takes-guard":{kind:"let_declaration",all:[u("value",F(["unwrap","expect"],{all:[F(["lock","read","write"]),u("arguments",{regex:"^\\(\\)$"})]})),u("pat\
tern",us)]},"gives-up-guard":{has:h({kind:"arguments",has:us})},"then-awaits":{precedes:h({all:[{any:[{kind:"await_expression"},{not:_t,has:{kind:"await_expression",stopBy:_t}}]},{not:{matches:"gives-\
up-guard"}},{not:{follows:h({matches:"gives-up-guard"})}}]})}},we=(...e)=>j("async fn save(&self)",...e),ze="let mut state = self.state.lock().unwrap();",fs={id:"lock-across-await",language:ae,nature:"\
bug",title:"Release a blocking lock before `.await`",problem:"A task that is suspended with a `std::sync` guard blocks every thread that wants the lock, which can deadlock the executor.",message:"$GUA\
RD is still held at an .await below. End its block first, or use an async lock.",blindSpots:["It sees only guards from `lock()`, `read()` or `write()` followed by `unwrap` or `expect`.",me],matcher:{rule:x(
"takes-guard","then-awaits"),utils:ps},conforming:{rule:x("takes-guard","!then-awaits"),utils:ps},equivalents:[je("await_holding_lock","suspicious")],invalid:[we(ze,"state.saves += 1;","flush().await;"),
we('let state = self.state.read().expect("poisoned");',"if state.dirty { flush(&state).await; }"),we(ze,"drop(other);","flush().await")],valid:[we(`{
    ${ze}
    state.saves += 1;
}`,"flush().await;"),we(ze,"drop(state);","flush().await;"),we(ze,"if state.dirty { drop(state); flush().await; }"),we(ze,"spawn(async { flush().await });"),we("flush().await;",ze),we("let state = sel\
f.state.lock().await;","flush().await;"),we("let saves = self.state.lock().unwrap().saves;","flush().await;"),we("let count = file.read(&mut buffer).unwrap();","flush().await;")]};var ys=e=>u("function",h(e)),gs=e=>ys({all:[F([e]),u("arguments",{regex:"^\\(true\\)$"})]}),hs={opens:F(["open"],{regex:"^(\\w+::)*(OpenOptions::new|File::options)\\(\\)"}),"writes-or-creates":{all:[gs(
"write"),gs("create")]},"only-touched":{any:[{inside:{kind:"expression_statement",regex:";$",stopBy:{not:{kind:"try_expression"}}}},{inside:{kind:"match_expression",field:"value",regex:"Ok\\(_\\) =>"}}]},
"says-what-stays":ys(F(["truncate","append","create_new","read"]))},Ne=(e,t="OpenOptions::new()")=>j("fn open(path: &Path) -> io::Result<File>",`${t}.${e}.open(path)`),ws={id:"open-without-truncate",language:ae,
nature:"bug",title:"Say whether a file that is opened for writing is truncated",problem:"With `write` and `create` alone, a shorter text leaves the end of the old one in the file.",message:"Old conten\
t stays in this file. Add .truncate(true), or .append(true) or .truncate(false) if that is meant.",blindSpots:["It sees only options that are set in one chain, and leaves alone a file that is also rea\
d.",me],matcher:{rule:x("opens","writes-or-creates","!says-what-stays","!only-touched"),utils:hs},conforming:{rule:x("opens","says-what-stays"),utils:hs},equivalents:[je("suspicious_open_options","sus\
picious")],invalid:[Ne("write(true).create(true)"),Ne("create(true).mode(0o600).write(true)","std::fs::File::options()")],valid:[Ne("write(true).create(true).truncate(true)"),Ne("truncate(false).write\
(true).create(true)"),Ne("write(true).create(true).append(true)"),Ne("read(true).write(true).create(true)"),Ne("write(true).create(false)"),Ne("write(true)"),j("fn touch(path: &Path)","OpenOptions::ne\
w().write(true).create(true).open(path)?;"),Ne("write(true).create(true)","Database::builder()")]};var ha="^(&mut )?((impl|dyn) )?(\\w+::)*((File|OpenOptions|TcpStream|UnixStream|BufWriter|Write)\\b|(stdout|stderr)\\(\\))",ue=(...e)=>j("pub fn save(bytes: &[u8]) -> io::Result<()>",'let mut file = F\
ile::create("out")?;',...e,"Ok(())"),Jt=e=>w("use std::fs::File;","use std::io::{self, Write};","",ue(e)),bs={id:"partial-write",language:ae,nature:"bug",title:"Use `write_all` where the count that `w\
rite` returns is ignored",problem:"`write` may take only the first part of the buffer, and the rest is then lost without an error.",message:"write may stop early, and its count is ignored here. Use wr\
ite_all.",blindSpots:["It sees only writers whose `let` or parameter shows a file, a socket, a standard stream or `Write`.",me],matcher:{rule:x("write","count-ignored","of-writer"),utils:{write:{pattern:"\
$WRITER.write($BYTES)",not:u("arguments",{has:{kind:"boolean_literal"}})},unwrapping:{any:[I(["try_expression","await_expression"]),{kind:"field_expression",...u("field",E("unwrap","expect"))},F(["unw\
rap","expect"])]},"count-ignored":{inside:{kind:"expression_statement",regex:";$",stopBy:{not:{matches:"unwrapping"}}}},...Xt("writer",ha),"of-writer":F(["write"],{matches:"writer"})}},fix:"$WRITER.wr\
ite_all($BYTES)",conforming:{rule:F(["write_all"])},equivalents:[je("unused_io_amount","correctness")],invalid:[ue("file.write(bytes)?;"),ue("let rest = &bytes[1..];","file.write(rest)?;"),ue('if byte\
s.is_empty() { file.write(b"none").unwrap(); }'),ue('io::stdout().write(bytes).expect("no output");'),j("async fn send(socket: &mut TcpStream)",'socket.write(b"ping").await?;'),j("fn send(mut out: imp\
l Write)",'out.write(b"ping")?;')],valid:[ue("file.write_all(bytes)?;"),ue("let count = file.write(bytes)?;"),ue("total += file.write(bytes)?;"),ue("file.set_len(0)?;"),ue("journal.write(bytes)?;"),ue(
"let mut file = Journal::new(file);","file.write(bytes)?;"),ue("let mut options = OpenOptions::new();","options.write(true);"),j("fn send(out: &mut File) -> io::Result<usize>",'out.write(b"ping")')],fixes:[
{before:Jt("file.write(bytes)?;"),after:Jt("file.write_all(bytes)?;")},{before:Jt("file.write(&bytes[1..]).unwrap();"),after:Jt("file.write_all(&bytes[1..]).unwrap();")}]};var Nn=e=>({inside:h({has:{kind:"use_declaration",...e}})}),xs=e=>({has:h({kind:"use_as_clause",all:[u("path",{regex:`(^|::)${e}$`}),u("alias",{pattern:"$NAME"})]})}),be=(...e)=>j("async fn poll()",...e),
ks={id:"thread-sleep-in-async",language:ae,nature:"bug",title:"Do not call `thread::sleep` in `async` code",problem:"`thread::sleep` stops the executor's thread, and with it every task that shares it.",
message:"This blocks the executor. Await your runtime's own sleep, such as tokio::time::sleep.",blindSpots:["It does not see a sleep in a plain function or closure that the `async` code calls.",me],matcher:{
rule:x("call-in-async","thread-sleep"),utils:{"call-in-async":{kind:"call_expression",inside:{any:[{kind:"async_block"},{has:{kind:"function_modifiers",regex:"async"}}],stopBy:_t},not:{inside:{kind:"a\
wait_expression"}}},"thread-sleep":u("function",{any:[{all:[u("name",E("sleep")),u("path",E("thread","std::thread","::std::thread"))]},{all:[u("name",E("sleep")),u("path",{pattern:"$NAME"}),Nn(xs("thr\
ead"))]},{all:[E("sleep"),Nn({regex:"\\bthread::(\\{[^}]*)?\\bsleep\\s*[,;}]"})]},{kind:"identifier",pattern:"$NAME",...Nn({all:[{regex:"sleep"},{regex:"thread"},xs("sleep")]})}]})}},conforming:{rule:{
kind:"await_expression",has:u("function",{regex:"sleep",not:{kind:"field_expression"}})}},invalid:[be("std::thread::sleep(PAUSE);"),j("fn start()","spawn(async move { thread::sleep(PAUSE) });"),w("use\
 std::thread::{sleep, spawn};","",be("sleep(PAUSE);")),w("use std::thread::sleep as nap;","",be("nap(PAUSE);")),w("use std::thread as threads;","",be("threads::sleep(PAUSE);"))],valid:[be("tokio::time\
::sleep(PAUSE).await;"),j("fn poll()","std::thread::sleep(PAUSE);"),be("spawn_blocking(|| thread::sleep(PAUSE)).await;"),be("fn wait() { thread::sleep(PAUSE); }"),be("let timer = tokio::time::sleep(PA\
USE);"),w("use tokio::time::sleep;","",be("let timer = sleep(PAUSE);")),w("use std::thread::sleep as nap;","",be("let timer = sleep(PAUSE);")),be("thread::yield_now();")]};import{posix as vs}from"node:path";var Es=["biome.json","biome.jsonc",".biome.json",".biome.jsonc"],ya=20;function Zt(e,{recommendedIn:t}={}){return{title:`\`${e}\` in Biome`,configNames:Es,async isOn(n,i){let s=await _s(n,i,new Set),a=m=>s.
map(m).find(c=>c!==void 0),o=(...m)=>a(c=>A(c,...m));if(s.length===0||o("linter","enabled")===!1||o("javascript","linter","enabled")===!1)return!1;let r=a(m=>vt(A(m,"linter","rules")).map(([,c])=>A(c,
e)).find(Boolean));return r!==void 0?(A(r,"level")??r)!=="off":t===void 0?!1:(a(m=>$s(A(m,"linter","rules",t)))??a(m=>$s(A(m,"linter","rules"))))!==!1}}}function $s(e){if(typeof e=="string")return e!==
"off";let t=A(e,"preset");return t!==void 0?t!=="none":A(e,"all")===!0||A(e,"recommended")}async function _s(e,t,n){if(n.has(e)||n.add(e).size>ya)return[];let i=await t.data(e);if(i===void 0)return[];
let s=[i];for(let a of Z(i,"extends").toReversed())for(let o of a==="//"?Es:[vs.join(vs.dirname(e),a)])s.push(...await _s(o,t,n));return s}var Is=Tt(pn(),1);import{posix as Ot}from"node:path";var St=e=>e?.text().replace(/^['"`]|['"`]$/g,"")??"",Ln=e=>gt(e,{rule:{kind:"string"}}).map(St).filter(Boolean);function Ss(e){let t=Bt(G.dialects[0],e),n=wa(t),i=[...n.values()],s=[],a=(r,l,m,c=!0)=>{
s.push({kind:l,name:m,isOn:c,files:ba(r)})};for(let r of gt(t,{rule:I(["pair","member_expression","subscript_expression","call_expression"])})){let[l,m]=[St(r.field("key")),r.field("value")];if(m&&l===
"extends")for(let c of m.kind()==="array"?m.children():[m])c.kind()==="string"&&(i.push(St(c)),a(c,"preset",en(St(c))));else if(m){let c=/^[[\s'"`]*(off|warn|error|[012])\b/.exec(m.text())?.[1];c&&a(r,
"rule",l,c!=="off"&&c!=="0")}else if(r.kind()==="call_expression"){if(r.field("function")?.text().endsWith(".extends"))for(let c of Ln(r))a(r,"preset",en(c))}else{let[,c="",d]=/^(\w+)\.configs(?:\.|\[['"])([\w/-]+)(?:['"]\])?$/.
exec(r.text())??[];d&&a(r,"preset",en(`${n.get(c)??c}/${d}`))}}return{choices:[...[...n.values()].filter(r=>/eslint-config|^neostandard$/.test(r)).map(r=>({kind:"preset",name:en(r),isOn:!0})),...s],bases:i.
filter(r=>/^\.\.?\//.test(r))}}function wa(e){let t=new Map;for(let n of gt(e,{rule:{any:[{kind:"import_statement"},{pattern:"require($MODULE)"}]}})){let[i=""]=Ln(n),s=n.kind()==="import_statement"?n:
n.parent()?.field("name"),a=s?gt(s,{rule:{kind:"identifier"}}).map(o=>o.text()):[];for(let o of a.length>0?a:[i])t.set(o,i)}return t}function en(e){return e.replace(/^plugin:|\/?eslint-(config|plugin)(?=\/|$)|eslint-(config|plugin)-/g,
"").replace(/^(eslint:|@eslint\/js\/|js\/)/,"eslint/").replace(/^@typescript-eslint\//,"typescript-eslint/")}function ba(e){for(let t of e.ancestors().filter(n=>n.kind()==="object")){let n=t.children().
find(i=>St(i.field("key")??i)==="files");if(n)return Ln(n.field("value")??n)}}var Os=["js","mjs","cjs","ts","mts","cts"].map(e=>`eslint.config.${e}`),xa=[".js",".cjs",".yaml",".yml",".json",""].map(e=>`.eslintrc${e}`),ka=20;function Ie(e,t){let n=new Set(t.map(Cs));return{title:`\
\`${e}\` in ESLint`,configNames:[...Os,...xa,"package.json"],async isOn(i,s){let a=await Rs(i,s);if(a===void 0)return;let o=Ot.dirname(i),r=s.sourcePaths.filter(d=>o==="."||d.startsWith(`${o}/`)).map(
d=>o==="."?d:d.slice(o.length+1)),l=(await As(i,s,new Set)).filter(d=>d.kind==="rule"?d.name===e:n.has(Cs(d.name))).filter(d=>va(d,r)),m=l.findLast(({kind:d})=>d==="rule")??l.at(-1),c=Os.includes(Ot.basename(
i))||/\broot"?\s*:\s*true/.test(a);return m?m.isOn:c?!1:void 0}}}var Cs=e=>e.toLowerCase().replace("/flat/","/").replaceAll("-","");async function Rs(e,t){if(/\.[cm]?[jt]s$/.test(e))return t.text(e);let n=Ot.
basename(e)==="package.json";if(n&&!(await t.text(e))?.includes('"eslintConfig"'))return;let i=await t.data(e),s=n?A(i,"eslintConfig"):i;return s===void 0?void 0:`export default ${JSON.stringify(s)}`}
async function As(e,t,n){if(n.has(e)||n.add(e).size>ka)return[];let{choices:i,bases:s}=Ss(await Rs(e,t)??""),a=[];for(let o of s.map(r=>Ot.join(Ot.dirname(e),r)))for(let r of["",".js",".cjs",".json","\
/index.js"].map(l=>o+l))await t.text(r)!==void 0&&a.push(...await As(r,t,n));return[...a,...i]}function va({files:e,isOn:t},n){if(e===void 0)return!0;if(e.length===0)return t;let i=(0,Is.default)(e.map(
s=>s.includes("/")?s:`**/${s}`),{dot:!0});return n.filter(s=>i(s)).length*2>n.length}var pe=Be("  "),fe=["typescript","tsx"],Re=I(["arrow_function","function_expression"]),We=I(["arrow_function","function_expression","function_declaration","method_definition","generator_function","gen\
erator_function_declaration"]),Le={all:[{regex:"^((public|private|protected|static|override)\\s+)*async\\b"},{regex:"async"}]},B=(e,t)=>({kind:"call_expression",...u("function",{all:[u("property",E(...e)),
...t?[u("object",t)]:[]]})}),q=(e,t)=>u("arguments",{has:{nthChild:{position:e,ofRule:{not:{kind:"comment"}}},...t}}),Ct=e=>({has:{...e,stopBy:{not:I(["export_statement","lexical_declaration","variabl\
e_declaration"])}}}),Qe=e=>({any:[Ct({...I(["variable_declarator","function_declaration","class_declaration"]),...u("name",h(e))}),u("parameters",h(e)),u("parameter",e),{kind:"for_in_statement",...u("\
left",h(e))},{has:{kind:"import_statement",has:{kind:"import_clause",has:h(e)}}}]});var oe=e=>pe("async function saveAll(rows)",e),Ms={id:"async-array-callback",language:G,nature:"bug",title:"Give no `async` callback to `forEach`, `filter` and their kin",problem:"Array methods do not\
 wait for a promise: `forEach` returns before the work is done and loses its errors, and `filter` takes every promise for true.",message:"This method does not wait for an async callback. Use for\u2026of, o\
r await Promise.all over map.",blindSpots:["It does not see a callback that is passed by name.","It cannot tell an array from a stream or a cursor whose method of the same name does wait."],matcher:{rule:{
any:[{matches:"unawaited-loop"},{matches:"promise-as-condition"}]},utils:{"async-callback":{...Re,...Le},"unawaited-loop":{all:[B(["forEach"]),q(1,{matches:"async-callback",has:{kind:"await_expression",
stopBy:{any:[We,{kind:"try_statement"}]}}})]},"promise-as-condition":{all:[B(["filter","some","every","find","findIndex","findLast","findLastIndex"]),q(1,{matches:"async-callback"}),{not:{inside:{kind:"\
await_expression"}}},{not:{inside:{kind:"member_expression",...u("property",{regex:"^(toArray|pipe|then)$"})}}}]}}},conforming:{rule:{any:[{all:[B(["map"]),q(1,{...Re,...Le})]},{kind:"for_in_statement",
...u("body",h({kind:"await_expression"}))}]}},equivalents:[Ie("@typescript-eslint/no-misused-promises",["typescript-eslint/recommended-type-checked","typescript-eslint/recommended-type-checked-only","\
typescript-eslint/recommended-requiring-type-checking","typescript-eslint/strict-type-checked","typescript-eslint/strict-type-checked-only","typescript-eslint/all"]),Zt("noMisusedPromises")],invalid:[
oe(`rows.forEach(async (row) => {
  await save(row);
});`),oe("await rows?.forEach(async function (row) { await save(row); });"),oe("return rows.filter(async (row) => isNew(row));"),oe("if (rows.some(async (row) => await isNew(row))) warn();")],invalidIn:[
{dialects:fe,code:oe("rows!.forEach(async (row: Row): Promise<void> => await save(row));")}],valid:[oe("for (const row of rows) await save(row);"),oe("await Promise.all(rows.map(async (row) => await s\
ave(row)));"),oe("rows.forEach((row) => queue(async () => await save(row)));"),oe("rows.forEach(async (row) => { try { await save(row); } catch (error) { log(error); } });"),oe("rows.forEach(async (ro\
w) => log(row));"),oe("return rows.filter((row) => row.async);"),oe("return await stream.some(async (row) => isNew(row));"),oe("return stream.filter(async (row) => isNew(row)).toArray();")]};var Ts={kind:"new_expression",...u("constructor",E("Promise"))},It="async (resolve) => resolve(await load())",Ps={id:"async-promise-executor",language:G,nature:"bug",title:"Give no `async` function to\
 `new Promise`",problem:"An error in an `async` executor does not reject the promise, so whoever awaits it waits forever.",message:"An error in this async executor leaves the promise pending. Await ou\
tside new Promise.",blindSpots:["It does not see an executor that is passed by name, and trusts a `catch` to call `reject`."],matcher:{rule:x("new-promise","unguarded-executor","!own-promise"),utils:{
"new-promise":Ts,"unguarded-executor":q(1,{...Re,...Le,has:{...I(["await_expression","throw_statement"]),not:{has:B(["catch"])},stopBy:{any:[We,{kind:"try_statement",has:{kind:"catch_clause"}}]}}}),"o\
wn-promise":{inside:h(Qe(E("Promise")))}}},conforming:{rule:{all:[Ts,{not:q(1,Le)}]}},equivalents:[Ie("no-async-promise-executor",["eslint/recommended","eslint/all","airbnb","airbnb-base","standard","\
neostandard","xo","@antfu"]),Zt("noAsyncPromiseExecutor",{recommendedIn:"suspicious"})],invalid:[w(`const page = new Promise(${It});`),w("new Promise(async function (resolve) {",'  if (late) throw new\
 Error("late");',"});"),w("new Promise(async (resolve) => {","  try { resolve(await load()); } finally { close(); }","});")],invalidIn:[{dialects:fe,code:w(`new Promise<Page>(${It});`)}],valid:[w("con\
st page = new Promise((resolve, reject) => load().then(resolve, reject));"),w("new Promise(async (resolve, reject) => {","  try { resolve(await load()); } catch (error) { reject(error); }","});"),w("n\
ew Promise(async (resolve, reject) => resolve(await load().catch(reject)));"),w(`new Promise((resolve) => onReady(${It}));`),w(`new Task(${It});`),w('import Promise from "./task.js";',`new Promise(${It}\
);`)]};var Ns=B(["sort","toSorted"]),Ls={id:"boolean-comparator",language:G,nature:"bug",title:"Return a signed number from a `sort` comparator",problem:"A comparator that never returns a negative number giv\
es an order that differs between engines, and in V8 sorts nothing.",message:"This comparator is never negative. Return a - b, or a.localeCompare(b).",blindSpots:["It sees only an inline comparator tha\
t consists of one comparison."],matcher:{rule:x("sort","never-negative-comparator"),utils:{sort:Ns,comparison:{kind:"binary_expression",...u("operator",E("<",">","<=",">="))},"never-negative":{any:[{matches:"\
comparison"},{kind:"ternary_expression",all:[u("consequence",E("0","1")),u("alternative",E("0","1"))]}]},result:{any:[{matches:"never-negative"},{kind:"parenthesized_expression",has:{matches:"never-ne\
gative"}}]},"never-negative-comparator":q(1,{...Re,all:[u("parameters",{has:{nthChild:2}}),u("body",{any:[{matches:"result"},{kind:"statement_block",has:{kind:"return_statement",nthChild:1,has:{matches:"\
result"}}}]})]})}},conforming:{rule:{all:[Ns,q(1,{...Re,regex:"-|localeCompare"})]}},invalid:[w("rows.sort((a, b) => a.age > b.age);"),w("rows.toSorted(function (a, b) { return a <= b; });"),w("rows?.\
sort((a, b) => (a.name > b.name ? 1 : 0));")],invalidIn:[{dialects:fe,code:w("rows.sort((a: Row, b: Row): number => (a > b ? 1 : 0));")}],valid:[w("rows.sort((a, b) => a.age - b.age);"),w("rows.sort((\
a, b) => (a.name > b.name ? 1 : -1));"),w("rows.sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));"),w("rows.sort((a, b) => (a > b) - (a < b));"),w("rows.sort((a, b) => { if (a < b) return -1; return a > b\
 ? 1 : 0; });"),w("query.sort((row) => row.age > 18);"),w("rows.reduce((a, b) => a > b);")]};var Ge=e=>w(`export const parts = "1.2.3".split(".").map(${e});`),Fs={id:"map-parse-int",language:G,nature:"bug",title:"Do not pass `parseInt` straight to `map`",problem:'`map` passes each index as th\
e radix, so `["1", "2", "3"].map(parseInt)` gives `[1, NaN, NaN]`.',message:"map passes the index as the radix. Write (text) => $PARSE(text, 10).",blindSpots:["It does not see `parseInt` under another\
 name."],matcher:{rule:x("parse-int","callback-of-map","!own-parse-int"),utils:{"parse-int":{any:[{pattern:"parseInt"},{pattern:"Number.parseInt"}],pattern:"$PARSE"},"callback-of-map":{inside:{kind:"a\
rguments",inside:B(["map","flatMap"])}},"own-parse-int":{kind:"identifier",inside:h(Qe(E("parseInt")))}}},fix:"(text) => $PARSE(text, 10)",equivalents:[Ie("unicorn/no-array-callback-reference",["unico\
rn/recommended","unicorn/all"])],invalid:[Ge("parseInt"),Ge("Number.parseInt"),w("parts?.flatMap(parseInt);")],valid:[Ge("(text) => parseInt(text, 10)"),Ge("parseFloat"),Ge("Number"),w('option("--coun\
t", parseInt);'),w('import { parseInt } from "lodash";',Ge("parseInt")),pe("function read(parts, parseInt)","return parts.map(parseInt);")],fixes:["parseInt","Number.parseInt"].map(e=>({before:Ge(e),after:Ge(
`(text) => ${e}(text, 10)`)}))};var Bs=B(["removeEventListener","removeListener","off"]),Us={id:"remove-new-listener",language:G,nature:"bug",title:"Remove a listener with the function that was added",problem:"An inline function or \
a `bind` call makes a new function, so nothing is removed and the old listener leaks.",message:"This function was never added, so nothing is removed. Keep the listener in a variable and pass it both t\
imes.",blindSpots:["It does not see a new function that comes from another call, such as `debounce(f)`."],matcher:{rule:x("removal","of-new-function"),utils:{removal:{all:[Bs,{not:{all:[B(["off"]),{not:q(
1,{kind:"string"})}]}}]},"of-new-function":q(2,{any:[{...Re,not:{regex:"\\{\\s*\\}$"}},B(["bind"])]})}},conforming:{rule:{all:[Bs,q(2,I(["identifier","member_expression"]))]}},equivalents:[Ie("unicorn\
/no-invalid-remove-event-listener",["unicorn/recommended","unicorn/all"])],invalid:[w('window.removeEventListener("resize", this.onResize.bind(this));'),w('socket?.removeListener("data", (chunk) => re\
ad(chunk));'),w('emitter.off("close", function () { stop(); });')],invalidIn:[{dialects:fe,code:w('node!.removeEventListener("click", (event: Event) => use(event));')}],valid:[w('window.removeEventLis\
tener("resize", this.onResize);'),w('window.addEventListener("resize", this.onResize.bind(this));'),w('window.removeEventListener("resize", listeners.get(name));'),w('window.removeEventListener("probe\
", () => {}, options);'),w("lamp.off(delay, () => done());")]};var ut={kind:"identifier",pattern:"$REGEX"},Ds={function:We,search:B(["test","exec"],ut),"binds-regex":Qe({pattern:"$REGEX"}),stateful:{any:[{kind:"regex",...u("flags",{regex:"[gy]"})},{kind:"new_expr\
ession",all:[u("constructor",E("RegExp")),q(2,{kind:"string",regex:"[gy]"})]}]},"declares-regex":Ct({kind:"variable_declarator",all:[u("name",ut),u("value",{matches:"stateful"})]}),shared:{all:[{inside:h(
{matches:"declares-regex"})},{inside:h({matches:"function"})},{not:{inside:{matches:"binds-regex",stopBy:{matches:"function"}}}},{not:{inside:h(x("binds-regex","!declares-regex"))}}]},reset:{inside:h(
{matches:"function",has:h({any:[{kind:"member_expression",all:[u("property",E("lastIndex")),u("object",ut)]},{all:[B(["replace","replaceAll","match"]),q(1,ut)]}]})})},"run-to-the-end":{inside:{matches:"\
function",has:h({...I(["while_statement","do_statement","for_statement"]),all:[{any:[u("condition",h({matches:"search"})),{not:{kind:"for_statement"},has:h(B(["exec"],ut))},{regex:"^for\\s*\\(\\s*;\\s*;",
has:h(B(["exec"],ut))},u("increment",h({matches:"search"}))]}]}),stopBy:{matches:"function"}}}},W=(e,...t)=>w(`const TAG = ${e};`,"",pe("function hasTag(text)",...t)),Xe="return TAG.test(text);",js={id:"\
stateful-shared-regex",language:G,nature:"bug",title:"Reset `lastIndex` before searching with a shared `/g` or `/y` regex",problem:"With the `g` or `y` flag, `test` and `exec` start where the last mat\
ch ended, so a later call misses text that matches.",message:"$REGEX keeps its lastIndex between calls. Drop its g or y flag, or set $REGEX.lastIndex = 0 first.",blindSpots:["It does not see a regex t\
hat is imported or kept in a property.","It trusts a loop over the matches to run to its end, and any mention of `lastIndex` to reset it."],matcher:{rule:x("search","shared","!reset","!run-to-the-end"),
utils:Ds},conforming:{rule:{all:[x("search","shared"),{any:[{matches:"reset"},{matches:"run-to-the-end"}]}]},utils:Ds},invalid:[W("/<\\w+>/g",Xe),`export ${W("/<(\\w+)>/y","return TAG.exec(text)?.[1];")}`,
W('new RegExp(source, "gi")',Xe),W("/<\\w+>/g","for (const line of text) if (TAG.test(line)) count++;"),W("/<\\w+>/g","OTHER.lastIndex = 0;",Xe),pe("function tagged(rows)","const tag = /<\\w+>/g;","re\
turn rows.filter((row) => tag.test(row));")],invalidIn:[{dialects:fe,code:w("const TAG: RegExp = /a/g;","const has = (text: string) => TAG.test(text);")}],valid:[W("/<\\w+>/g","TAG.lastIndex = 0;",Xe),
W("/<\\w+>/",Xe),W("/<\\w+>/g","while ((match = TAG.exec(text))) use(match);"),W("/<\\w+>/g","let match = TAG.exec(text);","while (match) match = TAG.exec(text);"),W("/<\\w+>/g","for (let m = TAG.exec\
(text); m; m = TAG.exec(text)) use(m);"),W("/<\\w+>/g",'return TAG.test(text) ? text.replace(TAG, "") : text;'),W("/<\\w+>/g","return text.matchAll(TAG);"),W("/<\\w+>/g","const TAG = /<b>/g;",Xe),W("/\
<\\w+>/g","return patterns.some((TAG) => TAG.test(text));"),W("/<\\w+>/g","for (const TAG of patterns) if (TAG.test(text)) return true;"),W('new RegExp("g", "i")',Xe),W("/<\\w+>/g","return OTHER.test(\
text);"),w("const TAG = /<\\w+>/g;","const once = TAG.test(text);")]};var Rt={pattern:"$NAME"},$a={regex:"^[\\w\\s]*\\*"},qs={function:We,"return-in-try":{kind:"return_statement",all:[{inside:{kind:"try_statement",regex:"^try",field:"body",stopBy:{matches:"function"}}},
{inside:{matches:"function",...Le,stopBy:{matches:"function"}}}]}},xe=e=>`try {
  ${e}
} catch {
  return null;
}`,ge=(e,t)=>w(e,"",pe("async function load(path)",t)),Ae="async function read(path) {}",tn=e=>pe("class Store",e,pe("async load()",xe("return this.read();"))),Ws={id:"unawaited-return-in-try",language:G,
nature:"bug",title:"Await a promise that is returned from inside `try`",problem:"A promise that is returned without `await` settles after the `try` has ended, so `catch` misses its error and `finally`\
 runs too early.",message:"Write return await here, or catch and finally will not wait for $NAME.",blindSpots:["It knows only the `async` functions and methods that the same file declares."],matcher:{
rule:{all:[{matches:"return-in-try"},{any:[x("returns-call","of-async-function"),x("returns-own-method","of-async-method")]}]},utils:{...qs,async:{matches:"function",...Le,not:$a},"returns-call":{has:{
kind:"call_expression",...u("function",{kind:"identifier",...Rt})}},"declares-async":Ct({all:[u("name",Rt),{any:[{matches:"async"},u("value",{matches:"async"})]}]}),"of-async-function":{all:[{inside:h(
{matches:"declares-async"})},{not:{inside:h({all:[Qe(Rt),{not:{matches:"declares-async"}}]})}}]},"returns-own-method":{has:{kind:"call_expression",...u("function",{all:[u("object",{kind:"this"}),u("pr\
operty",Rt)]})}},"of-async-method":{inside:{kind:"class_body",has:{matches:"async",...u("name",Rt)},stopBy:{kind:"class_body"}}}}},conforming:{rule:{all:[{has:{kind:"await_expression"}},{matches:"retu\
rn-in-try"}]},utils:qs},equivalents:[Ie("@typescript-eslint/return-await",["typescript-eslint/strict-type-checked","typescript-eslint/strict-type-checked-only","typescript-eslint/all"])],invalid:[ge(Ae,
xe("return read(path);")),ge("export const read = async (path) => {};",`try {
  if (path) return read(path);
} finally {
  close();
}`),tn("async read() {}")],invalidIn:[{dialects:fe,code:tn("private async read(): Promise<void> {}")}],valid:[ge(Ae,xe("return await read(path);")),ge(Ae,"return read(path);"),ge(Ae,xe("return read(pa\
th).catch(report);")),ge(Ae,xe("return parse(path);")),ge(Ae,xe("queue(async () => { return read(path); });")),ge(Ae,`try {
  check();
} catch {
  return read(path);
}`),ge(Ae,`const read = readSync;
${xe("return read(path);")}`),ge(Ae,xe("return cache.read(path);")),ge("function read(path) {}",xe("return read(path);")),ge("async function* read(path) {}",xe("return read(path);")),w(Ae,pe("function\
 load(path)",xe("return read(path);"))),tn("read() {}"),tn("async read() {}").replace("this.","cache.")]};var Qs=[mo,fo,ho,bo,vo,_o,So,Ms,Ps,Ls,Fs,Us,js,Ws,Ho,zo,es,os,ss,as,cs,ms,fs,ws,bs,ks,Co,Mo,Po,Lo,Bo,Do];function Ys(e){let{id:t,language:n,nature:i,title:s,problem:a,blindSpots:o,conforming:r,fix:l,imports:m,fixes:c}=e,[d,...g]=n.dialects,p=f=>({id:t+f.idSuffix,dialect:f,severity:i==="bug"?"error":"warn\
ing",message:e.message,note:a,...Gs(e.matcher),...l&&{fix:l},...m&&{metadata:{imports:m}}});return{source:"catalogue",nature:i,rule:{id:t,documents:[p(d),...g.map(p)]},fixtures:n.dialects.map(({name:f,
idSuffix:b})=>({id:t+b,valid:e.valid,invalid:[...e.invalid,...(e.invalidIn??[]).filter(({dialects:_})=>_.includes(f)).map(({code:_})=>_)],...c&&{fixes:c}})),title:s,problem:a,blindSpots:o,...r&&{conforming:Object.
fromEntries(n.dialects.map(({name:f})=>[f,Gs(r)]))},apis:[]}}function Gs({utils:e={},...t}){let n={},i=s=>{for(let[,a=""]of JSON.stringify(s).matchAll(/"matches":"([\w-]+)"/g)){let o=e[a];!o||a in n||
(n[a]=o,i(o))}};return i(t),Object.keys(n).length>0?{...t,utils:n}:t}var Hs={name:"catalogue",async suggest({snapshot:{tree:e,sourcePaths:t,log:n}}){let i=he(t,r=>{let l=ar(r);return l?Ft(l).id:""}),s=Jr(e,n),a=[],o=[];for(let r of Qs){let l=i.get(r.language.id);if(!l)
continue;let m=await Xr(r.equivalents??[],{...s,sourcePaths:l});m?o.push({id:r.id,reason:m}):a.push(Ys(r))}return{candidates:a,rejected:o}}};import{createHash as ul}from"node:crypto";var Vs=Tt(pn(),1);var Ea=2e3,Fn=/(?:new )?\.?[A-Za-z_$][\w$]*(?:(?:\.|::)[A-Za-z_$][\w$]*)*!?/.source,zs=new RegExp(`^(${Fn})(?:\\((?:\\.\\.\\.|\u2026)?\\))?$`),_a=new RegExp(`^(${Fn})(?:\\([^()]*\\))?$`),Sa=/^(?:#!?\[|@).*$/,
Oa=new RegExp(`${Fn}(?=\\()`,"g");async function Xs(e,t){let{bad:n,good:i,info:s,scope:a}=e;if(n===i||Math.max(n.length,i.length)>Ea)return;let o=(0,Vs.default)(a??"**",{dot:!0});for(let r of t){let l=lr(
s??"");if(s&&!(l&&r.syntax.language.dialects.includes(l)))continue;let m=r.paths.filter(d=>o(d)),c=m.length>0&&await(Ra(e,r)??Ca(e,r)??Aa(e,r));if(c)return"rule"in c&&m.length<r.paths.length?Ma(c,a):c}}
function Ca({bad:e,good:t},{syntax:n,lookUp:i}){let[s,a]=[zs.exec(e)?.[1],_a.exec(t)?.[1]];if(s===void 0||a===void 0||s===a)return;let[o,r]=[i(s),i(a)];if(!(!o||!r||!(o.isInCode||r.isInCode))){if(o.isValue||
r.isValue&&!o.isInCode&&/^[A-Z]/.test(s)){let l=(m,{import:c})=>n.sample({imports:c?[n.names.print(c)]:[],body:n.bind("value",m)});return Wt(n.language,[{before:l(s,o),after:l(a,r)}])}return Dr(n.language,
{banned:{name:o.name,module:o.module,role:"banned"},advised:{name:r.name,module:r.module,role:"advised"}}).then(l=>"rule"in l&&r.isValue?Ia(l,a,n):l)}}function Ia(e,t,n){let i=n.expression(`${t}${n.names.
separator}$MEMBER($$$)`,"call");return{...e,conforming:Object.fromEntries(n.language.dialects.map(({name:s})=>[s,{rule:i}]))}}function Ra({bad:e,good:t},{syntax:n,module:i}){let[s,a]=[e,t].map(r=>/^[\w@./:-]+$/.
test(r)?i(r):void 0);if(!s||!a)return;let o=r=>n.sample({imports:[n.names.print(r)],body:n.emptyBody});return Wt(n.language,[{before:o(s),after:o({...a,local:s.local})}])}function Aa({bad:e,good:t},n){
let{syntax:i,lookUp:s}=n;if([e,t].some(f=>zs.test(f)||Sa.test(f)))return;let[a=[],o=[]]=[e,t].map(f=>(f.match(Oa)??[]).filter(b=>!i.keywords.has(b))),r=f=>{let b=s(f);return f.includes(".")?b??s(f.replace(
/.*(?=\.)/,"")):le(b?.name??"")?void 0:b},l=[...a,...o].filter(f=>a.includes(f)!==o.includes(f)),m=(l.length>0?l:a).map(r);if(!(l.length===0||m.every(Boolean))||!m.some(f=>f?.isInCode))return;let d=f=>f.
flatMap(b=>s(b)?.import??[]),g={before:Ks(i,e,d(a),t),after:Ks(i,t,d(o),e)},p=f=>/\.\.\.|…/.test(f)||i.language.dialects.some(b=>!cr(Bt(b,f)));return Object.values(g).every(p)?Wt(i.language,[g]):void 0}
function Ks(e,t,n,i){if([t,i].some(o=>e.names.imports(o,"example").length>0))return t;let s=[...new Set(n.map(e.names.print))];if(t.split(`
`).some(o=>e.functionHead.test(o)))return[...s,t].join(`
`);let a=/[;}]$/.test(t)?t:t+e.terminator;return e.sample({imports:s,body:a,isAsync:/\bawait\b/.test(t+i)})}function Ma(e,t){let[n,...i]=e.rule.documents,s=[{...n,files:t},...i.map(a=>({...a,files:t}))];
return{...e,rule:{...e.rule,documents:s}}}var Ta=20,Pa="(?:(?:::)?<[^\\n]{0,200}?>)?\\(";function Zs(e){return[...he([...e],([t])=>et(t)?.language.id??"").values()].sort((t,n)=>n.length-t.length).flatMap(t=>{let n=et(t[0]?.[0]??"");return n?Na(
n,t):[]})}function Na(e,t){let{names:n}=e,i=p=>t.filter(([,f])=>f.includes(p)),s=new Map,a=p=>{let f=s.get(p)??n.imports(p[1],p[0]);return s.set(p,f),f},o=p=>i(p).flatMap(a),r=(p,f="")=>{let b=`${le(p)?
"":"(?<![\\w$.:])"}${yt(p)}(?![\\w$])${f}`,_=new RegExp(b),C=new RegExp(`${e.comment.source}|${e.string.source}|(?<use>${b})`,"g"),S=[];for(let $ of i(p))if(_.test($[1])&&[...$[1].matchAll(C)].some(({
groups:k})=>k?.use)&&S.push($),S.length===Ta)break;return S},l=p=>r(p,`(?<!new ${yt(p)})${Pa}`).length,m=(p,f=p.path.at(-1)??"")=>i(f).some(([b,_])=>(p.module===void 0||n.holds(p,b))&&[..._.matchAll(e.
declaration)].some(C=>C.slice(1).includes(f))),c=p=>{let[f="",...b]=p,_=n.unimported(p),C=b.length>0&&o(f).some(S=>S.module===f);return _.module===void 0&&C?{module:f,path:b}:_},d=p=>{if(le(p))return l(
p)>0?{name:p,isInCode:!0,isValue:!1}:void 0;let f=br(p),[b="",..._]=f,C=r(p.replace(/^new /,"")),S=l(p);if(_.length===0&&!n.isBuiltIn(b)&&l(`.${p}`)>S)return d(`.${p}`);let $=Js((C.length>0?C:i(b)).flatMap(
a).filter(({local:K})=>K===b)),k=$?{module:$.module,path:[...$.path,..._]}:c(f),{module:O,path:y}=k,R=()=>$===void 0&&O!==void 0&&[-1,-2].some(K=>l(f.slice(K).join(n.separator))>0),T=C.length>0&&S===0&&
!R();if(O===void 0||y.length===0){let K=S>0||C.length>0&&(_.length>0||$!==void 0||n.isBuiltIn(b))||_.length===0&&m(k);return K||n.isBuiltIn(b)?{name:p,import:$,isInCode:K,isValue:T}:void 0}let Q=C.length>
0||r(f.slice(-2).join(n.separator)).length>0||o(y.at(-1)??"").some(K=>Bn(K)===Bn(k))||m(k),Je=`${/^new /.exec(p)?.[0]??""}${y.join(n.separator)}${/!$/.exec(p)?.[0]??""}`;return Q||n.isStandard(O)?{name:Je,
module:O,import:$,isInCode:Q,isValue:T}:void 0},g=new Map;return{syntax:e,paths:t.map(([p])=>p),lookUp(p){return g.has(p)||g.set(p,d(p)),g.get(p)},module:p=>Js(o(p).filter(({module:f,local:b,path:_})=>f===
p||b===p&&_.length===0))}}var Bn=({module:e,path:t})=>[e,...t].join(" ");function Js(e){return[...he(e,Bn).values()].sort((t,n)=>n.length-t.length)[0]?.[0]}var ti=Tt(pn(),1);import{posix as Ua}from"node:path";var La=500,Fa=6,ei=e=>e.normalize("NFC").match(/[\p{L}\p{N}]+/gu)??[];function Un(e,t){let i=t.replace(/<!--[\s\S]*?(?:-->|$)/g,r=>r.replace(/[^\n]/g,"")).split(`
`).map(ei),s=0,a=r=>{for(let l=s;l<Math.min(i.length,s+La);l++)if(Ba(i[l]??[],r))return l;return-1},o=r=>{let l=ei(r).slice(0,Fa),m=l.length>0?a(l):-1;return m>=0&&(s=m+1),Math.max(s,1)};return e.map(
r=>({block:r,lines:Ze(r).split(`
`).map(o)}))}function Ba(e,t){return e.reduce((n,i)=>i===t[n]?n+1:n,0)===t.length}var Dn=500,Da=/(^|[/._ -])(contribut(ing|e|ors?[-_ ]guide|ion)|hacking|develop(ing|ment|ers?(?![-_ ](?!guide)))|conventions?|(cod(e|ing)[-_ ]?)?(style([-_ ]?guides?)?|standards?|guidelines?)|best[-_ ]practices)([/._ -]|$)/i,
ja=/\b(commits?|bugs?|issues?|releas(e|es|ing)|pull[-_ ]requests?|conduct|translations?)\b[^/]*$/i,qa=/(^|\/)((agents?|claude|gemini|copilot-instructions|[^/]+\.instructions)\.md|\.(cursor|windsurf|cline|roo)rules|\.rules|\.(cursor|windsurf|claude|continue|amazonq|roo)\/rules\/.+\.mdc?|(\.clinerules|\.kiro\/steering)\/.+\.md)$/i,
Wa=/(^|\/)(CONTRIBUTING|HACKING|STYLE|CONVENTIONS)(\.txt)?$/,Qa=/(^|\/)(\.[^/]+|docs?|documentation|adrs?|decisions)(\/.*)?$/i;async function ni({tree:e,config:t,sourcePaths:n,log:i}){let s=await nr(e,
t.adr),a=ir.flatMap(fr).flatMap(([,d])=>d),o=(0,ti.default)([...new Set(a),...t.mine.ignore],{dot:!0}),r=d=>qa.test(d)||Wa.test(d)||er(d)&&Da.test(d)&&!ja.test(d),l=(await e.paths()).filter(d=>(r(d)||
s.holds(d))&&!o(d)).sort((d,g)=>d.split("/").length-g.split("/").length);l.length>Dn&&i.warn(`Only the first ${Dn} of ${l.length} convention documents were read. Leave some out with mine.ignore.`);let m=async(d,g)=>{
if(rr(d)||g.includes(Xn))return[];let p=await sr(e,d,t.adr);if(p instanceof Ke||p.isTemplate||p.status!=="accepted")return[];let f=p.passages.map(({block:b})=>b);return Un(f,g).filter((b,_)=>p.passages[_]?.
sections.includes("decision"))},c=[];for(let d of l.slice(0,Dn)){let g=(await zn(e,d))?.replace(/\r\n?/g,`
`)??"";if(!or(g)){i.warn(`${d} is not text of at most 512 KiB, so its conventions were not read.`);continue}let p=s.holds(d)?await m(d,g):Un(tr(g,d),g);c.push({path:d,blocks:p,scope:Ga(d,g,n)})}return c}
function Ga(e,t,n){let i=Ua.dirname(e).replace(Qa,""),s=n.some(r=>r.startsWith(`${i}/`)),a=s?`${i.replace(/[*?{}[\]]/g,"[$&]")}/`:"",o=Ya(t).map(r=>a+(r.includes("/")?r:`**/${r}`));return o.length>0?o:
s?[`${a}**`]:void 0}function Ya(e){let t=/^\s*---[ \t]*\n([\s\S]{0,4000}?)\n---/.exec(e)?.[1]??"";return/^alwaysApply:\s*true/m.test(t)?[]:((/^(?:globs|applyTo|paths):(.*(?:\n[ \t]*- .*)*)/m.exec(t)?.[1]??
"").replace(/^\s*\[|\]\s*$|^[ \t]*- /gm,"").match(/(?:\{[^{}]*\}|[^\s,"'{}])+/g)??[]).map(s=>s.replace(/^\.?\//,""))}var ri="\u27E6\\d+\u27E7",Ha="(?:(?:the|an?|our|own|plain|raw|bare|direct|built-?in|global|native|deprecated|old|legacy|standard|stdlib|library's|project(?:'s)?|custom|shared|internal) ){0,3}",Ka="(?:\
 (?:functions?|methods?|helpers?|packages?|modules?|class|macros?|wrappers?|calls?|constructors?|statements?|directly|anywhere)){0,2}",oi=`${Ha}${ri}${Ka}(?: from ${ri})?`,ai=`${oi}(?:(?:,? (?:or|and|\
nor) |, | ?/ ?)${oi})*`,Ye=`(?:(?:using|calling|importing|use|call|import|the use of|calls to) )?(?<bad>${ai})`,He=`(?:using |calling )?(?<good>${ai})`,nn="(?:[ ,;:.\u2014\u2013-]+(?!(?:not|never|is|are|before|\
after|if|while|without|you)\\b)[\\w'\u2019/]+|(?<=it|they) (?:is|are)){0,12}?[ ,;:.\u2014\u2013(-]+",pt="(?:use|prefer|call|import|favou?r)",si="(?:never|avoid|do not|don['\u2019]t|(?:must|should|shall|may\
) ?n[o'\u2019]t|stop|^no)(?: ever)?",ii="(?:(?:is|are) (?:deprecated|banned|forbidden|prohibited|discouraged|disallowed|not allowed)|(?:must|should) (?:(?:not|never) be (?:used|called)|be avoided))",Va=[
[`${si}.*\u27E6.*${pt}.*\u27E6`,`${si} ${Ye}${nn}${pt} ${He}`],[`${pt}.*\u27E6.*(?:instead of|rather than|in place of|not|never|avoid|don.t) .*\u27E6`,`(?<!(?:not|n['\u2019]t|never|need to) )\\b${pt} ${He}${nn}\
(?:instead of|rather than|in place of|not|never|avoid|don['\u2019]t) ${Ye}`],["(?:prefer|favou?r) .*\u27E6",`(?<!(?:not|n['\u2019]t|never) )\\b(?:prefer|favou?r) ${He} (?:over|to) ${Ye}`],["use .*\u27E7.* \
over ",`(?<!(?:not|n['\u2019]t|never) )\\buse ${He} over ${Ye}`],["(?:instead of|rather than) .*\u27E6.*\u27E6",`(?:instead of|rather than) ${Ye}${nn}${pt} ${He}`],["replace .*\u27E6.*\u27E6",`(?<!(?:\
not|n['\u2019]t|never) )\\breplace ${Ye} (?:with|by) ${He}`],[ii,`${Ye} ${ii}${nn}(?:in favou?r of|${pt}) ${He}`],["preferred|be used",`${He} (?:(?:is|are) preferred (?:over|to)|(?:must|should) be (?:\
used|preferred) (?:instead of|rather than|over)) ${Ye}`]].map(([e="",t=""])=>({cue:new RegExp(e,"is"),whole:new RegExp(t,"i")})),za=/\b(?:you (?:can|could|may|might)(?! not)|e\.g|for (?:example|instance)|unless|except|(?:in|for|writing) (?:\w+ )?tests?)\b/i;
function li(e){let t=[],n=e.replace(/[⟦⟧]/g,"").replace(/(?:(?::\w+)+:)?`~?([^`]+)`/g,(o,r)=>`\u27E6${t.push(r.trim())-1}\u27E7`);if(t.length<2)return[];let i=n.replace(/ \((?!not |never |instead of |rather than |use )[^()]*\)/gi,
""),s=Va.map(({cue:o,whole:r})=>o.test(i)?r.exec(i):null).find(Boolean);if(!s||za.test(i.slice(0,s.index+s[0].length))||Xa(n))return[];let a=(o="")=>[...o.matchAll(/(?<! from )⟦(\d+)⟧/g)].map(([,r])=>t[Number(
r)]??"");return jn(a(s.groups?.bad),a(s.groups?.good))}var Xa=e=>/\b(?:unless|except(?:ion:)?|(?:in|for) (?:\w+ )?tests?)(?!\w)/i.test(e);function jn(e,t){return e.flatMap((n,i)=>{let s=t[t.length===e.
length?i:0];return s===void 0?[]:{bad:n,good:s}})}var ci=e=>/\b(?:must|never|always|avoid|prefer(?:red)?|should(?:n['’]t)?|do not|don['’]t|instead|rather than|deprecated|forbidden|banned)\b|(?:^|[:—–] )(?:use|no) /i.
test(e.replace(/`[^`]*`/g,"code"));var Ja=80,Za=/^(?:[❌✗✘🚫⛔👎]|\W*(?:(?:bad|wrong|incorrect(?:ly)?|don['’]t|do not|avoid|never|not this|instead of|rather than|not (?:ok|recommended|preferred|allowed)|discouraged|banned|deprecated|anti-?pattern)\b|no\W*$))/iu,
el=/^(?:[✅✓✔👍]|\W*(?:(?:good|better|best|correct|right|prefer(?:red)?|recommended|instead|(?:do|write|use|try) (?:this|the following|instead))\b|(?:do|use|yes|ok|write|replacement)\W*$))/iu,tl=/^[ \t]*(?:\/\/|#|\/\*)[ \t]*(.*)/;
function rn(e){if(!(e.length>Ja))return Za.test(e)?"bad":el.test(e)?"good":void 0}function nl(e=""){let[t,n]=[0,1].map(i=>e.split("`").filter((s,a)=>a%2===i));return/^(?:\W|\bor\b|\band\b)*$/.test(t?.
join(" ")??"")?n??[]:[]}function di(e){let t=rl(e),n=[];for(let i=0;i<t.length-1;i++){let[s,a]=t.slice(i,i+2);if(!s||!a||s.verdict===a.verdict||s.section!==a.section)continue;let[o,r]=s.verdict==="bad"?
[s,a]:[a,s];n.push({bad:o.code,good:r.code,info:o.info||r.info,line:o.line,heading:o.heading}),i++}return n}function rl(e){let t=[],n=[],i,s=0,a=(o,r,l=1,m="")=>{r.trim()&&t.push({verdict:o,code:sl(r),
info:m,line:l,heading:i,section:s})};for(let{block:o,lines:r}of e)if(o.kind==="code"){let l=o.info.split(/[\s,{]/)[0]??"";for(let m of ol(o.text,n.shift()))a(m.verdict,m.code,r[m.row],l)}else if(o.kind===
"row"){let l=(o.header??o.cells).map(rn),m=c=>nl(o.cells[l.indexOf(c)]);n=l.filter(c=>c!==void 0),s++;for(let{bad:c,good:d}of jn(m("bad"),m("good")))a("bad",c,r[0]),a("good",d,r[0])}else{let l=Ze(o).split(
`
`);for(let[c,d]of l.entries()){let[,g="",p]=/^([^`]{1,20})`([^`]+)`[^`]*$/.exec(d)??[],f=/[:❌✗✘🚫⛔👎✅✓✔👍]/u.test(g)?rn(g):void 0;f&&p&&a(f,p,r[c])}let m=rn(l.at(-1)?.replace(/^.*[.!?] (?=\S)/,
"")??"");n=m?[m]:[],o.kind==="heading"&&!(m&&o.text.split(" ").length<=2)&&(i=o.text,n=[],s++)}return t}function ol(e,t){let n=t?[{verdict:t,code:"",row:0}]:[];for(let[i,s]of e.split(`
`).entries()){let a=rn(tl.exec(s)?.[1]??""),o=n.at(-1);a?n.push({verdict:a,code:"",row:i+1}):o&&(o.code+=`${s}
`)}return n}function sl(e){let t=/^[ \t]*(?=\S)/m.exec(e)?.[0]??"";return e.replaceAll(`
${t}`,`
`).trim()}var il=600,al=/`[^`]*`|\b(?:e\.g|i\.e|etc|vs)\.|([.!?])\s+/gi,ll=/\b(never|avoid|not|don['’]t|no|deprecated|banned|forbidden|discouraged)\b/i,cl=/^(instead\b|(please |always )?(use|prefer|call)\b)/i;
function mi(e){let t=[];return e.flatMap(({block:n,lines:i})=>{if(n.kind==="code")return[];n.kind==="heading"&&(t.length=n.level,t[n.level-1]=n.text);let s=t.filter(Boolean),a=Ze(n),o=[],r=0;for(let l of dl(
a)){let m=l.trim().replaceAll(`
`," "),c=o.at(-1);c&&ml(m,c.text)?c.text+=` ${m}`:m&&o.push({text:m,line:i[r]??1,headings:s}),r+=l.split(`
`).length-1}return o.filter(l=>l.text.length<=il)})}function dl(e){let t=[...e.matchAll(al)].filter(([,n])=>n).map(({index:n,0:{length:i}})=>n+i);return[0,...t].map((n,i)=>e.slice(n,t[i]))}function ml(e,t){
let n=/\b(instead of|rather than|over|not|never) `/i.test(e);return ll.test(t)&&cl.test(e)&&!n}var pl=200,fl=2e3,gl=/\b(style|conventions?|idioms?|patterns?|coding|code (standards|quality)|best practices|error handling|naming|logging)\b/i,hl=/\b(commits?|pull requests?|PRs?|issues?|sign-off|releas\w+|changelog|documentation|docs|tests?|testing)\b/i,
ui={name:"docs",async suggest({snapshot:e}){let t=Zs(e.sources),n=new Map,i=new Map;for(let s of await ni(e))for(let{mention:a,conventions:o,text:r}of wl(s)){let l=0;for(let c of o){let d=await Xs({...c,
scope:s.scope},t);if(d&&"rule"in d){let g=JSON.stringify(d.rule),p=[...n.get(g)?.mentions??[],a];n.set(g,{...d,source:"docs",problem:yl(s,n.get(g)),mentions:p}),l++}}if(r===void 0||l>0&&l===o.length)continue;
let m=`docs:${ul("sha256").update(r).digest("hex").slice(0,16)}`;i.has(m)||i.set(m,{key:m,source:"docs",text:r,mention:a})}return{candidates:[...n.values()],leads:[...i.values()].slice(0,pl)}}},yl=({path:e},t)=>t?.
problem??`The code that this rule reports goes against what \`${e}\` asks for.`;function wl({path:e,blocks:t}){return[...mi(t).map(n=>{let{text:i,line:s,headings:a}=n,o=li(i),r=o.length>0||ci(i)&&bl(n);
return{mention:{title:i,path:e,line:s},conventions:/\btest(s|ing)?\b/i.test(a.slice(1).join(" "))?[]:o,text:r?[...a.slice(-2),i].join(": "):void 0}}),...di(t).map(({heading:n,line:i,...s})=>{let a=n??
"An example of what not to write",o=`${a}
Not:
${s.bad}
But:
${s.good}`;return{mention:{title:a,path:e,line:i},conventions:[s],text:o.slice(0,fl)}})]}function bl({text:e,headings:t}){let n=e.split(" ",3).join(" ");if([...t.slice(1),n].some(a=>hl.test(a)))return!1;
let i=a=>!/\/|^-|^[\w.-]+ [\w-]|\.(md|ya?ml|json|toml|txt)$/.test(a);return[...e.matchAll(/`([^`]+)`/g)].map(([,a=""])=>a).some(i)||t.some(a=>gl.test(a))}var fi=({terms:e=[]},t)=>e.flatMap(n=>t.get(n)??[]);function xl(e,t){let n=(o,r)=>`${o.id} ${r}`,i=e.cure?fi(e,t).filter(({count:o})=>o<0):[];if(i.length<=e.witnesses.length/4||e.witnesses.length<2)return[];
let s=new Set(e.witnesses.map(({commit:o,change:r})=>n(o,r.path))),a=new Set(t.get(e.cure??"")?.filter(({count:o})=>o>0).map(({commit:o,path:r})=>n(o,r)));return i.filter(({commit:o,path:r})=>a.has(n(
o,r))&&!s.has(n(o,r)))}function pi({subject:e,changes:t},n){let i=n.slice(0,20).flatMap(({edit:l})=>[l.form,l.into]).map(ke),s=new Set(e.toLowerCase().match(/[\w$]+/g)),a=i.some(l=>s.has(l.toLowerCase())&&
(l.length>6||/.[A-Z_]/.test(l))),o=n.slice(0,20).some(({edit:l})=>[l.form,l.into].some(m=>m.length>4&&/\.|::/.test(m)&&e.includes(m))),r=t.reduce((l,m)=>l+m.runs.length,0);return a||o||n.length>0&&n.length*
3>=r}function At(e,{sites:t,ledger:n,incidents:i},s=()=>!0){let a=e.flatMap(y=>y.witnesses).filter(({change:y})=>s(y.path)),o=e.flatMap(y=>xl(y,n)).filter(({path:y})=>s(y)),r=[...new Set([...a,...o].map(
({commit:y})=>y))].sort((y,R)=>y.time-R.time),l=wt(r),[m=0,c=0]=[r[0]?.time,r.at(-1)?.time],d=e.flatMap(y=>y.undone).filter(({commit:y,change:R})=>y.time>=m&&s(R.path)),g=e.flatMap(({into:y,witnesses:R})=>R.
filter(T=>jt(y,T)&&s(T.change.path))),p=(y,R)=>R.reduce((T,Q)=>T+(t.get(Q)?.[y].filter(s).length??0),0),f=he(g,({commit:y})=>y.id),b={fixes:l.length,bugFixes:l.filter(y=>i.has(y.id)||Nr(y)&&pi(y,f.get(
y.id)??[])).length,deliberate:wt(r.filter(y=>pi(y,f.get(y.id)??[]))).length,sweeps:[...f.values()].filter(y=>y.length>=3&&new Set(y.map(({change:R})=>R)).size>=2).length,authors:new Set(l.map(({author:y})=>y)).
size,sites:a.length+o.length,undone:wt(new Set(d.map(({commit:y})=>y))).length,undoneSites:d.length,undoneSince:e[0]?.shape.isOmission?0:tt(d.filter(({commit:y})=>y.time>c)),dropIns:g.filter(({edit:y})=>y.
traits.includes("template:$*")).length/a.length,unanimity:(tt([...g,...o])/r.length+(g.length+o.length)/(a.length+o.length))/2,hits:p("hit",e),conforming:p("conforming",[...new Map(e.map(y=>[y.shape.isOmission?
y:y.into,y])).values()]),firstFix:m,lastFix:c,lastSeen:c};if(e.some(({terms:y})=>y===void 0))return b;let _=new Map;for(let{commit:y,path:R,count:T}of e.flatMap(Q=>fi(Q,n)))s(R)&&_.set(y,(_.get(y)??0)+
T);let C=(y,R)=>[..._].filter(([T,Q])=>T.time>=y&&Q*R>0),S=y=>y.reduce((R,[,T])=>R+Math.abs(T),0),$=y=>(n.get(y)??[]).reduce((R,{commit:T,count:Q})=>R+(T.time>=m?Q:0),0),k=l.at(-3)?.time??m,O=C(m+1,1).
map(([y])=>y);return{...b,lastSeen:O.reduce((y,{time:R})=>Math.max(y,R),c),flow:{removed:S(C(m,-1)),cameBack:wt(O).length,madeRight:e[0]?.cure?$(e[0].cure)-g.length-o.length:void 0,recentlyMade:S(C(k,
1)),recentlyFixed:[...a,...o].filter(({commit:y})=>y.time>=k).length}}}function qn({shape:e,trait:t,subject:n,advised:i,into:s,cure:a},o){let{fixes:r,undone:l,hits:m,conforming:c,sites:d,flow:g,unanimity:p}=o;if(n==="gone")return"A finished rename: the old name no longer\
 exists.";if(i==="gone")return"What the fixes wrote no longer exists, so the advice would be wrong.";if(o.undoneSince>=Math.min(2,r-1)&&o.undoneSince>0)return`The direction has changed: ${N(o.undoneSince,
"commit")} went the other way after the last fix.`;if(p<.25||s==="")return"The fixes do not agree on what to write instead.";if(l*3>r&&o.undoneSites*5>d)return`The edit goes both ways: ${N(r,"commit")}\
 made it, and ${l} undid it.`;let f=`The old form is too common today: about ${N(m,"site")}, against ${e.isOmission?`${c} with the fixed form`:`${d} ever fixed`}.`;if(e.isOmission)return c===0?"Today'\
s code has no site with the fixed form.":m>c/(e.leastRatio??5)?f:void 0;let b=r>=4&&d>=15&&g!==void 0&&g.recentlyFixed>=2*g.recentlyMade,_=n==="library"&&a!==void 0&&!t&&c>=3*m,C=r>=4&&o.deliberate>0&&
l===0&&!t;if(m>d*(_||C&&r>=8&&c>=m?3:b?a?2:1.3:C?1.3:t?.5:.7))return f;if(g&&d<g.removed*(_?.08:.2)&&m>0)return`Most removals of the old form were no fixes: ${d} of ${g.removed}.`}function gi({subject:e,
advised:t,into:n},{fixes:i,sites:s,hits:a,undone:o,unanimity:r,flow:l}){return!l||e==="gone"||t==="gone"||n===""||i<2||o>0||r<.4?!1:s>=5&&a<=s*(l.madeRight===void 0?Math.min(Math.max(2,s/5),15):15)&&l.
recentlyMade<=l.recentlyFixed&&(l.madeRight??2)>=2}function hi({shape:e,trait:t},{fixes:n,flow:i,conforming:s,sites:a}){return n<2&&!(i&&i.cameBack>0&&a>=3)?"It was fixed on one occasion alone, and ne\
ver came back.":t&&!e.isOmission&&n<3&&a<5?"Two fixes are too few for a rule that holds only in a special case.":e.isOmission&&s<2?"Today's code has too few sites to show a habit.":void 0}var on=({shape:e,
into:t},{fixes:n,bugFixes:i})=>e.isBug===!0&&t!=="="||i>=2&&i>=n*.6;function yi({deliberate:e,dropIns:t,unanimity:n,undone:i,lastSeen:s},a){let o=t>=.5?2:3;return e>=o&&n>=.9&&i===0&&a-s<2*xt}function wi(e,t,n,i){let s={families:[],fallen:[]},a=new Map,[o,r]=[new Set,new Set],l=new Map,m=({shape:c,form:d})=>`${c.name} ${d}`;for(let c of e){if(o.has(m(c)))continue;let d={members:[c],tally:At(
[c],n),ignored:[]},g=qn(c,d.tally);if(c.trait&&d.tally.hits>=(l.get(m(c))??Number.POSITIVE_INFINITY))continue;let p=g?kl(d,n,i):void 0,f=`${c.shape.name} ${c.kin}`;d.tally.undone>0&&!c.trait&&r.add(m(
c)),p?s.families.push(p):g?s.fallen.push({...d,reason:g}):c.kin?a.set(f,[...a.get(f)??[],c]):s.families.push(d),!(g||c.shape.isOmission||c.trait)&&(l.set(m(c),d.tally.hits),d.tally.hits<=d.tally.sites/
4&&o.add(m(c)))}for(let c of a.values())c.sort((d,g)=>g.witnesses.length-d.witnesses.length),s.families.push({members:c,tally:At(c,n),ignored:[]});for(let c of t){let d=o.has(m(c))||r.has(m(c))?void 0:
At([c],n);d&&gi(c,d)&&s.families.push({members:[c],tally:d,ignored:[],isUnderWay:!0})}return s}function kl({members:e,tally:{fixes:t}},n,i){let[s]=e;if(t<2||s.trait||s.shape.isOmission||s.probes.length===
0)return;let a=s.witnesses.map(({change:l})=>l.path),o=Mr(n.sites.get(s)?.hit??[],a,i);if(!o)return;let r=At(e,n,l=>!o.some(m=>l.startsWith(m)));return qn(s,r)?void 0:{members:e,tally:r,ignored:o}}function bi(e,t,n){let i=new Map([...t].map(r=>[r,[]])),s=new Map,a=new Set([...t].map(r=>ke(r.replace(/(?:\.|::)\*$|\($/,"")))),o=r=>{if(!r.split(/new |[.(!]|::/).some(d=>a.has(d))&&!t.has(r))return[];
let l=xr(r.replace(/\($/,""),n),m=[...l.matchAll(/\.|::/g)].map(d=>l.slice(0,d.index+d[0].length)+wr);return[...new Set([r,l,...r.endsWith("(")?[`${l}(`]:[],...m])].flatMap(d=>i.has(d)?[i.get(d)??[]]:
[])};for(let[r,{terms:l,path:m}]of t.size>0?e:[])yr(l,(c,d)=>{if(d===0)return;let g=s.get(c);g||(g=o(c),s.set(c,g));for(let p of g)p.push({commit:r,path:m,count:d})});return i}function sn(e,t){return kt([...vl(e,t),...$l(e),...El(e)])}function vl({members:[e],tally:t,isUnderWay:n},i){let{fixes:s,authors:a,sites:o,undone:r,hits:l,conforming:m,flow:c,unanimity:d,deliberate:g}=t,
{shape:p,trait:f,subject:b,form:_,into:C,cure:S}=e,$=p.isOmission?m:Math.max(o,S&&!f?Math.min(m/3,3*o):0),k=b==="library"&&e.terms?.every(R=>R.endsWith("("))===!0&&ke(_)===ke(C)&&!/^(?:new|from|default)$/.
test(ke(_)),O=k&&!le(C)||p.isBug&&!p.trust&&C!=="="||(b==="library"||e.advised==="library")&&t.dropIns>=.8&&!le(_)||b===void 0&&t.sweeps>0&&d>=.8,y=[[kn({fixes:s,authors:a,sites:o,cameBack:c?.cameBack??
0}),`fixed on ${N(s,"occasion")} by ${N(a,"author")} at ${N(o,"site")}${c?`, and written anew in ${N(c.cameBack,"commit")}`:""}`],[Math.max((($+1)/($+1+l))**(p.isOmission?2:1.3),n?.5:0),`about ${N(l,"\
hit")} today, and ${m} with the fixed form${n?"; the change is under way":""}`],[1-1.5*Math.min(r/s,1.5*t.undoneSites/o,.6)*(l*20<m?.4:1),`undone in ${N(r,"commit")}`],[.1+.9*d,`${Math.round(d*100)}% \
of the fixes wrote what it advises`],[Math.max([.55,.85,1.1][g]??1.2,O?.9:0),`${N(g,"commit")} made for this very edit`],[vn(i-t.lastSeen),`last fixed or made on ${Or(t.lastSeen)}`]];if(c&&!n){let R=Math.
min(1,o/Math.max(c.removed,1));y.push([.3+.7*Math.sqrt(R),`${Math.round(R*100)}% of its removals were fixes`])}return!p.isOmission&&!n&&l>10&&l>o*.5&&y.push([l>120&&l>o?.45:.7,"much of the old form is\
 left"]),p.isBug||y.push(t.sweeps>0?[1.15,"swept from several files at once"]:[p===gn&&!f&&!k&&o<5?.45:.7,"only ever fixed where it stood"]),y}function $l({members:[e],tally:t,ignored:n}){let{shape:i,
trait:s,subject:a,advised:o,form:r,into:l,terms:m}=e,c=o==="library"&&!le(l)&&!le(r),d=o!==void 0&&!s&&t.dropIns<.3&&m?.some(b=>b.endsWith("(")),[g,p]=[ke(r).toLowerCase(),ke(l).toLowerCase()];return[
on(e,t)&&[i.isBug?1.7:1.3,"a bug"],i.trust!==void 0&&[i.trust,`edits of the shape "${i.name}" are often no mistakes`],a==="own"&&!i.isBug&&[c?.9:o==="own"?.35:.55,"a name of the repository's own, whic\
h it can change or remove instead"],le(r)&&!i.isBug&&!s&&[.7,"a method, whose name other types may share"],d&&le(l)&&!g.includes(p)&&[.7,"the fixes rewrote the call, and did not just exchange it"],xi(
e)&&[.6,"a type's name, which often changes with the design"],l==="="&&[.45,"a result is often taken up because new code needs it"],i.isOmission&&t.authors<2&&t.sites<3&&[.6,"one person's edit, made t\
wice"],s?.startsWith("arity")&&[.85,"holds only for one number of arguments"],n.length>0&&[.75,"holds only in some folders"]].filter(b=>Array.isArray(b))}function El({members:[e],tally:t,isUnderWay:n}){
let{hits:i,fixes:s,sweeps:a,conforming:o}=t;if(e.shape!==gn||i===0||n&&!xi(e))return[];let r=s>=8&&a>=3&&o>=3*i,l=(1+i/1.5)**(e.trait&&!e.trait.startsWith("arity")?-.3:-.6);return[[Math.max(l,r?.45:0),
"the uses that are left may be deliberate"]]}var xi=({terms:e})=>e?.every(t=>/(?:^|\W)[A-Z]\w*[a-z]\w*$/.test(t))??!1;function ki(e,t,n,i){let[s]=t.members;return{id:e,group:`${s.syntax.language.id} ${s.shape.name} ${s.form} ${s.shape.isOmission?s.into:""}`,...sn(t,i.snapshot.time),hits:t.tally.hits,places:()=>t.members.
flatMap(({witnesses:a})=>a.map(({commit:o,change:r,edit:l})=>`${o.id} ${r.path} ${l.line}`)),isAskedFor:i.fromCommit!==void 0,isClear:yi(t.tally,i.snapshot.time),write:()=>_l(e,t,n,i)}}async function _l(e,{
members:t,tally:n,ignored:i},s,{snapshot:a,remarks:o,fromCommit:r}){let[l]=t,{syntax:m}=l,c=({change:k,commit:O},y)=>{let R=y==="before"?k.oldPath??k.path:k.path,T=s.mentions.has(O)?a.tree.blobs.get(R):
k[y];return a.memo.recall(["imports",R,T],async()=>m.names.imports(T&&await a.textOf(T)||"",R))},d=await l.shape.draft(t,c);if(typeof d=="string")return{id:e,reason:d};let g=t.flatMap(k=>k.witnesses),
p=[...new Set(g.map(({commit:k})=>k))],b=t.flatMap(({into:k,witnesses:O})=>O.filter(y=>jt(k,y))).filter(({commit:k})=>!s.mentions.has(k)),_=o.incidents.filter(k=>p.some(O=>k.commits.includes(O.id))),C=Br(
m,d,b.length>0?"history":"review",on(l,n)?"bug":"convention");if("reason"in C)return C;let S=[..._.map(({url:k,title:O})=>({url:k,title:O})),...p.flatMap(k=>s.mentions.get(k)??[])],$=i.map(k=>`\`${k}\``).
join(", ");return{...Rr(C,i.map(k=>`${Ar(k)}**`)),blindSpots:[...C.blindSpots,...$?[`It leaves out ${$}, where the old form is in use and was never fixed.`]:[]],citedFixes:b.map(({commit:k,change:O,edit:y})=>({
commit:k.id,path:O.oldPath??O.path,line:y.line})),...S.length>0&&{mentions:S},...r&&{isAskedFor:!0}}}function vi(e){let t=new Map;for(let{path:n,context:i,before:s,after:a,url:o,title:r,author:l,time:m}of e.toSorted((c,d)=>c.time-d.time)){let c=g=>[i,g].filter(Boolean).map(p=>p.replace(/\n?$/,`
`)).join(""),d=Ut(n)==="source"?Ur(n,c(s),c(a)):void 0;d&&t.set({id:o,time:m,author:l,subject:"",changes:[{...d,terms:""}]},{url:o,title:r})}return{commits:[...t.keys()],mentions:t}}function $i(e,t,n){let i=new Map(t.map(o=>[o,{hit:[],conforming:[]}])),s=new Map;for(let[o,r]of i)for(let l of o.probes){let m=s.get(l.word)??[];s.set(l.word,m),m.push([l,r])}let a=[...i].filter(([{judgeImport:o}])=>o);
for(let[o,r]of t.length>0?n:[]){let l=Sl(e,r),m=e.names.imports(l,o),c={...hr(e,l),imports:new Map(m.map(g=>[g.local,g]))},d=0;for(let[g,p]of c.tokens.entries()){let f=c.references[d];f&&f.at<g&&(f=c.
references[++d]);for(let[b,_]of s.get(p.text)??[]){let C=b.judge(c,g,f&&f.start<=g?f:void 0);C&&_[C].push(o)}}for(let[g,p]of a)for(let f of new Set(m.map(b=>g.judgeImport?.(b))))f&&p[f].push(o)}return i}
function Sl({inlineTests:e},t){let n=e?t.search(e.start):-1;return n<0?t:t.slice(0,n)}function Ei(e,t){let{syntax:n}=e,i=new Map,s=new Map,a=[];for(let[o,r]of t){let l=i.get(r.oldPath??r.path)??new Map;i.set(r.path,l);let m=d=>{let g=kr(d),p=(g===d||/^[A-Z]/.test(g))&&!n.names.isBuiltIn(
g);return l.get(g)??(p?s.get(g):void 0)},c=r.edits.map(d=>({edit:d,change:r,commit:o,from:m(d.form)}));for(let d of r.imported)l.set(d.local,d),s.set(d.local,d);for(let d of c){let g=m(d.edit.into);a.
push({...d,to:g&&{...g,module:e.addressOf(g.module)}})}}return a}function _i(e,t,n){let{syntax:i,terms:s,imports:a}=e,o=new Set(a.map(({local:l})=>l));for(let l of t)for(let{local:m}of l.imported)o.add(
m);let r=new Map;for(let[l,m]of s){let c=l.replace(/\($/,"");for(let d of new Set([c,c.slice(Math.max(c.lastIndexOf("."),0))]))r.set(d,(r.get(d)??0)+m)}return{syntax:i,imported:o,fewest:n,uses:l=>r.get(
l)??0,ownership:(l,m)=>e.ownershipOf(vr(i,l,m))}}var Ol=40,Cl=2.5*xt,Si={name:"history",async suggest(e){let{snapshot:t,remarks:n,fromCommit:i,explain:s}=e,a=vi(n.corrections),o=[...t.history.commits,...a.commits],r=Dt.filter(f=>t.sourcePaths.some(b=>et(
b)===f)),l=[];for(let f of r)t.log.progress(`Weighing the edits in ${f.language.title}`),l.push(Il(await Cr(f,t),o,e));let m=l.flatMap(({families:f})=>f).map(f=>({...f,reason:i?void 0:hi(f.members[0],
f.tally)})),c=m.filter(({reason:f})=>!f).map(f=>ki(Wn(f.members[0]),f,a,e)),d=new Set(c.map(({id:f})=>f)),p=[...l.flatMap(f=>f.fallen),...m].filter(({reason:f,tally:b,members:_})=>f&&(b.fixes>1||i||s)&&
!d.has(Wn(_[0]))).sort((f,b)=>b.tally.fixes-f.tally.fixes).slice(0,s?void 0:Ol).map(f=>({id:Wn(f.members[0]),reason:f.reason??"",facts:sn(f,t.time).facts}));return{candidates:[],prospects:c,rejected:p}}};
function Il(e,t,{snapshot:n,remarks:i,focus:s,fromCommit:a,explain:o}){let{syntax:r,files:l}=e,m=t.flatMap(S=>S.changes.filter(({path:$})=>et($)===r).map($=>[S,$])),c=_i(e,m.map(([,S])=>S),a?1:2),d=he(
Ei(e,m),({edit:S})=>S.shape),g=({commit:S,change:$})=>(!a||S.id===a)&&(!s||$.path===s||$.path.startsWith(`${s}/`)),p=S=>Er.filter(({isOmission:$})=>S===0||!$).flatMap($=>$.mistakes(d.get($.name)?.filter(
({commit:k})=>k.time>=S)??[],c)).filter($=>$.witnesses.some(g)&&(a||o||Rl($))).map($=>$.subject==="gone"||$.advised==="gone"?{...$,probes:[],terms:void 0}:$),f=p(0),b=p(n.time-Cl).filter(({terms:S,witnesses:$})=>S&&
tt($)>1),_=[...f,...b],C={sites:$i(r,_,l),ledger:bi(m,new Set(_.flatMap(({terms:S,cure:$})=>S?[...S,...$?[$]:[]]:[])),c),incidents:new Set(i.incidents.flatMap(S=>S.commits))};return wi(f,b,C,l.map(([S])=>S))}
var Rl=({witnesses:e,kin:t,subject:n})=>tt(e)>1||n!=="gone"&&(t!==void 0||e.length>=3),Wn=({shape:e,form:t,into:n,trait:i})=>e.isOmission?fn(e.name,i?.replace(/^on:/,"")??"",t,n.replace(/\$VALUE|^await$/,
"")):fn("no",$r(t),i?.replace(/:.*/s,"")??"");var an={corrections:[],incidents:[],leads:[],notes:[]};var Qn=String.raw`https?://[^\s/]{1,100}/(?<inUrl>[\w.-]{1,100}/[\w.-]{1,100})`,Oi=String.raw`(?:(?<inName>[\w.-]{1,100}/[\w.-]{1,100})?#|GH-|${Qn}/(?:issues|pull|discussions)/)(?<id>\d{1,9})\b`,Al=new RegExp(
String.raw`\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)[ \t:]{1,5}${Oi}`,"gi"),Ml=new RegExp(String.raw`${Qn}/discussions/(?<id>\d{1,9})\b`,"gi"),Ci=String.raw`\b(?:fixed|resolved|addressed|closed) (?:in|by|with|via)[ \t:]{1,5}`,
Tl=new RegExp(Ci+Oi,"gi"),Pl=new RegExp(String.raw`${Ci}(?:${Qn}/commit/)?(?<id>[0-9a-f]{7,64})\b`,"gi");function cn(e,t){let n=e.replace(/<!--.*?(?:-->|$)/gs,"");return[...new Set([...ln(n,Al,t),...ln(
n,Ml,t)].map(Number))]}function Ii(e,t){return{pulls:ln(e,Tl,t).map(Number),commits:ln(e,Pl,t)}}function ln(e,t,{owner:n,repo:i}){let s=`${n}/${i}`.toLowerCase();return[...e.toLowerCase().matchAll(t)].
flatMap(({groups:{inUrl:a,inName:o,id:r}={}})=>r&&(a??o??s)===s?[r]:[])}var Nl=3e3,Ll=40,Fl=99,Ri={id:v.number(),updated:v.number()},Gn={...Ri,url:v.string(),body:v.string()},Mt=e=>Math.floor(Date.parse(e)/1e3)||0,dn=e=>ht((e??"").replace(/\r\n?/g,`
`).trim(),Nl),Yn=(e="1")=>({sort:"updated",direction:"desc",per_page:100,page:Number(e)});function Hn({link:e},t="1"){return e?.includes('rel="next"')&&Number(t)<Fl?String(Number(t)+1):void 0}var Bl=v.
object({...Ri,author:v.string(),merge:v.string().optional(),settles:v.array(v.number())}),Ai={title:"pull requests",permission:"pull-requests",item:Bl,keeps:()=>!0,async read({api:e,repo:t},n){let{data:i,
headers:s}=await e.pulls.list({...t,state:"closed",...Yn(n)});return{items:i.map(o=>({id:o.number,updated:Mt(o.updated_at),author:o.user?.login??"",merge:o.merged_at&&o.merge_commit_sha||void 0,settles:o.
user?.type==="Bot"?[]:cn(`${o.title}
${o.body??""}`,t)})),next:Hn(s,n)}}},Ul=v.object({...Gn,pull:v.number(),path:v.string(),hunk:v.array(v.string()),lines:v.number(),author:v.string(),isBot:v.boolean(),isStranger:v.boolean(),isReply:v.boolean(),
time:v.number()}),Mi={title:"review comments",permission:"pull-requests",item:Ul,keeps:({isReply:e,body:t})=>!e||t.includes("suggestion"),async read({api:e,repo:t},n){let{data:i,headers:s}=await e.pulls.
listReviewCommentsForRepo({...t,...Yn(n)});return{items:i.map(o=>{let r=o.original_line??0,l=o.subject_type!=="file"&&o.side!=="LEFT";return{id:Number(o.id),updated:Mt(o.updated_at),url:o.html_url,body:dn(
o.body),pull:Number(o.pull_request_url.split("/").at(-1))||0,path:o.path,hunk:o.diff_hunk.split(/\r?\n/).slice(-Ll).map(m=>ht(m,500)),lines:l&&o.start_side!=="LEFT"?r-(o.original_start_line??r)+1:0,author:o.
user?.login??"",isBot:o.user?.type==="Bot",isStranger:!/^(OWNER|MEMBER|COLLABORATOR|CONTRIBUTOR)$/.test(o.author_association),isReply:!!o.in_reply_to_id,time:Mt(o.created_at)}}),next:Hn(s,n)}}},Dl=v.object(
{...Gn,title:v.string(),labels:v.array(v.string()),state:v.enum(["open","completed","dismissed","pull"])}),Ti={title:"issues",permission:"issues",item:Dl,keeps:({state:e})=>e==="open"||e==="completed",
async read({api:e,repo:t},n){let{data:i,headers:s}=await e.issues.listForRepo({...t,state:"all",...Yn(n)});return{items:i.map(o=>{let r=(o.state_reason??"completed")==="completed"?"completed":"dismiss\
ed";return{id:o.number,updated:Mt(o.updated_at),url:o.html_url,title:o.title,body:dn(o.body),labels:[o.type,...o.labels].flatMap(l=>typeof l=="string"?l:l?.name??[]),state:o.pull_request?"pull":o.state===
"open"?"open":r}}),next:Hn(s,n)}}},jl=v.object({...Gn,title:v.string(),answer:v.string(),fixes:v.object({pulls:v.array(v.number()),commits:v.array(v.string())})}),ql=`query Discussions($owner: String!\
, $repo: String!, $cursor: String) {
  repository(owner: $owner, name: $repo) {
    discussions(first: 100, after: $cursor, orderBy: { field: UPDATED_AT, direction: DESC }) {
      pageInfo { hasNextPage endCursor }
      nodes { number updatedAt url title body answer { body } }
    }
  }
}`,Wl=v.object({number:v.number(),updatedAt:v.string(),url:v.string(),title:v.string(),body:v.string(),answer:v.object({body:v.string()}).nullable()}),Ql=v.object({repository:v.object({discussions:v.object(
{pageInfo:v.object({hasNextPage:v.boolean(),endCursor:v.string().nullable()}),nodes:v.array(Wl.nullable())})})}),Pi={title:"discussions",permission:"discussions",item:jl,keeps:()=>!0,async read({api:e,
repo:t},n){let i=Ql.parse(await e.graphql(ql,{...t,cursor:n??null})),{nodes:s,pageInfo:a}=i.repository.discussions;return{items:s.filter(r=>r!==null).map(({number:r,updatedAt:l,url:m,title:c,body:d,answer:g})=>({
id:r,updated:Mt(l),url:m,title:c,body:dn(d),answer:dn(g?.body),fixes:Ii(g?.body??"",t)})),next:a.hasNextPage&&a.endCursor||void 0}}};var Gl=1e4,Yl=v.object({cursor:v.string().optional(),until:v.number()});function Ni(e,t,n){let i=`feed-${e.title.replaceAll(" ","-")}`,{data:s}=v.object({url:v.literal(t.url),newest:v.number(),gaps:v.
array(Yl),items:v.array(e.item)}).safeParse(n.read(i)),a=s?.newest??0,o=[{until:a},...s?.gaps??[]],r=new Map(s?.items.map(m=>[m.id,m])),l=()=>[...r.values()].sort((m,c)=>c.updated-m.updated||c.id-m.id).
slice(0,Gl);return{title:e.title,items:l,isBehind:()=>o.length>0,async advance(){let[m]=o;if(m)try{let c=await e.read(t,m.cursor);for(let d of c.items)e.keeps(d)?r.set(d.id,d):r.delete(d.id),a=Math.max(
a,d.updated);m.cursor=c.next,(!c.next||c.items.some(({updated:d})=>d<m.until))&&o.shift();return}catch(c){return Kl(c,e.permission)}},save:()=>n.write(i,{url:t.url,newest:a,gaps:o.filter(({cursor:m})=>m),
items:l()})}}var Hl=v.object({errors:v.array(v.object({type:v.string().optional(),message:v.string()}))});function Kl(e,t){if(e instanceof pr)return e.message;let[n]=Hl.safeParse(e).data?.errors??[];if(!n)
return`GitHub's answer could not be understood (${Pt(e).split(`
`)[0]}).`;let i=/FORBIDDEN|SCOPES/.test(n.type??"")?` Give the token the permission "${t}: read".`:"";return`GitHub answered: ${n.message.replace(/\.$/,"")}.${i}`}async function Li(e,t){let n=[],i=[...e];
for(let a=0;t(a);a++){let o=i.shift();if(!o)break;let r=await o.advance();r?n.push(`Went on without the unread ${o.title}. ${r}`):o.isBehind()&&i.push(o)}for(let a of e)a.save();if(i.length===0)return n;
let s=new Intl.ListFormat("en").format(i.map(({title:a})=>a).sort());return[...n,`Some ${s} are unread for want of budget. With the cache, the next run goes on.`]}var Vl=20;async function Fi({root:e},t,n,i){let s=new Map,a=new Map,o=(c,d)=>{for(let g of c)a.set(g,[...a.get(g)??[],d])};for(let c of(await Nt(e,["log","-z","--format=%H %P%n%B",t,"--"])).split("\0")){
let[d,...g]=c.slice(0,c.indexOf(`
`)).trim().split(" ");d&&(s.set(d,g),o(cn(c,n),d))}for(let{merge:c,settles:d}of i.values())c&&o(d,c);let r=new Set;for(let c=t;c;c=s.get(c)?.[0])r.add(c);let l=c=>{let d=s.get(c);if(!d)return[];if(d.length<
2)return[c];let g=[];for(let p=d[1];p&&!r.has(p);p=s.get(p)?.[0])if(g.push(p)>Vl)return[];return g.filter(p=>s.get(p)?.length===1)},m=c=>[...s.keys()].filter(d=>d.startsWith(c));return({id:c,fixes:d})=>{
let g=[...a.get(c)??[],...d?.pulls.flatMap(p=>i.get(p)?.merge??[])??[],...d?.commits.flatMap(m)??[]];return[...new Set(g.flatMap(l))]}}var zl=/\b(bug|crash\w*|panic\w*|leak\w*|regression|deadlock\w*|race|hangs?|broken|fail(s|ed|ure)|incorrect\w*|wrong\w*)\b/i,Xl=/`|\w\.\w+\(/,Bi=e=>` ${e.toLowerCase().replace(/[^\p{L}\p{N}]+/gu," ").
trim()||e} `;function Ui({labels:e,title:t},n){if(e.length===0)return zl.test(t);let i=n.map(Bi),s=e.map(Bi);return s.some(a=>/ not? (a )?bug /.test(a))?!1:s.some(a=>i.some(o=>a.includes(o)))}function Di(e,t,n){
let i=[...e.map(s=>({...s,kind:"issue",commits:s.state==="open"?[]:n(s)})),...t.map(s=>({...s,kind:"discussion",body:s.answer?`${s.body}

Its answer:
${s.answer}`:s.body,commits:n(s)}))];return{incidents:i.filter(({commits:s})=>s.length>0).map(({kind:s,url:a,title:o,commits:r})=>({kind:s,url:a,title:o,commits:r})),leads:i.filter(({commits:s,title:a,
body:o})=>s.length===0&&Xl.test(a+o)).map(({kind:s,id:a,url:o,title:r,body:l})=>({key:`${s}:${a}`,source:s,text:`${s==="issue"?"A bug report":"A discussion"}: ${r}

${l}`,mention:{title:r,url:o}}))}}var ji=Tt(Zi(),1),Jl=12,Zl=6,ec=8,tc=.5,nc=80;function qi({hunk:e,lines:t}){if(e.findLast(s=>/^[-+ ]/.test(s))?.startsWith("-"))return;let n=e.filter(s=>/^[+ ]/.test(s)).map(s=>s.slice(1).replace(/^\ufeff/,
""));if(t<1||t>Math.min(Jl,n.length))return;let i={context:n.slice(0,-t),lines:n.slice(-t)};return Fe(i.lines)?i:void 0}function Wi(e){let[t,n]=e.matchAll(/^ {0,3}(`{3,}|~{3,})suggestion[ \t]*\n(.*?)^ {0,3}\1[`~]*[ \t]*$/gms);
return t&&!n?(t[2]??"").split(`
`).slice(0,-1):void 0}var Fe=e=>e.join("").replace(/\s+/g,"");function Kn(e,{context:t},n){let i=Gi(e,t),s=i.map(a=>e.slice(a,a+n.length+nc));return(i.length>0?s:[e]).some(a=>rc(a,n))}function rc(e,t){
let n=i=>`
${i.map(s=>Fe([s])).filter(Boolean).join(`
`)}
`;return n(e).includes(n(t))}function Qi(e,t){if(Kn(e,t,t.lines))return;let[n,i]=Gi(e,t.context);if(n===void 0||i!==void 0)return;let s=Fe(t.lines),[a]=Array.from({length:t.lines.length+3},(o,r)=>{let l=e.
slice(n,n+r+1),m=Fe(l);return{lines:l,after:m,likeness:1-(0,ji.distance)(s,m)/Math.max(s.length,m.length)}}).sort((o,r)=>r.likeness-o.likeness);if(!(!a||a.after===s))return a.likeness>=tc||a.after.includes(
s)?a.lines:void 0}function Gi(e,t){let n=t.map(o=>Fe([o])).filter(Boolean).slice(-Zl).reverse(),i=e.map((o,r)=>({text:Fe([o]),index:r})).filter(({text:o})=>o),s=i.map((o,r)=>{let l=n.findIndex((m,c)=>i[r-
1-c]?.text!==m);return(l<0?n:n.slice(0,l)).join("").replace(/\W/g,"").length}),a=s.reduce((o,r)=>Math.max(o,r),ec);return i.filter((o,r)=>s[r]===a).map(({index:o})=>o)}var oc=/\b(use|prefer|avoid|instead|rather|always|never|don['’]?t|do not|should|must|convention)\b/i;async function Hi(e,t,n){let i=t.filter(({path:r})=>Ut(r)==="source"&&!/[\n\r]/.test(r)),s=await ic(
e,i,n),a=new Map,o=[];for(let r of i){let{path:l,url:m,author:c,time:d,body:g}=r,p=n.get(r.pull),f=qi(r),b=f&&sc(r,f,p,await ac(e,s.get(r)));if(b){let _=f.lines.join(`
`),C=f.context.join(`
`),S=JSON.stringify([r.pull,l,C,_]);a.set(S,{path:l,context:C,before:_,after:b.join(`
`),url:m,title:Yi(g),author:c,time:d})}else if(!r.isBot&&!r.isReply&&c!==p?.author&&oc.test(g)){let _=`A review comment on ${l}:
${r.hunk.slice(-8).join(`
`)}

${g}`;o.push({key:`review:${r.id}`,source:"review",text:_,mention:{title:Yi(g),url:m}})}}return{corrections:[...a.values()],leads:o}}function sc({body:e,isBot:t,isStranger:n,author:i},s,a,o){let r=Wi(
e),l=r&&![Fe(s.lines),""].includes(Fe(r))?r:void 0;return o?l&&Kn(o,s,l)?l:i===a?.author?void 0:Qi(o,s):t||n?void 0:l}async function ic({root:e},t,n){let i=t.filter(({pull:o})=>n.get(o)?.merge),s=i.map(
({pull:o,path:r})=>`${n.get(o)?.merge}:${r}
`).join(""),a=(await Nt(e,["cat-file","--batch-check=%(objectname)"],{input:s})).split(`
`);return new Map(i.flatMap((o,r)=>/^[0-9a-f]+$/.exec(a[r]??"")?.map(l=>[o,l])??[]))}async function ac(e,t){let n=t===void 0?void 0:await Zn(e,t),i=n&&dr(n);return i&&"source"in i?i.source.split(/\r?\n/):
void 0}function Yi(e){let t=e.replace(/^ {0,3}(`{3,}|~{3,}).*?(?:^ {0,3}\1|(?!.))/gms,"").replace(/^>.*/gm,"").replace(/\s+/g," ").trim();return ht(t,120)||"A suggested change"}var lc=.25;async function Ki(e,t,n){let{repository:i,tree:s,cache:a,log:o}=t,r=t.config.remarks;if(!r.reviews&&!r.issues&&!r.discussions)return an;let l=[],m=($,k)=>{if(!k)return()=>[];let O=Ni($,e,a);
return l.push(O),O.items},c={pulls:m(Ai,!0),comments:m(Mi,r.reviews),issues:m(Ti,r.issues),discussions:m(Pi,r.discussions)},d=Date.now()+(n-Date.now())*lc;o.progress("Reading reviews, issues and discu\
ssions");let g=await Li(l,$=>$<r.maxRequests&&Date.now()<d),p=new Map(c.pulls().map($=>[$.id,$])),f=await Hi(i,c.comments(),p),b=c.issues().filter($=>Ui($,r.bugLabels)),_=await Fi(i,s.commit,e.repo,p),
{incidents:C,leads:S}=Di(b,c.discussions(),_);return{corrections:f.corrections,incidents:C,leads:[...f.leads,...S],notes:g}}var dc=[Si,Hs,ui,zr];async function Vi(e,t,n){let{github:i,model:s,ask:a,explain:o}=t,r=t.fromCommit?await Lt(e.repository,t.fromCommit):void 0;if(r&&e.history.unread===0&&!e.history.commits.some(({id:p})=>p===
r))throw new Ke(`${t.fromCommit} is a merge, or is not in the history of HEAD. Name a commit that made the fix.`);let l=t.focus?cc.normalize(t.focus.replaceAll("\\","/")).replace(/^\.?\/|\/$|^\.$/g,""):
void 0,m=p=>!l||p===l||p.startsWith(`${l}/`);if(l&&!e.sourcePaths.some(m))throw new Ke(`No source file lies at "${t.focus}". Give a file or folder of the repository.`);let c=i?await Ki(i,e,n):an,d={candidates:[],
prospects:[],rejected:[],leads:[...c.leads],notes:[...c.notes]},g=dc.filter(({name:p})=>r?p==="history":t.sources?.includes(p)??!0);for(let p of g){let{candidates:f,prospects:b=[],rejected:_=[],leads:C=[],
notes:S=[]}=await p.suggest({snapshot:e,github:i,remarks:c,leads:d.leads,focus:l,fromCommit:r,explain:o,model:s,ask:a,deadline:n});d.candidates.push(...f),d.prospects=d.prospects.concat(b),d.rejected=
d.rejected.concat(_),d.leads.push(...C),d.notes.push(...S)}return d}function zi({history:{commits:e,unread:t},sourcePaths:n},i,s,a){let o=t>0?`${e.length} of ${e.length+t} commits`:N(e.length,"commit");return i.length>0?`${N(i.length,"proposal")} from ${o}.`:a?`The ti\
me ran out after ${o}, before a proposal was found.`:n.length===0?`Nothing to propose: the repository has no source in ${Dt.map(({language:r})=>r.title).join(", ")}.`:`Nothing to propose: no mistake r\
ecurs in ${o} that today's code avoids and a new rule could catch (${N(s.length,"candidate")} rejected).`}function Xi({history:{commits:e}}){let t=e.filter(({skipped:s})=>s),n=t.reduce((s,{skipped:a=0})=>s+
a,0);return n>0?[`This clone lacks the content of ${N(n,"file change")} in ${N(t.length,"commit")}, which were skipped. If it is a partial clone, "git fetch --refetch --no-filter" gets them.`]:[]}var Ji=({timeBudget:e})=>e===void 0?Number.POSITIVE_INFINITY:Date.now()+e*1e3;async function py(e,t){let{max:n=10,known:i=[],takenAdrPaths:s=[]}=t;return mc(e,t).mine({max:n,known:[...i],takenAdrPaths:[
...s]})}function mc(e,t){t.model&&Pr(t.model);let n=Ji(t),i,s,a=()=>(i??=Sr(e,{...t,deadline:n}),i);return{async mine({max:o,known:r,takenAdrPaths:l}){let m=await a(),c=[...await Fr(m),...r];s??=Vi(m,
t,n);let d=await s,g=await Vr(d.candidates,d.prospects,m,{max:o,known:c,deadline:n+uc}),p=[];for(let{candidate:S,proof:$,facts:k}of g.chosen){let y=c.some(({id:T})=>T===S.rule.id)?xn(S,pc(S.rule.id,[...c,
...p,...g.chosen.map(T=>T.candidate.rule)])):S,R=[...l,...p.map(({files:T})=>T.adr.path)];p.push({...await hn(y,$,m,{takenAdrPaths:R}),facts:k})}let[f]=p,b=[...Xi(m),...d.notes];f&&t.model&&(p[0]=await(await import("./reword-7S3U75UY.js")).
rewordAdr(t.model,f,m),b.push(`With the wording of the ADR, the model spent ${Jn(jr(m))}.`)),m.memo.save(),t.log.progress("");let _=m.history.unread>0||g.isCutShort,C=fc([...g.rejected,...t.explain?g.
waiting:[],...d.rejected],p);return{partial:_,proposals:p,rejected:C,summary:zi(m,p,C,_),notes:b}},hasReadAll:async()=>(await a()).history.unread===0,async reprove({rule:o,tests:r,adrPath:l}){let m=await a(),
c=mr(o,"the rule"),{candidate:d,proof:g}=await qt(Tr(c,ur(r,"the fixtures")),m);return m.memo.save(),g.accepted?hn(d,g,m,{adrPath:l}):{id:c.id,reason:g.reasons.join(" ")}}}}var uc=5e3;function pc(e,t){
for(let n=2;;n++)if(!t.some(i=>i.id===`${e}-${n}`))return`${e}-${n}`}function fc(e,t){let n=new Set(t.map(({id:i})=>i));return e.filter(({id:i})=>!n.has(i)&&n.add(i))}async function fy(e,t,n){if(!n.cache.
enabled)throw new Ke("A shard is read into the cache, so it cannot go with --no-cache.");let i=await Lt(e,"HEAD"),{commits:s,unread:a}=await _r(e,i,{...n,shard:t,deadline:Ji(n)});return{read:s.length,
unread:a}}export{py as a,mc as b,fy as c};
