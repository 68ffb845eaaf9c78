import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
async function n({api:t,repo:e}){let{data:s}=await t.actions.getGithubActionsDefaultWorkflowPermissionsRepository(e);return s.can_approve_pull_request_reviews}async function u({api:t,repo:e},s){let{protection:r}=(await t.
repos.getBranch({...e,branch:s})).data,i=(await t.paginate(t.repos.getBranchRules,{...e,branch:s,per_page:100})).flatMap(a=>a.type==="required_status_checks"?a.parameters?.required_status_checks??[]:[]);
return[...r.required_status_checks?.contexts??[],...i.map(({context:a})=>a)]}async function c({api:t,repo:e}){let s=await t.paginate(t.actions.listRepoWorkflows,{...e,per_page:100});return new Map(s.map(
({path:r,state:o})=>[r,o]))}async function p({api:t,repo:e}){return(await t.repos.get(e)).data.private===!0}async function l({api:t,repo:e}){return(await t.paginate(t.issues.listLabelsForRepo,{...e,per_page:100})).
map(({name:r})=>r)}export{n as a,u as b,c,p as d,l as e};
