import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as h}from"./chunk-WMHYQ4I7.js";var G=0,j=0;function I(n){if(++G%10==0&&Date.now()-j>=50){j=Date.now(),setTimeout(n,0);return}let{port1:e,port2:i}=new MessageChannel;e.onmessage=()=>{e.close(),n()},i.postMessage(void 0)}h(I,"enqueue\
Task");var E=class n{static{h(this,"Diff")}diff(e,i,t={}){let r;typeof t=="function"?(r=t,t={}):"callback"in t&&(r=t.callback);let a=this.castInput(e,t),d=this.castInput(i,t),l=this.removeEmpty(this.tokenize(
a,t)),o=this.removeEmpty(this.tokenize(d,t));return this.diffWithOptionsObj(l,o,t,r)}diffWithOptionsObj(e,i,t,r){var a;let d=h(C=>{let T=[];for(let D=C;D;){let b=D.previousComponent;delete D.previousComponent,
T.push(D),D=b}T.reverse(),s&&(T=this.expandDiscarded(T,s,t));let L=this.buildValues(T,i,e);if(L=this.postProcess(L,t),r){I(function(){r(L)});return}else return L},"done"),l=1,o=e.length+i.length;t.maxEditLength!=
null&&(o=Math.min(o,t.maxEditLength));let c=(a=t.timeout)!==null&&a!==void 0?a:1/0,f=Date.now()+c,u=e.map(C=>this.normalizeToken(C,t)),g=i.map(C=>this.normalizeToken(C,t)),s=this.buildDiscardPlan(e,i,
u,g,t),w=s?s.discard.oldSkNorm:u,p=s?s.discard.newSkNorm:g,v=p.length,m=w.length;if(s&&(o-=s.discard.discardedOld+s.discard.discardedNew),o<0){r&&I(function(){r(void 0)});return}let x={oldPos:-1,lastComponent:void 0},
k=this.extractCommon(x,p,w,0,t);if(x.oldPos+1>=m&&k+1>=v)return d(x.lastComponent);let N=v+1,P=new Array(m+v+3);P[N]=x;let y=-1/0,F=1/0;x.oldPos+1>=m&&(F=-1),k+1>=v&&(y=1);let _=h(()=>{for(let C=Math.
max(y,-l);C<=Math.min(F,l);C+=2){let T,L=P[N+C-1],D=P[N+C+1];L&&(P[N+C-1]=void 0);let b=D&&D.oldPos-C<v,W=L&&L.oldPos+1<m;if(!b&&!W){P[N+C]=void 0;continue}if(!W||b&&L.oldPos<D.oldPos?T=this.addToPath(
D,!0,!1,0,t):T=this.addToPath(L,!1,!0,1,t),k=this.extractCommon(T,p,w,C,t),T.oldPos+1>=m&&k+1>=v)return d(T.lastComponent)||!0;P[N+C]=T,T.oldPos+1>=m&&(F=Math.min(F,C-1)),k+1>=v&&(y=Math.max(y,C+1))}l++},
"execEditLength");if(r)h(function C(){I(function(){if(l>o||Date.now()>f)return r(void 0);_()||C()})},"exec")();else for(;l<=o&&Date.now()<=f;){let C=_();if(C)return C}}addToPath(e,i,t,r,a){let d=e.lastComponent;
return d&&!a.oneChangePerToken&&d.added===i&&d.removed===t?{oldPos:e.oldPos+r,lastComponent:{count:d.count+1,added:i,removed:t,previousComponent:d.previousComponent}}:{oldPos:e.oldPos+r,lastComponent:{
count:1,added:i,removed:t,previousComponent:d}}}extractCommon(e,i,t,r,a){let d=i.length,l=t.length,o=e.oldPos,c=o-r,f=0;for(;c+1<d&&o+1<l&&this.equals(t[o+1],i[c+1],a);)c++,o++,f++,a.oneChangePerToken&&
(e.lastComponent={count:1,previousComponent:e.lastComponent,added:!1,removed:!1});return f&&!a.oneChangePerToken&&(e.lastComponent={count:f,previousComponent:e.lastComponent,added:!1,removed:!1}),e.oldPos=
o,c}equals(e,i,t){return t.comparator?t.comparator(e,i):e===i}normalizeToken(e,i){return i.ignoreCase&&typeof e=="string"?e.toLowerCase():e}buildDiscardPlan(e,i,t,r,a){if(a.comparator||this.equals!==n.
prototype.equals)return;let d=Math.min(t.length,r.length),l=0;for(;l<d&&t[l]===r[l];)l++;let o=new Set;for(let s=l;s<t.length;s++)o.add(t[s]);let c=new Set;for(let s=l;s<r.length;s++)c.add(r[s]);function f(s,w){
let p=[],v=[];for(let m=l;m<s.length;m++)!Number.isNaN(s[m])&&w.has(s[m])&&(p.push(s[m]),v.push(m));return{skNorm:p,skToOrig:v}}h(f,"buildSkeleton");let u=f(t,c),g=f(r,o);return{prefixLen:l,discard:{oldSkNorm:u.
skNorm,newSkNorm:g.skNorm,oldSkToOrig:u.skToOrig,newSkToOrig:g.skToOrig,discardedOld:t.length-l-u.skNorm.length,discardedNew:r.length-l-g.skNorm.length}}}expandDiscarded(e,i,t){let{prefixLen:r,discard:a}=i,
d=r+a.discardedOld+a.oldSkNorm.length,l=r+a.discardedNew+a.newSkNorm.length,o=[];function c(w,p,v){if(t.oneChangePerToken)for(let m=0;m<w;m++)o.push({added:p,removed:v,count:1});else w&&o.push({added:p,
removed:v,count:w})}h(c,"emit"),c(r,!1,!1);let f=0,u=0,g=r,s=r;for(let w of e)if(w.added)u+=w.count;else if(w.removed)f+=w.count;else{let p=0;for(let v=0;v<w.count;v++){let m=a.oldSkToOrig[f++],x=a.newSkToOrig[u++];
(m!==g||x!==s)&&(c(p,!1,!1),p=0,c(m-g,!1,!0),c(x-s,!0,!1)),p++,g=m+1,s=x+1}c(p,!1,!1)}return c(d-g,!1,!0),c(l-s,!0,!1),o}removeEmpty(e){let i=[];for(let t=0;t<e.length;t++)e[t]&&i.push(e[t]);return i}castInput(e,i){
return e}tokenize(e,i){return Array.from(e)}join(e){return e.join("")}postProcess(e,i){return e}get useLongestToken(){return!1}buildValues(e,i,t){let r=e.length,a=0,d=0,l=0;for(;a<r;a++){let o=e[a];if(o.
removed)o.value=this.join(t.slice(l,l+o.count)),l+=o.count;else{if(!o.added&&this.useLongestToken){let c=i.slice(d,d+o.count);c=c.map(function(f,u){let g=t[l+u];return g.length>f.length?g:f}),o.value=
this.join(c)}else o.value=this.join(i.slice(d,d+o.count));d+=o.count,o.added||(l+=o.count)}}return e}};var M=class extends E{static{h(this,"LineDiff")}constructor(){super(...arguments),this.tokenize=U}normalizeToken(e,i){return e=super.normalizeToken(e,i),i.ignoreWhitespace?(!i.newlineIsToken||!e.includes(
`
`))&&(e=e.trim()):i.ignoreNewlineAtEof&&!i.newlineIsToken&&e.endsWith(`
`)&&(e=e.slice(0,-1)),e}},z=new M;function O(n,e,i){return z.diff(n,e,i)}h(O,"diffLines");function U(n,e){if(e.stripTrailingCr&&(n=n.replace(/\r\n/g,`
`)),e.newlineIsToken){let i=n.split(/(\n|\r\n)/);return i[i.length-1]||i.pop(),i}return n.match(/.*?\n|.+$/gs)||[]}h(U,"tokenize");function V(n){if(n.startsWith(" ")||n.endsWith(" "))return!0;for(let e=0;e<n.length;e++)if(n[e]<" "||n[e]>"~"||n[e]==='"'||n[e]==="\\")return!0;return!1}h(V,"needsQuoting");function S(n){if(!V(n))return n;
let e='"',i=new TextEncoder().encode(n),t=0;for(;t<i.length;){let r=i[t];r===7?e+="\\a":r===8?e+="\\b":r===9?e+="\\t":r===10?e+="\\n":r===11?e+="\\v":r===12?e+="\\f":r===13?e+="\\r":r===34?e+='\\"':r===
92?e+="\\\\":r>=32&&r<=126?e+=String.fromCharCode(r):e+="\\"+r.toString(8).padStart(3,"0"),t++}return e+='"',e}h(S,"quoteFileNameIfNeeded");var A={includeIndex:!0,includeUnderline:!0,includeFileHeaders:!0};function B(n,e,i,t,r,a,d){let l;d?typeof d=="function"?l={callback:d}:l=d:l={};let{context:o=4}=l;if(l.newlineIsToken)throw new Error("newlineIsToken may not be used with patch-generation functions, o\
nly with diffing functions");if(l.callback){let{callback:f}=l;O(i,t,{...l,callback:h(u=>{let g=c(u);f(g)},"callback")})}else return c(O(i,t,l));function c(f){if(!f)return;f.push({value:"",lines:[]});function u(x){
return x.map(function(k){return" "+k})}h(u,"contextLines");let g=[],s=0,w=0,p=[],v=1,m=1;for(let x=0;x<f.length;x++){let k=f[x],N=k.lines||Y(k.value);if(k.lines=N,k.added||k.removed){if(!s){let P=f[x-
1];s=v,w=m,P&&(p=o>0?u(P.lines.slice(-o)):[],s-=p.length,w-=p.length)}for(let P of N)p.push((k.added?"+":"-")+P);k.added?m+=N.length:v+=N.length}else{if(s)if(N.length<=o*2&&x<f.length-2)for(let P of u(
N))p.push(P);else{let P=Math.min(N.length,o);for(let F of u(N.slice(0,P)))p.push(F);let y={oldStart:s,oldLines:v-s+P,newStart:w,newLines:m-w+P,lines:p};g.push(y),s=0,w=0,p=[]}v+=N.length,m+=N.length}}
for(let x of g)for(let k=0;k<x.lines.length;k++)x.lines[k].endsWith(`
`)?x.lines[k]=x.lines[k].slice(0,-1):(x.lines.splice(k+1,0,"\\ No newline at end of file"),k++);return{oldFileName:n,newFileName:e,oldHeader:r,newHeader:a,hunks:g}}h(c,"diffLinesResultToPatch")}h(B,"s\
tructuredPatch");function R(n,e){var i,t,r,a,d,l;if(e||(e=A),Array.isArray(n)){if(n.length>1&&!e.includeFileHeaders&&!n.every(f=>f.isGit))throw new Error("Cannot omit file headers on a multi-file patc\
h. (The result would be unparseable; how would a tool trying to apply the patch know which changes are to which file?)");return n.map(f=>R(f,e)).join(`
`)}let o=[];if(n.isGit){if(e=A,!n.oldFileName)throw new Error("oldFileName must be specified for Git patches");if(!n.newFileName)throw new Error("newFileName must be specified for Git patches");let f=n.
oldFileName,u=n.newFileName;if(n.isCreate&&f==="/dev/null"?f=u.replace(/^b\//,"a/"):n.isDelete&&u==="/dev/null"&&(u=f.replace(/^a\//,"b/")),o.push("diff --git "+S(f)+" "+S(u)),n.isDelete&&o.push("dele\
ted file mode "+((i=n.oldMode)!==null&&i!==void 0?i:"100644")),n.isCreate&&o.push("new file mode "+((t=n.newMode)!==null&&t!==void 0?t:"100644")),n.oldMode&&n.newMode&&!n.isDelete&&!n.isCreate&&(o.push(
"old mode "+n.oldMode),o.push("new mode "+n.newMode)),n.isRename&&(o.push("rename from "+S(((r=n.oldFileName)!==null&&r!==void 0?r:"").replace(/^a\//,""))),o.push("rename to "+S(((a=n.newFileName)!==null&&
a!==void 0?a:"").replace(/^b\//,"")))),n.isCopy&&(o.push("copy from "+S(((d=n.oldFileName)!==null&&d!==void 0?d:"").replace(/^a\//,""))),o.push("copy to "+S(((l=n.newFileName)!==null&&l!==void 0?l:"").
replace(/^b\//,"")))),n.isBinary){let g=n.isCreate?"/dev/null":n.oldFileName,s=n.isDelete?"/dev/null":n.newFileName;o.push("Binary files "+S(g)+" and "+S(s)+" differ")}}else e.includeIndex&&n.oldFileName==
n.newFileName&&n.oldFileName!==void 0&&o.push("Index: "+S(n.oldFileName)),e.includeUnderline&&o.push("===================================================================");let c=n.hunks.length>0;e.includeFileHeaders&&
n.oldFileName!==void 0&&n.newFileName!==void 0&&(!n.isGit||c)&&(o.push("--- "+S(n.oldFileName)+(n.oldHeader?"	"+n.oldHeader:"")),o.push("+++ "+S(n.newFileName)+(n.newHeader?"	"+n.newHeader:"")));for(let f=0;f<
n.hunks.length;f++){let u=n.hunks[f],g=u.oldLines===0?u.oldStart-1:u.oldStart,s=u.newLines===0?u.newStart-1:u.newStart;o.push("@@ -"+g+","+u.oldLines+" +"+s+","+u.newLines+" @@");for(let w of u.lines)
o.push(w)}return o.join(`
`)+`
`}h(R,"formatPatch");function Y(n){let e=n.endsWith(`
`),i=n.split(`
`).map(t=>t+`
`);return e?i.pop():i.push(i.pop().slice(0,-1)),i}h(Y,"splitLines");var H=class extends E{static{h(this,"ArrayDiff")}tokenize(e){return e.slice()}join(e){return e}removeEmpty(e){return e}},q=new H;function J(n,e,i){return q.diff(n,e,i)}h(J,"diffArrays");export{J as a,B as b,R as c};
