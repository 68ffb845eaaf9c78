import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{h as a}from"./shared-files-yaml.js";import{a as t}from"./shared-failure.js";var s=["anthropic","google","openai","openai-compatible"],c="LINTER_MINER_API_KEY";function f(o){h(o)}function h(o){let[,e,n]=/^([^\s/]+)\/(\S.*)$/.exec(o.name.trim())??[];if(!e||!n)throw new t(`"${o.
name}" names no model. Write PROVIDER/NAME, where PROVIDER is one of: ${s.join(", ")}.`);let r=s.find(p=>p===e);if(!r)throw new t(`"${e}" is no provider of models. ${a(e,s)}`);let i=o.baseUrl?.trim();
if(i)return{provider:r,id:n,baseUrl:l(i)};if(r!=="openai-compatible")return{provider:r,id:n};throw new t("An openai-compatible model needs its server's base URL, such as http://localhost:8080/v1.")}function l(o){
let e=URL.canParse(o)?new URL(o):void 0;if(e?.protocol!=="http:"&&e?.protocol!=="https:")throw new t("The model's base URL must start with http:// or https://, as in http://localhost:8080/v1.");if(e.username||
e.password||e.search||e.hash)throw new t(`The model's base URL must end with its path and hold no user name or password. Put a key in ${c}.`);return e.origin+e.pathname.replace(/(\/(chat\/completions|responses|messages|models\/[^/]+:generateContent))?\/*$/,
"")}export{c as a,f as b,h as c};
