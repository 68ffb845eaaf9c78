import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as v}from"./chunk-DLHUHZ3T.js";import{a as o,e as h}from"./chunk-WMHYQ4I7.js";var e=h(v(),1);function N(n){return c(n.documents.map(({id:i,dialect:r,severity:u,message:t,note:s,files:l,ignores:a,rule:f,constraints:m,transform:g,fix:p,metadata:d,utils:y,...S})=>({id:i,language:r.name,severity:u,
message:t,note:s,files:l,ignores:a,rule:f,constraints:m,transform:g,fix:p,...S,utils:y,metadata:d})))}o(N,"formatRule");function O(n){return c(n)}o(O,"formatFixtures");var x=60;function c(n){return n.
map(i=>{let r=new e.Document(i,{aliasDuplicateObjects:!1});return(0,e.visit)(r,{Map(u,t,s){let l=JSON.stringify(t).length<=x;t.flow=s.length>3&&l&&t.items.length>1&&t.items.every(a=>(0,e.isScalar)(a.value))},
Scalar(u,t){typeof t.value=="string"&&/\n{10}/.test(t.value)&&(t.type="QUOTE_DOUBLE")}}),r.toString({lineWidth:0,singleQuote:!0,doubleQuotedAsJSON:!0})}).join(`---
`)}o(c,"formatDocuments");export{N as a,O as b};
