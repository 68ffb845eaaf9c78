import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as k,c as l}from"./chunk-DKEUG5NM.js";import{a as i,c as _}from"./chunk-WMHYQ4I7.js";var w=_((I,s)=>{var c=Object.defineProperty,u=Object.getOwnPropertyDescriptor,d=Object.getOwnPropertyNames,O=Object.prototype.hasOwnProperty,j=i((t,e)=>{for(var o in e)c(t,o,{get:e[o],enumerable:!0})},
"__export"),v=i((t,e,o,n)=>{if(e&&typeof e=="object"||typeof e=="function")for(let r of d(e))!O.call(t,r)&&r!==o&&c(t,r,{get:i(()=>e[r],"get"),enumerable:!(n=u(e,r))||n.enumerable});return t},"__copyP\
rops"),y=i(t=>v(c({},"__esModule",{value:!0}),t),"__toCommonJS"),f={};j(f,{refreshToken:i(()=>T,"refreshToken")});s.exports=y(f);var p=k(),a=l();async function T(t){let e=t?.project,o=t?.team;if(!e&&!o){
let r=(0,a.findProjectInfo)();e=r.projectId,o=r.teamId}else if(!e||!o){let r=(0,a.findProjectInfo)();e=e??r.projectId,o=o??r.teamId}if(!e)throw new p.VercelOidcTokenError("Failed to refresh OIDC token\
: No project specified. Try re-linking your project with `vc link`");let n=(0,a.loadToken)(e);if(!n||(0,a.isExpired)((0,a.getTokenPayload)(n.token),t?.expirationBufferMs)){let r=await(0,a.getVercelToken)(
{expirationBufferMs:t?.expirationBufferMs});if(n=await(0,a.getVercelOidcToken)(r,e,o),!n)throw new p.VercelOidcTokenError("Failed to refresh OIDC token");(0,a.saveToken)(n,e)}process.env.VERCEL_OIDC_TOKEN=
n.token}i(T,"refreshToken")});export default w();
