import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{d as o}from"./shared-adr-folders.js";import{posix as p}from"node:path";var u=/^()((?:19|20)\d\d([-_.]?)(?:0[1-9]|1[0-2])\3(?:0[1-9]|[12]\d|3[01]))(?!\d)/,f=/^((?:\D*?(?:adr|decision)\D*?|[a-z]{1,4}[-_]?)?)(\d{1,7})(?![\da-z])/i;function m(n){let e=p.basename(o(n)),i=u.exec(
e),[r,t="",s]=i??f.exec(e)??[];if(r===void 0||s===void 0)return;let[,d="",a=""]=/^([-_. ]*)(.*)$/s.exec(e.slice(r.length))??[],c=/adr|decision/i.test(t)||/^[A-Z][-_]\d\d|[-_]0\d/.test(r);if(!(t!==""&&
s.length<3&&!c))return{prefix:t,stamp:s,isDate:i!==null,separator:d,slug:a}}function x(n){return[...(n.normalize("NFKD").replace(new RegExp("\\p{M}","gu"),"").normalize("NFC").toLowerCase().match(/[\p{L}\p{N}]+/gu)??
["decision"]).join("-")].slice(0,60).join("").replace(/-$/,"")}export{m as a,x as b};
