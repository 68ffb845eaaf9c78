import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as _,b as w,c as E}from"./shared-model-converse.js";import{a as S,d as v}from"./shared-model-claims.js";import"./shared-model-secrets.js";import{a as R,b as y,d as T}from"./shared-model-budget.js";
import{c as b,d as L,e as u,j as g}from"./shared-github-text.js";import"./shared-files-yaml.js";import{G as s}from"./shared-zod-index.js";import"./shared-words.js";import{a as m}from"./shared-failure.js";
import"./shared-runtime.js";var j=2e4,F=8e4,U=5,W=3,k=`You compare a pull request's diff with the architecture decision record (ADR) that it links.
If changed lines contradict what the ADR decides, call report_departures. Report no matters of taste, and nothing that the ADR does not say. If there is no departure, answer "None".
${E}`,H=s.object({decision:s.string().min(10).max(300).describe("The words of the ADR that are not followed, copied exactly"),line:s.string().min(3).max(300).describe("One added or removed line of the\
 diff, copied exactly"),why:s.string().min(1).max(300).describe("One sentence, with no number, path or link")});async function Q(r,i,d,c=R){let a=g(i.adr,j),n=g(i.diff,F),e=P(n);if(e.length===0)return;
let p=({decision:f,line:l,why:A})=>{if(!O(a).includes(O(f)))throw new m(`The ADR does not say: ${f}`);let M=l.replace(/^[-+]/,"").trim(),t=e.find(h=>h.text===M||h.text===l.trim());if(!t)throw new m(`T\
he diff neither adds nor removes this line: ${l}`);let D=v(A,`${f}
${t.text}
${t.path}`,h=>e.some(({path:N})=>N.endsWith(h.slice(h.lastIndexOf(".")))));if(D.length>0)throw new m(`Leave this out of "why": ${D.join(", ")}`);return`- ${u(t.isAdded?`${t.path}:${t.line}`:t.path)} ${t.
isAdded?"adds":"removes"} ${u(t.text)}, but the ADR says \u201C${b(f)}\u201D. ${L(A)}`},o,C=S({name:"report_departures",description:"Reports where the diff departs from the ADR.",input:s.object({departures:s.
array(H).max(U)})},({departures:f})=>(o=[...new Set(f.map(p))],"Reported.")),$=y(c),I=`${w("ADR",a)}

${w("diff",n)}`,x=await _(r,{system:k,prompt:I,tools:[C],maxSteps:W,isDone:()=>o!==void 0},$);if(x.kind==="done"?d.info(`${r.name} read the diff: ${T($)}.`):d.warn(`${r.name} gave no advice on the dif\
f. ${x.reason}`),!!o?.length)return o.join(`
`)+(n===i.diff?"":`

The diff is long, and only its start was read.`)}var O=r=>r.replace(/[*_`\s]+/g,"").toLowerCase();function P(r){let i=[],d=r.split(/\r?\n/),[c,a]=["",0];for(let[n,e]of d.entries()){let p=/^\+\+\+ /.test(
e)?d[n+1]?.startsWith("@@"):/^--- /.test(e)&&d[n+1]?.startsWith("+++ "),o=/^@@ -\S+ \+(\d+)/.exec(e)?.[1];p?c=e.endsWith(" /dev/null")?c:e.replace(/^... "?([ab]\/)?|"?(\t.*)?$/g,""):o?a=Number(o):/^[-+]/.
test(e)&&i.push({path:c,line:a,text:e.slice(1).trim(),isAdded:e[0]==="+"}),!p&&/^[+ ]/.test(e)&&(a+=1)}return i.filter(n=>n.text)}export{Q as adviseOnDiff};
