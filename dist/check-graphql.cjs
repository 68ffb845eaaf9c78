"use strict";
const __url = require("node:url").pathToFileURL(__filename).href;
const __load = require;
require = (name) => /-(yaml|lru-cache)\.cjs$/.test(name) ? new Proxy({}, { get: (_, key) => __load(name)[key] }) : __load(name);
"use strict";var m=(e,t)=>()=>{try{return t||e((t={exports:{}}).exports,t),t.exports}catch(n){throw t=0,n}};var Rc=m(un=>{"use strict";Object.defineProperty(un,"__esModule",{value:!0});un.versionInfo=un.version=void 0;var gm="16.16.0";un.version=gm;var bm=Object.freeze({major:16,minor:16,patch:0,preReleaseTag:null});
un.versionInfo=bm});var be=m(bs=>{"use strict";Object.defineProperty(bs,"__esModule",{value:!0});bs.devAssert=Em;function Em(e,t){if(!!!e)throw new Error(t)}});var wn=m(Es=>{"use strict";Object.defineProperty(Es,"__esModule",{value:!0});Es.isPromise=_m;function _m(e){return typeof e?.then=="function"}});var rt=m(_s=>{"use strict";Object.defineProperty(_s,"__esModule",{value:!0});_s.isObjectLike=Nm;function Nm(e){return typeof e=="object"&&e!==null}});var Cr=m(qn=>{"use strict";Object.defineProperty(qn,"__esModule",{value:!0});qn.getLineStartIndex=Pc;qn.getLocation=jc;qn.getLocations=Om;var Ac=new WeakMap;function jc(e,t){return Pc(e).getLocation(t)}
function Om(e){return e.map(({source:t,start:n})=>jc(t,n))}function Pc(e){var t;let{body:n}=e,r=Ac.get(e);return((t=r)===null||t===void 0?void 0:t.body)!==n&&(r=new Ns(n),Ac.set(e,r)),r}var Ns=class{lineStarts=[
0];lineEndings=/\r\n|[\n\r]/g;constructor(t){this.body=t}getLocation(t){let n=this.getLineNumber(t);return{line:n,column:t+1-this.lineStarts[n-1]}}getLines(t,n){let{body:r,lineStarts:i,lineEndings:s}=this;
for(;i.length<=n&&s.lastIndex<r.length;)this.scanNextLine();let o=[],a=Math.min(n,i.length);for(let u=t;u<=a;++u){let c=i[u];c!==void 0&&(c-=r.endsWith(`\r
`,c)?2:1),o.push(r.slice(i[u-1],c))}return o}getLineNumber(t){var n;let{body:r,lineStarts:i,lineEndings:s}=this,o=(n=i[i.length-2])!==null&&n!==void 0?n:0;if(t>=o){let c=Math.min(t,r.length);for(;s.lastIndex<
c;)this.scanNextLine();let l=i.length;return t<i[l-1]?l-1:l}let a=1,u=Math.max(1,i.length-2);for(;a<u;){let c=Math.floor((a+u)/2);i[c]<=t?a=c+1:u=c}return a}scanNextLine(){let{body:t,lineStarts:n,lineEndings:r}=this;
r.test(t)?n.push(r.lastIndex):r.lastIndex=t.length}}});var Os=m(xr=>{"use strict";Object.defineProperty(xr,"__esModule",{value:!0});xr.printLocation=Im;xr.printSourceLocation=qc;var wc=Cr();function Im(e){return qc(e.source,(0,wc.getLocation)(e.source,e.start))}
function qc(e,t){let n=e.locationOffset.column-1,r=Math.max(1,t.line-1),i=(0,wc.getLineStartIndex)(e).getLines(r,t.line+1);r===1&&(i[0]="".padStart(n)+i[0]);let s=t.line-r,o=e.locationOffset.line-1,a=t.
line+o,u=t.line===1?n:0,c=t.column+u,l=`${e.name}:${a}:${c}
`,d=i[s];if(d.length>120){let p=L=>{var ee;let F=L*80;return((ee=d.codePointAt(F-1))!==null&&ee!==void 0?ee:0)>65535?F-1:F},f=Math.ceil(d.length/80)-1,_=Math.min(c,d.length),R=Math.floor((_-1)/80);_>p(
R+1)&&++R;let Q=[];for(let L=0;L<=Math.min(R+1,f);++L){L===2&&L<R-1&&(Q.push(["",Fc(p(R-1)-p(L))]),L=R-1);let ee=p(L),F=L===0?`${a} |`:"|";if(Q.push([F,d.slice(ee,p(L+1))]),L===R){let te=c-ee;Q.push([
"|","^".padStart(te)])}}return l+kc(Q)}for(let p=0;p<i.length;++p){let f=i[p];if(f.length>320){let _=f.slice(0,160).replace(/[\uD800-\uDBFF]$/,""),R=f.slice(-80).replace(/^[\uDC00-\uDFFF]/,"");i[p]=_+
Fc(f.length-_.length-R.length)+R}}return l+kc([[`${a-1} |`,i[s-1]],[`${a} |`,d],["|","^".padStart(c)],[`${a+1} |`,i[s+1]]])}function Fc(e){return`[...${e.toLocaleString("en-US")} columns omitted...]`}
function kc(e){let t=e.filter(([r,i])=>i!==void 0),n=Math.max(...t.map(([r])=>r.length));return t.map(([r,i])=>r===""?i:r.padStart(n)+(i?" "+i:"")).join(`
`)}});var D=m(cn=>{"use strict";Object.defineProperty(cn,"__esModule",{value:!0});cn.GraphQLError=void 0;cn.formatError=Rm;cn.printError=Dm;var Sm=rt(),Mc=Cr(),Gc=Os();function Lm(e){let t=e[0];return t==null||
"kind"in t||"length"in t?{nodes:t,source:e[1],positions:e[2],path:e[3],originalError:e[4],extensions:e[5]}:t}var Is=class e extends Error{constructor(t,...n){var r,i,s;let{nodes:o,source:a,positions:u,
path:c,originalError:l,extensions:d}=Lm(n);super(t),this.name="GraphQLError",this.path=c??void 0,this.originalError=l??void 0,this.nodes=Vc(Array.isArray(o)?o:o?[o]:void 0);let p=Vc((r=this.nodes)===null||
r===void 0?void 0:r.map(_=>_.loc).filter(_=>_!=null));this.source=a??(p==null||(i=p[0])===null||i===void 0?void 0:i.source),this.positions=u??p?.map(_=>_.start),this.locations=u&&a?u.map(_=>(0,Mc.getLocation)(
a,_)):p&&(0,Mc.getLocations)(p);let f=(0,Sm.isObjectLike)(l?.extensions)?l?.extensions:void 0;this.extensions=(s=d??f)!==null&&s!==void 0?s:Object.create(null),Object.defineProperties(this,{message:{writable:!0,
enumerable:!0},name:{enumerable:!1},nodes:{enumerable:!1},source:{enumerable:!1},positions:{enumerable:!1},originalError:{enumerable:!1}}),l!=null&&l.stack?Object.defineProperty(this,"stack",{value:l.
stack,writable:!0,configurable:!0}):Error.captureStackTrace?Error.captureStackTrace(this,e):Object.defineProperty(this,"stack",{value:Error().stack,writable:!0,configurable:!0})}get[Symbol.toStringTag](){
return"GraphQLError"}toString(){let t=this.message;if(this.nodes)for(let n of this.nodes)n.loc&&(t+=`

`+(0,Gc.printLocation)(n.loc));else if(this.source&&this.locations)for(let n of this.locations)t+=`

`+(0,Gc.printSourceLocation)(this.source,n);return t}toJSON(){let t={message:this.message};return this.locations!=null&&(t.locations=this.locations),this.path!=null&&(t.path=this.path),this.extensions!=
null&&Object.keys(this.extensions).length>0&&(t.extensions=this.extensions),t}};cn.GraphQLError=Is;function Vc(e){return e===void 0||e.length===0?void 0:e}function Dm(e){return e.toString()}function Rm(e){
return e.toJSON()}});var Mn=m(Ss=>{"use strict";Object.defineProperty(Ss,"__esModule",{value:!0});Ss.syntaxError=jm;var Am=D();function jm(e,t,n){return new Am.GraphQLError(`Syntax Error: ${n}`,{source:e,positions:[t]})}});var Oe=m(we=>{"use strict";Object.defineProperty(we,"__esModule",{value:!0});we.Token=we.QueryDocumentKeys=we.OperationTypeNode=we.Location=void 0;we.isNode=Fm;var Ls=class{constructor(t,n,r){this.start=
t.start,this.end=n.end,this.startToken=t,this.endToken=n,this.source=r}get[Symbol.toStringTag](){return"Location"}toJSON(){return{start:this.start,end:this.end}}};we.Location=Ls;var Ds=class{constructor(t,n,r,i,s,o){
this.kind=t,this.start=n,this.end=r,this.line=i,this.column=s,this.value=o,this.prev=null,this.next=null}get[Symbol.toStringTag](){return"Token"}toJSON(){return{kind:this.kind,value:this.value,line:this.
line,column:this.column}}};we.Token=Ds;var Cc={Name:[],Document:["definitions"],OperationDefinition:["description","name","variableDefinitions","directives","selectionSet"],VariableDefinition:["descri\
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
"name","argumentName"]};we.QueryDocumentKeys=Cc;var Pm=new Set(Object.keys(Cc));function Fm(e){let t=e?.kind;return typeof t=="string"&&Pm.has(t)}var Rs;we.OperationTypeNode=Rs;(function(e){e.QUERY="q\
uery",e.MUTATION="mutation",e.SUBSCRIPTION="subscription"})(Rs||(we.OperationTypeNode=Rs={}))});var ln=m(Gn=>{"use strict";Object.defineProperty(Gn,"__esModule",{value:!0});Gn.DirectiveLocation=void 0;var As;Gn.DirectiveLocation=As;(function(e){e.QUERY="QUERY",e.MUTATION="MUTATION",e.SUBSCRIPTION=
"SUBSCRIPTION",e.FIELD="FIELD",e.FRAGMENT_DEFINITION="FRAGMENT_DEFINITION",e.FRAGMENT_SPREAD="FRAGMENT_SPREAD",e.INLINE_FRAGMENT="INLINE_FRAGMENT",e.VARIABLE_DEFINITION="VARIABLE_DEFINITION",e.SCHEMA=
"SCHEMA",e.SCALAR="SCALAR",e.OBJECT="OBJECT",e.FIELD_DEFINITION="FIELD_DEFINITION",e.ARGUMENT_DEFINITION="ARGUMENT_DEFINITION",e.INTERFACE="INTERFACE",e.UNION="UNION",e.ENUM="ENUM",e.ENUM_VALUE="ENUM_\
VALUE",e.INPUT_OBJECT="INPUT_OBJECT",e.INPUT_FIELD_DEFINITION="INPUT_FIELD_DEFINITION",e.DIRECTIVE_DEFINITION="DIRECTIVE_DEFINITION"})(As||(Gn.DirectiveLocation=As={}))});var V=m(Vn=>{"use strict";Object.defineProperty(Vn,"__esModule",{value:!0});Vn.Kind=void 0;var js;Vn.Kind=js;(function(e){e.NAME="Name",e.DOCUMENT="Document",e.OPERATION_DEFINITION="OperationDefinitio\
n",e.VARIABLE_DEFINITION="VariableDefinition",e.SELECTION_SET="SelectionSet",e.FIELD="Field",e.ARGUMENT="Argument",e.FRAGMENT_SPREAD="FragmentSpread",e.INLINE_FRAGMENT="InlineFragment",e.FRAGMENT_DEFINITION=
"FragmentDefinition",e.VARIABLE="Variable",e.INT="IntValue",e.FLOAT="FloatValue",e.STRING="StringValue",e.BOOLEAN="BooleanValue",e.NULL="NullValue",e.ENUM="EnumValue",e.LIST="ListValue",e.OBJECT="Obje\
ctValue",e.OBJECT_FIELD="ObjectField",e.DIRECTIVE="Directive",e.NAMED_TYPE="NamedType",e.LIST_TYPE="ListType",e.NON_NULL_TYPE="NonNullType",e.SCHEMA_DEFINITION="SchemaDefinition",e.OPERATION_TYPE_DEFINITION=
"OperationTypeDefinition",e.SCALAR_TYPE_DEFINITION="ScalarTypeDefinition",e.OBJECT_TYPE_DEFINITION="ObjectTypeDefinition",e.FIELD_DEFINITION="FieldDefinition",e.INPUT_VALUE_DEFINITION="InputValueDefin\
ition",e.INTERFACE_TYPE_DEFINITION="InterfaceTypeDefinition",e.UNION_TYPE_DEFINITION="UnionTypeDefinition",e.ENUM_TYPE_DEFINITION="EnumTypeDefinition",e.ENUM_VALUE_DEFINITION="EnumValueDefinition",e.INPUT_OBJECT_TYPE_DEFINITION=
"InputObjectTypeDefinition",e.DIRECTIVE_DEFINITION="DirectiveDefinition",e.SCHEMA_EXTENSION="SchemaExtension",e.DIRECTIVE_EXTENSION="DirectiveExtension",e.SCALAR_TYPE_EXTENSION="ScalarTypeExtension",e.
OBJECT_TYPE_EXTENSION="ObjectTypeExtension",e.INTERFACE_TYPE_EXTENSION="InterfaceTypeExtension",e.UNION_TYPE_EXTENSION="UnionTypeExtension",e.ENUM_TYPE_EXTENSION="EnumTypeExtension",e.INPUT_OBJECT_TYPE_EXTENSION=
"InputObjectTypeExtension",e.TYPE_COORDINATE="TypeCoordinate",e.MEMBER_COORDINATE="MemberCoordinate",e.ARGUMENT_COORDINATE="ArgumentCoordinate",e.DIRECTIVE_COORDINATE="DirectiveCoordinate",e.DIRECTIVE_ARGUMENT_COORDINATE=
"DirectiveArgumentCoordinate"})(js||(Vn.Kind=js={}))});var Cn=m(xt=>{"use strict";Object.defineProperty(xt,"__esModule",{value:!0});xt.isDigit=xc;xt.isLetter=Ps;xt.isNameContinue=qm;xt.isNameStart=wm;xt.isWhiteSpace=km;function km(e){return e===9||e===32}
function xc(e){return e>=48&&e<=57}function Ps(e){return e>=97&&e<=122||e>=65&&e<=90}function wm(e){return Ps(e)||e===95}function qm(e){return Ps(e)||xc(e)||e===95}});var Qn=m(xn=>{"use strict";Object.defineProperty(xn,"__esModule",{value:!0});xn.dedentBlockStringLines=Mm;xn.isPrintableAsBlockString=Vm;xn.printBlockString=Cm;var Fs=Cn();function Mm(e){var t;let n=Number.
MAX_SAFE_INTEGER,r=null,i=-1;for(let o=0;o<e.length;++o){var s;let a=e[o],u=Gm(a);u!==a.length&&(r=(s=r)!==null&&s!==void 0?s:o,i=o,o!==0&&u<n&&(n=u))}return e.map((o,a)=>a===0?o:o.slice(n)).slice((t=
r)!==null&&t!==void 0?t:0,i+1)}function Gm(e){let t=0;for(;t<e.length&&(0,Fs.isWhiteSpace)(e.charCodeAt(t));)++t;return t}function Vm(e){if(e==="")return!0;let t=!0,n=!1,r=!0,i=!1;for(let s=0;s<e.length;++s)
switch(e.codePointAt(s)){case 0:case 1:case 2:case 3:case 4:case 5:case 6:case 7:case 8:case 11:case 12:case 14:case 15:return!1;case 13:return!1;case 10:if(t&&!i)return!1;i=!0,t=!0,n=!1;break;case 9:case 32:
n||(n=t);break;default:r&&(r=n),t=!1}return!(t||r&&i)}function Cm(e,t){let n=e.replace(/"""/g,'\\"""'),r=n.split(/\r\n|[\n\r]/g),i=r.length===1,s=r.length>1&&r.slice(1).every(f=>f.length===0||(0,Fs.isWhiteSpace)(
f.charCodeAt(0))),o=n.endsWith('\\"""'),a=e.endsWith('"')&&!o,u=e.endsWith("\\"),c=a||u,l=!(t!=null&&t.minimize)&&(!i||e.length>70||c||s||o),d="",p=i&&(0,Fs.isWhiteSpace)(e.charCodeAt(0));return(l&&!p||
s)&&(d+=`
`),d+=n,(l||c)&&(d+=`
`),'"""'+d+'"""'}});var pn=m(Un=>{"use strict";Object.defineProperty(Un,"__esModule",{value:!0});Un.TokenKind=void 0;var ks;Un.TokenKind=ks;(function(e){e.SOF="<SOF>",e.EOF="<EOF>",e.BANG="!",e.DOLLAR="$",e.AMP="&",e.PAREN_L=
"(",e.PAREN_R=")",e.DOT=".",e.SPREAD="...",e.COLON=":",e.EQUALS="=",e.AT="@",e.BRACKET_L="[",e.BRACKET_R="]",e.BRACE_L="{",e.PIPE="|",e.BRACE_R="}",e.NAME="Name",e.INT="Int",e.FLOAT="Float",e.STRING="\
String",e.BLOCK_STRING="BlockString",e.COMMENT="Comment"})(ks||(Un.TokenKind=ks={}))});var $n=m(St=>{"use strict";Object.defineProperty(St,"__esModule",{value:!0});St.Lexer=void 0;St.createToken=ce;St.isPunctuatorTokenKind=Qm;St.printCodePointAt=It;St.readName=Bc;var qe=Mn(),Uc=Oe(),xm=Qn(),
Qt=Cn(),G=pn(),qs=class{constructor(t){let n=new Uc.Token(G.TokenKind.SOF,0,0,0,0);this.source=t,this.lastToken=n,this.token=n,this.line=1,this.lineStart=0,this._maxComments=void 0,this._commentCount=
0}get[Symbol.toStringTag](){return"Lexer"}advance(){return this.lastToken=this.token,this.token=this.lookahead()}lookahead(){let t=this.token;if(t.kind!==G.TokenKind.EOF)do if(t.next)t=t.next;else{let n=Um(
this,t.end);t.next=n,n.prev=t,t=n}while(t.kind===G.TokenKind.COMMENT);return t}};St.Lexer=qs;function Qm(e){return e===G.TokenKind.BANG||e===G.TokenKind.DOLLAR||e===G.TokenKind.AMP||e===G.TokenKind.PAREN_L||
e===G.TokenKind.PAREN_R||e===G.TokenKind.DOT||e===G.TokenKind.SPREAD||e===G.TokenKind.COLON||e===G.TokenKind.EQUALS||e===G.TokenKind.AT||e===G.TokenKind.BRACKET_L||e===G.TokenKind.BRACKET_R||e===G.TokenKind.
BRACE_L||e===G.TokenKind.PIPE||e===G.TokenKind.BRACE_R}function dn(e){return e>=0&&e<=55295||e>=57344&&e<=1114111}function Qr(e,t){return Kc(e.charCodeAt(t))&&$c(e.charCodeAt(t+1))}function Kc(e){return e>=
55296&&e<=56319}function $c(e){return e>=56320&&e<=57343}function It(e,t){let n=e.source.body.codePointAt(t);if(n===void 0)return G.TokenKind.EOF;if(n>=32&&n<=126){let r=String.fromCodePoint(n);return r===
'"'?`'"'`:`"${r}"`}return"U+"+n.toString(16).toUpperCase().padStart(4,"0")}function ce(e,t,n,r,i){let s=e.line,o=1+n-e.lineStart;return new Uc.Token(t,n,r,s,o,i)}function Um(e,t){let n=e.source.body,r=n.
length,i=t;for(;i<r;){let s=n.charCodeAt(i);switch(s){case 65279:case 9:case 32:case 44:++i;continue;case 10:++i,++e.line,e.lineStart=i;continue;case 13:n.charCodeAt(i+1)===10?i+=2:++i,++e.line,e.lineStart=
i;continue;case 35:return Km(e,i);case 33:return ce(e,G.TokenKind.BANG,i,i+1);case 36:return ce(e,G.TokenKind.DOLLAR,i,i+1);case 38:return ce(e,G.TokenKind.AMP,i,i+1);case 40:return ce(e,G.TokenKind.PAREN_L,
i,i+1);case 41:return ce(e,G.TokenKind.PAREN_R,i,i+1);case 46:if(n.charCodeAt(i+1)===46&&n.charCodeAt(i+2)===46)return ce(e,G.TokenKind.SPREAD,i,i+3);break;case 58:return ce(e,G.TokenKind.COLON,i,i+1);case 61:
return ce(e,G.TokenKind.EQUALS,i,i+1);case 64:return ce(e,G.TokenKind.AT,i,i+1);case 91:return ce(e,G.TokenKind.BRACKET_L,i,i+1);case 93:return ce(e,G.TokenKind.BRACKET_R,i,i+1);case 123:return ce(e,G.
TokenKind.BRACE_L,i,i+1);case 124:return ce(e,G.TokenKind.PIPE,i,i+1);case 125:return ce(e,G.TokenKind.BRACE_R,i,i+1);case 34:return n.charCodeAt(i+1)===34&&n.charCodeAt(i+2)===34?Wm(e,i):Bm(e,i)}if((0,Qt.
isDigit)(s)||s===45)return $m(e,i,s);if((0,Qt.isNameStart)(s))return Bc(e,i);throw(0,qe.syntaxError)(e.source,i,s===39?`Unexpected single quote character ('), did you mean to use a double quote (")?`:
dn(s)||Qr(n,i)?`Unexpected character: ${It(e,i)}.`:`Invalid character: ${It(e,i)}.`)}return ce(e,G.TokenKind.EOF,r,r)}function Km(e,t){let n=e._maxComments;if(n!==void 0){let o=e._commentCount+1;if(o>
n)throw(0,qe.syntaxError)(e.source,t,`Document contains more than ${n} comments. Parsing aborted.`);e._commentCount=o}let r=e.source.body,i=r.length,s=t+1;for(;s<i;){let o=r.charCodeAt(s);if(o===10||o===
13)break;if(dn(o))++s;else if(Qr(r,s))s+=2;else break}return ce(e,G.TokenKind.COMMENT,t,s,r.slice(t+1,s))}function $m(e,t,n){let r=e.source.body,i=t,s=n,o=!1;if(s===45&&(s=r.charCodeAt(++i)),s===48){if(s=
r.charCodeAt(++i),(0,Qt.isDigit)(s))throw(0,qe.syntaxError)(e.source,i,`Invalid number, unexpected digit after 0: ${It(e,i)}.`)}else i=ws(e,i,s),s=r.charCodeAt(i);if(s===46&&(o=!0,s=r.charCodeAt(++i),
i=ws(e,i,s),s=r.charCodeAt(i)),(s===69||s===101)&&(o=!0,s=r.charCodeAt(++i),(s===43||s===45)&&(s=r.charCodeAt(++i)),i=ws(e,i,s),s=r.charCodeAt(i)),s===46||(0,Qt.isNameStart)(s))throw(0,qe.syntaxError)(
e.source,i,`Invalid number, expected digit but got: ${It(e,i)}.`);return ce(e,o?G.TokenKind.FLOAT:G.TokenKind.INT,t,i,r.slice(t,i))}function ws(e,t,n){if(!(0,Qt.isDigit)(n))throw(0,qe.syntaxError)(e.source,
t,`Invalid number, expected digit but got: ${It(e,t)}.`);let r=e.source.body,i=t+1;for(;(0,Qt.isDigit)(r.charCodeAt(i));)++i;return i}function Bm(e,t){let n=e.source.body,r=n.length,i=t+1,s=i,o="";for(;i<
r;){let a=n.charCodeAt(i);if(a===34)return o+=n.slice(s,i),ce(e,G.TokenKind.STRING,t,i+1,o);if(a===92){o+=n.slice(s,i);let u=n.charCodeAt(i+1)===117?n.charCodeAt(i+2)===123?Ym(e,i):Jm(e,i):Xm(e,i);o+=
u.value,i+=u.size,s=i;continue}if(a===10||a===13)break;if(dn(a))++i;else if(Qr(n,i))i+=2;else throw(0,qe.syntaxError)(e.source,i,`Invalid character within String: ${It(e,i)}.`)}throw(0,qe.syntaxError)(
e.source,i,"Unterminated string.")}function Ym(e,t){let n=e.source.body,r=0,i=3;for(;i<12;){let s=n.charCodeAt(t+i++);if(s===125){if(i<5||!dn(r))break;return{value:String.fromCodePoint(r),size:i}}if(r=
r<<4|Kn(s),r<0)break}throw(0,qe.syntaxError)(e.source,t,`Invalid Unicode escape sequence: "${n.slice(t,t+i)}".`)}function Jm(e,t){let n=e.source.body,r=Qc(n,t+2);if(dn(r))return{value:String.fromCodePoint(
r),size:6};if(Kc(r)&&n.charCodeAt(t+6)===92&&n.charCodeAt(t+7)===117){let i=Qc(n,t+8);if($c(i))return{value:String.fromCodePoint(r,i),size:12}}throw(0,qe.syntaxError)(e.source,t,`Invalid Unicode escap\
e sequence: "${n.slice(t,t+6)}".`)}function Qc(e,t){return Kn(e.charCodeAt(t))<<12|Kn(e.charCodeAt(t+1))<<8|Kn(e.charCodeAt(t+2))<<4|Kn(e.charCodeAt(t+3))}function Kn(e){return e>=48&&e<=57?e-48:e>=65&&
e<=70?e-55:e>=97&&e<=102?e-87:-1}function Xm(e,t){let n=e.source.body;switch(n.charCodeAt(t+1)){case 34:return{value:'"',size:2};case 92:return{value:"\\",size:2};case 47:return{value:"/",size:2};case 98:
return{value:"\b",size:2};case 102:return{value:"\f",size:2};case 110:return{value:`
`,size:2};case 114:return{value:"\r",size:2};case 116:return{value:"	",size:2}}throw(0,qe.syntaxError)(e.source,t,`Invalid character escape sequence: "${n.slice(t,t+2)}".`)}function Wm(e,t){let n=e.source.
body,r=n.length,i=e.lineStart,s=t+3,o=s,a="",u=[];for(;s<r;){let c=n.charCodeAt(s);if(c===34&&n.charCodeAt(s+1)===34&&n.charCodeAt(s+2)===34){a+=n.slice(o,s),u.push(a);let l=ce(e,G.TokenKind.BLOCK_STRING,
t,s+3,(0,xm.dedentBlockStringLines)(u).join(`
`));return e.line+=u.length-1,e.lineStart=i,l}if(c===92&&n.charCodeAt(s+1)===34&&n.charCodeAt(s+2)===34&&n.charCodeAt(s+3)===34){a+=n.slice(o,s),o=s+1,s+=4;continue}if(c===10||c===13){a+=n.slice(o,s),
u.push(a),c===13&&n.charCodeAt(s+1)===10?s+=2:++s,a="",o=s,i=s;continue}if(dn(c))++s;else if(Qr(n,s))s+=2;else throw(0,qe.syntaxError)(e.source,s,`Invalid character within String: ${It(e,s)}.`)}throw(0,qe.
syntaxError)(e.source,s,"Unterminated string.")}function Bc(e,t){let n=e.source.body,r=n.length,i=t+1;for(;i<r;){let s=n.charCodeAt(i);if((0,Qt.isNameContinue)(s))++i;else break}return ce(e,G.TokenKind.
NAME,t,i,n.slice(t,i))}});var Yc=m(Ur=>{"use strict";Object.defineProperty(Ur,"__esModule",{value:!0});Ur.SchemaCoordinateLexer=void 0;var zm=Mn(),Hm=Oe(),Zm=Cn(),Lt=$n(),Dt=pn(),Ms=class{line=1;lineStart=0;constructor(t){let n=new Hm.
Token(Dt.TokenKind.SOF,0,0,0,0);this.source=t,this.lastToken=n,this.token=n}get[Symbol.toStringTag](){return"SchemaCoordinateLexer"}advance(){return this.lastToken=this.token,this.token=this.lookahead()}lookahead(){
let t=this.token;if(t.kind!==Dt.TokenKind.EOF){let n=ey(this,t.end);t.next=n,n.prev=t,t=n}return t}};Ur.SchemaCoordinateLexer=Ms;function ey(e,t){let n=e.source.body,r=n.length,i=t;if(i<r){let s=n.charCodeAt(
i);switch(s){case 46:return(0,Lt.createToken)(e,Dt.TokenKind.DOT,i,i+1);case 40:return(0,Lt.createToken)(e,Dt.TokenKind.PAREN_L,i,i+1);case 41:return(0,Lt.createToken)(e,Dt.TokenKind.PAREN_R,i,i+1);case 58:
return(0,Lt.createToken)(e,Dt.TokenKind.COLON,i,i+1);case 64:return(0,Lt.createToken)(e,Dt.TokenKind.AT,i,i+1)}if((0,Zm.isNameStart)(s))return(0,Lt.readName)(e,i);throw(0,zm.syntaxError)(e.source,i,`I\
nvalid character: ${(0,Lt.printCodePointAt)(e,i)}.`)}return(0,Lt.createToken)(e,Dt.TokenKind.EOF,r,r)}});var fn=m(Gs=>{"use strict";Object.defineProperty(Gs,"__esModule",{value:!0});Gs.enumerableKeys=ty;function*ty(e){for(let t in e)Object.prototype.hasOwnProperty.call(e,t)&&(yield t)}});var C=m($r=>{"use strict";Object.defineProperty($r,"__esModule",{value:!0});$r.inspect=iy;$r.truncateString=Rt;var ny=fn(),ry=100,Jc=10,Vs=2;function iy(e){return Kr(e,[])}function Rt(e,t=ry){return e.
length<=t?e:e.slice(0,t).replace(/[\uD800-\uDBFF]$/,"")+"..."}function Kr(e,t){var n;switch(typeof e){case"string":return JSON.stringify(Rt(e));case"symbol":return`Symbol(${Rt((n=e.description)!==null&&
n!==void 0?n:"")})`;case"function":{let r=e.name;return typeof r=="string"&&r!==""?`[function ${Rt(r)}]`:"[function]"}case"object":return sy(e,t);default:return Rt(String(e))}}function sy(e,t){if(e===
null)return"null";if(t.includes(e))return"[Circular]";let n=[...t,e];if(t.length<=Vs&&oy(e)){let r=e.toJSON();if(r!==e)return typeof r=="string"?Rt(r):Kr(r,n)}else if(Array.isArray(e))return uy(e,n);return ay(
e,n)}function oy(e){return typeof e.toJSON=="function"}function ay(e,t){let n=[];for(let r of(0,ny.enumerableKeys)(e)){if(t.length>Vs)return"["+Rt(cy(e))+"]";if(n.length===Jc){n.push("...");break}let i=e[r];
n.push(Rt(r)+": "+Kr(i,t))}return n.length===0?"{}":"{ "+n.join(", ")+" }"}function uy(e,t){if(e.length===0)return"[]";if(t.length>Vs)return"[Array]";let n=Math.min(Jc,e.length),r=e.length-n,i=[];for(let s=0;s<
n;++s)i.push(Kr(e[s],t));return r===1?i.push("... 1 more item"):r>1&&i.push(`... ${r} more items`),"["+i.join(", ")+"]"}function cy(e){let t=Object.prototype.toString.call(e).replace(/^\[object /,"").
replace(/]$/,"");if(t==="Object"&&typeof e.constructor=="function"){let n=e.constructor.name;if(typeof n=="string"&&n!=="")return n}return t}});var Bn=m(Br=>{"use strict";Object.defineProperty(Br,"__esModule",{value:!0});Br.instanceOf=void 0;var ly=C(),py=globalThis.process&&process.env.NODE_ENV==="production",dy=py?function(t,n){return t instanceof
n}:function(t,n){if(t instanceof n)return!0;if(typeof t=="object"&&t!==null){var r;let i=n.prototype[Symbol.toStringTag],s=Symbol.toStringTag in t?t[Symbol.toStringTag]:(r=t.constructor)===null||r===void 0?
void 0:r.name;if(i===s){let o=(0,ly.inspect)(t);throw new Error(`Cannot use ${i} "${o}" from another module or realm.

Ensure that there is only one instance of "graphql" in the node_modules
directory. If different versions of "graphql" are the dependencies of other
relied on modules, use "resolutions" to ensure only one version is installed.

https://yarnpkg.com/en/docs/selective-version-resolutions

Duplicate "graphql" modules cannot be used at the same time since different
versions may have different capabilities and behavior. The data from one
version used in the function from another could produce confusing and
spurious results.`)}}return!1};Br.instanceOf=dy});var Jr=m(Yn=>{"use strict";Object.defineProperty(Yn,"__esModule",{value:!0});Yn.Source=void 0;Yn.isSource=yy;var Cs=be(),fy=C(),my=Bn(),Yr=class{constructor(t,n="GraphQL request",r={line:1,column:1}){
typeof t=="string"||(0,Cs.devAssert)(!1,`Body must be a string. Received: ${(0,fy.inspect)(t)}.`),this.body=t,this.name=n,this.locationOffset=r,this.locationOffset.line>0||(0,Cs.devAssert)(!1,"line in\
 locationOffset is 1-indexed and must be positive."),this.locationOffset.column>0||(0,Cs.devAssert)(!1,"column in locationOffset is 1-indexed and must be positive.")}get[Symbol.toStringTag](){return"S\
ource"}};Yn.Source=Yr;function yy(e){return(0,my.instanceOf)(e,Yr)}});var Ut=m(ht=>{"use strict";Object.defineProperty(ht,"__esModule",{value:!0});ht.Parser=void 0;ht.parse=Ty;ht.parseConstValue=by;ht.parseSchemaCoordinate=_y;ht.parseType=Ey;ht.parseValue=gy;var yt=Mn(),
Jn=Oe(),hy=ln(),A=V(),Xc=$n(),vy=Yc(),Wr=Jr(),b=pn();function Ty(e,t){let n=new At(e,t),r=n.parseDocument();return Object.defineProperty(r,"tokenCount",{enumerable:!1,value:n.tokenCount}),r}function gy(e,t){
let n=new At(e,t);n.expectToken(b.TokenKind.SOF);let r=n.parseValueLiteral(!1);return n.expectToken(b.TokenKind.EOF),r}function by(e,t){let n=new At(e,t);n.expectToken(b.TokenKind.SOF);let r=n.parseConstValueLiteral();
return n.expectToken(b.TokenKind.EOF),r}function Ey(e,t){let n=new At(e,t);n.expectToken(b.TokenKind.SOF);let r=n.parseTypeReference();return n.expectToken(b.TokenKind.EOF),r}function _y(e){let t=(0,Wr.
isSource)(e)?e:new Wr.Source(e),n=new vy.SchemaCoordinateLexer(t),r=new At(e,{lexer:n});r.expectToken(b.TokenKind.SOF);let i=r.parseSchemaCoordinate();return r.expectToken(b.TokenKind.EOF),i}var At=class{constructor(t,n={}){
let{lexer:r,...i}=n;if(r)this._lexer=r;else{let o=(0,Wr.isSource)(t)?t:new Wr.Source(t);this._lexer=new Xc.Lexer(o)}this._options=i,this._tokenCounter=0,this._lexer._maxComments=n?.maxComments,this._lexer.
_commentCount=0;let s=n?.maxSourceLength;if(s!==void 0&&this._lexer.source.body.length>s)throw(0,yt.syntaxError)(this._lexer.source,s,`Source contains more than ${s} UTF-16 code units. Parsing aborted\
.`)}get tokenCount(){return this._tokenCounter}parseName(){let t=this.expectToken(b.TokenKind.NAME);return this.node(t,{kind:A.Kind.NAME,value:t.value})}parseDocument(){return this.node(this._lexer.token,
{kind:A.Kind.DOCUMENT,definitions:this.many(b.TokenKind.SOF,this.parseDefinition,b.TokenKind.EOF)})}parseDefinition(){if(this.peek(b.TokenKind.BRACE_L))return this.parseOperationDefinition();let t=this.
peekDescription(),n=t?this._lexer.lookahead():this._lexer.token;if(t&&n.kind===b.TokenKind.BRACE_L)throw(0,yt.syntaxError)(this._lexer.source,this._lexer.token.start,"Unexpected description, descripti\
ons are not supported on shorthand queries.");if(n.kind===b.TokenKind.NAME){switch(n.value){case"schema":return this.parseSchemaDefinition();case"scalar":return this.parseScalarTypeDefinition();case"t\
ype":return this.parseObjectTypeDefinition();case"interface":return this.parseInterfaceTypeDefinition();case"union":return this.parseUnionTypeDefinition();case"enum":return this.parseEnumTypeDefinition();case"\
input":return this.parseInputObjectTypeDefinition();case"directive":return this.parseDirectiveDefinition()}switch(n.value){case"query":case"mutation":case"subscription":return this.parseOperationDefinition();case"\
fragment":return this.parseFragmentDefinition()}if(t)throw(0,yt.syntaxError)(this._lexer.source,this._lexer.token.start,"Unexpected description, only GraphQL definitions support descriptions.");if(n.value===
"extend")return this.parseTypeSystemExtension()}throw this.unexpected(n)}parseOperationDefinition(){let t=this._lexer.token;if(this.peek(b.TokenKind.BRACE_L))return this.node(t,{kind:A.Kind.OPERATION_DEFINITION,
operation:Jn.OperationTypeNode.QUERY,description:void 0,name:void 0,variableDefinitions:[],directives:[],selectionSet:this.parseSelectionSet()});let n=this.parseDescription(),r=this.parseOperationType(),
i;return this.peek(b.TokenKind.NAME)&&(i=this.parseName()),this.node(t,{kind:A.Kind.OPERATION_DEFINITION,operation:r,description:n,name:i,variableDefinitions:this.parseVariableDefinitions(),directives:this.
parseDirectives(!1),selectionSet:this.parseSelectionSet()})}parseOperationType(){let t=this.expectToken(b.TokenKind.NAME);switch(t.value){case"query":return Jn.OperationTypeNode.QUERY;case"mutation":return Jn.
OperationTypeNode.MUTATION;case"subscription":return Jn.OperationTypeNode.SUBSCRIPTION}throw this.unexpected(t)}parseVariableDefinitions(){return this.optionalMany(b.TokenKind.PAREN_L,this.parseVariableDefinition,
b.TokenKind.PAREN_R)}parseVariableDefinition(){return this.node(this._lexer.token,{kind:A.Kind.VARIABLE_DEFINITION,description:this.parseDescription(),variable:this.parseVariable(),type:(this.expectToken(
b.TokenKind.COLON),this.parseTypeReference()),defaultValue:this.expectOptionalToken(b.TokenKind.EQUALS)?this.parseConstValueLiteral():void 0,directives:this.parseConstDirectives()})}parseVariable(){let t=this.
_lexer.token;return this.expectToken(b.TokenKind.DOLLAR),this.node(t,{kind:A.Kind.VARIABLE,name:this.parseName()})}parseSelectionSet(){return this.node(this._lexer.token,{kind:A.Kind.SELECTION_SET,selections:this.
many(b.TokenKind.BRACE_L,this.parseSelection,b.TokenKind.BRACE_R)})}parseSelection(){return this.peek(b.TokenKind.SPREAD)?this.parseFragment():this.parseField()}parseField(){let t=this._lexer.token,n=this.
parseName(),r,i;return this.expectOptionalToken(b.TokenKind.COLON)?(r=n,i=this.parseName()):i=n,this.node(t,{kind:A.Kind.FIELD,alias:r,name:i,arguments:this.parseArguments(!1),directives:this.parseDirectives(
!1),selectionSet:this.peek(b.TokenKind.BRACE_L)?this.parseSelectionSet():void 0})}parseArguments(t){let n=t?this.parseConstArgument:this.parseArgument;return this.optionalMany(b.TokenKind.PAREN_L,n,b.
TokenKind.PAREN_R)}parseArgument(t=!1){let n=this._lexer.token,r=this.parseName();return this.expectToken(b.TokenKind.COLON),this.node(n,{kind:A.Kind.ARGUMENT,name:r,value:this.parseValueLiteral(t)})}parseConstArgument(){
return this.parseArgument(!0)}parseFragment(){let t=this._lexer.token;this.expectToken(b.TokenKind.SPREAD);let n=this.expectOptionalKeyword("on");return!n&&this.peek(b.TokenKind.NAME)?this.node(t,{kind:A.
Kind.FRAGMENT_SPREAD,name:this.parseFragmentName(),directives:this.parseDirectives(!1)}):this.node(t,{kind:A.Kind.INLINE_FRAGMENT,typeCondition:n?this.parseNamedType():void 0,directives:this.parseDirectives(
!1),selectionSet:this.parseSelectionSet()})}parseFragmentDefinition(){let t=this._lexer.token,n=this.parseDescription();return this.expectKeyword("fragment"),this._options.allowLegacyFragmentVariables===
!0?this.node(t,{kind:A.Kind.FRAGMENT_DEFINITION,description:n,name:this.parseFragmentName(),variableDefinitions:this.parseVariableDefinitions(),typeCondition:(this.expectKeyword("on"),this.parseNamedType()),
directives:this.parseDirectives(!1),selectionSet:this.parseSelectionSet()}):this.node(t,{kind:A.Kind.FRAGMENT_DEFINITION,description:n,name:this.parseFragmentName(),typeCondition:(this.expectKeyword("\
on"),this.parseNamedType()),directives:this.parseDirectives(!1),selectionSet:this.parseSelectionSet()})}parseFragmentName(){if(this._lexer.token.value==="on")throw this.unexpected();return this.parseName()}parseValueLiteral(t){
let n=this._lexer.token;switch(n.kind){case b.TokenKind.BRACKET_L:return this.parseList(t);case b.TokenKind.BRACE_L:return this.parseObject(t);case b.TokenKind.INT:return this.advanceLexer(),this.node(
n,{kind:A.Kind.INT,value:n.value});case b.TokenKind.FLOAT:return this.advanceLexer(),this.node(n,{kind:A.Kind.FLOAT,value:n.value});case b.TokenKind.STRING:case b.TokenKind.BLOCK_STRING:return this.parseStringLiteral();case b.
TokenKind.NAME:switch(this.advanceLexer(),n.value){case"true":return this.node(n,{kind:A.Kind.BOOLEAN,value:!0});case"false":return this.node(n,{kind:A.Kind.BOOLEAN,value:!1});case"null":return this.node(
n,{kind:A.Kind.NULL});default:return this.node(n,{kind:A.Kind.ENUM,value:n.value})}case b.TokenKind.DOLLAR:if(t)if(this.expectToken(b.TokenKind.DOLLAR),this._lexer.token.kind===b.TokenKind.NAME){let r=this.
_lexer.token.value;throw(0,yt.syntaxError)(this._lexer.source,n.start,`Unexpected variable "$${r}" in constant value.`)}else throw this.unexpected(n);return this.parseVariable();default:throw this.unexpected()}}parseConstValueLiteral(){
return this.parseValueLiteral(!0)}parseStringLiteral(){let t=this._lexer.token;return this.advanceLexer(),this.node(t,{kind:A.Kind.STRING,value:t.value,block:t.kind===b.TokenKind.BLOCK_STRING})}parseList(t){
let n=()=>this.parseValueLiteral(t);return this.node(this._lexer.token,{kind:A.Kind.LIST,values:this.any(b.TokenKind.BRACKET_L,n,b.TokenKind.BRACKET_R)})}parseObject(t){let n=()=>this.parseObjectField(
t);return this.node(this._lexer.token,{kind:A.Kind.OBJECT,fields:this.any(b.TokenKind.BRACE_L,n,b.TokenKind.BRACE_R)})}parseObjectField(t){let n=this._lexer.token,r=this.parseName();return this.expectToken(
b.TokenKind.COLON),this.node(n,{kind:A.Kind.OBJECT_FIELD,name:r,value:this.parseValueLiteral(t)})}parseDirectives(t){let n=[];for(;this.peek(b.TokenKind.AT);)n.push(this.parseDirective(t));return n}parseConstDirectives(){
return this.parseDirectives(!0)}parseDirective(t){let n=this._lexer.token;return this.expectToken(b.TokenKind.AT),this.node(n,{kind:A.Kind.DIRECTIVE,name:this.parseName(),arguments:this.parseArguments(
t)})}parseTypeReference(){let t=this._lexer.token,n;if(this.expectOptionalToken(b.TokenKind.BRACKET_L)){let r=this.parseTypeReference();this.expectToken(b.TokenKind.BRACKET_R),n=this.node(t,{kind:A.Kind.
LIST_TYPE,type:r})}else n=this.parseNamedType();return this.expectOptionalToken(b.TokenKind.BANG)?this.node(t,{kind:A.Kind.NON_NULL_TYPE,type:n}):n}parseNamedType(){return this.node(this._lexer.token,
{kind:A.Kind.NAMED_TYPE,name:this.parseName()})}peekDescription(){return this.peek(b.TokenKind.STRING)||this.peek(b.TokenKind.BLOCK_STRING)}parseDescription(){if(this.peekDescription())return this.parseStringLiteral()}parseSchemaDefinition(){
let t=this._lexer.token,n=this.parseDescription();this.expectKeyword("schema");let r=this.parseConstDirectives(),i=this.many(b.TokenKind.BRACE_L,this.parseOperationTypeDefinition,b.TokenKind.BRACE_R);
return this.node(t,{kind:A.Kind.SCHEMA_DEFINITION,description:n,directives:r,operationTypes:i})}parseOperationTypeDefinition(){let t=this._lexer.token,n=this.parseOperationType();this.expectToken(b.TokenKind.
COLON);let r=this.parseNamedType();return this.node(t,{kind:A.Kind.OPERATION_TYPE_DEFINITION,operation:n,type:r})}parseScalarTypeDefinition(){let t=this._lexer.token,n=this.parseDescription();this.expectKeyword(
"scalar");let r=this.parseName(),i=this.parseConstDirectives();return this.node(t,{kind:A.Kind.SCALAR_TYPE_DEFINITION,description:n,name:r,directives:i})}parseObjectTypeDefinition(){let t=this._lexer.
token,n=this.parseDescription();this.expectKeyword("type");let r=this.parseName(),i=this.parseImplementsInterfaces(),s=this.parseConstDirectives(),o=this.parseFieldsDefinition();return this.node(t,{kind:A.
Kind.OBJECT_TYPE_DEFINITION,description:n,name:r,interfaces:i,directives:s,fields:o})}parseImplementsInterfaces(){return this.expectOptionalKeyword("implements")?this.delimitedMany(b.TokenKind.AMP,this.
parseNamedType):[]}parseFieldsDefinition(){return this.optionalMany(b.TokenKind.BRACE_L,this.parseFieldDefinition,b.TokenKind.BRACE_R)}parseFieldDefinition(){let t=this._lexer.token,n=this.parseDescription(),
r=this.parseName(),i=this.parseArgumentDefs();this.expectToken(b.TokenKind.COLON);let s=this.parseTypeReference(),o=this.parseConstDirectives();return this.node(t,{kind:A.Kind.FIELD_DEFINITION,description:n,
name:r,arguments:i,type:s,directives:o})}parseArgumentDefs(){return this.optionalMany(b.TokenKind.PAREN_L,this.parseInputValueDef,b.TokenKind.PAREN_R)}parseInputValueDef(){let t=this._lexer.token,n=this.
parseDescription(),r=this.parseName();this.expectToken(b.TokenKind.COLON);let i=this.parseTypeReference(),s;this.expectOptionalToken(b.TokenKind.EQUALS)&&(s=this.parseConstValueLiteral());let o=this.parseConstDirectives();
return this.node(t,{kind:A.Kind.INPUT_VALUE_DEFINITION,description:n,name:r,type:i,defaultValue:s,directives:o})}parseInterfaceTypeDefinition(){let t=this._lexer.token,n=this.parseDescription();this.expectKeyword(
"interface");let r=this.parseName(),i=this.parseImplementsInterfaces(),s=this.parseConstDirectives(),o=this.parseFieldsDefinition();return this.node(t,{kind:A.Kind.INTERFACE_TYPE_DEFINITION,description:n,
name:r,interfaces:i,directives:s,fields:o})}parseUnionTypeDefinition(){let t=this._lexer.token,n=this.parseDescription();this.expectKeyword("union");let r=this.parseName(),i=this.parseConstDirectives(),
s=this.parseUnionMemberTypes();return this.node(t,{kind:A.Kind.UNION_TYPE_DEFINITION,description:n,name:r,directives:i,types:s})}parseUnionMemberTypes(){return this.expectOptionalToken(b.TokenKind.EQUALS)?
this.delimitedMany(b.TokenKind.PIPE,this.parseNamedType):[]}parseEnumTypeDefinition(){let t=this._lexer.token,n=this.parseDescription();this.expectKeyword("enum");let r=this.parseName(),i=this.parseConstDirectives(),
s=this.parseEnumValuesDefinition();return this.node(t,{kind:A.Kind.ENUM_TYPE_DEFINITION,description:n,name:r,directives:i,values:s})}parseEnumValuesDefinition(){return this.optionalMany(b.TokenKind.BRACE_L,
this.parseEnumValueDefinition,b.TokenKind.BRACE_R)}parseEnumValueDefinition(){let t=this._lexer.token,n=this.parseDescription(),r=this.parseEnumValueName(),i=this.parseConstDirectives();return this.node(
t,{kind:A.Kind.ENUM_VALUE_DEFINITION,description:n,name:r,directives:i})}parseEnumValueName(){if(this._lexer.token.value==="true"||this._lexer.token.value==="false"||this._lexer.token.value==="null")throw(0,yt.
syntaxError)(this._lexer.source,this._lexer.token.start,`${Xr(this._lexer.token)} is reserved and cannot be used for an enum value.`);return this.parseName()}parseInputObjectTypeDefinition(){let t=this.
_lexer.token,n=this.parseDescription();this.expectKeyword("input");let r=this.parseName(),i=this.parseConstDirectives(),s=this.parseInputFieldsDefinition();return this.node(t,{kind:A.Kind.INPUT_OBJECT_TYPE_DEFINITION,
description:n,name:r,directives:i,fields:s})}parseInputFieldsDefinition(){return this.optionalMany(b.TokenKind.BRACE_L,this.parseInputValueDef,b.TokenKind.BRACE_R)}parseTypeSystemExtension(){let t=this.
_lexer.lookahead();if(t.kind===b.TokenKind.NAME)switch(t.value){case"schema":return this.parseSchemaExtension();case"scalar":return this.parseScalarTypeExtension();case"type":return this.parseObjectTypeExtension();case"\
interface":return this.parseInterfaceTypeExtension();case"union":return this.parseUnionTypeExtension();case"enum":return this.parseEnumTypeExtension();case"input":return this.parseInputObjectTypeExtension();case"\
directive":if(this._options.experimentalDirectivesOnDirectiveDefinitions)return this.parseDirectiveDefinitionExtension();break}throw this.unexpected(t)}parseSchemaExtension(){let t=this._lexer.token;this.
expectKeyword("extend"),this.expectKeyword("schema");let n=this.parseConstDirectives(),r=this.optionalMany(b.TokenKind.BRACE_L,this.parseOperationTypeDefinition,b.TokenKind.BRACE_R);if(n.length===0&&r.
length===0)throw this.unexpected();return this.node(t,{kind:A.Kind.SCHEMA_EXTENSION,directives:n,operationTypes:r})}parseScalarTypeExtension(){let t=this._lexer.token;this.expectKeyword("extend"),this.
expectKeyword("scalar");let n=this.parseName(),r=this.parseConstDirectives();if(r.length===0)throw this.unexpected();return this.node(t,{kind:A.Kind.SCALAR_TYPE_EXTENSION,name:n,directives:r})}parseObjectTypeExtension(){
let t=this._lexer.token;this.expectKeyword("extend"),this.expectKeyword("type");let n=this.parseName(),r=this.parseImplementsInterfaces(),i=this.parseConstDirectives(),s=this.parseFieldsDefinition();if(r.
length===0&&i.length===0&&s.length===0)throw this.unexpected();return this.node(t,{kind:A.Kind.OBJECT_TYPE_EXTENSION,name:n,interfaces:r,directives:i,fields:s})}parseInterfaceTypeExtension(){let t=this.
_lexer.token;this.expectKeyword("extend"),this.expectKeyword("interface");let n=this.parseName(),r=this.parseImplementsInterfaces(),i=this.parseConstDirectives(),s=this.parseFieldsDefinition();if(r.length===
0&&i.length===0&&s.length===0)throw this.unexpected();return this.node(t,{kind:A.Kind.INTERFACE_TYPE_EXTENSION,name:n,interfaces:r,directives:i,fields:s})}parseUnionTypeExtension(){let t=this._lexer.token;
this.expectKeyword("extend"),this.expectKeyword("union");let n=this.parseName(),r=this.parseConstDirectives(),i=this.parseUnionMemberTypes();if(r.length===0&&i.length===0)throw this.unexpected();return this.
node(t,{kind:A.Kind.UNION_TYPE_EXTENSION,name:n,directives:r,types:i})}parseEnumTypeExtension(){let t=this._lexer.token;this.expectKeyword("extend"),this.expectKeyword("enum");let n=this.parseName(),r=this.
parseConstDirectives(),i=this.parseEnumValuesDefinition();if(r.length===0&&i.length===0)throw this.unexpected();return this.node(t,{kind:A.Kind.ENUM_TYPE_EXTENSION,name:n,directives:r,values:i})}parseInputObjectTypeExtension(){
let t=this._lexer.token;this.expectKeyword("extend"),this.expectKeyword("input");let n=this.parseName(),r=this.parseConstDirectives(),i=this.parseInputFieldsDefinition();if(r.length===0&&i.length===0)
throw this.unexpected();return this.node(t,{kind:A.Kind.INPUT_OBJECT_TYPE_EXTENSION,name:n,directives:r,fields:i})}parseDirectiveDefinitionExtension(){let t=this._lexer.token;this.expectKeyword("exten\
d"),this.expectKeyword("directive"),this.expectToken(b.TokenKind.AT);let n=this.parseName(),r=this.parseConstDirectives();if(r.length===0)throw this.unexpected();return this.node(t,{kind:A.Kind.DIRECTIVE_EXTENSION,
name:n,directives:r})}parseDirectiveDefinition(){let t=this._lexer.token,n=this.parseDescription();this.expectKeyword("directive"),this.expectToken(b.TokenKind.AT);let r=this.parseName(),i=this.parseArgumentDefs(),
s=this._options.experimentalDirectivesOnDirectiveDefinitions?this.parseConstDirectives():[],o=this.expectOptionalKeyword("repeatable");this.expectKeyword("on");let a=this.parseDirectiveLocations();return this.
node(t,{kind:A.Kind.DIRECTIVE_DEFINITION,description:n,name:r,arguments:i,directives:s,repeatable:o,locations:a})}parseDirectiveLocations(){return this.delimitedMany(b.TokenKind.PIPE,this.parseDirectiveLocation)}parseDirectiveLocation(){
let t=this._lexer.token,n=this.parseName();if(Object.prototype.hasOwnProperty.call(hy.DirectiveLocation,n.value))return n;throw this.unexpected(t)}parseSchemaCoordinate(){let t=this._lexer.token,n=this.
expectOptionalToken(b.TokenKind.AT),r=this.parseName(),i;!n&&this.expectOptionalToken(b.TokenKind.DOT)&&(i=this.parseName());let s;return(n||i)&&this.expectOptionalToken(b.TokenKind.PAREN_L)&&(s=this.
parseName(),this.expectToken(b.TokenKind.COLON),this.expectToken(b.TokenKind.PAREN_R)),n?s?this.node(t,{kind:A.Kind.DIRECTIVE_ARGUMENT_COORDINATE,name:r,argumentName:s}):this.node(t,{kind:A.Kind.DIRECTIVE_COORDINATE,
name:r}):i?s?this.node(t,{kind:A.Kind.ARGUMENT_COORDINATE,name:r,fieldName:i,argumentName:s}):this.node(t,{kind:A.Kind.MEMBER_COORDINATE,name:r,memberName:i}):this.node(t,{kind:A.Kind.TYPE_COORDINATE,
name:r})}node(t,n){return this._options.noLocation!==!0&&(n.loc=new Jn.Location(t,this._lexer.lastToken,this._lexer.source)),n}peek(t){return this._lexer.token.kind===t}expectToken(t){let n=this._lexer.
token;if(n.kind===t)return this.advanceLexer(),n;throw(0,yt.syntaxError)(this._lexer.source,n.start,`Expected ${Wc(t)}, found ${Xr(n)}.`)}expectOptionalToken(t){return this._lexer.token.kind===t?(this.
advanceLexer(),!0):!1}expectKeyword(t){let n=this._lexer.token;if(n.kind===b.TokenKind.NAME&&n.value===t)this.advanceLexer();else throw(0,yt.syntaxError)(this._lexer.source,n.start,`Expected "${t}", f\
ound ${Xr(n)}.`)}expectOptionalKeyword(t){let n=this._lexer.token;return n.kind===b.TokenKind.NAME&&n.value===t?(this.advanceLexer(),!0):!1}unexpected(t){let n=t??this._lexer.token;return(0,yt.syntaxError)(
this._lexer.source,n.start,`Unexpected ${Xr(n)}.`)}any(t,n,r){this.expectToken(t);let i=[];for(;!this.expectOptionalToken(r);)i.push(n.call(this));return i}optionalMany(t,n,r){if(this.expectOptionalToken(
t)){let i=[];do i.push(n.call(this));while(!this.expectOptionalToken(r));return i}return[]}many(t,n,r){this.expectToken(t);let i=[];do i.push(n.call(this));while(!this.expectOptionalToken(r));return i}delimitedMany(t,n){
this.expectOptionalToken(t);let r=[];do r.push(n.call(this));while(this.expectOptionalToken(t));return r}advanceLexer(){let{maxLexicalTokens:t=this._options.maxTokens}=this._options,n=this._lexer.advance();
if(n.kind!==b.TokenKind.EOF&&(++this._tokenCounter,t!==void 0&&this._tokenCounter>t))throw(0,yt.syntaxError)(this._lexer.source,n.start,`Document contains more that ${t} tokens. Parsing aborted.`)}};ht.
Parser=At;function Xr(e){let t=e.value;return Wc(e.kind)+(t!=null?` "${t}"`:"")}function Wc(e){return(0,Xc.isPunctuatorTokenKind)(e)?`"${e}"`:e}});var Kt=m(xs=>{"use strict";Object.defineProperty(xs,"__esModule",{value:!0});xs.didYouMean=Oy;var Ny=5;function Oy(e,t){let[n,r]=t?[e,t]:[void 0,e],i=" Did you mean ";n&&(i+=n+" ");let s=r.map(u=>`"${u}\
"`);switch(s.length){case 0:return"";case 1:return i+s[0]+"?";case 2:return i+s[0]+" or "+s[1]+"?"}let o=s.slice(0,Ny),a=o.pop();return i+o.join(", ")+", or "+a+"?"}});var zc=m(Qs=>{"use strict";Object.defineProperty(Qs,"__esModule",{value:!0});Qs.identityFunc=Iy;function Iy(e){return e}});var jt=m(Us=>{"use strict";Object.defineProperty(Us,"__esModule",{value:!0});Us.keyMap=Sy;function Sy(e,t){let n=Object.create(null);for(let r of e)n[t(r)]=r;return n}});var Xn=m(Ks=>{"use strict";Object.defineProperty(Ks,"__esModule",{value:!0});Ks.keyValMap=Ly;function Ly(e,t,n){let r=Object.create(null);for(let i of e)r[t(i)]=n(i);return r}});var zr=m($s=>{"use strict";Object.defineProperty($s,"__esModule",{value:!0});$s.mapValue=Dy;function Dy(e,t){let n=Object.create(null);for(let r of Object.keys(e))n[r]=t(e[r],r);return n}});var Wn=m(Ys=>{"use strict";Object.defineProperty(Ys,"__esModule",{value:!0});Ys.naturalCompare=Ry;function Ry(e,t){let n=0,r=0;for(;n<e.length&&r<t.length;){let i=e.charCodeAt(n),s=t.charCodeAt(r);if(Hr(
i)&&Hr(s)){let o=0;do++n,o=o*10+i-Bs,i=e.charCodeAt(n);while(Hr(i)&&o>0);let a=0;do++r,a=a*10+s-Bs,s=t.charCodeAt(r);while(Hr(s)&&a>0);if(o<a)return-1;if(o>a)return 1}else{if(i<s)return-1;if(i>s)return 1;
++n,++r}}return e.length-t.length}var Bs=48,Ay=57;function Hr(e){return!isNaN(e)&&Bs<=e&&e<=Ay}});var it=m(Ft=>{"use strict";Object.defineProperty(Ft,"__esModule",{value:!0});Ft.SuggestionBudget=Ft.DEFAULT_SUGGESTION_BUDGET=void 0;Ft.suggestionList=Py;Ft.withSuggestionBudget=el;var jy=Wn(),Pt=32,Zc=1e7;
Ft.DEFAULT_SUGGESTION_BUDGET=Zc;var Zr=class extends Error{constructor(t){super("Suggestion budget exceeded"),this.budget=t,this.name="SuggestionBudgetExceededError"}},ei=class{constructor(t=Zc){this.
remaining=t}get exhausted(){return this.remaining<=0}spend(t){if(t>this.remaining)throw this.remaining=0,new Zr(this);this.remaining-=t}};Ft.SuggestionBudget=ei;function Py(e,t,n=new ei){return el(n,()=>Fy(
e,t,n))}function el(e,t){if(e.exhausted)return[];try{return t()}catch(n){if(!(n instanceof Zr)||n.budget!==e)throw n;return[]}}function Fy(e,t,n){n.spend(1);let r=Object.create(null),i=new Js(e),s=Math.
floor(e.length*.4)+1;for(let o of t){let a=typeof o=="string"?o:o.name;n.spend(1+a.length);let u=i.measure(a,s,n);u!==void 0&&(r[a]=u)}return Object.keys(r).sort((o,a)=>{let u=r[o]-r[a];return n.spend(
u===0?1+o.length+a.length:1),u!==0?u:(0,jy.naturalCompare)(o,a)})}var Js=class{_rows=[[],[],[]];constructor(t){this._input=t}measure(t,n,r){var i;if(this._input===t)return 0;let s=t.toLowerCase();if(this.
_input.length-s.length>n)return;this._inputLowerCase===void 0&&(r.spend(this._input.length),this._inputLowerCase=this._input.toLowerCase());let o=this._inputLowerCase;if(o===s)return 1;if(Math.abs(o.length-
s.length)>n||o.length*s.length>Pt&&!this.hasEnoughMatchingCharacters(o,s,n,r))return;r.spend(Math.min(o.length,s.length)+1);let a=Hc(s),u=(i=this._inputArray)!==null&&i!==void 0?i:this._inputArray=Hc(
o);if(a.length<u.length){let f=a;a=u,u=f}let c=a.length,l=u.length,d=this._rows;for(let f=0;f<=l;f++)d[0][f]=f;for(let f=1;f<=c;f++){r.spend(l+1);let _=d[(f-1)%3],R=d[f%3],Q=R[0]=f;for(let L=1;L<=l;L++){
let ee=a[f-1]===u[L-1]?0:1,F=Math.min(_[L]+1,R[L-1]+1,_[L-1]+ee);if(f>1&&L>1&&a[f-1]===u[L-2]&&a[f-2]===u[L-1]){let te=d[(f-2)%3][L-2];F=Math.min(F,te+1)}F<Q&&(Q=F),R[L]=F}if(Q>n)return}let p=d[c%3][l];
return p<=n?p:void 0}hasEnoughMatchingCharacters(t,n,r,i){let s=this._characterCounts;if(s===void 0){i.spend(2*Pt+t.length);let c=new Array(Pt).fill(0);for(let l=0;l<t.length;l++)c[t.charCodeAt(l)%Pt]++;
s={inputCounts:c,remaining:new Array(Pt)},this._characterCounts=s}i.spend(Pt+n.length);let{inputCounts:o,remaining:a}=s;for(let c=0;c<Pt;c++)a[c]=o[c];let u=Math.max(0,t.length-n.length);for(let c=0;c<
n.length;c++){let l=n.charCodeAt(c)%Pt;if(a[l]>0)a[l]--;else if(u++,u>r)return!1}return!0}};function Hc(e){let t=e.length,n=new Array(t);for(let r=0;r<t;++r)n[r]=e.charCodeAt(r);return n}});var ti=m(Xs=>{"use strict";Object.defineProperty(Xs,"__esModule",{value:!0});Xs.toObjMap=ky;function ky(e){if(e==null)return Object.create(null);if(Object.getPrototypeOf(e)===null)return e;let t=Object.
create(null);for(let[n,r]of Object.entries(e))t[n]=r;return t}});var tl=m(Ws=>{"use strict";Object.defineProperty(Ws,"__esModule",{value:!0});Ws.printString=wy;function wy(e){return`"${e.replace(qy,My)}"`}var qy=/[\x00-\x1f\x22\x5c\x7f-\x9f]/g;function My(e){return Gy[e.
charCodeAt(0)]}var Gy=["\\u0000","\\u0001","\\u0002","\\u0003","\\u0004","\\u0005","\\u0006","\\u0007","\\b","\\t","\\n","\\u000B","\\f","\\r","\\u000E","\\u000F","\\u0010","\\u0011","\\u0012","\\u0013",
"\\u0014","\\u0015","\\u0016","\\u0017","\\u0018","\\u0019","\\u001A","\\u001B","\\u001C","\\u001D","\\u001E","\\u001F","","",'\\"',"","","","","","","","","","","","","","","","","","","","","","","",
"","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","\\\\","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","","",
"","","","\\u007F","\\u0080","\\u0081","\\u0082","\\u0083","\\u0084","\\u0085","\\u0086","\\u0087","\\u0088","\\u0089","\\u008A","\\u008B","\\u008C","\\u008D","\\u008E","\\u008F","\\u0090","\\u0091","\
\\u0092","\\u0093","\\u0094","\\u0095","\\u0096","\\u0097","\\u0098","\\u0099","\\u009A","\\u009B","\\u009C","\\u009D","\\u009E","\\u009F"]});var nl=m(zs=>{"use strict";Object.defineProperty(zs,"__esModule",{value:!0});zs.reduce=xy;var Vy=C(),Cy=Oe();function xy(e,t,n=1/0,r){let i=Math.max(1,n),s=[],o={parent:[e],keys:void 0,results:[],index:-1},
a;do{let c,l=!1;o.index++;let d=o.keys===void 0?o.parent.length:o.keys.length;if(o.index===d||o.keys===void 0&&i<=0)a=o.results,c=o.keys===void 0?void 0:o.results.kind,o=s.pop();else{if(a=o.keys===void 0?
o.parent[o.index]:o.parent[o.keys[o.index]],a==null&&s.length!==0)continue;if(Array.isArray(a)){if(a.length!==0){s.push(o),o={parent:a,keys:void 0,results:[],index:-1};continue}}else{let p=a;c=p?.kind;
let f=typeof c=="string"?Cy.QueryDocumentKeys[c]:void 0;if(!Array.isArray(f))throw new Error(`Invalid AST Node: ${(0,Vy.inspect)(a)}.`);if(f.length!==0){i--,s.push(o),o={parent:p,keys:f,results:{...p},
index:-1};continue}l=!0}}if(c!==void 0){let p=t[c];if(a=p?.(a),l){var u;i-=(u=r?.(a))!==null&&u!==void 0?u:1}}o.keys===void 0?o.results.push(a):o.results[o.keys[o.index]]=a}while(s.length!==0);return a}});var Ge=m(ri=>{"use strict";Object.defineProperty(ri,"__esModule",{value:!0});ri.print=$y;ri.printForError=By;var Qy=C(),Uy=Qn(),Ky=tl(),rl=nl();function $y(e,t){var n;return il((0,rl.reduce)(e,sl),(n=
t?.maxIndentDepth)!==null&&n!==void 0?n:1/0)}var ni=1e3;function By(e){let t=(0,rl.reduce)(e,Jy,ni,n=>n.length);return il(t,100,ni)}var Yy=80,Me=class e{next=void 0;tail=this;indentBefore=!1;dedentAfter=!1;constructor(t="",n=!1){
this.length=t.length,this.lines=t.includes(`
`)?t.split(`
`):t,this.newlines=typeof this.lines=="string"?0:this.lines.length-1,this.isBlockString=n}append(t){if(t.length===0)return this;let n=typeof t=="string"?new e(t):t;return this.tail.next=n,this.tail=n.
tail,this.length+=n.length,this.newlines+=n.newlines,this}indent(){return this.length===0?this:(this.indentBefore=!0,this.tail.dedentAfter=!0,this.length+=2*(this.newlines+1),this)}},Zs=new Me;function il(e,t,n=1/0){
let r="",i="",s=0,o="",a=e;for(;a!==void 0;){let u=a.lines;if(a.indentBefore&&(s<t&&(o+="  ",i+="  "),s++),typeof u=="string")i+=u;else{i+=u[0];let c=!a.isBlockString&&s>=t?" ":`
`+o;for(let l=1;l<u.length&&!(r.length+i.length>n);l++)r+=i,i=c+u[l]}if(r.length+i.length>n)return r+(0,Qy.truncateString)(i,n-r.length);a.dedentAfter&&(s--,o=o.slice(0,s*2)),a=a.next}return r+i}var sl={
Name:e=>new Me(e.value),Variable:e=>v(["$",e.name]),Document:e=>v(e.definitions,`

`),OperationDefinition(e){let t=Hs(e.variableDefinitions)?P(`(
`,v(e.variableDefinitions,`
`),`
)`):P("(",v(e.variableDefinitions,", "),")"),n=v([P("",e.description,`
`),v([e.operation,v([e.name,t]),v(e.directives," ")]," ")]);return v([e.operation==="query"&&n.length===e.operation.length?"":v([n," "]),e.selectionSet])},VariableDefinition:({variable:e,type:t,defaultValue:n,
directives:r,description:i})=>v([P("",i,`
`),e,": ",t,P(" = ",n),P(" ",v(r," "))]),SelectionSet:({selections:e})=>Ye(e),Field({alias:e,name:t,arguments:n,directives:r,selectionSet:i}){let s=v([P("",e,": "),t],"");return v([Wy(s,n),P(" ",v(r,"\
 ")),P(" ",i)])},Argument:({name:e,value:t})=>v([e,": ",t]),FragmentSpread:({name:e,directives:t})=>v(["...",e,P(" ",v(t," "))]),InlineFragment:({typeCondition:e,directives:t,selectionSet:n})=>v(["...",
P("on ",e),v(t," "),n]," "),FragmentDefinition:({name:e,typeCondition:t,variableDefinitions:n,directives:r,selectionSet:i,description:s})=>v([P("",s,`
`),"fragment ",e,P("(",v(n,", "),")")," on ",t," ",P("",v(r," ")," "),i]),IntValue:({value:e})=>new Me(e),FloatValue:({value:e})=>new Me(e),StringValue:({value:e,block:t})=>ol(e,t===!0),BooleanValue:({
value:e})=>new Me(e?"true":"false"),NullValue:()=>new Me("null"),EnumValue:({value:e})=>new Me(e),ListValue:({values:e})=>v(["[",v(e,", "),"]"]),ObjectValue:({fields:e})=>v(["{",v(e,", "),"}"]),ObjectField:({
name:e,value:t})=>v([e,": ",t]),Directive:({name:e,arguments:t})=>v(["@",e,P("(",v(t,", "),")")]),NamedType:({name:e})=>e,ListType:({type:e})=>v(["[",e,"]"]),NonNullType:({type:e})=>v([e,"!"]),SchemaDefinition:({
description:e,directives:t,operationTypes:n})=>v([P("",e,`
`),v(["schema",v(t," "),Ye(n)]," ")]),OperationTypeDefinition:({operation:e,type:t})=>v([e,": ",t]),ScalarTypeDefinition:({description:e,name:t,directives:n})=>v([P("",e,`
`),v(["scalar",t,v(n," ")]," ")]),ObjectTypeDefinition:({description:e,name:t,interfaces:n,directives:r,fields:i})=>v([P("",e,`
`),v(["type",t,P("implements ",v(n," & ")),v(r," "),Ye(i)]," ")]),FieldDefinition:({description:e,name:t,arguments:n,type:r,directives:i})=>v([P("",e,`
`),t,Hs(n)?P(`(
`,v(n,`
`).indent(),`
)`):P("(",v(n,", "),")"),": ",r,P(" ",v(i," "))]),InputValueDefinition:({description:e,name:t,type:n,defaultValue:r,directives:i})=>v([P("",e,`
`),t,": ",n,P(" = ",r),P(" ",v(i," "))]),InterfaceTypeDefinition:({description:e,name:t,interfaces:n,directives:r,fields:i})=>v([P("",e,`
`),v(["interface",t,P("implements ",v(n," & ")),v(r," "),Ye(i)]," ")]),UnionTypeDefinition:({description:e,name:t,directives:n,types:r})=>v([P("",e,`
`),v(["union",t,v(n," "),P("= ",v(r," | "))]," ")]),EnumTypeDefinition:({description:e,name:t,directives:n,values:r})=>v([P("",e,`
`),v(["enum",t,v(n," "),Ye(r)]," ")]),EnumValueDefinition:({description:e,name:t,directives:n})=>v([P("",e,`
`),v([t,v(n," ")]," ")]),InputObjectTypeDefinition:({description:e,name:t,directives:n,fields:r})=>v([P("",e,`
`),v(["input",t,v(n," "),Ye(r)]," ")]),DirectiveDefinition:({description:e,name:t,arguments:n,directives:r,repeatable:i,locations:s})=>v([P("",e,`
`),"directive @",t,Hs(n)?P(`(
`,v(n,`
`).indent(),`
)`):P("(",v(n,", "),")"),P(" ",v(r," ")),i?" repeatable":""," on ",v(s," | ")]),SchemaExtension:({directives:e,operationTypes:t})=>v(["extend schema",v(e," "),Ye(t)]," "),ScalarTypeExtension:({name:e,
directives:t})=>v(["extend scalar",e,v(t," ")]," "),ObjectTypeExtension:({name:e,interfaces:t,directives:n,fields:r})=>v(["extend type",e,P("implements ",v(t," & ")),v(n," "),Ye(r)]," "),InterfaceTypeExtension:({
name:e,interfaces:t,directives:n,fields:r})=>v(["extend interface",e,P("implements ",v(t," & ")),v(n," "),Ye(r)]," "),UnionTypeExtension:({name:e,directives:t,types:n})=>v(["extend union",e,v(t," "),P(
"= ",v(n," | "))]," "),EnumTypeExtension:({name:e,directives:t,values:n})=>v(["extend enum",e,v(t," "),Ye(n)]," "),InputObjectTypeExtension:({name:e,directives:t,fields:n})=>v(["extend input",e,v(t," "),
Ye(n)]," "),DirectiveExtension:({name:e,directives:t})=>v([v(["extend directive @",e]),v(t," ")]," "),TypeCoordinate:({name:e})=>e,MemberCoordinate:({name:e,memberName:t})=>v([e,P(".",t)]),ArgumentCoordinate:({
name:e,fieldName:t,argumentName:n})=>v([e,P(".",t),P("(",n,":)")]),DirectiveCoordinate:({name:e})=>v(["@",e]),DirectiveArgumentCoordinate:({name:e,argumentName:t})=>v(["@",e,P("(",t,":)")])},Jy={...sl,
StringValue({value:e,block:t}){let n=e.slice(0,ni);return t&&e.length>ni&&/^[ \t]/.test(e)&&/[\r\n]/.test(e)&&(n+=`
`),ol(n,t===!0)}};function ol(e,t){return new Me(t?(0,Uy.printBlockString)(e):(0,Ky.printString)(e),t)}function v(e,t=""){if(e==null||e.length===0)return Zs;let n=Zs;for(let r of e)r===void 0||r.length===
0||(n.length===0?n=typeof r=="string"?new Me(r):r:(t!==""&&n.append(t),n.append(r)));return n}function Xy(e,t){let n=0;for(let r of e)r.length!==0&&(n+=(n===0?0:t.length)+r.length);return n}function Ye(e){
return P(`{
`,v(e,`
`).indent(),`
}`)}function P(e,t,n=""){return t!=null&&t.length!==0?e===""?t.append(n):new Me(e).append(t).append(n):Zs}function Hs(e){var t;return(t=e?.some(n=>n.newlines!==0))!==null&&t!==void 0?t:!1}function Wy(e,t){
return t==null||t.length===0?e:v([e,e.length+Xy(t,", ")+2>Yy?P(`(
`,v(t,`
`).indent(),`
)`):P("(",v(t,", "),")")])}});var no=m(to=>{"use strict";Object.defineProperty(to,"__esModule",{value:!0});to.valueFromASTUntyped=eo;var zy=Xn(),vt=V();function eo(e,t){switch(e.kind){case vt.Kind.NULL:return null;case vt.Kind.INT:
return parseInt(e.value,10);case vt.Kind.FLOAT:return parseFloat(e.value);case vt.Kind.STRING:case vt.Kind.ENUM:case vt.Kind.BOOLEAN:return e.value;case vt.Kind.LIST:return e.values.map(n=>eo(n,t));case vt.
Kind.OBJECT:return(0,zy.keyValMap)(e.fields,n=>n.name.value,n=>eo(n.value,t));case vt.Kind.VARIABLE:return t?.[e.name.value]}}});var zn=m(si=>{"use strict";Object.defineProperty(si,"__esModule",{value:!0});si.assertEnumValueName=Hy;si.assertName=cl;var al=be(),ii=D(),ul=Cn();function cl(e){if(e!=null||(0,al.devAssert)(!1,"Must \
provide name."),typeof e=="string"||(0,al.devAssert)(!1,"Expected name to be a string."),e.length===0)throw new ii.GraphQLError("Expected name to be a non-empty string.");for(let t=1;t<e.length;++t)if(!(0,ul.
isNameContinue)(e.charCodeAt(t)))throw new ii.GraphQLError(`Names must only contain [_a-zA-Z0-9] but "${e}" does not.`);if(!(0,ul.isNameStart)(e.charCodeAt(0)))throw new ii.GraphQLError(`Names must st\
art with [_a-zA-Z] but "${e}" does not.`);return e}function Hy(e){if(e==="true"||e==="false"||e==="null")throw new ii.GraphQLError(`Enum values cannot be named: ${e}`);return cl(e)}});var x=m(S=>{"use strict";Object.defineProperty(S,"__esModule",{value:!0});S.GraphQLUnionType=S.GraphQLScalarType=S.GraphQLObjectType=S.GraphQLNonNull=S.GraphQLList=S.GraphQLInterfaceType=S.GraphQLInputObjectType=
S.GraphQLEnumType=void 0;S.argsToArgsConfig=_l;S.assertAbstractType=Th;S.assertCompositeType=vh;S.assertEnumType=lh;S.assertInputObjectType=ph;S.assertInputType=mh;S.assertInterfaceType=uh;S.assertLeafType=
hh;S.assertListType=dh;S.assertNamedType=_h;S.assertNonNullType=fh;S.assertNullableType=bh;S.assertObjectType=ah;S.assertOutputType=yh;S.assertScalarType=oh;S.assertType=sh;S.assertUnionType=ch;S.assertWrappingType=
gh;S.defineArguments=bl;S.getNamedType=Nh;S.getNullableType=Eh;S.isAbstractType=hl;S.isCompositeType=yl;S.isEnumType=Jt;S.isInputObjectType=Zn;S.isInputType=ro;S.isInterfaceType=Bt;S.isLeafType=ml;S.isListType=
vi;S.isNamedType=vl;S.isNonNullType=wt;S.isNullableType=so;S.isObjectType=yn;S.isOutputType=io;S.isRequiredArgument=Oh;S.isRequiredInputField=Lh;S.isScalarType=$t;S.isType=hi;S.isUnionType=Yt;S.isWrappingType=
er;S.resolveObjMapThunk=ao;S.resolveReadonlyArrayThunk=oo;var ye=be(),Zy=Kt(),ll=zc(),H=C(),kt=Bn(),eh=rt(),th=jt(),fl=Xn(),yi=zr(),nh=it(),st=ti(),Hn=D(),rh=V(),pl=Ge(),ih=no(),ot=zn();function hi(e){
return $t(e)||yn(e)||Bt(e)||Yt(e)||Jt(e)||Zn(e)||vi(e)||wt(e)}function sh(e){if(!hi(e))throw new Error(`Expected ${(0,H.inspect)(e)} to be a GraphQL type.`);return e}function $t(e){return(0,kt.instanceOf)(
e,ci)}function oh(e){if(!$t(e))throw new Error(`Expected ${(0,H.inspect)(e)} to be a GraphQL Scalar type.`);return e}function yn(e){return(0,kt.instanceOf)(e,li)}function ah(e){if(!yn(e))throw new Error(
`Expected ${(0,H.inspect)(e)} to be a GraphQL Object type.`);return e}function Bt(e){return(0,kt.instanceOf)(e,pi)}function uh(e){if(!Bt(e))throw new Error(`Expected ${(0,H.inspect)(e)} to be a GraphQ\
L Interface type.`);return e}function Yt(e){return(0,kt.instanceOf)(e,di)}function ch(e){if(!Yt(e))throw new Error(`Expected ${(0,H.inspect)(e)} to be a GraphQL Union type.`);return e}function Jt(e){return(0,kt.
instanceOf)(e,fi)}function lh(e){if(!Jt(e))throw new Error(`Expected ${(0,H.inspect)(e)} to be a GraphQL Enum type.`);return e}function Zn(e){return(0,kt.instanceOf)(e,mi)}function ph(e){if(!Zn(e))throw new Error(
`Expected ${(0,H.inspect)(e)} to be a GraphQL Input Object type.`);return e}function vi(e){return(0,kt.instanceOf)(e,ai)}function dh(e){if(!vi(e))throw new Error(`Expected ${(0,H.inspect)(e)} to be a \
GraphQL List type.`);return e}function wt(e){return(0,kt.instanceOf)(e,ui)}function fh(e){if(!wt(e))throw new Error(`Expected ${(0,H.inspect)(e)} to be a GraphQL Non-Null type.`);return e}function ro(e){
return $t(e)||Jt(e)||Zn(e)||er(e)&&ro(e.ofType)}function mh(e){if(!ro(e))throw new Error(`Expected ${(0,H.inspect)(e)} to be a GraphQL input type.`);return e}function io(e){return $t(e)||yn(e)||Bt(e)||
Yt(e)||Jt(e)||er(e)&&io(e.ofType)}function yh(e){if(!io(e))throw new Error(`Expected ${(0,H.inspect)(e)} to be a GraphQL output type.`);return e}function ml(e){return $t(e)||Jt(e)}function hh(e){if(!ml(
e))throw new Error(`Expected ${(0,H.inspect)(e)} to be a GraphQL leaf type.`);return e}function yl(e){return yn(e)||Bt(e)||Yt(e)}function vh(e){if(!yl(e))throw new Error(`Expected ${(0,H.inspect)(e)} \
to be a GraphQL composite type.`);return e}function hl(e){return Bt(e)||Yt(e)}function Th(e){if(!hl(e))throw new Error(`Expected ${(0,H.inspect)(e)} to be a GraphQL abstract type.`);return e}var ai=class{constructor(t){
hi(t)||(0,ye.devAssert)(!1,`Expected ${(0,H.inspect)(t)} to be a GraphQL type.`),this.ofType=t}get[Symbol.toStringTag](){return"GraphQLList"}toString(){return"["+String(this.ofType)+"]"}toJSON(){return this.
toString()}};S.GraphQLList=ai;var ui=class{constructor(t){so(t)||(0,ye.devAssert)(!1,`Expected ${(0,H.inspect)(t)} to be a GraphQL nullable type.`),this.ofType=t}get[Symbol.toStringTag](){return"Graph\
QLNonNull"}toString(){return String(this.ofType)+"!"}toJSON(){return this.toString()}};S.GraphQLNonNull=ui;function er(e){return vi(e)||wt(e)}function gh(e){if(!er(e))throw new Error(`Expected ${(0,H.
inspect)(e)} to be a GraphQL wrapping type.`);return e}function so(e){return hi(e)&&!wt(e)}function bh(e){if(!so(e))throw new Error(`Expected ${(0,H.inspect)(e)} to be a GraphQL nullable type.`);return e}
function Eh(e){if(e)return wt(e)?e.ofType:e}function vl(e){return $t(e)||yn(e)||Bt(e)||Yt(e)||Jt(e)||Zn(e)}function _h(e){if(!vl(e))throw new Error(`Expected ${(0,H.inspect)(e)} to be a GraphQL named \
type.`);return e}function Nh(e){if(e){let t=e;for(;er(t);)t=t.ofType;return t}}function oo(e){return typeof e=="function"?e():e}function ao(e){return typeof e=="function"?e():e}var ci=class{constructor(t){
var n,r,i,s;let o=(n=t.parseValue)!==null&&n!==void 0?n:ll.identityFunc;this.name=(0,ot.assertName)(t.name),this.description=t.description,this.specifiedByURL=t.specifiedByURL,this.serialize=(r=t.serialize)!==
null&&r!==void 0?r:ll.identityFunc,this.parseValue=o,this.parseLiteral=(i=t.parseLiteral)!==null&&i!==void 0?i:(a,u)=>o((0,ih.valueFromASTUntyped)(a,u)),this.extensions=(0,st.toObjMap)(t.extensions),this.
astNode=t.astNode,this.extensionASTNodes=(s=t.extensionASTNodes)!==null&&s!==void 0?s:[],t.specifiedByURL==null||typeof t.specifiedByURL=="string"||(0,ye.devAssert)(!1,`${this.name} must provide "spec\
ifiedByURL" as a string, but got: ${(0,H.inspect)(t.specifiedByURL)}.`),t.serialize==null||typeof t.serialize=="function"||(0,ye.devAssert)(!1,`${this.name} must provide "serialize" function. If this \
custom Scalar is also used as an input type, ensure "parseValue" and "parseLiteral" functions are also provided.`),t.parseLiteral&&(typeof t.parseValue=="function"&&typeof t.parseLiteral=="function"||
(0,ye.devAssert)(!1,`${this.name} must provide both "parseValue" and "parseLiteral" functions.`))}get[Symbol.toStringTag](){return"GraphQLScalarType"}toConfig(){return{name:this.name,description:this.
description,specifiedByURL:this.specifiedByURL,serialize:this.serialize,parseValue:this.parseValue,parseLiteral:this.parseLiteral,extensions:this.extensions,astNode:this.astNode,extensionASTNodes:this.
extensionASTNodes}}toString(){return this.name}toJSON(){return this.toString()}};S.GraphQLScalarType=ci;var li=class{constructor(t){var n;this.name=(0,ot.assertName)(t.name),this.description=t.description,
this.isTypeOf=t.isTypeOf,this.extensions=(0,st.toObjMap)(t.extensions),this.astNode=t.astNode,this.extensionASTNodes=(n=t.extensionASTNodes)!==null&&n!==void 0?n:[],this._fields=()=>gl(t),this._interfaces=
()=>Tl(t),t.isTypeOf==null||typeof t.isTypeOf=="function"||(0,ye.devAssert)(!1,`${this.name} must provide "isTypeOf" as a function, but got: ${(0,H.inspect)(t.isTypeOf)}.`)}get[Symbol.toStringTag](){return"\
GraphQLObjectType"}getFields(){return typeof this._fields=="function"&&(this._fields=this._fields()),this._fields}getInterfaces(){return typeof this._interfaces=="function"&&(this._interfaces=this._interfaces()),
this._interfaces}toConfig(){return{name:this.name,description:this.description,interfaces:this.getInterfaces(),fields:El(this.getFields()),isTypeOf:this.isTypeOf,extensions:this.extensions,astNode:this.
astNode,extensionASTNodes:this.extensionASTNodes}}toString(){return this.name}toJSON(){return this.toString()}};S.GraphQLObjectType=li;function Tl(e){var t;let n=oo((t=e.interfaces)!==null&&t!==void 0?
t:[]);return Array.isArray(n)||(0,ye.devAssert)(!1,`${e.name} interfaces must be an Array or a function which returns an Array.`),n}function gl(e){let t=ao(e.fields);return mn(t)||(0,ye.devAssert)(!1,
`${e.name} fields must be an object with field names as keys or a function which returns such an object.`),(0,yi.mapValue)(t,(n,r)=>{var i;mn(n)||(0,ye.devAssert)(!1,`${e.name}.${r} field config must \
be an object.`),n.resolve==null||typeof n.resolve=="function"||(0,ye.devAssert)(!1,`${e.name}.${r} field resolver must be a function if provided, but got: ${(0,H.inspect)(n.resolve)}.`);let s=(i=n.args)!==
null&&i!==void 0?i:{};return mn(s)||(0,ye.devAssert)(!1,`${e.name}.${r} args must be an object with argument names as keys.`),{name:(0,ot.assertName)(r),description:n.description,type:n.type,args:bl(s),
resolve:n.resolve,subscribe:n.subscribe,deprecationReason:n.deprecationReason,extensions:(0,st.toObjMap)(n.extensions),astNode:n.astNode}})}function bl(e){return Object.entries(e).map(([t,n])=>({name:(0,ot.
assertName)(t),description:n.description,type:n.type,defaultValue:n.defaultValue,deprecationReason:n.deprecationReason,extensions:(0,st.toObjMap)(n.extensions),astNode:n.astNode}))}function mn(e){return(0,eh.
isObjectLike)(e)&&!Array.isArray(e)}function El(e){return(0,yi.mapValue)(e,t=>({description:t.description,type:t.type,args:_l(t.args),resolve:t.resolve,subscribe:t.subscribe,deprecationReason:t.deprecationReason,
extensions:t.extensions,astNode:t.astNode}))}function _l(e){return(0,fl.keyValMap)(e,t=>t.name,t=>({description:t.description,type:t.type,defaultValue:t.defaultValue,deprecationReason:t.deprecationReason,
extensions:t.extensions,astNode:t.astNode}))}function Oh(e){return wt(e.type)&&e.defaultValue===void 0}var pi=class{constructor(t){var n;this.name=(0,ot.assertName)(t.name),this.description=t.description,
this.resolveType=t.resolveType,this.extensions=(0,st.toObjMap)(t.extensions),this.astNode=t.astNode,this.extensionASTNodes=(n=t.extensionASTNodes)!==null&&n!==void 0?n:[],this._fields=gl.bind(void 0,t),
this._interfaces=Tl.bind(void 0,t),t.resolveType==null||typeof t.resolveType=="function"||(0,ye.devAssert)(!1,`${this.name} must provide "resolveType" as a function, but got: ${(0,H.inspect)(t.resolveType)}\
.`)}get[Symbol.toStringTag](){return"GraphQLInterfaceType"}getFields(){return typeof this._fields=="function"&&(this._fields=this._fields()),this._fields}getInterfaces(){return typeof this._interfaces==
"function"&&(this._interfaces=this._interfaces()),this._interfaces}toConfig(){return{name:this.name,description:this.description,interfaces:this.getInterfaces(),fields:El(this.getFields()),resolveType:this.
resolveType,extensions:this.extensions,astNode:this.astNode,extensionASTNodes:this.extensionASTNodes}}toString(){return this.name}toJSON(){return this.toString()}};S.GraphQLInterfaceType=pi;var di=class{constructor(t){
var n;this.name=(0,ot.assertName)(t.name),this.description=t.description,this.resolveType=t.resolveType,this.extensions=(0,st.toObjMap)(t.extensions),this.astNode=t.astNode,this.extensionASTNodes=(n=t.
extensionASTNodes)!==null&&n!==void 0?n:[],this._types=Ih.bind(void 0,t),t.resolveType==null||typeof t.resolveType=="function"||(0,ye.devAssert)(!1,`${this.name} must provide "resolveType" as a functi\
on, but got: ${(0,H.inspect)(t.resolveType)}.`)}get[Symbol.toStringTag](){return"GraphQLUnionType"}getTypes(){return typeof this._types=="function"&&(this._types=this._types()),this._types}toConfig(){
return{name:this.name,description:this.description,types:this.getTypes(),resolveType:this.resolveType,extensions:this.extensions,astNode:this.astNode,extensionASTNodes:this.extensionASTNodes}}toString(){
return this.name}toJSON(){return this.toString()}};S.GraphQLUnionType=di;function Ih(e){let t=oo(e.types);return Array.isArray(t)||(0,ye.devAssert)(!1,`Must provide Array of types or a function which \
returns such an array for Union ${e.name}.`),t}var fi=class{constructor(t){var n;this.name=(0,ot.assertName)(t.name),this.description=t.description,this.extensions=(0,st.toObjMap)(t.extensions),this.astNode=
t.astNode,this.extensionASTNodes=(n=t.extensionASTNodes)!==null&&n!==void 0?n:[],this._values=typeof t.values=="function"?t.values:dl(this.name,t.values),this._valueLookup=null,this._nameLookup=null}get[Symbol.
toStringTag](){return"GraphQLEnumType"}getValues(){return typeof this._values=="function"&&(this._values=dl(this.name,this._values())),this._values}getValue(t){return this._nameLookup===null&&(this._nameLookup=
(0,th.keyMap)(this.getValues(),n=>n.name)),this._nameLookup[t]}serialize(t){this._valueLookup===null&&(this._valueLookup=new Map(this.getValues().map(r=>[r.value,r])));let n=this._valueLookup.get(t);if(n===
void 0)throw new Hn.GraphQLError(`Enum "${this.name}" cannot represent value: ${(0,H.inspect)(t)}`);return n.name}parseValue(t,n,r){if(typeof t!="string"){let s=(0,H.inspect)(t);throw new Hn.GraphQLError(
`Enum "${this.name}" cannot represent non-string value: ${s}.`+oi(this,s,n,r))}let i=this.getValue(t);if(i==null){let s=(0,H.truncateString)(t);throw new Hn.GraphQLError(`Value "${s}" does not exist i\
n "${this.name}" enum.`+oi(this,t,n,r))}return i.value}parseLiteral(t,n,r,i){if(t.kind!==rh.Kind.ENUM){let o=(0,pl.printForError)(t);throw new Hn.GraphQLError(`Enum "${this.name}" cannot represent non\
-enum value: ${o}.`+oi(this,o,o.endsWith("...")||r,i),{nodes:t})}let s=this.getValue(t.value);if(s==null){let o=(0,pl.printForError)(t);throw new Hn.GraphQLError(`Value "${o}" does not exist in "${this.
name}" enum.`+oi(this,t.value,r,i),{nodes:t})}return s.value}toConfig(){let t=(0,fl.keyValMap)(this.getValues(),n=>n.name,n=>({description:n.description,value:n.value,deprecationReason:n.deprecationReason,
extensions:n.extensions,astNode:n.astNode}));return{name:this.name,description:this.description,values:t,extensions:this.extensions,astNode:this.astNode,extensionASTNodes:this.extensionASTNodes}}toString(){
return this.name}toJSON(){return this.toString()}};S.GraphQLEnumType=fi;function oi(e,t,n,r){if(n||r!=null&&r.exhausted)return"";let i=(0,nh.suggestionList)(t,e.getValues(),r);return(0,Zy.didYouMean)(
"the enum value",i)}function dl(e,t){return mn(t)||(0,ye.devAssert)(!1,`${e} values must be an object with value names as keys.`),Object.entries(t).map(([n,r])=>(mn(r)||(0,ye.devAssert)(!1,`${e}.${n} \
must refer to an object with a "value" key representing an internal value but got: ${(0,H.inspect)(r)}.`),{name:(0,ot.assertEnumValueName)(n),description:r.description,value:r.value!==void 0?r.value:n,
deprecationReason:r.deprecationReason,extensions:(0,st.toObjMap)(r.extensions),astNode:r.astNode}))}var mi=class{constructor(t){var n,r;this.name=(0,ot.assertName)(t.name),this.description=t.description,
this.extensions=(0,st.toObjMap)(t.extensions),this.astNode=t.astNode,this.extensionASTNodes=(n=t.extensionASTNodes)!==null&&n!==void 0?n:[],this.isOneOf=(r=t.isOneOf)!==null&&r!==void 0?r:!1,this._fields=
Sh.bind(void 0,t)}get[Symbol.toStringTag](){return"GraphQLInputObjectType"}getFields(){return typeof this._fields=="function"&&(this._fields=this._fields()),this._fields}toConfig(){let t=(0,yi.mapValue)(
this.getFields(),n=>({description:n.description,type:n.type,defaultValue:n.defaultValue,deprecationReason:n.deprecationReason,extensions:n.extensions,astNode:n.astNode}));return{name:this.name,description:this.
description,fields:t,extensions:this.extensions,astNode:this.astNode,extensionASTNodes:this.extensionASTNodes,isOneOf:this.isOneOf}}toString(){return this.name}toJSON(){return this.toString()}};S.GraphQLInputObjectType=
mi;function Sh(e){let t=ao(e.fields);return mn(t)||(0,ye.devAssert)(!1,`${e.name} fields must be an object with field names as keys or a function which returns such an object.`),(0,yi.mapValue)(t,(n,r)=>(!("\
resolve"in n)||(0,ye.devAssert)(!1,`${e.name}.${r} field has a resolve property, but Input Types cannot define resolvers.`),{name:(0,ot.assertName)(r),description:n.description,type:n.type,defaultValue:n.
defaultValue,deprecationReason:n.deprecationReason,extensions:(0,st.toObjMap)(n.extensions),astNode:n.astNode}))}function Lh(e){return wt(e.type)&&e.defaultValue===void 0}});var nr=m(tr=>{"use strict";Object.defineProperty(tr,"__esModule",{value:!0});tr.doTypesOverlap=Dh;tr.isEqualType=uo;tr.isTypeSubTypeOf=Ti;var ve=x();function uo(e,t){return e===t?!0:(0,ve.isNonNullType)(
e)&&(0,ve.isNonNullType)(t)||(0,ve.isListType)(e)&&(0,ve.isListType)(t)?uo(e.ofType,t.ofType):!1}function Ti(e,t,n){return t===n?!0:(0,ve.isNonNullType)(n)?(0,ve.isNonNullType)(t)?Ti(e,t.ofType,n.ofType):
!1:(0,ve.isNonNullType)(t)?Ti(e,t.ofType,n):(0,ve.isListType)(n)?(0,ve.isListType)(t)?Ti(e,t.ofType,n.ofType):!1:(0,ve.isListType)(t)?!1:(0,ve.isAbstractType)(n)&&((0,ve.isInterfaceType)(t)||(0,ve.isObjectType)(
t))&&e.isSubType(n,t)}function Dh(e,t,n){return t===n?!0:(0,ve.isAbstractType)(t)?(0,ve.isAbstractType)(n)?e.getPossibleTypes(t).some(r=>e.isSubType(n,r)):e.isSubType(t,n):(0,ve.isAbstractType)(n)?e.isSubType(
n,t):!1}});var at=m(fe=>{"use strict";Object.defineProperty(fe,"__esModule",{value:!0});fe.GraphQLString=fe.GraphQLInt=fe.GraphQLID=fe.GraphQLFloat=fe.GraphQLBoolean=fe.GRAPHQL_MIN_INT=fe.GRAPHQL_MAX_INT=void 0;
fe.isSpecifiedScalarType=Rh;fe.specifiedScalarTypes=void 0;var Je=C(),Nl=rt(),he=D(),Xt=V(),hn=Ge(),rr=x(),gi=2147483647;fe.GRAPHQL_MAX_INT=gi;var bi=-2147483648;fe.GRAPHQL_MIN_INT=bi;var Ol=new rr.GraphQLScalarType(
{name:"Int",description:"The `Int` scalar type represents non-fractional signed whole numeric values. Int can represent values between -(2^31) and 2^31 - 1.",serialize(e){let t=ir(e);if(typeof t=="boo\
lean")return t?1:0;let n=t;if(typeof t=="string"&&t!==""&&(n=Number(t)),typeof n!="number"||!Number.isInteger(n))throw new he.GraphQLError(`Int cannot represent non-integer value: ${(0,Je.inspect)(t)}`);
if(n>gi||n<bi)throw new he.GraphQLError("Int cannot represent non 32-bit signed integer value: "+(0,Je.inspect)(t));return n},parseValue(e){if(typeof e!="number"||!Number.isInteger(e))throw new he.GraphQLError(
`Int cannot represent non-integer value: ${(0,Je.inspect)(e)}`);if(e>gi||e<bi)throw new he.GraphQLError(`Int cannot represent non 32-bit signed integer value: ${e}`);return e},parseLiteral(e){if(e.kind!==
Xt.Kind.INT)throw new he.GraphQLError(`Int cannot represent non-integer value: ${(0,hn.printForError)(e)}`,{nodes:e});let t=parseInt(e.value,10);if(t>gi||t<bi)throw new he.GraphQLError(`Int cannot rep\
resent non 32-bit signed integer value: ${(0,hn.printForError)(e)}`,{nodes:e});return t}});fe.GraphQLInt=Ol;var Il=new rr.GraphQLScalarType({name:"Float",description:"The `Float` scalar type represent\
s signed double-precision fractional values as specified by [IEEE 754](https://en.wikipedia.org/wiki/IEEE_floating_point).",serialize(e){let t=ir(e);if(typeof t=="boolean")return t?1:0;let n=t;if(typeof t==
"string"&&t!==""&&(n=Number(t)),typeof n!="number"||!Number.isFinite(n))throw new he.GraphQLError(`Float cannot represent non numeric value: ${(0,Je.inspect)(t)}`);return n},parseValue(e){if(typeof e!=
"number"||!Number.isFinite(e))throw new he.GraphQLError(`Float cannot represent non numeric value: ${(0,Je.inspect)(e)}`);return e},parseLiteral(e){if(e.kind!==Xt.Kind.FLOAT&&e.kind!==Xt.Kind.INT)throw new he.
GraphQLError(`Float cannot represent non numeric value: ${(0,hn.printForError)(e)}`,e);return parseFloat(e.value)}});fe.GraphQLFloat=Il;var Sl=new rr.GraphQLScalarType({name:"String",description:"The \
`String` scalar type represents textual data, represented as UTF-8 character sequences. The String type is most often used by GraphQL to represent free-form human-readable text.",serialize(e){let t=ir(
e);if(typeof t=="string")return t;if(typeof t=="boolean")return t?"true":"false";if(typeof t=="number"&&Number.isFinite(t))return t.toString();throw new he.GraphQLError(`String cannot represent value:\
 ${(0,Je.inspect)(e)}`)},parseValue(e){if(typeof e!="string")throw new he.GraphQLError(`String cannot represent a non string value: ${(0,Je.inspect)(e)}`);return e},parseLiteral(e){if(e.kind!==Xt.Kind.
STRING)throw new he.GraphQLError(`String cannot represent a non string value: ${(0,hn.printForError)(e)}`,{nodes:e});return e.value}});fe.GraphQLString=Sl;var Ll=new rr.GraphQLScalarType({name:"Boolea\
n",description:"The `Boolean` scalar type represents `true` or `false`.",serialize(e){let t=ir(e);if(typeof t=="boolean")return t;if(Number.isFinite(t))return t!==0;throw new he.GraphQLError(`Boolean \
cannot represent a non boolean value: ${(0,Je.inspect)(t)}`)},parseValue(e){if(typeof e!="boolean")throw new he.GraphQLError(`Boolean cannot represent a non boolean value: ${(0,Je.inspect)(e)}`);return e},
parseLiteral(e){if(e.kind!==Xt.Kind.BOOLEAN)throw new he.GraphQLError(`Boolean cannot represent a non boolean value: ${(0,hn.printForError)(e)}`,{nodes:e});return e.value}});fe.GraphQLBoolean=Ll;var Dl=new rr.
GraphQLScalarType({name:"ID",description:'The `ID` scalar type represents a unique identifier, often used to refetch an object or as key for a cache. The ID type appears in a JSON response as a String\
; however, it is not intended to be human-readable. When expected as an input type, any string (such as `"4"`) or integer (such as `4`) input value will be accepted as an ID.',serialize(e){let t=ir(e);
if(typeof t=="string")return t;if(Number.isInteger(t))return String(t);throw new he.GraphQLError(`ID cannot represent value: ${(0,Je.inspect)(e)}`)},parseValue(e){if(typeof e=="string")return e;if(typeof e==
"number"&&Number.isInteger(e))return e.toString();throw new he.GraphQLError(`ID cannot represent value: ${(0,Je.inspect)(e)}`)},parseLiteral(e){if(e.kind!==Xt.Kind.STRING&&e.kind!==Xt.Kind.INT)throw new he.
GraphQLError("ID cannot represent a non-string and non-integer value: "+(0,hn.printForError)(e),{nodes:e});return e.value}});fe.GraphQLID=Dl;var Rl=Object.freeze([Sl,Ol,Il,Ll,Dl]);fe.specifiedScalarTypes=
Rl;function Rh(e){return Rl.some(({name:t})=>e.name===t)}function ir(e){if((0,Nl.isObjectLike)(e)){if(typeof e.valueOf=="function"){let t=e.valueOf();if(!(0,Nl.isObjectLike)(t))return t}if(typeof e.toJSON==
"function")return e.toJSON()}return e}});var Ee=m(le=>{"use strict";Object.defineProperty(le,"__esModule",{value:!0});le.GraphQLSpecifiedByDirective=le.GraphQLSkipDirective=le.GraphQLOneOfDirective=le.GraphQLIncludeDirective=le.GraphQLDirective=
le.GraphQLDeprecatedDirective=le.DEFAULT_DEPRECATION_REASON=void 0;le.assertDirective=wh;le.isDirective=jl;le.isSpecifiedDirective=qh;le.specifiedDirectives=void 0;var Al=be(),Ah=C(),jh=Bn(),Ph=rt(),Fh=ti(),
Le=ln(),kh=zn(),sr=x(),Ei=at();function jl(e){return(0,jh.instanceOf)(e,Tt)}function wh(e){if(!jl(e))throw new Error(`Expected ${(0,Ah.inspect)(e)} to be a GraphQL directive.`);return e}var Tt=class{constructor(t){
var n,r,i;this.name=(0,kh.assertName)(t.name),this.description=t.description,this.locations=t.locations,this.isRepeatable=(n=t.isRepeatable)!==null&&n!==void 0?n:!1,this.deprecationReason=t.deprecationReason,
this.extensions=(0,Fh.toObjMap)(t.extensions),this.astNode=t.astNode,this.extensionASTNodes=(r=t.extensionASTNodes)!==null&&r!==void 0?r:[],Array.isArray(t.locations)||(0,Al.devAssert)(!1,`@${t.name} \
locations must be an Array.`);let s=(i=t.args)!==null&&i!==void 0?i:{};(0,Ph.isObjectLike)(s)&&!Array.isArray(s)||(0,Al.devAssert)(!1,`@${t.name} args must be an object with argument names as keys.`),
this.args=(0,sr.defineArguments)(s)}get[Symbol.toStringTag](){return"GraphQLDirective"}toConfig(){return{name:this.name,description:this.description,locations:this.locations,args:(0,sr.argsToArgsConfig)(
this.args),isRepeatable:this.isRepeatable,deprecationReason:this.deprecationReason,extensions:this.extensions,astNode:this.astNode,extensionASTNodes:this.extensionASTNodes}}toString(){return"@"+this.name}toJSON(){
return this.toString()}};le.GraphQLDirective=Tt;var Pl=new Tt({name:"include",description:"Directs the executor to include this field or fragment only when the `if` argument is true.",locations:[Le.DirectiveLocation.
FIELD,Le.DirectiveLocation.FRAGMENT_SPREAD,Le.DirectiveLocation.INLINE_FRAGMENT],args:{if:{type:new sr.GraphQLNonNull(Ei.GraphQLBoolean),description:"Included when true."}}});le.GraphQLIncludeDirective=
Pl;var Fl=new Tt({name:"skip",description:"Directs the executor to skip this field or fragment when the `if` argument is true.",locations:[Le.DirectiveLocation.FIELD,Le.DirectiveLocation.FRAGMENT_SPREAD,
Le.DirectiveLocation.INLINE_FRAGMENT],args:{if:{type:new sr.GraphQLNonNull(Ei.GraphQLBoolean),description:"Skipped when true."}}});le.GraphQLSkipDirective=Fl;var kl="No longer supported";le.DEFAULT_DEPRECATION_REASON=
kl;var wl=new Tt({name:"deprecated",description:"Marks an element of a GraphQL schema as no longer supported.",locations:[Le.DirectiveLocation.FIELD_DEFINITION,Le.DirectiveLocation.ARGUMENT_DEFINITION,
Le.DirectiveLocation.INPUT_FIELD_DEFINITION,Le.DirectiveLocation.ENUM_VALUE,Le.DirectiveLocation.DIRECTIVE_DEFINITION],args:{reason:{type:Ei.GraphQLString,description:"Explains why this element was de\
precated, usually also including a suggestion for how to access supported similar data. Formatted using the Markdown syntax, as specified by [CommonMark](https://commonmark.org/).",defaultValue:kl}}});
le.GraphQLDeprecatedDirective=wl;var ql=new Tt({name:"specifiedBy",description:"Exposes a URL that specifies the behavior of this scalar.",locations:[Le.DirectiveLocation.SCALAR],args:{url:{type:new sr.
GraphQLNonNull(Ei.GraphQLString),description:"The URL that specifies the behavior of this scalar."}}});le.GraphQLSpecifiedByDirective=ql;var Ml=new Tt({name:"oneOf",description:"Indicates exactly one \
field must be supplied and this field must not be `null`.",locations:[Le.DirectiveLocation.INPUT_OBJECT],args:{}});le.GraphQLOneOfDirective=Ml;var Gl=Object.freeze([Pl,Fl,wl,ql,Ml]);le.specifiedDirectives=
Gl;function qh(e){return Gl.some(({name:t})=>t===e.name)}});var _e=m(co=>{"use strict";Object.defineProperty(co,"__esModule",{value:!0});co.invariant=Mh;function Mh(e,t){if(!!!e)throw new Error(t??"Unexpected invariant triggered.")}});var _i=m(lo=>{"use strict";Object.defineProperty(lo,"__esModule",{value:!0});lo.isIterableObject=Gh;function Gh(e){return typeof e=="object"&&typeof e?.[Symbol.iterator]=="function"}});var ur=m(po=>{"use strict";Object.defineProperty(po,"__esModule",{value:!0});po.astFromValue=ar;var Vl=C(),Vh=_e(),Ch=_i(),xh=rt(),Ve=V(),or=x(),Qh=at();function ar(e,t){if((0,or.isNonNullType)(t)){let n=ar(
e,t.ofType);return n?.kind===Ve.Kind.NULL?null:n}if(e===null)return{kind:Ve.Kind.NULL};if(e===void 0)return null;if((0,or.isListType)(t)){let n=t.ofType;if((0,Ch.isIterableObject)(e)){let r=[];for(let i of e){
let s=ar(i,n);s!=null&&r.push(s)}return{kind:Ve.Kind.LIST,values:r}}return ar(e,n)}if((0,or.isInputObjectType)(t)){if(!(0,xh.isObjectLike)(e))return null;let n=[];for(let r of Object.values(t.getFields())){
let i=ar(e[r.name],r.type);i&&n.push({kind:Ve.Kind.OBJECT_FIELD,name:{kind:Ve.Kind.NAME,value:r.name},value:i})}return{kind:Ve.Kind.OBJECT,fields:n}}if((0,or.isLeafType)(t)){let n=t.serialize(e);if(n==
null)return null;if(typeof n=="boolean")return{kind:Ve.Kind.BOOLEAN,value:n};if(typeof n=="number"&&Number.isFinite(n)){let r=String(n);return Cl.test(r)?{kind:Ve.Kind.INT,value:r}:{kind:Ve.Kind.FLOAT,
value:r}}if(typeof n=="string")return(0,or.isEnumType)(t)?{kind:Ve.Kind.ENUM,value:n}:t===Qh.GraphQLID&&Cl.test(n)?{kind:Ve.Kind.INT,value:n}:{kind:Ve.Kind.STRING,value:n};throw new TypeError(`Cannot \
convert value to AST: ${(0,Vl.inspect)(n)}.`)}(0,Vh.invariant)(!1,"Unexpected input type: "+(0,Vl.inspect)(t))}var Cl=/^-?(?:0|[1-9][0-9]*)$/});var De=m(z=>{"use strict";Object.defineProperty(z,"__esModule",{value:!0});z.introspectionTypes=z.__TypeKind=z.__Type=z.__Schema=z.__InputValue=z.__Field=z.__EnumValue=z.__DirectiveLocation=z.__Directive=
z.TypeNameMetaFieldDef=z.TypeMetaFieldDef=z.TypeKind=z.SchemaMetaFieldDef=void 0;z.isIntrospectionType=Wh;var Uh=C(),Kh=_e(),pe=ln(),$h=Ge(),Bh=ur(),I=x(),W=at(),fo=new I.GraphQLObjectType({name:"__Sc\
hema",description:"A GraphQL Schema defines the capabilities of a GraphQL server. It exposes all available types and directives on the server, as well as the entry points for query, mutation, and subs\
cription operations.",fields:()=>({description:{type:W.GraphQLString,resolve:e=>e.description},types:{description:"A list of all types supported by this server.",type:new I.GraphQLNonNull(new I.GraphQLList(
new I.GraphQLNonNull(Ce))),resolve(e){return Object.values(e.getTypeMap())}},queryType:{description:"The type that query operations will be rooted at.",type:new I.GraphQLNonNull(Ce),resolve:e=>e.getQueryType()},
mutationType:{description:"If this server supports mutation, the type that mutation operations will be rooted at.",type:Ce,resolve:e=>e.getMutationType()},subscriptionType:{description:"If this server\
 support subscription, the type that subscription operations will be rooted at.",type:Ce,resolve:e=>e.getSubscriptionType()},directives:{description:"A list of all directives supported by this server.",
type:new I.GraphQLNonNull(new I.GraphQLList(new I.GraphQLNonNull(mo))),args:{includeDeprecated:{type:new I.GraphQLNonNull(W.GraphQLBoolean),defaultValue:!1}},resolve:(e,{includeDeprecated:t})=>t?e.getDirectives():
e.getDirectives().filter(n=>n.deprecationReason==null)}})});z.__Schema=fo;var mo=new I.GraphQLObjectType({name:"__Directive",description:`A Directive provides a way to describe alternate runtime execu\
tion and type validation behavior in a GraphQL document.

In some cases, you need to provide options to alter GraphQL's execution behavior in ways field arguments will not suffice, such as conditionally including or skipping a field. Directives provide this \
by describing additional information to the executor.`,fields:()=>({name:{type:new I.GraphQLNonNull(W.GraphQLString),resolve:e=>e.name},description:{type:W.GraphQLString,resolve:e=>e.description},isRepeatable:{
type:new I.GraphQLNonNull(W.GraphQLBoolean),resolve:e=>e.isRepeatable},locations:{type:new I.GraphQLNonNull(new I.GraphQLList(new I.GraphQLNonNull(yo))),resolve:e=>e.locations},args:{type:new I.GraphQLNonNull(
new I.GraphQLList(new I.GraphQLNonNull(cr))),args:{includeDeprecated:{type:W.GraphQLBoolean,defaultValue:!1}},resolve(e,{includeDeprecated:t}){return t?e.args:e.args.filter(n=>n.deprecationReason==null)}},
isDeprecated:{type:new I.GraphQLNonNull(W.GraphQLBoolean),resolve:e=>e.deprecationReason!=null},deprecationReason:{type:W.GraphQLString,resolve:e=>e.deprecationReason}})});z.__Directive=mo;var yo=new I.
GraphQLEnumType({name:"__DirectiveLocation",description:"A Directive can be adjacent to many parts of the GraphQL language, a __DirectiveLocation describes one such possible adjacencies.",values:{QUERY:{
value:pe.DirectiveLocation.QUERY,description:"Location adjacent to a query operation."},MUTATION:{value:pe.DirectiveLocation.MUTATION,description:"Location adjacent to a mutation operation."},SUBSCRIPTION:{
value:pe.DirectiveLocation.SUBSCRIPTION,description:"Location adjacent to a subscription operation."},FIELD:{value:pe.DirectiveLocation.FIELD,description:"Location adjacent to a field."},FRAGMENT_DEFINITION:{
value:pe.DirectiveLocation.FRAGMENT_DEFINITION,description:"Location adjacent to a fragment definition."},FRAGMENT_SPREAD:{value:pe.DirectiveLocation.FRAGMENT_SPREAD,description:"Location adjacent to \
a fragment spread."},INLINE_FRAGMENT:{value:pe.DirectiveLocation.INLINE_FRAGMENT,description:"Location adjacent to an inline fragment."},VARIABLE_DEFINITION:{value:pe.DirectiveLocation.VARIABLE_DEFINITION,
description:"Location adjacent to a variable definition."},SCHEMA:{value:pe.DirectiveLocation.SCHEMA,description:"Location adjacent to a schema definition."},SCALAR:{value:pe.DirectiveLocation.SCALAR,
description:"Location adjacent to a scalar definition."},OBJECT:{value:pe.DirectiveLocation.OBJECT,description:"Location adjacent to an object type definition."},FIELD_DEFINITION:{value:pe.DirectiveLocation.
FIELD_DEFINITION,description:"Location adjacent to a field definition."},ARGUMENT_DEFINITION:{value:pe.DirectiveLocation.ARGUMENT_DEFINITION,description:"Location adjacent to an argument definition."},
INTERFACE:{value:pe.DirectiveLocation.INTERFACE,description:"Location adjacent to an interface definition."},UNION:{value:pe.DirectiveLocation.UNION,description:"Location adjacent to a union definitio\
n."},ENUM:{value:pe.DirectiveLocation.ENUM,description:"Location adjacent to an enum definition."},ENUM_VALUE:{value:pe.DirectiveLocation.ENUM_VALUE,description:"Location adjacent to an enum value def\
inition."},INPUT_OBJECT:{value:pe.DirectiveLocation.INPUT_OBJECT,description:"Location adjacent to an input object type definition."},INPUT_FIELD_DEFINITION:{value:pe.DirectiveLocation.INPUT_FIELD_DEFINITION,
description:"Location adjacent to an input object field definition."},DIRECTIVE_DEFINITION:{value:pe.DirectiveLocation.DIRECTIVE_DEFINITION,description:"Location adjacent to a directive definition."}}});
z.__DirectiveLocation=yo;var Ce=new I.GraphQLObjectType({name:"__Type",description:"The fundamental unit of any GraphQL Schema is the type. There are many kinds of types in GraphQL as represented by t\
he `__TypeKind` enum.\n\nDepending on the kind of a type, certain fields describe information about that type. Scalar types provide no information beyond a name, description and optional `specifiedByURL\
`, while Enum types provide their values. Object and Interface types provide the fields they describe. Abstract types, Union and Interface, provide the Object types possible at runtime. List and NonNu\
ll types compose other types.",fields:()=>({kind:{type:new I.GraphQLNonNull(To),resolve(e){if((0,I.isScalarType)(e))return me.SCALAR;if((0,I.isObjectType)(e))return me.OBJECT;if((0,I.isInterfaceType)(
e))return me.INTERFACE;if((0,I.isUnionType)(e))return me.UNION;if((0,I.isEnumType)(e))return me.ENUM;if((0,I.isInputObjectType)(e))return me.INPUT_OBJECT;if((0,I.isListType)(e))return me.LIST;if((0,I.
isNonNullType)(e))return me.NON_NULL;(0,Kh.invariant)(!1,`Unexpected type: "${(0,Uh.inspect)(e)}".`)}},name:{type:W.GraphQLString,resolve:e=>"name"in e?e.name:void 0},description:{type:W.GraphQLString,
resolve:e=>"description"in e?e.description:void 0},specifiedByURL:{type:W.GraphQLString,resolve:e=>"specifiedByURL"in e?e.specifiedByURL:void 0},fields:{type:new I.GraphQLList(new I.GraphQLNonNull(ho)),
args:{includeDeprecated:{type:W.GraphQLBoolean,defaultValue:!1}},resolve(e,{includeDeprecated:t}){if((0,I.isObjectType)(e)||(0,I.isInterfaceType)(e)){let n=Object.values(e.getFields());return t?n:n.filter(
r=>r.deprecationReason==null)}}},interfaces:{type:new I.GraphQLList(new I.GraphQLNonNull(Ce)),resolve(e){if((0,I.isObjectType)(e)||(0,I.isInterfaceType)(e))return e.getInterfaces()}},possibleTypes:{type:new I.
GraphQLList(new I.GraphQLNonNull(Ce)),resolve(e,t,n,{schema:r}){if((0,I.isAbstractType)(e))return r.getPossibleTypes(e)}},enumValues:{type:new I.GraphQLList(new I.GraphQLNonNull(vo)),args:{includeDeprecated:{
type:W.GraphQLBoolean,defaultValue:!1}},resolve(e,{includeDeprecated:t}){if((0,I.isEnumType)(e)){let n=e.getValues();return t?n:n.filter(r=>r.deprecationReason==null)}}},inputFields:{type:new I.GraphQLList(
new I.GraphQLNonNull(cr)),args:{includeDeprecated:{type:W.GraphQLBoolean,defaultValue:!1}},resolve(e,{includeDeprecated:t}){if((0,I.isInputObjectType)(e)){let n=Object.values(e.getFields());return t?n:
n.filter(r=>r.deprecationReason==null)}}},ofType:{type:Ce,resolve:e=>"ofType"in e?e.ofType:void 0},isOneOf:{type:W.GraphQLBoolean,resolve:e=>{if((0,I.isInputObjectType)(e))return e.isOneOf}}})});z.__Type=
Ce;var ho=new I.GraphQLObjectType({name:"__Field",description:"Object and Interface types are described by a list of Fields, each of which has a name, potentially a list of arguments, and a return typ\
e.",fields:()=>({name:{type:new I.GraphQLNonNull(W.GraphQLString),resolve:e=>e.name},description:{type:W.GraphQLString,resolve:e=>e.description},args:{type:new I.GraphQLNonNull(new I.GraphQLList(new I.
GraphQLNonNull(cr))),args:{includeDeprecated:{type:W.GraphQLBoolean,defaultValue:!1}},resolve(e,{includeDeprecated:t}){return t?e.args:e.args.filter(n=>n.deprecationReason==null)}},type:{type:new I.GraphQLNonNull(
Ce),resolve:e=>e.type},isDeprecated:{type:new I.GraphQLNonNull(W.GraphQLBoolean),resolve:e=>e.deprecationReason!=null},deprecationReason:{type:W.GraphQLString,resolve:e=>e.deprecationReason}})});z.__Field=
ho;var cr=new I.GraphQLObjectType({name:"__InputValue",description:"Arguments provided to Fields or Directives and the input fields of an InputObject are represented as Input Values which describe the\
ir type and optionally a default value.",fields:()=>({name:{type:new I.GraphQLNonNull(W.GraphQLString),resolve:e=>e.name},description:{type:W.GraphQLString,resolve:e=>e.description},type:{type:new I.GraphQLNonNull(
Ce),resolve:e=>e.type},defaultValue:{type:W.GraphQLString,description:"A GraphQL-formatted string representing the default value for this input value.",resolve(e){let{type:t,defaultValue:n}=e,r=(0,Bh.
astFromValue)(n,t);return r?(0,$h.print)(r):null}},isDeprecated:{type:new I.GraphQLNonNull(W.GraphQLBoolean),resolve:e=>e.deprecationReason!=null},deprecationReason:{type:W.GraphQLString,resolve:e=>e.
deprecationReason}})});z.__InputValue=cr;var vo=new I.GraphQLObjectType({name:"__EnumValue",description:"One possible value for a given Enum. Enum values are unique values, not a placeholder for a str\
ing or numeric value. However an Enum value is returned in a JSON response as a string.",fields:()=>({name:{type:new I.GraphQLNonNull(W.GraphQLString),resolve:e=>e.name},description:{type:W.GraphQLString,
resolve:e=>e.description},isDeprecated:{type:new I.GraphQLNonNull(W.GraphQLBoolean),resolve:e=>e.deprecationReason!=null},deprecationReason:{type:W.GraphQLString,resolve:e=>e.deprecationReason}})});z.
__EnumValue=vo;var me;z.TypeKind=me;(function(e){e.SCALAR="SCALAR",e.OBJECT="OBJECT",e.INTERFACE="INTERFACE",e.UNION="UNION",e.ENUM="ENUM",e.INPUT_OBJECT="INPUT_OBJECT",e.LIST="LIST",e.NON_NULL="NON_N\
ULL"})(me||(z.TypeKind=me={}));var To=new I.GraphQLEnumType({name:"__TypeKind",description:"An enum describing what kind of type a given `__Type` is.",values:{SCALAR:{value:me.SCALAR,description:"Indi\
cates this type is a scalar."},OBJECT:{value:me.OBJECT,description:"Indicates this type is an object. `fields` and `interfaces` are valid fields."},INTERFACE:{value:me.INTERFACE,description:"Indicates\
 this type is an interface. `fields`, `interfaces`, and `possibleTypes` are valid fields."},UNION:{value:me.UNION,description:"Indicates this type is a union. `possibleTypes` is a valid field."},ENUM:{
value:me.ENUM,description:"Indicates this type is an enum. `enumValues` is a valid field."},INPUT_OBJECT:{value:me.INPUT_OBJECT,description:"Indicates this type is an input object. `inputFields` is a \
valid field."},LIST:{value:me.LIST,description:"Indicates this type is a list. `ofType` is a valid field."},NON_NULL:{value:me.NON_NULL,description:"Indicates this type is a non-null. `ofType` is a va\
lid field."}}});z.__TypeKind=To;var Yh={name:"__schema",type:new I.GraphQLNonNull(fo),description:"Access the current type schema of this server.",args:[],resolve:(e,t,n,{schema:r})=>r,deprecationReason:void 0,
extensions:Object.create(null),astNode:void 0};z.SchemaMetaFieldDef=Yh;var Jh={name:"__type",type:Ce,description:"Request the type information of a single type.",args:[{name:"name",description:void 0,
type:new I.GraphQLNonNull(W.GraphQLString),defaultValue:void 0,deprecationReason:void 0,extensions:Object.create(null),astNode:void 0}],resolve:(e,{name:t},n,{schema:r})=>r.getType(t),deprecationReason:void 0,
extensions:Object.create(null),astNode:void 0};z.TypeMetaFieldDef=Jh;var Xh={name:"__typename",type:new I.GraphQLNonNull(W.GraphQLString),description:"The name of the current Object type at runtime.",
args:[],resolve:(e,t,n,{parentType:r})=>r.name,deprecationReason:void 0,extensions:Object.create(null),astNode:void 0};z.TypeNameMetaFieldDef=Xh;var xl=Object.freeze([fo,mo,yo,Ce,ho,cr,vo,To]);z.introspectionTypes=
xl;function Wh(e){return xl.some(({name:t})=>e.name===t)}});var Wt=m(vn=>{"use strict";Object.defineProperty(vn,"__esModule",{value:!0});vn.GraphQLSchema=void 0;vn.assertSchema=tv;vn.isSchema=Ul;var Ni=be(),bo=C(),zh=Bn(),Hh=rt(),Zh=ti(),go=Oe(),Xe=x(),Ql=Ee(),
ev=De();function Ul(e){return(0,zh.instanceOf)(e,Oi)}function tv(e){if(!Ul(e))throw new Error(`Expected ${(0,bo.inspect)(e)} to be a GraphQL schema.`);return e}var Oi=class{constructor(t){var n,r;this.
__validationErrors=t.assumeValid===!0?[]:void 0,(0,Hh.isObjectLike)(t)||(0,Ni.devAssert)(!1,"Must provide configuration object."),!t.types||Array.isArray(t.types)||(0,Ni.devAssert)(!1,`"types" must be\
 Array if provided but got: ${(0,bo.inspect)(t.types)}.`),!t.directives||Array.isArray(t.directives)||(0,Ni.devAssert)(!1,`"directives" must be Array if provided but got: ${(0,bo.inspect)(t.directives)}\
.`),this.description=t.description,this.extensions=(0,Zh.toObjMap)(t.extensions),this.astNode=t.astNode,this.extensionASTNodes=(n=t.extensionASTNodes)!==null&&n!==void 0?n:[],this._queryType=t.query,this.
_mutationType=t.mutation,this._subscriptionType=t.subscription,this._directives=(r=t.directives)!==null&&r!==void 0?r:Ql.specifiedDirectives;let i=new Set(t.types);if(t.types!=null)for(let s of t.types)
i.delete(s),We(s,i);this._queryType!=null&&We(this._queryType,i),this._mutationType!=null&&We(this._mutationType,i),this._subscriptionType!=null&&We(this._subscriptionType,i);for(let s of this._directives)
if((0,Ql.isDirective)(s))for(let o of s.args)We(o.type,i);We(ev.__Schema,i),this._typeMap=Object.create(null),this._subTypeMap=Object.create(null),this._implementationsMap=Object.create(null);for(let s of i){
if(s==null)continue;let o=s.name;if(o||(0,Ni.devAssert)(!1,"One of the provided types for building the Schema is missing a name."),this._typeMap[o]!==void 0)throw new Error(`Schema must contain unique\
ly named types but contains multiple types named "${o}".`);if(this._typeMap[o]=s,(0,Xe.isInterfaceType)(s)){for(let a of s.getInterfaces())if((0,Xe.isInterfaceType)(a)){let u=this._implementationsMap[a.
name];u===void 0&&(u=this._implementationsMap[a.name]={objects:[],interfaces:[]}),u.interfaces.push(s)}}else if((0,Xe.isObjectType)(s)){for(let a of s.getInterfaces())if((0,Xe.isInterfaceType)(a)){let u=this.
_implementationsMap[a.name];u===void 0&&(u=this._implementationsMap[a.name]={objects:[],interfaces:[]}),u.objects.push(s)}}}}get[Symbol.toStringTag](){return"GraphQLSchema"}getQueryType(){return this.
_queryType}getMutationType(){return this._mutationType}getSubscriptionType(){return this._subscriptionType}getRootType(t){switch(t){case go.OperationTypeNode.QUERY:return this.getQueryType();case go.OperationTypeNode.
MUTATION:return this.getMutationType();case go.OperationTypeNode.SUBSCRIPTION:return this.getSubscriptionType()}}getTypeMap(){return this._typeMap}getType(t){return this.getTypeMap()[t]}getPossibleTypes(t){
return(0,Xe.isUnionType)(t)?t.getTypes():this.getImplementations(t).objects}getImplementations(t){let n=this._implementationsMap[t.name];return n??{objects:[],interfaces:[]}}isSubType(t,n){let r=this.
_subTypeMap[t.name];if(r===void 0){if(r=Object.create(null),(0,Xe.isUnionType)(t))for(let i of t.getTypes())r[i.name]=!0;else{let i=this.getImplementations(t);for(let s of i.objects)r[s.name]=!0;for(let s of i.
interfaces)r[s.name]=!0}this._subTypeMap[t.name]=r}return r[n.name]!==void 0}getDirectives(){return this._directives}getDirective(t){return this.getDirectives().find(n=>n.name===t)}toConfig(){return{description:this.
description,query:this.getQueryType(),mutation:this.getMutationType(),subscription:this.getSubscriptionType(),types:Object.values(this.getTypeMap()),directives:this.getDirectives(),extensions:this.extensions,
astNode:this.astNode,extensionASTNodes:this.extensionASTNodes,assumeValid:this.__validationErrors!==void 0}}};vn.GraphQLSchema=Oi;function We(e,t){let n=(0,Xe.getNamedType)(e);if(!t.has(n)){if(t.add(n),
(0,Xe.isUnionType)(n))for(let r of n.getTypes())We(r,t);else if((0,Xe.isObjectType)(n)||(0,Xe.isInterfaceType)(n)){for(let r of n.getInterfaces())We(r,t);for(let r of Object.values(n.getFields())){We(
r.type,t);for(let i of r.args)We(i.type,t)}}else if((0,Xe.isInputObjectType)(n))for(let r of Object.values(n.getFields()))We(r.type,t)}return t}});var pr=m(Ii=>{"use strict";Object.defineProperty(Ii,"__esModule",{value:!0});Ii.assertValidSchema=sv;Ii.validateSchema=Xl;var Te=C(),nv=D(),Eo=Oe(),Kl=nr(),se=x(),Jl=Ee(),rv=De(),iv=Wt();function Xl(e){
if((0,iv.assertSchema)(e),e.__validationErrors)return e.__validationErrors;let t=new No(e);ov(t),av(t),uv(t);let n=t.getErrors();return e.__validationErrors=n,n}function sv(e){let t=Xl(e);if(t.length!==
0)throw new Error(t.map(n=>n.message).join(`

`))}var No=class{constructor(t){this._errors=[],this.schema=t}reportError(t,n){let r=Array.isArray(n)?n.filter(Boolean):n;this._errors.push(new nv.GraphQLError(t,{nodes:r}))}getErrors(){return this._errors}};
function ov(e){let t=e.schema,n=t.getQueryType();if(!n)e.reportError("Query root type must be provided.",t.astNode);else if(!(0,se.isObjectType)(n)){var r;e.reportError(`Query root type must be Object\
 type, it cannot be ${(0,Te.inspect)(n)}.`,(r=_o(t,Eo.OperationTypeNode.QUERY))!==null&&r!==void 0?r:n.astNode)}let i=t.getMutationType();if(i&&!(0,se.isObjectType)(i)){var s;e.reportError(`Mutation r\
oot type must be Object type if provided, it cannot be ${(0,Te.inspect)(i)}.`,(s=_o(t,Eo.OperationTypeNode.MUTATION))!==null&&s!==void 0?s:i.astNode)}let o=t.getSubscriptionType();if(o&&!(0,se.isObjectType)(
o)){var a;e.reportError(`Subscription root type must be Object type if provided, it cannot be ${(0,Te.inspect)(o)}.`,(a=_o(t,Eo.OperationTypeNode.SUBSCRIPTION))!==null&&a!==void 0?a:o.astNode)}}function _o(e,t){
var n;return(n=[e.astNode,...e.extensionASTNodes].flatMap(r=>{var i;return(i=r?.operationTypes)!==null&&i!==void 0?i:[]}).find(r=>r.operation===t))===null||n===void 0?void 0:n.type}function av(e){for(let n of e.
schema.getDirectives()){if(!(0,Jl.isDirective)(n)){e.reportError(`Expected directive but got: ${(0,Te.inspect)(n)}.`,n?.astNode);continue}zt(e,n),n.locations.length===0&&e.reportError(`Directive @${n.
name} must include 1 or more locations.`,n.astNode);for(let r of n.args)if(zt(e,r),(0,se.isInputType)(r.type)||e.reportError(`The type of @${n.name}(${r.name}:) must be Input Type but got: ${(0,Te.inspect)(
r.type)}.`,r.astNode),(0,se.isRequiredArgument)(r)&&r.deprecationReason!=null){var t;e.reportError(`Required argument @${n.name}(${r.name}:) cannot be deprecated.`,[Oo(r.astNode),(t=r.astNode)===null||
t===void 0?void 0:t.type])}}}function zt(e,t){t.name.startsWith("__")&&e.reportError(`Name "${t.name}" must not begin with "__", which is reserved by GraphQL introspection.`,t.astNode)}function uv(e){
let t=yv(e),n=e.schema.getTypeMap();for(let r of Object.values(n)){if(!(0,se.isNamedType)(r)){e.reportError(`Expected GraphQL named type but got: ${(0,Te.inspect)(r)}.`,r.astNode);continue}(0,rv.isIntrospectionType)(
r)||zt(e,r),(0,se.isObjectType)(r)||(0,se.isInterfaceType)(r)?($l(e,r),Bl(e,r)):(0,se.isUnionType)(r)?pv(e,r):(0,se.isEnumType)(r)?dv(e,r):(0,se.isInputObjectType)(r)&&(fv(e,r),t(r))}}function $l(e,t){
let n=Object.values(t.getFields());n.length===0&&e.reportError(`Type ${t.name} must define one or more fields.`,[t.astNode,...t.extensionASTNodes]);for(let o of n){if(zt(e,o),!(0,se.isOutputType)(o.type)){
var r;e.reportError(`The type of ${t.name}.${o.name} must be Output Type but got: ${(0,Te.inspect)(o.type)}.`,(r=o.astNode)===null||r===void 0?void 0:r.type)}for(let a of o.args){let u=a.name;if(zt(e,
a),!(0,se.isInputType)(a.type)){var i;e.reportError(`The type of ${t.name}.${o.name}(${u}:) must be Input Type but got: ${(0,Te.inspect)(a.type)}.`,(i=a.astNode)===null||i===void 0?void 0:i.type)}if((0,se.
isRequiredArgument)(a)&&a.deprecationReason!=null){var s;e.reportError(`Required argument ${t.name}.${o.name}(${u}:) cannot be deprecated.`,[Oo(a.astNode),(s=a.astNode)===null||s===void 0?void 0:s.type])}}}}
function Bl(e,t){let n=Object.create(null);for(let r of t.getInterfaces()){if(!(0,se.isInterfaceType)(r)){e.reportError(`Type ${(0,Te.inspect)(t)} must only implement Interface types, it cannot implem\
ent ${(0,Te.inspect)(r)}.`,lr(t,r));continue}if(t===r){e.reportError(`Type ${t.name} cannot implement itself because it would create a circular reference.`,lr(t,r));continue}if(n[r.name]){e.reportError(
`Type ${t.name} can only implement ${r.name} once.`,lr(t,r));continue}n[r.name]=!0,lv(e,t,r),cv(e,t,r)}}function cv(e,t,n){let r=t.getFields();for(let u of Object.values(n.getFields())){let c=u.name,l=r[c];
if(!l){e.reportError(`Interface field ${n.name}.${c} expected but ${t.name} does not provide it.`,[u.astNode,t.astNode,...t.extensionASTNodes]);continue}if(!(0,Kl.isTypeSubTypeOf)(e.schema,l.type,u.type)){
var i,s;e.reportError(`Interface field ${n.name}.${c} expects type ${(0,Te.inspect)(u.type)} but ${t.name}.${c} is type ${(0,Te.inspect)(l.type)}.`,[(i=u.astNode)===null||i===void 0?void 0:i.type,(s=l.
astNode)===null||s===void 0?void 0:s.type])}for(let d of u.args){let p=d.name,f=l.args.find(_=>_.name===p);if(!f){e.reportError(`Interface field argument ${n.name}.${c}(${p}:) expected but ${t.name}.${c}\
 does not provide it.`,[d.astNode,l.astNode]);continue}if(!(0,Kl.isEqualType)(d.type,f.type)){var o,a;e.reportError(`Interface field argument ${n.name}.${c}(${p}:) expects type ${(0,Te.inspect)(d.type)}\
 but ${t.name}.${c}(${p}:) is type ${(0,Te.inspect)(f.type)}.`,[(o=d.astNode)===null||o===void 0?void 0:o.type,(a=f.astNode)===null||a===void 0?void 0:a.type])}}for(let d of l.args){let p=d.name;!u.args.
find(_=>_.name===p)&&(0,se.isRequiredArgument)(d)&&e.reportError(`Object field ${t.name}.${c} includes required argument ${p} that is missing from the Interface field ${n.name}.${c}.`,[d.astNode,u.astNode])}}}
function lv(e,t,n){let r=t.getInterfaces();for(let i of n.getInterfaces())r.includes(i)||e.reportError(i===t?`Type ${t.name} cannot implement ${n.name} because it would create a circular reference.`:`\
Type ${t.name} must implement ${i.name} because it is implemented by ${n.name}.`,[...lr(n,i),...lr(t,n)])}function pv(e,t){let n=t.getTypes();n.length===0&&e.reportError(`Union type ${t.name} must def\
ine one or more member types.`,[t.astNode,...t.extensionASTNodes]);let r=Object.create(null);for(let i of n){if(r[i.name]){e.reportError(`Union type ${t.name} can only include type ${i.name} once.`,Yl(
t,i.name));continue}r[i.name]=!0,(0,se.isObjectType)(i)||e.reportError(`Union type ${t.name} can only include Object types, it cannot include ${(0,Te.inspect)(i)}.`,Yl(t,String(i)))}}function dv(e,t){
let n=t.getValues();n.length===0&&e.reportError(`Enum type ${t.name} must define one or more values.`,[t.astNode,...t.extensionASTNodes]);for(let r of n)zt(e,r)}function fv(e,t){let n=Object.values(t.
getFields());n.length===0&&e.reportError(`Input Object type ${t.name} must define one or more fields.`,[t.astNode,...t.extensionASTNodes]);for(let s of n){if(zt(e,s),!(0,se.isInputType)(s.type)){var r;
e.reportError(`The type of ${t.name}.${s.name} must be Input Type but got: ${(0,Te.inspect)(s.type)}.`,(r=s.astNode)===null||r===void 0?void 0:r.type)}if((0,se.isRequiredInputField)(s)&&s.deprecationReason!=
null){var i;e.reportError(`Required input field ${t.name}.${s.name} cannot be deprecated.`,[Oo(s.astNode),(i=s.astNode)===null||i===void 0?void 0:i.type])}t.isOneOf&&mv(t,s,e)}}function mv(e,t,n){if((0,se.
isNonNullType)(t.type)){var r;n.reportError(`OneOf input field ${e.name}.${t.name} must be nullable.`,(r=t.astNode)===null||r===void 0?void 0:r.type)}t.defaultValue!==void 0&&n.reportError(`OneOf inpu\
t field ${e.name}.${t.name} cannot have a default value.`,t.astNode)}function yv(e){let t=Object.create(null),n=[],r=Object.create(null);return i;function i(s){if(t[s.name])return;t[s.name]=!0,r[s.name]=
n.length;let o=Object.values(s.getFields());for(let a of o)if((0,se.isNonNullType)(a.type)&&(0,se.isInputObjectType)(a.type.ofType)){let u=a.type.ofType,c=r[u.name];if(n.push(a),c===void 0)i(u);else{let l=n.
slice(c),d=l.map(p=>p.name).join(".");e.reportError(`Cannot reference Input Object "${u.name}" within itself through a series of non-null fields: "${d}".`,l.map(p=>p.astNode))}n.pop()}r[s.name]=void 0}}
function lr(e,t){let{astNode:n,extensionASTNodes:r}=e;return(n!=null?[n,...r]:r).flatMap(s=>{var o;return(o=s.interfaces)!==null&&o!==void 0?o:[]}).filter(s=>s.name.value===t.name)}function Yl(e,t){let{
astNode:n,extensionASTNodes:r}=e;return(n!=null?[n,...r]:r).flatMap(s=>{var o;return(o=s.types)!==null&&o!==void 0?o:[]}).filter(s=>s.name.value===t)}function Oo(e){var t;return e==null||(t=e.directives)===
null||t===void 0?void 0:t.find(n=>n.name.value===Jl.GraphQLDeprecatedDirective.name)}});var gn=m(qt=>{"use strict";Object.defineProperty(qt,"__esModule",{value:!0});qt.BREAK=void 0;qt.getEnterLeaveForKind=Si;qt.getVisitFn=bv;qt.visit=Tv;qt.visitInParallel=gv;var hv=be(),vv=C(),Io=Oe(),Wl=V(),
Tn=Object.freeze({});qt.BREAK=Tn;function Tv(e,t,n=Io.QueryDocumentKeys){let r=new Map;for(let L of Object.values(Wl.Kind))r.set(L,Si(t,L));let i,s=Array.isArray(e),o=[e],a=-1,u=[],c=e,l,d,p=[],f=[];do{
a++;let L=a===o.length,ee=L&&u.length!==0;if(L){if(l=f.length===0?void 0:p[p.length-1],c=d,d=f.pop(),ee)if(s){c=c.slice();let te=0;for(let[ge,Se]of u){let mt=ge-te;Se===null?(c.splice(mt,1),te++):c[mt]=
Se}}else{c={...c};for(let[te,ge]of u)c[te]=ge}a=i.index,o=i.keys,u=i.edits,s=i.inArray,i=i.prev}else if(d){if(l=s?a:o[a],c=d[l],c==null)continue;p.push(l)}let F;if(!Array.isArray(c)){var _,R;(0,Io.isNode)(
c)||(0,hv.devAssert)(!1,`Invalid AST Node: ${(0,vv.inspect)(c)}.`);let te=L?(_=r.get(c.kind))===null||_===void 0?void 0:_.leave:(R=r.get(c.kind))===null||R===void 0?void 0:R.enter;if(F=te?.call(t,c,l,
d,p,f),F===Tn)break;if(F===!1){if(!L){p.pop();continue}}else if(F!==void 0&&(u.push([l,F]),!L))if((0,Io.isNode)(F))c=F;else{p.pop();continue}}if(F===void 0&&ee&&u.push([l,c]),L)p.pop();else{var Q;i={inArray:s,
index:a,keys:o,edits:u,prev:i},s=Array.isArray(c),o=s?c:(Q=n[c.kind])!==null&&Q!==void 0?Q:[],a=-1,u=[],d&&f.push(d),d=c}}while(i!==void 0);return u.length!==0?u[u.length-1][1]:e}function gv(e){let t=new Array(
e.length).fill(null),n=Object.create(null);for(let r of Object.values(Wl.Kind)){let i=!1,s=new Array(e.length).fill(void 0),o=new Array(e.length).fill(void 0);for(let u=0;u<e.length;++u){let{enter:c,leave:l}=Si(
e[u],r);i||(i=c!=null||l!=null),s[u]=c,o[u]=l}if(!i)continue;let a={enter(...u){let c=u[0];for(let d=0;d<e.length;d++)if(t[d]===null){var l;let p=(l=s[d])===null||l===void 0?void 0:l.apply(e[d],u);if(p===
!1)t[d]=c;else if(p===Tn)t[d]=Tn;else if(p!==void 0)return p}},leave(...u){let c=u[0];for(let d=0;d<e.length;d++)if(t[d]===null){var l;let p=(l=o[d])===null||l===void 0?void 0:l.apply(e[d],u);if(p===Tn)
t[d]=Tn;else if(p!==void 0&&p!==!1)return p}else t[d]===c&&(t[d]=null)}};n[r]=a}return n}function Si(e,t){let n=e[t];return typeof n=="object"?n:typeof n=="function"?{enter:n,leave:void 0}:{enter:e.enter,
leave:e.leave}}function bv(e,t,n){let{enter:r,leave:i}=Si(e,t);return n?i:r}});var ut=m(Do=>{"use strict";Object.defineProperty(Do,"__esModule",{value:!0});Do.typeFromAST=Lo;var So=V(),zl=x();function Lo(e,t){switch(t.kind){case So.Kind.LIST_TYPE:{let n=Lo(e,t.type);return n&&new zl.
GraphQLList(n)}case So.Kind.NON_NULL_TYPE:{let n=Lo(e,t.type);return n&&new zl.GraphQLNonNull(n)}case So.Kind.NAMED_TYPE:return e.getType(t.name.value)}}});var Li=m(dr=>{"use strict";Object.defineProperty(dr,"__esModule",{value:!0});dr.TypeInfo=void 0;dr.visitWithTypeInfo=Nv;var Ev=Oe(),oe=V(),Hl=gn(),ae=x(),bn=De(),Zl=ut(),Ro=class{constructor(t,n,r){this.
_schema=t,this._typeStack=[],this._parentTypeStack=[],this._inputTypeStack=[],this._fieldDefStack=[],this._defaultValueStack=[],this._directive=null,this._argument=null,this._enumValue=null,this._getFieldDef=
r??_v,n&&((0,ae.isInputType)(n)&&this._inputTypeStack.push(n),(0,ae.isCompositeType)(n)&&this._parentTypeStack.push(n),(0,ae.isOutputType)(n)&&this._typeStack.push(n))}get[Symbol.toStringTag](){return"\
TypeInfo"}getType(){if(this._typeStack.length>0)return this._typeStack[this._typeStack.length-1]}getParentType(){if(this._parentTypeStack.length>0)return this._parentTypeStack[this._parentTypeStack.length-
1]}getInputType(){if(this._inputTypeStack.length>0)return this._inputTypeStack[this._inputTypeStack.length-1]}getParentInputType(){if(this._inputTypeStack.length>1)return this._inputTypeStack[this._inputTypeStack.
length-2]}getFieldDef(){if(this._fieldDefStack.length>0)return this._fieldDefStack[this._fieldDefStack.length-1]}getDefaultValue(){if(this._defaultValueStack.length>0)return this._defaultValueStack[this.
_defaultValueStack.length-1]}getDirective(){return this._directive}getArgument(){return this._argument}getEnumValue(){return this._enumValue}enter(t){let n=this._schema;switch(t.kind){case oe.Kind.SELECTION_SET:{
let i=(0,ae.getNamedType)(this.getType());this._parentTypeStack.push((0,ae.isCompositeType)(i)?i:void 0);break}case oe.Kind.FIELD:{let i=this.getParentType(),s,o;i&&(s=this._getFieldDef(n,i,t),s&&(o=s.
type)),this._fieldDefStack.push(s),this._typeStack.push((0,ae.isOutputType)(o)?o:void 0);break}case oe.Kind.DIRECTIVE:this._directive=n.getDirective(t.name.value);break;case oe.Kind.OPERATION_DEFINITION:{
let i=n.getRootType(t.operation);this._typeStack.push((0,ae.isObjectType)(i)?i:void 0);break}case oe.Kind.INLINE_FRAGMENT:case oe.Kind.FRAGMENT_DEFINITION:{let i=t.typeCondition,s=i?(0,Zl.typeFromAST)(
n,i):(0,ae.getNamedType)(this.getType());this._typeStack.push((0,ae.isOutputType)(s)?s:void 0);break}case oe.Kind.VARIABLE_DEFINITION:{let i=(0,Zl.typeFromAST)(n,t.type);this._inputTypeStack.push((0,ae.
isInputType)(i)?i:void 0);break}case oe.Kind.ARGUMENT:{var r;let i,s,o=(r=this.getDirective())!==null&&r!==void 0?r:this.getFieldDef();o&&(i=o.args.find(a=>a.name===t.name.value),i&&(s=i.type)),this._argument=
i,this._defaultValueStack.push(i?i.defaultValue:void 0),this._inputTypeStack.push((0,ae.isInputType)(s)?s:void 0);break}case oe.Kind.LIST:{let i=(0,ae.getNullableType)(this.getInputType()),s=(0,ae.isListType)(
i)?i.ofType:i;this._defaultValueStack.push(void 0),this._inputTypeStack.push((0,ae.isInputType)(s)?s:void 0);break}case oe.Kind.OBJECT_FIELD:{let i=(0,ae.getNamedType)(this.getInputType()),s,o;(0,ae.isInputObjectType)(
i)&&(o=i.getFields()[t.name.value],o&&(s=o.type)),this._defaultValueStack.push(o?o.defaultValue:void 0),this._inputTypeStack.push((0,ae.isInputType)(s)?s:void 0);break}case oe.Kind.ENUM:{let i=(0,ae.getNamedType)(
this.getInputType()),s;(0,ae.isEnumType)(i)&&(s=i.getValue(t.value)),this._enumValue=s;break}default:}}leave(t){switch(t.kind){case oe.Kind.SELECTION_SET:this._parentTypeStack.pop();break;case oe.Kind.
FIELD:this._fieldDefStack.pop(),this._typeStack.pop();break;case oe.Kind.DIRECTIVE:this._directive=null;break;case oe.Kind.OPERATION_DEFINITION:case oe.Kind.INLINE_FRAGMENT:case oe.Kind.FRAGMENT_DEFINITION:
this._typeStack.pop();break;case oe.Kind.VARIABLE_DEFINITION:this._inputTypeStack.pop();break;case oe.Kind.ARGUMENT:this._argument=null,this._defaultValueStack.pop(),this._inputTypeStack.pop();break;case oe.
Kind.LIST:case oe.Kind.OBJECT_FIELD:this._defaultValueStack.pop(),this._inputTypeStack.pop();break;case oe.Kind.ENUM:this._enumValue=null;break;default:}}};dr.TypeInfo=Ro;function _v(e,t,n){let r=n.name.
value;if(r===bn.SchemaMetaFieldDef.name&&e.getQueryType()===t)return bn.SchemaMetaFieldDef;if(r===bn.TypeMetaFieldDef.name&&e.getQueryType()===t)return bn.TypeMetaFieldDef;if(r===bn.TypeNameMetaFieldDef.
name&&(0,ae.isCompositeType)(t))return bn.TypeNameMetaFieldDef;if((0,ae.isObjectType)(t)||(0,ae.isInterfaceType)(t))return t.getFields()[r]}function Nv(e,t){return{enter(...n){let r=n[0];e.enter(r);let i=(0,Hl.
getEnterLeaveForKind)(t,r.kind).enter;if(i){let s=i.apply(t,n);return s!==void 0&&(e.leave(r),(0,Ev.isNode)(s)&&e.enter(s)),s}},leave(...n){let r=n[0],i=(0,Hl.getEnterLeaveForKind)(t,r.kind).leave,s;return i&&
(s=i.apply(t,n)),e.leave(r),s}}}});var Ht=m(Re=>{"use strict";Object.defineProperty(Re,"__esModule",{value:!0});Re.isConstValueNode=Ao;Re.isDefinitionNode=Ov;Re.isExecutableDefinitionNode=ep;Re.isSchemaCoordinateNode=Lv;Re.isSelectionNode=
Iv;Re.isTypeDefinitionNode=rp;Re.isTypeExtensionNode=sp;Re.isTypeNode=Sv;Re.isTypeSystemDefinitionNode=np;Re.isTypeSystemExtensionNode=ip;Re.isValueNode=tp;var M=V();function Ov(e){return ep(e)||np(e)||
ip(e)}function ep(e){return e.kind===M.Kind.OPERATION_DEFINITION||e.kind===M.Kind.FRAGMENT_DEFINITION}function Iv(e){return e.kind===M.Kind.FIELD||e.kind===M.Kind.FRAGMENT_SPREAD||e.kind===M.Kind.INLINE_FRAGMENT}
function tp(e){return e.kind===M.Kind.VARIABLE||e.kind===M.Kind.INT||e.kind===M.Kind.FLOAT||e.kind===M.Kind.STRING||e.kind===M.Kind.BOOLEAN||e.kind===M.Kind.NULL||e.kind===M.Kind.ENUM||e.kind===M.Kind.
LIST||e.kind===M.Kind.OBJECT}function Ao(e){return tp(e)&&(e.kind===M.Kind.LIST?e.values.some(Ao):e.kind===M.Kind.OBJECT?e.fields.some(t=>Ao(t.value)):e.kind!==M.Kind.VARIABLE)}function Sv(e){return e.
kind===M.Kind.NAMED_TYPE||e.kind===M.Kind.LIST_TYPE||e.kind===M.Kind.NON_NULL_TYPE}function np(e){return e.kind===M.Kind.SCHEMA_DEFINITION||rp(e)||e.kind===M.Kind.DIRECTIVE_DEFINITION}function rp(e){return e.
kind===M.Kind.SCALAR_TYPE_DEFINITION||e.kind===M.Kind.OBJECT_TYPE_DEFINITION||e.kind===M.Kind.INTERFACE_TYPE_DEFINITION||e.kind===M.Kind.UNION_TYPE_DEFINITION||e.kind===M.Kind.ENUM_TYPE_DEFINITION||e.
kind===M.Kind.INPUT_OBJECT_TYPE_DEFINITION}function ip(e){return e.kind===M.Kind.SCHEMA_EXTENSION||e.kind===M.Kind.DIRECTIVE_EXTENSION||sp(e)}function sp(e){return e.kind===M.Kind.SCALAR_TYPE_EXTENSION||
e.kind===M.Kind.OBJECT_TYPE_EXTENSION||e.kind===M.Kind.INTERFACE_TYPE_EXTENSION||e.kind===M.Kind.UNION_TYPE_EXTENSION||e.kind===M.Kind.ENUM_TYPE_EXTENSION||e.kind===M.Kind.INPUT_OBJECT_TYPE_EXTENSION}
function Lv(e){return e.kind===M.Kind.TYPE_COORDINATE||e.kind===M.Kind.MEMBER_COORDINATE||e.kind===M.Kind.ARGUMENT_COORDINATE||e.kind===M.Kind.DIRECTIVE_COORDINATE||e.kind===M.Kind.DIRECTIVE_ARGUMENT_COORDINATE}});var Po=m(jo=>{"use strict";Object.defineProperty(jo,"__esModule",{value:!0});jo.ExecutableDefinitionsRule=Av;var Dv=D(),op=V(),Rv=Ht();function Av(e){return{Document(t){for(let n of t.definitions)if(!(0,Rv.
isExecutableDefinitionNode)(n)){let r=n.kind===op.Kind.SCHEMA_DEFINITION||n.kind===op.Kind.SCHEMA_EXTENSION?"schema":'"'+n.name.value+'"';e.reportError(new Dv.GraphQLError(`The ${r} definition is not \
executable.`,{nodes:n}))}return!1}}}});var ko=m(Fo=>{"use strict";Object.defineProperty(Fo,"__esModule",{value:!0});Fo.FieldsOnCorrectTypeRule=kv;var ap=Kt(),jv=fn(),Pv=Wn(),up=it(),Fv=D(),fr=x();function kv(e){return{Field(t){let n=e.getParentType();
if(n&&!e.getFieldDef()){let i=e.getSchema(),s=t.name.value,o=e.hideSuggestions?"":wv(i,n,s,e.suggestionBudget);e.reportError(new Fv.GraphQLError(`Cannot query field "${s}" on type "${n.name}".`+o,{nodes:t}))}}}}
function wv(e,t,n,r){let i=(0,up.withSuggestionBudget)(r,()=>qv(e,t,n,r));return i.length>0?(0,ap.didYouMean)("to use an inline fragment on",i):r.exhausted?"":(0,ap.didYouMean)(Mv(t,n,r))}function qv(e,t,n,r){
if(!(0,fr.isAbstractType)(t))return[];let i=new Set,s=Object.create(null);r.spend(1+n.length);for(let a of e.getPossibleTypes(t))if(r.spend(1+a.name.length),!!a.getFields()[n]){i.add(a),s[a.name]=1;for(let u of a.
getInterfaces()){var o;r.spend(1+u.name.length),u.getFields()[n]&&(i.add(u),s[u.name]=((o=s[u.name])!==null&&o!==void 0?o:0)+1)}}return[...i].sort((a,u)=>{r.spend(1+a.name.length+u.name.length);let c=s[u.
name]-s[a.name];return c!==0?c:(0,fr.isInterfaceType)(a)&&e.isSubType(a,u)?-1:(0,fr.isInterfaceType)(u)&&e.isSubType(u,a)?1:(0,Pv.naturalCompare)(a.name,u.name)}).map(a=>a.name)}function Mv(e,t,n){return(0,fr.
isObjectType)(e)||(0,fr.isInterfaceType)(e)?(0,up.suggestionList)(t,(0,jv.enumerableKeys)(e.getFields()),n):[]}});var qo=m(wo=>{"use strict";Object.defineProperty(wo,"__esModule",{value:!0});wo.FragmentsOnCompositeTypesRule=Gv;var cp=D(),lp=Ge(),pp=x(),dp=ut();function Gv(e){return{InlineFragment(t){let n=t.typeCondition;
if(n){let r=(0,dp.typeFromAST)(e.getSchema(),n);if(r&&!(0,pp.isCompositeType)(r)){let i=(0,lp.print)(n);e.reportError(new cp.GraphQLError(`Fragment cannot condition on non composite type "${i}".`,{nodes:n}))}}},
FragmentDefinition(t){let n=(0,dp.typeFromAST)(e.getSchema(),t.typeCondition);if(n&&!(0,pp.isCompositeType)(n)){let r=(0,lp.print)(t.typeCondition);e.reportError(new cp.GraphQLError(`Fragment "${t.name.
value}" cannot condition on non composite type "${r}".`,{nodes:t.typeCondition}))}}}}});var Go=m(Di=>{"use strict";Object.defineProperty(Di,"__esModule",{value:!0});Di.KnownArgumentNamesOnDirectivesRule=hp;Di.KnownArgumentNamesRule=xv;var fp=Kt(),Mo=C(),mp=it(),yp=D(),Vv=V(),Cv=Ee();function xv(e){
return{...hp(e),Argument(t){let n=e.getArgument(),r=e.getFieldDef(),i=e.getParentType();if(!n&&r&&i){let s=t.name.value,o=e.hideSuggestions?[]:(0,mp.suggestionList)(s,r.args,e.suggestionBudget),a=(0,Mo.
truncateString)(s);e.reportError(new yp.GraphQLError(`Unknown argument "${a}" on field "${i.name}.${r.name}".`+(0,fp.didYouMean)(o),{nodes:t}))}}}}function hp(e){let t=Object.create(null),n=e.getSchema(),
r=n?n.getDirectives():Cv.specifiedDirectives;for(let o of r)t[o.name]=new Set(o.args.map(a=>a.name));let i=e.getDocument().definitions;for(let o of i)if(o.kind===Vv.Kind.DIRECTIVE_DEFINITION){var s;let a=(s=
o.arguments)!==null&&s!==void 0?s:[];t[o.name.value]=new Set(a.map(u=>u.name.value))}return{Directive(o){let a=o.name.value,u=t[a];if(o.arguments&&u)for(let c of o.arguments){let l=c.name.value;if(!u.
has(l)){let d=e.hideSuggestions?[]:(0,mp.suggestionList)(l,u,e.suggestionBudget),p=(0,Mo.truncateString)(a),f=(0,Mo.truncateString)(l);e.reportError(new yp.GraphQLError(`Unknown argument "${f}" on dir\
ective "@${p}".`+(0,fp.didYouMean)(d),{nodes:c}))}}return!1}}}});var Qo=m(xo=>{"use strict";Object.defineProperty(xo,"__esModule",{value:!0});xo.KnownDirectivesRule=Kv;var Qv=C(),Vo=_e(),vp=D(),Co=Oe(),de=ln(),Z=V(),Uv=Ee();function Kv(e){let t=Object.create(null),
n=e.getSchema(),r=n?n.getDirectives():Uv.specifiedDirectives;for(let s of r)t[s.name]=new Set(s.locations);let i=e.getDocument().definitions;for(let s of i)s.kind===Z.Kind.DIRECTIVE_DEFINITION&&(t[s.name.
value]=new Set(s.locations.map(o=>o.value)));return{Directive(s,o,a,u,c){let l=s.name.value,d=t[l];if(!d){e.reportError(new vp.GraphQLError(`Unknown directive "@${l}".`,{nodes:s}));return}let p=$v(c);
p&&!d.has(p)&&e.reportError(new vp.GraphQLError(`Directive "@${l}" may not be used on ${p}.`,{nodes:s}))}}}function $v(e){let t=e[e.length-1];switch("kind"in t||(0,Vo.invariant)(!1),t.kind){case Z.Kind.
OPERATION_DEFINITION:return Bv(t.operation);case Z.Kind.FIELD:return de.DirectiveLocation.FIELD;case Z.Kind.FRAGMENT_SPREAD:return de.DirectiveLocation.FRAGMENT_SPREAD;case Z.Kind.INLINE_FRAGMENT:return de.
DirectiveLocation.INLINE_FRAGMENT;case Z.Kind.FRAGMENT_DEFINITION:return de.DirectiveLocation.FRAGMENT_DEFINITION;case Z.Kind.VARIABLE_DEFINITION:return de.DirectiveLocation.VARIABLE_DEFINITION;case Z.
Kind.SCHEMA_DEFINITION:case Z.Kind.SCHEMA_EXTENSION:return de.DirectiveLocation.SCHEMA;case Z.Kind.SCALAR_TYPE_DEFINITION:case Z.Kind.SCALAR_TYPE_EXTENSION:return de.DirectiveLocation.SCALAR;case Z.Kind.
OBJECT_TYPE_DEFINITION:case Z.Kind.OBJECT_TYPE_EXTENSION:return de.DirectiveLocation.OBJECT;case Z.Kind.FIELD_DEFINITION:return de.DirectiveLocation.FIELD_DEFINITION;case Z.Kind.INTERFACE_TYPE_DEFINITION:case Z.
Kind.INTERFACE_TYPE_EXTENSION:return de.DirectiveLocation.INTERFACE;case Z.Kind.UNION_TYPE_DEFINITION:case Z.Kind.UNION_TYPE_EXTENSION:return de.DirectiveLocation.UNION;case Z.Kind.ENUM_TYPE_DEFINITION:case Z.
Kind.ENUM_TYPE_EXTENSION:return de.DirectiveLocation.ENUM;case Z.Kind.ENUM_VALUE_DEFINITION:return de.DirectiveLocation.ENUM_VALUE;case Z.Kind.INPUT_OBJECT_TYPE_DEFINITION:case Z.Kind.INPUT_OBJECT_TYPE_EXTENSION:
return de.DirectiveLocation.INPUT_OBJECT;case Z.Kind.INPUT_VALUE_DEFINITION:{let n=e[e.length-3];return"kind"in n||(0,Vo.invariant)(!1),n.kind===Z.Kind.INPUT_OBJECT_TYPE_DEFINITION?de.DirectiveLocation.
INPUT_FIELD_DEFINITION:de.DirectiveLocation.ARGUMENT_DEFINITION}case Z.Kind.DIRECTIVE_DEFINITION:case Z.Kind.DIRECTIVE_EXTENSION:return de.DirectiveLocation.DIRECTIVE_DEFINITION;default:(0,Vo.invariant)(
!1,"Unexpected kind: "+(0,Qv.inspect)(t.kind))}}function Bv(e){switch(e){case Co.OperationTypeNode.QUERY:return de.DirectiveLocation.QUERY;case Co.OperationTypeNode.MUTATION:return de.DirectiveLocation.
MUTATION;case Co.OperationTypeNode.SUBSCRIPTION:return de.DirectiveLocation.SUBSCRIPTION}}});var Ko=m(Uo=>{"use strict";Object.defineProperty(Uo,"__esModule",{value:!0});Uo.KnownFragmentNamesRule=Jv;var Yv=D();function Jv(e){return{FragmentSpread(t){let n=t.name.value;e.getFragment(n)||e.reportError(
new Yv.GraphQLError(`Unknown fragment "${n}".`,{nodes:t.name}))}}}});var Bo=m($o=>{"use strict";Object.defineProperty($o,"__esModule",{value:!0});$o.concatIterables=Xv;function*Xv(...e){for(let t of e)yield*t}});var Xo=m(Jo=>{"use strict";Object.defineProperty(Jo,"__esModule",{value:!0});Jo.KnownTypeNamesRule=nT;var Wv=Bo(),zv=Kt(),Tp=fn(),Hv=it(),Zv=D(),Yo=Ht(),eT=De(),tT=at();function nT(e){let t=e.getSchema(),
n=t?t.getTypeMap():Object.create(null),r=Object.create(null);for(let i of e.getDocument().definitions)(0,Yo.isTypeDefinitionNode)(i)&&(r[i.name.value]=!0);return{NamedType(i,s,o,a,u){let c=i.name.value;
if(!n[c]&&!r[c]){var l;let d=(l=u[2])!==null&&l!==void 0?l:o,p=d!=null&&rT(d);if(p&&gp.includes(c))return;let f=e.hideSuggestions?[]:(0,Hv.suggestionList)(c,(0,Wv.concatIterables)(p?gp:[],(0,Tp.enumerableKeys)(
n),(0,Tp.enumerableKeys)(r)),e.suggestionBudget);e.reportError(new Zv.GraphQLError(`Unknown type "${c}".`+(0,zv.didYouMean)(f),{nodes:i}))}}}}var gp=[...tT.specifiedScalarTypes,...eT.introspectionTypes].
map(e=>e.name);function rT(e){return"kind"in e&&((0,Yo.isTypeSystemDefinitionNode)(e)||(0,Yo.isTypeSystemExtensionNode)(e))}});var zo=m(Wo=>{"use strict";Object.defineProperty(Wo,"__esModule",{value:!0});Wo.LoneAnonymousOperationRule=oT;var iT=D(),sT=V();function oT(e){let t=0;return{Document(n){t=n.definitions.filter(r=>r.kind===
sT.Kind.OPERATION_DEFINITION).length},OperationDefinition(n){!n.name&&t>1&&e.reportError(new iT.GraphQLError("This anonymous operation must be the only defined operation.",{nodes:n}))}}}});var Zo=m(Ho=>{"use strict";Object.defineProperty(Ho,"__esModule",{value:!0});Ho.LoneSchemaDefinitionRule=aT;var bp=D();function aT(e){var t,n,r;let i=e.getSchema(),s=(t=(n=(r=i?.astNode)!==null&&r!==void 0?
r:i?.getQueryType())!==null&&n!==void 0?n:i?.getMutationType())!==null&&t!==void 0?t:i?.getSubscriptionType(),o=0;return{SchemaDefinition(a){if(s){e.reportError(new bp.GraphQLError("Cannot define a ne\
w schema within a schema extension.",{nodes:a}));return}o>0&&e.reportError(new bp.GraphQLError("Must provide only one schema definition.",{nodes:a})),++o}}}});var mr=m(ea=>{"use strict";Object.defineProperty(ea,"__esModule",{value:!0});ea.memoize1=uT;function uT(e){let t;return function(r){var i;(i=t)!==null&&i!==void 0||(t=new WeakMap);let s=t.get(r);return s===
void 0&&(s=e(r),t.set(r,s)),s}}});var Ai=m(Ri=>{"use strict";Object.defineProperty(Ri,"__esModule",{value:!0});Ri.AccumulatorMap=void 0;var ta=class extends Map{get[Symbol.toStringTag](){return"AccumulatorMap"}add(t,n){let r=this.get(
t);r===void 0?this.set(t,[n]):r.push(n)}};Ri.AccumulatorMap=ta});var na=m(ji=>{"use strict";Object.defineProperty(ji,"__esModule",{value:!0});ji.getFragmentGraph=void 0;var cT=Ai(),lT=mr(),pT=V(),dT=10,fT=(0,lT.memoize1)(e=>{let t=new Set,n=new cT.AccumulatorMap,r=new Map,
i=[];function s(o,a){return r.set(o,i.length),{fragment:o,spreads:e.getFragmentSpreads(o.selectionSet),index:0,parent:a}}for(let o of e.getDocument().definitions){if(o.kind!==pT.Kind.FRAGMENT_DEFINITION||
t.has(o))continue;let a=s(o);for(;a;){let u=a.spreads[a.index++];if(u===void 0){r.delete(a.fragment),t.add(a.fragment),a=a.parent,i.pop();continue}let c=e.getFragment(u.name.value);if(!c||t.has(c))continue;
let l=r.get(c);if(l===void 0){i.push(u),a=s(c,a);continue}let d=l+dT-1;n.add(o,{spread:u,via:i.slice(l,d),truncated:i.length>d})}}return{dependencyOrder:t,cyclesByRoot:n}});ji.getFragmentGraph=fT});var sa=m(ia=>{"use strict";Object.defineProperty(ia,"__esModule",{value:!0});ia.MaxFragmentReuseRule=hT;var Ep=mr(),mT=D(),En=V(),_p=Ee(),yT=na();function hT(e){let t=e.maxFragmentReuseWork;if(t===1/0)
return{};let n=(0,Ep.memoize1)(vT),r=(0,Ep.memoize1)(a=>{e.spendFragmentWork(a);let u=0;for(let c of a)u+=n(c.selectionSet);return u}),i;return{OperationDefinition(a){var u;let c=e.getFragmentSpreads(
a.selectionSet);if(c.length===0)return;(u=i)!==null&&u!==void 0||(i=s());let l=o(c,i);if(l===void 0||l<=t)return;let d=e.getRecursivelyReferencedFragments(a);l-r(d)>t&&e.reportError(new mT.GraphQLError(
"Maximum fragment reuse exceeded",{nodes:a}))}};function s(){let a=new Map;for(let u of(0,yT.getFragmentGraph)(e).dependencyOrder){let c=u.selectionSet,l=o(e.getFragmentSpreads(c),a);l!==void 0&&a.set(
u,n(c)+l)}return a}function o(a,u){let c=0;for(let l of a){let d=e.getFragment(l.name.value);if(d){let p=u.get(d);if(p===void 0)return;c+=p}}return c}}function vT(e){let t=0,n=[e],r;for(;r=n.pop();)if(r.
kind===En.Kind.SELECTION_SET){t+=r.selections.length;for(let i of r.selections){let{directives:s}=i;if(s&&s.length>0&&(t+=TT(s)),i.kind!==En.Kind.FRAGMENT_SPREAD&&i.selectionSet&&n.push(i.selectionSet),
i.kind===En.Kind.FIELD&&i.arguments){t+=i.arguments.length;for(let o of i.arguments)ra(n,o.value)}}}else if(r.kind===En.Kind.LIST){t+=r.values.length;for(let i of r.values)ra(n,i)}else{t+=r.fields.length;
for(let i of r.fields)ra(n,i.value)}return t}function ra(e,t){(t.kind===En.Kind.LIST&&t.values.length>0||t.kind===En.Kind.OBJECT&&t.fields.length>0)&&e.push(t)}function TT(e){let t=e.length;for(let{name:n,
arguments:r}of e)r&&(n.value===_p.GraphQLSkipDirective.name||n.value===_p.GraphQLIncludeDirective.name)&&(t+=r.length);return t}});var ua=m(aa=>{"use strict";Object.defineProperty(aa,"__esModule",{value:!0});aa.MaxIntrospectionDepthRule=ET;var gT=D(),Np=V(),oa=x(),Op=De(),bT=3,Ip=new Set;for(let e of Op.introspectionTypes)if((0,oa.
isObjectType)(e)&&e!==Op.__Schema)for(let t of Object.values(e.getFields()))(0,oa.isListType)((0,oa.getNullableType)(t.type))&&Ip.add(t.name);function ET(e){let t=Object.create(null),n=Object.create(null);
function r(i,s,o=0){if(i.kind===Np.Kind.FRAGMENT_SPREAD){let a=i.name.value,u=n[a];if(u!==void 0&&u<=o)return!0;let c=s[a],l=t[a];if(c!==void 0&&c>=o||l!==void 0&&l>=o)return!1;let d=e.getFragment(a);
return d?(s[a]=o,r(d,s,o)?(n[a]=o,!0):(t[a]=o,!1)):!1}if(i.kind===Np.Kind.FIELD&&Ip.has(i.name.value)&&(o++,o>=bT))return!0;if("selectionSet"in i&&i.selectionSet){for(let a of i.selectionSet.selections)
if(r(a,s,o))return!0}return!1}return{Field(i){if((i.name.value==="__schema"||i.name.value==="__type")&&r(i,Object.create(null)))return e.reportError(new gT.GraphQLError("Maximum introspection depth ex\
ceeded",{nodes:[i]})),!1}}}});var la=m(ca=>{"use strict";Object.defineProperty(ca,"__esModule",{value:!0});ca.NoFragmentCyclesRule=OT;var Sp=C(),_T=D(),NT=na();function OT(e){return{OperationDefinition:()=>!1,FragmentDefinition(t){
let n=(0,NT.getFragmentGraph)(e).cyclesByRoot.get(t);for(let{spread:r,via:i,truncated:s}of n??[]){let o=(0,Sp.truncateString)(r.name.value),a=i.map(u=>'"'+(0,Sp.truncateString)(u.name.value)+'"').join(
", ");e.reportError(new _T.GraphQLError(`Cannot spread fragment "${o}" within itself`+(a!==""?` via ${a}`:"")+(s?", ...":"."),{nodes:[...i,r]}))}return!1}}}});var da=m(pa=>{"use strict";Object.defineProperty(pa,"__esModule",{value:!0});pa.NoUndefinedVariablesRule=ST;var Lp=C(),IT=D();function ST(e){let t=Object.create(null);return{OperationDefinition:{enter(){
t=Object.create(null)},leave(n){let r=e.getRecursiveVariableUsages(n);for(let{node:i}of r){let s=i.name.value;if(t[s]!==!0){let o=(0,Lp.truncateString)(s);e.reportError(new IT.GraphQLError(n.name?`Var\
iable "$${o}" is not defined by operation "${(0,Lp.truncateString)(n.name.value)}".`:`Variable "$${o}" is not defined.`,{nodes:[i,n]}))}}}},VariableDefinition(n){t[n.variable.name.value]=!0}}}});var ma=m(fa=>{"use strict";Object.defineProperty(fa,"__esModule",{value:!0});fa.NoUnusedFragmentsRule=DT;var LT=D();function DT(e){let t=[];return{FragmentDefinition(n){return t.push(n),!1},Document:{
leave(){if(t.length===0)return;let n=e.getRecursivelyReferencedFragmentsForOperations();if(n.length===t.length)return;let r=new Set(n.map(i=>i.name.value));for(let i of t){let s=i.name.value;r.has(s)||
e.reportError(new LT.GraphQLError(`Fragment "${s}" is never used.`,{nodes:i}))}}}}}});var ha=m(ya=>{"use strict";Object.defineProperty(ya,"__esModule",{value:!0});ya.NoUnusedVariablesRule=AT;var Dp=C(),RT=D();function AT(e){let t=[];return{OperationDefinition:{enter(){t=[]},leave(n){let r=Object.
create(null),i=e.getRecursiveVariableUsages(n);for(let{node:s}of i)r[s.name.value]=!0;for(let s of t){let o=s.variable.name.value;if(r[o]!==!0){let a=(0,Dp.truncateString)(o);e.reportError(new RT.GraphQLError(
n.name?`Variable "$${a}" is never used in operation "${(0,Dp.truncateString)(n.name.value)}".`:`Variable "$${a}" is never used.`,{nodes:s}))}}}},VariableDefinition(n){t.push(n)}}}});var Fi=m(Pi=>{"use strict";Object.defineProperty(Pi,"__esModule",{value:!0});Pi.validationAbortedError=void 0;var jT=D(),PT=new jT.GraphQLError("Validation aborted.");Pi.validationAbortedError=PT});var Na=m(_a=>{"use strict";Object.defineProperty(_a,"__esModule",{value:!0});_a.OverlappingFieldsCanBeMergedRule=VT;var FT=Ai(),Rp=C(),kT=mr(),wT=D(),qT=Oe(),ct=V(),Ae=x(),Fp=ut(),MT=Fi(),va=1e3,Ap=20,
GT=5e5;function VT(e){let t={comparedFragmentPairs:new ga,cachedCollectFieldsResults:new Map,stringifiedValues:new Map,hasOnlyCompatibleSimpleFields:(0,kT.memoize1)(n=>n.every(r=>Ea(t,n[0],r))),remainingComplexityBudget:GT};
return{SelectionSet(n,r,i){var s;if(i&&"kind"in i&&i.kind===ct.Kind.INLINE_FRAGMENT||n.selections.length<=1&&((s=n.selections[0])===null||s===void 0?void 0:s.kind)!==ct.Kind.INLINE_FRAGMENT)return;let o=CT(
e,t,e.getParentType(),n);for(let{responseName:a,reason:u,fields1:c,fields2:l}of o)e.reportError(new wT.GraphQLError(`Fields "${yr(a)}" conflict because ${u}. Use different aliases on the fields to fet\
ch both if this was intentional.`,{nodes:c.concat(l)}))}}}function CT(e,t,n,r){let i=[],s=Mi(e,t,n,r);if(QT(e,i,t,s.groupedFieldSet),s.fragments.length!==0&&(s.groupedFieldSet.size!==0||s.fragments.length>
1))for(let o=0;o<s.fragments.length;o++){ki(e,i,t,!1,s,s.fragments[o]);for(let a=o+1;a<s.fragments.length;a++)wi(e,i,t,!1,s.fragments[o],s.fragments[a])}return i}function ki(e,t,n,r,i,s){var o;if(Nn(n,
1),i.groupedFieldSet.size===0)return;let a=(o=i.comparedFragments)!==null&&o!==void 0?o:i.comparedFragments=new Map,u=a.get(s);if(u===!1||r&&u===!0)return;a.set(s,r);let c=Ta(e,n,s);if(i!==c){ba(e,t,n,
r,i,c);for(let l of c.fragments)ki(e,t,n,r,i,l)}}function wi(e,t,n,r,i,s){Nn(n,2);let{comparedFragmentPairs:o}=n;if(i===s||o.has(i,s,r))return;o.add(i,s,r);let a=Ta(e,n,i),u=Ta(e,n,s);ba(e,t,n,r,a,u);
for(let c of u.fragments)wi(e,t,n,r,i,c);for(let c of a.fragments)wi(e,t,n,r,c,s)}function xT(e,t,n,r,i,s,o){let a=[],u=Mi(e,t,r,i),c=Mi(e,t,s,o);ba(e,a,t,n,u,c);for(let l of c.fragments)ki(e,a,t,n,u,
l);for(let l of u.fragments)ki(e,a,t,n,c,l);for(let l of u.fragments)for(let d of c.fragments)wi(e,a,t,n,l,d);return a}function QT(e,t,n,r){UT(r,(i,s,o)=>{let a=kp(e,n,!1,i,s,o);a&&t.push(a)},n.hasOnlyCompatibleSimpleFields)}
function UT(e,t,n){for(let[r,i]of e)if(!(i.length<2||n(i)))for(let s=0;s<i.length;s++)for(let o=s+1;o<i.length;o++)t(r,i[s],i[o])}function ba(e,t,n,r,i,s){i.groupedFieldSet.size===0||s.groupedFieldSet.
size===0||KT($T(n,i,s),(o,a,u)=>{let c=kp(e,n,r,o,a,u);c&&t.push(c)})}function KT(e,t){for(let n of e)for(let r of n.first)for(let i of n.second)t(n.name,r,i)}function $T(e,t,n){var r;let i=(r=t.overlappingFields)!==
null&&r!==void 0?r:t.overlappingFields=new Map,s=i.get(n);if(s!==void 0)return s;let o=[];for(let[a,u]of t.groupedFieldSet){Nn(e,1);let c=n.groupedFieldSet.get(a);if(c!==void 0){if(Ea(e,u[0],c[0])&&(u.
length===1||e.hasOnlyCompatibleSimpleFields(u))&&(c.length===1||e.hasOnlyCompatibleSimpleFields(c)))continue;o.push({name:a,first:u,second:c})}}return i.set(n,o),o}function Ea(e,t,n){var r,i;if(!t.isSimpleLeaf||
!n.isSimpleLeaf||t.node.name.value!==n.node.name.value)return!1;let s=(r=t.definition)===null||r===void 0?void 0:r.type,o=(i=n.definition)===null||i===void 0?void 0:i.type;return s===void 0||o===void 0?
s===o:!qi(e,s,o)}function kp(e,t,n,r,i,s){let{parentType:o,node:a,definition:u}=i,{parentType:c,node:l,definition:d}=s,p=n||o!==c&&(0,Ae.isObjectType)(o)&&(0,Ae.isObjectType)(c);if(Nn(t,2),Ea(t,i,s))return;
if(!p){let F=_n(i),te=_n(s),ge=F.comparisons.get(te);if(ge===void 0){let Se=a.name.value,mt=l.name.value;ge=Se!==mt?`"${yr(Se)}" and "${yr(mt)}" are different fields`:YT(t,F.arguments,te.arguments)?null:
"they have differing arguments",F.comparisons.set(te,ge)}if(ge!==null)return{responseName:r,reason:ge,fields1:[a],fields2:[l]}}let f=u?.type,_=d?.type;if(f&&_&&qi(t,f,_)){var R,Q;let F=_n(i),te=_n(s),
ge=(R=F.typeString)!==null&&R!==void 0?R:F.typeString=(0,Rp.inspect)(f),Se=(Q=te.typeString)!==null&&Q!==void 0?Q:te.typeString=(0,Rp.inspect)(_);return{responseName:r,reason:`they return conflicting \
types "${ge}" and "${Se}"`,fields1:[a],fields2:[l]}}let L=a.selectionSet,ee=l.selectionSet;if(L&&ee){let F=xT(e,t,p,_n(i).namedType,L,_n(s).namedType,ee);return JT(F,r,a,l)}}function _n(e){if(e.info===
void 0){var t;e.info={comparisons:new Map,namedType:(0,Ae.getNamedType)((t=e.definition)===null||t===void 0?void 0:t.type),arguments:BT(e.node.arguments)}}return e.info}function BT(e){if(!(e===void 0||
e.length===0))return e.length===1?e:e.slice().sort(wp)}function wp(e,t){return e.name.value===t.name.value?0:e.name.value<t.name.value?-1:1}function YT(e,t,n){return t===void 0?n===void 0:t.length!==n?.
length?!1:t.every((r,i)=>{Nn(e,1);let s=n[i];return r.name.value===s.name.value&&jp(e,r.value)===jp(e,s.value)})}function jp(e,t){let n=e.stringifiedValues.get(t);if(n!==void 0)return n;let r=JSON.stringify(
t,(i,s)=>{if(!(0,qT.isNode)(s))return s;switch(s.kind){case ct.Kind.VARIABLE:return[s.kind,s.name.value];case ct.Kind.OBJECT:return[s.kind,s.fields.slice().sort(wp)];case ct.Kind.OBJECT_FIELD:return[s.
name.value,s.value];case ct.Kind.LIST:return[s.kind,s.values];case ct.Kind.STRING:return[s.kind,s.value,s.block===!0];default:return[s.kind,"value"in s?s.value:null]}});return e.stringifiedValues.set(
t,r),r}function qi(e,t,n){return t===n?!1:(Nn(e,1),(0,Ae.isListType)(t)?(0,Ae.isListType)(n)?qi(e,t.ofType,n.ofType):!0:(0,Ae.isListType)(n)?!0:(0,Ae.isNonNullType)(t)?(0,Ae.isNonNullType)(n)?qi(e,t.ofType,
n.ofType):!0:(0,Ae.isNonNullType)(n)?!0:(0,Ae.isLeafType)(t)||(0,Ae.isLeafType)(n)?t!==n:!1)}function Mi(e,t,n,r){let{cachedCollectFieldsResults:i}=t,s=i.get(n);s===void 0&&(s=new Map,i.set(n,s));let o=s.
get(r);if(o)return o;let a=new FT.AccumulatorMap,u=new Set;qp(e,n,r,a,u);let c={groupedFieldSet:a,fragments:[...u]};return s.set(r,c),c}function Ta(e,t,n){let r=(0,Fp.typeFromAST)(e.getSchema(),n.typeCondition);
return Mi(e,t,r,n.selectionSet)}function qp(e,t,n,r,i){for(let a of n.selections)switch(a.kind){case ct.Kind.FIELD:{var s,o;let u=a.name.value,c;((0,Ae.isObjectType)(t)||(0,Ae.isInterfaceType)(t))&&(c=
t.getFields()[u]);let l=a.alias?a.alias.value:u;r.add(l,{parentType:t,node:a,definition:c,isSimpleLeaf:((s=(o=a.arguments)===null||o===void 0?void 0:o.length)!==null&&s!==void 0?s:0)===0&&!a.selectionSet});
break}case ct.Kind.FRAGMENT_SPREAD:{let u=e.getFragment(a.name.value);u&&i.add(u);break}case ct.Kind.INLINE_FRAGMENT:{let u=a.typeCondition,c=u?(0,Fp.typeFromAST)(e.getSchema(),u):t;qp(e,c,a.selectionSet,
r,i);break}}}function JT(e,t,n,r){if(e.length>0){let i="";for(let{responseName:s,reason:o}of e)if(i+=(i===""?"":" and ")+`subfields "${yr(s)}" conflict because ${o}`,i.length>va)break;return{responseName:t,
reason:yr(i),fields1:Pp(n,e,"fields1"),fields2:Pp(r,e,"fields2")}}}function Pp(e,t,n){let r=[e];for(let i of t){let s=Ap-r.length,o=i[n].slice(-s);if(r.push(...o),r.length===Ap)break}return r}function yr(e){
return e.length>va?e.slice(0,va)+"...":e}function Nn(e,t){if(e.remainingComplexityBudget-=t,e.remainingComplexityBudget<0)throw MT.validationAbortedError}var ga=class{constructor(){this._data=new Map}has(t,n,r){
return this._has(t,n,r)||this._has(n,t,r)}_has(t,n,r){var i;let s=(i=this._data.get(t))===null||i===void 0?void 0:i.get(n);return s===void 0?!1:r?!0:r===s}add(t,n,r){let i=this._data.get(t);i===void 0?
this._data.set(t,new Map([[n,r]])):i.set(n,r)}}});var Sa=m(Ia=>{"use strict";Object.defineProperty(Ia,"__esModule",{value:!0});Ia.PossibleFragmentSpreadsRule=WT;var Gi=C(),Mp=D(),Oa=x(),Gp=nr(),XT=ut();function WT(e){return{InlineFragment(t){let n=e.
getType(),r=e.getParentType();if((0,Oa.isCompositeType)(n)&&(0,Oa.isCompositeType)(r)&&!(0,Gp.doTypesOverlap)(e.getSchema(),n,r)){let i=(0,Gi.inspect)(r),s=(0,Gi.inspect)(n);e.reportError(new Mp.GraphQLError(
`Fragment cannot be spread here as objects of type "${i}" can never be of type "${s}".`,{nodes:t}))}},FragmentSpread(t){let n=t.name.value,r=zT(e,n),i=e.getParentType();if(r&&i&&!(0,Gp.doTypesOverlap)(
e.getSchema(),r,i)){let s=(0,Gi.inspect)(i),o=(0,Gi.inspect)(r);e.reportError(new Mp.GraphQLError(`Fragment "${n}" cannot be spread here as objects of type "${s}" can never be of type "${o}".`,{nodes:t}))}}}}
function zT(e,t){let n=e.getFragment(t);if(n){let r=(0,XT.typeFromAST)(e.getSchema(),n.typeCondition);if((0,Oa.isCompositeType)(r))return r}}});var Da=m(La=>{"use strict";Object.defineProperty(La,"__esModule",{value:!0});La.PossibleTypeExtensionsRule=ng;var HT=Bo(),ZT=Kt(),Vp=fn(),xp=C(),Qp=_e(),eg=it(),Cp=D(),ne=V(),tg=Ht(),On=x();function ng(e){
let t=e.getSchema(),n=Object.create(null);for(let i of e.getDocument().definitions)(0,tg.isTypeDefinitionNode)(i)&&(n[i.name.value]=i);return{ScalarTypeExtension:r,ObjectTypeExtension:r,InterfaceTypeExtension:r,
UnionTypeExtension:r,EnumTypeExtension:r,InputObjectTypeExtension:r};function r(i){let s=i.name.value,o=n[s],a=t?.getType(s),u;if(o?u=rg[o.kind]:a&&(u=ig(a)),u){if(u!==i.kind){let l=sg(i.kind);e.reportError(
new Cp.GraphQLError(`Cannot extend non-${l} type "${s}".`,{nodes:o?[o,i]:i}))}}else{var c;let l=e.hideSuggestions?[]:(0,eg.suggestionList)(s,(0,HT.concatIterables)((0,Vp.enumerableKeys)(n),(0,Vp.enumerableKeys)(
(c=t?.getTypeMap())!==null&&c!==void 0?c:{})),e.suggestionBudget);e.reportError(new Cp.GraphQLError(`Cannot extend type "${s}" because it is not defined.`+(0,ZT.didYouMean)(l),{nodes:i.name}))}}}var rg={
[ne.Kind.SCALAR_TYPE_DEFINITION]:ne.Kind.SCALAR_TYPE_EXTENSION,[ne.Kind.OBJECT_TYPE_DEFINITION]:ne.Kind.OBJECT_TYPE_EXTENSION,[ne.Kind.INTERFACE_TYPE_DEFINITION]:ne.Kind.INTERFACE_TYPE_EXTENSION,[ne.Kind.
UNION_TYPE_DEFINITION]:ne.Kind.UNION_TYPE_EXTENSION,[ne.Kind.ENUM_TYPE_DEFINITION]:ne.Kind.ENUM_TYPE_EXTENSION,[ne.Kind.INPUT_OBJECT_TYPE_DEFINITION]:ne.Kind.INPUT_OBJECT_TYPE_EXTENSION};function ig(e){
if((0,On.isScalarType)(e))return ne.Kind.SCALAR_TYPE_EXTENSION;if((0,On.isObjectType)(e))return ne.Kind.OBJECT_TYPE_EXTENSION;if((0,On.isInterfaceType)(e))return ne.Kind.INTERFACE_TYPE_EXTENSION;if((0,On.
isUnionType)(e))return ne.Kind.UNION_TYPE_EXTENSION;if((0,On.isEnumType)(e))return ne.Kind.ENUM_TYPE_EXTENSION;if((0,On.isInputObjectType)(e))return ne.Kind.INPUT_OBJECT_TYPE_EXTENSION;(0,Qp.invariant)(
!1,"Unexpected type: "+(0,xp.inspect)(e))}function sg(e){switch(e){case ne.Kind.SCALAR_TYPE_EXTENSION:return"scalar";case ne.Kind.OBJECT_TYPE_EXTENSION:return"object";case ne.Kind.INTERFACE_TYPE_EXTENSION:
return"interface";case ne.Kind.UNION_TYPE_EXTENSION:return"union";case ne.Kind.ENUM_TYPE_EXTENSION:return"enum";case ne.Kind.INPUT_OBJECT_TYPE_EXTENSION:return"input object";default:(0,Qp.invariant)(!1,
"Unexpected kind: "+(0,xp.inspect)(e))}}});var Aa=m(Ci=>{"use strict";Object.defineProperty(Ci,"__esModule",{value:!0});Ci.ProvidedRequiredArgumentsOnDirectivesRule=Bp;Ci.ProvidedRequiredArgumentsRule=ug;var Vi=C(),Up=jt(),Kp=D(),$p=V(),og=Ge(),
Ra=x(),ag=Ee();function ug(e){return{...Bp(e),Field:{leave(t){var n;let r=e.getFieldDef();if(!r)return!1;let i=new Set((n=t.arguments)===null||n===void 0?void 0:n.map(s=>s.name.value));for(let s of r.
args)if(!i.has(s.name)&&(0,Ra.isRequiredArgument)(s)){let o=(0,Vi.inspect)(s.type);e.reportError(new Kp.GraphQLError(`Field "${r.name}" argument "${s.name}" of type "${o}" is required, but it was not \
provided.`,{nodes:t}))}}}}}function Bp(e){var t;let n=Object.create(null),r=e.getSchema(),i=(t=r?.getDirectives())!==null&&t!==void 0?t:ag.specifiedDirectives;for(let a of i)n[a.name]=(0,Up.keyMap)(a.
args.filter(Ra.isRequiredArgument),u=>u.name);let s=e.getDocument().definitions;for(let a of s)if(a.kind===$p.Kind.DIRECTIVE_DEFINITION){var o;let u=(o=a.arguments)!==null&&o!==void 0?o:[];n[a.name.value]=
(0,Up.keyMap)(u.filter(cg),c=>c.name.value)}return{Directive:{leave(a){let u=a.name.value,c=n[u];if(c){var l;let d=(l=a.arguments)!==null&&l!==void 0?l:[],p=new Set(d.map(f=>f.name.value));for(let[f,_]of Object.
entries(c))if(!p.has(f)){let R=(0,Vi.truncateString)(u),Q=(0,Vi.truncateString)(f),L=(0,Ra.isType)(_.type)?(0,Vi.inspect)(_.type):(0,og.printForError)(_.type);e.reportError(new Kp.GraphQLError(`Direct\
ive "@${R}" argument "${Q}" of type "${L}" is required, but it was not provided.`,{nodes:a}))}}}}}}function cg(e){return e.type.kind===$p.Kind.NON_NULL_TYPE&&e.defaultValue==null}});var ka=m(Fa=>{"use strict";Object.defineProperty(Fa,"__esModule",{value:!0});Fa.ScalarLeafsRule=lg;var ja=C(),Pa=D(),Yp=x();function lg(e){return{Field(t){let n=e.getType(),r=t.selectionSet;if(n)if((0,Yp.
isLeafType)((0,Yp.getNamedType)(n))){if(r){let i=t.name.value,s=(0,ja.inspect)(n);e.reportError(new Pa.GraphQLError(`Field "${i}" must not have a selection since type "${s}" has no subfields.`,{nodes:r}))}}else if(r){
if(r.selections.length===0){let i=t.name.value,s=(0,ja.inspect)(n);e.reportError(new Pa.GraphQLError(`Field "${i}" of type "${s}" must have at least one field selected.`,{nodes:t}))}}else{let i=t.name.
value,s=(0,ja.inspect)(n);e.reportError(new Pa.GraphQLError(`Field "${i}" of type "${s}" must have a selection of subfields. Did you mean "${i} { ... }"?`,{nodes:t}))}}}}});var qa=m(wa=>{"use strict";Object.defineProperty(wa,"__esModule",{value:!0});wa.printPathArray=pg;function pg(e){return e.map(t=>typeof t=="number"?"["+t.toString()+"]":"."+t).join("")}});var hr=m(xi=>{"use strict";Object.defineProperty(xi,"__esModule",{value:!0});xi.addPath=dg;xi.pathToArray=fg;function dg(e,t,n){return{prev:e,key:t,typename:n}}function fg(e){let t=[],n=e;for(;n;)t.push(
n.key),n=n.prev;return t.reverse()}});var Ga=m(Ma=>{"use strict";Object.defineProperty(Ma,"__esModule",{value:!0});Ma.suggestInputField=vg;var mg=Kt(),yg=fn(),hg=it();function vg(e,t,n,r){return n?"":(0,mg.didYouMean)((0,hg.suggestionList)(
t,(0,yg.enumerableKeys)(e),r))}});var Va=m(Qi=>{"use strict";Object.defineProperty(Qi,"__esModule",{value:!0});Qi.coerceInputValue=Og;Qi.coerceInputValueImpl=Sn;var vr=C(),Tg=_e(),gg=_i(),bg=rt(),ze=hr(),Eg=qa(),_g=it(),gt=D(),In=x(),
Ng=Ga();function Og(e,t,n=Ig,r){return Sn(e,t,n,void 0,r,new _g.SuggestionBudget)}function Ig(e,t,n){let r="Invalid value "+(0,vr.inspect)(t);throw e.length>0&&(r+=` at "value${(0,Eg.printPathArray)(e)}\
"`),n.message=r+": "+n.message,n}function Sn(e,t,n,r,i,s){if((0,In.isNonNullType)(t)){if(e!=null)return Sn(e,t.ofType,n,r,i,s);n((0,ze.pathToArray)(r),e,new gt.GraphQLError(`Expected non-nullable type\
 "${(0,vr.inspect)(t)}" not to be null.`));return}if(e==null)return null;if((0,In.isListType)(t)){let o=t.ofType;return(0,gg.isIterableObject)(e)?Array.from(e,(a,u)=>{let c=(0,ze.addPath)(r,u,void 0);
return Sn(a,o,n,c,i,s)}):[Sn(e,o,n,r,i,s)]}if((0,In.isInputObjectType)(t)){if(!(0,bg.isObjectLike)(e)||Array.isArray(e)){n((0,ze.pathToArray)(r),e,new gt.GraphQLError(`Expected type "${t.name}" to be \
an object.`));return}let o=Object.create(null),a=t.getFields();for(let u of Object.values(a)){let c=e[u.name];if(c===void 0){if(u.defaultValue!==void 0)o[u.name]=u.defaultValue;else if((0,In.isNonNullType)(
u.type)){let l=(0,vr.inspect)(u.type);n((0,ze.pathToArray)(r),e,new gt.GraphQLError(`Field "${u.name}" of required type "${l}" was not provided.`))}continue}o[u.name]=Sn(c,u.type,n,(0,ze.addPath)(r,u.
name,t.name),i,s)}for(let u of Object.keys(e))if(!a[u]){let c=(0,Ng.suggestInputField)(a,u,i,s);n((0,ze.pathToArray)(r),e,new gt.GraphQLError(`Field "${(0,vr.truncateString)(u)}" is not defined by typ\
e "${t.name}".`+c))}if(t.isOneOf){let u=Object.keys(o);u.length!==1&&n((0,ze.pathToArray)(r),e,new gt.GraphQLError(`Exactly one key must be specified for OneOf type "${t.name}".`));let c=u[0],l=o[c];l===
null&&n((0,ze.pathToArray)(r).concat(c),l,new gt.GraphQLError(`Field "${c}" must be non-null.`))}return{...o}}if((0,In.isLeafType)(t)){let o;try{o=(0,In.isEnumType)(t)?t.parseValue(e,i,s):t.parseValue(
e)}catch(a){a instanceof gt.GraphQLError?n((0,ze.pathToArray)(r),e,a):n((0,ze.pathToArray)(r),e,new gt.GraphQLError(`Expected type "${t.name}". `+a.message,{originalError:a}));return}return o===void 0&&
n((0,ze.pathToArray)(r),e,new gt.GraphQLError(`Expected type "${t.name}".`)),o}(0,Tg.invariant)(!1,"Unexpected input type: "+(0,vr.inspect)(t))}});var gr=m(Ca=>{"use strict";Object.defineProperty(Ca,"__esModule",{value:!0});Ca.valueFromAST=Tr;var Sg=C(),Lg=_e(),Dg=jt(),Ln=V(),Mt=x();function Tr(e,t,n){if(e){if(e.kind===Ln.Kind.VARIABLE){let r=e.
name.value;if(n==null||!Xp(n,r)||n[r]===void 0)return;let i=n[r];return i===null&&(0,Mt.isNonNullType)(t)?void 0:i}if((0,Mt.isNonNullType)(t))return e.kind===Ln.Kind.NULL?void 0:Tr(e,t.ofType,n);if(e.
kind===Ln.Kind.NULL)return null;if((0,Mt.isListType)(t)){let r=t.ofType;if(e.kind===Ln.Kind.LIST){let s=[];for(let o of e.values)if(Jp(o,n)){if((0,Mt.isNonNullType)(r))return;s.push(null)}else{let a=Tr(
o,r,n);if(a===void 0)return;s.push(a)}return s}let i=Tr(e,r,n);return i===void 0?void 0:[i]}if((0,Mt.isInputObjectType)(t)){if(e.kind!==Ln.Kind.OBJECT)return;let r=Object.create(null),i=(0,Dg.keyMap)(
e.fields,s=>s.name.value);for(let s of Object.values(t.getFields())){let o=i[s.name];if(!o||Jp(o.value,n)){if(s.defaultValue!==void 0)r[s.name]=s.defaultValue;else if((0,Mt.isNonNullType)(s.type))return;
continue}let a=Tr(o.value,s.type,n);if(a===void 0)return;r[s.name]=a}if(t.isOneOf){let s=Object.keys(r);if(s.length!==1||r[s[0]]===null)return}return r}if((0,Mt.isLeafType)(t)){let r;try{r=(0,Mt.isEnumType)(
t)?t.parseLiteral(e,n,!0):t.parseLiteral(e,n)}catch{return}return r===void 0?void 0:r}(0,Lg.invariant)(!1,"Unexpected input type: "+(0,Sg.inspect)(t))}}function Jp(e,t){return e.kind===Ln.Kind.VARIABLE&&
(t==null||!Xp(t,e.name.value)||t[e.name.value]===void 0)}function Xp(e,t){return Object.prototype.hasOwnProperty.call(e,t)}});var Rn=m(br=>{"use strict";Object.defineProperty(br,"__esModule",{value:!0});br.getArgumentValues=Zp;br.getDirectiveValues=qg;br.getVariableValues=kg;var He=C(),Rg=jt(),Ag=qa(),jg=it(),bt=D(),Wp=V(),zp=Ge(),
Dn=x(),Pg=Va(),Fg=ut(),Hp=gr();function kg(e,t,n,r){let i=[],s=r?.maxErrors;try{let o=wg(e,t,n,a=>{if(s!=null&&i.length>=s)throw new bt.GraphQLError("Too many errors processing variables, error limit \
reached. Execution aborted.");i.push(a)},r?.hideSuggestions);if(i.length===0)return{coerced:o}}catch(o){i.push(o)}return{errors:i}}function wg(e,t,n,r,i){let s=Object.create(null),o=new jg.SuggestionBudget;
for(let a of t){let u=a.variable.name.value,c=(0,Fg.typeFromAST)(e,a.type);if(!(0,Dn.isInputType)(c)){let f=(0,zp.printForError)(a.type);r(new bt.GraphQLError(`Variable "$${(0,He.truncateString)(u)}" \
expected value of type "${f}" which cannot be used as an input type.`,{nodes:a.type}));continue}if(!ed(n,u)){if(a.defaultValue)s[u]=(0,Hp.valueFromAST)(a.defaultValue,c);else if((0,Dn.isNonNullType)(c)){
let f=(0,He.inspect)(c);r(new bt.GraphQLError(`Variable "$${(0,He.truncateString)(u)}" of required type "${f}" was not provided.`,{nodes:a}))}continue}let l=n[u];if(l===null&&(0,Dn.isNonNullType)(c)){
let f=(0,He.inspect)(c);r(new bt.GraphQLError(`Variable "$${(0,He.truncateString)(u)}" of non-null type "${f}" must not be null.`,{nodes:a}));continue}let d,p="";s[u]=(0,Pg.coerceInputValueImpl)(l,c,(f,_,R)=>{
let Q=(0,Ag.printPathArray)(f);if(Q!==d){let L=(0,He.truncateString)(u);p=`Variable "$${L}" got invalid value `+(0,He.inspect)(_),f.length>0&&(p+=` at "${L}${Q}"`),d=Q}r(new bt.GraphQLError(p+"; "+R.message,
{nodes:a,originalError:R}))},void 0,i,o)}return{...s}}function Zp(e,t,n){var r;let i=Object.create(null),s=(r=t.arguments)!==null&&r!==void 0?r:[],o=(0,Rg.keyMap)(s,a=>a.name.value);for(let a of e.args){
let u=a.name,c=a.type,l=o[u];if(!l){if(a.defaultValue!==void 0)i[u]=a.defaultValue;else if((0,Dn.isNonNullType)(c))throw new bt.GraphQLError(`Argument "${u}" of required type "${(0,He.inspect)(c)}" wa\
s not provided.`,{nodes:t});continue}let d=l.value,p=d.kind===Wp.Kind.NULL;if(d.kind===Wp.Kind.VARIABLE){let _=d.name.value;if(n==null||!ed(n,_)){if(a.defaultValue!==void 0)i[u]=a.defaultValue;else if((0,Dn.
isNonNullType)(c)){let R=(0,He.truncateString)(_);throw new bt.GraphQLError(`Argument "${u}" of required type "${(0,He.inspect)(c)}" was provided the variable "$${R}" which was not provided a runtime \
value.`,{nodes:d})}continue}p=n[_]==null}if(p&&(0,Dn.isNonNullType)(c))throw new bt.GraphQLError(`Argument "${u}" of non-null type "${(0,He.inspect)(c)}" must not be null.`,{nodes:d});let f=(0,Hp.valueFromAST)(
d,c,n);if(f===void 0)throw new bt.GraphQLError(`Argument "${u}" has invalid value ${(0,zp.printForError)(d)}.`,{nodes:d});i[u]=f}return{...i}}function qg(e,t,n){var r;let i=(r=t.directives)===null||r===
void 0?void 0:r.find(s=>s.name.value===e.name);if(i)return Zp(e,i,n)}function ed(e,t){return Object.prototype.hasOwnProperty.call(e,t)}});var $i=m(Ki=>{"use strict";Object.defineProperty(Ki,"__esModule",{value:!0});Ki.collectFields=Vg;Ki.collectSubfields=Cg;var xa=V(),Mg=x(),td=Ee(),Gg=ut(),nd=Rn();function Vg(e,t,n,r,i,s){let o=new Map;
return Ui(e,t,n,r,i,o,new Set,s),o}function Cg(e,t,n,r,i){let s=new Map,o=new Set;for(let a of i)a.selectionSet&&Ui(e,t,n,r,a.selectionSet,s,o);return s}function Ui(e,t,n,r,i,s,o,a){a?.(i);for(let u of i.
selections)switch(u.kind){case xa.Kind.FIELD:{if(!Qa(n,u))continue;let c=xg(u),l=s.get(c);l!==void 0?l.push(u):s.set(c,[u]);break}case xa.Kind.INLINE_FRAGMENT:{if(!Qa(n,u)||!rd(e,u,r))continue;Ui(e,t,
n,r,u.selectionSet,s,o,a);break}case xa.Kind.FRAGMENT_SPREAD:{let c=u.name.value;if(o.has(c)||!Qa(n,u))continue;o.add(c);let l=t[c];if(!l||!rd(e,l,r))continue;Ui(e,t,n,r,l.selectionSet,s,o,a);break}}}
function Qa(e,t){let n=(0,nd.getDirectiveValues)(td.GraphQLSkipDirective,t,e);if(n?.if===!0)return!1;let r=(0,nd.getDirectiveValues)(td.GraphQLIncludeDirective,t,e);return r?.if!==!1}function rd(e,t,n){
let r=t.typeCondition;if(!r)return!0;let i=(0,Gg.typeFromAST)(e,r);return i===n?!0:(0,Mg.isAbstractType)(i)?e.isSubType(i,n):!1}function xg(e){return e.alias?e.alias.value:e.name.value}});var Ka=m(Ua=>{"use strict";Object.defineProperty(Ua,"__esModule",{value:!0});Ua.SingleFieldSubscriptionsRule=$g;var Qg=C(),id=D(),Ug=V(),Kg=$i();function $g(e){let t;function n(r){e.spendFragmentWork(
r.selections);for(let s of r.selections){let o=s.directives;if(o!==void 0){e.spendFragmentWork(o);for(let a of o)if(a.name.value==="skip"||a.name.value==="include"){var i;e.spendFragmentWork((i=a.arguments)!==
null&&i!==void 0?i:[])}}}}return{OperationDefinition(r){if(r.operation==="subscription"){let i=e.getSchema(),s=i.getSubscriptionType();if(s){let o=r.name?(0,Qg.truncateString)(r.name.value):null,a=Object.
create(null);if(t===void 0){t=Object.create(null);let c=e.getDocument().definitions;e.spendFragmentWork(c);for(let l of c)l.kind===Ug.Kind.FRAGMENT_DEFINITION&&(t[l.name.value]=l)}let u=(0,Kg.collectFields)(
i,t,a,s,r.selectionSet,n);if(u.size>1){let d=[...u.values()].slice(1).flat();e.reportError(new id.GraphQLError(o!=null?`Subscription "${o}" must select only one top level field.`:"Anonymous Subscripti\
on must select only one top level field.",{nodes:d}))}for(let c of u.values())c[0].name.value.startsWith("__")&&e.reportError(new id.GraphQLError(o!=null?`Subscription "${o}" must not select an intros\
pection top level field.`:"Anonymous Subscription must not select an introspection top level field.",{nodes:c}))}}}}}});var Bi=m($a=>{"use strict";Object.defineProperty($a,"__esModule",{value:!0});$a.groupBy=Yg;var Bg=Ai();function Yg(e,t){let n=new Bg.AccumulatorMap;for(let r of e)n.add(t(r),r);return n}});var Ya=m(Ba=>{"use strict";Object.defineProperty(Ba,"__esModule",{value:!0});Ba.UniqueArgumentDefinitionNamesRule=Wg;var Jg=Bi(),Xg=D();function Wg(e){return{DirectiveDefinition(r){var i;let s=(i=r.arguments)!==
null&&i!==void 0?i:[];return n(`@${r.name.value}`,s)},InterfaceTypeDefinition:t,InterfaceTypeExtension:t,ObjectTypeDefinition:t,ObjectTypeExtension:t};function t(r){var i;let s=r.name.value,o=(i=r.fields)!==
null&&i!==void 0?i:[];for(let u of o){var a;let c=u.name.value,l=(a=u.arguments)!==null&&a!==void 0?a:[];n(`${s}.${c}`,l)}return!1}function n(r,i){let s=(0,Jg.groupBy)(i,o=>o.name.value);for(let[o,a]of s)
a.length>1&&e.reportError(new Xg.GraphQLError(`Argument "${r}(${o}:)" can only be defined once.`,{nodes:a.map(u=>u.name)}));return!1}}});var Xa=m(Ja=>{"use strict";Object.defineProperty(Ja,"__esModule",{value:!0});Ja.UniqueArgumentNamesRule=Zg;var zg=Bi(),Hg=D();function Zg(e){return{Field:t,Directive:t};function t(n){var r;let i=(r=n.
arguments)!==null&&r!==void 0?r:[],s=(0,zg.groupBy)(i,o=>o.name.value);for(let[o,a]of s)a.length>1&&e.reportError(new Hg.GraphQLError(`There can be only one argument named "${o}".`,{nodes:a.map(u=>u.name)}))}}});var za=m(Wa=>{"use strict";Object.defineProperty(Wa,"__esModule",{value:!0});Wa.UniqueDirectiveNamesRule=eb;var sd=D();function eb(e){let t=Object.create(null),n=e.getSchema();return{DirectiveDefinition(r){
let i=r.name.value;if(n!=null&&n.getDirective(i)){e.reportError(new sd.GraphQLError(`Directive "@${i}" already exists in the schema. It cannot be redefined.`,{nodes:r.name}));return}return t[i]?e.reportError(
new sd.GraphQLError(`There can be only one directive named "@${i}".`,{nodes:[t[i],r.name]})):t[i]=r.name,!1}}}});var Za=m(Ha=>{"use strict";Object.defineProperty(Ha,"__esModule",{value:!0});Ha.UniqueDirectivesPerLocationRule=rb;var tb=D(),Er=V(),od=Ht(),nb=Ee();function rb(e){let t=Object.create(null),n=e.getSchema(),
r=n?n.getDirectives():nb.specifiedDirectives;for(let u of r)t[u.name]=!u.isRepeatable;let i=e.getDocument().definitions;for(let u of i)u.kind===Er.Kind.DIRECTIVE_DEFINITION&&(t[u.name.value]=!u.repeatable);
let s=Object.create(null),o=Object.create(null),a=Object.create(null);return{enter(u){if(!("directives"in u)||!u.directives)return;let c;if(u.kind===Er.Kind.SCHEMA_DEFINITION||u.kind===Er.Kind.SCHEMA_EXTENSION)
c=s;else if((0,od.isTypeDefinitionNode)(u)||(0,od.isTypeExtensionNode)(u)){let l=u.name.value;c=o[l],c===void 0&&(o[l]=c=Object.create(null))}else if(u.kind===Er.Kind.DIRECTIVE_DEFINITION||u.kind===Er.
Kind.DIRECTIVE_EXTENSION){let l=u.name.value;c=a[l],c===void 0&&(a[l]=c=Object.create(null))}else c=Object.create(null);for(let l of u.directives){let d=l.name.value;t[d]&&(c[d]?e.reportError(new tb.GraphQLError(
`The directive "@${d}" can only be used once at this location.`,{nodes:[c[d],l]})):c[d]=l)}}}}});var tu=m(eu=>{"use strict";Object.defineProperty(eu,"__esModule",{value:!0});eu.UniqueEnumValueNamesRule=sb;var ad=D(),ib=x();function sb(e){let t=e.getSchema(),n=t?t.getTypeMap():Object.create(null),
r=Object.create(null);return{EnumTypeDefinition:i,EnumTypeExtension:i};function i(s){var o;let a=s.name.value;r[a]||(r[a]=Object.create(null));let u=(o=s.values)!==null&&o!==void 0?o:[],c=r[a];for(let l of u){
let d=l.name.value,p=n[a];(0,ib.isEnumType)(p)&&p.getValue(d)?e.reportError(new ad.GraphQLError(`Enum value "${a}.${d}" already exists in the schema. It cannot also be defined in this type extension.`,
{nodes:l.name})):c[d]?e.reportError(new ad.GraphQLError(`Enum value "${a}.${d}" can only be defined once.`,{nodes:[c[d],l.name]})):c[d]=l.name}return!1}}});var iu=m(ru=>{"use strict";Object.defineProperty(ru,"__esModule",{value:!0});ru.UniqueFieldDefinitionNamesRule=ob;var ud=D(),nu=x();function ob(e){let t=e.getSchema(),n=t?t.getTypeMap():Object.create(
null),r=Object.create(null);return{InputObjectTypeDefinition:i,InputObjectTypeExtension:i,InterfaceTypeDefinition:i,InterfaceTypeExtension:i,ObjectTypeDefinition:i,ObjectTypeExtension:i};function i(s){
var o;let a=s.name.value;r[a]||(r[a]=Object.create(null));let u=(o=s.fields)!==null&&o!==void 0?o:[],c=r[a];for(let l of u){let d=l.name.value;ab(n[a],d)?e.reportError(new ud.GraphQLError(`Field "${a}\
.${d}" already exists in the schema. It cannot also be defined in this type extension.`,{nodes:l.name})):c[d]?e.reportError(new ud.GraphQLError(`Field "${a}.${d}" can only be defined once.`,{nodes:[c[d],
l.name]})):c[d]=l.name}return!1}}function ab(e,t){return(0,nu.isObjectType)(e)||(0,nu.isInterfaceType)(e)||(0,nu.isInputObjectType)(e)?e.getFields()[t]!=null:!1}});var ou=m(su=>{"use strict";Object.defineProperty(su,"__esModule",{value:!0});su.UniqueFragmentNamesRule=cb;var ub=D();function cb(e){let t=Object.create(null);return{OperationDefinition:()=>!1,FragmentDefinition(n){
let r=n.name.value;return t[r]?e.reportError(new ub.GraphQLError(`There can be only one fragment named "${r}".`,{nodes:[t[r],n.name]})):t[r]=n.name,!1}}}});var uu=m(au=>{"use strict";Object.defineProperty(au,"__esModule",{value:!0});au.UniqueInputFieldNamesRule=db;var lb=_e(),pb=D();function db(e){let t=[],n=Object.create(null);return{ObjectValue:{enter(){
t.push(n),n=Object.create(null)},leave(){let r=t.pop();r||(0,lb.invariant)(!1),n=r}},ObjectField(r){let i=r.name.value;n[i]?e.reportError(new pb.GraphQLError(`There can be only one input field named "${i}\
".`,{nodes:[n[i],r.name]})):n[i]=r.name}}}});var lu=m(cu=>{"use strict";Object.defineProperty(cu,"__esModule",{value:!0});cu.UniqueOperationNamesRule=mb;var fb=D();function mb(e){let t=Object.create(null);return{OperationDefinition(n){let r=n.name;
return r&&(t[r.value]?e.reportError(new fb.GraphQLError(`There can be only one operation named "${r.value}".`,{nodes:[t[r.value],r]})):t[r.value]=r),!1},FragmentDefinition:()=>!1}}});var du=m(pu=>{"use strict";Object.defineProperty(pu,"__esModule",{value:!0});pu.UniqueOperationTypesRule=yb;var cd=D();function yb(e){let t=e.getSchema(),n=Object.create(null),r=t?{query:t.getQueryType(),
mutation:t.getMutationType(),subscription:t.getSubscriptionType()}:{};return{SchemaDefinition:i,SchemaExtension:i};function i(s){var o;let a=(o=s.operationTypes)!==null&&o!==void 0?o:[];for(let u of a){
let c=u.operation,l=n[c];r[c]?e.reportError(new cd.GraphQLError(`Type for ${c} already defined in the schema. It cannot be redefined.`,{nodes:u})):l?e.reportError(new cd.GraphQLError(`There can be onl\
y one ${c} type in schema.`,{nodes:[l,u]})):n[c]=u}return!1}}});var mu=m(fu=>{"use strict";Object.defineProperty(fu,"__esModule",{value:!0});fu.UniqueTypeNamesRule=hb;var ld=D();function hb(e){let t=Object.create(null),n=e.getSchema();return{ScalarTypeDefinition:r,
ObjectTypeDefinition:r,InterfaceTypeDefinition:r,UnionTypeDefinition:r,EnumTypeDefinition:r,InputObjectTypeDefinition:r};function r(i){let s=i.name.value;if(n!=null&&n.getType(s)){e.reportError(new ld.
GraphQLError(`Type "${s}" already exists in the schema. It cannot also be defined in this type definition.`,{nodes:i.name}));return}return t[s]?e.reportError(new ld.GraphQLError(`There can be only one\
 type named "${s}".`,{nodes:[t[s],i.name]})):t[s]=i.name,!1}}});var hu=m(yu=>{"use strict";Object.defineProperty(yu,"__esModule",{value:!0});yu.UniqueVariableNamesRule=gb;var vb=Bi(),Tb=D();function gb(e){return{OperationDefinition(t){var n;let r=(n=t.variableDefinitions)!==
null&&n!==void 0?n:[],i=(0,vb.groupBy)(r,s=>s.variable.name.value);for(let[s,o]of i)o.length>1&&e.reportError(new Tb.GraphQLError(`There can be only one variable named "$${s}".`,{nodes:o.map(a=>a.variable.
name)}))}}}});var Tu=m(vu=>{"use strict";Object.defineProperty(vu,"__esModule",{value:!0});vu.ValuesOfCorrectTypeRule=Nb;var en=C(),bb=jt(),Et=D(),Eb=V(),Yi=Ge(),Ze=x(),_b=Ga();function Nb(e){return{ListValue(t){let n=(0,Ze.
getNullableType)(e.getParentInputType());if(!(0,Ze.isListType)(n))return Zt(e,t),!1},ObjectValue(t){let n=(0,Ze.getNamedType)(e.getInputType());if(!(0,Ze.isInputObjectType)(n))return Zt(e,t),!1;let r=(0,bb.
keyMap)(t.fields,i=>i.name.value);for(let i of Object.values(n.getFields()))if(!r[i.name]&&(0,Ze.isRequiredInputField)(i)){let o=(0,en.inspect)(i.type);e.reportError(new Et.GraphQLError(`Field "${n.name}\
.${i.name}" of required type "${o}" was not provided.`,{nodes:t}))}n.isOneOf&&Ob(e,t,n,r)},ObjectField(t){let n=(0,Ze.getNamedType)(e.getParentInputType());if(!e.getInputType()&&(0,Ze.isInputObjectType)(
n)){let i=(0,en.truncateString)(t.name.value),s=(0,_b.suggestInputField)(n.getFields(),t.name.value,e.hideSuggestions,e.suggestionBudget);e.reportError(new Et.GraphQLError(`Field "${i}" is not defined\
 by type "${n.name}".`+s,{nodes:t}))}},NullValue(t){let n=e.getInputType();(0,Ze.isNonNullType)(n)&&e.reportError(new Et.GraphQLError(`Expected value of type "${(0,en.inspect)(n)}", found ${(0,Yi.printForError)(
t)}.`,{nodes:t}))},EnumValue:t=>Zt(e,t),IntValue:t=>Zt(e,t),FloatValue:t=>Zt(e,t),StringValue:t=>Zt(e,t),BooleanValue:t=>Zt(e,t)}}function Zt(e,t){let n=e.getInputType();if(!n)return;let r=(0,Ze.getNamedType)(
n);if(!(0,Ze.isLeafType)(r)){let i=(0,en.inspect)(n);e.reportError(new Et.GraphQLError(`Expected value of type "${i}", found ${(0,Yi.printForError)(t)}.`,{nodes:t}));return}try{if(((0,Ze.isEnumType)(r)?
r.parseLiteral(t,void 0,e.hideSuggestions,e.suggestionBudget):r.parseLiteral(t,void 0))===void 0){let s=(0,en.inspect)(n);e.reportError(new Et.GraphQLError(`Expected value of type "${s}", found ${(0,Yi.
printForError)(t)}.`,{nodes:t}))}}catch(i){let s=(0,en.inspect)(n);i instanceof Et.GraphQLError?e.reportError(i):e.reportError(new Et.GraphQLError(`Expected value of type "${s}", found ${(0,Yi.printForError)(
t)}; `+i.message,{nodes:t,originalError:i}))}}function Ob(e,t,n,r){var i;let s=Object.keys(r);if(s.length!==1){e.reportError(new Et.GraphQLError(`OneOf Input Object "${n.name}" must specify exactly on\
e key.`,{nodes:[t]}));return}let a=(i=r[s[0]])===null||i===void 0?void 0:i.value;if(!a||a.kind===Eb.Kind.NULL){let c=(0,en.truncateString)(s[0]);e.reportError(new Et.GraphQLError(`Field "${n.name}.${c}\
" must be non-null.`,{nodes:[t]}))}}});var bu=m(gu=>{"use strict";Object.defineProperty(gu,"__esModule",{value:!0});gu.VariablesAreInputTypesRule=Rb;var Ib=D(),Sb=Ge(),Lb=x(),Db=ut();function Rb(e){return{VariableDefinition(t){let n=(0,Db.
typeFromAST)(e.getSchema(),t.type);if(n!==void 0&&!(0,Lb.isInputType)(n)){let r=t.variable.name.value,i=(0,Sb.print)(t.type);e.reportError(new Ib.GraphQLError(`Variable "$${r}" cannot be non-input typ\
e "${i}".`,{nodes:t.type}))}}}}});var _u=m(Eu=>{"use strict";Object.defineProperty(Eu,"__esModule",{value:!0});Eu.VariablesInAllowedPositionRule=Pb;var Ji=C(),pd=D(),Ab=V(),Xi=x(),dd=nr(),jb=ut();function Pb(e){let t=Object.create(null);
return{OperationDefinition:{enter(){t=Object.create(null)},leave(n){let r=e.getRecursiveVariableUsages(n);for(let{node:i,type:s,defaultValue:o,parentType:a}of r){let u=i.name.value,c=t[u];if(c&&s){let l=e.
getSchema(),d=(0,jb.typeFromAST)(l,c.type);if(d&&!Fb(l,d,c.defaultValue,s,o)){let p=(0,Ji.inspect)(d),f=(0,Ji.inspect)(s),_=(0,Ji.truncateString)(u);e.reportError(new pd.GraphQLError(`Variable "$${_}"\
 of type "${p}" used in position expecting type "${f}".`,{nodes:[c,i]}))}if((0,Xi.isInputObjectType)(a)&&a.isOneOf&&(0,Xi.isNullableType)(d)){let p=(0,Ji.truncateString)(u);e.reportError(new pd.GraphQLError(
`Variable "$${p}" is of type "${d}" but must be non-nullable to be used for OneOf Input Object "${a}".`,{nodes:[c,i]}))}}}}},VariableDefinition(n){t[n.variable.name.value]=n}}}function Fb(e,t,n,r,i){if((0,Xi.
isNonNullType)(r)&&!(0,Xi.isNonNullType)(t)){if(!(n!=null&&n.kind!==Ab.Kind.NULL)&&!(i!==void 0))return!1;let a=r.ofType;return(0,dd.isTypeSubTypeOf)(e,t,a)}return(0,dd.isTypeSubTypeOf)(e,t,r)}});var Nu=m(Gt=>{"use strict";Object.defineProperty(Gt,"__esModule",{value:!0});Gt.specifiedSDLRules=Gt.specifiedRules=Gt.recommendedRules=void 0;var kb=Po(),wb=ko(),qb=qo(),fd=Go(),md=Qo(),Mb=Ko(),yd=Xo(),
Gb=zo(),Vb=Zo(),Cb=sa(),xb=ua(),Qb=la(),Ub=da(),Kb=ma(),$b=ha(),Bb=Na(),Yb=Sa(),Jb=Da(),hd=Aa(),Xb=ka(),Wb=Ka(),zb=Ya(),vd=Xa(),Hb=za(),Td=Za(),Zb=tu(),eE=iu(),tE=ou(),gd=uu(),nE=lu(),rE=du(),iE=mu(),
sE=hu(),oE=Tu(),aE=bu(),uE=_u(),bd=Object.freeze([xb.MaxIntrospectionDepthRule,Cb.MaxFragmentReuseRule]);Gt.recommendedRules=bd;var cE=Object.freeze([kb.ExecutableDefinitionsRule,nE.UniqueOperationNamesRule,
Gb.LoneAnonymousOperationRule,Wb.SingleFieldSubscriptionsRule,yd.KnownTypeNamesRule,qb.FragmentsOnCompositeTypesRule,aE.VariablesAreInputTypesRule,Xb.ScalarLeafsRule,wb.FieldsOnCorrectTypeRule,tE.UniqueFragmentNamesRule,
Mb.KnownFragmentNamesRule,Kb.NoUnusedFragmentsRule,Yb.PossibleFragmentSpreadsRule,Qb.NoFragmentCyclesRule,sE.UniqueVariableNamesRule,Ub.NoUndefinedVariablesRule,$b.NoUnusedVariablesRule,md.KnownDirectivesRule,
Td.UniqueDirectivesPerLocationRule,fd.KnownArgumentNamesRule,vd.UniqueArgumentNamesRule,oE.ValuesOfCorrectTypeRule,hd.ProvidedRequiredArgumentsRule,uE.VariablesInAllowedPositionRule,Bb.OverlappingFieldsCanBeMergedRule,
gd.UniqueInputFieldNamesRule,...bd]);Gt.specifiedRules=cE;var lE=Object.freeze([Vb.LoneSchemaDefinitionRule,rE.UniqueOperationTypesRule,iE.UniqueTypeNamesRule,Zb.UniqueEnumValueNamesRule,eE.UniqueFieldDefinitionNamesRule,
zb.UniqueArgumentDefinitionNamesRule,Hb.UniqueDirectiveNamesRule,yd.KnownTypeNamesRule,md.KnownDirectivesRule,Td.UniqueDirectivesPerLocationRule,Jb.PossibleTypeExtensionsRule,fd.KnownArgumentNamesOnDirectivesRule,
vd.UniqueArgumentNamesRule,gd.UniqueInputFieldNamesRule,hd.ProvidedRequiredArgumentsOnDirectivesRule]);Gt.specifiedSDLRules=lE});var Ed=m(Wi=>{"use strict";Object.defineProperty(Wi,"__esModule",{value:!0});Wi.SetMap=void 0;var Ou=class{constructor(){this._entries=new Map,this._memberIds=new Map,this._nextMemberId=0}get(t){return this.
_entries.get(this._key(t))}set(t,n){this._entries.set(this._key(t),n)}_key(t){let n=[];for(let r of t){let i=this._memberIds.get(r);i===void 0&&(i=this._nextMemberId++,this._memberIds.set(r,i)),n.push(
i)}return n.sort((r,i)=>r-i),n.join(",")}};Wi.SetMap=Ou});var Du=m(Vt=>{"use strict";Object.defineProperty(Vt,"__esModule",{value:!0});Vt.ValidationContext=Vt.SDLValidationContext=Vt.ASTValidationContext=void 0;var pE=mr(),dE=Ed(),fE=it(),Iu=V(),mE=gn(),_d=Li(),
yE=Fi(),_r=class{suggestionBudget=new fE.SuggestionBudget;_remainingFragmentWork=5e4;constructor(t,n){this._ast=t,this._fragments=void 0,this._fragmentSpreads=new Map,this._onError=n}get[Symbol.toStringTag](){
return"ASTValidationContext"}reportError(t){this._onError(t)}getDocument(){return this._ast}getFragment(t){let n;if(this._fragments)n=this._fragments;else{n=Object.create(null);for(let r of this.getDocument().
definitions)r.kind===Iu.Kind.FRAGMENT_DEFINITION&&(n[r.name.value]=r);this._fragments=n}return n[t]}getFragmentSpreads(t){let n=this._fragmentSpreads.get(t);if(!n){n=[];let r=[t],i;for(;i=r.pop();)for(let s of i.
selections)s.kind===Iu.Kind.FRAGMENT_SPREAD?n.push(s):s.selectionSet&&r.push(s.selectionSet);this._fragmentSpreads.set(t,n)}return n}getRecursivelyReferencedFragments(t){let n=this.getFragmentSpreads(
t.selectionSet);return this._getReferencedFragments(Od(n),this)}getRecursivelyReferencedFragmentsForOperations(t){let n=new Set;for(let r of t??this.getDocument().definitions)r.kind===Iu.Kind.OPERATION_DEFINITION&&
Nd(n,this.getFragmentSpreads(r.selectionSet));return this._getReferencedFragments(n,t?this:void 0)}spendFragmentWork(t){var n;let r="length"in t?t.length:t.size;if(r===0)return;let i=(n=this._visitedFragmentCollections)!==
null&&n!==void 0?n:this._visitedFragmentCollections=new WeakSet;if(!i.has(t)){i.add(t);return}if(this._remainingFragmentWork-=r,this._remainingFragmentWork<0)throw yE.validationAbortedError}_getReferencedFragments(t,n){
var r;let i=(r=this._recursivelyReferencedFragments)!==null&&r!==void 0?r:this._recursivelyReferencedFragments=new dE.SetMap,s=i.get(t);if(s)return s;let o=[],a=new Set(t);for(let u of a){let c=this.getFragment(
u);if(!c)continue;o.push(c);let l=this.getFragmentSpreads(c.selectionSet);Nd(a,l,n)}return i.set(t,o),o}};Vt.ASTValidationContext=_r;function Nd(e,t,n){if(t.length===1)n?.spendFragmentWork(t),e.add(t[0].
name.value);else if(t.length>1){let r=Od(t);n?.spendFragmentWork(r);for(let i of r)e.add(i)}}var Od=(0,pE.memoize1)(e=>{let t=new Set;for(let{name:n}of e)t.add(n.value);return t}),Su=class extends _r{constructor(t,n,r,i=!1){
super(t,r),this._schema=n,this._hideSuggestions=i}get hideSuggestions(){return this._hideSuggestions}get[Symbol.toStringTag](){return"SDLValidationContext"}getSchema(){return this._schema}};Vt.SDLValidationContext=
Su;var Lu=class extends _r{constructor(t,n,r,i,s,o){super(n,i),this._hideSuggestions=s??!1,this._maxFragmentReuseWork=o??5e4,this._schema=t,this._typeInfo=r,this._variableUsages=new Map,this._recursiveVariableUsages=
new Map}get hideSuggestions(){return this._hideSuggestions}get maxFragmentReuseWork(){return this._maxFragmentReuseWork}get[Symbol.toStringTag](){return"ValidationContext"}getSchema(){return this._schema}getVariableUsages(t){
let n=this._variableUsages.get(t);if(!n){let r=[],i=new _d.TypeInfo(this._schema);(0,mE.visit)(t,(0,_d.visitWithTypeInfo)(i,{VariableDefinition:()=>!1,Variable(s){r.push({node:s,type:i.getInputType(),
defaultValue:i.getDefaultValue(),parentType:i.getParentInputType()})}})),n=r,this._variableUsages.set(t,n)}return n}getRecursiveVariableUsages(t){let n=this._recursiveVariableUsages.get(t);if(!n){let r=this.
getRecursivelyReferencedFragments(t),i=this._recursiveVariableUsages.get(r);i||(this.spendFragmentWork(r),i=r.flatMap(s=>{let o=this.getVariableUsages(s);return this.spendFragmentWork(o),o}),this._recursiveVariableUsages.
set(r,i)),this.spendFragmentWork(i),n=this.getVariableUsages(t).concat(i),this._recursiveVariableUsages.set(t,n)}return n}getType(){return this._typeInfo.getType()}getParentType(){return this._typeInfo.
getParentType()}getInputType(){return this._typeInfo.getInputType()}getParentInputType(){return this._typeInfo.getParentInputType()}getFieldDef(){return this._typeInfo.getFieldDef()}getDirective(){return this.
_typeInfo.getDirective()}getArgument(){return this._typeInfo.getArgument()}getEnumValue(){return this._typeInfo.getEnumValue()}};Vt.ValidationContext=Lu});var Nr=m(An=>{"use strict";Object.defineProperty(An,"__esModule",{value:!0});An.assertValidSDL=NE;An.assertValidSDLExtension=OE;An.validate=_E;An.validateSDL=Ru;var hE=be(),vE=zr(),TE=D(),gE=Oe(),zi=gn(),
bE=pr(),Id=Li(),Ld=Nu(),Sd=Fi(),Dd=Du(),EE=(0,vE.mapValue)(gE.QueryDocumentKeys,e=>e.filter(t=>t!=="description"));function _E(e,t,n=Ld.specifiedRules,r,i=new Id.TypeInfo(e)){var s,o;let a=(s=r?.maxErrors)!==
null&&s!==void 0?s:100,u=(o=r?.hideSuggestions)!==null&&o!==void 0?o:!1;t||(0,hE.devAssert)(!1,"Must provide document."),(0,bE.assertValidSchema)(e);let c=Object.freeze({}),l=[],d=new Dd.ValidationContext(
e,t,i,f=>{if(l.length>=a)throw l.push(new TE.GraphQLError("Too many validation errors, error limit reached. Validation aborted.")),c;l.push(f)},u,r?.maxFragmentReuseWork),p=(0,zi.visitInParallel)(n.map(
f=>f(d)));try{(0,zi.visit)(t,(0,Id.visitWithTypeInfo)(i,p),EE)}catch(f){if(f===Sd.validationAbortedError)l.push(Sd.validationAbortedError);else if(f!==c)throw f}return l}function Ru(e,t,n=Ld.specifiedSDLRules,r){
var i;let s=[],o=new Dd.SDLValidationContext(e,t,u=>{s.push(u)},(i=r?.hideSuggestions)!==null&&i!==void 0?i:!1),a=n.map(u=>u(o));return(0,zi.visit)(e,(0,zi.visitInParallel)(a)),s}function NE(e,t){let n=Ru(
e,void 0,void 0,t);if(n.length!==0)throw new Error(n.map(r=>r.message).join(`

`))}function OE(e,t,n){let r=Ru(e,t,void 0,n);if(r.length!==0)throw new Error(r.map(i=>i.message).join(`

`))}});var Rd=m(Au=>{"use strict";Object.defineProperty(Au,"__esModule",{value:!0});Au.ignoreRejection=SE;var IE=wn();function SE(e){try{(0,IE.isPromise)(e)&&e.then(void 0,()=>{})}catch{}}});var Ad=m(ju=>{"use strict";Object.defineProperty(ju,"__esModule",{value:!0});ju.memoize3=LE;function LE(e){let t;return function(r,i,s){t===void 0&&(t=new WeakMap);let o=t.get(r);o===void 0&&(o=new WeakMap,
t.set(r,o));let a=o.get(i);a===void 0&&(a=new WeakMap,o.set(i,a));let u=a.get(s);return u===void 0&&(u=e(r,i,s),a.set(s,u)),u}}});var jd=m(Pu=>{"use strict";Object.defineProperty(Pu,"__esModule",{value:!0});Pu.promiseForObject=DE;function DE(e){return Promise.all(Object.values(e)).then(t=>{let n=Object.create(null);for(let[r,i]of Object.
keys(e).entries())n[i]=t[r];return n})}});var Pd=m(Fu=>{"use strict";Object.defineProperty(Fu,"__esModule",{value:!0});Fu.promiseReduce=AE;var RE=wn();function AE(e,t,n){let r=n;for(let i of e)r=(0,RE.isPromise)(r)?r.then(s=>t(s,i)):t(r,i);return r}});var Fd=m(wu=>{"use strict";Object.defineProperty(wu,"__esModule",{value:!0});wu.toError=PE;var jE=C();function PE(e){return e instanceof Error?e:new ku(e)}var ku=class extends Error{constructor(t){super(
"Unexpected error value: "+(0,jE.inspect)(t)),this.name="NonErrorThrown",this.thrownValue=t}}});var Hi=m(qu=>{"use strict";Object.defineProperty(qu,"__esModule",{value:!0});qu.locatedError=wE;var FE=Fd(),kE=D();function wE(e,t,n){var r;let i=(0,FE.toError)(e);return qE(i)?i:new kE.GraphQLError(i.
message,{nodes:(r=i.nodes)!==null&&r!==void 0?r:t,source:i.source,positions:i.positions,path:n,originalError:i})}function qE(e){return Array.isArray(e.path)}});var Ir=m(Ue=>{"use strict";Object.defineProperty(Ue,"__esModule",{value:!0});Ue.assertValidExecutionArguments=Qd;Ue.buildExecutionContext=Ud;Ue.buildResolveInfo=$d;Ue.defaultTypeResolver=Ue.defaultFieldResolver=
void 0;Ue.execute=xd;Ue.executeSync=QE;Ue.getFieldDef=Wd;var Gu=be(),Qu=Rd(),tn=C(),ME=_e(),Gd=_i(),Uu=rt(),Qe=wn(),GE=Ad(),nn=hr(),kd=jd(),VE=Pd(),xe=D(),es=Hi(),Mu=Oe(),wd=V(),lt=x(),jn=De(),CE=pr(),
Vd=$i(),Cd=Rn(),xE=(0,GE.memoize3)((e,t,n)=>(0,Vd.collectSubfields)(e.schema,e.fragments,e.variableValues,t,n)),Vu=class{constructor(){this._errorPositions=new Set,this._errors=[]}get errors(){return this.
_errors}add(t,n){this._hasNulledPosition(n)||(this._errorPositions.add(n),this._errors.push(t))}_hasNulledPosition(t){let n=t;for(;n!==void 0;){if(this._errorPositions.has(n))return!0;n=n.prev}return this.
_errorPositions.has(void 0)}};function xd(e){arguments.length<2||(0,Gu.devAssert)(!1,"graphql@16 dropped long-deprecated support for positional arguments, please pass an object instead.");let{schema:t,
document:n,variableValues:r,rootValue:i}=e;Qd(t,n,r);let s=Ud(e);if(!("schema"in s))return{errors:s};try{let{operation:o}=s,a=UE(s,o,i);return(0,Qe.isPromise)(a)?a.then(u=>Zi(u,s.collectedErrors.errors),
u=>(s.collectedErrors.add(u,void 0),Zi(null,s.collectedErrors.errors))):Zi(a,s.collectedErrors.errors)}catch(o){return s.collectedErrors.add(o,void 0),Zi(null,s.collectedErrors.errors)}}function QE(e){
let t=xd(e);if((0,Qe.isPromise)(t))throw new Error("GraphQL execution failed to complete synchronously.");return t}function Zi(e,t){return t.length===0?{data:e}:{errors:t,data:e}}function Qd(e,t,n){t||
(0,Gu.devAssert)(!1,"Must provide document."),(0,CE.assertValidSchema)(e),n==null||(0,Uu.isObjectLike)(n)||(0,Gu.devAssert)(!1,"Variables must be provided as an Object where each property is a variabl\
e value. Perhaps look to see if an unparsed JSON string was provided.")}function Ud(e){var t,n,r,i;let{schema:s,document:o,rootValue:a,contextValue:u,variableValues:c,operationName:l,fieldResolver:d,typeResolver:p,
subscribeFieldResolver:f,options:_}=e,R,Q=Object.create(null);for(let F of o.definitions)switch(F.kind){case wd.Kind.OPERATION_DEFINITION:if(l==null){if(R!==void 0)return[new xe.GraphQLError("Must pro\
vide operation name if query contains multiple operations.")];R=F}else((t=F.name)===null||t===void 0?void 0:t.value)===l&&(R=F);break;case wd.Kind.FRAGMENT_DEFINITION:Q[F.name.value]=F;break;default:}
if(!R)return l!=null?[new xe.GraphQLError(`Unknown operation named "${l}".`)]:[new xe.GraphQLError("Must provide an operation.")];let L=(n=R.variableDefinitions)!==null&&n!==void 0?n:[],ee=(0,Cd.getVariableValues)(
s,L,c??{},{maxErrors:(r=_?.maxCoercionErrors)!==null&&r!==void 0?r:50,hideSuggestions:(i=e.hideSuggestions)!==null&&i!==void 0?i:!1});return ee.errors?ee.errors:{schema:s,fragments:Q,rootValue:a,contextValue:u,
operation:R,variableValues:ee.coerced,fieldResolver:d??xu,typeResolver:p??Xd,subscribeFieldResolver:f??xu,collectedErrors:new Vu}}function UE(e,t,n){let r=e.schema.getRootType(t.operation);if(r==null)
throw new xe.GraphQLError(`Schema is not configured to execute ${t.operation} operation.`,{nodes:t});let i=(0,Vd.collectFields)(e.schema,e.fragments,e.variableValues,r,t.selectionSet),s=void 0;switch(t.
operation){case Mu.OperationTypeNode.QUERY:return ts(e,r,n,s,i);case Mu.OperationTypeNode.MUTATION:return KE(e,r,n,s,i);case Mu.OperationTypeNode.SUBSCRIPTION:return ts(e,r,n,s,i)}}function KE(e,t,n,r,i){
return(0,VE.promiseReduce)(i.entries(),(s,[o,a])=>{let u=(0,nn.addPath)(r,o,t.name),c=Kd(e,t,n,a,u);return c===void 0?s:(0,Qe.isPromise)(c)?c.then(l=>(s[o]=l,s)):(s[o]=c,s)},Object.create(null))}function ts(e,t,n,r,i){
let s=Object.create(null),o=!1;try{for(let[a,u]of i.entries()){let c=(0,nn.addPath)(r,a,t.name),l=Kd(e,t,n,u,c);l!==void 0&&(s[a]=l,(0,Qe.isPromise)(l)&&(o=!0))}}catch(a){if(o)return(0,kd.promiseForObject)(
s).finally(()=>{throw a});throw a}return o?(0,kd.promiseForObject)(s):s}function Kd(e,t,n,r,i){var s;let o=Wd(e.schema,t,r[0]);if(!o)return;let a=o.type,u=(s=o.resolve)!==null&&s!==void 0?s:e.fieldResolver,
c=$d(e,o,r,t,i);try{let l=(0,Cd.getArgumentValues)(o,r[0],e.variableValues),d=e.contextValue,p=u(n,l,d,c),f;return(0,Qe.isPromise)(p)?f=p.then(_=>Or(e,a,r,c,i,_)):f=Or(e,a,r,c,i,p),(0,Qe.isPromise)(f)?
f.then(void 0,_=>{let R=(0,es.locatedError)(_,r,(0,nn.pathToArray)(i));return ns(R,a,i,e)}):f}catch(l){let d=(0,es.locatedError)(l,r,(0,nn.pathToArray)(i));return ns(d,a,i,e)}}function $d(e,t,n,r,i){return{
fieldName:t.name,fieldNodes:n,returnType:t.type,parentType:r,path:i,schema:e.schema,fragments:e.fragments,rootValue:e.rootValue,operation:e.operation,variableValues:e.variableValues}}function ns(e,t,n,r){
if((0,lt.isNonNullType)(t))throw e;return r.collectedErrors.add(e,n),null}function Or(e,t,n,r,i,s){if(s instanceof Error)throw s;if((0,lt.isNonNullType)(t)){let o=Or(e,t.ofType,n,r,i,s);if(o===null)throw new Error(
`Cannot return null for non-nullable field ${r.parentType.name}.${r.fieldName}.`);return o}if(s==null)return null;if((0,lt.isListType)(t))return $E(e,t,n,r,i,s);if((0,lt.isLeafType)(t))return BE(t,s);
if((0,lt.isAbstractType)(t))return YE(e,t,n,r,i,s);if((0,lt.isObjectType)(t))return Cu(e,t,n,r,i,s);(0,ME.invariant)(!1,"Cannot complete value of unexpected output type: "+(0,tn.inspect)(t))}function $E(e,t,n,r,i,s){
if(!(0,Gd.isIterableObject)(s))throw new xe.GraphQLError(`Expected Iterable, but did not find one for field "${r.parentType.name}.${r.fieldName}".`);let o=t.ofType,a=!1,u=[],c=s[Symbol.iterator](),l=!0;
try{for(;;){let p=c.next();if(p.done)break;let f=p.value;l=!1,u.push(d(f,u.length)),l=!0}}catch(p){throw a&&u.forEach(Qu.ignoreRejection),l?Bd(c):Yd(c,o),p}return a?Promise.all(u):u;function d(p,f){let _=(0,nn.
addPath)(i,f,void 0);try{let R;return(0,Qe.isPromise)(p)?R=p.then(Q=>Or(e,o,n,r,_,Q)):R=Or(e,o,n,r,_,p),(0,Qe.isPromise)(R)?(a=!0,R.then(void 0,Q=>{let L=(0,es.locatedError)(Q,n,(0,nn.pathToArray)(_));
return ns(L,o,_,e)})):R}catch(R){let Q=(0,es.locatedError)(R,n,(0,nn.pathToArray)(_));return ns(Q,o,_,e)}}}function Bd(e){try{var t;(0,Qu.ignoreRejection)((t=e.return)===null||t===void 0?void 0:t.call(
e))}catch{}}function Yd(e,t){try{for(;;){let n=e.next();if(n.done)return;Jd(n.value,t)}}catch{Bd(e)}}function Jd(e,t){try{let n=(0,lt.isNonNullType)(t)?t.ofType:t;(0,lt.isListType)(n)?(0,Qe.isPromise)(
e)?e.then(r=>Jd(r,n),()=>{}):(0,Gd.isIterableObject)(e)&&Yd(e[Symbol.iterator](),n.ofType):(0,Qu.ignoreRejection)(e)}catch{}}function BE(e,t){let n=e.serialize(t);if(n==null)throw new Error(`Expected \
\`${(0,tn.inspect)(e)}.serialize(${(0,tn.inspect)(t)})\` to return non-nullable value, returned: ${(0,tn.inspect)(n)}`);return n}function YE(e,t,n,r,i,s){var o;let a=(o=t.resolveType)!==null&&o!==void 0?
o:e.typeResolver,u=e.contextValue,c=a(s,u,r,t);return(0,Qe.isPromise)(c)?c.then(l=>Cu(e,qd(l,e,t,n,r,s),n,r,i,s)):Cu(e,qd(c,e,t,n,r,s),n,r,i,s)}function qd(e,t,n,r,i,s){if(e==null)throw new xe.GraphQLError(
`Abstract type "${n.name}" must resolve to an Object type at runtime for field "${i.parentType.name}.${i.fieldName}". Either the "${n.name}" type should provide a "resolveType" function or each possib\
le type should provide an "isTypeOf" function.`,r);if((0,lt.isObjectType)(e))throw new xe.GraphQLError("Support for returning GraphQLObjectType from resolveType was removed in graphql-js@16.0.0 please\
 return type name instead.");if(typeof e!="string")throw new xe.GraphQLError(`Abstract type "${n.name}" must resolve to an Object type at runtime for field "${i.parentType.name}.${i.fieldName}" with v\
alue ${(0,tn.inspect)(s)}, received "${(0,tn.inspect)(e)}".`);let o=t.schema.getType(e);if(o==null)throw new xe.GraphQLError(`Abstract type "${n.name}" was resolved to a type "${e}" that does not exis\
t inside the schema.`,{nodes:r});if(!(0,lt.isObjectType)(o))throw new xe.GraphQLError(`Abstract type "${n.name}" was resolved to a non-object type "${e}".`,{nodes:r});if(!t.schema.isSubType(n,o))throw new xe.
GraphQLError(`Runtime Object type "${o.name}" is not a possible type for "${n.name}".`,{nodes:r});return o}function Cu(e,t,n,r,i,s){let o=xE(e,t,n);if(t.isTypeOf){let a=t.isTypeOf(s,e.contextValue,r);
if((0,Qe.isPromise)(a))return a.then(u=>{if(!u)throw Md(t,s,n);return ts(e,t,s,i,o)});if(!a)throw Md(t,s,n)}return ts(e,t,s,i,o)}function Md(e,t,n){return new xe.GraphQLError(`Expected value of type "${e.
name}" but got: ${(0,tn.inspect)(t)}.`,{nodes:n})}var Xd=function(e,t,n,r){if((0,Uu.isObjectLike)(e)&&typeof e.__typename=="string")return e.__typename;let i=n.schema.getPossibleTypes(r),s=[];try{for(let o=0;o<
i.length;o++){let a=i[o];if(a.isTypeOf){let u=a.isTypeOf(e,t,n);if((0,Qe.isPromise)(u))s[o]=u;else if(u)return s.length&&Promise.allSettled(s).catch(()=>{}),a.name}}}catch(o){if(s.length)return Promise.
allSettled(s).then(()=>{throw o});throw o}if(s.length)return Promise.all(s).then(o=>{for(let a=0;a<o.length;a++)if(o[a])return i[a].name})};Ue.defaultTypeResolver=Xd;var xu=function(e,t,n,r){if((0,Uu.
isObjectLike)(e)||typeof e=="function"){let i=e[r.fieldName];return typeof i=="function"?e[r.fieldName](t,n,r):i}};Ue.defaultFieldResolver=xu;function Wd(e,t,n){let r=n.name.value;return r===jn.SchemaMetaFieldDef.
name&&e.getQueryType()===t?jn.SchemaMetaFieldDef:r===jn.TypeMetaFieldDef.name&&e.getQueryType()===t?jn.TypeMetaFieldDef:r===jn.TypeNameMetaFieldDef.name?jn.TypeNameMetaFieldDef:t.getFields()[r]}});var Hd=m(rs=>{"use strict";Object.defineProperty(rs,"__esModule",{value:!0});rs.graphql=e_;rs.graphqlSync=t_;var JE=be(),XE=wn(),WE=Ut(),zE=pr(),HE=Nr(),ZE=Ir();function e_(e){return new Promise(t=>t(
zd(e)))}function t_(e){let t=zd(e);if((0,XE.isPromise)(t))throw new Error("GraphQL execution failed to complete synchronously.");return t}function zd(e){arguments.length<2||(0,JE.devAssert)(!1,"graphq\
l@16 dropped long-deprecated support for positional arguments, please pass an object instead.");let{schema:t,source:n,rootValue:r,contextValue:i,variableValues:s,operationName:o,fieldResolver:a,typeResolver:u,
hideSuggestions:c,maxFragmentReuseWork:l}=e,d=(0,zE.validateSchema)(t);if(d.length>0)return{errors:d};let p;try{p=(0,WE.parse)(n)}catch(_){return{errors:[_]}}let f=(0,HE.validate)(t,p,void 0,{hideSuggestions:c,
maxFragmentReuseWork:l});return f.length>0?{errors:f}:(0,ZE.execute)({schema:t,document:p,rootValue:r,contextValue:i,variableValues:s,operationName:o,fieldResolver:a,typeResolver:u,hideSuggestions:c})}});var tf=m(T=>{"use strict";Object.defineProperty(T,"__esModule",{value:!0});Object.defineProperty(T,"DEFAULT_DEPRECATION_REASON",{enumerable:!0,get:function(){return et.DEFAULT_DEPRECATION_REASON}});Object.
defineProperty(T,"GRAPHQL_MAX_INT",{enumerable:!0,get:function(){return _t.GRAPHQL_MAX_INT}});Object.defineProperty(T,"GRAPHQL_MIN_INT",{enumerable:!0,get:function(){return _t.GRAPHQL_MIN_INT}});Object.
defineProperty(T,"GraphQLBoolean",{enumerable:!0,get:function(){return _t.GraphQLBoolean}});Object.defineProperty(T,"GraphQLDeprecatedDirective",{enumerable:!0,get:function(){return et.GraphQLDeprecatedDirective}});
Object.defineProperty(T,"GraphQLDirective",{enumerable:!0,get:function(){return et.GraphQLDirective}});Object.defineProperty(T,"GraphQLEnumType",{enumerable:!0,get:function(){return j.GraphQLEnumType}});
Object.defineProperty(T,"GraphQLFloat",{enumerable:!0,get:function(){return _t.GraphQLFloat}});Object.defineProperty(T,"GraphQLID",{enumerable:!0,get:function(){return _t.GraphQLID}});Object.defineProperty(
T,"GraphQLIncludeDirective",{enumerable:!0,get:function(){return et.GraphQLIncludeDirective}});Object.defineProperty(T,"GraphQLInputObjectType",{enumerable:!0,get:function(){return j.GraphQLInputObjectType}});
Object.defineProperty(T,"GraphQLInt",{enumerable:!0,get:function(){return _t.GraphQLInt}});Object.defineProperty(T,"GraphQLInterfaceType",{enumerable:!0,get:function(){return j.GraphQLInterfaceType}});
Object.defineProperty(T,"GraphQLList",{enumerable:!0,get:function(){return j.GraphQLList}});Object.defineProperty(T,"GraphQLNonNull",{enumerable:!0,get:function(){return j.GraphQLNonNull}});Object.defineProperty(
T,"GraphQLObjectType",{enumerable:!0,get:function(){return j.GraphQLObjectType}});Object.defineProperty(T,"GraphQLOneOfDirective",{enumerable:!0,get:function(){return et.GraphQLOneOfDirective}});Object.
defineProperty(T,"GraphQLScalarType",{enumerable:!0,get:function(){return j.GraphQLScalarType}});Object.defineProperty(T,"GraphQLSchema",{enumerable:!0,get:function(){return Ku.GraphQLSchema}});Object.
defineProperty(T,"GraphQLSkipDirective",{enumerable:!0,get:function(){return et.GraphQLSkipDirective}});Object.defineProperty(T,"GraphQLSpecifiedByDirective",{enumerable:!0,get:function(){return et.GraphQLSpecifiedByDirective}});
Object.defineProperty(T,"GraphQLString",{enumerable:!0,get:function(){return _t.GraphQLString}});Object.defineProperty(T,"GraphQLUnionType",{enumerable:!0,get:function(){return j.GraphQLUnionType}});Object.
defineProperty(T,"SchemaMetaFieldDef",{enumerable:!0,get:function(){return Ie.SchemaMetaFieldDef}});Object.defineProperty(T,"TypeKind",{enumerable:!0,get:function(){return Ie.TypeKind}});Object.defineProperty(
T,"TypeMetaFieldDef",{enumerable:!0,get:function(){return Ie.TypeMetaFieldDef}});Object.defineProperty(T,"TypeNameMetaFieldDef",{enumerable:!0,get:function(){return Ie.TypeNameMetaFieldDef}});Object.defineProperty(
T,"__Directive",{enumerable:!0,get:function(){return Ie.__Directive}});Object.defineProperty(T,"__DirectiveLocation",{enumerable:!0,get:function(){return Ie.__DirectiveLocation}});Object.defineProperty(
T,"__EnumValue",{enumerable:!0,get:function(){return Ie.__EnumValue}});Object.defineProperty(T,"__Field",{enumerable:!0,get:function(){return Ie.__Field}});Object.defineProperty(T,"__InputValue",{enumerable:!0,
get:function(){return Ie.__InputValue}});Object.defineProperty(T,"__Schema",{enumerable:!0,get:function(){return Ie.__Schema}});Object.defineProperty(T,"__Type",{enumerable:!0,get:function(){return Ie.
__Type}});Object.defineProperty(T,"__TypeKind",{enumerable:!0,get:function(){return Ie.__TypeKind}});Object.defineProperty(T,"assertAbstractType",{enumerable:!0,get:function(){return j.assertAbstractType}});
Object.defineProperty(T,"assertCompositeType",{enumerable:!0,get:function(){return j.assertCompositeType}});Object.defineProperty(T,"assertDirective",{enumerable:!0,get:function(){return et.assertDirective}});
Object.defineProperty(T,"assertEnumType",{enumerable:!0,get:function(){return j.assertEnumType}});Object.defineProperty(T,"assertEnumValueName",{enumerable:!0,get:function(){return ef.assertEnumValueName}});
Object.defineProperty(T,"assertInputObjectType",{enumerable:!0,get:function(){return j.assertInputObjectType}});Object.defineProperty(T,"assertInputType",{enumerable:!0,get:function(){return j.assertInputType}});
Object.defineProperty(T,"assertInterfaceType",{enumerable:!0,get:function(){return j.assertInterfaceType}});Object.defineProperty(T,"assertLeafType",{enumerable:!0,get:function(){return j.assertLeafType}});
Object.defineProperty(T,"assertListType",{enumerable:!0,get:function(){return j.assertListType}});Object.defineProperty(T,"assertName",{enumerable:!0,get:function(){return ef.assertName}});Object.defineProperty(
T,"assertNamedType",{enumerable:!0,get:function(){return j.assertNamedType}});Object.defineProperty(T,"assertNonNullType",{enumerable:!0,get:function(){return j.assertNonNullType}});Object.defineProperty(
T,"assertNullableType",{enumerable:!0,get:function(){return j.assertNullableType}});Object.defineProperty(T,"assertObjectType",{enumerable:!0,get:function(){return j.assertObjectType}});Object.defineProperty(
T,"assertOutputType",{enumerable:!0,get:function(){return j.assertOutputType}});Object.defineProperty(T,"assertScalarType",{enumerable:!0,get:function(){return j.assertScalarType}});Object.defineProperty(
T,"assertSchema",{enumerable:!0,get:function(){return Ku.assertSchema}});Object.defineProperty(T,"assertType",{enumerable:!0,get:function(){return j.assertType}});Object.defineProperty(T,"assertUnionT\
ype",{enumerable:!0,get:function(){return j.assertUnionType}});Object.defineProperty(T,"assertValidSchema",{enumerable:!0,get:function(){return Zd.assertValidSchema}});Object.defineProperty(T,"assertW\
rappingType",{enumerable:!0,get:function(){return j.assertWrappingType}});Object.defineProperty(T,"getNamedType",{enumerable:!0,get:function(){return j.getNamedType}});Object.defineProperty(T,"getNull\
ableType",{enumerable:!0,get:function(){return j.getNullableType}});Object.defineProperty(T,"introspectionTypes",{enumerable:!0,get:function(){return Ie.introspectionTypes}});Object.defineProperty(T,"\
isAbstractType",{enumerable:!0,get:function(){return j.isAbstractType}});Object.defineProperty(T,"isCompositeType",{enumerable:!0,get:function(){return j.isCompositeType}});Object.defineProperty(T,"is\
Directive",{enumerable:!0,get:function(){return et.isDirective}});Object.defineProperty(T,"isEnumType",{enumerable:!0,get:function(){return j.isEnumType}});Object.defineProperty(T,"isInputObjectType",
{enumerable:!0,get:function(){return j.isInputObjectType}});Object.defineProperty(T,"isInputType",{enumerable:!0,get:function(){return j.isInputType}});Object.defineProperty(T,"isInterfaceType",{enumerable:!0,
get:function(){return j.isInterfaceType}});Object.defineProperty(T,"isIntrospectionType",{enumerable:!0,get:function(){return Ie.isIntrospectionType}});Object.defineProperty(T,"isLeafType",{enumerable:!0,
get:function(){return j.isLeafType}});Object.defineProperty(T,"isListType",{enumerable:!0,get:function(){return j.isListType}});Object.defineProperty(T,"isNamedType",{enumerable:!0,get:function(){return j.
isNamedType}});Object.defineProperty(T,"isNonNullType",{enumerable:!0,get:function(){return j.isNonNullType}});Object.defineProperty(T,"isNullableType",{enumerable:!0,get:function(){return j.isNullableType}});
Object.defineProperty(T,"isObjectType",{enumerable:!0,get:function(){return j.isObjectType}});Object.defineProperty(T,"isOutputType",{enumerable:!0,get:function(){return j.isOutputType}});Object.defineProperty(
T,"isRequiredArgument",{enumerable:!0,get:function(){return j.isRequiredArgument}});Object.defineProperty(T,"isRequiredInputField",{enumerable:!0,get:function(){return j.isRequiredInputField}});Object.
defineProperty(T,"isScalarType",{enumerable:!0,get:function(){return j.isScalarType}});Object.defineProperty(T,"isSchema",{enumerable:!0,get:function(){return Ku.isSchema}});Object.defineProperty(T,"i\
sSpecifiedDirective",{enumerable:!0,get:function(){return et.isSpecifiedDirective}});Object.defineProperty(T,"isSpecifiedScalarType",{enumerable:!0,get:function(){return _t.isSpecifiedScalarType}});Object.
defineProperty(T,"isType",{enumerable:!0,get:function(){return j.isType}});Object.defineProperty(T,"isUnionType",{enumerable:!0,get:function(){return j.isUnionType}});Object.defineProperty(T,"isWrappi\
ngType",{enumerable:!0,get:function(){return j.isWrappingType}});Object.defineProperty(T,"resolveObjMapThunk",{enumerable:!0,get:function(){return j.resolveObjMapThunk}});Object.defineProperty(T,"reso\
lveReadonlyArrayThunk",{enumerable:!0,get:function(){return j.resolveReadonlyArrayThunk}});Object.defineProperty(T,"specifiedDirectives",{enumerable:!0,get:function(){return et.specifiedDirectives}});
Object.defineProperty(T,"specifiedScalarTypes",{enumerable:!0,get:function(){return _t.specifiedScalarTypes}});Object.defineProperty(T,"validateSchema",{enumerable:!0,get:function(){return Zd.validateSchema}});
var Ku=Wt(),j=x(),et=Ee(),_t=at(),Ie=De(),Zd=pr(),ef=zn()});var rf=m(U=>{"use strict";Object.defineProperty(U,"__esModule",{value:!0});Object.defineProperty(U,"BREAK",{enumerable:!0,get:function(){return Lr.BREAK}});Object.defineProperty(U,"DirectiveLocation",
{enumerable:!0,get:function(){return u_.DirectiveLocation}});Object.defineProperty(U,"Kind",{enumerable:!0,get:function(){return i_.Kind}});Object.defineProperty(U,"Lexer",{enumerable:!0,get:function(){
return o_.Lexer}});Object.defineProperty(U,"Location",{enumerable:!0,get:function(){return $u.Location}});Object.defineProperty(U,"OperationTypeNode",{enumerable:!0,get:function(){return $u.OperationTypeNode}});
Object.defineProperty(U,"Source",{enumerable:!0,get:function(){return n_.Source}});Object.defineProperty(U,"Token",{enumerable:!0,get:function(){return $u.Token}});Object.defineProperty(U,"TokenKind",
{enumerable:!0,get:function(){return s_.TokenKind}});Object.defineProperty(U,"getEnterLeaveForKind",{enumerable:!0,get:function(){return Lr.getEnterLeaveForKind}});Object.defineProperty(U,"getLocation",
{enumerable:!0,get:function(){return r_.getLocation}});Object.defineProperty(U,"getVisitFn",{enumerable:!0,get:function(){return Lr.getVisitFn}});Object.defineProperty(U,"isConstValueNode",{enumerable:!0,
get:function(){return tt.isConstValueNode}});Object.defineProperty(U,"isDefinitionNode",{enumerable:!0,get:function(){return tt.isDefinitionNode}});Object.defineProperty(U,"isExecutableDefinitionNode",
{enumerable:!0,get:function(){return tt.isExecutableDefinitionNode}});Object.defineProperty(U,"isSchemaCoordinateNode",{enumerable:!0,get:function(){return tt.isSchemaCoordinateNode}});Object.defineProperty(
U,"isSelectionNode",{enumerable:!0,get:function(){return tt.isSelectionNode}});Object.defineProperty(U,"isTypeDefinitionNode",{enumerable:!0,get:function(){return tt.isTypeDefinitionNode}});Object.defineProperty(
U,"isTypeExtensionNode",{enumerable:!0,get:function(){return tt.isTypeExtensionNode}});Object.defineProperty(U,"isTypeNode",{enumerable:!0,get:function(){return tt.isTypeNode}});Object.defineProperty(
U,"isTypeSystemDefinitionNode",{enumerable:!0,get:function(){return tt.isTypeSystemDefinitionNode}});Object.defineProperty(U,"isTypeSystemExtensionNode",{enumerable:!0,get:function(){return tt.isTypeSystemExtensionNode}});
Object.defineProperty(U,"isValueNode",{enumerable:!0,get:function(){return tt.isValueNode}});Object.defineProperty(U,"parse",{enumerable:!0,get:function(){return Sr.parse}});Object.defineProperty(U,"p\
arseConstValue",{enumerable:!0,get:function(){return Sr.parseConstValue}});Object.defineProperty(U,"parseSchemaCoordinate",{enumerable:!0,get:function(){return Sr.parseSchemaCoordinate}});Object.defineProperty(
U,"parseType",{enumerable:!0,get:function(){return Sr.parseType}});Object.defineProperty(U,"parseValue",{enumerable:!0,get:function(){return Sr.parseValue}});Object.defineProperty(U,"print",{enumerable:!0,
get:function(){return a_.print}});Object.defineProperty(U,"printLocation",{enumerable:!0,get:function(){return nf.printLocation}});Object.defineProperty(U,"printSourceLocation",{enumerable:!0,get:function(){
return nf.printSourceLocation}});Object.defineProperty(U,"visit",{enumerable:!0,get:function(){return Lr.visit}});Object.defineProperty(U,"visitInParallel",{enumerable:!0,get:function(){return Lr.visitInParallel}});
var n_=Jr(),r_=Cr(),nf=Os(),i_=V(),s_=pn(),o_=$n(),Sr=Ut(),a_=Ge(),Lr=gn(),$u=Oe(),tt=Ht(),u_=ln()});var sf=m(Bu=>{"use strict";Object.defineProperty(Bu,"__esModule",{value:!0});Bu.isAsyncIterable=c_;function c_(e){return typeof e?.[Symbol.asyncIterator]=="function"}});var of=m(Yu=>{"use strict";Object.defineProperty(Yu,"__esModule",{value:!0});Yu.mapAsyncIterator=l_;function l_(e,t){let n=e[Symbol.asyncIterator]();async function r(s){if(s.done)return s;try{return{value:await t(
s.value),done:!1}}catch(o){throw await i(),o}}async function i(){if(typeof n.return=="function")try{await n.return()}catch{}}return{async next(){return r(await n.next())},async return(){return typeof n.
return=="function"?r(await n.return()):{value:void 0,done:!0}},async throw(s){if(typeof n.throw=="function")return r(await n.throw(s));throw await i(),s},[Symbol.asyncIterator](){return this}}}});var lf=m(is=>{"use strict";Object.defineProperty(is,"__esModule",{value:!0});is.createSourceEventStream=cf;is.subscribe=v_;var p_=be(),d_=C(),uf=sf(),af=hr(),Ju=D(),f_=Hi(),m_=$i(),Dr=Ir(),y_=of(),h_=Rn();
async function v_(e){arguments.length<2||(0,p_.devAssert)(!1,"graphql@16 dropped long-deprecated support for positional arguments, please pass an object instead.");let t=await cf(e);if(!(0,uf.isAsyncIterable)(
t))return t;let n=r=>(0,Dr.execute)({...e,rootValue:r});return(0,y_.mapAsyncIterator)(t,n)}function T_(e){let t=e[0];return t&&"document"in t?t:{schema:t,document:e[1],rootValue:e[2],contextValue:e[3],
variableValues:e[4],operationName:e[5],subscribeFieldResolver:e[6]}}async function cf(...e){let t=T_(e),{schema:n,document:r,variableValues:i}=t;(0,Dr.assertValidExecutionArguments)(n,r,i);let s=(0,Dr.
buildExecutionContext)(t);if(!("schema"in s))return{errors:s};try{let o=await g_(s);if(!(0,uf.isAsyncIterable)(o))throw new Error(`Subscription field must return Async Iterable. Received: ${(0,d_.inspect)(
o)}.`);return o}catch(o){if(o instanceof Ju.GraphQLError)return{errors:[o]};throw o}}async function g_(e){let{schema:t,fragments:n,operation:r,variableValues:i,rootValue:s}=e,o=t.getSubscriptionType();
if(o==null)throw new Ju.GraphQLError("Schema is not configured to execute subscription operation.",{nodes:r});let a=(0,m_.collectFields)(t,n,i,o,r.selectionSet),[u,c]=[...a.entries()][0],l=(0,Dr.getFieldDef)(
t,o,c[0]);if(!l){let _=c[0].name.value;throw new Ju.GraphQLError(`The subscription field "${_}" is not defined.`,{nodes:c})}let d=(0,af.addPath)(void 0,u,o.name),p=(0,Dr.buildResolveInfo)(e,l,c,o,d);try{
var f;let _=(0,h_.getArgumentValues)(l,c[0],i),R=e.contextValue,L=await((f=l.subscribe)!==null&&f!==void 0?f:e.subscribeFieldResolver)(s,_,R,p);if(L instanceof Error)throw L;return L}catch(_){throw(0,f_.
locatedError)(_,c,(0,af.pathToArray)(d))}}});var df=m(Ke=>{"use strict";Object.defineProperty(Ke,"__esModule",{value:!0});Object.defineProperty(Ke,"createSourceEventStream",{enumerable:!0,get:function(){return pf.createSourceEventStream}});Object.
defineProperty(Ke,"defaultFieldResolver",{enumerable:!0,get:function(){return ss.defaultFieldResolver}});Object.defineProperty(Ke,"defaultTypeResolver",{enumerable:!0,get:function(){return ss.defaultTypeResolver}});
Object.defineProperty(Ke,"execute",{enumerable:!0,get:function(){return ss.execute}});Object.defineProperty(Ke,"executeSync",{enumerable:!0,get:function(){return ss.executeSync}});Object.defineProperty(
Ke,"getArgumentValues",{enumerable:!0,get:function(){return Xu.getArgumentValues}});Object.defineProperty(Ke,"getDirectiveValues",{enumerable:!0,get:function(){return Xu.getDirectiveValues}});Object.defineProperty(
Ke,"getVariableValues",{enumerable:!0,get:function(){return Xu.getVariableValues}});Object.defineProperty(Ke,"responsePathAsArray",{enumerable:!0,get:function(){return b_.pathToArray}});Object.defineProperty(
Ke,"subscribe",{enumerable:!0,get:function(){return pf.subscribe}});var b_=hr(),ss=Ir(),pf=lf(),Xu=Rn()});var ff=m(Hu=>{"use strict";Object.defineProperty(Hu,"__esModule",{value:!0});Hu.NoDeprecatedCustomRule=E_;var Wu=_e(),Rr=D(),zu=x();function E_(e){return{Field(t){let n=e.getFieldDef(),r=n?.deprecationReason;
if(n&&r!=null){let i=e.getParentType();i!=null||(0,Wu.invariant)(!1),e.reportError(new Rr.GraphQLError(`The field ${i.name}.${n.name} is deprecated. ${r}`,{nodes:t}))}},Argument(t){let n=e.getArgument(),
r=n?.deprecationReason;if(n&&r!=null){let i=e.getDirective();if(i!=null)e.reportError(new Rr.GraphQLError(`Directive "@${i.name}" argument "${n.name}" is deprecated. ${r}`,{nodes:t}));else{let s=e.getParentType(),
o=e.getFieldDef();s!=null&&o!=null||(0,Wu.invariant)(!1),e.reportError(new Rr.GraphQLError(`Field "${s.name}.${o.name}" argument "${n.name}" is deprecated. ${r}`,{nodes:t}))}}},ObjectField(t){let n=(0,zu.
getNamedType)(e.getParentInputType());if((0,zu.isInputObjectType)(n)){let r=n.getFields()[t.name.value],i=r?.deprecationReason;i!=null&&e.reportError(new Rr.GraphQLError(`The input field ${n.name}.${r.
name} is deprecated. ${i}`,{nodes:t}))}},EnumValue(t){let n=e.getEnumValue(),r=n?.deprecationReason;if(n&&r!=null){let i=(0,zu.getNamedType)(e.getInputType());i!=null||(0,Wu.invariant)(!1),e.reportError(
new Rr.GraphQLError(`The enum value "${i.name}.${n.name}" is deprecated. ${r}`,{nodes:t}))}}}}});var mf=m(Zu=>{"use strict";Object.defineProperty(Zu,"__esModule",{value:!0});Zu.NoSchemaIntrospectionCustomRule=I_;var __=D(),N_=x(),O_=De();function I_(e){return{Field(t){let n=(0,N_.getNamedType)(e.
getType());n&&(0,O_.isIntrospectionType)(n)&&e.reportError(new __.GraphQLError(`GraphQL introspection has been disabled, but the requested query contained the field "${t.name.value}".`,{nodes:t}))}}}});var hf=m(k=>{"use strict";Object.defineProperty(k,"__esModule",{value:!0});Object.defineProperty(k,"ExecutableDefinitionsRule",{enumerable:!0,get:function(){return D_.ExecutableDefinitionsRule}});Object.
defineProperty(k,"FieldsOnCorrectTypeRule",{enumerable:!0,get:function(){return R_.FieldsOnCorrectTypeRule}});Object.defineProperty(k,"FragmentsOnCompositeTypesRule",{enumerable:!0,get:function(){return A_.
FragmentsOnCompositeTypesRule}});Object.defineProperty(k,"KnownArgumentNamesRule",{enumerable:!0,get:function(){return j_.KnownArgumentNamesRule}});Object.defineProperty(k,"KnownDirectivesRule",{enumerable:!0,
get:function(){return P_.KnownDirectivesRule}});Object.defineProperty(k,"KnownFragmentNamesRule",{enumerable:!0,get:function(){return F_.KnownFragmentNamesRule}});Object.defineProperty(k,"KnownTypeNam\
esRule",{enumerable:!0,get:function(){return k_.KnownTypeNamesRule}});Object.defineProperty(k,"LoneAnonymousOperationRule",{enumerable:!0,get:function(){return w_.LoneAnonymousOperationRule}});Object.
defineProperty(k,"LoneSchemaDefinitionRule",{enumerable:!0,get:function(){return n0.LoneSchemaDefinitionRule}});Object.defineProperty(k,"MaxFragmentReuseRule",{enumerable:!0,get:function(){return e0.MaxFragmentReuseRule}});
Object.defineProperty(k,"MaxIntrospectionDepthRule",{enumerable:!0,get:function(){return t0.MaxIntrospectionDepthRule}});Object.defineProperty(k,"NoDeprecatedCustomRule",{enumerable:!0,get:function(){
return l0.NoDeprecatedCustomRule}});Object.defineProperty(k,"NoFragmentCyclesRule",{enumerable:!0,get:function(){return q_.NoFragmentCyclesRule}});Object.defineProperty(k,"NoSchemaIntrospectionCustomR\
ule",{enumerable:!0,get:function(){return p0.NoSchemaIntrospectionCustomRule}});Object.defineProperty(k,"NoUndefinedVariablesRule",{enumerable:!0,get:function(){return M_.NoUndefinedVariablesRule}});Object.
defineProperty(k,"NoUnusedFragmentsRule",{enumerable:!0,get:function(){return G_.NoUnusedFragmentsRule}});Object.defineProperty(k,"NoUnusedVariablesRule",{enumerable:!0,get:function(){return V_.NoUnusedVariablesRule}});
Object.defineProperty(k,"OverlappingFieldsCanBeMergedRule",{enumerable:!0,get:function(){return C_.OverlappingFieldsCanBeMergedRule}});Object.defineProperty(k,"PossibleFragmentSpreadsRule",{enumerable:!0,
get:function(){return x_.PossibleFragmentSpreadsRule}});Object.defineProperty(k,"PossibleTypeExtensionsRule",{enumerable:!0,get:function(){return c0.PossibleTypeExtensionsRule}});Object.defineProperty(
k,"ProvidedRequiredArgumentsRule",{enumerable:!0,get:function(){return Q_.ProvidedRequiredArgumentsRule}});Object.defineProperty(k,"ScalarLeafsRule",{enumerable:!0,get:function(){return U_.ScalarLeafsRule}});
Object.defineProperty(k,"SingleFieldSubscriptionsRule",{enumerable:!0,get:function(){return K_.SingleFieldSubscriptionsRule}});Object.defineProperty(k,"UniqueArgumentDefinitionNamesRule",{enumerable:!0,
get:function(){return a0.UniqueArgumentDefinitionNamesRule}});Object.defineProperty(k,"UniqueArgumentNamesRule",{enumerable:!0,get:function(){return $_.UniqueArgumentNamesRule}});Object.defineProperty(
k,"UniqueDirectiveNamesRule",{enumerable:!0,get:function(){return u0.UniqueDirectiveNamesRule}});Object.defineProperty(k,"UniqueDirectivesPerLocationRule",{enumerable:!0,get:function(){return B_.UniqueDirectivesPerLocationRule}});
Object.defineProperty(k,"UniqueEnumValueNamesRule",{enumerable:!0,get:function(){return s0.UniqueEnumValueNamesRule}});Object.defineProperty(k,"UniqueFieldDefinitionNamesRule",{enumerable:!0,get:function(){
return o0.UniqueFieldDefinitionNamesRule}});Object.defineProperty(k,"UniqueFragmentNamesRule",{enumerable:!0,get:function(){return Y_.UniqueFragmentNamesRule}});Object.defineProperty(k,"UniqueInputFie\
ldNamesRule",{enumerable:!0,get:function(){return J_.UniqueInputFieldNamesRule}});Object.defineProperty(k,"UniqueOperationNamesRule",{enumerable:!0,get:function(){return X_.UniqueOperationNamesRule}});
Object.defineProperty(k,"UniqueOperationTypesRule",{enumerable:!0,get:function(){return r0.UniqueOperationTypesRule}});Object.defineProperty(k,"UniqueTypeNamesRule",{enumerable:!0,get:function(){return i0.
UniqueTypeNamesRule}});Object.defineProperty(k,"UniqueVariableNamesRule",{enumerable:!0,get:function(){return W_.UniqueVariableNamesRule}});Object.defineProperty(k,"ValidationContext",{enumerable:!0,get:function(){
return L_.ValidationContext}});Object.defineProperty(k,"ValuesOfCorrectTypeRule",{enumerable:!0,get:function(){return z_.ValuesOfCorrectTypeRule}});Object.defineProperty(k,"VariablesAreInputTypesRule",
{enumerable:!0,get:function(){return H_.VariablesAreInputTypesRule}});Object.defineProperty(k,"VariablesInAllowedPositionRule",{enumerable:!0,get:function(){return Z_.VariablesInAllowedPositionRule}});
Object.defineProperty(k,"recommendedRules",{enumerable:!0,get:function(){return yf.recommendedRules}});Object.defineProperty(k,"specifiedRules",{enumerable:!0,get:function(){return yf.specifiedRules}});
Object.defineProperty(k,"validate",{enumerable:!0,get:function(){return S_.validate}});var S_=Nr(),L_=Du(),yf=Nu(),D_=Po(),R_=ko(),A_=qo(),j_=Go(),P_=Qo(),F_=Ko(),k_=Xo(),w_=zo(),q_=la(),M_=da(),G_=ma(),
V_=ha(),C_=Na(),x_=Sa(),Q_=Aa(),U_=ka(),K_=Ka(),$_=Xa(),B_=Za(),Y_=ou(),J_=uu(),X_=lu(),W_=hu(),z_=Tu(),H_=bu(),Z_=_u(),e0=sa(),t0=ua(),n0=Zo(),r0=du(),i0=mu(),s0=tu(),o0=iu(),a0=Ya(),u0=za(),c0=Da(),
l0=ff(),p0=mf()});var vf=m(rn=>{"use strict";Object.defineProperty(rn,"__esModule",{value:!0});Object.defineProperty(rn,"GraphQLError",{enumerable:!0,get:function(){return ec.GraphQLError}});Object.defineProperty(rn,"f\
ormatError",{enumerable:!0,get:function(){return ec.formatError}});Object.defineProperty(rn,"locatedError",{enumerable:!0,get:function(){return f0.locatedError}});Object.defineProperty(rn,"printError",
{enumerable:!0,get:function(){return ec.printError}});Object.defineProperty(rn,"syntaxError",{enumerable:!0,get:function(){return d0.syntaxError}});var ec=D(),d0=Mn(),f0=Hi()});var nc=m(tc=>{"use strict";Object.defineProperty(tc,"__esModule",{value:!0});tc.getIntrospectionQuery=m0;function m0(e){let t={descriptions:!0,specifiedByUrl:!1,directiveIsRepeatable:!1,schemaDescription:!1,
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
  `}});var Tf=m(rc=>{"use strict";Object.defineProperty(rc,"__esModule",{value:!0});rc.getOperationAST=h0;var y0=V();function h0(e,t){let n=null;for(let i of e.definitions)if(i.kind===y0.Kind.OPERATION_DEFINITION){
var r;if(t==null){if(n)return null;n=i}else if(((r=i.name)===null||r===void 0?void 0:r.value)===t)return i}return n}});var gf=m(ic=>{"use strict";Object.defineProperty(ic,"__esModule",{value:!0});ic.getOperationRootType=v0;var os=D();function v0(e,t){if(t.operation==="query"){let n=e.getQueryType();if(!n)throw new os.
GraphQLError("Schema does not define the required query root type.",{nodes:t});return n}if(t.operation==="mutation"){let n=e.getMutationType();if(!n)throw new os.GraphQLError("Schema is not configured\
 for mutations.",{nodes:t});return n}if(t.operation==="subscription"){let n=e.getSubscriptionType();if(!n)throw new os.GraphQLError("Schema is not configured for subscriptions.",{nodes:t});return n}throw new os.
GraphQLError("Can only have query, mutation and subscription operations.",{nodes:t})}});var bf=m(sc=>{"use strict";Object.defineProperty(sc,"__esModule",{value:!0});sc.introspectionFromSchema=_0;var T0=_e(),g0=Ut(),b0=Ir(),E0=nc();function _0(e,t){let n={specifiedByUrl:!0,directiveIsRepeatable:!0,
schemaDescription:!0,inputValueDeprecation:!0,experimentalDirectiveDeprecation:!0,oneOf:!0,...t},r=(0,g0.parse)((0,E0.getIntrospectionQuery)(n)),i=(0,b0.executeSync)({schema:e,document:r});return!i.errors&&
i.data||(0,T0.invariant)(!1),i.data}});var _f=m(oc=>{"use strict";Object.defineProperty(oc,"__esModule",{value:!0});oc.buildClientSchema=R0;var N0=be(),je=C(),Ef=rt(),as=Xn(),O0=Ut(),Pe=x(),I0=Ee(),pt=De(),S0=at(),L0=Wt(),D0=gr();function R0(e,t){
(0,Ef.isObjectLike)(e)&&(0,Ef.isObjectLike)(e.__schema)||(0,N0.devAssert)(!1,`Invalid or incomplete introspection result. Ensure that you are passing "data" property of introspection response and no "\
errors" was returned alongside: ${(0,je.inspect)(e)}.`);let n=e.__schema,r=(0,as.keyValMap)(n.types,h=>h.name,h=>p(h));for(let h of[...S0.specifiedScalarTypes,...pt.introspectionTypes])r[h.name]&&(r[h.
name]=h);let i=n.queryType?l(n.queryType):null,s=n.mutationType?l(n.mutationType):null,o=n.subscriptionType?l(n.subscriptionType):null,a=n.directives?n.directives.map(vs):[];return new L0.GraphQLSchema(
{description:n.description,query:i,mutation:s,subscription:o,types:Object.values(r),directives:a,assumeValid:t?.assumeValid});function u(h){if(h.kind===pt.TypeKind.LIST){let w=h.ofType;if(!w)throw new Error(
"Decorated type deeper than introspection query.");return new Pe.GraphQLList(u(w))}if(h.kind===pt.TypeKind.NON_NULL){let w=h.ofType;if(!w)throw new Error("Decorated type deeper than introspection quer\
y.");let ke=u(w);return new Pe.GraphQLNonNull((0,Pe.assertNullableType)(ke))}return c(h)}function c(h){let w=h.name;if(!w)throw new Error(`Unknown type reference: ${(0,je.inspect)(h)}.`);let ke=r[w];if(!ke)
throw new Error(`Invalid or incomplete schema, unknown type: ${w}. Ensure that a full introspection query is used in order to build a client schema.`);return ke}function l(h){return(0,Pe.assertObjectType)(
c(h))}function d(h){return(0,Pe.assertInterfaceType)(c(h))}function p(h){if(h!=null&&h.name!=null&&h.kind!=null)switch(h.kind){case pt.TypeKind.SCALAR:return f(h);case pt.TypeKind.OBJECT:return R(h);case pt.
TypeKind.INTERFACE:return Q(h);case pt.TypeKind.UNION:return L(h);case pt.TypeKind.ENUM:return ee(h);case pt.TypeKind.INPUT_OBJECT:return F(h)}let w=(0,je.inspect)(h);throw new Error(`Invalid or incom\
plete introspection result. Ensure that a full introspection query is used in order to build a client schema: ${w}.`)}function f(h){return new Pe.GraphQLScalarType({name:h.name,description:h.description,
specifiedByURL:h.specifiedByURL})}function _(h){if(h.interfaces===null&&h.kind===pt.TypeKind.INTERFACE)return[];if(!h.interfaces){let w=(0,je.inspect)(h);throw new Error(`Introspection result missing \
interfaces: ${w}.`)}return h.interfaces.map(d)}function R(h){return new Pe.GraphQLObjectType({name:h.name,description:h.description,interfaces:()=>_(h),fields:()=>te(h)})}function Q(h){return new Pe.GraphQLInterfaceType(
{name:h.name,description:h.description,interfaces:()=>_(h),fields:()=>te(h)})}function L(h){if(!h.possibleTypes){let w=(0,je.inspect)(h);throw new Error(`Introspection result missing possibleTypes: ${w}\
.`)}return new Pe.GraphQLUnionType({name:h.name,description:h.description,types:()=>h.possibleTypes.map(l)})}function ee(h){if(!h.enumValues){let w=(0,je.inspect)(h);throw new Error(`Introspection res\
ult missing enumValues: ${w}.`)}return new Pe.GraphQLEnumType({name:h.name,description:h.description,values:(0,as.keyValMap)(h.enumValues,w=>w.name,w=>({description:w.description,deprecationReason:w.deprecationReason}))})}
function F(h){if(!h.inputFields){let w=(0,je.inspect)(h);throw new Error(`Introspection result missing inputFields: ${w}.`)}return new Pe.GraphQLInputObjectType({name:h.name,description:h.description,
fields:()=>Se(h.inputFields),isOneOf:h.isOneOf})}function te(h){if(!h.fields)throw new Error(`Introspection result missing fields: ${(0,je.inspect)(h)}.`);return(0,as.keyValMap)(h.fields,w=>w.name,ge)}
function ge(h){let w=u(h.type);if(!(0,Pe.isOutputType)(w)){let ke=(0,je.inspect)(w);throw new Error(`Introspection must provide output type for fields, but received: ${ke}.`)}if(!h.args){let ke=(0,je.
inspect)(h);throw new Error(`Introspection result missing field args: ${ke}.`)}return{description:h.description,deprecationReason:h.deprecationReason,type:w,args:Se(h.args)}}function Se(h){return(0,as.
keyValMap)(h,w=>w.name,mt)}function mt(h){let w=u(h.type);if(!(0,Pe.isInputType)(w)){let qr=(0,je.inspect)(w);throw new Error(`Introspection must provide input type for arguments, but received: ${qr}.`)}
let ke=h.defaultValue!=null?(0,D0.valueFromAST)((0,O0.parseValue)(h.defaultValue),w):void 0;return{description:h.description,type:w,defaultValue:ke,deprecationReason:h.deprecationReason}}function vs(h){
if(!h.args){let w=(0,je.inspect)(h);throw new Error(`Introspection result missing directive args: ${w}.`)}if(!h.locations){let w=(0,je.inspect)(h);throw new Error(`Introspection result missing directi\
ve locations: ${w}.`)}return new I0.GraphQLDirective({name:h.name,description:h.description,isRepeatable:h.isRepeatable,deprecationReason:h.deprecationReason,locations:h.locations.slice(),args:Se(h.args)})}}});var uc=m(us=>{"use strict";Object.defineProperty(us,"__esModule",{value:!0});us.extendSchema=w0;us.extendSchemaImpl=Af;var A0=be(),j0=C(),P0=_e(),F0=jt(),Ar=zr(),Fe=V(),Nf=Ht(),re=x(),Pn=Ee(),Df=De(),
Rf=at(),Of=Wt(),k0=Nr(),ac=Rn(),If=gr();function w0(e,t,n){(0,Of.assertSchema)(e),t!=null&&t.kind===Fe.Kind.DOCUMENT||(0,A0.devAssert)(!1,"Must provide valid Document AST."),n?.assumeValid!==!0&&n?.assumeValidSDL!==
!0&&(0,k0.assertValidSDLExtension)(t,e,n);let r=e.toConfig(),i=Af(r,t,n);return r===i?e:new Of.GraphQLSchema(i)}function Af(e,t,n){var r,i,s,o;let a=[],u=Object.create(null),c=Object.create(null),l=[],
d,p=[];for(let y of t.definitions)if(y.kind===Fe.Kind.SCHEMA_DEFINITION)d=y;else if(y.kind===Fe.Kind.SCHEMA_EXTENSION)p.push(y);else if((0,Nf.isTypeDefinitionNode)(y))a.push(y);else if((0,Nf.isTypeExtensionNode)(
y)){let N=y.name.value,E=u[N];u[N]=E?E.concat([y]):[y]}else if(y.kind===Fe.Kind.DIRECTIVE_DEFINITION)l.push(y);else if(y.kind===Fe.Kind.DIRECTIVE_EXTENSION){let N=y.name.value,E=c[N];c[N]=E?E.concat([
y]):[y]}if(Object.keys(u).length===0&&a.length===0&&Object.keys(c).length===0&&l.length===0&&p.length===0&&d==null)return e;let f=Object.create(null);for(let y of e.types)f[y.name]=ge(y);for(let y of a){
var _;let N=y.name.value;f[N]=(_=Sf[N])!==null&&_!==void 0?_:Tm(y)}let R=Object.create(null);for(let y of e.directives)R[y.name]=hm(y);let Q={query:e.query&&F(e.query),mutation:e.mutation&&F(e.mutation),
subscription:e.subscription&&F(e.subscription),...d&&Oc([d]),...Oc(p)},L=Object.values(R);return{description:(r=d)===null||r===void 0||(i=r.description)===null||i===void 0?void 0:i.value,...Q,types:Object.
values(f),directives:[...L.map(te),...l.map(vm)],extensions:Object.create(null),astNode:(s=d)!==null&&s!==void 0?s:e.astNode,extensionASTNodes:e.extensionASTNodes.concat(p),assumeValid:(o=n?.assumeValid)!==
null&&o!==void 0?o:!1};function ee(y){return(0,re.isListType)(y)?new re.GraphQLList(ee(y.ofType)):(0,re.isNonNullType)(y)?new re.GraphQLNonNull(ee(y.ofType)):F(y)}function F(y){return f[y.name]}function te(y){
let N=y.toConfig();return new Pn.GraphQLDirective({...N,args:(0,Ar.mapValue)(N.args,Nc)})}function ge(y){if((0,Df.isIntrospectionType)(y)||(0,Rf.isSpecifiedScalarType)(y))return y;if((0,re.isScalarType)(
y))return vs(y);if((0,re.isObjectType)(y))return h(y);if((0,re.isInterfaceType)(y))return w(y);if((0,re.isUnionType)(y))return ke(y);if((0,re.isEnumType)(y))return mt(y);if((0,re.isInputObjectType)(y))
return Se(y);(0,P0.invariant)(!1,"Unexpected type: "+(0,j0.inspect)(y))}function Se(y){var N;let E=y.toConfig(),O=(N=u[E.name])!==null&&N!==void 0?N:[];return new re.GraphQLInputObjectType({...E,fields:()=>({
...(0,Ar.mapValue)(E.fields,X=>({...X,type:ee(X.type)})),...Sc(O)}),extensionASTNodes:E.extensionASTNodes.concat(O)})}function mt(y){var N;let E=y.toConfig(),O=(N=u[y.name])!==null&&N!==void 0?N:[];return new re.
GraphQLEnumType({...E,values:{...E.values,...Lc(O)},extensionASTNodes:E.extensionASTNodes.concat(O)})}function vs(y){var N;let E=y.toConfig(),O=(N=u[E.name])!==null&&N!==void 0?N:[],X=E.specifiedByURL;
for(let $ of O){var ie;X=(ie=Lf($))!==null&&ie!==void 0?ie:X}return new re.GraphQLScalarType({...E,specifiedByURL:X,extensionASTNodes:E.extensionASTNodes.concat(O)})}function h(y){var N;let E=y.toConfig(),
O=(N=u[E.name])!==null&&N!==void 0?N:[];return new re.GraphQLObjectType({...E,interfaces:()=>[...y.getInterfaces().map(F),...Vr(O)],fields:()=>({...(0,Ar.mapValue)(E.fields,qr),...Gr(O)}),extensionASTNodes:E.
extensionASTNodes.concat(O)})}function w(y){var N;let E=y.toConfig(),O=(N=u[E.name])!==null&&N!==void 0?N:[];return new re.GraphQLInterfaceType({...E,interfaces:()=>[...y.getInterfaces().map(F),...Vr(
O)],fields:()=>({...(0,Ar.mapValue)(E.fields,qr),...Gr(O)}),extensionASTNodes:E.extensionASTNodes.concat(O)})}function ke(y){var N;let E=y.toConfig(),O=(N=u[E.name])!==null&&N!==void 0?N:[];return new re.
GraphQLUnionType({...E,types:()=>[...y.getTypes().map(F),...Dc(O)],extensionASTNodes:E.extensionASTNodes.concat(O)})}function qr(y){return{...y,type:ee(y.type),args:y.args&&(0,Ar.mapValue)(y.args,Nc)}}
function Nc(y){return{...y,type:ee(y.type)}}function Oc(y){let N={};for(let O of y){var E;let X=(E=O.operationTypes)!==null&&E!==void 0?E:[];for(let ie of X)N[ie.operation]=Mr(ie.type)}return N}function hm(y){
var N,E;let O=y.toConfig(),X=(N=c[O.name])!==null&&N!==void 0?N:[],ie=(E=O.deprecationReason)!==null&&E!==void 0?E:X.map($=>sn($)).find($=>$!=null);return new Pn.GraphQLDirective({...O,deprecationReason:ie,
extensionASTNodes:O.extensionASTNodes.concat(X)})}function Mr(y){var N;let E=y.name.value,O=(N=Sf[E])!==null&&N!==void 0?N:f[E];if(O===void 0)throw new Error(`Unknown type: "${E}".`);return O}function kn(y){
return y.kind===Fe.Kind.LIST_TYPE?new re.GraphQLList(kn(y.type)):y.kind===Fe.Kind.NON_NULL_TYPE?new re.GraphQLNonNull(kn(y.type)):Mr(y)}function vm(y){var N,E,O;let X=(N=c[y.name.value])!==null&&N!==void 0?
N:[],ie=(E=sn(y))!==null&&E!==void 0?E:X.map($=>sn($)).find($=>$!=null);return new Pn.GraphQLDirective({name:y.name.value,description:(O=y.description)===null||O===void 0?void 0:O.value,locations:y.locations.
map(({value:$})=>$),isRepeatable:y.repeatable,args:Ic(y.arguments),deprecationReason:ie,astNode:y,extensionASTNodes:X})}function Gr(y){let N=Object.create(null);for(let X of y){var E;let ie=(E=X.fields)!==
null&&E!==void 0?E:[];for(let $ of ie){var O;N[$.name.value]={type:kn($.type),description:(O=$.description)===null||O===void 0?void 0:O.value,args:Ic($.arguments),deprecationReason:sn($),astNode:$}}}return N}
function Ic(y){let N=y??[],E=Object.create(null);for(let X of N){var O;let ie=kn(X.type);E[X.name.value]={type:ie,description:(O=X.description)===null||O===void 0?void 0:O.value,defaultValue:(0,If.valueFromAST)(
X.defaultValue,ie),deprecationReason:sn(X),astNode:X}}return E}function Sc(y){let N=Object.create(null);for(let X of y){var E;let ie=(E=X.fields)!==null&&E!==void 0?E:[];for(let $ of ie){var O;let an=kn(
$.type);N[$.name.value]={type:an,description:(O=$.description)===null||O===void 0?void 0:O.value,defaultValue:(0,If.valueFromAST)($.defaultValue,an),deprecationReason:sn($),astNode:$}}}return N}function Lc(y){
let N=Object.create(null);for(let X of y){var E;let ie=(E=X.values)!==null&&E!==void 0?E:[];for(let $ of ie){var O;N[$.name.value]={description:(O=$.description)===null||O===void 0?void 0:O.value,deprecationReason:sn(
$),astNode:$}}}return N}function Vr(y){return y.flatMap(N=>{var E,O;return(E=(O=N.interfaces)===null||O===void 0?void 0:O.map(Mr))!==null&&E!==void 0?E:[]})}function Dc(y){return y.flatMap(N=>{var E,O;
return(E=(O=N.types)===null||O===void 0?void 0:O.map(Mr))!==null&&E!==void 0?E:[]})}function Tm(y){var N;let E=y.name.value,O=(N=u[E])!==null&&N!==void 0?N:[];switch(y.kind){case Fe.Kind.OBJECT_TYPE_DEFINITION:{
var X;let Be=[y,...O];return new re.GraphQLObjectType({name:E,description:(X=y.description)===null||X===void 0?void 0:X.value,interfaces:()=>Vr(Be),fields:()=>Gr(Be),astNode:y,extensionASTNodes:O})}case Fe.
Kind.INTERFACE_TYPE_DEFINITION:{var ie;let Be=[y,...O];return new re.GraphQLInterfaceType({name:E,description:(ie=y.description)===null||ie===void 0?void 0:ie.value,interfaces:()=>Vr(Be),fields:()=>Gr(
Be),astNode:y,extensionASTNodes:O})}case Fe.Kind.ENUM_TYPE_DEFINITION:{var $;let Be=[y,...O];return new re.GraphQLEnumType({name:E,description:($=y.description)===null||$===void 0?void 0:$.value,values:Lc(
Be),astNode:y,extensionASTNodes:O})}case Fe.Kind.UNION_TYPE_DEFINITION:{var an;let Be=[y,...O];return new re.GraphQLUnionType({name:E,description:(an=y.description)===null||an===void 0?void 0:an.value,
types:()=>Dc(Be),astNode:y,extensionASTNodes:O})}case Fe.Kind.SCALAR_TYPE_DEFINITION:{var Ts;return new re.GraphQLScalarType({name:E,description:(Ts=y.description)===null||Ts===void 0?void 0:Ts.value,
specifiedByURL:Lf(y),astNode:y,extensionASTNodes:O})}case Fe.Kind.INPUT_OBJECT_TYPE_DEFINITION:{var gs;let Be=[y,...O];return new re.GraphQLInputObjectType({name:E,description:(gs=y.description)===null||
gs===void 0?void 0:gs.value,fields:()=>Sc(Be),astNode:y,extensionASTNodes:O,isOneOf:q0(y)})}}}}var Sf=(0,F0.keyMap)([...Rf.specifiedScalarTypes,...Df.introspectionTypes],e=>e.name);function sn(e){let t=(0,ac.
getDirectiveValues)(Pn.GraphQLDeprecatedDirective,e);return t?.reason}function Lf(e){let t=(0,ac.getDirectiveValues)(Pn.GraphQLSpecifiedByDirective,e);return t?.url}function q0(e){return!!(0,ac.getDirectiveValues)(
Pn.GraphQLOneOfDirective,e)}});var Pf=m(cs=>{"use strict";Object.defineProperty(cs,"__esModule",{value:!0});cs.buildASTSchema=jf;cs.buildSchema=K0;var M0=be(),G0=V(),V0=Ut(),C0=Ee(),x0=Wt(),Q0=Nr(),U0=uc();function jf(e,t){e!=null&&
e.kind===G0.Kind.DOCUMENT||(0,M0.devAssert)(!1,"Must provide valid Document AST."),t?.assumeValid!==!0&&t?.assumeValidSDL!==!0&&(0,Q0.assertValidSDL)(e,t);let n={description:void 0,types:[],directives:[],
extensions:Object.create(null),extensionASTNodes:[],assumeValid:!1},r=(0,U0.extendSchemaImpl)(n,e,t);if(r.astNode==null)for(let s of r.types)switch(s.name){case"Query":r.query=s;break;case"Mutation":r.
mutation=s;break;case"Subscription":r.subscription=s;break}let i=[...r.directives,...C0.specifiedDirectives.filter(s=>r.directives.every(o=>o.name!==s.name))];return new x0.GraphQLSchema({...r,directives:i})}
function K0(e,t){let n=(0,V0.parse)(e,t);return jf(n,t)}});var wf=m(lc=>{"use strict";Object.defineProperty(lc,"__esModule",{value:!0});lc.lexicographicSortSchema=z0;var $0=C(),B0=_e(),Y0=Xn(),Ff=Wn(),Ne=x(),J0=Ee(),X0=De(),W0=Wt();function z0(e){let t=e.toConfig(),
n=(0,Y0.keyValMap)(cc(t.types),p=>p.name,d);return new W0.GraphQLSchema({...t,types:Object.values(n),directives:cc(t.directives).map(o),query:s(t.query),mutation:s(t.mutation),subscription:s(t.subscription)});
function r(p){return(0,Ne.isListType)(p)?new Ne.GraphQLList(r(p.ofType)):(0,Ne.isNonNullType)(p)?new Ne.GraphQLNonNull(r(p.ofType)):i(p)}function i(p){return n[p.name]}function s(p){return p&&i(p)}function o(p){
let f=p.toConfig();return new J0.GraphQLDirective({...f,locations:kf(f.locations,_=>_),args:a(f.args)})}function a(p){return ls(p,f=>({...f,type:r(f.type)}))}function u(p){return ls(p,f=>({...f,type:r(
f.type),args:f.args&&a(f.args)}))}function c(p){return ls(p,f=>({...f,type:r(f.type)}))}function l(p){return cc(p).map(i)}function d(p){if((0,Ne.isScalarType)(p)||(0,X0.isIntrospectionType)(p))return p;
if((0,Ne.isObjectType)(p)){let f=p.toConfig();return new Ne.GraphQLObjectType({...f,interfaces:()=>l(f.interfaces),fields:()=>u(f.fields)})}if((0,Ne.isInterfaceType)(p)){let f=p.toConfig();return new Ne.
GraphQLInterfaceType({...f,interfaces:()=>l(f.interfaces),fields:()=>u(f.fields)})}if((0,Ne.isUnionType)(p)){let f=p.toConfig();return new Ne.GraphQLUnionType({...f,types:()=>l(f.types)})}if((0,Ne.isEnumType)(
p)){let f=p.toConfig();return new Ne.GraphQLEnumType({...f,values:ls(f.values,_=>_)})}if((0,Ne.isInputObjectType)(p)){let f=p.toConfig();return new Ne.GraphQLInputObjectType({...f,fields:()=>c(f.fields)})}
(0,B0.invariant)(!1,"Unexpected type: "+(0,$0.inspect)(p))}}function ls(e,t){let n=Object.create(null);for(let r of Object.keys(e).sort(Ff.naturalCompare))n[r]=t(e[r]);return n}function cc(e){return kf(
e,t=>t.name)}function kf(e,t){return e.slice().sort((n,r)=>{let i=t(n),s=t(r);return(0,Ff.naturalCompare)(i,s)})}});var Qf=m(jr=>{"use strict";Object.defineProperty(jr,"__esModule",{value:!0});jr.printIntrospectionSchema=iN;jr.printSchema=rN;jr.printType=Gf;var H0=C(),Z0=_e(),eN=Qn(),dc=V(),ps=Ge(),Fn=x(),fc=Ee(),qf=De(),
tN=at(),nN=ur();function rN(e){return Mf(e,t=>!(0,fc.isSpecifiedDirective)(t),sN)}function iN(e){return Mf(e,fc.isSpecifiedDirective,qf.isIntrospectionType)}function sN(e){return!(0,tN.isSpecifiedScalarType)(
e)&&!(0,qf.isIntrospectionType)(e)}function Mf(e,t,n){let r=e.getDirectives().filter(t),i=Object.values(e.getTypeMap()).filter(n);return[oN(e),...r.map(s=>mN(s)),...i.map(s=>Gf(s))].filter(Boolean).join(
`

`)}function oN(e){if(e.description==null&&aN(e))return;let t=[],n=e.getQueryType();n&&t.push(`  query: ${n.name}`);let r=e.getMutationType();r&&t.push(`  mutation: ${r.name}`);let i=e.getSubscriptionType();
return i&&t.push(`  subscription: ${i.name}`),$e(e)+`schema {
${t.join(`
`)}
}`}function aN(e){let t=e.getQueryType();if(t&&t.name!=="Query")return!1;let n=e.getMutationType();if(n&&n.name!=="Mutation")return!1;let r=e.getSubscriptionType();return!(r&&r.name!=="Subscription")}
function Gf(e){if((0,Fn.isScalarType)(e))return uN(e);if((0,Fn.isObjectType)(e))return cN(e);if((0,Fn.isInterfaceType)(e))return lN(e);if((0,Fn.isUnionType)(e))return pN(e);if((0,Fn.isEnumType)(e))return dN(
e);if((0,Fn.isInputObjectType)(e))return fN(e);(0,Z0.invariant)(!1,"Unexpected type: "+(0,H0.inspect)(e))}function uN(e){return $e(e)+`scalar ${e.name}`+yN(e)}function Vf(e){let t=e.getInterfaces();return t.
length?" implements "+t.map(n=>n.name).join(" & "):""}function cN(e){return $e(e)+`type ${e.name}`+Vf(e)+Cf(e)}function lN(e){return $e(e)+`interface ${e.name}`+Vf(e)+Cf(e)}function pN(e){let t=e.getTypes(),
n=t.length?" = "+t.join(" | "):"";return $e(e)+"union "+e.name+n}function dN(e){let t=e.getValues().map((n,r)=>$e(n,"  ",!r)+"  "+n.name+ds(n.deprecationReason));return $e(e)+`enum ${e.name}`+mc(t)}function fN(e){
let t=Object.values(e.getFields()).map((n,r)=>$e(n,"  ",!r)+"  "+pc(n));return $e(e)+`input ${e.name}`+(e.isOneOf?" @oneOf":"")+mc(t)}function Cf(e){let t=Object.values(e.getFields()).map((n,r)=>$e(n,
"  ",!r)+"  "+n.name+xf(n.args,"  ")+": "+String(n.type)+ds(n.deprecationReason));return mc(t)}function mc(e){return e.length!==0?` {
`+e.join(`
`)+`
}`:""}function xf(e,t=""){return e.length===0?"":e.every(n=>!n.description)?"("+e.map(pc).join(", ")+")":`(
`+e.map((n,r)=>$e(n,"  "+t,!r)+"  "+t+pc(n)).join(`
`)+`
`+t+")"}function pc(e){let t=(0,nN.astFromValue)(e.defaultValue,e.type),n=e.name+": "+String(e.type);return t&&(n+=` = ${(0,ps.print)(t)}`),n+ds(e.deprecationReason)}function mN(e){return $e(e)+"direc\
tive @"+e.name+xf(e.args)+ds(e.deprecationReason)+(e.isRepeatable?" repeatable":"")+" on "+e.locations.join(" | ")}function ds(e){return e==null?"":e!==fc.DEFAULT_DEPRECATION_REASON?` @deprecated(reas\
on: ${(0,ps.print)({kind:dc.Kind.STRING,value:e})})`:" @deprecated"}function yN(e){return e.specifiedByURL==null?"":` @specifiedBy(url: ${(0,ps.print)({kind:dc.Kind.STRING,value:e.specifiedByURL})})`}
function $e(e,t="",n=!0){let{description:r}=e;if(r==null)return"";let i=(0,ps.print)({kind:dc.Kind.STRING,value:r,block:(0,eN.isPrintableAsBlockString)(r)});return(t&&!n?`
`+t:t)+i.replace(/\n/g,`
`+t)+`
`}});var Uf=m(yc=>{"use strict";Object.defineProperty(yc,"__esModule",{value:!0});yc.concatAST=vN;var hN=V();function vN(e){let t=[];for(let n of e)t.push(...n.definitions);return{kind:hN.Kind.DOCUMENT,definitions:t}}});var Bf=m(hc=>{"use strict";Object.defineProperty(hc,"__esModule",{value:!0});hc.separateOperations=gN;var fs=V(),TN=gn();function gN(e){let t=[],n=Object.create(null);for(let i of e.definitions)switch(i.
kind){case fs.Kind.OPERATION_DEFINITION:t.push(i);break;case fs.Kind.FRAGMENT_DEFINITION:n[i.name.value]=Kf(i.selectionSet);break;default:}let r=Object.create(null);for(let i of t){let s=new Set;for(let a of Kf(
i.selectionSet))$f(s,n,a);let o=i.name?i.name.value:"";r[o]={kind:fs.Kind.DOCUMENT,definitions:e.definitions.filter(a=>a===i||a.kind===fs.Kind.FRAGMENT_DEFINITION&&s.has(a.name.value))}}return r}function $f(e,t,n){
if(!e.has(n)){e.add(n);let r=t[n];if(r!==void 0)for(let i of r)$f(e,t,i)}}function Kf(e){let t=[];return(0,TN.visit)(e,{FragmentSpread(n){t.push(n.name.value)}}),t}});var Xf=m(Tc=>{"use strict";Object.defineProperty(Tc,"__esModule",{value:!0});Tc.stripIgnoredCharacters=EN;var bN=Qn(),Yf=$n(),Jf=Jr(),vc=pn();function EN(e){let t=(0,Jf.isSource)(e)?e:new Jf.Source(e),
n=t.body,r=new Yf.Lexer(t),i="",s=!1;for(;r.advance().kind!==vc.TokenKind.EOF;){let o=r.token,a=o.kind,u=!(0,Yf.isPunctuatorTokenKind)(o.kind);s&&(u||o.kind===vc.TokenKind.SPREAD)&&(i+=" ");let c=n.slice(
o.start,o.end);a===vc.TokenKind.BLOCK_STRING?i+=(0,bN.printBlockString)(o.value,{minimize:!0}):i+=c,s=u}return i}});var zf=m(ms=>{"use strict";Object.defineProperty(ms,"__esModule",{value:!0});ms.assertValidName=IN;ms.isValidNameError=Wf;var _N=be(),NN=D(),ON=zn();function IN(e){let t=Wf(e);if(t)throw t;return e}function Wf(e){
if(typeof e=="string"||(0,_N.devAssert)(!1,"Expected name to be a string."),e.startsWith("__"))return new NN.GraphQLError(`Name "${e}" must not begin with "__", which is reserved by GraphQL introspect\
ion.`);try{(0,ON.assertName)(e)}catch(t){return t}}});var Hf=m(bc=>{"use strict";Object.defineProperty(bc,"__esModule",{value:!0});bc.sortValueNode=gc;var SN=Wn(),Nt=V();function gc(e){switch(e.kind){case Nt.Kind.OBJECT:return{...e,fields:LN(e.fields)};case Nt.
Kind.LIST:return{...e,values:e.values.map(gc)};case Nt.Kind.INT:case Nt.Kind.FLOAT:case Nt.Kind.STRING:case Nt.Kind.BOOLEAN:case Nt.Kind.NULL:case Nt.Kind.ENUM:case Nt.Kind.VARIABLE:return e}}function LN(e){
return e.map(t=>({...t,value:gc(t.value)})).sort((t,n)=>(0,SN.naturalCompare)(t.name.value,n.name.value))}});var om=m(dt=>{"use strict";Object.defineProperty(dt,"__esModule",{value:!0});dt.DangerousChangeType=dt.BreakingChangeType=void 0;dt.findBreakingChanges=FN;dt.findDangerousChanges=kN;var DN=C(),im=_e(),
Zf=jt(),RN=Ge(),J=x(),AN=at(),jN=ur(),PN=Hf(),ue;dt.BreakingChangeType=ue;(function(e){e.TYPE_REMOVED="TYPE_REMOVED",e.TYPE_CHANGED_KIND="TYPE_CHANGED_KIND",e.TYPE_REMOVED_FROM_UNION="TYPE_REMOVED_FRO\
M_UNION",e.VALUE_REMOVED_FROM_ENUM="VALUE_REMOVED_FROM_ENUM",e.REQUIRED_INPUT_FIELD_ADDED="REQUIRED_INPUT_FIELD_ADDED",e.IMPLEMENTED_INTERFACE_REMOVED="IMPLEMENTED_INTERFACE_REMOVED",e.FIELD_REMOVED="\
FIELD_REMOVED",e.FIELD_CHANGED_KIND="FIELD_CHANGED_KIND",e.REQUIRED_ARG_ADDED="REQUIRED_ARG_ADDED",e.ARG_REMOVED="ARG_REMOVED",e.ARG_CHANGED_KIND="ARG_CHANGED_KIND",e.DIRECTIVE_REMOVED="DIRECTIVE_REMO\
VED",e.DIRECTIVE_ARG_REMOVED="DIRECTIVE_ARG_REMOVED",e.REQUIRED_DIRECTIVE_ARG_ADDED="REQUIRED_DIRECTIVE_ARG_ADDED",e.DIRECTIVE_REPEATABLE_REMOVED="DIRECTIVE_REPEATABLE_REMOVED",e.DIRECTIVE_LOCATION_REMOVED=
"DIRECTIVE_LOCATION_REMOVED"})(ue||(dt.BreakingChangeType=ue={}));var nt;dt.DangerousChangeType=nt;(function(e){e.VALUE_ADDED_TO_ENUM="VALUE_ADDED_TO_ENUM",e.TYPE_ADDED_TO_UNION="TYPE_ADDED_TO_UNION",
e.OPTIONAL_INPUT_FIELD_ADDED="OPTIONAL_INPUT_FIELD_ADDED",e.OPTIONAL_ARG_ADDED="OPTIONAL_ARG_ADDED",e.IMPLEMENTED_INTERFACE_ADDED="IMPLEMENTED_INTERFACE_ADDED",e.ARG_DEFAULT_VALUE_CHANGE="ARG_DEFAULT_\
VALUE_CHANGE"})(nt||(dt.DangerousChangeType=nt={}));function FN(e,t){return sm(e,t).filter(n=>n.type in ue)}function kN(e,t){return sm(e,t).filter(n=>n.type in nt)}function sm(e,t){return[...qN(e,t),...wN(
e,t)]}function wN(e,t){let n=[],r=Ot(e.getDirectives(),t.getDirectives());for(let i of r.removed)n.push({type:ue.DIRECTIVE_REMOVED,description:`${i.name} was removed.`});for(let[i,s]of r.persisted){let o=Ot(
i.args,s.args);for(let a of o.added)(0,J.isRequiredArgument)(a)&&n.push({type:ue.REQUIRED_DIRECTIVE_ARG_ADDED,description:`A required arg ${a.name} on directive ${i.name} was added.`});for(let a of o.
removed)n.push({type:ue.DIRECTIVE_ARG_REMOVED,description:`${a.name} was removed from ${i.name}.`});i.isRepeatable&&!s.isRepeatable&&n.push({type:ue.DIRECTIVE_REPEATABLE_REMOVED,description:`Repeatabl\
e flag was removed from ${i.name}.`});for(let a of i.locations)s.locations.includes(a)||n.push({type:ue.DIRECTIVE_LOCATION_REMOVED,description:`${a} was removed from ${i.name}.`})}return n}function qN(e,t){
let n=[],r=Ot(Object.values(e.getTypeMap()),Object.values(t.getTypeMap()));for(let i of r.removed)n.push({type:ue.TYPE_REMOVED,description:(0,AN.isSpecifiedScalarType)(i)?`Standard scalar ${i.name} wa\
s removed because it is not referenced anymore.`:`${i.name} was removed.`});for(let[i,s]of r.persisted)(0,J.isEnumType)(i)&&(0,J.isEnumType)(s)?n.push(...VN(i,s)):(0,J.isUnionType)(i)&&(0,J.isUnionType)(
s)?n.push(...GN(i,s)):(0,J.isInputObjectType)(i)&&(0,J.isInputObjectType)(s)?n.push(...MN(i,s)):(0,J.isObjectType)(i)&&(0,J.isObjectType)(s)?n.push(...tm(i,s),...em(i,s)):(0,J.isInterfaceType)(i)&&(0,J.
isInterfaceType)(s)?n.push(...tm(i,s),...em(i,s)):i.constructor!==s.constructor&&n.push({type:ue.TYPE_CHANGED_KIND,description:`${i.name} changed from ${nm(i)} to ${nm(s)}.`});return n}function MN(e,t){
let n=[],r=Ot(Object.values(e.getFields()),Object.values(t.getFields()));for(let i of r.added)(0,J.isRequiredInputField)(i)?n.push({type:ue.REQUIRED_INPUT_FIELD_ADDED,description:`A required field ${i.
name} on input type ${e.name} was added.`}):n.push({type:nt.OPTIONAL_INPUT_FIELD_ADDED,description:`An optional field ${i.name} on input type ${e.name} was added.`});for(let i of r.removed)n.push({type:ue.
FIELD_REMOVED,description:`${e.name}.${i.name} was removed.`});for(let[i,s]of r.persisted)Fr(i.type,s.type)||n.push({type:ue.FIELD_CHANGED_KIND,description:`${e.name}.${i.name} changed type from ${String(
i.type)} to ${String(s.type)}.`});return n}function GN(e,t){let n=[],r=Ot(e.getTypes(),t.getTypes());for(let i of r.added)n.push({type:nt.TYPE_ADDED_TO_UNION,description:`${i.name} was added to union \
type ${e.name}.`});for(let i of r.removed)n.push({type:ue.TYPE_REMOVED_FROM_UNION,description:`${i.name} was removed from union type ${e.name}.`});return n}function VN(e,t){let n=[],r=Ot(e.getValues(),
t.getValues());for(let i of r.added)n.push({type:nt.VALUE_ADDED_TO_ENUM,description:`${i.name} was added to enum type ${e.name}.`});for(let i of r.removed)n.push({type:ue.VALUE_REMOVED_FROM_ENUM,description:`${i.
name} was removed from enum type ${e.name}.`});return n}function em(e,t){let n=[],r=Ot(e.getInterfaces(),t.getInterfaces());for(let i of r.added)n.push({type:nt.IMPLEMENTED_INTERFACE_ADDED,description:`${i.
name} added to interfaces implemented by ${e.name}.`});for(let i of r.removed)n.push({type:ue.IMPLEMENTED_INTERFACE_REMOVED,description:`${e.name} no longer implements interface ${i.name}.`});return n}
function tm(e,t){let n=[],r=Ot(Object.values(e.getFields()),Object.values(t.getFields()));for(let i of r.removed)n.push({type:ue.FIELD_REMOVED,description:`${e.name}.${i.name} was removed.`});for(let[
i,s]of r.persisted)n.push(...CN(e,i,s)),Pr(i.type,s.type)||n.push({type:ue.FIELD_CHANGED_KIND,description:`${e.name}.${i.name} changed type from ${String(i.type)} to ${String(s.type)}.`});return n}function CN(e,t,n){
let r=[],i=Ot(t.args,n.args);for(let s of i.removed)r.push({type:ue.ARG_REMOVED,description:`${e.name}.${t.name} arg ${s.name} was removed.`});for(let[s,o]of i.persisted)if(!Fr(s.type,o.type))r.push({
type:ue.ARG_CHANGED_KIND,description:`${e.name}.${t.name} arg ${s.name} has changed type from ${String(s.type)} to ${String(o.type)}.`});else if(s.defaultValue!==void 0)if(o.defaultValue===void 0)r.push(
{type:nt.ARG_DEFAULT_VALUE_CHANGE,description:`${e.name}.${t.name} arg ${s.name} defaultValue was removed.`});else{let u=rm(s.defaultValue,s.type),c=rm(o.defaultValue,o.type);u!==c&&r.push({type:nt.ARG_DEFAULT_VALUE_CHANGE,
description:`${e.name}.${t.name} arg ${s.name} has changed defaultValue from ${u} to ${c}.`})}for(let s of i.added)(0,J.isRequiredArgument)(s)?r.push({type:ue.REQUIRED_ARG_ADDED,description:`A require\
d arg ${s.name} on ${e.name}.${t.name} was added.`}):r.push({type:nt.OPTIONAL_ARG_ADDED,description:`An optional arg ${s.name} on ${e.name}.${t.name} was added.`});return r}function Pr(e,t){return(0,J.
isListType)(e)?(0,J.isListType)(t)&&Pr(e.ofType,t.ofType)||(0,J.isNonNullType)(t)&&Pr(e,t.ofType):(0,J.isNonNullType)(e)?(0,J.isNonNullType)(t)&&Pr(e.ofType,t.ofType):(0,J.isNamedType)(t)&&e.name===t.
name||(0,J.isNonNullType)(t)&&Pr(e,t.ofType)}function Fr(e,t){return(0,J.isListType)(e)?(0,J.isListType)(t)&&Fr(e.ofType,t.ofType):(0,J.isNonNullType)(e)?(0,J.isNonNullType)(t)&&Fr(e.ofType,t.ofType)||
!(0,J.isNonNullType)(t)&&Fr(e.ofType,t):(0,J.isNamedType)(t)&&e.name===t.name}function nm(e){if((0,J.isScalarType)(e))return"a Scalar type";if((0,J.isObjectType)(e))return"an Object type";if((0,J.isInterfaceType)(
e))return"an Interface type";if((0,J.isUnionType)(e))return"a Union type";if((0,J.isEnumType)(e))return"an Enum type";if((0,J.isInputObjectType)(e))return"an Input type";(0,im.invariant)(!1,"Unexpecte\
d type: "+(0,DN.inspect)(e))}function rm(e,t){let n=(0,jN.astFromValue)(e,t);return n!=null||(0,im.invariant)(!1),(0,RN.print)((0,PN.sortValueNode)(n))}function Ot(e,t){let n=[],r=[],i=[],s=(0,Zf.keyMap)(
e,({name:a})=>a),o=(0,Zf.keyMap)(t,({name:a})=>a);for(let a of e){let u=o[a.name];u===void 0?r.push(a):i.push([a,u])}for(let a of t)s[a.name]===void 0&&n.push(a);return{added:n,persisted:i,removed:r}}});var um=m(ys=>{"use strict";Object.defineProperty(ys,"__esModule",{value:!0});ys.resolveASTSchemaCoordinate=am;ys.resolveSchemaCoordinate=QN;var on=C(),kr=V(),xN=Ut(),Ct=x();function QN(e,t){return am(
e,(0,xN.parseSchemaCoordinate)(t))}function UN(e,t){let n=t.name.value,r=e.getType(n);if(r!=null)return{kind:"NamedType",type:r}}function KN(e,t){let n=t.name.value,r=e.getType(n);if(!r)throw new Error(
`Expected ${(0,on.inspect)(n)} to be defined as a type in the schema.`);if(!(0,Ct.isEnumType)(r)&&!(0,Ct.isInputObjectType)(r)&&!(0,Ct.isObjectType)(r)&&!(0,Ct.isInterfaceType)(r))throw new Error(`Exp\
ected ${(0,on.inspect)(n)} to be an Enum, Input Object, Object or Interface type.`);if((0,Ct.isEnumType)(r)){let o=t.memberName.value,a=r.getValue(o);return a==null?void 0:{kind:"EnumValue",type:r,enumValue:a}}
if((0,Ct.isInputObjectType)(r)){let o=t.memberName.value,a=r.getFields()[o];return a==null?void 0:{kind:"InputField",type:r,inputField:a}}let i=t.memberName.value,s=r.getFields()[i];if(s!=null)return{
kind:"Field",type:r,field:s}}function $N(e,t){let n=t.name.value,r=e.getType(n);if(r==null)throw new Error(`Expected ${(0,on.inspect)(n)} to be defined as a type in the schema.`);if(!(0,Ct.isObjectType)(
r)&&!(0,Ct.isInterfaceType)(r))throw new Error(`Expected ${(0,on.inspect)(n)} to be an object type or interface type.`);let i=t.fieldName.value,s=r.getFields()[i];if(s==null)throw new Error(`Expected ${(0,on.
inspect)(i)} to exist as a field of type ${(0,on.inspect)(n)} in the schema.`);let o=t.argumentName.value,a=s.args.find(u=>u.name===o);if(a!=null)return{kind:"FieldArgument",type:r,field:s,fieldArgument:a}}
function BN(e,t){let n=t.name.value,r=e.getDirective(n);if(r)return{kind:"Directive",directive:r}}function YN(e,t){let n=t.name.value,r=e.getDirective(n);if(!r)throw new Error(`Expected ${(0,on.inspect)(
n)} to be defined as a directive in the schema.`);let{argumentName:{value:i}}=t,s=r.args.find(o=>o.name===i);if(s)return{kind:"DirectiveArgument",directive:r,directiveArgument:s}}function am(e,t){switch(t.
kind){case kr.Kind.TYPE_COORDINATE:return UN(e,t);case kr.Kind.MEMBER_COORDINATE:return KN(e,t);case kr.Kind.ARGUMENT_COORDINATE:return $N(e,t);case kr.Kind.DIRECTIVE_COORDINATE:return BN(e,t);case kr.
Kind.DIRECTIVE_ARGUMENT_COORDINATE:return YN(e,t)}}});var fm=m(K=>{"use strict";Object.defineProperty(K,"__esModule",{value:!0});Object.defineProperty(K,"BreakingChangeType",{enumerable:!0,get:function(){return hs.BreakingChangeType}});Object.defineProperty(
K,"DangerousChangeType",{enumerable:!0,get:function(){return hs.DangerousChangeType}});Object.defineProperty(K,"TypeInfo",{enumerable:!0,get:function(){return lm.TypeInfo}});Object.defineProperty(K,"a\
ssertValidName",{enumerable:!0,get:function(){return pm.assertValidName}});Object.defineProperty(K,"astFromValue",{enumerable:!0,get:function(){return iO.astFromValue}});Object.defineProperty(K,"build\
ASTSchema",{enumerable:!0,get:function(){return cm.buildASTSchema}});Object.defineProperty(K,"buildClientSchema",{enumerable:!0,get:function(){return HN.buildClientSchema}});Object.defineProperty(K,"b\
uildSchema",{enumerable:!0,get:function(){return cm.buildSchema}});Object.defineProperty(K,"coerceInputValue",{enumerable:!0,get:function(){return sO.coerceInputValue}});Object.defineProperty(K,"conca\
tAST",{enumerable:!0,get:function(){return oO.concatAST}});Object.defineProperty(K,"doTypesOverlap",{enumerable:!0,get:function(){return _c.doTypesOverlap}});Object.defineProperty(K,"extendSchema",{enumerable:!0,
get:function(){return ZN.extendSchema}});Object.defineProperty(K,"findBreakingChanges",{enumerable:!0,get:function(){return hs.findBreakingChanges}});Object.defineProperty(K,"findDangerousChanges",{enumerable:!0,
get:function(){return hs.findDangerousChanges}});Object.defineProperty(K,"getIntrospectionQuery",{enumerable:!0,get:function(){return JN.getIntrospectionQuery}});Object.defineProperty(K,"getOperationA\
ST",{enumerable:!0,get:function(){return XN.getOperationAST}});Object.defineProperty(K,"getOperationRootType",{enumerable:!0,get:function(){return WN.getOperationRootType}});Object.defineProperty(K,"i\
ntrospectionFromSchema",{enumerable:!0,get:function(){return zN.introspectionFromSchema}});Object.defineProperty(K,"isEqualType",{enumerable:!0,get:function(){return _c.isEqualType}});Object.defineProperty(
K,"isTypeSubTypeOf",{enumerable:!0,get:function(){return _c.isTypeSubTypeOf}});Object.defineProperty(K,"isValidNameError",{enumerable:!0,get:function(){return pm.isValidNameError}});Object.defineProperty(
K,"lexicographicSortSchema",{enumerable:!0,get:function(){return eO.lexicographicSortSchema}});Object.defineProperty(K,"printIntrospectionSchema",{enumerable:!0,get:function(){return Ec.printIntrospectionSchema}});
Object.defineProperty(K,"printSchema",{enumerable:!0,get:function(){return Ec.printSchema}});Object.defineProperty(K,"printType",{enumerable:!0,get:function(){return Ec.printType}});Object.defineProperty(
K,"resolveASTSchemaCoordinate",{enumerable:!0,get:function(){return dm.resolveASTSchemaCoordinate}});Object.defineProperty(K,"resolveSchemaCoordinate",{enumerable:!0,get:function(){return dm.resolveSchemaCoordinate}});
Object.defineProperty(K,"separateOperations",{enumerable:!0,get:function(){return aO.separateOperations}});Object.defineProperty(K,"stripIgnoredCharacters",{enumerable:!0,get:function(){return uO.stripIgnoredCharacters}});
Object.defineProperty(K,"typeFromAST",{enumerable:!0,get:function(){return tO.typeFromAST}});Object.defineProperty(K,"valueFromAST",{enumerable:!0,get:function(){return nO.valueFromAST}});Object.defineProperty(
K,"valueFromASTUntyped",{enumerable:!0,get:function(){return rO.valueFromASTUntyped}});Object.defineProperty(K,"visitWithTypeInfo",{enumerable:!0,get:function(){return lm.visitWithTypeInfo}});var JN=nc(),
XN=Tf(),WN=gf(),zN=bf(),HN=_f(),cm=Pf(),ZN=uc(),eO=wf(),Ec=Qf(),tO=ut(),nO=gr(),rO=no(),iO=ur(),lm=Li(),sO=Va(),oO=Uf(),aO=Bf(),uO=Xf(),_c=nr(),pm=zf(),hs=om(),dm=um()});Object.defineProperty(exports,"__esModule",{value:!0});Object.defineProperty(exports,"BREAK",{enumerable:!0,get:function(){return B.BREAK}});Object.defineProperty(exports,"BreakingChangeType",{enumerable:!0,
get:function(){return Y.BreakingChangeType}});Object.defineProperty(exports,"DEFAULT_DEPRECATION_REASON",{enumerable:!0,get:function(){return g.DEFAULT_DEPRECATION_REASON}});Object.defineProperty(exports,
"DangerousChangeType",{enumerable:!0,get:function(){return Y.DangerousChangeType}});Object.defineProperty(exports,"DirectiveLocation",{enumerable:!0,get:function(){return B.DirectiveLocation}});Object.
defineProperty(exports,"ExecutableDefinitionsRule",{enumerable:!0,get:function(){return q.ExecutableDefinitionsRule}});Object.defineProperty(exports,"FieldsOnCorrectTypeRule",{enumerable:!0,get:function(){
return q.FieldsOnCorrectTypeRule}});Object.defineProperty(exports,"FragmentsOnCompositeTypesRule",{enumerable:!0,get:function(){return q.FragmentsOnCompositeTypesRule}});Object.defineProperty(exports,
"GRAPHQL_MAX_INT",{enumerable:!0,get:function(){return g.GRAPHQL_MAX_INT}});Object.defineProperty(exports,"GRAPHQL_MIN_INT",{enumerable:!0,get:function(){return g.GRAPHQL_MIN_INT}});Object.defineProperty(
exports,"GraphQLBoolean",{enumerable:!0,get:function(){return g.GraphQLBoolean}});Object.defineProperty(exports,"GraphQLDeprecatedDirective",{enumerable:!0,get:function(){return g.GraphQLDeprecatedDirective}});
Object.defineProperty(exports,"GraphQLDirective",{enumerable:!0,get:function(){return g.GraphQLDirective}});Object.defineProperty(exports,"GraphQLEnumType",{enumerable:!0,get:function(){return g.GraphQLEnumType}});
Object.defineProperty(exports,"GraphQLError",{enumerable:!0,get:function(){return wr.GraphQLError}});Object.defineProperty(exports,"GraphQLFloat",{enumerable:!0,get:function(){return g.GraphQLFloat}});
Object.defineProperty(exports,"GraphQLID",{enumerable:!0,get:function(){return g.GraphQLID}});Object.defineProperty(exports,"GraphQLIncludeDirective",{enumerable:!0,get:function(){return g.GraphQLIncludeDirective}});
Object.defineProperty(exports,"GraphQLInputObjectType",{enumerable:!0,get:function(){return g.GraphQLInputObjectType}});Object.defineProperty(exports,"GraphQLInt",{enumerable:!0,get:function(){return g.
GraphQLInt}});Object.defineProperty(exports,"GraphQLInterfaceType",{enumerable:!0,get:function(){return g.GraphQLInterfaceType}});Object.defineProperty(exports,"GraphQLList",{enumerable:!0,get:function(){
return g.GraphQLList}});Object.defineProperty(exports,"GraphQLNonNull",{enumerable:!0,get:function(){return g.GraphQLNonNull}});Object.defineProperty(exports,"GraphQLObjectType",{enumerable:!0,get:function(){
return g.GraphQLObjectType}});Object.defineProperty(exports,"GraphQLOneOfDirective",{enumerable:!0,get:function(){return g.GraphQLOneOfDirective}});Object.defineProperty(exports,"GraphQLScalarType",{enumerable:!0,
get:function(){return g.GraphQLScalarType}});Object.defineProperty(exports,"GraphQLSchema",{enumerable:!0,get:function(){return g.GraphQLSchema}});Object.defineProperty(exports,"GraphQLSkipDirective",
{enumerable:!0,get:function(){return g.GraphQLSkipDirective}});Object.defineProperty(exports,"GraphQLSpecifiedByDirective",{enumerable:!0,get:function(){return g.GraphQLSpecifiedByDirective}});Object.
defineProperty(exports,"GraphQLString",{enumerable:!0,get:function(){return g.GraphQLString}});Object.defineProperty(exports,"GraphQLUnionType",{enumerable:!0,get:function(){return g.GraphQLUnionType}});
Object.defineProperty(exports,"Kind",{enumerable:!0,get:function(){return B.Kind}});Object.defineProperty(exports,"KnownArgumentNamesRule",{enumerable:!0,get:function(){return q.KnownArgumentNamesRule}});
Object.defineProperty(exports,"KnownDirectivesRule",{enumerable:!0,get:function(){return q.KnownDirectivesRule}});Object.defineProperty(exports,"KnownFragmentNamesRule",{enumerable:!0,get:function(){return q.
KnownFragmentNamesRule}});Object.defineProperty(exports,"KnownTypeNamesRule",{enumerable:!0,get:function(){return q.KnownTypeNamesRule}});Object.defineProperty(exports,"Lexer",{enumerable:!0,get:function(){
return B.Lexer}});Object.defineProperty(exports,"Location",{enumerable:!0,get:function(){return B.Location}});Object.defineProperty(exports,"LoneAnonymousOperationRule",{enumerable:!0,get:function(){return q.
LoneAnonymousOperationRule}});Object.defineProperty(exports,"LoneSchemaDefinitionRule",{enumerable:!0,get:function(){return q.LoneSchemaDefinitionRule}});Object.defineProperty(exports,"MaxFragmentReus\
eRule",{enumerable:!0,get:function(){return q.MaxFragmentReuseRule}});Object.defineProperty(exports,"MaxIntrospectionDepthRule",{enumerable:!0,get:function(){return q.MaxIntrospectionDepthRule}});Object.
defineProperty(exports,"NoDeprecatedCustomRule",{enumerable:!0,get:function(){return q.NoDeprecatedCustomRule}});Object.defineProperty(exports,"NoFragmentCyclesRule",{enumerable:!0,get:function(){return q.
NoFragmentCyclesRule}});Object.defineProperty(exports,"NoSchemaIntrospectionCustomRule",{enumerable:!0,get:function(){return q.NoSchemaIntrospectionCustomRule}});Object.defineProperty(exports,"NoUndef\
inedVariablesRule",{enumerable:!0,get:function(){return q.NoUndefinedVariablesRule}});Object.defineProperty(exports,"NoUnusedFragmentsRule",{enumerable:!0,get:function(){return q.NoUnusedFragmentsRule}});
Object.defineProperty(exports,"NoUnusedVariablesRule",{enumerable:!0,get:function(){return q.NoUnusedVariablesRule}});Object.defineProperty(exports,"OperationTypeNode",{enumerable:!0,get:function(){return B.
OperationTypeNode}});Object.defineProperty(exports,"OverlappingFieldsCanBeMergedRule",{enumerable:!0,get:function(){return q.OverlappingFieldsCanBeMergedRule}});Object.defineProperty(exports,"Possible\
FragmentSpreadsRule",{enumerable:!0,get:function(){return q.PossibleFragmentSpreadsRule}});Object.defineProperty(exports,"PossibleTypeExtensionsRule",{enumerable:!0,get:function(){return q.PossibleTypeExtensionsRule}});
Object.defineProperty(exports,"ProvidedRequiredArgumentsRule",{enumerable:!0,get:function(){return q.ProvidedRequiredArgumentsRule}});Object.defineProperty(exports,"ScalarLeafsRule",{enumerable:!0,get:function(){
return q.ScalarLeafsRule}});Object.defineProperty(exports,"SchemaMetaFieldDef",{enumerable:!0,get:function(){return g.SchemaMetaFieldDef}});Object.defineProperty(exports,"SingleFieldSubscriptionsRule",
{enumerable:!0,get:function(){return q.SingleFieldSubscriptionsRule}});Object.defineProperty(exports,"Source",{enumerable:!0,get:function(){return B.Source}});Object.defineProperty(exports,"Token",{enumerable:!0,
get:function(){return B.Token}});Object.defineProperty(exports,"TokenKind",{enumerable:!0,get:function(){return B.TokenKind}});Object.defineProperty(exports,"TypeInfo",{enumerable:!0,get:function(){return Y.
TypeInfo}});Object.defineProperty(exports,"TypeKind",{enumerable:!0,get:function(){return g.TypeKind}});Object.defineProperty(exports,"TypeMetaFieldDef",{enumerable:!0,get:function(){return g.TypeMetaFieldDef}});
Object.defineProperty(exports,"TypeNameMetaFieldDef",{enumerable:!0,get:function(){return g.TypeNameMetaFieldDef}});Object.defineProperty(exports,"UniqueArgumentDefinitionNamesRule",{enumerable:!0,get:function(){
return q.UniqueArgumentDefinitionNamesRule}});Object.defineProperty(exports,"UniqueArgumentNamesRule",{enumerable:!0,get:function(){return q.UniqueArgumentNamesRule}});Object.defineProperty(exports,"U\
niqueDirectiveNamesRule",{enumerable:!0,get:function(){return q.UniqueDirectiveNamesRule}});Object.defineProperty(exports,"UniqueDirectivesPerLocationRule",{enumerable:!0,get:function(){return q.UniqueDirectivesPerLocationRule}});
Object.defineProperty(exports,"UniqueEnumValueNamesRule",{enumerable:!0,get:function(){return q.UniqueEnumValueNamesRule}});Object.defineProperty(exports,"UniqueFieldDefinitionNamesRule",{enumerable:!0,
get:function(){return q.UniqueFieldDefinitionNamesRule}});Object.defineProperty(exports,"UniqueFragmentNamesRule",{enumerable:!0,get:function(){return q.UniqueFragmentNamesRule}});Object.defineProperty(
exports,"UniqueInputFieldNamesRule",{enumerable:!0,get:function(){return q.UniqueInputFieldNamesRule}});Object.defineProperty(exports,"UniqueOperationNamesRule",{enumerable:!0,get:function(){return q.
UniqueOperationNamesRule}});Object.defineProperty(exports,"UniqueOperationTypesRule",{enumerable:!0,get:function(){return q.UniqueOperationTypesRule}});Object.defineProperty(exports,"UniqueTypeNamesRu\
le",{enumerable:!0,get:function(){return q.UniqueTypeNamesRule}});Object.defineProperty(exports,"UniqueVariableNamesRule",{enumerable:!0,get:function(){return q.UniqueVariableNamesRule}});Object.defineProperty(
exports,"ValidationContext",{enumerable:!0,get:function(){return q.ValidationContext}});Object.defineProperty(exports,"ValuesOfCorrectTypeRule",{enumerable:!0,get:function(){return q.ValuesOfCorrectTypeRule}});
Object.defineProperty(exports,"VariablesAreInputTypesRule",{enumerable:!0,get:function(){return q.VariablesAreInputTypesRule}});Object.defineProperty(exports,"VariablesInAllowedPositionRule",{enumerable:!0,
get:function(){return q.VariablesInAllowedPositionRule}});Object.defineProperty(exports,"__Directive",{enumerable:!0,get:function(){return g.__Directive}});Object.defineProperty(exports,"__DirectiveLo\
cation",{enumerable:!0,get:function(){return g.__DirectiveLocation}});Object.defineProperty(exports,"__EnumValue",{enumerable:!0,get:function(){return g.__EnumValue}});Object.defineProperty(exports,"_\
_Field",{enumerable:!0,get:function(){return g.__Field}});Object.defineProperty(exports,"__InputValue",{enumerable:!0,get:function(){return g.__InputValue}});Object.defineProperty(exports,"__Schema",{
enumerable:!0,get:function(){return g.__Schema}});Object.defineProperty(exports,"__Type",{enumerable:!0,get:function(){return g.__Type}});Object.defineProperty(exports,"__TypeKind",{enumerable:!0,get:function(){
return g.__TypeKind}});Object.defineProperty(exports,"assertAbstractType",{enumerable:!0,get:function(){return g.assertAbstractType}});Object.defineProperty(exports,"assertCompositeType",{enumerable:!0,
get:function(){return g.assertCompositeType}});Object.defineProperty(exports,"assertDirective",{enumerable:!0,get:function(){return g.assertDirective}});Object.defineProperty(exports,"assertEnumType",
{enumerable:!0,get:function(){return g.assertEnumType}});Object.defineProperty(exports,"assertEnumValueName",{enumerable:!0,get:function(){return g.assertEnumValueName}});Object.defineProperty(exports,
"assertInputObjectType",{enumerable:!0,get:function(){return g.assertInputObjectType}});Object.defineProperty(exports,"assertInputType",{enumerable:!0,get:function(){return g.assertInputType}});Object.
defineProperty(exports,"assertInterfaceType",{enumerable:!0,get:function(){return g.assertInterfaceType}});Object.defineProperty(exports,"assertLeafType",{enumerable:!0,get:function(){return g.assertLeafType}});
Object.defineProperty(exports,"assertListType",{enumerable:!0,get:function(){return g.assertListType}});Object.defineProperty(exports,"assertName",{enumerable:!0,get:function(){return g.assertName}});
Object.defineProperty(exports,"assertNamedType",{enumerable:!0,get:function(){return g.assertNamedType}});Object.defineProperty(exports,"assertNonNullType",{enumerable:!0,get:function(){return g.assertNonNullType}});
Object.defineProperty(exports,"assertNullableType",{enumerable:!0,get:function(){return g.assertNullableType}});Object.defineProperty(exports,"assertObjectType",{enumerable:!0,get:function(){return g.
assertObjectType}});Object.defineProperty(exports,"assertOutputType",{enumerable:!0,get:function(){return g.assertOutputType}});Object.defineProperty(exports,"assertScalarType",{enumerable:!0,get:function(){
return g.assertScalarType}});Object.defineProperty(exports,"assertSchema",{enumerable:!0,get:function(){return g.assertSchema}});Object.defineProperty(exports,"assertType",{enumerable:!0,get:function(){
return g.assertType}});Object.defineProperty(exports,"assertUnionType",{enumerable:!0,get:function(){return g.assertUnionType}});Object.defineProperty(exports,"assertValidName",{enumerable:!0,get:function(){
return Y.assertValidName}});Object.defineProperty(exports,"assertValidSchema",{enumerable:!0,get:function(){return g.assertValidSchema}});Object.defineProperty(exports,"assertWrappingType",{enumerable:!0,
get:function(){return g.assertWrappingType}});Object.defineProperty(exports,"astFromValue",{enumerable:!0,get:function(){return Y.astFromValue}});Object.defineProperty(exports,"buildASTSchema",{enumerable:!0,
get:function(){return Y.buildASTSchema}});Object.defineProperty(exports,"buildClientSchema",{enumerable:!0,get:function(){return Y.buildClientSchema}});Object.defineProperty(exports,"buildSchema",{enumerable:!0,
get:function(){return Y.buildSchema}});Object.defineProperty(exports,"coerceInputValue",{enumerable:!0,get:function(){return Y.coerceInputValue}});Object.defineProperty(exports,"concatAST",{enumerable:!0,
get:function(){return Y.concatAST}});Object.defineProperty(exports,"createSourceEventStream",{enumerable:!0,get:function(){return ft.createSourceEventStream}});Object.defineProperty(exports,"defaultFi\
eldResolver",{enumerable:!0,get:function(){return ft.defaultFieldResolver}});Object.defineProperty(exports,"defaultTypeResolver",{enumerable:!0,get:function(){return ft.defaultTypeResolver}});Object.defineProperty(
exports,"doTypesOverlap",{enumerable:!0,get:function(){return Y.doTypesOverlap}});Object.defineProperty(exports,"execute",{enumerable:!0,get:function(){return ft.execute}});Object.defineProperty(exports,
"executeSync",{enumerable:!0,get:function(){return ft.executeSync}});Object.defineProperty(exports,"extendSchema",{enumerable:!0,get:function(){return Y.extendSchema}});Object.defineProperty(exports,"\
findBreakingChanges",{enumerable:!0,get:function(){return Y.findBreakingChanges}});Object.defineProperty(exports,"findDangerousChanges",{enumerable:!0,get:function(){return Y.findDangerousChanges}});Object.
defineProperty(exports,"formatError",{enumerable:!0,get:function(){return wr.formatError}});Object.defineProperty(exports,"getArgumentValues",{enumerable:!0,get:function(){return ft.getArgumentValues}});
Object.defineProperty(exports,"getDirectiveValues",{enumerable:!0,get:function(){return ft.getDirectiveValues}});Object.defineProperty(exports,"getEnterLeaveForKind",{enumerable:!0,get:function(){return B.
getEnterLeaveForKind}});Object.defineProperty(exports,"getIntrospectionQuery",{enumerable:!0,get:function(){return Y.getIntrospectionQuery}});Object.defineProperty(exports,"getLocation",{enumerable:!0,
get:function(){return B.getLocation}});Object.defineProperty(exports,"getNamedType",{enumerable:!0,get:function(){return g.getNamedType}});Object.defineProperty(exports,"getNullableType",{enumerable:!0,
get:function(){return g.getNullableType}});Object.defineProperty(exports,"getOperationAST",{enumerable:!0,get:function(){return Y.getOperationAST}});Object.defineProperty(exports,"getOperationRootType",
{enumerable:!0,get:function(){return Y.getOperationRootType}});Object.defineProperty(exports,"getVariableValues",{enumerable:!0,get:function(){return ft.getVariableValues}});Object.defineProperty(exports,
"getVisitFn",{enumerable:!0,get:function(){return B.getVisitFn}});Object.defineProperty(exports,"graphql",{enumerable:!0,get:function(){return ym.graphql}});Object.defineProperty(exports,"graphqlSync",
{enumerable:!0,get:function(){return ym.graphqlSync}});Object.defineProperty(exports,"introspectionFromSchema",{enumerable:!0,get:function(){return Y.introspectionFromSchema}});Object.defineProperty(exports,
"introspectionTypes",{enumerable:!0,get:function(){return g.introspectionTypes}});Object.defineProperty(exports,"isAbstractType",{enumerable:!0,get:function(){return g.isAbstractType}});Object.defineProperty(
exports,"isCompositeType",{enumerable:!0,get:function(){return g.isCompositeType}});Object.defineProperty(exports,"isConstValueNode",{enumerable:!0,get:function(){return B.isConstValueNode}});Object.defineProperty(
exports,"isDefinitionNode",{enumerable:!0,get:function(){return B.isDefinitionNode}});Object.defineProperty(exports,"isDirective",{enumerable:!0,get:function(){return g.isDirective}});Object.defineProperty(
exports,"isEnumType",{enumerable:!0,get:function(){return g.isEnumType}});Object.defineProperty(exports,"isEqualType",{enumerable:!0,get:function(){return Y.isEqualType}});Object.defineProperty(exports,
"isExecutableDefinitionNode",{enumerable:!0,get:function(){return B.isExecutableDefinitionNode}});Object.defineProperty(exports,"isInputObjectType",{enumerable:!0,get:function(){return g.isInputObjectType}});
Object.defineProperty(exports,"isInputType",{enumerable:!0,get:function(){return g.isInputType}});Object.defineProperty(exports,"isInterfaceType",{enumerable:!0,get:function(){return g.isInterfaceType}});
Object.defineProperty(exports,"isIntrospectionType",{enumerable:!0,get:function(){return g.isIntrospectionType}});Object.defineProperty(exports,"isLeafType",{enumerable:!0,get:function(){return g.isLeafType}});
Object.defineProperty(exports,"isListType",{enumerable:!0,get:function(){return g.isListType}});Object.defineProperty(exports,"isNamedType",{enumerable:!0,get:function(){return g.isNamedType}});Object.
defineProperty(exports,"isNonNullType",{enumerable:!0,get:function(){return g.isNonNullType}});Object.defineProperty(exports,"isNullableType",{enumerable:!0,get:function(){return g.isNullableType}});Object.
defineProperty(exports,"isObjectType",{enumerable:!0,get:function(){return g.isObjectType}});Object.defineProperty(exports,"isOutputType",{enumerable:!0,get:function(){return g.isOutputType}});Object.
defineProperty(exports,"isRequiredArgument",{enumerable:!0,get:function(){return g.isRequiredArgument}});Object.defineProperty(exports,"isRequiredInputField",{enumerable:!0,get:function(){return g.isRequiredInputField}});
Object.defineProperty(exports,"isScalarType",{enumerable:!0,get:function(){return g.isScalarType}});Object.defineProperty(exports,"isSchema",{enumerable:!0,get:function(){return g.isSchema}});Object.defineProperty(
exports,"isSchemaCoordinateNode",{enumerable:!0,get:function(){return B.isSchemaCoordinateNode}});Object.defineProperty(exports,"isSelectionNode",{enumerable:!0,get:function(){return B.isSelectionNode}});
Object.defineProperty(exports,"isSpecifiedDirective",{enumerable:!0,get:function(){return g.isSpecifiedDirective}});Object.defineProperty(exports,"isSpecifiedScalarType",{enumerable:!0,get:function(){
return g.isSpecifiedScalarType}});Object.defineProperty(exports,"isType",{enumerable:!0,get:function(){return g.isType}});Object.defineProperty(exports,"isTypeDefinitionNode",{enumerable:!0,get:function(){
return B.isTypeDefinitionNode}});Object.defineProperty(exports,"isTypeExtensionNode",{enumerable:!0,get:function(){return B.isTypeExtensionNode}});Object.defineProperty(exports,"isTypeNode",{enumerable:!0,
get:function(){return B.isTypeNode}});Object.defineProperty(exports,"isTypeSubTypeOf",{enumerable:!0,get:function(){return Y.isTypeSubTypeOf}});Object.defineProperty(exports,"isTypeSystemDefinitionNod\
e",{enumerable:!0,get:function(){return B.isTypeSystemDefinitionNode}});Object.defineProperty(exports,"isTypeSystemExtensionNode",{enumerable:!0,get:function(){return B.isTypeSystemExtensionNode}});Object.
defineProperty(exports,"isUnionType",{enumerable:!0,get:function(){return g.isUnionType}});Object.defineProperty(exports,"isValidNameError",{enumerable:!0,get:function(){return Y.isValidNameError}});Object.
defineProperty(exports,"isValueNode",{enumerable:!0,get:function(){return B.isValueNode}});Object.defineProperty(exports,"isWrappingType",{enumerable:!0,get:function(){return g.isWrappingType}});Object.
defineProperty(exports,"lexicographicSortSchema",{enumerable:!0,get:function(){return Y.lexicographicSortSchema}});Object.defineProperty(exports,"locatedError",{enumerable:!0,get:function(){return wr.
locatedError}});Object.defineProperty(exports,"parse",{enumerable:!0,get:function(){return B.parse}});Object.defineProperty(exports,"parseConstValue",{enumerable:!0,get:function(){return B.parseConstValue}});
Object.defineProperty(exports,"parseSchemaCoordinate",{enumerable:!0,get:function(){return B.parseSchemaCoordinate}});Object.defineProperty(exports,"parseType",{enumerable:!0,get:function(){return B.parseType}});
Object.defineProperty(exports,"parseValue",{enumerable:!0,get:function(){return B.parseValue}});Object.defineProperty(exports,"print",{enumerable:!0,get:function(){return B.print}});Object.defineProperty(
exports,"printError",{enumerable:!0,get:function(){return wr.printError}});Object.defineProperty(exports,"printIntrospectionSchema",{enumerable:!0,get:function(){return Y.printIntrospectionSchema}});Object.
defineProperty(exports,"printLocation",{enumerable:!0,get:function(){return B.printLocation}});Object.defineProperty(exports,"printSchema",{enumerable:!0,get:function(){return Y.printSchema}});Object.
defineProperty(exports,"printSourceLocation",{enumerable:!0,get:function(){return B.printSourceLocation}});Object.defineProperty(exports,"printType",{enumerable:!0,get:function(){return Y.printType}});
Object.defineProperty(exports,"recommendedRules",{enumerable:!0,get:function(){return q.recommendedRules}});Object.defineProperty(exports,"resolveASTSchemaCoordinate",{enumerable:!0,get:function(){return Y.
resolveASTSchemaCoordinate}});Object.defineProperty(exports,"resolveObjMapThunk",{enumerable:!0,get:function(){return g.resolveObjMapThunk}});Object.defineProperty(exports,"resolveReadonlyArrayThunk",
{enumerable:!0,get:function(){return g.resolveReadonlyArrayThunk}});Object.defineProperty(exports,"resolveSchemaCoordinate",{enumerable:!0,get:function(){return Y.resolveSchemaCoordinate}});Object.defineProperty(
exports,"responsePathAsArray",{enumerable:!0,get:function(){return ft.responsePathAsArray}});Object.defineProperty(exports,"separateOperations",{enumerable:!0,get:function(){return Y.separateOperations}});
Object.defineProperty(exports,"specifiedDirectives",{enumerable:!0,get:function(){return g.specifiedDirectives}});Object.defineProperty(exports,"specifiedRules",{enumerable:!0,get:function(){return q.
specifiedRules}});Object.defineProperty(exports,"specifiedScalarTypes",{enumerable:!0,get:function(){return g.specifiedScalarTypes}});Object.defineProperty(exports,"stripIgnoredCharacters",{enumerable:!0,
get:function(){return Y.stripIgnoredCharacters}});Object.defineProperty(exports,"subscribe",{enumerable:!0,get:function(){return ft.subscribe}});Object.defineProperty(exports,"syntaxError",{enumerable:!0,
get:function(){return wr.syntaxError}});Object.defineProperty(exports,"typeFromAST",{enumerable:!0,get:function(){return Y.typeFromAST}});Object.defineProperty(exports,"validate",{enumerable:!0,get:function(){
return q.validate}});Object.defineProperty(exports,"validateSchema",{enumerable:!0,get:function(){return g.validateSchema}});Object.defineProperty(exports,"valueFromAST",{enumerable:!0,get:function(){
return Y.valueFromAST}});Object.defineProperty(exports,"valueFromASTUntyped",{enumerable:!0,get:function(){return Y.valueFromASTUntyped}});Object.defineProperty(exports,"version",{enumerable:!0,get:function(){
return mm.version}});Object.defineProperty(exports,"versionInfo",{enumerable:!0,get:function(){return mm.versionInfo}});Object.defineProperty(exports,"visit",{enumerable:!0,get:function(){return B.visit}});
Object.defineProperty(exports,"visitInParallel",{enumerable:!0,get:function(){return B.visitInParallel}});Object.defineProperty(exports,"visitWithTypeInfo",{enumerable:!0,get:function(){return Y.visitWithTypeInfo}});
var mm=Rc(),ym=Hd(),g=tf(),B=rf(),ft=df(),q=hf(),wr=vf(),Y=fm();
