import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as Ot}from"./shared-cli-decided.js";import{f as se,i as ze}from"./shared-cli-command.js";import{a as h,b as _,c as P,d as S,e as j,f as R,g as pe,h as de,i as L}from"./shared-lang-templates-forms.js";
import{a as Ee}from"./shared-lang-graphql-literals.js";import{a as Ae}from"./shared-lang-export-readers.js";import{a as Jt,b as rn,f as sn,g as on,h as an,i as ln}from"./shared-evidence-receivers.js";import{c as jt}from"./shared-engine-tuning.js";
import{d as Kt,e as Zt,f as en,i as tn,j as nn,l as ge}from"./shared-learn-candidate.js";import{a as Lt,d as Vt,e as Xt,h as Ce,k as Yt}from"./shared-evidence-today.js";import{J as zt,K as Wt,g as Rt,i as Bt,
j as Qt,p as Ht,s as Gt}from"./shared-evidence-outcome.js";import{f as fe,g as ue,h as Mt,k as qt,m as Dt,n as It,o as Ut}from"./shared-evidence-focus.js";import{j as Nt}from"./shared-history-change.js";import{
H as Et,M as Ct,N as Ft,o as At}from"./shared-facts-anchor.js";import"./shared-scan-fires.js";import{a as St}from"./shared-baseline-write.js";import{a as Ye}from"./shared-adr-location.js";import{b as Xe}from"./shared-adr-name.js";
import"./shared-files-attributes.js";import{a as ce,c as kt,e as bt}from"./shared-adr-write.js";import{b as xt}from"./shared-lang-roles.js";import"./shared-config-adr.js";import"./shared-config-gate.js";
import"./shared-model-budget.js";import"./shared-picomatch-index.js";import{c as vt}from"./shared-check-test.js";import"./shared-scan-fixtures.js";import"./shared-github-text.js";import{d as z}from"./shared-cli-terminal.js";
import"./shared-scan-alone.js";import"./shared-facts-dialect.js";import{a as Pt}from"./shared-files-cache.js";import"./shared-diff-libesm-convert-dmp.js";import{a as C}from"./shared-lang-expressions.js";import"./shared-engine-errors.js";
import{a as Tt}from"./shared-check-analyses.js";import"./shared-git-diff.js";import"./shared-baseline-baseline.js";import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";import{c as b,h as Pe,
j as le}from"./shared-lang-c-nodes.js";import{c as _t,e as wt}from"./shared-check-project.js";import{e as $t}from"./shared-engine-files.js";import"./shared-types-store.js";import"./shared-lru-cache-dist-esm-node-index-min.js";
import"./shared-scan-suppressions.js";import"./shared-rule-coverage.js";import"./shared-check-gaps.js";import{g as yt}from"./shared-engine-transform.js";import{d as pt,f as dt}from"./shared-rule-read.js";
import{b as mt,c as Oe,e as ct}from"./shared-rule-rule.js";import{c as at}from"./shared-rule-analysis.js";import{a as lt}from"./shared-rule-documents.js";import"./shared-scan-finding.js";import"./shared-scan-comments.js";
import{a as rt}from"./shared-rule-glob.js";import"./shared-lang-scope-tables.js";import"./shared-scan-template.js";import{f as et}from"./shared-git-trees.js";import"./shared-git-blobs.js";import"./shared-lang-go-layout.js";
import"./shared-files-memo.js";import"./shared-scan-source.js";import"./shared-facts-bindings.js";import"./shared-scan-replacement.js";import"./shared-facts-imports.js";import"./shared-lang-go-import-edits.js";
import{b as ht}from"./shared-lang-go-modules.js";import"./shared-scan-places.js";import"./shared-files-lines.js";import{a as x}from"./shared-lang-clauses.js";import{j as Z,k as Se,l as ee,m as Te,u as it}from"./shared-rule-paths.js";
import{a as Qr,c as st,g as ot,h as U}from"./shared-files-yaml.js";import{G as I}from"./shared-zod-index.js";import{c as ae}from"./shared-files-folders.js";import{e as Ve}from"./shared-files-tree.js";
import{a as G,d as me}from"./shared-words.js";import"./shared-lang-node.js";import"./shared-lang-host.js";import{g as ft,i as ut,n as gt}from"./shared-engine-engine.js";import{r as K,s as tt,
v as D,x as nt,y as H}from"./shared-lang-c-language.js";import{a as oe}from"./shared-group.js";import{b as We}from"./shared-once.js";import{a as Ke,d as Ze}from"./shared-git-repository.js";
import"./shared-git-environment.js";import{c as Je}from"./shared-files-inside.js";import{a as g,b as ve}from"./shared-failure.js";import{e as Br}from"./shared-runtime.js";import{existsSync as Ir}from"node:fs";import{resolve as Ji}from"node:path";var Hr=2,Gr=30;function mn({rule:e,fixtures:t,title:n,blindSpots:r,commit:i},s,o){let a=e.documents.find(({id:A})=>A===s[0]?.document.id)??e.documents[0],c=s.length,{id:l,dialect:d,severity:f,fix:p,analysis:m}=a,
{invalid:u=[],valid:y=[]}=t.find(({id:A})=>A===l)??{},[w,v]=[u.slice(0,Hr),y.slice(0,1)],k=(...A)=>A.filter(Boolean).join(" "),$=kt({title:n||`Adopt the rule ${e.id}`,date:o,ruleId:e.id,severity:f,context:k(
ce("what goes wrong without this rule, and where has it happened?"),i&&`Commit ${i.slice(0,12)} fixed it.`),decision:k(n?`${n}.`:ce("what must the code do from now on?"),`The rule \`${e.id}\` reports t\
he code that does otherwise.`),alternatives:ce("what else would solve the problem, and why is a rule better?"),consequences:k(f==="error"?"A new finding fails the check.":"A new finding is shown, but \
fails nothing.",n!==""&&(c===0?"Today's code has none.":`Today's code has ${G(c,"finding")}.`),p!==void 0&&`\`${ct(a)}\` rewrites them.`,...r),flagged:w,allowed:v,fence:m?void 0:d.name});return w.reduce(
(A,Q)=>{let E=Q.split(`
`).length,Ge=bt(Q,d.name),Ur=`<details><summary>${E} lines</summary>

${Ge}

</details>`;return E>Gr?A.replace(Ge,()=>Ur):A},$)}var zr=/^[a-z0-9]+(?:[-_][a-z0-9]+)*$/i,cn=80;function pn(e){if(!(zr.test(e)&&e.length<=cn))throw new g(`"${e}" cannot be a rule's id. Use up to ${cn} letters, digits and hyphens, as in no-raw-sql.`)}
async function dn(e,t,n){let{tree:r,config:i,isIgnored:s}=e,{id:o}=t.rule;await Wr(e,t.rule);let a=await Ye(r,i.adr,Xe(o),{date:n.date}),c=$=>({...$,severity:n.severity??$.severity,message:n.message??
$.message,files:$.analysis&&"folders"in $.analysis.options?void 0:n.files??$.files,ignores:n.ignores?[...$.ignores??[],...n.ignores]:$.ignores,metadata:{...$.metadata,adr:a}}),[l,...d]=t.rule.documents,
f=fe({id:o,documents:[c(l),...d.map(c)]}),p=Oe(t.rule)?Se(o):Z(o),m=pt(f,p);yt(m);let[u]=await vt(m,t.fixtures);if(u)throw new g(`The rule would fail its own ${u.list} fixture (${u.reason}), so check \
the flags' values:
${u.code}`);let{findings:y,notes:w}=Oe(m)?await Tt(e,m):await wt({...e,scanner:$t([m])},(await r.paths()).filter($=>!s($))),v=y.filter(({suppressed:$})=>!$);return{files:[{path:p,content:f},{path:ee(o),
content:ue(t.fixtures)},...n.baseline&&v.length>0?[{path:Te(o),content:St(o,v)}]:[],{path:a,content:mn({...t,rule:m},v,n.date)}],rule:m,adrPath:a,hits:v,notes:w}}async function Wr({tree:e},{id:t,documents:n}){
let r=[t,...n.map(s=>s.id)].map(s=>s.toLowerCase()),i=(await dt(e)).find(s=>[s,...s.documents].some(o=>r.includes(o.id.toLowerCase())));if(i)throw new g(`The id "${t}" is taken by ${i.path}. Choose an\
other, or edit that rule.`);for(let s of[Z(t),Se(t),ee(t),Te(t)])if(await e.read(s))throw new g(`${s} already exists. Choose another id, or remove it.`)}var q=e=>({inside:{follows:{regex:e}}});function N(e){let{declare:t,statement:n,nest:r,elseIf:i,api:s,imports:o}=e,a=p=>t("f",[],p),c=n("work()"),l=p=>p===0?c:r(b(l(p-1),"  ")),d=p=>t("f",Array.from({
length:p},(m,u)=>`p${u+1}`),c),f=(p,m="")=>({rule:{kind:o.kind,regex:`^${o.head}${m}${P(p.map(x))}([^\\w-]|$)`},invalid:p.map(o.write),valid:[o.write(`x${p[0]}`)]});return{file:e.file,names:e.names,starter:{
rule:{pattern:n("replace_me($$$ARGS)")},invalid:[a(n("replace_me(1)"))],valid:[a(n("better(1)"))]},imports:f,async crossings(p,m){let{extension:u,separator:y=""}=o.namespaces??{},w=p.map(k=>R(k).join(
"/"));if(!u)return{...f([...new Set(w)],"(\\S*/)?"),blindSpots:[L]};let v=await Promise.all(p.map(({to:k})=>de(k,m,u)));return f([...new Set(v.flat())].map(k=>k.replaceAll(".",y)))},functions:{query:C(
e.functions),sample:p=>a(c+`
`.repeat(p-3)),moreParametersThan:p=>({rule:{kind:e.parameters.list,has:{nthChild:{position:p+1,ofRule:C(e.parameters.each)}}},invalid:[d(p+1)],valid:[d(p)]})},nesting:{level:{...C(e.levels),...i&&{not:i}},
sample:p=>a(l(p))},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:s.query,documented:s.documented},invalid:[s.sample.replace("%","")],valid:[s.sample.replace(
"%",`${s.comment}
`)]}}}var gn="if_statement for_statement while_statement do_statement switch_statement",fn={kind:"identifier",inside:{kind:"function_declarator"}},un={kind:"function_definition, declaration"},hn={file:{kind:"\
translation_unit",first:"int a;",last:"int b;"},declare:(e,t,n)=>`void ${e}(${t.map(r=>`int ${r}`).join(", ")}) {
${b(n,"    ")}
}`,statement:e=>`${e};`,nest:e=>`if (ok) {
${e}
}`,levels:gn,elseIf:{inside:{kind:"else_clause"}},functions:"function_definition",parameters:{list:"parameter_list",each:"parameter_declaration"},imports:{kind:"preproc_include",head:'#\\s*include\\s*["\
<]',write:e=>`#include "${e}"
`},api:{query:{...fn,not:{inside:{stopBy:"end",...un,regex:"^static\\b"}}},documented:{inside:{stopBy:un,follows:{kind:"comment"}}},comment:"/* Closes it. */",sample:"%void close(void);"},names:{function:{
query:fn,style:"snake_case",sample:e=>`void ${e}(void);`}}},yn=N(hn),$n=N({...hn,levels:`${gn} for_range_loop try_statement`,functions:"function_definition lambda_expression",parameters:{list:"paramet\
er_list",each:"parameter_declaration optional_parameter_declaration"}});var _n="class_declaration interface_declaration struct_declaration record_declaration enum_declaration",wn=(e,t,n)=>`class C {
    void ${e}(${t.map(r=>`int ${r}`).join(", ")}) {
${b(n,"        ")}
    }
}`,kn=N({file:{kind:"compilation_unit",first:"class A {}",last:"class B {}"},declare:wn,statement:e=>`${e};`,nest:e=>`if (ok) {
${e}
}`,levels:"if_statement for_statement foreach_statement while_statement do_statement switch_statement try_statement",elseIf:{kind:"if_statement",inside:{kind:"if_statement",field:"alternative"}},functions:"\
method_declaration constructor_declaration local_function_statement lambda_expression",parameters:{list:"parameter_list",each:"parameter"},imports:{kind:"using_directive",head:"(global )?using (static\
 |\\w+ = )?",write:e=>`using ${e};`,namespaces:{extension:"cs",separator:"."}},api:{query:_({...C(`method_declaration property_declaration ${_n}`),has:{kind:"modifier",regex:"^public$"},not:{has:{kind:"\
modifier",regex:"^override$"}}}),documented:q("^(///|/\\*\\*)"),comment:"/// <summary>A store.</summary>",sample:"%public class Store {}"},names:{function:{query:_({kind:"method_declaration"}),style:"\
PascalCase",sample:e=>wn(e,[],"")},type:{query:_(C(_n)),style:"PascalCase",sample:e=>`class ${e} {}`}}});import{posix as bn}from"node:path";var O=e=>`package p

${e}`,W=e=>O(`func f() {
${b(e,"	")}
}`),vn=h("function_declaration","method_declaration","func_literal"),Vr={kind:"comment"};function xn(e){let t=e.map(r=>r.replace(/\/\.\.\.$/,"")),n=t.map((r,i)=>x(r)+(r===e[i]?"":"(/.*)?"));return{rule:{
kind:"import_spec",has:{field:"path",regex:`^.${P(n)}.$`}},invalid:[...t.map(r=>O(`import "${r}"`)),O(`import (
	alias "${t[0]}"
)`)],valid:[O(`import "${t[0]}x"`),O(`var path = "${t[0]}"`)]}}async function Xr(e,t){let n=await ae(t,`${e}/`,"go.mod"),r=n&&ht(n.text);if(r)return bn.join(r,bn.relative(n.folder,e));throw new g(`No \
go.mod names the module of ${e}. Use --template forbidden-import with its import path.`)}function Yr(e){let t={kind:"identifier"},n={"parameter-1":{any:[t,{nthChild:1}]}};for(let i=2;i<=e+1;i++){let s={
matches:`parameter-${i-1}`},o={has:{not:{precedes:{...t,stopBy:"end"}},all:[s]}};n[`parameter-${i}`]={any:[{...t,follows:{...s,stopBy:t}},{nthChild:1,inside:{follows:{...o,stopBy:{kind:"parameter_decl\
aration"}}}}]}}let r=i=>O(`func f(${i}) {}`);return{rule:{kind:"parameter_list",inside:{matches:"function",field:"parameters"},has:{has:{matches:`parameter-${e+1}`}}},utils:{function:vn,...n},invalid:[
r(S(e+1,i=>`${i} int`)),r(`${S(e+1)} int`),r(S(e+1,()=>"int"))],valid:[r(S(e,i=>`${i} int`)),r(`${S(e)} func(a, b int)`),O(`func f() (${S(e+1)} int) { return }`)]}}var Jr={regex:"^\\p{Lu}"},Sn={starter:{
rule:{pattern:{context:"func _() { _ = replace_me($$$ARGS) }",selector:"call_expression"}},invalid:[W("replace_me(1)")],valid:[W("better(1)")]},imports:xn,crossings:async(e,t)=>{let n=[...new Set(e.map(
({to:r})=>r))];return xn(await Promise.all(n.map(async r=>`${await Xr(r,t)}/...`)))},file:{kind:"source_file",first:"package p",last:"func f() {}"},functions:{query:vn,sample:e=>W(`work()${`
`.repeat(e-3)}`),moreParametersThan:Yr},nesting:{level:{...h("if_statement","for_statement","expression_switch_statement","type_switch_statement","select_statement"),not:{inside:{kind:"if_statement",field:"\
alternative"}}},sample:e=>W(j(e,"if ok","work()","	")),flat:W(`if ok {${`
} else if ok {`.repeat(5)}
}`)},undocumented:{rule:{pattern:"$NAME",matches:"exported",not:{matches:"documented"}},utils:{exported:{...Jr,...h("identifier","field_identifier","type_identifier"),inside:{field:"name",...h("functi\
on_declaration","method_declaration","type_spec","type_alias","const_spec","var_spec"),not:{any:[{inside:{kind:"block",stopBy:"end"}},{has:{field:"receiver",has:{has:{field:"type",regex:"^\\*?[^\\p{Lu}*\
]"}}}}]}}},documented:{inside:{follows:Vr,stopBy:"end"}}},invalid:[O("func Open() {}"),O("type Store struct{}"),O("func (s *Store) Close() {}")],valid:[O(`// Open opens the store.
func Open() {}`),O(`// The sizes.
const (
	Small = 1
	Large = 2
)`),O("func open() {}"),O("func (s *store) Close() {}")],blindSpots:["Any comment just before a declaration counts, whatever it says."]},names:{function:{query:_(h("function_declaration","method_decla\
ration"),"identifier","field_identifier"),style:"MixedCaps",sample:e=>O(`func ${e}() {}`)},type:{query:_(h("type_spec","type_alias"),"type_identifier"),style:"MixedCaps",sample:e=>O(`type ${e} struct{\
}`)},variable:{query:{kind:"identifier",inside:{any:[{kind:"var_spec"},{kind:"expression_list",inside:{kind:"short_var_declaration",field:"left"}}]}},style:"MixedCaps",sample:e=>W(`${e} := 1`)},constant:{
query:{kind:"identifier",inside:{kind:"const_spec"}},style:"MixedCaps",sample:e=>O(`const ${e} = 1`)}}};import{posix as Zr}from"node:path";var Kr=/^[a-z_][\w-]*$/i,Fe=6,he=e=>JSON.stringify(e).replace(/([$%])\{/g,"$1$1{"),Tn=e=>/^(-?\d+(\.\d+)?|true|false)$/.test(e)?[e,he(e)]:[he(e)],On=e=>({kind:"block",regex:`^${e}\\s*[{"\\w]`}),Ne=e=>({
inside:{kind:"body",inside:e}});function Pn(e,t,n){let r=t.split("."),i=[e,...r].find(p=>!Kr.test(p));if(i!==void 0)throw new g(`"${i}" cannot be the name of a resource's type or of an attribute.`);let s=r.
pop(),o={"block-0":On(`resource\\s*("${e}"|${e}[\\s"])`)};for(let[p,m]of r.entries()){let u=Ne({matches:`block-${p}`});o[`block-${p+1}`]={any:[{kind:"block",regex:`^${m}\\s*\\{`,...u},{kind:"block",regex:"\
^content\\s*\\{",...Ne({...On(`dynamic\\s*"${m}"`),...u})}]}}let a=n.flatMap(Tn).map(x),c=Array.from({length:Math.ceil(a.length/Fe)},(p,m)=>({regex:`^(${a.slice(m*Fe,(m+1)*Fe).join("|")})$`})),l=(p,m=e)=>[
`resource "${m}" "this"`,...r].reduceRight((u,y)=>`${y} {
${b(u,"  ")}
}`,`${s} = ${p}`),d=he(`not-${n.reduce((p,m)=>m.length>p.length?m:p)}`),f=he(n[0]??"");return{rule:{kind:"expression",pattern:"$VALUE",all:[{matches:"literal"},{inside:{any:[{matches:"attribute"},{matches:"\
list"}]}},{not:{matches:"allowed"}}]},utils:{literal:{any:[{has:{kind:"literal_value"}},{regex:"^-\\d+(\\.\\d+)?$"}],not:{any:[{regex:"^null$"},{has:{nthChild:2}}]}},attribute:{kind:"attribute",regex:`\
^${s}\\s*=`,...Ne({matches:`block-${r.length}`})},list:{kind:"tuple",inside:{inside:{not:{has:{nthChild:2}},inside:{matches:"attribute"}}}},...o,allowed:{any:c}},invalid:[l(d),l(`[${f}, ${d}]`)],valid:[
...[f,`[${n.flatMap(Tn).join(", ")}]`,"var.choice",'"${var.choice}-x"',"null",`[${d}, ${f}][1]`].map(p=>l(p)),l(d,`${e}_other`)],blindSpots:["A value that is not a literal, such as a variable, is let \
through."]}}var je=e=>({kind:"block",has:{kind:"identifier",regex:`^${e}$`}});function An(e,t){let n=r=>`module "m" {
  source = "${r}"
}`;return{rule:{kind:"attribute",regex:`^source\\s*=\\s*"${e}([/?].*)?"$`,matches:"in-module"},utils:{"in-module":{inside:{inside:je("module")}}},invalid:t.map(n),valid:[n(`${t[0]}x`),`locals {
  source = "${t[0]}"
}`]}}var En=e=>({kind:"template_literal",inside:{kind:"string_lit",precedes:{kind:"block_start"},inside:e}}),ye=(e,t)=>({query:En(je(e)),style:"snake_case",sample:n=>`${t} "${n}" {}`}),Cn={starter:{rule:{
kind:"function_call",has:{kind:"identifier",regex:"^replace_me$"}},invalid:["a = replace_me(1)"],valid:["a = better(1)"]},imports:e=>An(P(e.map(x)),e),crossings:async e=>({...An(`(\\./)?(\\.\\./)+${P(
e.map(t=>x(R(t).join("/"))))}`,[...new Set(e.map(({from:t,to:n})=>Zr.relative(t,n)))]),blindSpots:[L]}),file:{kind:"config_file",first:"terraform {}",last:"locals {}"},nesting:{level:{kind:"block"},sample:e=>j(
e,"setting","a = 1","  ")},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:En(je("(variable|output)")),documented:{inside:{precedes:{kind:"body",stopBy:"\
end",has:{kind:"attribute",regex:"^description\\s*="}}}}},invalid:['variable "size" {}',`output "size" {
  value = 1
}`],valid:[`variable "size" {
  description = "How many there are."
}`,'module "size" {}']},otherValues:Pn,names:{resource:ye("(resource|data)",'resource "type"'),variable:ye("variable","variable"),output:ye("output","output"),module:ye("module","module")}};var X=e=>`class C {
${b(e,"    ")}
}`,V=e=>X(`void f() {
${b(e,"    ")}
}`),Fn=e=>X(`void f(${S(e,t=>`int ${t}`)}) {}`),Nn=["method_declaration","constructor_declaration"],Re=["class_declaration","interface_declaration","enum_declaration","record_declaration","annotation_\
type_declaration"],te=e=>({has:{kind:"modifiers",has:{regex:e}}}),jn={inside:{kind:"field_declaration",all:[te("^static$"),te("^final$")]}};function Rn(e){let t=[...new Set(e.map(r=>r.replace(/\.\*$/,
"")))],[n=""]=t;return{rule:{regex:`^${P(t.map(x))}$`,matches:"qualified-name"},utils:{"qualified-name":{any:[...["scoped_identifier","scoped_type_identifier","field_access"].map(r=>({kind:r})),{kind:"\
identifier",nthChild:1,inside:h("scoped_identifier","import_declaration")}],not:{inside:{kind:"package_declaration",stopBy:"end"}}}},invalid:[...t.map(r=>`import ${r}.*;`),`import static ${n}.Part.mem\
ber;`,...n.includes(".")?[X(`${n}.Part field;`)]:[]],valid:[`import ${n}x.*;`,`package ${n};`],blindSpots:["It does not see a class that comes in through a wider import with `*`."]}}var Ln={starter:{rule:{
pattern:"replace_me($$$ARGS)"},invalid:[V("replace_me(1);")],valid:[V("better(1);")]},imports:Rn,crossings:async(e,t)=>Rn((await Promise.all(e.map(({to:n})=>de(n,t,"java")))).flat()),file:{kind:"progr\
am",first:"class A {}",last:"class B {}"},functions:{query:h(...Nn,"lambda_expression"),sample:e=>V(`work();${`
`.repeat(e-3)}`),moreParametersThan:e=>({rule:{kind:"formal_parameters",not:{inside:{kind:"record_declaration"}},has:{nthChild:{position:e+1,ofRule:h("formal_parameter","spread_parameter")}}},invalid:[
Fn(e+1)],valid:[Fn(e),`record R(${S(e+1,t=>`int ${t}`)}) {}`]})},nesting:{level:{...h("if_statement","for_statement","enhanced_for_statement","while_statement","do_statement","switch_expression","try_\
statement","try_with_resources_statement"),not:{kind:"if_statement",inside:{kind:"if_statement",field:"alternative"}}},sample:e=>V(j(e,"if (ok)","work();","    ")),flat:V(`if (ok) {${`
} else if (ok) {`.repeat(5)}
}`)},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:_({...h(...Nn,...Re),all:[{any:[te("^public$"),{inside:{kind:"interface_body"}}]}],not:{any:[te("^(@\
Override|private)$"),{inside:{...h(...Re),stopBy:"end",not:te("^public$")}}]}}),documented:{inside:{follows:{regex:"^/\\*\\*",stopBy:{not:h("line_comment","block_comment")}}}}},invalid:["public class \
Store {}",`/** A store. */
public class Store {
    public void close() {}
}`],valid:[`/** A store. */
public class Store {
    @Override
    public void close() {}
}`,X("public void close() {}")],blindSpots:["It passes over fields, and over what is `protected`."]},names:{function:{query:_({kind:"method_declaration"}),style:"camelCase",sample:e=>X(`void ${e}() {}`)},
type:{query:_(h(...Re)),style:"PascalCase",sample:e=>`class ${e} {}`},variable:{query:_({kind:"variable_declarator",not:{any:[jn,{inside:{kind:"constant_declaration"}}]}}),style:"camelCase",sample:e=>V(
`int ${e} = 1;`)},constant:{query:_({kind:"variable_declarator",...jn,not:{regex:"^serialVersionUID\\b"}}),style:"UPPER_CASE",sample:e=>X(`static final int ${e} = 1;`)}}};var Mn={kind:"simple_identifier",inside:{kind:"function_declaration"}},qn={kind:"type_identifier",inside:{kind:"class_declaration, object_declaration"}},ei="/\\*\\*([^*]|\\*+[^*/])*\\*+/\\s*$",Dn=N({file:{
kind:"source_file",first:"class A",last:"class B"},declare:(e,t,n)=>`fun ${e}(${t.map(r=>`${r}: Int`).join(", ")}) {
${b(n,"    ")}
}`,statement:e=>e,nest:e=>`if (ok) {
${e}
}`,levels:"if_expression when_expression for_statement while_statement do_while_statement try_expression",elseIf:{inside:{kind:"control_structure_body",follows:{regex:"^else$"}}},functions:"function_d\
eclaration secondary_constructor anonymous_function",parameters:{list:"function_value_parameters",each:"parameter"},imports:{kind:"import_header",head:"import ",write:e=>`import ${e}`,namespaces:{extension:"\
kt",separator:"."}},api:{query:{any:[Mn,qn],not:{inside:{stopBy:"end",any:[{kind:"function_body"},{has:{kind:"modifiers",regex:"\\b(private|internal|override)\\b"}}]}}},documented:q(ei),comment:"/** A\
 store. */",sample:"%class Store"},names:{function:{query:Mn,style:"camelCase",sample:e=>`fun ${e}() {}`},type:{query:qn,style:"PascalCase",sample:e=>`class ${e}`}}});var Le="function_definition method_declaration",In="class_declaration interface_declaration trait_declaration enum_declaration",Un=N({file:{kind:"program",first:"<?php",last:"work();"},declare:(e,t,n)=>`\
<?php
function ${e}(${t.map(r=>`$${r}`).join(", ")}) {
${b(n,"    ")}
}`,statement:e=>`${e};`,nest:e=>`if ($ok) {
${e}
}`,levels:"if_statement for_statement foreach_statement while_statement do_statement switch_statement try_statement",elseIf:{inside:{kind:"else_clause"}},functions:`${Le} anonymous_function`,parameters:{
list:"formal_parameters",each:"simple_parameter variadic_parameter property_promotion_parameter"},imports:{kind:"namespace_use_declaration",head:"use\\s+((function|const)\\s+)?\\\\?",write:e=>`<?php
use ${e};`,namespaces:{extension:"php",separator:"\\"}},api:{query:_({...C(`${Le} ${In}`),not:{has:{kind:"visibility_modifier",regex:"^pr"}}},"name"),documented:q("^/\\*\\*"),comment:"/** A store. */",
sample:`<?php
%class Store {}`},names:{function:{query:_(C(Le),"name"),style:"camelCase",sample:e=>`<?php
function ${e}() {}`},type:{query:_(C(In),"name"),style:"PascalCase",sample:e=>`<?php
class ${e} {}`}}});import{posix as $e}from"node:path";function Me(e){let[,t="",n=""]=/^(?:(.*)\.)?(.*)$/s.exec(e)??[];return{parent:x(t),last:x(n),whole:x(e)}}function ti(e){let{parent:t,last:n,whole:r}=Me(e.join("."));return{parent:`\\.{2,}${t}`,last:n,
whole:`\\.{2,}${r}`}}function Bn(e,t){let n=`^${P(e.map(({whole:a})=>a))}(\\.|$)`,i=[...new Set(e.map(({parent:a})=>a))].filter(Boolean).map(a=>{let c=P(e.filter(l=>l.parent===a).map(l=>l.last));return{
kind:"import_from_statement",all:[{has:{field:"module_name",regex:`^${a}$`}},{has:{regex:`^${c}(\\s|$)`,follows:{regex:"^import$",stopBy:"end"}}}]}}),[s=""]=t,o=[{kind:"import_statement",has:{kind:"do\
tted_name",regex:n,stopBy:"end"}},{kind:"import_from_statement",has:{field:"module_name",regex:n}},...i];return{rule:{matches:"banned-import"},utils:{"banned-import":{any:o}},invalid:[...t.map(a=>`imp\
ort ${a}`),`import ${s}.part as alias`,`from ${s} import member`,...s.includes(".")?[`from ${s.replace(/\.(?=[^.]*$)/," import ")}`]:[]],valid:[`import ${s}x`,`name = "${s}"`],blindSpots:["It does not\
 see `importlib` or `__import__`."]}}async function ni(e,t){let n=e;for(;n.includes("/")&&await t.read(`${$e.dirname(n)}/__init__.py`);)n=$e.dirname(n);return(await t.read(`${n}/__init__.py`)?$e.relative(
$e.dirname(n),e):e.replace(/^(.*\/)?src\//,"")).replaceAll("/",".")}async function ri(e,t){let n=[...new Set(await Promise.all(e.map(({to:a})=>ni(a,t))))],r=e.map(R),{invalid:i,blindSpots:s=[],...o}=Bn(
[...n.map(Me),...r.map(ti)],n);return{...o,invalid:[...i,`from ..${r[0]?.join(".")} import member`],blindSpots:[L,...s]}}var ii=e=>({rule:{kind:"parameters",has:{nthChild:{position:e+1,ofRule:{matches:"\
parameter"}}}},utils:{parameter:{not:{any:[{kind:"comment"},{regex:"^((self|cls)\\s*(:|$)|[*/]$)"}]}}},invalid:[`def f(${S(e+1)}): ...`],valid:[`def f(${S(e)}): ...`,`class C:
    def f(self, *, ${S(e)}): ...`]}),Qn=e=>e===0?"work()":`if ok:
${b(Qn(e-1),"    ")}`,Y={kind:"function_definition"},_e={kind:"class_definition"},Hn={starter:{rule:{pattern:"replace_me($$$ARGS)"},invalid:["replace_me(1)"],valid:["better(1)"]},imports:e=>Bn(e.map(Me),
e),crossings:ri,file:{kind:"module",first:"start()",last:"stop()"},functions:{query:Y,sample:e=>`def f():
    work()${`
`.repeat(e-2)}    work()`,moreParametersThan:ii},nesting:{level:h("if_statement","for_statement","while_statement","try_statement","with_statement","match_statement"),sample:Qn,flat:`if ok:
    work()${`
elif ok:
    work()`.repeat(5)}`},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:{regex:"^[^_]",..._({any:[Y,_e],not:{any:[{inside:{stopBy:"end",any:[Y,{..._e,has:{
field:"name",regex:"^_"}}]}},{follows:{kind:"decorator",regex:"\\b(overload|override|setter|deleter)$",stopBy:"end"}}]}})},documented:{precedes:{kind:"block",stopBy:"end",has:{kind:"expression_stateme\
nt",nthChild:{position:1,ofRule:{not:{kind:"comment"}}},has:h("string","concatenated_string")}}}},invalid:[`def load():
    work()`,`class Store:
    """A store."""

    def close(self): ...`],valid:[`def load():
    """Loads the store."""`,`def _load():
    def inner(): ...`],blindSpots:["A name is public unless it starts with an underscore: `__all__` is not read."]},names:{function:{query:_(Y),style:"snake_case",sample:e=>`def ${e}(): ...`},type:{query:_(
_e),style:"PascalCase",sample:e=>`class ${e}: ...`},variable:{query:{kind:"identifier",inside:{kind:"assignment",field:"left",inside:{...Y,stopBy:{any:[Y,_e]}}}},style:"snake_case",sample:e=>`def f():\

    ${e} = 1`}}};var Gn=C("method singleton_method"),zn=N({file:{kind:"program",first:"a = 1",last:"b = 2"},declare:(e,t,n)=>`def ${e}(${t.join(", ")})
${b(n,"  ")}
end`,statement:e=>e,nest:e=>`if ok
${e}
end`,levels:"if unless case case_match while until for begin",functions:"method singleton_method lambda",parameters:{list:"method_parameters",each:"identifier optional_parameter keyword_parameter spla\
t_parameter"},imports:{kind:"call",head:`require(_relative)?[ (]+["']`,write:e=>`require "${e}"`},api:{query:_({...Gn,not:{follows:{stopBy:"end",regex:"^(private|protected)$"}}}),documented:{any:[q("^\
#"),{inside:{nthChild:1,...q("^#")}}]},comment:"# Closes it.",sample:`%def close
end`},names:{function:{query:{..._(Gn),not:{regex:"[?!]$"}},style:"snake_case",sample:e=>`def ${e}
end`},variable:{query:{kind:"identifier",inside:{kind:"assignment",field:"left"}},style:"snake_case",sample:e=>`${e} = 1`}}});import{posix as qe}from"node:path";var Wn={kind:"use_list"},si={any:[{kind:"scoped_identifier"},{kind:"scoped_type_identifier"},{...h("identifier","crate","super"),all:[{any:[{inside:{...h("scoped_identifier","scoped_type_identifier","\
scoped_use_list","use_as_clause"),field:"path"}},{inside:h("use_declaration","use_list","use_wildcard")},{inside:{kind:"extern_crate_declaration",field:"name"}}]}]}]},De=e=>`is-${e.join("-")}`,Vn="sup\
er";function oi(e){let t=n=>n.map(r=>r===Vn?"(super::)*super":x(r)).join("::");return e.map((n,r)=>{let i=e.slice(0,r+1),s=i.map((o,a)=>{let c=`^(::)?${t(i.slice(a))}$`;if(a===0)return{regex:c,not:{inside:{
kind:"scoped_use_list",field:"list",stopBy:"end"}}};let l={field:"path",matches:De(i.slice(0,a))};return{regex:c,inside:{...Wn,stopBy:Wn,inside:{has:l}}}});return[De(i),{matches:"path",any:s}]})}function Ie(e){
let t=[...new Set(e)].map(i=>i.replaceAll("-","_").split("::")),n=t[0]?.join("::")??"",r=t.map(i=>({matches:De(i)}));return{rule:r.length>1?{any:r}:{...r[0]},utils:{path:si,...Object.fromEntries(t.flatMap(
oi))},invalid:[...t.map(i=>`use ${i.join("::")};`),`use ${`${n}::member`.replace("::","::{other, ")}};`,`fn f() {
    ${n}::member();
}`],valid:[`use ${n}x;`,`use other::{${n.split("::").at(-1)}};`],blindSpots:["It does not see paths inside macros, nor those that start at a name which `use` brought in."]}}var ai=I.object({package:I.
object({name:I.string()})});async function li(e,t){let{from:n,to:r}=e,i=async l=>(await ae(t,`${l}/`,"Cargo.toml"))?.folder??".",s=await i(r),o=qe.relative(s,r).replace(/^src(\/|$)/,"").split("/").filter(
Boolean);if(s===await i(n))return[["crate",...o].join("::"),[Vn,...R(e)].join("::")];let a=await pe(t,qe.join(s,"Cargo.toml"),Lt);return[[ai.safeParse(a).data?.package.name??qe.basename(s),...o].join(
"::")]}async function Xn(e,t){let n=Ie((await Promise.all(e.map(r=>li(r,t)))).flat());return{...n,blindSpots:[L,...n.blindSpots??[]]}}var J=e=>`fn f() {
${b(e,"    ")}
}`,Ue=(e,t="")=>`fn f(${t}${S(e,n=>`${n}: u8`)}) {}`,mi={kind:"function_item"},Yn=["struct_item","enum_item","union_item","trait_item","type_item"],Jn=["const_item","static_item"],Kn={starter:{rule:{pattern:"\
replace_me($$$ARGS)"},invalid:[J("replace_me(1);")],valid:[J("better(1);")]},imports:Ie,crossings:Xn,file:{kind:"source_file",first:"fn start() {}",last:"fn stop() {}"},functions:{query:h("function_it\
em","closure_expression"),sample:e=>J(`work();${`
`.repeat(e-3)}`),moreParametersThan:e=>({rule:{kind:"parameters",has:{nthChild:{position:e+1,ofRule:{kind:"parameter"}}}},invalid:[Ue(e+1)],valid:[Ue(e),`impl S {
    ${Ue(e,"&self, ")}
}`]})},nesting:{level:{...h("if_expression","for_expression","while_expression","loop_expression","match_expression"),not:{inside:{kind:"else_clause"}}},sample:e=>J(j(e,"if ok","work();","    ")),flat:J(
`if ok {${`
} else if ok {`.repeat(5)}
}`)},undocumented:{rule:{pattern:"$NAME",matches:"public",not:{matches:"documented"}},utils:{public:_({...h("function_item",...Yn,...Jn),has:{kind:"visibility_modifier",regex:"^pub$"}},"identifier","t\
ype_identifier"),documented:{inside:{follows:{regex:"^(///|/\\*\\*|#\\[doc\\b)",stopBy:{not:h("attribute_item","line_comment","block_comment")}}}}},invalid:["pub fn open() {}",`// A store.
pub struct Store;`],valid:[`/// A store.
#[derive(Debug)]
pub struct Store;`,"pub(crate) fn open() {}"],blindSpots:["Whatever is `pub` counts as public, even in a private module."]},names:{function:{query:_(mi),style:"snake_case",sample:e=>`fn ${e}() {}`},type:{
query:_(h(...Yn),"type_identifier"),style:"PascalCase",sample:e=>`struct ${e};`},variable:{query:{kind:"identifier",inside:{kind:"let_declaration",field:"pattern"}},style:"snake_case",sample:e=>J(`let\
 ${e} = 1;`)},constant:{query:_(h(...Jn)),style:"UPPER_CASE",sample:e=>`const ${e}: u8 = 1;`}}};import{isBuiltin as ci}from"node:module";import{posix as pi}from"node:path";var di={inside:{any:[{kind:"import_statement"},{kind:"export_statement",has:{field:"source",kind:"string"}},{kind:"arguments",follows:{regex:"^(import|require)$"}},{regex:"^\\w+\\s*=\\s*require\\(",inside:{
kind:"import_statement"}}]}};function Zn(e,t){let[n]=t;return{rule:{kind:"string",regex:`^.${e}(/.*)?.$`,matches:"module-name"},utils:{"module-name":di},invalid:[...t.map(r=>`import { a } from "${r}";`),
`export * from "${n}/part";`,`const a = require("${n}");`,`const a = await import("${n}");`],valid:[`import { a } from "${n}x";`,`const name = "${n}";`],blindSpots:["It does not see a module whose nam\
e is put together at run time."]}}function fi(e){let t=n=>{let r=n.replace(/^node:/,"");return ci(r)?`(node:)?${x(r)}`:x(n)};return Zn(P(e.map(t)),e)}var ui=I.object({name:I.string().min(1)});async function gi(e,t){
let n=[...new Set(e.map(({to:d})=>d))],i=(await Promise.all(n.map(d=>pe(t,`${d}/package.json`,JSON.parse)))).flatMap(d=>ui.safeParse(d).data?.name??[]),s=P(e.map(d=>x(R(d).join("/")))),o=P([`((\\.\\./)+\
|[@~#]/|#)${s}`,...i.map(x)]),a=new Map(e.map(({from:d,to:f})=>[f,pi.relative(d,f)]));return{...Zn(o,[...a.values(),...i]),blindSpots:[L,"Of the aliases for paths, it knows only `@/`, `~/` and `#`."]}}
var hi=h("function_declaration","function_expression","generator_function_declaration","generator_function","arrow_function","method_definition"),yi=e=>({rule:{kind:"formal_parameters",has:{nthChild:{
position:e+1,ofRule:{matches:"parameter"}}}},utils:{parameter:{not:{any:[{kind:"comment"},{regex:"^this\\s*:"}]}}},invalid:[`function f(${S(e+1)}) {}`,`const f = (${S(e+1)}) => {};`],valid:[`function \
f(${S(e)}) {}`,`function f({ ${S(e+1)} } /* options */) {}`]});function er(e){let t=e.name!=="javascript",n=(...l)=>t?l:[],r=["identifier",...n("type_identifier")],i=["class_declaration",...n("abstrac\
t_class_declaration","interface_declaration","type_alias_declaration","enum_declaration")],s=["function_declaration","generator_function_declaration"],o={kind:"export_statement"},a=n("function_signatu\
re").map(l=>({has:{kind:l}})),c={inside:{regex:"^const\\s",inside:h("program","export_statement")}};return{starter:{rule:{pattern:"replace_me($$$ARGS)"},invalid:["replace_me(1);"],valid:["better(1);"]},
imports:fi,crossings:gi,file:{kind:"program",first:"start();",last:"stop();"},functions:{query:hi,sample:l=>`function f() {
  work();${`
`.repeat(l-2)}}`,moreParametersThan:yi},nesting:{level:{...h("if_statement","for_statement","for_in_statement","while_statement","do_statement","switch_statement","try_statement"),not:{kind:"if_statem\
ent",inside:{kind:"else_clause"}}},sample:l=>j(l,"if (ok)","work();","  "),flat:`if (ok) {${`
} else if (ok) {`.repeat(5)}
}`},undocumented:{rule:{pattern:"$NAME",matches:"exported",not:{matches:"documented"}},utils:{exported:_({any:[{...h(...s,...i,...n("function_signature")),inside:o},{kind:"variable_declarator",inside:{
inside:o}}]},...r),documented:{inside:{...o,stopBy:"end",follows:{kind:"comment",regex:"^/\\*\\*",stopBy:{not:{any:[{kind:"comment"},...a]}}}}}},invalid:["export function open() {}","export const size\
 = 1;",`// A store.
export class Store {}`],valid:[`/** Opens the store. */
export function open() {}`,"function open() {}"],blindSpots:["It does not see what is exported by a list, as in `export { open }`, nor the members of a class."]},names:{function:{query:_(h(...s,"metho\
d_definition"),"identifier","property_identifier"),style:"camelCase",sample:l=>`function ${l}() {}`},type:{query:_(h(...i),...r),style:"PascalCase",sample:l=>`class ${l} {}`},variable:{query:_({kind:"\
variable_declarator",not:c}),style:"camelCase",sample:l=>`let ${l} = 1;`},constant:{query:_({kind:"variable_declarator",...c,has:{field:"value",...h("number","string")}}),style:"UPPER_CASE",sample:l=>`\
const ${l} = 1;`}}}}var $i={go:()=>Sn,typescript:er,python:()=>Hn,rust:()=>Kn,java:()=>Ln,ruby:()=>zn,php:()=>Un,csharp:()=>kn,kotlin:()=>Dn,c:()=>yn,cpp:()=>$n,hcl:()=>Cn};function tr(e){let t=$i[H(e).id]?.(e);if(!t)throw new Error(
`The dialect ${e.name} has no forms for the templates.`);return t}var rr=Br(Qr(),1);import{posix as _i}from"node:path";function F(e,t){if(e===void 0)throw new g(`This template needs ${t}.`);return e}var M=e=>new Intl.ListFormat("en-GB",{type:"disjunction"}).format(e.map(t=>`\`${t}\``));var wi=200,ir={name:"forbidden-import",takes:["module"],coversTests:!0,fill(e,t){let n=[...new Set(F(t.module,"--module NAME"))],r=n.find(s=>!/^[^\s"'`]+$/.test(s)||s.length>wi);if(r!==void 0)throw new g(
`"${r}" is no module's name. Spell it as an import does, without quotes.`);let i=`Do not import ${M(n)}`;return{...e.imports(n),title:i,message:`${i}.`}}},sr={name:"dependency-direction",takes:["from",
"to"],async fill(e,t,{tree:n}){let r="--from FOLDER, and --to FOLDER for what it must not import",[i,s]=[await nr(F(t.from,r),n),await nr(F(t.to,r),n)],o=i.flatMap(a=>s.map(c=>({from:a,to:c})));for(let{
from:a,to:c}of o)if(`${a}/`.startsWith(`${c}/`)||`${c}/`.startsWith(`${a}/`))throw new g(`${a} and ${c} overlap. Name folders of which neither holds the other.`);return{...await e.crossings(o,n),title:`\
Do not import ${M(s)} in ${M(i)}`,message:`Code in ${M(i)} must not import from ${M(s)}.`,files:i.map(a=>`${it(a)}/**`)}}};async function nr(e,t){let n=new Set((await t.paths()).flatMap(o=>[...o.matchAll(
/\//g)].map(({index:a})=>o.slice(0,a)))),r=e.map(o=>_i.normalize(o.replaceAll("\\","/")).replace(/\/(\*\*)?$/,"")),i=r.find(o=>!n.has(o));if(i===void 0)return[...new Set(r)];let s=n.size>0?`, such as ${(0,rr.closest)(
i,[...n])}`:"";throw new g(`"${i}" is no folder with files in it. Give its path from the repository's root${s}.`)}function we({max:e},t,[n,r]){if(e===void 0||n<=e&&e<=r)return e??t;throw new g(`This template takes a --max from ${n} to ${r}.`)}var or=e=>`^(?:.*\\n){${e}}(?s:.)`,ar="Blank lines and comments count a\
s lines.",lr={name:"max-parameters",takes:["max"],fill({functions:e},t){let n=we(t,5,[1,20]);return e&&{...e.moreParametersThan(n),title:`Keep the parameters of a function to ${n}`,message:`This funct\
ion has more parameters than the limit of ${n}. Group those that belong together.`}}},mr={name:"max-nesting",takes:["max"],fill({nesting:e,functions:t},n){let r=we(n,4,[1,12]),i=t?{matches:"function"}:
"end",s={...t&&{function:t.query},"level-1":e.level};for(let a=2;a<=r+1;a++)s[`level-${a}`]={matches:"level-1",inside:{matches:`level-${a-1}`,stopBy:i}};let o={matches:`level-${r+1}`};return{rule:{matches:"\
first-too-deep"},utils:{...s,"first-too-deep":{...o,not:{inside:{...o,stopBy:i}}}},invalid:[e.sample(r+1)],valid:[e.sample(r),...e.flat?[e.flat]:[]],title:`Keep nesting to a depth of ${r}`,message:`Th\
is block is nested deeper than the limit of ${r}. Flatten it, or move a part out.`}}},cr={name:"max-function-length",takes:["max"],fill({functions:e},t){let n=we(t,60,[3,5e3]);return e&&{rule:{matches:"\
function",regex:or(n)},utils:{function:e.query},invalid:[e.sample(n+1)],valid:[e.sample(3),e.sample(n)],blindSpots:[ar],title:`Keep a function to ${n} lines`,message:`This function is longer than ${n}\
 lines. Split it.`}}},pr={name:"max-file-length",takes:["max"],fill({file:{kind:e,first:t,last:n}},r){let i=we(r,500,[3,5e3]),s=o=>`${t}${`
`.repeat(o-1)}${n}`;return{rule:{kind:e,regex:or(i)},invalid:[s(i+1)],valid:[t,`${s(i)}
`],blindSpots:[ar],title:`Keep a file to ${i} lines`,message:`This file is longer than ${i} lines. Split it.`}}};var dr=new Map([["camelCase",{regex:"^_*(\\p{Ll}[\\pL\\d]*)?$",example:"loadUser"}],["PascalCase",{regex:"^_*(\\p{Lu}[\\pL\\d]*)?$",example:"LoadUser"}],["MixedCaps",{regex:"^_*[\\pL\\d]*$",example:"l\
oadUser"}],["snake_case",{regex:"^[\\p{Ll}\\d_]+$",example:"load_user"}],["UPPER_CASE",{regex:"^[\\p{Lu}\\d_]+$",example:"LOAD_USER"}]]),fr=["load_User","load_user","LoadUser","loadUser","LOAD_USER","\
x","n".repeat(100)],ur={name:"undocumented-api",takes:[],fill:({undocumented:e})=>({...e,title:"Document what is public",message:"`$NAME` is public but has no documentation. Say what it is for."})},gr={
name:"naming",takes:["kind","style","match","example"],fill({names:e},t,{dialect:n}){let r=Object.keys(e),i=F(t.kind,`--kind, with one of: ${r.join(", ")}`),s=r.includes(i)?e[i]:void 0;if(!s)throw new g(
`--kind ${i} is not known in this language. ${U(i,r)}`);let{regex:o,example:a,words:c}=ki(t,s.style),l={rule:{pattern:"$NAME",matches:`${i}-name`,not:{regex:o}},utils:{[`${i}-name`]:s.query}},d=gt(n,l);
if(d)throw new g(`--match is no regular expression that ast-grep reads: ${d}`);let f=u=>ut(ft(n,u),l).length>0,p=(a?[a]:fr.toSorted()).map(s.sample).find(u=>!f(u)),m=fr.map(s.sample).find(f);if(!p)throw new g(
`Give a name that matches ${o} with --example.`);if(!m)throw new g(`${o} lets nearly any name through. Anchor it with ^ and $.`);return{...l,invalid:[m],valid:[p],title:`Let the name of each ${i} ${c}`,
message:`The name of the ${i} \`$NAME\` must ${c}.`}}};function ki({style:e,match:t,example:n},r){if(t!==void 0)return{regex:t,example:n,words:`match \`${t}\``};let i=e??r,s=dr.get(i);if(s)return{...s,
words:`be in ${i}`};throw new g(`--style ${i} is not known. ${U(i,[...dr.keys()])}`)}var yr=({dialects:[{extensions:e}]},t)=>`${t}.${e[0]}`,re=(e,t)=>at(e,t,"The rule"),bi=e=>e.replace(/^\.?\/|\/$/g,"").replace(/[@+]?[{(]([^,|(){}]*)[^(){}]*[})]/g,"$1").replace(/\[[!^][^\]]*\]/g,"_").
replace(/\[(.)[^\]]*\]/g,"$1").replace(/\*+/g,"cart").replaceAll("?","a"),xi={name:"readme-required",takes:[],fill({files:e}){let t=F(e,"--files GLOB, such as 'packages/*' or '**/package.json'"),n=bi(
t[0]??""),r=a=>n==="."?a:`${n}/${a}`,i=/\.\w+$/.test(n),s={[i?n:r("notes.txt")]:""},o=[...(i?n:r("")).matchAll(/^|(?<=\/)/g)].map(({input:a,index:c})=>a.slice(0,c));return{analysis:re("readme-required",
{folders:t}),title:`Give each folder of ${M(t)} a README`,message:"Add one that says what the folder is for.",invalid:[s],valid:[{...s,...Object.fromEntries(o.map(a=>[`${a}README.md`,`# What this is f\
or
`]))}],blindSpots:["What a README says is not judged."]}}},hr=1e3,vi={name:"max-exports",takes:["max"],reads:Object.keys(Ae),takesLang:!0,fill({max:e=20,languages:t},n){if(e>hr)throw new g(`This templ\
ate takes a --max from 1 to ${hr}.`);let r=i=>({[yr(n,"shop")]:`${Ae[n.id]?.sample(i)}
`});return{analysis:re("max-exports",{max:e,languages:t}),title:`Keep the exports of a module to ${e}`,message:"Split the module, or export less.",invalid:[r(e+1)],valid:[r(e)],blindSpots:["A module i\
s one file, and a statement that passes on all of another module counts once."]}}},ke=["load","check","clean","sort","group","price","tax","round","total","save"],Si={name:"near-duplicates",takes:[],reads:Pe.
map(({language:e})=>e.id),takesLang:!0,fill({languages:e},t){let n=Pe.find(i=>i.language===t),r=(i,s)=>{let o=s.map((a,c)=>n?.bind(`${i}${c+1}`,`${a}(${i}${c}, ${c})`));return{[yr(t,i)]:n?.sample({imports:[],
name:i,body:o.join(`
`)})??""}};return{analysis:re("near-duplicates",{languages:e}),title:"Write a function once",message:"Keep one of them, or move what they share into a function.",invalid:[{...r("order",ke),...r("cart",
ke)}],valid:[{...r("order",ke),...r("cart",ke.map(i=>`un${i}`))}],blindSpots:["Only whole functions are compared, so a copied part of a longer one is not seen."]}}},ne=(e,t)=>({"schema.graphql":`type \
Query { user: User }
type User { ${e} }
`,"user.graphql":`query User { user { ...Profile } }
fragment Profile on User { ${t} }
`}),Ti={name:"graphql-required-field",takes:["field","schema"],reads:Object.keys(Ee),fill({field:e="id",schema:t}){let n=`${e}Note`;return{analysis:re("graphql-required-field",{field:e,schema:t}),title:`\
Select \`${e}\` wherever a GraphQL type has it`,message:"Add the field to the selection, or to one of its fragments.",invalid:[ne(`${e}: ID ${n}: String`,n)],valid:[ne(`${e}: ID ${n}: String`,`${e} ${n}`),
ne(`${n}: String`,n)],blindSpots:["A selection is let through if the program fills in a part of it, or one of its fragments is not found."]}}},Oi={name:"graphql-deprecated",takes:["schema"],reads:Object.
keys(Ee),fill({schema:e}){let t='name: String @deprecated(reason: "Use fullName.") fullName: String';return{analysis:re("graphql-deprecated",{schema:e}),title:"Use nothing that the GraphQL schema depr\
ecates",message:"Move to what replaces it.",invalid:[ne(t,"name")],valid:[ne(t,"fullName")],blindSpots:["Values that are passed as variables are not seen."]}}},Be=[xi,vi,Si,Ti,Oi];import{readFileSync as Fi,statSync as Ni}from"node:fs";import{basename as ji}from"node:path";import{gunzipSync as Ri}from"node:zlib";var $r=100,_r=10,br=e=>typeof e=="object"&&e!==null,be=e=>br(e)?Object.entries(e):[],T=(e,...t)=>t.reduce((n,r)=>br(n)&&Object.hasOwn(n,r)?n[r]:void 0,e),Qe=e=>["string","number","boolean"].includes(typeof e);
function xr(e,t){let n=[],r=new Set([t]);for(let i of r){let[s,o]=[T(i,"enum"),T(i,"traits","smithy.api#enum")];if(Array.isArray(s))n.push(...s);else if(Array.isArray(o))n.push(...o.map(l=>T(l,"value")));else if(/^(int)?enum$/i.
test(String(T(i,"type")))){let l=be(T(i,"members"));n.push(...l.map(([d,f])=>T(f,"traits","smithy.api#enumValue")??d))}n.push(T(i,"const"));let[a,c]=[T(i,"shape")??T(i,"target"),T(i,"$ref")];typeof a==
"string"&&r.add(T(e,"shapes",a)),typeof c=="string"&&c.startsWith("#/")&&r.add(T(e,...c.split("/").slice(1).map(l=>l.replaceAll("~1","/"))));for(let l of["member","items","schema"])r.add(T(i,l));for(let l of[
"allOf","oneOf","anyOf"])for(let[,d]of be(T(i,l)))r.add(d)}return[...new Set(n.filter(Qe).map(String))]}var Pi=["shapes","schemas","definitions","$defs"],Ai=["members","properties"];function Ei(e,t){let n=[],
r=(o,a,c)=>{let l=xr(e,o);l.length>0&&n.push({name:c?`${c}.${a}`:a,owner:c,own:a,values:l})},i=(o,a,c)=>{if(c>$r)throw new g(`${t} is nested more than ${$r} levels deep.`);let[l,d]=[T(o,"name"),T(o,"i\
n")];typeof l=="string"&&d&&r(o,l);for(let[f,p]of be(o)){let m=Pi.includes(f);if(!m&&!Ai.includes(f))i(p,a,c+1);else for(let[u,y]of be(p)){let w=u.replace(/.*#/,"");r(y,w,m?void 0:a),i(y,m?w:a,c+1)}}},
s=String(T(e,"title")??T(e,"typeName")??"");return r(e,s||"enum"),i(e,s,0),n}var B=e=>e.toLowerCase().replace(/[^a-z0-9]/g,""),Ci=e=>B(e.replace(/^(?:Create|Put|Run|Update|Modify)(?=[A-Z])|s?(?:Request|Input|Message|Properties)$/g,
""));function vr(e,t,{resource:n,attribute:r,name:i}){let s=Ei(e,t);if(s.length===0)throw new g(`${t} holds no list of values and no enum. Give a list, or a botocore, Smithy, OpenAPI or JSON Schema mo\
del.`);let o=B(r.split(".").at(-1)??""),a=me(n).split("-").map((p,m,u)=>u.slice(m).join("")),l=(i===void 0?[...a.map(p=>({own:m,owner:u=""})=>[o,p+o].includes(B(m))&&Ci(u)===p),({own:p})=>["",...a].some(
m=>B(p)===m+o),({own:p})=>B(p).endsWith(o),()=>xr(e,e).length>0]:[p=>p.name===i.replace(/.*#/,""),({own:p})=>B(p)===B(i)]).map(p=>s.filter(p)).find(({length:p})=>p>0);if(!l){let p=ot(i??r,s.map(u=>u.name)),
m=p?`Did you mean --enum ${p}?`:`Name one with --enum: ${kr(wr(s))}.`;throw new g(`${t} has no enum ${i===void 0?`for \`${r}\``:`"${i}"`}. ${m}`)}let d=wr(l),[f]=d;if(f&&d.length===1)return f;throw new g(
`${t} has ${d.length} enums that \`${r}\` could mean: ${kr(d)}. Name one with --enum.`)}var wr=e=>[...oe(e,({values:t})=>JSON.stringify(t.toSorted())).values()].map(t=>t.reduce((n,r)=>n.owner&&!r.owner?
r:n)),kr=e=>e.slice(0,_r).map(({name:t})=>t).join(", ")+(e.length>_r?" and more":"");var Sr=64*1024*1024,Tr=5e3,Or=200,Li=10;function Mi(e){try{let t=Ni(e);if(!t.isFile())throw new Error("it is not a file");if(t.size>Sr)throw new Error("it is larger than 64 MiB");let n=Fi(e);return Ve(
e.endsWith(".gz")?Ri(n,{maxOutputLength:Sr}):n,e)}catch(t){throw t instanceof g?t:new g(`${e} cannot be read (${ve(t)}). Check --values-from.`)}}function qi(e,t){let n=e.split(/\r\n?|\n/).map(i=>i.trim()).
filter(i=>i&&!i.startsWith("#"));if(/\.ya?ml(\.gz)?$/i.test(t)||/^(-|---)( |$)/.test(n[0]??""))return st(e,t,"failsafe")[0]??[];if(!/\.json(\.gz)?$/i.test(t)&&!/^[[{]/.test(n[0]??""))return n;try{return JSON.
parse(e)}catch(i){throw new g(`${t} is not valid JSON: ${ve(i)}.`)}}function Di(e,t,n){let r=qi(e,t),i=`\`${ji(t)}\``;if(!Array.isArray(r)){let{name:o,values:a}=vr(r,t,n);return{values:a,origin:`the e\
num \`${o}\` in ${i}`}}if(n.name!==void 0)throw new g(`${t} is a list of values. Leave out --enum.`);if(r.length===0)throw new g(`${t} holds no value. List the allowed ones, one on each line.`);let s=r.
findIndex(o=>!Qe(o));if(s>=0)throw new g(`Item ${s+1} of ${t} is no value. List only text and numbers.`);return{values:[...new Set(r.map(String))],origin:i}}var Pr={name:"allowed-values",takes:["resou\
rce","attribute","valuesFrom","enum"],coversTests:!0,lang:"hcl",fill({otherValues:e},t){if(!e)return;let n=F(t.resource,"--resource TYPE, such as aws_instance"),r=F(t.attribute,"--attribute NAME, such\
 as instance_type"),i=F(t.valuesFrom,"--values-from FILE"),{values:s,origin:o}=Di(Mi(i),i,{resource:n,attribute:r,name:t.enum});if(s.length>Tr||s.some(({length:l})=>l>Or))throw new g(`${i} gives more \
than ${Tr} values, or one of more than ${Or} characters.`);let c=s.length<=Li&&!s.some(l=>l.includes("$"))?M(s):`one of the ${s.length} values of ${o}`;return{...e(n,r,s),title:`Keep \`${r}\` of \`${n}\
\` to the values of ${o}`,message:`$VALUE is not allowed as \`${r}\` of \`${n}\`. Use ${c}.`,origin:o}}};var Ii={name:"empty",takes:[],coversTests:!0,fill:({starter:e})=>({...e,title:"",message:"Say what is wrong here, and what to write instead."})},ie=[Ii,ir,sr,lr,mr,cr,pr,ur,gr,Pr,...Be],Ar=e=>Be.some(
t=>t===e);function Er(e){let t=ie.find(n=>n.name===e);if(t)return t;throw new g(`There is no template "${e}". ${U(e,ie.map(n=>n.name))}`)}async function Cr(e,t,n,r,i){let s=await Nr(t,n,i),o=async f=>{
let p=await n.fill(tr(f),r,{tree:i,dialect:f});if(!p)throw new g(`${t.title} has nothing that ${n.name} could measure.`);let{message:m,files:u,rule:y,utils:w}=p;return{filled:p,document:{id:e+f.idSuffix,
dialect:f,severity:"error",message:m,files:u,ignores:s,rule:y,utils:w}}},[a,...c]=t.dialects,[l,...d]=await Promise.all([o(a),...c.map(o)]);return{rule:{id:e,documents:[l.document,...d.map(({document:f})=>f)]},
fixtures:[l,...d].map(({document:f,filled:{valid:p,invalid:m}})=>({id:f.id,valid:p,invalid:m})),title:l.filled.title,origin:l.filled.origin,blindSpots:l.filled.blindSpots??[]}}async function Fr(e,t,{name:n,
reads:r,fill:i},s,o){if(t&&!r?.includes(t.id))throw new g(`${n} does not read ${t.title}. It reads ${r?.join(", ")}.`);let a=new Set((await o.paths()).flatMap($=>D($)??[]).map(H)),c=t?[t]:K.filter($=>r?.
includes($.id)),l=c.filter($=>$===t||a.has($)),{analysis:d,message:f,valid:p,invalid:m,title:u,blindSpots:y}=i({...s,languages:t&&[t.id]},l[0]??c[0]??tt),w=await Promise.all(l.map($=>Nr($,{},o))),v=[...new Set(
w.flatMap($=>$??[]))],k={...mt(e,d),message:f,ignores:v.length>0?v:void 0};return{rule:{id:e,documents:[k]},fixtures:[{id:e,valid:[],invalid:[],projects:{valid:p,invalid:m}}],title:u,blindSpots:y}}async function Nr(e,{
coversTests:t},n){let r=await n.paths(),i=xt(e).flatMap(([s,o])=>s==="test"&&t?[]:o).filter(s=>e.testGlobs.includes(s)||r.some(rt(s)));return i.length>0?i:void 0}var Ui=6,Bi=24,Qi=3,Hi=1/4;async function jr(e,t,n){let[r]=await Nt(e.repository,[t],!0),i=(r?.changes??[]).filter(({path:m})=>!n||le(m)?.language===n);if(!r)return{rungs:[],changed:[]};let s=new Map;
for(let m of i.slice(0,200)){let[u,y]=await Promise.all([m.before,m.after].map(w=>e.textOf(w??"",m.path)));u&&y&&s.set(m,{before:u,after:y})}let o=[...s.keys()].flatMap(m=>m.edits.map(u=>({edit:u,change:m,
commit:r}))),a=[];for(let[m,u]of oe(o,({change:y})=>le(y.path))){if(!m)continue;let y=await Gi(m,u,e),w=Ht(u),v=await rn(w,m,y,e);for(let k of[...w,...Gt(w)])for(let $ of Yt(k,v.get(k)?.index??y,{most:Qi,
isIncident:!0}))ln($,e.sources)||a.push({rung:$,syntax:m,receiver:v.get(k)?.type,merit:an($)})}let c=[],l=async(m,u)=>{if(!await zi(m,r.id,i.slice(0,200),e))return;let{candidate:y,hits:w}=await Vt(m,e,
"likely"),v=$=>$.map(({path:A,line:Q})=>`${A}:${Q}`).join();if(c.some($=>v($.hits)===v(w)))return;let k=[...y.blindSpots,...await Xt(y,w,e)];c.push({candidate:{...y,blindSpots:k},hits:w,isDoubtful:u})},
d;for(let{rung:m,syntax:u,receiver:y,merit:w}of a.sort((v,k)=>k.merit-v.merit).slice(0,Bi)){if(d!==void 0&&(c.length>=Ui||w<d*Hi))break;let v=Zt(m).map(E=>Kt(u,m,E,{...E.change,before:"",after:"",...s.
get(E.change)})),k=en(u,m,v,{mayNarrow:E=>m.hits.length>0&&m.allHitsHave(E)});if("reason"in k)continue;let $=y?zt(k,u,m.anchors[0],y):k,A=sn(u.language,m,()=>!1)?.harm,Q=lt($,E=>A?{...E,message:`${E.message}\
 ${A}`}:E);await l(Q,w<on&&!A),c.some(({hits:E})=>E.length<=Ce)&&(d??=w)}let f=Vi(s);for(let{syntax:m,before:u,after:y}of d===void 0?f:[]){let w=u?ge(m.language,[{before:u,after:y}]):void 0;w&&"rule"in
w&&await l(w,f.length>1)}let p=({hits:m})=>+(m.length>Ce);return{rungs:c.sort((m,u)=>p(m)-p(u)),changed:f}}async function Gi(e,t,n){let r=t.flatMap(({edit:o})=>[o.anchor,...o.replacement?[o.replacement]:
[]]),i=r.map(o=>At(o)?Mt({name:o.name,role:"word"}):""),s=It(n,e).filter(o=>i.some(a=>n.sources.get(o)?.includes(a)));return Ut(await Dt(n,s,r))}async function zi(e,t,n,r){let i=new Wt(e.rule,qt(e)),s=0;
for(let o of n.filter(({path:a})=>i.covers(a))){let a=await r.textOf(o.after??"",o.path)??"",c=await i.matchesIn(o.path,a,Bt(r,t)),l=Ct(o.runs).filter(([,f])=>f>0);if(c.some(({line:f})=>Ft(l,{line:f,endLine:f}).
length>0))return!1;let d=await Qt(o,{searcher:i,commit:t},r);s+=(d?.fixed.length??0)+(d?.deleted.length??0)}return s>0}var Wi=3;function Vi(e){let t=(s,o,a)=>tn(s.split(/\r?\n/).slice(o-1,o-1+a).join(
`
`)),n=[...e].flatMap(([{path:s,runs:o},{before:a,after:c}])=>{let[l,d]=[le(s),D(s)];if(!l||!d)return[];let f=We(m=>new Et(l,d,s,m)),p=(m,u,y)=>y>0&&f(m).hasCodeOn(u,u+y-1);return o.map(([m,u,y,w])=>({
change:{syntax:l,path:s,line:m,before:t(a,m,u),after:t(c,y,w)},isCode:()=>p(a,m,u)||p(c,y,w)}))}),r=({before:s,after:o})=>s.length+o.length+(s?0:200),i=[];for(let{change:s,isCode:o}of n.sort((a,c)=>r(
a.change)-r(c.change)))i.length<Wi&&/\w/.test(s.before+s.after)&&o()&&i.push(s);return i}function Rr(e,{rule:t,fixtures:n,title:r,blindSpots:i,nearMisses:s}){return Jt({rule:t,fixtures:Rt(t,n,s).fixtures,title:r,blindSpots:i},e)}function Lr(e,t,n){let r=ge(t,n,e);return"reason"in r?r:Rr(e,
r)}async function Mr(e,t,{revision:n,language:r,pick:i},s){let o=await Ze(t,n),a=await jr(await jt(t,{cache:Pt,log:s}),o,r);s.progress("");let{rungs:c}=a;if(c.length===0)return{id:e,reason:Xi(e,n,a)};
let l=c.toSorted((p,m)=>m.hits.length-p.hits.length),d=l.map(({candidate:p,hits:m},u)=>`  ${u+1}. ${p.title} (${G(m.length,"hit")})`).join(`
`),f=i===void 0?c[0]:l[i-1];if(!f)throw new g(`There is no rule ${i} to pick. ${n} gives:
${d}`);return c.length>1&&s.info(`${n} can be read as these rules, from wide to narrow:
${d}
Taking rule ${l.indexOf(f)+1}. Choose another with --pick.`),f.isDoubtful&&i===void 0&&s.warn("Little speaks for this rule, and it may miss the point of the commit. Read its hits, or show the mistake \
with --bad and --good."),{...Rr(e,f.candidate),commit:o}}function Xi(e,t,{changed:n}){let[r]=n;if(!r)return`${t} changes no production code in a language that is mined. Try --bad and --good.`;let i=(l,d)=>d?
d.split(`
`).slice(0,8).map(f=>`  ${l} ${f}`):[],{before:s,after:o}=nn(r.syntax,r,[])??r,a=D(r.path)??r.syntax.language.dialects[0],c={id:e,dialect:a,severity:"error",message:"Say what goes wrong.",rule:{pattern:r.
before||"replace_me()"}};return[`no rule tells the code before ${t} from the code after it. It changed:`,...n.flatMap(l=>[`${l.path}:${l.line}`,...i("-",l.before),...i("+",l.after)]),`
To write one, start from these two files, and judge it with \`linter-miner prove ${e} --fix-commit ${t}\`.
`,`==> ${Z(e)} <==
${fe({id:e,documents:[c]})}`,`==> ${ee(e)} <==
${ue([{id:e,valid:[o],invalid:[s]}])}`].join(`
`)}async function Dr(e,t,n,r){let i=Er(t.template??"empty");for(let d of ie.flatMap(({takes:f})=>f)){if(t[d]===void 0||i.takes.includes(d))continue;let f=ie.filter(({takes:p})=>p.includes(d)).map(({name:p})=>p);
throw new g(`--${me(d)} goes with --template ${f.join(" or ")}.`)}let{lang:s,bad:o=[],good:a=[],fromCommit:c,pick:l}=t;if(c!==void 0){let d=s===void 0?void 0:xe(s);return Mr(e,n.repository,{revision:c,
language:d,pick:l},r)}if(l!==void 0)throw new g("--pick goes with --from-commit.");if(o.length+a.length>0)return Lr(e,xe(s),Yi(o,a));if(Ar(i)){let d=s===void 0||!i.takesLang?void 0:xe(s);return Fr(e,d,
i,t,n.tree)}return Cr(e,xe(s??i.lang),i,t,n.tree)}var qr=2e4;function Yi(e,t){if(e.length!==t.length)throw new g("Give one --good for each --bad: the same code, put right.");let n=i=>i.split(/\$\$\$(?![A-Z_])/).
reduce((s,o,a)=>`${s}$$$REST${a}${o}`),r=(i="")=>n(i.replace(/^\ufeff/,"").replaceAll(`\r
`,`
`).trim());return e.map((i,s)=>{let[o,a]=[r(i),r(t[s])];if(Math.max(o.length,a.length)>qr)throw new g(`An example may have ${qr} characters. Cut it down to the mistake.`);if(o===""||o===a)throw new g(
"--bad must be code that differs from its --good.");return{before:o,after:a}})}function xe(e){let t=K.map(({id:i})=>i);if(e===void 0)throw new g(`Give the rule's language with --lang: ${t.join(", ")}.`);
let n=nt(e)??D(`.${e}`),r=n?H(n):K.find(({title:i})=>i===e.toUpperCase());if(r)return r;throw new g(`linter-miner does not read "${e}". ${U(e,t)}`)}var He=5;async function Wl(e,t,n){pn(e);let r=await Ke(t.repo);t.dryRun||et(r);let i=await _t(r),s=t.valuesFrom,o=s&&Ji(t.repo,s),a=o&&!Ir(s)&&Ir(o)?o:s,c=await Dr(e,{...t,valuesFrom:a},i,n);if("reaso\
n"in c)return se(z(`No rule was written: ${c.reason}`)),ze(!1);let l=await dn(i,c,{...t,date:Ot()});c.origin&&n.info(z(`The values are those of ${c.origin}.`));for(let{code:d,message:f}of l.notes)d===
"rule-covers-nothing"&&n.warn(z(f));if(t.dryRun)return se(z(l.files.map(({path:d,content:f})=>`==> ${d} <==
${f}`).join(`
`)));Je(r.root,l.files),se(z(Ki(e,l,t).join(`
`)))}function Ki(e,{files:t,rule:n,adrPath:r,hits:i},{baseline:s}){let o=i.length>He?[`  and ${i.length-He} more`]:[];return[...t.map(({path:a})=>`Wrote ${a}`),"",`The rule says: ${n.documents[0].message}`,
i.length===0?"Today's code has no findings.":`Today's code has ${G(i.length,"finding")}${s?", now in the baseline":""}:`,...i.slice(0,He).map(({path:a,line:c})=>`  ${a}:${c}`),...o,"","Next:",`  1. Re\
ad the rule, and run \`linter-miner test ${e} --mutate\` after each edit.`,`  2. Answer the TODO marks in ${r}.`,`  3. Put the line \`ADR: ${r}\` into the pull request's description.`]}export{Wl as runNew};
