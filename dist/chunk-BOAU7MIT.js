import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as D,f as F}from"./chunk-6H7TGPTA.js";import{f as L}from"./chunk-BVGKHFVT.js";import{a as B,b as C}from"./chunk-PTHPWF7X.js";import{a as T}from"./chunk-JSOTUID4.js";import{
a as M}from"./chunk-JDIPRHS6.js";import{b as A}from"./chunk-T3PPNP34.js";import{c as $,d as p,e as u,h as O,j as k}from"./chunk-WCY7422A.js";import{j as v}from"./chunk-OL7GDLXT.js";
import{c as b}from"./chunk-KDA32WT6.js";import{e as y,f as w,g as P}from"./chunk-BNPSSZLK.js";import{a as s}from"./chunk-GHLA6GZU.js";var N=3,x=t=>t.flatMap(i=>i?`- ${i}`:[]).join(`
`);function j(t,i){let{hits:n,backtest:a,fixes:e}=i,[{severity:o,fix:h,message:c}]=t.rule.documents,r=o==="error";return{context:R(t,i),decision:`${p(t.title)}. The rule ${u(t.rule.id)} enforces this \
with the severity ${o}, and ${h===void 0?"has no automatic fix":"`linter-miner check --fix` rewrites what it finds"}. It says:

> ${p(c.replace(/\${1,3}([A-Z][A-Z_\d]*)/g,(l,d)=>`<${d.toLowerCase()}>`))}`,alternatives:x([`Leave it to review. ${a.cameBack>0?`The mistake got past review in ${s(a.cameBack,"commit")} after its fir\
st fix.`:e.length>0?`That is how it got in before ${e.length===1?"the fix":`the ${e.length} fixes`}.`:"That costs nothing now, and rests on reviewers remembering it."}`,r?"Only warn. Nobody is blocked\
, but a new mistake can be merged.":`Fail the check at once. ${a.cameBack>0?"That keeps the mistake out, and blocks whoever meets a false report.":"The mistake has not come back, so a warning is enoug\
h to begin with."}`,n.length>0&&`Fix ${n.length===1?"today's hit":`today's ${n.length} hits`} first. The baseline lets the rule start without that.`]),consequences:x([r?"A change that makes the mistak\
e anew fails the check.":"A change that makes the mistake anew gets a warning, and passes the check.",n.length>0?`The baseline holds ${s(n.length,"hit")}, so nothing fails today.`:"Today's code has no\
 hit, and the rule keeps it so.",`An exception needs a comment with its reason: ${u(`nolint:${t.rule.id}`)}.`,...[...i.remarks,...t.blindSpots].map(p)])}}function R({problem:t,nature:i,mentions:n=[]},{
fixes:a,backtest:e,authors:o,hits:h,conforming:c,timeline:r}){let l=r.filter(({kind:f})=>f==="fixed").map(({date:f})=>f).sort(),d=l[0]===l.at(-1)?`on ${l[0]}`:`between ${l[0]} and ${l.at(-1)}`,g=a.length===
0?"No commit has fixed it yet.":`${o===1?"One person":`${o} people`} fixed it at ${s(e.fixed,"site")} in ${s(a.length,"commit")} ${d}${e.cameBack>0?`, and it came back in ${s(e.cameBack,"commit")}`:""}${e.
reversed>0?`. ${s(e.reversed,"commit")} undid a fix`:""}.`,m=`Today's code has ${s(h.length,"hit")}${c>0?` and ${s(c,"conforming site")}`:""}.`,q=i==="bug"?"This is a bug.":"This is a convention: noth\
ing shows that the old form broke anything.";return[`${p(t)} ${q}`,`${g} ${m}`,x([...a.slice(0,N).map(({commit:f,date:G,subject:I})=>`${f.slice(0,10)} (${G}): ${$(k(I,100))}`),...n.slice(0,N).map(S)])].
filter(Boolean).join(`

`)}function S(t){let i=$(k(t.title,160));return"url"in t?O(i,t.url):`${u(`${t.path}:${t.line}`)}: ${i}`}async function et(t,i,n,a={}){let{id:e,documents:[o]}=t.rule,h=F(n.time),c=a.adrPath??await M(n.current,n.config.adr,A(e),{taken:a.takenAdrPaths,date:h}),r=D(t,m=>({...m,metadata:{adr:c,...m===o&&!t.isWritten&&
L(t,i),...m.metadata,...a.adrPath&&{adr:c}}})),{valid:l=[],invalid:d=[]}=r.fixtures.find(m=>m.id===o.id)??{},g=b({title:r.title,date:h,...j(r,i),ruleId:e,severity:o.severity,flagged:d.slice(0,1),allowed:l.
slice(0,1),fence:o.dialect.name});return{id:e,language:v(o.dialect).id,candidate:r,proof:i,files:{rule:{path:y(e),content:B(r.rule)},tests:{path:w(e),content:C(r.fixtures)},baseline:{path:P(e),content:T(
e,i.hits)},adr:{path:c,content:g}}}}export{et as a};
