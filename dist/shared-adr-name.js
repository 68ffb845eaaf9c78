import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{d as o}from"./shared-adr-folders.js";import{posix as c}from"node:path";var p=/^()((?:19|20)\d\d([-_.]?)(?:0[1-9]|1[0-2])\3(?:0[1-9]|[12]\d|3[01]))(?!\d)/,u=/^((?:\D*?(?:adr|decision)\D*?|[a-z]{1,4}[-_]?)?)(\d{1,7})(?![\da-z])/i;function l(n){let e=c.basename(o(n)),i=p.exec(
e),[s,r="",t]=i??u.exec(e)??[];if(s===void 0||t===void 0)return;let[,a="",d=""]=/^([-_. ]*)(.*)$/s.exec(e.slice(s.length))??[];if(!(r!==""&&t.length<3&&!/adr|decision/i.test(r)))return{prefix:r,stamp:t,
isDate:i!==null,separator:a,slug:d}}function m(n){return[...(n.normalize("NFKD").replace(new RegExp("\\p{M}","gu"),"").normalize("NFC").toLowerCase().match(/[\p{L}\p{N}]+/gu)??["decision"]).join("-")].
slice(0,60).join("").replace(/-$/,"")}export{l as a,m as b};
