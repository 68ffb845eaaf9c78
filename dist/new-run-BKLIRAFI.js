import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as nt}from"./chunk-PMS3CVIO.js";import{b as Y,d as Me}from"./chunk-7S4N3RCB.js";import{a as pt}from"./chunk-Z2ZSZY4D.js";import{c as mt,d as dt}from"./chunk-5IURWVAM.js";
import{a as st,b as ye,c as lt}from"./chunk-7CMB4V6X.js";import{a as ot,b as at}from"./chunk-7GP5ZO6R.js";import{q as rt}from"./chunk-4NBPINPS.js";import{k as R}from"./chunk-CRCYS6NY.js";
import{a as Ye}from"./chunk-JSOTUID4.js";import{a as Ze}from"./chunk-WT4GU6HD.js";import"./chunk-KTWMJICI.js";import"./chunk-43NTYDUL.js";import{a as it}from"./chunk-GHJPF5OK.js";
import{b as et}from"./chunk-Z6HQF6MG.js";import{a as tt}from"./chunk-DPCGUTNG.js";import"./chunk-5MPY54DN.js";import{a as oe}from"./chunk-CSXB6SQ4.js";import{b as Xe,c as Ke}from"./chunk-NNUTIO6S.js";
import{h as We}from"./chunk-6A2TDYVN.js";import"./chunk-SFNFQ4YD.js";import{a as re}from"./chunk-LIQVLJLB.js";import"./chunk-KVKFENGR.js";import{j as Je}from"./chunk-WCY7422A.js";
import"./chunk-6OPFC3PF.js";import{b as j,c as N,h as ze}from"./chunk-7GOOGLEQ.js";import{a as Ge,e as He,g as Ve}from"./chunk-ZI6I2AUY.js";import{b as E,d as ie,g as se}from"./chunk-B6YAMD4M.js";
import{f as Be,h as Qe,i as Ue,j as P}from"./chunk-OL7GDLXT.js";import{a as Z}from"./chunk-PDD6PNZJ.js";import"./chunk-7XMW3RXF.js";import{a as ne,c as je,d as qe}from"./chunk-26CO3CFS.js";
import"./chunk-QCFO57RC.js";import"./chunk-WNJ3A5MG.js";import"./chunk-3AHILK67.js";import{e as ee,f as ge,g as he}from"./chunk-BNPSSZLK.js";import"./chunk-NEMGYDRV.js";import"./chunk-GHLA6GZU.js";
import{a as gn,e as C}from"./chunk-KGH6HLXD.js";import{G as O}from"./chunk-V4JPHGAM.js";import{a as ue,b as D}from"./chunk-UQYSLFGV.js";import{a as De}from"./chunk-YSX7CYEA.js";
import{a as Le,c as te}from"./chunk-6GJBOZP5.js";import"./chunk-EWMOBCUM.js";import{a as Ie}from"./chunk-UMQYFPNI.js";import"./chunk-D2E3ZHZQ.js";import{a as u,b as Re}from"./chunk-KMUJEVWN.js";
import{d as un}from"./chunk-EYP7OQVY.js";var hn=2,yn=30;function ct({rule:e,fixtures:t,title:n,blindSpots:r,commit:i},s,a){let[{id:o,dialect:l,severity:m,fix:c}]=e.documents,{invalid:d=[],valid:g=[]}=t.find(({id:$})=>$===o)??{},[p,y]=[d.slice(
0,hn),g.slice(0,1)],b=(...$)=>$.filter(Boolean).join(" "),S=je({title:n||`Adopt the rule ${e.id}`,date:a,ruleId:e.id,severity:m,context:b(ne("what goes wrong without this rule, and where has it happen\
ed?"),i&&`Commit ${i.slice(0,12)} fixed it.`),decision:b(n?`${n}.`:ne("what must the code do from now on?"),`The rule \`${e.id}\` reports the code that does otherwise.`),alternatives:ne("what else wou\
ld solve the problem, and why is a rule better?"),consequences:b(m==="error"?"A new finding fails the check.":"A new finding is shown, but fails nothing.",n!==""&&(s===0?"Today's code has none.":`Toda\
y's code has ${re(s,"finding")}.`),c!==void 0&&"`linter-miner check --fix` rewrites them.",...r),flagged:p,allowed:y,fence:l.name});return p.reduce(($,M)=>{let L=M.split(`
`).length,J=qe(M,l.name),fn=`<details><summary>${L} lines</summary>

${J}

</details>`;return L>yn?$.replace(J,()=>fn):$},S)}var $n=/^[a-z0-9]+(?:[-_][a-z0-9]+)*$/i,ft=80;function ut(e){if(!($n.test(e)&&e.length<=ft))throw new u(`"${e}" cannot be a rule's id. Use up to ${ft} letters, digits and hyphens, as in no-raw-sql.`)}
async function gt(e,t,n){let{tree:r,config:i,isIgnored:s}=e,{id:a}=t.rule;await wn(e,t.rule);let o=await it(r,i.adr,et(a),{date:n.date}),l=$=>({...$,severity:n.severity??$.severity,message:n.message??
$.message,files:n.files??$.files,ignores:n.ignores?[...$.ignores??[],...n.ignores]:$.ignores,metadata:{...$.metadata,adr:o}}),[m,...c]=t.rule.documents,d=ot({id:a,documents:[l(m),...c.map(l)]}),g=He(d,
ee(a));ze(g);let[p]=oe(g,t.fixtures);if(p)throw new u(`The rule would fail its own ${p.list} fixture (${p.reason}), so check the flags' values:
${p.code}`);let{findings:y}=await Ke({...e,scanner:We([g])},(await r.paths()).filter($=>!s($))),b=y.filter(({suppressed:$})=>!$);return{files:[{path:ee(a),content:d},{path:ge(a),content:at(t.fixtures)},
...n.baseline&&b.length>0?[{path:he(a),content:Ye(a,b)}]:[],{path:o,content:ct({...t,rule:g},b.length,n.date)}],rule:g,adrPath:o,hits:b}}async function wn({tree:e},{id:t,documents:n}){let r=[t,...n.map(
s=>s.id)].map(s=>s.toLowerCase()),i=(await Ve(e)).find(s=>[s,...s.documents].some(a=>r.includes(a.id.toLowerCase())));if(i)throw new u(`The id "${t}" is taken by ${i.path}. Choose another, or edit tha\
t rule.`);for(let s of[ee(t),ge(t),he(t)])if(await e.read(s))throw new u(`${s} already exists. Choose another id, or remove it.`)}import{posix as we}from"node:path";import{posix as $e}from"node:path";var f=(...e)=>({any:e.map(t=>({kind:t}))}),h=(e,...t)=>({...t.length>1?f(...t):{kind:t[0]??"identifier"},inside:{...e,field:"name"}}),x=e=>e.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&");function k(e){let t=[
...new Set(e)];return t.length===1?t.join(""):`(${t.join("|")})`}var w=(e,t=n=>n)=>Array.from({length:e},(n,r)=>t(`p${r+1}`)).join(", "),T=(e,t)=>e.replace(/^(?=.)/gm,t);function v(e,t,n,r){return e===
0?n:`${t} {
${T(v(e-1,t,n,r),r)}
}`}function A({from:e,to:t}){return $e.relative(e,t).split("/").filter(n=>n!=="..")}async function q(e,t,n){return await e.read($e.join(t,n))?t:t==="."?void 0:q(e,$e.dirname(t),n)}async function ae(e,t,n){
let r=await D(e,t);try{return r===void 0?void 0:n(r)}catch(i){throw new u(`${t} cannot be read (${Re(i).split(`
`)[0]}). Mend it first.`)}}var F="A relative import is known by the names on its way down, so a nearer folder of the same name is taken for the banned one.";var _=e=>`package p

${e}`,I=e=>_(`func f() {
${T(e,"	")}
}`),yt=f("function_declaration","method_declaration","func_literal"),xn={kind:"comment"};function ht(e){let t=e.map(r=>r.replace(/\/\.\.\.$/,"")),n=t.map((r,i)=>x(r)+(r===e[i]?"":"(/.*)?"));return{rule:{
kind:"import_spec",has:{field:"path",regex:`^.${k(n)}.$`}},invalid:[...t.map(r=>_(`import "${r}"`)),_(`import (
	alias "${t[0]}"
)`)],valid:[_(`import "${t[0]}x"`),_(`var path = "${t[0]}"`)]}}async function _n(e,t){let n=await q(t,e,"go.mod"),r=n&&await D(t,we.join(n,"go.mod")),i=/^\s*module\s+"?([^\s"]+)/m.exec(r??"")?.[1];if(n&&
i)return we.join(i,we.relative(n,e));throw new u(`No go.mod names the module of ${e}. Use --template forbidden-import with its import path.`)}function bn(e){let t={kind:"identifier"},n={"parameter-1":{
any:[t,{nthChild:1}]}};for(let i=2;i<=e+1;i++){let s={matches:`parameter-${i-1}`},a={has:{not:{precedes:{...t,stopBy:"end"}},all:[s]}};n[`parameter-${i}`]={any:[{...t,follows:{...s,stopBy:t}},{nthChild:1,
inside:{follows:{...a,stopBy:{kind:"parameter_declaration"}}}}]}}let r=i=>_(`func f(${i}) {}`);return{rule:{kind:"parameter_list",inside:{matches:"function",field:"parameters"},has:{has:{matches:`para\
meter-${e+1}`}}},utils:{function:yt,...n},invalid:[r(w(e+1,i=>`${i} int`)),r(`${w(e+1)} int`),r(w(e+1,()=>"int"))],valid:[r(w(e,i=>`${i} int`)),r(`${w(e)} func(a, b int)`),_(`func f() (${w(e+1)} int) \
{ return }`)]}}var kn={regex:"^\\p{Lu}"},$t={starter:{rule:{pattern:{context:"func _() { _ = replace_me($$$ARGS) }",selector:"call_expression"}},invalid:[I("replace_me(1)")],valid:[I("better(1)")]},imports:ht,
crossings:async(e,t)=>{let n=[...new Set(e.map(({to:r})=>r))];return ht(await Promise.all(n.map(async r=>`${await _n(r,t)}/...`)))},file:{kind:"source_file",first:"package p",last:"func f() {}"},functions:{
query:yt,sample:e=>I(`work()${`
`.repeat(e-3)}`),moreParametersThan:bn},nesting:{level:{...f("if_statement","for_statement","expression_switch_statement","type_switch_statement","select_statement"),not:{inside:{kind:"if_statement",field:"\
alternative"}}},sample:e=>I(v(e,"if ok","work()","	")),flat:I(`if ok {${`
} else if ok {`.repeat(5)}
}`)},undocumented:{rule:{pattern:"$NAME",matches:"exported",not:{matches:"documented"}},utils:{exported:{...kn,...f("identifier","field_identifier","type_identifier"),inside:{field:"name",...f("functi\
on_declaration","method_declaration","type_spec","type_alias","const_spec","var_spec"),not:{any:[{inside:{kind:"block",stopBy:"end"}},{has:{field:"receiver",has:{has:{field:"type",regex:"^\\*?[^\\p{Lu}*\
]"}}}}]}}},documented:{inside:{follows:xn,stopBy:"end"}}},invalid:[_("func Open() {}"),_("type Store struct{}"),_("func (s *Store) Close() {}")],valid:[_(`// Open opens the store.
func Open() {}`),_(`// The sizes.
const (
	Small = 1
	Large = 2
)`),_("func open() {}"),_("func (s *store) Close() {}")],blindSpots:["Any comment just before a declaration counts, whatever it says."]},names:{function:{query:h(f("function_declaration","method_decla\
ration"),"identifier","field_identifier"),style:"MixedCaps",sample:e=>_(`func ${e}() {}`)},type:{query:h(f("type_spec","type_alias"),"type_identifier"),style:"MixedCaps",sample:e=>_(`type ${e} struct{\
}`)},variable:{query:{kind:"identifier",inside:{any:[{kind:"var_spec"},{kind:"expression_list",inside:{kind:"short_var_declaration",field:"left"}}]}},style:"MixedCaps",sample:e=>I(`${e} := 1`)},constant:{
query:{kind:"identifier",inside:{kind:"const_spec"}},style:"MixedCaps",sample:e=>_(`const ${e} = 1`)}}};import{posix as vn}from"node:path";var xe=e=>({kind:"block",has:{kind:"identifier",regex:`^${e}$`}});function wt(e,t){let n=r=>`module "m" {
  source = "${r}"
}`;return{rule:{kind:"attribute",regex:`^source\\s*=\\s*"${e}([/?].*)?"$`,matches:"in-module"},utils:{"in-module":{inside:{inside:xe("module")}}},invalid:t.map(n),valid:[n(`${t[0]}x`),`locals {
  source = "${t[0]}"
}`]}}var xt=e=>({kind:"template_literal",inside:{kind:"string_lit",precedes:{kind:"block_start"},inside:e}}),le=(e,t)=>({query:xt(xe(e)),style:"snake_case",sample:n=>`${t} "${n}" {}`}),_t={starter:{rule:{
kind:"function_call",has:{kind:"identifier",regex:"^replace_me$"}},invalid:["a = replace_me(1)"],valid:["a = better(1)"]},imports:e=>wt(k(e.map(x)),e),crossings:async e=>({...wt(`(\\./)?(\\.\\./)+${k(
e.map(t=>x(A(t).join("/"))))}`,[...new Set(e.map(({from:t,to:n})=>vn.relative(t,n)))]),blindSpots:[F]}),file:{kind:"config_file",first:"terraform {}",last:"locals {}"},nesting:{level:{kind:"block"},sample:e=>v(
e,"setting","a = 1","  ")},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:xt(xe("(variable|output)")),documented:{inside:{precedes:{kind:"body",stopBy:"\
end",has:{kind:"attribute",regex:"^description\\s*="}}}}},invalid:['variable "size" {}',`output "size" {
  value = 1
}`],valid:[`variable "size" {
  description = "How many there are."
}`,'module "size" {}']},names:{resource:le("(resource|data)",'resource "type"'),variable:le("variable","variable"),output:le("output","output"),module:le("module","module")}};import{posix as _e}from"node:path";var Q=e=>`class C {
${T(e,"    ")}
}`,B=e=>Q(`void f() {
${T(e,"    ")}
}`),bt=e=>Q(`void f(${w(e,t=>`int ${t}`)}) {}`),kt=["method_declaration","constructor_declaration"],be=["class_declaration","interface_declaration","enum_declaration","record_declaration","annotation_\
type_declaration"],V=e=>({has:{kind:"modifiers",has:{regex:e}}}),vt={inside:{kind:"field_declaration",all:[V("^static$"),V("^final$")]}};function St(e){let t=[...new Set(e.map(r=>r.replace(/\.\*$/,"")))],
[n=""]=t;return{rule:{regex:`^${k(t.map(x))}$`,matches:"qualified-name"},utils:{"qualified-name":{any:[...["scoped_identifier","scoped_type_identifier","field_access"].map(r=>({kind:r})),{kind:"identi\
fier",nthChild:1,inside:f("scoped_identifier","import_declaration")}],not:{inside:{kind:"package_declaration",stopBy:"end"}}}},invalid:[...t.map(r=>`import ${r}.*;`),`import static ${n}.Part.member;`,
...n.includes(".")?[Q(`${n}.Part field;`)]:[]],valid:[`import ${n}x.*;`,`package ${n};`],blindSpots:["It does not see a class that comes in through a wider import with `*`."]}}async function Sn(e,t){let n=(await t.
paths()).filter(a=>a.startsWith(`${e}/`)&&a.endsWith(".java")),r=new Set;for(let a of new Map(n.map(o=>[_e.dirname(o),o])).values()){let o=/^\s*package\s+([\w.]+)/m.exec(await D(t,a)??"")?.[1]??"",l=_e.
relative(e,_e.dirname(a)).replaceAll("/",".");r.add(o.endsWith(`.${l}`)?o.slice(0,-l.length-1):o)}let i=[...r].filter(Boolean),s=i.filter(a=>!i.some(o=>a.startsWith(`${o}.`)));return s.length>0?s:[e.replace(
/^(.*\/)?(java|src)\//,"").replaceAll("/",".")]}var Tt={starter:{rule:{pattern:"replace_me($$$ARGS)"},invalid:[B("replace_me(1);")],valid:[B("better(1);")]},imports:St,crossings:async(e,t)=>St((await Promise.
all(e.map(({to:n})=>Sn(n,t)))).flat()),file:{kind:"program",first:"class A {}",last:"class B {}"},functions:{query:f(...kt,"lambda_expression"),sample:e=>B(`work();${`
`.repeat(e-3)}`),moreParametersThan:e=>({rule:{kind:"formal_parameters",not:{inside:{kind:"record_declaration"}},has:{nthChild:{position:e+1,ofRule:f("formal_parameter","spread_parameter")}}},invalid:[
bt(e+1)],valid:[bt(e),`record R(${w(e+1,t=>`int ${t}`)}) {}`]})},nesting:{level:{...f("if_statement","for_statement","enhanced_for_statement","while_statement","do_statement","switch_expression","try_\
statement","try_with_resources_statement"),not:{kind:"if_statement",inside:{kind:"if_statement",field:"alternative"}}},sample:e=>B(v(e,"if (ok)","work();","    ")),flat:B(`if (ok) {${`
} else if (ok) {`.repeat(5)}
}`)},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:h({...f(...kt,...be),all:[{any:[V("^public$"),{inside:{kind:"interface_body"}}]}],not:{any:[V("^(@Ov\
erride|private)$"),{inside:{...f(...be),stopBy:"end",not:V("^public$")}}]}}),documented:{inside:{follows:{regex:"^/\\*\\*",stopBy:{not:f("line_comment","block_comment")}}}}},invalid:["public class Sto\
re {}",`/** A store. */
public class Store {
    public void close() {}
}`],valid:[`/** A store. */
public class Store {
    @Override
    public void close() {}
}`,Q("public void close() {}")],blindSpots:["It passes over fields, and over what is `protected`."]},names:{function:{query:h({kind:"method_declaration"}),style:"camelCase",sample:e=>Q(`void ${e}() {}`)},
type:{query:h(f(...be)),style:"PascalCase",sample:e=>`class ${e} {}`},variable:{query:h({kind:"variable_declarator",not:{any:[vt,{inside:{kind:"constant_declaration"}}]}}),style:"camelCase",sample:e=>B(
`int ${e} = 1;`)},constant:{query:h({kind:"variable_declarator",...vt,not:{regex:"^serialVersionUID\\b"}}),style:"UPPER_CASE",sample:e=>Q(`static final int ${e} = 1;`)}}};import{posix as me}from"node:path";function ke(e){let[,t="",n=""]=/^(?:(.*)\.)?(.*)$/s.exec(e)??[];return{parent:x(t),last:x(n),whole:x(e)}}function Tn(e){let{parent:t,last:n,whole:r}=ke(e.join("."));return{parent:`\\.{2,}${t}`,last:n,
whole:`\\.{2,}${r}`}}function At(e,t){let n=`^${k(e.map(({whole:o})=>o))}(\\.|$)`,i=[...new Set(e.map(({parent:o})=>o))].filter(Boolean).map(o=>{let l=k(e.filter(m=>m.parent===o).map(m=>m.last));return{
kind:"import_from_statement",all:[{has:{field:"module_name",regex:`^${o}$`}},{has:{regex:`^${l}(\\s|$)`,follows:{regex:"^import$",stopBy:"end"}}}]}}),[s=""]=t,a=[{kind:"import_statement",has:{kind:"do\
tted_name",regex:n,stopBy:"end"}},{kind:"import_from_statement",has:{field:"module_name",regex:n}},...i];return{rule:{matches:"banned-import"},utils:{"banned-import":{any:a}},invalid:[...t.map(o=>`imp\
ort ${o}`),`import ${s}.part as alias`,`from ${s} import member`,...s.includes(".")?[`from ${s.replace(/\.(?=[^.]*$)/," import ")}`]:[]],valid:[`import ${s}x`,`name = "${s}"`],blindSpots:["It does not\
 see `importlib` or `__import__`."]}}async function An(e,t){let n=e;for(;n.includes("/")&&await t.read(`${me.dirname(n)}/__init__.py`);)n=me.dirname(n);return(await t.read(`${n}/__init__.py`)?me.relative(
me.dirname(n),e):e.replace(/^(.*\/)?src\//,"")).replaceAll("/",".")}async function Fn(e,t){let n=[...new Set(await Promise.all(e.map(({to:o})=>An(o,t))))],r=e.map(A),{invalid:i,blindSpots:s=[],...a}=At(
[...n.map(ke),...r.map(Tn)],n);return{...a,invalid:[...i,`from ..${r[0]?.join(".")} import member`],blindSpots:[F,...s]}}var On=e=>({rule:{kind:"parameters",has:{nthChild:{position:e+1,ofRule:{matches:"\
parameter"}}}},utils:{parameter:{not:{any:[{kind:"comment"},{regex:"^((self|cls)\\s*(:|$)|[*/]$)"}]}}},invalid:[`def f(${w(e+1)}): ...`],valid:[`def f(${w(e)}): ...`,`class C:
    def f(self, *, ${w(e)}): ...`]}),Ft=e=>e===0?"work()":`if ok:
${T(Ft(e-1),"    ")}`,U={kind:"function_definition"},de={kind:"class_definition"},Ot={starter:{rule:{pattern:"replace_me($$$ARGS)"},invalid:["replace_me(1)"],valid:["better(1)"]},imports:e=>At(e.map(ke),
e),crossings:Fn,file:{kind:"module",first:"start()",last:"stop()"},functions:{query:U,sample:e=>`def f():
    work()${`
`.repeat(e-2)}    work()`,moreParametersThan:On},nesting:{level:f("if_statement","for_statement","while_statement","try_statement","with_statement","match_statement"),sample:Ft,flat:`if ok:
    work()${`
elif ok:
    work()`.repeat(5)}`},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:{regex:"^[^_]",...h({any:[U,de],not:{any:[{inside:{stopBy:"end",any:[U,{...de,has:{
field:"name",regex:"^_"}}]}},{follows:{kind:"decorator",regex:"\\b(overload|override|setter|deleter)$",stopBy:"end"}}]}})},documented:{precedes:{kind:"block",stopBy:"end",has:{kind:"expression_stateme\
nt",nthChild:{position:1,ofRule:{not:{kind:"comment"}}},has:f("string","concatenated_string")}}}},invalid:[`def load():
    work()`,`class Store:
    """A store."""

    def close(self): ...`],valid:[`def load():
    """Loads the store."""`,`def _load():
    def inner(): ...`],blindSpots:["A name is public unless it starts with an underscore: `__all__` is not read."]},names:{function:{query:h(U),style:"snake_case",sample:e=>`def ${e}(): ...`},type:{query:h(
de),style:"PascalCase",sample:e=>`class ${e}: ...`},variable:{query:{kind:"identifier",inside:{kind:"assignment",field:"left",inside:{...U,stopBy:{any:[U,de]}}}},style:"snake_case",sample:e=>`def f():\

    ${e} = 1`}}};import{posix as ve}from"node:path";var Ct={kind:"use_list"},Cn={any:[{kind:"scoped_identifier"},{kind:"scoped_type_identifier"},{...f("identifier","crate","super"),all:[{any:[{inside:{...f("scoped_identifier","scoped_type_identifier","\
scoped_use_list","use_as_clause"),field:"path"}},{inside:f("use_declaration","use_list","use_wildcard")},{inside:{kind:"extern_crate_declaration",field:"name"}}]}]}]},Se=e=>`is-${e.join("-")}`,Pt="sup\
er";function Pn(e){let t=n=>n.map(r=>r===Pt?"(super::)*super":x(r)).join("::");return e.map((n,r)=>{let i=e.slice(0,r+1),s=i.map((a,o)=>{let l=`^(::)?${t(i.slice(o))}$`;if(o===0)return{regex:l,not:{inside:{
kind:"scoped_use_list",field:"list",stopBy:"end"}}};let m={field:"path",matches:Se(i.slice(0,o))};return{regex:l,inside:{...Ct,stopBy:Ct,inside:{has:m}}}});return[Se(i),{matches:"path",any:s}]})}function Te(e){
let t=[...new Set(e)].map(i=>i.replaceAll("-","_").split("::")),n=t[0]?.join("::")??"",r=t.map(i=>({matches:Se(i)}));return{rule:r.length>1?{any:r}:{...r[0]},utils:{path:Cn,...Object.fromEntries(t.flatMap(
Pn))},invalid:[...t.map(i=>`use ${i.join("::")};`),`use ${`${n}::member`.replace("::","::{other, ")}};`,`fn f() {
    ${n}::member();
}`],valid:[`use ${n}x;`,`use other::{${n.split("::").at(-1)}};`],blindSpots:["It does not see paths inside macros, nor those that start at a name which `use` brought in."]}}var En=O.object({package:O.
object({name:O.string()})});async function Nn(e,t){let{from:n,to:r}=e,i=await q(t,r,"Cargo.toml")??".",s=ve.relative(i,r).replace(/^src(\/|$)/,"").split("/").filter(Boolean);if(i===(await q(t,n,"Cargo\
.toml")??"."))return[["crate",...s].join("::"),[Pt,...A(e)].join("::")];let a=await ae(t,ve.join(i,"Cargo.toml"),pt);return[[En.safeParse(a).data?.package.name??ve.basename(i),...s].join("::")]}async function Et(e,t){
let n=Te((await Promise.all(e.map(r=>Nn(r,t)))).flat());return{...n,blindSpots:[F,...n.blindSpots??[]]}}var G=e=>`fn f() {
${T(e,"    ")}
}`,Ae=(e,t="")=>`fn f(${t}${w(e,n=>`${n}: u8`)}) {}`,Rn={kind:"function_item"},Nt=["struct_item","enum_item","union_item","trait_item","type_item"],Rt=["const_item","static_item"],Mt={starter:{rule:{pattern:"\
replace_me($$$ARGS)"},invalid:[G("replace_me(1);")],valid:[G("better(1);")]},imports:Te,crossings:Et,file:{kind:"source_file",first:"fn start() {}",last:"fn stop() {}"},functions:{query:f("function_it\
em","closure_expression"),sample:e=>G(`work();${`
`.repeat(e-3)}`),moreParametersThan:e=>({rule:{kind:"parameters",has:{nthChild:{position:e+1,ofRule:{kind:"parameter"}}}},invalid:[Ae(e+1)],valid:[Ae(e),`impl S {
    ${Ae(e,"&self, ")}
}`]})},nesting:{level:{...f("if_expression","for_expression","while_expression","loop_expression","match_expression"),not:{inside:{kind:"else_clause"}}},sample:e=>G(v(e,"if ok","work();","    ")),flat:G(
`if ok {${`
} else if ok {`.repeat(5)}
}`)},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:h({...f("function_item",...Nt,...Rt),has:{kind:"visibility_modifier",regex:"^pub$"}},"identifier","t\
ype_identifier"),documented:{inside:{follows:{regex:"^(///|/\\*\\*|#\\[doc\\b)",stopBy:{not:f("attribute_item","line_comment","block_comment")}}}}},invalid:["pub fn open() {}",`// A store.
pub struct Store;`],valid:[`/// A store.
#[derive(Debug)]
pub struct Store;`,"pub(crate) fn open() {}"],blindSpots:["Whatever is `pub` counts as public, even in a private module."]},names:{function:{query:h(Rn),style:"snake_case",sample:e=>`fn ${e}() {}`},type:{
query:h(f(...Nt),"type_identifier"),style:"PascalCase",sample:e=>`struct ${e};`},variable:{query:{kind:"identifier",inside:{kind:"let_declaration",field:"pattern"}},style:"snake_case",sample:e=>G(`let\
 ${e} = 1;`)},constant:{query:h(f(...Rt)),style:"UPPER_CASE",sample:e=>`const ${e}: u8 = 1;`}}};import{isBuiltin as Mn}from"node:module";import{posix as Ln}from"node:path";var Dn={inside:{any:[{kind:"import_statement"},{kind:"export_statement",has:{field:"source",kind:"string"}},{kind:"arguments",follows:{regex:"^(import|require)$"}},{regex:"^\\w+\\s*=\\s*require\\(",inside:{
kind:"import_statement"}}]}};function Lt(e,t){let[n]=t;return{rule:{kind:"string",regex:`^.${e}(/.*)?.$`,matches:"module-name"},utils:{"module-name":Dn},invalid:[...t.map(r=>`import { a } from "${r}";`),
`export * from "${n}/part";`,`const a = require("${n}");`,`const a = await import("${n}");`],valid:[`import { a } from "${n}x";`,`const name = "${n}";`],blindSpots:["It does not see a module whose nam\
e is put together at run time."]}}function jn(e){let t=n=>{let r=n.replace(/^node:/,"");return Mn(r)?`(node:)?${x(r)}`:x(n)};return Lt(k(e.map(t)),e)}var qn=O.object({name:O.string().min(1)});async function In(e,t){
let n=[...new Set(e.map(({to:c})=>c))],i=(await Promise.all(n.map(c=>ae(t,`${c}/package.json`,JSON.parse)))).flatMap(c=>qn.safeParse(c).data?.name??[]),s=k(e.map(c=>x(A(c).join("/")))),a=k([`((\\.\\./)+\
|[@~#]/|#)${s}`,...i.map(x)]),o=new Map(e.map(({from:c,to:d})=>[d,Ln.relative(c,d)]));return{...Lt(a,[...o.values(),...i]),blindSpots:[F,"Of the aliases for paths, it knows only `@/`, `~/` and `#`."]}}
var Bn=f("function_declaration","function_expression","generator_function_declaration","generator_function","arrow_function","method_definition"),Qn=e=>({rule:{kind:"formal_parameters",has:{nthChild:{
position:e+1,ofRule:{matches:"parameter"}}}},utils:{parameter:{not:{any:[{kind:"comment"},{regex:"^this\\s*:"}]}}},invalid:[`function f(${w(e+1)}) {}`,`const f = (${w(e+1)}) => {};`],valid:[`function \
f(${w(e)}) {}`,`function f({ ${w(e+1)} } /* options */) {}`]});function Dt(e){let t=e.name!=="javascript",n=(...m)=>t?m:[],r=["identifier",...n("type_identifier")],i=["class_declaration",...n("abstrac\
t_class_declaration","interface_declaration","type_alias_declaration","enum_declaration")],s=["function_declaration","generator_function_declaration"],a={kind:"export_statement"},o=n("function_signatu\
re").map(m=>({has:{kind:m}})),l={inside:{regex:"^const\\s",inside:f("program","export_statement")}};return{starter:{rule:{pattern:"replace_me($$$ARGS)"},invalid:["replace_me(1);"],valid:["better(1);"]},
imports:jn,crossings:In,file:{kind:"program",first:"start();",last:"stop();"},functions:{query:Bn,sample:m=>`function f() {
  work();${`
`.repeat(m-2)}}`,moreParametersThan:Qn},nesting:{level:{...f("if_statement","for_statement","for_in_statement","while_statement","do_statement","switch_statement","try_statement"),not:{kind:"if_statem\
ent",inside:{kind:"else_clause"}}},sample:m=>v(m,"if (ok)","work();","  "),flat:`if (ok) {${`
} else if (ok) {`.repeat(5)}
}`},undocumented:{rule:{pattern:"$NAME",matches:"exported",not:{matches:"documented"}},utils:{exported:h({any:[{...f(...s,...i,...n("function_signature")),inside:a},{kind:"variable_declarator",inside:{
inside:a}}]},...r),documented:{inside:{...a,stopBy:"end",follows:{kind:"comment",regex:"^/\\*\\*",stopBy:{not:{any:[{kind:"comment"},...o]}}}}}},invalid:["export function open() {}","export const size\
 = 1;",`// A store.
export class Store {}`],valid:[`/** Opens the store. */
export function open() {}`,"function open() {}"],blindSpots:["It does not see what is exported by a list, as in `export { open }`, nor the members of a class."]},names:{function:{query:h(f(...s,"metho\
d_definition"),"identifier","property_identifier"),style:"camelCase",sample:m=>`function ${m}() {}`},type:{query:h(f(...i),...r),style:"PascalCase",sample:m=>`class ${m} {}`},variable:{query:h({kind:"\
variable_declarator",not:l}),style:"camelCase",sample:m=>`let ${m} = 1;`},constant:{query:h({kind:"variable_declarator",...l,has:{field:"value",...f("number","string")}}),style:"UPPER_CASE",sample:m=>`\
const ${m} = 1;`}}}}var Un={go:()=>$t,typescript:Dt,python:()=>Ot,rust:()=>Mt,java:()=>Tt,hcl:()=>_t};function jt(e){let t=Un[P(e).id]?.(e);if(!t)throw new Error(`The dialect ${e.name} has no forms for the templates.`);return t}var It=un(gn(),1);import{posix as Gn}from"node:path";function z(e,t){if(e===void 0)throw new u(`This template needs ${t}.`);return e}var W=e=>new Intl.ListFormat("en-GB",{type:"disjunction"}).format(e.map(t=>`\`${t}\``));var zn=200,Bt={name:"forbidden-import",takes:["module"],coversTests:!0,fill(e,t){let n=[...new Set(z(t.module,"--module NAME"))],r=n.find(s=>!/^[^\s"'`\\]+$/.test(s)||s.length>zn);if(r!==void 0)throw new u(
`"${r}" is no module's name. Spell it as an import does, without quotes.`);let i=`Do not import ${W(n)}`;return{...e.imports(n),title:i,message:`${i}.`}}},Qt={name:"dependency-direction",takes:["from",
"to"],async fill(e,t,{tree:n}){let r="--from FOLDER, and --to FOLDER for what it must not import",[i,s]=[await qt(z(t.from,r),n),await qt(z(t.to,r),n)],a=i.flatMap(o=>s.map(l=>({from:o,to:l})));for(let{
from:o,to:l}of a)if(`${o}/`.startsWith(`${l}/`)||`${l}/`.startsWith(`${o}/`))throw new u(`${o} and ${l} overlap. Name folders of which neither holds the other.`);return{...await e.crossings(a,n),title:`\
Do not import ${W(s)} in ${W(i)}`,message:`Code in ${W(i)} must not import from ${W(s)}.`,files:i.map(o=>`${o.replace(/[*?[\]{}]/g,"\\$&")}/**`)}}};async function qt(e,t){let n=new Set((await t.paths()).
flatMap(a=>[...a.matchAll(/\//g)].map(({index:o})=>a.slice(0,o)))),r=e.map(a=>Gn.normalize(a.replaceAll("\\","/")).replace(/\/(\*\*)?$/,"")),i=r.find(a=>!n.has(a));if(i===void 0)return[...new Set(r)];
let s=n.size>0?`, such as ${(0,It.closest)(i,[...n])}`:"";throw new u(`"${i}" is no folder with files in it. Give its path from the repository's root${s}.`)}function pe({max:e},t,[n,r]){if(e===void 0||n<=e&&e<=r)return e??t;throw new u(`This template takes a --max from ${n} to ${r}.`)}var Ut=e=>`^(?:.*\\n){${e}}(?s:.)`,Gt="Blank lines and comments count a\
s lines.",zt={name:"max-parameters",takes:["max"],fill({functions:e},t){let n=pe(t,5,[1,20]);return e&&{...e.moreParametersThan(n),title:`Keep the parameters of a function to ${n}`,message:`This funct\
ion has more parameters than the limit of ${n}. Group those that belong together.`}}},Wt={name:"max-nesting",takes:["max"],fill({nesting:e,functions:t},n){let r=pe(n,4,[1,12]),i=t?{matches:"function"}:
"end",s={...t&&{function:t.query},"level-1":e.level};for(let o=2;o<=r+1;o++)s[`level-${o}`]={matches:"level-1",inside:{matches:`level-${o-1}`,stopBy:i}};let a={matches:`level-${r+1}`};return{rule:{matches:"\
first-too-deep"},utils:{...s,"first-too-deep":{...a,not:{inside:{...a,stopBy:i}}}},invalid:[e.sample(r+1)],valid:[e.sample(r),...e.flat?[e.flat]:[]],title:`Keep nesting to a depth of ${r}`,message:`Th\
is block is nested deeper than the limit of ${r}. Flatten it, or move a part out.`}}},Ht={name:"max-function-length",takes:["max"],fill({functions:e},t){let n=pe(t,60,[3,5e3]);return e&&{rule:{matches:"\
function",regex:Ut(n)},utils:{function:e.query},invalid:[e.sample(n+1)],valid:[e.sample(3),e.sample(n)],blindSpots:[Gt],title:`Keep a function to ${n} lines`,message:`This function is longer than ${n}\
 lines. Split it.`}}},Vt={name:"max-file-length",takes:["max"],fill({file:{kind:e,first:t,last:n}},r){let i=pe(r,500,[3,5e3]),s=a=>`${t}${`
`.repeat(a-1)}${n}`;return{rule:{kind:e,regex:Ut(i)},invalid:[s(i+1)],valid:[t,`${s(i)}
`],blindSpots:[Gt],title:`Keep a file to ${i} lines`,message:`This file is longer than ${i} lines. Split it.`}}};var Xt=new Map([["camelCase",{regex:"^_*(\\p{Ll}[\\pL\\d]*)?$",example:"loadUser"}],["PascalCase",{regex:"^_*(\\p{Lu}[\\pL\\d]*)?$",example:"LoadUser"}],["MixedCaps",{regex:"^_*[\\pL\\d]*$",example:"l\
oadUser"}],["snake_case",{regex:"^[\\p{Ll}\\d_]+$",example:"load_user"}],["UPPER_CASE",{regex:"^[\\p{Lu}\\d_]+$",example:"LOAD_USER"}]]),Kt=["load_User","load_user","LoadUser","loadUser","LOAD_USER","\
x","n".repeat(100)],Jt={name:"undocumented-api",takes:[],fill:({undocumented:e})=>({...e,title:"Document what is public",message:"`$NAME` is public but has no documentation. Say what it is for."})},Yt={
name:"naming",takes:["kind","style","match","example"],fill({names:e},t,{dialect:n}){let r=Object.keys(e),i=z(t.kind,`--kind, with one of: ${r.join(", ")}`),s=r.includes(i)?e[i]:void 0;if(!s)throw new u(
`--kind ${i} is not known in this language. ${C(i,r)}`);let{regex:a,example:o,words:l}=Wn(t,s.style),m={rule:{pattern:"$NAME",matches:`${i}-name`,not:{regex:a}},utils:{[`${i}-name`]:s.query}},c=se(n,m);
if(c)throw new u(`--match is no regular expression that ast-grep reads: ${c}`);let d=y=>ie(E(n,y),m).length>0,g=(o?[o]:Kt.toSorted()).map(s.sample).find(y=>!d(y)),p=Kt.map(s.sample).find(d);if(!g)throw new u(
`Give a name that matches ${a} with --example.`);if(!p)throw new u(`${a} lets nearly any name through. Anchor it with ^ and $.`);return{...m,invalid:[p],valid:[g],title:`Let the name of each ${i} ${l}`,
message:`The name of the ${i} \`$NAME\` must ${l}.`}}};function Wn({style:e,match:t,example:n},r){if(t!==void 0)return{regex:t,example:n,words:`match \`${t}\``};let i=e??r,s=Xt.get(i);if(s)return{...s,
words:`be in ${i}`};throw new u(`--style ${i} is not known. ${C(i,[...Xt.keys()])}`)}var Hn={name:"empty",takes:[],coversTests:!0,fill:({starter:e})=>({...e,title:"",message:"Say what is wrong here, and what to write instead."})},X=[Hn,Bt,Qt,zt,Wt,Ht,Vt,Jt,Yt];function Zt(e){let t=X.find(
n=>n.name===e);if(t)return t;throw new u(`There is no template "${e}". ${C(e,X.map(n=>n.name))}`)}async function en(e,t,n,r,i){let s=await Vn(t,n,i),a=async d=>{let g=await n.fill(jt(d),r,{tree:i,dialect:d});
if(!g)throw new u(`${t.title} has nothing that ${n.name} could measure.`);let{message:p,files:y,rule:b,utils:S}=g;return{filled:g,document:{id:e+d.idSuffix,dialect:d,severity:"error",message:p,files:y,
ignores:s,rule:b,utils:S}}},[o,...l]=t.dialects,[m,...c]=await Promise.all([a(o),...l.map(a)]);return{rule:{id:e,documents:[m.document,...c.map(({document:d})=>d)]},fixtures:[m,...c].map(({document:d,
filled:{valid:g,invalid:p}})=>({id:d.id,valid:g,invalid:p})),title:m.filled.title,blindSpots:m.filled.blindSpots??[]}}async function Vn(e,{coversTests:t},n){let r=await n.paths(),i=tt(e).flatMap(([s,a])=>s===
"test"&&t?[]:a).filter(s=>e.testGlobs.includes(s)||r.some(Ge(s)));return i.length>0?i:void 0}function Fe({rule:e,fixtures:t,...n},r){let i=new Map(e.documents.map(l=>[l.id,r+l.dialect.idSuffix])),s=l=>({...l,id:i.get(l.id)??l.id}),[a,...o]=e.documents;return{...n,rule:{id:r,documents:[s(a),...o.
map(s)]},fixtures:t.map(s)}}var Xn=50;async function tn(e,t){let[n]=await nt(e,[await te(e,t)],rt),r=[];for(let{path:i,before:s,after:a}of n?.changes.filter(({edits:o})=>o.length>0).slice(0,Xn)??[]){let[o,l]=await Promise.all([s,
a].map(m=>m?De(e,m):void 0));o&&l&&r.push({path:i,before:ue(o),after:ue(l)})}return mt(r)}function Oe(e){let t=R(e),n=s=>`${s}
`;if(!t)return[n,s=>`a = ${s}
`];let r=s=>t.sample({imports:[],body:s,isAsync:/\bawait\b/.test(s)}),i=s=>t.names.imports(s,"").length>0;return[s=>i(s)?n(s):r(s||t.emptyBody),s=>r(s+t.terminator),s=>r(t.bind("a",s)),n,...t.sampleAround(
"").map((s,a)=>o=>t.sampleAround(o)[a]??o)]}var H=e=>e.replace(N,(t,n,r)=>`${r.toLowerCase()}_`);function ce(e,{before:t,after:n}){let r=i=>Ze(E(e.dialects[0],i))===0;return Oe(e).map(i=>({before:i(H(
t)),after:i(H(n))})).find(i=>r(i.before)&&r(i.after))}var K=e=>[e,...e.namedChildren().flatMap(K)],Kn=/call|invocation|binary|comparison|new_expression|creation/;function fe(e,t){let[n,r]=[nn(e,t.before),
nn(e,t.after)];for(let i of n.nodes){let{start:s,end:a}=i.range(),o=/(^|\n)[ \t]*$/.test(t.before.slice(0,s.index))&&/^;?[ \t]*(\n|$)/.test(t.before.slice(a.index));if(!o&&!Kn.test(String(i.kind())))continue;
let[l,m]=n.around(i);if(!r.text.startsWith(l)||!r.text.endsWith(m))continue;if(o&&l+m===r.text)return{old:i};let c=r.nodes.find(d=>{let[g,p]=r.around(d);return g.length===l.length&&p.length===m.length});
if(c)return{old:i,fresh:c}}}function nn(e,t){let n=E(e.dialects[0],t).namedChildren(),r=l=>!!R(e)?.names.importKinds.includes(String(l.kind())),i=n.filter(r).map(l=>{let{start:m,end:c}=l.range();return{
start:m.index,end:c.index,text:" ".repeat(c.index-m.index)}}),s=j(t,i),a=s.replace(/\s/g,""),o=[0];for(let[l,m]of s.split("").entries())o.push((o[l]??0)+Number(/\S/.test(m)));return{text:a,nodes:n.filter(
l=>!r(l)).flatMap(K).reverse(),around(l){let{start:m,end:c}=l.range();return[a.slice(0,o[m.index]),a.slice(o[c.index])]}}}function on({old:e,fresh:t},n,r){let i=[...n.before.matchAll(N)].map(([p])=>[H(p),p]),s=new Map(i),a=new Set((t?K(t):[]).map(p=>p.text())),o=p=>/^\w+(\.\w+)+$/.test(p)&&!!t?.text().includes(`${p}[`),l=r?.
names.imports(n.before,"").map(({local:p})=>p)??[],m=p=>p.length>1&&(/^[A-Z]/.test(p)||l.includes(p)||!!r?.names.isBuiltIn(p)||!!r?.names.isStandard(p)),c=p=>{let y=p.text(),b=e.text().slice(p.range().
start.index-e.range().start.index),S=/^\w+(?:(?:\.|::)\w+)*$/.test(y)?/^(\w+)(?:\.|::)/.exec(b)?.[1]:void 0,$=rn(e,p)||/^[A-Z]\w+$/.test(y)||m(S??"")||r?.constants.has(y),M=a.has(y)||o(y)||/^[a-z]$/.test(
y),L=an(p)&&p.namedChildren().length<2;if($||!M||L)for(let J of sn(p))c(J);else s.has(y)||s.set(y,Jn(p,s.size))};if(i.length===0)for(let p of sn(e))c(p);let d=p=>{let y=p.range().start.index,b=K(p).flatMap(
S=>{let $=s.get(S.text()),{start:M,end:L}=S.range();return!$||i.length===0&&rn(p,S)?[]:[{start:M.index-y,end:L.index-y,text:$}]});return j(p.text(),b).replace(new RegExp(`\\n[ \\t]{0,${p.range().start.
column}}`,"g"),`
`)},g=[...s].filter(([p])=>o(p)).reduce((p,[y,b])=>p.replaceAll(`${y}[`,()=>`${b}[`),t?d(t):"");return{before:d(e),after:g}}function rn(e,t){let n=e.range().start.index,{start:r,end:i}=t.range(),[s,a]=[
e.text().slice(0,r.index-n),e.text().slice(i.index-n)],o=/(^|[({,\n])\s*$/.test(s)&&/^\s*(=(?![=>])|:(?![=:]))/.test(a);return/^!?\(/.test(a)||/(\.|::)$/.test(s)||o}var sn=e=>/string/.test(String(e.kind()))?
[]:e.namedChildren(),an=e=>/^argument(s|_list)$/.test(String(e.kind()));function Jn(e,t){let n=String.fromCharCode(65+t%26).repeat(1+Math.floor(t/26)),r=e.text();return an(e)?`($$$${n})`:/block/.test(
String(e.kind()))&&r.startsWith("{")?`{ $$$${n} }`:`$${n}`}var Yn=80;function ln(e,t,n){let r=[];for(let m of n){let c=ce(t,m);if(!c)return{id:e,reason:`An example does not parse as ${t.title}. Give whole expressions or statements.`};let d=fe(t,c);if(!d)return{
id:e,reason:"An example changes several places. Cut it down to one statement."};r.push({...on(d,m,R(t)),files:c,kind:String(d.old.kind())})}let[i,...s]=r,a=t.dialects.flatMap(m=>(i&&er(e,t,m,[i,...s]))??
[]),[o,...l]=a.map(({document:m})=>m);return!o||!i?{id:e,reason:"No pattern matches the bad code and leaves the good code alone. Mark what may vary, as in `$A.old($$$ARGS)`."}:{rule:{id:e,documents:[o,
...l]},fixtures:a.map(({fixtures:m})=>m),title:Ce(i).replace(N,(m,c,d)=>d.toLowerCase()),blindSpots:["It matches the code as it is spelt, and does not follow imports or aliases."]}}function Ce({before:e,
after:t}){let n=r=>`\`${Je(r.replace(/\s+/g," ").replaceAll("`","'"),Yn)}\``;return t===""?`Remove ${n(e)}`:`Write ${n(t)} instead of ${n(e)}`}function Zn(e,t){return`${t&&!`${e.before}${e.after}`.includes(
`
`)?Ce(e):Ce(e).replace(N,"\u2026")}.`}function er(e,t,n,r){let i=r.map(d=>tr(t,n,d));if(i.includes(void 0))return;let s=[...new Map(i.map(d=>[JSON.stringify(d),{pattern:d}])).values()],a=new Set(r.map(
({before:d,after:g})=>`${d}\0${g}`)).size===1?r[0]:void 0,o={id:e+n.idSuffix,dialect:n,severity:"error",message:Zn(r[0],a!==void 0),rule:s.length>1?{any:s}:{...s[0]}},l=r.map(d=>d.files),m={id:o.id,valid:l.
map(({after:d})=>d),invalid:l.map(({before:d})=>d)};return[...a&&nr(a)?[{document:{...o,fix:a.after},fixtures:{...m,fixes:l}}]:[],{document:o,fixtures:m}].find(d=>oe({id:e,documents:[d.document]},[d.fixtures]).
length===0)}function tr(e,t,{before:n,files:r,kind:i}){let s=E(t,r.before);return[n,...Oe(e).map(o=>({context:o(n),selector:i}))].find(o=>!se(t,{rule:{pattern:o}})&&ie(s,{rule:{pattern:o}}).some(l=>l.
kind()===i))}function nr({before:e,after:t}){let n=r=>r.match(/(?<![\w$.:])[a-z_]\w*(?=[.(]|::)/gi)??[];return n(t).every(r=>n(e).includes(r))}async function mn(e,t,n){let i=n.some(({before:l})=>H(l)!==l)?void 0:await dt(t,n),s=n.flatMap(l=>ce(t,l)??[]);if(!i||"reason"in i||s.some(l=>rr(i.rule,t,l))){let l=ln(e,t,n);return"reason"in l?l:Pe(l)}
let a=ye(i.rule,i.fixtures,"invalid",s.map(({before:l})=>l)),o=ye(i.rule,a,"valid",s.map(({after:l})=>l));return Pe(Fe({...i,fixtures:o},e))}function rr(e,t,n){let{old:r,fresh:i}=fe(t,n)??{};if(!r)return!1;
let s=new Set(i?.text().match(/\w+/g));return[...r.text().matchAll(/\w{2,}|\d/g)].some(({0:a,index:o})=>{let l=r.range().start.index+o,m=j(n.before,[{start:l,end:l+a.length,text:"other"}]);return!s.has(
a)&&lt(e,{[t.dialects[0].name]:[m]})})}async function dn(e,t,{revision:n,language:r,pick:i=1},s){let a=await te(t,n),o=await tn(t,a),l=o.filter(d=>"rule"in d).filter(({rule:d})=>!r||P(d.documents[0].dialect)===
r);if(l.length===0){let d=`${n} has no small edit of ${r?`${r.title} `:""}source in a known shape of mistake. Try --bad and --good.`;return o.find(g=>"reason"in g)??{id:e,reason:d}}let m=l.map(({title:d},g)=>`\
  ${g+1}. ${d}`).join(`
`),c=l[i-1];if(!c)throw new u(`There is no rule ${i} to pick. ${n} gives:
${m}`);return l.length>1&&s.info(`Taking rule ${i} of those that ${n} gives. Choose with --pick.
${m}`),Pe(Fe({...c,commit:a},e))}function Pe(e){let t=R(P(e.rule.documents[0].dialect));return{...e,fixtures:st(e.rule,e.fixtures,t).fixtures}}async function cn(e,t,n,r){let i=Zt(t.template??"empty");for(let c of X.flatMap(({takes:d})=>d)){if(t[c]===void 0||i.takes.includes(c))continue;let d=X.filter(({takes:g})=>g.includes(c)).map(({name:g})=>g);
throw new u(`--${c} goes with --template ${d.join(" or ")}.`)}let{lang:s,bad:a=[],good:o=[],fromCommit:l,pick:m}=t;if(l!==void 0){let c=s===void 0?void 0:Ee(s);return dn(e,n.repository,{revision:l,language:c,
pick:m},r)}if(m!==void 0)throw new u("--pick goes with --from-commit.");return a.length+o.length>0?mn(e,Ee(s),ir(a,o)):en(e,Ee(t.lang),i,t,n.tree)}var pn=2e4;function ir(e,t){if(e.length!==t.length)throw new u(
"Give one --good for each --bad: the same code, put right.");let n=i=>i.split(/\$\$\$(?![A-Z_])/).reduce((s,a,o)=>`${s}$$$REST${o}${a}`),r=(i="")=>n(i.replace(/^\ufeff/,"").replaceAll(`\r
`,`
`).trim());return e.map((i,s)=>{let[a,o]=[r(i),r(t[s])];if(Math.max(a.length,o.length)>pn)throw new u(`An example may have ${pn} characters. Cut it down to the mistake.`);if(a===""||a===o)throw new u(
"--bad must be code that differs from its --good.");return{before:a,after:o}})}function Ee(e){let t=Be.map(({id:r})=>r);if(e===void 0)throw new u(`Give the rule's language with --lang: ${t.join(", ")}\
.`);let n=Ue(e)??Qe(`.${e}`);if(n)return P(n);throw new u(`linter-miner does not read "${e}". ${C(e,t)}`)}var Ne=5;async function Cs(e,t,n){ut(e);let r=await Le(t.repo);if(r.bare&&!t.dryRun)throw new u(`${r.root} has no work tree. Run this in a checkout.`);let i=await Xe(r),s=await cn(e,t,i,n);if("reason"in
s)return Y(Z(`No rule was written: ${s.reason}`)),Me(!1);let a=await gt(i,s,{...t,date:new Date().toISOString().slice(0,10)});if(t.dryRun)return Y(Z(a.files.map(({path:o,content:l})=>`==> ${o} <==
${l}`).join(`
`)));Ie(r.root,a.files),Y(Z(sr(e,a,t).join(`
`)))}function sr(e,{files:t,rule:n,adrPath:r,hits:i},{baseline:s}){let a=i.length>Ne?[`  and ${i.length-Ne} more`]:[];return[...t.map(({path:o})=>`Wrote ${o}`),"",`The rule says: ${n.documents[0].message}`,
i.length===0?"Today's code has no findings.":`Today's code has ${re(i.length,"finding")}${s?", now in the baseline":""}:`,...i.slice(0,Ne).map(({path:o,line:l})=>`  ${o}:${l}`),...a,"","Next:",`  1. R\
ead the rule, and run \`linter-miner test ${e} --mutate\` after each edit.`,`  2. Answer the TODO marks in ${r}.`,`  3. Put the line \`ADR: ${r}\` into the pull request's description.`]}export{Cs as runNew};
