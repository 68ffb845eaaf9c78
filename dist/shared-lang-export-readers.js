import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a,b as p}from"./shared-lang-node.js";var i=(e,t)=>Array.from({length:e},(r,n)=>t(n+1)).join(`
`),o=(e,t)=>e.filter(r=>t.test(String(r.kind())));var f=e=>o(e.children(),/^(function|type|var|const)_(declaration|spec|spec_list|alias)$/).flatMap(t=>t.field("name")?t.fieldChildren("name"):f(t)),c={read:e=>f(e).filter(t=>new RegExp("^\\p{Lu}","u").
test(t.text())),sample:e=>`package shop

${i(e,t=>`func Step${t}() {}`)}`};var x={read:e=>o(e.children(),/^body$/).flatMap(t=>o(t.children(),/^block$/)).flatMap(t=>{let[r,n]=t.children();return r?.text()==="output"&&n?n:[]}),sample:e=>i(e,t=>`output "step${t}" { value = ${t}\
 }`)};var l=(e,t)=>a(e,"modifiers")?.children().some(r=>r.kind()===t)??!1;function N(e){let t=e.field("body"),r=t?(a(t,"enum_body_declarations")??t).children():[],n=e.kind()==="interface_declaration";return o(
r,/(?<!constructor)_declaration$/).filter(d=>n?!l(d,"private"):l(d,"public")).flatMap(d=>[d,...d.fieldChildren("declarator")]).flatMap(d=>d.field("name")??[])}var u={read:e=>e.children().flatMap(t=>l(
t,"public")?N(t):[]),sample:e=>`public class Shop {
${i(e,t=>`  public void step${t}() {}`)}
}`};var m=e=>e.kind()==="expression_statement"?o(e.children(),/assignment$/):[];function _(e){let t=e.field("definition")??e;if(/_definition$/.test(String(t.kind())))return t.fieldChildren("name");let r=m(
e).flatMap(n=>n.field("left")??[]);return o(r.flatMap(n=>/pattern/.test(String(n.kind()))?n.children():n),/^identifier$/)}var y={read(e){let t=e.children().flatMap(m).filter(r=>p(r,"left")==="__all__");
return t.length>0?t.flatMap(r=>o(r.field("right")?.children()??[],/^string$/)):e.children().flatMap(_).filter(r=>!r.text().startsWith("_"))},sample:e=>i(e,t=>`def step${t}(): pass`)};function h(e){let t=e.kind()==="use_list"?e:e.field("list");return t?o(t.children(),/identifier$|use_|^self$/).flatMap(h):[e.field("alias")??e.field("name")??e]}var S={read:e=>e.children().filter(t=>a(
t,"visibility_modifier")?.text()==="pub").flatMap(t=>t.field("name")??t.fieldChildren("argument").flatMap(h)),sample:e=>i(e,t=>`pub fn step${t}() {}`)};function s(e){let t=String(e.kind());if(/identifier(_pattern)?$|^string$/.test(t))return[e];let r=e.field("name")??e.field("left")??e.field("value");return r?s(r):e.children().flatMap(s)}function $(e){
let[t,r]=[e.field("declaration"),a(e,"export_clause")],n=a(e,"default");return n?[n]:t?s(t):r?r.children().flatMap(d=>d.field("alias")??d.field("name")??[]):[a(e,"namespace_export")??e]}function b(e){
let[t,r]=[e.field("left"),e.field("right")];return!t||!r?[]:/^(module\.)?exports$/.test(p(t,"object")??"")?t.fieldChildren("property"):t.text()!=="module.exports"?[]:r.kind()!=="object"?[t]:o(r.children(),
/^(pair|shorthand_property_identifier|method_definition|spread_element)$/).map(n=>n.field("key")??n.field("name")??n)}var E={read:e=>o(e.children(),/^(export|expression)_statement$/).flatMap(t=>t.kind()===
"export_statement"?$(t):o(t.children(),/^assignment_expression$/).flatMap(b)),sample:e=>i(e,t=>`export const step${t} = ${t};`)};var P={go:c,typescript:E,python:y,rust:S,java:u,hcl:x};export{P as a};
