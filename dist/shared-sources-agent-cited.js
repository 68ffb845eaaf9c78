import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{l as L}from"./shared-learn-candidate.js";import{b as q}from"./shared-rule-written.js";import{k as _,l as Q,n as b,p as w,q as x}from"./shared-git-search.js";import{d as N,g as I}from"./shared-evidence-accounts.js";
import{K as A}from"./shared-evidence-outcome.js";import{k as O}from"./shared-evidence-focus.js";import{c as W}from"./shared-sources-agent-words.js";import{b as E}from"./shared-model-claims.js";import{g as M}from"./shared-engine-transform.js";
import{d as $,k as j}from"./shared-rule-read.js";import{G as m}from"./shared-zod-index.js";import{f as T}from"./shared-files-tree.js";import{a as z}from"./shared-words.js";import{y as k}from"./shared-lang-c-language.js";
import{a as l}from"./shared-failure.js";async function D(e,o,r){let a=await x(r,e),t=r.history.commits.find(i=>i.id===a);if(!t?.changes.length)throw new l(`${e} is a merge, or changes no production code. Name the commit that made the fix.`);
let n=new A(o.rule,O(o)),c=t.changes.filter(({path:i})=>n.covers(i)).map(i=>({commit:t,change:i,isCited:!0}));return{commit:t,replayed:await I(o,n,c,r)}}async function G(e,o,r){let{commit:a,replayed:t}=await D(
e,o,r),n=t.flatMap(({change:s,outcome:d})=>d.fixed.map(({line:f})=>({change:s,line:f}))),i=[...[...t.filter(({outcome:s})=>s.deleted.length>0),...t].map(({change:s})=>s),...a.changes].slice(0,1).map(s=>({
change:s,line:s.runs[0]?.[0]??1}));return(n.length>0?n:i).map(({change:s,line:d})=>({commit:a.id,path:s.oldPath??s.path,line:d}))}async function ht(e,o,r,a){let{commit:t,replayed:n}=await D(e,o,r),c=n.
filter(({change:s})=>!a||a===(s.oldPath??s.path)),i=s=>c.flatMap(({outcome:d})=>d[s]).length;return i("fixed")>0?`caught, at ${z(i("fixed"),"site")}.`:i("deleted")>0?t.size<=80?"it fires before and no\
t after, but the commit deleted that code, which does not count as a fix.":`it fires before and not after, but in a commit of more than ${80} lines the new code must be like the old to count as a fix.\
 A "fix" in the rule, or a smaller node, may help.`:i("made")>0?"it fires on code that this commit wrote. If that code has the bug, the commit brought it in and the rule is worth submitting: cite anot\
her commit as its fix. If not, narrow the rule.":"missed. It does not fire before the commit, or still fires after it."}var H=m.object({quote:m.string().trim().min(12).max(280).describe("Copied word for word"),source:m.string().max(500).describe("The id of a commit that fixed it, or a file's path")}).describe("The repo\
sitory's own sentence on what goes wrong: from a fix's message, a comment or release note that the fix added, or a file of today"),R=15,S=e=>e.replace(/^\s*(?:\/\/[/!]?|#:?|\/?\*+)(?=\s|$)/gm,"").replace(
/\s+/g," ").trim();async function K({quote:e,source:o},r,a){let t=S(e);if(E(t).length>0)throw new l("The quotation holds a link. Quote the words without it.");if(t.split(" ").length<3)throw new l("The\
 quotation is too short. Quote a whole statement.");let n=w.safeParse(o).success?await V(t,o,r,a):await X(t,b(o.replace(/:\d+$/,"")),r,a);return{text:t,from:n}}async function V(e,o,{citedFixes:r=[]},a){
let t=await x(a,o);if((await N(r.filter(i=>i.commit===t),a)).flatMap(i=>[i.message,i.comment,i.releaseNote,i.testComment]).some(i=>S(i).includes(e)))return{commit:t};throw new l(`The quotation is not \
in the message of ${o}, nor in a comment or release note that it added. Copy the words exactly; show_commit has them.`)}async function X(e,o,{rule:r},{tree:a}){let t=(await T(a,o))?.split(/\r?\n/);if(!t)
throw new l("The quotation's source is neither a commit's id nor a tracked file.");let n=d=>S(t.slice(d,d+R).join(`
`)).includes(e),c=S(t.join(`
`)).includes(e)?[...t.keys()].filter(d=>n(d)&&!n(d+1)):[];if(c.length===0)throw new l(`The quotation is not in ${o}. Copy the words exactly.`);let i=r.documents[0].message.match(/`[^`]+`/g)?.join(" ").
match(/[A-Za-z_]\w{2,}/g)??[],s=c.find(d=>{let f=t.slice(Math.max(0,d-R),d+R).join(`
`);return i.some(g=>f.includes(g))});if(s!==void 0)return{path:o,line:s+1};throw new l(`Near the quotation, ${o} names nothing that the rule's message has in backticks. Quote a sentence about this mis\
take.`)}var F=m.string().min(1).max(4e3),Z={path:m.string().max(500),line:m.int().min(1)},J=4e4,tt=e=>/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(e)&&e.length<=60,U={title:m.string().trim().min(1).max(120).optional().
describe("The decision, in a few words"),problem:m.string().trim().min(1).max(400).optional().describe("One sentence on what goes wrong"),nature:m.enum(["bug","convention"]).optional().describe("A bug\
 breaks something, and needs `why`. A convention is a choice between forms that work."),why:H.optional(),fixes:m.array(m.union([w,m.object(Z).partial().extend({commit:w})])).max(20).optional().describe(
"Commits that fixed it. Their ids will do.")},et=m.string().min(1).max(J).describe("An ast-grep rule, as YAML"),ot=m.object({rule:et,invalid:m.array(F).max(20).optional().describe("Code that the rule \
must report, with its imports"),valid:m.array(F).max(20).optional().describe("The fixed forms and near misses, which it must leave alone"),tests:m.string().max(J).optional().describe("In place of inva\
lid and valid: an ast-grep test file"),...U,hits:m.array(m.object(Z)).max(20).optional().describe("Places in today's code where you saw the mistake")}),it=m.object({language:_,examples:m.array(m.object(
{before:F,after:F})).min(1).max(10).describe("The mistake and its fix, each with its imports"),...U}),qt=m.union([ot,it]);async function _t(e,o,r){let a="rule"in e,t=a?at(e,r):rt(e),n=a?t.rule.documents.
flatMap(({message:h,note:C})=>[h,C]):[],c=[e.title,e.problem,...n].filter(Boolean).join(`
`);if(await W(c,t,o,r?.said??""),r)return t;let{title:i=t.title,problem:s=t.problem,nature:d="convention",why:f,fixes:g=[]}=e;if(d==="bug"&&!f)throw new l('A bug needs "why": the words of a fix, or of\
 a file, on what goes wrong.');let y={...t,title:i,problem:s,nature:d,source:"agent",isWritten:!1},v=f&&w.safeParse(f.source).success?[f.source]:[],u=await nt([...g,...v],y,o);return{...y,citedFixes:u,
quotation:f&&await K(f,{...y,citedFixes:u},o)}}async function nt(e,o,r){let a=[];for(let t of e){let{commit:n,path:c,line:i}=typeof t=="string"?{commit:t}:t;c&&i?a.push({commit:await x(r,n),path:b(c),
line:i}):a.some(s=>s.commit.startsWith(n))||a.push(...await G(n,o,r))}return a}function rt(e){let o=L(k(Q(e.language)),e.examples);if("reason"in o)throw new l(`${o.reason} Write the rule yourself and \
call prove_rule.`);return o}function at({rule:e,invalid:o=[],valid:r=[],tests:a,hits:t},n){let{id:c,documents:i}=st(e,n?.rule.id);if(n?c!==n.rule.id:!tt(c))throw new l(n?`Keep the id ${n.rule.id}.`:'G\
ive the rule an "id" of at most 60 lower-case letters, digits and hyphens.');let[s,...d]=i,f={id:c,documents:[Y(s,n),...d.map(u=>Y(u,n))]},g=a===void 0?n?.fixtures??[]:j(a,"tests"),y=i.map(u=>{let h=g.
filter(p=>p.id===u.id),C=h.flatMap(p=>p.fixes??[]),P=h.find(p=>p.resolved)?.resolved;return{id:u.id,valid:[...new Set([...h.flatMap(p=>p.valid),...r])],invalid:[...new Set([...h.flatMap(p=>p.invalid),
...o])],...C.length>0&&{fixes:C},...P&&{resolved:P}}}),v=t?.map(({path:u,line:h})=>({path:b(u),line:h}));return{...q(f,y),citedHits:v,citedFixes:[]}}function st(e,o="your rule"){let r=$(e.replace(/^\s*```\w*\r?\n(.*)```\s*$/s,
"$1"),o);return M(r),r}function Y({url:e,labels:o,metadata:r,...a},t){if(!a.message.trim())throw new l('Give the rule a "message" that says what to write instead.');let n=t?.rule.documents.find(({id:s})=>s===
a.id)??t?.rule.documents[0],c=r?.imports??n?.metadata?.imports,i={...c&&{imports:c},...r?.where!==void 0&&{where:r.where},...r?.fixSafety==="unsafe"&&{fixSafety:"unsafe"}};return{...a,url:n?.url,metadata:Object.
keys(i).length>0?{...n?.metadata,...i}:n?.metadata}}export{ht as a,J as b,tt as c,et as d,ot as e,it as f,qt as g,_t as h,st as i};
