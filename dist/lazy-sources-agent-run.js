import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as z}from"./shared-sources-agent-attempt.js";import{a as R,b as A,c as L,d as P,e as _}from"./shared-sources-agent-agenda.js";import"./shared-sources-agent-diffs.js";import"./shared-model-converse.js";import"./shared-learn-themes.js";
import"./shared-evidence-harm.js";import{h as N}from"./shared-sources-agent-cited.js";import"./shared-rule-written.js";import"./shared-learn-candidate.js";import"./shared-evidence-known.js";import"./shared-rule-known.js";
import"./shared-evidence-today.js";import"./shared-git-search.js";import"./shared-evidence-accounts.js";import"./shared-evidence-outcome.js";import"./shared-evidence-focus.js";import"./shared-files-memo.js";
import"./shared-history-commit.js";import"./shared-facts-anchor.js";import{a as F}from"./shared-sources-agent-run-budget.js";import"./shared-sources-agent-words.js";import"./shared-model-claims.js";import"./shared-model-secrets.js";
import"./shared-diff-libesm-convert-dmp.js";import"./shared-engine-errors.js";import"./shared-lang-go-names.js";import"./shared-lang-clauses.js";import"./shared-lang-roles.js";import"./shared-dom-serializer-dist-foreign-names.js";
import"./shared-scan-fixtures.js";import"./shared-git-ancestry.js";import"./shared-git-diff.js";import"./shared-engine-files.js";import"./shared-scan-comments.js";import"./shared-scan-source.js";
import"./shared-engine-transform.js";import"./shared-rule-read.js";import"./shared-rule-coverage.js";import"./shared-rule-glob.js";import"./shared-facts-bindings.js";import"./shared-facts-imports.js";
import"./shared-lang-host.js";import"./shared-engine-engine.js";import"./shared-rule-paths.js";import{c as I,d as O}from"./shared-model-budget.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";
import"./shared-github-text.js";import"./shared-rule-rule.js";import"./shared-scan-replacement.js";import"./shared-files-lines.js";import"./shared-group.js";import"./shared-lang-go-language.js";
import{a as x}from"./shared-words.js";import"./shared-files-tree.js";import"./shared-once.js";import"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";
import{a as v}from"./shared-failure.js";import"./shared-picomatch-index.js";import"./shared-runtime.js";async function ne(e,n){let{snapshot:t}=n,{cache:i,config:d,log:a}=t,p=F(t,n.deadline),s=L(i,e,d.agent.maxReplyTokens),l=await R(n,s),g=await A(t),r=await D(s,t),c=new Map,C=new Map,f=new Set;s.runs++;
let k=0;for(let o of l){if(k===d.agent.maxTasks)break;let M=I(p);if(M){f.add(`It ran out of ${M}.`);break}let y=o.lead?.mention;if(y&&"url"in y&&await n.remarks.confirm?.(y.url)===!1)continue;let S=await o.
write();if(S===void 0)continue;a.progress(`Asking ${e.name}: task ${++k}`);let G=u=>({...q(u,E(u,o)),...o.kind==="ask"&&{isAskedFor:!0}}),{ending:m,accepted:w,refused:h,used:T}=await z(e,t,p,{prompt:`${S}\


${g}`,prepare:G});if(w){let{candidate:u,submission:J}=w,{id:$}=u.rule;c.set($,u),s.rules=[...s.rules.filter(U=>U.id!==$),{id:$,submission:J,mention:u.mentions?.[0]}]}else h&&C.set(h.id,h);let H=w?"a r\
ule was accepted":h?"its rule was refused":"no rule";a.info(`Task ${k} (${o.key}): ${H}. Tools used: ${T.join(", ")||"none"}.`);let b=m.kind!=="spent"&&m.kind!=="failed",j=m.kind==="done"&&T.length===
0&&["folder","ask"].includes(o.kind);if(_(s,o,b&&!j&&m.kind!=="interrupted",m.kind==="cut"?d.agent.maxReplyTokens:void 0),P(i,e,s),j&&f.add("It called no tool. Check that the model and its server supp\
ort tool calls."),m.kind!=="done"&&f.add(m.reason),!b)break}f.size>0&&a.warn(`The model ${e.name} did not finish. ${[...f].join(" ")}`);let B=l.length===0?`The model ${e.name} was not asked: it has se\
en every lead and every file.`:`The model ${e.name} took up ${k} of ${x(l.length,"task")}, and the proof accepted ${c.size} of its rules. Spent: ${O(p)}.`;return{candidates:[...c.values(),...r.filter(
({rule:o})=>!c.has(o.id))],rejected:[...C.values()].filter(({id:o})=>!c.has(o)),notes:[[B,...f].join(" ")]}}async function D({rules:e},n){let t=[];for(let{submission:i,mention:d}of e)try{t.push({...q(
await N(i,n),d),citedHits:void 0})}catch(a){if(!(a instanceof v))throw a}return t}var q=(e,n)=>n?{...e,mentions:[n]}:e;function E({fixtures:e,rule:n},{lead:t}){let i=r=>new Set(r.match(/[\p{L}_][\p{L}\p{N}_]{3,}/gu)),
[{rule:d,utils:a,constraints:p,fix:s}]=n.documents,l=i(JSON.stringify([d,a,p,s])),g=i(e.flatMap(({valid:r,invalid:c})=>[...r,...c]).join(`
`));return[...i(t?.text??"")].some(r=>l.has(r)&&g.has(r))?t?.mention:void 0}export{ne as runAgent};
