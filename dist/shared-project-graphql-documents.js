import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as Qn}from"./shared-lang-graphql-literals.js";import{a as tl}from"./shared-project-code.js";import{d as Fs}from"./shared-lang-roles.js";import{a as eh}from"./shared-picomatch-index.js";import{d as Zc}from"./shared-scan-suppressions.js";
import{d as Jc}from"./shared-rule-coverage.js";import{b as Yc}from"./shared-rule-glob.js";import{a as Hc}from"./shared-files-lines.js";import{c as Kc,d as $c}from"./shared-files-tree.js";import{
c as el}from"./shared-words.js";import{c as zc}from"./shared-lang-host.js";import{i as Xc}from"./shared-engine-engine.js";import{y as Bc}from"./shared-lang-c-language.js";import{a as Wc}from"./shared-group.js";
import{a as Uc}from"./shared-once.js";import{a as xn,b as Wr}from"./shared-failure.js";import{c as h,e as Xr}from"./shared-runtime.js";var nl=h(dn=>{"use strict";Object.defineProperty(dn,"__esModule",{value:!0});dn.versionInfo=dn.version=void 0;var th="16.16.0";dn.version=th;var nh=Object.freeze({major:16,minor:16,patch:0,preReleaseTag:null});
dn.versionInfo=nh});var _e=h(ks=>{"use strict";Object.defineProperty(ks,"__esModule",{value:!0});ks.devAssert=rh;function rh(e,t){if(!!!e)throw new Error(t)}});var Un=h(ws=>{"use strict";Object.defineProperty(ws,"__esModule",{value:!0});ws.isPromise=ih;function ih(e){return typeof e?.then=="function"}});var st=h(qs=>{"use strict";Object.defineProperty(qs,"__esModule",{value:!0});qs.isObjectLike=sh;function sh(e){return typeof e=="object"&&e!==null}});var zr=h(Kn=>{"use strict";Object.defineProperty(Kn,"__esModule",{value:!0});Kn.getLineStartIndex=sl;Kn.getLocation=il;Kn.getLocations=oh;var rl=new WeakMap;function il(e,t){return sl(e).getLocation(t)}
function oh(e){return e.map(({source:t,start:n})=>il(t,n))}function sl(e){var t;let{body:n}=e,r=rl.get(e);return((t=r)===null||t===void 0?void 0:t.body)!==n&&(r=new Ms(n),rl.set(e,r)),r}var Ms=class{lineStarts=[
0];lineEndings=/\r\n|[\n\r]/g;constructor(t){this.body=t}getLocation(t){let n=this.getLineNumber(t);return{line:n,column:t+1-this.lineStarts[n-1]}}getLines(t,n){let{body:r,lineStarts:i,lineEndings:s}=this;
for(;i.length<=n&&s.lastIndex<r.length;)this.scanNextLine();let o=[],a=Math.min(n,i.length);for(let u=t;u<=a;++u){let c=i[u];c!==void 0&&(c-=r.endsWith(`\r
`,c)?2:1),o.push(r.slice(i[u-1],c))}return o}getLineNumber(t){var n;let{body:r,lineStarts:i,lineEndings:s}=this,o=(n=i[i.length-2])!==null&&n!==void 0?n:0;if(t>=o){let c=Math.min(t,r.length);for(;s.lastIndex<
c;)this.scanNextLine();let l=i.length;return t<i[l-1]?l-1:l}let a=1,u=Math.max(1,i.length-2);for(;a<u;){let c=Math.floor((a+u)/2);i[c]<=t?a=c+1:u=c}return a}scanNextLine(){let{body:t,lineStarts:n,lineEndings:r}=this;
r.test(t)?n.push(r.lastIndex):r.lastIndex=t.length}}});var Gs=h(Hr=>{"use strict";Object.defineProperty(Hr,"__esModule",{value:!0});Hr.printLocation=ah;Hr.printSourceLocation=cl;var ul=zr();function ah(e){return cl(e.source,(0,ul.getLocation)(e.source,e.start))}
function cl(e,t){let n=e.locationOffset.column-1,r=Math.max(1,t.line-1),i=(0,ul.getLineStartIndex)(e).getLines(r,t.line+1);r===1&&(i[0]="".padStart(n)+i[0]);let s=t.line-r,o=e.locationOffset.line-1,a=t.
line+o,u=t.line===1?n:0,c=t.column+u,l=`${e.name}:${a}:${c}
`,d=i[s];if(d.length>120){let f=D=>{var te;let k=D*80;return((te=d.codePointAt(k-1))!==null&&te!==void 0?te:0)>65535?k-1:k},m=Math.ceil(d.length/80)-1,N=Math.min(c,d.length),A=Math.floor((N-1)/80);N>f(
A+1)&&++A;let U=[];for(let D=0;D<=Math.min(A+1,m);++D){D===2&&D<A-1&&(U.push(["",ol(f(A-1)-f(D))]),D=A-1);let te=f(D),k=D===0?`${a} |`:"|";if(U.push([k,d.slice(te,f(D+1))]),D===A){let ne=c-te;U.push([
"|","^".padStart(ne)])}}return l+al(U)}for(let f=0;f<i.length;++f){let m=i[f];if(m.length>320){let N=m.slice(0,160).replace(/[\uD800-\uDBFF]$/,""),A=m.slice(-80).replace(/^[\uDC00-\uDFFF]/,"");i[f]=N+
ol(m.length-N.length-A.length)+A}}return l+al([[`${a-1} |`,i[s-1]],[`${a} |`,d],["|","^".padStart(c)],[`${a+1} |`,i[s+1]]])}function ol(e){return`[...${e.toLocaleString("en-US")} columns omitted...]`}
function al(e){let t=e.filter(([r,i])=>i!==void 0),n=Math.max(...t.map(([r])=>r.length));return t.map(([r,i])=>r===""?i:r.padStart(n)+(i?" "+i:"")).join(`
`)}});var R=h(fn=>{"use strict";Object.defineProperty(fn,"__esModule",{value:!0});fn.GraphQLError=void 0;fn.formatError=ph;fn.printError=lh;var uh=st(),ll=zr(),pl=Gs();function ch(e){let t=e[0];return t==null||
"kind"in t||"length"in t?{nodes:t,source:e[1],positions:e[2],path:e[3],originalError:e[4],extensions:e[5]}:t}var Vs=class e extends Error{constructor(t,...n){var r,i,s;let{nodes:o,source:a,positions:u,
path:c,originalError:l,extensions:d}=ch(n);super(t),this.name="GraphQLError",this.path=c??void 0,this.originalError=l??void 0,this.nodes=dl(Array.isArray(o)?o:o?[o]:void 0);let f=dl((r=this.nodes)===null||
r===void 0?void 0:r.map(N=>N.loc).filter(N=>N!=null));this.source=a??(f==null||(i=f[0])===null||i===void 0?void 0:i.source),this.positions=u??f?.map(N=>N.start),this.locations=u&&a?u.map(N=>(0,ll.getLocation)(
a,N)):f&&(0,ll.getLocations)(f);let m=(0,uh.isObjectLike)(l?.extensions)?l?.extensions:void 0;this.extensions=(s=d??m)!==null&&s!==void 0?s:Object.create(null),Object.defineProperties(this,{message:{writable:!0,
enumerable:!0},name:{enumerable:!1},nodes:{enumerable:!1},source:{enumerable:!1},positions:{enumerable:!1},originalError:{enumerable:!1}}),l!=null&&l.stack?Object.defineProperty(this,"stack",{value:l.
stack,writable:!0,configurable:!0}):Error.captureStackTrace?Error.captureStackTrace(this,e):Object.defineProperty(this,"stack",{value:Error().stack,writable:!0,configurable:!0})}get[Symbol.toStringTag](){
return"GraphQLError"}toString(){let t=this.message;if(this.nodes)for(let n of this.nodes)n.loc&&(t+=`

`+(0,pl.printLocation)(n.loc));else if(this.source&&this.locations)for(let n of this.locations)t+=`

`+(0,pl.printSourceLocation)(this.source,n);return t}toJSON(){let t={message:this.message};return this.locations!=null&&(t.locations=this.locations),this.path!=null&&(t.path=this.path),this.extensions!=
null&&Object.keys(this.extensions).length>0&&(t.extensions=this.extensions),t}};fn.GraphQLError=Vs;function dl(e){return e===void 0||e.length===0?void 0:e}function lh(e){return e.toString()}function ph(e){
return e.toJSON()}});var $n=h(Cs=>{"use strict";Object.defineProperty(Cs,"__esModule",{value:!0});Cs.syntaxError=fh;var dh=R();function fh(e,t,n){return new dh.GraphQLError(`Syntax Error: ${n}`,{source:e,positions:[t]})}});var Se=h(Me=>{"use strict";Object.defineProperty(Me,"__esModule",{value:!0});Me.Token=Me.QueryDocumentKeys=Me.OperationTypeNode=Me.Location=void 0;Me.isNode=hh;var xs=class{constructor(t,n,r){this.start=
t.start,this.end=n.end,this.startToken=t,this.endToken=n,this.source=r}get[Symbol.toStringTag](){return"Location"}toJSON(){return{start:this.start,end:this.end}}};Me.Location=xs;var Qs=class{constructor(t,n,r,i,s,o){
this.kind=t,this.start=n,this.end=r,this.line=i,this.column=s,this.value=o,this.prev=null,this.next=null}get[Symbol.toStringTag](){return"Token"}toJSON(){return{kind:this.kind,value:this.value,line:this.
line,column:this.column}}};Me.Token=Qs;var fl={Name:[],Document:["definitions"],OperationDefinition:["description","name","variableDefinitions","directives","selectionSet"],VariableDefinition:["descri\
ption","variable","type","defaultValue","directives"],Variable:["name"],SelectionSet:["selections"],Field:["alias","name","arguments","directives","selectionSet"],Argument:["name","value"],FragmentSpread:[
"name","directives"],InlineFragment:["typeCondition","directives","selectionSet"],FragmentDefinition:["description","name","variableDefinitions","typeCondition","directives","selectionSet"],IntValue:[],
FloatValue:[],StringValue:[],BooleanValue:[],NullValue:[],EnumValue:[],ListValue:["values"],ObjectValue:["fields"],ObjectField:["name","value"],Directive:["name","arguments"],NamedType:["name"],ListType:[
"type"],NonNullType:["type"],SchemaDefinition:["description","directives","operationTypes"],OperationTypeDefinition:["type"],ScalarTypeDefinition:["description","name","directives"],ObjectTypeDefinition:[
"description","name","interfaces","directives","fields"],FieldDefinition:["description","name","arguments","type","directives"],InputValueDefinition:["description","name","type","defaultValue","direct\
ives"],InterfaceTypeDefinition:["description","name","interfaces","directives","fields"],UnionTypeDefinition:["description","name","directives","types"],EnumTypeDefinition:["description","name","direc\
tives","values"],EnumValueDefinition:["description","name","directives"],InputObjectTypeDefinition:["description","name","directives","fields"],DirectiveDefinition:["description","name","arguments","d\
irectives","locations"],SchemaExtension:["directives","operationTypes"],DirectiveExtension:["name","directives"],ScalarTypeExtension:["name","directives"],ObjectTypeExtension:["name","interfaces","dir\
ectives","fields"],InterfaceTypeExtension:["name","interfaces","directives","fields"],UnionTypeExtension:["name","directives","types"],EnumTypeExtension:["name","directives","values"],InputObjectTypeExtension:[
"name","directives","fields"],TypeCoordinate:["name"],MemberCoordinate:["name","memberName"],ArgumentCoordinate:["name","fieldName","argumentName"],DirectiveCoordinate:["name"],DirectiveArgumentCoordinate:[
"name","argumentName"]};Me.QueryDocumentKeys=fl;var mh=new Set(Object.keys(fl));function hh(e){let t=e?.kind;return typeof t=="string"&&mh.has(t)}var Us;Me.OperationTypeNode=Us;(function(e){e.QUERY="q\
uery",e.MUTATION="mutation",e.SUBSCRIPTION="subscription"})(Us||(Me.OperationTypeNode=Us={}))});var mn=h(Bn=>{"use strict";Object.defineProperty(Bn,"__esModule",{value:!0});Bn.DirectiveLocation=void 0;var Ks;Bn.DirectiveLocation=Ks;(function(e){e.QUERY="QUERY",e.MUTATION="MUTATION",e.SUBSCRIPTION=
"SUBSCRIPTION",e.FIELD="FIELD",e.FRAGMENT_DEFINITION="FRAGMENT_DEFINITION",e.FRAGMENT_SPREAD="FRAGMENT_SPREAD",e.INLINE_FRAGMENT="INLINE_FRAGMENT",e.VARIABLE_DEFINITION="VARIABLE_DEFINITION",e.SCHEMA=
"SCHEMA",e.SCALAR="SCALAR",e.OBJECT="OBJECT",e.FIELD_DEFINITION="FIELD_DEFINITION",e.ARGUMENT_DEFINITION="ARGUMENT_DEFINITION",e.INTERFACE="INTERFACE",e.UNION="UNION",e.ENUM="ENUM",e.ENUM_VALUE="ENUM_\
VALUE",e.INPUT_OBJECT="INPUT_OBJECT",e.INPUT_FIELD_DEFINITION="INPUT_FIELD_DEFINITION",e.DIRECTIVE_DEFINITION="DIRECTIVE_DEFINITION"})(Ks||(Bn.DirectiveLocation=Ks={}))});var C=h(Yn=>{"use strict";Object.defineProperty(Yn,"__esModule",{value:!0});Yn.Kind=void 0;var $s;Yn.Kind=$s;(function(e){e.NAME="Name",e.DOCUMENT="Document",e.OPERATION_DEFINITION="OperationDefinitio\
n",e.VARIABLE_DEFINITION="VariableDefinition",e.SELECTION_SET="SelectionSet",e.FIELD="Field",e.ARGUMENT="Argument",e.FRAGMENT_SPREAD="FragmentSpread",e.INLINE_FRAGMENT="InlineFragment",e.FRAGMENT_DEFINITION=
"FragmentDefinition",e.VARIABLE="Variable",e.INT="IntValue",e.FLOAT="FloatValue",e.STRING="StringValue",e.BOOLEAN="BooleanValue",e.NULL="NullValue",e.ENUM="EnumValue",e.LIST="ListValue",e.OBJECT="Obje\
ctValue",e.OBJECT_FIELD="ObjectField",e.DIRECTIVE="Directive",e.NAMED_TYPE="NamedType",e.LIST_TYPE="ListType",e.NON_NULL_TYPE="NonNullType",e.SCHEMA_DEFINITION="SchemaDefinition",e.OPERATION_TYPE_DEFINITION=
"OperationTypeDefinition",e.SCALAR_TYPE_DEFINITION="ScalarTypeDefinition",e.OBJECT_TYPE_DEFINITION="ObjectTypeDefinition",e.FIELD_DEFINITION="FieldDefinition",e.INPUT_VALUE_DEFINITION="InputValueDefin\
ition",e.INTERFACE_TYPE_DEFINITION="InterfaceTypeDefinition",e.UNION_TYPE_DEFINITION="UnionTypeDefinition",e.ENUM_TYPE_DEFINITION="EnumTypeDefinition",e.ENUM_VALUE_DEFINITION="EnumValueDefinition",e.INPUT_OBJECT_TYPE_DEFINITION=
"InputObjectTypeDefinition",e.DIRECTIVE_DEFINITION="DirectiveDefinition",e.SCHEMA_EXTENSION="SchemaExtension",e.DIRECTIVE_EXTENSION="DirectiveExtension",e.SCALAR_TYPE_EXTENSION="ScalarTypeExtension",e.
OBJECT_TYPE_EXTENSION="ObjectTypeExtension",e.INTERFACE_TYPE_EXTENSION="InterfaceTypeExtension",e.UNION_TYPE_EXTENSION="UnionTypeExtension",e.ENUM_TYPE_EXTENSION="EnumTypeExtension",e.INPUT_OBJECT_TYPE_EXTENSION=
"InputObjectTypeExtension",e.TYPE_COORDINATE="TypeCoordinate",e.MEMBER_COORDINATE="MemberCoordinate",e.ARGUMENT_COORDINATE="ArgumentCoordinate",e.DIRECTIVE_COORDINATE="DirectiveCoordinate",e.DIRECTIVE_ARGUMENT_COORDINATE=
"DirectiveArgumentCoordinate"})($s||(Yn.Kind=$s={}))});var Jn=h(Ut=>{"use strict";Object.defineProperty(Ut,"__esModule",{value:!0});Ut.isDigit=ml;Ut.isLetter=Bs;Ut.isNameContinue=Th;Ut.isNameStart=vh;Ut.isWhiteSpace=yh;function yh(e){return e===9||e===32}
function ml(e){return e>=48&&e<=57}function Bs(e){return e>=97&&e<=122||e>=65&&e<=90}function vh(e){return Bs(e)||e===95}function Th(e){return Bs(e)||ml(e)||e===95}});var Wn=h(Xn=>{"use strict";Object.defineProperty(Xn,"__esModule",{value:!0});Xn.dedentBlockStringLines=gh;Xn.isPrintableAsBlockString=Eh;Xn.printBlockString=_h;var Ys=Jn();function gh(e){var t;let n=Number.
MAX_SAFE_INTEGER,r=null,i=-1;for(let o=0;o<e.length;++o){var s;let a=e[o],u=bh(a);u!==a.length&&(r=(s=r)!==null&&s!==void 0?s:o,i=o,o!==0&&u<n&&(n=u))}return e.map((o,a)=>a===0?o:o.slice(n)).slice((t=
r)!==null&&t!==void 0?t:0,i+1)}function bh(e){let t=0;for(;t<e.length&&(0,Ys.isWhiteSpace)(e.charCodeAt(t));)++t;return t}function Eh(e){if(e==="")return!0;let t=!0,n=!1,r=!0,i=!1;for(let s=0;s<e.length;++s)
switch(e.codePointAt(s)){case 0:case 1:case 2:case 3:case 4:case 5:case 6:case 7:case 8:case 11:case 12:case 14:case 15:return!1;case 13:return!1;case 10:if(t&&!i)return!1;i=!0,t=!0,n=!1;break;case 9:case 32:
n||(n=t);break;default:r&&(r=n),t=!1}return!(t||r&&i)}function _h(e,t){let n=e.replace(/"""/g,'\\"""'),r=n.split(/\r\n|[\n\r]/g),i=r.length===1,s=r.length>1&&r.slice(1).every(m=>m.length===0||(0,Ys.isWhiteSpace)(
m.charCodeAt(0))),o=n.endsWith('\\"""'),a=e.endsWith('"')&&!o,u=e.endsWith("\\"),c=a||u,l=!(t!=null&&t.minimize)&&(!i||e.length>70||c||s||o),d="",f=i&&(0,Ys.isWhiteSpace)(e.charCodeAt(0));return(l&&!f||
s)&&(d+=`
`),d+=n,(l||c)&&(d+=`
`),'"""'+d+'"""'}});var hn=h(zn=>{"use strict";Object.defineProperty(zn,"__esModule",{value:!0});zn.TokenKind=void 0;var Js;zn.TokenKind=Js;(function(e){e.SOF="<SOF>",e.EOF="<EOF>",e.BANG="!",e.DOLLAR="$",e.AMP="&",e.PAREN_L=
"(",e.PAREN_R=")",e.DOT=".",e.SPREAD="...",e.COLON=":",e.EQUALS="=",e.AT="@",e.BRACKET_L="[",e.BRACKET_R="]",e.BRACE_L="{",e.PIPE="|",e.BRACE_R="}",e.NAME="Name",e.INT="Int",e.FLOAT="Float",e.STRING="\
String",e.BLOCK_STRING="BlockString",e.COMMENT="Comment"})(Js||(zn.TokenKind=Js={}))});var Zn=h(Dt=>{"use strict";Object.defineProperty(Dt,"__esModule",{value:!0});Dt.Lexer=void 0;Dt.createToken=le;Dt.isPunctuatorTokenKind=Oh;Dt.printCodePointAt=Lt;Dt.readName=gl;var Ge=$n(),yl=Se(),Nh=Wn(),
Kt=Jn(),V=hn(),Ws=class{constructor(t){let n=new yl.Token(V.TokenKind.SOF,0,0,0,0);this.source=t,this.lastToken=n,this.token=n,this.line=1,this.lineStart=0,this._maxComments=void 0,this._commentCount=
0}get[Symbol.toStringTag](){return"Lexer"}advance(){return this.lastToken=this.token,this.token=this.lookahead()}lookahead(){let t=this.token;if(t.kind!==V.TokenKind.EOF)do if(t.next)t=t.next;else{let n=Ih(
this,t.end);t.next=n,n.prev=t,t=n}while(t.kind===V.TokenKind.COMMENT);return t}};Dt.Lexer=Ws;function Oh(e){return e===V.TokenKind.BANG||e===V.TokenKind.DOLLAR||e===V.TokenKind.AMP||e===V.TokenKind.PAREN_L||
e===V.TokenKind.PAREN_R||e===V.TokenKind.DOT||e===V.TokenKind.SPREAD||e===V.TokenKind.COLON||e===V.TokenKind.EQUALS||e===V.TokenKind.AT||e===V.TokenKind.BRACKET_L||e===V.TokenKind.BRACKET_R||e===V.TokenKind.
BRACE_L||e===V.TokenKind.PIPE||e===V.TokenKind.BRACE_R}function yn(e){return e>=0&&e<=55295||e>=57344&&e<=1114111}function Zr(e,t){return vl(e.charCodeAt(t))&&Tl(e.charCodeAt(t+1))}function vl(e){return e>=
55296&&e<=56319}function Tl(e){return e>=56320&&e<=57343}function Lt(e,t){let n=e.source.body.codePointAt(t);if(n===void 0)return V.TokenKind.EOF;if(n>=32&&n<=126){let r=String.fromCodePoint(n);return r===
'"'?`'"'`:`"${r}"`}return"U+"+n.toString(16).toUpperCase().padStart(4,"0")}function le(e,t,n,r,i){let s=e.line,o=1+n-e.lineStart;return new yl.Token(t,n,r,s,o,i)}function Ih(e,t){let n=e.source.body,r=n.
length,i=t;for(;i<r;){let s=n.charCodeAt(i);switch(s){case 65279:case 9:case 32:case 44:++i;continue;case 10:++i,++e.line,e.lineStart=i;continue;case 13:n.charCodeAt(i+1)===10?i+=2:++i,++e.line,e.lineStart=
i;continue;case 35:return Sh(e,i);case 33:return le(e,V.TokenKind.BANG,i,i+1);case 36:return le(e,V.TokenKind.DOLLAR,i,i+1);case 38:return le(e,V.TokenKind.AMP,i,i+1);case 40:return le(e,V.TokenKind.PAREN_L,
i,i+1);case 41:return le(e,V.TokenKind.PAREN_R,i,i+1);case 46:if(n.charCodeAt(i+1)===46&&n.charCodeAt(i+2)===46)return le(e,V.TokenKind.SPREAD,i,i+3);break;case 58:return le(e,V.TokenKind.COLON,i,i+1);case 61:
return le(e,V.TokenKind.EQUALS,i,i+1);case 64:return le(e,V.TokenKind.AT,i,i+1);case 91:return le(e,V.TokenKind.BRACKET_L,i,i+1);case 93:return le(e,V.TokenKind.BRACKET_R,i,i+1);case 123:return le(e,V.
TokenKind.BRACE_L,i,i+1);case 124:return le(e,V.TokenKind.PIPE,i,i+1);case 125:return le(e,V.TokenKind.BRACE_R,i,i+1);case 34:return n.charCodeAt(i+1)===34&&n.charCodeAt(i+2)===34?jh(e,i):Dh(e,i)}if((0,Kt.
isDigit)(s)||s===45)return Lh(e,i,s);if((0,Kt.isNameStart)(s))return gl(e,i);throw(0,Ge.syntaxError)(e.source,i,s===39?`Unexpected single quote character ('), did you mean to use a double quote (")?`:
yn(s)||Zr(n,i)?`Unexpected character: ${Lt(e,i)}.`:`Invalid character: ${Lt(e,i)}.`)}return le(e,V.TokenKind.EOF,r,r)}function Sh(e,t){let n=e._maxComments;if(n!==void 0){let o=e._commentCount+1;if(o>
n)throw(0,Ge.syntaxError)(e.source,t,`Document contains more than ${n} comments. Parsing aborted.`);e._commentCount=o}let r=e.source.body,i=r.length,s=t+1;for(;s<i;){let o=r.charCodeAt(s);if(o===10||o===
13)break;if(yn(o))++s;else if(Zr(r,s))s+=2;else break}return le(e,V.TokenKind.COMMENT,t,s,r.slice(t+1,s))}function Lh(e,t,n){let r=e.source.body,i=t,s=n,o=!1;if(s===45&&(s=r.charCodeAt(++i)),s===48){if(s=
r.charCodeAt(++i),(0,Kt.isDigit)(s))throw(0,Ge.syntaxError)(e.source,i,`Invalid number, unexpected digit after 0: ${Lt(e,i)}.`)}else i=Xs(e,i,s),s=r.charCodeAt(i);if(s===46&&(o=!0,s=r.charCodeAt(++i),
i=Xs(e,i,s),s=r.charCodeAt(i)),(s===69||s===101)&&(o=!0,s=r.charCodeAt(++i),(s===43||s===45)&&(s=r.charCodeAt(++i)),i=Xs(e,i,s),s=r.charCodeAt(i)),s===46||(0,Kt.isNameStart)(s))throw(0,Ge.syntaxError)(
e.source,i,`Invalid number, expected digit but got: ${Lt(e,i)}.`);return le(e,o?V.TokenKind.FLOAT:V.TokenKind.INT,t,i,r.slice(t,i))}function Xs(e,t,n){if(!(0,Kt.isDigit)(n))throw(0,Ge.syntaxError)(e.source,
t,`Invalid number, expected digit but got: ${Lt(e,t)}.`);let r=e.source.body,i=t+1;for(;(0,Kt.isDigit)(r.charCodeAt(i));)++i;return i}function Dh(e,t){let n=e.source.body,r=n.length,i=t+1,s=i,o="";for(;i<
r;){let a=n.charCodeAt(i);if(a===34)return o+=n.slice(s,i),le(e,V.TokenKind.STRING,t,i+1,o);if(a===92){o+=n.slice(s,i);let u=n.charCodeAt(i+1)===117?n.charCodeAt(i+2)===123?Rh(e,i):Ah(e,i):Ph(e,i);o+=
u.value,i+=u.size,s=i;continue}if(a===10||a===13)break;if(yn(a))++i;else if(Zr(n,i))i+=2;else throw(0,Ge.syntaxError)(e.source,i,`Invalid character within String: ${Lt(e,i)}.`)}throw(0,Ge.syntaxError)(
e.source,i,"Unterminated string.")}function Rh(e,t){let n=e.source.body,r=0,i=3;for(;i<12;){let s=n.charCodeAt(t+i++);if(s===125){if(i<5||!yn(r))break;return{value:String.fromCodePoint(r),size:i}}if(r=
r<<4|Hn(s),r<0)break}throw(0,Ge.syntaxError)(e.source,t,`Invalid Unicode escape sequence: "${n.slice(t,t+i)}".`)}function Ah(e,t){let n=e.source.body,r=hl(n,t+2);if(yn(r))return{value:String.fromCodePoint(
r),size:6};if(vl(r)&&n.charCodeAt(t+6)===92&&n.charCodeAt(t+7)===117){let i=hl(n,t+8);if(Tl(i))return{value:String.fromCodePoint(r,i),size:12}}throw(0,Ge.syntaxError)(e.source,t,`Invalid Unicode escap\
e sequence: "${n.slice(t,t+6)}".`)}function hl(e,t){return Hn(e.charCodeAt(t))<<12|Hn(e.charCodeAt(t+1))<<8|Hn(e.charCodeAt(t+2))<<4|Hn(e.charCodeAt(t+3))}function Hn(e){return e>=48&&e<=57?e-48:e>=65&&
e<=70?e-55:e>=97&&e<=102?e-87:-1}function Ph(e,t){let n=e.source.body;switch(n.charCodeAt(t+1)){case 34:return{value:'"',size:2};case 92:return{value:"\\",size:2};case 47:return{value:"/",size:2};case 98:
return{value:"\b",size:2};case 102:return{value:"\f",size:2};case 110:return{value:`
`,size:2};case 114:return{value:"\r",size:2};case 116:return{value:"	",size:2}}throw(0,Ge.syntaxError)(e.source,t,`Invalid character escape sequence: "${n.slice(t,t+2)}".`)}function jh(e,t){let n=e.source.
body,r=n.length,i=e.lineStart,s=t+3,o=s,a="",u=[];for(;s<r;){let c=n.charCodeAt(s);if(c===34&&n.charCodeAt(s+1)===34&&n.charCodeAt(s+2)===34){a+=n.slice(o,s),u.push(a);let l=le(e,V.TokenKind.BLOCK_STRING,
t,s+3,(0,Nh.dedentBlockStringLines)(u).join(`
`));return e.line+=u.length-1,e.lineStart=i,l}if(c===92&&n.charCodeAt(s+1)===34&&n.charCodeAt(s+2)===34&&n.charCodeAt(s+3)===34){a+=n.slice(o,s),o=s+1,s+=4;continue}if(c===10||c===13){a+=n.slice(o,s),
u.push(a),c===13&&n.charCodeAt(s+1)===10?s+=2:++s,a="",o=s,i=s;continue}if(yn(c))++s;else if(Zr(n,s))s+=2;else throw(0,Ge.syntaxError)(e.source,s,`Invalid character within String: ${Lt(e,s)}.`)}throw(0,Ge.
syntaxError)(e.source,s,"Unterminated string.")}function gl(e,t){let n=e.source.body,r=n.length,i=t+1;for(;i<r;){let s=n.charCodeAt(i);if((0,Kt.isNameContinue)(s))++i;else break}return le(e,V.TokenKind.
NAME,t,i,n.slice(t,i))}});var bl=h(ei=>{"use strict";Object.defineProperty(ei,"__esModule",{value:!0});ei.SchemaCoordinateLexer=void 0;var Fh=$n(),kh=Se(),wh=Jn(),Rt=Zn(),At=hn(),zs=class{line=1;lineStart=0;constructor(t){let n=new kh.
Token(At.TokenKind.SOF,0,0,0,0);this.source=t,this.lastToken=n,this.token=n}get[Symbol.toStringTag](){return"SchemaCoordinateLexer"}advance(){return this.lastToken=this.token,this.token=this.lookahead()}lookahead(){
let t=this.token;if(t.kind!==At.TokenKind.EOF){let n=qh(this,t.end);t.next=n,n.prev=t,t=n}return t}};ei.SchemaCoordinateLexer=zs;function qh(e,t){let n=e.source.body,r=n.length,i=t;if(i<r){let s=n.charCodeAt(
i);switch(s){case 46:return(0,Rt.createToken)(e,At.TokenKind.DOT,i,i+1);case 40:return(0,Rt.createToken)(e,At.TokenKind.PAREN_L,i,i+1);case 41:return(0,Rt.createToken)(e,At.TokenKind.PAREN_R,i,i+1);case 58:
return(0,Rt.createToken)(e,At.TokenKind.COLON,i,i+1);case 64:return(0,Rt.createToken)(e,At.TokenKind.AT,i,i+1)}if((0,wh.isNameStart)(s))return(0,Rt.readName)(e,i);throw(0,Fh.syntaxError)(e.source,i,`I\
nvalid character: ${(0,Rt.printCodePointAt)(e,i)}.`)}return(0,Rt.createToken)(e,At.TokenKind.EOF,r,r)}});var vn=h(Hs=>{"use strict";Object.defineProperty(Hs,"__esModule",{value:!0});Hs.enumerableKeys=Mh;function*Mh(e){for(let t in e)Object.prototype.hasOwnProperty.call(e,t)&&(yield t)}});var x=h(ni=>{"use strict";Object.defineProperty(ni,"__esModule",{value:!0});ni.inspect=Ch;ni.truncateString=Pt;var Gh=vn(),Vh=100,El=10,Zs=2;function Ch(e){return ti(e,[])}function Pt(e,t=Vh){return e.
length<=t?e:e.slice(0,t).replace(/[\uD800-\uDBFF]$/,"")+"..."}function ti(e,t){var n;switch(typeof e){case"string":return JSON.stringify(Pt(e));case"symbol":return`Symbol(${Pt((n=e.description)!==null&&
n!==void 0?n:"")})`;case"function":{let r=e.name;return typeof r=="string"&&r!==""?`[function ${Pt(r)}]`:"[function]"}case"object":return xh(e,t);default:return Pt(String(e))}}function xh(e,t){if(e===
null)return"null";if(t.includes(e))return"[Circular]";let n=[...t,e];if(t.length<=Zs&&Qh(e)){let r=e.toJSON();if(r!==e)return typeof r=="string"?Pt(r):ti(r,n)}else if(Array.isArray(e))return Kh(e,n);return Uh(
e,n)}function Qh(e){return typeof e.toJSON=="function"}function Uh(e,t){let n=[];for(let r of(0,Gh.enumerableKeys)(e)){if(t.length>Zs)return"["+Pt($h(e))+"]";if(n.length===El){n.push("...");break}let i=e[r];
n.push(Pt(r)+": "+ti(i,t))}return n.length===0?"{}":"{ "+n.join(", ")+" }"}function Kh(e,t){if(e.length===0)return"[]";if(t.length>Zs)return"[Array]";let n=Math.min(El,e.length),r=e.length-n,i=[];for(let s=0;s<
n;++s)i.push(ti(e[s],t));return r===1?i.push("... 1 more item"):r>1&&i.push(`... ${r} more items`),"["+i.join(", ")+"]"}function $h(e){let t=Object.prototype.toString.call(e).replace(/^\[object /,"").
replace(/]$/,"");if(t==="Object"&&typeof e.constructor=="function"){let n=e.constructor.name;if(typeof n=="string"&&n!=="")return n}return t}});var er=h(ri=>{"use strict";Object.defineProperty(ri,"__esModule",{value:!0});ri.instanceOf=void 0;var Bh=x(),Yh=globalThis.process&&process.env.NODE_ENV==="production",Jh=Yh?function(t,n){return t instanceof
n}:function(t,n){if(t instanceof n)return!0;if(typeof t=="object"&&t!==null){var r;let i=n.prototype[Symbol.toStringTag],s=Symbol.toStringTag in t?t[Symbol.toStringTag]:(r=t.constructor)===null||r===void 0?
void 0:r.name;if(i===s){let o=(0,Bh.inspect)(t);throw new Error(`Cannot use ${i} "${o}" from another module or realm.

Ensure that there is only one instance of "graphql" in the node_modules
directory. If different versions of "graphql" are the dependencies of other
relied on modules, use "resolutions" to ensure only one version is installed.

https://yarnpkg.com/en/docs/selective-version-resolutions

Duplicate "graphql" modules cannot be used at the same time since different
versions may have different capabilities and behavior. The data from one
version used in the function from another could produce confusing and
spurious results.`)}}return!1};ri.instanceOf=Jh});var si=h(tr=>{"use strict";Object.defineProperty(tr,"__esModule",{value:!0});tr.Source=void 0;tr.isSource=zh;var eo=_e(),Xh=x(),Wh=er(),ii=class{constructor(t,n="GraphQL request",r={line:1,column:1}){
typeof t=="string"||(0,eo.devAssert)(!1,`Body must be a string. Received: ${(0,Xh.inspect)(t)}.`),this.body=t,this.name=n,this.locationOffset=r,this.locationOffset.line>0||(0,eo.devAssert)(!1,"line in\
 locationOffset is 1-indexed and must be positive."),this.locationOffset.column>0||(0,eo.devAssert)(!1,"column in locationOffset is 1-indexed and must be positive.")}get[Symbol.toStringTag](){return"S\
ource"}};tr.Source=ii;function zh(e){return(0,Wh.instanceOf)(e,ii)}});var $t=h(Tt=>{"use strict";Object.defineProperty(Tt,"__esModule",{value:!0});Tt.Parser=void 0;Tt.parse=ey;Tt.parseConstValue=ny;Tt.parseSchemaCoordinate=iy;Tt.parseType=ry;Tt.parseValue=ty;var vt=$n(),
nr=Se(),Hh=mn(),P=C(),_l=Zn(),Zh=bl(),ai=si(),E=hn();function ey(e,t){let n=new jt(e,t),r=n.parseDocument();return Object.defineProperty(r,"tokenCount",{enumerable:!1,value:n.tokenCount}),r}function ty(e,t){
let n=new jt(e,t);n.expectToken(E.TokenKind.SOF);let r=n.parseValueLiteral(!1);return n.expectToken(E.TokenKind.EOF),r}function ny(e,t){let n=new jt(e,t);n.expectToken(E.TokenKind.SOF);let r=n.parseConstValueLiteral();
return n.expectToken(E.TokenKind.EOF),r}function ry(e,t){let n=new jt(e,t);n.expectToken(E.TokenKind.SOF);let r=n.parseTypeReference();return n.expectToken(E.TokenKind.EOF),r}function iy(e){let t=(0,ai.
isSource)(e)?e:new ai.Source(e),n=new Zh.SchemaCoordinateLexer(t),r=new jt(e,{lexer:n});r.expectToken(E.TokenKind.SOF);let i=r.parseSchemaCoordinate();return r.expectToken(E.TokenKind.EOF),i}var jt=class{constructor(t,n={}){
let{lexer:r,...i}=n;if(r)this._lexer=r;else{let o=(0,ai.isSource)(t)?t:new ai.Source(t);this._lexer=new _l.Lexer(o)}this._options=i,this._tokenCounter=0,this._lexer._maxComments=n?.maxComments,this._lexer.
_commentCount=0;let s=n?.maxSourceLength;if(s!==void 0&&this._lexer.source.body.length>s)throw(0,vt.syntaxError)(this._lexer.source,s,`Source contains more than ${s} UTF-16 code units. Parsing aborted\
.`)}get tokenCount(){return this._tokenCounter}parseName(){let t=this.expectToken(E.TokenKind.NAME);return this.node(t,{kind:P.Kind.NAME,value:t.value})}parseDocument(){return this.node(this._lexer.token,
{kind:P.Kind.DOCUMENT,definitions:this.many(E.TokenKind.SOF,this.parseDefinition,E.TokenKind.EOF)})}parseDefinition(){if(this.peek(E.TokenKind.BRACE_L))return this.parseOperationDefinition();let t=this.
peekDescription(),n=t?this._lexer.lookahead():this._lexer.token;if(t&&n.kind===E.TokenKind.BRACE_L)throw(0,vt.syntaxError)(this._lexer.source,this._lexer.token.start,"Unexpected description, descripti\
ons are not supported on shorthand queries.");if(n.kind===E.TokenKind.NAME){switch(n.value){case"schema":return this.parseSchemaDefinition();case"scalar":return this.parseScalarTypeDefinition();case"t\
ype":return this.parseObjectTypeDefinition();case"interface":return this.parseInterfaceTypeDefinition();case"union":return this.parseUnionTypeDefinition();case"enum":return this.parseEnumTypeDefinition();case"\
input":return this.parseInputObjectTypeDefinition();case"directive":return this.parseDirectiveDefinition()}switch(n.value){case"query":case"mutation":case"subscription":return this.parseOperationDefinition();case"\
fragment":return this.parseFragmentDefinition()}if(t)throw(0,vt.syntaxError)(this._lexer.source,this._lexer.token.start,"Unexpected description, only GraphQL definitions support descriptions.");if(n.value===
"extend")return this.parseTypeSystemExtension()}throw this.unexpected(n)}parseOperationDefinition(){let t=this._lexer.token;if(this.peek(E.TokenKind.BRACE_L))return this.node(t,{kind:P.Kind.OPERATION_DEFINITION,
operation:nr.OperationTypeNode.QUERY,description:void 0,name:void 0,variableDefinitions:[],directives:[],selectionSet:this.parseSelectionSet()});let n=this.parseDescription(),r=this.parseOperationType(),
i;return this.peek(E.TokenKind.NAME)&&(i=this.parseName()),this.node(t,{kind:P.Kind.OPERATION_DEFINITION,operation:r,description:n,name:i,variableDefinitions:this.parseVariableDefinitions(),directives:this.
parseDirectives(!1),selectionSet:this.parseSelectionSet()})}parseOperationType(){let t=this.expectToken(E.TokenKind.NAME);switch(t.value){case"query":return nr.OperationTypeNode.QUERY;case"mutation":return nr.
OperationTypeNode.MUTATION;case"subscription":return nr.OperationTypeNode.SUBSCRIPTION}throw this.unexpected(t)}parseVariableDefinitions(){return this.optionalMany(E.TokenKind.PAREN_L,this.parseVariableDefinition,
E.TokenKind.PAREN_R)}parseVariableDefinition(){return this.node(this._lexer.token,{kind:P.Kind.VARIABLE_DEFINITION,description:this.parseDescription(),variable:this.parseVariable(),type:(this.expectToken(
E.TokenKind.COLON),this.parseTypeReference()),defaultValue:this.expectOptionalToken(E.TokenKind.EQUALS)?this.parseConstValueLiteral():void 0,directives:this.parseConstDirectives()})}parseVariable(){let t=this.
_lexer.token;return this.expectToken(E.TokenKind.DOLLAR),this.node(t,{kind:P.Kind.VARIABLE,name:this.parseName()})}parseSelectionSet(){return this.node(this._lexer.token,{kind:P.Kind.SELECTION_SET,selections:this.
many(E.TokenKind.BRACE_L,this.parseSelection,E.TokenKind.BRACE_R)})}parseSelection(){return this.peek(E.TokenKind.SPREAD)?this.parseFragment():this.parseField()}parseField(){let t=this._lexer.token,n=this.
parseName(),r,i;return this.expectOptionalToken(E.TokenKind.COLON)?(r=n,i=this.parseName()):i=n,this.node(t,{kind:P.Kind.FIELD,alias:r,name:i,arguments:this.parseArguments(!1),directives:this.parseDirectives(
!1),selectionSet:this.peek(E.TokenKind.BRACE_L)?this.parseSelectionSet():void 0})}parseArguments(t){let n=t?this.parseConstArgument:this.parseArgument;return this.optionalMany(E.TokenKind.PAREN_L,n,E.
TokenKind.PAREN_R)}parseArgument(t=!1){let n=this._lexer.token,r=this.parseName();return this.expectToken(E.TokenKind.COLON),this.node(n,{kind:P.Kind.ARGUMENT,name:r,value:this.parseValueLiteral(t)})}parseConstArgument(){
return this.parseArgument(!0)}parseFragment(){let t=this._lexer.token;this.expectToken(E.TokenKind.SPREAD);let n=this.expectOptionalKeyword("on");return!n&&this.peek(E.TokenKind.NAME)?this.node(t,{kind:P.
Kind.FRAGMENT_SPREAD,name:this.parseFragmentName(),directives:this.parseDirectives(!1)}):this.node(t,{kind:P.Kind.INLINE_FRAGMENT,typeCondition:n?this.parseNamedType():void 0,directives:this.parseDirectives(
!1),selectionSet:this.parseSelectionSet()})}parseFragmentDefinition(){let t=this._lexer.token,n=this.parseDescription();return this.expectKeyword("fragment"),this._options.allowLegacyFragmentVariables===
!0?this.node(t,{kind:P.Kind.FRAGMENT_DEFINITION,description:n,name:this.parseFragmentName(),variableDefinitions:this.parseVariableDefinitions(),typeCondition:(this.expectKeyword("on"),this.parseNamedType()),
directives:this.parseDirectives(!1),selectionSet:this.parseSelectionSet()}):this.node(t,{kind:P.Kind.FRAGMENT_DEFINITION,description:n,name:this.parseFragmentName(),typeCondition:(this.expectKeyword("\
on"),this.parseNamedType()),directives:this.parseDirectives(!1),selectionSet:this.parseSelectionSet()})}parseFragmentName(){if(this._lexer.token.value==="on")throw this.unexpected();return this.parseName()}parseValueLiteral(t){
let n=this._lexer.token;switch(n.kind){case E.TokenKind.BRACKET_L:return this.parseList(t);case E.TokenKind.BRACE_L:return this.parseObject(t);case E.TokenKind.INT:return this.advanceLexer(),this.node(
n,{kind:P.Kind.INT,value:n.value});case E.TokenKind.FLOAT:return this.advanceLexer(),this.node(n,{kind:P.Kind.FLOAT,value:n.value});case E.TokenKind.STRING:case E.TokenKind.BLOCK_STRING:return this.parseStringLiteral();case E.
TokenKind.NAME:switch(this.advanceLexer(),n.value){case"true":return this.node(n,{kind:P.Kind.BOOLEAN,value:!0});case"false":return this.node(n,{kind:P.Kind.BOOLEAN,value:!1});case"null":return this.node(
n,{kind:P.Kind.NULL});default:return this.node(n,{kind:P.Kind.ENUM,value:n.value})}case E.TokenKind.DOLLAR:if(t)if(this.expectToken(E.TokenKind.DOLLAR),this._lexer.token.kind===E.TokenKind.NAME){let r=this.
_lexer.token.value;throw(0,vt.syntaxError)(this._lexer.source,n.start,`Unexpected variable "$${r}" in constant value.`)}else throw this.unexpected(n);return this.parseVariable();default:throw this.unexpected()}}parseConstValueLiteral(){
return this.parseValueLiteral(!0)}parseStringLiteral(){let t=this._lexer.token;return this.advanceLexer(),this.node(t,{kind:P.Kind.STRING,value:t.value,block:t.kind===E.TokenKind.BLOCK_STRING})}parseList(t){
let n=()=>this.parseValueLiteral(t);return this.node(this._lexer.token,{kind:P.Kind.LIST,values:this.any(E.TokenKind.BRACKET_L,n,E.TokenKind.BRACKET_R)})}parseObject(t){let n=()=>this.parseObjectField(
t);return this.node(this._lexer.token,{kind:P.Kind.OBJECT,fields:this.any(E.TokenKind.BRACE_L,n,E.TokenKind.BRACE_R)})}parseObjectField(t){let n=this._lexer.token,r=this.parseName();return this.expectToken(
E.TokenKind.COLON),this.node(n,{kind:P.Kind.OBJECT_FIELD,name:r,value:this.parseValueLiteral(t)})}parseDirectives(t){let n=[];for(;this.peek(E.TokenKind.AT);)n.push(this.parseDirective(t));return n}parseConstDirectives(){
return this.parseDirectives(!0)}parseDirective(t){let n=this._lexer.token;return this.expectToken(E.TokenKind.AT),this.node(n,{kind:P.Kind.DIRECTIVE,name:this.parseName(),arguments:this.parseArguments(
t)})}parseTypeReference(){let t=this._lexer.token,n;if(this.expectOptionalToken(E.TokenKind.BRACKET_L)){let r=this.parseTypeReference();this.expectToken(E.TokenKind.BRACKET_R),n=this.node(t,{kind:P.Kind.
LIST_TYPE,type:r})}else n=this.parseNamedType();return this.expectOptionalToken(E.TokenKind.BANG)?this.node(t,{kind:P.Kind.NON_NULL_TYPE,type:n}):n}parseNamedType(){return this.node(this._lexer.token,
{kind:P.Kind.NAMED_TYPE,name:this.parseName()})}peekDescription(){return this.peek(E.TokenKind.STRING)||this.peek(E.TokenKind.BLOCK_STRING)}parseDescription(){if(this.peekDescription())return this.parseStringLiteral()}parseSchemaDefinition(){
let t=this._lexer.token,n=this.parseDescription();this.expectKeyword("schema");let r=this.parseConstDirectives(),i=this.many(E.TokenKind.BRACE_L,this.parseOperationTypeDefinition,E.TokenKind.BRACE_R);
return this.node(t,{kind:P.Kind.SCHEMA_DEFINITION,description:n,directives:r,operationTypes:i})}parseOperationTypeDefinition(){let t=this._lexer.token,n=this.parseOperationType();this.expectToken(E.TokenKind.
COLON);let r=this.parseNamedType();return this.node(t,{kind:P.Kind.OPERATION_TYPE_DEFINITION,operation:n,type:r})}parseScalarTypeDefinition(){let t=this._lexer.token,n=this.parseDescription();this.expectKeyword(
"scalar");let r=this.parseName(),i=this.parseConstDirectives();return this.node(t,{kind:P.Kind.SCALAR_TYPE_DEFINITION,description:n,name:r,directives:i})}parseObjectTypeDefinition(){let t=this._lexer.
token,n=this.parseDescription();this.expectKeyword("type");let r=this.parseName(),i=this.parseImplementsInterfaces(),s=this.parseConstDirectives(),o=this.parseFieldsDefinition();return this.node(t,{kind:P.
Kind.OBJECT_TYPE_DEFINITION,description:n,name:r,interfaces:i,directives:s,fields:o})}parseImplementsInterfaces(){return this.expectOptionalKeyword("implements")?this.delimitedMany(E.TokenKind.AMP,this.
parseNamedType):[]}parseFieldsDefinition(){return this.optionalMany(E.TokenKind.BRACE_L,this.parseFieldDefinition,E.TokenKind.BRACE_R)}parseFieldDefinition(){let t=this._lexer.token,n=this.parseDescription(),
r=this.parseName(),i=this.parseArgumentDefs();this.expectToken(E.TokenKind.COLON);let s=this.parseTypeReference(),o=this.parseConstDirectives();return this.node(t,{kind:P.Kind.FIELD_DEFINITION,description:n,
name:r,arguments:i,type:s,directives:o})}parseArgumentDefs(){return this.optionalMany(E.TokenKind.PAREN_L,this.parseInputValueDef,E.TokenKind.PAREN_R)}parseInputValueDef(){let t=this._lexer.token,n=this.
parseDescription(),r=this.parseName();this.expectToken(E.TokenKind.COLON);let i=this.parseTypeReference(),s;this.expectOptionalToken(E.TokenKind.EQUALS)&&(s=this.parseConstValueLiteral());let o=this.parseConstDirectives();
return this.node(t,{kind:P.Kind.INPUT_VALUE_DEFINITION,description:n,name:r,type:i,defaultValue:s,directives:o})}parseInterfaceTypeDefinition(){let t=this._lexer.token,n=this.parseDescription();this.expectKeyword(
"interface");let r=this.parseName(),i=this.parseImplementsInterfaces(),s=this.parseConstDirectives(),o=this.parseFieldsDefinition();return this.node(t,{kind:P.Kind.INTERFACE_TYPE_DEFINITION,description:n,
name:r,interfaces:i,directives:s,fields:o})}parseUnionTypeDefinition(){let t=this._lexer.token,n=this.parseDescription();this.expectKeyword("union");let r=this.parseName(),i=this.parseConstDirectives(),
s=this.parseUnionMemberTypes();return this.node(t,{kind:P.Kind.UNION_TYPE_DEFINITION,description:n,name:r,directives:i,types:s})}parseUnionMemberTypes(){return this.expectOptionalToken(E.TokenKind.EQUALS)?
this.delimitedMany(E.TokenKind.PIPE,this.parseNamedType):[]}parseEnumTypeDefinition(){let t=this._lexer.token,n=this.parseDescription();this.expectKeyword("enum");let r=this.parseName(),i=this.parseConstDirectives(),
s=this.parseEnumValuesDefinition();return this.node(t,{kind:P.Kind.ENUM_TYPE_DEFINITION,description:n,name:r,directives:i,values:s})}parseEnumValuesDefinition(){return this.optionalMany(E.TokenKind.BRACE_L,
this.parseEnumValueDefinition,E.TokenKind.BRACE_R)}parseEnumValueDefinition(){let t=this._lexer.token,n=this.parseDescription(),r=this.parseEnumValueName(),i=this.parseConstDirectives();return this.node(
t,{kind:P.Kind.ENUM_VALUE_DEFINITION,description:n,name:r,directives:i})}parseEnumValueName(){if(this._lexer.token.value==="true"||this._lexer.token.value==="false"||this._lexer.token.value==="null")throw(0,vt.
syntaxError)(this._lexer.source,this._lexer.token.start,`${oi(this._lexer.token)} is reserved and cannot be used for an enum value.`);return this.parseName()}parseInputObjectTypeDefinition(){let t=this.
_lexer.token,n=this.parseDescription();this.expectKeyword("input");let r=this.parseName(),i=this.parseConstDirectives(),s=this.parseInputFieldsDefinition();return this.node(t,{kind:P.Kind.INPUT_OBJECT_TYPE_DEFINITION,
description:n,name:r,directives:i,fields:s})}parseInputFieldsDefinition(){return this.optionalMany(E.TokenKind.BRACE_L,this.parseInputValueDef,E.TokenKind.BRACE_R)}parseTypeSystemExtension(){let t=this.
_lexer.lookahead();if(t.kind===E.TokenKind.NAME)switch(t.value){case"schema":return this.parseSchemaExtension();case"scalar":return this.parseScalarTypeExtension();case"type":return this.parseObjectTypeExtension();case"\
interface":return this.parseInterfaceTypeExtension();case"union":return this.parseUnionTypeExtension();case"enum":return this.parseEnumTypeExtension();case"input":return this.parseInputObjectTypeExtension();case"\
directive":if(this._options.experimentalDirectivesOnDirectiveDefinitions)return this.parseDirectiveDefinitionExtension();break}throw this.unexpected(t)}parseSchemaExtension(){let t=this._lexer.token;this.
expectKeyword("extend"),this.expectKeyword("schema");let n=this.parseConstDirectives(),r=this.optionalMany(E.TokenKind.BRACE_L,this.parseOperationTypeDefinition,E.TokenKind.BRACE_R);if(n.length===0&&r.
length===0)throw this.unexpected();return this.node(t,{kind:P.Kind.SCHEMA_EXTENSION,directives:n,operationTypes:r})}parseScalarTypeExtension(){let t=this._lexer.token;this.expectKeyword("extend"),this.
expectKeyword("scalar");let n=this.parseName(),r=this.parseConstDirectives();if(r.length===0)throw this.unexpected();return this.node(t,{kind:P.Kind.SCALAR_TYPE_EXTENSION,name:n,directives:r})}parseObjectTypeExtension(){
let t=this._lexer.token;this.expectKeyword("extend"),this.expectKeyword("type");let n=this.parseName(),r=this.parseImplementsInterfaces(),i=this.parseConstDirectives(),s=this.parseFieldsDefinition();if(r.
length===0&&i.length===0&&s.length===0)throw this.unexpected();return this.node(t,{kind:P.Kind.OBJECT_TYPE_EXTENSION,name:n,interfaces:r,directives:i,fields:s})}parseInterfaceTypeExtension(){let t=this.
_lexer.token;this.expectKeyword("extend"),this.expectKeyword("interface");let n=this.parseName(),r=this.parseImplementsInterfaces(),i=this.parseConstDirectives(),s=this.parseFieldsDefinition();if(r.length===
0&&i.length===0&&s.length===0)throw this.unexpected();return this.node(t,{kind:P.Kind.INTERFACE_TYPE_EXTENSION,name:n,interfaces:r,directives:i,fields:s})}parseUnionTypeExtension(){let t=this._lexer.token;
this.expectKeyword("extend"),this.expectKeyword("union");let n=this.parseName(),r=this.parseConstDirectives(),i=this.parseUnionMemberTypes();if(r.length===0&&i.length===0)throw this.unexpected();return this.
node(t,{kind:P.Kind.UNION_TYPE_EXTENSION,name:n,directives:r,types:i})}parseEnumTypeExtension(){let t=this._lexer.token;this.expectKeyword("extend"),this.expectKeyword("enum");let n=this.parseName(),r=this.
parseConstDirectives(),i=this.parseEnumValuesDefinition();if(r.length===0&&i.length===0)throw this.unexpected();return this.node(t,{kind:P.Kind.ENUM_TYPE_EXTENSION,name:n,directives:r,values:i})}parseInputObjectTypeExtension(){
let t=this._lexer.token;this.expectKeyword("extend"),this.expectKeyword("input");let n=this.parseName(),r=this.parseConstDirectives(),i=this.parseInputFieldsDefinition();if(r.length===0&&i.length===0)
throw this.unexpected();return this.node(t,{kind:P.Kind.INPUT_OBJECT_TYPE_EXTENSION,name:n,directives:r,fields:i})}parseDirectiveDefinitionExtension(){let t=this._lexer.token;this.expectKeyword("exten\
d"),this.expectKeyword("directive"),this.expectToken(E.TokenKind.AT);let n=this.parseName(),r=this.parseConstDirectives();if(r.length===0)throw this.unexpected();return this.node(t,{kind:P.Kind.DIRECTIVE_EXTENSION,
name:n,directives:r})}parseDirectiveDefinition(){let t=this._lexer.token,n=this.parseDescription();this.expectKeyword("directive"),this.expectToken(E.TokenKind.AT);let r=this.parseName(),i=this.parseArgumentDefs(),
s=this._options.experimentalDirectivesOnDirectiveDefinitions?this.parseConstDirectives():[],o=this.expectOptionalKeyword("repeatable");this.expectKeyword("on");let a=this.parseDirectiveLocations();return this.
node(t,{kind:P.Kind.DIRECTIVE_DEFINITION,description:n,name:r,arguments:i,directives:s,repeatable:o,locations:a})}parseDirectiveLocations(){return this.delimitedMany(E.TokenKind.PIPE,this.parseDirectiveLocation)}parseDirectiveLocation(){
let t=this._lexer.token,n=this.parseName();if(Object.prototype.hasOwnProperty.call(Hh.DirectiveLocation,n.value))return n;throw this.unexpected(t)}parseSchemaCoordinate(){let t=this._lexer.token,n=this.
expectOptionalToken(E.TokenKind.AT),r=this.parseName(),i;!n&&this.expectOptionalToken(E.TokenKind.DOT)&&(i=this.parseName());let s;return(n||i)&&this.expectOptionalToken(E.TokenKind.PAREN_L)&&(s=this.
parseName(),this.expectToken(E.TokenKind.COLON),this.expectToken(E.TokenKind.PAREN_R)),n?s?this.node(t,{kind:P.Kind.DIRECTIVE_ARGUMENT_COORDINATE,name:r,argumentName:s}):this.node(t,{kind:P.Kind.DIRECTIVE_COORDINATE,
name:r}):i?s?this.node(t,{kind:P.Kind.ARGUMENT_COORDINATE,name:r,fieldName:i,argumentName:s}):this.node(t,{kind:P.Kind.MEMBER_COORDINATE,name:r,memberName:i}):this.node(t,{kind:P.Kind.TYPE_COORDINATE,
name:r})}node(t,n){return this._options.noLocation!==!0&&(n.loc=new nr.Location(t,this._lexer.lastToken,this._lexer.source)),n}peek(t){return this._lexer.token.kind===t}expectToken(t){let n=this._lexer.
token;if(n.kind===t)return this.advanceLexer(),n;throw(0,vt.syntaxError)(this._lexer.source,n.start,`Expected ${Nl(t)}, found ${oi(n)}.`)}expectOptionalToken(t){return this._lexer.token.kind===t?(this.
advanceLexer(),!0):!1}expectKeyword(t){let n=this._lexer.token;if(n.kind===E.TokenKind.NAME&&n.value===t)this.advanceLexer();else throw(0,vt.syntaxError)(this._lexer.source,n.start,`Expected "${t}", f\
ound ${oi(n)}.`)}expectOptionalKeyword(t){let n=this._lexer.token;return n.kind===E.TokenKind.NAME&&n.value===t?(this.advanceLexer(),!0):!1}unexpected(t){let n=t??this._lexer.token;return(0,vt.syntaxError)(
this._lexer.source,n.start,`Unexpected ${oi(n)}.`)}any(t,n,r){this.expectToken(t);let i=[];for(;!this.expectOptionalToken(r);)i.push(n.call(this));return i}optionalMany(t,n,r){if(this.expectOptionalToken(
t)){let i=[];do i.push(n.call(this));while(!this.expectOptionalToken(r));return i}return[]}many(t,n,r){this.expectToken(t);let i=[];do i.push(n.call(this));while(!this.expectOptionalToken(r));return i}delimitedMany(t,n){
this.expectOptionalToken(t);let r=[];do r.push(n.call(this));while(this.expectOptionalToken(t));return r}advanceLexer(){let{maxLexicalTokens:t=this._options.maxTokens}=this._options,n=this._lexer.advance();
if(n.kind!==E.TokenKind.EOF&&(++this._tokenCounter,t!==void 0&&this._tokenCounter>t))throw(0,vt.syntaxError)(this._lexer.source,n.start,`Document contains more that ${t} tokens. Parsing aborted.`)}};Tt.
Parser=jt;function oi(e){let t=e.value;return Nl(e.kind)+(t!=null?` "${t}"`:"")}function Nl(e){return(0,_l.isPunctuatorTokenKind)(e)?`"${e}"`:e}});var Bt=h(to=>{"use strict";Object.defineProperty(to,"__esModule",{value:!0});to.didYouMean=oy;var sy=5;function oy(e,t){let[n,r]=t?[e,t]:[void 0,e],i=" Did you mean ";n&&(i+=n+" ");let s=r.map(u=>`"${u}\
"`);switch(s.length){case 0:return"";case 1:return i+s[0]+"?";case 2:return i+s[0]+" or "+s[1]+"?"}let o=s.slice(0,sy),a=o.pop();return i+o.join(", ")+", or "+a+"?"}});var Ol=h(no=>{"use strict";Object.defineProperty(no,"__esModule",{value:!0});no.identityFunc=ay;function ay(e){return e}});var Ft=h(ro=>{"use strict";Object.defineProperty(ro,"__esModule",{value:!0});ro.keyMap=uy;function uy(e,t){let n=Object.create(null);for(let r of e)n[t(r)]=r;return n}});var rr=h(io=>{"use strict";Object.defineProperty(io,"__esModule",{value:!0});io.keyValMap=cy;function cy(e,t,n){let r=Object.create(null);for(let i of e)r[t(i)]=n(i);return r}});var ui=h(so=>{"use strict";Object.defineProperty(so,"__esModule",{value:!0});so.mapValue=ly;function ly(e,t){let n=Object.create(null);for(let r of Object.keys(e))n[r]=t(e[r],r);return n}});var ir=h(ao=>{"use strict";Object.defineProperty(ao,"__esModule",{value:!0});ao.naturalCompare=py;function py(e,t){let n=0,r=0;for(;n<e.length&&r<t.length;){let i=e.charCodeAt(n),s=t.charCodeAt(r);if(ci(
i)&&ci(s)){let o=0;do++n,o=o*10+i-oo,i=e.charCodeAt(n);while(ci(i)&&o>0);let a=0;do++r,a=a*10+s-oo,s=t.charCodeAt(r);while(ci(s)&&a>0);if(o<a)return-1;if(o>a)return 1}else{if(i<s)return-1;if(i>s)return 1;
++n,++r}}return e.length-t.length}var oo=48,dy=57;function ci(e){return!isNaN(e)&&oo<=e&&e<=dy}});var ot=h(wt=>{"use strict";Object.defineProperty(wt,"__esModule",{value:!0});wt.SuggestionBudget=wt.DEFAULT_SUGGESTION_BUDGET=void 0;wt.suggestionList=my;wt.withSuggestionBudget=Ll;var fy=ir(),kt=32,Sl=1e7;
wt.DEFAULT_SUGGESTION_BUDGET=Sl;var li=class extends Error{constructor(t){super("Suggestion budget exceeded"),this.budget=t,this.name="SuggestionBudgetExceededError"}},pi=class{constructor(t=Sl){this.
remaining=t}get exhausted(){return this.remaining<=0}spend(t){if(t>this.remaining)throw this.remaining=0,new li(this);this.remaining-=t}};wt.SuggestionBudget=pi;function my(e,t,n=new pi){return Ll(n,()=>hy(
e,t,n))}function Ll(e,t){if(e.exhausted)return[];try{return t()}catch(n){if(!(n instanceof li)||n.budget!==e)throw n;return[]}}function hy(e,t,n){n.spend(1);let r=Object.create(null),i=new uo(e),s=Math.
floor(e.length*.4)+1;for(let o of t){let a=typeof o=="string"?o:o.name;n.spend(1+a.length);let u=i.measure(a,s,n);u!==void 0&&(r[a]=u)}return Object.keys(r).sort((o,a)=>{let u=r[o]-r[a];return n.spend(
u===0?1+o.length+a.length:1),u!==0?u:(0,fy.naturalCompare)(o,a)})}var uo=class{_rows=[[],[],[]];constructor(t){this._input=t}measure(t,n,r){var i;if(this._input===t)return 0;let s=t.toLowerCase();if(this.
_input.length-s.length>n)return;this._inputLowerCase===void 0&&(r.spend(this._input.length),this._inputLowerCase=this._input.toLowerCase());let o=this._inputLowerCase;if(o===s)return 1;if(Math.abs(o.length-
s.length)>n||o.length*s.length>kt&&!this.hasEnoughMatchingCharacters(o,s,n,r))return;r.spend(Math.min(o.length,s.length)+1);let a=Il(s),u=(i=this._inputArray)!==null&&i!==void 0?i:this._inputArray=Il(
o);if(a.length<u.length){let m=a;a=u,u=m}let c=a.length,l=u.length,d=this._rows;for(let m=0;m<=l;m++)d[0][m]=m;for(let m=1;m<=c;m++){r.spend(l+1);let N=d[(m-1)%3],A=d[m%3],U=A[0]=m;for(let D=1;D<=l;D++){
let te=a[m-1]===u[D-1]?0:1,k=Math.min(N[D]+1,A[D-1]+1,N[D-1]+te);if(m>1&&D>1&&a[m-1]===u[D-2]&&a[m-2]===u[D-1]){let ne=d[(m-2)%3][D-2];k=Math.min(k,ne+1)}k<U&&(U=k),A[D]=k}if(U>n)return}let f=d[c%3][l];
return f<=n?f:void 0}hasEnoughMatchingCharacters(t,n,r,i){let s=this._characterCounts;if(s===void 0){i.spend(2*kt+t.length);let c=new Array(kt).fill(0);for(let l=0;l<t.length;l++)c[t.charCodeAt(l)%kt]++;
s={inputCounts:c,remaining:new Array(kt)},this._characterCounts=s}i.spend(kt+n.length);let{inputCounts:o,remaining:a}=s;for(let c=0;c<kt;c++)a[c]=o[c];let u=Math.max(0,t.length-n.length);for(let c=0;c<
n.length;c++){let l=n.charCodeAt(c)%kt;if(a[l]>0)a[l]--;else if(u++,u>r)return!1}return!0}};function Il(e){let t=e.length,n=new Array(t);for(let r=0;r<t;++r)n[r]=e.charCodeAt(r);return n}});var di=h(co=>{"use strict";Object.defineProperty(co,"__esModule",{value:!0});co.toObjMap=yy;function yy(e){if(e==null)return Object.create(null);if(Object.getPrototypeOf(e)===null)return e;let t=Object.
create(null);for(let[n,r]of Object.entries(e))t[n]=r;return t}});var Dl=h(lo=>{"use strict";Object.defineProperty(lo,"__esModule",{value:!0});lo.printString=vy;function vy(e){return`"${e.replace(Ty,gy)}"`}var Ty=/[\x00-\x1f\x22\x5c\x7f-\x9f]/g;function gy(e){return by[e.
charCodeAt(0)]}var by=["\\u0000","\\u0001","\\u0002","\\u0003","\\u0004","\\u0005","\\u0006","\\u0007","\\b","\\t","\\n","\\u000B","\\f","\\r","\\u000E","\\u000F","\\u0010","\\u0011","\\u0012","\\u0013",
"\\u0014","\\u0015","\\u0016","\\u0017","\\u0018","\\u0019","\\u001A","\\u001B","\\u001C","\\u001D","\\u001E","\\u001F","","",'\\"',"","","","","","","","","","","","","","","","","","","","","","","",
"","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","\\\\","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","",
"","","","\\u007F","\\u0080","\\u0081","\\u0082","\\u0083","\\u0084","\\u0085","\\u0086","\\u0087","\\u0088","\\u0089","\\u008A","\\u008B","\\u008C","\\u008D","\\u008E","\\u008F","\\u0090","\\u0091","\
\\u0092","\\u0093","\\u0094","\\u0095","\\u0096","\\u0097","\\u0098","\\u0099","\\u009A","\\u009B","\\u009C","\\u009D","\\u009E","\\u009F"]});var Rl=h(po=>{"use strict";Object.defineProperty(po,"__esModule",{value:!0});po.reduce=Ny;var Ey=x(),_y=Se();function Ny(e,t,n=1/0,r){let i=Math.max(1,n),s=[],o={parent:[e],keys:void 0,results:[],index:-1},
a;do{let c,l=!1;o.index++;let d=o.keys===void 0?o.parent.length:o.keys.length;if(o.index===d||o.keys===void 0&&i<=0)a=o.results,c=o.keys===void 0?void 0:o.results.kind,o=s.pop();else{if(a=o.keys===void 0?
o.parent[o.index]:o.parent[o.keys[o.index]],a==null&&s.length!==0)continue;if(Array.isArray(a)){if(a.length!==0){s.push(o),o={parent:a,keys:void 0,results:[],index:-1};continue}}else{let f=a;c=f?.kind;
let m=typeof c=="string"?_y.QueryDocumentKeys[c]:void 0;if(!Array.isArray(m))throw new Error(`Invalid AST Node: ${(0,Ey.inspect)(a)}.`);if(m.length!==0){i--,s.push(o),o={parent:f,keys:m,results:{...f},
index:-1};continue}l=!0}}if(c!==void 0){let f=t[c];if(a=f?.(a),l){var u;i-=(u=r?.(a))!==null&&u!==void 0?u:1}}o.keys===void 0?o.results.push(a):o.results[o.keys[o.index]]=a}while(s.length!==0);return a}});var Ce=h(mi=>{"use strict";Object.defineProperty(mi,"__esModule",{value:!0});mi.print=Ly;mi.printForError=Dy;var Oy=x(),Iy=Wn(),Sy=Dl(),Al=Rl();function Ly(e,t){var n;return Pl((0,Al.reduce)(e,jl),(n=
t?.maxIndentDepth)!==null&&n!==void 0?n:1/0)}var fi=1e3;function Dy(e){let t=(0,Al.reduce)(e,Ay,fi,n=>n.length);return Pl(t,100,fi)}var Ry=80,Ve=class e{next=void 0;tail=this;indentBefore=!1;dedentAfter=!1;constructor(t="",n=!1){
this.length=t.length,this.lines=t.includes(`
`)?t.split(`
`):t,this.newlines=typeof this.lines=="string"?0:this.lines.length-1,this.isBlockString=n}append(t){if(t.length===0)return this;let n=typeof t=="string"?new e(t):t;return this.tail.next=n,this.tail=n.
tail,this.length+=n.length,this.newlines+=n.newlines,this}indent(){return this.length===0?this:(this.indentBefore=!0,this.tail.dedentAfter=!0,this.length+=2*(this.newlines+1),this)}},mo=new Ve;function Pl(e,t,n=1/0){
let r="",i="",s=0,o="",a=e;for(;a!==void 0;){let u=a.lines;if(a.indentBefore&&(s<t&&(o+="  ",i+="  "),s++),typeof u=="string")i+=u;else{i+=u[0];let c=!a.isBlockString&&s>=t?" ":`
`+o;for(let l=1;l<u.length&&!(r.length+i.length>n);l++)r+=i,i=c+u[l]}if(r.length+i.length>n)return r+(0,Oy.truncateString)(i,n-r.length);a.dedentAfter&&(s--,o=o.slice(0,s*2)),a=a.next}return r+i}var jl={
Name:e=>new Ve(e.value),Variable:e=>T(["$",e.name]),Document:e=>T(e.definitions,`

`),OperationDefinition(e){let t=fo(e.variableDefinitions)?F(`(
`,T(e.variableDefinitions,`
`),`
)`):F("(",T(e.variableDefinitions,", "),")"),n=T([F("",e.description,`
`),T([e.operation,T([e.name,t]),T(e.directives," ")]," ")]);return T([e.operation==="query"&&n.length===e.operation.length?"":T([n," "]),e.selectionSet])},VariableDefinition:({variable:e,type:t,defaultValue:n,
directives:r,description:i})=>T([F("",i,`
`),e,": ",t,F(" = ",n),F(" ",T(r," "))]),SelectionSet:({selections:e})=>Xe(e),Field({alias:e,name:t,arguments:n,directives:r,selectionSet:i}){let s=T([F("",e,": "),t],"");return T([jy(s,n),F(" ",T(r,"\
 ")),F(" ",i)])},Argument:({name:e,value:t})=>T([e,": ",t]),FragmentSpread:({name:e,directives:t})=>T(["...",e,F(" ",T(t," "))]),InlineFragment:({typeCondition:e,directives:t,selectionSet:n})=>T(["...",
F("on ",e),T(t," "),n]," "),FragmentDefinition:({name:e,typeCondition:t,variableDefinitions:n,directives:r,selectionSet:i,description:s})=>T([F("",s,`
`),"fragment ",e,F("(",T(n,", "),")")," on ",t," ",F("",T(r," ")," "),i]),IntValue:({value:e})=>new Ve(e),FloatValue:({value:e})=>new Ve(e),StringValue:({value:e,block:t})=>Fl(e,t===!0),BooleanValue:({
value:e})=>new Ve(e?"true":"false"),NullValue:()=>new Ve("null"),EnumValue:({value:e})=>new Ve(e),ListValue:({values:e})=>T(["[",T(e,", "),"]"]),ObjectValue:({fields:e})=>T(["{",T(e,", "),"}"]),ObjectField:({
name:e,value:t})=>T([e,": ",t]),Directive:({name:e,arguments:t})=>T(["@",e,F("(",T(t,", "),")")]),NamedType:({name:e})=>e,ListType:({type:e})=>T(["[",e,"]"]),NonNullType:({type:e})=>T([e,"!"]),SchemaDefinition:({
description:e,directives:t,operationTypes:n})=>T([F("",e,`
`),T(["schema",T(t," "),Xe(n)]," ")]),OperationTypeDefinition:({operation:e,type:t})=>T([e,": ",t]),ScalarTypeDefinition:({description:e,name:t,directives:n})=>T([F("",e,`
`),T(["scalar",t,T(n," ")]," ")]),ObjectTypeDefinition:({description:e,name:t,interfaces:n,directives:r,fields:i})=>T([F("",e,`
`),T(["type",t,F("implements ",T(n," & ")),T(r," "),Xe(i)]," ")]),FieldDefinition:({description:e,name:t,arguments:n,type:r,directives:i})=>T([F("",e,`
`),t,fo(n)?F(`(
`,T(n,`
`).indent(),`
)`):F("(",T(n,", "),")"),": ",r,F(" ",T(i," "))]),InputValueDefinition:({description:e,name:t,type:n,defaultValue:r,directives:i})=>T([F("",e,`
`),t,": ",n,F(" = ",r),F(" ",T(i," "))]),InterfaceTypeDefinition:({description:e,name:t,interfaces:n,directives:r,fields:i})=>T([F("",e,`
`),T(["interface",t,F("implements ",T(n," & ")),T(r," "),Xe(i)]," ")]),UnionTypeDefinition:({description:e,name:t,directives:n,types:r})=>T([F("",e,`
`),T(["union",t,T(n," "),F("= ",T(r," | "))]," ")]),EnumTypeDefinition:({description:e,name:t,directives:n,values:r})=>T([F("",e,`
`),T(["enum",t,T(n," "),Xe(r)]," ")]),EnumValueDefinition:({description:e,name:t,directives:n})=>T([F("",e,`
`),T([t,T(n," ")]," ")]),InputObjectTypeDefinition:({description:e,name:t,directives:n,fields:r})=>T([F("",e,`
`),T(["input",t,T(n," "),Xe(r)]," ")]),DirectiveDefinition:({description:e,name:t,arguments:n,directives:r,repeatable:i,locations:s})=>T([F("",e,`
`),"directive @",t,fo(n)?F(`(
`,T(n,`
`).indent(),`
)`):F("(",T(n,", "),")"),F(" ",T(r," ")),i?" repeatable":""," on ",T(s," | ")]),SchemaExtension:({directives:e,operationTypes:t})=>T(["extend schema",T(e," "),Xe(t)]," "),ScalarTypeExtension:({name:e,
directives:t})=>T(["extend scalar",e,T(t," ")]," "),ObjectTypeExtension:({name:e,interfaces:t,directives:n,fields:r})=>T(["extend type",e,F("implements ",T(t," & ")),T(n," "),Xe(r)]," "),InterfaceTypeExtension:({
name:e,interfaces:t,directives:n,fields:r})=>T(["extend interface",e,F("implements ",T(t," & ")),T(n," "),Xe(r)]," "),UnionTypeExtension:({name:e,directives:t,types:n})=>T(["extend union",e,T(t," "),F(
"= ",T(n," | "))]," "),EnumTypeExtension:({name:e,directives:t,values:n})=>T(["extend enum",e,T(t," "),Xe(n)]," "),InputObjectTypeExtension:({name:e,directives:t,fields:n})=>T(["extend input",e,T(t," "),
Xe(n)]," "),DirectiveExtension:({name:e,directives:t})=>T([T(["extend directive @",e]),T(t," ")]," "),TypeCoordinate:({name:e})=>e,MemberCoordinate:({name:e,memberName:t})=>T([e,F(".",t)]),ArgumentCoordinate:({
name:e,fieldName:t,argumentName:n})=>T([e,F(".",t),F("(",n,":)")]),DirectiveCoordinate:({name:e})=>T(["@",e]),DirectiveArgumentCoordinate:({name:e,argumentName:t})=>T(["@",e,F("(",t,":)")])},Ay={...jl,
StringValue({value:e,block:t}){let n=e.slice(0,fi);return t&&e.length>fi&&/^[ \t]/.test(e)&&/[\r\n]/.test(e)&&(n+=`
`),Fl(n,t===!0)}};function Fl(e,t){return new Ve(t?(0,Iy.printBlockString)(e):(0,Sy.printString)(e),t)}function T(e,t=""){if(e==null||e.length===0)return mo;let n=mo;for(let r of e)r===void 0||r.length===
0||(n.length===0?n=typeof r=="string"?new Ve(r):r:(t!==""&&n.append(t),n.append(r)));return n}function Py(e,t){let n=0;for(let r of e)r.length!==0&&(n+=(n===0?0:t.length)+r.length);return n}function Xe(e){
return F(`{
`,T(e,`
`).indent(),`
}`)}function F(e,t,n=""){return t!=null&&t.length!==0?e===""?t.append(n):new Ve(e).append(t).append(n):mo}function fo(e){var t;return(t=e?.some(n=>n.newlines!==0))!==null&&t!==void 0?t:!1}function jy(e,t){
return t==null||t.length===0?e:T([e,e.length+Py(t,", ")+2>Ry?F(`(
`,T(t,`
`).indent(),`
)`):F("(",T(t,", "),")")])}});var vo=h(yo=>{"use strict";Object.defineProperty(yo,"__esModule",{value:!0});yo.valueFromASTUntyped=ho;var Fy=rr(),gt=C();function ho(e,t){switch(e.kind){case gt.Kind.NULL:return null;case gt.Kind.INT:
return parseInt(e.value,10);case gt.Kind.FLOAT:return parseFloat(e.value);case gt.Kind.STRING:case gt.Kind.ENUM:case gt.Kind.BOOLEAN:return e.value;case gt.Kind.LIST:return e.values.map(n=>ho(n,t));case gt.
Kind.OBJECT:return(0,Fy.keyValMap)(e.fields,n=>n.name.value,n=>ho(n.value,t));case gt.Kind.VARIABLE:return t?.[e.name.value]}}});var sr=h(yi=>{"use strict";Object.defineProperty(yi,"__esModule",{value:!0});yi.assertEnumValueName=ky;yi.assertName=ql;var kl=_e(),hi=R(),wl=Jn();function ql(e){if(e!=null||(0,kl.devAssert)(!1,"Must \
provide name."),typeof e=="string"||(0,kl.devAssert)(!1,"Expected name to be a string."),e.length===0)throw new hi.GraphQLError("Expected name to be a non-empty string.");for(let t=1;t<e.length;++t)if(!(0,wl.
isNameContinue)(e.charCodeAt(t)))throw new hi.GraphQLError(`Names must only contain [_a-zA-Z0-9] but "${e}" does not.`);if(!(0,wl.isNameStart)(e.charCodeAt(0)))throw new hi.GraphQLError(`Names must st\
art with [_a-zA-Z] but "${e}" does not.`);return e}function ky(e){if(e==="true"||e==="false"||e==="null")throw new hi.GraphQLError(`Enum values cannot be named: ${e}`);return ql(e)}});var Q=h(L=>{"use strict";Object.defineProperty(L,"__esModule",{value:!0});L.GraphQLUnionType=L.GraphQLScalarType=L.GraphQLObjectType=L.GraphQLNonNull=L.GraphQLList=L.GraphQLInterfaceType=L.GraphQLInputObjectType=
L.GraphQLEnumType=void 0;L.argsToArgsConfig=Xl;L.assertAbstractType=ev;L.assertCompositeType=Zy;L.assertEnumType=By;L.assertInputObjectType=Yy;L.assertInputType=Wy;L.assertInterfaceType=Ky;L.assertLeafType=
Hy;L.assertListType=Jy;L.assertNamedType=iv;L.assertNonNullType=Xy;L.assertNullableType=nv;L.assertObjectType=Uy;L.assertOutputType=zy;L.assertScalarType=Qy;L.assertType=xy;L.assertUnionType=$y;L.assertWrappingType=
tv;L.defineArguments=Yl;L.getNamedType=sv;L.getNullableType=rv;L.isAbstractType=Ul;L.isCompositeType=Ql;L.isEnumType=Wt;L.isInputObjectType=ar;L.isInputType=To;L.isInterfaceType=Jt;L.isLeafType=xl;L.isListType=
Di;L.isNamedType=Kl;L.isNonNullType=Mt;L.isNullableType=bo;L.isObjectType=gn;L.isOutputType=go;L.isRequiredArgument=ov;L.isRequiredInputField=cv;L.isScalarType=Yt;L.isType=Li;L.isUnionType=Xt;L.isWrappingType=
ur;L.resolveObjMapThunk=_o;L.resolveReadonlyArrayThunk=Eo;var ve=_e(),wy=Bt(),Ml=Ol(),Z=x(),qt=er(),qy=st(),My=Ft(),Cl=rr(),Si=ui(),Gy=ot(),at=di(),or=R(),Vy=C(),Gl=Ce(),Cy=vo(),ut=sr();function Li(e){
return Yt(e)||gn(e)||Jt(e)||Xt(e)||Wt(e)||ar(e)||Di(e)||Mt(e)}function xy(e){if(!Li(e))throw new Error(`Expected ${(0,Z.inspect)(e)} to be a GraphQL type.`);return e}function Yt(e){return(0,qt.instanceOf)(
e,bi)}function Qy(e){if(!Yt(e))throw new Error(`Expected ${(0,Z.inspect)(e)} to be a GraphQL Scalar type.`);return e}function gn(e){return(0,qt.instanceOf)(e,Ei)}function Uy(e){if(!gn(e))throw new Error(
`Expected ${(0,Z.inspect)(e)} to be a GraphQL Object type.`);return e}function Jt(e){return(0,qt.instanceOf)(e,_i)}function Ky(e){if(!Jt(e))throw new Error(`Expected ${(0,Z.inspect)(e)} to be a GraphQ\
L Interface type.`);return e}function Xt(e){return(0,qt.instanceOf)(e,Ni)}function $y(e){if(!Xt(e))throw new Error(`Expected ${(0,Z.inspect)(e)} to be a GraphQL Union type.`);return e}function Wt(e){return(0,qt.
instanceOf)(e,Oi)}function By(e){if(!Wt(e))throw new Error(`Expected ${(0,Z.inspect)(e)} to be a GraphQL Enum type.`);return e}function ar(e){return(0,qt.instanceOf)(e,Ii)}function Yy(e){if(!ar(e))throw new Error(
`Expected ${(0,Z.inspect)(e)} to be a GraphQL Input Object type.`);return e}function Di(e){return(0,qt.instanceOf)(e,Ti)}function Jy(e){if(!Di(e))throw new Error(`Expected ${(0,Z.inspect)(e)} to be a \
GraphQL List type.`);return e}function Mt(e){return(0,qt.instanceOf)(e,gi)}function Xy(e){if(!Mt(e))throw new Error(`Expected ${(0,Z.inspect)(e)} to be a GraphQL Non-Null type.`);return e}function To(e){
return Yt(e)||Wt(e)||ar(e)||ur(e)&&To(e.ofType)}function Wy(e){if(!To(e))throw new Error(`Expected ${(0,Z.inspect)(e)} to be a GraphQL input type.`);return e}function go(e){return Yt(e)||gn(e)||Jt(e)||
Xt(e)||Wt(e)||ur(e)&&go(e.ofType)}function zy(e){if(!go(e))throw new Error(`Expected ${(0,Z.inspect)(e)} to be a GraphQL output type.`);return e}function xl(e){return Yt(e)||Wt(e)}function Hy(e){if(!xl(
e))throw new Error(`Expected ${(0,Z.inspect)(e)} to be a GraphQL leaf type.`);return e}function Ql(e){return gn(e)||Jt(e)||Xt(e)}function Zy(e){if(!Ql(e))throw new Error(`Expected ${(0,Z.inspect)(e)} \
to be a GraphQL composite type.`);return e}function Ul(e){return Jt(e)||Xt(e)}function ev(e){if(!Ul(e))throw new Error(`Expected ${(0,Z.inspect)(e)} to be a GraphQL abstract type.`);return e}var Ti=class{constructor(t){
Li(t)||(0,ve.devAssert)(!1,`Expected ${(0,Z.inspect)(t)} to be a GraphQL type.`),this.ofType=t}get[Symbol.toStringTag](){return"GraphQLList"}toString(){return"["+String(this.ofType)+"]"}toJSON(){return this.
toString()}};L.GraphQLList=Ti;var gi=class{constructor(t){bo(t)||(0,ve.devAssert)(!1,`Expected ${(0,Z.inspect)(t)} to be a GraphQL nullable type.`),this.ofType=t}get[Symbol.toStringTag](){return"Graph\
QLNonNull"}toString(){return String(this.ofType)+"!"}toJSON(){return this.toString()}};L.GraphQLNonNull=gi;function ur(e){return Di(e)||Mt(e)}function tv(e){if(!ur(e))throw new Error(`Expected ${(0,Z.
inspect)(e)} to be a GraphQL wrapping type.`);return e}function bo(e){return Li(e)&&!Mt(e)}function nv(e){if(!bo(e))throw new Error(`Expected ${(0,Z.inspect)(e)} to be a GraphQL nullable type.`);return e}
function rv(e){if(e)return Mt(e)?e.ofType:e}function Kl(e){return Yt(e)||gn(e)||Jt(e)||Xt(e)||Wt(e)||ar(e)}function iv(e){if(!Kl(e))throw new Error(`Expected ${(0,Z.inspect)(e)} to be a GraphQL named \
type.`);return e}function sv(e){if(e){let t=e;for(;ur(t);)t=t.ofType;return t}}function Eo(e){return typeof e=="function"?e():e}function _o(e){return typeof e=="function"?e():e}var bi=class{constructor(t){
var n,r,i,s;let o=(n=t.parseValue)!==null&&n!==void 0?n:Ml.identityFunc;this.name=(0,ut.assertName)(t.name),this.description=t.description,this.specifiedByURL=t.specifiedByURL,this.serialize=(r=t.serialize)!==
null&&r!==void 0?r:Ml.identityFunc,this.parseValue=o,this.parseLiteral=(i=t.parseLiteral)!==null&&i!==void 0?i:(a,u)=>o((0,Cy.valueFromASTUntyped)(a,u)),this.extensions=(0,at.toObjMap)(t.extensions),this.
astNode=t.astNode,this.extensionASTNodes=(s=t.extensionASTNodes)!==null&&s!==void 0?s:[],t.specifiedByURL==null||typeof t.specifiedByURL=="string"||(0,ve.devAssert)(!1,`${this.name} must provide "spec\
ifiedByURL" as a string, but got: ${(0,Z.inspect)(t.specifiedByURL)}.`),t.serialize==null||typeof t.serialize=="function"||(0,ve.devAssert)(!1,`${this.name} must provide "serialize" function. If this \
custom Scalar is also used as an input type, ensure "parseValue" and "parseLiteral" functions are also provided.`),t.parseLiteral&&(typeof t.parseValue=="function"&&typeof t.parseLiteral=="function"||
(0,ve.devAssert)(!1,`${this.name} must provide both "parseValue" and "parseLiteral" functions.`))}get[Symbol.toStringTag](){return"GraphQLScalarType"}toConfig(){return{name:this.name,description:this.
description,specifiedByURL:this.specifiedByURL,serialize:this.serialize,parseValue:this.parseValue,parseLiteral:this.parseLiteral,extensions:this.extensions,astNode:this.astNode,extensionASTNodes:this.
extensionASTNodes}}toString(){return this.name}toJSON(){return this.toString()}};L.GraphQLScalarType=bi;var Ei=class{constructor(t){var n;this.name=(0,ut.assertName)(t.name),this.description=t.description,
this.isTypeOf=t.isTypeOf,this.extensions=(0,at.toObjMap)(t.extensions),this.astNode=t.astNode,this.extensionASTNodes=(n=t.extensionASTNodes)!==null&&n!==void 0?n:[],this._fields=()=>Bl(t),this._interfaces=
()=>$l(t),t.isTypeOf==null||typeof t.isTypeOf=="function"||(0,ve.devAssert)(!1,`${this.name} must provide "isTypeOf" as a function, but got: ${(0,Z.inspect)(t.isTypeOf)}.`)}get[Symbol.toStringTag](){return"\
GraphQLObjectType"}getFields(){return typeof this._fields=="function"&&(this._fields=this._fields()),this._fields}getInterfaces(){return typeof this._interfaces=="function"&&(this._interfaces=this._interfaces()),
this._interfaces}toConfig(){return{name:this.name,description:this.description,interfaces:this.getInterfaces(),fields:Jl(this.getFields()),isTypeOf:this.isTypeOf,extensions:this.extensions,astNode:this.
astNode,extensionASTNodes:this.extensionASTNodes}}toString(){return this.name}toJSON(){return this.toString()}};L.GraphQLObjectType=Ei;function $l(e){var t;let n=Eo((t=e.interfaces)!==null&&t!==void 0?
t:[]);return Array.isArray(n)||(0,ve.devAssert)(!1,`${e.name} interfaces must be an Array or a function which returns an Array.`),n}function Bl(e){let t=_o(e.fields);return Tn(t)||(0,ve.devAssert)(!1,
`${e.name} fields must be an object with field names as keys or a function which returns such an object.`),(0,Si.mapValue)(t,(n,r)=>{var i;Tn(n)||(0,ve.devAssert)(!1,`${e.name}.${r} field config must \
be an object.`),n.resolve==null||typeof n.resolve=="function"||(0,ve.devAssert)(!1,`${e.name}.${r} field resolver must be a function if provided, but got: ${(0,Z.inspect)(n.resolve)}.`);let s=(i=n.args)!==
null&&i!==void 0?i:{};return Tn(s)||(0,ve.devAssert)(!1,`${e.name}.${r} args must be an object with argument names as keys.`),{name:(0,ut.assertName)(r),description:n.description,type:n.type,args:Yl(s),
resolve:n.resolve,subscribe:n.subscribe,deprecationReason:n.deprecationReason,extensions:(0,at.toObjMap)(n.extensions),astNode:n.astNode}})}function Yl(e){return Object.entries(e).map(([t,n])=>({name:(0,ut.
assertName)(t),description:n.description,type:n.type,defaultValue:n.defaultValue,deprecationReason:n.deprecationReason,extensions:(0,at.toObjMap)(n.extensions),astNode:n.astNode}))}function Tn(e){return(0,qy.
isObjectLike)(e)&&!Array.isArray(e)}function Jl(e){return(0,Si.mapValue)(e,t=>({description:t.description,type:t.type,args:Xl(t.args),resolve:t.resolve,subscribe:t.subscribe,deprecationReason:t.deprecationReason,
extensions:t.extensions,astNode:t.astNode}))}function Xl(e){return(0,Cl.keyValMap)(e,t=>t.name,t=>({description:t.description,type:t.type,defaultValue:t.defaultValue,deprecationReason:t.deprecationReason,
extensions:t.extensions,astNode:t.astNode}))}function ov(e){return Mt(e.type)&&e.defaultValue===void 0}var _i=class{constructor(t){var n;this.name=(0,ut.assertName)(t.name),this.description=t.description,
this.resolveType=t.resolveType,this.extensions=(0,at.toObjMap)(t.extensions),this.astNode=t.astNode,this.extensionASTNodes=(n=t.extensionASTNodes)!==null&&n!==void 0?n:[],this._fields=Bl.bind(void 0,t),
this._interfaces=$l.bind(void 0,t),t.resolveType==null||typeof t.resolveType=="function"||(0,ve.devAssert)(!1,`${this.name} must provide "resolveType" as a function, but got: ${(0,Z.inspect)(t.resolveType)}\
.`)}get[Symbol.toStringTag](){return"GraphQLInterfaceType"}getFields(){return typeof this._fields=="function"&&(this._fields=this._fields()),this._fields}getInterfaces(){return typeof this._interfaces==
"function"&&(this._interfaces=this._interfaces()),this._interfaces}toConfig(){return{name:this.name,description:this.description,interfaces:this.getInterfaces(),fields:Jl(this.getFields()),resolveType:this.
resolveType,extensions:this.extensions,astNode:this.astNode,extensionASTNodes:this.extensionASTNodes}}toString(){return this.name}toJSON(){return this.toString()}};L.GraphQLInterfaceType=_i;var Ni=class{constructor(t){
var n;this.name=(0,ut.assertName)(t.name),this.description=t.description,this.resolveType=t.resolveType,this.extensions=(0,at.toObjMap)(t.extensions),this.astNode=t.astNode,this.extensionASTNodes=(n=t.
extensionASTNodes)!==null&&n!==void 0?n:[],this._types=av.bind(void 0,t),t.resolveType==null||typeof t.resolveType=="function"||(0,ve.devAssert)(!1,`${this.name} must provide "resolveType" as a functi\
on, but got: ${(0,Z.inspect)(t.resolveType)}.`)}get[Symbol.toStringTag](){return"GraphQLUnionType"}getTypes(){return typeof this._types=="function"&&(this._types=this._types()),this._types}toConfig(){
return{name:this.name,description:this.description,types:this.getTypes(),resolveType:this.resolveType,extensions:this.extensions,astNode:this.astNode,extensionASTNodes:this.extensionASTNodes}}toString(){
return this.name}toJSON(){return this.toString()}};L.GraphQLUnionType=Ni;function av(e){let t=Eo(e.types);return Array.isArray(t)||(0,ve.devAssert)(!1,`Must provide Array of types or a function which \
returns such an array for Union ${e.name}.`),t}var Oi=class{constructor(t){var n;this.name=(0,ut.assertName)(t.name),this.description=t.description,this.extensions=(0,at.toObjMap)(t.extensions),this.astNode=
t.astNode,this.extensionASTNodes=(n=t.extensionASTNodes)!==null&&n!==void 0?n:[],this._values=typeof t.values=="function"?t.values:Vl(this.name,t.values),this._valueLookup=null,this._nameLookup=null}get[Symbol.
toStringTag](){return"GraphQLEnumType"}getValues(){return typeof this._values=="function"&&(this._values=Vl(this.name,this._values())),this._values}getValue(t){return this._nameLookup===null&&(this._nameLookup=
(0,My.keyMap)(this.getValues(),n=>n.name)),this._nameLookup[t]}serialize(t){this._valueLookup===null&&(this._valueLookup=new Map(this.getValues().map(r=>[r.value,r])));let n=this._valueLookup.get(t);if(n===
void 0)throw new or.GraphQLError(`Enum "${this.name}" cannot represent value: ${(0,Z.inspect)(t)}`);return n.name}parseValue(t,n,r){if(typeof t!="string"){let s=(0,Z.inspect)(t);throw new or.GraphQLError(
`Enum "${this.name}" cannot represent non-string value: ${s}.`+vi(this,s,n,r))}let i=this.getValue(t);if(i==null){let s=(0,Z.truncateString)(t);throw new or.GraphQLError(`Value "${s}" does not exist i\
n "${this.name}" enum.`+vi(this,t,n,r))}return i.value}parseLiteral(t,n,r,i){if(t.kind!==Vy.Kind.ENUM){let o=(0,Gl.printForError)(t);throw new or.GraphQLError(`Enum "${this.name}" cannot represent non\
-enum value: ${o}.`+vi(this,o,o.endsWith("...")||r,i),{nodes:t})}let s=this.getValue(t.value);if(s==null){let o=(0,Gl.printForError)(t);throw new or.GraphQLError(`Value "${o}" does not exist in "${this.
name}" enum.`+vi(this,t.value,r,i),{nodes:t})}return s.value}toConfig(){let t=(0,Cl.keyValMap)(this.getValues(),n=>n.name,n=>({description:n.description,value:n.value,deprecationReason:n.deprecationReason,
extensions:n.extensions,astNode:n.astNode}));return{name:this.name,description:this.description,values:t,extensions:this.extensions,astNode:this.astNode,extensionASTNodes:this.extensionASTNodes}}toString(){
return this.name}toJSON(){return this.toString()}};L.GraphQLEnumType=Oi;function vi(e,t,n,r){if(n||r!=null&&r.exhausted)return"";let i=(0,Gy.suggestionList)(t,e.getValues(),r);return(0,wy.didYouMean)(
"the enum value",i)}function Vl(e,t){return Tn(t)||(0,ve.devAssert)(!1,`${e} values must be an object with value names as keys.`),Object.entries(t).map(([n,r])=>(Tn(r)||(0,ve.devAssert)(!1,`${e}.${n} \
must refer to an object with a "value" key representing an internal value but got: ${(0,Z.inspect)(r)}.`),{name:(0,ut.assertEnumValueName)(n),description:r.description,value:r.value!==void 0?r.value:n,
deprecationReason:r.deprecationReason,extensions:(0,at.toObjMap)(r.extensions),astNode:r.astNode}))}var Ii=class{constructor(t){var n,r;this.name=(0,ut.assertName)(t.name),this.description=t.description,
this.extensions=(0,at.toObjMap)(t.extensions),this.astNode=t.astNode,this.extensionASTNodes=(n=t.extensionASTNodes)!==null&&n!==void 0?n:[],this.isOneOf=(r=t.isOneOf)!==null&&r!==void 0?r:!1,this._fields=
uv.bind(void 0,t)}get[Symbol.toStringTag](){return"GraphQLInputObjectType"}getFields(){return typeof this._fields=="function"&&(this._fields=this._fields()),this._fields}toConfig(){let t=(0,Si.mapValue)(
this.getFields(),n=>({description:n.description,type:n.type,defaultValue:n.defaultValue,deprecationReason:n.deprecationReason,extensions:n.extensions,astNode:n.astNode}));return{name:this.name,description:this.
description,fields:t,extensions:this.extensions,astNode:this.astNode,extensionASTNodes:this.extensionASTNodes,isOneOf:this.isOneOf}}toString(){return this.name}toJSON(){return this.toString()}};L.GraphQLInputObjectType=
Ii;function uv(e){let t=_o(e.fields);return Tn(t)||(0,ve.devAssert)(!1,`${e.name} fields must be an object with field names as keys or a function which returns such an object.`),(0,Si.mapValue)(t,(n,r)=>(!("\
resolve"in n)||(0,ve.devAssert)(!1,`${e.name}.${r} field has a resolve property, but Input Types cannot define resolvers.`),{name:(0,ut.assertName)(r),description:n.description,type:n.type,defaultValue:n.
defaultValue,deprecationReason:n.deprecationReason,extensions:(0,at.toObjMap)(n.extensions),astNode:n.astNode}))}function cv(e){return Mt(e.type)&&e.defaultValue===void 0}});var lr=h(cr=>{"use strict";Object.defineProperty(cr,"__esModule",{value:!0});cr.doTypesOverlap=lv;cr.isEqualType=No;cr.isTypeSubTypeOf=Ri;var ge=Q();function No(e,t){return e===t?!0:(0,ge.isNonNullType)(
e)&&(0,ge.isNonNullType)(t)||(0,ge.isListType)(e)&&(0,ge.isListType)(t)?No(e.ofType,t.ofType):!1}function Ri(e,t,n){return t===n?!0:(0,ge.isNonNullType)(n)?(0,ge.isNonNullType)(t)?Ri(e,t.ofType,n.ofType):
!1:(0,ge.isNonNullType)(t)?Ri(e,t.ofType,n):(0,ge.isListType)(n)?(0,ge.isListType)(t)?Ri(e,t.ofType,n.ofType):!1:(0,ge.isListType)(t)?!1:(0,ge.isAbstractType)(n)&&((0,ge.isInterfaceType)(t)||(0,ge.isObjectType)(
t))&&e.isSubType(n,t)}function lv(e,t,n){return t===n?!0:(0,ge.isAbstractType)(t)?(0,ge.isAbstractType)(n)?e.getPossibleTypes(t).some(r=>e.isSubType(n,r)):e.isSubType(t,n):(0,ge.isAbstractType)(n)?e.isSubType(
n,t):!1}});var ct=h(me=>{"use strict";Object.defineProperty(me,"__esModule",{value:!0});me.GraphQLString=me.GraphQLInt=me.GraphQLID=me.GraphQLFloat=me.GraphQLBoolean=me.GRAPHQL_MIN_INT=me.GRAPHQL_MAX_INT=void 0;
me.isSpecifiedScalarType=pv;me.specifiedScalarTypes=void 0;var We=x(),Wl=st(),Te=R(),zt=C(),bn=Ce(),pr=Q(),Ai=2147483647;me.GRAPHQL_MAX_INT=Ai;var Pi=-2147483648;me.GRAPHQL_MIN_INT=Pi;var zl=new pr.GraphQLScalarType(
{name:"Int",description:"The `Int` scalar type represents non-fractional signed whole numeric values. Int can represent values between -(2^31) and 2^31 - 1.",serialize(e){let t=dr(e);if(typeof t=="boo\
lean")return t?1:0;let n=t;if(typeof t=="string"&&t!==""&&(n=Number(t)),typeof n!="number"||!Number.isInteger(n))throw new Te.GraphQLError(`Int cannot represent non-integer value: ${(0,We.inspect)(t)}`);
if(n>Ai||n<Pi)throw new Te.GraphQLError("Int cannot represent non 32-bit signed integer value: "+(0,We.inspect)(t));return n},parseValue(e){if(typeof e!="number"||!Number.isInteger(e))throw new Te.GraphQLError(
`Int cannot represent non-integer value: ${(0,We.inspect)(e)}`);if(e>Ai||e<Pi)throw new Te.GraphQLError(`Int cannot represent non 32-bit signed integer value: ${e}`);return e},parseLiteral(e){if(e.kind!==
zt.Kind.INT)throw new Te.GraphQLError(`Int cannot represent non-integer value: ${(0,bn.printForError)(e)}`,{nodes:e});let t=parseInt(e.value,10);if(t>Ai||t<Pi)throw new Te.GraphQLError(`Int cannot rep\
resent non 32-bit signed integer value: ${(0,bn.printForError)(e)}`,{nodes:e});return t}});me.GraphQLInt=zl;var Hl=new pr.GraphQLScalarType({name:"Float",description:"The `Float` scalar type represent\
s signed double-precision fractional values as specified by [IEEE 754](https://en.wikipedia.org/wiki/IEEE_floating_point).",serialize(e){let t=dr(e);if(typeof t=="boolean")return t?1:0;let n=t;if(typeof t==
"string"&&t!==""&&(n=Number(t)),typeof n!="number"||!Number.isFinite(n))throw new Te.GraphQLError(`Float cannot represent non numeric value: ${(0,We.inspect)(t)}`);return n},parseValue(e){if(typeof e!=
"number"||!Number.isFinite(e))throw new Te.GraphQLError(`Float cannot represent non numeric value: ${(0,We.inspect)(e)}`);return e},parseLiteral(e){if(e.kind!==zt.Kind.FLOAT&&e.kind!==zt.Kind.INT)throw new Te.
GraphQLError(`Float cannot represent non numeric value: ${(0,bn.printForError)(e)}`,e);return parseFloat(e.value)}});me.GraphQLFloat=Hl;var Zl=new pr.GraphQLScalarType({name:"String",description:"The \
`String` scalar type represents textual data, represented as UTF-8 character sequences. The String type is most often used by GraphQL to represent free-form human-readable text.",serialize(e){let t=dr(
e);if(typeof t=="string")return t;if(typeof t=="boolean")return t?"true":"false";if(typeof t=="number"&&Number.isFinite(t))return t.toString();throw new Te.GraphQLError(`String cannot represent value:\
 ${(0,We.inspect)(e)}`)},parseValue(e){if(typeof e!="string")throw new Te.GraphQLError(`String cannot represent a non string value: ${(0,We.inspect)(e)}`);return e},parseLiteral(e){if(e.kind!==zt.Kind.
STRING)throw new Te.GraphQLError(`String cannot represent a non string value: ${(0,bn.printForError)(e)}`,{nodes:e});return e.value}});me.GraphQLString=Zl;var ep=new pr.GraphQLScalarType({name:"Boolea\
n",description:"The `Boolean` scalar type represents `true` or `false`.",serialize(e){let t=dr(e);if(typeof t=="boolean")return t;if(Number.isFinite(t))return t!==0;throw new Te.GraphQLError(`Boolean \
cannot represent a non boolean value: ${(0,We.inspect)(t)}`)},parseValue(e){if(typeof e!="boolean")throw new Te.GraphQLError(`Boolean cannot represent a non boolean value: ${(0,We.inspect)(e)}`);return e},
parseLiteral(e){if(e.kind!==zt.Kind.BOOLEAN)throw new Te.GraphQLError(`Boolean cannot represent a non boolean value: ${(0,bn.printForError)(e)}`,{nodes:e});return e.value}});me.GraphQLBoolean=ep;var tp=new pr.
GraphQLScalarType({name:"ID",description:'The `ID` scalar type represents a unique identifier, often used to refetch an object or as key for a cache. The ID type appears in a JSON response as a String\
; however, it is not intended to be human-readable. When expected as an input type, any string (such as `"4"`) or integer (such as `4`) input value will be accepted as an ID.',serialize(e){let t=dr(e);
if(typeof t=="string")return t;if(Number.isInteger(t))return String(t);throw new Te.GraphQLError(`ID cannot represent value: ${(0,We.inspect)(e)}`)},parseValue(e){if(typeof e=="string")return e;if(typeof e==
"number"&&Number.isInteger(e))return e.toString();throw new Te.GraphQLError(`ID cannot represent value: ${(0,We.inspect)(e)}`)},parseLiteral(e){if(e.kind!==zt.Kind.STRING&&e.kind!==zt.Kind.INT)throw new Te.
GraphQLError("ID cannot represent a non-string and non-integer value: "+(0,bn.printForError)(e),{nodes:e});return e.value}});me.GraphQLID=tp;var np=Object.freeze([Zl,zl,Hl,ep,tp]);me.specifiedScalarTypes=
np;function pv(e){return np.some(({name:t})=>e.name===t)}function dr(e){if((0,Wl.isObjectLike)(e)){if(typeof e.valueOf=="function"){let t=e.valueOf();if(!(0,Wl.isObjectLike)(t))return t}if(typeof e.toJSON==
"function")return e.toJSON()}return e}});var Ne=h(pe=>{"use strict";Object.defineProperty(pe,"__esModule",{value:!0});pe.GraphQLSpecifiedByDirective=pe.GraphQLSkipDirective=pe.GraphQLOneOfDirective=pe.GraphQLIncludeDirective=pe.GraphQLDirective=
pe.GraphQLDeprecatedDirective=pe.DEFAULT_DEPRECATION_REASON=void 0;pe.assertDirective=vv;pe.isDirective=ip;pe.isSpecifiedDirective=Tv;pe.specifiedDirectives=void 0;var rp=_e(),dv=x(),fv=er(),mv=st(),hv=di(),
Re=mn(),yv=sr(),fr=Q(),ji=ct();function ip(e){return(0,fv.instanceOf)(e,bt)}function vv(e){if(!ip(e))throw new Error(`Expected ${(0,dv.inspect)(e)} to be a GraphQL directive.`);return e}var bt=class{constructor(t){
var n,r,i;this.name=(0,yv.assertName)(t.name),this.description=t.description,this.locations=t.locations,this.isRepeatable=(n=t.isRepeatable)!==null&&n!==void 0?n:!1,this.deprecationReason=t.deprecationReason,
this.extensions=(0,hv.toObjMap)(t.extensions),this.astNode=t.astNode,this.extensionASTNodes=(r=t.extensionASTNodes)!==null&&r!==void 0?r:[],Array.isArray(t.locations)||(0,rp.devAssert)(!1,`@${t.name} \
locations must be an Array.`);let s=(i=t.args)!==null&&i!==void 0?i:{};(0,mv.isObjectLike)(s)&&!Array.isArray(s)||(0,rp.devAssert)(!1,`@${t.name} args must be an object with argument names as keys.`),
this.args=(0,fr.defineArguments)(s)}get[Symbol.toStringTag](){return"GraphQLDirective"}toConfig(){return{name:this.name,description:this.description,locations:this.locations,args:(0,fr.argsToArgsConfig)(
this.args),isRepeatable:this.isRepeatable,deprecationReason:this.deprecationReason,extensions:this.extensions,astNode:this.astNode,extensionASTNodes:this.extensionASTNodes}}toString(){return"@"+this.name}toJSON(){
return this.toString()}};pe.GraphQLDirective=bt;var sp=new bt({name:"include",description:"Directs the executor to include this field or fragment only when the `if` argument is true.",locations:[Re.DirectiveLocation.
FIELD,Re.DirectiveLocation.FRAGMENT_SPREAD,Re.DirectiveLocation.INLINE_FRAGMENT],args:{if:{type:new fr.GraphQLNonNull(ji.GraphQLBoolean),description:"Included when true."}}});pe.GraphQLIncludeDirective=
sp;var op=new bt({name:"skip",description:"Directs the executor to skip this field or fragment when the `if` argument is true.",locations:[Re.DirectiveLocation.FIELD,Re.DirectiveLocation.FRAGMENT_SPREAD,
Re.DirectiveLocation.INLINE_FRAGMENT],args:{if:{type:new fr.GraphQLNonNull(ji.GraphQLBoolean),description:"Skipped when true."}}});pe.GraphQLSkipDirective=op;var ap="No longer supported";pe.DEFAULT_DEPRECATION_REASON=
ap;var up=new bt({name:"deprecated",description:"Marks an element of a GraphQL schema as no longer supported.",locations:[Re.DirectiveLocation.FIELD_DEFINITION,Re.DirectiveLocation.ARGUMENT_DEFINITION,
Re.DirectiveLocation.INPUT_FIELD_DEFINITION,Re.DirectiveLocation.ENUM_VALUE,Re.DirectiveLocation.DIRECTIVE_DEFINITION],args:{reason:{type:ji.GraphQLString,description:"Explains why this element was de\
precated, usually also including a suggestion for how to access supported similar data. Formatted using the Markdown syntax, as specified by [CommonMark](https://commonmark.org/).",defaultValue:ap}}});
pe.GraphQLDeprecatedDirective=up;var cp=new bt({name:"specifiedBy",description:"Exposes a URL that specifies the behavior of this scalar.",locations:[Re.DirectiveLocation.SCALAR],args:{url:{type:new fr.
GraphQLNonNull(ji.GraphQLString),description:"The URL that specifies the behavior of this scalar."}}});pe.GraphQLSpecifiedByDirective=cp;var lp=new bt({name:"oneOf",description:"Indicates exactly one \
field must be supplied and this field must not be `null`.",locations:[Re.DirectiveLocation.INPUT_OBJECT],args:{}});pe.GraphQLOneOfDirective=lp;var pp=Object.freeze([sp,op,up,cp,lp]);pe.specifiedDirectives=
pp;function Tv(e){return pp.some(({name:t})=>t===e.name)}});var Oe=h(Oo=>{"use strict";Object.defineProperty(Oo,"__esModule",{value:!0});Oo.invariant=gv;function gv(e,t){if(!!!e)throw new Error(t??"Unexpected invariant triggered.")}});var Fi=h(Io=>{"use strict";Object.defineProperty(Io,"__esModule",{value:!0});Io.isIterableObject=bv;function bv(e){return typeof e=="object"&&typeof e?.[Symbol.iterator]=="function"}});var yr=h(So=>{"use strict";Object.defineProperty(So,"__esModule",{value:!0});So.astFromValue=hr;var dp=x(),Ev=Oe(),_v=Fi(),Nv=st(),xe=C(),mr=Q(),Ov=ct();function hr(e,t){if((0,mr.isNonNullType)(t)){let n=hr(
e,t.ofType);return n?.kind===xe.Kind.NULL?null:n}if(e===null)return{kind:xe.Kind.NULL};if(e===void 0)return null;if((0,mr.isListType)(t)){let n=t.ofType;if((0,_v.isIterableObject)(e)){let r=[];for(let i of e){
let s=hr(i,n);s!=null&&r.push(s)}return{kind:xe.Kind.LIST,values:r}}return hr(e,n)}if((0,mr.isInputObjectType)(t)){if(!(0,Nv.isObjectLike)(e))return null;let n=[];for(let r of Object.values(t.getFields())){
let i=hr(e[r.name],r.type);i&&n.push({kind:xe.Kind.OBJECT_FIELD,name:{kind:xe.Kind.NAME,value:r.name},value:i})}return{kind:xe.Kind.OBJECT,fields:n}}if((0,mr.isLeafType)(t)){let n=t.serialize(e);if(n==
null)return null;if(typeof n=="boolean")return{kind:xe.Kind.BOOLEAN,value:n};if(typeof n=="number"&&Number.isFinite(n)){let r=String(n);return fp.test(r)?{kind:xe.Kind.INT,value:r}:{kind:xe.Kind.FLOAT,
value:r}}if(typeof n=="string")return(0,mr.isEnumType)(t)?{kind:xe.Kind.ENUM,value:n}:t===Ov.GraphQLID&&fp.test(n)?{kind:xe.Kind.INT,value:n}:{kind:xe.Kind.STRING,value:n};throw new TypeError(`Cannot \
convert value to AST: ${(0,dp.inspect)(n)}.`)}(0,Ev.invariant)(!1,"Unexpected input type: "+(0,dp.inspect)(t))}var fp=/^-?(?:0|[1-9][0-9]*)$/});var Ae=h(H=>{"use strict";Object.defineProperty(H,"__esModule",{value:!0});H.introspectionTypes=H.__TypeKind=H.__Type=H.__Schema=H.__InputValue=H.__Field=H.__EnumValue=H.__DirectiveLocation=H.__Directive=
H.TypeNameMetaFieldDef=H.TypeMetaFieldDef=H.TypeKind=H.SchemaMetaFieldDef=void 0;H.isIntrospectionType=jv;var Iv=x(),Sv=Oe(),de=mn(),Lv=Ce(),Dv=yr(),S=Q(),z=ct(),Lo=new S.GraphQLObjectType({name:"__Sc\
hema",description:"A GraphQL Schema defines the capabilities of a GraphQL server. It exposes all available types and directives on the server, as well as the entry points for query, mutation, and subs\
cription operations.",fields:()=>({description:{type:z.GraphQLString,resolve:e=>e.description},types:{description:"A list of all types supported by this server.",type:new S.GraphQLNonNull(new S.GraphQLList(
new S.GraphQLNonNull(Qe))),resolve(e){return Object.values(e.getTypeMap())}},queryType:{description:"The type that query operations will be rooted at.",type:new S.GraphQLNonNull(Qe),resolve:e=>e.getQueryType()},
mutationType:{description:"If this server supports mutation, the type that mutation operations will be rooted at.",type:Qe,resolve:e=>e.getMutationType()},subscriptionType:{description:"If this server\
 support subscription, the type that subscription operations will be rooted at.",type:Qe,resolve:e=>e.getSubscriptionType()},directives:{description:"A list of all directives supported by this server.",
type:new S.GraphQLNonNull(new S.GraphQLList(new S.GraphQLNonNull(Do))),args:{includeDeprecated:{type:new S.GraphQLNonNull(z.GraphQLBoolean),defaultValue:!1}},resolve:(e,{includeDeprecated:t})=>t?e.getDirectives():
e.getDirectives().filter(n=>n.deprecationReason==null)}})});H.__Schema=Lo;var Do=new S.GraphQLObjectType({name:"__Directive",description:`A Directive provides a way to describe alternate runtime execu\
tion and type validation behavior in a GraphQL document.

In some cases, you need to provide options to alter GraphQL's execution behavior in ways field arguments will not suffice, such as conditionally including or skipping a field. Directives provide this \
by describing additional information to the executor.`,fields:()=>({name:{type:new S.GraphQLNonNull(z.GraphQLString),resolve:e=>e.name},description:{type:z.GraphQLString,resolve:e=>e.description},isRepeatable:{
type:new S.GraphQLNonNull(z.GraphQLBoolean),resolve:e=>e.isRepeatable},locations:{type:new S.GraphQLNonNull(new S.GraphQLList(new S.GraphQLNonNull(Ro))),resolve:e=>e.locations},args:{type:new S.GraphQLNonNull(
new S.GraphQLList(new S.GraphQLNonNull(vr))),args:{includeDeprecated:{type:z.GraphQLBoolean,defaultValue:!1}},resolve(e,{includeDeprecated:t}){return t?e.args:e.args.filter(n=>n.deprecationReason==null)}},
isDeprecated:{type:new S.GraphQLNonNull(z.GraphQLBoolean),resolve:e=>e.deprecationReason!=null},deprecationReason:{type:z.GraphQLString,resolve:e=>e.deprecationReason}})});H.__Directive=Do;var Ro=new S.
GraphQLEnumType({name:"__DirectiveLocation",description:"A Directive can be adjacent to many parts of the GraphQL language, a __DirectiveLocation describes one such possible adjacencies.",values:{QUERY:{
value:de.DirectiveLocation.QUERY,description:"Location adjacent to a query operation."},MUTATION:{value:de.DirectiveLocation.MUTATION,description:"Location adjacent to a mutation operation."},SUBSCRIPTION:{
value:de.DirectiveLocation.SUBSCRIPTION,description:"Location adjacent to a subscription operation."},FIELD:{value:de.DirectiveLocation.FIELD,description:"Location adjacent to a field."},FRAGMENT_DEFINITION:{
value:de.DirectiveLocation.FRAGMENT_DEFINITION,description:"Location adjacent to a fragment definition."},FRAGMENT_SPREAD:{value:de.DirectiveLocation.FRAGMENT_SPREAD,description:"Location adjacent to \
a fragment spread."},INLINE_FRAGMENT:{value:de.DirectiveLocation.INLINE_FRAGMENT,description:"Location adjacent to an inline fragment."},VARIABLE_DEFINITION:{value:de.DirectiveLocation.VARIABLE_DEFINITION,
description:"Location adjacent to a variable definition."},SCHEMA:{value:de.DirectiveLocation.SCHEMA,description:"Location adjacent to a schema definition."},SCALAR:{value:de.DirectiveLocation.SCALAR,
description:"Location adjacent to a scalar definition."},OBJECT:{value:de.DirectiveLocation.OBJECT,description:"Location adjacent to an object type definition."},FIELD_DEFINITION:{value:de.DirectiveLocation.
FIELD_DEFINITION,description:"Location adjacent to a field definition."},ARGUMENT_DEFINITION:{value:de.DirectiveLocation.ARGUMENT_DEFINITION,description:"Location adjacent to an argument definition."},
INTERFACE:{value:de.DirectiveLocation.INTERFACE,description:"Location adjacent to an interface definition."},UNION:{value:de.DirectiveLocation.UNION,description:"Location adjacent to a union definitio\
n."},ENUM:{value:de.DirectiveLocation.ENUM,description:"Location adjacent to an enum definition."},ENUM_VALUE:{value:de.DirectiveLocation.ENUM_VALUE,description:"Location adjacent to an enum value def\
inition."},INPUT_OBJECT:{value:de.DirectiveLocation.INPUT_OBJECT,description:"Location adjacent to an input object type definition."},INPUT_FIELD_DEFINITION:{value:de.DirectiveLocation.INPUT_FIELD_DEFINITION,
description:"Location adjacent to an input object field definition."},DIRECTIVE_DEFINITION:{value:de.DirectiveLocation.DIRECTIVE_DEFINITION,description:"Location adjacent to a directive definition."}}});
H.__DirectiveLocation=Ro;var Qe=new S.GraphQLObjectType({name:"__Type",description:"The fundamental unit of any GraphQL Schema is the type. There are many kinds of types in GraphQL as represented by t\
he `__TypeKind` enum.\n\nDepending on the kind of a type, certain fields describe information about that type. Scalar types provide no information beyond a name, description and optional `specifiedByURL\
`, while Enum types provide their values. Object and Interface types provide the fields they describe. Abstract types, Union and Interface, provide the Object types possible at runtime. List and NonNu\
ll types compose other types.",fields:()=>({kind:{type:new S.GraphQLNonNull(jo),resolve(e){if((0,S.isScalarType)(e))return he.SCALAR;if((0,S.isObjectType)(e))return he.OBJECT;if((0,S.isInterfaceType)(
e))return he.INTERFACE;if((0,S.isUnionType)(e))return he.UNION;if((0,S.isEnumType)(e))return he.ENUM;if((0,S.isInputObjectType)(e))return he.INPUT_OBJECT;if((0,S.isListType)(e))return he.LIST;if((0,S.
isNonNullType)(e))return he.NON_NULL;(0,Sv.invariant)(!1,`Unexpected type: "${(0,Iv.inspect)(e)}".`)}},name:{type:z.GraphQLString,resolve:e=>"name"in e?e.name:void 0},description:{type:z.GraphQLString,
resolve:e=>"description"in e?e.description:void 0},specifiedByURL:{type:z.GraphQLString,resolve:e=>"specifiedByURL"in e?e.specifiedByURL:void 0},fields:{type:new S.GraphQLList(new S.GraphQLNonNull(Ao)),
args:{includeDeprecated:{type:z.GraphQLBoolean,defaultValue:!1}},resolve(e,{includeDeprecated:t}){if((0,S.isObjectType)(e)||(0,S.isInterfaceType)(e)){let n=Object.values(e.getFields());return t?n:n.filter(
r=>r.deprecationReason==null)}}},interfaces:{type:new S.GraphQLList(new S.GraphQLNonNull(Qe)),resolve(e){if((0,S.isObjectType)(e)||(0,S.isInterfaceType)(e))return e.getInterfaces()}},possibleTypes:{type:new S.
GraphQLList(new S.GraphQLNonNull(Qe)),resolve(e,t,n,{schema:r}){if((0,S.isAbstractType)(e))return r.getPossibleTypes(e)}},enumValues:{type:new S.GraphQLList(new S.GraphQLNonNull(Po)),args:{includeDeprecated:{
type:z.GraphQLBoolean,defaultValue:!1}},resolve(e,{includeDeprecated:t}){if((0,S.isEnumType)(e)){let n=e.getValues();return t?n:n.filter(r=>r.deprecationReason==null)}}},inputFields:{type:new S.GraphQLList(
new S.GraphQLNonNull(vr)),args:{includeDeprecated:{type:z.GraphQLBoolean,defaultValue:!1}},resolve(e,{includeDeprecated:t}){if((0,S.isInputObjectType)(e)){let n=Object.values(e.getFields());return t?n:
n.filter(r=>r.deprecationReason==null)}}},ofType:{type:Qe,resolve:e=>"ofType"in e?e.ofType:void 0},isOneOf:{type:z.GraphQLBoolean,resolve:e=>{if((0,S.isInputObjectType)(e))return e.isOneOf}}})});H.__Type=
Qe;var Ao=new S.GraphQLObjectType({name:"__Field",description:"Object and Interface types are described by a list of Fields, each of which has a name, potentially a list of arguments, and a return typ\
e.",fields:()=>({name:{type:new S.GraphQLNonNull(z.GraphQLString),resolve:e=>e.name},description:{type:z.GraphQLString,resolve:e=>e.description},args:{type:new S.GraphQLNonNull(new S.GraphQLList(new S.
GraphQLNonNull(vr))),args:{includeDeprecated:{type:z.GraphQLBoolean,defaultValue:!1}},resolve(e,{includeDeprecated:t}){return t?e.args:e.args.filter(n=>n.deprecationReason==null)}},type:{type:new S.GraphQLNonNull(
Qe),resolve:e=>e.type},isDeprecated:{type:new S.GraphQLNonNull(z.GraphQLBoolean),resolve:e=>e.deprecationReason!=null},deprecationReason:{type:z.GraphQLString,resolve:e=>e.deprecationReason}})});H.__Field=
Ao;var vr=new S.GraphQLObjectType({name:"__InputValue",description:"Arguments provided to Fields or Directives and the input fields of an InputObject are represented as Input Values which describe the\
ir type and optionally a default value.",fields:()=>({name:{type:new S.GraphQLNonNull(z.GraphQLString),resolve:e=>e.name},description:{type:z.GraphQLString,resolve:e=>e.description},type:{type:new S.GraphQLNonNull(
Qe),resolve:e=>e.type},defaultValue:{type:z.GraphQLString,description:"A GraphQL-formatted string representing the default value for this input value.",resolve(e){let{type:t,defaultValue:n}=e,r=(0,Dv.
astFromValue)(n,t);return r?(0,Lv.print)(r):null}},isDeprecated:{type:new S.GraphQLNonNull(z.GraphQLBoolean),resolve:e=>e.deprecationReason!=null},deprecationReason:{type:z.GraphQLString,resolve:e=>e.
deprecationReason}})});H.__InputValue=vr;var Po=new S.GraphQLObjectType({name:"__EnumValue",description:"One possible value for a given Enum. Enum values are unique values, not a placeholder for a str\
ing or numeric value. However an Enum value is returned in a JSON response as a string.",fields:()=>({name:{type:new S.GraphQLNonNull(z.GraphQLString),resolve:e=>e.name},description:{type:z.GraphQLString,
resolve:e=>e.description},isDeprecated:{type:new S.GraphQLNonNull(z.GraphQLBoolean),resolve:e=>e.deprecationReason!=null},deprecationReason:{type:z.GraphQLString,resolve:e=>e.deprecationReason}})});H.
__EnumValue=Po;var he;H.TypeKind=he;(function(e){e.SCALAR="SCALAR",e.OBJECT="OBJECT",e.INTERFACE="INTERFACE",e.UNION="UNION",e.ENUM="ENUM",e.INPUT_OBJECT="INPUT_OBJECT",e.LIST="LIST",e.NON_NULL="NON_N\
ULL"})(he||(H.TypeKind=he={}));var jo=new S.GraphQLEnumType({name:"__TypeKind",description:"An enum describing what kind of type a given `__Type` is.",values:{SCALAR:{value:he.SCALAR,description:"Indi\
cates this type is a scalar."},OBJECT:{value:he.OBJECT,description:"Indicates this type is an object. `fields` and `interfaces` are valid fields."},INTERFACE:{value:he.INTERFACE,description:"Indicates\
 this type is an interface. `fields`, `interfaces`, and `possibleTypes` are valid fields."},UNION:{value:he.UNION,description:"Indicates this type is a union. `possibleTypes` is a valid field."},ENUM:{
value:he.ENUM,description:"Indicates this type is an enum. `enumValues` is a valid field."},INPUT_OBJECT:{value:he.INPUT_OBJECT,description:"Indicates this type is an input object. `inputFields` is a \
valid field."},LIST:{value:he.LIST,description:"Indicates this type is a list. `ofType` is a valid field."},NON_NULL:{value:he.NON_NULL,description:"Indicates this type is a non-null. `ofType` is a va\
lid field."}}});H.__TypeKind=jo;var Rv={name:"__schema",type:new S.GraphQLNonNull(Lo),description:"Access the current type schema of this server.",args:[],resolve:(e,t,n,{schema:r})=>r,deprecationReason:void 0,
extensions:Object.create(null),astNode:void 0};H.SchemaMetaFieldDef=Rv;var Av={name:"__type",type:Qe,description:"Request the type information of a single type.",args:[{name:"name",description:void 0,
type:new S.GraphQLNonNull(z.GraphQLString),defaultValue:void 0,deprecationReason:void 0,extensions:Object.create(null),astNode:void 0}],resolve:(e,{name:t},n,{schema:r})=>r.getType(t),deprecationReason:void 0,
extensions:Object.create(null),astNode:void 0};H.TypeMetaFieldDef=Av;var Pv={name:"__typename",type:new S.GraphQLNonNull(z.GraphQLString),description:"The name of the current Object type at runtime.",
args:[],resolve:(e,t,n,{parentType:r})=>r.name,deprecationReason:void 0,extensions:Object.create(null),astNode:void 0};H.TypeNameMetaFieldDef=Pv;var mp=Object.freeze([Lo,Do,Ro,Qe,Ao,vr,Po,jo]);H.introspectionTypes=
mp;function jv(e){return mp.some(({name:t})=>e.name===t)}});var Ht=h(En=>{"use strict";Object.defineProperty(En,"__esModule",{value:!0});En.GraphQLSchema=void 0;En.assertSchema=Mv;En.isSchema=yp;var ki=_e(),ko=x(),Fv=er(),kv=st(),wv=di(),Fo=Se(),ze=Q(),hp=Ne(),
qv=Ae();function yp(e){return(0,Fv.instanceOf)(e,wi)}function Mv(e){if(!yp(e))throw new Error(`Expected ${(0,ko.inspect)(e)} to be a GraphQL schema.`);return e}var wi=class{constructor(t){var n,r;this.
__validationErrors=t.assumeValid===!0?[]:void 0,(0,kv.isObjectLike)(t)||(0,ki.devAssert)(!1,"Must provide configuration object."),!t.types||Array.isArray(t.types)||(0,ki.devAssert)(!1,`"types" must be\
 Array if provided but got: ${(0,ko.inspect)(t.types)}.`),!t.directives||Array.isArray(t.directives)||(0,ki.devAssert)(!1,`"directives" must be Array if provided but got: ${(0,ko.inspect)(t.directives)}\
.`),this.description=t.description,this.extensions=(0,wv.toObjMap)(t.extensions),this.astNode=t.astNode,this.extensionASTNodes=(n=t.extensionASTNodes)!==null&&n!==void 0?n:[],this._queryType=t.query,this.
_mutationType=t.mutation,this._subscriptionType=t.subscription,this._directives=(r=t.directives)!==null&&r!==void 0?r:hp.specifiedDirectives;let i=new Set(t.types);if(t.types!=null)for(let s of t.types)
i.delete(s),He(s,i);this._queryType!=null&&He(this._queryType,i),this._mutationType!=null&&He(this._mutationType,i),this._subscriptionType!=null&&He(this._subscriptionType,i);for(let s of this._directives)
if((0,hp.isDirective)(s))for(let o of s.args)He(o.type,i);He(qv.__Schema,i),this._typeMap=Object.create(null),this._subTypeMap=Object.create(null),this._implementationsMap=Object.create(null);for(let s of i){
if(s==null)continue;let o=s.name;if(o||(0,ki.devAssert)(!1,"One of the provided types for building the Schema is missing a name."),this._typeMap[o]!==void 0)throw new Error(`Schema must contain unique\
ly named types but contains multiple types named "${o}".`);if(this._typeMap[o]=s,(0,ze.isInterfaceType)(s)){for(let a of s.getInterfaces())if((0,ze.isInterfaceType)(a)){let u=this._implementationsMap[a.
name];u===void 0&&(u=this._implementationsMap[a.name]={objects:[],interfaces:[]}),u.interfaces.push(s)}}else if((0,ze.isObjectType)(s)){for(let a of s.getInterfaces())if((0,ze.isInterfaceType)(a)){let u=this.
_implementationsMap[a.name];u===void 0&&(u=this._implementationsMap[a.name]={objects:[],interfaces:[]}),u.objects.push(s)}}}}get[Symbol.toStringTag](){return"GraphQLSchema"}getQueryType(){return this.
_queryType}getMutationType(){return this._mutationType}getSubscriptionType(){return this._subscriptionType}getRootType(t){switch(t){case Fo.OperationTypeNode.QUERY:return this.getQueryType();case Fo.OperationTypeNode.
MUTATION:return this.getMutationType();case Fo.OperationTypeNode.SUBSCRIPTION:return this.getSubscriptionType()}}getTypeMap(){return this._typeMap}getType(t){return this.getTypeMap()[t]}getPossibleTypes(t){
return(0,ze.isUnionType)(t)?t.getTypes():this.getImplementations(t).objects}getImplementations(t){let n=this._implementationsMap[t.name];return n??{objects:[],interfaces:[]}}isSubType(t,n){let r=this.
_subTypeMap[t.name];if(r===void 0){if(r=Object.create(null),(0,ze.isUnionType)(t))for(let i of t.getTypes())r[i.name]=!0;else{let i=this.getImplementations(t);for(let s of i.objects)r[s.name]=!0;for(let s of i.
interfaces)r[s.name]=!0}this._subTypeMap[t.name]=r}return r[n.name]!==void 0}getDirectives(){return this._directives}getDirective(t){return this.getDirectives().find(n=>n.name===t)}toConfig(){return{description:this.
description,query:this.getQueryType(),mutation:this.getMutationType(),subscription:this.getSubscriptionType(),types:Object.values(this.getTypeMap()),directives:this.getDirectives(),extensions:this.extensions,
astNode:this.astNode,extensionASTNodes:this.extensionASTNodes,assumeValid:this.__validationErrors!==void 0}}};En.GraphQLSchema=wi;function He(e,t){let n=(0,ze.getNamedType)(e);if(!t.has(n)){if(t.add(n),
(0,ze.isUnionType)(n))for(let r of n.getTypes())He(r,t);else if((0,ze.isObjectType)(n)||(0,ze.isInterfaceType)(n)){for(let r of n.getInterfaces())He(r,t);for(let r of Object.values(n.getFields())){He(
r.type,t);for(let i of r.args)He(i.type,t)}}else if((0,ze.isInputObjectType)(n))for(let r of Object.values(n.getFields()))He(r.type,t)}return t}});var gr=h(qi=>{"use strict";Object.defineProperty(qi,"__esModule",{value:!0});qi.assertValidSchema=xv;qi.validateSchema=_p;var be=x(),Gv=R(),wo=Se(),vp=lr(),oe=Q(),Ep=Ne(),Vv=Ae(),Cv=Ht();function _p(e){
if((0,Cv.assertSchema)(e),e.__validationErrors)return e.__validationErrors;let t=new Mo(e);Qv(t),Uv(t),Kv(t);let n=t.getErrors();return e.__validationErrors=n,n}function xv(e){let t=_p(e);if(t.length!==
0)throw new Error(t.map(n=>n.message).join(`

`))}var Mo=class{constructor(t){this._errors=[],this.schema=t}reportError(t,n){let r=Array.isArray(n)?n.filter(Boolean):n;this._errors.push(new Gv.GraphQLError(t,{nodes:r}))}getErrors(){return this._errors}};
function Qv(e){let t=e.schema,n=t.getQueryType();if(!n)e.reportError("Query root type must be provided.",t.astNode);else if(!(0,oe.isObjectType)(n)){var r;e.reportError(`Query root type must be Object\
 type, it cannot be ${(0,be.inspect)(n)}.`,(r=qo(t,wo.OperationTypeNode.QUERY))!==null&&r!==void 0?r:n.astNode)}let i=t.getMutationType();if(i&&!(0,oe.isObjectType)(i)){var s;e.reportError(`Mutation r\
oot type must be Object type if provided, it cannot be ${(0,be.inspect)(i)}.`,(s=qo(t,wo.OperationTypeNode.MUTATION))!==null&&s!==void 0?s:i.astNode)}let o=t.getSubscriptionType();if(o&&!(0,oe.isObjectType)(
o)){var a;e.reportError(`Subscription root type must be Object type if provided, it cannot be ${(0,be.inspect)(o)}.`,(a=qo(t,wo.OperationTypeNode.SUBSCRIPTION))!==null&&a!==void 0?a:o.astNode)}}function qo(e,t){
var n;return(n=[e.astNode,...e.extensionASTNodes].flatMap(r=>{var i;return(i=r?.operationTypes)!==null&&i!==void 0?i:[]}).find(r=>r.operation===t))===null||n===void 0?void 0:n.type}function Uv(e){for(let n of e.
schema.getDirectives()){if(!(0,Ep.isDirective)(n)){e.reportError(`Expected directive but got: ${(0,be.inspect)(n)}.`,n?.astNode);continue}Zt(e,n),n.locations.length===0&&e.reportError(`Directive @${n.
name} must include 1 or more locations.`,n.astNode);for(let r of n.args)if(Zt(e,r),(0,oe.isInputType)(r.type)||e.reportError(`The type of @${n.name}(${r.name}:) must be Input Type but got: ${(0,be.inspect)(
r.type)}.`,r.astNode),(0,oe.isRequiredArgument)(r)&&r.deprecationReason!=null){var t;e.reportError(`Required argument @${n.name}(${r.name}:) cannot be deprecated.`,[Go(r.astNode),(t=r.astNode)===null||
t===void 0?void 0:t.type])}}}function Zt(e,t){t.name.startsWith("__")&&e.reportError(`Name "${t.name}" must not begin with "__", which is reserved by GraphQL introspection.`,t.astNode)}function Kv(e){
let t=zv(e),n=e.schema.getTypeMap();for(let r of Object.values(n)){if(!(0,oe.isNamedType)(r)){e.reportError(`Expected GraphQL named type but got: ${(0,be.inspect)(r)}.`,r.astNode);continue}(0,Vv.isIntrospectionType)(
r)||Zt(e,r),(0,oe.isObjectType)(r)||(0,oe.isInterfaceType)(r)?(Tp(e,r),gp(e,r)):(0,oe.isUnionType)(r)?Yv(e,r):(0,oe.isEnumType)(r)?Jv(e,r):(0,oe.isInputObjectType)(r)&&(Xv(e,r),t(r))}}function Tp(e,t){
let n=Object.values(t.getFields());n.length===0&&e.reportError(`Type ${t.name} must define one or more fields.`,[t.astNode,...t.extensionASTNodes]);for(let o of n){if(Zt(e,o),!(0,oe.isOutputType)(o.type)){
var r;e.reportError(`The type of ${t.name}.${o.name} must be Output Type but got: ${(0,be.inspect)(o.type)}.`,(r=o.astNode)===null||r===void 0?void 0:r.type)}for(let a of o.args){let u=a.name;if(Zt(e,
a),!(0,oe.isInputType)(a.type)){var i;e.reportError(`The type of ${t.name}.${o.name}(${u}:) must be Input Type but got: ${(0,be.inspect)(a.type)}.`,(i=a.astNode)===null||i===void 0?void 0:i.type)}if((0,oe.
isRequiredArgument)(a)&&a.deprecationReason!=null){var s;e.reportError(`Required argument ${t.name}.${o.name}(${u}:) cannot be deprecated.`,[Go(a.astNode),(s=a.astNode)===null||s===void 0?void 0:s.type])}}}}
function gp(e,t){let n=Object.create(null);for(let r of t.getInterfaces()){if(!(0,oe.isInterfaceType)(r)){e.reportError(`Type ${(0,be.inspect)(t)} must only implement Interface types, it cannot implem\
ent ${(0,be.inspect)(r)}.`,Tr(t,r));continue}if(t===r){e.reportError(`Type ${t.name} cannot implement itself because it would create a circular reference.`,Tr(t,r));continue}if(n[r.name]){e.reportError(
`Type ${t.name} can only implement ${r.name} once.`,Tr(t,r));continue}n[r.name]=!0,Bv(e,t,r),$v(e,t,r)}}function $v(e,t,n){let r=t.getFields();for(let u of Object.values(n.getFields())){let c=u.name,l=r[c];
if(!l){e.reportError(`Interface field ${n.name}.${c} expected but ${t.name} does not provide it.`,[u.astNode,t.astNode,...t.extensionASTNodes]);continue}if(!(0,vp.isTypeSubTypeOf)(e.schema,l.type,u.type)){
var i,s;e.reportError(`Interface field ${n.name}.${c} expects type ${(0,be.inspect)(u.type)} but ${t.name}.${c} is type ${(0,be.inspect)(l.type)}.`,[(i=u.astNode)===null||i===void 0?void 0:i.type,(s=l.
astNode)===null||s===void 0?void 0:s.type])}for(let d of u.args){let f=d.name,m=l.args.find(N=>N.name===f);if(!m){e.reportError(`Interface field argument ${n.name}.${c}(${f}:) expected but ${t.name}.${c}\
 does not provide it.`,[d.astNode,l.astNode]);continue}if(!(0,vp.isEqualType)(d.type,m.type)){var o,a;e.reportError(`Interface field argument ${n.name}.${c}(${f}:) expects type ${(0,be.inspect)(d.type)}\
 but ${t.name}.${c}(${f}:) is type ${(0,be.inspect)(m.type)}.`,[(o=d.astNode)===null||o===void 0?void 0:o.type,(a=m.astNode)===null||a===void 0?void 0:a.type])}}for(let d of l.args){let f=d.name;!u.args.
find(N=>N.name===f)&&(0,oe.isRequiredArgument)(d)&&e.reportError(`Object field ${t.name}.${c} includes required argument ${f} that is missing from the Interface field ${n.name}.${c}.`,[d.astNode,u.astNode])}}}
function Bv(e,t,n){let r=t.getInterfaces();for(let i of n.getInterfaces())r.includes(i)||e.reportError(i===t?`Type ${t.name} cannot implement ${n.name} because it would create a circular reference.`:`\
Type ${t.name} must implement ${i.name} because it is implemented by ${n.name}.`,[...Tr(n,i),...Tr(t,n)])}function Yv(e,t){let n=t.getTypes();n.length===0&&e.reportError(`Union type ${t.name} must def\
ine one or more member types.`,[t.astNode,...t.extensionASTNodes]);let r=Object.create(null);for(let i of n){if(r[i.name]){e.reportError(`Union type ${t.name} can only include type ${i.name} once.`,bp(
t,i.name));continue}r[i.name]=!0,(0,oe.isObjectType)(i)||e.reportError(`Union type ${t.name} can only include Object types, it cannot include ${(0,be.inspect)(i)}.`,bp(t,String(i)))}}function Jv(e,t){
let n=t.getValues();n.length===0&&e.reportError(`Enum type ${t.name} must define one or more values.`,[t.astNode,...t.extensionASTNodes]);for(let r of n)Zt(e,r)}function Xv(e,t){let n=Object.values(t.
getFields());n.length===0&&e.reportError(`Input Object type ${t.name} must define one or more fields.`,[t.astNode,...t.extensionASTNodes]);for(let s of n){if(Zt(e,s),!(0,oe.isInputType)(s.type)){var r;
e.reportError(`The type of ${t.name}.${s.name} must be Input Type but got: ${(0,be.inspect)(s.type)}.`,(r=s.astNode)===null||r===void 0?void 0:r.type)}if((0,oe.isRequiredInputField)(s)&&s.deprecationReason!=
null){var i;e.reportError(`Required input field ${t.name}.${s.name} cannot be deprecated.`,[Go(s.astNode),(i=s.astNode)===null||i===void 0?void 0:i.type])}t.isOneOf&&Wv(t,s,e)}}function Wv(e,t,n){if((0,oe.
isNonNullType)(t.type)){var r;n.reportError(`OneOf input field ${e.name}.${t.name} must be nullable.`,(r=t.astNode)===null||r===void 0?void 0:r.type)}t.defaultValue!==void 0&&n.reportError(`OneOf inpu\
t field ${e.name}.${t.name} cannot have a default value.`,t.astNode)}function zv(e){let t=Object.create(null),n=[],r=Object.create(null);return i;function i(s){if(t[s.name])return;t[s.name]=!0,r[s.name]=
n.length;let o=Object.values(s.getFields());for(let a of o)if((0,oe.isNonNullType)(a.type)&&(0,oe.isInputObjectType)(a.type.ofType)){let u=a.type.ofType,c=r[u.name];if(n.push(a),c===void 0)i(u);else{let l=n.
slice(c),d=l.map(f=>f.name).join(".");e.reportError(`Cannot reference Input Object "${u.name}" within itself through a series of non-null fields: "${d}".`,l.map(f=>f.astNode))}n.pop()}r[s.name]=void 0}}
function Tr(e,t){let{astNode:n,extensionASTNodes:r}=e;return(n!=null?[n,...r]:r).flatMap(s=>{var o;return(o=s.interfaces)!==null&&o!==void 0?o:[]}).filter(s=>s.name.value===t.name)}function bp(e,t){let{
astNode:n,extensionASTNodes:r}=e;return(n!=null?[n,...r]:r).flatMap(s=>{var o;return(o=s.types)!==null&&o!==void 0?o:[]}).filter(s=>s.name.value===t)}function Go(e){var t;return e==null||(t=e.directives)===
null||t===void 0?void 0:t.find(n=>n.name.value===Ep.GraphQLDeprecatedDirective.name)}});var Nn=h(Gt=>{"use strict";Object.defineProperty(Gt,"__esModule",{value:!0});Gt.BREAK=void 0;Gt.getEnterLeaveForKind=Mi;Gt.getVisitFn=nT;Gt.visit=eT;Gt.visitInParallel=tT;var Hv=_e(),Zv=x(),Vo=Se(),Np=C(),
_n=Object.freeze({});Gt.BREAK=_n;function eT(e,t,n=Vo.QueryDocumentKeys){let r=new Map;for(let D of Object.values(Np.Kind))r.set(D,Mi(t,D));let i,s=Array.isArray(e),o=[e],a=-1,u=[],c=e,l,d,f=[],m=[];do{
a++;let D=a===o.length,te=D&&u.length!==0;if(D){if(l=m.length===0?void 0:f[f.length-1],c=d,d=m.pop(),te)if(s){c=c.slice();let ne=0;for(let[Ee,De]of u){let yt=Ee-ne;De===null?(c.splice(yt,1),ne++):c[yt]=
De}}else{c={...c};for(let[ne,Ee]of u)c[ne]=Ee}a=i.index,o=i.keys,u=i.edits,s=i.inArray,i=i.prev}else if(d){if(l=s?a:o[a],c=d[l],c==null)continue;f.push(l)}let k;if(!Array.isArray(c)){var N,A;(0,Vo.isNode)(
c)||(0,Hv.devAssert)(!1,`Invalid AST Node: ${(0,Zv.inspect)(c)}.`);let ne=D?(N=r.get(c.kind))===null||N===void 0?void 0:N.leave:(A=r.get(c.kind))===null||A===void 0?void 0:A.enter;if(k=ne?.call(t,c,l,
d,f,m),k===_n)break;if(k===!1){if(!D){f.pop();continue}}else if(k!==void 0&&(u.push([l,k]),!D))if((0,Vo.isNode)(k))c=k;else{f.pop();continue}}if(k===void 0&&te&&u.push([l,c]),D)f.pop();else{var U;i={inArray:s,
index:a,keys:o,edits:u,prev:i},s=Array.isArray(c),o=s?c:(U=n[c.kind])!==null&&U!==void 0?U:[],a=-1,u=[],d&&m.push(d),d=c}}while(i!==void 0);return u.length!==0?u[u.length-1][1]:e}function tT(e){let t=new Array(
e.length).fill(null),n=Object.create(null);for(let r of Object.values(Np.Kind)){let i=!1,s=new Array(e.length).fill(void 0),o=new Array(e.length).fill(void 0);for(let u=0;u<e.length;++u){let{enter:c,leave:l}=Mi(
e[u],r);i||(i=c!=null||l!=null),s[u]=c,o[u]=l}if(!i)continue;let a={enter(...u){let c=u[0];for(let d=0;d<e.length;d++)if(t[d]===null){var l;let f=(l=s[d])===null||l===void 0?void 0:l.apply(e[d],u);if(f===
!1)t[d]=c;else if(f===_n)t[d]=_n;else if(f!==void 0)return f}},leave(...u){let c=u[0];for(let d=0;d<e.length;d++)if(t[d]===null){var l;let f=(l=o[d])===null||l===void 0?void 0:l.apply(e[d],u);if(f===_n)
t[d]=_n;else if(f!==void 0&&f!==!1)return f}else t[d]===c&&(t[d]=null)}};n[r]=a}return n}function Mi(e,t){let n=e[t];return typeof n=="object"?n:typeof n=="function"?{enter:n,leave:void 0}:{enter:e.enter,
leave:e.leave}}function nT(e,t,n){let{enter:r,leave:i}=Mi(e,t);return n?i:r}});var lt=h(Qo=>{"use strict";Object.defineProperty(Qo,"__esModule",{value:!0});Qo.typeFromAST=xo;var Co=C(),Op=Q();function xo(e,t){switch(t.kind){case Co.Kind.LIST_TYPE:{let n=xo(e,t.type);return n&&new Op.
GraphQLList(n)}case Co.Kind.NON_NULL_TYPE:{let n=xo(e,t.type);return n&&new Op.GraphQLNonNull(n)}case Co.Kind.NAMED_TYPE:return e.getType(t.name.value)}}});var Gi=h(br=>{"use strict";Object.defineProperty(br,"__esModule",{value:!0});br.TypeInfo=void 0;br.visitWithTypeInfo=sT;var rT=Se(),ae=C(),Ip=Nn(),ue=Q(),On=Ae(),Sp=lt(),Uo=class{constructor(t,n,r){this.
_schema=t,this._typeStack=[],this._parentTypeStack=[],this._inputTypeStack=[],this._fieldDefStack=[],this._defaultValueStack=[],this._directive=null,this._argument=null,this._enumValue=null,this._getFieldDef=
r??iT,n&&((0,ue.isInputType)(n)&&this._inputTypeStack.push(n),(0,ue.isCompositeType)(n)&&this._parentTypeStack.push(n),(0,ue.isOutputType)(n)&&this._typeStack.push(n))}get[Symbol.toStringTag](){return"\
TypeInfo"}getType(){if(this._typeStack.length>0)return this._typeStack[this._typeStack.length-1]}getParentType(){if(this._parentTypeStack.length>0)return this._parentTypeStack[this._parentTypeStack.length-
1]}getInputType(){if(this._inputTypeStack.length>0)return this._inputTypeStack[this._inputTypeStack.length-1]}getParentInputType(){if(this._inputTypeStack.length>1)return this._inputTypeStack[this._inputTypeStack.
length-2]}getFieldDef(){if(this._fieldDefStack.length>0)return this._fieldDefStack[this._fieldDefStack.length-1]}getDefaultValue(){if(this._defaultValueStack.length>0)return this._defaultValueStack[this.
_defaultValueStack.length-1]}getDirective(){return this._directive}getArgument(){return this._argument}getEnumValue(){return this._enumValue}enter(t){let n=this._schema;switch(t.kind){case ae.Kind.SELECTION_SET:{
let i=(0,ue.getNamedType)(this.getType());this._parentTypeStack.push((0,ue.isCompositeType)(i)?i:void 0);break}case ae.Kind.FIELD:{let i=this.getParentType(),s,o;i&&(s=this._getFieldDef(n,i,t),s&&(o=s.
type)),this._fieldDefStack.push(s),this._typeStack.push((0,ue.isOutputType)(o)?o:void 0);break}case ae.Kind.DIRECTIVE:this._directive=n.getDirective(t.name.value);break;case ae.Kind.OPERATION_DEFINITION:{
let i=n.getRootType(t.operation);this._typeStack.push((0,ue.isObjectType)(i)?i:void 0);break}case ae.Kind.INLINE_FRAGMENT:case ae.Kind.FRAGMENT_DEFINITION:{let i=t.typeCondition,s=i?(0,Sp.typeFromAST)(
n,i):(0,ue.getNamedType)(this.getType());this._typeStack.push((0,ue.isOutputType)(s)?s:void 0);break}case ae.Kind.VARIABLE_DEFINITION:{let i=(0,Sp.typeFromAST)(n,t.type);this._inputTypeStack.push((0,ue.
isInputType)(i)?i:void 0);break}case ae.Kind.ARGUMENT:{var r;let i,s,o=(r=this.getDirective())!==null&&r!==void 0?r:this.getFieldDef();o&&(i=o.args.find(a=>a.name===t.name.value),i&&(s=i.type)),this._argument=
i,this._defaultValueStack.push(i?i.defaultValue:void 0),this._inputTypeStack.push((0,ue.isInputType)(s)?s:void 0);break}case ae.Kind.LIST:{let i=(0,ue.getNullableType)(this.getInputType()),s=(0,ue.isListType)(
i)?i.ofType:i;this._defaultValueStack.push(void 0),this._inputTypeStack.push((0,ue.isInputType)(s)?s:void 0);break}case ae.Kind.OBJECT_FIELD:{let i=(0,ue.getNamedType)(this.getInputType()),s,o;(0,ue.isInputObjectType)(
i)&&(o=i.getFields()[t.name.value],o&&(s=o.type)),this._defaultValueStack.push(o?o.defaultValue:void 0),this._inputTypeStack.push((0,ue.isInputType)(s)?s:void 0);break}case ae.Kind.ENUM:{let i=(0,ue.getNamedType)(
this.getInputType()),s;(0,ue.isEnumType)(i)&&(s=i.getValue(t.value)),this._enumValue=s;break}default:}}leave(t){switch(t.kind){case ae.Kind.SELECTION_SET:this._parentTypeStack.pop();break;case ae.Kind.
FIELD:this._fieldDefStack.pop(),this._typeStack.pop();break;case ae.Kind.DIRECTIVE:this._directive=null;break;case ae.Kind.OPERATION_DEFINITION:case ae.Kind.INLINE_FRAGMENT:case ae.Kind.FRAGMENT_DEFINITION:
this._typeStack.pop();break;case ae.Kind.VARIABLE_DEFINITION:this._inputTypeStack.pop();break;case ae.Kind.ARGUMENT:this._argument=null,this._defaultValueStack.pop(),this._inputTypeStack.pop();break;case ae.
Kind.LIST:case ae.Kind.OBJECT_FIELD:this._defaultValueStack.pop(),this._inputTypeStack.pop();break;case ae.Kind.ENUM:this._enumValue=null;break;default:}}};br.TypeInfo=Uo;function iT(e,t,n){let r=n.name.
value;if(r===On.SchemaMetaFieldDef.name&&e.getQueryType()===t)return On.SchemaMetaFieldDef;if(r===On.TypeMetaFieldDef.name&&e.getQueryType()===t)return On.TypeMetaFieldDef;if(r===On.TypeNameMetaFieldDef.
name&&(0,ue.isCompositeType)(t))return On.TypeNameMetaFieldDef;if((0,ue.isObjectType)(t)||(0,ue.isInterfaceType)(t))return t.getFields()[r]}function sT(e,t){return{enter(...n){let r=n[0];e.enter(r);let i=(0,Ip.
getEnterLeaveForKind)(t,r.kind).enter;if(i){let s=i.apply(t,n);return s!==void 0&&(e.leave(r),(0,rT.isNode)(s)&&e.enter(s)),s}},leave(...n){let r=n[0],i=(0,Ip.getEnterLeaveForKind)(t,r.kind).leave,s;return i&&
(s=i.apply(t,n)),e.leave(r),s}}}});var en=h(Pe=>{"use strict";Object.defineProperty(Pe,"__esModule",{value:!0});Pe.isConstValueNode=Ko;Pe.isDefinitionNode=oT;Pe.isExecutableDefinitionNode=Lp;Pe.isSchemaCoordinateNode=cT;Pe.isSelectionNode=
aT;Pe.isTypeDefinitionNode=Ap;Pe.isTypeExtensionNode=jp;Pe.isTypeNode=uT;Pe.isTypeSystemDefinitionNode=Rp;Pe.isTypeSystemExtensionNode=Pp;Pe.isValueNode=Dp;var G=C();function oT(e){return Lp(e)||Rp(e)||
Pp(e)}function Lp(e){return e.kind===G.Kind.OPERATION_DEFINITION||e.kind===G.Kind.FRAGMENT_DEFINITION}function aT(e){return e.kind===G.Kind.FIELD||e.kind===G.Kind.FRAGMENT_SPREAD||e.kind===G.Kind.INLINE_FRAGMENT}
function Dp(e){return e.kind===G.Kind.VARIABLE||e.kind===G.Kind.INT||e.kind===G.Kind.FLOAT||e.kind===G.Kind.STRING||e.kind===G.Kind.BOOLEAN||e.kind===G.Kind.NULL||e.kind===G.Kind.ENUM||e.kind===G.Kind.
LIST||e.kind===G.Kind.OBJECT}function Ko(e){return Dp(e)&&(e.kind===G.Kind.LIST?e.values.some(Ko):e.kind===G.Kind.OBJECT?e.fields.some(t=>Ko(t.value)):e.kind!==G.Kind.VARIABLE)}function uT(e){return e.
kind===G.Kind.NAMED_TYPE||e.kind===G.Kind.LIST_TYPE||e.kind===G.Kind.NON_NULL_TYPE}function Rp(e){return e.kind===G.Kind.SCHEMA_DEFINITION||Ap(e)||e.kind===G.Kind.DIRECTIVE_DEFINITION}function Ap(e){return e.
kind===G.Kind.SCALAR_TYPE_DEFINITION||e.kind===G.Kind.OBJECT_TYPE_DEFINITION||e.kind===G.Kind.INTERFACE_TYPE_DEFINITION||e.kind===G.Kind.UNION_TYPE_DEFINITION||e.kind===G.Kind.ENUM_TYPE_DEFINITION||e.
kind===G.Kind.INPUT_OBJECT_TYPE_DEFINITION}function Pp(e){return e.kind===G.Kind.SCHEMA_EXTENSION||e.kind===G.Kind.DIRECTIVE_EXTENSION||jp(e)}function jp(e){return e.kind===G.Kind.SCALAR_TYPE_EXTENSION||
e.kind===G.Kind.OBJECT_TYPE_EXTENSION||e.kind===G.Kind.INTERFACE_TYPE_EXTENSION||e.kind===G.Kind.UNION_TYPE_EXTENSION||e.kind===G.Kind.ENUM_TYPE_EXTENSION||e.kind===G.Kind.INPUT_OBJECT_TYPE_EXTENSION}
function cT(e){return e.kind===G.Kind.TYPE_COORDINATE||e.kind===G.Kind.MEMBER_COORDINATE||e.kind===G.Kind.ARGUMENT_COORDINATE||e.kind===G.Kind.DIRECTIVE_COORDINATE||e.kind===G.Kind.DIRECTIVE_ARGUMENT_COORDINATE}});var Bo=h($o=>{"use strict";Object.defineProperty($o,"__esModule",{value:!0});$o.ExecutableDefinitionsRule=dT;var lT=R(),Fp=C(),pT=en();function dT(e){return{Document(t){for(let n of t.definitions)if(!(0,pT.
isExecutableDefinitionNode)(n)){let r=n.kind===Fp.Kind.SCHEMA_DEFINITION||n.kind===Fp.Kind.SCHEMA_EXTENSION?"schema":'"'+n.name.value+'"';e.reportError(new lT.GraphQLError(`The ${r} definition is not \
executable.`,{nodes:n}))}return!1}}}});var Jo=h(Yo=>{"use strict";Object.defineProperty(Yo,"__esModule",{value:!0});Yo.FieldsOnCorrectTypeRule=yT;var kp=Bt(),fT=vn(),mT=ir(),wp=ot(),hT=R(),Er=Q();function yT(e){return{Field(t){let n=e.getParentType();
if(n&&!e.getFieldDef()){let i=e.getSchema(),s=t.name.value,o=e.hideSuggestions?"":vT(i,n,s,e.suggestionBudget);e.reportError(new hT.GraphQLError(`Cannot query field "${s}" on type "${n.name}".`+o,{nodes:t}))}}}}
function vT(e,t,n,r){let i=(0,wp.withSuggestionBudget)(r,()=>TT(e,t,n,r));return i.length>0?(0,kp.didYouMean)("to use an inline fragment on",i):r.exhausted?"":(0,kp.didYouMean)(gT(t,n,r))}function TT(e,t,n,r){
if(!(0,Er.isAbstractType)(t))return[];let i=new Set,s=Object.create(null);r.spend(1+n.length);for(let a of e.getPossibleTypes(t))if(r.spend(1+a.name.length),!!a.getFields()[n]){i.add(a),s[a.name]=1;for(let u of a.
getInterfaces()){var o;r.spend(1+u.name.length),u.getFields()[n]&&(i.add(u),s[u.name]=((o=s[u.name])!==null&&o!==void 0?o:0)+1)}}return[...i].sort((a,u)=>{r.spend(1+a.name.length+u.name.length);let c=s[u.
name]-s[a.name];return c!==0?c:(0,Er.isInterfaceType)(a)&&e.isSubType(a,u)?-1:(0,Er.isInterfaceType)(u)&&e.isSubType(u,a)?1:(0,mT.naturalCompare)(a.name,u.name)}).map(a=>a.name)}function gT(e,t,n){return(0,Er.
isObjectType)(e)||(0,Er.isInterfaceType)(e)?(0,wp.suggestionList)(t,(0,fT.enumerableKeys)(e.getFields()),n):[]}});var Wo=h(Xo=>{"use strict";Object.defineProperty(Xo,"__esModule",{value:!0});Xo.FragmentsOnCompositeTypesRule=bT;var qp=R(),Mp=Ce(),Gp=Q(),Vp=lt();function bT(e){return{InlineFragment(t){let n=t.typeCondition;
if(n){let r=(0,Vp.typeFromAST)(e.getSchema(),n);if(r&&!(0,Gp.isCompositeType)(r)){let i=(0,Mp.print)(n);e.reportError(new qp.GraphQLError(`Fragment cannot condition on non composite type "${i}".`,{nodes:n}))}}},
FragmentDefinition(t){let n=(0,Vp.typeFromAST)(e.getSchema(),t.typeCondition);if(n&&!(0,Gp.isCompositeType)(n)){let r=(0,Mp.print)(t.typeCondition);e.reportError(new qp.GraphQLError(`Fragment "${t.name.
value}" cannot condition on non composite type "${r}".`,{nodes:t.typeCondition}))}}}}});var Ho=h(Vi=>{"use strict";Object.defineProperty(Vi,"__esModule",{value:!0});Vi.KnownArgumentNamesOnDirectivesRule=Up;Vi.KnownArgumentNamesRule=NT;var Cp=Bt(),zo=x(),xp=ot(),Qp=R(),ET=C(),_T=Ne();function NT(e){
return{...Up(e),Argument(t){let n=e.getArgument(),r=e.getFieldDef(),i=e.getParentType();if(!n&&r&&i){let s=t.name.value,o=e.hideSuggestions?[]:(0,xp.suggestionList)(s,r.args,e.suggestionBudget),a=(0,zo.
truncateString)(s);e.reportError(new Qp.GraphQLError(`Unknown argument "${a}" on field "${i.name}.${r.name}".`+(0,Cp.didYouMean)(o),{nodes:t}))}}}}function Up(e){let t=Object.create(null),n=e.getSchema(),
r=n?n.getDirectives():_T.specifiedDirectives;for(let o of r)t[o.name]=new Set(o.args.map(a=>a.name));let i=e.getDocument().definitions;for(let o of i)if(o.kind===ET.Kind.DIRECTIVE_DEFINITION){var s;let a=(s=
o.arguments)!==null&&s!==void 0?s:[];t[o.name.value]=new Set(a.map(u=>u.name.value))}return{Directive(o){let a=o.name.value,u=t[a];if(o.arguments&&u)for(let c of o.arguments){let l=c.name.value;if(!u.
has(l)){let d=e.hideSuggestions?[]:(0,xp.suggestionList)(l,u,e.suggestionBudget),f=(0,zo.truncateString)(a),m=(0,zo.truncateString)(l);e.reportError(new Qp.GraphQLError(`Unknown argument "${m}" on dir\
ective "@${f}".`+(0,Cp.didYouMean)(d),{nodes:c}))}}return!1}}}});var na=h(ta=>{"use strict";Object.defineProperty(ta,"__esModule",{value:!0});ta.KnownDirectivesRule=ST;var OT=x(),Zo=Oe(),Kp=R(),ea=Se(),fe=mn(),ee=C(),IT=Ne();function ST(e){let t=Object.create(null),
n=e.getSchema(),r=n?n.getDirectives():IT.specifiedDirectives;for(let s of r)t[s.name]=new Set(s.locations);let i=e.getDocument().definitions;for(let s of i)s.kind===ee.Kind.DIRECTIVE_DEFINITION&&(t[s.
name.value]=new Set(s.locations.map(o=>o.value)));return{Directive(s,o,a,u,c){let l=s.name.value,d=t[l];if(!d){e.reportError(new Kp.GraphQLError(`Unknown directive "@${l}".`,{nodes:s}));return}let f=LT(
c);f&&!d.has(f)&&e.reportError(new Kp.GraphQLError(`Directive "@${l}" may not be used on ${f}.`,{nodes:s}))}}}function LT(e){let t=e[e.length-1];switch("kind"in t||(0,Zo.invariant)(!1),t.kind){case ee.
Kind.OPERATION_DEFINITION:return DT(t.operation);case ee.Kind.FIELD:return fe.DirectiveLocation.FIELD;case ee.Kind.FRAGMENT_SPREAD:return fe.DirectiveLocation.FRAGMENT_SPREAD;case ee.Kind.INLINE_FRAGMENT:
return fe.DirectiveLocation.INLINE_FRAGMENT;case ee.Kind.FRAGMENT_DEFINITION:return fe.DirectiveLocation.FRAGMENT_DEFINITION;case ee.Kind.VARIABLE_DEFINITION:return fe.DirectiveLocation.VARIABLE_DEFINITION;case ee.
Kind.SCHEMA_DEFINITION:case ee.Kind.SCHEMA_EXTENSION:return fe.DirectiveLocation.SCHEMA;case ee.Kind.SCALAR_TYPE_DEFINITION:case ee.Kind.SCALAR_TYPE_EXTENSION:return fe.DirectiveLocation.SCALAR;case ee.
Kind.OBJECT_TYPE_DEFINITION:case ee.Kind.OBJECT_TYPE_EXTENSION:return fe.DirectiveLocation.OBJECT;case ee.Kind.FIELD_DEFINITION:return fe.DirectiveLocation.FIELD_DEFINITION;case ee.Kind.INTERFACE_TYPE_DEFINITION:case ee.
Kind.INTERFACE_TYPE_EXTENSION:return fe.DirectiveLocation.INTERFACE;case ee.Kind.UNION_TYPE_DEFINITION:case ee.Kind.UNION_TYPE_EXTENSION:return fe.DirectiveLocation.UNION;case ee.Kind.ENUM_TYPE_DEFINITION:case ee.
Kind.ENUM_TYPE_EXTENSION:return fe.DirectiveLocation.ENUM;case ee.Kind.ENUM_VALUE_DEFINITION:return fe.DirectiveLocation.ENUM_VALUE;case ee.Kind.INPUT_OBJECT_TYPE_DEFINITION:case ee.Kind.INPUT_OBJECT_TYPE_EXTENSION:
return fe.DirectiveLocation.INPUT_OBJECT;case ee.Kind.INPUT_VALUE_DEFINITION:{let n=e[e.length-3];return"kind"in n||(0,Zo.invariant)(!1),n.kind===ee.Kind.INPUT_OBJECT_TYPE_DEFINITION?fe.DirectiveLocation.
INPUT_FIELD_DEFINITION:fe.DirectiveLocation.ARGUMENT_DEFINITION}case ee.Kind.DIRECTIVE_DEFINITION:case ee.Kind.DIRECTIVE_EXTENSION:return fe.DirectiveLocation.DIRECTIVE_DEFINITION;default:(0,Zo.invariant)(
!1,"Unexpected kind: "+(0,OT.inspect)(t.kind))}}function DT(e){switch(e){case ea.OperationTypeNode.QUERY:return fe.DirectiveLocation.QUERY;case ea.OperationTypeNode.MUTATION:return fe.DirectiveLocation.
MUTATION;case ea.OperationTypeNode.SUBSCRIPTION:return fe.DirectiveLocation.SUBSCRIPTION}}});var ia=h(ra=>{"use strict";Object.defineProperty(ra,"__esModule",{value:!0});ra.KnownFragmentNamesRule=AT;var RT=R();function AT(e){return{FragmentSpread(t){let n=t.name.value;e.getFragment(n)||e.reportError(
new RT.GraphQLError(`Unknown fragment "${n}".`,{nodes:t.name}))}}}});var oa=h(sa=>{"use strict";Object.defineProperty(sa,"__esModule",{value:!0});sa.concatIterables=PT;function*PT(...e){for(let t of e)yield*t}});var ca=h(ua=>{"use strict";Object.defineProperty(ua,"__esModule",{value:!0});ua.KnownTypeNamesRule=GT;var jT=oa(),FT=Bt(),$p=vn(),kT=ot(),wT=R(),aa=en(),qT=Ae(),MT=ct();function GT(e){let t=e.getSchema(),
n=t?t.getTypeMap():Object.create(null),r=Object.create(null);for(let i of e.getDocument().definitions)(0,aa.isTypeDefinitionNode)(i)&&(r[i.name.value]=!0);return{NamedType(i,s,o,a,u){let c=i.name.value;
if(!n[c]&&!r[c]){var l;let d=(l=u[2])!==null&&l!==void 0?l:o,f=d!=null&&VT(d);if(f&&Bp.includes(c))return;let m=e.hideSuggestions?[]:(0,kT.suggestionList)(c,(0,jT.concatIterables)(f?Bp:[],(0,$p.enumerableKeys)(
n),(0,$p.enumerableKeys)(r)),e.suggestionBudget);e.reportError(new wT.GraphQLError(`Unknown type "${c}".`+(0,FT.didYouMean)(m),{nodes:i}))}}}}var Bp=[...MT.specifiedScalarTypes,...qT.introspectionTypes].
map(e=>e.name);function VT(e){return"kind"in e&&((0,aa.isTypeSystemDefinitionNode)(e)||(0,aa.isTypeSystemExtensionNode)(e))}});var pa=h(la=>{"use strict";Object.defineProperty(la,"__esModule",{value:!0});la.LoneAnonymousOperationRule=QT;var CT=R(),xT=C();function QT(e){let t=0;return{Document(n){t=n.definitions.filter(r=>r.kind===
xT.Kind.OPERATION_DEFINITION).length},OperationDefinition(n){!n.name&&t>1&&e.reportError(new CT.GraphQLError("This anonymous operation must be the only defined operation.",{nodes:n}))}}}});var fa=h(da=>{"use strict";Object.defineProperty(da,"__esModule",{value:!0});da.LoneSchemaDefinitionRule=UT;var Yp=R();function UT(e){var t,n,r;let i=e.getSchema(),s=(t=(n=(r=i?.astNode)!==null&&r!==void 0?
r:i?.getQueryType())!==null&&n!==void 0?n:i?.getMutationType())!==null&&t!==void 0?t:i?.getSubscriptionType(),o=0;return{SchemaDefinition(a){if(s){e.reportError(new Yp.GraphQLError("Cannot define a ne\
w schema within a schema extension.",{nodes:a}));return}o>0&&e.reportError(new Yp.GraphQLError("Must provide only one schema definition.",{nodes:a})),++o}}}});var _r=h(ma=>{"use strict";Object.defineProperty(ma,"__esModule",{value:!0});ma.memoize1=KT;function KT(e){let t;return function(r){var i;(i=t)!==null&&i!==void 0||(t=new WeakMap);let s=t.get(r);return s===
void 0&&(s=e(r),t.set(r,s)),s}}});var xi=h(Ci=>{"use strict";Object.defineProperty(Ci,"__esModule",{value:!0});Ci.AccumulatorMap=void 0;var ha=class extends Map{get[Symbol.toStringTag](){return"AccumulatorMap"}add(t,n){let r=this.get(
t);r===void 0?this.set(t,[n]):r.push(n)}};Ci.AccumulatorMap=ha});var ya=h(Qi=>{"use strict";Object.defineProperty(Qi,"__esModule",{value:!0});Qi.getFragmentGraph=void 0;var $T=xi(),BT=_r(),YT=C(),JT=10,XT=(0,BT.memoize1)(e=>{let t=new Set,n=new $T.AccumulatorMap,r=new Map,
i=[];function s(o,a){return r.set(o,i.length),{fragment:o,spreads:e.getFragmentSpreads(o.selectionSet),index:0,parent:a}}for(let o of e.getDocument().definitions){if(o.kind!==YT.Kind.FRAGMENT_DEFINITION||
t.has(o))continue;let a=s(o);for(;a;){let u=a.spreads[a.index++];if(u===void 0){r.delete(a.fragment),t.add(a.fragment),a=a.parent,i.pop();continue}let c=e.getFragment(u.name.value);if(!c||t.has(c))continue;
let l=r.get(c);if(l===void 0){i.push(u),a=s(c,a);continue}let d=l+JT-1;n.add(o,{spread:u,via:i.slice(l,d),truncated:i.length>d})}}return{dependencyOrder:t,cyclesByRoot:n}});Qi.getFragmentGraph=XT});var ga=h(Ta=>{"use strict";Object.defineProperty(Ta,"__esModule",{value:!0});Ta.MaxFragmentReuseRule=HT;var Jp=_r(),WT=R(),In=C(),Xp=Ne(),zT=ya();function HT(e){let t=e.maxFragmentReuseWork;if(t===1/0)
return{};let n=(0,Jp.memoize1)(ZT),r=(0,Jp.memoize1)(a=>{e.spendFragmentWork(a);let u=0;for(let c of a)u+=n(c.selectionSet);return u}),i;return{OperationDefinition(a){var u;let c=e.getFragmentSpreads(
a.selectionSet);if(c.length===0)return;(u=i)!==null&&u!==void 0||(i=s());let l=o(c,i);if(l===void 0||l<=t)return;let d=e.getRecursivelyReferencedFragments(a);l-r(d)>t&&e.reportError(new WT.GraphQLError(
"Maximum fragment reuse exceeded",{nodes:a}))}};function s(){let a=new Map;for(let u of(0,zT.getFragmentGraph)(e).dependencyOrder){let c=u.selectionSet,l=o(e.getFragmentSpreads(c),a);l!==void 0&&a.set(
u,n(c)+l)}return a}function o(a,u){let c=0;for(let l of a){let d=e.getFragment(l.name.value);if(d){let f=u.get(d);if(f===void 0)return;c+=f}}return c}}function ZT(e){let t=0,n=[e],r;for(;r=n.pop();)if(r.
kind===In.Kind.SELECTION_SET){t+=r.selections.length;for(let i of r.selections){let{directives:s}=i;if(s&&s.length>0&&(t+=eg(s)),i.kind!==In.Kind.FRAGMENT_SPREAD&&i.selectionSet&&n.push(i.selectionSet),
i.kind===In.Kind.FIELD&&i.arguments){t+=i.arguments.length;for(let o of i.arguments)va(n,o.value)}}}else if(r.kind===In.Kind.LIST){t+=r.values.length;for(let i of r.values)va(n,i)}else{t+=r.fields.length;
for(let i of r.fields)va(n,i.value)}return t}function va(e,t){(t.kind===In.Kind.LIST&&t.values.length>0||t.kind===In.Kind.OBJECT&&t.fields.length>0)&&e.push(t)}function eg(e){let t=e.length;for(let{name:n,
arguments:r}of e)r&&(n.value===Xp.GraphQLSkipDirective.name||n.value===Xp.GraphQLIncludeDirective.name)&&(t+=r.length);return t}});var _a=h(Ea=>{"use strict";Object.defineProperty(Ea,"__esModule",{value:!0});Ea.MaxIntrospectionDepthRule=rg;var tg=R(),Wp=C(),ba=Q(),zp=Ae(),ng=3,Hp=new Set;for(let e of zp.introspectionTypes)if((0,ba.
isObjectType)(e)&&e!==zp.__Schema)for(let t of Object.values(e.getFields()))(0,ba.isListType)((0,ba.getNullableType)(t.type))&&Hp.add(t.name);function rg(e){let t=Object.create(null),n=Object.create(null);
function r(i,s,o=0){if(i.kind===Wp.Kind.FRAGMENT_SPREAD){let a=i.name.value,u=n[a];if(u!==void 0&&u<=o)return!0;let c=s[a],l=t[a];if(c!==void 0&&c>=o||l!==void 0&&l>=o)return!1;let d=e.getFragment(a);
return d?(s[a]=o,r(d,s,o)?(n[a]=o,!0):(t[a]=o,!1)):!1}if(i.kind===Wp.Kind.FIELD&&Hp.has(i.name.value)&&(o++,o>=ng))return!0;if("selectionSet"in i&&i.selectionSet){for(let a of i.selectionSet.selections)
if(r(a,s,o))return!0}return!1}return{Field(i){if((i.name.value==="__schema"||i.name.value==="__type")&&r(i,Object.create(null)))return e.reportError(new tg.GraphQLError("Maximum introspection depth ex\
ceeded",{nodes:[i]})),!1}}}});var Oa=h(Na=>{"use strict";Object.defineProperty(Na,"__esModule",{value:!0});Na.NoFragmentCyclesRule=og;var Zp=x(),ig=R(),sg=ya();function og(e){return{OperationDefinition:()=>!1,FragmentDefinition(t){
let n=(0,sg.getFragmentGraph)(e).cyclesByRoot.get(t);for(let{spread:r,via:i,truncated:s}of n??[]){let o=(0,Zp.truncateString)(r.name.value),a=i.map(u=>'"'+(0,Zp.truncateString)(u.name.value)+'"').join(
", ");e.reportError(new ig.GraphQLError(`Cannot spread fragment "${o}" within itself`+(a!==""?` via ${a}`:"")+(s?", ...":"."),{nodes:[...i,r]}))}return!1}}}});var Sa=h(Ia=>{"use strict";Object.defineProperty(Ia,"__esModule",{value:!0});Ia.NoUndefinedVariablesRule=ug;var ed=x(),ag=R();function ug(e){let t=Object.create(null);return{OperationDefinition:{enter(){
t=Object.create(null)},leave(n){let r=e.getRecursiveVariableUsages(n);for(let{node:i}of r){let s=i.name.value;if(t[s]!==!0){let o=(0,ed.truncateString)(s);e.reportError(new ag.GraphQLError(n.name?`Var\
iable "$${o}" is not defined by operation "${(0,ed.truncateString)(n.name.value)}".`:`Variable "$${o}" is not defined.`,{nodes:[i,n]}))}}}},VariableDefinition(n){t[n.variable.name.value]=!0}}}});var Da=h(La=>{"use strict";Object.defineProperty(La,"__esModule",{value:!0});La.NoUnusedFragmentsRule=lg;var cg=R();function lg(e){let t=[];return{FragmentDefinition(n){return t.push(n),!1},Document:{
leave(){if(t.length===0)return;let n=e.getRecursivelyReferencedFragmentsForOperations();if(n.length===t.length)return;let r=new Set(n.map(i=>i.name.value));for(let i of t){let s=i.name.value;r.has(s)||
e.reportError(new cg.GraphQLError(`Fragment "${s}" is never used.`,{nodes:i}))}}}}}});var Aa=h(Ra=>{"use strict";Object.defineProperty(Ra,"__esModule",{value:!0});Ra.NoUnusedVariablesRule=dg;var td=x(),pg=R();function dg(e){let t=[];return{OperationDefinition:{enter(){t=[]},leave(n){let r=Object.
create(null),i=e.getRecursiveVariableUsages(n);for(let{node:s}of i)r[s.name.value]=!0;for(let s of t){let o=s.variable.name.value;if(r[o]!==!0){let a=(0,td.truncateString)(o);e.reportError(new pg.GraphQLError(
n.name?`Variable "$${a}" is never used in operation "${(0,td.truncateString)(n.name.value)}".`:`Variable "$${a}" is never used.`,{nodes:s}))}}}},VariableDefinition(n){t.push(n)}}}});var Ki=h(Ui=>{"use strict";Object.defineProperty(Ui,"__esModule",{value:!0});Ui.validationAbortedError=void 0;var fg=R(),mg=new fg.GraphQLError("Validation aborted.");Ui.validationAbortedError=mg});var Ma=h(qa=>{"use strict";Object.defineProperty(qa,"__esModule",{value:!0});qa.OverlappingFieldsCanBeMergedRule=Eg;var hg=xi(),nd=x(),yg=_r(),vg=R(),Tg=Se(),pt=C(),je=Q(),od=lt(),gg=Ki(),Pa=1e3,rd=20,
bg=5e5;function Eg(e){let t={comparedFragmentPairs:new Fa,cachedCollectFieldsResults:new Map,stringifiedValues:new Map,hasOnlyCompatibleSimpleFields:(0,yg.memoize1)(n=>n.every(r=>wa(t,n[0],r))),remainingComplexityBudget:bg};
return{SelectionSet(n,r,i){var s;if(i&&"kind"in i&&i.kind===pt.Kind.INLINE_FRAGMENT||n.selections.length<=1&&((s=n.selections[0])===null||s===void 0?void 0:s.kind)!==pt.Kind.INLINE_FRAGMENT)return;let o=_g(
e,t,e.getParentType(),n);for(let{responseName:a,reason:u,fields1:c,fields2:l}of o)e.reportError(new vg.GraphQLError(`Fields "${Nr(a)}" conflict because ${u}. Use different aliases on the fields to fet\
ch both if this was intentional.`,{nodes:c.concat(l)}))}}}function _g(e,t,n,r){let i=[],s=Ji(e,t,n,r);if(Og(e,i,t,s.groupedFieldSet),s.fragments.length!==0&&(s.groupedFieldSet.size!==0||s.fragments.length>
1))for(let o=0;o<s.fragments.length;o++){$i(e,i,t,!1,s,s.fragments[o]);for(let a=o+1;a<s.fragments.length;a++)Bi(e,i,t,!1,s.fragments[o],s.fragments[a])}return i}function $i(e,t,n,r,i,s){var o;if(Ln(n,
1),i.groupedFieldSet.size===0)return;let a=(o=i.comparedFragments)!==null&&o!==void 0?o:i.comparedFragments=new Map,u=a.get(s);if(u===!1||r&&u===!0)return;a.set(s,r);let c=ja(e,n,s);if(i!==c){ka(e,t,n,
r,i,c);for(let l of c.fragments)$i(e,t,n,r,i,l)}}function Bi(e,t,n,r,i,s){Ln(n,2);let{comparedFragmentPairs:o}=n;if(i===s||o.has(i,s,r))return;o.add(i,s,r);let a=ja(e,n,i),u=ja(e,n,s);ka(e,t,n,r,a,u);
for(let c of u.fragments)Bi(e,t,n,r,i,c);for(let c of a.fragments)Bi(e,t,n,r,c,s)}function Ng(e,t,n,r,i,s,o){let a=[],u=Ji(e,t,r,i),c=Ji(e,t,s,o);ka(e,a,t,n,u,c);for(let l of c.fragments)$i(e,a,t,n,u,
l);for(let l of u.fragments)$i(e,a,t,n,c,l);for(let l of u.fragments)for(let d of c.fragments)Bi(e,a,t,n,l,d);return a}function Og(e,t,n,r){Ig(r,(i,s,o)=>{let a=ad(e,n,!1,i,s,o);a&&t.push(a)},n.hasOnlyCompatibleSimpleFields)}
function Ig(e,t,n){for(let[r,i]of e)if(!(i.length<2||n(i)))for(let s=0;s<i.length;s++)for(let o=s+1;o<i.length;o++)t(r,i[s],i[o])}function ka(e,t,n,r,i,s){i.groupedFieldSet.size===0||s.groupedFieldSet.
size===0||Sg(Lg(n,i,s),(o,a,u)=>{let c=ad(e,n,r,o,a,u);c&&t.push(c)})}function Sg(e,t){for(let n of e)for(let r of n.first)for(let i of n.second)t(n.name,r,i)}function Lg(e,t,n){var r;let i=(r=t.overlappingFields)!==
null&&r!==void 0?r:t.overlappingFields=new Map,s=i.get(n);if(s!==void 0)return s;let o=[];for(let[a,u]of t.groupedFieldSet){Ln(e,1);let c=n.groupedFieldSet.get(a);if(c!==void 0){if(wa(e,u[0],c[0])&&(u.
length===1||e.hasOnlyCompatibleSimpleFields(u))&&(c.length===1||e.hasOnlyCompatibleSimpleFields(c)))continue;o.push({name:a,first:u,second:c})}}return i.set(n,o),o}function wa(e,t,n){var r,i;if(!t.isSimpleLeaf||
!n.isSimpleLeaf||t.node.name.value!==n.node.name.value)return!1;let s=(r=t.definition)===null||r===void 0?void 0:r.type,o=(i=n.definition)===null||i===void 0?void 0:i.type;return s===void 0||o===void 0?
s===o:!Yi(e,s,o)}function ad(e,t,n,r,i,s){let{parentType:o,node:a,definition:u}=i,{parentType:c,node:l,definition:d}=s,f=n||o!==c&&(0,je.isObjectType)(o)&&(0,je.isObjectType)(c);if(Ln(t,2),wa(t,i,s))return;
if(!f){let k=Sn(i),ne=Sn(s),Ee=k.comparisons.get(ne);if(Ee===void 0){let De=a.name.value,yt=l.name.value;Ee=De!==yt?`"${Nr(De)}" and "${Nr(yt)}" are different fields`:Rg(t,k.arguments,ne.arguments)?null:
"they have differing arguments",k.comparisons.set(ne,Ee)}if(Ee!==null)return{responseName:r,reason:Ee,fields1:[a],fields2:[l]}}let m=u?.type,N=d?.type;if(m&&N&&Yi(t,m,N)){var A,U;let k=Sn(i),ne=Sn(s),
Ee=(A=k.typeString)!==null&&A!==void 0?A:k.typeString=(0,nd.inspect)(m),De=(U=ne.typeString)!==null&&U!==void 0?U:ne.typeString=(0,nd.inspect)(N);return{responseName:r,reason:`they return conflicting \
types "${Ee}" and "${De}"`,fields1:[a],fields2:[l]}}let D=a.selectionSet,te=l.selectionSet;if(D&&te){let k=Ng(e,t,f,Sn(i).namedType,D,Sn(s).namedType,te);return Ag(k,r,a,l)}}function Sn(e){if(e.info===
void 0){var t;e.info={comparisons:new Map,namedType:(0,je.getNamedType)((t=e.definition)===null||t===void 0?void 0:t.type),arguments:Dg(e.node.arguments)}}return e.info}function Dg(e){if(!(e===void 0||
e.length===0))return e.length===1?e:e.slice().sort(ud)}function ud(e,t){return e.name.value===t.name.value?0:e.name.value<t.name.value?-1:1}function Rg(e,t,n){return t===void 0?n===void 0:t.length!==n?.
length?!1:t.every((r,i)=>{Ln(e,1);let s=n[i];return r.name.value===s.name.value&&id(e,r.value)===id(e,s.value)})}function id(e,t){let n=e.stringifiedValues.get(t);if(n!==void 0)return n;let r=JSON.stringify(
t,(i,s)=>{if(!(0,Tg.isNode)(s))return s;switch(s.kind){case pt.Kind.VARIABLE:return[s.kind,s.name.value];case pt.Kind.OBJECT:return[s.kind,s.fields.slice().sort(ud)];case pt.Kind.OBJECT_FIELD:return[s.
name.value,s.value];case pt.Kind.LIST:return[s.kind,s.values];case pt.Kind.STRING:return[s.kind,s.value,s.block===!0];default:return[s.kind,"value"in s?s.value:null]}});return e.stringifiedValues.set(
t,r),r}function Yi(e,t,n){return t===n?!1:(Ln(e,1),(0,je.isListType)(t)?(0,je.isListType)(n)?Yi(e,t.ofType,n.ofType):!0:(0,je.isListType)(n)?!0:(0,je.isNonNullType)(t)?(0,je.isNonNullType)(n)?Yi(e,t.ofType,
n.ofType):!0:(0,je.isNonNullType)(n)?!0:(0,je.isLeafType)(t)||(0,je.isLeafType)(n)?t!==n:!1)}function Ji(e,t,n,r){let{cachedCollectFieldsResults:i}=t,s=i.get(n);s===void 0&&(s=new Map,i.set(n,s));let o=s.
get(r);if(o)return o;let a=new hg.AccumulatorMap,u=new Set;cd(e,n,r,a,u);let c={groupedFieldSet:a,fragments:[...u]};return s.set(r,c),c}function ja(e,t,n){let r=(0,od.typeFromAST)(e.getSchema(),n.typeCondition);
return Ji(e,t,r,n.selectionSet)}function cd(e,t,n,r,i){for(let a of n.selections)switch(a.kind){case pt.Kind.FIELD:{var s,o;let u=a.name.value,c;((0,je.isObjectType)(t)||(0,je.isInterfaceType)(t))&&(c=
t.getFields()[u]);let l=a.alias?a.alias.value:u;r.add(l,{parentType:t,node:a,definition:c,isSimpleLeaf:((s=(o=a.arguments)===null||o===void 0?void 0:o.length)!==null&&s!==void 0?s:0)===0&&!a.selectionSet});
break}case pt.Kind.FRAGMENT_SPREAD:{let u=e.getFragment(a.name.value);u&&i.add(u);break}case pt.Kind.INLINE_FRAGMENT:{let u=a.typeCondition,c=u?(0,od.typeFromAST)(e.getSchema(),u):t;cd(e,c,a.selectionSet,
r,i);break}}}function Ag(e,t,n,r){if(e.length>0){let i="";for(let{responseName:s,reason:o}of e)if(i+=(i===""?"":" and ")+`subfields "${Nr(s)}" conflict because ${o}`,i.length>Pa)break;return{responseName:t,
reason:Nr(i),fields1:sd(n,e,"fields1"),fields2:sd(r,e,"fields2")}}}function sd(e,t,n){let r=[e];for(let i of t){let s=rd-r.length,o=i[n].slice(-s);if(r.push(...o),r.length===rd)break}return r}function Nr(e){
return e.length>Pa?e.slice(0,Pa)+"...":e}function Ln(e,t){if(e.remainingComplexityBudget-=t,e.remainingComplexityBudget<0)throw gg.validationAbortedError}var Fa=class{constructor(){this._data=new Map}has(t,n,r){
return this._has(t,n,r)||this._has(n,t,r)}_has(t,n,r){var i;let s=(i=this._data.get(t))===null||i===void 0?void 0:i.get(n);return s===void 0?!1:r?!0:r===s}add(t,n,r){let i=this._data.get(t);i===void 0?
this._data.set(t,new Map([[n,r]])):i.set(n,r)}}});var Ca=h(Va=>{"use strict";Object.defineProperty(Va,"__esModule",{value:!0});Va.PossibleFragmentSpreadsRule=jg;var Xi=x(),ld=R(),Ga=Q(),pd=lr(),Pg=lt();function jg(e){return{InlineFragment(t){let n=e.
getType(),r=e.getParentType();if((0,Ga.isCompositeType)(n)&&(0,Ga.isCompositeType)(r)&&!(0,pd.doTypesOverlap)(e.getSchema(),n,r)){let i=(0,Xi.inspect)(r),s=(0,Xi.inspect)(n);e.reportError(new ld.GraphQLError(
`Fragment cannot be spread here as objects of type "${i}" can never be of type "${s}".`,{nodes:t}))}},FragmentSpread(t){let n=t.name.value,r=Fg(e,n),i=e.getParentType();if(r&&i&&!(0,pd.doTypesOverlap)(
e.getSchema(),r,i)){let s=(0,Xi.inspect)(i),o=(0,Xi.inspect)(r);e.reportError(new ld.GraphQLError(`Fragment "${n}" cannot be spread here as objects of type "${s}" can never be of type "${o}".`,{nodes:t}))}}}}
function Fg(e,t){let n=e.getFragment(t);if(n){let r=(0,Pg.typeFromAST)(e.getSchema(),n.typeCondition);if((0,Ga.isCompositeType)(r))return r}}});var Qa=h(xa=>{"use strict";Object.defineProperty(xa,"__esModule",{value:!0});xa.PossibleTypeExtensionsRule=Gg;var kg=oa(),wg=Bt(),dd=vn(),md=x(),hd=Oe(),qg=ot(),fd=R(),re=C(),Mg=en(),Dn=Q();function Gg(e){
let t=e.getSchema(),n=Object.create(null);for(let i of e.getDocument().definitions)(0,Mg.isTypeDefinitionNode)(i)&&(n[i.name.value]=i);return{ScalarTypeExtension:r,ObjectTypeExtension:r,InterfaceTypeExtension:r,
UnionTypeExtension:r,EnumTypeExtension:r,InputObjectTypeExtension:r};function r(i){let s=i.name.value,o=n[s],a=t?.getType(s),u;if(o?u=Vg[o.kind]:a&&(u=Cg(a)),u){if(u!==i.kind){let l=xg(i.kind);e.reportError(
new fd.GraphQLError(`Cannot extend non-${l} type "${s}".`,{nodes:o?[o,i]:i}))}}else{var c;let l=e.hideSuggestions?[]:(0,qg.suggestionList)(s,(0,kg.concatIterables)((0,dd.enumerableKeys)(n),(0,dd.enumerableKeys)(
(c=t?.getTypeMap())!==null&&c!==void 0?c:{})),e.suggestionBudget);e.reportError(new fd.GraphQLError(`Cannot extend type "${s}" because it is not defined.`+(0,wg.didYouMean)(l),{nodes:i.name}))}}}var Vg={
[re.Kind.SCALAR_TYPE_DEFINITION]:re.Kind.SCALAR_TYPE_EXTENSION,[re.Kind.OBJECT_TYPE_DEFINITION]:re.Kind.OBJECT_TYPE_EXTENSION,[re.Kind.INTERFACE_TYPE_DEFINITION]:re.Kind.INTERFACE_TYPE_EXTENSION,[re.Kind.
UNION_TYPE_DEFINITION]:re.Kind.UNION_TYPE_EXTENSION,[re.Kind.ENUM_TYPE_DEFINITION]:re.Kind.ENUM_TYPE_EXTENSION,[re.Kind.INPUT_OBJECT_TYPE_DEFINITION]:re.Kind.INPUT_OBJECT_TYPE_EXTENSION};function Cg(e){
if((0,Dn.isScalarType)(e))return re.Kind.SCALAR_TYPE_EXTENSION;if((0,Dn.isObjectType)(e))return re.Kind.OBJECT_TYPE_EXTENSION;if((0,Dn.isInterfaceType)(e))return re.Kind.INTERFACE_TYPE_EXTENSION;if((0,Dn.
isUnionType)(e))return re.Kind.UNION_TYPE_EXTENSION;if((0,Dn.isEnumType)(e))return re.Kind.ENUM_TYPE_EXTENSION;if((0,Dn.isInputObjectType)(e))return re.Kind.INPUT_OBJECT_TYPE_EXTENSION;(0,hd.invariant)(
!1,"Unexpected type: "+(0,md.inspect)(e))}function xg(e){switch(e){case re.Kind.SCALAR_TYPE_EXTENSION:return"scalar";case re.Kind.OBJECT_TYPE_EXTENSION:return"object";case re.Kind.INTERFACE_TYPE_EXTENSION:
return"interface";case re.Kind.UNION_TYPE_EXTENSION:return"union";case re.Kind.ENUM_TYPE_EXTENSION:return"enum";case re.Kind.INPUT_OBJECT_TYPE_EXTENSION:return"input object";default:(0,hd.invariant)(!1,
"Unexpected kind: "+(0,md.inspect)(e))}}});var Ka=h(zi=>{"use strict";Object.defineProperty(zi,"__esModule",{value:!0});zi.ProvidedRequiredArgumentsOnDirectivesRule=gd;zi.ProvidedRequiredArgumentsRule=Kg;var Wi=x(),yd=Ft(),vd=R(),Td=C(),Qg=Ce(),
Ua=Q(),Ug=Ne();function Kg(e){return{...gd(e),Field:{leave(t){var n;let r=e.getFieldDef();if(!r)return!1;let i=new Set((n=t.arguments)===null||n===void 0?void 0:n.map(s=>s.name.value));for(let s of r.
args)if(!i.has(s.name)&&(0,Ua.isRequiredArgument)(s)){let o=(0,Wi.inspect)(s.type);e.reportError(new vd.GraphQLError(`Field "${r.name}" argument "${s.name}" of type "${o}" is required, but it was not \
provided.`,{nodes:t}))}}}}}function gd(e){var t;let n=Object.create(null),r=e.getSchema(),i=(t=r?.getDirectives())!==null&&t!==void 0?t:Ug.specifiedDirectives;for(let a of i)n[a.name]=(0,yd.keyMap)(a.
args.filter(Ua.isRequiredArgument),u=>u.name);let s=e.getDocument().definitions;for(let a of s)if(a.kind===Td.Kind.DIRECTIVE_DEFINITION){var o;let u=(o=a.arguments)!==null&&o!==void 0?o:[];n[a.name.value]=
(0,yd.keyMap)(u.filter($g),c=>c.name.value)}return{Directive:{leave(a){let u=a.name.value,c=n[u];if(c){var l;let d=(l=a.arguments)!==null&&l!==void 0?l:[],f=new Set(d.map(m=>m.name.value));for(let[m,N]of Object.
entries(c))if(!f.has(m)){let A=(0,Wi.truncateString)(u),U=(0,Wi.truncateString)(m),D=(0,Ua.isType)(N.type)?(0,Wi.inspect)(N.type):(0,Qg.printForError)(N.type);e.reportError(new vd.GraphQLError(`Direct\
ive "@${A}" argument "${U}" of type "${D}" is required, but it was not provided.`,{nodes:a}))}}}}}}function $g(e){return e.type.kind===Td.Kind.NON_NULL_TYPE&&e.defaultValue==null}});var Ja=h(Ya=>{"use strict";Object.defineProperty(Ya,"__esModule",{value:!0});Ya.ScalarLeafsRule=Bg;var $a=x(),Ba=R(),bd=Q();function Bg(e){return{Field(t){let n=e.getType(),r=t.selectionSet;if(n)if((0,bd.
isLeafType)((0,bd.getNamedType)(n))){if(r){let i=t.name.value,s=(0,$a.inspect)(n);e.reportError(new Ba.GraphQLError(`Field "${i}" must not have a selection since type "${s}" has no subfields.`,{nodes:r}))}}else if(r){
if(r.selections.length===0){let i=t.name.value,s=(0,$a.inspect)(n);e.reportError(new Ba.GraphQLError(`Field "${i}" of type "${s}" must have at least one field selected.`,{nodes:t}))}}else{let i=t.name.
value,s=(0,$a.inspect)(n);e.reportError(new Ba.GraphQLError(`Field "${i}" of type "${s}" must have a selection of subfields. Did you mean "${i} { ... }"?`,{nodes:t}))}}}}});var Wa=h(Xa=>{"use strict";Object.defineProperty(Xa,"__esModule",{value:!0});Xa.printPathArray=Yg;function Yg(e){return e.map(t=>typeof t=="number"?"["+t.toString()+"]":"."+t).join("")}});var Or=h(Hi=>{"use strict";Object.defineProperty(Hi,"__esModule",{value:!0});Hi.addPath=Jg;Hi.pathToArray=Xg;function Jg(e,t,n){return{prev:e,key:t,typename:n}}function Xg(e){let t=[],n=e;for(;n;)t.push(
n.key),n=n.prev;return t.reverse()}});var Ha=h(za=>{"use strict";Object.defineProperty(za,"__esModule",{value:!0});za.suggestInputField=Zg;var Wg=Bt(),zg=vn(),Hg=ot();function Zg(e,t,n,r){return n?"":(0,Wg.didYouMean)((0,Hg.suggestionList)(
t,(0,zg.enumerableKeys)(e),r))}});var Za=h(Zi=>{"use strict";Object.defineProperty(Zi,"__esModule",{value:!0});Zi.coerceInputValue=ob;Zi.coerceInputValueImpl=An;var Ir=x(),eb=Oe(),tb=Fi(),nb=st(),Ze=Or(),rb=Wa(),ib=ot(),Et=R(),Rn=Q(),
sb=Ha();function ob(e,t,n=ab,r){return An(e,t,n,void 0,r,new ib.SuggestionBudget)}function ab(e,t,n){let r="Invalid value "+(0,Ir.inspect)(t);throw e.length>0&&(r+=` at "value${(0,rb.printPathArray)(e)}\
"`),n.message=r+": "+n.message,n}function An(e,t,n,r,i,s){if((0,Rn.isNonNullType)(t)){if(e!=null)return An(e,t.ofType,n,r,i,s);n((0,Ze.pathToArray)(r),e,new Et.GraphQLError(`Expected non-nullable type\
 "${(0,Ir.inspect)(t)}" not to be null.`));return}if(e==null)return null;if((0,Rn.isListType)(t)){let o=t.ofType;return(0,tb.isIterableObject)(e)?Array.from(e,(a,u)=>{let c=(0,Ze.addPath)(r,u,void 0);
return An(a,o,n,c,i,s)}):[An(e,o,n,r,i,s)]}if((0,Rn.isInputObjectType)(t)){if(!(0,nb.isObjectLike)(e)||Array.isArray(e)){n((0,Ze.pathToArray)(r),e,new Et.GraphQLError(`Expected type "${t.name}" to be \
an object.`));return}let o=Object.create(null),a=t.getFields();for(let u of Object.values(a)){let c=e[u.name];if(c===void 0){if(u.defaultValue!==void 0)o[u.name]=u.defaultValue;else if((0,Rn.isNonNullType)(
u.type)){let l=(0,Ir.inspect)(u.type);n((0,Ze.pathToArray)(r),e,new Et.GraphQLError(`Field "${u.name}" of required type "${l}" was not provided.`))}continue}o[u.name]=An(c,u.type,n,(0,Ze.addPath)(r,u.
name,t.name),i,s)}for(let u of Object.keys(e))if(!a[u]){let c=(0,sb.suggestInputField)(a,u,i,s);n((0,Ze.pathToArray)(r),e,new Et.GraphQLError(`Field "${(0,Ir.truncateString)(u)}" is not defined by typ\
e "${t.name}".`+c))}if(t.isOneOf){let u=Object.keys(o);u.length!==1&&n((0,Ze.pathToArray)(r),e,new Et.GraphQLError(`Exactly one key must be specified for OneOf type "${t.name}".`));let c=u[0],l=o[c];l===
null&&n((0,Ze.pathToArray)(r).concat(c),l,new Et.GraphQLError(`Field "${c}" must be non-null.`))}return{...o}}if((0,Rn.isLeafType)(t)){let o;try{o=(0,Rn.isEnumType)(t)?t.parseValue(e,i,s):t.parseValue(
e)}catch(a){a instanceof Et.GraphQLError?n((0,Ze.pathToArray)(r),e,a):n((0,Ze.pathToArray)(r),e,new Et.GraphQLError(`Expected type "${t.name}". `+a.message,{originalError:a}));return}return o===void 0&&
n((0,Ze.pathToArray)(r),e,new Et.GraphQLError(`Expected type "${t.name}".`)),o}(0,eb.invariant)(!1,"Unexpected input type: "+(0,Ir.inspect)(t))}});var Lr=h(eu=>{"use strict";Object.defineProperty(eu,"__esModule",{value:!0});eu.valueFromAST=Sr;var ub=x(),cb=Oe(),lb=Ft(),Pn=C(),Vt=Q();function Sr(e,t,n){if(e){if(e.kind===Pn.Kind.VARIABLE){let r=e.
name.value;if(n==null||!_d(n,r)||n[r]===void 0)return;let i=n[r];return i===null&&(0,Vt.isNonNullType)(t)?void 0:i}if((0,Vt.isNonNullType)(t))return e.kind===Pn.Kind.NULL?void 0:Sr(e,t.ofType,n);if(e.
kind===Pn.Kind.NULL)return null;if((0,Vt.isListType)(t)){let r=t.ofType;if(e.kind===Pn.Kind.LIST){let s=[];for(let o of e.values)if(Ed(o,n)){if((0,Vt.isNonNullType)(r))return;s.push(null)}else{let a=Sr(
o,r,n);if(a===void 0)return;s.push(a)}return s}let i=Sr(e,r,n);return i===void 0?void 0:[i]}if((0,Vt.isInputObjectType)(t)){if(e.kind!==Pn.Kind.OBJECT)return;let r=Object.create(null),i=(0,lb.keyMap)(
e.fields,s=>s.name.value);for(let s of Object.values(t.getFields())){let o=i[s.name];if(!o||Ed(o.value,n)){if(s.defaultValue!==void 0)r[s.name]=s.defaultValue;else if((0,Vt.isNonNullType)(s.type))return;
continue}let a=Sr(o.value,s.type,n);if(a===void 0)return;r[s.name]=a}if(t.isOneOf){let s=Object.keys(r);if(s.length!==1||r[s[0]]===null)return}return r}if((0,Vt.isLeafType)(t)){let r;try{r=(0,Vt.isEnumType)(
t)?t.parseLiteral(e,n,!0):t.parseLiteral(e,n)}catch{return}return r===void 0?void 0:r}(0,cb.invariant)(!1,"Unexpected input type: "+(0,ub.inspect)(t))}}function Ed(e,t){return e.kind===Pn.Kind.VARIABLE&&
(t==null||!_d(t,e.name.value)||t[e.name.value]===void 0)}function _d(e,t){return Object.prototype.hasOwnProperty.call(e,t)}});var Fn=h(Dr=>{"use strict";Object.defineProperty(Dr,"__esModule",{value:!0});Dr.getArgumentValues=Sd;Dr.getDirectiveValues=Tb;Dr.getVariableValues=yb;var et=x(),pb=Ft(),db=Wa(),fb=ot(),_t=R(),Nd=C(),Od=Ce(),
jn=Q(),mb=Za(),hb=lt(),Id=Lr();function yb(e,t,n,r){let i=[],s=r?.maxErrors;try{let o=vb(e,t,n,a=>{if(s!=null&&i.length>=s)throw new _t.GraphQLError("Too many errors processing variables, error limit \
reached. Execution aborted.");i.push(a)},r?.hideSuggestions);if(i.length===0)return{coerced:o}}catch(o){i.push(o)}return{errors:i}}function vb(e,t,n,r,i){let s=Object.create(null),o=new fb.SuggestionBudget;
for(let a of t){let u=a.variable.name.value,c=(0,hb.typeFromAST)(e,a.type);if(!(0,jn.isInputType)(c)){let m=(0,Od.printForError)(a.type);r(new _t.GraphQLError(`Variable "$${(0,et.truncateString)(u)}" \
expected value of type "${m}" which cannot be used as an input type.`,{nodes:a.type}));continue}if(!Ld(n,u)){if(a.defaultValue)s[u]=(0,Id.valueFromAST)(a.defaultValue,c);else if((0,jn.isNonNullType)(c)){
let m=(0,et.inspect)(c);r(new _t.GraphQLError(`Variable "$${(0,et.truncateString)(u)}" of required type "${m}" was not provided.`,{nodes:a}))}continue}let l=n[u];if(l===null&&(0,jn.isNonNullType)(c)){
let m=(0,et.inspect)(c);r(new _t.GraphQLError(`Variable "$${(0,et.truncateString)(u)}" of non-null type "${m}" must not be null.`,{nodes:a}));continue}let d,f="";s[u]=(0,mb.coerceInputValueImpl)(l,c,(m,N,A)=>{
let U=(0,db.printPathArray)(m);if(U!==d){let D=(0,et.truncateString)(u);f=`Variable "$${D}" got invalid value `+(0,et.inspect)(N),m.length>0&&(f+=` at "${D}${U}"`),d=U}r(new _t.GraphQLError(f+"; "+A.message,
{nodes:a,originalError:A}))},void 0,i,o)}return{...s}}function Sd(e,t,n){var r;let i=Object.create(null),s=(r=t.arguments)!==null&&r!==void 0?r:[],o=(0,pb.keyMap)(s,a=>a.name.value);for(let a of e.args){
let u=a.name,c=a.type,l=o[u];if(!l){if(a.defaultValue!==void 0)i[u]=a.defaultValue;else if((0,jn.isNonNullType)(c))throw new _t.GraphQLError(`Argument "${u}" of required type "${(0,et.inspect)(c)}" wa\
s not provided.`,{nodes:t});continue}let d=l.value,f=d.kind===Nd.Kind.NULL;if(d.kind===Nd.Kind.VARIABLE){let N=d.name.value;if(n==null||!Ld(n,N)){if(a.defaultValue!==void 0)i[u]=a.defaultValue;else if((0,jn.
isNonNullType)(c)){let A=(0,et.truncateString)(N);throw new _t.GraphQLError(`Argument "${u}" of required type "${(0,et.inspect)(c)}" was provided the variable "$${A}" which was not provided a runtime \
value.`,{nodes:d})}continue}f=n[N]==null}if(f&&(0,jn.isNonNullType)(c))throw new _t.GraphQLError(`Argument "${u}" of non-null type "${(0,et.inspect)(c)}" must not be null.`,{nodes:d});let m=(0,Id.valueFromAST)(
d,c,n);if(m===void 0)throw new _t.GraphQLError(`Argument "${u}" has invalid value ${(0,Od.printForError)(d)}.`,{nodes:d});i[u]=m}return{...i}}function Tb(e,t,n){var r;let i=(r=t.directives)===null||r===
void 0?void 0:r.find(s=>s.name.value===e.name);if(i)return Sd(e,i,n)}function Ld(e,t){return Object.prototype.hasOwnProperty.call(e,t)}});var ns=h(ts=>{"use strict";Object.defineProperty(ts,"__esModule",{value:!0});ts.collectFields=Eb;ts.collectSubfields=_b;var tu=C(),gb=Q(),Dd=Ne(),bb=lt(),Rd=Fn();function Eb(e,t,n,r,i,s){let o=new Map;
return es(e,t,n,r,i,o,new Set,s),o}function _b(e,t,n,r,i){let s=new Map,o=new Set;for(let a of i)a.selectionSet&&es(e,t,n,r,a.selectionSet,s,o);return s}function es(e,t,n,r,i,s,o,a){a?.(i);for(let u of i.
selections)switch(u.kind){case tu.Kind.FIELD:{if(!nu(n,u))continue;let c=Nb(u),l=s.get(c);l!==void 0?l.push(u):s.set(c,[u]);break}case tu.Kind.INLINE_FRAGMENT:{if(!nu(n,u)||!Ad(e,u,r))continue;es(e,t,
n,r,u.selectionSet,s,o,a);break}case tu.Kind.FRAGMENT_SPREAD:{let c=u.name.value;if(o.has(c)||!nu(n,u))continue;o.add(c);let l=t[c];if(!l||!Ad(e,l,r))continue;es(e,t,n,r,l.selectionSet,s,o,a);break}}}
function nu(e,t){let n=(0,Rd.getDirectiveValues)(Dd.GraphQLSkipDirective,t,e);if(n?.if===!0)return!1;let r=(0,Rd.getDirectiveValues)(Dd.GraphQLIncludeDirective,t,e);return r?.if!==!1}function Ad(e,t,n){
let r=t.typeCondition;if(!r)return!0;let i=(0,bb.typeFromAST)(e,r);return i===n?!0:(0,gb.isAbstractType)(i)?e.isSubType(i,n):!1}function Nb(e){return e.alias?e.alias.value:e.name.value}});var iu=h(ru=>{"use strict";Object.defineProperty(ru,"__esModule",{value:!0});ru.SingleFieldSubscriptionsRule=Lb;var Ob=x(),Pd=R(),Ib=C(),Sb=ns();function Lb(e){let t;function n(r){e.spendFragmentWork(
r.selections);for(let s of r.selections){let o=s.directives;if(o!==void 0){e.spendFragmentWork(o);for(let a of o)if(a.name.value==="skip"||a.name.value==="include"){var i;e.spendFragmentWork((i=a.arguments)!==
null&&i!==void 0?i:[])}}}}return{OperationDefinition(r){if(r.operation==="subscription"){let i=e.getSchema(),s=i.getSubscriptionType();if(s){let o=r.name?(0,Ob.truncateString)(r.name.value):null,a=Object.
create(null);if(t===void 0){t=Object.create(null);let c=e.getDocument().definitions;e.spendFragmentWork(c);for(let l of c)l.kind===Ib.Kind.FRAGMENT_DEFINITION&&(t[l.name.value]=l)}let u=(0,Sb.collectFields)(
i,t,a,s,r.selectionSet,n);if(u.size>1){let d=[...u.values()].slice(1).flat();e.reportError(new Pd.GraphQLError(o!=null?`Subscription "${o}" must select only one top level field.`:"Anonymous Subscripti\
on must select only one top level field.",{nodes:d}))}for(let c of u.values())c[0].name.value.startsWith("__")&&e.reportError(new Pd.GraphQLError(o!=null?`Subscription "${o}" must not select an intros\
pection top level field.`:"Anonymous Subscription must not select an introspection top level field.",{nodes:c}))}}}}}});var rs=h(su=>{"use strict";Object.defineProperty(su,"__esModule",{value:!0});su.groupBy=Rb;var Db=xi();function Rb(e,t){let n=new Db.AccumulatorMap;for(let r of e)n.add(t(r),r);return n}});var au=h(ou=>{"use strict";Object.defineProperty(ou,"__esModule",{value:!0});ou.UniqueArgumentDefinitionNamesRule=jb;var Ab=rs(),Pb=R();function jb(e){return{DirectiveDefinition(r){var i;let s=(i=r.arguments)!==
null&&i!==void 0?i:[];return n(`@${r.name.value}`,s)},InterfaceTypeDefinition:t,InterfaceTypeExtension:t,ObjectTypeDefinition:t,ObjectTypeExtension:t};function t(r){var i;let s=r.name.value,o=(i=r.fields)!==
null&&i!==void 0?i:[];for(let u of o){var a;let c=u.name.value,l=(a=u.arguments)!==null&&a!==void 0?a:[];n(`${s}.${c}`,l)}return!1}function n(r,i){let s=(0,Ab.groupBy)(i,o=>o.name.value);for(let[o,a]of s)
a.length>1&&e.reportError(new Pb.GraphQLError(`Argument "${r}(${o}:)" can only be defined once.`,{nodes:a.map(u=>u.name)}));return!1}}});var cu=h(uu=>{"use strict";Object.defineProperty(uu,"__esModule",{value:!0});uu.UniqueArgumentNamesRule=wb;var Fb=rs(),kb=R();function wb(e){return{Field:t,Directive:t};function t(n){var r;let i=(r=n.
arguments)!==null&&r!==void 0?r:[],s=(0,Fb.groupBy)(i,o=>o.name.value);for(let[o,a]of s)a.length>1&&e.reportError(new kb.GraphQLError(`There can be only one argument named "${o}".`,{nodes:a.map(u=>u.name)}))}}});var pu=h(lu=>{"use strict";Object.defineProperty(lu,"__esModule",{value:!0});lu.UniqueDirectiveNamesRule=qb;var jd=R();function qb(e){let t=Object.create(null),n=e.getSchema();return{DirectiveDefinition(r){
let i=r.name.value;if(n!=null&&n.getDirective(i)){e.reportError(new jd.GraphQLError(`Directive "@${i}" already exists in the schema. It cannot be redefined.`,{nodes:r.name}));return}return t[i]?e.reportError(
new jd.GraphQLError(`There can be only one directive named "@${i}".`,{nodes:[t[i],r.name]})):t[i]=r.name,!1}}}});var fu=h(du=>{"use strict";Object.defineProperty(du,"__esModule",{value:!0});du.UniqueDirectivesPerLocationRule=Vb;var Mb=R(),Rr=C(),Fd=en(),Gb=Ne();function Vb(e){let t=Object.create(null),n=e.getSchema(),
r=n?n.getDirectives():Gb.specifiedDirectives;for(let u of r)t[u.name]=!u.isRepeatable;let i=e.getDocument().definitions;for(let u of i)u.kind===Rr.Kind.DIRECTIVE_DEFINITION&&(t[u.name.value]=!u.repeatable);
let s=Object.create(null),o=Object.create(null),a=Object.create(null);return{enter(u){if(!("directives"in u)||!u.directives)return;let c;if(u.kind===Rr.Kind.SCHEMA_DEFINITION||u.kind===Rr.Kind.SCHEMA_EXTENSION)
c=s;else if((0,Fd.isTypeDefinitionNode)(u)||(0,Fd.isTypeExtensionNode)(u)){let l=u.name.value;c=o[l],c===void 0&&(o[l]=c=Object.create(null))}else if(u.kind===Rr.Kind.DIRECTIVE_DEFINITION||u.kind===Rr.
Kind.DIRECTIVE_EXTENSION){let l=u.name.value;c=a[l],c===void 0&&(a[l]=c=Object.create(null))}else c=Object.create(null);for(let l of u.directives){let d=l.name.value;t[d]&&(c[d]?e.reportError(new Mb.GraphQLError(
`The directive "@${d}" can only be used once at this location.`,{nodes:[c[d],l]})):c[d]=l)}}}}});var hu=h(mu=>{"use strict";Object.defineProperty(mu,"__esModule",{value:!0});mu.UniqueEnumValueNamesRule=xb;var kd=R(),Cb=Q();function xb(e){let t=e.getSchema(),n=t?t.getTypeMap():Object.create(null),
r=Object.create(null);return{EnumTypeDefinition:i,EnumTypeExtension:i};function i(s){var o;let a=s.name.value;r[a]||(r[a]=Object.create(null));let u=(o=s.values)!==null&&o!==void 0?o:[],c=r[a];for(let l of u){
let d=l.name.value,f=n[a];(0,Cb.isEnumType)(f)&&f.getValue(d)?e.reportError(new kd.GraphQLError(`Enum value "${a}.${d}" already exists in the schema. It cannot also be defined in this type extension.`,
{nodes:l.name})):c[d]?e.reportError(new kd.GraphQLError(`Enum value "${a}.${d}" can only be defined once.`,{nodes:[c[d],l.name]})):c[d]=l.name}return!1}}});var Tu=h(vu=>{"use strict";Object.defineProperty(vu,"__esModule",{value:!0});vu.UniqueFieldDefinitionNamesRule=Qb;var wd=R(),yu=Q();function Qb(e){let t=e.getSchema(),n=t?t.getTypeMap():Object.create(
null),r=Object.create(null);return{InputObjectTypeDefinition:i,InputObjectTypeExtension:i,InterfaceTypeDefinition:i,InterfaceTypeExtension:i,ObjectTypeDefinition:i,ObjectTypeExtension:i};function i(s){
var o;let a=s.name.value;r[a]||(r[a]=Object.create(null));let u=(o=s.fields)!==null&&o!==void 0?o:[],c=r[a];for(let l of u){let d=l.name.value;Ub(n[a],d)?e.reportError(new wd.GraphQLError(`Field "${a}\
.${d}" already exists in the schema. It cannot also be defined in this type extension.`,{nodes:l.name})):c[d]?e.reportError(new wd.GraphQLError(`Field "${a}.${d}" can only be defined once.`,{nodes:[c[d],
l.name]})):c[d]=l.name}return!1}}function Ub(e,t){return(0,yu.isObjectType)(e)||(0,yu.isInterfaceType)(e)||(0,yu.isInputObjectType)(e)?e.getFields()[t]!=null:!1}});var bu=h(gu=>{"use strict";Object.defineProperty(gu,"__esModule",{value:!0});gu.UniqueFragmentNamesRule=$b;var Kb=R();function $b(e){let t=Object.create(null);return{OperationDefinition:()=>!1,FragmentDefinition(n){
let r=n.name.value;return t[r]?e.reportError(new Kb.GraphQLError(`There can be only one fragment named "${r}".`,{nodes:[t[r],n.name]})):t[r]=n.name,!1}}}});var _u=h(Eu=>{"use strict";Object.defineProperty(Eu,"__esModule",{value:!0});Eu.UniqueInputFieldNamesRule=Jb;var Bb=Oe(),Yb=R();function Jb(e){let t=[],n=Object.create(null);return{ObjectValue:{enter(){
t.push(n),n=Object.create(null)},leave(){let r=t.pop();r||(0,Bb.invariant)(!1),n=r}},ObjectField(r){let i=r.name.value;n[i]?e.reportError(new Yb.GraphQLError(`There can be only one input field named "${i}\
".`,{nodes:[n[i],r.name]})):n[i]=r.name}}}});var Ou=h(Nu=>{"use strict";Object.defineProperty(Nu,"__esModule",{value:!0});Nu.UniqueOperationNamesRule=Wb;var Xb=R();function Wb(e){let t=Object.create(null);return{OperationDefinition(n){let r=n.name;
return r&&(t[r.value]?e.reportError(new Xb.GraphQLError(`There can be only one operation named "${r.value}".`,{nodes:[t[r.value],r]})):t[r.value]=r),!1},FragmentDefinition:()=>!1}}});var Su=h(Iu=>{"use strict";Object.defineProperty(Iu,"__esModule",{value:!0});Iu.UniqueOperationTypesRule=zb;var qd=R();function zb(e){let t=e.getSchema(),n=Object.create(null),r=t?{query:t.getQueryType(),
mutation:t.getMutationType(),subscription:t.getSubscriptionType()}:{};return{SchemaDefinition:i,SchemaExtension:i};function i(s){var o;let a=(o=s.operationTypes)!==null&&o!==void 0?o:[];for(let u of a){
let c=u.operation,l=n[c];r[c]?e.reportError(new qd.GraphQLError(`Type for ${c} already defined in the schema. It cannot be redefined.`,{nodes:u})):l?e.reportError(new qd.GraphQLError(`There can be onl\
y one ${c} type in schema.`,{nodes:[l,u]})):n[c]=u}return!1}}});var Du=h(Lu=>{"use strict";Object.defineProperty(Lu,"__esModule",{value:!0});Lu.UniqueTypeNamesRule=Hb;var Md=R();function Hb(e){let t=Object.create(null),n=e.getSchema();return{ScalarTypeDefinition:r,
ObjectTypeDefinition:r,InterfaceTypeDefinition:r,UnionTypeDefinition:r,EnumTypeDefinition:r,InputObjectTypeDefinition:r};function r(i){let s=i.name.value;if(n!=null&&n.getType(s)){e.reportError(new Md.
GraphQLError(`Type "${s}" already exists in the schema. It cannot also be defined in this type definition.`,{nodes:i.name}));return}return t[s]?e.reportError(new Md.GraphQLError(`There can be only one\
 type named "${s}".`,{nodes:[t[s],i.name]})):t[s]=i.name,!1}}});var Au=h(Ru=>{"use strict";Object.defineProperty(Ru,"__esModule",{value:!0});Ru.UniqueVariableNamesRule=tE;var Zb=rs(),eE=R();function tE(e){return{OperationDefinition(t){var n;let r=(n=t.variableDefinitions)!==
null&&n!==void 0?n:[],i=(0,Zb.groupBy)(r,s=>s.variable.name.value);for(let[s,o]of i)o.length>1&&e.reportError(new eE.GraphQLError(`There can be only one variable named "$${s}".`,{nodes:o.map(a=>a.variable.
name)}))}}}});var ju=h(Pu=>{"use strict";Object.defineProperty(Pu,"__esModule",{value:!0});Pu.ValuesOfCorrectTypeRule=sE;var nn=x(),nE=Ft(),Nt=R(),rE=C(),is=Ce(),tt=Q(),iE=Ha();function sE(e){return{ListValue(t){let n=(0,tt.
getNullableType)(e.getParentInputType());if(!(0,tt.isListType)(n))return tn(e,t),!1},ObjectValue(t){let n=(0,tt.getNamedType)(e.getInputType());if(!(0,tt.isInputObjectType)(n))return tn(e,t),!1;let r=(0,nE.
keyMap)(t.fields,i=>i.name.value);for(let i of Object.values(n.getFields()))if(!r[i.name]&&(0,tt.isRequiredInputField)(i)){let o=(0,nn.inspect)(i.type);e.reportError(new Nt.GraphQLError(`Field "${n.name}\
.${i.name}" of required type "${o}" was not provided.`,{nodes:t}))}n.isOneOf&&oE(e,t,n,r)},ObjectField(t){let n=(0,tt.getNamedType)(e.getParentInputType());if(!e.getInputType()&&(0,tt.isInputObjectType)(
n)){let i=(0,nn.truncateString)(t.name.value),s=(0,iE.suggestInputField)(n.getFields(),t.name.value,e.hideSuggestions,e.suggestionBudget);e.reportError(new Nt.GraphQLError(`Field "${i}" is not defined\
 by type "${n.name}".`+s,{nodes:t}))}},NullValue(t){let n=e.getInputType();(0,tt.isNonNullType)(n)&&e.reportError(new Nt.GraphQLError(`Expected value of type "${(0,nn.inspect)(n)}", found ${(0,is.printForError)(
t)}.`,{nodes:t}))},EnumValue:t=>tn(e,t),IntValue:t=>tn(e,t),FloatValue:t=>tn(e,t),StringValue:t=>tn(e,t),BooleanValue:t=>tn(e,t)}}function tn(e,t){let n=e.getInputType();if(!n)return;let r=(0,tt.getNamedType)(
n);if(!(0,tt.isLeafType)(r)){let i=(0,nn.inspect)(n);e.reportError(new Nt.GraphQLError(`Expected value of type "${i}", found ${(0,is.printForError)(t)}.`,{nodes:t}));return}try{if(((0,tt.isEnumType)(r)?
r.parseLiteral(t,void 0,e.hideSuggestions,e.suggestionBudget):r.parseLiteral(t,void 0))===void 0){let s=(0,nn.inspect)(n);e.reportError(new Nt.GraphQLError(`Expected value of type "${s}", found ${(0,is.
printForError)(t)}.`,{nodes:t}))}}catch(i){let s=(0,nn.inspect)(n);i instanceof Nt.GraphQLError?e.reportError(i):e.reportError(new Nt.GraphQLError(`Expected value of type "${s}", found ${(0,is.printForError)(
t)}; `+i.message,{nodes:t,originalError:i}))}}function oE(e,t,n,r){var i;let s=Object.keys(r);if(s.length!==1){e.reportError(new Nt.GraphQLError(`OneOf Input Object "${n.name}" must specify exactly on\
e key.`,{nodes:[t]}));return}let a=(i=r[s[0]])===null||i===void 0?void 0:i.value;if(!a||a.kind===rE.Kind.NULL){let c=(0,nn.truncateString)(s[0]);e.reportError(new Nt.GraphQLError(`Field "${n.name}.${c}\
" must be non-null.`,{nodes:[t]}))}}});var ku=h(Fu=>{"use strict";Object.defineProperty(Fu,"__esModule",{value:!0});Fu.VariablesAreInputTypesRule=pE;var aE=R(),uE=Ce(),cE=Q(),lE=lt();function pE(e){return{VariableDefinition(t){let n=(0,lE.
typeFromAST)(e.getSchema(),t.type);if(n!==void 0&&!(0,cE.isInputType)(n)){let r=t.variable.name.value,i=(0,uE.print)(t.type);e.reportError(new aE.GraphQLError(`Variable "$${r}" cannot be non-input typ\
e "${i}".`,{nodes:t.type}))}}}}});var qu=h(wu=>{"use strict";Object.defineProperty(wu,"__esModule",{value:!0});wu.VariablesInAllowedPositionRule=mE;var ss=x(),Gd=R(),dE=C(),os=Q(),Vd=lr(),fE=lt();function mE(e){let t=Object.create(null);
return{OperationDefinition:{enter(){t=Object.create(null)},leave(n){let r=e.getRecursiveVariableUsages(n);for(let{node:i,type:s,defaultValue:o,parentType:a}of r){let u=i.name.value,c=t[u];if(c&&s){let l=e.
getSchema(),d=(0,fE.typeFromAST)(l,c.type);if(d&&!hE(l,d,c.defaultValue,s,o)){let f=(0,ss.inspect)(d),m=(0,ss.inspect)(s),N=(0,ss.truncateString)(u);e.reportError(new Gd.GraphQLError(`Variable "$${N}"\
 of type "${f}" used in position expecting type "${m}".`,{nodes:[c,i]}))}if((0,os.isInputObjectType)(a)&&a.isOneOf&&(0,os.isNullableType)(d)){let f=(0,ss.truncateString)(u);e.reportError(new Gd.GraphQLError(
`Variable "$${f}" is of type "${d}" but must be non-nullable to be used for OneOf Input Object "${a}".`,{nodes:[c,i]}))}}}}},VariableDefinition(n){t[n.variable.name.value]=n}}}function hE(e,t,n,r,i){if((0,os.
isNonNullType)(r)&&!(0,os.isNonNullType)(t)){if(!(n!=null&&n.kind!==dE.Kind.NULL)&&!(i!==void 0))return!1;let a=r.ofType;return(0,Vd.isTypeSubTypeOf)(e,t,a)}return(0,Vd.isTypeSubTypeOf)(e,t,r)}});var Mu=h(Ct=>{"use strict";Object.defineProperty(Ct,"__esModule",{value:!0});Ct.specifiedSDLRules=Ct.specifiedRules=Ct.recommendedRules=void 0;var yE=Bo(),vE=Jo(),TE=Wo(),Cd=Ho(),xd=na(),gE=ia(),Qd=ca(),
bE=pa(),EE=fa(),_E=ga(),NE=_a(),OE=Oa(),IE=Sa(),SE=Da(),LE=Aa(),DE=Ma(),RE=Ca(),AE=Qa(),Ud=Ka(),PE=Ja(),jE=iu(),FE=au(),Kd=cu(),kE=pu(),$d=fu(),wE=hu(),qE=Tu(),ME=bu(),Bd=_u(),GE=Ou(),VE=Su(),CE=Du(),
xE=Au(),QE=ju(),UE=ku(),KE=qu(),Yd=Object.freeze([NE.MaxIntrospectionDepthRule,_E.MaxFragmentReuseRule]);Ct.recommendedRules=Yd;var $E=Object.freeze([yE.ExecutableDefinitionsRule,GE.UniqueOperationNamesRule,
bE.LoneAnonymousOperationRule,jE.SingleFieldSubscriptionsRule,Qd.KnownTypeNamesRule,TE.FragmentsOnCompositeTypesRule,UE.VariablesAreInputTypesRule,PE.ScalarLeafsRule,vE.FieldsOnCorrectTypeRule,ME.UniqueFragmentNamesRule,
gE.KnownFragmentNamesRule,SE.NoUnusedFragmentsRule,RE.PossibleFragmentSpreadsRule,OE.NoFragmentCyclesRule,xE.UniqueVariableNamesRule,IE.NoUndefinedVariablesRule,LE.NoUnusedVariablesRule,xd.KnownDirectivesRule,
$d.UniqueDirectivesPerLocationRule,Cd.KnownArgumentNamesRule,Kd.UniqueArgumentNamesRule,QE.ValuesOfCorrectTypeRule,Ud.ProvidedRequiredArgumentsRule,KE.VariablesInAllowedPositionRule,DE.OverlappingFieldsCanBeMergedRule,
Bd.UniqueInputFieldNamesRule,...Yd]);Ct.specifiedRules=$E;var BE=Object.freeze([EE.LoneSchemaDefinitionRule,VE.UniqueOperationTypesRule,CE.UniqueTypeNamesRule,wE.UniqueEnumValueNamesRule,qE.UniqueFieldDefinitionNamesRule,
FE.UniqueArgumentDefinitionNamesRule,kE.UniqueDirectiveNamesRule,Qd.KnownTypeNamesRule,xd.KnownDirectivesRule,$d.UniqueDirectivesPerLocationRule,AE.PossibleTypeExtensionsRule,Cd.KnownArgumentNamesOnDirectivesRule,
Kd.UniqueArgumentNamesRule,Bd.UniqueInputFieldNamesRule,Ud.ProvidedRequiredArgumentsOnDirectivesRule]);Ct.specifiedSDLRules=BE});var Jd=h(as=>{"use strict";Object.defineProperty(as,"__esModule",{value:!0});as.SetMap=void 0;var Gu=class{constructor(){this._entries=new Map,this._memberIds=new Map,this._nextMemberId=0}get(t){return this.
_entries.get(this._key(t))}set(t,n){this._entries.set(this._key(t),n)}_key(t){let n=[];for(let r of t){let i=this._memberIds.get(r);i===void 0&&(i=this._nextMemberId++,this._memberIds.set(r,i)),n.push(
i)}return n.sort((r,i)=>r-i),n.join(",")}};as.SetMap=Gu});var Qu=h(xt=>{"use strict";Object.defineProperty(xt,"__esModule",{value:!0});xt.ValidationContext=xt.SDLValidationContext=xt.ASTValidationContext=void 0;var YE=_r(),JE=Jd(),XE=ot(),Vu=C(),WE=Nn(),Xd=Gi(),
zE=Ki(),Ar=class{suggestionBudget=new XE.SuggestionBudget;_remainingFragmentWork=5e4;constructor(t,n){this._ast=t,this._fragments=void 0,this._fragmentSpreads=new Map,this._onError=n}get[Symbol.toStringTag](){
return"ASTValidationContext"}reportError(t){this._onError(t)}getDocument(){return this._ast}getFragment(t){let n;if(this._fragments)n=this._fragments;else{n=Object.create(null);for(let r of this.getDocument().
definitions)r.kind===Vu.Kind.FRAGMENT_DEFINITION&&(n[r.name.value]=r);this._fragments=n}return n[t]}getFragmentSpreads(t){let n=this._fragmentSpreads.get(t);if(!n){n=[];let r=[t],i;for(;i=r.pop();)for(let s of i.
selections)s.kind===Vu.Kind.FRAGMENT_SPREAD?n.push(s):s.selectionSet&&r.push(s.selectionSet);this._fragmentSpreads.set(t,n)}return n}getRecursivelyReferencedFragments(t){let n=this.getFragmentSpreads(
t.selectionSet);return this._getReferencedFragments(zd(n),this)}getRecursivelyReferencedFragmentsForOperations(t){let n=new Set;for(let r of t??this.getDocument().definitions)r.kind===Vu.Kind.OPERATION_DEFINITION&&
Wd(n,this.getFragmentSpreads(r.selectionSet));return this._getReferencedFragments(n,t?this:void 0)}spendFragmentWork(t){var n;let r="length"in t?t.length:t.size;if(r===0)return;let i=(n=this._visitedFragmentCollections)!==
null&&n!==void 0?n:this._visitedFragmentCollections=new WeakSet;if(!i.has(t)){i.add(t);return}if(this._remainingFragmentWork-=r,this._remainingFragmentWork<0)throw zE.validationAbortedError}_getReferencedFragments(t,n){
var r;let i=(r=this._recursivelyReferencedFragments)!==null&&r!==void 0?r:this._recursivelyReferencedFragments=new JE.SetMap,s=i.get(t);if(s)return s;let o=[],a=new Set(t);for(let u of a){let c=this.getFragment(
u);if(!c)continue;o.push(c);let l=this.getFragmentSpreads(c.selectionSet);Wd(a,l,n)}return i.set(t,o),o}};xt.ASTValidationContext=Ar;function Wd(e,t,n){if(t.length===1)n?.spendFragmentWork(t),e.add(t[0].
name.value);else if(t.length>1){let r=zd(t);n?.spendFragmentWork(r);for(let i of r)e.add(i)}}var zd=(0,YE.memoize1)(e=>{let t=new Set;for(let{name:n}of e)t.add(n.value);return t}),Cu=class extends Ar{constructor(t,n,r,i=!1){
super(t,r),this._schema=n,this._hideSuggestions=i}get hideSuggestions(){return this._hideSuggestions}get[Symbol.toStringTag](){return"SDLValidationContext"}getSchema(){return this._schema}};xt.SDLValidationContext=
Cu;var xu=class extends Ar{constructor(t,n,r,i,s,o){super(n,i),this._hideSuggestions=s??!1,this._maxFragmentReuseWork=o??5e4,this._schema=t,this._typeInfo=r,this._variableUsages=new Map,this._recursiveVariableUsages=
new Map}get hideSuggestions(){return this._hideSuggestions}get maxFragmentReuseWork(){return this._maxFragmentReuseWork}get[Symbol.toStringTag](){return"ValidationContext"}getSchema(){return this._schema}getVariableUsages(t){
let n=this._variableUsages.get(t);if(!n){let r=[],i=new Xd.TypeInfo(this._schema);(0,WE.visit)(t,(0,Xd.visitWithTypeInfo)(i,{VariableDefinition:()=>!1,Variable(s){r.push({node:s,type:i.getInputType(),
defaultValue:i.getDefaultValue(),parentType:i.getParentInputType()})}})),n=r,this._variableUsages.set(t,n)}return n}getRecursiveVariableUsages(t){let n=this._recursiveVariableUsages.get(t);if(!n){let r=this.
getRecursivelyReferencedFragments(t),i=this._recursiveVariableUsages.get(r);i||(this.spendFragmentWork(r),i=r.flatMap(s=>{let o=this.getVariableUsages(s);return this.spendFragmentWork(o),o}),this._recursiveVariableUsages.
set(r,i)),this.spendFragmentWork(i),n=this.getVariableUsages(t).concat(i),this._recursiveVariableUsages.set(t,n)}return n}getType(){return this._typeInfo.getType()}getParentType(){return this._typeInfo.
getParentType()}getInputType(){return this._typeInfo.getInputType()}getParentInputType(){return this._typeInfo.getParentInputType()}getFieldDef(){return this._typeInfo.getFieldDef()}getDirective(){return this.
_typeInfo.getDirective()}getArgument(){return this._typeInfo.getArgument()}getEnumValue(){return this._typeInfo.getEnumValue()}};xt.ValidationContext=xu});var Pr=h(kn=>{"use strict";Object.defineProperty(kn,"__esModule",{value:!0});kn.assertValidSDL=s_;kn.assertValidSDLExtension=o_;kn.validate=i_;kn.validateSDL=Uu;var HE=_e(),ZE=ui(),e_=R(),t_=Se(),us=Nn(),
n_=gr(),Hd=Gi(),ef=Mu(),Zd=Ki(),tf=Qu(),r_=(0,ZE.mapValue)(t_.QueryDocumentKeys,e=>e.filter(t=>t!=="description"));function i_(e,t,n=ef.specifiedRules,r,i=new Hd.TypeInfo(e)){var s,o;let a=(s=r?.maxErrors)!==
null&&s!==void 0?s:100,u=(o=r?.hideSuggestions)!==null&&o!==void 0?o:!1;t||(0,HE.devAssert)(!1,"Must provide document."),(0,n_.assertValidSchema)(e);let c=Object.freeze({}),l=[],d=new tf.ValidationContext(
e,t,i,m=>{if(l.length>=a)throw l.push(new e_.GraphQLError("Too many validation errors, error limit reached. Validation aborted.")),c;l.push(m)},u,r?.maxFragmentReuseWork),f=(0,us.visitInParallel)(n.map(
m=>m(d)));try{(0,us.visit)(t,(0,Hd.visitWithTypeInfo)(i,f),r_)}catch(m){if(m===Zd.validationAbortedError)l.push(Zd.validationAbortedError);else if(m!==c)throw m}return l}function Uu(e,t,n=ef.specifiedSDLRules,r){
var i;let s=[],o=new tf.SDLValidationContext(e,t,u=>{s.push(u)},(i=r?.hideSuggestions)!==null&&i!==void 0?i:!1),a=n.map(u=>u(o));return(0,us.visit)(e,(0,us.visitInParallel)(a)),s}function s_(e,t){let n=Uu(
e,void 0,void 0,t);if(n.length!==0)throw new Error(n.map(r=>r.message).join(`

`))}function o_(e,t,n){let r=Uu(e,t,void 0,n);if(r.length!==0)throw new Error(r.map(i=>i.message).join(`

`))}});var nf=h(Ku=>{"use strict";Object.defineProperty(Ku,"__esModule",{value:!0});Ku.ignoreRejection=u_;var a_=Un();function u_(e){try{(0,a_.isPromise)(e)&&e.then(void 0,()=>{})}catch{}}});var rf=h($u=>{"use strict";Object.defineProperty($u,"__esModule",{value:!0});$u.memoize3=c_;function c_(e){let t;return function(r,i,s){t===void 0&&(t=new WeakMap);let o=t.get(r);o===void 0&&(o=new WeakMap,
t.set(r,o));let a=o.get(i);a===void 0&&(a=new WeakMap,o.set(i,a));let u=a.get(s);return u===void 0&&(u=e(r,i,s),a.set(s,u)),u}}});var sf=h(Bu=>{"use strict";Object.defineProperty(Bu,"__esModule",{value:!0});Bu.promiseForObject=l_;function l_(e){return Promise.all(Object.values(e)).then(t=>{let n=Object.create(null);for(let[r,i]of Object.
keys(e).entries())n[i]=t[r];return n})}});var of=h(Yu=>{"use strict";Object.defineProperty(Yu,"__esModule",{value:!0});Yu.promiseReduce=d_;var p_=Un();function d_(e,t,n){let r=n;for(let i of e)r=(0,p_.isPromise)(r)?r.then(s=>t(s,i)):t(r,i);return r}});var af=h(Xu=>{"use strict";Object.defineProperty(Xu,"__esModule",{value:!0});Xu.toError=m_;var f_=x();function m_(e){return e instanceof Error?e:new Ju(e)}var Ju=class extends Error{constructor(t){super(
"Unexpected error value: "+(0,f_.inspect)(t)),this.name="NonErrorThrown",this.thrownValue=t}}});var cs=h(Wu=>{"use strict";Object.defineProperty(Wu,"__esModule",{value:!0});Wu.locatedError=v_;var h_=af(),y_=R();function v_(e,t,n){var r;let i=(0,h_.toError)(e);return T_(i)?i:new y_.GraphQLError(i.
message,{nodes:(r=i.nodes)!==null&&r!==void 0?r:t,source:i.source,positions:i.positions,path:n,originalError:i})}function T_(e){return Array.isArray(e.path)}});var Fr=h($e=>{"use strict";Object.defineProperty($e,"__esModule",{value:!0});$e.assertValidExecutionArguments=yf;$e.buildExecutionContext=vf;$e.buildResolveInfo=gf;$e.defaultTypeResolver=$e.defaultFieldResolver=
void 0;$e.execute=hf;$e.executeSync=O_;$e.getFieldDef=Of;var Hu=_e(),nc=nf(),rn=x(),g_=Oe(),df=Fi(),rc=st(),Ke=Un(),b_=rf(),sn=Or(),uf=sf(),E_=of(),Ue=R(),ps=cs(),zu=Se(),cf=C(),dt=Q(),wn=Ae(),__=gr(),
ff=ns(),mf=Fn(),N_=(0,b_.memoize3)((e,t,n)=>(0,ff.collectSubfields)(e.schema,e.fragments,e.variableValues,t,n)),Zu=class{constructor(){this._errorPositions=new Set,this._errors=[]}get errors(){return this.
_errors}add(t,n){this._hasNulledPosition(n)||(this._errorPositions.add(n),this._errors.push(t))}_hasNulledPosition(t){let n=t;for(;n!==void 0;){if(this._errorPositions.has(n))return!0;n=n.prev}return this.
_errorPositions.has(void 0)}};function hf(e){arguments.length<2||(0,Hu.devAssert)(!1,"graphql@16 dropped long-deprecated support for positional arguments, please pass an object instead.");let{schema:t,
document:n,variableValues:r,rootValue:i}=e;yf(t,n,r);let s=vf(e);if(!("schema"in s))return{errors:s};try{let{operation:o}=s,a=I_(s,o,i);return(0,Ke.isPromise)(a)?a.then(u=>ls(u,s.collectedErrors.errors),
u=>(s.collectedErrors.add(u,void 0),ls(null,s.collectedErrors.errors))):ls(a,s.collectedErrors.errors)}catch(o){return s.collectedErrors.add(o,void 0),ls(null,s.collectedErrors.errors)}}function O_(e){
let t=hf(e);if((0,Ke.isPromise)(t))throw new Error("GraphQL execution failed to complete synchronously.");return t}function ls(e,t){return t.length===0?{data:e}:{errors:t,data:e}}function yf(e,t,n){t||
(0,Hu.devAssert)(!1,"Must provide document."),(0,__.assertValidSchema)(e),n==null||(0,rc.isObjectLike)(n)||(0,Hu.devAssert)(!1,"Variables must be provided as an Object where each property is a variabl\
e value. Perhaps look to see if an unparsed JSON string was provided.")}function vf(e){var t,n,r,i;let{schema:s,document:o,rootValue:a,contextValue:u,variableValues:c,operationName:l,fieldResolver:d,typeResolver:f,
subscribeFieldResolver:m,options:N}=e,A,U=Object.create(null);for(let k of o.definitions)switch(k.kind){case cf.Kind.OPERATION_DEFINITION:if(l==null){if(A!==void 0)return[new Ue.GraphQLError("Must pro\
vide operation name if query contains multiple operations.")];A=k}else((t=k.name)===null||t===void 0?void 0:t.value)===l&&(A=k);break;case cf.Kind.FRAGMENT_DEFINITION:U[k.name.value]=k;break;default:}
if(!A)return l!=null?[new Ue.GraphQLError(`Unknown operation named "${l}".`)]:[new Ue.GraphQLError("Must provide an operation.")];let D=(n=A.variableDefinitions)!==null&&n!==void 0?n:[],te=(0,mf.getVariableValues)(
s,D,c??{},{maxErrors:(r=N?.maxCoercionErrors)!==null&&r!==void 0?r:50,hideSuggestions:(i=e.hideSuggestions)!==null&&i!==void 0?i:!1});return te.errors?te.errors:{schema:s,fragments:U,rootValue:a,contextValue:u,
operation:A,variableValues:te.coerced,fieldResolver:d??tc,typeResolver:f??Nf,subscribeFieldResolver:m??tc,collectedErrors:new Zu}}function I_(e,t,n){let r=e.schema.getRootType(t.operation);if(r==null)
throw new Ue.GraphQLError(`Schema is not configured to execute ${t.operation} operation.`,{nodes:t});let i=(0,ff.collectFields)(e.schema,e.fragments,e.variableValues,r,t.selectionSet),s=void 0;switch(t.
operation){case zu.OperationTypeNode.QUERY:return ds(e,r,n,s,i);case zu.OperationTypeNode.MUTATION:return S_(e,r,n,s,i);case zu.OperationTypeNode.SUBSCRIPTION:return ds(e,r,n,s,i)}}function S_(e,t,n,r,i){
return(0,E_.promiseReduce)(i.entries(),(s,[o,a])=>{let u=(0,sn.addPath)(r,o,t.name),c=Tf(e,t,n,a,u);return c===void 0?s:(0,Ke.isPromise)(c)?c.then(l=>(s[o]=l,s)):(s[o]=c,s)},Object.create(null))}function ds(e,t,n,r,i){
let s=Object.create(null),o=!1;try{for(let[a,u]of i.entries()){let c=(0,sn.addPath)(r,a,t.name),l=Tf(e,t,n,u,c);l!==void 0&&(s[a]=l,(0,Ke.isPromise)(l)&&(o=!0))}}catch(a){if(o)return(0,uf.promiseForObject)(
s).finally(()=>{throw a});throw a}return o?(0,uf.promiseForObject)(s):s}function Tf(e,t,n,r,i){var s;let o=Of(e.schema,t,r[0]);if(!o)return;let a=o.type,u=(s=o.resolve)!==null&&s!==void 0?s:e.fieldResolver,
c=gf(e,o,r,t,i);try{let l=(0,mf.getArgumentValues)(o,r[0],e.variableValues),d=e.contextValue,f=u(n,l,d,c),m;return(0,Ke.isPromise)(f)?m=f.then(N=>jr(e,a,r,c,i,N)):m=jr(e,a,r,c,i,f),(0,Ke.isPromise)(m)?
m.then(void 0,N=>{let A=(0,ps.locatedError)(N,r,(0,sn.pathToArray)(i));return fs(A,a,i,e)}):m}catch(l){let d=(0,ps.locatedError)(l,r,(0,sn.pathToArray)(i));return fs(d,a,i,e)}}function gf(e,t,n,r,i){return{
fieldName:t.name,fieldNodes:n,returnType:t.type,parentType:r,path:i,schema:e.schema,fragments:e.fragments,rootValue:e.rootValue,operation:e.operation,variableValues:e.variableValues}}function fs(e,t,n,r){
if((0,dt.isNonNullType)(t))throw e;return r.collectedErrors.add(e,n),null}function jr(e,t,n,r,i,s){if(s instanceof Error)throw s;if((0,dt.isNonNullType)(t)){let o=jr(e,t.ofType,n,r,i,s);if(o===null)throw new Error(
`Cannot return null for non-nullable field ${r.parentType.name}.${r.fieldName}.`);return o}if(s==null)return null;if((0,dt.isListType)(t))return L_(e,t,n,r,i,s);if((0,dt.isLeafType)(t))return D_(t,s);
if((0,dt.isAbstractType)(t))return R_(e,t,n,r,i,s);if((0,dt.isObjectType)(t))return ec(e,t,n,r,i,s);(0,g_.invariant)(!1,"Cannot complete value of unexpected output type: "+(0,rn.inspect)(t))}function L_(e,t,n,r,i,s){
if(!(0,df.isIterableObject)(s))throw new Ue.GraphQLError(`Expected Iterable, but did not find one for field "${r.parentType.name}.${r.fieldName}".`);let o=t.ofType,a=!1,u=[],c=s[Symbol.iterator](),l=!0;
try{for(;;){let f=c.next();if(f.done)break;let m=f.value;l=!1,u.push(d(m,u.length)),l=!0}}catch(f){throw a&&u.forEach(nc.ignoreRejection),l?bf(c):Ef(c,o),f}return a?Promise.all(u):u;function d(f,m){let N=(0,sn.
addPath)(i,m,void 0);try{let A;return(0,Ke.isPromise)(f)?A=f.then(U=>jr(e,o,n,r,N,U)):A=jr(e,o,n,r,N,f),(0,Ke.isPromise)(A)?(a=!0,A.then(void 0,U=>{let D=(0,ps.locatedError)(U,n,(0,sn.pathToArray)(N));
return fs(D,o,N,e)})):A}catch(A){let U=(0,ps.locatedError)(A,n,(0,sn.pathToArray)(N));return fs(U,o,N,e)}}}function bf(e){try{var t;(0,nc.ignoreRejection)((t=e.return)===null||t===void 0?void 0:t.call(
e))}catch{}}function Ef(e,t){try{for(;;){let n=e.next();if(n.done)return;_f(n.value,t)}}catch{bf(e)}}function _f(e,t){try{let n=(0,dt.isNonNullType)(t)?t.ofType:t;(0,dt.isListType)(n)?(0,Ke.isPromise)(
e)?e.then(r=>_f(r,n),()=>{}):(0,df.isIterableObject)(e)&&Ef(e[Symbol.iterator](),n.ofType):(0,nc.ignoreRejection)(e)}catch{}}function D_(e,t){let n=e.serialize(t);if(n==null)throw new Error(`Expected \
\`${(0,rn.inspect)(e)}.serialize(${(0,rn.inspect)(t)})\` to return non-nullable value, returned: ${(0,rn.inspect)(n)}`);return n}function R_(e,t,n,r,i,s){var o;let a=(o=t.resolveType)!==null&&o!==void 0?
o:e.typeResolver,u=e.contextValue,c=a(s,u,r,t);return(0,Ke.isPromise)(c)?c.then(l=>ec(e,lf(l,e,t,n,r,s),n,r,i,s)):ec(e,lf(c,e,t,n,r,s),n,r,i,s)}function lf(e,t,n,r,i,s){if(e==null)throw new Ue.GraphQLError(
`Abstract type "${n.name}" must resolve to an Object type at runtime for field "${i.parentType.name}.${i.fieldName}". Either the "${n.name}" type should provide a "resolveType" function or each possib\
le type should provide an "isTypeOf" function.`,r);if((0,dt.isObjectType)(e))throw new Ue.GraphQLError("Support for returning GraphQLObjectType from resolveType was removed in graphql-js@16.0.0 please\
 return type name instead.");if(typeof e!="string")throw new Ue.GraphQLError(`Abstract type "${n.name}" must resolve to an Object type at runtime for field "${i.parentType.name}.${i.fieldName}" with v\
alue ${(0,rn.inspect)(s)}, received "${(0,rn.inspect)(e)}".`);let o=t.schema.getType(e);if(o==null)throw new Ue.GraphQLError(`Abstract type "${n.name}" was resolved to a type "${e}" that does not exis\
t inside the schema.`,{nodes:r});if(!(0,dt.isObjectType)(o))throw new Ue.GraphQLError(`Abstract type "${n.name}" was resolved to a non-object type "${e}".`,{nodes:r});if(!t.schema.isSubType(n,o))throw new Ue.
GraphQLError(`Runtime Object type "${o.name}" is not a possible type for "${n.name}".`,{nodes:r});return o}function ec(e,t,n,r,i,s){let o=N_(e,t,n);if(t.isTypeOf){let a=t.isTypeOf(s,e.contextValue,r);
if((0,Ke.isPromise)(a))return a.then(u=>{if(!u)throw pf(t,s,n);return ds(e,t,s,i,o)});if(!a)throw pf(t,s,n)}return ds(e,t,s,i,o)}function pf(e,t,n){return new Ue.GraphQLError(`Expected value of type "${e.
name}" but got: ${(0,rn.inspect)(t)}.`,{nodes:n})}var Nf=function(e,t,n,r){if((0,rc.isObjectLike)(e)&&typeof e.__typename=="string")return e.__typename;let i=n.schema.getPossibleTypes(r),s=[];try{for(let o=0;o<
i.length;o++){let a=i[o];if(a.isTypeOf){let u=a.isTypeOf(e,t,n);if((0,Ke.isPromise)(u))s[o]=u;else if(u)return s.length&&Promise.allSettled(s).catch(()=>{}),a.name}}}catch(o){if(s.length)return Promise.
allSettled(s).then(()=>{throw o});throw o}if(s.length)return Promise.all(s).then(o=>{for(let a=0;a<o.length;a++)if(o[a])return i[a].name})};$e.defaultTypeResolver=Nf;var tc=function(e,t,n,r){if((0,rc.
isObjectLike)(e)||typeof e=="function"){let i=e[r.fieldName];return typeof i=="function"?e[r.fieldName](t,n,r):i}};$e.defaultFieldResolver=tc;function Of(e,t,n){let r=n.name.value;return r===wn.SchemaMetaFieldDef.
name&&e.getQueryType()===t?wn.SchemaMetaFieldDef:r===wn.TypeMetaFieldDef.name&&e.getQueryType()===t?wn.TypeMetaFieldDef:r===wn.TypeNameMetaFieldDef.name?wn.TypeNameMetaFieldDef:t.getFields()[r]}});var Sf=h(ms=>{"use strict";Object.defineProperty(ms,"__esModule",{value:!0});ms.graphql=q_;ms.graphqlSync=M_;var A_=_e(),P_=Un(),j_=$t(),F_=gr(),k_=Pr(),w_=Fr();function q_(e){return new Promise(t=>t(
If(e)))}function M_(e){let t=If(e);if((0,P_.isPromise)(t))throw new Error("GraphQL execution failed to complete synchronously.");return t}function If(e){arguments.length<2||(0,A_.devAssert)(!1,"graphq\
l@16 dropped long-deprecated support for positional arguments, please pass an object instead.");let{schema:t,source:n,rootValue:r,contextValue:i,variableValues:s,operationName:o,fieldResolver:a,typeResolver:u,
hideSuggestions:c,maxFragmentReuseWork:l}=e,d=(0,F_.validateSchema)(t);if(d.length>0)return{errors:d};let f;try{f=(0,j_.parse)(n)}catch(N){return{errors:[N]}}let m=(0,k_.validate)(t,f,void 0,{hideSuggestions:c,
maxFragmentReuseWork:l});return m.length>0?{errors:m}:(0,w_.execute)({schema:t,document:f,rootValue:r,contextValue:i,variableValues:s,operationName:o,fieldResolver:a,typeResolver:u,hideSuggestions:c})}});var Rf=h(g=>{"use strict";Object.defineProperty(g,"__esModule",{value:!0});Object.defineProperty(g,"DEFAULT_DEPRECATION_REASON",{enumerable:!0,get:function(){return nt.DEFAULT_DEPRECATION_REASON}});Object.
defineProperty(g,"GRAPHQL_MAX_INT",{enumerable:!0,get:function(){return Ot.GRAPHQL_MAX_INT}});Object.defineProperty(g,"GRAPHQL_MIN_INT",{enumerable:!0,get:function(){return Ot.GRAPHQL_MIN_INT}});Object.
defineProperty(g,"GraphQLBoolean",{enumerable:!0,get:function(){return Ot.GraphQLBoolean}});Object.defineProperty(g,"GraphQLDeprecatedDirective",{enumerable:!0,get:function(){return nt.GraphQLDeprecatedDirective}});
Object.defineProperty(g,"GraphQLDirective",{enumerable:!0,get:function(){return nt.GraphQLDirective}});Object.defineProperty(g,"GraphQLEnumType",{enumerable:!0,get:function(){return j.GraphQLEnumType}});
Object.defineProperty(g,"GraphQLFloat",{enumerable:!0,get:function(){return Ot.GraphQLFloat}});Object.defineProperty(g,"GraphQLID",{enumerable:!0,get:function(){return Ot.GraphQLID}});Object.defineProperty(
g,"GraphQLIncludeDirective",{enumerable:!0,get:function(){return nt.GraphQLIncludeDirective}});Object.defineProperty(g,"GraphQLInputObjectType",{enumerable:!0,get:function(){return j.GraphQLInputObjectType}});
Object.defineProperty(g,"GraphQLInt",{enumerable:!0,get:function(){return Ot.GraphQLInt}});Object.defineProperty(g,"GraphQLInterfaceType",{enumerable:!0,get:function(){return j.GraphQLInterfaceType}});
Object.defineProperty(g,"GraphQLList",{enumerable:!0,get:function(){return j.GraphQLList}});Object.defineProperty(g,"GraphQLNonNull",{enumerable:!0,get:function(){return j.GraphQLNonNull}});Object.defineProperty(
g,"GraphQLObjectType",{enumerable:!0,get:function(){return j.GraphQLObjectType}});Object.defineProperty(g,"GraphQLOneOfDirective",{enumerable:!0,get:function(){return nt.GraphQLOneOfDirective}});Object.
defineProperty(g,"GraphQLScalarType",{enumerable:!0,get:function(){return j.GraphQLScalarType}});Object.defineProperty(g,"GraphQLSchema",{enumerable:!0,get:function(){return ic.GraphQLSchema}});Object.
defineProperty(g,"GraphQLSkipDirective",{enumerable:!0,get:function(){return nt.GraphQLSkipDirective}});Object.defineProperty(g,"GraphQLSpecifiedByDirective",{enumerable:!0,get:function(){return nt.GraphQLSpecifiedByDirective}});
Object.defineProperty(g,"GraphQLString",{enumerable:!0,get:function(){return Ot.GraphQLString}});Object.defineProperty(g,"GraphQLUnionType",{enumerable:!0,get:function(){return j.GraphQLUnionType}});Object.
defineProperty(g,"SchemaMetaFieldDef",{enumerable:!0,get:function(){return Le.SchemaMetaFieldDef}});Object.defineProperty(g,"TypeKind",{enumerable:!0,get:function(){return Le.TypeKind}});Object.defineProperty(
g,"TypeMetaFieldDef",{enumerable:!0,get:function(){return Le.TypeMetaFieldDef}});Object.defineProperty(g,"TypeNameMetaFieldDef",{enumerable:!0,get:function(){return Le.TypeNameMetaFieldDef}});Object.defineProperty(
g,"__Directive",{enumerable:!0,get:function(){return Le.__Directive}});Object.defineProperty(g,"__DirectiveLocation",{enumerable:!0,get:function(){return Le.__DirectiveLocation}});Object.defineProperty(
g,"__EnumValue",{enumerable:!0,get:function(){return Le.__EnumValue}});Object.defineProperty(g,"__Field",{enumerable:!0,get:function(){return Le.__Field}});Object.defineProperty(g,"__InputValue",{enumerable:!0,
get:function(){return Le.__InputValue}});Object.defineProperty(g,"__Schema",{enumerable:!0,get:function(){return Le.__Schema}});Object.defineProperty(g,"__Type",{enumerable:!0,get:function(){return Le.
__Type}});Object.defineProperty(g,"__TypeKind",{enumerable:!0,get:function(){return Le.__TypeKind}});Object.defineProperty(g,"assertAbstractType",{enumerable:!0,get:function(){return j.assertAbstractType}});
Object.defineProperty(g,"assertCompositeType",{enumerable:!0,get:function(){return j.assertCompositeType}});Object.defineProperty(g,"assertDirective",{enumerable:!0,get:function(){return nt.assertDirective}});
Object.defineProperty(g,"assertEnumType",{enumerable:!0,get:function(){return j.assertEnumType}});Object.defineProperty(g,"assertEnumValueName",{enumerable:!0,get:function(){return Df.assertEnumValueName}});
Object.defineProperty(g,"assertInputObjectType",{enumerable:!0,get:function(){return j.assertInputObjectType}});Object.defineProperty(g,"assertInputType",{enumerable:!0,get:function(){return j.assertInputType}});
Object.defineProperty(g,"assertInterfaceType",{enumerable:!0,get:function(){return j.assertInterfaceType}});Object.defineProperty(g,"assertLeafType",{enumerable:!0,get:function(){return j.assertLeafType}});
Object.defineProperty(g,"assertListType",{enumerable:!0,get:function(){return j.assertListType}});Object.defineProperty(g,"assertName",{enumerable:!0,get:function(){return Df.assertName}});Object.defineProperty(
g,"assertNamedType",{enumerable:!0,get:function(){return j.assertNamedType}});Object.defineProperty(g,"assertNonNullType",{enumerable:!0,get:function(){return j.assertNonNullType}});Object.defineProperty(
g,"assertNullableType",{enumerable:!0,get:function(){return j.assertNullableType}});Object.defineProperty(g,"assertObjectType",{enumerable:!0,get:function(){return j.assertObjectType}});Object.defineProperty(
g,"assertOutputType",{enumerable:!0,get:function(){return j.assertOutputType}});Object.defineProperty(g,"assertScalarType",{enumerable:!0,get:function(){return j.assertScalarType}});Object.defineProperty(
g,"assertSchema",{enumerable:!0,get:function(){return ic.assertSchema}});Object.defineProperty(g,"assertType",{enumerable:!0,get:function(){return j.assertType}});Object.defineProperty(g,"assertUnionT\
ype",{enumerable:!0,get:function(){return j.assertUnionType}});Object.defineProperty(g,"assertValidSchema",{enumerable:!0,get:function(){return Lf.assertValidSchema}});Object.defineProperty(g,"assertW\
rappingType",{enumerable:!0,get:function(){return j.assertWrappingType}});Object.defineProperty(g,"getNamedType",{enumerable:!0,get:function(){return j.getNamedType}});Object.defineProperty(g,"getNull\
ableType",{enumerable:!0,get:function(){return j.getNullableType}});Object.defineProperty(g,"introspectionTypes",{enumerable:!0,get:function(){return Le.introspectionTypes}});Object.defineProperty(g,"\
isAbstractType",{enumerable:!0,get:function(){return j.isAbstractType}});Object.defineProperty(g,"isCompositeType",{enumerable:!0,get:function(){return j.isCompositeType}});Object.defineProperty(g,"is\
Directive",{enumerable:!0,get:function(){return nt.isDirective}});Object.defineProperty(g,"isEnumType",{enumerable:!0,get:function(){return j.isEnumType}});Object.defineProperty(g,"isInputObjectType",
{enumerable:!0,get:function(){return j.isInputObjectType}});Object.defineProperty(g,"isInputType",{enumerable:!0,get:function(){return j.isInputType}});Object.defineProperty(g,"isInterfaceType",{enumerable:!0,
get:function(){return j.isInterfaceType}});Object.defineProperty(g,"isIntrospectionType",{enumerable:!0,get:function(){return Le.isIntrospectionType}});Object.defineProperty(g,"isLeafType",{enumerable:!0,
get:function(){return j.isLeafType}});Object.defineProperty(g,"isListType",{enumerable:!0,get:function(){return j.isListType}});Object.defineProperty(g,"isNamedType",{enumerable:!0,get:function(){return j.
isNamedType}});Object.defineProperty(g,"isNonNullType",{enumerable:!0,get:function(){return j.isNonNullType}});Object.defineProperty(g,"isNullableType",{enumerable:!0,get:function(){return j.isNullableType}});
Object.defineProperty(g,"isObjectType",{enumerable:!0,get:function(){return j.isObjectType}});Object.defineProperty(g,"isOutputType",{enumerable:!0,get:function(){return j.isOutputType}});Object.defineProperty(
g,"isRequiredArgument",{enumerable:!0,get:function(){return j.isRequiredArgument}});Object.defineProperty(g,"isRequiredInputField",{enumerable:!0,get:function(){return j.isRequiredInputField}});Object.
defineProperty(g,"isScalarType",{enumerable:!0,get:function(){return j.isScalarType}});Object.defineProperty(g,"isSchema",{enumerable:!0,get:function(){return ic.isSchema}});Object.defineProperty(g,"i\
sSpecifiedDirective",{enumerable:!0,get:function(){return nt.isSpecifiedDirective}});Object.defineProperty(g,"isSpecifiedScalarType",{enumerable:!0,get:function(){return Ot.isSpecifiedScalarType}});Object.
defineProperty(g,"isType",{enumerable:!0,get:function(){return j.isType}});Object.defineProperty(g,"isUnionType",{enumerable:!0,get:function(){return j.isUnionType}});Object.defineProperty(g,"isWrappi\
ngType",{enumerable:!0,get:function(){return j.isWrappingType}});Object.defineProperty(g,"resolveObjMapThunk",{enumerable:!0,get:function(){return j.resolveObjMapThunk}});Object.defineProperty(g,"reso\
lveReadonlyArrayThunk",{enumerable:!0,get:function(){return j.resolveReadonlyArrayThunk}});Object.defineProperty(g,"specifiedDirectives",{enumerable:!0,get:function(){return nt.specifiedDirectives}});
Object.defineProperty(g,"specifiedScalarTypes",{enumerable:!0,get:function(){return Ot.specifiedScalarTypes}});Object.defineProperty(g,"validateSchema",{enumerable:!0,get:function(){return Lf.validateSchema}});
var ic=Ht(),j=Q(),nt=Ne(),Ot=ct(),Le=Ae(),Lf=gr(),Df=sr()});var Pf=h(K=>{"use strict";Object.defineProperty(K,"__esModule",{value:!0});Object.defineProperty(K,"BREAK",{enumerable:!0,get:function(){return wr.BREAK}});Object.defineProperty(K,"DirectiveLocation",
{enumerable:!0,get:function(){return K_.DirectiveLocation}});Object.defineProperty(K,"Kind",{enumerable:!0,get:function(){return C_.Kind}});Object.defineProperty(K,"Lexer",{enumerable:!0,get:function(){
return Q_.Lexer}});Object.defineProperty(K,"Location",{enumerable:!0,get:function(){return sc.Location}});Object.defineProperty(K,"OperationTypeNode",{enumerable:!0,get:function(){return sc.OperationTypeNode}});
Object.defineProperty(K,"Source",{enumerable:!0,get:function(){return G_.Source}});Object.defineProperty(K,"Token",{enumerable:!0,get:function(){return sc.Token}});Object.defineProperty(K,"TokenKind",
{enumerable:!0,get:function(){return x_.TokenKind}});Object.defineProperty(K,"getEnterLeaveForKind",{enumerable:!0,get:function(){return wr.getEnterLeaveForKind}});Object.defineProperty(K,"getLocation",
{enumerable:!0,get:function(){return V_.getLocation}});Object.defineProperty(K,"getVisitFn",{enumerable:!0,get:function(){return wr.getVisitFn}});Object.defineProperty(K,"isConstValueNode",{enumerable:!0,
get:function(){return rt.isConstValueNode}});Object.defineProperty(K,"isDefinitionNode",{enumerable:!0,get:function(){return rt.isDefinitionNode}});Object.defineProperty(K,"isExecutableDefinitionNode",
{enumerable:!0,get:function(){return rt.isExecutableDefinitionNode}});Object.defineProperty(K,"isSchemaCoordinateNode",{enumerable:!0,get:function(){return rt.isSchemaCoordinateNode}});Object.defineProperty(
K,"isSelectionNode",{enumerable:!0,get:function(){return rt.isSelectionNode}});Object.defineProperty(K,"isTypeDefinitionNode",{enumerable:!0,get:function(){return rt.isTypeDefinitionNode}});Object.defineProperty(
K,"isTypeExtensionNode",{enumerable:!0,get:function(){return rt.isTypeExtensionNode}});Object.defineProperty(K,"isTypeNode",{enumerable:!0,get:function(){return rt.isTypeNode}});Object.defineProperty(
K,"isTypeSystemDefinitionNode",{enumerable:!0,get:function(){return rt.isTypeSystemDefinitionNode}});Object.defineProperty(K,"isTypeSystemExtensionNode",{enumerable:!0,get:function(){return rt.isTypeSystemExtensionNode}});
Object.defineProperty(K,"isValueNode",{enumerable:!0,get:function(){return rt.isValueNode}});Object.defineProperty(K,"parse",{enumerable:!0,get:function(){return kr.parse}});Object.defineProperty(K,"p\
arseConstValue",{enumerable:!0,get:function(){return kr.parseConstValue}});Object.defineProperty(K,"parseSchemaCoordinate",{enumerable:!0,get:function(){return kr.parseSchemaCoordinate}});Object.defineProperty(
K,"parseType",{enumerable:!0,get:function(){return kr.parseType}});Object.defineProperty(K,"parseValue",{enumerable:!0,get:function(){return kr.parseValue}});Object.defineProperty(K,"print",{enumerable:!0,
get:function(){return U_.print}});Object.defineProperty(K,"printLocation",{enumerable:!0,get:function(){return Af.printLocation}});Object.defineProperty(K,"printSourceLocation",{enumerable:!0,get:function(){
return Af.printSourceLocation}});Object.defineProperty(K,"visit",{enumerable:!0,get:function(){return wr.visit}});Object.defineProperty(K,"visitInParallel",{enumerable:!0,get:function(){return wr.visitInParallel}});
var G_=si(),V_=zr(),Af=Gs(),C_=C(),x_=hn(),Q_=Zn(),kr=$t(),U_=Ce(),wr=Nn(),sc=Se(),rt=en(),K_=mn()});var jf=h(oc=>{"use strict";Object.defineProperty(oc,"__esModule",{value:!0});oc.isAsyncIterable=$_;function $_(e){return typeof e?.[Symbol.asyncIterator]=="function"}});var Ff=h(ac=>{"use strict";Object.defineProperty(ac,"__esModule",{value:!0});ac.mapAsyncIterator=B_;function B_(e,t){let n=e[Symbol.asyncIterator]();async function r(s){if(s.done)return s;try{return{value:await t(
s.value),done:!1}}catch(o){throw await i(),o}}async function i(){if(typeof n.return=="function")try{await n.return()}catch{}}return{async next(){return r(await n.next())},async return(){return typeof n.
return=="function"?r(await n.return()):{value:void 0,done:!0}},async throw(s){if(typeof n.throw=="function")return r(await n.throw(s));throw await i(),s},[Symbol.asyncIterator](){return this}}}});var Mf=h(hs=>{"use strict";Object.defineProperty(hs,"__esModule",{value:!0});hs.createSourceEventStream=qf;hs.subscribe=Z_;var Y_=_e(),J_=x(),wf=jf(),kf=Or(),uc=R(),X_=cs(),W_=ns(),qr=Fr(),z_=Ff(),H_=Fn();
async function Z_(e){arguments.length<2||(0,Y_.devAssert)(!1,"graphql@16 dropped long-deprecated support for positional arguments, please pass an object instead.");let t=await qf(e);if(!(0,wf.isAsyncIterable)(
t))return t;let n=r=>(0,qr.execute)({...e,rootValue:r});return(0,z_.mapAsyncIterator)(t,n)}function e0(e){let t=e[0];return t&&"document"in t?t:{schema:t,document:e[1],rootValue:e[2],contextValue:e[3],
variableValues:e[4],operationName:e[5],subscribeFieldResolver:e[6]}}async function qf(...e){let t=e0(e),{schema:n,document:r,variableValues:i}=t;(0,qr.assertValidExecutionArguments)(n,r,i);let s=(0,qr.
buildExecutionContext)(t);if(!("schema"in s))return{errors:s};try{let o=await t0(s);if(!(0,wf.isAsyncIterable)(o))throw new Error(`Subscription field must return Async Iterable. Received: ${(0,J_.inspect)(
o)}.`);return o}catch(o){if(o instanceof uc.GraphQLError)return{errors:[o]};throw o}}async function t0(e){let{schema:t,fragments:n,operation:r,variableValues:i,rootValue:s}=e,o=t.getSubscriptionType();
if(o==null)throw new uc.GraphQLError("Schema is not configured to execute subscription operation.",{nodes:r});let a=(0,W_.collectFields)(t,n,i,o,r.selectionSet),[u,c]=[...a.entries()][0],l=(0,qr.getFieldDef)(
t,o,c[0]);if(!l){let N=c[0].name.value;throw new uc.GraphQLError(`The subscription field "${N}" is not defined.`,{nodes:c})}let d=(0,kf.addPath)(void 0,u,o.name),f=(0,qr.buildResolveInfo)(e,l,c,o,d);try{
var m;let N=(0,H_.getArgumentValues)(l,c[0],i),A=e.contextValue,D=await((m=l.subscribe)!==null&&m!==void 0?m:e.subscribeFieldResolver)(s,N,A,f);if(D instanceof Error)throw D;return D}catch(N){throw(0,X_.
locatedError)(N,c,(0,kf.pathToArray)(d))}}});var Vf=h(Be=>{"use strict";Object.defineProperty(Be,"__esModule",{value:!0});Object.defineProperty(Be,"createSourceEventStream",{enumerable:!0,get:function(){return Gf.createSourceEventStream}});Object.
defineProperty(Be,"defaultFieldResolver",{enumerable:!0,get:function(){return ys.defaultFieldResolver}});Object.defineProperty(Be,"defaultTypeResolver",{enumerable:!0,get:function(){return ys.defaultTypeResolver}});
Object.defineProperty(Be,"execute",{enumerable:!0,get:function(){return ys.execute}});Object.defineProperty(Be,"executeSync",{enumerable:!0,get:function(){return ys.executeSync}});Object.defineProperty(
Be,"getArgumentValues",{enumerable:!0,get:function(){return cc.getArgumentValues}});Object.defineProperty(Be,"getDirectiveValues",{enumerable:!0,get:function(){return cc.getDirectiveValues}});Object.defineProperty(
Be,"getVariableValues",{enumerable:!0,get:function(){return cc.getVariableValues}});Object.defineProperty(Be,"responsePathAsArray",{enumerable:!0,get:function(){return n0.pathToArray}});Object.defineProperty(
Be,"subscribe",{enumerable:!0,get:function(){return Gf.subscribe}});var n0=Or(),ys=Fr(),Gf=Mf(),cc=Fn()});var Cf=h(dc=>{"use strict";Object.defineProperty(dc,"__esModule",{value:!0});dc.NoDeprecatedCustomRule=r0;var lc=Oe(),Mr=R(),pc=Q();function r0(e){return{Field(t){let n=e.getFieldDef(),r=n?.deprecationReason;
if(n&&r!=null){let i=e.getParentType();i!=null||(0,lc.invariant)(!1),e.reportError(new Mr.GraphQLError(`The field ${i.name}.${n.name} is deprecated. ${r}`,{nodes:t}))}},Argument(t){let n=e.getArgument(),
r=n?.deprecationReason;if(n&&r!=null){let i=e.getDirective();if(i!=null)e.reportError(new Mr.GraphQLError(`Directive "@${i.name}" argument "${n.name}" is deprecated. ${r}`,{nodes:t}));else{let s=e.getParentType(),
o=e.getFieldDef();s!=null&&o!=null||(0,lc.invariant)(!1),e.reportError(new Mr.GraphQLError(`Field "${s.name}.${o.name}" argument "${n.name}" is deprecated. ${r}`,{nodes:t}))}}},ObjectField(t){let n=(0,pc.
getNamedType)(e.getParentInputType());if((0,pc.isInputObjectType)(n)){let r=n.getFields()[t.name.value],i=r?.deprecationReason;i!=null&&e.reportError(new Mr.GraphQLError(`The input field ${n.name}.${r.
name} is deprecated. ${i}`,{nodes:t}))}},EnumValue(t){let n=e.getEnumValue(),r=n?.deprecationReason;if(n&&r!=null){let i=(0,pc.getNamedType)(e.getInputType());i!=null||(0,lc.invariant)(!1),e.reportError(
new Mr.GraphQLError(`The enum value "${i.name}.${n.name}" is deprecated. ${r}`,{nodes:t}))}}}}});var xf=h(fc=>{"use strict";Object.defineProperty(fc,"__esModule",{value:!0});fc.NoSchemaIntrospectionCustomRule=a0;var i0=R(),s0=Q(),o0=Ae();function a0(e){return{Field(t){let n=(0,s0.getNamedType)(e.
getType());n&&(0,o0.isIntrospectionType)(n)&&e.reportError(new i0.GraphQLError(`GraphQL introspection has been disabled, but the requested query contained the field "${t.name.value}".`,{nodes:t}))}}}});var Uf=h(w=>{"use strict";Object.defineProperty(w,"__esModule",{value:!0});Object.defineProperty(w,"ExecutableDefinitionsRule",{enumerable:!0,get:function(){return l0.ExecutableDefinitionsRule}});Object.
defineProperty(w,"FieldsOnCorrectTypeRule",{enumerable:!0,get:function(){return p0.FieldsOnCorrectTypeRule}});Object.defineProperty(w,"FragmentsOnCompositeTypesRule",{enumerable:!0,get:function(){return d0.
FragmentsOnCompositeTypesRule}});Object.defineProperty(w,"KnownArgumentNamesRule",{enumerable:!0,get:function(){return f0.KnownArgumentNamesRule}});Object.defineProperty(w,"KnownDirectivesRule",{enumerable:!0,
get:function(){return m0.KnownDirectivesRule}});Object.defineProperty(w,"KnownFragmentNamesRule",{enumerable:!0,get:function(){return h0.KnownFragmentNamesRule}});Object.defineProperty(w,"KnownTypeNam\
esRule",{enumerable:!0,get:function(){return y0.KnownTypeNamesRule}});Object.defineProperty(w,"LoneAnonymousOperationRule",{enumerable:!0,get:function(){return v0.LoneAnonymousOperationRule}});Object.
defineProperty(w,"LoneSchemaDefinitionRule",{enumerable:!0,get:function(){return G0.LoneSchemaDefinitionRule}});Object.defineProperty(w,"MaxFragmentReuseRule",{enumerable:!0,get:function(){return q0.MaxFragmentReuseRule}});
Object.defineProperty(w,"MaxIntrospectionDepthRule",{enumerable:!0,get:function(){return M0.MaxIntrospectionDepthRule}});Object.defineProperty(w,"NoDeprecatedCustomRule",{enumerable:!0,get:function(){
return B0.NoDeprecatedCustomRule}});Object.defineProperty(w,"NoFragmentCyclesRule",{enumerable:!0,get:function(){return T0.NoFragmentCyclesRule}});Object.defineProperty(w,"NoSchemaIntrospectionCustomR\
ule",{enumerable:!0,get:function(){return Y0.NoSchemaIntrospectionCustomRule}});Object.defineProperty(w,"NoUndefinedVariablesRule",{enumerable:!0,get:function(){return g0.NoUndefinedVariablesRule}});Object.
defineProperty(w,"NoUnusedFragmentsRule",{enumerable:!0,get:function(){return b0.NoUnusedFragmentsRule}});Object.defineProperty(w,"NoUnusedVariablesRule",{enumerable:!0,get:function(){return E0.NoUnusedVariablesRule}});
Object.defineProperty(w,"OverlappingFieldsCanBeMergedRule",{enumerable:!0,get:function(){return _0.OverlappingFieldsCanBeMergedRule}});Object.defineProperty(w,"PossibleFragmentSpreadsRule",{enumerable:!0,
get:function(){return N0.PossibleFragmentSpreadsRule}});Object.defineProperty(w,"PossibleTypeExtensionsRule",{enumerable:!0,get:function(){return $0.PossibleTypeExtensionsRule}});Object.defineProperty(
w,"ProvidedRequiredArgumentsRule",{enumerable:!0,get:function(){return O0.ProvidedRequiredArgumentsRule}});Object.defineProperty(w,"ScalarLeafsRule",{enumerable:!0,get:function(){return I0.ScalarLeafsRule}});
Object.defineProperty(w,"SingleFieldSubscriptionsRule",{enumerable:!0,get:function(){return S0.SingleFieldSubscriptionsRule}});Object.defineProperty(w,"UniqueArgumentDefinitionNamesRule",{enumerable:!0,
get:function(){return U0.UniqueArgumentDefinitionNamesRule}});Object.defineProperty(w,"UniqueArgumentNamesRule",{enumerable:!0,get:function(){return L0.UniqueArgumentNamesRule}});Object.defineProperty(
w,"UniqueDirectiveNamesRule",{enumerable:!0,get:function(){return K0.UniqueDirectiveNamesRule}});Object.defineProperty(w,"UniqueDirectivesPerLocationRule",{enumerable:!0,get:function(){return D0.UniqueDirectivesPerLocationRule}});
Object.defineProperty(w,"UniqueEnumValueNamesRule",{enumerable:!0,get:function(){return x0.UniqueEnumValueNamesRule}});Object.defineProperty(w,"UniqueFieldDefinitionNamesRule",{enumerable:!0,get:function(){
return Q0.UniqueFieldDefinitionNamesRule}});Object.defineProperty(w,"UniqueFragmentNamesRule",{enumerable:!0,get:function(){return R0.UniqueFragmentNamesRule}});Object.defineProperty(w,"UniqueInputFie\
ldNamesRule",{enumerable:!0,get:function(){return A0.UniqueInputFieldNamesRule}});Object.defineProperty(w,"UniqueOperationNamesRule",{enumerable:!0,get:function(){return P0.UniqueOperationNamesRule}});
Object.defineProperty(w,"UniqueOperationTypesRule",{enumerable:!0,get:function(){return V0.UniqueOperationTypesRule}});Object.defineProperty(w,"UniqueTypeNamesRule",{enumerable:!0,get:function(){return C0.
UniqueTypeNamesRule}});Object.defineProperty(w,"UniqueVariableNamesRule",{enumerable:!0,get:function(){return j0.UniqueVariableNamesRule}});Object.defineProperty(w,"ValidationContext",{enumerable:!0,get:function(){
return c0.ValidationContext}});Object.defineProperty(w,"ValuesOfCorrectTypeRule",{enumerable:!0,get:function(){return F0.ValuesOfCorrectTypeRule}});Object.defineProperty(w,"VariablesAreInputTypesRule",
{enumerable:!0,get:function(){return k0.VariablesAreInputTypesRule}});Object.defineProperty(w,"VariablesInAllowedPositionRule",{enumerable:!0,get:function(){return w0.VariablesInAllowedPositionRule}});
Object.defineProperty(w,"recommendedRules",{enumerable:!0,get:function(){return Qf.recommendedRules}});Object.defineProperty(w,"specifiedRules",{enumerable:!0,get:function(){return Qf.specifiedRules}});
Object.defineProperty(w,"validate",{enumerable:!0,get:function(){return u0.validate}});var u0=Pr(),c0=Qu(),Qf=Mu(),l0=Bo(),p0=Jo(),d0=Wo(),f0=Ho(),m0=na(),h0=ia(),y0=ca(),v0=pa(),T0=Oa(),g0=Sa(),b0=Da(),
E0=Aa(),_0=Ma(),N0=Ca(),O0=Ka(),I0=Ja(),S0=iu(),L0=cu(),D0=fu(),R0=bu(),A0=_u(),P0=Ou(),j0=Au(),F0=ju(),k0=ku(),w0=qu(),q0=ga(),M0=_a(),G0=fa(),V0=Su(),C0=Du(),x0=hu(),Q0=Tu(),U0=au(),K0=pu(),$0=Qa(),
B0=Cf(),Y0=xf()});var Kf=h(on=>{"use strict";Object.defineProperty(on,"__esModule",{value:!0});Object.defineProperty(on,"GraphQLError",{enumerable:!0,get:function(){return mc.GraphQLError}});Object.defineProperty(on,"f\
ormatError",{enumerable:!0,get:function(){return mc.formatError}});Object.defineProperty(on,"locatedError",{enumerable:!0,get:function(){return X0.locatedError}});Object.defineProperty(on,"printError",
{enumerable:!0,get:function(){return mc.printError}});Object.defineProperty(on,"syntaxError",{enumerable:!0,get:function(){return J0.syntaxError}});var mc=R(),J0=$n(),X0=cs()});var yc=h(hc=>{"use strict";Object.defineProperty(hc,"__esModule",{value:!0});hc.getIntrospectionQuery=W0;function W0(e){let t={descriptions:!0,specifiedByUrl:!1,directiveIsRepeatable:!1,schemaDescription:!1,
inputValueDeprecation:!1,experimentalDirectiveDeprecation:!1,oneOf:!1,typeDepth:9,...e},n=t.descriptions?"description":"",r=t.specifiedByUrl?"specifiedByURL":"",i=t.directiveIsRepeatable?"isRepeatable":
"",s=t.schemaDescription?n:"";function o(l){return t.inputValueDeprecation?l:""}function a(l){return t.experimentalDirectiveDeprecation?l:""}let u=t.oneOf?"isOneOf":"";function c(l,d){if(l<=0)return"";
if(l>100)throw new Error("Please set typeDepth to a reasonable value between 0 and 100; the default is 9.");return`
${d}ofType {
${d}  name
${d}  kind${c(l-1,d+"  ")}
${d}}`}return`
    query IntrospectionQuery {
      __schema {
        ${s}
        queryType { name kind }
        mutationType { name kind }
        subscriptionType { name kind }
        types {
          ...FullType
        }
        directives${a("(includeDeprecated: true)")} {
          name
          ${n}
          ${i}
          ${a("isDeprecated")}
          ${a("deprecationReason")}
          locations
          args${o("(includeDeprecated: true)")} {
            ...InputValue
          }
        }
      }
    }

    fragment FullType on __Type {
      kind
      name
      ${n}
      ${r}
      ${u}
      fields(includeDeprecated: true) {
        name
        ${n}
        args${o("(includeDeprecated: true)")} {
          ...InputValue
        }
        type {
          ...TypeRef
        }
        isDeprecated
        deprecationReason
      }
      inputFields${o("(includeDeprecated: true)")} {
        ...InputValue
      }
      interfaces {
        ...TypeRef
      }
      enumValues(includeDeprecated: true) {
        name
        ${n}
        isDeprecated
        deprecationReason
      }
      possibleTypes {
        ...TypeRef
      }
    }

    fragment InputValue on __InputValue {
      name
      ${n}
      type { ...TypeRef }
      defaultValue
      ${o("isDeprecated")}
      ${o("deprecationReason")}
    }

    fragment TypeRef on __Type {
      kind
      name${c(t.typeDepth,"      ")}
    }
  `}});var $f=h(vc=>{"use strict";Object.defineProperty(vc,"__esModule",{value:!0});vc.getOperationAST=H0;var z0=C();function H0(e,t){let n=null;for(let i of e.definitions)if(i.kind===z0.Kind.OPERATION_DEFINITION){
var r;if(t==null){if(n)return null;n=i}else if(((r=i.name)===null||r===void 0?void 0:r.value)===t)return i}return n}});var Bf=h(Tc=>{"use strict";Object.defineProperty(Tc,"__esModule",{value:!0});Tc.getOperationRootType=Z0;var vs=R();function Z0(e,t){if(t.operation==="query"){let n=e.getQueryType();if(!n)throw new vs.
GraphQLError("Schema does not define the required query root type.",{nodes:t});return n}if(t.operation==="mutation"){let n=e.getMutationType();if(!n)throw new vs.GraphQLError("Schema is not configured\
 for mutations.",{nodes:t});return n}if(t.operation==="subscription"){let n=e.getSubscriptionType();if(!n)throw new vs.GraphQLError("Schema is not configured for subscriptions.",{nodes:t});return n}throw new vs.
GraphQLError("Can only have query, mutation and subscription operations.",{nodes:t})}});var Yf=h(gc=>{"use strict";Object.defineProperty(gc,"__esModule",{value:!0});gc.introspectionFromSchema=iN;var eN=Oe(),tN=$t(),nN=Fr(),rN=yc();function iN(e,t){let n={specifiedByUrl:!0,directiveIsRepeatable:!0,
schemaDescription:!0,inputValueDeprecation:!0,experimentalDirectiveDeprecation:!0,oneOf:!0,...t},r=(0,tN.parse)((0,rN.getIntrospectionQuery)(n)),i=(0,nN.executeSync)({schema:e,document:r});return!i.errors&&
i.data||(0,eN.invariant)(!1),i.data}});var Xf=h(bc=>{"use strict";Object.defineProperty(bc,"__esModule",{value:!0});bc.buildClientSchema=pN;var sN=_e(),Fe=x(),Jf=st(),Ts=rr(),oN=$t(),ke=Q(),aN=Ne(),ft=Ae(),uN=ct(),cN=Ht(),lN=Lr();function pN(e,t){
(0,Jf.isObjectLike)(e)&&(0,Jf.isObjectLike)(e.__schema)||(0,sN.devAssert)(!1,`Invalid or incomplete introspection result. Ensure that you are passing "data" property of introspection response and no "\
errors" was returned alongside: ${(0,Fe.inspect)(e)}.`);let n=e.__schema,r=(0,Ts.keyValMap)(n.types,v=>v.name,v=>f(v));for(let v of[...uN.specifiedScalarTypes,...ft.introspectionTypes])r[v.name]&&(r[v.
name]=v);let i=n.queryType?l(n.queryType):null,s=n.mutationType?l(n.mutationType):null,o=n.subscriptionType?l(n.subscriptionType):null,a=n.directives?n.directives.map(As):[];return new cN.GraphQLSchema(
{description:n.description,query:i,mutation:s,subscription:o,types:Object.values(r),directives:a,assumeValid:t?.assumeValid});function u(v){if(v.kind===ft.TypeKind.LIST){let q=v.ofType;if(!q)throw new Error(
"Decorated type deeper than introspection query.");return new ke.GraphQLList(u(q))}if(v.kind===ft.TypeKind.NON_NULL){let q=v.ofType;if(!q)throw new Error("Decorated type deeper than introspection quer\
y.");let qe=u(q);return new ke.GraphQLNonNull((0,ke.assertNullableType)(qe))}return c(v)}function c(v){let q=v.name;if(!q)throw new Error(`Unknown type reference: ${(0,Fe.inspect)(v)}.`);let qe=r[q];if(!qe)
throw new Error(`Invalid or incomplete schema, unknown type: ${q}. Ensure that a full introspection query is used in order to build a client schema.`);return qe}function l(v){return(0,ke.assertObjectType)(
c(v))}function d(v){return(0,ke.assertInterfaceType)(c(v))}function f(v){if(v!=null&&v.name!=null&&v.kind!=null)switch(v.kind){case ft.TypeKind.SCALAR:return m(v);case ft.TypeKind.OBJECT:return A(v);case ft.
TypeKind.INTERFACE:return U(v);case ft.TypeKind.UNION:return D(v);case ft.TypeKind.ENUM:return te(v);case ft.TypeKind.INPUT_OBJECT:return k(v)}let q=(0,Fe.inspect)(v);throw new Error(`Invalid or incom\
plete introspection result. Ensure that a full introspection query is used in order to build a client schema: ${q}.`)}function m(v){return new ke.GraphQLScalarType({name:v.name,description:v.description,
specifiedByURL:v.specifiedByURL})}function N(v){if(v.interfaces===null&&v.kind===ft.TypeKind.INTERFACE)return[];if(!v.interfaces){let q=(0,Fe.inspect)(v);throw new Error(`Introspection result missing \
interfaces: ${q}.`)}return v.interfaces.map(d)}function A(v){return new ke.GraphQLObjectType({name:v.name,description:v.description,interfaces:()=>N(v),fields:()=>ne(v)})}function U(v){return new ke.GraphQLInterfaceType(
{name:v.name,description:v.description,interfaces:()=>N(v),fields:()=>ne(v)})}function D(v){if(!v.possibleTypes){let q=(0,Fe.inspect)(v);throw new Error(`Introspection result missing possibleTypes: ${q}\
.`)}return new ke.GraphQLUnionType({name:v.name,description:v.description,types:()=>v.possibleTypes.map(l)})}function te(v){if(!v.enumValues){let q=(0,Fe.inspect)(v);throw new Error(`Introspection res\
ult missing enumValues: ${q}.`)}return new ke.GraphQLEnumType({name:v.name,description:v.description,values:(0,Ts.keyValMap)(v.enumValues,q=>q.name,q=>({description:q.description,deprecationReason:q.deprecationReason}))})}
function k(v){if(!v.inputFields){let q=(0,Fe.inspect)(v);throw new Error(`Introspection result missing inputFields: ${q}.`)}return new ke.GraphQLInputObjectType({name:v.name,description:v.description,
fields:()=>De(v.inputFields),isOneOf:v.isOneOf})}function ne(v){if(!v.fields)throw new Error(`Introspection result missing fields: ${(0,Fe.inspect)(v)}.`);return(0,Ts.keyValMap)(v.fields,q=>q.name,Ee)}
function Ee(v){let q=u(v.type);if(!(0,ke.isOutputType)(q)){let qe=(0,Fe.inspect)(q);throw new Error(`Introspection must provide output type for fields, but received: ${qe}.`)}if(!v.args){let qe=(0,Fe.
inspect)(v);throw new Error(`Introspection result missing field args: ${qe}.`)}return{description:v.description,deprecationReason:v.deprecationReason,type:q,args:De(v.args)}}function De(v){return(0,Ts.
keyValMap)(v,q=>q.name,yt)}function yt(v){let q=u(v.type);if(!(0,ke.isInputType)(q)){let $r=(0,Fe.inspect)(q);throw new Error(`Introspection must provide input type for arguments, but received: ${$r}.`)}
let qe=v.defaultValue!=null?(0,lN.valueFromAST)((0,oN.parseValue)(v.defaultValue),q):void 0;return{description:v.description,type:q,defaultValue:qe,deprecationReason:v.deprecationReason}}function As(v){
if(!v.args){let q=(0,Fe.inspect)(v);throw new Error(`Introspection result missing directive args: ${q}.`)}if(!v.locations){let q=(0,Fe.inspect)(v);throw new Error(`Introspection result missing directi\
ve locations: ${q}.`)}return new aN.GraphQLDirective({name:v.name,description:v.description,isRepeatable:v.isRepeatable,deprecationReason:v.deprecationReason,locations:v.locations.slice(),args:De(v.args)})}}});var _c=h(gs=>{"use strict";Object.defineProperty(gs,"__esModule",{value:!0});gs.extendSchema=vN;gs.extendSchemaImpl=rm;var dN=_e(),fN=x(),mN=Oe(),hN=Ft(),Gr=ui(),we=C(),Wf=en(),ie=Q(),qn=Ne(),tm=Ae(),
nm=ct(),zf=Ht(),yN=Pr(),Ec=Fn(),Hf=Lr();function vN(e,t,n){(0,zf.assertSchema)(e),t!=null&&t.kind===we.Kind.DOCUMENT||(0,dN.devAssert)(!1,"Must provide valid Document AST."),n?.assumeValid!==!0&&n?.assumeValidSDL!==
!0&&(0,yN.assertValidSDLExtension)(t,e,n);let r=e.toConfig(),i=rm(r,t,n);return r===i?e:new zf.GraphQLSchema(i)}function rm(e,t,n){var r,i,s,o;let a=[],u=Object.create(null),c=Object.create(null),l=[],
d,f=[];for(let y of t.definitions)if(y.kind===we.Kind.SCHEMA_DEFINITION)d=y;else if(y.kind===we.Kind.SCHEMA_EXTENSION)f.push(y);else if((0,Wf.isTypeDefinitionNode)(y))a.push(y);else if((0,Wf.isTypeExtensionNode)(
y)){let O=y.name.value,_=u[O];u[O]=_?_.concat([y]):[y]}else if(y.kind===we.Kind.DIRECTIVE_DEFINITION)l.push(y);else if(y.kind===we.Kind.DIRECTIVE_EXTENSION){let O=y.name.value,_=c[O];c[O]=_?_.concat([
y]):[y]}if(Object.keys(u).length===0&&a.length===0&&Object.keys(c).length===0&&l.length===0&&f.length===0&&d==null)return e;let m=Object.create(null);for(let y of e.types)m[y.name]=Ee(y);for(let y of a){
var N;let O=y.name.value;m[O]=(N=Zf[O])!==null&&N!==void 0?N:Zm(y)}let A=Object.create(null);for(let y of e.directives)A[y.name]=zm(y);let U={query:e.query&&k(e.query),mutation:e.mutation&&k(e.mutation),
subscription:e.subscription&&k(e.subscription),...d&&Gc([d]),...Gc(f)},D=Object.values(A);return{description:(r=d)===null||r===void 0||(i=r.description)===null||i===void 0?void 0:i.value,...U,types:Object.
values(m),directives:[...D.map(ne),...l.map(Hm)],extensions:Object.create(null),astNode:(s=d)!==null&&s!==void 0?s:e.astNode,extensionASTNodes:e.extensionASTNodes.concat(f),assumeValid:(o=n?.assumeValid)!==
null&&o!==void 0?o:!1};function te(y){return(0,ie.isListType)(y)?new ie.GraphQLList(te(y.ofType)):(0,ie.isNonNullType)(y)?new ie.GraphQLNonNull(te(y.ofType)):k(y)}function k(y){return m[y.name]}function ne(y){
let O=y.toConfig();return new qn.GraphQLDirective({...O,args:(0,Gr.mapValue)(O.args,Mc)})}function Ee(y){if((0,tm.isIntrospectionType)(y)||(0,nm.isSpecifiedScalarType)(y))return y;if((0,ie.isScalarType)(
y))return As(y);if((0,ie.isObjectType)(y))return v(y);if((0,ie.isInterfaceType)(y))return q(y);if((0,ie.isUnionType)(y))return qe(y);if((0,ie.isEnumType)(y))return yt(y);if((0,ie.isInputObjectType)(y))
return De(y);(0,mN.invariant)(!1,"Unexpected type: "+(0,fN.inspect)(y))}function De(y){var O;let _=y.toConfig(),I=(O=u[_.name])!==null&&O!==void 0?O:[];return new ie.GraphQLInputObjectType({..._,fields:()=>({
...(0,Gr.mapValue)(_.fields,W=>({...W,type:te(W.type)})),...Cc(I)}),extensionASTNodes:_.extensionASTNodes.concat(I)})}function yt(y){var O;let _=y.toConfig(),I=(O=u[y.name])!==null&&O!==void 0?O:[];return new ie.
GraphQLEnumType({..._,values:{..._.values,...xc(I)},extensionASTNodes:_.extensionASTNodes.concat(I)})}function As(y){var O;let _=y.toConfig(),I=(O=u[_.name])!==null&&O!==void 0?O:[],W=_.specifiedByURL;
for(let B of I){var se;W=(se=em(B))!==null&&se!==void 0?se:W}return new ie.GraphQLScalarType({..._,specifiedByURL:W,extensionASTNodes:_.extensionASTNodes.concat(I)})}function v(y){var O;let _=y.toConfig(),
I=(O=u[_.name])!==null&&O!==void 0?O:[];return new ie.GraphQLObjectType({..._,interfaces:()=>[...y.getInterfaces().map(k),...Jr(I)],fields:()=>({...(0,Gr.mapValue)(_.fields,$r),...Yr(I)}),extensionASTNodes:_.
extensionASTNodes.concat(I)})}function q(y){var O;let _=y.toConfig(),I=(O=u[_.name])!==null&&O!==void 0?O:[];return new ie.GraphQLInterfaceType({..._,interfaces:()=>[...y.getInterfaces().map(k),...Jr(
I)],fields:()=>({...(0,Gr.mapValue)(_.fields,$r),...Yr(I)}),extensionASTNodes:_.extensionASTNodes.concat(I)})}function qe(y){var O;let _=y.toConfig(),I=(O=u[_.name])!==null&&O!==void 0?O:[];return new ie.
GraphQLUnionType({..._,types:()=>[...y.getTypes().map(k),...Qc(I)],extensionASTNodes:_.extensionASTNodes.concat(I)})}function $r(y){return{...y,type:te(y.type),args:y.args&&(0,Gr.mapValue)(y.args,Mc)}}
function Mc(y){return{...y,type:te(y.type)}}function Gc(y){let O={};for(let I of y){var _;let W=(_=I.operationTypes)!==null&&_!==void 0?_:[];for(let se of W)O[se.operation]=Br(se.type)}return O}function zm(y){
var O,_;let I=y.toConfig(),W=(O=c[I.name])!==null&&O!==void 0?O:[],se=(_=I.deprecationReason)!==null&&_!==void 0?_:W.map(B=>an(B)).find(B=>B!=null);return new qn.GraphQLDirective({...I,deprecationReason:se,
extensionASTNodes:I.extensionASTNodes.concat(W)})}function Br(y){var O;let _=y.name.value,I=(O=Zf[_])!==null&&O!==void 0?O:m[_];if(I===void 0)throw new Error(`Unknown type: "${_}".`);return I}function Cn(y){
return y.kind===we.Kind.LIST_TYPE?new ie.GraphQLList(Cn(y.type)):y.kind===we.Kind.NON_NULL_TYPE?new ie.GraphQLNonNull(Cn(y.type)):Br(y)}function Hm(y){var O,_,I;let W=(O=c[y.name.value])!==null&&O!==void 0?
O:[],se=(_=an(y))!==null&&_!==void 0?_:W.map(B=>an(B)).find(B=>B!=null);return new qn.GraphQLDirective({name:y.name.value,description:(I=y.description)===null||I===void 0?void 0:I.value,locations:y.locations.
map(({value:B})=>B),isRepeatable:y.repeatable,args:Vc(y.arguments),deprecationReason:se,astNode:y,extensionASTNodes:W})}function Yr(y){let O=Object.create(null);for(let W of y){var _;let se=(_=W.fields)!==
null&&_!==void 0?_:[];for(let B of se){var I;O[B.name.value]={type:Cn(B.type),description:(I=B.description)===null||I===void 0?void 0:I.value,args:Vc(B.arguments),deprecationReason:an(B),astNode:B}}}return O}
function Vc(y){let O=y??[],_=Object.create(null);for(let W of O){var I;let se=Cn(W.type);_[W.name.value]={type:se,description:(I=W.description)===null||I===void 0?void 0:I.value,defaultValue:(0,Hf.valueFromAST)(
W.defaultValue,se),deprecationReason:an(W),astNode:W}}return _}function Cc(y){let O=Object.create(null);for(let W of y){var _;let se=(_=W.fields)!==null&&_!==void 0?_:[];for(let B of se){var I;let pn=Cn(
B.type);O[B.name.value]={type:pn,description:(I=B.description)===null||I===void 0?void 0:I.value,defaultValue:(0,Hf.valueFromAST)(B.defaultValue,pn),deprecationReason:an(B),astNode:B}}}return O}function xc(y){
let O=Object.create(null);for(let W of y){var _;let se=(_=W.values)!==null&&_!==void 0?_:[];for(let B of se){var I;O[B.name.value]={description:(I=B.description)===null||I===void 0?void 0:I.value,deprecationReason:an(
B),astNode:B}}}return O}function Jr(y){return y.flatMap(O=>{var _,I;return(_=(I=O.interfaces)===null||I===void 0?void 0:I.map(Br))!==null&&_!==void 0?_:[]})}function Qc(y){return y.flatMap(O=>{var _,I;
return(_=(I=O.types)===null||I===void 0?void 0:I.map(Br))!==null&&_!==void 0?_:[]})}function Zm(y){var O;let _=y.name.value,I=(O=u[_])!==null&&O!==void 0?O:[];switch(y.kind){case we.Kind.OBJECT_TYPE_DEFINITION:{
var W;let Je=[y,...I];return new ie.GraphQLObjectType({name:_,description:(W=y.description)===null||W===void 0?void 0:W.value,interfaces:()=>Jr(Je),fields:()=>Yr(Je),astNode:y,extensionASTNodes:I})}case we.
Kind.INTERFACE_TYPE_DEFINITION:{var se;let Je=[y,...I];return new ie.GraphQLInterfaceType({name:_,description:(se=y.description)===null||se===void 0?void 0:se.value,interfaces:()=>Jr(Je),fields:()=>Yr(
Je),astNode:y,extensionASTNodes:I})}case we.Kind.ENUM_TYPE_DEFINITION:{var B;let Je=[y,...I];return new ie.GraphQLEnumType({name:_,description:(B=y.description)===null||B===void 0?void 0:B.value,values:xc(
Je),astNode:y,extensionASTNodes:I})}case we.Kind.UNION_TYPE_DEFINITION:{var pn;let Je=[y,...I];return new ie.GraphQLUnionType({name:_,description:(pn=y.description)===null||pn===void 0?void 0:pn.value,
types:()=>Qc(Je),astNode:y,extensionASTNodes:I})}case we.Kind.SCALAR_TYPE_DEFINITION:{var Ps;return new ie.GraphQLScalarType({name:_,description:(Ps=y.description)===null||Ps===void 0?void 0:Ps.value,
specifiedByURL:em(y),astNode:y,extensionASTNodes:I})}case we.Kind.INPUT_OBJECT_TYPE_DEFINITION:{var js;let Je=[y,...I];return new ie.GraphQLInputObjectType({name:_,description:(js=y.description)===null||
js===void 0?void 0:js.value,fields:()=>Cc(Je),astNode:y,extensionASTNodes:I,isOneOf:TN(y)})}}}}var Zf=(0,hN.keyMap)([...nm.specifiedScalarTypes,...tm.introspectionTypes],e=>e.name);function an(e){let t=(0,Ec.
getDirectiveValues)(qn.GraphQLDeprecatedDirective,e);return t?.reason}function em(e){let t=(0,Ec.getDirectiveValues)(qn.GraphQLSpecifiedByDirective,e);return t?.url}function TN(e){return!!(0,Ec.getDirectiveValues)(
qn.GraphQLOneOfDirective,e)}});var sm=h(bs=>{"use strict";Object.defineProperty(bs,"__esModule",{value:!0});bs.buildASTSchema=im;bs.buildSchema=SN;var gN=_e(),bN=C(),EN=$t(),_N=Ne(),NN=Ht(),ON=Pr(),IN=_c();function im(e,t){e!=null&&
e.kind===bN.Kind.DOCUMENT||(0,gN.devAssert)(!1,"Must provide valid Document AST."),t?.assumeValid!==!0&&t?.assumeValidSDL!==!0&&(0,ON.assertValidSDL)(e,t);let n={description:void 0,types:[],directives:[],
extensions:Object.create(null),extensionASTNodes:[],assumeValid:!1},r=(0,IN.extendSchemaImpl)(n,e,t);if(r.astNode==null)for(let s of r.types)switch(s.name){case"Query":r.query=s;break;case"Mutation":r.
mutation=s;break;case"Subscription":r.subscription=s;break}let i=[...r.directives,..._N.specifiedDirectives.filter(s=>r.directives.every(o=>o.name!==s.name))];return new NN.GraphQLSchema({...r,directives:i})}
function SN(e,t){let n=(0,EN.parse)(e,t);return im(n,t)}});var um=h(Oc=>{"use strict";Object.defineProperty(Oc,"__esModule",{value:!0});Oc.lexicographicSortSchema=FN;var LN=x(),DN=Oe(),RN=rr(),om=ir(),Ie=Q(),AN=Ne(),PN=Ae(),jN=Ht();function FN(e){let t=e.toConfig(),
n=(0,RN.keyValMap)(Nc(t.types),f=>f.name,d);return new jN.GraphQLSchema({...t,types:Object.values(n),directives:Nc(t.directives).map(o),query:s(t.query),mutation:s(t.mutation),subscription:s(t.subscription)});
function r(f){return(0,Ie.isListType)(f)?new Ie.GraphQLList(r(f.ofType)):(0,Ie.isNonNullType)(f)?new Ie.GraphQLNonNull(r(f.ofType)):i(f)}function i(f){return n[f.name]}function s(f){return f&&i(f)}function o(f){
let m=f.toConfig();return new AN.GraphQLDirective({...m,locations:am(m.locations,N=>N),args:a(m.args)})}function a(f){return Es(f,m=>({...m,type:r(m.type)}))}function u(f){return Es(f,m=>({...m,type:r(
m.type),args:m.args&&a(m.args)}))}function c(f){return Es(f,m=>({...m,type:r(m.type)}))}function l(f){return Nc(f).map(i)}function d(f){if((0,Ie.isScalarType)(f)||(0,PN.isIntrospectionType)(f))return f;
if((0,Ie.isObjectType)(f)){let m=f.toConfig();return new Ie.GraphQLObjectType({...m,interfaces:()=>l(m.interfaces),fields:()=>u(m.fields)})}if((0,Ie.isInterfaceType)(f)){let m=f.toConfig();return new Ie.
GraphQLInterfaceType({...m,interfaces:()=>l(m.interfaces),fields:()=>u(m.fields)})}if((0,Ie.isUnionType)(f)){let m=f.toConfig();return new Ie.GraphQLUnionType({...m,types:()=>l(m.types)})}if((0,Ie.isEnumType)(
f)){let m=f.toConfig();return new Ie.GraphQLEnumType({...m,values:Es(m.values,N=>N)})}if((0,Ie.isInputObjectType)(f)){let m=f.toConfig();return new Ie.GraphQLInputObjectType({...m,fields:()=>c(m.fields)})}
(0,DN.invariant)(!1,"Unexpected type: "+(0,LN.inspect)(f))}}function Es(e,t){let n=Object.create(null);for(let r of Object.keys(e).sort(om.naturalCompare))n[r]=t(e[r]);return n}function Nc(e){return am(
e,t=>t.name)}function am(e,t){return e.slice().sort((n,r)=>{let i=t(n),s=t(r);return(0,om.naturalCompare)(i,s)})}});var hm=h(Vr=>{"use strict";Object.defineProperty(Vr,"__esModule",{value:!0});Vr.printIntrospectionSchema=CN;Vr.printSchema=VN;Vr.printType=pm;var kN=x(),wN=Oe(),qN=Wn(),Sc=C(),_s=Ce(),Mn=Q(),Lc=Ne(),cm=Ae(),
MN=ct(),GN=yr();function VN(e){return lm(e,t=>!(0,Lc.isSpecifiedDirective)(t),xN)}function CN(e){return lm(e,Lc.isSpecifiedDirective,cm.isIntrospectionType)}function xN(e){return!(0,MN.isSpecifiedScalarType)(
e)&&!(0,cm.isIntrospectionType)(e)}function lm(e,t,n){let r=e.getDirectives().filter(t),i=Object.values(e.getTypeMap()).filter(n);return[QN(e),...r.map(s=>WN(s)),...i.map(s=>pm(s))].filter(Boolean).join(
`

`)}function QN(e){if(e.description==null&&UN(e))return;let t=[],n=e.getQueryType();n&&t.push(`  query: ${n.name}`);let r=e.getMutationType();r&&t.push(`  mutation: ${r.name}`);let i=e.getSubscriptionType();
return i&&t.push(`  subscription: ${i.name}`),Ye(e)+`schema {
${t.join(`
`)}
}`}function UN(e){let t=e.getQueryType();if(t&&t.name!=="Query")return!1;let n=e.getMutationType();if(n&&n.name!=="Mutation")return!1;let r=e.getSubscriptionType();return!(r&&r.name!=="Subscription")}
function pm(e){if((0,Mn.isScalarType)(e))return KN(e);if((0,Mn.isObjectType)(e))return $N(e);if((0,Mn.isInterfaceType)(e))return BN(e);if((0,Mn.isUnionType)(e))return YN(e);if((0,Mn.isEnumType)(e))return JN(
e);if((0,Mn.isInputObjectType)(e))return XN(e);(0,wN.invariant)(!1,"Unexpected type: "+(0,kN.inspect)(e))}function KN(e){return Ye(e)+`scalar ${e.name}`+zN(e)}function dm(e){let t=e.getInterfaces();return t.
length?" implements "+t.map(n=>n.name).join(" & "):""}function $N(e){return Ye(e)+`type ${e.name}`+dm(e)+fm(e)}function BN(e){return Ye(e)+`interface ${e.name}`+dm(e)+fm(e)}function YN(e){let t=e.getTypes(),
n=t.length?" = "+t.join(" | "):"";return Ye(e)+"union "+e.name+n}function JN(e){let t=e.getValues().map((n,r)=>Ye(n,"  ",!r)+"  "+n.name+Ns(n.deprecationReason));return Ye(e)+`enum ${e.name}`+Dc(t)}function XN(e){
let t=Object.values(e.getFields()).map((n,r)=>Ye(n,"  ",!r)+"  "+Ic(n));return Ye(e)+`input ${e.name}`+(e.isOneOf?" @oneOf":"")+Dc(t)}function fm(e){let t=Object.values(e.getFields()).map((n,r)=>Ye(n,
"  ",!r)+"  "+n.name+mm(n.args,"  ")+": "+String(n.type)+Ns(n.deprecationReason));return Dc(t)}function Dc(e){return e.length!==0?` {
`+e.join(`
`)+`
}`:""}function mm(e,t=""){return e.length===0?"":e.every(n=>!n.description)?"("+e.map(Ic).join(", ")+")":`(
`+e.map((n,r)=>Ye(n,"  "+t,!r)+"  "+t+Ic(n)).join(`
`)+`
`+t+")"}function Ic(e){let t=(0,GN.astFromValue)(e.defaultValue,e.type),n=e.name+": "+String(e.type);return t&&(n+=` = ${(0,_s.print)(t)}`),n+Ns(e.deprecationReason)}function WN(e){return Ye(e)+"direc\
tive @"+e.name+mm(e.args)+Ns(e.deprecationReason)+(e.isRepeatable?" repeatable":"")+" on "+e.locations.join(" | ")}function Ns(e){return e==null?"":e!==Lc.DEFAULT_DEPRECATION_REASON?` @deprecated(reas\
on: ${(0,_s.print)({kind:Sc.Kind.STRING,value:e})})`:" @deprecated"}function zN(e){return e.specifiedByURL==null?"":` @specifiedBy(url: ${(0,_s.print)({kind:Sc.Kind.STRING,value:e.specifiedByURL})})`}
function Ye(e,t="",n=!0){let{description:r}=e;if(r==null)return"";let i=(0,_s.print)({kind:Sc.Kind.STRING,value:r,block:(0,qN.isPrintableAsBlockString)(r)});return(t&&!n?`
`+t:t)+i.replace(/\n/g,`
`+t)+`
`}});var ym=h(Rc=>{"use strict";Object.defineProperty(Rc,"__esModule",{value:!0});Rc.concatAST=ZN;var HN=C();function ZN(e){let t=[];for(let n of e)t.push(...n.definitions);return{kind:HN.Kind.DOCUMENT,definitions:t}}});var gm=h(Ac=>{"use strict";Object.defineProperty(Ac,"__esModule",{value:!0});Ac.separateOperations=tO;var Os=C(),eO=Nn();function tO(e){let t=[],n=Object.create(null);for(let i of e.definitions)switch(i.
kind){case Os.Kind.OPERATION_DEFINITION:t.push(i);break;case Os.Kind.FRAGMENT_DEFINITION:n[i.name.value]=vm(i.selectionSet);break;default:}let r=Object.create(null);for(let i of t){let s=new Set;for(let a of vm(
i.selectionSet))Tm(s,n,a);let o=i.name?i.name.value:"";r[o]={kind:Os.Kind.DOCUMENT,definitions:e.definitions.filter(a=>a===i||a.kind===Os.Kind.FRAGMENT_DEFINITION&&s.has(a.name.value))}}return r}function Tm(e,t,n){
if(!e.has(n)){e.add(n);let r=t[n];if(r!==void 0)for(let i of r)Tm(e,t,i)}}function vm(e){let t=[];return(0,eO.visit)(e,{FragmentSpread(n){t.push(n.name.value)}}),t}});var _m=h(jc=>{"use strict";Object.defineProperty(jc,"__esModule",{value:!0});jc.stripIgnoredCharacters=rO;var nO=Wn(),bm=Zn(),Em=si(),Pc=hn();function rO(e){let t=(0,Em.isSource)(e)?e:new Em.Source(e),
n=t.body,r=new bm.Lexer(t),i="",s=!1;for(;r.advance().kind!==Pc.TokenKind.EOF;){let o=r.token,a=o.kind,u=!(0,bm.isPunctuatorTokenKind)(o.kind);s&&(u||o.kind===Pc.TokenKind.SPREAD)&&(i+=" ");let c=n.slice(
o.start,o.end);a===Pc.TokenKind.BLOCK_STRING?i+=(0,nO.printBlockString)(o.value,{minimize:!0}):i+=c,s=u}return i}});var Om=h(Is=>{"use strict";Object.defineProperty(Is,"__esModule",{value:!0});Is.assertValidName=aO;Is.isValidNameError=Nm;var iO=_e(),sO=R(),oO=sr();function aO(e){let t=Nm(e);if(t)throw t;return e}function Nm(e){
if(typeof e=="string"||(0,iO.devAssert)(!1,"Expected name to be a string."),e.startsWith("__"))return new sO.GraphQLError(`Name "${e}" must not begin with "__", which is reserved by GraphQL introspect\
ion.`);try{(0,oO.assertName)(e)}catch(t){return t}}});var Im=h(kc=>{"use strict";Object.defineProperty(kc,"__esModule",{value:!0});kc.sortValueNode=Fc;var uO=ir(),It=C();function Fc(e){switch(e.kind){case It.Kind.OBJECT:return{...e,fields:cO(e.fields)};case It.
Kind.LIST:return{...e,values:e.values.map(Fc)};case It.Kind.INT:case It.Kind.FLOAT:case It.Kind.STRING:case It.Kind.BOOLEAN:case It.Kind.NULL:case It.Kind.ENUM:case It.Kind.VARIABLE:return e}}function cO(e){
return e.map(t=>({...t,value:Fc(t.value)})).sort((t,n)=>(0,uO.naturalCompare)(t.name.value,n.name.value))}});var Fm=h(mt=>{"use strict";Object.defineProperty(mt,"__esModule",{value:!0});mt.DangerousChangeType=mt.BreakingChangeType=void 0;mt.findBreakingChanges=hO;mt.findDangerousChanges=yO;var lO=x(),Pm=Oe(),
Sm=Ft(),pO=Ce(),X=Q(),dO=ct(),fO=yr(),mO=Im(),ce;mt.BreakingChangeType=ce;(function(e){e.TYPE_REMOVED="TYPE_REMOVED",e.TYPE_CHANGED_KIND="TYPE_CHANGED_KIND",e.TYPE_REMOVED_FROM_UNION="TYPE_REMOVED_FRO\
M_UNION",e.VALUE_REMOVED_FROM_ENUM="VALUE_REMOVED_FROM_ENUM",e.REQUIRED_INPUT_FIELD_ADDED="REQUIRED_INPUT_FIELD_ADDED",e.IMPLEMENTED_INTERFACE_REMOVED="IMPLEMENTED_INTERFACE_REMOVED",e.FIELD_REMOVED="\
FIELD_REMOVED",e.FIELD_CHANGED_KIND="FIELD_CHANGED_KIND",e.REQUIRED_ARG_ADDED="REQUIRED_ARG_ADDED",e.ARG_REMOVED="ARG_REMOVED",e.ARG_CHANGED_KIND="ARG_CHANGED_KIND",e.DIRECTIVE_REMOVED="DIRECTIVE_REMO\
VED",e.DIRECTIVE_ARG_REMOVED="DIRECTIVE_ARG_REMOVED",e.REQUIRED_DIRECTIVE_ARG_ADDED="REQUIRED_DIRECTIVE_ARG_ADDED",e.DIRECTIVE_REPEATABLE_REMOVED="DIRECTIVE_REPEATABLE_REMOVED",e.DIRECTIVE_LOCATION_REMOVED=
"DIRECTIVE_LOCATION_REMOVED"})(ce||(mt.BreakingChangeType=ce={}));var it;mt.DangerousChangeType=it;(function(e){e.VALUE_ADDED_TO_ENUM="VALUE_ADDED_TO_ENUM",e.TYPE_ADDED_TO_UNION="TYPE_ADDED_TO_UNION",
e.OPTIONAL_INPUT_FIELD_ADDED="OPTIONAL_INPUT_FIELD_ADDED",e.OPTIONAL_ARG_ADDED="OPTIONAL_ARG_ADDED",e.IMPLEMENTED_INTERFACE_ADDED="IMPLEMENTED_INTERFACE_ADDED",e.ARG_DEFAULT_VALUE_CHANGE="ARG_DEFAULT_\
VALUE_CHANGE"})(it||(mt.DangerousChangeType=it={}));function hO(e,t){return jm(e,t).filter(n=>n.type in ce)}function yO(e,t){return jm(e,t).filter(n=>n.type in it)}function jm(e,t){return[...TO(e,t),...vO(
e,t)]}function vO(e,t){let n=[],r=St(e.getDirectives(),t.getDirectives());for(let i of r.removed)n.push({type:ce.DIRECTIVE_REMOVED,description:`${i.name} was removed.`});for(let[i,s]of r.persisted){let o=St(
i.args,s.args);for(let a of o.added)(0,X.isRequiredArgument)(a)&&n.push({type:ce.REQUIRED_DIRECTIVE_ARG_ADDED,description:`A required arg ${a.name} on directive ${i.name} was added.`});for(let a of o.
removed)n.push({type:ce.DIRECTIVE_ARG_REMOVED,description:`${a.name} was removed from ${i.name}.`});i.isRepeatable&&!s.isRepeatable&&n.push({type:ce.DIRECTIVE_REPEATABLE_REMOVED,description:`Repeatabl\
e flag was removed from ${i.name}.`});for(let a of i.locations)s.locations.includes(a)||n.push({type:ce.DIRECTIVE_LOCATION_REMOVED,description:`${a} was removed from ${i.name}.`})}return n}function TO(e,t){
let n=[],r=St(Object.values(e.getTypeMap()),Object.values(t.getTypeMap()));for(let i of r.removed)n.push({type:ce.TYPE_REMOVED,description:(0,dO.isSpecifiedScalarType)(i)?`Standard scalar ${i.name} wa\
s removed because it is not referenced anymore.`:`${i.name} was removed.`});for(let[i,s]of r.persisted)(0,X.isEnumType)(i)&&(0,X.isEnumType)(s)?n.push(...EO(i,s)):(0,X.isUnionType)(i)&&(0,X.isUnionType)(
s)?n.push(...bO(i,s)):(0,X.isInputObjectType)(i)&&(0,X.isInputObjectType)(s)?n.push(...gO(i,s)):(0,X.isObjectType)(i)&&(0,X.isObjectType)(s)?n.push(...Dm(i,s),...Lm(i,s)):(0,X.isInterfaceType)(i)&&(0,X.
isInterfaceType)(s)?n.push(...Dm(i,s),...Lm(i,s)):i.constructor!==s.constructor&&n.push({type:ce.TYPE_CHANGED_KIND,description:`${i.name} changed from ${Rm(i)} to ${Rm(s)}.`});return n}function gO(e,t){
let n=[],r=St(Object.values(e.getFields()),Object.values(t.getFields()));for(let i of r.added)(0,X.isRequiredInputField)(i)?n.push({type:ce.REQUIRED_INPUT_FIELD_ADDED,description:`A required field ${i.
name} on input type ${e.name} was added.`}):n.push({type:it.OPTIONAL_INPUT_FIELD_ADDED,description:`An optional field ${i.name} on input type ${e.name} was added.`});for(let i of r.removed)n.push({type:ce.
FIELD_REMOVED,description:`${e.name}.${i.name} was removed.`});for(let[i,s]of r.persisted)xr(i.type,s.type)||n.push({type:ce.FIELD_CHANGED_KIND,description:`${e.name}.${i.name} changed type from ${String(
i.type)} to ${String(s.type)}.`});return n}function bO(e,t){let n=[],r=St(e.getTypes(),t.getTypes());for(let i of r.added)n.push({type:it.TYPE_ADDED_TO_UNION,description:`${i.name} was added to union \
type ${e.name}.`});for(let i of r.removed)n.push({type:ce.TYPE_REMOVED_FROM_UNION,description:`${i.name} was removed from union type ${e.name}.`});return n}function EO(e,t){let n=[],r=St(e.getValues(),
t.getValues());for(let i of r.added)n.push({type:it.VALUE_ADDED_TO_ENUM,description:`${i.name} was added to enum type ${e.name}.`});for(let i of r.removed)n.push({type:ce.VALUE_REMOVED_FROM_ENUM,description:`${i.
name} was removed from enum type ${e.name}.`});return n}function Lm(e,t){let n=[],r=St(e.getInterfaces(),t.getInterfaces());for(let i of r.added)n.push({type:it.IMPLEMENTED_INTERFACE_ADDED,description:`${i.
name} added to interfaces implemented by ${e.name}.`});for(let i of r.removed)n.push({type:ce.IMPLEMENTED_INTERFACE_REMOVED,description:`${e.name} no longer implements interface ${i.name}.`});return n}
function Dm(e,t){let n=[],r=St(Object.values(e.getFields()),Object.values(t.getFields()));for(let i of r.removed)n.push({type:ce.FIELD_REMOVED,description:`${e.name}.${i.name} was removed.`});for(let[
i,s]of r.persisted)n.push(..._O(e,i,s)),Cr(i.type,s.type)||n.push({type:ce.FIELD_CHANGED_KIND,description:`${e.name}.${i.name} changed type from ${String(i.type)} to ${String(s.type)}.`});return n}function _O(e,t,n){
let r=[],i=St(t.args,n.args);for(let s of i.removed)r.push({type:ce.ARG_REMOVED,description:`${e.name}.${t.name} arg ${s.name} was removed.`});for(let[s,o]of i.persisted)if(!xr(s.type,o.type))r.push({
type:ce.ARG_CHANGED_KIND,description:`${e.name}.${t.name} arg ${s.name} has changed type from ${String(s.type)} to ${String(o.type)}.`});else if(s.defaultValue!==void 0)if(o.defaultValue===void 0)r.push(
{type:it.ARG_DEFAULT_VALUE_CHANGE,description:`${e.name}.${t.name} arg ${s.name} defaultValue was removed.`});else{let u=Am(s.defaultValue,s.type),c=Am(o.defaultValue,o.type);u!==c&&r.push({type:it.ARG_DEFAULT_VALUE_CHANGE,
description:`${e.name}.${t.name} arg ${s.name} has changed defaultValue from ${u} to ${c}.`})}for(let s of i.added)(0,X.isRequiredArgument)(s)?r.push({type:ce.REQUIRED_ARG_ADDED,description:`A require\
d arg ${s.name} on ${e.name}.${t.name} was added.`}):r.push({type:it.OPTIONAL_ARG_ADDED,description:`An optional arg ${s.name} on ${e.name}.${t.name} was added.`});return r}function Cr(e,t){return(0,X.
isListType)(e)?(0,X.isListType)(t)&&Cr(e.ofType,t.ofType)||(0,X.isNonNullType)(t)&&Cr(e,t.ofType):(0,X.isNonNullType)(e)?(0,X.isNonNullType)(t)&&Cr(e.ofType,t.ofType):(0,X.isNamedType)(t)&&e.name===t.
name||(0,X.isNonNullType)(t)&&Cr(e,t.ofType)}function xr(e,t){return(0,X.isListType)(e)?(0,X.isListType)(t)&&xr(e.ofType,t.ofType):(0,X.isNonNullType)(e)?(0,X.isNonNullType)(t)&&xr(e.ofType,t.ofType)||
!(0,X.isNonNullType)(t)&&xr(e.ofType,t):(0,X.isNamedType)(t)&&e.name===t.name}function Rm(e){if((0,X.isScalarType)(e))return"a Scalar type";if((0,X.isObjectType)(e))return"an Object type";if((0,X.isInterfaceType)(
e))return"an Interface type";if((0,X.isUnionType)(e))return"a Union type";if((0,X.isEnumType)(e))return"an Enum type";if((0,X.isInputObjectType)(e))return"an Input type";(0,Pm.invariant)(!1,"Unexpecte\
d type: "+(0,lO.inspect)(e))}function Am(e,t){let n=(0,fO.astFromValue)(e,t);return n!=null||(0,Pm.invariant)(!1),(0,pO.print)((0,mO.sortValueNode)(n))}function St(e,t){let n=[],r=[],i=[],s=(0,Sm.keyMap)(
e,({name:a})=>a),o=(0,Sm.keyMap)(t,({name:a})=>a);for(let a of e){let u=o[a.name];u===void 0?r.push(a):i.push([a,u])}for(let a of t)s[a.name]===void 0&&n.push(a);return{added:n,persisted:i,removed:r}}});var wm=h(Ss=>{"use strict";Object.defineProperty(Ss,"__esModule",{value:!0});Ss.resolveASTSchemaCoordinate=km;Ss.resolveSchemaCoordinate=OO;var un=x(),Qr=C(),NO=$t(),Qt=Q();function OO(e,t){return km(
e,(0,NO.parseSchemaCoordinate)(t))}function IO(e,t){let n=t.name.value,r=e.getType(n);if(r!=null)return{kind:"NamedType",type:r}}function SO(e,t){let n=t.name.value,r=e.getType(n);if(!r)throw new Error(
`Expected ${(0,un.inspect)(n)} to be defined as a type in the schema.`);if(!(0,Qt.isEnumType)(r)&&!(0,Qt.isInputObjectType)(r)&&!(0,Qt.isObjectType)(r)&&!(0,Qt.isInterfaceType)(r))throw new Error(`Exp\
ected ${(0,un.inspect)(n)} to be an Enum, Input Object, Object or Interface type.`);if((0,Qt.isEnumType)(r)){let o=t.memberName.value,a=r.getValue(o);return a==null?void 0:{kind:"EnumValue",type:r,enumValue:a}}
if((0,Qt.isInputObjectType)(r)){let o=t.memberName.value,a=r.getFields()[o];return a==null?void 0:{kind:"InputField",type:r,inputField:a}}let i=t.memberName.value,s=r.getFields()[i];if(s!=null)return{
kind:"Field",type:r,field:s}}function LO(e,t){let n=t.name.value,r=e.getType(n);if(r==null)throw new Error(`Expected ${(0,un.inspect)(n)} to be defined as a type in the schema.`);if(!(0,Qt.isObjectType)(
r)&&!(0,Qt.isInterfaceType)(r))throw new Error(`Expected ${(0,un.inspect)(n)} to be an object type or interface type.`);let i=t.fieldName.value,s=r.getFields()[i];if(s==null)throw new Error(`Expected ${(0,un.
inspect)(i)} to exist as a field of type ${(0,un.inspect)(n)} in the schema.`);let o=t.argumentName.value,a=s.args.find(u=>u.name===o);if(a!=null)return{kind:"FieldArgument",type:r,field:s,fieldArgument:a}}
function DO(e,t){let n=t.name.value,r=e.getDirective(n);if(r)return{kind:"Directive",directive:r}}function RO(e,t){let n=t.name.value,r=e.getDirective(n);if(!r)throw new Error(`Expected ${(0,un.inspect)(
n)} to be defined as a directive in the schema.`);let{argumentName:{value:i}}=t,s=r.args.find(o=>o.name===i);if(s)return{kind:"DirectiveArgument",directive:r,directiveArgument:s}}function km(e,t){switch(t.
kind){case Qr.Kind.TYPE_COORDINATE:return IO(e,t);case Qr.Kind.MEMBER_COORDINATE:return SO(e,t);case Qr.Kind.ARGUMENT_COORDINATE:return LO(e,t);case Qr.Kind.DIRECTIVE_COORDINATE:return DO(e,t);case Qr.
Kind.DIRECTIVE_ARGUMENT_COORDINATE:return RO(e,t)}}});var Cm=h($=>{"use strict";Object.defineProperty($,"__esModule",{value:!0});Object.defineProperty($,"BreakingChangeType",{enumerable:!0,get:function(){return Ls.BreakingChangeType}});Object.defineProperty(
$,"DangerousChangeType",{enumerable:!0,get:function(){return Ls.DangerousChangeType}});Object.defineProperty($,"TypeInfo",{enumerable:!0,get:function(){return Mm.TypeInfo}});Object.defineProperty($,"a\
ssertValidName",{enumerable:!0,get:function(){return Gm.assertValidName}});Object.defineProperty($,"astFromValue",{enumerable:!0,get:function(){return CO.astFromValue}});Object.defineProperty($,"build\
ASTSchema",{enumerable:!0,get:function(){return qm.buildASTSchema}});Object.defineProperty($,"buildClientSchema",{enumerable:!0,get:function(){return kO.buildClientSchema}});Object.defineProperty($,"b\
uildSchema",{enumerable:!0,get:function(){return qm.buildSchema}});Object.defineProperty($,"coerceInputValue",{enumerable:!0,get:function(){return xO.coerceInputValue}});Object.defineProperty($,"conca\
tAST",{enumerable:!0,get:function(){return QO.concatAST}});Object.defineProperty($,"doTypesOverlap",{enumerable:!0,get:function(){return qc.doTypesOverlap}});Object.defineProperty($,"extendSchema",{enumerable:!0,
get:function(){return wO.extendSchema}});Object.defineProperty($,"findBreakingChanges",{enumerable:!0,get:function(){return Ls.findBreakingChanges}});Object.defineProperty($,"findDangerousChanges",{enumerable:!0,
get:function(){return Ls.findDangerousChanges}});Object.defineProperty($,"getIntrospectionQuery",{enumerable:!0,get:function(){return AO.getIntrospectionQuery}});Object.defineProperty($,"getOperationA\
ST",{enumerable:!0,get:function(){return PO.getOperationAST}});Object.defineProperty($,"getOperationRootType",{enumerable:!0,get:function(){return jO.getOperationRootType}});Object.defineProperty($,"i\
ntrospectionFromSchema",{enumerable:!0,get:function(){return FO.introspectionFromSchema}});Object.defineProperty($,"isEqualType",{enumerable:!0,get:function(){return qc.isEqualType}});Object.defineProperty(
$,"isTypeSubTypeOf",{enumerable:!0,get:function(){return qc.isTypeSubTypeOf}});Object.defineProperty($,"isValidNameError",{enumerable:!0,get:function(){return Gm.isValidNameError}});Object.defineProperty(
$,"lexicographicSortSchema",{enumerable:!0,get:function(){return qO.lexicographicSortSchema}});Object.defineProperty($,"printIntrospectionSchema",{enumerable:!0,get:function(){return wc.printIntrospectionSchema}});
Object.defineProperty($,"printSchema",{enumerable:!0,get:function(){return wc.printSchema}});Object.defineProperty($,"printType",{enumerable:!0,get:function(){return wc.printType}});Object.defineProperty(
$,"resolveASTSchemaCoordinate",{enumerable:!0,get:function(){return Vm.resolveASTSchemaCoordinate}});Object.defineProperty($,"resolveSchemaCoordinate",{enumerable:!0,get:function(){return Vm.resolveSchemaCoordinate}});
Object.defineProperty($,"separateOperations",{enumerable:!0,get:function(){return UO.separateOperations}});Object.defineProperty($,"stripIgnoredCharacters",{enumerable:!0,get:function(){return KO.stripIgnoredCharacters}});
Object.defineProperty($,"typeFromAST",{enumerable:!0,get:function(){return MO.typeFromAST}});Object.defineProperty($,"valueFromAST",{enumerable:!0,get:function(){return GO.valueFromAST}});Object.defineProperty(
$,"valueFromASTUntyped",{enumerable:!0,get:function(){return VO.valueFromASTUntyped}});Object.defineProperty($,"visitWithTypeInfo",{enumerable:!0,get:function(){return Mm.visitWithTypeInfo}});var AO=yc(),
PO=$f(),jO=Bf(),FO=Yf(),kO=Xf(),qm=sm(),wO=_c(),qO=um(),wc=hm(),MO=lt(),GO=Lr(),VO=vo(),CO=yr(),Mm=Gi(),xO=Za(),QO=ym(),UO=gm(),KO=_m(),qc=lr(),Gm=Om(),Ls=Fm(),Vm=wm()});var Ds=h(p=>{"use strict";Object.defineProperty(p,"__esModule",{value:!0});Object.defineProperty(p,"BREAK",{enumerable:!0,get:function(){return Y.BREAK}});Object.defineProperty(p,"BreakingChangeType",
{enumerable:!0,get:function(){return J.BreakingChangeType}});Object.defineProperty(p,"DEFAULT_DEPRECATION_REASON",{enumerable:!0,get:function(){return b.DEFAULT_DEPRECATION_REASON}});Object.defineProperty(
p,"DangerousChangeType",{enumerable:!0,get:function(){return J.DangerousChangeType}});Object.defineProperty(p,"DirectiveLocation",{enumerable:!0,get:function(){return Y.DirectiveLocation}});Object.defineProperty(
p,"ExecutableDefinitionsRule",{enumerable:!0,get:function(){return M.ExecutableDefinitionsRule}});Object.defineProperty(p,"FieldsOnCorrectTypeRule",{enumerable:!0,get:function(){return M.FieldsOnCorrectTypeRule}});
Object.defineProperty(p,"FragmentsOnCompositeTypesRule",{enumerable:!0,get:function(){return M.FragmentsOnCompositeTypesRule}});Object.defineProperty(p,"GRAPHQL_MAX_INT",{enumerable:!0,get:function(){
return b.GRAPHQL_MAX_INT}});Object.defineProperty(p,"GRAPHQL_MIN_INT",{enumerable:!0,get:function(){return b.GRAPHQL_MIN_INT}});Object.defineProperty(p,"GraphQLBoolean",{enumerable:!0,get:function(){return b.
GraphQLBoolean}});Object.defineProperty(p,"GraphQLDeprecatedDirective",{enumerable:!0,get:function(){return b.GraphQLDeprecatedDirective}});Object.defineProperty(p,"GraphQLDirective",{enumerable:!0,get:function(){
return b.GraphQLDirective}});Object.defineProperty(p,"GraphQLEnumType",{enumerable:!0,get:function(){return b.GraphQLEnumType}});Object.defineProperty(p,"GraphQLError",{enumerable:!0,get:function(){return Ur.
GraphQLError}});Object.defineProperty(p,"GraphQLFloat",{enumerable:!0,get:function(){return b.GraphQLFloat}});Object.defineProperty(p,"GraphQLID",{enumerable:!0,get:function(){return b.GraphQLID}});Object.
defineProperty(p,"GraphQLIncludeDirective",{enumerable:!0,get:function(){return b.GraphQLIncludeDirective}});Object.defineProperty(p,"GraphQLInputObjectType",{enumerable:!0,get:function(){return b.GraphQLInputObjectType}});
Object.defineProperty(p,"GraphQLInt",{enumerable:!0,get:function(){return b.GraphQLInt}});Object.defineProperty(p,"GraphQLInterfaceType",{enumerable:!0,get:function(){return b.GraphQLInterfaceType}});
Object.defineProperty(p,"GraphQLList",{enumerable:!0,get:function(){return b.GraphQLList}});Object.defineProperty(p,"GraphQLNonNull",{enumerable:!0,get:function(){return b.GraphQLNonNull}});Object.defineProperty(
p,"GraphQLObjectType",{enumerable:!0,get:function(){return b.GraphQLObjectType}});Object.defineProperty(p,"GraphQLOneOfDirective",{enumerable:!0,get:function(){return b.GraphQLOneOfDirective}});Object.
defineProperty(p,"GraphQLScalarType",{enumerable:!0,get:function(){return b.GraphQLScalarType}});Object.defineProperty(p,"GraphQLSchema",{enumerable:!0,get:function(){return b.GraphQLSchema}});Object.
defineProperty(p,"GraphQLSkipDirective",{enumerable:!0,get:function(){return b.GraphQLSkipDirective}});Object.defineProperty(p,"GraphQLSpecifiedByDirective",{enumerable:!0,get:function(){return b.GraphQLSpecifiedByDirective}});
Object.defineProperty(p,"GraphQLString",{enumerable:!0,get:function(){return b.GraphQLString}});Object.defineProperty(p,"GraphQLUnionType",{enumerable:!0,get:function(){return b.GraphQLUnionType}});Object.
defineProperty(p,"Kind",{enumerable:!0,get:function(){return Y.Kind}});Object.defineProperty(p,"KnownArgumentNamesRule",{enumerable:!0,get:function(){return M.KnownArgumentNamesRule}});Object.defineProperty(
p,"KnownDirectivesRule",{enumerable:!0,get:function(){return M.KnownDirectivesRule}});Object.defineProperty(p,"KnownFragmentNamesRule",{enumerable:!0,get:function(){return M.KnownFragmentNamesRule}});
Object.defineProperty(p,"KnownTypeNamesRule",{enumerable:!0,get:function(){return M.KnownTypeNamesRule}});Object.defineProperty(p,"Lexer",{enumerable:!0,get:function(){return Y.Lexer}});Object.defineProperty(
p,"Location",{enumerable:!0,get:function(){return Y.Location}});Object.defineProperty(p,"LoneAnonymousOperationRule",{enumerable:!0,get:function(){return M.LoneAnonymousOperationRule}});Object.defineProperty(
p,"LoneSchemaDefinitionRule",{enumerable:!0,get:function(){return M.LoneSchemaDefinitionRule}});Object.defineProperty(p,"MaxFragmentReuseRule",{enumerable:!0,get:function(){return M.MaxFragmentReuseRule}});
Object.defineProperty(p,"MaxIntrospectionDepthRule",{enumerable:!0,get:function(){return M.MaxIntrospectionDepthRule}});Object.defineProperty(p,"NoDeprecatedCustomRule",{enumerable:!0,get:function(){return M.
NoDeprecatedCustomRule}});Object.defineProperty(p,"NoFragmentCyclesRule",{enumerable:!0,get:function(){return M.NoFragmentCyclesRule}});Object.defineProperty(p,"NoSchemaIntrospectionCustomRule",{enumerable:!0,
get:function(){return M.NoSchemaIntrospectionCustomRule}});Object.defineProperty(p,"NoUndefinedVariablesRule",{enumerable:!0,get:function(){return M.NoUndefinedVariablesRule}});Object.defineProperty(p,
"NoUnusedFragmentsRule",{enumerable:!0,get:function(){return M.NoUnusedFragmentsRule}});Object.defineProperty(p,"NoUnusedVariablesRule",{enumerable:!0,get:function(){return M.NoUnusedVariablesRule}});
Object.defineProperty(p,"OperationTypeNode",{enumerable:!0,get:function(){return Y.OperationTypeNode}});Object.defineProperty(p,"OverlappingFieldsCanBeMergedRule",{enumerable:!0,get:function(){return M.
OverlappingFieldsCanBeMergedRule}});Object.defineProperty(p,"PossibleFragmentSpreadsRule",{enumerable:!0,get:function(){return M.PossibleFragmentSpreadsRule}});Object.defineProperty(p,"PossibleTypeExt\
ensionsRule",{enumerable:!0,get:function(){return M.PossibleTypeExtensionsRule}});Object.defineProperty(p,"ProvidedRequiredArgumentsRule",{enumerable:!0,get:function(){return M.ProvidedRequiredArgumentsRule}});
Object.defineProperty(p,"ScalarLeafsRule",{enumerable:!0,get:function(){return M.ScalarLeafsRule}});Object.defineProperty(p,"SchemaMetaFieldDef",{enumerable:!0,get:function(){return b.SchemaMetaFieldDef}});
Object.defineProperty(p,"SingleFieldSubscriptionsRule",{enumerable:!0,get:function(){return M.SingleFieldSubscriptionsRule}});Object.defineProperty(p,"Source",{enumerable:!0,get:function(){return Y.Source}});
Object.defineProperty(p,"Token",{enumerable:!0,get:function(){return Y.Token}});Object.defineProperty(p,"TokenKind",{enumerable:!0,get:function(){return Y.TokenKind}});Object.defineProperty(p,"TypeInf\
o",{enumerable:!0,get:function(){return J.TypeInfo}});Object.defineProperty(p,"TypeKind",{enumerable:!0,get:function(){return b.TypeKind}});Object.defineProperty(p,"TypeMetaFieldDef",{enumerable:!0,get:function(){
return b.TypeMetaFieldDef}});Object.defineProperty(p,"TypeNameMetaFieldDef",{enumerable:!0,get:function(){return b.TypeNameMetaFieldDef}});Object.defineProperty(p,"UniqueArgumentDefinitionNamesRule",{
enumerable:!0,get:function(){return M.UniqueArgumentDefinitionNamesRule}});Object.defineProperty(p,"UniqueArgumentNamesRule",{enumerable:!0,get:function(){return M.UniqueArgumentNamesRule}});Object.defineProperty(
p,"UniqueDirectiveNamesRule",{enumerable:!0,get:function(){return M.UniqueDirectiveNamesRule}});Object.defineProperty(p,"UniqueDirectivesPerLocationRule",{enumerable:!0,get:function(){return M.UniqueDirectivesPerLocationRule}});
Object.defineProperty(p,"UniqueEnumValueNamesRule",{enumerable:!0,get:function(){return M.UniqueEnumValueNamesRule}});Object.defineProperty(p,"UniqueFieldDefinitionNamesRule",{enumerable:!0,get:function(){
return M.UniqueFieldDefinitionNamesRule}});Object.defineProperty(p,"UniqueFragmentNamesRule",{enumerable:!0,get:function(){return M.UniqueFragmentNamesRule}});Object.defineProperty(p,"UniqueInputField\
NamesRule",{enumerable:!0,get:function(){return M.UniqueInputFieldNamesRule}});Object.defineProperty(p,"UniqueOperationNamesRule",{enumerable:!0,get:function(){return M.UniqueOperationNamesRule}});Object.
defineProperty(p,"UniqueOperationTypesRule",{enumerable:!0,get:function(){return M.UniqueOperationTypesRule}});Object.defineProperty(p,"UniqueTypeNamesRule",{enumerable:!0,get:function(){return M.UniqueTypeNamesRule}});
Object.defineProperty(p,"UniqueVariableNamesRule",{enumerable:!0,get:function(){return M.UniqueVariableNamesRule}});Object.defineProperty(p,"ValidationContext",{enumerable:!0,get:function(){return M.ValidationContext}});
Object.defineProperty(p,"ValuesOfCorrectTypeRule",{enumerable:!0,get:function(){return M.ValuesOfCorrectTypeRule}});Object.defineProperty(p,"VariablesAreInputTypesRule",{enumerable:!0,get:function(){return M.
VariablesAreInputTypesRule}});Object.defineProperty(p,"VariablesInAllowedPositionRule",{enumerable:!0,get:function(){return M.VariablesInAllowedPositionRule}});Object.defineProperty(p,"__Directive",{enumerable:!0,
get:function(){return b.__Directive}});Object.defineProperty(p,"__DirectiveLocation",{enumerable:!0,get:function(){return b.__DirectiveLocation}});Object.defineProperty(p,"__EnumValue",{enumerable:!0,
get:function(){return b.__EnumValue}});Object.defineProperty(p,"__Field",{enumerable:!0,get:function(){return b.__Field}});Object.defineProperty(p,"__InputValue",{enumerable:!0,get:function(){return b.
__InputValue}});Object.defineProperty(p,"__Schema",{enumerable:!0,get:function(){return b.__Schema}});Object.defineProperty(p,"__Type",{enumerable:!0,get:function(){return b.__Type}});Object.defineProperty(
p,"__TypeKind",{enumerable:!0,get:function(){return b.__TypeKind}});Object.defineProperty(p,"assertAbstractType",{enumerable:!0,get:function(){return b.assertAbstractType}});Object.defineProperty(p,"a\
ssertCompositeType",{enumerable:!0,get:function(){return b.assertCompositeType}});Object.defineProperty(p,"assertDirective",{enumerable:!0,get:function(){return b.assertDirective}});Object.defineProperty(
p,"assertEnumType",{enumerable:!0,get:function(){return b.assertEnumType}});Object.defineProperty(p,"assertEnumValueName",{enumerable:!0,get:function(){return b.assertEnumValueName}});Object.defineProperty(
p,"assertInputObjectType",{enumerable:!0,get:function(){return b.assertInputObjectType}});Object.defineProperty(p,"assertInputType",{enumerable:!0,get:function(){return b.assertInputType}});Object.defineProperty(
p,"assertInterfaceType",{enumerable:!0,get:function(){return b.assertInterfaceType}});Object.defineProperty(p,"assertLeafType",{enumerable:!0,get:function(){return b.assertLeafType}});Object.defineProperty(
p,"assertListType",{enumerable:!0,get:function(){return b.assertListType}});Object.defineProperty(p,"assertName",{enumerable:!0,get:function(){return b.assertName}});Object.defineProperty(p,"assertNam\
edType",{enumerable:!0,get:function(){return b.assertNamedType}});Object.defineProperty(p,"assertNonNullType",{enumerable:!0,get:function(){return b.assertNonNullType}});Object.defineProperty(p,"asser\
tNullableType",{enumerable:!0,get:function(){return b.assertNullableType}});Object.defineProperty(p,"assertObjectType",{enumerable:!0,get:function(){return b.assertObjectType}});Object.defineProperty(
p,"assertOutputType",{enumerable:!0,get:function(){return b.assertOutputType}});Object.defineProperty(p,"assertScalarType",{enumerable:!0,get:function(){return b.assertScalarType}});Object.defineProperty(
p,"assertSchema",{enumerable:!0,get:function(){return b.assertSchema}});Object.defineProperty(p,"assertType",{enumerable:!0,get:function(){return b.assertType}});Object.defineProperty(p,"assertUnionTy\
pe",{enumerable:!0,get:function(){return b.assertUnionType}});Object.defineProperty(p,"assertValidName",{enumerable:!0,get:function(){return J.assertValidName}});Object.defineProperty(p,"assertValidSc\
hema",{enumerable:!0,get:function(){return b.assertValidSchema}});Object.defineProperty(p,"assertWrappingType",{enumerable:!0,get:function(){return b.assertWrappingType}});Object.defineProperty(p,"ast\
FromValue",{enumerable:!0,get:function(){return J.astFromValue}});Object.defineProperty(p,"buildASTSchema",{enumerable:!0,get:function(){return J.buildASTSchema}});Object.defineProperty(p,"buildClient\
Schema",{enumerable:!0,get:function(){return J.buildClientSchema}});Object.defineProperty(p,"buildSchema",{enumerable:!0,get:function(){return J.buildSchema}});Object.defineProperty(p,"coerceInputValu\
e",{enumerable:!0,get:function(){return J.coerceInputValue}});Object.defineProperty(p,"concatAST",{enumerable:!0,get:function(){return J.concatAST}});Object.defineProperty(p,"createSourceEventStream",
{enumerable:!0,get:function(){return ht.createSourceEventStream}});Object.defineProperty(p,"defaultFieldResolver",{enumerable:!0,get:function(){return ht.defaultFieldResolver}});Object.defineProperty(
p,"defaultTypeResolver",{enumerable:!0,get:function(){return ht.defaultTypeResolver}});Object.defineProperty(p,"doTypesOverlap",{enumerable:!0,get:function(){return J.doTypesOverlap}});Object.defineProperty(
p,"execute",{enumerable:!0,get:function(){return ht.execute}});Object.defineProperty(p,"executeSync",{enumerable:!0,get:function(){return ht.executeSync}});Object.defineProperty(p,"extendSchema",{enumerable:!0,
get:function(){return J.extendSchema}});Object.defineProperty(p,"findBreakingChanges",{enumerable:!0,get:function(){return J.findBreakingChanges}});Object.defineProperty(p,"findDangerousChanges",{enumerable:!0,
get:function(){return J.findDangerousChanges}});Object.defineProperty(p,"formatError",{enumerable:!0,get:function(){return Ur.formatError}});Object.defineProperty(p,"getArgumentValues",{enumerable:!0,
get:function(){return ht.getArgumentValues}});Object.defineProperty(p,"getDirectiveValues",{enumerable:!0,get:function(){return ht.getDirectiveValues}});Object.defineProperty(p,"getEnterLeaveForKind",
{enumerable:!0,get:function(){return Y.getEnterLeaveForKind}});Object.defineProperty(p,"getIntrospectionQuery",{enumerable:!0,get:function(){return J.getIntrospectionQuery}});Object.defineProperty(p,"\
getLocation",{enumerable:!0,get:function(){return Y.getLocation}});Object.defineProperty(p,"getNamedType",{enumerable:!0,get:function(){return b.getNamedType}});Object.defineProperty(p,"getNullableTyp\
e",{enumerable:!0,get:function(){return b.getNullableType}});Object.defineProperty(p,"getOperationAST",{enumerable:!0,get:function(){return J.getOperationAST}});Object.defineProperty(p,"getOperationRo\
otType",{enumerable:!0,get:function(){return J.getOperationRootType}});Object.defineProperty(p,"getVariableValues",{enumerable:!0,get:function(){return ht.getVariableValues}});Object.defineProperty(p,
"getVisitFn",{enumerable:!0,get:function(){return Y.getVisitFn}});Object.defineProperty(p,"graphql",{enumerable:!0,get:function(){return Qm.graphql}});Object.defineProperty(p,"graphqlSync",{enumerable:!0,
get:function(){return Qm.graphqlSync}});Object.defineProperty(p,"introspectionFromSchema",{enumerable:!0,get:function(){return J.introspectionFromSchema}});Object.defineProperty(p,"introspectionTypes",
{enumerable:!0,get:function(){return b.introspectionTypes}});Object.defineProperty(p,"isAbstractType",{enumerable:!0,get:function(){return b.isAbstractType}});Object.defineProperty(p,"isCompositeType",
{enumerable:!0,get:function(){return b.isCompositeType}});Object.defineProperty(p,"isConstValueNode",{enumerable:!0,get:function(){return Y.isConstValueNode}});Object.defineProperty(p,"isDefinitionNod\
e",{enumerable:!0,get:function(){return Y.isDefinitionNode}});Object.defineProperty(p,"isDirective",{enumerable:!0,get:function(){return b.isDirective}});Object.defineProperty(p,"isEnumType",{enumerable:!0,
get:function(){return b.isEnumType}});Object.defineProperty(p,"isEqualType",{enumerable:!0,get:function(){return J.isEqualType}});Object.defineProperty(p,"isExecutableDefinitionNode",{enumerable:!0,get:function(){
return Y.isExecutableDefinitionNode}});Object.defineProperty(p,"isInputObjectType",{enumerable:!0,get:function(){return b.isInputObjectType}});Object.defineProperty(p,"isInputType",{enumerable:!0,get:function(){
return b.isInputType}});Object.defineProperty(p,"isInterfaceType",{enumerable:!0,get:function(){return b.isInterfaceType}});Object.defineProperty(p,"isIntrospectionType",{enumerable:!0,get:function(){
return b.isIntrospectionType}});Object.defineProperty(p,"isLeafType",{enumerable:!0,get:function(){return b.isLeafType}});Object.defineProperty(p,"isListType",{enumerable:!0,get:function(){return b.isListType}});
Object.defineProperty(p,"isNamedType",{enumerable:!0,get:function(){return b.isNamedType}});Object.defineProperty(p,"isNonNullType",{enumerable:!0,get:function(){return b.isNonNullType}});Object.defineProperty(
p,"isNullableType",{enumerable:!0,get:function(){return b.isNullableType}});Object.defineProperty(p,"isObjectType",{enumerable:!0,get:function(){return b.isObjectType}});Object.defineProperty(p,"isOut\
putType",{enumerable:!0,get:function(){return b.isOutputType}});Object.defineProperty(p,"isRequiredArgument",{enumerable:!0,get:function(){return b.isRequiredArgument}});Object.defineProperty(p,"isReq\
uiredInputField",{enumerable:!0,get:function(){return b.isRequiredInputField}});Object.defineProperty(p,"isScalarType",{enumerable:!0,get:function(){return b.isScalarType}});Object.defineProperty(p,"i\
sSchema",{enumerable:!0,get:function(){return b.isSchema}});Object.defineProperty(p,"isSchemaCoordinateNode",{enumerable:!0,get:function(){return Y.isSchemaCoordinateNode}});Object.defineProperty(p,"i\
sSelectionNode",{enumerable:!0,get:function(){return Y.isSelectionNode}});Object.defineProperty(p,"isSpecifiedDirective",{enumerable:!0,get:function(){return b.isSpecifiedDirective}});Object.defineProperty(
p,"isSpecifiedScalarType",{enumerable:!0,get:function(){return b.isSpecifiedScalarType}});Object.defineProperty(p,"isType",{enumerable:!0,get:function(){return b.isType}});Object.defineProperty(p,"isT\
ypeDefinitionNode",{enumerable:!0,get:function(){return Y.isTypeDefinitionNode}});Object.defineProperty(p,"isTypeExtensionNode",{enumerable:!0,get:function(){return Y.isTypeExtensionNode}});Object.defineProperty(
p,"isTypeNode",{enumerable:!0,get:function(){return Y.isTypeNode}});Object.defineProperty(p,"isTypeSubTypeOf",{enumerable:!0,get:function(){return J.isTypeSubTypeOf}});Object.defineProperty(p,"isTypeS\
ystemDefinitionNode",{enumerable:!0,get:function(){return Y.isTypeSystemDefinitionNode}});Object.defineProperty(p,"isTypeSystemExtensionNode",{enumerable:!0,get:function(){return Y.isTypeSystemExtensionNode}});
Object.defineProperty(p,"isUnionType",{enumerable:!0,get:function(){return b.isUnionType}});Object.defineProperty(p,"isValidNameError",{enumerable:!0,get:function(){return J.isValidNameError}});Object.
defineProperty(p,"isValueNode",{enumerable:!0,get:function(){return Y.isValueNode}});Object.defineProperty(p,"isWrappingType",{enumerable:!0,get:function(){return b.isWrappingType}});Object.defineProperty(
p,"lexicographicSortSchema",{enumerable:!0,get:function(){return J.lexicographicSortSchema}});Object.defineProperty(p,"locatedError",{enumerable:!0,get:function(){return Ur.locatedError}});Object.defineProperty(
p,"parse",{enumerable:!0,get:function(){return Y.parse}});Object.defineProperty(p,"parseConstValue",{enumerable:!0,get:function(){return Y.parseConstValue}});Object.defineProperty(p,"parseSchemaCoordi\
nate",{enumerable:!0,get:function(){return Y.parseSchemaCoordinate}});Object.defineProperty(p,"parseType",{enumerable:!0,get:function(){return Y.parseType}});Object.defineProperty(p,"parseValue",{enumerable:!0,
get:function(){return Y.parseValue}});Object.defineProperty(p,"print",{enumerable:!0,get:function(){return Y.print}});Object.defineProperty(p,"printError",{enumerable:!0,get:function(){return Ur.printError}});
Object.defineProperty(p,"printIntrospectionSchema",{enumerable:!0,get:function(){return J.printIntrospectionSchema}});Object.defineProperty(p,"printLocation",{enumerable:!0,get:function(){return Y.printLocation}});
Object.defineProperty(p,"printSchema",{enumerable:!0,get:function(){return J.printSchema}});Object.defineProperty(p,"printSourceLocation",{enumerable:!0,get:function(){return Y.printSourceLocation}});
Object.defineProperty(p,"printType",{enumerable:!0,get:function(){return J.printType}});Object.defineProperty(p,"recommendedRules",{enumerable:!0,get:function(){return M.recommendedRules}});Object.defineProperty(
p,"resolveASTSchemaCoordinate",{enumerable:!0,get:function(){return J.resolveASTSchemaCoordinate}});Object.defineProperty(p,"resolveObjMapThunk",{enumerable:!0,get:function(){return b.resolveObjMapThunk}});
Object.defineProperty(p,"resolveReadonlyArrayThunk",{enumerable:!0,get:function(){return b.resolveReadonlyArrayThunk}});Object.defineProperty(p,"resolveSchemaCoordinate",{enumerable:!0,get:function(){
return J.resolveSchemaCoordinate}});Object.defineProperty(p,"responsePathAsArray",{enumerable:!0,get:function(){return ht.responsePathAsArray}});Object.defineProperty(p,"separateOperations",{enumerable:!0,
get:function(){return J.separateOperations}});Object.defineProperty(p,"specifiedDirectives",{enumerable:!0,get:function(){return b.specifiedDirectives}});Object.defineProperty(p,"specifiedRules",{enumerable:!0,
get:function(){return M.specifiedRules}});Object.defineProperty(p,"specifiedScalarTypes",{enumerable:!0,get:function(){return b.specifiedScalarTypes}});Object.defineProperty(p,"stripIgnoredCharacters",
{enumerable:!0,get:function(){return J.stripIgnoredCharacters}});Object.defineProperty(p,"subscribe",{enumerable:!0,get:function(){return ht.subscribe}});Object.defineProperty(p,"syntaxError",{enumerable:!0,
get:function(){return Ur.syntaxError}});Object.defineProperty(p,"typeFromAST",{enumerable:!0,get:function(){return J.typeFromAST}});Object.defineProperty(p,"validate",{enumerable:!0,get:function(){return M.
validate}});Object.defineProperty(p,"validateSchema",{enumerable:!0,get:function(){return b.validateSchema}});Object.defineProperty(p,"valueFromAST",{enumerable:!0,get:function(){return J.valueFromAST}});
Object.defineProperty(p,"valueFromASTUntyped",{enumerable:!0,get:function(){return J.valueFromASTUntyped}});Object.defineProperty(p,"version",{enumerable:!0,get:function(){return xm.version}});Object.
defineProperty(p,"versionInfo",{enumerable:!0,get:function(){return xm.versionInfo}});Object.defineProperty(p,"visit",{enumerable:!0,get:function(){return Y.visit}});Object.defineProperty(p,"visitInPa\
rallel",{enumerable:!0,get:function(){return Y.visitInParallel}});Object.defineProperty(p,"visitWithTypeInfo",{enumerable:!0,get:function(){return J.visitWithTypeInfo}});var xm=nl(),Qm=Sf(),b=Rf(),Y=Pf(),
ht=Vf(),M=Uf(),Ur=Kf(),J=Cm()});var cn=Xr(Ds(),1);var Um=200,ln=e=>/\.(?:graphqls?|gql)$/i.test(e),GL=e=>/^_{3,}$/.test(e);async function Kr(e,t){return ln(e)?Km(t,t,0):Object.values(Qn).some(({hint:n})=>n.test(t))?(await zc(e,t)).flatMap(({root:n,dialect:r})=>{
let i=Qn[Bc(r).id];return i?Xc(n,{rule:i.query}).flatMap(s=>Km(t,$O(s,t,i),s.range().start.index+1)):[]}):[]}function $O(e,t,n){let[r,i]=["",e.range().start.index+1];for(let s of e.children()){let o=s.
kind()===n.hole;if(!o&&(s.kind()!==n.escape||/["\\]$/.test(s.text())))continue;let{start:a,end:u}=s.range();r+=t.slice(i,a.index);let c=$m(r).last>0||/\b(?:query|mutation|subscription|fragment|on)\s+\w*$/.
test(r);r+=(o&&c?"_":" ").repeat(u.index-a.index),i=u.index}return r+t.slice(i,e.range().end.index-1)}function $m(e){let[t,n]=[0,0];for(let[r]of e.matchAll(/"""[\s\S]*?"""|"(?:[^"\\\n]|\\.)*"|#.*|[()[\]{}]/g))
r.length===1&&r!=="#"&&(t+="([{".includes(r)?1:-1),n=Math.max(n,t);return{last:t,most:n}}function Km(e,t,n){if(!/^[^#\n]*?[^#\s]/m.test(t))return[];let r=(i,s=0)=>[{offset:n,text:t,problem:i,line:e.slice(
0,n+s).split(`
`).length}];if($m(t).most>Um)return r(`It is nested more than ${Um} levels deep.`);try{return[{offset:n,text:t,document:(0,cn.parse)(t,{allowLegacyFragmentVariables:!0})}]}catch(i){if(i instanceof cn.GraphQLError)
return r(i.message,i.positions?.[0]);throw i}}async function Bm(e,t){let n=[];for(let r of await Kr(e,t)){if(!("document"in r))continue;let i=({start:o})=>t.slice(0,r.offset+o).split(`
`).length,s=o=>o?.kind===cn.TokenKind.COMMENT;for(let o=r.document.loc?.startToken??null;o;o=o.next){let a=s(o.prev)&&o.prev.line===o.line-1?o.prev.value:void 0,u=s(o)&&Zc(o.value.trim());if(!u)continue;
let c=r.offset+o.start,l=o;for(;l?.kind===cn.TokenKind.COMMENT;)l=l.next;let d=i(o),f=l&&t.slice(Hc(t,c),c).trim()===""?i(l):d,m=u.reason??(u.isStock&&a?.trim()||void 0);n.push({line:d,ids:u.ids,reason:m,
target:{first:d,last:f,covers:()=>!0}})}}return n}var Vn=Xr(Ds(),1);var ye=Xr(Ds(),1),Jm=Xr(eh(),1);var BO=32*1024*1024,Xm="Name it with --schema, or with `schema` under the rule's `options`.",YO=/^(?:extend\s+)?(?:schema\s*[{@]|(?:type|interface|enum|input|union|scalar)\s+\w)/m,Ym=/(?:schema|introspection|graphql)[^/]*\.json$/i,
JO=["Query","Mutation","Subscription"];async function Wm(e,t,n){let r=t?await XO(e,t):await WO(e,n);try{return(0,ye.buildASTSchema)({kind:ye.Kind.DOCUMENT,definitions:tI(r)},{assumeValidSDL:!0})}catch(i){
let[,s]=/^Unknown type: "(\w+)"/.exec(Wr(i))??[],o=r.filter(({definitions:u})=>JSON.stringify(u).includes(`"value":"${s}"`)),a=(o.length>0?o:r).map(({path:u})=>u);throw Gn(el(a),`${Wr(i)}${s?" Add the\
 file that defines it.":""}`)}}var Gn=(e,t)=>new xn(`The GraphQL schema in ${e} cannot be read. ${t}`);async function XO(e,t){let n=await e.paths(),r=new Map;for(let i of t.map(s=>s.replace(/^\.\//,""))){
let s=(0,Jm.default)(Yc([i]),{dot:!0,nonegate:!0}),o=Kc(n,i)?[i]:n.filter(u=>s(u));if(o.length===0)throw new xn(`The GraphQL schema ${i} is not in the repository. Give its path from the root.`);let a=await Rs(
e,o,o.length===1);if(a.length===0)throw Gn(i,"It defines no type.");for(let u of a)r.set(u.path,u)}return[...r.values()]}async function WO(e,t){let n=(await e.paths()).filter(r=>(ln(r)||Ym.test(r)||t.
get(r)?.length)&&!Jc(r)&&!Fs(r).includes("vendored"));for(let r of[n.filter(i=>!Fs(i).includes("test")),n]){let i=await Rs(e,r.filter(ln)),s=[()=>Rs(e,r.filter(a=>Ym.test(a))),()=>Rs(e,r.filter(a=>t.has(
a)&&!ln(a)))],o=i;for(let a of s)o.some(zO)||(o=[...await a(),...o]);if(o.length>0)return HO(o)}throw new xn(`No GraphQL schema was found, as SDL or as the JSON of an introspection. ${Xm}`)}var zO=({definitions:e})=>e.
some(t=>t.kind===ye.Kind.SCHEMA_DEFINITION||(0,ye.isTypeDefinitionNode)(t)&&t.name.value==="Query");function HO(e){let t=new Map;for(let{path:n,definitions:r}of e)for(let i of r){if(i.kind!==ye.Kind.OBJECT_TYPE_DEFINITION||
JO.includes(i.name.value))continue;let s=String(i.fields?.map(({name:a})=>a.value).sort()),o=t.get(i.name.value)??{path:n,fields:s};if(t.set(i.name.value,o),o.fields!==s)throw new xn(`${o.path} and ${n}\
 define ${i.name.value} differently, so it is unclear which is the GraphQL schema. ${Xm}`)}return e}async function Rs(e,t,n=!1){let r=[];for(let i of t){let s=await e.read(i);if(!s)throw Gn(i,"The fil\
e cannot be opened.");if(s.length>BO)throw Gn(i,"It is larger than 32 MiB.");let o=$c(s),u=(/\.json$/i.test(i)?ZO(i,o,n):(await Kr(i,o)).flatMap(c=>{if("document"in c)return c.document.definitions;if(!n&&
!YO.test(c.text))return[];throw Gn(i,`Line ${c.line}: ${c.problem}`)})).filter(c=>!(0,ye.isExecutableDefinitionNode)(c));u.length>0&&r.push({path:i,definitions:u})}return r}function ZO(e,t,n){if(!n&&!/"__schema"\s*:/.
test(t))return[];try{let r=JSON.parse(t),i=r?.data??r;if(!i?.__schema)throw new Error('It has no "__schema", as the result of an introspection has.');return!n&&Array.isArray(i.__schema.types)&&!i.__schema.
queryType?[]:(0,ye.parse)((0,ye.printSchema)((0,ye.buildClientSchema)(i,{assumeValid:!0})),{noLocation:!0}).definitions}catch(r){throw Gn(e,Wr(r).slice(0,200))}}var eI=["fields","values","types","inte\
rfaces","directives"];function tI(e){let t=e.flatMap(({definitions:i})=>i),n=i=>(0,ye.isTypeDefinitionNode)(i)||(0,ye.isTypeExtensionNode)(i),r=[...Wc(t.filter(n),({name:i})=>i.value).values()].map(i=>{
let s=eI.map(o=>[o,i.flatMap(a=>Reflect.get(a,o)??[])]);return{...i[0],...Object.fromEntries(s),kind:i[0]?.kind.replace(/Extension$/,"Definition")}});return[...t.filter(i=>!n(i)),...r]}async function eD(e,t){let n=[...(await e.tree.paths()).filter(ln),...await tl({...e,admits:()=>!0},Object.keys(Qn))],r=await e.read(n,Kr),i=[...r].flatMap(([s,o])=>o.flatMap(a=>{if("document"in a)return a.
document.definitions.filter(Vn.isExecutableDefinitionNode).map(l=>nI(s,l,a.offset));let u=`Skipped: this GraphQL cannot be parsed. ${a.problem}`;return e.note({code:"skipped-file",path:s,line:a.line,message:u}),
[]}));return{schema:await Wm(e.tree,t,r),definitions:i,suppressionsIn:Bm,covered:[...new Set(i.map(({path:s})=>s))].filter(e.admits)}}function nI(e,t,n){let r=t.name?.value??"",i=Uc(()=>{let o=[];return(0,Vn.visit)(
t,{Field:a=>{o.push(a.name.value)}}),o}),s=t.kind===Vn.Kind.OPERATION_DEFINITION&&r?{path:e,word:r}:void 0;return{path:e,node:t,hitOn(o,a,u){let{start:c=0,end:l=0}=("name"in o&&o.name?o.name:o).loc??{},
d={subject:a,words:i(),home:s};return{path:e,start:n+c,end:n+l,detail:u,name:`${r} ${a}`,lineage:d}}}}export{Ds as a,GL as b,eD as c};
