import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as qr}from"./chunk-Z2ZSZY4D.js";import{a as wn}from"./chunk-KQO5Q7VT.js";import{a as Pr,b as Fr,d as qt,e as Br}from"./chunk-QTTM2YZY.js";import{b as br,c as xr,d as kr,e as vr,
f as $r,g as wt,h as Er,i as _r,j as Or,m as Dt}from"./chunk-OSNKFQME.js";import{c as fn,d as gn}from"./chunk-2F357PHM.js";import{a as Cr,b as Ir,c as ke,d as le,e as Rr,f as hn,g as Ar,h as Mr,
i as Tr,l as tt,m as jt,n as Nr,o as yn,p as Lr}from"./chunk-EJ6VPXRD.js";import{a as jr}from"./chunk-2LXMWYE4.js";import{c as Ur,d as Dr}from"./chunk-I376AT4X.js";import{c as wr,g as Sr}from"./chunk-AVZOL7FM.js";
import{a as yt,c as E,e as I,f as h,j as Ut,k as hr,l as et,w as yr}from"./chunk-NY7TCOUA.js";import{a as pn}from"./chunk-THIR43OH.js";import{b as gr}from"./chunk-ND6E76IV.js";import{
a as fr,b as Bt}from"./chunk-DPCGUTNG.js";import{a as un}from"./chunk-5MPY54DN.js";import{a as pr}from"./chunk-PUUBOJSY.js";import{i as dr}from"./chunk-U7HGMDRL.js";import{a as he}from"./chunk-KVKFENGR.js";
import{j as ht}from"./chunk-WCY7422A.js";import{b as Ft,d as gt,e as cr}from"./chunk-B6YAMD4M.js";import{e as mr,h as ur}from"./chunk-ZI6I2AUY.js";import{a as J,b as se,c as ie,d as ae,
e as Q,f as ir,h as ar,i as lr,j as Lt}from"./chunk-OL7GDLXT.js";import{a as sr}from"./chunk-LCXT7JWB.js";import{i as or}from"./chunk-Y6O525WF.js";import{a as Ze,g as tr}from"./chunk-UBEEUVLS.js";
import{b as nr,c as rr}from"./chunk-QCFO57RC.js";import{b as er}from"./chunk-WNJ3A5MG.js";import{b as Xn}from"./chunk-BNPSSZLK.js";import{d as Jn}from"./chunk-NEMGYDRV.js";import{
a as N}from"./chunk-GHLA6GZU.js";import{a as Zi,c as mn}from"./chunk-KGH6HLXD.js";import{G as v}from"./chunk-V4JPHGAM.js";import{a as Vn,b as zn}from"./chunk-UQYSLFGV.js";import{
a as Zn}from"./chunk-YSX7CYEA.js";import{c as Nt}from"./chunk-6GJBOZP5.js";import{d as Pt}from"./chunk-EWMOBCUM.js";import{a as Ke,b as Tt}from"./chunk-KMUJEVWN.js";import{d as Mt}from"./chunk-EYP7OQVY.js";var bn=(e="")=>`It stands for the same mistake as \`${e}\`, which ranks higher.`;function Gr(e,{chosen:t,rejected:n}){if(!e)return;let{candidate:i,proof:o,facts:a}=e,{id:r}=i.rule,s=pn(i.rule,i.fixtures),
l=({fixes:c})=>c.map(({commit:g,path:p,line:f})=>`${g} ${p} ${f}`),m=t.find(c=>{let g=new Set(l(c.proof)),p=l(o).filter(b=>g.has(b)).length;if(p>0&&p*2>=o.fixes.length)return!0;if(i.rule.documents[0].
dialect!==c.candidate.rule.documents[0].dialect)return!1;let f=pn(c.candidate.rule,c.candidate.fixtures);return i.citedFixes&&c.candidate.citedFixes?gn(c.candidate.rule,i.rule,s)||gn(i.rule,c.candidate.
rule,f):fn(c.candidate.rule,s)&&fn(i.rule,f)}),d=t.find(c=>Wr(c.candidate,i)||Wr(i,c.candidate));d?n.push({id:r,facts:a,reason:`It contradicts \`${d.candidate.rule.id}\`, which ranks higher: one advise\
s what the other bans.`}):m?n.push({id:r,facts:a,reason:bn(m.candidate.rule.id)}):t.push(t.some(c=>c.candidate.rule.id===r)?{...e,candidate:xn(i,`${r}-${t.length+1}`)}:e)}var Wr=({apis:e=[]},{apis:t=[]})=>t.
some(({role:n})=>n==="advised")&&e.some(n=>n.role==="advised"&&t.some(({role:i,name:o,module:a})=>i==="banned"&&o===n.name&&a===n.module));function xn(e,t){let n=o=>t+o.slice(e.rule.id.length),{rule:i}=br(
e,o=>({...o,id:n(o.id)}));return{...e,rule:{...i,id:t},fixtures:e.fixtures.map(o=>({...o,id:n(o.id)}))}}var bt=365*86400,xt=e=>({score:e.reduce((t,[n])=>t*n,1),facts:e.map(([t,n])=>`\xD7${t.toFixed(2)} ${n}`)});function kn({fixes:e,authors:t,sites:n,cameBack:i}){let o=a=>Math.log2(Math.max(a,1));return o(
1+e)+.5*o(t)+.3*o(n)+.4*o(1+Math.min(i,2*e))}var vn=e=>.1+.9*2**-((Math.max(e,0)/(5*bt))**2);function Qr({nature:e,mentions:t=[]},n,i){let{fixes:o,authors:a,backtest:r,hits:s,conforming:l,timeline:m}=n,
d=m.at(-1)?.date,c=Math.max(l,r.fixed,3),g=[[1+.6*kn({fixes:o.length,authors:a,sites:r.fixed,cameBack:r.cameBack})+Math.min(t.length,2),`fixed in ${N(o.length,"commit")}, and asked for in ${N(t.length,
"place")}`],[c/(c+s.length),`${N(s.length,"hit")} today, and ${l} with the fixed form`],[d&&s.length===0?vn(i-Date.parse(d)/1e3):1,d?`last seen on ${d}`:"never seen in the history"],[e==="bug"?1.4:1,`\
a ${e}`]];return xt(g)}function Yr(e,{candidate:t,proof:n}){let{misses:i,fixes:o,backtest:a,hits:r}=n,s=[[Math.sqrt((a.fixed+1)/(a.fixed+i.length+1)),`the replay confirms ${o.length} of its commits, and misses ${N(i.length,
"edit")}`]],l=2*(e.hits??r.length)+2;r.length>l&&s.push([Math.sqrt(l/r.length),`the rule has ${N(r.length,"hit")}`]),r.length===0&&a.cameBack===0&&ea(t)&&s.push([.6,"a move away from a name that nobod\
y has written since"]);let{score:m,facts:d}=xt(s);return{score:e.score*m,facts:[...e.facts,...d]}}function ea({nature:e,apis:t=[],rule:n}){let i=hr(Lt(n.documents[0].dialect))?.names;return e==="conve\
ntion"&&t.some(({role:o})=>o==="advised")&&t.some(({role:o,module:a})=>o==="banned"&&a!==void 0&&!i?.isStandard(a))}var Hr=.6,Kr="The evidence is too thin or too old.",Wt=({score:e,isAskedFor:t,isClear:n})=>e>=(n?Hr/4:Hr)||t===!0;async function Vr(e,t,n,i){let{max:o,known:a,deadline:r}=i,s={chosen:[],rejected:[],waiting:[],
isCutShort:!1},l=[],m=k=>(n.log.progress(`Proving ${k.rule.id}`),Dt(k,n,a)),d=(k,{score:S,facts:y},R)=>{let{candidate:T,proof:G}=k,Je=G.accepted&&(!R||Wt({...R,score:S}));return Je?l.push({...k,score:S,
facts:y}):s.rejected.push({id:T.rule.id,reason:G.reasons.join(" ")||Kr,facts:y}),Je},c=()=>(s.isCutShort||=Date.now()>r,s.isCutShort),g=k=>{for(l.sort((S,y)=>y.score-S.score);s.chosen.length<o&&l[0]&&
l[0].score>=k;)Gr(l.shift(),s)},p=await _r(e,async k=>c()?void 0:m(k),ta);for(let k of p)k&&d(k,Qr(k.candidate,k.proof,n.time));let f=t.toSorted((k,S)=>S.score-k.score),b=new Set,_=new Map,C=k=>{let S=k.
places?.()??[],y=S.flatMap(R=>_.get(R)??[]);return y.length*2>S.length?y[0]:void 0},O=new Map,$=k=>{let S=O.get(k)??k.write().then(y=>"reason"in y?y:m(y));return O.set(k,S),S};for(let[k,S]of f.entries()){
if(g(S.score),b.has(S.group))continue;let{id:y,facts:R}=S,T=o-s.chosen.length;if(!Wt(S)||T===0||c()){let dn=Wt(S)?`It ranks below the first ${o}, so it was not proved.`:Kr;s.waiting.push({id:y,facts:R,
reason:dn});continue}let G=C(S),Je=G?{id:y,reason:bn(G)}:$(S),K=f[k+1];K&&T>1&&Wt(K)&&K.group!==S.group&&!b.has(K.group)&&!C(K)&&$(K).catch(()=>{});let ft=await Je;if("reason"in ft)s.rejected.push({...ft,
facts:R});else if(d(ft,Yr(S,ft),S)){b.add(S.group);for(let dn of S.places?.()??[])_.set(dn,ft.candidate.rule.id)}}return await Promise.allSettled(O.values()),g(0),s.waiting.push(...l.map(({candidate:k,
facts:S})=>({id:k.rule.id,facts:S,reason:`It holds, but ranks below the first ${o}.`}))),s}var ta=3;import{posix as lc}from"node:path";var zr={name:"agent",async suggest(e){if(!e.model)return{candidates:[]};let{runAgent:t}=await import("./run-SVW2T722.js");return t(e.model,e)}};var u=(e,t)=>({has:{field:e,...t}}),x=(...e)=>({all:e.map(t=>t.startsWith("!")?{not:{matches:t.slice(1)}}:{matches:t})}),w=(...e)=>e.map(t=>`${t.trimEnd()}
`).join(""),$n=(e,t)=>t.map(n=>n.trimEnd().replace(/^(?=.)/gm,e)),Be=e=>(t,...n)=>w(`${t} {`,...$n(e,n),"}");var na=1024*1024,ra=/^(\.github\/(workflows|actions)\/.*\.ya?ml|\.circleci\/config\.yml|\.?(gitlab-ci|pre-commit-config|lefthook|taskfile|azure-pipelines)\.ya?ml|(gnu)?makefile(\.toml)?|\.?justfile|\.?(mise|prek)\.toml|tox\.ini|noxfile\.py|(\.?ci|scripts?|hack)\/[\w-]+(\.sh)?)$/i;
function Xr(e,t){let n=En(async a=>{let r=await e.read(a);if(!r||r.length<=na)return r&&Vn(r).replace(/\r\n?/g,`
`);t.warn(`${a} is larger than 1 MiB, so the linter settings in it were not read.`)}),i=En(async a=>{let r=await n(a);try{return r===void 0?void 0:oa(r,a)}catch(s){t.warn(`The linter settings in ${a} \
were not read: ${Tt(s).split(`
`)[0]}`);return}}),o=En(async()=>(await Promise.all((await e.paths()).filter(r=>ra.test(r)).map(n))).join(`
`).replace(/^[ \t]*#.*/gm,""));return{text:n,data:i,commands:()=>o("")}}function En(e){let t=new Map;return n=>{let i=t.get(n)??e(n);return t.set(n,i),i}}function oa(e,t){if(t.endsWith(".toml"))return qr(
e);if(!/\.jsonc?$/.test(t)&&!/^\s*[{/]/.test(e))return mn(e,t)[0]??{};let n=e.replace(/("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g,"$1");return mn(n.trim().replaceAll("	"," "),t)[0]??{}}function A(e,...t){
return t.reduce((n,i)=>kt(n).find(([o])=>o===i)?.[1],e)}function kt(e){return typeof e=="object"&&e!==null?Object.entries(e):[]}function Z(e,...t){return[A(e,...t)].flat().filter(n=>typeof n=="string")}var sa=[".golangci.yml",".golangci.yaml",".golangci.toml",".golangci.json"],_n=e=>String(A(e,"version"))==="2";function On(e,t,{isStandard:n=!1,preset:i}){let o=A(e,"linters"),a=s=>Z(o,s).some(l=>l.toLowerCase()===
t||l==="megacheck"&&t==="gosimple");if(a("disable"))return!1;if(a("enable"))return!0;if(_n(e)){let s=A(o,"default")??"standard";return s==="all"||s==="standard"&&n}if(A(o,"fast")===!0)return!1;let r=Z(
o,"presets");return r.length>0?r.includes(i):A(o,"enable-all")===!0||n&&A(o,"disable-all")!==!0}function Jr(e,t){return A(e,..._n(e)?["linters","settings"]:["linters-settings"],t)}function Zr(e,t){let i=[
A(e,"linters","exclusions","rules"),A(e,"issues","exclude-rules")].flat().filter(a=>!A(a,"path")&&!A(a,"source"));return[...Z(e,"issues","exclude"),...i.flatMap(a=>Z(a,"text"))].some(a=>a.includes(t))}
function Sn(e,t){return{title:`${e} in golangci-lint`,configNames:sa,async isOn(n,i){let o=await i.data(n);return o!==void 0&&t(o)},isOnByDefault:async n=>t({})&&(await n.commands()).includes("golangc\
i-lint")}}function eo(e,t){return Sn(`\`${e}\``,n=>On(n,e,t))}function to(e){let t=n=>n==="all"||n===e||n.endsWith("*")&&e.startsWith(n.slice(0,-1));return Sn(`\`${e}\``,n=>{let i=_n(n)?"staticcheck":
"gosimple",o=Z(Jr(n,i),"checks"),a=o.findLast(s=>s==="inherit"||t(s.replace(/^-/,"")));return(o.length===0||a!==void 0&&!a.startsWith("-"))&&!Zr(n,e)&&On(n,i,{isStandard:!0,preset:"style"})})}function no(e,t){
return Sn(`\`gocritic\`'s \`${e}\``,n=>{let i=Jr(n,"gocritic"),o=r=>Z(i,r).some(s=>s.toLowerCase()===e.toLowerCase()),a=r=>Z(i,r).some(s=>t.includes(s));return On(n,"gocritic",{preset:"style"})&&(A(i,
"enable-all")===!0||o("enabled-checks")||a("enabled-tags"))&&!(o("disabled-checks")||a("disabled-tags")||Zr(n,e))})}var M=Be("	"),$e=I(["function_declaration","method_declaration","func_literal"]),Ee=e=>({pattern:{context:`func _() { _ = ${e} }`,selector:"call_expression"}}),ve=e=>({kind:"identifier",pattern:e}),Cn={
pattern:"$PKG",matches:"package"},re=(...e)=>({kind:"call_expression",...u("function",{all:[u("field",E(...e)),u("operand",Cn)]})}),oo=e=>e.replace(/.*\//,""),ro=e=>({inside:h({kind:"source_file",has:{
kind:"import_declaration",has:h({kind:"import_spec",...e})}})});function V(e,{utils:t,...n}){let i=oo(e),o=u("path",E(`"${e}"`));return{...n,utils:{...t,package:x(`named-${i}`,"!shadowed"),[`named-${i}`]:{
any:[{...E(i),not:ro({regex:`^(${i}\\s|".*/${i}"$)`,not:o})},ro({all:[o,u("name",{pattern:"$PKG"})]})]},shadowed:{inside:h({follows:h({any:[{...I(["short_var_declaration","range_clause"]),...u("left",
{has:ve("$PKG")})},{...I(["var_declaration","parameter_list"]),has:{has:ve("$PKG")}}]})})}}}}function _e(e,t){let n=oo(e);return{invalid:[w(`import "${e}"`,"",t(n)),w("import (",`	std "${e}"`,")","",t(
"std"))],valid:[w(`import "${e}"`,"",t("other")),w(`import "example.com/${n}"`,"",t(n)),w(`import ${n} "example.com/other"`,"",t(n)),t(n).replace(`{
`,`{
	${n} := newStub()
`),t(n).replace("func ",`func (${n} stub) `)]}}var so={kind:"expression_statement",regex:"^(panic|[\\w.()]+\\.(Exit|Goexit|(Fatal|Panic)\\w*))\\("},io={any:[I(["return_statement","continue_statement",
"break_statement","goto_statement"]),so]},Gt={"release-by-hand":{kind:"expression_statement",has:{kind:"call_expression",...u("function",{matches:"names-release"})}},"may-release":{any:[{has:{matches:"\
names-release",stopBy:{kind:"statement_list",has:{any:[I(["return_statement","continue_statement"]),so]}}}},{has:h({kind:"func_literal",has:h({matches:"names-release"})})}]},"after-release":{follows:h(
{matches:"may-release"})},"return-while-held":{kind:"return_statement",not:{any:[{has:h({matches:"names-release"})},{matches:"after-release"},{inside:h({all:[{inside:h({pattern:"$BRANCH"})},{matches:"\
after-release"}]})}]}},"leaves-early":{pattern:"$BRANCH",all:[{has:{matches:"return-while-held",stopBy:{kind:"func_literal"}}},{not:{matches:"may-release"}},{precedes:h({has:h({matches:"names-release"})})}]}};var ao={"takes-context":{...$e,...u("parameters",{has:{all:[u("type",{all:[u("name",E("Context")),u("package",Cn)]}),u("name",{...ve("$CTX"),not:E("_")})]}})},"context-in-scope":{inside:{matches:"take\
s-context",stopBy:I(["go_statement","defer_statement"])}}},ee=(...e)=>M("func load(ctx context.Context)",...e),lo=_e("context",e=>M(`func load(ctx ${e}.Context)`,`fetch(${e}.Background())`)),co={id:"b\
ackground-beside-context",language:J,nature:"bug",title:"Pass on the context that a function was given",problem:"A call that gets `context.Background()` in place of the caller's context ignores its ca\
ncellation and deadline.",message:"Pass $CTX. For work that must outlive it, use $PKG.WithoutCancel($CTX).",blindSpots:["It sees only a context that is a parameter, not one in a field or a request.","\
It leaves alone what may have to outlive the caller: goroutines, deferred calls, constructors, `WithCancel` and functions that clean up."],matcher:V("context",{rule:x("new-context","context-in-scope",
"passed-on","!after-context-ended","!own-lifetime","!cleaning-up"),utils:{"new-context":re("Background","TODO"),...ao,"passed-on":{any:[{inside:{kind:"argument_list"}},{inside:{inside:{kind:"short_var\
_declaration",...u("left",{has:ve("$CTX")})}}}]},"after-context-ended":{inside:{follows:h({has:h({any:[Ee("$CTX.Done()"),Ee("$CTX.Err()")]})}),stopBy:{inside:{matches:"takes-context"}}}},"own-lifetime":{
inside:{kind:"call_expression",...u("function",{regex:"(^|\\.)(WithCancel|[nN]ew)\\w*$",not:{regex:"Request"}}),stopBy:{matches:"takes-context"}}},"cleaning-up":{inside:h({...$e,...u("name",{regex:"(?\
i)^(abort|cancel|cleanup|close|rollback|shutdown|stop)"})})}}}),conforming:V("context",{rule:{all:[{kind:"identifier",nthChild:1,inside:{kind:"argument_list"},regex:"[cC]tx$",pattern:"$CTX"},{matches:"\
context-in-scope"}]},utils:ao}),equivalents:[eo("contextcheck",{preset:"bugs"})],invalid:[...lo.invalid,M("func (s *Store) Load(id int, parent context.Context)",'fetch(context.TODO()) // want "Pass pa\
rent"'),ee("short, cancel := context.WithTimeout(context.Background(), time.Second)"),ee("if retry { ctx := context.Background() }"),ee("request, err := http.NewRequestWithContext(context.TODO(), meth\
od, url, nil)"),ee("retry(func() { fetch(context.Background()) })")],valid:[ee("fetch(ctx)"),M("func main()","fetch(context.Background())"),M("func load(_ context.Context)","fetch(context.Background()\
)"),M("func load(ctx *gin.Context)","fetch(context.Background())"),ee("go func() { flush(context.Background()) }()"),ee("defer release(context.Background())"),ee("if ctx == nil { ctx = context.Backgro\
und() }"),ee("<-ctx.Done()","server.Shutdown(context.Background())"),ee(`select {
case <-ctx.Done():
	server.Shutdown(context.Background())
}`),ee("s.ctx, s.stop = context.WithCancel(context.Background())"),ee("s.client = storage.NewClient(context.Background())"),ee("detached := context.Background()"),M("func (u *Upload) Abort(ctx context\
.Context)","remove(context.Background())"),ee("fetch(context.WithoutCancel(ctx))"),...lo.valid]};var mo={"opens-file":{kind:"short_var_declaration",all:[u("right",{has:re("Open","OpenFile","Create","CreateTemp")}),u("left",{has:{...ve("$FILE"),nthChild:1}})]},"names-release":{kind:"selector_expre\
ssion",all:[u("field",E("Close")),u("operand",ve("$FILE"))]},"uses-file":{has:h({...ve("$FILE"),not:{inside:{inside:{kind:"assignment_statement",field:"left"}}}})},"handed-on":{precedes:h({any:[{...I(
["defer_statement","go_statement"]),matches:"uses-file"},{has:h({kind:"func_literal",has:h({matches:"names-release"})})}]})}},Qt=M("if err != nil","return err"),U=(...e)=>M("func load(path string) err\
or","f, err := os.Open(path)",Qt,...e),Me=M("if err := read(f); err != nil","return err"),uo=_e("os",e=>U(Me,"return f.Close()").replace("os.",`${e}.`)),po={id:"close-without-defer",language:J,nature:"\
bug",title:"Close a file with `defer`",problem:"A file that is closed only by hand stays open when the function returns early or panics.",message:"$FILE stays open if the function ends early. Defer $F\
ILE.Close() once the error is checked.",blindSpots:["It sees only files that `:=` takes straight from package `os`.","It does not report a file that is never closed, since another function may own it."],
matcher:V("os",{rule:{all:[{matches:"opens-file"},{not:{matches:"handed-on"}},{any:[{matches:"returns-before-close"},{matches:"closed-last"}]}]},utils:{...mo,...Gt,"after-use":{follows:h({all:[{matches:"\
uses-file"},{follows:h({matches:"opens-file"})}]})},"returns-file":{has:h({kind:"return_statement",has:{has:ve("$FILE")}})},"returns-before-close":{precedes:h({all:[{any:[{matches:"uses-file"},{matches:"\
after-use"}]},x("leaves-early","!after-release","!returns-file")]})},"closed-last":{inside:{has:h({kind:"return_statement"}),inside:{inside:$e}},precedes:h({all:[x("release-by-hand","after-use"),{not:{
precedes:h({any:[{kind:"expression_statement"},{has:h({kind:"call_expression"})}]})}}]})}}}),conforming:V("os",{rule:x("opens-file","handed-on"),utils:mo}),invalid:[...uo.invalid,U("n, err := count(f)",
Qt,"f.Close()","return report(n)"),U("show(f)","f.Close()","return nil"),U(Me,"if err := f.Close(); err != nil { return err }","return os.Remove(path)")],valid:[U("defer f.Close()",Me,"return nil"),U(
"defer closeQuietly(f)",Me,"return f.Close()"),U("defer func() { _ = f.Close() }()",Me,"return f.Close()"),U(M("if err := read(f); err != nil","f.Close()","return err"),"return f.Close()"),U(M("if err\
 := read(f); err != nil","_ = f.Close()","return err"),"return f.Close()"),U("if err := read(f); err != nil { return errors.Join(err, f.Close()) }","return f.Close()"),U("err = read(f)","f.Close()",Qt,
"return os.Remove(path)"),U("show(f)","f.Close()","return os.Remove(path)"),U("f.Close()","return nil"),U("if stale { f, err = os.Open(backup) }",Qt,"err = read(f)","return f.Close()"),M("func main()",
"f, err := os.Open(path)","if err != nil { log.Fatal(err) }","show(f)","f.Close()"),U(Me,"return keep(f)"),U(Me,"atExit(func() { f.Close() })","return nil"),U("done := func() error { return f.Close() \
}",Me,"return f.Close()"),U(Me,"return f.Close()").replace("os.Open","os.Stat"),...uo.valid]};var Oe=e=>M("func missing(err error) bool",`return ${e}`),fo=_e("strings",e=>Oe(`${e}.Contains(err.Error(), "not found")`)),go={id:"error-matched-by-text",language:J,nature:"convention",title:"Tell er\
rors apart with `errors.Is` or `errors.As`, not by their text",problem:"A test of an error's text fails silently when the error is wrapped, reworded or translated.",message:"Tell errors apart with err\
ors.Is or errors.As, not by their text.",blindSpots:["It does not see text that is first kept in a variable.","It cannot know whether the error's package offers anything better than text."],matcher:V(
"strings",{rule:{any:[{matches:"searches-text"},{matches:"compares-text"},{matches:"switches-on-text"}]},utils:{"error-text":Ee("$ERROR.Error()"),"searches-text":{all:[re("Contains","HasPrefix","HasSu\
ffix","EqualFold"),u("arguments",{has:{nthChild:1,any:[{matches:"error-text"},{all:[re("ToLower"),u("arguments",{has:{matches:"error-text"}})]}]}})]},"compares-text":{kind:"binary_expression",all:[{has:{
matches:"error-text"}},u("operator",E("==","!=")),{has:{...I(["interpreted_string_literal","raw_string_literal"]),regex:"^..."}}]},"switches-on-text":{matches:"error-text",inside:{kind:"expression_swi\
tch_statement",field:"value"}}}}),conforming:V("errors",{rule:re("Is","As","AsType")}),invalid:[...fo.invalid,Oe('strings.HasPrefix(strings.ToLower(err.Error()), "no such")'),Oe('err.Error() == "not f\
ound"'),Oe('"EOF" != result.Err.Error()'),M("func handle(err error)",`switch err.Error() {
case "EOF":
}`)],valid:[Oe("errors.Is(err, fs.ErrNotExist)"),Oe('strings.Contains(name, "not found")'),Oe("strings.Contains(output, err.Error())"),Oe('err.Error() != ""'),Oe("err.Error() == last.Error()"),Oe('rep\
ort("failed: " + err.Error())'),...fo.valid]};var Y=e=>M("func show(w io.Writer, s string, all []any)",e),ho=e=>w("package sample","",`import (
	out "fmt"
	"io"
)`,"",Y(e)),yo=_e("fmt",e=>Y(`${e}.Fprintln(w, ${e}.Sprintf("got %s", s))`)),wo={id:"fprintln-of-sprintf",language:J,nature:"convention",title:"Use `fmt.Fprintf` instead of `fmt.Fprintln` around `fmt.\
Sprintf`",problem:"Printing the result of `fmt.Sprintf` builds a string only to copy it, where one call does the same.",message:"Use $PKG.Fprintf, with a line end in the format.",blindSpots:["It does \
not see `fmt` under a dot import, or a string that is first kept in a variable."],matcher:V("fmt",{rule:{all:[{matches:"fprintln"},{any:[{matches:"format-and-values"},{matches:"format-alone"}]}]},utils:{
fprintln:re("Fprintln"),"format-and-values":Ee("$PKG.Fprintln($WRITER, $PKG.Sprintf($FORMAT, $$$VALUES))"),"format-alone":{...Ee("$PKG.Fprintln($WRITER, $PKG.Sprintf($FORMAT))"),not:{has:h({kind:"call\
_expression",pattern:"$FORMAT"})}}},transform:{JOINED:{replace:{source:"$FORMAT",replace:"$",by:'+"\\n"'}},LINE:{replace:{source:"$JOINED",replace:'"\\+"\\\\n"$',by:'\\n"'}},REST:{replace:{source:"$$$\
VALUES",replace:"^(.)",by:", $1"}}}}),fix:"$PKG.Fprintf($WRITER, $LINE$REST)",conforming:V("fmt",{rule:re("Fprintf")}),equivalents:[to("S1038")],invalid:[...yo.invalid,Y('fmt.Fprintln(w, fmt.Sprintf("\
100%%"))'),Y("fmt.Fprintln(w, fmt.Sprintf(s, all...))")],valid:[Y('fmt.Fprintf(w, "got %s\\n", s)'),Y('fmt.Fprintln(w, fmt.Sprintf("got %s", s), s)'),Y('fmt.Fprintln(w, fmt.Sprintf("100%%"), s)'),Y('f\
mt.Fprintln(w, s, fmt.Sprintf("got %s", s))'),Y('fmt.Fprintln(w, red(fmt.Sprintf("got %s", s)))'),Y('fmt.Fprintln(w, color.Sprintf("got %s", s))'),Y('fmt.Fprintln(w, fmt.Errorf("got %s", s))'),Y('fmt.\
Fprintln(w, fmt.Errorf("failed"))'),Y('fmt.Fprint(w, fmt.Sprintf("got %s", s))'),Y('fmt.Fprint(w, fmt.Sprintf("100%%"))'),Y("fmt.Fprintln(w, fmt.Sprintf(formatAndValue()))"),Y('// fmt.Fprintln(w, fmt.\
Sprintf("got %s", s))'),...yo.valid],fixes:[['out.Sprintf("got %s and %d", s, 1)','"got %s and %d\\n", s, 1'],['out.Sprintf("100%%")','"100%%\\n"'],["out.Sprintf(s, all...)",'s+"\\n", all...'],["out.S\
printf(`got\\%s`, s)",'`got\\%s`+"\\n", s']].map(([e,t])=>({before:ho(`out.Fprintln(w, ${e})`),after:ho(`out.Fprintf(w, ${t})`)}))};var bo={"error-reply":{kind:"expression_statement",has:{all:[Ee("$PKG.Error($WRITER, $TEXT, $STATUS)"),re("Error")]}},jump:io,"then-leaves":{inside:{kind:"statement_list"},precedes:h({matches:"jump"})}},
te=(...e)=>M("func serve(w http.ResponseWriter, r *http.Request)",...e),nt='http.Error(w, "not allowed", 403)',Ue=(...e)=>M("if !allowed(r)",nt,...e),xo=_e("net/http",e=>te(Ue().replace("http",e),"w.W\
rite(page)")),ko={id:"http-error-without-return",language:J,nature:"bug",title:"Return after `http.Error`",problem:"`http.Error` does not end the handler, which goes on to do the work that it has just\
 refused.",message:"Return after $PKG.Error: the handler goes on from here.",blindSpots:["It does not see a reply that is written by a function of your own."],matcher:V("net/http",{rule:{all:[x("error\
-reply","!then-leaves"),{any:[{matches:"writes-again"},{matches:"guard-falls-through"}]}]},utils:{...bo,"before-write":{inside:{kind:"statement_list"},precedes:{has:h({pattern:"$WRITER"}),stopBy:{matches:"\
jump"}}},"writes-again":{any:[{matches:"before-write"},{inside:{matches:"before-write",not:$e,stopBy:{any:[$e,{matches:"then-leaves"}]}}}]},"guard-falls-through":{inside:{inside:{inside:{kind:"if_stat\
ement",not:u("alternative",{regex:"."}),inside:{kind:"statement_list"},precedes:{not:{any:[{kind:"comment"},{matches:"jump"}]},regex:"\\w",stopBy:{matches:"jump"}}}}}}}}),conforming:V("net/http",{rule:x(
"error-reply","then-leaves"),utils:bo}),equivalents:[no("returnAfterHttpError",["diagnostic","experimental"])],invalid:[...xo.invalid,te(Ue('log.Print("refused")'),"deleteAccount(r)"),te(`switch r.Met\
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
}`),te(`refuse := func() { ${nt} }`,"w.Write(page)"),te(M("if slow",'http.Redirect(w, r, "/")'),"w.Write(page)"),...xo.valid]};var vo=(...e)=>({kind:"selector_expression",all:[u("field",E(...e)),u("operand",{pattern:"$MUTEX"})]}),vt={lock:{kind:"expression_statement",has:{kind:"call_expression",all:[u("function",vo("Lock","RL\
ock")),u("arguments",{regex:"^\\(\\)$"})]}},"names-release":vo("Unlock","RUnlock"),"deferred-unlock":{kind:"defer_statement",has:h({matches:"names-release"})},"after-defer":{follows:h({matches:"deferr\
ed-unlock"})},"already-deferred":{any:[{matches:"after-defer"},{inside:{matches:"after-defer",stopBy:$e}}]},...Gt};var $o={...vt,"returns-before-unlock":{any:[{precedes:{matches:"leaves-early",stopBy:{matches:"may-release"}}},{all:[{not:{precedes:{matches:"may-release",stopBy:{matches:"may-release"}}}},{precedes:h(
x("!after-release","leaves-early"))}]}]}},L=(...e)=>M("func (s *Store) Add() error",...e,"return nil"),z=M("if s.closed","return ErrClosed"),Yt=M("if s.full","s.mu.Unlock()","return ErrFull"),Eo={id:"\
return-while-locked",language:J,nature:"bug",title:"Unlock a mutex before every `return`",problem:"A path that returns with the mutex held makes the next caller wait forever.",message:"A path below re\
turns while $MUTEX is held. Unlock it before that return, or defer the unlock.",blindSpots:["It stops looking at the first statement that may unlock the mutex and carry on.","It does not follow `goto`\
, `break` or `continue`, or an unlock inside a function that is called."],matcher:{rule:x("lock","returns-before-unlock","!already-deferred"),utils:$o},conforming:{rule:x("lock","!returns-before-unloc\
k"),utils:$o},invalid:[L("s.mu.Lock()",z,"s.n++","s.mu.Unlock()"),L('mu.RLock() // want "while mu is held"',z,"mu.RUnlock()"),L("s.mu.Lock()",Yt,z,"s.mu.Unlock()"),L("s.mu.Lock()",z,"defer s.mu.Unlock\
()"),L('s.a.Lock() // want "s.a"',"s.b.Lock()","s.b.Unlock()",z,"s.a.Unlock()"),L('s.all.Lock() // want "s.all"',"s.mu.Lock()",Yt,"s.mu.Unlock()","s.all.Unlock()"),L("s.mu.Lock()","s.mu.Unlock()",'s.m\
u.Lock() // want "s.mu"',z,"s.mu.Unlock()"),L("s.mu.Lock()",M("for range s.items",Yt,z),"s.mu.Unlock()"),L("s.mu.Lock()",`switch {
case s.full:
	s.mu.Unlock()
	return ErrFull
case s.closed:
	return ErrClosed
}`,"s.mu.Unlock()")],valid:[L("s.mu.Lock()","defer s.mu.Unlock()",z,"s.n++"),L("s.mu.Lock()",Yt,"s.mu.Unlock()"),L("s.mu.Lock()",M("if s.full","s.mu.Unlock()",z,"return ErrFull"),"s.mu.Unlock()"),L("s\
.mu.Lock()","s.mu.Unlock()",z,"s.mu.Lock()","s.mu.Unlock()"),L("s.mu.Lock()","defer func() { s.mu.Unlock() }()",z,"s.mu.Unlock()","s.mu.Lock()"),L("defer s.mu.Unlock()","s.mu.Lock()",z,"s.mu.Unlock()",
"s.mu.Lock()"),L("s.mu.Lock()","s.each(func() bool { return true })","s.mu.Unlock()"),L("s.mu.Lock()","if s.slow { s.mu.Unlock() }",z,"if !s.slow { s.mu.Unlock() }"),L("s.mu.Lock()","if s.slow { retur\
n later(s.mu.Unlock) }","s.mu.Unlock()"),L("s.mu.Lock()",M("if s.slow","defer s.mu.Unlock()","return s.wait()"),"s.mu.Unlock()"),L("s.mu.Lock()",z),L("s.mu.Lock()",M("if s.full","s.mu.Unlock()","s.log\
.Lock()","defer s.log.Unlock()","return nil"),"s.mu.Unlock()"),L("s.prepare()",z,"s.mu.Unlock()")]};var H=(...e)=>M("func (s *Store) Add()",...e),_o={id:"unlock-without-defer",language:J,nature:"convention",title:"Unlock a mutex with `defer`",problem:"A mutex that is unlocked by hand stays locked af\
ter a panic, or after a `return` that is added later.",message:"Unlock $MUTEX with defer. If the lock must end before the function does, move the locked lines into a function of their own.",blindSpots:[
"It does not see a mutex that is unlocked in another function or under another name.","It cannot tell a short critical section that is meant from one that is not."],matcher:{rule:x("lock","unlocked-by\
-hand","!already-deferred"),utils:{...vt,"unlocked-by-hand":{precedes:h({all:[{any:[{matches:"release-by-hand"},{has:{matches:"release-by-hand",stopBy:{kind:"func_literal"}}}]},{not:{matches:"after-de\
fer"}}]})}}},conforming:{rule:{all:[{matches:"lock"},{precedes:{matches:"deferred-unlock",stopBy:{matches:"release-by-hand"}}}]},utils:vt},invalid:[H("s.mu.Lock()","s.n++","s.mu.Unlock()"),H('mu.RLock\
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
nlock()")]};var $t=Be("    "),D=(e,...t)=>$t("class Sample",$t(e,...t)),X=(e,t)=>({kind:"method_invocation",all:[u("name",E(...e)),...t?[u("object",t)]:[]]}),rt=e=>u("arguments",{has:{nthChild:1,...e}});function Ht(e){
let t=e.replace(/.*\./,""),n={kind:"import_declaration",regex:`\\.${t};`,not:{regex:`\\s${yt(e)};`}};return{any:[E(e),{...E(t),not:{inside:h({kind:"program",has:n})}}]}}var Oo={kind:"object_creation_expression",...u("type",{...Ht("java.math.BigDecimal"),pattern:"$TYPE"})},ne=(e,t="java.math")=>w(`import ${t}.BigDecimal;`,"",D("Object rate()",`return ${e};`)),So={id:"\
big-decimal-of-double",language:se,nature:"bug",title:"Make a `BigDecimal` from a string, not from a `double` literal",problem:"`new BigDecimal(0.1)` keeps the error of the `double`, and is 0.10000000\
00000000055\u2026 rather than 0.1.",message:'A double cannot hold this number exactly. Write new $TYPE("$DIGITS").',blindSpots:["It does not see a `double` that comes from a variable or a call."],matcher:{
rule:x("new-big-decimal","of-inexact-literal"),utils:{"new-big-decimal":Oo,"of-inexact-literal":{all:[rt({regex:"^-?[\\d_]*\\.[\\d_]+[dDfF]?$",not:{regex:"\\.(5|25|75|125|375|625|875)?0*[dDfF]?$"},pattern:"\
$NUMBER"}),{not:u("arguments",{has:{nthChild:2}})}]}},transform:{DIGITS:{replace:{source:"$NUMBER",replace:"[_dDfF]",by:""}}}},fix:'new $TYPE("$DIGITS")',conforming:{rule:{all:[Oo,rt({kind:"string_lit\
eral"})]}},invalid:[ne("new BigDecimal(0.1)"),ne("new java.math.BigDecimal(-19.99f)")],valid:[ne('new BigDecimal("0.1")'),ne("BigDecimal.valueOf(0.1)"),ne("new BigDecimal(100)"),ne("new BigDecimal(1.0\
)"),ne("new BigDecimal(0.25)"),ne("new BigDecimal(0.1, MathContext.DECIMAL32)"),ne("new Money(0.1)"),ne("new BigDecimal(0.1)","com.example")],fixes:[{before:ne("new BigDecimal(0.1)"),after:ne('new Big\
Decimal("0.1")')},{before:ne("new java.math.BigDecimal(-1_000.10d)"),after:ne('new java.math.BigDecimal("-1000.10")')}]};var Co=X(["toLowerCase","toUpperCase"]),Io=X(["equals","startsWith","endsWith","contains"]),Ro={kind:"string_literal",regex:"[iI]"},ce=(...e)=>D("boolean isFile(String scheme)",...e),Ao={id:"case-chan\
ge-without-locale",language:se,nature:"bug",title:"Pass `Locale.ROOT` when changing the case of a keyword",problem:'Without a locale, the user\'s decides: in Turkish, `"FILE".toLowerCase()` is not `"fi\
le"`.',message:"This is compared with a keyword, so it must not depend on the user's locale. Pass Locale.ROOT.",blindSpots:["It sees only a result that goes straight into a comparison with a literal, \
a `switch` or an enum's `valueOf`."],matcher:{rule:x("default-locale","taken-as-keyword"),utils:{"default-locale":{all:[Co,u("arguments",{regex:"^\\(\\)$"}),u("object",{pattern:"$TEXT"}),u("name",{pattern:"\
$METHOD"})]},"taken-as-keyword":{any:[{inside:{field:"object",all:[Io,rt(Ro)]}},{inside:{kind:"argument_list",inside:{all:[Io,u("object",Ro)]}}},{inside:{kind:"argument_list",inside:X(["valueOf"],{not:{
regex:"^String$"}})}},{inside:{kind:"parenthesized_expression",inside:{kind:"switch_expression"}}}]}}},fix:"$TEXT.$METHOD(Locale.ROOT)",imports:[{module:"java.util",name:"Locale"}],conforming:{rule:{all:[
Co,rt({regex:"Locale|^(ROOT|ENGLISH|US)$"})]}},invalid:[ce('return scheme.toLowerCase().equals("file");'),ce('return "FILE".equals(scheme.trim().toUpperCase());'),ce("return Scheme.valueOf(scheme.toUp\
perCase()) == Scheme.FILE;"),ce('switch (scheme.toLowerCase()) { case "file": return true; }',"return false;")],valid:[ce('return scheme.toLowerCase(Locale.ROOT).equals("file");'),ce('return scheme.eq\
ualsIgnoreCase("file");'),ce('return scheme.toLowerCase().equals("http");'),ce('return scheme.trim().equals("file");'),ce("return show(scheme.toUpperCase());"),ce("return title.toLowerCase().contains(\
query.toLowerCase());")],fixes:[{before:ce('return scheme.trim().toLowerCase().equals("file");'),after:ce('return scheme.trim().toLowerCase(Locale.ROOT).equals("file");')}]};var Mo=(e,t)=>({all:[u(e,{kind:"string_literal",pattern:"$LITERAL"}),u(t,{pattern:"$VALUE"})]}),ye=e=>D("boolean isAdmin(String role)",`return ${e};`),To={id:"string-compared-by-identity",language:se,
nature:"bug",title:"Compare strings with `equals`, not `==`",problem:"`==` asks whether two strings are one object, which is false for equal text that was read or built at run time.",message:"Compare \
the text: $NOT$LITERAL.equals($VALUE).",blindSpots:["It sees only a comparison with a literal, and does not know that a variable holds an interned string."],matcher:{rule:x("identity-test","with-liter\
al","!interned"),utils:{"identity-test":{kind:"binary_expression",...u("operator",{...E("==","!="),pattern:"$$OPERATOR"})},"with-literal":{any:[Mo("right","left"),Mo("left","right")]},interned:{has:X(
["intern"])}},transform:{NOT:{replace:{source:"$OPERATOR",replace:"=",by:""}}}},fix:"$NOT$LITERAL.equals($VALUE)",conforming:{rule:{any:[X(["equals"],{kind:"string_literal"}),{all:[X(["equals"]),u("ar\
guments",{has:{kind:"string_literal"}})]}]}},invalid:[ye('role == "admin"'),ye('"" != role.trim()')],valid:[ye('"admin".equals(role)'),ye("role == null"),ye("role.charAt(0) == 'a'"),ye('role.intern() \
== "admin"'),ye('check(role + "admin")')],fixes:[{before:ye('role == "admin"'),after:ye('"admin".equals(role)')},{before:ye('role != null && "" != role.trim()'),after:ye('role != null && !"".equals(ro\
le.trim())')}]};var ia="(?i)^(\\w+\\.printStackTrace|System\\.(out|err)\\.\\w+|\\w*log(ger)?\\.\\w+)\\(",Po={"catches-interrupt":{kind:"catch_clause",has:{kind:"catch_formal_parameter",has:{kind:"catch_type",has:E("I\
nterruptedException","java.lang.InterruptedException")}}},"only-logs":u("body",{not:{has:{regex:"\\w",not:{any:[I(["line_comment","block_comment"]),{kind:"expression_statement",regex:ia}]}}}}),"waits-\
again":{inside:{inside:{inside:I(["while_statement","do_statement"])}}},"named-as-ignored":{has:{kind:"catch_formal_parameter",...u("name",{regex:"^(ignore|expected|_$)"})}},"ends-thread":{inside:{not:{
precedes:h({regex:"\\w",not:I(["line_comment","block_comment"])})},inside:{inside:{kind:"method_declaration",...u("name",E("run","main"))}}}}},st=(e,...t)=>$t(`try {
    queue.take();
} catch (${e} e)`,...t),ot=(...e)=>D("void pause()",st("InterruptedException",...e)),No={id:"swallowed-interrupt",language:se,nature:"bug",title:"Restore the interrupt after catching `InterruptedExcep\
tion`",problem:"Catching `InterruptedException` clears the thread's flag, so the request to stop is lost and a shutdown can hang.",message:"The interrupt is lost here. Call Thread.currentThread().inte\
rrupt(), or throw.",blindSpots:["It sees only a `catch` that names the exception and is empty or only logs.","It leaves alone a loop that waits again, and an exception that is named `ignored`."],matcher:{
rule:x("catches-interrupt","only-logs","!named-as-ignored","!waits-again","!ends-thread"),utils:Po},conforming:{rule:{all:[{matches:"catches-interrupt"},{has:h({any:[X(["interrupt"]),{kind:"throw_stat\
ement"}]})}]},utils:Po},invalid:[ot("// Try again later."),ot("e.printStackTrace();"),D("void pause()",st("IOException | InterruptedException",'LOGGER.warn("failed", e);')),D("public void run()",st("I\
nterruptedException"),"work();")],valid:[ot("Thread.currentThread().interrupt();"),ot('log.warn("stopped", e);',"throw new IllegalStateException(e);"),ot("interrupted = true;"),ot().replace(" e)"," ig\
nored)"),D("void pause()",$t("while (!done)",st("InterruptedException"))),D("void pause()",st("IOException")),D("public void run()",st("InterruptedException"))]};var aa=["forEach","forEachOrdered","collect","toList","toArray","count","sum","reduce","min","max","findFirst","findAny","anyMatch","allMatch","noneMatch"],Lo=X(["lines","list","walk","find","newDirec\
toryStream"],Ht("java.nio.file.Files")),la={"file-stream":Lo,"used-up":{any:[{inside:{field:"object",...X(aa),stopBy:{not:{kind:"method_invocation"}}}},{inside:{kind:"enhanced_for_statement",field:"va\
lue"}}]}},Te=(...e)=>D("long count(Path path) throws IOException",...e),Fo={id:"unclosed-file-stream",language:se,nature:"bug",title:"Close the stream of `Files.lines`, `list` or `walk`",problem:"Thes\
e streams hold a file handle that no terminal operation releases, so a long-running process runs out of handles.",message:"This stream keeps a file open. Take it in a try-with-resources statement.",blindSpots:[
"It does not see a stream that is kept in a variable or returned, or a static import of the method."],matcher:{rule:x("file-stream","used-up"),utils:la},conforming:{rule:{all:[Lo,{inside:{kind:"resour\
ce",stopBy:{not:{kind:"method_invocation"}}}}]}},invalid:[Te("return Files.lines(path).count();"),Te("return java.nio.file.Files.walk(path).filter(Files::isRegularFile).toList().size();"),Te("for (Pat\
h each : Files.newDirectoryStream(path)) total++;")],valid:[Te("try (Stream<String> rows = Files.lines(path)) { return rows.count(); }"),Te("try (var rows = Files.lines(path).skip(1)) { return rows.co\
unt(); }"),Te("return Files.readAllLines(path).stream().count();"),Te("return text.lines().count();"),Te("return roots.flatMap(root -> Files.list(root)).count();"),D("Stream<Path> all(Path path)","ret\
urn Files.walk(path).sorted();"),w("import com.example.Files;","",Te("return Files.list(path).count();"))]};var Bo={kind:"string_literal",nthChild:1,inside:{inside:{any:[X(["ofPattern","applyPattern","appendPattern"]),{kind:"object_creation_expression",...u("type",E("SimpleDateFormat","java.text.SimpleDateF\
ormat"))}]}}},In=e=>({regex:`^([^']|'[^']*')*${e}`}),Kt=e=>D("Object format()",`return ${e};`),De=e=>w("import java.text.SimpleDateFormat;","",Kt(`new SimpleDateFormat("${e}")`)),Uo={id:"week-year-in-\
date",language:se,nature:"bug",title:"Write the year of a date as `yyyy`, not `YYYY`",problem:"`YYYY` is the year that the week belongs to, so the days around New Year get the wrong one.",message:"Y i\
s the year of the week, which is wrong around New Year. Write $CALENDAR.",blindSpots:["It does not see a pattern that is kept in a constant or an annotation."],matcher:{rule:x("week-year-with-month","\
date-pattern"),utils:{"week-year-with-month":{kind:"string_literal",pattern:"$PATTERN",all:[{regex:"YY"},In("YY"),In("[Md]"),{not:In("w")}],not:{regex:"^([^']|'[^']*')*'[^']*Y"}},"date-pattern":Bo},transform:{
CALENDAR:{replace:{source:"$PATTERN",replace:"Y",by:"y"}}}},fix:"$CALENDAR",conforming:{rule:{all:[{regex:"yy|uu"},Bo]}},invalid:[De("YYYY-MM-dd"),Kt(`DateTimeFormatter.ofPattern("dd.MM.YY'T'HH", Loca\
le.ROOT)`)],valid:[De("yyyy-MM-dd"),De("YYYY-'W'ww"),De("YYYY-ww (MMM)"),De("YYYY"),De("'YYYY:' yyyy-MM"),Kt('new Hint("YYYY-MM-dd")'),Kt('query.toChar("YYYY-MM-DD")')],fixes:[{before:De("YYYY-MM-dd'T\
'HH:mm"),after:De("yyyy-MM-dd'T'HH:mm")}]};import{posix as Do}from"node:path";var ca=10,jo=/\bruff(?:-pre-commit\s+rev:|\s*[=~]=|@|\s*=|"\s+version =)\s*["'^~]*v?0\.(\d+)/;function Se(e,{defaultSince:t}={}){let n=async a=>t!==void 0&&await da(a)>=t,i=a=>a.reduce((r,s)=>s==="ALL"?
Math.max(r,0):e.startsWith(s)&&/^\d*$/.test(e.slice(s.length))?Math.max(r,s.length):r,-1),o=async(a,r,s=0)=>{let l=await r.data(a),m=a.endsWith("pyproject.toml")?A(l,"tool","ruff"):l;if(m===void 0)return;
let d=f=>[...Z(m,"lint",f),...Z(m,f)],c=i([...d("select"),...d("extend-select")]),g=i([...d("ignore"),...d("extend-ignore")]);if(c>=0||g>=0)return c>g;if(A(m,"lint","select")??A(m,"select"))return!1;let[
p]=Z(m,"extend");return p===void 0?n(r):s<ca&&(await o(Do.join(Do.dirname(a),p),r,s+1)??!1)};return{title:`\`${e}\` in Ruff`,configNames:[".ruff.toml","ruff.toml","pyproject.toml"],isOn:o,isOnByDefault:async a=>/\bruff(-action| check)\b|\bid: ruff(-check)?\s*$/m.
test(await a.commands())&&n(a)}}async function da(e){let t=["pyproject.toml","requirements-dev.txt","requirements.txt","uv.lock","poetry.lock"],n=jo.exec(await e.commands())?.[1];for(let i of t)n??=jo.
exec(await e.text(i)??"")?.[1];return n===void 0?Number.POSITIVE_INFINITY:Number(n)}var P=(e,...t)=>w(`${e}:`,...$n("    ",t)),Rn=I(["function_definition","lambda"]),Ce=(e,t)=>({kind:"call",...u("function",{all:[u("attribute",E(...e)),...t?[u("object",t)]:[]]})}),Ve={kind:"identifier",
pattern:"$NAME"},qo=e=>({inside:h({has:{...e,stopBy:{not:I(["try_statement","if_statement","block"])}}})}),Wo=e=>({has:{any:[{kind:"dotted_name",...e,has:Ve},{kind:"aliased_import",all:[u("name",e),u(
"alias",Ve)]}]}});function it(e,t,n){return{[e]:{kind:"call",all:[{any:[{all:[Ce(n,Ve),qo({kind:"import_statement",...Wo(E(t))})]},{all:[u("function",Ve),qo({kind:"import_from_statement",all:[u("modul\
e_name",E(t)),Wo(E(...n))]})]}]},{not:{matches:"shadowed"}}]},shadowed:{inside:h({...Rn,all:[{any:[u("parameters",{has:{any:[Ve,{has:{...Ve,nthChild:1}}]}}),u("body",h({...I(["assignment","for_stateme\
nt"]),...u("left",Ve)}))]}]})}}}function at(e,t,n){let i=(a,r)=>w(a,"",n(r)),o=i(`import ${e}`,`${e}.${t}`);return{invalid:[o,i(`import os, ${e} as short`,`short.${t}`),i(`from ${e} import ${t}`,t),i(
`from ${e} import ${t} as other`,"other"),i(`try:
    import ${e}
except ImportError:
    pass`,`${e}.${t}`)],valid:[i(`import ${e}`,`stub.${t}`),i(`import stub as ${e}`,`${e}.${t}`),i(`from stub import ${t}`,t),i(`from ${e} import ${t} as other`,t),o.replace("():",`(${e}):`),o.replace(
"():",`():
    ${e} = Stub()`)]}}var Go={statement:{kind:"call",inside:{any:[{kind:"expression_statement"},{kind:"block"},{kind:"module"}]}},...it("asyncio-task","asyncio",["create_task","ensure_future"]),"new-task":{any:[Ce(["create\
_task"],{regex:"(^|[._])loop(\\(\\))?$"}),{matches:"asyncio-task"}]}},An=(...e)=>P("async def start()",...e),lt=(...e)=>`import asyncio

${An(...e)}`,Qo=at("asyncio","create_task",e=>An(`${e}(flush())`)),Yo={id:"dangling-task",language:ie,nature:"bug",title:"Keep a reference to every `asyncio` task",problem:"The event loop holds a task\
 only weakly, so one that nothing else refers to can vanish before it ends, and nobody sees its error.",message:"Keep this task in a variable or a set until it is done, or start it in a TaskGroup.",blindSpots:[
"It does not see a task that is kept in a local variable and then forgotten."],matcher:{rule:x("statement","new-task"),utils:Go},conforming:{rule:{all:[{kind:"call",regex:"create_task|ensure_future"},
x("!statement","new-task")]},utils:Go},equivalents:[Se("RUF006")],invalid:[...Qo.invalid,lt("asyncio.ensure_future(flush())"),An("self._loop.create_task(flush())"),lt("asyncio.get_running_loop().creat\
e_task(flush())")],valid:[lt("self.task = asyncio.create_task(flush())"),lt("await asyncio.create_task(flush())"),lt("tasks.add(asyncio.create_task(flush()))"),lt(P("async with asyncio.TaskGroup() as \
group","group.create_task(flush())")),...Qo.valid]};var Ho=I(["integer","float"]),Ko={has:{any:[{kind:"string"},Ho,{kind:"unary_operator",has:Ho}]}},de=e=>P("def is_done(state)",`return ${e}`),Vo={id:"is-with-literal",language:ie,nature:"bug",title:"Co\
mpare with a literal by `==`, not `is`",problem:"`is` asks whether two values are one object, which equal strings and numbers are only by chance.",message:"Compare with a literal by $EQUALS.",blindSpots:[
"It does not see a literal behind a name, or a chain such as `a is b is 1`."],matcher:{rule:x("identity-test","with-literal"),utils:{"identity-test":{any:[{pattern:"$LEFT is $RIGHT"},{pattern:"$LEFT i\
s not $RIGHT"}],not:{has:{nthChild:3}},...u("operators",{pattern:"$$OPERATOR"})},"with-literal":Ko},transform:{UNEQUAL:{replace:{source:"$OPERATOR",replace:"is\\s+not",by:"!="}},EQUALS:{replace:{source:"\
$UNEQUAL",replace:"is",by:"=="}}}},fix:"$LEFT $EQUALS $RIGHT",conforming:{rule:{kind:"comparison_operator",all:[u("operators",{regex:"^[=!]=$"}),Ko]}},equivalents:[Se("F632",{defaultSince:0})],invalid:[
de('state is "done"'),de("state.code is not 200"),de("-1 is state")],valid:[de('state == "done"'),de("state is None"),de("state is not True"),de("state is DONE"),de('"done" in state'),w('note = "state\
 is 1"')],fixes:[{before:de('state is "done"'),after:de('state == "done"')},{before:de("state is not -1"),after:de("state != -1")}]};var ct={kind:"identifier",pattern:"$NAME"},zo=I(["default_parameter","typed_default_parameter"]),Mn=e=>({inside:{inside:{kind:"function_definition",...u("body",h(e))}}}),Xo=e=>({any:[Ce(["append","app\
endleft","extend","insert","add","update","setdefault"],e),{...I(["assignment","augmented_assignment"]),...u("left",{kind:"subscript",...u("value",e)})},{kind:"augmented_assignment",...u("left",e)}]}),
Jo=e=>P("class Post",P("def __init__(self, tags=[])","self.tags = tags"),P("def tag(self, name)",e)),Zo={id:"mutable-default",language:ie,nature:"bug",title:"Do not change a mutable default argument",
problem:"A default value is made once, so what one call adds to it is still there in the next.",message:"Every call shares this default for $NAME. Default to None and make the value in the body.",blindSpots:[
"It does not see a default that is changed by a function that it is passed to.","It takes a default to be shared on purpose in an inner function, or where its name starts with `_` or says `cache` or `\
memo`."],matcher:{rule:x("mutable-default","changed","!replaced","!of-inner-function"),utils:{"mutable-default":{...zo,all:[u("value",{any:[I(["list","dictionary","set"]),{kind:"call",...u("function",
E("list","dict","set","defaultdict","deque"))}]}),u("name",{...ct,not:{regex:"^_|cache|memo"}})]},changed:Mn({any:[Xo(ct),{kind:"assignment",all:[u("right",ct),u("left",{kind:"attribute",pattern:"$ATT\
RIBUTE"}),{inside:h({kind:"class_definition",has:h(Xo({pattern:"$ATTRIBUTE"}))})}]}]}),"of-inner-function":{inside:{inside:{inside:h({kind:"function_definition"})}}},replaced:Mn({kind:"assignment",...u(
"left",ct)})}},conforming:{rule:{...zo,all:[u("value",{kind:"none"}),u("name",ct),Mn({kind:"assignment",regex:"\\[\\]|\\{\\}|set\\(\\)",...u("left",ct)})]}},equivalents:[Se("B006",{defaultSince:16})],
invalid:[P("def collect(item, found=[])","found.append(item)","return found"),P("def count(key, totals: dict = {})","totals[key] = 1"),P("async def walk(node, *, seen=set())","seen |= {node}"),Jo("sel\
f.tags.append(name)")],valid:[P("def collect(item, found=None)","found = [] if found is None else found","found.append(item)"),P("def collect(item, found=[])","found = list(found)","found.append(item)"),
P("def show(names=[])","lines.append(names)"),P("def collect(item, found=())","found += (item,)"),Jo("return Post([*self.tags, name])"),P("def unique(paths)",P("def is_new(path, seen={})","seen[path] \
= True")),P("def square(n, cache={})","cache[n] = n * n")]};var es={...it("request","requests",["get","post","put","patch","delete","head","options","request"]),"may-have-timeout":u("arguments",{has:{any:[{kind:"keyword_argument",...u("name",E("timeout"))},{kind:"\
dictionary_splat"}]}})},ns=e=>P("def load()",`return ${e}`),dt=e=>w("import requests","",ns(e)),ts=at("requests","get",e=>ns(`${e}(URL)`)),rs={id:"request-without-timeout",language:ie,nature:"bug",title:"\
Give every `requests` call a `timeout`",problem:"`requests` has no timeout of its own, so a server that never answers hangs the caller forever.",message:"Pass timeout=, or this call can wait forever.",
blindSpots:["It does not see calls on a `Session`, and trusts `**kwargs` to hold a timeout."],matcher:{rule:x("request","!may-have-timeout"),utils:es},conforming:{rule:x("may-have-timeout","request"),
utils:es},equivalents:[Se("S113")],invalid:[...ts.invalid,dt("requests.post(URL, json=dict(timeout=5))")],valid:[dt("requests.get(URL, timeout=10)"),dt("requests.post(URL, timeout=(3, 10), json=body)"),
dt("requests.get(URL, **options)"),dt("requests.Session()"),dt("self.requests.get(key)"),...ts.valid]};var ma="\\.[a-z][a-z0-9.]+|[a-z]{2,}://|([A-Za-z][a-z]{2,}[./:_= ] ?)+|[_/-][a-z]{3,}/?",os={id:"strip-of-affix",language:ie,nature:"bug",title:"Use `removeprefix` or `removesuffix`, not `strip`, to d\
rop a word",problem:'`strip` takes a set of characters, so `"happy.py".rstrip(".py")` gives `"ha"`.',message:"This strips any of these characters, not the word. Use removeprefix or removesuffix.",blindSpots:[
"It sees only a literal that looks like an extension, a URL scheme or a word with a separator."],matcher:{rule:x("strip","of-affix"),utils:{strip:Ce(["strip","lstrip","rstrip"]),"of-affix":u("argument\
s",{has:{kind:"string",regex:`^[bu]?['"](${ma})['"]$`,not:{regex:"abc|xyz|aeiou|rwx"}}})}},conforming:{rule:Ce(["removeprefix","removesuffix"])},invalid:[w('module = name.rstrip(".py")'),w("host = url\
.lstrip('https://')"),w('branch = ref.lstrip("refs/heads/")'),w('token = header.strip(b"Bearer ")'),w('stem = name.rstrip("_test")')],valid:[w('module = name.removesuffix(".py")'),w('text = line.rstri\
p("\\r\\n")'),w('number = text.rstrip(".0")'),w('body = literal.lstrip("rbu")'),w('rest = text.lstrip("abcdef_")'),w("text = line.strip()")]};var mt=(...e)=>P("async def poll()",...e),ss=at("time","sleep",e=>mt(`${e}(1)`)),is={id:"time-sleep-in-async",language:ie,nature:"bug",title:"Do not call `time.sleep` in an `async` function",problem:"\
`time.sleep` stops the event loop, and with it every other task, for as long as it sleeps.",message:"This blocks the event loop. Await your loop's own sleep, such as asyncio.sleep.",blindSpots:["It do\
es not see a sleep in a plain function that the coroutine calls."],matcher:{rule:x("call-in-async","time-sleep"),utils:{"call-in-async":{kind:"call",inside:{kind:"function_definition",regex:"^async",stopBy:Rn}},
...it("time-sleep","time",["sleep"])}},conforming:{rule:{kind:"await",has:Ce(["sleep"])}},equivalents:[Se("ASYNC251",{defaultSince:16})],invalid:[...ss.invalid,mt("import time",P("while busy()","time.\
sleep(0.1)"))],valid:[w("import asyncio","",mt("await asyncio.sleep(1)")),w("import time","",P("def poll()","time.sleep(1)")),w("import time","",mt(P("def work()","time.sleep(1)"),"await to_thread(wor\
k)")),w("import time","",mt("await to_thread(lambda: time.sleep(1))")),w("import time","",mt("start = time.monotonic()")),...ss.valid]};import{posix as Vt}from"node:path";function je(e,t){let n=r=>[e,t,"all"].includes(r.replaceAll("-","_")),i=r=>kt(r).filter(([s])=>n(s)).map(([s,l])=>({level:String(A(l,"level")??l),rank:Number(A(l,"priority")??0)+(s===t||s==="all"?0:.5)})).
sort((s,l)=>s.rank-l.rank).map(({level:s})=>s),o=r=>[...r.matchAll(/(?:-([AWDF])|--(allow|warn|deny|forbid))[ =]?clippy::([\w-]+)/g)].filter(([,,,s=""])=>n(s)).map(([,s,l])=>l??(s==="A"?"allow":"warn")),
a=r=>[...r.matchAll(/^#!\[(allow|warn|deny|forbid)\(([^)]*)\)/gm)].filter(([,,s=""])=>[...s.matchAll(/clippy::(\w+)/g)].some(([,l=""])=>n(l))).map(([,s=""])=>s);return{title:`\`${e}\` in Clippy`,configNames:[
"Cargo.toml"],async isOn(r,s){let l=Vt.dirname(r),m=A(await s.data(r),"lints"),d=A(A(m,"workspace")===!0?await as(l,s):m,"clippy");if(d===void 0&&!await ua(s))return!1;let c=await Promise.all(["src/li\
b.rs","src/main.rs"].map(p=>s.text(Vt.join(l,p))));return[...i(d),...o(await s.commands()),...a(c.join(`
`))].at(-1)!=="allow"}}}async function as(e,t){let n=A(await t.data(Vt.join(e,"Cargo.toml")),"workspace");return n||e==="."?A(n,"lints"):as(Vt.dirname(e),t)}async function ua(e){return(await Promise.all(
["clippy.toml",".clippy.toml"].map(e.text))).some(n=>n!==void 0)||/\b(cargo|cross)( \+\S+)?[ -]clippy\b|\bclippy-(check|action)\b|\b(command|id): clippy\b/.test(await e.commands())}var j=Be("    "),me="It does not see code inside a macro.",Et=I(["function_item","closure_expression","async_block"]),F=(e,t)=>({kind:"call_expression",...u("function",{all:[u("field",E(...e)),...t?[u(
"value",t)]:[]]})});function zt(e,t){let n={kind:"identifier",pattern:"$VARIABLE"},i=u("pattern",h(n));return{"declares-it":{any:[{kind:"let_declaration",all:[i,u("value",{regex:t})]},{kind:"parameter\
s",has:{all:[i,u("type",{regex:t})]}}]},"after-declaration":{follows:h({matches:"declares-it"})},"declares-another":{kind:"let_declaration",all:[i,{not:{matches:"declares-it"}},{any:[{matches:"after-d\
eclaration"},{inside:h({matches:"after-declaration"})}]}]},[e]:{any:[{regex:t,not:{kind:"identifier"}},{all:[n,{inside:h({matches:"after-declaration"})},{not:{inside:h({follows:h({matches:"declares-an\
other"})})}}]}]}}}var pa="^(&mut )?((impl|dyn) )?(\\w+::)*((BufReader|BufRead)\\b|stdin\\(\\))",Tn=F(["lines"]),qe=(...e)=>j("fn read(file: File)",...e),ls={id:"endless-lines",language:ae,nature:"bug",title:"Stop readi\
ng `lines()` at the first error",problem:"A reader can fail on every read, as a directory does, and an iterator that skips its errors then never ends.",message:"This loops forever if the reader keeps \
failing. Use map_while(Result::ok), or handle the error.",blindSpots:["It sees only readers whose `let` or parameter shows `BufReader`, `BufRead` or `stdin()`.",me],matcher:{rule:x("skips-errors","of-\
reader"),utils:{"skips-errors":{any:[F(["flatten"],Tn),{all:[F(["filter_map","flat_map"],Tn),u("arguments",{regex:"^\\(((\\w+::)*Result::ok|\\|\\w+\\| \\w+\\.ok\\(\\))\\)$"})]}]},...zt("reader",pa),"o\
f-reader":u("function",h(F(["lines"],{matches:"reader"})))}},conforming:{rule:F(["map_while"],Tn)},equivalents:[je("lines_filter_map_ok","suspicious")],invalid:[qe("for line in BufReader::new(file).li\
nes().flatten() {}"),qe("let reader = io::BufReader::new(file);","reader.lines().filter_map(Result::ok).count();"),qe("io::stdin().lock().lines().flat_map(|line| line.ok()).count();")],valid:[qe("for \
line in BufReader::new(file).lines().map_while(Result::ok) {}"),qe("for line in BufReader::new(file).lines() { show(line?); }"),qe("output.stdout.lines().flatten().count();"),qe("text.lines().filter_m\
ap(|line| line.parse().ok()).count();"),qe("entries.filter_map(Result::ok).count();")]};var cs={"awaited-guard":{kind:"await_expression",has:{all:[F(["lock","lock_owned","read","write","acquire","acquire_owned"]),u("arguments",{regex:"^\\(\\)$"})]}},"takes-guard":{kind:"let_declaration",
...u("value",{any:[{matches:"awaited-guard"},{kind:"try_expression",has:{matches:"awaited-guard"}},F(["unwrap","expect"],{any:[{matches:"awaited-guard"},F(["lock"])]}),F(["enter","entered"],{regex:"(?\
i)span|runtime|handle|^rt$"})]})},unnamed:u("pattern",{regex:"^_$"}),"before-more-code":{precedes:{regex:"\\w",not:{any:[I(["line_comment","block_comment"]),{regex:"^Ok\\(\\(\\)\\)$"}]},stopBy:"end"}}},
Pe=(...e)=>j("async fn run(&self)",...e),ds={id:"guard-dropped-at-once",language:ae,nature:"bug",title:"Bind a guard to a name, not to `_`",problem:"`let _ =` drops a lock guard, a permit or a span at\
 once, so the code after it runs without it.",message:"let _ drops this guard at once. Name it, as in let _guard, or call drop to show that this is meant.",blindSpots:["It knows guards only by the nam\
es of the methods that return them.",me],matcher:{rule:x("takes-guard","unnamed","before-more-code"),utils:cs},conforming:{rule:x("takes-guard","!unnamed"),utils:cs},invalid:[Pe("let _ = self.limit.ac\
quire().await?;","download().await;"),Pe("let _ = self.state.lock().await;","update();"),Pe("let _ = self.state.lock().unwrap();","update();"),Pe('let _ = info_span!("run").entered();',"update();")],valid:[
Pe("let _permit = self.limit.acquire().await?;","download().await;"),Pe("let _ = self.state.lock().unwrap().pop();","update();"),Pe("let _ = socket.write(&bytes).await;","update();"),Pe("let _ = scree\
n.enter();","update();"),Pe("let _ = self.state.lock().await;","// The other task has finished.","Ok(())")]};var ms={kind:"identifier",pattern:"$GUARD"},us={"takes-guard":{kind:"let_declaration",all:[u("value",F(["unwrap","expect"],{all:[F(["lock","read","write"]),u("arguments",{regex:"^\\(\\)$"})]})),u("pat\
tern",ms)]},"gives-up-guard":{has:h({kind:"arguments",has:ms})},"then-awaits":{precedes:h({all:[{any:[{kind:"await_expression"},{not:Et,has:{kind:"await_expression",stopBy:Et}}]},{not:{matches:"gives-\
up-guard"}},{not:{follows:h({matches:"gives-up-guard"})}}]})}},we=(...e)=>j("async fn save(&self)",...e),ze="let mut state = self.state.lock().unwrap();",ps={id:"lock-across-await",language:ae,nature:"\
bug",title:"Release a blocking lock before `.await`",problem:"A task that is suspended with a `std::sync` guard blocks every thread that wants the lock, which can deadlock the executor.",message:"$GUA\
RD is still held at an .await below. End its block first, or use an async lock.",blindSpots:["It sees only guards from `lock()`, `read()` or `write()` followed by `unwrap` or `expect`.",me],matcher:{rule:x(
"takes-guard","then-awaits"),utils:us},conforming:{rule:x("takes-guard","!then-awaits"),utils:us},equivalents:[je("await_holding_lock","suspicious")],invalid:[we(ze,"state.saves += 1;","flush().await;"),
we('let state = self.state.read().expect("poisoned");',"if state.dirty { flush(&state).await; }"),we(ze,"drop(other);","flush().await")],valid:[we(`{
    ${ze}
    state.saves += 1;
}`,"flush().await;"),we(ze,"drop(state);","flush().await;"),we(ze,"if state.dirty { drop(state); flush().await; }"),we(ze,"spawn(async { flush().await });"),we("flush().await;",ze),we("let state = sel\
f.state.lock().await;","flush().await;"),we("let saves = self.state.lock().unwrap().saves;","flush().await;"),we("let count = file.read(&mut buffer).unwrap();","flush().await;")]};var hs=e=>u("function",h(e)),fs=e=>hs({all:[F([e]),u("arguments",{regex:"^\\(true\\)$"})]}),gs={opens:F(["open"],{regex:"^(\\w+::)*(OpenOptions::new|File::options)\\(\\)"}),"writes-or-creates":{all:[fs(
"write"),fs("create")]},"only-touched":{any:[{inside:{kind:"expression_statement",regex:";$",stopBy:{not:{kind:"try_expression"}}}},{inside:{kind:"match_expression",field:"value",regex:"Ok\\(_\\) =>"}}]},
"says-what-stays":hs(F(["truncate","append","create_new","read"]))},Ne=(e,t="OpenOptions::new()")=>j("fn open(path: &Path) -> io::Result<File>",`${t}.${e}.open(path)`),ys={id:"open-without-truncate",language:ae,
nature:"bug",title:"Say whether a file that is opened for writing is truncated",problem:"With `write` and `create` alone, a shorter text leaves the end of the old one in the file.",message:"Old conten\
t stays in this file. Add .truncate(true), or .append(true) or .truncate(false) if that is meant.",blindSpots:["It sees only options that are set in one chain, and leaves alone a file that is also rea\
d.",me],matcher:{rule:x("opens","writes-or-creates","!says-what-stays","!only-touched"),utils:gs},conforming:{rule:x("opens","says-what-stays"),utils:gs},equivalents:[je("suspicious_open_options","sus\
picious")],invalid:[Ne("write(true).create(true)"),Ne("create(true).mode(0o600).write(true)","std::fs::File::options()")],valid:[Ne("write(true).create(true).truncate(true)"),Ne("truncate(false).write\
(true).create(true)"),Ne("write(true).create(true).append(true)"),Ne("read(true).write(true).create(true)"),Ne("write(true).create(false)"),Ne("write(true)"),j("fn touch(path: &Path)","OpenOptions::ne\
w().write(true).create(true).open(path)?;"),Ne("write(true).create(true)","Database::builder()")]};var fa="^(&mut )?((impl|dyn) )?(\\w+::)*((File|OpenOptions|TcpStream|UnixStream|BufWriter|Write)\\b|(stdout|stderr)\\(\\))",ue=(...e)=>j("pub fn save(bytes: &[u8]) -> io::Result<()>",'let mut file = F\
ile::create("out")?;',...e,"Ok(())"),Xt=e=>w("use std::fs::File;","use std::io::{self, Write};","",ue(e)),ws={id:"partial-write",language:ae,nature:"bug",title:"Use `write_all` where the count that `w\
rite` returns is ignored",problem:"`write` may take only the first part of the buffer, and the rest is then lost without an error.",message:"write may stop early, and its count is ignored here. Use wr\
ite_all.",blindSpots:["It sees only writers whose `let` or parameter shows a file, a socket, a standard stream or `Write`.",me],matcher:{rule:x("write","count-ignored","of-writer"),utils:{write:{pattern:"\
$WRITER.write($BYTES)",not:u("arguments",{has:{kind:"boolean_literal"}})},unwrapping:{any:[I(["try_expression","await_expression"]),{kind:"field_expression",...u("field",E("unwrap","expect"))},F(["unw\
rap","expect"])]},"count-ignored":{inside:{kind:"expression_statement",regex:";$",stopBy:{not:{matches:"unwrapping"}}}},...zt("writer",fa),"of-writer":F(["write"],{matches:"writer"})}},fix:"$WRITER.wr\
ite_all($BYTES)",conforming:{rule:F(["write_all"])},equivalents:[je("unused_io_amount","correctness")],invalid:[ue("file.write(bytes)?;"),ue("let rest = &bytes[1..];","file.write(rest)?;"),ue('if byte\
s.is_empty() { file.write(b"none").unwrap(); }'),ue('io::stdout().write(bytes).expect("no output");'),j("async fn send(socket: &mut TcpStream)",'socket.write(b"ping").await?;'),j("fn send(mut out: imp\
l Write)",'out.write(b"ping")?;')],valid:[ue("file.write_all(bytes)?;"),ue("let count = file.write(bytes)?;"),ue("total += file.write(bytes)?;"),ue("file.set_len(0)?;"),ue("journal.write(bytes)?;"),ue(
"let mut file = Journal::new(file);","file.write(bytes)?;"),ue("let mut options = OpenOptions::new();","options.write(true);"),j("fn send(out: &mut File) -> io::Result<usize>",'out.write(b"ping")')],fixes:[
{before:Xt("file.write(bytes)?;"),after:Xt("file.write_all(bytes)?;")},{before:Xt("file.write(&bytes[1..]).unwrap();"),after:Xt("file.write_all(&bytes[1..]).unwrap();")}]};var Pn=e=>({inside:h({has:{kind:"use_declaration",...e}})}),bs=e=>({has:h({kind:"use_as_clause",all:[u("path",{regex:`(^|::)${e}$`}),u("alias",{pattern:"$NAME"})]})}),be=(...e)=>j("async fn poll()",...e),
xs={id:"thread-sleep-in-async",language:ae,nature:"bug",title:"Do not call `thread::sleep` in `async` code",problem:"`thread::sleep` stops the executor's thread, and with it every task that shares it.",
message:"This blocks the executor. Await your runtime's own sleep, such as tokio::time::sleep.",blindSpots:["It does not see a sleep in a plain function or closure that the `async` code calls.",me],matcher:{
rule:x("call-in-async","thread-sleep"),utils:{"call-in-async":{kind:"call_expression",inside:{any:[{kind:"async_block"},{has:{kind:"function_modifiers",regex:"async"}}],stopBy:Et},not:{inside:{kind:"a\
wait_expression"}}},"thread-sleep":u("function",{any:[{all:[u("name",E("sleep")),u("path",E("thread","std::thread","::std::thread"))]},{all:[u("name",E("sleep")),u("path",{pattern:"$NAME"}),Pn(bs("thr\
ead"))]},{all:[E("sleep"),Pn({regex:"\\bthread::(\\{[^}]*)?\\bsleep\\s*[,;}]"})]},{kind:"identifier",pattern:"$NAME",...Pn({all:[{regex:"sleep"},{regex:"thread"},bs("sleep")]})}]})}},conforming:{rule:{
kind:"await_expression",has:u("function",{regex:"sleep",not:{kind:"field_expression"}})}},invalid:[be("std::thread::sleep(PAUSE);"),j("fn start()","spawn(async move { thread::sleep(PAUSE) });"),w("use\
 std::thread::{sleep, spawn};","",be("sleep(PAUSE);")),w("use std::thread::sleep as nap;","",be("nap(PAUSE);")),w("use std::thread as threads;","",be("threads::sleep(PAUSE);"))],valid:[be("tokio::time\
::sleep(PAUSE).await;"),j("fn poll()","std::thread::sleep(PAUSE);"),be("spawn_blocking(|| thread::sleep(PAUSE)).await;"),be("fn wait() { thread::sleep(PAUSE); }"),be("let timer = tokio::time::sleep(PA\
USE);"),w("use tokio::time::sleep;","",be("let timer = sleep(PAUSE);")),w("use std::thread::sleep as nap;","",be("let timer = sleep(PAUSE);")),be("thread::yield_now();")]};import{posix as ks}from"node:path";var $s=["biome.json","biome.jsonc",".biome.json",".biome.jsonc"],ga=20;function Jt(e,{recommendedIn:t}={}){return{title:`\`${e}\` in Biome`,configNames:$s,async isOn(n,i){let o=await Es(n,i,new Set),a=m=>o.
map(m).find(d=>d!==void 0),r=(...m)=>a(d=>A(d,...m));if(o.length===0||r("linter","enabled")===!1||r("javascript","linter","enabled")===!1)return!1;let s=a(m=>kt(A(m,"linter","rules")).map(([,d])=>A(d,
e)).find(Boolean));return s!==void 0?(A(s,"level")??s)!=="off":t===void 0?!1:(a(m=>vs(A(m,"linter","rules",t)))??a(m=>vs(A(m,"linter","rules"))))!==!1}}}function vs(e){if(typeof e=="string")return e!==
"off";let t=A(e,"preset");return t!==void 0?t!=="none":A(e,"all")===!0||A(e,"recommended")}async function Es(e,t,n){if(n.has(e)||n.add(e).size>ga)return[];let i=await t.data(e);if(i===void 0)return[];
let o=[i];for(let a of Z(i,"extends").toReversed())for(let r of a==="//"?$s:[ks.join(ks.dirname(e),a)])o.push(...await Es(r,t,n));return o}var Cs=Mt(un(),1);import{posix as Ot}from"node:path";var _t=e=>e?.text().replace(/^['"`]|['"`]$/g,"")??"",Nn=e=>gt(e,{rule:{kind:"string"}}).map(_t).filter(Boolean);function _s(e){let t=Ft(Q.dialects[0],e),n=ha(t),i=[...n.values()],o=[],a=(s,l,m,d=!0)=>{
o.push({kind:l,name:m,isOn:d,files:ya(s)})};for(let s of gt(t,{rule:I(["pair","member_expression","subscript_expression","call_expression"])})){let[l,m]=[_t(s.field("key")),s.field("value")];if(m&&l===
"extends")for(let d of m.kind()==="array"?m.children():[m])d.kind()==="string"&&(i.push(_t(d)),a(d,"preset",Zt(_t(d))));else if(m){let d=/^[[\s'"`]*(off|warn|error|[012])\b/.exec(m.text())?.[1];d&&a(s,
"rule",l,d!=="off"&&d!=="0")}else if(s.kind()==="call_expression"){if(s.field("function")?.text().endsWith(".extends"))for(let d of Nn(s))a(s,"preset",Zt(d))}else{let[,d="",c]=/^(\w+)\.configs(?:\.|\[['"])([\w/-]+)(?:['"]\])?$/.
exec(s.text())??[];c&&a(s,"preset",Zt(`${n.get(d)??d}/${c}`))}}return{choices:[...[...n.values()].filter(s=>/eslint-config|^neostandard$/.test(s)).map(s=>({kind:"preset",name:Zt(s),isOn:!0})),...o],bases:i.
filter(s=>/^\.\.?\//.test(s))}}function ha(e){let t=new Map;for(let n of gt(e,{rule:{any:[{kind:"import_statement"},{pattern:"require($MODULE)"}]}})){let[i=""]=Nn(n),o=n.kind()==="import_statement"?n:
n.parent()?.field("name"),a=o?gt(o,{rule:{kind:"identifier"}}).map(r=>r.text()):[];for(let r of a.length>0?a:[i])t.set(r,i)}return t}function Zt(e){return e.replace(/^plugin:|\/?eslint-(config|plugin)(?=\/|$)|eslint-(config|plugin)-/g,
"").replace(/^(eslint:|@eslint\/js\/|js\/)/,"eslint/").replace(/^@typescript-eslint\//,"typescript-eslint/")}function ya(e){for(let t of e.ancestors().filter(n=>n.kind()==="object")){let n=t.children().
find(i=>_t(i.field("key")??i)==="files");if(n)return Nn(n.field("value")??n)}}var Os=["js","mjs","cjs","ts","mts","cts"].map(e=>`eslint.config.${e}`),wa=[".js",".cjs",".yaml",".yml",".json",""].map(e=>`.eslintrc${e}`),ba=20;function Ie(e,t){let n=new Set(t.map(Ss));return{title:`\
\`${e}\` in ESLint`,configNames:[...Os,...wa,"package.json"],async isOn(i,o){let a=await Is(i,o);if(a===void 0)return;let r=Ot.dirname(i),s=o.sourcePaths.filter(c=>r==="."||c.startsWith(`${r}/`)).map(
c=>r==="."?c:c.slice(r.length+1)),l=(await Rs(i,o,new Set)).filter(c=>c.kind==="rule"?c.name===e:n.has(Ss(c.name))).filter(c=>xa(c,s)),m=l.findLast(({kind:c})=>c==="rule")??l.at(-1),d=Os.includes(Ot.basename(
i))||/\broot"?\s*:\s*true/.test(a);return m?m.isOn:d?!1:void 0}}}var Ss=e=>e.toLowerCase().replace("/flat/","/").replaceAll("-","");async function Is(e,t){if(/\.[cm]?[jt]s$/.test(e))return t.text(e);let n=Ot.
basename(e)==="package.json";if(n&&!(await t.text(e))?.includes('"eslintConfig"'))return;let i=await t.data(e),o=n?A(i,"eslintConfig"):i;return o===void 0?void 0:`export default ${JSON.stringify(o)}`}
async function Rs(e,t,n){if(n.has(e)||n.add(e).size>ba)return[];let{choices:i,bases:o}=_s(await Is(e,t)??""),a=[];for(let r of o.map(s=>Ot.join(Ot.dirname(e),s)))for(let s of["",".js",".cjs",".json","\
/index.js"].map(l=>r+l))await t.text(s)!==void 0&&a.push(...await Rs(s,t,n));return[...a,...i]}function xa({files:e,isOn:t},n){if(e===void 0)return!0;if(e.length===0)return t;let i=(0,Cs.default)(e.map(
o=>o.includes("/")?o:`**/${o}`),{dot:!0});return n.filter(o=>i(o)).length*2>n.length}var pe=Be("  "),fe=["typescript","tsx"],Re=I(["arrow_function","function_expression"]),We=I(["arrow_function","function_expression","function_declaration","method_definition","generator_function","gen\
erator_function_declaration"]),Le={all:[{regex:"^((public|private|protected|static|override)\\s+)*async\\b"},{regex:"async"}]},B=(e,t)=>({kind:"call_expression",...u("function",{all:[u("property",E(...e)),
...t?[u("object",t)]:[]]})}),q=(e,t)=>u("arguments",{has:{nthChild:{position:e,ofRule:{not:{kind:"comment"}}},...t}}),St=e=>({has:{...e,stopBy:{not:I(["export_statement","lexical_declaration","variabl\
e_declaration"])}}}),Ge=e=>({any:[St({...I(["variable_declarator","function_declaration","class_declaration"]),...u("name",h(e))}),u("parameters",h(e)),u("parameter",e),{kind:"for_in_statement",...u("\
left",h(e))},{has:{kind:"import_statement",has:{kind:"import_clause",has:h(e)}}}]});var oe=e=>pe("async function saveAll(rows)",e),As={id:"async-array-callback",language:Q,nature:"bug",title:"Give no `async` callback to `forEach`, `filter` and their kin",problem:"Array methods do not\
 wait for a promise: `forEach` returns before the work is done and loses its errors, and `filter` takes every promise for true.",message:"This method does not wait for an async callback. Use for\u2026of, o\
r await Promise.all over map.",blindSpots:["It does not see a callback that is passed by name.","It cannot tell an array from a stream or a cursor whose method of the same name does wait."],matcher:{rule:{
any:[{matches:"unawaited-loop"},{matches:"promise-as-condition"}]},utils:{"async-callback":{...Re,...Le},"unawaited-loop":{all:[B(["forEach"]),q(1,{matches:"async-callback",has:{kind:"await_expression",
stopBy:{any:[We,{kind:"try_statement"}]}}})]},"promise-as-condition":{all:[B(["filter","some","every","find","findIndex","findLast","findLastIndex"]),q(1,{matches:"async-callback"}),{not:{inside:{kind:"\
await_expression"}}},{not:{inside:{kind:"member_expression",...u("property",{regex:"^(toArray|pipe|then)$"})}}}]}}},conforming:{rule:{any:[{all:[B(["map"]),q(1,{...Re,...Le})]},{kind:"for_in_statement",
...u("body",h({kind:"await_expression"}))}]}},equivalents:[Ie("@typescript-eslint/no-misused-promises",["typescript-eslint/recommended-type-checked","typescript-eslint/recommended-type-checked-only","\
typescript-eslint/recommended-requiring-type-checking","typescript-eslint/strict-type-checked","typescript-eslint/strict-type-checked-only","typescript-eslint/all"]),Jt("noMisusedPromises")],invalid:[
oe(`rows.forEach(async (row) => {
  await save(row);
});`),oe("await rows?.forEach(async function (row) { await save(row); });"),oe("return rows.filter(async (row) => isNew(row));"),oe("if (rows.some(async (row) => await isNew(row))) warn();")],invalidIn:[
{dialects:fe,code:oe("rows!.forEach(async (row: Row): Promise<void> => await save(row));")}],valid:[oe("for (const row of rows) await save(row);"),oe("await Promise.all(rows.map(async (row) => await s\
ave(row)));"),oe("rows.forEach((row) => queue(async () => await save(row)));"),oe("rows.forEach(async (row) => { try { await save(row); } catch (error) { log(error); } });"),oe("rows.forEach(async (ro\
w) => log(row));"),oe("return rows.filter((row) => row.async);"),oe("return await stream.some(async (row) => isNew(row));"),oe("return stream.filter(async (row) => isNew(row)).toArray();")]};var Ms={kind:"new_expression",...u("constructor",E("Promise"))},Ct="async (resolve) => resolve(await load())",Ts={id:"async-promise-executor",language:Q,nature:"bug",title:"Give no `async` function to\
 `new Promise`",problem:"An error in an `async` executor does not reject the promise, so whoever awaits it waits forever.",message:"An error in this async executor leaves the promise pending. Await ou\
tside new Promise.",blindSpots:["It does not see an executor that is passed by name, and trusts a `catch` to call `reject`."],matcher:{rule:x("new-promise","unguarded-executor","!own-promise"),utils:{
"new-promise":Ms,"unguarded-executor":q(1,{...Re,...Le,has:{...I(["await_expression","throw_statement"]),not:{has:B(["catch"])},stopBy:{any:[We,{kind:"try_statement",has:{kind:"catch_clause"}}]}}}),"o\
wn-promise":{inside:h(Ge(E("Promise")))}}},conforming:{rule:{all:[Ms,{not:q(1,Le)}]}},equivalents:[Ie("no-async-promise-executor",["eslint/recommended","eslint/all","airbnb","airbnb-base","standard","\
neostandard","xo","@antfu"]),Jt("noAsyncPromiseExecutor",{recommendedIn:"suspicious"})],invalid:[w(`const page = new Promise(${Ct});`),w("new Promise(async function (resolve) {",'  if (late) throw new\
 Error("late");',"});"),w("new Promise(async (resolve) => {","  try { resolve(await load()); } finally { close(); }","});")],invalidIn:[{dialects:fe,code:w(`new Promise<Page>(${Ct});`)}],valid:[w("con\
st page = new Promise((resolve, reject) => load().then(resolve, reject));"),w("new Promise(async (resolve, reject) => {","  try { resolve(await load()); } catch (error) { reject(error); }","});"),w("n\
ew Promise(async (resolve, reject) => resolve(await load().catch(reject)));"),w(`new Promise((resolve) => onReady(${Ct}));`),w(`new Task(${Ct});`),w('import Promise from "./task.js";',`new Promise(${Ct}\
);`)]};var Ps=B(["sort","toSorted"]),Ns={id:"boolean-comparator",language:Q,nature:"bug",title:"Return a signed number from a `sort` comparator",problem:"A comparator that never returns a negative number giv\
es an order that differs between engines, and in V8 sorts nothing.",message:"This comparator is never negative. Return a - b, or a.localeCompare(b).",blindSpots:["It sees only an inline comparator tha\
t consists of one comparison."],matcher:{rule:x("sort","never-negative-comparator"),utils:{sort:Ps,comparison:{kind:"binary_expression",...u("operator",E("<",">","<=",">="))},"never-negative":{any:[{matches:"\
comparison"},{kind:"ternary_expression",all:[u("consequence",E("0","1")),u("alternative",E("0","1"))]}]},result:{any:[{matches:"never-negative"},{kind:"parenthesized_expression",has:{matches:"never-ne\
gative"}}]},"never-negative-comparator":q(1,{...Re,all:[u("parameters",{has:{nthChild:2}}),u("body",{any:[{matches:"result"},{kind:"statement_block",has:{kind:"return_statement",nthChild:1,has:{matches:"\
result"}}}]})]})}},conforming:{rule:{all:[Ps,q(1,{...Re,regex:"-|localeCompare"})]}},invalid:[w("rows.sort((a, b) => a.age > b.age);"),w("rows.toSorted(function (a, b) { return a <= b; });"),w("rows?.\
sort((a, b) => (a.name > b.name ? 1 : 0));")],invalidIn:[{dialects:fe,code:w("rows.sort((a: Row, b: Row): number => (a > b ? 1 : 0));")}],valid:[w("rows.sort((a, b) => a.age - b.age);"),w("rows.sort((\
a, b) => (a.name > b.name ? 1 : -1));"),w("rows.sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));"),w("rows.sort((a, b) => (a > b) - (a < b));"),w("rows.sort((a, b) => { if (a < b) return -1; return a > b\
 ? 1 : 0; });"),w("query.sort((row) => row.age > 18);"),w("rows.reduce((a, b) => a > b);")]};var Qe=e=>w(`export const parts = "1.2.3".split(".").map(${e});`),Ls={id:"map-parse-int",language:Q,nature:"bug",title:"Do not pass `parseInt` straight to `map`",problem:'`map` passes each index as th\
e radix, so `["1", "2", "3"].map(parseInt)` gives `[1, NaN, NaN]`.',message:"map passes the index as the radix. Write (text) => $PARSE(text, 10).",blindSpots:["It does not see `parseInt` under another\
 name."],matcher:{rule:x("parse-int","callback-of-map","!own-parse-int"),utils:{"parse-int":{any:[{pattern:"parseInt"},{pattern:"Number.parseInt"}],pattern:"$PARSE"},"callback-of-map":{inside:{kind:"a\
rguments",inside:B(["map","flatMap"])}},"own-parse-int":{kind:"identifier",inside:h(Ge(E("parseInt")))}}},fix:"(text) => $PARSE(text, 10)",equivalents:[Ie("unicorn/no-array-callback-reference",["unico\
rn/recommended","unicorn/all"])],invalid:[Qe("parseInt"),Qe("Number.parseInt"),w("parts?.flatMap(parseInt);")],valid:[Qe("(text) => parseInt(text, 10)"),Qe("parseFloat"),Qe("Number"),w('option("--coun\
t", parseInt);'),w('import { parseInt } from "lodash";',Qe("parseInt")),pe("function read(parts, parseInt)","return parts.map(parseInt);")],fixes:["parseInt","Number.parseInt"].map(e=>({before:Qe(e),after:Qe(
`(text) => ${e}(text, 10)`)}))};var Fs=B(["removeEventListener","removeListener","off"]),Bs={id:"remove-new-listener",language:Q,nature:"bug",title:"Remove a listener with the function that was added",problem:"An inline function or \
a `bind` call makes a new function, so nothing is removed and the old listener leaks.",message:"This function was never added, so nothing is removed. Keep the listener in a variable and pass it both t\
imes.",blindSpots:["It does not see a new function that comes from another call, such as `debounce(f)`."],matcher:{rule:x("removal","of-new-function"),utils:{removal:{all:[Fs,{not:{all:[B(["off"]),{not:q(
1,{kind:"string"})}]}}]},"of-new-function":q(2,{any:[{...Re,not:{regex:"\\{\\s*\\}$"}},B(["bind"])]})}},conforming:{rule:{all:[Fs,q(2,I(["identifier","member_expression"]))]}},equivalents:[Ie("unicorn\
/no-invalid-remove-event-listener",["unicorn/recommended","unicorn/all"])],invalid:[w('window.removeEventListener("resize", this.onResize.bind(this));'),w('socket?.removeListener("data", (chunk) => re\
ad(chunk));'),w('emitter.off("close", function () { stop(); });')],invalidIn:[{dialects:fe,code:w('node!.removeEventListener("click", (event: Event) => use(event));')}],valid:[w('window.removeEventLis\
tener("resize", this.onResize);'),w('window.addEventListener("resize", this.onResize.bind(this));'),w('window.removeEventListener("resize", listeners.get(name));'),w('window.removeEventListener("probe\
", () => {}, options);'),w("lamp.off(delay, () => done());")]};var ut={kind:"identifier",pattern:"$REGEX"},Us={function:We,search:B(["test","exec"],ut),"binds-regex":Ge({pattern:"$REGEX"}),stateful:{any:[{kind:"regex",...u("flags",{regex:"[gy]"})},{kind:"new_expr\
ession",all:[u("constructor",E("RegExp")),q(2,{kind:"string",regex:"[gy]"})]}]},"declares-regex":St({kind:"variable_declarator",all:[u("name",ut),u("value",{matches:"stateful"})]}),shared:{all:[{inside:h(
{matches:"declares-regex"})},{inside:h({matches:"function"})},{not:{inside:{matches:"binds-regex",stopBy:{matches:"function"}}}},{not:{inside:h(x("binds-regex","!declares-regex"))}}]},reset:{inside:h(
{matches:"function",has:h({any:[{kind:"member_expression",all:[u("property",E("lastIndex")),u("object",ut)]},{all:[B(["replace","replaceAll","match"]),q(1,ut)]}]})})},"run-to-the-end":{inside:{matches:"\
function",has:h({...I(["while_statement","do_statement","for_statement"]),all:[{any:[u("condition",h({matches:"search"})),{not:{kind:"for_statement"},has:h(B(["exec"],ut))},{regex:"^for\\s*\\(\\s*;\\s*;",
has:h(B(["exec"],ut))},u("increment",h({matches:"search"}))]}]}),stopBy:{matches:"function"}}}},W=(e,...t)=>w(`const TAG = ${e};`,"",pe("function hasTag(text)",...t)),Xe="return TAG.test(text);",Ds={id:"\
stateful-shared-regex",language:Q,nature:"bug",title:"Reset `lastIndex` before searching with a shared `/g` or `/y` regex",problem:"With the `g` or `y` flag, `test` and `exec` start where the last mat\
ch ended, so a later call misses text that matches.",message:"$REGEX keeps its lastIndex between calls. Drop its g or y flag, or set $REGEX.lastIndex = 0 first.",blindSpots:["It does not see a regex t\
hat is imported or kept in a property.","It trusts a loop over the matches to run to its end, and any mention of `lastIndex` to reset it."],matcher:{rule:x("search","shared","!reset","!run-to-the-end"),
utils:Us},conforming:{rule:{all:[x("search","shared"),{any:[{matches:"reset"},{matches:"run-to-the-end"}]}]},utils:Us},invalid:[W("/<\\w+>/g",Xe),`export ${W("/<(\\w+)>/y","return TAG.exec(text)?.[1];")}`,
W('new RegExp(source, "gi")',Xe),W("/<\\w+>/g","for (const line of text) if (TAG.test(line)) count++;"),W("/<\\w+>/g","OTHER.lastIndex = 0;",Xe),pe("function tagged(rows)","const tag = /<\\w+>/g;","re\
turn rows.filter((row) => tag.test(row));")],invalidIn:[{dialects:fe,code:w("const TAG: RegExp = /a/g;","const has = (text: string) => TAG.test(text);")}],valid:[W("/<\\w+>/g","TAG.lastIndex = 0;",Xe),
W("/<\\w+>/",Xe),W("/<\\w+>/g","while ((match = TAG.exec(text))) use(match);"),W("/<\\w+>/g","let match = TAG.exec(text);","while (match) match = TAG.exec(text);"),W("/<\\w+>/g","for (let m = TAG.exec\
(text); m; m = TAG.exec(text)) use(m);"),W("/<\\w+>/g",'return TAG.test(text) ? text.replace(TAG, "") : text;'),W("/<\\w+>/g","return text.matchAll(TAG);"),W("/<\\w+>/g","const TAG = /<b>/g;",Xe),W("/\
<\\w+>/g","return patterns.some((TAG) => TAG.test(text));"),W("/<\\w+>/g","for (const TAG of patterns) if (TAG.test(text)) return true;"),W('new RegExp("g", "i")',Xe),W("/<\\w+>/g","return OTHER.test(\
text);"),w("const TAG = /<\\w+>/g;","const once = TAG.test(text);")]};var It={pattern:"$NAME"},ka={regex:"^[\\w\\s]*\\*"},js={function:We,"return-in-try":{kind:"return_statement",all:[{inside:{kind:"try_statement",regex:"^try",field:"body",stopBy:{matches:"function"}}},
{inside:{matches:"function",...Le,stopBy:{matches:"function"}}}]}},xe=e=>`try {
  ${e}
} catch {
  return null;
}`,ge=(e,t)=>w(e,"",pe("async function load(path)",t)),Ae="async function read(path) {}",en=e=>pe("class Store",e,pe("async load()",xe("return this.read();"))),qs={id:"unawaited-return-in-try",language:Q,
nature:"bug",title:"Await a promise that is returned from inside `try`",problem:"A promise that is returned without `await` settles after the `try` has ended, so `catch` misses its error and `finally`\
 runs too early.",message:"Write return await here, or catch and finally will not wait for $NAME.",blindSpots:["It knows only the `async` functions and methods that the same file declares."],matcher:{
rule:{all:[{matches:"return-in-try"},{any:[x("returns-call","of-async-function"),x("returns-own-method","of-async-method")]}]},utils:{...js,async:{matches:"function",...Le,not:ka},"returns-call":{has:{
kind:"call_expression",...u("function",{kind:"identifier",...It})}},"declares-async":St({all:[u("name",It),{any:[{matches:"async"},u("value",{matches:"async"})]}]}),"of-async-function":{all:[{inside:h(
{matches:"declares-async"})},{not:{inside:h({all:[Ge(It),{not:{matches:"declares-async"}}]})}}]},"returns-own-method":{has:{kind:"call_expression",...u("function",{all:[u("object",{kind:"this"}),u("pr\
operty",It)]})}},"of-async-method":{inside:{kind:"class_body",has:{matches:"async",...u("name",It)},stopBy:{kind:"class_body"}}}}},conforming:{rule:{all:[{has:{kind:"await_expression"}},{matches:"retu\
rn-in-try"}]},utils:js},equivalents:[Ie("@typescript-eslint/return-await",["typescript-eslint/strict-type-checked","typescript-eslint/strict-type-checked-only","typescript-eslint/all"])],invalid:[ge(Ae,
xe("return read(path);")),ge("export const read = async (path) => {};",`try {
  if (path) return read(path);
} finally {
  close();
}`),en("async read() {}")],invalidIn:[{dialects:fe,code:en("private async read(): Promise<void> {}")}],valid:[ge(Ae,xe("return await read(path);")),ge(Ae,"return read(path);"),ge(Ae,xe("return read(pa\
th).catch(report);")),ge(Ae,xe("return parse(path);")),ge(Ae,xe("queue(async () => { return read(path); });")),ge(Ae,`try {
  check();
} catch {
  return read(path);
}`),ge(Ae,`const read = readSync;
${xe("return read(path);")}`),ge(Ae,xe("return cache.read(path);")),ge("function read(path) {}",xe("return read(path);")),ge("async function* read(path) {}",xe("return read(path);")),w(Ae,pe("function\
 load(path)",xe("return read(path);"))),en("read() {}"),en("async read() {}").replace("this.","cache.")]};var Ws=[co,po,go,wo,ko,Eo,_o,As,Ts,Ns,Ls,Bs,Ds,qs,Yo,Vo,Zo,rs,os,is,ls,ds,ps,ys,ws,xs,So,Ao,To,No,Fo,Uo];function Qs(e){let{id:t,language:n,nature:i,title:o,problem:a,blindSpots:r,conforming:s,fix:l,imports:m,fixes:d}=e,[c,...g]=n.dialects,p=f=>({id:t+f.idSuffix,dialect:f,severity:i==="bug"?"error":"warn\
ing",message:e.message,note:a,...Gs(e.matcher),...l&&{fix:l},...m&&{metadata:{imports:m}}});return{source:"catalogue",nature:i,rule:{id:t,documents:[p(c),...g.map(p)]},fixtures:n.dialects.map(({name:f,
idSuffix:b})=>({id:t+b,valid:e.valid,invalid:[...e.invalid,...(e.invalidIn??[]).filter(({dialects:_})=>_.includes(f)).map(({code:_})=>_)],...d&&{fixes:d}})),title:o,problem:a,blindSpots:r,...s&&{conforming:Object.
fromEntries(n.dialects.map(({name:f})=>[f,Gs(s)]))},apis:[]}}function Gs({utils:e={},...t}){let n={},i=o=>{for(let[,a=""]of JSON.stringify(o).matchAll(/"matches":"([\w-]+)"/g)){let r=e[a];!r||a in n||
(n[a]=r,i(r))}};return i(t),Object.keys(n).length>0?{...t,utils:n}:t}import{posix as Ln}from"node:path";async function Ys(e,t){let n=he(t.sourcePaths,Ln.dirname);for(let i of e){let o=va(i,t),a=new Map,r=0;for(let[l,{length:m}]of n){let d=await o(l);d!==void 0&&(a.set(d,(a.get(d)??0)+m),r+=m)}let[s]=[...a].
sort((l,m)=>m[1]-l[1]);if(s&&r*2>t.sourcePaths.length)return`The repository already enables ${i.title} (${s[0]}), which reports the same.`}}function va(e,t){let n=new Map,i=async a=>{for(let r of e.configNames.
map(s=>Ln.join(a,s))){let s=await t.text(r)===void 0?void 0:await e.isOn(r,t);if(s!==void 0)return s?r:void 0}return a!=="."?o(Ln.dirname(a)):await e.isOnByDefault?.(t)?"by default":void 0},o=async a=>(n.
has(a)||n.set(a,await i(a)),n.get(a));return o}var Hs={name:"catalogue",async suggest({grounds:{tree:e,sourcePaths:t,log:n}}){let i=he(t,s=>{let l=ar(s);return l?Lt(l).id:""}),o=Xr(e,n),a=[],r=[];for(let s of Ws){let l=i.get(s.language.id);if(!l)continue;
let m=await Ys(s.equivalents??[],{...o,sourcePaths:l});m?r.push({id:s.id,reason:m}):a.push(Qs(s))}return{candidates:a,rejected:r}}};import{createHash as ml}from"node:crypto";var Vs=Mt(un(),1);var $a=2e3,Fn=/(?:new )?\.?[A-Za-z_$][\w$]*(?:(?:\.|::)[A-Za-z_$][\w$]*)*!?/.source,zs=new RegExp(`^(${Fn})(?:\\((?:\\.\\.\\.|\u2026)?\\))?$`),Ea=new RegExp(`^(${Fn})(?:\\([^()]*\\))?$`),_a=/^(?:#!?\[|@).*$/,
Oa=new RegExp(`${Fn}(?=\\()`,"g");async function Xs(e,t){let{bad:n,good:i,info:o,scope:a}=e;if(n===i||Math.max(n.length,i.length)>$a)return;let r=(0,Vs.default)(a??"**",{dot:!0});for(let s of t){let l=lr(
o??"");if(o&&!(l&&s.syntax.language.dialects.includes(l)))continue;let m=s.paths.filter(c=>r(c)),d=m.length>0&&await(Ia(e,s)??Sa(e,s)??Ra(e,s));if(d)return"rule"in d&&m.length<s.paths.length?Aa(d,a):d}}
function Sa({bad:e,good:t},{syntax:n,lookUp:i}){let[o,a]=[zs.exec(e)?.[1],Ea.exec(t)?.[1]];if(o===void 0||a===void 0||o===a)return;let[r,s]=[i(o),i(a)];if(!(!r||!s||!(r.isInCode||s.isInCode))){if(r.isValue||
s.isValue&&!r.isInCode&&/^[A-Z]/.test(o)){let l=(m,{import:d})=>n.sample({imports:d?[n.names.print(d)]:[],body:n.bind("value",m)});return qt(n.language,[{before:l(o,r),after:l(a,s)}])}return Br(n.language,
{banned:{name:r.name,module:r.module,role:"banned"},advised:{name:s.name,module:s.module,role:"advised"}}).then(l=>"rule"in l&&s.isValue?Ca(l,a,n):l)}}function Ca(e,t,n){let i=n.expression(`${t}${n.names.
separator}$MEMBER($$$)`,"call");return{...e,conforming:Object.fromEntries(n.language.dialects.map(({name:o})=>[o,{rule:i}]))}}function Ia({bad:e,good:t},{syntax:n,module:i}){let[o,a]=[e,t].map(s=>/^[\w@./:-]+$/.
test(s)?i(s):void 0);if(!o||!a)return;let r=s=>n.sample({imports:[n.names.print(s)],body:n.emptyBody});return qt(n.language,[{before:r(o),after:r({...a,local:o.local})}])}function Ra({bad:e,good:t},n){
let{syntax:i,lookUp:o}=n;if([e,t].some(f=>zs.test(f)||_a.test(f)))return;let[a=[],r=[]]=[e,t].map(f=>(f.match(Oa)??[]).filter(b=>!i.keywords.has(b))),s=f=>{let b=o(f);return f.includes(".")?b??o(f.replace(
/.*(?=\.)/,"")):le(b?.name??"")?void 0:b},l=[...a,...r].filter(f=>a.includes(f)!==r.includes(f)),m=(l.length>0?l:a).map(s);if(!(l.length===0||m.every(Boolean))||!m.some(f=>f?.isInCode))return;let c=f=>f.
flatMap(b=>o(b)?.import??[]),g={before:Ks(i,e,c(a),t),after:Ks(i,t,c(r),e)},p=f=>/\.\.\.|…/.test(f)||i.language.dialects.some(b=>!cr(Ft(b,f)));return Object.values(g).every(p)?qt(i.language,[g]):void 0}
function Ks(e,t,n,i){if([t,i].some(r=>e.names.imports(r,"example").length>0))return t;let o=[...new Set(n.map(e.names.print))];if(t.split(`
`).some(r=>e.functionHead.test(r)))return[...o,t].join(`
`);let a=/[;}]$/.test(t)?t:t+e.terminator;return e.sample({imports:o,body:a,isAsync:/\bawait\b/.test(t+i)})}function Aa(e,t){let[n,...i]=e.rule.documents,o=[{...n,files:t},...i.map(a=>({...a,files:t}))];
return{...e,rule:{...e.rule,documents:o}}}var Ma=20,Ta="(?:(?:::)?<[^\\n]{0,200}?>)?\\(";function Zs(e){return[...he([...e],([t])=>et(t)?.language.id??"").values()].sort((t,n)=>n.length-t.length).flatMap(t=>{let n=et(t[0]?.[0]??"");return n?Pa(
n,t):[]})}function Pa(e,t){let{names:n}=e,i=p=>t.filter(([,f])=>f.includes(p)),o=new Map,a=p=>{let f=o.get(p)??n.imports(p[1],p[0]);return o.set(p,f),f},r=p=>i(p).flatMap(a),s=(p,f="")=>{let b=`${le(p)?
"":"(?<![\\w$.:])"}${yt(p)}(?![\\w$])${f}`,_=new RegExp(b),C=new RegExp(`${e.comment.source}|${e.string.source}|(?<use>${b})`,"g"),O=[];for(let $ of i(p))if(_.test($[1])&&[...$[1].matchAll(C)].some(({
groups:k})=>k?.use)&&O.push($),O.length===Ma)break;return O},l=p=>s(p,`(?<!new ${yt(p)})${Ta}`).length,m=(p,f=p.path.at(-1)??"")=>i(f).some(([b,_])=>(p.module===void 0||n.holds(p,b))&&[..._.matchAll(e.
declaration)].some(C=>C.slice(1).includes(f))),d=p=>{let[f="",...b]=p,_=n.unimported(p),C=b.length>0&&r(f).some(O=>O.module===f);return _.module===void 0&&C?{module:f,path:b}:_},c=p=>{if(le(p))return l(
p)>0?{name:p,isInCode:!0,isValue:!1}:void 0;let f=Ir(p),[b="",..._]=f,C=s(p.replace(/^new /,"")),O=l(p);if(_.length===0&&!n.isBuiltIn(b)&&l(`.${p}`)>O)return c(`.${p}`);let $=Js((C.length>0?C:i(b)).flatMap(
a).filter(({local:K})=>K===b)),k=$?{module:$.module,path:[...$.path,..._]}:d(f),{module:S,path:y}=k,R=()=>$===void 0&&S!==void 0&&[-1,-2].some(K=>l(f.slice(K).join(n.separator))>0),T=C.length>0&&O===0&&
!R();if(S===void 0||y.length===0){let K=O>0||C.length>0&&(_.length>0||$!==void 0||n.isBuiltIn(b))||_.length===0&&m(k);return K||n.isBuiltIn(b)?{name:p,import:$,isInCode:K,isValue:T}:void 0}let G=C.length>
0||s(f.slice(-2).join(n.separator)).length>0||r(y.at(-1)??"").some(K=>Bn(K)===Bn(k))||m(k),Je=`${/^new /.exec(p)?.[0]??""}${y.join(n.separator)}${/!$/.exec(p)?.[0]??""}`;return G||n.isStandard(S)?{name:Je,
module:S,import:$,isInCode:G,isValue:T}:void 0},g=new Map;return{syntax:e,paths:t.map(([p])=>p),lookUp(p){return g.has(p)||g.set(p,c(p)),g.get(p)},module:p=>Js(r(p).filter(({module:f,local:b,path:_})=>f===
p||b===p&&_.length===0))}}var Bn=({module:e,path:t})=>[e,...t].join(" ");function Js(e){return[...he(e,Bn).values()].sort((t,n)=>n.length-t.length)[0]?.[0]}var ti=Mt(un(),1);import{posix as Ba}from"node:path";var Na=500,La=6,ei=e=>e.normalize("NFC").match(/[\p{L}\p{N}]+/gu)??[];function Un(e,t){let i=t.replace(/<!--[\s\S]*?(?:-->|$)/g,s=>s.replace(/[^\n]/g,"")).split(`
`).map(ei),o=0,a=s=>{for(let l=o;l<Math.min(i.length,o+Na);l++)if(Fa(i[l]??[],s))return l;return-1},r=s=>{let l=ei(s).slice(0,La),m=l.length>0?a(l):-1;return m>=0&&(o=m+1),Math.max(o,1)};return e.map(
s=>({block:s,lines:Ze(s).split(`
`).map(r)}))}function Fa(e,t){return e.reduce((n,i)=>i===t[n]?n+1:n,0)===t.length}var Dn=500,Ua=/(^|[/._ -])(contribut(ing|e|ors?[-_ ]guide|ion)|hacking|develop(ing|ment|ers?(?![-_ ](?!guide)))|conventions?|(cod(e|ing)[-_ ]?)?(style([-_ ]?guides?)?|standards?|guidelines?)|best[-_ ]practices)([/._ -]|$)/i,
Da=/\b(commits?|bugs?|issues?|releas(e|es|ing)|pull[-_ ]requests?|conduct|translations?)\b[^/]*$/i,ja=/(^|\/)((agents?|claude|gemini|copilot-instructions|[^/]+\.instructions)\.md|\.(cursor|windsurf|cline|roo)rules|\.rules|\.(cursor|windsurf|claude|continue|amazonq|roo)\/rules\/.+\.mdc?|(\.clinerules|\.kiro\/steering)\/.+\.md)$/i,
qa=/(^|\/)(CONTRIBUTING|HACKING|STYLE|CONVENTIONS)(\.txt)?$/,Wa=/(^|\/)(\.[^/]+|docs?|documentation|adrs?|decisions)(\/.*)?$/i;async function ni({tree:e,config:t,sourcePaths:n,log:i}){let o=await nr(e,
t.adr),a=ir.flatMap(fr).flatMap(([,c])=>c),r=(0,ti.default)([...new Set(a),...t.mine.ignore],{dot:!0}),s=c=>ja.test(c)||qa.test(c)||er(c)&&Ua.test(c)&&!Da.test(c),l=(await e.paths()).filter(c=>(s(c)||
o.holds(c))&&!r(c)).sort((c,g)=>c.split("/").length-g.split("/").length);l.length>Dn&&i.warn(`Only the first ${Dn} of ${l.length} convention documents were read. Leave some out with mine.ignore.`);let m=async(c,g)=>{
if(rr(c)||g.includes(Xn))return[];let p=await sr(e,c,t.adr);if(p instanceof Ke||p.isTemplate||p.status!=="accepted")return[];let f=p.passages.map(({block:b})=>b);return Un(f,g).filter((b,_)=>p.passages[_]?.
sections.includes("decision"))},d=[];for(let c of l.slice(0,Dn)){let g=(await zn(e,c))?.replace(/\r\n?/g,`
`)??"";if(!or(g)){i.warn(`${c} is not text of at most 512 KiB, so its conventions were not read.`);continue}let p=o.holds(c)?await m(c,g):Un(tr(g,c),g);d.push({path:c,blocks:p,scope:Ga(c,g,n)})}return d}
function Ga(e,t,n){let i=Ba.dirname(e).replace(Wa,""),o=n.some(s=>s.startsWith(`${i}/`)),a=o?`${i.replace(/[*?{}[\]]/g,"[$&]")}/`:"",r=Qa(t).map(s=>a+(s.includes("/")?s:`**/${s}`));return r.length>0?r:
o?[`${a}**`]:void 0}function Qa(e){let t=/^\s*---[ \t]*\n([\s\S]{0,4000}?)\n---/.exec(e)?.[1]??"";return/^alwaysApply:\s*true/m.test(t)?[]:((/^(?:globs|applyTo|paths):(.*(?:\n[ \t]*- .*)*)/m.exec(t)?.[1]??
"").replace(/^\s*\[|\]\s*$|^[ \t]*- /gm,"").match(/(?:\{[^{}]*\}|[^\s,"'{}])+/g)??[]).map(o=>o.replace(/^\.?\//,""))}var ri="\u27E6\\d+\u27E7",Ya="(?:(?:the|an?|our|own|plain|raw|bare|direct|built-?in|global|native|deprecated|old|legacy|standard|stdlib|library's|project(?:'s)?|custom|shared|internal) ){0,3}",Ha="(?:\
 (?:functions?|methods?|helpers?|packages?|modules?|class|macros?|wrappers?|calls?|constructors?|statements?|directly|anywhere)){0,2}",oi=`${Ya}${ri}${Ha}(?: from ${ri})?`,ai=`${oi}(?:(?:,? (?:or|and|\
nor) |, | ?/ ?)${oi})*`,Ye=`(?:(?:using|calling|importing|use|call|import|the use of|calls to) )?(?<bad>${ai})`,He=`(?:using |calling )?(?<good>${ai})`,tn="(?:[ ,;:.\u2014\u2013-]+(?!(?:not|never|is|are|before|\
after|if|while|without|you)\\b)[\\w'\u2019/]+|(?<=it|they) (?:is|are)){0,12}?[ ,;:.\u2014\u2013(-]+",pt="(?:use|prefer|call|import|favou?r)",si="(?:never|avoid|do not|don['\u2019]t|(?:must|should|shall|may\
) ?n[o'\u2019]t|stop|^no)(?: ever)?",ii="(?:(?:is|are) (?:deprecated|banned|forbidden|prohibited|discouraged|disallowed|not allowed)|(?:must|should) (?:(?:not|never) be (?:used|called)|be avoided))",Ka=[
[`${si}.*\u27E6.*${pt}.*\u27E6`,`${si} ${Ye}${tn}${pt} ${He}`],[`${pt}.*\u27E6.*(?:instead of|rather than|in place of|not|never|avoid|don.t) .*\u27E6`,`(?<!(?:not|n['\u2019]t|never|need to) )\\b${pt} ${He}${tn}\
(?:instead of|rather than|in place of|not|never|avoid|don['\u2019]t) ${Ye}`],["(?:prefer|favou?r) .*\u27E6",`(?<!(?:not|n['\u2019]t|never) )\\b(?:prefer|favou?r) ${He} (?:over|to) ${Ye}`],["use .*\u27E7.* \
over ",`(?<!(?:not|n['\u2019]t|never) )\\buse ${He} over ${Ye}`],["(?:instead of|rather than) .*\u27E6.*\u27E6",`(?:instead of|rather than) ${Ye}${tn}${pt} ${He}`],["replace .*\u27E6.*\u27E6",`(?<!(?:\
not|n['\u2019]t|never) )\\breplace ${Ye} (?:with|by) ${He}`],[ii,`${Ye} ${ii}${tn}(?:in favou?r of|${pt}) ${He}`],["preferred|be used",`${He} (?:(?:is|are) preferred (?:over|to)|(?:must|should) be (?:\
used|preferred) (?:instead of|rather than|over)) ${Ye}`]].map(([e="",t=""])=>({cue:new RegExp(e,"is"),whole:new RegExp(t,"i")})),Va=/\b(?:you (?:can|could|may|might)(?! not)|e\.g|for (?:example|instance)|unless|except|(?:in|for|writing) (?:\w+ )?tests?)\b/i;
function li(e){let t=[],n=e.replace(/[⟦⟧]/g,"").replace(/(?:(?::\w+)+:)?`~?([^`]+)`/g,(r,s)=>`\u27E6${t.push(s.trim())-1}\u27E7`);if(t.length<2)return[];let i=n.replace(/ \((?!not |never |instead of |rather than |use )[^()]*\)/gi,
""),o=Ka.map(({cue:r,whole:s})=>r.test(i)?s.exec(i):null).find(Boolean);if(!o||Va.test(i.slice(0,o.index+o[0].length))||za(n))return[];let a=(r="")=>[...r.matchAll(/(?<! from )⟦(\d+)⟧/g)].map(([,s])=>t[Number(
s)]??"");return jn(a(o.groups?.bad),a(o.groups?.good))}var za=e=>/\b(?:unless|except(?:ion:)?|(?:in|for) (?:\w+ )?tests?)(?!\w)/i.test(e);function jn(e,t){return e.flatMap((n,i)=>{let o=t[t.length===e.
length?i:0];return o===void 0?[]:{bad:n,good:o}})}var ci=e=>/\b(?:must|never|always|avoid|prefer(?:red)?|should(?:n['’]t)?|do not|don['’]t|instead|rather than|deprecated|forbidden|banned)\b|(?:^|[:—–] )(?:use|no) /i.
test(e.replace(/`[^`]*`/g,"code"));var Xa=80,Ja=/^(?:[❌✗✘🚫⛔👎]|\W*(?:(?:bad|wrong|incorrect(?:ly)?|don['’]t|do not|avoid|never|not this|instead of|rather than|not (?:ok|recommended|preferred|allowed)|discouraged|banned|deprecated|anti-?pattern)\b|no\W*$))/iu,
Za=/^(?:[✅✓✔👍]|\W*(?:(?:good|better|best|correct|right|prefer(?:red)?|recommended|instead|(?:do|write|use|try) (?:this|the following|instead))\b|(?:do|use|yes|ok|write|replacement)\W*$))/iu,el=/^[ \t]*(?:\/\/|#|\/\*)[ \t]*(.*)/;
function nn(e){if(!(e.length>Xa))return Ja.test(e)?"bad":Za.test(e)?"good":void 0}function tl(e=""){let[t,n]=[0,1].map(i=>e.split("`").filter((o,a)=>a%2===i));return/^(?:\W|\bor\b|\band\b)*$/.test(t?.
join(" ")??"")?n??[]:[]}function di(e){let t=nl(e),n=[];for(let i=0;i<t.length-1;i++){let[o,a]=t.slice(i,i+2);if(!o||!a||o.verdict===a.verdict||o.section!==a.section)continue;let[r,s]=o.verdict==="bad"?
[o,a]:[a,o];n.push({bad:r.code,good:s.code,info:r.info||s.info,line:r.line,heading:r.heading}),i++}return n}function nl(e){let t=[],n=[],i,o=0,a=(r,s,l=1,m="")=>{s.trim()&&t.push({verdict:r,code:ol(s),
info:m,line:l,heading:i,section:o})};for(let{block:r,lines:s}of e)if(r.kind==="code"){let l=r.info.split(/[\s,{]/)[0]??"";for(let m of rl(r.text,n.shift()))a(m.verdict,m.code,s[m.row],l)}else if(r.kind===
"row"){let l=(r.header??r.cells).map(nn),m=d=>tl(r.cells[l.indexOf(d)]);n=l.filter(d=>d!==void 0),o++;for(let{bad:d,good:c}of jn(m("bad"),m("good")))a("bad",d,s[0]),a("good",c,s[0])}else{let l=Ze(r).split(
`
`);for(let[d,c]of l.entries()){let[,g="",p]=/^([^`]{1,20})`([^`]+)`[^`]*$/.exec(c)??[],f=/[:❌✗✘🚫⛔👎✅✓✔👍]/u.test(g)?nn(g):void 0;f&&p&&a(f,p,s[d])}let m=nn(l.at(-1)?.replace(/^.*[.!?] (?=\S)/,
"")??"");n=m?[m]:[],r.kind==="heading"&&!(m&&r.text.split(" ").length<=2)&&(i=r.text,n=[],o++)}return t}function rl(e,t){let n=t?[{verdict:t,code:"",row:0}]:[];for(let[i,o]of e.split(`
`).entries()){let a=nn(el.exec(o)?.[1]??""),r=n.at(-1);a?n.push({verdict:a,code:"",row:i+1}):r&&(r.code+=`${o}
`)}return n}function ol(e){let t=/^[ \t]*(?=\S)/m.exec(e)?.[0]??"";return e.replaceAll(`
${t}`,`
`).trim()}var sl=600,il=/`[^`]*`|\b(?:e\.g|i\.e|etc|vs)\.|([.!?])\s+/gi,al=/\b(never|avoid|not|don['’]t|no|deprecated|banned|forbidden|discouraged)\b/i,ll=/^(instead\b|(please |always )?(use|prefer|call)\b)/i;
function mi(e){let t=[];return e.flatMap(({block:n,lines:i})=>{if(n.kind==="code")return[];n.kind==="heading"&&(t.length=n.level,t[n.level-1]=n.text);let o=t.filter(Boolean),a=Ze(n),r=[],s=0;for(let l of cl(
a)){let m=l.trim().replaceAll(`
`," "),d=r.at(-1);d&&dl(m,d.text)?d.text+=` ${m}`:m&&r.push({text:m,line:i[s]??1,headings:o}),s+=l.split(`
`).length-1}return r.filter(l=>l.text.length<=sl)})}function cl(e){let t=[...e.matchAll(il)].filter(([,n])=>n).map(({index:n,0:{length:i}})=>n+i);return[0,...t].map((n,i)=>e.slice(n,t[i]))}function dl(e,t){
let n=/\b(instead of|rather than|over|not|never) `/i.test(e);return al.test(t)&&ll.test(e)&&!n}var ul=200,pl=2e3,fl=/\b(style|conventions?|idioms?|patterns?|coding|code (standards|quality)|best practices|error handling|naming|logging)\b/i,gl=/\b(commits?|pull requests?|PRs?|issues?|sign-off|releas\w+|changelog|documentation|docs|tests?|testing)\b/i,
ui={name:"docs",async suggest({grounds:e}){let t=Zs(e.sources),n=new Map,i=new Map;for(let o of await ni(e))for(let{mention:a,conventions:r,text:s}of yl(o)){let l=0;for(let d of r){let c=await Xs({...d,
scope:o.scope},t);if(c&&"rule"in c){let g=JSON.stringify(c.rule),p=[...n.get(g)?.mentions??[],a];n.set(g,{...c,source:"docs",problem:hl(o,n.get(g)),mentions:p}),l++}}if(s===void 0||l>0&&l===r.length)continue;
let m=`docs:${ml("sha256").update(s).digest("hex").slice(0,16)}`;i.has(m)||i.set(m,{key:m,source:"docs",text:s,mention:a})}return{candidates:[...n.values()],leads:[...i.values()].slice(0,ul)}}},hl=({path:e},t)=>t?.
problem??`The code that this rule reports goes against what \`${e}\` asks for.`;function yl({path:e,blocks:t}){return[...mi(t).map(n=>{let{text:i,line:o,headings:a}=n,r=li(i),s=r.length>0||ci(i)&&wl(n);
return{mention:{title:i,path:e,line:o},conventions:/\btest(s|ing)?\b/i.test(a.slice(1).join(" "))?[]:r,text:s?[...a.slice(-2),i].join(": "):void 0}}),...di(t).map(({heading:n,line:i,...o})=>{let a=n??
"An example of what not to write",r=`${a}
Not:
${o.bad}
But:
${o.good}`;return{mention:{title:a,path:e,line:i},conventions:[o],text:r.slice(0,pl)}})]}function wl({text:e,headings:t}){let n=e.split(" ",3).join(" ");if([...t.slice(1),n].some(a=>gl.test(a)))return!1;
let i=a=>!/\/|^-|^[\w.-]+ [\w-]|\.(md|ya?ml|json|toml|txt)$/.test(a);return[...e.matchAll(/`([^`]+)`/g)].map(([,a=""])=>a).some(i)||t.some(a=>fl.test(a))}var qn=String.raw`https?://[^\s/]{1,100}/(?<inUrl>[\w.-]{1,100}/[\w.-]{1,100})`,pi=String.raw`(?:(?<inName>[\w.-]{1,100}/[\w.-]{1,100})?#|GH-|${qn}/(?:issues|pull|discussions)/)(?<id>\d{1,9})\b`,bl=new RegExp(
String.raw`\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)[ \t:]{1,5}${pi}`,"gi"),xl=new RegExp(String.raw`${qn}/discussions/(?<id>\d{1,9})\b`,"gi"),fi=String.raw`\b(?:fixed|resolved|addressed|closed) (?:in|by|with|via)[ \t:]{1,5}`,
kl=new RegExp(fi+pi,"gi"),vl=new RegExp(String.raw`${fi}(?:${qn}/commit/)?(?<id>[0-9a-f]{7,64})\b`,"gi");function on(e,t){let n=e.replace(/<!--.*?(?:-->|$)/gs,"");return[...new Set([...rn(n,bl,t),...rn(
n,xl,t)].map(Number))]}function gi(e,t){return{pulls:rn(e,kl,t).map(Number),commits:rn(e,vl,t)}}function rn(e,t,{owner:n,repo:i}){let o=`${n}/${i}`.toLowerCase();return[...e.toLowerCase().matchAll(t)].
flatMap(({groups:{inUrl:a,inName:r,id:s}={}})=>s&&(a??r??o)===o?[s]:[])}var $l=3e3,El=40,_l=99,hi={id:v.number(),updated:v.number()},Wn={...hi,url:v.string(),body:v.string()},Rt=e=>Math.floor(Date.parse(e)/1e3)||0,sn=e=>ht((e??"").replace(/\r\n?/g,`
`).trim(),$l),Gn=(e="1")=>({sort:"updated",direction:"desc",per_page:100,page:Number(e)});function Qn({link:e},t="1"){return e?.includes('rel="next"')&&Number(t)<_l?String(Number(t)+1):void 0}var Ol=v.
object({...hi,author:v.string(),merge:v.string().optional(),settles:v.array(v.number())}),yi={title:"pull requests",permission:"pull-requests",item:Ol,keeps:()=>!0,async read({api:e,repo:t},n){let{data:i,
headers:o}=await e.pulls.list({...t,state:"closed",...Gn(n)});return{items:i.map(r=>({id:r.number,updated:Rt(r.updated_at),author:r.user?.login??"",merge:r.merged_at&&r.merge_commit_sha||void 0,settles:r.
user?.type==="Bot"?[]:on(`${r.title}
${r.body??""}`,t)})),next:Qn(o,n)}}},Sl=v.object({...Wn,pull:v.number(),path:v.string(),hunk:v.array(v.string()),lines:v.number(),author:v.string(),isBot:v.boolean(),isStranger:v.boolean(),isReply:v.boolean(),
time:v.number()}),wi={title:"review comments",permission:"pull-requests",item:Sl,keeps:({isReply:e,body:t})=>!e||t.includes("suggestion"),async read({api:e,repo:t},n){let{data:i,headers:o}=await e.pulls.
listReviewCommentsForRepo({...t,...Gn(n)});return{items:i.map(r=>{let s=r.original_line??0,l=r.subject_type!=="file"&&r.side!=="LEFT";return{id:Number(r.id),updated:Rt(r.updated_at),url:r.html_url,body:sn(
r.body),pull:Number(r.pull_request_url.split("/").at(-1))||0,path:r.path,hunk:r.diff_hunk.split(/\r?\n/).slice(-El).map(m=>ht(m,500)),lines:l&&r.start_side!=="LEFT"?s-(r.original_start_line??s)+1:0,author:r.
user?.login??"",isBot:r.user?.type==="Bot",isStranger:!/^(OWNER|MEMBER|COLLABORATOR|CONTRIBUTOR)$/.test(r.author_association),isReply:!!r.in_reply_to_id,time:Rt(r.created_at)}}),next:Qn(o,n)}}},Cl=v.object(
{...Wn,title:v.string(),labels:v.array(v.string()),state:v.enum(["open","completed","dismissed","pull"])}),bi={title:"issues",permission:"issues",item:Cl,keeps:({state:e})=>e==="open"||e==="completed",
async read({api:e,repo:t},n){let{data:i,headers:o}=await e.issues.listForRepo({...t,state:"all",...Gn(n)});return{items:i.map(r=>{let s=(r.state_reason??"completed")==="completed"?"completed":"dismiss\
ed";return{id:r.number,updated:Rt(r.updated_at),url:r.html_url,title:r.title,body:sn(r.body),labels:[r.type,...r.labels].flatMap(l=>typeof l=="string"?l:l?.name??[]),state:r.pull_request?"pull":r.state===
"open"?"open":s}}),next:Qn(o,n)}}},Il=v.object({...Wn,title:v.string(),answer:v.string(),fixes:v.object({pulls:v.array(v.number()),commits:v.array(v.string())})}),Rl=`query Discussions($owner: String!\
, $repo: String!, $cursor: String) {
  repository(owner: $owner, name: $repo) {
    discussions(first: 100, after: $cursor, orderBy: { field: UPDATED_AT, direction: DESC }) {
      pageInfo { hasNextPage endCursor }
      nodes { number updatedAt url title body answer { body } }
    }
  }
}`,Al=v.object({number:v.number(),updatedAt:v.string(),url:v.string(),title:v.string(),body:v.string(),answer:v.object({body:v.string()}).nullable()}),Ml=v.object({repository:v.object({discussions:v.object(
{pageInfo:v.object({hasNextPage:v.boolean(),endCursor:v.string().nullable()}),nodes:v.array(Al.nullable())})})}),xi={title:"discussions",permission:"discussions",item:Il,keeps:()=>!0,async read({api:e,
repo:t},n){let i=Ml.parse(await e.graphql(Rl,{...t,cursor:n??null})),{nodes:o,pageInfo:a}=i.repository.discussions;return{items:o.filter(s=>s!==null).map(({number:s,updatedAt:l,url:m,title:d,body:c,answer:g})=>({
id:s,updated:Rt(l),url:m,title:d,body:sn(c),answer:sn(g?.body),fixes:gi(g?.body??"",t)})),next:a.hasNextPage&&a.endCursor||void 0}}};var Tl=1e4,Pl=v.object({cursor:v.string().optional(),until:v.number()});function ki(e,t,n){let i=`feed-${e.title.replaceAll(" ","-")}`,{data:o}=v.object({url:v.literal(t.url),newest:v.number(),gaps:v.
array(Pl),items:v.array(e.item)}).safeParse(n.read(i)),a=o?.newest??0,r=[{until:a},...o?.gaps??[]],s=new Map(o?.items.map(m=>[m.id,m])),l=()=>[...s.values()].sort((m,d)=>d.updated-m.updated||d.id-m.id).
slice(0,Tl);return{title:e.title,items:l,isBehind:()=>r.length>0,async advance(){let[m]=r;if(m)try{let d=await e.read(t,m.cursor);for(let c of d.items)e.keeps(c)?s.set(c.id,c):s.delete(c.id),a=Math.max(
a,c.updated);m.cursor=d.next,(!d.next||d.items.some(({updated:c})=>c<m.until))&&r.shift();return}catch(d){return Ll(d,e.permission)}},save:()=>n.write(i,{url:t.url,newest:a,gaps:r.filter(({cursor:m})=>m),
items:l()})}}var Nl=v.object({errors:v.array(v.object({type:v.string().optional(),message:v.string()}))});function Ll(e,t){if(e instanceof pr)return e.message;let[n]=Nl.safeParse(e).data?.errors??[];if(!n)
return`GitHub's answer could not be understood (${Tt(e).split(`
`)[0]}).`;let i=/FORBIDDEN|SCOPES/.test(n.type??"")?` Give the token the permission "${t}: read".`:"";return`GitHub answered: ${n.message.replace(/\.$/,"")}.${i}`}async function vi(e,t){let n=[],i=[...e];
for(let a=0;t(a);a++){let r=i.shift();if(!r)break;let s=await r.advance();s?n.push(`Went on without the unread ${r.title}. ${s}`):r.isBehind()&&i.push(r)}for(let a of e)a.save();if(i.length===0)return n;
let o=new Intl.ListFormat("en").format(i.map(({title:a})=>a).sort());return[...n,`Some ${o} are unread for want of budget. With the cache, the next run goes on.`]}var Fl=20;async function $i({root:e},t,n,i){let o=new Map,a=new Map,r=(d,c)=>{for(let g of d)a.set(g,[...a.get(g)??[],c])};for(let d of(await Pt(e,["log","-z","--format=%H %P%n%B",t,"--"])).split("\0")){
let[c,...g]=d.slice(0,d.indexOf(`
`)).trim().split(" ");c&&(o.set(c,g),r(on(d,n),c))}for(let{merge:d,settles:c}of i.values())d&&r(c,d);let s=new Set;for(let d=t;d;d=o.get(d)?.[0])s.add(d);let l=d=>{let c=o.get(d);if(!c)return[];if(c.length<
2)return[d];let g=[];for(let p=c[1];p&&!s.has(p);p=o.get(p)?.[0])if(g.push(p)>Fl)return[];return g.filter(p=>o.get(p)?.length===1)},m=d=>[...o.keys()].filter(c=>c.startsWith(d));return({id:d,fixes:c})=>{
let g=[...a.get(d)??[],...c?.pulls.flatMap(p=>i.get(p)?.merge??[])??[],...c?.commits.flatMap(m)??[]];return[...new Set(g.flatMap(l))]}}var Bl=/\b(bug|crash\w*|panic\w*|leak\w*|regression|deadlock\w*|race|hangs?|broken|fail(s|ed|ure)|incorrect\w*|wrong\w*)\b/i,Ul=/`|\w\.\w+\(/,Ei=e=>` ${e.toLowerCase().replace(/[^\p{L}\p{N}]+/gu," ").
trim()||e} `;function _i({labels:e,title:t},n){if(e.length===0)return Bl.test(t);let i=n.map(Ei),o=e.map(Ei);return o.some(a=>/ not? (a )?bug /.test(a))?!1:o.some(a=>i.some(r=>a.includes(r)))}function Oi(e,t,n){
let i=[...e.map(o=>({...o,kind:"issue",commits:o.state==="open"?[]:n(o)})),...t.map(o=>({...o,kind:"discussion",body:o.answer?`${o.body}

Its answer:
${o.answer}`:o.body,commits:n(o)}))];return{incidents:i.filter(({commits:o})=>o.length>0).map(({kind:o,url:a,title:r,commits:s})=>({kind:o,url:a,title:r,commits:s})),leads:i.filter(({commits:o,title:a,
body:r})=>o.length===0&&Ul.test(a+r)).map(({kind:o,id:a,url:r,title:s,body:l})=>({key:`${o}:${a}`,source:o,text:`${o==="issue"?"A bug report":"A discussion"}: ${s}

${l}`,mention:{title:s,url:r}}))}}var an={corrections:[],incidents:[],leads:[],notes:[]};var Si=Mt(Zi(),1),Dl=12,jl=6,ql=8,Wl=.5,Gl=80;function Ci({hunk:e,lines:t}){if(e.findLast(o=>/^[-+ ]/.test(o))?.startsWith("-"))return;let n=e.filter(o=>/^[+ ]/.test(o)).map(o=>o.slice(1).replace(/^\ufeff/,
""));if(t<1||t>Math.min(Dl,n.length))return;let i={context:n.slice(0,-t),lines:n.slice(-t)};return Fe(i.lines)?i:void 0}function Ii(e){let[t,n]=e.matchAll(/^ {0,3}(`{3,}|~{3,})suggestion[ \t]*\n(.*?)^ {0,3}\1[`~]*[ \t]*$/gms);
return t&&!n?(t[2]??"").split(`
`).slice(0,-1):void 0}var Fe=e=>e.join("").replace(/\s+/g,"");function Yn(e,{context:t},n){let i=Ai(e,t),o=i.map(a=>e.slice(a,a+n.length+Gl));return(i.length>0?o:[e]).some(a=>Ql(a,n))}function Ql(e,t){
let n=i=>`
${i.map(o=>Fe([o])).filter(Boolean).join(`
`)}
`;return n(e).includes(n(t))}function Ri(e,t){if(Yn(e,t,t.lines))return;let[n,i]=Ai(e,t.context);if(n===void 0||i!==void 0)return;let o=Fe(t.lines),[a]=Array.from({length:t.lines.length+3},(r,s)=>{let l=e.
slice(n,n+s+1),m=Fe(l);return{lines:l,after:m,likeness:1-(0,Si.distance)(o,m)/Math.max(o.length,m.length)}}).sort((r,s)=>s.likeness-r.likeness);if(!(!a||a.after===o))return a.likeness>=Wl||a.after.includes(
o)?a.lines:void 0}function Ai(e,t){let n=t.map(r=>Fe([r])).filter(Boolean).slice(-jl).reverse(),i=e.map((r,s)=>({text:Fe([r]),index:s})).filter(({text:r})=>r),o=i.map((r,s)=>{let l=n.findIndex((m,d)=>i[s-
1-d]?.text!==m);return(l<0?n:n.slice(0,l)).join("").replace(/\W/g,"").length}),a=o.reduce((r,s)=>Math.max(r,s),ql);return i.filter((r,s)=>o[s]===a).map(({index:r})=>r)}var Yl=/\b(use|prefer|avoid|instead|rather|always|never|don['’]?t|do not|should|must|convention)\b/i;async function Ti(e,t,n){let i=t.filter(({path:s})=>Bt(s)==="source"&&!/[\n\r]/.test(s)),o=await Kl(
e,i,n),a=new Map,r=[];for(let s of i){let{path:l,url:m,author:d,time:c,body:g}=s,p=n.get(s.pull),f=Ci(s),b=f&&Hl(s,f,p,await Vl(e,o.get(s)));if(b){let _=f.lines.join(`
`),C=f.context.join(`
`),O=JSON.stringify([s.pull,l,C,_]);a.set(O,{path:l,context:C,before:_,after:b.join(`
`),url:m,title:Mi(g),author:d,time:c})}else if(!s.isBot&&!s.isReply&&d!==p?.author&&Yl.test(g)){let _=`A review comment on ${l}:
${s.hunk.slice(-8).join(`
`)}

${g}`;r.push({key:`review:${s.id}`,source:"review",text:_,mention:{title:Mi(g),url:m}})}}return{corrections:[...a.values()],leads:r}}function Hl({body:e,isBot:t,isStranger:n,author:i},o,a,r){let s=Ii(
e),l=s&&![Fe(o.lines),""].includes(Fe(s))?s:void 0;return r?l&&Yn(r,o,l)?l:i===a?.author?void 0:Ri(r,o):t||n?void 0:l}async function Kl({root:e},t,n){let i=t.filter(({pull:r})=>n.get(r)?.merge),o=i.map(
({pull:r,path:s})=>`${n.get(r)?.merge}:${s}
`).join(""),a=(await Pt(e,["cat-file","--batch-check=%(objectname)"],{input:o})).split(`
`);return new Map(i.flatMap((r,s)=>/^[0-9a-f]+$/.exec(a[s]??"")?.map(l=>[r,l])??[]))}async function Vl(e,t){let n=t===void 0?void 0:await Zn(e,t),i=n&&dr(n);return i&&"source"in i?i.source.split(/\r?\n/):
void 0}function Mi(e){let t=e.replace(/^ {0,3}(`{3,}|~{3,}).*?(?:^ {0,3}\1|(?!.))/gms,"").replace(/^>.*/gm,"").replace(/\s+/g," ").trim();return ht(t,120)||"A suggested change"}var zl=.25;async function Pi(e,t,n){let{repository:i,tree:o,cache:a,log:r}=t,s=t.config.remarks;if(!s.reviews&&!s.issues&&!s.discussions)return an;let l=[],m=($,k)=>{if(!k)return()=>[];let S=ki($,e,a);
return l.push(S),S.items},d={pulls:m(yi,!0),comments:m(wi,s.reviews),issues:m(bi,s.issues),discussions:m(xi,s.discussions)},c=Date.now()+(n-Date.now())*zl;r.progress("Reading reviews, issues and discu\
ssions");let g=await vi(l,$=>$<s.maxRequests&&Date.now()<c),p=new Map(d.pulls().map($=>[$.id,$])),f=await Ti(i,d.comments(),p),b=d.issues().filter($=>_i($,s.bugLabels)),_=await $i(i,o.commit,e.repo,p),
{incidents:C,leads:O}=Oi(b,d.discussions(),_);return{corrections:f.corrections,incidents:C,leads:[...f.leads,...O],notes:g}}var Li=({terms:e=[]},t)=>e.flatMap(n=>t.get(n)??[]);function Xl(e,t){let n=(r,s)=>`${r.id} ${s}`,i=e.cure?Li(e,t).filter(({count:r})=>r<0):[];if(i.length<=e.witnesses.length/4||e.witnesses.length<2)return[];
let o=new Set(e.witnesses.map(({commit:r,change:s})=>n(r,s.path))),a=new Set(t.get(e.cure??"")?.filter(({count:r})=>r>0).map(({commit:r,path:s})=>n(r,s)));return i.filter(({commit:r,path:s})=>a.has(n(
r,s))&&!o.has(n(r,s)))}function Ni({subject:e,changes:t},n){let i=n.slice(0,20).flatMap(({edit:l})=>[l.form,l.into]).map(ke),o=new Set(e.toLowerCase().match(/[\w$]+/g)),a=i.some(l=>o.has(l.toLowerCase())&&
(l.length>6||/.[A-Z_]/.test(l))),r=n.slice(0,20).some(({edit:l})=>[l.form,l.into].some(m=>m.length>4&&/\.|::/.test(m)&&e.includes(m))),s=t.reduce((l,m)=>l+m.runs.length,0);return a||r||n.length>0&&n.length*
3>=s}function At(e,{sites:t,ledger:n,incidents:i},o=()=>!0){let a=e.flatMap(y=>y.witnesses).filter(({change:y})=>o(y.path)),r=e.flatMap(y=>Xl(y,n)).filter(({path:y})=>o(y)),s=[...new Set([...a,...r].map(
({commit:y})=>y))].sort((y,R)=>y.time-R.time),l=wt(s),[m=0,d=0]=[s[0]?.time,s.at(-1)?.time],c=e.flatMap(y=>y.undone).filter(({commit:y,change:R})=>y.time>=m&&o(R.path)),g=e.flatMap(({into:y,witnesses:R})=>R.
filter(T=>jt(y,T)&&o(T.change.path))),p=(y,R)=>R.reduce((T,G)=>T+(t.get(G)?.[y].filter(o).length??0),0),f=he(g,({commit:y})=>y.id),b={fixes:l.length,bugFixes:l.filter(y=>i.has(y.id)||Er(y)&&Ni(y,f.get(
y.id)??[])).length,deliberate:wt(s.filter(y=>Ni(y,f.get(y.id)??[]))).length,sweeps:[...f.values()].filter(y=>y.length>=3&&new Set(y.map(({change:R})=>R)).size>=2).length,authors:new Set(l.map(({author:y})=>y)).
size,sites:a.length+r.length,undone:wt(new Set(c.map(({commit:y})=>y))).length,undoneSites:c.length,undoneSince:e[0]?.shape.isOmission?0:tt(c.filter(({commit:y})=>y.time>d)),dropIns:g.filter(({edit:y})=>y.
traits.includes("template:$*")).length/a.length,unanimity:(tt([...g,...r])/s.length+(g.length+r.length)/(a.length+r.length))/2,hits:p("hit",e),conforming:p("conforming",[...new Map(e.map(y=>[y.shape.isOmission?
y:y.into,y])).values()]),firstFix:m,lastFix:d,lastSeen:d};if(e.some(({terms:y})=>y===void 0))return b;let _=new Map;for(let{commit:y,path:R,count:T}of e.flatMap(G=>Li(G,n)))o(R)&&_.set(y,(_.get(y)??0)+
T);let C=(y,R)=>[..._].filter(([T,G])=>T.time>=y&&G*R>0),O=y=>y.reduce((R,[,T])=>R+Math.abs(T),0),$=y=>(n.get(y)??[]).reduce((R,{commit:T,count:G})=>R+(T.time>=m?G:0),0),k=l.at(-3)?.time??m,S=C(m+1,1).
map(([y])=>y);return{...b,lastSeen:S.reduce((y,{time:R})=>Math.max(y,R),d),flow:{removed:O(C(m,-1)),cameBack:wt(S).length,madeRight:e[0]?.cure?$(e[0].cure)-g.length-r.length:void 0,recentlyMade:O(C(k,
1)),recentlyFixed:[...a,...r].filter(({commit:y})=>y.time>=k).length}}}function Hn({shape:e,trait:t,subject:n,advised:i,into:o,cure:a},r){let{fixes:s,undone:l,hits:m,conforming:d,sites:c,flow:g,unanimity:p}=r;if(n==="gone")return"A finished rename: the old name no longer\
 exists.";if(i==="gone")return"What the fixes wrote no longer exists, so the advice would be wrong.";if(r.undoneSince>=Math.min(2,s-1)&&r.undoneSince>0)return`The direction has changed: ${N(r.undoneSince,
"commit")} went the other way after the last fix.`;if(p<.25||o==="")return"The fixes do not agree on what to write instead.";if(l*3>s&&r.undoneSites*5>c)return`The edit goes both ways: ${N(s,"commit")}\
 made it, and ${l} undid it.`;let f=`The old form is too common today: about ${N(m,"site")}, against ${e.isOmission?`${d} with the fixed form`:`${c} ever fixed`}.`;if(e.isOmission)return d===0?"Today'\
s code has no site with the fixed form.":m>d/(e.leastRatio??5)?f:void 0;let b=s>=4&&c>=15&&g!==void 0&&g.recentlyFixed>=2*g.recentlyMade,_=n==="library"&&a!==void 0&&!t&&d>=3*m,C=s>=4&&r.deliberate>0&&
l===0&&!t;if(m>c*(_||C&&s>=8&&d>=m?3:b?a?2:1.3:C?1.3:t?.5:.7))return f;if(g&&c<g.removed*(_?.08:.2)&&m>0)return`Most removals of the old form were no fixes: ${c} of ${g.removed}.`}function Fi({subject:e,
advised:t,into:n},{fixes:i,sites:o,hits:a,undone:r,unanimity:s,flow:l}){return!l||e==="gone"||t==="gone"||n===""||i<2||r>0||s<.4?!1:o>=5&&a<=o*(l.madeRight===void 0?Math.min(Math.max(2,o/5),15):15)&&l.
recentlyMade<=l.recentlyFixed&&(l.madeRight??2)>=2}function Bi({shape:e,trait:t},{fixes:n,flow:i,conforming:o,sites:a}){return n<2&&!(i&&i.cameBack>0&&a>=3)?"It was fixed on one occasion alone, and ne\
ver came back.":t&&!e.isOmission&&n<3&&a<5?"Two fixes are too few for a rule that holds only in a special case.":e.isOmission&&o<2?"Today's code has too few sites to show a habit.":void 0}var ln=({shape:e,
into:t},{fixes:n,bugFixes:i})=>e.isBug===!0&&t!=="="||i>=2&&i>=n*.6;function Ui({deliberate:e,dropIns:t,unanimity:n,undone:i,lastSeen:o},a){let r=t>=.5?2:3;return e>=r&&n>=.9&&i===0&&a-o<2*bt}function Di(e,t,n,i){let o={families:[],fallen:[]},a=new Map,[r,s]=[new Set,new Set],l=new Map,m=({shape:d,form:c})=>`${d.name} ${c}`;for(let d of e){if(r.has(m(d)))continue;let c={members:[d],tally:At(
[d],n),ignored:[]},g=Hn(d,c.tally);if(d.trait&&c.tally.hits>=(l.get(m(d))??Number.POSITIVE_INFINITY))continue;let p=g?Jl(c,n,i):void 0,f=`${d.shape.name} ${d.kin}`;c.tally.undone>0&&!d.trait&&s.add(m(
d)),p?o.families.push(p):g?o.fallen.push({...c,reason:g}):d.kin?a.set(f,[...a.get(f)??[],d]):o.families.push(c),!(g||d.shape.isOmission||d.trait)&&(l.set(m(d),c.tally.hits),c.tally.hits<=c.tally.sites/
4&&r.add(m(d)))}for(let d of a.values())d.sort((c,g)=>g.witnesses.length-c.witnesses.length),o.families.push({members:d,tally:At(d,n),ignored:[]});for(let d of t){let c=r.has(m(d))||s.has(m(d))?void 0:
At([d],n);c&&Fi(d,c)&&o.families.push({members:[d],tally:c,ignored:[],isUnderWay:!0})}return o}function Jl({members:e,tally:{fixes:t}},n,i){let[o]=e;if(t<2||o.trait||o.shape.isOmission||o.probes.length===
0)return;let a=o.witnesses.map(({change:l})=>l.path),r=vr(n.sites.get(o)?.hit??[],a,i);if(!r)return;let s=At(e,n,l=>!r.some(m=>l.startsWith(m)));return Hn(o,s)?void 0:{members:e,tally:s,ignored:r}}function ji(e,t,n){let i=new Map([...t].map(s=>[s,[]])),o=new Map,a=new Set([...t].map(s=>ke(s.replace(/(?:\.|::)\*$|\($/,"")))),r=s=>{if(!s.split(/new |[.(!]|::/).some(c=>a.has(c))&&!t.has(s))return[];
let l=Rr(s.replace(/\($/,""),n),m=[...l.matchAll(/\.|::/g)].map(c=>l.slice(0,c.index+c[0].length)+Cr);return[...new Set([s,l,...s.endsWith("(")?[`${l}(`]:[],...m])].flatMap(c=>i.has(c)?[i.get(c)??[]]:
[])};for(let[s,{terms:l,path:m}]of t.size>0?e:[])yr(l,(d,c)=>{if(c===0)return;let g=o.get(d);g||(g=r(d),o.set(d,g));for(let p of g)p.push({commit:s,path:m,count:c})});return i}function cn(e,t){return xt([...Zl(e,t),...ec(e),...tc(e)])}function Zl({members:[e],tally:t,isUnderWay:n},i){let{fixes:o,authors:a,sites:r,undone:s,hits:l,conforming:m,flow:d,unanimity:c,deliberate:g}=t,
{shape:p,trait:f,subject:b,form:_,into:C,cure:O}=e,$=p.isOmission?m:Math.max(r,O&&!f?Math.min(m/3,3*r):0),k=b==="library"&&e.terms?.every(R=>R.endsWith("("))===!0&&ke(_)===ke(C)&&!/^(?:new|from|default)$/.
test(ke(_)),S=k&&!le(C)||p.isBug&&!p.trust&&C!=="="||(b==="library"||e.advised==="library")&&t.dropIns>=.8&&!le(_)||b===void 0&&t.sweeps>0&&c>=.8,y=[[kn({fixes:o,authors:a,sites:r,cameBack:d?.cameBack??
0}),`fixed on ${N(o,"occasion")} by ${N(a,"author")} at ${N(r,"site")}${d?`, and written anew in ${N(d.cameBack,"commit")}`:""}`],[Math.max((($+1)/($+1+l))**(p.isOmission?2:1.3),n?.5:0),`about ${N(l,"\
hit")} today, and ${m} with the fixed form${n?"; the change is under way":""}`],[1-1.5*Math.min(s/o,1.5*t.undoneSites/r,.6)*(l*20<m?.4:1),`undone in ${N(s,"commit")}`],[.1+.9*c,`${Math.round(c*100)}% \
of the fixes wrote what it advises`],[Math.max([.55,.85,1.1][g]??1.2,S?.9:0),`${N(g,"commit")} made for this very edit`],[vn(i-t.lastSeen),`last fixed or made on ${$r(t.lastSeen)}`]];if(d&&!n){let R=Math.
min(1,r/Math.max(d.removed,1));y.push([.3+.7*Math.sqrt(R),`${Math.round(R*100)}% of its removals were fixes`])}return!p.isOmission&&!n&&l>10&&l>r*.5&&y.push([l>120&&l>r?.45:.7,"much of the old form is\
 left"]),p.isBug||y.push(t.sweeps>0?[1.15,"swept from several files at once"]:[p===yn&&!f&&!k&&r<5?.45:.7,"only ever fixed where it stood"]),y}function ec({members:[e],tally:t,ignored:n}){let{shape:i,
trait:o,subject:a,advised:r,form:s,into:l,terms:m}=e,d=r==="library"&&!le(l)&&!le(s),c=r!==void 0&&!o&&t.dropIns<.3&&m?.some(b=>b.endsWith("(")),[g,p]=[ke(s).toLowerCase(),ke(l).toLowerCase()];return[
ln(e,t)&&[i.isBug?1.7:1.3,"a bug"],i.trust!==void 0&&[i.trust,`edits of the shape "${i.name}" are often no mistakes`],a==="own"&&!i.isBug&&[d?.9:r==="own"?.35:.55,"a name of the repository's own, whic\
h it can change or remove instead"],le(s)&&!i.isBug&&!o&&[.7,"a method, whose name other types may share"],c&&le(l)&&!g.includes(p)&&[.7,"the fixes rewrote the call, and did not just exchange it"],qi(
e)&&[.6,"a type's name, which often changes with the design"],l==="="&&[.45,"a result is often taken up because new code needs it"],i.isOmission&&t.authors<2&&t.sites<3&&[.6,"one person's edit, made t\
wice"],o?.startsWith("arity")&&[.85,"holds only for one number of arguments"],n.length>0&&[.75,"holds only in some folders"]].filter(b=>Array.isArray(b))}function tc({members:[e],tally:t,isUnderWay:n}){
let{hits:i,fixes:o,sweeps:a,conforming:r}=t;if(e.shape!==yn||i===0||n&&!qi(e))return[];let s=o>=8&&a>=3&&r>=3*i,l=(1+i/1.5)**(e.trait&&!e.trait.startsWith("arity")?-.3:-.6);return[[Math.max(l,s?.45:0),
"the uses that are left may be deliberate"]]}var qi=({terms:e})=>e?.every(t=>/(?:^|\W)[A-Z]\w*[a-z]\w*$/.test(t))??!1;function Wi(e,t,n,i){let[o]=t.members;return{id:e,group:`${o.syntax.language.id} ${o.shape.name} ${o.form} ${o.shape.isOmission?o.into:""}`,...cn(t,i.grounds.time),hits:t.tally.hits,places:()=>t.members.
flatMap(({witnesses:a})=>a.map(({commit:r,change:s,edit:l})=>`${r.id} ${s.path} ${l.line}`)),isAskedFor:i.fromCommit!==void 0,isClear:Ui(t.tally,i.grounds.time),write:()=>nc(e,t,n,i)}}async function nc(e,{
members:t,tally:n,ignored:i},o,{grounds:a,remarks:r,fromCommit:s}){let[l]=t,{syntax:m}=l,d=({change:k,commit:S},y)=>{let R=y==="before"?k.oldPath??k.path:k.path,T=o.mentions.has(S)?a.tree.blobs.get(R):
k[y];return a.memo.recall(["imports",R,T],async()=>m.names.imports(T&&await a.textOf(T)||"",R))},c=await l.shape.draft(t,d);if(typeof c=="string")return{id:e,reason:c};let g=t.flatMap(k=>k.witnesses),
p=[...new Set(g.map(({commit:k})=>k))],b=t.flatMap(({into:k,witnesses:S})=>S.filter(y=>jt(k,y))).filter(({commit:k})=>!o.mentions.has(k)),_=r.incidents.filter(k=>p.some(S=>k.commits.includes(S.id))),C=Pr(
m,c,b.length>0?"history":"review",ln(l,n)?"bug":"convention");if("reason"in C)return C;let O=[..._.map(({url:k,title:S})=>({url:k,title:S})),...p.flatMap(k=>o.mentions.get(k)??[])],$=i.map(k=>`\`${k}\``).
join(", ");return{...xr(C,i.map(k=>`${kr(k)}**`)),blindSpots:[...C.blindSpots,...$?[`It leaves out ${$}, where the old form is in use and was never fixed.`]:[]],citedFixes:b.map(({commit:k,change:S,edit:y})=>({
commit:k.id,path:S.oldPath??S.path,line:y.line})),...O.length>0&&{mentions:O},...s&&{isAskedFor:!0}}}function Gi(e){let t=new Map;for(let{path:n,context:i,before:o,after:a,url:r,title:s,author:l,time:m}of e.toSorted((d,c)=>d.time-c.time)){let d=g=>[i,g].filter(Boolean).map(p=>p.replace(/\n?$/,`
`)).join(""),c=Bt(n)==="source"?Fr(n,d(o),d(a)):void 0;c&&t.set({id:r,time:m,author:l,subject:"",changes:[{...c,terms:""}]},{url:r,title:s})}return{commits:[...t.keys()],mentions:t}}function Qi(e,t,n){let i=new Map(t.map(r=>[r,{hit:[],conforming:[]}])),o=new Map;for(let[r,s]of i)for(let l of r.probes){let m=o.get(l.word)??[];o.set(l.word,m),m.push([l,s])}let a=[...i].filter(([{judgeImport:r}])=>r);
for(let[r,s]of t.length>0?n:[]){let l=rc(e,s),m=e.names.imports(l,r),d={...Tr(e,l),imports:new Map(m.map(g=>[g.local,g]))},c=0;for(let[g,p]of d.tokens.entries()){let f=d.references[c];f&&f.at<g&&(f=d.
references[++c]);for(let[b,_]of o.get(p.text)??[]){let C=b.judge(d,g,f&&f.start<=g?f:void 0);C&&_[C].push(r)}}for(let[g,p]of a)for(let f of new Set(m.map(b=>g.judgeImport?.(b))))f&&p[f].push(r)}return i}
function rc({inlineTests:e},t){let n=e?t.search(e.start):-1;return n<0?t:t.slice(0,n)}function Yi(e,t){let{syntax:n}=e,i=new Map,o=new Map,a=[];for(let[r,s]of t){let l=i.get(s.oldPath??s.path)??new Map;i.set(s.path,l);let m=c=>{let g=Ar(c),p=(g===c||/^[A-Z]/.test(g))&&!n.names.isBuiltIn(
g);return l.get(g)??(p?o.get(g):void 0)},d=s.edits.map(c=>({edit:c,change:s,commit:r,from:m(c.form)}));for(let c of s.imported)l.set(c.local,c),o.set(c.local,c);for(let c of d){let g=m(c.edit.into);a.
push({...c,to:g&&{...g,module:e.addressOf(g.module)}})}}return a}function Hi(e,t,n){let{syntax:i,terms:o,imports:a}=e,r=new Set(a.map(({local:l})=>l));for(let l of t)for(let{local:m}of l.imported)r.add(
m);let s=new Map;for(let[l,m]of o){let d=l.replace(/\($/,"");for(let c of new Set([d,d.slice(Math.max(d.lastIndexOf("."),0))]))s.set(c,(s.get(c)??0)+m)}return{syntax:i,imported:r,fewest:n,uses:l=>s.get(
l)??0,ownership:(l,m)=>e.ownershipOf(Mr(i,l,m))}}var oc=40,sc=2.5*bt,Ki={name:"history",async suggest(e){let{grounds:t,remarks:n,fromCommit:i,explain:o}=e,a=Gi(n.corrections),r=[...t.history.commits,...a.commits],s=Ut.filter(f=>t.sourcePaths.some(b=>et(
b)===f)),l=[];for(let f of s)t.log.progress(`Weighing the edits in ${f.language.title}`),l.push(ic(await wr(f,t),r,e));let m=l.flatMap(({families:f})=>f).map(f=>({...f,reason:i?void 0:Bi(f.members[0],
f.tally)})),d=m.filter(({reason:f})=>!f).map(f=>Wi(Kn(f.members[0]),f,a,e)),c=new Set(d.map(({id:f})=>f)),p=[...l.flatMap(f=>f.fallen),...m].filter(({reason:f,tally:b,members:_})=>f&&(b.fixes>1||i||o)&&
!c.has(Kn(_[0]))).sort((f,b)=>b.tally.fixes-f.tally.fixes).slice(0,o?void 0:oc).map(f=>({id:Kn(f.members[0]),reason:f.reason??"",facts:cn(f,t.time).facts}));return{candidates:[],prospects:d,rejected:p}}};
function ic(e,t,{grounds:n,remarks:i,focus:o,fromCommit:a,explain:r}){let{syntax:s,files:l}=e,m=t.flatMap(O=>O.changes.filter(({path:$})=>et($)===s).map($=>[O,$])),d=Hi(e,m.map(([,O])=>O),a?1:2),c=he(
Yi(e,m),({edit:O})=>O.shape),g=({commit:O,change:$})=>(!a||O.id===a)&&(!o||$.path===o||$.path.startsWith(`${o}/`)),p=O=>Lr.filter(({isOmission:$})=>O===0||!$).flatMap($=>$.mistakes(c.get($.name)?.filter(
({commit:k})=>k.time>=O)??[],d)).filter($=>$.witnesses.some(g)&&(a||r||ac($))).map($=>$.subject==="gone"||$.advised==="gone"?{...$,probes:[],terms:void 0}:$),f=p(0),b=p(n.time-sc).filter(({terms:O,witnesses:$})=>O&&
tt($)>1),_=[...f,...b],C={sites:Qi(s,_,l),ledger:ji(m,new Set(_.flatMap(({terms:O,cure:$})=>O?[...O,...$?[$]:[]]:[])),d),incidents:new Set(i.incidents.flatMap(O=>O.commits))};return Di(f,b,C,l.map(([O])=>O))}
var ac=({witnesses:e,kin:t,subject:n})=>tt(e)>1||n!=="gone"&&(t!==void 0||e.length>=3),Kn=({shape:e,form:t,into:n,trait:i})=>e.isOmission?hn(e.name,i?.replace(/^on:/,"")??"",t,n.replace(/\$VALUE|^await$/,
"")):hn("no",Nr(t),i?.replace(/:.*/s,"")??"");var cc=[Ki,Hs,ui,zr];async function Vi(e,t,n){let{github:i,model:o,ask:a,explain:r}=t,s=t.fromCommit?await Nt(e.repository,t.fromCommit):void 0;if(s&&e.history.unread===0&&!e.history.commits.some(({id:p})=>p===
s))throw new Ke(`${t.fromCommit} is a merge, or is not in the history of HEAD. Name a commit that made the fix.`);let l=t.focus?lc.normalize(t.focus.replaceAll("\\","/")).replace(/^\.?\/|\/$|^\.$/g,""):
void 0,m=p=>!l||p===l||p.startsWith(`${l}/`);if(l&&!e.sourcePaths.some(m))throw new Ke(`No source file lies at "${t.focus}". Give a file or folder of the repository.`);let d=i?await Pi(i,e,n):an,c={candidates:[],
prospects:[],rejected:[],leads:[...d.leads],notes:[...d.notes]},g=cc.filter(({name:p})=>s?p==="history":t.sources?.includes(p)??!0);for(let p of g){let{candidates:f,prospects:b=[],rejected:_=[],leads:C=[],
notes:O=[]}=await p.suggest({grounds:e,github:i,remarks:d,leads:c.leads,focus:l,fromCommit:s,explain:r,model:o,ask:a,deadline:n});c.candidates.push(...f),c.prospects=c.prospects.concat(b),c.rejected=c.
rejected.concat(_),c.leads.push(...C),c.notes.push(...O)}return c}function zi({history:{commits:e,unread:t},sourcePaths:n},i,o,a){let r=t>0?`${e.length} of ${e.length+t} commits`:N(e.length,"commit");return i.length>0?`${N(i.length,"proposal")} from ${r}.`:a?`The ti\
me ran out after ${r}, before a proposal was found.`:n.length===0?`Nothing to propose: the repository has no source in ${Ut.map(({language:s})=>s.title).join(", ")}.`:`Nothing to propose: no mistake r\
ecurs in ${r} that today's code avoids and a new rule could catch (${N(o.length,"candidate")} rejected).`}function Xi({history:{commits:e}}){let t=e.filter(({skipped:o})=>o),n=t.reduce((o,{skipped:a=0})=>o+
a,0);return n>0?[`This clone lacks the content of ${N(n,"file change")} in ${N(t.length,"commit")}, which were skipped. If it is a partial clone, "git fetch --refetch --no-filter" gets them.`]:[]}var Ji=({timeBudget:e})=>e===void 0?Number.POSITIVE_INFINITY:Date.now()+e*1e3;async function uy(e,t){let{max:n=10,known:i=[],takenAdrPaths:o=[]}=t;return dc(e,t).mine({max:n,known:[...i],takenAdrPaths:[
...o]})}function dc(e,t){t.model&&gr(t.model);let n=Ji(t),i,o,a=()=>(i??=Dr(e,{...t,deadline:n}),i);return{async mine({max:r,known:s,takenAdrPaths:l}){let m=await a(),d=[...await Or(m),...s];o??=Vi(m,
t,n);let c=await o,g=await Vr(c.candidates,c.prospects,m,{max:r,known:d,deadline:n+mc}),p=[];for(let{candidate:O,proof:$,facts:k}of g.chosen){let y=d.some(({id:T})=>T===O.rule.id)?xn(O,uc(O.rule.id,[...d,
...p,...g.chosen.map(T=>T.candidate.rule)])):O,R=[...l,...p.map(({files:T})=>T.adr.path)];p.push({...await wn(y,$,m,{takenAdrPaths:R}),facts:k})}let[f]=p,b=[...Xi(m),...c.notes];f&&t.model&&(p[0]=await(await import("./reword-ACVQKOOG.js")).
rewordAdr(t.model,f,m),b.push(`With the wording of the ADR, the model spent ${Jn(jr(m))}.`)),m.memo.save(),t.log.progress("");let _=m.history.unread>0||g.isCutShort,C=pc([...g.rejected,...t.explain?g.
waiting:[],...c.rejected],p);return{partial:_,proposals:p,rejected:C,summary:zi(m,p,C,_),notes:b}},hasReadAll:async()=>(await a()).history.unread===0,async reprove({rule:r,tests:s,adrPath:l}){let m=await a(),
d=mr(r,"the rule"),{candidate:c,proof:g}=await Dt(Sr(d,ur(s,"the fixtures")),m);return m.memo.save(),g.accepted?wn(c,g,m,{adrPath:l}):{id:d.id,reason:g.reasons.join(" ")}}}}var mc=5e3;function uc(e,t){
for(let n=2;;n++)if(!t.some(i=>i.id===`${e}-${n}`))return`${e}-${n}`}function pc(e,t){let n=new Set(t.map(({id:i})=>i));return e.filter(({id:i})=>!n.has(i)&&n.add(i))}async function py(e,t,n){if(!n.cache.
enabled)throw new Ke("A shard is read into the cache, so it cannot go with --no-cache.");let i=await Nt(e,"HEAD"),{commits:o,unread:a}=await Ur(e,i,{...n,shard:t,deadline:Ji(n)});return{read:o.length,
unread:a}}export{uy as a,dc as b,py as c};
