import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as S,b as C,d as _,e as v,f as $,g as E,h as L}from"./chunk-HIVFSJV7.js";import"./chunk-4TRBQUV7.js";import{c as b,d as T,e as g,j as w}from"./chunk-OVBMYWUH.js";import{a as D}from"./chunk-U74ZTANO.js";
import"./chunk-DLHUHZ3T.js";import{c as s}from"./chunk-WC3VKWDR.js";import{a as l}from"./chunk-X2J7SP7I.js";import{a as h}from"./chunk-WMHYQ4I7.js";var W=2e4,k=8e4,F=5,H=3,P=`You compare a pull request's diff with the architecture decision record (ADR) that it links.
If changed lines contradict what the ADR decides, call report_departures. Report no matters of taste, and nothing that the ADR does not say. If there is no departure, answer "None".
${E}`,U=s.object({decision:s.string().min(10).max(300).describe("The words of the ADR that are not followed, copied exactly"),line:s.string().min(3).max(300).describe("One added or removed line of the\
 diff, copied exactly"),why:s.string().min(1).max(300).describe("One sentence, with no number, path or link")});async function Z(r,i,d,a=D.parse({})){let f=w(i.adr,W),n=w(i.diff,k),e=q(n);if(e.length===
0)return;let m=h(({decision:c,line:u,why:R})=>{if(!O(f).includes(O(c)))throw new l(`The ADR does not say: ${c}`);let j=u.replace(/^[-+]/,"").trim(),t=e.find(p=>p.text===j||p.text===u.trim());if(!t)throw new l(
`The diff neither adds nor removes this line: ${u}`);let y=_(R,`${c}
${t.text}
${t.path}`,p=>e.some(({path:I})=>I.endsWith(p.slice(p.lastIndexOf(".")))));if(y.length>0)throw new l(`Leave this out of "why": ${y.join(", ")}`);return`- ${g(t.isAdded?`${t.path}:${t.line}`:t.path)} ${t.
isAdded?"adds":"removes"} ${g(t.text)}, but the ADR says \u201C${b(c)}\u201D. ${T(R)}`},"itemOf"),o,M=L({name:"report_departures",description:"Reports where the diff departs from the ADR.",input:s.object(
{departures:s.array(U).max(F)})},({departures:c})=>(o=[...new Set(c.map(m))],"Reported.")),x=S({...a,maxSteps:Math.min(a.maxSteps,H)}),N=`${$("ADR",f)}

${$("diff",n)}`,A=await v(r,{system:P,prompt:N,tools:[M],isDone:h(()=>o!==void 0,"isDone")},x);if(A.kind==="done"?d.info(`${r.name} read the diff: ${C(x)}.`):d.warn(`${r.name} gave no advice on the di\
ff. ${A.reason}`),!!o?.length)return o.join(`
`)+(n===i.diff?"":`

The diff is long, and only its start was read.`)}h(Z,"adviseOnDiff");var O=h(r=>r.replace(/[*_`\s]+/g,"").toLowerCase(),"wordsOf");function q(r){let i=[],d=r.split(/\r?\n/),[a,f]=["",0];for(let[n,e]of d.
entries()){let m=/^\+\+\+ /.test(e)?d[n+1]?.startsWith("@@"):/^--- /.test(e)&&d[n+1]?.startsWith("+++ "),o=/^@@ -\S+ \+(\d+)/.exec(e)?.[1];m?a=e.endsWith(" /dev/null")?a:e.replace(/^... "?([ab]\/)?|"?(\t.*)?$/g,
""):o?f=Number(o):/^[-+]/.test(e)&&i.push({path:a,line:f,text:e.slice(1).trim(),isAdded:e[0]==="+"}),!m&&/^[+ ]/.test(e)&&(f+=1)}return i.filter(n=>n.text)}h(q,"changedLines");export{Z as adviseOnDiff};
