import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{e as n,f as o,h as l,j as c}from"./shared-files-yaml.js";import{G as e}from"./shared-zod-index.js";import{r as p}from"./shared-lang-c-language.js";import{a as i}from"./shared-once.js";var d=20,y=i(()=>{let a=e.string({error:"expected a path or a glob."}).min(1).max(1e3),r=e.int({error:"expected a whole number."}),t=p.map(({id:s})=>s),m=o(e.enum(t,{error:({input:s})=>`"${s}" is not \
known. ${l(String(s),t,0)}`})).optional();return{"readme-required":n({folders:o(a)}),"max-exports":n({max:r.nonnegative(),languages:m}),"near-duplicates":n({similarity:e.number({error:"expected a numb\
er from 0.7 to 1."}).min(.7).max(1).default(.9),minTokens:r.min(d).default(40),languages:m}),"graphql-required-field":n({field:e.string({error:"name the field, such as id."}).regex(/^[_a-z]\w*$/i,"thi\
s is no field's name."),schema:o(a).optional()}),"graphql-deprecated":n({schema:o(a).optional()})}}),f=()=>Object.keys(y());function h(a,r,t){return{analyzer:a,...c(e.object({options:y()[a]}),{options:r??
{}},t)}}export{d as a,f as b,h as c};
