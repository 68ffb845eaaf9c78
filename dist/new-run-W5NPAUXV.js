import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as Ie}from"./chunk-ZRBLGI3O.js";import{a as Qe,b as Be}from"./chunk-LPZNWBU5.js";import{a as Ce}from"./chunk-BQY4EPGE.js";import{b as U,d as ye}from"./chunk-XT36Y3ZW.js";
import{a as Le}from"./chunk-ZVIANGL4.js";import{a as qe}from"./chunk-ZCB353GV.js";import{b as Re}from"./chunk-XYVSXAJQ.js";import{a as je}from"./chunk-FKDJJLAA.js";import{b as Ee,
c as De}from"./chunk-TRU4FU3L.js";import{f as Oe}from"./chunk-DWTC4DFH.js";import"./chunk-DKXVGZIE.js";import{a as H}from"./chunk-4NLVHFRL.js";import"./chunk-QA4GPKSN.js";
import"./chunk-7NPIMJKL.js";import{b as Se,d as Te,g as Fe,q as Ae}from"./chunk-UZ6VMAKA.js";import{a as Pe,d as Ne,f as Me}from"./chunk-TYNOJTB7.js";import{f as xe,h as be,i as ve,j as V}from"./chunk-TNLDH4C7.js";
import{a as G}from"./chunk-OCDWPLS5.js";import"./chunk-7XMW3RXF.js";import{a as ke}from"./chunk-XLMO76PP.js";import{a as W,c as _e,d as we}from"./chunk-S6WBCYPN.js";import"./chunk-R4ATCHY6.js";
import{e as z,f as ee,g as te}from"./chunk-ODKGJD55.js";import"./chunk-U74ZTANO.js";import{a as Dt,e as O}from"./chunk-DLHUHZ3T.js";import{c as A}from"./chunk-WC3VKWDR.js";import{
b as C}from"./chunk-PZBXTCYE.js";import"./chunk-4HA7VHC7.js";import{a as $e}from"./chunk-ZVSQCOML.js";import"./chunk-5Q2NL7GJ.js";import{a as d,b as he}from"./chunk-X2J7SP7I.js";
import{a as r,e as Et}from"./chunk-WMHYQ4I7.js";var Rt=2,qt=30;function Ue({rule:e,fixtures:t,title:n,blindSpots:i,commit:s},o,a){let[{id:l,dialect:c,severity:p,fix:g}]=e.documents,{invalid:h=[],valid:w=[]}=t.find(({id:y})=>y===l)??{},[k,T]=[h.slice(
0,Rt),w.slice(0,1)],v=r((...y)=>y.filter(Boolean).join(" "),"sentences"),I=_e({title:n||`Adopt the rule ${e.id}`,date:a,ruleId:e.id,severity:p,context:v(W("what goes wrong without this rule, and where\
 has it happened?"),s&&`Commit ${s.slice(0,12)} fixed it.`),decision:v(n?`${n}.`:W("what must the code do from now on?"),`The rule \`${e.id}\` reports the code that does otherwise.`),alternatives:W("w\
hat else would solve the problem, and why is a rule better?"),consequences:v(p==="error"?"A new finding fails the check.":"A new finding is shown, but fails nothing.",n!==""&&(o===0?"Today's code has \
none.":`Today's code has ${H(o,"finding")}.`),g!==void 0&&"`linter-miner check --fix` rewrites them.",...i),flagged:k,allowed:T,fence:c.name});return k.reduce((y,fe)=>{let ue=fe.split(`
`).length,ge=we(fe,c.name),Mt=`<details><summary>${ue} lines</summary>

${ge}

</details>`;return ue>qt?y.replace(ge,()=>Mt):y},I)}r(Ue,"adrOf");var Lt=/^[a-z0-9]+(?:[-_][a-z0-9]+)*$/i,Ge=80;function ze(e){if(!(Lt.test(e)&&e.length<=Ge))throw new d(`"${e}" cannot be a rule's id. Use up to ${Ge} letters, digits and hyphens, as in no-raw-sql.`)}
r(ze,"assertUsableId");async function We(e,t,n){let{tree:i,config:s,isIgnored:o}=e,{id:a}=t.rule;await jt(e,t.rule);let l=await Le(i,s.adr,Re(a),{date:n.date}),c=r(y=>({...y,severity:n.severity??y.severity,
message:n.message??y.message,files:n.files??y.files,ignores:n.ignores?[...y.ignores??[],...n.ignores]:y.ignores,metadata:{...y.metadata,adr:l}}),"adjust"),[p,...g]=t.rule.documents,h=Qe({id:a,documents:[
c(p),...g.map(c)]}),w=Ne(h,z(a));Ae(w);let[k]=je(w,t.fixtures);if(k)throw new d(`The rule would fail its own ${k.list} fixture (${k.reason}), so check the flags' values:
${k.code}`);let{findings:T}=await De({...e,scanner:Oe([w])},(await i.paths()).filter(y=>!o(y))),v=T.filter(({suppressed:y})=>!y);return{files:[{path:z(a),content:h},{path:ee(a),content:Be(t.fixtures)},
...n.baseline&&v.length>0?[{path:te(a),content:Ce(a,v)}]:[],{path:l,content:Ue({...t,rule:w},v.length,n.date)}],adrPath:l,hits:v}}r(We,"planScaffold");async function jt({tree:e},{id:t,documents:n}){let i=[
t,...n.map(o=>o.id)].map(o=>o.toLowerCase()),s=(await Me(e)).find(o=>[o,...o.documents].some(a=>i.includes(a.id.toLowerCase())));if(s)throw new d(`The id "${t}" is taken by ${s.path}. Choose another, \
or edit that rule.`);for(let o of[z(t),ee(t),te(t)])if(await e.read(o))throw new d(`${o} already exists. Choose another id, or remove it.`)}r(jt,"assertFree");import{posix as re}from"node:path";import{posix as ne}from"node:path";var m=r((...e)=>({any:e.map(t=>({kind:t}))}),"kinds"),f=r((e,...t)=>({...t.length>1?m(...t):{kind:t[0]??"identifier"},inside:{...e,field:"name"}}),"nameOf"),$=r(e=>e.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&"),
"escaped");function x(e){let t=[...new Set(e)];return t.length===1?t.join(""):`(${t.join("|")})`}r(x,"oneOf");var u=r((e,t=n=>n)=>Array.from({length:e},(n,i)=>t(`p${i+1}`)).join(", "),"parameters"),S=r(
(e,t)=>e.replace(/^(?=.)/gm,t),"indented");function b(e,t,n,i){return e===0?n:`${t} {
${S(b(e-1,t,n,i),i)}
}`}r(b,"braced");function F({from:e,to:t}){return ne.relative(e,t).split("/").filter(n=>n!=="..")}r(F,"wayDown");async function N(e,t,n){return await e.read(ne.join(t,n))?t:t==="."?void 0:N(e,ne.dirname(
t),n)}r(N,"nearestWith");async function X(e,t,n){let i=await C(e,t);try{return i===void 0?void 0:n(i)}catch(s){throw new d(`${t} cannot be read (${he(s).split(`
`)[0]}). Mend it first.`)}}r(X,"readManifest");var P="A relative import is known by the names on its way down, so a nearer folder of the same name is taken for the banned one.";var _=r(e=>`package p

${e}`,"file"),M=r(e=>_(`func f() {
${S(e,"	")}
}`),"inFunction"),Ve=m("function_declaration","method_declaration","func_literal"),Qt={kind:"comment"};function He(e){let t=e.map(i=>i.replace(/\/\.\.\.$/,"")),n=t.map((i,s)=>$(i)+(i===e[s]?"":"(/.*)?"));
return{rule:{kind:"import_spec",has:{field:"path",regex:`^.${x(n)}.$`}},invalid:[...t.map(i=>_(`import "${i}"`)),_(`import (
	alias "${t[0]}"
)`)],valid:[_(`import "${t[0]}x"`),_(`var path = "${t[0]}"`)]}}r(He,"imports");async function Bt(e,t){let n=await N(t,e,"go.mod"),i=n&&await C(t,re.join(n,"go.mod")),s=/^\s*module\s+"?([^\s"]+)/m.exec(
i??"")?.[1];if(n&&s)return re.join(s,re.relative(n,e));throw new d(`No go.mod names the module of ${e}. Use --template forbidden-import with its import path.`)}r(Bt,"importPathOf");function It(e){let t={
kind:"identifier"},n={"parameter-1":{any:[t,{nthChild:1}]}};for(let s=2;s<=e+1;s++){let o={matches:`parameter-${s-1}`},a={has:{not:{precedes:{...t,stopBy:"end"}},all:[o]}};n[`parameter-${s}`]={any:[{...t,
follows:{...o,stopBy:t}},{nthChild:1,inside:{follows:{...a,stopBy:{kind:"parameter_declaration"}}}}]}}let i=r(s=>_(`func f(${s}) {}`),"declare");return{rule:{kind:"parameter_list",inside:{matches:"fun\
ction",field:"parameters"},has:{has:{matches:`parameter-${e+1}`}}},utils:{function:Ve,...n},invalid:[i(u(e+1,s=>`${s} int`)),i(`${u(e+1)} int`),i(u(e+1,()=>"int"))],valid:[i(u(e,s=>`${s} int`)),i(`${u(
e)} func(a, b int)`),_(`func f() (${u(e+1)} int) { return }`)]}}r(It,"moreParametersThan");var Ut={regex:"^\\p{Lu}"},Xe={starter:{rule:{pattern:{context:"func _() { _ = replace_me($$$ARGS) }",selector:"\
call_expression"}},invalid:[M("replace_me(1)")],valid:[M("better(1)")]},imports:He,crossings:r(async(e,t)=>{let n=[...new Set(e.map(({to:i})=>i))];return He(await Promise.all(n.map(async i=>`${await Bt(
i,t)}/...`)))},"crossings"),file:{kind:"source_file",first:"package p",last:"func f() {}"},functions:{query:Ve,sample:r(e=>M(`work()${`
`.repeat(e-3)}`),"sample"),moreParametersThan:It},nesting:{level:{...m("if_statement","for_statement","expression_switch_statement","type_switch_statement","select_statement"),not:{inside:{kind:"if_st\
atement",field:"alternative"}}},sample:r(e=>M(b(e,"if ok","work()","	")),"sample"),flat:M(`if ok {${`
} else if ok {`.repeat(5)}
}`)},undocumented:{rule:{pattern:"$NAME",matches:"exported",not:{matches:"documented"}},utils:{exported:{...Ut,...m("identifier","field_identifier","type_identifier"),inside:{field:"name",...m("functi\
on_declaration","method_declaration","type_spec","type_alias","const_spec","var_spec"),not:{any:[{inside:{kind:"block",stopBy:"end"}},{has:{field:"receiver",has:{has:{field:"type",regex:"^\\*?[^\\p{Lu}*\
]"}}}}]}}},documented:{inside:{follows:Qt,stopBy:"end"}}},invalid:[_("func Open() {}"),_("type Store struct{}"),_("func (s *Store) Close() {}")],valid:[_(`// Open opens the store.
func Open() {}`),_(`// The sizes.
const (
	Small = 1
	Large = 2
)`),_("func open() {}"),_("func (s *store) Close() {}")],blindSpots:["Any comment just before a declaration counts, whatever it says."]},names:{function:{query:f(m("function_declaration","method_decla\
ration"),"identifier","field_identifier"),style:"MixedCaps",sample:r(e=>_(`func ${e}() {}`),"sample")},type:{query:f(m("type_spec","type_alias"),"type_identifier"),style:"MixedCaps",sample:r(e=>_(`typ\
e ${e} struct{}`),"sample")},variable:{query:{kind:"identifier",inside:{any:[{kind:"var_spec"},{kind:"expression_list",inside:{kind:"short_var_declaration",field:"left"}}]}},style:"MixedCaps",sample:r(
e=>M(`${e} := 1`),"sample")},constant:{query:{kind:"identifier",inside:{kind:"const_spec"}},style:"MixedCaps",sample:r(e=>_(`const ${e} = 1`),"sample")}}};import{posix as Gt}from"node:path";var ie=r(e=>({kind:"block",has:{kind:"identifier",regex:`^${e}$`}}),"block");function Ke(e,t){let n=r(i=>`module "m" {
  source = "${i}"
}`,"use");return{rule:{kind:"attribute",regex:`^source\\s*=\\s*"${e}([/?].*)?"$`,matches:"in-module"},utils:{"in-module":{inside:{inside:ie("module")}}},invalid:t.map(n),valid:[n(`${t[0]}x`),`locals {\

  source = "${t[0]}"
}`]}}r(Ke,"sourcesMatching");var Ye=r(e=>({kind:"template_literal",inside:{kind:"string_lit",precedes:{kind:"block_start"},inside:e}}),"labelOf"),K=r((e,t)=>({query:Ye(ie(e)),style:"snake_case",sample:r(
n=>`${t} "${n}" {}`,"sample")}),"named"),Je={starter:{rule:{kind:"function_call",has:{kind:"identifier",regex:"^replace_me$"}},invalid:["a = replace_me(1)"],valid:["a = better(1)"]},imports:r(e=>Ke(x(
e.map($)),e),"imports"),crossings:r(async e=>({...Ke(`(\\./)?(\\.\\./)+${x(e.map(t=>$(F(t).join("/"))))}`,[...new Set(e.map(({from:t,to:n})=>Gt.relative(t,n)))]),blindSpots:[P]}),"crossings"),file:{kind:"\
config_file",first:"terraform {}",last:"locals {}"},nesting:{level:{kind:"block"},sample:r(e=>b(e,"setting","a = 1","  "),"sample")},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"\
documented"}},utils:{public:Ye(ie("(variable|output)")),documented:{inside:{precedes:{kind:"body",stopBy:"end",has:{kind:"attribute",regex:"^description\\s*="}}}}},invalid:['variable "size" {}',`outpu\
t "size" {
  value = 1
}`],valid:[`variable "size" {
  description = "How many there are."
}`,'module "size" {}']},names:{resource:K("(resource|data)",'resource "type"'),variable:K("variable","variable"),output:K("output","output"),module:K("module","module")}};import{posix as se}from"node:path";var D=r(e=>`class C {
${S(e,"    ")}
}`,"inClass"),E=r(e=>D(`void f() {
${S(e,"    ")}
}`),"inMethod"),Ze=r(e=>D(`void f(${u(e,t=>`int ${t}`)}) {}`),"declare"),et=["method_declaration","constructor_declaration"],oe=["class_declaration","interface_declaration","enum_declaration","record_\
declaration","annotation_type_declaration"],Q=r(e=>({has:{kind:"modifiers",has:{regex:e}}}),"withModifier"),tt={inside:{kind:"field_declaration",all:[Q("^static$"),Q("^final$")]}};function nt(e){let t=[
...new Set(e.map(i=>i.replace(/\.\*$/,"")))],[n=""]=t;return{rule:{regex:`^${x(t.map($))}$`,matches:"qualified-name"},utils:{"qualified-name":{any:[...["scoped_identifier","scoped_type_identifier","fi\
eld_access"].map(i=>({kind:i})),{kind:"identifier",nthChild:1,inside:m("scoped_identifier","import_declaration")}],not:{inside:{kind:"package_declaration",stopBy:"end"}}}},invalid:[...t.map(i=>`import\
 ${i}.*;`),`import static ${n}.Part.member;`,...n.includes(".")?[D(`${n}.Part field;`)]:[]],valid:[`import ${n}x.*;`,`package ${n};`],blindSpots:["It does not see a class that comes in through a wider\
 import with `*`."]}}r(nt,"imports");async function zt(e,t){let n=(await t.paths()).filter(a=>a.startsWith(`${e}/`)&&a.endsWith(".java")),i=new Set;for(let a of new Map(n.map(l=>[se.dirname(l),l])).values()){
let l=/^\s*package\s+([\w.]+)/m.exec(await C(t,a)??"")?.[1]??"",c=se.relative(e,se.dirname(a)).replaceAll("/",".");i.add(l.endsWith(`.${c}`)?l.slice(0,-c.length-1):l)}let s=[...i].filter(Boolean),o=s.
filter(a=>!s.some(l=>a.startsWith(`${l}.`)));return o.length>0?o:[e.replace(/^(.*\/)?(java|src)\//,"").replaceAll("/",".")]}r(zt,"packagesIn");var rt={starter:{rule:{pattern:"replace_me($$$ARGS)"},invalid:[
E("replace_me(1);")],valid:[E("better(1);")]},imports:nt,crossings:r(async(e,t)=>nt((await Promise.all(e.map(({to:n})=>zt(n,t)))).flat()),"crossings"),file:{kind:"program",first:"class A {}",last:"cla\
ss B {}"},functions:{query:m(...et,"lambda_expression"),sample:r(e=>E(`work();${`
`.repeat(e-3)}`),"sample"),moreParametersThan:r(e=>({rule:{kind:"formal_parameters",not:{inside:{kind:"record_declaration"}},has:{nthChild:{position:e+1,ofRule:m("formal_parameter","spread_parameter")}}},
invalid:[Ze(e+1)],valid:[Ze(e),`record R(${u(e+1,t=>`int ${t}`)}) {}`]}),"moreParametersThan")},nesting:{level:{...m("if_statement","for_statement","enhanced_for_statement","while_statement","do_state\
ment","switch_expression","try_statement","try_with_resources_statement"),not:{kind:"if_statement",inside:{kind:"if_statement",field:"alternative"}}},sample:r(e=>E(b(e,"if (ok)","work();","    ")),"sa\
mple"),flat:E(`if (ok) {${`
} else if (ok) {`.repeat(5)}
}`)},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:f({...m(...et,...oe),all:[{any:[Q("^public$"),{inside:{kind:"interface_body"}}]}],not:{any:[Q("^(@Ov\
erride|private)$"),{inside:{...m(...oe),stopBy:"end",not:Q("^public$")}}]}}),documented:{inside:{follows:{regex:"^/\\*\\*",stopBy:{not:m("line_comment","block_comment")}}}}},invalid:["public class Sto\
re {}",`/** A store. */
public class Store {
    public void close() {}
}`],valid:[`/** A store. */
public class Store {
    @Override
    public void close() {}
}`,D("public void close() {}")],blindSpots:["It passes over fields, and over what is `protected`."]},names:{function:{query:f({kind:"method_declaration"}),style:"camelCase",sample:r(e=>D(`void ${e}() \
{}`),"sample")},type:{query:f(m(...oe)),style:"PascalCase",sample:r(e=>`class ${e} {}`,"sample")},variable:{query:f({kind:"variable_declarator",not:{any:[tt,{inside:{kind:"constant_declaration"}}]}}),
style:"camelCase",sample:r(e=>E(`int ${e} = 1;`),"sample")},constant:{query:f({kind:"variable_declarator",...tt,not:{regex:"^serialVersionUID\\b"}}),style:"UPPER_CASE",sample:r(e=>D(`static final int ${e}\
 = 1;`),"sample")}}};import{posix as Y}from"node:path";function ae(e){let[,t="",n=""]=/^(?:(.*)\.)?(.*)$/s.exec(e)??[];return{parent:$(t),last:$(n),whole:$(e)}}r(ae,"absolute");function Wt(e){let{parent:t,last:n,whole:i}=ae(e.join("."));return{parent:`\\.{\
2,}${t}`,last:n,whole:`\\.{2,}${i}`}}r(Wt,"relative");function it(e,t){let n=`^${x(e.map(({whole:l})=>l))}(\\.|$)`,s=[...new Set(e.map(({parent:l})=>l))].filter(Boolean).map(l=>{let c=x(e.filter(p=>p.
parent===l).map(p=>p.last));return{kind:"import_from_statement",all:[{has:{field:"module_name",regex:`^${l}$`}},{has:{regex:`^${c}(\\s|$)`,follows:{regex:"^import$",stopBy:"end"}}}]}}),[o=""]=t,a=[{kind:"\
import_statement",has:{kind:"dotted_name",regex:n,stopBy:"end"}},{kind:"import_from_statement",has:{field:"module_name",regex:n}},...s];return{rule:{matches:"banned-import"},utils:{"banned-import":{any:a}},
invalid:[...t.map(l=>`import ${l}`),`import ${o}.part as alias`,`from ${o} import member`,...o.includes(".")?[`from ${o.replace(/\.(?=[^.]*$)/," import ")}`]:[]],valid:[`import ${o}x`,`name = "${o}"`],
blindSpots:["It does not see `importlib` or `__import__`."]}}r(it,"importsOf");async function Ht(e,t){let n=e;for(;n.includes("/")&&await t.read(`${Y.dirname(n)}/__init__.py`);)n=Y.dirname(n);return(await t.
read(`${n}/__init__.py`)?Y.relative(Y.dirname(n),e):e.replace(/^(.*\/)?src\//,"")).replaceAll("/",".")}r(Ht,"moduleOfFolder");async function Vt(e,t){let n=[...new Set(await Promise.all(e.map(({to:l})=>Ht(
l,t))))],i=e.map(F),{invalid:s,blindSpots:o=[],...a}=it([...n.map(ae),...i.map(Wt)],n);return{...a,invalid:[...s,`from ..${i[0]?.join(".")} import member`],blindSpots:[P,...o]}}r(Vt,"crossings");var Xt=r(
e=>({rule:{kind:"parameters",has:{nthChild:{position:e+1,ofRule:{matches:"parameter"}}}},utils:{parameter:{not:{any:[{kind:"comment"},{regex:"^((self|cls)\\s*(:|$)|[*/]$)"}]}}},invalid:[`def f(${u(e+1)}\
): ...`],valid:[`def f(${u(e)}): ...`,`class C:
    def f(self, *, ${u(e)}): ...`]}),"moreParametersThan"),st=r(e=>e===0?"work()":`if ok:
${S(st(e-1),"    ")}`,"nested"),R={kind:"function_definition"},J={kind:"class_definition"},ot={starter:{rule:{pattern:"replace_me($$$ARGS)"},invalid:["replace_me(1)"],valid:["better(1)"]},imports:r(e=>it(
e.map(ae),e),"imports"),crossings:Vt,file:{kind:"module",first:"start()",last:"stop()"},functions:{query:R,sample:r(e=>`def f():
    work()${`
`.repeat(e-2)}    work()`,"sample"),moreParametersThan:Xt},nesting:{level:m("if_statement","for_statement","while_statement","try_statement","with_statement","match_statement"),sample:st,flat:`if ok:
    work()${`
elif ok:
    work()`.repeat(5)}`},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:{regex:"^[^_]",...f({any:[R,J],not:{any:[{inside:{stopBy:"end",any:[R,{...J,has:{
field:"name",regex:"^_"}}]}},{follows:{kind:"decorator",regex:"\\b(overload|override|setter|deleter)$",stopBy:"end"}}]}})},documented:{precedes:{kind:"block",stopBy:"end",has:{kind:"expression_stateme\
nt",nthChild:{position:1,ofRule:{not:{kind:"comment"}}},has:m("string","concatenated_string")}}}},invalid:[`def load():
    work()`,`class Store:
    """A store."""

    def close(self): ...`],valid:[`def load():
    """Loads the store."""`,`def _load():
    def inner(): ...`],blindSpots:["A name is public unless it starts with an underscore: `__all__` is not read."]},names:{function:{query:f(R),style:"snake_case",sample:r(e=>`def ${e}(): ...`,"sample")},
type:{query:f(J),style:"PascalCase",sample:r(e=>`class ${e}: ...`,"sample")},variable:{query:{kind:"identifier",inside:{kind:"assignment",field:"left",inside:{...R,stopBy:{any:[R,J]}}}},style:"snake_c\
ase",sample:r(e=>`def f():
    ${e} = 1`,"sample")}}};import{posix as le}from"node:path";var at={kind:"use_list"},Kt={any:[{kind:"scoped_identifier"},{kind:"scoped_type_identifier"},{...m("identifier","crate","super"),all:[{any:[{inside:{...m("scoped_identifier","scoped_type_identifier","\
scoped_use_list","use_as_clause"),field:"path"}},{inside:m("use_declaration","use_list","use_wildcard")},{inside:{kind:"extern_crate_declaration",field:"name"}}]}]}]},me=r(e=>`is-${e.join("-")}`,"util\
Of"),lt="super";function Yt(e){let t=r(n=>n.map(i=>i===lt?"(super::)*super":$(i)).join("::"),"regexOf");return e.map((n,i)=>{let s=e.slice(0,i+1),o=s.map((a,l)=>{let c=`^(::)?${t(s.slice(l))}$`;if(l===
0)return{regex:c,not:{inside:{kind:"scoped_use_list",field:"list",stopBy:"end"}}};let p={field:"path",matches:me(s.slice(0,l))};return{regex:c,inside:{...at,stopBy:at,inside:{has:p}}}});return[me(s),{
matches:"path",any:o}]})}r(Yt,"utilsOf");function pe(e){let t=[...new Set(e)].map(s=>s.replaceAll("-","_").split("::")),n=t[0]?.join("::")??"",i=t.map(s=>({matches:me(s)}));return{rule:i.length>1?{any:i}:
{...i[0]},utils:{path:Kt,...Object.fromEntries(t.flatMap(Yt))},invalid:[...t.map(s=>`use ${s.join("::")};`),`use ${`${n}::member`.replace("::","::{other, ")}};`,`fn f() {
    ${n}::member();
}`],valid:[`use ${n}x;`,`use other::{${n.split("::").at(-1)}};`],blindSpots:["It does not see paths inside macros, nor those that start at a name which `use` brought in."]}}r(pe,"rustImports");var Jt=A.
object({package:A.object({name:A.string()})});async function Zt(e,t){let{from:n,to:i}=e,s=await N(t,i,"Cargo.toml")??".",o=le.relative(s,i).replace(/^src(\/|$)/,"").split("/").filter(Boolean);if(s===(await N(
t,n,"Cargo.toml")??"."))return[["crate",...o].join("::"),[lt,...F(e)].join("::")];let a=await X(t,le.join(s,"Cargo.toml"),Ie);return[[Jt.safeParse(a).data?.package.name??le.basename(s),...o].join("::")]}
r(Zt,"pathsOf");async function mt(e,t){let n=pe((await Promise.all(e.map(i=>Zt(i,t)))).flat());return{...n,blindSpots:[P,...n.blindSpots??[]]}}r(mt,"rustCrossings");var q=r(e=>`fn f() {
${S(e,"    ")}
}`,"inFunction"),de=r((e,t="")=>`fn f(${t}${u(e,n=>`${n}: u8`)}) {}`,"declare"),en={kind:"function_item"},pt=["struct_item","enum_item","union_item","trait_item","type_item"],dt=["const_item","static_\
item"],ct={starter:{rule:{pattern:"replace_me($$$ARGS)"},invalid:[q("replace_me(1);")],valid:[q("better(1);")]},imports:pe,crossings:mt,file:{kind:"source_file",first:"fn start() {}",last:"fn stop() {\
}"},functions:{query:m("function_item","closure_expression"),sample:r(e=>q(`work();${`
`.repeat(e-3)}`),"sample"),moreParametersThan:r(e=>({rule:{kind:"parameters",has:{nthChild:{position:e+1,ofRule:{kind:"parameter"}}}},invalid:[de(e+1)],valid:[de(e),`impl S {
    ${de(e,"&self, ")}
}`]}),"moreParametersThan")},nesting:{level:{...m("if_expression","for_expression","while_expression","loop_expression","match_expression"),not:{inside:{kind:"else_clause"}}},sample:r(e=>q(b(e,"if ok",
"work();","    ")),"sample"),flat:q(`if ok {${`
} else if ok {`.repeat(5)}
}`)},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:f({...m("function_item",...pt,...dt),has:{kind:"visibility_modifier",regex:"^pub$"}},"identifier","t\
ype_identifier"),documented:{inside:{follows:{regex:"^(///|/\\*\\*|#\\[doc\\b)",stopBy:{not:m("attribute_item","line_comment","block_comment")}}}}},invalid:["pub fn open() {}",`// A store.
pub struct Store;`],valid:[`/// A store.
#[derive(Debug)]
pub struct Store;`,"pub(crate) fn open() {}"],blindSpots:["Whatever is `pub` counts as public, even in a private module."]},names:{function:{query:f(en),style:"snake_case",sample:r(e=>`fn ${e}() {}`,"\
sample")},type:{query:f(m(...pt),"type_identifier"),style:"PascalCase",sample:r(e=>`struct ${e};`,"sample")},variable:{query:{kind:"identifier",inside:{kind:"let_declaration",field:"pattern"}},style:"\
snake_case",sample:r(e=>q(`let ${e} = 1;`),"sample")},constant:{query:f(m(...dt)),style:"UPPER_CASE",sample:r(e=>`const ${e}: u8 = 1;`,"sample")}}};import{isBuiltin as tn}from"node:module";import{posix as nn}from"node:path";var rn={inside:{any:[{kind:"import_statement"},{kind:"export_statement",has:{field:"source",kind:"string"}},{kind:"arguments",follows:{regex:"^(import|require)$"}},{regex:"^\\w+\\s*=\\s*require\\(",inside:{
kind:"import_statement"}}]}};function ft(e,t){let[n]=t;return{rule:{kind:"string",regex:`^.${e}(/.*)?.$`,matches:"module-name"},utils:{"module-name":rn},invalid:[...t.map(i=>`import { a } from "${i}";`),
`export * from "${n}/part";`,`const a = require("${n}");`,`const a = await import("${n}");`],valid:[`import { a } from "${n}x";`,`const name = "${n}";`],blindSpots:["It does not see a module whose nam\
e is put together at run time."]}}r(ft,"importsMatching");function sn(e){let t=r(n=>{let i=n.replace(/^node:/,"");return tn(i)?`(node:)?${$(i)}`:$(n)},"regexOf");return ft(x(e.map(t)),e)}r(sn,"imports");
var on=A.object({name:A.string().min(1)});async function an(e,t){let n=[...new Set(e.map(({to:g})=>g))],s=(await Promise.all(n.map(g=>X(t,`${g}/package.json`,JSON.parse)))).flatMap(g=>on.safeParse(g).
data?.name??[]),o=x(e.map(g=>$(F(g).join("/")))),a=x([`((\\.\\./)+|[@~#]/|#)${o}`,...s.map($)]),l=new Map(e.map(({from:g,to:h})=>[h,nn.relative(g,h)]));return{...ft(a,[...l.values(),...s]),blindSpots:[
P,"Of the aliases for paths, it knows only `@/`, `~/` and `#`."]}}r(an,"crossings");var ln=m("function_declaration","function_expression","generator_function_declaration","generator_function","arrow_f\
unction","method_definition"),mn=r(e=>({rule:{kind:"formal_parameters",has:{nthChild:{position:e+1,ofRule:{matches:"parameter"}}}},utils:{parameter:{not:{any:[{kind:"comment"},{regex:"^this\\s*:"}]}}},
invalid:[`function f(${u(e+1)}) {}`,`const f = (${u(e+1)}) => {};`],valid:[`function f(${u(e)}) {}`,`function f({ ${u(e+1)} } /* options */) {}`]}),"moreParametersThan");function ut(e){let t=e.name!==
"javascript",n=r((...p)=>t?p:[],"typed"),i=["identifier",...n("type_identifier")],s=["class_declaration",...n("abstract_class_declaration","interface_declaration","type_alias_declaration","enum_declar\
ation")],o=["function_declaration","generator_function_declaration"],a={kind:"export_statement"},l=n("function_signature").map(p=>({has:{kind:p}})),c={inside:{regex:"^const\\s",inside:m("program","exp\
ort_statement")}};return{starter:{rule:{pattern:"replace_me($$$ARGS)"},invalid:["replace_me(1);"],valid:["better(1);"]},imports:sn,crossings:an,file:{kind:"program",first:"start();",last:"stop();"},functions:{
query:ln,sample:r(p=>`function f() {
  work();${`
`.repeat(p-2)}}`,"sample"),moreParametersThan:mn},nesting:{level:{...m("if_statement","for_statement","for_in_statement","while_statement","do_statement","switch_statement","try_statement"),not:{kind:"\
if_statement",inside:{kind:"else_clause"}}},sample:r(p=>b(p,"if (ok)","work();","  "),"sample"),flat:`if (ok) {${`
} else if (ok) {`.repeat(5)}
}`},undocumented:{rule:{pattern:"$NAME",matches:"exported",not:{matches:"documented"}},utils:{exported:f({any:[{...m(...o,...s,...n("function_signature")),inside:a},{kind:"variable_declarator",inside:{
inside:a}}]},...i),documented:{inside:{...a,stopBy:"end",follows:{kind:"comment",regex:"^/\\*\\*",stopBy:{not:{any:[{kind:"comment"},...l]}}}}}},invalid:["export function open() {}","export const size\
 = 1;",`// A store.
export class Store {}`],valid:[`/** Opens the store. */
export function open() {}`,"function open() {}"],blindSpots:["It does not see what is exported by a list, as in `export { open }`, nor the members of a class."]},names:{function:{query:f(m(...o,"metho\
d_definition"),"identifier","property_identifier"),style:"camelCase",sample:r(p=>`function ${p}() {}`,"sample")},type:{query:f(m(...s),...i),style:"PascalCase",sample:r(p=>`class ${p} {}`,"sample")},variable:{
query:f({kind:"variable_declarator",not:c}),style:"camelCase",sample:r(p=>`let ${p} = 1;`,"sample")},constant:{query:f({kind:"variable_declarator",...c,has:{field:"value",...m("number","string")}}),style:"\
UPPER_CASE",sample:r(p=>`const ${p} = 1;`,"sample")}}}}r(ut,"typescriptTemplates");var pn={go:r(()=>Xe,"go"),typescript:ut,python:r(()=>ot,"python"),rust:r(()=>ct,"rust"),java:r(()=>rt,"java"),hcl:r(()=>Je,"hcl")};function gt(e){let t=pn[V(e).id]?.(e);if(!t)throw new Error(`The dial\
ect ${e.name} has no forms for the templates.`);return t}r(gt,"templateFormsOf");var yt=Et(Dt(),1);import{posix as dn}from"node:path";function L(e,t){if(e===void 0)throw new d(`This template needs ${t}.`);return e}r(L,"needed");var j=r(e=>new Intl.ListFormat("en-GB",{type:"disjunction"}).format(e.map(t=>`\`${t}\``)),"listed");var cn=200,$t={name:"forbidden-import",takes:["module"],coversTests:!0,fill(e,t){let n=[...new Set(L(t.module,"--module NAME"))],i=n.find(o=>!/^[^\s"'`\\]+$/.test(o)||o.length>cn);if(i!==void 0)throw new d(
`"${i}" is no module's name. Spell it as an import does, without quotes.`);let s=`Do not import ${j(n)}`;return{...e.imports(n),title:s,message:`${s}.`}}},_t={name:"dependency-direction",takes:["from",
"to"],async fill(e,t,{tree:n}){let i="--from FOLDER, and --to FOLDER for what it must not import",[s,o]=[await ht(L(t.from,i),n),await ht(L(t.to,i),n)],a=s.flatMap(l=>o.map(c=>({from:l,to:c})));for(let{
from:l,to:c}of a)if(`${l}/`.startsWith(`${c}/`)||`${c}/`.startsWith(`${l}/`))throw new d(`${l} and ${c} overlap. Name folders of which neither holds the other.`);return{...await e.crossings(a,n),title:`\
Do not import ${j(o)} in ${j(s)}`,message:`Code in ${j(s)} must not import from ${j(o)}.`,files:s.map(l=>`${l.replace(/[*?[\]{}]/g,"\\$&")}/**`)}}};async function ht(e,t){let n=new Set((await t.paths()).
flatMap(a=>[...a.matchAll(/\//g)].map(({index:l})=>a.slice(0,l)))),i=e.map(a=>dn.normalize(a.replaceAll("\\","/")).replace(/\/(\*\*)?$/,"")),s=i.find(a=>!n.has(a));if(s===void 0)return[...new Set(i)];
let o=n.size>0?`, such as ${(0,yt.closest)(s,[...n])}`:"";throw new d(`"${s}" is no folder with files in it. Give its path from the repository's root${o}.`)}r(ht,"foldersOf");function Z({max:e},t,[n,i]){if(e===void 0||n<=e&&e<=i)return e??t;throw new d(`This template takes a --max from ${n} to ${i}.`)}r(Z,"limitIn");var wt=r(e=>`^(?:.*\\n){${e}}(?s:.)`,"longerThan"),kt="Bl\
ank lines and comments count as lines.",xt={name:"max-parameters",takes:["max"],fill({functions:e},t){let n=Z(t,5,[1,20]);return e&&{...e.moreParametersThan(n),title:`Keep the parameters of a function\
 to ${n}`,message:`This function has more parameters than the limit of ${n}. Group those that belong together.`}}},bt={name:"max-nesting",takes:["max"],fill({nesting:e,functions:t},n){let i=Z(n,4,[1,12]),
s=t?{matches:"function"}:"end",o={...t&&{function:t.query},"level-1":e.level};for(let l=2;l<=i+1;l++)o[`level-${l}`]={matches:"level-1",inside:{matches:`level-${l-1}`,stopBy:s}};let a={matches:`level-${i+
1}`};return{rule:{matches:"first-too-deep"},utils:{...o,"first-too-deep":{...a,not:{inside:{...a,stopBy:s}}}},invalid:[e.sample(i+1)],valid:[e.sample(i),...e.flat?[e.flat]:[]],title:`Keep nesting to a\
 depth of ${i}`,message:`This block is nested deeper than the limit of ${i}. Flatten it, or move a part out.`}}},vt={name:"max-function-length",takes:["max"],fill({functions:e},t){let n=Z(t,60,[3,5e3]);
return e&&{rule:{matches:"function",regex:wt(n)},utils:{function:e.query},invalid:[e.sample(n+1)],valid:[e.sample(3),e.sample(n)],blindSpots:[kt],title:`Keep a function to ${n} lines`,message:`This fu\
nction is longer than ${n} lines. Split it.`}}},St={name:"max-file-length",takes:["max"],fill({file:{kind:e,first:t,last:n}},i){let s=Z(i,500,[3,5e3]),o=r(a=>`${t}${`
`.repeat(a-1)}${n}`,"sample");return{rule:{kind:e,regex:wt(s)},invalid:[o(s+1)],valid:[t,`${o(s)}
`],blindSpots:[kt],title:`Keep a file to ${s} lines`,message:`This file is longer than ${s} lines. Split it.`}}};var Tt=new Map([["camelCase",{regex:"^_*(\\p{Ll}[\\pL\\d]*)?$",example:"loadUser"}],["PascalCase",{regex:"^_*(\\p{Lu}[\\pL\\d]*)?$",example:"LoadUser"}],["MixedCaps",{regex:"^_*[\\pL\\d]*$",example:"l\
oadUser"}],["snake_case",{regex:"^[\\p{Ll}\\d_]+$",example:"load_user"}],["UPPER_CASE",{regex:"^[\\p{Lu}\\d_]+$",example:"LOAD_USER"}]]),Ft=["load_User","load_user","LoadUser","loadUser","LOAD_USER","\
x","n".repeat(100)],Pt={name:"undocumented-api",takes:[],fill:r(({undocumented:e})=>({...e,title:"Document what is public",message:"`$NAME` is public but has no documentation. Say what it is for."}),"\
fill")},At={name:"naming",takes:["kind","style","match","example"],fill({names:e},t,{dialect:n}){let i=Object.keys(e),s=L(t.kind,`--kind, with one of: ${i.join(", ")}`),o=i.includes(s)?e[s]:void 0;if(!o)
throw new d(`--kind ${s} is not known in this language. ${O(s,i)}`);let{regex:a,example:l,words:c}=fn(t,o.style),p={rule:{pattern:"$NAME",matches:`${s}-name`,not:{regex:a}},utils:{[`${s}-name`]:o.query}},
g=Fe(n,p);if(g)throw new d(`--match is no regular expression that ast-grep reads: ${g}`);let h=r(T=>Te(Se(n,T),p).length>0,"fires"),w=(l?[l]:Ft.toSorted()).map(o.sample).find(T=>!h(T)),k=Ft.map(o.sample).
find(h);if(!w)throw new d(`Give a name that matches ${a} with --example.`);if(!k)throw new d(`${a} lets nearly any name through. Anchor it with ^ and $.`);return{...p,invalid:[k],valid:[w],title:`Let \
the name of each ${s} ${c}`,message:`The name of the ${s} \`$NAME\` must ${c}.`}}};function fn({style:e,match:t,example:n},i){if(t!==void 0)return{regex:t,example:n,words:`match \`${t}\``};let s=e??i,
o=Tt.get(s);if(o)return{...o,words:`be in ${s}`};throw new d(`--style ${s} is not known. ${O(s,[...Tt.keys()])}`)}r(fn,"conventionOf");var un={name:"empty",takes:[],coversTests:!0,fill:r(({starter:e})=>({...e,title:"",message:"Say what is wrong here, and what to write instead."}),"fill")},B=[un,$t,_t,xt,bt,vt,St,Pt,At];function Ot(e){
let t=B.find(n=>n.name===e);if(t)return t;throw new d(`There is no template "${e}". ${O(e,B.map(n=>n.name))}`)}r(Ot,"templateNamed");async function Ct(e,t,n,i,s){let o=await gn(t,n,s),a=r(async h=>{let w=await n.
fill(gt(h),i,{tree:s,dialect:h});if(!w)throw new d(`${t.title} has nothing that ${n.name} could measure.`);let{message:k,files:T,rule:v,utils:I}=w;return{filled:w,document:{id:e+h.idSuffix,dialect:h,severity:"\
error",message:k,files:T,ignores:o,rule:v,utils:I}}},"partOf"),[l,...c]=t.dialects,[p,...g]=await Promise.all([a(l),...c.map(a)]);return{rule:{id:e,documents:[p.document,...g.map(({document:h})=>h)]},
fixtures:[p,...g].map(({document:h,filled:{valid:w,invalid:k}})=>({id:h.id,valid:w,invalid:k})),title:p.filled.title,blindSpots:p.filled.blindSpots??[]}}r(Ct,"draftOfTemplate");async function gn(e,{coversTests:t},n){
let i=await n.paths(),s=qe(e).flatMap(([o,a])=>o==="test"&&t?[]:a).filter(o=>e.testGlobs.includes(o)||i.some(Pe(o)));return s.length>0?s:void 0}r(gn,"ignoresFor");async function Nt(e,t,n,i){let s=Ot(t.template??"empty");for(let o of B.flatMap(({takes:a})=>a)){if(t[o]===void 0||s.takes.includes(o))continue;let a=B.filter(({takes:l})=>l.includes(o)).map(({name:l})=>l);
throw new d(`--${o} goes with --template ${a.join(" or ")}.`)}return Ct(e,hn(t.lang),s,t,n.tree)}r(Nt,"draftFor");function hn(e){let t=xe.map(({id:i})=>i);if(e===void 0)throw new d(`Give the rule's la\
nguage with --lang: ${t.join(", ")}.`);let n=ve(e)??be(`.${e}`);if(n)return V(n);throw new d(`linter-miner does not read "${e}". ${O(e,t)}`)}r(hn,"languageNamed");var ce=5;async function _i(e,t,n){ze(e);let i=await $e(t.repo);if(i.bare&&!t.dryRun)throw new d(`${i.root} has no work tree. Run this in a checkout.`);let s=await Ee(i),o=await Nt(e,t,s,n);if("reason"in
o)return U(G(`No rule was written: ${o.reason}`)),ye(!1);let a=await We(s,o,{...t,date:new Date().toISOString().slice(0,10)});if(t.dryRun)return U(G(a.files.map(({path:l,content:c})=>`==> ${l} <==
${c}`).join(`
`)));ke(i.root,a.files),U(G(yn(e,a,t).join(`
`)))}r(_i,"runNew");function yn(e,{files:t,adrPath:n,hits:i},{baseline:s}){let o=i.length>ce?[`  and ${i.length-ce} more`]:[];return[...t.map(({path:a})=>`Wrote ${a}`),"",i.length===0?"Today's code ha\
s no findings.":`Today's code has ${H(i.length,"finding")}${s?", now in the baseline":""}:`,...i.slice(0,ce).map(({path:a,line:l})=>`  ${a}:${l}`),...o,"","Next:",`  1. Read the rule, and run \`linter-\
miner test ${e} --mutate\` after each edit.`,`  2. Answer the TODO marks in ${n}.`,`  3. Put the line \`ADR: ${n}\` into the pull request's description.`]}r(yn,"describe");export{_i as runNew};
