import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as mt,b as Cs}from"./chunk-LPZNWBU5.js";import{a as zt}from"./chunk-AULN457Z.js";import{a as ft,h as ys}from"./chunk-MMVYYNBD.js";import{a as bs,b as vt,c as ct}from"./chunk-ZCB353GV.js";
import{a as xs}from"./chunk-KOINCEGM.js";import{a as Es}from"./chunk-FKDJJLAA.js";import{a as is,b as fs,c as Xt,f as ms,g as ds}from"./chunk-DWTC4DFH.js";import{a as ne}from"./chunk-LHOPDRGG.js";
import{a as us}from"./chunk-7NPIMJKL.js";import{b as De,d as ot,f as ls,m as lt,p as it,q as cs}from"./chunk-UZ6VMAKA.js";import{b as ps,e as Kt,f as gs,g as hs,h as Ss}from"./chunk-TYNOJTB7.js";
import{a as ts,b as as,c as ss,d as ns,e as rs,h as wt,i as os,j as Re}from"./chunk-TNLDH4C7.js";import{a as Me}from"./chunk-OCDWPLS5.js";import{c as Ka}from"./chunk-R4ATCHY6.js";import{
b as qa,c as Xa}from"./chunk-ODKGJD55.js";import{c as te}from"./chunk-WC3VKWDR.js";import{b as Rt}from"./chunk-PZBXTCYE.js";import{b as Ja,c as Za,e as es}from"./chunk-4HA7VHC7.js";
import{a as za,b as Ya,d as Pe}from"./chunk-5Q2NL7GJ.js";import{a as Ge,b as Qa}from"./chunk-X2J7SP7I.js";import{a as i,e as Ha}from"./chunk-WMHYQ4I7.js";import{mkdirSync as Ar,readdirSync as Lr,readFileSync as _r,renameSync as Ur,rmSync as Gr,writeFileSync as Dr}from"node:fs";import{join as Rs,resolve as Br}from"node:path";import{gunzipSync as Fr,gzipSync as Wr}from"node:zlib";var Nr={enabled:!1,names:i(()=>[],"names"),read(){},write(){},remove(){}},Yt=".json.gz";function mi(e,t,a){if(t.cache===!1)return Nr;let s=t.cacheDir?Br(t.cacheDir):Rs(e,"linter-miner"),n=i(l=>Rs(s,l+
Yt),"pathOf"),r=!1,o=i(l=>{try{l()}catch(f){r||a.warn(`The cache in ${s} cannot be written: ${Qa(f)}`),r=!0}},"change");return{enabled:!0,names(l){try{return Lr(s).filter(c=>c.startsWith(l)&&c.endsWith(
Yt)).map(c=>c.slice(0,-Yt.length)).sort()}catch{return[]}},read(l){try{return JSON.parse(Fr(_r(n(l))).toString("utf8"))}catch{return}},write:i((l,f)=>o(()=>{Ar(s,{recursive:!0});let c=`${n(l)}.${process.
pid}.tmp`;Dr(c,Wr(JSON.stringify(f),{level:1})),Ur(c,n(l))}),"write"),remove:i(l=>o(()=>Gr(n(l),{force:!0})),"remove")}}i(mi,"openCache");function gi(e){let[,t=0,a=0]=(/^(\d{1,4})\/(\d{1,4})$/.exec(e.trim())??[]).map(Number);if(t>=1&&t<=a)return{index:t,count:a};throw new Ge(`"${e}" names no shard. Write I/N with I from 1 to N, such as \
2/4.`)}i(gi,"parseShard");function ws(e,{index:t,count:a}){return Number.parseInt(e.slice(0,8),16)%a===t-1}i(ws,"isInShard");var Vr=/===|!==|[=!<>:+*/%|&-]=|\?\.(?!\d)|\?\?|::|&&|\|\||[=-]>|\.\.\.|\+\+|--|\S/,jr={")":"(","]":"[","}":"{"},vs=new Map;function Hr(e){let t=vs.get(e)??new RegExp(`(\\n[ \\t]*)|(${e.comment.source}\
)|(${e.string.source})|([A-Za-z_$\\u00aa-\\uffff][\\w$\\u00aa-\\uffff]*)|(\\d\\w*(?:\\.\\d\\w*)?)|${Vr.source}`,"g");return vs.set(e,t),t}i(Hr,"lexerOf");var Jt=i(e=>e.replace(/^(?:[ \t]*\*(?:[ /].*)?(?:\n|$))+/,
t=>t.replace(/.+/g,"")),"withoutCommentTail");function Oe(e,t){let a=Jt(t),s=Hr(e),n=[],[r,o,l,f]=[0,a.search(/[^ \t]|$/),!0,-1];s.lastIndex=0;for(let c=s.exec(a);c;c=s.exec(a)){let m=c[0];if(c[1]!==void 0){
r++,o=m.length-1,l=!0;continue}if(c[2]===void 0){let d=Qr(e,c,n[n.length-1]),u={text:m,type:d,start:c.index,line:r,indent:o,startsLine:l,mate:-1,parent:f},p=d==="sign"&&f>=0?n[f]:void 0;p&&p.text===jr[m]?
(p.mate=n.length,u.mate=f,u.parent=f=p.parent):(m==="("||m==="["||m==="{")&&(f=n.length),n.push(u),l=!1}if(c[2]!==void 0||c[3]!==void 0)for(let d=m.indexOf(`
`);d>=0;d=m.indexOf(`
`,d+1))r++}return{syntax:e,text:a,tokens:n}}i(Oe,"codeOf");function Qr(e,t,a){let s=t[4];return s===void 0?t[3]!==void 0?"string":t[5]!==void 0?"number":"sign":a&&Be(a.text)?"name":e.keywords.has(s)?"\
keyword":e.constants.has(s)?"constant":"name"}i(Qr,"typeOf");var Be=i(e=>e==="."||e==="::"||e==="?.","isJoiner"),x=i(({tokens:e},t)=>e[t]?.text??"","textAt");function W({text:e,tokens:t},[a,s]){let[n,
r]=[t[a],t[s-1]];if(!n||!r||s<=a)return"";let o=e.slice(n.start,r.start+r.text.length);return n.line===r.line?o:o.replace(new RegExp(`\\n[ \\t]{0,${n.indent}}`,"g"),`
`)}i(W,"sourceOf");function q({tokens:e},[t,a]){let s="";for(let n=t;n<a;n++)s+=n>t?` ${e[n]?.text}`:e[n]?.text;return s}i(q,"keyOf");function ce({tokens:e},t){let[a,s]=[t,t+1];for(;a>0&&!e[a]?.startsLine;)
a--;for(;s<e.length&&!e[s]?.startsLine;)s++;return[a,s]}i(ce,"lineAt");function Fe({tokens:e},t){let a=e[t]?.indent??0,s=t+1;for(let n=e[s];n&&!(n.startsLine&&n.indent<a);n=e[s])s++;return s}i(Fe,"blo\
ckEnd");var L=i(e=>e.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&"),"escaped"),me=i(e=>e.length===1?L(e[0]??""):`(${e.map(L).join("|")})`,"choice"),v=i((...e)=>({regex:`^${me(e)}$`}),"named");function ae(e){let[t,a]=e;
return t&&!a?t:{any:[...e]}}i(ae,"anyOf");var $=i(e=>ae(e.map(t=>({kind:t}))),"ofKinds"),I=i(e=>({stopBy:"end",...e}),"anywhere"),we=i(e=>({any:[e,{has:I(e)}]}),"holding"),ve=i(e=>({inside:I({has:e})}),
"inScopeOf");function ke(e,t){let a={...e,not:{any:[{precedes:v(".","(")},{follows:v("=",".")}]}};return{inside:I({any:[{has:{field:"parameters",...I(a)}},{follows:I(t)}]})}}i(ke,"hiddenBy");function Te(e,t,a){
return{any:[{inside:{stopBy:{not:t},field:"condition",...$(e)}},{inside:a}]}}i(Te,"conditionOf");var _=i(e=>new Set(e.trim().split(/\s+/)),"wordSet"),X=i((e,t)=>e.replace(/^(?=.)/gm,t),"indented"),We=/\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/,Ne=/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/,Ye=i((...e)=>new RegExp(
e.map(({source:t})=>t).join("|")),"either");import{posix as qr}from"node:path";var V="$IMPORTED",re="alias",Ve=i(({owners:e,names:t})=>[...e,...t.slice(0,1)],"pathOf"),Ae=i(({owners:e,names:t},a)=>a<e.length?e.slice(a,a+1):t,"namesAt"),j=i(e=>e.replace(/.*\//,""),"lastOf");var Xr=/^[ \t]*(?:import[ \t]+)?(?:(?!return\b)([\w.]+)[ \t]+)?"([\w.~/-]+)"[ \t]*(?:\/\/.*)?$/gm,Kr=_(`any append bool byte cap clear close complex copy delete error float32 float64 imag
  int int8 int16 int32 int64 len make max min new panic print println real recover rune string uint uint8
  uint16 uint32 uint64 uintptr`),Mt=i(e=>ys.nameOf({module:e}),"packageOf"),Ms=i(e=>!/^[^/]*\./.test(e),"isStandard"),Ps=i(e=>({kind:"import_spec",regex:`"${L(e)}"$`}),"spec"),ks=i(e=>ve({kind:"import\
_declaration",has:I(e)}),"importsIt"),Ts={separator:".",imports(e){let t=e.search(/^(?:func|type|var|const) /m);return[...e.slice(0,t<0?void 0:t).matchAll(Xr)].map(([,a,s=""])=>({local:a&&a!=="import"?
a:Mt(s),module:s,path:[]}))},print:i(({local:e,module:t})=>`import ${e===Mt(t)?"":`${e} `}"${t}"`,"print"),needed:i(({local:e,module:t})=>e===Mt(t)?{module:t}:{module:t,as:e},"needed"),unimported:i(e=>({
path:e}),"unimported"),ways({module:e=""}){let t=Mt(e);return[{head:t,covers:0,clause:ks({kind:"import_spec",regex:`^"${L(e)}"$`}),local:t,sample:{local:t,module:e,path:[]}},{head:V,covers:0,clause:ks(
{...Ps(e),has:{field:"name",pattern:V}}),local:re,sample:{local:re,module:e,path:[]}}]},importing:i(({module:e=""})=>Ps(e),"importing"),importKinds:["import_declaration"],shadowed:i(e=>ke(e,{any:[{kind:"\
short_var_declaration",has:{field:"left",has:e}},{kind:"var_declaration",inside:{not:{kind:"source_file"}},...we({kind:"var_spec",has:e})}]}),"shadowed"),isBuiltIn:i(e=>Kr.has(e),"isBuiltIn"),isStandard:Ms,
holds({module:e=""},t){if(Ms(e))return!1;let a=qr.dirname(t),s=e.replace(/\/v\d+(?=\/|$)/,"");return a==="."?!1:s.endsWith(`/${a}`)},manifests:/(?:^|\/)go\.mod$/};var $s={language:ts,names:Ts,comment:We,string:Ye(Ne,/`[^`]*`/),keywords:_(`break case chan const continue default defer else fallthrough for func go goto if import
    interface map package range return select struct switch type var`),constants:_("nil true false"),declaration:/^(?:func (?:\([^)]*\) )?|type |var |const )(\w+)/gm,functionHead:/^func /,emptyBody:"",
terminator:"",exits:{return:{kind:"return_statement"},continue:{kind:"continue_statement"},break:{kind:"break_statement"}},expression:i((e,t)=>({pattern:{context:`func _() { _ = ${e} }`,selector:t==="\
call"?"call_expression":"binary_expression"}}),"expression"),binding:i((e,t)=>({...$(["short_var_declaration","assignment_statement"]),all:[{has:{field:"right",has:e}},{has:{field:"left",has:{nthChild:t,
kind:"identifier",pattern:"$VALUE",not:v("_")}}}]}),"binding"),bind:i((e,t,a=1)=>`${"_, ".repeat(a-1)}${e} := ${t}`,"bind"),condition:Te(["if_statement"],{any:[{kind:"parenthesized_expression"},{kind:"\
binary_expression",has:v("&&","||")}]},{kind:"unary_expression",regex:"^!"}),kinds:{function:["function_declaration","method_declaration","func_literal"],qualified:["selector_expression","qualified_ty\
pe"],name:["identifier","type_identifier"],literal:["interpreted_string_literal","raw_string_literal","int_literal","nil"],spread:["variadic_argument"],comparison:"binary_expression",if:"if_statement",
defer:"defer_statement"},spreadSample:"rest...",ifBlock:i((e,t)=>`if ${e} {
${X(t,"	")}
}`,"ifBlock"),sample:i(({imports:e,body:t,name:a="f",parameter:s})=>["package p",e.join(`
`),`func ${a}(${s?`${s} T`:""}) {
${X(t,"	")}
}
`].filter(Boolean).join(`

`),"sample"),sampleAround:i(e=>[`package p

${e}
`,`package p

type T struct {
	${e}
}
`],"sampleAround")};var zr=_(`Boolean Byte Character Class ClassLoader Double Enum Error Exception Float
  IllegalArgumentException IllegalStateException Integer Long Math Number Object Process ProcessBuilder Runtime
  RuntimeException Short String StringBuffer StringBuilder System Thread ThreadLocal Throwable
  AssertionError NullPointerException UnsupportedOperationException`);function Is(e){let t=e.findIndex(a=>/^[A-Z]/.test(a));return t<2?{path:[...e]}:{module:e.slice(0,t).join("."),path:e.slice(t)}}i(Is,
"originOf");var Yr=i((e,t)=>({kind:"import_declaration",regex:` ${L([e.module,...e.owners.slice(0,t)].join("."))}\\.(${me(Ae(e,t))}|\\*);`}),"importOf"),Os={separator:".",imports:i(e=>[...e.matchAll(/^import (?:static )?([\w.]+);/gm)].
flatMap(([,t=""])=>{let{module:a,path:s}=Is(t.split("."));return a?[{local:s.at(-1)??"",module:a,path:s}]:[]}),"imports"),print:i(({module:e,path:t})=>`import ${t.length>1?"static ":""}${[e,...t].join(
".")};`,"print"),needed:i(({module:e,path:t})=>({module:[e,...t.slice(0,-1)].join("."),name:t.at(-1)}),"needed"),unimported:Is,ways(e){let{module:t="",owners:a,names:s}=e,n=Ve(e);return[{head:t,covers:0,
local:t},...n.map((r,o)=>{let l=Yr(e,o),f={kind:"package_declaration",regex:` ${L(t)};`};return{head:o===a.length&&s.length>1?"$NAME":r,covers:o+1,clause:ve(o===0?{any:[l,f]}:l),local:r,sample:{local:r,
module:t,path:n.slice(0,o+1)}}})]},importing:i(({module:e,owners:t,names:a})=>({kind:"import_declaration",regex:` ${L([e,...t].join("."))}\\.${a.length>0?`${me(a)}\\b`:""}`}),"importing"),importKinds:[
"import_declaration","package_declaration"],shadowed:i(e=>ke(e,{kind:"local_variable_declaration",has:{has:{field:"name",...e}}}),"shadowed"),isBuiltIn:i(e=>zr.has(e),"isBuiltIn"),isStandard:i(e=>/^javax?\./.
test(e),"isStandard"),holds:i(({module:e="",path:[t]},a)=>`/${a}`.endsWith(`/${e.replaceAll(".","/")}/${t}.java`),"holds"),manifests:/(?:^|\/)(?:pom\.xml|[^/]*\.gradle(?:\.kts)?|libs\.versions\.toml)$/};var As="^[ \\t]+(?!(?:return|new|throw|else|assert|case|yield)\\b)[\\w@<][\\w@<>,.?[\\] ]*[\\w>\\]] (?<!new )(\\w+)(?=\\()",Ls={language:as,names:Os,comment:We,string:Ye(/"""[\s\S]*?"""/,Ne),keywords:_(
`abstract assert break case catch class continue default do else enum extends final finally
    for if implements import instanceof interface new package private protected public return static switch
    synchronized throw throws transient try volatile while`),constants:_("null true false"),declaration:new RegExp(`\\b(?:class|interface|enum|record) (\\w+)|${As}|\\bstatic [^=(\\n]* (\\w+)(?= =)`,"g\
m"),functionHead:new RegExp(As),emptyBody:"",terminator:";",exits:{return:{kind:"return_statement"},throw:{kind:"throw_statement"},continue:{kind:"continue_statement"},break:{kind:"break_statement"}},
expression:i(e=>({pattern:e}),"expression"),calleeVariants:i(e=>e.startsWith("new ")?[{pattern:`${e}<$$$>`,sample:`${e}<>`}]:[],"calleeVariants"),binding:i(e=>({kind:"local_variable_declaration",has:{
kind:"variable_declarator",all:[{has:{field:"value",...e}},{has:{field:"name",pattern:"$VALUE"}}]}}),"binding"),bind:i((e,t)=>`var ${e} = ${t};`,"bind"),condition:Te(["if_statement","while_statement",
"ternary_expression"],{any:[{kind:"parenthesized_expression"},{kind:"binary_expression",has:v("&&","||")}]},{kind:"unary_expression",regex:"^!"}),kinds:{function:["method_declaration","constructor_dec\
laration","lambda_expression"],qualified:["field_access","scoped_type_identifier","method_invocation"],name:["identifier","type_identifier"],literal:["string_literal","decimal_integer_literal","null_l\
iteral"],spread:[],comparison:"binary_expression",if:"if_statement"},ifBlock:i((e,t)=>`if (${e}) {
${X(t,"  ")}
}`,"ifBlock"),sample:i(({imports:e,body:t,name:a="f",parameter:s})=>[e.join(`
`),`class T {
  void ${a}(${s?`T ${s}`:""}) {
${X(t,"    ")}
  }
}
`].filter(Boolean).join(`

`),"sample"),sampleAround:i(e=>[`${e}
`,`class T {
${X(e,"  ")}
}
`],"sampleAround")};import{posix as Zt}from"node:path";var _s=_(`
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
  reversed round set setattr slice sorted staticmethod str sum super tuple type vars zip`),Us=_(`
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
  xdrlib xml xmlrpc zipapp zipfile zipimport zlib zoneinfo`),Gs=_(`
  has_key iteritems iterkeys itervalues viewitems viewkeys viewvalues getcwdu maxint izip izip_longest imap
  ifilter xreadlines`);var Jr=/^[ \t]*(?:from ([\w.]+) )?import (?:\(([^()]*)\)|((?:[\w., \t]|\\\n)+))/gm;function Zr(e,t){return[...e.matchAll(Jr)].flatMap(([,a,s,n=""])=>(s??n).replace(/#.*|\\/g,"").split(",").flatMap(r=>{
let[o="",l]=r.trim().split(/\s+as\s+/);if(!/^[\w.]+$/.test(o))return[];if(a===void 0){let[p="",...h]=o.split(".");return[l?{local:l,module:p,path:h}:{local:p,module:p,path:[]}]}let f=l??o,[,c,m=""]=/^(\.*)(.*)/.
exec(a)??[];if(c){let p="../".repeat(c.length-1),h=Zt.resolve(Zt.dirname(`/${t}`),p,m.replaceAll(".","/"));return[m?{local:f,module:h,path:[o]}:{local:f,module:Zt.join(h,o),path:[]}]}let[d="",...u]=m.
split(".");return[{local:f,module:d,path:[...u,o]}]}))}i(Zr,"importsOf");function ea(e,t){return e.startsWith("/")?{regex:`\\.${L([j(e),...t].join("."))}$`}:v([e,...t].join("."))}i(ea,"moduleName");var Pt=i(
e=>({any:[{kind:"dotted_name",...e,has:{nthChild:1,pattern:V}},{kind:"aliased_import",all:[{has:{field:"name",...e}},{has:{field:"alias",pattern:V}}]}]}),"item"),ta=i((e,t)=>({kind:"import_from_statem\
ent",all:[{has:{field:"module_name",...e}},...t?[{has:{not:{nthChild:1},...t}}]:[]]}),"fromImport");function eo(e,t){let{module:a="",owners:s}=e;if(t>0){let n=ta(ea(a,s.slice(0,t-1)),Pt(v(...Ae(e,t-1))));
if(t>s.length||a.startsWith("/"))return n;let r={kind:"aliased_import",...Pt(ea(a,s.slice(0,t)))};return{any:[n,{kind:"import_statement",has:r}]}}return a.startsWith("/")?{kind:"import_from_statement",
has:Pt(v(j(a)))}:{kind:"import_statement",has:Pt({regex:`^${a}\\b`})}}i(eo,"binder");var to=i(e=>ve({any:[e,{...$(["if_statement","try_statement"]),has:{has:e}}]}),"inScope"),Ds=i(e=>({kind:"expressio\
n_statement",has:{kind:"assignment",has:{field:"left",...e}}}),"assigns"),Bs={separator:".",imports:Zr,print({local:e,module:t,path:a}){let s=t.startsWith("/")?["",j(t),...a]:[t,...a],n=s.pop();return`${s.
length>0?`from ${s.join(".")||"."} `:""}import ${n}${n===e?"":` as ${e}`}`},needed({local:e,module:t,path:a}){let s=a.at(-1);return{module:[t,...a.slice(0,-1)].join(t.startsWith("/")?"/":"."),...s&&{name:s},
...e!==(s??j(t))&&{as:e}}},unimported:i(e=>({path:e}),"unimported"),ways(e){let{module:t=""}=e,a=Ve(e);return Array.from({length:a.length+1},(s,n)=>({head:V,covers:n,clause:to(eo(e,n)),local:re,sample:{
local:re,module:t,path:a.slice(0,n)}}))},importing({module:e="",owners:t,names:a}){let s=ea(e,t);if(a.length>0)return ta(s,{regex:`^(${a.join("|")})\\b`});let n={regex:`^${L([e,...t].join("."))}\\b`};
return{any:[ta(n),{kind:"import_statement",has:n}]}},importKinds:["import_statement","import_from_statement"],shadowed:i(e=>ke({...e,inside:{not:{kind:"type"}}},{...Ds(e),inside:{kind:"block"}}),"shad\
owed"),redefined:i(e=>({inside:I({kind:"module",has:{any:[{kind:"import_from_statement",has:{not:{nthChild:1},has:e}},{...$(["function_definition","class_definition"]),has:{field:"name",...e}},Ds(e)]}})}),
"redefined"),isBuiltIn:i(e=>_s.has(e),"isBuiltIn"),isStandard:i(e=>Us.has(e.replace(/\..*/,"")),"isStandard"),dropped:Gs,holds({module:e="",path:t},a){let s=`/${a}`.replace(/(?:\/__init__)?\.pyi?$/,""),
n=[e,...t.slice(0,-1)].join("/").replace(/^\/?/,"/");return s.endsWith(n)||e.startsWith("/")&&s.startsWith(`${n}/`)},manifests:/(?:^|\/)(?:pyproject\.toml|setup\.(?:py|cfg)|requirements[^/]*\.txt|Pipfile)$/};var Fs=["function_definition","lambda"],Ws={language:ss,names:Bs,comment:/#.*/,string:new RegExp(`[rbfuRBFU]{0,2}(?:"""[\\s\\S]*?"""|'''[\\s\\S]*?'''|${Ne.source})`),keywords:_(`and as assert async aw\
ait break class continue def del elif else except finally for from
    global if import in is lambda nonlocal not or pass raise return try while with yield`),constants:_("None True False"),declaration:/\b(?:def|class) (\w+)|^(\w+)(?=(?:: [^=\n]+)? = )/gm,functionHead:/^\s*(?:async )?def /,
emptyBody:"pass",terminator:"",exits:{return:{kind:"return_statement"},raise:{kind:"raise_statement"},continue:{kind:"continue_statement"},break:{kind:"break_statement"}},namedArgument:{sign:"=",query:i(
e=>({kind:"keyword_argument",has:{field:"name",...v(e)}}),"query")},expression:i(e=>({pattern:e}),"expression"),binding:i(e=>({kind:"expression_statement",has:{kind:"assignment",all:[{has:{field:"righ\
t",any:[e,{kind:"await",has:e}]}},{has:{field:"left",kind:"identifier",pattern:"$VALUE"}}]}}),"binding"),bind:i((e,t)=>`${e} = ${t}`,"bind"),condition:Te(["if_statement","elif_clause","while_statement"],
$(["parenthesized_expression","boolean_operator"]),{kind:"not_operator"}),awaiting:{inside:{stopBy:$(Fs),kind:"function_definition",has:v("async")}},kinds:{function:Fs,qualified:["attribute"],name:["i\
dentifier"],literal:["string","integer","none"],spread:["list_splat","dictionary_splat"],comparison:"comparison_operator",if:"if_statement"},spreadSample:"**rest",ifBlock:i((e,t)=>`if ${e}:
${X(t,"    ")}`,"ifBlock"),sample:i(({imports:e,body:t,name:a="f",parameter:s="",isAsync:n=/\bawait\b/.test(t)})=>[e.join(`
`),`${n?"async ":""}def ${a}(${s}):
${X(/^[^#]/m.test(t)?t:`${t}
pass`,"    ")}
`].filter(Boolean).join(`


`),"sample"),sampleAround:i(e=>[`${e}
`,`${e}
    pass
`,`def f(${e}):
    pass
`],"sampleAround")};var ao=/^[ \t]*(?:pub(?:\([^)]*\))? )?use ([\w\s:{},*]+);/gm,Ns=_(`Box Default Err Ok Option Result Some String Vec drop From Into Iterator str char
  f32 f64 i8 i16 i32 i64 isize u8 u16 u32 u64 usize assert assert_eq assert_ne dbg debug_assert
  debug_assert_eq env eprint eprintln format matches panic print println todo unimplemented unreachable vec
  write writeln`);function so(e){let t=[],a=[[]];for(let[,s="",n]of e.matchAll(/([^{},]*)([{},]|$)/g)){let[r="",o]=s.trim().split(/\s+as\s+/),l=r.split("::").filter((d,u)=>d&&(d!=="self"||u===0&&a.length===
1)),f=[...a.at(-1)??[],...l],[c,...m]=f;n==="{"?a.push(f):r&&c&&!r.endsWith("*")&&t.push({local:o??m.at(-1)??c,module:c,path:m}),n==="}"&&a.pop()}return t}i(so,"leavesOf");var Hs=i(e=>({kind:"use_decl\
aration",regex:`use (::)?${e.join("\\b[^;]*\\b")}\\b`}),"use");function no(e,t){let{module:a="",owners:s}=e,n=t===0?[a]:Ae(e,t-1),r={field:"path",regex:`\\b${me(n)}$`},o={precedes:v("::","as")},l={kind:"\
identifier",...v(...n),pattern:V,any:[{not:{any:[o,{inside:{kind:"scoped_identifier",...o}}]}},{inside:I({kind:"scoped_use_list",has:r,all:[{has:{has:{kind:"self"}}}]})}]},f={kind:"use_as_clause",has:r,
all:[{has:{field:"alias",pattern:V}}]};return{...Hs([a,...s.slice(0,Math.max(t-1,0))]),has:I(t===0?f:{any:[l,f]})}}i(no,"binder");var Vs=i(e=>/^(?:std|core|alloc)\b/.test(e),"isStandard"),js=i(e=>/^(?:crate|super|self)$/.
test(e),"isOwn"),Qs={separator:"::",imports:i(e=>[...e.matchAll(ao)].flatMap(([,t=""])=>so(t)),"imports"),print:i(({local:e,module:t,path:a})=>`use ${[t,...a].join("::")}${e===(a.at(-1)??t)?"":` as ${e}`}\
;`,"print"),needed({local:e,module:t,path:a}){let s=a.at(-1);return{module:[t,...a.slice(0,-1)].join("::"),...s&&{name:s},...e!==(s??t)&&{as:e}}},unimported:i(([e="",...t])=>t.length>0&&/^[a-z]/.test(
e)&&!Ns.has(e)?{module:e,path:t}:{path:[e,...t]},"unimported"),ways(e){let{module:t=""}=e,a=Ve(e),s=a.findIndex(o=>/^[A-Z]/.test(o)),n=s<0?a.length:s+1,r=Vs(t)||js(t)?1:0;return[{head:t,covers:0,local:t},
...Array.from({length:n+1-r},(o,l)=>({head:V,covers:r+l,clause:ve(no(e,r+l)),local:re,sample:{local:re,module:t,path:a.slice(0,r+l)}}))]},importing:i(({module:e="",owners:t,names:a})=>Hs([e,...t,...a.
length>0?[me(a)]:[]]),"importing"),importKinds:["use_declaration"],shadowed:i(e=>ke(e,{kind:"let_declaration",has:{field:"pattern",...e}}),"shadowed"),isBuiltIn:i(e=>Ns.has(e),"isBuiltIn"),isStandard:Vs,
holds({module:e="",path:t},a){let s=t.slice(0,-1).findLast(n=>/^[a-z]/.test(n));return js(e)&&(s===void 0||new RegExp(`/${s}(?:\\.rs$|/)`).test(a))},manifests:/(?:^|\/)Cargo\.toml$/};var qs=["function_item","closure_expression","async_block"],aa=i(e=>({any:[{kind:e,inside:{kind:"block"}},{kind:"expression_statement",has:{kind:e}}]}),"exit"),Xs={language:ns,names:Qs,comment:We,string:/b?r#+"[\s\S]*?"#+|b?r"[^"]*"|b?"(?:[^"\\]|\\[\s\S])*"|b?'(?:[^'\\\n]|\\[^']+|\\')'/,
keywords:_(`as async break const continue dyn else enum extern fn for if impl in let loop match mod
    move mut pub ref return static struct trait type unsafe use where while`),constants:_("None true false"),declaration:/\b(?:fn|struct|enum|trait|type|mod|static|const(?! fn)|macro_rules!) (\w+)/g,functionHead:/^\s*(?:pub(?:\([^)]*\))? )?(?:(?:const|async|unsafe) )*fn /,
emptyBody:"",terminator:";",exits:{return:aa("return_expression"),continue:aa("continue_expression"),break:aa("break_expression")},inlineTests:{start:/^#\[cfg\((?:all\()?test\b.*\n(?:pub )?mod \w+ \{/m,
query:{inside:I({kind:"mod_item",follows:{kind:"attribute_item",regex:"cfg\\((all\\()?test\\b"}})},sample:i(e=>`#[cfg(test)]
mod tests {
${X(e,"    ")}}
`,"sample")},expression:i(e=>({pattern:e}),"expression"),binding:i(e=>({kind:"let_declaration",all:[{has:{field:"value",any:[e,{...$(["try_expression","await_expression"]),has:e}]}},{has:{field:"patte\
rn",kind:"identifier",pattern:"$VALUE"}}]}),"binding"),bind:i((e,t)=>`let ${e} = ${t};`,"bind"),condition:Te(["if_expression","while_expression"],{any:[{kind:"parenthesized_expression"},{kind:"binary_\
expression",has:v("&&","||")}]},{kind:"unary_expression",regex:"^!"}),awaiting:{inside:{stopBy:$(qs),any:[{kind:"async_block"},{has:{kind:"function_modifiers",regex:"async"}}]}},kinds:{function:qs,qualified:[
"scoped_identifier","scoped_type_identifier"],name:["identifier","type_identifier"],literal:["string_literal","integer_literal"],spread:[],comparison:"binary_expression",if:"if_expression"},ifBlock:i(
(e,t)=>`if ${e} {
${X(t,"    ")}
}`,"ifBlock"),sample:i(({imports:e,body:t,name:a="f",parameter:s,isAsync:n=/\.await\b/.test(t)})=>[e.join(`
`),`${n?"async ":""}fn ${a}(${s?`${s}: T`:""}) {
${X(t,"    ")}
}
`].filter(Boolean).join(`

`),"sample"),sampleAround:i(e=>[`${e}
`,`struct T {
    ${e}
}
`],"sampleAround")};import{posix as Ks}from"node:path";var kt={amd:{define:!1,require:!1},applescript:{$:!1,Application:!1,Automation:!1,console:!1,delay:!1,Library:!1,ObjC:!1,ObjectSpecifier:!1,Path:!1,Progress:!1,Ref:!1},astro:{Astro:!1},atomtest:{advanceClock:!1,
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
YUI:!1,YUI_config:!1}};var oo=/^import\s+(?:type\s+)?([\w$\s,*]*)(?:\{([^{}]*)\})?\s*from\s*["']([^"'\n]+)["']/gm,lo=/(?:const|let|var|,)\s+(?:([\w$]+)|\{([^{}]*)\})\s*=\s*require\(["']([^"'\n]+)["']\)(?:\.([\w$]+))?/g,Js=/(?:\/index)?(?:\.[cm]?[jt]sx?)?$/,
io=_(`assert async_hooks buffer child_process cluster console crypto dgram dns domain events
  fs http http2 https inspector module net os path perf_hooks process punycode querystring readline repl stream
  string_decoder timers tls tty url util v8 vm worker_threads zlib`),Zs=i(e=>io.has(e.replace(/^node:|\/.*/g,"")),"isStandard");function fo(e,t){return[...e.matchAll(oo),...e.matchAll(lo)].flatMap(([,
a="",s="",n="",r])=>{let o=n.startsWith(".")?Ks.resolve(Ks.dirname(`/${t}`),n).replace(Js,""):n,l=a.replace(/\*\s*as\b/,"").match(/[\w$]+/g)??[],f=s.replace(/\/\/.*/g,"").split(",");return[...l.map(c=>({
local:c,module:o,path:r?[r]:[]})),...f.flatMap(c=>{let[m,d=m]=c.replace(/^\s*type\s|\sas\s/g," ").match(/[\w$]+/g)??[];return m&&d?[{local:d,module:o,path:m==="default"?[]:[m]}]:[]})]})}i(fo,"importsO\
f");function zs(e,t=!1){return e.startsWith("/")?{regex:`/${L(j(e))}(/index)?(\\.[cm]?[jt]sx?)?['"]$`}:{regex:`^['"]${Zs(e)&&!t?`(node:)?${e.replace(/^node:/,"")}`:L(e)}['"]$`}}i(zs,"source");var na=i(
(e,t)=>({kind:"import_statement",all:[{has:{field:"source",...e}},...t?[{has:I(t)}]:[]]}),"fromImport"),en=i(e=>({kind:"call_expression",regex:"^require\\(",has:{field:"arguments",has:e}}),"required"),
Ys=i((e,t,a)=>ve({any:[na(e,t),{...$(["lexical_declaration","variable_declaration"]),has:{all:[{has:{field:"value",...en(e)}},{has:{field:"name",...a}}]}}]}),"bringsIn"),sa=i(e=>({...$(["lexical_decla\
ration","variable_declaration"]),has:{has:{field:"name",...e},not:{has:{field:"value",regex:"^require\\("}}}}),"declares"),tn={separator:".",imports:fo,print({local:e,module:t,path:[a]}){return`import\
 ${a===void 0?e:`{ ${a===e?a:`${a} as ${e}`} }`} from "${t.startsWith("/")?`./${j(t)}`:t}";`},needed:i(({local:e,module:t,path:[a="default"]})=>a===e?{module:t,name:a}:{module:t,name:a,as:e},"needed"),
unimported:i(e=>({path:e}),"unimported"),ways(e){let{module:t=""}=e,a=zs(t),s={kind:"identifier",pattern:V},n={head:V,covers:0,clause:Ys(a,{...s,not:{inside:{kind:"import_specifier"}}},s),local:re,sample:{
local:re,module:t,path:[]}},[r]=Ve(e);if(r===void 0)return[n];let l={...{has:{nthChild:1,...v(...Ae(e,0))}},all:[{has:{nthChild:{position:1,reverse:!0},pattern:V}}]},f={...v(...Ae(e,0)),pattern:V};return[
n,{head:V,covers:1,clause:Ys(a,{kind:"import_specifier",...l},{has:{any:[f,l]}}),local:re,sample:{local:re,module:t,path:[r]}}]},importing({module:e="",names:t}){let a=zs(e,!0);return t.length>0?na(a,
{kind:"import_specifier",has:{nthChild:1,...v(...t)}}):{any:[na(a),en(a)]}},importKinds:["import_statement"],shadowed:i(e=>ke(e,{...sa(e),inside:{not:{kind:"program"}}}),"shadowed"),redefined:i(e=>ve(
{any:[{kind:"import_statement",has:I(e)},{...$(["function_declaration","class_declaration"]),has:{field:"name",...e}},sa(e),{kind:"export_statement",has:{any:[{has:{field:"name",...e}},sa(e)]}}]}),"re\
defined"),isBuiltIn:i(e=>e in kt.builtin||e in kt.browser||e in kt.node,"isBuiltIn"),isStandard:Zs,holds:i(({module:e=""},t)=>`/${t}`.replace(Js,"")===e,"holds"),manifests:/(?:^|\/)package\.json$/};var ra=["function_declaration","function_expression","arrow_function","method_definition"],co=/\/(?<=(?:[(,=:!&|?]|return)\s?\/)(?![*/\s])(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/[a-z]*/,mo="(?:(?:p\
ublic|private|protected|static|async|override|get|set) )*",an=`[ \\t]+${mo}(?!(?:if|for|while|switch|catch|function|return|with)\\b)([\\w$]+)(?=(?:<[^>\\n]*>)? ?\\([^()\\n]*\\)(?:: [^\\n=]+)? \\{$)`,sn={
language:rs,names:tn,comment:We,string:Ye(Ne,/`(?:[^`\\]|\\[\s\S])*`/,co),keywords:_(`as async await break case catch class const continue debugger default delete do else enum
    export extends finally for function if implements import in instanceof interface let namespace new of
    return satisfies switch throw try typeof var void while with yield`),constants:_("null undefined true false NaN"),declaration:new RegExp(`\\b(?:function\\*?|class|interface|enum) ([\\w$]+)|^(?:export\
 )?(?:const|let|var|type) ([\\w$]+)(?! = require)\\b|^${an}|\\.([\\w$]+) = (?:async )?function\\b`,"gm"),functionHead:new RegExp(`^(?:export )?(?:default )?(?:async )?function\\b|^(?:export )?const [\\w\
$]+ = (?:async )?\\(.*=> \\{$|= function\\b|^${an}`),emptyBody:"",terminator:";",exits:{return:{kind:"return_statement"},throw:{kind:"throw_statement"},continue:{kind:"continue_statement"},break:{kind:"\
break_statement"}},expression:i(e=>({pattern:e}),"expression"),calleeVariants(e){let t=e.replace(/\.(?=[^.]*$)/,"?.");return e.startsWith("$RECEIVER")?[{pattern:t,sample:t}]:[]},binding:i(e=>({...$(["\
lexical_declaration","variable_declaration"]),has:{kind:"variable_declarator",all:[{has:{field:"value",any:[e,{kind:"await_expression",has:e}]}},{has:{field:"name",kind:"identifier",pattern:"$VALUE"}}]}}),
"binding"),bind:i((e,t)=>`const ${e} = ${t};`,"bind"),condition:Te(["if_statement","while_statement","ternary_expression"],{any:[{kind:"parenthesized_expression"},{kind:"binary_expression",has:v("&&",
"||")}]},{kind:"unary_expression",regex:"^!"}),awaiting:{inside:{stopBy:$(ra),...$(ra),has:v("async")}},kinds:{function:ra,qualified:["member_expression"],name:["identifier"],literal:["string","number",
"null","undefined"],spread:["spread_element"],comparison:"binary_expression",if:"if_statement"},spreadSample:"...rest",ifBlock:i((e,t)=>`if (${e}) {
${X(t,"  ")}
}`,"ifBlock"),sample:i(({imports:e,body:t,name:a="f",parameter:s="",isAsync:n=/\bawait\b/.test(t)})=>[e.join(`
`),`${n?"async ":""}function ${a}(${s}) {
${X(t,"  ")}
}
`].filter(Boolean).join(`

`),"sample"),sampleAround:i(e=>[`${e}
`,`class T {
${X(e,"  ")}
}
`],"sampleAround")};var Tt=[$s,sn,Ws,Xs,Ls];function Je(e){return Tt.find(t=>t.language===e)}i(Je,"syntaxOf");function ye(e){let t=wt(e);return t&&Tt.find(({language:a})=>a.dialects.includes(t))}i(ye,"syntaxOfPath");var uo=te.object({source:te.enum(["history","catalogue","review","issue","discussion","docs","agent"]).optional().catch(void 0),nature:te.enum(["bug","convention"]).optional().catch(void 0),title:te.string().
optional().catch(void 0),problem:te.string().optional().catch(void 0),blindSpots:te.array(te.string()).optional().catch(void 0),fixedIn:te.array(te.coerce.string()).optional().catch(void 0),apis:te.array(
te.object({name:te.string(),module:te.string().optional(),role:te.enum(["banned","advised","word"])})).optional().catch(void 0),conforming:te.string().optional().catch(void 0)}),po=12;function Xf(e,t){
let{source:a,nature:s,title:n,problem:r,blindSpots:o,apis:l}=e,f=e.conforming?.[e.rule.documents[0].dialect.name];return{...a!=="person"&&{source:a},nature:s,title:n,problem:r,...o.length>0&&{blindSpots:o},
...t.fixes.length>0&&{fixedIn:t.fixes.slice(0,po).map(({commit:c})=>c.slice(0,10))},...l&&{apis:l},...f&&{conforming:JSON.stringify(f)}}}i(Xf,"metadataOf");function Kf(e,t){let[a]=e.documents,{source:s="\
person",nature:n="convention",blindSpots:r=[],conforming:o,...l}=uo.parse(a.metadata??{}),f=e.documents.flatMap(c=>{let m=go(o)??ho(c);return m?[[c.dialect.name,m]]:[]});return{source:s,nature:n,rule:e,
fixtures:t.filter(({id:c})=>e.documents.some(m=>m.id===c)),blindSpots:r,...l,title:l.title??(a.message.replace(/\.$/,"")||`Enforce \`${e.id}\``),problem:l.problem??(a.note||a.message||`Code breaks the\
 rule \`${e.id}\`.`),...f.length>0&&{conforming:Object.fromEntries(f)},isWritten:!0}}i(Kf,"candidateOf");function go(e){try{let t=JSON.parse(e??"");return typeof t?.rule=="object"&&t.rule!==null?t:void 0}catch{
return}}i(go,"matcherIn");function ho({fix:e,dialect:t,transform:a}){let s=Je(Re(t));return typeof e!="string"||a||!s||!e.trim().endsWith(")")?void 0:Oe(s,e).tokens.some(({type:r,text:o})=>r==="name"&&
!o.startsWith("$"))?{rule:s.expression(e.trim(),"call")}:void 0}i(ho,"matcherOfFix");var be=i((e,t)=>`${e} ${t}${e===1?"":"s"}`,"plural");import{createHash as So}from"node:crypto";var $t="0321930bc6fe";var nn="memo-",yo=6e4,Xe=i(e=>So("sha256").update(JSON.stringify(e)).digest("base64url").slice(0,20),"digestOf");function rn(e){let t=nn+$t,a=e.read(t),s=new Map(Array.isArray(a)?a:[]),n=!1;return{async recall(r,o){
let l=Xe(r),f=s.get(l);return f===void 0&&(f=JSON.stringify([await o()]),n=!0),s.delete(l),s.set(l,f),JSON.parse(f)[0]??void 0},save(){if(n){n=!1;for(let r of e.names(nn))r!==t&&e.remove(r);e.write(t,
[...s].slice(-yo))}}}}i(rn,"openMemo");import{availableParallelism as Oo}from"node:os";var oa=new Uint16Array(16e4);function on(e,t){let a=new Int32Array(e.length).fill(-1),s=new Int32Array(t.length).fill(-1),n=i((g,S)=>{a[g]=S,s[S]=g},"pair"),[r,o,l]=[0,e.length,t.length];for(;r<o&&r<l&&
e[r]?.text===t[r]?.text;r++)n(r,r);for(;o>r&&l>r&&e[o-1]?.text===t[l-1]?.text;)n(--o,--l);let[f,c]=[o-r,l-r+1];if(f===0||c===1)return[a,s];if((f+1)*c>16e4)return;let m=new Map,d=i((g,S)=>Int32Array.from(
g.slice(r,S),({text:b,type:C})=>{let y=m.get(b)??m.size*2+(C==="sign"?0:1);return m.set(b,y),y}),"numbered"),[u,p]=[d(e,o),d(t,l)],h=i((g,S)=>oa[g*c+S]??0,"best");oa.fill(0,0,(f+1)*c);for(let g=f-1;g>=
0;g--){let S=u[g]??0;for(let b=c-2;b>=0;b--)oa[g*c+b]=S===p[b]?h(g+1,b+1)+1+2*(S&1):Math.max(h(g+1,b),h(g,b+1))}for(let g=0,S=0;g<f&&S<c-1;)u[g]===p[S]?n(r+g++,r+S++):h(g+1,S)>=h(g,S+1)?g++:S++;return[
a,s]}i(on,"align");function fn(e){let{tokens:t,text:a,syntax:s}=e,n=new Map;for(let o of a.matchAll(s.declaration)){let l=o.findLast(f=>f!==void 0)??"";n.set(o.index+o[0].lastIndexOf(l),l)}let r=[];for(let o=0;o<t.length;o++){
let l=t[o];if(l?.type!=="name")continue;let f=bo(e,o);n.has(l.start)||r.push(f),o=f.at}return{used:r,declared:[...n.values()]}}i(fn,"referencesOf");function bo(e,t){let{tokens:a}=e,s=x(e,t-1),n=s==="n\
ew"&&a[t-1]?.type==="keyword",r=(n?"new ":Be(s)?".":"")+x(e,t),o=t,l=o+1;for(;;){let u=x(e,l);if(!Be(u))break;let p=ln(e,l+1);if(a[p]?.type==="name")r+=(u==="::"?u:".")+x(e,p),o=p,l=o+1;else if(p>l+1)
l=p;else break}let f=x(e,l)==="!"&&x(e,l+1)==="(",c=f?l+1:ln(e,l),m=a[c],d=m?.text==="("&&!m.startsLine;return{chain:f?`${r}!`:r,name:x(e,o),start:n?t-1:t,at:o,open:d?c:-1,end:d?Math.max(m.mate,c)+1:o+
1}}i(bo,"referenceFrom");function ln(e,t){if(x(e,t)!=="<")return t;for(let a=t,s=0;a<t+24;a++){let n=e.tokens[a];if(!n||n.type!=="name"&&!/^(?:[<>,.?&|[\]]|::|extends)$/.test(n.text))break;if(s+=n.text===
"<"?1:n.text===">"?-1:0,s===0)return a+1}return t}i(ln,"afterTypeArguments");var G=i(({open:e,end:t})=>e>=0&&t>e+1,"isClosedCall");function N({tokens:e},{open:t,end:a}){let s=[],n=t+1;for(let r=n;t>=0&&
r<a;r++)r<a-1&&(e[r]?.text!==","||e[r]?.parent!==t)||(r>n&&s.push([n,r]),n=r+1);return s}i(N,"argumentsOf");function oe(e,{start:t}){let{tokens:a}=e,s=t;for(;Be(x(e,s-1))&&s>1;){s-=2;for(let n=a[s];n;n=
a[s]){let r=/^[)\]]$/.test(n.text)&&n.mate>=0?n.mate:-1;if(r<0&&n.text!=="?"&&n.text!=="!")break;s=r<0?s:r;let o=a[s-1];if(!o||a[s]?.startsLine||!(o.type==="name"||/^[)\]]$/.test(o.text)))break;s--}}return x(
e,s-1)==="new"?s-1:s}i(oe,"expressionStart");var D=i((e,t)=>[oe(e,t),t.end],"expressionOf");function cn(e,t){let a=e.tokens[t];if(!a||/^[([]$/.test(x(e,a.parent)))return!1;let s=e.tokens[t-1];return s?
s.text===";"?!0:a.startsLine&&(s.type!=="sign"||/^(?:[{})\]:]|\+\+|--)$/.test(s.text)):a.type!=="sign"}i(cn,"startsStatement");function mn(e,t){let a=e.tokens[t];return!a||a.text===";"||a.startsLine&&
(a.type!=="sign"||/^[}*@#]$/.test(a.text))}i(mn,"endsStatement");function Ee(e,t){return G(t)&&mn(e,t.end)&&cn(e,oe(e,t))}i(Ee,"isStatement");function Ze(e,t){let{tokens:a}=e,s=t.end;for(;/^(?:\?|\.|await)$/.
test(x(e,s));)s++;let n=oe(e,t)-1;if(x(e,n)==="await"&&n--,!G(t)||!/^:?=$/.test(x(e,n))||!mn(e,s))return[];let r=n;for(;r>0&&!a[r]?.startsLine;)r--;if(!cn(e,r)||/^(?:if|for|switch|while)$/.test(x(e,r)))
return[];let o=a.slice(r,n);if(o.some(({text:f})=>/^[.[({]$/.test(f)))return[];let l=o.findIndex(({text:f})=>f===":");return o.slice(0,l<0?void 0:l).filter((f,c,m)=>f.type==="name"&&(m[c+1]?.text??",")===
",").map(({text:f})=>f)}i(Ze,"boundBy");var Eo=40,xo=5,la=6e3;function ia(e,t,a=1){let s=Oe(e,t),{used:n,declared:r}=fn(s);return{syntax:e,text:s.text,tokens:s.tokens,references:n,declared:r,firstLine:a}}i(ia,"pieceOf");var fa=i(e=>e.search(
/\S|$/),"indentOf"),Co=/(?:[(,[=+.\\]|&&|\|\|)\s*$/,Ro=/^\s*(?:[.)\]?:+]|&&|\|\||[rbf]?["'][^"'])/;function pn({above:e},t){if(!Co.test(e.at(-1)??"")&&!Ro.test(t))return 0;let a=fa(t)+(/^\s*[)\]]/.test(
t)?1:0),s=e.findLastIndex(n=>n.trim()!==""&&fa(n)<a);return s<0?0:e.length-s}i(pn,"leadIn");function dn(e,t){let a=pn(e,t),s=[...e.above.slice(e.above.length-a),...e.changed].join(`
`),n=ca(s);for(let r of e.below){if(n<=0&&!/^\s*\.\w/.test(r))break;s+=`
${r}`,n+=ca(r)}return{text:s,firstLine:e.line-a}}i(dn,"statementsOf");function ca(e){let t=0;for(let a=0;a<e.length;a++){let s=e.charCodeAt(a);t+=s===40?1:s===41?-1:0}return t}i(ca,"balance");function gn(e){
let t=pn(e,e.changed[0]??"");return t>0&&e.changed.length<=3&&ca(e.above.slice(-t).join(""))>0}i(gn,"isWithinStatement");function hn(e,t,a){let s=t.changed.length,n=Math.max(s,a.changed.length)<=Eo?un(
e,t,a):void 0;if(n)return[n];if(s!==a.changed.length||s===1||s>500)return[];let r=i(({changed:o,line:l},f)=>({above:[],changed:o.slice(f,f+1),below:[],line:l+f}),"only");return t.changed.flatMap((o,l)=>un(
e,r(t,l),r(a,l))??[])}i(hn,"rewritesOf");function un(e,t,a){let s=dn(t,t.changed[0]??a.changed[0]??""),n=dn(a,a.changed[0]??t.changed[0]??"");if(s.text.length>la||n.text.length>la)return;let r=ia(e,s.
text,s.firstLine),o=ia(e,n.text,n.firstLine),l=on(r.tokens,o.tokens);return l&&{before:{...r,partners:l[0]},after:{...o,partners:l[1]}}}i(un,"rewriteOf");function ma(e,t,a){let{changed:s,below:n}=t,{above:r}=a,
o=s.filter(u=>!/^\s*(?:$|\/[/*]|[#*])/.test(u)),[l]=o;if(!l||o.length>xo||fa(l)===0||!/^\s*(?:if|return|continue|break|throw|raise)\b|^[^=]*\);?\s*(?:\/\/.*|#.*)?$/.test(l))return;let f=[...r,...s,...n.
slice(0,3)].join(`
`);if(f.length>la)return;let c=ia(e,f,a.line-r.length),m=i(u=>{let p=c.tokens.findIndex(h=>h.line>=u);return p<0?c.tokens.length:p},"firstOn"),d=[m(r.length),m(r.length+s.length)];return d[1]>d[0]?{...c,
inserted:d}:void 0}i(ma,"insertionOf");var Sn="[A-Za-z_$][\\w$]*",yn=new Map;function wo(e){let t=yn.get(e)??new RegExp(`${e.comment.source}|(${e.string.source})|((?:new |\\.(?<!\\.\\.))?${Sn}(?:(?:\\.|::)${Sn})*(?:!(?=\\())?)((?:(?:::)?<[\\\
w<>,.? ]*>)?\\()?|(\\?(?=\\.)|\\?\\?|[=!]==?)`,"g");return yn.set(e,t),t}i(wo,"finderOf");function bn(e,t,a,s){let n=Jt(t),r=wo(e);r.lastIndex=0;for(let o=r.exec(n);o;o=r.exec(n)){let[,l,f,c,m]=o,d=f?
c?`${f}(`:f:m==="?"?"?.":m??(l&&l.length<60&&/^.[\w./:@-]+.$/.test(l)?l:void 0);d&&s.set(d,(s.get(d)??0)+a)}}i(bn,"countTerms");function En(e){let t=[];for(let[a,s]of e)(s!==0||a.endsWith("("))&&t.push(
`${s} ${a}`);return t.join("	")}i(En,"formatTerms");function xn(e,t){for(let a=0;a<e.length;){let s=e.indexOf(" ",a),n=(e.indexOf("	",s)+1||e.length+1)-1;t(e.slice(s+1,n),Number(e.slice(a,s))),a=n+1}}
i(xn,"eachTerm");var It=10;function Rn({hunks:e,...t},a){let s=ye(t.path);if(!s)return;let n={...t,runs:[],terms:"",declared:[],imported:[],edits:[]},[r]=e;if(r&&r.newLine<=1&&ct(r.lines.slice(0,30).join(`
`)))return{...n,generated:!0};let o=new Map,l=new Set,f=[];for(let m of e){for(let[h,g]of Mo(m)){n.runs.push([h.line,h.changed.length,g.line,g.changed.length]);for(let[{changed:S},b]of[[h,-1],[g,1]]){
if(S.length===0)continue;let C=S.join(`
`);bn(s,C,b,o);for(let y of C.matchAll(s.declaration))l.add(y.findLast(Boolean)??"")}t.before&&t.after&&f.push(...vo(s,h,g,a,l))}if(m.line>wn)continue;let d=Cn(m,"+"),u=s.names.imports(d,t.oldPath??t.
path),p=s.names.imports(Cn(m,"-"),t.path);n.imported.push(...p.map(({local:h})=>h).filter(h=>!u.some(({local:g})=>g===h))),f.push(...a.inImports(s,{before:u,after:p,text:d,line:m.line}))}let c=new Map(
f.map(m=>[`${m.shape} ${m.form} ${m.into} ${m.line}`,m]));return{...n,terms:En(o),declared:[...l],edits:[...c.values()]}}i(Rn,"changeOf");var wn=150,Cn=i(({lines:e},t)=>e.slice(0,wn*2).flatMap(a=>a[0]===
t?[]:a.slice(1)).join(`
`),"sideOf");function vo(e,t,a,s,n){let[r,o]=[t.changed.length>0,a.changed.length>0];if(r&&o||gn(r?t:a))return hn(e,t,a).flatMap(c=>{for(let m of c.after.declared)n.add(m);return s.inRewrite(c)});let l=o?
ma(e,a,t):ma(e,t,a),f=l?s.inInsertion(l):[];return o?f:f.map(c=>({...c,undo:!0}))}i(vo,"editsOf");function*Mo({lines:e,line:t,newLine:a}){let[s,n]=[[],[]],r=[],o;for(let f of e){f[0]===" "?o=void 0:o||
(o=[s.length,0,n.length,0],r.push(o));let c=f.slice(1);f[0]!=="+"&&s.push(c),f[0]!=="-"&&n.push(c),o&&([o[1],o[3]]=[s.length,n.length])}let l=i((f,c,m,d)=>({above:f.slice(Math.max(0,c-It),c),changed:f.
slice(c,m),below:f.slice(m,m+It),line:d+c}),"around");for(let[f=0,c=0,m=0,d=0]of r)yield[l(s,f,c,t),l(n,m,d,a)]}i(Mo,"runsOf");var vn="%x01%H%x01%at%x01%ae%x01%s";var Ot=class{static{i(this,"PatchReader")}#a;#s;#e;#t;#n=0;constructor(t,a){this.#a=t,this.#s=a}read(t){let a=t[0];if(this.#t&&(a===" "||a==="+"||a==="-")){if(this.#n+=t.length>5e3?2097152/8:t.length,
this.#n>2097152)return;let s=t.endsWith("\r")?t.slice(0,-1):t;this.#t.push(s.length>5e3?a:s[1]==="\uFEFF"?a+s.slice(2):s)}else if(a===""){this.end();let[,s="",n,r="",o=""]=t.split("");this.#a({id:s,
time:Number(n)||0,author:r.toLowerCase(),subject:o.slice(0,200)})}else t.startsWith("diff --git ")?(this.end(),this.#e={path:"",hunks:[]}):this.#e&&this.#r(this.#e,t)}end(){this.#e?.path&&this.#n<=2097152&&
this.#s(this.#e),this.#e=this.#t=void 0,this.#n=0}#r(t,a){let s=/^@@ -(\d+)(,0)?\S* \+(\d+)(,0)?/.exec(a);if(s){this.#t=[];let[,n,r,o,l]=s;t.hunks.push({line:Number(n)+(r?1:0),newLine:Number(o)+(l?1:0),
lines:this.#t})}else if(a.startsWith("index ")){let[n,r]=a.split(/[ .]+/).slice(1);/^0+$/.test(n??"")||(t.before=n),/^0+$/.test(r??"")||(t.after=r)}else if(/^(?:---|\+\+\+) "?[ab]\//.test(a)){let n=Po(
a.slice(4).replace(/\t$/,"")).slice(2);t.path&&t.path!==n&&(t.oldPath=t.path),t.path=n}}};function Po(e){if(!e.startsWith('"'))return e;let t={t:"	",n:`
`,r:"\r"};return e.slice(1,-1).replace(/\\([0-7]{3}|.)/g,(a,s)=>s.length>1?String.fromCharCode(Number.parseInt(s,8)):t[s]??s)}i(Po,"unquoted");var kn=["diff-tree","--stdin","--root","-r","--always"],ko=["-p",`-U${It}`,"-M","-l1000","--full-index","--text","--no-ext-diff","--no-textconv"],Tn=[...Tt.flatMap(({language:e})=>e.dialects.flatMap(({
extensions:t})=>t.map(a=>`*.${a}`))),...["vendor/","Godeps/","node_modules/","test/","tests/"].map(e=>`:!${e}`),...["*/node_modules/*","*/__tests__/*","*/src/test/*","*_test.*","*.min.*"].map(e=>`:!${e}`)],
Mn=new Map;function $n(e){let t=Mn.get(e)??vt(e)==="source";return Mn.set(e,t),t}i($n,"isSource");async function In(e,t,a){let s=await da(e,t,a,[]);if(s.ok)return s.commits;let n=await $o(e,t);if(n.size===
0)throw new Ge(`git cannot read the history: ${s.stderr}`);let r=[],o=t.filter(l=>!n.has(l));r.push(...(await da(e,o,a,[])).commits);for(let[l,f]of n){let c=f.length>To?[":!*"]:f.map(d=>`:(exclude,lit\
eral)${d}`),[m]=(await da(e,[l],a,c)).commits;m&&r.push({...m,skipped:f.filter($n).length})}return r}i(In,"readCommits");var To=200;async function da(e,t,a,s){let n=[...kn,...ko,`--format=${vn}`,"--",
...Tn,...s],r=za(e.root,n);r.stdin.end(t.map(m=>`${m}
`).join(""));let o=Ya(r),l=[],f=new Ot(m=>l.push({...m,changes:[]}),m=>{let d=$n(m.path)?Rn(m,a):void 0;d&&l.at(-1)?.changes.push(d)}),c="";for await(let m of r.stdout.setEncoding("utf8")){let d=(c+m).
split(`
`);c=(d.pop()??"").slice(0,1e5);for(let u of d)f.read(u)}return f.end(),{...await o,commits:JSON.parse(JSON.stringify(l))}}i(da,"stream");async function $o({root:e},t){let a=t.map(f=>`${f}
`).join(""),s=await Pe(e,[...kn,"-z","--no-renames","--",...Tn],{input:a}),n=await Io(e),r=new Map,o="",l=s.split("\0").values();for(let f of l){if(!f.startsWith(":")){o=f;continue}let c=l.next().value??
"";f.split(" ").slice(2,4).some(d=>!/^0+$/.test(d)&&!n.has(d))&&r.set(o,[...r.get(o)??[],c])}return r}i($o,"lackingFiles");var Pn=new Map;function Io(e){let t=["cat-file","--batch-all-objects","--unor\
dered","--batch-check=%(objectname)"],a=Pn.get(e)??Pe(e,t).then(s=>new Set(s.split(`
`)));return Pn.set(e,a),a}i(Io,"presentObjects");var Ln="history-",At=`${Ln}${$t}-`,dt=500,Ao=40;async function _n(e,t,a){let{cache:s,finder:n,log:r,shard:o,deadline:l=Number.POSITIVE_INFINITY}=a;if(e.shallow)throw new Ge(`${e.root} is a shallow clo\
ne, so most of its history is missing. Run "git fetch --unshallow", or give actions/checkout "fetch-depth: 0".`);let c=(await Pe(e.root,["rev-list","--no-merges","--date-order",t])).split(`
`).filter(S=>S&&(!o||ws(S,o))),m=s.names(At),d=new Map(m.flatMap(S=>Lo(s,S)).map(S=>[S.id,S])),u=d.size,p=On(c.filter(S=>!d.has(S))).entries(),h=i(async()=>{for(let[S,b]of p){if(S>0&&Date.now()>l)return;
let C=await In(e,b,n);for(let y of C)d.set(y.id,y);An(s,C),r.progress(`Reading the history: ${Math.min(d.size,c.length)} of ${c.length} commits`)}},"lane");await Promise.all(Array.from({length:Math.min(
Oo(),4)},h)),r.progress("");let g=c.flatMap(S=>d.get(S)??[]).reverse();if(!o){for(let S of s.names(Ln))S.startsWith(At)||s.remove(S);if(m.length>c.length/dt+Ao||u>c.length*2+dt){for(let S of s.names(At))
s.remove(S);for(let S of On(g))An(s,S)}}return{commits:g,unread:c.length-g.length}}i(_n,"readHistory");function On(e){return Array.from({length:Math.ceil(e.length/dt)},(t,a)=>e.slice(a*dt,(a+1)*dt))}i(
On,"batchesOf");function Lo(e,t){let a=e.read(t);return Array.isArray(a)&&a.every(s=>Array.isArray(s?.changes))?a:(e.remove(t),[])}i(Lo,"storedIn");function An(e,t){let a=t.filter(({skipped:s})=>!s);e.
enabled&&a.length>0&&e.write(At+Xe(a.map(({id:s})=>s)),a)}i(An,"store");var ua=Ha(us(),1);import{posix as _o}from"node:path";async function Un(e,t){let a=t.flatMap(o=>[o,`${o.replace(/\/$/,"")}/**`]),s=(0,ua.default)(a,{dot:!0,nonegate:!0}),n=await Uo(e),r=new Map;return o=>{let l=r.get(o)??(vt(o)==="source"&&!fs(o)&&!s(o)&&
!n.findLast(({covers:f})=>f(o))?.isSet);return r.set(o,l),l}}i(Un,"sourceTest");async function Uo(e){let t=(await e.paths()).filter(s=>_o.basename(s)===".gitattributes"),a=[];for(let s of t.sort((n,r)=>n.
length-r.length)){let n=s.slice(0,-14),r=(await Rt(e,s)??"").matchAll(/^([^#\s]\S*)[ \t](?:.*[ \t])?([-!]?)linguist-(?:generated|vendored)(=false)?/gm);for(let[,o="",l,f]of r){let c=o.slice(0,-1).includes(
"/")?o.replace(/^\//,""):`**/${o}`,m=(0,ua.default)(c,{dot:!0,nonegate:!0});a.push({covers:i(d=>d.startsWith(n)&&m(d.slice(n.length)),"covers"),isSet:!l&&!f})}}return a}i(Uo,"linguistMarks");var je=i(e=>e.replace(/^new |!$/g,"").split(/\.|::/),"segmentsOf"),O=i(e=>je(e).at(-1)??"","nameOf"),B=i(e=>e.startsWith("."),"isMethod"),xe=i(e=>/^(?:new )?(.*(?:\.|::))/.exec(e)?.[1]??"","qualifierO\
f");function de(e,{syntax:t,imported:a}){let s=e.indexOf(".");if(s<0||e.startsWith("new "))return e;let n=e.slice(0,s);return t.names.separator==="."&&(a.has(n)||t.names.isBuiltIn(n)||/^[A-Z][a-z]/.test(
n))?e:e.slice(e.lastIndexOf("."))}i(de,"formOf");var M=i(e=>`\`${B(e)?`${e}()`:e}\``,"shown"),k=i((...e)=>e.join("-").replace(/([a-z\d])([A-Z])|([A-Z])(?=[A-Z][a-z]{2})/g,"$1$3-$2").toLowerCase().replace(
/[^a-z\d]+/g,"-").slice(0,60).replace(/^-|-$/g,""),"kebab");function $e(e,t="or"){let a=e.length>4?[...e.slice(0,3),`${e.length-3} more`]:e;return a.length<2?a.join(""):`${a.slice(0,-1).join(", ")} ${t}\
 ${a.at(-1)}`}i($e,"listed");var Go=4;async function K(e,t,a,s="before"){let n=[];for(let{form:r,witnesses:o}of t){let[l]=je(r),f;for(let c of l?o.slice(-Go).reverse():[])f??=(await a(c,s)).find(({local:m})=>m===l);n.push({form:r,
import:f})}return Lt(e,n)}i(K,"calleeOf");function Lt(e,t){let a=t.map(({form:u,import:p})=>{let h=je(u);return p?{module:p.module,path:[...p.path,...h.slice(1)]}:e.names.unimported(h)}),s=i(({module:u,
path:p})=>`${u&&j(u)} ${p.slice(0,-1)}`,"ownerOf"),[n={path:[]}]=a,r=a.map(u=>s(u)===s(n)),o=t.flatMap(({form:u},p)=>r[p]?u:[]),l=[...new Set(a.flatMap(({path:u},p)=>r[p]?u.slice(-1):[]))],f={module:n.
module,owners:n.path.slice(0,-1),names:l.filter(u=>u!=="*")},c=n.module?Do(e,f):Bo(e,f),m=l.length>1?{NAME:v(...l)}:{},d=c.spellings.some(({segments:u})=>u.includes("$NAME"));return{syntax:e,forms:o,origin:n,
import:t[0]?.import,constraints:d?m:{},...c}}i(Lt,"calleeFrom");var ha=i(({owners:e,names:t})=>[...e,...t.length>1?["$NAME"]:t],"patternOf"),Gn=i(e=>({kind:e.kinds.name[0]}),"isName");function Do(e,t){
let a=[...t.owners,...t.names.slice(0,1)],s={};return{spellings:e.names.ways(t).map(({head:r,covers:o,clause:l,local:f,sample:c})=>{let m={segments:[r,...ha(t).slice(o)],sample:[f,...a.slice(o)],imports:c?
[e.names.print(c)]:[]};if(!l)return m;let d=o>t.owners.length&&t.names.length>1?"member":a[o-1]??j(t.module??""),u=`imports-${k(r.startsWith("$")?d:r)}`;s[u]&&(u+="-as");let p=e.names.separator==="."?
!/^[A-Z]/.test(r):m.segments.length===1,h=r.startsWith("$")?"is-shadowed":`shadows-${k(r)}`,g=r.startsWith("$")?{pattern:r}:v(r);return p&&(s[h]=e.names.shadowed({...Gn(e),...g})),s[u]=p?{all:[l,{not:{
matches:h}}]}:l,{...m,util:u}}),utils:s,blindSpots:["A use through a variable, a re-export or a star import is not seen."]}}i(Do,"importedSpellings");function Bo(e,t){let a=[...t.owners,...t.names.slice(
0,1)],[s=""]=a;if(s==="")return{spellings:[{segments:["$RECEIVER",...ha(t).slice(1)],sample:a.with(0,"value"),imports:[]}],utils:{},blindSpots:["The rule sees no types, so it also reports a method of \
the same name on another type."]};let n={segments:ha(t),sample:a,imports:[]},r=e.names.isBuiltIn(s),o=["A use through a variable, or under another name, is not seen."];if(/^[A-Z]/.test(s)||!r&&t.owners.
length>0)return{spellings:[n],utils:{},blindSpots:o};let l={...Gn(e),...v(...t.owners.length>0?[s]:t.names)},f=r?e.names.redefined?.(l):void 0,c=`${k(s)}-is-not-shadowed`,m={[c]:{not:ae([e.names.shadowed(
l),...f?[f]:[]])}};return{spellings:[{...n,util:c}],utils:m,blindSpots:o}}i(Bo,"plainSpellings");function Dn({syntax:e,forms:[t=""],spellings:a},{args:s="$$$ARGS",receiver:n,after:r}){let o=i(f=>(t.startsWith(
"new ")?"new ":"")+f.join(B(t)?".":e.names.separator)+(t.endsWith("!")?"!":""),"written"),l=s.replace(/\$\$\$\w*/g,"a").replace(/\$([A-Z])\b/g,(f,c)=>c.toLowerCase());return a.flatMap(({segments:f,sample:c,
util:m,imports:d})=>{let[u,p]=[o(f),o(c)],h=(e.calleeVariants?.(u)??[]).map(S=>({pattern:S.pattern,example:S.sample.replace(u,p).replace("$RECEIVER","value").replace("$NAME",c.at(-1)??"")})),g=B(t)?n?.
startsWith("$")?[[n,"value"]]:n?[[n,n],[`$OWNER.${n}`,`owner.${n}`]]:r?[[`$RECEIVER.${r}($$$)`,`value.${r}(b)`]]:[["$RECEIVER","value"]]:[["",""]];return[{pattern:u,example:p},...h].flatMap(S=>g.map(([
b,C])=>({pattern:`${b?S.pattern.replace("$RECEIVER",()=>b):S.pattern}(${s})`,example:`${C?S.example.replace("value",C):S.example}(${l})`,util:m,imports:d})))})}i(Dn,"callsOf");function Z(e,t={}){return ae(
Dn(e,t).map(({pattern:a,util:s})=>({...e.syntax.expression(a,"call"),...s&&{matches:s}})))}i(Z,"callQuery");var le=i((e,t={})=>Dn(e,t).map(({example:a,imports:s})=>({code:a,imports:s})),"callExamples"),
pa="is-qualified-name",ga="is-used-name";function Bn({syntax:e,forms:[t=""],spellings:a,utils:s,origin:n},r){let o=O(t)==="*",l=i(p=>p==="$NAME"?me(r):me([p]),"last"),f=i(p=>({matches:pa,has:{nthChild:1,
...p}}),"first"),c=i(p=>{let[h="",g]=p;return g===void 0?h===V?{pattern:h}:{regex:`^${h==="$NAME"?l(h):me([h])}$`}:{...f(c(p.slice(0,-1))),regex:`\\b${l(p.at(-1)??"")}$`}},"nodeOf"),m=a.map(({segments:p,
util:h})=>{let g=!o&&p.length===1,S=g&&p[0]===V?v(...r.length>0?r:n.path):{},b=o?f(c(p)):g?{matches:ga,...S,...c(p)}:c(p);return h?{all:[b,{matches:h}]}:b}),d={inside:I($(e.names.importKinds))},u=JSON.
stringify(m);return{rule:ae(m),utils:{...s,...u.includes(pa)&&{[pa]:$(e.kinds.qualified)},...u.includes(ga)&&{[ga]:{...$(e.kinds.name),not:{any:[d,{follows:v(".","::")}]}}}}}}i(Bn,"useMatcher");function Fn({
syntax:e,forms:[t=""],spellings:a,origin:s}){let n=O(t)==="*"?["Member"]:[];return a.map(({sample:r,imports:o})=>{let l=s.path.at(-1);return n.length>0||r.length>1||!s.module||!l?{code:[...r,...n].join(
e.names.separator),imports:o}:{code:l,imports:[e.names.print({module:s.module,path:s.path,local:l})]}})}i(Fn,"useExamples");function H({origin:e,forms:t,syntax:a},s){let n=e.path.slice(0,-1).filter(Boolean);
return(t.length===1?[e.path.at(-1)??O(t[0]??"")]:t.map(O)).map(o=>({name:[...B(t[0]??"")?[""]:n,o].join(B(t[0]??"")?".":a.names.separator),...e.module&&{module:e.module},role:s}))}i(H,"apisOf");var F=i(
({utils:e,constraints:t},a,s={})=>({rule:a,constraints:t,utils:{...e,...s}}),"matcherOf");var Ce=i(e=>new Set(e.map(({commit:t})=>t)).size,"commitCount");function U(e,t){let a=new Map;for(let s of e.toReversed())for(let n of[t(s)].flat())a.set(n,(a.get(n)??new Set).add(s.commit));return[...a].
sort(([,s],[,n])=>n.size-s.size).map(([s])=>s)}i(U,"commonest");function se({edit:e},t){return e.traits.find(a=>a.startsWith(`${t}:`))?.slice(t.length+1)}i(se,"traitOf");var Sa=i(({edit:e,commit:t},a=O(
e.form))=>t.changes.some(({declared:s})=>s.includes(a)),"followsDeclaration");function ie(e,t){return[...ne(e,({edit:s})=>`${de(s.form,t)} ${s.into}`).values()].flatMap(s=>{if(s.length<t.fewest)return[];
let n=s.filter(f=>!Sa(f)),r=n.filter(({edit:f})=>!f.undo),[o]=r;if(!o||Ce(r)<t.fewest)return[];let l=n.filter(({edit:f})=>f.undo);return[{form:de(o.edit.form,t),into:o.edit.into,witnesses:r,undone:l}]})}
i(ie,"omissions");function Ke(e,t){let a=[...new Map(e.map(o=>[o.edit.before,o])).values()].reverse(),s=i(({edit:o})=>o.before!==""&&o.before.length+o.after.length<200,"isShort"),n=[...a.filter(s),...a.
filter(o=>!s(o))],r=n.filter(({commit:o},l)=>l<50&&n.findIndex(f=>f.commit===o)===l);return[...new Set([...r,...n])].slice(0,t)}i(Ke,"examplesOf");var Fo=3;async function z(e,t,a,s){let n={invalid:[],valid:[]};for(let r of Ke(t,Fo)){let o=/\bawait\b/.test(r.edit.before+r.edit.after);for(let l of["before","after"]){let f=r.edit[l];if(f==="")continue;
let c=new Set(f.match(/(?<![.:\w$])[\w$]+|(?<=\.\.\.)\w+/g)),m=(await a(r,l)).filter(({local:u})=>c.has(u)),d=[...new Set(m.map(e.names.print))];n[l==="before"?"invalid":"valid"].push(e.sample({imports:d,
body:s(f,l),isAsync:o}))}}return n}i(z,"realCases");function ee({syntax:e,spellings:t},a,s,n=[],r=!1){let o=a.map(({code:p,imports:h})=>e.sample({imports:h,body:s(p),isAsync:r})),[l]=a;if(!l)return{invalid:o,
valid:[]};let{code:f,imports:c}=l,m=`${e.language.lineComment} ${f}
${e.bind("text",JSON.stringify(f))}`,d=[...n.map(p=>p(f)),m].map(p=>e.sample({imports:c,body:p,isAsync:r})),u=a.find((p,h)=>t[h]?.util);if(u){let p=/[\w$]+/.exec(u.code.replace(/^new /,""))?.[0];d.push(
e.sample({imports:u.imports,body:s(u.code),parameter:p,isAsync:r}))}return e.inlineTests&&o[0]&&d.push(e.inlineTests.sample(o[0])),{invalid:o,valid:d}}i(ee,"madeCases");var Y=i((...e)=>({invalid:e.flatMap(
({invalid:t})=>t),valid:e.flatMap(({valid:t})=>t)}),"joined");var Wo=300;function J(e,t){let a=W(e,t);return a.length>Wo?"":a}i(J,"coreOf");var Q=i((e,t)=>e.firstLine+(e.tokens[t]?.line??0),"lineOf"),ue=i(({partners:e},t)=>(e[t]??-1)>=0,"isKept");function ut(e,[
t,a]){for(let s=t;s<a;s++)if(!ue(e,s))return!0;return!1}i(ut,"isChanged");var et=i(({tokens:e},[t,a])=>e.slice(t,a).flatMap(({type:s,text:n})=>s==="sign"||s==="keyword"?[]:n),"wordsIn");function tt(e,t){
return e.references.flatMap(a=>{let s=a.open<0?-1:e.partners[a.at]??-1,n=s<0?void 0:t.references.find(r=>r.at===s);return n&&n.open>=0&&n.chain===a.chain?[[a,n]]:[]})}i(tt,"keptCalls");function fe(e,t,a){
return{word:O(e),judge:i((s,n,r)=>r?.at===n&&r.open>=0&&de(r.chain,t)===e?a(s,r):void 0,"judge")}}i(fe,"callProbe");var No=/^(?:func|function|=>|->)$/,ya=i((e,t)=>e.tokens[t]?.type!=="name"&&No.test(x(
e,t)),"opensFunction");function Wn(e,t){let{tokens:a,syntax:s}=e,n=a[t]?.indent??0;for(let o=t;o>=0&&n>0;o--){let l=a[o];if(!l?.startsLine||l.indent>=n)continue;n=l.indent;let[f,c]=ce(e,o),m=" ".repeat(
n)+W(e,[f,c]);if(s.functionHead.test(m)||a.slice(f,c).some((d,u)=>ya(e,f+u)))break}let r=t;for(let o=a[r];o&&!(o.startsLine&&o.indent<=n);o=a[r])r++;return r}i(Wn,"functionEnd");var Ie=i((e,t)=>e.tokens[t]?.
type==="keyword"&&Object.hasOwn(e.syntax.exits,x(e,t)),"isExit");var Nn="ABCDEFGH",He=i(e=>[...Nn.slice(0,e)].map(t=>`$${t}`),"placeholders");function _e(e,[t,a]){let s=e.tokens[x(e,t)==="-"?t+1:t];return s===e.tokens[a-1]&&/^(?:constant|number|string)$/.test(s?.type??
"")}i(_e,"isLiteral");function pt(e,t){if(!G(t))return[];let a=N(e,t),s=[];if(a.length<=Nn.length){s.push({text:`arity:${a.length}`});for(let[r,o]of a.entries()){let l=e.references.length<500||o[1]-o[0]>
2?Vo(e,o[0]):void 0,f=l?.end===o[1]&&l.open>=0,c=f?`${l.chain}($$$)`:_e(e,o)?W(e,o):"";if(c&&c.length<40&&(f||!/[$\n]/.test(c))){let m=`arguments:${He(a.length).with(r,c).join(", ")}`;s.push({text:m,span:f?
[l.start,l.open]:o})}}}if(Be(x(e,t.at-1))){let r=e.tokens[t.at-2];r?.type==="name"?s.push({text:`on:${r.text}`}):r?.text===")"&&e.tokens[r.mate-1]?.type==="name"&&s.push({text:`after:${x(e,r.mate-1)}`,
span:[r.mate-1,r.mate]})}let n=jo(e,t.end);return n&&s.push(n),Ho(e,t)&&s.push({text:"condition"}),s}i(pt,"traitsOf");function Vo({references:e},t){let[a,s]=[0,e.length];for(;a<s;){let n=a+s>>1;(e[n]?.
start??0)<t?a=n+1:s=n}return e[a]?.start===t?e[a]:void 0}i(Vo,"referenceAt");function jo(e,t){let a=x(e,t),s=[t+1,t+(x(e,t+1)==="-"?3:2)];if(!/^(?:[=!]==?|[<>]=?)$/.test(a)||!_e(e,s))return;let n=q(e,
s).replace("- ","-");return{text:`compared:${/^[=!]=/.test(a)?"==":a} ${n}`,span:[t,s[1]]}}i(jo,"comparisonAfter");function Ho(e,t){let a=oe(e,t),[s,n]=[x(e,a-1),x(e,t.end)];if(s==="!"||s==="not")return!Be(
n)&&n!=="[";if(!/^(?:if|elif|while|\(|&&|\|\||and|or)$/.test(s)||!/^(?:[){:]|&&|\|\||and|or)$/.test(n))return n==="?"&&e.tokens[t.end+1]?.type!=="sign";for(let r=a-1;r>=0;r--){let o=e.tokens[r];if(!o||
/^(?:if|elif|while)$/.test(o.text))return o!==void 0;if(o.text===")"&&o.mate>=0)r=o.mate;else if(/^[={};,]$/.test(o.text)||o.text==="("&&e.tokens[r-1]?.type==="name")break}return!1}i(Ho,"isCondition");
var _t=i((e,t,a)=>a===void 0||pt(e,t).some(({text:s})=>s===a),"hasTrait");function Ut(e,t,a){let[,s,n=""]=/^(\w+):?(.*)$/s.exec(a??"")??[],r={};s==="arity"&&(r.args=He(Number(n)).join(", ")),s==="argu\
ments"&&(r.args=n),s==="on"&&(r.receiver=n),s==="after"&&(r.after=n);let o=Z(t,r),l=i(m=>m+e.terminator,"statement"),f=r.args?.replace(/\$[A-H]\b/g,m=>m.slice(1).toLowerCase()).replaceAll("$$$","\u2026"),
c=i(m=>`${r.receiver??(r.after?`${r.after}(\u2026)`:"")}${m}${f===void 0?m.startsWith(".")?"()":"":`(${f})`}`,"shown");if(s==="condition")return{form:r,query:{all:[o,{matches:ba}]},place:i(m=>e.ifBlock(
m,l("proceed()")),"place"),shown:i(m=>`\`${c(m)}\` as a condition`,"shown")};if(s==="compared"){let[m="",d=""]=n.split(/ (.*)/s),u=`${m==="=="?"[=!]==?":`[^=!]${m}`}\\s*${L(d)}$`;return{form:r,query:{
all:[o,{inside:{kind:e.kinds.comparison,regex:u}}]},place:i(p=>e.bind("result",`${p} ${n}`),"place"),shown:i(p=>`comparing \`${c(p)}\` with \`${d}\``,"shown")}}return{form:r,query:o,place:l,shown:i(m=>`\
\`${c(m)}\``,"shown")}}i(Ut,"narrowingBy");var ba="is-condition";var Gt=i((e,[t])=>x(e,t+1)===e.syntax.namedArgument?.sign?x(e,t):void 0,"nameIn"),Qo=i((e,[t,a])=>/^(?:\*|\.\.\.)$/.test(x(e,t))||x(e,a-1)==="...","isSpread"),Vn=i(e=>/^\d+$/.test(e)?Number(e):void 0,
"arityOf"),Ea=["first","second","third","fourth","fifth","sixth"],xa={name:"argument",isOmission:!0,inRewrite:i(({before:e,after:t})=>tt(e,t).flatMap(([a,s])=>{if(!G(a)||!G(s)||s.end-s.open<=a.end-a.open)
return[];let[n,r]=[N(e,a),N(t,s)];if(r.length<=n.length)return[];let o=i((m,d)=>({form:a.chain,into:m,traits:[`value:${_e(t,d)?"=":"~"}${W(t,d).slice(0,60)}`],line:Q(e,a.at),before:J(e,D(e,a)),after:J(
t,D(t,s))}),"found"),l=n.map(m=>Gt(e,m)),f=new Set(n.map(m=>q(e,m))),c=r.at(-1);return c&&!Gt(t,c)?n.every((d,u)=>q(e,d)===q(t,r[u]??[0,0]))&&n.length<Ea.length&&r.length===n.length+1?[o(`${n.length}`,
c)]:[]:r.flatMap(m=>{let d=Gt(t,m),u=[m[0]+2,m[1]];return d&&!l.includes(d)&&!f.has(q(t,u))?[o(d,u)]:[]})}),"inRewrite"),mistakes:i((e,t)=>ie(e,t).map(a=>{let s=Vn(a.into),n=fe(a.form,t,(r,o)=>{let l=N(
r,o);if(s===void 0&&l.some(f=>Gt(r,f)===a.into))return"conforming";if(!l.some(f=>Qo(r,f)))return s===void 0||l.length===s?"hit":l.length>s?"conforming":void 0});return{shape:xa,syntax:t.syntax,...a,probes:[
n]}}),"mistakes"),async draft(e,t){let[{syntax:a,form:s,into:n,witnesses:r}]=e,o=await K(a,e,t),l=Vn(n),f=i(E=>({has:{field:"arguments",has:E}}),"holds"),c=l===void 0?a.namedArgument?.query(n):{nthChild:l+
1};if(!c)return"The language has no named arguments.";let m=l===void 0?void 0:He(l).join(", "),d=l===0?[]:a.kinds.spread,u=[...l===void 0?[c]:[],...d.length>0?[{matches:"is-spread"}]:[]],p=U(r,E=>se(E,
"value")??""),[h=""]=p.map(E=>E.slice(1)),g=l===void 0?`${n}${a.namedArgument?.sign}${h}`:h,S=l===void 0?`\`${n}\``:`a ${Ea[l]} argument`,b=i(E=>E+a.terminator,"statement"),C=i(E=>R=>b(R.replace(/\w*\)$/,
()=>`${E})`)),"ending"),y=h.length<40&&!h.includes(`
`)?`, such as \`${g}\``:"";return{id:k("require",l===void 0?n:`${Ea[l]}-argument`,"in",s.length>25?O(s):s),title:`Pass ${S} to ${M(s)}`,problem:`Calls of ${M(s)} leave out ${S}, which then has to be a\
dded.`,message:`Pass ${S} to ${M(s)}${y}.`,matcher:F(o,{...Z(o,{args:m}),...u.length>0&&{not:f(ae(u))}},{"is-spread":ae(d.map(E=>({kind:E})))}),conforming:F(o,{...Z(o),...f(c)}),fix:p.length===1&&p[0]?.
startsWith("=")&&!h.includes("$")?qo(g):void 0,samples:Y(await z(a,r,t,b),ee(o,le(o,{args:m}),b,[C(a.spreadSample??"a, b"),...l===void 0?[C(`a, ${n}=1`)]:[]])),blindSpots:[...o.blindSpots,...d.length>
0?["A call that spreads its arguments is let through."]:[]],apis:H(o,"banned")}}};function qo(e){return{template:"$COMPLETED",transform:{OPENED:{replace:{source:"$CALL",replace:"^([^#]*?(?:[^\\s,(#]))[\
\\s,]*\\)$",by:`\${1}, ${e})`}},COMPLETED:{replace:{source:"$OPENED",replace:"\\(\\s*\\)$",by:`(${e})`}}}}}i(qo,"fixAdding");var Hn={await:{verb:"Await",done:"awaited",write:i(e=>`await ${e}`,"write")},".await":{verb:"Await",done:"awaited",write:i(e=>`${e}.await`,"write")},defer:{verb:"Defer",done:"deferred",write:i(e=>`def\
er ${e}`,"write")},throw:{verb:"Throw",done:"thrown",write:i(e=>`throw ${e}`,"write")},raise:{verb:"Raise",done:"raised",write:i(e=>`raise ${e}`,"write")},"=":{verb:"Use the result of",done:"used",write:i(
(e,t)=>t.bind("result",e).replace(/;$/,""),"write")}};function jn(e,t){if(!G(t))return;let[a,s]=D(e,t),n=x(e,a-1);return x(e,s)==="."&&x(e,s+1)==="await"?{into:".await",span:[a,s+2]}:e.tokens[a-1]?.type===
"keyword"&&Hn[n]?{into:n,span:[a-1,s]}:x(e,s)==="?"||/^:?=$/.test(n)&&x(e,a-2)!=="_"?{into:"=",span:[a,a]}:void 0}i(jn,"handlingOf");var Ca={name:"await",isBug:!0,isOmission:!0,inRewrite:i(({before:e,
after:t})=>tt(e,t).flatMap(([a,s])=>{let n=jn(t,s);return!n||!Ee(e,a)?[]:t.tokens.some(({text:r},o)=>r==="async"&&t.partners[o]===-1)?[]:[{form:a.chain,into:n.into,traits:pt(e,a).flatMap(({text:r})=>r.
startsWith("on:")?r:[]),line:Q(e,a.at),before:J(e,D(e,a)),after:J(t,n.span)}]}),"inRewrite"),mistakes:i((e,t)=>ie(e,t).flatMap(a=>[void 0,...B(a.form)?U(a.witnesses,({edit:n})=>n.traits).slice(0,2):[]].
flatMap(n=>{let[r=[],o=[]]=[a.witnesses,a.undone].map(f=>f.filter(({edit:c})=>!n||c.traits.includes(n)));if(Ce(r)<t.fewest)return[];let l=fe(a.form,t,(f,c)=>{if(_t(f,c,n))return Ee(f,c)?"hit":jn(f,c)?.
into===a.into?"conforming":void 0});return[{shape:Ca,syntax:t.syntax,...a,trait:n,witnesses:r,undone:o,probes:[l]}]})),"mistakes"),async draft(e,t){let[{syntax:a,form:s,into:n,trait:r,witnesses:o}]=e,
l=Hn[n];if(!l)return`Nothing is known of "${n}".`;let f=await K(a,e,t),{query:c,form:m,shown:d}=Ut(a,f,r),u=n.endsWith("await")?a.awaiting:void 0,p=i(b=>b+a.terminator,"statement"),h={kind:"expression\
_statement"},g=le(f,m),S=g.slice(0,1).map(({code:b,imports:C})=>a.sample({imports:C,body:p(b)}));return{id:k(n==="="?"use-result-of":l.verb,r?.slice(3)??"",s),title:`${l.verb} ${d(s)}`,problem:n==="="?
`The result of ${d(s)} is dropped, and then has to be taken up.`:`${d(s)} is called without being ${l.done}${u?", so the code goes on before it is done and misses its failure":""}.`,message:`${l.verb}\
 ${d(s)}.`,matcher:F(f,{all:[c,...u?[{matches:"may-await"}]:[]],inside:h},u&&{"may-await":u}),conforming:F(f,{...c,not:{inside:h}}),fix:u&&{template:l.write("$CALL",a)},samples:Y(await z(a,o,t,p),ee(f,
g,p,[b=>p(l.write(b,a))],u!==void 0),{invalid:[],valid:S}),blindSpots:[...f.blindSpots,...u?["A call in a function that is not async is let through."]:[]],apis:H(f,"banned")}}};var Dt=i(({references:e,inserted:[t]})=>e.filter(a=>G(a)&&a.end<=t).reverse(),"callsAbove");function Bt(e){let[t,a]=e.inserted,s=/^(?:defer|await)$/.test(x(e,t))?x(e,t):"",n=e.references.find(({start:o})=>o===
t+(s?1:0));return n&&G(n)&&n.end+(x(e,n.end)===";"?1:0)===a?{call:n,keyword:s}:void 0}i(Bt,"insertedCall");function ze(e,t){return t.at>t.start&&!t.chain.startsWith(".")?q(e,[t.start,t.at-1]):void 0}i(
ze,"receiverOf");function Ft(e,t){let a=e.tokens[e.inserted[0]]?.indent;for(let s of Dt(e)){let n=Ze(e,s).indexOf(t)+1,r=e.tokens[oe(e,s)];if(n>0)return r?.indent===a?{anchor:s,position:n}:void 0}}i(Ft,
"bindingOf");function Wt(e,t){let a=ze(e,t);return Dt(e).find(s=>a&&s.name!==t.name&&ze(e,s)===a&&Ee(e,s))}i(Wt,"partnerOf");function Ra(e,t){let[a,s]=[oe(e,t),t.end];for(;a>0&&!e.tokens[a]?.startsLine;)
a--;for(;s<e.tokens.length&&!e.tokens[s]?.startsLine;)s++;return[a,s]}i(Ra,"statementOf");var Qe=i((e,t)=>W(e,Ra(e,t)),"sourceOfStatement"),Ue=i(e=>({kind:"expression_statement",has:e}),"alone"),pe=i(
e=>({precedes:I(e)}),"later"),Nt=i((e,t)=>({stopBy:$(e.kinds.function),...t}),"withinFunction"),gt={kind:"identifier",pattern:"$VALUE"};var wa={name:"exit",isBug:!0,isOmission:!0,inInsertion(e){let[t]=e.inserted;if(!Ie(e,t))return[];let a=Dt(e).find(r=>Ee(e,r)&&Ra(e,r)[1]===t);if(!a)return[];let s=Qe(e,a),n=`${s}
${W(e,e.inserted)}`;return[{form:a.chain,into:x(e,t),traits:[],line:Q(e,a.at),before:s,after:n}]},mistakes:i((e,t)=>ie(e,t).map(a=>{let s=fe(a.form,t,(n,r)=>{if(!Ee(n,r))return;let o=oe(n,r),[l,f]=[Fe(
n,o),n.tokens[o]?.indent??0];for(let d=r.end;d<l;d++)if(Ie(n,d)&&n.tokens[d]?.indent===f)return"conforming";let m=n.tokens.slice(l,Wn(n,o)).findIndex(d=>d.startsLine&&d.indent<f&&!/^(?:[})]|else|elif|case|default)$/.
test(d.text));return m<0||Ie(n,l+m)?void 0:"hit"});return{shape:wa,syntax:t.syntax,...a,probes:[s]}}),"mistakes"),async draft(e,t){let[{syntax:a,form:s,into:n,witnesses:r}]=e,o=await K(a,e,t),l=Ue(Z(o)),
f={kind:a.kinds.if},c=pe({not:{any:[{matches:"is-exit"},{regex:"^(\\W*$|//|/\\*|#)"}]}}),m={"is-exit":ae(Object.values(a.exits)),"is-in-branch-with-code-after":{inside:Nt(a,{any:[f,Ue(f)],not:{precedes:v(
"else")},...c})}},d=i(p=>p+a.terminator,"ended"),u=i(p=>`${a.ifBlock("failed",p)}
${d("proceed()")}`,"inBranch");return{id:k(n,"after",s),title:`Follow ${M(s)} with \`${n}\``,problem:`Without \`${n}\` after ${M(s)}, the function goes on as if that branch had not been taken.`,message:`\
Add \`${n}\` after ${M(s)}: the code below this branch still runs.`,matcher:F(o,{...l,matches:"is-in-branch-with-code-after",not:pe({matches:"is-exit"})},m),conforming:F(o,{...l,...pe({matches:"is-exi\
t"})},m),samples:Y(await z(a,r,t,u),ee(o,le(o),p=>u(d(p)),[p=>u(`${d(p)}
${d("return")}`),p=>a.ifBlock("failed",d(p)),d])),blindSpots:[...o.blindSpots,"Only a call in an `if` with more code after it is reported."],apis:H(o,"banned")}}};function Xo(e,t){let[a,s]=N(e,t),n=[[ze(e,t),`$VALUE.${t.name}`],[t.chain,"$VALUE"],[a&&!s?q(e,a):void 0,`${t.chain}($VALUE)`]];for(let[o,l]of n){let f=o?Ft(e,o):void 0;if(f)return{...f,into:l}}let r=a?
void 0:Wt(e,t);return r&&{anchor:r,position:0,into:`$VALUE.${t.name}`}}i(Xo,"linkOf");var Vt=i((e,t,a="")=>e.replace("$VALUE",()=>t)+(e.endsWith(")")?"":`(${a})`),"written");function Ko(e,t,{into:a,trait:s},n){
let r=n>0?Ze(e,t)[n-1]:Ee(e,t)?ze(e,t):void 0;if(!r||r==="_")return;let o=Vt(a,r).replace(/\s|\)$/g,""),l=e.tokens.slice(t.end,Fe(e,oe(e,t))),f=l.map(({text:m})=>m).join("");return(s?new RegExp(`defer\
(?:func\\(\\)\\{.*)?${o.replace(/\W/g,"\\$&")}`).test(f):f.includes(o))?"conforming":l.some((m,d)=>m.text===r&&!/^(?:\.|[=!]==?)$/.test(l[d+1]?.text??"")&&(x(e,m.parent)!=="("||l.slice(0,d).findLast(({
startsLine:u})=>u)?.text==="return"))?void 0:"hit"}i(Ko,"standingOf");var va={name:"follow-up",isBug:!0,isOmission:!0,inInsertion(e){let{call:t,keyword:a}=Bt(e)??{},s=t&&!Ie(e,e.inserted[1])?Xo(e,t):void 0;
if(!s)return[];let{anchor:n,position:r,into:o}=s,l=Qe(e,n),f=`${l}
${W(e,e.inserted)}`,c=[`position:${r}`,`keyword:${a}`];return[{form:n.chain,into:o,traits:c,line:Q(e,n.at),before:l,after:f}]},mistakes:i((e,t)=>ie(e,t).flatMap(a=>{let[s]=U(a.witnesses,r=>se(r,"posit\
ion")??"");return[void 0,...a.witnesses.some(r=>se(r,"keyword")==="defer")?["deferred"]:[]].map(r=>({shape:va,syntax:t.syntax,...a,trait:r,undone:a.undone.filter(({commit:o})=>!a.witnesses.some(l=>l.commit===
o)),kin:B(a.form)?`${a.into} ${s} ${r}`:void 0,probes:[fe(a.form,t,(o,l)=>Ko(o,l,{into:a.into,trait:r},Number(s)))]}))}),"mistakes"),async draft(e,t){let[{syntax:a,form:s,into:n,trait:r}]=e,o=e.flatMap(
P=>P.witnesses),[l,f]=["position","keyword"].map(P=>U(o,w=>se(w,P)??"")[0]),c=l==="0";if(c&&!B(s))return"The two calls share no variable.";let m=await K(a,e,t),d=c?{receiver:"$VALUE"}:{},u=Z(m,d),p=c?
Ue(u):a.binding(u,Number(l)),h=a.expression(Vt(n,"$VALUE","$$$"),"call"),g={...gt,not:{precedes:v(".","?.","==","!=","===","!==")},any:[{not:{inside:{regex:"^\\("}}},{inside:I(a.exits.return??{})}]},S={
"closes-it":we(r&&a.kinds.defer?{kind:a.kinds.defer,has:I(h)}:h),"hands-it-on":we(g)},b=[{matches:"closes-it"},...c?[]:[{matches:"hands-it-on"}]],C=i(P=>P+a.terminator,"ended"),y=i(P=>c?C(P):a.bind("v\
alue",P,Number(l)),"opened"),E=`${f?`${f} `:""}${Vt(n,"value")}`,R=m.forms.map(M).join(" or ");return{id:k(n==="$VALUE"?"call-result":O(n.replace(/\(.*/,"")),"after",O(s)),title:`Follow ${R} with \`${E}\
\``,problem:`${R} is not followed by \`${E}\`, which then has to be added.`,message:`Follow this call with \`${E}\`.`,matcher:F(m,{all:[{matches:"opens-it"},{not:pe({any:b})}]},{...S,"opens-it":p}),conforming:F(
m,{all:[p,pe({matches:"closes-it"})]},S),samples:Y(await z(a,o,t,P=>P),ee(m,le(m,d),P=>`${y(P)}
${C(Vt(n,"other"))}`,[P=>`${y(P)}
${C(E)}`,P=>`${y(P)}
${C("return value")}`])),blindSpots:[...m.blindSpots,"The rule asks only that the call stands later in the block, not that every path reaches it.",...c?[]:["A value that is returned or stored is taken\
 to be somebody else's to finish."]],apis:H(m,"banned")}}};var Ma={name:"guard",isBug:!0,isOmission:!0,inInsertion(e){let[t,a]=e.inserted;if(x(e,t)!=="if")return[];let[s,n]=e.tokens.slice(...ce(e,t)).filter(({type:m})=>m==="name"),r=e.tokens.slice(t,a).some((m,d)=>Ie(
e,t+d)),l=s&&(!n||/^is_?(?:none|null|empty)$/i.test(n.text))&&r?Ft(e,s.text):void 0;if(!l||!s)return[];let f=Qe(e,l.anchor),c=`${s.text}.use()${e.syntax.terminator}`;return[{form:l.anchor.chain,into:"\
if",traits:[`position:${l.position}`],line:Q(e,l.anchor.at),before:`${f}
${c}`,after:`${f}
${W(e,e.inserted)}
${c}`}]},mistakes:i((e,t)=>ie(e,t).map(a=>{let[s]=U(a.witnesses,r=>se(r,"position")??""),n=fe(a.form,t,(r,o)=>{let l=Ze(r,o)[Number(s)-1],f=!1;for(let c=o.end,m=l?Fe(r,oe(r,o)):0;c<m;c++){if(x(r,c)!==
l||x(r,c-1)===".")continue;let d=x(r,c+1)==="."&&!/^is_?(?:none|null|empty)$/i.test(x(r,c+2));if(!d&&x(r,ce(r,c)[0])==="if")return"conforming";f||=d}return f?"hit":void 0});return{shape:Ma,syntax:t.syntax,
...a,probes:[n]}}),"mistakes"),async draft(e,t){let[{syntax:a,form:s,witnesses:n}]=e,r=Number(U(n,h=>se(h,"position")??"")[0]),o=await K(a,e,t),l={precedes:v(".")},f={...gt,any:[{not:l},{inside:{regex:"\
(?i)\\.is_?(none|null|empty|some)$"}}]},c={"takes-result":a.binding(Z(o),r),"tests-it":we({kind:a.kinds.if,has:{field:"condition",...we(f)}}),"uses-it":{has:I({...gt,...l})}},m=i(h=>h+a.terminator,"en\
ded"),d=i(h=>a.bind("value",h,r),"bound"),u=m("value.use()"),p=pe({matches:"tests-it"});return{id:k("check-result-of",s),title:`Test the result of ${M(s)} before using it`,problem:`The result of ${M(s)}\
 can be absent, and code uses it without a test.`,message:`Test the result of ${M(s)} before using it.`,matcher:F(o,{all:[{matches:"takes-result"},pe({matches:"uses-it"}),{not:p}]},c),conforming:F(o,{
all:[{matches:"takes-result"},p]},c),samples:Y(await z(a,n,t,h=>h),ee(o,le(o),h=>`${d(h)}
${u}`,[h=>`${d(h)}
${a.ifBlock("value != absent",u)}`,h=>`${d(h)}
${m("pass_on(value)")}`])),blindSpots:[...o.blindSpots,"Any later `if` on the result counts as its test, and a test in a helper is not seen."],apis:H(o,"banned")}}};function zo(e,t,a){let{tokens:s}=e;if(!ze(e,t)||!Ee(e,t))return;let[n,r]=[s[t.start]?.indent??0,Fe(e,t.start)],o=Number.POSITIVE_INFINITY,l=!1;for(let f=t.end;f<r;f++){let c=s[f];if(!c)break;if(c.startsLine&&
c.indent<o&&(o=Number.POSITIVE_INFINITY),c.text===a&&c.indent===n)return l?"hit":"conforming";if(c.text===a)o=Math.min(o,c.indent);else if(c.text==="return"&&c.indent<o)l=!0;else if(ya(e,f)){for(;f<r&&
x(e,f)!=="{";)f++;f=Math.max(f,s[f]?.mate??f)}}}i(zo,"standingOf");var Pa={name:"held",isBug:!0,isOmission:!0,inInsertion(e){let{call:t,keyword:a}=Bt(e)??{},s=e.inserted[1];if(!t||a||!Ie(e,s)||N(e,t).
length>0)return[];let n=Wt(e,t);if(!n||(e.tokens[n.start]?.indent??0)>=(e.tokens[s]?.indent??0))return[];let{syntax:r}=e,o=W(e,e.inserted),l=i(c=>[Qe(e,n),r.ifBlock("failed",`${c}return${r.terminator}`),
o].join(`
`),"around"),f=Q(e,e.inserted[0]);return[{form:`.${n.name}`,into:t.name,traits:[],line:f,before:l(""),after:l(`${o}
`)}]},mistakes:i((e,t)=>ie(e,t).map(a=>({shape:Pa,syntax:t.syntax,...a,undone:[],kin:"held",probes:[{word:a.form.slice(1),judge:i((s,n,r)=>r?.at===n?zo(s,r,a.into):void 0,"judge")}]})),"mistakes"),async draft(e,t){
let[{syntax:a,into:s}]=e,n=e.filter(y=>y.into.endsWith(s)||s.endsWith(y.into)),r=n.flatMap(y=>y.witnesses),o=i((y,E)=>a.expression(`${y}.${E}($$$)`,"call"),"call"),l=i(y=>ae(n.map(E=>o(y,E.into))),"cl\
osings"),f={matches:"closes"},{defer:c}=a.kinds,m={"is-return":a.exits.return??{},opens:{all:[Ue(ae(n.map(({form:y})=>o("$VALUE",y.slice(1))))),pe(we(l("$VALUE")))]},closes:we({...Ue(l("$_")),not:pe(ae(
Object.values(a.exits)))}),"is-open":{follows:{stopBy:{any:[{matches:"closes-here"},f]},matches:"opens"}},"closes-here":Ue(l("$_")),"is-closed":{follows:{stopBy:{matches:"opens"},matches:"closes-here"}}},
d={not:{matches:"is-closed"},inside:{stopBy:{any:[{matches:"is-closed"},...a.kinds.function.map(y=>({kind:y}))]},matches:"is-open"}},u=c&&{inside:Nt(a,{...$(a.kinds.function),has:I({kind:c,has:I(l("$V\
ALUE"))})})};m["skips-closing"]=u?{all:[d,{not:u}]}:d;let p=Lt(a,n),h=i(y=>y+a.terminator,"ended"),g=h(`value.${s}()`),S=i(y=>E=>[h(E),a.ifBlock("failed",y+h("return")),g].join(`
`),"leaving"),b=$e(n.map(({form:y})=>M(y))),C=$e(n.map(y=>M(`.${y.into}`)));return{id:k(s,"before-return"),title:`Call ${C} before every return`,problem:`A function returns after ${b} and never reache\
s the ${C} that belongs to it.`,message:`This return skips the ${C} that belongs to the ${b} above. Call it first.`,matcher:{rule:{all:[{matches:"is-return"},{matches:"skips-closing"}]},utils:m},conforming:{
rule:{matches:"opens"},utils:m},samples:Y(await z(a,r,t,y=>y),ee(p,[{code:`value${e[0].form}()`,imports:[]}],S(""),[S(`${g}
`),y=>[h(y),g,a.ifBlock("failed",h("return"))].join(`
`),y=>[h(y),h("proceed()"),g].join(`
`),y=>[h(y),a.ifBlock("failed",h("return"))].join(`
`)])),blindSpots:[`A ${C} on another receiver counts as the right one, and one inside a helper is not seen.`],apis:n.flatMap(y=>H(Lt(a,[y]),"banned")).filter(({name:y})=>B(y))}}};function Qn({names:e},{module:t,path:a}){return[t,...a.slice(0,-1)].join(e.separator)}i(Qn,"ownerOf");var qn=i((e,t)=>e.module===t.module&&`${e.path}`==`${t.path}`,"isSame");function Xn(e,t,a){let[s,...n]=(se(
e,t)??"").split(" ");return{module:s,owners:n,names:a}}i(Xn,"targetOf");var ka={name:"import",inImports(e,{before:t,after:a,text:s,line:n}){return t.flatMap(r=>{if(r.module.startsWith("/")||a.some(d=>qn(
r,d)))return[];let o=a.find(d=>d.local===r.local&&!t.some(u=>qn(u,d))),[l,f]=[r,o??r].map(d=>Qn(e,d));if(!o||!l||!f||l===f||o.module===r.module&&o.path.length===0)return[];let c=s.indexOf(r.module),m=i(
({module:d,path:u})=>[d,...u.slice(0,-1)].join(" "),"parts");return[{form:l,into:f,traits:[`name:${r.path.at(-1)??""}`,`from:${m(r)}`,`to:${m(o)}`],line:n+s.slice(0,Math.max(c,0)).split(`
`).length-1,before:e.names.print(r),after:e.names.print(o)}]})},mistakes(e,{syntax:t,fewest:a}){let s=ne(e,({edit:n})=>`${n.form} ${n.into}`);return[...s.values()].flatMap(n=>{let{form:r="",into:o=""}=n[0]?.
edit??{};if(Ce(n)<a)return[];let l=U(n,c=>se(c,"name")??"");return(l.includes("")?[void 0]:[...l.length>2?[void 0]:[],l.toSorted().join(" ")]).map(c=>({shape:ka,syntax:t,form:r,into:o,trait:c,witnesses:n,
undone:s.get(`${o} ${r}`)??[],probes:[],judgeImport(m){if(c!==void 0&&!l.includes(m.path.at(-1)??""))return;let d=Qn(t,m);return d===r?"hit":d===o?"conforming":void 0}}))})},async draft([{syntax:e,form:t,
into:a,trait:s,witnesses:n}]){let r=n.at(-1);if(!r)return"No fix is left.";let o=s?.split(" ")??[],[l,f]=[Xn(r,"from",o),Xn(r,"to",[])],c=o.length>0?`${$e(o.map(M),"and")} from `:"",m=i(p=>e.sample({imports:[
p],body:`run()${e.terminator}`}),"file"),d=Ke(n,3).map(({edit:p})=>p),u=M(a.replace(/^\//,""));return{id:k("no",j(t)===j(a)?t.split("/").slice(-2).join("-"):j(t),...o.length===1?o:[],"import"),title:`\
Import ${c}${u} instead of ${M(t)}`,problem:`Code imports ${c}${M(t)}, and then has to be changed to ${u}.`,message:`Import ${c}${u} instead of ${M(t)}.`,matcher:{rule:{matches:"imports-it"},utils:{"i\
mports-it":e.names.importing(l)}},conforming:{rule:e.names.importing(f)},samples:{invalid:d.map(({before:p})=>m(p)),valid:[...d.map(({after:p})=>m(p)),m(`${e.language.lineComment} ${r.edit.before}`)]},
blindSpots:["Only import statements are seen: a name that is written out in full, or loaded at run time, is not."],apis:[...(o.length>0?o:["*"]).map(p=>({name:[...l.owners,p].join(e.names.separator),module:l.
module,role:"banned"})),{name:[...f.owners,"*"].join(e.names.separator),module:f.module,role:"advised"}]}}};var qe={"==":"!=","===":"!==",is:"is not"},ht="a string",Yo="a named constant",$a="^([\\w$]+(\\.|::))*([A-Z]|[a-z]+[A-Z])\\w*$";function Ta(e,t){let a=x(e,t).replace("!","=");if(!Object.hasOwn(qe,a))return;
let s=t+(x(e,t+1)==="not"?2:1),n=e.tokens[s],r=s+1;for(;n?.type==="name"&&/^(?:\.|::)$/.test(x(e,r));)r+=2;let o=e.tokens.slice(s,r).map(d=>d.text).join(""),l=n?.type==="name"&&new RegExp($a).test(o)&&
!/^[([]$/.test(x(e,r)),f=n?.type==="string"&&o.length>2?ht:n?.type==="constant"||n?.type==="string"||l?o:"",c=t-1;for(;/^(?:\.|::)$/.test(x(e,c-1));)c-=2;let m=e.tokens[t-1]?.type==="name"?x(e,t-1):"";
return f?{sign:a,operand:f,subject:m,span:[e.tokens[c]?.type==="name"?c:t,r]}:void 0}i(Ta,"comparisonAt");var Kn=i((e,{syntax:t})=>new RegExp($a).test(e)&&!t.constants.has(e),"isNamedConstant"),Ia={name:"\
operator",inRewrite:i(({before:e,after:t})=>e.tokens.flatMap((a,s)=>{let n=a.type==="name"||ue(e,s)?void 0:Ta(e,s);if(!n)return[];let r=x(e,n.span[1]-1),o=i((c,m)=>[{form:`${n.sign} ${n.operand}`,into:c,
traits:[`subject:${n.subject}`],line:Q(e,s),before:n.span[0]<s?J(e,n.span):"",after:J(t,m)}],"found"),l=i(c=>{let m=t.tokens.slice(...c).map(({text:d})=>d);return m.includes(r)&&m.includes(n.subject||
r)},"holdsBoth"),f=t.references.find(c=>G(c)&&!ue(t,c.at)&&N(t,c).length<=2&&c.end-c.open<16&&l(D(t,c)));if(f)return o(f.chain,D(t,f));for(let c of t.tokens.keys()){let m=ue(t,c)?void 0:Ta(t,c);if(m&&
m.sign!==n.sign&&m.operand===n.operand&&l(ce(t,c)))return o(m.sign,m.span)}return[]}),"inRewrite"),mistakes(e,t){let a=i(({edit:l})=>de(l.into,t),"intoOf"),s=ne(e,l=>`${l.edit.form}
${a(l)}`),n=e.filter(({edit:l})=>Kn(l.form.replace(/^\S+ /,""),t));return[...[...ne(n,l=>`${l.edit.form.split(" ")[0]} ${Yo}
${a(l)}
${se(l,"subject")}`)].filter(([l,f])=>!l.endsWith(`
`)&&U(f,({edit:c})=>c.form).length>1),...s].flatMap(([l,f])=>{let[c="",m="",d]=l.split(`
`),[u="",p=""]=c.split(/ (.*)/s);if(Ce(f)<t.fewest)return[];let h=i((y,E,R)=>({word:y,judge(P,w){let A=Ta(P,w);return(d?A?.subject===d&&Kn(A.operand,t):A?.operand===p)&&A?.sign===R?E:void 0}}),"probe"),
g=i(y=>y==="is"?[y]:[y,qe[y]??""],"signs"),S=qe[m]?g(m).map(y=>h(y,"conforming",m)):[{word:m.replace(/.*[.:]/,""),judge:i((y,E,R)=>R?.at===E&&de(R.chain,t)===m?"conforming":void 0,"judge")}],b=s.get(`${m}\
 ${p}
${u}`)??[],C=[...g(u).map(y=>h(y,"hit",u)),...S];return[{shape:Ia,syntax:t.syntax,form:c,into:m,trait:d,witnesses:f,undone:b,probes:C}]})},async draft([{syntax:e,form:t,into:a,trait:s,witnesses:n}],r){
let[o="",l=""]=t.split(/ (.*)/s),f=i(y=>({has:y}),"side"),c={regex:`^${me([...e.constants])}$`},m=s?{regex:$a,not:c}:l===ht?{regex:`^["'].+["']$`}:v(l),d=i(y=>({kind:e.kinds.comparison,all:[f(v(y,qe[y]??
y)),f(m),...s?[f(v(s))]:[]]}),"comparing"),u=qe[a]?void 0:await K(e,[{form:a,witnesses:n}],r,"after"),p=U(n,({edit:y})=>y.form.replace(/^\S+ /,"")),[h=""]=p.map(y=>y===ht?'"text"':y),g=s??"value",S=i(
y=>e.bind("result",y),"used"),b=i(y=>e.sample({imports:[],body:S(y)}),"file"),C=s?`\`${s}\` with a constant such as ${$e(p.slice(0,2).map(M))}`:`with ${l===ht?l:M(l)}`;return{id:k("compare",s??l.replace(
/^["']+$/,"empty string"),"with",qe[a]?a.replace("===","strict equality").replace("==","equality"):a),title:`Compare ${C} through ${M(a)}, not \`${o}\``,problem:`Code compares ${C} through \`${o}\`, an\
d then has to be changed to ${M(a)}.`,message:`Use ${M(a)} instead of \`${o}\` or \`${qe[o]}\` to compare ${C}.`,matcher:{rule:d(o)},conforming:u?F(u,Z(u)):{rule:d(a)},samples:Y(await z(e,n,r,S),{invalid:[
`${g} ${o} ${h}`,`${h} ${qe[o]} ${g}`].map(b),valid:[`${g} ${o} other`,`${g} < ${h}`,`other ${o} ${h}`,...[...e.constants].map(y=>`${g} ${o} ${y}`),JSON.stringify(`${g} ${o} ${h}`)].map(b)}),blindSpots:[
"The rule goes by how the operands are written: an alias, or a `switch` on the value, is not seen."],apis:[...s?[{name:s,role:"word"}]:l===ht?[]:[{name:l,role:"word"}],...u?H(u,"advised"):[]]}}};var Jo=/^(?:\?\.|\?\?|[=!]=|\+\+|--|\.\.\.)$/,Zo=/^(?:if|else|elif|for|return|func|def|fn|import|from|export|const|in|not|and|or|new|public|private|pub|mut)$/,el=3,tl=i(({tokens:e},t)=>{let{type:a,text:s=""}=e[t]??
{};return a==="keyword"?!Zo.test(s):a==="sign"&&Jo.test(s)},"isConstruct");function al(e){let t=[];for(let a of e.tokens.keys()){let s=t.at(-1);ue(e,a)||(s?.[1]===a?s[1]++:t.push([a,a+1]))}return t}i(
al,"changedRuns");var St=i(({tokens:e},t)=>e.reduce((a,s)=>a+ +(s.text===t),0),"count");function sl(e,t,[a,s]){let n=t.tokens.slice(a,s).filter(({text:l})=>St(t,l)>St(e,l)),r=t.references.find(({at:l,
open:f})=>f>=0&&n.some(c=>c===t.tokens[l]));return n.find(({type:l,text:f})=>l==="keyword"||/^(?:&&|\|\||[=!]==|\?\?|\?\.|[+-]=)$/.test(f))?.text??(r?`.${r.name}()`:"")}i(sl,"gainOf");var Oa={name:"sy\
ntax",inRewrite({before:e,after:t}){let a=new Map;for(let[s,n]of al(e)){let r=[];for(let f=s;f<n;f++)tl(e,f)&&St(e,e.tokens[f]?.text??"")>St(t,e.tokens[f]?.text??"")&&r.push([f,f+1]);let o=s>0&&(e.partners[n]??
-1)===(e.partners[s-1]??-2)+1,l=e.tokens[s]?.text===":"&&e.tokens[s-1]?.type==="name";o&&l&&n-s>1&&n-s<=el&&r.push([s-1,n]);for(let f of r){let c=ce(e,f[0]),m=et(e,c),d=e.partners.slice(...c).find(g=>g>=
0&&t.tokens[g]?.type==="name");if(d===void 0||m.filter(g=>St(t,g)>0).length<m.length*.7)continue;let[u,p]=[q(e,f),ce(t,d)],h=f[1]-f[0]>1?e.tokens[f[0]]?.text??"":sl(e,t,p);a.set(u,{form:u,into:h,traits:[],
line:Q(e,f[0]),before:J(e,c),after:J(t,p)})}}return[...a.values()]},mistakes(e,{syntax:t,fewest:a}){let s=ne(e,({edit:n})=>n.form);return[...s].flatMap(([n,r])=>{if(Ce(r)<a)return[];let[o=""]=U(r,({edit:d})=>d.
into||[]),[l="",...f]=n.split(" "),c=i((d,u)=>(f.length>0?q(d,[u,u+f.length+1])===n:d.tokens[u]?.type!=="name")?"hit":void 0,"judge"),m=(s.get(o)??[]).filter(({edit:d})=>d.into===n);return[{shape:Oa,syntax:t,
form:n,into:o,witnesses:r,undone:m,probes:[{word:l,judge:c}],term:f.length>0?void 0:n}]})},async draft([{syntax:e,form:t,into:a,witnesses:s}]){let n=new Map,[r,o]=[[],[]];for(let{edit:p,change:h}of Ke(
s,12)){let g=wt(h.path)??e.language.dialects[0],S=zn(e,g,p.before),b=S?rl(e,De(g,S),S,t):void 0;if(!S||!b)continue;(!n.has(b.kind)||r.length<3)&&r.push(S),n.set(b.kind,{...b,sample:S});let C=o.length<
3&&zn(e,g,p.after);C&&o.push(C)}let[l]=n.values(),f=t.replace(/ (?=\W)/g,"");if(!l)return`No piece of the syntax tree stands for \`${f}\`.`;let c=Ke(s.filter(({edit:p})=>p.into===a),6).find(({edit:p})=>p.
before.length<70&&p.after.length<80&&!/`/.test(p.before+p.after)),m=a?`Write \`${a}\` instead of \`${f}\``:`Leave out \`${f}\``,d=`${e.language.lineComment} ${f}
${e.bind("text",JSON.stringify(f))}`,u=k(f)||k(l.query.has?.kind??nl[t]??l.kind);return{id:k("no",u,t.includes(":")?"annotation":""),title:m,problem:`Code is written with \`${f}\`, and then has to be r\
ewritten without it.`,message:`${m}${c?`, as in \`${c.edit.after}\``:""}.`,matcher:{rule:{matches:`uses-${u}`},utils:{[`uses-${u}`]:ae([...n.values()].map(({query:p})=>p))}},samples:{invalid:r,valid:[
...o,e.sample({imports:[],body:d})]},blindSpots:[`The rule knows \`${f}\` only in the kinds of code where it was fixed.`],apis:[{name:t.split(" ").at(-1)??t,role:"word"}]}}},nl={"?.":"optional chainin\
g","??":"nullish coalescing","==":"loose equality","!=":"loose inequality","++":"increment","--":"decrement","...":"spread"};function zn(e,t,a){if(a==="")return;let n=Oe(e,a).tokens.filter(({text:m,mate:d})=>d<
0&&/^[([{]$/.test(m)).reverse().map(({text:m})=>({"(":")","[":"]"})[m]??"}"),r=a.replace(/^\} /,"").replace(/^else /,"")+n.join(""),l=[r,r+e.terminator,e.bind("value",r.replace(/\s*(?:,|&&|\|\|)$/,""))].
map(m=>e.sample({imports:[],body:m})),f=e.sampleAround(r);return(/^(?:export|def|class|pub|public|async|function)\b/.test(r)?[...f,...l]:[...l,...f]).find(m=>ft(De(t,m))===0)}i(zn,"fileAround");function rl(e,t,a,s){
let n=Oe(e,a),r=s.split(" ").length,o=n.tokens.findLastIndex((g,S)=>q(n,[S,S+r])===s),l=n.tokens[o]?.start;if(l===void 0)return;let f=l+W(n,[o,o+r]).length,c=i(g=>g.children().filter(S=>S.range().start.
index<f&&S.range().end.index>l),"overlapping"),m=i(g=>g.range().start.index>=l&&g.range().end.index<=f,"isInside"),d=t;for(let g=c(d);g[0]&&g.length===1&&(r>1||!m(g[0]));g=c(d))d=g[0];let u=c(d);if(u.
length===0||!u.every(m))return;let p=u.map(g=>({has:{regex:`^${L(g.text()).replace(/\s+/g,"\\s*")}$`}})),h=String(d.kind());return{kind:h,query:{kind:h,...p.length===1?p[0]:{all:p}}}}i(rl,"queryFor");var Aa=i(e=>e.filter(({edit:t})=>t.traits.includes("call")).length*2>e.length,"isCallForm");async function Yn(e,t){let[{syntax:a,trait:s,form:n,into:r}]=e;if(r==="")return`The fixes remove ${M(n)} but\
 do not agree on what to write instead.`;let o=await K(a,e,t),l=e.filter(R=>o.forms.includes(R.form)),f=l.flatMap(R=>R.witnesses),c=[...new Set(l.map(R=>R.into))],m=c.filter(R=>!a.keywords.has(R)).map(
R=>({form:R,witnesses:f.filter(({edit:P})=>P.into===R)})),d=m.length>0?await K(a,m,t,"after"):void 0;if(d&&ol(o,d))return`${M(n)} and ${M(r)} are two ways to write one name.`;let u=Aa(e[0].witnesses),
p=Ut(a,o,s),h=i(R=>a.bind("value",R),"used"),g=u?p.place:h,S=Y(await z(a,f,t,(R,P)=>P==="before"?g(R):u?R+a.terminator:h(R)),u?ee(o,le(o,p.form),g,[h]):ee(o,Fn(o),g)),b=i(R=>u?F(R,Z(R)):Bn(R,R.forms.map(
O)),"matcherFor"),C=o.forms.length>1||!u?$e(o.forms.map(M)):p.shown(n),y=$e(c.map(M)),E=l.map(R=>`${M(R.into)} for ${M(R.form)}`);return{id:ll(o.forms,r,s),title:`Use ${y} instead of ${C}`,problem:`Co\
de is written with ${C}, and then has to be changed to ${y}.`,message:c.length>1?`Use ${E.join(", ")}.`:`Use ${y} instead of ${C}.`,matcher:u?F(o,p.query,{[ba]:a.condition}):b(o),conforming:d&&b(d),fix:u&&
l.length===1&&d?il(e[0],d):void 0,samples:S,blindSpots:o.blindSpots,apis:[...H(o,"banned"),...d?H(d,"advised"):[]]}}i(Yn,"draftSwap");var ol=i((e,t)=>JSON.stringify(e.origin)===JSON.stringify(t.origin),
"isSame");function ll([e="",...t],a,s){if(s||B(e))return k("prefer",a.startsWith("new ")?a:O(a),"to",O(e));if(O(e)==="*")return k("no",xe(e));if(t.length===0)return k("no",e);let n=[e,...t].map(l=>k(l).
split("-")),r=n[0]?.filter((l,f,c)=>n.every(m=>`${m.slice(0,f+1)}`==`${c.slice(0,f+1)}`)),o=xe(a);return o&&xe(e)?k("prefer",o,"to",...r??[]):k("no",...r??[],"names")}i(ll,"idOf");function il({witnesses:e,
form:t,into:a,trait:s,syntax:n},r){let{import:o,origin:l}=r,f=o!==void 0||l.module!==void 0||n.names.isBuiltIn(l.path[0]??"");if(B(t)||B(a)||!f||/^(?:after|compared)/.test(s??""))return;let[c]=U(e,g=>se(
g,"template")??"?");if(c===void 0||c==="?")return;let[,m,d=""]=/^(arity|arguments):(.*)/s.exec(s??"")??[],u=m==="arity"?He(Number(d)):m?d.split(", "):void 0;if(u?d.includes("$$$"):!c.includes("$*"))return;
let p=c.replace(/\$(\*|\d+)/g,(g,S)=>S==="*"?u?.join(", ")??"$$$ARGS":u?.[Number(S)-1]??""),[h=a]=U(e,({edit:g})=>g.after.startsWith(`${a}<>(`)?`${a}<>`:a);return{template:`${h}(${p})`,imports:o&&[n.names.
needed(o)]}}i(il,"fixOf");function er({before:e,after:t}){let a=Jn(e,t);if(a.length===0)return[];let s=Jn(t,e);return a.filter(fl).flatMap(n=>{let r=s.map(u=>ml(e,n,t,u)),o=Math.max(...r,0),l=o>=cl?s[r.indexOf(o)]:void 0,f=l?void 0:
dl(e,n,t);if(!l&&!f)return[];let c=pt(e,n).filter(({span:u})=>!u||ut(e,u)),m=l&&ul(e,n,t,l),d=f&&t.tokens.slice(...f).find(({type:u},p)=>u==="keyword"&&!ue(t,f[0]+p));return[{form:n.chain,into:l?.chain??
(d&&/^(?:for|in|instanceof|with|await)$/.test(d.text)?d.text:""),traits:[...n.open<0?[]:["call"],...c.map(({text:u})=>u),...m===void 0?[]:[`template:${m}`]],line:Q(e,n.at),before:n.open<0||G(n)?J(e,D(
e,n)):"",after:l&&(l.open<0||G(l))?J(t,D(t,l)):""}]})}i(er,"swapsIn");var fl=i(({chain:e,open:t})=>t>=0||/^[A-Z]|_|\.|::/.test(e)&&!/^(?:\.|this\.|self\.)/.test(e),"isNotable");function Jn(e,t){let a=e.
references.filter(({start:n,at:r})=>ut(e,[n,r+1])),s=i(({references:n},r)=>n.reduce((o,l)=>o+ +(l.chain===r),0),"count");return a.filter(({chain:n})=>s(e,n)>s(t,n))}i(Jn,"surplus");var cl=3;function Zn(e,t){
let[a,s]=D(e,t),n=t.open<0||G(t)?s:e.tokens.length;return[...et(e,[a,t.at]),...et(e,[t.at+1,n])]}i(Zn,"operandsOf");function ml(e,t,a,s){let[[n,r],[o,l]]=[D(e,t),D(a,s)],f=i((y,E)=>y<0||y>=e.tokens.length?
E<0||E>=a.tokens.length:e.partners[y]===E,"follows"),c=Number(f(n-1,o-1))+Number(f(r,l)),m=t.name.toLowerCase()===s.name.toLowerCase();if(t.open<0||s.open<0){let y=e.partners.filter(E=>E>=0).length*2>=
e.tokens.length;return t.open<0==s.open<0&&y?c*1.5+(m?2:0):0}let d=new Set([t,s].flatMap(({chain:y})=>/^[\w$]+(?:\.|::)/.test(y)?xe(y).split(/\.|::/):[])),[u,p]=[new Set(Zn(e,t)),new Set(Zn(a,s))],h=[
...u].filter(y=>p.has(y)||!d.has(y)),g=h.filter(y=>p.has(y)).length,b=h.length===0?.4:g/h.length;return(g>0&&h.every(y=>!p.has(y)||d.has(y))&&h.length>g?1:3)*b+c+(m?2:0)+(g>2?.5:0)+g/(p.size+1)/2}i(ml,
"likeness");function dl(e,t,a){if(t.open<0||e.tokens.length>120)return;let[s]=D(e,t),[n]=N(e,t),r=t.chain.includes("::"),o=n&&n[1]-n[0]<8?n:[r?t.at:s,t.at],l=et(e,o);if(l.length===0||!l.every(d=>a.text.
includes(d)))return;let[f,c]=ce(e,t.at),m=[...e.partners.slice(f,c)].filter(d=>d>=0&&a.tokens[d]?.type!=="sign");return m[0]===void 0?void 0:ce(a,m[0])}i(dl,"survivingPlace");function ul(e,t,a,s){if(!G(
t)||!G(s))return;let n=N(e,t).map(f=>q(e,f)),r=N(a,s).map((f,c)=>{let m=q(a,f),d=n[c]===m?c:n.indexOf(m);return d>=0?`$${d+1}`:_e(a,f)&&!/[$,\n]/.test(m)?W(a,f):void 0});if(r.includes(void 0))return;let o=n.
map((f,c)=>`$${c+1}`).join(", "),l=r.join(", ");return l===o?"$*":n.length>0&&l.endsWith(o)?`${l.slice(0,-o.length)}$*`:l}i(ul,"templateOf");var Ht={name:"swap",inRewrite:er,mistakes(e,t){let a=e.flatMap(r=>{let[o,l]=[de(r.edit.form,t),de(r.edit.into,t)],c=!r.edit.traits.includes("call")&&(B(o)||!xe(o)&&!t.imported.has(o));return o===l||c||
/^(?:Self|self)::/.test(o)?[]:[{...r,edit:{...r.edit,form:o,into:l}}]}),s=ne(a,({edit:r})=>r.form),n=[...s].flatMap(([r,o])=>gl(r,o,s,t));return[...yl(e,t),...n]},draft:Yn},pl=/^(?:arity|arguments|after|compared|condition)\b/;
function gl(e,t,a,s){let n=Ce(t);if(B(e)&&n<s.fewest)return[];let r=Aa(t),o=U(t,({edit:l})=>l.traits.filter(f=>pl.test(f)));return[void 0,...r&&n>=s.fewest?o.slice(0,4):[]].flatMap(l=>{let f=l?t.filter(
({edit:g})=>g.traits.includes(l)):t;if(l&&Ce(f)<Math.max(s.fewest,n*(l.startsWith("arity")?.6:.25)))return[];let c=hl(f,s),m=l?.startsWith("arity")?l:void 0,d=(a.get(c)??[]).filter(({edit:g})=>g.into===
e&&(!m||!g.traits.includes("template:$*")||g.traits.includes(m))),u=[r?fe(e,s,(g,S)=>_t(g,S,l)?"hit":void 0):jt(e,s,"hit"),jt(c,s,"conforming")],p=l?void 0:r?`${e}(`:e,h=l?void 0:Sl(e,c,r);return[{shape:Ht,
syntax:s.syntax,form:e,into:c,trait:l,witnesses:f,undone:d,probes:u,term:p,kin:h}]})}i(gl,"ofForm");function hl(e,{uses:t,syntax:a}){let s=e.slice(e.length>>1).map(l=>({...l,commit:{...l.commit}})),n=new Map(
s.map(({commit:l})=>[l.id,l])),r=[...e,...s.map(l=>({...l,commit:n.get(l.commit.id)??l.commit}))],o=U(r,({edit:l})=>l.into).filter(Boolean);return o.find(l=>t(l)>0||a.keywords.has(l))??o[0]??""}i(hl,"\
adviceOf");function jt(e,t,a){let s=O(e)==="*",n=xe(e);return{word:s?je(e)[0]??"":O(e),judge(r,o,l){return s?l?.chain.replace(/^new /,"").startsWith(n)?a:void 0:l?.at===o&&de(l.chain,t)===e?a:void 0}}}
i(jt,"useProbe");function Sl(e,t,a){if(B(e)||e.startsWith("new ")||t==="")return;let[s,n]=[xe(e),xe(t)];if(e.endsWith("!"))return;if(s!==""&&n!==""&&n!=="."&&s!==n)return`${a} ${s} ${n}`;let r=/^_*[A-Za-z][a-z]{2,}(?:_|(?=[A-Z]))/.
exec(O(e))?.[0];return r&&!O(t).startsWith(r)?`${a} ${s}${r}`:void 0}i(Sl,"kinOf");function yl(e,t){let a=e.flatMap(n=>{let{edit:r}=n;if(B(de(r.form,t))||!xe(r.form)||r.form.startsWith("new "))return[];
let[o,l]=[je(r.form),je(r.into)],f=0;for(;f<o.length-1&&o.at(-1-f)===l.at(-1-f);)f++;if(f===0||B(r.into))return[];let c=i(m=>[...m.slice(0,-f),"*"].join(t.syntax.names.separator),"owner");return[{...n,
edit:{...r,form:c(o),into:c(l),traits:[`member:${o.at(-f)}`]}}]}),s=ne(a,({edit:n})=>n.form);return[...s].flatMap(([n,r])=>{let[o=""]=U(r,({edit:c})=>c.into);if(U(r,({edit:c})=>c.traits).length<3||o===
"*")return[];let l=(s.get(o)??[]).filter(({edit:c})=>c.into===n),f=[jt(n,t,"hit"),jt(o,t,"conforming")];return[{shape:Ht,syntax:t.syntax,form:n,into:o,witnesses:r,undone:l,probes:f,term:n}]})}i(yl,"of\
Owners");function tr(e){let t=e.lastIndexOf(" ");return[e.slice(0,t),Number(e.slice(t+1))]}i(tr,"partsOf");var ar=i((e,t,[a,s])=>t.end===s&&D(e,t)[0]===a,"fills"),La={name:"wrap",isOmission:!0,inRewrite({before:e,
after:t}){let a=t.references.filter(n=>G(n)&&!ue(t,n.at)&&!n.chain.startsWith("."));if(a.length===0)return[];let s=tt(e,t).filter(([n,r])=>G(n)&&G(r));return a.flatMap(n=>{let[r]=N(t,n);if(!r||ut(t,[r[0],
r[1]-1])||_e(t,r))return[];if(e.references.some(({chain:l,at:f})=>l===n.chain&&!ue(e,f)))return[];let o=D(t,n);return s.flatMap(([l,f])=>{let c=N(t,f).findIndex(p=>ar(t,n,p))+1,[m]=D(e,l),d=N(e,l)[c-1],
u=ar(t,f,r)&&!(x(e,m-1)==="("&&e.tokens[m-2]?.type==="name"&&!ue(e,m-2));return!u&&(!d||d[1]-d[0]!==r[1]-r[0])?[]:[{form:l.chain,into:`${n.chain} ${u?0:c}`,traits:[],line:Q(e,l.at),before:J(e,D(e,l)),
after:J(t,u?o:D(t,f))}]})})},mistakes:i((e,t)=>ie(e,t).map(a=>{let[s,n]=tr(a.into),r=O(s),o=fe(a.form,t,(f,c)=>{if(n===0){let[d]=D(f,c);return x(f,d-1)==="("&&x(f,d-2)===r?"conforming":"hit"}let m=N(f,
c)[n-1];if(!(!m||_e(f,m)))return f.tokens.slice(...m).some(({text:d})=>d===r)?"conforming":"hit"}),l=a.undone.filter(f=>!Sa(f,r));return{shape:La,syntax:t.syntax,...a,undone:l,probes:[o]}}),"mistakes"),
async draft(e,t){let[{syntax:a,form:s,into:n,witnesses:r}]=e,[o,l]=tr(n),f=await K(a,e,t),c=await K(a,[{form:o,witnesses:r}],t,"after"),m={regex:`^(new )?([\\w$]+(\\.|::))*${L(O(o))}!?\\(`},d=i(y=>({has:{
field:"arguments",has:{nthChild:l,...y}}}),"argument"),u=l===0?{inside:{inside:m}}:d(m),p={"is-wrapped":u,"needs-wrapping":d({not:{any:[m,$(a.kinds.literal)]}})},h=Z(f),g=i(y=>y+a.terminator,"statemen\
t"),S=l===0?void 0:He(l).join(", "),b=i(y=>E=>g(E.replace(/\w+\)$/,()=>`${y})`)),"ending"),C=l===0?`the result of ${M(s)}`:`argument ${l} of ${M(s)}`;return{id:k("wrap",O(s),l===0?"":"argument","in",O(
o)),title:`Pass ${C} through ${M(o)}`,problem:`Code does not pass ${C} through ${M(o)}, which then has to be added.`,message:`Pass ${C} through ${M(o)}.`,matcher:F(f,{all:[h,l===0?{not:{matches:"is-wr\
apped"}}:{matches:"needs-wrapping"}]},p),conforming:F(f,{all:[h,u]}),samples:Y(await z(a,r,t,g),ee(f,le(f,{args:S}),g,l===0?[y=>g(`${o}(${y})`)]:[b(`${o}(a)`),b('"literal"')])),blindSpots:[...f.blindSpots,
`A value that goes through ${M(o)} in another statement is reported all the same.`],apis:[...H(f,"banned"),...H(c,"advised")]}}};var bl=[Pa,wa,va,Ma,Ca,Ia,Ht,ka,xa,La,Oa],_a=i(e=>bl.flatMap(t=>e(t)?.map(a=>({shape:t.name,...a}))??[]),"everyShape"),sr={inRewrite:i(({before:e,after:t})=>_a(a=>{if(!a.inRewrite)return;let s=a.inRewrite(
{before:e,after:t}),n=a.isOmission?a.inRewrite({before:t,after:e}):[];return[...s,...n.map(r=>({...r,undo:!0}))]}),"inRewrite"),inInsertion:i(e=>_a(t=>t.inInsertion?.(e)),"inInsertion"),inImports:i((e,t)=>_a(
a=>a.inImports?.(e,t)),"inImports")};async function dp(e,t){let a=await Za(e,"HEAD"),s=await es(e),n=await Ka(s),r=await Un(a,n.mine.ignore),o=i(async g=>{let S=await Ja(e,g),b=S&&ds(S);return b&&"source"in b?b.source:void 0},"textOf"),l=(await a.
paths()).filter(r),[f,c,m]=await Promise.all([_n(e,a.commit,{...t,finder:sr}),Promise.all(l.map(g=>o(a.blobs.get(g)??""))),Pe(e.root,["rev-list","--timestamp","--max-count=1",a.commit])]),d=new Set(l.
filter((g,S)=>ct(c[S]??"")));for(let{changes:g}of f.commits)for(let S of g)S.generated&&d.add(S.path);let u=new Map;for(let[g,S]of l.entries()){let b=c[g];b!==void 0&&!ct(b)&&u.set(S,b)}let p=i(g=>r(g)&&
(u.has(g)||!d.has(g)),"isOwn"),h=f.commits.map(g=>({...g,changes:g.changes.filter(({path:S})=>p(S))}));return{repository:e,tree:a,time:Number.parseInt(m,10),current:s,config:n,cache:t.cache,memo:rn(t.
cache),log:t.log,sourcePaths:[...u.keys()],sources:u,history:{...f,commits:h},textOf:o}}i(dp,"openGrounds");function yt({documents:e},t){return e.some(a=>t[a.dialect.name]?.some(s=>ot(De(a.dialect,s),lt(a)).length>0))}i(yt,"firesOn");var nr=i((e,t,a)=>({id:e.id,state:a,invalid:zt(e,t),rule:mt(e)}),"knownOf");async function kp(e){let[t,a]=[await gs(e.current),await Ss(e.current)];for(let n of t)cs(n);let s=await e.memo.recall(["rem\
oved rules",e.tree.commit],()=>El(e));return[...t.map(n=>nr(n,a,"installed")),...s.filter(({id:n})=>!t.some(r=>r.id===n))]}i(kp,"repositoryRules");async function El({repository:e,tree:t,textOf:a}){let s=[
qa,Xa],n=await Pe(e.root,["rev-list","--no-merges",t.commit,"--",...s]),r=["diff-tree","--stdin","-r","-z","--no-renames","--diff-filter=D","--",...s],[o,l]=[[],[]],f=n?await Pe(e.root,r,{input:n}):"";
for(let[,c="",m=""]of f.matchAll(/:\d+ \d+ (\w+) \w+ D\0([^\0]+\.ya?ml)\0/g)){let d=await a(c)??"";ps(m)?o.push(...Ga(()=>Kt(d,m))):l.push(...Ga(()=>hs(d,m)))}return o.map(c=>nr(c,l,"removed"))}i(El,"\
removedRules");function Ga(e){try{return e()}catch(t){if(t instanceof Ge)return[];throw t}}i(Ga,"readable");var Ua=new WeakMap;function xl(e){if(!Ua.has(e)){let[t]=Ga(()=>Kt(e.rule??"",`${e.id}.yml`));
Ua.set(e,t?.documents.some(it)?void 0:t)}return Ua.get(e)}i(xl,"ruleOf");function rr({rule:e,fixtures:t},a){let s=Re(e.documents[0].dialect),n=zt(e,t),r=i(o=>Object.fromEntries(e.documents.map(({id:l,
dialect:f})=>[f.name,t.find(c=>c.id===l)?.[o].slice(0,1)??[]])),"firstOf");return a.find(o=>{let l=Object.keys(o.invalid).flatMap(c=>os(c)??[]);if(l.length>0&&!l.some(c=>Re(c)===s))return!1;let f=xl(o);
return yt(e,o.invalid)?!f||yt(f,n):f!==void 0&&yt(f,r("invalid"))&&!yt(f,r("valid"))})}i(rr,"sameRule");function or({id:e,state:t}){let a={installed:"is installed",pending:"is pending",refused:"was re\
fused",removed:"was removed"}[t];return`It is the same as \`${e}\`, which ${a}.`}i(or,"sameReason");var Cl=3,Rl=10;function lr(e,t,a,s){let{backtest:n,timeline:r,fixes:o}=t,l=r.findLast(({kind:u})=>u==="fixed"||u==="reversed");if(n.reversed*3>o.length||l?.kind==="reversed"&&n.reversed*5>o.length)return`\
The edit goes both ways: ${be(o.length,"commit")} made it, and ${n.reversed} undid it.`;let f=Math.max(n.fixed,n.fixed>0?(e.citedFixes?.length??0)-t.misses.length:0),c=e.source==="catalogue"&&e.nature===
"bug",m=Math.max(s??0,f);if(a<=m/(c?1:2)||c&&a<=Rl||a<=Cl&&(s===void 0||a<=m)||wl(t)&&f*2>=a)return;let d=s===void 0?`${be(f,"site")} ever fixed`:`${be(s,"conforming site")}`;return`Today's code does \
not mostly obey it: ${be(a,"hit")} against ${d}, and it is not being moved that way.`}i(lr,"disagreement");function wl({timeline:e,occasions:t,backtest:a}){let s=e.flatMap(({kind:o},l)=>o==="fixed"?l:
[]),n=e.slice(s.at(-3)??0),r=i((...o)=>n.reduce((l,{kind:f,sites:c})=>l+(o.includes(f)?c:0),0),"sites");return t>=3&&a.reversed*10<=t&&r("fixed")>=2*r("came-back","reversed")}i(wl,"isMoving");function ir(e,t,a){let[s]=e.documents,n=xs(e,t),r=t.find(({id:l})=>l===s.id)?.invalid??[],o=[];for(let l of a&&n.length>0?Ml(a,r):[]){let f=De(s.dialect,l),c=i(d=>d.dialect===s.dialect&&ot(f,lt(d)).length>
0,"fires"),m=n.filter(d=>!c(d.document));if(!(m.length===n.length||c(s)||ft(f)>0)&&(o.push(l),n=m,n.length===0))break}return{fixtures:bt(e,t,"valid",o),survivors:n.map(({description:l})=>l)}}i(ir,"har\
den");function bt(e,t,a,s){return e.documents.map(n=>{let r=t.filter(({id:c})=>c===n.id),o=r.flatMap(c=>c.fixes??[]),l={id:n.id,valid:r.flatMap(({valid:c})=>c),invalid:r.flatMap(({invalid:c})=>c),...o.
length>0&&{fixes:o}},f=s.filter(c=>{let m=De(n.dialect,c);return ft(m)===0&&ot(m,lt(n)).length>0==(a==="invalid")});return{...l,[a]:[...new Set([...l[a],...f])]}})}i(bt,"withCases");var vl=600;function Ml(e,t){
let a=t.toSorted((s,n)=>s.length-n.length).flatMap(s=>{let{tokens:n}=Oe(e,s),r=i((f,c,m)=>s.slice(0,f)+m+s.slice(f+c),"splice"),o=s.split(`
`);return[...o.filter(f=>e.names.imports(f,"").length>0).map(f=>s.replace(`${f}
`,"").replace(/\n{3,}/,`

`).trimStart()),...n.toReversed().flatMap(({type:f,text:c,start:m,mate:d})=>{if(f==="name")return r(m,c.length,/^[A-Z]/.test(c)?"Other":"other");if(f!=="sign"&&f!=="keyword")return r(m,c.length,"other");
let u=c===")"?n[d]:void 0;if(!u)return[];let p=s.slice(u.start+1,m);return[r(m,0,p.trim()?", extra":"extra"),r(u.start+1,p.length,p.replace(/(?:^|,)[^,]*$/,""))]}),...o.map((f,c)=>o.toSpliced(c,1).join(
`
`))]});return[...new Set(a)].slice(0,vl)}i(Ml,"nearMisses");var Pl=2;async function fr(e,{mended:t},a,s){if(e.fixtures.some(({invalid:l})=>l.length>0)&&(e.isWritten||e.citedFixes))return e;let r=[...t.toReversed(),...a.map(l=>({...l,blob:s.tree.blobs.get(l.path)??
""}))],o=[];for(let{code:l,path:f,blob:c}of r.filter(m=>m.code!=="").slice(0,Pl)){let m=ye(f);if(!m)continue;let d=new Set(l.match(/[\w$]+/g)),u=m.names.imports(await s.textOf(c)??"",f).filter(({local:h})=>d.
has(h)),p=/[;}]$/.test(l)?l:l+m.terminator;o.push(m.sample({imports:[...new Set(u.map(m.names.print))],body:p}))}return{...e,fixtures:bt(e.rule,e.fixtures,"invalid",o)}}i(fr,"withRealCases");var kl=i(({name:e,module:t=""})=>/^\W+$/.test(e)&&e!=="*"?e:e.split(/\.|::/).findLast(a=>a&&a!=="*")??j(t.replace(/[/.]v\d+$|^node:/,"")),"wordOf");function cr(e){let t=e.map(s=>L(s).replace(/^\w/,"\\b\
$&").replace(/\w$/,"$&\\b")),a=new RegExp(t.join("|"));return s=>a.test(s)}i(cr,"wordsTest");function Da(e,t=["banned","word"]){let a=["history","review","issue","discussion"].includes(e.source),s=(e.
apis??[]).filter(({role:n})=>t.includes(n)).map(kl);return a&&s.length>0?{test:cr(s),isLocal:!0,words:s}:Ba(e.rule.documents,e.source==="catalogue")}i(Da,"focusOf");function Ba(e,t){let a=e.map(n=>Xt(
n.dialect,Tl(n)));if(!a.some(n=>n("")))return{test:i(n=>a.some(r=>r(n)),"test"),isLocal:t};let s=e.map(n=>Xt(n.dialect,n));return{test:i(n=>s.some(r=>r(n)),"test"),isLocal:!1}}i(Ba,"focusOfDocuments");
function Tl({rule:e,utils:t,constraints:a}){let s=["inside","precedes","follows"];return JSON.parse(JSON.stringify({rule:e,utils:t,constraints:a},(n,r)=>s.includes(n)?void 0:r))}i(Tl,"ownPart");function mr({
test:e,words:t},a,s,n){if(!t||!/\bas\b|\brequire\(|^\s*(?:import )?\w+ "|^import \w/m.test(s))return e;let r=a.names.imports(s,n).filter(o=>!t.includes(o.local)&&e(o.path.at(-1)??o.module)).map(({local:o})=>o);
return r.length>0?cr([...t,...r]):e}i(mr,"testIn");var pr=Ha(us(),1);import{posix as $l}from"node:path";function Et(e,t){let[a,...s]=e.rule.documents,n={...e.rule,documents:[t(a),...s.map(t)]};return{...e,rule:n}}i(Et,"withDocuments");var Fa=i((e,t)=>Et(e,a=>({...a,ignores:[...new Set([...a.ignores??[],
...t])]})),"ignoring"),gr=i(e=>e.replace(/[*?[\]{}!]/g,t=>t==="]"||t==="!"?"?":`[${t}]`),"literalGlob"),dr=new WeakMap;function hr(e,t){let a=Re(e.rule.documents[0].dialect),s=dr.get(t)??new Map,n=s.has(
a.id)?[]:[...t.tree.blobs.keys()].filter(f=>ye(f)?.language===a),r=i(f=>{let c=(0,pr.default)(f,{dot:!0});return a.testGlobs.indexOf(f)===0||n.some(m=>c(m))},"isUsed"),o=t.config.mine.ignore.flatMap(f=>/[*.]/.
test($l.basename(f))?f:`${f.replace(/\/$/,"")}/**`),l=s.get(a.id)??[...bs(a).flatMap(([,f])=>f.filter(r)),...o];return dr.set(t,s.set(a.id,l)),Fa(e,l)}i(hr,"forSources");function Sr(e,{apis:t=[]},{sources:a}){
let s=t.filter(({role:r})=>r==="advised").map(({name:r})=>r.replace(/.*[.:]/,"")),n=s.length===0?[]:e.flatMap(({path:r,line:o})=>Il(ye(r),a.get(r)??"",o));return s.filter(r=>n.includes(r))}i(Sr,"wrapp\
ersAround");function Il(e,t,a){let s=[],n=Number.POSITIVE_INFINITY;for(let r of t.split(`
`,a).reverse()){let o=r.search(/[^\s)]/)<0||/^\s*\)/.test(r)?-1:r.search(/\S/);o<0||o>=n||(n=o,e?.functionHead.test(r)&&s.push(...[...r.matchAll(e.declaration)].map(l=>l.findLast(Boolean)??"")))}return s}
i(Il,"functionsAround");var ur="is-in-the-advised-function";function yr(e,t,a){let s={field:"name",...v(...t)},n={inside:I({...$(a.kinds.function),all:[{any:[{has:s},{inside:{has:s}}]}]})},r=Et(e,l=>{
let{rule:f}=l,c={matches:ur};return{...l,rule:f.not?{all:[f,{not:c}]}:{...f,not:c},utils:{...l.utils,[ur]:n}}}),o=e.fixtures[0]?.invalid.slice(0,1).map(l=>l.replace(/ f\(/,` ${t[0]}(`))??[];return{...r,
fixtures:bt(r.rule,e.fixtures,"valid",o)}}i(yr,"outside");var Ol=3;function ag(e,t,a){let s=i(f=>f.split("/").slice(0,-1).slice(0,Ol).map((c,m,d)=>`${d.slice(0,m+1).join("/")}/`),"foldersOf"),n=new Set(
t.flatMap(s)),r=new Map;for(let f of e){let c=s(f).find(m=>!n.has(m));c&&r.set(c,(r.get(c)??0)+1)}let o=[...r].flatMap(([f,c])=>c>1?f:[]).sort(),l=a.filter(f=>!o.some(c=>f.startsWith(c)));return o.length>
0&&o.length<=10&&l.length*5>=a.length*2?o:void 0}i(ag,"homeFolders");var br=new WeakMap;async function Al(e,{sources:t,history:a,tree:s}){let n=[...t].filter(([l])=>ye(l)===e),r=a.commits.flatMap(l=>l.changes),o=(await s.paths()).filter(l=>e.names.manifests.test(l)&&!l.
includes("node_modules/"));return{syntax:e,files:n,everDeclared:new Set(r.flatMap(({path:l,declared:f})=>ye(l)===e?f:[])),declared:new Set(n.flatMap(([,l])=>[...l.matchAll(e.declaration)].map(f=>f.findLast(
Boolean)??""))),imports:n.flatMap(([l,f])=>e.names.imports(f,l)),manifests:(await Promise.all(o.map(l=>Rt(s,l)))).join(`
`)}}i(Al,"inventoryOf");async function Er(e,t){let a=Je(Re(e.rule.documents[0].dialect));if(!a)return[];let s=(e.apis??Ul(e,a)).filter(({role:c})=>c!=="word");if(s.length===0)return[];let n=br.get(t)??
new Map;br.set(t,n.set(a,n.get(a)??Al(a,t)));let r=await n.get(a),o=i(c=>r!==void 0&&!Ll(c,r,e.apis===void 0),"isGone"),l=s.filter(({role:c})=>c==="banned"),f=i(({name:c,module:m})=>`\`${c==="*"?m:c.replace(
/^\./,"")}\``,"shown");return[...(l.every(o)?l:[]).map(c=>`${f(c)} no longer exists, so the mistake cannot be made any more.`),...s.filter(c=>c.role==="advised"&&o(c)).map(c=>`${f(c)} no longer exists\
, so the advice would be wrong.`)]}i(Er,"missingApis");function Ll({name:e,module:t},a,s){let{syntax:n,files:r,everDeclared:o,declared:l,imports:f,manifests:c}=a,{names:m}=n,d=e.split(/\.|::/),u=d.findLast(
g=>g!=="*"),p=i((g,S)=>{let b=new RegExp(`(?<![\\w$])${L(S)}(?![\\w$])`);return g.some(([,C])=>C.includes(S)&&b.test(_l(n,C,S)))},"isIn");if(u&&m.dropped?.has(u))return!1;if(t!==void 0){if(m.isStandard(
t))return!0;let g=r.filter(([y])=>m.holds({module:t,path:d},y));if(g.length>0)return!u||p(g,u)||l.has(u)&&g.some(([,y])=>/\bimport \*|export \*|pub use /.test(y));let S=f.some(y=>y.module===t);if(t.startsWith(
"/"))return u!==void 0&&f.some(y=>j(y.module)===j(t))&&l.has(u);let b=new RegExp(`(?<![\\w./-])${L(t.replace(/^((?:[^/]+\/){2}[^/]+)\/.*/,"$1")).replaceAll("_","[_-]")}(?![\\w-])`,"i"),C=new RegExp(`^\
module ${L(t.replace(/^((?:[^/]+\/){2}[^/]+)\/.*/,"$1"))}`,"m").test(c);return!S&&(C||!b.test(c))&&!p(r,`${t}${m.separator}${d[0]}`)?!1:!u||!o.has(u)||l.has(u)||p(r,u)}let[h=""]=d;return!u||m.isBuiltIn(
h)||l.has(u)?!0:(h===""||s)&&!o.has(u)||p(r,h===""||d.length>1?`.${u}`.slice(1):u)}i(Ll,"exists");function _l({comment:e,string:t},a,s){return a.split(`
`).filter(r=>r.includes(s)&&!/^\s*\*/.test(r)).map(r=>r.replace(new RegExp(`${t.source}|${e.source}`,"g"),"")).join(`
`)}i(_l,"withoutComments");function Ul({rule:e},{keywords:t}){let[{rule:a,fix:s}]=e.documents,n=[a,...a.any??[],...a.all??[]].flatMap(({pattern:o})=>typeof o=="object"?o.context:o??[]),r=i((o,l)=>[...o.
matchAll(/(?<![\w$])(?<!(?:func|def|fn|function) )([A-Za-z]\w*)\s*\(/g)].flatMap(([,f=""])=>t.has(f)?[]:{name:f,role:l}),"called");return[...n.flatMap(o=>r(o,"banned")),...typeof s=="string"?r(s,"advi\
sed"):[]]}i(Ul,"apisOfPatterns");var xt=i(e=>new Date(e*1e3).toISOString().slice(0,10),"dateOf");function xr(e){let t=new Set;return[...e].filter(({author:a,time:s,subject:n})=>{let o=[`${a} ${xt(s)}`,...n.length>30?[`${a} ${n.replace(/\s*\(#\d+\)/g,"")}`]:[]],l=!o.some(f=>t.has(f));for(let f of o)
t.add(f);return l})}i(xr,"independent");var Gl=/\b(?:fix(?:e[sd]|ing)?|bug(?:fix)?|crash\w*|panic\w*|leak\w*|races?|racy|deadlock\w*|regression|overflow|hangs?|broken|security|cve|vulnerab\w+|npe|segfault)\b/i,
Dl=/\b(?:lint\w*|style|typos?|format\w*|clippy|warnings?|vet|staticcheck|ruff|flake8|nits?|cleanup|deprecat\w+|refactor\w*|chore|types?|typing|docs?)\b/i,Cr=i(({subject:e})=>Gl.test(e)&&!Dl.test(e),"s\
aysBug");async function Rr(e,t,a){let[s,n]=await Promise.all([e.before,e.after].map(E=>E?a.textOf(E):""));if(s===void 0||n===void 0)return;let{runs:r,path:o}=e,l=i(E=>(R,P)=>r.some(w=>w[E]<=P&&w[E]+w[E===0?1:3]>=
R),"touches"),f=e.oldPath&&t.scanner.rulesFor(e.oldPath).length>0?e.oldPath:o,[c,m]=[t.narrowed(f,s,l(0)),t.narrowed(o,n,l(2))],[d,u]=await Promise.all([t.focus.test(c)?t.matchesIn(f,c):[],t.focus.test(
m)?t.matchesIn(o,m):[]]),[p,h]=[s.split(`
`),n.split(`
`)],g=r.map(([E,R,P,w])=>[P,w,E,R]),S=i((E,R)=>{let P=E.split(`
`);return w=>at(R,w).length>0||P[qt(R,w.line)-1]?.trim()!==""||Bl(R,w,E===m?p:h)},"wasSeen"),{gone:b,added:C}=Fl(d,u,r),y={fixed:[],deleted:0,made:[]};for(let E of b.filter(S(m,r))){let R=at(r,E),P=e.
edits.find(({line:Se,undo:rt})=>!rt&&Se>=E.line&&Se<=E.endLine),w=R.flatMap(([,,Se,rt])=>h.slice(Se-1,Se-1+rt)).join(`
`),A=R.reduce((Se,[,rt])=>Se+rt,0)>E.endLine-E.line;if(R.length>0&&A&&!P&&!Wl(p[E.line-1]??"",w,R)){y.deleted++;continue}let[T,ge]=[qt(r,E.line),qt(r,E.endLine+1)],he=`${h.slice(T-1,ge-1).join("")}
${w}`;y.fixed.push({line:E.line,code:E.code,...Nl(R[0]??wr(r,E),E,p,h),into:P?.into,agrees:E.fix===void 0?void 0:Qt(he).includes(Qt(E.fix))})}for(let E of C.filter(S(c,g))){let R=at(g,E),P=i(({line:T})=>R.
some(([,,ge,he])=>T>=ge-1&&T<ge+he),"isHere"),w=e.edits.find(T=>!T.undo&&P(T)&&t.focus.test(T.into)&&!t.focus.test(T.form)==(T.form!==T.into)||!T.undo&&P(T)&&T.after!==""&&Qt(E.code)===Qt(T.after)),A=e.
edits.some(({undo:T,line:ge,form:he})=>T&&Math.abs(ge-E.line)<=1&&t.focus.test(he));y.made.push({from:w?.form,isUndoing:A})}return y}i(Rr,"outcomeOf");var Qt=i(e=>e.replace(/\s+|;/g,"").replace(/,(?=[)\]}])/g,
"").replaceAll("'",'"'),"squeezed"),at=i((e,{line:t,endLine:a})=>e.filter(([s,n])=>n===0?s>t&&s<=a:s<=a&&s+n>t),"overlapping");function Bl(e,t,a){let[s]=wr(e,t),n=a.slice(Math.min(s,t.line)-1,Math.max(
s,t.line));return n.length<12&&n.every(r=>/^\s|^$/.test(r))}i(Bl,"isTouched");function qt(e,t){let a=e.findLast(([l])=>l<=t);if(!a)return t;let[s,n,r,o]=a;return t<s+n?r:r+o+(t-s-n)}i(qt,"movedTo");function wr(e,{
line:t}){return e.reduce((a,s)=>Math.abs(s[0]-t)<Math.abs(a[0]-t)?s:a,e[0]??[t,0,t,0])}i(wr,"nearest");function Fl(e,t,a){let s=new Set(t),n=[(o,l)=>at(a,o).length===0&&l.line===qt(a,o.line),(o,l)=>at(
a,o).some(([,,f,c])=>l.line<f+Math.max(c,1)&&l.endLine>=f-(c===0?1:0)),(o,l)=>at(a,o).length>0&&o.fingerprint===l.fingerprint],r=[...e];for(let o of n)r=r.filter(l=>{for(let f of s)if(o(l,f))return!s.
delete(f);return!0});return{gone:r,added:[...s]}}i(Fl,"pairOff");function Wl(e,t,a){let s=[...new Set(e.match(/\w+/g))],n=new Set(t.match(/\w+/g));return a.every(([,o,,l])=>o<=10&&l<=10)&&s.filter(o=>n.
has(o)).length>=Math.max(1,s.length*.6)}i(Wl,"resembles");function Nl([e,t,a,s],n,r,o){let l=t===s||t>8?Math.max(0,Math.min(n.line-e,t-1)):0,f=t===s&&n.line>=e?n.endLine-n.line+1:8,c=i((h,g,S)=>{let b=l<
S?l:0;return h.slice(g-1+b,g-1+Math.min(S,b+Math.min(f,8))).map(C=>C.trimEnd().slice(0,200))},"cut"),m=[c(r,e,t),c(o,a,s)],d=Math.min(...m.flat().filter(Boolean).map(h=>h.search(/\S/))),[u="",p=""]=m.
map(h=>h.map(g=>g.slice(d)).join(`
`));return{before:u,after:p}}i(Nl,"snippetsOf");var Vl={mined:[24,36],catalogue:[14,10],asked:[250,250]};function Mr(e,t,{history:a}){let{focus:s}=t,n=new Set(e.citedFixes?.map(({commit:w,path:A})=>`${w} ${A}`)),r=new Set(e.fixedIn),o=new Map,l=[];
for(let[w,A]of a.commits.entries())for(let T of A.changes){let ge=n.size>0&&n.has(`${A.id} ${T.oldPath??T.path}`);if(!ge&&!s.test(T.terms)&&!T.edits.some(({form:Se})=>s.test(Se)))continue;let he=o.get(
T.path)??t.scanner.rulesFor(T.path).length>0;o.set(T.path,he),he&&l.push({commit:A,change:T,order:w,isCited:ge})}let f=i(({change:w})=>w.edits.filter(({form:A,before:T})=>s.test(s.words?A:`${A} ${T}`)),
"editsOf"),c=i(w=>w.isCited||r.has(w.commit.id.slice(0,10))&&f(w).length>0,"isNamed"),m=l.filter(c),d=m.length>0?m:l.filter(w=>f(w).length>0),u=m.flatMap(f),p=new Set(u.map(({form:w})=>w)),h=new Set(u.
map(({into:w})=>w).filter(w=>!p.has(w))),g=i(w=>{let A=f(w).length>0?2:s.words?0:1,T="";return xn(w.change.terms,(ge,he)=>{let Se=ge.replace(/\($/,"");he!==0&&p.has(Se)?A=he>0?4:Math.max(A,3):he!==0&&
!h.has(Se)&&(T+=` ${ge}`)}),A<2&&s.test(T)?2:A},"closeness"),S=new Set(d),b=l.filter(w=>!S.has(w)).map(w=>({episode:w,rank:g(w)})),C=[4,3,2,1].flatMap(w=>vr(b.flatMap(A=>A.rank===w?A.episode:[]))),[y,
E]=Vl[e.source==="catalogue"?"catalogue":s.words?"mined":"asked"],R=vr(d).slice(0,y+Math.max(0,E-C.length));return{episodes:[...R,...C.slice(0,y+E-R.length)].sort((w,A)=>w.order-A.order),relevant:d.length+
C.length}}i(Mr,"episodesFor");function vr(e){let t=new Map;return e.map(s=>{let n=t.get(s.commit)??0;return t.set(s.commit,n+1),{episode:s,count:n}}).sort((s,n)=>s.count-n.count||n.episode.order-s.episode.
order).map(({episode:s})=>s)}i(vr,"spread");var st=i(e=>e.search(/\S/),"indentOf");function Pr(e,t,a){let s=t.split(`
`);for(let n=0;n<s.length;n++){let r=s[n]??"";if(r.length>300||!e.functionHead.test(r))continue;let o=Hl(s,n,e.emptyBody==="");if(!o)continue;let[l,f]=o;!a(s.slice(n,f).join(`
`),n+1,f+1)&&!Ql(s.slice(l,f).join(`
`))&&(s.fill("",l,f),e.emptyBody&&(s[l]=`${r.slice(0,st(r))}    ${e.emptyBody}`)),n=f-1}return s.join(`
`)}i(Pr,"elide");var jl=15;function Hl(e,t,a){let s=st(e[t]??""),n=t;for(;!(a?/\{\s*$/:/:\s*$/).test(e[n]??"");){if(/[;}]\s*$/.test(e[n]??";")||n-t>jl)return;n++;let f=e[n]??"";if(st(f)<=s&&!/^\s*(?:[){>]|where\b)/.
test(f))return}let r=++n;for(;r<e.length&&!(st(e[r]??"")>=0&&st(e[r]??"")<=s);)r++;let o=e[r]??"";return(a?st(o)===s&&/^\s*\}[;,]?\s*$/.test(o):!/^\s*[#)\]}]/.test(o))&&r>n?[n,r]:void 0}i(Hl,"bodyOf");
function Ql(e){let t=i(a=>e.split(a).length-1,"count");return t("`")%2+t('"""')%2+t("'''")%2>0||t("/*")>t("*/")||t('r#"')>t('"#')}i(Ql,"splitsLiteral");var Ct=class extends Error{static{i(this,"TooSlow")}},Wa=20,kr=300,ql=300,Tr=4,nt=class{static{i(this,"Searcher")}digest;focus;covers;#a;#s;#e=0;#t=0;constructor(t,a){let[s,...n]=t.documents.map(o=>({
...o,severity:"hint"}));this.#a={...t,documents:s?[s,...n]:t.documents},this.focus=a;let r=t.documents.map(is);this.covers=o=>r.some(l=>l(o)),this.digest=Xe([a.isLocal,a.words,this.#a.documents.map(({
dialect:o,metadata:l,message:f,note:c,...m})=>[o.name,m])])}get scanner(){return this.#s??=ms([this.#a]),this.#s}narrowed(t,a,s=()=>!0){let n=ye(t);if(!n||!this.focus.isLocal)return a;let r=mr(this.focus,
n,a,t);return Pr(n,a,(o,l,f)=>s(l,f)&&r(o))}async matchesIn(t,a){let s=performance.now(),{findings:n}=await this.scanner.scanText(t,a),r=(performance.now()-s)/1e3;if(this.#e+=r/Tr,r>Wa||this.#e>kr){let l=r>
Wa?`${Wa} seconds on ${t}`:`${kr} seconds`;throw new Ct(`The rule takes more than ${l}. Give it a narrower pattern.`)}++this.#t%32===0&&await ls();let o=n.length>0?a.split(`
`):[];return n.map(({line:l,endLine:f,column:c,endColumn:m,fingerprint:d,suppressed:u,fix:p})=>{let h=f-l>20?"":o.slice(l-1,f).join(`
`),g=h.slice(c-1,h.length-(o[f-1]?.length??0)+m-1);return{line:l,endLine:f,fingerprint:d,code:g.length>ql?"":g,suppressed:u,fix:p?.text}})}async today({tree:t,sources:a,memo:s,textOf:n}){let r=(await t.
paths()).filter(l=>this.scanner.rulesFor(l).length>0);return(await Na(r,async l=>{let f=t.blobs.get(l)??"",c=a.get(l);return c!==void 0&&!this.focus.test(c)?[]:(await s.recall([this.digest,l,f],async()=>{
let d=c??await n(f);return d!==void 0&&this.focus.test(d)?this.matchesIn(l,this.narrowed(l,d)):[]})).map(d=>({path:l,...d}))})).flat()}};async function Na(e,t){let a=[],s=e.entries(),n=i(async()=>{for(let[
r,o]of s)a[r]=await t(o)},"lane");return await Promise.all(Array.from({length:Tr},n)),a}i(Na,"inLanes");async function Ir(e,t,a){let{episodes:s,relevant:n}=Mr(e,t,a),r=await Na(s,({change:p})=>a.memo.recall([t.digest,p.path,p.before,p.after],()=>Rr(p,t,a))),o=s.flatMap((p,h)=>{let g=r[h];return g?[{...p,
outcome:g}]:[]}),l=o.flatMap(({change:p,outcome:h})=>h.fixed.map(g=>({...g,path:p.oldPath??p.path,blob:p.before??""}))),f=[...ne(o,({commit:p})=>p.id).values()],c=Xl(f,new Set(l.flatMap(({into:p})=>p||
[]))),m=f.flatMap(p=>p.find(({outcome:h,isCited:g})=>g&&h.fixed.length>0)??p.find(({outcome:h})=>h.fixed.length>0)??[]),d=i(p=>c.filter(h=>h.kind===p).length,"count"),u=o.filter(({isCited:p,outcome:h})=>p&&
h.fixed.length===0);return{fixes:m.toSorted((p,h)=>$r(h)-$r(p)||h.order-p.order).flatMap(zl),misses:u.flatMap(({commit:p,change:h})=>e.citedFixes?.find(g=>g.commit===p.id&&g.path===(h.oldPath??h.path))??
[]),backtest:{fixed:l.length,cameBack:d("came-back"),reversed:d("reversed")},timeline:c,authors:new Set(m.map(({commit:p})=>p.author)).size,replay:{replayed:o.length,relevant:n},mended:l,occasions:xr(
m.map(({commit:p})=>p)).length}}i(Ir,"replay");function Xl(e,t){let a=!1;return e.flatMap(s=>{let n=s[0]?.commit;if(!n)return[];let r=s.flatMap(({outcome:d})=>d.made),[o,l]=[s.flatMap(({outcome:d})=>d.
fixed).length,s.reduce((d,{outcome:u})=>d+u.deleted,0)],f=a?r.filter(({from:d,isUndoing:u})=>u||Kl(n)||d&&t.has(d)).length:0,c=r.length-f-l,m=[["fixed",o],["reversed",f],[a?"came-back":"made",c],["del\
eted",-c]];return a||=o>0,m.flatMap(([d,u])=>u>0?{commit:n.id,date:xt(n.time),kind:d,sites:u}:[])})}i(Xl,"timelineOf");var Kl=i(({subject:e})=>/^revert\b/i.test(e),"isRevert");function $r({commit:e,isCited:t,
outcome:a}){let s=e.changes.reduce((r,{runs:o})=>r+o.reduce((l,f)=>l+f[1]+f[3],0),0),n=a.fixed.some(({before:r,after:o})=>`${r}
${o}`.split(`
`).length<=4);return 2*Number(t)+Number(n)+Number(Cr(e))+ +(s<=10)+ +(s<=60)}i($r,"telling");function zl({commit:e,change:t,outcome:a}){let[s]=a.fixed.toSorted((l,f)=>l.before.length+l.after.length-f.
before.length-f.after.length);if(!s)return[];let{line:n,before:r,after:o}=s;return[{commit:e.id,path:t.oldPath??t.path,line:n,date:xt(e.time),subject:e.subject,before:r,after:o}]}i(zl,"fixOf");var Yl={fixes:[],misses:[],hits:[],conforming:0,backtest:{fixed:0,cameBack:0,reversed:0},timeline:[],authors:0,remarks:[],replay:{replayed:0,relevant:0}},Va=i((e,t)=>({candidate:e,proof:{...Yl,accepted:!1,
reasons:t}}),"refused");async function ah(e,t,a=[]){let s=Xe([mt(e.rule),Cs(e.fixtures)]),n=e.source==="catalogue"&&!e.isWritten?[]:await t.memo.recall(["faults",s],()=>Jl(e));if(n.length>0)return Va(
e,n);try{return await Zl(e.isWritten?e:hr(e,t),t,a)}catch(r){if(r instanceof Ct)return Va(e,[r.message]);throw r}}i(ah,"prove");function Jl({rule:e,fixtures:t}){let a=e.documents.flatMap(s=>{let n=it(
s);return n?`The rule ${s.id} cannot run: ${n}`:[]});return a.length>0?a:Es(e,t).map(({id:s,list:n,number:r,reason:o})=>`Fixture ${r} under "${n}" of ${s} fails: ${o}.`)}i(Jl,"faultsOf");async function Zl(e,t,a){
let s=Je(Re(e.rule.documents[0].dialect)),n=await Er(e,t);if(n.length>0&&!e.isWritten)return Va(e,n);let r=[],{candidate:o,searcher:l,hits:f}=await ei(e,t,s,r),c=await Ir(o,l,t);n.push(...ti(o,c,f,t));
let m=n.length===0||o.isWritten?await ai(o,t):void 0,d=lr(o,c,f.filter(({suppressed:b})=>!b).length,m);if(d&&(n.length===0||o.isWritten)&&n.push(d),n.length===0||o.isWritten){let b=o.fixtures.some(({invalid:y})=>y.
length>0);o=await fr(o,c,f,t);let C=rr(o,a);if(C&&n.push(or(C)),n.length===0){let{rule:y,fixtures:E}=o,R=await t.memo.recall(["hardened",mt(y),E],()=>ir(y,E,s));o={...o,fixtures:R.fixtures};let P=R.survivors.
slice(0,3).map(w=>`No fixture notices this change to the rule: ${w}.`);(o.isWritten&&!b?r:n).push(...P)}o=ni(o,c,o.isWritten?n:r)}let u=o.nature==="bug"||c.backtest.cameBack>0;o.isWritten||(o=Et(o,b=>({
...b,severity:u?"error":"warning"})));let{mended:p,occasions:h,...g}=c,S=f.filter(({suppressed:b})=>!b).map(({path:b,line:C,fingerprint:y})=>({path:b,line:C,fingerprint:y}));return{candidate:o,proof:{
accepted:n.length===0,reasons:n,remarks:r,...g,hits:S,conforming:m??0}}}i(Zl,"measure");async function ei(e,t,a,s){let n=new nt(e.rule,Da(e)),r=await n.today(t);if(e.isWritten)return{candidate:e,searcher:n,
hits:r};let o=[...new Set(r.map(({path:m})=>m))].filter(m=>!t.sources.has(m)),l=Sr(r,e,t),f=o.length>0?Fa(e,o.map(gr)):e;if(a&&l.length>0&&(f=yr(f,l,a),s.push(`The body of \`${l.join("`, `")}\` is exem\
pt, since the rule recommends it.`)),f===e)return{candidate:f,searcher:n,hits:r};let c=new nt(f.rule,n.focus);return{candidate:f,searcher:c,hits:await c.today(t)}}i(ei,"today");function ti(e,{fixes:t,
misses:a,timeline:s,occasions:n,backtest:r},o,l){let{citedHits:f=[],citedFixes:c=[],mentions:m=[],source:d}=e,u=f.filter(S=>!o.some(b=>b.path===S.path&&b.line<=S.line&&S.line<=b.endLine));if(u.length>
0)return[`It does not fire at ${u.slice(0,5).map(({path:S,line:b})=>`${S}:${b}`).join(", ")}, where it was said to.`];if(c.length>0&&t.length===0)return["It fires before none of the fixes that were ci\
ted, or still fires after them."];let p=m.filter(S=>"url"in S).length;if(l.history.commits.length>0&&d==="history"&&!e.isWritten&&!e.isAskedFor&&n+p+Math.min(r.cameBack,1)<2)return["The replay confirm\
s one fix alone, and the mistake never came back."];if(a.length>3*r.fixed)return[`It misses ${a.length} of the cited fixes, and catches only ${r.fixed}.`];let g=m.length>0&&d!=="agent";return o.length>
0||t.length>0||d!=="catalogue"&&s.length>0||g?[]:["It fires nowhere: not in today's code, and not before any fix."]}i(ti,"withoutEvidence");async function ai(e,t){let{conforming:a,rule:s}=e,[n,...r]=s.
documents.flatMap(({id:c,dialect:m,files:d,ignores:u})=>{let p=a?.[m.name],h=p&&{id:c,dialect:m,files:d,ignores:u,severity:"hint",message:"",...p};return h&&!it(h)?h:[]});if(!n)return;let o=Da(e,["ban\
ned","word","advised"]),l=o.words?o:Ba([n,...r],o.isLocal);return(await new nt({id:s.id,documents:[n,...r]},l).today(t)).filter(({path:c})=>t.sources.has(c)).length}i(ai,"conformingSites");var si=.75;
function ni(e,{mended:t},a){let s=t.filter(({agrees:f})=>f!==void 0),n=s.filter(({agrees:f})=>f).length,r=e.rule.documents.some(({fix:f})=>f!==void 0),o=e.isWritten||e.source==="catalogue";if(!r||(s.length===
0?o:n>=s.length*si)||(a.push(s.length===0?"It ships without a fix, since no commit shows what the maintainers would write.":`Its fix writes what the maintainers wrote at only ${n} of ${s.length} sites\
, so the rule must go without it.`),e.isWritten))return e;let l=e.fixtures.map(({fixes:f,...c})=>c);return Et({...e,fixtures:l},({fix:f,metadata:{imports:c,...m}={},...d})=>{let{transform:u,...p}=d;return{
...u&&d.message.includes("$")?d:p,metadata:m}})}i(ni,"withJudgedFix");function lh({id:e,language:t,candidate:a,proof:s,files:n}){let{source:r,nature:o,title:l,mentions:f=[]}=a,c=f.map(m=>"url"in m?{url:m.url}:{path:m.path,line:m.line});return{id:e,language:t,source:r,nature:o,
title:l,rule:n.rule.content,tests:n.tests.content,adr:n.adr.content,evidence:[...s.fixes.map(({commit:m,path:d,line:u})=>({commit:m,path:d,line:u})),...c],...ri(s)}}i(lh,"jsonOfProposal");function ri({
hits:e,conforming:t,backtest:a,replay:s}){return{hits:e.map(({path:n,line:r})=>({path:n,line:r})),conforming:t,backtest:a,replay:s}}i(ri,"jsonOfProof");var ja=3;function oi({fixes:e,backtest:t,hits:a,
conforming:s,replay:n,authors:r},{dim:o,red:l,green:f},c=1){let m=[e.length>0?`Fixed at ${be(t.fixed,"site")} in ${be(e.length,"commit")} by ${be(r,"author")}`:"Never fixed",t.cameBack>0&&`came back i\
n ${be(t.cameBack,"commit")}`,t.reversed>0&&`undone in ${be(t.reversed,"commit")}`,n.replayed<n.relevant&&`${n.replayed} of ${n.relevant} changes replayed`],d=i((p,h,g)=>g?g.split(`
`).slice(0,4).map(S=>h(`  ${p} ${Me(S)}`)):[],"side"),u=a.slice(0,ja).map(({path:p,line:h})=>Me(`${p}:${h}`));return[`${m.filter(Boolean).join(", ")}.`,...e.slice(0,c).flatMap(({commit:p,date:h,subject:g,
before:S,after:b})=>[o(`${p.slice(0,10)} ${h} ${Me(g.slice(0,80))}`),...d("-",l,S),...d("+",f,b)]),`Today: ${be(a.length,"hit")}, ${s} conforming.${u.length>0?o(` ${u.join(", ")}${a.length>ja?", \u2026":
""}`):""}`]}i(oi,"proofLines");function Or({id:e,candidate:t,proof:a},s,n,r){let{nature:o,source:l,title:f,rule:{documents:[{severity:c,fix:m}]}}=t,d=[o,c,...m===void 0?[]:["has a fix"],`from ${l}`].join(
", "),u=[Me(f),...oi(a,n,r)];return[`${s}. ${n.bold(e)} ${n.dim(`(${d})`)}`,...u.map(p=>`   ${p}`)].join(`
`)}i(Or,"proposalText");function ih({proposals:e,summary:t},a,s){let n=a.length>0?`Wrote:
${a.map(r=>`  ${Me(r)}`).join(`
`)}
Read the ADR draft, then commit the files and link it in the pull request.`:e.length>0&&s.dim('"mine --write" writes the files of the first, and "mine --explain ID" shows why one ranks as it does.');return[
...e.map((r,o)=>Or(r,o+1,s)),t,n].filter(Boolean).join(`

`)}i(ih,"proposalsText");function fh(e,t,a,s){let n=(t??a)?.facts??[];return[t?Or(t,e,s,ja):`${s.bold(a?.id??"")} is not proposed. ${Me(a?.reason??"")}`,n.length>0&&`Its score is the product of:
${n.map(r=>`  ${Me(r)}`).join(`
`)}`,t&&[...t.proof.remarks,...t.candidate.blindSpots].map(Me).join(`
`),t&&Me(t.files.rule.content)].filter(Boolean).join(`

`)}i(fh,"explanationText");export{mi as a,gi as b,Tt as c,ye as d,ia as e,bn as f,xn as g,It as h,Rn as i,_n as j,xt as k,Et as l,Fa as m,gr as n,ag as o,Xf as p,Kf as q,be as r,xe as s,de as t,k as u,bl as v,sr as w,dp as x,xr as y,
Cr as z,yt as A,kp as B,ah as C,lh as D,ri as E,oi as F,ih as G,fh as H};
