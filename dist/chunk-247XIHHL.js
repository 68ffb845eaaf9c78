import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as S,b as D}from"./chunk-YTGVMLES.js";import{f as F}from"./chunk-FOPYBSLH.js";import{a as L,b as M}from"./chunk-7GP5ZO6R.js";import{a as A}from"./chunk-JSOTUID4.js";import{
a as C}from"./chunk-GHJPF5OK.js";import{b as B}from"./chunk-Z6HQF6MG.js";import{c as $,d as f,e as u,h as O,j as k}from"./chunk-WCY7422A.js";import{j as T}from"./chunk-OL7GDLXT.js";
import{c as v}from"./chunk-26CO3CFS.js";import{e as w,f as b,g as P}from"./chunk-BNPSSZLK.js";import{a as c}from"./chunk-GHLA6GZU.js";var N=3,x=({replay:t})=>t.replayed<t.relevant,y=t=>t.flatMap(e=>e?`- ${e}`:[]).join(`
`);function j(t,e){let{hits:o,backtest:r,fixes:i}=e,[{severity:a,fix:l,message:m}]=t.rule.documents,n=a==="error";return{context:E(t,e),decision:`${f(t.title)}. The rule ${u(t.rule.id)} enforces this \
with the severity ${a}, and ${l===void 0?"has no automatic fix":"`linter-miner check --fix` rewrites what it finds"}. It says:

> ${f(m.replace(/\${1,3}([A-Z][A-Z_\d]*)/g,(p,h)=>`<${h.toLowerCase()}>`))}`,alternatives:y([`Leave it to review. ${r.cameBack>0?`The mistake got past review in ${x(e)?"at least ":""}${c(r.cameBack,"c\
ommit")} after its first fix.`:i.length>0?"That is how it got in before each fix.":"That costs nothing now, and rests on reviewers remembering it."}`,n?"Only warn. Nobody is blocked, but a new mistake\
 can be merged.":`Fail the check at once. ${r.cameBack>0||x(e)?"That keeps the mistake out, and blocks whoever meets a false report.":"The mistake has not come back, so a warning is enough to begin wi\
th."}`,o.length>0&&`Fix ${o.length===1?"today's hit":`today's ${o.length} hits`} first. The baseline lets the rule start without that.`]),consequences:y([n?"A change that makes the mistake anew fails \
the check.":"A change that makes the mistake anew gets a warning, and passes the check.",o.length>0?`The baseline holds ${c(o.length,"hit")}, so nothing fails today.`:"Today's code has no hit, and the\
 rule keeps it so.",`An exception needs a comment with its reason: ${u(`nolint:${t.rule.id}`)}.`,...[...e.remarks,...t.blindSpots].map(f)])}}function E({problem:t,nature:e,mentions:o=[]},r){let{fixes:i,
backtest:a,authors:l,hits:m,conforming:n,timeline:p,replay:h}=r,g=x(r)?` That is from a replay of ${h.replayed} of the ${h.relevant} changes that could concern it, so there may be more.`:"",s=p.filter(
({kind:d})=>d==="fixed").map(({date:d})=>d).sort(),q=s[0]===s.at(-1)?`on ${s[0]}`:`between ${s[0]} and ${s.at(-1)}`,I=i.length===0?"No fix of it was found.":`${l===1?"One person":`${l} people`} fixed \
it at ${c(a.fixed,"site")} in ${c(i.length,"commit")} ${q}${a.cameBack>0?`, and it came back in ${c(a.cameBack,"commit")}`:""}${a.reversed>0?`. ${c(a.reversed,"commit")} undid a fix`:""}.`,R=`Today's \
code has ${c(m.length,"hit")}${n>0?` and ${c(n,"conforming site")}`:""}.`,W=e==="bug"?"This is a bug.":"This is a convention: nothing shows that the old form broke anything.";return[`${f(t)} ${W}`,`${I}${g}\
 ${R}`,y([...i.slice(0,N).map(({commit:d,date:Z,subject:_})=>`${d.slice(0,10)} (${Z}): ${$(k(_,100))}`),...o.slice(0,N).map(H)])].filter(Boolean).join(`

`)}function H(t){let e=$(k(t.title,160));return"url"in t?O(e,t.url):`${u(`${t.path}:${t.line}`)}: ${e}`}async function ot(t,e,o,r={}){let{id:i,documents:[a]}=t.rule,l=S(o.time),m=r.adrPath??await C(o.current,o.config.adr,B(i),{taken:r.takenAdrPaths,date:l}),n=D(t,s=>({...s,metadata:{adr:m,...s===a&&!t.isWritten&&
F(t,e),...s.metadata,...r.adrPath&&{adr:m}}})),{valid:p=[],invalid:h=[]}=n.fixtures.find(s=>s.id===a.id)??{},g=v({title:n.title,date:l,...j(n,e),ruleId:i,severity:a.severity,flagged:h.slice(0,1),allowed:p.
slice(0,1),fence:a.dialect.name});return{id:i,language:T(a.dialect).id,candidate:n,proof:e,files:{rule:{path:w(i),content:L(n.rule)},tests:{path:b(i),content:M(n.fixtures)},baseline:{path:P(i),content:A(
i,e.hits)},adr:{path:m,content:g}}}}export{ot as a};
