import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as c,b as u,c as m}from"./shared-github-failure.js";async function l({api:e,repo:o},a,n){let i=(await e.paginate(e.issues.listComments,{...o,issue_number:a,per_page:100})).filter(({body:t})=>t?.startsWith(n)),s=i.some(({user:t})=>t?.type!=="Bot")?await e.
users.getAuthenticated().catch(t=>{if(!u(t,403))throw t}):void 0;return i.filter(({user:t})=>t?.type==="Bot"||s&&t?.login===s.data.login).map(({id:t,body:f=""})=>({id:t,body:f}))}async function p({api:e,
repo:o},a,n){for(let[r,{id:i,body:s}]of a.entries()){let t={...o,comment_id:i};n===void 0||r>0?await m(e.issues.deleteComment(t)):s!==n&&await m(e.issues.updateComment({...t,body:n}))}}async function w(e,o,a,n){
let r=()=>e.api.issues.createComment({...e.repo,issue_number:o,body:n}),i=!1;try{await r()}catch(t){if(i=t instanceof c&&t.status>=500,!i)throw t}let s=await l(e,o,a);i&&s.length===0?await r():await p(
e,s,n)}export{l as a,p as b,w as c};
