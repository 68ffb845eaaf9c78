import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as d,c as u,e as f}from"./shared-git-environment.js";import{createHash as a}from"node:crypto";import{Socket as l}from"node:net";var h=new WeakMap;function w(s,e){let t=h.get(s)??new o(s.root);return h.set(s,t),t.read(e)}async function y({root:s},e){let t=e.map(({commit:r,path:n})=>`${r}:${n.replaceAll(`
`," ")}
`).join(""),i=(await f(s,["cat-file","--batch-check=%(objectname)"],{input:t})).split(`
`);return e.map((r,n)=>/^[0-9a-f]+$/.exec(i[n]??"")?.[0])}var p=2e3,o=class{#o;#e;#d;#i=[];#s=[];#r=0;#t=0;constructor(e){this.#o=e}read(e){return new Promise((t,i)=>this.#u({id:e,resolve:t,reject:i}))}#u(e){
clearTimeout(this.#d),this.#e??=this.#f(),this.#i.push(e)===1&&c(this.#e,"ref");let{stdin:t}=this.#e;t.cork(),t.write(`${e.id}
`),process.nextTick(()=>t.uncork())}#f(){let e=d(this.#o,["cat-file","--batch"]);return e.stdout.on("data",t=>this.#h(t)),u(e).then(()=>{if(this.#e!==e)return;let[t,...i]=this.#n();t?.resolve(void 0);
for(let r of i)this.#u(r)},t=>{for(let i of this.#n())i.reject(t)}),e}#n(){return this.#e=void 0,this.#s=[],this.#r=this.#t=0,this.#i.splice(0)}#h(e){if(this.#s.push(e),this.#r+=e.length,this.#r<this.#t)
return;let t=this.#s.length===1?e:Buffer.concat(this.#s);for(let i=t.indexOf(10)+1;i>0;i=t.indexOf(10)+1){let[,r,n]=/^\w+ (\w+) (\d+)$/.exec(t.toString("latin1",0,i-1))??[];if(this.#t=n===void 0?i:i+Number(
n)+1,t.length<this.#t)break;this.#i.shift()?.resolve(r==="blob"?t.subarray(i,this.#t-1):void 0),t=t.subarray(this.#t),this.#t=0}this.#s=t.length?[t]:[],this.#r=t.length,this.#i.length===0&&this.#c()}#c(){
let e=this.#e;e&&(c(e,"unref"),this.#d=setTimeout(()=>{this.#n(),e.stdin.end()},p).unref())}};function c(s,e){s[e]();for(let t of[s.stdin,s.stdout,s.stderr])t instanceof l&&t[e]()}function v(s){return a(
"sha1").update(`blob ${s.length}\0`).update(s).digest("hex")}export{w as a,y as b,v as c};
