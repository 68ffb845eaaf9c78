import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as Ur}from"./chunk-Z2ZSZY4D.js";import{b as fr}from"./chunk-AD2HJ6Z6.js";import{a as fn}from"./chunk-ZSIXTXV5.js";import{c as Nr,d as Fr}from"./chunk-EEMYZKOL.js";import{
a as Br}from"./chunk-2LXMWYE4.js";import{a as Ar,b as Pr,d as jt,e as Lr}from"./chunk-LROD3A5D.js";import{b as yr,c as wr,d as br,e as xr,f as kr,g as wt,h as vr,i as $r,j as Er,m as Bt}from"./chunk-NNQMPXVM.js";
import{c as hr,g as _r}from"./chunk-KI3YESUI.js";import{a as mn}from"./chunk-THIR43OH.js";import{c as un}from"./chunk-OJR5I3QP.js";import{a as Sr,b as Or,c as Ke,d as ge,e as Ut,f as pn,
g as Cr,h as Ir,i as Rr,l as tt,m as Dt,n as Mr,p as Tr}from"./chunk-QSDM6NLU.js";import{a as yt,c as E,e as C,f as y,j as Ft,l as et,w as gr}from"./chunk-G4GMDKNK.js";import{a as ur}from"./chunk-PUUBOJSY.js";
import{a as pr,b as Nt}from"./chunk-DJ6EB27H.js";import{i as cr}from"./chunk-VE354VHY.js";import{a as fe}from"./chunk-YWJWGKVU.js";import{j as ht}from"./chunk-WCY7422A.js";import{
a as dn}from"./chunk-67EAVW3U.js";import{e as dr,h as mr}from"./chunk-ESIUMJI3.js";import{b as Lt,d as gt,e as lr}from"./chunk-UUDKN6CR.js";import{a as X,b as oe,c as se,d as ie,e as Q,
f as or,h as sr,i as ir,j as ar}from"./chunk-OL7GDLXT.js";import{a as rr}from"./chunk-XVLNNQUZ.js";import{i as nr}from"./chunk-LPFTS3DZ.js";import{a as Ze}from"./chunk-T7CPIJAM.js";
import{b as er,c as tr}from"./chunk-Y2VHO5BC.js";import{h as Jn,j as Zn}from"./chunk-KDA32WT6.js";import{b as zn}from"./chunk-BNPSSZLK.js";import{d as Vn}from"./chunk-NEMGYDRV.js";
import{a as L}from"./chunk-GHLA6GZU.js";import{a as Qi,c as cn}from"./chunk-GYEQSKIM.js";import{G as k}from"./chunk-V4JPHGAM.js";import{a as Hn,b as Kn}from"./chunk-UQYSLFGV.js";
import{a as Xn}from"./chunk-HZCDSKJQ.js";import{c as Pt}from"./chunk-SNICRKJB.js";import{d as Tt}from"./chunk-EWMOBCUM.js";import{a as He,b as Mt}from"./chunk-KMUJEVWN.js";import{
d as At}from"./chunk-EYP7OQVY.js";var gn=(e="")=>`It stands for the same mistake as \`${e}\`, which ranks higher.`;function jr(e,{chosen:t,rejected:n}){if(!e)return;let{candidate:i,proof:o,facts:a}=e,{id:r}=i.rule,s=mn(i.rule,i.fixtures),
l=({fixes:d})=>d.map(({commit:g,path:p,line:f})=>`${g} ${p} ${f}`),c=t.find(d=>{let g=new Set(l(d.proof)),p=l(o).filter(f=>g.has(f)).length;return p>0&&p*2>=o.fixes.length?!0:i.citedFixes&&d.candidate.
citedFixes||i.rule.documents[0].dialect!==d.candidate.rule.documents[0].dialect?!1:un(d.candidate.rule,s)&&un(i.rule,mn(d.candidate.rule,d.candidate.fixtures))}),m=t.find(d=>Dr(d.candidate,i)||Dr(i,d.
candidate));m?n.push({id:r,facts:a,reason:`It contradicts \`${m.candidate.rule.id}\`, which ranks higher: one advises what the other bans.`}):c?n.push({id:r,facts:a,reason:gn(c.candidate.rule.id)}):t.
push(t.some(d=>d.candidate.rule.id===r)?{...e,candidate:hn(i,`${r}-${t.length+1}`)}:e)}var Dr=({apis:e=[]},{apis:t=[]})=>t.some(({role:n})=>n==="advised")&&e.some(n=>n.role==="advised"&&t.some(({role:i,
name:o,module:a})=>i==="banned"&&o===n.name&&a===n.module));function hn(e,t){let n=o=>t+o.slice(e.rule.id.length),{rule:i}=yr(e,o=>({...o,id:n(o.id)}));return{...e,rule:{...i,id:t},fixtures:e.fixtures.
map(o=>({...o,id:n(o.id)}))}}var yn=365*86400,wn=e=>({score:e.reduce((t,[n])=>t*n,1),facts:e.map(([t,n])=>`\xD7${t.toFixed(2)} ${n}`)});function bn({fixes:e,authors:t,sites:n,cameBack:i}){let o=a=>Math.log2(Math.max(a,1));return o(
1+e)+.5*o(t)+.3*o(n)+.4*o(1+Math.min(i,2*e))}var xn=e=>.3+.7*2**(-Math.max(e,0)/(3*yn));function qr({nature:e,mentions:t=[]},n,i){let{fixes:o,authors:a,backtest:r,hits:s,conforming:l,timeline:c}=n,m=c.
at(-1)?.date,d=Math.max(l,r.fixed,3),g=[[1+.6*bn({fixes:o.length,authors:a,sites:r.fixed,cameBack:r.cameBack})+Math.min(t.length,2),`fixed in ${L(o.length,"commit")}, and asked for in ${L(t.length,"pl\
ace")}`],[d/(d+s.length),`${L(s.length,"hit")} today, and ${l} with the fixed form`],[m&&s.length===0?xn(i-Date.parse(m)/1e3):1,m?`last seen on ${m}`:"never seen in the history"],[e==="bug"?1.4:1,`a ${e}`]];
return wn(g)}var Yi=.6;async function Gr(e,t,n,i){let{max:o,known:a,deadline:r}=i,s={chosen:[],rejected:[],waiting:[],isCutShort:!1},l=[],c=$=>(n.log.progress(`Proving ${$.rule.id}`),Bt($,n,a)),m=($,{score:h,facts:R})=>{
let{candidate:T,proof:j}=$;return j.accepted?l.push({...$,score:h,facts:R}):s.rejected.push({id:T.rule.id,reason:j.reasons.join(" "),facts:R}),j.accepted},d=()=>(s.isCutShort||=Date.now()>r,s.isCutShort),
g=$=>{for(l.sort((h,R)=>R.score-h.score);s.chosen.length<o&&l[0]&&l[0].score>=$;)jr(l.shift(),s)},p=await $r(e,async $=>d()?void 0:c($),Hi);for(let $ of p)$&&m($,qr($.candidate,$.proof,n.time));let f=t.
toSorted(($,h)=>h.score-$.score),b=new Set,S=new Map,I=$=>{let h=$.places?.()??[],R=h.flatMap(T=>S.get(T)??[]);return R.length*2>h.length?R[0]:void 0},_=$=>$.score>=Yi||$.isAskedFor===!0,v=new Map,O=$=>{
let h=v.get($)??$.write().then(R=>"reason"in R?R:c(R));return v.set($,h),h};for(let[$,h]of f.entries()){if(g(h.score),b.has(h.group))continue;let{id:R,facts:T}=h,j=o-s.chosen.length;if(!_(h)||j===0||d()){
let ln=_(h)?`It ranks below the first ${o}, so it was not proved.`:"The evidence is too thin or too old.";s.waiting.push({id:R,facts:T,reason:ln});continue}let Rt=I(h),xe=Rt?{id:R,reason:gn(Rt)}:O(h),
Je=f[$+1];Je&&j>1&&_(Je)&&Je.group!==h.group&&!b.has(Je.group)&&!I(Je)&&O(Je).catch(()=>{});let ft=await xe;if("reason"in ft)s.rejected.push({...ft,facts:T});else if(m(ft,Ki(h,ft))){b.add(h.group);for(let ln of h.
places?.()??[])S.set(ln,ft.candidate.rule.id)}}return await Promise.allSettled(v.values()),g(0),s.waiting.push(...l.map(({candidate:$,facts:h})=>({id:$.rule.id,facts:h,reason:`It holds, but ranks belo\
w the first ${o}.`}))),s}var Hi=3;function Ki({score:e,facts:t},{proof:n}){let{misses:i,fixes:o,backtest:a}=n,r=(a.fixed+1)/(a.fixed+i.length+1);return{score:e*Math.sqrt(r),facts:[...t,`\xD7${Math.sqrt(
r).toFixed(2)} the replay confirms ${o.length} of its commits, and misses ${i.length} edits`]}}import{posix as ec}from"node:path";var Wr={name:"agent",async suggest(e){if(!e.model)return{candidates:[]};let{runAgent:t}=await import("./run-MJLHEYMW.js");return t(e.model,e)}};var u=(e,t)=>({has:{field:e,...t}}),x=(...e)=>({all:e.map(t=>t.startsWith("!")?{not:{matches:t.slice(1)}}:{matches:t})}),w=(...e)=>e.map(t=>`${t.trimEnd()}
`).join(""),kn=(e,t)=>t.map(n=>n.trimEnd().replace(/^(?=.)/gm,e)),Ne=e=>(t,...n)=>w(`${t} {`,...kn(e,n),"}");var zi=1024*1024,Vi=/^(\.github\/(workflows|actions)\/.*\.ya?ml|\.circleci\/config\.yml|\.?(gitlab-ci|pre-commit-config|lefthook|taskfile|azure-pipelines)\.ya?ml|(gnu)?makefile(\.toml)?|\.?justfile|\.?(mise|prek)\.toml|tox\.ini|noxfile\.py|(\.?ci|scripts?|hack)\/[\w-]+(\.sh)?)$/i;
function Qr(e,t){let n=vn(async a=>{let r=await e.read(a);if(!r||r.length<=zi)return r&&Hn(r).replace(/\r\n?/g,`
`);t.warn(`${a} is larger than 1 MiB, so the linter settings in it were not read.`)}),i=vn(async a=>{let r=await n(a);try{return r===void 0?void 0:Xi(r,a)}catch(s){t.warn(`The linter settings in ${a} \
were not read: ${Mt(s).split(`
`)[0]}`);return}}),o=vn(async()=>(await Promise.all((await e.paths()).filter(r=>Vi.test(r)).map(n))).join(`
`).replace(/^[ \t]*#.*/gm,""));return{text:n,data:i,commands:()=>o("")}}function vn(e){let t=new Map;return n=>{let i=t.get(n)??e(n);return t.set(n,i),i}}function Xi(e,t){if(t.endsWith(".toml"))return Ur(
e);if(!/\.jsonc?$/.test(t)&&!/^\s*[{/]/.test(e))return cn(e,t)[0]??{};let n=e.replace(/("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g,"$1");return cn(n.trim().replaceAll("	"," "),t)[0]??{}}function A(e,...t){
return t.reduce((n,i)=>bt(n).find(([o])=>o===i)?.[1],e)}function bt(e){return typeof e=="object"&&e!==null?Object.entries(e):[]}function J(e,...t){return[A(e,...t)].flat().filter(n=>typeof n=="string")}var Ji=[".golangci.yml",".golangci.yaml",".golangci.toml",".golangci.json"],$n=e=>String(A(e,"version"))==="2";function En(e,t,{isStandard:n=!1,preset:i}){let o=A(e,"linters"),a=s=>J(o,s).some(l=>l.toLowerCase()===
t||l==="megacheck"&&t==="gosimple");if(a("disable"))return!1;if(a("enable"))return!0;if($n(e)){let s=A(o,"default")??"standard";return s==="all"||s==="standard"&&n}if(A(o,"fast")===!0)return!1;let r=J(
o,"presets");return r.length>0?r.includes(i):A(o,"enable-all")===!0||n&&A(o,"disable-all")!==!0}function Yr(e,t){return A(e,...$n(e)?["linters","settings"]:["linters-settings"],t)}function Hr(e,t){let i=[
A(e,"linters","exclusions","rules"),A(e,"issues","exclude-rules")].flat().filter(a=>!A(a,"path")&&!A(a,"source"));return[...J(e,"issues","exclude"),...i.flatMap(a=>J(a,"text"))].some(a=>a.includes(t))}
function _n(e,t){return{title:`${e} in golangci-lint`,configNames:Ji,async isOn(n,i){let o=await i.data(n);return o!==void 0&&t(o)},isOnByDefault:async n=>t({})&&(await n.commands()).includes("golangc\
i-lint")}}function Kr(e,t){return _n(`\`${e}\``,n=>En(n,e,t))}function zr(e){let t=n=>n==="all"||n===e||n.endsWith("*")&&e.startsWith(n.slice(0,-1));return _n(`\`${e}\``,n=>{let i=$n(n)?"staticcheck":
"gosimple",o=J(Yr(n,i),"checks"),a=o.findLast(s=>s==="inherit"||t(s.replace(/^-/,"")));return(o.length===0||a!==void 0&&!a.startsWith("-"))&&!Hr(n,e)&&En(n,i,{isStandard:!0,preset:"style"})})}function Vr(e,t){
return _n(`\`gocritic\`'s \`${e}\``,n=>{let i=Yr(n,"gocritic"),o=r=>J(i,r).some(s=>s.toLowerCase()===e.toLowerCase()),a=r=>J(i,r).some(s=>t.includes(s));return En(n,"gocritic",{preset:"style"})&&(A(i,
"enable-all")===!0||o("enabled-checks")||a("enabled-tags"))&&!(o("disabled-checks")||a("disabled-tags")||Hr(n,e))})}var M=Ne("	"),ve=C(["function_declaration","method_declaration","func_literal"]),$e=e=>({pattern:{context:`func _() { _ = ${e} }`,selector:"call_expression"}}),ke=e=>({kind:"identifier",pattern:e}),Sn={
pattern:"$PKG",matches:"package"},ne=(...e)=>({kind:"call_expression",...u("function",{all:[u("field",E(...e)),u("operand",Sn)]})}),Jr=e=>e.replace(/.*\//,""),Xr=e=>({inside:y({kind:"source_file",has:{
kind:"import_declaration",has:y({kind:"import_spec",...e})}})});function K(e,{utils:t,...n}){let i=Jr(e),o=u("path",E(`"${e}"`));return{...n,utils:{...t,package:x(`named-${i}`,"!shadowed"),[`named-${i}`]:{
any:[{...E(i),not:Xr({regex:`^(${i}\\s|".*/${i}"$)`,not:o})},Xr({all:[o,u("name",{pattern:"$PKG"})]})]},shadowed:{inside:y({follows:y({any:[{...C(["short_var_declaration","range_clause"]),...u("left",
{has:ke("$PKG")})},{...C(["var_declaration","parameter_list"]),has:{has:ke("$PKG")}}]})})}}}}function Ee(e,t){let n=Jr(e);return{invalid:[w(`import "${e}"`,"",t(n)),w("import (",`	std "${e}"`,")","",t(
"std"))],valid:[w(`import "${e}"`,"",t("other")),w(`import "example.com/${n}"`,"",t(n)),w(`import ${n} "example.com/other"`,"",t(n)),t(n).replace(`{
`,`{
	${n} := newStub()
`),t(n).replace("func ",`func (${n} stub) `)]}}var Zr={kind:"expression_statement",regex:"^(panic|[\\w.()]+\\.(Exit|Goexit|(Fatal|Panic)\\w*))\\("},eo={any:[C(["return_statement","continue_statement",
"break_statement","goto_statement"]),Zr]},qt={"release-by-hand":{kind:"expression_statement",has:{kind:"call_expression",...u("function",{matches:"names-release"})}},"may-release":{any:[{has:{matches:"\
names-release",stopBy:{kind:"statement_list",has:{any:[C(["return_statement","continue_statement"]),Zr]}}}},{has:y({kind:"func_literal",has:y({matches:"names-release"})})}]},"after-release":{follows:y(
{matches:"may-release"})},"return-while-held":{kind:"return_statement",not:{any:[{has:y({matches:"names-release"})},{matches:"after-release"},{inside:y({all:[{inside:y({pattern:"$BRANCH"})},{matches:"\
after-release"}]})}]}},"leaves-early":{pattern:"$BRANCH",all:[{has:{matches:"return-while-held",stopBy:{kind:"func_literal"}}},{not:{matches:"may-release"}},{precedes:y({has:y({matches:"names-release"})})}]}};var to={"takes-context":{...ve,...u("parameters",{has:{all:[u("type",{all:[u("name",E("Context")),u("package",Sn)]}),u("name",{...ke("$CTX"),not:E("_")})]}})},"context-in-scope":{inside:{matches:"take\
s-context",stopBy:C(["go_statement","defer_statement"])}}},Z=(...e)=>M("func load(ctx context.Context)",...e),no=Ee("context",e=>M(`func load(ctx ${e}.Context)`,`fetch(${e}.Background())`)),ro={id:"ba\
ckground-beside-context",language:X,nature:"bug",title:"Pass on the context that a function was given",problem:"A call that gets `context.Background()` in place of the caller's context ignores its can\
cellation and deadline.",message:"Pass $CTX. For work that must outlive it, use $PKG.WithoutCancel($CTX).",blindSpots:["It sees only a context that is a parameter, not one in a field or a request.","I\
t leaves alone what may have to outlive the caller: goroutines, deferred calls, constructors, `WithCancel` and functions that clean up."],matcher:K("context",{rule:x("new-context","context-in-scope","\
passed-on","!after-context-ended","!own-lifetime","!cleaning-up"),utils:{"new-context":ne("Background","TODO"),...to,"passed-on":{any:[{inside:{kind:"argument_list"}},{inside:{inside:{kind:"short_var_\
declaration",...u("left",{has:ke("$CTX")})}}}]},"after-context-ended":{inside:{follows:y({has:y({any:[$e("$CTX.Done()"),$e("$CTX.Err()")]})}),stopBy:{inside:{matches:"takes-context"}}}},"own-lifetime":{
inside:{kind:"call_expression",...u("function",{regex:"(^|\\.)(WithCancel|[nN]ew)\\w*$",not:{regex:"Request"}}),stopBy:{matches:"takes-context"}}},"cleaning-up":{inside:y({...ve,...u("name",{regex:"(?\
i)^(abort|cancel|cleanup|close|rollback|shutdown|stop)"})})}}}),conforming:K("context",{rule:{all:[{kind:"identifier",nthChild:1,inside:{kind:"argument_list"},regex:"[cC]tx$",pattern:"$CTX"},{matches:"\
context-in-scope"}]},utils:to}),equivalents:[Kr("contextcheck",{preset:"bugs"})],invalid:[...no.invalid,M("func (s *Store) Load(id int, parent context.Context)",'fetch(context.TODO()) // want "Pass pa\
rent"'),Z("short, cancel := context.WithTimeout(context.Background(), time.Second)"),Z("if retry { ctx := context.Background() }"),Z("request, err := http.NewRequestWithContext(context.TODO(), method,\
 url, nil)"),Z("retry(func() { fetch(context.Background()) })")],valid:[Z("fetch(ctx)"),M("func main()","fetch(context.Background())"),M("func load(_ context.Context)","fetch(context.Background())"),M(
"func load(ctx *gin.Context)","fetch(context.Background())"),Z("go func() { flush(context.Background()) }()"),Z("defer release(context.Background())"),Z("if ctx == nil { ctx = context.Background() }"),
Z("<-ctx.Done()","server.Shutdown(context.Background())"),Z(`select {
case <-ctx.Done():
	server.Shutdown(context.Background())
}`),Z("s.ctx, s.stop = context.WithCancel(context.Background())"),Z("s.client = storage.NewClient(context.Background())"),Z("detached := context.Background()"),M("func (u *Upload) Abort(ctx context.Co\
ntext)","remove(context.Background())"),Z("fetch(context.WithoutCancel(ctx))"),...no.valid]};var oo={"opens-file":{kind:"short_var_declaration",all:[u("right",{has:ne("Open","OpenFile","Create","CreateTemp")}),u("left",{has:{...ke("$FILE"),nthChild:1}})]},"uses-file":{has:y({...ke("$FILE"),not:{
inside:{inside:{kind:"assignment_statement",field:"left"}}}})},"handed-on":{precedes:y({...C(["defer_statement","go_statement"]),matches:"uses-file"})}},Gt=M("if err != nil","return err"),q=(...e)=>M(
"func load(path string) error","f, err := os.Open(path)",Gt,...e),Fe=M("if err := read(f); err != nil","return err"),so=Ee("os",e=>q(Fe,"return f.Close()").replace("os.",`${e}.`)),io={id:"close-withou\
t-defer",language:X,nature:"bug",title:"Close a file with `defer`",problem:"A file that is closed only by hand stays open when the function returns early or panics.",message:"$FILE stays open if the f\
unction ends early. Defer $FILE.Close() once the error is checked.",blindSpots:["It sees only files that `:=` takes straight from package `os`.","It does not report a file that is never closed, since \
another function may own it."],matcher:K("os",{rule:{all:[{matches:"opens-file"},{not:{matches:"handed-on"}},{any:[{matches:"returns-before-close"},{matches:"closed-last"}]}]},utils:{...oo,"names-rele\
ase":{kind:"selector_expression",all:[u("field",E("Close")),u("operand",ke("$FILE"))]},...qt,"after-use":{follows:y({all:[{matches:"uses-file"},{follows:y({matches:"opens-file"})}]})},"returns-file":{
has:y({kind:"return_statement",has:{has:ke("$FILE")}})},"returns-before-close":{precedes:y({all:[{any:[{matches:"uses-file"},{matches:"after-use"}]},x("leaves-early","!after-release","!returns-file")]})},
"closed-last":{inside:{has:y({kind:"return_statement"}),inside:{inside:ve}},precedes:y({all:[x("release-by-hand","after-use"),{not:{precedes:y({any:[{kind:"expression_statement"},{has:y({kind:"call_ex\
pression"})}]})}}]})}}}),conforming:K("os",{rule:x("opens-file","handed-on"),utils:oo}),invalid:[...so.invalid,q("n, err := count(f)",Gt,"f.Close()","return report(n)"),q("show(f)","f.Close()","return\
 nil"),q(Fe,"if err := f.Close(); err != nil { return err }","return os.Remove(path)")],valid:[q("defer f.Close()",Fe,"return nil"),q("defer closeQuietly(f)",Fe,"return f.Close()"),q("defer func() { _\
 = f.Close() }()",Fe,"return f.Close()"),q(M("if err := read(f); err != nil","f.Close()","return err"),"return f.Close()"),q(M("if err := read(f); err != nil","_ = f.Close()","return err"),"return f.C\
lose()"),q("if err := read(f); err != nil { return errors.Join(err, f.Close()) }","return f.Close()"),q("err = read(f)","f.Close()",Gt,"return os.Remove(path)"),q("show(f)","f.Close()","return os.Remo\
ve(path)"),q("f.Close()","return nil"),q("if stale { f, err = os.Open(backup) }",Gt,"err = read(f)","return f.Close()"),M("func main()","f, err := os.Open(path)","if err != nil { log.Fatal(err) }","sh\
ow(f)","f.Close()"),q(Fe,"return keep(f)"),q("done := func() error { return f.Close() }",Fe,"return f.Close()"),q(Fe,"return f.Close()").replace("os.Open","os.Stat"),...so.valid]};var _e=e=>M("func missing(err error) bool",`return ${e}`),ao=Ee("strings",e=>_e(`${e}.Contains(err.Error(), "not found")`)),lo={id:"error-matched-by-text",language:X,nature:"convention",title:"Tell er\
rors apart with `errors.Is` or `errors.As`, not by their text",problem:"A test of an error's text fails silently when the error is wrapped, reworded or translated.",message:"Tell errors apart with err\
ors.Is or errors.As, not by their text.",blindSpots:["It does not see text that is first kept in a variable.","It cannot know whether the error's package offers anything better than text."],matcher:K(
"strings",{rule:{any:[{matches:"searches-text"},{matches:"compares-text"},{matches:"switches-on-text"}]},utils:{"error-text":$e("$ERROR.Error()"),"searches-text":{all:[ne("Contains","HasPrefix","HasSu\
ffix","EqualFold"),u("arguments",{has:{nthChild:1,any:[{matches:"error-text"},{all:[ne("ToLower"),u("arguments",{has:{matches:"error-text"}})]}]}})]},"compares-text":{kind:"binary_expression",all:[{has:{
matches:"error-text"}},u("operator",E("==","!=")),{has:{...C(["interpreted_string_literal","raw_string_literal"]),regex:"^..."}}]},"switches-on-text":{matches:"error-text",inside:{kind:"expression_swi\
tch_statement",field:"value"}}}}),conforming:K("errors",{rule:ne("Is","As","AsType")}),invalid:[...ao.invalid,_e('strings.HasPrefix(strings.ToLower(err.Error()), "no such")'),_e('err.Error() == "not f\
ound"'),_e('"EOF" != result.Err.Error()'),M("func handle(err error)",`switch err.Error() {
case "EOF":
}`)],valid:[_e("errors.Is(err, fs.ErrNotExist)"),_e('strings.Contains(name, "not found")'),_e("strings.Contains(output, err.Error())"),_e('err.Error() != ""'),_e("err.Error() == last.Error()"),_e('rep\
ort("failed: " + err.Error())'),...ao.valid]};var Y=e=>M("func show(w io.Writer, s string, all []any)",e),co=e=>w("package sample","",`import (
	out "fmt"
	"io"
)`,"",Y(e)),mo=Ee("fmt",e=>Y(`${e}.Fprintln(w, ${e}.Sprintf("got %s", s))`)),uo={id:"fprintln-of-sprintf",language:X,nature:"convention",title:"Use `fmt.Fprintf` instead of `fmt.Fprintln` around `fmt.\
Sprintf`",problem:"Printing the result of `fmt.Sprintf` builds a string only to copy it, where one call does the same.",message:"Use $PKG.Fprintf, with a line end in the format.",blindSpots:["It does \
not see `fmt` under a dot import, or a string that is first kept in a variable."],matcher:K("fmt",{rule:{all:[{matches:"fprintln"},{any:[{matches:"format-and-values"},{matches:"format-alone"}]}]},utils:{
fprintln:ne("Fprintln"),"format-and-values":$e("$PKG.Fprintln($WRITER, $PKG.Sprintf($FORMAT, $$$VALUES))"),"format-alone":{...$e("$PKG.Fprintln($WRITER, $PKG.Sprintf($FORMAT))"),not:{has:y({kind:"call\
_expression",pattern:"$FORMAT"})}}},transform:{JOINED:{replace:{source:"$FORMAT",replace:"$",by:'+"\\n"'}},LINE:{replace:{source:"$JOINED",replace:'"\\+"\\\\n"$',by:'\\n"'}},REST:{replace:{source:"$$$\
VALUES",replace:"^(.)",by:", $1"}}}}),fix:"$PKG.Fprintf($WRITER, $LINE$REST)",conforming:K("fmt",{rule:ne("Fprintf")}),equivalents:[zr("S1038")],invalid:[...mo.invalid,Y('fmt.Fprintln(w, fmt.Sprintf("\
100%%"))'),Y("fmt.Fprintln(w, fmt.Sprintf(s, all...))")],valid:[Y('fmt.Fprintf(w, "got %s\\n", s)'),Y('fmt.Fprintln(w, fmt.Sprintf("got %s", s), s)'),Y('fmt.Fprintln(w, fmt.Sprintf("100%%"), s)'),Y('f\
mt.Fprintln(w, s, fmt.Sprintf("got %s", s))'),Y('fmt.Fprintln(w, red(fmt.Sprintf("got %s", s)))'),Y('fmt.Fprintln(w, color.Sprintf("got %s", s))'),Y('fmt.Fprintln(w, fmt.Errorf("got %s", s))'),Y('fmt.\
Fprintln(w, fmt.Errorf("failed"))'),Y('fmt.Fprint(w, fmt.Sprintf("got %s", s))'),Y('fmt.Fprint(w, fmt.Sprintf("100%%"))'),Y("fmt.Fprintln(w, fmt.Sprintf(formatAndValue()))"),Y('// fmt.Fprintln(w, fmt.\
Sprintf("got %s", s))'),...mo.valid],fixes:[['out.Sprintf("got %s and %d", s, 1)','"got %s and %d\\n", s, 1'],['out.Sprintf("100%%")','"100%%\\n"'],["out.Sprintf(s, all...)",'s+"\\n", all...'],["out.S\
printf(`got\\%s`, s)",'`got\\%s`+"\\n", s']].map(([e,t])=>({before:co(`out.Fprintln(w, ${e})`),after:co(`out.Fprintf(w, ${t})`)}))};var po={"error-reply":{kind:"expression_statement",has:{all:[$e("$PKG.Error($WRITER, $TEXT, $STATUS)"),ne("Error")]}},jump:eo,"then-leaves":{inside:{kind:"statement_list"},precedes:y({matches:"jump"})}},
ee=(...e)=>M("func serve(w http.ResponseWriter, r *http.Request)",...e),nt='http.Error(w, "not allowed", 403)',Be=(...e)=>M("if !allowed(r)",nt,...e),fo=Ee("net/http",e=>ee(Be().replace("http",e),"w.W\
rite(page)")),go={id:"http-error-without-return",language:X,nature:"bug",title:"Return after `http.Error`",problem:"`http.Error` does not end the handler, which goes on to do the work that it has just\
 refused.",message:"Return after $PKG.Error: the handler goes on from here.",blindSpots:["It does not see a reply that is written by a function of your own."],matcher:K("net/http",{rule:{all:[x("error\
-reply","!then-leaves"),{any:[{matches:"writes-again"},{matches:"guard-falls-through"}]}]},utils:{...po,"before-write":{inside:{kind:"statement_list"},precedes:{has:y({pattern:"$WRITER"}),stopBy:{matches:"\
jump"}}},"writes-again":{any:[{matches:"before-write"},{inside:{matches:"before-write",not:ve,stopBy:{any:[ve,{matches:"then-leaves"}]}}}]},"guard-falls-through":{inside:{inside:{inside:{kind:"if_stat\
ement",not:u("alternative",{regex:"."}),inside:{kind:"statement_list"},precedes:{not:{any:[{kind:"comment"},{matches:"jump"}]},regex:"\\w",stopBy:{matches:"jump"}}}}}}}}),conforming:K("net/http",{rule:x(
"error-reply","then-leaves"),utils:po}),equivalents:[Vr("returnAfterHttpError",["diagnostic","experimental"])],invalid:[...fo.invalid,ee(Be('log.Print("refused")'),"deleteAccount(r)"),ee(`switch r.Met\
hod {
case "GET":
default:
	${nt}
}`,"w.Write(page)"),ee(M("if locked",Be()),"w.Write(page)"),ee(nt,"w.Write(page)")],valid:[ee(Be("return"),"w.Write(page)"),ee(Be('log.Print("refused")',"return"),"w.Write(page)"),ee(Be("panic(http.Er\
rAbortHandler)"),"w.Write(page)"),ee(Be(),"// Nothing is left to do."),ee(M("if locked",Be(),"return"),"w.Write(page)"),ee(`if allowed(r) {
	w.Write(page)
} else {
	${nt}
}`,"count(r)"),ee(`switch {
case locked:
	${nt}
default:
	w.Write(page)
}`),ee(`refuse := func() { ${nt} }`,"w.Write(page)"),ee(M("if slow",'http.Redirect(w, r, "/")'),"w.Write(page)"),...fo.valid]};var ho=(...e)=>({kind:"selector_expression",all:[u("field",E(...e)),u("operand",{pattern:"$MUTEX"})]}),xt={lock:{kind:"expression_statement",has:{kind:"call_expression",all:[u("function",ho("Lock","RL\
ock")),u("arguments",{regex:"^\\(\\)$"})]}},"names-release":ho("Unlock","RUnlock"),"deferred-unlock":{kind:"defer_statement",has:y({matches:"names-release"})},"after-defer":{follows:y({matches:"deferr\
ed-unlock"})},"already-deferred":{any:[{matches:"after-defer"},{inside:{matches:"after-defer",stopBy:ve}}]},...qt};var yo={...xt,"returns-before-unlock":{any:[{precedes:{matches:"leaves-early",stopBy:{matches:"may-release"}}},{all:[{not:{precedes:{matches:"may-release",stopBy:{matches:"may-release"}}}},{precedes:y(
x("!after-release","leaves-early"))}]}]}},N=(...e)=>M("func (s *Store) Add() error",...e,"return nil"),z=M("if s.closed","return ErrClosed"),Wt=M("if s.full","s.mu.Unlock()","return ErrFull"),wo={id:"\
return-while-locked",language:X,nature:"bug",title:"Unlock a mutex before every `return`",problem:"A path that returns with the mutex held makes the next caller wait forever.",message:"A path below re\
turns while $MUTEX is held. Unlock it before that return, or defer the unlock.",blindSpots:["It stops looking at the first statement that may unlock the mutex and carry on.","It does not follow `goto`\
, `break` or `continue`, or an unlock inside a function that is called."],matcher:{rule:x("lock","returns-before-unlock","!already-deferred"),utils:yo},conforming:{rule:x("lock","!returns-before-unloc\
k"),utils:yo},invalid:[N("s.mu.Lock()",z,"s.n++","s.mu.Unlock()"),N('mu.RLock() // want "while mu is held"',z,"mu.RUnlock()"),N("s.mu.Lock()",Wt,z,"s.mu.Unlock()"),N("s.mu.Lock()",z,"defer s.mu.Unlock\
()"),N('s.a.Lock() // want "s.a"',"s.b.Lock()","s.b.Unlock()",z,"s.a.Unlock()"),N('s.all.Lock() // want "s.all"',"s.mu.Lock()",Wt,"s.mu.Unlock()","s.all.Unlock()"),N("s.mu.Lock()","s.mu.Unlock()",'s.m\
u.Lock() // want "s.mu"',z,"s.mu.Unlock()"),N("s.mu.Lock()",M("for range s.items",Wt,z),"s.mu.Unlock()"),N("s.mu.Lock()",`switch {
case s.full:
	s.mu.Unlock()
	return ErrFull
case s.closed:
	return ErrClosed
}`,"s.mu.Unlock()")],valid:[N("s.mu.Lock()","defer s.mu.Unlock()",z,"s.n++"),N("s.mu.Lock()",Wt,"s.mu.Unlock()"),N("s.mu.Lock()",M("if s.full","s.mu.Unlock()",z,"return ErrFull"),"s.mu.Unlock()"),N("s\
.mu.Lock()","s.mu.Unlock()",z,"s.mu.Lock()","s.mu.Unlock()"),N("s.mu.Lock()","defer func() { s.mu.Unlock() }()",z,"s.mu.Unlock()","s.mu.Lock()"),N("defer s.mu.Unlock()","s.mu.Lock()",z,"s.mu.Unlock()",
"s.mu.Lock()"),N("s.mu.Lock()","s.each(func() bool { return true })","s.mu.Unlock()"),N("s.mu.Lock()","if s.slow { s.mu.Unlock() }",z,"if !s.slow { s.mu.Unlock() }"),N("s.mu.Lock()","if s.slow { retur\
n later(s.mu.Unlock) }","s.mu.Unlock()"),N("s.mu.Lock()",M("if s.slow","defer s.mu.Unlock()","return s.wait()"),"s.mu.Unlock()"),N("s.mu.Lock()",z),N("s.mu.Lock()",M("if s.full","s.mu.Unlock()","s.log\
.Lock()","defer s.log.Unlock()","return nil"),"s.mu.Unlock()"),N("s.prepare()",z,"s.mu.Unlock()")]};var H=(...e)=>M("func (s *Store) Add()",...e),bo={id:"unlock-without-defer",language:X,nature:"convention",title:"Unlock a mutex with `defer`",problem:"A mutex that is unlocked by hand stays locked af\
ter a panic, or after a `return` that is added later.",message:"Unlock $MUTEX with defer. If the lock must end before the function does, move the locked lines into a function of their own.",blindSpots:[
"It does not see a mutex that is unlocked in another function or under another name.","It cannot tell a short critical section that is meant from one that is not."],matcher:{rule:x("lock","unlocked-by\
-hand","!already-deferred"),utils:{...xt,"unlocked-by-hand":{precedes:y({all:[{any:[{matches:"release-by-hand"},{has:{matches:"release-by-hand",stopBy:{kind:"func_literal"}}}]},{not:{matches:"after-de\
fer"}}]})}}},conforming:{rule:{all:[{matches:"lock"},{precedes:{matches:"deferred-unlock",stopBy:{matches:"release-by-hand"}}}]},utils:xt},invalid:[H("s.mu.Lock()","s.n++","s.mu.Unlock()"),H('mu.RLock\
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
nlock()")]};var kt=Ne("    "),U=(e,...t)=>kt("class Sample",kt(e,...t)),V=(e,t)=>({kind:"method_invocation",all:[u("name",E(...e)),...t?[u("object",t)]:[]]}),rt=e=>u("arguments",{has:{nthChild:1,...e}});function Qt(e){
let t=e.replace(/.*\./,""),n={kind:"import_declaration",regex:`\\.${t};`,not:{regex:`\\s${yt(e)};`}};return{any:[E(e),{...E(t),not:{inside:y({kind:"program",has:n})}}]}}var xo={kind:"object_creation_expression",...u("type",{...Qt("java.math.BigDecimal"),pattern:"$TYPE"})},te=(e,t="java.math")=>w(`import ${t}.BigDecimal;`,"",U("Object rate()",`return ${e};`)),ko={id:"\
big-decimal-of-double",language:oe,nature:"bug",title:"Make a `BigDecimal` from a string, not from a `double` literal",problem:"`new BigDecimal(0.1)` keeps the error of the `double`, and is 0.10000000\
00000000055\u2026 rather than 0.1.",message:'A double cannot hold this number exactly. Write new $TYPE("$DIGITS").',blindSpots:["It does not see a `double` that comes from a variable or a call."],matcher:{
rule:x("new-big-decimal","of-inexact-literal"),utils:{"new-big-decimal":xo,"of-inexact-literal":{all:[rt({regex:"^-?[\\d_]*\\.[\\d_]+[dDfF]?$",not:{regex:"\\.(5|25|75|125|375|625|875)?0*[dDfF]?$"},pattern:"\
$NUMBER"}),{not:u("arguments",{has:{nthChild:2}})}]}},transform:{DIGITS:{replace:{source:"$NUMBER",replace:"[_dDfF]",by:""}}}},fix:'new $TYPE("$DIGITS")',conforming:{rule:{all:[xo,rt({kind:"string_lit\
eral"})]}},invalid:[te("new BigDecimal(0.1)"),te("new java.math.BigDecimal(-19.99f)")],valid:[te('new BigDecimal("0.1")'),te("BigDecimal.valueOf(0.1)"),te("new BigDecimal(100)"),te("new BigDecimal(1.0\
)"),te("new BigDecimal(0.25)"),te("new BigDecimal(0.1, MathContext.DECIMAL32)"),te("new Money(0.1)"),te("new BigDecimal(0.1)","com.example")],fixes:[{before:te("new BigDecimal(0.1)"),after:te('new Big\
Decimal("0.1")')},{before:te("new java.math.BigDecimal(-1_000.10d)"),after:te('new java.math.BigDecimal("-1000.10")')}]};var vo=V(["toLowerCase","toUpperCase"]),$o=V(["equals","startsWith","endsWith","contains"]),Eo={kind:"string_literal",regex:"[iI]"},ae=(...e)=>U("boolean isFile(String scheme)",...e),_o={id:"case-chan\
ge-without-locale",language:oe,nature:"bug",title:"Pass `Locale.ROOT` when changing the case of a keyword",problem:'Without a locale, the user\'s decides: in Turkish, `"FILE".toLowerCase()` is not `"fi\
le"`.',message:"This is compared with a keyword, so it must not depend on the user's locale. Pass Locale.ROOT.",blindSpots:["It sees only a result that goes straight into a comparison with a literal, \
a `switch` or an enum's `valueOf`."],matcher:{rule:x("default-locale","taken-as-keyword"),utils:{"default-locale":{all:[vo,u("arguments",{regex:"^\\(\\)$"}),u("object",{pattern:"$TEXT"}),u("name",{pattern:"\
$METHOD"})]},"taken-as-keyword":{any:[{inside:{field:"object",all:[$o,rt(Eo)]}},{inside:{kind:"argument_list",inside:{all:[$o,u("object",Eo)]}}},{inside:{kind:"argument_list",inside:V(["valueOf"],{not:{
regex:"^String$"}})}},{inside:{kind:"parenthesized_expression",inside:{kind:"switch_expression"}}}]}}},fix:"$TEXT.$METHOD(Locale.ROOT)",imports:[{module:"java.util",name:"Locale"}],conforming:{rule:{all:[
vo,rt({regex:"Locale|^(ROOT|ENGLISH|US)$"})]}},invalid:[ae('return scheme.toLowerCase().equals("file");'),ae('return "FILE".equals(scheme.trim().toUpperCase());'),ae("return Scheme.valueOf(scheme.toUp\
perCase()) == Scheme.FILE;"),ae('switch (scheme.toLowerCase()) { case "file": return true; }',"return false;")],valid:[ae('return scheme.toLowerCase(Locale.ROOT).equals("file");'),ae('return scheme.eq\
ualsIgnoreCase("file");'),ae('return scheme.toLowerCase().equals("http");'),ae('return scheme.trim().equals("file");'),ae("return show(scheme.toUpperCase());"),ae("return title.toLowerCase().contains(\
query.toLowerCase());")],fixes:[{before:ae('return scheme.trim().toLowerCase().equals("file");'),after:ae('return scheme.trim().toLowerCase(Locale.ROOT).equals("file");')}]};var So=(e,t)=>({all:[u(e,{kind:"string_literal",pattern:"$LITERAL"}),u(t,{pattern:"$VALUE"})]}),he=e=>U("boolean isAdmin(String role)",`return ${e};`),Oo={id:"string-compared-by-identity",language:oe,
nature:"bug",title:"Compare strings with `equals`, not `==`",problem:"`==` asks whether two strings are one object, which is false for equal text that was read or built at run time.",message:"Compare \
the text: $NOT$LITERAL.equals($VALUE).",blindSpots:["It sees only a comparison with a literal, and does not know that a variable holds an interned string."],matcher:{rule:x("identity-test","with-liter\
al","!interned"),utils:{"identity-test":{kind:"binary_expression",...u("operator",{...E("==","!="),pattern:"$$OPERATOR"})},"with-literal":{any:[So("right","left"),So("left","right")]},interned:{has:V(
["intern"])}},transform:{NOT:{replace:{source:"$OPERATOR",replace:"=",by:""}}}},fix:"$NOT$LITERAL.equals($VALUE)",conforming:{rule:{any:[V(["equals"],{kind:"string_literal"}),{all:[V(["equals"]),u("ar\
guments",{has:{kind:"string_literal"}})]}]}},invalid:[he('role == "admin"'),he('"" != role.trim()')],valid:[he('"admin".equals(role)'),he("role == null"),he("role.charAt(0) == 'a'"),he('role.intern() \
== "admin"'),he('check(role + "admin")')],fixes:[{before:he('role == "admin"'),after:he('"admin".equals(role)')},{before:he('role != null && "" != role.trim()'),after:he('role != null && !"".equals(ro\
le.trim())')}]};var Zi="(?i)^(\\w+\\.printStackTrace|System\\.(out|err)\\.\\w+|\\w*log(ger)?\\.\\w+)\\(",Co={"catches-interrupt":{kind:"catch_clause",has:{kind:"catch_formal_parameter",has:{kind:"catch_type",has:E("I\
nterruptedException","java.lang.InterruptedException")}}},"only-logs":u("body",{not:{has:{regex:"\\w",not:{any:[C(["line_comment","block_comment"]),{kind:"expression_statement",regex:Zi}]}}}}),"waits-\
again":{inside:{inside:{inside:C(["while_statement","do_statement"])}}},"named-as-ignored":{has:{kind:"catch_formal_parameter",...u("name",{regex:"^(ignore|expected|_$)"})}},"ends-thread":{inside:{not:{
precedes:y({regex:"\\w",not:C(["line_comment","block_comment"])})},inside:{inside:{kind:"method_declaration",...u("name",E("run","main"))}}}}},st=(e,...t)=>kt(`try {
    queue.take();
} catch (${e} e)`,...t),ot=(...e)=>U("void pause()",st("InterruptedException",...e)),Io={id:"swallowed-interrupt",language:oe,nature:"bug",title:"Restore the interrupt after catching `InterruptedExcep\
tion`",problem:"Catching `InterruptedException` clears the thread's flag, so the request to stop is lost and a shutdown can hang.",message:"The interrupt is lost here. Call Thread.currentThread().inte\
rrupt(), or throw.",blindSpots:["It sees only a `catch` that names the exception and is empty or only logs.","It leaves alone a loop that waits again, and an exception that is named `ignored`."],matcher:{
rule:x("catches-interrupt","only-logs","!named-as-ignored","!waits-again","!ends-thread"),utils:Co},conforming:{rule:{all:[{matches:"catches-interrupt"},{has:y({any:[V(["interrupt"]),{kind:"throw_stat\
ement"}]})}]},utils:Co},invalid:[ot("// Try again later."),ot("e.printStackTrace();"),U("void pause()",st("IOException | InterruptedException",'LOGGER.warn("failed", e);')),U("public void run()",st("I\
nterruptedException"),"work();")],valid:[ot("Thread.currentThread().interrupt();"),ot('log.warn("stopped", e);',"throw new IllegalStateException(e);"),ot("interrupted = true;"),ot().replace(" e)"," ig\
nored)"),U("void pause()",kt("while (!done)",st("InterruptedException"))),U("void pause()",st("IOException")),U("public void run()",st("InterruptedException"))]};var ea=["forEach","forEachOrdered","collect","toList","toArray","count","sum","reduce","min","max","findFirst","findAny","anyMatch","allMatch","noneMatch"],Ro=V(["lines","list","walk","find","newDirec\
toryStream"],Qt("java.nio.file.Files")),ta={"file-stream":Ro,"used-up":{any:[{inside:{field:"object",...V(ea),stopBy:{not:{kind:"method_invocation"}}}},{inside:{kind:"enhanced_for_statement",field:"va\
lue"}}]}},Ae=(...e)=>U("long count(Path path) throws IOException",...e),Ao={id:"unclosed-file-stream",language:oe,nature:"bug",title:"Close the stream of `Files.lines`, `list` or `walk`",problem:"Thes\
e streams hold a file handle that no terminal operation releases, so a long-running process runs out of handles.",message:"This stream keeps a file open. Take it in a try-with-resources statement.",blindSpots:[
"It does not see a stream that is kept in a variable or returned, or a static import of the method."],matcher:{rule:x("file-stream","used-up"),utils:ta},conforming:{rule:{all:[Ro,{inside:{kind:"resour\
ce",stopBy:{not:{kind:"method_invocation"}}}}]}},invalid:[Ae("return Files.lines(path).count();"),Ae("return java.nio.file.Files.walk(path).filter(Files::isRegularFile).toList().size();"),Ae("for (Pat\
h each : Files.newDirectoryStream(path)) total++;")],valid:[Ae("try (Stream<String> rows = Files.lines(path)) { return rows.count(); }"),Ae("try (var rows = Files.lines(path).skip(1)) { return rows.co\
unt(); }"),Ae("return Files.readAllLines(path).stream().count();"),Ae("return text.lines().count();"),Ae("return roots.flatMap(root -> Files.list(root)).count();"),U("Stream<Path> all(Path path)","ret\
urn Files.walk(path).sorted();"),w("import com.example.Files;","",Ae("return Files.list(path).count();"))]};var Mo={kind:"string_literal",nthChild:1,inside:{inside:{any:[V(["ofPattern","applyPattern","appendPattern"]),{kind:"object_creation_expression",...u("type",E("SimpleDateFormat","java.text.SimpleDateF\
ormat"))}]}}},On=e=>({regex:`^([^']|'[^']*')*${e}`}),Yt=e=>U("Object format()",`return ${e};`),Ue=e=>w("import java.text.SimpleDateFormat;","",Yt(`new SimpleDateFormat("${e}")`)),To={id:"week-year-in-\
date",language:oe,nature:"bug",title:"Write the year of a date as `yyyy`, not `YYYY`",problem:"`YYYY` is the year that the week belongs to, so the days around New Year get the wrong one.",message:"Y i\
s the year of the week, which is wrong around New Year. Write $CALENDAR.",blindSpots:["It does not see a pattern that is kept in a constant or an annotation."],matcher:{rule:x("week-year-with-month","\
date-pattern"),utils:{"week-year-with-month":{kind:"string_literal",pattern:"$PATTERN",all:[{regex:"YY"},On("YY"),On("[Md]"),{not:On("w")}],not:{regex:"^([^']|'[^']*')*'[^']*Y"}},"date-pattern":Mo},transform:{
CALENDAR:{replace:{source:"$PATTERN",replace:"Y",by:"y"}}}},fix:"$CALENDAR",conforming:{rule:{all:[{regex:"yy|uu"},Mo]}},invalid:[Ue("YYYY-MM-dd"),Yt(`DateTimeFormatter.ofPattern("dd.MM.YY'T'HH", Loca\
le.ROOT)`)],valid:[Ue("yyyy-MM-dd"),Ue("YYYY-'W'ww"),Ue("YYYY-ww (MMM)"),Ue("YYYY"),Ue("'YYYY:' yyyy-MM"),Yt('new Hint("YYYY-MM-dd")'),Yt('query.toChar("YYYY-MM-DD")')],fixes:[{before:Ue("YYYY-MM-dd'T\
'HH:mm"),after:Ue("yyyy-MM-dd'T'HH:mm")}]};import{posix as Po}from"node:path";var na=10,Lo=/\bruff(?:-pre-commit\s+rev:|\s*[=~]=|@|\s*=|"\s+version =)\s*["'^~]*v?0\.(\d+)/;function Se(e,{defaultSince:t}={}){let n=async a=>t!==void 0&&await ra(a)>=t,i=a=>a.reduce((r,s)=>s==="ALL"?
Math.max(r,0):e.startsWith(s)&&/^\d*$/.test(e.slice(s.length))?Math.max(r,s.length):r,-1),o=async(a,r,s=0)=>{let l=await r.data(a),c=a.endsWith("pyproject.toml")?A(l,"tool","ruff"):l;if(c===void 0)return;
let m=f=>[...J(c,"lint",f),...J(c,f)],d=i([...m("select"),...m("extend-select")]),g=i([...m("ignore"),...m("extend-ignore")]);if(d>=0||g>=0)return d>g;if(A(c,"lint","select")??A(c,"select"))return!1;let[
p]=J(c,"extend");return p===void 0?n(r):s<na&&(await o(Po.join(Po.dirname(a),p),r,s+1)??!1)};return{title:`\`${e}\` in Ruff`,configNames:[".ruff.toml","ruff.toml","pyproject.toml"],isOn:o,isOnByDefault:async a=>/\bruff(-action| check)\b|\bid: ruff(-check)?\s*$/m.
test(await a.commands())&&n(a)}}async function ra(e){let t=["pyproject.toml","requirements-dev.txt","requirements.txt","uv.lock","poetry.lock"],n=Lo.exec(await e.commands())?.[1];for(let i of t)n??=Lo.
exec(await e.text(i)??"")?.[1];return n===void 0?Number.POSITIVE_INFINITY:Number(n)}var P=(e,...t)=>w(`${e}:`,...kn("    ",t)),Cn=C(["function_definition","lambda"]),Oe=(e,t)=>({kind:"call",...u("function",{all:[u("attribute",E(...e)),...t?[u("object",t)]:[]]})}),ze={kind:"identifier",
pattern:"$NAME"},No=e=>({inside:y({has:{...e,stopBy:{not:C(["try_statement","if_statement","block"])}}})}),Fo=e=>({has:{any:[{kind:"dotted_name",...e,has:ze},{kind:"aliased_import",all:[u("name",e),u(
"alias",ze)]}]}});function it(e,t,n){return{[e]:{kind:"call",all:[{any:[{all:[Oe(n,ze),No({kind:"import_statement",...Fo(E(t))})]},{all:[u("function",ze),No({kind:"import_from_statement",all:[u("modul\
e_name",E(t)),Fo(E(...n))]})]}]},{not:{matches:"shadowed"}}]},shadowed:{inside:y({...Cn,all:[{any:[u("parameters",{has:{any:[ze,{has:{...ze,nthChild:1}}]}}),u("body",y({...C(["assignment","for_stateme\
nt"]),...u("left",ze)}))]}]})}}}function at(e,t,n){let i=(a,r)=>w(a,"",n(r)),o=i(`import ${e}`,`${e}.${t}`);return{invalid:[o,i(`import os, ${e} as short`,`short.${t}`),i(`from ${e} import ${t}`,t),i(
`from ${e} import ${t} as other`,"other"),i(`try:
    import ${e}
except ImportError:
    pass`,`${e}.${t}`)],valid:[i(`import ${e}`,`stub.${t}`),i(`import stub as ${e}`,`${e}.${t}`),i(`from stub import ${t}`,t),i(`from ${e} import ${t} as other`,t),o.replace("():",`(${e}):`),o.replace(
"():",`():
    ${e} = Stub()`)]}}var Bo={statement:{kind:"call",inside:{any:[{kind:"expression_statement"},{kind:"block"},{kind:"module"}]}},...it("asyncio-task","asyncio",["create_task","ensure_future"]),"new-task":{any:[Oe(["create\
_task"],{regex:"(^|[._])loop(\\(\\))?$"}),{matches:"asyncio-task"}]}},In=(...e)=>P("async def start()",...e),lt=(...e)=>`import asyncio

${In(...e)}`,Uo=at("asyncio","create_task",e=>In(`${e}(flush())`)),Do={id:"dangling-task",language:se,nature:"bug",title:"Keep a reference to every `asyncio` task",problem:"The event loop holds a task\
 only weakly, so one that nothing else refers to can vanish before it ends, and nobody sees its error.",message:"Keep this task in a variable or a set until it is done, or start it in a TaskGroup.",blindSpots:[
"It does not see a task that is kept in a local variable and then forgotten."],matcher:{rule:x("statement","new-task"),utils:Bo},conforming:{rule:{all:[{kind:"call",regex:"create_task|ensure_future"},
x("!statement","new-task")]},utils:Bo},equivalents:[Se("RUF006")],invalid:[...Uo.invalid,lt("asyncio.ensure_future(flush())"),In("self._loop.create_task(flush())"),lt("asyncio.get_running_loop().creat\
e_task(flush())")],valid:[lt("self.task = asyncio.create_task(flush())"),lt("await asyncio.create_task(flush())"),lt("tasks.add(asyncio.create_task(flush()))"),lt(P("async with asyncio.TaskGroup() as \
group","group.create_task(flush())")),...Uo.valid]};var jo=C(["integer","float"]),qo={has:{any:[{kind:"string"},jo,{kind:"unary_operator",has:jo}]}},le=e=>P("def is_done(state)",`return ${e}`),Go={id:"is-with-literal",language:se,nature:"bug",title:"Co\
mpare with a literal by `==`, not `is`",problem:"`is` asks whether two values are one object, which equal strings and numbers are only by chance.",message:"Compare with a literal by $EQUALS.",blindSpots:[
"It does not see a literal behind a name, or a chain such as `a is b is 1`."],matcher:{rule:x("identity-test","with-literal"),utils:{"identity-test":{any:[{pattern:"$LEFT is $RIGHT"},{pattern:"$LEFT i\
s not $RIGHT"}],not:{has:{nthChild:3}},...u("operators",{pattern:"$$OPERATOR"})},"with-literal":qo},transform:{UNEQUAL:{replace:{source:"$OPERATOR",replace:"is\\s+not",by:"!="}},EQUALS:{replace:{source:"\
$UNEQUAL",replace:"is",by:"=="}}}},fix:"$LEFT $EQUALS $RIGHT",conforming:{rule:{kind:"comparison_operator",all:[u("operators",{regex:"^[=!]=$"}),qo]}},equivalents:[Se("F632",{defaultSince:0})],invalid:[
le('state is "done"'),le("state.code is not 200"),le("-1 is state")],valid:[le('state == "done"'),le("state is None"),le("state is not True"),le("state is DONE"),le('"done" in state'),w('note = "state\
 is 1"')],fixes:[{before:le('state is "done"'),after:le('state == "done"')},{before:le("state is not -1"),after:le("state != -1")}]};var ct={kind:"identifier",pattern:"$NAME"},Wo=C(["default_parameter","typed_default_parameter"]),Rn=e=>({inside:{inside:{kind:"function_definition",...u("body",y(e))}}}),Qo=e=>({any:[Oe(["append","app\
endleft","extend","insert","add","update","setdefault"],e),{...C(["assignment","augmented_assignment"]),...u("left",{kind:"subscript",...u("value",e)})},{kind:"augmented_assignment",...u("left",e)}]}),
Yo=e=>P("class Post",P("def __init__(self, tags=[])","self.tags = tags"),P("def tag(self, name)",e)),Ho={id:"mutable-default",language:se,nature:"bug",title:"Do not change a mutable default argument",
problem:"A default value is made once, so what one call adds to it is still there in the next.",message:"Every call shares this default for $NAME. Default to None and make the value in the body.",blindSpots:[
"It does not see a default that is changed by a function that it is passed to.","It takes a default to be shared on purpose in an inner function, or where its name starts with `_` or says `cache` or `\
memo`."],matcher:{rule:x("mutable-default","changed","!replaced","!of-inner-function"),utils:{"mutable-default":{...Wo,all:[u("value",{any:[C(["list","dictionary","set"]),{kind:"call",...u("function",
E("list","dict","set","defaultdict","deque"))}]}),u("name",{...ct,not:{regex:"^_|cache|memo"}})]},changed:Rn({any:[Qo(ct),{kind:"assignment",all:[u("right",ct),u("left",{kind:"attribute",pattern:"$ATT\
RIBUTE"}),{inside:y({kind:"class_definition",has:y(Qo({pattern:"$ATTRIBUTE"}))})}]}]}),"of-inner-function":{inside:{inside:{inside:y({kind:"function_definition"})}}},replaced:Rn({kind:"assignment",...u(
"left",ct)})}},conforming:{rule:{...Wo,all:[u("value",{kind:"none"}),u("name",ct),Rn({kind:"assignment",regex:"\\[\\]|\\{\\}|set\\(\\)",...u("left",ct)})]}},equivalents:[Se("B006",{defaultSince:16})],
invalid:[P("def collect(item, found=[])","found.append(item)","return found"),P("def count(key, totals: dict = {})","totals[key] = 1"),P("async def walk(node, *, seen=set())","seen |= {node}"),Yo("sel\
f.tags.append(name)")],valid:[P("def collect(item, found=None)","found = [] if found is None else found","found.append(item)"),P("def collect(item, found=[])","found = list(found)","found.append(item)"),
P("def show(names=[])","lines.append(names)"),P("def collect(item, found=())","found += (item,)"),Yo("return Post([*self.tags, name])"),P("def unique(paths)",P("def is_new(path, seen={})","seen[path] \
= True")),P("def square(n, cache={})","cache[n] = n * n")]};var Ko={...it("request","requests",["get","post","put","patch","delete","head","options","request"]),"may-have-timeout":u("arguments",{has:{any:[{kind:"keyword_argument",...u("name",E("timeout"))},{kind:"\
dictionary_splat"}]}})},Vo=e=>P("def load()",`return ${e}`),dt=e=>w("import requests","",Vo(e)),zo=at("requests","get",e=>Vo(`${e}(URL)`)),Xo={id:"request-without-timeout",language:se,nature:"bug",title:"\
Give every `requests` call a `timeout`",problem:"`requests` has no timeout of its own, so a server that never answers hangs the caller forever.",message:"Pass timeout=, or this call can wait forever.",
blindSpots:["It does not see calls on a `Session`, and trusts `**kwargs` to hold a timeout."],matcher:{rule:x("request","!may-have-timeout"),utils:Ko},conforming:{rule:x("may-have-timeout","request"),
utils:Ko},equivalents:[Se("S113")],invalid:[...zo.invalid,dt("requests.post(URL, json=dict(timeout=5))")],valid:[dt("requests.get(URL, timeout=10)"),dt("requests.post(URL, timeout=(3, 10), json=body)"),
dt("requests.get(URL, **options)"),dt("requests.Session()"),dt("self.requests.get(key)"),...zo.valid]};var oa="\\.[a-z][a-z0-9.]+|[a-z]{2,}://|([A-Za-z][a-z]{2,}[./:_= ] ?)+|[_/-][a-z]{3,}/?",Jo={id:"strip-of-affix",language:se,nature:"bug",title:"Use `removeprefix` or `removesuffix`, not `strip`, to d\
rop a word",problem:'`strip` takes a set of characters, so `"happy.py".rstrip(".py")` gives `"ha"`.',message:"This strips any of these characters, not the word. Use removeprefix or removesuffix.",blindSpots:[
"It sees only a literal that looks like an extension, a URL scheme or a word with a separator."],matcher:{rule:x("strip","of-affix"),utils:{strip:Oe(["strip","lstrip","rstrip"]),"of-affix":u("argument\
s",{has:{kind:"string",regex:`^[bu]?['"](${oa})['"]$`,not:{regex:"abc|xyz|aeiou|rwx"}}})}},conforming:{rule:Oe(["removeprefix","removesuffix"])},invalid:[w('module = name.rstrip(".py")'),w("host = url\
.lstrip('https://')"),w('branch = ref.lstrip("refs/heads/")'),w('token = header.strip(b"Bearer ")'),w('stem = name.rstrip("_test")')],valid:[w('module = name.removesuffix(".py")'),w('text = line.rstri\
p("\\r\\n")'),w('number = text.rstrip(".0")'),w('body = literal.lstrip("rbu")'),w('rest = text.lstrip("abcdef_")'),w("text = line.strip()")]};var mt=(...e)=>P("async def poll()",...e),Zo=at("time","sleep",e=>mt(`${e}(1)`)),es={id:"time-sleep-in-async",language:se,nature:"bug",title:"Do not call `time.sleep` in an `async` function",problem:"\
`time.sleep` stops the event loop, and with it every other task, for as long as it sleeps.",message:"This blocks the event loop. Await your loop's own sleep, such as asyncio.sleep.",blindSpots:["It do\
es not see a sleep in a plain function that the coroutine calls."],matcher:{rule:x("call-in-async","time-sleep"),utils:{"call-in-async":{kind:"call",inside:{kind:"function_definition",regex:"^async",stopBy:Cn}},
...it("time-sleep","time",["sleep"])}},conforming:{rule:{kind:"await",has:Oe(["sleep"])}},equivalents:[Se("ASYNC251",{defaultSince:16})],invalid:[...Zo.invalid,mt("import time",P("while busy()","time.\
sleep(0.1)"))],valid:[w("import asyncio","",mt("await asyncio.sleep(1)")),w("import time","",P("def poll()","time.sleep(1)")),w("import time","",mt(P("def work()","time.sleep(1)"),"await to_thread(wor\
k)")),w("import time","",mt("await to_thread(lambda: time.sleep(1))")),w("import time","",mt("start = time.monotonic()")),...Zo.valid]};import{posix as Ht}from"node:path";function De(e,t){let n=r=>[e,t,"all"].includes(r.replaceAll("-","_")),i=r=>bt(r).filter(([s])=>n(s)).map(([s,l])=>({level:String(A(l,"level")??l),rank:Number(A(l,"priority")??0)+(s===t||s==="all"?0:.5)})).
sort((s,l)=>s.rank-l.rank).map(({level:s})=>s),o=r=>[...r.matchAll(/(?:-([AWDF])|--(allow|warn|deny|forbid))[ =]?clippy::([\w-]+)/g)].filter(([,,,s=""])=>n(s)).map(([,s,l])=>l??(s==="A"?"allow":"warn")),
a=r=>[...r.matchAll(/^#!\[(allow|warn|deny|forbid)\(([^)]*)\)/gm)].filter(([,,s=""])=>[...s.matchAll(/clippy::(\w+)/g)].some(([,l=""])=>n(l))).map(([,s=""])=>s);return{title:`\`${e}\` in Clippy`,configNames:[
"Cargo.toml"],async isOn(r,s){let l=Ht.dirname(r),c=A(await s.data(r),"lints"),m=A(A(c,"workspace")===!0?await ts(l,s):c,"clippy");if(m===void 0&&!await sa(s))return!1;let d=await Promise.all(["src/li\
b.rs","src/main.rs"].map(p=>s.text(Ht.join(l,p))));return[...i(m),...o(await s.commands()),...a(d.join(`
`))].at(-1)!=="allow"}}}async function ts(e,t){let n=A(await t.data(Ht.join(e,"Cargo.toml")),"workspace");return n||e==="."?A(n,"lints"):ts(Ht.dirname(e),t)}async function sa(e){return(await Promise.all(
["clippy.toml",".clippy.toml"].map(e.text))).some(n=>n!==void 0)||/\b(cargo|cross)( \+\S+)?[ -]clippy\b|\bclippy-(check|action)\b|\b(command|id): clippy\b/.test(await e.commands())}var D=Ne("    "),ce="It does not see code inside a macro.",vt=C(["function_item","closure_expression","async_block"]),F=(e,t)=>({kind:"call_expression",...u("function",{all:[u("field",E(...e)),...t?[u(
"value",t)]:[]]})});function Kt(e,t){let n={kind:"identifier",pattern:"$VARIABLE"},i=u("pattern",y(n));return{"declares-it":{any:[{kind:"let_declaration",all:[i,u("value",{regex:t})]},{kind:"parameter\
s",has:{all:[i,u("type",{regex:t})]}}]},"after-declaration":{follows:y({matches:"declares-it"})},"declares-another":{kind:"let_declaration",all:[i,{not:{matches:"declares-it"}},{any:[{matches:"after-d\
eclaration"},{inside:y({matches:"after-declaration"})}]}]},[e]:{any:[{regex:t,not:{kind:"identifier"}},{all:[n,{inside:y({matches:"after-declaration"})},{not:{inside:y({follows:y({matches:"declares-an\
other"})})}}]}]}}}var ia="^(&mut )?((impl|dyn) )?(\\w+::)*((BufReader|BufRead)\\b|stdin\\(\\))",An=F(["lines"]),je=(...e)=>D("fn read(file: File)",...e),ns={id:"endless-lines",language:ie,nature:"bug",title:"Stop readi\
ng `lines()` at the first error",problem:"A reader can fail on every read, as a directory does, and an iterator that skips its errors then never ends.",message:"This loops forever if the reader keeps \
failing. Use map_while(Result::ok), or handle the error.",blindSpots:["It sees only readers whose `let` or parameter shows `BufReader`, `BufRead` or `stdin()`.",ce],matcher:{rule:x("skips-errors","of-\
reader"),utils:{"skips-errors":{any:[F(["flatten"],An),{all:[F(["filter_map","flat_map"],An),u("arguments",{regex:"^\\(((\\w+::)*Result::ok|\\|\\w+\\| \\w+\\.ok\\(\\))\\)$"})]}]},...Kt("reader",ia),"o\
f-reader":u("function",y(F(["lines"],{matches:"reader"})))}},conforming:{rule:F(["map_while"],An)},equivalents:[De("lines_filter_map_ok","suspicious")],invalid:[je("for line in BufReader::new(file).li\
nes().flatten() {}"),je("let reader = io::BufReader::new(file);","reader.lines().filter_map(Result::ok).count();"),je("io::stdin().lock().lines().flat_map(|line| line.ok()).count();")],valid:[je("for \
line in BufReader::new(file).lines().map_while(Result::ok) {}"),je("for line in BufReader::new(file).lines() { show(line?); }"),je("output.stdout.lines().flatten().count();"),je("text.lines().filter_m\
ap(|line| line.parse().ok()).count();"),je("entries.filter_map(Result::ok).count();")]};var rs={"awaited-guard":{kind:"await_expression",has:{all:[F(["lock","lock_owned","read","write","acquire","acquire_owned"]),u("arguments",{regex:"^\\(\\)$"})]}},"takes-guard":{kind:"let_declaration",
...u("value",{any:[{matches:"awaited-guard"},{kind:"try_expression",has:{matches:"awaited-guard"}},F(["unwrap","expect"],{any:[{matches:"awaited-guard"},F(["lock"])]}),F(["enter","entered"],{regex:"(?\
i)span|runtime|handle|^rt$"})]})},unnamed:u("pattern",{regex:"^_$"}),"before-more-code":{precedes:{regex:"\\w",not:{any:[C(["line_comment","block_comment"]),{regex:"^Ok\\(\\(\\)\\)$"}]},stopBy:"end"}}},
Me=(...e)=>D("async fn run(&self)",...e),os={id:"guard-dropped-at-once",language:ie,nature:"bug",title:"Bind a guard to a name, not to `_`",problem:"`let _ =` drops a lock guard, a permit or a span at\
 once, so the code after it runs without it.",message:"let _ drops this guard at once. Name it, as in let _guard, or call drop to show that this is meant.",blindSpots:["It knows guards only by the nam\
es of the methods that return them.",ce],matcher:{rule:x("takes-guard","unnamed","before-more-code"),utils:rs},conforming:{rule:x("takes-guard","!unnamed"),utils:rs},invalid:[Me("let _ = self.limit.ac\
quire().await?;","download().await;"),Me("let _ = self.state.lock().await;","update();"),Me("let _ = self.state.lock().unwrap();","update();"),Me('let _ = info_span!("run").entered();',"update();")],valid:[
Me("let _permit = self.limit.acquire().await?;","download().await;"),Me("let _ = self.state.lock().unwrap().pop();","update();"),Me("let _ = socket.write(&bytes).await;","update();"),Me("let _ = scree\
n.enter();","update();"),Me("let _ = self.state.lock().await;","// The other task has finished.","Ok(())")]};var ss={kind:"identifier",pattern:"$GUARD"},is={"takes-guard":{kind:"let_declaration",all:[u("value",F(["unwrap","expect"],{all:[F(["lock","read","write"]),u("arguments",{regex:"^\\(\\)$"})]})),u("pat\
tern",ss)]},"gives-up-guard":{has:y({kind:"arguments",has:ss})},"then-awaits":{precedes:y({all:[{any:[{kind:"await_expression"},{not:vt,has:{kind:"await_expression",stopBy:vt}}]},{not:{matches:"gives-\
up-guard"}},{not:{follows:y({matches:"gives-up-guard"})}}]})}},ye=(...e)=>D("async fn save(&self)",...e),Ve="let mut state = self.state.lock().unwrap();",as={id:"lock-across-await",language:ie,nature:"\
bug",title:"Release a blocking lock before `.await`",problem:"A task that is suspended with a `std::sync` guard blocks every thread that wants the lock, which can deadlock the executor.",message:"$GUA\
RD is still held at an .await below. End its block first, or use an async lock.",blindSpots:["It sees only guards from `lock()`, `read()` or `write()` followed by `unwrap` or `expect`.",ce],matcher:{rule:x(
"takes-guard","then-awaits"),utils:is},conforming:{rule:x("takes-guard","!then-awaits"),utils:is},equivalents:[De("await_holding_lock","suspicious")],invalid:[ye(Ve,"state.saves += 1;","flush().await;"),
ye('let state = self.state.read().expect("poisoned");',"if state.dirty { flush(&state).await; }"),ye(Ve,"drop(other);","flush().await")],valid:[ye(`{
    ${Ve}
    state.saves += 1;
}`,"flush().await;"),ye(Ve,"drop(state);","flush().await;"),ye(Ve,"if state.dirty { drop(state); flush().await; }"),ye(Ve,"spawn(async { flush().await });"),ye("flush().await;",Ve),ye("let state = sel\
f.state.lock().await;","flush().await;"),ye("let saves = self.state.lock().unwrap().saves;","flush().await;"),ye("let count = file.read(&mut buffer).unwrap();","flush().await;")]};var ds=e=>u("function",y(e)),ls=e=>ds({all:[F([e]),u("arguments",{regex:"^\\(true\\)$"})]}),cs={opens:F(["open"],{regex:"^(\\w+::)*(OpenOptions::new|File::options)\\(\\)"}),"writes-or-creates":{all:[ls(
"write"),ls("create")]},"only-touched":{any:[{inside:{kind:"expression_statement",regex:";$",stopBy:{not:{kind:"try_expression"}}}},{inside:{kind:"match_expression",field:"value",regex:"Ok\\(_\\) =>"}}]},
"says-what-stays":ds(F(["truncate","append","create_new","read"]))},Te=(e,t="OpenOptions::new()")=>D("fn open(path: &Path) -> io::Result<File>",`${t}.${e}.open(path)`),ms={id:"open-without-truncate",language:ie,
nature:"bug",title:"Say whether a file that is opened for writing is truncated",problem:"With `write` and `create` alone, a shorter text leaves the end of the old one in the file.",message:"Old conten\
t stays in this file. Add .truncate(true), or .append(true) or .truncate(false) if that is meant.",blindSpots:["It sees only options that are set in one chain, and leaves alone a file that is also rea\
d.",ce],matcher:{rule:x("opens","writes-or-creates","!says-what-stays","!only-touched"),utils:cs},conforming:{rule:x("opens","says-what-stays"),utils:cs},equivalents:[De("suspicious_open_options","sus\
picious")],invalid:[Te("write(true).create(true)"),Te("create(true).mode(0o600).write(true)","std::fs::File::options()")],valid:[Te("write(true).create(true).truncate(true)"),Te("truncate(false).write\
(true).create(true)"),Te("write(true).create(true).append(true)"),Te("read(true).write(true).create(true)"),Te("write(true).create(false)"),Te("write(true)"),D("fn touch(path: &Path)","OpenOptions::ne\
w().write(true).create(true).open(path)?;"),Te("write(true).create(true)","Database::builder()")]};var aa="^(&mut )?((impl|dyn) )?(\\w+::)*((File|OpenOptions|TcpStream|UnixStream|BufWriter|Write)\\b|(stdout|stderr)\\(\\))",de=(...e)=>D("pub fn save(bytes: &[u8]) -> io::Result<()>",'let mut file = F\
ile::create("out")?;',...e,"Ok(())"),zt=e=>w("use std::fs::File;","use std::io::{self, Write};","",de(e)),us={id:"partial-write",language:ie,nature:"bug",title:"Use `write_all` where the count that `w\
rite` returns is ignored",problem:"`write` may take only the first part of the buffer, and the rest is then lost without an error.",message:"write may stop early, and its count is ignored here. Use wr\
ite_all.",blindSpots:["It sees only writers whose `let` or parameter shows a file, a socket, a standard stream or `Write`.",ce],matcher:{rule:x("write","count-ignored","of-writer"),utils:{write:{pattern:"\
$WRITER.write($BYTES)",not:u("arguments",{has:{kind:"boolean_literal"}})},unwrapping:{any:[C(["try_expression","await_expression"]),{kind:"field_expression",...u("field",E("unwrap","expect"))},F(["unw\
rap","expect"])]},"count-ignored":{inside:{kind:"expression_statement",regex:";$",stopBy:{not:{matches:"unwrapping"}}}},...Kt("writer",aa),"of-writer":F(["write"],{matches:"writer"})}},fix:"$WRITER.wr\
ite_all($BYTES)",conforming:{rule:F(["write_all"])},equivalents:[De("unused_io_amount","correctness")],invalid:[de("file.write(bytes)?;"),de("let rest = &bytes[1..];","file.write(rest)?;"),de('if byte\
s.is_empty() { file.write(b"none").unwrap(); }'),de('io::stdout().write(bytes).expect("no output");'),D("async fn send(socket: &mut TcpStream)",'socket.write(b"ping").await?;'),D("fn send(mut out: imp\
l Write)",'out.write(b"ping")?;')],valid:[de("file.write_all(bytes)?;"),de("let count = file.write(bytes)?;"),de("total += file.write(bytes)?;"),de("file.set_len(0)?;"),de("journal.write(bytes)?;"),de(
"let mut file = Journal::new(file);","file.write(bytes)?;"),de("let mut options = OpenOptions::new();","options.write(true);"),D("fn send(out: &mut File) -> io::Result<usize>",'out.write(b"ping")')],fixes:[
{before:zt("file.write(bytes)?;"),after:zt("file.write_all(bytes)?;")},{before:zt("file.write(&bytes[1..]).unwrap();"),after:zt("file.write_all(&bytes[1..]).unwrap();")}]};var Mn=e=>({inside:y({has:{kind:"use_declaration",...e}})}),ps=e=>({has:y({kind:"use_as_clause",all:[u("path",{regex:`(^|::)${e}$`}),u("alias",{pattern:"$NAME"})]})}),we=(...e)=>D("async fn poll()",...e),
fs={id:"thread-sleep-in-async",language:ie,nature:"bug",title:"Do not call `thread::sleep` in `async` code",problem:"`thread::sleep` stops the executor's thread, and with it every task that shares it.",
message:"This blocks the executor. Await your runtime's own sleep, such as tokio::time::sleep.",blindSpots:["It does not see a sleep in a plain function or closure that the `async` code calls.",ce],matcher:{
rule:x("call-in-async","thread-sleep"),utils:{"call-in-async":{kind:"call_expression",inside:{any:[{kind:"async_block"},{has:{kind:"function_modifiers",regex:"async"}}],stopBy:vt},not:{inside:{kind:"a\
wait_expression"}}},"thread-sleep":u("function",{any:[{all:[u("name",E("sleep")),u("path",E("thread","std::thread","::std::thread"))]},{all:[u("name",E("sleep")),u("path",{pattern:"$NAME"}),Mn(ps("thr\
ead"))]},{all:[E("sleep"),Mn({regex:"\\bthread::(\\{[^}]*)?\\bsleep\\s*[,;}]"})]},{kind:"identifier",pattern:"$NAME",...Mn({all:[{regex:"sleep"},{regex:"thread"},ps("sleep")]})}]})}},conforming:{rule:{
kind:"await_expression",has:u("function",{regex:"sleep",not:{kind:"field_expression"}})}},invalid:[we("std::thread::sleep(PAUSE);"),D("fn start()","spawn(async move { thread::sleep(PAUSE) });"),w("use\
 std::thread::{sleep, spawn};","",we("sleep(PAUSE);")),w("use std::thread::sleep as nap;","",we("nap(PAUSE);")),w("use std::thread as threads;","",we("threads::sleep(PAUSE);"))],valid:[we("tokio::time\
::sleep(PAUSE).await;"),D("fn poll()","std::thread::sleep(PAUSE);"),we("spawn_blocking(|| thread::sleep(PAUSE)).await;"),we("fn wait() { thread::sleep(PAUSE); }"),we("let timer = tokio::time::sleep(PA\
USE);"),w("use tokio::time::sleep;","",we("let timer = sleep(PAUSE);")),w("use std::thread::sleep as nap;","",we("let timer = sleep(PAUSE);")),we("thread::yield_now();")]};import{posix as gs}from"node:path";var ys=["biome.json","biome.jsonc",".biome.json",".biome.jsonc"],la=20;function Vt(e,{recommendedIn:t}={}){return{title:`\`${e}\` in Biome`,configNames:ys,async isOn(n,i){let o=await ws(n,i,new Set),a=c=>o.
map(c).find(m=>m!==void 0),r=(...c)=>a(m=>A(m,...c));if(o.length===0||r("linter","enabled")===!1||r("javascript","linter","enabled")===!1)return!1;let s=a(c=>bt(A(c,"linter","rules")).map(([,m])=>A(m,
e)).find(Boolean));return s!==void 0?(A(s,"level")??s)!=="off":t===void 0?!1:(a(c=>hs(A(c,"linter","rules",t)))??a(c=>hs(A(c,"linter","rules"))))!==!1}}}function hs(e){if(typeof e=="string")return e!==
"off";let t=A(e,"preset");return t!==void 0?t!=="none":A(e,"all")===!0||A(e,"recommended")}async function ws(e,t,n){if(n.has(e)||n.add(e).size>la)return[];let i=await t.data(e);if(i===void 0)return[];
let o=[i];for(let a of J(i,"extends").toReversed())for(let r of a==="//"?ys:[gs.join(gs.dirname(e),a)])o.push(...await ws(r,t,n));return o}var vs=At(dn(),1);import{posix as Et}from"node:path";var $t=e=>e?.text().replace(/^['"`]|['"`]$/g,"")??"",Tn=e=>gt(e,{rule:{kind:"string"}}).map($t).filter(Boolean);function bs(e){let t=Lt(Q.dialects[0],e),n=ca(t),i=[...n.values()],o=[],a=(s,l,c,m=!0)=>{
o.push({kind:l,name:c,isOn:m,files:da(s)})};for(let s of gt(t,{rule:C(["pair","member_expression","subscript_expression","call_expression"])})){let[l,c]=[$t(s.field("key")),s.field("value")];if(c&&l===
"extends")for(let m of c.kind()==="array"?c.children():[c])m.kind()==="string"&&(i.push($t(m)),a(m,"preset",Xt($t(m))));else if(c){let m=/^[[\s'"`]*(off|warn|error|[012])\b/.exec(c.text())?.[1];m&&a(s,
"rule",l,m!=="off"&&m!=="0")}else if(s.kind()==="call_expression"){if(s.field("function")?.text().endsWith(".extends"))for(let m of Tn(s))a(s,"preset",Xt(m))}else{let[,m="",d]=/^(\w+)\.configs(?:\.|\[['"])([\w/-]+)(?:['"]\])?$/.
exec(s.text())??[];d&&a(s,"preset",Xt(`${n.get(m)??m}/${d}`))}}return{choices:[...[...n.values()].filter(s=>/eslint-config|^neostandard$/.test(s)).map(s=>({kind:"preset",name:Xt(s),isOn:!0})),...o],bases:i.
filter(s=>/^\.\.?\//.test(s))}}function ca(e){let t=new Map;for(let n of gt(e,{rule:{any:[{kind:"import_statement"},{pattern:"require($MODULE)"}]}})){let[i=""]=Tn(n),o=n.kind()==="import_statement"?n:
n.parent()?.field("name"),a=o?gt(o,{rule:{kind:"identifier"}}).map(r=>r.text()):[];for(let r of a.length>0?a:[i])t.set(r,i)}return t}function Xt(e){return e.replace(/^plugin:|\/?eslint-(config|plugin)(?=\/|$)|eslint-(config|plugin)-/g,
"").replace(/^(eslint:|@eslint\/js\/|js\/)/,"eslint/").replace(/^@typescript-eslint\//,"typescript-eslint/")}function da(e){for(let t of e.ancestors().filter(n=>n.kind()==="object")){let n=t.children().
find(i=>$t(i.field("key")??i)==="files");if(n)return Tn(n.field("value")??n)}}var xs=["js","mjs","cjs","ts","mts","cts"].map(e=>`eslint.config.${e}`),ma=[".js",".cjs",".yaml",".yml",".json",""].map(e=>`.eslintrc${e}`),ua=20;function Ce(e,t){let n=new Set(t.map(ks));return{title:`\
\`${e}\` in ESLint`,configNames:[...xs,...ma,"package.json"],async isOn(i,o){let a=await $s(i,o);if(a===void 0)return;let r=Et.dirname(i),s=o.sourcePaths.filter(d=>r==="."||d.startsWith(`${r}/`)).map(
d=>r==="."?d:d.slice(r.length+1)),l=(await Es(i,o,new Set)).filter(d=>d.kind==="rule"?d.name===e:n.has(ks(d.name))).filter(d=>pa(d,s)),c=l.findLast(({kind:d})=>d==="rule")??l.at(-1),m=xs.includes(Et.basename(
i))||/\broot"?\s*:\s*true/.test(a);return c?c.isOn:m?!1:void 0}}}var ks=e=>e.toLowerCase().replace("/flat/","/").replaceAll("-","");async function $s(e,t){if(/\.[cm]?[jt]s$/.test(e))return t.text(e);let n=Et.
basename(e)==="package.json";if(n&&!(await t.text(e))?.includes('"eslintConfig"'))return;let i=await t.data(e),o=n?A(i,"eslintConfig"):i;return o===void 0?void 0:`export default ${JSON.stringify(o)}`}
async function Es(e,t,n){if(n.has(e)||n.add(e).size>ua)return[];let{choices:i,bases:o}=bs(await $s(e,t)??""),a=[];for(let r of o.map(s=>Et.join(Et.dirname(e),s)))for(let s of["",".js",".cjs",".json","\
/index.js"].map(l=>r+l))await t.text(s)!==void 0&&a.push(...await Es(s,t,n));return[...a,...i]}function pa({files:e,isOn:t},n){if(e===void 0)return!0;if(e.length===0)return t;let i=(0,vs.default)(e.map(
o=>o.includes("/")?o:`**/${o}`),{dot:!0});return n.filter(o=>i(o)).length*2>n.length}var me=Ne("  "),ue=["typescript","tsx"],Ie=C(["arrow_function","function_expression"]),qe=C(["arrow_function","function_expression","function_declaration","method_definition","generator_function","gen\
erator_function_declaration"]),Pe={all:[{regex:"^((public|private|protected|static|override)\\s+)*async\\b"},{regex:"async"}]},B=(e,t)=>({kind:"call_expression",...u("function",{all:[u("property",E(...e)),
...t?[u("object",t)]:[]]})}),G=(e,t)=>u("arguments",{has:{nthChild:{position:e,ofRule:{not:{kind:"comment"}}},...t}}),_t=e=>({has:{...e,stopBy:{not:C(["export_statement","lexical_declaration","variabl\
e_declaration"])}}}),Ge=e=>({any:[_t({...C(["variable_declarator","function_declaration","class_declaration"]),...u("name",y(e))}),u("parameters",y(e)),u("parameter",e),{kind:"for_in_statement",...u("\
left",y(e))},{has:{kind:"import_statement",has:{kind:"import_clause",has:y(e)}}}]});var re=e=>me("async function saveAll(rows)",e),_s={id:"async-array-callback",language:Q,nature:"bug",title:"Give no `async` callback to `forEach`, `filter` and their kin",problem:"Array methods do not\
 wait for a promise: `forEach` returns before the work is done and loses its errors, and `filter` takes every promise for true.",message:"This method does not wait for an async callback. Use for\u2026of, o\
r await Promise.all over map.",blindSpots:["It does not see a callback that is passed by name.","It cannot tell an array from a stream or a cursor whose method of the same name does wait."],matcher:{rule:{
any:[{matches:"unawaited-loop"},{matches:"promise-as-condition"}]},utils:{"async-callback":{...Ie,...Pe},"unawaited-loop":{all:[B(["forEach"]),G(1,{matches:"async-callback",has:{kind:"await_expression",
stopBy:{any:[qe,{kind:"try_statement"}]}}})]},"promise-as-condition":{all:[B(["filter","some","every","find","findIndex","findLast","findLastIndex"]),G(1,{matches:"async-callback"}),{not:{inside:{kind:"\
await_expression"}}},{not:{inside:{kind:"member_expression",...u("property",{regex:"^(toArray|pipe|then)$"})}}}]}}},conforming:{rule:{any:[{all:[B(["map"]),G(1,{...Ie,...Pe})]},{kind:"for_in_statement",
...u("body",y({kind:"await_expression"}))}]}},equivalents:[Ce("@typescript-eslint/no-misused-promises",["typescript-eslint/recommended-type-checked","typescript-eslint/recommended-type-checked-only","\
typescript-eslint/recommended-requiring-type-checking","typescript-eslint/strict-type-checked","typescript-eslint/strict-type-checked-only","typescript-eslint/all"]),Vt("noMisusedPromises")],invalid:[
re(`rows.forEach(async (row) => {
  await save(row);
});`),re("await rows?.forEach(async function (row) { await save(row); });"),re("return rows.filter(async (row) => isNew(row));"),re("if (rows.some(async (row) => await isNew(row))) warn();")],invalidIn:[
{dialects:ue,code:re("rows!.forEach(async (row: Row): Promise<void> => await save(row));")}],valid:[re("for (const row of rows) await save(row);"),re("await Promise.all(rows.map(async (row) => await s\
ave(row)));"),re("rows.forEach((row) => queue(async () => await save(row)));"),re("rows.forEach(async (row) => { try { await save(row); } catch (error) { log(error); } });"),re("rows.forEach(async (ro\
w) => log(row));"),re("return rows.filter((row) => row.async);"),re("return await stream.some(async (row) => isNew(row));"),re("return stream.filter(async (row) => isNew(row)).toArray();")]};var Ss={kind:"new_expression",...u("constructor",E("Promise"))},St="async (resolve) => resolve(await load())",Os={id:"async-promise-executor",language:Q,nature:"bug",title:"Give no `async` function to\
 `new Promise`",problem:"An error in an `async` executor does not reject the promise, so whoever awaits it waits forever.",message:"An error in this async executor leaves the promise pending. Await ou\
tside new Promise.",blindSpots:["It does not see an executor that is passed by name, and trusts a `catch` to call `reject`."],matcher:{rule:x("new-promise","unguarded-executor","!own-promise"),utils:{
"new-promise":Ss,"unguarded-executor":G(1,{...Ie,...Pe,has:{...C(["await_expression","throw_statement"]),not:{has:B(["catch"])},stopBy:{any:[qe,{kind:"try_statement",has:{kind:"catch_clause"}}]}}}),"o\
wn-promise":{inside:y(Ge(E("Promise")))}}},conforming:{rule:{all:[Ss,{not:G(1,Pe)}]}},equivalents:[Ce("no-async-promise-executor",["eslint/recommended","eslint/all","airbnb","airbnb-base","standard","\
neostandard","xo","@antfu"]),Vt("noAsyncPromiseExecutor",{recommendedIn:"suspicious"})],invalid:[w(`const page = new Promise(${St});`),w("new Promise(async function (resolve) {",'  if (late) throw new\
 Error("late");',"});"),w("new Promise(async (resolve) => {","  try { resolve(await load()); } finally { close(); }","});")],invalidIn:[{dialects:ue,code:w(`new Promise<Page>(${St});`)}],valid:[w("con\
st page = new Promise((resolve, reject) => load().then(resolve, reject));"),w("new Promise(async (resolve, reject) => {","  try { resolve(await load()); } catch (error) { reject(error); }","});"),w("n\
ew Promise(async (resolve, reject) => resolve(await load().catch(reject)));"),w(`new Promise((resolve) => onReady(${St}));`),w(`new Task(${St});`),w('import Promise from "./task.js";',`new Promise(${St}\
);`)]};var Cs=B(["sort","toSorted"]),Is={id:"boolean-comparator",language:Q,nature:"bug",title:"Return a signed number from a `sort` comparator",problem:"A comparator that never returns a negative number giv\
es an order that differs between engines, and in V8 sorts nothing.",message:"This comparator is never negative. Return a - b, or a.localeCompare(b).",blindSpots:["It sees only an inline comparator tha\
t consists of one comparison."],matcher:{rule:x("sort","never-negative-comparator"),utils:{sort:Cs,comparison:{kind:"binary_expression",...u("operator",E("<",">","<=",">="))},"never-negative":{any:[{matches:"\
comparison"},{kind:"ternary_expression",all:[u("consequence",E("0","1")),u("alternative",E("0","1"))]}]},result:{any:[{matches:"never-negative"},{kind:"parenthesized_expression",has:{matches:"never-ne\
gative"}}]},"never-negative-comparator":G(1,{...Ie,all:[u("parameters",{has:{nthChild:2}}),u("body",{any:[{matches:"result"},{kind:"statement_block",has:{kind:"return_statement",nthChild:1,has:{matches:"\
result"}}}]})]})}},conforming:{rule:{all:[Cs,G(1,{...Ie,regex:"-|localeCompare"})]}},invalid:[w("rows.sort((a, b) => a.age > b.age);"),w("rows.toSorted(function (a, b) { return a <= b; });"),w("rows?.\
sort((a, b) => (a.name > b.name ? 1 : 0));")],invalidIn:[{dialects:ue,code:w("rows.sort((a: Row, b: Row): number => (a > b ? 1 : 0));")}],valid:[w("rows.sort((a, b) => a.age - b.age);"),w("rows.sort((\
a, b) => (a.name > b.name ? 1 : -1));"),w("rows.sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));"),w("rows.sort((a, b) => (a > b) - (a < b));"),w("rows.sort((a, b) => { if (a < b) return -1; return a > b\
 ? 1 : 0; });"),w("query.sort((row) => row.age > 18);"),w("rows.reduce((a, b) => a > b);")]};var We=e=>w(`export const parts = "1.2.3".split(".").map(${e});`),Rs={id:"map-parse-int",language:Q,nature:"bug",title:"Do not pass `parseInt` straight to `map`",problem:'`map` passes each index as th\
e radix, so `["1", "2", "3"].map(parseInt)` gives `[1, NaN, NaN]`.',message:"map passes the index as the radix. Write (text) => $PARSE(text, 10).",blindSpots:["It does not see `parseInt` under another\
 name."],matcher:{rule:x("parse-int","callback-of-map","!own-parse-int"),utils:{"parse-int":{any:[{pattern:"parseInt"},{pattern:"Number.parseInt"}],pattern:"$PARSE"},"callback-of-map":{inside:{kind:"a\
rguments",inside:B(["map","flatMap"])}},"own-parse-int":{kind:"identifier",inside:y(Ge(E("parseInt")))}}},fix:"(text) => $PARSE(text, 10)",equivalents:[Ce("unicorn/no-array-callback-reference",["unico\
rn/recommended","unicorn/all"])],invalid:[We("parseInt"),We("Number.parseInt"),w("parts?.flatMap(parseInt);")],valid:[We("(text) => parseInt(text, 10)"),We("parseFloat"),We("Number"),w('option("--coun\
t", parseInt);'),w('import { parseInt } from "lodash";',We("parseInt")),me("function read(parts, parseInt)","return parts.map(parseInt);")],fixes:["parseInt","Number.parseInt"].map(e=>({before:We(e),after:We(
`(text) => ${e}(text, 10)`)}))};var As=B(["removeEventListener","removeListener","off"]),Ms={id:"remove-new-listener",language:Q,nature:"bug",title:"Remove a listener with the function that was added",problem:"An inline function or \
a `bind` call makes a new function, so nothing is removed and the old listener leaks.",message:"This function was never added, so nothing is removed. Keep the listener in a variable and pass it both t\
imes.",blindSpots:["It does not see a new function that comes from another call, such as `debounce(f)`."],matcher:{rule:x("removal","of-new-function"),utils:{removal:{all:[As,{not:{all:[B(["off"]),{not:G(
1,{kind:"string"})}]}}]},"of-new-function":G(2,{any:[{...Ie,not:{regex:"\\{\\s*\\}$"}},B(["bind"])]})}},conforming:{rule:{all:[As,G(2,C(["identifier","member_expression"]))]}},equivalents:[Ce("unicorn\
/no-invalid-remove-event-listener",["unicorn/recommended","unicorn/all"])],invalid:[w('window.removeEventListener("resize", this.onResize.bind(this));'),w('socket?.removeListener("data", (chunk) => re\
ad(chunk));'),w('emitter.off("close", function () { stop(); });')],invalidIn:[{dialects:ue,code:w('node!.removeEventListener("click", (event: Event) => use(event));')}],valid:[w('window.removeEventLis\
tener("resize", this.onResize);'),w('window.addEventListener("resize", this.onResize.bind(this));'),w('window.removeEventListener("resize", listeners.get(name));'),w('window.removeEventListener("probe\
", () => {}, options);'),w("lamp.off(delay, () => done());")]};var ut={kind:"identifier",pattern:"$REGEX"},Ts={function:qe,search:B(["test","exec"],ut),"binds-regex":Ge({pattern:"$REGEX"}),stateful:{any:[{kind:"regex",...u("flags",{regex:"[gy]"})},{kind:"new_expr\
ession",all:[u("constructor",E("RegExp")),G(2,{kind:"string",regex:"[gy]"})]}]},"declares-regex":_t({kind:"variable_declarator",all:[u("name",ut),u("value",{matches:"stateful"})]}),shared:{all:[{inside:y(
{matches:"declares-regex"})},{inside:y({matches:"function"})},{not:{inside:{matches:"binds-regex",stopBy:{matches:"function"}}}},{not:{inside:y(x("binds-regex","!declares-regex"))}}]},reset:{inside:y(
{matches:"function",has:y({any:[{kind:"member_expression",all:[u("property",E("lastIndex")),u("object",ut)]},{all:[B(["replace","replaceAll","match"]),G(1,ut)]}]})})},"run-to-the-end":{inside:{matches:"\
function",has:y({...C(["while_statement","do_statement","for_statement"]),all:[{any:[u("condition",y({matches:"search"})),{not:{kind:"for_statement"},has:y(B(["exec"],ut))},{regex:"^for\\s*\\(\\s*;\\s*;",
has:y(B(["exec"],ut))},u("increment",y({matches:"search"}))]}]}),stopBy:{matches:"function"}}}},W=(e,...t)=>w(`const TAG = ${e};`,"",me("function hasTag(text)",...t)),Xe="return TAG.test(text);",Ps={id:"\
stateful-shared-regex",language:Q,nature:"bug",title:"Reset `lastIndex` before searching with a shared `/g` or `/y` regex",problem:"With the `g` or `y` flag, `test` and `exec` start where the last mat\
ch ended, so a later call misses text that matches.",message:"$REGEX keeps its lastIndex between calls. Drop its g or y flag, or set $REGEX.lastIndex = 0 first.",blindSpots:["It does not see a regex t\
hat is imported or kept in a property.","It trusts a loop over the matches to run to its end, and any mention of `lastIndex` to reset it."],matcher:{rule:x("search","shared","!reset","!run-to-the-end"),
utils:Ts},conforming:{rule:{all:[x("search","shared"),{any:[{matches:"reset"},{matches:"run-to-the-end"}]}]},utils:Ts},invalid:[W("/<\\w+>/g",Xe),`export ${W("/<(\\w+)>/y","return TAG.exec(text)?.[1];")}`,
W('new RegExp(source, "gi")',Xe),W("/<\\w+>/g","for (const line of text) if (TAG.test(line)) count++;"),W("/<\\w+>/g","OTHER.lastIndex = 0;",Xe),me("function tagged(rows)","const tag = /<\\w+>/g;","re\
turn rows.filter((row) => tag.test(row));")],invalidIn:[{dialects:ue,code:w("const TAG: RegExp = /a/g;","const has = (text: string) => TAG.test(text);")}],valid:[W("/<\\w+>/g","TAG.lastIndex = 0;",Xe),
W("/<\\w+>/",Xe),W("/<\\w+>/g","while ((match = TAG.exec(text))) use(match);"),W("/<\\w+>/g","let match = TAG.exec(text);","while (match) match = TAG.exec(text);"),W("/<\\w+>/g","for (let m = TAG.exec\
(text); m; m = TAG.exec(text)) use(m);"),W("/<\\w+>/g",'return TAG.test(text) ? text.replace(TAG, "") : text;'),W("/<\\w+>/g","return text.matchAll(TAG);"),W("/<\\w+>/g","const TAG = /<b>/g;",Xe),W("/\
<\\w+>/g","return patterns.some((TAG) => TAG.test(text));"),W("/<\\w+>/g","for (const TAG of patterns) if (TAG.test(text)) return true;"),W('new RegExp("g", "i")',Xe),W("/<\\w+>/g","return OTHER.test(\
text);"),w("const TAG = /<\\w+>/g;","const once = TAG.test(text);")]};var Ot={pattern:"$NAME"},fa={regex:"^[\\w\\s]*\\*"},Ls={function:qe,"return-in-try":{kind:"return_statement",all:[{inside:{kind:"try_statement",regex:"^try",field:"body",stopBy:{matches:"function"}}},
{inside:{matches:"function",...Pe,stopBy:{matches:"function"}}}]}},be=e=>`try {
  ${e}
} catch {
  return null;
}`,pe=(e,t)=>w(e,"",me("async function load(path)",t)),Re="async function read(path) {}",Jt=e=>me("class Store",e,me("async load()",be("return this.read();"))),Ns={id:"unawaited-return-in-try",language:Q,
nature:"bug",title:"Await a promise that is returned from inside `try`",problem:"A promise that is returned without `await` settles after the `try` has ended, so `catch` misses its error and `finally`\
 runs too early.",message:"Write return await here, or catch and finally will not wait for $NAME.",blindSpots:["It knows only the `async` functions and methods that the same file declares."],matcher:{
rule:{all:[{matches:"return-in-try"},{any:[x("returns-call","of-async-function"),x("returns-own-method","of-async-method")]}]},utils:{...Ls,async:{matches:"function",...Pe,not:fa},"returns-call":{has:{
kind:"call_expression",...u("function",{kind:"identifier",...Ot})}},"declares-async":_t({all:[u("name",Ot),{any:[{matches:"async"},u("value",{matches:"async"})]}]}),"of-async-function":{all:[{inside:y(
{matches:"declares-async"})},{not:{inside:y({all:[Ge(Ot),{not:{matches:"declares-async"}}]})}}]},"returns-own-method":{has:{kind:"call_expression",...u("function",{all:[u("object",{kind:"this"}),u("pr\
operty",Ot)]})}},"of-async-method":{inside:{kind:"class_body",has:{matches:"async",...u("name",Ot)},stopBy:{kind:"class_body"}}}}},conforming:{rule:{all:[{has:{kind:"await_expression"}},{matches:"retu\
rn-in-try"}]},utils:Ls},equivalents:[Ce("@typescript-eslint/return-await",["typescript-eslint/strict-type-checked","typescript-eslint/strict-type-checked-only","typescript-eslint/all"])],invalid:[pe(Re,
be("return read(path);")),pe("export const read = async (path) => {};",`try {
  if (path) return read(path);
} finally {
  close();
}`),Jt("async read() {}")],invalidIn:[{dialects:ue,code:Jt("private async read(): Promise<void> {}")}],valid:[pe(Re,be("return await read(path);")),pe(Re,"return read(path);"),pe(Re,be("return read(pa\
th).catch(report);")),pe(Re,be("return parse(path);")),pe(Re,be("queue(async () => { return read(path); });")),pe(Re,`try {
  check();
} catch {
  return read(path);
}`),pe(Re,`const read = readSync;
${be("return read(path);")}`),pe(Re,be("return cache.read(path);")),pe("function read(path) {}",be("return read(path);")),pe("async function* read(path) {}",be("return read(path);")),w(Re,me("function\
 load(path)",be("return read(path);"))),Jt("read() {}"),Jt("async read() {}").replace("this.","cache.")]};var Fs=[ro,io,lo,uo,go,wo,bo,_s,Os,Is,Rs,Ms,Ps,Ns,Do,Go,Ho,Xo,Jo,es,ns,os,as,ms,us,fs,ko,_o,Oo,Io,Ao,To];function Us(e){let{id:t,language:n,nature:i,title:o,problem:a,blindSpots:r,conforming:s,fix:l,imports:c,fixes:m}=e,[d,...g]=n.dialects,p=f=>({id:t+f.idSuffix,dialect:f,severity:i==="bug"?"error":"warn\
ing",message:e.message,note:a,...Bs(e.matcher),...l&&{fix:l},...c&&{metadata:{imports:c}}});return{source:"catalogue",nature:i,rule:{id:t,documents:[p(d),...g.map(p)]},fixtures:n.dialects.map(({name:f,
idSuffix:b})=>({id:t+b,valid:e.valid,invalid:[...e.invalid,...(e.invalidIn??[]).filter(({dialects:S})=>S.includes(f)).map(({code:S})=>S)],...m&&{fixes:m}})),title:o,problem:a,blindSpots:r,...s&&{conforming:Object.
fromEntries(n.dialects.map(({name:f})=>[f,Bs(s)]))},apis:[]}}function Bs({utils:e={},...t}){let n={},i=o=>{for(let[,a=""]of JSON.stringify(o).matchAll(/"matches":"([\w-]+)"/g)){let r=e[a];!r||a in n||
(n[a]=r,i(r))}};return i(t),Object.keys(n).length>0?{...t,utils:n}:t}import{posix as Pn}from"node:path";async function Ds(e,t){let n=fe(t.sourcePaths,Pn.dirname);for(let i of e){let o=ga(i,t),a=new Map,r=0;for(let[l,{length:c}]of n){let m=await o(l);m!==void 0&&(a.set(m,(a.get(m)??0)+c),r+=c)}let[s]=[...a].
sort((l,c)=>c[1]-l[1]);if(s&&r*2>t.sourcePaths.length)return`The repository already enables ${i.title} (${s[0]}), which reports the same.`}}function ga(e,t){let n=new Map,i=async a=>{for(let r of e.configNames.
map(s=>Pn.join(a,s))){let s=await t.text(r)===void 0?void 0:await e.isOn(r,t);if(s!==void 0)return s?r:void 0}return a!=="."?o(Pn.dirname(a)):await e.isOnByDefault?.(t)?"by default":void 0},o=async a=>(n.
has(a)||n.set(a,await i(a)),n.get(a));return o}var js={name:"catalogue",async suggest({grounds:{tree:e,sourcePaths:t,log:n}}){let i=fe(t,s=>{let l=sr(s);return l?ar(l).id:""}),o=Qr(e,n),a=[],r=[];for(let s of Fs){let l=i.get(s.language.id);if(!l)continue;
let c=await Ds(s.equivalents??[],{...o,sourcePaths:l});c?r.push({id:s.id,reason:c}):a.push(Us(s))}return{candidates:a,rejected:r}}};import{createHash as ol}from"node:crypto";var Gs=At(dn(),1);var ha=2e3,Ln=/(?:new )?\.?[A-Za-z_$][\w$]*(?:(?:\.|::)[A-Za-z_$][\w$]*)*!?/.source,Ws=new RegExp(`^(${Ln})(?:\\((?:\\.\\.\\.|\u2026)?\\))?$`),ya=new RegExp(`^(${Ln})(?:\\([^()]*\\))?$`),wa=/^(?:#!?\[|@).*$/,
ba=new RegExp(`${Ln}(?=\\()`,"g");async function Qs(e,t){let{bad:n,good:i,info:o,scope:a}=e;if(n===i||Math.max(n.length,i.length)>ha)return;let r=(0,Gs.default)(a??"**",{dot:!0});for(let s of t){let l=ir(
o??"");if(o&&!(l&&s.syntax.language.dialects.includes(l)))continue;let c=s.paths.filter(d=>r(d)),m=c.length>0&&await(va(e,s)??xa(e,s)??$a(e,s));if(m)return"rule"in m&&c.length<s.paths.length?Ea(m,a):m}}
function xa({bad:e,good:t},{syntax:n,lookUp:i}){let[o,a]=[Ws.exec(e)?.[1],ya.exec(t)?.[1]];if(o===void 0||a===void 0||o===a)return;let[r,s]=[i(o),i(a)];if(!(!r||!s||!(r.isInCode||s.isInCode))){if(r.isValue||
s.isValue&&!r.isInCode&&/^[A-Z]/.test(o)){let l=(c,{import:m})=>n.sample({imports:m?[n.names.print(m)]:[],body:n.bind("value",c)});return jt(n.language,[{before:l(o,r),after:l(a,s)}])}return Lr(n.language,
{banned:{name:r.name,module:r.module,role:"banned"},advised:{name:s.name,module:s.module,role:"advised"}}).then(l=>"rule"in l&&s.isValue?ka(l,a,n):l)}}function ka(e,t,n){let i=n.expression(`${t}${n.names.
separator}$MEMBER($$$)`,"call");return{...e,conforming:Object.fromEntries(n.language.dialects.map(({name:o})=>[o,{rule:i}]))}}function va({bad:e,good:t},{syntax:n,module:i}){let[o,a]=[e,t].map(s=>/^[\w@./:-]+$/.
test(s)?i(s):void 0);if(!o||!a)return;let r=s=>n.sample({imports:[n.names.print(s)],body:n.emptyBody});return jt(n.language,[{before:r(o),after:r({...a,local:o.local})}])}function $a({bad:e,good:t},n){
let{syntax:i,lookUp:o}=n;if([e,t].some(f=>Ws.test(f)||wa.test(f)))return;let[a=[],r=[]]=[e,t].map(f=>(f.match(ba)??[]).filter(b=>!i.keywords.has(b))),s=f=>{let b=o(f);return f.includes(".")?b??o(f.replace(
/.*(?=\.)/,"")):ge(b?.name??"")?void 0:b},l=[...a,...r].filter(f=>a.includes(f)!==r.includes(f)),c=(l.length>0?l:a).map(s);if(!(l.length===0||c.every(Boolean))||!c.some(f=>f?.isInCode))return;let d=f=>f.
flatMap(b=>o(b)?.import??[]),g={before:qs(i,e,d(a),t),after:qs(i,t,d(r),e)},p=f=>/\.\.\.|…/.test(f)||i.language.dialects.some(b=>!lr(Lt(b,f)));return Object.values(g).every(p)?jt(i.language,[g]):void 0}
function qs(e,t,n,i){if([t,i].some(r=>e.names.imports(r,"example").length>0))return t;let o=[...new Set(n.map(e.names.print))];if(t.split(`
`).some(r=>e.functionHead.test(r)))return[...o,t].join(`
`);let a=/[;}]$/.test(t)?t:t+e.terminator;return e.sample({imports:o,body:a,isAsync:/\bawait\b/.test(t+i)})}function Ea(e,t){let[n,...i]=e.rule.documents,o=[{...n,files:t},...i.map(a=>({...a,files:t}))];
return{...e,rule:{...e.rule,documents:o}}}var _a=20,Sa="(?:(?:::)?<[^\\n]{0,200}?>)?\\(";function Hs(e){return[...fe([...e],([t])=>et(t)?.language.id??"").values()].sort((t,n)=>n.length-t.length).flatMap(t=>{let n=et(t[0]?.[0]??"");return n?Oa(
n,t):[]})}function Oa(e,t){let{names:n}=e,i=p=>t.filter(([,f])=>f.includes(p)),o=new Map,a=p=>{let f=o.get(p)??n.imports(p[1],p[0]);return o.set(p,f),f},r=p=>i(p).flatMap(a),s=(p,f="")=>{let b=`${ge(p)?
"":"(?<![\\w$.:])"}${yt(p)}(?![\\w$])${f}`,S=new RegExp(b),I=new RegExp(`${e.comment.source}|${e.string.source}|(?<use>${b})`,"g"),_=[];for(let v of i(p))if(S.test(v[1])&&[...v[1].matchAll(I)].some(({
groups:O})=>O?.use)&&_.push(v),_.length===_a)break;return _},l=p=>s(p,`(?<!new ${yt(p)})${Sa}`).length,c=(p,f=p.path.at(-1)??"")=>i(f).some(([b,S])=>(p.module===void 0||n.holds(p,b))&&[...S.matchAll(e.
declaration)].some(I=>I.slice(1).includes(f))),m=p=>{let[f="",...b]=p,S=n.unimported(p),I=b.length>0&&r(f).some(_=>_.module===f);return S.module===void 0&&I?{module:f,path:b}:S},d=p=>{if(ge(p))return l(
p)>0?{name:p,isInCode:!0,isValue:!1}:void 0;let f=Or(p),[b="",...S]=f,I=s(p.replace(/^new /,"")),_=l(p);if(S.length===0&&!n.isBuiltIn(b)&&l(`.${p}`)>_)return d(`.${p}`);let v=Ys((I.length>0?I:i(b)).flatMap(
a).filter(({local:xe})=>xe===b)),O=v?{module:v.module,path:[...v.path,...S]}:m(f),{module:$,path:h}=O,R=()=>v===void 0&&$!==void 0&&[-1,-2].some(xe=>l(f.slice(xe).join(n.separator))>0),T=I.length>0&&_===
0&&!R();if($===void 0||h.length===0){let xe=_>0||I.length>0&&(S.length>0||v!==void 0||n.isBuiltIn(b))||S.length===0&&c(O);return xe||n.isBuiltIn(b)?{name:p,import:v,isInCode:xe,isValue:T}:void 0}let j=I.
length>0||s(f.slice(-2).join(n.separator)).length>0||r(h.at(-1)??"").some(xe=>Nn(xe)===Nn(O))||c(O),Rt=`${/^new /.exec(p)?.[0]??""}${h.join(n.separator)}${/!$/.exec(p)?.[0]??""}`;return j||n.isStandard(
$)?{name:Rt,module:$,import:v,isInCode:j,isValue:T}:void 0},g=new Map;return{syntax:e,paths:t.map(([p])=>p),lookUp(p){return g.has(p)||g.set(p,d(p)),g.get(p)},module:p=>Ys(r(p).filter(({module:f,local:b,
path:S})=>f===p||b===p&&S.length===0))}}var Nn=({module:e,path:t})=>[e,...t].join(" ");function Ys(e){return[...fe(e,Nn).values()].sort((t,n)=>n.length-t.length)[0]?.[0]}var zs=At(dn(),1);import{posix as Aa}from"node:path";var Ca=500,Ia=6,Ks=e=>e.normalize("NFC").match(/[\p{L}\p{N}]+/gu)??[];function Fn(e,t){let i=t.replace(/<!--[\s\S]*?(?:-->|$)/g,s=>s.replace(/[^\n]/g,"")).split(`
`).map(Ks),o=0,a=s=>{for(let l=o;l<Math.min(i.length,o+Ca);l++)if(Ra(i[l]??[],s))return l;return-1},r=s=>{let l=Ks(s).slice(0,Ia),c=l.length>0?a(l):-1;return c>=0&&(o=c+1),Math.max(o,1)};return e.map(
s=>({block:s,lines:Ze(s).split(`
`).map(r)}))}function Ra(e,t){return e.reduce((n,i)=>i===t[n]?n+1:n,0)===t.length}var Bn=500,Ma=/(^|[/._ -])(contribut(ing|e|ors?[-_ ]guide|ion)|hacking|develop(ing|ment|ers?(?![-_ ](?!guide)))|conventions?|(cod(e|ing)[-_ ]?)?(style([-_ ]?guides?)?|standards?|guidelines?)|best[-_ ]practices)([/._ -]|$)/i,
Ta=/\b(commits?|bugs?|issues?|releas(e|es|ing)|pull[-_ ]requests?|conduct|translations?)\b[^/]*$/i,Pa=/(^|\/)((agents?|claude|gemini|copilot-instructions|[^/]+\.instructions)\.md|\.(cursor|windsurf|cline|roo)rules|\.rules|\.(cursor|windsurf|claude|continue|amazonq|roo)\/rules\/.+\.mdc?|(\.clinerules|\.kiro\/steering)\/.+\.md)$/i,
La=/(^|\/)(CONTRIBUTING|HACKING|STYLE|CONVENTIONS)(\.txt)?$/,Na=/(^|\/)(\.[^/]+|docs?|documentation|adrs?|decisions)(\/.*)?$/i;async function Vs({tree:e,config:t,sourcePaths:n,log:i}){let o=await er(e,
t.adr),a=or.flatMap(pr).flatMap(([,d])=>d),r=(0,zs.default)([...new Set(a),...t.mine.ignore],{dot:!0}),s=d=>Pa.test(d)||La.test(d)||Jn(d)&&Ma.test(d)&&!Ta.test(d),l=(await e.paths()).filter(d=>(s(d)||
o.holds(d))&&!r(d)).sort((d,g)=>d.split("/").length-g.split("/").length);l.length>Bn&&i.warn(`Only the first ${Bn} of ${l.length} convention documents were read. Leave some out with mine.ignore.`);let c=async(d,g)=>{
if(tr(d)||g.includes(zn))return[];let p=await rr(e,d,t.adr);if(p instanceof He||p.isTemplate||p.status!=="accepted")return[];let f=p.passages.map(({block:b})=>b);return Fn(f,g).filter((b,S)=>p.passages[S]?.
sections.includes("decision"))},m=[];for(let d of l.slice(0,Bn)){let g=(await Kn(e,d))?.replace(/\r\n?/g,`
`)??"";if(!nr(g)){i.warn(`${d} is not text of at most 512 KiB, so its conventions were not read.`);continue}let p=o.holds(d)?await c(d,g):Fn(Zn(g,d),g);m.push({path:d,blocks:p,scope:Fa(d,g,n)})}return m}
function Fa(e,t,n){let i=Aa.dirname(e).replace(Na,""),o=n.some(s=>s.startsWith(`${i}/`)),a=o?`${i.replace(/[*?{}[\]]/g,"[$&]")}/`:"",r=Ba(t).map(s=>a+(s.includes("/")?s:`**/${s}`));return r.length>0?r:
o?[`${a}**`]:void 0}function Ba(e){let t=/^\s*---[ \t]*\n([\s\S]{0,4000}?)\n---/.exec(e)?.[1]??"";return/^alwaysApply:\s*true/m.test(t)?[]:((/^(?:globs|applyTo|paths):(.*(?:\n[ \t]*- .*)*)/m.exec(t)?.[1]??
"").replace(/^\s*\[|\]\s*$|^[ \t]*- /gm,"").match(/(?:\{[^{}]*\}|[^\s,"'{}])+/g)??[]).map(o=>o.replace(/^\.?\//,""))}var Xs="\u27E6\\d+\u27E7",Ua="(?:(?:the|an?|our|own|plain|raw|bare|direct|built-?in|global|native|deprecated|old|legacy|standard|stdlib|library's|project(?:'s)?|custom|shared|internal) ){0,3}",Da="(?:\
 (?:functions?|methods?|helpers?|packages?|modules?|class|macros?|wrappers?|calls?|constructors?|statements?|directly|anywhere)){0,2}",Js=`${Ua}${Xs}${Da}(?: from ${Xs})?`,ti=`${Js}(?:(?:,? (?:or|and|\
nor) |, | ?/ ?)${Js})*`,Qe=`(?:(?:using|calling|importing|use|call|import|the use of|calls to) )?(?<bad>${ti})`,Ye=`(?:using |calling )?(?<good>${ti})`,Zt="(?:[ ,;:.\u2014\u2013-]+(?!(?:not|never|is|are|before|\
after|if|while|without|you)\\b)[\\w'\u2019/]+|(?<=it|they) (?:is|are)){0,12}?[ ,;:.\u2014\u2013(-]+",pt="(?:use|prefer|call|import|favou?r)",Zs="(?:never|avoid|do not|don['\u2019]t|(?:must|should|shall|may\
) ?n[o'\u2019]t|stop|^no)(?: ever)?",ei="(?:(?:is|are) (?:deprecated|banned|forbidden|prohibited|discouraged|disallowed|not allowed)|(?:must|should) (?:(?:not|never) be (?:used|called)|be avoided))",ja=[
[`${Zs}.*\u27E6.*${pt}.*\u27E6`,`${Zs} ${Qe}${Zt}${pt} ${Ye}`],[`${pt}.*\u27E6.*(?:instead of|rather than|in place of|not|never|avoid|don.t) .*\u27E6`,`(?<!(?:not|n['\u2019]t|never|need to) )\\b${pt} ${Ye}${Zt}\
(?:instead of|rather than|in place of|not|never|avoid|don['\u2019]t) ${Qe}`],["(?:prefer|favou?r) .*\u27E6",`(?<!(?:not|n['\u2019]t|never) )\\b(?:prefer|favou?r) ${Ye} (?:over|to) ${Qe}`],["use .*\u27E7.* \
over ",`(?<!(?:not|n['\u2019]t|never) )\\buse ${Ye} over ${Qe}`],["(?:instead of|rather than) .*\u27E6.*\u27E6",`(?:instead of|rather than) ${Qe}${Zt}${pt} ${Ye}`],["replace .*\u27E6.*\u27E6",`(?<!(?:\
not|n['\u2019]t|never) )\\breplace ${Qe} (?:with|by) ${Ye}`],[ei,`${Qe} ${ei}${Zt}(?:in favou?r of|${pt}) ${Ye}`],["preferred|be used",`${Ye} (?:(?:is|are) preferred (?:over|to)|(?:must|should) be (?:\
used|preferred) (?:instead of|rather than|over)) ${Qe}`]].map(([e="",t=""])=>({cue:new RegExp(e,"is"),whole:new RegExp(t,"i")})),qa=/\b(?:you (?:can|could|may|might)(?! not)|e\.g|for (?:example|instance)|unless|except|(?:in|for|writing) (?:\w+ )?tests?)\b/i;
function ni(e){let t=[],n=e.replace(/[⟦⟧]/g,"").replace(/(?:(?::\w+)+:)?`~?([^`]+)`/g,(r,s)=>`\u27E6${t.push(s.trim())-1}\u27E7`);if(t.length<2)return[];let i=n.replace(/ \((?!not |never |instead of |rather than |use )[^()]*\)/gi,
""),o=ja.map(({cue:r,whole:s})=>r.test(i)?s.exec(i):null).find(Boolean);if(!o||qa.test(i.slice(0,o.index+o[0].length))||Ga(n))return[];let a=(r="")=>[...r.matchAll(/(?<! from )⟦(\d+)⟧/g)].map(([,s])=>t[Number(
s)]??"");return Un(a(o.groups?.bad),a(o.groups?.good))}var Ga=e=>/\b(?:unless|except(?:ion:)?|(?:in|for) (?:\w+ )?tests?)(?!\w)/i.test(e);function Un(e,t){return e.flatMap((n,i)=>{let o=t[t.length===e.
length?i:0];return o===void 0?[]:{bad:n,good:o}})}var ri=e=>/\b(?:must|never|always|avoid|prefer(?:red)?|should(?:n['’]t)?|do not|don['’]t|instead|rather than|deprecated|forbidden|banned)\b|(?:^|[:—–] )(?:use|no) /i.
test(e.replace(/`[^`]*`/g,"code"));var Wa=80,Qa=/^(?:[❌✗✘🚫⛔👎]|\W*(?:(?:bad|wrong|incorrect(?:ly)?|don['’]t|do not|avoid|never|not this|instead of|rather than|not (?:ok|recommended|preferred|allowed)|discouraged|banned|deprecated|anti-?pattern)\b|no\W*$))/iu,
Ya=/^(?:[✅✓✔👍]|\W*(?:(?:good|better|best|correct|right|prefer(?:red)?|recommended|instead|(?:do|write|use|try) (?:this|the following|instead))\b|(?:do|use|yes|ok|write|replacement)\W*$))/iu,Ha=/^[ \t]*(?:\/\/|#|\/\*)[ \t]*(.*)/;
function en(e){if(!(e.length>Wa))return Qa.test(e)?"bad":Ya.test(e)?"good":void 0}function Ka(e=""){let[t,n]=[0,1].map(i=>e.split("`").filter((o,a)=>a%2===i));return/^(?:\W|\bor\b|\band\b)*$/.test(t?.
join(" ")??"")?n??[]:[]}function oi(e){let t=za(e),n=[];for(let i=0;i<t.length-1;i++){let[o,a]=t.slice(i,i+2);if(!o||!a||o.verdict===a.verdict||o.section!==a.section)continue;let[r,s]=o.verdict==="bad"?
[o,a]:[a,o];n.push({bad:r.code,good:s.code,info:r.info||s.info,line:r.line,heading:r.heading}),i++}return n}function za(e){let t=[],n=[],i,o=0,a=(r,s,l=1,c="")=>{s.trim()&&t.push({verdict:r,code:Xa(s),
info:c,line:l,heading:i,section:o})};for(let{block:r,lines:s}of e)if(r.kind==="code"){let l=r.info.split(/[\s,{]/)[0]??"";for(let c of Va(r.text,n.shift()))a(c.verdict,c.code,s[c.row],l)}else if(r.kind===
"row"){let l=(r.header??r.cells).map(en),c=m=>Ka(r.cells[l.indexOf(m)]);n=l.filter(m=>m!==void 0),o++;for(let{bad:m,good:d}of Un(c("bad"),c("good")))a("bad",m,s[0]),a("good",d,s[0])}else{let l=Ze(r).split(
`
`);for(let[m,d]of l.entries()){let[,g="",p]=/^([^`]{1,20})`([^`]+)`[^`]*$/.exec(d)??[],f=/[:❌✗✘🚫⛔👎✅✓✔👍]/u.test(g)?en(g):void 0;f&&p&&a(f,p,s[m])}let c=en(l.at(-1)?.replace(/^.*[.!?] (?=\S)/,
"")??"");n=c?[c]:[],r.kind==="heading"&&!(c&&r.text.split(" ").length<=2)&&(i=r.text,n=[],o++)}return t}function Va(e,t){let n=t?[{verdict:t,code:"",row:0}]:[];for(let[i,o]of e.split(`
`).entries()){let a=en(Ha.exec(o)?.[1]??""),r=n.at(-1);a?n.push({verdict:a,code:"",row:i+1}):r&&(r.code+=`${o}
`)}return n}function Xa(e){let t=/^[ \t]*(?=\S)/m.exec(e)?.[0]??"";return e.replaceAll(`
${t}`,`
`).trim()}var Ja=600,Za=/`[^`]*`|\b(?:e\.g|i\.e|etc|vs)\.|([.!?])\s+/gi,el=/\b(never|avoid|not|don['’]t|no|deprecated|banned|forbidden|discouraged)\b/i,tl=/^(instead\b|(please |always )?(use|prefer|call)\b)/i;
function si(e){let t=[];return e.flatMap(({block:n,lines:i})=>{if(n.kind==="code")return[];n.kind==="heading"&&(t.length=n.level,t[n.level-1]=n.text);let o=t.filter(Boolean),a=Ze(n),r=[],s=0;for(let l of nl(
a)){let c=l.trim().replaceAll(`
`," "),m=r.at(-1);m&&rl(c,m.text)?m.text+=` ${c}`:c&&r.push({text:c,line:i[s]??1,headings:o}),s+=l.split(`
`).length-1}return r.filter(l=>l.text.length<=Ja)})}function nl(e){let t=[...e.matchAll(Za)].filter(([,n])=>n).map(({index:n,0:{length:i}})=>n+i);return[0,...t].map((n,i)=>e.slice(n,t[i]))}function rl(e,t){
let n=/\b(instead of|rather than|over|not|never) `/i.test(e);return el.test(t)&&tl.test(e)&&!n}var sl=200,il=2e3,al=/\b(style|conventions?|idioms?|patterns?|coding|code (standards|quality)|best practices|error handling|naming|logging)\b/i,ll=/\b(commits?|pull requests?|PRs?|issues?|sign-off|releas\w+|changelog|documentation|docs|tests?|testing)\b/i,
ii={name:"docs",async suggest({grounds:e}){let t=Hs(e.sources),n=new Map,i=new Map;for(let o of await Vs(e))for(let{mention:a,conventions:r,text:s}of dl(o)){let l=0;for(let m of r){let d=await Qs({...m,
scope:o.scope},t);if(d&&"rule"in d){let g=JSON.stringify(d.rule),p=[...n.get(g)?.mentions??[],a];n.set(g,{...d,source:"docs",problem:cl(o,n.get(g)),mentions:p}),l++}}if(s===void 0||l>0&&l===r.length)continue;
let c=`docs:${ol("sha256").update(s).digest("hex").slice(0,16)}`;i.has(c)||i.set(c,{key:c,source:"docs",text:s,mention:a})}return{candidates:[...n.values()],leads:[...i.values()].slice(0,sl)}}},cl=({path:e},t)=>t?.
problem??`The code that this rule reports goes against what \`${e}\` asks for.`;function dl({path:e,blocks:t}){return[...si(t).map(n=>{let{text:i,line:o,headings:a}=n,r=ni(i),s=r.length>0||ri(i)&&ml(n);
return{mention:{title:i,path:e,line:o},conventions:/\btest(s|ing)?\b/i.test(a.slice(1).join(" "))?[]:r,text:s?[...a.slice(-2),i].join(": "):void 0}}),...oi(t).map(({heading:n,line:i,...o})=>{let a=n??
"An example of what not to write",r=`${a}
Not:
${o.bad}
But:
${o.good}`;return{mention:{title:a,path:e,line:i},conventions:[o],text:r.slice(0,il)}})]}function ml({text:e,headings:t}){let n=e.split(" ",3).join(" ");if([...t.slice(1),n].some(a=>ll.test(a)))return!1;
let i=a=>!/\/|^-|^[\w.-]+ [\w-]|\.(md|ya?ml|json|toml|txt)$/.test(a);return[...e.matchAll(/`([^`]+)`/g)].map(([,a=""])=>a).some(i)||t.some(a=>al.test(a))}var Dn=String.raw`https?://[^\s/]{1,100}/(?<inUrl>[\w.-]{1,100}/[\w.-]{1,100})`,ai=String.raw`(?:(?<inName>[\w.-]{1,100}/[\w.-]{1,100})?#|GH-|${Dn}/(?:issues|pull|discussions)/)(?<id>\d{1,9})\b`,ul=new RegExp(
String.raw`\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)[ \t:]{1,5}${ai}`,"gi"),pl=new RegExp(String.raw`${Dn}/discussions/(?<id>\d{1,9})\b`,"gi"),li=String.raw`\b(?:fixed|resolved|addressed|closed) (?:in|by|with|via)[ \t:]{1,5}`,
fl=new RegExp(li+ai,"gi"),gl=new RegExp(String.raw`${li}(?:${Dn}/commit/)?(?<id>[0-9a-f]{7,64})\b`,"gi");function nn(e,t){let n=e.replace(/<!--.*?(?:-->|$)/gs,"");return[...new Set([...tn(n,ul,t),...tn(
n,pl,t)].map(Number))]}function ci(e,t){return{pulls:tn(e,fl,t).map(Number),commits:tn(e,gl,t)}}function tn(e,t,{owner:n,repo:i}){let o=`${n}/${i}`.toLowerCase();return[...e.toLowerCase().matchAll(t)].
flatMap(({groups:{inUrl:a,inName:r,id:s}={}})=>s&&(a??r??o)===o?[s]:[])}var hl=3e3,yl=40,wl=99,di={id:k.number(),updated:k.number()},jn={...di,url:k.string(),body:k.string()},Ct=e=>Math.floor(Date.parse(e)/1e3)||0,rn=e=>ht((e??"").replace(/\r\n?/g,`
`).trim(),hl),qn=(e="1")=>({sort:"updated",direction:"desc",per_page:100,page:Number(e)});function Gn({link:e},t="1"){return e?.includes('rel="next"')&&Number(t)<wl?String(Number(t)+1):void 0}var bl=k.
object({...di,author:k.string(),merge:k.string().optional(),settles:k.array(k.number())}),mi={title:"pull requests",permission:"pull-requests",item:bl,keeps:()=>!0,async read({api:e,repo:t},n){let{data:i,
headers:o}=await e.pulls.list({...t,state:"closed",...qn(n)});return{items:i.map(r=>({id:r.number,updated:Ct(r.updated_at),author:r.user?.login??"",merge:r.merged_at&&r.merge_commit_sha||void 0,settles:r.
user?.type==="Bot"?[]:nn(`${r.title}
${r.body??""}`,t)})),next:Gn(o,n)}}},xl=k.object({...jn,pull:k.number(),path:k.string(),hunk:k.array(k.string()),lines:k.number(),author:k.string(),isBot:k.boolean(),isStranger:k.boolean(),isReply:k.boolean(),
time:k.number()}),ui={title:"review comments",permission:"pull-requests",item:xl,keeps:({isReply:e,body:t})=>!e||t.includes("suggestion"),async read({api:e,repo:t},n){let{data:i,headers:o}=await e.pulls.
listReviewCommentsForRepo({...t,...qn(n)});return{items:i.map(r=>{let s=r.original_line??0,l=r.subject_type!=="file"&&r.side!=="LEFT";return{id:Number(r.id),updated:Ct(r.updated_at),url:r.html_url,body:rn(
r.body),pull:Number(r.pull_request_url.split("/").at(-1))||0,path:r.path,hunk:r.diff_hunk.split(/\r?\n/).slice(-yl).map(c=>ht(c,500)),lines:l&&r.start_side!=="LEFT"?s-(r.original_start_line??s)+1:0,author:r.
user?.login??"",isBot:r.user?.type==="Bot",isStranger:!/^(OWNER|MEMBER|COLLABORATOR|CONTRIBUTOR)$/.test(r.author_association),isReply:!!r.in_reply_to_id,time:Ct(r.created_at)}}),next:Gn(o,n)}}},kl=k.object(
{...jn,title:k.string(),labels:k.array(k.string()),state:k.enum(["open","completed","dismissed","pull"])}),pi={title:"issues",permission:"issues",item:kl,keeps:({state:e})=>e==="open"||e==="completed",
async read({api:e,repo:t},n){let{data:i,headers:o}=await e.issues.listForRepo({...t,state:"all",...qn(n)});return{items:i.map(r=>{let s=(r.state_reason??"completed")==="completed"?"completed":"dismiss\
ed";return{id:r.number,updated:Ct(r.updated_at),url:r.html_url,title:r.title,body:rn(r.body),labels:[r.type,...r.labels].flatMap(l=>typeof l=="string"?l:l?.name??[]),state:r.pull_request?"pull":r.state===
"open"?"open":s}}),next:Gn(o,n)}}},vl=k.object({...jn,title:k.string(),answer:k.string(),fixes:k.object({pulls:k.array(k.number()),commits:k.array(k.string())})}),$l=`query Discussions($owner: String!\
, $repo: String!, $cursor: String) {
  repository(owner: $owner, name: $repo) {
    discussions(first: 100, after: $cursor, orderBy: { field: UPDATED_AT, direction: DESC }) {
      pageInfo { hasNextPage endCursor }
      nodes { number updatedAt url title body answer { body } }
    }
  }
}`,El=k.object({number:k.number(),updatedAt:k.string(),url:k.string(),title:k.string(),body:k.string(),answer:k.object({body:k.string()}).nullable()}),_l=k.object({repository:k.object({discussions:k.object(
{pageInfo:k.object({hasNextPage:k.boolean(),endCursor:k.string().nullable()}),nodes:k.array(El.nullable())})})}),fi={title:"discussions",permission:"discussions",item:vl,keeps:()=>!0,async read({api:e,
repo:t},n){let i=_l.parse(await e.graphql($l,{...t,cursor:n??null})),{nodes:o,pageInfo:a}=i.repository.discussions;return{items:o.filter(s=>s!==null).map(({number:s,updatedAt:l,url:c,title:m,body:d,answer:g})=>({
id:s,updated:Ct(l),url:c,title:m,body:rn(d),answer:rn(g?.body),fixes:ci(g?.body??"",t)})),next:a.hasNextPage&&a.endCursor||void 0}}};var Sl=1e4,Ol=k.object({cursor:k.string().optional(),until:k.number()});function gi(e,t,n){let i=`feed-${e.title.replaceAll(" ","-")}`,{data:o}=k.object({url:k.literal(t.url),newest:k.number(),gaps:k.
array(Ol),items:k.array(e.item)}).safeParse(n.read(i)),a=o?.newest??0,r=[{until:a},...o?.gaps??[]],s=new Map(o?.items.map(c=>[c.id,c])),l=()=>[...s.values()].sort((c,m)=>m.updated-c.updated||m.id-c.id).
slice(0,Sl);return{title:e.title,items:l,isBehind:()=>r.length>0,async advance(){let[c]=r;if(c)try{let m=await e.read(t,c.cursor);for(let d of m.items)e.keeps(d)?s.set(d.id,d):s.delete(d.id),a=Math.max(
a,d.updated);c.cursor=m.next,(!m.next||m.items.some(({updated:d})=>d<c.until))&&r.shift();return}catch(m){return Il(m,e.permission)}},save:()=>n.write(i,{url:t.url,newest:a,gaps:r.filter(({cursor:c})=>c),
items:l()})}}var Cl=k.object({errors:k.array(k.object({type:k.string().optional(),message:k.string()}))});function Il(e,t){if(e instanceof ur)return e.message;let[n]=Cl.safeParse(e).data?.errors??[];if(!n)
return`GitHub's answer could not be understood (${Mt(e).split(`
`)[0]}).`;let i=/FORBIDDEN|SCOPES/.test(n.type??"")?` Give the token the permission "${t}: read".`:"";return`GitHub answered: ${n.message.replace(/\.$/,"")}.${i}`}async function hi(e,t){let n=[],i=[...e];
for(let a=0;t(a);a++){let r=i.shift();if(!r)break;let s=await r.advance();s?n.push(`Went on without the unread ${r.title}. ${s}`):r.isBehind()&&i.push(r)}for(let a of e)a.save();if(i.length===0)return n;
let o=new Intl.ListFormat("en").format(i.map(({title:a})=>a).sort());return[...n,`Some ${o} are unread for want of budget. With the cache, the next run goes on.`]}var Rl=20;async function yi({root:e},t,n,i){let o=new Map,a=new Map,r=(m,d)=>{for(let g of m)a.set(g,[...a.get(g)??[],d])};for(let m of(await Tt(e,["log","-z","--format=%H %P%n%B",t,"--"])).split("\0")){
let[d,...g]=m.slice(0,m.indexOf(`
`)).trim().split(" ");d&&(o.set(d,g),r(nn(m,n),d))}for(let{merge:m,settles:d}of i.values())m&&r(d,m);let s=new Set;for(let m=t;m;m=o.get(m)?.[0])s.add(m);let l=m=>{let d=o.get(m);if(!d)return[];if(d.length<
2)return[m];let g=[];for(let p=d[1];p&&!s.has(p);p=o.get(p)?.[0])if(g.push(p)>Rl)return[];return g.filter(p=>o.get(p)?.length===1)},c=m=>[...o.keys()].filter(d=>d.startsWith(m));return({id:m,fixes:d})=>{
let g=[...a.get(m)??[],...d?.pulls.flatMap(p=>i.get(p)?.merge??[])??[],...d?.commits.flatMap(c)??[]];return[...new Set(g.flatMap(l))]}}var Al=/\b(bug|crash\w*|panic\w*|leak\w*|regression|deadlock\w*|race|hangs?|broken|fail(s|ed|ure)|incorrect\w*|wrong\w*)\b/i,Ml=/`|\w\.\w+\(/,wi=e=>` ${e.toLowerCase().replace(/[^\p{L}\p{N}]+/gu," ").
trim()||e} `;function bi({labels:e,title:t},n){if(e.length===0)return Al.test(t);let i=n.map(wi),o=e.map(wi);return o.some(a=>/ not? (a )?bug /.test(a))?!1:o.some(a=>i.some(r=>a.includes(r)))}function xi(e,t,n){
let i=[...e.map(o=>({...o,kind:"issue",commits:o.state==="open"?[]:n(o)})),...t.map(o=>({...o,kind:"discussion",body:o.answer?`${o.body}

Its answer:
${o.answer}`:o.body,commits:n(o)}))];return{incidents:i.filter(({commits:o})=>o.length>0).map(({kind:o,url:a,title:r,commits:s})=>({kind:o,url:a,title:r,commits:s})),leads:i.filter(({commits:o,title:a,
body:r})=>o.length===0&&Ml.test(a+r)).map(({kind:o,id:a,url:r,title:s,body:l})=>({key:`${o}:${a}`,source:o,text:`${o==="issue"?"A bug report":"A discussion"}: ${s}

${l}`,mention:{title:s,url:r}}))}}var on={corrections:[],incidents:[],leads:[],notes:[]};var ki=At(Qi(),1),Tl=12,Pl=6,Ll=8,Nl=.5,Fl=80;function vi({hunk:e,lines:t}){if(e.findLast(o=>/^[-+ ]/.test(o))?.startsWith("-"))return;let n=e.filter(o=>/^[+ ]/.test(o)).map(o=>o.slice(1).replace(/^\ufeff/,
""));if(t<1||t>Math.min(Tl,n.length))return;let i={context:n.slice(0,-t),lines:n.slice(-t)};return Le(i.lines)?i:void 0}function $i(e){let[t,n]=e.matchAll(/^ {0,3}(`{3,}|~{3,})suggestion[ \t]*\n(.*?)^ {0,3}\1[`~]*[ \t]*$/gms);
return t&&!n?(t[2]??"").split(`
`).slice(0,-1):void 0}var Le=e=>e.join("").replace(/\s+/g,"");function Wn(e,{context:t},n){let i=_i(e,t),o=i.map(a=>e.slice(a,a+n.length+Fl));return(i.length>0?o:[e]).some(a=>Bl(a,n))}function Bl(e,t){
let n=i=>`
${i.map(o=>Le([o])).filter(Boolean).join(`
`)}
`;return n(e).includes(n(t))}function Ei(e,t){if(Wn(e,t,t.lines))return;let[n,i]=_i(e,t.context);if(n===void 0||i!==void 0)return;let o=Le(t.lines),[a]=Array.from({length:t.lines.length+3},(r,s)=>{let l=e.
slice(n,n+s+1),c=Le(l);return{lines:l,after:c,likeness:1-(0,ki.distance)(o,c)/Math.max(o.length,c.length)}}).sort((r,s)=>s.likeness-r.likeness);if(!(!a||a.after===o))return a.likeness>=Nl||a.after.includes(
o)?a.lines:void 0}function _i(e,t){let n=t.map(r=>Le([r])).filter(Boolean).slice(-Pl).reverse(),i=e.map((r,s)=>({text:Le([r]),index:s})).filter(({text:r})=>r),o=i.map((r,s)=>{let l=n.findIndex((c,m)=>i[s-
1-m]?.text!==c);return(l<0?n:n.slice(0,l)).join("").replace(/\W/g,"").length}),a=o.reduce((r,s)=>Math.max(r,s),Ll);return i.filter((r,s)=>o[s]===a).map(({index:r})=>r)}var Ul=/\b(use|prefer|avoid|instead|rather|always|never|don['’]?t|do not|should|must|convention)\b/i;async function Oi(e,t,n){let i=t.filter(({path:s})=>Nt(s)==="source"&&!/[\n\r]/.test(s)),o=await jl(
e,i,n),a=new Map,r=[];for(let s of i){let{path:l,url:c,author:m,time:d,body:g}=s,p=n.get(s.pull),f=vi(s),b=f&&Dl(s,f,p,await ql(e,o.get(s)));if(b){let S=f.lines.join(`
`),I=f.context.join(`
`),_=JSON.stringify([s.pull,l,I,S]);a.set(_,{path:l,context:I,before:S,after:b.join(`
`),url:c,title:Si(g),author:m,time:d})}else if(!s.isBot&&!s.isReply&&m!==p?.author&&Ul.test(g)){let S=`A review comment on ${l}:
${s.hunk.slice(-8).join(`
`)}

${g}`;r.push({key:`review:${s.id}`,source:"review",text:S,mention:{title:Si(g),url:c}})}}return{corrections:[...a.values()],leads:r}}function Dl({body:e,isBot:t,isStranger:n,author:i},o,a,r){let s=$i(
e),l=s&&![Le(o.lines),""].includes(Le(s))?s:void 0;return r?l&&Wn(r,o,l)?l:i===a?.author?void 0:Ei(r,o):t||n?void 0:l}async function jl({root:e},t,n){let i=t.filter(({pull:r})=>n.get(r)?.merge),o=i.map(
({pull:r,path:s})=>`${n.get(r)?.merge}:${s}
`).join(""),a=(await Tt(e,["cat-file","--batch-check=%(objectname)"],{input:o})).split(`
`);return new Map(i.flatMap((r,s)=>/^[0-9a-f]+$/.exec(a[s]??"")?.map(l=>[r,l])??[]))}async function ql(e,t){let n=t===void 0?void 0:await Xn(e,t),i=n&&cr(n);return i&&"source"in i?i.source.split(/\r?\n/):
void 0}function Si(e){let t=e.replace(/^ {0,3}(`{3,}|~{3,}).*?(?:^ {0,3}\1|(?!.))/gms,"").replace(/^>.*/gm,"").replace(/\s+/g," ").trim();return ht(t,120)||"A suggested change"}var Gl=.25;async function Ci(e,t,n){let{repository:i,tree:o,cache:a,log:r}=t,s=t.config.remarks;if(!s.reviews&&!s.issues&&!s.discussions)return on;let l=[],c=(v,O)=>{if(!O)return()=>[];let $=gi(v,e,a);
return l.push($),$.items},m={pulls:c(mi,!0),comments:c(ui,s.reviews),issues:c(pi,s.issues),discussions:c(fi,s.discussions)},d=Date.now()+(n-Date.now())*Gl;r.progress("Reading reviews, issues and discu\
ssions");let g=await hi(l,v=>v<s.maxRequests&&Date.now()<d),p=new Map(m.pulls().map(v=>[v.id,v])),f=await Oi(i,m.comments(),p),b=m.issues().filter(v=>bi(v,s.bugLabels)),S=await yi(i,o.commit,e.repo,p),
{incidents:I,leads:_}=xi(b,m.discussions(),S);return{corrections:f.corrections,incidents:I,leads:[...f.leads,..._],notes:g}}var Ri=({terms:e=[]},t)=>e.flatMap(n=>t.get(n)??[]);function Wl(e,t){let n=(r,s)=>`${r.id} ${s}`,i=e.cure?Ri(e,t).filter(({count:r})=>r<0):[];if(i.length<=e.witnesses.length/4||e.witnesses.length<2)return[];
let o=new Set(e.witnesses.map(({commit:r,change:s})=>n(r,s.path))),a=new Set(t.get(e.cure??"")?.filter(({count:r})=>r>0).map(({commit:r,path:s})=>n(r,s)));return i.filter(({commit:r,path:s})=>a.has(n(
r,s))&&!o.has(n(r,s)))}function Ii({subject:e,changes:t},n){let i=n.slice(0,20).flatMap(({edit:l})=>[l.form,l.into]).map(Ke),o=new Set(e.toLowerCase().match(/[\w$]+/g)),a=i.some(l=>o.has(l.toLowerCase())&&
(l.length>6||/.[A-Z_]/.test(l))),r=n.slice(0,20).some(({edit:l})=>[l.form,l.into].some(c=>c.length>4&&/\.|::/.test(c)&&e.includes(c))),s=t.reduce((l,c)=>l+c.runs.length,0);return a||r||n.length>0&&n.length*
3>=s}function It(e,{sites:t,ledger:n,incidents:i},o=()=>!0){let a=e.flatMap(h=>h.witnesses).filter(({change:h})=>o(h.path)),r=e.flatMap(h=>Wl(h,n)).filter(({path:h})=>o(h)),s=[...new Set([...a,...r].map(
({commit:h})=>h))].sort((h,R)=>h.time-R.time),l=wt(s),[c=0,m=0]=[s[0]?.time,s.at(-1)?.time],d=e.flatMap(h=>h.undone).filter(({commit:h,change:R})=>h.time>=c&&o(R.path)),g=e.flatMap(({into:h,witnesses:R})=>R.
filter(T=>Dt(h,T)&&o(T.change.path))),p=(h,R)=>R.reduce((T,j)=>T+(t.get(j)?.[h].filter(o).length??0),0),f=fe(g,({commit:h})=>h.id),b={fixes:l.length,bugFixes:l.filter(h=>i.has(h.id)||vr(h)&&Ii(h,f.get(
h.id)??[])).length,deliberate:wt(s.filter(h=>Ii(h,f.get(h.id)??[]))).length,sweeps:[...f.values()].filter(h=>h.length>=3&&new Set(h.map(({change:R})=>R)).size>=2).length,authors:new Set(l.map(({author:h})=>h)).
size,sites:a.length+r.length,undone:wt(new Set(d.map(({commit:h})=>h))).length,undoneSites:d.length,undoneSince:e[0]?.shape.isOmission?0:tt(d.filter(({commit:h})=>h.time>m)),dropIns:g.filter(({edit:h})=>h.
traits.includes("template:$*")).length/a.length,unanimity:(tt([...g,...r])/s.length+(g.length+r.length)/(a.length+r.length))/2,hits:p("hit",e),conforming:p("conforming",[...new Map(e.map(h=>[h.shape.isOmission?
h:h.into,h])).values()]),firstFix:c,lastFix:m,lastSeen:m};if(e.some(({terms:h})=>h===void 0))return b;let S=new Map;for(let{commit:h,path:R,count:T}of e.flatMap(j=>Ri(j,n)))o(R)&&S.set(h,(S.get(h)??0)+
T);let I=(h,R)=>[...S].filter(([T,j])=>T.time>=h&&j*R>0),_=h=>h.reduce((R,[,T])=>R+Math.abs(T),0),v=h=>(n.get(h)??[]).reduce((R,{commit:T,count:j})=>R+(T.time>=c?j:0),0),O=l.at(-3)?.time??c,$=I(c+1,1).
map(([h])=>h);return{...b,lastSeen:$.reduce((h,{time:R})=>Math.max(h,R),m),flow:{removed:_(I(c,-1)),cameBack:wt($).length,madeRight:e[0]?.cure?v(e[0].cure)-g.length-r.length:void 0,recentlyMade:_(I(O,
1)),recentlyFixed:[...a,...r].filter(({commit:h})=>h.time>=O).length}}}function Qn({shape:e,trait:t,subject:n,advised:i,into:o,cure:a},r){let{fixes:s,undone:l,hits:c,conforming:m,sites:d,flow:g,unanimity:p}=r;if(n==="gone")return"A finished rename: the old name no longer\
 exists.";if(i==="gone")return"What the fixes wrote no longer exists, so the advice would be wrong.";if(r.undoneSince>=Math.min(2,s-1)&&r.undoneSince>0)return`The direction has changed: ${L(r.undoneSince,
"commit")} went the other way after the last fix.`;if(p<.25||o==="")return"The fixes do not agree on what to write instead.";if(l*3>s&&r.undoneSites*5>d)return`The edit goes both ways: ${L(s,"commit")}\
 made it, and ${l} undid it.`;let f=`The old form is too common today: about ${L(c,"site")}, against ${e.isOmission?`${m} with the fixed form`:`${d} ever fixed`}.`;if(e.isOmission)return m===0?"Today'\
s code has no site with the fixed form.":c>m/(e.leastRatio??5)?f:void 0;let b=s>=4&&d>=15&&g!==void 0&&g.recentlyFixed>=2*g.recentlyMade,S=n==="library"&&a!==void 0&&!t&&m>=3*c,I=s>=4&&r.deliberate>0&&
l===0&&!t;if(c>d*(S||I&&s>=8&&m>=c?3:b?a?2:1.3:I?1.3:t?.5:.7))return f;if(g&&d<g.removed*(S?.08:.2)&&c>0)return`Most removals of the old form were no fixes: ${d} of ${g.removed}.`}function Ai({subject:e,
advised:t,into:n},{fixes:i,sites:o,hits:a,undone:r,unanimity:s,flow:l}){return!l||e==="gone"||t==="gone"||n===""||i<2||r>0||s<.4?!1:o>=5&&a<=o*(l.madeRight===void 0?Math.min(Math.max(2,o/5),15):15)&&l.
recentlyMade<=l.recentlyFixed&&(l.madeRight??2)>=2}function Mi({shape:e,trait:t},{fixes:n,flow:i,conforming:o,sites:a}){return n<2&&!(i&&i.cameBack>0&&a>=3)?"It was fixed on one occasion alone, and ne\
ver came back.":t&&!e.isOmission&&n<3&&a<5?"Two fixes are too few for a rule that holds only in a special case.":e.isOmission&&o<2?"Today's code has too few sites to show a habit.":void 0}var sn=({shape:e,
into:t},{fixes:n,bugFixes:i})=>e.isBug===!0&&t!=="="||i>=2&&i>=n*.6;function Ti(e,t,n,i){let o={families:[],fallen:[]},a=new Map,[r,s]=[new Set,new Set],l=({shape:c,form:m})=>`${c.name} ${m}`;for(let c of e){if(r.has(l(c)))continue;let m={members:[c],tally:It([c],n),ignored:[]},
d=Qn(c,m.tally),g=d?Ql(m,n,i):void 0,p=`${c.shape.name} ${c.kin}`;m.tally.undone>0&&!c.trait&&s.add(l(c)),g?o.families.push(g):d?o.fallen.push({...m,reason:d}):c.kin?a.set(p,[...a.get(p)??[],c]):o.families.
push(m),!d&&!c.shape.isOmission&&!c.trait&&m.tally.hits<=m.tally.sites/4&&r.add(l(c))}for(let c of a.values())c.sort((m,d)=>d.witnesses.length-m.witnesses.length),o.families.push({members:c,tally:It(c,
n),ignored:[]});for(let c of t){let m=r.has(l(c))||s.has(l(c))?void 0:It([c],n);m&&Ai(c,m)&&o.families.push({members:[c],tally:m,ignored:[],isUnderWay:!0})}return o}function Ql({members:e,tally:{fixes:t}},n,i){
let[o]=e;if(t<2||o.trait||o.shape.isOmission||o.probes.length===0)return;let a=o.witnesses.map(({change:l})=>l.path),r=xr(n.sites.get(o)?.hit??[],a,i);if(!r)return;let s=It(e,n,l=>!r.some(c=>l.startsWith(
c)));return Qn(o,s)?void 0:{members:e,tally:s,ignored:r}}function Pi(e,t,n){let i=new Map([...t].map(s=>[s,[]])),o=new Map,a=new Set([...t].map(s=>Ke(s.replace(/(?:\.|::)\*$|\($/,"")))),r=s=>{if(!s.split(/new |[.(!]|::/).some(d=>a.has(d))&&!t.has(s))return[];
let l=Ut(s.replace(/\($/,""),n),c=[...l.matchAll(/\.|::/g)].map(d=>l.slice(0,d.index+d[0].length)+Sr);return[...new Set([s,l,...s.endsWith("(")?[`${l}(`]:[],...c])].flatMap(d=>i.has(d)?[i.get(d)??[]]:
[])};for(let[s,{terms:l,path:c}]of t.size>0?e:[])gr(l,(m,d)=>{if(d===0)return;let g=o.get(m);g||(g=r(m),o.set(m,g));for(let p of g)p.push({commit:s,path:c,count:d})});return i}function an(e,t){return wn([...Yl(e,t),...Hl(e)])}function Yl({members:[e],tally:t,isUnderWay:n},i){let{fixes:o,authors:a,sites:r,undone:s,hits:l,conforming:c,flow:m,unanimity:d,deliberate:g}=t,{shape:p,
trait:f,subject:b,form:S,into:I,cure:_}=e,v=p.isOmission?c:Math.max(r,_&&!f?Math.min(c/3,3*r):0),O=p.isBug&&!p.trust&&I!=="="||(b==="library"||e.advised==="library")&&t.dropIns>=.8&&!ge(S)||b===void 0&&
t.sweeps>0&&d>=.8,$=[[bn({fixes:o,authors:a,sites:r,cameBack:m?.cameBack??0}),`fixed on ${L(o,"occasion")} by ${L(a,"author")} at ${L(r,"site")}${m?`, and written anew in ${L(m.cameBack,"commit")}`:""}`],
[Math.max(((v+1)/(v+1+l))**(p.isOmission?2:1.3),n?.5:0),`about ${L(l,"hit")} today, and ${c} with the fixed form${n?"; the change is under way":""}`],[1-1.5*Math.min(s/o,1.5*t.undoneSites/r,.6)*(l*20<
c?.4:1),`undone in ${L(s,"commit")}`],[.1+.9*d,`${Math.round(d*100)}% of the fixes wrote what it advises`],[Math.max([.55,.85,1.1][g]??1.2,O?.9:0),`${L(g,"commit")} made for this very edit`],[xn(i-t.lastSeen),
`last fixed or made on ${kr(t.lastSeen)}`]];if(m&&!n){let h=Math.min(1,r/Math.max(m.removed,1));$.push([.3+.7*Math.sqrt(h),`${Math.round(h*100)}% of its removals were fixes`])}return!p.isOmission&&!n&&
l>10&&l>r*.5&&$.push([l>120&&l>r?.45:.7,"much of the old form is left"]),p.isBug||$.push(t.sweeps>0?[1.15,"swept from several files at once"]:[.7,"only ever fixed where it stood"]),$}function Hl({members:[
e],tally:t,ignored:n}){let{shape:i,trait:o,subject:a,advised:r,form:s,into:l,terms:c}=e,m=r==="library"&&!ge(l)&&!ge(s),d=r!==void 0&&!o&&t.dropIns<.3&&c?.some(b=>b.endsWith("(")),[g,p]=[Ke(s).toLowerCase(),
Ke(l).toLowerCase()];return[sn(e,t)&&[i.isBug?1.7:1.3,"a bug"],i.trust!==void 0&&[i.trust,`edits of the shape "${i.name}" are often no mistakes`],a==="own"&&!i.isBug&&[m?.9:.55,"a name of the reposito\
ry's own, which it can change or remove instead"],ge(s)&&!i.isBug&&!o&&[.7,"a method, whose name other types may share"],d&&ge(l)&&!g.includes(p)&&[.7,"the fixes rewrote the call, and did not just exc\
hange it"],c?.every(b=>/(?:^|\W)[A-Z]\w*[a-z]\w*$/.test(b))&&[.6,"a type's name, which often changes with the design"],l==="="&&[.6,"a result is often taken up because new code needs it"],o?.startsWith(
"arity")&&[.85,"holds only for one number of arguments"],n.length>0&&[.75,"holds only in some folders"]].filter(b=>Array.isArray(b))}function Li(e,t,n,i){let[o]=t.members;return{id:e,group:`${o.syntax.language.id} ${o.shape.name} ${o.form} ${o.shape.isOmission?o.into:""}`,...an(t,i.grounds.time),places:()=>t.members.flatMap(({witnesses:a})=>a.
map(({commit:r,change:s,edit:l})=>`${r.id} ${s.path} ${l.line}`)),isAskedFor:i.fromCommit!==void 0,write:()=>Kl(e,t,n,i)}}async function Kl(e,{members:t,tally:n,ignored:i},o,{grounds:a,remarks:r,fromCommit:s}){
let[l]=t,{syntax:c}=l,m=({change:O,commit:$},h)=>{let R=h==="before"?O.oldPath??O.path:O.path,T=o.mentions.has($)?a.tree.blobs.get(R):O[h];return a.memo.recall(["imports",R,T],async()=>c.names.imports(
T&&await a.textOf(T)||"",R))},d=await l.shape.draft(t,m);if(typeof d=="string")return{id:e,reason:d};let g=t.flatMap(O=>O.witnesses),p=[...new Set(g.map(({commit:O})=>O))],b=t.flatMap(({into:O,witnesses:$})=>$.
filter(h=>Dt(O,h))).filter(({commit:O})=>!o.mentions.has(O)),S=r.incidents.filter(O=>p.some($=>O.commits.includes($.id))),I=Ar(c,d,b.length>0?"history":"review",sn(l,n)?"bug":"convention");if("reason"in
I)return I;let _=[...S.map(({url:O,title:$})=>({url:O,title:$})),...p.flatMap(O=>o.mentions.get(O)??[])],v=i.map(O=>`\`${O}\``).join(", ");return{...wr(I,i.map(O=>`${br(O)}**`)),blindSpots:[...I.blindSpots,
...v?[`It leaves out ${v}, where the old form is in use and was never fixed.`]:[]],citedFixes:b.map(({commit:O,change:$,edit:h})=>({commit:O.id,path:$.oldPath??$.path,line:h.line})),..._.length>0&&{mentions:_},
...s&&{isAskedFor:!0}}}function Ni(e){let t=new Map;for(let{path:n,context:i,before:o,after:a,url:r,title:s,author:l,time:c}of e.toSorted((m,d)=>m.time-d.time)){let m=g=>[i,g].filter(Boolean).map(p=>p.replace(/\n?$/,`
`)).join(""),d=Nt(n)==="source"?Pr(n,m(o),m(a)):void 0;d&&t.set({id:r,time:c,author:l,subject:"",changes:[{...d,terms:""}]},{url:r,title:s})}return{commits:[...t.keys()],mentions:t}}function Fi(e,t,n){let i=new Map(t.map(r=>[r,{hit:[],conforming:[]}])),o=new Map;for(let[r,s]of i)for(let l of r.probes){let c=o.get(l.word)??[];o.set(l.word,c),c.push([l,s])}let a=[...i].filter(([{judgeImport:r}])=>r);
for(let[r,s]of t.length>0?n:[]){let l=zl(e,s),c=e.names.imports(l,r),m={...Rr(e,l),imports:new Map(c.map(g=>[g.local,g]))},d=0;for(let[g,p]of m.tokens.entries()){let f=m.references[d];f&&f.at<g&&(f=m.
references[++d]);for(let[b,S]of o.get(p.text)??[]){let I=b.judge(m,g,f&&f.start<=g?f:void 0);I&&S[I].push(r)}}for(let[g,p]of a)for(let f of new Set(c.map(b=>g.judgeImport?.(b))))f&&p[f].push(r)}return i}
function zl({inlineTests:e},t){let n=e?t.search(e.start):-1;return n<0?t:t.slice(0,n)}function Bi(e,t){let{syntax:n}=e,i=new Map,o=new Map,a=[];for(let[r,s]of t){let l=i.get(s.oldPath??s.path)??new Map;i.set(s.path,l);let c=d=>{let g=Cr(d),p=(g===d||/^[A-Z]/.test(g))&&!n.names.isBuiltIn(
g);return l.get(g)??(p?o.get(g):void 0)},m=s.edits.map(d=>({edit:d,change:s,commit:r,from:c(d.form)}));for(let d of s.imported)l.set(d.local,d),o.set(d.local,d);for(let d of m){let g=c(d.edit.into);a.
push({...d,to:g&&{...g,module:e.addressOf(g.module)}})}}return a}function Ui(e,t,n){let{syntax:i,terms:o,imports:a}=e,r=new Set(a.map(({local:l})=>l));for(let l of t)for(let{local:c}of l.imported)r.add(
c);let s=new Map;for(let[l,c]of o){let m=l.replace(/\($/,"");for(let d of new Set([m,Ut(m,{syntax:i,imported:new Set})]))s.set(d,(s.get(d)??0)+c)}return{syntax:i,imported:r,fewest:n,uses:l=>s.get(l)??
0,ownership:(l,c)=>e.ownershipOf(Ir(i,l,c))}}var Vl=40,Xl=2.5*yn,Di={name:"history",async suggest(e){let{grounds:t,remarks:n,fromCommit:i,explain:o}=e,a=Ni(n.corrections),r=[...t.history.commits,...a.commits],s=Ft.filter(f=>t.sourcePaths.some(b=>et(
b)===f)),l=[];for(let f of s)t.log.progress(`Weighing the edits in ${f.language.title}`),l.push(Jl(await hr(f,t),r,e));let c=l.flatMap(({families:f})=>f).map(f=>({...f,reason:i?void 0:Mi(f.members[0],
f.tally)})),m=c.filter(({reason:f})=>!f).map(f=>Li(Yn(f.members[0]),f,a,e)),d=new Set(m.map(({id:f})=>f)),p=[...l.flatMap(f=>f.fallen),...c].filter(({reason:f,tally:b,members:S})=>f&&(b.fixes>1||i||o)&&
!d.has(Yn(S[0]))).sort((f,b)=>b.tally.fixes-f.tally.fixes).slice(0,o?void 0:Vl).map(f=>({id:Yn(f.members[0]),reason:f.reason??"",facts:an(f,t.time).facts}));return{candidates:[],prospects:m,rejected:p}}};
function Jl(e,t,{grounds:n,remarks:i,focus:o,fromCommit:a,explain:r}){let{syntax:s,files:l}=e,c=t.flatMap(_=>_.changes.filter(({path:v})=>et(v)===s).map(v=>[_,v])),m=Ui(e,c.map(([,_])=>_),a?1:2),d=fe(
Bi(e,c),({edit:_})=>_.shape),g=({commit:_,change:v})=>(!a||_.id===a)&&(!o||v.path===o||v.path.startsWith(`${o}/`)),p=_=>Tr.filter(({isOmission:v})=>_===0||!v).flatMap(v=>v.mistakes(d.get(v.name)?.filter(
({commit:O})=>O.time>=_)??[],m)).filter(v=>v.witnesses.some(g)&&(a||r||Zl(v))).map(v=>v.subject==="gone"||v.advised==="gone"?{...v,probes:[],terms:void 0}:v),f=p(0),b=p(n.time-Xl).filter(({terms:_,witnesses:v})=>_&&
tt(v)>1),S=[...f,...b],I={sites:Fi(s,S,l),ledger:Pi(c,new Set(S.flatMap(({terms:_,cure:v})=>_?[..._,...v?[v]:[]]:[])),m),incidents:new Set(i.incidents.flatMap(_=>_.commits))};return Ti(f,b,I,l.map(([_])=>_))}
var Zl=({witnesses:e,kin:t,subject:n})=>tt(e)>1||n!=="gone"&&(t!==void 0||e.length>=3),Yn=({shape:e,form:t,into:n,trait:i})=>e.isOmission?pn(e.name,i?.replace(/^on:/,"")??"",t,n.replace(/\$VALUE|^await$/,
"")):pn("no",Mr(t),i?.replace(/:.*/s,"")??"");var tc=[Di,js,ii,Wr];async function ji(e,t,n){let{github:i,model:o,ask:a,explain:r}=t,s=t.fromCommit?await Pt(e.repository,t.fromCommit):void 0;if(s&&e.history.unread===0&&!e.history.commits.some(({id:p})=>p===
s))throw new He(`${t.fromCommit} is a merge, or is not in the history of HEAD. Name a commit that made the fix.`);let l=t.focus?ec.normalize(t.focus.replaceAll("\\","/")).replace(/^\.?\/|\/$|^\.$/g,""):
void 0,c=p=>!l||p===l||p.startsWith(`${l}/`);if(l&&!e.sourcePaths.some(c))throw new He(`No source file lies at "${t.focus}". Give a file or folder of the repository.`);let m=i?await Ci(i,e,n):on,d={candidates:[],
prospects:[],rejected:[],leads:[...m.leads],notes:[...m.notes]},g=tc.filter(({name:p})=>s?p==="history":t.sources?.includes(p)??!0);for(let p of g){let{candidates:f,prospects:b=[],rejected:S=[],leads:I=[],
notes:_=[]}=await p.suggest({grounds:e,github:i,remarks:m,leads:d.leads,focus:l,fromCommit:s,explain:r,model:o,ask:a,deadline:n});d.candidates.push(...f),d.prospects=d.prospects.concat(b),d.rejected=d.
rejected.concat(S),d.leads.push(...I),d.notes.push(..._)}return d}function qi({history:{commits:e,unread:t},sourcePaths:n},i,o,a){let r=t>0?`${e.length} of ${e.length+t} commits`:L(e.length,"commit");return i.length>0?`${L(i.length,"proposal")} from ${r}.`:a?`The ti\
me ran out after ${r}, before a proposal was found.`:n.length===0?`Nothing to propose: the repository has no source in ${Ft.map(({language:s})=>s.title).join(", ")}.`:`Nothing to propose: no mistake r\
ecurs in ${r} that today's code avoids and a new rule could catch (${L(o.length,"candidate")} rejected).`}function Gi({history:{commits:e}}){let t=e.filter(({skipped:o})=>o),n=t.reduce((o,{skipped:a=0})=>o+
a,0);return n>0?[`This clone lacks the content of ${L(n,"file change")} in ${L(t.length,"commit")}, which were skipped. If it is a partial clone, "git fetch --refetch --no-filter" gets them.`]:[]}var Wi=({timeBudget:e})=>e===void 0?Number.POSITIVE_INFINITY:Date.now()+e*1e3;async function zh(e,t){let{max:n=10,known:i=[],takenAdrPaths:o=[]}=t;return nc(e,t).mine({max:n,known:[...i],takenAdrPaths:[
...o]})}function nc(e,t){t.model&&fr(t.model);let n=Wi(t),i,o,a=()=>(i??=Fr(e,{...t,deadline:n}),i);return{async mine({max:r,known:s,takenAdrPaths:l}){let c=await a(),m=[...await Er(c),...s];o??=ji(c,
t,n);let d=await o,g=await Gr(d.candidates,d.prospects,c,{max:r,known:m,deadline:n+rc}),p=[];for(let{candidate:_,proof:v,facts:O}of g.chosen){let h=m.some(({id:T})=>T===_.rule.id)?hn(_,oc(_.rule.id,[...m,
...p,...g.chosen.map(T=>T.candidate.rule)])):_,R=[...l,...p.map(({files:T})=>T.adr.path)];p.push({...await fn(h,v,c,{takenAdrPaths:R}),facts:O})}let[f]=p,b=[...Gi(c),...d.notes];f&&t.model&&(p[0]=await(await import("./reword-A7RKJPQQ.js")).
rewordAdr(t.model,f,c),b.push(`With the wording of the ADR, the model spent ${Vn(Br(c))}.`)),c.memo.save(),t.log.progress("");let S=c.history.unread>0||g.isCutShort,I=sc([...g.rejected,...t.explain?g.
waiting:[],...d.rejected],p);return{partial:S,proposals:p,rejected:I,summary:qi(c,p,I,S),notes:b}},hasReadAll:async()=>(await a()).history.unread===0,async reprove({rule:r,tests:s,adrPath:l}){let c=await a(),
m=dr(r,"the rule"),{candidate:d,proof:g}=await Bt(_r(m,mr(s,"the fixtures")),c);return c.memo.save(),g.accepted?fn(d,g,c,{adrPath:l}):{id:m.id,reason:g.reasons.join(" ")}}}}var rc=5e3;function oc(e,t){
for(let n=2;;n++)if(!t.some(i=>i.id===`${e}-${n}`))return`${e}-${n}`}function sc(e,t){let n=new Set(t.map(({id:i})=>i));return e.filter(({id:i})=>!n.has(i)&&n.add(i))}async function Vh(e,t,n){if(!n.cache.
enabled)throw new He("A shard is read into the cache, so it cannot go with --no-cache.");let i=await Pt(e,"HEAD"),{commits:o,unread:a}=await Nr(e,i,{...n,shard:t,deadline:Wi(n)});return{read:o.length,
unread:a}}export{zh as a,nc as b,Vh as c};
