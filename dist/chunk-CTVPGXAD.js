import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as Br}from"./chunk-Z2ZSZY4D.js";import{b as pr}from"./chunk-AD2HJ6Z6.js";import{a as fn}from"./chunk-BOAU7MIT.js";import{c as Nr,d as Lr}from"./chunk-VFAABLRD.js";import{
a as Fr}from"./chunk-2LXMWYE4.js";import{a as Sr,b as Tr,d as Dt,e as Pr}from"./chunk-U5MIN4A7.js";import{b as hr,c as yr,d as wr,e as br,f as xr,g as wt,h as kr,k as vr,l as $r,m as Ft}from"./chunk-6H7TGPTA.js";
import{c as gr,g as Er}from"./chunk-BVGKHFVT.js";import{a as mn}from"./chunk-THIR43OH.js";import{c as un}from"./chunk-2NVX4FDD.js";import{a as _r,d as Or,e as Cr,f as He,g as ge,h as Bt,
i as pn,j as Ir,k as Rr,l as tt,m as Ut,n as Ar,p as Mr}from"./chunk-NU22ON7S.js";import{a as yt,c as E,e as C,f as y,j as Lt,l as et,w as fr}from"./chunk-5ZQGDXVL.js";import{a as mr}from"./chunk-PUUBOJSY.js";
import{a as ur,b as Nt}from"./chunk-45PVXHNV.js";import{i as lr}from"./chunk-UZVKNLUZ.js";import{a as fe}from"./chunk-YWJWGKVU.js";import{j as ht}from"./chunk-WCY7422A.js";import{
a as dn}from"./chunk-67EAVW3U.js";import{d as cr,g as dr}from"./chunk-EOQIAYLH.js";import{b as Pt,d as gt,e as ar}from"./chunk-UUDKN6CR.js";import{a as X,b as oe,c as se,d as ie,e as Q,
f as rr,h as or,i as sr,j as ir}from"./chunk-OL7GDLXT.js";import{a as nr}from"./chunk-N2M5UXEP.js";import{i as tr}from"./chunk-ZJ5Y5HKK.js";import{a as Ze}from"./chunk-T7CPIJAM.js";
import{b as Zn,c as er}from"./chunk-KGJW2GHE.js";import{h as Xn,j as Jn}from"./chunk-KDA32WT6.js";import{b as Kn}from"./chunk-BNPSSZLK.js";import{d as zn}from"./chunk-NEMGYDRV.js";
import{a as N}from"./chunk-GHLA6GZU.js";import{a as ji,c as ln}from"./chunk-GYEQSKIM.js";import{G as k}from"./chunk-V4JPHGAM.js";import{a as Yn,b as Hn}from"./chunk-UQYSLFGV.js";
import{a as Vn}from"./chunk-HZCDSKJQ.js";import{c as cn}from"./chunk-SNICRKJB.js";import{d as Tt}from"./chunk-EWMOBCUM.js";import{a as Je,b as Mt}from"./chunk-KMUJEVWN.js";import{
d as At}from"./chunk-EYP7OQVY.js";import{posix as Xl}from"node:path";var Ur={name:"agent",async suggest(e){if(!e.model)return{candidates:[]};let{runAgent:t}=await import("./run-U5TZRBXK.js");return t(e.model,e)}};var u=(e,t)=>({has:{field:e,...t}}),x=(...e)=>({all:e.map(t=>t.startsWith("!")?{not:{matches:t.slice(1)}}:{matches:t})}),w=(...e)=>e.map(t=>`${t.trimEnd()}
`).join(""),gn=(e,t)=>t.map(n=>n.trimEnd().replace(/^(?=.)/gm,e)),Le=e=>(t,...n)=>w(`${t} {`,...gn(e,n),"}");var qi=1024*1024,Gi=/^(\.github\/(workflows|actions)\/.*\.ya?ml|\.circleci\/config\.yml|\.?(gitlab-ci|pre-commit-config|lefthook|taskfile|azure-pipelines)\.ya?ml|(gnu)?makefile(\.toml)?|\.?justfile|\.?(mise|prek)\.toml|tox\.ini|noxfile\.py|(\.?ci|scripts?|hack)\/[\w-]+(\.sh)?)$/i;
function Dr(e,t){let n=hn(async a=>{let o=await e.read(a);if(!o||o.length<=qi)return o&&Yn(o).replace(/\r\n?/g,`
`);t.warn(`${a} is larger than 1 MiB, so the linter settings in it were not read.`)}),i=hn(async a=>{let o=await n(a);try{return o===void 0?void 0:Wi(o,a)}catch(s){t.warn(`The linter settings in ${a} \
were not read: ${Mt(s).split(`
`)[0]}`);return}}),r=hn(async()=>(await Promise.all((await e.paths()).filter(o=>Gi.test(o)).map(n))).join(`
`).replace(/^[ \t]*#.*/gm,""));return{text:n,data:i,commands:()=>r("")}}function hn(e){let t=new Map;return n=>{let i=t.get(n)??e(n);return t.set(n,i),i}}function Wi(e,t){if(t.endsWith(".toml"))return Br(
e);if(!/\.jsonc?$/.test(t)&&!/^\s*[{/]/.test(e))return ln(e,t)[0]??{};let n=e.replace(/("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g,"$1");return ln(n.trim().replaceAll("	"," "),t)[0]??{}}function A(e,...t){
return t.reduce((n,i)=>bt(n).find(([r])=>r===i)?.[1],e)}function bt(e){return typeof e=="object"&&e!==null?Object.entries(e):[]}function J(e,...t){return[A(e,...t)].flat().filter(n=>typeof n=="string")}var Qi=[".golangci.yml",".golangci.yaml",".golangci.toml",".golangci.json"],yn=e=>String(A(e,"version"))==="2";function wn(e,t,{isStandard:n=!1,preset:i}){let r=A(e,"linters"),a=s=>J(r,s).some(l=>l.toLowerCase()===
t||l==="megacheck"&&t==="gosimple");if(a("disable"))return!1;if(a("enable"))return!0;if(yn(e)){let s=A(r,"default")??"standard";return s==="all"||s==="standard"&&n}if(A(r,"fast")===!0)return!1;let o=J(
r,"presets");return o.length>0?o.includes(i):A(r,"enable-all")===!0||n&&A(r,"disable-all")!==!0}function jr(e,t){return A(e,...yn(e)?["linters","settings"]:["linters-settings"],t)}function qr(e,t){let i=[
A(e,"linters","exclusions","rules"),A(e,"issues","exclude-rules")].flat().filter(a=>!A(a,"path")&&!A(a,"source"));return[...J(e,"issues","exclude"),...i.flatMap(a=>J(a,"text"))].some(a=>a.includes(t))}
function bn(e,t){return{title:`${e} in golangci-lint`,configNames:Qi,async isOn(n,i){let r=await i.data(n);return r!==void 0&&t(r)},isOnByDefault:async n=>t({})&&(await n.commands()).includes("golangc\
i-lint")}}function Gr(e,t){return bn(`\`${e}\``,n=>wn(n,e,t))}function Wr(e){let t=n=>n==="all"||n===e||n.endsWith("*")&&e.startsWith(n.slice(0,-1));return bn(`\`${e}\``,n=>{let i=yn(n)?"staticcheck":
"gosimple",r=J(jr(n,i),"checks"),a=r.findLast(s=>s==="inherit"||t(s.replace(/^-/,"")));return(r.length===0||a!==void 0&&!a.startsWith("-"))&&!qr(n,e)&&wn(n,i,{isStandard:!0,preset:"style"})})}function Qr(e,t){
return bn(`\`gocritic\`'s \`${e}\``,n=>{let i=jr(n,"gocritic"),r=o=>J(i,o).some(s=>s.toLowerCase()===e.toLowerCase()),a=o=>J(i,o).some(s=>t.includes(s));return wn(n,"gocritic",{preset:"style"})&&(A(i,
"enable-all")===!0||r("enabled-checks")||a("enabled-tags"))&&!(r("disabled-checks")||a("disabled-tags")||qr(n,e))})}var M=Le("	"),ve=C(["function_declaration","method_declaration","func_literal"]),$e=e=>({pattern:{context:`func _() { _ = ${e} }`,selector:"call_expression"}}),ke=e=>({kind:"identifier",pattern:e}),xn={
pattern:"$PKG",matches:"package"},ne=(...e)=>({kind:"call_expression",...u("function",{all:[u("field",E(...e)),u("operand",xn)]})}),Hr=e=>e.replace(/.*\//,""),Yr=e=>({inside:y({kind:"source_file",has:{
kind:"import_declaration",has:y({kind:"import_spec",...e})}})});function K(e,{utils:t,...n}){let i=Hr(e),r=u("path",E(`"${e}"`));return{...n,utils:{...t,package:x(`named-${i}`,"!shadowed"),[`named-${i}`]:{
any:[{...E(i),not:Yr({regex:`^(${i}\\s|".*/${i}"$)`,not:r})},Yr({all:[r,u("name",{pattern:"$PKG"})]})]},shadowed:{inside:y({follows:y({any:[{...C(["short_var_declaration","range_clause"]),...u("left",
{has:ke("$PKG")})},{...C(["var_declaration","parameter_list"]),has:{has:ke("$PKG")}}]})})}}}}function Ee(e,t){let n=Hr(e);return{invalid:[w(`import "${e}"`,"",t(n)),w("import (",`	std "${e}"`,")","",t(
"std"))],valid:[w(`import "${e}"`,"",t("other")),w(`import "example.com/${n}"`,"",t(n)),w(`import ${n} "example.com/other"`,"",t(n)),t(n).replace(`{
`,`{
	${n} := newStub()
`),t(n).replace("func ",`func (${n} stub) `)]}}var Kr={kind:"expression_statement",regex:"^(panic|[\\w.()]+\\.(Exit|Goexit|(Fatal|Panic)\\w*))\\("},zr={any:[C(["return_statement","continue_statement",
"break_statement","goto_statement"]),Kr]},jt={"release-by-hand":{kind:"expression_statement",has:{kind:"call_expression",...u("function",{matches:"names-release"})}},"may-release":{any:[{has:{matches:"\
names-release",stopBy:{kind:"statement_list",has:{any:[C(["return_statement","continue_statement"]),Kr]}}}},{has:y({kind:"func_literal",has:y({matches:"names-release"})})}]},"after-release":{follows:y(
{matches:"may-release"})},"return-while-held":{kind:"return_statement",not:{any:[{has:y({matches:"names-release"})},{matches:"after-release"},{inside:y({all:[{inside:y({pattern:"$BRANCH"})},{matches:"\
after-release"}]})}]}},"leaves-early":{pattern:"$BRANCH",all:[{has:{matches:"return-while-held",stopBy:{kind:"func_literal"}}},{not:{matches:"may-release"}},{precedes:y({has:y({matches:"names-release"})})}]}};var Vr={"takes-context":{...ve,...u("parameters",{has:{all:[u("type",{all:[u("name",E("Context")),u("package",xn)]}),u("name",{...ke("$CTX"),not:E("_")})]}})},"context-in-scope":{inside:{matches:"take\
s-context",stopBy:C(["go_statement","defer_statement"])}}},Z=(...e)=>M("func load(ctx context.Context)",...e),Xr=Ee("context",e=>M(`func load(ctx ${e}.Context)`,`fetch(${e}.Background())`)),Jr={id:"ba\
ckground-beside-context",language:X,nature:"bug",title:"Pass on the context that a function was given",problem:"A call that gets `context.Background()` in place of the caller's context ignores its can\
cellation and deadline.",message:"Pass $CTX. For work that must outlive it, use $PKG.WithoutCancel($CTX).",blindSpots:["It sees only a context that is a parameter, not one in a field or a request.","I\
t leaves alone what may have to outlive the caller: goroutines, deferred calls, constructors, `WithCancel` and functions that clean up."],matcher:K("context",{rule:x("new-context","context-in-scope","\
passed-on","!after-context-ended","!own-lifetime","!cleaning-up"),utils:{"new-context":ne("Background","TODO"),...Vr,"passed-on":{any:[{inside:{kind:"argument_list"}},{inside:{inside:{kind:"short_var_\
declaration",...u("left",{has:ke("$CTX")})}}}]},"after-context-ended":{inside:{follows:y({has:y({any:[$e("$CTX.Done()"),$e("$CTX.Err()")]})}),stopBy:{inside:{matches:"takes-context"}}}},"own-lifetime":{
inside:{kind:"call_expression",...u("function",{regex:"(^|\\.)(WithCancel|[nN]ew)\\w*$",not:{regex:"Request"}}),stopBy:{matches:"takes-context"}}},"cleaning-up":{inside:y({...ve,...u("name",{regex:"(?\
i)^(abort|cancel|cleanup|close|rollback|shutdown|stop)"})})}}}),conforming:K("context",{rule:{all:[{kind:"identifier",nthChild:1,inside:{kind:"argument_list"},regex:"[cC]tx$",pattern:"$CTX"},{matches:"\
context-in-scope"}]},utils:Vr}),equivalents:[Gr("contextcheck",{preset:"bugs"})],invalid:[...Xr.invalid,M("func (s *Store) Load(id int, parent context.Context)",'fetch(context.TODO()) // want "Pass pa\
rent"'),Z("short, cancel := context.WithTimeout(context.Background(), time.Second)"),Z("if retry { ctx := context.Background() }"),Z("request, err := http.NewRequestWithContext(context.TODO(), method,\
 url, nil)"),Z("retry(func() { fetch(context.Background()) })")],valid:[Z("fetch(ctx)"),M("func main()","fetch(context.Background())"),M("func load(_ context.Context)","fetch(context.Background())"),M(
"func load(ctx *gin.Context)","fetch(context.Background())"),Z("go func() { flush(context.Background()) }()"),Z("defer release(context.Background())"),Z("if ctx == nil { ctx = context.Background() }"),
Z("<-ctx.Done()","server.Shutdown(context.Background())"),Z(`select {
case <-ctx.Done():
	server.Shutdown(context.Background())
}`),Z("s.ctx, s.stop = context.WithCancel(context.Background())"),Z("s.client = storage.NewClient(context.Background())"),Z("detached := context.Background()"),M("func (u *Upload) Abort(ctx context.Co\
ntext)","remove(context.Background())"),Z("fetch(context.WithoutCancel(ctx))"),...Xr.valid]};var Zr={"opens-file":{kind:"short_var_declaration",all:[u("right",{has:ne("Open","OpenFile","Create","CreateTemp")}),u("left",{has:{...ke("$FILE"),nthChild:1}})]},"uses-file":{has:y({...ke("$FILE"),not:{
inside:{inside:{kind:"assignment_statement",field:"left"}}}})},"handed-on":{precedes:y({...C(["defer_statement","go_statement"]),matches:"uses-file"})}},qt=M("if err != nil","return err"),q=(...e)=>M(
"func load(path string) error","f, err := os.Open(path)",qt,...e),Fe=M("if err := read(f); err != nil","return err"),eo=Ee("os",e=>q(Fe,"return f.Close()").replace("os.",`${e}.`)),to={id:"close-withou\
t-defer",language:X,nature:"bug",title:"Close a file with `defer`",problem:"A file that is closed only by hand stays open when the function returns early or panics.",message:"$FILE stays open if the f\
unction ends early. Defer $FILE.Close() once the error is checked.",blindSpots:["It sees only files that `:=` takes straight from package `os`.","It does not report a file that is never closed, since \
another function may own it."],matcher:K("os",{rule:{all:[{matches:"opens-file"},{not:{matches:"handed-on"}},{any:[{matches:"returns-before-close"},{matches:"closed-last"}]}]},utils:{...Zr,"names-rele\
ase":{kind:"selector_expression",all:[u("field",E("Close")),u("operand",ke("$FILE"))]},...jt,"after-use":{follows:y({all:[{matches:"uses-file"},{follows:y({matches:"opens-file"})}]})},"returns-file":{
has:y({kind:"return_statement",has:{has:ke("$FILE")}})},"returns-before-close":{precedes:y({all:[{any:[{matches:"uses-file"},{matches:"after-use"}]},x("leaves-early","!after-release","!returns-file")]})},
"closed-last":{inside:{has:y({kind:"return_statement"}),inside:{inside:ve}},precedes:y({all:[x("release-by-hand","after-use"),{not:{precedes:y({any:[{kind:"expression_statement"},{has:y({kind:"call_ex\
pression"})}]})}}]})}}}),conforming:K("os",{rule:x("opens-file","handed-on"),utils:Zr}),invalid:[...eo.invalid,q("n, err := count(f)",qt,"f.Close()","return report(n)"),q("show(f)","f.Close()","return\
 nil"),q(Fe,"if err := f.Close(); err != nil { return err }","return os.Remove(path)")],valid:[q("defer f.Close()",Fe,"return nil"),q("defer closeQuietly(f)",Fe,"return f.Close()"),q("defer func() { _\
 = f.Close() }()",Fe,"return f.Close()"),q(M("if err := read(f); err != nil","f.Close()","return err"),"return f.Close()"),q(M("if err := read(f); err != nil","_ = f.Close()","return err"),"return f.C\
lose()"),q("if err := read(f); err != nil { return errors.Join(err, f.Close()) }","return f.Close()"),q("err = read(f)","f.Close()",qt,"return os.Remove(path)"),q("show(f)","f.Close()","return os.Remo\
ve(path)"),q("f.Close()","return nil"),q("if stale { f, err = os.Open(backup) }",qt,"err = read(f)","return f.Close()"),M("func main()","f, err := os.Open(path)","if err != nil { log.Fatal(err) }","sh\
ow(f)","f.Close()"),q(Fe,"return keep(f)"),q("done := func() error { return f.Close() }",Fe,"return f.Close()"),q(Fe,"return f.Close()").replace("os.Open","os.Stat"),...eo.valid]};var _e=e=>M("func missing(err error) bool",`return ${e}`),no=Ee("strings",e=>_e(`${e}.Contains(err.Error(), "not found")`)),ro={id:"error-matched-by-text",language:X,nature:"convention",title:"Tell er\
rors apart with `errors.Is` or `errors.As`, not by their text",problem:"A test of an error's text fails silently when the error is wrapped, reworded or translated.",message:"Tell errors apart with err\
ors.Is or errors.As, not by their text.",blindSpots:["It does not see text that is first kept in a variable.","It cannot know whether the error's package offers anything better than text."],matcher:K(
"strings",{rule:{any:[{matches:"searches-text"},{matches:"compares-text"},{matches:"switches-on-text"}]},utils:{"error-text":$e("$ERROR.Error()"),"searches-text":{all:[ne("Contains","HasPrefix","HasSu\
ffix","EqualFold"),u("arguments",{has:{nthChild:1,any:[{matches:"error-text"},{all:[ne("ToLower"),u("arguments",{has:{matches:"error-text"}})]}]}})]},"compares-text":{kind:"binary_expression",all:[{has:{
matches:"error-text"}},u("operator",E("==","!=")),{has:{...C(["interpreted_string_literal","raw_string_literal"]),regex:"^..."}}]},"switches-on-text":{matches:"error-text",inside:{kind:"expression_swi\
tch_statement",field:"value"}}}}),conforming:K("errors",{rule:ne("Is","As","AsType")}),invalid:[...no.invalid,_e('strings.HasPrefix(strings.ToLower(err.Error()), "no such")'),_e('err.Error() == "not f\
ound"'),_e('"EOF" != result.Err.Error()'),M("func handle(err error)",`switch err.Error() {
case "EOF":
}`)],valid:[_e("errors.Is(err, fs.ErrNotExist)"),_e('strings.Contains(name, "not found")'),_e("strings.Contains(output, err.Error())"),_e('err.Error() != ""'),_e("err.Error() == last.Error()"),_e('rep\
ort("failed: " + err.Error())'),...no.valid]};var Y=e=>M("func show(w io.Writer, s string, all []any)",e),oo=e=>w("package sample","",`import (
	out "fmt"
	"io"
)`,"",Y(e)),so=Ee("fmt",e=>Y(`${e}.Fprintln(w, ${e}.Sprintf("got %s", s))`)),io={id:"fprintln-of-sprintf",language:X,nature:"convention",title:"Use `fmt.Fprintf` instead of `fmt.Fprintln` around `fmt.\
Sprintf`",problem:"Printing the result of `fmt.Sprintf` builds a string only to copy it, where one call does the same.",message:"Use $PKG.Fprintf, with a line end in the format.",blindSpots:["It does \
not see `fmt` under a dot import, or a string that is first kept in a variable."],matcher:K("fmt",{rule:{all:[{matches:"fprintln"},{any:[{matches:"format-and-values"},{matches:"format-alone"}]}]},utils:{
fprintln:ne("Fprintln"),"format-and-values":$e("$PKG.Fprintln($WRITER, $PKG.Sprintf($FORMAT, $$$VALUES))"),"format-alone":{...$e("$PKG.Fprintln($WRITER, $PKG.Sprintf($FORMAT))"),not:{has:y({kind:"call\
_expression",pattern:"$FORMAT"})}}},transform:{JOINED:{replace:{source:"$FORMAT",replace:"$",by:'+"\\n"'}},LINE:{replace:{source:"$JOINED",replace:'"\\+"\\\\n"$',by:'\\n"'}},REST:{replace:{source:"$$$\
VALUES",replace:"^(.)",by:", $1"}}}}),fix:"$PKG.Fprintf($WRITER, $LINE$REST)",conforming:K("fmt",{rule:ne("Fprintf")}),equivalents:[Wr("S1038")],invalid:[...so.invalid,Y('fmt.Fprintln(w, fmt.Sprintf("\
100%%"))'),Y("fmt.Fprintln(w, fmt.Sprintf(s, all...))")],valid:[Y('fmt.Fprintf(w, "got %s\\n", s)'),Y('fmt.Fprintln(w, fmt.Sprintf("got %s", s), s)'),Y('fmt.Fprintln(w, fmt.Sprintf("100%%"), s)'),Y('f\
mt.Fprintln(w, s, fmt.Sprintf("got %s", s))'),Y('fmt.Fprintln(w, red(fmt.Sprintf("got %s", s)))'),Y('fmt.Fprintln(w, color.Sprintf("got %s", s))'),Y('fmt.Fprintln(w, fmt.Errorf("got %s", s))'),Y('fmt.\
Fprintln(w, fmt.Errorf("failed"))'),Y('fmt.Fprint(w, fmt.Sprintf("got %s", s))'),Y('fmt.Fprint(w, fmt.Sprintf("100%%"))'),Y("fmt.Fprintln(w, fmt.Sprintf(formatAndValue()))"),Y('// fmt.Fprintln(w, fmt.\
Sprintf("got %s", s))'),...so.valid],fixes:[['out.Sprintf("got %s and %d", s, 1)','"got %s and %d\\n", s, 1'],['out.Sprintf("100%%")','"100%%\\n"'],["out.Sprintf(s, all...)",'s+"\\n", all...'],["out.S\
printf(`got\\%s`, s)",'`got\\%s`+"\\n", s']].map(([e,t])=>({before:oo(`out.Fprintln(w, ${e})`),after:oo(`out.Fprintf(w, ${t})`)}))};var ao={"error-reply":{kind:"expression_statement",has:{all:[$e("$PKG.Error($WRITER, $TEXT, $STATUS)"),ne("Error")]}},jump:zr,"then-leaves":{inside:{kind:"statement_list"},precedes:y({matches:"jump"})}},
ee=(...e)=>M("func serve(w http.ResponseWriter, r *http.Request)",...e),nt='http.Error(w, "not allowed", 403)',Be=(...e)=>M("if !allowed(r)",nt,...e),lo=Ee("net/http",e=>ee(Be().replace("http",e),"w.W\
rite(page)")),co={id:"http-error-without-return",language:X,nature:"bug",title:"Return after `http.Error`",problem:"`http.Error` does not end the handler, which goes on to do the work that it has just\
 refused.",message:"Return after $PKG.Error: the handler goes on from here.",blindSpots:["It does not see a reply that is written by a function of your own."],matcher:K("net/http",{rule:{all:[x("error\
-reply","!then-leaves"),{any:[{matches:"writes-again"},{matches:"guard-falls-through"}]}]},utils:{...ao,"before-write":{inside:{kind:"statement_list"},precedes:{has:y({pattern:"$WRITER"}),stopBy:{matches:"\
jump"}}},"writes-again":{any:[{matches:"before-write"},{inside:{matches:"before-write",not:ve,stopBy:{any:[ve,{matches:"then-leaves"}]}}}]},"guard-falls-through":{inside:{inside:{inside:{kind:"if_stat\
ement",not:u("alternative",{regex:"."}),inside:{kind:"statement_list"},precedes:{not:{any:[{kind:"comment"},{matches:"jump"}]},regex:"\\w",stopBy:{matches:"jump"}}}}}}}}),conforming:K("net/http",{rule:x(
"error-reply","then-leaves"),utils:ao}),equivalents:[Qr("returnAfterHttpError",["diagnostic","experimental"])],invalid:[...lo.invalid,ee(Be('log.Print("refused")'),"deleteAccount(r)"),ee(`switch r.Met\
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
}`),ee(`refuse := func() { ${nt} }`,"w.Write(page)"),ee(M("if slow",'http.Redirect(w, r, "/")'),"w.Write(page)"),...lo.valid]};var mo=(...e)=>({kind:"selector_expression",all:[u("field",E(...e)),u("operand",{pattern:"$MUTEX"})]}),xt={lock:{kind:"expression_statement",has:{kind:"call_expression",all:[u("function",mo("Lock","RL\
ock")),u("arguments",{regex:"^\\(\\)$"})]}},"names-release":mo("Unlock","RUnlock"),"deferred-unlock":{kind:"defer_statement",has:y({matches:"names-release"})},"after-defer":{follows:y({matches:"deferr\
ed-unlock"})},"already-deferred":{any:[{matches:"after-defer"},{inside:{matches:"after-defer",stopBy:ve}}]},...jt};var uo={...xt,"returns-before-unlock":{any:[{precedes:{matches:"leaves-early",stopBy:{matches:"may-release"}}},{all:[{not:{precedes:{matches:"may-release",stopBy:{matches:"may-release"}}}},{precedes:y(
x("!after-release","leaves-early"))}]}]}},L=(...e)=>M("func (s *Store) Add() error",...e,"return nil"),z=M("if s.closed","return ErrClosed"),Gt=M("if s.full","s.mu.Unlock()","return ErrFull"),po={id:"\
return-while-locked",language:X,nature:"bug",title:"Unlock a mutex before every `return`",problem:"A path that returns with the mutex held makes the next caller wait forever.",message:"A path below re\
turns while $MUTEX is held. Unlock it before that return, or defer the unlock.",blindSpots:["It stops looking at the first statement that may unlock the mutex and carry on.","It does not follow `goto`\
, `break` or `continue`, or an unlock inside a function that is called."],matcher:{rule:x("lock","returns-before-unlock","!already-deferred"),utils:uo},conforming:{rule:x("lock","!returns-before-unloc\
k"),utils:uo},invalid:[L("s.mu.Lock()",z,"s.n++","s.mu.Unlock()"),L('mu.RLock() // want "while mu is held"',z,"mu.RUnlock()"),L("s.mu.Lock()",Gt,z,"s.mu.Unlock()"),L("s.mu.Lock()",z,"defer s.mu.Unlock\
()"),L('s.a.Lock() // want "s.a"',"s.b.Lock()","s.b.Unlock()",z,"s.a.Unlock()"),L('s.all.Lock() // want "s.all"',"s.mu.Lock()",Gt,"s.mu.Unlock()","s.all.Unlock()"),L("s.mu.Lock()","s.mu.Unlock()",'s.m\
u.Lock() // want "s.mu"',z,"s.mu.Unlock()"),L("s.mu.Lock()",M("for range s.items",Gt,z),"s.mu.Unlock()"),L("s.mu.Lock()",`switch {
case s.full:
	s.mu.Unlock()
	return ErrFull
case s.closed:
	return ErrClosed
}`,"s.mu.Unlock()")],valid:[L("s.mu.Lock()","defer s.mu.Unlock()",z,"s.n++"),L("s.mu.Lock()",Gt,"s.mu.Unlock()"),L("s.mu.Lock()",M("if s.full","s.mu.Unlock()",z,"return ErrFull"),"s.mu.Unlock()"),L("s\
.mu.Lock()","s.mu.Unlock()",z,"s.mu.Lock()","s.mu.Unlock()"),L("s.mu.Lock()","defer func() { s.mu.Unlock() }()",z,"s.mu.Unlock()","s.mu.Lock()"),L("defer s.mu.Unlock()","s.mu.Lock()",z,"s.mu.Unlock()",
"s.mu.Lock()"),L("s.mu.Lock()","s.each(func() bool { return true })","s.mu.Unlock()"),L("s.mu.Lock()","if s.slow { s.mu.Unlock() }",z,"if !s.slow { s.mu.Unlock() }"),L("s.mu.Lock()","if s.slow { retur\
n later(s.mu.Unlock) }","s.mu.Unlock()"),L("s.mu.Lock()",M("if s.slow","defer s.mu.Unlock()","return s.wait()"),"s.mu.Unlock()"),L("s.mu.Lock()",z),L("s.mu.Lock()",M("if s.full","s.mu.Unlock()","s.log\
.Lock()","defer s.log.Unlock()","return nil"),"s.mu.Unlock()"),L("s.prepare()",z,"s.mu.Unlock()")]};var H=(...e)=>M("func (s *Store) Add()",...e),fo={id:"unlock-without-defer",language:X,nature:"convention",title:"Unlock a mutex with `defer`",problem:"A mutex that is unlocked by hand stays locked af\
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
nlock()")]};var kt=Le("    "),U=(e,...t)=>kt("class Sample",kt(e,...t)),V=(e,t)=>({kind:"method_invocation",all:[u("name",E(...e)),...t?[u("object",t)]:[]]}),rt=e=>u("arguments",{has:{nthChild:1,...e}});function Wt(e){
let t=e.replace(/.*\./,""),n={kind:"import_declaration",regex:`\\.${t};`,not:{regex:`\\s${yt(e)};`}};return{any:[E(e),{...E(t),not:{inside:y({kind:"program",has:n})}}]}}var go={kind:"object_creation_expression",...u("type",{...Wt("java.math.BigDecimal"),pattern:"$TYPE"})},te=(e,t="java.math")=>w(`import ${t}.BigDecimal;`,"",U("Object rate()",`return ${e};`)),ho={id:"\
big-decimal-of-double",language:oe,nature:"bug",title:"Make a `BigDecimal` from a string, not from a `double` literal",problem:"`new BigDecimal(0.1)` keeps the error of the `double`, and is 0.10000000\
00000000055\u2026 rather than 0.1.",message:'A double cannot hold this number exactly. Write new $TYPE("$DIGITS").',blindSpots:["It does not see a `double` that comes from a variable or a call."],matcher:{
rule:x("new-big-decimal","of-inexact-literal"),utils:{"new-big-decimal":go,"of-inexact-literal":{all:[rt({regex:"^-?[\\d_]*\\.[\\d_]+[dDfF]?$",not:{regex:"\\.(5|25|75|125|375|625|875)?0*[dDfF]?$"},pattern:"\
$NUMBER"}),{not:u("arguments",{has:{nthChild:2}})}]}},transform:{DIGITS:{replace:{source:"$NUMBER",replace:"[_dDfF]",by:""}}}},fix:'new $TYPE("$DIGITS")',conforming:{rule:{all:[go,rt({kind:"string_lit\
eral"})]}},invalid:[te("new BigDecimal(0.1)"),te("new java.math.BigDecimal(-19.99f)")],valid:[te('new BigDecimal("0.1")'),te("BigDecimal.valueOf(0.1)"),te("new BigDecimal(100)"),te("new BigDecimal(1.0\
)"),te("new BigDecimal(0.25)"),te("new BigDecimal(0.1, MathContext.DECIMAL32)"),te("new Money(0.1)"),te("new BigDecimal(0.1)","com.example")],fixes:[{before:te("new BigDecimal(0.1)"),after:te('new Big\
Decimal("0.1")')},{before:te("new java.math.BigDecimal(-1_000.10d)"),after:te('new java.math.BigDecimal("-1000.10")')}]};var yo=V(["toLowerCase","toUpperCase"]),wo=V(["equals","startsWith","endsWith","contains"]),bo={kind:"string_literal",regex:"[iI]"},ae=(...e)=>U("boolean isFile(String scheme)",...e),xo={id:"case-chan\
ge-without-locale",language:oe,nature:"bug",title:"Pass `Locale.ROOT` when changing the case of a keyword",problem:'Without a locale, the user\'s decides: in Turkish, `"FILE".toLowerCase()` is not `"fi\
le"`.',message:"This is compared with a keyword, so it must not depend on the user's locale. Pass Locale.ROOT.",blindSpots:["It sees only a result that goes straight into a comparison with a literal, \
a `switch` or an enum's `valueOf`."],matcher:{rule:x("default-locale","taken-as-keyword"),utils:{"default-locale":{all:[yo,u("arguments",{regex:"^\\(\\)$"}),u("object",{pattern:"$TEXT"}),u("name",{pattern:"\
$METHOD"})]},"taken-as-keyword":{any:[{inside:{field:"object",all:[wo,rt(bo)]}},{inside:{kind:"argument_list",inside:{all:[wo,u("object",bo)]}}},{inside:{kind:"argument_list",inside:V(["valueOf"],{not:{
regex:"^String$"}})}},{inside:{kind:"parenthesized_expression",inside:{kind:"switch_expression"}}}]}}},fix:"$TEXT.$METHOD(Locale.ROOT)",imports:[{module:"java.util",name:"Locale"}],conforming:{rule:{all:[
yo,rt({regex:"Locale|^(ROOT|ENGLISH|US)$"})]}},invalid:[ae('return scheme.toLowerCase().equals("file");'),ae('return "FILE".equals(scheme.trim().toUpperCase());'),ae("return Scheme.valueOf(scheme.toUp\
perCase()) == Scheme.FILE;"),ae('switch (scheme.toLowerCase()) { case "file": return true; }',"return false;")],valid:[ae('return scheme.toLowerCase(Locale.ROOT).equals("file");'),ae('return scheme.eq\
ualsIgnoreCase("file");'),ae('return scheme.toLowerCase().equals("http");'),ae('return scheme.trim().equals("file");'),ae("return show(scheme.toUpperCase());"),ae("return title.toLowerCase().contains(\
query.toLowerCase());")],fixes:[{before:ae('return scheme.trim().toLowerCase().equals("file");'),after:ae('return scheme.trim().toLowerCase(Locale.ROOT).equals("file");')}]};var ko=(e,t)=>({all:[u(e,{kind:"string_literal",pattern:"$LITERAL"}),u(t,{pattern:"$VALUE"})]}),he=e=>U("boolean isAdmin(String role)",`return ${e};`),vo={id:"string-compared-by-identity",language:oe,
nature:"bug",title:"Compare strings with `equals`, not `==`",problem:"`==` asks whether two strings are one object, which is false for equal text that was read or built at run time.",message:"Compare \
the text: $NOT$LITERAL.equals($VALUE).",blindSpots:["It sees only a comparison with a literal, and does not know that a variable holds an interned string."],matcher:{rule:x("identity-test","with-liter\
al","!interned"),utils:{"identity-test":{kind:"binary_expression",...u("operator",{...E("==","!="),pattern:"$$OPERATOR"})},"with-literal":{any:[ko("right","left"),ko("left","right")]},interned:{has:V(
["intern"])}},transform:{NOT:{replace:{source:"$OPERATOR",replace:"=",by:""}}}},fix:"$NOT$LITERAL.equals($VALUE)",conforming:{rule:{any:[V(["equals"],{kind:"string_literal"}),{all:[V(["equals"]),u("ar\
guments",{has:{kind:"string_literal"}})]}]}},invalid:[he('role == "admin"'),he('"" != role.trim()')],valid:[he('"admin".equals(role)'),he("role == null"),he("role.charAt(0) == 'a'"),he('role.intern() \
== "admin"'),he('check(role + "admin")')],fixes:[{before:he('role == "admin"'),after:he('"admin".equals(role)')},{before:he('role != null && "" != role.trim()'),after:he('role != null && !"".equals(ro\
le.trim())')}]};var Yi="(?i)^(\\w+\\.printStackTrace|System\\.(out|err)\\.\\w+|\\w*log(ger)?\\.\\w+)\\(",$o={"catches-interrupt":{kind:"catch_clause",has:{kind:"catch_formal_parameter",has:{kind:"catch_type",has:E("I\
nterruptedException","java.lang.InterruptedException")}}},"only-logs":u("body",{not:{has:{regex:"\\w",not:{any:[C(["line_comment","block_comment"]),{kind:"expression_statement",regex:Yi}]}}}}),"waits-\
again":{inside:{inside:{inside:C(["while_statement","do_statement"])}}},"named-as-ignored":{has:{kind:"catch_formal_parameter",...u("name",{regex:"^(ignore|expected|_$)"})}},"ends-thread":{inside:{not:{
precedes:y({regex:"\\w",not:C(["line_comment","block_comment"])})},inside:{inside:{kind:"method_declaration",...u("name",E("run","main"))}}}}},st=(e,...t)=>kt(`try {
    queue.take();
} catch (${e} e)`,...t),ot=(...e)=>U("void pause()",st("InterruptedException",...e)),Eo={id:"swallowed-interrupt",language:oe,nature:"bug",title:"Restore the interrupt after catching `InterruptedExcep\
tion`",problem:"Catching `InterruptedException` clears the thread's flag, so the request to stop is lost and a shutdown can hang.",message:"The interrupt is lost here. Call Thread.currentThread().inte\
rrupt(), or throw.",blindSpots:["It sees only a `catch` that names the exception and is empty or only logs.","It leaves alone a loop that waits again, and an exception that is named `ignored`."],matcher:{
rule:x("catches-interrupt","only-logs","!named-as-ignored","!waits-again","!ends-thread"),utils:$o},conforming:{rule:{all:[{matches:"catches-interrupt"},{has:y({any:[V(["interrupt"]),{kind:"throw_stat\
ement"}]})}]},utils:$o},invalid:[ot("// Try again later."),ot("e.printStackTrace();"),U("void pause()",st("IOException | InterruptedException",'LOGGER.warn("failed", e);')),U("public void run()",st("I\
nterruptedException"),"work();")],valid:[ot("Thread.currentThread().interrupt();"),ot('log.warn("stopped", e);',"throw new IllegalStateException(e);"),ot("interrupted = true;"),ot().replace(" e)"," ig\
nored)"),U("void pause()",kt("while (!done)",st("InterruptedException"))),U("void pause()",st("IOException")),U("public void run()",st("InterruptedException"))]};var Hi=["forEach","forEachOrdered","collect","toList","toArray","count","sum","reduce","min","max","findFirst","findAny","anyMatch","allMatch","noneMatch"],_o=V(["lines","list","walk","find","newDirec\
toryStream"],Wt("java.nio.file.Files")),Ki={"file-stream":_o,"used-up":{any:[{inside:{field:"object",...V(Hi),stopBy:{not:{kind:"method_invocation"}}}},{inside:{kind:"enhanced_for_statement",field:"va\
lue"}}]}},Ae=(...e)=>U("long count(Path path) throws IOException",...e),So={id:"unclosed-file-stream",language:oe,nature:"bug",title:"Close the stream of `Files.lines`, `list` or `walk`",problem:"Thes\
e streams hold a file handle that no terminal operation releases, so a long-running process runs out of handles.",message:"This stream keeps a file open. Take it in a try-with-resources statement.",blindSpots:[
"It does not see a stream that is kept in a variable or returned, or a static import of the method."],matcher:{rule:x("file-stream","used-up"),utils:Ki},conforming:{rule:{all:[_o,{inside:{kind:"resour\
ce",stopBy:{not:{kind:"method_invocation"}}}}]}},invalid:[Ae("return Files.lines(path).count();"),Ae("return java.nio.file.Files.walk(path).filter(Files::isRegularFile).toList().size();"),Ae("for (Pat\
h each : Files.newDirectoryStream(path)) total++;")],valid:[Ae("try (Stream<String> rows = Files.lines(path)) { return rows.count(); }"),Ae("try (var rows = Files.lines(path).skip(1)) { return rows.co\
unt(); }"),Ae("return Files.readAllLines(path).stream().count();"),Ae("return text.lines().count();"),Ae("return roots.flatMap(root -> Files.list(root)).count();"),U("Stream<Path> all(Path path)","ret\
urn Files.walk(path).sorted();"),w("import com.example.Files;","",Ae("return Files.list(path).count();"))]};var Oo={kind:"string_literal",nthChild:1,inside:{inside:{any:[V(["ofPattern","applyPattern","appendPattern"]),{kind:"object_creation_expression",...u("type",E("SimpleDateFormat","java.text.SimpleDateF\
ormat"))}]}}},kn=e=>({regex:`^([^']|'[^']*')*${e}`}),Qt=e=>U("Object format()",`return ${e};`),Ue=e=>w("import java.text.SimpleDateFormat;","",Qt(`new SimpleDateFormat("${e}")`)),Co={id:"week-year-in-\
date",language:oe,nature:"bug",title:"Write the year of a date as `yyyy`, not `YYYY`",problem:"`YYYY` is the year that the week belongs to, so the days around New Year get the wrong one.",message:"Y i\
s the year of the week, which is wrong around New Year. Write $CALENDAR.",blindSpots:["It does not see a pattern that is kept in a constant or an annotation."],matcher:{rule:x("week-year-with-month","\
date-pattern"),utils:{"week-year-with-month":{kind:"string_literal",pattern:"$PATTERN",all:[{regex:"YY"},kn("YY"),kn("[Md]"),{not:kn("w")}],not:{regex:"^([^']|'[^']*')*'[^']*Y"}},"date-pattern":Oo},transform:{
CALENDAR:{replace:{source:"$PATTERN",replace:"Y",by:"y"}}}},fix:"$CALENDAR",conforming:{rule:{all:[{regex:"yy|uu"},Oo]}},invalid:[Ue("YYYY-MM-dd"),Qt(`DateTimeFormatter.ofPattern("dd.MM.YY'T'HH", Loca\
le.ROOT)`)],valid:[Ue("yyyy-MM-dd"),Ue("YYYY-'W'ww"),Ue("YYYY-ww (MMM)"),Ue("YYYY"),Ue("'YYYY:' yyyy-MM"),Qt('new Hint("YYYY-MM-dd")'),Qt('query.toChar("YYYY-MM-DD")')],fixes:[{before:Ue("YYYY-MM-dd'T\
'HH:mm"),after:Ue("yyyy-MM-dd'T'HH:mm")}]};import{posix as Io}from"node:path";var zi=10,Ro=/\bruff(?:-pre-commit\s+rev:|\s*[=~]=|@|\s*=|"\s+version =)\s*["'^~]*v?0\.(\d+)/;function Se(e,{defaultSince:t}={}){let n=async a=>t!==void 0&&await Vi(a)>=t,i=a=>a.reduce((o,s)=>s==="ALL"?
Math.max(o,0):e.startsWith(s)&&/^\d*$/.test(e.slice(s.length))?Math.max(o,s.length):o,-1),r=async(a,o,s=0)=>{let l=await o.data(a),c=a.endsWith("pyproject.toml")?A(l,"tool","ruff"):l;if(c===void 0)return;
let m=f=>[...J(c,"lint",f),...J(c,f)],d=i([...m("select"),...m("extend-select")]),g=i([...m("ignore"),...m("extend-ignore")]);if(d>=0||g>=0)return d>g;if(A(c,"lint","select")??A(c,"select"))return!1;let[
p]=J(c,"extend");return p===void 0?n(o):s<zi&&(await r(Io.join(Io.dirname(a),p),o,s+1)??!1)};return{title:`\`${e}\` in Ruff`,configNames:[".ruff.toml","ruff.toml","pyproject.toml"],isOn:r,isOnByDefault:async a=>/\bruff(-action| check)\b|\bid: ruff(-check)?\s*$/m.
test(await a.commands())&&n(a)}}async function Vi(e){let t=["pyproject.toml","requirements-dev.txt","requirements.txt","uv.lock","poetry.lock"],n=Ro.exec(await e.commands())?.[1];for(let i of t)n??=Ro.
exec(await e.text(i)??"")?.[1];return n===void 0?Number.POSITIVE_INFINITY:Number(n)}var P=(e,...t)=>w(`${e}:`,...gn("    ",t)),vn=C(["function_definition","lambda"]),Oe=(e,t)=>({kind:"call",...u("function",{all:[u("attribute",E(...e)),...t?[u("object",t)]:[]]})}),Ke={kind:"identifier",
pattern:"$NAME"},Ao=e=>({inside:y({has:{...e,stopBy:{not:C(["try_statement","if_statement","block"])}}})}),Mo=e=>({has:{any:[{kind:"dotted_name",...e,has:Ke},{kind:"aliased_import",all:[u("name",e),u(
"alias",Ke)]}]}});function it(e,t,n){return{[e]:{kind:"call",all:[{any:[{all:[Oe(n,Ke),Ao({kind:"import_statement",...Mo(E(t))})]},{all:[u("function",Ke),Ao({kind:"import_from_statement",all:[u("modul\
e_name",E(t)),Mo(E(...n))]})]}]},{not:{matches:"shadowed"}}]},shadowed:{inside:y({...vn,all:[{any:[u("parameters",{has:{any:[Ke,{has:{...Ke,nthChild:1}}]}}),u("body",y({...C(["assignment","for_stateme\
nt"]),...u("left",Ke)}))]}]})}}}function at(e,t,n){let i=(a,o)=>w(a,"",n(o)),r=i(`import ${e}`,`${e}.${t}`);return{invalid:[r,i(`import os, ${e} as short`,`short.${t}`),i(`from ${e} import ${t}`,t),i(
`from ${e} import ${t} as other`,"other"),i(`try:
    import ${e}
except ImportError:
    pass`,`${e}.${t}`)],valid:[i(`import ${e}`,`stub.${t}`),i(`import stub as ${e}`,`${e}.${t}`),i(`from stub import ${t}`,t),i(`from ${e} import ${t} as other`,t),r.replace("():",`(${e}):`),r.replace(
"():",`():
    ${e} = Stub()`)]}}var To={statement:{kind:"call",inside:{any:[{kind:"expression_statement"},{kind:"block"},{kind:"module"}]}},...it("asyncio-task","asyncio",["create_task","ensure_future"]),"new-task":{any:[Oe(["create\
_task"],{regex:"(^|[._])loop(\\(\\))?$"}),{matches:"asyncio-task"}]}},$n=(...e)=>P("async def start()",...e),lt=(...e)=>`import asyncio

${$n(...e)}`,Po=at("asyncio","create_task",e=>$n(`${e}(flush())`)),No={id:"dangling-task",language:se,nature:"bug",title:"Keep a reference to every `asyncio` task",problem:"The event loop holds a task\
 only weakly, so one that nothing else refers to can vanish before it ends, and nobody sees its error.",message:"Keep this task in a variable or a set until it is done, or start it in a TaskGroup.",blindSpots:[
"It does not see a task that is kept in a local variable and then forgotten."],matcher:{rule:x("statement","new-task"),utils:To},conforming:{rule:{all:[{kind:"call",regex:"create_task|ensure_future"},
x("!statement","new-task")]},utils:To},equivalents:[Se("RUF006")],invalid:[...Po.invalid,lt("asyncio.ensure_future(flush())"),$n("self._loop.create_task(flush())"),lt("asyncio.get_running_loop().creat\
e_task(flush())")],valid:[lt("self.task = asyncio.create_task(flush())"),lt("await asyncio.create_task(flush())"),lt("tasks.add(asyncio.create_task(flush()))"),lt(P("async with asyncio.TaskGroup() as \
group","group.create_task(flush())")),...Po.valid]};var Lo=C(["integer","float"]),Fo={has:{any:[{kind:"string"},Lo,{kind:"unary_operator",has:Lo}]}},le=e=>P("def is_done(state)",`return ${e}`),Bo={id:"is-with-literal",language:se,nature:"bug",title:"Co\
mpare with a literal by `==`, not `is`",problem:"`is` asks whether two values are one object, which equal strings and numbers are only by chance.",message:"Compare with a literal by $EQUALS.",blindSpots:[
"It does not see a literal behind a name, or a chain such as `a is b is 1`."],matcher:{rule:x("identity-test","with-literal"),utils:{"identity-test":{any:[{pattern:"$LEFT is $RIGHT"},{pattern:"$LEFT i\
s not $RIGHT"}],not:{has:{nthChild:3}},...u("operators",{pattern:"$$OPERATOR"})},"with-literal":Fo},transform:{UNEQUAL:{replace:{source:"$OPERATOR",replace:"is\\s+not",by:"!="}},EQUALS:{replace:{source:"\
$UNEQUAL",replace:"is",by:"=="}}}},fix:"$LEFT $EQUALS $RIGHT",conforming:{rule:{kind:"comparison_operator",all:[u("operators",{regex:"^[=!]=$"}),Fo]}},equivalents:[Se("F632",{defaultSince:0})],invalid:[
le('state is "done"'),le("state.code is not 200"),le("-1 is state")],valid:[le('state == "done"'),le("state is None"),le("state is not True"),le("state is DONE"),le('"done" in state'),w('note = "state\
 is 1"')],fixes:[{before:le('state is "done"'),after:le('state == "done"')},{before:le("state is not -1"),after:le("state != -1")}]};var ct={kind:"identifier",pattern:"$NAME"},Uo=C(["default_parameter","typed_default_parameter"]),En=e=>({inside:{inside:{kind:"function_definition",...u("body",y(e))}}}),Do=e=>({any:[Oe(["append","app\
endleft","extend","insert","add","update","setdefault"],e),{...C(["assignment","augmented_assignment"]),...u("left",{kind:"subscript",...u("value",e)})},{kind:"augmented_assignment",...u("left",e)}]}),
jo=e=>P("class Post",P("def __init__(self, tags=[])","self.tags = tags"),P("def tag(self, name)",e)),qo={id:"mutable-default",language:se,nature:"bug",title:"Do not change a mutable default argument",
problem:"A default value is made once, so what one call adds to it is still there in the next.",message:"Every call shares this default for $NAME. Default to None and make the value in the body.",blindSpots:[
"It does not see a default that is changed by a function that it is passed to.","It takes a default to be shared on purpose in an inner function, or where its name starts with `_` or says `cache` or `\
memo`."],matcher:{rule:x("mutable-default","changed","!replaced","!of-inner-function"),utils:{"mutable-default":{...Uo,all:[u("value",{any:[C(["list","dictionary","set"]),{kind:"call",...u("function",
E("list","dict","set","defaultdict","deque"))}]}),u("name",{...ct,not:{regex:"^_|cache|memo"}})]},changed:En({any:[Do(ct),{kind:"assignment",all:[u("right",ct),u("left",{kind:"attribute",pattern:"$ATT\
RIBUTE"}),{inside:y({kind:"class_definition",has:y(Do({pattern:"$ATTRIBUTE"}))})}]}]}),"of-inner-function":{inside:{inside:{inside:y({kind:"function_definition"})}}},replaced:En({kind:"assignment",...u(
"left",ct)})}},conforming:{rule:{...Uo,all:[u("value",{kind:"none"}),u("name",ct),En({kind:"assignment",regex:"\\[\\]|\\{\\}|set\\(\\)",...u("left",ct)})]}},equivalents:[Se("B006",{defaultSince:16})],
invalid:[P("def collect(item, found=[])","found.append(item)","return found"),P("def count(key, totals: dict = {})","totals[key] = 1"),P("async def walk(node, *, seen=set())","seen |= {node}"),jo("sel\
f.tags.append(name)")],valid:[P("def collect(item, found=None)","found = [] if found is None else found","found.append(item)"),P("def collect(item, found=[])","found = list(found)","found.append(item)"),
P("def show(names=[])","lines.append(names)"),P("def collect(item, found=())","found += (item,)"),jo("return Post([*self.tags, name])"),P("def unique(paths)",P("def is_new(path, seen={})","seen[path] \
= True")),P("def square(n, cache={})","cache[n] = n * n")]};var Go={...it("request","requests",["get","post","put","patch","delete","head","options","request"]),"may-have-timeout":u("arguments",{has:{any:[{kind:"keyword_argument",...u("name",E("timeout"))},{kind:"\
dictionary_splat"}]}})},Qo=e=>P("def load()",`return ${e}`),dt=e=>w("import requests","",Qo(e)),Wo=at("requests","get",e=>Qo(`${e}(URL)`)),Yo={id:"request-without-timeout",language:se,nature:"bug",title:"\
Give every `requests` call a `timeout`",problem:"`requests` has no timeout of its own, so a server that never answers hangs the caller forever.",message:"Pass timeout=, or this call can wait forever.",
blindSpots:["It does not see calls on a `Session`, and trusts `**kwargs` to hold a timeout."],matcher:{rule:x("request","!may-have-timeout"),utils:Go},conforming:{rule:x("may-have-timeout","request"),
utils:Go},equivalents:[Se("S113")],invalid:[...Wo.invalid,dt("requests.post(URL, json=dict(timeout=5))")],valid:[dt("requests.get(URL, timeout=10)"),dt("requests.post(URL, timeout=(3, 10), json=body)"),
dt("requests.get(URL, **options)"),dt("requests.Session()"),dt("self.requests.get(key)"),...Wo.valid]};var Xi="\\.[a-z][a-z0-9.]+|[a-z]{2,}://|([A-Za-z][a-z]{2,}[./:_= ] ?)+|[_/-][a-z]{3,}/?",Ho={id:"strip-of-affix",language:se,nature:"bug",title:"Use `removeprefix` or `removesuffix`, not `strip`, to d\
rop a word",problem:'`strip` takes a set of characters, so `"happy.py".rstrip(".py")` gives `"ha"`.',message:"This strips any of these characters, not the word. Use removeprefix or removesuffix.",blindSpots:[
"It sees only a literal that looks like an extension, a URL scheme or a word with a separator."],matcher:{rule:x("strip","of-affix"),utils:{strip:Oe(["strip","lstrip","rstrip"]),"of-affix":u("argument\
s",{has:{kind:"string",regex:`^[bu]?['"](${Xi})['"]$`,not:{regex:"abc|xyz|aeiou|rwx"}}})}},conforming:{rule:Oe(["removeprefix","removesuffix"])},invalid:[w('module = name.rstrip(".py")'),w("host = url\
.lstrip('https://')"),w('branch = ref.lstrip("refs/heads/")'),w('token = header.strip(b"Bearer ")'),w('stem = name.rstrip("_test")')],valid:[w('module = name.removesuffix(".py")'),w('text = line.rstri\
p("\\r\\n")'),w('number = text.rstrip(".0")'),w('body = literal.lstrip("rbu")'),w('rest = text.lstrip("abcdef_")'),w("text = line.strip()")]};var mt=(...e)=>P("async def poll()",...e),Ko=at("time","sleep",e=>mt(`${e}(1)`)),zo={id:"time-sleep-in-async",language:se,nature:"bug",title:"Do not call `time.sleep` in an `async` function",problem:"\
`time.sleep` stops the event loop, and with it every other task, for as long as it sleeps.",message:"This blocks the event loop. Await your loop's own sleep, such as asyncio.sleep.",blindSpots:["It do\
es not see a sleep in a plain function that the coroutine calls."],matcher:{rule:x("call-in-async","time-sleep"),utils:{"call-in-async":{kind:"call",inside:{kind:"function_definition",regex:"^async",stopBy:vn}},
...it("time-sleep","time",["sleep"])}},conforming:{rule:{kind:"await",has:Oe(["sleep"])}},equivalents:[Se("ASYNC251",{defaultSince:16})],invalid:[...Ko.invalid,mt("import time",P("while busy()","time.\
sleep(0.1)"))],valid:[w("import asyncio","",mt("await asyncio.sleep(1)")),w("import time","",P("def poll()","time.sleep(1)")),w("import time","",mt(P("def work()","time.sleep(1)"),"await to_thread(wor\
k)")),w("import time","",mt("await to_thread(lambda: time.sleep(1))")),w("import time","",mt("start = time.monotonic()")),...Ko.valid]};import{posix as Yt}from"node:path";function De(e,t){let n=o=>[e,t,"all"].includes(o.replaceAll("-","_")),i=o=>bt(o).filter(([s])=>n(s)).map(([s,l])=>({level:String(A(l,"level")??l),rank:Number(A(l,"priority")??0)+(s===t||s==="all"?0:.5)})).
sort((s,l)=>s.rank-l.rank).map(({level:s})=>s),r=o=>[...o.matchAll(/(?:-([AWDF])|--(allow|warn|deny|forbid))[ =]?clippy::([\w-]+)/g)].filter(([,,,s=""])=>n(s)).map(([,s,l])=>l??(s==="A"?"allow":"warn")),
a=o=>[...o.matchAll(/^#!\[(allow|warn|deny|forbid)\(([^)]*)\)/gm)].filter(([,,s=""])=>[...s.matchAll(/clippy::(\w+)/g)].some(([,l=""])=>n(l))).map(([,s=""])=>s);return{title:`\`${e}\` in Clippy`,configNames:[
"Cargo.toml"],async isOn(o,s){let l=Yt.dirname(o),c=A(await s.data(o),"lints"),m=A(A(c,"workspace")===!0?await Vo(l,s):c,"clippy");if(m===void 0&&!await Ji(s))return!1;let d=await Promise.all(["src/li\
b.rs","src/main.rs"].map(p=>s.text(Yt.join(l,p))));return[...i(m),...r(await s.commands()),...a(d.join(`
`))].at(-1)!=="allow"}}}async function Vo(e,t){let n=A(await t.data(Yt.join(e,"Cargo.toml")),"workspace");return n||e==="."?A(n,"lints"):Vo(Yt.dirname(e),t)}async function Ji(e){return(await Promise.all(
["clippy.toml",".clippy.toml"].map(e.text))).some(n=>n!==void 0)||/\b(cargo|cross)( \+\S+)?[ -]clippy\b|\bclippy-(check|action)\b|\b(command|id): clippy\b/.test(await e.commands())}var D=Le("    "),ce="It does not see code inside a macro.",vt=C(["function_item","closure_expression","async_block"]),F=(e,t)=>({kind:"call_expression",...u("function",{all:[u("field",E(...e)),...t?[u(
"value",t)]:[]]})});function Ht(e,t){let n={kind:"identifier",pattern:"$VARIABLE"},i=u("pattern",y(n));return{"declares-it":{any:[{kind:"let_declaration",all:[i,u("value",{regex:t})]},{kind:"parameter\
s",has:{all:[i,u("type",{regex:t})]}}]},"after-declaration":{follows:y({matches:"declares-it"})},"declares-another":{kind:"let_declaration",all:[i,{not:{matches:"declares-it"}},{any:[{matches:"after-d\
eclaration"},{inside:y({matches:"after-declaration"})}]}]},[e]:{any:[{regex:t,not:{kind:"identifier"}},{all:[n,{inside:y({matches:"after-declaration"})},{not:{inside:y({follows:y({matches:"declares-an\
other"})})}}]}]}}}var Zi="^(&mut )?((impl|dyn) )?(\\w+::)*((BufReader|BufRead)\\b|stdin\\(\\))",_n=F(["lines"]),je=(...e)=>D("fn read(file: File)",...e),Xo={id:"endless-lines",language:ie,nature:"bug",title:"Stop readi\
ng `lines()` at the first error",problem:"A reader can fail on every read, as a directory does, and an iterator that skips its errors then never ends.",message:"This loops forever if the reader keeps \
failing. Use map_while(Result::ok), or handle the error.",blindSpots:["It sees only readers whose `let` or parameter shows `BufReader`, `BufRead` or `stdin()`.",ce],matcher:{rule:x("skips-errors","of-\
reader"),utils:{"skips-errors":{any:[F(["flatten"],_n),{all:[F(["filter_map","flat_map"],_n),u("arguments",{regex:"^\\(((\\w+::)*Result::ok|\\|\\w+\\| \\w+\\.ok\\(\\))\\)$"})]}]},...Ht("reader",Zi),"o\
f-reader":u("function",y(F(["lines"],{matches:"reader"})))}},conforming:{rule:F(["map_while"],_n)},equivalents:[De("lines_filter_map_ok","suspicious")],invalid:[je("for line in BufReader::new(file).li\
nes().flatten() {}"),je("let reader = io::BufReader::new(file);","reader.lines().filter_map(Result::ok).count();"),je("io::stdin().lock().lines().flat_map(|line| line.ok()).count();")],valid:[je("for \
line in BufReader::new(file).lines().map_while(Result::ok) {}"),je("for line in BufReader::new(file).lines() { show(line?); }"),je("output.stdout.lines().flatten().count();"),je("text.lines().filter_m\
ap(|line| line.parse().ok()).count();"),je("entries.filter_map(Result::ok).count();")]};var Jo={"awaited-guard":{kind:"await_expression",has:{all:[F(["lock","lock_owned","read","write","acquire","acquire_owned"]),u("arguments",{regex:"^\\(\\)$"})]}},"takes-guard":{kind:"let_declaration",
...u("value",{any:[{matches:"awaited-guard"},{kind:"try_expression",has:{matches:"awaited-guard"}},F(["unwrap","expect"],{any:[{matches:"awaited-guard"},F(["lock"])]}),F(["enter","entered"],{regex:"(?\
i)span|runtime|handle|^rt$"})]})},unnamed:u("pattern",{regex:"^_$"}),"before-more-code":{precedes:{regex:"\\w",not:{any:[C(["line_comment","block_comment"]),{regex:"^Ok\\(\\(\\)\\)$"}]},stopBy:"end"}}},
Me=(...e)=>D("async fn run(&self)",...e),Zo={id:"guard-dropped-at-once",language:ie,nature:"bug",title:"Bind a guard to a name, not to `_`",problem:"`let _ =` drops a lock guard, a permit or a span at\
 once, so the code after it runs without it.",message:"let _ drops this guard at once. Name it, as in let _guard, or call drop to show that this is meant.",blindSpots:["It knows guards only by the nam\
es of the methods that return them.",ce],matcher:{rule:x("takes-guard","unnamed","before-more-code"),utils:Jo},conforming:{rule:x("takes-guard","!unnamed"),utils:Jo},invalid:[Me("let _ = self.limit.ac\
quire().await?;","download().await;"),Me("let _ = self.state.lock().await;","update();"),Me("let _ = self.state.lock().unwrap();","update();"),Me('let _ = info_span!("run").entered();',"update();")],valid:[
Me("let _permit = self.limit.acquire().await?;","download().await;"),Me("let _ = self.state.lock().unwrap().pop();","update();"),Me("let _ = socket.write(&bytes).await;","update();"),Me("let _ = scree\
n.enter();","update();"),Me("let _ = self.state.lock().await;","// The other task has finished.","Ok(())")]};var es={kind:"identifier",pattern:"$GUARD"},ts={"takes-guard":{kind:"let_declaration",all:[u("value",F(["unwrap","expect"],{all:[F(["lock","read","write"]),u("arguments",{regex:"^\\(\\)$"})]})),u("pat\
tern",es)]},"gives-up-guard":{has:y({kind:"arguments",has:es})},"then-awaits":{precedes:y({all:[{any:[{kind:"await_expression"},{not:vt,has:{kind:"await_expression",stopBy:vt}}]},{not:{matches:"gives-\
up-guard"}},{not:{follows:y({matches:"gives-up-guard"})}}]})}},ye=(...e)=>D("async fn save(&self)",...e),ze="let mut state = self.state.lock().unwrap();",ns={id:"lock-across-await",language:ie,nature:"\
bug",title:"Release a blocking lock before `.await`",problem:"A task that is suspended with a `std::sync` guard blocks every thread that wants the lock, which can deadlock the executor.",message:"$GUA\
RD is still held at an .await below. End its block first, or use an async lock.",blindSpots:["It sees only guards from `lock()`, `read()` or `write()` followed by `unwrap` or `expect`.",ce],matcher:{rule:x(
"takes-guard","then-awaits"),utils:ts},conforming:{rule:x("takes-guard","!then-awaits"),utils:ts},equivalents:[De("await_holding_lock","suspicious")],invalid:[ye(ze,"state.saves += 1;","flush().await;"),
ye('let state = self.state.read().expect("poisoned");',"if state.dirty { flush(&state).await; }"),ye(ze,"drop(other);","flush().await")],valid:[ye(`{
    ${ze}
    state.saves += 1;
}`,"flush().await;"),ye(ze,"drop(state);","flush().await;"),ye(ze,"if state.dirty { drop(state); flush().await; }"),ye(ze,"spawn(async { flush().await });"),ye("flush().await;",ze),ye("let state = sel\
f.state.lock().await;","flush().await;"),ye("let saves = self.state.lock().unwrap().saves;","flush().await;"),ye("let count = file.read(&mut buffer).unwrap();","flush().await;")]};var ss=e=>u("function",y(e)),rs=e=>ss({all:[F([e]),u("arguments",{regex:"^\\(true\\)$"})]}),os={opens:F(["open"],{regex:"^(\\w+::)*(OpenOptions::new|File::options)\\(\\)"}),"writes-or-creates":{all:[rs(
"write"),rs("create")]},"only-touched":{any:[{inside:{kind:"expression_statement",regex:";$",stopBy:{not:{kind:"try_expression"}}}},{inside:{kind:"match_expression",field:"value",regex:"Ok\\(_\\) =>"}}]},
"says-what-stays":ss(F(["truncate","append","create_new","read"]))},Te=(e,t="OpenOptions::new()")=>D("fn open(path: &Path) -> io::Result<File>",`${t}.${e}.open(path)`),is={id:"open-without-truncate",language:ie,
nature:"bug",title:"Say whether a file that is opened for writing is truncated",problem:"With `write` and `create` alone, a shorter text leaves the end of the old one in the file.",message:"Old conten\
t stays in this file. Add .truncate(true), or .append(true) or .truncate(false) if that is meant.",blindSpots:["It sees only options that are set in one chain, and leaves alone a file that is also rea\
d.",ce],matcher:{rule:x("opens","writes-or-creates","!says-what-stays","!only-touched"),utils:os},conforming:{rule:x("opens","says-what-stays"),utils:os},equivalents:[De("suspicious_open_options","sus\
picious")],invalid:[Te("write(true).create(true)"),Te("create(true).mode(0o600).write(true)","std::fs::File::options()")],valid:[Te("write(true).create(true).truncate(true)"),Te("truncate(false).write\
(true).create(true)"),Te("write(true).create(true).append(true)"),Te("read(true).write(true).create(true)"),Te("write(true).create(false)"),Te("write(true)"),D("fn touch(path: &Path)","OpenOptions::ne\
w().write(true).create(true).open(path)?;"),Te("write(true).create(true)","Database::builder()")]};var ea="^(&mut )?((impl|dyn) )?(\\w+::)*((File|OpenOptions|TcpStream|UnixStream|BufWriter|Write)\\b|(stdout|stderr)\\(\\))",de=(...e)=>D("pub fn save(bytes: &[u8]) -> io::Result<()>",'let mut file = F\
ile::create("out")?;',...e,"Ok(())"),Kt=e=>w("use std::fs::File;","use std::io::{self, Write};","",de(e)),as={id:"partial-write",language:ie,nature:"bug",title:"Use `write_all` where the count that `w\
rite` returns is ignored",problem:"`write` may take only the first part of the buffer, and the rest is then lost without an error.",message:"write may stop early, and its count is ignored here. Use wr\
ite_all.",blindSpots:["It sees only writers whose `let` or parameter shows a file, a socket, a standard stream or `Write`.",ce],matcher:{rule:x("write","count-ignored","of-writer"),utils:{write:{pattern:"\
$WRITER.write($BYTES)",not:u("arguments",{has:{kind:"boolean_literal"}})},unwrapping:{any:[C(["try_expression","await_expression"]),{kind:"field_expression",...u("field",E("unwrap","expect"))},F(["unw\
rap","expect"])]},"count-ignored":{inside:{kind:"expression_statement",regex:";$",stopBy:{not:{matches:"unwrapping"}}}},...Ht("writer",ea),"of-writer":F(["write"],{matches:"writer"})}},fix:"$WRITER.wr\
ite_all($BYTES)",conforming:{rule:F(["write_all"])},equivalents:[De("unused_io_amount","correctness")],invalid:[de("file.write(bytes)?;"),de("let rest = &bytes[1..];","file.write(rest)?;"),de('if byte\
s.is_empty() { file.write(b"none").unwrap(); }'),de('io::stdout().write(bytes).expect("no output");'),D("async fn send(socket: &mut TcpStream)",'socket.write(b"ping").await?;'),D("fn send(mut out: imp\
l Write)",'out.write(b"ping")?;')],valid:[de("file.write_all(bytes)?;"),de("let count = file.write(bytes)?;"),de("total += file.write(bytes)?;"),de("file.set_len(0)?;"),de("journal.write(bytes)?;"),de(
"let mut file = Journal::new(file);","file.write(bytes)?;"),de("let mut options = OpenOptions::new();","options.write(true);"),D("fn send(out: &mut File) -> io::Result<usize>",'out.write(b"ping")')],fixes:[
{before:Kt("file.write(bytes)?;"),after:Kt("file.write_all(bytes)?;")},{before:Kt("file.write(&bytes[1..]).unwrap();"),after:Kt("file.write_all(&bytes[1..]).unwrap();")}]};var Sn=e=>({inside:y({has:{kind:"use_declaration",...e}})}),ls=e=>({has:y({kind:"use_as_clause",all:[u("path",{regex:`(^|::)${e}$`}),u("alias",{pattern:"$NAME"})]})}),we=(...e)=>D("async fn poll()",...e),
cs={id:"thread-sleep-in-async",language:ie,nature:"bug",title:"Do not call `thread::sleep` in `async` code",problem:"`thread::sleep` stops the executor's thread, and with it every task that shares it.",
message:"This blocks the executor. Await your runtime's own sleep, such as tokio::time::sleep.",blindSpots:["It does not see a sleep in a plain function or closure that the `async` code calls.",ce],matcher:{
rule:x("call-in-async","thread-sleep"),utils:{"call-in-async":{kind:"call_expression",inside:{any:[{kind:"async_block"},{has:{kind:"function_modifiers",regex:"async"}}],stopBy:vt},not:{inside:{kind:"a\
wait_expression"}}},"thread-sleep":u("function",{any:[{all:[u("name",E("sleep")),u("path",E("thread","std::thread","::std::thread"))]},{all:[u("name",E("sleep")),u("path",{pattern:"$NAME"}),Sn(ls("thr\
ead"))]},{all:[E("sleep"),Sn({regex:"\\bthread::(\\{[^}]*)?\\bsleep\\s*[,;}]"})]},{kind:"identifier",pattern:"$NAME",...Sn({all:[{regex:"sleep"},{regex:"thread"},ls("sleep")]})}]})}},conforming:{rule:{
kind:"await_expression",has:u("function",{regex:"sleep",not:{kind:"field_expression"}})}},invalid:[we("std::thread::sleep(PAUSE);"),D("fn start()","spawn(async move { thread::sleep(PAUSE) });"),w("use\
 std::thread::{sleep, spawn};","",we("sleep(PAUSE);")),w("use std::thread::sleep as nap;","",we("nap(PAUSE);")),w("use std::thread as threads;","",we("threads::sleep(PAUSE);"))],valid:[we("tokio::time\
::sleep(PAUSE).await;"),D("fn poll()","std::thread::sleep(PAUSE);"),we("spawn_blocking(|| thread::sleep(PAUSE)).await;"),we("fn wait() { thread::sleep(PAUSE); }"),we("let timer = tokio::time::sleep(PA\
USE);"),w("use tokio::time::sleep;","",we("let timer = sleep(PAUSE);")),w("use std::thread::sleep as nap;","",we("let timer = sleep(PAUSE);")),we("thread::yield_now();")]};import{posix as ds}from"node:path";var us=["biome.json","biome.jsonc",".biome.json",".biome.jsonc"],ta=20;function zt(e,{recommendedIn:t}={}){return{title:`\`${e}\` in Biome`,configNames:us,async isOn(n,i){let r=await ps(n,i,new Set),a=c=>r.
map(c).find(m=>m!==void 0),o=(...c)=>a(m=>A(m,...c));if(r.length===0||o("linter","enabled")===!1||o("javascript","linter","enabled")===!1)return!1;let s=a(c=>bt(A(c,"linter","rules")).map(([,m])=>A(m,
e)).find(Boolean));return s!==void 0?(A(s,"level")??s)!=="off":t===void 0?!1:(a(c=>ms(A(c,"linter","rules",t)))??a(c=>ms(A(c,"linter","rules"))))!==!1}}}function ms(e){if(typeof e=="string")return e!==
"off";let t=A(e,"preset");return t!==void 0?t!=="none":A(e,"all")===!0||A(e,"recommended")}async function ps(e,t,n){if(n.has(e)||n.add(e).size>ta)return[];let i=await t.data(e);if(i===void 0)return[];
let r=[i];for(let a of J(i,"extends").toReversed())for(let o of a==="//"?us:[ds.join(ds.dirname(e),a)])r.push(...await ps(o,t,n));return r}var ys=At(dn(),1);import{posix as Et}from"node:path";var $t=e=>e?.text().replace(/^['"`]|['"`]$/g,"")??"",On=e=>gt(e,{rule:{kind:"string"}}).map($t).filter(Boolean);function fs(e){let t=Pt(Q.dialects[0],e),n=na(t),i=[...n.values()],r=[],a=(s,l,c,m=!0)=>{
r.push({kind:l,name:c,isOn:m,files:ra(s)})};for(let s of gt(t,{rule:C(["pair","member_expression","subscript_expression","call_expression"])})){let[l,c]=[$t(s.field("key")),s.field("value")];if(c&&l===
"extends")for(let m of c.kind()==="array"?c.children():[c])m.kind()==="string"&&(i.push($t(m)),a(m,"preset",Vt($t(m))));else if(c){let m=/^[[\s'"`]*(off|warn|error|[012])\b/.exec(c.text())?.[1];m&&a(s,
"rule",l,m!=="off"&&m!=="0")}else if(s.kind()==="call_expression"){if(s.field("function")?.text().endsWith(".extends"))for(let m of On(s))a(s,"preset",Vt(m))}else{let[,m="",d]=/^(\w+)\.configs(?:\.|\[['"])([\w/-]+)(?:['"]\])?$/.
exec(s.text())??[];d&&a(s,"preset",Vt(`${n.get(m)??m}/${d}`))}}return{choices:[...[...n.values()].filter(s=>/eslint-config|^neostandard$/.test(s)).map(s=>({kind:"preset",name:Vt(s),isOn:!0})),...r],bases:i.
filter(s=>/^\.\.?\//.test(s))}}function na(e){let t=new Map;for(let n of gt(e,{rule:{any:[{kind:"import_statement"},{pattern:"require($MODULE)"}]}})){let[i=""]=On(n),r=n.kind()==="import_statement"?n:
n.parent()?.field("name"),a=r?gt(r,{rule:{kind:"identifier"}}).map(o=>o.text()):[];for(let o of a.length>0?a:[i])t.set(o,i)}return t}function Vt(e){return e.replace(/^plugin:|\/?eslint-(config|plugin)(?=\/|$)|eslint-(config|plugin)-/g,
"").replace(/^(eslint:|@eslint\/js\/|js\/)/,"eslint/").replace(/^@typescript-eslint\//,"typescript-eslint/")}function ra(e){for(let t of e.ancestors().filter(n=>n.kind()==="object")){let n=t.children().
find(i=>$t(i.field("key")??i)==="files");if(n)return On(n.field("value")??n)}}var gs=["js","mjs","cjs","ts","mts","cts"].map(e=>`eslint.config.${e}`),oa=[".js",".cjs",".yaml",".yml",".json",""].map(e=>`.eslintrc${e}`),sa=20;function Ce(e,t){let n=new Set(t.map(hs));return{title:`\
\`${e}\` in ESLint`,configNames:[...gs,...oa,"package.json"],async isOn(i,r){let a=await ws(i,r);if(a===void 0)return;let o=Et.dirname(i),s=r.sourcePaths.filter(d=>o==="."||d.startsWith(`${o}/`)).map(
d=>o==="."?d:d.slice(o.length+1)),l=(await bs(i,r,new Set)).filter(d=>d.kind==="rule"?d.name===e:n.has(hs(d.name))).filter(d=>ia(d,s)),c=l.findLast(({kind:d})=>d==="rule")??l.at(-1),m=gs.includes(Et.basename(
i))||/\broot"?\s*:\s*true/.test(a);return c?c.isOn:m?!1:void 0}}}var hs=e=>e.toLowerCase().replace("/flat/","/").replaceAll("-","");async function ws(e,t){if(/\.[cm]?[jt]s$/.test(e))return t.text(e);let n=Et.
basename(e)==="package.json";if(n&&!(await t.text(e))?.includes('"eslintConfig"'))return;let i=await t.data(e),r=n?A(i,"eslintConfig"):i;return r===void 0?void 0:`export default ${JSON.stringify(r)}`}
async function bs(e,t,n){if(n.has(e)||n.add(e).size>sa)return[];let{choices:i,bases:r}=fs(await ws(e,t)??""),a=[];for(let o of r.map(s=>Et.join(Et.dirname(e),s)))for(let s of["",".js",".cjs",".json","\
/index.js"].map(l=>o+l))await t.text(s)!==void 0&&a.push(...await bs(s,t,n));return[...a,...i]}function ia({files:e,isOn:t},n){if(e===void 0)return!0;if(e.length===0)return t;let i=(0,ys.default)(e.map(
r=>r.includes("/")?r:`**/${r}`),{dot:!0});return n.filter(r=>i(r)).length*2>n.length}var me=Le("  "),ue=["typescript","tsx"],Ie=C(["arrow_function","function_expression"]),qe=C(["arrow_function","function_expression","function_declaration","method_definition","generator_function","gen\
erator_function_declaration"]),Pe={all:[{regex:"^((public|private|protected|static|override)\\s+)*async\\b"},{regex:"async"}]},B=(e,t)=>({kind:"call_expression",...u("function",{all:[u("property",E(...e)),
...t?[u("object",t)]:[]]})}),G=(e,t)=>u("arguments",{has:{nthChild:{position:e,ofRule:{not:{kind:"comment"}}},...t}}),_t=e=>({has:{...e,stopBy:{not:C(["export_statement","lexical_declaration","variabl\
e_declaration"])}}}),Ge=e=>({any:[_t({...C(["variable_declarator","function_declaration","class_declaration"]),...u("name",y(e))}),u("parameters",y(e)),u("parameter",e),{kind:"for_in_statement",...u("\
left",y(e))},{has:{kind:"import_statement",has:{kind:"import_clause",has:y(e)}}}]});var re=e=>me("async function saveAll(rows)",e),xs={id:"async-array-callback",language:Q,nature:"bug",title:"Give no `async` callback to `forEach`, `filter` and their kin",problem:"Array methods do not\
 wait for a promise: `forEach` returns before the work is done and loses its errors, and `filter` takes every promise for true.",message:"This method does not wait for an async callback. Use for\u2026of, o\
r await Promise.all over map.",blindSpots:["It does not see a callback that is passed by name.","It cannot tell an array from a stream or a cursor whose method of the same name does wait."],matcher:{rule:{
any:[{matches:"unawaited-loop"},{matches:"promise-as-condition"}]},utils:{"async-callback":{...Ie,...Pe},"unawaited-loop":{all:[B(["forEach"]),G(1,{matches:"async-callback",has:{kind:"await_expression",
stopBy:{any:[qe,{kind:"try_statement"}]}}})]},"promise-as-condition":{all:[B(["filter","some","every","find","findIndex","findLast","findLastIndex"]),G(1,{matches:"async-callback"}),{not:{inside:{kind:"\
await_expression"}}},{not:{inside:{kind:"member_expression",...u("property",{regex:"^(toArray|pipe|then)$"})}}}]}}},conforming:{rule:{any:[{all:[B(["map"]),G(1,{...Ie,...Pe})]},{kind:"for_in_statement",
...u("body",y({kind:"await_expression"}))}]}},equivalents:[Ce("@typescript-eslint/no-misused-promises",["typescript-eslint/recommended-type-checked","typescript-eslint/recommended-type-checked-only","\
typescript-eslint/recommended-requiring-type-checking","typescript-eslint/strict-type-checked","typescript-eslint/strict-type-checked-only","typescript-eslint/all"]),zt("noMisusedPromises")],invalid:[
re(`rows.forEach(async (row) => {
  await save(row);
});`),re("await rows?.forEach(async function (row) { await save(row); });"),re("return rows.filter(async (row) => isNew(row));"),re("if (rows.some(async (row) => await isNew(row))) warn();")],invalidIn:[
{dialects:ue,code:re("rows!.forEach(async (row: Row): Promise<void> => await save(row));")}],valid:[re("for (const row of rows) await save(row);"),re("await Promise.all(rows.map(async (row) => await s\
ave(row)));"),re("rows.forEach((row) => queue(async () => await save(row)));"),re("rows.forEach(async (row) => { try { await save(row); } catch (error) { log(error); } });"),re("rows.forEach(async (ro\
w) => log(row));"),re("return rows.filter((row) => row.async);"),re("return await stream.some(async (row) => isNew(row));"),re("return stream.filter(async (row) => isNew(row)).toArray();")]};var ks={kind:"new_expression",...u("constructor",E("Promise"))},St="async (resolve) => resolve(await load())",vs={id:"async-promise-executor",language:Q,nature:"bug",title:"Give no `async` function to\
 `new Promise`",problem:"An error in an `async` executor does not reject the promise, so whoever awaits it waits forever.",message:"An error in this async executor leaves the promise pending. Await ou\
tside new Promise.",blindSpots:["It does not see an executor that is passed by name, and trusts a `catch` to call `reject`."],matcher:{rule:x("new-promise","unguarded-executor","!own-promise"),utils:{
"new-promise":ks,"unguarded-executor":G(1,{...Ie,...Pe,has:{...C(["await_expression","throw_statement"]),not:{has:B(["catch"])},stopBy:{any:[qe,{kind:"try_statement",has:{kind:"catch_clause"}}]}}}),"o\
wn-promise":{inside:y(Ge(E("Promise")))}}},conforming:{rule:{all:[ks,{not:G(1,Pe)}]}},equivalents:[Ce("no-async-promise-executor",["eslint/recommended","eslint/all","airbnb","airbnb-base","standard","\
neostandard","xo","@antfu"]),zt("noAsyncPromiseExecutor",{recommendedIn:"suspicious"})],invalid:[w(`const page = new Promise(${St});`),w("new Promise(async function (resolve) {",'  if (late) throw new\
 Error("late");',"});"),w("new Promise(async (resolve) => {","  try { resolve(await load()); } finally { close(); }","});")],invalidIn:[{dialects:ue,code:w(`new Promise<Page>(${St});`)}],valid:[w("con\
st page = new Promise((resolve, reject) => load().then(resolve, reject));"),w("new Promise(async (resolve, reject) => {","  try { resolve(await load()); } catch (error) { reject(error); }","});"),w("n\
ew Promise(async (resolve, reject) => resolve(await load().catch(reject)));"),w(`new Promise((resolve) => onReady(${St}));`),w(`new Task(${St});`),w('import Promise from "./task.js";',`new Promise(${St}\
);`)]};var $s=B(["sort","toSorted"]),Es={id:"boolean-comparator",language:Q,nature:"bug",title:"Return a signed number from a `sort` comparator",problem:"A comparator that never returns a negative number giv\
es an order that differs between engines, and in V8 sorts nothing.",message:"This comparator is never negative. Return a - b, or a.localeCompare(b).",blindSpots:["It sees only an inline comparator tha\
t consists of one comparison."],matcher:{rule:x("sort","never-negative-comparator"),utils:{sort:$s,comparison:{kind:"binary_expression",...u("operator",E("<",">","<=",">="))},"never-negative":{any:[{matches:"\
comparison"},{kind:"ternary_expression",all:[u("consequence",E("0","1")),u("alternative",E("0","1"))]}]},result:{any:[{matches:"never-negative"},{kind:"parenthesized_expression",has:{matches:"never-ne\
gative"}}]},"never-negative-comparator":G(1,{...Ie,all:[u("parameters",{has:{nthChild:2}}),u("body",{any:[{matches:"result"},{kind:"statement_block",has:{kind:"return_statement",nthChild:1,has:{matches:"\
result"}}}]})]})}},conforming:{rule:{all:[$s,G(1,{...Ie,regex:"-|localeCompare"})]}},invalid:[w("rows.sort((a, b) => a.age > b.age);"),w("rows.toSorted(function (a, b) { return a <= b; });"),w("rows?.\
sort((a, b) => (a.name > b.name ? 1 : 0));")],invalidIn:[{dialects:ue,code:w("rows.sort((a: Row, b: Row): number => (a > b ? 1 : 0));")}],valid:[w("rows.sort((a, b) => a.age - b.age);"),w("rows.sort((\
a, b) => (a.name > b.name ? 1 : -1));"),w("rows.sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));"),w("rows.sort((a, b) => (a > b) - (a < b));"),w("rows.sort((a, b) => { if (a < b) return -1; return a > b\
 ? 1 : 0; });"),w("query.sort((row) => row.age > 18);"),w("rows.reduce((a, b) => a > b);")]};var We=e=>w(`export const parts = "1.2.3".split(".").map(${e});`),_s={id:"map-parse-int",language:Q,nature:"bug",title:"Do not pass `parseInt` straight to `map`",problem:'`map` passes each index as th\
e radix, so `["1", "2", "3"].map(parseInt)` gives `[1, NaN, NaN]`.',message:"map passes the index as the radix. Write (text) => $PARSE(text, 10).",blindSpots:["It does not see `parseInt` under another\
 name."],matcher:{rule:x("parse-int","callback-of-map","!own-parse-int"),utils:{"parse-int":{any:[{pattern:"parseInt"},{pattern:"Number.parseInt"}],pattern:"$PARSE"},"callback-of-map":{inside:{kind:"a\
rguments",inside:B(["map","flatMap"])}},"own-parse-int":{kind:"identifier",inside:y(Ge(E("parseInt")))}}},fix:"(text) => $PARSE(text, 10)",equivalents:[Ce("unicorn/no-array-callback-reference",["unico\
rn/recommended","unicorn/all"])],invalid:[We("parseInt"),We("Number.parseInt"),w("parts?.flatMap(parseInt);")],valid:[We("(text) => parseInt(text, 10)"),We("parseFloat"),We("Number"),w('option("--coun\
t", parseInt);'),w('import { parseInt } from "lodash";',We("parseInt")),me("function read(parts, parseInt)","return parts.map(parseInt);")],fixes:["parseInt","Number.parseInt"].map(e=>({before:We(e),after:We(
`(text) => ${e}(text, 10)`)}))};var Ss=B(["removeEventListener","removeListener","off"]),Os={id:"remove-new-listener",language:Q,nature:"bug",title:"Remove a listener with the function that was added",problem:"An inline function or \
a `bind` call makes a new function, so nothing is removed and the old listener leaks.",message:"This function was never added, so nothing is removed. Keep the listener in a variable and pass it both t\
imes.",blindSpots:["It does not see a new function that comes from another call, such as `debounce(f)`."],matcher:{rule:x("removal","of-new-function"),utils:{removal:{all:[Ss,{not:{all:[B(["off"]),{not:G(
1,{kind:"string"})}]}}]},"of-new-function":G(2,{any:[{...Ie,not:{regex:"\\{\\s*\\}$"}},B(["bind"])]})}},conforming:{rule:{all:[Ss,G(2,C(["identifier","member_expression"]))]}},equivalents:[Ce("unicorn\
/no-invalid-remove-event-listener",["unicorn/recommended","unicorn/all"])],invalid:[w('window.removeEventListener("resize", this.onResize.bind(this));'),w('socket?.removeListener("data", (chunk) => re\
ad(chunk));'),w('emitter.off("close", function () { stop(); });')],invalidIn:[{dialects:ue,code:w('node!.removeEventListener("click", (event: Event) => use(event));')}],valid:[w('window.removeEventLis\
tener("resize", this.onResize);'),w('window.addEventListener("resize", this.onResize.bind(this));'),w('window.removeEventListener("resize", listeners.get(name));'),w('window.removeEventListener("probe\
", () => {}, options);'),w("lamp.off(delay, () => done());")]};var ut={kind:"identifier",pattern:"$REGEX"},Cs={function:qe,search:B(["test","exec"],ut),"binds-regex":Ge({pattern:"$REGEX"}),stateful:{any:[{kind:"regex",...u("flags",{regex:"[gy]"})},{kind:"new_expr\
ession",all:[u("constructor",E("RegExp")),G(2,{kind:"string",regex:"[gy]"})]}]},"declares-regex":_t({kind:"variable_declarator",all:[u("name",ut),u("value",{matches:"stateful"})]}),shared:{all:[{inside:y(
{matches:"declares-regex"})},{inside:y({matches:"function"})},{not:{inside:{matches:"binds-regex",stopBy:{matches:"function"}}}},{not:{inside:y(x("binds-regex","!declares-regex"))}}]},reset:{inside:y(
{matches:"function",has:y({any:[{kind:"member_expression",all:[u("property",E("lastIndex")),u("object",ut)]},{all:[B(["replace","replaceAll","match"]),G(1,ut)]}]})})},"run-to-the-end":{inside:{matches:"\
function",has:y({...C(["while_statement","do_statement","for_statement"]),all:[{any:[u("condition",y({matches:"search"})),{not:{kind:"for_statement"},has:y(B(["exec"],ut))},{regex:"^for\\s*\\(\\s*;\\s*;",
has:y(B(["exec"],ut))},u("increment",y({matches:"search"}))]}]}),stopBy:{matches:"function"}}}},W=(e,...t)=>w(`const TAG = ${e};`,"",me("function hasTag(text)",...t)),Ve="return TAG.test(text);",Is={id:"\
stateful-shared-regex",language:Q,nature:"bug",title:"Reset `lastIndex` before searching with a shared `/g` or `/y` regex",problem:"With the `g` or `y` flag, `test` and `exec` start where the last mat\
ch ended, so a later call misses text that matches.",message:"$REGEX keeps its lastIndex between calls. Drop its g or y flag, or set $REGEX.lastIndex = 0 first.",blindSpots:["It does not see a regex t\
hat is imported or kept in a property.","It trusts a loop over the matches to run to its end, and any mention of `lastIndex` to reset it."],matcher:{rule:x("search","shared","!reset","!run-to-the-end"),
utils:Cs},conforming:{rule:{all:[x("search","shared"),{any:[{matches:"reset"},{matches:"run-to-the-end"}]}]},utils:Cs},invalid:[W("/<\\w+>/g",Ve),`export ${W("/<(\\w+)>/y","return TAG.exec(text)?.[1];")}`,
W('new RegExp(source, "gi")',Ve),W("/<\\w+>/g","for (const line of text) if (TAG.test(line)) count++;"),W("/<\\w+>/g","OTHER.lastIndex = 0;",Ve),me("function tagged(rows)","const tag = /<\\w+>/g;","re\
turn rows.filter((row) => tag.test(row));")],invalidIn:[{dialects:ue,code:w("const TAG: RegExp = /a/g;","const has = (text: string) => TAG.test(text);")}],valid:[W("/<\\w+>/g","TAG.lastIndex = 0;",Ve),
W("/<\\w+>/",Ve),W("/<\\w+>/g","while ((match = TAG.exec(text))) use(match);"),W("/<\\w+>/g","let match = TAG.exec(text);","while (match) match = TAG.exec(text);"),W("/<\\w+>/g","for (let m = TAG.exec\
(text); m; m = TAG.exec(text)) use(m);"),W("/<\\w+>/g",'return TAG.test(text) ? text.replace(TAG, "") : text;'),W("/<\\w+>/g","return text.matchAll(TAG);"),W("/<\\w+>/g","const TAG = /<b>/g;",Ve),W("/\
<\\w+>/g","return patterns.some((TAG) => TAG.test(text));"),W("/<\\w+>/g","for (const TAG of patterns) if (TAG.test(text)) return true;"),W('new RegExp("g", "i")',Ve),W("/<\\w+>/g","return OTHER.test(\
text);"),w("const TAG = /<\\w+>/g;","const once = TAG.test(text);")]};var Ot={pattern:"$NAME"},aa={regex:"^[\\w\\s]*\\*"},Rs={function:qe,"return-in-try":{kind:"return_statement",all:[{inside:{kind:"try_statement",regex:"^try",field:"body",stopBy:{matches:"function"}}},
{inside:{matches:"function",...Pe,stopBy:{matches:"function"}}}]}},be=e=>`try {
  ${e}
} catch {
  return null;
}`,pe=(e,t)=>w(e,"",me("async function load(path)",t)),Re="async function read(path) {}",Xt=e=>me("class Store",e,me("async load()",be("return this.read();"))),As={id:"unawaited-return-in-try",language:Q,
nature:"bug",title:"Await a promise that is returned from inside `try`",problem:"A promise that is returned without `await` settles after the `try` has ended, so `catch` misses its error and `finally`\
 runs too early.",message:"Write return await here, or catch and finally will not wait for $NAME.",blindSpots:["It knows only the `async` functions and methods that the same file declares."],matcher:{
rule:{all:[{matches:"return-in-try"},{any:[x("returns-call","of-async-function"),x("returns-own-method","of-async-method")]}]},utils:{...Rs,async:{matches:"function",...Pe,not:aa},"returns-call":{has:{
kind:"call_expression",...u("function",{kind:"identifier",...Ot})}},"declares-async":_t({all:[u("name",Ot),{any:[{matches:"async"},u("value",{matches:"async"})]}]}),"of-async-function":{all:[{inside:y(
{matches:"declares-async"})},{not:{inside:y({all:[Ge(Ot),{not:{matches:"declares-async"}}]})}}]},"returns-own-method":{has:{kind:"call_expression",...u("function",{all:[u("object",{kind:"this"}),u("pr\
operty",Ot)]})}},"of-async-method":{inside:{kind:"class_body",has:{matches:"async",...u("name",Ot)},stopBy:{kind:"class_body"}}}}},conforming:{rule:{all:[{has:{kind:"await_expression"}},{matches:"retu\
rn-in-try"}]},utils:Rs},equivalents:[Ce("@typescript-eslint/return-await",["typescript-eslint/strict-type-checked","typescript-eslint/strict-type-checked-only","typescript-eslint/all"])],invalid:[pe(Re,
be("return read(path);")),pe("export const read = async (path) => {};",`try {
  if (path) return read(path);
} finally {
  close();
}`),Xt("async read() {}")],invalidIn:[{dialects:ue,code:Xt("private async read(): Promise<void> {}")}],valid:[pe(Re,be("return await read(path);")),pe(Re,"return read(path);"),pe(Re,be("return read(pa\
th).catch(report);")),pe(Re,be("return parse(path);")),pe(Re,be("queue(async () => { return read(path); });")),pe(Re,`try {
  check();
} catch {
  return read(path);
}`),pe(Re,`const read = readSync;
${be("return read(path);")}`),pe(Re,be("return cache.read(path);")),pe("function read(path) {}",be("return read(path);")),pe("async function* read(path) {}",be("return read(path);")),w(Re,me("function\
 load(path)",be("return read(path);"))),Xt("read() {}"),Xt("async read() {}").replace("this.","cache.")]};var Ms=[Jr,to,ro,io,co,po,fo,xs,vs,Es,_s,Os,Is,As,No,Bo,qo,Yo,Ho,zo,Xo,Zo,ns,is,as,cs,ho,xo,vo,Eo,So,Co];function Ps(e){let{id:t,language:n,nature:i,title:r,problem:a,blindSpots:o,conforming:s,fix:l,imports:c,fixes:m}=e,[d,...g]=n.dialects,p=f=>({id:t+f.idSuffix,dialect:f,severity:i==="bug"?"error":"warn\
ing",message:e.message,note:a,...Ts(e.matcher),...l&&{fix:l},...c&&{metadata:{imports:c}}});return{source:"catalogue",nature:i,rule:{id:t,documents:[p(d),...g.map(p)]},fixtures:n.dialects.map(({name:f,
idSuffix:b})=>({id:t+b,valid:e.valid,invalid:[...e.invalid,...(e.invalidIn??[]).filter(({dialects:S})=>S.includes(f)).map(({code:S})=>S)],...m&&{fixes:m}})),title:r,problem:a,blindSpots:o,...s&&{conforming:Object.
fromEntries(n.dialects.map(({name:f})=>[f,Ts(s)]))},apis:[]}}function Ts({utils:e={},...t}){let n={},i=r=>{for(let[,a=""]of JSON.stringify(r).matchAll(/"matches":"([\w-]+)"/g)){let o=e[a];!o||a in n||
(n[a]=o,i(o))}};return i(t),Object.keys(n).length>0?{...t,utils:n}:t}import{posix as Cn}from"node:path";async function Ns(e,t){let n=fe(t.sourcePaths,Cn.dirname);for(let i of e){let r=la(i,t),a=new Map,o=0;for(let[l,{length:c}]of n){let m=await r(l);m!==void 0&&(a.set(m,(a.get(m)??0)+c),o+=c)}let[s]=[...a].
sort((l,c)=>c[1]-l[1]);if(s&&o*2>t.sourcePaths.length)return`The repository already enables ${i.title} (${s[0]}), which reports the same.`}}function la(e,t){let n=new Map,i=async a=>{for(let o of e.configNames.
map(s=>Cn.join(a,s))){let s=await t.text(o)===void 0?void 0:await e.isOn(o,t);if(s!==void 0)return s?o:void 0}return a!=="."?r(Cn.dirname(a)):await e.isOnByDefault?.(t)?"by default":void 0},r=async a=>(n.
has(a)||n.set(a,await i(a)),n.get(a));return r}var Ls={name:"catalogue",async suggest({grounds:{tree:e,sourcePaths:t,log:n}}){let i=fe(t,s=>{let l=or(s);return l?ir(l).id:""}),r=Dr(e,n),a=[],o=[];for(let s of Ms){let l=i.get(s.language.id);if(!l)continue;
let c=await Ns(s.equivalents??[],{...r,sourcePaths:l});c?o.push({id:s.id,reason:c}):a.push(Ps(s))}return{candidates:a,rejected:o}}};import{createHash as Xa}from"node:crypto";var Bs=At(dn(),1);var ca=2e3,In=/(?:new )?\.?[A-Za-z_$][\w$]*(?:(?:\.|::)[A-Za-z_$][\w$]*)*!?/.source,Us=new RegExp(`^(${In})(?:\\((?:\\.\\.\\.|\u2026)?\\))?$`),da=new RegExp(`^(${In})(?:\\([^()]*\\))?$`),ma=/^(?:#!?\[|@).*$/,
ua=new RegExp(`${In}(?=\\()`,"g");async function Ds(e,t){let{bad:n,good:i,info:r,scope:a}=e;if(n===i||Math.max(n.length,i.length)>ca)return;let o=(0,Bs.default)(a??"**",{dot:!0});for(let s of t){let l=sr(
r??"");if(r&&!(l&&s.syntax.language.dialects.includes(l)))continue;let c=s.paths.filter(d=>o(d)),m=c.length>0&&await(ga(e,s)??pa(e,s)??ha(e,s));if(m)return"rule"in m&&c.length<s.paths.length?ya(m,a):m}}
function pa({bad:e,good:t},{syntax:n,lookUp:i}){let[r,a]=[Us.exec(e)?.[1],da.exec(t)?.[1]];if(r===void 0||a===void 0||r===a)return;let[o,s]=[i(r),i(a)];if(!(!o||!s||!(o.isInCode||s.isInCode))){if(o.isValue||
s.isValue&&!o.isInCode&&/^[A-Z]/.test(r)){let l=(c,{import:m})=>n.sample({imports:m?[n.names.print(m)]:[],body:n.bind("value",c)});return Dt(n.language,[{before:l(r,o),after:l(a,s)}])}return Pr(n.language,
{banned:{name:o.name,module:o.module,role:"banned"},advised:{name:s.name,module:s.module,role:"advised"}}).then(l=>"rule"in l&&s.isValue?fa(l,a,n):l)}}function fa(e,t,n){let i=n.expression(`${t}${n.names.
separator}$MEMBER($$$)`,"call");return{...e,conforming:Object.fromEntries(n.language.dialects.map(({name:r})=>[r,{rule:i}]))}}function ga({bad:e,good:t},{syntax:n,module:i}){let[r,a]=[e,t].map(s=>/^[\w@./:-]+$/.
test(s)?i(s):void 0);if(!r||!a)return;let o=s=>n.sample({imports:[n.names.print(s)],body:n.emptyBody});return Dt(n.language,[{before:o(r),after:o({...a,local:r.local})}])}function ha({bad:e,good:t},n){
let{syntax:i,lookUp:r}=n;if([e,t].some(f=>Us.test(f)||ma.test(f)))return;let[a=[],o=[]]=[e,t].map(f=>(f.match(ua)??[]).filter(b=>!i.keywords.has(b))),s=f=>{let b=r(f);return f.includes(".")?b??r(f.replace(
/.*(?=\.)/,"")):ge(b?.name??"")?void 0:b},l=[...a,...o].filter(f=>a.includes(f)!==o.includes(f)),c=(l.length>0?l:a).map(s);if(!(l.length===0||c.every(Boolean))||!c.some(f=>f?.isInCode))return;let d=f=>f.
flatMap(b=>r(b)?.import??[]),g={before:Fs(i,e,d(a),t),after:Fs(i,t,d(o),e)},p=f=>/\.\.\.|…/.test(f)||i.language.dialects.some(b=>!ar(Pt(b,f)));return Object.values(g).every(p)?Dt(i.language,[g]):void 0}
function Fs(e,t,n,i){if([t,i].some(o=>e.names.imports(o,"example").length>0))return t;let r=[...new Set(n.map(e.names.print))];if(t.split(`
`).some(o=>e.functionHead.test(o)))return[...r,t].join(`
`);let a=/[;}]$/.test(t)?t:t+e.terminator;return e.sample({imports:r,body:a,isAsync:/\bawait\b/.test(t+i)})}function ya(e,t){let[n,...i]=e.rule.documents,r=[{...n,files:t},...i.map(a=>({...a,files:t}))];
return{...e,rule:{...e.rule,documents:r}}}var wa=20,ba="(?:(?:::)?<[^\\n]{0,200}?>)?\\(";function qs(e){return[...fe([...e],([t])=>et(t)?.language.id??"").values()].sort((t,n)=>n.length-t.length).flatMap(t=>{let n=et(t[0]?.[0]??"");return n?xa(
n,t):[]})}function xa(e,t){let{names:n}=e,i=p=>t.filter(([,f])=>f.includes(p)),r=new Map,a=p=>{let f=r.get(p)??n.imports(p[1],p[0]);return r.set(p,f),f},o=p=>i(p).flatMap(a),s=(p,f="")=>{let b=`${ge(p)?
"":"(?<![\\w$.:])"}${yt(p)}(?![\\w$])${f}`,S=new RegExp(b),I=new RegExp(`${e.comment.source}|${e.string.source}|(?<use>${b})`,"g"),_=[];for(let v of i(p))if(S.test(v[1])&&[...v[1].matchAll(I)].some(({
groups:O})=>O?.use)&&_.push(v),_.length===wa)break;return _},l=p=>s(p,`(?<!new ${yt(p)})${ba}`).length,c=(p,f=p.path.at(-1)??"")=>i(f).some(([b,S])=>(p.module===void 0||n.holds(p,b))&&[...S.matchAll(e.
declaration)].some(I=>I.slice(1).includes(f))),m=p=>{let[f="",...b]=p,S=n.unimported(p),I=b.length>0&&o(f).some(_=>_.module===f);return S.module===void 0&&I?{module:f,path:b}:S},d=p=>{if(ge(p))return l(
p)>0?{name:p,isInCode:!0,isValue:!1}:void 0;let f=Cr(p),[b="",...S]=f,I=s(p.replace(/^new /,"")),_=l(p);if(S.length===0&&!n.isBuiltIn(b)&&l(`.${p}`)>_)return d(`.${p}`);let v=js((I.length>0?I:i(b)).flatMap(
a).filter(({local:xe})=>xe===b)),O=v?{module:v.module,path:[...v.path,...S]}:m(f),{module:$,path:h}=O,R=()=>v===void 0&&$!==void 0&&[-1,-2].some(xe=>l(f.slice(xe).join(n.separator))>0),T=I.length>0&&_===
0&&!R();if($===void 0||h.length===0){let xe=_>0||I.length>0&&(S.length>0||v!==void 0||n.isBuiltIn(b))||S.length===0&&c(O);return xe||n.isBuiltIn(b)?{name:p,import:v,isInCode:xe,isValue:T}:void 0}let j=I.
length>0||s(f.slice(-2).join(n.separator)).length>0||o(h.at(-1)??"").some(xe=>Rn(xe)===Rn(O))||c(O),Rt=`${/^new /.exec(p)?.[0]??""}${h.join(n.separator)}${/!$/.exec(p)?.[0]??""}`;return j||n.isStandard(
$)?{name:Rt,module:$,import:v,isInCode:j,isValue:T}:void 0},g=new Map;return{syntax:e,paths:t.map(([p])=>p),lookUp(p){return g.has(p)||g.set(p,d(p)),g.get(p)},module:p=>js(o(p).filter(({module:f,local:b,
path:S})=>f===p||b===p&&S.length===0))}}var Rn=({module:e,path:t})=>[e,...t].join(" ");function js(e){return[...fe(e,Rn).values()].sort((t,n)=>n.length-t.length)[0]?.[0]}var Ws=At(dn(),1);import{posix as Ea}from"node:path";var ka=500,va=6,Gs=e=>e.normalize("NFC").match(/[\p{L}\p{N}]+/gu)??[];function An(e,t){let i=t.replace(/<!--[\s\S]*?(?:-->|$)/g,s=>s.replace(/[^\n]/g,"")).split(`
`).map(Gs),r=0,a=s=>{for(let l=r;l<Math.min(i.length,r+ka);l++)if($a(i[l]??[],s))return l;return-1},o=s=>{let l=Gs(s).slice(0,va),c=l.length>0?a(l):-1;return c>=0&&(r=c+1),Math.max(r,1)};return e.map(
s=>({block:s,lines:Ze(s).split(`
`).map(o)}))}function $a(e,t){return e.reduce((n,i)=>i===t[n]?n+1:n,0)===t.length}var Mn=500,_a=/(^|[/._ -])(contribut(ing|e|ors?[-_ ]guide|ion)|hacking|develop(ing|ment|ers?(?![-_ ](?!guide)))|conventions?|(cod(e|ing)[-_ ]?)?(style([-_ ]?guides?)?|standards?|guidelines?)|best[-_ ]practices)([/._ -]|$)/i,
Sa=/\b(commits?|bugs?|issues?|releas(e|es|ing)|pull[-_ ]requests?|conduct|translations?)\b[^/]*$/i,Oa=/(^|\/)((agents?|claude|gemini|copilot-instructions|[^/]+\.instructions)\.md|\.(cursor|windsurf|cline|roo)rules|\.rules|\.(cursor|windsurf|claude|continue|amazonq|roo)\/rules\/.+\.mdc?|(\.clinerules|\.kiro\/steering)\/.+\.md)$/i,
Ca=/(^|\/)(CONTRIBUTING|HACKING|STYLE|CONVENTIONS)(\.txt)?$/,Ia=/(^|\/)(\.[^/]+|docs?|documentation|adrs?|decisions)(\/.*)?$/i;async function Qs({tree:e,config:t,sourcePaths:n,log:i}){let r=await Zn(e,
t.adr),a=rr.flatMap(ur).flatMap(([,d])=>d),o=(0,Ws.default)([...new Set(a),...t.mine.ignore],{dot:!0}),s=d=>Oa.test(d)||Ca.test(d)||Xn(d)&&_a.test(d)&&!Sa.test(d),l=(await e.paths()).filter(d=>(s(d)||
r.holds(d))&&!o(d)).sort((d,g)=>d.split("/").length-g.split("/").length);l.length>Mn&&i.warn(`Only the first ${Mn} of ${l.length} convention documents were read. Leave some out with mine.ignore.`);let c=async(d,g)=>{
if(er(d)||g.includes(Kn))return[];let p=await nr(e,d,t.adr);if(p instanceof Je||p.isTemplate||p.status!=="accepted")return[];let f=p.passages.map(({block:b})=>b);return An(f,g).filter((b,S)=>p.passages[S]?.
sections.includes("decision"))},m=[];for(let d of l.slice(0,Mn)){let g=(await Hn(e,d))?.replace(/\r\n?/g,`
`)??"";if(!tr(g)){i.warn(`${d} is not text of at most 512 KiB, so its conventions were not read.`);continue}let p=r.holds(d)?await c(d,g):An(Jn(g,d),g);m.push({path:d,blocks:p,scope:Ra(d,g,n)})}return m}
function Ra(e,t,n){let i=Ea.dirname(e).replace(Ia,""),r=n.some(s=>s.startsWith(`${i}/`)),a=r?`${i.replace(/[*?{}[\]]/g,"[$&]")}/`:"",o=Aa(t).map(s=>a+(s.includes("/")?s:`**/${s}`));return o.length>0?o:
r?[`${a}**`]:void 0}function Aa(e){let t=/^\s*---[ \t]*\n([\s\S]{0,4000}?)\n---/.exec(e)?.[1]??"";return/^alwaysApply:\s*true/m.test(t)?[]:((/^(?:globs|applyTo|paths):(.*(?:\n[ \t]*- .*)*)/m.exec(t)?.[1]??
"").replace(/^\s*\[|\]\s*$|^[ \t]*- /gm,"").match(/(?:\{[^{}]*\}|[^\s,"'{}])+/g)??[]).map(r=>r.replace(/^\.?\//,""))}var Ys="\u27E6\\d+\u27E7",Ma="(?:(?:the|an?|our|own|plain|raw|bare|direct|built-?in|global|native|deprecated|old|legacy|standard|stdlib|library's|project(?:'s)?|custom|shared|internal) ){0,3}",Ta="(?:\
 (?:functions?|methods?|helpers?|packages?|modules?|class|macros?|wrappers?|calls?|constructors?|statements?|directly|anywhere)){0,2}",Hs=`${Ma}${Ys}${Ta}(?: from ${Ys})?`,Vs=`${Hs}(?:(?:,? (?:or|and|\
nor) |, | ?/ ?)${Hs})*`,Qe=`(?:(?:using|calling|importing|use|call|import|the use of|calls to) )?(?<bad>${Vs})`,Ye=`(?:using |calling )?(?<good>${Vs})`,Jt="(?:[ ,;:.\u2014\u2013-]+(?!(?:not|never|is|are|before|\
after|if|while|without|you)\\b)[\\w'\u2019/]+|(?<=it|they) (?:is|are)){0,12}?[ ,;:.\u2014\u2013(-]+",pt="(?:use|prefer|call|import|favou?r)",Ks="(?:never|avoid|do not|don['\u2019]t|(?:must|should|shall|may\
) ?n[o'\u2019]t|stop|^no)(?: ever)?",zs="(?:(?:is|are) (?:deprecated|banned|forbidden|prohibited|discouraged|disallowed|not allowed)|(?:must|should) (?:(?:not|never) be (?:used|called)|be avoided))",Pa=[
[`${Ks}.*\u27E6.*${pt}.*\u27E6`,`${Ks} ${Qe}${Jt}${pt} ${Ye}`],[`${pt}.*\u27E6.*(?:instead of|rather than|in place of|not|never|avoid|don.t) .*\u27E6`,`(?<!(?:not|n['\u2019]t|never|need to) )\\b${pt} ${Ye}${Jt}\
(?:instead of|rather than|in place of|not|never|avoid|don['\u2019]t) ${Qe}`],["(?:prefer|favou?r) .*\u27E6",`(?<!(?:not|n['\u2019]t|never) )\\b(?:prefer|favou?r) ${Ye} (?:over|to) ${Qe}`],["use .*\u27E7.* \
over ",`(?<!(?:not|n['\u2019]t|never) )\\buse ${Ye} over ${Qe}`],["(?:instead of|rather than) .*\u27E6.*\u27E6",`(?:instead of|rather than) ${Qe}${Jt}${pt} ${Ye}`],["replace .*\u27E6.*\u27E6",`(?<!(?:\
not|n['\u2019]t|never) )\\breplace ${Qe} (?:with|by) ${Ye}`],[zs,`${Qe} ${zs}${Jt}(?:in favou?r of|${pt}) ${Ye}`],["preferred|be used",`${Ye} (?:(?:is|are) preferred (?:over|to)|(?:must|should) be (?:\
used|preferred) (?:instead of|rather than|over)) ${Qe}`]].map(([e="",t=""])=>({cue:new RegExp(e,"is"),whole:new RegExp(t,"i")})),Na=/\b(?:you (?:can|could|may|might)(?! not)|e\.g|for (?:example|instance)|unless|except|(?:in|for|writing) (?:\w+ )?tests?)\b/i;
function Xs(e){let t=[],n=e.replace(/[⟦⟧]/g,"").replace(/(?:(?::\w+)+:)?`~?([^`]+)`/g,(o,s)=>`\u27E6${t.push(s.trim())-1}\u27E7`);if(t.length<2)return[];let i=n.replace(/ \((?!not |never |instead of |rather than |use )[^()]*\)/gi,
""),r=Pa.map(({cue:o,whole:s})=>o.test(i)?s.exec(i):null).find(Boolean);if(!r||Na.test(i.slice(0,r.index+r[0].length))||La(n))return[];let a=(o="")=>[...o.matchAll(/(?<! from )⟦(\d+)⟧/g)].map(([,s])=>t[Number(
s)]??"");return Tn(a(r.groups?.bad),a(r.groups?.good))}var La=e=>/\b(?:unless|except(?:ion:)?|(?:in|for) (?:\w+ )?tests?)(?!\w)/i.test(e);function Tn(e,t){return e.flatMap((n,i)=>{let r=t[t.length===e.
length?i:0];return r===void 0?[]:{bad:n,good:r}})}var Js=e=>/\b(?:must|never|always|avoid|prefer(?:red)?|should(?:n['’]t)?|do not|don['’]t|instead|rather than|deprecated|forbidden|banned)\b|(?:^|[:—–] )(?:use|no) /i.
test(e.replace(/`[^`]*`/g,"code"));var Fa=80,Ba=/^(?:[❌✗✘🚫⛔👎]|\W*(?:(?:bad|wrong|incorrect(?:ly)?|don['’]t|do not|avoid|never|not this|instead of|rather than|not (?:ok|recommended|preferred|allowed)|discouraged|banned|deprecated|anti-?pattern)\b|no\W*$))/iu,
Ua=/^(?:[✅✓✔👍]|\W*(?:(?:good|better|best|correct|right|prefer(?:red)?|recommended|instead|(?:do|write|use|try) (?:this|the following|instead))\b|(?:do|use|yes|ok|write|replacement)\W*$))/iu,Da=/^[ \t]*(?:\/\/|#|\/\*)[ \t]*(.*)/;
function Zt(e){if(!(e.length>Fa))return Ba.test(e)?"bad":Ua.test(e)?"good":void 0}function ja(e=""){let[t,n]=[0,1].map(i=>e.split("`").filter((r,a)=>a%2===i));return/^(?:\W|\bor\b|\band\b)*$/.test(t?.
join(" ")??"")?n??[]:[]}function Zs(e){let t=qa(e),n=[];for(let i=0;i<t.length-1;i++){let[r,a]=t.slice(i,i+2);if(!r||!a||r.verdict===a.verdict||r.section!==a.section)continue;let[o,s]=r.verdict==="bad"?
[r,a]:[a,r];n.push({bad:o.code,good:s.code,info:o.info||s.info,line:o.line,heading:o.heading}),i++}return n}function qa(e){let t=[],n=[],i,r=0,a=(o,s,l=1,c="")=>{s.trim()&&t.push({verdict:o,code:Wa(s),
info:c,line:l,heading:i,section:r})};for(let{block:o,lines:s}of e)if(o.kind==="code"){let l=o.info.split(/[\s,{]/)[0]??"";for(let c of Ga(o.text,n.shift()))a(c.verdict,c.code,s[c.row],l)}else if(o.kind===
"row"){let l=(o.header??o.cells).map(Zt),c=m=>ja(o.cells[l.indexOf(m)]);n=l.filter(m=>m!==void 0),r++;for(let{bad:m,good:d}of Tn(c("bad"),c("good")))a("bad",m,s[0]),a("good",d,s[0])}else{let l=Ze(o).split(
`
`);for(let[m,d]of l.entries()){let[,g="",p]=/^([^`]{1,20})`([^`]+)`[^`]*$/.exec(d)??[],f=/[:❌✗✘🚫⛔👎✅✓✔👍]/u.test(g)?Zt(g):void 0;f&&p&&a(f,p,s[m])}let c=Zt(l.at(-1)?.replace(/^.*[.!?] (?=\S)/,
"")??"");n=c?[c]:[],o.kind==="heading"&&!(c&&o.text.split(" ").length<=2)&&(i=o.text,n=[],r++)}return t}function Ga(e,t){let n=t?[{verdict:t,code:"",row:0}]:[];for(let[i,r]of e.split(`
`).entries()){let a=Zt(Da.exec(r)?.[1]??""),o=n.at(-1);a?n.push({verdict:a,code:"",row:i+1}):o&&(o.code+=`${r}
`)}return n}function Wa(e){let t=/^[ \t]*(?=\S)/m.exec(e)?.[0]??"";return e.replaceAll(`
${t}`,`
`).trim()}var Qa=600,Ya=/`[^`]*`|\b(?:e\.g|i\.e|etc|vs)\.|([.!?])\s+/gi,Ha=/\b(never|avoid|not|don['’]t|no|deprecated|banned|forbidden|discouraged)\b/i,Ka=/^(instead\b|(please |always )?(use|prefer|call)\b)/i;
function ei(e){let t=[];return e.flatMap(({block:n,lines:i})=>{if(n.kind==="code")return[];n.kind==="heading"&&(t.length=n.level,t[n.level-1]=n.text);let r=t.filter(Boolean),a=Ze(n),o=[],s=0;for(let l of za(
a)){let c=l.trim().replaceAll(`
`," "),m=o.at(-1);m&&Va(c,m.text)?m.text+=` ${c}`:c&&o.push({text:c,line:i[s]??1,headings:r}),s+=l.split(`
`).length-1}return o.filter(l=>l.text.length<=Qa)})}function za(e){let t=[...e.matchAll(Ya)].filter(([,n])=>n).map(({index:n,0:{length:i}})=>n+i);return[0,...t].map((n,i)=>e.slice(n,t[i]))}function Va(e,t){
let n=/\b(instead of|rather than|over|not|never) `/i.test(e);return Ha.test(t)&&Ka.test(e)&&!n}var Ja=200,Za=2e3,el=/\b(style|conventions?|idioms?|patterns?|coding|code (standards|quality)|best practices|error handling|naming|logging)\b/i,tl=/\b(commits?|pull requests?|PRs?|issues?|sign-off|releas\w+|changelog|documentation|docs|tests?|testing)\b/i,
ti={name:"docs",async suggest({grounds:e,deadline:t}){let n=qs(e.sources),i=new Map,r=new Map;for(let a of await Qs(e))for(let{mention:o,conventions:s,text:l}of rl(a)){let c=0;for(let d of Date.now()<
t?s:[]){let g=await Ds({...d,scope:a.scope},n);if(g&&"rule"in g){let p=JSON.stringify(g.rule),f=[...i.get(p)?.mentions??[],o];i.set(p,{...g,source:"docs",problem:nl(a,i.get(p)),mentions:f}),c++}}if(l===
void 0||c>0&&c===s.length)continue;let m=`docs:${Xa("sha256").update(l).digest("hex").slice(0,16)}`;r.has(m)||r.set(m,{key:m,source:"docs",text:l,mention:o})}return{candidates:[...i.values()],leads:[...r.
values()].slice(0,Ja)}}},nl=({path:e},t)=>t?.problem??`The code that this rule reports goes against what \`${e}\` asks for.`;function rl({path:e,blocks:t}){return[...ei(t).map(n=>{let{text:i,line:r,headings:a}=n,
o=Xs(i),s=o.length>0||Js(i)&&ol(n);return{mention:{title:i,path:e,line:r},conventions:/\btest(s|ing)?\b/i.test(a.slice(1).join(" "))?[]:o,text:s?[...a.slice(-2),i].join(": "):void 0}}),...Zs(t).map(({
heading:n,line:i,...r})=>{let a=n??"An example of what not to write",o=`${a}
Not:
${r.bad}
But:
${r.good}`;return{mention:{title:a,path:e,line:i},conventions:[r],text:o.slice(0,Za)}})]}function ol({text:e,headings:t}){let n=e.split(" ",3).join(" ");if([...t.slice(1),n].some(a=>tl.test(a)))return!1;
let i=a=>!/\/|^-|^[\w.-]+ [\w-]|\.(md|ya?ml|json|toml|txt)$/.test(a);return[...e.matchAll(/`([^`]+)`/g)].map(([,a=""])=>a).some(i)||t.some(a=>el.test(a))}var Pn=String.raw`https?://[^\s/]{1,100}/(?<inUrl>[\w.-]{1,100}/[\w.-]{1,100})`,ni=String.raw`(?:(?<inName>[\w.-]{1,100}/[\w.-]{1,100})?#|GH-|${Pn}/(?:issues|pull|discussions)/)(?<id>\d{1,9})\b`,sl=new RegExp(
String.raw`\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)[ \t:]{1,5}${ni}`,"gi"),il=new RegExp(String.raw`${Pn}/discussions/(?<id>\d{1,9})\b`,"gi"),ri=String.raw`\b(?:fixed|resolved|addressed|closed) (?:in|by|with|via)[ \t:]{1,5}`,
al=new RegExp(ri+ni,"gi"),ll=new RegExp(String.raw`${ri}(?:${Pn}/commit/)?(?<id>[0-9a-f]{7,64})\b`,"gi");function tn(e,t){let n=e.replace(/<!--.*?(?:-->|$)/gs,"");return[...new Set([...en(n,sl,t),...en(
n,il,t)].map(Number))]}function oi(e,t){return{pulls:en(e,al,t).map(Number),commits:en(e,ll,t)}}function en(e,t,{owner:n,repo:i}){let r=`${n}/${i}`.toLowerCase();return[...e.toLowerCase().matchAll(t)].
flatMap(({groups:{inUrl:a,inName:o,id:s}={}})=>s&&(a??o??r)===r?[s]:[])}var cl=3e3,dl=40,ml=99,si={id:k.number(),updated:k.number()},Nn={...si,url:k.string(),body:k.string()},Ct=e=>Math.floor(Date.parse(e)/1e3)||0,nn=e=>ht((e??"").replace(/\r\n?/g,`
`).trim(),cl),Ln=(e="1")=>({sort:"updated",direction:"desc",per_page:100,page:Number(e)});function Fn({link:e},t="1"){return e?.includes('rel="next"')&&Number(t)<ml?String(Number(t)+1):void 0}var ul=k.
object({...si,author:k.string(),merge:k.string().optional(),settles:k.array(k.number())}),ii={title:"pull requests",permission:"pull-requests",item:ul,keeps:()=>!0,async read({api:e,repo:t},n){let{data:i,
headers:r}=await e.pulls.list({...t,state:"closed",...Ln(n)});return{items:i.map(o=>({id:o.number,updated:Ct(o.updated_at),author:o.user?.login??"",merge:o.merged_at&&o.merge_commit_sha||void 0,settles:o.
user?.type==="Bot"?[]:tn(`${o.title}
${o.body??""}`,t)})),next:Fn(r,n)}}},pl=k.object({...Nn,pull:k.number(),path:k.string(),hunk:k.array(k.string()),lines:k.number(),author:k.string(),isBot:k.boolean(),isStranger:k.boolean(),isReply:k.boolean(),
time:k.number()}),ai={title:"review comments",permission:"pull-requests",item:pl,keeps:({isReply:e,body:t})=>!e||t.includes("suggestion"),async read({api:e,repo:t},n){let{data:i,headers:r}=await e.pulls.
listReviewCommentsForRepo({...t,...Ln(n)});return{items:i.map(o=>{let s=o.original_line??0,l=o.subject_type!=="file"&&o.side!=="LEFT";return{id:Number(o.id),updated:Ct(o.updated_at),url:o.html_url,body:nn(
o.body),pull:Number(o.pull_request_url.split("/").at(-1))||0,path:o.path,hunk:o.diff_hunk.split(/\r?\n/).slice(-dl).map(c=>ht(c,500)),lines:l&&o.start_side!=="LEFT"?s-(o.original_start_line??s)+1:0,author:o.
user?.login??"",isBot:o.user?.type==="Bot",isStranger:!/^(OWNER|MEMBER|COLLABORATOR|CONTRIBUTOR)$/.test(o.author_association),isReply:!!o.in_reply_to_id,time:Ct(o.created_at)}}),next:Fn(r,n)}}},fl=k.object(
{...Nn,title:k.string(),labels:k.array(k.string()),state:k.enum(["open","completed","dismissed","pull"])}),li={title:"issues",permission:"issues",item:fl,keeps:({state:e})=>e==="open"||e==="completed",
async read({api:e,repo:t},n){let{data:i,headers:r}=await e.issues.listForRepo({...t,state:"all",...Ln(n)});return{items:i.map(o=>{let s=(o.state_reason??"completed")==="completed"?"completed":"dismiss\
ed";return{id:o.number,updated:Ct(o.updated_at),url:o.html_url,title:o.title,body:nn(o.body),labels:[o.type,...o.labels].flatMap(l=>typeof l=="string"?l:l?.name??[]),state:o.pull_request?"pull":o.state===
"open"?"open":s}}),next:Fn(r,n)}}},gl=k.object({...Nn,title:k.string(),answer:k.string(),fixes:k.object({pulls:k.array(k.number()),commits:k.array(k.string())})}),hl=`query Discussions($owner: String!\
, $repo: String!, $cursor: String) {
  repository(owner: $owner, name: $repo) {
    discussions(first: 100, after: $cursor, orderBy: { field: UPDATED_AT, direction: DESC }) {
      pageInfo { hasNextPage endCursor }
      nodes { number updatedAt url title body answer { body } }
    }
  }
}`,yl=k.object({number:k.number(),updatedAt:k.string(),url:k.string(),title:k.string(),body:k.string(),answer:k.object({body:k.string()}).nullable()}),wl=k.object({repository:k.object({discussions:k.object(
{pageInfo:k.object({hasNextPage:k.boolean(),endCursor:k.string().nullable()}),nodes:k.array(yl.nullable())})})}),ci={title:"discussions",permission:"discussions",item:gl,keeps:()=>!0,async read({api:e,
repo:t},n){let i=wl.parse(await e.graphql(hl,{...t,cursor:n??null})),{nodes:r,pageInfo:a}=i.repository.discussions;return{items:r.filter(s=>s!==null).map(({number:s,updatedAt:l,url:c,title:m,body:d,answer:g})=>({
id:s,updated:Ct(l),url:c,title:m,body:nn(d),answer:nn(g?.body),fixes:oi(g?.body??"",t)})),next:a.hasNextPage&&a.endCursor||void 0}}};var bl=1e4,xl=k.object({cursor:k.string().optional(),until:k.number()});function di(e,t,n){let i=`feed-${e.title.replaceAll(" ","-")}`,{data:r}=k.object({url:k.literal(t.url),newest:k.number(),gaps:k.
array(xl),items:k.array(e.item)}).safeParse(n.read(i)),a=r?.newest??0,o=[{until:a},...r?.gaps??[]],s=new Map(r?.items.map(c=>[c.id,c])),l=()=>[...s.values()].sort((c,m)=>m.updated-c.updated||m.id-c.id).
slice(0,bl);return{title:e.title,items:l,isBehind:()=>o.length>0,async advance(){let[c]=o;if(c)try{let m=await e.read(t,c.cursor);for(let d of m.items)e.keeps(d)?s.set(d.id,d):s.delete(d.id),a=Math.max(
a,d.updated);c.cursor=m.next,(!m.next||m.items.some(({updated:d})=>d<c.until))&&o.shift();return}catch(m){return vl(m,e.permission)}},save:()=>n.write(i,{url:t.url,newest:a,gaps:o.filter(({cursor:c})=>c),
items:l()})}}var kl=k.object({errors:k.array(k.object({type:k.string().optional(),message:k.string()}))});function vl(e,t){if(e instanceof mr)return e.message;let[n]=kl.safeParse(e).data?.errors??[];if(!n)
return`GitHub's answer could not be understood (${Mt(e).split(`
`)[0]}).`;let i=/FORBIDDEN|SCOPES/.test(n.type??"")?` Give the token the permission "${t}: read".`:"";return`GitHub answered: ${n.message.replace(/\.$/,"")}.${i}`}async function mi(e,t){let n=[],i=[...e];
for(let a=0;t(a);a++){let o=i.shift();if(!o)break;let s=await o.advance();s?n.push(`Went on without the unread ${o.title}. ${s}`):o.isBehind()&&i.push(o)}for(let a of e)a.save();if(i.length===0)return n;
let r=new Intl.ListFormat("en").format(i.map(({title:a})=>a).sort());return[...n,`Some ${r} are unread for want of budget. With the cache, the next run goes on.`]}var $l=20;async function ui({root:e},t,n,i){let r=new Map,a=new Map,o=(m,d)=>{for(let g of m)a.set(g,[...a.get(g)??[],d])};for(let m of(await Tt(e,["log","-z","--format=%H %P%n%B",t,"--"])).split("\0")){
let[d,...g]=m.slice(0,m.indexOf(`
`)).trim().split(" ");d&&(r.set(d,g),o(tn(m,n),d))}for(let{merge:m,settles:d}of i.values())m&&o(d,m);let s=new Set;for(let m=t;m;m=r.get(m)?.[0])s.add(m);let l=m=>{let d=r.get(m);if(!d)return[];if(d.length<
2)return[m];let g=[];for(let p=d[1];p&&!s.has(p);p=r.get(p)?.[0])if(g.push(p)>$l)return[];return g.filter(p=>r.get(p)?.length===1)},c=m=>[...r.keys()].filter(d=>d.startsWith(m));return({id:m,fixes:d})=>{
let g=[...a.get(m)??[],...d?.pulls.flatMap(p=>i.get(p)?.merge??[])??[],...d?.commits.flatMap(c)??[]];return[...new Set(g.flatMap(l))]}}var El=/\b(bug|crash\w*|panic\w*|leak\w*|regression|deadlock\w*|race|hangs?|broken|fail(s|ed|ure)|incorrect\w*|wrong\w*)\b/i,_l=/`|\w\.\w+\(/,pi=e=>` ${e.toLowerCase().replace(/[^\p{L}\p{N}]+/gu," ").
trim()||e} `;function fi({labels:e,title:t},n){if(e.length===0)return El.test(t);let i=n.map(pi),r=e.map(pi);return r.some(a=>/ not? (a )?bug /.test(a))?!1:r.some(a=>i.some(o=>a.includes(o)))}function gi(e,t,n){
let i=[...e.map(r=>({...r,kind:"issue",commits:r.state==="open"?[]:n(r)})),...t.map(r=>({...r,kind:"discussion",body:r.answer?`${r.body}

Its answer:
${r.answer}`:r.body,commits:n(r)}))];return{incidents:i.filter(({commits:r})=>r.length>0).map(({kind:r,url:a,title:o,commits:s})=>({kind:r,url:a,title:o,commits:s})),leads:i.filter(({commits:r,title:a,
body:o})=>r.length===0&&_l.test(a+o)).map(({kind:r,id:a,url:o,title:s,body:l})=>({key:`${r}:${a}`,source:r,text:`${r==="issue"?"A bug report":"A discussion"}: ${s}

${l}`,mention:{title:s,url:o}}))}}var rn={corrections:[],incidents:[],leads:[],notes:[]};var hi=At(ji(),1),Sl=12,Ol=6,Cl=8,Il=.5,Rl=80;function yi({hunk:e,lines:t}){if(e.findLast(r=>/^[-+ ]/.test(r))?.startsWith("-"))return;let n=e.filter(r=>/^[+ ]/.test(r)).map(r=>r.slice(1).replace(/^\ufeff/,
""));if(t<1||t>Math.min(Sl,n.length))return;let i={context:n.slice(0,-t),lines:n.slice(-t)};return Ne(i.lines)?i:void 0}function wi(e){let[t,n]=e.matchAll(/^ {0,3}(`{3,}|~{3,})suggestion[ \t]*\n(.*?)^ {0,3}\1[`~]*[ \t]*$/gms);
return t&&!n?(t[2]??"").split(`
`).slice(0,-1):void 0}var Ne=e=>e.join("").replace(/\s+/g,"");function Bn(e,{context:t},n){let i=xi(e,t),r=i.map(a=>e.slice(a,a+n.length+Rl));return(i.length>0?r:[e]).some(a=>Al(a,n))}function Al(e,t){
let n=i=>`
${i.map(r=>Ne([r])).filter(Boolean).join(`
`)}
`;return n(e).includes(n(t))}function bi(e,t){if(Bn(e,t,t.lines))return;let[n,i]=xi(e,t.context);if(n===void 0||i!==void 0)return;let r=Ne(t.lines),[a]=Array.from({length:t.lines.length+3},(o,s)=>{let l=e.
slice(n,n+s+1),c=Ne(l);return{lines:l,after:c,likeness:1-(0,hi.distance)(r,c)/Math.max(r.length,c.length)}}).sort((o,s)=>s.likeness-o.likeness);if(!(!a||a.after===r))return a.likeness>=Il||a.after.includes(
r)?a.lines:void 0}function xi(e,t){let n=t.map(o=>Ne([o])).filter(Boolean).slice(-Ol).reverse(),i=e.map((o,s)=>({text:Ne([o]),index:s})).filter(({text:o})=>o),r=i.map((o,s)=>{let l=n.findIndex((c,m)=>i[s-
1-m]?.text!==c);return(l<0?n:n.slice(0,l)).join("").replace(/\W/g,"").length}),a=r.reduce((o,s)=>Math.max(o,s),Cl);return i.filter((o,s)=>r[s]===a).map(({index:o})=>o)}var Ml=/\b(use|prefer|avoid|instead|rather|always|never|don['’]?t|do not|should|must|convention)\b/i;async function vi(e,t,n){let i=t.filter(({path:s})=>Nt(s)==="source"&&!/[\n\r]/.test(s)),r=await Pl(
e,i,n),a=new Map,o=[];for(let s of i){let{path:l,url:c,author:m,time:d,body:g}=s,p=n.get(s.pull),f=yi(s),b=f&&Tl(s,f,p,await Nl(e,r.get(s)));if(b){let S=f.lines.join(`
`),I=f.context.join(`
`),_=JSON.stringify([s.pull,l,I,S]);a.set(_,{path:l,context:I,before:S,after:b.join(`
`),url:c,title:ki(g),author:m,time:d})}else if(!s.isBot&&!s.isReply&&m!==p?.author&&Ml.test(g)){let S=`A review comment on ${l}:
${s.hunk.slice(-8).join(`
`)}

${g}`;o.push({key:`review:${s.id}`,source:"review",text:S,mention:{title:ki(g),url:c}})}}return{corrections:[...a.values()],leads:o}}function Tl({body:e,isBot:t,isStranger:n,author:i},r,a,o){let s=wi(
e),l=s&&![Ne(r.lines),""].includes(Ne(s))?s:void 0;return o?l&&Bn(o,r,l)?l:i===a?.author?void 0:bi(o,r):t||n?void 0:l}async function Pl({root:e},t,n){let i=t.filter(({pull:o})=>n.get(o)?.merge),r=i.map(
({pull:o,path:s})=>`${n.get(o)?.merge}:${s}
`).join(""),a=(await Tt(e,["cat-file","--batch-check=%(objectname)"],{input:r})).split(`
`);return new Map(i.flatMap((o,s)=>/^[0-9a-f]+$/.exec(a[s]??"")?.map(l=>[o,l])??[]))}async function Nl(e,t){let n=t===void 0?void 0:await Vn(e,t),i=n&&lr(n);return i&&"source"in i?i.source.split(/\r?\n/):
void 0}function ki(e){let t=e.replace(/^ {0,3}(`{3,}|~{3,}).*?(?:^ {0,3}\1|(?!.))/gms,"").replace(/^>.*/gm,"").replace(/\s+/g," ").trim();return ht(t,120)||"A suggested change"}var Ll=.25;async function $i(e,t,n){let{repository:i,tree:r,cache:a,log:o}=t,s=t.config.remarks;if(!s.reviews&&!s.issues&&!s.discussions)return rn;let l=[],c=(v,O)=>{if(!O)return()=>[];let $=di(v,e,a);
return l.push($),$.items},m={pulls:c(ii,!0),comments:c(ai,s.reviews),issues:c(li,s.issues),discussions:c(ci,s.discussions)},d=Date.now()+(n-Date.now())*Ll;o.progress("Reading reviews, issues and discu\
ssions");let g=await mi(l,v=>v<s.maxRequests&&Date.now()<d),p=new Map(m.pulls().map(v=>[v.id,v])),f=await vi(i,m.comments(),p),b=m.issues().filter(v=>fi(v,s.bugLabels)),S=await ui(i,r.commit,e.repo,p),
{incidents:I,leads:_}=gi(b,m.discussions(),S);return{corrections:f.corrections,incidents:I,leads:[...f.leads,..._],notes:g}}var Un=365*86400,Dn=e=>({score:e.reduce((t,[n])=>t*n,1),facts:e.map(([t,n])=>`\xD7${t.toFixed(2)} ${n}`)});function jn({fixes:e,authors:t,sites:n,cameBack:i}){let r=a=>Math.log2(Math.max(a,1));return r(
1+e)+.5*r(t)+.3*r(n)+.4*r(1+Math.min(i,2*e))}var qn=e=>.3+.7*2**(-Math.max(e,0)/(3*Un));function Ei({nature:e,mentions:t=[]},n,i){let{fixes:r,authors:a,backtest:o,hits:s,conforming:l,timeline:c}=n,m=c.
at(-1)?.date,d=Math.max(l,o.fixed,3),g=[[1+.6*jn({fixes:r.length,authors:a,sites:o.fixed,cameBack:o.cameBack})+Math.min(t.length,2),`fixed in ${N(r.length,"commit")}, and asked for in ${N(t.length,"pl\
ace")}`],[d/(d+s.length),`${N(s.length,"hit")} today, and ${l} with the fixed form`],[m&&s.length===0?qn(i-Date.parse(m)/1e3):1,m?`last seen on ${m}`:"never seen in the history"],[e==="bug"?1.4:1,`a ${e}`]];
return Dn(g)}var Si=({terms:e=[]},t)=>e.flatMap(n=>t.get(n)??[]);function Fl(e,t){let n=(o,s)=>`${o.id} ${s}`,i=e.cure?Si(e,t).filter(({count:o})=>o<0):[];if(i.length<=e.witnesses.length/4||e.witnesses.length<2)return[];
let r=new Set(e.witnesses.map(({commit:o,change:s})=>n(o,s.path))),a=new Set(t.get(e.cure??"")?.filter(({count:o})=>o>0).map(({commit:o,path:s})=>n(o,s)));return i.filter(({commit:o,path:s})=>a.has(n(
o,s))&&!r.has(n(o,s)))}function _i({subject:e,changes:t},n){let i=n.slice(0,20).flatMap(({edit:l})=>[l.form,l.into]).map(He),r=new Set(e.toLowerCase().match(/[\w$]+/g)),a=i.some(l=>r.has(l.toLowerCase())&&
(l.length>6||/.[A-Z_]/.test(l))),o=n.slice(0,20).some(({edit:l})=>[l.form,l.into].some(c=>c.length>4&&/\.|::/.test(c)&&e.includes(c))),s=t.reduce((l,c)=>l+c.runs.length,0);return a||o||n.length>0&&n.length*
3>=s}function It(e,{sites:t,ledger:n,incidents:i},r=()=>!0){let a=e.flatMap(h=>h.witnesses).filter(({change:h})=>r(h.path)),o=e.flatMap(h=>Fl(h,n)).filter(({path:h})=>r(h)),s=[...new Set([...a,...o].map(
({commit:h})=>h))].sort((h,R)=>h.time-R.time),l=wt(s),[c=0,m=0]=[s[0]?.time,s.at(-1)?.time],d=e.flatMap(h=>h.undone).filter(({commit:h,change:R})=>h.time>=c&&r(R.path)),g=e.flatMap(({into:h,witnesses:R})=>R.
filter(T=>Ut(h,T)&&r(T.change.path))),p=(h,R)=>R.reduce((T,j)=>T+(t.get(j)?.[h].filter(r).length??0),0),f=fe(g,({commit:h})=>h.id),b={fixes:l.length,bugFixes:l.filter(h=>i.has(h.id)||kr(h)&&_i(h,f.get(
h.id)??[])).length,deliberate:wt(s.filter(h=>_i(h,f.get(h.id)??[]))).length,sweeps:[...f.values()].filter(h=>h.length>=3&&new Set(h.map(({change:R})=>R)).size>=2).length,authors:new Set(l.map(({author:h})=>h)).
size,sites:a.length+o.length,undone:wt(new Set(d.map(({commit:h})=>h))).length,undoneSites:d.length,undoneSince:e[0]?.shape.isOmission?0:tt(d.filter(({commit:h})=>h.time>m)),dropIns:g.filter(({edit:h})=>h.
traits.includes("template:$*")).length/a.length,unanimity:(tt([...g,...o])/s.length+(g.length+o.length)/(a.length+o.length))/2,hits:p("hit",e),conforming:p("conforming",[...new Map(e.map(h=>[h.shape.isOmission?
h:h.into,h])).values()]),firstFix:c,lastFix:m,lastSeen:m};if(e.some(({terms:h})=>h===void 0))return b;let S=new Map;for(let{commit:h,path:R,count:T}of e.flatMap(j=>Si(j,n)))r(R)&&S.set(h,(S.get(h)??0)+
T);let I=(h,R)=>[...S].filter(([T,j])=>T.time>=h&&j*R>0),_=h=>h.reduce((R,[,T])=>R+Math.abs(T),0),v=h=>(n.get(h)??[]).reduce((R,{commit:T,count:j})=>R+(T.time>=c?j:0),0),O=l.at(-3)?.time??c,$=I(c+1,1).
map(([h])=>h);return{...b,lastSeen:$.reduce((h,{time:R})=>Math.max(h,R),m),flow:{removed:_(I(c,-1)),cameBack:wt($).length,madeRight:e[0]?.cure?v(e[0].cure)-g.length-o.length:void 0,recentlyMade:_(I(O,
1)),recentlyFixed:[...a,...o].filter(({commit:h})=>h.time>=O).length}}}function Gn({shape:e,trait:t,subject:n,advised:i,into:r,cure:a},o){let{fixes:s,undone:l,hits:c,conforming:m,sites:d,flow:g,unanimity:p}=o;if(n==="gone")return"A finished rename: the old name no longer\
 exists.";if(i==="gone")return"What the fixes wrote no longer exists, so the advice would be wrong.";if(o.undoneSince>=Math.min(2,s-1)&&o.undoneSince>0)return`The direction has changed: ${N(o.undoneSince,
"commit")} went the other way after the last fix.`;if(p<.25||r==="")return"The fixes do not agree on what to write instead.";if(l*3>s&&o.undoneSites*5>d)return`The edit goes both ways: ${N(s,"commit")}\
 made it, and ${l} undid it.`;let f=`The old form is too common today: about ${N(c,"site")}, against ${e.isOmission?`${m} with the fixed form`:`${d} ever fixed`}.`;if(e.isOmission)return m===0?"Today'\
s code has no site with the fixed form.":c>m/(e.leastRatio??5)?f:void 0;let b=s>=4&&d>=15&&g!==void 0&&g.recentlyFixed>=2*g.recentlyMade,S=n==="library"&&a!==void 0&&!t&&m>=3*c,I=s>=4&&o.deliberate>0&&
l===0&&!t;if(c>d*(S||I&&s>=8&&m>=c?3:b?a?2:1.3:I?1.3:t?.5:.7))return f;if(g&&d<g.removed*(S?.08:.2)&&c>0)return`Most removals of the old form were no fixes: ${d} of ${g.removed}.`}function Oi({subject:e,
advised:t,into:n},{fixes:i,sites:r,hits:a,undone:o,unanimity:s,flow:l}){return!l||e==="gone"||t==="gone"||n===""||i<2||o>0||s<.4?!1:r>=5&&a<=r*(l.madeRight===void 0?Math.min(Math.max(2,r/5),15):15)&&l.
recentlyMade<=l.recentlyFixed&&(l.madeRight??2)>=2}function Ci({shape:e,trait:t},{fixes:n,flow:i,conforming:r,sites:a}){return n<2&&!(i&&i.cameBack>0&&a>=3)?"It was fixed on one occasion alone, and ne\
ver came back.":t&&!e.isOmission&&n<3&&a<5?"Two fixes are too few for a rule that holds only in a special case.":e.isOmission&&r<2?"Today's code has too few sites to show a habit.":void 0}var on=({shape:e,
into:t},{fixes:n,bugFixes:i})=>e.isBug===!0&&t!=="="||i>=2&&i>=n*.6;function Ii(e,t,n,i){let r={families:[],fallen:[]},a=new Map,[o,s]=[new Set,new Set],l=({shape:c,form:m})=>`${c.name} ${m}`;for(let c of e){if(o.has(l(c)))continue;let m={members:[c],tally:It([c],n),ignored:[]},
d=Gn(c,m.tally),g=d?Bl(m,n,i):void 0,p=`${c.shape.name} ${c.kin}`;m.tally.undone>0&&!c.trait&&s.add(l(c)),g?r.families.push(g):d?r.fallen.push({...m,reason:d}):c.kin?a.set(p,[...a.get(p)??[],c]):r.families.
push(m),!d&&!c.shape.isOmission&&!c.trait&&m.tally.hits<=m.tally.sites/4&&o.add(l(c))}for(let c of a.values())c.sort((m,d)=>d.witnesses.length-m.witnesses.length),r.families.push({members:c,tally:It(c,
n),ignored:[]});for(let c of t){let m=o.has(l(c))||s.has(l(c))?void 0:It([c],n);m&&Oi(c,m)&&r.families.push({members:[c],tally:m,ignored:[],isUnderWay:!0})}return r}function Bl({members:e,tally:{fixes:t}},n,i){
let[r]=e;if(t<2||r.trait||r.shape.isOmission||r.probes.length===0)return;let a=r.witnesses.map(({change:l})=>l.path),o=br(n.sites.get(r)?.hit??[],a,i);if(!o)return;let s=It(e,n,l=>!o.some(c=>l.startsWith(
c)));return Gn(r,s)?void 0:{members:e,tally:s,ignored:o}}function Ri(e,t,n){let i=new Map([...t].map(s=>[s,[]])),r=new Map,a=new Set([...t].map(s=>He(s.replace(/(?:\.|::)\*$|\($/,"")))),o=s=>{if(!s.split(/new |[.(!]|::/).some(d=>a.has(d))&&!t.has(s))return[];
let l=Bt(s.replace(/\($/,""),n),c=[...l.matchAll(/\.|::/g)].map(d=>l.slice(0,d.index+d[0].length)+Or);return[...new Set([s,l,...s.endsWith("(")?[`${l}(`]:[],...c])].flatMap(d=>i.has(d)?[i.get(d)??[]]:
[])};for(let[s,{terms:l,path:c}]of t.size>0?e:[])fr(l,(m,d)=>{if(d===0)return;let g=r.get(m);g||(g=o(m),r.set(m,g));for(let p of g)p.push({commit:s,path:c,count:d})});return i}function sn(e,t){return Dn([...Ul(e,t),...Dl(e)])}function Ul({members:[e],tally:t,isUnderWay:n},i){let{fixes:r,authors:a,sites:o,undone:s,hits:l,conforming:c,flow:m,unanimity:d,deliberate:g}=t,{shape:p,
trait:f,subject:b,form:S,into:I,cure:_}=e,v=p.isOmission?c:Math.max(o,_&&!f?Math.min(c/3,3*o):0),O=p.isBug&&!p.trust&&I!=="="||(b==="library"||e.advised==="library")&&t.dropIns>=.8&&!ge(S)||b===void 0&&
t.sweeps>0&&d>=.8,$=[[jn({fixes:r,authors:a,sites:o,cameBack:m?.cameBack??0}),`fixed on ${N(r,"occasion")} by ${N(a,"author")} at ${N(o,"site")}${m?`, and written anew in ${N(m.cameBack,"commit")}`:""}`],
[Math.max(((v+1)/(v+1+l))**(p.isOmission?2:1.3),n?.5:0),`about ${N(l,"hit")} today, and ${c} with the fixed form${n?"; the change is under way":""}`],[1-1.5*Math.min(s/r,1.5*t.undoneSites/o,.6)*(l*20<
c?.4:1),`undone in ${N(s,"commit")}`],[.1+.9*d,`${Math.round(d*100)}% of the fixes wrote what it advises`],[Math.max([.55,.85,1.1][g]??1.2,O?.9:0),`${N(g,"commit")} made for this very edit`],[qn(i-t.lastSeen),
`last fixed or made on ${xr(t.lastSeen)}`]];if(m&&!n){let h=Math.min(1,o/Math.max(m.removed,1));$.push([.3+.7*Math.sqrt(h),`${Math.round(h*100)}% of its removals were fixes`])}return!p.isOmission&&!n&&
l>10&&l>o*.5&&$.push([.7,"much of the old form is left"]),p.isBug||$.push(t.sweeps>0?[1.15,"swept from several files at once"]:[.7,"only ever fixed where it stood"]),$}function Dl({members:[e],tally:t,
ignored:n}){let{shape:i,trait:r,subject:a,advised:o,form:s,into:l,terms:c}=e,m=o==="library"&&!ge(l)&&!ge(s),d=o!==void 0&&!r&&t.dropIns<.3&&c?.some(b=>b.endsWith("(")),[g,p]=[He(s).toLowerCase(),He(l).
toLowerCase()];return[on(e,t)&&[i.isBug?1.7:1.3,"a bug"],i.trust!==void 0&&[i.trust,`edits of the shape "${i.name}" are often no mistakes`],a==="own"&&!i.isBug&&[m?.9:.55,"a name of the repository's o\
wn, which it can change or remove instead"],ge(s)&&!i.isBug&&!r&&[.7,"a method, whose name other types may share"],d&&ge(l)&&!g.includes(p)&&[.7,"the fixes rewrote the call, and did not just exchange \
it"],c?.every(b=>/(?:^|\W)[A-Z]\w*[a-z]\w*$/.test(b))&&[.6,"a type's name, which often changes with the design"],l==="="&&[.6,"a result is often taken up because new code needs it"],r?.startsWith("ari\
ty")&&[.85,"holds only for one number of arguments"],n.length>0&&[.75,"holds only in some folders"]].filter(b=>Array.isArray(b))}function Ai(e,t,n,i){let[r]=t.members;return{id:e,group:`${r.syntax.language.id} ${r.shape.name} ${r.form} ${r.shape.isOmission?r.into:""}`,...sn(t,i.grounds.time),places:()=>t.members.flatMap(({witnesses:a})=>a.
map(({commit:o,change:s,edit:l})=>`${o.id} ${s.path} ${l.line}`)),isAskedFor:i.fromCommit!==void 0,write:()=>jl(e,t,n,i)}}async function jl(e,{members:t,tally:n,ignored:i},r,{grounds:a,remarks:o,fromCommit:s}){
let[l]=t,{syntax:c}=l,m=({change:O,commit:$},h)=>{let R=h==="before"?O.oldPath??O.path:O.path,T=r.mentions.has($)?a.tree.blobs.get(R):O[h];return a.memo.recall(["imports",R,T],async()=>c.names.imports(
T&&await a.textOf(T)||"",R))},d=await l.shape.draft(t,m);if(typeof d=="string")return{id:e,reason:d};let g=t.flatMap(O=>O.witnesses),p=[...new Set(g.map(({commit:O})=>O))],b=t.flatMap(({into:O,witnesses:$})=>$.
filter(h=>Ut(O,h))).filter(({commit:O})=>!r.mentions.has(O)),S=o.incidents.filter(O=>p.some($=>O.commits.includes($.id))),I=Sr(c,d,b.length>0?"history":"review",on(l,n)?"bug":"convention");if("reason"in
I)return I;let _=[...S.map(({url:O,title:$})=>({url:O,title:$})),...p.flatMap(O=>r.mentions.get(O)??[])],v=i.map(O=>`\`${O}\``).join(", ");return{...yr(I,i.map(O=>`${wr(O)}**`)),blindSpots:[...I.blindSpots,
...v?[`It leaves out ${v}, where the old form is in use and was never fixed.`]:[]],citedFixes:b.map(({commit:O,change:$,edit:h})=>({commit:O.id,path:$.oldPath??$.path,line:h.line})),..._.length>0&&{mentions:_},
...s&&{isAskedFor:!0}}}function Mi(e){let t=new Map;for(let{path:n,context:i,before:r,after:a,url:o,title:s,author:l,time:c}of e.toSorted((m,d)=>m.time-d.time)){let m=g=>[i,g].filter(Boolean).map(p=>p.replace(/\n?$/,`
`)).join(""),d=Nt(n)==="source"?Tr(n,m(r),m(a)):void 0;d&&t.set({id:o,time:c,author:l,subject:"",changes:[{...d,terms:""}]},{url:o,title:s})}return{commits:[...t.keys()],mentions:t}}function Ti(e,t,n){let i=new Map(t.map(o=>[o,{hit:[],conforming:[]}])),r=new Map;for(let[o,s]of i)for(let l of o.probes){let c=r.get(l.word)??[];r.set(l.word,c),c.push([l,s])}let a=[...i].filter(([{judgeImport:o}])=>o);
for(let[o,s]of t.length>0?n:[]){let l=ql(e,s),c=e.names.imports(l,o),m={..._r(e,l),imports:new Map(c.map(g=>[g.local,g]))},d=0;for(let[g,p]of m.tokens.entries()){let f=m.references[d];f&&f.at<g&&(f=m.
references[++d]);for(let[b,S]of r.get(p.text)??[]){let I=b.judge(m,g,f&&f.start<=g?f:void 0);I&&S[I].push(o)}}for(let[g,p]of a)for(let f of new Set(c.map(b=>g.judgeImport?.(b))))f&&p[f].push(o)}return i}
function ql({inlineTests:e},t){let n=e?t.search(e.start):-1;return n<0?t:t.slice(0,n)}function Pi(e,t){let{syntax:n}=e,i=new Map,r=new Map,a=[];for(let[o,s]of t){let l=i.get(s.oldPath??s.path)??new Map;i.set(s.path,l);let c=d=>{let g=Ir(d),p=(g===d||/^[A-Z]/.test(g))&&!n.names.isBuiltIn(
g);return l.get(g)??(p?r.get(g):void 0)},m=s.edits.map(d=>({edit:d,change:s,commit:o,from:c(d.form)}));for(let d of s.imported)l.set(d.local,d),r.set(d.local,d);for(let d of m){let g=c(d.edit.into);a.
push({...d,to:g&&{...g,module:e.addressOf(g.module)}})}}return a}function Ni(e,t,n){let{syntax:i,terms:r,imports:a}=e,o=new Set(a.map(({local:l})=>l));for(let l of t)for(let{local:c}of l.imported)o.add(
c);let s=new Map;for(let[l,c]of r){let m=l.replace(/\($/,"");for(let d of new Set([m,Bt(m,{syntax:i,imported:new Set})]))s.set(d,(s.get(d)??0)+c)}return{syntax:i,imported:o,fewest:n,uses:l=>s.get(l)??
0,ownership:(l,c)=>e.ownershipOf(Rr(i,l,c))}}var Gl=40,Wl=2.5*Un,Li={name:"history",async suggest(e){let{grounds:t,remarks:n,fromCommit:i,explain:r}=e,a=Mi(n.corrections),o=[...t.history.commits,...a.commits],s=Lt.filter(f=>t.sourcePaths.some(b=>et(
b)===f)),l=[];for(let f of s)t.log.progress(`Weighing the edits in ${f.language.title}`),l.push(Ql(await gr(f,t),o,e));let c=l.flatMap(({families:f})=>f).map(f=>({...f,reason:i?void 0:Ci(f.members[0],
f.tally)})),m=c.filter(({reason:f})=>!f).map(f=>Ai(Wn(f.members[0]),f,a,e)),d=new Set(m.map(({id:f})=>f)),p=[...l.flatMap(f=>f.fallen),...c].filter(({reason:f,tally:b,members:S})=>f&&(b.fixes>1||i||r)&&
!d.has(Wn(S[0]))).sort((f,b)=>b.tally.fixes-f.tally.fixes).slice(0,r?void 0:Gl).map(f=>({id:Wn(f.members[0]),reason:f.reason??"",facts:sn(f,t.time).facts}));return{candidates:[],prospects:m,rejected:p}}};
function Ql(e,t,{grounds:n,remarks:i,focus:r,fromCommit:a,explain:o}){let{syntax:s,files:l}=e,c=t.flatMap(_=>_.changes.filter(({path:v})=>et(v)===s).map(v=>[_,v])),m=Ni(e,c.map(([,_])=>_),a?1:2),d=fe(
Pi(e,c),({edit:_})=>_.shape),g=({commit:_,change:v})=>(!a||_.id===a)&&(!r||v.path===r||v.path.startsWith(`${r}/`)),p=_=>Mr.filter(({isOmission:v})=>_===0||!v).flatMap(v=>v.mistakes(d.get(v.name)?.filter(
({commit:O})=>O.time>=_)??[],m)).filter(v=>v.witnesses.some(g)&&(a||o||Yl(v))).map(v=>v.subject==="gone"||v.advised==="gone"?{...v,probes:[],terms:void 0}:v),f=p(0),b=p(n.time-Wl).filter(({terms:_,witnesses:v})=>_&&
tt(v)>1),S=[...f,...b],I={sites:Ti(s,S,l),ledger:Ri(c,new Set(S.flatMap(({terms:_,cure:v})=>_?[..._,...v?[v]:[]]:[])),m),incidents:new Set(i.incidents.flatMap(_=>_.commits))};return Ii(f,b,I,l.map(([_])=>_))}
var Yl=({witnesses:e,kin:t,subject:n})=>tt(e)>1||n!=="gone"&&(t!==void 0||e.length>=3),Wn=({shape:e,form:t,into:n,trait:i})=>e.isOmission?pn(e.name,i?.replace(/^on:/,"")??"",t,n.replace(/\$VALUE|^await$/,
"")):pn("no",Ar[t]??t,i?.replace(/:.*/s,"")??"");var Hl=.6;async function Bi(e,t,n,i){let{max:r,known:a,deadline:o}=i,s={chosen:[],rejected:[],waiting:[],isCutShort:!1},l=[],c=$=>(n.log.progress(`Proving ${$.rule.id}`),Ft($,n,a)),m=($,{score:h,facts:R})=>{
let{candidate:T,proof:j}=$;return j.accepted?l.push({...$,score:h,facts:R}):s.rejected.push({id:T.rule.id,reason:j.reasons.join(" "),facts:R}),j.accepted},d=()=>(s.isCutShort||=Date.now()>o,s.isCutShort),
g=$=>{for(l.sort((h,R)=>R.score-h.score);s.chosen.length<r&&l[0]&&l[0].score>=$;)Vl(l.shift(),s)},p=await vr(e,async $=>d()?void 0:c($),Kl);for(let $ of p)$&&m($,Ei($.candidate,$.proof,n.time));let f=t.
toSorted(($,h)=>h.score-$.score),b=new Set,S=new Map,I=$=>{let h=$.places?.()??[],R=h.flatMap(T=>S.get(T)??[]);return R.length*2>h.length?R[0]:void 0},_=$=>$.score>=Hl||$.isAskedFor===!0,v=new Map,O=$=>{
let h=v.get($)??$.write().then(R=>"reason"in R?R:c(R));return v.set($,h),h};for(let[$,h]of f.entries()){if(g(h.score),b.has(h.group))continue;let{id:R,facts:T}=h,j=r-s.chosen.length;if(!_(h)||j===0||d()){
let an=_(h)?`It ranks below the first ${r}, so it was not proved.`:"The evidence is too thin or too old.";s.waiting.push({id:R,facts:T,reason:an});continue}let Rt=I(h),xe=Rt?{id:R,reason:Ui(Rt)}:O(h),
Xe=f[$+1];Xe&&j>1&&_(Xe)&&Xe.group!==h.group&&!b.has(Xe.group)&&!I(Xe)&&O(Xe).catch(()=>{});let ft=await xe;if("reason"in ft)s.rejected.push({...ft,facts:T});else if(m(ft,zl(h,ft))){b.add(h.group);for(let an of h.
places?.()??[])S.set(an,ft.candidate.rule.id)}}return await Promise.allSettled(v.values()),g(0),s.waiting.push(...l.map(({candidate:$,facts:h})=>({id:$.rule.id,facts:h,reason:`It holds, but ranks belo\
w the first ${r}.`}))),s}var Kl=3,Ui=(e="")=>`It stands for the same mistake as \`${e}\`, which ranks higher.`;function zl({score:e,facts:t},{proof:n}){let{misses:i,fixes:r,backtest:a}=n,o=(a.fixed+1)/
(a.fixed+i.length+1);return{score:e*Math.sqrt(o),facts:[...t,`\xD7${Math.sqrt(o).toFixed(2)} the replay confirms ${r.length} of its commits, and misses ${i.length} edits`]}}function Vl(e,{chosen:t,rejected:n}){
if(!e)return;let{candidate:i,proof:r,facts:a}=e,{id:o}=i.rule,s=mn(i.rule,i.fixtures),l=({fixes:d})=>d.map(({commit:g,path:p,line:f})=>`${g} ${p} ${f}`),c=t.find(d=>{let g=new Set(l(d.proof)),p=l(r).filter(
f=>g.has(f)).length;return p>0&&p*2>=r.fixes.length?!0:i.citedFixes&&d.candidate.citedFixes||i.rule.documents[0].dialect!==d.candidate.rule.documents[0].dialect?!1:un(d.candidate.rule,s)&&un(i.rule,mn(
d.candidate.rule,d.candidate.fixtures))}),m=t.find(d=>Fi(d.candidate,i)||Fi(i,d.candidate));m?n.push({id:o,facts:a,reason:`It contradicts \`${m.candidate.rule.id}\`, which ranks higher: one advises wha\
t the other bans.`}):c?n.push({id:o,facts:a,reason:Ui(c.candidate.rule.id)}):t.push(t.some(d=>d.candidate.rule.id===o)?{...e,candidate:Qn(i,`${o}-${t.length+1}`)}:e)}var Fi=({apis:e=[]},{apis:t=[]})=>t.
some(({role:n})=>n==="advised")&&e.some(n=>n.role==="advised"&&t.some(({role:i,name:r,module:a})=>i==="banned"&&r===n.name&&a===n.module));function Qn(e,t){let n=r=>t+r.slice(e.rule.id.length),{rule:i}=hr(
e,r=>({...r,id:n(r.id)}));return{...e,rule:{...i,id:t},fixtures:e.fixtures.map(r=>({...r,id:n(r.id)}))}}var Jl=[Li,Ls,ti,Ur],Di=({timeBudget:e})=>e===void 0?Number.POSITIVE_INFINITY:Date.now()+e*1e3;async function Dh(e,t){let{max:n=10,known:i=[],takenAdrPaths:r=[]}=t;return Zl(e,t).mine({max:n,known:[...i],
takenAdrPaths:[...r]})}function Zl(e,t){t.model&&pr(t.model);let n=Di(t),i,r,a=()=>(i??=Lr(e,{...t,deadline:n}),i);return{async mine({max:o,known:s,takenAdrPaths:l}){let c=await a(),m=[...await $r(c),
...s];r??=rc(c,t,n);let d=await r,g=await Bi(d.candidates,d.prospects,c,{max:o,known:m,deadline:n+ec}),p=[];for(let{candidate:_,proof:v,facts:O}of g.chosen){let h=m.some(({id:T})=>T===_.rule.id)?Qn(_,
tc(_.rule.id,m)):_,R=[...l,...p.map(({files:T})=>T.adr.path)];p.push({...await fn(h,v,c,{takenAdrPaths:R}),facts:O})}let[f]=p,b=[...sc(c),...d.notes];f&&t.model&&(p[0]=await(await import("./reword-3IWVCHKL.js")).
rewordAdr(t.model,f,c),b.push(`With the wording of the ADR, the model spent ${zn(Fr(c))}.`)),c.memo.save(),t.log.progress("");let S=c.history.unread>0||g.isCutShort,I=nc([...g.rejected,...t.explain?g.
waiting:[],...d.rejected],p);return{partial:S,proposals:p,rejected:I,summary:oc(c,p,I,S),notes:b}},hasReadAll:async()=>(await a()).history.unread===0,async reprove({rule:o,tests:s,adrPath:l}){let c=await a(),
m=cr(o,"the rule"),{candidate:d,proof:g}=await Ft(Er(m,dr(s,"the fixtures")),c);return c.memo.save(),g.accepted?fn(d,g,c,{adrPath:l}):{id:m.id,reason:g.reasons.join(" ")}}}}var ec=5e3;function tc(e,t){
for(let n=2;;n++)if(!t.some(i=>i.id===`${e}-${n}`))return`${e}-${n}`}function nc(e,t){let n=new Set(t.map(({id:i})=>i));return e.filter(({id:i})=>!n.has(i)&&n.add(i))}async function rc(e,t,n){let{github:i,
model:r,ask:a,explain:o}=t,s=t.fromCommit?await cn(e.repository,t.fromCommit):void 0;if(s&&e.history.unread===0&&!e.history.commits.some(({id:p})=>p===s))throw new Je(`${t.fromCommit} is a merge, or i\
s not in the history of HEAD. Name a commit that made the fix.`);let l=t.focus?Xl.normalize(t.focus.replaceAll("\\","/")).replace(/^\.?\/|\/$|^\.$/g,""):void 0,c=p=>!l||p===l||p.startsWith(`${l}/`);if(l&&
!e.sourcePaths.some(c))throw new Je(`No source file lies at "${t.focus}". Give a file or folder of the repository.`);let m=i?await $i(i,e,n):rn,d={candidates:[],prospects:[],rejected:[],leads:[...m.leads],
notes:[...m.notes]},g=Jl.filter(({name:p})=>s?p==="history":t.sources?.includes(p)??!0);for(let p of g){let{candidates:f,prospects:b=[],rejected:S=[],leads:I=[],notes:_=[]}=await p.suggest({grounds:e,
github:i,remarks:m,leads:d.leads,focus:l,fromCommit:s,explain:o,model:r,ask:a,deadline:n});d.candidates.push(...f),d.prospects=d.prospects.concat(b),d.rejected=d.rejected.concat(S),d.leads.push(...I),
d.notes.push(..._)}return d}function oc({history:{commits:e,unread:t},sourcePaths:n},i,r,a){let o=t>0?`${e.length} of ${e.length+t} commits`:N(e.length,"commit");return i.length>0?`${N(i.length,"propo\
sal")} from ${o}.`:a?`The time ran out after ${o}, before a proposal was found.`:n.length===0?`Nothing to propose: the repository has no source in ${Lt.map(({language:s})=>s.title).join(", ")}.`:`Noth\
ing to propose: no mistake recurs in ${o} that today's code avoids and a new rule could catch (${N(r.length,"candidate")} rejected).`}function sc({history:{commits:e}}){let t=e.filter(({skipped:r})=>r),
n=t.reduce((r,{skipped:a=0})=>r+a,0);return n>0?[`This clone lacks the content of ${N(n,"file change")} in ${N(t.length,"commit")}, which were skipped. If it is a partial clone, "git fetch --refetch -\
-no-filter" gets them.`]:[]}async function jh(e,t,n){if(!n.cache.enabled)throw new Je("A shard is read into the cache, so it cannot go with --no-cache.");let i=await cn(e,"HEAD"),{commits:r,unread:a}=await Nr(
e,i,{...n,shard:t,deadline:Di(n)});return{read:r.length,unread:a}}export{Dh as a,Zl as b,jh as c};
