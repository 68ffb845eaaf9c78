import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as oe,b as Xe,c as nt,d as ke,e as pe,f as Me,g as ce,h as $e}from"./shared-facts-bindings.js";import{h as tt,i as Se,j as le}from"./shared-lang-go-import-edits.js";import{b as et}from"./shared-lang-go-modules.js";
import{d as Je}from"./shared-files-yaml.js";import{G as I}from"./shared-zod-index.js";import{b as L}from"./shared-files-folders.js";import{a as Qe}from"./shared-once.js";var[w,Ae,j,Yt,U]=["item__","key__","each__","awaited__","called__"],de=1e3,Qt="Self",v={op:"either",terms:[]},E=e=>({op:"name",name:e}),R=(...e)=>({op:"module",segments:e}),g=(e,t=[])=>e&&{op:"instanc\
e",of:e,args:t},d=(e,...t)=>g(R(oe,e),t),C=e=>d("tuple",...e),q=e=>({op:"record",shape:{name:"",...e}}),u=(e,t)=>e&&t?{op:"member",of:e,name:t}:null,H=(e,t)=>e&&t?{op:"member",of:e,name:t,isPath:!0}:null,
N=(e,t)=>e&&{op:"call",of:e,count:t},D=(e,t)=>e&&{op:"argument",of:e,index:t},S=(e,t)=>e&&{op:"parameter",of:e,index:t},V=e=>u(e,Yt),te=(...e)=>({op:"first",terms:e}),P=(e,t)=>e&&{op:"let",of:e,body:te(
...t({op:"it"}))},M=(e,t)=>({op:"typeParameter",name:e,bound:t}),W=e=>g(M(Qt,e)),x=e=>e.includes(null)?null:e.length===1?e[0]??null:{op:"either",terms:e};var o=e=>String(e?.kind()),a=e=>e?.namedChildren().filter(t=>!o(t).endsWith("comment"))??[],T=(e,...t)=>e?.children().find(n=>t.includes(o(n))),O=(e,t)=>e.findIndex(n=>n.id()===t?.id()),ne=(e,t)=>e.children().
slice(0,O(e.children(),t)).filter(n=>o(n)===",").length,h=(e,...t)=>e.ancestors().find(n=>t.includes(o(n))),f=(e,t)=>e?.field(t)?.text()??"",m=(e,t)=>Object.fromEntries(e.split(" ").map(n=>[n,t]));function z(e,t=/comment$/){
let n=[];for(let r=e?.prev();r&&t.test(o(r));r=r.prev())n.unshift(r.text());return n.join(`
`)}import{posix as F}from"node:path";var it=(e,t)=>t.parsed(e,et);function at(e,t,n){let r=n.named("go.mod"),i=r.map(l=>({folder:F.dirname(l),name:it(l,n)})).filter(({name:l})=>`${e}/`.startsWith(`${l}/`)).sort((l,c)=>c.name.length-l.name.
length).map(({folder:l,name:c})=>F.join(l,e.slice(c.length))),s=L(t).map(l=>F.join(l,"vendor",e)),p=r.length===0&&/^[^/]+\./.test(e)?[...e.matchAll(/\//g)].map(({index:l})=>e.slice(l+1)):[];return[...i,
...s,...p].find(l=>n.inFolder(l).length>0)}var Jt=e=>e.split(/^(?:func|type|var|const)\b/m,1)[0]?.match(/(?<=")[^"\s]+(?=")/g)??[],Xt=(e,t,n)=>n.parsed(t,Jt).flatMap(r=>at(r,t,n)??[]).find(r=>n.search(
r,".go",String.raw`^package ${e}\b`).length>0),rt=(e,t,n)=>n.search(e,".go",String.raw`\b(?:type|func|var|const)\s+(?:\w+,\s*)*${t}(?!\w)|^(?:type|var|const)\s*\((?:(?!^\))[^])*?(?<![\w.])${t}(?!\w)`),
st={declaring(e,[t="",...n],r,i){let s=t===oe?Xt(n.join("."),r,i):n.length===0?at(t,r,i):void 0;return(s===void 0?[]:rt(s,e,i)).filter(l=>!l.endsWith("_test.go")||s===F.dirname(r))},neighbours:(e,t,n)=>rt(
F.dirname(t),e,n),extending:(e,t,n)=>n.search(F.dirname(t),".go",String.raw`\bfunc\s*\([\w\s*]*${e}\s*[)[]`),modulesOf(e,t){let n=L(e).find(i=>t.has(F.join(i,"go.mod"))),r=F.dirname(e);return n===void 0?
[r]:[r,F.join(it(F.join(n,"go.mod"),t),F.relative(n,r))]}};var en=`package builtin
type slice[T any] struct { key__ int; item__ T }
type mapping[K any, V any] struct { key__ K; item__ V }
type channel[T any] struct { key__ T }
type error interface { Error() string }`,lt=e=>/([\p{L}\d_]+)\s*(?:\[.*)?$/su.exec(e?.text()??"")?.[1]??"",ot=e=>a(e.field("type_parameters")).flatMap(t=>t.fieldChildren("name").map(n=>n.text()));function ct(e){
let t=/_spec$|^type_alias$/.test(o(e))?h(e,"type_declaration","var_declaration","const_declaration"):void 0;return[e,t].some(n=>/^\W*Deprecated:/m.test(z(n)))}function Z(e,t){let n=e.field("result"),r=o(
n)==="parameter_list"?a(n).flatMap(i=>Array(i.fieldChildren("name").length||1).fill(t.type(i.field("type")))):[n?t.type(n):v];return{op:"function",takes:[],returns:r.length>1?C(r):x(r)}}var dt=(e,t,n)=>[
t,{op:"declaration",of:n,isDeprecated:ct(e)}];function pt(e,t){let n=o(e);if(e&&n==="function_type")return{members:[[U,Z(e,t)]]};if(n!=="struct_type"&&n!=="interface_type")return{members:[],underlying:t.
type(e)};let r=[],i=[];for(let s of a(T(e,"field_declaration_list")??e)){let p=s.fieldChildren("name").map(y=>y.text()),l=o(s)==="type_elem"?a(s)[0]:s.field("type"),c=o(s)==="method_elem"?Z(s,t):t.type(
l);p.length===0&&i.push(c),r.push(...(p.length>0?p:[lt(l)]).map(y=>dt(s,y,c)))}return{members:r,embeds:i}}function Ie(e,t){let[n,r]=o(e)==="qualified_type"?a(e):[];return n?u(t.name(n),r?.text()):e&&t.
name(e)}function ft(e,t,n,r){let[i,[s]]=[O(e,t),n];return e.length===n.length?r.value(n[i]):/call|conversion/.test(o(s))?D(r.value(s),i):i===0?r.value(s):d("bool")}function tn({binder:e,name:t},n){let r=e;
for(;r&&!r.field("type")&&!r.field("value");)r=r.prev();let i=r?.field("type");if(i)return n.type(i);let s=e.fieldChildren("name").filter(p=>o(p)==="identifier");return ft(s,t,a(r?.field("value")),n)}
var mt={scopes:nt,values:{identifier:(e,t)=>t.name(e),selector_expression:(e,t)=>u(t.value(e.field("operand")),f(e,"field")),call_expression(e,t){let[n,[r]]=[e.field("function"),a(e.field("arguments"))],
i=o(n)==="identifier"?n?.text():void 0;return i==="new"||i==="make"?t.type(r):o(n)==="index_expression"?P(t.value(n?.field("operand")),s=>[N(u(s,w)),N(s)]):i==="append"?t.value(r):N(t.value(n))},type_conversion_expression(e,t){
let n=e.field("type");return o(n)==="generic_type"?N(Ie(n?.field("type")??null,t)):t.type(n)},...m("composite_literal type_assertion_expression",(e,t)=>t.type(e.field("type"))),unary_expression(e,t){let n=t.
value(e.field("operand"));return f(e,"operator")==="<-"?u(n,Ae):n},parenthesized_expression:(e,t)=>t.value(a(e)[0]),index_expression:(e,t)=>u(t.value(e.field("operand")),w),slice_expression:(e,t)=>t.value(
e.field("operand")),...m("func_literal method_declaration",Z),...m("interpreted_string_literal raw_string_literal",()=>d("string")),int_literal:()=>d("int"),float_literal:()=>d("float64"),...m("true f\
alse",()=>d("bool"))},types:{...m("type_identifier qualified_type",(e,t)=>g(Ie(e,t))),generic_type:(e,t)=>g(Ie(e.field("type"),t),a(e.field("type_arguments")).map(t.type)),...m("pointer_type parenthes\
ized_type type_elem type_constraint",(e,t)=>x(a(e).map(t.type))),...m("slice_type array_type implicit_length_array_type",(e,t)=>d("slice",t.type(e.field("element")))),map_type:(e,t)=>d("mapping",t.type(
e.field("key")),t.type(e.field("value"))),channel_type:(e,t)=>d("channel",t.type(e.field("value"))),function_type:Z,...m("struct_type interface_type",(e,t)=>q(pt(e,t)))},declarations:{parameter_declaration:({
binder:e},t)=>t.type(e.field("type")),variadic_parameter_declaration:({binder:e},t)=>d("slice",t.type(e.field("type"))),...m("short_var_declaration receive_statement",({binder:e,name:t},n)=>{let r=e.field(
"right"),i=o(r)==="expression_list"||!r?a(r):[r];return ft(a(e.field("left")),t,i,n)}),range_clause:({binder:e,name:t},n)=>u(n.value(e.field("right")),O(a(e.field("left")),t)?w:Ae),...m("var_spec cons\
t_spec",tn),function_declaration:({binder:e},t)=>Z(e,t),type_spec:({binder:e},t)=>t.declared(e),type_alias:({binder:e,name:t},n)=>({op:"alias",name:t.text(),parameters:ot(e),of:n.type(e.field("type"))}),
type_parameter_declaration:({binder:e,name:t},n)=>o(e.parent()?.parent())==="type_spec"?M(t.text(),null):M("",f(e,"type")==="any"?null:n.type(e.field("type"))),type_switch_statement({binder:e,use:t},n){
let r=t?.ancestors().find(p=>p.parent()?.id()===e.id()),[i,...s]=r?.fieldChildren("type")??[];return i&&s.length===0&&i.text()!=="nil"?n.type(i):n.value(e.field("value"))}},shapes:{type_spec:(e,t)=>({
name:f(e,"name"),parameters:ot(e),...pt(e.field("type"),t)})},extensions:{method_declaration(e,t){let n=a(e.field("receiver"))[0]?.field("type");return{name:lt(n),of:t.type(n),parameters:/\[(.*)\]/s.exec(
n?.text()??"")?.[1]?.match(/[^\s,]+/g)??[],members:[dt(e,f(e,"name"),Z(e,t))]}}},heading:e=>({package:a(T(e,"package_clause"))[0]?.text()}),imported:({module:e})=>({op:"module",segments:[e],others:[[tt.
nameOf({module:e})]]}),naming:{selector_expression:"field",method_declaration:"name"},isDeprecated:ct,promises:[],errors:["error"],prelude:en,layout:st,sample:(e,t,n)=>`${e}

var ${t} ${n}
`};import{posix as nn}from"node:path";var Le=e=>/^\s*package\s+([\w.]+)\s*;/m.exec(e)?.[1],ut={declaring:(e,t,n,r)=>r.named(`${e}.java`).filter(i=>r.parsed(i,Le)===t.join(".")),neighbours(e,t,n){let r=n.
named(`${e}.java`).filter(i=>n.parsed(i,Le)===n.parsed(t,Le));return r.length>0?r:n.search(nn.dirname(t),".java",String.raw`^(?:\w+ )*(?:class|interface|enum|record)\s+${e}\b`)},modulesOf:()=>[]};var Y=(e,t,n)=>n.split(" ").map(r=>`interface ${r}<${t}> extends ${e}<${t}> {}`).join(`
`),yt=`
interface Anything { String toString(); }
interface Consumer<T> { void accept(T item); }
interface BiConsumer<K, V> { void accept(K key, V value); }
interface Predicate<T> { boolean test(T item); }
interface Supplier<T> { T get(); }
interface Function<T, R> { R apply(T item); }
interface Future<T> { T get(Object... wait); T join(); }
${Y("Future","T","CompletableFuture ListenableFuture")}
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
${Y("List","T","ArrayList LinkedList CopyOnWriteArrayList")}
${Y("Queue","T","Deque ArrayDeque BlockingQueue")}
${Y("Collection","T","Set")}
${Y("Set","T","HashSet LinkedHashSet TreeSet")}
interface Entry<K, V> { K getKey(); V getValue(); }
interface Map<K, V> {
  V get(K key); V remove(K key); V getOrDefault(K key, V other); V computeIfAbsent(K key, Object f);
  Set<K> keySet(); Collection<V> values(); Set<Entry<K, V>> entrySet(); void forEach(BiConsumer<K, V> f);
}
${Y("Map","K, V","HashMap LinkedHashMap TreeMap ConcurrentMap ConcurrentHashMap")}
`;var fe=["class_declaration","interface_declaration","enum_declaration","record_declaration"],gt=["class_body","interface_body","enum_body"],rn=e=>/@(?:java\.lang\.)?Deprecated\b/.test(T(e,"modifiers")?.
text()??"")||/\s@deprecated\b/.test(z(e,/^block_comment$/)),je=(e,t)=>(t?.text().match(/\[/g)??[]).reduce(n=>d("array",n),e),Ee=e=>e.ancestors().flatMap(t=>gt.includes(o(t))&&t.parent()||[]),Ce=(e,t)=>e?
g(t.declared(e)):null,bt=(e,t,n)=>te(...Ee(e).map(r=>u(Ce(r,n),e.text())),t);function De(e,t){let n=a(e);return o(e)==="generic_type"?De(n[0],t):o(e)==="scoped_type_identifier"?H(De(n[0],t),n.at(-1)?.
text()):e?t.name(e,"type"):null}function Ve(e,t){let n=a(e.field("parameters")),r=o(n.at(-1))==="spread_parameter";return{op:"function",takes:n.map(i=>t.type(i.field("type"))),returns:t.type(e.field("\
type")),arity:r?[n.length-1,de]:[n.length,n.length],throws:T(e,"throws")!==void 0}}function _t(e,t){let[n,r]=[e?.field("object"),e?.field("name")];return r?n?u(t.value(n),r.text()):bt(r,t.name(r,"meth\
od"),t):null}var Tt=(e,t,n)=>e?.text()==="var"?t():n.type(e);function an(e,t){let n=T(e,...gt);if(!n)return;let r=t.namesIn(n),i=a(e.field("parameters")).flatMap(y=>{let[_,b]=[f(y,"name"),t.type(y.field(
"type"))];return[[_,b],[_,{op:"function",takes:[],returns:b,arity:[0,0]}]]}),[s,...p]=o(n)==="interface_body"?a(n).filter(y=>o(y)==="method_declaration"&&!y.field("body")):[],l=a(e).filter(y=>/^(?:superclass|super_interfaces|extends_interfaces)$/.
test(o(y))),c=o(e)==="object_creation_expression";return{name:f(e,"name"),parameters:a(e.field("type_parameters")).map(y=>T(y,"type_identifier")?.text()??""),members:[...r,...i,...s&&p.length===0?[[U,
Ve(s,t)]]:[]],bases:(c?[e.field("type")]:l.flatMap(y=>a(T(y,"type_list")??y))).map(t.type)}}var xt={scopes:{...ke,binders:[...ke.binders,{kind:"type_parameter",within:[...fe,"method_declaration","cons\
tructor_declaration"],spaces:["type"]},...["type_pattern","record_pattern_component"].map(e=>({kind:e,within:["switch_rule","switch_block_statement_group","block"],spaces:["value"]}))]},values:{identifier(e,t){
let n=e.text();return t.bound(n,e,"value")??(/^[A-Z][a-z]/.test(n)?E(n):bt(e,E(n),t))},this:(e,t)=>Ce(Ee(e)[0],t),super:(e,t)=>t.type(a(Ee(e)[0]?.field("superclass"))[0]),field_access(e,t){let[n,r]=[t.
value(e.field("object")),f(e,"field")];return r==="this"?g(n):u(n,r)},method_invocation:(e,t)=>N(_t(e,t),a(e.field("arguments")).length),method_declaration:Ve,...m("object_creation_expression cast_exp\
ression",(e,t)=>t.type(e.field("type"))),array_creation_expression:(e,t)=>e.fieldChildren("dimensions").reduce(je,t.type(e.field("type"))),array_access:(e,t)=>u(t.value(e.field("array")),w),parenthesized_expression:(e,t)=>t.
value(a(e)[0]),assignment_expression:(e,t)=>t.value(e.field("left")),ternary_expression:(e,t)=>x(a(e).slice(1).map(t.value)),string_literal:()=>g(E("String")),class_literal:()=>g(E("Class")),decimal_integer_literal:()=>d(
"int"),null_literal:()=>v},types:{...m("type_identifier scoped_type_identifier generic_type",(e,t)=>g(De(e,t),a(T(e,"type_arguments")).map(t.type))),...m("integral_type floating_point_type boolean_typ\
e",e=>d(e.text())),void_type:()=>v,array_type:(e,t)=>je(t.type(e.field("element")),e.field("dimensions")),annotated_type:(e,t)=>t.type(a(e).at(-1)),wildcard:(e,t)=>T(e,"extends")?t.type(a(e).at(-1)):null,
catch_type:(e,t)=>x(a(e).map(t.type))},declarations:{...m("formal_parameter local_variable_declaration field_declaration constant_declaration resource",({binder:e,name:t},n)=>je(Tt(e.field("type"),()=>n.
value(t.parent()?.field("value")),n),t.parent()?.field("dimensions"))),enhanced_for_statement:({binder:e},t)=>Tt(e.field("type"),()=>u(t.value(e.field("value")),j),t),spread_parameter:({binder:e},t)=>d(
"array",t.type(a(e).at(-2))),...m("catch_formal_parameter instanceof_expression type_pattern record_pattern_component",({binder:e},t)=>t.type(a(e).at(-2))),lambda_expression({binder:e,name:t},n){let r=e.
parent(),i=o(r)==="argument_list"?_t(r?.parent(),n):null,s=Math.max(0,O(a(e.field("parameters")),t));return S(S(i,O(a(r),e)),s)},enum_constant:({binder:e},t)=>Ce(h(e,"enum_declaration"),t),method_declaration:({
binder:e},t)=>Ve(e,t),...m(fe.join(" "),({binder:e},t)=>t.declared(e)),type_parameter:({binder:e,name:t},n)=>M(fe.includes(o(e.parent()?.parent()))?t.text():"",n.type(a(T(e,"type_bound"))[0]))},shapes:m(
[...fe,"object_creation_expression"].join(" "),an),heading:e=>({package:a(T(e,"package_declaration")).at(-1)?.text()}),imported:({module:e,path:t})=>t.reduce(H,R(...e.split("."))),hasRoots:!0,implicit:[
"java","lang"],naming:{field_access:"field",method_invocation:"name",method_declaration:"name"},isDeprecated:rn,promises:["Future","CompletableFuture","CompletionStage","ListenableFuture"],errors:["Re\
sult"],prelude:yt,layout:ut,sample:(e,t,n)=>`${e.replace("{",`{
  ${n} ${t};
`)}
`};import{posix as Nt}from"node:path";var sn=/^(?:List|Dict|Set|FrozenSet|Tuple)$/;function Fe(e,t,n,r,i){let s=e.replace(/.*\./,""),[p=null]=n;if(s==="Any"||s==="Literal")return null;if(s==="None")return v;if(s==="Union")return x(n);if(/^(?:Optional|Final|ClassVar|Annotated|Required|NotRequired)$/.
test(s))return p;if(/^[Tt]ype$/.test(s)&&p?.op==="instance")return p.of;if(s==="Callable")return{op:"function",takes:[],returns:n.at(-1)??null};if(sn.test(s))return d(s.toLowerCase(),...n);let l=s==="\
Self"?h(r,"class_definition"):void 0;return l?W(g(i.declared(l))):g(t,n)}function on(e,t){let n=T(e,"string_content")?.text()??"",r=n.length>500?[]:n.match(/[\p{L}\d_.]+|\S/gu)??[],i=(l,c)=>{let y=[c()];
for(;r[0]===l&&r.shift();)y.push(c());return y},s=()=>x(i("|",p)),p=()=>{let l=r.shift()??"";if(!/^[\p{L}_]/u.test(l))return null;let c=r[0]==="["&&r.shift()?i(",",s):[];c.length>0&&r.shift();let[y="",
..._]=l.split(".");return Fe(l,_.reduce(u,t.bound(y,e)??E(y)),c,e,t)};return s()}var ht={...m("type parenthesized_expression",(e,t)=>t.type(a(e)[0])),...m("identifier attribute",(e,t)=>Fe(e.text(),t.value(
e),[],e,t)),...m("generic_type subscript",(e,t)=>{let[n,...r]=a(e),i=o(e)==="subscript"?r:a(r[0]);return i[1]?.text()==="..."?d("Sequence",t.type(i[0])):Fe(n?.text()??"",t.value(n),i.map(t.type),e,t)}),
...m("union_type binary_operator",(e,t)=>x(a(e).map(t.type))),none:()=>v,string:on};import{posix as Ke}from"node:path";var pn=["/__init__.pyi","/__init__.py",".pyi",".py"];function ln(e,t,n){let r=p=>p!=="."&&n.has(`${p}/__init__.py`),i=n.named("__init__.py").filter(p=>p.endsWith(`/${e}/__init__.py`)).map(p=>Ke.join(p,
"../.."));return[...L(t).flatMap(p=>[p,Ke.join(p,"src")]),...i].filter(p=>!r(p))}var vt={declaring(e,t,n,r){let[i=""]=t,s=(i.startsWith("/")?["."]:ln(i,n,r)).flatMap(p=>pn.map(l=>Ke.join(p,t.join("/")+
l))).find(r.has);return s?[s]:[]},modulesOf:e=>[e.replace(/(?:\/__init__)?\.\w+$/,"")]};var Rt=`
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
`;var ue=["function_definition","lambda","class_definition"],ye=e=>o(e?.parent())==="decorated_definition"?a(e?.parent()).flatMap(t=>/^@\s*(?:\w+\.)*(\w+)/.exec(t.text())?.[1]??[]):[],dn=e=>ye(e).includes(
"deprecated")||o(e)==="function_definition"&&a(e.field("body")).some(t=>/^(?:warnings\.)?warn\(.*DeprecationWarning/s.test(t.text()));function fn(e,t){let n=ye(e).join(" ");if(/\b(?:setter|deleter)\b/.
test(n))return v;let[r,i]=[e.field("return_type"),T(e,"async")!==void 0],s=r&&!i?[]:t.find(e.field("body"),"return_statement","yield").filter(b=>h(b,...ue)?.id()===e.id()),p=s.filter(b=>o(b)==="yield"),
l=p.length>0?p:s,y=r?t.type(r):(()=>{let b=l.length>0?x(l.flatMap(K=>a(K).map(t.value))):null,k=p.some(K=>T(K,"from"));return p.length>0?d("Iterator",k?null:b):b})(),_=/contextmanager\b/.test(n)?d("Co\
ntextManager",u(y,j)):i&&p.length===0?d("Coroutine",null,null,y):y;return/property\b/.test(n)?_:{op:"function",takes:[],returns:_}}function wt(e){let t=e&&h(e,...ue);return t&&o(t)==="class_definition"&&
!ye(e).includes("staticmethod")?t:void 0}function mn({binder:e,name:t},n){let r=e.parent(),i=O(a(e),t)===0?wt(r):void 0;if(!i)return null;let s=g(n.declared(i));return t.text()==="cls"||ye(r).includes(
"classmethod")?M("Self",s):W(s)}function un({binder:e,name:t},n){let r=t.parent(),i=o(r).endsWith("splat_pattern"),s=(i?r?.parent():r)?.field("type");if(!(!s||/^(?:\w+\.)?(?:TypeAlias|Final)$/.test(s.
text())))return i?o(e)==="parameters"&&r?.text().startsWith("**")?d("dict",d("str"),n.type(s)):d("Sequence",n.type(s)):n.type(s)}var Ot=(e,t)=>P(e,n=>[u(n,w),N(u(n,"__getitem__")),D(n,t)]),Pe=e=>P(e,t=>[
u(t,j),u(N(u(t,"__iter__")),j)]);function _e(e,t){let n=e.parent(),r=o(n);if(!n)return null;if(r==="assignment")return t.value(n.field("right"));if(r==="named_expression")return t.value(n.field("value"));
if(r==="for_statement"||r==="for_in_clause")return Pe(t.value(n.field("right")));if(/^(?:pattern_list|tuple_pattern|list_pattern|tuple)$/.test(r))return n.text().includes("*")?null:Ot(_e(n,t),O(a(n),e));
let i=r==="as_pattern_target"?n.parent():void 0,s=t.value(a(i)[0]);if(o(i?.parent())==="except_clause")return g(s);let p=i&&h(i,"with_statement");return T(p,"async")?V(N(u(s,"__aenter__"))):N(u(s,"__e\
nter__"))}function yn({binder:e,name:t},n){let[r,i]=[e.field("right"),t.text()],s=f(r,"function").replace(/.*\./,""),p=a(r?.field("arguments"));if(s==="TypeVar")return M(i,n.type(p.find(c=>f(c,"name")===
"bound")?.field("value")));let l=f(e,"type").endsWith("TypeAlias")||/^_?[A-Z][A-Z]*[a-z]/.test(i)&&/^(?:subscript|binary_operator)$/.test(o(r));return l||s==="NewType"?{op:"alias",name:i,parameters:[],
of:n.type(l?r:p[1])}:_e(t,n)}function _n(e,t){let n=a(e.field("superclasses")).filter(_=>o(_)!=="keyword_argument"),r=n.find(_=>/^(?:\w+\.)?(?:Generic|Protocol)\[/.test(_.text()))??n[0],i=e.field("typ\
e_parameters")?a(e.field("type_parameters")):r?.fieldChildren("subscript")??[],s=t.find(e.field("body"),"attribute").flatMap(_=>{let[b,k]=[_.parent(),/^self\.(\w+)$/.exec(_.text())?.[1]],K=o(b)==="pat\
tern_list"||o(b)==="assignment"&&b?.field("left")?.id()===_.id();return k&&K&&wt(h(_,...ue))?.id()===e.id()?{name:k,target:_,type:b?.field("type")}:[]}),p=t.namesIn(e),l=a(e.field("body")).map(_=>a(_).
at(-1)),c=new Set([...s.flatMap(({name:_,type:b})=>b?_:[]),...l.map(_=>_?.field("type")?f(_,"left"):f(_,"name"))]),y=n.some(_=>/(?:Enum|Flag)$/.test(_.text()));return{name:f(e,"name"),parameters:i.map(
_=>/\w+/.exec(_.text())?.[0]??""),members:[...p.map(([_,b])=>[_,y&&/^[A-Z]/.test(_)?g(t.declared(e)):b]),...s.flatMap(({name:_,target:b,type:k})=>k||!c.has(_)?[[_,{op:"declaration",of:k?t.type(k):_e(b,
t),isDeprecated:!1}]]:[])],bases:n.map(t.type)}}function kt(e){if(T(e,"and"))return a(e).flatMap(kt);let[t,n]=f(e,"function")==="isinstance"?a(e?.field("arguments")):[];return t&&o(n)!=="tuple"?[{name:t.
text(),type:n}]:[]}var me=(e,t)=>x(a(e).map(t.value)),Mt={scopes:{...pe,binders:[...pe.binders,{kind:"type_alias_statement",field:"left",within:ue},...["case_pattern","keyword_pattern"].map(e=>({kind:e,
within:["case_clause"]}))],patterns:[...pe.patterns.map(e=>({...e,except:"type"})),{kind:"type"},{kind:"dotted_name"}]},values:{identifier:(e,t)=>t.name(e),attribute:(e,t)=>u(t.value(e.field("object")),
f(e,"attribute")),call(e,t){let[n,[r]]=[e.field("function"),a(e.field("arguments"))],i=n?.text()??"";return/^(?:\w+\.)?cast$/.test(i)&&a(e.field("arguments")).length===2?t.type(r):i==="super"?t.type(a(
h(e,"class_definition")?.field("superclasses"))[0]):/^(?:list|sorted|reversed)$/.test(i)?d("list",Pe(t.value(r))):i==="enumerate"?d("Iterator",C([d("int"),Pe(t.value(r))])):o(n)==="subscript"&&/^[\w.]*\b[A-Z][a-z]\w*\[/.
test(i)?t.type(n):N(t.value(n))},subscript(e,t){let[n,r]=[t.value(e.field("value")),e.field("subscript")];return o(r)==="slice"?n:Ot(n,o(r)==="integer"?Number(r?.text()):-1)},await:(e,t)=>V(me(e,t)),parenthesized_expression:me,
boolean_operator:(e,t)=>T(e,"or")?me(e,t):null,conditional_expression:(e,t)=>x(a(e).toSpliced(1,1).map(t.value)),assignment:(e,t)=>t.value(e.field("right")),named_expression:(e,t)=>t.value(e.field("va\
lue")),...m("tuple expression_list",(e,t)=>C(a(e).map(t.value))),list:(e,t)=>d("list",a(e).length>0?me(e,t):null),list_comprehension:(e,t)=>d("list",t.value(e.field("body"))),...m("dictionary dictiona\
ry_comprehension",()=>d("dict")),...m("set set_comprehension",()=>d("set")),string:e=>d(/^r?b/i.test(e.text())?"bytes":"str"),integer:()=>d("int"),float:()=>d("float"),...m("true false",()=>d("bool")),
none:()=>v},types:ht,declarations:{parameters:mn,assignment:yn,...m("named_expression for_statement for_in_clause as_pattern",({name:e},t)=>_e(e,t)),function_definition:({binder:e},t)=>fn(e,t),class_definition:({
binder:e},t)=>t.declared(e),type_alias_statement:({binder:e,name:t},n)=>({op:"alias",name:t.text(),parameters:[],of:n.type(e.field("right"))})},stated:un,runsInOrder:!0,guards:m("if_statement elif_cla\
use",e=>f(e,"condition").includes("isinstance")?kt(e.field("condition")).map(t=>({...t,region:e.field("consequence")})):[]),shapes:{class_definition:_n},imported({local:e,module:t,path:n}){return e===
"*"?R(t,...n):n.length>0?u(R(t,...n.slice(0,-1)),n.at(-1)):t.startsWith("/")?u(R(Nt.dirname(t)),Nt.basename(t)):R(t)},passesImportsOn:!0,implicit:["builtins"],naming:{attribute:"attribute"},isDeprecated:dn,
constructed:e=>/^(?:_?[A-Z]+[a-z]\w*|str|int|dict|set|bytes|deque|defaultdict)$/.test(e.at(-1)??"")?e:void 0,promises:["Coroutine","Awaitable"],errors:["Exception","BaseException","Result"],prelude:Rt,
layout:vt,sample:(e,t,n)=>`${t}: ${n}

${e}
`};import{posix as G}from"node:path";var Tn=/(?:^|\/)(?:mod|lib|main|build)\.rs$|(?:^|\/)(?:(?<!src\/.*)(?:tests|examples|benches)|src\/bin)\/[^/]+$/,St=e=>/^\[package\][\s\S]*?^name\s*=\s*["']([^"']+)/m.exec(e)?.[1]?.replaceAll("-","_"),
We=e=>Tn.test(e)?G.dirname(e):e.replace(/\.rs$/,""),gn=(e,t)=>[`${e}.rs`,...["mod.rs","lib.rs","main.rs"].map(n=>G.join(e,n))].filter(t.has),Ge=(e,t)=>L(e).find(n=>["lib.rs","main.rs"].some(r=>t.has(G.
join(n,r))))??G.dirname(e);function bn(e,t,n){if(e==="crate")return Ge(t,n);if(e==="self"||e==="super")return G.join(We(t),e==="self"?"":"..");let r=n.named("Cargo.toml").find(i=>n.parsed(i,St)===e);return r&&
G.join(r,"../src")}var $t={declaring(e,[t="",...n],r,i){let s=bn(t,r,i);if(s===void 0)return[];let p=G.join(s,...n.map(l=>l==="super"?"..":l));return p===We(r)&&/^(?:self|crate)$/.test(t)?[r]:gn(p,i)},
extending:(e,t,n)=>n.search(Ge(t,n),".rs",String.raw`^\s*(?:unsafe\s+)?impl\b[^{;]*\b${e}\b`,!0),modulesOf(e,t){let n=L(e).map(i=>G.join(i,"Cargo.toml")).find(t.has),r=G.relative(Ge(e,t),We(e));return[
"crate",(n&&t.parsed(n,St))??[]].flat().map(i=>`${i}/${r}`)}};var xn=["Box","Rc","Arc","Pin","Cow","Ref","RefMut","MutexGuard","RwLockReadGuard","RwLockWriteGuard"],At=`
struct Anything;
impl Anything { fn clone() -> Self; fn default() -> Self; }
${xn.map(e=>`struct ${e}<T>; impl<T> Deref for ${e}<T> { type Target = T; fn clone() -> Self; }`).join(`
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
`;var hn=["function_item","function_signature_item","impl_item","trait_item","struct_item","enum_item","type_item"],vn=/(?:^|::)(Box|Rc|Arc|Mutex|RwLock|RefCell)::new$/,Rn=new Map([["vec",d("Vec")],["fo\
rmat",d("String")],...["panic","unreachable","todo","bail"].map(e=>[e,v])]),qe=e=>/^#\[\s*deprecated\b/m.test(z(e,/comment$|^attribute_item$/)),ie=e=>a(e).filter(t=>!o(t).startsWith("lifetime")),jt=e=>ie(
e.field("type_parameters")).map(t=>f(t,"name")),Nn=(e,t)=>t.type(a(e).at(-1)),re=(e,t)=>t.value(a(e).at(-1)),wn=e=>e.length>1?q({members:[],bases:e}):e[0]??null;function xe(e,t){let n=h(e,"impl_item",
"trait_item","struct_item","enum_item");return n?W(o(n)==="impl_item"?t.type(n.field("type")):g(t.declared(n))):null}var Et=(e,t)=>R(e==="super"&&h(t,"mod_item")?"self":e);function On(e,t){let n=o(e)===
"type_identifier"?h(e,"impl_item","trait_bounds"):void 0,r=a(n?.field("type_parameters")).find(i=>f(i,"name")===e.text());return r&&Ct({binder:r,name:e},t)}function Q(e,t,n="type"){let r=o(e);return!e||
e.text()==="Self"?e&&xe(e,t):/^(?:crate|self|super)$/.test(r)?Et(r,e):r.startsWith("generic_type")?Q(e.field("type"),t):r.startsWith("scoped_")?e.field("path")?H(Q(e.field("path"),t),f(e,"name")):R(f(
e,"name")):r.endsWith("identifier")?On(e,t)??t.name(e,n):null}var ge=(e,t,n=[])=>e?.text()==="Self"?xe(e,t):g(Q(e,t),n);function It(e,t){let n=a(e.field("parameters")).filter(i=>o(i)!=="self_parameter"),
r=e.field("return_type")?t.type(e.field("return_type")):v;return{op:"function",takes:n.map(i=>t.type(o(i)==="parameter"?i.field("type"):i)),returns:T(T(e,"function_modifiers"),"async")?d("Future",r):r}}
function Lt(e,t){return o(e)==="ordered_field_declaration_list"?(e?.fieldChildren("type")??[]).map((n,r)=>[String(r),t.type(n)]):a(e).filter(n=>o(n)==="field_declaration").map(n=>[f(n,"name"),{op:"dec\
laration",of:t.type(n.field("type")),isDeprecated:qe(n)}])}var Te=(e,t)=>({name:f(e,"name"),parameters:jt(e),members:t});function kn(e,t,n){let[r,i]=[e.parent(),e.parent()?.parent()],s=o(i)==="argumen\
ts"?n.value(i?.parent()?.field("function")):null;return S(S(s,O(a(i),r)),O(a(e),t))}function be(e,t){let n=e.parent();if(!n)return null;let r=()=>n.text().includes("..")?-1:ne(n,e);switch(o(n)){case"p\
arameter":case"let_declaration":case"let_condition":return n.field("type")?t.type(n.field("type")):t.value(n.field("value"));case"for_expression":return u(t.value(n.field("value")),j);case"match_arm":
return t.value(h(n,"match_expression")?.field("value"));case"closure_parameters":return kn(n,e,t);case"tuple_pattern":return D(be(n,t),r());case"field_pattern":return u(ge(n.parent()?.field("type")??null,
t),f(n,"name"));case"tuple_struct_pattern":{let i=["Some","Ok","Err"].indexOf(f(n,"type"));return i>=0?D(be(n,t),Math.max(0,i-1)):S(Q(n.field("type"),t,"value"),r())}default:return/^(?:match|mut|ref|reference)_pattern$/.
test(o(n))?be(n,t):null}}function Ct({binder:e,name:t},n){let r=e.parent()?.parent(),i=a(T(r,"where_clause")).filter(l=>f(l,"left")===t.text()),s=[e,...i].flatMap(l=>ie(l.field("bounds"))),p=s.find(l=>o(
l)==="function_type");return M(o(r).startsWith("function")?"":t.text(),p?n.type(p):wn(s.map(n.type)))}var Dt={scopes:{...Me,binders:[...Me.binders,{kind:"type_parameter",field:"name",within:hn,spaces:[
"type"]}]},values:{...m("identifier scoped_identifier",(e,t)=>Q(e,t,"value")),self:xe,field_expression(e,t){let[n,r]=[t.value(e.field("value")),f(e,"field")];return/^\d/.test(r)?P(n,i=>[u(i,r),D(i,Number(
r))]):u(n,r)},call_expression(e,t){let[n,r]=[e.field("function"),a(e.field("arguments"))],i=o(n).endsWith("identifier")?n?.text()??"":"",s=vn.test(i)?Q(n?.field("path")??null,t):null;return s?g(s,r.map(
t.value)):/^(?:Rc|Arc)::clone$/.test(i)?t.value(r[0]):i==="Some"||i==="Ok"?d(i==="Ok"?"Result":"Option",t.value(r[0])):i==="Self"?xe(e,t):N(t.value(n),r.length)},generic_function:(e,t)=>t.value(e.field(
"function")),struct_expression:(e,t)=>ge(e.field("name"),t),...m("reference_expression parenthesized_expression",re),unary_expression:(e,t)=>e.text().startsWith("*")?re(e,t):null,try_expression:(e,t)=>D(
re(e,t),0),await_expression:(e,t)=>V(re(e,t)),index_expression(e,t){let[n,r]=a(e);return o(r)==="range_expression"?t.value(n):u(t.value(n),w)},type_cast_expression:(e,t)=>t.type(e.field("type")),tuple_expression:(e,t)=>C(
a(e).map(t.value)),...m("block unsafe_block else_clause expression_statement",re),...m("return_expression continue_expression break_expression",()=>v),match_expression:(e,t)=>x(a(e.field("body")).map(
n=>t.value(n.field("value")))),if_expression:(e,t)=>x(["consequence","alternative"].map(n=>t.value(e.field(n)))),macro_invocation:e=>Rn.get(f(e,"macro"))??null,string_literal:()=>d("str")},types:{...m(
"type_identifier scoped_type_identifier",(e,t)=>ge(e,t)),generic_type:(e,t)=>ge(e.field("type"),t,ie(e.field("type_arguments")).map(t.type)),primitive_type:e=>d(e.text()),...m("reference_type pointer_\
type dynamic_type abstract_type type_binding",Nn),bounded_type:(e,t)=>t.type(a(e)[0]),array_type:(e,t)=>d("slice",t.type(e.field("element"))),tuple_type:(e,t)=>C(a(e).map(t.type)),function_type:It},declarations:{
...m("parameter closure_parameters for_expression match_arm let_declaration let_condition",({name:e},t)=>be(e,t)),...m("function_item function_signature_item",({binder:e},t)=>It(e,t)),...m("const_item\
 static_item",({binder:e},t)=>t.type(e.field("type"))),...m("struct_item enum_item trait_item",({binder:e},t)=>t.declared(e)),mod_item:({binder:e,name:t},n)=>e.field("body")?n.declared(e):R("self",t.text()),
type_item:({binder:e,name:t},n)=>({op:"alias",name:t.text(),parameters:jt(e),of:n.type(e.field("type"))}),type_parameter:Ct},shapes:{struct_item:(e,t)=>Te(e,Lt(e.field("body"),t)),enum_item(e,t){let n=g(
t.declared(e)),r=a(e.field("body")).filter(i=>o(i)==="enum_variant");return Te(e,r.map(i=>{let s=Lt(i.field("body"),t).map(([,l])=>l),p=s.length>0?{op:"function",takes:s,returns:n}:n;return[f(i,"name"),
{op:"declaration",of:p,isDeprecated:qe(i)}]}))},trait_item:(e,t)=>({...Te(e,t.namesIn(e)),bases:ie(e.field("bounds")).map(t.type)}),mod_item:(e,t)=>e.field("body")?Te(e,t.namesIn(e)):void 0},extensions:{
impl_item(e,t){let[n,r]=[e.field("type"),e.field("trait")],i=/\bDeref$/.test(r?.text()??"")?T(e.field("body"),"type_item")?.field("type"):void 0;return{name:/(\w+)\s*(?:<.*)?$/s.exec(n?.text()??"")?.[1]??
"",of:t.type(n),parameters:ie(n?.field("type_arguments")).map(s=>s.text()),members:t.namesIn(e),bases:r?[t.type(i??r)]:[]}}},imported:({module:e,path:t},n,r)=>t.reduce(H,r.bound(e,n,"type")??Et(e,n)),
passesImportsOn:!0,hasRoots:!0,naming:{field_expression:"field",scoped_identifier:"name"},isDeprecated:qe,constructed:e=>/^[A-Z]\w* (?:new|default|from|with_capacity)$/.test(e.slice(-2).join(" "))?e.slice(
0,-1):void 0,promises:["Future","BoxFuture"],errors:["Result"],prelude:At,layout:$t,sample:(e,t,n)=>`static ${t}: ${n};

${e}
`};var J="default";function Vt(e){let t=e.field("name");return t?o(t).endsWith("_pattern")?t.text().match(/[\w$]+(?!\s*:|[\w$])/g)??[]:[t.text()]:a(e).flatMap(n=>o(n)==="statement_block"?[]:Vt(n))}function Ft(e,t){
let n=[],r=[];for(let i of a(e)){let s=o(i),[p]=s==="expression_statement"?a(i):[],l=/^(?:module\.exports|exports(?=\.))(?:\.([\w$]+))?$/.exec(f(p,"left"));if(l){let A=t.value(p?.field("right"));n.push(
[l[1]??J,A]),l[1]||r.push(A)}if(s!=="export_statement")continue;let c=f(i,"source").slice(1,-1),y=c?R(le(c,t.folder)):void 0,_=A=>t.bound(A,i)??null,b=i.field("declaration"),[k,K]=[T(i,"export_clause"),
T(i,"namespace_export")];if(b){let A=T(i,J)!==void 0;for(let B of Vt(b))n.push([A?J:B,E(B)])}else if(k)for(let A of a(k)){let B=f(A,"name");n.push([f(A,"alias")||B,y?u(y,B):_(B)])}else y?K?n.push([a(K)[0]?.
text()??"",y]):r.push(y):n.push([J,t.value(a(i).at(-1))])}return{exports:n,forwards:r}}var Mn=/^(?:export_statement|ambient_declaration|variable_declarator|(?:lexical|variable)_declaration)$/;function He(e){let t=e;for(let n=e.parent();n&&Mn.test(o(n));n=n.parent())t=n;return z(t,/^(?:comment|decorator)$/)}
function he(e,t,n,r){let i=e?He(e).matchAll(/@(\w+)\s*\{([^}]*)\}\s*\[?([\w$.]*)/g):[],[,,s]=[...i].find(([,l,,c])=>l?.replace(/s$/,"")===t&&(!r||c===r))??[];if(!e||s===void 0)return;let p=l=>{let c=l.
replace(/\s*\|\s*(?:null|undefined)\b|^\s*[?!]|=$/g,"").trim().replace(/^([\w$]+)\[\]$/,"Array<$1>"),[,y,_]=/^([A-Z][\w$]*)(?:\.?<([\w$]+)>)?$/.exec(c)??[];return y?g(n.bound(y,e)??E(y),_?[p(_)]:[]):null};
return p(s)??void 0}import{posix as ve}from"node:path";var Sn=["ts","tsx","mts","cts","d.ts","js","jsx","mjs","cjs"],$n=["",...["","/index"].flatMap(e=>Sn.map(t=>`${e}.${t}`))],An=Qe(()=>I.object({name:I.string().optional(),types:I.string().optional(),main:I.
string().optional(),compilerOptions:I.object({baseUrl:I.string().optional(),paths:I.record(I.string(),I.array(I.string())).optional()}).optional()}));function Be(e){try{return An().parse(Je(e,""))}catch{
return{}}}function In(e,t,n){return L(t).flatMap(i=>n.inFolder(i).filter(s=>/(?:^|\/)[jt]sconfig[^/]*\.json$/.test(s))).flatMap(i=>{let{baseUrl:s,paths:p={}}=n.parsed(i,Be).compilerOptions??{};return[
...Object.entries(p).flatMap(([c,y])=>{let[_="",b]=c.split("*"),k=b===void 0?e===_:e.startsWith(_)&&e.endsWith(b),K=e.slice(_.length,e.length-(b?.length??0));return k?y.map(A=>A.replace("*",()=>K)):[]}),
...s===void 0?[]:[e]].map(c=>ve.join(i,"..",s??"",c))})}function Ln(e,t){return t.named("package.json").flatMap(n=>{if(n.includes("node_modules/"))return[];let{name:r,types:i,main:s}=t.parsed(n,Be);return!r||
!`${e}/`.startsWith(`${r}/`)?[]:(e===r?[i??[],s??[],"index"].flat():[e.slice(r.length+1)]).flatMap(l=>[`src/${l.replace(/^(?:\.\/)?(?:(?:dist|lib|build)\/)?|\.d(?=\.)/g,"")}`,l]).map(l=>ve.join(n,"..",
l))})}function ze(e,t){return e.flatMap(n=>$n.map(r=>ve.join(".",n.replace(Se,"")+r))).find(t.has)}var Kt={declaring(e,[t="",...n],r,i){if(n.length>0)return[];let s=/^(?:\/|$)/.test(t)?ze([t],i):ze(In(
t,r,i),i)??ze(Ln(t,i),i);return s?[s]:[]},modulesOf(e,t){let n=L(e).map(i=>ve.join(i,"package.json")).find(t.has),r=n&&t.parsed(n,Be).name;return[e.replace(/\.d(?=\.)/,"").replace(Se,""),...r?[r]:[]]}};var Pt=`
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
`;var Ne=["class_declaration","abstract_class_declaration","class"],zt=[...ce.filter(e=>e!=="arrow_function"),"public_field_definition","field_definition","class_static_block","interface_declaration"],$=(e,t)=>T(
e,t)!==void 0,ae=(e,t)=>t.value(a(e)[0]),Ue=e=>a(e.field("type_parameters")).map(t=>f(t,"name")),se=e=>e?.text().replace(/^(["'])(.*)\1$/,"$2")??"",Ze=e=>/(?:\/\*\*|^\s*\*)\s*@deprecated\b|\s@deprecated\b.*\*\//m.
test(He(e));function Wt(e,t){let n=e.field("body");if(o(n)!=="statement_block")return t.value(n);let r=t.find(n,"return_statement").filter(i=>h(i,...ce)?.id()===e.id());return x(r.flatMap(i=>a(i).map(
t.value)))}function ee(e,t){let n=a(e.field("parameters")).filter(c=>f(c,"pattern")!=="this"),r=e.field("return_type"),i=()=>{if(r)return t.type(r);if($(e,"*"))return null;let c=he(e,"return",t);return c||
($(e,"async")?d("Promise",V(Wt(e,t))):Wt(e,t))},s={op:"function",takes:n.map(c=>t.type(c.field("type"))),returns:i()};if(!o(e).endsWith("signature"))return s;let p=c=>c.text().startsWith("..."),l=n.filter(
c=>o(c)==="required_parameter"&&!p(c));return{...s,arity:[l.length,n.some(p)?de:n.length]}}var Oe=(e,t)=>e.field("type")?t.type(e.field("type")):he(e,"type",t)??(e.field("value")?t.value(e.field("valu\
e")):v);function we(e,t){return a(e).flatMap(n=>{let r=o(n),i=se(n.field("name")??n.field("property")??n.field("key")),s=(p,l)=>[[p,{op:"declaration",of:l,isDeprecated:Ze(n)}]];return r==="shorthand_p\
roperty_identifier"?[[n.text(),t.name(n,"value")]]:r==="index_signature"?s(w,t.type(n.field("type"))):r==="call_signature"?s(U,ee(n,t)):/field_definition$|^property_signature$|^pair$/.test(r)?s(i,Oe(n,
t)):!r.includes("method_")||$(n,"set")?[]:i!=="constructor"?s(i,$(n,"get")?ee(n,t).returns:ee(n,t)):a(n.field("parameters")).filter(p=>T(p,"accessibility_modifier","readonly")).map(p=>[f(p,"pattern"),
Oe(p,t)])})}function jn(e,t){let n=e.field("body"),r=we(n,t),i=new Set(a(n).flatMap(c=>/field_definition$/.test(o(c))&&!c.field("type")?[]:f(c,"name"))),s=t.find(n,"assignment_expression").flatMap(c=>{
let y=/^this\.([\w$#]+)$/.exec(f(c,"left"))?.[1];return y&&!i.has(y)&&h(c,...zt)?.parent()?.id()===n?.id()?[[y,{op:"declaration",of:t.value(c.field("right")),isDeprecated:!1}]]:[]}),p=a(T(e,"class_her\
itage")).flatMap(c=>{if(o(c)==="implements_clause")return a(c).map(t.type);let y=o(c)==="extends_clause"?c.field("value"):c;return g(t.value(y),a(c.field("type_arguments")).map(t.type))});return{name:f(
e,"name")||f(e.parent(),"name"),parameters:Ue(e),members:[...r,...s],bases:p}}function Gt(e,t){let n=h(e,...zt);if(n&&o(n)==="interface_declaration")return W(g(t.declared(n)));let[r]=a(n?.field("param\
eters"));if(f(r,"pattern")==="this")return t.type(r?.field("type"));let i=n?.parent()?.parent();return!i||!Ne.includes(o(i))?null:$(n,"static")?t.declared(i):W(g(t.declared(i)))}function qt(e,t,n){let r=e?.
parent();if(/^variable_declarator$|field_definition$/.test(o(r)))return S(n.type(r?.field("type")),t);let i=r&&o(r)==="return_statement"?h(r,...ce):r;if(i?.field("return_type"))return S(n.type(i.field(
"return_type")),t);if(o(r)!=="arguments")return null;let s=n.value(r?.parent()?.field("function"));return S(S(s,O(a(r),e)),t)}function Bt(e){return o(e)==="parenthesized_expression"||$(e,"&&")?a(e).flatMap(
Bt):$(e,"instanceof")?[{name:f(e,"left"),type:e?.field("right")}]:[]}var En=/^(?:object|array)_pattern$/;function X(e,t){let n=e.parent();if(!n)return null;switch(o(n)){case"variable_declarator":return Oe(
n,t);case"required_parameter":case"optional_parameter":return n.field("type")||n.field("value")?Oe(n,t):X(n,t);case"formal_parameters":return he(n.parent(),"param",t,f(e,"left")||e.text())??qt(n.parent(),
ne(n,e),t);case"arrow_function":return qt(n,0,t);case"for_in_statement":{let r=$(n,"of")?u(t.value(n.field("right")),j):d("string");return $(n,"await")?V(r):r}case"object_pattern":return u(X(n,t),se(e.
field("key")??e.field("left")??e));case"array_pattern":return Ut(X(n,t),ne(n,e));case"rest_pattern":return En.test(o(n.parent()))?null:t.type(n.parent()?.field("type"));case"assignment_pattern":case"o\
bject_assignment_pattern":case"pair_pattern":return X(n,t);default:return null}}var Ut=(e,t)=>P(e,n=>[u(n,w),D(n,t)]);function Ye(e,t){let[n,r]=/^nested_|^member_/.test(o(e))?a(e):[];return n?H(Ye(n,t),
r?.text()):e?t.name(e,"type"):null}var Ht=(e,t)=>te(u(R(e),J),{op:"module",segments:[e],others:t}),Re=(e,t)=>t.type(a(e)[0]),Zt={scopes:{...$e,binders:[...$e.binders.map(e=>e.kind==="type_parameter"?{
...e,within:[...e.within??[],...Ne]}:e),...Xe({function_signature:"name"},{within:["statement_block"],spaces:["value"]})]},values:{...m("identifier shorthand_property_identifier",(e,t)=>t.name(e,"valu\
e")),this:Gt,super(e,t){let[n]=a(T(h(e,...Ne),"class_heritage"));return g(t.value(n?.field("value")??n))},member_expression:(e,t)=>u(t.value(e.field("object")),f(e,"property")),subscript_expression(e,t){
let[n,r]=[t.value(e.field("object")),e.field("index")];return o(r)==="number"?Ut(n,Number(r?.text())):o(r)==="string"?P(n,i=>[u(i,se(r)),u(i,w)]):u(n,w)},call_expression(e,t){let n=a(e.field("argument\
s"));return f(e,"function")==="Promise.all"&&o(n[0])==="array"?d("Promise",C(a(n[0]).map(r=>V(t.value(r))))):f(e,"function")==="require"&&o(n[0])==="string"?Ht(le(se(n[0]??null),t.folder)):N(t.value(e.
field("function")),n.some(r=>o(r)==="spread_element")?void 0:n.length)},new_expression:(e,t)=>g(t.value(e.field("constructor")),a(e.field("type_arguments")).map(t.type)),await_expression:(e,t)=>V(ae(e,
t)),...m("parenthesized_expression non_null_expression satisfies_expression",ae),as_expression:(e,t)=>$(e,"const")?ae(e,t):t.type(a(e)[1]),type_assertion:(e,t)=>t.type(a(a(e)[0])[0]),assignment_expression:(e,t)=>t.
value(e.field("right")),ternary_expression:(e,t)=>x(a(e).slice(1).map(t.value)),binary_expression:(e,t)=>$(e,"??")||$(e,"||")?x(a(e).map(t.value)):null,...m("arrow_function function_expression generat\
or_function method_definition",ee),class:(e,t)=>t.declared(e),object:(e,t)=>q({members:we(e,t)}),array:(e,t)=>d("Array",x(a(e).map(n=>o(n)==="spread_element"?u(ae(n,t),j):t.value(n)))),...m("string te\
mplate_string",()=>d("string")),number:()=>d("number"),regex:()=>d("RegExp"),...m("true false",()=>d("boolean")),...m("null undefined",()=>v)},types:{...m("type_annotation parenthesized_type constrain\
t optional_type",Re),...m("type_identifier nested_type_identifier",(e,t)=>g(Ye(e,t))),generic_type(e,t){let n=a(e.field("type_arguments")).map(t.type),[r,[i=null]]=[f(e,"name"),n];return r==="ReturnTy\
pe"||r==="Awaited"?r==="Awaited"?V(i):N(i):g(Ye(e.field("name"),t),n)},predefined_type(e){let t=e.text();return/^(?:void|never)$/.test(t)?v:/^(?:any|unknown)$/.test(t)?null:d(t)},...m("literal_type ty\
pe_query",ae),this_type:Gt,readonly_type(e,t){let[n]=a(e);return n&&o(n)==="array_type"?d("ReadonlyArray",Re(n,t)):t.type(n)},array_type:(e,t)=>d("Array",Re(e,t)),tuple_type:(e,t)=>C(a(e).map(n=>t.type(
n.field("type")??n))),union_type:(e,t)=>x(a(e).map(t.type)),intersection_type:(e,t)=>q({members:[],bases:a(e).map(t.type)}),object_type:(e,t)=>q({members:we(e,t)}),function_type:ee,lookup_type:(e,t)=>u(
Re(e,t),/\[["'](.*)["']\]$/.exec(e.text())?.[1]??w)},declarations:{...m("lexical_declaration variable_declaration required_parameter optional_parameter formal_parameters arrow_function for_in_statemen\
t",({name:e},t)=>X(e,t)),...m("function_declaration generator_function_declaration function_expression function_signature",({binder:e},t)=>ee(e,t)),...m("class_declaration abstract_class_declaration i\
nterface_declaration enum_declaration internal_module",({binder:e},t)=>t.declared(e)),type_alias_declaration:({binder:e,name:t},n)=>({op:"alias",name:t.text(),parameters:Ue(e),of:n.type(e.field("value"))}),
type_parameter:({binder:e,name:t},n)=>M(e.parent()?.parent()?.field("parameters")?"":t.text(),n.type(e.field("constraint")))},stated:({name:e},t)=>e.parent()?.field("type")?X(e,t):void 0,assignment:"a\
ssignment_expression",guards:m("if_statement ternary_expression",e=>f(e,"condition").includes("instanceof")?Bt(e.field("condition")).map(t=>({...t,region:e.field("consequence")})):[]),shapes:{...m(Ne.
join(" "),(e,t)=>e.field("body")?jn(e,t):void 0),interface_declaration:(e,t)=>({name:f(e,"name"),parameters:Ue(e),members:we(e.field("body"),t),bases:a(T(e,"extends_type_clause")).map(t.type)}),enum_declaration:(e,t)=>({
name:f(e,"name"),members:a(e.field("body")).map(n=>[se(n.field("name")??n),{op:"declaration",of:g(t.declared(e)),isDeprecated:Ze(n)}])}),internal_module:(e,t)=>({name:f(e,"name"),members:t.namesIn(e.field(
"body"))})},heading:Ft,imported({local:e,module:t,path:n},r){let i=t.replace(/^node:/,"");return n.length>0?n.reduce(u,R(i)):/\*\s*as\s+([\w$]+)/.exec(r.text())?.[1]===e?R(i):Ht(i,[[i,e]])},naming:{member_expression:"\
property",method_definition:"name"},isDeprecated:Ze,promises:["Promise","PromiseLike"],errors:["Error","Result"],prelude:Pt,layout:Kt,sample:(e,t,n)=>`const ${t} = new ${n}();

${e}
`};var oi={go:mt,java:xt,python:Mt,rust:Dt,typescript:Zt};export{Yt as a,U as b,Qt as c,E as d,R as e,g as f,H as g,x as h,o as i,oi as j};
