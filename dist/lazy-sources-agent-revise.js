import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as y}from"./shared-sources-agent-attempt.js";import"./shared-sources-agent-diffs.js";import{b as u}from"./shared-model-converse.js";import"./shared-learn-edit-index.js";import"./shared-sources-agent-cited.js";import"./shared-learn-candidate.js";
import"./shared-rule-written.js";import"./shared-evidence-known.js";import"./shared-evidence-today.js";import"./shared-git-search.js";import"./shared-evidence-accounts.js";import"./shared-evidence-outcome.js";
import{f as r,g as s}from"./shared-evidence-focus.js";import"./shared-sources-agent-words.js";import"./shared-model-claims.js";import"./shared-rule-known.js";import"./shared-history-change.js";import"./shared-facts-anchor.js";
import"./shared-model-secrets.js";import"./shared-scan-fires.js";import"./shared-dom-serializer-dist-foreign-names.js";import"./shared-lang-roles.js";import{b as w,d as x}from"./shared-model-budget.js";import"./shared-picomatch-index.js";
import"./shared-scan-fixtures.js";import"./shared-github-text.js";import"./shared-scan-alone.js";import"./shared-facts-dialect.js";import"./shared-log.js";import"./shared-diff-libesm-convert-dmp.js";
import"./shared-engine-errors.js";import"./shared-git-ancestry.js";import"./shared-git-diff.js";import"./shared-lang-c-nodes.js";import"./shared-engine-files.js";import"./shared-types-store.js";
import"./shared-lru-cache-dist-esm-node-index-min.js";import"./shared-scan-suppressions.js";import"./shared-rule-coverage.js";import"./shared-engine-transform.js";import{d as g,k as v}from"./shared-rule-read.js";import"./shared-rule-rule.js";
import"./shared-rule-analysis.js";import"./shared-rule-documents.js";import"./shared-scan-finding.js";import"./shared-scan-comments.js";import"./shared-rule-glob.js";import"./shared-lang-scope-tables.js";
import"./shared-scan-template.js";import"./shared-git-trees.js";import"./shared-git-blobs.js";import"./shared-lang-go-layout.js";import"./shared-files-memo.js";import"./shared-scan-source.js";
import"./shared-facts-bindings.js";import"./shared-scan-replacement.js";import"./shared-facts-imports.js";import"./shared-lang-go-import-edits.js";import"./shared-lang-go-modules.js";import"./shared-scan-places.js";
import"./shared-files-lines.js";import"./shared-lang-clauses.js";import"./shared-rule-paths.js";import"./shared-files-yaml.js";import"./shared-zod-index.js";import"./shared-files-folders.js";
import"./shared-files-tree.js";import"./shared-words.js";import"./shared-lang-node.js";import"./shared-lang-host.js";import"./shared-engine-engine.js";import"./shared-lang-c-language.js";
import"./shared-group.js";import"./shared-once.js";import"./shared-git-repository.js";import"./shared-git-environment.js";import"./shared-files-inside.js";import"./shared-failure.js";
import"./shared-runtime.js";var R=4e3;async function I(d,i,e){let n=g(e.rule,"The proposal's rule"),l=v(e.tests,"The proposal's fixtures"),m=e.wish.slice(0,R),j=[`A maintainer wants this proposed rule revised:

${m}`,"Change no more than that takes, keep the id, and call prove_rule with the whole rule. The fixtures below stay, and what you give as invalid and valid joins them. If one of them must go, give th\
e whole test file as tests.",u("rule",e.rule),u("fixtures",e.tests)].join(`

`),p=w(i.config.agent),T={rule:n,fixtures:l,said:[e.rule,e.tests,m].join(`
`)},{ending:c,accepted:t,refused:a}=await y(d,i,p,{prompt:j,revision:T});i.log.info(`${d.name} worked on the revision: ${x(p)}.`);let h=o=>({id:n.id,reason:o});if(!t){let o=a?`The model's last revisio\
n was refused. ${a.reason}`:"The model wrote no revision.";return h(c.kind==="done"||a?o:`${o} ${c.reason}`)}let $={rule:r(t.proved.rule),tests:s(t.proved.fixtures)},{candidate:f}=t;return r(f.rule)===
r(n)&&s(f.fixtures)===s(l)?h("The model left the rule and its fixtures as they were."):$}export{I as reviseProposal};
