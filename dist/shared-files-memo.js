import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as c}from"./shared-once.js";import{createHash as k}from"node:crypto";import{CODE_VERSION as w}from"./version.js";var y=(a,u="")=>k("sha256").update(JSON.stringify(a)).update(u).digest("base64url").slice(0,20);function h(a,u="memo",V=6e4){let f=`${u}-`,l=f+w,d=c(()=>{let e=a.
read(l);return new Map(Array.isArray(e)?e:[])}),s=!1,i=(e,n)=>{let[r,o]=[d(),y(e,n)],t=r.get(o);return t!==void 0&&r.delete(o)&&r.set(o,t),{kept:t===void 0?void 0:JSON.parse(t),keep(m){let p=JSON.stringify(
[m]);return r.set(o,p),s=!0,p}}};return{slot:i,async recall(e,n){let{kept:r,keep:o}=i(e),[t]=r??JSON.parse(o(await n()));return t??void 0},now(e,n){let{kept:r,keep:o}=i(e),[t]=r??JSON.parse(o(n()));return t??
void 0},hasGrown:()=>s,save(e=V){if(s){s=!1;for(let n of a.names(f))n!==l&&a.remove(n);a.write(l,[...d()].slice(-e))}}}}export{y as a,h as b};
