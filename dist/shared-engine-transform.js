import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{d as Dn}from"./shared-scan-finding.js";import{a as Un}from"./shared-scan-source.js";import{a as ce,b as Gn,c as qn,d as jt,e as Ye,f as Et,g as Je,h as Pt,i as zn,j as Qn,k as Zn,l as Vt,m as nt}from"./shared-facts-bindings.js";
import{a as et,b as tt}from"./shared-facts-imports.js";import{a as Hn}from"./shared-types-store.js";import{a as Xe}from"./shared-files-memo.js";import{h as Bn,i as Dt,j as Ze}from"./shared-lang-go-import-edits.js";
import{b as Wn}from"./shared-lang-go-modules.js";import{b as re}from"./shared-files-folders.js";import{a as Kn}from"./shared-scan-places.js";import{b as Ni,d as Ln,e as Cn,f as Ft,h as Pe}from"./shared-files-yaml.js";
import{G as A}from"./shared-zod-index.js";import{d as Vn}from"./shared-lang-host.js";import{c as jn,d as En,f as Te,h as ne,k as Pn,l as Qe}from"./shared-engine-engine.js";import{a as V,b as Z,
c as $t,d as ze,e as Sn,g as we,h as It,i as $n}from"./shared-scan-replacement.js";import{b as St,c as An}from"./shared-files-lines.js";import{b as In,c as Fn}from"./shared-files-tree.js";import{r as kn,
y as z}from"./shared-lang-c-language.js";import{a as X}from"./shared-group.js";import{a as he,b as pe}from"./shared-once.js";import{a as He}from"./shared-failure.js";import{e as Oi}from"./shared-runtime.js";var[B,Lt,ie,Ct,_e]=["item__","key__","each__","awaited__","called__"],rt=1e3,Kt="Self",L={op:"either",terms:[]},q=e=>({op:"name",name:e}),P=(...e)=>({op:"module",segments:e}),R=(e,t=[])=>e&&{op:"insta\
nce",of:e,args:t},_=(e,...t)=>R(P(ce,e),t),se=e=>_("tuple",...e),be=e=>({op:"record",shape:{name:"",...e}}),w=(e,t)=>e&&t?{op:"member",of:e,name:t}:null,de=(e,t)=>e&&t?{op:"member",of:e,name:t,isPath:!0}:
null,U=(e,t)=>e&&{op:"call",of:e,count:t},ae=(e,t)=>e&&{op:"argument",of:e,index:t},Y=(e,t)=>e&&{op:"parameter",of:e,index:t},oe=e=>w(e,Ct),Ve=(...e)=>({op:"first",terms:e}),ue=(e,t)=>e&&{op:"let",of:e,
body:Ve(...t({op:"it"}))},Q=(e,t)=>({op:"typeParameter",name:e,bound:t}),me=e=>R(Q(Kt,e)),I=e=>e.includes(null)?null:e.length===1?e[0]??null:{op:"either",terms:e};var f=e=>String(e?.kind()),u=e=>e?.namedChildren().filter(t=>!f(t).endsWith("comment"))??[],M=(e,...t)=>e?.children().find(n=>t.includes(f(n))),G=(e,t)=>e.findIndex(n=>n.id()===t?.id()),Le=(e,t)=>e.children().
slice(0,G(e.children(),t)).filter(n=>f(n)===",").length,j=(e,...t)=>e.ancestors().find(n=>t.includes(f(n))),b=(e,t)=>e?.field(t)?.text()??"",x=(e,t)=>Object.fromEntries(e.split(" ").map(n=>[n,t]));function xe(e,t=/comment$/){
let n=[];for(let r=e?.prev();r&&t.test(f(r));r=r.prev())n.unshift(r.text());return n.join(`
`)}import{posix as le}from"node:path";var Yn=(e,t)=>t.parsed(e,Wn);function Jn(e,t,n){let r=n.named("go.mod"),i=r.map(o=>({folder:le.dirname(o),name:Yn(o,n)})).filter(({name:o})=>`${e}/`.startsWith(`${o}/`)).sort((o,p)=>p.name.length-o.name.
length).map(({folder:o,name:p})=>le.join(o,e.slice(p.length))),s=re(t).map(o=>le.join(o,"vendor",e)),a=r.length===0&&/^[^/]+\./.test(e)?[...e.matchAll(/\//g)].map(({index:o})=>e.slice(o+1)):[];return[
...i,...s,...a].find(o=>n.inFolder(o).length>0)}var Ri=e=>e.split(/^(?:func|type|var|const)\b/m,1)[0]?.match(/(?<=")[^"\s]+(?=")/g)??[],Mi=(e,t,n)=>n.parsed(t,Ri).flatMap(r=>Jn(r,t,n)??[]).find(r=>n.search(
r,".go",String.raw`^package ${e}\b`).length>0),Xn=(e,t,n)=>n.search(e,".go",String.raw`\b(?:type|func|var|const)\s+(?:\w+,\s*)*${t}(?!\w)|^(?:type|var|const)\s*\((?:(?!^\))[^])*?(?<![\w.])${t}(?!\w)`),
er={declaring(e,[t="",...n],r,i){let s=t===ce?Mi(n.join("."),r,i):n.length===0?Jn(t,r,i):void 0;return(s===void 0?[]:Xn(s,e,i)).filter(o=>!o.endsWith("_test.go")||s===le.dirname(r))},neighbours:(e,t,n)=>Xn(
le.dirname(t),e,n),extending:(e,t,n)=>n.search(le.dirname(t),".go",String.raw`\bfunc\s*\([\w\s*]*${e}\s*[)[]`),modulesOf(e,t){let n=re(e).find(i=>t.has(le.join(i,"go.mod"))),r=le.dirname(e);return n===
void 0?[r]:[r,le.join(Yn(le.join(n,"go.mod"),t),le.relative(n,r))]}};var ki=`package builtin
type slice[T any] struct { key__ int; item__ T }
type mapping[K any, V any] struct { key__ K; item__ V }
type channel[T any] struct { key__ T }
type error interface { Error() string }`,rr=e=>/([\p{L}\d_]+)\s*(?:\[.*)?$/su.exec(e?.text()??"")?.[1]??"",tr=e=>u(e.field("type_parameters")).flatMap(t=>t.fieldChildren("name").map(n=>n.text()));function ir(e){
let t=/_spec$|^type_alias$/.test(f(e))?j(e,"type_declaration","var_declaration","const_declaration"):void 0;return[e,t].some(n=>/^\W*Deprecated:/m.test(xe(n)))}function Me(e,t){let n=e.field("result"),
r=f(n)==="parameter_list"?u(n).flatMap(i=>Array(i.fieldChildren("name").length||1).fill(t.type(i.field("type")))):[n?t.type(n):L];return{op:"function",takes:[],returns:r.length>1?se(r):I(r)}}var sr=(e,t,n)=>[
t,{op:"declaration",of:n,isDeprecated:ir(e)}];function nr(e,t){let n=f(e);if(e&&n==="function_type")return{members:[[_e,Me(e,t)]]};if(n!=="struct_type"&&n!=="interface_type")return{members:[],underlying:t.
type(e)};let r=[],i=[];for(let s of u(M(e,"field_declaration_list")??e)){let a=s.fieldChildren("name").map(l=>l.text()),o=f(s)==="type_elem"?u(s)[0]:s.field("type"),p=f(s)==="method_elem"?Me(s,t):t.type(
o);a.length===0&&i.push(p),r.push(...(a.length>0?a:[rr(o)]).map(l=>sr(s,l,p)))}return{members:r,embeds:i}}function Ut(e,t){let[n,r]=f(e)==="qualified_type"?u(e):[];return n?w(t.name(n),r?.text()):e&&t.
name(e)}function ar(e,t,n,r){let[i,[s]]=[G(e,t),n];return e.length===n.length?r.value(n[i]):/call|conversion/.test(f(s))?ae(r.value(s),i):i===0?r.value(s):_("bool")}function Ai({binder:e,name:t},n){let r=e;
for(;r&&!r.field("type")&&!r.field("value");)r=r.prev();let i=r?.field("type");if(i)return n.type(i);let s=e.fieldChildren("name").filter(a=>f(a)==="identifier");return ar(s,t,u(r?.field("value")),n)}
var or={scopes:qn,values:{identifier:(e,t)=>t.name(e),selector_expression:(e,t)=>w(t.value(e.field("operand")),b(e,"field")),call_expression(e,t){let[n,[r]]=[e.field("function"),u(e.field("arguments"))],
i=f(n)==="identifier"?n?.text():void 0;return i==="new"||i==="make"?t.type(r):f(n)==="index_expression"?ue(t.value(n?.field("operand")),s=>[U(w(s,B)),U(s)]):i==="append"?t.value(r):U(t.value(n))},type_conversion_expression(e,t){
let n=e.field("type");return f(n)==="generic_type"?U(Ut(n?.field("type")??null,t)):t.type(n)},...x("composite_literal type_assertion_expression",(e,t)=>t.type(e.field("type"))),unary_expression(e,t){let n=t.
value(e.field("operand"));return b(e,"operator")==="<-"?w(n,Lt):n},parenthesized_expression:(e,t)=>t.value(u(e)[0]),index_expression:(e,t)=>w(t.value(e.field("operand")),B),slice_expression:(e,t)=>t.value(
e.field("operand")),...x("func_literal method_declaration",Me),...x("interpreted_string_literal raw_string_literal",()=>_("string")),int_literal:()=>_("int"),float_literal:()=>_("float64"),...x("true \
false",()=>_("bool"))},types:{...x("type_identifier qualified_type",(e,t)=>R(Ut(e,t))),generic_type:(e,t)=>R(Ut(e.field("type"),t),u(e.field("type_arguments")).map(t.type)),...x("pointer_type parenthe\
sized_type type_elem type_constraint",(e,t)=>I(u(e).map(t.type))),...x("slice_type array_type implicit_length_array_type",(e,t)=>_("slice",t.type(e.field("element")))),map_type:(e,t)=>_("mapping",t.type(
e.field("key")),t.type(e.field("value"))),channel_type:(e,t)=>_("channel",t.type(e.field("value"))),function_type:Me,...x("struct_type interface_type",(e,t)=>be(nr(e,t)))},declarations:{parameter_declaration:({
binder:e},t)=>t.type(e.field("type")),variadic_parameter_declaration:({binder:e},t)=>_("slice",t.type(e.field("type"))),...x("short_var_declaration receive_statement",({binder:e,name:t},n)=>{let r=e.field(
"right"),i=f(r)==="expression_list"||!r?u(r):[r];return ar(u(e.field("left")),t,i,n)}),range_clause:({binder:e,name:t},n)=>w(n.value(e.field("right")),G(u(e.field("left")),t)?B:Lt),...x("var_spec cons\
t_spec",Ai),function_declaration:({binder:e},t)=>Me(e,t),type_spec:({binder:e},t)=>t.declared(e),type_alias:({binder:e,name:t},n)=>({op:"alias",name:t.text(),parameters:tr(e),of:n.type(e.field("type"))}),
type_parameter_declaration:({binder:e,name:t},n)=>f(e.parent()?.parent())==="type_spec"?Q(t.text(),null):Q("",b(e,"type")==="any"?null:n.type(e.field("type"))),type_switch_statement({binder:e,use:t},n){
let r=t?.ancestors().find(a=>a.parent()?.id()===e.id()),[i,...s]=r?.fieldChildren("type")??[];return i&&s.length===0&&i.text()!=="nil"?n.type(i):n.value(e.field("value"))}},shapes:{type_spec:(e,t)=>({
name:b(e,"name"),parameters:tr(e),...nr(e.field("type"),t)})},extensions:{method_declaration(e,t){let n=u(e.field("receiver"))[0]?.field("type");return{name:rr(n),of:t.type(n),parameters:/\[(.*)\]/s.exec(
n?.text()??"")?.[1]?.match(/[^\s,]+/g)??[],members:[sr(e,b(e,"name"),Me(e,t))]}}},heading:e=>({package:u(M(e,"package_clause"))[0]?.text()}),imported:({module:e})=>({op:"module",segments:[e],others:[[
Bn.nameOf({module:e})]]}),naming:{selector_expression:"field",method_declaration:"name"},isDeprecated:ir,promises:[],errors:["error"],prelude:ki,layout:er,sample:(e,t,n)=>`${e}

var ${t} ${n}
`};import{posix as Si}from"node:path";var Wt=e=>/^\s*package\s+([\w.]+)\s*;/m.exec(e)?.[1],lr={declaring:(e,t,n,r)=>r.named(`${e}.java`).filter(i=>r.parsed(i,Wt)===t.join(".")),neighbours(e,t,n){let r=n.
named(`${e}.java`).filter(i=>n.parsed(i,Wt)===n.parsed(t,Wt));return r.length>0?r:n.search(Si.dirname(t),".java",String.raw`^(?:\w+ )*(?:class|interface|enum|record)\s+${e}\b`)},modulesOf:()=>[]};var ke=(e,t,n)=>n.split(" ").map(r=>`interface ${r}<${t}> extends ${e}<${t}> {}`).join(`
`),pr=`
interface Anything { String toString(); }
interface Consumer<T> { void accept(T item); }
interface BiConsumer<K, V> { void accept(K key, V value); }
interface Predicate<T> { boolean test(T item); }
interface Supplier<T> { T get(); }
interface Function<T, R> { R apply(T item); }
interface Future<T> { T get(Object... wait); T join(); }
${ke("Future","T","CompletableFuture ListenableFuture")}
interface AtomicReference<T> { T get(); }
interface ThreadLocal<T> { T get(); }
interface Optional<T> {
  T get(); T orElse(T other); T orElseGet(Object other); T orElseThrow(Object... error);
  void ifPresent(Consumer<T> f); Optional map(Consumer<T> f);
}
interface Stream<T> {
  Stream<T> filter(Consumer<T> f); Stream map(Consumer<T> f); void forEach(Consumer<T> f);
  boolean anyMatch(Consumer<T> f); Optional<T> findFirst();
}
interface Iterator<T> { T next(); }
class array<T> { T each__; T item__; }
class Iterable<T> { T each__; Iterator<T> iterator(); void forEach(Consumer<T> f); }
interface Collection<T> extends Iterable<T> { Stream<T> stream(); }
interface List<T> extends Collection<T> { T get(int index); T getFirst(); T getLast(); }
interface Queue<T> extends Collection<T> { T peek(); T poll(Object... wait); T take(); T pop(); }
${ke("List","T","ArrayList LinkedList CopyOnWriteArrayList")}
${ke("Queue","T","Deque ArrayDeque BlockingQueue")}
${ke("Collection","T","Set")}
${ke("Set","T","HashSet LinkedHashSet TreeSet")}
interface Entry<K, V> { K getKey(); V getValue(); }
interface Map<K, V> {
  V get(K key); V remove(K key); V getOrDefault(K key, V other); V computeIfAbsent(K key, Object f);
  Set<K> keySet(); Collection<V> values(); Set<Entry<K, V>> entrySet(); void forEach(BiConsumer<K, V> f);
}
${ke("Map","K, V","HashMap LinkedHashMap TreeMap ConcurrentMap ConcurrentHashMap")}
`;var it=["class_declaration","interface_declaration","enum_declaration","record_declaration"],ur=["class_body","interface_body","enum_body"],$i=e=>/@(?:java\.lang\.)?Deprecated\b/.test(M(e,"modifiers")?.
text()??"")||/\s@deprecated\b/.test(xe(e,/^block_comment$/)),Bt=(e,t)=>(t?.text().match(/\[/g)??[]).reduce(n=>_("array",n),e),Gt=e=>e.ancestors().flatMap(t=>ur.includes(f(t))&&t.parent()||[]),qt=(e,t)=>e?
R(t.declared(e)):null,fr=(e,t,n)=>Ve(...Gt(e).map(r=>w(qt(r,n),e.text())),t);function Ht(e,t){let n=u(e);return f(e)==="generic_type"?Ht(n[0],t):f(e)==="scoped_type_identifier"?de(Ht(n[0],t),n.at(-1)?.
text()):e?t.name(e,"type"):null}function zt(e,t){let n=u(e.field("parameters")),r=f(n.at(-1))==="spread_parameter";return{op:"function",takes:n.map(i=>t.type(i.field("type"))),returns:t.type(e.field("\
type")),arity:r?[n.length-1,rt]:[n.length,n.length],throws:M(e,"throws")!==void 0}}function cr(e,t){let[n,r]=[e?.field("object"),e?.field("name")];return r?n?w(t.value(n),r.text()):fr(r,t.name(r,"meth\
od"),t):null}var dr=(e,t,n)=>e?.text()==="var"?t():n.type(e);function Ii(e,t){let n=M(e,...ur);if(!n)return;let r=t.namesIn(n),i=u(e.field("parameters")).flatMap(l=>{let[c,d]=[b(l,"name"),t.type(l.field(
"type"))];return[[c,d],[c,{op:"function",takes:[],returns:d,arity:[0,0]}]]}),[s,...a]=f(n)==="interface_body"?u(n).filter(l=>f(l)==="method_declaration"&&!l.field("body")):[],o=u(e).filter(l=>/^(?:superclass|super_interfaces|extends_interfaces)$/.
test(f(l))),p=f(e)==="object_creation_expression";return{name:b(e,"name"),parameters:u(e.field("type_parameters")).map(l=>M(l,"type_identifier")?.text()??""),members:[...r,...i,...s&&a.length===0?[[_e,
zt(s,t)]]:[]],bases:(p?[e.field("type")]:o.flatMap(l=>u(M(l,"type_list")??l))).map(t.type)}}var mr={scopes:{...jt,binders:[...jt.binders,{kind:"type_parameter",within:[...it,"method_declaration","cons\
tructor_declaration"],spaces:["type"]},...["type_pattern","record_pattern_component"].map(e=>({kind:e,within:["switch_rule","switch_block_statement_group","block"],spaces:["value"]}))]},values:{identifier(e,t){
let n=e.text();return t.bound(n,e,"value")??(/^[A-Z][a-z]/.test(n)?q(n):fr(e,q(n),t))},this:(e,t)=>qt(Gt(e)[0],t),super:(e,t)=>t.type(u(Gt(e)[0]?.field("superclass"))[0]),field_access(e,t){let[n,r]=[t.
value(e.field("object")),b(e,"field")];return r==="this"?R(n):w(n,r)},method_invocation:(e,t)=>U(cr(e,t),u(e.field("arguments")).length),method_declaration:zt,...x("object_creation_expression cast_exp\
ression",(e,t)=>t.type(e.field("type"))),array_creation_expression:(e,t)=>e.fieldChildren("dimensions").reduce(Bt,t.type(e.field("type"))),array_access:(e,t)=>w(t.value(e.field("array")),B),parenthesized_expression:(e,t)=>t.
value(u(e)[0]),assignment_expression:(e,t)=>t.value(e.field("left")),ternary_expression:(e,t)=>I(u(e).slice(1).map(t.value)),string_literal:()=>R(q("String")),class_literal:()=>R(q("Class")),decimal_integer_literal:()=>_(
"int"),null_literal:()=>L},types:{...x("type_identifier scoped_type_identifier generic_type",(e,t)=>R(Ht(e,t),u(M(e,"type_arguments")).map(t.type))),...x("integral_type floating_point_type boolean_typ\
e",e=>_(e.text())),void_type:()=>L,array_type:(e,t)=>Bt(t.type(e.field("element")),e.field("dimensions")),annotated_type:(e,t)=>t.type(u(e).at(-1)),wildcard:(e,t)=>M(e,"extends")?t.type(u(e).at(-1)):null,
catch_type:(e,t)=>I(u(e).map(t.type))},declarations:{...x("formal_parameter local_variable_declaration field_declaration constant_declaration resource",({binder:e,name:t},n)=>Bt(dr(e.field("type"),()=>n.
value(t.parent()?.field("value")),n),t.parent()?.field("dimensions"))),enhanced_for_statement:({binder:e},t)=>dr(e.field("type"),()=>w(t.value(e.field("value")),ie),t),spread_parameter:({binder:e},t)=>_(
"array",t.type(u(e).at(-2))),...x("catch_formal_parameter instanceof_expression type_pattern record_pattern_component",({binder:e},t)=>t.type(u(e).at(-2))),lambda_expression({binder:e,name:t},n){let r=e.
parent(),i=f(r)==="argument_list"?cr(r?.parent(),n):null,s=Math.max(0,G(u(e.field("parameters")),t));return Y(Y(i,G(u(r),e)),s)},enum_constant:({binder:e},t)=>qt(j(e,"enum_declaration"),t),method_declaration:({
binder:e},t)=>zt(e,t),...x(it.join(" "),({binder:e},t)=>t.declared(e)),type_parameter:({binder:e,name:t},n)=>Q(it.includes(f(e.parent()?.parent()))?t.text():"",n.type(u(M(e,"type_bound"))[0]))},shapes:x(
[...it,"object_creation_expression"].join(" "),Ii),heading:e=>({package:u(M(e,"package_declaration")).at(-1)?.text()}),imported:({module:e,path:t})=>t.reduce(de,P(...e.split("."))),hasRoots:!0,implicit:[
"java","lang"],naming:{field_access:"field",method_invocation:"name",method_declaration:"name"},isDeprecated:$i,promises:["Future","CompletableFuture","CompletionStage","ListenableFuture"],errors:["Re\
sult"],prelude:pr,layout:lr,sample:(e,t,n)=>`${e.replace("{",`{
  ${n} ${t};
`)}
`};import{posix as Tr}from"node:path";var Fi=/^(?:List|Dict|Set|FrozenSet|Tuple)$/;function Qt(e,t,n,r,i){let s=e.replace(/.*\./,""),[a=null]=n;if(s==="Any"||s==="Literal")return null;if(s==="None")return L;if(s==="Union")return I(n);if(/^(?:Optional|Final|ClassVar|Annotated|Required|NotRequired)$/.
test(s))return a;if(/^[Tt]ype$/.test(s)&&a?.op==="instance")return a.of;if(s==="Callable")return{op:"function",takes:[],returns:n.at(-1)??null};if(Fi.test(s))return _(s.toLowerCase(),...n);let o=s==="\
Self"?j(r,"class_definition"):void 0;return o?me(R(i.declared(o))):R(t,n)}function Di(e,t){let n=M(e,"string_content")?.text()??"",r=n.length>500?[]:n.match(/[\p{L}\d_.]+|\S/gu)??[],i=(o,p)=>{let l=[p()];
for(;r[0]===o&&r.shift();)l.push(p());return l},s=()=>I(i("|",a)),a=()=>{let o=r.shift()??"";if(!/^[\p{L}_]/u.test(o))return null;let p=r[0]==="["&&r.shift()?i(",",s):[];p.length>0&&r.shift();let[l="",
...c]=o.split(".");return Qt(o,c.reduce(w,t.bound(l,e)??q(l)),p,e,t)};return s()}var yr={...x("type parenthesized_expression",(e,t)=>t.type(u(e)[0])),...x("identifier attribute",(e,t)=>Qt(e.text(),t.value(
e),[],e,t)),...x("generic_type subscript",(e,t)=>{let[n,...r]=u(e),i=f(e)==="subscript"?r:u(r[0]);return i[1]?.text()==="..."?_("Sequence",t.type(i[0])):Qt(n?.text()??"",t.value(n),i.map(t.type),e,t)}),
...x("union_type binary_operator",(e,t)=>I(u(e).map(t.type))),none:()=>L,string:Di};import{posix as Zt}from"node:path";var ji=["/__init__.pyi","/__init__.py",".pyi",".py"];function Ei(e,t,n){let r=a=>a!=="."&&n.has(`${a}/__init__.py`),i=n.named("__init__.py").filter(a=>a.endsWith(`/${e}/__init__.py`)).map(a=>Zt.join(a,
"../.."));return[...re(t).flatMap(a=>[a,Zt.join(a,"src")]),...i].filter(a=>!r(a))}var gr={declaring(e,t,n,r){let[i=""]=t,s=(i.startsWith("/")?["."]:Ei(i,n,r)).flatMap(a=>ji.map(o=>Zt.join(a,t.join("/")+
o))).find(r.has);return s?[s]:[]},modulesOf:e=>[e.replace(/(?:\/__init__)?\.\w+$/,"")]};var hr=`
class Anything:
    def __enter__(self) -> Self: ...
    async def __aenter__(self) -> Self: ...
class Awaitable[T]:
    awaited__: T
class Coroutine[A, B, T]:
    awaited__: T
class Future[T](Awaitable[T]): ...
class Task[T](Awaitable[T]): ...
class ContextManager[T]:
    def __enter__(self) -> T: ...
    async def __aenter__(self) -> T: ...
class AbstractContextManager[T](ContextManager[T]): ...
class Iterable[T]:
    each__: T
class Iterator[T](Iterable[T]): ...
class Generator[T](Iterator[T]): ...
class AsyncIterator[T]:
    each__: T
class AsyncIterable[T](AsyncIterator[T]): ...
class AsyncGenerator[T](AsyncIterator[T]): ...
class Collection[T](Iterable[T]): ...
class Sequence[T](Collection[T]):
    item__: T
    def pop(self) -> T: ...
    def popleft(self) -> T: ...
class list[T](Sequence[T]): ...
class deque[T](Sequence[T]): ...
class set[T](Collection[T]): ...
class frozenset[T](Collection[T]): ...
class Mapping[K, V](Collection[K]):
    item__: V
    def get(self) -> V: ...
    def pop(self) -> V: ...
    def setdefault(self) -> V: ...
    def keys(self) -> Iterable[K]: ...
    def values(self) -> Iterable[V]: ...
    def items(self) -> Iterable[tuple[K, V]]: ...
class MutableMapping[K, V](Mapping[K, V]): ...
class dict[K, V](Mapping[K, V]): ...
class defaultdict[K, V](dict[K, V]): ...
class OrderedDict[K, V](dict[K, V]): ...
`;var at=["function_definition","lambda","class_definition"],ot=e=>f(e?.parent())==="decorated_definition"?u(e?.parent()).flatMap(t=>/^@\s*(?:\w+\.)*(\w+)/.exec(t.text())?.[1]??[]):[],Pi=e=>ot(e).includes(
"deprecated")||f(e)==="function_definition"&&u(e.field("body")).some(t=>/^(?:warnings\.)?warn\(.*DeprecationWarning/s.test(t.text()));function Vi(e,t){let n=ot(e).join(" ");if(/\b(?:setter|deleter)\b/.
test(n))return L;let[r,i]=[e.field("return_type"),M(e,"async")!==void 0],s=r&&!i?[]:t.find(e.field("body"),"return_statement","yield").filter(d=>j(d,...at)?.id()===e.id()),a=s.filter(d=>f(d)==="yield"),
o=a.length>0?a:s,l=r?t.type(r):(()=>{let d=o.length>0?I(o.flatMap(y=>u(y).map(t.value))):null,m=a.some(y=>M(y,"from"));return a.length>0?_("Iterator",m?null:d):d})(),c=/contextmanager\b/.test(n)?_("Co\
ntextManager",w(l,ie)):i&&a.length===0?_("Coroutine",null,null,l):l;return/property\b/.test(n)?c:{op:"function",takes:[],returns:c}}function _r(e){let t=e&&j(e,...at);return t&&f(t)==="class_definitio\
n"&&!ot(e).includes("staticmethod")?t:void 0}function Li({binder:e,name:t},n){let r=e.parent(),i=G(u(e),t)===0?_r(r):void 0;if(!i)return null;let s=R(n.declared(i));return t.text()==="cls"||ot(r).includes(
"classmethod")?Q("Self",s):me(s)}function Ci({binder:e,name:t},n){let r=t.parent(),i=f(r).endsWith("splat_pattern"),s=(i?r?.parent():r)?.field("type");if(!(!s||/^(?:\w+\.)?(?:TypeAlias|Final)$/.test(s.
text())))return i?f(e)==="parameters"&&r?.text().startsWith("**")?_("dict",_("str"),n.type(s)):_("Sequence",n.type(s)):n.type(s)}var br=(e,t)=>ue(e,n=>[w(n,B),U(w(n,"__getitem__")),ae(n,t)]),Xt=e=>ue(
e,t=>[w(t,ie),w(U(w(t,"__iter__")),ie)]);function lt(e,t){let n=e.parent(),r=f(n);if(!n)return null;if(r==="assignment")return t.value(n.field("right"));if(r==="named_expression")return t.value(n.field(
"value"));if(r==="for_statement"||r==="for_in_clause")return Xt(t.value(n.field("right")));if(/^(?:pattern_list|tuple_pattern|list_pattern|tuple)$/.test(r))return n.text().includes("*")?null:br(lt(n,t),
G(u(n),e));let i=r==="as_pattern_target"?n.parent():void 0,s=t.value(u(i)[0]);if(f(i?.parent())==="except_clause")return R(s);let a=i&&j(i,"with_statement");return M(a,"async")?oe(U(w(s,"__aenter__"))):
U(w(s,"__enter__"))}function Ki({binder:e,name:t},n){let[r,i]=[e.field("right"),t.text()],s=b(r,"function").replace(/.*\./,""),a=u(r?.field("arguments"));if(s==="TypeVar")return Q(i,n.type(a.find(p=>b(
p,"name")==="bound")?.field("value")));let o=b(e,"type").endsWith("TypeAlias")||/^_?[A-Z][A-Z]*[a-z]/.test(i)&&/^(?:subscript|binary_operator)$/.test(f(r));return o||s==="NewType"?{op:"alias",name:i,parameters:[],
of:n.type(o?r:a[1])}:lt(t,n)}function Ui(e,t){let n=u(e.field("superclasses")).filter(c=>f(c)!=="keyword_argument"),r=n.find(c=>/^(?:\w+\.)?(?:Generic|Protocol)\[/.test(c.text()))??n[0],i=e.field("typ\
e_parameters")?u(e.field("type_parameters")):r?.fieldChildren("subscript")??[],s=t.find(e.field("body"),"attribute").flatMap(c=>{let[d,m]=[c.parent(),/^self\.(\w+)$/.exec(c.text())?.[1]],y=f(d)==="pat\
tern_list"||f(d)==="assignment"&&d?.field("left")?.id()===c.id();return m&&y&&_r(j(c,...at))?.id()===e.id()?{name:m,target:c,type:d?.field("type")}:[]}),a=t.namesIn(e),o=u(e.field("body")).map(c=>u(c).
at(-1)),p=new Set([...s.flatMap(({name:c,type:d})=>d?c:[]),...o.map(c=>c?.field("type")?b(c,"left"):b(c,"name"))]),l=n.some(c=>/(?:Enum|Flag)$/.test(c.text()));return{name:b(e,"name"),parameters:i.map(
c=>/\w+/.exec(c.text())?.[0]??""),members:[...a.map(([c,d])=>[c,l&&/^[A-Z]/.test(c)?R(t.declared(e)):d]),...s.flatMap(({name:c,target:d,type:m})=>m||!p.has(c)?[[c,{op:"declaration",of:m?t.type(m):lt(d,
t),isDeprecated:!1}]]:[])],bases:n.map(t.type)}}function xr(e){if(M(e,"and"))return u(e).flatMap(xr);let[t,n]=b(e,"function")==="isinstance"?u(e?.field("arguments")):[];return t&&f(n)!=="tuple"?[{name:t.
text(),type:n}]:[]}var st=(e,t)=>I(u(e).map(t.value)),wr={scopes:{...Ye,binders:[...Ye.binders,{kind:"type_alias_statement",field:"left",within:at},...["case_pattern","keyword_pattern"].map(e=>({kind:e,
within:["case_clause"]}))],patterns:[...Ye.patterns.map(e=>({...e,except:"type"})),{kind:"type"},{kind:"dotted_name"}]},values:{identifier:(e,t)=>t.name(e),attribute:(e,t)=>w(t.value(e.field("object")),
b(e,"attribute")),call(e,t){let[n,[r]]=[e.field("function"),u(e.field("arguments"))],i=n?.text()??"";return/^(?:\w+\.)?cast$/.test(i)&&u(e.field("arguments")).length===2?t.type(r):i==="super"?t.type(u(
j(e,"class_definition")?.field("superclasses"))[0]):/^(?:list|sorted|reversed)$/.test(i)?_("list",Xt(t.value(r))):i==="enumerate"?_("Iterator",se([_("int"),Xt(t.value(r))])):f(n)==="subscript"&&/^[\w.]*\b[A-Z][a-z]\w*\[/.
test(i)?t.type(n):U(t.value(n))},subscript(e,t){let[n,r]=[t.value(e.field("value")),e.field("subscript")];return f(r)==="slice"?n:br(n,f(r)==="integer"?Number(r?.text()):-1)},await:(e,t)=>oe(st(e,t)),
parenthesized_expression:st,boolean_operator:(e,t)=>M(e,"or")?st(e,t):null,conditional_expression:(e,t)=>I(u(e).toSpliced(1,1).map(t.value)),assignment:(e,t)=>t.value(e.field("right")),named_expression:(e,t)=>t.
value(e.field("value")),...x("tuple expression_list",(e,t)=>se(u(e).map(t.value))),list:(e,t)=>_("list",u(e).length>0?st(e,t):null),list_comprehension:(e,t)=>_("list",t.value(e.field("body"))),...x("d\
ictionary dictionary_comprehension",()=>_("dict")),...x("set set_comprehension",()=>_("set")),string:e=>_(/^r?b/i.test(e.text())?"bytes":"str"),integer:()=>_("int"),float:()=>_("float"),...x("true fal\
se",()=>_("bool")),none:()=>L},types:yr,declarations:{parameters:Li,assignment:Ki,...x("named_expression for_statement for_in_clause as_pattern",({name:e},t)=>lt(e,t)),function_definition:({binder:e},t)=>Vi(
e,t),class_definition:({binder:e},t)=>t.declared(e),type_alias_statement:({binder:e,name:t},n)=>({op:"alias",name:t.text(),parameters:[],of:n.type(e.field("right"))})},stated:Ci,runsInOrder:!0,guards:x(
"if_statement elif_clause",e=>b(e,"condition").includes("isinstance")?xr(e.field("condition")).map(t=>({...t,region:e.field("consequence")})):[]),shapes:{class_definition:Ui},imported({local:e,module:t,
path:n}){return e==="*"?P(t,...n):n.length>0?w(P(t,...n.slice(0,-1)),n.at(-1)):t.startsWith("/")?w(P(Tr.dirname(t)),Tr.basename(t)):P(t)},passesImportsOn:!0,implicit:["builtins"],naming:{attribute:"at\
tribute"},isDeprecated:Pi,constructed:e=>/^(?:_?[A-Z]+[a-z]\w*|str|int|dict|set|bytes|deque|defaultdict)$/.test(e.at(-1)??"")?e:void 0,promises:["Coroutine","Awaitable"],errors:["Exception","BaseExcep\
tion","Result"],prelude:hr,layout:gr,sample:(e,t,n)=>`${t}: ${n}

${e}
`};import{posix as ye}from"node:path";var Wi=/(?:^|\/)(?:mod|lib|main|build)\.rs$|(?:^|\/)(?:(?<!src\/.*)(?:tests|examples|benches)|src\/bin)\/[^/]+$/,vr=e=>/^\[package\][\s\S]*?^name\s*=\s*["']([^"']+)/m.exec(e)?.[1]?.replaceAll("-","_"),
Yt=e=>Wi.test(e)?ye.dirname(e):e.replace(/\.rs$/,""),Bi=(e,t)=>[`${e}.rs`,...["mod.rs","lib.rs","main.rs"].map(n=>ye.join(e,n))].filter(t.has),Jt=(e,t)=>re(e).find(n=>["lib.rs","main.rs"].some(r=>t.has(
ye.join(n,r))))??ye.dirname(e);function Gi(e,t,n){if(e==="crate")return Jt(t,n);if(e==="self"||e==="super")return ye.join(Yt(t),e==="self"?"":"..");let r=n.named("Cargo.toml").find(i=>n.parsed(i,vr)===
e);return r&&ye.join(r,"../src")}var Or={declaring(e,[t="",...n],r,i){let s=Gi(t,r,i);if(s===void 0)return[];let a=ye.join(s,...n.map(o=>o==="super"?"..":o));return a===Yt(r)&&/^(?:self|crate)$/.test(
t)?[r]:Bi(a,i)},extending:(e,t,n)=>n.search(Jt(t,n),".rs",String.raw`^\s*(?:unsafe\s+)?impl\b[^{;]*\b${e}\b`,!0),modulesOf(e,t){let n=re(e).map(i=>ye.join(i,"Cargo.toml")).find(t.has),r=ye.relative(Jt(
e,t),Yt(e));return["crate",(n&&t.parsed(n,vr))??[]].flat().map(i=>`${i}/${r}`)}};var qi=["Box","Rc","Arc","Pin","Cow","Ref","RefMut","MutexGuard","RwLockReadGuard","RwLockWriteGuard"],Nr=`
struct Anything;
impl Anything { fn clone() -> Self; fn default() -> Self; }
${qi.map(e=>`struct ${e}<T>; impl<T> Deref for ${e}<T> { type Target = T; fn clone() -> Self; }`).join(`
`)}
struct Future<T> { awaited__: T }
struct BoxFuture<T> { awaited__: T }
struct Option<T> { each__: T }
impl<T> Option<T> {
  fn unwrap() -> T; fn expect() -> T; fn unwrap_or() -> T; fn unwrap_or_else() -> T; fn unwrap_or_default() -> T;
  fn as_ref() -> Self; fn as_mut() -> Self; fn take() -> Self; fn cloned() -> Self; fn copied() -> Self;
  fn ok_or() -> Result<T>; fn ok_or_else() -> Result<T>; fn context() -> Result<T>;
  fn map(f: fn(T)) -> Option; fn and_then(f: fn(T)) -> Option;
}
struct Result<T>;
impl<T> Result<T> {
  fn unwrap() -> T; fn expect() -> T; fn unwrap_or() -> T; fn unwrap_or_else() -> T; fn unwrap_or_default() -> T;
  fn ok() -> Option<T>; fn map_err() -> Result<T>; fn context() -> Result<T>; fn with_context() -> Result<T>;
  fn map(f: fn(T)) -> Result; fn and_then(f: fn(T)) -> Result;
}
struct Iterator<T> { each__: T }
impl<T> Iterator<T> {
  fn next() -> Option<T>; fn find(f: fn(T)) -> Option<T>; fn enumerate() -> Iterator<(usize, T)>;
  fn rev() -> Self; fn cloned() -> Self; fn skip() -> Self; fn take() -> Self; fn filter(f: fn(T)) -> Self;
  fn map(f: fn(T)) -> Iterator; fn for_each(f: fn(T)); fn any(f: fn(T)) -> bool; fn all(f: fn(T)) -> bool;
}
struct slice<T> { each__: T, item__: T }
impl<T> slice<T> {
  fn iter() -> Iterator<T>; fn iter_mut() -> Iterator<T>; fn into_iter() -> Iterator<T>; fn drain() -> Iterator<T>;
  fn get() -> Option<T>; fn get_mut() -> Option<T>; fn first() -> Option<T>; fn last() -> Option<T>; fn pop() -> Option<T>;
}
struct Vec<T>; impl<T> Deref for Vec<T> { type Target = [T]; }
struct HashMap<K, V> { each__: (K, V), item__: V }
impl<K, V> HashMap<K, V> {
  fn get() -> Option<V>; fn get_mut() -> Option<V>; fn remove() -> Option<V>;
  fn values() -> Iterator<V>; fn values_mut() -> Iterator<V>; fn iter() -> Iterator<(K, V)>;
}
struct LockResult<T> { awaited__: T }
impl<T> LockResult<T> { fn unwrap() -> T; fn expect() -> T; }
struct Mutex<T>; impl<T> Mutex<T> { fn lock() -> LockResult<MutexGuard<T>>; }
struct RwLock<T>;
impl<T> RwLock<T> { fn read() -> LockResult<RwLockReadGuard<T>>; fn write() -> LockResult<RwLockWriteGuard<T>>; }
struct RefCell<T>; impl<T> RefCell<T> { fn borrow() -> Ref<T>; fn borrow_mut() -> RefMut<T>; }
`;var Hi=["function_item","function_signature_item","impl_item","trait_item","struct_item","enum_item","type_item"],zi=/(?:^|::)(Box|Rc|Arc|Mutex|RwLock|RefCell)::new$/,Qi=new Map([["vec",_("Vec")],["fo\
rmat",_("String")],...["panic","unreachable","todo","bail"].map(e=>[e,L])]),en=e=>/^#\[\s*deprecated\b/m.test(xe(e,/comment$|^attribute_item$/)),Ke=e=>u(e).filter(t=>!f(t).startsWith("lifetime")),kr=e=>Ke(
e.field("type_parameters")).map(t=>b(t,"name")),Zi=(e,t)=>t.type(u(e).at(-1)),Ce=(e,t)=>t.value(u(e).at(-1)),Xi=e=>e.length>1?be({members:[],bases:e}):e[0]??null;function ut(e,t){let n=j(e,"impl_item",
"trait_item","struct_item","enum_item");return n?me(f(n)==="impl_item"?t.type(n.field("type")):R(t.declared(n))):null}var Ar=(e,t)=>P(e==="super"&&j(t,"mod_item")?"self":e);function Yi(e,t){let n=f(e)===
"type_identifier"?j(e,"impl_item","trait_bounds"):void 0,r=u(n?.field("type_parameters")).find(i=>b(i,"name")===e.text());return r&&Sr({binder:r,name:e},t)}function Se(e,t,n="type"){let r=f(e);return!e||
e.text()==="Self"?e&&ut(e,t):/^(?:crate|self|super)$/.test(r)?Ar(r,e):r.startsWith("generic_type")?Se(e.field("type"),t):r.startsWith("scoped_")?e.field("path")?de(Se(e.field("path"),t),b(e,"name")):P(
b(e,"name")):r.endsWith("identifier")?Yi(e,t)??t.name(e,n):null}var ct=(e,t,n=[])=>e?.text()==="Self"?ut(e,t):R(Se(e,t),n);function Rr(e,t){let n=u(e.field("parameters")).filter(i=>f(i)!=="self_parame\
ter"),r=e.field("return_type")?t.type(e.field("return_type")):L;return{op:"function",takes:n.map(i=>t.type(f(i)==="parameter"?i.field("type"):i)),returns:M(M(e,"function_modifiers"),"async")?_("Future",
r):r}}function Mr(e,t){return f(e)==="ordered_field_declaration_list"?(e?.fieldChildren("type")??[]).map((n,r)=>[String(r),t.type(n)]):u(e).filter(n=>f(n)==="field_declaration").map(n=>[b(n,"name"),{op:"\
declaration",of:t.type(n.field("type")),isDeprecated:en(n)}])}var pt=(e,t)=>({name:b(e,"name"),parameters:kr(e),members:t});function Ji(e,t,n){let[r,i]=[e.parent(),e.parent()?.parent()],s=f(i)==="argu\
ments"?n.value(i?.parent()?.field("function")):null;return Y(Y(s,G(u(i),r)),G(u(e),t))}function dt(e,t){let n=e.parent();if(!n)return null;let r=()=>n.text().includes("..")?-1:Le(n,e);switch(f(n)){case"\
parameter":case"let_declaration":case"let_condition":return n.field("type")?t.type(n.field("type")):t.value(n.field("value"));case"for_expression":return w(t.value(n.field("value")),ie);case"match_arm":
return t.value(j(n,"match_expression")?.field("value"));case"closure_parameters":return Ji(n,e,t);case"tuple_pattern":return ae(dt(n,t),r());case"field_pattern":return w(ct(n.parent()?.field("type")??
null,t),b(n,"name"));case"tuple_struct_pattern":{let i=["Some","Ok","Err"].indexOf(b(n,"type"));return i>=0?ae(dt(n,t),Math.max(0,i-1)):Y(Se(n.field("type"),t,"value"),r())}default:return/^(?:match|mut|ref|reference)_pattern$/.
test(f(n))?dt(n,t):null}}function Sr({binder:e,name:t},n){let r=e.parent()?.parent(),i=u(M(r,"where_clause")).filter(o=>b(o,"left")===t.text()),s=[e,...i].flatMap(o=>Ke(o.field("bounds"))),a=s.find(o=>f(
o)==="function_type");return Q(f(r).startsWith("function")?"":t.text(),a?n.type(a):Xi(s.map(n.type)))}var $r={scopes:{...Et,binders:[...Et.binders,{kind:"type_parameter",field:"name",within:Hi,spaces:[
"type"]}]},values:{...x("identifier scoped_identifier",(e,t)=>Se(e,t,"value")),self:ut,field_expression(e,t){let[n,r]=[t.value(e.field("value")),b(e,"field")];return/^\d/.test(r)?ue(n,i=>[w(i,r),ae(i,
Number(r))]):w(n,r)},call_expression(e,t){let[n,r]=[e.field("function"),u(e.field("arguments"))],i=f(n).endsWith("identifier")?n?.text()??"":"",s=zi.test(i)?Se(n?.field("path")??null,t):null;return s?
R(s,r.map(t.value)):/^(?:Rc|Arc)::clone$/.test(i)?t.value(r[0]):i==="Some"||i==="Ok"?_(i==="Ok"?"Result":"Option",t.value(r[0])):i==="Self"?ut(e,t):U(t.value(n),r.length)},generic_function:(e,t)=>t.value(
e.field("function")),struct_expression:(e,t)=>ct(e.field("name"),t),...x("reference_expression parenthesized_expression",Ce),unary_expression:(e,t)=>e.text().startsWith("*")?Ce(e,t):null,try_expression:(e,t)=>ae(
Ce(e,t),0),await_expression:(e,t)=>oe(Ce(e,t)),index_expression(e,t){let[n,r]=u(e);return f(r)==="range_expression"?t.value(n):w(t.value(n),B)},type_cast_expression:(e,t)=>t.type(e.field("type")),tuple_expression:(e,t)=>se(
u(e).map(t.value)),...x("block unsafe_block else_clause expression_statement",Ce),...x("return_expression continue_expression break_expression",()=>L),match_expression:(e,t)=>I(u(e.field("body")).map(
n=>t.value(n.field("value")))),if_expression:(e,t)=>I(["consequence","alternative"].map(n=>t.value(e.field(n)))),macro_invocation:e=>Qi.get(b(e,"macro"))??null,string_literal:()=>_("str")},types:{...x(
"type_identifier scoped_type_identifier",(e,t)=>ct(e,t)),generic_type:(e,t)=>ct(e.field("type"),t,Ke(e.field("type_arguments")).map(t.type)),primitive_type:e=>_(e.text()),...x("reference_type pointer_\
type dynamic_type abstract_type type_binding",Zi),bounded_type:(e,t)=>t.type(u(e)[0]),array_type:(e,t)=>_("slice",t.type(e.field("element"))),tuple_type:(e,t)=>se(u(e).map(t.type)),function_type:Rr},declarations:{
...x("parameter closure_parameters for_expression match_arm let_declaration let_condition",({name:e},t)=>dt(e,t)),...x("function_item function_signature_item",({binder:e},t)=>Rr(e,t)),...x("const_item\
 static_item",({binder:e},t)=>t.type(e.field("type"))),...x("struct_item enum_item trait_item",({binder:e},t)=>t.declared(e)),mod_item:({binder:e,name:t},n)=>e.field("body")?n.declared(e):P("self",t.text()),
type_item:({binder:e,name:t},n)=>({op:"alias",name:t.text(),parameters:kr(e),of:n.type(e.field("type"))}),type_parameter:Sr},shapes:{struct_item:(e,t)=>pt(e,Mr(e.field("body"),t)),enum_item(e,t){let n=R(
t.declared(e)),r=u(e.field("body")).filter(i=>f(i)==="enum_variant");return pt(e,r.map(i=>{let s=Mr(i.field("body"),t).map(([,o])=>o),a=s.length>0?{op:"function",takes:s,returns:n}:n;return[b(i,"name"),
{op:"declaration",of:a,isDeprecated:en(i)}]}))},trait_item:(e,t)=>({...pt(e,t.namesIn(e)),bases:Ke(e.field("bounds")).map(t.type)}),mod_item:(e,t)=>e.field("body")?pt(e,t.namesIn(e)):void 0},extensions:{
impl_item(e,t){let[n,r]=[e.field("type"),e.field("trait")],i=/\bDeref$/.test(r?.text()??"")?M(e.field("body"),"type_item")?.field("type"):void 0;return{name:/(\w+)\s*(?:<.*)?$/s.exec(n?.text()??"")?.[1]??
"",of:t.type(n),parameters:Ke(n?.field("type_arguments")).map(s=>s.text()),members:t.namesIn(e),bases:r?[t.type(i??r)]:[]}}},imported:({module:e,path:t},n,r)=>t.reduce(de,r.bound(e,n,"type")??Ar(e,n)),
passesImportsOn:!0,hasRoots:!0,naming:{field_expression:"field",scoped_identifier:"name"},isDeprecated:en,constructed:e=>/^[A-Z]\w* (?:new|default|from|with_capacity)$/.test(e.slice(-2).join(" "))?e.slice(
0,-1):void 0,promises:["Future","BoxFuture"],errors:["Result"],prelude:Nr,layout:Or,sample:(e,t,n)=>`static ${t}: ${n};

${e}
`};var $e="default";function Ir(e){let t=e.field("name");return t?f(t).endsWith("_pattern")?t.text().match(/[\w$]+(?!\s*:|[\w$])/g)??[]:[t.text()]:u(e).flatMap(n=>f(n)==="statement_block"?[]:Ir(n))}function Fr(e,t){
let n=[],r=[];for(let i of u(e)){let s=f(i),[a]=s==="expression_statement"?u(i):[],o=/^(?:module\.exports|exports(?=\.))(?:\.([\w$]+))?$/.exec(b(a,"left"));if(o){let g=t.value(a?.field("right"));n.push(
[o[1]??$e,g]),o[1]||r.push(g)}if(s!=="export_statement")continue;let p=b(i,"source").slice(1,-1),l=p?P(Ze(p,t.folder)):void 0,c=g=>t.bound(g,i)??null,d=i.field("declaration"),[m,y]=[M(i,"export_clause"),
M(i,"namespace_export")];if(d){let g=M(i,$e)!==void 0;for(let T of Ir(d))n.push([g?$e:T,q(T)])}else if(m)for(let g of u(m)){let T=b(g,"name");n.push([b(g,"alias")||T,l?w(l,T):c(T)])}else l?y?n.push([u(
y)[0]?.text()??"",l]):r.push(l):n.push([$e,t.value(u(i).at(-1))])}return{exports:n,forwards:r}}var es=/^(?:export_statement|ambient_declaration|variable_declarator|(?:lexical|variable)_declaration)$/;function tn(e){let t=e;for(let n=e.parent();n&&es.test(f(n));n=n.parent())t=n;return xe(t,/^(?:comment|decorator)$/)}
function ft(e,t,n,r){let i=e?tn(e).matchAll(/@(\w+)\s*\{([^}]*)\}\s*\[?([\w$.]*)/g):[],[,,s]=[...i].find(([,o,,p])=>o?.replace(/s$/,"")===t&&(!r||p===r))??[];if(!e||s===void 0)return;let a=o=>{let p=o.
replace(/\s*\|\s*(?:null|undefined)\b|^\s*[?!]|=$/g,"").trim().replace(/^([\w$]+)\[\]$/,"Array<$1>"),[,l,c]=/^([A-Z][\w$]*)(?:\.?<([\w$]+)>)?$/.exec(p)??[];return l?R(n.bound(l,e)??q(l),c?[a(c)]:[]):null};
return a(s)??void 0}import{posix as mt}from"node:path";var ts=["ts","tsx","mts","cts","d.ts","js","jsx","mjs","cjs"],ns=["",...["","/index"].flatMap(e=>ts.map(t=>`${e}.${t}`))],rs=A.object({name:A.string().optional(),types:A.string().optional(),main:A.string().
optional(),compilerOptions:A.object({baseUrl:A.string().optional(),paths:A.record(A.string(),A.array(A.string())).optional()}).optional()});function rn(e){try{return rs.parse(Ln(e,""))}catch{return{}}}
function is(e,t,n){return re(t).flatMap(i=>n.inFolder(i).filter(s=>/(?:^|\/)[jt]sconfig[^/]*\.json$/.test(s))).flatMap(i=>{let{baseUrl:s,paths:a={}}=n.parsed(i,rn).compilerOptions??{};return[...Object.
entries(a).flatMap(([p,l])=>{let[c="",d]=p.split("*"),m=d===void 0?e===c:e.startsWith(c)&&e.endsWith(d),y=e.slice(c.length,e.length-(d?.length??0));return m?l.map(g=>g.replace("*",()=>y)):[]}),...s===
void 0?[]:[e]].map(p=>mt.join(i,"..",s??"",p))})}function ss(e,t){return t.named("package.json").flatMap(n=>{if(n.includes("node_modules/"))return[];let{name:r,types:i,main:s}=t.parsed(n,rn);return!r||
!`${e}/`.startsWith(`${r}/`)?[]:(e===r?[i??[],s??[],"index"].flat():[e.slice(r.length+1)]).flatMap(o=>[`src/${o.replace(/^(?:\.\/)?(?:(?:dist|lib|build)\/)?|\.d(?=\.)/g,"")}`,o]).map(o=>mt.join(n,"..",
o))})}function nn(e,t){return e.flatMap(n=>ns.map(r=>mt.join(".",n.replace(Dt,"")+r))).find(t.has)}var Dr={declaring(e,[t="",...n],r,i){if(n.length>0)return[];let s=/^(?:\/|$)/.test(t)?nn([t],i):nn(is(
t,r,i),i)??nn(ss(t,i),i);return s?[s]:[]},modulesOf(e,t){let n=re(e).map(i=>mt.join(i,"package.json")).find(t.has),r=n&&t.parsed(n,rn).name;return[e.replace(/\.d(?=\.)/,"").replace(Dt,""),...r?[r]:[]]}};var jr=`
interface Anything { awaited__: this }
interface Promise<T> { awaited__: T; then(f: (value: T) => void): Promise; catch(): Promise; finally(): this }
interface PromiseLike<T> { awaited__: T }
interface Iterable<T> { each__: T }
interface Iterator<T> { each__: T }
interface IterableIterator<T> { each__: T }
interface AsyncIterable<T> { each__: T }
interface Generator<T> { each__: T }
interface AsyncGenerator<T> { each__: T }
interface Array<T> {
  each__: T; item__: T;
  at(index): T; pop(): T; shift(): T; values(): Iterable<T>; entries(): Iterable<[number, T]>;
  slice(...range): T[]; splice(...range): T[]; concat(...others): T[]; reverse(): T[]; toReversed(): T[];
  find(f: (item: T) => void): T; findLast(f: (item: T) => void): T; findIndex(f: (item: T) => void): number;
  filter(f: (item: T) => void): T[]; forEach(f: (item: T) => void): void; join(sign?): string;
  map(f: (item: T) => void): Array; flatMap(f: (item: T) => void): Array;
  some(f: (item: T) => void): boolean; every(f: (item: T) => void): boolean;
  sort(f?: (a: T, b: T) => void): T[]; toSorted(f?: (a: T, b: T) => void): T[];
}
interface ReadonlyArray<T> extends Array<T> {}
interface Set<T> { each__: T; values(): Iterable<T>; forEach(f: (item: T) => void): void }
interface ReadonlySet<T> extends Set<T> {}
interface Map<K, V> {
  each__: [K, V];
  get(key): V; keys(): Iterable<K>; values(): Iterable<V>; entries(): Iterable<[K, V]>;
  forEach(f: (value: V, key: K) => void): void;
}
interface ReadonlyMap<K, V> extends Map<K, V> {}
interface WeakMap<K, V> { get(key): V }
interface Record<K, V> { item__: V }
type Readonly<T> = T; type Required<T> = T; type Partial<T> = T; type NonNullable<T> = T;
type Omit<T> = T; type Pick<T> = T;
`;var gt=["class_declaration","abstract_class_declaration","class"],Cr=[...Je.filter(e=>e!=="arrow_function"),"public_field_definition","field_definition","class_static_block","interface_declaration"],J=(e,t)=>M(
e,t)!==void 0,Ue=(e,t)=>t.value(u(e)[0]),sn=e=>u(e.field("type_parameters")).map(t=>b(t,"name")),We=e=>e?.text().replace(/^(["'])(.*)\1$/,"$2")??"",an=e=>/(?:\/\*\*|^\s*\*)\s*@deprecated\b|\s@deprecated\b.*\*\//m.
test(tn(e));function Er(e,t){let n=e.field("body");if(f(n)!=="statement_block")return t.value(n);let r=t.find(n,"return_statement").filter(i=>j(i,...Je)?.id()===e.id());return I(r.flatMap(i=>u(i).map(
t.value)))}function Fe(e,t){let n=u(e.field("parameters")).filter(p=>b(p,"pattern")!=="this"),r=e.field("return_type"),i=()=>{if(r)return t.type(r);if(J(e,"*"))return null;let p=ft(e,"return",t);return p||
(J(e,"async")?_("Promise",oe(Er(e,t))):Er(e,t))},s={op:"function",takes:n.map(p=>t.type(p.field("type"))),returns:i()};if(!f(e).endsWith("signature"))return s;let a=p=>p.text().startsWith("..."),o=n.filter(
p=>f(p)==="required_parameter"&&!a(p));return{...s,arity:[o.length,n.some(a)?rt:n.length]}}var Tt=(e,t)=>e.field("type")?t.type(e.field("type")):ft(e,"type",t)??(e.field("value")?t.value(e.field("valu\
e")):L);function ht(e,t){return u(e).flatMap(n=>{let r=f(n),i=We(n.field("name")??n.field("property")??n.field("key")),s=(a,o)=>[[a,{op:"declaration",of:o,isDeprecated:an(n)}]];return r==="shorthand_p\
roperty_identifier"?[[n.text(),t.name(n,"value")]]:r==="index_signature"?s(B,t.type(n.field("type"))):r==="call_signature"?s(_e,Fe(n,t)):/field_definition$|^property_signature$|^pair$/.test(r)?s(i,Tt(
n,t)):!r.includes("method_")||J(n,"set")?[]:i!=="constructor"?s(i,J(n,"get")?Fe(n,t).returns:Fe(n,t)):u(n.field("parameters")).filter(a=>M(a,"accessibility_modifier","readonly")).map(a=>[b(a,"pattern"),
Tt(a,t)])})}function as(e,t){let n=e.field("body"),r=ht(n,t),i=new Set(u(n).flatMap(p=>/field_definition$/.test(f(p))&&!p.field("type")?[]:b(p,"name"))),s=t.find(n,"assignment_expression").flatMap(p=>{
let l=/^this\.([\w$#]+)$/.exec(b(p,"left"))?.[1];return l&&!i.has(l)&&j(p,...Cr)?.parent()?.id()===n?.id()?[[l,{op:"declaration",of:t.value(p.field("right")),isDeprecated:!1}]]:[]}),a=u(M(e,"class_her\
itage")).flatMap(p=>{if(f(p)==="implements_clause")return u(p).map(t.type);let l=f(p)==="extends_clause"?p.field("value"):p;return R(t.value(l),u(p.field("type_arguments")).map(t.type))});return{name:b(
e,"name")||b(e.parent(),"name"),parameters:sn(e),members:[...r,...s],bases:a}}function Pr(e,t){let n=j(e,...Cr);if(n&&f(n)==="interface_declaration")return me(R(t.declared(n)));let[r]=u(n?.field("para\
meters"));if(b(r,"pattern")==="this")return t.type(r?.field("type"));let i=n?.parent()?.parent();return!i||!gt.includes(f(i))?null:J(n,"static")?t.declared(i):me(R(t.declared(i)))}function Vr(e,t,n){let r=e?.
parent();if(/^variable_declarator$|field_definition$/.test(f(r)))return Y(n.type(r?.field("type")),t);let i=r&&f(r)==="return_statement"?j(r,...Je):r;if(i?.field("return_type"))return Y(n.type(i.field(
"return_type")),t);if(f(r)!=="arguments")return null;let s=n.value(r?.parent()?.field("function"));return Y(Y(s,G(u(r),e)),t)}function Kr(e){return f(e)==="parenthesized_expression"||J(e,"&&")?u(e).flatMap(
Kr):J(e,"instanceof")?[{name:b(e,"left"),type:e?.field("right")}]:[]}var os=/^(?:object|array)_pattern$/;function Ie(e,t){let n=e.parent();if(!n)return null;switch(f(n)){case"variable_declarator":return Tt(
n,t);case"required_parameter":case"optional_parameter":return n.field("type")||n.field("value")?Tt(n,t):Ie(n,t);case"formal_parameters":return ft(n.parent(),"param",t,b(e,"left")||e.text())??Vr(n.parent(),
Le(n,e),t);case"arrow_function":return Vr(n,0,t);case"for_in_statement":{let r=J(n,"of")?w(t.value(n.field("right")),ie):_("string");return J(n,"await")?oe(r):r}case"object_pattern":return w(Ie(n,t),We(
e.field("key")??e.field("left")??e));case"array_pattern":return Ur(Ie(n,t),Le(n,e));case"rest_pattern":return os.test(f(n.parent()))?null:t.type(n.parent()?.field("type"));case"assignment_pattern":case"\
object_assignment_pattern":case"pair_pattern":return Ie(n,t);default:return null}}var Ur=(e,t)=>ue(e,n=>[w(n,B),ae(n,t)]);function on(e,t){let[n,r]=/^nested_|^member_/.test(f(e))?u(e):[];return n?de(on(
n,t),r?.text()):e?t.name(e,"type"):null}var Lr=(e,t)=>Ve(w(P(e),$e),{op:"module",segments:[e],others:t}),yt=(e,t)=>t.type(u(e)[0]),Wr={scopes:{...Pt,binders:[...Pt.binders.map(e=>e.kind==="type_parame\
ter"?{...e,within:[...e.within??[],...gt]}:e),...Gn({function_signature:"name"},{within:["statement_block"],spaces:["value"]})]},values:{...x("identifier shorthand_property_identifier",(e,t)=>t.name(e,
"value")),this:Pr,super(e,t){let[n]=u(M(j(e,...gt),"class_heritage"));return R(t.value(n?.field("value")??n))},member_expression:(e,t)=>w(t.value(e.field("object")),b(e,"property")),subscript_expression(e,t){
let[n,r]=[t.value(e.field("object")),e.field("index")];return f(r)==="number"?Ur(n,Number(r?.text())):f(r)==="string"?ue(n,i=>[w(i,We(r)),w(i,B)]):w(n,B)},call_expression(e,t){let n=u(e.field("argumen\
ts"));return b(e,"function")==="Promise.all"&&f(n[0])==="array"?_("Promise",se(u(n[0]).map(r=>oe(t.value(r))))):b(e,"function")==="require"&&f(n[0])==="string"?Lr(Ze(We(n[0]??null),t.folder)):U(t.value(
e.field("function")),n.some(r=>f(r)==="spread_element")?void 0:n.length)},new_expression:(e,t)=>R(t.value(e.field("constructor")),u(e.field("type_arguments")).map(t.type)),await_expression:(e,t)=>oe(Ue(
e,t)),...x("parenthesized_expression non_null_expression satisfies_expression",Ue),as_expression:(e,t)=>J(e,"const")?Ue(e,t):t.type(u(e)[1]),type_assertion:(e,t)=>t.type(u(u(e)[0])[0]),assignment_expression:(e,t)=>t.
value(e.field("right")),ternary_expression:(e,t)=>I(u(e).slice(1).map(t.value)),binary_expression:(e,t)=>J(e,"??")||J(e,"||")?I(u(e).map(t.value)):null,...x("arrow_function function_expression generat\
or_function method_definition",Fe),class:(e,t)=>t.declared(e),object:(e,t)=>be({members:ht(e,t)}),array:(e,t)=>_("Array",I(u(e).map(n=>f(n)==="spread_element"?w(Ue(n,t),ie):t.value(n)))),...x("string \
template_string",()=>_("string")),number:()=>_("number"),regex:()=>_("RegExp"),...x("true false",()=>_("boolean")),...x("null undefined",()=>L)},types:{...x("type_annotation parenthesized_type constra\
int optional_type",yt),...x("type_identifier nested_type_identifier",(e,t)=>R(on(e,t))),generic_type(e,t){let n=u(e.field("type_arguments")).map(t.type),[r,[i=null]]=[b(e,"name"),n];return r==="Return\
Type"||r==="Awaited"?r==="Awaited"?oe(i):U(i):R(on(e.field("name"),t),n)},predefined_type(e){let t=e.text();return/^(?:void|never)$/.test(t)?L:/^(?:any|unknown)$/.test(t)?null:_(t)},...x("literal_type\
 type_query",Ue),this_type:Pr,readonly_type(e,t){let[n]=u(e);return n&&f(n)==="array_type"?_("ReadonlyArray",yt(n,t)):t.type(n)},array_type:(e,t)=>_("Array",yt(e,t)),tuple_type:(e,t)=>se(u(e).map(n=>t.
type(n.field("type")??n))),union_type:(e,t)=>I(u(e).map(t.type)),intersection_type:(e,t)=>be({members:[],bases:u(e).map(t.type)}),object_type:(e,t)=>be({members:ht(e,t)}),function_type:Fe,lookup_type:(e,t)=>w(
yt(e,t),/\[["'](.*)["']\]$/.exec(e.text())?.[1]??B)},declarations:{...x("lexical_declaration variable_declaration required_parameter optional_parameter formal_parameters arrow_function for_in_statemen\
t",({name:e},t)=>Ie(e,t)),...x("function_declaration generator_function_declaration function_expression function_signature",({binder:e},t)=>Fe(e,t)),...x("class_declaration abstract_class_declaration \
interface_declaration enum_declaration internal_module",({binder:e},t)=>t.declared(e)),type_alias_declaration:({binder:e,name:t},n)=>({op:"alias",name:t.text(),parameters:sn(e),of:n.type(e.field("valu\
e"))}),type_parameter:({binder:e,name:t},n)=>Q(e.parent()?.parent()?.field("parameters")?"":t.text(),n.type(e.field("constraint")))},stated:({name:e},t)=>e.parent()?.field("type")?Ie(e,t):void 0,assignment:"\
assignment_expression",guards:x("if_statement ternary_expression",e=>b(e,"condition").includes("instanceof")?Kr(e.field("condition")).map(t=>({...t,region:e.field("consequence")})):[]),shapes:{...x(gt.
join(" "),(e,t)=>e.field("body")?as(e,t):void 0),interface_declaration:(e,t)=>({name:b(e,"name"),parameters:sn(e),members:ht(e.field("body"),t),bases:u(M(e,"extends_type_clause")).map(t.type)}),enum_declaration:(e,t)=>({
name:b(e,"name"),members:u(e.field("body")).map(n=>[We(n.field("name")??n),{op:"declaration",of:R(t.declared(e)),isDeprecated:an(n)}])}),internal_module:(e,t)=>({name:b(e,"name"),members:t.namesIn(e.field(
"body"))})},heading:Fr,imported({local:e,module:t,path:n},r){let i=t.replace(/^node:/,"");return n.length>0?n.reduce(w,P(i)):/\*\s*as\s+([\w$]+)/.exec(r.text())?.[1]===e?P(i):Lr(i,[[i,e]])},naming:{member_expression:"\
property",method_definition:"name"},isDeprecated:an,promises:["Promise","PromiseLike"],errors:["Error","Result"],prelude:jr,layout:Dr,sample:(e,t,n)=>`const ${t} = new ${n}();

${e}
`};var De={go:or,java:mr,python:wr,rust:$r,typescript:Wr};import{createHash as ls}from"node:crypto";import{posix as Br}from"node:path";var _t=class{loading;constructor(t){this.loading=t}};async function cn(e){for(;;)try{return e()}catch(t){if(!(t instanceof _t))throw t;await t.loading}}function ve(e){let t=new Map,n=pe(r=>e(r).then(i=>t.
set(r,[i])));return r=>{let i=t.get(r);if(!i)throw new _t(n(r));return i[0]}}var ln=e=>ls("sha1").update(e).digest("base64");function Gr(e){let t=ve(()=>e.paths()),n=()=>t(void 0),r=he(()=>X(n(),T=>Br.
basename(T))),i=he(()=>X(n(),Br.dirname)),s=T=>i().get(T)??[],a=pe(T=>e.read(T)),o=pe(async T=>{let k=await a(T),O=k&&Un(k);return O&&"source"in O?O.source:""}),p=ve(T=>Promise.all(T.map(o))),l=pe(T=>ve(
async k=>T(await o(k)))),[c,d]=[new Map,new Map],m=(T,k,O)=>{let v=S=>S.endsWith(k)&&(T==="."||S.startsWith(`${T}/`));return pn(c,[T,k,O],()=>(O?n():s(T)).filter(v))},y=new Map,g=T=>pn(y,T,async()=>{if(T.
length===0)return ln((await e.paths()).join("\0"));if(T.length===1)return ln(await a(T[0])??"");let k=await cn(()=>m(...T));return ln(String([k,await Promise.all(k.map(O=>g([O])))]))});return{text:o,digestOf:g,
watched(T){let k=O=>(T([]),O);return{has:O=>k(Fn(n(),O)),named:O=>k(r().get(O)??[]),inFolder:O=>k(s(O)),search(O,v,S,F=!1){return T([O,v,F]),pn(d,[O,v,F,S],()=>{let E=m(O,v,F),[W,ee]=[p(E),new RegExp(
S,"m")];return E.filter((C,h)=>ee.test(W[h]??""))})},parsed(O,v){return T([O]),l(v)(O)}}}}}function pn(e,t,n){let r=t.join("\0"),i=e.get(r)??n();return e.set(r,i),i}function Oe(e,t){let n=[];for(let r of e??[]){let i=t(r);if(!i)return;n.push(...i)}return e&&n}var dn=e=>e?.op==="declaration"?e.of:e,qr=new WeakMap;function Hr(e,t,n){let r=qr.get(e);if(!r){r=new Map;
for(let[d,m]of e)r.set(d,[...r.get(d)??[],m]);qr.set(e,r)}let i=r.get(t)??[],s=d=>/^(?:declared|alias|module)$/.test(dn(d)?.op??""),a=d=>{let m=dn(d);return m?.op==="function"?m.arity:void 0},o=i.filter(
d=>dn(d)?.op==="function"),p=i.filter(d=>!s(d)&&!o.includes(d)),l=o.filter(a);return typeof n=="number"&&l.length>0?l.filter(d=>{let[m=0,y=0]=a(d)??[];return m<=n&&n<=y}):(n==="type"?[i.filter(s)]:n===
"value"?[p,l,o]:[l,o,p]).find(d=>d.length>0)??i}var ps=2e4,cs=300,ds=100,fn=Symbol("exhausted"),xt=class{#e;#n=new Set;#i=0;#t=0;constructor(t){this.#e=t}resolve(t,n,r="value"){if(this.#i++>ps||this.#t++>cs)throw fn;let i=this.#s(t,n,r);return this.#t--,
i}#s(t,n,r){let{unit:i}=n,s=(a,o,p)=>Oe(this.resolve(a,n,o),p);switch(t?.op){case void 0:return;case"name":return n.parameters?.has(t.name)&&r==="type"?[{kind:"typeParameter",name:t.name,bound:null,context:n}]:
this.#a(t.name,i,r);case"module":return[{kind:"path",segments:t.segments,others:t.others??[],from:i.path}];case"declared":{let a=i.summary.shapes[t.offset];return a&&[{kind:"type",type:{name:a.name,shape:a,
context:{unit:i}}}]}case"alias":return[{kind:"type",type:{name:t.name,alias:t,context:n}}];case"typeParameter":return[{kind:"typeParameter",name:t.name,bound:t.bound,context:n}];case"instance":{let a=t.
args.map(o=>()=>this.resolve(o,n));return s(t.of,"type",o=>this.#r(o,a,n))}case"record":return[{kind:"value",type:{name:"",shape:t.shape,context:n},args:[]}];case"function":return[{kind:"function",term:t,
context:n}];case"member":return s(t.of,t.isPath||r==="type"?"type":"value",a=>{let o=this.#o(a,t.name,r);return o?o.meanings:a.kind==="path"?[us(a,t.name)]:void 0});case"call":return s(t.of,t.count??"\
call",a=>this.resultOf(a,n));case"argument":return s(t.of,"value",a=>a.kind==="value"?a.args[t.index]?.():void 0);case"parameter":return s(t.of,"call",a=>Oe(this.functionsOf(a),o=>o.kind==="function"?
this.resolve(o.term.takes[t.index]??null,o.context):void 0));case"either":return Oe(t.terms,a=>this.resolve(a,n,r));case"first":{let a;for(let o of t.terms)if(a=this.resolve(o,n,r),a?.every(({kind:p})=>p!==
"path"))break;return a}case"let":return s(t.of,"value",a=>this.resolve(t.body,{...n,it:a},r));case"it":return n.it&&[n.it];case"declaration":{let{of:a,isDeprecated:o}=t,p=s(a,r,l=>[{...l,isDeprecated:o||
l.kind!=="value"&&l.isDeprecated}]);return p?.length||!o?p:[{kind:"value",type:{name:""},args:[],isDeprecated:o}]}}}functionsOf(t){return t.kind==="value"?this.#o(t,_e,"call")?.meanings:[t]}resultOf(t,n){
return Oe(this.functionsOf(t),r=>{if(r.kind==="function")return this.resolve(r.term.returns,r.context);if(r.kind!=="path")return this.#r(r,[],n);let i=this.#e.typing.constructed?.(r.segments),s=r.others.
flatMap(a=>[this.#e.typing.constructed?.(a)??[]]);return i&&this.#r({...r,segments:i,others:s},[],n)})}#r(t,n,r){if(t.kind==="typeParameter")return(t.context.parameters?.get(t.name)??r.parameters?.get(
t.name))?.()??this.resolve(t.bound,{unit:t.context.unit});let i=t.kind==="path"?this.#p(t):t.kind==="type"?t.type:void 0;return i?!i.alias||!i.context?[{kind:"value",type:i,args:n}]:this.resolve(i.alias.
of,un(i.context,i.alias.parameters,n))?.map(a=>({...a,aliases:[...a.aliases??[],i]}))??[{kind:"value",type:i,args:[]}]:void 0}#p({segments:t,others:n}){let r=t.at(-1)??"",i=this.#e.prelude(),[s]=this.#l(
i.summary.names,r,{unit:i},"type")?.meanings??[];return{...s?.kind==="type"&&s.type,name:r,spellings:[t,...n]}}#a(t,n,r){let{typing:i,files:s,unitAt:a}=this.#e,{path:o,summary:p,isPrelude:l}=n,c=()=>(o?
i.layout.neighbours?.(t,o,s)??[]:[]).filter(g=>g!==o).map(a).filter(g=>g.summary.package===p.package),d=this.#d(`${o} ${l} ${t}`,()=>this.#l(p.names,t,{unit:n},r))??bt(c().map(g=>this.#l(g.summary.names,
t,{unit:g},r)))??this.#c(p.wildcards,t,n,r);if(d)return d.meanings;let y=[...p.wildcards.flatMap(g=>this.resolve(g,{unit:n},"type")??[]).flatMap(g=>g.kind==="path"?[g.segments,...g.others]:[]),...i.implicit?
[i.implicit]:[]];return[{kind:"path",segments:i.hasRoots?[t]:[ce,t],others:y.map(g=>[...g,t]),from:o}]}#o(t,n,r){if(t.kind==="path")return this.#f(t,n,r);let i=t.kind==="value"?[t]:t.kind==="function"?
[]:this.#r(t,[],{unit:this.#e.prelude()});return bt((i??[]).map(s=>s.kind==="value"?this.memberOf(s,n,r):void 0))}#f({segments:t,from:n},r,i){let{typing:s,files:a,unitAt:o}=this.#e,p=s.layout.declaring(
r,t,n,a);return bt(p.map(o).map(l=>{let{exports:c,names:d,forwards:m=[],wildcards:y}=l.summary,g=s.passesImportsOn?y:m;return this.#d(`export ${l.path} ${r}`,()=>this.#l(c??d,r,{unit:l},i)??this.#c(g,
r,l,i))}))}#c(t,n,r,i){for(let s of t){let a=bt((this.resolve(s,{unit:r},"type")??[]).map(o=>this.#o(o,n,i)));if(a)return a}}#l(t,n,r,i){let s=Hr(t,n,i);return s.length>0?{meanings:Oe(s,a=>this.resolve(
a,r,i))}:void 0}#d(t,n){if(this.#n.has(t))return;this.#n.add(t);let r=n();return this.#n.delete(t),r}memberOf(t,n,r){let i=(a,o)=>{for(let{shape:p,context:l}of this.#u(a,o)){let c=this.#l(p.members,n,
l,r);if(c)return c}};for(let a of this.ancestorsOf(t)){let o=i(a.value,a.relation==="base"?t:a.value);if(o)return{...o,owner:a}}let s=this.#p({kind:"path",segments:["Anything"],others:[],from:""});return i(
{kind:"value",type:s,args:[]},t)}*ancestorsOf(t){let n=[{value:t,relation:"base"}];for(let r of n){yield r;for(let{shape:i,context:s}of this.#u(r.value,t)){let{bases:a=[],embeds:o=[],underlying:p=null}=i,
l={base:a,embedded:o,underlying:[p]};for(let c of["base","embedded","underlying"]){let d=r.relation==="base"||c==="underlying"?c:r.relation;for(let m of l[c]){let[y,g]=this.resolve(m,s)??[],T=k=>!k.type.
shape||!n.some(O=>O.value.type.shape===k.type.shape);y?.kind==="value"&&!g&&n.length<ds&&T(y)&&n.push({value:y,relation:d,heir:r})}}}}}*#u({type:t,args:n},r){let{typing:i,files:s,unitAt:a}=this.#e,{shape:o,
context:p}=t;if(!o||!p||(yield{shape:o,context:o.name?un(p,o.parameters??[],n,r):p},!i.extensions||!o.name))return;let{unit:l}=p,c=l.path?i.layout.extending?.(o.name,l.path,s)??[]:[];for(let d of[l,...c.
filter(m=>m!==l.path).map(a)])for(let m of d.summary.extensions){if(m.name!==o.name)continue;let[y]=this.resolve(m.of,{unit:d})??[];y?.kind==="value"&&y.type.shape===o&&(yield{shape:m,context:un({unit:d},
m.parameters??[],n,r)})}}};function bt(e){let t=e.flatMap(n=>n??[]);return t.length>0?{meanings:Oe(t,({meanings:n})=>n)}:void 0}var us=({segments:e,others:t,from:n},r)=>({kind:"path",segments:[...e,r],
others:t.map(i=>[...i,r]),from:n});function un(e,t,n,r){let i=new Map(e.parameters);for(let[s,a]of t.entries())i.set(a,n[s]??(()=>{}));return r&&i.set(Kt,()=>[{...r,isDeprecated:!1}]),{unit:e.unit,parameters:i}}var mn=e=>e.split(/::|[./#]/).filter(t=>t&&t!==ce),yn=(e,t)=>t.length<=e.length&&t.every((n,r)=>n===e[e.length-t.length+r]),wt=class{#e;#n;#i;#t;constructor(t,n,r){this.#e=t,this.#n=n,this.#i=r,this.#t=
new xt(r)}passes({types:t,qualities:n}){let r=i=>{for(let s of this.#s(i))if(t.some(a=>this.#p(s,a)))return!0;return!1};return(t.length===0||Ne(this.#t.resolve(this.#e.term,{unit:this.#n}),r))&&n.every(
i=>this.#o(i))}canTell({types:t}){return t.length>0?this.types()!==void 0:Ne(this.#a(),({kind:n})=>n!=="path")}types(){let n=(this.#t.resolve(this.#e.term,{unit:this.#n})??[]).map(r=>[...this.#s(r)].filter(
({name:i})=>i).map(i=>({...this.#r(i),isBase:r.kind==="value"&&i!==r.type&&!r.aliases?.includes(i)})));return n.length>0&&n.every(r=>r.length>0)?n:void 0}*#s(t){if(t.kind!=="value")return yield*t.aliases??
[];let n=!1;for(let{value:a,relation:o}of this.#t.ancestorsOf(t))o==="base"&&(yield*[a.type,...a.aliases??[]]),n||=o==="embedded";let{member:r}=this.#e;if(!n||!r)return;let i=[...this.#t.ancestorsOf(t)].
filter(({value:a})=>!a.type.shape),s=this.#t.memberOf(t,r,"call")?.owner??(i.length===1?i[0]:void 0);for(;s?.relation==="embedded";s=s.heir)yield s.value.type}#r({name:t,spellings:n,context:r,shape:i}){
if(n||!r)return{name:t,spellings:(n??[]).map(m=>m.flatMap(mn))};let{path:s,summary:a,isPrelude:o}=r.unit,{typing:p,files:l}=this.#i,c=[...a.package?[a.package]:[],...s?p.layout.modulesOf(s,l):[]],d=[...i?.
owners??[],t];return{name:t,spellings:c.length>0?c.map(m=>[...mn(m),...d]):[d],path:o?void 0:s}}#p(t,n){let r=mn(n.replace(/^[*&]+/,""));if(r.length===1&&t.name===r[0])return!0;if(!t.spellings&&t.name!==
r.at(-1))return!1;let{spellings:i}=this.#r(t);return i.some(a=>yn(a,r)||!this.#n.path&&yn(r,a))?!0:i.flatMap(a=>a.map((o,p)=>a.slice(0,p))).filter(a=>t.shape&&!t.spellings&&yn(a,r.slice(0,-1))).flatMap(
a=>[P(...a),P(`/${a.join("/")}`)]).some(a=>Ne(this.#t.resolve(de(a,t.name),t.context??{unit:this.#n},"type"),o=>o.kind==="type"&&o.type.shape===t.shape))}#a(){let{term:t,count:n}=this.#e,r={unit:this.#n};
return t?.op==="call"?this.#t.resolve(t.of,r,t.count??"call"):t?.op==="instance"?this.#t.resolve(t.of,r,"type"):this.#t.resolve(t,r,n)}#o(t){let[n,r]=[this.#t,{unit:this.#n}];if(t==="deprecated")return Ne(
this.#a(),({isDeprecated:p})=>p===!0);let{promises:i,errors:s}=this.#i.typing,a=p=>p.kind==="value"&&i.includes(p.type.name),o=p=>p.kind!=="value"?!1:a(p)?n.memberOf(p,Ct,"value")?.meanings?.some(o)??
!1:p.type.name==="tuple"?p.args.at(-1)?.()?.some(o)??!1:[...this.#s(p)].some(({name:l})=>s.includes(l));return Ne(this.#a(),p=>Ne(n.functionsOf(p),l=>{if(l.kind!=="function")return!1;let c=n.resultOf(
l,r);return t==="async"?Ne(c,a):l.term.throws===!0||(c?.some(o)??!1)}))}},Ne=(e,t)=>e!==void 0&&e.length>0&&e.every(t);import{posix as ms}from"node:path";var gn=new Map;function fs(e,t){let n=`${e.name} ${t}`;return gn.has(n)||gn.set(n,Qe(e,{rule:{kind:t}})===void 0),gn.get(n)===!0}function hn(e,t){let n=r=>r.split(", ").filter(i=>fs(e,i)).join(", ")||
r;return JSON.parse(JSON.stringify(t,(r,i)=>r==="kind"&&i.includes(",")?n(i):i))}var ys=60,gs=200,Be=e=>e,Tn=e=>({kind:[...new Set(e)].join(", ")});function _n(e,t,n,r){let{scopes:i}=r,s=(h,...N)=>h&&N.length>0?ne(Be(h),{rule:hn(t,Tn(N))}):[],a=et[z(t).id],o=a?tt(e,n,a):[],p=o.map(
({node:h})=>V(h)),l=X(Qn(e,o,i),({name:h})=>h),c=he(()=>{let h=Tn([...i.binders,...i.patterns].map(({kind:$})=>$)),N=hn(t,{...Tn(i.identifiers),inside:h});return X(ne(e,{rule:N}),$=>$.text())}),d=new Map,
m=pe(h=>[...l.get(h)??[],...(c().get(h)??[]).flatMap(N=>{let $=Zn(N,e,i),D=$&&V(N);return!$||!D||p.some(te=>Z(te,D))?[]:(d.set($,N),$)})]),y=he(()=>X([...new Set([...l.keys(),...c().keys()])].flatMap(
m),({scope:h})=>h.id())),g=he(()=>X(s(e,...r.assignment?[r.assignment]:[]),h=>h.field("left")?.text())),T=he(()=>X(s(e,...Object.keys(r.guards??{})).flatMap(h=>r.guards?.[f(h)]?.(h,C)??[]),({name:h})=>h)),
k=new Set,[O,v]=[0,0],S=h=>{if(O===0&&(v=0),O>gs)return null;O++;let N=h();return O--,N},F=h=>N=>N?S(()=>h[f(N)]?.(N,C)??null):null,E=h=>{let N=d.get(h);return N&&r.stated?.({binder:h.node,name:N},C)},
W=(h,N)=>{let{node:$,imported:D,scope:te}=h;if(D)return r.imported(D,$,C);let fe=d.get(h)??$,Ee=(r.runsInOrder?m(h.name).filter(H=>H.scope.id()===te.id()):[h]).map(E).find(H=>H!==void 0),At=()=>(g().get(
h.name)??[]).filter(H=>Vt(H,m(h.name),i).includes(h)).map(H=>C.value(H.field("right")));return{op:"declaration",of:Ee!==void 0?Ee:I([r.declarations[f($)]?.({binder:$,name:fe,use:N},C)??null,...At()]),
isDeprecated:r.isDeprecated($)}},ee=(h,N)=>S(()=>{if(!h.imported&&v++>ys)return null;k.add(h);let $=W(h,N);return k.delete(h),$}),C={folder:ms.dirname(`/${n}`),value:F(r.values),type:F(r.types),bound(h,N,$){
let D=m(h).filter(({spaces:K})=>!$||!K||K.includes($)),te=({scope:K,imported:H})=>!H&&K.id()===e.id(),fe=Vt(Be(N),D.filter(K=>te(K)||!k.has(K)),i);if(fe.length===0)return;let kt=(K,H)=>!!K&&Z(V(Be(K)),
V(Be(H))),Ee=T().get(h)?.findLast(({region:K})=>kt(K,N)&&!fe.some(({node:H})=>kt(K,H)));if(Ee)return{op:"declaration",of:R(C.value(Ee.type)),isDeprecated:!1};let At=r.runsInOrder&&D.filter(te).length>
1&&!fe.some(K=>k.has(K));return fe.every(te)&&!At?q(h):I(fe.map(K=>ee(K,N)))},name(h,N){let $=h.text(),D=C.bound($,h,N);return D===void 0?q($):D},declared:h=>({op:"declared",offset:V(Be(h)).start}),namesIn:h=>(y().
get(h?.id()??-1)??[]).filter(({name:N,imported:$})=>N!=="*"&&(!$||r.passesImportsOn)).map(N=>[N.name,ee(N)]),find:s,wildcards:()=>(l.get("*")??[]).map(h=>ee(h)),declaredBy(h){let N=m(h.text()).find($=>d.
get($)?.id()===h.id());return N&&ee(N)}};return C}function vt(e,t,n){let r={names:[],wildcards:[],shapes:{},extensions:[]};for(let{root:i,dialect:s}of e){let a=_n(i,s,t,n),{shapes:o,extensions:p={}}=n;Object.assign(r,n.heading?.(i,a)),r.names=r.names.
concat(a.namesIn(i)),r.wildcards.push(...a.wildcards());let l=[];for(let c of a.find(i,...Object.keys(o))){let[d,m]=[o[f(c)]?.(c,a),V(c)];d&&(l=l.filter(y=>Z(y,m)),r.shapes[m.start]={...d,owners:l.map(
({name:y})=>y)},l.push({...m,name:d.name}))}for(let c of a.find(i,...Object.keys(p))){let d=p[f(c)]?.(c,a);d&&r.extensions.push(d)}}return r}function bn(e,t,n,r){let i=e.map(({root:s,dialect:a})=>({span:V(
s),descent:Kn(s),read:_n(s,a,t,r)}));return n.map(s=>{let a=i.find(T=>Z(T.span,s)),p=a?.descent(s.start).filter(T=>Z(s,V(T))&&T.isNamed())?.findLast(T=>V(T).end===s.end);if(!a||!p)return{term:null};let{
read:l}=a,c=l.declaredBy(p);if(c!==void 0)return{term:c};let d=hs(p,r)??p,m=f(d)in r.values?l.value(d):l.type(d),y=d.parent(),g=y&&V(y).start===V(d).start?l.value(y):null;return{term:m,member:g?.op===
"member"?g.name:void 0,count:g?.op==="call"?g.count:void 0}})}function hs(e,{naming:t}){let n=e.parent(),r=t[f(n)];return n&&r&&n.field(r)?.id()===e.id()?n:void 0}function Ot({id:e,title:t}){let n=De[e];if(!n)throw new Error(`${t} has no table of types.`);return n}function Zr(e){let[t,[n]]=[Ot(e),e.dialects];return vt([{dialect:n,root:Te(n,t.prelude)}],"",t)}var zr=({
start:e,end:t})=>`${e} ${t}`;function Xr(e,t,n,r){let i=new Map(e.map((s,a)=>[zr(s),t[a]]));return(s,a)=>{try{return a(new wt(i.get(zr(s))??{term:null},n(),r))}catch(o){if(o===fn)return;throw o}}}var Ts=3;
function gl(e=In,t=Hn){let n=Gr(e),r=async(l,c,d)=>{let{kept:m,keep:y}=t("declarations",l,c),[g]=m??JSON.parse(y(await d()));return g},i=ve(async l=>({path:"",summary:await r("",[l.id],async()=>Zr(l)),
isPrelude:!0})),s=({path:l,source:c,language:d},m,y)=>r(l,[d.id,Xe(c),m],async()=>{await Pn();let g=(await Vn(l,c)).filter(({dialect:T})=>z(T)===d);return y(jn(c)&&g.some(({root:T})=>En(T))?[]:g,Ot(d))}),
a=async l=>({path:l.path,summary:await s(l,"summary",(c,d)=>vt(c,l.path,d))}),o=pe(l=>ve(async c=>a({path:c,source:await n.text(c),language:l}))),p=async l=>Xe(await Promise.all(l.map(n.digestOf)));return{
async about(l,{spans:c,items:d,key:m,answer:y}){let{path:g,source:T,language:k}=l,O=t("answers",g,[k.id,Xe(T),c,m]),[v=[]]=O.kept??[];for(let{inputs:D,digest:te,results:fe}of v)if(te===await p(D))return fe;
let S=new Map,F=D=>{S.set(D.join("\0"),D)},E=await n.text(g)===T?()=>o(k)(g):ve(()=>a(l)),W=D=>D===g?E(void 0):(F([D]),o(k)(D)),ee={typing:Ot(k),files:n.watched(F),unitAt:W,prelude:()=>i(k)},C=await s(
l,c,(D,te)=>bn(D,g,c,te)),h=Xr(c,C,()=>W(g),ee),N=[];for(let D of d)N.push(await cn(()=>y(D,h)));let $=[...S.values()];return O.keep([{inputs:$,digest:await p($),results:N},...v].slice(0,Ts)),N}}}var _s={
has:()=>!1,named:()=>[],inFolder:()=>[],search:()=>[],parsed:(e,t)=>t("")},bs=pe(e=>({path:"",summary:Zr(e),isPrelude:!0})),Qr=new WeakMap;function Yr(e,t,n){let r=z(t),[i,s]=[Ot(r),[{root:e,dialect:t}]],
a=Qr.get(e)??{path:"",summary:vt(s,"",i)};Qr.set(e,a);let o={typing:i,files:_s,unitAt:()=>a,prelude:()=>bs(r)};return Xr(n,bn(s,"",n,i),()=>a,o)}var ei=Oi(Ni(),1);var Jr=A.object({source:A.string(),rewriters:A.array(A.string()),joinBy:A.string().optional()}),ti=A.record(A.string(),A.looseObject({source:A.string()})),ni=/^\s*(\w+)\s*\(\s*([^,]*?)\s*,(.*)\)\s*$/s,
xs=/(\w+)\s*=\s*('[^']*'|"[^"]*"|\[[^\]]*\]|[^,]*)/g;function Ge(e){return typeof e=="string"?ni.exec(e)?.[2]??"":Object.values(ti.safeParse(e).data??{})[0]?.source??""}function ri(e,t){if(typeof e=="\
string")return e.replace(Ge(e),()=>t);let n=Object.entries(ti.safeParse(e).data??{});return Object.fromEntries(n.map(([r,i])=>[r,{...i,source:t}]))}function qe(e){if(typeof e!="string")return A.object(
{rewrite:Jr}).safeParse(e).data?.rewrite;let[,t,n,r=""]=ni.exec(e)??[];if(t==="rewrite")try{let i=[...r.matchAll(xs)].map(([,s,a=""])=>[s,(0,ei.parse)(a)]);return Jr.strict().parse({source:n,...Object.
fromEntries(i)})}catch{return}}var ii=["async","deprecated","returns-error"],ws=/^[*&]*[\p{L}\d_$@.~/][\p{L}\d_$@.:/#~-]*(?<=[\p{L}\d_$])$/u,si="Give the name of a type, such as Connection or db.Connection, without type arguments.",
vs=A.string({error:si}).regex(ws,{error:({input:e})=>`"${e}" is no name. ${si}`}),Os=A.enum(ii,{error:({input:e})=>`"${e}" is not known. ${Pe(String(e),ii)}`}),xn=e=>typeof e=="object"&&e!==null&&!Array.
isArray(e),Ns=A.custom(e=>xn(e)&&Object.keys(e).length>0,{error:"expected a filter, such as { type: Connection } or { is: async }."}).pipe(Cn({type:Ft(vs).optional(),is:Ft(Os).optional()})),ai=new WeakMap,
ge=e=>li(e).filters,Nt=e=>ge(e).length>0;function wl(e,t){let n=i=>i.length>1?i:i[0],r=t.map(({variable:i,types:s,qualities:a})=>[i,{...s.length>0&&{type:n(s)},...a.length>0&&{is:n(a)}}]);return{...e,
metadata:{...e.metadata,where:Object.fromEntries(r)}}}var oi=e=>li(e).problem;function li(e){let{rule:t,utils:n,constraints:r,metadata:{where:i}={}}=e;if(!xn(i))return{filters:[]};let s=ai.get(e);if(s)
return s;let a=[...new Set(JSON.stringify([t,n,r]).match(/(?<=\$)[A-Z][A-Z_0-9]*/g))],o=[],p=[];for(let[c,d]of Object.entries(i)){let m=c.replace(/^\$+/,""),y=xn(d)&&("type"in d||"is"in d),g=/^[A-Z_][A-Z_0-9]*$/.
test(m)||a.includes(m.toUpperCase());if(!a.includes(m)&&!(y&&g))continue;let{data:T,error:k}=Ns.safeParse(d),[O]=k?.issues??[];if(a.includes(m))T?o.push({variable:m,types:T.type??[],qualities:T.is??[]}):
p.push(`at ${["metadata.where",c,...O?.path.slice(0,1)??[]].join(".")}: ${O?.message}`);else{let v=a.length>0?Pe(m,a):"Capture it in a pattern.";p.push(`"metadata.where" uses ${m}, which the rule does\
 not capture. ${v}`)}}let l={filters:o,problem:p[0]};return ai.set(e,l),l}var pi="$INPUT";function ci(e,t,n){let r={replace:{source:"$NODE",replace:"^x$",by:n.replaceAll("$","$$$$")}},[i]=ne(Te(e,"x"),{rule:{pattern:"$NODE"},transform:{INPUT:r,OUTPUT:t}});return i?.getTransformed(
"OUTPUT")??""}var di=100;function Re(e,t=e){return e.rewriters?{rule:t.rule,constraints:t.constraints,utils:{...e.utils,...t.utils}}:t}function mi(e){return It(e.document.message,Rt(e),e.source,"").text}function je(e){
return typeof e=="string"?[{template:e}]:[e??[]].flat()}function wn(e,t){let[n]=je(t);if(!n)return;let{node:r,source:i}=e,s=n.expandStart&&fi(e,r.prevAll(),n.expandStart),a=n.expandEnd&&fi(e,r.nextAll(),
n.expandEnd),o=V(s??r,a??r),p=It(n.template,Rt(e),i,St(i,r.range().start.index)),l=Rs(e.matcher,n.template).flatMap(c=>r.getMatch(c)??r.getMultipleMatches(c)).map(c=>V(c)).filter(c=>Z(o,c)&&!Z(c,o)).filter(
c=>!p.captures.some(({origin:d})=>Z(d,c)||Z(c,d)));return{...o,...p,dropped:l}}var ui=new WeakMap;function Rs(e,t){let{rule:n,utils:r,constraints:i={},transform:s}=e,a=we([t,s]),o=ui.get(e)??[...new Set(
we([n,r]))].filter(p=>!a.includes(p)&&!(p in i));return ui.set(e,o),o}function fi(e,t,n){let{stopBy:r="neighbor",field:i,...s}=n,{utils:a}=Re(e.document,e.matcher),o=(p,l)=>ne(p,{rule:l,utils:a})[0]?.
id()===p.id();for(let p of t){if(o(p,s))return p;if(r==="neighbor"||r!=="end"&&o(p,r))break}}function Rt(e){let{node:t,document:n,matcher:r,within:i}=e;return(s,a)=>{let o=r.transform?.[s];if(o)return n.
rewriters?Ms(e,o):t.getTransformed(s)??"";let p=a?t.getMultipleMatches(s):[t.getMatch(s)??[]].flat();return p.length===0&&i?Rt(i.match)(s,a):p}}function Ms(e,t){let n=Ge(t),r=Rt(e)(n.replace(/^\$+/,""),
n.startsWith("$$$")),i=qe(t);return i?typeof r=="string"?"":As(e,r,i):ci(e.document.dialect,ri(t,pi),ks(r,e.source))}var ks=(e,t)=>typeof e=="string"?e:$n(e,t,"");function As(e,t,{rewriters:n,joinBy:r}){
let{document:i,source:s}=e,a={match:e.within?.match??e,depth:(e.within?.depth??0)+1};if(a.depth>di)throw new He(`The rewriters of ${i.id} call each other more than ${di} levels deep. Let each rewrite \
only a part of what it matched.`);let o=n.flatMap(y=>i.rewriters?.find(g=>g.id===y)??[]).flatMap(y=>t.flatMap(g=>ne(g,Re(i,y))).map(g=>({node:g,source:s,document:i,matcher:y,within:a}))).filter(y=>Ss(
a.match,y)),p=$t(o.map(y=>({...V(y.node),text:"",match:y}))),l=$t(p.flatMap(({match:y})=>wn(y,y.matcher.fix)??[])),c=t[0]?.range().start.index??0,d=t.at(-1)?.range().end.index??0;return(r===void 0?ze(
s.slice(0,d),l).slice(c):l.map(y=>y.text).join(r)).replaceAll(`
${St(s,c)}`,`
`)}function Ss(e,{node:t,matcher:n}){return we(n.rule).every(r=>{let[i,s]=[e.node.getMatch(r),t.getMatch(r)];return!i||!s||i.text()===s.text()})}function $s(e){return e.analysis?void 0:[e,...e.rewriters??[]].map(n=>Fs(e,n)).find(Boolean)??(yi(e.rule,e)?void 0:'it does not say what kind of node it matches. Add a "kind" or a "pattern" to "rule".')??
vn("labels",Object.keys(e.labels??{}),On(e))??oi(e)??Is(e)}function Wl(e){for(let t of e.documents){let n=$s(t);if(n)throw new He(`${e.path??e.id}: the rule ${t.id} cannot run: ${n}`)}}function Is(e){
let t=ge(e);if(t.length===0)return;let{id:n,title:r}=z(e.dialect),i=kn.filter(s=>s.id in De).map(s=>s.title);return De[n]?De[n].promises.length===0&&t.some(({qualities:s})=>s.includes("async"))?`"meta\
data.where" asks for an async function, and ${r} has none.`:void 0:`"metadata.where" needs types, and those of ${r} are not read. It works in ${i.join(", ")}.`}function Fs(e,t){let n=Re(e,t),r=Object.
entries(t.transform??{}),i=Object.fromEntries(r.map(([l,c])=>[l,qe(c)?{substring:{source:Ge(c)}}:c])),s=je(t.fix),a=s.flatMap(({expandStart:l,expandEnd:c})=>[l??[],c??[]].flat()).map(l=>({rule:{follows:l},
utils:n.utils})),o=t===e?{...n,transform:i}:Ds(n,i,e),p=[e,t].flatMap(l=>[...On(l),...Object.keys(l.transform??{})]);return[o,...a].map(l=>Qe(e.dialect,l)).find(Boolean)??vn("fix",we(s.map(({template:l})=>l)),
p)??vn("transform",r.flatMap(([,l])=>qe(l)?.rewriters??[]),e.rewriters?.map(({id:l})=>l)??[])}function Ds(e,t,n){let i=[...On(n),...Object.keys(n.transform??{})].filter(s=>!t?.[s]).map(s=>({pattern:`$${s}`}));
return{...e,rule:{all:[e.rule,...i]},transform:t}}function vn(e,t,n){let r=t.find(s=>!n.includes(s));if(r===void 0)return;let i=n.length>0?Pe(r,[...new Set(n)]):"Define it or take it out.";return`"${e}\
" uses ${r}, which is not defined. ${i}`}var On=({rule:e,utils:t,constraints:n})=>we([e,t,n]);function yi(e,t){let{pattern:n,kind:r,nthChild:i,all:s,any:a,matches:o}=e,p=c=>c!==void 0&&yi(c,t),l=c=>/^\s*\$+[A-Z_0-9]*\s*$/.
test(c);return r!==void 0||typeof n=="string"&&!l(n)||typeof n=="object"&&(n.selector!==void 0||!l(n.context))||typeof i=="object"&&p(i.ofRule)||(s?.some(p)??!1)||(a?.every(p)??!1)||o!==void 0&&p(t.utils?.[o])}var Rn=/^[\p{L}_$][\p{L}\d_$]*$/u,Nn=A.string().min(1).optional(),js=A.record(A.string().regex(Rn),A.strictObject({module:Nn,name:Nn,as:Nn}));function gi(e,t){if(!t?.resolve)return[];let n=nt[z(e).id],
{data:r}=js.safeParse(t.resolve);return!n||!r?[]:Object.entries(r).map(([i,{module:s,name:a}])=>({spelled:i,module:s,name:a,spellings:s?n.spellings({module:s,path:a?[a]:[]}):[[ce,a??i]]}))}function Ql(e,t){
let n=t.map(({spelled:i,module:s="",name:a,spellings:[o=[]]})=>{let p=o.at(-1)??"";return{spelled:i,clue:p!==a&&/^[@~]?\//.test(s)?"":p}}),r=i=>{if(typeof i!="string")return"all"in i?{all:i.all.map(r)}:
{any:i.any.map(r)};let s=n.filter(({spelled:a})=>a.includes(i));return{any:[i,...s.map(({clue:a})=>a||{all:[]})]}};return t.length>0?r(e):e}function hi(e,t,n,r){let{id:i}=z(n.dialect),[s,a]=[nt[i],et[i]];if(!s||!a)return;let o=tt(e,t,a).map(({node:v,imports:S})=>({node:v,imports:t?S:S.map(F=>({...F,module:Ps(F.module,r)}))})),p=o.flatMap(
({imports:v})=>v).filter(v=>r.some(S=>Mt(v,S,s)!==void 0)),l=p.filter(({local:v})=>v==="*"),c=new Set(l.length>0?r.flatMap(({spelled:v})=>Ls(n,v)):[]),d=[...r.flatMap(({spelled:v,module:S,spellings:F})=>[
v,...F.flat(),...S?[]:s.globalOwners??[]]),...p.map(({local:v})=>v),...c],{mentions:m,at:y}=zn(e,new Set(d.filter(v=>Rn.test(v))),o,s),g=t&&s.moduleOf?.(t),T=({imported:v,name:S,scope:F},E)=>{let W=v??
(g&&F===e?{module:g,path:[S]}:void 0);return W!==void 0&&Mt(W,E,s)===0},k=({name:v,bindings:S})=>{if(S.length>0)return S.flatMap(({imported:E})=>E??[]);if(r.some(({spelled:E})=>E===v))return[{module:v,
path:[]}];let F=l.filter(E=>c.has(v)||r.some(W=>(Mt(E,W,s)??0)<0)).map(({module:E,path:W})=>({module:E,path:[...W,v]}));return[{module:v,path:[]},...F]},O={edits:[],declarations:[],holdsAt(v,S){let F=y(
v.spelled,S);return F.length>0?F.some(E=>T(E,v)):void 0}};for(let v of m){let{name:S,chain:F,bindings:E,declares:W}=v,ee=r.find(({spelled:h})=>h===S),C=Vs(v,k(v),r,s);if(C)(C.text!==S||C.end-C.start!==
S.length)&&O.edits.push(C);else if(ee&&E.length>0&&!E.some(h=>T(h,ee))){let h=W?.node.field("body")&&W.node.field("name")?.id()===F[0].id();O[h?"declarations":"edits"].push(Ti(F[0],F[0],Es(S)))}}return O}
var Es=e=>e.replace(/./g,t=>new RegExp("\\p{Lu}","u").test(t)?"Z":"z"),Ti=(e,t,n)=>({start:e.range().start.index,end:t.range().end.index,text:n}),Ps=(e,t)=>e.startsWith("/")&&t.find(n=>n.module?.endsWith(
e))?.module||e;function Mt(e,t,n){let r=n.spellings(e),s=[...r.map(a=>[a,t.spellings[0]]),...t.spellings.slice(1).map(a=>[r[0],a])].flatMap(([a=[],o=[]])=>a.every((p,l)=>l>=o.length||p===o[l])?a.length-
o.length:[]);return s.length>0?Math.max(...s):void 0}function Vs({name:e,chain:t,members:n},r,i,s){let[a]=r.map(({module:m,path:y})=>({module:m,path:[...y,...n]})).flatMap(m=>i.map(y=>({origin:m,target:y,
left:Mt(m,y,s)??-1}))).filter(({left:m})=>m>=0).sort((m,y)=>m.left-y.left||+(y.target.spelled===e)-+(m.target.spelled===e));if(!a)return;let{origin:o,target:p,left:l}=a,[c=[]]=s.spellings(o),d=c.slice(
c.length-l,c.length-n.length);return Ti(t[0],t[n.length-l]??t[0],[p.spelled,...d].join(s.separator))}function Ls({rule:e,utils:t,constraints:n},r){let i=JSON.stringify([e,t,n],(a,o)=>a==="kind"||a==="\
field"?void 0:o),s=i.split(r).flatMap(a=>/^\\*[.:][\w\\.:|(?]+/.exec(a)??[]);return(s.length>0?s.join(" "):i).match(/\w+\b(?!":)/g)??[]}function _i({path:e,source:t,root:n},r){let i=gi(r.dialect,r.metadata),s=i.length>0&&hi(n,e,r,i);if(!s)return ne(n,Re(r)).map(m=>({node:m}));let{edits:a,declarations:o}=s,p=()=>t.slice(0,n.range().start.
index).replace(/[^\n]/g," ")+n.text(),l=a.length>0?Te(r.dialect,ze(p(),a)):n,c=Cs(n,a),d=new Map;for(let m of ne(l,Re(r))){let y=l===n?m:Ks(c(m).node,m,c),{start:g,end:T}=y.range();if(d.has(y.id())||o.
some(O=>O.start===g.index&&O.end===T.index))continue;let k=r.fix===void 0?void 0:Us(y,r,i,s)??(l===n?void 0:Ws(m,r,c));d.set(y.id(),{node:y,fixObstacle:k})}return[...d.values()]}function Cs(e,t){let n=(r,i)=>{
let s=0;for(let a of t){if(r<=a.start+s)break;if(r<a.start+s+a.text.length)return{offset:a[i],isExact:!1};s+=a.text.length-(a.end-a.start)}return{offset:r-s,isExact:!0}};return r=>{let i=r.range(),[s,
a]=[n(i.start.index,"start"),n(i.end.index,"end")],o=d=>d.range().start.index<=s.offset&&a.offset<=d.range().end.index,p=d=>d.range().start.index===s.offset&&d.range().end.index===a.offset,l=e.getRoot().
root();for(;!(p(l)&&l.kind()===r.kind());){let d=l.children().find(o);if(!d)break;l=d}let c=t.some(d=>d.start<a.offset&&s.offset<d.end);return{node:l,isExact:s.isExact&&a.isExact&&p(l),isRespelled:c}}}
var Ks=(e,t,n)=>Object.assign(e,{getMatch(r){let i=t.getMatch(r);return i&&n(i).node},getMultipleMatches:r=>t.getMultipleMatches(r).map(i=>n(i).node),getTransformed:r=>t.getTransformed(r)}),bi=e=>je(e.
fix)[0]?.template??"";function Us(e,t,n,{edits:r,holdsAt:i}){let s=[bi(t),...(t.rewriters??[]).flatMap(({fix:m})=>je(m).map(({template:y})=>y))],a=new Set(s.join(" ").match(/(?<![\w$.]|::)[\w$]+/g)),{
start:o,end:p}=e.range(),l=r.some(m=>m.start<p.index&&o.index<m.end),c=({spelled:m,module:y,name:g})=>!y||(t.metadata?.imports??[]).some(T=>T.module===y&&T.name===g&&(T.as??m)===m),d=n.find(m=>a.has(m.
spelled)&&!(i(m,e)??(!l||c(m))));return d&&`it would write ${d.spelled}, which does not have the rule's meaning here`}function Ws(e,t,n){let r=s=>[...s.matchAll(Sn)].flatMap(([,,a=""])=>[e.getMatch(a)??
[],e.getMultipleMatches(a)].flat().map(n));return[n(e),...r(bi(t))].some(({isExact:s})=>!s)||r(JSON.stringify(t.transform??{})).some(({isRespelled:s})=>s)?"this file spells the name in another way tha\
n the fix expects":void 0}function xi(e,t,n){return Bs(_i(e,n),e,t,n)}function Bs(e,t,n,r){let i=new Map;return e.toReversed().map(({node:s,fixObstacle:a})=>{let o=Gs(s,t,n,r,i);return a?{...o,fix:void 0,fixObstacle:a}:o}).reverse()}
function Gs(e,{path:t,source:n},r,i,s){let a=({index:c,column:d})=>An(n,c,c-d),{start:o,end:p}=e.range(),l={node:e,source:n,document:i,matcher:i};return{rule:r,document:i,severity:i.severity,message:mi(
l),path:t,line:o.line+1,column:a(o),offset:o.index,endOffset:p.index,endLine:p.line+1,endColumn:a(p),fingerprint:Dn(e,n,s),suppressed:!1,fix:wn(l,i.fix),...Nt(i)&&{subjects:qs(e,i)}}}function qs(e,t){
return Object.fromEntries(ge(t).map(({variable:n})=>{let r=e.getMatch(n),i=r?[r]:e.getMultipleMatches(n).filter(s=>s.isNamed());return[n,i.map(s=>V(s))]}))}var wi=e=>e.flatMap(({subjects:t={}})=>Object.values(t).flat()),Mn=({document:e,subjects:t={}},n)=>ge(e).every(r=>{let i=t[r.variable]??[];return i.length>0&&i.every(s=>n(s,a=>a.passes(r)))});async function Op(e,t,n){
let r=new Set,i=e.filter(({subjects:s})=>s);for(let[s,a]of X(i,o=>o.path))for(let[o,p]of X(a,({document:l})=>z(l.dialect))){let l={path:s,source:t(s)??"",language:o},c=p.map(({document:m,subjects:y})=>[
ge(m),y]),d=await n.about(l,{spans:wi(p),items:p,key:c,answer:Mn});for(let[m,y]of p.entries())d[m]||r.add(y)}return e.filter(s=>!r.has(s))}function Np(e,t,n){let r=xi(e,t,n);if(r.length===0||!Nt(n))return{
findings:r,undeclared:[]};let i=Yr(e.root,n.dialect,wi(r)),s=({subjects:a={}})=>ge(n).every(o=>a[o.variable]?.every(p=>i(p,l=>l.passes(o)||!l.canTell(o))));return{findings:r.filter(a=>Mn(a,i)),undeclared:r.
filter(a=>!Mn(a,i)&&s(a))}}var vi=e=>typeof e=="string"?e:e.context,Hs=({grammar:e},t)=>t.replace(/\$+(?=[A-Z_])|\${3}/g,n=>(e?.expando??"$").repeat(n.length));function kp(e,t){let{start:n,end:r}=t.range();return vi(e).slice(n.
index,r.index)}function Ap(e,t){let{selector:n,strictness:r}=typeof t=="string"?{}:t;if(r==="signature")return[];let i=Te(e,Hs(e,vi(t))),s=o=>[o,...o.children().flatMap(s)],a=n?i.find({rule:{kind:n}}):
i;return a?s(a):[]}export{De as a,hn as b,gl as c,ge as d,Nt as e,wl as f,oi as g,Re as h,$s as i,Wl as j,vi as k,Hs as l,kp as m,Ap as n,gi as o,Ql as p,_i as q,xi as r,Bs as s,Gs as t,Op as u,Np as v};
