import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{e as p}from"./chunk-DLHUHZ3T.js";import{a as t}from"./chunk-X2J7SP7I.js";import{a as s}from"./chunk-WMHYQ4I7.js";var i=["anthropic","openai","openai-compatible"],h="LINTER_MINER_API_KEY";function u(o){l(o)}s(u,"assertModelChoice");function l(o){let[,e,n]=/^([^\s/]+)\/(\S.*)$/.exec(o.name.trim())??[];if(!e||!n)throw new t(
`"${o.name}" names no model. Write PROVIDER/NAME, where PROVIDER is one of: ${i.join(", ")}.`);let r=i.find(c=>c===e);if(!r)throw new t(`"${e}" is no provider of models. ${p(e,i)}`);let a=o.baseUrl?.trim();
if(a)return{provider:r,id:n,baseUrl:d(a)};if(r!=="openai-compatible")return{provider:r,id:n};throw new t("An openai-compatible model needs its server's base URL, such as http://localhost:8080/v1.")}s(
l,"parseChoice");function d(o){let e=URL.canParse(o)?new URL(o):void 0;if(e?.protocol!=="http:"&&e?.protocol!=="https:")throw new t("The model's base URL must start with http:// or https://, as in htt\
p://localhost:8080/v1.");if(e.username||e.password||e.search||e.hash)throw new t(`The model's base URL must end with its path and hold no user name or password. Put a key in ${h}.`);return e.origin+e.
pathname.replace(/(\/(chat\/completions|responses|messages))?\/*$/,"")}s(d,"checkedUrl");export{h as a,u as b,l as c};
