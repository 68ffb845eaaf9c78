import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as v}from"./chunk-KGH6HLXD.js";import{d as S}from"./chunk-EYP7OQVY.js";var e=S(v(),1);function N(n){return m(n.documents.map(({id:i,dialect:o,severity:u,message:t,note:s,files:l,ignores:r,rule:f,constraints:a,transform:g,fix:c,metadata:p,utils:y,...d})=>({id:i,language:o.
name,severity:u,message:t,note:s,files:l,ignores:r,rule:f,constraints:a,transform:g,fix:c,...d,utils:y,metadata:p})))}function O(n){return m(n)}var E=60;function m(n){return n.map(i=>{let o=new e.Document(
i,{aliasDuplicateObjects:!1,compat:"yaml-1.1"});return(0,e.visit)(o,{Map(u,t,s){let l=JSON.stringify(t).length<=E;t.flow=s.length>3&&l&&t.items.length>1&&t.items.every(({value:r})=>(0,e.isScalar)(r)&&
!/[?:]/.test(`${r.value}`))},Scalar(u,t){typeof t.value=="string"&&/\n{10}/.test(t.value)&&(t.type="QUOTE_DOUBLE"),(t.value==="="||t.value==="<<")&&(t.type="QUOTE_SINGLE")}}),o.toString({lineWidth:0,singleQuote:!0,
doubleQuotedAsJSON:!0})}).join(`---
`)}export{N as a,O as b};
