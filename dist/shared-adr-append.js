import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{f as h}from"./shared-rule-edit.js";import{a as z}from"./shared-scan-fires.js";import{b as K}from"./shared-adr-restate.js";import{a as O}from"./shared-adr-location.js";import{a as C}from"./shared-adr-examples.js";
import{b as F}from"./shared-adr-name.js";import{n as q,p as B}from"./shared-adr-content.js";import{b as U,c as N}from"./shared-adr-write.js";import{d as p,j as L}from"./shared-github-text.js";
import{a as H}from"./shared-check-adrs.js";import{a as A}from"./shared-adr-markup-names.js";import{c as S,f as k,k as I,l as M}from"./shared-rule-read.js";import{c as b,f as E}from"./shared-rule-rule.js";
import{j as D,n as W}from"./shared-rule-paths.js";import{f as g,h as m}from"./shared-files-tree.js";import{u as v,x as j}from"./shared-lang-c-language.js";import{a as T}from"./shared-failure.js";function G(n,e,r){let t=n.trimEnd().split(`
`),i="",o=t.map(c=>{let f=/^(`{3,}|~{3,})/.exec(c)?.[0]??"";return f&&(i=i===""?f:f.startsWith(i)?"":i),i===""&&/^#{1,6} /.test(c)}),s=t.findIndex((c,f)=>o[f]&&c.trim()===e);if(s<0)return`${t.join(`
`)}

${e}

${r}
`;let d=o.indexOf(!0,s+1),a=t.slice(0,d<0?void 0:d).join(`
`).trimEnd(),l=r.startsWith("- ")&&/\n- .*$/.test(a)?`
`:`

`;return`${a}${l}${r}
${d<0?"":`
${t.slice(d).join(`
`)}
`}`}async function Y(n,e){let r=await m(n,e);if(r!==void 0||!await n.read(e))return r??"";throw new T(`${e} is not UTF-8, so rewriting it would change other text. Convert it first.`)}async function Z(n,{documents:e}){
let r=[];for(let t of(await n.paths()).filter(S))I(await g(n,t)??"",t).some(o=>e.some(({id:s})=>s===o.id))&&r.push(t);return r}async function J(n,e){let r=[];for(let i of[e.path??D(e.id),...await Z(n,
e)]){let o=h(await g(n,i)??"",e)===null;r.push({path:i,content:o?null:h(await Y(n,i),e)})}let t=W(e);return await n.read(t)?[...r,{path:t,content:null}]:r}async function Oe(n,e,r,t){let i=await _(n,e,{date:t,title:`Retire \`${e.id}\``,what:`\`${e.id}\` is retired, and removed with its fixtures and its baseline.`,why:`The reason for retiring it: ${r}`});
return{files:[...await J(n.tree,e),i],adr:i.path}}async function _(n,e,r){let{tree:t,config:i}=n,{date:o,title:s,what:d,why:a,allowed:l}=r,c=await ee(n,e);if(c&&!["rejected","superseded","deprecated"].
includes(c.adr.status??"")){let{path:u}=c.adr,X={status:"deprecated",phrase:`Deprecated on ${o}`},y=!l&&!c.isShared&&K(c.text,u,i.adr,X)||c.text,$=`On ${o}: ${d} ${a}`.replace(/\s+/g," "),P=y.replaceAll(
`\r
`,`
`),R=A.markdown.test(u)?G(P,"## Later changes",`- ${p($)}`):`${P.trimEnd()}

${$}
`;return{path:u,content:y.includes(`\r
`)?R.replaceAll(`
`,`\r
`):R}}let{message:f}=e.documents[0],w={title:p(s),date:o,context:[f.trim()&&`The rule says: ${p(L(f,500))}`,p(a)].filter(Boolean).join(`

`),decision:p(d),alternatives:"- Keep the rule as it is, and suppress each unwanted finding with a comment.",consequences:`The check no longer reports ${l?"such code":"the mistake"}, so only a review \
can catch it.`},x=await O(t,i.adr,F(s),{date:o});if(!l)return{path:x,content:U(w)};let{flagged:Q}=await ne(t,e,c?.adr),V={flagged:Q,allowed:[l.code],fence:l.fence};return{path:x,content:N({...w,...V,ruleId:e.
id,severity:E(e)})}}async function ee(n,{id:e}){let r=await H(n,await k(n.tree)),t=r.get(e),i=t&&await m(n.tree,t);if(!t||!i||!q(i))return;let o=[...r.values()].filter(s=>s===t).length>1;return{adr:B(
i,t,n.config.adr),text:i,isShared:o}}function te(n,e){let{id:r,dialect:t}=e,i=a=>z({id:r,documents:[e]},{[t.name]:[a]}),o=a=>(j(a)??v(`.${a}`))===t,s=C(n?.passages??[],o).filter(({fence:a})=>o(a)),d=a=>s.
flatMap(l=>l.expectation===a?l.code:[]);return{flagged:d("flagged").filter(i),allowed:d("allowed"),fence:t.name}}async function ne(n,e,r){if(b(e))return{flagged:[],allowed:[],fence:void 0};let t=await M(
n),o=e.documents.flatMap(s=>{let{id:d,dialect:a}=s,{invalid:l=[],valid:c=[]}=t.find(f=>f.id===d)??{};return[te(r,s),{flagged:l.slice(0,1),allowed:c.slice(0,1),fence:a.name}]}).filter(({flagged:s})=>s.
length>0);return o.find(({allowed:s})=>s.length>0)??o[0]??{flagged:[],allowed:[],fence:""}}export{G as a,Y as b,Z as c,J as d,Oe as e,_ as f,ee as g,te as h,ne as i};
