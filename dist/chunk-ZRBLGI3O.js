import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as p}from"./chunk-WMHYQ4I7.js";function P(e,i){let r=e.slice(0,i).split(/\r?\n/);return[r.length,r.pop().length+1]}p(P,"getLineColFromPtr");function Z(e,i,r){let t=e.split(/\r?\n/),a="",l=(Math.log10(i+1)|0)+1;for(let n=i-1;n<=i+1;n++){
let o=t[n-1];o&&(a+=n.toString().padEnd(l," "),a+=":  ",a+=o,a+=`
`,n===i&&(a+=" ".repeat(l+r+2),a+=`^
`))}return a}p(Z,"makeCodeBlock");var s=class e extends Error{static{p(this,"TomlError")}line;column;codeblock;constructor(i,r){let[t,a]=P(r.toml,r.ptr),l=Z(r.toml,t,a);super(`Invalid TOML document: ${i}\


${l}`,r),this.line=t,this.column=a,this.codeblock=l}static x(i,r,t){throw new e(i,{toml:r.s,ptr:t??r.p})}};function y(e){let i=e.p,r=e.s.charCodeAt(e.p++),t=r,a=r===39,l=r===e.s.charCodeAt(e.p)&&r===e.s.charCodeAt(e.p+1);l&&((r=e.s.charCodeAt(e.p+=2))===10?e.p++:r===13&&e.s.charCodeAt(e.p+1)===10&&(e.p+=2));
let n="",o=e.p,f=0;for(;e.p<e.s.length;e.p++)if(r=e.s.charCodeAt(e.p),l&&(r===10||r===13&&e.s.charCodeAt(e.p+1)===10))f=f&&3;else if(r<32&&r!==9||r===127)s.x("control characters are not allowed in str\
ings",e);else if((!f||f===3)&&r===t&&(!l||e.s.charCodeAt(e.p+1)===t&&e.s.charCodeAt(e.p+2)===t)){if(l&&(e.s.charCodeAt(e.p+3)===t&&e.p++,e.s.charCodeAt(e.p+3)===t&&e.p++),!f){let u=e.s.slice(o,e.p);n=
n?n+u:u}return e.p+=l?3:1,n}else if(!f)!a&&r===92&&(n+=e.s.slice(o,o=e.p),f=1);else if(f===1)if(r===120||r===117||r===85){let u=e.p++-1,d=0,h=r===120?2:r===117?4:8;for(let C=0;C<h;C++,e.p++){let A=e.s.
charCodeAt(e.p),v=A>=48&&A<=57?A-48:A>=65&&A<=70?A-65+10:A>=97&&A<=102?A-97+10:-1;v<0&&s.x("invalid non-hex character in unicode escape",e),d=d<<4|v}(d<0||d>1114111||d>=55296&&d<=57343)&&s.x("invalid \
unicode escape",e,u),n+=String.fromCodePoint(d),o=e.p--,f=0}else l&&(r===32||r===9)?f=2:(r===98?n+="\b":r===116?n+="	":r===110?n+=`
`:r===102?n+="\f":r===114?n+="\r":r===101?n+="\x1B":r===34?n+='"':r===92?n+="\\":s.x("unrecognised escape sequence",e),o=e.p+1,f=0);else r!==32&&r!==9&&(f===2&&s.x("invalid escape: only line-ending wh\
itespace may be escaped",e,o),f=!a&&r===92?1:0,o=e.p);s.x("unfinished string",e,i)}p(y,"parseString");var z=/^(\d{4}-\d{2}-\d{2})?[Tt ]?(?:(\d{2}):\d{2}(?::\d{2}(?:\.\d+)?)?)?(Z|z|[-+]\d{2}:\d{2})?$/i,T=class e extends Date{static{p(this,"TomlDate")}#r=!1;#i=!1;#e=null;constructor(i,r,t){let a=!0,l=!0,
n="Z",o;if(typeof i=="string")if(r)e:{if(r<3){if(+i.slice(11,13)>23){i="";break e}r===2?(n=null,i+="Z"):(o=i.charCodeAt(i.length-1))!==90&&o!==122&&(n=i.slice(i.length-6)),t&&(i=i.slice(0,10)+"T"+i.slice(
11))}else r===4&&(i=+i.slice(0,2)>23?"":`0000-01-01T${i}Z`);a=r!==4,l=r!==3}else{let f=i.match(z);f?(f[1]||(a=!1,i=`0000-01-01T${i}`),l=!!f[2],l&&i[10]===" "&&(i=i.replace(" ","T")),f[2]&&+f[2]>23?i="":
(n=f[3]||null,!n&&l&&(i+="Z"))):i=""}super(i),isNaN(this.getTime())||(this.#r=a,this.#i=l,this.#e=n)}isDateTime(){return this.#r&&this.#i}isLocal(){return!this.#r||!this.#i||!this.#e}isDate(){return this.#r&&
!this.#i}isTime(){return this.#i&&!this.#r}isValid(){return this.#r||this.#i}toISOString(){let i=super.toISOString();if(this.isDate())return i.slice(0,10);if(this.isTime())return i.slice(11,23);if(this.#e===
null)return i.slice(0,-1);if(this.#e==="Z"||this.#e==="z")return i;let r=+this.#e.slice(1,3)*60+ +this.#e.slice(4,6);return r=this.#e[0]==="-"?r:-r,new Date(this.getTime()-r*6e4).toISOString().slice(0,
-1)+this.#e}static wrapAsOffsetDateTime(i,r="Z"){let t=new e(i);return t.#e=r,t}static wrapAsLocalDateTime(i){let r=new e(i);return r.#e=null,r}static wrapAsLocalDate(i){let r=new e(i);return r.#i=!1,
r.#e=null,r}static wrapAsLocalTime(i){let r=new e(i);return r.#r=!1,r.#e=null,r}};function m(e,i=10){return i===16?e>47&&e<58||e>64&&e<71||e>96&&e<103:e>47&&e<48+i}p(m,"isDigit");function O(e,i){return e===32||e===9||e===10||e===13||i&&(e===i||e===44)||e===35}p(O,"isEndOfValue");function b(e,i){
let r=e.p,t=e.s.charCodeAt(e.p);if(t===91||t===123){e.d--||s.x("document contains excessively nested structures. aborting.",e);let a=t===91?I(e):S(e);return e.d++,a}return t===34||t===39?y(e):t===116?
((e.s.charCodeAt(++e.p)!==114||e.s.charCodeAt(++e.p)!==117||e.s.charCodeAt(++e.p)!==101)&&s.x("invalid value",e,r),e.p++,!0):t===102?((e.s.charCodeAt(++e.p)!==97||e.s.charCodeAt(++e.p)!==108||e.s.charCodeAt(
++e.p)!==115||e.s.charCodeAt(++e.p)!==101)&&s.x("invalid value",e,r),e.p++,!1):t===43||t===45?c(e,e.p,e.s.charCodeAt(++e.p),44-t,i):e.s.charCodeAt(e.p+4)===45&&e.s.charCodeAt(e.p+7)===45?L(e,t,i):e.s.
charCodeAt(e.p+2)===58?V(e,t,i):c(e,e.p,t,0,i)}p(b,"extractValue");function c(e,i,r,t,a){let l=r,n=0,o=!1;if(l===105)return(e.s.charCodeAt(++e.p)!==110||e.s.charCodeAt(++e.p)!==102)&&s.x("invalid valu\
e",e,i),e.p++,(t||1)/0;if(l===110)return(e.s.charCodeAt(++e.p)!==97||e.s.charCodeAt(++e.p)!==110)&&s.x("invalid value",e,i),e.p++,NaN;if(l===48){if(++e.p>=e.s.length||O(l=e.s.charCodeAt(e.p),a))return e.
bi===!0?0n:0;if(!t){if(l===120)return D(e,i,16,a);if(l===98)return D(e,i,2,a);if(l===111)return D(e,i,8,a)}l===46?n=2:l===101||l===69?n=4:s.x("illegal leading zero",e,i)}else m(l)||s.x("invalid value",
e,i);for(;++e.p<e.s.length&&(l=e.s.charCodeAt(e.p),!O(l,a));)n||(n=1),l===95?(n&1||s.x("illegal underscore",e),n+=11,o=!0):n===1&&l===46?n=2:(n===1||n===3)&&(l===101||l===69)?n=4:n===4&&(l===43||l===45)?
n=6:m(l)?n>9?n-=11:n&1||n++:s.x("illegal character in numeric literal",e);if(!n){let u=(r-48)*(t||1);return e.bi===!0?BigInt(u):u}n&1||s.x("unfinished numeric value",e,i);let f=e.s.slice(i,e.p);return o&&
(f=f.replaceAll("_","")),n>1?parseFloat(f):E(e,f,10,i)}p(c,"parseNumber");function D(e,i,r,t){let a,l=1;for(;++e.p<e.s.length&&(a=e.s.charCodeAt(e.p),!O(a,t));)a===95?(l&1&&s.x("illegal underscore",e),
l=3):m(a,r)?l&1&&l--:s.x("illegal character in numeric literal",e);l&1&&s.x("unfinished numeric value",e);let n=e.s.slice(i+2,e.p);return l&&(n=n.replaceAll("_","")),E(e,n,r,i)}p(D,"parseIntegerBaseN");
function E(e,i,r,t){if(e.bi!==!0)e:{let a=parseInt(i,r);if(!Number.isSafeInteger(a)){if(e.bi)break e;s.x("integer value cannot be represented losslessly",e,t)}return a}return BigInt(r===10?i:(r===2?"0\
b":r===8?"0o":"0x")+i)}p(E,"parseInteger");function L(e,i,r){let t=e.p++,a;if(!m(i)||!m(e.s.charCodeAt(e.p++))||!m(e.s.charCodeAt(e.p++))||!m(e.s.charCodeAt(e.p++)))return c(e,e.p=t,i,0,r);if(e.p+=5,m(
e.s.charCodeAt(e.p++))||s.x("invalid date-time: date part is malformed",e,t),e.p>=e.s.length||((i=e.s.charCodeAt(e.p))!==32||(a=!0,!m(e.s.charCodeAt(e.p+1))))&&i!==84&&i!==116){let n=e.s.slice(t,e.p);
return w(e,n,3,!1,t)}if(e.s.charCodeAt(e.p+=3)!==58&&s.x("invalid date-time: time part is malformed",e,t),e.s.charCodeAt(e.p+=3)===58&&(e.p+=3),e.s.charCodeAt(e.p)===46)for(;m(e.s.charCodeAt(++e.p));)
;if(i=e.s.charCodeAt(e.p)){if(i===90||i===122){let n=e.s.slice(t,++e.p);return w(e,n,1,a,t,"[+00:00]")}if(i===43||i===45){let n=e.s.slice(t,e.p+=6);return w(e,n,1,a,t,!e.ld&&"["+e.s.slice(e.p-6,e.p)+"\
]")}}let l=e.s.slice(t,e.p);return w(e,l,2,a,t)}p(L,"parseDate");function V(e,i,r){let t=e.p;if(!m(i)||!m(e.s.charCodeAt(++e.p)))return c(e,--e.p,i,0,r);if(e.s.charCodeAt(e.p+=4)===58&&(e.p+=3),e.s.charCodeAt(
e.p)===46)for(;m(e.s.charCodeAt(++e.p)););let a=e.s.slice(t,e.p);return w(e,a,4,!1,t)}p(V,"parseTime");function w(e,i,r,t,a,l){if(e.ld){let n=new T(i,r,t);return n.isValid()||s.x("invalid date",e,a),n}
try{switch(l&&(i+=l),r){case 1:return Temporal.ZonedDateTime.from(i);case 2:return Temporal.PlainDateTime.from(i);case 3:return Temporal.PlainDate.from(i);case 4:return Temporal.PlainTime.from(i)}}catch(n){
s.x(n instanceof Error?n.message:""+n,e,a)}}p(w,"readDate");function _(e){for(;e.p<e.s.length;e.p++){let i=e.s.charCodeAt(e.p);if(i===10)break;if(i===13&&e.s.charCodeAt(e.p+1)===10){e.p++;break}(i<32&&i!==9||i===127)&&s.x("control characters are not allowed in\
 comments",e)}}p(_,"skipComment");function g(e,i,r){let t;for(;e.p<e.s.length;){for(;e.p<e.s.length&&((t=e.s.charCodeAt(e.p))===32||t===9||!i&&(t===10||t===13&&e.s.charCodeAt(e.p+1)===10));)e.p++;if(r||
t!==35)break;_(e)}}p(g,"skipVoid");function k(e,i=61){let r,t=0,a=[],l,n=e.s.charCodeAt(r=e.p);do{if(n===i)return t||s.x("unexpected end of key",e),t===1&&a.push(e.s.slice(l,e.p)),e.p++,a;n===46?(t||s.x("illegal empty bare key",e),t===
1&&a.push(e.s.slice(l,e.p)),t=0):!t&&(n===34||n===39)?(n===e.s.charCodeAt(e.p+1)&&n===e.s.charCodeAt(e.p+2)&&s.x("illegal quoted key: multiline strings are not allowed",e),a.push(y(e)),t=2,e.p--):n===
32||n===9?t===1&&(a.push(e.s.slice(l,e.p)),t=2):t===2||n<48&&n!==45||n>57&&n<65||n>90&&n<97&&n!==95||n>122?s.x("illegal character in key",e):t||(t=1,l=e.p)}while(n=e.s.charCodeAt(++e.p));s.x("incomple\
te key-value: cannot find end of key",e,r)}p(k,"parseKey");function S(e){let i=e.p++,r=Object.create(null),t=new Set,a;for(;e.p<e.s.length;){if(g(e),(a=e.s.charCodeAt(e.p))===125)return e.p++,r;let l,
n=r,o=!1,f=e.p,u=k(e);for(let h=0;h<u.length;h++){h&&(n=o?n[l]:n[l]=Object.create(null)),l=u[h],(o=Object.hasOwn(n,l))&&(typeof n[l]!="object"||t.has(n[l]))&&s.x("trying to redefine an already defined\
 value",e,f);let C=l==="__proto__";if(e.uk&&(C||l==="constructor")){n=e.uk!==1&&s.x("document contains an unsafe property",e,f);break}!o&&C&&Object.defineProperty(n,l,{enumerable:!0,configurable:!0,writable:!0})}
o&&s.x("trying to redefine an already defined value",e,f),g(e,!0,!0);let d=b(e,125);if(n&&typeof(n[l]=d)=="object"&&t.add(d),g(e),(a=e.s.charCodeAt(e.p++))===125)return r;a!==44&&s.x("expected comma o\
r end of structure",e,e.p-1)}s.x("unfinished table",e,i)}p(S,"parseInlineTable");function I(e){let i=e.p++,r=[],t;for(;e.p<e.s.length;){if(g(e),(t=e.s.charCodeAt(e.p))===93)return e.p++,r;if(r.push(b(
e,93)),g(e),(t=e.s.charCodeAt(e.p++))===93)return r;t!==44&&s.x("expected comma or end of structure",e,e.p-1)}s.x("unfinished array",e,i)}p(I,"parseArray");function $(e,i,r,t,a){let l=r,n=t,o,f=!1,u;for(let d=0;d<i.length;d++){if(d){if(l=f?l[o]:l[o]=Object.create(null),n=(u=n[o]).c,a===0&&(u.t===1||u.t===2))return null;if(u.t===2){let h=l.length-1;l=l[h],
n=n[h].c}}if(o=i[d],(f=Object.hasOwn(l,o))&&n[o]?.t===0&&n[o]?.d)return null;if(!f){let h=o==="__proto__";if(e.uk&&(h||o==="constructor"))return!1;h&&(Object.defineProperty(l,o,{enumerable:!0,configurable:!0,
writable:!0}),Object.defineProperty(n,o,{enumerable:!0,configurable:!0,writable:!0})),n[o]={t:d<i.length-1&&a===2?3:a,d:!1,i:0,c:Object.create(null)}}}if(u=n[o],u.t!==a&&!(a===1&&u.t===3)||(a===2&&(u.
d||(u.d=!0,l[o]=[]),l[o].push(l=Object.create(null)),u.c[u.i++]=u={t:1,d:!1,i:0,c:Object.create(null)}),u.d))return null;if(u.d=!0,a===1)l=f?l[o]:l[o]=Object.create(null);else if(a===0&&f)return null;
return[o,l,u.c]}p($,"peekTable");function N(e,i,r){(i===null||e.uk===2)&&s.x(i===null?"trying to redefine an already defined table or value":"document contains an unsafe property",e,r)}p(N,"validateTa\
blePeek");function B(e,i={}){let r={s:e,p:0,d:i.maxDepth??1e3,bi:i.integersAsBigInt??!1,ld:i.useLegacyDate??!0,uk:i.unsafeKeyBehaviour==="throw"?2:i.unsafeKeyBehaviour==="drop"?1:0},t=Object.create(null),
a=Object.create(null),l,n=!1,o=t,f=a;for(e.charCodeAt(0)===65279&&r.p++,g(r);r.p<e.length;){if(e.charCodeAt(r.p)===91){let u=e.charCodeAt(++r.p)===91;l=r.p+=+u,n=!1;let d=k(r,93);u&&(e.charCodeAt(r.p)!==
93&&s.x("expected end of table array declaration",r),r.p++);let h=$(r,d,t,a,u?2:1);h?(f=h[2],o=h[1]):(N(r,h,l),n=!0)}else{l=r.p;let u=k(r),d=$(r,u,o,f,0);!d&&!n&&N(r,d,l),g(r,!0,!0);let h=b(r,void 0);
d&&!n&&(d[1][d[0]]=h)}g(r,!0),r.p<e.length&&(l=e.charCodeAt(r.p))!==10&&(l!==13||e.charCodeAt(r.p+1)!==10)&&s.x("each key-value declaration must be followed by an end-of-line",r),g(r)}return t}p(B,"pa\
rse");var he=!!"".isWellFormed;export{B as a};
