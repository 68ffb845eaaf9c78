import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{F as n}from"./shared-evidence-outcome.js";function o(e,i){let d=new Map(e.rule.documents.map(t=>[t.id,i+t.dialect.idSuffix])),r=t=>({...t,id:d.get(t.id)??t.id}),{rule:s}=n(e,r);return{...e,rule:{...s,id:i},fixtures:e.fixtures.map(r)}}export{o as a};
