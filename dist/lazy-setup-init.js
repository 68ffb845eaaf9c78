import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as H,b as z}from"./shared-setup-install.js";import{a as N,b as S,f as k,g as _,h as x,i as v}from"./shared-setup-coverage.js";import{c as w,d as A,e as $,f as y,i as D,j as I,l as F,m as G}from"./shared-setup-cron.js";
import"./shared-gate-source.js";import"./shared-files-attributes.js";import"./shared-lang-roles.js";import{b as R,c as C}from"./shared-config-adr.js";import"./shared-config-gate.js";import"./shared-model-budget.js";
import"./shared-picomatch-index.js";import{a as E}from"./shared-git-remote.js";import"./shared-rule-coverage.js";import"./shared-rule-glob.js";import{g as u}from"./shared-git-trees.js";import"./shared-git-blobs.js";
import"./shared-lang-clauses.js";import{b as T,c as P}from"./shared-rule-paths.js";import{b as K}from"./shared-files-yaml.js";import"./shared-zod-index.js";import{g as b}from"./shared-files-tree.js";
import"./shared-words.js";import"./shared-lang-c-language.js";import"./shared-group.js";import"./shared-once.js";import"./shared-git-repository.js";import"./shared-git-environment.js";
import{c as g}from"./shared-files-inside.js";import{a as m,e as O}from"./shared-failure.js";import{e as j}from"./shared-runtime.js";import{basename as q}from"node:path";var p=j(K(),1);var W=["directories","labels"],Y=`# Only changes to what the rules enforce need an ADR: no size of change does, and no label.
`;async function L(n,t){let i=await n.paths(),e=P.find(a=>i.includes(a))??T,o=await b(n,e),{gate:s}=R(o??"",e),r=(0,p.parseDocument)(o??Y),c=W.filter(a=>s[a].length>0),d=c.some(a=>(0,p.isMap)(r.get("g\
ate"))&&r.hasIn(["gate",a]));(0,p.isMap)(r.get("gate"))||r.set("gate",r.createNode({}));for(let a of c)r.setIn(["gate",a],r.createNode([],{flow:!0}));let f=r.toString({lineWidth:0,flowCollectionPadding:!1}),
h=o?.includes(`\r
`)?f.replace(/\r?\n/g,`\r
`):f;return o===void 0?{path:e,content:h,change:"created"}:{path:e,content:h,change:c.length===0?"unchanged":d&&!t?"kept":"replaced"}}var J="The assistant needs the secret ANTHROPIC_API_KEY or CLAUDE_CODE_OAUTH_TOKEN. It is paid for in each run that has room for a proposal.";async function he(n,{action:t,gate:i,...e}){if(t===void 0&&
(!i||e.cron!==void 0||e.shards||e.assistant))throw new m("It is not known where the actions are published. Give --action OWNER/REPO@REF.");let o=await E(n)??q(n.root),s=u(n),r=[...t===void 0?[]:await z(
s,{...e,action:t,seed:o}),...i?[await L(s,e.force)]:[]];g(n.root,r.filter(({change:l})=>l==="created"||l==="replaced"));let c=u(n),{jobs:d}=await I(c),f=r.every(({change:l})=>l!=="kept"),h=e.force?"Ed\
it it by hand.":"--force replaces it, and --set-schedule changes only the schedule.",a=d.filter(D).map(({checkName:l})=>l);return{lines:[...r.map(({change:l,path:U})=>`${l.padEnd(10)} ${U}`),...f?[]:[
`A file that was kept differs from what init would write. ${h}`],...e.cron===void 0?[]:y(w(e.cron)),...(e.shards??1)>1?[x]:[],...e.assistant==="claude"?[J]:[],"",...await V(c),...d.length===0?["No wor\
kflow is installed yet. Give --action OWNER/REPO@REF to install them."]:["Commit and push the files. Then switch on two settings of the repository:",`  1. ${k}`,`  2. ${_(a)}`],'"linter-miner doctor" \
checks the result.'],isComplete:f}}async function V(n){let t=await O(()=>C(n));return t instanceof m?[t.message]:[S(await N(n,t.gate),t.gate),...t.bot.labels.length>0?[v(t.bot.labels)]:[]]}async function ue(n,t){
let i=await M(n),e=F(i);return e.length===0?[`${i.path} has no schedule, and runs only by hand.`]:e.flatMap(o=>{let[s,r]=[w(o.cron),A(o)];if(r)throw new m(`${i.path} ${r}`);let c=$(o,t,3).map(f=>f.toISOString().
slice(0,16).replace("T"," ")),d=o.timezone?` in ${o.timezone}`:"";return[`${i.path} runs at "${s}"${d}. Next, in UTC: ${c.join(", ")}.`,...y(s)]})}async function ge(n,t){let i=await M(n),{path:e,text:o}=i,
s=H(o,e,t===void 0?[]:[G(i,t)]);g(n.root,[{path:e,content:s}])}async function M(n){let{jobs:t,unreadable:i}=await I(u(n)),e=t.find(({role:o})=>o==="mine");if(!e)throw new m(i[0]??'No workflow runs the\
 mine action. Run "linter-miner init" first.');return e}export{ge as changeSchedule,he as install,ue as showSchedule};
