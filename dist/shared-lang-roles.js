import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as f}from"./shared-picomatch-index.js";import{r as l,v as i,y as c}from"./shared-lang-c-language.js";import{e as u}from"./shared-runtime.js";var d={extensions:["hxx m mm fs vb swift scala groovy clj cljs cljc dart zig nim cr v d","pl pm lua r jl ex exs erl hrl gleam hs ml mli elm sol sh bash ps1 sql proto pyx f90 vue svelte astro"].flatMap(
e=>e.split(" ")),testGlobs:["**/spec/**","**/{Test,Tests,androidTest,commonTest}/**","**/*.{Test,Tests,UnitTests,IntegrationTests}/**","**/*{_test,_unittest,_spec,Test,Tests,Spec}.*","**/test_*"],generatedGlobs:[
"**/*.{g,generated,freezed,pb,designer,Designer}.*","**/*_pb.*"]};var p=u(f(),1);var a=(...e)=>e.map(t=>`**/${t}/**`),b=a("test","tests","__tests__","testdata","e2e","fixtures","__fixtures__"),_=a("vendor","_vendor","vendored","third_party","third-party","3rdparty","node_modules",
"Godeps"),h=a("generated","__generated__");function E(e){return[["vendored",[..._,...e.vendoredGlobs??[]]],["test",[...e.testGlobs,...b]],["generated",[...e.generatedGlobs,...h]]]}var g=new Map;function C(e){
return i(e)&&(R(e)[0]??"source")}function R(e){let t=i(e),s=t&&c(t),n=g.get(s)??(s?[s]:[...l,d]).flatMap(E).map(([o,r])=>[o,(0,p.default)(r,{dot:!0})]);return g.set(s,n),n.filter(([,o])=>o(e)).map(([o])=>o)}
var x=/(?:^|[-_])(?:(?:micro)?bench(?:es|marks?)?|jmh|examples?|samples?|demos?|playgrounds?)$|^[._]?(?:scripts?|docs?|docs_src|website|hack|xtask|github)$/i,T=/\.(?:gemspec|kts)$/,O=["src","lib","pkg",
"internal"];function I(e){let t=e.split("/").slice(0,-1),s=t.findIndex(r=>O.includes(r)),n=s<0?t:t.slice(0,s),o=/^(?:java|kotlin)$/.test(t[s+2]??"")?t.slice(s+1,s+2):[];return T.test(e)||[...n,...o].some(
r=>x.test(r))}var m={lines:40,length:8e3},y=/^ ?(?:\/\*.*?(?:\*\/|(?!.))|("""|''').*?(?:\1|(?!.))|(?:(?:\/\/|#|--|[;%])[^\n]*\n?)+)/gms,S="the protocol buffer compiler|the gRPC|Cython|CoffeeScript|PEG\
\\.js|Peggy|JFlex|jison|jOOQ|Haxe|roxygen2|Racc",D=[/@generated\b(?!\()|<auto-?generated/,/^\W*Code generated /m,/generated\b.{0,200}\bdo not (?:edit|modify)\b(?! (?:them|these|those|the)\b)/is,/\bdo not (?:edit|modify)\b.{0,80}generated\b/is,
/^\W*this (?:file|code|module) (?:is|was|has been) (?:auto-?|automatically )generated\b/im,/^\W*(?:this is an? (?:auto-?)?generated file|auto-?generated (?:by|from|file|code))\b/im,new RegExp(`generat\
ed by (?:${S})\\b`,"i")],G=/^\/[*/][#@] sourceMappingURL=/m,v=110;function M(e,t=""){if((e.slice(0,m.length).split(`
`,m.lines).join(`
`).match(y)??[]).some(o=>D.some(r=>r.test(o))))return!0;if(!/\.[cm]?js$/.test(t))return!1;let n=e.trimEnd().split(`
`);return G.test(n.slice(-2).join(`
`))||e.length>v*n.length}export{d as a,E as b,C as c,R as d,I as e,M as f};
