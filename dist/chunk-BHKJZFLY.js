import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as u}from"./chunk-GXDDVQSI.js";import{a as $}from"./chunk-4NLVHFRL.js";import{a}from"./chunk-WMHYQ4I7.js";var A="No fixture tells the rule from a mutant that survived. Add one that does, or drop the part that the rule does not need.";function F(t,n){let{red:s,green:r,bold:i}=n.colours,e=t.strays.map(({path:o,
message:p})=>`${s("FAIL")} ${n.printable(`${o}: ${p}`)}`),d=t.rules.some(({mutants:o})=>o?.survivors.length)?["",A]:[],l=[...t.rules.flatMap(o=>j(o,n)),...e,...d];return[...l,...l.length>0?[""]:[],i((t.
pass?r:s)(I(t)))].join(`
`)}a(F,"renderTests");function I({rules:t,strays:n}){if(t.length+n.length===0)return"No rules are installed.";let s=t.filter(e=>!u(e)).length+n.length,r=t.filter(e=>u(e)&&e.fixtures>0).length,i=t.filter(
e=>u(e)&&e.fixtures===0).length;return`${$(r,"rule")} passed, ${s} failed${i>0?`, ${i} without fixtures`:""}.`}a(I,"testHeadline");function j(t,n){let{rule:s,fixtures:r,failures:i,untested:e,mutants:d}=t,
{colours:l,printable:o}=n,p=u(t)?r>0?l.green("pass"):l.yellow("none"):l.red("FAIL"),x=r>0&&e.length>0?`, none for ${e.join(" and ")}`:"",{killed:h=0,survivors:v=[]}=d??{},y=d?`, ${h} of ${$(h+v.length,
"mutant")} killed`:"";return[`${p} ${o(`${s} (${$(r,"fixture")}${x}${y})`)}`,...v.map(({id:c,description:f})=>o(`  survived${c===s?"":` in ${c}`}: ${f}`)),...i.flatMap(({path:c,id:f,list:b,number:R,code:L,
line:S,reason:T,fix:g})=>[o(`  ${c}: ${b} fixture ${R} of ${f}: ${T}`),...m(L,n,S),...g?["  expected:",...m(g.expected,n),"  but got:",...m(g.actual,n)]:[]])]}a(j,"describe");function m(t,{colours:n,printable:s},r){
return t.trimEnd().split(/\r?\n/).map((i,e)=>`  ${e+1===r?n.red(">"):" "} ${n.dim(`${String(e+1).padStart(2)} |`)} ${s(i)}`)}a(m,"listing");export{F as a,I as b};
