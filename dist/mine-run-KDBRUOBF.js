import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as Cr}from"./chunk-ZRBLGI3O.js";import{A as Nt,B as _r,C as Lt,D as Sr,G as Or,H as Rr,a as ar,b as lr,c as St,d as Ot,e as sn,f as cr,g as mr,h as dr,i as ur,j as pr,k as Rt,l as It,m as gr,
n as yr,o as wr,p as br,q as kr,r as P,s as At,t as Pt,u as lt,v as on,w as Tt,x as $r,y as Mt,z as Er}from"./chunk-GUTWLOWF.js";import{b as fr}from"./chunk-DEK2HWQR.js";import{a as xr,b as vr}from"./chunk-LPZNWBU5.js";
import{a as an}from"./chunk-AULN457Z.js";import{a as rr}from"./chunk-MMVYYNBD.js";import{a as er}from"./chunk-BQY4EPGE.js";import{b as tn}from"./chunk-WTMPXAYI.js";import{b as kt,
c as xt}from"./chunk-XT36Y3ZW.js";import{a as hr}from"./chunk-ZVIANGL4.js";import{b as Ct}from"./chunk-ZCB353GV.js";import{b as ir}from"./chunk-XYVSXAJQ.js";import{a as or}from"./chunk-75T4BA4E.js";
import"./chunk-KOINCEGM.js";import"./chunk-FKDJJLAA.js";import{b as Zn}from"./chunk-QJPLB6GF.js";import{g as Jn}from"./chunk-DWTC4DFH.js";import"./chunk-DKXVGZIE.js";import"./chunk-PYCNQRZ2.js";
import{a as Ge}from"./chunk-LHOPDRGG.js";import{c as rn,d as at,e as _t,h as sr,j as Te}from"./chunk-OVBMYWUH.js";import"./chunk-QA4GPKSN.js";import{a as gi}from"./chunk-7NPIMJKL.js";
import{b as Et,d as We,g as nn}from"./chunk-UZ6VMAKA.js";import{d as tr,g as nr}from"./chunk-TYNOJTB7.js";import{a as X,b as re,c as se,d as oe,e as G,h as Vn,j as $t}from"./chunk-TNLDH4C7.js";
import{a as Bn}from"./chunk-OCDWPLS5.js";import"./chunk-7XMW3RXF.js";import{a as Xn}from"./chunk-XLMO76PP.js";import{c as zn}from"./chunk-S6WBCYPN.js";import"./chunk-R4ATCHY6.js";
import{e as Qn,f as Gn,g as Wn}from"./chunk-ODKGJD55.js";import"./chunk-U74ZTANO.js";import{a as hi,c as en,e as Dn}from"./chunk-DLHUHZ3T.js";import{c as v}from"./chunk-WC3VKWDR.js";
import{a as qn}from"./chunk-PZBXTCYE.js";import{b as Hn,d as Kn}from"./chunk-4HA7VHC7.js";import{a as Yn,c as it}from"./chunk-ZVSQCOML.js";import{d as vt}from"./chunk-5Q2NL7GJ.js";
import{a as Qe,b as bt}from"./chunk-X2J7SP7I.js";import{a as r,e as Un}from"./chunk-WMHYQ4I7.js";import{posix as Sa}from"node:path";var Ir=3,ln=r(e=>e.flatMap(t=>t?`- ${t}`:[]).join(`
`),"bullets");function Ar(e,t){let{hits:n,backtest:a,fixes:o}=t,[{severity:l,fix:i,message:s}]=e.rule.documents,c=l==="error";return{context:yi(e,t),decision:`${at(e.title)}. The rule ${_t(e.rule.id)}\
 enforces this with the severity ${l}, and ${i===void 0?"has no automatic fix":"`linter-miner check --fix` rewrites what it finds"}. It says:

> ${at(s)}`,alternatives:ln([`Leave it to review. ${a.cameBack>0?`The mistake got past review in ${P(a.cameBack,"commit")} after its first fix.`:o.length>0?`That is how it got in before ${o.length===1?
"the fix":`the ${o.length} fixes`}.`:"That costs nothing now, and rests on reviewers remembering it."}`,c?"Only warn. Nobody is blocked, but a new mistake can be merged.":"Fail the check at once. The \
mistake has not come back, so a warning is enough to begin with.",n.length>0&&`Fix ${n.length===1?"today's hit":`today's ${n.length} hits`} first. The baseline lets the rule start without that.`]),consequences:ln(
[c?"A change that makes the mistake anew fails the check.":"A change that makes the mistake anew gets a warning, and passes the check.",n.length>0?`The baseline holds ${P(n.length,"hit")}, so nothing \
fails today.`:"Today's code has no hit, and the rule keeps it so.",`An exception needs a comment with its reason: ${_t(`nolint:${e.rule.id}`)}.`,...[...t.remarks,...e.blindSpots].map(at)])}}r(Ar,"sect\
ionsOf");function yi({problem:e,nature:t,mentions:n=[]},{fixes:a,backtest:o,authors:l,hits:i,conforming:s,timeline:c}){let m=c.filter(({kind:w})=>w==="fixed").map(({date:w})=>w).sort(),u=m[0]===m.at(-1)?
`on ${m[0]}`:`between ${m[0]} and ${m.at(-1)}`,p=a.length===0?"No commit has fixed it yet.":`${l===1?"One person":`${l} people`} fixed it at ${P(o.fixed,"site")} in ${P(a.length,"commit")} ${u}${o.cameBack>
0?`, and it came back in ${P(o.cameBack,"commit")}`:""}${o.reversed>0?`. ${P(o.reversed,"commit")} undid a fix`:""}.`,y=`Today's code has ${P(i.length,"hit")}${s>0?` and ${P(s,"conforming site")}`:""}\
.`,b=t==="bug"?"This is a bug.":"This is a convention: nothing shows that the old form broke anything.";return[`${at(e)} ${b}`,`${p} ${y}`,ln([...a.slice(0,Ir).map(({commit:w,date:E,subject:_})=>`${w.
slice(0,10)} (${E}): ${rn(Te(_,100))}`),...n.slice(0,Ir).map(wi)])].filter(Boolean).join(`

`)}r(yi,"contextOf");function wi(e){let t=rn(Te(e.title,160));return"url"in e?sr(t,e.url):`${_t(`${e.path}:${e.line}`)}: ${t}`}r(wi,"mentionLine");async function cn(e,t,n,a={}){let{id:o,documents:[l]}=e.rule,i=Rt(n.time),s=a.adrPath??await hr(n.current,n.config.adr,ir(o),{taken:a.takenAdrPaths,date:i}),c=It(e,y=>({...y,metadata:{adr:s,...y===l&&
!e.isWritten&&br(e,t),...y.metadata,...a.adrPath&&{adr:s}}})),{valid:m=[],invalid:u=[]}=c.fixtures.find(y=>y.id===l.id)??{},p=zn({title:c.title,date:i,...Ar(c,t),ruleId:o,severity:l.severity,flagged:u.
slice(0,1),allowed:m.slice(0,1),fence:l.dialect.name});return{id:o,language:$t(l.dialect).id,candidate:c,proof:t,files:{rule:{path:Qn(o),content:xr(c.rule)},tests:{path:Gn(o),content:vr(c.fixtures)},baseline:{
path:Wn(o),content:er(o,t.hits)},adr:{path:s,content:p}}}}r(cn,"proposalOf");var Pr={name:"agent",suggest:r(async()=>({candidates:[]}),"suggest")};var C=r((...e)=>({any:e.map(t=>({kind:t}))}),"anyKind"),$=r((...e)=>({regex:e.length>1?`^(${e.join("|")})$`:`^${e[0]}$`}),"named"),f=r(e=>({...e,stopBy:"end"}),"far"),d=r((e,t)=>({has:{field:e,...t}}),
"field"),x=r((...e)=>({all:e.map(t=>t.startsWith("!")?{not:{matches:t.slice(1)}}:{matches:t})}),"allOf"),h=r((...e)=>e.map(t=>`${t.trimEnd()}
`).join(""),"lines"),mn=r((e,t)=>t.map(n=>n.trimEnd().replace(/^(?=.)/gm,e)),"indented"),Me=r(e=>(t,...n)=>h(`${t} {`,...mn(e,n),"}"),"bracesWith");var bi=1024*1024,ki=/^(\.github\/(workflows|actions)\/.*\.ya?ml|\.circleci\/config\.yml|\.?(gitlab-ci|pre-commit-config|lefthook|taskfile|azure-pipelines)\.ya?ml|(gnu)?makefile(\.toml)?|\.?justfile|\.?(mise|prek)\.toml|tox\.ini|noxfile\.py|(\.?ci|scripts?|hack)\/[\w-]+(\.sh)?)$/i;
function Tr(e,t){let n=dn(async l=>{let i=await e.read(l);if(!i||i.length<=bi)return i&&qn(i).replace(/\r\n?/g,`
`);t.warn(`${l} is larger than 1 MiB, so the linter settings in it were not read.`)}),a=dn(async l=>{let i=await n(l);try{return i===void 0?void 0:xi(i,l)}catch(s){t.warn(`The linter settings in ${l} \
were not read: ${bt(s).split(`
`)[0]}`);return}}),o=dn(async()=>(await Promise.all((await e.paths()).filter(i=>ki.test(i)).map(n))).join(`
`).replace(/^[ \t]*#.*/gm,""));return{text:n,data:a,commands:r(()=>o(""),"commands")}}r(Tr,"readerOf");function dn(e){let t=new Map;return n=>{let a=t.get(n)??e(n);return t.set(n,a),a}}r(dn,"once");function xi(e,t){
if(t.endsWith(".toml"))return Cr(e);if(!/\.jsonc?$/.test(t)&&!/^\s*[{/]/.test(e))return en(e,t)[0]??{};let n=e.replace(/("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g,"$1");return en(n.trim().replaceAll(
"	"," "),t)[0]??{}}r(xi,"dataOf");function R(e,...t){return t.reduce((n,a)=>ct(n).find(([o])=>o===a)?.[1],e)}r(R,"valueAt");function ct(e){return typeof e=="object"&&e!==null?Object.entries(e):[]}r(ct,
"entriesOf");function V(e,...t){return[R(e,...t)].flat().filter(n=>typeof n=="string")}r(V,"listAt");var vi=[".golangci.yml",".golangci.yaml",".golangci.toml",".golangci.json"],un=r(e=>String(R(e,"version"))==="2","isSecondVersion");function pn(e,t,{isStandard:n=!1,preset:a}){let o=R(e,"linters"),l=r(
s=>V(o,s).some(c=>c.toLowerCase()===t||c==="megacheck"&&t==="gosimple"),"lists");if(l("disable"))return!1;if(l("enable"))return!0;if(un(e)){let s=R(o,"default")??"standard";return s==="all"||s==="stan\
dard"&&n}if(R(o,"fast")===!0)return!1;let i=V(o,"presets");return i.length>0?i.includes(a):R(o,"enable-all")===!0||n&&R(o,"disable-all")!==!0}r(pn,"runs");function Mr(e,t){return R(e,...un(e)?["linter\
s","settings"]:["linters-settings"],t)}r(Mr,"settingsOf");function Nr(e,t){let a=[R(e,"linters","exclusions","rules"),R(e,"issues","exclude-rules")].flat().filter(l=>!R(l,"path")&&!R(l,"source"));return[
...V(e,"issues","exclude"),...a.flatMap(l=>V(l,"text"))].some(l=>l.includes(t))}r(Nr,"excludes");function fn(e,t){return{title:`${e} in golangci-lint`,configNames:vi,async isOn(n,a){let o=await a.data(
n);return o!==void 0&&t(o)},isOnByDefault:r(async n=>t({})&&(await n.commands()).includes("golangci-lint"),"isOnByDefault")}}r(fn,"equivalent");function Lr(e,t){return fn(`\`${e}\``,n=>pn(n,e,t))}r(Lr,
"golangci");function Fr(e){let t=r(n=>n==="all"||n===e||n.endsWith("*")&&e.startsWith(n.slice(0,-1)),"selects");return fn(`\`${e}\``,n=>{let a=un(n)?"staticcheck":"gosimple",o=V(Mr(n,a),"checks"),l=o.
findLast(s=>s==="inherit"||t(s.replace(/^-/,"")));return(o.length===0||l!==void 0&&!l.startsWith("-"))&&!Nr(n,e)&&pn(n,a,{isStandard:!0,preset:"style"})})}r(Fr,"staticcheck");function jr(e,t){return fn(
`\`gocritic\`'s \`${e}\``,n=>{let a=Mr(n,"gocritic"),o=r(i=>V(a,i).some(s=>s.toLowerCase()===e.toLowerCase()),"names"),l=r(i=>V(a,i).some(s=>t.includes(s)),"tagged");return pn(n,"gocritic",{preset:"st\
yle"})&&(R(a,"enable-all")===!0||o("enabled-checks")||l("enabled-tags"))&&!(o("disabled-checks")||l("disabled-tags")||Nr(n,e))})}r(jr,"gocritic");var I=Me("	"),be=C("function_declaration","method_declaration","func_literal"),ke=r(e=>({pattern:{context:`func _() { _ = ${e} }`,selector:"call_expression"}}),"call"),we=r(e=>({kind:"identifier",pattern:e}),
"identifier"),hn={pattern:"$PKG",matches:"package"},te=r((...e)=>({kind:"call_expression",...d("function",{all:[d("field",$(...e)),d("operand",hn)]})}),"packageCall"),Br=r(e=>e.replace(/.*\//,""),"nam\
eOf"),Ur=r(e=>({inside:f({kind:"source_file",has:{kind:"import_declaration",has:f({kind:"import_spec",...e})}})}),"imported");function H(e,{utils:t,...n}){let a=Br(e),o=d("path",$(`"${e}"`));return{...n,
utils:{...t,package:x(`named-${a}`,"!shadowed"),[`named-${a}`]:{any:[{...$(a),not:Ur({regex:`^(${a}\\s|".*/${a}"$)`,not:o})},Ur({all:[o,d("name",{pattern:"$PKG"})]})]},shadowed:{inside:f({follows:f({any:[
{...C("short_var_declaration","range_clause"),...d("left",{has:we("$PKG")})},{...C("var_declaration","parameter_list"),has:{has:we("$PKG")}}]})})}}}}r(H,"withPackage");function xe(e,t){let n=Br(e);return{
invalid:[h(`import "${e}"`,"",t(n)),h("import (",`	std "${e}"`,")","",t("std"))],valid:[h(`import "${e}"`,"",t("other")),h(`import "example.com/${n}"`,"",t(n)),h(`import ${n} "example.com/other"`,"",t(
n)),t(n).replace(`{
`,`{
	${n} := newStub()
`),t(n).replace("func ",`func (${n} stub) `)]}}r(xe,"packageFixtures");var qr={kind:"expression_statement",regex:"^(panic|[\\w.()]+\\.(Exit|Goexit|(Fatal|Panic)\\w*))\\("},Dr={any:[C("return_statement",
"continue_statement","break_statement","goto_statement"),qr]},Ft={"release-by-hand":{kind:"expression_statement",has:{kind:"call_expression",...d("function",{matches:"names-release"})}},"may-release":{
any:[{has:{matches:"names-release",stopBy:{kind:"statement_list",has:{any:[C("return_statement","continue_statement"),qr]}}}},{has:f({kind:"func_literal",has:f({matches:"names-release"})})}]},"after-r\
elease":{follows:f({matches:"may-release"})},"return-while-held":{kind:"return_statement",not:{any:[{has:f({matches:"names-release"})},{matches:"after-release"},{inside:f({all:[{inside:f({pattern:"$BR\
ANCH"})},{matches:"after-release"}]})}]}},"leaves-early":{pattern:"$BRANCH",all:[{has:{matches:"return-while-held",stopBy:{kind:"func_literal"}}},{not:{matches:"may-release"}},{precedes:f({has:f({matches:"\
names-release"})})}]}};var Qr={"takes-context":{...be,...d("parameters",{has:{all:[d("type",{all:[d("name",$("Context")),d("package",hn)]}),d("name",{...we("$CTX"),not:$("_")})]}})},"context-in-scope":{inside:{matches:"take\
s-context",stopBy:C("go_statement","defer_statement")}}},J=r((...e)=>I("func load(ctx context.Context)",...e),"load"),Gr=xe("context",e=>I(`func load(ctx ${e}.Context)`,`fetch(${e}.Background())`)),Wr={
id:"background-beside-context",language:X,nature:"bug",title:"Pass on the context that a function was given",problem:"A call that gets `context.Background()` in place of the caller's context ignores i\
ts cancellation and deadline.",message:"Pass $CTX. For work that must outlive it, use $PKG.WithoutCancel($CTX).",blindSpots:["It sees only a context that is a parameter, not one in a field or a reques\
t.","It leaves alone what may have to outlive the caller: goroutines, deferred calls, constructors, `WithCancel` and functions that clean up."],matcher:H("context",{rule:x("new-context","context-in-sc\
ope","passed-on","!after-context-ended","!own-lifetime","!cleaning-up"),utils:{"new-context":te("Background","TODO"),...Qr,"passed-on":{any:[{inside:{kind:"argument_list"}},{inside:{inside:{kind:"shor\
t_var_declaration",...d("left",{has:we("$CTX")})}}}]},"after-context-ended":{inside:{follows:f({has:f({any:[ke("$CTX.Done()"),ke("$CTX.Err()")]})}),stopBy:{inside:{matches:"takes-context"}}}},"own-lif\
etime":{inside:{kind:"call_expression",...d("function",{regex:"(^|\\.)(WithCancel|[nN]ew)\\w*$",not:{regex:"Request"}}),stopBy:{matches:"takes-context"}}},"cleaning-up":{inside:f({...be,...d("name",{regex:"\
(?i)^(abort|cancel|cleanup|close|rollback|shutdown|stop)"})})}}}),conforming:H("context",{rule:{all:[{kind:"identifier",nthChild:1,inside:{kind:"argument_list"},regex:"[cC]tx$",pattern:"$CTX"},{matches:"\
context-in-scope"}]},utils:Qr}),equivalents:[Lr("contextcheck",{preset:"bugs"})],invalid:[...Gr.invalid,I("func (s *Store) Load(id int, parent context.Context)",'fetch(context.TODO()) // want "Pass pa\
rent"'),J("short, cancel := context.WithTimeout(context.Background(), time.Second)"),J("if retry { ctx := context.Background() }"),J("request, err := http.NewRequestWithContext(context.TODO(), method,\
 url, nil)"),J("retry(func() { fetch(context.Background()) })")],valid:[J("fetch(ctx)"),I("func main()","fetch(context.Background())"),I("func load(_ context.Context)","fetch(context.Background())"),I(
"func load(ctx *gin.Context)","fetch(context.Background())"),J("go func() { flush(context.Background()) }()"),J("defer release(context.Background())"),J("if ctx == nil { ctx = context.Background() }"),
J("<-ctx.Done()","server.Shutdown(context.Background())"),J(`select {
case <-ctx.Done():
	server.Shutdown(context.Background())
}`),J("s.ctx, s.stop = context.WithCancel(context.Background())"),J("s.client = storage.NewClient(context.Background())"),J("detached := context.Background()"),I("func (u *Upload) Abort(ctx context.Co\
ntext)","remove(context.Background())"),J("fetch(context.WithoutCancel(ctx))"),...Gr.valid]};var Yr={"opens-file":{kind:"short_var_declaration",all:[d("right",{has:te("Open","OpenFile","Create","CreateTemp")}),d("left",{has:{...we("$FILE"),nthChild:1}})]},"uses-file":{has:f({...we("$FILE"),not:{
inside:{inside:{kind:"assignment_statement",field:"left"}}}})},"handed-on":{precedes:f({...C("defer_statement","go_statement"),matches:"uses-file"})}},jt=I("if err != nil","return err"),q=r((...e)=>I(
"func load(path string) error","f, err := os.Open(path)",jt,...e),"load"),Ne=I("if err := read(f); err != nil","return err"),Hr=xe("os",e=>q(Ne,"return f.Close()").replace("os.",`${e}.`)),Kr={id:"clos\
e-without-defer",language:X,nature:"bug",title:"Close a file with `defer`",problem:"A file that is closed only by hand stays open when the function returns early or panics.",message:"$FILE stays open \
if the function ends early. Defer $FILE.Close() once the error is checked.",blindSpots:["It sees only files that `:=` takes straight from package `os`.","It does not report a file that is never closed\
, since another function may own it."],matcher:H("os",{rule:{all:[{matches:"opens-file"},{not:{matches:"handed-on"}},{any:[{matches:"returns-before-close"},{matches:"closed-last"}]}]},utils:{...Yr,"na\
mes-release":{kind:"selector_expression",all:[d("field",$("Close")),d("operand",we("$FILE"))]},...Ft,"after-use":{follows:f({all:[{matches:"uses-file"},{follows:f({matches:"opens-file"})}]})},"returns\
-file":{has:f({kind:"return_statement",has:{has:we("$FILE")}})},"returns-before-close":{precedes:f({all:[{any:[{matches:"uses-file"},{matches:"after-use"}]},x("leaves-early","!after-release","!returns\
-file")]})},"closed-last":{inside:{has:f({kind:"return_statement"}),inside:{inside:be}},precedes:f({all:[x("release-by-hand","after-use"),{not:{precedes:f({any:[{kind:"expression_statement"},{has:f({kind:"\
call_expression"})}]})}}]})}}}),conforming:H("os",{rule:x("opens-file","handed-on"),utils:Yr}),invalid:[...Hr.invalid,q("n, err := count(f)",jt,"f.Close()","return report(n)"),q("show(f)","f.Close()",
"return nil"),q(Ne,"if err := f.Close(); err != nil { return err }","return os.Remove(path)")],valid:[q("defer f.Close()",Ne,"return nil"),q("defer closeQuietly(f)",Ne,"return f.Close()"),q("defer fun\
c() { _ = f.Close() }()",Ne,"return f.Close()"),q(I("if err := read(f); err != nil","f.Close()","return err"),"return f.Close()"),q(I("if err := read(f); err != nil","_ = f.Close()","return err"),"ret\
urn f.Close()"),q("if err := read(f); err != nil { return errors.Join(err, f.Close()) }","return f.Close()"),q("err = read(f)","f.Close()",jt,"return os.Remove(path)"),q("show(f)","f.Close()","return \
os.Remove(path)"),q("f.Close()","return nil"),q("if stale { f, err = os.Open(backup) }",jt,"err = read(f)","return f.Close()"),I("func main()","f, err := os.Open(path)","if err != nil { log.Fatal(err)\
 }","show(f)","f.Close()"),q(Ne,"return keep(f)"),q("done := func() error { return f.Close() }",Ne,"return f.Close()"),q(Ne,"return f.Close()").replace("os.Open","os.Stat"),...Hr.valid]};var ve=r(e=>I("func missing(err error) bool",`return ${e}`),"missing"),zr=xe("strings",e=>ve(`${e}.Contains(err.Error(), "not found")`)),Xr={id:"error-matched-by-text",language:X,nature:"convention",title:"\
Tell errors apart with `errors.Is` or `errors.As`, not by their text",problem:"A test of an error's text fails silently when the error is wrapped, reworded or translated.",message:"Tell errors apart w\
ith errors.Is or errors.As, not by their text.",blindSpots:["It does not see text that is first kept in a variable.","It cannot know whether the error's package offers anything better than text."],matcher:H(
"strings",{rule:{any:[{matches:"searches-text"},{matches:"compares-text"},{matches:"switches-on-text"}]},utils:{"error-text":ke("$ERROR.Error()"),"searches-text":{all:[te("Contains","HasPrefix","HasSu\
ffix","EqualFold"),d("arguments",{has:{nthChild:1,any:[{matches:"error-text"},{all:[te("ToLower"),d("arguments",{has:{matches:"error-text"}})]}]}})]},"compares-text":{kind:"binary_expression",all:[{has:{
matches:"error-text"}},d("operator",$("==","!=")),{has:{...C("interpreted_string_literal","raw_string_literal"),regex:"^..."}}]},"switches-on-text":{matches:"error-text",inside:{kind:"expression_switc\
h_statement",field:"value"}}}}),conforming:H("errors",{rule:te("Is","As","AsType")}),invalid:[...zr.invalid,ve('strings.HasPrefix(strings.ToLower(err.Error()), "no such")'),ve('err.Error() == "not fou\
nd"'),ve('"EOF" != result.Err.Error()'),I("func handle(err error)",`switch err.Error() {
case "EOF":
}`)],valid:[ve("errors.Is(err, fs.ErrNotExist)"),ve('strings.Contains(name, "not found")'),ve("strings.Contains(output, err.Error())"),ve('err.Error() != ""'),ve("err.Error() == last.Error()"),ve('rep\
ort("failed: " + err.Error())'),...zr.valid]};var W=r(e=>I("func show(w io.Writer, s string, all []any)",e),"show"),Vr=r(e=>h("package sample","",`import (
	out "fmt"
	"io"
)`,"",W(e)),"file"),Jr=xe("fmt",e=>W(`${e}.Fprintln(w, ${e}.Sprintf("got %s", s))`)),Zr={id:"fprintln-of-sprintf",language:X,nature:"convention",title:"Use `fmt.Fprintf` instead of `fmt.Fprintln` arou\
nd `fmt.Sprintf`",problem:"Printing the result of `fmt.Sprintf` builds a string only to copy it, where one call does the same.",message:"Use $PKG.Fprintf, with a line end in the format.",blindSpots:["\
It does not see `fmt` under a dot import, or a string that is first kept in a variable."],matcher:H("fmt",{rule:{all:[{matches:"fprintln"},{any:[{matches:"format-and-values"},{matches:"format-alone"}]}]},
utils:{fprintln:te("Fprintln"),"format-and-values":ke("$PKG.Fprintln($WRITER, $PKG.Sprintf($FORMAT, $$$VALUES))"),"format-alone":{...ke("$PKG.Fprintln($WRITER, $PKG.Sprintf($FORMAT))"),not:{has:f({kind:"\
call_expression",pattern:"$FORMAT"})}}},transform:{JOINED:{replace:{source:"$FORMAT",replace:"$",by:'+"\\n"'}},LINE:{replace:{source:"$JOINED",replace:'"\\+"\\\\n"$',by:'\\n"'}},REST:{replace:{source:"\
$$$VALUES",replace:"^(.)",by:", $1"}}}}),fix:"$PKG.Fprintf($WRITER, $LINE$REST)",conforming:H("fmt",{rule:te("Fprintf")}),equivalents:[Fr("S1038")],invalid:[...Jr.invalid,W('fmt.Fprintln(w, fmt.Sprint\
f("100%%"))'),W("fmt.Fprintln(w, fmt.Sprintf(s, all...))")],valid:[W('fmt.Fprintf(w, "got %s\\n", s)'),W('fmt.Fprintln(w, fmt.Sprintf("got %s", s), s)'),W('fmt.Fprintln(w, fmt.Sprintf("100%%"), s)'),W(
'fmt.Fprintln(w, s, fmt.Sprintf("got %s", s))'),W('fmt.Fprintln(w, red(fmt.Sprintf("got %s", s)))'),W('fmt.Fprintln(w, color.Sprintf("got %s", s))'),W('fmt.Fprintln(w, fmt.Errorf("got %s", s))'),W('fm\
t.Fprintln(w, fmt.Errorf("failed"))'),W('fmt.Fprint(w, fmt.Sprintf("got %s", s))'),W('fmt.Fprint(w, fmt.Sprintf("100%%"))'),W("fmt.Fprintln(w, fmt.Sprintf(formatAndValue()))"),W('// fmt.Fprintln(w, fm\
t.Sprintf("got %s", s))'),...Jr.valid],fixes:[['out.Sprintf("got %s and %d", s, 1)','"got %s and %d\\n", s, 1'],['out.Sprintf("100%%")','"100%%\\n"'],["out.Sprintf(s, all...)",'s+"\\n", all...'],["out\
.Sprintf(`got\\%s`, s)",'`got\\%s`+"\\n", s']].map(([e,t])=>({before:Vr(`out.Fprintln(w, ${e})`),after:Vr(`out.Fprintf(w, ${t})`)}))};var es={"error-reply":{kind:"expression_statement",has:{all:[ke("$PKG.Error($WRITER, $TEXT, $STATUS)"),te("Error")]}},jump:Dr,"then-leaves":{inside:{kind:"statement_list"},precedes:f({matches:"jump"})}},
Z=r((...e)=>I("func serve(w http.ResponseWriter, r *http.Request)",...e),"serve"),ze='http.Error(w, "not allowed", 403)',Le=r((...e)=>I("if !allowed(r)",ze,...e),"refuse"),ts=xe("net/http",e=>Z(Le().replace(
"http",e),"w.Write(page)")),ns={id:"http-error-without-return",language:X,nature:"bug",title:"Return after `http.Error`",problem:"`http.Error` does not end the handler, which goes on to do the work th\
at it has just refused.",message:"Return after $PKG.Error: the handler goes on from here.",blindSpots:["It does not see a reply that is written by a function of your own."],matcher:H("net/http",{rule:{
all:[x("error-reply","!then-leaves"),{any:[{matches:"writes-again"},{matches:"guard-falls-through"}]}]},utils:{...es,"before-write":{inside:{kind:"statement_list"},precedes:{has:f({pattern:"$WRITER"}),
stopBy:{matches:"jump"}}},"writes-again":{any:[{matches:"before-write"},{inside:{matches:"before-write",not:be,stopBy:{any:[be,{matches:"then-leaves"}]}}}]},"guard-falls-through":{inside:{inside:{inside:{
kind:"if_statement",not:d("alternative",{regex:"."}),inside:{kind:"statement_list"},precedes:{not:{any:[{kind:"comment"},{matches:"jump"}]},regex:"\\w",stopBy:{matches:"jump"}}}}}}}}),conforming:H("ne\
t/http",{rule:x("error-reply","then-leaves"),utils:es}),equivalents:[jr("returnAfterHttpError",["diagnostic","experimental"])],invalid:[...ts.invalid,Z(Le('log.Print("refused")'),"deleteAccount(r)"),Z(
`switch r.Method {
case "GET":
default:
	${ze}
}`,"w.Write(page)"),Z(I("if locked",Le()),"w.Write(page)"),Z(ze,"w.Write(page)")],valid:[Z(Le("return"),"w.Write(page)"),Z(Le('log.Print("refused")',"return"),"w.Write(page)"),Z(Le("panic(http.ErrAbor\
tHandler)"),"w.Write(page)"),Z(Le(),"// Nothing is left to do."),Z(I("if locked",Le(),"return"),"w.Write(page)"),Z(`if allowed(r) {
	w.Write(page)
} else {
	${ze}
}`,"count(r)"),Z(`switch {
case locked:
	${ze}
default:
	w.Write(page)
}`),Z(`refuse := func() { ${ze} }`,"w.Write(page)"),Z(I("if slow",'http.Redirect(w, r, "/")'),"w.Write(page)"),...ts.valid]};var rs=r((...e)=>({kind:"selector_expression",all:[d("field",$(...e)),d("operand",{pattern:"$MUTEX"})]}),"method"),mt={lock:{kind:"expression_statement",has:{kind:"call_expression",all:[d("function",rs(
"Lock","RLock")),d("arguments",{regex:"^\\(\\)$"})]}},"names-release":rs("Unlock","RUnlock"),"deferred-unlock":{kind:"defer_statement",has:f({matches:"names-release"})},"after-defer":{follows:f({matches:"\
deferred-unlock"})},"already-deferred":{any:[{matches:"after-defer"},{inside:{matches:"after-defer",stopBy:be}}]},...Ft};var ss={...mt,"returns-before-unlock":{any:[{precedes:{matches:"leaves-early",stopBy:{matches:"may-release"}}},{all:[{not:{precedes:{matches:"may-release",stopBy:{matches:"may-release"}}}},{precedes:f(
x("!after-release","leaves-early"))}]}]}},N=r((...e)=>I("func (s *Store) Add() error",...e,"return nil"),"add"),K=I("if s.closed","return ErrClosed"),Ut=I("if s.full","s.mu.Unlock()","return ErrFull"),
os={id:"return-while-locked",language:X,nature:"bug",title:"Unlock a mutex before every `return`",problem:"A path that returns with the mutex held makes the next caller wait forever.",message:"A path \
below returns while $MUTEX is held. Unlock it before that return, or defer the unlock.",blindSpots:["It stops looking at the first statement that may unlock the mutex and carry on.","It does not follo\
w `goto`, `break` or `continue`, or an unlock inside a function that is called."],matcher:{rule:x("lock","returns-before-unlock","!already-deferred"),utils:ss},conforming:{rule:x("lock","!returns-befo\
re-unlock"),utils:ss},invalid:[N("s.mu.Lock()",K,"s.n++","s.mu.Unlock()"),N('mu.RLock() // want "while mu is held"',K,"mu.RUnlock()"),N("s.mu.Lock()",Ut,K,"s.mu.Unlock()"),N("s.mu.Lock()",K,"defer s.m\
u.Unlock()"),N('s.a.Lock() // want "s.a"',"s.b.Lock()","s.b.Unlock()",K,"s.a.Unlock()"),N('s.all.Lock() // want "s.all"',"s.mu.Lock()",Ut,"s.mu.Unlock()","s.all.Unlock()"),N("s.mu.Lock()","s.mu.Unlock\
()",'s.mu.Lock() // want "s.mu"',K,"s.mu.Unlock()"),N("s.mu.Lock()",I("for range s.items",Ut,K),"s.mu.Unlock()"),N("s.mu.Lock()",`switch {
case s.full:
	s.mu.Unlock()
	return ErrFull
case s.closed:
	return ErrClosed
}`,"s.mu.Unlock()")],valid:[N("s.mu.Lock()","defer s.mu.Unlock()",K,"s.n++"),N("s.mu.Lock()",Ut,"s.mu.Unlock()"),N("s.mu.Lock()",I("if s.full","s.mu.Unlock()",K,"return ErrFull"),"s.mu.Unlock()"),N("s\
.mu.Lock()","s.mu.Unlock()",K,"s.mu.Lock()","s.mu.Unlock()"),N("s.mu.Lock()","defer func() { s.mu.Unlock() }()",K,"s.mu.Unlock()","s.mu.Lock()"),N("defer s.mu.Unlock()","s.mu.Lock()",K,"s.mu.Unlock()",
"s.mu.Lock()"),N("s.mu.Lock()","s.each(func() bool { return true })","s.mu.Unlock()"),N("s.mu.Lock()","if s.slow { s.mu.Unlock() }",K,"if !s.slow { s.mu.Unlock() }"),N("s.mu.Lock()","if s.slow { retur\
n later(s.mu.Unlock) }","s.mu.Unlock()"),N("s.mu.Lock()",I("if s.slow","defer s.mu.Unlock()","return s.wait()"),"s.mu.Unlock()"),N("s.mu.Lock()",K),N("s.mu.Lock()",I("if s.full","s.mu.Unlock()","s.log\
.Lock()","defer s.log.Unlock()","return nil"),"s.mu.Unlock()"),N("s.prepare()",K,"s.mu.Unlock()")]};var Y=r((...e)=>I("func (s *Store) Add()",...e),"add"),is={id:"unlock-without-defer",language:X,nature:"convention",title:"Unlock a mutex with `defer`",problem:"A mutex that is unlocked by hand stays \
locked after a panic, or after a `return` that is added later.",message:"Unlock $MUTEX with defer. If the lock must end before the function does, move the locked lines into a function of their own.",blindSpots:[
"It does not see a mutex that is unlocked in another function or under another name.","It cannot tell a short critical section that is meant from one that is not."],matcher:{rule:x("lock","unlocked-by\
-hand","!already-deferred"),utils:{...mt,"unlocked-by-hand":{precedes:f({all:[{any:[{matches:"release-by-hand"},{has:{matches:"release-by-hand",stopBy:{kind:"func_literal"}}}]},{not:{matches:"after-de\
fer"}}]})}}},conforming:{rule:{all:[{matches:"lock"},{precedes:{matches:"deferred-unlock",stopBy:{matches:"release-by-hand"}}}]},utils:mt},invalid:[Y("s.mu.Lock()","s.n++","s.mu.Unlock()"),Y('mu.RLock\
() // want "Unlock mu "',"use(n)","mu.RUnlock()"),Y('s.a.Lock() // want "s.a"',"s.b.Lock()","defer s.b.Unlock()","s.a.Unlock()"),Y('s.mu.Lock() // want "s.mu"',"s.mu.Unlock()","s.mu.Lock()","defer s.m\
u.Unlock()"),Y("s.Lock()","if s.full { s.Unlock() } else { s.n++; s.Unlock() }"),Y("s.mu.Lock()","defer s.mu.Unlock()",`go func() {
	s.mu.Lock() // want "s.mu"
	s.mu.Unlock()
}()`)],valid:[Y("s.mu.Lock()","defer s.mu.Unlock()","s.n++"),Y("s.mu.RLock()","defer s.mu.RUnlock()"),Y("s.mu.Lock()",`defer func() {
	s.n++
	s.mu.Unlock()
}()`),Y("s.mu.Lock()","defer s.mu.Unlock()","s.mu.Unlock()","wait()","s.mu.Lock()"),Y("defer s.mu.Unlock()",`for s.busy {
	s.mu.Lock()
	s.mu.Unlock()
}`,"s.mu.Lock()"),Y("s.a.Lock()","s.b.Unlock()"),Y("s.mu.Lock()","go func() { s.mu.Unlock() }()"),Y("s.keys.Lock(key)","s.keys.Unlock(key)"),Y("s.prepare()","s.mu.Unlock()"),Y("// s.mu.Lock()","s.mu.U\
nlock()")]};var dt=Me("    "),U=r((e,...t)=>dt("class Sample",dt(e,...t)),"method"),z=r((e,t)=>({kind:"method_invocation",all:[d("name",$(...e)),...t?[d("object",t)]:[]]}),"methodCall"),Xe=r(e=>d("arguments",{has:{
nthChild:1,...e}}),"firstArgument");function Bt(e){let t=e.replace(/.*\./,""),n=e.replaceAll(".","\\."),a={kind:"import_declaration",regex:`\\.${t};`,not:{regex:`\\s${n};`}};return{any:[$(n),{...$(t),
not:{inside:f({kind:"program",has:a})}}]}}r(Bt,"jdkClass");var as={kind:"object_creation_expression",...d("type",{...Bt("java.math.BigDecimal"),pattern:"$TYPE"})},ee=r((e,t="java.math")=>h(`import ${t}.BigDecimal;`,"",U("Object rate()",`return ${e};`)),"rate"),
ls={id:"big-decimal-of-double",language:re,nature:"bug",title:"Make a `BigDecimal` from a string, not from a `double` literal",problem:"`new BigDecimal(0.1)` keeps the error of the `double`, and is 0.\
1000000000000000055\u2026 rather than 0.1.",message:'A double cannot hold this number exactly. Write new $TYPE("$DIGITS").',blindSpots:["It does not see a `double` that comes from a variable or a call\
."],matcher:{rule:x("new-big-decimal","of-inexact-literal"),utils:{"new-big-decimal":as,"of-inexact-literal":{all:[Xe({regex:"^-?[\\d_]*\\.[\\d_]+[dDfF]?$",not:{regex:"\\.(5|25|75|125|375|625|875)?0*[d\
DfF]?$"},pattern:"$NUMBER"}),{not:d("arguments",{has:{nthChild:2}})}]}},transform:{DIGITS:{replace:{source:"$NUMBER",replace:"[_dDfF]",by:""}}}},fix:'new $TYPE("$DIGITS")',conforming:{rule:{all:[as,Xe(
{kind:"string_literal"})]}},invalid:[ee("new BigDecimal(0.1)"),ee("new java.math.BigDecimal(-19.99f)")],valid:[ee('new BigDecimal("0.1")'),ee("BigDecimal.valueOf(0.1)"),ee("new BigDecimal(100)"),ee("n\
ew BigDecimal(1.0)"),ee("new BigDecimal(0.25)"),ee("new BigDecimal(0.1, MathContext.DECIMAL32)"),ee("new Money(0.1)"),ee("new BigDecimal(0.1)","com.example")],fixes:[{before:ee("new BigDecimal(0.1)"),
after:ee('new BigDecimal("0.1")')},{before:ee("new java.math.BigDecimal(-1_000.10d)"),after:ee('new java.math.BigDecimal("-1000.10")')}]};var cs=z(["toLowerCase","toUpperCase"]),ms=z(["equals","startsWith","endsWith","contains"]),ds={kind:"string_literal",regex:"[iI]"},ie=r((...e)=>U("boolean isFile(String scheme)",...e),"isFile"),us={id:"\
case-change-without-locale",language:re,nature:"bug",title:"Pass `Locale.ROOT` when changing the case of a keyword",problem:'Without a locale, the user\'s decides: in Turkish, `"FILE".toLowerCase()` is\
 not `"file"`.',message:"This is compared with a keyword, so it must not depend on the user's locale. Pass Locale.ROOT.",blindSpots:["It sees only a result that goes straight into a comparison with a \
literal, a `switch` or an enum's `valueOf`."],matcher:{rule:x("default-locale","taken-as-keyword"),utils:{"default-locale":{all:[cs,d("arguments",{regex:"^\\(\\)$"}),d("object",{pattern:"$TEXT"}),d("n\
ame",{pattern:"$METHOD"})]},"taken-as-keyword":{any:[{inside:{field:"object",all:[ms,Xe(ds)]}},{inside:{kind:"argument_list",inside:{all:[ms,d("object",ds)]}}},{inside:{kind:"argument_list",inside:z([
"valueOf"],{not:{regex:"^String$"}})}},{inside:{kind:"parenthesized_expression",inside:{kind:"switch_expression"}}}]}}},fix:"$TEXT.$METHOD(Locale.ROOT)",imports:[{module:"java.util",name:"Locale"}],conforming:{
rule:{all:[cs,Xe({regex:"Locale|^(ROOT|ENGLISH|US)$"})]}},invalid:[ie('return scheme.toLowerCase().equals("file");'),ie('return "FILE".equals(scheme.trim().toUpperCase());'),ie("return Scheme.valueOf(\
scheme.toUpperCase()) == Scheme.FILE;"),ie('switch (scheme.toLowerCase()) { case "file": return true; }',"return false;")],valid:[ie('return scheme.toLowerCase(Locale.ROOT).equals("file");'),ie('retur\
n scheme.equalsIgnoreCase("file");'),ie('return scheme.toLowerCase().equals("http");'),ie('return scheme.trim().equals("file");'),ie("return show(scheme.toUpperCase());"),ie("return title.toLowerCase(\
).contains(query.toLowerCase());")],fixes:[{before:ie('return scheme.trim().toLowerCase().equals("file");'),after:ie('return scheme.trim().toLowerCase(Locale.ROOT).equals("file");')}]};var ps=r((e,t)=>({all:[d(e,{kind:"string_literal",pattern:"$LITERAL"}),d(t,{pattern:"$VALUE"})]}),"sides"),pe=r(e=>U("boolean isAdmin(String role)",`return ${e};`),"isAdmin"),fs={id:"string-compared-b\
y-identity",language:re,nature:"bug",title:"Compare strings with `equals`, not `==`",problem:"`==` asks whether two strings are one object, which is false for equal text that was read or built at run \
time.",message:"Compare the text: $NOT$LITERAL.equals($VALUE).",blindSpots:["It sees only a comparison with a literal, and does not know that a variable holds an interned string."],matcher:{rule:x("id\
entity-test","with-literal","!interned"),utils:{"identity-test":{kind:"binary_expression",...d("operator",{...$("==","!="),pattern:"$$OPERATOR"})},"with-literal":{any:[ps("right","left"),ps("left","ri\
ght")]},interned:{has:z(["intern"])}},transform:{NOT:{replace:{source:"$OPERATOR",replace:"=",by:""}}}},fix:"$NOT$LITERAL.equals($VALUE)",conforming:{rule:{any:[z(["equals"],{kind:"string_literal"}),{
all:[z(["equals"]),d("arguments",{has:{kind:"string_literal"}})]}]}},invalid:[pe('role == "admin"'),pe('"" != role.trim()')],valid:[pe('"admin".equals(role)'),pe("role == null"),pe("role.charAt(0) == \
'a'"),pe('role.intern() == "admin"'),pe('check(role + "admin")')],fixes:[{before:pe('role == "admin"'),after:pe('"admin".equals(role)')},{before:pe('role != null && "" != role.trim()'),after:pe('role \
!= null && !"".equals(role.trim())')}]};var $i="(?i)^(\\w+\\.printStackTrace|System\\.(out|err)\\.\\w+|\\w*log(ger)?\\.\\w+)\\(",hs={"catches-interrupt":{kind:"catch_clause",has:{kind:"catch_formal_parameter",has:{kind:"catch_type",has:$("I\
nterruptedException","java\\.lang\\.InterruptedException")}}},"only-logs":d("body",{not:{has:{regex:"\\w",not:{any:[C("line_comment","block_comment"),{kind:"expression_statement",regex:$i}]}}}}),"wait\
s-again":{inside:{inside:{inside:C("while_statement","do_statement")}}},"named-as-ignored":{has:{kind:"catch_formal_parameter",...d("name",{regex:"^(ignore|expected|_$)"})}},"ends-thread":{inside:{not:{
precedes:f({regex:"\\w",not:C("line_comment","block_comment")})},inside:{inside:{kind:"method_declaration",...d("name",$("run","main"))}}}}},Je=r((e,...t)=>dt(`try {
    queue.take();
} catch (${e} e)`,...t),"attempt"),Ve=r((...e)=>U("void pause()",Je("InterruptedException",...e)),"pause"),gs={id:"swallowed-interrupt",language:re,nature:"bug",title:"Restore the interrupt after catc\
hing `InterruptedException`",problem:"Catching `InterruptedException` clears the thread's flag, so the request to stop is lost and a shutdown can hang.",message:"The interrupt is lost here. Call Threa\
d.currentThread().interrupt(), or throw.",blindSpots:["It sees only a `catch` that names the exception and is empty or only logs.","It leaves alone a loop that waits again, and an exception that is na\
med `ignored`."],matcher:{rule:x("catches-interrupt","only-logs","!named-as-ignored","!waits-again","!ends-thread"),utils:hs},conforming:{rule:{all:[{matches:"catches-interrupt"},{has:f({any:[z(["inte\
rrupt"]),{kind:"throw_statement"}]})}]},utils:hs},invalid:[Ve("// Try again later."),Ve("e.printStackTrace();"),U("void pause()",Je("IOException | InterruptedException",'LOGGER.warn("failed", e);')),U(
"public void run()",Je("InterruptedException"),"work();")],valid:[Ve("Thread.currentThread().interrupt();"),Ve('log.warn("stopped", e);',"throw new IllegalStateException(e);"),Ve("interrupted = true;"),
Ve().replace(" e)"," ignored)"),U("void pause()",dt("while (!done)",Je("InterruptedException"))),U("void pause()",Je("IOException")),U("public void run()",Je("InterruptedException"))]};var Ei=["forEach","forEachOrdered","collect","toList","toArray","count","sum","reduce","min","max","findFirst","findAny","anyMatch","allMatch","noneMatch"],ys=z(["lines","list","walk","find","newDirec\
toryStream"],Bt("java.nio.file.Files")),_i={"file-stream":ys,"used-up":{any:[{inside:{field:"object",...z(Ei),stopBy:{not:{kind:"method_invocation"}}}},{inside:{kind:"enhanced_for_statement",field:"va\
lue"}}]}},Oe=r((...e)=>U("long count(Path path) throws IOException",...e),"count"),ws={id:"unclosed-file-stream",language:re,nature:"bug",title:"Close the stream of `Files.lines`, `list` or `walk`",problem:"\
These streams hold a file handle that no terminal operation releases, so a long-running process runs out of handles.",message:"This stream keeps a file open. Take it in a try-with-resources statement.",
blindSpots:["It does not see a stream that is kept in a variable or returned, or a static import of the method."],matcher:{rule:x("file-stream","used-up"),utils:_i},conforming:{rule:{all:[ys,{inside:{
kind:"resource",stopBy:{not:{kind:"method_invocation"}}}}]}},invalid:[Oe("return Files.lines(path).count();"),Oe("return java.nio.file.Files.walk(path).filter(Files::isRegularFile).toList().size();"),
Oe("for (Path each : Files.newDirectoryStream(path)) total++;")],valid:[Oe("try (Stream<String> rows = Files.lines(path)) { return rows.count(); }"),Oe("try (var rows = Files.lines(path).skip(1)) { re\
turn rows.count(); }"),Oe("return Files.readAllLines(path).stream().count();"),Oe("return text.lines().count();"),Oe("return roots.flatMap(root -> Files.list(root)).count();"),U("Stream<Path> all(Path\
 path)","return Files.walk(path).sorted();"),h("import com.example.Files;","",Oe("return Files.list(path).count();"))]};var bs={kind:"string_literal",nthChild:1,inside:{inside:{any:[z(["ofPattern","applyPattern","appendPattern"]),{kind:"object_creation_expression",...d("type",$("SimpleDateFormat","java\\.text\\.SimpleDat\
eFormat"))}]}}},gn=r(e=>({regex:`^([^']|'[^']*')*${e}`}),"unquoted"),qt=r(e=>U("Object format()",`return ${e};`),"format"),Fe=r(e=>h("import java.text.SimpleDateFormat;","",qt(`new SimpleDateFormat("${e}\
")`)),"simple"),ks={id:"week-year-in-date",language:re,nature:"bug",title:"Write the year of a date as `yyyy`, not `YYYY`",problem:"`YYYY` is the year that the week belongs to, so the days around New \
Year get the wrong one.",message:"Y is the year of the week, which is wrong around New Year. Write $CALENDAR.",blindSpots:["It does not see a pattern that is kept in a constant or an annotation."],matcher:{
rule:x("week-year-with-month","date-pattern"),utils:{"week-year-with-month":{kind:"string_literal",pattern:"$PATTERN",all:[{regex:"YY"},gn("YY"),gn("[Md]"),{not:gn("w")}],not:{regex:"^([^']|'[^']*')*'\
[^']*Y"}},"date-pattern":bs},transform:{CALENDAR:{replace:{source:"$PATTERN",replace:"Y",by:"y"}}}},fix:"$CALENDAR",conforming:{rule:{all:[{regex:"yy|uu"},bs]}},invalid:[Fe("YYYY-MM-dd"),qt(`DateTimeF\
ormatter.ofPattern("dd.MM.YY'T'HH", Locale.ROOT)`)],valid:[Fe("yyyy-MM-dd"),Fe("YYYY-'W'ww"),Fe("YYYY-ww (MMM)"),Fe("YYYY"),Fe("'YYYY:' yyyy-MM"),qt('new Hint("YYYY-MM-dd")'),qt('query.toChar("YYYY-MM\
-DD")')],fixes:[{before:Fe("YYYY-MM-dd'T'HH:mm"),after:Fe("yyyy-MM-dd'T'HH:mm")}]};import{posix as xs}from"node:path";var Ci=10,vs=/\bruff(?:-pre-commit\s+rev:|\s*[=~]=|@|\s*=|"\s+version =)\s*["'^~]*v?0\.(\d+)/;function $e(e,{defaultSince:t}={}){let n=r(async l=>t!==void 0&&await Si(l)>=t,"isDefault"),a=r(l=>l.reduce(
(i,s)=>s==="ALL"?Math.max(i,0):e.startsWith(s)&&/^\d*$/.test(e.slice(s.length))?Math.max(i,s.length):i,-1),"precision"),o=r(async(l,i,s=0)=>{let c=await i.data(l),m=l.endsWith("pyproject.toml")?R(c,"t\
ool","ruff"):c;if(m===void 0)return;let u=r(w=>[...V(m,"lint",w),...V(m,w)],"list"),p=a([...u("select"),...u("extend-select")]),y=a([...u("ignore"),...u("extend-ignore")]);if(p>=0||y>=0)return p>y;if(R(
m,"lint","select")??R(m,"select"))return!1;let[b]=V(m,"extend");return b===void 0?n(i):s<Ci&&(await o(xs.join(xs.dirname(l),b),i,s+1)??!1)},"isOn");return{title:`\`${e}\` in Ruff`,configNames:[".ruff.\
toml","ruff.toml","pyproject.toml"],isOn:o,isOnByDefault:r(async l=>/\bruff(-action| check)\b|\bid: ruff(-check)?\s*$/m.test(await l.commands())&&n(l),"isOnByDefault")}}r($e,"ruff");async function Si(e){
let t=["pyproject.toml","requirements-dev.txt","requirements.txt","uv.lock","poetry.lock"],n=vs.exec(await e.commands())?.[1];for(let a of t)n??=vs.exec(await e.text(a)??"")?.[1];return n===void 0?Number.
POSITIVE_INFINITY:Number(n)}r(Si,"pinnedMinor");var T=r((e,...t)=>h(`${e}:`,...mn("    ",t)),"block"),yn=C("function_definition","lambda"),Ee=r((e,t)=>({kind:"call",...d("function",{all:[d("attribute",$(...e)),...t?[d("object",t)]:[]]})}),"methodCa\
ll"),Ye={kind:"identifier",pattern:"$NAME"},$s=r(e=>({inside:f({has:{...e,stopBy:{not:C("try_statement","if_statement","block")}}})}),"imported"),Es=r(e=>({has:{any:[{kind:"dotted_name",...e,has:Ye},{
kind:"aliased_import",all:[d("name",e),d("alias",Ye)]}]}}),"bringsIn");function Ze(e,t,n){return{[e]:{kind:"call",all:[{any:[{all:[Ee(n,Ye),$s({kind:"import_statement",...Es($(t))})]},{all:[d("functio\
n",Ye),$s({kind:"import_from_statement",all:[d("module_name",$(t)),Es($(...n))]})]}]},{not:{matches:"shadowed"}}]},shadowed:{inside:f({...yn,all:[{any:[d("parameters",{has:{any:[Ye,{has:{...Ye,nthChild:1}}]}}),
d("body",f({...C("assignment","for_statement"),...d("left",Ye)}))]}]})}}}r(Ze,"moduleCallUtils");function et(e,t,n){let a=r((l,i)=>h(l,"",n(i)),"under"),o=a(`import ${e}`,`${e}.${t}`);return{invalid:[
o,a(`import os, ${e} as short`,`short.${t}`),a(`from ${e} import ${t}`,t),a(`from ${e} import ${t} as other`,"other"),a(`try:
    import ${e}
except ImportError:
    pass`,`${e}.${t}`)],valid:[a(`import ${e}`,`stub.${t}`),a(`import stub as ${e}`,`${e}.${t}`),a(`from stub import ${t}`,t),a(`from ${e} import ${t} as other`,t),o.replace("():",`(${e}):`),o.replace(
"():",`():
    ${e} = Stub()`)]}}r(et,"importFixtures");var _s={statement:{kind:"call",inside:{any:[{kind:"expression_statement"},{kind:"block"},{kind:"module"}]}},...Ze("asyncio-task","asyncio",["create_task","ensure_future"]),"new-task":{any:[Ee(["create\
_task"],{regex:"(^|[._])loop(\\(\\))?$"}),{matches:"asyncio-task"}]}},wn=r((...e)=>T("async def start()",...e),"start"),tt=r((...e)=>`import asyncio

${wn(...e)}`,"imported"),Cs=et("asyncio","create_task",e=>wn(`${e}(flush())`)),Ss={id:"dangling-task",language:se,nature:"bug",title:"Keep a reference to every `asyncio` task",problem:"The event loop \
holds a task only weakly, so one that nothing else refers to can vanish before it ends, and nobody sees its error.",message:"Keep this task in a variable or a set until it is done, or start it in a Ta\
skGroup.",blindSpots:["It does not see a task that is kept in a local variable and then forgotten."],matcher:{rule:x("statement","new-task"),utils:_s},conforming:{rule:{all:[{kind:"call",regex:"create\
_task|ensure_future"},x("!statement","new-task")]},utils:_s},equivalents:[$e("RUF006")],invalid:[...Cs.invalid,tt("asyncio.ensure_future(flush())"),wn("self._loop.create_task(flush())"),tt("asyncio.ge\
t_running_loop().create_task(flush())")],valid:[tt("self.task = asyncio.create_task(flush())"),tt("await asyncio.create_task(flush())"),tt("tasks.add(asyncio.create_task(flush()))"),tt(T("async with a\
syncio.TaskGroup() as group","group.create_task(flush())")),...Cs.valid]};var Os=C("integer","float"),Rs={has:{any:[{kind:"string"},Os,{kind:"unary_operator",has:Os}]}},ae=r(e=>T("def is_done(state)",`return ${e}`),"isDone"),Is={id:"is-with-literal",language:se,nature:"bug",
title:"Compare with a literal by `==`, not `is`",problem:"`is` asks whether two values are one object, which equal strings and numbers are only by chance.",message:"Compare with a literal by $EQUALS.",
blindSpots:["It does not see a literal behind a name, or a chain such as `a is b is 1`."],matcher:{rule:x("identity-test","with-literal"),utils:{"identity-test":{any:[{pattern:"$LEFT is $RIGHT"},{pattern:"\
$LEFT is not $RIGHT"}],not:{has:{nthChild:3}},...d("operators",{pattern:"$$OPERATOR"})},"with-literal":Rs},transform:{UNEQUAL:{replace:{source:"$OPERATOR",replace:"is\\s+not",by:"!="}},EQUALS:{replace:{
source:"$UNEQUAL",replace:"is",by:"=="}}}},fix:"$LEFT $EQUALS $RIGHT",conforming:{rule:{kind:"comparison_operator",all:[d("operators",{regex:"^[=!]=$"}),Rs]}},equivalents:[$e("F632",{defaultSince:0})],
invalid:[ae('state is "done"'),ae("state.code is not 200"),ae("-1 is state")],valid:[ae('state == "done"'),ae("state is None"),ae("state is not True"),ae("state is DONE"),ae('"done" in state'),h('note\
 = "state is 1"')],fixes:[{before:ae('state is "done"'),after:ae('state == "done"')},{before:ae("state is not -1"),after:ae("state != -1")}]};var nt={kind:"identifier",pattern:"$NAME"},As=C("default_parameter","typed_default_parameter"),bn=r(e=>({inside:{inside:{kind:"function_definition",...d("body",f(e))}}}),"inBody"),Ps=r(e=>({any:[Ee(["\
append","appendleft","extend","insert","add","update","setdefault"],e),{...C("assignment","augmented_assignment"),...d("left",{kind:"subscript",...d("value",e)})},{kind:"augmented_assignment",...d("le\
ft",e)}]}),"change"),Ts=r(e=>T("class Post",T("def __init__(self, tags=[])","self.tags = tags"),T("def tag(self, name)",e)),"post"),Ms={id:"mutable-default",language:se,nature:"bug",title:"Do not chan\
ge a mutable default argument",problem:"A default value is made once, so what one call adds to it is still there in the next.",message:"Every call shares this default for $NAME. Default to None and ma\
ke the value in the body.",blindSpots:["It does not see a default that is changed by a function that it is passed to.","It takes a default to be shared on purpose in an inner function, or where its na\
me starts with `_` or says `cache` or `memo`."],matcher:{rule:x("mutable-default","changed","!replaced","!of-inner-function"),utils:{"mutable-default":{...As,all:[d("value",{any:[C("list","dictionary",
"set"),{kind:"call",...d("function",$("list","dict","set","defaultdict","deque"))}]}),d("name",{...nt,not:{regex:"^_|cache|memo"}})]},changed:bn({any:[Ps(nt),{kind:"assignment",all:[d("right",nt),d("l\
eft",{kind:"attribute",pattern:"$ATTRIBUTE"}),{inside:f({kind:"class_definition",has:f(Ps({pattern:"$ATTRIBUTE"}))})}]}]}),"of-inner-function":{inside:{inside:{inside:f({kind:"function_definition"})}}},
replaced:bn({kind:"assignment",...d("left",nt)})}},conforming:{rule:{...As,all:[d("value",{kind:"none"}),d("name",nt),bn({kind:"assignment",regex:"\\[\\]|\\{\\}|set\\(\\)",...d("left",nt)})]}},equivalents:[
$e("B006",{defaultSince:16})],invalid:[T("def collect(item, found=[])","found.append(item)","return found"),T("def count(key, totals: dict = {})","totals[key] = 1"),T("async def walk(node, *, seen=set\
())","seen |= {node}"),Ts("self.tags.append(name)")],valid:[T("def collect(item, found=None)","found = [] if found is None else found","found.append(item)"),T("def collect(item, found=[])","found = li\
st(found)","found.append(item)"),T("def show(names=[])","lines.append(names)"),T("def collect(item, found=())","found += (item,)"),Ts("return Post([*self.tags, name])"),T("def unique(paths)",T("def is\
_new(path, seen={})","seen[path] = True")),T("def square(n, cache={})","cache[n] = n * n")]};var Ns={...Ze("request","requests",["get","post","put","patch","delete","head","options","request"]),"may-have-timeout":d("arguments",{has:{any:[{kind:"keyword_argument",...d("name",$("timeout"))},{kind:"\
dictionary_splat"}]}})},Fs=r(e=>T("def load()",`return ${e}`),"load"),rt=r(e=>h("import requests","",Fs(e)),"imported"),Ls=et("requests","get",e=>Fs(`${e}(URL)`)),js={id:"request-without-timeout",language:se,
nature:"bug",title:"Give every `requests` call a `timeout`",problem:"`requests` has no timeout of its own, so a server that never answers hangs the caller forever.",message:"Pass timeout=, or this cal\
l can wait forever.",blindSpots:["It does not see calls on a `Session`, and trusts `**kwargs` to hold a timeout."],matcher:{rule:x("request","!may-have-timeout"),utils:Ns},conforming:{rule:x("may-have\
-timeout","request"),utils:Ns},equivalents:[$e("S113")],invalid:[...Ls.invalid,rt("requests.post(URL, json=dict(timeout=5))")],valid:[rt("requests.get(URL, timeout=10)"),rt("requests.post(URL, timeout\
=(3, 10), json=body)"),rt("requests.get(URL, **options)"),rt("requests.Session()"),rt("self.requests.get(key)"),...Ls.valid]};var Oi="\\.[a-z][a-z0-9.]+|[a-z]{2,}://|([A-Za-z][a-z]{2,}[./:_= ] ?)+|[_/-][a-z]{3,}/?",Us={id:"strip-of-affix",language:se,nature:"bug",title:"Use `removeprefix` or `removesuffix`, not `strip`, to d\
rop a word",problem:'`strip` takes a set of characters, so `"happy.py".rstrip(".py")` gives `"ha"`.',message:"This strips any of these characters, not the word. Use removeprefix or removesuffix.",blindSpots:[
"It sees only a literal that looks like an extension, a URL scheme or a word with a separator."],matcher:{rule:x("strip","of-affix"),utils:{strip:Ee(["strip","lstrip","rstrip"]),"of-affix":d("argument\
s",{has:{kind:"string",regex:`^[bu]?['"](${Oi})['"]$`,not:{regex:"abc|xyz|aeiou|rwx"}}})}},conforming:{rule:Ee(["removeprefix","removesuffix"])},invalid:[h('module = name.rstrip(".py")'),h("host = url\
.lstrip('https://')"),h('branch = ref.lstrip("refs/heads/")'),h('token = header.strip(b"Bearer ")'),h('stem = name.rstrip("_test")')],valid:[h('module = name.removesuffix(".py")'),h('text = line.rstri\
p("\\r\\n")'),h('number = text.rstrip(".0")'),h('body = literal.lstrip("rbu")'),h('rest = text.lstrip("abcdef_")'),h("text = line.strip()")]};var st=r((...e)=>T("async def poll()",...e),"poll"),Bs=et("time","sleep",e=>st(`${e}(1)`)),qs={id:"time-sleep-in-async",language:se,nature:"bug",title:"Do not call `time.sleep` in an `async` function",
problem:"`time.sleep` stops the event loop, and with it every other task, for as long as it sleeps.",message:"This blocks the event loop. Await your loop's own sleep, such as asyncio.sleep.",blindSpots:[
"It does not see a sleep in a plain function that the coroutine calls."],matcher:{rule:x("call-in-async","time-sleep"),utils:{"call-in-async":{kind:"call",inside:{kind:"function_definition",regex:"^as\
ync",stopBy:yn}},...Ze("time-sleep","time",["sleep"])}},conforming:{rule:{kind:"await",has:Ee(["sleep"])}},equivalents:[$e("ASYNC251",{defaultSince:16})],invalid:[...Bs.invalid,st("import time",T("whi\
le busy()","time.sleep(0.1)"))],valid:[h("import asyncio","",st("await asyncio.sleep(1)")),h("import time","",T("def poll()","time.sleep(1)")),h("import time","",st(T("def work()","time.sleep(1)"),"aw\
ait to_thread(work)")),h("import time","",st("await to_thread(lambda: time.sleep(1))")),h("import time","",st("start = time.monotonic()")),...Bs.valid]};import{posix as Dt}from"node:path";function je(e,t){let n=r(i=>[e,t,"all"].includes(i.replaceAll("-","_")),"covers"),a=r(i=>ct(i).filter(([s])=>n(s)).map(([s,c])=>({level:String(R(c,"level")??c),rank:Number(R(c,"priority")??0)+(s===t||
s==="all"?0:.5)})).sort((s,c)=>s.rank-c.rank).map(({level:s})=>s),"levelsIn"),o=r(i=>[...i.matchAll(/(?:-([AWDF])|--(allow|warn|deny|forbid))[ =]?clippy::([\w-]+)/g)].filter(([,,,s=""])=>n(s)).map(([,
s,c])=>c??(s==="A"?"allow":"warn")),"flagsIn"),l=r(i=>[...i.matchAll(/^#!\[(allow|warn|deny|forbid)\(([^)]*)\)/gm)].filter(([,,s=""])=>[...s.matchAll(/clippy::(\w+)/g)].some(([,c=""])=>n(c))).map(([,s=""])=>s),
"attributesIn");return{title:`\`${e}\` in Clippy`,configNames:["Cargo.toml"],async isOn(i,s){let c=Dt.dirname(i),m=R(await s.data(i),"lints"),u=R(R(m,"workspace")===!0?await Ds(c,s):m,"clippy");if(u===
void 0&&!await Ri(s))return!1;let p=await Promise.all(["src/lib.rs","src/main.rs"].map(b=>s.text(Dt.join(c,b))));return[...a(u),...o(await s.commands()),...l(p.join(`
`))].at(-1)!=="allow"}}}r(je,"clippy");async function Ds(e,t){let n=R(await t.data(Dt.join(e,"Cargo.toml")),"workspace");return n||e==="."?R(n,"lints"):Ds(Dt.dirname(e),t)}r(Ds,"workspaceLints");async function Ri(e){
return(await Promise.all(["clippy.toml",".clippy.toml"].map(e.text))).some(n=>n!==void 0)||/\b(cargo|cross)( \+\S+)?[ -]clippy\b|\bclippy-(check|action)\b|\b(command|id): clippy\b/.test(await e.commands())}
r(Ri,"isRun");var B=Me("    "),le="It does not see code inside a macro.",ut=C("function_item","closure_expression","async_block"),L=r((e,t)=>({kind:"call_expression",...d("function",{all:[d("field",$(...e)),...t?[d(
"value",t)]:[]]})}),"methodCall");function Qt(e,t){let n={kind:"identifier",pattern:"$VARIABLE"},a=d("pattern",f(n));return{"declares-it":{any:[{kind:"let_declaration",all:[a,d("value",{regex:t})]},{kind:"\
parameters",has:{all:[a,d("type",{regex:t})]}}]},"after-declaration":{follows:f({matches:"declares-it"})},"declares-another":{kind:"let_declaration",all:[a,{not:{matches:"declares-it"}},{any:[{matches:"\
after-declaration"},{inside:f({matches:"after-declaration"})}]}]},[e]:{any:[{regex:t,not:{kind:"identifier"}},{all:[n,{inside:f({matches:"after-declaration"})},{not:{inside:f({follows:f({matches:"decl\
ares-another"})})}}]}]}}}r(Qt,"madeByUtils");var Ii="^(&mut )?((impl|dyn) )?(\\w+::)*((BufReader|BufRead)\\b|stdin\\(\\))",kn=L(["lines"]),Ue=r((...e)=>B("fn read(file: File)",...e),"read"),Qs={id:"endless-lines",language:oe,nature:"bug",title:"\
Stop reading `lines()` at the first error",problem:"A reader can fail on every read, as a directory does, and an iterator that skips its errors then never ends.",message:"This loops forever if the rea\
der keeps failing. Use map_while(Result::ok), or handle the error.",blindSpots:["It sees only readers whose `let` or parameter shows `BufReader`, `BufRead` or `stdin()`.",le],matcher:{rule:x("skips-er\
rors","of-reader"),utils:{"skips-errors":{any:[L(["flatten"],kn),{all:[L(["filter_map","flat_map"],kn),d("arguments",{regex:"^\\(((\\w+::)*Result::ok|\\|\\w+\\| \\w+\\.ok\\(\\))\\)$"})]}]},...Qt("read\
er",Ii),"of-reader":d("function",f(L(["lines"],{matches:"reader"})))}},conforming:{rule:L(["map_while"],kn)},equivalents:[je("lines_filter_map_ok","suspicious")],invalid:[Ue("for line in BufReader::ne\
w(file).lines().flatten() {}"),Ue("let reader = io::BufReader::new(file);","reader.lines().filter_map(Result::ok).count();"),Ue("io::stdin().lock().lines().flat_map(|line| line.ok()).count();")],valid:[
Ue("for line in BufReader::new(file).lines().map_while(Result::ok) {}"),Ue("for line in BufReader::new(file).lines() { show(line?); }"),Ue("output.stdout.lines().flatten().count();"),Ue("text.lines().\
filter_map(|line| line.parse().ok()).count();"),Ue("entries.filter_map(Result::ok).count();")]};var Gs={"awaited-guard":{kind:"await_expression",has:{all:[L(["lock","lock_owned","read","write","acquire","acquire_owned"]),d("arguments",{regex:"^\\(\\)$"})]}},"takes-guard":{kind:"let_declaration",
...d("value",{any:[{matches:"awaited-guard"},{kind:"try_expression",has:{matches:"awaited-guard"}},L(["unwrap","expect"],{any:[{matches:"awaited-guard"},L(["lock"])]}),L(["enter","entered"],{regex:"(?\
i)span|runtime|handle|^rt$"})]})},unnamed:d("pattern",{regex:"^_$"}),"before-more-code":{precedes:{regex:"\\w",not:{any:[C("line_comment","block_comment"),{regex:"^Ok\\(\\(\\)\\)$"}]},stopBy:"end"}}},
Re=r((...e)=>B("async fn run(&self)",...e),"run"),Ws={id:"guard-dropped-at-once",language:oe,nature:"bug",title:"Bind a guard to a name, not to `_`",problem:"`let _ =` drops a lock guard, a permit or \
a span at once, so the code after it runs without it.",message:"let _ drops this guard at once. Name it, as in let _guard, or call drop to show that this is meant.",blindSpots:["It knows guards only b\
y the names of the methods that return them.",le],matcher:{rule:x("takes-guard","unnamed","before-more-code"),utils:Gs},conforming:{rule:x("takes-guard","!unnamed"),utils:Gs},invalid:[Re("let _ = self\
.limit.acquire().await?;","download().await;"),Re("let _ = self.state.lock().await;","update();"),Re("let _ = self.state.lock().unwrap();","update();"),Re('let _ = info_span!("run").entered();',"updat\
e();")],valid:[Re("let _permit = self.limit.acquire().await?;","download().await;"),Re("let _ = self.state.lock().unwrap().pop();","update();"),Re("let _ = socket.write(&bytes).await;","update();"),Re(
"let _ = screen.enter();","update();"),Re("let _ = self.state.lock().await;","// The other task has finished.","Ok(())")]};var Ys={kind:"identifier",pattern:"$GUARD"},Hs={"takes-guard":{kind:"let_declaration",all:[d("value",L(["unwrap","expect"],{all:[L(["lock","read","write"]),d("arguments",{regex:"^\\(\\)$"})]})),d("pat\
tern",Ys)]},"gives-up-guard":{has:f({kind:"arguments",has:Ys})},"then-awaits":{precedes:f({all:[{any:[{kind:"await_expression"},{not:ut,has:{kind:"await_expression",stopBy:ut}}]},{not:{matches:"gives-\
up-guard"}},{not:{follows:f({matches:"gives-up-guard"})}}]})}},fe=r((...e)=>B("async fn save(&self)",...e),"save"),He="let mut state = self.state.lock().unwrap();",Ks={id:"lock-across-await",language:oe,
nature:"bug",title:"Release a blocking lock before `.await`",problem:"A task that is suspended with a `std::sync` guard blocks every thread that wants the lock, which can deadlock the executor.",message:"\
$GUARD is still held at an .await below. End its block first, or use an async lock.",blindSpots:["It sees only guards from `lock()`, `read()` or `write()` followed by `unwrap` or `expect`.",le],matcher:{
rule:x("takes-guard","then-awaits"),utils:Hs},conforming:{rule:x("takes-guard","!then-awaits"),utils:Hs},equivalents:[je("await_holding_lock","suspicious")],invalid:[fe(He,"state.saves += 1;","flush()\
.await;"),fe('let state = self.state.read().expect("poisoned");',"if state.dirty { flush(&state).await; }"),fe(He,"drop(other);","flush().await")],valid:[fe(`{
    ${He}
    state.saves += 1;
}`,"flush().await;"),fe(He,"drop(state);","flush().await;"),fe(He,"if state.dirty { drop(state); flush().await; }"),fe(He,"spawn(async { flush().await });"),fe("flush().await;",He),fe("let state = sel\
f.state.lock().await;","flush().await;"),fe("let saves = self.state.lock().unwrap().saves;","flush().await;"),fe("let count = file.read(&mut buffer).unwrap();","flush().await;")]};var Vs=r(e=>d("function",f(e)),"option"),zs=r(e=>Vs({all:[L([e]),d("arguments",{regex:"^\\(true\\)$"})]}),"turnedOn"),Xs={opens:L(["open"],{regex:"^(\\w+::)*(OpenOptions::new|File::options)\\(\\)"}),"\
writes-or-creates":{all:[zs("write"),zs("create")]},"only-touched":{any:[{inside:{kind:"expression_statement",regex:";$",stopBy:{not:{kind:"try_expression"}}}},{inside:{kind:"match_expression",field:"\
value",regex:"Ok\\(_\\) =>"}}]},"says-what-stays":Vs(L(["truncate","append","create_new","read"]))},Ie=r((e,t="OpenOptions::new()")=>B("fn open(path: &Path) -> io::Result<File>",`${t}.${e}.open(path)`),
"open"),Js={id:"open-without-truncate",language:oe,nature:"bug",title:"Say whether a file that is opened for writing is truncated",problem:"With `write` and `create` alone, a shorter text leaves the e\
nd of the old one in the file.",message:"Old content stays in this file. Add .truncate(true), or .append(true) or .truncate(false) if that is meant.",blindSpots:["It sees only options that are set in \
one chain, and leaves alone a file that is also read.",le],matcher:{rule:x("opens","writes-or-creates","!says-what-stays","!only-touched"),utils:Xs},conforming:{rule:x("opens","says-what-stays"),utils:Xs},
equivalents:[je("suspicious_open_options","suspicious")],invalid:[Ie("write(true).create(true)"),Ie("create(true).mode(0o600).write(true)","std::fs::File::options()")],valid:[Ie("write(true).create(tr\
ue).truncate(true)"),Ie("truncate(false).write(true).create(true)"),Ie("write(true).create(true).append(true)"),Ie("read(true).write(true).create(true)"),Ie("write(true).create(false)"),Ie("write(true\
)"),B("fn touch(path: &Path)","OpenOptions::new().write(true).create(true).open(path)?;"),Ie("write(true).create(true)","Database::builder()")]};var Ai="^(&mut )?((impl|dyn) )?(\\w+::)*((File|OpenOptions|TcpStream|UnixStream|BufWriter|Write)\\b|(stdout|stderr)\\(\\))",ce=r((...e)=>B("pub fn save(bytes: &[u8]) -> io::Result<()>",'let mut file =\
 File::create("out")?;',...e,"Ok(())"),"save"),Gt=r(e=>h("use std::fs::File;","use std::io::{self, Write};","",ce(e)),"file"),Zs={id:"partial-write",language:oe,nature:"bug",title:"Use `write_all` whe\
re the count that `write` returns is ignored",problem:"`write` may take only the first part of the buffer, and the rest is then lost without an error.",message:"write may stop early, and its count is \
ignored here. Use write_all.",blindSpots:["It sees only writers whose `let` or parameter shows a file, a socket, a standard stream or `Write`.",le],matcher:{rule:x("write","count-ignored","of-writer"),
utils:{write:{pattern:"$WRITER.write($BYTES)",not:d("arguments",{has:{kind:"boolean_literal"}})},unwrapping:{any:[C("try_expression","await_expression"),{kind:"field_expression",...d("field",$("unwrap",
"expect"))},L(["unwrap","expect"])]},"count-ignored":{inside:{kind:"expression_statement",regex:";$",stopBy:{not:{matches:"unwrapping"}}}},...Qt("writer",Ai),"of-writer":L(["write"],{matches:"writer"})}},
fix:"$WRITER.write_all($BYTES)",conforming:{rule:L(["write_all"])},equivalents:[je("unused_io_amount","correctness")],invalid:[ce("file.write(bytes)?;"),ce("let rest = &bytes[1..];","file.write(rest)?\
;"),ce('if bytes.is_empty() { file.write(b"none").unwrap(); }'),ce('io::stdout().write(bytes).expect("no output");'),B("async fn send(socket: &mut TcpStream)",'socket.write(b"ping").await?;'),B("fn se\
nd(mut out: impl Write)",'out.write(b"ping")?;')],valid:[ce("file.write_all(bytes)?;"),ce("let count = file.write(bytes)?;"),ce("total += file.write(bytes)?;"),ce("file.set_len(0)?;"),ce("journal.writ\
e(bytes)?;"),ce("let mut file = Journal::new(file);","file.write(bytes)?;"),ce("let mut options = OpenOptions::new();","options.write(true);"),B("fn send(out: &mut File) -> io::Result<usize>",'out.wri\
te(b"ping")')],fixes:[{before:Gt("file.write(bytes)?;"),after:Gt("file.write_all(bytes)?;")},{before:Gt("file.write(&bytes[1..]).unwrap();"),after:Gt("file.write_all(&bytes[1..]).unwrap();")}]};var xn=r(e=>({inside:f({has:{kind:"use_declaration",...e}})}),"used"),eo=r(e=>({has:f({kind:"use_as_clause",all:[d("path",{regex:`(^|::)${e}$`}),d("alias",{pattern:"$NAME"})]})}),"renames"),he=r((...e)=>B(
"async fn poll()",...e),"poll"),to={id:"thread-sleep-in-async",language:oe,nature:"bug",title:"Do not call `thread::sleep` in `async` code",problem:"`thread::sleep` stops the executor's thread, and wi\
th it every task that shares it.",message:"This blocks the executor. Await your runtime's own sleep, such as tokio::time::sleep.",blindSpots:["It does not see a sleep in a plain function or closure th\
at the `async` code calls.",le],matcher:{rule:x("call-in-async","thread-sleep"),utils:{"call-in-async":{kind:"call_expression",inside:{any:[{kind:"async_block"},{has:{kind:"function_modifiers",regex:"\
async"}}],stopBy:ut},not:{inside:{kind:"await_expression"}}},"thread-sleep":d("function",{any:[{all:[d("name",$("sleep")),d("path",$("thread","std::thread","::std::thread"))]},{all:[d("name",$("sleep")),
d("path",{pattern:"$NAME"}),xn(eo("thread"))]},{all:[$("sleep"),xn({regex:"\\bthread::(\\{[^}]*)?\\bsleep\\s*[,;}]"})]},{kind:"identifier",pattern:"$NAME",...xn({all:[{regex:"sleep"},{regex:"thread"},
eo("sleep")]})}]})}},conforming:{rule:{kind:"await_expression",has:d("function",{regex:"sleep",not:{kind:"field_expression"}})}},invalid:[he("std::thread::sleep(PAUSE);"),B("fn start()","spawn(async m\
ove { thread::sleep(PAUSE) });"),h("use std::thread::{sleep, spawn};","",he("sleep(PAUSE);")),h("use std::thread::sleep as nap;","",he("nap(PAUSE);")),h("use std::thread as threads;","",he("threads::s\
leep(PAUSE);"))],valid:[he("tokio::time::sleep(PAUSE).await;"),B("fn poll()","std::thread::sleep(PAUSE);"),he("spawn_blocking(|| thread::sleep(PAUSE)).await;"),he("fn wait() { thread::sleep(PAUSE); }"),
he("let timer = tokio::time::sleep(PAUSE);"),h("use tokio::time::sleep;","",he("let timer = sleep(PAUSE);")),h("use std::thread::sleep as nap;","",he("let timer = sleep(PAUSE);")),he("thread::yield_no\
w();")]};import{posix as no}from"node:path";var so=["biome.json","biome.jsonc",".biome.json",".biome.jsonc"],Pi=20;function Wt(e,{recommendedIn:t}={}){return{title:`\`${e}\` in Biome`,configNames:so,async isOn(n,a){let o=await oo(n,a,new Set),l=r(
m=>o.map(m).find(u=>u!==void 0),"first"),i=r((...m)=>l(u=>R(u,...m)),"setting");if(o.length===0||i("linter","enabled")===!1||i("javascript","linter","enabled")===!1)return!1;let s=l(m=>ct(R(m,"linter",
"rules")).map(([,u])=>R(u,e)).find(Boolean));return s!==void 0?(R(s,"level")??s)!=="off":t===void 0?!1:(l(m=>ro(R(m,"linter","rules",t)))??l(m=>ro(R(m,"linter","rules"))))!==!1}}}r(Wt,"biome");function ro(e){
if(typeof e=="string")return e!=="off";let t=R(e,"preset");return t!==void 0?t!=="none":R(e,"all")===!0||R(e,"recommended")}r(ro,"presetOf");async function oo(e,t,n){if(n.has(e)||n.add(e).size>Pi)return[];
let a=await t.data(e);if(a===void 0)return[];let o=[a];for(let l of V(a,"extends").toReversed())for(let i of l==="//"?so:[no.join(no.dirname(e),l)])o.push(...await oo(i,t,n));return o}r(oo,"chainOf");var co=Un(gi(),1);import{posix as ft}from"node:path";var pt=r(e=>e?.text().replace(/^['"`]|['"`]$/g,"")??"","unquoted"),vn=r(e=>We(e,{rule:{kind:"string"}}).map(pt).filter(Boolean),"stringsIn");function io(e){let t=Et(G.dialects[0],e),n=Ti(t),a=[...n.values()],
o=[],l=r((s,c,m,u=!0)=>{o.push({kind:c,name:m,isOn:u,files:Mi(s)})},"add");for(let s of We(t,{rule:C("pair","member_expression","subscript_expression","call_expression")})){let[c,m]=[pt(s.field("key")),
s.field("value")];if(m&&c==="extends")for(let u of m.kind()==="array"?m.children():[m])u.kind()==="string"&&(a.push(pt(u)),l(u,"preset",Yt(pt(u))));else if(m){let u=/^[[\s'"`]*(off|warn|error|[012])\b/.
exec(m.text())?.[1];u&&l(s,"rule",c,u!=="off"&&u!=="0")}else if(s.kind()==="call_expression"){if(s.field("function")?.text().endsWith(".extends"))for(let u of vn(s))l(s,"preset",Yt(u))}else{let[,u="",
p]=/^(\w+)\.configs(?:\.|\[['"])([\w/-]+)(?:['"]\])?$/.exec(s.text())??[];p&&l(s,"preset",Yt(`${n.get(u)??u}/${p}`))}}return{choices:[...[...n.values()].filter(s=>/eslint-config|^neostandard$/.test(s)).
map(s=>({kind:"preset",name:Yt(s),isOn:!0})),...o],bases:a.filter(s=>/^\.\.?\//.test(s))}}r(io,"choicesIn");function Ti(e){let t=new Map;for(let n of We(e,{rule:{any:[{kind:"import_statement"},{pattern:"\
require($MODULE)"}]}})){let[a=""]=vn(n),o=n.kind()==="import_statement"?n:n.parent()?.field("name"),l=o?We(o,{rule:{kind:"identifier"}}).map(i=>i.text()):[];for(let i of l.length>0?l:[a])t.set(i,a)}return t}
r(Ti,"importsIn");function Yt(e){return e.replace(/^plugin:|\/?eslint-(config|plugin)(?=\/|$)|eslint-(config|plugin)-/g,"").replace(/^(eslint:|@eslint\/js\/|js\/)/,"eslint/").replace(/^@typescript-eslint\//,
"typescript-eslint/")}r(Yt,"presetName");function Mi(e){for(let t of e.ancestors().filter(n=>n.kind()==="object")){let n=t.children().find(a=>pt(a.field("key")??a)==="files");if(n)return vn(n.field("v\
alue")??n)}}r(Mi,"filesAround");var ao=["js","mjs","cjs","ts","mts","cts"].map(e=>`eslint.config.${e}`),Ni=[".js",".cjs",".yaml",".yml",".json",""].map(e=>`.eslintrc${e}`),Li=20;function _e(e,t){let n=new Set(t.map(lo));return{title:`\
\`${e}\` in ESLint`,configNames:[...ao,...Ni,"package.json"],async isOn(a,o){let l=await mo(a,o);if(l===void 0)return;let i=ft.dirname(a),s=o.sourcePaths.filter(p=>i==="."||p.startsWith(`${i}/`)).map(
p=>i==="."?p:p.slice(i.length+1)),c=(await uo(a,o,new Set)).filter(p=>p.kind==="rule"?p.name===e:n.has(lo(p.name))).filter(p=>Fi(p,s)),m=c.findLast(({kind:p})=>p==="rule")??c.at(-1),u=ao.includes(ft.basename(
a))||/\broot"?\s*:\s*true/.test(l);return m?m.isOn:u?!1:void 0}}}r(_e,"eslint");var lo=r(e=>e.toLowerCase().replace("/flat/","/").replaceAll("-",""),"plain");async function mo(e,t){if(/\.[cm]?[jt]s$/.
test(e))return t.text(e);let n=ft.basename(e)==="package.json";if(n&&!(await t.text(e))?.includes('"eslintConfig"'))return;let a=await t.data(e),o=n?R(a,"eslintConfig"):a;return o===void 0?void 0:`exp\
ort default ${JSON.stringify(o)}`}r(mo,"sourceOf");async function uo(e,t,n){if(n.has(e)||n.add(e).size>Li)return[];let{choices:a,bases:o}=io(await mo(e,t)??""),l=[];for(let i of o.map(s=>ft.join(ft.dirname(
e),s)))for(let s of["",".js",".cjs",".json","/index.js"].map(c=>i+c))await t.text(s)!==void 0&&l.push(...await uo(s,t,n));return[...l,...a]}r(uo,"choicesOf");function Fi({files:e,isOn:t},n){if(e===void 0)
return!0;if(e.length===0)return t;let a=(0,co.default)(e.map(o=>o.includes("/")?o:`**/${o}`),{dot:!0});return n.filter(o=>a(o)).length*2>n.length}r(Fi,"appliesToMost");var me=Me("  "),de=["typescript","tsx"],Ce=C("arrow_function","function_expression"),Be=C("arrow_function","function_expression","function_declaration","method_definition","generator_function","genera\
tor_function_declaration"),Ae={all:[{regex:"^((public|private|protected|static|override)\\s+)*async\\b"},{regex:"async"}]},j=r((e,t)=>({kind:"call_expression",...d("function",{all:[d("property",$(...e)),
...t?[d("object",t)]:[]]})}),"methodCall"),D=r((e,t)=>d("arguments",{has:{nthChild:{position:e,ofRule:{not:{kind:"comment"}}},...t}}),"argument"),ht=r(e=>({has:{...e,stopBy:{not:C("export_statement","\
lexical_declaration","variable_declaration")}}}),"declares"),qe=r(e=>({any:[ht({...C("variable_declarator","function_declaration","class_declaration"),...d("name",f(e))}),d("parameters",f(e)),d("param\
eter",e),{kind:"for_in_statement",...d("left",f(e))},{has:{kind:"import_statement",has:{kind:"import_clause",has:f(e)}}}]}),"binds");var ne=r(e=>me("async function saveAll(rows)",e),"save"),po={id:"async-array-callback",language:G,nature:"bug",title:"Give no `async` callback to `forEach`, `filter` and their kin",problem:"Array meth\
ods do not wait for a promise: `forEach` returns before the work is done and loses its errors, and `filter` takes every promise for true.",message:"This method does not wait for an async callback. Use\
 for\u2026of, or await Promise.all over map.",blindSpots:["It does not see a callback that is passed by name.","It cannot tell an array from a stream or a cursor whose method of the same name does wai\
t."],matcher:{rule:{any:[{matches:"unawaited-loop"},{matches:"promise-as-condition"}]},utils:{"async-callback":{...Ce,...Ae},"unawaited-loop":{all:[j(["forEach"]),D(1,{matches:"async-callback",has:{kind:"\
await_expression",stopBy:{any:[Be,{kind:"try_statement"}]}}})]},"promise-as-condition":{all:[j(["filter","some","every","find","findIndex","findLast","findLastIndex"]),D(1,{matches:"async-callback"}),
{not:{inside:{kind:"await_expression"}}},{not:{inside:{kind:"member_expression",...d("property",{regex:"^(toArray|pipe|then)$"})}}}]}}},conforming:{rule:{any:[{all:[j(["map"]),D(1,{...Ce,...Ae})]},{kind:"\
for_in_statement",...d("body",f({kind:"await_expression"}))}]}},equivalents:[_e("@typescript-eslint/no-misused-promises",["typescript-eslint/recommended-type-checked","typescript-eslint/recommended-ty\
pe-checked-only","typescript-eslint/recommended-requiring-type-checking","typescript-eslint/strict-type-checked","typescript-eslint/strict-type-checked-only","typescript-eslint/all"]),Wt("noMisusedPro\
mises")],invalid:[ne(`rows.forEach(async (row) => {
  await save(row);
});`),ne("await rows?.forEach(async function (row) { await save(row); });"),ne("return rows.filter(async (row) => isNew(row));"),ne("if (rows.some(async (row) => await isNew(row))) warn();")],invalidIn:[
{dialects:de,code:ne("rows!.forEach(async (row: Row): Promise<void> => await save(row));")}],valid:[ne("for (const row of rows) await save(row);"),ne("await Promise.all(rows.map(async (row) => await s\
ave(row)));"),ne("rows.forEach((row) => queue(async () => await save(row)));"),ne("rows.forEach(async (row) => { try { await save(row); } catch (error) { log(error); } });"),ne("rows.forEach(async (ro\
w) => log(row));"),ne("return rows.filter((row) => row.async);"),ne("return await stream.some(async (row) => isNew(row));"),ne("return stream.filter(async (row) => isNew(row)).toArray();")]};var fo={kind:"new_expression",...d("constructor",$("Promise"))},gt="async (resolve) => resolve(await load())",ho={id:"async-promise-executor",language:G,nature:"bug",title:"Give no `async` function to\
 `new Promise`",problem:"An error in an `async` executor does not reject the promise, so whoever awaits it waits forever.",message:"An error in this async executor leaves the promise pending. Await ou\
tside new Promise.",blindSpots:["It does not see an executor that is passed by name, and trusts a `catch` to call `reject`."],matcher:{rule:x("new-promise","unguarded-executor","!own-promise"),utils:{
"new-promise":fo,"unguarded-executor":D(1,{...Ce,...Ae,has:{...C("await_expression","throw_statement"),not:{has:j(["catch"])},stopBy:{any:[Be,{kind:"try_statement",has:{kind:"catch_clause"}}]}}}),"own\
-promise":{inside:f(qe($("Promise")))}}},conforming:{rule:{all:[fo,{not:D(1,Ae)}]}},equivalents:[_e("no-async-promise-executor",["eslint/recommended","eslint/all","airbnb","airbnb-base","standard","ne\
ostandard","xo","@antfu"]),Wt("noAsyncPromiseExecutor",{recommendedIn:"suspicious"})],invalid:[h(`const page = new Promise(${gt});`),h("new Promise(async function (resolve) {",'  if (late) throw new E\
rror("late");',"});"),h("new Promise(async (resolve) => {","  try { resolve(await load()); } finally { close(); }","});")],invalidIn:[{dialects:de,code:h(`new Promise<Page>(${gt});`)}],valid:[h("const\
 page = new Promise((resolve, reject) => load().then(resolve, reject));"),h("new Promise(async (resolve, reject) => {","  try { resolve(await load()); } catch (error) { reject(error); }","});"),h("new\
 Promise(async (resolve, reject) => resolve(await load().catch(reject)));"),h(`new Promise((resolve) => onReady(${gt}));`),h(`new Task(${gt});`),h('import Promise from "./task.js";',`new Promise(${gt}\
);`)]};var go=j(["sort","toSorted"]),yo={id:"boolean-comparator",language:G,nature:"bug",title:"Return a signed number from a `sort` comparator",problem:"A comparator that never returns a negative number giv\
es an order that differs between engines, and in V8 sorts nothing.",message:"This comparator is never negative. Return a - b, or a.localeCompare(b).",blindSpots:["It sees only an inline comparator tha\
t consists of one comparison."],matcher:{rule:x("sort","never-negative-comparator"),utils:{sort:go,comparison:{kind:"binary_expression",...d("operator",$("<",">","<=",">="))},"never-negative":{any:[{matches:"\
comparison"},{kind:"ternary_expression",all:[d("consequence",$("0","1")),d("alternative",$("0","1"))]}]},result:{any:[{matches:"never-negative"},{kind:"parenthesized_expression",has:{matches:"never-ne\
gative"}}]},"never-negative-comparator":D(1,{...Ce,all:[d("parameters",{has:{nthChild:2}}),d("body",{any:[{matches:"result"},{kind:"statement_block",has:{kind:"return_statement",nthChild:1,has:{matches:"\
result"}}}]})]})}},conforming:{rule:{all:[go,D(1,{...Ce,regex:"-|localeCompare"})]}},invalid:[h("rows.sort((a, b) => a.age > b.age);"),h("rows.toSorted(function (a, b) { return a <= b; });"),h("rows?.\
sort((a, b) => (a.name > b.name ? 1 : 0));")],invalidIn:[{dialects:de,code:h("rows.sort((a: Row, b: Row): number => (a > b ? 1 : 0));")}],valid:[h("rows.sort((a, b) => a.age - b.age);"),h("rows.sort((\
a, b) => (a.name > b.name ? 1 : -1));"),h("rows.sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));"),h("rows.sort((a, b) => (a > b) - (a < b));"),h("rows.sort((a, b) => { if (a < b) return -1; return a > b\
 ? 1 : 0; });"),h("query.sort((row) => row.age > 18);"),h("rows.reduce((a, b) => a > b);")]};var De=r(e=>h(`export const parts = "1.2.3".split(".").map(${e});`),"numbers"),wo={id:"map-parse-int",language:G,nature:"bug",title:"Do not pass `parseInt` straight to `map`",problem:'`map` passes eac\
h index as the radix, so `["1", "2", "3"].map(parseInt)` gives `[1, NaN, NaN]`.',message:"map passes the index as the radix. Write (text) => $PARSE(text, 10).",blindSpots:["It does not see `parseInt` \
under another name."],matcher:{rule:x("parse-int","callback-of-map","!own-parse-int"),utils:{"parse-int":{any:[{pattern:"parseInt"},{pattern:"Number.parseInt"}],pattern:"$PARSE"},"callback-of-map":{inside:{
kind:"arguments",inside:j(["map","flatMap"])}},"own-parse-int":{kind:"identifier",inside:f(qe($("parseInt")))}}},fix:"(text) => $PARSE(text, 10)",equivalents:[_e("unicorn/no-array-callback-reference",
["unicorn/recommended","unicorn/all"])],invalid:[De("parseInt"),De("Number.parseInt"),h("parts?.flatMap(parseInt);")],valid:[De("(text) => parseInt(text, 10)"),De("parseFloat"),De("Number"),h('option(\
"--count", parseInt);'),h('import { parseInt } from "lodash";',De("parseInt")),me("function read(parts, parseInt)","return parts.map(parseInt);")],fixes:["parseInt","Number.parseInt"].map(e=>({before:De(
e),after:De(`(text) => ${e}(text, 10)`)}))};var bo=j(["removeEventListener","removeListener","off"]),ko={id:"remove-new-listener",language:G,nature:"bug",title:"Remove a listener with the function that was added",problem:"An inline function or \
a `bind` call makes a new function, so nothing is removed and the old listener leaks.",message:"This function was never added, so nothing is removed. Keep the listener in a variable and pass it both t\
imes.",blindSpots:["It does not see a new function that comes from another call, such as `debounce(f)`."],matcher:{rule:x("removal","of-new-function"),utils:{removal:{all:[bo,{not:{all:[j(["off"]),{not:D(
1,{kind:"string"})}]}}]},"of-new-function":D(2,{any:[{...Ce,not:{regex:"\\{\\s*\\}$"}},j(["bind"])]})}},conforming:{rule:{all:[bo,D(2,C("identifier","member_expression"))]}},equivalents:[_e("unicorn/n\
o-invalid-remove-event-listener",["unicorn/recommended","unicorn/all"])],invalid:[h('window.removeEventListener("resize", this.onResize.bind(this));'),h('socket?.removeListener("data", (chunk) => read\
(chunk));'),h('emitter.off("close", function () { stop(); });')],invalidIn:[{dialects:de,code:h('node!.removeEventListener("click", (event: Event) => use(event));')}],valid:[h('window.removeEventListe\
ner("resize", this.onResize);'),h('window.addEventListener("resize", this.onResize.bind(this));'),h('window.removeEventListener("resize", listeners.get(name));'),h('window.removeEventListener("probe",\
 () => {}, options);'),h("lamp.off(delay, () => done());")]};var ot={kind:"identifier",pattern:"$REGEX"},xo={function:Be,search:j(["test","exec"],ot),"binds-regex":qe({pattern:"$REGEX"}),stateful:{any:[{kind:"regex",...d("flags",{regex:"[gy]"})},{kind:"new_expr\
ession",all:[d("constructor",$("RegExp")),D(2,{kind:"string",regex:"[gy]"})]}]},"declares-regex":ht({kind:"variable_declarator",all:[d("name",ot),d("value",{matches:"stateful"})]}),shared:{all:[{inside:f(
{matches:"declares-regex"})},{inside:f({matches:"function"})},{not:{inside:{matches:"binds-regex",stopBy:{matches:"function"}}}},{not:{inside:f(x("binds-regex","!declares-regex"))}}]},reset:{inside:f(
{matches:"function",has:f({any:[{kind:"member_expression",all:[d("property",$("lastIndex")),d("object",ot)]},{all:[j(["replace","replaceAll","match"]),D(1,ot)]}]})})},"run-to-the-end":{inside:{matches:"\
function",has:f({...C("while_statement","do_statement","for_statement"),all:[{any:[d("condition",f({matches:"search"})),{not:{kind:"for_statement"},has:f(j(["exec"],ot))},{regex:"^for\\s*\\(\\s*;\\s*;",
has:f(j(["exec"],ot))},d("increment",f({matches:"search"}))]}]}),stopBy:{matches:"function"}}}},Q=r((e,...t)=>h(`const TAG = ${e};`,"",me("function hasTag(text)",...t)),"using"),Ke="return TAG.test(te\
xt);",vo={id:"stateful-shared-regex",language:G,nature:"bug",title:"Reset `lastIndex` before searching with a shared `/g` or `/y` regex",problem:"With the `g` or `y` flag, `test` and `exec` start wher\
e the last match ended, so a later call misses text that matches.",message:"$REGEX keeps its lastIndex between calls. Drop its g or y flag, or set $REGEX.lastIndex = 0 first.",blindSpots:["It does not\
 see a regex that is imported or kept in a property.","It trusts a loop over the matches to run to its end, and any mention of `lastIndex` to reset it."],matcher:{rule:x("search","shared","!reset","!r\
un-to-the-end"),utils:xo},conforming:{rule:{all:[x("search","shared"),{any:[{matches:"reset"},{matches:"run-to-the-end"}]}]},utils:xo},invalid:[Q("/<\\w+>/g",Ke),`export ${Q("/<(\\w+)>/y","return TAG.\
exec(text)?.[1];")}`,Q('new RegExp(source, "gi")',Ke),Q("/<\\w+>/g","for (const line of text) if (TAG.test(line)) count++;"),Q("/<\\w+>/g","OTHER.lastIndex = 0;",Ke),me("function tagged(rows)","const \
tag = /<\\w+>/g;","return rows.filter((row) => tag.test(row));")],invalidIn:[{dialects:de,code:h("const TAG: RegExp = /a/g;","const has = (text: string) => TAG.test(text);")}],valid:[Q("/<\\w+>/g","TA\
G.lastIndex = 0;",Ke),Q("/<\\w+>/",Ke),Q("/<\\w+>/g","while ((match = TAG.exec(text))) use(match);"),Q("/<\\w+>/g","let match = TAG.exec(text);","while (match) match = TAG.exec(text);"),Q("/<\\w+>/g",
"for (let m = TAG.exec(text); m; m = TAG.exec(text)) use(m);"),Q("/<\\w+>/g",'return TAG.test(text) ? text.replace(TAG, "") : text;'),Q("/<\\w+>/g","return text.matchAll(TAG);"),Q("/<\\w+>/g","const T\
AG = /<b>/g;",Ke),Q("/<\\w+>/g","return patterns.some((TAG) => TAG.test(text));"),Q("/<\\w+>/g","for (const TAG of patterns) if (TAG.test(text)) return true;"),Q('new RegExp("g", "i")',Ke),Q("/<\\w+>/g",
"return OTHER.test(text);"),h("const TAG = /<\\w+>/g;","const once = TAG.test(text);")]};var yt={pattern:"$NAME"},ji={regex:"^[\\w\\s]*\\*"},$o={function:Be,"return-in-try":{kind:"return_statement",all:[{inside:{kind:"try_statement",regex:"^try",field:"body",stopBy:{matches:"function"}}},
{inside:{matches:"function",...Ae,stopBy:{matches:"function"}}}]}},ge=r(e=>`try {
  ${e}
} catch {
  return null;
}`,"attempt"),ue=r((e,t)=>h(e,"",me("async function load(path)",t)),"load"),Se="async function read(path) {}",Ht=r(e=>me("class Store",e,me("async load()",ge("return this.read();"))),"store"),Eo={id:"\
unawaited-return-in-try",language:G,nature:"bug",title:"Await a promise that is returned from inside `try`",problem:"A promise that is returned without `await` settles after the `try` has ended, so `c\
atch` misses its error and `finally` runs too early.",message:"Write return await here, or catch and finally will not wait for $NAME.",blindSpots:["It knows only the `async` functions and methods that\
 the same file declares."],matcher:{rule:{all:[{matches:"return-in-try"},{any:[x("returns-call","of-async-function"),x("returns-own-method","of-async-method")]}]},utils:{...$o,async:{matches:"function",
...Ae,not:ji},"returns-call":{has:{kind:"call_expression",...d("function",{kind:"identifier",...yt})}},"declares-async":ht({all:[d("name",yt),{any:[{matches:"async"},d("value",{matches:"async"})]}]}),
"of-async-function":{all:[{inside:f({matches:"declares-async"})},{not:{inside:f({all:[qe(yt),{not:{matches:"declares-async"}}]})}}]},"returns-own-method":{has:{kind:"call_expression",...d("function",{
all:[d("object",{kind:"this"}),d("property",yt)]})}},"of-async-method":{inside:{kind:"class_body",has:{matches:"async",...d("name",yt)},stopBy:{kind:"class_body"}}}}},conforming:{rule:{all:[{has:{kind:"\
await_expression"}},{matches:"return-in-try"}]},utils:$o},equivalents:[_e("@typescript-eslint/return-await",["typescript-eslint/strict-type-checked","typescript-eslint/strict-type-checked-only","types\
cript-eslint/all"])],invalid:[ue(Se,ge("return read(path);")),ue("export const read = async (path) => {};",`try {
  if (path) return read(path);
} finally {
  close();
}`),Ht("async read() {}")],invalidIn:[{dialects:de,code:Ht("private async read(): Promise<void> {}")}],valid:[ue(Se,ge("return await read(path);")),ue(Se,"return read(path);"),ue(Se,ge("return read(pa\
th).catch(report);")),ue(Se,ge("return parse(path);")),ue(Se,ge("queue(async () => { return read(path); });")),ue(Se,`try {
  check();
} catch {
  return read(path);
}`),ue(Se,`const read = readSync;
${ge("return read(path);")}`),ue(Se,ge("return cache.read(path);")),ue("function read(path) {}",ge("return read(path);")),ue("async function* read(path) {}",ge("return read(path);")),h(Se,me("function\
 load(path)",ge("return read(path);"))),Ht("read() {}"),Ht("async read() {}").replace("this.","cache.")]};var _o=[Wr,Kr,Xr,Zr,ns,os,is,po,ho,yo,wo,ko,vo,Eo,Ss,Is,Ms,js,Us,qs,Qs,Ws,Ks,Js,Zs,to,ls,us,fs,gs,ws,ks];function So(e){let{id:t,language:n,nature:a,title:o,problem:l,blindSpots:i,conforming:s,fix:c,imports:m,fixes:u}=e,[p,...y]=n.dialects,b=r(w=>({id:t+w.idSuffix,dialect:w,severity:a==="bug"?"error":"wa\
rning",message:e.message,note:l,...Co(e.matcher),...c&&{fix:c},...m&&{metadata:{imports:m}}}),"documentOf");return{source:"catalogue",nature:a,rule:{id:t,documents:[b(p),...y.map(b)]},fixtures:n.dialects.
map(({name:w,idSuffix:E})=>({id:t+E,valid:e.valid,invalid:[...e.invalid,...(e.invalidIn??[]).filter(({dialects:_})=>_.includes(w)).map(({code:_})=>_)],...u&&{fixes:u}})),title:o,problem:l,blindSpots:i,
...s&&{conforming:Object.fromEntries(n.dialects.map(({name:w})=>[w,Co(s)]))},apis:[]}}r(So,"candidateOfEntry");function Co({utils:e={},...t}){let n={},a=r(o=>{for(let[,l=""]of JSON.stringify(o).matchAll(
/"matches":"([\w-]+)"/g)){let i=e[l];!i||l in n||(n[l]=i,a(i))}},"visit");return a(t),Object.keys(n).length>0?{...t,utils:n}:t}r(Co,"withUsedUtils");import{posix as $n}from"node:path";async function Oo(e,t){let n=Ge(t.sourcePaths,$n.dirname);for(let a of e){let o=Ui(a,t),l=new Map,i=0;for(let[c,{length:m}]of n){let u=await o(c);u!==void 0&&(l.set(u,(l.get(u)??0)+m),i+=m)}let[s]=[...l].
sort((c,m)=>m[1]-c[1]);if(s&&i*2>t.sourcePaths.length)return`The repository already enables ${a.title} (${s[0]}), which reports the same.`}}r(Oo,"alreadyEnabled");function Ui(e,t){let n=new Map,a=r(async l=>{
for(let i of e.configNames.map(s=>$n.join(l,s))){let s=await t.text(i)===void 0?void 0:await e.isOn(i,t);if(s!==void 0)return s?i:void 0}return l!=="."?o($n.dirname(l)):await e.isOnByDefault?.(t)?"by \
default":void 0},"find"),o=r(async l=>(n.has(l)||n.set(l,await a(l)),n.get(l)),"enablerOf");return o}r(Ui,"enablers");var Ro={name:"catalogue",async suggest({grounds:{tree:e,sourcePaths:t,log:n}}){let a=Ge(t,s=>{let c=Vn(s);return c?$t(c).id:""}),o=Tr(e,n),l=[],i=[];for(let s of _o){let c=a.get(s.language.id);if(!c)continue;
let m=await Oo(s.equivalents??[],{...o,sourcePaths:c});m?i.push({id:s.id,reason:m}):l.push(So(s))}return{candidates:l,rejected:i}}};var Io={name:"docs",suggest:r(async()=>({candidates:[]}),"suggest")};var En=String.raw`https?://[^\s/]{1,100}/(?<inUrl>[\w.-]{1,100}/[\w.-]{1,100})`,Ao=String.raw`(?:(?<inName>[\w.-]{1,100}/[\w.-]{1,100})?#|GH-|${En}/(?:issues|pull|discussions)/)(?<id>\d{1,9})\b`,Bi=new RegExp(
String.raw`\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)[ \t:]{1,5}${Ao}`,"gi"),qi=new RegExp(String.raw`${En}/discussions/(?<id>\d{1,9})\b`,"gi"),Po=String.raw`\b(?:fixed|resolved|addressed|closed) (?:in|by|with|via)[ \t:]{1,5}`,
Di=new RegExp(Po+Ao,"gi"),Qi=new RegExp(String.raw`${Po}(?:${En}/commit/)?(?<id>[0-9a-f]{7,64})\b`,"gi");function zt(e,t){let n=e.replace(/<!--.*?(?:-->|$)/gs,"");return[...new Set([...Kt(n,Bi,t),...Kt(
n,qi,t)].map(Number))]}r(zt,"settledBy");function To(e,t){return{pulls:Kt(e,Di,t).map(Number),commits:Kt(e,Qi,t)}}r(To,"fixesNamedIn");function Kt(e,t,{owner:n,repo:a}){let o=`${n}/${a}`.toLowerCase();
return[...e.toLowerCase().matchAll(t)].flatMap(({groups:{inUrl:l,inName:i,id:s}={}})=>s&&(l??i??o)===o?[s]:[])}r(Kt,"idsIn");var Gi=3e3,Wi=40,Yi=99,Mo={id:v.number(),updated:v.number()},_n={...Mo,url:v.string(),body:v.string()},wt=r(e=>Math.floor(Date.parse(e)/1e3)||0,"secondsOf"),Xt=r(e=>Te((e??"").replace(/\r\n?/g,`
`).trim(),Gi),"bodyOf"),Cn=r((e="1")=>({sort:"updated",direction:"desc",per_page:100,page:Number(e)}),"pageAt");function Sn({link:e},t="1"){return e?.includes('rel="next"')&&Number(t)<Yi?String(Number(
t)+1):void 0}r(Sn,"nextOf");var Hi=v.object({...Mo,author:v.string(),merge:v.string().optional(),settles:v.array(v.number())}),No={title:"pull requests",permission:"pull-requests",item:Hi,keeps:r(()=>!0,
"keeps"),async read({api:e,repo:t},n){let{data:a,headers:o}=await e.pulls.list({...t,state:"closed",...Cn(n)});return{items:a.map(i=>({id:i.number,updated:wt(i.updated_at),author:i.user?.login??"",merge:i.
merged_at&&i.merge_commit_sha||void 0,settles:i.user?.type==="Bot"?[]:zt(`${i.title}
${i.body??""}`,t)})),next:Sn(o,n)}}},Ki=v.object({..._n,pull:v.number(),path:v.string(),hunk:v.array(v.string()),lines:v.number(),author:v.string(),isBot:v.boolean(),isStranger:v.boolean(),isReply:v.boolean(),
time:v.number()}),Lo={title:"review comments",permission:"pull-requests",item:Ki,keeps:r(({isReply:e,body:t})=>!e||t.includes("suggestion"),"keeps"),async read({api:e,repo:t},n){let{data:a,headers:o}=await e.
pulls.listReviewCommentsForRepo({...t,...Cn(n)});return{items:a.map(i=>{let s=i.original_line??0,c=i.subject_type!=="file"&&i.side!=="LEFT";return{id:Number(i.id),updated:wt(i.updated_at),url:i.html_url,
body:Xt(i.body),pull:Number(i.pull_request_url.split("/").at(-1))||0,path:i.path,hunk:i.diff_hunk.split(/\r?\n/).slice(-Wi).map(m=>Te(m,500)),lines:c&&i.start_side!=="LEFT"?s-(i.original_start_line??s)+
1:0,author:i.user?.login??"",isBot:i.user?.type==="Bot",isStranger:!/^(OWNER|MEMBER|COLLABORATOR|CONTRIBUTOR)$/.test(i.author_association),isReply:!!i.in_reply_to_id,time:wt(i.created_at)}}),next:Sn(o,
n)}}},zi=v.object({..._n,title:v.string(),labels:v.array(v.string()),state:v.enum(["open","completed","dismissed","pull"])}),Fo={title:"issues",permission:"issues",item:zi,keeps:r(({state:e})=>e==="op\
en"||e==="completed","keeps"),async read({api:e,repo:t},n){let{data:a,headers:o}=await e.issues.listForRepo({...t,state:"all",...Cn(n)});return{items:a.map(i=>{let s=(i.state_reason??"completed")==="c\
ompleted"?"completed":"dismissed";return{id:i.number,updated:wt(i.updated_at),url:i.html_url,title:i.title,body:Xt(i.body),labels:[i.type,...i.labels].flatMap(c=>typeof c=="string"?c:c?.name??[]),state:i.
pull_request?"pull":i.state==="open"?"open":s}}),next:Sn(o,n)}}},Xi=v.object({..._n,title:v.string(),answer:v.string(),fixes:v.object({pulls:v.array(v.number()),commits:v.array(v.string())})}),Vi=`que\
ry Discussions($owner: String!, $repo: String!, $cursor: String) {
  repository(owner: $owner, name: $repo) {
    discussions(first: 100, after: $cursor, orderBy: { field: UPDATED_AT, direction: DESC }) {
      pageInfo { hasNextPage endCursor }
      nodes { number updatedAt url title body answer { body } }
    }
  }
}`,Ji=v.object({number:v.number(),updatedAt:v.string(),url:v.string(),title:v.string(),body:v.string(),answer:v.object({body:v.string()}).nullable()}),Zi=v.object({repository:v.object({discussions:v.object(
{pageInfo:v.object({hasNextPage:v.boolean(),endCursor:v.string().nullable()}),nodes:v.array(Ji.nullable())})})}),jo={title:"discussions",permission:"discussions",item:Xi,keeps:r(()=>!0,"keeps"),async read({
api:e,repo:t},n){let a=Zi.parse(await e.graphql(Vi,{...t,cursor:n??null})),{nodes:o,pageInfo:l}=a.repository.discussions;return{items:o.filter(s=>s!==null).map(({number:s,updatedAt:c,url:m,title:u,body:p,
answer:y})=>({id:s,updated:wt(c),url:m,title:u,body:Xt(p),answer:Xt(y?.body),fixes:To(y?.body??"",t)})),next:l.hasNextPage&&l.endCursor||void 0}}};var ea=1e4,ta=v.object({cursor:v.string().optional(),until:v.number()});function Uo(e,t,n){let a=`feed-${e.title.replaceAll(" ","-")}`,{data:o}=v.object({url:v.literal(t.url),newest:v.number(),gaps:v.
array(ta),items:v.array(e.item)}).safeParse(n.read(a)),l=o?.newest??0,i=[{until:l},...o?.gaps??[]],s=new Map(o?.items.map(m=>[m.id,m])),c=r(()=>[...s.values()].sort((m,u)=>u.updated-m.updated||u.id-m.
id).slice(0,ea),"items");return{title:e.title,items:c,isBehind:r(()=>i.length>0,"isBehind"),async advance(){let[m]=i;if(m)try{let u=await e.read(t,m.cursor);for(let p of u.items)e.keeps(p)?s.set(p.id,
p):s.delete(p.id),l=Math.max(l,p.updated);m.cursor=u.next,(!u.next||u.items.some(({updated:p})=>p<m.until))&&i.shift();return}catch(u){return ra(u,e.permission)}},save:r(()=>n.write(a,{url:t.url,newest:l,
gaps:i.filter(({cursor:m})=>m),items:c()}),"save")}}r(Uo,"follow");var na=v.object({errors:v.array(v.object({type:v.string().optional(),message:v.string()}))});function ra(e,t){if(e instanceof or)return e.
message;let[n]=na.safeParse(e).data?.errors??[];if(!n)return`GitHub's answer could not be understood (${bt(e).split(`
`)[0]}).`;let a=/FORBIDDEN|SCOPES/.test(n.type??"")?` Give the token the permission "${t}: read".`:"";return`GitHub answered: ${n.message.replace(/\.$/,"")}.${a}`}r(ra,"reasonOf");async function Bo(e,t){
let n=[],a=[...e];for(let l=0;t(l);l++){let i=a.shift();if(!i)break;let s=await i.advance();s?n.push(`Went on without the unread ${i.title}. ${s}`):i.isBehind()&&a.push(i)}for(let l of e)l.save();if(a.
length===0)return n;let o=new Intl.ListFormat("en").format(a.map(({title:l})=>l).sort());return[...n,`Some ${o} are unread for want of budget. With the cache, the next run goes on.`]}r(Bo,"catchUp");var sa=20;async function qo({root:e},t,n,a){let o=new Map,l=new Map,i=r((u,p)=>{for(let y of u)l.set(y,[...l.get(y)??[],p])},"note");for(let u of(await vt(e,["log","-z","--format=%H %P%n%B",t,"--"])).
split("\0")){let[p,...y]=u.slice(0,u.indexOf(`
`)).trim().split(" ");p&&(o.set(p,y),i(zt(u,n),p))}for(let{merge:u,settles:p}of a.values())u&&i(p,u);let s=new Set;for(let u=t;u;u=o.get(u)?.[0])s.add(u);let c=r(u=>{let p=o.get(u);if(!p)return[];if(p.
length<2)return[u];let y=[];for(let b=p[1];b&&!s.has(b);b=o.get(b)?.[0])if(y.push(b)>sa)return[];return y.filter(b=>o.get(b)?.length===1)},"workOf"),m=r(u=>[...o.keys()].filter(p=>p.startsWith(u)),"sp\
elledOut");return({id:u,fixes:p})=>{let y=[...l.get(u)??[],...p?.pulls.flatMap(b=>a.get(b)?.merge??[])??[],...p?.commits.flatMap(m)??[]];return[...new Set(y.flatMap(c))]}}r(qo,"readClosers");var oa=/\b(bug|crash\w*|panic\w*|leak\w*|regression|deadlock\w*|race|hangs?|broken|fail(s|ed|ure)|incorrect\w*|wrong\w*)\b/i,ia=/`|\w\.\w+\(/,Do=r(e=>` ${e.toLowerCase().replace(/[^\p{L}\p{N}]+/gu," ").
trim()||e} `,"wordsOf");function Qo({labels:e,title:t},n){if(e.length===0)return oa.test(t);let a=n.map(Do),o=e.map(Do);return o.some(l=>/ not? (a )?bug /.test(l))?!1:o.some(l=>a.some(i=>l.includes(i)))}
r(Qo,"isBugReport");function Go(e,t,n){let a=[...e.map(o=>({...o,kind:"issue",commits:o.state==="open"?[]:n(o)})),...t.map(o=>({...o,kind:"discussion",body:o.answer?`${o.body}

Its answer:
${o.answer}`:o.body,commits:n(o)}))];return{incidents:a.filter(({commits:o})=>o.length>0).map(({kind:o,url:l,title:i,commits:s})=>({kind:o,url:l,title:i,commits:s})),leads:a.filter(({commits:o,title:l,
body:i})=>o.length===0&&ia.test(l+i)).map(({kind:o,id:l,url:i,title:s,body:c})=>({key:`${o}:${l}`,source:o,text:`${o==="issue"?"A bug report":"A discussion"}: ${s}

${c}`,mention:{title:s,url:i}}))}}r(Go,"readIncidents");var Vt={corrections:[],incidents:[],leads:[],notes:[]};var Wo=Un(hi(),1);var aa=12,la=6,ca=8,ma=.5;function Yo({hunk:e,lines:t}){if(e.findLast(o=>/^[-+ ]/.test(o))?.startsWith("-"))return;let n=e.filter(o=>/^[+ ]/.test(o)).map(o=>o.slice(1).replace(/^\ufeff/,""));if(t<1||t>
Math.min(aa,n.length))return;let a={context:n.slice(0,-t),lines:n.slice(-t)};return Pe(a.lines)?a:void 0}r(Yo,"passageOf");function Ho(e){let[t,n]=e.matchAll(/^ {0,3}(`{3,}|~{3,})suggestion[ \t]*\n(.*?)^ {0,3}\1[`~]*[ \t]*$/gms);
return t&&!n?(t[2]??"").split(`
`).slice(0,-1):void 0}r(Ho,"suggestionIn");var Pe=r(e=>e.join("").replace(/\s+/g,""),"squeezed");function On(e,{context:t},n){let a=zo(e,t),o=a.map(l=>e.slice(l,l+n.length+4));return(a.length>0?o:[e]).
some(l=>da(l,n))}r(On,"holds");function da(e,t){let n=r(a=>`
${a.map(o=>Pe([o])).filter(Boolean).join(`
`)}
`,"framed");return n(e).includes(n(t))}r(da,"hasLines");function Ko(e,t){if(On(e,t,t.lines))return;let[n,a]=zo(e,t.context);if(n===void 0||a!==void 0)return;let o=Pe(t.lines),[l]=Array.from({length:t.
lines.length+3},(i,s)=>{let c=e.slice(n,n+s+1),m=Pe(c);return{lines:c,after:m,likeness:1-(0,Wo.distance)(o,m)/Math.max(o.length,m.length)}}).sort((i,s)=>s.likeness-i.likeness);if(!(!l||l.after===o))return l.
likeness>=ma||l.after.includes(o)?l.lines:void 0}r(Ko,"rewriteOf");function zo(e,t){let n=t.map(i=>Pe([i])).filter(Boolean).slice(-la).reverse(),a=e.map((i,s)=>({text:Pe([i]),index:s})).filter(({text:i})=>i),
o=a.map((i,s)=>{let c=n.findIndex((m,u)=>a[s-1-u]?.text!==m);return(c<0?n:n.slice(0,c)).join("").replace(/\W/g,"").length}),l=o.reduce((i,s)=>Math.max(i,s),ca);return a.filter((i,s)=>o[s]===l).map(({index:i})=>i)}
r(zo,"startsAfter");var ua=/\b(use|prefer|avoid|instead|rather|always|never|don['’]?t|do not|should|must|convention)\b/i;async function Vo(e,t,n){let a=t.filter(({path:s})=>Ct(s)==="source"&&!/[\n\r]/.test(s)),o=await fa(
e,a,n),l=new Map,i=[];for(let s of a){let{path:c,url:m,author:u,time:p,body:y}=s,b=n.get(s.pull),w=Yo(s),E=w&&pa(s,w,b,await ha(e,o.get(s)));if(E){let _=w.lines.join(`
`),S=w.context.join(`
`),M=JSON.stringify([s.pull,c,S,_]);l.set(M,{path:c,context:S,before:_,after:E.join(`
`),url:m,title:Xo(y),author:u,time:p})}else if(!s.isBot&&!s.isReply&&u!==b?.author&&ua.test(y)){let _=`A review comment on ${c}:
${s.hunk.slice(-8).join(`
`)}

${y}`;i.push({key:`review:${s.id}`,source:"review",text:_,mention:{title:Xo(y),url:m}})}}return{corrections:[...l.values()],leads:i}}r(Vo,"readReviews");function pa({body:e,isBot:t,isStranger:n,author:a},o,l,i){
let s=Ho(e),c=s&&![Pe(o.lines),""].includes(Pe(s))?s:void 0;return i?c&&On(i,o,c)?c:a===l?.author?void 0:Ko(i,o):t||n?void 0:c}r(pa,"correctedLines");async function fa({root:e},t,n){let a=t.filter(({pull:i})=>n.
get(i)?.merge),o=a.map(({pull:i,path:s})=>`${n.get(i)?.merge}:${s}
`).join(""),l=(await vt(e,["cat-file","--batch-check=%(objectname)"],{input:o})).split(`
`);return new Map(a.flatMap((i,s)=>/^[0-9a-f]+$/.exec(l[s]??"")?.map(c=>[i,c])??[]))}r(fa,"mergedBlobs");async function ha(e,t){let n=t===void 0?void 0:await Hn(e,t),a=n&&Jn(n);return a&&"source"in a?
a.source.split(/\r?\n/):void 0}r(ha,"linesOf");function Xo(e){let t=e.replace(/^ {0,3}(`{3,}|~{3,}).*?(?:^ {0,3}\1|(?!.))/gms,"").replace(/^>.*/gm,"").replace(/\s+/g," ").trim();return Te(t,120)||"A s\
uggested change"}r(Xo,"titleOf");var ga=.25;async function Jo(e,t,n){let{repository:a,tree:o,cache:l,log:i}=t,s=t.config.remarks;if(!s.reviews&&!s.issues&&!s.discussions)return Vt;let c=[],m=r((g,A)=>{if(!A)return()=>[];let k=Uo(g,e,
l);return c.push(k),k.items},"open"),u={pulls:m(No,!0),comments:m(Lo,s.reviews),issues:m(Fo,s.issues),discussions:m(jo,s.discussions)},p=Date.now()+(n-Date.now())*ga;i.progress("Reading reviews, issue\
s and discussions");let y=await Bo(c,g=>g<s.maxRequests&&Date.now()<p),b=new Map(u.pulls().map(g=>[g.id,g])),w=await Vo(a,u.comments(),b),E=u.issues().filter(g=>Qo(g,s.bugLabels)),_=await qo(a,o.commit,
e.repo,b),{incidents:S,leads:M}=Go(E,u.discussions(),_);return{corrections:w.corrections,incidents:S,leads:[...w.leads,...M],notes:y}}r(Jo,"gatherRemarks");function Zo(e,t,n){let a=new Map([...t].map(i=>[i,[]])),o=new Map,l=r(i=>{let s=Pt(i.replace(/\($/,""),n),c=[...s.matchAll(/\.|::/g)].map(u=>s.slice(0,u.index+u[0].length)+"*");return[...new Set([i,s,
...i.endsWith("(")?[`${s}(`]:[],...c])].flatMap(u=>a.has(u)?[a.get(u)??[]]:[])},"accountsOf");for(let[i,{terms:s,path:c}]of t.size>0?e:[])mr(s,(m,u)=>{if(u===0)return;let p=o.get(m);p||(p=l(m),o.set(m,
p));for(let y of p)y.push({commit:i,path:c,count:u})});return a}r(Zo,"ledgerOf");var ei="is-in-test";function In(e,t,n,a){let{id:o,title:l,problem:i,blindSpots:s,apis:c,fix:m}=t,u=ni(ti(e,t.matcher)),{rule:p}=u,y=p.pattern?{all:[p,{pattern:"$CALL"}]}:{...p,pattern:"$CALL"},b=JSON.
stringify(m??"").includes("$CALL")?{...u,rule:y}:u,w=[],E=[],_={},S="The rule that the edits suggest does not fire on them.";for(let k of e.language.dialects){let O=nn(k,b);O&&(S=`The edits give no pa\
ttern that compiles: ${O}`);let F=O?void 0:ya(k,b,t.samples);if(!F)continue;E.push({id:o+k.idSuffix,...F}),w.push({id:o+k.idSuffix,dialect:k,severity:"warning",message:t.message.replace(/\$(?=[A-Z_$])/g,
"$\u200B"),...b,...m&&{fix:m.template,...m.transform&&{transform:m.transform}},...m?.imports?.length&&{metadata:{imports:m.imports}}});let ye=t.conforming&&ni(ti(e,t.conforming));ye&&!nn(k,ye)&&(_[k.name]=
ye)}let[M,...g]=w;if(!M)return{id:o,reason:S};let A={id:o,documents:[M,...g]};return{source:n,nature:a,rule:A,fixtures:E,title:l,problem:i,blindSpots:s,apis:c,...t.conforming&&{conforming:_}}}r(In,"ca\
ndidateOfDraft");function ti({inlineTests:e},t){if(!e)return t;let n={not:{matches:ei}},{rule:a}=t;return{...t,rule:a.not?{all:[a,n]}:{...a,...n},utils:{...t.utils,[ei]:e.query}}}r(ti,"outsideTests");
function ni({rule:e,utils:t={},constraints:n={}}){let a={},o=r(l=>{for(let[,i=""]of JSON.stringify(l).matchAll(/"matches":"([^"]+)"/g)){let s=t[i];!s||a[i]||(a[i]=s,o(s))}},"visit");return o(e),{rule:e,
...Object.keys(n).length>0&&{constraints:n},...Object.keys(a).length>0&&{utils:a}}}r(ni,"tidied");function ya(e,t,n){let a=r((i,s)=>[...new Set(i)].filter(c=>{let m=Et(e,c);return rr(m)===0&&We(m,t).length>
0===s}),"keep"),[o,l]=[a(n.valid,!1),a(n.invalid,!0)];return l.length>0&&o.length>0?{valid:o,invalid:l}:void 0}r(ya,"fixturesFor");var wa=365*86400;function An({fixes:e,authors:t,sites:n,cameBack:a}){let o=r(l=>Math.log2(Math.max(l,1)),"log");return o(1+e)+.5*o(t)+.3*o(n)+.4*o(1+Math.min(a,2*e))}r(An,"support");var Pn=r(e=>.3+.7*
2**(-Math.max(e,0)/(3*wa)),"recency");function ri({nature:e,mentions:t=[]},n,a){let{fixes:o,authors:l,backtest:i,hits:s,conforming:c,timeline:m}=n,u=m.at(-1)?.date,p=Math.max(c,i.fixed,3),y=[[1+.6*An(
{fixes:o.length,authors:l,sites:i.fixed,cameBack:i.cameBack})+Math.min(t.length,2),`fixed in ${P(o.length,"commit")}, and asked for in ${P(t.length,"place")}`],[p/(p+s.length),`${P(s.length,"hit")} to\
day, and ${c} with the fixed form`],[u&&s.length===0?Pn(a-Date.parse(u)/1e3):1,u?`last seen on ${u}`:"never seen in the history"],[e==="bug"?1.4:1,`a ${e}`]];return{score:y.reduce((b,[w])=>b*w,1),facts:y.
map(([b,w])=>`\xD7${b.toFixed(2)} ${w}`)}}r(ri,"scoreOfProof");function Tn({shape:e,trait:t},n){let{fixes:a,undone:o,hits:l,conforming:i,sites:s,flow:c}=n;if(o*3>a)return`The edit goes both ways: ${P(a,"commit")} made it, and ${o} undid it.`;let m=`The old form i\
s too common today: about ${P(l,"site")}, against ${e.isOmission?`${i} with the fixed form`:`${s} ever fixed`}.`;if(e.isOmission)return i===0?"Today's code has no site with the fixed form.":l>i/(e.isBug?
2.5:4)?m:void 0;let u=a>=4&&c!==void 0&&c.recentlyFixed>=2*c.recentlyMade;if(l>s*(u?2:t?.5:.7))return m;if(c&&s<c.removed*.2&&l>0)return`Most removals of the old form were no fixes: ${s} of ${c.removed}\
.`}r(Tn,"objectionTo");function si({shape:e,trait:t},{fixes:n,flow:a,conforming:o,sites:l}){return n<2&&!(a&&a.cameBack>0&&l>=3)?"It was fixed on one occasion alone, and never came back.":t&&!e.isOmission&&
n<3?"Two fixes are too few for a rule that holds only in a special case.":e.isOmission&&o<2?"Today's code has too few sites to show a habit.":void 0}r(si,"shortfallOf");var Mn=r(({shape:e},{fixes:t,bugFixes:n})=>e.
isBug===!0||n>=2&&n>=t*.6,"isBug");function Jt(e,t,n,a){let{fixes:o,authors:l,sites:i,undone:s,hits:c,conforming:m,flow:u,unanimity:p}=t,{shape:y,trait:b}=e,w=y.isOmission?m:i,E=[[An({fixes:o,authors:l,
sites:i,cameBack:u?.cameBack??0}),`${P(o,"independent fix")} by ${P(l,"author")} at ${P(i,"site")}${u?`; written anew in ${P(u.cameBack,"commit")}`:""}`.replace("fixs","fixes")],[(w/(w+c+.5))**(y.isOmission?
2:1),`about ${P(c,"hit")} today, and ${m} with the fixed form`],[1-1.5*s/o,`undone in ${P(s,"commit")}`],[.4+.6*p,`${Math.round(p*100)}% of the fixes wrote what it advises`],[Pn(n-t.lastSeen),`last fi\
xed or made on ${Rt(t.lastSeen)}`]];if(u){let _=Math.min(1,i/Math.max(u.removed,1));E.push([.3+.7*Math.sqrt(_),`${Math.round(_*100)}% of its removals were fixes`])}return Mn(e,t)&&E.push([1.4,"a bug"]),
b&&!y.isOmission&&E.push([.85,"holds only in a special case"]),a&&E.push([.75,"holds only in some folders"]),{score:E.reduce((_,[S])=>_*S,1),facts:E.map(([_,S])=>`\xD7${_.toFixed(2)} ${S}`)}}r(Jt,"sco\
reOf");function oi(e,t,n,a){let[o]=t.members;return{id:e,group:`${o.syntax.language.id} ${o.shape.name} ${o.form} ${o.shape.isOmission?o.into:""}`,...Jt(o,t.tally,a.grounds.time,t.ignored.length>0),isAskedFor:a.
fromCommit!==void 0,write:r(()=>ba(e,t,n,a),"write")}}r(oi,"prospectOf");async function ba(e,{members:t,tally:n,ignored:a},o,{grounds:l,remarks:i,fromCommit:s}){let[c]=t,{syntax:m}=c,u=r(({change:g,commit:A},k)=>{
let O=k==="before"?g.oldPath??g.path:g.path,F=o.mentions.has(A)?l.tree.blobs.get(O):g[k];return l.memo.recall(["imports",O,F],async()=>m.names.imports(F&&await l.textOf(F)||"",O))},"importsOf"),p=await c.
shape.draft(t,u);if(typeof p=="string")return{id:e,reason:p};let y=t.flatMap(g=>g.witnesses),b=[...new Set(y.map(({commit:g})=>g))],w=y.filter(({commit:g})=>!o.mentions.has(g)),E=i.incidents.filter(g=>b.
some(A=>g.commits.includes(A.id))),_=In(m,p,w.length>0?"history":"review",Mn(c,n)?"bug":"convention");if("reason"in _)return _;let S=[...E.map(({url:g,title:A})=>({url:g,title:A})),...b.flatMap(g=>o.mentions.
get(g)??[])],M=a.map(g=>`\`${g}\``).join(", ");return{...gr(_,a.map(g=>`${yr(g)}**`)),blindSpots:[..._.blindSpots,...M?[`It leaves out ${M}, where the old form is in use and was never fixed.`]:[]],citedFixes:w.
map(({commit:g,change:A,edit:k})=>({commit:g.id,path:A.oldPath??A.path,line:k.line})),...S.length>0&&{mentions:S},...s&&{isAskedFor:!0}}}r(ba,"candidateOfFamily");function ii(e,t,n){let a=r(i=>i.replace(/\r\n/g,`
`).replace(/\n?$/,`
`),"lines"),{hunks:o}=Zn(e,e,a(t),a(n),"","",{context:dr}),l=o.map(({oldStart:i,newStart:s,lines:c})=>({line:i,newLine:s,lines:c}));return ur({path:e,before:"before",after:"after",hunks:l},Tt)}r(ii,"c\
hangeBetween");function ai(e){let t=new Map;for(let{path:n,context:a,before:o,after:l,url:i,title:s,author:c,time:m}of e.toSorted((u,p)=>u.time-p.time)){let u=r(y=>[a,y].filter(Boolean).map(b=>b.replace(/\n?$/,`
`)).join(""),"whole"),p=Ct(n)==="source"?ii(n,u(o),u(l)):void 0;p&&t.set({id:i,time:m,author:c,subject:"",changes:[{...p,terms:""}]},{url:i,title:s})}return{commits:[...t.keys()],mentions:t}}r(ai,"rev\
iewedChanges");function Zt(e,{sites:t,ledger:n,incidents:a},o=()=>!0){let l=e.flatMap(g=>g.witnesses),i=[...new Set(l.map(({commit:g})=>g))].sort((g,A)=>g.time-A.time),s=Mt(i),[c=0,m=0]=[i[0]?.time,i.at(-1)?.time],u=e.
flatMap(g=>g.undone).filter(({commit:g,change:A})=>g.time>=c&&o(A.path)),p=e.flatMap(({into:g,witnesses:A})=>A.filter(({edit:k})=>k.into===g||At(g).length>1&&At(k.into)===At(g))),y=r((g,A)=>A.reduce((k,O)=>k+
(t.get(O)?.[g].filter(o).length??0),0),"count"),b={fixes:s.length,bugFixes:s.filter(g=>a.has(g.id)||Er(g)).length,authors:new Set(s.map(({author:g})=>g)).size,sites:l.length,undone:Mt(new Set(u.map(({
commit:g})=>g))).length,unanimity:new Set(p.map(({commit:g})=>g)).size/i.length,hits:y("hit",e),conforming:y("conforming",[...new Map(e.map(g=>[g.shape.isOmission?g:g.into,g])).values()]),firstFix:c,lastFix:m,
lastSeen:m};if(e.some(({term:g})=>g===void 0))return b;let w=new Map;for(let{commit:g,path:A,count:k}of e.flatMap(({term:O=""})=>n.get(O)??[]))o(A)&&w.set(g,(w.get(g)??0)+k);let E=r((g,A)=>[...w].filter(
([k,O])=>k.time>=g&&O*A>0),"since"),_=r(g=>g.reduce((A,[,k])=>A+Math.abs(k),0),"total"),S=s.at(-3)?.time??c,M=E(c+1,1).map(([g])=>g);return{...b,lastSeen:M.reduce((g,{time:A})=>Math.max(g,A),m),flow:{
removed:_(E(c,-1)),cameBack:Mt(M).length,recentlyMade:_(E(S,1)),recentlyFixed:l.filter(({commit:g})=>g.time>=S).length}}}r(Zt,"tallyOf");function li(e,t,n){let a=new Map(t.map(i=>[i,{hit:[],conforming:[]}])),o=new Map;for(let[i,s]of a)for(let c of i.probes){let m=o.get(c.word)??[];o.set(c.word,m),m.push([c,s])}let l=[...a].filter(([{judgeImport:i}])=>i);
for(let[i,s]of t.length>0?n:[]){let c=Nn(e,s),m=sn(e,c),u=0;for(let[y,b]of m.tokens.entries()){let w=m.references[u];w&&w.at<y&&(w=m.references[++u]);for(let[E,_]of o.get(b.text)??[]){let S=E.judge(m,
y,w&&w.start<=y?w:void 0);S&&_[S].push(i)}}let p=l.length>0?e.names.imports(c,i):[];for(let[y,b]of l)for(let w of new Set(p.map(E=>y.judgeImport?.(E))))w&&b[w].push(i)}return a}r(li,"sitesOf");function Nn({
inlineTests:e},t){let n=e?t.search(e.start):-1;return n<0?t:t.slice(0,n)}r(Nn,"withoutTests");var ka=40,mi={name:"history",async suggest(e){let t=ai(e.remarks.corrections),n=[...e.grounds.history.commits,...t.commits],a=St.map(l=>xa(l,n,t,e)),o=a.flatMap(l=>l.rejected).sort((l,i)=>i.fixes-l.fixes);
return{candidates:[],prospects:a.flatMap(l=>l.prospects),rejected:o.slice(0,e.explain?void 0:ka).map(({fixes:l,...i})=>i)}}};function xa(e,t,n,a){let{grounds:o,remarks:l,focus:i,fromCommit:s}=a,c=[...o.
sources].filter(([k])=>Ot(k)===e);if(c.length===0)return{prospects:[],rejected:[]};o.log.progress(`Weighing the edits in ${e.language.title}`);let m=t.flatMap(k=>k.changes.filter(({path:O})=>Ot(O)===e).
map(O=>[k,O])),u=$a(e,m,c,s?1:2),p=Ge(m.flatMap(([k,O])=>O.edits.map(F=>({edit:F,change:O,commit:k}))),({edit:k})=>k.shape),y=r(({commit:k,change:O})=>(!s||k.id===s)&&(!i||O.path===i||O.path.startsWith(
`${i}/`)),"isWanted"),b=on.flatMap(k=>k.mistakes(p.get(k.name)??[],u)).filter(({witnesses:k})=>k.some(y)),w={sites:li(e,b,c),ledger:Zo(m,new Set(b.flatMap(({term:k})=>k??[])),u),incidents:new Set(l.incidents.
flatMap(k=>k.commits))},E=new Map,_=r((k,O,F)=>{let ye=ci(k);O.fixes<2&&!s||E.has(ye)||E.set(ye,{id:ye,reason:F,fixes:O.fixes,facts:Jt(k,O,o.time,!1).facts})},"reject"),S=[],M=new Map,g=c.map(([k])=>k);
for(let k of b){let O=Zt([k],w),F=Tn(k,O),ye=F?va(k,O,w,g):void 0,jn=`${k.shape.name} ${k.kin}`;ye?S.push(ye):F?_(k,O,F):k.kin?M.set(jn,[...M.get(jn)??[],k]):S.push({members:[k],tally:O,ignored:[]})}for(let k of M.
values())k.sort((O,F)=>F.witnesses.length-O.witnesses.length),S.push({members:k,tally:Zt(k,w),ignored:[]});let A=S.flatMap(k=>{let O=s?void 0:si(k.members[0],k.tally);return O&&_(k.members[0],k.tally,
O),O?[]:oi(ci(k.members[0]),k,n,a)});for(let{id:k}of A)E.delete(k);return{prospects:A,rejected:[...E.values()]}}r(xa,"inLanguage");function va(e,{fixes:t},n,a){if(t<2||e.trait||e.shape.isOmission)return;
let o=e.witnesses.map(({change:s})=>s.path),l=wr(n.sites.get(e)?.hit??[],o,a);if(!l)return;let i=Zt([e],n,s=>!l.some(c=>s.startsWith(c)));return Tn(e,i)?void 0:{members:[e],tally:i,ignored:l}}r(va,"sc\
opedFamily");var ci=r(({shape:e,form:t,into:n})=>e.isOmission?lt(e.name,t,n.replace("$VALUE","")):lt("no",t.replace("*","")).replace(/^no$/,lt("no",e.name,Buffer.from(t).toString("hex"))),"idOf");function $a(e,t,n,a){
let o=new Set(t.flatMap(([,s])=>s.imported)),l=new Map;for(let[s,c]of n){for(let{local:m}of e.names.imports(c,s))o.add(m);cr(e,Nn(e,c),1,l)}let i=new Map;for(let[s,c]of l){let m=Pt(s.replace(/\($/,""),
{syntax:e,imported:o});i.set(m,(i.get(m)??0)+c)}return{syntax:e,imported:o,fewest:a,uses:r(s=>i.get(s)??0,"uses")}}r($a,"vocabularyOf");var Ea=.6;async function di(e,t,n,a){let{max:o,known:l,deadline:i}=a,s={chosen:[],rejected:[],waiting:[],isCutShort:!1},c=[],m=r(async(w,E)=>{let{id:_}=w.rule;n.log.progress(`Proving ${_}`);let S=await Lt(
w,n,l),M={...S,...E?_a(E,S):ri(S.candidate,S.proof,n.time)};return S.proof.accepted?c.push(M):s.rejected.push({id:_,reason:S.proof.reasons.join(" "),facts:M.facts}),S.proof.accepted},"attempt"),u=r(()=>(s.
isCutShort||=Date.now()>i,s.isCutShort),"isLate");for(let w of e)u()||await m(w);let p=t.toSorted((w,E)=>E.score-w.score),y=new Set,b=r(w=>{for(c.sort((E,_)=>_.score-E.score);s.chosen.length<o&&c[0]&&
c[0].score>=w;)Ca(c.shift(),s)},"settle");for(let w of p){if(b(w.score),y.has(w.group))continue;let{id:E,facts:_}=w;if(w.score<Ea&&!w.isAskedFor)s.waiting.push({id:E,facts:_,reason:"The evidence is to\
o thin or too old."});else if(s.chosen.length>=o||u())s.waiting.push({id:E,facts:_,reason:`It ranks below the first ${o}, so it was not proved.`});else{let S=await w.write();"reason"in S?s.rejected.push(
{...S,facts:_}):await m(S,w)&&y.add(w.group)}}return b(0),s.waiting.push(...c.map(({candidate:w,facts:E})=>({id:w.rule.id,facts:E,reason:`It holds, but ranks below the first ${o}.`}))),s}r(di,"select");
function _a({score:e,facts:t},{proof:n}){let{misses:a,fixes:o,backtest:l}=n,i=(l.fixed+1)/(l.fixed+a.length+1);return{score:e*Math.sqrt(i),facts:[...t,`\xD7${Math.sqrt(i).toFixed(2)} the replay confir\
ms ${o.length} of its commits, and misses ${a.length} edits`]}}r(_a,"confirmed");function Ca(e,{chosen:t,rejected:n}){if(!e)return;let{candidate:a,proof:o,facts:l}=e,{id:i}=a.rule,s=an(a.rule,a.fixtures),
c=r(({fixes:u})=>u.map(({commit:p,path:y,line:b})=>`${p} ${y} ${b}`),"places"),m=t.find(u=>{let p=new Set(c(u.proof)),y=c(o).filter(b=>p.has(b)).length;return y>0&&y*2>=o.fixes.length?!0:Nt(u.candidate.
rule,s)&&Nt(a.rule,an(u.candidate.rule,u.candidate.fixtures))});m?n.push({id:i,facts:l,reason:`It stands for the same mistake as \`${m.candidate.rule.id}\`, which ranks higher.`}):t.push(t.some(u=>u.candidate.
rule.id===i)?{...e,candidate:Ln(a,`${i}-${t.length+1}`)}:e)}r(Ca,"admit");function Ln(e,t){let n=r(o=>t+o.slice(e.rule.id.length),"rename"),{rule:a}=It(e,o=>({...o,id:n(o.id)}));return{...e,rule:{...a,
id:t},fixtures:e.fixtures.map(o=>({...o,id:n(o.id)}))}}r(Ln,"renamed");var Oa=[mi,Ro,Io,Pr],ui=r(({timeBudget:e})=>e===void 0?Number.POSITIVE_INFINITY:Date.now()+e*1e3,"deadlineOf");async function pi(e,t){let{max:n=10,known:a=[],takenAdrPaths:o=[]}=t;return Fn(e,t).mine(
{max:n,known:[...a],takenAdrPaths:[...o]})}r(pi,"mine");function Fn(e,t){t.model&&fr(t.model);let n=ui(t),a,o,l=r(()=>(a??=$r(e,{...t,deadline:n}),a),"open");return{async mine({max:i,known:s,takenAdrPaths:c}){
let m=await l(),u=[...await _r(m),...s];o??=Pa(m,t,n);let p=await o,y=await di(p.candidates,p.prospects,m,{max:i,known:u,deadline:n+Ra}),b=[];for(let{candidate:S,proof:M,facts:g}of y.chosen){let k=u.some(
({id:F})=>F===S.rule.id)?Ln(S,Ia(S.rule.id,u)):S,O=[...c,...b.map(({files:F})=>F.adr.path)];b.push({...await cn(k,M,m,{takenAdrPaths:O}),facts:g})}let[w]=b;w&&t.model&&(b[0]=await(await import("./reword-DM4PTPQ3.js")).
rewordAdr(t.model,w,m)),m.memo.save(),t.log.progress("");let E=m.history.unread>0||y.isCutShort,_=Aa([...y.rejected,...t.explain?y.waiting:[],...p.rejected],b);return{partial:E,proposals:b,rejected:_,
summary:Ta(m,b,_,E),notes:[...Ma(m),...p.notes]}},async reprove({rule:i,tests:s,adrPath:c}){let m=await l(),u=tr(i,"the rule"),{candidate:p,proof:y}=await Lt(kr(u,nr(s,"the fixtures")),m);return m.memo.
save(),y.accepted?cn(p,y,m,{adrPath:c}):{id:u.id,reason:y.reasons.join(" ")}}}}r(Fn,"minerFor");var Ra=5e3;function Ia(e,t){for(let n=2;;n++)if(!t.some(a=>a.id===`${e}-${n}`))return`${e}-${n}`}r(Ia,"f\
reeId");function Aa(e,t){let n=new Set(t.map(({id:a})=>a));return e.filter(({id:a})=>!n.has(a)&&n.add(a))}r(Aa,"distinct");async function Pa(e,t,n){let{github:a,model:o,ask:l,explain:i}=t,s=t.fromCommit?
await it(e.repository,t.fromCommit):void 0;if(s&&e.history.unread===0&&!e.history.commits.some(({id:b})=>b===s))throw new Qe(`${t.fromCommit} is a merge, or is not in the history of HEAD. Name a commi\
t that made the fix.`);let c=t.focus?Sa.normalize(t.focus.replaceAll("\\","/")).replace(/^\.?\/|\/$|^\.$/g,""):void 0,m=r(b=>!c||b===c||b.startsWith(`${c}/`),"isInFocus");if(c&&!e.sourcePaths.some(m))
throw new Qe(`No source file lies at "${t.focus}". Give a file or folder of the repository.`);let u=a?await Jo(a,e,n):Vt,p={candidates:[],prospects:[],rejected:[],leads:[...u.leads],notes:[...u.notes]},
y=Oa.filter(({name:b})=>s?b==="history":t.sources?.includes(b)??!0);for(let b of y){let{candidates:w,prospects:E=[],rejected:_=[],leads:S=[],notes:M=[]}=await b.suggest({grounds:e,github:a,remarks:u,leads:p.
leads,focus:c,fromCommit:s,explain:i,model:o,ask:l,deadline:n});p.candidates.push(...w),p.prospects=p.prospects.concat(E),p.rejected=p.rejected.concat(_),p.leads.push(...S),p.notes.push(...M)}return p}
r(Pa,"suggestions");function Ta({history:{commits:e,unread:t},sourcePaths:n},a,o,l){let i=t>0?`${e.length} of ${e.length+t} commits`:P(e.length,"commit");return a.length>0?`${P(a.length,"proposal")} f\
rom ${i}.`:l?`The time ran out after ${i}, before a proposal was found.`:n.length===0?`Nothing to propose: the repository has no source in ${St.map(({language:s})=>s.title).join(", ")}.`:`Nothing to p\
ropose: no mistake recurs in ${i} that today's code avoids and a new rule could catch (${P(o.length,"candidate")} rejected).`}r(Ta,"summaryOf");function Ma({history:{commits:e}}){let t=e.filter(({skipped:o})=>o),
n=t.reduce((o,{skipped:l=0})=>o+l,0);return n>0?[`This clone lacks the content of ${P(n,"file change")} in ${P(t.length,"commit")}, which were skipped. If it is a partial clone, "git fetch --refetch -\
-no-filter" gets them.`]:[]}r(Ma,"skippedNote");async function fi(e,t,n){if(!n.cache.enabled)throw new Qe("A shard is read into the cache, so it cannot go with --no-cache.");let a=await it(e,"HEAD"),{
commits:o,unread:l}=await pr(e,a,{...n,finder:Tt,shard:t,deadline:ui(n)});return{read:o.length,unread:l}}r(fi,"readShard");var Na=30;async function Gh(e,t){let n=await Yn(e.repo),a=await it(n,"HEAD"),o=await La(e,n,t);if(e.shard!==void 0){let{read:s,unread:c}=await fi(n,lr(e.shard),o);return e.json&&xt({head:a,...c>0&&{partial:!0},
proposals:[],rejected:[]}),t.info(`Shard ${e.shard}: ${P(s,"commit")} in the cache${c>0?`, and ${c} left for the next run`:""}.`)}if(e.openPr)return Fa(n,o);e.write&&Kn(n);let l=await pi(n,o);for(let s of l.
notes??[])t.info(s);if(l.partial&&t.warn("The time budget ran out, so this result is partial. The next run goes on from here."),e.explain!==void 0)return ja(l,e.explain,e.json);let i=e.write&&!l.partial?
l.proposals.flatMap(s=>Object.values(s.files)):[];if(Xn(n.root,i),e.json){let s=l.rejected.map(({id:c,reason:m})=>({id:c,reason:m}));xt({head:a,...l.partial&&{partial:!0},proposals:l.proposals.map(Sr),
rejected:s})}else kt(Or(l,i.map(({path:s})=>s),tn("auto")))}r(Gh,"runMine");async function La(e,t,n){let{focus:a,fromCommit:o,timeBudget:l,explain:i,ask:s,model:c,baseUrl:m}=e;if(c===void 0&&(s??m)!==
void 0)throw new Qe(`${s===void 0?"--base-url":"--ask"} needs a model. Add --model PROVIDER/NAME.`);let u={log:n,cache:ar(t.gitDir,e,n),max:e.max??(e.write?1:i===void 0?10:Na),sources:e.source,model:c===
void 0?void 0:{name:c,baseUrl:m},focus:a,fromCommit:o,timeBudget:l,explain:i,ask:s};if(!e.github&&!e.openPr)return u;let[{connect:p},{localConnection:y}]=await Promise.all([import("./client-2A2ZPX7B.js"),
import("./remote-J3Z6IVXW.js")]);return{...u,github:p(await y(process.env,t),n)}}r(La,"optionsOf");async function Fa(e,t){let[{openPullRequest:n},{noteLine:a},{runUpkeep:o}]=await Promise.all([import("./open-RIDYFUNL.js"),
import("./step-WGW4FFQR.js"),import("./run-6ZJ2P25L.js")]),{log:l,cache:i}=t,{notes:s}=await n(e,Fn(e,t),l,c=>o(c,e,{log:l,cache:i,dryRun:!1}));kt(Bn(s.map(a).join(`
`)))}r(Fa,"openPr");function ja({proposals:e,rejected:t},n,a=!1){let o=e.findIndex(s=>s.id===n)+1,[l,i]=[e[o-1],t.find(s=>s.id===n)];if(!l&&!i){let s=[...e,...t].map(m=>m.id),c=s.length>0?Dn(n,s):"";throw new Qe(
`No candidate has the id "${n}". ${c.startsWith("Did")?c:'"mine --json" lists the ids.'}`)}a?xt({id:n,rank:o||null,reason:i?.reason??null,facts:(l??i)?.facts??[]}):kt(Rr(o,l,i,tn("auto")))}r(ja,"expla\
in");export{Gh as runMine};
