import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as N}from"./shared-sources-agent-attempt.js";import{a as F,b as z,c as L,d as P,e as _,f as q}from"./shared-sources-agent-agenda.js";import"./shared-sources-agent-diffs.js";import"./shared-model-converse.js";import"./shared-learn-themes.js";
import"./shared-learn-edit-index.js";import"./shared-evidence-harm.js";import{h as R}from"./shared-sources-agent-cited.js";import"./shared-learn-candidate.js";import"./shared-rule-written.js";import"./shared-evidence-known.js";
import"./shared-evidence-today.js";import"./shared-git-search.js";import"./shared-evidence-accounts.js";import"./shared-evidence-outcome.js";import"./shared-evidence-focus.js";import{a as A}from"./shared-sources-agent-run-budget.js";
import"./shared-sources-agent-words.js";import"./shared-model-claims.js";import"./shared-rule-known.js";import"./shared-history-change.js";import"./shared-facts-anchor.js";import"./shared-model-secrets.js";
import"./shared-scan-fires.js";import"./shared-dom-serializer-dist-foreign-names.js";import"./shared-lang-roles.js";import{c as O,d as I}from"./shared-model-budget.js";import"./shared-picomatch-index.js";import"./shared-scan-fixtures.js";
import"./shared-github-text.js";import"./shared-scan-alone.js";import"./shared-facts-dialect.js";import"./shared-log.js";import"./shared-diff-libesm-convert-dmp.js";import"./shared-engine-errors.js";
import"./shared-git-ancestry.js";import"./shared-git-diff.js";import"./shared-lang-c-nodes.js";import"./shared-engine-files.js";import"./shared-types-store.js";import"./shared-lru-cache-dist-esm-node-index-min.js";
import"./shared-scan-suppressions.js";import"./shared-rule-coverage.js";import"./shared-engine-transform.js";import"./shared-rule-read.js";import"./shared-rule-rule.js";import"./shared-rule-analysis.js";
import"./shared-rule-documents.js";import"./shared-scan-finding.js";import"./shared-scan-comments.js";import"./shared-rule-glob.js";import"./shared-lang-scope-tables.js";import"./shared-scan-template.js";
import"./shared-git-trees.js";import"./shared-git-blobs.js";import"./shared-lang-go-layout.js";import"./shared-files-memo.js";import"./shared-scan-source.js";import"./shared-facts-bindings.js";
import"./shared-scan-replacement.js";import"./shared-facts-imports.js";import"./shared-lang-go-import-edits.js";import"./shared-lang-go-modules.js";import"./shared-scan-places.js";import"./shared-files-lines.js";
import"./shared-lang-clauses.js";import"./shared-rule-paths.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";import"./shared-files-folders.js";import"./shared-files-tree.js";
import{a as x}from"./shared-words.js";import"./shared-lang-node.js";import"./shared-lang-host.js";import"./shared-engine-engine.js";import"./shared-lang-c-language.js";import"./shared-group.js";
import"./shared-once.js";import"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";import{a as j,e as v}from"./shared-failure.js";import"./shared-runtime.js";async function se(e,t){let{snapshot:n}=t,{cache:i,config:d,log:a}=n,p=A(n,t.deadline),s=L(i,e,d.agent.maxReplyTokens),l=await F(t,s),h=await z(n),r=await E(s,n),c=new Map,w=new Map,f=new Set;s.runs++;
let k=0;for(let o of l){if(k===d.agent.maxTasks)break;let C=O(p);if(C){f.add(`It ran out of ${C}.`);break}let M=await q(o,t.remarks);if(M===void 0)continue;a.progress(`Asking ${e.name}: task ${++k}`);
let H=u=>({...B(u,K(u,o)),...o.kind==="ask"&&{isAskedFor:!0}}),{ending:m,accepted:y,refused:g,used:S}=await N(e,n,p,{prompt:`${M}

${h}`,prepare:H});if(y){let{candidate:u,submission:U}=y,{id:$}=u.rule;c.set($,u),s.rules=[...s.rules.filter(D=>D.id!==$),{id:$,submission:U,mention:u.mentions?.[0]}]}else g&&w.set(g.id,g);let J=y?"a r\
ule was accepted":g?"its rule was refused":"no rule";a.info(`Task ${k} (${o.key}): ${J}. Tools used: ${S.join(", ")||"none"}.`);let T=m.kind!=="spent"&&m.kind!=="failed",b=m.kind==="done"&&S.length===
0&&["folder","ask"].includes(o.kind);if(_(s,o,T&&!b&&m.kind!=="interrupted",m.kind==="cut"?d.agent.maxReplyTokens:void 0),P(i,e,s),b&&f.add("It called no tool. Check that the model and its server supp\
ort tool calls."),m.kind!=="done"&&f.add(m.reason),!T)break}f.size>0&&a.warn(`The model ${e.name} did not finish. ${[...f].join(" ")}`);let G=l.length===0?`The model ${e.name} was not asked: it has se\
en every lead and every file.`:`The model ${e.name} took up ${k} of ${x(l.length,"task")}, and the proof accepted ${c.size} of its rules. Spent: ${I(p)}.`;return{candidates:[...c.values(),...r.filter(
({rule:o})=>!c.has(o.id))],rejected:[...w.values()].filter(({id:o})=>!c.has(o)),notes:[[G,...f].join(" ")]}}async function E({rules:e},t){let n=[];for(let{submission:i,mention:d}of e){let a=await v(()=>R(
i,t));a instanceof j||n.push({...B(a,d),citedHits:void 0})}return n}var B=(e,t)=>t?{...e,mentions:[t]}:e;function K({fixtures:e,rule:t},{lead:n}){let i=r=>new Set(r.match(/[\p{L}_][\p{L}\p{N}_]{3,}/gu)),
[{rule:d,utils:a,constraints:p,fix:s}]=t.documents,l=i(JSON.stringify([d,a,p,s])),h=i(e.flatMap(({valid:r,invalid:c})=>[...r,...c]).join(`
`));return[...i(n?.text??"")].some(r=>l.has(r)&&h.has(r))?n?.mention:void 0}export{se as runAgent};
