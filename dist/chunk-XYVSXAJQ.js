import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{m as a}from"./chunk-S6WBCYPN.js";import{a as i}from"./chunk-WMHYQ4I7.js";import{posix as p}from"node:path";var u=/^()((?:19|20)\d\d([-_.]?)(?:0[1-9]|1[0-2])\3(?:0[1-9]|[12]\d|3[01]))(?!\d)/,f=/^((?:\D*?(?:adr|decision)\D*?|[a-z]{1,4}[-_]?)?)(\d{1,7})(?![\da-z])/i;function m(n){let e=p.basename(a(n)),s=u.exec(
e),[o,r="",t]=s??f.exec(e)??[];if(o===void 0||t===void 0)return;let[,d="",c=""]=/^([-_. ]*)(.*)$/s.exec(e.slice(o.length))??[];if(!(r!==""&&t.length<3&&!/adr|decision/i.test(r)))return{prefix:r,stamp:t,
isDate:s!==null,separator:d,slug:c}}i(m,"parseAdrName");function x(n){return[...(n.normalize("NFKD").replace(new RegExp("\\p{M}","gu"),"").normalize("NFC").toLowerCase().match(/[\p{L}\p{N}]+/gu)??["de\
cision"]).join("-")].slice(0,60).join("").replace(/-$/,"")}i(x,"slugOf");export{m as a,x as b};
