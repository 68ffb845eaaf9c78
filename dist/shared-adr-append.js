import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as re,d as ie}from"./shared-upkeep-landings.js";import{f as W}from"./shared-rule-edit.js";import{a as J}from"./shared-check-baselines.js";import{b as O}from"./shared-adr-restate.js";import{
a as ne}from"./shared-adr-location.js";import{a as ee}from"./shared-adr-examples.js";import{b as te}from"./shared-adr-name.js";import{b as Z}from"./shared-adr-rule.js";import{n as T,p as F}from"./shared-adr-content.js";
import{b as Q,c as V}from"./shared-adr-write.js";import{b as Y}from"./shared-github-failure.js";import{a as L}from"./shared-check-adrs.js";import{b as X}from"./shared-check-base.js";import{d as M,
f as A,h as v}from"./shared-baseline-baseline.js";import{d as U,g as G,j as z,k as K}from"./shared-rule-read.js";import{b as H,c as I}from"./shared-adr-folders.js";import{a as _}from"./shared-adr-markup-names.js";
import{g as q,i as B}from"./shared-rule-paths.js";import{d as h,j as E}from"./shared-github-text.js";import{d as N}from"./shared-rule-rule.js";import{h as D,i as C}from"./shared-lang-go-language.js";
import{a as S}from"./shared-words.js";import{e as b,g as w}from"./shared-files-tree.js";import{a as k}from"./shared-failure.js";function oe(n,t,r){let i=n.trimEnd().split(`
`),o="",e=i.map(c=>{let d=/^(`{3,}|~{3,})/.exec(c)?.[0]??"";return d&&(o=o===""?d:d.startsWith(o)?"":o),o===""&&/^#{1,6} /.test(c)}),s=i.findIndex((c,d)=>e[d]&&c.trim()===t);if(s<0)return`${i.join(`
`)}

${t}

${r}
`;let a=e.indexOf(!0,s+1),l=i.slice(0,a<0?void 0:a).join(`
`).trimEnd(),m=r.startsWith("- ")&&/\n- .*$/.test(l)?`
`:`

`;return`${l}${m}${r}
${a<0?"":`
${i.slice(a).join(`
`)}
`}`}async function me(n,t){let r=await w(n,t);if(r!==void 0||!await n.read(t))return r??"";throw new k(`${t} is not UTF-8, so rewriting it would change other text. Convert it first.`)}async function fe(n,{
documents:t}){let r=[];for(let i of(await n.paths()).filter(U))z(await b(n,i)??"",i).some(e=>t.some(({id:s})=>s===e.id))&&r.push(i);return r}async function se(n,t){let r=[];for(let o of[t.path??q(t.id),
...await fe(n,t)]){let e=W(await b(n,o)??"",t)===null;r.push({path:o,content:e?null:W(await me(n,o),t)})}let i=B(t.id);return await n.read(i)?[...r,{path:i,content:null}]:r}async function Le(n,t,r,i){let o=await le(n,t,{date:i,title:`Retire \`${t.id}\``,what:`\`${t.id}\` is retired, and removed with its fixtures and its baseline.`,why:`The reason for retiring it: ${r}`});
return{files:[...await se(n.tree,t),o],adr:o.path}}async function le(n,t,r){let{tree:i,config:o}=n,{date:e,title:s,what:a,why:l,allowed:m}=r,c=await pe(n,t);if(c&&!["rejected","superseded","deprecated"].
includes(c.adr.status??"")){let{path:u}=c.adr,x={status:"deprecated",phrase:`Deprecated on ${e}`},y=!m&&!c.isShared&&O(c.text,u,o.adr,x)||c.text,g=`On ${e}: ${a} ${l}`.replace(/\s+/g," "),R=y.replaceAll(
`\r
`,`
`),j=_.markdown.test(u)?oe(R,"## Later changes",`- ${h(g)}`):`${R.trimEnd()}

${g}
`;return{path:u,content:y.includes(`\r
`)?j.replaceAll(`
`,`\r
`):j}}let{message:d}=t.documents[0],f={title:h(s),date:e,context:[d.trim()&&`The rule says: ${h(E(d,500))}`,h(l)].filter(Boolean).join(`

`),decision:h(a),alternatives:"- Keep the rule as it is, and suppress each unwanted finding with a comment.",consequences:`The check no longer reports ${m?"such code":"the mistake"}, so only a review \
can catch it.`},p=await ne(i,o.adr,te(s),{date:e});if(!m)return{path:p,content:Q(f)};let{flagged:$}=await ge(i,t,c?.adr),P={flagged:$,allowed:[m.code],fence:m.fence};return{path:p,content:V({...f,...P,
ruleId:t.id,severity:N(t)})}}async function pe(n,{id:t}){let r=await L(n,await G(n.tree)),i=r.get(t),o=i&&await w(n.tree,i);if(!i||!o||!T(o))return;let e=[...r.values()].filter(s=>s===i).length>1;return{
adr:F(o,i,n.config.adr),text:o,isShared:e}}function ue(n,t){let r=e=>(C(e)??D(`.${e}`))===t,i=ee(n?.passages??[],r).filter(({fence:e})=>r(e)),o=e=>i.flatMap(s=>s.expectation===e?s.code:[]);return{flagged:o(
"flagged"),allowed:o("allowed"),fence:t.name}}async function ge(n,t,r){let i=await K(n),e=t.documents.flatMap(({id:s,dialect:a})=>{let{invalid:l=[],valid:m=[]}=i.find(c=>c.id===s)??{};return[ue(r,a),{
flagged:l.slice(0,1),allowed:m.slice(0,1),fence:a.name}]}).filter(({flagged:s})=>s.length>0);return e.find(({allowed:s})=>s.length>0)??e[0]??{flagged:[],allowed:[],fence:""}}async function ae({api:n,repo:t},r,i){let{data:o}=await n.repos.listPullRequestsAssociatedWithCommit({...t,commit_sha:r}).catch(a=>{if(Y(a,422,/no commit found/i))return{data:[]};throw a}),e=o.find(a=>a.
merged_at&&a.base.ref===i);if(!e?.merged_at)return;let{merged_by:s}=(await n.pulls.get({...t,pull_number:e.number})).data;return{number:e.number,date:e.merged_at.slice(0,10),by:s?.login}}async function ce(n,t,r){let{checkout:i,log:o}=n,{tree:e,config:s}=i,{holds:a}=await H(e,s.adr),l=await ie(t.repository,e.commit),m=t.rules.flatMap(({documents:d})=>d.map(({metadata:f})=>f?.adr)),c=[];
for(let d of(await e.paths()).filter(f=>a(f)&&!I(f))){if(c.length>=r)break;let f=await w(e,d),p=f!==void 0&&T(f)?F(f,d,s.adr):void 0;if(f===void 0||p?.status!=="proposed"||p.isTemplate)continue;let $=l.
filter(({id:g})=>Z(p,g));if($.length===0&&!m.includes(d))continue;let P=await re(t.repository,e.commit,{paths:[d]}),u=P.find(({commit:g})=>$.some(R=>R.commit===g))??(m.includes(d)?P.at(-1):void 0);if(!u)
continue;let x=await he(n,u),y=O(f,d,s.adr,{status:"accepted",phrase:x});y?c.push({path:d,content:y,status:x}):o.warn(`The status of ${d} cannot be rewritten. Change it to "${x}" by hand.`)}return c}async function he({
github:n,survey:t},{commit:r,date:i,author:o}){let e=await ae(n,r,t.base),s=(a="")=>a.replace(/[^\p{L}\p{M}\p{N}-]+/gu," ").trim().replace(/^(?=.)/," by ");return e?`Accepted on ${e.date}, merged${s(e.
by)} in pull request ${e.number}`:`Accepted on ${i}, committed${s(o)} as ${r.slice(0,7)}`}var de=50;async function st(n,t){let r=await we(t),i=await ce(n,t,de-r.length);return r.push(...i.map(({path:o,content:e,status:s})=>({path:o,content:e,what:s}))),r.slice(0,de)}async function we(n,t){
let{write:r,remove:i}=await J(n,await X(n,{paths:t}),"prune"),o=i.map(e=>({path:e,content:null,what:"Deleted, as its rule is gone"}));for(let{path:e,content:s}of r){let a=s.toString(),l=v(await b(n.tree,
e)??"",e),m=v(a,e);if(M(l,m))continue;let c=A(l)-A(m),d=c>0?`${S(c,"finding")} gone, ${A(m)} left`:"Follows renamed files";o.push({path:e,content:a,what:d})}return o}export{oe as a,me as b,fe as c,se as d,Le as e,le as f,pe as g,ue as h,ge as i,st as j,we as k};
