import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as vt}from"./shared-cli-decided.js";import{f as te,i as He}from"./shared-cli-command.js";import{a as h,b as y,c as O,d as v,e as F,f as j,g as le,h as me,i as N}from"./shared-lang-templates-forms.js";
import{a as Pe}from"./shared-lang-graphql-literals.js";import{a as Oe}from"./shared-lang-export-readers.js";import{a as Vt,b as en}from"./shared-evidence-receivers.js";import{c as Et}from"./shared-engine-tuning.js";import{
d as Xt,e as Yt,f as Jt,i as Kt,j as Zt,l as fe}from"./shared-learn-candidate.js";import{a as Ft,b as Gt,c as Ht,f as de,i as zt,j as Wt}from"./shared-evidence-today.js";import{H as Bt,I as Qt,g as Ct,i as qt,
j as Dt,o as It,r as Ut}from"./shared-evidence-outcome.js";import{f as ce,g as pe,h as jt,k as Nt,m as Rt,n as Lt,o as Mt}from"./shared-evidence-focus.js";import{j as At}from"./shared-history-change.js";import{
M as Ot,N as Pt,o as Tt}from"./shared-facts-anchor.js";import"./shared-scan-fires.js";import{a as bt}from"./shared-baseline-write.js";import{a as Ve}from"./shared-adr-location.js";import{b as We}from"./shared-adr-name.js";
import"./shared-files-attributes.js";import{a as ae,c as $t,e as _t}from"./shared-adr-write.js";import{b as wt}from"./shared-lang-roles.js";import"./shared-config-adr.js";import"./shared-config-gate.js";
import"./shared-model-budget.js";import"./shared-picomatch-index.js";import{c as kt}from"./shared-check-test.js";import"./shared-scan-fixtures.js";import"./shared-github-text.js";import{d as B}from"./shared-cli-terminal.js";
import"./shared-scan-alone.js";import"./shared-facts-dialect.js";import{a as St}from"./shared-files-cache.js";import"./shared-diff-libesm-convert-dmp.js";import{a as A}from"./shared-lang-expressions.js";import"./shared-engine-errors.js";
import{a as xt}from"./shared-check-analyses.js";import"./shared-git-diff.js";import"./shared-baseline-baseline.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";import{b,g as Te,
i as se}from"./shared-lang-c-nodes.js";import{c as ht,e as yt}from"./shared-check-project.js";import{e as gt}from"./shared-engine-files.js";import"./shared-types-store.js";import"./shared-lru-cache-dist-esm-node-index-min.js";
import"./shared-scan-suppressions.js";import"./shared-rule-coverage.js";import"./shared-check-gaps.js";import{g as ut}from"./shared-engine-transform.js";import{d as lt,f as mt}from"./shared-rule-read.js";
import{b as ot,c as Se,e as at}from"./shared-rule-rule.js";import{c as st}from"./shared-rule-analysis.js";import"./shared-rule-documents.js";import"./shared-scan-finding.js";import"./shared-scan-comments.js";
import{a as tt}from"./shared-rule-glob.js";import"./shared-lang-scope-tables.js";import"./shared-scan-template.js";import{f as Ke}from"./shared-git-trees.js";import"./shared-git-blobs.js";import"./shared-lang-go-layout.js";
import"./shared-files-memo.js";import"./shared-scan-source.js";import"./shared-facts-bindings.js";import"./shared-scan-replacement.js";import"./shared-facts-imports.js";import"./shared-lang-go-import-edits.js";
import{b as ft}from"./shared-lang-go-modules.js";import"./shared-scan-places.js";import"./shared-files-lines.js";import{a as x}from"./shared-lang-clauses.js";import{j as X,k as xe,l as Y,m as ve,u as nt}from"./shared-rule-paths.js";
import{a as Lr,c as rt,g as it,h as q}from"./shared-files-yaml.js";import{G as M}from"./shared-zod-index.js";import{c as ie}from"./shared-files-folders.js";import{e as ze}from"./shared-files-tree.js";
import{a as U,d as oe}from"./shared-words.js";import"./shared-lang-node.js";import"./shared-lang-host.js";import{g as ct,i as pt,n as dt}from"./shared-engine-engine.js";import{r as V,s as Ze,
v as ne,x as et,y as I}from"./shared-lang-c-language.js";import{a as re}from"./shared-group.js";import"./shared-once.js";import{a as Ye,d as Je}from"./shared-git-repository.js";import"./shared-git-environment.js";
import{c as Xe}from"./shared-files-inside.js";import{a as u,b as be}from"./shared-failure.js";import{e as Rr}from"./shared-runtime.js";import{existsSync as jr}from"node:fs";import{resolve as Bi}from"node:path";var Mr=2,qr=30;function tn({rule:e,fixtures:t,title:n,blindSpots:r,commit:i},s,o){let[a]=e.documents,{id:c,dialect:m,severity:p,fix:f,analysis:l}=a,{invalid:d=[],valid:g=[]}=t.find(({id:_})=>_===c)??{},
[$,k]=[d.slice(0,Mr),g.slice(0,1)],w=(..._)=>_.filter(Boolean).join(" "),P=$t({title:n||`Adopt the rule ${e.id}`,date:o,ruleId:e.id,severity:p,context:w(ae("what goes wrong without this rule, and wher\
e has it happened?"),i&&`Commit ${i.slice(0,12)} fixed it.`),decision:w(n?`${n}.`:ae("what must the code do from now on?"),`The rule \`${e.id}\` reports the code that does otherwise.`),alternatives:ae(
"what else would solve the problem, and why is a rule better?"),consequences:w(p==="error"?"A new finding fails the check.":"A new finding is shown, but fails nothing.",n!==""&&(s===0?"Today's code ha\
s none.":`Today's code has ${U(s,"finding")}.`),f!==void 0&&`\`${at(a)}\` rewrites them.`,...r),flagged:$,allowed:k,fence:l?void 0:m.name});return $.reduce((_,Be)=>{let Qe=Be.split(`
`).length,Ge=_t(Be,m.name),Nr=`<details><summary>${Qe} lines</summary>

${Ge}

</details>`;return Qe>qr?_.replace(Ge,()=>Nr):_},P)}var Dr=/^[a-z0-9]+(?:[-_][a-z0-9]+)*$/i,nn=80;function rn(e){if(!(Dr.test(e)&&e.length<=nn))throw new u(`"${e}" cannot be a rule's id. Use up to ${nn} letters, digits and hyphens, as in no-raw-sql.`)}
async function sn(e,t,n){let{tree:r,config:i,isIgnored:s}=e,{id:o}=t.rule;await Ir(e,t.rule);let a=await Ve(r,i.adr,We(o),{date:n.date}),c=_=>({..._,severity:n.severity??_.severity,message:n.message??
_.message,files:_.analysis&&"folders"in _.analysis.options?void 0:n.files??_.files,ignores:n.ignores?[..._.ignores??[],...n.ignores]:_.ignores,metadata:{..._.metadata,adr:a}}),[m,...p]=t.rule.documents,
f=ce({id:o,documents:[c(m),...p.map(c)]}),l=Se(t.rule)?xe(o):X(o),d=lt(f,l);ut(d);let[g]=await kt(d,t.fixtures);if(g)throw new u(`The rule would fail its own ${g.list} fixture (${g.reason}), so check \
the flags' values:
${g.code}`);let{findings:$,notes:k}=Se(d)?await xt(e,d):await yt({...e,scanner:gt([d])},(await r.paths()).filter(_=>!s(_))),w=$.filter(({suppressed:_})=>!_);return{files:[{path:l,content:f},{path:Y(o),
content:pe(t.fixtures)},...n.baseline&&w.length>0?[{path:ve(o),content:bt(o,w)}]:[],{path:a,content:tn({...t,rule:d},w.length,n.date)}],rule:d,adrPath:a,hits:w,notes:k}}async function Ir({tree:e},{id:t,
documents:n}){let r=[t,...n.map(s=>s.id)].map(s=>s.toLowerCase()),i=(await mt(e)).find(s=>[s,...s.documents].some(o=>r.includes(o.id.toLowerCase())));if(i)throw new u(`The id "${t}" is taken by ${i.path}\
. Choose another, or edit that rule.`);for(let s of[X(t),xe(t),Y(t),ve(t)])if(await e.read(s))throw new u(`${s} already exists. Choose another id, or remove it.`)}var L=e=>({inside:{follows:{regex:e}}});function C(e){let{declare:t,statement:n,nest:r,elseIf:i,api:s,imports:o}=e,a=l=>t("f",[],l),c=n("work()"),m=l=>l===0?c:r(b(m(l-1),"  ")),p=l=>t("f",Array.from({
length:l},(d,g)=>`p${g+1}`),c),f=(l,d="")=>({rule:{kind:o.kind,regex:`^${o.head}${d}${O(l.map(x))}([^\\w-]|$)`},invalid:l.map(o.write),valid:[o.write(`x${l[0]}`)]});return{file:e.file,names:e.names,starter:{
rule:{pattern:n("replace_me($$$ARGS)")},invalid:[a(n("replace_me(1)"))],valid:[a(n("better(1)"))]},imports:f,async crossings(l,d){let{extension:g,separator:$=""}=o.namespaces??{},k=l.map(P=>j(P).join(
"/"));if(!g)return{...f([...new Set(k)],"(\\S*/)?"),blindSpots:[N]};let w=await Promise.all(l.map(({to:P})=>me(P,d,g)));return f([...new Set(w.flat())].map(P=>P.replaceAll(".",$)))},functions:{query:A(
e.functions),sample:l=>a(c+`
`.repeat(l-3)),moreParametersThan:l=>({rule:{kind:e.parameters.list,has:{nthChild:{position:l+1,ofRule:A(e.parameters.each)}}},invalid:[p(l+1)],valid:[p(l)]})},nesting:{level:{...A(e.levels),...i&&{not:i}},
sample:l=>a(m(l))},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:s.query,documented:s.documented},invalid:[s.sample.replace("%","")],valid:[s.sample.replace(
"%",`${s.comment}
`)]}}}var ln="if_statement for_statement while_statement do_statement switch_statement",on={kind:"identifier",inside:{kind:"function_declarator"}},an={kind:"function_definition, declaration"},mn={file:{kind:"\
translation_unit",first:"int a;",last:"int b;"},declare:(e,t,n)=>`void ${e}(${t.map(r=>`int ${r}`).join(", ")}) {
${b(n,"    ")}
}`,statement:e=>`${e};`,nest:e=>`if (ok) {
${e}
}`,levels:ln,elseIf:{inside:{kind:"else_clause"}},functions:"function_definition",parameters:{list:"parameter_list",each:"parameter_declaration"},imports:{kind:"preproc_include",head:'#\\s*include\\s*["\
<]',write:e=>`#include "${e}"
`},api:{query:{...on,not:{inside:{stopBy:"end",...an,regex:"^static\\b"}}},documented:{inside:{stopBy:an,follows:{kind:"comment"}}},comment:"/* Closes it. */",sample:"%void close(void);"},names:{function:{
query:on,style:"snake_case",sample:e=>`void ${e}(void);`}}},cn=C(mn),pn=C({...mn,levels:`${ln} for_range_loop try_statement`,functions:"function_definition lambda_expression",parameters:{list:"paramet\
er_list",each:"parameter_declaration optional_parameter_declaration"}});var dn="class_declaration interface_declaration struct_declaration record_declaration enum_declaration",fn=(e,t,n)=>`class C {
    void ${e}(${t.map(r=>`int ${r}`).join(", ")}) {
${b(n,"        ")}
    }
}`,un=C({file:{kind:"compilation_unit",first:"class A {}",last:"class B {}"},declare:fn,statement:e=>`${e};`,nest:e=>`if (ok) {
${e}
}`,levels:"if_statement for_statement foreach_statement while_statement do_statement switch_statement try_statement",elseIf:{kind:"if_statement",inside:{kind:"if_statement",field:"alternative"}},functions:"\
method_declaration constructor_declaration local_function_statement lambda_expression",parameters:{list:"parameter_list",each:"parameter"},imports:{kind:"using_directive",head:"(global )?using (static\
 |\\w+ = )?",write:e=>`using ${e};`,namespaces:{extension:"cs",separator:"."}},api:{query:y({...A(`method_declaration property_declaration ${dn}`),has:{kind:"modifier",regex:"^public$"},not:{has:{kind:"\
modifier",regex:"^override$"}}}),documented:L("^(///|/\\*\\*)"),comment:"/// <summary>A store.</summary>",sample:"%public class Store {}"},names:{function:{query:y({kind:"method_declaration"}),style:"\
PascalCase",sample:e=>fn(e,[],"")},type:{query:y(A(dn)),style:"PascalCase",sample:e=>`class ${e} {}`}}});import{posix as gn}from"node:path";var T=e=>`package p

${e}`,Q=e=>T(`func f() {
${b(e,"	")}
}`),yn=h("function_declaration","method_declaration","func_literal"),Ur={kind:"comment"};function hn(e){let t=e.map(r=>r.replace(/\/\.\.\.$/,"")),n=t.map((r,i)=>x(r)+(r===e[i]?"":"(/.*)?"));return{rule:{
kind:"import_spec",has:{field:"path",regex:`^.${O(n)}.$`}},invalid:[...t.map(r=>T(`import "${r}"`)),T(`import (
	alias "${t[0]}"
)`)],valid:[T(`import "${t[0]}x"`),T(`var path = "${t[0]}"`)]}}async function Br(e,t){let n=await ie(t,`${e}/`,"go.mod"),r=n&&ft(n.text);if(r)return gn.join(r,gn.relative(n.folder,e));throw new u(`No \
go.mod names the module of ${e}. Use --template forbidden-import with its import path.`)}function Qr(e){let t={kind:"identifier"},n={"parameter-1":{any:[t,{nthChild:1}]}};for(let i=2;i<=e+1;i++){let s={
matches:`parameter-${i-1}`},o={has:{not:{precedes:{...t,stopBy:"end"}},all:[s]}};n[`parameter-${i}`]={any:[{...t,follows:{...s,stopBy:t}},{nthChild:1,inside:{follows:{...o,stopBy:{kind:"parameter_decl\
aration"}}}}]}}let r=i=>T(`func f(${i}) {}`);return{rule:{kind:"parameter_list",inside:{matches:"function",field:"parameters"},has:{has:{matches:`parameter-${e+1}`}}},utils:{function:yn,...n},invalid:[
r(v(e+1,i=>`${i} int`)),r(`${v(e+1)} int`),r(v(e+1,()=>"int"))],valid:[r(v(e,i=>`${i} int`)),r(`${v(e)} func(a, b int)`),T(`func f() (${v(e+1)} int) { return }`)]}}var Gr={regex:"^\\p{Lu}"},$n={starter:{
rule:{pattern:{context:"func _() { _ = replace_me($$$ARGS) }",selector:"call_expression"}},invalid:[Q("replace_me(1)")],valid:[Q("better(1)")]},imports:hn,crossings:async(e,t)=>{let n=[...new Set(e.map(
({to:r})=>r))];return hn(await Promise.all(n.map(async r=>`${await Br(r,t)}/...`)))},file:{kind:"source_file",first:"package p",last:"func f() {}"},functions:{query:yn,sample:e=>Q(`work()${`
`.repeat(e-3)}`),moreParametersThan:Qr},nesting:{level:{...h("if_statement","for_statement","expression_switch_statement","type_switch_statement","select_statement"),not:{inside:{kind:"if_statement",field:"\
alternative"}}},sample:e=>Q(F(e,"if ok","work()","	")),flat:Q(`if ok {${`
} else if ok {`.repeat(5)}
}`)},undocumented:{rule:{pattern:"$NAME",matches:"exported",not:{matches:"documented"}},utils:{exported:{...Gr,...h("identifier","field_identifier","type_identifier"),inside:{field:"name",...h("functi\
on_declaration","method_declaration","type_spec","type_alias","const_spec","var_spec"),not:{any:[{inside:{kind:"block",stopBy:"end"}},{has:{field:"receiver",has:{has:{field:"type",regex:"^\\*?[^\\p{Lu}*\
]"}}}}]}}},documented:{inside:{follows:Ur,stopBy:"end"}}},invalid:[T("func Open() {}"),T("type Store struct{}"),T("func (s *Store) Close() {}")],valid:[T(`// Open opens the store.
func Open() {}`),T(`// The sizes.
const (
	Small = 1
	Large = 2
)`),T("func open() {}"),T("func (s *store) Close() {}")],blindSpots:["Any comment just before a declaration counts, whatever it says."]},names:{function:{query:y(h("function_declaration","method_decla\
ration"),"identifier","field_identifier"),style:"MixedCaps",sample:e=>T(`func ${e}() {}`)},type:{query:y(h("type_spec","type_alias"),"type_identifier"),style:"MixedCaps",sample:e=>T(`type ${e} struct{\
}`)},variable:{query:{kind:"identifier",inside:{any:[{kind:"var_spec"},{kind:"expression_list",inside:{kind:"short_var_declaration",field:"left"}}]}},style:"MixedCaps",sample:e=>Q(`${e} := 1`)},constant:{
query:{kind:"identifier",inside:{kind:"const_spec"}},style:"MixedCaps",sample:e=>T(`const ${e} = 1`)}}};import{posix as zr}from"node:path";var Hr=/^[a-z_][\w-]*$/i,Ae=6,ue=e=>JSON.stringify(e).replace(/([$%])\{/g,"$1$1{"),_n=e=>/^(-?\d+(\.\d+)?|true|false)$/.test(e)?[e,ue(e)]:[ue(e)],wn=e=>({kind:"block",regex:`^${e}\\s*[{"\\w]`}),Ee=e=>({
inside:{kind:"body",inside:e}});function kn(e,t,n){let r=t.split("."),i=[e,...r].find(l=>!Hr.test(l));if(i!==void 0)throw new u(`"${i}" cannot be the name of a resource's type or of an attribute.`);let s=r.
pop(),o={"block-0":wn(`resource\\s*("${e}"|${e}[\\s"])`)};for(let[l,d]of r.entries()){let g=Ee({matches:`block-${l}`});o[`block-${l+1}`]={any:[{kind:"block",regex:`^${d}\\s*\\{`,...g},{kind:"block",regex:"\
^content\\s*\\{",...Ee({...wn(`dynamic\\s*"${d}"`),...g})}]}}let a=n.flatMap(_n).map(x),c=Array.from({length:Math.ceil(a.length/Ae)},(l,d)=>({regex:`^(${a.slice(d*Ae,(d+1)*Ae).join("|")})$`})),m=(l,d=e)=>[
`resource "${d}" "this"`,...r].reduceRight((g,$)=>`${$} {
${b(g,"  ")}
}`,`${s} = ${l}`),p=ue(`not-${n.reduce((l,d)=>d.length>l.length?d:l)}`),f=ue(n[0]??"");return{rule:{kind:"expression",pattern:"$VALUE",all:[{matches:"literal"},{inside:{any:[{matches:"attribute"},{matches:"\
list"}]}},{not:{matches:"allowed"}}]},utils:{literal:{any:[{has:{kind:"literal_value"}},{regex:"^-\\d+(\\.\\d+)?$"}],not:{any:[{regex:"^null$"},{has:{nthChild:2}}]}},attribute:{kind:"attribute",regex:`\
^${s}\\s*=`,...Ee({matches:`block-${r.length}`})},list:{kind:"tuple",inside:{inside:{not:{has:{nthChild:2}},inside:{matches:"attribute"}}}},...o,allowed:{any:c}},invalid:[m(p),m(`[${f}, ${p}]`)],valid:[
...[f,`[${n.flatMap(_n).join(", ")}]`,"var.choice",'"${var.choice}-x"',"null",`[${p}, ${f}][1]`].map(l=>m(l)),m(p,`${e}_other`)],blindSpots:["A value that is not a literal, such as a variable, is let \
through."]}}var Ce=e=>({kind:"block",has:{kind:"identifier",regex:`^${e}$`}});function bn(e,t){let n=r=>`module "m" {
  source = "${r}"
}`;return{rule:{kind:"attribute",regex:`^source\\s*=\\s*"${e}([/?].*)?"$`,matches:"in-module"},utils:{"in-module":{inside:{inside:Ce("module")}}},invalid:t.map(n),valid:[n(`${t[0]}x`),`locals {
  source = "${t[0]}"
}`]}}var xn=e=>({kind:"template_literal",inside:{kind:"string_lit",precedes:{kind:"block_start"},inside:e}}),ge=(e,t)=>({query:xn(Ce(e)),style:"snake_case",sample:n=>`${t} "${n}" {}`}),vn={starter:{rule:{
kind:"function_call",has:{kind:"identifier",regex:"^replace_me$"}},invalid:["a = replace_me(1)"],valid:["a = better(1)"]},imports:e=>bn(O(e.map(x)),e),crossings:async e=>({...bn(`(\\./)?(\\.\\./)+${O(
e.map(t=>x(j(t).join("/"))))}`,[...new Set(e.map(({from:t,to:n})=>zr.relative(t,n)))]),blindSpots:[N]}),file:{kind:"config_file",first:"terraform {}",last:"locals {}"},nesting:{level:{kind:"block"},sample:e=>F(
e,"setting","a = 1","  ")},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:xn(Ce("(variable|output)")),documented:{inside:{precedes:{kind:"body",stopBy:"\
end",has:{kind:"attribute",regex:"^description\\s*="}}}}},invalid:['variable "size" {}',`output "size" {
  value = 1
}`],valid:[`variable "size" {
  description = "How many there are."
}`,'module "size" {}']},otherValues:kn,names:{resource:ge("(resource|data)",'resource "type"'),variable:ge("variable","variable"),output:ge("output","output"),module:ge("module","module")}};var H=e=>`class C {
${b(e,"    ")}
}`,G=e=>H(`void f() {
${b(e,"    ")}
}`),Sn=e=>H(`void f(${v(e,t=>`int ${t}`)}) {}`),Tn=["method_declaration","constructor_declaration"],Fe=["class_declaration","interface_declaration","enum_declaration","record_declaration","annotation_\
type_declaration"],J=e=>({has:{kind:"modifiers",has:{regex:e}}}),On={inside:{kind:"field_declaration",all:[J("^static$"),J("^final$")]}};function Pn(e){let t=[...new Set(e.map(r=>r.replace(/\.\*$/,"")))],
[n=""]=t;return{rule:{regex:`^${O(t.map(x))}$`,matches:"qualified-name"},utils:{"qualified-name":{any:[...["scoped_identifier","scoped_type_identifier","field_access"].map(r=>({kind:r})),{kind:"identi\
fier",nthChild:1,inside:h("scoped_identifier","import_declaration")}],not:{inside:{kind:"package_declaration",stopBy:"end"}}}},invalid:[...t.map(r=>`import ${r}.*;`),`import static ${n}.Part.member;`,
...n.includes(".")?[H(`${n}.Part field;`)]:[]],valid:[`import ${n}x.*;`,`package ${n};`],blindSpots:["It does not see a class that comes in through a wider import with `*`."]}}var An={starter:{rule:{pattern:"\
replace_me($$$ARGS)"},invalid:[G("replace_me(1);")],valid:[G("better(1);")]},imports:Pn,crossings:async(e,t)=>Pn((await Promise.all(e.map(({to:n})=>me(n,t,"java")))).flat()),file:{kind:"program",first:"\
class A {}",last:"class B {}"},functions:{query:h(...Tn,"lambda_expression"),sample:e=>G(`work();${`
`.repeat(e-3)}`),moreParametersThan:e=>({rule:{kind:"formal_parameters",not:{inside:{kind:"record_declaration"}},has:{nthChild:{position:e+1,ofRule:h("formal_parameter","spread_parameter")}}},invalid:[
Sn(e+1)],valid:[Sn(e),`record R(${v(e+1,t=>`int ${t}`)}) {}`]})},nesting:{level:{...h("if_statement","for_statement","enhanced_for_statement","while_statement","do_statement","switch_expression","try_\
statement","try_with_resources_statement"),not:{kind:"if_statement",inside:{kind:"if_statement",field:"alternative"}}},sample:e=>G(F(e,"if (ok)","work();","    ")),flat:G(`if (ok) {${`
} else if (ok) {`.repeat(5)}
}`)},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:y({...h(...Tn,...Fe),all:[{any:[J("^public$"),{inside:{kind:"interface_body"}}]}],not:{any:[J("^(@Ov\
erride|private)$"),{inside:{...h(...Fe),stopBy:"end",not:J("^public$")}}]}}),documented:{inside:{follows:{regex:"^/\\*\\*",stopBy:{not:h("line_comment","block_comment")}}}}},invalid:["public class Sto\
re {}",`/** A store. */
public class Store {
    public void close() {}
}`],valid:[`/** A store. */
public class Store {
    @Override
    public void close() {}
}`,H("public void close() {}")],blindSpots:["It passes over fields, and over what is `protected`."]},names:{function:{query:y({kind:"method_declaration"}),style:"camelCase",sample:e=>H(`void ${e}() {}`)},
type:{query:y(h(...Fe)),style:"PascalCase",sample:e=>`class ${e} {}`},variable:{query:y({kind:"variable_declarator",not:{any:[On,{inside:{kind:"constant_declaration"}}]}}),style:"camelCase",sample:e=>G(
`int ${e} = 1;`)},constant:{query:y({kind:"variable_declarator",...On,not:{regex:"^serialVersionUID\\b"}}),style:"UPPER_CASE",sample:e=>H(`static final int ${e} = 1;`)}}};var En={kind:"simple_identifier",inside:{kind:"function_declaration"}},Cn={kind:"type_identifier",inside:{kind:"class_declaration, object_declaration"}},Wr="/\\*\\*([^*]|\\*+[^*/])*\\*+/\\s*$",Fn=C({file:{
kind:"source_file",first:"class A",last:"class B"},declare:(e,t,n)=>`fun ${e}(${t.map(r=>`${r}: Int`).join(", ")}) {
${b(n,"    ")}
}`,statement:e=>e,nest:e=>`if (ok) {
${e}
}`,levels:"if_expression when_expression for_statement while_statement do_while_statement try_expression",elseIf:{inside:{kind:"control_structure_body",follows:{regex:"^else$"}}},functions:"function_d\
eclaration secondary_constructor anonymous_function",parameters:{list:"function_value_parameters",each:"parameter"},imports:{kind:"import_header",head:"import ",write:e=>`import ${e}`,namespaces:{extension:"\
kt",separator:"."}},api:{query:{any:[En,Cn],not:{inside:{stopBy:"end",any:[{kind:"function_body"},{has:{kind:"modifiers",regex:"\\b(private|internal|override)\\b"}}]}}},documented:L(Wr),comment:"/** A\
 store. */",sample:"%class Store"},names:{function:{query:En,style:"camelCase",sample:e=>`fun ${e}() {}`},type:{query:Cn,style:"PascalCase",sample:e=>`class ${e}`}}});var je="function_definition method_declaration",jn="class_declaration interface_declaration trait_declaration enum_declaration",Nn=C({file:{kind:"program",first:"<?php",last:"work();"},declare:(e,t,n)=>`\
<?php
function ${e}(${t.map(r=>`$${r}`).join(", ")}) {
${b(n,"    ")}
}`,statement:e=>`${e};`,nest:e=>`if ($ok) {
${e}
}`,levels:"if_statement for_statement foreach_statement while_statement do_statement switch_statement try_statement",elseIf:{inside:{kind:"else_clause"}},functions:`${je} anonymous_function`,parameters:{
list:"formal_parameters",each:"simple_parameter variadic_parameter property_promotion_parameter"},imports:{kind:"namespace_use_declaration",head:"use\\s+((function|const)\\s+)?\\\\?",write:e=>`<?php
use ${e};`,namespaces:{extension:"php",separator:"\\"}},api:{query:y({...A(`${je} ${jn}`),not:{has:{kind:"visibility_modifier",regex:"^pr"}}},"name"),documented:L("^/\\*\\*"),comment:"/** A store. */",
sample:`<?php
%class Store {}`},names:{function:{query:y(A(je),"name"),style:"camelCase",sample:e=>`<?php
function ${e}() {}`},type:{query:y(A(jn),"name"),style:"PascalCase",sample:e=>`<?php
class ${e} {}`}}});import{posix as he}from"node:path";function Ne(e){let[,t="",n=""]=/^(?:(.*)\.)?(.*)$/s.exec(e)??[];return{parent:x(t),last:x(n),whole:x(e)}}function Vr(e){let{parent:t,last:n,whole:r}=Ne(e.join("."));return{parent:`\\.{2,}${t}`,last:n,
whole:`\\.{2,}${r}`}}function Rn(e,t){let n=`^${O(e.map(({whole:a})=>a))}(\\.|$)`,i=[...new Set(e.map(({parent:a})=>a))].filter(Boolean).map(a=>{let c=O(e.filter(m=>m.parent===a).map(m=>m.last));return{
kind:"import_from_statement",all:[{has:{field:"module_name",regex:`^${a}$`}},{has:{regex:`^${c}(\\s|$)`,follows:{regex:"^import$",stopBy:"end"}}}]}}),[s=""]=t,o=[{kind:"import_statement",has:{kind:"do\
tted_name",regex:n,stopBy:"end"}},{kind:"import_from_statement",has:{field:"module_name",regex:n}},...i];return{rule:{matches:"banned-import"},utils:{"banned-import":{any:o}},invalid:[...t.map(a=>`imp\
ort ${a}`),`import ${s}.part as alias`,`from ${s} import member`,...s.includes(".")?[`from ${s.replace(/\.(?=[^.]*$)/," import ")}`]:[]],valid:[`import ${s}x`,`name = "${s}"`],blindSpots:["It does not\
 see `importlib` or `__import__`."]}}async function Xr(e,t){let n=e;for(;n.includes("/")&&await t.read(`${he.dirname(n)}/__init__.py`);)n=he.dirname(n);return(await t.read(`${n}/__init__.py`)?he.relative(
he.dirname(n),e):e.replace(/^(.*\/)?src\//,"")).replaceAll("/",".")}async function Yr(e,t){let n=[...new Set(await Promise.all(e.map(({to:a})=>Xr(a,t))))],r=e.map(j),{invalid:i,blindSpots:s=[],...o}=Rn(
[...n.map(Ne),...r.map(Vr)],n);return{...o,invalid:[...i,`from ..${r[0]?.join(".")} import member`],blindSpots:[N,...s]}}var Jr=e=>({rule:{kind:"parameters",has:{nthChild:{position:e+1,ofRule:{matches:"\
parameter"}}}},utils:{parameter:{not:{any:[{kind:"comment"},{regex:"^((self|cls)\\s*(:|$)|[*/]$)"}]}}},invalid:[`def f(${v(e+1)}): ...`],valid:[`def f(${v(e)}): ...`,`class C:
    def f(self, *, ${v(e)}): ...`]}),Ln=e=>e===0?"work()":`if ok:
${b(Ln(e-1),"    ")}`,z={kind:"function_definition"},ye={kind:"class_definition"},Mn={starter:{rule:{pattern:"replace_me($$$ARGS)"},invalid:["replace_me(1)"],valid:["better(1)"]},imports:e=>Rn(e.map(Ne),
e),crossings:Yr,file:{kind:"module",first:"start()",last:"stop()"},functions:{query:z,sample:e=>`def f():
    work()${`
`.repeat(e-2)}    work()`,moreParametersThan:Jr},nesting:{level:h("if_statement","for_statement","while_statement","try_statement","with_statement","match_statement"),sample:Ln,flat:`if ok:
    work()${`
elif ok:
    work()`.repeat(5)}`},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:{regex:"^[^_]",...y({any:[z,ye],not:{any:[{inside:{stopBy:"end",any:[z,{...ye,has:{
field:"name",regex:"^_"}}]}},{follows:{kind:"decorator",regex:"\\b(overload|override|setter|deleter)$",stopBy:"end"}}]}})},documented:{precedes:{kind:"block",stopBy:"end",has:{kind:"expression_stateme\
nt",nthChild:{position:1,ofRule:{not:{kind:"comment"}}},has:h("string","concatenated_string")}}}},invalid:[`def load():
    work()`,`class Store:
    """A store."""

    def close(self): ...`],valid:[`def load():
    """Loads the store."""`,`def _load():
    def inner(): ...`],blindSpots:["A name is public unless it starts with an underscore: `__all__` is not read."]},names:{function:{query:y(z),style:"snake_case",sample:e=>`def ${e}(): ...`},type:{query:y(
ye),style:"PascalCase",sample:e=>`class ${e}: ...`},variable:{query:{kind:"identifier",inside:{kind:"assignment",field:"left",inside:{...z,stopBy:{any:[z,ye]}}}},style:"snake_case",sample:e=>`def f():\

    ${e} = 1`}}};var qn=A("method singleton_method"),Dn=C({file:{kind:"program",first:"a = 1",last:"b = 2"},declare:(e,t,n)=>`def ${e}(${t.join(", ")})
${b(n,"  ")}
end`,statement:e=>e,nest:e=>`if ok
${e}
end`,levels:"if unless case case_match while until for begin",functions:"method singleton_method lambda",parameters:{list:"method_parameters",each:"identifier optional_parameter keyword_parameter spla\
t_parameter"},imports:{kind:"call",head:`require(_relative)?[ (]+["']`,write:e=>`require "${e}"`},api:{query:y({...qn,not:{follows:{stopBy:"end",regex:"^(private|protected)$"}}}),documented:{any:[L("^\
#"),{inside:{nthChild:1,...L("^#")}}]},comment:"# Closes it.",sample:`%def close
end`},names:{function:{query:{...y(qn),not:{regex:"[?!]$"}},style:"snake_case",sample:e=>`def ${e}
end`},variable:{query:{kind:"identifier",inside:{kind:"assignment",field:"left"}},style:"snake_case",sample:e=>`${e} = 1`}}});import{posix as Re}from"node:path";var In={kind:"use_list"},Kr={any:[{kind:"scoped_identifier"},{kind:"scoped_type_identifier"},{...h("identifier","crate","super"),all:[{any:[{inside:{...h("scoped_identifier","scoped_type_identifier","\
scoped_use_list","use_as_clause"),field:"path"}},{inside:h("use_declaration","use_list","use_wildcard")},{inside:{kind:"extern_crate_declaration",field:"name"}}]}]}]},Le=e=>`is-${e.join("-")}`,Un="sup\
er";function Zr(e){let t=n=>n.map(r=>r===Un?"(super::)*super":x(r)).join("::");return e.map((n,r)=>{let i=e.slice(0,r+1),s=i.map((o,a)=>{let c=`^(::)?${t(i.slice(a))}$`;if(a===0)return{regex:c,not:{inside:{
kind:"scoped_use_list",field:"list",stopBy:"end"}}};let m={field:"path",matches:Le(i.slice(0,a))};return{regex:c,inside:{...In,stopBy:In,inside:{has:m}}}});return[Le(i),{matches:"path",any:s}]})}function Me(e){
let t=[...new Set(e)].map(i=>i.replaceAll("-","_").split("::")),n=t[0]?.join("::")??"",r=t.map(i=>({matches:Le(i)}));return{rule:r.length>1?{any:r}:{...r[0]},utils:{path:Kr,...Object.fromEntries(t.flatMap(
Zr))},invalid:[...t.map(i=>`use ${i.join("::")};`),`use ${`${n}::member`.replace("::","::{other, ")}};`,`fn f() {
    ${n}::member();
}`],valid:[`use ${n}x;`,`use other::{${n.split("::").at(-1)}};`],blindSpots:["It does not see paths inside macros, nor those that start at a name which `use` brought in."]}}var ei=M.object({package:M.
object({name:M.string()})});async function ti(e,t){let{from:n,to:r}=e,i=async m=>(await ie(t,`${m}/`,"Cargo.toml"))?.folder??".",s=await i(r),o=Re.relative(s,r).replace(/^src(\/|$)/,"").split("/").filter(
Boolean);if(s===await i(n))return[["crate",...o].join("::"),[Un,...j(e)].join("::")];let a=await le(t,Re.join(s,"Cargo.toml"),Ft);return[[ei.safeParse(a).data?.package.name??Re.basename(s),...o].join(
"::")]}async function Bn(e,t){let n=Me((await Promise.all(e.map(r=>ti(r,t)))).flat());return{...n,blindSpots:[N,...n.blindSpots??[]]}}var W=e=>`fn f() {
${b(e,"    ")}
}`,qe=(e,t="")=>`fn f(${t}${v(e,n=>`${n}: u8`)}) {}`,ni={kind:"function_item"},Qn=["struct_item","enum_item","union_item","trait_item","type_item"],Gn=["const_item","static_item"],Hn={starter:{rule:{pattern:"\
replace_me($$$ARGS)"},invalid:[W("replace_me(1);")],valid:[W("better(1);")]},imports:Me,crossings:Bn,file:{kind:"source_file",first:"fn start() {}",last:"fn stop() {}"},functions:{query:h("function_it\
em","closure_expression"),sample:e=>W(`work();${`
`.repeat(e-3)}`),moreParametersThan:e=>({rule:{kind:"parameters",has:{nthChild:{position:e+1,ofRule:{kind:"parameter"}}}},invalid:[qe(e+1)],valid:[qe(e),`impl S {
    ${qe(e,"&self, ")}
}`]})},nesting:{level:{...h("if_expression","for_expression","while_expression","loop_expression","match_expression"),not:{inside:{kind:"else_clause"}}},sample:e=>W(F(e,"if ok","work();","    ")),flat:W(
`if ok {${`
} else if ok {`.repeat(5)}
}`)},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:y({...h("function_item",...Qn,...Gn),has:{kind:"visibility_modifier",regex:"^pub$"}},"identifier","t\
ype_identifier"),documented:{inside:{follows:{regex:"^(///|/\\*\\*|#\\[doc\\b)",stopBy:{not:h("attribute_item","line_comment","block_comment")}}}}},invalid:["pub fn open() {}",`// A store.
pub struct Store;`],valid:[`/// A store.
#[derive(Debug)]
pub struct Store;`,"pub(crate) fn open() {}"],blindSpots:["Whatever is `pub` counts as public, even in a private module."]},names:{function:{query:y(ni),style:"snake_case",sample:e=>`fn ${e}() {}`},type:{
query:y(h(...Qn),"type_identifier"),style:"PascalCase",sample:e=>`struct ${e};`},variable:{query:{kind:"identifier",inside:{kind:"let_declaration",field:"pattern"}},style:"snake_case",sample:e=>W(`let\
 ${e} = 1;`)},constant:{query:y(h(...Gn)),style:"UPPER_CASE",sample:e=>`const ${e}: u8 = 1;`}}};import{isBuiltin as ri}from"node:module";import{posix as ii}from"node:path";var si={inside:{any:[{kind:"import_statement"},{kind:"export_statement",has:{field:"source",kind:"string"}},{kind:"arguments",follows:{regex:"^(import|require)$"}},{regex:"^\\w+\\s*=\\s*require\\(",inside:{
kind:"import_statement"}}]}};function zn(e,t){let[n]=t;return{rule:{kind:"string",regex:`^.${e}(/.*)?.$`,matches:"module-name"},utils:{"module-name":si},invalid:[...t.map(r=>`import { a } from "${r}";`),
`export * from "${n}/part";`,`const a = require("${n}");`,`const a = await import("${n}");`],valid:[`import { a } from "${n}x";`,`const name = "${n}";`],blindSpots:["It does not see a module whose nam\
e is put together at run time."]}}function oi(e){let t=n=>{let r=n.replace(/^node:/,"");return ri(r)?`(node:)?${x(r)}`:x(n)};return zn(O(e.map(t)),e)}var ai=M.object({name:M.string().min(1)});async function li(e,t){
let n=[...new Set(e.map(({to:p})=>p))],i=(await Promise.all(n.map(p=>le(t,`${p}/package.json`,JSON.parse)))).flatMap(p=>ai.safeParse(p).data?.name??[]),s=O(e.map(p=>x(j(p).join("/")))),o=O([`((\\.\\./)+\
|[@~#]/|#)${s}`,...i.map(x)]),a=new Map(e.map(({from:p,to:f})=>[f,ii.relative(p,f)]));return{...zn(o,[...a.values(),...i]),blindSpots:[N,"Of the aliases for paths, it knows only `@/`, `~/` and `#`."]}}
var mi=h("function_declaration","function_expression","generator_function_declaration","generator_function","arrow_function","method_definition"),ci=e=>({rule:{kind:"formal_parameters",has:{nthChild:{
position:e+1,ofRule:{matches:"parameter"}}}},utils:{parameter:{not:{any:[{kind:"comment"},{regex:"^this\\s*:"}]}}},invalid:[`function f(${v(e+1)}) {}`,`const f = (${v(e+1)}) => {};`],valid:[`function \
f(${v(e)}) {}`,`function f({ ${v(e+1)} } /* options */) {}`]});function Wn(e){let t=e.name!=="javascript",n=(...m)=>t?m:[],r=["identifier",...n("type_identifier")],i=["class_declaration",...n("abstrac\
t_class_declaration","interface_declaration","type_alias_declaration","enum_declaration")],s=["function_declaration","generator_function_declaration"],o={kind:"export_statement"},a=n("function_signatu\
re").map(m=>({has:{kind:m}})),c={inside:{regex:"^const\\s",inside:h("program","export_statement")}};return{starter:{rule:{pattern:"replace_me($$$ARGS)"},invalid:["replace_me(1);"],valid:["better(1);"]},
imports:oi,crossings:li,file:{kind:"program",first:"start();",last:"stop();"},functions:{query:mi,sample:m=>`function f() {
  work();${`
`.repeat(m-2)}}`,moreParametersThan:ci},nesting:{level:{...h("if_statement","for_statement","for_in_statement","while_statement","do_statement","switch_statement","try_statement"),not:{kind:"if_statem\
ent",inside:{kind:"else_clause"}}},sample:m=>F(m,"if (ok)","work();","  "),flat:`if (ok) {${`
} else if (ok) {`.repeat(5)}
}`},undocumented:{rule:{pattern:"$NAME",matches:"exported",not:{matches:"documented"}},utils:{exported:y({any:[{...h(...s,...i,...n("function_signature")),inside:o},{kind:"variable_declarator",inside:{
inside:o}}]},...r),documented:{inside:{...o,stopBy:"end",follows:{kind:"comment",regex:"^/\\*\\*",stopBy:{not:{any:[{kind:"comment"},...a]}}}}}},invalid:["export function open() {}","export const size\
 = 1;",`// A store.
export class Store {}`],valid:[`/** Opens the store. */
export function open() {}`,"function open() {}"],blindSpots:["It does not see what is exported by a list, as in `export { open }`, nor the members of a class."]},names:{function:{query:y(h(...s,"metho\
d_definition"),"identifier","property_identifier"),style:"camelCase",sample:m=>`function ${m}() {}`},type:{query:y(h(...i),...r),style:"PascalCase",sample:m=>`class ${m} {}`},variable:{query:y({kind:"\
variable_declarator",not:c}),style:"camelCase",sample:m=>`let ${m} = 1;`},constant:{query:y({kind:"variable_declarator",...c,has:{field:"value",...h("number","string")}}),style:"UPPER_CASE",sample:m=>`\
const ${m} = 1;`}}}}var pi={go:()=>$n,typescript:Wn,python:()=>Mn,rust:()=>Hn,java:()=>An,ruby:()=>Dn,php:()=>Nn,csharp:()=>un,kotlin:()=>Fn,c:()=>cn,cpp:()=>pn,hcl:()=>vn};function Vn(e){let t=pi[I(e).id]?.(e);if(!t)throw new Error(
`The dialect ${e.name} has no forms for the templates.`);return t}var Yn=Rr(Lr(),1);import{posix as di}from"node:path";function E(e,t){if(e===void 0)throw new u(`This template needs ${t}.`);return e}var R=e=>new Intl.ListFormat("en-GB",{type:"disjunction"}).format(e.map(t=>`\`${t}\``));var fi=200,Jn={name:"forbidden-import",takes:["module"],coversTests:!0,fill(e,t){let n=[...new Set(E(t.module,"--module NAME"))],r=n.find(s=>!/^[^\s"'`]+$/.test(s)||s.length>fi);if(r!==void 0)throw new u(
`"${r}" is no module's name. Spell it as an import does, without quotes.`);let i=`Do not import ${R(n)}`;return{...e.imports(n),title:i,message:`${i}.`}}},Kn={name:"dependency-direction",takes:["from",
"to"],async fill(e,t,{tree:n}){let r="--from FOLDER, and --to FOLDER for what it must not import",[i,s]=[await Xn(E(t.from,r),n),await Xn(E(t.to,r),n)],o=i.flatMap(a=>s.map(c=>({from:a,to:c})));for(let{
from:a,to:c}of o)if(`${a}/`.startsWith(`${c}/`)||`${c}/`.startsWith(`${a}/`))throw new u(`${a} and ${c} overlap. Name folders of which neither holds the other.`);return{...await e.crossings(o,n),title:`\
Do not import ${R(s)} in ${R(i)}`,message:`Code in ${R(i)} must not import from ${R(s)}.`,files:i.map(a=>`${nt(a)}/**`)}}};async function Xn(e,t){let n=new Set((await t.paths()).flatMap(o=>[...o.matchAll(
/\//g)].map(({index:a})=>o.slice(0,a)))),r=e.map(o=>di.normalize(o.replaceAll("\\","/")).replace(/\/(\*\*)?$/,"")),i=r.find(o=>!n.has(o));if(i===void 0)return[...new Set(r)];let s=n.size>0?`, such as ${(0,Yn.closest)(
i,[...n])}`:"";throw new u(`"${i}" is no folder with files in it. Give its path from the repository's root${s}.`)}function $e({max:e},t,[n,r]){if(e===void 0||n<=e&&e<=r)return e??t;throw new u(`This template takes a --max from ${n} to ${r}.`)}var Zn=e=>`^(?:.*\\n){${e}}(?s:.)`,er="Blank lines and comments count a\
s lines.",tr={name:"max-parameters",takes:["max"],fill({functions:e},t){let n=$e(t,5,[1,20]);return e&&{...e.moreParametersThan(n),title:`Keep the parameters of a function to ${n}`,message:`This funct\
ion has more parameters than the limit of ${n}. Group those that belong together.`}}},nr={name:"max-nesting",takes:["max"],fill({nesting:e,functions:t},n){let r=$e(n,4,[1,12]),i=t?{matches:"function"}:
"end",s={...t&&{function:t.query},"level-1":e.level};for(let a=2;a<=r+1;a++)s[`level-${a}`]={matches:"level-1",inside:{matches:`level-${a-1}`,stopBy:i}};let o={matches:`level-${r+1}`};return{rule:{matches:"\
first-too-deep"},utils:{...s,"first-too-deep":{...o,not:{inside:{...o,stopBy:i}}}},invalid:[e.sample(r+1)],valid:[e.sample(r),...e.flat?[e.flat]:[]],title:`Keep nesting to a depth of ${r}`,message:`Th\
is block is nested deeper than the limit of ${r}. Flatten it, or move a part out.`}}},rr={name:"max-function-length",takes:["max"],fill({functions:e},t){let n=$e(t,60,[3,5e3]);return e&&{rule:{matches:"\
function",regex:Zn(n)},utils:{function:e.query},invalid:[e.sample(n+1)],valid:[e.sample(3),e.sample(n)],blindSpots:[er],title:`Keep a function to ${n} lines`,message:`This function is longer than ${n}\
 lines. Split it.`}}},ir={name:"max-file-length",takes:["max"],fill({file:{kind:e,first:t,last:n}},r){let i=$e(r,500,[3,5e3]),s=o=>`${t}${`
`.repeat(o-1)}${n}`;return{rule:{kind:e,regex:Zn(i)},invalid:[s(i+1)],valid:[t,`${s(i)}
`],blindSpots:[er],title:`Keep a file to ${i} lines`,message:`This file is longer than ${i} lines. Split it.`}}};var sr=new Map([["camelCase",{regex:"^_*(\\p{Ll}[\\pL\\d]*)?$",example:"loadUser"}],["PascalCase",{regex:"^_*(\\p{Lu}[\\pL\\d]*)?$",example:"LoadUser"}],["MixedCaps",{regex:"^_*[\\pL\\d]*$",example:"l\
oadUser"}],["snake_case",{regex:"^[\\p{Ll}\\d_]+$",example:"load_user"}],["UPPER_CASE",{regex:"^[\\p{Lu}\\d_]+$",example:"LOAD_USER"}]]),or=["load_User","load_user","LoadUser","loadUser","LOAD_USER","\
x","n".repeat(100)],ar={name:"undocumented-api",takes:[],fill:({undocumented:e})=>({...e,title:"Document what is public",message:"`$NAME` is public but has no documentation. Say what it is for."})},lr={
name:"naming",takes:["kind","style","match","example"],fill({names:e},t,{dialect:n}){let r=Object.keys(e),i=E(t.kind,`--kind, with one of: ${r.join(", ")}`),s=r.includes(i)?e[i]:void 0;if(!s)throw new u(
`--kind ${i} is not known in this language. ${q(i,r)}`);let{regex:o,example:a,words:c}=ui(t,s.style),m={rule:{pattern:"$NAME",matches:`${i}-name`,not:{regex:o}},utils:{[`${i}-name`]:s.query}},p=dt(n,m);
if(p)throw new u(`--match is no regular expression that ast-grep reads: ${p}`);let f=g=>pt(ct(n,g),m).length>0,l=(a?[a]:or.toSorted()).map(s.sample).find(g=>!f(g)),d=or.map(s.sample).find(f);if(!l)throw new u(
`Give a name that matches ${o} with --example.`);if(!d)throw new u(`${o} lets nearly any name through. Anchor it with ^ and $.`);return{...m,invalid:[d],valid:[l],title:`Let the name of each ${i} ${c}`,
message:`The name of the ${i} \`$NAME\` must ${c}.`}}};function ui({style:e,match:t,example:n},r){if(t!==void 0)return{regex:t,example:n,words:`match \`${t}\``};let i=e??r,s=sr.get(i);if(s)return{...s,
words:`be in ${i}`};throw new u(`--style ${i} is not known. ${q(i,[...sr.keys()])}`)}var cr=({dialects:[{extensions:e}]},t)=>`${t}.${e[0]}`,Z=(e,t)=>st(e,t,"The rule"),gi=e=>e.replace(/^\.?\/|\/$/g,"").replace(/[@+]?[{(]([^,|(){}]*)[^(){}]*[})]/g,"$1").replace(/\[[!^][^\]]*\]/g,"_").replace(
/\[(.)[^\]]*\]/g,"$1").replace(/\*+/g,"cart").replaceAll("?","a"),hi={name:"readme-required",takes:[],fill({files:e}){let t=E(e,"--files GLOB, such as 'packages/*' or '**/package.json'"),n=gi(t[0]??""),
r=a=>n==="."?a:`${n}/${a}`,i=/\.\w+$/.test(n),s={[i?n:r("notes.txt")]:""},o=[...(i?n:r("")).matchAll(/^|(?<=\/)/g)].map(({input:a,index:c})=>a.slice(0,c));return{analysis:Z("readme-required",{folders:t}),
title:`Give each folder of ${R(t)} a README`,message:"Add one that says what the folder is for.",invalid:[s],valid:[{...s,...Object.fromEntries(o.map(a=>[`${a}README.md`,`# What this is for
`]))}],blindSpots:["What a README says is not judged."]}}},mr=1e3,yi={name:"max-exports",takes:["max"],reads:Object.keys(Oe),takesLang:!0,fill({max:e=20,languages:t},n){if(e>mr)throw new u(`This templ\
ate takes a --max from 1 to ${mr}.`);let r=i=>({[cr(n,"shop")]:`${Oe[n.id]?.sample(i)}
`});return{analysis:Z("max-exports",{max:e,languages:t}),title:`Keep the exports of a module to ${e}`,message:"Split the module, or export less.",invalid:[r(e+1)],valid:[r(e)],blindSpots:["A module is\
 one file, and a statement that passes on all of another module counts once."]}}},_e=["load","check","clean","sort","group","price","tax","round","total","save"],$i={name:"near-duplicates",takes:[],reads:Te.
map(({language:e})=>e.id),takesLang:!0,fill({languages:e},t){let n=Te.find(i=>i.language===t),r=(i,s)=>{let o=s.map((a,c)=>n?.bind(`${i}${c+1}`,`${a}(${i}${c}, ${c})`));return{[cr(t,i)]:n?.sample({imports:[],
name:i,body:o.join(`
`)})??""}};return{analysis:Z("near-duplicates",{languages:e}),title:"Write a function once",message:"Keep one of them, or move what they share into a function.",invalid:[{...r("order",_e),...r("cart",
_e)}],valid:[{...r("order",_e),...r("cart",_e.map(i=>`un${i}`))}],blindSpots:["Only whole functions are compared, so a copied part of a longer one is not seen."]}}},K=(e,t)=>({"schema.graphql":`type Q\
uery { user: User }
type User { ${e} }
`,"user.graphql":`query User { user { ...Profile } }
fragment Profile on User { ${t} }
`}),_i={name:"graphql-required-field",takes:["field","schema"],reads:Object.keys(Pe),fill({field:e="id",schema:t}){let n=`${e}Note`;return{analysis:Z("graphql-required-field",{field:e,schema:t}),title:`\
Select \`${e}\` wherever a GraphQL type has it`,message:"Add the field to the selection, or to one of its fragments.",invalid:[K(`${e}: ID ${n}: String`,n)],valid:[K(`${e}: ID ${n}: String`,`${e} ${n}`),
K(`${n}: String`,n)],blindSpots:["A selection is let through if the program fills in a part of it, or one of its fragments is not found."]}}},wi={name:"graphql-deprecated",takes:["schema"],reads:Object.
keys(Pe),fill({schema:e}){let t='name: String @deprecated(reason: "Use fullName.") fullName: String';return{analysis:Z("graphql-deprecated",{schema:e}),title:"Use nothing that the GraphQL schema depre\
cates",message:"Move to what replaces it.",invalid:[K(t,"name")],valid:[K(t,"fullName")],blindSpots:["Values that are passed as variables are not seen."]}}},De=[hi,yi,$i,_i,wi];import{readFileSync as Si,statSync as Ti}from"node:fs";import{basename as Oi}from"node:path";import{gunzipSync as Pi}from"node:zlib";var pr=100,dr=10,gr=e=>typeof e=="object"&&e!==null,we=e=>gr(e)?Object.entries(e):[],S=(e,...t)=>t.reduce((n,r)=>gr(n)&&Object.hasOwn(n,r)?n[r]:void 0,e),Ie=e=>["string","number","boolean"].includes(typeof e);
function hr(e,t){let n=[],r=new Set([t]);for(let i of r){let[s,o]=[S(i,"enum"),S(i,"traits","smithy.api#enum")];if(Array.isArray(s))n.push(...s);else if(Array.isArray(o))n.push(...o.map(m=>S(m,"value")));else if(/^(int)?enum$/i.
test(String(S(i,"type")))){let m=we(S(i,"members"));n.push(...m.map(([p,f])=>S(f,"traits","smithy.api#enumValue")??p))}n.push(S(i,"const"));let[a,c]=[S(i,"shape")??S(i,"target"),S(i,"$ref")];typeof a==
"string"&&r.add(S(e,"shapes",a)),typeof c=="string"&&c.startsWith("#/")&&r.add(S(e,...c.split("/").slice(1).map(m=>m.replaceAll("~1","/"))));for(let m of["member","items","schema"])r.add(S(i,m));for(let m of[
"allOf","oneOf","anyOf"])for(let[,p]of we(S(i,m)))r.add(p)}return[...new Set(n.filter(Ie).map(String))]}var ki=["shapes","schemas","definitions","$defs"],bi=["members","properties"];function xi(e,t){let n=[],
r=(o,a,c)=>{let m=hr(e,o);m.length>0&&n.push({name:c?`${c}.${a}`:a,owner:c,own:a,values:m})},i=(o,a,c)=>{if(c>pr)throw new u(`${t} is nested more than ${pr} levels deep.`);let[m,p]=[S(o,"name"),S(o,"i\
n")];typeof m=="string"&&p&&r(o,m);for(let[f,l]of we(o)){let d=ki.includes(f);if(!d&&!bi.includes(f))i(l,a,c+1);else for(let[g,$]of we(l)){let k=g.replace(/.*#/,"");r($,k,d?void 0:a),i($,d?k:a,c+1)}}},
s=String(S(e,"title")??S(e,"typeName")??"");return r(e,s||"enum"),i(e,s,0),n}var D=e=>e.toLowerCase().replace(/[^a-z0-9]/g,""),vi=e=>D(e.replace(/^(?:Create|Put|Run|Update|Modify)(?=[A-Z])|s?(?:Request|Input|Message|Properties)$/g,
""));function yr(e,t,{resource:n,attribute:r,name:i}){let s=xi(e,t);if(s.length===0)throw new u(`${t} holds no list of values and no enum. Give a list, or a botocore, Smithy, OpenAPI or JSON Schema mo\
del.`);let o=D(r.split(".").at(-1)??""),a=oe(n).split("-").map((l,d,g)=>g.slice(d).join("")),m=(i===void 0?[...a.map(l=>({own:d,owner:g=""})=>[o,l+o].includes(D(d))&&vi(g)===l),({own:l})=>["",...a].some(
d=>D(l)===d+o),({own:l})=>D(l).endsWith(o),()=>hr(e,e).length>0]:[l=>l.name===i.replace(/.*#/,""),({own:l})=>D(l)===D(i)]).map(l=>s.filter(l)).find(({length:l})=>l>0);if(!m){let l=it(i??r,s.map(g=>g.name)),
d=l?`Did you mean --enum ${l}?`:`Name one with --enum: ${ur(fr(s))}.`;throw new u(`${t} has no enum ${i===void 0?`for \`${r}\``:`"${i}"`}. ${d}`)}let p=fr(m),[f]=p;if(f&&p.length===1)return f;throw new u(
`${t} has ${p.length} enums that \`${r}\` could mean: ${ur(p)}. Name one with --enum.`)}var fr=e=>[...re(e,({values:t})=>JSON.stringify(t.toSorted())).values()].map(t=>t.reduce((n,r)=>n.owner&&!r.owner?
r:n)),ur=e=>e.slice(0,dr).map(({name:t})=>t).join(", ")+(e.length>dr?" and more":"");var $r=64*1024*1024,_r=5e3,wr=200,Ai=10;function Ei(e){try{let t=Ti(e);if(!t.isFile())throw new Error("it is not a file");if(t.size>$r)throw new Error("it is larger than 64 MiB");let n=Si(e);return ze(
e.endsWith(".gz")?Pi(n,{maxOutputLength:$r}):n,e)}catch(t){throw t instanceof u?t:new u(`${e} cannot be read (${be(t)}). Check --values-from.`)}}function Ci(e,t){let n=e.split(/\r\n?|\n/).map(i=>i.trim()).
filter(i=>i&&!i.startsWith("#"));if(/\.ya?ml(\.gz)?$/i.test(t)||/^(-|---)( |$)/.test(n[0]??""))return rt(e,t,"failsafe")[0]??[];if(!/\.json(\.gz)?$/i.test(t)&&!/^[[{]/.test(n[0]??""))return n;try{return JSON.
parse(e)}catch(i){throw new u(`${t} is not valid JSON: ${be(i)}.`)}}function Fi(e,t,n){let r=Ci(e,t),i=`\`${Oi(t)}\``;if(!Array.isArray(r)){let{name:o,values:a}=yr(r,t,n);return{values:a,origin:`the e\
num \`${o}\` in ${i}`}}if(n.name!==void 0)throw new u(`${t} is a list of values. Leave out --enum.`);if(r.length===0)throw new u(`${t} holds no value. List the allowed ones, one on each line.`);let s=r.
findIndex(o=>!Ie(o));if(s>=0)throw new u(`Item ${s+1} of ${t} is no value. List only text and numbers.`);return{values:[...new Set(r.map(String))],origin:i}}var kr={name:"allowed-values",takes:["resou\
rce","attribute","valuesFrom","enum"],coversTests:!0,lang:"hcl",fill({otherValues:e},t){if(!e)return;let n=E(t.resource,"--resource TYPE, such as aws_instance"),r=E(t.attribute,"--attribute NAME, such\
 as instance_type"),i=E(t.valuesFrom,"--values-from FILE"),{values:s,origin:o}=Fi(Ei(i),i,{resource:n,attribute:r,name:t.enum});if(s.length>_r||s.some(({length:m})=>m>wr))throw new u(`${i} gives more \
than ${_r} values, or one of more than ${wr} characters.`);let c=s.length<=Ai&&!s.some(m=>m.includes("$"))?R(s):`one of the ${s.length} values of ${o}`;return{...e(n,r,s),title:`Keep \`${r}\` of \`${n}\
\` to the values of ${o}`,message:`$VALUE is not allowed as \`${r}\` of \`${n}\`. Use ${c}.`,origin:o}}};var ji={name:"empty",takes:[],coversTests:!0,fill:({starter:e})=>({...e,title:"",message:"Say what is wrong here, and what to write instead."})},ee=[ji,Jn,Kn,tr,nr,rr,ir,ar,lr,kr,...De],br=e=>De.some(
t=>t===e);function xr(e){let t=ee.find(n=>n.name===e);if(t)return t;throw new u(`There is no template "${e}". ${q(e,ee.map(n=>n.name))}`)}async function vr(e,t,n,r,i){let s=await Tr(t,n,i),o=async f=>{
let l=await n.fill(Vn(f),r,{tree:i,dialect:f});if(!l)throw new u(`${t.title} has nothing that ${n.name} could measure.`);let{message:d,files:g,rule:$,utils:k}=l;return{filled:l,document:{id:e+f.idSuffix,
dialect:f,severity:"error",message:d,files:g,ignores:s,rule:$,utils:k}}},[a,...c]=t.dialects,[m,...p]=await Promise.all([o(a),...c.map(o)]);return{rule:{id:e,documents:[m.document,...p.map(({document:f})=>f)]},
fixtures:[m,...p].map(({document:f,filled:{valid:l,invalid:d}})=>({id:f.id,valid:l,invalid:d})),title:m.filled.title,origin:m.filled.origin,blindSpots:m.filled.blindSpots??[]}}async function Sr(e,t,{name:n,
reads:r,fill:i},s,o){if(t&&!r?.includes(t.id))throw new u(`${n} does not read ${t.title}. It reads ${r?.join(", ")}.`);let a=new Set((await o.paths()).flatMap(_=>ne(_)??[]).map(I)),c=t?[t]:V.filter(_=>r?.
includes(_.id)),m=c.filter(_=>_===t||a.has(_)),{analysis:p,message:f,valid:l,invalid:d,title:g,blindSpots:$}=i({...s,languages:t&&[t.id]},m[0]??c[0]??Ze),k=await Promise.all(m.map(_=>Tr(_,{},o))),w=[...new Set(
k.flatMap(_=>_??[]))],P={...ot(e,p),message:f,ignores:w.length>0?w:void 0};return{rule:{id:e,documents:[P]},fixtures:[{id:e,valid:[],invalid:[],projects:{valid:l,invalid:d}}],title:g,blindSpots:$}}async function Tr(e,{
coversTests:t},n){let r=await n.paths(),i=wt(e).flatMap(([s,o])=>s==="test"&&t?[]:o).filter(s=>e.testGlobs.includes(s)||r.some(tt(s)));return i.length>0?i:void 0}var Ni=6,Ri=24,Li=3;async function Or(e,t,n){let[r]=await At(e.repository,[t],!0),i=(r?.changes??[]).filter(({path:l})=>!n||se(l)?.language===n);if(!r)return{rungs:[],changed:[]};let s=new Map;for(let l of i.
slice(0,200)){let[d,g]=await Promise.all([l.before,l.after].map($=>e.textOf($??"",l.path)));d&&g&&s.set(l,{before:d,after:g})}let o=[...s.keys()].flatMap(l=>l.edits.map(d=>({edit:d,change:l,commit:r}))),
a=[];for(let[l,d]of re(o,({change:g})=>se(g.path))){if(!l)continue;let g=await Mi(l,d,e),$=It(d),k=await en($,l,g,e);for(let w of[...$,...Ut($)])for(let P of zt(w,k.get(w)?.index??g,{most:Li,isIncident:!0}))
a.push({rung:P,syntax:l,receiver:k.get(w)?.type,merit:Wt(P)})}let c=[],m=async l=>{if(!await qi(l,r.id,i.slice(0,200),e))return;let{candidate:d,hits:g}=await Gt(l,e,"likely"),$=w=>w.map(({path:P,line:_})=>`${P}\
:${_}`).join();if(c.some(w=>$(w.hits)===$(g)))return;let k=[...d.blindSpots,...await Ht(d,g,e)];c.push({candidate:{...d,blindSpots:k},hits:g})};for(let{rung:l,syntax:d,receiver:g}of a.sort(($,k)=>k.merit-
$.merit).slice(0,Ri)){if(c.length>=Ni&&c.some(({hits:w})=>w.length<=de))break;let $=Yt(l).map(w=>Xt(d,l,w,{...w.change,before:"",after:"",...s.get(w.change)})),k=Jt(d,l,$,{mayNarrow:w=>l.hits.length>0&&
l.allHitsHave(w)});"rule"in k&&await m(g?Bt(k,d,l.anchors[0],g):k)}let p=Di(s);for(let{syntax:l,before:d,after:g}of c.some(({hits:$})=>$.length<=de)?[]:p){let $=d?fe(l.language,[{before:d,after:g}]):void 0;
$&&"rule"in $&&await m($)}let f=({hits:l})=>+(l.length>de);return{rungs:c.sort((l,d)=>f(l)-f(d)),changed:p}}async function Mi(e,t,n){let r=t.flatMap(({edit:o})=>[o.anchor,...o.replacement?[o.replacement]:
[]]),i=r.map(o=>Tt(o)?jt({name:o.name,role:"word"}):""),s=Lt(n,e).filter(o=>i.some(a=>n.sources.get(o)?.includes(a)));return Mt(await Rt(n,s,r))}async function qi(e,t,n,r){let i=new Qt(e.rule,Nt(e)),s=0;
for(let o of n.filter(({path:a})=>i.covers(a))){let a=await r.textOf(o.after??"",o.path)??"",c=await i.matchesIn(o.path,a,qt(r,t)),m=Ot(o.runs).filter(([,f])=>f>0);if(c.some(({line:f})=>Pt(m,{line:f,endLine:f}).
length>0))return!1;let p=await Dt(o,{searcher:i,commit:t},r);s+=(p?.fixed.length??0)+(p?.deleted.length??0)}return s>0}function Di(e){let t=[...e].flatMap(([{path:i,runs:s},{before:o,after:a}])=>{let c=se(
i),m=(p,f,l)=>Kt(p.split(/\r?\n/).slice(f-1,f-1+l).join(`
`));return s.flatMap(([p,f,l,d])=>c?{syntax:c,path:i,line:p,before:m(o,p,f),after:m(a,l,d)}:[])}),n=({syntax:i,before:s,after:o})=>`${s}
${o}`.split(`
`).some(a=>/\w/.test(a)&&!a.trim().startsWith(i.language.lineComment)&&!/^(?:import|from|use) /.test(a)),r=({before:i,after:s})=>i.length+s.length+(i?0:200);return t.filter(n).sort((i,s)=>r(i)-r(s)).slice(
0,3)}function Pr(e,{rule:t,fixtures:n,title:r,blindSpots:i,nearMisses:s}){return Vt({rule:t,fixtures:Ct(t,n,s).fixtures,title:r,blindSpots:i},e)}function Ar(e,t,n){let r=fe(t,n,e);return"reason"in r?r:Pr(e,
r)}async function Er(e,t,{revision:n,language:r,pick:i=1},s){let o=await Je(t,n),a=await Or(await Et(t,{cache:St,log:s}),o,r);s.progress("");let{rungs:c}=a;if(c.length===0)return{id:e,reason:Ii(e,n,a)};
let m=c.map(({candidate:f,hits:l},d)=>({hits:l,line:`  ${d+1}. ${f.title} (${U(l.length,"hit")})`})).sort((f,l)=>l.hits.length-f.hits.length).map(({line:f})=>f).join(`
`),p=c[i-1];if(!p)throw new u(`There is no rule ${i} to pick. ${n} gives:
${m}`);return c.length>1&&s.info(`Taking rule ${i} of those that ${n} gives, from wide to narrow. Choose with --pick.
${m}`),{...Pr(e,p.candidate),commit:o}}function Ii(e,t,{changed:n}){let[r]=n;if(!r)return`${t} changes no production code in a language that is mined. Try --bad and --good.`;let i=(m,p)=>p?p.split(`
`).slice(0,8).map(f=>`  ${m} ${f}`):[],{before:s,after:o}=Zt(r.syntax,r,[])??r,[a]=r.syntax.language.dialects,c={id:e,dialect:a,severity:"error",message:"Say what goes wrong.",rule:{pattern:r.before||
"replace_me()"}};return[`no rule tells the code before ${t} from the code after it. It changed:`,...n.flatMap(m=>[`${m.path}:${m.line}`,...i("-",m.before),...i("+",m.after)]),`
To write one, start from these two files, and judge it with \`linter-miner prove ${e} --fix-commit ${t}\`.
`,`==> ${X(e)} <==
${ce({id:e,documents:[c]})}`,`==> ${Y(e)} <==
${pe([{id:e,valid:[o],invalid:[s]}])}`].join(`
`)}async function Fr(e,t,n,r){let i=xr(t.template??"empty");for(let p of ee.flatMap(({takes:f})=>f)){if(t[p]===void 0||i.takes.includes(p))continue;let f=ee.filter(({takes:l})=>l.includes(p)).map(({name:l})=>l);
throw new u(`--${oe(p)} goes with --template ${f.join(" or ")}.`)}let{lang:s,bad:o=[],good:a=[],fromCommit:c,pick:m}=t;if(c!==void 0){let p=s===void 0?void 0:ke(s);return Er(e,n.repository,{revision:c,
language:p,pick:m},r)}if(m!==void 0)throw new u("--pick goes with --from-commit.");if(o.length+a.length>0)return Ar(e,ke(s),Ui(o,a));if(br(i)){let p=s===void 0||!i.takesLang?void 0:ke(s);return Sr(e,p,
i,t,n.tree)}return vr(e,ke(s??i.lang),i,t,n.tree)}var Cr=2e4;function Ui(e,t){if(e.length!==t.length)throw new u("Give one --good for each --bad: the same code, put right.");let n=i=>i.split(/\$\$\$(?![A-Z_])/).
reduce((s,o,a)=>`${s}$$$REST${a}${o}`),r=(i="")=>n(i.replace(/^\ufeff/,"").replaceAll(`\r
`,`
`).trim());return e.map((i,s)=>{let[o,a]=[r(i),r(t[s])];if(Math.max(o.length,a.length)>Cr)throw new u(`An example may have ${Cr} characters. Cut it down to the mistake.`);if(o===""||o===a)throw new u(
"--bad must be code that differs from its --good.");return{before:o,after:a}})}function ke(e){let t=V.map(({id:i})=>i);if(e===void 0)throw new u(`Give the rule's language with --lang: ${t.join(", ")}.`);
let n=et(e)??ne(`.${e}`),r=n?I(n):V.find(({title:i})=>i===e.toUpperCase());if(r)return r;throw new u(`linter-miner does not read "${e}". ${q(e,t)}`)}var Ue=5;async function El(e,t,n){rn(e);let r=await Ye(t.repo);t.dryRun||Ke(r);let i=await ht(r),s=t.valuesFrom,o=s&&Bi(t.repo,s),a=o&&!jr(s)&&jr(o)?o:s,c=await Fr(e,{...t,valuesFrom:a},i,n);if("reaso\
n"in c)return te(B(`No rule was written: ${c.reason}`)),He(!1);let m=await sn(i,c,{...t,date:vt()});c.origin&&n.info(B(`The values are those of ${c.origin}.`));for(let{code:p,message:f}of m.notes)p===
"rule-covers-nothing"&&n.warn(B(f));if(t.dryRun)return te(B(m.files.map(({path:p,content:f})=>`==> ${p} <==
${f}`).join(`
`)));Xe(r.root,m.files),te(B(Qi(e,m,t).join(`
`)))}function Qi(e,{files:t,rule:n,adrPath:r,hits:i},{baseline:s}){let o=i.length>Ue?[`  and ${i.length-Ue} more`]:[];return[...t.map(({path:a})=>`Wrote ${a}`),"",`The rule says: ${n.documents[0].message}`,
i.length===0?"Today's code has no findings.":`Today's code has ${U(i.length,"finding")}${s?", now in the baseline":""}:`,...i.slice(0,Ue).map(({path:a,line:c})=>`  ${a}:${c}`),...o,"","Next:",`  1. Re\
ad the rule, and run \`linter-miner test ${e} --mutate\` after each edit.`,`  2. Answer the TODO marks in ${r}.`,`  3. Put the line \`ADR: ${r}\` into the pull request's description.`]}export{El as runNew};
