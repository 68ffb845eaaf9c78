import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{d as a}from"./shared-git-repository.js";import{d as n,e as c}from"./shared-git-environment.js";import{a as s}from"./shared-failure.js";async function y({root:t}){let{ok:e,stdout:o}=await n(t,["remote","get-url","origin"]);return e?o.toString("utf8").trim():void 0}async function l({root:t},e,o,r=[],i=[]){let u=["fetch","--quiet","--no\
-tags","--no-recurse-submodules",...r,"--stdin","origin"],{ok:f,stderr:g}=await n(t,[...i,...u],{env:d(e),input:`${o.join(`
`)}
`});return f?void 0:g.split(`
`)[0]}function w(t,e,o){return l(t,e,o,["--filter=blob:none"],["-c","fetch.negotiationAlgorithm=noop"])}async function _(t,e){let o=await a(t,"HEAD"),r=await l(t,e,[o],["--unshallow"]);if((await c(t.root,
["rev-parse","--is-shallow-repository"])).trim()==="false")return{...t,shallow:!1};throw new s(`The checkout is shallow, and its history cannot be fetched (${r||"the remote is shallow too"}). Check ou\
t with \`fetch-depth: 0\`.`)}function d({serverUrl:t,token:e}){if(!e)return{};let o=`http.${t.replace(/\/$/,"")}/.extraheader`,r=Number(process.env.GIT_CONFIG_COUNT??0);return{GIT_CONFIG_COUNT:String(
r+2),[`GIT_CONFIG_KEY_${r}`]:o,[`GIT_CONFIG_VALUE_${r}`]:"",[`GIT_CONFIG_KEY_${r+1}`]:o,[`GIT_CONFIG_VALUE_${r+1}`]:`Authorization: Basic ${btoa(`x-access-token:${e}`)}`}}async function G({root:t}){let{
stdout:e}=await n(t,["config","--get-regexp","^remote\\..*\\.url$"]);return e.toString("utf8").match(/(?<= ).+/g)??[]}export{y as a,l as b,w as c,_ as d,d as e,G as f};
