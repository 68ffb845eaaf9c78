import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as x,c as P}from"./chunk-4NBPINPS.js";import{j as w}from"./chunk-CRCYS6NY.js";import{b}from"./chunk-DPCGUTNG.js";import{a as _,b as E,d as f}from"./chunk-EWMOBCUM.js";
import{a as u}from"./chunk-KMUJEVWN.js";var y="%x01%H%x01%at%x01%ae%x01%s";var l=class{#i;#n;#t;#e;#s=0;constructor(t,e){this.#i=t,this.#n=e}read(t){let e=t[0];if(this.#e&&(e===" "||e==="+"||e==="-")){if(this.#s+=t.length>5e3?2097152/8:t.length,this.#s>2097152)return;let i=t.
endsWith("\r")?t.slice(0,-1):t;this.#e.push(i.length>5e3?e:i[1]==="\uFEFF"?e+i.slice(2):i)}else if(e===""){this.end();let[,i="",o,n="",m=""]=t.split("");this.#i({id:i,time:Number(o)||0,author:n.toLowerCase(),
subject:m.slice(0,200)})}else t.startsWith("diff --git ")?(this.end(),this.#t={path:"",hunks:[]}):this.#t&&this.#o(this.#t,t)}end(){this.#t?.path&&this.#s<=2097152&&this.#n(this.#t),this.#t=this.#e=void 0,
this.#s=0}#o(t,e){let i=/^@@ -(\d+)(,0)?\S* \+(\d+)(,0)?/.exec(e);if(i){this.#e=[];let[,o,n,m,r]=i;t.hunks.push({line:Number(o)+(n?1:0),newLine:Number(m)+(r?1:0),lines:this.#e})}else if(e.startsWith("\
rename from "))t.oldPath=p(e.slice(12));else if(e.startsWith("rename to "))t.path=p(e.slice(10));else if(e.startsWith("index ")){let[o,n]=e.split(/[ .]+/).slice(1);/^0+$/.test(o??"")||(t.before=o),/^0+$/.
test(n??"")||(t.after=n)}else/^(?:---|\+\+\+) "?[ab]\//.test(e)&&(t.path=p(e.slice(4).replace(/\t$/,"")).slice(2))}};function p(s){if(!s.startsWith('"'))return s;let t={t:"	",n:`
`,r:"\r"};return s.slice(1,-1).replace(/\\([0-7]{3}|.)/g,(e,i)=>i.length>1?String.fromCharCode(Number.parseInt(i,8)):t[i]??i)}var N=["diff-tree","--stdin","--root","-r","--always"],k=["-p",`-U${x}`,"-M","-l1000","--full-index","--text","--no-ext-diff","--no-textconv"],A=[...w.flatMap(({language:s})=>s.dialects.flatMap(({extensions:t})=>t.
map(e=>`*.${e}`))),...["vendor/","Godeps/","node_modules/","test/","tests/"].map(s=>`:!${s}`),...["*/node_modules/*","*/__tests__/*","*/src/test/*","*_test.*","*.min.*"].map(s=>`:!${s}`)],H=new Map;function T(s){
let t=H.get(s)??b(s)==="source";return H.set(s,t),t}async function I(s,t,e){let i=await g(s,t,e,[]);if(i.ok)return i.commits;let o=await L(s,t);if(o.size===0)throw new u(`git cannot read the history: ${i.
stderr}`);let n=[],m=t.filter(r=>!o.has(r));n.push(...(await g(s,m,e,[])).commits);for(let[r,a]of o){let d=a.length>F?[":!*"]:a.map(h=>`:(exclude,literal)${h}`),[c]=(await g(s,[r],e,d)).commits;c&&n.push(
{...c,skipped:a.filter(T).length})}return n}var F=200;async function g(s,t,e,i){let o=[...N,...k,`--format=${y}`,"--",...A,...i],n=_(s.root,o);n.stdin.end(t.map(c=>`${c}
`).join(""));let m=E(n),r=[],a=new l(c=>r.push({...c,changes:[]}),c=>{let h=T(c.path)?P(c,e):void 0;h&&r.at(-1)?.changes.push(h)}),d="";for await(let c of n.stdout.setEncoding("utf8")){let h=(d+c).split(
`
`);d=(h.pop()??"").slice(0,1e5);for(let M of h)a.read(M)}return a.end(),{...await m,commits:JSON.parse(JSON.stringify(r))}}async function L({root:s},t){let e=t.map(a=>`${a}
`).join(""),i=await f(s,[...N,"-z","--no-renames","--",...A],{input:e}),o=await S(s),n=new Map,m="",r=i.split("\0").values();for(let a of r){if(!a.startsWith(":")){m=a;continue}let d=r.next().value??"";
a.split(" ").slice(2,4).some(h=>!/^0+$/.test(h)&&!o.has(h))&&n.set(m,[...n.get(m)??[],d])}return n}var C=new Map;function S(s){let t=["cat-file","--batch-all-objects","--unordered","--batch-check=%(ob\
jectname)"],e=C.get(s)??f(s,t).then(i=>new Set(i.split(`
`)));return C.set(s,e),e}export{I as a};
