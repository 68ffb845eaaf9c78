import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as Gn}from"./shared-types-store.js";import{m as Je}from"./shared-files-memo.js";import{d as Jn}from"./shared-scan-finding.js";import{a as Bn}from"./shared-scan-source.js";import{a as fe,
b as Vn,c as Wn,d as Dt,e as et,f as jt,g as nt,h as Pt,i as Hn,j as zn,k as Qn,l as Vt,m as at}from"./shared-facts-bindings.js";import{a as D,b as B,c as Lt,d as rt,e as Xn,g as Me,h as Ct,i as Yn}from"./shared-scan-replacement.js";
import{a as it,b as st}from"./shared-facts-imports.js";import{h as Un,i as Et,j as tt,s as Zn}from"./shared-lang-c-nodes.js";import{b as Kn}from"./shared-lang-go-modules.js";import{a as qn}from"./shared-scan-places.js";
import{b as Ft,c as Cn}from"./shared-files-lines.js";import{b as ki,d as Fn,e as Dn,f as It,h as Ue}from"./shared-files-yaml.js";import{G as S}from"./shared-zod-index.js";import{b as se}from"./shared-files-folders.js";
import{a as An,b as Sn,c as $n}from"./shared-files-tree.js";import{d as Ln}from"./shared-lang-host.js";import{c as jn,d as En,g as ve,i as ie,m as Pn,n as Ye}from"./shared-engine-engine.js";import{
r as In,y as z}from"./shared-lang-c-language.js";import{a as ee}from"./shared-group.js";import{a as re,b as J}from"./shared-once.js";import{a as Xe}from"./shared-failure.js";import{
e as Mi}from"./shared-runtime.js";var[W,Kt,ae,Ut,Oe]=["item__","key__","each__","awaited__","called__"],ot=1e3,Wt="Self",V={op:"either",terms:[]},Q=e=>({op:"name",name:e}),L=(...e)=>({op:"module",segments:e}),R=(e,t=[])=>e&&{op:"insta\
nce",of:e,args:t},_=(e,...t)=>R(L(fe,e),t),oe=e=>_("tuple",...e),Ne=e=>({op:"record",shape:{name:"",...e}}),O=(e,t)=>e&&t?{op:"member",of:e,name:t}:null,me=(e,t)=>e&&t?{op:"member",of:e,name:t,isPath:!0}:
null,C=(e,t)=>e&&{op:"call",of:e,count:t},le=(e,t)=>e&&{op:"argument",of:e,index:t},te=(e,t)=>e&&{op:"parameter",of:e,index:t},pe=e=>O(e,Ut),We=(...e)=>({op:"first",terms:e}),ye=(e,t)=>e&&{op:"let",of:e,
body:We(...t({op:"it"}))},X=(e,t)=>({op:"typeParameter",name:e,bound:t}),Te=e=>R(X(Wt,e)),$=e=>e.includes(null)?null:e.length===1?e[0]??null:{op:"either",terms:e};var f=e=>String(e?.kind()),u=e=>e?.namedChildren().filter(t=>!f(t).endsWith("comment"))??[],M=(e,...t)=>e?.children().find(n=>t.includes(f(n))),G=(e,t)=>e.findIndex(n=>n.id()===t?.id()),Be=(e,t)=>e.children().
slice(0,G(e.children(),t)).filter(n=>f(n)===",").length,j=(e,...t)=>e.ancestors().find(n=>t.includes(f(n))),b=(e,t)=>e?.field(t)?.text()??"",x=(e,t)=>Object.fromEntries(e.split(" ").map(n=>[n,t]));function Re(e,t=/comment$/){
let n=[];for(let r=e?.prev();r&&t.test(f(r));r=r.prev())n.unshift(r.text());return n.join(`
`)}import{posix as ce}from"node:path";var tr=(e,t)=>t.parsed(e,Kn);function nr(e,t,n){let r=n.named("go.mod"),i=r.map(o=>({folder:ce.dirname(o),name:tr(o,n)})).filter(({name:o})=>`${e}/`.startsWith(`${o}/`)).sort((o,l)=>l.name.length-o.name.
length).map(({folder:o,name:l})=>ce.join(o,e.slice(l.length))),s=se(t).map(o=>ce.join(o,"vendor",e)),a=r.length===0&&/^[^/]+\./.test(e)?[...e.matchAll(/\//g)].map(({index:o})=>e.slice(o+1)):[];return[
...i,...s,...a].find(o=>n.inFolder(o).length>0)}var Ai=e=>e.split(/^(?:func|type|var|const)\b/m,1)[0]?.match(/(?<=")[^"\s]+(?=")/g)??[],Si=(e,t,n)=>n.parsed(t,Ai).flatMap(r=>nr(r,t,n)??[]).find(r=>n.search(
r,".go",String.raw`^package ${e}\b`).length>0),er=(e,t,n)=>n.search(e,".go",String.raw`\b(?:type|func|var|const)\s+(?:\w+,\s*)*${t}(?!\w)|^(?:type|var|const)\s*\((?:(?!^\))[^])*?(?<![\w.])${t}(?!\w)`),
rr={declaring(e,[t="",...n],r,i){let s=t===fe?Si(n.join("."),r,i):n.length===0?nr(t,r,i):void 0;return(s===void 0?[]:er(s,e,i)).filter(o=>!o.endsWith("_test.go")||s===ce.dirname(r))},neighbours:(e,t,n)=>er(
ce.dirname(t),e,n),extending:(e,t,n)=>n.search(ce.dirname(t),".go",String.raw`\bfunc\s*\([\w\s*]*${e}\s*[)[]`),modulesOf(e,t){let n=se(e).find(i=>t.has(ce.join(i,"go.mod"))),r=ce.dirname(e);return n===
void 0?[r]:[r,ce.join(tr(ce.join(n,"go.mod"),t),ce.relative(n,r))]}};var $i=`package builtin
type slice[T any] struct { key__ int; item__ T }
type mapping[K any, V any] struct { key__ K; item__ V }
type channel[T any] struct { key__ T }
type error interface { Error() string }`,ar=e=>/([\p{L}\d_]+)\s*(?:\[.*)?$/su.exec(e?.text()??"")?.[1]??"",ir=e=>u(e.field("type_parameters")).flatMap(t=>t.fieldChildren("name").map(n=>n.text()));function or(e){
let t=/_spec$|^type_alias$/.test(f(e))?j(e,"type_declaration","var_declaration","const_declaration"):void 0;return[e,t].some(n=>/^\W*Deprecated:/m.test(Re(n)))}function Fe(e,t){let n=e.field("result"),
r=f(n)==="parameter_list"?u(n).flatMap(i=>Array(i.fieldChildren("name").length||1).fill(t.type(i.field("type")))):[n?t.type(n):V];return{op:"function",takes:[],returns:r.length>1?oe(r):$(r)}}var lr=(e,t,n)=>[
t,{op:"declaration",of:n,isDeprecated:or(e)}];function sr(e,t){let n=f(e);if(e&&n==="function_type")return{members:[[Oe,Fe(e,t)]]};if(n!=="struct_type"&&n!=="interface_type")return{members:[],underlying:t.
type(e)};let r=[],i=[];for(let s of u(M(e,"field_declaration_list")??e)){let a=s.fieldChildren("name").map(p=>p.text()),o=f(s)==="type_elem"?u(s)[0]:s.field("type"),l=f(s)==="method_elem"?Fe(s,t):t.type(
o);a.length===0&&i.push(l),r.push(...(a.length>0?a:[ar(o)]).map(p=>lr(s,p,l)))}return{members:r,embeds:i}}function Bt(e,t){let[n,r]=f(e)==="qualified_type"?u(e):[];return n?O(t.name(n),r?.text()):e&&t.
name(e)}function pr(e,t,n,r){let[i,[s]]=[G(e,t),n];return e.length===n.length?r.value(n[i]):/call|conversion/.test(f(s))?le(r.value(s),i):i===0?r.value(s):_("bool")}function Ii({binder:e,name:t},n){let r=e;
for(;r&&!r.field("type")&&!r.field("value");)r=r.prev();let i=r?.field("type");if(i)return n.type(i);let s=e.fieldChildren("name").filter(a=>f(a)==="identifier");return pr(s,t,u(r?.field("value")),n)}
var cr={scopes:Wn,values:{identifier:(e,t)=>t.name(e),selector_expression:(e,t)=>O(t.value(e.field("operand")),b(e,"field")),call_expression(e,t){let[n,[r]]=[e.field("function"),u(e.field("arguments"))],
i=f(n)==="identifier"?n?.text():void 0;return i==="new"||i==="make"?t.type(r):f(n)==="index_expression"?ye(t.value(n?.field("operand")),s=>[C(O(s,W)),C(s)]):i==="append"?t.value(r):C(t.value(n))},type_conversion_expression(e,t){
let n=e.field("type");return f(n)==="generic_type"?C(Bt(n?.field("type")??null,t)):t.type(n)},...x("composite_literal type_assertion_expression",(e,t)=>t.type(e.field("type"))),unary_expression(e,t){let n=t.
value(e.field("operand"));return b(e,"operator")==="<-"?O(n,Kt):n},parenthesized_expression:(e,t)=>t.value(u(e)[0]),index_expression:(e,t)=>O(t.value(e.field("operand")),W),slice_expression:(e,t)=>t.value(
e.field("operand")),...x("func_literal method_declaration",Fe),...x("interpreted_string_literal raw_string_literal",()=>_("string")),int_literal:()=>_("int"),float_literal:()=>_("float64"),...x("true \
false",()=>_("bool"))},types:{...x("type_identifier qualified_type",(e,t)=>R(Bt(e,t))),generic_type:(e,t)=>R(Bt(e.field("type"),t),u(e.field("type_arguments")).map(t.type)),...x("pointer_type parenthe\
sized_type type_elem type_constraint",(e,t)=>$(u(e).map(t.type))),...x("slice_type array_type implicit_length_array_type",(e,t)=>_("slice",t.type(e.field("element")))),map_type:(e,t)=>_("mapping",t.type(
e.field("key")),t.type(e.field("value"))),channel_type:(e,t)=>_("channel",t.type(e.field("value"))),function_type:Fe,...x("struct_type interface_type",(e,t)=>Ne(sr(e,t)))},declarations:{parameter_declaration:({
binder:e},t)=>t.type(e.field("type")),variadic_parameter_declaration:({binder:e},t)=>_("slice",t.type(e.field("type"))),...x("short_var_declaration receive_statement",({binder:e,name:t},n)=>{let r=e.field(
"right"),i=f(r)==="expression_list"||!r?u(r):[r];return pr(u(e.field("left")),t,i,n)}),range_clause:({binder:e,name:t},n)=>O(n.value(e.field("right")),G(u(e.field("left")),t)?W:Kt),...x("var_spec cons\
t_spec",Ii),function_declaration:({binder:e},t)=>Fe(e,t),type_spec:({binder:e},t)=>t.declared(e),type_alias:({binder:e,name:t},n)=>({op:"alias",name:t.text(),parameters:ir(e),of:n.type(e.field("type"))}),
type_parameter_declaration:({binder:e,name:t},n)=>f(e.parent()?.parent())==="type_spec"?X(t.text(),null):X("",b(e,"type")==="any"?null:n.type(e.field("type"))),type_switch_statement({binder:e,use:t},n){
let r=t?.ancestors().find(a=>a.parent()?.id()===e.id()),[i,...s]=r?.fieldChildren("type")??[];return i&&s.length===0&&i.text()!=="nil"?n.type(i):n.value(e.field("value"))}},shapes:{type_spec:(e,t)=>({
name:b(e,"name"),parameters:ir(e),...sr(e.field("type"),t)})},extensions:{method_declaration(e,t){let n=u(e.field("receiver"))[0]?.field("type");return{name:ar(n),of:t.type(n),parameters:/\[(.*)\]/s.exec(
n?.text()??"")?.[1]?.match(/[^\s,]+/g)??[],members:[lr(e,b(e,"name"),Fe(e,t))]}}},heading:e=>({package:u(M(e,"package_clause"))[0]?.text()}),imported:({module:e})=>({op:"module",segments:[e],others:[[
Un.nameOf({module:e})]]}),naming:{selector_expression:"field",method_declaration:"name"},isDeprecated:or,promises:[],errors:["error"],prelude:$i,layout:rr,sample:(e,t,n)=>`${e}

var ${t} ${n}
`};import{posix as Fi}from"node:path";var Gt=e=>/^\s*package\s+([\w.]+)\s*;/m.exec(e)?.[1],dr={declaring:(e,t,n,r)=>r.named(`${e}.java`).filter(i=>r.parsed(i,Gt)===t.join(".")),neighbours(e,t,n){let r=n.
named(`${e}.java`).filter(i=>n.parsed(i,Gt)===n.parsed(t,Gt));return r.length>0?r:n.search(Fi.dirname(t),".java",String.raw`^(?:\w+ )*(?:class|interface|enum|record)\s+${e}\b`)},modulesOf:()=>[]};var De=(e,t,n)=>n.split(" ").map(r=>`interface ${r}<${t}> extends ${e}<${t}> {}`).join(`
`),ur=`
interface Anything { String toString(); }
interface Consumer<T> { void accept(T item); }
interface BiConsumer<K, V> { void accept(K key, V value); }
interface Predicate<T> { boolean test(T item); }
interface Supplier<T> { T get(); }
interface Function<T, R> { R apply(T item); }
interface Future<T> { T get(Object... wait); T join(); }
${De("Future","T","CompletableFuture ListenableFuture")}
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
${De("List","T","ArrayList LinkedList CopyOnWriteArrayList")}
${De("Queue","T","Deque ArrayDeque BlockingQueue")}
${De("Collection","T","Set")}
${De("Set","T","HashSet LinkedHashSet TreeSet")}
interface Entry<K, V> { K getKey(); V getValue(); }
interface Map<K, V> {
  V get(K key); V remove(K key); V getOrDefault(K key, V other); V computeIfAbsent(K key, Object f);
  Set<K> keySet(); Collection<V> values(); Set<Entry<K, V>> entrySet(); void forEach(BiConsumer<K, V> f);
}
${De("Map","K, V","HashMap LinkedHashMap TreeMap ConcurrentMap ConcurrentHashMap")}
`;var lt=["class_declaration","interface_declaration","enum_declaration","record_declaration"],yr=["class_body","interface_body","enum_body"],Di=e=>/@(?:java\.lang\.)?Deprecated\b/.test(M(e,"modifiers")?.
text()??"")||/\s@deprecated\b/.test(Re(e,/^block_comment$/)),qt=(e,t)=>(t?.text().match(/\[/g)??[]).reduce(n=>_("array",n),e),Ht=e=>e.ancestors().flatMap(t=>yr.includes(f(t))&&t.parent()||[]),zt=(e,t)=>e?
R(t.declared(e)):null,gr=(e,t,n)=>We(...Ht(e).map(r=>O(zt(r,n),e.text())),t);function Qt(e,t){let n=u(e);return f(e)==="generic_type"?Qt(n[0],t):f(e)==="scoped_type_identifier"?me(Qt(n[0],t),n.at(-1)?.
text()):e?t.name(e,"type"):null}function Zt(e,t){let n=u(e.field("parameters")),r=f(n.at(-1))==="spread_parameter";return{op:"function",takes:n.map(i=>t.type(i.field("type"))),returns:t.type(e.field("\
type")),arity:r?[n.length-1,ot]:[n.length,n.length],throws:M(e,"throws")!==void 0}}function fr(e,t){let[n,r]=[e?.field("object"),e?.field("name")];return r?n?O(t.value(n),r.text()):gr(r,t.name(r,"meth\
od"),t):null}var mr=(e,t,n)=>e?.text()==="var"?t():n.type(e);function ji(e,t){let n=M(e,...yr);if(!n)return;let r=t.namesIn(n),i=u(e.field("parameters")).flatMap(p=>{let[c,d]=[b(p,"name"),t.type(p.field(
"type"))];return[[c,d],[c,{op:"function",takes:[],returns:d,arity:[0,0]}]]}),[s,...a]=f(n)==="interface_body"?u(n).filter(p=>f(p)==="method_declaration"&&!p.field("body")):[],o=u(e).filter(p=>/^(?:superclass|super_interfaces|extends_interfaces)$/.
test(f(p))),l=f(e)==="object_creation_expression";return{name:b(e,"name"),parameters:u(e.field("type_parameters")).map(p=>M(p,"type_identifier")?.text()??""),members:[...r,...i,...s&&a.length===0?[[Oe,
Zt(s,t)]]:[]],bases:(l?[e.field("type")]:o.flatMap(p=>u(M(p,"type_list")??p))).map(t.type)}}var hr={scopes:{...Dt,binders:[...Dt.binders,{kind:"type_parameter",within:[...lt,"method_declaration","cons\
tructor_declaration"],spaces:["type"]},...["type_pattern","record_pattern_component"].map(e=>({kind:e,within:["switch_rule","switch_block_statement_group","block"],spaces:["value"]}))]},values:{identifier(e,t){
let n=e.text();return t.bound(n,e,"value")??(/^[A-Z][a-z]/.test(n)?Q(n):gr(e,Q(n),t))},this:(e,t)=>zt(Ht(e)[0],t),super:(e,t)=>t.type(u(Ht(e)[0]?.field("superclass"))[0]),field_access(e,t){let[n,r]=[t.
value(e.field("object")),b(e,"field")];return r==="this"?R(n):O(n,r)},method_invocation:(e,t)=>C(fr(e,t),u(e.field("arguments")).length),method_declaration:Zt,...x("object_creation_expression cast_exp\
ression",(e,t)=>t.type(e.field("type"))),array_creation_expression:(e,t)=>e.fieldChildren("dimensions").reduce(qt,t.type(e.field("type"))),array_access:(e,t)=>O(t.value(e.field("array")),W),parenthesized_expression:(e,t)=>t.
value(u(e)[0]),assignment_expression:(e,t)=>t.value(e.field("left")),ternary_expression:(e,t)=>$(u(e).slice(1).map(t.value)),string_literal:()=>R(Q("String")),class_literal:()=>R(Q("Class")),decimal_integer_literal:()=>_(
"int"),null_literal:()=>V},types:{...x("type_identifier scoped_type_identifier generic_type",(e,t)=>R(Qt(e,t),u(M(e,"type_arguments")).map(t.type))),...x("integral_type floating_point_type boolean_typ\
e",e=>_(e.text())),void_type:()=>V,array_type:(e,t)=>qt(t.type(e.field("element")),e.field("dimensions")),annotated_type:(e,t)=>t.type(u(e).at(-1)),wildcard:(e,t)=>M(e,"extends")?t.type(u(e).at(-1)):null,
catch_type:(e,t)=>$(u(e).map(t.type))},declarations:{...x("formal_parameter local_variable_declaration field_declaration constant_declaration resource",({binder:e,name:t},n)=>qt(mr(e.field("type"),()=>n.
value(t.parent()?.field("value")),n),t.parent()?.field("dimensions"))),enhanced_for_statement:({binder:e},t)=>mr(e.field("type"),()=>O(t.value(e.field("value")),ae),t),spread_parameter:({binder:e},t)=>_(
"array",t.type(u(e).at(-2))),...x("catch_formal_parameter instanceof_expression type_pattern record_pattern_component",({binder:e},t)=>t.type(u(e).at(-2))),lambda_expression({binder:e,name:t},n){let r=e.
parent(),i=f(r)==="argument_list"?fr(r?.parent(),n):null,s=Math.max(0,G(u(e.field("parameters")),t));return te(te(i,G(u(r),e)),s)},enum_constant:({binder:e},t)=>zt(j(e,"enum_declaration"),t),method_declaration:({
binder:e},t)=>Zt(e,t),...x(lt.join(" "),({binder:e},t)=>t.declared(e)),type_parameter:({binder:e,name:t},n)=>X(lt.includes(f(e.parent()?.parent()))?t.text():"",n.type(u(M(e,"type_bound"))[0]))},shapes:x(
[...lt,"object_creation_expression"].join(" "),ji),heading:e=>({package:u(M(e,"package_declaration")).at(-1)?.text()}),imported:({module:e,path:t})=>t.reduce(me,L(...e.split("."))),hasRoots:!0,implicit:[
"java","lang"],naming:{field_access:"field",method_invocation:"name",method_declaration:"name"},isDeprecated:Di,promises:["Future","CompletableFuture","CompletionStage","ListenableFuture"],errors:["Re\
sult"],prelude:ur,layout:dr,sample:(e,t,n)=>`${e.replace("{",`{
  ${n} ${t};
`)}
`};import{posix as xr}from"node:path";var Ei=/^(?:List|Dict|Set|FrozenSet|Tuple)$/;function Xt(e,t,n,r,i){let s=e.replace(/.*\./,""),[a=null]=n;if(s==="Any"||s==="Literal")return null;if(s==="None")return V;if(s==="Union")return $(n);if(/^(?:Optional|Final|ClassVar|Annotated|Required|NotRequired)$/.
test(s))return a;if(/^[Tt]ype$/.test(s)&&a?.op==="instance")return a.of;if(s==="Callable")return{op:"function",takes:[],returns:n.at(-1)??null};if(Ei.test(s))return _(s.toLowerCase(),...n);let o=s==="\
Self"?j(r,"class_definition"):void 0;return o?Te(R(i.declared(o))):R(t,n)}function Pi(e,t){let n=M(e,"string_content")?.text()??"",r=n.length>500?[]:n.match(/[\p{L}\d_.]+|\S/gu)??[],i=(o,l)=>{let p=[l()];
for(;r[0]===o&&r.shift();)p.push(l());return p},s=()=>$(i("|",a)),a=()=>{let o=r.shift()??"";if(!/^[\p{L}_]/u.test(o))return null;let l=r[0]==="["&&r.shift()?i(",",s):[];l.length>0&&r.shift();let[p="",
...c]=o.split(".");return Xt(o,c.reduce(O,t.bound(p,e)??Q(p)),l,e,t)};return s()}var Tr={...x("type parenthesized_expression",(e,t)=>t.type(u(e)[0])),...x("identifier attribute",(e,t)=>Xt(e.text(),t.value(
e),[],e,t)),...x("generic_type subscript",(e,t)=>{let[n,...r]=u(e),i=f(e)==="subscript"?r:u(r[0]);return i[1]?.text()==="..."?_("Sequence",t.type(i[0])):Xt(n?.text()??"",t.value(n),i.map(t.type),e,t)}),
...x("union_type binary_operator",(e,t)=>$(u(e).map(t.type))),none:()=>V,string:Pi};import{posix as Yt}from"node:path";var Li=["/__init__.pyi","/__init__.py",".pyi",".py"];function Vi(e,t,n){let r=a=>a!=="."&&n.has(`${a}/__init__.py`),i=n.named("__init__.py").filter(a=>a.endsWith(`/${e}/__init__.py`)).map(a=>Yt.join(a,
"../.."));return[...se(t).flatMap(a=>[a,Yt.join(a,"src")]),...i].filter(a=>!r(a))}var _r={declaring(e,t,n,r){let[i=""]=t,s=(i.startsWith("/")?["."]:Vi(i,n,r)).flatMap(a=>Li.map(o=>Yt.join(a,t.join("/")+
o))).find(r.has);return s?[s]:[]},modulesOf:e=>[e.replace(/(?:\/__init__)?\.\w+$/,"")]};var br=`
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
`;var ct=["function_definition","lambda","class_definition"],dt=e=>f(e?.parent())==="decorated_definition"?u(e?.parent()).flatMap(t=>/^@\s*(?:\w+\.)*(\w+)/.exec(t.text())?.[1]??[]):[],Ci=e=>dt(e).includes(
"deprecated")||f(e)==="function_definition"&&u(e.field("body")).some(t=>/^(?:warnings\.)?warn\(.*DeprecationWarning/s.test(t.text()));function Ki(e,t){let n=dt(e).join(" ");if(/\b(?:setter|deleter)\b/.
test(n))return V;let[r,i]=[e.field("return_type"),M(e,"async")!==void 0],s=r&&!i?[]:t.find(e.field("body"),"return_statement","yield").filter(d=>j(d,...ct)?.id()===e.id()),a=s.filter(d=>f(d)==="yield"),
o=a.length>0?a:s,p=r?t.type(r):(()=>{let d=o.length>0?$(o.flatMap(y=>u(y).map(t.value))):null,m=a.some(y=>M(y,"from"));return a.length>0?_("Iterator",m?null:d):d})(),c=/contextmanager\b/.test(n)?_("Co\
ntextManager",O(p,ae)):i&&a.length===0?_("Coroutine",null,null,p):p;return/property\b/.test(n)?c:{op:"function",takes:[],returns:c}}function wr(e){let t=e&&j(e,...ct);return t&&f(t)==="class_definitio\
n"&&!dt(e).includes("staticmethod")?t:void 0}function Ui({binder:e,name:t},n){let r=e.parent(),i=G(u(e),t)===0?wr(r):void 0;if(!i)return null;let s=R(n.declared(i));return t.text()==="cls"||dt(r).includes(
"classmethod")?X("Self",s):Te(s)}function Wi({binder:e,name:t},n){let r=t.parent(),i=f(r).endsWith("splat_pattern"),s=(i?r?.parent():r)?.field("type");if(!(!s||/^(?:\w+\.)?(?:TypeAlias|Final)$/.test(s.
text())))return i?f(e)==="parameters"&&r?.text().startsWith("**")?_("dict",_("str"),n.type(s)):_("Sequence",n.type(s)):n.type(s)}var vr=(e,t)=>ye(e,n=>[O(n,W),C(O(n,"__getitem__")),le(n,t)]),Jt=e=>ye(
e,t=>[O(t,ae),O(C(O(t,"__iter__")),ae)]);function ut(e,t){let n=e.parent(),r=f(n);if(!n)return null;if(r==="assignment")return t.value(n.field("right"));if(r==="named_expression")return t.value(n.field(
"value"));if(r==="for_statement"||r==="for_in_clause")return Jt(t.value(n.field("right")));if(/^(?:pattern_list|tuple_pattern|list_pattern|tuple)$/.test(r))return n.text().includes("*")?null:vr(ut(n,t),
G(u(n),e));let i=r==="as_pattern_target"?n.parent():void 0,s=t.value(u(i)[0]);if(f(i?.parent())==="except_clause")return R(s);let a=i&&j(i,"with_statement");return M(a,"async")?pe(C(O(s,"__aenter__"))):
C(O(s,"__enter__"))}function Bi({binder:e,name:t},n){let[r,i]=[e.field("right"),t.text()],s=b(r,"function").replace(/.*\./,""),a=u(r?.field("arguments"));if(s==="TypeVar")return X(i,n.type(a.find(l=>b(
l,"name")==="bound")?.field("value")));let o=b(e,"type").endsWith("TypeAlias")||/^_?[A-Z][A-Z]*[a-z]/.test(i)&&/^(?:subscript|binary_operator)$/.test(f(r));return o||s==="NewType"?{op:"alias",name:i,parameters:[],
of:n.type(o?r:a[1])}:ut(t,n)}function Gi(e,t){let n=u(e.field("superclasses")).filter(c=>f(c)!=="keyword_argument"),r=n.find(c=>/^(?:\w+\.)?(?:Generic|Protocol)\[/.test(c.text()))??n[0],i=e.field("typ\
e_parameters")?u(e.field("type_parameters")):r?.fieldChildren("subscript")??[],s=t.find(e.field("body"),"attribute").flatMap(c=>{let[d,m]=[c.parent(),/^self\.(\w+)$/.exec(c.text())?.[1]],y=f(d)==="pat\
tern_list"||f(d)==="assignment"&&d?.field("left")?.id()===c.id();return m&&y&&wr(j(c,...ct))?.id()===e.id()?{name:m,target:c,type:d?.field("type")}:[]}),a=t.namesIn(e),o=u(e.field("body")).map(c=>u(c).
at(-1)),l=new Set([...s.flatMap(({name:c,type:d})=>d?c:[]),...o.map(c=>c?.field("type")?b(c,"left"):b(c,"name"))]),p=n.some(c=>/(?:Enum|Flag)$/.test(c.text()));return{name:b(e,"name"),parameters:i.map(
c=>/\w+/.exec(c.text())?.[0]??""),members:[...a.map(([c,d])=>[c,p&&/^[A-Z]/.test(c)?R(t.declared(e)):d]),...s.flatMap(({name:c,target:d,type:m})=>m||!l.has(c)?[[c,{op:"declaration",of:m?t.type(m):ut(d,
t),isDeprecated:!1}]]:[])],bases:n.map(t.type)}}function Or(e){if(M(e,"and"))return u(e).flatMap(Or);let[t,n]=b(e,"function")==="isinstance"?u(e?.field("arguments")):[];return t&&f(n)!=="tuple"?[{name:t.
text(),type:n}]:[]}var pt=(e,t)=>$(u(e).map(t.value)),Nr={scopes:{...et,binders:[...et.binders,{kind:"type_alias_statement",field:"left",within:ct},...["case_pattern","keyword_pattern"].map(e=>({kind:e,
within:["case_clause"]}))],patterns:[...et.patterns.map(e=>({...e,except:"type"})),{kind:"type"},{kind:"dotted_name"}]},values:{identifier:(e,t)=>t.name(e),attribute:(e,t)=>O(t.value(e.field("object")),
b(e,"attribute")),call(e,t){let[n,[r]]=[e.field("function"),u(e.field("arguments"))],i=n?.text()??"";return/^(?:\w+\.)?cast$/.test(i)&&u(e.field("arguments")).length===2?t.type(r):i==="super"?t.type(u(
j(e,"class_definition")?.field("superclasses"))[0]):/^(?:list|sorted|reversed)$/.test(i)?_("list",Jt(t.value(r))):i==="enumerate"?_("Iterator",oe([_("int"),Jt(t.value(r))])):f(n)==="subscript"&&/^[\w.]*\b[A-Z][a-z]\w*\[/.
test(i)?t.type(n):C(t.value(n))},subscript(e,t){let[n,r]=[t.value(e.field("value")),e.field("subscript")];return f(r)==="slice"?n:vr(n,f(r)==="integer"?Number(r?.text()):-1)},await:(e,t)=>pe(pt(e,t)),
parenthesized_expression:pt,boolean_operator:(e,t)=>M(e,"or")?pt(e,t):null,conditional_expression:(e,t)=>$(u(e).toSpliced(1,1).map(t.value)),assignment:(e,t)=>t.value(e.field("right")),named_expression:(e,t)=>t.
value(e.field("value")),...x("tuple expression_list",(e,t)=>oe(u(e).map(t.value))),list:(e,t)=>_("list",u(e).length>0?pt(e,t):null),list_comprehension:(e,t)=>_("list",t.value(e.field("body"))),...x("d\
ictionary dictionary_comprehension",()=>_("dict")),...x("set set_comprehension",()=>_("set")),string:e=>_(/^r?b/i.test(e.text())?"bytes":"str"),integer:()=>_("int"),float:()=>_("float"),...x("true fal\
se",()=>_("bool")),none:()=>V},types:Tr,declarations:{parameters:Ui,assignment:Bi,...x("named_expression for_statement for_in_clause as_pattern",({name:e},t)=>ut(e,t)),function_definition:({binder:e},t)=>Ki(
e,t),class_definition:({binder:e},t)=>t.declared(e),type_alias_statement:({binder:e,name:t},n)=>({op:"alias",name:t.text(),parameters:[],of:n.type(e.field("right"))})},stated:Wi,runsInOrder:!0,guards:x(
"if_statement elif_clause",e=>b(e,"condition").includes("isinstance")?Or(e.field("condition")).map(t=>({...t,region:e.field("consequence")})):[]),shapes:{class_definition:Gi},imported({local:e,module:t,
path:n}){return e==="*"?L(t,...n):n.length>0?O(L(t,...n.slice(0,-1)),n.at(-1)):t.startsWith("/")?O(L(xr.dirname(t)),xr.basename(t)):L(t)},passesImportsOn:!0,implicit:["builtins"],naming:{attribute:"at\
tribute"},isDeprecated:Ci,constructed:e=>/^(?:_?[A-Z]+[a-z]\w*|str|int|dict|set|bytes|deque|defaultdict)$/.test(e.at(-1)??"")?e:void 0,promises:["Coroutine","Awaitable"],errors:["Exception","BaseExcep\
tion","Result"],prelude:br,layout:_r,sample:(e,t,n)=>`${t}: ${n}

${e}
`};import{posix as _e}from"node:path";var qi=/(?:^|\/)(?:mod|lib|main|build)\.rs$|(?:^|\/)(?:(?<!src\/.*)(?:tests|examples|benches)|src\/bin)\/[^/]+$/,Rr=e=>/^\[package\][\s\S]*?^name\s*=\s*["']([^"']+)/m.exec(e)?.[1]?.replaceAll("-","_"),
en=e=>qi.test(e)?_e.dirname(e):e.replace(/\.rs$/,""),Hi=(e,t)=>[`${e}.rs`,...["mod.rs","lib.rs","main.rs"].map(n=>_e.join(e,n))].filter(t.has),tn=(e,t)=>se(e).find(n=>["lib.rs","main.rs"].some(r=>t.has(
_e.join(n,r))))??_e.dirname(e);function zi(e,t,n){if(e==="crate")return tn(t,n);if(e==="self"||e==="super")return _e.join(en(t),e==="self"?"":"..");let r=n.named("Cargo.toml").find(i=>n.parsed(i,Rr)===
e);return r&&_e.join(r,"../src")}var Mr={declaring(e,[t="",...n],r,i){let s=zi(t,r,i);if(s===void 0)return[];let a=_e.join(s,...n.map(o=>o==="super"?"..":o));return a===en(r)&&/^(?:self|crate)$/.test(
t)?[r]:Hi(a,i)},extending:(e,t,n)=>n.search(tn(t,n),".rs",String.raw`^\s*(?:unsafe\s+)?impl\b[^{;]*\b${e}\b`,!0),modulesOf(e,t){let n=se(e).map(i=>_e.join(i,"Cargo.toml")).find(t.has),r=_e.relative(tn(
e,t),en(e));return["crate",(n&&t.parsed(n,Rr))??[]].flat().map(i=>`${i}/${r}`)}};var Qi=["Box","Rc","Arc","Pin","Cow","Ref","RefMut","MutexGuard","RwLockReadGuard","RwLockWriteGuard"],kr=`
struct Anything;
impl Anything { fn clone() -> Self; fn default() -> Self; }
${Qi.map(e=>`struct ${e}<T>; impl<T> Deref for ${e}<T> { type Target = T; fn clone() -> Self; }`).join(`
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
`;var Zi=["function_item","function_signature_item","impl_item","trait_item","struct_item","enum_item","type_item"],Xi=/(?:^|::)(Box|Rc|Arc|Mutex|RwLock|RefCell)::new$/,Yi=new Map([["vec",_("Vec")],["fo\
rmat",_("String")],...["panic","unreachable","todo","bail"].map(e=>[e,V])]),nn=e=>/^#\[\s*deprecated\b/m.test(Re(e,/comment$|^attribute_item$/)),qe=e=>u(e).filter(t=>!f(t).startsWith("lifetime")),$r=e=>qe(
e.field("type_parameters")).map(t=>b(t,"name")),Ji=(e,t)=>t.type(u(e).at(-1)),Ge=(e,t)=>t.value(u(e).at(-1)),es=e=>e.length>1?Ne({members:[],bases:e}):e[0]??null;function gt(e,t){let n=j(e,"impl_item",
"trait_item","struct_item","enum_item");return n?Te(f(n)==="impl_item"?t.type(n.field("type")):R(t.declared(n))):null}var Ir=(e,t)=>L(e==="super"&&j(t,"mod_item")?"self":e);function ts(e,t){let n=f(e)===
"type_identifier"?j(e,"impl_item","trait_bounds"):void 0,r=u(n?.field("type_parameters")).find(i=>b(i,"name")===e.text());return r&&Fr({binder:r,name:e},t)}function Ee(e,t,n="type"){let r=f(e);return!e||
e.text()==="Self"?e&&gt(e,t):/^(?:crate|self|super)$/.test(r)?Ir(r,e):r.startsWith("generic_type")?Ee(e.field("type"),t):r.startsWith("scoped_")?e.field("path")?me(Ee(e.field("path"),t),b(e,"name")):L(
b(e,"name")):r.endsWith("identifier")?ts(e,t)??t.name(e,n):null}var mt=(e,t,n=[])=>e?.text()==="Self"?gt(e,t):R(Ee(e,t),n);function Ar(e,t){let n=u(e.field("parameters")).filter(i=>f(i)!=="self_parame\
ter"),r=e.field("return_type")?t.type(e.field("return_type")):V;return{op:"function",takes:n.map(i=>t.type(f(i)==="parameter"?i.field("type"):i)),returns:M(M(e,"function_modifiers"),"async")?_("Future",
r):r}}function Sr(e,t){return f(e)==="ordered_field_declaration_list"?(e?.fieldChildren("type")??[]).map((n,r)=>[String(r),t.type(n)]):u(e).filter(n=>f(n)==="field_declaration").map(n=>[b(n,"name"),{op:"\
declaration",of:t.type(n.field("type")),isDeprecated:nn(n)}])}var ft=(e,t)=>({name:b(e,"name"),parameters:$r(e),members:t});function ns(e,t,n){let[r,i]=[e.parent(),e.parent()?.parent()],s=f(i)==="argu\
ments"?n.value(i?.parent()?.field("function")):null;return te(te(s,G(u(i),r)),G(u(e),t))}function yt(e,t){let n=e.parent();if(!n)return null;let r=()=>n.text().includes("..")?-1:Be(n,e);switch(f(n)){case"\
parameter":case"let_declaration":case"let_condition":return n.field("type")?t.type(n.field("type")):t.value(n.field("value"));case"for_expression":return O(t.value(n.field("value")),ae);case"match_arm":
return t.value(j(n,"match_expression")?.field("value"));case"closure_parameters":return ns(n,e,t);case"tuple_pattern":return le(yt(n,t),r());case"field_pattern":return O(mt(n.parent()?.field("type")??
null,t),b(n,"name"));case"tuple_struct_pattern":{let i=["Some","Ok","Err"].indexOf(b(n,"type"));return i>=0?le(yt(n,t),Math.max(0,i-1)):te(Ee(n.field("type"),t,"value"),r())}default:return/^(?:match|mut|ref|reference)_pattern$/.
test(f(n))?yt(n,t):null}}function Fr({binder:e,name:t},n){let r=e.parent()?.parent(),i=u(M(r,"where_clause")).filter(o=>b(o,"left")===t.text()),s=[e,...i].flatMap(o=>qe(o.field("bounds"))),a=s.find(o=>f(
o)==="function_type");return X(f(r).startsWith("function")?"":t.text(),a?n.type(a):es(s.map(n.type)))}var Dr={scopes:{...jt,binders:[...jt.binders,{kind:"type_parameter",field:"name",within:Zi,spaces:[
"type"]}]},values:{...x("identifier scoped_identifier",(e,t)=>Ee(e,t,"value")),self:gt,field_expression(e,t){let[n,r]=[t.value(e.field("value")),b(e,"field")];return/^\d/.test(r)?ye(n,i=>[O(i,r),le(i,
Number(r))]):O(n,r)},call_expression(e,t){let[n,r]=[e.field("function"),u(e.field("arguments"))],i=f(n).endsWith("identifier")?n?.text()??"":"",s=Xi.test(i)?Ee(n?.field("path")??null,t):null;return s?
R(s,r.map(t.value)):/^(?:Rc|Arc)::clone$/.test(i)?t.value(r[0]):i==="Some"||i==="Ok"?_(i==="Ok"?"Result":"Option",t.value(r[0])):i==="Self"?gt(e,t):C(t.value(n),r.length)},generic_function:(e,t)=>t.value(
e.field("function")),struct_expression:(e,t)=>mt(e.field("name"),t),...x("reference_expression parenthesized_expression",Ge),unary_expression:(e,t)=>e.text().startsWith("*")?Ge(e,t):null,try_expression:(e,t)=>le(
Ge(e,t),0),await_expression:(e,t)=>pe(Ge(e,t)),index_expression(e,t){let[n,r]=u(e);return f(r)==="range_expression"?t.value(n):O(t.value(n),W)},type_cast_expression:(e,t)=>t.type(e.field("type")),tuple_expression:(e,t)=>oe(
u(e).map(t.value)),...x("block unsafe_block else_clause expression_statement",Ge),...x("return_expression continue_expression break_expression",()=>V),match_expression:(e,t)=>$(u(e.field("body")).map(
n=>t.value(n.field("value")))),if_expression:(e,t)=>$(["consequence","alternative"].map(n=>t.value(e.field(n)))),macro_invocation:e=>Yi.get(b(e,"macro"))??null,string_literal:()=>_("str")},types:{...x(
"type_identifier scoped_type_identifier",(e,t)=>mt(e,t)),generic_type:(e,t)=>mt(e.field("type"),t,qe(e.field("type_arguments")).map(t.type)),primitive_type:e=>_(e.text()),...x("reference_type pointer_\
type dynamic_type abstract_type type_binding",Ji),bounded_type:(e,t)=>t.type(u(e)[0]),array_type:(e,t)=>_("slice",t.type(e.field("element"))),tuple_type:(e,t)=>oe(u(e).map(t.type)),function_type:Ar},declarations:{
...x("parameter closure_parameters for_expression match_arm let_declaration let_condition",({name:e},t)=>yt(e,t)),...x("function_item function_signature_item",({binder:e},t)=>Ar(e,t)),...x("const_item\
 static_item",({binder:e},t)=>t.type(e.field("type"))),...x("struct_item enum_item trait_item",({binder:e},t)=>t.declared(e)),mod_item:({binder:e,name:t},n)=>e.field("body")?n.declared(e):L("self",t.text()),
type_item:({binder:e,name:t},n)=>({op:"alias",name:t.text(),parameters:$r(e),of:n.type(e.field("type"))}),type_parameter:Fr},shapes:{struct_item:(e,t)=>ft(e,Sr(e.field("body"),t)),enum_item(e,t){let n=R(
t.declared(e)),r=u(e.field("body")).filter(i=>f(i)==="enum_variant");return ft(e,r.map(i=>{let s=Sr(i.field("body"),t).map(([,o])=>o),a=s.length>0?{op:"function",takes:s,returns:n}:n;return[b(i,"name"),
{op:"declaration",of:a,isDeprecated:nn(i)}]}))},trait_item:(e,t)=>({...ft(e,t.namesIn(e)),bases:qe(e.field("bounds")).map(t.type)}),mod_item:(e,t)=>e.field("body")?ft(e,t.namesIn(e)):void 0},extensions:{
impl_item(e,t){let[n,r]=[e.field("type"),e.field("trait")],i=/\bDeref$/.test(r?.text()??"")?M(e.field("body"),"type_item")?.field("type"):void 0;return{name:/(\w+)\s*(?:<.*)?$/s.exec(n?.text()??"")?.[1]??
"",of:t.type(n),parameters:qe(n?.field("type_arguments")).map(s=>s.text()),members:t.namesIn(e),bases:r?[t.type(i??r)]:[]}}},imported:({module:e,path:t},n,r)=>t.reduce(me,r.bound(e,n,"type")??Ir(e,n)),
passesImportsOn:!0,hasRoots:!0,naming:{field_expression:"field",scoped_identifier:"name"},isDeprecated:nn,constructed:e=>/^[A-Z]\w* (?:new|default|from|with_capacity)$/.test(e.slice(-2).join(" "))?e.slice(
0,-1):void 0,promises:["Future","BoxFuture"],errors:["Result"],prelude:kr,layout:Mr,sample:(e,t,n)=>`static ${t}: ${n};

${e}
`};var Pe="default";function jr(e){let t=e.field("name");return t?f(t).endsWith("_pattern")?t.text().match(/[\w$]+(?!\s*:|[\w$])/g)??[]:[t.text()]:u(e).flatMap(n=>f(n)==="statement_block"?[]:jr(n))}function Er(e,t){
let n=[],r=[];for(let i of u(e)){let s=f(i),[a]=s==="expression_statement"?u(i):[],o=/^(?:module\.exports|exports(?=\.))(?:\.([\w$]+))?$/.exec(b(a,"left"));if(o){let g=t.value(a?.field("right"));n.push(
[o[1]??Pe,g]),o[1]||r.push(g)}if(s!=="export_statement")continue;let l=b(i,"source").slice(1,-1),p=l?L(tt(l,t.folder)):void 0,c=g=>t.bound(g,i)??null,d=i.field("declaration"),[m,y]=[M(i,"export_clause"),
M(i,"namespace_export")];if(d){let g=M(i,Pe)!==void 0;for(let T of jr(d))n.push([g?Pe:T,Q(T)])}else if(m)for(let g of u(m)){let T=b(g,"name");n.push([b(g,"alias")||T,p?O(p,T):c(T)])}else p?y?n.push([u(
y)[0]?.text()??"",p]):r.push(p):n.push([Pe,t.value(u(i).at(-1))])}return{exports:n,forwards:r}}var rs=/^(?:export_statement|ambient_declaration|variable_declarator|(?:lexical|variable)_declaration)$/;function rn(e){let t=e;for(let n=e.parent();n&&rs.test(f(n));n=n.parent())t=n;return Re(t,/^(?:comment|decorator)$/)}
function ht(e,t,n,r){let i=e?rn(e).matchAll(/@(\w+)\s*\{([^}]*)\}\s*\[?([\w$.]*)/g):[],[,,s]=[...i].find(([,o,,l])=>o?.replace(/s$/,"")===t&&(!r||l===r))??[];if(!e||s===void 0)return;let a=o=>{let l=o.
replace(/\s*\|\s*(?:null|undefined)\b|^\s*[?!]|=$/g,"").trim().replace(/^([\w$]+)\[\]$/,"Array<$1>"),[,p,c]=/^([A-Z][\w$]*)(?:\.?<([\w$]+)>)?$/.exec(l)??[];return p?R(n.bound(p,e)??Q(p),c?[a(c)]:[]):null};
return a(s)??void 0}import{posix as Tt}from"node:path";var is=["ts","tsx","mts","cts","d.ts","js","jsx","mjs","cjs"],ss=["",...["","/index"].flatMap(e=>is.map(t=>`${e}.${t}`))],as=S.object({name:S.string().optional(),types:S.string().optional(),main:S.string().
optional(),compilerOptions:S.object({baseUrl:S.string().optional(),paths:S.record(S.string(),S.array(S.string())).optional()}).optional()});function an(e){try{return as.parse(Fn(e,""))}catch{return{}}}
function os(e,t,n){return se(t).flatMap(i=>n.inFolder(i).filter(s=>/(?:^|\/)[jt]sconfig[^/]*\.json$/.test(s))).flatMap(i=>{let{baseUrl:s,paths:a={}}=n.parsed(i,an).compilerOptions??{};return[...Object.
entries(a).flatMap(([l,p])=>{let[c="",d]=l.split("*"),m=d===void 0?e===c:e.startsWith(c)&&e.endsWith(d),y=e.slice(c.length,e.length-(d?.length??0));return m?p.map(g=>g.replace("*",()=>y)):[]}),...s===
void 0?[]:[e]].map(l=>Tt.join(i,"..",s??"",l))})}function ls(e,t){return t.named("package.json").flatMap(n=>{if(n.includes("node_modules/"))return[];let{name:r,types:i,main:s}=t.parsed(n,an);return!r||
!`${e}/`.startsWith(`${r}/`)?[]:(e===r?[i??[],s??[],"index"].flat():[e.slice(r.length+1)]).flatMap(o=>[`src/${o.replace(/^(?:\.\/)?(?:(?:dist|lib|build)\/)?|\.d(?=\.)/g,"")}`,o]).map(o=>Tt.join(n,"..",
o))})}function sn(e,t){return e.flatMap(n=>ss.map(r=>Tt.join(".",n.replace(Et,"")+r))).find(t.has)}var Pr={declaring(e,[t="",...n],r,i){if(n.length>0)return[];let s=/^(?:\/|$)/.test(t)?sn([t],i):sn(os(
t,r,i),i)??sn(ls(t,i),i);return s?[s]:[]},modulesOf(e,t){let n=se(e).map(i=>Tt.join(i,"package.json")).find(t.has),r=n&&t.parsed(n,an).name;return[e.replace(/\.d(?=\.)/,"").replace(Et,""),...r?[r]:[]]}};var Lr=`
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
`;var bt=["class_declaration","abstract_class_declaration","class"],Wr=[...nt.filter(e=>e!=="arrow_function"),"public_field_definition","field_definition","class_static_block","interface_declaration"],ne=(e,t)=>M(
e,t)!==void 0,He=(e,t)=>t.value(u(e)[0]),on=e=>u(e.field("type_parameters")).map(t=>b(t,"name")),ze=e=>e?.text().replace(/^(["'])(.*)\1$/,"$2")??"",ln=e=>/(?:\/\*\*|^\s*\*)\s*@deprecated\b|\s@deprecated\b.*\*\//m.
test(rn(e));function Vr(e,t){let n=e.field("body");if(f(n)!=="statement_block")return t.value(n);let r=t.find(n,"return_statement").filter(i=>j(i,...nt)?.id()===e.id());return $(r.flatMap(i=>u(i).map(
t.value)))}function Ve(e,t){let n=u(e.field("parameters")).filter(l=>b(l,"pattern")!=="this"),r=e.field("return_type"),i=()=>{if(r)return t.type(r);if(ne(e,"*"))return null;let l=ht(e,"return",t);return l||
(ne(e,"async")?_("Promise",pe(Vr(e,t))):Vr(e,t))},s={op:"function",takes:n.map(l=>t.type(l.field("type"))),returns:i()};if(!f(e).endsWith("signature"))return s;let a=l=>l.text().startsWith("..."),o=n.
filter(l=>f(l)==="required_parameter"&&!a(l));return{...s,arity:[o.length,n.some(a)?ot:n.length]}}var wt=(e,t)=>e.field("type")?t.type(e.field("type")):ht(e,"type",t)??(e.field("value")?t.value(e.field(
"value")):V);function xt(e,t){return u(e).flatMap(n=>{let r=f(n),i=ze(n.field("name")??n.field("property")??n.field("key")),s=(a,o)=>[[a,{op:"declaration",of:o,isDeprecated:ln(n)}]];return r==="shorth\
and_property_identifier"?[[n.text(),t.name(n,"value")]]:r==="index_signature"?s(W,t.type(n.field("type"))):r==="call_signature"?s(Oe,Ve(n,t)):/field_definition$|^property_signature$|^pair$/.test(r)?s(
i,wt(n,t)):!r.includes("method_")||ne(n,"set")?[]:i!=="constructor"?s(i,ne(n,"get")?Ve(n,t).returns:Ve(n,t)):u(n.field("parameters")).filter(a=>M(a,"accessibility_modifier","readonly")).map(a=>[b(a,"p\
attern"),wt(a,t)])})}function ps(e,t){let n=e.field("body"),r=xt(n,t),i=new Set(u(n).flatMap(l=>/field_definition$/.test(f(l))&&!l.field("type")?[]:b(l,"name"))),s=t.find(n,"assignment_expression").flatMap(
l=>{let p=/^this\.([\w$#]+)$/.exec(b(l,"left"))?.[1];return p&&!i.has(p)&&j(l,...Wr)?.parent()?.id()===n?.id()?[[p,{op:"declaration",of:t.value(l.field("right")),isDeprecated:!1}]]:[]}),a=u(M(e,"class\
_heritage")).flatMap(l=>{if(f(l)==="implements_clause")return u(l).map(t.type);let p=f(l)==="extends_clause"?l.field("value"):l;return R(t.value(p),u(l.field("type_arguments")).map(t.type))});return{name:b(
e,"name")||b(e.parent(),"name"),parameters:on(e),members:[...r,...s],bases:a}}function Cr(e,t){let n=j(e,...Wr);if(n&&f(n)==="interface_declaration")return Te(R(t.declared(n)));let[r]=u(n?.field("para\
meters"));if(b(r,"pattern")==="this")return t.type(r?.field("type"));let i=n?.parent()?.parent();return!i||!bt.includes(f(i))?null:ne(n,"static")?t.declared(i):Te(R(t.declared(i)))}function Kr(e,t,n){
let r=e?.parent();if(/^variable_declarator$|field_definition$/.test(f(r)))return te(n.type(r?.field("type")),t);let i=r&&f(r)==="return_statement"?j(r,...nt):r;if(i?.field("return_type"))return te(n.type(
i.field("return_type")),t);if(f(r)!=="arguments")return null;let s=n.value(r?.parent()?.field("function"));return te(te(s,G(u(r),e)),t)}function Br(e){return f(e)==="parenthesized_expression"||ne(e,"&\
&")?u(e).flatMap(Br):ne(e,"instanceof")?[{name:b(e,"left"),type:e?.field("right")}]:[]}var cs=/^(?:object|array)_pattern$/;function Le(e,t){let n=e.parent();if(!n)return null;switch(f(n)){case"variabl\
e_declarator":return wt(n,t);case"required_parameter":case"optional_parameter":return n.field("type")||n.field("value")?wt(n,t):Le(n,t);case"formal_parameters":return ht(n.parent(),"param",t,b(e,"left")||
e.text())??Kr(n.parent(),Be(n,e),t);case"arrow_function":return Kr(n,0,t);case"for_in_statement":{let r=ne(n,"of")?O(t.value(n.field("right")),ae):_("string");return ne(n,"await")?pe(r):r}case"object_\
pattern":return O(Le(n,t),ze(e.field("key")??e.field("left")??e));case"array_pattern":return Gr(Le(n,t),Be(n,e));case"rest_pattern":return cs.test(f(n.parent()))?null:t.type(n.parent()?.field("type"));case"\
assignment_pattern":case"object_assignment_pattern":case"pair_pattern":return Le(n,t);default:return null}}var Gr=(e,t)=>ye(e,n=>[O(n,W),le(n,t)]);function pn(e,t){let[n,r]=/^nested_|^member_/.test(f(
e))?u(e):[];return n?me(pn(n,t),r?.text()):e?t.name(e,"type"):null}var Ur=(e,t)=>We(O(L(e),Pe),{op:"module",segments:[e],others:t}),_t=(e,t)=>t.type(u(e)[0]),qr={scopes:{...Pt,binders:[...Pt.binders.map(
e=>e.kind==="type_parameter"?{...e,within:[...e.within??[],...bt]}:e),...Vn({function_signature:"name"},{within:["statement_block"],spaces:["value"]})]},values:{...x("identifier shorthand_property_ide\
ntifier",(e,t)=>t.name(e,"value")),this:Cr,super(e,t){let[n]=u(M(j(e,...bt),"class_heritage"));return R(t.value(n?.field("value")??n))},member_expression:(e,t)=>O(t.value(e.field("object")),b(e,"prope\
rty")),subscript_expression(e,t){let[n,r]=[t.value(e.field("object")),e.field("index")];return f(r)==="number"?Gr(n,Number(r?.text())):f(r)==="string"?ye(n,i=>[O(i,ze(r)),O(i,W)]):O(n,W)},call_expression(e,t){
let n=u(e.field("arguments"));return b(e,"function")==="Promise.all"&&f(n[0])==="array"?_("Promise",oe(u(n[0]).map(r=>pe(t.value(r))))):b(e,"function")==="require"&&f(n[0])==="string"?Ur(tt(ze(n[0]??null),
t.folder)):C(t.value(e.field("function")),n.some(r=>f(r)==="spread_element")?void 0:n.length)},new_expression:(e,t)=>R(t.value(e.field("constructor")),u(e.field("type_arguments")).map(t.type)),await_expression:(e,t)=>pe(
He(e,t)),...x("parenthesized_expression non_null_expression satisfies_expression",He),as_expression:(e,t)=>ne(e,"const")?He(e,t):t.type(u(e)[1]),type_assertion:(e,t)=>t.type(u(u(e)[0])[0]),assignment_expression:(e,t)=>t.
value(e.field("right")),ternary_expression:(e,t)=>$(u(e).slice(1).map(t.value)),binary_expression:(e,t)=>ne(e,"??")||ne(e,"||")?$(u(e).map(t.value)):null,...x("arrow_function function_expression gener\
ator_function method_definition",Ve),class:(e,t)=>t.declared(e),object:(e,t)=>Ne({members:xt(e,t)}),array:(e,t)=>_("Array",$(u(e).map(n=>f(n)==="spread_element"?O(He(n,t),ae):t.value(n)))),...x("strin\
g template_string",()=>_("string")),number:()=>_("number"),regex:()=>_("RegExp"),...x("true false",()=>_("boolean")),...x("null undefined",()=>V)},types:{...x("type_annotation parenthesized_type const\
raint optional_type",_t),...x("type_identifier nested_type_identifier",(e,t)=>R(pn(e,t))),generic_type(e,t){let n=u(e.field("type_arguments")).map(t.type),[r,[i=null]]=[b(e,"name"),n];return r==="Retu\
rnType"||r==="Awaited"?r==="Awaited"?pe(i):C(i):R(pn(e.field("name"),t),n)},predefined_type(e){let t=e.text();return/^(?:void|never)$/.test(t)?V:/^(?:any|unknown)$/.test(t)?null:_(t)},...x("literal_ty\
pe type_query",He),this_type:Cr,readonly_type(e,t){let[n]=u(e);return n&&f(n)==="array_type"?_("ReadonlyArray",_t(n,t)):t.type(n)},array_type:(e,t)=>_("Array",_t(e,t)),tuple_type:(e,t)=>oe(u(e).map(n=>t.
type(n.field("type")??n))),union_type:(e,t)=>$(u(e).map(t.type)),intersection_type:(e,t)=>Ne({members:[],bases:u(e).map(t.type)}),object_type:(e,t)=>Ne({members:xt(e,t)}),function_type:Ve,lookup_type:(e,t)=>O(
_t(e,t),/\[["'](.*)["']\]$/.exec(e.text())?.[1]??W)},declarations:{...x("lexical_declaration variable_declaration required_parameter optional_parameter formal_parameters arrow_function for_in_statemen\
t",({name:e},t)=>Le(e,t)),...x("function_declaration generator_function_declaration function_expression function_signature",({binder:e},t)=>Ve(e,t)),...x("class_declaration abstract_class_declaration \
interface_declaration enum_declaration internal_module",({binder:e},t)=>t.declared(e)),type_alias_declaration:({binder:e,name:t},n)=>({op:"alias",name:t.text(),parameters:on(e),of:n.type(e.field("valu\
e"))}),type_parameter:({binder:e,name:t},n)=>X(e.parent()?.parent()?.field("parameters")?"":t.text(),n.type(e.field("constraint")))},stated:({name:e},t)=>e.parent()?.field("type")?Le(e,t):void 0,assignment:"\
assignment_expression",guards:x("if_statement ternary_expression",e=>b(e,"condition").includes("instanceof")?Br(e.field("condition")).map(t=>({...t,region:e.field("consequence")})):[]),shapes:{...x(bt.
join(" "),(e,t)=>e.field("body")?ps(e,t):void 0),interface_declaration:(e,t)=>({name:b(e,"name"),parameters:on(e),members:xt(e.field("body"),t),bases:u(M(e,"extends_type_clause")).map(t.type)}),enum_declaration:(e,t)=>({
name:b(e,"name"),members:u(e.field("body")).map(n=>[ze(n.field("name")??n),{op:"declaration",of:R(t.declared(e)),isDeprecated:ln(n)}])}),internal_module:(e,t)=>({name:b(e,"name"),members:t.namesIn(e.field(
"body"))})},heading:Er,imported({local:e,module:t,path:n},r){let i=t.replace(/^node:/,"");return n.length>0?n.reduce(O,L(i)):/\*\s*as\s+([\w$]+)/.exec(r.text())?.[1]===e?L(i):Ur(i,[[i,e]])},naming:{member_expression:"\
property",method_definition:"name"},isDeprecated:ln,promises:["Promise","PromiseLike"],errors:["Error","Result"],prelude:Lr,layout:Pr,sample:(e,t,n)=>`const ${t} = new ${n}();

${e}
`};var Ce={go:cr,java:hr,python:Nr,rust:Dr,typescript:qr};import{createHash as ds}from"node:crypto";import{posix as Hr}from"node:path";var vt=class{loading;constructor(t){this.loading=t}};async function un(e){for(;;)try{return e()}catch(t){if(!(t instanceof vt))throw t;await t.loading}}function ke(e){let t=new Map,n=J(r=>e(r).then(i=>t.
set(r,[i])));return r=>{let i=t.get(r);if(!i)throw new vt(n(r));return i[0]}}var cn=e=>ds("sha1").update(e).digest("base64");function zr(e){let t=ke(()=>e.paths()),n=()=>t(void 0),r=re(()=>ee(n(),T=>Hr.
basename(T))),i=re(()=>ee(n(),Hr.dirname)),s=T=>i().get(T)??[],a=J(T=>e.read(T)),o=J(async T=>{let A=await a(T),N=A&&Bn(A);return N&&"source"in N?N.source:""}),l=ke(T=>Promise.all(T.map(o))),p=J(T=>ke(
async A=>T(await o(A)))),[c,d]=[new Map,new Map],m=(T,A,N)=>{let v=k=>k.endsWith(A)&&(T==="."||k.startsWith(`${T}/`));return dn(c,[T,A,N],()=>(N?n():s(T)).filter(v))},y=new Map,g=T=>dn(y,T,async()=>{if(T.
length===0)return cn((await e.paths()).join("\0"));if(T.length===1)return cn(await a(T[0])??"");let A=await un(()=>m(...T));return cn(String([A,await Promise.all(A.map(N=>g([N])))]))});return{text:o,digestOf:g,
watched(T){let A=N=>(T([]),N);return{has:N=>A($n(n(),N)),named:N=>A(r().get(N)??[]),inFolder:N=>A(s(N)),search(N,v,k,I=!1){return T([N,v,I]),dn(d,[N,v,I,k],()=>{let E=m(N,v,I),[K,xe]=[l(E),new RegExp(
k,"m")];return E.filter((de,q)=>xe.test(K[q]??""))})},parsed(N,v){return T([N]),p(v)(N)}}}}}function dn(e,t,n){let r=t.join("\0"),i=e.get(r)??n();return e.set(r,i),i}function Ae(e,t){let n=[];for(let r of e??[]){let i=t(r);if(!i)return;n.push(...i)}return e&&n}var fn=e=>e?.op==="declaration"?e.of:e,Qr=new WeakMap;function Zr(e,t,n){let r=Qr.get(e);if(!r){r=new Map;
for(let[d,m]of e)r.set(d,[...r.get(d)??[],m]);Qr.set(e,r)}let i=r.get(t)??[],s=d=>/^(?:declared|alias|module)$/.test(fn(d)?.op??""),a=d=>{let m=fn(d);return m?.op==="function"?m.arity:void 0},o=i.filter(
d=>fn(d)?.op==="function"),l=i.filter(d=>!s(d)&&!o.includes(d)),p=o.filter(a);return typeof n=="number"&&p.length>0?p.filter(d=>{let[m=0,y=0]=a(d)??[];return m<=n&&n<=y}):(n==="type"?[i.filter(s)]:n===
"value"?[l,p,o]:[p,o,l]).find(d=>d.length>0)??i}var us=2e4,fs=300,ms=100,yn=Symbol("exhausted"),Nt=class{#e;#n=new Set;#i=0;#t=0;constructor(t){this.#e=t}resolve(t,n,r="value"){if(this.#i++>us||this.#t++>fs)throw yn;let i=this.#s(t,n,r);return this.#t--,
i}#s(t,n,r){let{unit:i}=n,s=(a,o,l)=>Ae(this.resolve(a,n,o),l);switch(t?.op){case void 0:return;case"name":return n.parameters?.has(t.name)&&r==="type"?[{kind:"typeParameter",name:t.name,bound:null,context:n}]:
this.#a(t.name,i,r);case"module":return[{kind:"path",segments:t.segments,others:t.others??[],from:i.path}];case"declared":{let a=i.summary.shapes[t.offset];return a&&[{kind:"type",type:{name:a.name,shape:a,
context:{unit:i}}}]}case"alias":return[{kind:"type",type:{name:t.name,alias:t,context:n}}];case"typeParameter":return[{kind:"typeParameter",name:t.name,bound:t.bound,context:n}];case"instance":{let a=t.
args.map(o=>()=>this.resolve(o,n));return s(t.of,"type",o=>this.#r(o,a,n))}case"record":return[{kind:"value",type:{name:"",shape:t.shape,context:n},args:[]}];case"function":return[{kind:"function",term:t,
context:n}];case"member":return s(t.of,t.isPath||r==="type"?"type":"value",a=>{let o=this.#o(a,t.name,r);return o?o.meanings:a.kind==="path"?[ys(a,t.name)]:void 0});case"call":return s(t.of,t.count??"\
call",a=>this.resultOf(a,n));case"argument":return s(t.of,"value",a=>a.kind==="value"?a.args[t.index]?.():void 0);case"parameter":return s(t.of,"call",a=>Ae(this.functionsOf(a),o=>o.kind==="function"?
this.resolve(o.term.takes[t.index]??null,o.context):void 0));case"either":return Ae(t.terms,a=>this.resolve(a,n,r));case"first":{let a;for(let o of t.terms)if(a=this.resolve(o,n,r),a?.every(({kind:l})=>l!==
"path"))break;return a}case"let":return s(t.of,"value",a=>this.resolve(t.body,{...n,it:a},r));case"it":return n.it&&[n.it];case"declaration":{let{of:a,isDeprecated:o}=t,l=s(a,r,p=>[{...p,isDeprecated:o||
p.kind!=="value"&&p.isDeprecated}]);return l?.length||!o?l:[{kind:"value",type:{name:""},args:[],isDeprecated:o}]}}}functionsOf(t){return t.kind==="value"?this.#o(t,Oe,"call")?.meanings:[t]}resultOf(t,n){
return Ae(this.functionsOf(t),r=>{if(r.kind==="function")return this.resolve(r.term.returns,r.context);if(r.kind!=="path")return this.#r(r,[],n);let i=this.#e.typing.constructed?.(r.segments),s=r.others.
flatMap(a=>[this.#e.typing.constructed?.(a)??[]]);return i&&this.#r({...r,segments:i,others:s},[],n)})}#r(t,n,r){if(t.kind==="typeParameter")return(t.context.parameters?.get(t.name)??r.parameters?.get(
t.name))?.()??this.resolve(t.bound,{unit:t.context.unit});let i=t.kind==="path"?this.#p(t):t.kind==="type"?t.type:void 0;return i?!i.alias||!i.context?[{kind:"value",type:i,args:n}]:this.resolve(i.alias.
of,mn(i.context,i.alias.parameters,n))?.map(a=>({...a,aliases:[...a.aliases??[],i]}))??[{kind:"value",type:i,args:[]}]:void 0}#p({segments:t,others:n}){let r=t.at(-1)??"",i=this.#e.prelude(),[s]=this.#l(
i.summary.names,r,{unit:i},"type")?.meanings??[];return{...s?.kind==="type"&&s.type,name:r,spellings:[t,...n]}}#a(t,n,r){let{typing:i,files:s,unitAt:a}=this.#e,{path:o,summary:l,isPrelude:p}=n,c=()=>(o?
i.layout.neighbours?.(t,o,s)??[]:[]).filter(g=>g!==o).map(a).filter(g=>g.summary.package===l.package),d=this.#d(`${o} ${p} ${t}`,()=>this.#l(l.names,t,{unit:n},r))??Ot(c().map(g=>this.#l(g.summary.names,
t,{unit:g},r)))??this.#c(l.wildcards,t,n,r);if(d)return d.meanings;let y=[...l.wildcards.flatMap(g=>this.resolve(g,{unit:n},"type")??[]).flatMap(g=>g.kind==="path"?[g.segments,...g.others]:[]),...i.implicit?
[i.implicit]:[]];return[{kind:"path",segments:i.hasRoots?[t]:[fe,t],others:y.map(g=>[...g,t]),from:o}]}#o(t,n,r){if(t.kind==="path")return this.#f(t,n,r);let i=t.kind==="value"?[t]:t.kind==="function"?
[]:this.#r(t,[],{unit:this.#e.prelude()});return Ot((i??[]).map(s=>s.kind==="value"?this.memberOf(s,n,r):void 0))}#f({segments:t,from:n},r,i){let{typing:s,files:a,unitAt:o}=this.#e,l=s.layout.declaring(
r,t,n,a);return Ot(l.map(o).map(p=>{let{exports:c,names:d,forwards:m=[],wildcards:y}=p.summary,g=s.passesImportsOn?y:m;return this.#d(`export ${p.path} ${r}`,()=>this.#l(c??d,r,{unit:p},i)??this.#c(g,
r,p,i))}))}#c(t,n,r,i){for(let s of t){let a=Ot((this.resolve(s,{unit:r},"type")??[]).map(o=>this.#o(o,n,i)));if(a)return a}}#l(t,n,r,i){let s=Zr(t,n,i);return s.length>0?{meanings:Ae(s,a=>this.resolve(
a,r,i))}:void 0}#d(t,n){if(this.#n.has(t))return;this.#n.add(t);let r=n();return this.#n.delete(t),r}memberOf(t,n,r){let i=(a,o)=>{for(let{shape:l,context:p}of this.#u(a,o)){let c=this.#l(l.members,n,
p,r);if(c)return c}};for(let a of this.ancestorsOf(t)){let o=i(a.value,a.relation==="base"?t:a.value);if(o)return{...o,owner:a}}let s=this.#p({kind:"path",segments:["Anything"],others:[],from:""});return i(
{kind:"value",type:s,args:[]},t)}*ancestorsOf(t){let n=[{value:t,relation:"base"}];for(let r of n){yield r;for(let{shape:i,context:s}of this.#u(r.value,t)){let{bases:a=[],embeds:o=[],underlying:l=null}=i,
p={base:a,embedded:o,underlying:[l]};for(let c of["base","embedded","underlying"]){let d=r.relation==="base"||c==="underlying"?c:r.relation;for(let m of p[c]){let[y,g]=this.resolve(m,s)??[],T=A=>!A.type.
shape||!n.some(N=>N.value.type.shape===A.type.shape);y?.kind==="value"&&!g&&n.length<ms&&T(y)&&n.push({value:y,relation:d,heir:r})}}}}}*#u({type:t,args:n},r){let{typing:i,files:s,unitAt:a}=this.#e,{shape:o,
context:l}=t;if(!o||!l||(yield{shape:o,context:o.name?mn(l,o.parameters??[],n,r):l},!i.extensions||!o.name))return;let{unit:p}=l,c=p.path?i.layout.extending?.(o.name,p.path,s)??[]:[];for(let d of[p,...c.
filter(m=>m!==p.path).map(a)])for(let m of d.summary.extensions){if(m.name!==o.name)continue;let[y]=this.resolve(m.of,{unit:d})??[];y?.kind==="value"&&y.type.shape===o&&(yield{shape:m,context:mn({unit:d},
m.parameters??[],n,r)})}}};function Ot(e){let t=e.flatMap(n=>n??[]);return t.length>0?{meanings:Ae(t,({meanings:n})=>n)}:void 0}var ys=({segments:e,others:t,from:n},r)=>({kind:"path",segments:[...e,r],
others:t.map(i=>[...i,r]),from:n});function mn(e,t,n,r){let i=new Map(e.parameters);for(let[s,a]of t.entries())i.set(a,n[s]??(()=>{}));return r&&i.set(Wt,()=>[{...r,isDeprecated:!1}]),{unit:e.unit,parameters:i}}var gn=e=>e.split(/::|[./#]/).filter(t=>t&&t!==fe),hn=(e,t)=>t.length<=e.length&&t.every((n,r)=>n===e[e.length-t.length+r]),Rt=class{#e;#n;#i;#t;constructor(t,n,r){this.#e=t,this.#n=n,this.#i=r,this.#t=
new Nt(r)}passes({types:t,qualities:n}){let r=i=>{for(let s of this.#s(i))if(t.some(a=>this.#p(s,a)))return!0;return!1};return(t.length===0||Se(this.#t.resolve(this.#e.term,{unit:this.#n}),r))&&n.every(
i=>this.#o(i))}canTell({types:t}){return t.length>0?this.types()!==void 0:Se(this.#a(),({kind:n})=>n!=="path")}types(){let n=(this.#t.resolve(this.#e.term,{unit:this.#n})??[]).map(r=>[...this.#s(r)].filter(
({name:i})=>i).map(i=>({...this.#r(i),isBase:r.kind==="value"&&i!==r.type&&!r.aliases?.includes(i)})));return n.length>0&&n.every(r=>r.length>0)?n:void 0}*#s(t){if(t.kind!=="value")return yield*t.aliases??
[];let n=!1;for(let{value:a,relation:o}of this.#t.ancestorsOf(t))o==="base"&&(yield*[a.type,...a.aliases??[]]),n||=o==="embedded";let{member:r}=this.#e;if(!n||!r)return;let i=[...this.#t.ancestorsOf(t)].
filter(({value:a})=>!a.type.shape),s=this.#t.memberOf(t,r,"call")?.owner??(i.length===1?i[0]:void 0);for(;s?.relation==="embedded";s=s.heir)yield s.value.type}#r({name:t,spellings:n,context:r,shape:i}){
if(n||!r)return{name:t,spellings:(n??[]).map(m=>m.flatMap(gn))};let{path:s,summary:a,isPrelude:o}=r.unit,{typing:l,files:p}=this.#i,c=[...a.package?[a.package]:[],...s?l.layout.modulesOf(s,p):[]],d=[...i?.
owners??[],t];return{name:t,spellings:c.length>0?c.map(m=>[...gn(m),...d]):[d],path:o?void 0:s}}#p(t,n){let r=gn(n.replace(/^[*&]+/,""));if(r.length===1&&t.name===r[0])return!0;if(!t.spellings&&t.name!==
r.at(-1))return!1;let{spellings:i}=this.#r(t);return i.some(a=>hn(a,r)||!this.#n.path&&hn(r,a))?!0:i.flatMap(a=>a.map((o,l)=>a.slice(0,l))).filter(a=>t.shape&&!t.spellings&&hn(a,r.slice(0,-1))).flatMap(
a=>[L(...a),L(`/${a.join("/")}`)]).some(a=>Se(this.#t.resolve(me(a,t.name),t.context??{unit:this.#n},"type"),o=>o.kind==="type"&&o.type.shape===t.shape))}#a(){let{term:t,count:n}=this.#e,r={unit:this.#n};
return t?.op==="call"?this.#t.resolve(t.of,r,t.count??"call"):t?.op==="instance"?this.#t.resolve(t.of,r,"type"):this.#t.resolve(t,r,n)}#o(t){let[n,r]=[this.#t,{unit:this.#n}];if(t==="deprecated")return Se(
this.#a(),({isDeprecated:l})=>l===!0);let{promises:i,errors:s}=this.#i.typing,a=l=>l.kind==="value"&&i.includes(l.type.name),o=l=>l.kind!=="value"?!1:a(l)?n.memberOf(l,Ut,"value")?.meanings?.some(o)??
!1:l.type.name==="tuple"?l.args.at(-1)?.()?.some(o)??!1:[...this.#s(l)].some(({name:p})=>s.includes(p));return Se(this.#a(),l=>Se(n.functionsOf(l),p=>{if(p.kind!=="function")return!1;let c=n.resultOf(
p,r);return t==="async"?Se(c,a):p.term.throws===!0||(c?.some(o)??!1)}))}},Se=(e,t)=>e!==void 0&&e.length>0&&e.every(t);import{posix as hs}from"node:path";var Tn=new Map;function gs(e,t){let n=`${e.name} ${t}`;return Tn.has(n)||Tn.set(n,Ye(e,{rule:{kind:t}})===void 0),Tn.get(n)===!0}function _n(e,t){let n=r=>r.split(", ").filter(i=>gs(e,i)).join(", ")||
r;return JSON.parse(JSON.stringify(t,(r,i)=>r==="kind"&&i.includes(",")?n(i):i))}function Xr(e,t){let n=[];for(let a of t){let o=a.field("body"),l=o&&D(o);o&&l&&l.start>=(n.at(-1)?.end??0)&&n.push({...l,node:o})}let r=({start:a})=>n[An(n,({end:o})=>o>a)],i=[],s=[e];for(let a=s.pop();a;a=
s.pop()){let o=D(a),l=r(o);if(!l||l.start>=o.end)i.push(a);else if(!B(l,o))for(let p of a.namedChildren().reverse())s.push(p)}return{outside:i,bodyAround(a){let o=D(a),l=r(o);return l&&B(l,o)?l.node:void 0}}}var Ts=60,_s=200,$e=e=>e,bn=e=>({kind:[...new Set(e)].join(", ")});function xn(e,t,n,r){let{scopes:i}=r,s=(h,...w)=>h&&w.length>0?ie($e(h),{rule:_n(t,bn(w))}):[],a=it[z(t).id],o=a?st(e,n,a):[],l=o.map(
({node:h})=>D(h)),p=ee(zn(e,o,i),({name:h})=>h),c=re(()=>Xr(e,s(e,...Zn(z(t))?.nodes.functions??[]))),d=new Map,m=J(h=>{let w=bn([...i.binders,...i.patterns].map(({kind:H})=>H)),F=_n(t,{...bn(i.identifiers),
inside:w}),Y=(h?[h]:c().outside).flatMap(H=>H.isLeaf()?i.identifiers.includes(f(H))?H:[]:ie(H,{rule:F})),ue=ee(Y,H=>H.text()),ge=J(H=>(ue.get(H)??[]).flatMap(he=>{let we=Qn(he,e,i),P=we&&D(he);return!we||
!P||l.some(U=>B(U,P))?[]:(d.set(we,he),we)}));return{names:[...ue.keys()],named:ge}}),y=(h,w)=>[...p.get(w)??[],...m(void 0).named(w),...h?m(h).named(w):[]],g=(h,w)=>y(c().bodyAround(w),h),T=J(h=>ee([
...new Set([...p.keys(),...m(h).names])].flatMap(w=>y(h,w)),({scope:w})=>w.id())),A=re(()=>ee(s(e,...r.assignment?[r.assignment]:[]),h=>h.field("left")?.text())),N=re(()=>ee(s(e,...Object.keys(r.guards??
{})).flatMap(h=>r.guards?.[f(h)]?.(h,Z)??[]),({name:h})=>h)),v=new Set,[k,I]=[0,0],E=h=>{if(k===0&&(I=0),k>_s)return null;k++;let w=h();return k--,w},K=h=>w=>w?E(()=>h[f(w)]?.(w,Z)??null):null,xe=h=>{
let w=d.get(h);return w&&r.stated?.({binder:h.node,name:w},Z)},de=(h,w)=>{let{node:F,imported:Y,scope:ue}=h;if(Y)return r.imported(Y,F,Z);let ge=d.get(h)??F,he=(r.runsInOrder?y(c().bodyAround(ue.field(
"body")??ue),h.name).filter(U=>U.scope.id()===ue.id()):[h]).map(xe).find(U=>U!==void 0),we=()=>(A().get(h.name)??[]).filter(U=>Vt(U,g(h.name,U),i).includes(h)).map(U=>Z.value(U.field("right")));return{
op:"declaration",of:he!==void 0?he:$([r.declarations[f(F)]?.({binder:F,name:ge,use:w},Z)??null,...we()]),isDeprecated:r.isDeprecated(F)}},q=(h,w)=>E(()=>{if(!h.imported&&I++>Ts)return null;v.add(h);let F=de(
h,w);return v.delete(h),F}),Z={folder:hs.dirname(`/${n}`),value:K(r.values),type:K(r.types),bound(h,w,F){let Y=g(h,$e(w)).filter(({spaces:P})=>!F||!P||P.includes(F)),ue=({scope:P,imported:U})=>!U&&P.id()===
e.id(),ge=Vt($e(w),Y.filter(P=>ue(P)||!v.has(P)),i);if(ge.length===0)return;let H=(P,U)=>!!P&&B(D($e(P)),D($e(U))),he=N().get(h)?.findLast(({region:P})=>H(P,w)&&!ge.some(({node:U})=>H(P,U)));if(he)return{
op:"declaration",of:R(Z.value(he.type)),isDeprecated:!1};let we=r.runsInOrder&&Y.filter(ue).length>1&&!ge.some(P=>v.has(P));return ge.every(ue)&&!we?Q(h):$(ge.map(P=>q(P,w)))},name(h,w){let F=h.text(),
Y=Z.bound(F,h,w);return Y===void 0?Q(F):Y},declared:h=>({op:"declared",offset:D($e(h)).start}),namesIn:h=>((h&&T(c().bodyAround($e(h))).get(h.id()))??[]).filter(({name:w,imported:F})=>w!=="*"&&(!F||r.
passesImportsOn)).map(w=>[w.name,q(w)]),find:s,wildcards:()=>(p.get("*")??[]).map(h=>q(h)),declaredBy(h){let w=g(h.text(),h).find(F=>d.get(F)?.id()===h.id());return w&&q(w)}};return Z}function Mt(e,t,n){let r={names:[],wildcards:[],shapes:{},extensions:[]};for(let{root:i,dialect:s}of e){let a=xn(i,s,t,n),{shapes:o,extensions:l={}}=n;Object.assign(r,n.heading?.(i,a)),r.names=r.names.
concat(a.namesIn(i)),r.wildcards.push(...a.wildcards());let p=[];for(let c of a.find(i,...Object.keys(o))){let[d,m]=[o[f(c)]?.(c,a),D(c)];d&&(p=p.filter(y=>B(y,m)),r.shapes[m.start]={...d,owners:p.map(
({name:y})=>y)},p.push({...m,name:d.name}))}for(let c of a.find(i,...Object.keys(l))){let d=l[f(c)]?.(c,a);d&&r.extensions.push(d)}}return r}function wn(e,t,n,r){let i=e.map(({root:s,dialect:a})=>({span:D(
s),descent:qn(s),read:xn(s,a,t,r)}));return n.map(s=>{let a=i.find(T=>B(T.span,s)),l=a?.descent(s.start).filter(T=>B(s,D(T))&&T.isNamed())?.findLast(T=>D(T).end===s.end);if(!a||!l)return{term:null};let{
read:p}=a,c=p.declaredBy(l);if(c!==void 0)return{term:c};let d=bs(l,r)??l,m=f(d)in r.values?p.value(d):p.type(d),y=d.parent(),g=y&&D(y).start===D(d).start?p.value(y):null;return{term:m,member:g?.op===
"member"?g.name:void 0,count:g?.op==="call"?g.count:void 0}})}function bs(e,{naming:t}){let n=e.parent(),r=t[f(n)];return n&&r&&n.field(r)?.id()===e.id()?n:void 0}function kt({id:e,title:t}){let n=Ce[e];if(!n)throw new Error(`${t} has no table of types.`);return n}function ei(e){let[t,[n]]=[kt(e),e.dialects];return Mt([{dialect:n,root:ve(n,t.prelude)}],"",t)}var Yr=({
start:e,end:t})=>`${e} ${t}`;function ti(e,t,n,r){let i=new Map(e.map((s,a)=>[Yr(s),t[a]]));return(s,a)=>{try{return a(new Rt(i.get(Yr(s))??{term:null},n(),r))}catch(o){if(o===yn)return;throw o}}}var xs=3;
function xl(e=Sn,t=Gn){let n=zr(e),r=async(p,c,d)=>{let{kept:m,keep:y}=t("declarations",p,c),[g]=m??JSON.parse(y(await d()));return g},i=ke(async p=>({path:"",summary:await r("",[p.id],async()=>ei(p)),
isPrelude:!0})),s=({path:p,source:c,language:d},m,y)=>r(p,[d.id,Je(c),m],async()=>{await Pn();let g=(await Ln(p,c)).filter(({dialect:T})=>z(T)===d);return y(jn(c)&&g.some(({root:T})=>En(T))?[]:g,kt(d))}),
a=async p=>({path:p.path,summary:await s(p,"summary",(c,d)=>Mt(c,p.path,d))}),o=J(p=>ke(async c=>a({path:c,source:await n.text(c),language:p}))),l=async p=>Je(await Promise.all(p.map(n.digestOf)));return{
async about(p,{spans:c,items:d,key:m,answer:y}){let{path:g,source:T,language:A}=p,N=t("answers",g,[A.id,Je(T),c,m]),[v=[]]=N.kept??[];for(let{inputs:w,digest:F,results:Y}of v)if(F===await l(w))return Y;
let k=new Map,I=w=>{k.set(w.join("\0"),w)},E=await n.text(g)===T?()=>o(A)(g):ke(()=>a(p)),K=w=>w===g?E(void 0):(I([w]),o(A)(w)),xe={typing:kt(A),files:n.watched(I),unitAt:K,prelude:()=>i(A)},de=await s(
{...p,source:p.part?.()??T},c,(w,F)=>wn(w,g,c,F)),q=ti(c,de,()=>K(g),xe),Z=[];for(let w of d)Z.push(await un(()=>y(w,q)));let h=[...k.values()];return N.keep([{inputs:h,digest:await l(h),results:Z},...v].
slice(0,xs)),Z}}}var ws={has:()=>!1,named:()=>[],inFolder:()=>[],search:()=>[],parsed:(e,t)=>t("")},vs=J(e=>({path:"",summary:ei(e),isPrelude:!0})),Jr=new WeakMap;function ni(e,t,n){let r=z(t),[i,s]=[
kt(r),[{root:e,dialect:t}]],a=Jr.get(e)??{path:"",summary:Mt(s,"",i)};Jr.set(e,a);let o={typing:i,files:ws,unitAt:()=>a,prelude:()=>vs(r)};return ti(n,wn(s,"",n,i),()=>a,o)}var ii=Mi(ki(),1);var ri=S.object({source:S.string(),rewriters:S.array(S.string()),joinBy:S.string().optional()}),si=S.record(S.string(),S.looseObject({source:S.string()})),ai=/^\s*(\w+)\s*\(\s*([^,]*?)\s*,(.*)\)\s*$/s,
Os=/(\w+)\s*=\s*('[^']*'|"[^"]*"|\[[^\]]*\]|[^,]*)/g;function Qe(e){return typeof e=="string"?ai.exec(e)?.[2]??"":Object.values(si.safeParse(e).data??{})[0]?.source??""}function oi(e,t){if(typeof e=="\
string")return e.replace(Qe(e),()=>t);let n=Object.entries(si.safeParse(e).data??{});return Object.fromEntries(n.map(([r,i])=>[r,{...i,source:t}]))}function Ze(e){if(typeof e!="string")return S.object(
{rewrite:ri}).safeParse(e).data?.rewrite;let[,t,n,r=""]=ai.exec(e)??[];if(t==="rewrite")try{let i=[...r.matchAll(Os)].map(([,s,a=""])=>[s,(0,ii.parse)(a)]);return ri.strict().parse({source:n,...Object.
fromEntries(i)})}catch{return}}var li=["async","deprecated","returns-error"],vn=e=>typeof e=="object"&&e!==null&&!Array.isArray(e),Ns=re(()=>{let e=/^[*&]*[\p{L}\d_$@.~/][\p{L}\d_$@.:/#~-]*(?<=[\p{L}\d_$])$/u,t="Give the name of a \
type, such as Connection or db.Connection, without type arguments.",n=S.string({error:t}).regex(e,{error:({input:i})=>`"${i}" is no name. ${t}`}),r=S.enum(li,{error:({input:i})=>`"${i}" is not known. ${Ue(
String(i),li)}`});return S.custom(i=>vn(i)&&Object.keys(i).length>0,{error:"expected a filter, such as { type: Connection } or { is: async }."}).pipe(Dn({type:It(n).optional(),is:It(r).optional()}))}),
pi=new WeakMap,be=e=>di(e).filters,At=e=>be(e).length>0;function kl(e,t){let n=i=>i.length>1?i:i[0],r=t.map(({variable:i,types:s,qualities:a})=>[i,{...s.length>0&&{type:n(s)},...a.length>0&&{is:n(a)}}]);
return{...e,metadata:{...e.metadata,where:Object.fromEntries(r)}}}var ci=e=>di(e).problem;function di(e){let{rule:t,utils:n,constraints:r,metadata:{where:i}={}}=e;if(!vn(i))return{filters:[]};let s=pi.
get(e);if(s)return s;let a=[...new Set(JSON.stringify([t,n,r]).match(/(?<=\$)[A-Z][A-Z_0-9]*/g))],o=[],l=[];for(let[c,d]of Object.entries(i)){let m=c.replace(/^\$+/,""),y=vn(d)&&("type"in d||"is"in d),
g=/^[A-Z_][A-Z_0-9]*$/.test(m)||a.includes(m.toUpperCase());if(!a.includes(m)&&!(y&&g))continue;let{data:T,error:A}=Ns().safeParse(d),[N]=A?.issues??[];if(a.includes(m))T?o.push({variable:m,types:T.type??
[],qualities:T.is??[]}):l.push(`at ${["metadata.where",c,...N?.path.slice(0,1)??[]].join(".")}: ${N?.message}`);else{let v=a.length>0?Ue(m,a):"Capture it in a pattern.";l.push(`"metadata.where" uses ${m}\
, which the rule does not capture. ${v}`)}}let p={filters:o,problem:l[0]};return pi.set(e,p),p}var ui="$INPUT";function fi(e,t,n){let r={replace:{source:"$NODE",replace:"^x$",by:n.replaceAll("$","$$$$")}},[i]=ie(ve(e,"x"),{rule:{pattern:"$NODE"},transform:{INPUT:r,OUTPUT:t}});return i?.getTransformed(
"OUTPUT")??""}var mi=100;function Ie(e,t=e){return e.rewriters?{rule:t.rule,constraints:t.constraints,utils:{...e.utils,...t.utils}}:t}function hi(e){return Ct(e.document.message,St(e),e.source,"").text}function Ke(e){
return typeof e=="string"?[{template:e}]:[e??[]].flat()}function On(e,t){let[n]=Ke(t);if(!n)return;let{node:r,source:i}=e,s=n.expandStart&&gi(e,r.prevAll(),n.expandStart),a=n.expandEnd&&gi(e,r.nextAll(),
n.expandEnd),o=D(s??r,a??r),l=Ct(n.template,St(e),i,Ft(i,r.range().start.index)),p=Rs(e.matcher,n.template).flatMap(c=>r.getMatch(c)??r.getMultipleMatches(c)).map(c=>D(c)).filter(c=>B(o,c)&&!B(c,o)).filter(
c=>!l.captures.some(({origin:d})=>B(d,c)||B(c,d)));return{...o,...l,dropped:p}}var yi=new WeakMap;function Rs(e,t){let{rule:n,utils:r,constraints:i={},transform:s}=e,a=Me([t,s]),o=yi.get(e)??[...new Set(
Me([n,r]))].filter(l=>!a.includes(l)&&!(l in i));return yi.set(e,o),o}function gi(e,t,n){let{stopBy:r="neighbor",field:i,...s}=n,{utils:a}=Ie(e.document,e.matcher),o=(l,p)=>ie(l,{rule:p,utils:a})[0]?.
id()===l.id();for(let l of t){if(o(l,s))return l;if(r==="neighbor"||r!=="end"&&o(l,r))break}}function St(e){let{node:t,document:n,matcher:r,within:i}=e;return(s,a)=>{let o=r.transform?.[s];if(o)return n.
rewriters?Ms(e,o):t.getTransformed(s)??"";let l=a?t.getMultipleMatches(s):[t.getMatch(s)??[]].flat();return l.length===0&&i?St(i.match)(s,a):l}}function Ms(e,t){let n=Qe(t),r=St(e)(n.replace(/^\$+/,""),
n.startsWith("$$$")),i=Ze(t);return i?typeof r=="string"?"":As(e,r,i):fi(e.document.dialect,oi(t,ui),ks(r,e.source))}var ks=(e,t)=>typeof e=="string"?e:Yn(e,t,"");function As(e,t,{rewriters:n,joinBy:r}){
let{document:i,source:s}=e,a={match:e.within?.match??e,depth:(e.within?.depth??0)+1};if(a.depth>mi)throw new Xe(`The rewriters of ${i.id} call each other more than ${mi} levels deep. Let each rewrite \
only a part of what it matched.`);let o=n.flatMap(y=>i.rewriters?.find(g=>g.id===y)??[]).flatMap(y=>t.flatMap(g=>ie(g,Ie(i,y))).map(g=>({node:g,source:s,document:i,matcher:y,within:a}))).filter(y=>Ss(
a.match,y)),l=Lt(o.map(y=>({...D(y.node),text:"",match:y}))),p=Lt(l.flatMap(({match:y})=>On(y,y.matcher.fix)??[])),c=t[0]?.range().start.index??0,d=t.at(-1)?.range().end.index??0;return(r===void 0?rt(
s.slice(0,d),p).slice(c):p.map(y=>y.text).join(r)).replaceAll(`
${Ft(s,c)}`,`
`)}function Ss(e,{node:t,matcher:n}){return Me(n.rule).every(r=>{let[i,s]=[e.node.getMatch(r),t.getMatch(r)];return!i||!s||i.text()===s.text()})}function $s(e){return e.analysis?void 0:[e,...e.rewriters??[]].map(n=>Fs(e,n)).find(Boolean)??(Ti(e.rule,e)?void 0:'it does not say what kind of node it matches. Add a "kind" or a "pattern" to "rule".')??
Nn("labels",Object.keys(e.labels??{}),Rn(e))??ci(e)??Is(e)}function Ql(e){for(let t of e.documents){let n=$s(t);if(n)throw new Xe(`${e.path??e.id}: the rule ${t.id} cannot run: ${n}`)}}function Is(e){
let t=be(e);if(t.length===0)return;let{id:n,title:r}=z(e.dialect),i=In.filter(s=>s.id in Ce).map(s=>s.title);return Ce[n]?Ce[n].promises.length===0&&t.some(({qualities:s})=>s.includes("async"))?`"meta\
data.where" asks for an async function, and ${r} has none.`:void 0:`"metadata.where" needs types, and those of ${r} are not read. It works in ${i.join(", ")}.`}function Fs(e,t){let n=Ie(e,t),r=Object.
entries(t.transform??{}),i=Object.fromEntries(r.map(([p,c])=>[p,Ze(c)?{substring:{source:Qe(c)}}:c])),s=Ke(t.fix),a=s.flatMap(({expandStart:p,expandEnd:c})=>[p??[],c??[]].flat()).map(p=>({rule:{follows:p},
utils:n.utils})),o=t===e?{...n,transform:i}:Ds(n,i,e),l=[e,t].flatMap(p=>[...Rn(p),...Object.keys(p.transform??{})]);return[o,...a].map(p=>Ye(e.dialect,p)).find(Boolean)??Nn("fix",Me(s.map(({template:p})=>p)),
l)??Nn("transform",r.flatMap(([,p])=>Ze(p)?.rewriters??[]),e.rewriters?.map(({id:p})=>p)??[])}function Ds(e,t,n){let i=[...Rn(n),...Object.keys(n.transform??{})].filter(s=>!t?.[s]).map(s=>({pattern:`$${s}`}));
return{...e,rule:{all:[e.rule,...i]},transform:t}}function Nn(e,t,n){let r=t.find(s=>!n.includes(s));if(r===void 0)return;let i=n.length>0?Ue(r,[...new Set(n)]):"Define it or take it out.";return`"${e}\
" uses ${r}, which is not defined. ${i}`}var Rn=({rule:e,utils:t,constraints:n})=>Me([e,t,n]);function Ti(e,t){let{pattern:n,kind:r,nthChild:i,all:s,any:a,matches:o}=e,l=c=>c!==void 0&&Ti(c,t),p=c=>/^\s*\$+[A-Z_0-9]*\s*$/.
test(c);return r!==void 0||typeof n=="string"&&!p(n)||typeof n=="object"&&(n.selector!==void 0||!p(n.context))||typeof i=="object"&&l(i.ofRule)||(s?.some(l)??!1)||(a?.every(l)??!1)||o!==void 0&&l(t.utils?.[o])}var Mn=/^[\p{L}_$][\p{L}\d_$]*$/u,js=re(()=>{let e=S.string().min(1).optional();return S.record(S.string().regex(Mn),S.strictObject({module:e,name:e,as:e}))});function _i(e,t){if(!t?.resolve)return[];
let n=at[z(e).id],{data:r}=js().safeParse(t.resolve);return!n||!r?[]:Object.entries(r).map(([i,{module:s,name:a}])=>({spelled:i,module:s,name:a,spellings:s?n.spellings({module:s,path:a?[a]:[]}):[[fe,a??
i]]}))}function np(e,t){let n=t.map(({spelled:i,module:s="",name:a,spellings:[o=[]]})=>{let l=o.at(-1)??"";return{spelled:i,clue:l!==a&&/^[@~]?\//.test(s)?"":l}}),r=i=>{if(typeof i!="string")return"al\
l"in i?{all:i.all.map(r)}:{any:i.any.map(r)};let s=n.filter(({spelled:a})=>a.includes(i));return{any:[i,...s.map(({clue:a})=>a||{all:[]})]}};return t.length>0?r(e):e}function bi(e,t,n,r){let{id:i}=z(n.dialect),[s,a]=[at[i],it[i]];if(!s||!a)return;let o=st(e,t,a).map(({node:v,imports:k})=>({node:v,imports:t?k:k.map(I=>({...I,module:Ps(I.module,r)}))})),l=o.flatMap(
({imports:v})=>v).filter(v=>r.some(k=>$t(v,k,s)!==void 0)),p=l.filter(({local:v})=>v==="*"),c=new Set(p.length>0?r.flatMap(({spelled:v})=>Vs(n,v)):[]),d=[...r.flatMap(({spelled:v,module:k,spellings:I})=>[
v,...I.flat(),...k?[]:s.globalOwners??[]]),...l.map(({local:v})=>v),...c],{mentions:m,at:y}=Hn(e,new Set(d.filter(v=>Mn.test(v))),o,s),g=t&&s.moduleOf?.(t),T=({imported:v,name:k,scope:I},E)=>{let K=v??
(g&&I===e?{module:g,path:[k]}:void 0);return K!==void 0&&$t(K,E,s)===0},A=({name:v,bindings:k})=>{if(k.length>0)return k.flatMap(({imported:E})=>E??[]);if(r.some(({spelled:E})=>E===v))return[{module:v,
path:[]}];let I=p.filter(E=>c.has(v)||r.some(K=>($t(E,K,s)??0)<0)).map(({module:E,path:K})=>({module:E,path:[...K,v]}));return[{module:v,path:[]},...I]},N={edits:[],declarations:[],holdsAt(v,k){let I=y(
v.spelled,k);return I.length>0?I.some(E=>T(E,v)):void 0}};for(let v of m){let{name:k,chain:I,bindings:E,declares:K}=v,xe=r.find(({spelled:q})=>q===k),de=Ls(v,A(v),r,s);if(de)(de.text!==k||de.end-de.start!==
k.length)&&N.edits.push(de);else if(xe&&E.length>0&&!E.some(q=>T(q,xe))){let q=K?.node.field("body")&&K.node.field("name")?.id()===I[0].id();N[q?"declarations":"edits"].push(xi(I[0],I[0],Es(k)))}}return N}
var Es=e=>e.replace(/./g,t=>new RegExp("\\p{Lu}","u").test(t)?"Z":"z"),xi=(e,t,n)=>({start:e.range().start.index,end:t.range().end.index,text:n}),Ps=(e,t)=>e.startsWith("/")&&t.find(n=>n.module?.endsWith(
e))?.module||e;function $t(e,t,n){let r=n.spellings(e),s=[...r.map(a=>[a,t.spellings[0]]),...t.spellings.slice(1).map(a=>[r[0],a])].flatMap(([a=[],o=[]])=>a.every((l,p)=>p>=o.length||l===o[p])?a.length-
o.length:[]);return s.length>0?Math.max(...s):void 0}function Ls({name:e,chain:t,members:n},r,i,s){let[a]=r.map(({module:m,path:y})=>({module:m,path:[...y,...n]})).flatMap(m=>i.map(y=>({origin:m,target:y,
left:$t(m,y,s)??-1}))).filter(({left:m})=>m>=0).sort((m,y)=>m.left-y.left||+(y.target.spelled===e)-+(m.target.spelled===e));if(!a)return;let{origin:o,target:l,left:p}=a,[c=[]]=s.spellings(o),d=c.slice(
c.length-p,c.length-n.length);return xi(t[0],t[n.length-p]??t[0],[l.spelled,...d].join(s.separator))}function Vs({rule:e,utils:t,constraints:n},r){let i=JSON.stringify([e,t,n],(a,o)=>a==="kind"||a==="\
field"?void 0:o),s=i.split(r).flatMap(a=>/^\\*[.:][\w\\.:|(?]+/.exec(a)??[]);return(s.length>0?s.join(" "):i).match(/\w+\b(?!":)/g)??[]}function wi({path:e,source:t,root:n},r){let i=_i(r.dialect,r.metadata),s=i.length>0&&bi(n,e,r,i);if(!s)return ie(n,Ie(r)).map(m=>({node:m}));let{edits:a,declarations:o}=s,l=()=>t.slice(0,n.range().start.
index).replace(/[^\n]/g," ")+n.text(),p=a.length>0?ve(r.dialect,rt(l(),a)):n,c=Cs(n,a),d=new Map;for(let m of ie(p,Ie(r))){let y=p===n?m:Ks(c(m).node,m,c),{start:g,end:T}=y.range();if(d.has(y.id())||o.
some(N=>N.start===g.index&&N.end===T.index))continue;let A=r.fix===void 0?void 0:Us(y,r,i,s)??(p===n?void 0:Ws(m,r,c));d.set(y.id(),{node:y,fixObstacle:A})}return[...d.values()]}function Cs(e,t){let n=(r,i)=>{
let s=0;for(let a of t){if(r<=a.start+s)break;if(r<a.start+s+a.text.length)return{offset:a[i],isExact:!1};s+=a.text.length-(a.end-a.start)}return{offset:r-s,isExact:!0}};return r=>{let i=r.range(),[s,
a]=[n(i.start.index,"start"),n(i.end.index,"end")],o=d=>d.range().start.index<=s.offset&&a.offset<=d.range().end.index,l=d=>d.range().start.index===s.offset&&d.range().end.index===a.offset,p=e.getRoot().
root();for(;!(l(p)&&p.kind()===r.kind());){let d=p.children().find(o);if(!d)break;p=d}let c=t.some(d=>d.start<a.offset&&s.offset<d.end);return{node:p,isExact:s.isExact&&a.isExact&&l(p),isRespelled:c}}}
var Ks=(e,t,n)=>Object.assign(e,{getMatch(r){let i=t.getMatch(r);return i&&n(i).node},getMultipleMatches:r=>t.getMultipleMatches(r).map(i=>n(i).node),getTransformed:r=>t.getTransformed(r)}),vi=e=>Ke(e.
fix)[0]?.template??"";function Us(e,t,n,{edits:r,holdsAt:i}){let s=[vi(t),...(t.rewriters??[]).flatMap(({fix:m})=>Ke(m).map(({template:y})=>y))],a=new Set(s.join(" ").match(/(?<![\w$.]|::)[\w$]+/g)),{
start:o,end:l}=e.range(),p=r.some(m=>m.start<l.index&&o.index<m.end),c=({spelled:m,module:y,name:g})=>!y||(t.metadata?.imports??[]).some(T=>T.module===y&&T.name===g&&(T.as??m)===m),d=n.find(m=>a.has(m.
spelled)&&!(i(m,e)??(!p||c(m))));return d&&`it would write ${d.spelled}, which does not have the rule's meaning here`}function Ws(e,t,n){let r=s=>[...s.matchAll(Xn)].flatMap(([,,a=""])=>[e.getMatch(a)??
[],e.getMultipleMatches(a)].flat().map(n));return[n(e),...r(vi(t))].some(({isExact:s})=>!s)||r(JSON.stringify(t.transform??{})).some(({isRespelled:s})=>s)?"this file spells the name in another way tha\
n the fix expects":void 0}function Oi(e,t,n){return Bs(wi(e,n),e,t,n)}function Bs(e,t,n,r){let i=new Map;return e.toReversed().map(({node:s,fixObstacle:a})=>{let o=Gs(s,t,n,r,i);return a?{...o,fix:void 0,fixObstacle:a}:o}).reverse()}
function Gs(e,{path:t,source:n},r,i,s){let a=({index:c,column:d})=>Cn(n,c,c-d),{start:o,end:l}=e.range(),p={node:e,source:n,document:i,matcher:i};return{rule:r,document:i,severity:i.severity,message:hi(
p),path:t,line:o.line+1,column:a(o),offset:o.index,endOffset:l.index,endLine:l.line+1,endColumn:a(l),fingerprint:Jn(e,n,s,{start:o,end:l}),suppressed:!1,fix:On(p,i.fix),...At(i)&&{subjects:qs(e,i)}}}function qs(e,t){
return Object.fromEntries(be(t).map(({variable:n})=>{let r=e.getMatch(n),i=r?[r]:e.getMultipleMatches(n).filter(s=>s.isNamed());return[n,i.map(s=>D(s))]}))}var Ni=e=>e.flatMap(({subjects:t={}})=>Object.values(t).flat()),kn=({document:e,subjects:t={}},n)=>be(e).every(r=>{let i=t[r.variable]??[];return i.length>0&&i.every(s=>n(s,a=>a.passes(r)))});async function $p(e,t,n){
let r=new Set,i=e.filter(({subjects:s})=>s);for(let[s,a]of ee(i,o=>o.path))for(let[o,l]of ee(a,({document:p})=>z(p.dialect))){let p={path:s,source:t(s)??"",language:o},c=l.map(({document:m,subjects:y})=>[
be(m),y]),d=await n.about(p,{spans:Ni(l),items:l,key:c,answer:kn});for(let[m,y]of l.entries())d[m]||r.add(y)}return e.filter(s=>!r.has(s))}function Ip(e,t,n){let r=Oi(e,t,n);if(r.length===0||!At(n))return{
findings:r,undeclared:[]};let i=ni(e.root,n.dialect,Ni(r)),s=({subjects:a={}})=>be(n).every(o=>a[o.variable]?.every(l=>i(l,p=>p.passes(o)||!p.canTell(o))));return{findings:r.filter(a=>kn(a,i)),undeclared:r.
filter(a=>!kn(a,i)&&s(a))}}var Ri=e=>typeof e=="string"?e:e.context,Hs=({grammar:e},t)=>t.replace(/\$+(?=[A-Z_])|\${3}/g,n=>(e?.expando??"$").repeat(n.length));function jp(e,t){let{start:n,end:r}=t.range();return Ri(e).slice(n.
index,r.index)}function Ep(e,t){let{selector:n,strictness:r}=typeof t=="string"?{}:t;if(r==="signature")return[];let i=ve(e,Hs(e,Ri(t))),s=o=>[o,...o.children().flatMap(s)],a=n?i.find({rule:{kind:n}}):
i;return a?s(a):[]}export{Ce as a,_n as b,xl as c,be as d,At as e,kl as f,ci as g,Ie as h,$s as i,Ql as j,Ri as k,Hs as l,jp as m,Ep as n,_i as o,np as p,wi as q,Oi as r,Bs as s,Gs as t,$p as u,Ip as v};
