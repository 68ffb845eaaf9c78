import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{G as r}from"./shared-zod-index.js";import{createHash as m}from"node:crypto";import{CODE_VERSION as u}from"./version.js";var f="memo-",c=6e4,d=r.array(r.tuple([r.string(),r.string()])),p=e=>m("sha256").update(JSON.stringify(e)).digest("base64url").slice(0,20);function y(e){let a=f+
u,t=new Map(d.safeParse(e.read(a)).data),o=!1;return{async recall(n,l){let i=p(n),s=t.get(i);return s===void 0&&(s=JSON.stringify([await l()]),o=!0),t.delete(i),t.set(i,s),JSON.parse(s)[0]??void 0},hasGrown:()=>o,
save(){if(o){o=!1;for(let n of e.names(f))n!==a&&e.remove(n);e.write(a,[...t].slice(-c))}}}}export{p as a,y as b};
