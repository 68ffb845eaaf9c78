import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var re=0,Z=0;function A(n){if(++re%10==0&&Date.now()-Z>=50){Z=Date.now(),setTimeout(n,0);return}let{port1:e,port2:t}=new MessageChannel;e.onmessage=()=>{e.close(),n()},t.postMessage(void 0)}var W=class n{diff(e,t,l={}){let i;typeof l=="function"?(i=l,l={}):"callback"in l&&(i=l.callback);let r=this.castInput(e,l),o=this.castInput(t,l),u=this.removeEmpty(this.tokenize(r,l)),s=this.removeEmpty(
this.tokenize(o,l));return this.diffWithOptionsObj(u,s,l,i)}diffWithOptionsObj(e,t,l,i){var r;let o=x=>{let P=[];for(let E=x;E;){let b=E.previousComponent;delete E.previousComponent,P.push(E),E=b}P.reverse(),
f&&(P=this.expandDiscarded(P,f,l));let T=this.buildValues(P,t,e);if(T=this.postProcess(T,l),i){A(function(){i(T)});return}else return T},u=1,s=e.length+t.length;l.maxEditLength!=null&&(s=Math.min(s,l.
maxEditLength));let a=(r=l.timeout)!==null&&r!==void 0?r:1/0,d=Date.now()+a,c=e.map(x=>this.normalizeToken(x,l)),h=t.map(x=>this.normalizeToken(x,l)),f=this.buildDiscardPlan(e,t,c,h,l),g=f?f.discard.oldSkNorm:
c,p=f?f.discard.newSkNorm:h,C=p.length,m=g.length;if(f&&(s-=f.discard.discardedOld+f.discard.discardedNew),s<0){i&&A(function(){i(void 0)});return}let v={oldPos:-1,lastComponent:void 0},w=this.extractCommon(
v,p,g,0,l);if(v.oldPos+1>=m&&w+1>=C)return o(v.lastComponent);let S=C+1,k=new Array(m+C+3);k[S]=v;let D=-1/0,L=1/0;v.oldPos+1>=m&&(L=-1),w+1>=C&&(D=1);let Q=()=>{for(let x=Math.max(D,-u);x<=Math.min(L,
u);x+=2){let P,T=k[S+x-1],E=k[S+x+1];T&&(k[S+x-1]=void 0);let b=E&&E.oldPos-x<C,X=T&&T.oldPos+1<m;if(!b&&!X){k[S+x]=void 0;continue}if(!X||b&&T.oldPos<E.oldPos?P=this.addToPath(E,!0,!1,0,l):P=this.addToPath(
T,!1,!0,1,l),w=this.extractCommon(P,p,g,x,l),P.oldPos+1>=m&&w+1>=C)return o(P.lastComponent)||!0;k[S+x]=P,P.oldPos+1>=m&&(L=Math.min(L,x-1)),w+1>=C&&(D=Math.max(D,x+1))}u++};if(i)(function x(){A(function(){
if(u>s||Date.now()>d)return i(void 0);Q()||x()})})();else for(;u<=s&&Date.now()<=d;){let x=Q();if(x)return x}}addToPath(e,t,l,i,r){let o=e.lastComponent;return o&&!r.oneChangePerToken&&o.added===t&&o.
removed===l?{oldPos:e.oldPos+i,lastComponent:{count:o.count+1,added:t,removed:l,previousComponent:o.previousComponent}}:{oldPos:e.oldPos+i,lastComponent:{count:1,added:t,removed:l,previousComponent:o}}}extractCommon(e,t,l,i,r){
let o=t.length,u=l.length,s=e.oldPos,a=s-i,d=0;for(;a+1<o&&s+1<u&&this.equals(l[s+1],t[a+1],r);)a++,s++,d++,r.oneChangePerToken&&(e.lastComponent={count:1,previousComponent:e.lastComponent,added:!1,removed:!1});
return d&&!r.oneChangePerToken&&(e.lastComponent={count:d,previousComponent:e.lastComponent,added:!1,removed:!1}),e.oldPos=s,a}equals(e,t,l){return l.comparator?l.comparator(e,t):e===t}normalizeToken(e,t){
return t.ignoreCase&&typeof e=="string"?e.toLowerCase():e}buildDiscardPlan(e,t,l,i,r){if(r.comparator||this.equals!==n.prototype.equals)return;let o=Math.min(l.length,i.length),u=0;for(;u<o&&l[u]===i[u];)
u++;let s=new Set;for(let f=u;f<l.length;f++)s.add(l[f]);let a=new Set;for(let f=u;f<i.length;f++)a.add(i[f]);function d(f,g){let p=[],C=[];for(let m=u;m<f.length;m++)!Number.isNaN(f[m])&&g.has(f[m])&&
(p.push(f[m]),C.push(m));return{skNorm:p,skToOrig:C}}let c=d(l,a),h=d(i,s);return{prefixLen:u,discard:{oldSkNorm:c.skNorm,newSkNorm:h.skNorm,oldSkToOrig:c.skToOrig,newSkToOrig:h.skToOrig,discardedOld:l.
length-u-c.skNorm.length,discardedNew:i.length-u-h.skNorm.length}}}expandDiscarded(e,t,l){let{prefixLen:i,discard:r}=t,o=i+r.discardedOld+r.oldSkNorm.length,u=i+r.discardedNew+r.newSkNorm.length,s=[];
function a(g,p,C){if(l.oneChangePerToken)for(let m=0;m<g;m++)s.push({added:p,removed:C,count:1});else g&&s.push({added:p,removed:C,count:g})}a(i,!1,!1);let d=0,c=0,h=i,f=i;for(let g of e)if(g.added)c+=
g.count;else if(g.removed)d+=g.count;else{let p=0;for(let C=0;C<g.count;C++){let m=r.oldSkToOrig[d++],v=r.newSkToOrig[c++];(m!==h||v!==f)&&(a(p,!1,!1),p=0,a(m-h,!1,!0),a(v-f,!0,!1)),p++,h=m+1,f=v+1}a(
p,!1,!1)}return a(o-h,!1,!0),a(u-f,!0,!1),s}removeEmpty(e){let t=[];for(let l=0;l<e.length;l++)e[l]&&t.push(e[l]);return t}castInput(e,t){return e}tokenize(e,t){return Array.from(e)}join(e){return e.join(
"")}postProcess(e,t){return e}get useLongestToken(){return!1}buildValues(e,t,l){let i=e.length,r=0,o=0,u=0;for(;r<i;r++){let s=e[r];if(s.removed)s.value=this.join(l.slice(u,u+s.count)),u+=s.count;else{
if(!s.added&&this.useLongestToken){let a=t.slice(o,o+s.count);a=a.map(function(d,c){let h=l[u+c];return h.length>d.length?h:d}),s.value=this.join(a)}else s.value=this.join(t.slice(o,o+s.count));o+=s.count,
s.added||(u+=s.count)}}return e}};function R(n,e){let t;for(t=0;t<n.length&&t<e.length;t++)if(n[t]!=e[t])return n.slice(0,t);return n.slice(0,t)}function G(n,e){let t;if(!n||!e||n[n.length-1]!=e[e.length-1])return"";for(t=0;t<n.length&&
t<e.length;t++)if(n[n.length-(t+1)]!=e[e.length-(t+1)])return n.slice(-t);return n.slice(-t)}function j(n,e,t){if(n.slice(0,e.length)!=e)throw Error(`string ${JSON.stringify(n)} doesn't start with pre\
fix ${JSON.stringify(e)}; this is a bug`);return t+n.slice(e.length)}function M(n,e,t){if(!e)return n+t;if(n.slice(-e.length)!=e)throw Error(`string ${JSON.stringify(n)} doesn't end with suffix ${JSON.
stringify(e)}; this is a bug`);return n.slice(0,-e.length)+t}function F(n,e){return j(n,e,"")}function I(n,e){return M(n,e,"")}function q(n,e){return e.slice(0,oe(n,e))}function oe(n,e){let t=0;n.length>
e.length&&(t=n.length-e.length);let l=e.length;n.length<e.length&&(l=n.length);let i=Array(l),r=0;i[0]=0;for(let o=1;o<l;o++){for(e[o]==e[r]?i[o]=i[r]:i[o]=r;r>0&&e[o]!=e[r];)r=i[r];e[o]==e[r]&&r++}r=
0;for(let o=t;o<n.length;o++){for(;r>0&&n[o]!=e[r];)r=i[r];n[o]==e[r]&&r++}return r}function $(n,e){let t=[];for(let l of Array.from(e.segment(n))){let i=l.segment;t.length&&/\s/.test(t[t.length-1])&&/\s/.test(i)?t[t.length-1]+=i:t.push(i)}return t}function H(n,e){if(e)return O(n,e)[1];
let t;for(t=n.length-1;t>=0&&n[t].match(/\s/);t--);return n.substring(t+1)}function y(n,e){if(e)return O(n,e)[0];let t=n.match(/^\s*/);return t?t[0]:""}function O(n,e){if(!e)return[y(n),H(n)];if(e.resolvedOptions().
granularity!="word")throw new Error('The segmenter passed must have a granularity of "word"');let t=$(n,e),l=t[0],i=t[t.length-1],r=/\s/.test(l)?l:"",o=/\s/.test(i)?i:"";return[r,o]}var _="a-zA-Z0-9_\\u{AD}\\u{C0}-\\u{D6}\\u{D8}-\\u{F6}\\u{F8}-\\u{2C6}\\u{2C8}-\\u{2D7}\\u{2DE}-\\u{2FF}\\u{1E00}-\\u{1EFF}",se=new RegExp(`[${_}]+|\\s+|[^${_}]`,"ug"),U=class extends W{normalizeToken(e,t){
return super.normalizeToken(e,t).trim()}tokenize(e,t={}){let l;if(t.intlSegmenter){let o=t.intlSegmenter;if(o.resolvedOptions().granularity!="word")throw new Error('The segmenter passed must have a gr\
anularity of "word"');l=$(e,o)}else l=e.match(se)||[];let i=[],r=null;return l.forEach(o=>{/\s/.test(o)?r==null?i.push(o):i.push(i.pop()+o):r!=null&&/\s/.test(r)?i[i.length-1]==r?i.push(i.pop()+o):i.push(
r+o):i.push(o),r=o}),i}join(e){return e.map((t,l)=>l==0?t:t.replace(/^\s+/,"")).join("")}postProcess(e,t){if(!e.length)return e;if(!t.oneChangePerToken)return K(e,t.intlSegmenter),e;let l=[],i=[e.shift()];
for(let o of e)o.added==i[0].added&&o.removed==i[0].removed?i.push(o):(l.push({added:i[0].added,removed:i[0].removed,value:this.join(i.map(u=>u.value)),count:i.length}),i=[o]);l.push({added:i[0].added,
removed:i[0].removed,value:this.join(i.map(o=>o.value)),count:i.length}),K(l,t.intlSegmenter);let r=[];for(let o of l)for(let[u,s]of this.tokenize(o.value,t).entries())r.push({added:o.added,removed:o.
removed,value:u==0?s:s.substring(y(s,t.intlSegmenter).length),count:1});return r}},ue=new U;function K(n,e){let t=null,l=null,i=null;n.forEach(r=>{r.added?l=r:r.removed?i=r:((l||i)&&ee(t,i,l,r,e),t=r,l=null,i=null)}),(l||i)&&ee(t,i,l,null,e)}function ee(n,e,t,l,i){if(e&&t){let[r,o]=O(e.value,
i),[u,s]=O(t.value,i);if(n){let a=R(r,u);n.value=M(n.value,u,a),e.value=F(e.value,a),t.value=F(t.value,a)}if(l){let a=G(o,s);l.value=j(l.value,s,a),e.value=I(e.value,a),t.value=I(t.value,a)}}else if(t){
if(n){let r=y(t.value,i);t.value=t.value.substring(r.length)}if(l){let r=y(l.value,i);l.value=l.value.substring(r.length)}}else if(n&&l){let r=y(l.value,i),[o,u]=O(e.value,i),s=R(r,o);e.value=F(e.value,
s);let a=G(F(r,s),u);e.value=I(e.value,a),l.value=j(l.value,r,a),n.value=M(n.value,r,r.slice(0,r.length-a.length))}else if(l){let r=y(l.value,i),o=H(e.value,i),u=q(o,r);e.value=I(e.value,u)}else if(n){
let r=H(n.value,i),o=y(e.value,i),u=q(r,o);e.value=F(e.value,u)}}var J=class extends W{tokenize(e){let t=new RegExp(`(\\r?\\n)|[${_}]+|[^\\S\\n\\r]+|[^${_}]`,"ug");return e.match(t)||[]}},ne=new J;function fe(n,e,t){
return ne.diff(n,e,t)}var V=class extends W{constructor(){super(...arguments),this.tokenize=ae}normalizeToken(e,t){return e=super.normalizeToken(e,t),t.ignoreWhitespace?(!t.newlineIsToken||!e.includes(`
`))&&(e=e.trim()):t.ignoreNewlineAtEof&&!t.newlineIsToken&&e.endsWith(`
`)&&(e=e.slice(0,-1)),e}},te=new V;function z(n,e,t){return te.diff(n,e,t)}function ae(n,e){if(e.stripTrailingCr&&(n=n.replace(/\r\n/g,`
`)),e.newlineIsToken){let t=n.split(/(\n|\r\n)/);return t[t.length-1]||t.pop(),t}return n.match(/.*?\n|.+$/gs)||[]}function de(n){if(n.startsWith(" ")||n.endsWith(" "))return!0;for(let e=0;e<n.length;e++)if(n[e]<" "||n[e]>"~"||n[e]==='"'||n[e]==="\\")return!0;return!1}function N(n){if(!de(n))return n;let e='"',t=new TextEncoder().
encode(n),l=0;for(;l<t.length;){let i=t[l];i===7?e+="\\a":i===8?e+="\\b":i===9?e+="\\t":i===10?e+="\\n":i===11?e+="\\v":i===12?e+="\\f":i===13?e+="\\r":i===34?e+='\\"':i===92?e+="\\\\":i>=32&&i<=126?e+=
String.fromCharCode(i):e+="\\"+i.toString(8).padStart(3,"0"),l++}return e+='"',e}var B={includeIndex:!0,includeUnderline:!0,includeFileHeaders:!0};function ce(n,e,t,l,i,r,o){let u;o?typeof o=="function"?u={callback:o}:u=o:u={};let{context:s=4}=u;if(u.newlineIsToken)throw new Error("newlineIsToken may not be used with patch-generation functions, \
only with diffing functions");if(u.callback){let{callback:d}=u;z(t,l,{...u,callback:c=>{let h=a(c);d(h)}})}else return a(z(t,l,u));function a(d){if(!d)return;d.push({value:"",lines:[]});function c(v){
return v.map(function(w){return" "+w})}let h=[],f=0,g=0,p=[],C=1,m=1;for(let v=0;v<d.length;v++){let w=d[v],S=w.lines||me(w.value);if(w.lines=S,w.added||w.removed){if(!f){let k=d[v-1];f=C,g=m,k&&(p=s>
0?c(k.lines.slice(-s)):[],f-=p.length,g-=p.length)}for(let k of S)p.push((w.added?"+":"-")+k);w.added?m+=S.length:C+=S.length}else{if(f)if(S.length<=s*2&&v<d.length-2)for(let k of c(S))p.push(k);else{
let k=Math.min(S.length,s);for(let L of c(S.slice(0,k)))p.push(L);let D={oldStart:f,oldLines:C-f+k,newStart:g,newLines:m-g+k,lines:p};h.push(D),f=0,g=0,p=[]}C+=S.length,m+=S.length}}for(let v of h)for(let w=0;w<
v.lines.length;w++)v.lines[w].endsWith(`
`)?v.lines[w]=v.lines[w].slice(0,-1):(v.lines.splice(w+1,0,"\\ No newline at end of file"),w++);return{oldFileName:n,newFileName:e,oldHeader:i,newHeader:r,hunks:h}}}function ie(n,e){var t,l,i,r,o,u;if(e||
(e=B),Array.isArray(n)){if(n.length>1&&!e.includeFileHeaders&&!n.every(d=>d.isGit))throw new Error("Cannot omit file headers on a multi-file patch. (The result would be unparseable; how would a tool t\
rying to apply the patch know which changes are to which file?)");return n.map(d=>ie(d,e)).join(`
`)}let s=[];if(n.isGit){if(e=B,!n.oldFileName)throw new Error("oldFileName must be specified for Git patches");if(!n.newFileName)throw new Error("newFileName must be specified for Git patches");let d=n.
oldFileName,c=n.newFileName;if(n.isCreate&&d==="/dev/null"?d=c.replace(/^b\//,"a/"):n.isDelete&&c==="/dev/null"&&(c=d.replace(/^a\//,"b/")),s.push("diff --git "+N(d)+" "+N(c)),n.isDelete&&s.push("dele\
ted file mode "+((t=n.oldMode)!==null&&t!==void 0?t:"100644")),n.isCreate&&s.push("new file mode "+((l=n.newMode)!==null&&l!==void 0?l:"100644")),n.oldMode&&n.newMode&&!n.isDelete&&!n.isCreate&&(s.push(
"old mode "+n.oldMode),s.push("new mode "+n.newMode)),n.isRename&&(s.push("rename from "+N(((i=n.oldFileName)!==null&&i!==void 0?i:"").replace(/^a\//,""))),s.push("rename to "+N(((r=n.newFileName)!==null&&
r!==void 0?r:"").replace(/^b\//,"")))),n.isCopy&&(s.push("copy from "+N(((o=n.oldFileName)!==null&&o!==void 0?o:"").replace(/^a\//,""))),s.push("copy to "+N(((u=n.newFileName)!==null&&u!==void 0?u:"").
replace(/^b\//,"")))),n.isBinary){let h=n.isCreate?"/dev/null":n.oldFileName,f=n.isDelete?"/dev/null":n.newFileName;s.push("Binary files "+N(h)+" and "+N(f)+" differ")}}else e.includeIndex&&n.oldFileName==
n.newFileName&&n.oldFileName!==void 0&&s.push("Index: "+N(n.oldFileName)),e.includeUnderline&&s.push("===================================================================");let a=n.hunks.length>0;e.includeFileHeaders&&
n.oldFileName!==void 0&&n.newFileName!==void 0&&(!n.isGit||a)&&(s.push("--- "+N(n.oldFileName)+(n.oldHeader?"	"+n.oldHeader:"")),s.push("+++ "+N(n.newFileName)+(n.newHeader?"	"+n.newHeader:"")));for(let d=0;d<
n.hunks.length;d++){let c=n.hunks[d],h=c.oldLines===0?c.oldStart-1:c.oldStart,f=c.newLines===0?c.newStart-1:c.newStart;s.push("@@ -"+h+","+c.oldLines+" +"+f+","+c.newLines+" @@");for(let g of c.lines)
s.push(g)}return s.join(`
`)+`
`}function me(n){let e=n.endsWith(`
`),t=n.split(`
`).map(l=>l+`
`);return e?t.pop():t.push(t.pop().slice(0,-1)),t}var Y=class extends W{tokenize(e){return e.slice()}join(e){return e}removeEmpty(e){return e}},le=new Y;function he(n,e,t){return le.diff(n,e,t)}export{fe as a,z as b,he as c,ce as d,ie as e};
