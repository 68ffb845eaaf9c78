import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as I,e as L,f as N}from"./shared-cli-proposals.js";import"./shared-cli-decided.js";import{b as k}from"./shared-cli-colours.js";import{f as u,h as c}from"./shared-cli-command.js";import{
c as T,d as D,e as E}from"./shared-github-feeds.js";import"./shared-evidence-receivers.js";import{a as v}from"./shared-engine-tuning.js";import"./shared-learn-themes.js";import"./shared-learn-edit-index.js";
import"./shared-evidence-harm.js";import"./shared-learn-candidate.js";import"./shared-rule-written.js";import"./shared-evidence-security.js";import"./shared-mine-pitch.js";import{a as C}from"./shared-evidence-known.js";
import"./shared-evidence-today.js";import"./shared-evidence-accounts.js";import"./shared-evidence-outcome.js";import"./shared-evidence-focus.js";import"./shared-sources-agent-run-budget.js";import"./shared-mine-opinion-opinion.js";
import"./shared-mine-quote.js";import{a as A}from"./shared-mine-proposal.js";import"./shared-rule-known.js";import"./shared-history-change.js";import"./shared-facts-anchor.js";import"./shared-model-choice.js";
import"./shared-scan-fires.js";import"./shared-baseline-write.js";import"./shared-github-failure.js";import"./shared-adr-location.js";import"./shared-adr-name.js";import"./shared-files-attributes.js";
import"./shared-adr-load.js";import"./shared-adr-content.js";import"./shared-adr-markup-asciidoc.js";import"./shared-adr-write.js";import"./shared-dom-serializer-dist-foreign-names.js";import"./shared-lang-roles.js";
import"./shared-config-adr.js";import"./shared-config-gate.js";import"./shared-model-budget.js";import"./shared-picomatch-index.js";import"./shared-picocolors-picocolors.js";import"./shared-scan-fixtures.js";
import"./shared-github-text.js";import{d as O}from"./shared-cli-terminal.js";import"./shared-scan-alone.js";import"./shared-facts-dialect.js";import"./shared-log.js";import{b as R}from"./shared-files-cache.js";
import"./shared-diff-libesm-convert-dmp.js";import"./shared-engine-errors.js";import{g as j}from"./shared-check-base.js";import"./shared-git-ancestry.js";import"./shared-git-diff.js";import"./shared-baseline-baseline.js";
import"./shared-adr-folders.js";import"./shared-adr-markup-names.js";import"./shared-lang-c-nodes.js";import"./shared-check-project.js";import"./shared-engine-files.js";import"./shared-types-store.js";
import"./shared-lru-cache-dist-esm-node-index-min.js";import"./shared-scan-suppressions.js";import"./shared-rule-coverage.js";import"./shared-check-gaps.js";import"./shared-engine-transform.js";import"./shared-rule-read.js";
import"./shared-rule-rule.js";import"./shared-rule-analysis.js";import"./shared-rule-documents.js";import"./shared-scan-finding.js";import"./shared-scan-comments.js";import"./shared-rule-glob.js";
import"./shared-lang-scope-tables.js";import"./shared-scan-template.js";import{f as y}from"./shared-git-trees.js";import"./shared-git-blobs.js";import"./shared-lang-go-layout.js";import"./shared-files-memo.js";
import"./shared-scan-source.js";import"./shared-facts-bindings.js";import"./shared-scan-replacement.js";import"./shared-facts-imports.js";import"./shared-lang-go-import-edits.js";import"./shared-lang-go-modules.js";
import"./shared-scan-places.js";import"./shared-files-lines.js";import"./shared-lang-clauses.js";import"./shared-rule-paths.js";import{h as $}from"./shared-files-yaml.js";import"./shared-zod-index.js";
import"./shared-files-folders.js";import"./shared-files-tree.js";import{a as F}from"./shared-words.js";import"./shared-lang-node.js";import"./shared-lang-host.js";import"./shared-engine-engine.js";
import"./shared-lang-c-language.js";import"./shared-group.js";import"./shared-once.js";import{a as M,d as P}from"./shared-git-repository.js";import"./shared-git-environment.js";import{c as b}from"./shared-files-inside.js";
import{a as p}from"./shared-failure.js";import"./shared-runtime.js";var H=30;async function ti(i,n){let e=await M(i.repo),r=await P(e,"HEAD"),o=await B(i,e,n);if(i.shard!==void 0){let{read:s,unread:a}=await E(e,v(i.shard),o);return i.json&&c({head:r,partial:a>0,proposals:[],
rejected:[]}),n.info(`Shard ${i.shard}: ${F(s,"commit")} in the cache${a>0?`, and ${a} left for the next run`:""}.`)}if(i.openPr&&o.github)return S(e,o.github,o);(i.write||i.dismiss!==void 0)&&y(e);let t=await T(
e,o);for(let s of t.notes??[])n.info(s);if(t.partial&&n.warn("The time budget ran out, so this result is partial. The next run goes on from here."),i.explain!==void 0)return U(t,i.explain,i.json);if(i.
dismiss!==void 0)return W(e,x(t,i.dismiss),i);i.pick!==void 0&&!t.partial&&x(t,i.pick);let m=i.write&&!t.partial?t.proposals.flatMap(s=>Object.values(s.files)):[];b(e.root,m);let d={written:m.map(({path:s})=>s),
isPicked:i.pick!==void 0};i.json?c(I(t,r)):u(L(t,d,k("auto")))}function x({proposals:[i],rejected:n,partial:e},r){if(i)return i;if(e)throw new p(`The time ran out before "${r}" was found. Run it again\
.`);let o=n.find(t=>t.id===r);throw new p(o?`"${r}" is not proposed. ${o.reason}`:`No proposal has the id "${r}". "mine" lists the ids.`)}function W({root:i},n,{reason:e="",json:r}){let o=C(A(n,"refus\
ed"),e.trim());b(i,[o]),r?c({id:n.id,path:o.path}):u(`Wrote ${o.path}. Commit it, and the rule is never proposed again.`)}async function B(i,n,e){let{focus:r,fromCommit:o,timeBudget:t,explain:m,ask:d,
model:s,baseUrl:a}=i;if(s===void 0&&(d??a)!==void 0)throw new p(`${d===void 0?"--base-url":"--ask"} needs a model. Add --model PROVIDER/NAME.`);if(i.dismiss!==void 0&&!i.reason?.trim())throw new p('--\
dismiss needs a reason, for the record. Add --reason "TEXT".');if(i.dismiss===void 0&&i.reason!==void 0)throw new p("--reason goes with --dismiss ID. Name the proposal to dismiss.");let f={log:e,cache:R(
n.gitDir,i,e),max:i.max??(i.write?1:m===void 0?10:H),sources:i.source,model:s===void 0?void 0:{name:s,baseUrl:a},pick:i.pick??i.dismiss,focus:r&&!n.bare?j(n.root,r,[i.repo,"."]):r,fromCommit:o,timeBudget:t,
explain:m,ask:d,candidates:i.candidates};if(!i.github&&!i.openPr)return f;let[{connect:l},{localConnection:w}]=await Promise.all([import("./lazy-github-client.js"),import("./lazy-github-remote.js")]);
return{...f,github:l(await w(process.env,n),e)}}async function S(i,n,e){let[{runBot:r},{disclosureFor:o,discreetMiner:t},{openRun:m},{noteLine:d},{runUpkeep:s}]=await Promise.all([import("./lazy-bot-bot.js"),
import("./lazy-bot-disclosure.js"),import("./lazy-bot-open.js"),import("./lazy-bot-wanted.js"),import("./lazy-upkeep-run.js")]),{pick:a}=e,f=await m(n,i,e),l=t(D(i,e),o(i,n)),{notes:w,
mined:h}=await r(f,l,{pick:a,upkeep:a?void 0:s});u(O(w.map(d).join(`
`))),a!==void 0&&h&&!h.partial&&!h.isWithheld&&x(h,a)}function U({proposals:i,rejected:n},e,r=!1){let o=i.findIndex(d=>d.id===e)+1,[t,m]=[i[o-1],n.find(d=>d.id===e)];if(!t&&!m){let d=[...i,...n].map(a=>a.
id),s=d.length>0?$(e,d):"";throw new p(`No candidate has the id "${e}". ${s.startsWith("Did")?s:'"mine --json" lists the ids.'}`)}r?c({id:e,rank:o||null,reason:m?.reason??null,facts:(t??m)?.facts??[]}):
u(N(o,t,m,k("auto")))}export{ti as runMine};
