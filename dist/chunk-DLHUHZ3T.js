import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as $i}from"./chunk-WC3VKWDR.js";import{a as le,b as Pi}from"./chunk-X2J7SP7I.js";import{a as o,b as xe,c as b,e as Mi}from"./chunk-WMHYQ4I7.js";var Di=b(ce=>{"use strict";ce.__esModule=!0;ce.distance=ce.closest=void 0;var U=new Uint32Array(65536),Ta=o(function(s,e){for(var t=s.length,i=e.length,n=1<<t-1,r=-1,a=0,l=t,c=t;c--;)U[s.charCodeAt(c)]|=
1<<c;for(c=0;c<i;c++){var f=U[e.charCodeAt(c)],p=f|a;f|=(f&r)+r^r,a|=~(f|r),r&=f,a&n&&l++,r&n&&l--,a=a<<1|1,r=r<<1|~(p|a),a&=p}for(c=t;c--;)U[s.charCodeAt(c)]=0;return l},"myers_32"),Ia=o(function(s,e){
for(var t=e.length,i=s.length,n=[],r=[],a=Math.ceil(t/32),l=Math.ceil(i/32),c=0;c<a;c++)r[c]=-1,n[c]=0;for(var f=0;f<l-1;f++){for(var p=0,u=-1,h=f*32,g=Math.min(32,i)+h,y=h;y<g;y++)U[s.charCodeAt(y)]|=
1<<y;for(var c=0;c<t;c++){var d=U[e.charCodeAt(c)],m=r[c/32|0]>>>c&1,S=n[c/32|0]>>>c&1,v=d|p,N=((d|S)&u)+u^u|d|S,k=p|~(N|u),A=u&N;k>>>31^m&&(r[c/32|0]^=1<<c),A>>>31^S&&(n[c/32|0]^=1<<c),k=k<<1|m,A=A<<
1|S,u=A|~(v|k),p=k&v}for(var y=h;y<g;y++)U[s.charCodeAt(y)]=0}for(var q=0,L=-1,w=f*32,C=Math.min(32,i-w)+w,y=w;y<C;y++)U[s.charCodeAt(y)]|=1<<y;for(var D=i,c=0;c<t;c++){var d=U[e.charCodeAt(c)],m=r[c/
32|0]>>>c&1,S=n[c/32|0]>>>c&1,v=d|q,N=((d|S)&L)+L^L|d|S,k=q|~(N|L),A=L&N;D+=k>>>i-1&1,D-=A>>>i-1&1,k>>>31^m&&(r[c/32|0]^=1<<c),A>>>31^S&&(n[c/32|0]^=1<<c),k=k<<1|m,A=A<<1|S,L=A|~(v|k),q=k&v}for(var y=w;y<
C;y++)U[s.charCodeAt(y)]=0;return D},"myers_x"),_i=o(function(s,e){if(s.length<e.length){var t=e;e=s,s=t}return e.length===0?s.length:s.length<=32?Ta(s,e):Ia(s,e)},"distance");ce.distance=_i;var Ma=o(
function(s,e){for(var t=1/0,i=0,n=0;n<e.length;n++){var r=_i(s,e[n]);r<t&&(t=r,i=n)}return e[i]},"closest");ce.closest=Ma});var O=b(P=>{"use strict";var xt=Symbol.for("yaml.alias"),Bi=Symbol.for("yaml.document"),Xe=Symbol.for("yaml.map"),Ki=Symbol.for("yaml.pair"),Xt=Symbol.for("yaml.scalar"),Ze=Symbol.for("yaml.seq"),Y=Symbol.
for("yaml.node.type"),Pa=o(s=>!!s&&typeof s=="object"&&s[Y]===xt,"isAlias"),$a=o(s=>!!s&&typeof s=="object"&&s[Y]===Bi,"isDocument"),_a=o(s=>!!s&&typeof s=="object"&&s[Y]===Xe,"isMap"),Da=o(s=>!!s&&typeof s==
"object"&&s[Y]===Ki,"isPair"),ji=o(s=>!!s&&typeof s=="object"&&s[Y]===Xt,"isScalar"),Ba=o(s=>!!s&&typeof s=="object"&&s[Y]===Ze,"isSeq");function Fi(s){if(s&&typeof s=="object")switch(s[Y]){case Xe:case Ze:
return!0}return!1}o(Fi,"isCollection");function Ka(s){if(s&&typeof s=="object")switch(s[Y]){case xt:case Xe:case Xt:case Ze:return!0}return!1}o(Ka,"isNode");var ja=o(s=>(ji(s)||Fi(s))&&!!s.anchor,"has\
Anchor");P.ALIAS=xt;P.DOC=Bi;P.MAP=Xe;P.NODE_TYPE=Y;P.PAIR=Ki;P.SCALAR=Xt;P.SEQ=Ze;P.hasAnchor=ja;P.isAlias=Pa;P.isCollection=Fi;P.isDocument=$a;P.isMap=_a;P.isNode=Ka;P.isPair=Da;P.isScalar=ji;P.isSeq=
Ba});var ve=b(Zt=>{"use strict";var M=O(),$=Symbol("break visit"),Ri=Symbol("skip children"),F=Symbol("remove node");function et(s,e){let t=Ui(e);M.isDocument(s)?fe(null,s.contents,t,Object.freeze([s]))===
F&&(s.contents=null):fe(null,s,t,Object.freeze([]))}o(et,"visit");et.BREAK=$;et.SKIP=Ri;et.REMOVE=F;function fe(s,e,t,i){let n=Yi(s,e,t,i);if(M.isNode(n)||M.isPair(n))return Vi(s,i,n),fe(s,n,t,i);if(typeof n!=
"symbol"){if(M.isCollection(e)){i=Object.freeze(i.concat(e));for(let r=0;r<e.items.length;++r){let a=fe(r,e.items[r],t,i);if(typeof a=="number")r=a-1;else{if(a===$)return $;a===F&&(e.items.splice(r,1),
r-=1)}}}else if(M.isPair(e)){i=Object.freeze(i.concat(e));let r=fe("key",e.key,t,i);if(r===$)return $;r===F&&(e.key=null);let a=fe("value",e.value,t,i);if(a===$)return $;a===F&&(e.value=null)}}return n}
o(fe,"visit_");async function tt(s,e){let t=Ui(e);M.isDocument(s)?await ue(null,s.contents,t,Object.freeze([s]))===F&&(s.contents=null):await ue(null,s,t,Object.freeze([]))}o(tt,"visitAsync");tt.BREAK=
$;tt.SKIP=Ri;tt.REMOVE=F;async function ue(s,e,t,i){let n=await Yi(s,e,t,i);if(M.isNode(n)||M.isPair(n))return Vi(s,i,n),ue(s,n,t,i);if(typeof n!="symbol"){if(M.isCollection(e)){i=Object.freeze(i.concat(
e));for(let r=0;r<e.items.length;++r){let a=await ue(r,e.items[r],t,i);if(typeof a=="number")r=a-1;else{if(a===$)return $;a===F&&(e.items.splice(r,1),r-=1)}}}else if(M.isPair(e)){i=Object.freeze(i.concat(
e));let r=await ue("key",e.key,t,i);if(r===$)return $;r===F&&(e.key=null);let a=await ue("value",e.value,t,i);if(a===$)return $;a===F&&(e.value=null)}}return n}o(ue,"visitAsync_");function Ui(s){return typeof s==
"object"&&(s.Collection||s.Node||s.Value)?Object.assign({Alias:s.Node,Map:s.Node,Scalar:s.Node,Seq:s.Node},s.Value&&{Map:s.Value,Scalar:s.Value,Seq:s.Value},s.Collection&&{Map:s.Collection,Seq:s.Collection},
s):s}o(Ui,"initVisitor");function Yi(s,e,t,i){if(typeof t=="function")return t(s,e,i);if(M.isMap(e))return t.Map?.(s,e,i);if(M.isSeq(e))return t.Seq?.(s,e,i);if(M.isPair(e))return t.Pair?.(s,e,i);if(M.
isScalar(e))return t.Scalar?.(s,e,i);if(M.isAlias(e))return t.Alias?.(s,e,i)}o(Yi,"callVisitor");function Vi(s,e,t){let i=e[e.length-1];if(M.isCollection(i))i.items[s]=t;else if(M.isPair(i))s==="key"?
i.key=t:i.value=t;else if(M.isDocument(i))i.contents=t;else{let n=M.isAlias(i)?"alias":"scalar";throw new Error(`Cannot replace node with ${n} parent`)}}o(Vi,"replaceNode");Zt.visit=et;Zt.visitAsync=tt});var es=b(Gi=>{"use strict";var Ji=O(),Fa=ve(),Ra={"!":"%21",",":"%2C","[":"%5B","]":"%5D","{":"%7B","}":"%7D"},Ua=o(s=>s.replace(/[!,[\]{}]/g,e=>Ra[e]),"escapeTagName"),ke=class s{static{o(this,"Direc\
tives")}constructor(e,t){this.docStart=null,this.docEnd=!1,this.yaml=Object.assign({},s.defaultYaml,e),this.tags=Object.assign({},s.defaultTags,t)}clone(){let e=new s(this.yaml,this.tags);return e.docStart=
this.docStart,e}atDocument(){let e=new s(this.yaml,this.tags);switch(this.yaml.version){case"1.1":this.atNextDocument=!0;break;case"1.2":this.atNextDocument=!1,this.yaml={explicit:s.defaultYaml.explicit,
version:"1.2"},this.tags=Object.assign({},s.defaultTags);break}return e}add(e,t){this.atNextDocument&&(this.yaml={explicit:s.defaultYaml.explicit,version:"1.1"},this.tags=Object.assign({},s.defaultTags),
this.atNextDocument=!1);let i=e.trim().split(/[ \t]+/),n=i.shift();switch(n){case"%TAG":{if(i.length!==2&&(t(0,"%TAG directive should contain exactly two parts"),i.length<2))return!1;let[r,a]=i;return this.
tags[r]=a,!0}case"%YAML":{if(this.yaml.explicit=!0,i.length!==1)return t(0,"%YAML directive should contain exactly one part"),!1;let[r]=i;if(r==="1.1"||r==="1.2")return this.yaml.version=r,!0;{let a=/^\d+\.\d+$/.
test(r);return t(6,`Unsupported YAML version ${r}`,a),!1}}default:return t(0,`Unknown directive ${n}`,!0),!1}}tagName(e,t){if(e==="!")return"!";if(e[0]!=="!")return t(`Not a valid tag: ${e}`),null;if(e[1]===
"<"){let a=e.slice(2,-1);return a==="!"||a==="!!"?(t(`Verbatim tags aren't resolved, so ${e} is invalid.`),null):(e[e.length-1]!==">"&&t("Verbatim tags must end with a >"),a)}let[,i,n]=e.match(/^(.*!)([^!]*)$/s);
n||t(`The ${e} tag has no suffix`);let r=this.tags[i];if(r)try{return r+decodeURIComponent(n)}catch(a){return t(String(a)),null}return i==="!"?e:(t(`Could not resolve tag: ${e}`),null)}tagString(e){for(let[
t,i]of Object.entries(this.tags))if(e.startsWith(i))return t+Ua(e.substring(i.length));return e[0]==="!"?e:`!<${e}>`}toString(e){let t=this.yaml.explicit?[`%YAML ${this.yaml.version||"1.2"}`]:[],i=Object.
entries(this.tags),n;if(e&&i.length>0&&Ji.isNode(e.contents)){let r={};Fa.visit(e.contents,(a,l)=>{Ji.isNode(l)&&l.tag&&(r[l.tag]=!0)}),n=Object.keys(r)}else n=[];for(let[r,a]of i)r==="!!"&&a==="tag:y\
aml.org,2002:"||(!e||n.some(l=>l.startsWith(a)))&&t.push(`%TAG ${r} ${a}`);return t.join(`
`)}};ke.defaultYaml={explicit:!1,version:"1.2"};ke.defaultTags={"!!":"tag:yaml.org,2002:"};Gi.Directives=ke});var st=b(Ne=>{"use strict";var Qi=O(),Ya=ve();function Va(s){if(/[\x00-\x19\s,[\]{}]/.test(s)){let t=`Anchor must not contain whitespace or control characters: ${JSON.stringify(s)}`;throw new Error(t)}
return!0}o(Va,"anchorIsValid");function Wi(s){let e=new Set;return Ya.visit(s,{Value(t,i){i.anchor&&e.add(i.anchor)}}),e}o(Wi,"anchorNames");function Hi(s,e){for(let t=1;;++t){let i=`${s}${t}`;if(!e.has(
i))return i}}o(Hi,"findNewAnchor");function Ja(s,e){let t=[],i=new Map,n=null;return{onAnchor:o(r=>{t.push(r),n??(n=Wi(s));let a=Hi(e,n);return n.add(a),a},"onAnchor"),setAnchors:o(()=>{for(let r of t){
let a=i.get(r);if(typeof a=="object"&&a.anchor&&(Qi.isScalar(a.node)||Qi.isCollection(a.node)))a.node.anchor=a.anchor;else{let l=new Error("Failed to resolve repeated object (this should not happen)");
throw l.source=r,l}}},"setAnchors"),sourceObjects:i}}o(Ja,"createNodeAnchors");Ne.anchorIsValid=Va;Ne.anchorNames=Wi;Ne.createNodeAnchors=Ja;Ne.findNewAnchor=Hi});var ts=b(zi=>{"use strict";function Ae(s,e,t,i){if(i&&typeof i=="object")if(Array.isArray(i))for(let n=0,r=i.length;n<r;++n){let a=i[n],l=Ae(s,i,String(n),a);l===void 0?delete i[n]:l!==a&&(i[n]=l)}else if(i instanceof
Map)for(let n of Array.from(i.keys())){let r=i.get(n),a=Ae(s,i,n,r);a===void 0?i.delete(n):a!==r&&i.set(n,a)}else if(i instanceof Set)for(let n of Array.from(i)){let r=Ae(s,i,n,n);r===void 0?i.delete(
n):r!==n&&(i.delete(n),i.add(r))}else for(let[n,r]of Object.entries(i)){let a=Ae(s,i,n,r);a===void 0?delete i[n]:a!==r&&(i[n]=a)}return s.call(e,t,i)}o(Ae,"applyReviver");zi.applyReviver=Ae});var J=b(Xi=>{"use strict";var Ga=O();function xi(s,e,t){if(Array.isArray(s))return s.map((i,n)=>xi(i,String(n),t));if(s&&typeof s.toJSON=="function"){if(!t||!Ga.hasAnchor(s))return s.toJSON(e,t);let i={
aliasCount:0,count:1,res:void 0};t.anchors.set(s,i),t.onCreate=r=>{i.res=r,delete t.onCreate};let n=s.toJSON(e,t);return t.onCreate&&t.onCreate(n),n}return typeof s=="bigint"&&!t?.keep?Number(s):s}o(xi,
"toJS");Xi.toJS=xi});var it=b(en=>{"use strict";var Qa=ts(),Zi=O(),Wa=J(),ss=class{static{o(this,"NodeBase")}constructor(e){Object.defineProperty(this,Zi.NODE_TYPE,{value:e})}clone(){let e=Object.create(Object.getPrototypeOf(
this),Object.getOwnPropertyDescriptors(this));return this.range&&(e.range=this.range.slice()),e}toJS(e,{mapAsMap:t,maxAliasCount:i,onAnchor:n,reviver:r}={}){if(!Zi.isDocument(e))throw new TypeError("A\
 document argument is required");let a={anchors:new Map,doc:e,keep:!0,mapAsMap:t===!0,mapKeyWarned:!1,maxAliasCount:typeof i=="number"?i:100},l=Wa.toJS(this,"",a);if(typeof n=="function")for(let{count:c,
res:f}of a.anchors.values())n(f,c);return typeof r=="function"?Qa.applyReviver(r,{"":l},"",l):l}};en.NodeBase=ss});var qe=b(tn=>{"use strict";var Ha=st(),za=ve(),he=O(),xa=it(),Xa=J(),is=class extends xa.NodeBase{static{o(this,"Alias")}constructor(e){super(he.ALIAS),this.source=e,Object.defineProperty(this,"tag",{
set(){throw new Error("Alias nodes cannot have tags")}})}resolve(e,t){if(t?.maxAliasCount===0)throw new ReferenceError("Alias resolution is disabled");let i;t?.aliasResolveCache?i=t.aliasResolveCache:
(i=[],za.visit(e,{Node:o((r,a)=>{(he.isAlias(a)||he.hasAnchor(a))&&i.push(a)},"Node")}),t&&(t.aliasResolveCache=i));let n;for(let r of i){if(r===this)break;r.anchor===this.source&&(n=r)}if(n&&t){let{anchors:r,
doc:a,maxAliasCount:l}=t,c=r.get(n);if(c||(Xa.toJS(n,null,t),c=r.get(n)),c?.res===void 0){let f="This should not happen: Alias anchor was not resolved?";throw new ReferenceError(f)}if(l>=0&&(c.count+=
1,c.aliasCount===0&&(c.aliasCount=nt(a,n,r)),c.count*c.aliasCount>l)){let f="Excessive alias count indicates a resource exhaustion attack";throw new ReferenceError(f)}}return n}toJSON(e,t){if(!t)return{
source:this.source};let i=this.resolve(t.doc,t);if(!i){let n=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;throw new ReferenceError(n)}return t.anchors.get(i).res}toString(e,t,i){
let n=`*${this.source}`;if(e){if(Ha.anchorIsValid(this.source),e.options.verifyAliasOrder&&!e.anchors.has(this.source)){let r=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;
throw new Error(r)}if(e.implicitKey)return`${n} `}return n}};function nt(s,e,t){if(he.isAlias(e)){let i=e.resolve(s),n=t&&i&&t.get(i);return n?n.count*n.aliasCount:0}else if(he.isCollection(e)){let i=0;
for(let n of e.items){let r=nt(s,n,t);r>i&&(i=r)}return i}else if(he.isPair(e)){let i=nt(s,e.key,t),n=nt(s,e.value,t);return Math.max(i,n)}return 1}o(nt,"getAliasCount");tn.Alias=is});var T=b(ns=>{"use strict";var Za=O(),eo=it(),to=J(),so=o(s=>!s||typeof s!="function"&&typeof s!="object","isScalarValue"),G=class extends eo.NodeBase{static{o(this,"Scalar")}constructor(e){super(Za.SCALAR),
this.value=e}toJSON(e,t){return t?.keep?this.value:to.toJS(this.value,e,t)}toString(){return String(this.value)}};G.BLOCK_FOLDED="BLOCK_FOLDED";G.BLOCK_LITERAL="BLOCK_LITERAL";G.PLAIN="PLAIN";G.QUOTE_DOUBLE=
"QUOTE_DOUBLE";G.QUOTE_SINGLE="QUOTE_SINGLE";ns.Scalar=G;ns.isScalarValue=so});var Oe=b(nn=>{"use strict";var io=qe(),te=O(),sn=T(),no="tag:yaml.org,2002:";function ro(s,e,t){if(e){let i=t.filter(r=>r.tag===e),n=i.find(r=>!r.format)??i[0];if(!n)throw new Error(`Tag ${e} not foun\
d`);return n}return t.find(i=>i.identify?.(s)&&!i.format)}o(ro,"findTagObject");function ao(s,e,t){if(te.isDocument(s)&&(s=s.contents),te.isNode(s))return s;if(te.isPair(s)){let u=t.schema[te.MAP].createNode?.(
t.schema,null,t);return u.items.push(s),u}(s instanceof String||s instanceof Number||s instanceof Boolean||typeof BigInt<"u"&&s instanceof BigInt)&&(s=s.valueOf());let{aliasDuplicateObjects:i,onAnchor:n,
onTagObj:r,schema:a,sourceObjects:l}=t,c;if(i&&s&&typeof s=="object"){if(c=l.get(s),c)return c.anchor??(c.anchor=n(s)),new io.Alias(c.anchor);c={anchor:null,node:null},l.set(s,c)}e?.startsWith("!!")&&
(e=no+e.slice(2));let f=ro(s,e,a.tags);if(!f){if(s&&typeof s.toJSON=="function"&&(s=s.toJSON()),!s||typeof s!="object"){let u=new sn.Scalar(s);return c&&(c.node=u),u}f=s instanceof Map?a[te.MAP]:Symbol.
iterator in Object(s)?a[te.SEQ]:a[te.MAP]}r&&(r(f),delete t.onTagObj);let p=f?.createNode?f.createNode(t.schema,s,t):typeof f?.nodeClass?.from=="function"?f.nodeClass.from(t.schema,s,t):new sn.Scalar(
s);return e?p.tag=e:f.default||(p.tag=f.tag),c&&(c.node=p),p}o(ao,"createNode");nn.createNode=ao});var at=b(rt=>{"use strict";var oo=Oe(),R=O(),lo=it();function rs(s,e,t){let i=t;for(let n=e.length-1;n>=0;--n){let r=e[n];if(typeof r=="number"&&Number.isInteger(r)&&r>=0){let a=[];a[r]=i,i=a}else i=new Map(
[[r,i]])}return oo.createNode(i,void 0,{aliasDuplicateObjects:!1,keepUndefined:!1,onAnchor:o(()=>{throw new Error("This should not happen, please report a bug.")},"onAnchor"),schema:s,sourceObjects:new Map})}
o(rs,"collectionFromPath");var rn=o(s=>s==null||typeof s=="object"&&!!s[Symbol.iterator]().next().done,"isEmptyPath"),as=class extends lo.NodeBase{static{o(this,"Collection")}constructor(e,t){super(e),
Object.defineProperty(this,"schema",{value:t,configurable:!0,enumerable:!1,writable:!0})}clone(e){let t=Object.create(Object.getPrototypeOf(this),Object.getOwnPropertyDescriptors(this));return e&&(t.schema=
e),t.items=t.items.map(i=>R.isNode(i)||R.isPair(i)?i.clone(e):i),this.range&&(t.range=this.range.slice()),t}addIn(e,t){if(rn(e))this.add(t);else{let[i,...n]=e,r=this.get(i,!0);if(R.isCollection(r))r.addIn(
n,t);else if(r===void 0&&this.schema)this.set(i,rs(this.schema,n,t));else throw new Error(`Expected YAML collection at ${i}. Remaining path: ${n}`)}}deleteIn(e){let[t,...i]=e;if(i.length===0)return this.
delete(t);let n=this.get(t,!0);if(R.isCollection(n))return n.deleteIn(i);throw new Error(`Expected YAML collection at ${t}. Remaining path: ${i}`)}getIn(e,t){let[i,...n]=e,r=this.get(i,!0);return n.length===
0?!t&&R.isScalar(r)?r.value:r:R.isCollection(r)?r.getIn(n,t):void 0}hasAllNullValues(e){return this.items.every(t=>{if(!R.isPair(t))return!1;let i=t.value;return i==null||e&&R.isScalar(i)&&i.value==null&&
!i.commentBefore&&!i.comment&&!i.tag})}hasIn(e){let[t,...i]=e;if(i.length===0)return this.has(t);let n=this.get(t,!0);return R.isCollection(n)?n.hasIn(i):!1}setIn(e,t){let[i,...n]=e;if(n.length===0)this.
set(i,t);else{let r=this.get(i,!0);if(R.isCollection(r))r.setIn(n,t);else if(r===void 0&&this.schema)this.set(i,rs(this.schema,n,t));else throw new Error(`Expected YAML collection at ${i}. Remaining p\
ath: ${n}`)}}};rt.Collection=as;rt.collectionFromPath=rs;rt.isEmptyPath=rn});var Le=b(ot=>{"use strict";var co=o(s=>s.replace(/^(?!$)(?: $)?/gm,"#"),"stringifyComment");function os(s,e){return/^\n+$/.test(s)?s.substring(1):e?s.replace(/^(?! *$)/gm,e):s}o(os,"indentComment");var fo=o(
(s,e,t)=>s.endsWith(`
`)?os(t,e):t.includes(`
`)?`
`+os(t,e):(s.endsWith(" ")?"":" ")+t,"lineComment");ot.indentComment=os;ot.lineComment=fo;ot.stringifyComment=co});var on=b(Ee=>{"use strict";var uo="flow",ls="block",lt="quoted";function ho(s,e,t="flow",{indentAtStart:i,lineWidth:n=80,minContentWidth:r=20,onFold:a,onOverflow:l}={}){if(!n||n<0)return s;n<r&&(r=0);
let c=Math.max(1+r,1+n-e.length);if(s.length<=c)return s;let f=[],p={},u=n-e.length;typeof i=="number"&&(i>n-Math.max(2,r)?f.push(0):u=n-i);let h,g,y=!1,d=-1,m=-1,S=-1;t===ls&&(d=an(s,d,e.length),d!==
-1&&(u=d+c));for(let N;N=s[d+=1];){if(t===lt&&N==="\\"){switch(m=d,s[d+1]){case"x":d+=3;break;case"u":d+=5;break;case"U":d+=9;break;default:d+=1}S=d}if(N===`
`)t===ls&&(d=an(s,d,e.length)),u=d+e.length+c,h=void 0;else{if(N===" "&&g&&g!==" "&&g!==`
`&&g!=="	"){let k=s[d+1];k&&k!==" "&&k!==`
`&&k!=="	"&&(h=d)}if(d>=u)if(h)f.push(h),u=h+c,h=void 0;else if(t===lt){for(;g===" "||g==="	";)g=N,N=s[d+=1],y=!0;let k=d>S+1?d-2:m-1;if(p[k])return s;f.push(k),p[k]=!0,u=k+c,h=void 0}else y=!0}g=N}if(y&&
l&&l(),f.length===0)return s;a&&a();let v=s.slice(0,f[0]);for(let N=0;N<f.length;++N){let k=f[N],A=f[N+1]||s.length;k===0?v=`
${e}${s.slice(0,A)}`:(t===lt&&p[k]&&(v+=`${s[k]}\\`),v+=`
${e}${s.slice(k+1,A)}`)}return v}o(ho,"foldFlowLines");function an(s,e,t){let i=e,n=e+1,r=s[n];for(;r===" "||r==="	";)if(e<n+t)r=s[++e];else{do r=s[++e];while(r&&r!==`
`);i=e,n=e+1,r=s[n]}return i}o(an,"consumeMoreIndentedLines");Ee.FOLD_BLOCK=ls;Ee.FOLD_FLOW=uo;Ee.FOLD_QUOTED=lt;Ee.foldFlowLines=ho});var Te=b(ln=>{"use strict";var K=T(),Q=on(),ft=o((s,e)=>({indentAtStart:e?s.indent.length:s.indentAtStart,lineWidth:s.options.lineWidth,minContentWidth:s.options.minContentWidth}),"getFoldOptions"),ut=o(
s=>/^(%|---|\.\.\.)/m.test(s),"containsDocumentMarker");function po(s,e,t){if(!e||e<0)return!1;let i=e-t,n=s.length;if(n<=i)return!1;for(let r=0,a=0;r<n;++r)if(s[r]===`
`){if(r-a>i)return!0;if(a=r+1,n-a<=i)return!1}return!0}o(po,"lineLengthOverLimit");function Ce(s,e){let t=JSON.stringify(s);if(e.options.doubleQuotedAsJSON)return t;let{implicitKey:i}=e,n=e.options.doubleQuotedMinMultiLineLength,
r=e.indent||(ut(s)?"  ":""),a="",l=0;for(let c=0,f=t[c];f;f=t[++c])if(f===" "&&t[c+1]==="\\"&&t[c+2]==="n"&&(a+=t.slice(l,c)+"\\ ",c+=1,l=c,f="\\"),f==="\\")switch(t[c+1]){case"u":{a+=t.slice(l,c);let p=t.
substr(c+2,4);switch(p){case"0000":a+="\\0";break;case"0007":a+="\\a";break;case"000b":a+="\\v";break;case"001b":a+="\\e";break;case"0085":a+="\\N";break;case"00a0":a+="\\_";break;case"2028":a+="\\L";
break;case"2029":a+="\\P";break;default:p.substr(0,2)==="00"?a+="\\x"+p.substr(2):a+=t.substr(c,6)}c+=5,l=c+1}break;case"n":if(i||t[c+2]==='"'||t.length<n)c+=1;else{for(a+=t.slice(l,c)+`

`;t[c+2]==="\\"&&t[c+3]==="n"&&t[c+4]!=='"';)a+=`
`,c+=2;a+=r,t[c+2]===" "&&(a+="\\"),c+=1,l=c+1}break;default:c+=1}return a=l?a+t.slice(l):t,i?a:Q.foldFlowLines(a,r,Q.FOLD_QUOTED,ft(e,!1))}o(Ce,"doubleQuotedString");function cs(s,e){if(e.options.singleQuote===
!1||e.implicitKey&&s.includes(`
`)||/[ \t]\n|\n[ \t]/.test(s))return Ce(s,e);let t=e.indent||(ut(s)?"  ":""),i="'"+s.replace(/'/g,"''").replace(/\n+/g,`$&
${t}`)+"'";return e.implicitKey?i:Q.foldFlowLines(i,t,Q.FOLD_FLOW,ft(e,!1))}o(cs,"singleQuotedString");function de(s,e){let{singleQuote:t}=e.options,i;if(t===!1)i=Ce;else{let n=s.includes('"'),r=s.includes(
"'");n&&!r?i=cs:r&&!n?i=Ce:i=t?cs:Ce}return i(s,e)}o(de,"quotedString");var fs;try{fs=new RegExp(`(^|(?<!
))
+(?!
|$)`,"g")}catch{fs=/\n+(?!\n|$)/g}function ct({comment:s,type:e,value:t},i,n,r){let{blockQuote:a,commentString:l,lineWidth:c}=i.options;if(!a||/\n[\t ]+$/.test(t))return de(t,i);let f=i.indent||(i.forceBlockIndent||
ut(t)?"  ":""),p=a==="literal"?!0:a==="folded"||e===K.Scalar.BLOCK_FOLDED?!1:e===K.Scalar.BLOCK_LITERAL?!0:!po(t,c,f.length);if(!t)return p?`|
`:`>
`;let u,h;for(h=t.length;h>0;--h){let A=t[h-1];if(A!==`
`&&A!=="	"&&A!==" ")break}let g=t.substring(h),y=g.indexOf(`
`);y===-1?u="-":t===g||y!==g.length-1?(u="+",r&&r()):u="",g&&(t=t.slice(0,-g.length),g[g.length-1]===`
`&&(g=g.slice(0,-1)),g=g.replace(fs,`$&${f}`));let d=!1,m,S=-1;for(m=0;m<t.length;++m){let A=t[m];if(A===" ")d=!0;else if(A===`
`)S=m;else break}let v=t.substring(0,S<m?S+1:m);v&&(t=t.substring(v.length),v=v.replace(/\n+/g,`$&${f}`));let k=(d?f?"2":"1":"")+u;if(s&&(k+=" "+l(s.replace(/ ?[\r\n]+/g," ")),n&&n()),!p){let A=t.replace(
/\n+/g,`
$&`).replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g,"$1$2").replace(/\n+/g,`$&${f}`),q=!1,L=ft(i,!0);a!=="folded"&&e!==K.Scalar.BLOCK_FOLDED&&(L.onOverflow=()=>{q=!0});let w=Q.foldFlowLines(
`${v}${A}${g}`,f,Q.FOLD_BLOCK,L);if(!q)return`>${k}
${f}${w}`}return t=t.replace(/\n+/g,`$&${f}`),`|${k}
${f}${v}${t}${g}`}o(ct,"blockString");function mo(s,e,t,i){let{type:n,value:r}=s,{actualString:a,implicitKey:l,indent:c,indentStep:f,inFlow:p}=e;if(l&&r.includes(`
`)||p&&/[[\]{},]/.test(r))return de(r,e);if(/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(r))return l||p||!r.includes(`
`)?de(r,e):ct(s,e,t,i);if(!l&&!p&&n!==K.Scalar.PLAIN&&r.includes(`
`))return ct(s,e,t,i);if(ut(r)){if(c==="")return e.forceBlockIndent=!0,ct(s,e,t,i);if(l&&c===f)return de(r,e)}let u=r.replace(/\n+/g,`$&
${c}`);if(a){let h=o(d=>d.default&&d.tag!=="tag:yaml.org,2002:str"&&d.test?.test(u),"test"),{compat:g,tags:y}=e.doc.schema;if(y.some(h)||g?.some(h))return de(r,e)}return l?u:Q.foldFlowLines(u,c,Q.FOLD_FLOW,
ft(e,!1))}o(mo,"plainString");function go(s,e,t,i){let{implicitKey:n,inFlow:r}=e,a=typeof s.value=="string"?s:Object.assign({},s,{value:String(s.value)}),{type:l}=s;l!==K.Scalar.QUOTE_DOUBLE&&/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.
test(a.value)&&(l=K.Scalar.QUOTE_DOUBLE);let c=o(p=>{switch(p){case K.Scalar.BLOCK_FOLDED:case K.Scalar.BLOCK_LITERAL:return n||r?de(a.value,e):ct(a,e,t,i);case K.Scalar.QUOTE_DOUBLE:return Ce(a.value,
e);case K.Scalar.QUOTE_SINGLE:return cs(a.value,e);case K.Scalar.PLAIN:return mo(a,e,t,i);default:return null}},"_stringify"),f=c(l);if(f===null){let{defaultKeyType:p,defaultStringType:u}=e.options,h=n&&
p||u;if(f=c(h),f===null)throw new Error(`Unsupported default string type ${h}`)}return f}o(go,"stringifyString");ln.stringifyString=go});var Ie=b(us=>{"use strict";var yo=st(),W=O(),bo=Le(),So=Te();function wo(s,e){let t=Object.assign({blockQuote:!0,commentString:bo.stringifyComment,defaultKeyType:null,defaultStringType:"PLAIN",directives:null,
doubleQuotedAsJSON:!1,doubleQuotedMinMultiLineLength:40,falseStr:"false",flowCollectionPadding:!0,indentSeq:!0,lineWidth:80,minContentWidth:20,nullStr:"null",simpleKeys:!1,singleQuote:null,trailingComma:!1,
trueStr:"true",verifyAliasOrder:!0},s.schema.toStringOptions,e),i;switch(t.collectionStyle){case"block":i=!1;break;case"flow":i=!0;break;default:i=null}return{anchors:new Set,doc:s,flowCollectionPadding:t.
flowCollectionPadding?" ":"",indent:"",indentStep:typeof t.indent=="number"?" ".repeat(t.indent):"  ",inFlow:i,options:t}}o(wo,"createStringifyContext");function vo(s,e){if(e.tag){let n=s.filter(r=>r.
tag===e.tag);if(n.length>0)return n.find(r=>r.format===e.format)??n[0]}let t,i;if(W.isScalar(e)){i=e.value;let n=s.filter(r=>r.identify?.(i));if(n.length>1){let r=n.filter(a=>a.test);r.length>0&&(n=r)}
t=n.find(r=>r.format===e.format)??n.find(r=>!r.format)}else i=e,t=s.find(n=>n.nodeClass&&i instanceof n.nodeClass);if(!t){let n=i?.constructor?.name??(i===null?"null":typeof i);throw new Error(`Tag no\
t resolved for ${n} value`)}return t}o(vo,"getTagObject");function ko(s,e,{anchors:t,doc:i}){if(!i.directives)return"";let n=[],r=(W.isScalar(s)||W.isCollection(s))&&s.anchor;r&&yo.anchorIsValid(r)&&(t.
add(r),n.push(`&${r}`));let a=s.tag??(e.default?null:e.tag);return a&&n.push(i.directives.tagString(a)),n.join(" ")}o(ko,"stringifyProps");function No(s,e,t,i){if(W.isPair(s))return s.toString(e,t,i);
if(W.isAlias(s)){if(e.doc.directives)return s.toString(e);if(e.resolvedAliases?.has(s))throw new TypeError("Cannot stringify circular structure without alias nodes");e.resolvedAliases?e.resolvedAliases.
add(s):e.resolvedAliases=new Set([s]),s=s.resolve(e.doc)}let n,r=W.isNode(s)?s:e.doc.createNode(s,{onTagObj:o(c=>n=c,"onTagObj")});n??(n=vo(e.doc.schema.tags,r));let a=ko(r,n,e);a.length>0&&(e.indentAtStart=
(e.indentAtStart??0)+a.length+1);let l=typeof n.stringify=="function"?n.stringify(r,e,t,i):W.isScalar(r)?So.stringifyString(r,e,t,i):r.toString(e,t,i);return a?W.isScalar(r)||l[0]==="{"||l[0]==="["?`${a}\
 ${l}`:`${a}
${e.indent}${l}`:l}o(No,"stringify");us.createStringifyContext=wo;us.stringify=No});var hn=b(un=>{"use strict";var V=O(),cn=T(),fn=Ie(),Me=Le();function Ao({key:s,value:e},t,i,n){let{allNullValues:r,doc:a,indent:l,indentStep:c,options:{commentString:f,indentSeq:p,simpleKeys:u}}=t,h=V.
isNode(s)&&s.comment||null;if(u){if(h)throw new Error("With simple keys, key nodes cannot have comments");if(V.isCollection(s)||!V.isNode(s)&&typeof s=="object"){let L="With simple keys, collection ca\
nnot be used as a key value";throw new Error(L)}}let g=!u&&(!s||h&&e==null&&!t.inFlow||V.isCollection(s)||(V.isScalar(s)?s.type===cn.Scalar.BLOCK_FOLDED||s.type===cn.Scalar.BLOCK_LITERAL:typeof s=="ob\
ject"));t=Object.assign({},t,{allNullValues:!1,implicitKey:!g&&(u||!r),indent:l+c});let y=!1,d=!1,m=fn.stringify(s,t,()=>y=!0,()=>d=!0);if(!g&&!t.inFlow&&m.length>1024){if(u)throw new Error("With simp\
le keys, single line scalar must not span more than 1024 characters");g=!0}if(t.inFlow){if(r||e==null)return y&&i&&i(),m===""?"?":g?`? ${m}`:m}else if(r&&!u||e==null&&g)return m=`? ${m}`,h&&!y?m+=Me.lineComment(
m,t.indent,f(h)):d&&n&&n(),m;y&&(h=null),g?(h&&(m+=Me.lineComment(m,t.indent,f(h))),m=`? ${m}
${l}:`):(m=`${m}:`,h&&(m+=Me.lineComment(m,t.indent,f(h))));let S,v,N;V.isNode(e)?(S=!!e.spaceBefore,v=e.commentBefore,N=e.comment):(S=!1,v=null,N=null,e&&typeof e=="object"&&(e=a.createNode(e))),t.implicitKey=
!1,!g&&!h&&V.isScalar(e)&&(t.indentAtStart=m.length+1),d=!1,!p&&c.length>=2&&!t.inFlow&&!g&&V.isSeq(e)&&!e.flow&&!e.tag&&!e.anchor&&(t.indent=t.indent.substring(2));let k=!1,A=fn.stringify(e,t,()=>k=!0,
()=>d=!0),q=" ";if(h||S||v){if(q=S?`
`:"",v){let L=f(v);q+=`
${Me.indentComment(L,t.indent)}`}A===""&&!t.inFlow?q===`
`&&N&&(q=`

`):q+=`
${t.indent}`}else if(!g&&V.isCollection(e)){let L=A[0],w=A.indexOf(`
`),C=w!==-1,D=t.inFlow??e.flow??e.items.length===0;if(C||!D){let oe=!1;if(C&&(L==="&"||L==="!")){let I=A.indexOf(" ");L==="&"&&I!==-1&&I<w&&A[I+1]==="!"&&(I=A.indexOf(" ",I+1)),(I===-1||w<I)&&(oe=!0)}
oe||(q=`
${t.indent}`)}}else(A===""||A[0]===`
`)&&(q="");return m+=q+A,t.inFlow?k&&i&&i():N&&!k?m+=Me.lineComment(m,t.indent,f(N)):d&&n&&n(),m}o(Ao,"stringifyPair");un.stringifyPair=Ao});var ds=b(hs=>{"use strict";var dn=xe("process");function qo(s,...e){s==="debug"&&console.log(...e)}o(qo,"debug");function Oo(s,e){(s==="debug"||s==="warn")&&(typeof dn.emitWarning=="function"?dn.emitWarning(
e):console.warn(e))}o(Oo,"warn");hs.debug=qo;hs.warn=Oo});var gt=b(mt=>{"use strict";var pt=O(),pn=T(),ht="<<",dt={identify:o(s=>s===ht||typeof s=="symbol"&&s.description===ht,"identify"),default:"key",tag:"tag:yaml.org,2002:merge",test:/^<<$/,resolve:o(()=>Object.
assign(new pn.Scalar(Symbol(ht)),{addToJSMap:mn}),"resolve"),stringify:o(()=>ht,"stringify")},Lo=o((s,e)=>(dt.identify(e)||pt.isScalar(e)&&(!e.type||e.type===pn.Scalar.PLAIN)&&dt.identify(e.value))&&s?.
doc.schema.tags.some(t=>t.tag===dt.tag&&t.default),"isMergeKey");function mn(s,e,t){let i=gn(s,t);if(pt.isSeq(i))for(let n of i.items)ps(s,e,n);else if(Array.isArray(i))for(let n of i)ps(s,e,n);else ps(
s,e,i)}o(mn,"addMergeToJSMap");function ps(s,e,t){let i=gn(s,t);if(!pt.isMap(i))throw new Error("Merge sources must be maps or map aliases");let n=i.toJSON(null,s,Map);for(let[r,a]of n)e instanceof Map?
e.has(r)||e.set(r,a):e instanceof Set?e.add(r):Object.prototype.hasOwnProperty.call(e,r)||Object.defineProperty(e,r,{value:a,writable:!0,enumerable:!0,configurable:!0});return e}o(ps,"mergeValue");function gn(s,e){
return s&&pt.isAlias(e)?e.resolve(s.doc,s):e}o(gn,"resolveAliasValue");mt.addMergeToJSMap=mn;mt.isMergeKey=Lo;mt.merge=dt});var gs=b(Sn=>{"use strict";var Eo=ds(),yn=gt(),Co=Ie(),bn=O(),ms=J();function To(s,e,{key:t,value:i}){if(bn.isNode(t)&&t.addToJSMap)t.addToJSMap(s,e,i);else if(yn.isMergeKey(s,t))yn.addMergeToJSMap(s,
e,i);else{let n=ms.toJS(t,"",s);if(e instanceof Map)e.set(n,ms.toJS(i,n,s));else if(e instanceof Set)e.add(n);else{let r=Io(t,n,s),a=ms.toJS(i,r,s);r in e?Object.defineProperty(e,r,{value:a,writable:!0,
enumerable:!0,configurable:!0}):e[r]=a}}return e}o(To,"addPairToJSMap");function Io(s,e,t){if(e===null)return"";if(typeof e!="object")return String(e);if(bn.isNode(s)&&t?.doc){let i=Co.createStringifyContext(
t.doc,{});i.anchors=new Set;for(let r of t.anchors.keys())i.anchors.add(r.anchor);i.inFlow=!0,i.inStringifyKey=!0;let n=s.toString(i);if(!t.mapKeyWarned){let r=JSON.stringify(n);r.length>40&&(r=r.substring(
0,36)+'..."'),Eo.warn(t.doc.options.logLevel,`Keys with collection values will be stringified due to JS Object restrictions: ${r}. Set mapAsMap: true to use object keys.`),t.mapKeyWarned=!0}return n}return JSON.
stringify(e)}o(Io,"stringifyKey");Sn.addPairToJSMap=To});var H=b(ys=>{"use strict";var wn=Oe(),Mo=hn(),Po=gs(),yt=O();function $o(s,e,t){let i=wn.createNode(s,void 0,t),n=wn.createNode(e,void 0,t);return new bt(i,n)}o($o,"createPair");var bt=class s{static{
o(this,"Pair")}constructor(e,t=null){Object.defineProperty(this,yt.NODE_TYPE,{value:yt.PAIR}),this.key=e,this.value=t}clone(e){let{key:t,value:i}=this;return yt.isNode(t)&&(t=t.clone(e)),yt.isNode(i)&&
(i=i.clone(e)),new s(t,i)}toJSON(e,t){let i=t?.mapAsMap?new Map:{};return Po.addPairToJSMap(t,i,this)}toString(e,t,i){return e?.doc?Mo.stringifyPair(this,e,t,i):JSON.stringify(this)}};ys.Pair=bt;ys.createPair=
$o});var bs=b(kn=>{"use strict";var se=O(),vn=Ie(),St=Le();function _o(s,e,t){return(e.inFlow??s.flow?Bo:Do)(s,e,t)}o(_o,"stringifyCollection");function Do({comment:s,items:e},t,{blockItemPrefix:i,flowChars:n,
itemIndent:r,onChompKeep:a,onComment:l}){let{indent:c,options:{commentString:f}}=t,p=Object.assign({},t,{indent:r,type:null}),u=!1,h=[];for(let y=0;y<e.length;++y){let d=e[y],m=null;if(se.isNode(d))!u&&
d.spaceBefore&&h.push(""),wt(t,h,d.commentBefore,u),d.comment&&(m=d.comment);else if(se.isPair(d)){let v=se.isNode(d.key)?d.key:null;v&&(!u&&v.spaceBefore&&h.push(""),wt(t,h,v.commentBefore,u))}u=!1;let S=vn.
stringify(d,p,()=>m=null,()=>u=!0);m&&(S+=St.lineComment(S,r,f(m))),u&&m&&(u=!1),h.push(i+S)}let g;if(h.length===0)g=n.start+n.end;else{g=h[0];for(let y=1;y<h.length;++y){let d=h[y];g+=d?`
${c}${d}`:`
`}}return s?(g+=`
`+St.indentComment(f(s),c),l&&l()):u&&a&&a(),g}o(Do,"stringifyBlockCollection");function Bo({items:s},e,{flowChars:t,itemIndent:i}){let{indent:n,indentStep:r,flowCollectionPadding:a,options:{commentString:l}}=e;
i+=r;let c=Object.assign({},e,{indent:i,inFlow:!0,type:null}),f=!1,p=0,u=[];for(let y=0;y<s.length;++y){let d=s[y],m=null;if(se.isNode(d))d.spaceBefore&&u.push(""),wt(e,u,d.commentBefore,!1),d.comment&&
(m=d.comment);else if(se.isPair(d)){let v=se.isNode(d.key)?d.key:null;v&&(v.spaceBefore&&u.push(""),wt(e,u,v.commentBefore,!1),v.comment&&(f=!0));let N=se.isNode(d.value)?d.value:null;N?(N.comment&&(m=
N.comment),N.commentBefore&&(f=!0)):d.value==null&&v?.comment&&(m=v.comment)}m&&(f=!0);let S=vn.stringify(d,c,()=>m=null);f||(f=u.length>p||S.includes(`
`)),y<s.length-1?S+=",":e.options.trailingComma&&(e.options.lineWidth>0&&(f||(f=u.reduce((v,N)=>v+N.length+2,2)+(S.length+2)>e.options.lineWidth)),f&&(S+=",")),m&&(S+=St.lineComment(S,i,l(m))),u.push(
S),p=u.length}let{start:h,end:g}=t;if(u.length===0)return h+g;if(!f){let y=u.reduce((d,m)=>d+m.length+2,2);f=e.options.lineWidth>0&&y>e.options.lineWidth}if(f){let y=h;for(let d of u)y+=d?`
${r}${n}${d}`:`
`;return`${y}
${n}${g}`}else return`${h}${a}${u.join(" ")}${a}${g}`}o(Bo,"stringifyFlowCollection");function wt({indent:s,options:{commentString:e}},t,i,n){if(i&&n&&(i=i.replace(/^\n+/,"")),i){let r=St.indentComment(
e(i),s);t.push(r.trimStart())}}o(wt,"addCommentBefore");kn.stringifyCollection=_o});var x=b(ws=>{"use strict";var Ko=bs(),jo=gs(),Fo=at(),z=O(),vt=H(),Ro=T();function Pe(s,e){let t=z.isScalar(e)?e.value:e;for(let i of s)if(z.isPair(i)&&(i.key===e||i.key===t||z.isScalar(i.key)&&i.key.
value===t))return i}o(Pe,"findPair");var Ss=class extends Fo.Collection{static{o(this,"YAMLMap")}static get tagName(){return"tag:yaml.org,2002:map"}constructor(e){super(z.MAP,e),this.items=[]}static from(e,t,i){
let{keepUndefined:n,replacer:r}=i,a=new this(e),l=o((c,f)=>{if(typeof r=="function")f=r.call(t,c,f);else if(Array.isArray(r)&&!r.includes(c))return;(f!==void 0||n)&&a.items.push(vt.createPair(c,f,i))},
"add");if(t instanceof Map)for(let[c,f]of t)l(c,f);else if(t&&typeof t=="object")for(let c of Object.keys(t))l(c,t[c]);return typeof e.sortMapEntries=="function"&&a.items.sort(e.sortMapEntries),a}add(e,t){
let i;z.isPair(e)?i=e:!e||typeof e!="object"||!("key"in e)?i=new vt.Pair(e,e?.value):i=new vt.Pair(e.key,e.value);let n=Pe(this.items,i.key),r=this.schema?.sortMapEntries;if(n){if(!t)throw new Error(`\
Key ${i.key} already set`);z.isScalar(n.value)&&Ro.isScalarValue(i.value)?n.value.value=i.value:n.value=i.value}else if(r){let a=this.items.findIndex(l=>r(i,l)<0);a===-1?this.items.push(i):this.items.
splice(a,0,i)}else this.items.push(i)}delete(e){let t=Pe(this.items,e);return t?this.items.splice(this.items.indexOf(t),1).length>0:!1}get(e,t){let n=Pe(this.items,e)?.value;return(!t&&z.isScalar(n)?n.
value:n)??void 0}has(e){return!!Pe(this.items,e)}set(e,t){this.add(new vt.Pair(e,t),!0)}toJSON(e,t,i){let n=i?new i:t?.mapAsMap?new Map:{};t?.onCreate&&t.onCreate(n);for(let r of this.items)jo.addPairToJSMap(
t,n,r);return n}toString(e,t,i){if(!e)return JSON.stringify(this);for(let n of this.items)if(!z.isPair(n))throw new Error(`Map items must all be pairs; found ${JSON.stringify(n)} instead`);return!e.allNullValues&&
this.hasAllNullValues(!1)&&(e=Object.assign({},e,{allNullValues:!0})),Ko.stringifyCollection(this,e,{blockItemPrefix:"",flowChars:{start:"{",end:"}"},itemIndent:e.indent||"",onChompKeep:i,onComment:t})}};
ws.YAMLMap=Ss;ws.findPair=Pe});var pe=b(An=>{"use strict";var Uo=O(),Nn=x(),Yo={collection:"map",default:!0,nodeClass:Nn.YAMLMap,tag:"tag:yaml.org,2002:map",resolve(s,e){return Uo.isMap(s)||e("Expected a mapping for this tag"),s},createNode:o(
(s,e,t)=>Nn.YAMLMap.from(s,e,t),"createNode")};An.map=Yo});var X=b(qn=>{"use strict";var Vo=Oe(),Jo=bs(),Go=at(),Nt=O(),Qo=T(),Wo=J(),vs=class extends Go.Collection{static{o(this,"YAMLSeq")}static get tagName(){return"tag:yaml.org,2002:seq"}constructor(e){super(
Nt.SEQ,e),this.items=[]}add(e){this.items.push(e)}delete(e){let t=kt(e);return typeof t!="number"?!1:this.items.splice(t,1).length>0}get(e,t){let i=kt(e);if(typeof i!="number")return;let n=this.items[i];
return!t&&Nt.isScalar(n)?n.value:n}has(e){let t=kt(e);return typeof t=="number"&&t<this.items.length}set(e,t){let i=kt(e);if(typeof i!="number")throw new Error(`Expected a valid index, not ${e}.`);let n=this.
items[i];Nt.isScalar(n)&&Qo.isScalarValue(t)?n.value=t:this.items[i]=t}toJSON(e,t){let i=[];t?.onCreate&&t.onCreate(i);let n=0;for(let r of this.items)i.push(Wo.toJS(r,String(n++),t));return i}toString(e,t,i){
return e?Jo.stringifyCollection(this,e,{blockItemPrefix:"- ",flowChars:{start:"[",end:"]"},itemIndent:(e.indent||"")+"  ",onChompKeep:i,onComment:t}):JSON.stringify(this)}static from(e,t,i){let{replacer:n}=i,
r=new this(e);if(t&&Symbol.iterator in Object(t)){let a=0;for(let l of t){if(typeof n=="function"){let c=t instanceof Set?l:String(a++);l=n.call(t,c,l)}r.items.push(Vo.createNode(l,void 0,i))}}return r}};
function kt(s){let e=Nt.isScalar(s)?s.value:s;return e&&typeof e=="string"&&(e=Number(e)),typeof e=="number"&&Number.isInteger(e)&&e>=0?e:null}o(kt,"asItemIndex");qn.YAMLSeq=vs});var me=b(Ln=>{"use strict";var Ho=O(),On=X(),zo={collection:"seq",default:!0,nodeClass:On.YAMLSeq,tag:"tag:yaml.org,2002:seq",resolve(s,e){return Ho.isSeq(s)||e("Expected a sequence for this tag"),s},
createNode:o((s,e,t)=>On.YAMLSeq.from(s,e,t),"createNode")};Ln.seq=zo});var $e=b(En=>{"use strict";var xo=Te(),Xo={identify:o(s=>typeof s=="string","identify"),default:!0,tag:"tag:yaml.org,2002:str",resolve:o(s=>s,"resolve"),stringify(s,e,t,i){return e=Object.assign({actualString:!0},
e),xo.stringifyString(s,e,t,i)}};En.string=Xo});var At=b(In=>{"use strict";var Cn=T(),Tn={identify:o(s=>s==null,"identify"),createNode:o(()=>new Cn.Scalar(null),"createNode"),default:!0,tag:"tag:yaml.org,2002:null",test:/^(?:~|[Nn]ull|NULL)?$/,resolve:o(
()=>new Cn.Scalar(null),"resolve"),stringify:o(({source:s},e)=>typeof s=="string"&&Tn.test.test(s)?s:e.options.nullStr,"stringify")};In.nullTag=Tn});var ks=b(Pn=>{"use strict";var Zo=T(),Mn={identify:o(s=>typeof s=="boolean","identify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,resolve:o(s=>new Zo.Scalar(s[0]===
"t"||s[0]==="T"),"resolve"),stringify({source:s,value:e},t){if(s&&Mn.test.test(s)){let i=s[0]==="t"||s[0]==="T";if(e===i)return s}return e?t.options.trueStr:t.options.falseStr}};Pn.boolTag=Mn});var ge=b($n=>{"use strict";function el({format:s,minFractionDigits:e,tag:t,value:i}){if(typeof i=="bigint")return String(i);let n=typeof i=="number"?i:Number(i);if(!isFinite(n))return isNaN(n)?".nan":
n<0?"-.inf":".inf";let r=Object.is(i,-0)?"-0":JSON.stringify(i);if(!s&&e&&(!t||t==="tag:yaml.org,2002:float")&&/^-?\d/.test(r)&&!r.includes("e")){let a=r.indexOf(".");a<0&&(a=r.length,r+=".");let l=e-
(r.length-a-1);for(;l-- >0;)r+="0"}return r}o(el,"stringifyNumber");$n.stringifyNumber=el});var As=b(qt=>{"use strict";var tl=T(),Ns=ge(),sl={identify:o(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:o(
s=>s.slice(-3).toLowerCase()==="nan"?NaN:s[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,"resolve"),stringify:Ns.stringifyNumber},il={identify:o(s=>typeof s=="number","identify"),default:!0,
tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,resolve:o(s=>parseFloat(s),"resolve"),stringify(s){let e=Number(s.value);return isFinite(e)?e.toExponential():
Ns.stringifyNumber(s)}},nl={identify:o(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,resolve(s){let e=new tl.Scalar(parseFloat(s)),
t=s.indexOf(".");return t!==-1&&s[s.length-1]==="0"&&(e.minFractionDigits=s.length-t-1),e},stringify:Ns.stringifyNumber};qt.float=nl;qt.floatExp=il;qt.floatNaN=sl});var Os=b(Lt=>{"use strict";var _n=ge(),Ot=o(s=>typeof s=="bigint"||Number.isInteger(s),"intIdentify"),qs=o((s,e,t,{intAsBigInt:i})=>i?BigInt(s):parseInt(s.substring(e),t),"intResolve");function Dn(s,e,t){
let{value:i}=s;return Ot(i)&&i>=0?t+i.toString(e):_n.stringifyNumber(s)}o(Dn,"intStringify");var rl={identify:o(s=>Ot(s)&&s>=0,"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^0o[0-7]+$/,
resolve:o((s,e,t)=>qs(s,2,8,t),"resolve"),stringify:o(s=>Dn(s,8,"0o"),"stringify")},al={identify:Ot,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9]+$/,resolve:o((s,e,t)=>qs(s,0,10,t),"resolve"),
stringify:_n.stringifyNumber},ol={identify:o(s=>Ot(s)&&s>=0,"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^0x[0-9a-fA-F]+$/,resolve:o((s,e,t)=>qs(s,2,16,t),"resolve"),stringify:o(
s=>Dn(s,16,"0x"),"stringify")};Lt.int=al;Lt.intHex=ol;Lt.intOct=rl});var Kn=b(Bn=>{"use strict";var ll=pe(),cl=At(),fl=me(),ul=$e(),hl=ks(),Ls=As(),Es=Os(),dl=[ll.map,fl.seq,ul.string,cl.nullTag,hl.boolTag,Es.intOct,Es.int,Es.intHex,Ls.floatNaN,Ls.floatExp,Ls.float];Bn.
schema=dl});var Rn=b(Fn=>{"use strict";var pl=T(),ml=pe(),gl=me();function jn(s){return typeof s=="bigint"||Number.isInteger(s)}o(jn,"intIdentify");var Et=o(({value:s})=>JSON.stringify(s),"stringifyJSON"),yl=[{identify:o(
s=>typeof s=="string","identify"),default:!0,tag:"tag:yaml.org,2002:str",resolve:o(s=>s,"resolve"),stringify:Et},{identify:o(s=>s==null,"identify"),createNode:o(()=>new pl.Scalar(null),"createNode"),default:!0,
tag:"tag:yaml.org,2002:null",test:/^null$/,resolve:o(()=>null,"resolve"),stringify:Et},{identify:o(s=>typeof s=="boolean","identify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^true$|^false$/,resolve:o(
s=>s==="true","resolve"),stringify:Et},{identify:jn,default:!0,tag:"tag:yaml.org,2002:int",test:/^-?(?:0|[1-9][0-9]*)$/,resolve:o((s,e,{intAsBigInt:t})=>t?BigInt(s):parseInt(s,10),"resolve"),stringify:o(
({value:s})=>jn(s)?s.toString():JSON.stringify(s),"stringify")},{identify:o(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
resolve:o(s=>parseFloat(s),"resolve"),stringify:Et}],bl={default:!0,tag:"",test:/^/,resolve(s,e){return e(`Unresolved plain scalar ${JSON.stringify(s)}`),s}},Sl=[ml.map,gl.seq].concat(yl,bl);Fn.schema=
Sl});var Ts=b(Un=>{"use strict";var _e=xe("buffer"),Cs=T(),wl=Te(),vl={identify:o(s=>s instanceof Uint8Array,"identify"),default:!1,tag:"tag:yaml.org,2002:binary",resolve(s,e){if(typeof _e.Buffer=="functio\
n")return _e.Buffer.from(s,"base64");if(typeof atob=="function"){let t=atob(s.replace(/[\n\r]/g,"")),i=new Uint8Array(t.length);for(let n=0;n<t.length;++n)i[n]=t.charCodeAt(n);return i}else return e("\
This environment does not support reading binary tags; either Buffer or atob is required"),s},stringify({comment:s,type:e,value:t},i,n,r){if(!t)return"";let a=t,l;if(typeof _e.Buffer=="function")l=a instanceof
_e.Buffer?a.toString("base64"):_e.Buffer.from(a.buffer).toString("base64");else if(typeof btoa=="function"){let c="";for(let f=0;f<a.length;++f)c+=String.fromCharCode(a[f]);l=btoa(c)}else throw new Error(
"This environment does not support writing binary tags; either Buffer or btoa is required");if(e??(e=Cs.Scalar.BLOCK_LITERAL),e!==Cs.Scalar.QUOTE_DOUBLE){let c=Math.max(i.options.lineWidth-i.indent.length,
i.options.minContentWidth),f=Math.ceil(l.length/c),p=new Array(f);for(let u=0,h=0;u<f;++u,h+=c)p[u]=l.substr(h,c);l=p.join(e===Cs.Scalar.BLOCK_LITERAL?`
`:" ")}return wl.stringifyString({comment:s,type:e,value:l},i,n,r)}};Un.binary=vl});var It=b(Tt=>{"use strict";var Ct=O(),Is=H(),kl=T(),Nl=X();function Yn(s,e){if(Ct.isSeq(s))for(let t=0;t<s.items.length;++t){let i=s.items[t];if(!Ct.isPair(i)){if(Ct.isMap(i)){i.items.length>1&&e("Eac\
h pair must have its own sequence indicator");let n=i.items[0]||new Is.Pair(new kl.Scalar(null));if(i.commentBefore&&(n.key.commentBefore=n.key.commentBefore?`${i.commentBefore}
${n.key.commentBefore}`:i.commentBefore),i.comment){let r=n.value??n.key;r.comment=r.comment?`${i.comment}
${r.comment}`:i.comment}i=n}s.items[t]=Ct.isPair(i)?i:new Is.Pair(i)}}else e("Expected a sequence for this tag");return s}o(Yn,"resolvePairs");function Vn(s,e,t){let{replacer:i}=t,n=new Nl.YAMLSeq(s);
n.tag="tag:yaml.org,2002:pairs";let r=0;if(e&&Symbol.iterator in Object(e))for(let a of e){typeof i=="function"&&(a=i.call(e,String(r++),a));let l,c;if(Array.isArray(a))if(a.length===2)l=a[0],c=a[1];else
throw new TypeError(`Expected [key, value] tuple: ${a}`);else if(a&&a instanceof Object){let f=Object.keys(a);if(f.length===1)l=f[0],c=a[l];else throw new TypeError(`Expected tuple with one key, not ${f.
length} keys`)}else l=a;n.items.push(Is.createPair(l,c,t))}return n}o(Vn,"createPairs");var Al={collection:"seq",default:!1,tag:"tag:yaml.org,2002:pairs",resolve:Yn,createNode:Vn};Tt.createPairs=Vn;Tt.
pairs=Al;Tt.resolvePairs=Yn});var $s=b(Ps=>{"use strict";var Jn=O(),Ms=J(),De=x(),ql=X(),Gn=It(),ie=class s extends ql.YAMLSeq{static{o(this,"YAMLOMap")}constructor(){super(),this.add=De.YAMLMap.prototype.add.bind(this),this.delete=
De.YAMLMap.prototype.delete.bind(this),this.get=De.YAMLMap.prototype.get.bind(this),this.has=De.YAMLMap.prototype.has.bind(this),this.set=De.YAMLMap.prototype.set.bind(this),this.tag=s.tag}toJSON(e,t){
if(!t)return super.toJSON(e);let i=new Map;t?.onCreate&&t.onCreate(i);for(let n of this.items){let r,a;if(Jn.isPair(n)?(r=Ms.toJS(n.key,"",t),a=Ms.toJS(n.value,r,t)):r=Ms.toJS(n,"",t),i.has(r))throw new Error(
"Ordered maps must not include duplicate keys");i.set(r,a)}return i}static from(e,t,i){let n=Gn.createPairs(e,t,i),r=new this;return r.items=n.items,r}};ie.tag="tag:yaml.org,2002:omap";var Ol={collection:"\
seq",identify:o(s=>s instanceof Map,"identify"),nodeClass:ie,default:!1,tag:"tag:yaml.org,2002:omap",resolve(s,e){let t=Gn.resolvePairs(s,e),i=[];for(let{key:n}of t.items)Jn.isScalar(n)&&(i.includes(n.
value)?e(`Ordered maps must not include duplicate keys: ${n.value}`):i.push(n.value));return Object.assign(new ie,t)},createNode:o((s,e,t)=>ie.from(s,e,t),"createNode")};Ps.YAMLOMap=ie;Ps.omap=Ol});var xn=b(_s=>{"use strict";var Qn=T();function Wn({value:s,source:e},t){return e&&(s?Hn:zn).test.test(e)?e:s?t.options.trueStr:t.options.falseStr}o(Wn,"boolStringify");var Hn={identify:o(s=>s===!0,"id\
entify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,resolve:o(()=>new Qn.Scalar(!0),"resolve"),stringify:Wn},zn={identify:o(s=>s===!1,"identify"),default:!0,
tag:"tag:yaml.org,2002:bool",test:/^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,resolve:o(()=>new Qn.Scalar(!1),"resolve"),stringify:Wn};_s.falseTag=zn;_s.trueTag=Hn});var Xn=b(Mt=>{"use strict";var Ll=T(),Ds=ge(),El={identify:o(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:o(
s=>s.slice(-3).toLowerCase()==="nan"?NaN:s[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,"resolve"),stringify:Ds.stringifyNumber},Cl={identify:o(s=>typeof s=="number","identify"),default:!0,
tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,resolve:o(s=>parseFloat(s.replace(/_/g,"")),"resolve"),stringify(s){let e=Number(s.value);return isFinite(
e)?e.toExponential():Ds.stringifyNumber(s)}},Tl={identify:o(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,resolve(s){let e=new Ll.
Scalar(parseFloat(s.replace(/_/g,""))),t=s.indexOf(".");if(t!==-1){let i=s.substring(t+1).replace(/_/g,"");i[i.length-1]==="0"&&(e.minFractionDigits=i.length)}return e},stringify:Ds.stringifyNumber};Mt.
float=Tl;Mt.floatExp=Cl;Mt.floatNaN=El});var er=b(Ke=>{"use strict";var Zn=ge(),Be=o(s=>typeof s=="bigint"||Number.isInteger(s),"intIdentify");function Pt(s,e,t,{intAsBigInt:i}){let n=s[0];if((n==="-"||n==="+")&&(e+=1),s=s.substring(e).replace(
/_/g,""),i){switch(t){case 2:s=`0b${s}`;break;case 8:s=`0o${s}`;break;case 16:s=`0x${s}`;break}let a=BigInt(s);return n==="-"?BigInt(-1)*a:a}let r=parseInt(s,t);return n==="-"?-1*r:r}o(Pt,"intResolve");
function Bs(s,e,t){let{value:i}=s;if(Be(i)){let n=i.toString(e);return i<0?"-"+t+n.substr(1):t+n}return Zn.stringifyNumber(s)}o(Bs,"intStringify");var Il={identify:Be,default:!0,tag:"tag:yaml.org,2002\
:int",format:"BIN",test:/^[-+]?0b[0-1_]+$/,resolve:o((s,e,t)=>Pt(s,2,2,t),"resolve"),stringify:o(s=>Bs(s,2,"0b"),"stringify")},Ml={identify:Be,default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^[-+]?0[0-7_]+$/,
resolve:o((s,e,t)=>Pt(s,1,8,t),"resolve"),stringify:o(s=>Bs(s,8,"0"),"stringify")},Pl={identify:Be,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9][0-9_]*$/,resolve:o((s,e,t)=>Pt(s,0,10,t),"re\
solve"),stringify:Zn.stringifyNumber},$l={identify:Be,default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^[-+]?0x[0-9a-fA-F_]+$/,resolve:o((s,e,t)=>Pt(s,2,16,t),"resolve"),stringify:o(s=>Bs(s,16,
"0x"),"stringify")};Ke.int=Pl;Ke.intBin=Il;Ke.intHex=$l;Ke.intOct=Ml});var js=b(Ks=>{"use strict";var Dt=O(),$t=H(),_t=x(),ne=class s extends _t.YAMLMap{static{o(this,"YAMLSet")}constructor(e){super(e),this.tag=s.tag}add(e){let t;Dt.isPair(e)?t=e:e&&typeof e=="object"&&"\
key"in e&&"value"in e&&e.value===null?t=new $t.Pair(e.key,null):t=new $t.Pair(e,null),_t.findPair(this.items,t.key)||this.items.push(t)}get(e,t){let i=_t.findPair(this.items,e);return!t&&Dt.isPair(i)?
Dt.isScalar(i.key)?i.key.value:i.key:i}set(e,t){if(typeof t!="boolean")throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof t}`);let i=_t.findPair(this.items,e);i&&!t?
this.items.splice(this.items.indexOf(i),1):!i&&t&&this.items.push(new $t.Pair(e))}toJSON(e,t){return super.toJSON(e,t,Set)}toString(e,t,i){if(!e)return JSON.stringify(this);if(this.hasAllNullValues(!0))
return super.toString(Object.assign({},e,{allNullValues:!0}),t,i);throw new Error("Set items must all have null values")}static from(e,t,i){let{replacer:n}=i,r=new this(e);if(t&&Symbol.iterator in Object(
t))for(let a of t)typeof n=="function"&&(a=n.call(t,a,a)),r.items.push($t.createPair(a,null,i));return r}};ne.tag="tag:yaml.org,2002:set";var _l={collection:"map",identify:o(s=>s instanceof Set,"ident\
ify"),nodeClass:ne,default:!1,tag:"tag:yaml.org,2002:set",createNode:o((s,e,t)=>ne.from(s,e,t),"createNode"),resolve(s,e){if(Dt.isMap(s)){if(s.hasAllNullValues(!0))return Object.assign(new ne,s);e("Se\
t items must all have null values")}else e("Expected a mapping for this tag");return s}};Ks.YAMLSet=ne;Ks.set=_l});var Rs=b(Bt=>{"use strict";var Dl=ge();function Fs(s,e){let t=s[0],i=t==="-"||t==="+"?s.substring(1):s,n=o(a=>e?BigInt(a):Number(a),"num"),r=i.replace(/_/g,"").split(":").reduce((a,l)=>a*n(60)+n(l),n(
0));return t==="-"?n(-1)*r:r}o(Fs,"parseSexagesimal");function tr(s){let{value:e}=s,t=o(a=>a,"num");if(typeof e=="bigint")t=o(a=>BigInt(a),"num");else if(isNaN(e)||!isFinite(e))return Dl.stringifyNumber(
s);let i="";e<0&&(i="-",e*=t(-1));let n=t(60),r=[e%n];return e<60?r.unshift(0):(e=(e-r[0])/n,r.unshift(e%n),e>=60&&(e=(e-r[0])/n,r.unshift(e))),i+r.map(a=>String(a).padStart(2,"0")).join(":").replace(
/000000\d*$/,"")}o(tr,"stringifySexagesimal");var Bl={identify:o(s=>typeof s=="bigint"||Number.isInteger(s),"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
resolve:o((s,e,{intAsBigInt:t})=>Fs(s,t),"resolve"),stringify:tr},Kl={identify:o(s=>typeof s=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
resolve:o(s=>Fs(s,!1),"resolve"),stringify:tr},sr={identify:o(s=>s instanceof Date,"identify"),default:!0,tag:"tag:yaml.org,2002:timestamp",test:RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|\
[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),resolve(s){let e=s.match(sr.test);if(!e)throw new Error("!!timestamp expects a date, starti\
ng with yyyy-mm-dd");let[,t,i,n,r,a,l]=e.map(Number),c=e[7]?Number((e[7]+"00").substr(1,3)):0,f=Date.UTC(t,i-1,n,r||0,a||0,l||0,c),p=e[8];if(p&&p!=="Z"){let u=Fs(p,!1);Math.abs(u)<30&&(u*=60),f-=6e4*u}
return new Date(f)},stringify:o(({value:s})=>s?.toISOString().replace(/(T00:00:00)?\.000Z$/,"")??"","stringify")};Bt.floatTime=Kl;Bt.intTime=Bl;Bt.timestamp=sr});var rr=b(nr=>{"use strict";var jl=pe(),Fl=At(),Rl=me(),Ul=$e(),Yl=Ts(),ir=xn(),Us=Xn(),Kt=er(),Vl=gt(),Jl=$s(),Gl=It(),Ql=js(),Ys=Rs(),Wl=[jl.map,Rl.seq,Ul.string,Fl.nullTag,ir.trueTag,ir.falseTag,Kt.
intBin,Kt.intOct,Kt.int,Kt.intHex,Us.floatNaN,Us.floatExp,Us.float,Yl.binary,Vl.merge,Jl.omap,Gl.pairs,Ql.set,Ys.intTime,Ys.floatTime,Ys.timestamp];nr.schema=Wl});var mr=b(Gs=>{"use strict";var cr=pe(),Hl=At(),fr=me(),zl=$e(),xl=ks(),Vs=As(),Js=Os(),Xl=Kn(),Zl=Rn(),ur=Ts(),je=gt(),hr=$s(),dr=It(),ar=rr(),pr=js(),jt=Rs(),or=new Map([["core",Xl.schema],["failsafe",
[cr.map,fr.seq,zl.string]],["json",Zl.schema],["yaml11",ar.schema],["yaml-1.1",ar.schema]]),lr={binary:ur.binary,bool:xl.boolTag,float:Vs.float,floatExp:Vs.floatExp,floatNaN:Vs.floatNaN,floatTime:jt.floatTime,
int:Js.int,intHex:Js.intHex,intOct:Js.intOct,intTime:jt.intTime,map:cr.map,merge:je.merge,null:Hl.nullTag,omap:hr.omap,pairs:dr.pairs,seq:fr.seq,set:pr.set,timestamp:jt.timestamp},ec={"tag:yaml.org,20\
02:binary":ur.binary,"tag:yaml.org,2002:merge":je.merge,"tag:yaml.org,2002:omap":hr.omap,"tag:yaml.org,2002:pairs":dr.pairs,"tag:yaml.org,2002:set":pr.set,"tag:yaml.org,2002:timestamp":jt.timestamp};function tc(s,e,t){
let i=or.get(e);if(i&&!s)return t&&!i.includes(je.merge)?i.concat(je.merge):i.slice();let n=i;if(!n)if(Array.isArray(s))n=[];else{let r=Array.from(or.keys()).filter(a=>a!=="yaml11").map(a=>JSON.stringify(
a)).join(", ");throw new Error(`Unknown schema "${e}"; use one of ${r} or define customTags array`)}if(Array.isArray(s))for(let r of s)n=n.concat(r);else typeof s=="function"&&(n=s(n.slice()));return t&&
(n=n.concat(je.merge)),n.reduce((r,a)=>{let l=typeof a=="string"?lr[a]:a;if(!l){let c=JSON.stringify(a),f=Object.keys(lr).map(p=>JSON.stringify(p)).join(", ");throw new Error(`Unknown custom tag ${c};\
 use one of ${f}`)}return r.includes(l)||r.push(l),r},[])}o(tc,"getTags");Gs.coreKnownTags=ec;Gs.getTags=tc});var Hs=b(gr=>{"use strict";var Qs=O(),sc=pe(),ic=me(),nc=$e(),Ft=mr(),rc=o((s,e)=>s.key<e.key?-1:s.key>e.key?1:0,"sortMapEntriesByKey"),Ws=class s{static{o(this,"Schema")}constructor({compat:e,customTags:t,
merge:i,resolveKnownTags:n,schema:r,sortMapEntries:a,toStringDefaults:l}){this.compat=Array.isArray(e)?Ft.getTags(e,"compat"):e?Ft.getTags(null,e):null,this.name=typeof r=="string"&&r||"core",this.knownTags=
n?Ft.coreKnownTags:{},this.tags=Ft.getTags(t,this.name,i),this.toStringOptions=l??null,Object.defineProperty(this,Qs.MAP,{value:sc.map}),Object.defineProperty(this,Qs.SCALAR,{value:nc.string}),Object.
defineProperty(this,Qs.SEQ,{value:ic.seq}),this.sortMapEntries=typeof a=="function"?a:a===!0?rc:null}clone(){let e=Object.create(s.prototype,Object.getOwnPropertyDescriptors(this));return e.tags=this.
tags.slice(),e}};gr.Schema=Ws});var br=b(yr=>{"use strict";var ac=O(),zs=Ie(),Fe=Le();function oc(s,e){let t=[],i=e.directives===!0;if(e.directives!==!1&&s.directives){let c=s.directives.toString(s);c?(t.push(c),i=!0):s.directives.docStart&&
(i=!0)}i&&t.push("---");let n=zs.createStringifyContext(s,e),{commentString:r}=n.options;if(s.commentBefore){t.length!==1&&t.unshift("");let c=r(s.commentBefore);t.unshift(Fe.indentComment(c,""))}let a=!1,
l=null;if(s.contents){if(ac.isNode(s.contents)){if(s.contents.spaceBefore&&i&&t.push(""),s.contents.commentBefore){let p=r(s.contents.commentBefore);t.push(Fe.indentComment(p,""))}n.forceBlockIndent=!!s.
comment,l=s.contents.comment}let c=l?void 0:()=>a=!0,f=zs.stringify(s.contents,n,()=>l=null,c);l&&(f+=Fe.lineComment(f,"",r(l))),(f[0]==="|"||f[0]===">")&&t[t.length-1]==="---"?t[t.length-1]=`--- ${f}`:
t.push(f)}else t.push(zs.stringify(s.contents,n));if(s.directives?.docEnd)if(s.comment){let c=r(s.comment);c.includes(`
`)?(t.push("..."),t.push(Fe.indentComment(c,""))):t.push(`... ${c}`)}else t.push("...");else{let c=s.comment;c&&a&&(c=c.replace(/^\n+/,"")),c&&((!a||l)&&t[t.length-1]!==""&&t.push(""),t.push(Fe.indentComment(
r(c),"")))}return t.join(`
`)+`
`}o(oc,"stringifyDocument");yr.stringifyDocument=oc});var Re=b(Sr=>{"use strict";var lc=qe(),ye=at(),B=O(),cc=H(),fc=J(),uc=Hs(),hc=br(),xs=st(),dc=ts(),pc=Oe(),Xs=es(),Zs=class s{static{o(this,"Document")}constructor(e,t,i){this.commentBefore=null,this.
comment=null,this.errors=[],this.warnings=[],Object.defineProperty(this,B.NODE_TYPE,{value:B.DOC});let n=null;typeof t=="function"||Array.isArray(t)?n=t:i===void 0&&t&&(i=t,t=void 0);let r=Object.assign(
{intAsBigInt:!1,keepSourceTokens:!1,logLevel:"warn",prettyErrors:!0,strict:!0,stringKeys:!1,uniqueKeys:!0,version:"1.2"},i);this.options=r;let{version:a}=r;i?._directives?(this.directives=i._directives.
atDocument(),this.directives.yaml.explicit&&(a=this.directives.yaml.version)):this.directives=new Xs.Directives({version:a}),this.setSchema(a,i),this.contents=e===void 0?null:this.createNode(e,n,i)}clone(){
let e=Object.create(s.prototype,{[B.NODE_TYPE]:{value:B.DOC}});return e.commentBefore=this.commentBefore,e.comment=this.comment,e.errors=this.errors.slice(),e.warnings=this.warnings.slice(),e.options=
Object.assign({},this.options),this.directives&&(e.directives=this.directives.clone()),e.schema=this.schema.clone(),e.contents=B.isNode(this.contents)?this.contents.clone(e.schema):this.contents,this.
range&&(e.range=this.range.slice()),e}add(e){be(this.contents)&&this.contents.add(e)}addIn(e,t){be(this.contents)&&this.contents.addIn(e,t)}createAlias(e,t){if(!e.anchor){let i=xs.anchorNames(this);e.
anchor=!t||i.has(t)?xs.findNewAnchor(t||"a",i):t}return new lc.Alias(e.anchor)}createNode(e,t,i){let n;if(typeof t=="function")e=t.call({"":e},"",e),n=t;else if(Array.isArray(t)){let m=o(v=>typeof v==
"number"||v instanceof String||v instanceof Number,"keyToStr"),S=t.filter(m).map(String);S.length>0&&(t=t.concat(S)),n=t}else i===void 0&&t&&(i=t,t=void 0);let{aliasDuplicateObjects:r,anchorPrefix:a,flow:l,
keepUndefined:c,onTagObj:f,tag:p}=i??{},{onAnchor:u,setAnchors:h,sourceObjects:g}=xs.createNodeAnchors(this,a||"a"),y={aliasDuplicateObjects:r??!0,keepUndefined:c??!1,onAnchor:u,onTagObj:f,replacer:n,
schema:this.schema,sourceObjects:g},d=pc.createNode(e,p,y);return l&&B.isCollection(d)&&(d.flow=!0),h(),d}createPair(e,t,i={}){let n=this.createNode(e,null,i),r=this.createNode(t,null,i);return new cc.
Pair(n,r)}delete(e){return be(this.contents)?this.contents.delete(e):!1}deleteIn(e){return ye.isEmptyPath(e)?this.contents==null?!1:(this.contents=null,!0):be(this.contents)?this.contents.deleteIn(e):
!1}get(e,t){return B.isCollection(this.contents)?this.contents.get(e,t):void 0}getIn(e,t){return ye.isEmptyPath(e)?!t&&B.isScalar(this.contents)?this.contents.value:this.contents:B.isCollection(this.contents)?
this.contents.getIn(e,t):void 0}has(e){return B.isCollection(this.contents)?this.contents.has(e):!1}hasIn(e){return ye.isEmptyPath(e)?this.contents!==void 0:B.isCollection(this.contents)?this.contents.
hasIn(e):!1}set(e,t){this.contents==null?this.contents=ye.collectionFromPath(this.schema,[e],t):be(this.contents)&&this.contents.set(e,t)}setIn(e,t){ye.isEmptyPath(e)?this.contents=t:this.contents==null?
this.contents=ye.collectionFromPath(this.schema,Array.from(e),t):be(this.contents)&&this.contents.setIn(e,t)}setSchema(e,t={}){typeof e=="number"&&(e=String(e));let i;switch(e){case"1.1":this.directives?
this.directives.yaml.version="1.1":this.directives=new Xs.Directives({version:"1.1"}),i={resolveKnownTags:!1,schema:"yaml-1.1"};break;case"1.2":case"next":this.directives?this.directives.yaml.version=
e:this.directives=new Xs.Directives({version:e}),i={resolveKnownTags:!0,schema:"core"};break;case null:this.directives&&delete this.directives,i=null;break;default:{let n=JSON.stringify(e);throw new Error(
`Expected '1.1', '1.2' or null as first argument, but found: ${n}`)}}if(t.schema instanceof Object)this.schema=t.schema;else if(i)this.schema=new uc.Schema(Object.assign(i,t));else throw new Error("Wi\
th a null YAML version, the { schema: Schema } option is required")}toJS({json:e,jsonArg:t,mapAsMap:i,maxAliasCount:n,onAnchor:r,reviver:a}={}){let l={anchors:new Map,doc:this,keep:!e,mapAsMap:i===!0,
mapKeyWarned:!1,maxAliasCount:typeof n=="number"?n:100},c=fc.toJS(this.contents,t??"",l);if(typeof r=="function")for(let{count:f,res:p}of l.anchors.values())r(p,f);return typeof a=="function"?dc.applyReviver(
a,{"":c},"",c):c}toJSON(e,t){return this.toJS({json:!0,jsonArg:e,mapAsMap:!1,onAnchor:t})}toString(e={}){if(this.errors.length>0)throw new Error("Document with errors cannot be stringified");if("inden\
t"in e&&(!Number.isInteger(e.indent)||Number(e.indent)<=0)){let t=JSON.stringify(e.indent);throw new Error(`"indent" option must be a positive integer, not ${t}`)}return hc.stringifyDocument(this,e)}};
function be(s){if(B.isCollection(s))return!0;throw new Error("Expected a YAML collection as document contents")}o(be,"assertCollection");Sr.Document=Zs});var Ve=b(Ye=>{"use strict";var Ue=class extends Error{static{o(this,"YAMLError")}constructor(e,t,i,n){super(),this.name=e,this.code=i,this.message=n,this.pos=t}},ei=class extends Ue{static{o(this,"YAM\
LParseError")}constructor(e,t,i){super("YAMLParseError",e,t,i)}},ti=class extends Ue{static{o(this,"YAMLWarning")}constructor(e,t,i){super("YAMLWarning",e,t,i)}},mc=o((s,e)=>t=>{if(t.pos[0]===-1)return;
t.linePos=t.pos.map(l=>e.linePos(l));let{line:i,col:n}=t.linePos[0];t.message+=` at line ${i}, column ${n}`;let r=n-1,a=s.substring(e.lineStarts[i-1],e.lineStarts[i]).replace(/[\n\r]+$/,"");if(r>=60&&
a.length>80){let l=Math.min(r-39,a.length-79);a="\u2026"+a.substring(l),r-=l-1}if(a.length>80&&(a=a.substring(0,79)+"\u2026"),i>1&&/^ *$/.test(a.substring(0,r))){let l=s.substring(e.lineStarts[i-2],e.
lineStarts[i-1]);l.length>80&&(l=l.substring(0,79)+`\u2026
`),a=l+a}if(/[^ ]/.test(a)){let l=1,c=t.linePos[1];c?.line===i&&c.col>n&&(l=Math.max(1,Math.min(c.col-n,80-r)));let f=" ".repeat(r)+"^".repeat(l);t.message+=`:

${a}
${f}
`}},"prettifyError");Ye.YAMLError=Ue;Ye.YAMLParseError=ei;Ye.YAMLWarning=ti;Ye.prettifyError=mc});var Je=b(wr=>{"use strict";function gc(s,{flow:e,indicator:t,next:i,offset:n,onError:r,parentIndent:a,startOnNewline:l}){let c=!1,f=l,p=l,u="",h="",g=!1,y=!1,d=null,m=null,S=null,v=null,N=null,k=null,
A=null;for(let w of s)switch(y&&(w.type!=="space"&&w.type!=="newline"&&w.type!=="comma"&&r(w.offset,"MISSING_CHAR","Tags and anchors must be separated from the next token by white space"),y=!1),d&&(f&&
w.type!=="comment"&&w.type!=="newline"&&r(d,"TAB_AS_INDENT","Tabs are not allowed as indentation"),d=null),w.type){case"space":!e&&(t!=="doc-start"||i?.type!=="flow-collection")&&w.source.includes("	")&&
(d=w),p=!0;break;case"comment":{p||r(w,"MISSING_CHAR","Comments must be separated from other tokens by white space characters");let C=w.source.substring(1)||" ";u?u+=h+C:u=C,h="",f=!1;break}case"newli\
ne":f?u?u+=w.source:(!k||t!=="seq-item-ind")&&(c=!0):h+=w.source,f=!0,g=!0,(m||S)&&(v=w),p=!0;break;case"anchor":m&&r(w,"MULTIPLE_ANCHORS","A node can have at most one anchor"),w.source.endsWith(":")&&
r(w.offset+w.source.length-1,"BAD_ALIAS","Anchor ending in : is ambiguous",!0),m=w,A??(A=w.offset),f=!1,p=!1,y=!0;break;case"tag":{S&&r(w,"MULTIPLE_TAGS","A node can have at most one tag"),S=w,A??(A=w.
offset),f=!1,p=!1,y=!0;break}case t:(m||S)&&r(w,"BAD_PROP_ORDER",`Anchors and tags must be after the ${w.source} indicator`),k&&r(w,"UNEXPECTED_TOKEN",`Unexpected ${w.source} in ${e??"collection"}`),k=
w,f=t==="seq-item-ind"||t==="explicit-key-ind",p=!1;break;case"comma":if(e){N&&r(w,"UNEXPECTED_TOKEN",`Unexpected , in ${e}`),N=w,f=!1,p=!1;break}default:r(w,"UNEXPECTED_TOKEN",`Unexpected ${w.type} t\
oken`),f=!1,p=!1}let q=s[s.length-1],L=q?q.offset+q.source.length:n;return y&&i&&i.type!=="space"&&i.type!=="newline"&&i.type!=="comma"&&(i.type!=="scalar"||i.source!=="")&&r(i.offset,"MISSING_CHAR","\
Tags and anchors must be separated from the next token by white space"),d&&(f&&d.indent<=a||i?.type==="block-map"||i?.type==="block-seq")&&r(d,"TAB_AS_INDENT","Tabs are not allowed as indentation"),{comma:N,
found:k,spaceBefore:c,comment:u,hasNewline:g,anchor:m,tag:S,newlineAfterProp:v,end:L,start:A??L}}o(gc,"resolveProps");wr.resolveProps=gc});var Rt=b(vr=>{"use strict";function si(s){if(!s)return null;switch(s.type){case"alias":case"scalar":case"double-quoted-scalar":case"single-quoted-scalar":if(s.source.includes(`
`))return!0;if(s.end){for(let e of s.end)if(e.type==="newline")return!0}return!1;case"flow-collection":for(let e of s.items){for(let t of e.start)if(t.type==="newline")return!0;if(e.sep){for(let t of e.
sep)if(t.type==="newline")return!0}if(si(e.key)||si(e.value))return!0}return!1;default:return!0}}o(si,"containsNewline");vr.containsNewline=si});var ii=b(kr=>{"use strict";var yc=Rt();function bc(s,e,t){if(e?.type==="flow-collection"){let i=e.end[0];i.indent===s&&(i.source==="]"||i.source==="}")&&yc.containsNewline(e)&&t(i,"BAD_INDENT","Flow e\
nd indicator should be more indented than parent",!0)}}o(bc,"flowIndentCheck");kr.flowIndentCheck=bc});var ni=b(Ar=>{"use strict";var Nr=O();function Sc(s,e,t){let{uniqueKeys:i}=s.options;if(i===!1)return!1;let n=typeof i=="function"?i:(r,a)=>r===a||Nr.isScalar(r)&&Nr.isScalar(a)&&r.value===a.value;return e.
some(r=>n(r.key,t))}o(Sc,"mapIncludes");Ar.mapIncludes=Sc});var Tr=b(Cr=>{"use strict";var qr=H(),wc=x(),Or=Je(),vc=Rt(),Lr=ii(),kc=ni(),Er="All mapping items must start at the same column";function Nc({composeNode:s,composeEmptyNode:e},t,i,n,r){let a=r?.nodeClass??
wc.YAMLMap,l=new a(t.schema);t.atRoot&&(t.atRoot=!1);let c=i.offset,f=null;for(let p of i.items){let{start:u,key:h,sep:g,value:y}=p,d=Or.resolveProps(u,{indicator:"explicit-key-ind",next:h??g?.[0],offset:c,
onError:n,parentIndent:i.indent,startOnNewline:!0}),m=!d.found;if(m){if(h&&(h.type==="block-seq"?n(c,"BLOCK_AS_IMPLICIT_KEY","A block sequence may not be used as an implicit map key"):"indent"in h&&h.
indent!==i.indent&&n(c,"BAD_INDENT",Er)),!d.anchor&&!d.tag&&!g){f=d.end,d.comment&&(l.comment?l.comment+=`
`+d.comment:l.comment=d.comment);continue}(d.newlineAfterProp||vc.containsNewline(h))&&n(h??u[u.length-1],"MULTILINE_IMPLICIT_KEY","Implicit keys need to be on a single line")}else d.found?.indent!==i.
indent&&n(c,"BAD_INDENT",Er);t.atKey=!0;let S=d.end,v=h?s(t,h,d,n):e(t,S,u,null,d,n);t.schema.compat&&Lr.flowIndentCheck(i.indent,h,n),t.atKey=!1,kc.mapIncludes(t,l.items,v)&&n(S,"DUPLICATE_KEY","Map \
keys must be unique");let N=Or.resolveProps(g??[],{indicator:"map-value-ind",next:y,offset:v.range[2],onError:n,parentIndent:i.indent,startOnNewline:!h||h.type==="block-scalar"});if(c=N.end,N.found){m&&
(y?.type==="block-map"&&!N.hasNewline&&n(c,"BLOCK_AS_IMPLICIT_KEY","Nested mappings are not allowed in compact mappings"),t.options.strict&&d.start<N.found.offset-1024&&n(v.range,"KEY_OVER_1024_CHARS",
"The : indicator must be at most 1024 chars after the start of an implicit block mapping key"));let k=y?s(t,y,N,n):e(t,c,g,null,N,n);t.schema.compat&&Lr.flowIndentCheck(i.indent,y,n),c=k.range[2];let A=new qr.
Pair(v,k);t.options.keepSourceTokens&&(A.srcToken=p),l.items.push(A)}else{m&&n(v.range,"MISSING_CHAR","Implicit map keys need to be followed by map values"),N.comment&&(v.comment?v.comment+=`
`+N.comment:v.comment=N.comment);let k=new qr.Pair(v);t.options.keepSourceTokens&&(k.srcToken=p),l.items.push(k)}}return f&&f<c&&n(f,"IMPOSSIBLE","Map comment with trailing content"),l.range=[i.offset,
c,f??c],l}o(Nc,"resolveBlockMap");Cr.resolveBlockMap=Nc});var Mr=b(Ir=>{"use strict";var Ac=X(),qc=Je(),Oc=ii();function Lc({composeNode:s,composeEmptyNode:e},t,i,n,r){let a=r?.nodeClass??Ac.YAMLSeq,l=new a(t.schema);t.atRoot&&(t.atRoot=!1),t.atKey&&(t.atKey=
!1);let c=i.offset,f=null;for(let{start:p,value:u}of i.items){let h=qc.resolveProps(p,{indicator:"seq-item-ind",next:u,offset:c,onError:n,parentIndent:i.indent,startOnNewline:!0});if(!h.found)if(h.anchor||
h.tag||u)u?.type==="block-seq"?n(h.end,"BAD_INDENT","All sequence items must start at the same column"):n(c,"MISSING_CHAR","Sequence item without - indicator");else{f=h.end,h.comment&&(l.comment=h.comment);
continue}let g=u?s(t,u,h,n):e(t,h.end,p,null,h,n);t.schema.compat&&Oc.flowIndentCheck(i.indent,u,n),c=g.range[2],l.items.push(g)}return l.range=[i.offset,c,f??c],l}o(Lc,"resolveBlockSeq");Ir.resolveBlockSeq=
Lc});var Se=b(Pr=>{"use strict";function Ec(s,e,t,i){let n="";if(s){let r=!1,a="";for(let l of s){let{source:c,type:f}=l;switch(f){case"space":r=!0;break;case"comment":{t&&!r&&i(l,"MISSING_CHAR","Comments \
must be separated from other tokens by white space characters");let p=c.substring(1)||" ";n?n+=a+p:n=p,a="";break}case"newline":n&&(a+=c),r=!0;break;default:i(l,"UNEXPECTED_TOKEN",`Unexpected ${f} at \
node end`)}e+=c.length}}return{comment:n,offset:e}}o(Ec,"resolveEnd");Pr.resolveEnd=Ec});var Br=b(Dr=>{"use strict";var Cc=O(),Tc=H(),$r=x(),Ic=X(),Mc=Se(),_r=Je(),Pc=Rt(),$c=ni(),ri="Block collections are not allowed within flow collections",ai=o(s=>s&&(s.type==="block-map"||s.type==="bl\
ock-seq"),"isBlock");function _c({composeNode:s,composeEmptyNode:e},t,i,n,r){let a=i.start.source==="{",l=a?"flow map":"flow sequence",c=r?.nodeClass??(a?$r.YAMLMap:Ic.YAMLSeq),f=new c(t.schema);f.flow=
!0;let p=t.atRoot;p&&(t.atRoot=!1),t.atKey&&(t.atKey=!1);let u=i.offset+i.start.source.length;for(let m=0;m<i.items.length;++m){let S=i.items[m],{start:v,key:N,sep:k,value:A}=S,q=_r.resolveProps(v,{flow:l,
indicator:"explicit-key-ind",next:N??k?.[0],offset:u,onError:n,parentIndent:i.indent,startOnNewline:!1});if(!q.found){if(!q.anchor&&!q.tag&&!k&&!A){m===0&&q.comma?n(q.comma,"UNEXPECTED_TOKEN",`Unexpec\
ted , in ${l}`):m<i.items.length-1&&n(q.start,"UNEXPECTED_TOKEN",`Unexpected empty item in ${l}`),q.comment&&(f.comment?f.comment+=`
`+q.comment:f.comment=q.comment),u=q.end;continue}!a&&t.options.strict&&Pc.containsNewline(N)&&n(N,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence pairs need to be on a single line")}if(m===0)
q.comma&&n(q.comma,"UNEXPECTED_TOKEN",`Unexpected , in ${l}`);else if(q.comma||n(q.start,"MISSING_CHAR",`Missing , between ${l} items`),q.comment){let L="";e:for(let w of v)switch(w.type){case"comma":case"\
space":break;case"comment":L=w.source.substring(1);break e;default:break e}if(L){let w=f.items[f.items.length-1];Cc.isPair(w)&&(w=w.value??w.key),w.comment?w.comment+=`
`+L:w.comment=L,q.comment=q.comment.substring(L.length+1)}}if(!a&&!k&&!q.found){let L=A?s(t,A,q,n):e(t,q.end,k,null,q,n);f.items.push(L),u=L.range[2],ai(A)&&n(L.range,"BLOCK_IN_FLOW",ri)}else{t.atKey=
!0;let L=q.end,w=N?s(t,N,q,n):e(t,L,v,null,q,n);ai(N)&&n(w.range,"BLOCK_IN_FLOW",ri),t.atKey=!1;let C=_r.resolveProps(k??[],{flow:l,indicator:"map-value-ind",next:A,offset:w.range[2],onError:n,parentIndent:i.
indent,startOnNewline:!1});if(C.found){if(!a&&!q.found&&t.options.strict){if(k)for(let I of k){if(I===C.found)break;if(I.type==="newline"){n(I,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence \
pairs need to be on a single line");break}}q.start<C.found.offset-1024&&n(C.found,"KEY_OVER_1024_CHARS","The : indicator must be at most 1024 chars after the start of an implicit flow sequence key")}}else
A&&("source"in A&&A.source?.[0]===":"?n(A,"MISSING_CHAR",`Missing space after : in ${l}`):n(C.start,"MISSING_CHAR",`Missing , or : between ${l} items`));let D=A?s(t,A,C,n):C.found?e(t,C.end,k,null,C,n):
null;D?ai(A)&&n(D.range,"BLOCK_IN_FLOW",ri):C.comment&&(w.comment?w.comment+=`
`+C.comment:w.comment=C.comment);let oe=new Tc.Pair(w,D);if(t.options.keepSourceTokens&&(oe.srcToken=S),a){let I=f;$c.mapIncludes(t,I.items,w)&&n(L,"DUPLICATE_KEY","Map keys must be unique"),I.items.push(
oe)}else{let I=new $r.YAMLMap(t.schema);I.flow=!0,I.items.push(oe);let Ii=(D??w).range;I.range=[w.range[0],Ii[1],Ii[2]],f.items.push(I)}u=D?D.range[2]:C.end}}let h=a?"}":"]",[g,...y]=i.end,d=u;if(g?.source===
h)d=g.offset+g.source.length;else{let m=l[0].toUpperCase()+l.substring(1),S=p?`${m} must end with a ${h}`:`${m} in block collection must be sufficiently indented and end with a ${h}`;n(u,p?"MISSING_CH\
AR":"BAD_INDENT",S),g&&g.source.length!==1&&y.unshift(g)}if(y.length>0){let m=Mc.resolveEnd(y,d,t.options.strict,n);m.comment&&(f.comment?f.comment+=`
`+m.comment:f.comment=m.comment),f.range=[i.offset,d,m.offset]}else f.range=[i.offset,d,d];return f}o(_c,"resolveFlowCollection");Dr.resolveFlowCollection=_c});var jr=b(Kr=>{"use strict";var Dc=O(),Bc=T(),Kc=x(),jc=X(),Fc=Tr(),Rc=Mr(),Uc=Br();function oi(s,e,t,i,n,r){let a=t.type==="block-map"?Fc.resolveBlockMap(s,e,t,i,r):t.type==="block-seq"?Rc.resolveBlockSeq(
s,e,t,i,r):Uc.resolveFlowCollection(s,e,t,i,r),l=a.constructor;return n==="!"||n===l.tagName?(a.tag=l.tagName,a):(n&&(a.tag=n),a)}o(oi,"resolveCollection");function Yc(s,e,t,i,n){let r=i.tag,a=r?e.directives.
tagName(r.source,h=>n(r,"TAG_RESOLVE_FAILED",h)):null;if(t.type==="block-seq"){let{anchor:h,newlineAfterProp:g}=i,y=h&&r?h.offset>r.offset?h:r:h??r;y&&(!g||g.offset<y.offset)&&n(y,"MISSING_CHAR","Miss\
ing newline after block sequence props")}let l=t.type==="block-map"?"map":t.type==="block-seq"?"seq":t.start.source==="{"?"map":"seq";if(!r||!a||a==="!"||a===Kc.YAMLMap.tagName&&l==="map"||a===jc.YAMLSeq.
tagName&&l==="seq")return oi(s,e,t,n,a);let c=e.schema.tags.find(h=>h.tag===a&&h.collection===l);if(!c){let h=e.schema.knownTags[a];if(h?.collection===l)e.schema.tags.push(Object.assign({},h,{default:!1})),
c=h;else return h?n(r,"BAD_COLLECTION_TYPE",`${h.tag} used for ${l} collection, but expects ${h.collection??"scalar"}`,!0):n(r,"TAG_RESOLVE_FAILED",`Unresolved tag: ${a}`,!0),oi(s,e,t,n,a)}let f=oi(s,
e,t,n,a,c),p=c.resolve?.(f,h=>n(r,"TAG_RESOLVE_FAILED",h),e.options)??f,u=Dc.isNode(p)?p:new Bc.Scalar(p);return u.range=f.range,u.tag=a,c?.format&&(u.format=c.format),u}o(Yc,"composeCollection");Kr.composeCollection=
Yc});var ci=b(Fr=>{"use strict";var li=T();function Vc(s,e,t){let i=e.offset,n=Jc(e,s.options.strict,t);if(!n)return{value:"",type:null,comment:"",range:[i,i,i]};let r=n.mode===">"?li.Scalar.BLOCK_FOLDED:li.
Scalar.BLOCK_LITERAL,a=e.source?Gc(e.source):[],l=a.length;for(let d=a.length-1;d>=0;--d){let m=a[d][1];if(m===""||m==="\r")l=d;else break}if(l===0){let d=n.chomp==="+"&&a.length>0?`
`.repeat(Math.max(1,a.length-1)):"",m=i+n.length;return e.source&&(m+=e.source.length),{value:d,type:r,comment:n.comment,range:[i,m,m]}}let c=e.indent+n.indent,f=e.offset+n.length,p=0;for(let d=0;d<l;++d){
let[m,S]=a[d];if(S===""||S==="\r")n.indent===0&&m.length>c&&(c=m.length);else{m.length<c&&t(f+m.length,"MISSING_CHAR","Block scalars with more-indented leading empty lines must use an explicit indenta\
tion indicator"),n.indent===0&&(c=m.length),p=d,c===0&&!s.atRoot&&t(f,"BAD_INDENT","Block scalar values in collections must be indented");break}f+=m.length+S.length+1}for(let d=a.length-1;d>=l;--d)a[d][0].
length>c&&(l=d+1);let u="",h="",g=!1;for(let d=0;d<p;++d)u+=a[d][0].slice(c)+`
`;for(let d=p;d<l;++d){let[m,S]=a[d];f+=m.length+S.length+1;let v=S[S.length-1]==="\r";if(v&&(S=S.slice(0,-1)),S&&m.length<c){let k=`Block scalar lines must not be less indented than their ${n.indent?
"explicit indentation indicator":"first line"}`;t(f-S.length-(v?2:1),"BAD_INDENT",k),m=""}r===li.Scalar.BLOCK_LITERAL?(u+=h+m.slice(c)+S,h=`
`):m.length>c||S[0]==="	"?(h===" "?h=`
`:!g&&h===`
`&&(h=`

`),u+=h+m.slice(c)+S,h=`
`,g=!0):S===""?h===`
`?u+=`
`:h=`
`:(u+=h+S,h=" ",g=!1)}switch(n.chomp){case"-":break;case"+":for(let d=l;d<a.length;++d)u+=`
`+a[d][0].slice(c);u[u.length-1]!==`
`&&(u+=`
`);break;default:u+=`
`}let y=i+n.length+e.source.length;return{value:u,type:r,comment:n.comment,range:[i,y,y]}}o(Vc,"resolveBlockScalar");function Jc({offset:s,props:e},t,i){if(e[0].type!=="block-scalar-header")return i(e[0],
"IMPOSSIBLE","Block scalar header not found"),null;let{source:n}=e[0],r=n[0],a=0,l="",c=-1;for(let h=1;h<n.length;++h){let g=n[h];if(!l&&(g==="-"||g==="+"))l=g;else{let y=Number(g);!a&&y?a=y:c===-1&&(c=
s+h)}}c!==-1&&i(c,"UNEXPECTED_TOKEN",`Block scalar header includes extra characters: ${n}`);let f=!1,p="",u=n.length;for(let h=1;h<e.length;++h){let g=e[h];switch(g.type){case"space":f=!0;case"newline":
u+=g.source.length;break;case"comment":t&&!f&&i(g,"MISSING_CHAR","Comments must be separated from other tokens by white space characters"),u+=g.source.length,p=g.source.substring(1);break;case"error":
i(g,"UNEXPECTED_TOKEN",g.message),u+=g.source.length;break;default:{let y=`Unexpected token in block scalar header: ${g.type}`;i(g,"UNEXPECTED_TOKEN",y);let d=g.source;d&&typeof d=="string"&&(u+=d.length)}}}
return{mode:r,indent:a,chomp:l,comment:p,length:u}}o(Jc,"parseBlockScalarHeader");function Gc(s){let e=s.split(/\n( *)/),t=e[0],i=t.match(/^( *)/),r=[i?.[1]?[i[1],t.slice(i[1].length)]:["",t]];for(let a=1;a<
e.length;a+=2)r.push([e[a],e[a+1]]);return r}o(Gc,"splitLines");Fr.resolveBlockScalar=Vc});var ui=b(Ur=>{"use strict";var fi=T(),Qc=Se();function Wc(s,e,t){let{offset:i,type:n,source:r,end:a}=s,l,c,f=o((h,g,y)=>t(i+h,g,y),"_onError");switch(n){case"scalar":l=fi.Scalar.PLAIN,c=Hc(r,f);break;case"\
single-quoted-scalar":l=fi.Scalar.QUOTE_SINGLE,c=zc(r,f);break;case"double-quoted-scalar":l=fi.Scalar.QUOTE_DOUBLE,c=xc(r,f);break;default:return t(s,"UNEXPECTED_TOKEN",`Expected a flow scalar value, \
but found: ${n}`),{value:"",type:null,comment:"",range:[i,i+r.length,i+r.length]}}let p=i+r.length,u=Qc.resolveEnd(a,p,e,t);return{value:c,type:l,comment:u.comment,range:[i,p,u.offset]}}o(Wc,"resolveF\
lowScalar");function Hc(s,e){let t="";switch(s[0]){case"	":t="a tab character";break;case",":t="flow indicator character ,";break;case"%":t="directive indicator character %";break;case"|":case">":{t=`\
block scalar indicator ${s[0]}`;break}case"@":case"`":{t=`reserved character ${s[0]}`;break}}return t&&e(0,"BAD_SCALAR_START",`Plain value cannot start with ${t}`),Rr(s)}o(Hc,"plainValue");function zc(s,e){
return(s[s.length-1]!=="'"||s.length===1)&&e(s.length,"MISSING_CHAR","Missing closing 'quote"),Rr(s.slice(1,-1)).replace(/''/g,"'")}o(zc,"singleQuotedValue");function Rr(s){let e=/(.*?)\r?\n/sy,t=e.exec(
s);if(!t)return s;let i,n;try{i=new RegExp("(?<![ 	])[ 	]+$"),n=new RegExp("^[ 	]+|(?<![ 	])[ 	]+$","g")}catch{i=/[ \t]+$/,n=/^[ \t]+|[ \t]+$/g}let r=t[1].replace(i,""),a=" ",l=e.lastIndex;for(;t=e.exec(
s);){let f=t[1].replace(n,"");f===""?a===`
`?r+=a:a=`
`:(r+=a+f,a=" "),l=e.lastIndex}let c=/[ \t]*(.*)/sy;return c.lastIndex=l,t=c.exec(s),r+a+(t?.[1]??"")}o(Rr,"unfoldLines");function xc(s,e){let t="";for(let i=1;i<s.length-1;++i){let n=s[i];if(!(n==="\r"&&
s[i+1]===`
`))if(n===`
`){let{fold:r,offset:a}=Xc(s,i);t+=r,i=a}else if(n==="\\"){let r=s[++i],a=Zc[r];if(a)t+=a;else if(r===`
`)for(r=s[i+1];r===" "||r==="	";)r=s[++i+1];else if(r==="\r"&&s[i+1]===`
`)for(r=s[++i+1];r===" "||r==="	";)r=s[++i+1];else if(r==="x"||r==="u"||r==="U"){let l=r==="x"?2:r==="u"?4:8;t+=ef(s,i+1,l,e),i+=l}else{let l=s.substr(i-1,2);e(i-1,"BAD_DQ_ESCAPE",`Invalid escape sequ\
ence ${l}`),t+=l}}else if(n===" "||n==="	"){let r=i,a=s[i+1];for(;a===" "||a==="	";)a=s[++i+1];a!==`
`&&!(a==="\r"&&s[i+2]===`
`)&&(t+=i>r?s.slice(r,i+1):n)}else t+=n}return(s[s.length-1]!=='"'||s.length===1)&&e(s.length,"MISSING_CHAR",'Missing closing "quote'),t}o(xc,"doubleQuotedValue");function Xc(s,e){let t="",i=s[e+1];for(;(i===
" "||i==="	"||i===`
`||i==="\r")&&!(i==="\r"&&s[e+2]!==`
`);)i===`
`&&(t+=`
`),e+=1,i=s[e+1];return t||(t=" "),{fold:t,offset:e}}o(Xc,"foldNewline");var Zc={0:"\0",a:"\x07",b:"\b",e:"\x1B",f:"\f",n:`
`,r:"\r",t:"	",v:"\v",N:"\x85",_:"\xA0",L:"\u2028",P:"\u2029"," ":" ",'"':'"',"/":"/","\\":"\\","	":"	"};function ef(s,e,t,i){let n=s.substr(e,t),a=n.length===t&&/^[0-9a-fA-F]+$/.test(n)?parseInt(n,16):
NaN;try{return String.fromCodePoint(a)}catch{let l=s.substr(e-2,t+2);return i(e-2,"BAD_DQ_ESCAPE",`Invalid escape sequence ${l}`),l}}o(ef,"parseCharCode");Ur.resolveFlowScalar=Wc});var Jr=b(Vr=>{"use strict";var re=O(),Yr=T(),tf=ci(),sf=ui();function nf(s,e,t,i){let{value:n,type:r,comment:a,range:l}=e.type==="block-scalar"?tf.resolveBlockScalar(s,e,i):sf.resolveFlowScalar(e,s.options.
strict,i),c=t?s.directives.tagName(t.source,u=>i(t,"TAG_RESOLVE_FAILED",u)):null,f;s.options.stringKeys&&s.atKey?f=s.schema[re.SCALAR]:c?f=rf(s.schema,n,c,t,i):e.type==="scalar"?f=af(s,n,e,i):f=s.schema[re.
SCALAR];let p;try{let u=f.resolve(n,h=>i(t??e,"TAG_RESOLVE_FAILED",h),s.options);p=re.isScalar(u)?u:new Yr.Scalar(u)}catch(u){let h=u instanceof Error?u.message:String(u);i(t??e,"TAG_RESOLVE_FAILED",h),
p=new Yr.Scalar(n)}return p.range=l,p.source=n,r&&(p.type=r),c&&(p.tag=c),f.format&&(p.format=f.format),a&&(p.comment=a),p}o(nf,"composeScalar");function rf(s,e,t,i,n){if(t==="!")return s[re.SCALAR];let r=[];
for(let l of s.tags)if(!l.collection&&l.tag===t)if(l.default&&l.test)r.push(l);else return l;for(let l of r)if(l.test?.test(e))return l;let a=s.knownTags[t];return a&&!a.collection?(s.tags.push(Object.
assign({},a,{default:!1,test:void 0})),a):(n(i,"TAG_RESOLVE_FAILED",`Unresolved tag: ${t}`,t!=="tag:yaml.org,2002:str"),s[re.SCALAR])}o(rf,"findScalarTagByName");function af({atKey:s,directives:e,schema:t},i,n,r){
let a=t.tags.find(l=>(l.default===!0||s&&l.default==="key")&&l.test?.test(i))||t[re.SCALAR];if(t.compat){let l=t.compat.find(c=>c.default&&c.test?.test(i))??t[re.SCALAR];if(a.tag!==l.tag){let c=e.tagString(
a.tag),f=e.tagString(l.tag),p=`Value may be parsed as either ${c} or ${f}`;r(n,"TAG_RESOLVE_FAILED",p,!0)}}return a}o(af,"findScalarTagByTest");Vr.composeScalar=nf});var Qr=b(Gr=>{"use strict";function of(s,e,t){if(e){t??(t=e.length);for(let i=t-1;i>=0;--i){let n=e[i];switch(n.type){case"space":case"comment":case"newline":s-=n.source.length;continue}for(n=e[++i];n?.
type==="space";)s+=n.source.length,n=e[++i];break}}return s}o(of,"emptyScalarPosition");Gr.emptyScalarPosition=of});var zr=b(di=>{"use strict";var lf=qe(),cf=O(),ff=jr(),Wr=Jr(),uf=Se(),hf=Qr(),df={composeNode:Hr,composeEmptyNode:hi};function Hr(s,e,t,i){let n=s.atKey,{spaceBefore:r,comment:a,anchor:l,tag:c}=t,f,p=!0;
switch(e.type){case"alias":f=pf(s,e,i),(l||c)&&i(e,"ALIAS_PROPS","An alias node must not specify any properties");break;case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":case"block-sc\
alar":f=Wr.composeScalar(s,e,c,i),l&&(f.anchor=l.source.substring(1));break;case"block-map":case"block-seq":case"flow-collection":try{f=ff.composeCollection(df,s,e,t,i),l&&(f.anchor=l.source.substring(
1))}catch(u){let h=u instanceof Error?u.message:String(u);i(e,"RESOURCE_EXHAUSTION",h)}break;default:{let u=e.type==="error"?e.message:`Unsupported token (type: ${e.type})`;i(e,"UNEXPECTED_TOKEN",u),p=
!1}}return f??(f=hi(s,e.offset,void 0,null,t,i)),l&&f.anchor===""&&i(l,"BAD_ALIAS","Anchor cannot be an empty string"),n&&s.options.stringKeys&&(!cf.isScalar(f)||typeof f.value!="string"||f.tag&&f.tag!==
"tag:yaml.org,2002:str")&&i(c??e,"NON_STRING_KEY","With stringKeys, all keys must be strings"),r&&(f.spaceBefore=!0),a&&(e.type==="scalar"&&e.source===""?f.comment=a:f.commentBefore=a),s.options.keepSourceTokens&&
p&&(f.srcToken=e),f}o(Hr,"composeNode");function hi(s,e,t,i,{spaceBefore:n,comment:r,anchor:a,tag:l,end:c},f){let p={type:"scalar",offset:hf.emptyScalarPosition(e,t,i),indent:-1,source:""},u=Wr.composeScalar(
s,p,l,f);return a&&(u.anchor=a.source.substring(1),u.anchor===""&&f(a,"BAD_ALIAS","Anchor cannot be an empty string")),n&&(u.spaceBefore=!0),r&&(u.comment=r,u.range[2]=c),u}o(hi,"composeEmptyNode");function pf({
options:s},{offset:e,source:t,end:i},n){let r=new lf.Alias(t.substring(1));r.source===""&&n(e,"BAD_ALIAS","Alias cannot be an empty string"),r.source.endsWith(":")&&n(e+t.length-1,"BAD_ALIAS","Alias e\
nding in : is ambiguous",!0);let a=e+t.length,l=uf.resolveEnd(i,a,s.strict,n);return r.range=[e,a,l.offset],l.comment&&(r.comment=l.comment),r}o(pf,"composeAlias");di.composeEmptyNode=hi;di.composeNode=
Hr});var Zr=b(Xr=>{"use strict";var mf=Re(),xr=zr(),gf=Se(),yf=Je();function bf(s,e,{offset:t,start:i,value:n,end:r},a){let l=Object.assign({_directives:e},s),c=new mf.Document(void 0,l),f={atKey:!1,atRoot:!0,
directives:c.directives,options:c.options,schema:c.schema},p=yf.resolveProps(i,{indicator:"doc-start",next:n??r?.[0],offset:t,onError:a,parentIndent:0,startOnNewline:!0});p.found&&(c.directives.docStart=
!0,n&&(n.type==="block-map"||n.type==="block-seq")&&!p.hasNewline&&a(p.end,"MISSING_CHAR","Block collection cannot start on same line with directives-end marker")),c.contents=n?xr.composeNode(f,n,p,a):
xr.composeEmptyNode(f,p.end,i,null,p,a);let u=c.contents.range[2],h=gf.resolveEnd(r,u,!1,a);return h.comment&&(c.comment=h.comment),c.range=[t,u,h.offset],c}o(bf,"composeDoc");Xr.composeDoc=bf});var mi=b(sa=>{"use strict";var Sf=xe("process"),wf=es(),vf=Re(),Ge=Ve(),ea=O(),kf=Zr(),Nf=Se();function Qe(s){if(typeof s=="number")return[s,s+1];if(Array.isArray(s))return s.length===2?s:[s[0],s[1]];
let{offset:e,source:t}=s;return[e,e+(typeof t=="string"?t.length:1)]}o(Qe,"getErrorPos");function ta(s){let e="",t=!1,i=!1;for(let n=0;n<s.length;++n){let r=s[n];switch(r[0]){case"#":e+=(e===""?"":i?`\


`:`
`)+(r.substring(1)||" "),t=!0,i=!1;break;case"%":s[n+1]?.[0]!=="#"&&(n+=1),t=!1;break;default:t||(i=!0),t=!1}}return{comment:e,afterEmptyLine:i}}o(ta,"parsePrelude");var pi=class{static{o(this,"Compos\
er")}constructor(e={}){this.doc=null,this.atDirectives=!1,this.prelude=[],this.errors=[],this.warnings=[],this.onError=(t,i,n,r)=>{let a=Qe(t);r?this.warnings.push(new Ge.YAMLWarning(a,i,n)):this.errors.
push(new Ge.YAMLParseError(a,i,n))},this.directives=new wf.Directives({version:e.version||"1.2"}),this.options=e}decorate(e,t){let{comment:i,afterEmptyLine:n}=ta(this.prelude);if(i){let r=e.contents;if(t)
e.comment=e.comment?`${e.comment}
${i}`:i;else if(n||e.directives.docStart||!r)e.commentBefore=i;else if(ea.isCollection(r)&&!r.flow&&r.items.length>0){let a=r.items[0];ea.isPair(a)&&(a=a.key);let l=a.commentBefore;a.commentBefore=l?`${i}\

${l}`:i}else{let a=r.commentBefore;r.commentBefore=a?`${i}
${a}`:i}}if(t){for(let r=0;r<this.errors.length;++r)e.errors.push(this.errors[r]);for(let r=0;r<this.warnings.length;++r)e.warnings.push(this.warnings[r])}else e.errors=this.errors,e.warnings=this.warnings;
this.prelude=[],this.errors=[],this.warnings=[]}streamInfo(){return{comment:ta(this.prelude).comment,directives:this.directives,errors:this.errors,warnings:this.warnings}}*compose(e,t=!1,i=-1){for(let n of e)
yield*this.next(n);yield*this.end(t,i)}*next(e){switch(Sf.env.LOG_STREAM&&console.dir(e,{depth:null}),e.type){case"directive":this.directives.add(e.source,(t,i,n)=>{let r=Qe(e);r[0]+=t,this.onError(r,
"BAD_DIRECTIVE",i,n)}),this.prelude.push(e.source),this.atDirectives=!0;break;case"document":{let t=kf.composeDoc(this.options,this.directives,e,this.onError);this.atDirectives&&!t.directives.docStart&&
this.onError(e,"MISSING_CHAR","Missing directives-end/doc-start indicator line"),this.decorate(t,!1),this.doc&&(yield this.doc),this.doc=t,this.atDirectives=!1;break}case"byte-order-mark":case"space":
break;case"comment":case"newline":this.prelude.push(e.source);break;case"error":{let t=e.source?`${e.message}: ${JSON.stringify(e.source)}`:e.message,i=new Ge.YAMLParseError(Qe(e),"UNEXPECTED_TOKEN",t);
this.atDirectives||!this.doc?this.errors.push(i):this.doc.errors.push(i);break}case"doc-end":{if(!this.doc){let i="Unexpected doc-end without preceding document";this.errors.push(new Ge.YAMLParseError(
Qe(e),"UNEXPECTED_TOKEN",i));break}this.doc.directives.docEnd=!0;let t=Nf.resolveEnd(e.end,e.offset+e.source.length,this.doc.options.strict,this.onError);if(this.decorate(this.doc,!0),t.comment){let i=this.
doc.comment;this.doc.comment=i?`${i}
${t.comment}`:t.comment}this.doc.range[2]=t.offset;break}default:this.errors.push(new Ge.YAMLParseError(Qe(e),"UNEXPECTED_TOKEN",`Unsupported token ${e.type}`))}}*end(e=!1,t=-1){if(this.doc)this.decorate(
this.doc,!0),yield this.doc,this.doc=null;else if(e){let i=Object.assign({_directives:this.directives},this.options),n=new vf.Document(void 0,i);this.atDirectives&&this.onError(t,"MISSING_CHAR","Missi\
ng directives-end indicator line"),n.range=[0,t,t],this.decorate(n,!1),yield n}}};sa.Composer=pi});var ra=b(Ut=>{"use strict";var Af=ci(),qf=ui(),Of=Ve(),ia=Te();function Lf(s,e=!0,t){if(s){let i=o((n,r,a)=>{let l=typeof n=="number"?n:Array.isArray(n)?n[0]:n.offset;if(t)t(l,r,a);else throw new Of.YAMLParseError(
[l,l+1],r,a)},"_onError");switch(s.type){case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return qf.resolveFlowScalar(s,e,i);case"block-scalar":return Af.resolveBlockScalar({options:{
strict:e}},s,i)}}return null}o(Lf,"resolveAsScalar");function Ef(s,e){let{implicitKey:t=!1,indent:i,inFlow:n=!1,offset:r=-1,type:a="PLAIN"}=e,l=ia.stringifyString({type:a,value:s},{implicitKey:t,indent:i>
0?" ".repeat(i):"",inFlow:n,options:{blockQuote:!0,lineWidth:-1}}),c=e.end??[{type:"newline",offset:-1,indent:i,source:`
`}];switch(l[0]){case"|":case">":{let f=l.indexOf(`
`),p=l.substring(0,f),u=l.substring(f+1)+`
`,h=[{type:"block-scalar-header",offset:r,indent:i,source:p}];return na(h,c)||h.push({type:"newline",offset:-1,indent:i,source:`
`}),{type:"block-scalar",offset:r,indent:i,props:h,source:u}}case'"':return{type:"double-quoted-scalar",offset:r,indent:i,source:l,end:c};case"'":return{type:"single-quoted-scalar",offset:r,indent:i,source:l,
end:c};default:return{type:"scalar",offset:r,indent:i,source:l,end:c}}}o(Ef,"createScalarToken");function Cf(s,e,t={}){let{afterKey:i=!1,implicitKey:n=!1,inFlow:r=!1,type:a}=t,l="indent"in s?s.indent:
null;if(i&&typeof l=="number"&&(l+=2),!a)switch(s.type){case"single-quoted-scalar":a="QUOTE_SINGLE";break;case"double-quoted-scalar":a="QUOTE_DOUBLE";break;case"block-scalar":{let f=s.props[0];if(f.type!==
"block-scalar-header")throw new Error("Invalid block scalar header");a=f.source[0]===">"?"BLOCK_FOLDED":"BLOCK_LITERAL";break}default:a="PLAIN"}let c=ia.stringifyString({type:a,value:e},{implicitKey:n||
l===null,indent:l!==null&&l>0?" ".repeat(l):"",inFlow:r,options:{blockQuote:!0,lineWidth:-1}});switch(c[0]){case"|":case">":Tf(s,c);break;case'"':gi(s,c,"double-quoted-scalar");break;case"'":gi(s,c,"s\
ingle-quoted-scalar");break;default:gi(s,c,"scalar")}}o(Cf,"setScalarValue");function Tf(s,e){let t=e.indexOf(`
`),i=e.substring(0,t),n=e.substring(t+1)+`
`;if(s.type==="block-scalar"){let r=s.props[0];if(r.type!=="block-scalar-header")throw new Error("Invalid block scalar header");r.source=i,s.source=n}else{let{offset:r}=s,a="indent"in s?s.indent:-1,l=[
{type:"block-scalar-header",offset:r,indent:a,source:i}];na(l,"end"in s?s.end:void 0)||l.push({type:"newline",offset:-1,indent:a,source:`
`});for(let c of Object.keys(s))c!=="type"&&c!=="offset"&&delete s[c];Object.assign(s,{type:"block-scalar",indent:a,props:l,source:n})}}o(Tf,"setBlockScalarValue");function na(s,e){if(e)for(let t of e)
switch(t.type){case"space":case"comment":s.push(t);break;case"newline":return s.push(t),!0}return!1}o(na,"addEndtoBlockProps");function gi(s,e,t){switch(s.type){case"scalar":case"double-quoted-scalar":case"\
single-quoted-scalar":s.type=t,s.source=e;break;case"block-scalar":{let i=s.props.slice(1),n=e.length;s.props[0].type==="block-scalar-header"&&(n-=s.props[0].source.length);for(let r of i)r.offset+=n;
delete s.props,Object.assign(s,{type:t,source:e,end:i});break}case"block-map":case"block-seq":{let n={type:"newline",offset:s.offset+e.length,indent:s.indent,source:`
`};delete s.items,Object.assign(s,{type:t,source:e,end:[n]});break}default:{let i="indent"in s?s.indent:-1,n="end"in s&&Array.isArray(s.end)?s.end.filter(r=>r.type==="space"||r.type==="comment"||r.type===
"newline"):[];for(let r of Object.keys(s))r!=="type"&&r!=="offset"&&delete s[r];Object.assign(s,{type:t,indent:i,source:e,end:n})}}}o(gi,"setFlowScalarValue");Ut.createScalarToken=Ef;Ut.resolveAsScalar=
Lf;Ut.setScalarValue=Cf});var oa=b(aa=>{"use strict";var If=o(s=>"type"in s?Vt(s):Yt(s),"stringify");function Vt(s){switch(s.type){case"block-scalar":{let e="";for(let t of s.props)e+=Vt(t);return e+s.source}case"block-map":case"\
block-seq":{let e="";for(let t of s.items)e+=Yt(t);return e}case"flow-collection":{let e=s.start.source;for(let t of s.items)e+=Yt(t);for(let t of s.end)e+=t.source;return e}case"document":{let e=Yt(s);
if(s.end)for(let t of s.end)e+=t.source;return e}default:{let e=s.source;if("end"in s&&s.end)for(let t of s.end)e+=t.source;return e}}}o(Vt,"stringifyToken");function Yt({start:s,key:e,sep:t,value:i}){
let n="";for(let r of s)n+=r.source;if(e&&(n+=Vt(e)),t)for(let r of t)n+=r.source;return i&&(n+=Vt(i)),n}o(Yt,"stringifyItem");aa.stringify=If});var ua=b(fa=>{"use strict";var yi=Symbol("break visit"),Mf=Symbol("skip children"),la=Symbol("remove item");function ae(s,e){"type"in s&&s.type==="document"&&(s={start:s.start,value:s.value}),ca(Object.
freeze([]),s,e)}o(ae,"visit");ae.BREAK=yi;ae.SKIP=Mf;ae.REMOVE=la;ae.itemAtPath=(s,e)=>{let t=s;for(let[i,n]of e){let r=t?.[i];if(r&&"items"in r)t=r.items[n];else return}return t};ae.parentCollection=
(s,e)=>{let t=ae.itemAtPath(s,e.slice(0,-1)),i=e[e.length-1][0],n=t?.[i];if(n&&"items"in n)return n;throw new Error("Parent collection not found")};function ca(s,e,t){let i=t(e,s);if(typeof i=="symbol")
return i;for(let n of["key","value"]){let r=e[n];if(r&&"items"in r){for(let a=0;a<r.items.length;++a){let l=ca(Object.freeze(s.concat([[n,a]])),r.items[a],t);if(typeof l=="number")a=l-1;else{if(l===yi)
return yi;l===la&&(r.items.splice(a,1),a-=1)}}typeof i=="function"&&n==="key"&&(i=i(e,s))}}return typeof i=="function"?i(e,s):i}o(ca,"_visit");fa.visit=ae});var Jt=b(_=>{"use strict";var bi=ra(),Pf=oa(),$f=ua(),Si="\uFEFF",wi="",vi="",ki="",_f=o(s=>!!s&&"items"in s,"isCollection"),Df=o(s=>!!s&&(s.type==="scalar"||s.type==="single-quoted-scalar"||s.type===
"double-quoted-scalar"||s.type==="block-scalar"),"isScalar");function Bf(s){switch(s){case Si:return"<BOM>";case wi:return"<DOC>";case vi:return"<FLOW_END>";case ki:return"<SCALAR>";default:return JSON.
stringify(s)}}o(Bf,"prettyToken");function Kf(s){switch(s){case Si:return"byte-order-mark";case wi:return"doc-mode";case vi:return"flow-error-end";case ki:return"scalar";case"---":return"doc-start";case"\
...":return"doc-end";case"":case`
`:case`\r
`:return"newline";case"-":return"seq-item-ind";case"?":return"explicit-key-ind";case":":return"map-value-ind";case"{":return"flow-map-start";case"}":return"flow-map-end";case"[":return"flow-seq-start";case"\
]":return"flow-seq-end";case",":return"comma"}switch(s[0]){case" ":case"	":return"space";case"#":return"comment";case"%":return"directive-line";case"*":return"alias";case"&":return"anchor";case"!":return"\
tag";case"'":return"single-quoted-scalar";case'"':return"double-quoted-scalar";case"|":case">":return"block-scalar-header"}return null}o(Kf,"tokenType");_.createScalarToken=bi.createScalarToken;_.resolveAsScalar=
bi.resolveAsScalar;_.setScalarValue=bi.setScalarValue;_.stringify=Pf.stringify;_.visit=$f.visit;_.BOM=Si;_.DOCUMENT=wi;_.FLOW_END=vi;_.SCALAR=ki;_.isCollection=_f;_.isScalar=Df;_.prettyToken=Bf;_.tokenType=
Kf});var qi=b(da=>{"use strict";var We=Jt();function j(s){switch(s){case void 0:case" ":case`
`:case"\r":case"	":return!0;default:return!1}}o(j,"isEmpty");var ha=new Set("0123456789ABCDEFabcdef"),jf=new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()"),Gt=new Set(
",[]{}"),Ff=new Set(` ,[]{}
\r	`),Ni=o(s=>!s||Ff.has(s),"isNotAnchorChar"),Ai=class{static{o(this,"Lexer")}constructor(){this.atEnd=!1,this.blockScalarIndent=-1,this.blockScalarKeep=!1,this.buffer="",this.flowKey=!1,this.flowLevel=
0,this.indentNext=0,this.indentValue=0,this.lineEndPos=null,this.next=null,this.pos=0}*lex(e,t=!1){if(e){if(typeof e!="string")throw TypeError("source is not a string");this.buffer=this.buffer?this.buffer+
e:e,this.lineEndPos=null}this.atEnd=!t;let i=this.next??"stream";for(;i&&(t||this.hasChars(1));)i=yield*this.parseNext(i)}atLineEnd(){let e=this.pos,t=this.buffer[e];for(;t===" "||t==="	";)t=this.buffer[++e];
return!t||t==="#"||t===`
`?!0:t==="\r"?this.buffer[e+1]===`
`:!1}charAt(e){return this.buffer[this.pos+e]}continueScalar(e){let t=this.buffer[e];if(this.indentNext>0){let i=0;for(;t===" ";)t=this.buffer[++i+e];if(t==="\r"){let n=this.buffer[i+e+1];if(n===`
`||!n&&!this.atEnd)return e+i+1}return t===`
`||i>=this.indentNext||!t&&!this.atEnd?e+i:-1}if(t==="-"||t==="."){let i=this.buffer.substr(e,3);if((i==="---"||i==="...")&&j(this.buffer[e+3]))return-1}return e}getLine(){let e=this.lineEndPos;return(typeof e!=
"number"||e!==-1&&e<this.pos)&&(e=this.buffer.indexOf(`
`,this.pos),this.lineEndPos=e),e===-1?this.atEnd?this.buffer.substring(this.pos):null:(this.buffer[e-1]==="\r"&&(e-=1),this.buffer.substring(this.pos,e))}hasChars(e){return this.pos+e<=this.buffer.length}setNext(e){
return this.buffer=this.buffer.substring(this.pos),this.pos=0,this.lineEndPos=null,this.next=e,null}peek(e){return this.buffer.substr(this.pos,e)}*parseNext(e){switch(e){case"stream":return yield*this.
parseStream();case"line-start":return yield*this.parseLineStart();case"block-start":return yield*this.parseBlockStart();case"doc":return yield*this.parseDocument();case"flow":return yield*this.parseFlowCollection();case"\
quoted-scalar":return yield*this.parseQuotedScalar();case"block-scalar":return yield*this.parseBlockScalar();case"plain-scalar":return yield*this.parsePlainScalar()}}*parseStream(){let e=this.getLine();
if(e===null)return this.setNext("stream");if(e[0]===We.BOM&&(yield*this.pushCount(1),e=e.substring(1)),e[0]==="%"){let t=e.length,i=e.indexOf("#");for(;i!==-1;){let r=e[i-1];if(r===" "||r==="	"){t=i-1;
break}else i=e.indexOf("#",i+1)}for(;;){let r=e[t-1];if(r===" "||r==="	")t-=1;else break}let n=(yield*this.pushCount(t))+(yield*this.pushSpaces(!0));return yield*this.pushCount(e.length-n),this.pushNewline(),
"stream"}if(this.atLineEnd()){let t=yield*this.pushSpaces(!0);return yield*this.pushCount(e.length-t),yield*this.pushNewline(),"stream"}return yield We.DOCUMENT,yield*this.parseLineStart()}*parseLineStart(){
let e=this.charAt(0);if(!e&&!this.atEnd)return this.setNext("line-start");if(e==="-"||e==="."){if(!this.atEnd&&!this.hasChars(4))return this.setNext("line-start");let t=this.peek(3);if((t==="---"||t===
"...")&&j(this.charAt(3)))return yield*this.pushCount(3),this.indentValue=0,this.indentNext=0,t==="---"?"doc":"stream"}return this.indentValue=yield*this.pushSpaces(!1),this.indentNext>this.indentValue&&
!j(this.charAt(1))&&(this.indentNext=this.indentValue),yield*this.parseBlockStart()}*parseBlockStart(){let[e,t]=this.peek(2);if(!t&&!this.atEnd)return this.setNext("block-start");if((e==="-"||e==="?"||
e===":")&&j(t)){let i=(yield*this.pushCount(1))+(yield*this.pushSpaces(!0));return this.indentNext=this.indentValue+1,this.indentValue+=i,"block-start"}return"doc"}*parseDocument(){yield*this.pushSpaces(
!0);let e=this.getLine();if(e===null)return this.setNext("doc");let t=yield*this.pushIndicators();switch(e[t]){case"#":yield*this.pushCount(e.length-t);case void 0:return yield*this.pushNewline(),yield*this.
parseLineStart();case"{":case"[":return yield*this.pushCount(1),this.flowKey=!1,this.flowLevel=1,"flow";case"}":case"]":return yield*this.pushCount(1),"doc";case"*":return yield*this.pushUntil(Ni),"do\
c";case'"':case"'":return yield*this.parseQuotedScalar();case"|":case">":return t+=yield*this.parseBlockScalarHeader(),t+=yield*this.pushSpaces(!0),yield*this.pushCount(e.length-t),yield*this.pushNewline(),
yield*this.parseBlockScalar();default:return yield*this.parsePlainScalar()}}*parseFlowCollection(){let e,t,i=-1;do e=yield*this.pushNewline(),e>0?(t=yield*this.pushSpaces(!1),this.indentValue=i=t):t=0,
t+=yield*this.pushSpaces(!0);while(e+t>0);let n=this.getLine();if(n===null)return this.setNext("flow");if((i!==-1&&i<this.indentNext&&n[0]!=="#"||i===0&&(n.startsWith("---")||n.startsWith("..."))&&j(n[3]))&&
!(i===this.indentNext-1&&this.flowLevel===1&&(n[0]==="]"||n[0]==="}")))return this.flowLevel=0,yield We.FLOW_END,yield*this.parseLineStart();let r=0;for(;n[r]===",";)r+=yield*this.pushCount(1),r+=yield*this.
pushSpaces(!0),this.flowKey=!1;switch(r+=yield*this.pushIndicators(),n[r]){case void 0:return"flow";case"#":return yield*this.pushCount(n.length-r),"flow";case"{":case"[":return yield*this.pushCount(1),
this.flowKey=!1,this.flowLevel+=1,"flow";case"}":case"]":return yield*this.pushCount(1),this.flowKey=!0,this.flowLevel-=1,this.flowLevel?"flow":"doc";case"*":return yield*this.pushUntil(Ni),"flow";case'\
"':case"'":return this.flowKey=!0,yield*this.parseQuotedScalar();case":":{let a=this.charAt(1);if(this.flowKey||j(a)||a===",")return this.flowKey=!1,yield*this.pushCount(1),yield*this.pushSpaces(!0),"\
flow"}default:return this.flowKey=!1,yield*this.parsePlainScalar()}}*parseQuotedScalar(){let e=this.charAt(0),t=this.buffer.indexOf(e,this.pos+1);if(e==="'")for(;t!==-1&&this.buffer[t+1]==="'";)t=this.
buffer.indexOf("'",t+2);else for(;t!==-1;){let r=0;for(;this.buffer[t-1-r]==="\\";)r+=1;if(r%2===0)break;t=this.buffer.indexOf('"',t+1)}let i=this.buffer.substring(0,t),n=i.indexOf(`
`,this.pos);if(n!==-1){for(;n!==-1;){let r=this.continueScalar(n+1);if(r===-1)break;n=i.indexOf(`
`,r)}n!==-1&&(t=n-(i[n-1]==="\r"?2:1))}if(t===-1){if(!this.atEnd)return this.setNext("quoted-scalar");t=this.buffer.length}return yield*this.pushToIndex(t+1,!1),this.flowLevel?"flow":"doc"}*parseBlockScalarHeader(){
this.blockScalarIndent=-1,this.blockScalarKeep=!1;let e=this.pos;for(;;){let t=this.buffer[++e];if(t==="+")this.blockScalarKeep=!0;else if(t>"0"&&t<="9")this.blockScalarIndent=Number(t)-1;else if(t!==
"-")break}return yield*this.pushUntil(t=>j(t)||t==="#")}*parseBlockScalar(){let e=this.pos-1,t=0,i;e:for(let r=this.pos;i=this.buffer[r];++r)switch(i){case" ":t+=1;break;case`
`:e=r,t=0;break;case"\r":{let a=this.buffer[r+1];if(!a&&!this.atEnd)return this.setNext("block-scalar");if(a===`
`)break}default:break e}if(!i&&!this.atEnd)return this.setNext("block-scalar");if(t>=this.indentNext){this.blockScalarIndent===-1?this.indentNext=t:this.indentNext=this.blockScalarIndent+(this.indentNext===
0?1:this.indentNext);do{let r=this.continueScalar(e+1);if(r===-1)break;e=this.buffer.indexOf(`
`,r)}while(e!==-1);if(e===-1){if(!this.atEnd)return this.setNext("block-scalar");e=this.buffer.length}}let n=e+1;for(i=this.buffer[n];i===" ";)i=this.buffer[++n];if(i==="	"){for(;i==="	"||i===" "||i===
"\r"||i===`
`;)i=this.buffer[++n];e=n-1}else if(!this.blockScalarKeep)do{let r=e-1,a=this.buffer[r];a==="\r"&&(a=this.buffer[--r]);let l=r;for(;a===" ";)a=this.buffer[--r];if(a===`
`&&r>=this.pos&&r+1+t>l)e=r;else break}while(!0);return yield We.SCALAR,yield*this.pushToIndex(e+1,!0),yield*this.parseLineStart()}*parsePlainScalar(){let e=this.flowLevel>0,t=this.pos-1,i=this.pos-1,
n;for(;n=this.buffer[++i];)if(n===":"){let r=this.buffer[i+1];if(j(r)||e&&Gt.has(r))break;t=i}else if(j(n)){let r=this.buffer[i+1];if(n==="\r"&&(r===`
`?(i+=1,n=`
`,r=this.buffer[i+1]):t=i),r==="#"||e&&Gt.has(r))break;if(n===`
`){let a=this.continueScalar(i+1);if(a===-1)break;i=Math.max(i,a-2)}}else{if(e&&Gt.has(n))break;t=i}return!n&&!this.atEnd?this.setNext("plain-scalar"):(yield We.SCALAR,yield*this.pushToIndex(t+1,!0),e?
"flow":"doc")}*pushCount(e){return e>0?(yield this.buffer.substr(this.pos,e),this.pos+=e,e):0}*pushToIndex(e,t){let i=this.buffer.slice(this.pos,e);return i?(yield i,this.pos+=i.length,i.length):(t&&(yield""),
0)}*pushIndicators(){let e=0;e:for(;;){switch(this.charAt(0)){case"!":e+=yield*this.pushTag(),e+=yield*this.pushSpaces(!0);continue e;case"&":e+=yield*this.pushUntil(Ni),e+=yield*this.pushSpaces(!0);continue e;case"\
-":case"?":case":":{let t=this.flowLevel>0,i=this.charAt(1);if(j(i)||t&&Gt.has(i)){t?this.flowKey&&(this.flowKey=!1):this.indentNext=this.indentValue+1,e+=yield*this.pushCount(1),e+=yield*this.pushSpaces(
!0);continue e}}}break e}return e}*pushTag(){if(this.charAt(1)==="<"){let e=this.pos+2,t=this.buffer[e];for(;!j(t)&&t!==">";)t=this.buffer[++e];return yield*this.pushToIndex(t===">"?e+1:e,!1)}else{let e=this.
pos+1,t=this.buffer[e];for(;t;)if(jf.has(t))t=this.buffer[++e];else if(t==="%"&&ha.has(this.buffer[e+1])&&ha.has(this.buffer[e+2]))t=this.buffer[e+=3];else break;return yield*this.pushToIndex(e,!1)}}*pushNewline(){
let e=this.buffer[this.pos];return e===`
`?yield*this.pushCount(1):e==="\r"&&this.charAt(1)===`
`?yield*this.pushCount(2):0}*pushSpaces(e){let t=this.pos-1,i;do i=this.buffer[++t];while(i===" "||e&&i==="	");let n=t-this.pos;return n>0&&(yield this.buffer.substr(this.pos,n),this.pos=t),n}*pushUntil(e){
let t=this.pos,i=this.buffer[t];for(;!e(i);)i=this.buffer[++t];return yield*this.pushToIndex(t,!1)}};da.Lexer=Ai});var Li=b(pa=>{"use strict";var Oi=class{static{o(this,"LineCounter")}constructor(){this.lineStarts=[],this.addNewLine=e=>this.lineStarts.push(e),this.linePos=e=>{let t=0,i=this.lineStarts.length;for(;t<
i;){let r=t+i>>1;this.lineStarts[r]<e?t=r+1:i=r}if(this.lineStarts[t]===e)return{line:t+1,col:1};if(t===0)return{line:0,col:e};let n=this.lineStarts[t-1];return{line:t,col:e-n+1}}}};pa.LineCounter=Oi});var Ci=b(Sa=>{"use strict";var Rf=xe("process"),ma=Jt(),Uf=qi();function Z(s,e){for(let t=0;t<s.length;++t)if(s[t].type===e)return!0;return!1}o(Z,"includesToken");function ga(s){for(let e=0;e<s.length;++e)
switch(s[e].type){case"space":case"comment":case"newline":break;default:return e}return-1}o(ga,"findNonEmptyIndex");function ba(s){switch(s?.type){case"alias":case"scalar":case"single-quoted-scalar":case"\
double-quoted-scalar":case"flow-collection":return!0;default:return!1}}o(ba,"isFlowToken");function Qt(s){switch(s.type){case"document":return s.start;case"block-map":{let e=s.items[s.items.length-1];
return e.sep??e.start}case"block-seq":return s.items[s.items.length-1].start;default:return[]}}o(Qt,"getPrevProps");function we(s){if(s.length===0)return[];let e=s.length;e:for(;--e>=0;)switch(s[e].type){case"\
doc-start":case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":case"newline":break e}for(;s[++e]?.type==="space";);return s.splice(e,s.length)}o(we,"getFirstKeyStartProps");function Wt(s,e){
if(e.length<1e5)Array.prototype.push.apply(s,e);else for(let t=0;t<e.length;++t)s.push(e[t])}o(Wt,"arrayPushArray");function ya(s){if(s.start.type==="flow-seq-start")for(let e of s.items)e.sep&&!e.value&&
!Z(e.start,"explicit-key-ind")&&!Z(e.sep,"map-value-ind")&&(e.key&&(e.value=e.key),delete e.key,ba(e.value)?e.value.end?Wt(e.value.end,e.sep):e.value.end=e.sep:Wt(e.start,e.sep),delete e.sep)}o(ya,"fi\
xFlowSeqItems");var Ei=class{static{o(this,"Parser")}constructor(e){this.atNewLine=!0,this.atScalar=!1,this.indent=0,this.offset=0,this.onKeyLine=!1,this.stack=[],this.source="",this.type="",this.lexer=
new Uf.Lexer,this.onNewLine=e}*parse(e,t=!1){this.onNewLine&&this.offset===0&&this.onNewLine(0);for(let i of this.lexer.lex(e,t))yield*this.next(i);t||(yield*this.end())}*next(e){if(this.source=e,Rf.env.
LOG_TOKENS&&console.log("|",ma.prettyToken(e)),this.atScalar){this.atScalar=!1,yield*this.step(),this.offset+=e.length;return}let t=ma.tokenType(e);if(t)if(t==="scalar")this.atNewLine=!1,this.atScalar=
!0,this.type="scalar";else{switch(this.type=t,yield*this.step(),t){case"newline":this.atNewLine=!0,this.indent=0,this.onNewLine&&this.onNewLine(this.offset+e.length);break;case"space":this.atNewLine&&
e[0]===" "&&(this.indent+=e.length);break;case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":this.atNewLine&&(this.indent+=e.length);break;case"doc-mode":case"flow-error-end":return;default:
this.atNewLine=!1}this.offset+=e.length}else{let i=`Not a YAML token: ${e}`;yield*this.pop({type:"error",offset:this.offset,message:i,source:e}),this.offset+=e.length}}*end(){for(;this.stack.length>0;)
yield*this.pop()}get sourceToken(){return{type:this.type,offset:this.offset,indent:this.indent,source:this.source}}*step(){let e=this.peek(1);if(this.type==="doc-end"&&e?.type!=="doc-end"){for(;this.stack.
length>0;)yield*this.pop();this.stack.push({type:"doc-end",offset:this.offset,source:this.source});return}if(!e)return yield*this.stream();switch(e.type){case"document":return yield*this.document(e);case"\
alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return yield*this.scalar(e);case"block-scalar":return yield*this.blockScalar(e);case"block-map":return yield*this.blockMap(e);case"\
block-seq":return yield*this.blockSequence(e);case"flow-collection":return yield*this.flowCollection(e);case"doc-end":return yield*this.documentEnd(e)}yield*this.pop()}peek(e){return this.stack[this.stack.
length-e]}*pop(e){let t=e??this.stack.pop();if(!t)yield{type:"error",offset:this.offset,source:"",message:"Tried to pop an empty stack"};else if(this.stack.length===0)yield t;else{let i=this.peek(1);switch(t.
type==="block-scalar"?t.indent="indent"in i?i.indent:0:t.type==="flow-collection"&&i.type==="document"&&(t.indent=0),t.type==="flow-collection"&&ya(t),i.type){case"document":i.value=t;break;case"block\
-scalar":i.props.push(t);break;case"block-map":{let n=i.items[i.items.length-1];if(n.value){i.items.push({start:[],key:t,sep:[]}),this.onKeyLine=!0;return}else if(n.sep)n.value=t;else{Object.assign(n,
{key:t,sep:[]}),this.onKeyLine=!n.explicitKey;return}break}case"block-seq":{let n=i.items[i.items.length-1];n.value?i.items.push({start:[],value:t}):n.value=t;break}case"flow-collection":{let n=i.items[i.
items.length-1];!n||n.value?i.items.push({start:[],key:t,sep:[]}):n.sep?n.value=t:Object.assign(n,{key:t,sep:[]});return}default:yield*this.pop(),yield*this.pop(t)}if((i.type==="document"||i.type==="b\
lock-map"||i.type==="block-seq")&&(t.type==="block-map"||t.type==="block-seq")){let n=t.items[t.items.length-1];n&&!n.sep&&!n.value&&n.start.length>0&&ga(n.start)===-1&&(t.indent===0||n.start.every(r=>r.
type!=="comment"||r.indent<t.indent))&&(i.type==="document"?i.end=n.start:i.items.push({start:n.start}),t.items.splice(-1,1))}}}*stream(){switch(this.type){case"directive-line":yield{type:"directive",
offset:this.offset,source:this.source};return;case"byte-order-mark":case"space":case"comment":case"newline":yield this.sourceToken;return;case"doc-mode":case"doc-start":{let e={type:"document",offset:this.
offset,start:[]};this.type==="doc-start"&&e.start.push(this.sourceToken),this.stack.push(e);return}}yield{type:"error",offset:this.offset,message:`Unexpected ${this.type} token in YAML stream`,source:this.
source}}*document(e){if(e.value)return yield*this.lineEnd(e);switch(this.type){case"doc-start":{ga(e.start)!==-1?(yield*this.pop(),yield*this.step()):e.start.push(this.sourceToken);return}case"anchor":case"\
tag":case"space":case"comment":case"newline":e.start.push(this.sourceToken);return}let t=this.startBlockValue(e);t?this.stack.push(t):yield{type:"error",offset:this.offset,message:`Unexpected ${this.type}\
 token in YAML document`,source:this.source}}*scalar(e){if(this.type==="map-value-ind"){let t=Qt(this.peek(2)),i=we(t),n;e.end?(n=e.end,n.push(this.sourceToken),delete e.end):n=[this.sourceToken];let r={
type:"block-map",offset:e.offset,indent:e.indent,items:[{start:i,key:e,sep:n}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=r}else yield*this.lineEnd(e)}*blockScalar(e){switch(this.type){case"sp\
ace":case"comment":case"newline":e.props.push(this.sourceToken);return;case"scalar":if(e.source=this.source,this.atNewLine=!0,this.indent=0,this.onNewLine){let t=this.source.indexOf(`
`)+1;for(;t!==0;)this.onNewLine(this.offset+t),t=this.source.indexOf(`
`,t)+1}yield*this.pop();break;default:yield*this.pop(),yield*this.step()}}*blockMap(e){let t=e.items[e.items.length-1];switch(this.type){case"newline":if(this.onKeyLine=!1,t.value){let i="end"in t.value?
t.value.end:void 0;(Array.isArray(i)?i[i.length-1]:void 0)?.type==="comment"?i?.push(this.sourceToken):e.items.push({start:[this.sourceToken]})}else t.sep?t.sep.push(this.sourceToken):t.start.push(this.
sourceToken);return;case"space":case"comment":if(t.value)e.items.push({start:[this.sourceToken]});else if(t.sep)t.sep.push(this.sourceToken);else{if(this.atIndentedComment(t.start,e.indent)){let n=e.items[e.
items.length-2]?.value?.end;if(Array.isArray(n)){Wt(n,t.start),n.push(this.sourceToken),e.items.pop();return}}t.start.push(this.sourceToken)}return}if(this.indent>=e.indent){let i=!this.onKeyLine&&this.
indent===e.indent,n=i&&(t.sep||t.explicitKey)&&this.type!=="seq-item-ind",r=[];if(n&&t.sep&&!t.value){let a=[];for(let l=0;l<t.sep.length;++l){let c=t.sep[l];switch(c.type){case"newline":a.push(l);break;case"\
space":break;case"comment":c.indent>e.indent&&(a.length=0);break;default:a.length=0}}a.length>=2&&(r=t.sep.splice(a[1]))}switch(this.type){case"anchor":case"tag":n||t.value?(r.push(this.sourceToken),e.
items.push({start:r}),this.onKeyLine=!0):t.sep?t.sep.push(this.sourceToken):t.start.push(this.sourceToken);return;case"explicit-key-ind":!t.sep&&!t.explicitKey?(t.start.push(this.sourceToken),t.explicitKey=
!0):n||t.value?(r.push(this.sourceToken),e.items.push({start:r,explicitKey:!0})):this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken],explicitKey:!0}]}),
this.onKeyLine=!0;return;case"map-value-ind":if(t.explicitKey)if(t.sep)if(t.value)e.items.push({start:[],key:null,sep:[this.sourceToken]});else if(Z(t.sep,"map-value-ind"))this.stack.push({type:"block\
-map",offset:this.offset,indent:this.indent,items:[{start:r,key:null,sep:[this.sourceToken]}]});else if(ba(t.key)&&!Z(t.sep,"newline")){let a=we(t.start),l=t.key,c=t.sep;c.push(this.sourceToken),delete t.
key,delete t.sep,this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:a,key:l,sep:c}]})}else r.length>0?t.sep=t.sep.concat(r,this.sourceToken):t.sep.push(this.sourceToken);else if(Z(
t.start,"newline"))Object.assign(t,{key:null,sep:[this.sourceToken]});else{let a=we(t.start);this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:a,key:null,sep:[this.
sourceToken]}]})}else t.sep?t.value||n?e.items.push({start:r,key:null,sep:[this.sourceToken]}):Z(t.sep,"map-value-ind")?this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{
start:[],key:null,sep:[this.sourceToken]}]}):t.sep.push(this.sourceToken):Object.assign(t,{key:null,sep:[this.sourceToken]});this.onKeyLine=!0;return;case"alias":case"scalar":case"single-quoted-scalar":case"\
double-quoted-scalar":{let a=this.flowScalar(this.type);n||t.value?(e.items.push({start:r,key:a,sep:[]}),this.onKeyLine=!0):t.sep?this.stack.push(a):(Object.assign(t,{key:a,sep:[]}),this.onKeyLine=!0);
return}default:{let a=this.startBlockValue(e);if(a){if(a.type==="block-seq"){if(!t.explicitKey&&t.sep&&!Z(t.sep,"newline")){yield*this.pop({type:"error",offset:this.offset,message:"Unexpected block-se\
q-ind on same line with key",source:this.source});return}}else i&&e.items.push({start:r});this.stack.push(a);return}}}}yield*this.pop(),yield*this.step()}*blockSequence(e){let t=e.items[e.items.length-
1];switch(this.type){case"newline":if(t.value){let i="end"in t.value?t.value.end:void 0;(Array.isArray(i)?i[i.length-1]:void 0)?.type==="comment"?i?.push(this.sourceToken):e.items.push({start:[this.sourceToken]})}else
t.start.push(this.sourceToken);return;case"space":case"comment":if(t.value)e.items.push({start:[this.sourceToken]});else{if(this.atIndentedComment(t.start,e.indent)){let n=e.items[e.items.length-2]?.value?.
end;if(Array.isArray(n)){Wt(n,t.start),n.push(this.sourceToken),e.items.pop();return}}t.start.push(this.sourceToken)}return;case"anchor":case"tag":if(t.value||this.indent<=e.indent)break;t.start.push(
this.sourceToken);return;case"seq-item-ind":if(this.indent!==e.indent)break;t.value||Z(t.start,"seq-item-ind")?e.items.push({start:[this.sourceToken]}):t.start.push(this.sourceToken);return}if(this.indent>
e.indent){let i=this.startBlockValue(e);if(i){this.stack.push(i);return}}yield*this.pop(),yield*this.step()}*flowCollection(e){let t=e.items[e.items.length-1];if(this.type==="flow-error-end"){let i;do
yield*this.pop(),i=this.peek(1);while(i?.type==="flow-collection")}else if(e.end.length===0){switch(this.type){case"comma":case"explicit-key-ind":!t||t.sep?e.items.push({start:[this.sourceToken]}):t.start.
push(this.sourceToken);return;case"map-value-ind":!t||t.value?e.items.push({start:[],key:null,sep:[this.sourceToken]}):t.sep?t.sep.push(this.sourceToken):Object.assign(t,{key:null,sep:[this.sourceToken]});
return;case"space":case"comment":case"newline":case"anchor":case"tag":!t||t.value?e.items.push({start:[this.sourceToken]}):t.sep?t.sep.push(this.sourceToken):t.start.push(this.sourceToken);return;case"\
alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":{let n=this.flowScalar(this.type);!t||t.value?e.items.push({start:[],key:n,sep:[]}):t.sep?this.stack.push(n):Object.assign(t,{
key:n,sep:[]});return}case"flow-map-end":case"flow-seq-end":e.end.push(this.sourceToken);return}let i=this.startBlockValue(e);i?this.stack.push(i):(yield*this.pop(),yield*this.step())}else{let i=this.
peek(2);if(i.type==="block-map"&&(this.type==="map-value-ind"&&i.indent===e.indent||this.type==="newline"&&!i.items[i.items.length-1].sep))yield*this.pop(),yield*this.step();else if(this.type==="map-v\
alue-ind"&&i.type!=="flow-collection"){let n=Qt(i),r=we(n);ya(e);let a=e.end.splice(1,e.end.length);a.push(this.sourceToken);let l={type:"block-map",offset:e.offset,indent:e.indent,items:[{start:r,key:e,
sep:a}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=l}else yield*this.lineEnd(e)}}flowScalar(e){if(this.onNewLine){let t=this.source.indexOf(`
`)+1;for(;t!==0;)this.onNewLine(this.offset+t),t=this.source.indexOf(`
`,t)+1}return{type:e,offset:this.offset,indent:this.indent,source:this.source}}startBlockValue(e){switch(this.type){case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return this.
flowScalar(this.type);case"block-scalar-header":return{type:"block-scalar",offset:this.offset,indent:this.indent,props:[this.sourceToken],source:""};case"flow-map-start":case"flow-seq-start":return{type:"\
flow-collection",offset:this.offset,indent:this.indent,start:this.sourceToken,items:[],end:[]};case"seq-item-ind":return{type:"block-seq",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken]}]};case"\
explicit-key-ind":{this.onKeyLine=!0;let t=Qt(e),i=we(t);return i.push(this.sourceToken),{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:i,explicitKey:!0}]}}case"map-value-ind":{
this.onKeyLine=!0;let t=Qt(e),i=we(t);return{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:i,key:null,sep:[this.sourceToken]}]}}}return null}atIndentedComment(e,t){return this.type!==
"comment"||this.indent<=t?!1:e.every(i=>i.type==="newline"||i.type==="space")}*documentEnd(e){this.type!=="doc-mode"&&(e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&
(yield*this.pop()))}*lineEnd(e){switch(this.type){case"comma":case"doc-start":case"doc-end":case"flow-seq-end":case"flow-map-end":case"map-value-ind":yield*this.pop(),yield*this.step();break;case"newl\
ine":this.onKeyLine=!1;default:e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&(yield*this.pop())}}};Sa.Parser=Ei});var Aa=b(ze=>{"use strict";var wa=mi(),Yf=Re(),He=Ve(),Vf=ds(),Jf=O(),Gf=Li(),va=Ci();function ka(s){let e=s.prettyErrors!==!1;return{lineCounter:s.lineCounter||e&&new Gf.LineCounter||null,prettyErrors:e}}
o(ka,"parseOptions");function Qf(s,e={}){let{lineCounter:t,prettyErrors:i}=ka(e),n=new va.Parser(t?.addNewLine),r=new wa.Composer(e),a=Array.from(r.compose(n.parse(s)));if(i&&t)for(let l of a)l.errors.
forEach(He.prettifyError(s,t)),l.warnings.forEach(He.prettifyError(s,t));return a.length>0?a:Object.assign([],{empty:!0},r.streamInfo())}o(Qf,"parseAllDocuments");function Na(s,e={}){let{lineCounter:t,
prettyErrors:i}=ka(e),n=new va.Parser(t?.addNewLine),r=new wa.Composer(e),a=null;for(let l of r.compose(n.parse(s),!0,s.length))if(!a)a=l;else if(a.options.logLevel!=="silent"){a.errors.push(new He.YAMLParseError(
l.range.slice(0,2),"MULTIPLE_DOCS","Source contains multiple documents; please use YAML.parseAllDocuments()"));break}return i&&t&&(a.errors.forEach(He.prettifyError(s,t)),a.warnings.forEach(He.prettifyError(
s,t))),a}o(Na,"parseDocument");function Wf(s,e,t){let i;typeof e=="function"?i=e:t===void 0&&e&&typeof e=="object"&&(t=e);let n=Na(s,t);if(!n)return null;if(n.warnings.forEach(r=>Vf.warn(n.options.logLevel,
r)),n.errors.length>0){if(n.options.logLevel!=="silent")throw n.errors[0];n.errors=[]}return n.toJS(Object.assign({reviver:i},t))}o(Wf,"parse");function Hf(s,e,t){let i=null;if(typeof e=="function"||Array.
isArray(e)?i=e:t===void 0&&e&&(t=e),typeof t=="string"&&(t=t.length),typeof t=="number"){let n=Math.round(t);t=n<1?void 0:n>8?{indent:8}:{indent:n}}if(s===void 0){let{keepUndefined:n}=t??e??{};if(!n)return}
return Jf.isDocument(s)&&!i?s.toString(t):new Yf.Document(s,i,t).toString(t)}o(Hf,"stringify");ze.parse=Wf;ze.parseAllDocuments=Qf;ze.parseDocument=Na;ze.stringify=Hf});var Oa=b(E=>{"use strict";var zf=mi(),xf=Re(),Xf=Hs(),Ti=Ve(),Zf=qe(),ee=O(),eu=H(),tu=T(),su=x(),iu=X(),nu=Jt(),ru=qi(),au=Li(),ou=Ci(),Ht=Aa(),qa=ve();E.Composer=zf.Composer;E.Document=xf.Document;E.
Schema=Xf.Schema;E.YAMLError=Ti.YAMLError;E.YAMLParseError=Ti.YAMLParseError;E.YAMLWarning=Ti.YAMLWarning;E.Alias=Zf.Alias;E.isAlias=ee.isAlias;E.isCollection=ee.isCollection;E.isDocument=ee.isDocument;
E.isMap=ee.isMap;E.isNode=ee.isNode;E.isPair=ee.isPair;E.isScalar=ee.isScalar;E.isSeq=ee.isSeq;E.Pair=eu.Pair;E.Scalar=tu.Scalar;E.YAMLMap=su.YAMLMap;E.YAMLSeq=iu.YAMLSeq;E.CST=nu;E.Lexer=ru.Lexer;E.LineCounter=
au.LineCounter;E.Parser=ou.Parser;E.parse=Ht.parse;E.parseAllDocuments=Ht.parseAllDocuments;E.parseDocument=Ht.parseDocument;E.stringify=Ht.stringify;E.visit=qa.visit;E.visitAsync=qa.visitAsync});var zt=Mi(Di(),1),Ea=Mi(Oa(),1);var lu=1024*1024,La=100;function Qd(s,e){if(s.length>lu)throw new le(`${e} is larger than 1 MiB. Split or shorten it.`);let t=[];for(let i of(0,Ea.parseAllDocuments)(s,{merge:!0})){let[n]=i.errors;if(n)
throw new le(`${e} is not valid YAML: ${n.message.split(`
`)[0]?.replace(/:$/,"")}.`);try{t.push(i.toJS())}catch(r){throw new le(`${e} is not valid YAML: ${Pi(r)}.`)}}if(Ca(t,La))throw new le(`${e} is nested more than ${La} levels deep. Flatten it.`);return t.
filter(i=>i!=null)}o(Qd,"parseYaml");function Ca(s,e){return typeof s!="object"||s===null?!1:e<0||Object.values(s).some(t=>Ca(t,e-1))}o(Ca,"isDeeperThan");function Wd(s){let e=Object.keys(s);return $i.
strictObject(s,{error:o(t=>t.code==="unrecognized_keys"?t.keys.map(i=>`unknown key "${i}". ${cu(i,e)}`).join(" Also "):void 0,"error")})}o(Wd,"keys");function cu(s,e){let t=(0,zt.closest)(s,e);return(0,zt.distance)(
s.toLowerCase(),t.toLowerCase())<=Math.max(2,s.length/3)?`Did you mean "${t}"?`:`Use one of: ${e.join(", ")}.`}o(cu,"spellingHint");function Hd(s,e,t){let i=s.safeParse(e);if(i.success)return i.data;let{
issues:n}=i.error,r=n.find(({code:l})=>l==="unrecognized_keys")??n[0],a=r?.path.length?` at ${r.path.join(".")}`:"";throw new le(`${t}${a}: ${r?.message}`)}o(Hd,"validate");export{Di as a,Oa as b,Qd as c,Wd as d,cu as e,Hd as f};
