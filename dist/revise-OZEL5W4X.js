import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as y}from"./chunk-3UK2N3HV.js";import"./chunk-J4GZ3SCJ.js";import"./chunk-AA3UMETO.js";import{b as u}from"./chunk-LAX4MAMH.js";import"./chunk-AFZ7DWSC.js";import"./chunk-5IURWVAM.js";
import"./chunk-YTGVMLES.js";import"./chunk-7CMB4V6X.js";import"./chunk-FOPYBSLH.js";import{a as r,b as s}from"./chunk-7GP5ZO6R.js";import"./chunk-THIR43OH.js";import"./chunk-4NBPINPS.js";
import"./chunk-LR4ZZEU6.js";import"./chunk-CRCYS6NY.js";import"./chunk-WT4GU6HD.js";import"./chunk-KTWMJICI.js";import"./chunk-43NTYDUL.js";import"./chunk-DPCGUTNG.js";
import"./chunk-5MPY54DN.js";import"./chunk-CSXB6SQ4.js";import"./chunk-6A2TDYVN.js";import"./chunk-SFNFQ4YD.js";import"./chunk-KVKFENGR.js";import"./chunk-WCY7422A.js";
import"./chunk-7GOOGLEQ.js";import{e as w,h as x}from"./chunk-ZI6I2AUY.js";import"./chunk-B6YAMD4M.js";import"./chunk-OL7GDLXT.js";import"./chunk-7XMW3RXF.js";import"./chunk-BNPSSZLK.js";
import{b as g,d as v}from"./chunk-NEMGYDRV.js";import"./chunk-GHLA6GZU.js";import"./chunk-KGH6HLXD.js";import"./chunk-V4JPHGAM.js";import"./chunk-UQYSLFGV.js";import"./chunk-6GJBOZP5.js";
import"./chunk-EWMOBCUM.js";import"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";var R=4e3;async function I(d,i,e){let n=w(e.rule,"The proposal's rule"),l=x(e.tests,"The proposal's fixtures"),m=e.wish.slice(0,R),j=[`A maintainer wants this proposed rule revised:

${m}`,"Change no more than that takes, keep the id, and call prove_rule with the whole rule. The fixtures below stay, and what you give as invalid and valid joins them. If one of them must go, give th\
e whole test file as tests.",u("rule",e.rule),u("fixtures",e.tests)].join(`

`),p=g(i.config.agent),T={rule:n,fixtures:l,said:[e.rule,e.tests,m].join(`
`)},{ending:c,accepted:t,refused:a}=await y(d,i,p,{prompt:j,revision:T});i.log.info(`${d.name} worked on the revision: ${v(p)}.`);let h=o=>({id:n.id,reason:o});if(!t){let o=a?`The model's last revisio\
n was refused. ${a.reason}`:"The model wrote no revision.";return h(c.kind==="done"||a?o:`${o} ${c.reason}`)}let $={rule:r(t.proved.rule),tests:s(t.proved.fixtures)},{candidate:f}=t;return r(f.rule)===
r(n)&&s(f.fixtures)===s(l)?h("The model left the rule and its fixtures as they were."):$}export{I as reviseProposal};
