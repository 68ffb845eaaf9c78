import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{d as o}from"./shared-adr-folders.js";import{posix as p}from"node:path";var u=/^()((?:19|20)\d\d([-_.]?)(?:0[1-9]|1[0-2])\3(?:0[1-9]|[12]\d|3[01]))(?!\d)/,f=/^((?:\D*?(?:adr|decision)\D*?|[a-z]{1,4}[-_]?)?)(\d{1,7})(?![\da-z])/i;function m(r){let e=p.basename(o(r)),s=u.exec(
e),[i,t="",n]=s??f.exec(e)??[];if(i===void 0||n===void 0)return;let[,a="",d=""]=/^([-_. ]*)(.*)$/s.exec(e.slice(i.length))??[],c=/adr|decision/i.test(t)||/^[A-Z]+[-_]$/.test(t)||n.startsWith("0");if(!(t!==
""&&n.length<3&&!c))return{prefix:t,stamp:n,isDate:s!==null,separator:a,slug:d}}function x(r){return[...(r.normalize("NFKD").replace(new RegExp("\\p{M}","gu"),"").normalize("NFC").toLowerCase().match(
/[\p{L}\p{N}]+/gu)??["decision"]).join("-")].slice(0,60).join("").replace(/-$/,"")}export{m as a,x as b};
