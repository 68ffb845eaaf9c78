import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as Ye}from"./shared-history-change.js";import{b as z,e as Ce}from"./shared-cli-command.js";import{a as ut}from"./shared-rule-draft.js";import{c as Je}from"./shared-evidence-snapshot.js";import"./shared-history-text.js";
import{d as ht,e as yt,f as $t,i as wt,j as _t,l as ee}from"./shared-learn-candidate.js";import{a as tt,b as ct,d as Z,f as ft}from"./shared-evidence-today.js";import{H as dt,h as et,j as at,p as mt,s as lt,
y as pt}from"./shared-evidence-outcome.js";import{f as Y,g as J,h as nt,k as rt,m as it,n as ot,o as st}from"./shared-evidence-focus.js";import"./shared-files-memo.js";import"./shared-history-commit.js";
import{I as Ve,J as Ke,p as Xe}from"./shared-facts-anchor.js";import{a as ze}from"./shared-files-cache.js";import{a as Be}from"./shared-baseline-write.js";import"./shared-diff-libesm-convert-dmp.js";import"./shared-engine-errors.js";
import{a as S,f as X}from"./shared-lang-go-names.js";import{a as b}from"./shared-lang-clauses.js";import{a as gt}from"./shared-adr-location.js";import{b as We}from"./shared-adr-name.js";import"./shared-files-attributes.js";
import{b as Ge}from"./shared-lang-roles.js";import{a as K,c as Ue,d as He}from"./shared-adr-write.js";import{a as Ze}from"./shared-scan-fixtures.js";import"./shared-git-diff.js";import{c as Ie,
e as Qe}from"./shared-check-project.js";import"./shared-baseline-baseline.js";import{c as Le}from"./shared-engine-files.js";import"./shared-scan-comments.js";import"./shared-scan-source.js";import"./shared-check-gaps.js";
import{f as Ne}from"./shared-engine-transform.js";import{e as je,g as qe}from"./shared-rule-read.js";import"./shared-rule-coverage.js";import{a as Me}from"./shared-rule-glob.js";import"./shared-facts-bindings.js";
import"./shared-facts-imports.js";import"./shared-lang-host.js";import{e as Ee,g as Ae,k as Re}from"./shared-engine-engine.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";import"./shared-config-adr.js";
import{g as M,h as U,i as se}from"./shared-rule-paths.js";import"./shared-config-gate.js";import"./shared-model-budget.js";import{a as wn,f as E}from"./shared-files-yaml.js";import{G as F}from"./shared-zod-index.js";
import"./shared-github-text.js";import{d as V}from"./shared-cli-terminal.js";import{c as De}from"./shared-rule-rule.js";import"./shared-scan-replacement.js";import"./shared-files-lines.js";import{
a as Te}from"./shared-group.js";import{f as ke,h as ve,i as Se,j as W}from"./shared-lang-go-language.js";import{a as A}from"./shared-words.js";import{e as R}from"./shared-files-tree.js";
import"./shared-git-trees.js";import"./shared-git-blobs.js";import"./shared-once.js";import{a as Pe,d as Fe}from"./shared-git-repository.js";import"./shared-git-environment.js";import{b as Oe}from"./shared-files-inside.js";
import{a as u,b as be}from"./shared-failure.js";import"./shared-picomatch-index.js";import{d as $n}from"./shared-runtime.js";var _n=2,xn=30;function xt({rule:e,fixtures:t,title:n,blindSpots:r,commit:i},o,s){let[a]=e.documents,{id:p,dialect:m,severity:d,fix:c}=a,{invalid:l=[],valid:g=[]}=t.find(({id:C})=>C===p)??{},[y,h]=[l.
slice(0,_n),g.slice(0,1)],_=(...C)=>C.filter(Boolean).join(" "),x=Ue({title:n||`Adopt the rule ${e.id}`,date:s,ruleId:e.id,severity:d,context:_(K("what goes wrong without this rule, and where has it h\
appened?"),i&&`Commit ${i.slice(0,12)} fixed it.`),decision:_(n?`${n}.`:K("what must the code do from now on?"),`The rule \`${e.id}\` reports the code that does otherwise.`),alternatives:K("what else \
would solve the problem, and why is a rule better?"),consequences:_(d==="error"?"A new finding fails the check.":"A new finding is shown, but fails nothing.",n!==""&&(o===0?"Today's code has none.":`T\
oday's code has ${A(o,"finding")}.`),c!==void 0&&`\`${De(a)}\` rewrites them.`,...r),flagged:y,allowed:h,fence:m.name});return y.reduce((C,we)=>{let _e=we.split(`
`).length,xe=He(we,m.name),yn=`<details><summary>${_e} lines</summary>

${xe}

</details>`;return _e>xn?C.replace(xe,()=>yn):C},x)}var bn=/^[a-z0-9]+(?:[-_][a-z0-9]+)*$/i,bt=80;function kt(e){if(!(bn.test(e)&&e.length<=bt))throw new u(`"${e}" cannot be a rule's id. Use up to ${bt} letters, digits and hyphens, as in no-raw-sql.`)}
async function vt(e,t,n){let{tree:r,config:i,isIgnored:o}=e,{id:s}=t.rule;await kn(e,t.rule);let a=await gt(r,i.adr,We(s),{date:n.date}),p=x=>({...x,severity:n.severity??x.severity,message:n.message??
x.message,files:n.files??x.files,ignores:n.ignores?[...x.ignores??[],...n.ignores]:x.ignores,metadata:{...x.metadata,adr:a}}),[m,...d]=t.rule.documents,c=Y({id:s,documents:[p(m),...d.map(p)]}),l=je(c,
M(s));Ne(l);let[g]=Ze(l,t.fixtures);if(g)throw new u(`The rule would fail its own ${g.list} fixture (${g.reason}), so check the flags' values:
${g.code}`);let{findings:y}=await Qe({...e,scanner:Le([l])},(await r.paths()).filter(x=>!o(x))),h=y.filter(({suppressed:x})=>!x);return{files:[{path:M(s),content:c},{path:U(s),content:J(t.fixtures)},...n.
baseline&&h.length>0?[{path:se(s),content:Be(s,h)}]:[],{path:a,content:xt({...t,rule:l},h.length,n.date)}],rule:l,adrPath:a,hits:h}}async function kn({tree:e},{id:t,documents:n}){let r=[t,...n.map(o=>o.
id)].map(o=>o.toLowerCase()),i=(await qe(e)).find(o=>[o,...o.documents].some(s=>r.includes(s.id.toLowerCase())));if(i)throw new u(`The id "${t}" is taken by ${i.path}. Choose another, or edit that rul\
e.`);for(let o of[M(t),U(t),se(t)])if(await e.read(o))throw new u(`${o} already exists. Choose another id, or remove it.`)}import{posix as me}from"node:path";import{posix as ae}from"node:path";var f=(...e)=>({any:e.map(t=>({kind:t}))}),$=(e,...t)=>({...t.length>1?f(...t):{kind:t[0]??"identifier"},inside:{...e,field:"name"}});function v(e){let t=[...new Set(e)];return t.length===1?t.join(""):
`(${t.join("|")})`}var w=(e,t=n=>n)=>Array.from({length:e},(n,r)=>t(`p${r+1}`)).join(", ");function T(e,t,n,r){return e===0?n:`${t} {
${S(T(e-1,t,n,r),r)}
}`}function O({from:e,to:t}){return ae.relative(e,t).split("/").filter(n=>n!=="..")}async function N(e,t,n){return await e.read(ae.join(t,n))?t:t==="."?void 0:N(e,ae.dirname(t),n)}async function te(e,t,n){
let r=await R(e,t);try{return r===void 0?void 0:n(r)}catch(i){throw new u(`${t} cannot be read (${be(i).split(`
`)[0]}). Mend it first.`)}}var P="A relative import is known by the names on its way down, so a nearer folder of the same name is taken for the banned one.";var k=e=>`package p

${e}`,L=e=>k(`func f() {
${S(e,"	")}
}`),Tt=f("function_declaration","method_declaration","func_literal"),vn={kind:"comment"};function St(e){let t=e.map(r=>r.replace(/\/\.\.\.$/,"")),n=t.map((r,i)=>b(r)+(r===e[i]?"":"(/.*)?"));return{rule:{
kind:"import_spec",has:{field:"path",regex:`^.${v(n)}.$`}},invalid:[...t.map(r=>k(`import "${r}"`)),k(`import (
	alias "${t[0]}"
)`)],valid:[k(`import "${t[0]}x"`),k(`var path = "${t[0]}"`)]}}async function Sn(e,t){let n=await N(t,e,"go.mod"),r=n&&await R(t,me.join(n,"go.mod")),i=/^\s*module\s+"?([^\s"]+)/m.exec(r??"")?.[1];if(n&&
i)return me.join(i,me.relative(n,e));throw new u(`No go.mod names the module of ${e}. Use --template forbidden-import with its import path.`)}function Tn(e){let t={kind:"identifier"},n={"parameter-1":{
any:[t,{nthChild:1}]}};for(let i=2;i<=e+1;i++){let o={matches:`parameter-${i-1}`},s={has:{not:{precedes:{...t,stopBy:"end"}},all:[o]}};n[`parameter-${i}`]={any:[{...t,follows:{...o,stopBy:t}},{nthChild:1,
inside:{follows:{...s,stopBy:{kind:"parameter_declaration"}}}}]}}let r=i=>k(`func f(${i}) {}`);return{rule:{kind:"parameter_list",inside:{matches:"function",field:"parameters"},has:{has:{matches:`para\
meter-${e+1}`}}},utils:{function:Tt,...n},invalid:[r(w(e+1,i=>`${i} int`)),r(`${w(e+1)} int`),r(w(e+1,()=>"int"))],valid:[r(w(e,i=>`${i} int`)),r(`${w(e)} func(a, b int)`),k(`func f() (${w(e+1)} int) \
{ return }`)]}}var Cn={regex:"^\\p{Lu}"},Ct={starter:{rule:{pattern:{context:"func _() { _ = replace_me($$$ARGS) }",selector:"call_expression"}},invalid:[L("replace_me(1)")],valid:[L("better(1)")]},imports:St,
crossings:async(e,t)=>{let n=[...new Set(e.map(({to:r})=>r))];return St(await Promise.all(n.map(async r=>`${await Sn(r,t)}/...`)))},file:{kind:"source_file",first:"package p",last:"func f() {}"},functions:{
query:Tt,sample:e=>L(`work()${`
`.repeat(e-3)}`),moreParametersThan:Tn},nesting:{level:{...f("if_statement","for_statement","expression_switch_statement","type_switch_statement","select_statement"),not:{inside:{kind:"if_statement",field:"\
alternative"}}},sample:e=>L(T(e,"if ok","work()","	")),flat:L(`if ok {${`
} else if ok {`.repeat(5)}
}`)},undocumented:{rule:{pattern:"$NAME",matches:"exported",not:{matches:"documented"}},utils:{exported:{...Cn,...f("identifier","field_identifier","type_identifier"),inside:{field:"name",...f("functi\
on_declaration","method_declaration","type_spec","type_alias","const_spec","var_spec"),not:{any:[{inside:{kind:"block",stopBy:"end"}},{has:{field:"receiver",has:{has:{field:"type",regex:"^\\*?[^\\p{Lu}*\
]"}}}}]}}},documented:{inside:{follows:vn,stopBy:"end"}}},invalid:[k("func Open() {}"),k("type Store struct{}"),k("func (s *Store) Close() {}")],valid:[k(`// Open opens the store.
func Open() {}`),k(`// The sizes.
const (
	Small = 1
	Large = 2
)`),k("func open() {}"),k("func (s *store) Close() {}")],blindSpots:["Any comment just before a declaration counts, whatever it says."]},names:{function:{query:$(f("function_declaration","method_decla\
ration"),"identifier","field_identifier"),style:"MixedCaps",sample:e=>k(`func ${e}() {}`)},type:{query:$(f("type_spec","type_alias"),"type_identifier"),style:"MixedCaps",sample:e=>k(`type ${e} struct{\
}`)},variable:{query:{kind:"identifier",inside:{any:[{kind:"var_spec"},{kind:"expression_list",inside:{kind:"short_var_declaration",field:"left"}}]}},style:"MixedCaps",sample:e=>L(`${e} := 1`)},constant:{
query:{kind:"identifier",inside:{kind:"const_spec"}},style:"MixedCaps",sample:e=>k(`const ${e} = 1`)}}};import{posix as On}from"node:path";var le=e=>({kind:"block",has:{kind:"identifier",regex:`^${e}$`}});function Ot(e,t){let n=r=>`module "m" {
  source = "${r}"
}`;return{rule:{kind:"attribute",regex:`^source\\s*=\\s*"${e}([/?].*)?"$`,matches:"in-module"},utils:{"in-module":{inside:{inside:le("module")}}},invalid:t.map(n),valid:[n(`${t[0]}x`),`locals {
  source = "${t[0]}"
}`]}}var Pt=e=>({kind:"template_literal",inside:{kind:"string_lit",precedes:{kind:"block_start"},inside:e}}),ne=(e,t)=>({query:Pt(le(e)),style:"snake_case",sample:n=>`${t} "${n}" {}`}),Ft={starter:{rule:{
kind:"function_call",has:{kind:"identifier",regex:"^replace_me$"}},invalid:["a = replace_me(1)"],valid:["a = better(1)"]},imports:e=>Ot(v(e.map(b)),e),crossings:async e=>({...Ot(`(\\./)?(\\.\\./)+${v(
e.map(t=>b(O(t).join("/"))))}`,[...new Set(e.map(({from:t,to:n})=>On.relative(t,n)))]),blindSpots:[P]}),file:{kind:"config_file",first:"terraform {}",last:"locals {}"},nesting:{level:{kind:"block"},sample:e=>T(
e,"setting","a = 1","  ")},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:Pt(le("(variable|output)")),documented:{inside:{precedes:{kind:"body",stopBy:"\
end",has:{kind:"attribute",regex:"^description\\s*="}}}}},invalid:['variable "size" {}',`output "size" {
  value = 1
}`],valid:[`variable "size" {
  description = "How many there are."
}`,'module "size" {}']},names:{resource:ne("(resource|data)",'resource "type"'),variable:ne("variable","variable"),output:ne("output","output"),module:ne("module","module")}};import{posix as pe}from"node:path";var j=e=>`class C {
${S(e,"    ")}
}`,D=e=>j(`void f() {
${S(e,"    ")}
}`),Et=e=>j(`void f(${w(e,t=>`int ${t}`)}) {}`),At=["method_declaration","constructor_declaration"],de=["class_declaration","interface_declaration","enum_declaration","record_declaration","annotation_\
type_declaration"],H=e=>({has:{kind:"modifiers",has:{regex:e}}}),Rt={inside:{kind:"field_declaration",all:[H("^static$"),H("^final$")]}};function Mt(e){let t=[...new Set(e.map(r=>r.replace(/\.\*$/,"")))],
[n=""]=t;return{rule:{regex:`^${v(t.map(b))}$`,matches:"qualified-name"},utils:{"qualified-name":{any:[...["scoped_identifier","scoped_type_identifier","field_access"].map(r=>({kind:r})),{kind:"identi\
fier",nthChild:1,inside:f("scoped_identifier","import_declaration")}],not:{inside:{kind:"package_declaration",stopBy:"end"}}}},invalid:[...t.map(r=>`import ${r}.*;`),`import static ${n}.Part.member;`,
...n.includes(".")?[j(`${n}.Part field;`)]:[]],valid:[`import ${n}x.*;`,`package ${n};`],blindSpots:["It does not see a class that comes in through a wider import with `*`."]}}async function Pn(e,t){let n=(await t.
paths()).filter(s=>s.startsWith(`${e}/`)&&s.endsWith(".java")),r=new Set;for(let s of new Map(n.map(a=>[pe.dirname(a),a])).values()){let a=/^\s*package\s+([\w.]+)/m.exec(await R(t,s)??"")?.[1]??"",p=pe.
relative(e,pe.dirname(s)).replaceAll("/",".");r.add(a.endsWith(`.${p}`)?a.slice(0,-p.length-1):a)}let i=[...r].filter(Boolean),o=i.filter(s=>!i.some(a=>s.startsWith(`${a}.`)));return o.length>0?o:[e.replace(
/^(.*\/)?(java|src)\//,"").replaceAll("/",".")]}var Nt={starter:{rule:{pattern:"replace_me($$$ARGS)"},invalid:[D("replace_me(1);")],valid:[D("better(1);")]},imports:Mt,crossings:async(e,t)=>Mt((await Promise.
all(e.map(({to:n})=>Pn(n,t)))).flat()),file:{kind:"program",first:"class A {}",last:"class B {}"},functions:{query:f(...At,"lambda_expression"),sample:e=>D(`work();${`
`.repeat(e-3)}`),moreParametersThan:e=>({rule:{kind:"formal_parameters",not:{inside:{kind:"record_declaration"}},has:{nthChild:{position:e+1,ofRule:f("formal_parameter","spread_parameter")}}},invalid:[
Et(e+1)],valid:[Et(e),`record R(${w(e+1,t=>`int ${t}`)}) {}`]})},nesting:{level:{...f("if_statement","for_statement","enhanced_for_statement","while_statement","do_statement","switch_expression","try_\
statement","try_with_resources_statement"),not:{kind:"if_statement",inside:{kind:"if_statement",field:"alternative"}}},sample:e=>D(T(e,"if (ok)","work();","    ")),flat:D(`if (ok) {${`
} else if (ok) {`.repeat(5)}
}`)},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:$({...f(...At,...de),all:[{any:[H("^public$"),{inside:{kind:"interface_body"}}]}],not:{any:[H("^(@Ov\
erride|private)$"),{inside:{...f(...de),stopBy:"end",not:H("^public$")}}]}}),documented:{inside:{follows:{regex:"^/\\*\\*",stopBy:{not:f("line_comment","block_comment")}}}}},invalid:["public class Sto\
re {}",`/** A store. */
public class Store {
    public void close() {}
}`],valid:[`/** A store. */
public class Store {
    @Override
    public void close() {}
}`,j("public void close() {}")],blindSpots:["It passes over fields, and over what is `protected`."]},names:{function:{query:$({kind:"method_declaration"}),style:"camelCase",sample:e=>j(`void ${e}() {}`)},
type:{query:$(f(...de)),style:"PascalCase",sample:e=>`class ${e} {}`},variable:{query:$({kind:"variable_declarator",not:{any:[Rt,{inside:{kind:"constant_declaration"}}]}}),style:"camelCase",sample:e=>D(
`int ${e} = 1;`)},constant:{query:$({kind:"variable_declarator",...Rt,not:{regex:"^serialVersionUID\\b"}}),style:"UPPER_CASE",sample:e=>j(`static final int ${e} = 1;`)}}};import{posix as re}from"node:path";function ce(e){let[,t="",n=""]=/^(?:(.*)\.)?(.*)$/s.exec(e)??[];return{parent:b(t),last:b(n),whole:b(e)}}function Fn(e){let{parent:t,last:n,whole:r}=ce(e.join("."));return{parent:`\\.{2,}${t}`,last:n,
whole:`\\.{2,}${r}`}}function Lt(e,t){let n=`^${v(e.map(({whole:a})=>a))}(\\.|$)`,i=[...new Set(e.map(({parent:a})=>a))].filter(Boolean).map(a=>{let p=v(e.filter(m=>m.parent===a).map(m=>m.last));return{
kind:"import_from_statement",all:[{has:{field:"module_name",regex:`^${a}$`}},{has:{regex:`^${p}(\\s|$)`,follows:{regex:"^import$",stopBy:"end"}}}]}}),[o=""]=t,s=[{kind:"import_statement",has:{kind:"do\
tted_name",regex:n,stopBy:"end"}},{kind:"import_from_statement",has:{field:"module_name",regex:n}},...i];return{rule:{matches:"banned-import"},utils:{"banned-import":{any:s}},invalid:[...t.map(a=>`imp\
ort ${a}`),`import ${o}.part as alias`,`from ${o} import member`,...o.includes(".")?[`from ${o.replace(/\.(?=[^.]*$)/," import ")}`]:[]],valid:[`import ${o}x`,`name = "${o}"`],blindSpots:["It does not\
 see `importlib` or `__import__`."]}}async function En(e,t){let n=e;for(;n.includes("/")&&await t.read(`${re.dirname(n)}/__init__.py`);)n=re.dirname(n);return(await t.read(`${n}/__init__.py`)?re.relative(
re.dirname(n),e):e.replace(/^(.*\/)?src\//,"")).replaceAll("/",".")}async function An(e,t){let n=[...new Set(await Promise.all(e.map(({to:a})=>En(a,t))))],r=e.map(O),{invalid:i,blindSpots:o=[],...s}=Lt(
[...n.map(ce),...r.map(Fn)],n);return{...s,invalid:[...i,`from ..${r[0]?.join(".")} import member`],blindSpots:[P,...o]}}var Rn=e=>({rule:{kind:"parameters",has:{nthChild:{position:e+1,ofRule:{matches:"\
parameter"}}}},utils:{parameter:{not:{any:[{kind:"comment"},{regex:"^((self|cls)\\s*(:|$)|[*/]$)"}]}}},invalid:[`def f(${w(e+1)}): ...`],valid:[`def f(${w(e)}): ...`,`class C:
    def f(self, *, ${w(e)}): ...`]}),Dt=e=>e===0?"work()":`if ok:
${S(Dt(e-1),"    ")}`,q={kind:"function_definition"},ie={kind:"class_definition"},jt={starter:{rule:{pattern:"replace_me($$$ARGS)"},invalid:["replace_me(1)"],valid:["better(1)"]},imports:e=>Lt(e.map(ce),
e),crossings:An,file:{kind:"module",first:"start()",last:"stop()"},functions:{query:q,sample:e=>`def f():
    work()${`
`.repeat(e-2)}    work()`,moreParametersThan:Rn},nesting:{level:f("if_statement","for_statement","while_statement","try_statement","with_statement","match_statement"),sample:Dt,flat:`if ok:
    work()${`
elif ok:
    work()`.repeat(5)}`},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:{regex:"^[^_]",...$({any:[q,ie],not:{any:[{inside:{stopBy:"end",any:[q,{...ie,has:{
field:"name",regex:"^_"}}]}},{follows:{kind:"decorator",regex:"\\b(overload|override|setter|deleter)$",stopBy:"end"}}]}})},documented:{precedes:{kind:"block",stopBy:"end",has:{kind:"expression_stateme\
nt",nthChild:{position:1,ofRule:{not:{kind:"comment"}}},has:f("string","concatenated_string")}}}},invalid:[`def load():
    work()`,`class Store:
    """A store."""

    def close(self): ...`],valid:[`def load():
    """Loads the store."""`,`def _load():
    def inner(): ...`],blindSpots:["A name is public unless it starts with an underscore: `__all__` is not read."]},names:{function:{query:$(q),style:"snake_case",sample:e=>`def ${e}(): ...`},type:{query:$(
ie),style:"PascalCase",sample:e=>`class ${e}: ...`},variable:{query:{kind:"identifier",inside:{kind:"assignment",field:"left",inside:{...q,stopBy:{any:[q,ie]}}}},style:"snake_case",sample:e=>`def f():\

    ${e} = 1`}}};import{posix as fe}from"node:path";var qt={kind:"use_list"},Mn={any:[{kind:"scoped_identifier"},{kind:"scoped_type_identifier"},{...f("identifier","crate","super"),all:[{any:[{inside:{...f("scoped_identifier","scoped_type_identifier","\
scoped_use_list","use_as_clause"),field:"path"}},{inside:f("use_declaration","use_list","use_wildcard")},{inside:{kind:"extern_crate_declaration",field:"name"}}]}]}]},ue=e=>`is-${e.join("-")}`,It="sup\
er";function Nn(e){let t=n=>n.map(r=>r===It?"(super::)*super":b(r)).join("::");return e.map((n,r)=>{let i=e.slice(0,r+1),o=i.map((s,a)=>{let p=`^(::)?${t(i.slice(a))}$`;if(a===0)return{regex:p,not:{inside:{
kind:"scoped_use_list",field:"list",stopBy:"end"}}};let m={field:"path",matches:ue(i.slice(0,a))};return{regex:p,inside:{...qt,stopBy:qt,inside:{has:m}}}});return[ue(i),{matches:"path",any:o}]})}function ge(e){
let t=[...new Set(e)].map(i=>i.replaceAll("-","_").split("::")),n=t[0]?.join("::")??"",r=t.map(i=>({matches:ue(i)}));return{rule:r.length>1?{any:r}:{...r[0]},utils:{path:Mn,...Object.fromEntries(t.flatMap(
Nn))},invalid:[...t.map(i=>`use ${i.join("::")};`),`use ${`${n}::member`.replace("::","::{other, ")}};`,`fn f() {
    ${n}::member();
}`],valid:[`use ${n}x;`,`use other::{${n.split("::").at(-1)}};`],blindSpots:["It does not see paths inside macros, nor those that start at a name which `use` brought in."]}}var Ln=F.object({package:F.
object({name:F.string()})});async function Dn(e,t){let{from:n,to:r}=e,i=await N(t,r,"Cargo.toml")??".",o=fe.relative(i,r).replace(/^src(\/|$)/,"").split("/").filter(Boolean);if(i===(await N(t,n,"Cargo\
.toml")??"."))return[["crate",...o].join("::"),[It,...O(e)].join("::")];let s=await te(t,fe.join(i,"Cargo.toml"),tt);return[[Ln.safeParse(s).data?.package.name??fe.basename(i),...o].join("::")]}async function Qt(e,t){
let n=ge((await Promise.all(e.map(r=>Dn(r,t)))).flat());return{...n,blindSpots:[P,...n.blindSpots??[]]}}var I=e=>`fn f() {
${S(e,"    ")}
}`,he=(e,t="")=>`fn f(${t}${w(e,n=>`${n}: u8`)}) {}`,jn={kind:"function_item"},Bt=["struct_item","enum_item","union_item","trait_item","type_item"],Ut=["const_item","static_item"],Ht={starter:{rule:{pattern:"\
replace_me($$$ARGS)"},invalid:[I("replace_me(1);")],valid:[I("better(1);")]},imports:ge,crossings:Qt,file:{kind:"source_file",first:"fn start() {}",last:"fn stop() {}"},functions:{query:f("function_it\
em","closure_expression"),sample:e=>I(`work();${`
`.repeat(e-3)}`),moreParametersThan:e=>({rule:{kind:"parameters",has:{nthChild:{position:e+1,ofRule:{kind:"parameter"}}}},invalid:[he(e+1)],valid:[he(e),`impl S {
    ${he(e,"&self, ")}
}`]})},nesting:{level:{...f("if_expression","for_expression","while_expression","loop_expression","match_expression"),not:{inside:{kind:"else_clause"}}},sample:e=>I(T(e,"if ok","work();","    ")),flat:I(
`if ok {${`
} else if ok {`.repeat(5)}
}`)},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:$({...f("function_item",...Bt,...Ut),has:{kind:"visibility_modifier",regex:"^pub$"}},"identifier","t\
ype_identifier"),documented:{inside:{follows:{regex:"^(///|/\\*\\*|#\\[doc\\b)",stopBy:{not:f("attribute_item","line_comment","block_comment")}}}}},invalid:["pub fn open() {}",`// A store.
pub struct Store;`],valid:[`/// A store.
#[derive(Debug)]
pub struct Store;`,"pub(crate) fn open() {}"],blindSpots:["Whatever is `pub` counts as public, even in a private module."]},names:{function:{query:$(jn),style:"snake_case",sample:e=>`fn ${e}() {}`},type:{
query:$(f(...Bt),"type_identifier"),style:"PascalCase",sample:e=>`struct ${e};`},variable:{query:{kind:"identifier",inside:{kind:"let_declaration",field:"pattern"}},style:"snake_case",sample:e=>I(`let\
 ${e} = 1;`)},constant:{query:$(f(...Ut)),style:"UPPER_CASE",sample:e=>`const ${e}: u8 = 1;`}}};import{isBuiltin as qn}from"node:module";import{posix as In}from"node:path";var Qn={inside:{any:[{kind:"import_statement"},{kind:"export_statement",has:{field:"source",kind:"string"}},{kind:"arguments",follows:{regex:"^(import|require)$"}},{regex:"^\\w+\\s*=\\s*require\\(",inside:{
kind:"import_statement"}}]}};function Gt(e,t){let[n]=t;return{rule:{kind:"string",regex:`^.${e}(/.*)?.$`,matches:"module-name"},utils:{"module-name":Qn},invalid:[...t.map(r=>`import { a } from "${r}";`),
`export * from "${n}/part";`,`const a = require("${n}");`,`const a = await import("${n}");`],valid:[`import { a } from "${n}x";`,`const name = "${n}";`],blindSpots:["It does not see a module whose nam\
e is put together at run time."]}}function Bn(e){let t=n=>{let r=n.replace(/^node:/,"");return qn(r)?`(node:)?${b(r)}`:b(n)};return Gt(v(e.map(t)),e)}var Un=F.object({name:F.string().min(1)});async function Hn(e,t){
let n=[...new Set(e.map(({to:d})=>d))],i=(await Promise.all(n.map(d=>te(t,`${d}/package.json`,JSON.parse)))).flatMap(d=>Un.safeParse(d).data?.name??[]),o=v(e.map(d=>b(O(d).join("/")))),s=v([`((\\.\\./)+\
|[@~#]/|#)${o}`,...i.map(b)]),a=new Map(e.map(({from:d,to:c})=>[c,In.relative(d,c)]));return{...Gt(s,[...a.values(),...i]),blindSpots:[P,"Of the aliases for paths, it knows only `@/`, `~/` and `#`."]}}
var Gn=f("function_declaration","function_expression","generator_function_declaration","generator_function","arrow_function","method_definition"),Wn=e=>({rule:{kind:"formal_parameters",has:{nthChild:{
position:e+1,ofRule:{matches:"parameter"}}}},utils:{parameter:{not:{any:[{kind:"comment"},{regex:"^this\\s*:"}]}}},invalid:[`function f(${w(e+1)}) {}`,`const f = (${w(e+1)}) => {};`],valid:[`function \
f(${w(e)}) {}`,`function f({ ${w(e+1)} } /* options */) {}`]});function Wt(e){let t=e.name!=="javascript",n=(...m)=>t?m:[],r=["identifier",...n("type_identifier")],i=["class_declaration",...n("abstrac\
t_class_declaration","interface_declaration","type_alias_declaration","enum_declaration")],o=["function_declaration","generator_function_declaration"],s={kind:"export_statement"},a=n("function_signatu\
re").map(m=>({has:{kind:m}})),p={inside:{regex:"^const\\s",inside:f("program","export_statement")}};return{starter:{rule:{pattern:"replace_me($$$ARGS)"},invalid:["replace_me(1);"],valid:["better(1);"]},
imports:Bn,crossings:Hn,file:{kind:"program",first:"start();",last:"stop();"},functions:{query:Gn,sample:m=>`function f() {
  work();${`
`.repeat(m-2)}}`,moreParametersThan:Wn},nesting:{level:{...f("if_statement","for_statement","for_in_statement","while_statement","do_statement","switch_statement","try_statement"),not:{kind:"if_statem\
ent",inside:{kind:"else_clause"}}},sample:m=>T(m,"if (ok)","work();","  "),flat:`if (ok) {${`
} else if (ok) {`.repeat(5)}
}`},undocumented:{rule:{pattern:"$NAME",matches:"exported",not:{matches:"documented"}},utils:{exported:$({any:[{...f(...o,...i,...n("function_signature")),inside:s},{kind:"variable_declarator",inside:{
inside:s}}]},...r),documented:{inside:{...s,stopBy:"end",follows:{kind:"comment",regex:"^/\\*\\*",stopBy:{not:{any:[{kind:"comment"},...a]}}}}}},invalid:["export function open() {}","export const size\
 = 1;",`// A store.
export class Store {}`],valid:[`/** Opens the store. */
export function open() {}`,"function open() {}"],blindSpots:["It does not see what is exported by a list, as in `export { open }`, nor the members of a class."]},names:{function:{query:$(f(...o,"metho\
d_definition"),"identifier","property_identifier"),style:"camelCase",sample:m=>`function ${m}() {}`},type:{query:$(f(...i),...r),style:"PascalCase",sample:m=>`class ${m} {}`},variable:{query:$({kind:"\
variable_declarator",not:p}),style:"camelCase",sample:m=>`let ${m} = 1;`},constant:{query:$({kind:"variable_declarator",...p,has:{field:"value",...f("number","string")}}),style:"UPPER_CASE",sample:m=>`\
const ${m} = 1;`}}}}var zn={go:()=>Ct,typescript:Wt,python:()=>jt,rust:()=>Ht,java:()=>Nt,hcl:()=>Ft};function zt(e){let t=zn[W(e).id]?.(e);if(!t)throw new Error(`The dialect ${e.name} has no forms for the templates.`);return t}var Vt=$n(wn(),1);import{posix as Xn}from"node:path";function Q(e,t){if(e===void 0)throw new u(`This template needs ${t}.`);return e}var B=e=>new Intl.ListFormat("en-GB",{type:"disjunction"}).format(e.map(t=>`\`${t}\``));var Vn=200,Kt={name:"forbidden-import",takes:["module"],coversTests:!0,fill(e,t){let n=[...new Set(Q(t.module,"--module NAME"))],r=n.find(o=>!/^[^\s"'`\\]+$/.test(o)||o.length>Vn);if(r!==void 0)throw new u(
`"${r}" is no module's name. Spell it as an import does, without quotes.`);let i=`Do not import ${B(n)}`;return{...e.imports(n),title:i,message:`${i}.`}}},Yt={name:"dependency-direction",takes:["from",
"to"],async fill(e,t,{tree:n}){let r="--from FOLDER, and --to FOLDER for what it must not import",[i,o]=[await Xt(Q(t.from,r),n),await Xt(Q(t.to,r),n)],s=i.flatMap(a=>o.map(p=>({from:a,to:p})));for(let{
from:a,to:p}of s)if(`${a}/`.startsWith(`${p}/`)||`${p}/`.startsWith(`${a}/`))throw new u(`${a} and ${p} overlap. Name folders of which neither holds the other.`);return{...await e.crossings(s,n),title:`\
Do not import ${B(o)} in ${B(i)}`,message:`Code in ${B(i)} must not import from ${B(o)}.`,files:i.map(a=>`${a.replace(/[*?[\]{}]/g,"\\$&")}/**`)}}};async function Xt(e,t){let n=new Set((await t.paths()).
flatMap(s=>[...s.matchAll(/\//g)].map(({index:a})=>s.slice(0,a)))),r=e.map(s=>Xn.normalize(s.replaceAll("\\","/")).replace(/\/(\*\*)?$/,"")),i=r.find(s=>!n.has(s));if(i===void 0)return[...new Set(r)];
let o=n.size>0?`, such as ${(0,Vt.closest)(i,[...n])}`:"";throw new u(`"${i}" is no folder with files in it. Give its path from the repository's root${o}.`)}function oe({max:e},t,[n,r]){if(e===void 0||n<=e&&e<=r)return e??t;throw new u(`This template takes a --max from ${n} to ${r}.`)}var Jt=e=>`^(?:.*\\n){${e}}(?s:.)`,Zt="Blank lines and comments count a\
s lines.",en={name:"max-parameters",takes:["max"],fill({functions:e},t){let n=oe(t,5,[1,20]);return e&&{...e.moreParametersThan(n),title:`Keep the parameters of a function to ${n}`,message:`This funct\
ion has more parameters than the limit of ${n}. Group those that belong together.`}}},tn={name:"max-nesting",takes:["max"],fill({nesting:e,functions:t},n){let r=oe(n,4,[1,12]),i=t?{matches:"function"}:
"end",o={...t&&{function:t.query},"level-1":e.level};for(let a=2;a<=r+1;a++)o[`level-${a}`]={matches:"level-1",inside:{matches:`level-${a-1}`,stopBy:i}};let s={matches:`level-${r+1}`};return{rule:{matches:"\
first-too-deep"},utils:{...o,"first-too-deep":{...s,not:{inside:{...s,stopBy:i}}}},invalid:[e.sample(r+1)],valid:[e.sample(r),...e.flat?[e.flat]:[]],title:`Keep nesting to a depth of ${r}`,message:`Th\
is block is nested deeper than the limit of ${r}. Flatten it, or move a part out.`}}},nn={name:"max-function-length",takes:["max"],fill({functions:e},t){let n=oe(t,60,[3,5e3]);return e&&{rule:{matches:"\
function",regex:Jt(n)},utils:{function:e.query},invalid:[e.sample(n+1)],valid:[e.sample(3),e.sample(n)],blindSpots:[Zt],title:`Keep a function to ${n} lines`,message:`This function is longer than ${n}\
 lines. Split it.`}}},rn={name:"max-file-length",takes:["max"],fill({file:{kind:e,first:t,last:n}},r){let i=oe(r,500,[3,5e3]),o=s=>`${t}${`
`.repeat(s-1)}${n}`;return{rule:{kind:e,regex:Jt(i)},invalid:[o(i+1)],valid:[t,`${o(i)}
`],blindSpots:[Zt],title:`Keep a file to ${i} lines`,message:`This file is longer than ${i} lines. Split it.`}}};var on=new Map([["camelCase",{regex:"^_*(\\p{Ll}[\\pL\\d]*)?$",example:"loadUser"}],["PascalCase",{regex:"^_*(\\p{Lu}[\\pL\\d]*)?$",example:"LoadUser"}],["MixedCaps",{regex:"^_*[\\pL\\d]*$",example:"l\
oadUser"}],["snake_case",{regex:"^[\\p{Ll}\\d_]+$",example:"load_user"}],["UPPER_CASE",{regex:"^[\\p{Lu}\\d_]+$",example:"LOAD_USER"}]]),sn=["load_User","load_user","LoadUser","loadUser","LOAD_USER","\
x","n".repeat(100)],an={name:"undocumented-api",takes:[],fill:({undocumented:e})=>({...e,title:"Document what is public",message:"`$NAME` is public but has no documentation. Say what it is for."})},mn={
name:"naming",takes:["kind","style","match","example"],fill({names:e},t,{dialect:n}){let r=Object.keys(e),i=Q(t.kind,`--kind, with one of: ${r.join(", ")}`),o=r.includes(i)?e[i]:void 0;if(!o)throw new u(
`--kind ${i} is not known in this language. ${E(i,r)}`);let{regex:s,example:a,words:p}=Kn(t,o.style),m={rule:{pattern:"$NAME",matches:`${i}-name`,not:{regex:s}},utils:{[`${i}-name`]:o.query}},d=Re(n,m);
if(d)throw new u(`--match is no regular expression that ast-grep reads: ${d}`);let c=y=>Ae(Ee(n,y),m).length>0,l=(a?[a]:sn.toSorted()).map(o.sample).find(y=>!c(y)),g=sn.map(o.sample).find(c);if(!l)throw new u(
`Give a name that matches ${s} with --example.`);if(!g)throw new u(`${s} lets nearly any name through. Anchor it with ^ and $.`);return{...m,invalid:[g],valid:[l],title:`Let the name of each ${i} ${p}`,
message:`The name of the ${i} \`$NAME\` must ${p}.`}}};function Kn({style:e,match:t,example:n},r){if(t!==void 0)return{regex:t,example:n,words:`match \`${t}\``};let i=e??r,o=on.get(i);if(o)return{...o,
words:`be in ${i}`};throw new u(`--style ${i} is not known. ${E(i,[...on.keys()])}`)}var Yn={name:"empty",takes:[],coversTests:!0,fill:({starter:e})=>({...e,title:"",message:"Say what is wrong here, and what to write instead."})},G=[Yn,Kt,Yt,en,tn,nn,rn,an,mn];function ln(e){let t=G.find(
n=>n.name===e);if(t)return t;throw new u(`There is no template "${e}". ${E(e,G.map(n=>n.name))}`)}async function pn(e,t,n,r,i){let o=await Jn(t,n,i),s=async c=>{let l=await n.fill(zt(c),r,{tree:i,dialect:c});
if(!l)throw new u(`${t.title} has nothing that ${n.name} could measure.`);let{message:g,files:y,rule:h,utils:_}=l;return{filled:l,document:{id:e+c.idSuffix,dialect:c,severity:"error",message:g,files:y,
ignores:o,rule:h,utils:_}}},[a,...p]=t.dialects,[m,...d]=await Promise.all([s(a),...p.map(s)]);return{rule:{id:e,documents:[m.document,...d.map(({document:c})=>c)]},fixtures:[m,...d].map(({document:c,
filled:{valid:l,invalid:g}})=>({id:c.id,valid:l,invalid:g})),title:m.filled.title,blindSpots:m.filled.blindSpots??[]}}async function Jn(e,{coversTests:t},n){let r=await n.paths(),i=Ge(e).flatMap(([o,s])=>o===
"test"&&t?[]:s).filter(o=>e.testGlobs.includes(o)||r.some(Me(o)));return i.length>0?i:void 0}var Zn=6,er=24,tr=3;async function dn(e,t,n){let[r]=await Ye(e.repository,[t],!0),i=(r?.changes??[]).filter(({path:l})=>!n||X(l)?.language===n);if(!r)return{rungs:[],changed:[]};let o=new Map;for(let l of i.
slice(0,200)){let[g,y]=await Promise.all([l.before,l.after].map(h=>e.textOf(h??"")));g&&y&&o.set(l,{before:g,after:y})}let s=[...o.keys()].flatMap(l=>l.edits.map(g=>({edit:g,change:l,commit:r}))),a=[];
for(let[l,g]of Te(s,({change:y})=>X(y.path))){if(!l)continue;let y=await nr(l,g,e),h=mt(g);for(let _ of[...h,...lt(h)])for(let x of ft(_,y,!0,tr))a.push({rung:x,syntax:l,merit:x.merit*(rr(x,r)?1.25:1)})}
let p=[],m=async l=>{if(!await ir(l,i.slice(0,200),e))return;let{candidate:g,hits:y}=await ct(l,e,"likely"),h=_=>_.map(({path:x,line:C})=>`${x}:${C}`).join();p.some(_=>h(_.hits)===h(y))||p.push({candidate:g,
hits:y})};for(let{rung:l,syntax:g}of a.sort((y,h)=>h.merit-y.merit).slice(0,er)){if(p.length>=Zn&&p.some(({hits:_})=>_.length<=Z))break;let y=yt(l).map(_=>ht(g,l,_,{..._.change,before:"",after:"",...o.
get(_.change)})),h=$t(g,l,y,{mayNarrow:_=>l.hits.length>0&&l.allHitsHave(_)});"rule"in h&&await m(h)}let d=or(o);for(let{syntax:l,before:g,after:y}of p.some(({hits:h})=>h.length<=Z)?[]:d){let h=g?ee(l.
language,[{before:g,after:y}]):void 0;h&&"rule"in h&&await m(h)}let c=({hits:l})=>+(l.length>Z);return{rungs:p.sort((l,g)=>c(l)-c(g)),changed:d}}async function nr(e,t,n){let r=t.flatMap(({edit:s})=>[s.
anchor,...s.replacement?[s.replacement]:[]]),i=r.map(s=>Xe(s)?nt({name:s.name,role:"word"}):""),o=ot(n,e).filter(s=>i.some(a=>n.sources.get(s)?.includes(a)));return st(await it(n,o,r))}var rr=(e,{subject:t,
body:n})=>pt(e).some(r=>`${t} ${n}`.toLowerCase().includes(r.toLowerCase()));async function ir(e,t,n){let r=new dt(e.rule,rt(e)),i=0;for(let o of t.filter(({path:s})=>r.covers(s))){let s=await r.matchesIn(
o.path,await n.textOf(o.after??"")??""),a=Ve(o.runs).filter(([,m])=>m>0);if(s.some(({line:m})=>Ke(a,{line:m,endLine:m}).length>0))return!1;let p=await at(o,{searcher:r},n);i+=(p?.fixed.length??0)+(p?.
deleted.length??0)}return i>0}function or(e){let t=[...e].flatMap(([{path:i,runs:o},{before:s,after:a}])=>{let p=X(i),m=(d,c,l)=>wt(d.split(/\r?\n/).slice(c-1,c-1+l).join(`
`));return o.flatMap(([d,c,l,g])=>p?{syntax:p,path:i,line:d,before:m(s,d,c),after:m(a,l,g)}:[])}),n=({syntax:i,before:o,after:s})=>`${o}
${s}`.split(`
`).some(a=>/\w/.test(a)&&!a.trim().startsWith(i.language.lineComment)&&!/^(?:import|from|use) /.test(a)),r=({before:i,after:o})=>i.length+o.length+(i?0:200);return t.filter(n).sort((i,o)=>r(i)-r(o)).slice(
0,3)}function cn(e,{rule:t,fixtures:n,title:r,blindSpots:i,nearMisses:o}){return ut({rule:t,fixtures:et(t,n,o).fixtures,title:r,blindSpots:i},e)}function fn(e,t,n){let r=ee(t,n,e);return"reason"in r?r:cn(e,
r)}async function un(e,t,{revision:n,language:r,pick:i=1},o){let s=await Fe(t,n),a=await dn(await Je(t,{cache:ze,log:o}),s,r);o.progress("");let{rungs:p}=a;if(p.length===0)return{id:e,reason:sr(e,n,a)};
let m=p.map(({candidate:c,hits:l},g)=>({hits:l,line:`  ${g+1}. ${c.title} (${A(l.length,"hit")})`})).sort((c,l)=>l.hits.length-c.hits.length).map(({line:c})=>c).join(`
`),d=p[i-1];if(!d)throw new u(`There is no rule ${i} to pick. ${n} gives:
${m}`);return p.length>1&&o.info(`Taking rule ${i} of those that ${n} gives, from wide to narrow. Choose with --pick.
${m}`),{...cn(e,d.candidate),commit:s}}function sr(e,t,{changed:n}){let[r]=n;if(!r)return`${t} changes no production code in a language that is mined. Try --bad and --good.`;let i=(m,d)=>d?d.split(`
`).slice(0,8).map(c=>`  ${m} ${c}`):[],{before:o,after:s}=_t(r.syntax,r,[])??r,[a]=r.syntax.language.dialects,p={id:e,dialect:a,severity:"error",message:"Say what goes wrong.",rule:{pattern:r.before||
"replace_me()"}};return[`no rule tells the code before ${t} from the code after it. It changed:`,...n.flatMap(m=>[`${m.path}:${m.line}`,...i("-",m.before),...i("+",m.after)]),`
To write one, start from these two files, and judge it with \`linter-miner prove ${e} --fix-commit ${t}\`.
`,`==> ${M(e)} <==
${Y({id:e,documents:[p]})}`,`==> ${U(e)} <==
${J([{id:e,valid:[s],invalid:[o]}])}`].join(`
`)}async function hn(e,t,n,r){let i=ln(t.template??"empty");for(let d of G.flatMap(({takes:c})=>c)){if(t[d]===void 0||i.takes.includes(d))continue;let c=G.filter(({takes:l})=>l.includes(d)).map(({name:l})=>l);
throw new u(`--${d} goes with --template ${c.join(" or ")}.`)}let{lang:o,bad:s=[],good:a=[],fromCommit:p,pick:m}=t;if(p!==void 0){let d=o===void 0?void 0:ye(o);return un(e,n.repository,{revision:p,language:d,
pick:m},r)}if(m!==void 0)throw new u("--pick goes with --from-commit.");return s.length+a.length>0?fn(e,ye(o),ar(s,a)):pn(e,ye(t.lang),i,t,n.tree)}var gn=2e4;function ar(e,t){if(e.length!==t.length)throw new u(
"Give one --good for each --bad: the same code, put right.");let n=i=>i.split(/\$\$\$(?![A-Z_])/).reduce((o,s,a)=>`${o}$$$REST${a}${s}`),r=(i="")=>n(i.replace(/^\ufeff/,"").replaceAll(`\r
`,`
`).trim());return e.map((i,o)=>{let[s,a]=[r(i),r(t[o])];if(Math.max(s.length,a.length)>gn)throw new u(`An example may have ${gn} characters. Cut it down to the mistake.`);if(s===""||s===a)throw new u(
"--bad must be code that differs from its --good.");return{before:s,after:a}})}function ye(e){let t=ke.map(({id:r})=>r);if(e===void 0)throw new u(`Give the rule's language with --lang: ${t.join(", ")}\
.`);let n=Se(e)??ve(`.${e}`);if(n)return W(n);throw new u(`linter-miner does not read "${e}". ${E(e,t)}`)}var $e=5;async function Do(e,t,n){kt(e);let r=await Pe(t.repo);if(r.bare&&!t.dryRun)throw new u(`${r.root} has no work tree. Run this in a checkout.`);let i=await Ie(r),o=await hn(e,t,i,n);if("reason"in
o)return z(V(`No rule was written: ${o.reason}`)),Ce(!1);let s=await vt(i,o,{...t,date:new Date().toISOString().slice(0,10)});if(t.dryRun)return z(V(s.files.map(({path:a,content:p})=>`==> ${a} <==
${p}`).join(`
`)));Oe(r.root,s.files),z(V(mr(e,s,t).join(`
`)))}function mr(e,{files:t,rule:n,adrPath:r,hits:i},{baseline:o}){let s=i.length>$e?[`  and ${i.length-$e} more`]:[];return[...t.map(({path:a})=>`Wrote ${a}`),"",`The rule says: ${n.documents[0].message}`,
i.length===0?"Today's code has no findings.":`Today's code has ${A(i.length,"finding")}${o?", now in the baseline":""}:`,...i.slice(0,$e).map(({path:a,line:p})=>`  ${a}:${p}`),...s,"","Next:",`  1. Re\
ad the rule, and run \`linter-miner test ${e} --mutate\` after each edit.`,`  2. Answer the TODO marks in ${r}.`,`  3. Put the line \`ADR: ${r}\` into the pull request's description.`]}export{Do as runNew};
