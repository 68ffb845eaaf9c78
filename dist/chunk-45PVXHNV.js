import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as c}from"./chunk-67EAVW3U.js";import{h as a,j as d}from"./chunk-OL7GDLXT.js";import{d as l}from"./chunk-EYP7OQVY.js";var g=l(c(),1);var r=(...e)=>e.map(t=>`**/${t}/**`),f=r("test","tests","__tests__","testdata","e2e","fixtures","__fixtures__"),_=r("vendor","_vendor","vendored","third_party","node_modules","Godeps"),p=r("generated",
"__generated__");function m(e){return[["vendored",_],["test",[...e.testGlobs,...f]],["generated",[...e.generatedGlobs,...p]]]}var i=new Map;function E(e){let t=a(e);if(!t)return;let n=d(t),s=i.get(n)??
m(n).map(([o,u])=>[o,(0,g.default)(u,{dot:!0})]);return i.set(n,s),s.find(([,o])=>o(e))?.[0]??"source"}function R(e){return/^\W*(?:.*@generated\b|.*\bgenerated\b.*\bdo not (?:edit|modify)\b|(?:this file (?:is|was) )?auto-?generated\b)/im.
test(e.slice(0,1500))}export{m as a,E as b,R as c};
