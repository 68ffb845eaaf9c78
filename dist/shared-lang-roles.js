import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{f as c,h as i,j as l}from"./shared-lang-go-language.js";import{a as f}from"./shared-picomatch-index.js";import{d as u}from"./shared-runtime.js";var d={extensions:["c h cc cpp cxx hh hpp hxx cu m mm cs fs vb swift kt kts scala groovy clj cljs cljc dart zig nim cr v d","rb php pl pm lua r jl ex exs erl hrl gleam hs ml mli elm sol sh bash ps1 sq\
l proto pyx f90 vue svelte astro"].flatMap(e=>e.split(" ")),testGlobs:["**/spec/**","**/{Test,Tests,androidTest,commonTest}/**","**/*.{Test,Tests,UnitTests,IntegrationTests}/**","**/*{_test,_unittest,\
_spec,Test,Tests,Spec}.*","**/test_*"],generatedGlobs:["**/*.{g,generated,freezed,pb,designer,Designer}.*","**/*_pb.*"]};var m=u(f(),1);var a=(...e)=>e.map(t=>`**/${t}/**`),b=a("test","tests","__tests__","testdata","e2e","fixtures","__fixtures__"),h=a("vendor","_vendor","vendored","third_party","node_modules","Godeps"),_=a("generated",
"__generated__");function x(e){return[["vendored",h],["test",[...e.testGlobs,...b]],["generated",[...e.generatedGlobs,..._]]]}var g=new Map;function P(e){return i(e)&&(E(e)[0]??"source")}function E(e){
let t=i(e),s=t&&l(t),o=g.get(s)??(s?[s]:[...c,d]).flatMap(x).map(([n,r])=>[n,(0,m.default)(r,{dot:!0})]);return g.set(s,o),o.filter(([,n])=>n(e)).map(([n])=>n)}var R=/(?:^|[-_])(?:(?:micro)?bench(?:es|marks?)?|jmh|examples?|samples?|demos?|playgrounds?)$|^[._]?(?:scripts?|docs?|docs_src|website|hack|xtask|github)$/i,
O=["src","lib","pkg","internal"];function M(e){let t=e.split("/").slice(0,-1),s=t.findIndex(r=>O.includes(r)),o=s<0?t:t.slice(0,s),n=t[s+2]==="java"?t.slice(s+1,s+2):[];return[...o,...n].some(r=>R.test(
r))}var p={lines:40,length:8e3},T=/^ ?(?:\/\*.*?(?:\*\/|(?!.))|("""|''').*?(?:\1|(?!.))|(?:(?:\/\/|#|--|[;%])[^\n]*\n?)+)/gms,y="the protocol buffer compiler|the gRPC|Cython|CoffeeScript|PEG\\.js|Peggy\
|JFlex|jison|jOOQ|Haxe|roxygen2|Racc",D=[/@generated\b(?!\()|<auto-?generated/,/^\W*Code generated /m,/generated\b.{0,200}\bdo not (?:edit|modify)\b(?! (?:them|these|those|the)\b)/is,/\bdo not (?:edit|modify)\b.{0,80}generated\b/is,
/^\W*this (?:file|code|module) (?:is|was|has been) (?:auto-?|automatically )generated\b/im,/^\W*(?:this is an? (?:auto-?)?generated file|auto-?generated (?:by|from|file|code))\b/im,new RegExp(`generat\
ed by (?:${y})\\b`,"i")],S=/^\/[*/][#@] sourceMappingURL=/m,j=110;function C(e,t=""){if((e.slice(0,p.length).split(`
`,p.lines).join(`
`).match(T)??[]).some(n=>D.some(r=>r.test(n))))return!0;if(!/\.[cm]?js$/.test(t))return!1;let o=e.trimEnd().split(`
`);return S.test(o.slice(-2).join(`
`))||e.length>j*o.length}export{d as a,x as b,P as c,E as d,M as e,C as f};
