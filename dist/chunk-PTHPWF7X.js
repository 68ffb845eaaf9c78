import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as h}from"./chunk-GYEQSKIM.js";import{d as S}from"./chunk-EYP7OQVY.js";var e=S(h(),1);function x(n){return a(n.documents.map(({id:o,dialect:r,severity:i,message:t,note:u,files:s,ignores:l,rule:c,constraints:f,transform:m,fix:g,metadata:p,utils:d,...y})=>({id:o,language:r.
name,severity:i,message:t,note:u,files:s,ignores:l,rule:c,constraints:f,transform:m,fix:g,...y,utils:d,metadata:p})))}function N(n){return a(n)}var v=60;function a(n){return n.map(o=>{let r=new e.Document(
o,{aliasDuplicateObjects:!1});return(0,e.visit)(r,{Map(i,t,u){let s=JSON.stringify(t).length<=v;t.flow=u.length>3&&s&&t.items.length>1&&t.items.every(l=>(0,e.isScalar)(l.value))},Scalar(i,t){typeof t.
value=="string"&&/\n{10}/.test(t.value)&&(t.type="QUOTE_DOUBLE")}}),r.toString({lineWidth:0,singleQuote:!0,doubleQuotedAsJSON:!0})}).join(`---
`)}export{x as a,N as b};
