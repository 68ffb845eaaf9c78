import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as y}from"./shared-git-blobs.js";import{c as E}from"./shared-files-tree.js";import{a as k}from"./shared-once.js";import{d as P}from"./shared-git-repository.js";import{d as x,e as w,
g as M}from"./shared-git-environment.js";import{a as O}from"./shared-files-inside.js";import{a as h,b as $,c as S}from"./shared-failure.js";import{lstatSync as C,readFileSync as N,statSync as G}from"node:fs";function z(t,n){let e=new Map,r=new Map;for(let{mode:s,id:i,path:d}of n)s.startsWith("100")?e.set(d,i):r.set(d,s==="120000"?"link":"submodule");let a=[...e.keys()].sort();return{blobs:e,executables:new Set(
n.flatMap(({mode:s,path:i})=>s==="100755"?i:[])),paths:async()=>a,gaps:async()=>r,read:async s=>{let i=e.get(s);return i?y(t,i):void 0}}}async function W(t,n){let e=await P(t,n);return{commit:e,...await F(
t,e)}}async function F(t,n,e){let r=["ls-tree","-r","-z","--full-tree",n,"--",...(e??[]).map(i=>`:(literal)${i}`)],s=[...(e?.length===0?"":await w(t.root,r)).matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g)].
map(([,i="",d="",o=""])=>({mode:i,id:d,path:o}));return z(t,s)}async function it(t){I(t);let n=(await A(t)).split("\0").slice(0,-1).map(D),e=n.find(({tag:r})=>r==="M");if(e)throw new h(`${e.path} has \
a merge conflict. Resolve it and stage the result.`);return z(t,n)}var A=({root:t})=>w(t,["ls-files","-z","-v","--stage"]);function D(t){let[n="",e="",r=""]=t.split(" ",3);return{tag:n,mode:e,id:r,path:t.
slice(t.indexOf("	")+1)}}function ot(t,n){return{paths:k(async()=>(await F(t,n)).paths()),read:async e=>e.includes(`
`)?void 0:y(t,`${n}:${e}`)}}async function _({root:t},n,e){let a=["rev-list","--objects","--no-object-names","--missing=print",...e?["--filter=blob:none"]:[],"--no-walk",n];return new Set((await w(t,a)).
match(/(?<=^\?)\w+/gm))}function I({root:t,bare:n}){if(n)throw new h(`${t} has no work tree. Run this in a checkout.`)}function B(t){I(t);let{root:n}=t,e,r=k(async()=>e=await J(t));return{paths:async()=>(await r()).
paths,gaps:async()=>(await r()).gaps,unwatched:async()=>(await r()).unwatched,doubted:async()=>(await r()).doubted,locate:async a=>(await r()).sparse.has(a)?void 0:`${n}/${a}`,read:async a=>{try{if(e&&
E(e.plain,a))return N(`${n}/${a}`);let s=O(n,a);return s&&G(s).isFile()?N(s):void 0}catch(s){if(!L(s))throw new h(`Cannot read ${a}: ${$(s)}`);let i=(await r()).sparse.get(a);return i?y(t,i):void 0}}}}
var L=t=>["ENOENT","ENOTDIR","ELOOP"].includes(S(t)??""),V=[".linter-miner/",...["rules","project"].flatMap(t=>[`**/.linter-miner/${t}/`,`**/.linter-miner/${t}/**/*.y*ml`])],X=2**20,q=({gitDir:t})=>(G(
`${t}/index`,{throwIfNoEntry:!1})?.size??0)>X;async function J(t){let{root:n}=t,r=["ls-files","-z","--others","--exclude-standard",...V.map(c=>`--exclude=!${c}`)],[a,s,i]=await Promise.all([A(t),x(n,r),
q(t)?x(n,["diff-files","--name-only","-z","--no-renames","--ignore-submodules"]):void 0]);if(!s.ok)throw M(r,s.stderr);let d=i?.ok&&i.stderr==="",{plain:o,tracked:u}=K(a,d?i.stdout.toString("utf8"):void 0),
v=(s.stdout.toString("utf8").match(/[^\0]+/g)??[]).map(c=>({tag:"?",mode:c.endsWith("/")?"160000":"",id:"",path:c.replace(/\/$/,"")})),b=new Set,p=new Map,R=s.stderr.match(/(?<=could not open directory ').*(?=\/': )/g)??
[],m=new Map(R.map(c=>[c,"forbidden"])),T=[...R];for(let{tag:c,mode:f,id:j,path:l}of[...u,...v]){let g=f==="160000"?"submodule":Q(n,l);g&&c!=="H"&&T.push(l),g==="file"?b.add(l):g?m.set(l,g):/s/i.test(
c)&&f==="120000"?m.set(l,"link"):/s/i.test(c)&&p.set(l,j)}let H=p.size>0&&t.partial?await _(t,"HEAD"):void 0;for(let[c,f]of p)H?.has(f)?m.set(c,"not-fetched"):b.add(c);for(let[c,f]of m)f==="not-fetche\
d"&&p.delete(c);return{paths:o.concat([...b]).sort(),plain:o,gaps:m,sparse:p,unwatched:T,doubted:u.map(({path:c})=>c)}}function K(t,n){let e=t.match(/(?<=\t)[^\0]+/g)??[],r=`\0${t}`.match(/\0(?!H 100)[^\0]+/g)?.
map(o=>D(o.slice(1)))??[],a=t.includes("\uFFFD")?e.filter(o=>o.includes("\uFFFD")):[],s=new Set(n===void 0?e:[...n.match(/[^\0]+/g)??[],...a]);for(let{path:o}of r)s.delete(o);let i=[...r,...[...s].map(
o=>({tag:"H",mode:"100644",id:"",path:o}))],d=new Set(i.map(({path:o})=>o));return{plain:d.size>0?e.filter(o=>!d.has(o)):e,tracked:i.sort((o,u)=>+(o.path>u.path)-+(o.path<u.path))}}function Q(t,n){try{
let e=C(`${t}/${n}`);return e.isFile()?"file":e.isSymbolicLink()?"link":void 0}catch(e){return L(e)?n.includes("\uFFFD")?"bad-name":void 0:"forbidden"}}async function at(t){return t.bare?W(t,"HEAD"):B(
t)}export{W as a,F as b,it as c,ot as d,_ as e,I as f,B as g,at as h};
