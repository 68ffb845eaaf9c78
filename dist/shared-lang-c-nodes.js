import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as C,b as ue}from"./shared-lang-go-modules.js";import{a as R,b as G}from"./shared-files-lines.js";import{a as i,b as M,c as w,e as I}from"./shared-lang-clauses.js";import{a as N,b as pe,c as F}from"./shared-files-folders.js";
import{f as ee}from"./shared-files-tree.js";import{a as D,b as x}from"./shared-lang-node.js";import{a as ae,h as se,i as te,j as re,k as le,l as ne,m as oe,n as fe,o as ie,p as ce,q as me,v as de}from"./shared-lang-c-language.js";var k=e=>({separator:".",isAmbient:!0,print:()=>"",needed:({module:a})=>({module:a}),unimported:a=>({path:a}),importing:()=>({any:[]}),isStandard:()=>!1,holds:()=>!1,...e}),v=e=>e.replace(/.*\//,"");var n=e=>new Set(e.trim().split(/\s+/)),c=(e,a)=>e.replace(/^(?=.)/gm,a),d=/\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/,m=/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/,y=(...e)=>new RegExp(e.map(({source:a})=>a).join(
"|"));var ja=(e,a)=>({has:typeof e=="function"?e(a):{field:e,...a}}),P=e=>({nthChild:1,...e}),s=(e,a,t)=>({kinds:e.split(" "),...a&&{field:a},...t&&{regex:t}}),qa=({dot:e})=>e??"\\.",Qa=({variable:e})=>e??"\
identifier",S=s("binary_expression",void 0,"&&|\\|\\||\\?\\?");var T={calls:{call_expression:{callee:"function",list:"arguments"}},members:{field_expression:{owner:"argument",name:"field"}},dot:"(?:\\.|->)",paths:[],subscript:"subscript_expression",operators:["bi\
nary_expression","unary_expression"],return:"return_statement",jumps:["continue_statement","break_statement","goto_statement"],types:[],keywords:{goto_statement:"goto"},functions:["function_definition"],
functionName:e=>({field:"declarator",has:I(e)}),blocks:["compound_statement","case_statement"],statement:"expression_statement",if:"if_statement",tests:["if_statement","while_statement","conditional_e\
xpression"],logical:S,wrappers:["parenthesized_expression","cast_expression"],binders:{init_declarator:"declarator",assignment_expression:"left"},binding:{kind:"init_declarator, assignment_expression",
has:{nthChild:1,any:[{kind:"identifier",pattern:"$VALUE"},{kind:"pointer_declarator",has:{kind:"identifier",pattern:"$VALUE"}}]}},keepers:["return_statement","assignment_expression","initializer_list"],
options:[],spreads:[],comments:["comment"],uses:{dropped:s("expression_statement"),returned:s("return_statement"),negated:s("unary_expression",void 0,"^!"),tested:s("if_statement while_statement","con\
dition"),"chosen by":s("conditional_expression","condition"),"assigned to":s("assignment_expression","left")},constructs:{loop:s("for_statement while_statement do_statement","body")},sorts:{string:["s\
tring_literal","concatenated_string","char_literal"],number:["number_literal"],null:["null"],boolean:["true","false"]}},Se={...T,calls:{...T.calls,new_expression:{callee:"type",list:"arguments",spelling:"\
new %"}},afterCallee:"<",paths:["qualified_identifier"],throw:"throw_statement",catch:{kind:"catch_clause",head:/^catch\s*\((?:const )?([\w:]*)/,catching:e=>`^catch ?\\((const )?${e?`${i(e)}[ &)]`:"\\."}`},
functions:["function_definition","lambda_expression"],wrappers:[...T.wrappers,"condition_clause"],uses:{...T.uses,thrown:s("throw_statement"),iterated:s("for_range_loop","right")},constructs:{try:s("t\
ry_statement","body"),catch:s("catch_clause"),loop:s("for_statement for_range_loop while_statement do_statement","body")},sorts:{...T.sorts,function:["lambda_expression"],collection:["initializer_list"]}};var ma=/^(?:std|(?:str|mem|ato)[a-z]+|[a-z]*(?:printf|scanf|alloc)|free|f?(?:open|close|read|write)|exit|assert)$/,W={language:se,names:k({separator:"::",importKinds:["preproc_include"],isBuiltIn:e=>ma.
test(e),manifests:/(?:^|\/)(?:conanfile\.\w+|vcpkg\.json)$/}),nodes:T,comment:d,string:m,keywords:n(`auto bool break case catch char class const continue default delete do double else enum float for
    goto if int long new return sizeof static struct switch throw try unsigned void while`),constants:n("NULL nullptr true false"),declaration:/^(?:\w[\w:<>*& ]*[ *&:])?(\w+)(?=\()|^(?:#\s*define|struct|class|enum|namespace) (\w+)/gm,
functionHead:/^(?!return\b|else\b)\w[\w:<>*& ]*[ *&][\w:~]+\(/,emptyBody:"",terminator:";",bind:(e,a)=>`int ${e} = ${a};`,sample:({body:e,name:a="f",parameter:t})=>`void ${a}(${t?`T ${t}`:"void"}) {
${c(e,"    ")}
}
`,sampleAround:e=>[`${e}
`]},ge={...W,language:te,nodes:Se};var ye={owner:P,name:"name"},be={calls:{invocation_expression:{callee:"function",list:"arguments"},object_creation_expression:{callee:"type",list:"arguments",spelling:"new %"}},members:{member_access_expression:ye,
conditional_access_expression:ye},optionalDot:"\\?$",afterCallee:"<",argument:"argument",paths:[],subscript:"element_access_expression",operators:["binary_expression","prefix_unary_expression","is_pat\
tern_expression","as_expression"],return:"return_statement",throw:"throw_statement",jumps:["continue_statement","break_statement"],catch:{kind:"catch_clause",head:/^catch\s*\(?([\w.]*)/,catching:e=>e?
`^catch ?\\(${i(e)}[ )]`:"^catch\\s*\\{"},types:[],keywords:{lock_statement:"lock",goto_statement:"goto"},functions:["method_declaration","constructor_declaration","local_function_statement","lambda_e\
xpression","accessor_declaration"],async:"^[^({]*\\basync\\b",blocks:["block","switch_section"],statement:"expression_statement",if:"if_statement",tests:["if_statement","while_statement","conditional_\
expression"],logical:S,wrappers:["parenthesized_expression","await_expression","cast_expression","argument"],binders:{variable_declarator:"name",assignment_expression:"left"},binding:{kind:"variable_d\
eclarator, assignment_expression",has:{nthChild:1,kind:"identifier",pattern:"$VALUE"}},keepers:["return_statement","assignment_expression","initializer_expression","using_statement"],options:["argumen\
t"],spreads:[],comments:["comment"],uses:{dropped:s("expression_statement"),discarded:s("assignment_expression","right","^_ ="),awaited:s("await_expression"),returned:s("return_statement"),thrown:s("t\
hrow_statement throw_expression"),negated:s("prefix_unary_expression",void 0,"^!"),tested:s("if_statement while_statement","condition"),"chosen by":s("conditional_expression","condition"),iterated:s("\
foreach_statement","right"),"assigned to":s("assignment_expression","left"),interpolated:s("interpolation")},constructs:{try:s("try_statement","body"),catch:s("catch_clause"),finally:s("finally_clause"),
with:s("using_statement local_declaration_statement",void 0,"^(await )?using\\b"),loop:s("for_statement foreach_statement while_statement do_statement","body"),synchronized:s("lock_statement")},sorts:{
string:["string_literal","verbatim_string_literal","character_literal"],template:["interpolated_string_expression"],number:["integer_literal","real_literal"],null:["null_literal"],boolean:["boolean_li\
teral"],function:["lambda_expression"]}};var he=n("bool byte char decimal double float int long object string"),da=n(`Array Console Convert CultureInfo DateTime DateTimeOffset Directory Encoding Enum Environment
  File GC Guid Math Path Regex String StringComparer StringComparison Task Thread TimeSpan Uri`),Ee="^[ \\t]+(?!(?:return|new|throw|else|await|case|yield|using)\\b)\\w[\\w<>,.?[\\] ]*[\\w>\\]?] (?<!new )(\\w+\
)(?=(?:<[\\w, ]+>)?\\()",_e={language:re,names:k({importKinds:["using_directive"],isBuiltIn:e=>da.has(e)||he.has(e),globalObjects:he,manifests:/\.(?:csproj|props)$|(?:^|\/)packages\.config$/}),nodes:be,
comment:d,string:y(/"""[\s\S]*?"""|@"(?:[^"]|"")*"/,m),keywords:n(`as async await base break case catch class continue default do else finally for foreach if in
    internal is lock nameof new not out private protected public ref return static switch throw try typeof using var
    void while`),constants:n("null true false"),declaration:new RegExp(`\\b(?:class|interface|enum|record|struct) (\\w+)|${Ee}|^[ \\t]+(?:public|internal|protected) [^=(\\n]* (\\w+)(?= [={]|\\r?$)`,"g\
m"),functionHead:new RegExp(Ee),emptyBody:"",terminator:";",bind:(e,a)=>`var ${e} = ${a};`,sample:({body:e,name:a="f",parameter:t,isAsync:r=/\bawait\b/.test(e)})=>`class T
{
    ${r?"async Task":"void"} ${a}(${t?`T ${t}`:""})
    {
${c(e,"        ")}
    }
}
`,sampleAround:e=>[`${e}
`,`class T
{
${c(e,"    ")}
}
`]};import{posix as ha}from"node:path";import{posix as A}from"node:path";var Ce="this file belongs to that module";import{posix as Re}from"node:path";var pa=/^#!|^\/\/\/\s*<|^\/[/*]!|copyright|licen[cs]e|coding[:=]|@(?:ts-(?:no)?check|flow|jsx|file|module)|-disable(?!-)|noqa/i,L=({kind:e})=>e.includes("comment");function us({statements:e},a,t){let r=e.
findIndex(l=>!a(l)&&!t(l)&&!L(l));return e.slice(0,r<0?void 0:r).filter(a)}function $({source:e,statements:a},t,r){let l=a[a.indexOf(t)+1],o=l&&L(l)&&!e.slice(t.end,l.start).includes(`
`),{start:f,text:p}=o?l:t;return{at:f+p.trimEnd().length,text:`
${G(e,t.start)}${r}`}}function xe({source:e,statements:a},t,r){let l=t;for(let o of a.slice(0,a.indexOf(t)).reverse()){let f=e.slice(o.start+o.text.trimEnd().length,l.start),p=e.slice(R(e,o.start),o.start).
trim()==="";if(!L(o)||!p||pa.test(o.text)||/\n\s*\n/.test(f))break;l=o}return{at:l.start,text:`${r}
${G(e,l.start)}`}}function Ss(e,a,t,r){let l=({text:u})=>[...`${a}\0`].findIndex((g,b)=>g!==u[b]),o=Math.max(...t.map(l)),f=t.filter(u=>l(u)===o),p=f.findLast(({text:u})=>u<a);if(p)return $(e,p,a);if(f[0])
return xe(e,f[0],a);let E=e.statements.find(u=>!L(u)&&!r(u));if(!E)return{at:e.source.length,text:`
${a}
`};let{at:_}=xe(e,E,a);return{at:_,text:`${a}

${G(e.source,_)}`}}function gs(e,a){let t=Re.relative(Re.dirname(`/${e}`),a);return/^\.\.(\/|$)/.test(t)?t:`./${t}`}function ys(e,{start:a,end:t}){let r=R(e,a),l=/^[ \t;]*(?:(?:\/\/|#).*)?\r?\n/.exec(
e.slice(t))?.[0];if(!l||e.slice(r,a).trim())return{start:a,end:t+(/^ *; */.exec(e.slice(t))?.[0].length??0)};let o=t+l.length,f=e.slice(R(e,r-1),r),p=(r===0?/^(?:\r?\n)+/:/^\r?\n/).exec(e.slice(o))?.[0]??
"";return/^\s*$|[({]\s*$/.test(f)&&p?{start:r,end:o+p.length}:{start:f.trim()===""&&e[o]===")"?r-f.length:r,end:o}}var V="import_declaration",ua=/\/\/.*|\/\*[\s\S]*?\*\/|(?:(?!import\b)(?<![\w.])([\p{L}\d_]+|\.)[ \t]*)?["`]([^"`\n]+)["`]/gu;function q({module:e,as:a}){return a??A.basename(e.replace(/[/.]v\d+$/,"")).
replace(/^go-|[-.]go$|\W/g,"")}function Q({statements:e}){return e.filter(({kind:a})=>a===V).flatMap(a=>[...a.text.matchAll(ua)].flatMap(({0:t,1:r,2:l,index:o})=>{let f=a.start+o;return l?{name:q({module:l,
as:r}),module:l,declaration:a,start:f,end:f+t.length}:[]}))}var Sa=({text:e})=>/^import\s*\([^\n)]*\n[\s\S]*\n\s*\)$/.test(e);function ga(e,{module:a,as:t}){let{source:r,statements:l}=e,o=t?`${t} "${a}\
"`:`"${a}"`,f=Q(e).filter(({declaration:h})=>Sa(h)),p=({end:h})=>h+r.slice(h).search(/\r?\n/),E=f.filter(h=>C(h.module)===C(a)),_=E.findLast(h=>h.module<a);if(_)return{at:p(_),text:`
	${o}`};if(E[0])return{at:R(r,E[0].start),text:`	${o}
`};let[u,g]=[f[0],f.at(-1)];if(u&&C(a))return{at:R(r,u.start),text:`	${o}

`};if(g)return{at:p(g),text:`

	${o}`};let b=l.findLast(({kind:h})=>h===V||h==="package_clause");return b?$(e,b,`${b.kind===V?"":`
`}import ${o}`):{at:0,text:`import ${o}

`}}async function H(e,a,t){let r=await F(e,a,"go.mod"),l=ue(r?.text??"");return r&&l&&`${t}/`.startsWith(`${l}/`)?A.join(r.folder,`.${t.slice(l.length)}`):void 0}var j=e=>/^package\s+(\S+)/m.exec(e)?.[1],
ve=({source:e})=>j(e)?.endsWith("_test")??!1;function ya(e,a){let t=`(?:\\w+\\s*,\\s*)*${a}\\b`,r=e.match(/^(?:var|const|type)\s*\($[\s\S]*?^\)/gm)??[];return new RegExp(`^(?:var|const|type|func)\\s+${t}`,
"m").test(e)||r.some(l=>new RegExp(`^\\t${t}`,"m").test(l))}async function ba(e,a){let{tree:t,path:r,source:l}=e,[o,f]=[q(a),A.dirname(r)],p=Q(e).find(g=>g.name===o&&g.module!==a.module);if(p)return`${p.
module} has that name here`;let E=await H(t,r,a.module);if(E===f&&!ve(e))return Ce;let _=/^(.*)\/internal(?:\/|$)/.exec(a.module)?.[1];if(_&&!pe(r).includes(await H(t,r,_)??""))return"that package is \
internal to other code";let u=E===void 0&&!C(a.module)?await F(t,r,"go.mod"):void 0;if(u&&!u.text.split(/[\s"]+/).some(g=>`${a.module}/`.startsWith(`${g}/`)))return"go.mod does not require it";for(let g of(await N(
t,f)).filter(b=>b.endsWith(".go")&&b!==r)){let b=await ee(t,g)??"";if(j(b)===j(l)&&ya(b,o))return`${g} declares ${o} in this package`}}var Pe={nameOf:q,originOf:(e,{module:a})=>({module:a,path:[]}),obstacle:ba,
add:ga,async filesOf(e,a,{module:t}){let r=await H(e,a,t);return r?(await N(e,r)).filter(l=>/(?<!_test)\.go$/.test(l)):[]},sharesPackage:(e,a)=>A.dirname(a)===A.dirname(e.path)&&!ve(e),namesOnlyQualify:!0,
isStillNeeded:(e,{name:a})=>a==="C",itemOf:(e,a)=>Q(e).find(t=>t.name===a)};var Ea=n(`any append bool byte cap clear close complex copy delete error float32 float64 imag
  int int8 int16 int32 int64 len make max min new panic print println real recover rune string uint uint8
  uint16 uint32 uint64 uintptr`),Te=e=>Pe.nameOf({module:e}),_a=e=>({kind:"import_spec",regex:`"${i(e)}"$`}),Me={separator:".",print:({local:e,module:a})=>`import ${e===Te(a)?"":`${e} `}"${a}"`,needed:({
local:e,module:a})=>e===Te(a)?{module:a}:{module:a,as:e},unimported:e=>({path:e}),importing:({module:e=""})=>_a(e),importKinds:["import_declaration"],isBuiltIn:e=>Ea.has(e),isStandard:C,holds({module:e=""},a){
if(C(e))return!1;let t=ha.dirname(a),r=e.replace(/\/v\d+(?=\/|$)/,"");return t==="."?!1:r.endsWith(`/${t}`)},manifests:/(?:^|\/)go\.mod$/};var Ie={calls:{call_expression:{callee:"function",list:"arguments"},composite_literal:{callee:"type",list:"body",spelling:"%{}"}},members:{selector_expression:{owner:"operand",name:"field"}},paths:[],
subscript:"index_expression",operators:["binary_expression","unary_expression"],return:"return_statement",jumps:["continue_statement","break_statement","goto_statement"],types:["qualified_type"],keywords:{
interface_type:"interface{}",goto_statement:"goto",type_assertion_expression:".("},functions:["function_declaration","method_declaration","func_literal"],blocks:["statement_list"],statement:"expressio\
n_statement",if:"if_statement",tests:["if_statement","expression_switch_statement","expression_case"],logical:S,wrappers:["parenthesized_expression","expression_list"],list:"expression_list",binders:{
short_var_declaration:"left",assignment_statement:"left"},binding:{kind:"short_var_declaration, assignment_statement",has:{field:"left",has:{nthChild:1,kind:"identifier",pattern:"$VALUE"}}},keepers:["\
expression_list","literal_element","send_statement"],options:["keyed_element"],spreads:["variadic_argument"],comments:["comment"],uses:{dropped:s("expression_statement"),discarded:s("short_var_declara\
tion assignment_statement","right","^([^=]*, )?_ :?="),returned:s("return_statement"),deferred:s("defer_statement"),spawned:s("go_statement"),negated:s("unary_expression",void 0,"^!"),tested:s("if_sta\
tement","condition"),iterated:s("range_clause","right"),"assigned to":s("assignment_statement","left")},constructs:{loop:s("for_statement","body"),defer:s("defer_statement"),go:s("go_statement")},sorts:{
string:["interpreted_string_literal","raw_string_literal","rune_literal"],number:["int_literal","float_literal"],null:["nil"],boolean:["true","false"],function:["func_literal"],collection:["composite_\
literal"]}};var ke={language:le,names:Me,nodes:Ie,comment:d,string:y(m,/`[^`]*`/),keywords:n(`break case chan const continue default defer else fallthrough for func go goto if import
    interface map package range return select struct switch type var`),constants:n("nil true false"),declaration:/^(?:func (?:\([^)]*\) )?|type |var |const )(\w+)/gm,functionHead:/^func /,emptyBody:"",
terminator:"",bind:(e,a,t=1)=>`${"_, ".repeat(t-1)}${e} := ${a}`,sample:({imports:e,body:a,name:t="f",parameter:r})=>["package p",e.join(`
`),`func ${t}(${r?`${r} T`:""}) {
${c(a,"	")}
}
`].filter(Boolean).join(`

`),sampleAround:e=>[`package p

${e}
`,`package p

type T struct {
	${e}
}
`]};var Ca=n(`Boolean Byte Character Class ClassLoader Double Enum Error Exception Float
  IllegalArgumentException IllegalStateException Integer Long Math Number Object Process ProcessBuilder Runtime
  RuntimeException Short String StringBuffer StringBuilder System Thread ThreadLocal Throwable
  AssertionError NullPointerException UnsupportedOperationException`);function Ra(e){let a=e.findIndex(t=>/^[A-Z]/.test(t));return a<2?{path:[...e]}:{module:e.slice(0,a).join("."),path:e.slice(a)}}var U={
separator:".",print:({module:e,path:a})=>`import ${a.length>1?"static ":""}${[e,...a].join(".")};`,needed:({module:e,path:a})=>({module:[e,...a.slice(0,-1)].join("."),name:a.at(-1)}),unimported:Ra,importing:({
module:e,owners:a,names:t})=>({kind:"import_declaration",regex:` ${i([e,...a].join("."))}\\.${t.length>0?`${M(t)}\\b`:""}`}),importKinds:["import_declaration","package_declaration"],isBuiltIn:e=>Ca.has(
e),isStandard:e=>/^javax?\./.test(e),holds:({module:e="",path:[a]},t)=>`/${t}`.endsWith(`/${e.replaceAll(".","/")}/${a}.java`),manifests:/(?:^|\/)(?:pom\.xml|[^/]*\.gradle(?:\.kts)?|libs\.versions\.toml)$/};var Ue={calls:{method_invocation:{callee:"name",receiver:"object",list:"arguments"},object_creation_expression:{callee:"type",list:"arguments",spelling:"new %"}},members:{field_access:{owner:"object",
name:"field"}},paths:[],subscript:"array_access",operators:["binary_expression","unary_expression"],return:"return_statement",throw:"throw_statement",jumps:["continue_statement","break_statement"],catch:{
kind:"catch_clause",head:/^catch\s*\((?:final\s+)?([^)]*?)\s+\w+\)/,catching:e=>`^catch ?\\((final )?${i(e)} [^|]`},types:[],keywords:{assert_statement:"assert",synchronized_statement:"synchronized"},
functions:["method_declaration","constructor_declaration","lambda_expression"],blocks:["block","constructor_body","switch_block_statement_group"],statement:"expression_statement",if:"if_statement",tests:[
"if_statement","while_statement","ternary_expression","assert_statement"],logical:S,wrappers:["parenthesized_expression","cast_expression"],binders:{variable_declarator:"name",assignment_expression:"l\
eft"},binding:{kind:"variable_declarator, assignment_expression",has:{nthChild:1,kind:"identifier",pattern:"$VALUE"}},keepers:["return_statement","assignment_expression","array_initializer","resource"],
options:[],spreads:[],comments:["line_comment","block_comment"],uses:{dropped:s("expression_statement"),returned:s("return_statement"),thrown:s("throw_statement"),negated:s("unary_expression",void 0,"\
^!"),tested:s("if_statement while_statement","condition"),"chosen by":s("ternary_expression","condition"),iterated:s("enhanced_for_statement","value"),"assigned to":s("assignment_expression","left")},
constructs:{try:s("try_statement try_with_resources_statement","body"),catch:s("catch_clause"),finally:s("finally_clause"),with:s("resource"),loop:s("for_statement enhanced_for_statement while_stateme\
nt do_statement","body"),synchronized:s("synchronized_statement","body")},sorts:{string:["string_literal","character_literal"],number:["decimal_integer_literal","hex_integer_literal","decimal_floating\
_point_literal"],null:["null_literal"],boolean:["true","false"],function:["lambda_expression","method_reference"]}};var Ae="^[ \\t]+(?!(?:return|new|throw|else|assert|case|yield)\\b)[\\w@<][\\w@<>,.?[\\] ]*[\\w>\\]] (?<!new )(\\w+)(?=\\()",we={language:ne,names:U,nodes:Ue,comment:d,string:y(/"""[\s\S]*?"""/,m),keywords:n(
`abstract assert break case catch class continue default do else enum extends final finally
    for if implements import instanceof interface new package private protected public return static switch
    synchronized throw throws transient try volatile while`),constants:n("null true false"),declaration:new RegExp(`\\b(?:class|interface|enum|record) (\\w+)|${Ae}|\\bstatic [^=(\\n]* (\\w+)(?= =)`,"g\
m"),functionHead:new RegExp(Ae),emptyBody:"",terminator:";",bind:(e,a)=>`var ${e} = ${a};`,sample:({imports:e,body:a,name:t="f",parameter:r})=>[e.join(`
`),`class T {
  void ${t}(${r?`T ${r}`:""}) {
${c(a,"    ")}
  }
}
`].filter(Boolean).join(`

`),sampleAround:e=>[`${e}
`,`class T {
${c(e,"  ")}
}
`]};import{posix as xa}from"node:path";var Ge=["conjunction_expression","disjunction_expression","elvis_expression"],De={calls:{call_expression:{callee:e=>e.regex?e:P(e),list:e=>({kind:"call_suffix",has:{kind:"value_arguments",...e}})}},members:{
navigation_expression:{owner:P,name:e=>({kind:"navigation_suffix",has:e})}},optionalDot:"\\?\\.",hasBareCalls:!0,argument:"value_argument",variable:"simple_identifier",paths:[],subscript:"indexing_exp\
ression",operators:[...Ge,..."equality comparison additive multiplicative prefix as".split(" ").map(e=>`${e}_expression`)],return:"jump_expression",throw:"jump_expression",jumps:[],catch:{kind:"catch_\
block",head:/^catch\s*\(\w+: ?([\w.]+)\)/,catching:e=>`^catch ?\\(\\w+: ?${i(e)}\\)`},types:[],keywords:{postfix_expression:"!!"},functions:["function_declaration","anonymous_function","secondary_cons\
tructor"],functionName:e=>({kind:"simple_identifier",...e}),async:"^[^({]*\\bsuspend\\b",blocks:["statements","control_structure_body"],if:"if_expression",tests:["if_expression","while_statement","whe\
n_subject","when_condition",...Ge],wrappers:["parenthesized_expression","postfix_expression","value_argument"],binders:{property_declaration:"variable_declaration",assignment:"directly_assignable_expr\
ession"},binding:{kind:"property_declaration, assignment",has:{kind:"variable_declaration, directly_assignable_expression",not:{regex:"^\\w+[.\\[]"},has:{kind:"simple_identifier",pattern:"$VALUE"}}},keepers:[
"jump_expression","assignment","statements"],options:["value_argument"],spreads:["spread_expression"],comments:["line_comment","multiline_comment"],uses:{dropped:s("statements"),returned:s("jump_expre\
ssion",void 0,"^return"),thrown:s("jump_expression",void 0,"^throw"),negated:s("prefix_expression",void 0,"^!"),tested:s("if_expression while_statement"),iterated:s("for_statement"),interpolated:s("in\
terpolated_expression")},constructs:{try:s("try_expression"),catch:s("catch_block"),finally:s("finally_block"),loop:s("for_statement while_statement do_while_statement"),synchronized:s("call_expressio\
n",void 0,"^synchronized\\(|^[\\w.]+\\.withLock \\{")},sorts:{string:["string_literal","character_literal"],number:["integer_literal","long_literal","real_literal","hex_literal"],boolean:["boolean_lit\
eral"],function:["lambda_literal","callable_reference"]}};var va=n(`Any Array Int List Map Pair Regex Result Set Unit arrayOf check checkNotNull emptyList emptyMap
  emptySet error lazy listOf mapOf mutableListOf mutableMapOf mutableSetOf println require requireNotNull runCatching setOf`),Pa={...U,print:({module:e,path:a,local:t})=>`import ${[e,...a].join(".")}${t===
a.at(-1)?"":` as ${t}`}`,importing:e=>({...U.importing(e),kind:"import_header"}),importKinds:["import_list","package_header"],isBuiltIn:e=>va.has(e)||U.isBuiltIn(e),isStandard:e=>/^(?:javax?|kotlin|android)(?:\.|$)/.
test(e),holds:({module:e=""},a)=>`/${xa.dirname(a)}`.endsWith(`/${e.replaceAll(".","/")}`)},Le={language:oe,names:Pa,nodes:De,comment:d,string:y(/"""[\s\S]*?"""/,m),keywords:n(`as break by catch class\
 continue do else finally for fun if import in interface internal is it
    object override package private return super throw try val var when while`),constants:n("null true false"),declaration:/^[ \t]*(?:[a-z]+ )*(?:fun (?:<.*?> )?(?:[^(\n]*\.)?|(?:class|interface|object|typealias) )(\w+)|^(?:[ \t]*const |[a-z]+ )?va[lr] (\w+)(?=[: ])/gm,
functionHead:/^\s*(?:[a-z]+ )*fun (?!.*\)(?::[^=]*)? =)/,emptyBody:"",terminator:"",bind:(e,a)=>`val ${e} = ${a}`,sample:({imports:e,body:a,name:t="f",parameter:r,isAsync:l})=>[e.join(`
`),`${l?"suspend ":""}fun ${t}(${r?`${r}: T`:""}) {
${c(a,"    ")}
}
`].filter(Boolean).join(`

`),sampleAround:e=>[`${e}
`,`class T {
${c(e,"    ")}
}
`]};import{posix as X}from"node:path";var z={callee:"name",receiver:"object",list:"arguments"},Be={owner:"object",name:"name"},Oe={calls:{function_call_expression:{callee:"function",list:"arguments"},member_call_expression:z,nullsafe_member_call_expression:z,
scoped_call_expression:{...z,receiver:"scope",sign:"::"},object_creation_expression:{callee:P,list:e=>({kind:"arguments",...e}),spelling:"new %"}},members:{member_access_expression:Be,nullsafe_member_access_expression:Be},
dot:"->",optionalDot:"\\?->$",beforeCallee:"\\\\?",argument:"argument",variable:"variable_name",paths:["class_constant_access_expression"],subscript:"subscript_expression",operators:["binary_expressio\
n","unary_op_expression"],return:"return_statement",throw:"throw_expression",jumps:["continue_statement","break_statement"],catch:{kind:"catch_clause",head:/^catch\s*\(\\?([^)$]*?)\s*(?:\$\w+)?\)/,catching:e=>`\
^catch ?\\(\\\\?${i(e)} ?[$)]`},types:[],keywords:{global_declaration:"global",error_suppression_expression:"@",exit_statement:"exit"},functions:["method_declaration","function_definition","anonymous_\
function","arrow_function"],blocks:["compound_statement","case_statement"],statement:"expression_statement",if:"if_statement",tests:["if_statement","else_if_clause","while_statement","conditional_expr\
ession"],logical:S,wrappers:["parenthesized_expression","argument"],binders:{assignment_expression:"left"},binding:{kind:"assignment_expression",has:{field:"left",kind:"variable_name",pattern:"$VALUE"}},
keepers:["return_statement","assignment_expression","array_element_initializer"],options:["argument","array_element_initializer"],spreads:["variadic_unpacking"],comments:["comment"],uses:{dropped:s("e\
xpression_statement"),returned:s("return_statement"),thrown:s("throw_expression"),negated:s("unary_op_expression",void 0,"^!"),tested:s("if_statement else_if_clause while_statement","condition"),"chos\
en by":s("conditional_expression","condition"),iterated:s("foreach_statement"),"assigned to":s("assignment_expression","left"),interpolated:s("encapsed_string")},constructs:{try:s("try_statement","bod\
y"),catch:s("catch_clause"),finally:s("finally_clause"),loop:s("for_statement foreach_statement while_statement do_statement","body")},sorts:{string:["string","encapsed_string"],number:["integer","flo\
at"],null:["null"],boolean:["boolean"],function:["anonymous_function","arrow_function"],collection:["array_creation_expression"]}};var Ta=/^(?:(?:array|call_user|class|ctype|curl|file|hash|in|is|json|mb|method|ob|preg|random|str|stream|substr)_\w+|str[a-z]+|[lr]?trim|count|empty|explode|implode|isset|sprintf|substr|time|DateTime\w*|Exception|Throwable|PDO)$/,
Ma={separator:"::",moduleSeparator:"\\",isAmbient:!0,print:({module:e,path:[a=""],local:t})=>`use ${/^[a-z]/.test(a)?"function ":""}${e}\\${a}${t===a?"":` as ${t}`};`,needed:({module:e,path:a})=>({module:e,
name:a[0]}),unimported:e=>({path:e}),importing:({module:e="",names:a})=>({kind:"namespace_use_declaration",regex:` \\\\?${i(e)}\\\\${a.length>0?`(\\{[^}]*\\b)?${M(a)}[\\s,;}]`:""}`}),importKinds:["nam\
espace_use_declaration","php_tag"],isBuiltIn:e=>Ta.test(e),isStandard:()=>!1,dropped:n("create_function ereg ereg_replace mysql_query"),holds:({module:e="",path:[a]},t)=>X.basename(t)===`${a}.php`&&["\
src","lib","app",".",e.replace(/.*\\/,"")].includes(X.basename(X.dirname(t))),manifests:/(?:^|\/)composer\.json$/},Ne={language:fe,names:Ma,nodes:Oe,comment:y(d,/#(?!\[).*/),string:m,keywords:n(`array\
 as bool break case catch class const continue default do echo else elseif finally float fn
    for foreach function if instanceof int match new private protected public return static string switch throw try
    use while`),constants:n("null true false"),declaration:/^[ \t]*(?:[a-z]+ )*(?:function &?|class |interface |trait |enum |const )(\w+)/gm,functionHead:/^\s*(?:[a-z]+ )*function &?\w+ ?\(/,emptyBody:"",
terminator:";",bind:(e,a)=>`$${e} = ${a};`,sample:({imports:e,body:a,name:t="f",parameter:r})=>["<?php",e.join(`
`),`function ${t}(${r?`$${r}`:""})
{
${c(a,"    ")}
}
`].filter(Boolean).join(`

`),sampleAround:e=>[`<?php

${e}
`,`<?php

class T
{
${c(e,"    ")}
}
`]};var Fe=n(`
  ArithmeticError AssertionError AttributeError BaseException BaseExceptionGroup BlockingIOError
  BrokenPipeError BufferError BytesWarning ChildProcessError ConnectionAbortedError ConnectionError
  ConnectionRefusedError ConnectionResetError DeprecationWarning EOFError Ellipsis EncodingWarning
  EnvironmentError Exception ExceptionGroup FileExistsError FileNotFoundError FloatingPointError
  FutureWarning GeneratorExit IOError ImportError ImportWarning IndentationError IndexError
  InterruptedError IsADirectoryError KeyError KeyboardInterrupt LookupError MemoryError
  ModuleNotFoundError NameError NotADirectoryError NotImplemented NotImplementedError OSError
  OverflowError PendingDeprecationWarning PermissionError ProcessLookupError RecursionError
  ReferenceError ResourceWarning RuntimeError RuntimeWarning StopAsyncIteration StopIteration
  SyntaxError SyntaxWarning SystemError SystemExit TabError TimeoutError TypeError UnboundLocalError
  UnicodeDecodeError UnicodeEncodeError UnicodeError UnicodeTranslateError UnicodeWarning UserWarning
  ValueError Warning ZeroDivisionError abs aiter all anext any ascii bin bool breakpoint bytearray bytes
  callable chr classmethod compile complex delattr dict dir divmod enumerate eval exec exit filter float
  format frozenset getattr globals hasattr hash help hex id input int isinstance issubclass iter len
  list locals map max memoryview min next object oct open ord pow print property quit range repr
  reversed round set setattr slice sorted staticmethod str sum super tuple type vars zip`),Ia=n(`
  __future__ abc aifc antigravity argparse array ast asynchat asyncio asyncore atexit audioop base64 bdb
  binascii bisect builtins bz2 cProfile calendar cgi cgitb chunk cmath cmd code codecs codeop
  collections colorsys compileall concurrent configparser contextlib contextvars copy copyreg crypt csv
  ctypes curses dataclasses datetime dbm decimal difflib dis distutils doctest email encodings ensurepip
  enum errno faulthandler fcntl filecmp fileinput fnmatch fractions ftplib functools gc genericpath
  getopt getpass gettext glob graphlib grp gzip hashlib heapq hmac html http idlelib imaplib imghdr imp
  importlib inspect io ipaddress itertools json keyword lib2to3 linecache locale logging lzma mailbox
  mailcap marshal math mimetypes mmap modulefinder msilib msvcrt multiprocessing netrc nis nntplib nt
  ntpath nturl2path numbers opcode operator optparse os ossaudiodev pathlib pdb pickle pickletools pipes
  pkgutil platform plistlib poplib posix posixpath pprint profile pstats pty pwd py_compile pyclbr pydoc
  pydoc_data pyexpat queue quopri random re readline reprlib resource rlcompleter runpy sched secrets
  select selectors shelve shlex shutil signal site smtpd smtplib sndhdr socket socketserver spwd sqlite3
  sre_compile sre_constants sre_parse ssl stat statistics string stringprep struct subprocess sunau
  symtable sys sysconfig syslog tabnanny tarfile telnetlib tempfile termios textwrap this threading time
  timeit tkinter token tokenize tomllib trace traceback tracemalloc tty turtle turtledemo types typing
  unicodedata unittest urllib uu uuid venv warnings wave weakref webbrowser winreg winsound wsgiref
  xdrlib xml xmlrpc zipapp zipfile zipimport zlib zoneinfo`),We=e=>Ia.has(e.replace(/\..*/,"")),$e=n(`
  has_key iteritems iterkeys itervalues viewitems viewkeys viewvalues getcwdu maxint izip izip_longest imap
  ifilter xreadlines`);function ka(e,a){return e.startsWith("/")?{regex:`\\.${i([v(e),...a].join("."))}$`}:w([e,...a].join("."))}var Ve=(e,a)=>({kind:"import_from_statement",all:[{has:{field:"module_name",...e}},...a?[{has:{
not:{nthChild:1},...a}}]:[]]}),He={separator:".",print({local:e,module:a,path:t}){let r=a.startsWith("/")?["",v(a),...t]:[a,...t],l=r.pop();return`${r.length>0?`from ${r.join(".")||"."} `:""}import ${l}${l===
e?"":` as ${e}`}`},needed({local:e,module:a,path:t}){let r=t.at(-1);return{module:[a,...t.slice(0,-1)].join(a.startsWith("/")?"/":"."),...r&&{name:r},...e!==(r??v(a))&&{as:e}}},unimported:e=>({path:e}),
importing({module:e="",owners:a,names:t}){let r=ka(e,a);if(t.length>0)return Ve(r,{regex:`^(${t.join("|")})\\b`});let l={regex:`^${i([e,...a].join("."))}\\b`};return{any:[Ve(l),{kind:"import_statement",
has:l}]}},importKinds:["import_statement","import_from_statement"],isBuiltIn:e=>Fe.has(e),isStandard:We,dropped:$e,holds({module:e="",path:a},t){let r=`/${t}`.replace(/(?:\/__init__)?\.pyi?$/,""),l=[e,
...a.slice(0,-1)].join("/").replace(/^\/?/,"/");return r.endsWith(l)||e.startsWith("/")&&r.startsWith(`${l}/`)},manifests:/(?:^|\/)(?:pyproject\.toml|setup\.(?:py|cfg)|requirements[^/]*\.txt|Pipfile)$/};var je={calls:{call:{callee:"function",list:"arguments"}},members:{attribute:{owner:"object",name:"attribute"}},paths:[],subscript:"subscript",operators:["comparison_operator","binary_operator","boole\
an_operator","not_operator"],return:"return_statement",throw:"raise_statement",jumps:["continue_statement","break_statement"],catch:{kind:"except_clause",head:/^except\s*([^:]*?)(?:\s+as\s+\w+)?\s*:/,
catching:e=>e?`^except ${i(e)}( as |:)`:"^except:"},interpolation:"interpolation",types:["type"],keywords:{delete_statement:"del",assert_statement:"assert",global_statement:"global"},functions:["funct\
ion_definition","lambda"],async:"^async\\b",blocks:["block"],statement:"expression_statement",if:"if_statement",tests:["if_statement","elif_clause","while_statement","conditional_expression","assert_s\
tatement","boolean_operator","if_clause"],wrappers:["parenthesized_expression","await"],binders:{assignment:"left"},binding:{kind:"assignment",has:{field:"left",kind:"identifier",pattern:"$VALUE"}},keepers:[
"return_statement","assignment","yield","pair","list","tuple","expression_list","with_item"],options:["keyword_argument"],spreads:["list_splat","dictionary_splat"],comments:["comment"],uses:{dropped:s(
"expression_statement"),awaited:s("await"),returned:s("return_statement"),thrown:s("raise_statement"),negated:s("not_operator"),tested:s("if_statement elif_clause while_statement","condition"),iterated:s(
"for_statement for_in_clause","right"),"assigned to":s("assignment","left"),interpolated:s("interpolation")},constructs:{try:s("try_statement","body"),catch:s("except_clause"),finally:s("finally_claus\
e"),with:s("with_statement"),loop:s("for_statement while_statement","body")},sorts:{string:["string","concatenated_string"],number:["integer","float"],null:["none"],boolean:["true","false"],function:[
"lambda"],collection:["list","dictionary","tuple","set"]}};var qe={language:ie,names:He,nodes:je,comment:/#.*/,string:new RegExp(`[rbfuRBFU]{0,2}(?:"""[\\s\\S]*?"""|'''[\\s\\S]*?'''|${m.source})`),keywords:n(`and as assert async await break class continue def\
 del elif else except finally for from
    global if import in is lambda nonlocal not or pass raise return try while with yield`),constants:n("None True False"),declaration:/\b(?:def|class) (\w+)|^(\w+)(?=(?:: [^=\n]+)? = )/gm,functionHead:/^\s*(?:async )?def /,
emptyBody:"pass",terminator:"",bind:(e,a)=>`${e} = ${a}`,sample:({imports:e,body:a,name:t="f",parameter:r="",isAsync:l=/\bawait\b/.test(a)})=>[e.join(`
`),`${l?"async ":""}def ${t}(${r}):
${c(/^[^#]/m.test(a)?a:`${a}
pass`,"    ")}
`].filter(Boolean).join(`


`),sampleAround:e=>[`${e}
`,`${e}
    pass
`,`def f(${e}):
    pass
`]};var Qe="body_statement then else do block_body begin ensure",Xe=["if_modifier","unless_modifier","while_modifier"],ze=["if","unless","elsif","while",...Xe],Ke={calls:{call:{callee:"method",receiver:"r\
eceiver",list:"arguments"}},members:{},optionalDot:"&\\.$",hasBareCalls:!0,paths:["scope_resolution"],subscript:"element_reference",operators:["binary","unary"],return:"return",jumps:["next","break"],
catch:{kind:"rescue",head:/^rescue[ \t]*([^=#;\n]*?)\s*(?:=>|[#;\n]|$)/,catching:e=>`^rescue${e&&` ${i(e)}`}[ \\t\\r]*(=>|[#;\\n]|$)`},interpolation:"interpolation",types:[],keywords:{rescue_modifier:"\
rescue",for:"for"},functions:["method","singleton_method","lambda"],blocks:Qe.split(" "),if:"if",tests:[...ze,"conditional","case"],trailingTests:Xe,logical:s("binary",void 0,"&&|\\|\\|"),wrappers:["p\
arenthesized_statements"],binders:{assignment:"left"},binding:{kind:"assignment",has:{field:"left",kind:"identifier",pattern:"$VALUE"}},keepers:["return > argument_list","body_statement","assignment",
"pair","array"],options:["pair"],spreads:["splat_argument","hash_splat_argument"],comments:["comment"],uses:{dropped:s(Qe),negated:s("unary",void 0,"^(!|not )"),tested:s(ze.join(" "),"condition"),"cho\
sen by":s("conditional","condition"),"assigned to":s("assignment","left"),interpolated:s("interpolation")},constructs:{try:{...s("begin body_statement"),holds:"rescue"},catch:s("rescue"),finally:s("en\
sure"),loop:s("while until for","body"),synchronized:s("call","block","^\\S*\\bsynchronize\\b")},sorts:{string:["string","simple_symbol"],number:["integer","float"],null:["nil"],boolean:["true","false"],
regex:["regex"],function:["lambda"],collection:["array","hash"]}};var Ua=n(`ARGV Array CGI CSV Date Dir ENV ERB File Float Hash IO Integer JSON Kernel Marshal Math
  Object Process Regexp STDERR STDIN STDOUT Set String Struct Thread Time URI YAML`),Ye={language:ce,names:k({importKinds:[],isBuiltIn:e=>Ua.has(e),dropped:n("exists? taint untaint tainted?"),manifests:/(?:^|\/)(?:Gemfile|[^/]*\.gemspec)$/}),
nodes:Ke,comment:/#(?!\{).*/,string:m,keywords:n(`and begin break case class def do else elsif end ensure for if in module next not or raise
    rescue retry return super then unless until when while yield`),constants:n("nil true false"),declaration:/^[ \t]*(?:def (?:self\.)?|(?:class|module) (?:\w+::)*|attr_\w+ :)(\w+[?!]?)|^[ \t]*([A-Z]\w*)(?= = )/gm,
functionHead:/^\s*def (?!.*\bend$)/,emptyBody:"",closer:"end",terminator:"",bind:(e,a)=>`${e} = ${a}`,sample:({body:e,name:a="f",parameter:t})=>`def ${a}${t?`(${t})`:""}
${c(e,"  ")}
end
`,sampleAround:e=>[`${e}
`,`${e}
end
`]};var Je=n(`Box Default Err Ok Option Result Some String Vec drop From Into Iterator str char
  f32 f64 i8 i16 i32 i64 isize u8 u16 u32 u64 usize assert assert_eq assert_ne dbg debug_assert
  debug_assert_eq env eprint eprintln format matches panic print println todo unimplemented unreachable vec
  write writeln`),Aa=e=>({kind:"use_declaration",regex:`use (::)?${e.join("\\b[^;]*\\b")}\\b`}),wa=e=>/^(?:std|core|alloc)\b/.test(e),Ga=e=>/^(?:crate|super|self)$/.test(e),Ze={separator:"::",print:({
local:e,module:a,path:t})=>`use ${[a,...t].join("::")}${e===(t.at(-1)??a)?"":` as ${e}`};`,needed({local:e,module:a,path:t}){let r=t.at(-1);return{module:[a,...t.slice(0,-1)].join("::"),...r&&{name:r},
...e!==(r??a)&&{as:e}}},unimported:([e="",...a])=>a.length>0&&/^[a-z]/.test(e)&&!Je.has(e)?{module:e,path:a}:{path:[e,...a]},importing:({module:e="",owners:a,names:t})=>Aa([e,...a,...t.length>0?[M(t)]:
[]]),importKinds:["use_declaration"],isBuiltIn:e=>Je.has(e),isStandard:wa,holds({module:e="",path:a},t){let r=a.slice(0,-1).findLast(l=>/^[a-z]/.test(l));return Ga(e)&&(r===void 0||new RegExp(`/${r}(?\
:\\.rs$|/)`).test(t))},manifests:/(?:^|\/)Cargo\.toml$/};var ea={calls:{call_expression:{callee:"function",list:"arguments"},macro_invocation:{callee:"macro",list:"",spelling:"%!"}},members:{field_expression:{owner:"value",name:"field"}},afterCallee:"::<",paths:[
"scoped_identifier"],subscript:"index_expression",operators:["binary_expression","unary_expression"],return:"return_expression",jumps:["continue_expression","break_expression"],types:["scoped_type_ide\
ntifier"],keywords:{ref_pattern:"ref",unsafe_block:"unsafe",type_cast_expression:"as"},functions:["function_item","closure_expression","async_block"],async:"^(pub(\\([a-z]+\\))? )?async\\b",blocks:["b\
lock"],statement:"expression_statement",if:"if_expression",tests:["if_expression","while_expression","match_expression"],logical:S,wrappers:["parenthesized_expression","await_expression","try_expressi\
on","reference_expression"],binders:{let_declaration:"pattern"},binding:{kind:"let_declaration",has:{field:"pattern",kind:"identifier",pattern:"$VALUE"}},keepers:["return_expression","assignment_expre\
ssion","block","field_initializer","shorthand_field_initializer","tuple_expression"],options:[],spreads:[],comments:["line_comment","block_comment"],uses:{dropped:s("expression_statement"),discarded:s(
"let_declaration","value","^let _ ="),awaited:s("await_expression"),propagated:s("try_expression"),returned:s("return_expression"),negated:s("unary_expression",void 0,"^!"),tested:s("if_expression whi\
le_expression","condition"),iterated:s("for_expression","value"),"assigned to":s("assignment_expression","left")},constructs:{loop:s("for_expression while_expression loop_expression","body"),unsafe:s(
"unsafe_block")},sorts:{string:["string_literal","raw_string_literal","char_literal"],number:["integer_literal","float_literal"],boolean:["boolean_literal"],function:["closure_expression"],collection:[
"array_expression","struct_expression"]}};var aa={language:me,names:Ze,nodes:ea,comment:d,string:/b?r#+"[\s\S]*?"#+|b?r"[^"]*"|b?"(?:[^"\\]|\\[\s\S])*"|b?'(?:[^'\\\n]|\\[^']+|\\')'/,keywords:n(`as async break const continue dyn else enum exte\
rn fn for if impl in let loop match mod
    move mut pub ref return static struct trait type unsafe use where while`),constants:n("None true false"),declaration:/\b(?:fn|struct|enum|trait|type|mod|static|const(?! fn)|macro_rules!) (\w+)/g,functionHead:/^\s*(?:pub(?:\([^)]*\))? )?(?:(?:const|async|unsafe) )*fn /,
emptyBody:"",terminator:";",inlineTests:{start:/^#\[cfg\((?:all\()?test\b.*\n(?:pub )?mod \w+ \{/m,query:{inside:I({kind:"mod_item",follows:{kind:"attribute_item",regex:"cfg\\((all\\()?test\\b"}})},sample:e=>`\
#[cfg(test)]
mod tests {
${c(e,"    ")}}
`},bind:(e,a)=>`let ${e} = ${a};`,sample:({imports:e,body:a,name:t="f",parameter:r,isAsync:l=/\.await\b/.test(a)})=>[e.join(`
`),`${l?"async ":""}fn ${t}(${r?`${r}: T`:""}) {
${c(a,"    ")}
}
`].filter(Boolean).join(`

`),sampleAround:e=>[`${e}
`,`struct T {
    ${e}
}
`]};var B={amd:{define:!1,require:!1},applescript:{$:!1,Application:!1,Automation:!1,console:!1,delay:!1,Library:!1,ObjC:!1,ObjectSpecifier:!1,Path:!1,Progress:!1,Ref:!1},astro:{Astro:!1},atomtest:{advanceClock:!1,
atom:!1,fakeClearInterval:!1,fakeClearTimeout:!1,fakeSetInterval:!1,fakeSetTimeout:!1,resetTimeouts:!1,waitsForPromise:!1},audioWorklet:{AbortController:!1,AbortSignal:!1,AudioWorkletGlobalScope:!1,AudioWorkletProcessor:!1,
ByteLengthQueuingStrategy:!1,CompressionStream:!1,console:!1,CountQueuingStrategy:!1,CSS:!1,CSSImageValue:!1,CSSKeywordValue:!1,CSSMathClamp:!1,CSSMathInvert:!1,CSSMathMax:!1,CSSMathMin:!1,CSSMathNegate:!1,
CSSMathProduct:!1,CSSMathSum:!1,CSSMathValue:!1,CSSNumericArray:!1,CSSNumericValue:!1,CSSStyleValue:!1,CSSUnitValue:!1,CSSUnparsedValue:!1,CSSVariableReferenceValue:!1,currentFrame:!1,currentTime:!1,DecompressionStream:!1,
DOMException:!1,Event:!1,EventTarget:!1,MessageEvent:!1,MessagePort:!1,PaintWorkletGlobalScope:!1,performance:!1,port:!1,QuotaExceededError:!1,ReadableByteStreamController:!1,ReadableStream:!1,ReadableStreamBYOBReader:!1,
ReadableStreamBYOBRequest:!1,ReadableStreamDefaultController:!1,ReadableStreamDefaultReader:!1,registerProcessor:!1,renderQuantumSize:!1,sampleRate:!1,StylePropertyMapReadOnly:!1,Temporal:!1,TextDecoderStream:!1,
TextEncoderStream:!1,TransformStream:!1,TransformStreamDefaultController:!1,UserActivation:!1,WebAssembly:!1,WorkletGlobalScope:!1,WorkletPerformance:!1,WritableStream:!1,WritableStreamDefaultController:!1,
WritableStreamDefaultWriter:!1},browser:{AbortController:!1,AbortSignal:!1,AbsoluteOrientationSensor:!1,AbstractRange:!1,Accelerometer:!1,addEventListener:!1,ai:!1,AI:!1,AICreateMonitor:!1,AITextSession:!1,
alert:!1,AnalyserNode:!1,Animation:!1,AnimationEffect:!1,AnimationEvent:!1,AnimationPlaybackEvent:!1,AnimationTimeline:!1,atob:!1,Attr:!1,Audio:!1,AudioBuffer:!1,AudioBufferSourceNode:!1,AudioContext:!1,
AudioData:!1,AudioDecoder:!1,AudioDestinationNode:!1,AudioEncoder:!1,AudioListener:!1,AudioNode:!1,AudioParam:!1,AudioParamMap:!1,AudioPlaybackStats:!1,AudioProcessingEvent:!1,AudioScheduledSourceNode:!1,
AudioSession:!1,AudioSinkInfo:!1,AudioWorklet:!1,AudioWorkletNode:!1,AuthenticatorAssertionResponse:!1,AuthenticatorAttestationResponse:!1,AuthenticatorResponse:!1,BackgroundFetchManager:!1,BackgroundFetchRecord:!1,
BackgroundFetchRegistration:!1,BarcodeDetector:!1,BarProp:!1,BaseAudioContext:!1,BatteryManager:!1,BeforeUnloadEvent:!1,BiquadFilterNode:!1,Blob:!1,BlobEvent:!1,Bluetooth:!1,BluetoothCharacteristicProperties:!1,
BluetoothDevice:!1,BluetoothRemoteGATTCharacteristic:!1,BluetoothRemoteGATTDescriptor:!1,BluetoothRemoteGATTServer:!1,BluetoothRemoteGATTService:!1,BluetoothUUID:!1,blur:!1,BroadcastChannel:!1,BrowserCaptureMediaStreamTrack:!1,
btoa:!1,ByteLengthQueuingStrategy:!1,Cache:!1,caches:!1,CacheStorage:!1,cancelAnimationFrame:!1,cancelIdleCallback:!1,CanvasCaptureMediaStream:!1,CanvasCaptureMediaStreamTrack:!1,CanvasGradient:!1,CanvasPaintEvent:!1,
CanvasPattern:!1,CanvasRenderingContext2D:!1,CaptureController:!1,CaretPosition:!1,CDATASection:!1,ChannelMergerNode:!1,ChannelSplitterNode:!1,ChapterInformation:!1,CharacterBoundsUpdateEvent:!1,CharacterData:!1,
clearInterval:!1,clearTimeout:!1,clientInformation:!1,Clipboard:!1,ClipboardChangeEvent:!1,ClipboardEvent:!1,ClipboardItem:!1,close:!1,closed:!1,CloseEvent:!1,CloseWatcher:!1,CommandEvent:!1,Comment:!1,
CompositionEvent:!1,CompressionStream:!1,confirm:!1,console:!1,ConstantSourceNode:!1,ContentVisibilityAutoStateChangeEvent:!1,ConvolverNode:!1,CookieChangeEvent:!1,CookieDeprecationLabel:!1,cookieStore:!1,
CookieStore:!1,CookieStoreManager:!1,CountQueuingStrategy:!1,crashReport:!1,CrashReportContext:!1,createImageBitmap:!1,CreateMonitor:!1,Credential:!1,credentialless:!1,CredentialsContainer:!1,CropTarget:!1,
crossOriginIsolated:!1,crypto:!1,Crypto:!1,CryptoKey:!1,CSPViolationReportBody:!1,CSS:!1,CSSAnimation:!1,CSSConditionRule:!1,CSSContainerRule:!1,CSSCounterStyleRule:!1,CSSFontFaceDescriptors:!1,CSSFontFaceRule:!1,
CSSFontFeatureValuesRule:!1,CSSFontPaletteValuesRule:!1,CSSFunctionDeclarations:!1,CSSFunctionDescriptors:!1,CSSFunctionRule:!1,CSSGroupingRule:!1,CSSImageValue:!1,CSSImportRule:!1,CSSKeyframeRule:!1,
CSSKeyframesRule:!1,CSSKeywordValue:!1,CSSLayerBlockRule:!1,CSSLayerStatementRule:!1,CSSMarginRule:!1,CSSMathClamp:!1,CSSMathInvert:!1,CSSMathMax:!1,CSSMathMin:!1,CSSMathNegate:!1,CSSMathProduct:!1,CSSMathSum:!1,
CSSMathValue:!1,CSSMatrixComponent:!1,CSSMediaRule:!1,CSSNamespaceRule:!1,CSSNestedDeclarations:!1,CSSNumericArray:!1,CSSNumericValue:!1,CSSPageDescriptors:!1,CSSPageRule:!1,CSSPerspective:!1,CSSPositionTryDescriptors:!1,
CSSPositionTryRule:!1,CSSPositionValue:!1,CSSPropertyRule:!1,CSSPseudoElement:!1,CSSRotate:!1,CSSRule:!1,CSSRuleList:!1,CSSScale:!1,CSSScopeRule:!1,CSSSkew:!1,CSSSkewX:!1,CSSSkewY:!1,CSSStartingStyleRule:!1,
CSSStyleDeclaration:!1,CSSStyleProperties:!1,CSSStyleRule:!1,CSSStyleSheet:!1,CSSStyleValue:!1,CSSSupportsRule:!1,CSSTransformComponent:!1,CSSTransformValue:!1,CSSTransition:!1,CSSTranslate:!1,CSSUnitValue:!1,
CSSUnparsedValue:!1,CSSVariableReferenceValue:!1,CSSViewTransitionRule:!1,CustomElementRegistry:!1,customElements:!1,CustomEvent:!1,CustomStateSet:!1,DataTransfer:!1,DataTransferItem:!1,DataTransferItemList:!1,
DecompressionStream:!1,DelayNode:!1,DelegatedInkTrailPresenter:!1,DeviceMotionEvent:!1,DeviceMotionEventAcceleration:!1,DeviceMotionEventRotationRate:!1,DeviceOrientationEvent:!1,devicePixelRatio:!1,DevicePosture:!1,
DigitalCredential:!1,dispatchEvent:!1,document:!1,Document:!1,DocumentFragment:!1,documentPictureInPicture:!1,DocumentPictureInPicture:!1,DocumentPictureInPictureEvent:!1,DocumentTimeline:!1,DocumentType:!1,
DOMError:!1,DOMException:!1,DOMImplementation:!1,DOMMatrix:!1,DOMMatrixReadOnly:!1,DOMParser:!1,DOMPoint:!1,DOMPointReadOnly:!1,DOMQuad:!1,DOMRect:!1,DOMRectList:!1,DOMRectReadOnly:!1,DOMStringList:!1,
DOMStringMap:!1,DOMTokenList:!1,DragEvent:!1,DynamicsCompressorNode:!1,EditContext:!1,Element:!1,ElementGeometryUpdateEvent:!1,ElementImage:!1,ElementInternals:!1,EncodedAudioChunk:!1,EncodedVideoChunk:!1,
ErrorEvent:!1,event:!1,Event:!1,EventCounts:!1,EventSource:!1,EventTarget:!1,external:!1,External:!1,EyeDropper:!1,FeaturePolicy:!1,FederatedCredential:!1,fence:!1,Fence:!1,FencedFrameConfig:!1,fetch:!1,
fetchLater:!1,FetchLaterResult:!1,File:!1,FileList:!1,FileReader:!1,FileSystem:!1,FileSystemDirectoryEntry:!1,FileSystemDirectoryHandle:!1,FileSystemDirectoryReader:!1,FileSystemEntry:!1,FileSystemFileEntry:!1,
FileSystemFileHandle:!1,FileSystemHandle:!1,FileSystemObserver:!1,FileSystemWritableFileStream:!1,find:!1,focus:!1,FocusEvent:!1,FontData:!1,FontFace:!1,FontFaceSet:!1,FontFaceSetLoadEvent:!1,FormData:!1,
FormDataEvent:!1,FragmentDirective:!1,frameElement:!1,frames:!1,GainNode:!1,Gamepad:!1,GamepadAxisMoveEvent:!1,GamepadButton:!1,GamepadButtonEvent:!1,GamepadEvent:!1,GamepadHapticActuator:!1,GamepadPose:!1,
Geolocation:!1,GeolocationCoordinates:!1,GeolocationPosition:!1,GeolocationPositionError:!1,getComputedStyle:!1,getScreenDetails:!1,getSelection:!1,GPU:!1,GPUAdapter:!1,GPUAdapterInfo:!1,GPUBindGroup:!1,
GPUBindGroupLayout:!1,GPUBuffer:!1,GPUBufferUsage:!1,GPUCanvasContext:!1,GPUColorWrite:!1,GPUCommandBuffer:!1,GPUCommandEncoder:!1,GPUCompilationInfo:!1,GPUCompilationMessage:!1,GPUComputePassEncoder:!1,
GPUComputePipeline:!1,GPUDevice:!1,GPUDeviceLostInfo:!1,GPUError:!1,GPUExternalTexture:!1,GPUInternalError:!1,GPUMapMode:!1,GPUOutOfMemoryError:!1,GPUPipelineError:!1,GPUPipelineLayout:!1,GPUQuerySet:!1,
GPUQueue:!1,GPURenderBundle:!1,GPURenderBundleEncoder:!1,GPURenderPassEncoder:!1,GPURenderPipeline:!1,GPUSampler:!1,GPUShaderModule:!1,GPUShaderStage:!1,GPUSupportedFeatures:!1,GPUSupportedLimits:!1,GPUTexture:!1,
GPUTextureUsage:!1,GPUTextureView:!1,GPUUncapturedErrorEvent:!1,GPUValidationError:!1,GravitySensor:!1,Gyroscope:!1,HashChangeEvent:!1,Headers:!1,HID:!1,HIDConnectionEvent:!1,HIDDevice:!1,HIDInputReportEvent:!1,
Highlight:!1,HighlightRegistry:!1,history:!1,History:!1,HTMLAllCollection:!1,HTMLAnchorElement:!1,HTMLAreaElement:!1,HTMLAudioElement:!1,HTMLBaseElement:!1,HTMLBodyElement:!1,HTMLBRElement:!1,HTMLButtonElement:!1,
HTMLCameraElement:!1,HTMLCanvasElement:!1,HTMLCollection:!1,HTMLDataElement:!1,HTMLDataListElement:!1,HTMLDetailsElement:!1,HTMLDialogElement:!1,HTMLDirectoryElement:!1,HTMLDivElement:!1,HTMLDListElement:!1,
HTMLDocument:!1,HTMLElement:!1,HTMLEmbedElement:!1,HTMLFencedFrameElement:!1,HTMLFieldSetElement:!1,HTMLFontElement:!1,HTMLFormControlsCollection:!1,HTMLFormElement:!1,HTMLFrameElement:!1,HTMLFrameSetElement:!1,
HTMLGeolocationElement:!1,HTMLHeadElement:!1,HTMLHeadingElement:!1,HTMLHRElement:!1,HTMLHtmlElement:!1,HTMLIFrameElement:!1,HTMLImageElement:!1,HTMLInputElement:!1,HTMLInstallElement:!1,HTMLLabelElement:!1,
HTMLLegendElement:!1,HTMLLIElement:!1,HTMLLinkElement:!1,HTMLMapElement:!1,HTMLMarqueeElement:!1,HTMLMediaElement:!1,HTMLMenuElement:!1,HTMLMetaElement:!1,HTMLMeterElement:!1,HTMLMicrophoneElement:!1,
HTMLModElement:!1,HTMLObjectElement:!1,HTMLOListElement:!1,HTMLOptGroupElement:!1,HTMLOptionElement:!1,HTMLOptionsCollection:!1,HTMLOutputElement:!1,HTMLParagraphElement:!1,HTMLParamElement:!1,HTMLPictureElement:!1,
HTMLPreElement:!1,HTMLProgressElement:!1,HTMLQuoteElement:!1,HTMLScriptElement:!1,HTMLSelectedContentElement:!1,HTMLSelectElement:!1,HTMLSlotElement:!1,HTMLSourceElement:!1,HTMLSpanElement:!1,HTMLStyleElement:!1,
HTMLTableCaptionElement:!1,HTMLTableCellElement:!1,HTMLTableColElement:!1,HTMLTableElement:!1,HTMLTableRowElement:!1,HTMLTableSectionElement:!1,HTMLTemplateElement:!1,HTMLTextAreaElement:!1,HTMLTimeElement:!1,
HTMLTitleElement:!1,HTMLTrackElement:!1,HTMLUListElement:!1,HTMLUnknownElement:!1,HTMLUserMediaElement:!1,HTMLVideoElement:!1,IDBCursor:!1,IDBCursorWithValue:!1,IDBDatabase:!1,IDBFactory:!1,IDBIndex:!1,
IDBKeyRange:!1,IDBObjectStore:!1,IDBOpenDBRequest:!1,IDBRecord:!1,IDBRequest:!1,IDBTransaction:!1,IDBVersionChangeEvent:!1,IdentityCredential:!1,IdentityCredentialError:!1,IdentityProvider:!1,IdleDeadline:!1,
IdleDetector:!1,IIRFilterNode:!1,Image:!1,ImageBitmap:!1,ImageBitmapRenderingContext:!1,ImageCapture:!1,ImageData:!1,ImageDecoder:!1,ImageTrack:!1,ImageTrackList:!1,indexedDB:!1,Ink:!1,innerHeight:!1,
innerWidth:!1,InputDeviceCapabilities:!1,InputDeviceInfo:!1,InputEvent:!1,InstallResultEvent:!1,IntegrityViolationReportBody:!1,InteractionContentfulPaint:!1,InterestEvent:!1,IntersectionObserver:!1,IntersectionObserverEntry:!1,
isSecureContext:!1,Keyboard:!1,KeyboardEvent:!1,KeyboardLayoutMap:!1,KeyframeEffect:!1,LanguageDetector:!1,LanguageModel:!1,LargestContentfulPaint:!1,LaunchParams:!1,launchQueue:!1,LaunchQueue:!1,LayoutShift:!1,
LayoutShiftAttribution:!1,length:!1,LinearAccelerationSensor:!1,localStorage:!1,location:!0,Location:!1,locationbar:!1,Lock:!1,LockManager:!1,matchMedia:!1,MathMLAnchorElement:!1,MathMLElement:!1,MediaCapabilities:!1,
MediaCapabilitiesInfo:!1,MediaDeviceInfo:!1,MediaDevices:!1,MediaElementAudioSourceNode:!1,MediaEncryptedEvent:!1,MediaError:!1,MediaKeyError:!1,MediaKeyMessageEvent:!1,MediaKeys:!1,MediaKeySession:!1,
MediaKeyStatusMap:!1,MediaKeySystemAccess:!1,MediaList:!1,MediaMetadata:!1,MediaQueryList:!1,MediaQueryListEvent:!1,MediaRecorder:!1,MediaRecorderErrorEvent:!1,MediaSession:!1,MediaSource:!1,MediaSourceHandle:!1,
MediaStream:!1,MediaStreamAudioDestinationNode:!1,MediaStreamAudioSourceNode:!1,MediaStreamEvent:!1,MediaStreamTrack:!1,MediaStreamTrackAudioSourceNode:!1,MediaStreamTrackAudioStats:!1,MediaStreamTrackEvent:!1,
MediaStreamTrackGenerator:!1,MediaStreamTrackProcessor:!1,MediaStreamTrackVideoStats:!1,menubar:!1,MessageChannel:!1,MessageEvent:!1,MessagePort:!1,MIDIAccess:!1,MIDIConnectionEvent:!1,MIDIInput:!1,MIDIInputMap:!1,
MIDIMessageEvent:!1,MIDIOutput:!1,MIDIOutputMap:!1,MIDIPort:!1,MimeType:!1,MimeTypeArray:!1,model:!1,ModelContext:!1,ModelGenericSession:!1,ModelManager:!1,MouseEvent:!1,moveBy:!1,moveTo:!1,MutationEvent:!1,
MutationObserver:!1,MutationRecord:!1,name:!1,NamedNodeMap:!1,NavigateEvent:!1,navigation:!1,Navigation:!1,NavigationActivation:!1,NavigationCurrentEntryChangeEvent:!1,NavigationDestination:!1,NavigationHistoryEntry:!1,
NavigationPrecommitController:!1,NavigationPreloadManager:!1,NavigationTransition:!1,navigator:!1,Navigator:!1,NavigatorLogin:!1,NavigatorManagedData:!1,NavigatorUAData:!1,NetworkInformation:!1,Node:!1,
NodeFilter:!1,NodeIterator:!1,NodeList:!1,NodeRange:!1,Notification:!1,NotifyPaintEvent:!1,NotRestoredReasonDetails:!1,NotRestoredReasons:!1,Observable:!1,OfflineAudioCompletionEvent:!1,OfflineAudioContext:!1,
offscreenBuffering:!1,OffscreenCanvas:!1,OffscreenCanvasRenderingContext2D:!1,onabort:!0,onafterprint:!0,onanimationcancel:!0,onanimationend:!0,onanimationiteration:!0,onanimationstart:!0,onappinstalled:!0,
onauxclick:!0,onbeforeinput:!0,onbeforeinstallprompt:!0,onbeforematch:!0,onbeforeprint:!0,onbeforetoggle:!0,onbeforeunload:!0,onbeforexrselect:!0,onblur:!0,oncancel:!0,oncanplay:!0,oncanplaythrough:!0,
onchange:!0,onclick:!0,onclose:!0,oncommand:!0,oncontentvisibilityautostatechange:!0,oncontextlost:!0,oncontextmenu:!0,oncontextrestored:!0,oncopy:!0,oncuechange:!0,oncut:!0,ondblclick:!0,ondevicemotion:!0,
ondeviceorientation:!0,ondeviceorientationabsolute:!0,ondrag:!0,ondragend:!0,ondragenter:!0,ondragleave:!0,ondragover:!0,ondragstart:!0,ondrop:!0,ondurationchange:!0,onemptied:!0,onended:!0,onerror:!0,
onfocus:!0,onformdata:!0,ongamepadconnected:!0,ongamepaddisconnected:!0,ongotpointercapture:!0,onhashchange:!0,oninput:!0,oninstallresult:!0,oninvalid:!0,onkeydown:!0,onkeypress:!0,onkeyup:!0,onlanguagechange:!0,
onload:!0,onloadeddata:!0,onloadedmetadata:!0,onloadstart:!0,onlostpointercapture:!0,onmessage:!0,onmessageerror:!0,onmousedown:!0,onmouseenter:!0,onmouseleave:!0,onmousemove:!0,onmouseout:!0,onmouseover:!0,
onmouseup:!0,onmousewheel:!0,onoffline:!0,ononline:!0,onpagehide:!0,onpagereveal:!0,onpageshow:!0,onpageswap:!0,onpaste:!0,onpause:!0,onplay:!0,onplaying:!0,onpointercancel:!0,onpointerdown:!0,onpointerenter:!0,
onpointerleave:!0,onpointermove:!0,onpointerout:!0,onpointerover:!0,onpointerrawupdate:!0,onpointerup:!0,onpopstate:!0,onprogress:!0,onratechange:!0,onrejectionhandled:!0,onreset:!0,onresize:!0,onscroll:!0,
onscrollend:!0,onscrollsnapchange:!0,onscrollsnapchanging:!0,onsearch:!0,onsecuritypolicyviolation:!0,onseeked:!0,onseeking:!0,onselect:!0,onselectionchange:!0,onselectstart:!0,onslotchange:!0,onstalled:!0,
onstorage:!0,onsubmit:!0,onsuspend:!0,ontimeupdate:!0,ontoggle:!0,ontransitioncancel:!0,ontransitionend:!0,ontransitionrun:!0,ontransitionstart:!0,onunhandledrejection:!0,onunload:!0,onvolumechange:!0,
onwaiting:!0,onwheel:!0,OpaqueRange:!1,open:!1,opener:!1,Option:!1,OrientationSensor:!1,origin:!1,Origin:!1,originAgentCluster:!1,OscillatorNode:!1,OTPCredential:!1,outerHeight:!1,outerWidth:!1,OverconstrainedError:!1,
PageRevealEvent:!1,PageSwapEvent:!1,PageTransitionEvent:!1,pageXOffset:!1,pageYOffset:!1,PannerNode:!1,parent:!1,PasswordCredential:!1,Path2D:!1,PaymentAddress:!1,PaymentManager:!1,PaymentMethodChangeEvent:!1,
PaymentRequest:!1,PaymentRequestUpdateEvent:!1,PaymentResponse:!1,performance:!1,Performance:!1,PerformanceElementTiming:!1,PerformanceEntry:!1,PerformanceEventTiming:!1,PerformanceLongAnimationFrameTiming:!1,
PerformanceLongTaskTiming:!1,PerformanceMark:!1,PerformanceMarkConditional:!1,PerformanceMeasure:!1,PerformanceNavigation:!1,PerformanceNavigationTiming:!1,PerformanceObserver:!1,PerformanceObserverEntryList:!1,
PerformancePaintTiming:!1,PerformanceResourceTiming:!1,PerformanceScriptTiming:!1,PerformanceServerTiming:!1,PerformanceSoftNavigation:!1,PerformanceTiming:!1,PerformanceTimingConfidence:!1,PeriodicSyncManager:!1,
PeriodicWave:!1,Permissions:!1,PermissionsPolicy:!1,PermissionStatus:!1,PERSISTENT:!1,personalbar:!1,PictureInPictureEvent:!1,PictureInPictureWindow:!1,Plugin:!1,PluginArray:!1,PointerEvent:!1,PopStateEvent:!1,
postMessage:!1,Presentation:!1,PresentationAvailability:!1,PresentationConnection:!1,PresentationConnectionAvailableEvent:!1,PresentationConnectionCloseEvent:!1,PresentationConnectionList:!1,PresentationReceiver:!1,
PresentationRequest:!1,PressureObserver:!1,PressureRecord:!1,print:!1,ProcessingInstruction:!1,Profiler:!1,ProgressEvent:!1,PromiseRejectionEvent:!1,prompt:!1,ProtectedAudience:!1,PublicKeyCredential:!1,
pushManager:!1,PushManager:!1,PushSubscription:!1,PushSubscriptionOptions:!1,queryLocalFonts:!1,queueMicrotask:!1,QuotaExceededError:!1,RadioNodeList:!1,Range:!1,ReadableByteStreamController:!1,ReadableStream:!1,
ReadableStreamBYOBReader:!1,ReadableStreamBYOBRequest:!1,ReadableStreamDefaultController:!1,ReadableStreamDefaultReader:!1,RelativeOrientationSensor:!1,RemotePlayback:!1,removeEventListener:!1,ReportBody:!1,
reportError:!1,ReportingObserver:!1,Request:!1,requestAnimationFrame:!1,requestIdleCallback:!1,requestResize:!1,resizeBy:!1,ResizeObserver:!1,ResizeObserverEntry:!1,ResizeObserverSize:!1,resizeTo:!1,Response:!1,
RestrictionTarget:!1,RTCCertificate:!1,RTCDataChannel:!1,RTCDataChannelEvent:!1,RTCDtlsTransport:!1,RTCDTMFSender:!1,RTCDTMFToneChangeEvent:!1,RTCEncodedAudioFrame:!1,RTCEncodedVideoFrame:!1,RTCError:!1,
RTCErrorEvent:!1,RTCIceCandidate:!1,RTCIceCandidatePair:!1,RTCIceTransport:!1,RTCPeerConnection:!1,RTCPeerConnectionIceErrorEvent:!1,RTCPeerConnectionIceEvent:!1,RTCRtpReceiver:!1,RTCRtpScriptTransform:!1,
RTCRtpSender:!1,RTCRtpTransceiver:!1,RTCSctpTransport:!1,RTCSessionDescription:!1,RTCStatsReport:!1,RTCTrackEvent:!1,Sanitizer:!1,scheduler:!1,Scheduler:!1,Scheduling:!1,screen:!1,Screen:!1,ScreenDetailed:!1,
ScreenDetails:!1,screenLeft:!1,ScreenOrientation:!1,screenTop:!1,screenX:!1,screenY:!1,ScriptProcessorNode:!1,scroll:!1,scrollbars:!1,scrollBy:!1,ScrollTimeline:!1,scrollTo:!1,scrollX:!1,scrollY:!1,SecurityPolicyViolationEvent:!1,
Selection:!1,self:!1,Sensor:!1,SensorErrorEvent:!1,Serial:!1,SerialPort:!1,ServiceWorker:!1,ServiceWorkerContainer:!1,ServiceWorkerRegistration:!1,sessionStorage:!1,setInterval:!1,setTimeout:!1,ShadowRoot:!1,
sharedStorage:!1,SharedStorage:!1,SharedStorageAppendMethod:!1,SharedStorageClearMethod:!1,SharedStorageDeleteMethod:!1,SharedStorageModifierMethod:!1,SharedStorageSetMethod:!1,SharedStorageWorklet:!1,
SharedWorker:!1,showDirectoryPicker:!1,showOpenFilePicker:!1,showSaveFilePicker:!1,SnapEvent:!1,SourceBuffer:!1,SourceBufferList:!1,SpeechGrammar:!1,SpeechGrammarList:!1,SpeechRecognition:!1,SpeechRecognitionAlternative:!1,
SpeechRecognitionErrorEvent:!1,SpeechRecognitionEvent:!1,SpeechRecognitionPhrase:!1,SpeechRecognitionResult:!1,SpeechRecognitionResultList:!1,speechSynthesis:!1,SpeechSynthesis:!1,SpeechSynthesisErrorEvent:!1,
SpeechSynthesisEvent:!1,SpeechSynthesisUtterance:!1,SpeechSynthesisVoice:!1,StaticRange:!1,status:!1,statusbar:!1,StereoPannerNode:!1,stop:!1,Storage:!1,StorageBucket:!1,StorageBucketManager:!1,StorageEvent:!1,
StorageManager:!1,structuredClone:!1,styleMedia:!1,StylePropertyMap:!1,StylePropertyMapReadOnly:!1,StyleSheet:!1,StyleSheetList:!1,SubmitEvent:!1,Subscriber:!1,SubtleCrypto:!1,Summarizer:!1,SVGAElement:!1,
SVGAngle:!1,SVGAnimatedAngle:!1,SVGAnimatedBoolean:!1,SVGAnimatedEnumeration:!1,SVGAnimatedInteger:!1,SVGAnimatedLength:!1,SVGAnimatedLengthList:!1,SVGAnimatedNumber:!1,SVGAnimatedNumberList:!1,SVGAnimatedPreserveAspectRatio:!1,
SVGAnimatedRect:!1,SVGAnimatedString:!1,SVGAnimatedTransformList:!1,SVGAnimateElement:!1,SVGAnimateMotionElement:!1,SVGAnimateTransformElement:!1,SVGAnimationElement:!1,SVGCircleElement:!1,SVGClipPathElement:!1,
SVGComponentTransferFunctionElement:!1,SVGDefsElement:!1,SVGDescElement:!1,SVGElement:!1,SVGEllipseElement:!1,SVGFEBlendElement:!1,SVGFEColorMatrixElement:!1,SVGFEComponentTransferElement:!1,SVGFECompositeElement:!1,
SVGFEConvolveMatrixElement:!1,SVGFEDiffuseLightingElement:!1,SVGFEDisplacementMapElement:!1,SVGFEDistantLightElement:!1,SVGFEDropShadowElement:!1,SVGFEFloodElement:!1,SVGFEFuncAElement:!1,SVGFEFuncBElement:!1,
SVGFEFuncGElement:!1,SVGFEFuncRElement:!1,SVGFEGaussianBlurElement:!1,SVGFEImageElement:!1,SVGFEMergeElement:!1,SVGFEMergeNodeElement:!1,SVGFEMorphologyElement:!1,SVGFEOffsetElement:!1,SVGFEPointLightElement:!1,
SVGFESpecularLightingElement:!1,SVGFESpotLightElement:!1,SVGFETileElement:!1,SVGFETurbulenceElement:!1,SVGFilterElement:!1,SVGForeignObjectElement:!1,SVGGElement:!1,SVGGeometryElement:!1,SVGGradientElement:!1,
SVGGraphicsElement:!1,SVGImageElement:!1,SVGLength:!1,SVGLengthList:!1,SVGLinearGradientElement:!1,SVGLineElement:!1,SVGMarkerElement:!1,SVGMaskElement:!1,SVGMatrix:!1,SVGMetadataElement:!1,SVGMPathElement:!1,
SVGNumber:!1,SVGNumberList:!1,SVGPathElement:!1,SVGPatternElement:!1,SVGPoint:!1,SVGPointList:!1,SVGPolygonElement:!1,SVGPolylineElement:!1,SVGPreserveAspectRatio:!1,SVGRadialGradientElement:!1,SVGRect:!1,
SVGRectElement:!1,SVGScriptElement:!1,SVGSetElement:!1,SVGStopElement:!1,SVGStringList:!1,SVGStyleElement:!1,SVGSVGElement:!1,SVGSwitchElement:!1,SVGSymbolElement:!1,SVGTextContentElement:!1,SVGTextElement:!1,
SVGTextPathElement:!1,SVGTextPositioningElement:!1,SVGTitleElement:!1,SVGTransform:!1,SVGTransformList:!1,SVGTSpanElement:!1,SVGUnitTypes:!1,SVGUseElement:!1,SVGViewElement:!1,SyncManager:!1,TaskAttributionTiming:!1,
TaskController:!1,TaskPriorityChangeEvent:!1,TaskSignal:!1,Temporal:!1,TEMPORARY:!1,Text:!1,TextDecoder:!1,TextDecoderStream:!1,TextEncoder:!1,TextEncoderStream:!1,TextEvent:!1,TextFormat:!1,TextFormatUpdateEvent:!1,
TextMetrics:!1,TextTrack:!1,TextTrackCue:!1,TextTrackCueList:!1,TextTrackList:!1,TextUpdateEvent:!1,TimeEvent:!1,TimelineTrigger:!1,TimelineTriggerRange:!1,TimelineTriggerRangeList:!1,TimeRanges:!1,ToggleEvent:!1,
toolbar:!1,top:!1,Touch:!1,TouchEvent:!1,TouchList:!1,TrackEvent:!1,TransformStream:!1,TransformStreamDefaultController:!1,TransitionEvent:!1,Translator:!1,TreeWalker:!1,TrustedHTML:!1,TrustedHTMLParserOptions:!1,
TrustedParserOptions:!1,TrustedScript:!1,TrustedScriptURL:!1,TrustedTypePolicy:!1,TrustedTypePolicyFactory:!1,trustedTypes:!1,UIEvent:!1,URL:!1,URLPattern:!1,URLSearchParams:!1,USB:!1,USBAlternateInterface:!1,
USBConfiguration:!1,USBConnectionEvent:!1,USBDevice:!1,USBEndpoint:!1,USBInterface:!1,USBInTransferResult:!1,USBIsochronousInTransferPacket:!1,USBIsochronousInTransferResult:!1,USBIsochronousOutTransferPacket:!1,
USBIsochronousOutTransferResult:!1,USBOutTransferResult:!1,UserActivation:!1,ValidityState:!1,VideoColorSpace:!1,VideoDecoder:!1,VideoEncoder:!1,VideoFrame:!1,VideoPlaybackQuality:!1,viewport:!1,Viewport:!1,
ViewTimeline:!1,ViewTransition:!1,ViewTransitionTypeSet:!1,VirtualKeyboard:!1,VirtualKeyboardGeometryChangeEvent:!1,VisibilityStateEntry:!1,visualViewport:!1,VisualViewport:!1,VTTCue:!1,VTTRegion:!1,WakeLock:!1,
WakeLockSentinel:!1,WaveShaperNode:!1,WebAssembly:!1,WebGL2RenderingContext:!1,WebGLActiveInfo:!1,WebGLBuffer:!1,WebGLContextEvent:!1,WebGLFramebuffer:!1,WebGLObject:!1,WebGLProgram:!1,WebGLQuery:!1,WebGLRenderbuffer:!1,
WebGLRenderingContext:!1,WebGLSampler:!1,WebGLShader:!1,WebGLShaderPrecisionFormat:!1,WebGLSync:!1,WebGLTexture:!1,WebGLTransformFeedback:!1,WebGLUniformLocation:!1,WebGLVertexArrayObject:!1,WebMCPEvent:!1,
WebSocket:!1,WebSocketError:!1,WebSocketStream:!1,WebTransport:!1,WebTransportBidirectionalStream:!1,WebTransportDatagramDuplexStream:!1,WebTransportDatagramsWritable:!1,WebTransportError:!1,WebTransportReceiveStream:!1,
WebTransportSendGroup:!1,WebTransportSendStream:!1,WGSLLanguageFeatures:!1,WheelEvent:!1,when:!1,window:!1,Window:!1,WindowControlsOverlay:!1,WindowControlsOverlayGeometryChangeEvent:!1,Worker:!1,Worklet:!1,
WritableStream:!1,WritableStreamDefaultController:!1,WritableStreamDefaultWriter:!1,XMLDocument:!1,XMLHttpRequest:!1,XMLHttpRequestEventTarget:!1,XMLHttpRequestUpload:!1,XMLSerializer:!1,XPathEvaluator:!1,
XPathExpression:!1,XPathResult:!1,XRAnchor:!1,XRAnchorSet:!1,XRBoundedReferenceSpace:!1,XRCamera:!1,XRCompositionLayer:!1,XRCPUDepthInformation:!1,XRCubeLayer:!1,XRCylinderLayer:!1,XRDepthInformation:!1,
XRDOMOverlayState:!1,XREquirectLayer:!1,XRFrame:!1,XRHand:!1,XRHitTestResult:!1,XRHitTestSource:!1,XRInputSource:!1,XRInputSourceArray:!1,XRInputSourceEvent:!1,XRInputSourcesChangeEvent:!1,XRJointPose:!1,
XRJointSpace:!1,XRLayer:!1,XRLayerEvent:!1,XRLightEstimate:!1,XRLightProbe:!1,XRPlane:!1,XRPlaneSet:!1,XRPose:!1,XRProjectionLayer:!1,XRQuadLayer:!1,XRRay:!1,XRReferenceSpace:!1,XRReferenceSpaceEvent:!1,
XRRenderState:!1,XRRigidTransform:!1,XRSession:!1,XRSessionEvent:!1,XRSpace:!1,XRSubImage:!1,XRSystem:!1,XRTransientInputHitTestResult:!1,XRTransientInputHitTestSource:!1,XRView:!1,XRViewerPose:!1,XRViewport:!1,
XRVisibilityMaskChangeEvent:!1,XRWebGLBinding:!1,XRWebGLDepthInformation:!1,XRWebGLLayer:!1,XRWebGLSubImage:!1,XSLTProcessor:!1},builtin:{AggregateError:!1,Array:!1,ArrayBuffer:!1,AsyncDisposableStack:!1,
Atomics:!1,BigInt:!1,BigInt64Array:!1,BigUint64Array:!1,Boolean:!1,DataView:!1,Date:!1,decodeURI:!1,decodeURIComponent:!1,DisposableStack:!1,encodeURI:!1,encodeURIComponent:!1,Error:!1,escape:!1,eval:!1,
EvalError:!1,FinalizationRegistry:!1,Float16Array:!1,Float32Array:!1,Float64Array:!1,Function:!1,globalThis:!1,Infinity:!1,Int16Array:!1,Int32Array:!1,Int8Array:!1,Intl:!1,isFinite:!1,isNaN:!1,Iterator:!1,
JSON:!1,Map:!1,Math:!1,NaN:!1,Number:!1,Object:!1,parseFloat:!1,parseInt:!1,Promise:!1,Proxy:!1,RangeError:!1,ReferenceError:!1,Reflect:!1,RegExp:!1,Set:!1,SharedArrayBuffer:!1,String:!1,SuppressedError:!1,
Symbol:!1,SyntaxError:!1,TypeError:!1,Uint16Array:!1,Uint32Array:!1,Uint8Array:!1,Uint8ClampedArray:!1,undefined:!1,unescape:!1,URIError:!1,WeakMap:!1,WeakRef:!1,WeakSet:!1},bunBuiltin:{AbortController:!1,
AbortSignal:!1,addEventListener:!1,alert:!1,atob:!1,Blob:!1,BroadcastChannel:!1,btoa:!1,Buffer:!1,BuildError:!1,BuildMessage:!1,Bun:!1,ByteLengthQueuingStrategy:!1,clearImmediate:!1,clearInterval:!1,clearTimeout:!1,
CloseEvent:!1,CompressionStream:!1,confirm:!1,console:!1,CountQueuingStrategy:!1,crypto:!1,Crypto:!1,CryptoKey:!1,CustomEvent:!1,DecompressionStream:!1,dispatchEvent:!1,DOMException:!1,ErrorEvent:!1,Event:!1,
EventTarget:!1,fetch:!1,File:!1,FormData:!1,global:!1,Headers:!1,HTMLRewriter:!1,Loader:!1,MessageChannel:!1,MessageEvent:!1,MessagePort:!1,navigator:!1,onerror:!0,onmessage:!0,performance:!1,Performance:!1,
PerformanceEntry:!1,PerformanceMark:!1,PerformanceMeasure:!1,PerformanceObserver:!1,PerformanceObserverEntryList:!1,PerformanceResourceTiming:!1,PerformanceServerTiming:!1,PerformanceTiming:!1,postMessage:!1,
process:!1,prompt:!1,queueMicrotask:!1,ReadableByteStreamController:!1,ReadableStream:!1,ReadableStreamBYOBReader:!1,ReadableStreamBYOBRequest:!1,ReadableStreamDefaultController:!1,ReadableStreamDefaultReader:!1,
removeEventListener:!1,reportError:!1,Request:!1,ResolveError:!1,ResolveMessage:!1,Response:!1,self:!1,setImmediate:!1,setInterval:!1,setTimeout:!1,ShadowRealm:!1,structuredClone:!1,SubtleCrypto:!1,Temporal:!1,
TextDecoder:!1,TextDecoderStream:!1,TextEncoder:!1,TextEncoderStream:!1,TransformStream:!1,TransformStreamDefaultController:!1,URL:!1,URLPattern:!1,URLSearchParams:!1,WebAssembly:!1,WebSocket:!1,Worker:!1,
WritableStream:!1,WritableStreamDefaultController:!1,WritableStreamDefaultWriter:!1},chai:{assert:!0,expect:!0,should:!0},commonjs:{exports:!0,global:!1,module:!1,require:!1},couch:{emit:!1,exports:!1,
getRow:!1,log:!1,module:!1,provides:!1,require:!1,respond:!1,send:!1,start:!1,sum:!1},denoBuiltin:{AbortController:!1,AbortSignal:!1,addEventListener:!1,alert:!1,atob:!1,Blob:!1,BroadcastChannel:!1,btoa:!1,
Buffer:!1,ByteLengthQueuingStrategy:!1,Cache:!1,caches:!1,CacheStorage:!1,clearImmediate:!1,clearInterval:!1,clearTimeout:!1,close:!1,closed:!1,CloseEvent:!1,CompressionStream:!1,confirm:!1,console:!1,
CountQueuingStrategy:!1,createImageBitmap:!1,crypto:!1,Crypto:!1,CryptoKey:!1,CustomEvent:!1,DecompressionStream:!1,Deno:!1,dispatchEvent:!1,DOMException:!1,DOMMatrix:!1,DOMMatrixReadOnly:!1,DOMPoint:!1,
DOMPointReadOnly:!1,DOMQuad:!1,DOMRect:!1,DOMRectReadOnly:!1,ErrorEvent:!1,Event:!1,EventSource:!1,EventTarget:!1,fetch:!1,File:!1,FileReader:!1,FormData:!1,getParent:!1,global:!1,GPU:!1,GPUAdapter:!1,
GPUAdapterInfo:!1,GPUBindGroup:!1,GPUBindGroupLayout:!1,GPUBuffer:!1,GPUBufferUsage:!1,GPUCanvasContext:!1,GPUColorWrite:!1,GPUCommandBuffer:!1,GPUCommandEncoder:!1,GPUCompilationInfo:!1,GPUCompilationMessage:!1,
GPUComputePassEncoder:!1,GPUComputePipeline:!1,GPUDevice:!1,GPUDeviceLostInfo:!1,GPUError:!1,GPUInternalError:!1,GPUMapMode:!1,GPUOutOfMemoryError:!1,GPUPipelineError:!1,GPUPipelineLayout:!1,GPUQuerySet:!1,
GPUQueue:!1,GPURenderBundle:!1,GPURenderBundleEncoder:!1,GPURenderPassEncoder:!1,GPURenderPipeline:!1,GPUSampler:!1,GPUShaderModule:!1,GPUShaderStage:!1,GPUSupportedFeatures:!1,GPUSupportedLimits:!1,GPUTexture:!1,
GPUTextureUsage:!1,GPUTextureView:!1,GPUUncapturedErrorEvent:!1,GPUValidationError:!1,Headers:!1,ImageBitmap:!1,ImageBitmapRenderingContext:!1,ImageData:!1,localStorage:!1,location:!1,Location:!1,Lock:!1,
LockManager:!1,MessageChannel:!1,MessageEvent:!1,MessagePort:!1,name:!1,navigator:!1,Navigator:!1,NavigatorUAData:!1,nodeBootstrap:!1,OffscreenCanvas:!1,onbeforeunload:!0,onerror:!0,onload:!0,onunhandledrejection:!0,
onunload:!0,performance:!1,Performance:!1,PerformanceEntry:!1,PerformanceMark:!1,PerformanceMeasure:!1,PerformanceObserver:!1,PerformanceObserverEntryList:!1,process:!1,ProgressEvent:!1,PromiseRejectionEvent:!1,
prompt:!1,queueMicrotask:!1,QuotaExceededError:!1,ReadableByteStreamController:!1,ReadableStream:!1,ReadableStreamBYOBReader:!1,ReadableStreamBYOBRequest:!1,ReadableStreamDefaultController:!1,ReadableStreamDefaultReader:!1,
removeEventListener:!1,reportError:!1,Request:!1,Response:!1,self:!1,sessionStorage:!1,setImmediate:!1,setInterval:!1,setTimeout:!1,Storage:!1,structuredClone:!1,SubtleCrypto:!1,Temporal:!1,TextDecoder:!1,
TextDecoderStream:!1,TextEncoder:!1,TextEncoderStream:!1,TransformStream:!1,TransformStreamDefaultController:!1,URL:!1,URLPattern:!1,URLSearchParams:!1,WebAssembly:!1,WebSocket:!1,Window:!1,Worker:!1,
WritableStream:!1,WritableStreamDefaultController:!1,WritableStreamDefaultWriter:!1},devtools:{$:!1,$_:!1,$$:!1,$0:!1,$1:!1,$2:!1,$3:!1,$4:!1,$x:!1,chrome:!1,clear:!1,copy:!1,debug:!1,dir:!1,dirxml:!1,
getEventListeners:!1,inspect:!1,keys:!1,monitor:!1,monitorEvents:!1,profile:!1,profileEnd:!1,queryObjects:!1,table:!1,undebug:!1,unmonitor:!1,unmonitorEvents:!1,values:!1},embertest:{andThen:!1,click:!1,
currentPath:!1,currentRouteName:!1,currentURL:!1,fillIn:!1,find:!1,findAll:!1,findWithAssert:!1,keyEvent:!1,pauseTest:!1,resumeTest:!1,triggerEvent:!1,visit:!1,wait:!1},es2015:{Array:!1,ArrayBuffer:!1,
Boolean:!1,DataView:!1,Date:!1,decodeURI:!1,decodeURIComponent:!1,encodeURI:!1,encodeURIComponent:!1,Error:!1,escape:!1,eval:!1,EvalError:!1,Float32Array:!1,Float64Array:!1,Function:!1,Infinity:!1,Int16Array:!1,
Int32Array:!1,Int8Array:!1,Intl:!1,isFinite:!1,isNaN:!1,JSON:!1,Map:!1,Math:!1,NaN:!1,Number:!1,Object:!1,parseFloat:!1,parseInt:!1,Promise:!1,Proxy:!1,RangeError:!1,ReferenceError:!1,Reflect:!1,RegExp:!1,
Set:!1,String:!1,Symbol:!1,SyntaxError:!1,TypeError:!1,Uint16Array:!1,Uint32Array:!1,Uint8Array:!1,Uint8ClampedArray:!1,undefined:!1,unescape:!1,URIError:!1,WeakMap:!1,WeakSet:!1},es2016:{Array:!1,ArrayBuffer:!1,
Boolean:!1,DataView:!1,Date:!1,decodeURI:!1,decodeURIComponent:!1,encodeURI:!1,encodeURIComponent:!1,Error:!1,escape:!1,eval:!1,EvalError:!1,Float32Array:!1,Float64Array:!1,Function:!1,Infinity:!1,Int16Array:!1,
Int32Array:!1,Int8Array:!1,Intl:!1,isFinite:!1,isNaN:!1,JSON:!1,Map:!1,Math:!1,NaN:!1,Number:!1,Object:!1,parseFloat:!1,parseInt:!1,Promise:!1,Proxy:!1,RangeError:!1,ReferenceError:!1,Reflect:!1,RegExp:!1,
Set:!1,String:!1,Symbol:!1,SyntaxError:!1,TypeError:!1,Uint16Array:!1,Uint32Array:!1,Uint8Array:!1,Uint8ClampedArray:!1,undefined:!1,unescape:!1,URIError:!1,WeakMap:!1,WeakSet:!1},es2017:{Array:!1,ArrayBuffer:!1,
Atomics:!1,Boolean:!1,DataView:!1,Date:!1,decodeURI:!1,decodeURIComponent:!1,encodeURI:!1,encodeURIComponent:!1,Error:!1,escape:!1,eval:!1,EvalError:!1,Float32Array:!1,Float64Array:!1,Function:!1,Infinity:!1,
Int16Array:!1,Int32Array:!1,Int8Array:!1,Intl:!1,isFinite:!1,isNaN:!1,JSON:!1,Map:!1,Math:!1,NaN:!1,Number:!1,Object:!1,parseFloat:!1,parseInt:!1,Promise:!1,Proxy:!1,RangeError:!1,ReferenceError:!1,Reflect:!1,
RegExp:!1,Set:!1,SharedArrayBuffer:!1,String:!1,Symbol:!1,SyntaxError:!1,TypeError:!1,Uint16Array:!1,Uint32Array:!1,Uint8Array:!1,Uint8ClampedArray:!1,undefined:!1,unescape:!1,URIError:!1,WeakMap:!1,WeakSet:!1},
es2018:{Array:!1,ArrayBuffer:!1,Atomics:!1,Boolean:!1,DataView:!1,Date:!1,decodeURI:!1,decodeURIComponent:!1,encodeURI:!1,encodeURIComponent:!1,Error:!1,escape:!1,eval:!1,EvalError:!1,Float32Array:!1,
Float64Array:!1,Function:!1,Infinity:!1,Int16Array:!1,Int32Array:!1,Int8Array:!1,Intl:!1,isFinite:!1,isNaN:!1,JSON:!1,Map:!1,Math:!1,NaN:!1,Number:!1,Object:!1,parseFloat:!1,parseInt:!1,Promise:!1,Proxy:!1,
RangeError:!1,ReferenceError:!1,Reflect:!1,RegExp:!1,Set:!1,SharedArrayBuffer:!1,String:!1,Symbol:!1,SyntaxError:!1,TypeError:!1,Uint16Array:!1,Uint32Array:!1,Uint8Array:!1,Uint8ClampedArray:!1,undefined:!1,
unescape:!1,URIError:!1,WeakMap:!1,WeakSet:!1},es2019:{Array:!1,ArrayBuffer:!1,Atomics:!1,Boolean:!1,DataView:!1,Date:!1,decodeURI:!1,decodeURIComponent:!1,encodeURI:!1,encodeURIComponent:!1,Error:!1,
escape:!1,eval:!1,EvalError:!1,Float32Array:!1,Float64Array:!1,Function:!1,Infinity:!1,Int16Array:!1,Int32Array:!1,Int8Array:!1,Intl:!1,isFinite:!1,isNaN:!1,JSON:!1,Map:!1,Math:!1,NaN:!1,Number:!1,Object:!1,
parseFloat:!1,parseInt:!1,Promise:!1,Proxy:!1,RangeError:!1,ReferenceError:!1,Reflect:!1,RegExp:!1,Set:!1,SharedArrayBuffer:!1,String:!1,Symbol:!1,SyntaxError:!1,TypeError:!1,Uint16Array:!1,Uint32Array:!1,
Uint8Array:!1,Uint8ClampedArray:!1,undefined:!1,unescape:!1,URIError:!1,WeakMap:!1,WeakSet:!1},es2020:{Array:!1,ArrayBuffer:!1,Atomics:!1,BigInt:!1,BigInt64Array:!1,BigUint64Array:!1,Boolean:!1,DataView:!1,
Date:!1,decodeURI:!1,decodeURIComponent:!1,encodeURI:!1,encodeURIComponent:!1,Error:!1,escape:!1,eval:!1,EvalError:!1,Float32Array:!1,Float64Array:!1,Function:!1,globalThis:!1,Infinity:!1,Int16Array:!1,
Int32Array:!1,Int8Array:!1,Intl:!1,isFinite:!1,isNaN:!1,JSON:!1,Map:!1,Math:!1,NaN:!1,Number:!1,Object:!1,parseFloat:!1,parseInt:!1,Promise:!1,Proxy:!1,RangeError:!1,ReferenceError:!1,Reflect:!1,RegExp:!1,
Set:!1,SharedArrayBuffer:!1,String:!1,Symbol:!1,SyntaxError:!1,TypeError:!1,Uint16Array:!1,Uint32Array:!1,Uint8Array:!1,Uint8ClampedArray:!1,undefined:!1,unescape:!1,URIError:!1,WeakMap:!1,WeakSet:!1},
es2021:{AggregateError:!1,Array:!1,ArrayBuffer:!1,Atomics:!1,BigInt:!1,BigInt64Array:!1,BigUint64Array:!1,Boolean:!1,DataView:!1,Date:!1,decodeURI:!1,decodeURIComponent:!1,encodeURI:!1,encodeURIComponent:!1,
Error:!1,escape:!1,eval:!1,EvalError:!1,FinalizationRegistry:!1,Float32Array:!1,Float64Array:!1,Function:!1,globalThis:!1,Infinity:!1,Int16Array:!1,Int32Array:!1,Int8Array:!1,Intl:!1,isFinite:!1,isNaN:!1,
JSON:!1,Map:!1,Math:!1,NaN:!1,Number:!1,Object:!1,parseFloat:!1,parseInt:!1,Promise:!1,Proxy:!1,RangeError:!1,ReferenceError:!1,Reflect:!1,RegExp:!1,Set:!1,SharedArrayBuffer:!1,String:!1,Symbol:!1,SyntaxError:!1,
TypeError:!1,Uint16Array:!1,Uint32Array:!1,Uint8Array:!1,Uint8ClampedArray:!1,undefined:!1,unescape:!1,URIError:!1,WeakMap:!1,WeakRef:!1,WeakSet:!1},es2022:{AggregateError:!1,Array:!1,ArrayBuffer:!1,Atomics:!1,
BigInt:!1,BigInt64Array:!1,BigUint64Array:!1,Boolean:!1,DataView:!1,Date:!1,decodeURI:!1,decodeURIComponent:!1,encodeURI:!1,encodeURIComponent:!1,Error:!1,escape:!1,eval:!1,EvalError:!1,FinalizationRegistry:!1,
Float32Array:!1,Float64Array:!1,Function:!1,globalThis:!1,Infinity:!1,Int16Array:!1,Int32Array:!1,Int8Array:!1,Intl:!1,isFinite:!1,isNaN:!1,JSON:!1,Map:!1,Math:!1,NaN:!1,Number:!1,Object:!1,parseFloat:!1,
parseInt:!1,Promise:!1,Proxy:!1,RangeError:!1,ReferenceError:!1,Reflect:!1,RegExp:!1,Set:!1,SharedArrayBuffer:!1,String:!1,Symbol:!1,SyntaxError:!1,TypeError:!1,Uint16Array:!1,Uint32Array:!1,Uint8Array:!1,
Uint8ClampedArray:!1,undefined:!1,unescape:!1,URIError:!1,WeakMap:!1,WeakRef:!1,WeakSet:!1},es2023:{AggregateError:!1,Array:!1,ArrayBuffer:!1,Atomics:!1,BigInt:!1,BigInt64Array:!1,BigUint64Array:!1,Boolean:!1,
DataView:!1,Date:!1,decodeURI:!1,decodeURIComponent:!1,encodeURI:!1,encodeURIComponent:!1,Error:!1,escape:!1,eval:!1,EvalError:!1,FinalizationRegistry:!1,Float32Array:!1,Float64Array:!1,Function:!1,globalThis:!1,
Infinity:!1,Int16Array:!1,Int32Array:!1,Int8Array:!1,Intl:!1,isFinite:!1,isNaN:!1,JSON:!1,Map:!1,Math:!1,NaN:!1,Number:!1,Object:!1,parseFloat:!1,parseInt:!1,Promise:!1,Proxy:!1,RangeError:!1,ReferenceError:!1,
Reflect:!1,RegExp:!1,Set:!1,SharedArrayBuffer:!1,String:!1,Symbol:!1,SyntaxError:!1,TypeError:!1,Uint16Array:!1,Uint32Array:!1,Uint8Array:!1,Uint8ClampedArray:!1,undefined:!1,unescape:!1,URIError:!1,WeakMap:!1,
WeakRef:!1,WeakSet:!1},es2024:{AggregateError:!1,Array:!1,ArrayBuffer:!1,Atomics:!1,BigInt:!1,BigInt64Array:!1,BigUint64Array:!1,Boolean:!1,DataView:!1,Date:!1,decodeURI:!1,decodeURIComponent:!1,encodeURI:!1,
encodeURIComponent:!1,Error:!1,escape:!1,eval:!1,EvalError:!1,FinalizationRegistry:!1,Float32Array:!1,Float64Array:!1,Function:!1,globalThis:!1,Infinity:!1,Int16Array:!1,Int32Array:!1,Int8Array:!1,Intl:!1,
isFinite:!1,isNaN:!1,JSON:!1,Map:!1,Math:!1,NaN:!1,Number:!1,Object:!1,parseFloat:!1,parseInt:!1,Promise:!1,Proxy:!1,RangeError:!1,ReferenceError:!1,Reflect:!1,RegExp:!1,Set:!1,SharedArrayBuffer:!1,String:!1,
Symbol:!1,SyntaxError:!1,TypeError:!1,Uint16Array:!1,Uint32Array:!1,Uint8Array:!1,Uint8ClampedArray:!1,undefined:!1,unescape:!1,URIError:!1,WeakMap:!1,WeakRef:!1,WeakSet:!1},es2025:{AggregateError:!1,
Array:!1,ArrayBuffer:!1,Atomics:!1,BigInt:!1,BigInt64Array:!1,BigUint64Array:!1,Boolean:!1,DataView:!1,Date:!1,decodeURI:!1,decodeURIComponent:!1,encodeURI:!1,encodeURIComponent:!1,Error:!1,escape:!1,
eval:!1,EvalError:!1,FinalizationRegistry:!1,Float16Array:!1,Float32Array:!1,Float64Array:!1,Function:!1,globalThis:!1,Infinity:!1,Int16Array:!1,Int32Array:!1,Int8Array:!1,Intl:!1,isFinite:!1,isNaN:!1,
Iterator:!1,JSON:!1,Map:!1,Math:!1,NaN:!1,Number:!1,Object:!1,parseFloat:!1,parseInt:!1,Promise:!1,Proxy:!1,RangeError:!1,ReferenceError:!1,Reflect:!1,RegExp:!1,Set:!1,SharedArrayBuffer:!1,String:!1,Symbol:!1,
SyntaxError:!1,TypeError:!1,Uint16Array:!1,Uint32Array:!1,Uint8Array:!1,Uint8ClampedArray:!1,undefined:!1,unescape:!1,URIError:!1,WeakMap:!1,WeakRef:!1,WeakSet:!1},es2026:{AggregateError:!1,Array:!1,ArrayBuffer:!1,
Atomics:!1,BigInt:!1,BigInt64Array:!1,BigUint64Array:!1,Boolean:!1,DataView:!1,Date:!1,decodeURI:!1,decodeURIComponent:!1,encodeURI:!1,encodeURIComponent:!1,Error:!1,escape:!1,eval:!1,EvalError:!1,FinalizationRegistry:!1,
Float16Array:!1,Float32Array:!1,Float64Array:!1,Function:!1,globalThis:!1,Infinity:!1,Int16Array:!1,Int32Array:!1,Int8Array:!1,Intl:!1,isFinite:!1,isNaN:!1,Iterator:!1,JSON:!1,Map:!1,Math:!1,NaN:!1,Number:!1,
Object:!1,parseFloat:!1,parseInt:!1,Promise:!1,Proxy:!1,RangeError:!1,ReferenceError:!1,Reflect:!1,RegExp:!1,Set:!1,SharedArrayBuffer:!1,String:!1,Symbol:!1,SyntaxError:!1,TypeError:!1,Uint16Array:!1,
Uint32Array:!1,Uint8Array:!1,Uint8ClampedArray:!1,undefined:!1,unescape:!1,URIError:!1,WeakMap:!1,WeakRef:!1,WeakSet:!1},es2027:{AggregateError:!1,Array:!1,ArrayBuffer:!1,AsyncDisposableStack:!1,Atomics:!1,
BigInt:!1,BigInt64Array:!1,BigUint64Array:!1,Boolean:!1,DataView:!1,Date:!1,decodeURI:!1,decodeURIComponent:!1,DisposableStack:!1,encodeURI:!1,encodeURIComponent:!1,Error:!1,escape:!1,eval:!1,EvalError:!1,
FinalizationRegistry:!1,Float16Array:!1,Float32Array:!1,Float64Array:!1,Function:!1,globalThis:!1,Infinity:!1,Int16Array:!1,Int32Array:!1,Int8Array:!1,Intl:!1,isFinite:!1,isNaN:!1,Iterator:!1,JSON:!1,
Map:!1,Math:!1,NaN:!1,Number:!1,Object:!1,parseFloat:!1,parseInt:!1,Promise:!1,Proxy:!1,RangeError:!1,ReferenceError:!1,Reflect:!1,RegExp:!1,Set:!1,SharedArrayBuffer:!1,String:!1,SuppressedError:!1,Symbol:!1,
SyntaxError:!1,TypeError:!1,Uint16Array:!1,Uint32Array:!1,Uint8Array:!1,Uint8ClampedArray:!1,undefined:!1,unescape:!1,URIError:!1,WeakMap:!1,WeakRef:!1,WeakSet:!1},es3:{Array:!1,Boolean:!1,Date:!1,decodeURI:!1,
decodeURIComponent:!1,encodeURI:!1,encodeURIComponent:!1,Error:!1,escape:!1,eval:!1,EvalError:!1,Function:!1,Infinity:!1,isFinite:!1,isNaN:!1,Math:!1,NaN:!1,Number:!1,Object:!1,parseFloat:!1,parseInt:!1,
RangeError:!1,ReferenceError:!1,RegExp:!1,String:!1,SyntaxError:!1,TypeError:!1,undefined:!1,unescape:!1,URIError:!1},es5:{Array:!1,Boolean:!1,Date:!1,decodeURI:!1,decodeURIComponent:!1,encodeURI:!1,encodeURIComponent:!1,
Error:!1,escape:!1,eval:!1,EvalError:!1,Function:!1,Infinity:!1,isFinite:!1,isNaN:!1,JSON:!1,Math:!1,NaN:!1,Number:!1,Object:!1,parseFloat:!1,parseInt:!1,RangeError:!1,ReferenceError:!1,RegExp:!1,String:!1,
SyntaxError:!1,TypeError:!1,undefined:!1,unescape:!1,URIError:!1},greasemonkey:{cloneInto:!1,createObjectIn:!1,exportFunction:!1,GM:!1,GM_addElement:!1,GM_addStyle:!1,GM_addValueChangeListener:!1,GM_cookie:!1,
GM_deleteValue:!1,GM_deleteValues:!1,GM_download:!1,GM_getResourceText:!1,GM_getResourceURL:!1,GM_getTab:!1,GM_getTabs:!1,GM_getValue:!1,GM_getValues:!1,GM_info:!1,GM_listValues:!1,GM_log:!1,GM_notification:!1,
GM_openInTab:!1,GM_registerMenuCommand:!1,GM_removeValueChangeListener:!1,GM_saveTab:!1,GM_setClipboard:!1,GM_setValue:!1,GM_setValues:!1,GM_unregisterMenuCommand:!1,GM_xmlhttpRequest:!1,unsafeWindow:!1},
jasmine:{afterAll:!1,afterEach:!1,beforeAll:!1,beforeEach:!1,describe:!1,expect:!1,expectAsync:!1,fail:!1,fdescribe:!1,fit:!1,it:!1,jasmine:!1,pending:!1,runs:!1,spyOn:!1,spyOnAllFunctions:!1,spyOnProperty:!1,
throwUnless:!1,throwUnlessAsync:!1,waits:!1,waitsFor:!1,xdescribe:!1,xit:!1},jest:{afterAll:!1,afterEach:!1,beforeAll:!1,beforeEach:!1,describe:!1,expect:!1,fit:!1,it:!1,jest:!1,test:!1,xdescribe:!1,xit:!1,
xtest:!1},jquery:{$:!1,jQuery:!1},meteor:{$:!1,Accounts:!1,AccountsClient:!1,AccountsCommon:!1,AccountsServer:!1,App:!1,Assets:!1,Blaze:!1,check:!1,Cordova:!1,DDP:!1,DDPRateLimiter:!1,DDPServer:!1,Deps:!1,
EJSON:!1,Email:!1,HTTP:!1,Log:!1,Match:!1,Meteor:!1,Mongo:!1,MongoInternals:!1,Npm:!1,Package:!1,Plugin:!1,process:!1,Random:!1,ReactiveDict:!1,ReactiveVar:!1,Router:!1,ServiceConfiguration:!1,Session:!1,
share:!1,Spacebars:!1,Template:!1,Tinytest:!1,Tracker:!1,UI:!1,Utils:!1,WebApp:!1,WebAppInternals:!1},mocha:{after:!1,afterEach:!1,before:!1,beforeEach:!1,context:!1,describe:!1,it:!1,mocha:!1,run:!1,
setup:!1,specify:!1,suite:!1,suiteSetup:!1,suiteTeardown:!1,teardown:!1,test:!1,xcontext:!1,xdescribe:!1,xit:!1,xspecify:!1},mongo:{_isWindows:!1,_rand:!1,BulkWriteResult:!1,cat:!1,cd:!1,connect:!1,db:!1,
getHostName:!1,getMemInfo:!1,hostname:!1,ISODate:!1,listFiles:!1,load:!1,ls:!1,md5sumFile:!1,mkdir:!1,Mongo:!1,NumberInt:!1,NumberLong:!1,ObjectId:!1,PlanCache:!1,print:!1,printjson:!1,pwd:!1,quit:!1,
removeFile:!1,rs:!1,sh:!1,UUID:!1,version:!1,WriteResult:!1},nashorn:{__DIR__:!1,__FILE__:!1,__LINE__:!1,com:!1,edu:!1,exit:!1,java:!1,Java:!1,javafx:!1,JavaImporter:!1,javax:!1,JSAdapter:!1,load:!1,loadWithNewGlobal:!1,
org:!1,Packages:!1,print:!1,quit:!1},node:{__dirname:!1,__filename:!1,AbortController:!1,AbortSignal:!1,atob:!1,Blob:!1,BroadcastChannel:!1,btoa:!1,Buffer:!1,ByteLengthQueuingStrategy:!1,clearImmediate:!1,
clearInterval:!1,clearTimeout:!1,CloseEvent:!1,CompressionStream:!1,console:!1,CountQueuingStrategy:!1,crypto:!1,Crypto:!1,CryptoKey:!1,CustomEvent:!1,DecompressionStream:!1,DOMException:!1,ErrorEvent:!1,
Event:!1,EventTarget:!1,exports:!0,fetch:!1,File:!1,FormData:!1,global:!1,Headers:!1,localStorage:!1,MessageChannel:!1,MessageEvent:!1,MessagePort:!1,module:!1,navigator:!1,Navigator:!1,performance:!1,
Performance:!1,PerformanceEntry:!1,PerformanceMark:!1,PerformanceMeasure:!1,PerformanceObserver:!1,PerformanceObserverEntryList:!1,PerformanceResourceTiming:!1,process:!1,queueMicrotask:!1,QuotaExceededError:!1,
ReadableByteStreamController:!1,ReadableStream:!1,ReadableStreamBYOBReader:!1,ReadableStreamBYOBRequest:!1,ReadableStreamDefaultController:!1,ReadableStreamDefaultReader:!1,Request:!1,require:!1,Response:!1,
sessionStorage:!1,setImmediate:!1,setInterval:!1,setTimeout:!1,Storage:!1,structuredClone:!1,SubtleCrypto:!1,Temporal:!1,TextDecoder:!1,TextDecoderStream:!1,TextEncoder:!1,TextEncoderStream:!1,TransformStream:!1,
TransformStreamDefaultController:!1,URL:!1,URLPattern:!1,URLSearchParams:!1,WebAssembly:!1,WebSocket:!1,WritableStream:!1,WritableStreamDefaultController:!1,WritableStreamDefaultWriter:!1},nodeBuiltin:{
AbortController:!1,AbortSignal:!1,atob:!1,Blob:!1,BroadcastChannel:!1,btoa:!1,Buffer:!1,ByteLengthQueuingStrategy:!1,clearImmediate:!1,clearInterval:!1,clearTimeout:!1,CloseEvent:!1,CompressionStream:!1,
console:!1,CountQueuingStrategy:!1,crypto:!1,Crypto:!1,CryptoKey:!1,CustomEvent:!1,DecompressionStream:!1,DOMException:!1,ErrorEvent:!1,Event:!1,EventTarget:!1,fetch:!1,File:!1,FormData:!1,global:!1,Headers:!1,
localStorage:!1,MessageChannel:!1,MessageEvent:!1,MessagePort:!1,navigator:!1,Navigator:!1,performance:!1,Performance:!1,PerformanceEntry:!1,PerformanceMark:!1,PerformanceMeasure:!1,PerformanceObserver:!1,
PerformanceObserverEntryList:!1,PerformanceResourceTiming:!1,process:!1,queueMicrotask:!1,QuotaExceededError:!1,ReadableByteStreamController:!1,ReadableStream:!1,ReadableStreamBYOBReader:!1,ReadableStreamBYOBRequest:!1,
ReadableStreamDefaultController:!1,ReadableStreamDefaultReader:!1,Request:!1,Response:!1,sessionStorage:!1,setImmediate:!1,setInterval:!1,setTimeout:!1,Storage:!1,structuredClone:!1,SubtleCrypto:!1,Temporal:!1,
TextDecoder:!1,TextDecoderStream:!1,TextEncoder:!1,TextEncoderStream:!1,TransformStream:!1,TransformStreamDefaultController:!1,URL:!1,URLPattern:!1,URLSearchParams:!1,WebAssembly:!1,WebSocket:!1,WritableStream:!1,
WritableStreamDefaultController:!1,WritableStreamDefaultWriter:!1},paintWorklet:{ByteLengthQueuingStrategy:!1,console:!1,CountQueuingStrategy:!1,CSSImageValue:!1,CSSKeywordValue:!1,CSSMathClamp:!1,CSSMathInvert:!1,
CSSMathMax:!1,CSSMathMin:!1,CSSMathNegate:!1,CSSMathProduct:!1,CSSMathSum:!1,CSSMathValue:!1,CSSMatrixComponent:!1,CSSNumericArray:!1,CSSNumericValue:!1,CSSPerspective:!1,CSSPositionValue:!1,CSSRotate:!1,
CSSScale:!1,CSSSkew:!1,CSSSkewX:!1,CSSSkewY:!1,CSSStyleValue:!1,CSSTransformComponent:!1,CSSTransformValue:!1,CSSTranslate:!1,CSSUnitValue:!1,CSSUnparsedValue:!1,CSSVariableReferenceValue:!1,devicePixelRatio:!1,
PaintRenderingContext2D:!1,PaintSize:!1,PaintWorkletGlobalScope:!1,Path2D:!1,QuotaExceededError:!1,ReadableByteStreamController:!1,ReadableStream:!1,ReadableStreamBYOBReader:!1,ReadableStreamBYOBRequest:!1,
ReadableStreamDefaultController:!1,ReadableStreamDefaultReader:!1,registerPaint:!1,StylePropertyMapReadOnly:!1,Temporal:!1,TransformStream:!1,TransformStreamDefaultController:!1,WebAssembly:!1,WorkletGlobalScope:!1,
WritableStream:!1,WritableStreamDefaultController:!1,WritableStreamDefaultWriter:!1},phantomjs:{console:!0,exports:!0,phantom:!0,require:!0,WebPage:!0},prototypejs:{$:!1,$$:!1,$A:!1,$break:!1,$continue:!1,
$F:!1,$H:!1,$R:!1,$w:!1,Abstract:!1,Ajax:!1,Autocompleter:!1,Builder:!1,Class:!1,Control:!1,Draggable:!1,Draggables:!1,Droppables:!1,Effect:!1,Element:!1,Enumerable:!1,Event:!1,Field:!1,Form:!1,Hash:!1,
Insertion:!1,ObjectRange:!1,PeriodicalExecuter:!1,Position:!1,Prototype:!1,Scriptaculous:!1,Selector:!1,Sortable:!1,SortableObserver:!1,Sound:!1,Template:!1,Toggle:!1,Try:!1},protractor:{$:!1,$$:!1,browser:!1,
by:!1,By:!1,DartObject:!1,element:!1,protractor:!1},qunit:{asyncTest:!1,deepEqual:!1,equal:!1,expect:!1,module:!1,notDeepEqual:!1,notEqual:!1,notOk:!1,notPropEqual:!1,notStrictEqual:!1,ok:!1,propEqual:!1,
QUnit:!1,raises:!1,start:!1,stop:!1,strictEqual:!1,test:!1,throws:!1},"react-native":{__DEV__:!1,AbortController:!1,AbortSignal:!1,alert:!1,Blob:!1,cancelAnimationFrame:!1,cancelIdleCallback:!1,CharacterData:!1,
clearImmediate:!1,clearInterval:!1,clearTimeout:!1,console:!1,Document:!1,DOMRect:!1,DOMRectList:!1,DOMRectReadOnly:!1,Element:!1,Event:!1,EventCounts:!1,EventTarget:!1,fetch:!1,File:!1,FileReader:!1,
FormData:!1,global:!1,Headers:!1,HTMLCollection:!1,HTMLElement:!1,navigator:!1,Node:!1,NodeList:!1,performance:!1,Performance:!1,PerformanceEntry:!1,PerformanceEventTiming:!1,PerformanceLongTaskTiming:!1,
PerformanceMark:!1,PerformanceMeasure:!1,PerformanceObserver:!1,PerformanceObserverEntryList:!1,PerformanceResourceTiming:!1,process:!1,queueMicrotask:!1,Request:!1,requestAnimationFrame:!1,requestIdleCallback:!1,
require:!1,Response:!1,self:!1,setImmediate:!1,setInterval:!1,setTimeout:!1,TaskAttributionTiming:!1,Text:!1,URL:!1,URLSearchParams:!1,WebSocket:!1,window:!1,XMLHttpRequest:!1},rhino:{defineClass:!1,deserialize:!1,
gc:!1,help:!1,importClass:!1,importPackage:!1,java:!1,load:!1,loadClass:!1,Packages:!1,print:!1,quit:!1,readFile:!1,readUrl:!1,runCommand:!1,seal:!1,serialize:!1,spawn:!1,sync:!1,toint32:!1,version:!1},
rspack:{__non_webpack_require__:!1,__resourceQuery:!1,__rspack_unique_id__:!1,__rspack_version__:!1,__system_context__:!1,__webpack_base_uri__:!0,__webpack_chunk_load__:!0,__webpack_chunkname__:!1,__webpack_exports_info__:!1,
__webpack_get_script_filename__:!0,__webpack_hash__:!1,__webpack_init_sharing__:!1,__webpack_is_included__:!1,__webpack_layer__:!1,__webpack_module__:!1,__webpack_modules__:!1,__webpack_nonce__:!0,__webpack_public_path__:!0,
__webpack_require__:!1,__webpack_runtime_id__:!1,__webpack_share_scopes__:!1},serviceworker:{AbortController:!1,AbortPaymentEvent:!1,AbortSignal:!1,addEventListener:!1,ai:!1,AI:!1,AICreateMonitor:!1,atob:!1,
BackgroundFetchEvent:!1,BackgroundFetchManager:!1,BackgroundFetchRecord:!1,BackgroundFetchRegistration:!1,BackgroundFetchUpdateUIEvent:!1,BarcodeDetector:!1,Blob:!1,BroadcastChannel:!1,btoa:!1,ByteLengthQueuingStrategy:!1,
Cache:!1,caches:!1,CacheStorage:!1,CanMakePaymentEvent:!1,CanvasGradient:!1,CanvasPattern:!1,clearInterval:!1,clearTimeout:!1,Client:!1,clients:!1,Clients:!1,CloseEvent:!1,CompressionStream:!1,console:!1,
cookieStore:!1,CookieStore:!1,CookieStoreManager:!1,CountQueuingStrategy:!1,createImageBitmap:!1,CreateMonitor:!1,CropTarget:!1,crossOriginIsolated:!1,crypto:!1,Crypto:!1,CryptoKey:!1,CSS:!1,CSSImageValue:!1,
CSSKeywordValue:!1,CSSMathClamp:!1,CSSMathInvert:!1,CSSMathMax:!1,CSSMathMin:!1,CSSMathNegate:!1,CSSMathProduct:!1,CSSMathSum:!1,CSSMathValue:!1,CSSMatrixComponent:!1,CSSNumericArray:!1,CSSNumericValue:!1,
CSSPerspective:!1,CSSRotate:!1,CSSScale:!1,CSSSkew:!1,CSSSkewX:!1,CSSSkewY:!1,CSSStyleValue:!1,CSSTransformComponent:!1,CSSTransformValue:!1,CSSTranslate:!1,CSSUnitValue:!1,CSSUnparsedValue:!1,CSSVariableReferenceValue:!1,
CustomEvent:!1,DecompressionStream:!1,dispatchEvent:!1,DOMException:!1,DOMMatrix:!1,DOMMatrixReadOnly:!1,DOMPoint:!1,DOMPointReadOnly:!1,DOMQuad:!1,DOMRect:!1,DOMRectReadOnly:!1,DOMStringList:!1,ElementImage:!1,
ErrorEvent:!1,Event:!1,EventSource:!1,EventTarget:!1,ExtendableCookieChangeEvent:!1,ExtendableEvent:!1,ExtendableMessageEvent:!1,fetch:!1,FetchEvent:!1,File:!1,FileList:!1,FileReader:!1,FileSystemDirectoryHandle:!1,
FileSystemFileHandle:!1,FileSystemHandle:!1,FileSystemWritableFileStream:!1,FontFace:!1,FontFaceSet:!1,FontFaceSetLoadEvent:!1,fonts:!1,FormData:!1,GPU:!1,GPUAdapter:!1,GPUAdapterInfo:!1,GPUBindGroup:!1,
GPUBindGroupLayout:!1,GPUBuffer:!1,GPUBufferUsage:!1,GPUCanvasContext:!1,GPUColorWrite:!1,GPUCommandBuffer:!1,GPUCommandEncoder:!1,GPUCompilationInfo:!1,GPUCompilationMessage:!1,GPUComputePassEncoder:!1,
GPUComputePipeline:!1,GPUDevice:!1,GPUDeviceLostInfo:!1,GPUError:!1,GPUExternalTexture:!1,GPUInternalError:!1,GPUMapMode:!1,GPUOutOfMemoryError:!1,GPUPipelineError:!1,GPUPipelineLayout:!1,GPUQuerySet:!1,
GPUQueue:!1,GPURenderBundle:!1,GPURenderBundleEncoder:!1,GPURenderPassEncoder:!1,GPURenderPipeline:!1,GPUSampler:!1,GPUShaderModule:!1,GPUShaderStage:!1,GPUSupportedFeatures:!1,GPUSupportedLimits:!1,GPUTexture:!1,
GPUTextureUsage:!1,GPUTextureView:!1,GPUUncapturedErrorEvent:!1,GPUValidationError:!1,Headers:!1,IDBCursor:!1,IDBCursorWithValue:!1,IDBDatabase:!1,IDBFactory:!1,IDBIndex:!1,IDBKeyRange:!1,IDBObjectStore:!1,
IDBOpenDBRequest:!1,IDBRecord:!1,IDBRequest:!1,IDBTransaction:!1,IDBVersionChangeEvent:!1,ImageBitmap:!1,ImageBitmapRenderingContext:!1,ImageData:!1,importScripts:!1,indexedDB:!1,InstallEvent:!1,isSecureContext:!1,
LanguageDetector:!1,location:!1,Lock:!1,LockManager:!1,MediaCapabilities:!1,MessageChannel:!1,MessageEvent:!1,MessagePort:!1,NavigationPreloadManager:!1,navigator:!1,NavigatorUAData:!1,NetworkInformation:!1,
Notification:!1,NotificationEvent:!1,Observable:!1,OffscreenCanvas:!1,OffscreenCanvasRenderingContext2D:!1,onabortpayment:!0,onactivate:!0,onbackgroundfetchabort:!0,onbackgroundfetchclick:!0,onbackgroundfetchfail:!0,
onbackgroundfetchsuccess:!0,oncanmakepayment:!0,oncookiechange:!0,onerror:!0,onfetch:!0,oninstall:!0,onlanguagechange:!0,onmessage:!0,onmessageerror:!0,onnotificationclick:!0,onnotificationclose:!0,onoffline:!0,
ononline:!0,onpaymentrequest:!0,onperiodicsync:!0,onpush:!0,onpushsubscriptionchange:!0,onrejectionhandled:!0,onsync:!0,onunhandledrejection:!0,origin:!1,Origin:!1,Path2D:!1,PaymentRequestEvent:!1,performance:!1,
Performance:!1,PerformanceEntry:!1,PerformanceMark:!1,PerformanceMeasure:!1,PerformanceObserver:!1,PerformanceObserverEntryList:!1,PerformanceResourceTiming:!1,PerformanceServerTiming:!1,PeriodicSyncEvent:!1,
PeriodicSyncManager:!1,Permissions:!1,PermissionStatus:!1,ProgressEvent:!1,PromiseRejectionEvent:!1,PushEvent:!1,PushManager:!1,PushMessageData:!1,PushSubscription:!1,PushSubscriptionChangeEvent:!1,PushSubscriptionOptions:!1,
queueMicrotask:!1,QuotaExceededError:!1,ReadableByteStreamController:!1,ReadableStream:!1,ReadableStreamBYOBReader:!1,ReadableStreamBYOBRequest:!1,ReadableStreamDefaultController:!1,ReadableStreamDefaultReader:!1,
registration:!1,removeEventListener:!1,ReportBody:!1,reportError:!1,ReportingObserver:!1,Request:!1,Response:!1,RestrictionTarget:!1,scheduler:!1,Scheduler:!1,SecurityPolicyViolationEvent:!1,self:!1,serviceWorker:!1,
ServiceWorker:!1,ServiceWorkerContainer:!1,ServiceWorkerGlobalScope:!1,ServiceWorkerRegistration:!1,setInterval:!1,setTimeout:!1,skipWaiting:!1,StorageBucket:!1,StorageBucketManager:!1,StorageManager:!1,
structuredClone:!1,StylePropertyMapReadOnly:!1,Subscriber:!1,SubtleCrypto:!1,SyncEvent:!1,SyncManager:!1,TaskController:!1,TaskPriorityChangeEvent:!1,TaskSignal:!1,Temporal:!1,TextDecoder:!1,TextDecoderStream:!1,
TextEncoder:!1,TextEncoderStream:!1,TextMetrics:!1,TransformStream:!1,TransformStreamDefaultController:!1,TrustedHTML:!1,TrustedScript:!1,TrustedScriptURL:!1,TrustedTypePolicy:!1,TrustedTypePolicyFactory:!1,
trustedTypes:!1,URL:!1,URLPattern:!1,URLSearchParams:!1,UserActivation:!1,WebAssembly:!1,WebGL2RenderingContext:!1,WebGLActiveInfo:!1,WebGLBuffer:!1,WebGLContextEvent:!1,WebGLFramebuffer:!1,WebGLObject:!1,
WebGLProgram:!1,WebGLQuery:!1,WebGLRenderbuffer:!1,WebGLRenderingContext:!1,WebGLSampler:!1,WebGLShader:!1,WebGLShaderPrecisionFormat:!1,WebGLSync:!1,WebGLTexture:!1,WebGLTransformFeedback:!1,WebGLUniformLocation:!1,
WebGLVertexArrayObject:!1,WebSocket:!1,WebSocketError:!1,WebSocketStream:!1,WebTransport:!1,WebTransportBidirectionalStream:!1,WebTransportDatagramDuplexStream:!1,WebTransportDatagramsWritable:!1,WebTransportError:!1,
WebTransportReceiveStream:!1,WebTransportSendGroup:!1,WebTransportSendStream:!1,WGSLLanguageFeatures:!1,when:!1,WindowClient:!1,WorkerGlobalScope:!1,WorkerLocation:!1,WorkerNavigator:!1,WritableStream:!1,
WritableStreamDefaultController:!1,WritableStreamDefaultWriter:!1},"shared-node-browser":{AbortController:!1,AbortSignal:!1,atob:!1,Blob:!1,BroadcastChannel:!1,btoa:!1,ByteLengthQueuingStrategy:!1,clearInterval:!1,
clearTimeout:!1,CloseEvent:!1,CompressionStream:!1,console:!1,CountQueuingStrategy:!1,crypto:!1,Crypto:!1,CryptoKey:!1,CustomEvent:!1,DecompressionStream:!1,DOMException:!1,ErrorEvent:!1,Event:!1,EventTarget:!1,
fetch:!1,File:!1,FormData:!1,Headers:!1,localStorage:!1,MessageChannel:!1,MessageEvent:!1,MessagePort:!1,navigator:!1,Navigator:!1,performance:!1,Performance:!1,PerformanceEntry:!1,PerformanceMark:!1,
PerformanceMeasure:!1,PerformanceObserver:!1,PerformanceObserverEntryList:!1,PerformanceResourceTiming:!1,queueMicrotask:!1,QuotaExceededError:!1,ReadableByteStreamController:!1,ReadableStream:!1,ReadableStreamBYOBReader:!1,
ReadableStreamBYOBRequest:!1,ReadableStreamDefaultController:!1,ReadableStreamDefaultReader:!1,Request:!1,Response:!1,sessionStorage:!1,setInterval:!1,setTimeout:!1,Storage:!1,structuredClone:!1,SubtleCrypto:!1,
Temporal:!1,TextDecoder:!1,TextDecoderStream:!1,TextEncoder:!1,TextEncoderStream:!1,TransformStream:!1,TransformStreamDefaultController:!1,URL:!1,URLPattern:!1,URLSearchParams:!1,WebAssembly:!1,WebSocket:!1,
WritableStream:!1,WritableStreamDefaultController:!1,WritableStreamDefaultWriter:!1},sharedWorker:{AbortController:!1,AbortSignal:!1,addEventListener:!1,atob:!1,BackgroundFetchManager:!1,BackgroundFetchRecord:!1,
BackgroundFetchRegistration:!1,BarcodeDetector:!1,Blob:!1,BroadcastChannel:!1,btoa:!1,ByteLengthQueuingStrategy:!1,Cache:!1,caches:!1,CacheStorage:!1,CanvasGradient:!1,CanvasPattern:!1,clearInterval:!1,
clearTimeout:!1,close:!1,CloseEvent:!1,CompressionStream:!1,console:!1,CountQueuingStrategy:!1,createImageBitmap:!1,CreateMonitor:!1,CropTarget:!1,crossOriginIsolated:!1,crypto:!1,Crypto:!1,CryptoKey:!1,
CSS:!1,CSSImageValue:!1,CSSKeywordValue:!1,CSSMathClamp:!1,CSSMathInvert:!1,CSSMathMax:!1,CSSMathMin:!1,CSSMathNegate:!1,CSSMathProduct:!1,CSSMathSum:!1,CSSMathValue:!1,CSSMatrixComponent:!1,CSSNumericArray:!1,
CSSNumericValue:!1,CSSPerspective:!1,CSSRotate:!1,CSSScale:!1,CSSSkew:!1,CSSSkewX:!1,CSSSkewY:!1,CSSStyleValue:!1,CSSTransformComponent:!1,CSSTransformValue:!1,CSSTranslate:!1,CSSUnitValue:!1,CSSUnparsedValue:!1,
CSSVariableReferenceValue:!1,CustomEvent:!1,DecompressionStream:!1,dispatchEvent:!1,DOMException:!1,DOMMatrix:!1,DOMMatrixReadOnly:!1,DOMPoint:!1,DOMPointReadOnly:!1,DOMQuad:!1,DOMRect:!1,DOMRectReadOnly:!1,
DOMStringList:!1,ElementImage:!1,ErrorEvent:!1,Event:!1,EventSource:!1,EventTarget:!1,fetch:!1,File:!1,FileList:!1,FileReader:!1,FileReaderSync:!1,FileSystemDirectoryHandle:!1,FileSystemFileHandle:!1,
FileSystemHandle:!1,FileSystemObserver:!1,FileSystemWritableFileStream:!1,FontFace:!1,FontFaceSet:!1,FontFaceSetLoadEvent:!1,fonts:!1,FormData:!1,GPU:!1,GPUAdapter:!1,GPUAdapterInfo:!1,GPUBindGroup:!1,
GPUBindGroupLayout:!1,GPUBuffer:!1,GPUBufferUsage:!1,GPUCanvasContext:!1,GPUColorWrite:!1,GPUCommandBuffer:!1,GPUCommandEncoder:!1,GPUCompilationInfo:!1,GPUCompilationMessage:!1,GPUComputePassEncoder:!1,
GPUComputePipeline:!1,GPUDevice:!1,GPUDeviceLostInfo:!1,GPUError:!1,GPUExternalTexture:!1,GPUInternalError:!1,GPUMapMode:!1,GPUOutOfMemoryError:!1,GPUPipelineError:!1,GPUPipelineLayout:!1,GPUQuerySet:!1,
GPUQueue:!1,GPURenderBundle:!1,GPURenderBundleEncoder:!1,GPURenderPassEncoder:!1,GPURenderPipeline:!1,GPUSampler:!1,GPUShaderModule:!1,GPUShaderStage:!1,GPUSupportedFeatures:!1,GPUSupportedLimits:!1,GPUTexture:!1,
GPUTextureUsage:!1,GPUTextureView:!1,GPUUncapturedErrorEvent:!1,GPUValidationError:!1,Headers:!1,IDBCursor:!1,IDBCursorWithValue:!1,IDBDatabase:!1,IDBFactory:!1,IDBIndex:!1,IDBKeyRange:!1,IDBObjectStore:!1,
IDBOpenDBRequest:!1,IDBRecord:!1,IDBRequest:!1,IDBTransaction:!1,IDBVersionChangeEvent:!1,ImageBitmap:!1,ImageBitmapRenderingContext:!1,ImageData:!1,importScripts:!1,indexedDB:!1,isSecureContext:!1,location:!1,
Lock:!1,LockManager:!1,MediaCapabilities:!1,MessageChannel:!1,MessageEvent:!1,MessagePort:!1,name:!1,NavigationPreloadManager:!1,navigator:!1,NavigatorUAData:!1,NetworkInformation:!1,Notification:!1,Observable:!1,
OffscreenCanvas:!1,OffscreenCanvasRenderingContext2D:!1,onconnect:!0,onerror:!0,onlanguagechange:!0,onoffline:!0,ononline:!0,onrejectionhandled:!0,onunhandledrejection:!0,origin:!1,Origin:!1,Path2D:!1,
performance:!1,Performance:!1,PerformanceEntry:!1,PerformanceMark:!1,PerformanceMeasure:!1,PerformanceObserver:!1,PerformanceObserverEntryList:!1,PerformanceResourceTiming:!1,PerformanceServerTiming:!1,
PeriodicSyncManager:!1,Permissions:!1,PermissionStatus:!1,PERSISTENT:!1,PressureObserver:!1,PressureRecord:!1,ProgressEvent:!1,PromiseRejectionEvent:!1,PushManager:!1,PushSubscription:!1,PushSubscriptionOptions:!1,
queueMicrotask:!1,QuotaExceededError:!1,ReadableByteStreamController:!1,ReadableStream:!1,ReadableStreamBYOBReader:!1,ReadableStreamBYOBRequest:!1,ReadableStreamDefaultController:!1,ReadableStreamDefaultReader:!1,
removeEventListener:!1,ReportBody:!1,reportError:!1,ReportingObserver:!1,Request:!1,Response:!1,RestrictionTarget:!1,scheduler:!1,Scheduler:!1,SecurityPolicyViolationEvent:!1,self:!1,ServiceWorker:!1,
ServiceWorkerContainer:!1,ServiceWorkerRegistration:!1,setInterval:!1,setTimeout:!1,SharedWorkerGlobalScope:!1,StorageBucket:!1,StorageBucketManager:!1,StorageManager:!1,structuredClone:!1,StylePropertyMapReadOnly:!1,
Subscriber:!1,SubtleCrypto:!1,SyncManager:!1,TaskController:!1,TaskPriorityChangeEvent:!1,TaskSignal:!1,Temporal:!1,TEMPORARY:!1,TextDecoder:!1,TextDecoderStream:!1,TextEncoder:!1,TextEncoderStream:!1,
TextMetrics:!1,TransformStream:!1,TransformStreamDefaultController:!1,TrustedHTML:!1,TrustedScript:!1,TrustedScriptURL:!1,TrustedTypePolicy:!1,TrustedTypePolicyFactory:!1,trustedTypes:!1,URL:!1,URLPattern:!1,
URLSearchParams:!1,UserActivation:!1,WebAssembly:!1,WebGL2RenderingContext:!1,WebGLActiveInfo:!1,WebGLBuffer:!1,WebGLContextEvent:!1,WebGLFramebuffer:!1,WebGLObject:!1,WebGLProgram:!1,WebGLQuery:!1,WebGLRenderbuffer:!1,
WebGLRenderingContext:!1,WebGLSampler:!1,WebGLShader:!1,WebGLShaderPrecisionFormat:!1,WebGLSync:!1,WebGLTexture:!1,WebGLTransformFeedback:!1,WebGLUniformLocation:!1,WebGLVertexArrayObject:!1,webkitRequestFileSystem:!1,
webkitRequestFileSystemSync:!1,webkitResolveLocalFileSystemSyncURL:!1,webkitResolveLocalFileSystemURL:!1,WebSocket:!1,WebSocketError:!1,WebSocketStream:!1,WebTransport:!1,WebTransportBidirectionalStream:!1,
WebTransportDatagramDuplexStream:!1,WebTransportDatagramsWritable:!1,WebTransportError:!1,WebTransportReceiveStream:!1,WebTransportSendGroup:!1,WebTransportSendStream:!1,WGSLLanguageFeatures:!1,when:!1,
Worker:!1,WorkerGlobalScope:!1,WorkerLocation:!1,WorkerNavigator:!1,WritableStream:!1,WritableStreamDefaultController:!1,WritableStreamDefaultWriter:!1,XMLHttpRequest:!1,XMLHttpRequestEventTarget:!1,XMLHttpRequestUpload:!1},
shelljs:{cat:!1,cd:!1,chmod:!1,cmd:!1,config:!1,cp:!1,dirs:!1,echo:!1,env:!1,error:!1,errorCode:!1,exec:!1,exit:!1,find:!1,grep:!1,head:!1,ln:!1,ls:!1,mkdir:!1,mv:!1,popd:!1,pushd:!1,pwd:!1,rm:!1,sed:!1,
set:!1,ShellString:!1,sort:!1,tail:!1,tempdir:!1,test:!1,touch:!1,uniq:!1,which:!1},svelte:{$bindable:!1,$derived:!1,$effect:!1,$host:!1,$inspect:!1,$props:!1,$state:!1},vitest:{afterAll:!1,afterEach:!1,
assert:!1,assertType:!1,beforeAll:!1,beforeEach:!1,chai:!1,describe:!1,expect:!1,expectTypeOf:!1,it:!1,onTestFailed:!1,onTestFinished:!1,suite:!1,test:!1,vi:!1,vitest:!1},vue:{defineEmits:!1,defineExpose:!1,
defineModel:!1,defineOptions:!1,defineProps:!1,defineSlots:!1,withDefaults:!1},webextensions:{browser:!1,chrome:!1,opr:!1},webpack:{__non_webpack_require__:!1,__resourceQuery:!1,__webpack_base_uri__:!0,
__webpack_chunk_load__:!0,__webpack_exports_info__:!1,__webpack_get_script_filename__:!0,__webpack_hash__:!1,__webpack_is_included__:!1,__webpack_layer__:!1,__webpack_module__:!1,__webpack_modules__:!1,
__webpack_public_path__:!0,__webpack_require__:!1,__webpack_runtime_id__:!1},worker:{AbortController:!1,AbortSignal:!1,addEventListener:!1,ai:!1,AI:!1,AICreateMonitor:!1,atob:!1,AudioData:!1,AudioDecoder:!1,
AudioEncoder:!1,BackgroundFetchManager:!1,BackgroundFetchRecord:!1,BackgroundFetchRegistration:!1,BarcodeDetector:!1,Blob:!1,BroadcastChannel:!1,btoa:!1,ByteLengthQueuingStrategy:!1,Cache:!1,caches:!1,
CacheStorage:!1,cancelAnimationFrame:!1,CanvasGradient:!1,CanvasPattern:!1,clearInterval:!1,clearTimeout:!1,close:!1,CloseEvent:!1,CompressionStream:!1,console:!1,CountQueuingStrategy:!1,createImageBitmap:!1,
CreateMonitor:!1,CropTarget:!1,crossOriginIsolated:!1,crypto:!1,Crypto:!1,CryptoKey:!1,CSS:!1,CSSImageValue:!1,CSSKeywordValue:!1,CSSMathClamp:!1,CSSMathInvert:!1,CSSMathMax:!1,CSSMathMin:!1,CSSMathNegate:!1,
CSSMathProduct:!1,CSSMathSum:!1,CSSMathValue:!1,CSSMatrixComponent:!1,CSSNumericArray:!1,CSSNumericValue:!1,CSSPerspective:!1,CSSRotate:!1,CSSScale:!1,CSSSkew:!1,CSSSkewX:!1,CSSSkewY:!1,CSSStyleValue:!1,
CSSTransformComponent:!1,CSSTransformValue:!1,CSSTranslate:!1,CSSUnitValue:!1,CSSUnparsedValue:!1,CSSVariableReferenceValue:!1,CustomEvent:!1,DecompressionStream:!1,DedicatedWorkerGlobalScope:!1,dispatchEvent:!1,
DOMException:!1,DOMMatrix:!1,DOMMatrixReadOnly:!1,DOMPoint:!1,DOMPointReadOnly:!1,DOMQuad:!1,DOMRect:!1,DOMRectReadOnly:!1,DOMStringList:!1,ElementImage:!1,EncodedAudioChunk:!1,EncodedVideoChunk:!1,ErrorEvent:!1,
Event:!1,EventSource:!1,EventTarget:!1,fetch:!1,File:!1,FileList:!1,FileReader:!1,FileReaderSync:!1,FileSystemDirectoryHandle:!1,FileSystemFileHandle:!1,FileSystemHandle:!1,FileSystemObserver:!1,FileSystemSyncAccessHandle:!1,
FileSystemWritableFileStream:!1,FontFace:!1,FontFaceSet:!1,FontFaceSetLoadEvent:!1,fonts:!1,FormData:!1,GPU:!1,GPUAdapter:!1,GPUAdapterInfo:!1,GPUBindGroup:!1,GPUBindGroupLayout:!1,GPUBuffer:!1,GPUBufferUsage:!1,
GPUCanvasContext:!1,GPUColorWrite:!1,GPUCommandBuffer:!1,GPUCommandEncoder:!1,GPUCompilationInfo:!1,GPUCompilationMessage:!1,GPUComputePassEncoder:!1,GPUComputePipeline:!1,GPUDevice:!1,GPUDeviceLostInfo:!1,
GPUError:!1,GPUExternalTexture:!1,GPUInternalError:!1,GPUMapMode:!1,GPUOutOfMemoryError:!1,GPUPipelineError:!1,GPUPipelineLayout:!1,GPUQuerySet:!1,GPUQueue:!1,GPURenderBundle:!1,GPURenderBundleEncoder:!1,
GPURenderPassEncoder:!1,GPURenderPipeline:!1,GPUSampler:!1,GPUShaderModule:!1,GPUShaderStage:!1,GPUSupportedFeatures:!1,GPUSupportedLimits:!1,GPUTexture:!1,GPUTextureUsage:!1,GPUTextureView:!1,GPUUncapturedErrorEvent:!1,
GPUValidationError:!1,Headers:!1,HID:!1,HIDConnectionEvent:!1,HIDDevice:!1,HIDInputReportEvent:!1,IDBCursor:!1,IDBCursorWithValue:!1,IDBDatabase:!1,IDBFactory:!1,IDBIndex:!1,IDBKeyRange:!1,IDBObjectStore:!1,
IDBOpenDBRequest:!1,IDBRecord:!1,IDBRequest:!1,IDBTransaction:!1,IDBVersionChangeEvent:!1,IdleDetector:!1,ImageBitmap:!1,ImageBitmapRenderingContext:!1,ImageData:!1,ImageDecoder:!1,ImageTrack:!1,ImageTrackList:!1,
importScripts:!1,indexedDB:!1,isSecureContext:!1,LanguageDetector:!1,location:!1,Lock:!1,LockManager:!1,MediaCapabilities:!1,MediaSource:!1,MediaSourceHandle:!1,MessageChannel:!1,MessageEvent:!1,MessagePort:!1,
name:!1,NavigationPreloadManager:!1,navigator:!1,NavigatorUAData:!1,NetworkInformation:!1,Notification:!1,Observable:!1,OffscreenCanvas:!1,OffscreenCanvasRenderingContext2D:!1,onerror:!0,onlanguagechange:!0,
onmessage:!0,onmessageerror:!0,onoffline:!0,ononline:!0,onrejectionhandled:!0,onrtctransform:!0,onunhandledrejection:!0,origin:!1,Origin:!1,Path2D:!1,performance:!1,Performance:!1,PerformanceEntry:!1,
PerformanceMark:!1,PerformanceMeasure:!1,PerformanceObserver:!1,PerformanceObserverEntryList:!1,PerformanceResourceTiming:!1,PerformanceServerTiming:!1,PeriodicSyncManager:!1,Permissions:!1,PermissionStatus:!1,
PERSISTENT:!1,postMessage:!1,PressureObserver:!1,PressureRecord:!1,ProgressEvent:!1,PromiseRejectionEvent:!1,PushManager:!1,PushSubscription:!1,PushSubscriptionOptions:!1,queueMicrotask:!1,QuotaExceededError:!1,
ReadableByteStreamController:!1,ReadableStream:!1,ReadableStreamBYOBReader:!1,ReadableStreamBYOBRequest:!1,ReadableStreamDefaultController:!1,ReadableStreamDefaultReader:!1,removeEventListener:!1,ReportBody:!1,
reportError:!1,ReportingObserver:!1,Request:!1,requestAnimationFrame:!1,Response:!1,RestrictionTarget:!1,RTCDataChannel:!1,RTCEncodedAudioFrame:!1,RTCEncodedVideoFrame:!1,RTCError:!1,RTCErrorEvent:!1,
RTCRtpScriptTransformer:!1,RTCTransformEvent:!1,scheduler:!1,Scheduler:!1,SecurityPolicyViolationEvent:!1,self:!1,Serial:!1,SerialPort:!1,ServiceWorker:!1,ServiceWorkerContainer:!1,ServiceWorkerRegistration:!1,
setInterval:!1,setTimeout:!1,SourceBuffer:!1,SourceBufferList:!1,StorageBucket:!1,StorageBucketManager:!1,StorageManager:!1,structuredClone:!1,StylePropertyMapReadOnly:!1,Subscriber:!1,SubtleCrypto:!1,
SyncManager:!1,TaskController:!1,TaskPriorityChangeEvent:!1,TaskSignal:!1,Temporal:!1,TEMPORARY:!1,TextDecoder:!1,TextDecoderStream:!1,TextEncoder:!1,TextEncoderStream:!1,TextMetrics:!1,TransformStream:!1,
TransformStreamDefaultController:!1,TrustedHTML:!1,TrustedScript:!1,TrustedScriptURL:!1,TrustedTypePolicy:!1,TrustedTypePolicyFactory:!1,trustedTypes:!1,URL:!1,URLPattern:!1,URLSearchParams:!1,USB:!1,
USBAlternateInterface:!1,USBConfiguration:!1,USBConnectionEvent:!1,USBDevice:!1,USBEndpoint:!1,USBInterface:!1,USBInTransferResult:!1,USBIsochronousInTransferPacket:!1,USBIsochronousInTransferResult:!1,
USBIsochronousOutTransferPacket:!1,USBIsochronousOutTransferResult:!1,USBOutTransferResult:!1,UserActivation:!1,VideoColorSpace:!1,VideoDecoder:!1,VideoEncoder:!1,VideoFrame:!1,WebAssembly:!1,WebGL2RenderingContext:!1,
WebGLActiveInfo:!1,WebGLBuffer:!1,WebGLContextEvent:!1,WebGLFramebuffer:!1,WebGLObject:!1,WebGLProgram:!1,WebGLQuery:!1,WebGLRenderbuffer:!1,WebGLRenderingContext:!1,WebGLSampler:!1,WebGLShader:!1,WebGLShaderPrecisionFormat:!1,
WebGLSync:!1,WebGLTexture:!1,WebGLTransformFeedback:!1,WebGLUniformLocation:!1,WebGLVertexArrayObject:!1,webkitRequestFileSystem:!1,webkitRequestFileSystemSync:!1,webkitResolveLocalFileSystemSyncURL:!1,
webkitResolveLocalFileSystemURL:!1,WebSocket:!1,WebSocketError:!1,WebSocketStream:!1,WebTransport:!1,WebTransportBidirectionalStream:!1,WebTransportDatagramDuplexStream:!1,WebTransportDatagramsWritable:!1,
WebTransportError:!1,WebTransportReceiveStream:!1,WebTransportSendGroup:!1,WebTransportSendStream:!1,WGSLLanguageFeatures:!1,when:!1,Worker:!1,WorkerGlobalScope:!1,WorkerLocation:!1,WorkerNavigator:!1,
WritableStream:!1,WritableStreamDefaultController:!1,WritableStreamDefaultWriter:!1,XMLHttpRequest:!1,XMLHttpRequestEventTarget:!1,XMLHttpRequestUpload:!1},wsh:{ActiveXObject:!1,CollectGarbage:!1,Debug:!1,
Enumerator:!1,GetObject:!1,RuntimeObject:!1,ScriptEngine:!1,ScriptEngineBuildVersion:!1,ScriptEngineMajorVersion:!1,ScriptEngineMinorVersion:!1,VBArray:!1,WScript:!1,WSH:!1},yui:{YAHOO:!1,YAHOO_config:!1,
YUI:!1,YUI_config:!1}};import{posix as La}from"node:path";var J=/(?:\/index)?(?:\.[cm]?[jt]sx?)?$/,Z=e=>e&&e!=="default"?[e]:[],K=(e,a=e)=>e&&a?[{local:a,path:Z(e)}]:[];function O(e){switch(e.kind()){case"identifier":return[{local:e.text(),path:[]}];case"sho\
rthand_property_identifier_pattern":return K(e.text());case"object_assignment_pattern":return K(x(e,"left"));case"import_specifier":return K(x(e,"name"),x(e,"alias"));case"pair_pattern":{let a=e.field(
"value"),t=Z(x(e,"key"));return(a?O(a.field("left")??a):[]).map(r=>ta(t,r))}case"array_pattern":case"rest_pattern":return[];default:return e.children().flatMap(O)}}var ta=(e,{local:a,path:t})=>({local:a,
path:[...e,...t]});function Y(e,a=[]){if(e?.kind()==="member_expression")return Y(e.field("object"),[...Z(x(e,"property")),...a]);let t=e&&/^(?:await|parenthesized)_expression$/.test(`${e.kind()}`)?e.
children()[1]:void 0;if(t)return Y(t,a);let r=e&&/^(?:require|import)$/.test(x(e,"function")??"")?e.field("arguments"):null;return[r?D(r,"string"):void 0,a]}var Ba=(e,a)=>e.startsWith(".")?La.resolve(
a,e).replace(J,""):e;function sa(e,a,t){let r=e?.text().slice(1,-1);if(!r)return[];let l=Ba(r,t);return a.map(({local:o,path:f})=>({local:o,module:l,path:f}))}var Yt={statements:{any:[{kind:"import_st\
atement"},{kind:"variable_declarator",has:{field:"value",regex:"^(require|\\(?await import)\\("}}]},read(e,a){if(e.kind()==="import_statement"){let f=D(e,"import_clause")??D(e,"import_require_clause");
return f?sa(e.field("source")??f.field("source"),O(f),a):[]}let[t,r]=Y(e.field("value")),l=e.field("name"),o=(l?O(l):[]).map(f=>ta(r,f));return sa(t,o,a)}};var Oa=n(`assert async_hooks buffer child_process cluster console crypto dgram dns domain events
  fs http http2 https inspector module net os path perf_hooks process punycode querystring readline repl stream
  string_decoder timers tls tty url util v8 vm worker_threads zlib`),Na=e=>Oa.has(e.replace(/^node:|\/.*/g,""));function Fa(e){return e.startsWith("/")?{regex:`/${i(v(e))}(/index)?(\\.[cm]?[jt]sx?)?['"\
]$`}:{regex:`^['"]${i(e)}['"]$`}}var ra=(e,a)=>({kind:"import_statement",all:[{has:{field:"source",...e}},...a?[{has:I(a)}]:[]]}),Wa=e=>({kind:"call_expression",regex:"^require\\(",has:{field:"argumen\
ts",has:e}}),la={separator:".",print({local:e,module:a,path:[t]}){return`import ${t===void 0?e:`{ ${t===e?t:`${t} as ${e}`} }`} from "${a.startsWith("/")?`./${v(a)}`:a}";`},needed:({local:e,module:a,path:[
t="default"]})=>t===e?{module:a,name:t}:{module:a,name:t,as:e},unimported:e=>({path:e}),importing({module:e="",names:a}){let t=Fa(e);return a.length>0?ra(t,{kind:"import_specifier",has:{nthChild:1,...w(
...a)}}):{any:[ra(t),Wa(t)]}},importKinds:["import_statement"],globalObjects:n(`console crypto document global globalThis history localStorage location navigator
    performance process sessionStorage window`),isBuiltIn:e=>Object.hasOwn(B.builtin,e)||Object.hasOwn(B.browser,e)||Object.hasOwn(B.node,e),isStandard:Na,holds:({module:e=""},a)=>`/${a}`.replace(J,"")===
e,manifests:/(?:^|\/)package\.json$/};var na={calls:{call_expression:{callee:"function",list:"arguments"},new_expression:{callee:"constructor",list:"arguments",spelling:"new %"}},members:{member_expression:{owner:"object",name:"property"}},
optionalDot:"\\?\\.$",paths:[],subscript:"subscript_expression",operators:["binary_expression","unary_expression"],return:"return_statement",throw:"throw_statement",jumps:["continue_statement","break_\
statement"],catch:{kind:"catch_clause",head:/^catch()/,catching:()=>"^catch"},interpolation:"template_substitution",types:["predefined_type"],keywords:{variable_declaration:"var",enum_declaration:"enu\
m",optional_chain:"?.",await_expression:"await",non_null_expression:"!",debugger_statement:"debugger"},functions:["function_declaration","function_expression","arrow_function","method_definition"],async:"\
^([a-z]+ )*async\\b",blocks:["statement_block","switch_case","switch_default"],statement:"expression_statement",if:"if_statement",tests:["if_statement","while_statement","ternary_expression"],logical:S,
wrappers:["parenthesized_expression","await_expression","non_null_expression","as_expression"],binders:{variable_declarator:"name",assignment_expression:"left"},binding:{kind:"variable_declarator, ass\
ignment_expression",has:{nthChild:1,kind:"identifier",pattern:"$VALUE"}},keepers:["return_statement","assignment_expression","pair","object","array"],options:["pair","shorthand_property_identifier"],spreads:[
"spread_element"],comments:["comment"],uses:{dropped:s("expression_statement"),awaited:s("await_expression"),returned:s("return_statement"),thrown:s("throw_statement"),negated:s("unary_expression",void 0,
"^!"),tested:s("if_statement while_statement","condition"),"chosen by":s("ternary_expression","condition"),iterated:s("for_in_statement","right"),"assigned to":s("assignment_expression","left"),interpolated:s(
"template_substitution")},constructs:{try:s("try_statement","body"),catch:s("catch_clause"),finally:s("finally_clause"),loop:s("for_statement for_in_statement while_statement do_statement","body")},sorts:{
string:["string"],template:["template_string"],number:["number"],null:["null","undefined"],boolean:["true","false"],regex:["regex"],function:["arrow_function","function_expression"],collection:["objec\
t","array"]}};var $a=/\/(?<=(?:[(,=:!&|?]|return)\s?\/)(?![*/\s])(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/[a-z]*/,fa="(?:(?:public|private|protected|static|async|override|get|set) )*",oa=`[ \\t]+${fa}(?!(?:if|for\
|while|switch|catch|function|return|with)\\b)([\\w$]+)(?=(?:<[^>\\n]*>)? ?\\([^()\\n]*\\)(?:: [^\\n=]+)? \\{$)`,ia={language:ae,names:la,nodes:na,comment:d,string:y(m,/`(?:[^`\\]|\\[\s\S])*`/,$a),keywords:n(
`as async await break case catch class const continue debugger default delete do else enum
    export extends finally for function if implements import in instanceof interface let namespace new of
    return satisfies switch throw try typeof var void while with yield`),constants:n("null undefined true false NaN"),declaration:new RegExp(`\\b(?:function\\*?|class|interface|enum) ([\\w$]+)|^(?:export\
 )?(?:const|let|var|type) ([\\w$]+)(?! = require)\\b|^${oa}|\\.([\\w$]+) = (?:async )?function\\b|^(?:module\\.)?exports\\.([\\w$]+) =`,"gm"),functionHead:new RegExp(`^(?:export )?(?:default )?(?:asyn\
c )?function\\b|^(?:(?:export )?const |[ \\t]+${fa})[\\w$]+ = (?:async )?\\((?:.*=> \\{)?$|^[ \\t]+(?:(?:public|private|protected|static|async) )+[\\w$]+\\($|= function\\b|^${oa}`),emptyBody:"",terminator:"\
;",bind:(e,a)=>`const ${e} = ${a};`,sample:({imports:e,body:a,name:t="f",parameter:r="",isAsync:l=/\bawait\b/.test(a)})=>[e.join(`
`),`${l?"async ":""}function ${t}(${r}) {
${c(a,"  ")}
}
`].filter(Boolean).join(`

`),sampleAround:e=>[`${e}
`,`class T {
${c(e,"  ")}
}
`]};var ca=[ke,ia,qe,aa,we,Ye,Ne,_e,Le,W,ge];function Rr(e){return ca.find(a=>a.language===e)}function xr(e){let a=de(e);return a&&ca.find(({language:t})=>t.dialects.includes(a))}export{Ce as a,L as b,us as c,$ as d,Ss as e,gs as f,ys as g,Pe as h,J as i,Ba as j,Yt as k,v as l,c as m,ja as n,qa as o,Qa as p,We as q,ca as r,Rr as s,xr as t};
