import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{G as t}from"./shared-zod-index.js";var m=t.object({source:t.enum(["history","catalogue","review","issue","discussion","docs","agent"]).optional().catch(void 0),nature:t.enum(["bug","convention"]).optional().catch(void 0),title:t.string().
optional().catch(void 0),problem:t.string().optional().catch(void 0),blindSpots:t.array(t.string()).optional().catch(void 0),fixedIn:t.array(t.coerce.string()).optional().catch(void 0),apis:t.array(t.
object({name:t.string(),module:t.string().optional(),role:t.enum(["banned","advised","word"])})).optional().catch(void 0),mentions:t.array(t.union([t.object({title:t.string(),url:t.string()}),t.object(
{title:t.string(),path:t.string(),line:t.int()})])).optional().catch(void 0),quotation:t.object({text:t.string(),from:t.union([t.object({commit:t.string()}),t.object({path:t.string(),line:t.int()})])}).
optional().catch(void 0),conforming:t.string().optional().catch(void 0)}),f=12,p=5;function b(n,e){let{source:o,nature:u,title:d,problem:l,blindSpots:s,apis:i}=n,r=n.conforming?.[n.rule.documents[0].dialect.
name];return{...o!=="person"&&{source:o},nature:u,title:d,problem:l,...s.length>0&&{blindSpots:s},...e.fixes.length>0&&{fixedIn:e.fixes.slice(0,f).map(({commit:a})=>a.slice(0,10))},...n.mentions?.length&&
{mentions:n.mentions.slice(0,p)},...n.quotation&&{quotation:n.quotation},...i&&{apis:i},...r&&{conforming:JSON.stringify(r)}}}function y(n,e){let[o]=n.documents,{source:u="person",nature:d="convention",
blindSpots:l=[],conforming:s,...i}=m.parse(o.metadata??{}),r=n.documents.flatMap(a=>{let c=g(s);return c?[[a.dialect.name,c]]:[]});return{source:u,nature:d,rule:n,fixtures:e.filter(({id:a})=>n.documents.
some(c=>c.id===a)),blindSpots:l,...i,title:i.title??(o.message.replace(/\.$/,"")||`Enforce \`${n.id}\``),problem:i.problem??(o.note||o.message||`Code breaks the rule \`${n.id}\`.`),...r.length>0&&{conforming:Object.
fromEntries(r)},isWritten:!0}}function g(n){try{let e=JSON.parse(n??"");return typeof e?.rule=="object"&&e.rule!==null?e:void 0}catch{return}}export{b as a,y as b};
