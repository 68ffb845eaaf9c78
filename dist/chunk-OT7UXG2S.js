import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as c,c as a}from"./chunk-6GJBOZP5.js";import{c as i}from"./chunk-EWMOBCUM.js";import{a as n}from"./chunk-KMUJEVWN.js";async function G(t,o){let e=["fetch","--quiet","--no-tags","--no-recurse-submodules","--unshallow","origin",await a(t,"HEAD")],{ok:h,stderr:p}=await i(t.root,e,{env:_(o)}),s=await c(t.root);if(h&&!s.shallow)
return s;throw new n(`The checkout is shallow, and its history cannot be fetched (${p.split(`
`)[0]||"the remote is shallow too"}). Check out with \`fetch-depth: 0\`.`)}function _({serverUrl:t,token:o}){if(!o)return{};let r=`http.${t.replace(/\/$/,"")}/.extraheader`,e=Number(process.env.GIT_CONFIG_COUNT??
0);return{GIT_CONFIG_COUNT:String(e+2),[`GIT_CONFIG_KEY_${e}`]:r,[`GIT_CONFIG_VALUE_${e}`]:"",[`GIT_CONFIG_KEY_${e+1}`]:r,[`GIT_CONFIG_VALUE_${e+1}`]:`Authorization: Basic ${btoa(`x-access-token:${o}`)}`}}export{G as a,_ as b};
