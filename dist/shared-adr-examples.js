import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as C,i as m}from"./shared-adr-content.js";import{b as E}from"./shared-adr-markup-asciidoc.js";var[g,r,u]=[0,1,2],v="(not|never|no longer|\\w+n t|cannot)( be| to be| get)?",$="flag(s|ged)?|report(s|ed)?|reject(s|ed)?|catch(es)?|caught|fires?|triggers?|match(es|ed)?",L="allow(s|ed)?|accept(s|ed|\
able)?|permit(s|ted)?|ok(ay)?|fine|valid|correct|compliant|pass(es|ing)?",R=[[/^(examples? (of )?)?flagged( (examples?|code))?$/,"flagged",g],[/^(examples? (of )?)?allowed( (examples?|code))?$/,"allow\
ed",g],[new RegExp(`\\b${v} (${$})\\b|\\bunflagged\\b|\\b(leaves?|left) .{0,30}alone`),"allowed",r],[new RegExp(`\\b(${v}|non) (${L})\\b`),"flagged",r],[/\b(instead of|rather than)( this| writing( this)?)?$/,
"flagged",r],[/\binstead\b(?! of)|^(instead of|rather than) .* (write|use|do|call)\b/,"allowed",r],[new RegExp(`\\b(${$})\\b`),"flagged",r],[/\b(bad|wrong|incorrect|invalid|noncompliant|disallow(s|ed)?|forbid(s|den)?|ban(s|ned)?|prohibited|violat\w+|avoid|fail(s|ing)?|don t|do not|never|discouraged)\b/,
"flagged",r],[new RegExp(`\\b(${L}|good|better|prefer(red)?|recommended)\\b|^(right|do|use|write)( this)?$`),"allowed",r],[/^(before|old)\b/,"flagged",u],[/^(after|new|fix(ed)?)\b/,"allowed",u]],y=/^(?:\/\/|#|\/\*|--)\s*(.{1,100})/;
function A(e,i){let s=[],n;for(let{block:t,headings:d,sections:c}of e){if(c.includes("alternatives")&&!d.some(l=>f(l)?.vagueness===g))continue;let x=d.map(p).findLast(l=>l!==void 0);if(t.kind!=="code"){
s.push(...T(t,n??x));let l=t.kind==="paragraph"&&t.depth>0;n=t.kind==="paragraph"?k(t.lines)??(l?n:void 0):void 0;continue}let[b="",...O]=t.info.split(/[\s,{]+/);if(!i(b))continue;let h=f(O.join(" "))??
I(n,x);for(let{code:l,cue:w=h}of M(t.text,h))w&&l.trim()!==""&&s.push({...w,fence:b,code:l})}let a=t=>s.reduce((d,c)=>c.expectation===t?Math.min(d,c.vagueness):d,u),o={flagged:a("flagged"),allowed:a("\
allowed")};return s.filter(({expectation:t,vagueness:d})=>d===o[t]).map(({expectation:t,fence:d,code:c})=>({expectation:t,fence:d,code:c}))}function f(e){if(/[❌✗✘🚫⛔👎]/u.test(e))return{expectation:"\
flagged",vagueness:r};if(/[✅✓✔👍]/u.test(e))return{expectation:"allowed",vagueness:r};let i=C(E(e)).replace(/( \d{1,3}){1,3}$/,""),[,s,n=u]=R.find(([a])=>a.test(i))??[];return s&&{expectation:s,
vagueness:n}}function p(e){let[i=""]=e.split(/[:(,]| [-–—] /);return i.trim().split(/\s+/).length<=5?f(i):void 0}function k(e){let i=e.map(o=>o.text).join(" "),s=m(e.at(-1)??{text:i,bold:"",links:[]})?.
name,n=i.slice(-300).split(/(?<=[.!?])\s/).at(-1)??"",a=n.split(/[;,]| but /).at(-1)??"";return(s===void 0?void 0:p(s))??f(a)??f(n)}function I(e,i){return e&&(!i||e.vagueness<=i.vagueness)?e:i}function M(e,i){
if(i?.vagueness===g)return[{code:e}];let s=[],n=[];for(let o of e.split(`
`)){let t=p(y.exec(o)?.[1]??"");t?n.push({lines:[],cue:t}):(n.at(-1)?.lines??s).push(o)}if(n.length===0)return[{code:e}];let a=s.join(`
`);return n.map(({lines:o,cue:t})=>({cue:t,code:`${a}
${o.join(`
`)}`}))}function T(e,i){let s=(n,a)=>{let o=/^`([^`]+)`\.?$/.exec(n)?.[1];return o&&a?[{expectation:a.expectation,vagueness:u,fence:"",code:o}]:[]};return e.kind==="row"?e.cells.flatMap((n,a)=>s(n,p(e.
header?.[a]??""))):e.kind!=="paragraph"?[]:e.lines.flatMap(n=>{let a=m(n);return a?s(a.value,p(a.name)):s(n.text,i)})}export{A as a};
