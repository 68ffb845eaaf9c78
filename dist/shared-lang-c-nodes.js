import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{h as O,i as F}from"./shared-lang-go-import-edits.js";import{a as C}from"./shared-lang-go-modules.js";import{a as n,b as g,c as h,e as y}from"./shared-lang-clauses.js";import{a as P,h as T,i as M,j as I,
k,l as U,m as A,n as G,o as D,p as w,q as L,v as B}from"./shared-lang-c-language.js";var b=e=>({separator:".",isAmbient:!0,print:()=>"",needed:({module:a})=>({module:a}),unimported:a=>({path:a}),importing:()=>({any:[]}),isStandard:()=>!1,holds:()=>!1,...e}),p=e=>e.replace(/.*\//,""),ea=e=>/^[\w-]+\.[\w.-]+\//.
test(e);var r=e=>new Set(e.trim().split(/\s+/)),o=(e,a)=>e.replace(/^(?=.)/gm,a),c=/\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/,i=/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/,d=(...e)=>new RegExp(e.map(({source:a})=>a).join(
"|"));var ta=(e,a)=>({has:typeof e=="function"?e(a):{field:e,...a}}),u=e=>({nthChild:1,...e}),s=(e,a,t)=>({kinds:e.split(" "),...a&&{field:a},...t&&{regex:t}}),ra=({dot:e})=>e??"\\.",la=({variable:e})=>e??"\
identifier",m=s("binary_expression",void 0,"&&|\\|\\||\\?\\?");var S={calls:{call_expression:{callee:"function",list:"arguments"}},members:{field_expression:{owner:"argument",name:"field"}},dot:"(?:\\.|->)",paths:[],subscript:"subscript_expression",operators:["bi\
nary_expression","unary_expression"],return:"return_statement",jumps:["continue_statement","break_statement","goto_statement"],types:[],keywords:{goto_statement:"goto"},functions:["function_definition"],
functionName:e=>({field:"declarator",has:y(e)}),blocks:["compound_statement","case_statement"],statement:"expression_statement",if:"if_statement",tests:["if_statement","while_statement","conditional_e\
xpression"],logical:m,wrappers:["parenthesized_expression","cast_expression"],binders:{init_declarator:"declarator",assignment_expression:"left"},binding:{kind:"init_declarator, assignment_expression",
has:{nthChild:1,any:[{kind:"identifier",pattern:"$VALUE"},{kind:"pointer_declarator",has:{kind:"identifier",pattern:"$VALUE"}}]}},keepers:["return_statement","assignment_expression","initializer_list"],
options:[],spreads:[],comments:["comment"],uses:{dropped:s("expression_statement"),returned:s("return_statement"),negated:s("unary_expression",void 0,"^!"),tested:s("if_statement while_statement","con\
dition"),"chosen by":s("conditional_expression","condition"),"assigned to":s("assignment_expression","left")},constructs:{loop:s("for_statement while_statement do_statement","body")},sorts:{string:["s\
tring_literal","concatenated_string","char_literal"],number:["number_literal"],null:["null"],boolean:["true","false"]}},N={...S,calls:{...S.calls,new_expression:{callee:"type",list:"arguments",spelling:"\
new %"}},afterCallee:"<",paths:["qualified_identifier"],throw:"throw_statement",catch:{kind:"catch_clause",head:/^catch\s*\((?:const )?([\w:]*)/,catching:e=>`^catch ?\\((const )?${e?`${n(e)}[ &)]`:"\\."}`},
functions:["function_definition","lambda_expression"],wrappers:[...S.wrappers,"condition_clause"],uses:{...S.uses,thrown:s("throw_statement"),iterated:s("for_range_loop","right")},constructs:{try:s("t\
ry_statement","body"),catch:s("catch_clause"),loop:s("for_statement for_range_loop while_statement do_statement","body")},sorts:{...S.sorts,function:["lambda_expression"],collection:["initializer_list"]}};var Ie=/^(?:std|(?:str|mem|ato)[a-z]+|[a-z]*(?:printf|scanf|alloc)|free|f?(?:open|close|read|write)|exit|assert)$/,R={language:T,names:b({separator:"::",importKinds:["preproc_include"],isBuiltIn:e=>Ie.
test(e),manifests:/(?:^|\/)(?:conanfile\.\w+|vcpkg\.json)$/}),nodes:S,comment:c,string:i,keywords:r(`auto bool break case catch char class const continue default delete do double else enum float for
    goto if int long new return sizeof static struct switch throw try unsigned void while`),constants:r("NULL nullptr true false"),declaration:/^(?:\w[\w:<>*& ]*[ *&:])?(\w+)(?=\()|^(?:#\s*define|struct|class|enum|namespace) (\w+)/gm,
functionHead:/^(?!return\b|else\b)\w[\w:<>*& ]*[ *&][\w:~]+\(/,emptyBody:"",terminator:";",bind:(e,a)=>`int ${e} = ${a};`,sample:({body:e,name:a="f",parameter:t})=>`void ${a}(${t?`T ${t}`:"void"}) {
${o(e,"    ")}
}
`,sampleAround:e=>[`${e}
`]},W={...R,language:M,nodes:N};var V={owner:u,name:"name"},$={calls:{invocation_expression:{callee:"function",list:"arguments"},object_creation_expression:{callee:"type",list:"arguments",spelling:"new %"}},members:{member_access_expression:V,
conditional_access_expression:V},optionalDot:"\\?$",afterCallee:"<",argument:"argument",paths:[],subscript:"element_access_expression",operators:["binary_expression","prefix_unary_expression","is_patt\
ern_expression","as_expression"],return:"return_statement",throw:"throw_statement",jumps:["continue_statement","break_statement"],catch:{kind:"catch_clause",head:/^catch\s*\(?([\w.]*)/,catching:e=>e?`\
^catch ?\\(${n(e)}[ )]`:"^catch\\s*\\{"},types:[],keywords:{lock_statement:"lock",goto_statement:"goto"},functions:["method_declaration","constructor_declaration","local_function_statement","lambda_ex\
pression","accessor_declaration"],async:"^[^({]*\\basync\\b",blocks:["block","switch_section"],statement:"expression_statement",if:"if_statement",tests:["if_statement","while_statement","conditional_e\
xpression"],logical:m,wrappers:["parenthesized_expression","await_expression","cast_expression","argument"],binders:{variable_declarator:"name",assignment_expression:"left"},binding:{kind:"variable_de\
clarator, assignment_expression",has:{nthChild:1,kind:"identifier",pattern:"$VALUE"}},keepers:["return_statement","assignment_expression","initializer_expression","using_statement"],options:["argument"],
spreads:[],comments:["comment"],uses:{dropped:s("expression_statement"),discarded:s("assignment_expression","right","^_ ="),awaited:s("await_expression"),returned:s("return_statement"),thrown:s("throw\
_statement throw_expression"),negated:s("prefix_unary_expression",void 0,"^!"),tested:s("if_statement while_statement","condition"),"chosen by":s("conditional_expression","condition"),iterated:s("fore\
ach_statement","right"),"assigned to":s("assignment_expression","left"),interpolated:s("interpolation")},constructs:{try:s("try_statement","body"),catch:s("catch_clause"),finally:s("finally_clause"),using:s(
"using_statement local_declaration_statement",void 0,"^(await )?using\\b"),loop:s("for_statement foreach_statement while_statement do_statement","body"),synchronized:s("lock_statement")},sorts:{string:[
"string_literal","verbatim_string_literal","character_literal"],template:["interpolated_string_expression"],number:["integer_literal","real_literal"],null:["null_literal"],boolean:["boolean_literal"],
function:["lambda_expression"]}};var H=r("bool byte char decimal double float int long object string"),ke=r(`Array Console Convert CultureInfo DateTime DateTimeOffset Directory Encoding Enum Environment
  File GC Guid Math Path Regex String StringComparer StringComparison Task Thread TimeSpan Uri`),j="^[ \\t]+(?!(?:return|new|throw|else|await|case|yield|using)\\b)\\w[\\w<>,.?[\\] ]*[\\w>\\]?] (?<!new )(\\w+)\
(?=(?:<[\\w, ]+>)?\\()",q={language:I,names:b({importKinds:["using_directive"],isBuiltIn:e=>ke.has(e)||H.has(e),globalObjects:H,manifests:/\.(?:csproj|props)$|(?:^|\/)packages\.config$/}),nodes:$,comment:c,
string:d(/"""[\s\S]*?"""|@"(?:[^"]|"")*"/,i),keywords:r(`as async await base break case catch class continue default do else finally for foreach if in
    internal is lock nameof new not out private protected public ref return static switch throw try typeof using var
    void while`),constants:r("null true false"),declaration:new RegExp(`\\b(?:class|interface|enum|record|struct) (\\w+)|${j}|^[ \\t]+(?:public|internal|protected) [^=(\\n]* (\\w+)(?= [={]|\\r?$)`,"gm"),
functionHead:new RegExp(j),emptyBody:"",terminator:";",bind:(e,a)=>`var ${e} = ${a};`,sample:({body:e,name:a="f",parameter:t,isAsync:l=/\bawait\b/.test(e)})=>`class T
{
    ${l?"async Task":"void"} ${a}(${t?`T ${t}`:""})
    {
${o(e,"        ")}
    }
}
`,sampleAround:e=>[`${e}
`,`class T
{
${o(e,"    ")}
}
`]};import{posix as Ue}from"node:path";var Ae=r(`any append bool byte cap clear close complex copy delete error float32 float64 imag
  int int8 int16 int32 int64 len make max min new panic print println real recover rune string uint uint8
  uint16 uint32 uint64 uintptr`),Q=e=>O.nameOf({module:e}),Ge=e=>({kind:"import_spec",regex:`"${n(e)}"$`}),z={separator:".",print:({local:e,module:a})=>`import ${e===Q(a)?"":`${e} `}"${a}"`,needed:({local:e,
module:a})=>e===Q(a)?{module:a}:{module:a,as:e},unimported:e=>({path:e}),importing:({module:e=""})=>Ge(e),importKinds:["import_declaration"],isBuiltIn:e=>Ae.has(e),isStandard:C,holds({module:e=""},a){
if(C(e))return!1;let t=Ue.dirname(a),l=e.replace(/\/v\d+(?=\/|$)/,"");return t==="."?!1:l.endsWith(`/${t}`)},manifests:/(?:^|\/)go\.mod$/};var X={calls:{call_expression:{callee:"function",list:"arguments"},composite_literal:{callee:"type",list:"body",spelling:"%{}"}},members:{selector_expression:{owner:"operand",name:"field"}},paths:[],subscript:"\
index_expression",operators:["binary_expression","unary_expression"],return:"return_statement",jumps:["continue_statement","break_statement","goto_statement"],types:["qualified_type"],keywords:{interface_type:"\
interface{}",goto_statement:"goto",type_assertion_expression:".("},functions:["function_declaration","method_declaration","func_literal"],blocks:["statement_list"],statement:"expression_statement",if:"\
if_statement",tests:["if_statement","expression_switch_statement","expression_case"],logical:m,wrappers:["parenthesized_expression","expression_list"],list:"expression_list",binders:{short_var_declaration:"\
left",assignment_statement:"left"},binding:{kind:"short_var_declaration, assignment_statement",has:{field:"left",has:{nthChild:1,kind:"identifier",pattern:"$VALUE"}}},keepers:["expression_list","liter\
al_element","send_statement"],options:["keyed_element"],spreads:["variadic_argument"],comments:["comment"],uses:{dropped:s("expression_statement"),discarded:s("short_var_declaration assignment_stateme\
nt","right","^([^=]*, )?_ :?="),returned:s("return_statement"),deferred:s("defer_statement"),spawned:s("go_statement"),negated:s("unary_expression",void 0,"^!"),tested:s("if_statement","condition"),iterated:s(
"range_clause","right"),"assigned to":s("assignment_statement","left")},constructs:{loop:s("for_statement","body"),defer:s("defer_statement"),go:s("go_statement")},sorts:{string:["interpreted_string_l\
iteral","raw_string_literal","rune_literal"],number:["int_literal","float_literal"],null:["nil"],boolean:["true","false"],function:["func_literal"],collection:["composite_literal"]}};var K={language:k,names:z,nodes:X,comment:c,string:d(i,/`[^`]*`/),keywords:r(`break case chan const continue default defer else fallthrough for func go goto if import
    interface map package range return select struct switch type var`),constants:r("nil true false"),declaration:/^(?:func (?:\([^)]*\) )?|type |var |const )(\w+)/gm,functionHead:/^func /,emptyBody:"",
terminator:"",bind:(e,a,t=1)=>`${"_, ".repeat(t-1)}${e} := ${a}`,sample:({imports:e,body:a,name:t="f",parameter:l})=>["package p",e.join(`
`),`func ${t}(${l?`${l} T`:""}) {
${o(a,"	")}
}
`].filter(Boolean).join(`

`),sampleAround:e=>[`package p

${e}
`,`package p

type T struct {
	${e}
}
`]};var De=r(`Boolean Byte Character Class ClassLoader Double Enum Error Exception Float
  IllegalArgumentException IllegalStateException Integer Long Math Number Object Process ProcessBuilder Runtime
  RuntimeException Short String StringBuffer StringBuilder System Thread ThreadLocal Throwable
  AssertionError NullPointerException UnsupportedOperationException`);function we(e){let a=e.findIndex(t=>/^[A-Z]/.test(t));return a<2?{path:[...e]}:{module:e.slice(0,a).join("."),path:e.slice(a)}}var E={
separator:".",print:({module:e,path:a})=>`import ${a.length>1?"static ":""}${[e,...a].join(".")};`,needed:({module:e,path:a})=>({module:[e,...a.slice(0,-1)].join("."),name:a.at(-1)}),unimported:we,importing:({
module:e,owners:a,names:t})=>({kind:"import_declaration",regex:` ${n([e,...a].join("."))}\\.${t.length>0?`${g(t)}\\b`:""}`}),importKinds:["import_declaration","package_declaration"],isBuiltIn:e=>De.has(
e),isStandard:e=>/^javax?\./.test(e),holds:({module:e="",path:[a]},t)=>`/${t}`.endsWith(`/${e.replaceAll(".","/")}/${a}.java`),manifests:/(?:^|\/)(?:pom\.xml|[^/]*\.gradle(?:\.kts)?|libs\.versions\.toml)$/};var Y={calls:{method_invocation:{callee:"name",receiver:"object",list:"arguments"},object_creation_expression:{callee:"type",list:"arguments",spelling:"new %"}},members:{field_access:{owner:"object",name:"\
field"}},paths:[],subscript:"array_access",operators:["binary_expression","unary_expression"],return:"return_statement",throw:"throw_statement",jumps:["continue_statement","break_statement"],catch:{kind:"\
catch_clause",head:/^catch\s*\((?:final\s+)?([^)]*?)\s+\w+\)/,catching:e=>`^catch ?\\((final )?${n(e)} [^|]`},types:[],keywords:{assert_statement:"assert",synchronized_statement:"synchronized"},functions:[
"method_declaration","constructor_declaration","lambda_expression"],blocks:["block","constructor_body","switch_block_statement_group"],statement:"expression_statement",if:"if_statement",tests:["if_sta\
tement","while_statement","ternary_expression","assert_statement"],logical:m,wrappers:["parenthesized_expression","cast_expression"],binders:{variable_declarator:"name",assignment_expression:"left"},binding:{
kind:"variable_declarator, assignment_expression",has:{nthChild:1,kind:"identifier",pattern:"$VALUE"}},keepers:["return_statement","assignment_expression","array_initializer","resource"],options:[],spreads:[],
comments:["line_comment","block_comment"],uses:{dropped:s("expression_statement"),returned:s("return_statement"),thrown:s("throw_statement"),negated:s("unary_expression",void 0,"^!"),tested:s("if_stat\
ement while_statement","condition"),"chosen by":s("ternary_expression","condition"),iterated:s("enhanced_for_statement","value"),"assigned to":s("assignment_expression","left")},constructs:{try:s("try\
_statement try_with_resources_statement","body"),catch:s("catch_clause"),finally:s("finally_clause"),"try-with-resources":s("resource"),loop:s("for_statement enhanced_for_statement while_statement do_\
statement","body"),synchronized:s("synchronized_statement","body")},sorts:{string:["string_literal","character_literal"],number:["decimal_integer_literal","hex_integer_literal","decimal_floating_point\
_literal"],null:["null_literal"],boolean:["true","false"],function:["lambda_expression","method_reference"]}};var J="^[ \\t]+(?!(?:return|new|throw|else|assert|case|yield)\\b)[\\w@<][\\w@<>,.?[\\] ]*[\\w>\\]] (?<!new )(\\w+)(?=\\()",Z={language:U,names:E,nodes:Y,comment:c,string:d(/"""[\s\S]*?"""/,i),keywords:r(
`abstract assert break case catch class continue default do else enum extends final finally
    for if implements import instanceof interface new package private protected public return static switch
    synchronized throw throws transient try volatile while`),constants:r("null true false"),declaration:new RegExp(`\\b(?:class|interface|enum|record) (\\w+)|${J}|\\bstatic [^=(\\n]* (\\w+)(?= =)`,"gm"),
functionHead:new RegExp(J),emptyBody:"",terminator:";",bind:(e,a)=>`var ${e} = ${a};`,sample:({imports:e,body:a,name:t="f",parameter:l})=>[e.join(`
`),`class T {
  void ${t}(${l?`T ${l}`:""}) {
${o(a,"    ")}
  }
}
`].filter(Boolean).join(`

`),sampleAround:e=>[`${e}
`,`class T {
${o(e,"  ")}
}
`]};import{posix as Le}from"node:path";var ee=["conjunction_expression","disjunction_expression","elvis_expression"],ae={calls:{call_expression:{callee:e=>e.regex?e:u(e),list:e=>({kind:"call_suffix",has:{kind:"value_arguments",...e}})}},members:{
navigation_expression:{owner:u,name:e=>({kind:"navigation_suffix",has:e})}},optionalDot:"\\?\\.",hasBareCalls:!0,argument:"value_argument",variable:"simple_identifier",paths:[],subscript:"indexing_exp\
ression",operators:[...ee,..."equality comparison additive multiplicative prefix as".split(" ").map(e=>`${e}_expression`)],return:"jump_expression",throw:"jump_expression",jumps:[],catch:{kind:"catch_\
block",head:/^catch\s*\(\w+: ?([\w.]+)\)/,catching:e=>`^catch ?\\(\\w+: ?${n(e)}\\)`},types:[],keywords:{postfix_expression:"!!"},functions:["function_declaration","anonymous_function","secondary_cons\
tructor"],functionName:e=>({kind:"simple_identifier",...e}),async:"^[^({]*\\bsuspend\\b",blocks:["statements","control_structure_body"],if:"if_expression",tests:["if_expression","while_statement","whe\
n_subject","when_condition",...ee],wrappers:["parenthesized_expression","postfix_expression","value_argument"],binders:{property_declaration:"variable_declaration",assignment:"directly_assignable_expr\
ession"},binding:{kind:"property_declaration, assignment",has:{kind:"variable_declaration, directly_assignable_expression",not:{regex:"^\\w+[.\\[]"},has:{kind:"simple_identifier",pattern:"$VALUE"}}},keepers:[
"jump_expression","assignment","statements"],options:["value_argument"],spreads:["spread_expression"],comments:["line_comment","multiline_comment"],uses:{dropped:s("statements"),returned:s("jump_expre\
ssion",void 0,"^return"),thrown:s("jump_expression",void 0,"^throw"),negated:s("prefix_expression",void 0,"^!"),tested:s("if_expression while_statement"),iterated:s("for_statement"),interpolated:s("in\
terpolated_expression")},constructs:{try:s("try_expression"),catch:s("catch_block"),finally:s("finally_block"),loop:s("for_statement while_statement do_while_statement"),synchronized:s("call_expressio\
n",void 0,"^synchronized\\(|^[\\w.]+\\.withLock \\{")},sorts:{string:["string_literal","character_literal"],number:["integer_literal","long_literal","real_literal","hex_literal"],boolean:["boolean_lit\
eral"],function:["lambda_literal","callable_reference"]}};var Be=r(`Any Array Int List Map Pair Regex Result Set Unit arrayOf check checkNotNull emptyList emptyMap
  emptySet error lazy listOf mapOf mutableListOf mutableMapOf mutableSetOf println require requireNotNull runCatching setOf`),Oe={...E,print:({module:e,path:a,local:t})=>`import ${[e,...a].join(".")}${t===
a.at(-1)?"":` as ${t}`}`,importing:e=>({...E.importing(e),kind:"import_header"}),importKinds:["import_list","package_header"],isBuiltIn:e=>Be.has(e)||E.isBuiltIn(e),isStandard:e=>/^(?:javax?|kotlin|android)(?:\.|$)/.
test(e),holds:({module:e=""},a)=>`/${Le.dirname(a)}`.endsWith(`/${e.replaceAll(".","/")}`)},se={language:A,names:Oe,nodes:ae,comment:c,string:d(/"""[\s\S]*?"""/,i),keywords:r(`as break by catch class \
continue do else finally for fun if import in interface internal is it
    object override package private return super throw try val var when while`),constants:r("null true false"),declaration:/^[ \t]*(?:[a-z]+ )*(?:fun (?:<.*?> )?(?:[^(\n]*\.)?|(?:class|interface|object|typealias) )(\w+)|^(?:[ \t]*const |[a-z]+ )?va[lr] (\w+)(?=[: ])/gm,
functionHead:/^\s*(?:[a-z]+ )*fun (?!.*\)(?::[^=]*)? =)/,emptyBody:"",terminator:"",bind:(e,a)=>`val ${e} = ${a}`,sample:({imports:e,body:a,name:t="f",parameter:l,isAsync:f})=>[e.join(`
`),`${f?"suspend ":""}fun ${t}(${l?`${l}: T`:""}) {
${o(a,"    ")}
}
`].filter(Boolean).join(`

`),sampleAround:e=>[`${e}
`,`class T {
${o(e,"    ")}
}
`]};import{posix as v}from"node:path";var x={callee:"name",receiver:"object",list:"arguments"},te={owner:"object",name:"name"},re={calls:{function_call_expression:{callee:"function",list:"arguments"},member_call_expression:x,nullsafe_member_call_expression:x,
scoped_call_expression:{...x,receiver:"scope",sign:"::"},object_creation_expression:{callee:u,list:e=>({kind:"arguments",...e}),spelling:"new %"}},members:{member_access_expression:te,nullsafe_member_access_expression:te},
dot:"->",optionalDot:"\\?->$",beforeCallee:"\\\\?",argument:"argument",variable:"variable_name",paths:["class_constant_access_expression"],subscript:"subscript_expression",operators:["binary_expressio\
n","unary_op_expression"],return:"return_statement",throw:"throw_expression",jumps:["continue_statement","break_statement"],catch:{kind:"catch_clause",head:/^catch\s*\(\\?([^)$]*?)\s*(?:\$\w+)?\)/,catching:e=>`\
^catch ?\\(\\\\?${n(e)} ?[$)]`},types:[],keywords:{global_declaration:"global",error_suppression_expression:"@",exit_statement:"exit"},functions:["method_declaration","function_definition","anonymous_\
function","arrow_function"],blocks:["compound_statement","case_statement"],statement:"expression_statement",if:"if_statement",tests:["if_statement","else_if_clause","while_statement","conditional_expr\
ession"],logical:m,wrappers:["parenthesized_expression","argument"],binders:{assignment_expression:"left"},binding:{kind:"assignment_expression",has:{field:"left",kind:"variable_name",pattern:"$VALUE"}},
keepers:["return_statement","assignment_expression","array_element_initializer"],options:["argument","array_element_initializer"],spreads:["variadic_unpacking"],comments:["comment"],uses:{dropped:s("e\
xpression_statement"),returned:s("return_statement"),thrown:s("throw_expression"),negated:s("unary_op_expression",void 0,"^!"),tested:s("if_statement else_if_clause while_statement","condition"),"chos\
en by":s("conditional_expression","condition"),iterated:s("foreach_statement"),"assigned to":s("assignment_expression","left"),interpolated:s("encapsed_string")},constructs:{try:s("try_statement","bod\
y"),catch:s("catch_clause"),finally:s("finally_clause"),loop:s("for_statement foreach_statement while_statement do_statement","body")},sorts:{string:["string","encapsed_string"],number:["integer","flo\
at"],null:["null"],boolean:["boolean"],function:["anonymous_function","arrow_function"],collection:["array_creation_expression"]}};var Fe=/^(?:(?:array|call_user|class|ctype|curl|file|hash|in|is|json|mb|method|ob|preg|random|str|stream|substr)_\w+|str[a-z]+|[lr]?trim|count|empty|explode|implode|isset|sprintf|substr|time|DateTime\w*|Exception|Throwable|PDO)$/,
Ne={separator:"::",moduleSeparator:"\\",isAmbient:!0,print:({module:e,path:[a=""],local:t})=>`use ${/^[a-z]/.test(a)?"function ":""}${e}\\${a}${t===a?"":` as ${t}`};`,needed:({module:e,path:a})=>({module:e,
name:a[0]}),unimported:e=>({path:e}),importing:({module:e="",names:a})=>({kind:"namespace_use_declaration",regex:` \\\\?${n(e)}\\\\${a.length>0?`(\\{[^}]*\\b)?${g(a)}[\\s,;}]`:""}`}),importKinds:["nam\
espace_use_declaration","php_tag"],isBuiltIn:e=>Fe.test(e),isStandard:()=>!1,dropped:r("create_function ereg ereg_replace mysql_query"),holds:({module:e="",path:[a]},t)=>v.basename(t)===`${a}.php`&&["\
src","lib","app",".",e.replace(/.*\\/,"")].includes(v.basename(v.dirname(t))),manifests:/(?:^|\/)composer\.json$/},le={language:G,names:Ne,nodes:re,comment:d(c,/#(?!\[).*/),string:i,keywords:r(`array \
as bool break case catch class const continue default do echo else elseif finally float fn
    for foreach function if instanceof int match new private protected public return static string switch throw try
    use while`),constants:r("null true false"),declaration:/^[ \t]*(?:[a-z]+ )*(?:function &?|class |interface |trait |enum |const )(\w+)/gm,functionHead:/^\s*(?:[a-z]+ )*function &?\w+ ?\(/,emptyBody:"",
terminator:";",bind:(e,a)=>`$${e} = ${a};`,sample:({imports:e,body:a,name:t="f",parameter:l})=>["<?php",e.join(`
`),`function ${t}(${l?`$${l}`:""})
{
${o(a,"    ")}
}
`].filter(Boolean).join(`

`),sampleAround:e=>[`<?php

${e}
`,`<?php

class T
{
${o(e,"    ")}
}
`]};var ne=r(`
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
  reversed round set setattr slice sorted staticmethod str sum super tuple type vars zip`),We=r(`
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
  xdrlib xml xmlrpc zipapp zipfile zipimport zlib zoneinfo`),oe=e=>We.has(e.replace(/\..*/,"")),fe=r(`
  has_key iteritems iterkeys itervalues viewitems viewkeys viewvalues getcwdu maxint izip izip_longest imap
  ifilter xreadlines`);function Ve(e,a){return e.startsWith("/")?{regex:`\\.${n([p(e),...a].join("."))}$`}:h([e,...a].join("."))}var ie=(e,a)=>({kind:"import_from_statement",all:[{has:{field:"module_name",...e}},...a?[{has:{
not:{nthChild:1},...a}}]:[]]}),ce={separator:".",print({local:e,module:a,path:t}){let l=a.startsWith("/")?["",p(a),...t]:[a,...t],f=l.pop();return`${l.length>0?`from ${l.join(".")||"."} `:""}import ${f}${f===
e?"":` as ${e}`}`},needed({local:e,module:a,path:t}){let l=t.at(-1);return{module:[a,...t.slice(0,-1)].join(a.startsWith("/")?"/":"."),...l&&{name:l},...e!==(l??p(a))&&{as:e}}},unimported:e=>({path:e}),
importing({module:e="",owners:a,names:t}){let l=Ve(e,a);if(t.length>0)return ie(l,{regex:`^(${t.join("|")})\\b`});let f={regex:`^${n([e,...a].join("."))}\\b`};return{any:[ie(f),{kind:"import_statement",
has:f}]}},importKinds:["import_statement","import_from_statement"],isBuiltIn:e=>ne.has(e),isStandard:oe,dropped:fe,holds({module:e="",path:a},t){let l=`/${t}`.replace(/(?:\/__init__)?\.pyi?$/,""),f=[e,
...a.slice(0,-1)].join("/").replace(/^\/?/,"/");return l.endsWith(f)||e.startsWith("/")&&l.startsWith(`${f}/`)},manifests:/(?:^|\/)(?:pyproject\.toml|setup\.(?:py|cfg)|requirements[^/]*\.txt|Pipfile)$/};var me={calls:{call:{callee:"function",list:"arguments"}},members:{attribute:{owner:"object",name:"attribute"}},paths:[],subscript:"subscript",operators:["comparison_operator","binary_operator","boole\
an_operator","not_operator"],return:"return_statement",throw:"raise_statement",jumps:["continue_statement","break_statement"],catch:{kind:"except_clause",head:/^except\s*([^:]*?)(?:\s+as\s+\w+)?\s*:/,
catching:e=>e?`^except ${n(e)}( as |:)`:"^except:"},interpolation:"interpolation",types:["type"],keywords:{delete_statement:"del",assert_statement:"assert",global_statement:"global"},functions:["funct\
ion_definition","lambda"],async:"^async\\b",blocks:["block"],statement:"expression_statement",if:"if_statement",tests:["if_statement","elif_clause","while_statement","conditional_expression","assert_s\
tatement","boolean_operator","if_clause"],trailingTests:["conditional_expression"],wrappers:["parenthesized_expression","await"],binders:{assignment:"left"},binding:{kind:"assignment",has:{field:"left",
kind:"identifier",pattern:"$VALUE"}},keepers:["return_statement","assignment","yield","pair","list","tuple","expression_list","with_item"],options:["keyword_argument"],spreads:["list_splat","dictionar\
y_splat"],comments:["comment"],uses:{dropped:s("expression_statement"),awaited:s("await"),returned:s("return_statement"),thrown:s("raise_statement"),negated:s("not_operator"),tested:s("if_statement el\
if_clause while_statement","condition"),iterated:s("for_statement for_in_clause","right"),"assigned to":s("assignment","left"),interpolated:s("interpolation")},constructs:{try:s("try_statement","body"),
catch:s("except_clause"),finally:s("finally_clause"),with:s("with_statement"),loop:s("for_statement while_statement","body")},sorts:{string:["string","concatenated_string"],number:["integer","float"],
null:["none"],boolean:["true","false"],function:["lambda"],collection:["list","dictionary","tuple","set"]}};var de={language:D,names:ce,nodes:me,comment:/#.*/,string:new RegExp(`[rbfuRBFU]{0,2}(?:"""[\\s\\S]*?"""|'''[\\s\\S]*?'''|${i.source})`),keywords:r(`and as assert async await break class continue def \
del elif else except finally for from
    global if import in is lambda nonlocal not or pass raise return try while with yield`),constants:r("None True False"),declaration:/\b(?:def|class) (\w+)|^(\w+)(?=(?:: [^=\n]+)? = )/gm,functionHead:/^\s*(?:async )?def /,
emptyBody:"pass",terminator:"",bind:(e,a)=>`${e} = ${a}`,sample:({imports:e,body:a,name:t="f",parameter:l="",isAsync:f=/\bawait\b/.test(a)})=>[e.join(`
`),`${f?"async ":""}def ${t}(${l}):
${o(/^[^#]/m.test(a)?a:`${a}
pass`,"    ")}
`].filter(Boolean).join(`


`),sampleAround:e=>[`${e}
`,`${e}
    pass
`,`def f(${e}):
    pass
`]};var pe="body_statement then else do block_body begin ensure",Se=["if_modifier","unless_modifier","while_modifier"],ue=["if","unless","elsif","while",...Se],ge={calls:{call:{callee:"method",receiver:"r\
eceiver",list:"arguments"}},members:{},optionalDot:"&\\.$",hasBareCalls:!0,paths:["scope_resolution"],subscript:"element_reference",operators:["binary","unary"],return:"return",jumps:["next","break"],
catch:{kind:"rescue",head:/^rescue[ \t]*([^=#;\n]*?)\s*(?:=>|[#;\n]|$)/,catching:e=>`^rescue${e&&` ${n(e)}`}[ \\t\\r]*(=>|[#;\\n]|$)`},interpolation:"interpolation",types:[],keywords:{rescue_modifier:"\
rescue",for:"for"},functions:["method","singleton_method","lambda"],blocks:pe.split(" "),if:"if",tests:[...ue,"conditional","case"],trailingTests:Se,logical:s("binary",void 0,"&&|\\|\\|"),wrappers:["p\
arenthesized_statements"],binders:{assignment:"left"},binding:{kind:"assignment",has:{field:"left",kind:"identifier",pattern:"$VALUE"}},keepers:["return > argument_list","body_statement","assignment",
"pair","array"],options:["pair"],spreads:["splat_argument","hash_splat_argument"],comments:["comment"],uses:{dropped:s(pe),negated:s("unary",void 0,"^(!|not )"),tested:s(ue.join(" "),"condition"),"cho\
sen by":s("conditional","condition"),"assigned to":s("assignment","left"),interpolated:s("interpolation")},constructs:{try:{...s("begin body_statement"),holds:"rescue"},catch:s("rescue"),finally:s("en\
sure"),loop:s("while until for","body"),synchronized:s("call","block","^\\S*\\bsynchronize\\b")},sorts:{string:["string","simple_symbol"],number:["integer","float"],null:["nil"],boolean:["true","false"],
regex:["regex"],function:["lambda"],collection:["array","hash"]}};var $e=r(`ARGV Array CGI CSV Date Dir ENV ERB File Float Hash IO Integer JSON Kernel Marshal Math
  Object Process Regexp STDERR STDIN STDOUT Set String Struct Thread Time URI YAML`),ye={language:w,names:b({importKinds:[],isBuiltIn:e=>$e.has(e),dropped:r("exists? taint untaint tainted?"),manifests:/(?:^|\/)(?:Gemfile|[^/]*\.gemspec)$/}),
nodes:ge,comment:/#(?!\{).*/,string:i,keywords:r(`and begin break case class def do else elsif end ensure for if in module next not or raise
    rescue retry return super then unless until when while yield`),constants:r("nil true false"),declaration:/^[ \t]*(?:def (?:self\.)?|(?:class|module) (?:\w+::)*|attr_\w+ :)(\w+[?!]?)|^[ \t]*([A-Z]\w*)(?= = )/gm,
functionHead:/^\s*def (?!.*\bend$)/,emptyBody:"",closer:"end",terminator:"",bind:(e,a)=>`${e} = ${a}`,sample:({body:e,name:a="f",parameter:t})=>`def ${a}${t?`(${t})`:""}
${o(e,"  ")}
end
`,sampleAround:e=>[`${e}
`,`${e}
end
`]};var be=r(`Box Default Err Ok Option Result Some String Vec drop From Into Iterator str char
  f32 f64 i8 i16 i32 i64 isize u8 u16 u32 u64 usize assert assert_eq assert_ne dbg debug_assert
  debug_assert_eq env eprint eprintln format matches panic print println todo unimplemented unreachable vec
  write writeln`),He=e=>({kind:"use_declaration",regex:`use (::)?${e.join("\\b[^;]*\\b")}\\b`}),je=e=>/^(?:std|core|alloc)\b/.test(e),qe=e=>/^(?:crate|super|self)$/.test(e),Ee={separator:"::",print:({
local:e,module:a,path:t})=>`use ${[a,...t].join("::")}${e===(t.at(-1)??a)?"":` as ${e}`};`,needed({local:e,module:a,path:t}){let l=t.at(-1);return{module:[a,...t.slice(0,-1)].join("::"),...l&&{name:l},
...e!==(l??a)&&{as:e}}},unimported:([e="",...a])=>a.length>0&&/^[a-z]/.test(e)&&!be.has(e)?{module:e,path:a}:{path:[e,...a]},importing:({module:e="",owners:a,names:t})=>He([e,...a,...t.length>0?[g(t)]:
[]]),importKinds:["use_declaration"],isBuiltIn:e=>be.has(e),isStandard:je,holds({module:e="",path:a},t){let l=a.slice(0,-1).findLast(f=>/^[a-z]/.test(f));return qe(e)&&(l===void 0||new RegExp(`/${l}(?\
:\\.rs$|/)`).test(t))},manifests:/(?:^|\/)Cargo\.toml$/};var he={calls:{call_expression:{callee:"function",list:"arguments"},macro_invocation:{callee:"macro",list:"",spelling:"%!"}},members:{field_expression:{owner:"value",name:"field"}},afterCallee:"::<",paths:[
"scoped_identifier"],subscript:"index_expression",operators:["binary_expression","unary_expression"],return:"return_expression",jumps:["continue_expression","break_expression"],types:["scoped_type_ide\
ntifier"],keywords:{ref_pattern:"ref",unsafe_block:"unsafe",type_cast_expression:"as"},functions:["function_item","closure_expression","async_block"],async:"^(pub(\\([a-z]+\\))? )?async\\b",blocks:["b\
lock"],statement:"expression_statement",if:"if_expression",tests:["if_expression","while_expression","match_expression"],logical:m,wrappers:["parenthesized_expression","await_expression","try_expressi\
on","reference_expression"],binders:{let_declaration:"pattern"},binding:{kind:"let_declaration",has:{field:"pattern",kind:"identifier",pattern:"$VALUE"}},keepers:["return_expression","assignment_expre\
ssion","block","field_initializer","shorthand_field_initializer","tuple_expression"],options:[],spreads:[],comments:["line_comment","block_comment"],uses:{dropped:s("expression_statement"),discarded:s(
"let_declaration","value","^let _ ="),awaited:s("await_expression"),propagated:s("try_expression"),returned:s("return_expression"),negated:s("unary_expression",void 0,"^!"),tested:s("if_expression whi\
le_expression","condition"),iterated:s("for_expression","value"),"assigned to":s("assignment_expression","left")},constructs:{loop:s("for_expression while_expression loop_expression","body"),unsafe:s(
"unsafe_block")},sorts:{string:["string_literal","raw_string_literal","char_literal"],number:["integer_literal","float_literal"],boolean:["boolean_literal"],function:["closure_expression"],collection:[
"array_expression","struct_expression"]}};var _e={language:L,names:Ee,nodes:he,comment:c,string:/b?r#+"[\s\S]*?"#+|b?r"[^"]*"|b?"(?:[^"\\]|\\[\s\S])*"|b?'(?:[^'\\\n]|\\[^']+|\\')'/,keywords:r(`as async break const continue dyn else enum exter\
n fn for if impl in let loop match mod
    move mut pub ref return static struct trait type unsafe use where while`),constants:r("None true false"),declaration:/\b(?:fn|struct|enum|trait|type|mod|static|const(?! fn)|macro_rules!) (\w+)/g,functionHead:/^\s*(?:pub(?:\([^)]*\))? )?(?:(?:const|async|unsafe) )*fn /,
emptyBody:"",terminator:";",inlineTests:{start:/^#\[cfg\((?:all\()?test\b.*\n(?:pub )?mod \w+ \{/m,query:{inside:y({kind:"mod_item",follows:{kind:"attribute_item",regex:"cfg\\((all\\()?test\\b"}})},sample:e=>`\
#[cfg(test)]
mod tests {
${o(e,"    ")}}
`},bind:(e,a)=>`let ${e} = ${a};`,sample:({imports:e,body:a,name:t="f",parameter:l,isAsync:f=/\.await\b/.test(a)})=>[e.join(`
`),`${f?"async ":""}fn ${t}(${l?`${l}: T`:""}) {
${o(a,"    ")}
}
`].filter(Boolean).join(`

`),sampleAround:e=>[`${e}
`,`struct T {
    ${e}
}
`]};var _={amd:{define:!1,require:!1},applescript:{$:!1,Application:!1,Automation:!1,console:!1,delay:!1,Library:!1,ObjC:!1,ObjectSpecifier:!1,Path:!1,Progress:!1,Ref:!1},astro:{Astro:!1},atomtest:{advanceClock:!1,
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
YUI:!1,YUI_config:!1}};var ze=r(`assert async_hooks buffer child_process cluster console crypto dgram dns domain events
  fs http http2 https inspector module net os path perf_hooks process punycode querystring readline repl stream
  string_decoder timers tls tty url util v8 vm worker_threads zlib`),Xe=e=>ze.has(e.replace(/^node:|\/.*/g,""));function Ke(e){return e.startsWith("/")?{regex:`/${n(p(e))}(/index)?(\\.[cm]?[jt]sx?)?['"\
]$`}:{regex:`^['"]${n(e)}['"]$`}}var Ce=(e,a)=>({kind:"import_statement",all:[{has:{field:"source",...e}},...a?[{has:y(a)}]:[]]}),Ye=e=>({kind:"call_expression",regex:"^require\\(",has:{field:"argumen\
ts",has:e}}),Re={separator:".",print({local:e,module:a,path:[t]}){return`import ${t===void 0?e:`{ ${t===e?t:`${t} as ${e}`} }`} from "${a.startsWith("/")?`./${p(a)}`:a}";`},needed:({local:e,module:a,path:[
t="default"]})=>t===e?{module:a,name:t}:{module:a,name:t,as:e},unimported:e=>({path:e}),importing({module:e="",names:a}){let t=Ke(e);return a.length>0?Ce(t,{kind:"import_specifier",has:{nthChild:1,...h(
...a)}}):{any:[Ce(t),Ye(t)]}},importKinds:["import_statement"],globalObjects:r(`console crypto document global globalThis history localStorage location navigator
    performance process sessionStorage window`),isBuiltIn:e=>Object.hasOwn(_.builtin,e)||Object.hasOwn(_.browser,e)||Object.hasOwn(_.node,e),isStandard:Xe,holds:({module:e=""},a)=>`/${a}`.replace(F,"")===
e,manifests:/(?:^|\/)package\.json$/};var xe={calls:{call_expression:{callee:"function",list:"arguments"},new_expression:{callee:"constructor",list:"arguments",spelling:"new %"}},members:{member_expression:{owner:"object",name:"property"}},
optionalDot:"\\?\\.$",paths:[],subscript:"subscript_expression",operators:["binary_expression","unary_expression"],return:"return_statement",throw:"throw_statement",jumps:["continue_statement","break_\
statement"],catch:{kind:"catch_clause",head:/^catch()/,catching:()=>"^catch"},interpolation:"template_substitution",types:["predefined_type"],keywords:{variable_declaration:"var",enum_declaration:"enu\
m",optional_chain:"?.",await_expression:"await",non_null_expression:"!",debugger_statement:"debugger"},functions:["function_declaration","function_expression","arrow_function","method_definition"],async:"\
^([a-z]+ )*async\\b",blocks:["statement_block","switch_case","switch_default"],statement:"expression_statement",if:"if_statement",tests:["if_statement","while_statement","ternary_expression"],logical:m,
wrappers:["parenthesized_expression","await_expression","non_null_expression","as_expression"],binders:{variable_declarator:"name",assignment_expression:"left"},binding:{kind:"variable_declarator, ass\
ignment_expression",has:{nthChild:1,kind:"identifier",pattern:"$VALUE"}},keepers:["return_statement","assignment_expression","pair","object","array"],options:["pair","shorthand_property_identifier"],spreads:[
"spread_element"],comments:["comment"],uses:{dropped:s("expression_statement"),awaited:s("await_expression"),returned:s("return_statement"),thrown:s("throw_statement"),negated:s("unary_expression",void 0,
"^!"),tested:s("if_statement while_statement","condition"),"chosen by":s("ternary_expression","condition"),iterated:s("for_in_statement","right"),"assigned to":s("assignment_expression","left"),interpolated:s(
"template_substitution")},constructs:{try:s("try_statement","body"),catch:s("catch_clause"),finally:s("finally_clause"),loop:s("for_statement for_in_statement while_statement do_statement","body")},sorts:{
string:["string"],template:["template_string"],number:["number"],null:["null","undefined"],boolean:["true","false"],regex:["regex"],function:["arrow_function","function_expression"],collection:["objec\
t","array"]}};var Je=/\/(?<=(?:[(,=:!&|?]|return)\s?\/)(?![*/\s])(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/[a-z]*/,Pe="(?:(?:public|private|protected|static|async|override|get|set) )*",ve=`[ \\t]+${Pe}(?!(?:if|for\
|while|switch|catch|function|return|with)\\b)([\\w$]+)(?=(?:<[^>\\n]*>)? ?\\([^()\\n]*\\)(?:: [^\\n=]+)? \\{$)`,Te={language:P,names:Re,nodes:xe,comment:c,string:d(i,/`(?:[^`\\]|\\[\s\S])*`/,Je),keywords:r(
`as async await break case catch class const continue debugger default delete do else enum
    export extends finally for function if implements import in instanceof interface let namespace new of
    return satisfies switch throw try typeof var void while with yield`),constants:r("null undefined true false NaN"),declaration:new RegExp(`\\b(?:function\\*?|class|interface|enum) ([\\w$]+)|^(?:export\
 )?(?:const|let|var|type) ([\\w$]+)(?! = require)\\b|^${ve}|\\.([\\w$]+) = (?:async )?function\\b|^(?:module\\.)?exports\\.([\\w$]+) =`,"gm"),functionHead:new RegExp(`^(?:export )?(?:default )?(?:asyn\
c )?function\\b|^(?:(?:export )?const |[ \\t]+${Pe})[\\w$]+ = (?:async )?\\((?:.*=> \\{)?$|^[ \\t]+(?:(?:public|private|protected|static|async) )+[\\w$]+\\($|= function\\b|^${ve}`),emptyBody:"",terminator:"\
;",bind:(e,a)=>`const ${e} = ${a};`,sample:({imports:e,body:a,name:t="f",parameter:l="",isAsync:f=/\bawait\b/.test(a)})=>[e.join(`
`),`${f?"async ":""}function ${t}(${l}) {
${o(a,"  ")}
}
`].filter(Boolean).join(`

`),sampleAround:e=>[`${e}
`,`class T {
${o(e,"  ")}
}
`]};var Me=[K,Te,de,_e,Z,ye,le,q,se,R,W];function St(e){return Me.find(a=>a.language===e)}function gt(e){let a=B(e);return a&&Me.find(({language:t})=>t.dialects.includes(a))}export{p as a,ea as b,o as c,ta as d,ra as e,la as f,oe as g,Me as h,St as i,gt as j};
