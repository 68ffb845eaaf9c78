import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as S,b as D}from"./chunk-BHKJZFLY.js";import{a as H}from"./chunk-GXDDVQSI.js";import"./chunk-KOINCEGM.js";import"./chunk-FKDJJLAA.js";import{a as O,b as B,c as q}from"./chunk-TXF2QMFB.js";
import{c as w,k as U}from"./chunk-4VM6Q53G.js";import{b as A}from"./chunk-TRU4FU3L.js";import"./chunk-QJPLB6GF.js";import"./chunk-DWTC4DFH.js";import"./chunk-DKXVGZIE.js";
import{b as R,c as E,d as F,e as v}from"./chunk-5TM26IY4.js";import{c as x}from"./chunk-4NLVHFRL.js";import{a as W}from"./chunk-PYCNQRZ2.js";import"./chunk-LHOPDRGG.js";import{
a as L,b as M}from"./chunk-JQZNCSDS.js";import{g as N,j as P}from"./chunk-OVBMYWUH.js";import"./chunk-QA4GPKSN.js";import"./chunk-7NPIMJKL.js";import"./chunk-UZ6VMAKA.js";
import"./chunk-TYNOJTB7.js";import"./chunk-TNLDH4C7.js";import"./chunk-ZIU6CE2R.js";import{a as $}from"./chunk-OCDWPLS5.js";import"./chunk-7XMW3RXF.js";import{a as y}from"./chunk-XLMO76PP.js";
import"./chunk-S6WBCYPN.js";import"./chunk-R4ATCHY6.js";import"./chunk-ODKGJD55.js";import"./chunk-U74ZTANO.js";import"./chunk-DLHUHZ3T.js";import{c}from"./chunk-WC3VKWDR.js";
import"./chunk-PZBXTCYE.js";import"./chunk-4HA7VHC7.js";import{a as T,b as I,c as G}from"./chunk-ZVSQCOML.js";import{c as C,d as k}from"./chunk-5Q2NL7GJ.js";import{a as m}from"./chunk-X2J7SP7I.js";
import{a as f,e as Q}from"./chunk-WMHYQ4I7.js";var K=Q(W(),1);var Z=[50,1e3,2**31-1];async function V(e,t,o){let r=f(async(s,...a)=>{let _=["fetch","--quiet","--no-tags","--no-recurse-submodules",...e.shallow?[`--depth=${s}`]:[],"origin",...a],{ok:g,stderr:l}=await C(
e.root,_,{env:te(o)});if(!g)throw new m(`The base ${a[0]} cannot be fetched (${l.split(`
`)[0]}). Give the job \`contents: read\`, or check out with \`fetch-depth: 0\`.`)},"fetch"),i=t.head?await ee(e,t.head):t.base;if(i)return await I(e,i)||await r(1,i),i;let u=await G(e,"HEAD"),p=await w(
e,t.base);for(let s of Z){if(p)break;await r(s,t.base,...e.shallow?[u]:[]),p=await w(e,t.base)}if(p)return p;throw new m(`The checkout shares no history with the base ${t.base}. Check out the pull req\
uest.`)}f(V,"fetchBase");async function ee(e,t){let[o=""]=(await k(e.root,["cat-file","commit","HEAD"])).split(`

`),[r,i]=[...o.matchAll(/^parent (\w+)$/gm)].map(([,u])=>u);return i===t?r:void 0}f(ee,"mergedInto");function te({serverUrl:e,token:t}){if(!t)return{};let o=`http.${e.replace(/\/$/,"")}/.extraheader`,
r=Number(process.env.GIT_CONFIG_COUNT??0);return{GIT_CONFIG_COUNT:String(r+2),[`GIT_CONFIG_KEY_${r}`]:o,[`GIT_CONFIG_VALUE_${r}`]:"",[`GIT_CONFIG_KEY_${r+1}`]:o,[`GIT_CONFIG_VALUE_${r+1}`]:`Authorizat\
ion: Basic ${btoa(`x-access-token:${t}`)}`}}f(te,"credentials");var re=5e4,X=c.string().regex(/^[0-9a-f]{40,64}$/),z=c.object({sha:X}),oe=c.union([c.object({pull_request:c.object({base:z,head:z})}).transform(({pull_request:{base:e,head:t}})=>({base:e.sha,head:t.sha})),
c.object({merge_group:c.object({base_sha:X})}).transform(({merge_group:e})=>({base:e.base_sha}))]);function ne(){let{name:e,payload:t}=L();if(e!=="pull_request"&&e!=="merge_group")return;let{data:o}=oe.
safeParse(t);if(o)return o;throw new m(`The ${e} event names no base commit. Push again to start a new run.`)}f(ne,"currentChange");await M(async e=>{let t=await T(e.workspace).catch(n=>{throw!(n instanceof
m)||!/not a (git repository|folder)/.test(n.message)?n:new m("The workspace holds no repository. Run actions/checkout before this step.")}),o=await A(t),r=await H(o.tree),i=o.rules.length>0?ne():void 0,
u={serverUrl:process.env.GITHUB_SERVER_URL??"https://github.com",token:e.token},p=i&&await V(t,i,u),s=await O(o,await U(o,{base:p})),a={colours:K.default.createColors(!1),printable:$,context:0,all:!1},
d=S(r,a);e.log.info(`${d}

${v.render(s,a)}`);let g=[...r.strays,...r.rules.flatMap(({failures:n})=>n).map(({path:n,id:h,list:Y,number:j,reason:J})=>({path:n,message:`${Y} fixture ${j} of ${h}: ${J}`}))].map(({path:n,message:h})=>R(
"error",{file:n},h,a));process.stdout.write(`${[...g,E.render(s,a)].join(`
`)}
`),e.summary(...r.pass?[]:["## linter-miner test failed",N(P(d,re))],...B(s,q(process.env)));let l=e.input("sarif-file"),b={...s,findings:s.findings.filter(({state:n})=>n==="new")};l&&y(t.root,[{path:l,
content:F.render(b,a)}]),e.output("new",b.findings.length),e.output("fixed",s.rules.reduce((n,{fixed:h})=>n+h,0)),r.pass||e.fail(`Fixtures: ${D(r)}`),s.pass||e.fail(x(s))});
