import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as a}from"./shared-check-test.js";import{a as p}from"./shared-words.js";var T="No fixture tells the rule from a mutant that survived. Add one that does, or drop the part that the rule does not need.";function w(t,n){let{red:s,green:r,bold:i}=n.colours,e=t.strays.map(({path:o,
message:$})=>`${s("FAIL")} ${n.printable(`${o}: ${$}`)}`),u=t.rules.some(({mutants:o})=>o?.survivors.length)?["",T]:[],l=[...t.rules.flatMap(o=>I(o,n)),...e,...u];return[...l,...l.length>0?[""]:[],i((t.
pass?r:s)(A(t)))].join(`
`)}function A({rules:t,strays:n}){if(t.length+n.length===0)return"No rules are installed.";let s=t.filter(e=>!a(e)).length+n.length,r=t.filter(e=>a(e)&&e.fixtures>0).length,i=t.filter(e=>a(e)&&e.fixtures===
0).length;return`${p(r,"rule")} passed, ${s} failed${i>0?`, ${i} without fixtures`:""}.`}function I(t,n){let{rule:s,fixtures:r,failures:i,untested:e,mutants:u}=t,{colours:l,printable:o}=n,$=a(t)?r>0?l.
green("pass"):l.yellow("none"):l.red("FAIL"),v=r>0&&e.length>0?`, none for ${e.join(" and ")}`:"",{killed:m=0,survivors:h=[]}=u??{},x=u?`, ${m} of ${p(m+h.length,"mutant")} killed`:"";return[`${$} ${o(
`${s} (${p(r,"fixture")}${v}${x})`)}`,...h.map(({id:d,description:c})=>o(`  survived${d===s?"":` in ${d}`}: ${c}`)),...i.flatMap(({path:d,id:c,list:y,number:b,code:R,line:L,reason:S,fix:f})=>[o(`  ${d}\
: ${y} fixture ${b} of ${c}: ${S}`),...g(R,n,L),...f?["  expected:",...g(f.expected,n),"  but got:",...g(f.actual,n)]:[]])]}function g(t,{colours:n,printable:s},r){return t.trimEnd().split(/\r?\n/).map(
(i,e)=>`  ${e+1===r?n.red(">"):" "} ${n.dim(`${String(e+1).padStart(2)} |`)} ${s(i)}`)}export{w as a,A as b};
