import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as t,c as o,d as r}from"./chunk-T5NPSAWI.js";var m={name:"json",render({pass:i,base:n,findings:s,rules:e,notes:f,files:a}){let p=s.map(({rule:x,severity:c,path:d,line:l,column:y,endLine:F,endColumn:g,message:j,state:u,reason:h,fix:b,adr:J,fingerprint:N})=>({
rule:x,severity:c,path:d,line:l,column:y,endLine:F,endColumn:g,message:j,state:u,reason:h,fix:b?.text,adr:J,fingerprint:N}));return JSON.stringify({schema:1,pass:i,base:n,files:a,findings:p,rules:e,notes:f},
null,2)}};var w=[r,m,o,t];export{w as a};
