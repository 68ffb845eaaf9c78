import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as v}from"./chunk-I3IWEKL4.js";import{a as y}from"./chunk-XLMO76PP.js";import{a as u}from"./chunk-663TLJ2C.js";import"./chunk-E6L2RF5X.js";import"./chunk-W4MA7PY5.js";
import"./chunk-S6WBCYPN.js";import{c as w}from"./chunk-R4ATCHY6.js";import"./chunk-ODKGJD55.js";import"./chunk-U74ZTANO.js";import"./chunk-DLHUHZ3T.js";import"./chunk-WC3VKWDR.js";
import"./chunk-PZBXTCYE.js";import{a as l,d as g}from"./chunk-4HA7VHC7.js";import{a as d}from"./chunk-ZVSQCOML.js";import"./chunk-5Q2NL7GJ.js";import{a as e}from"./chunk-X2J7SP7I.js";
import{a as i}from"./chunk-WMHYQ4I7.js";import{isUtf8 as A}from"node:buffer";import{relative as C,sep as F}from"node:path";async function j(n,b,k){let r=await d(n),s=g(r),a=i(async f=>{let c=l(r.root,u(n,f)),o=c&&C(r.root,c).replaceAll(F,"/"),h=o&&await s.read(o);if(!o||!h)throw new e(`${f} is not a file of this repositor\
y. Check the path.`);return{path:o,bytes:h}},"open"),[{path:t,bytes:p},m]=[await a(b),await a(k)];if(t===m.path)throw new e("A record cannot supersede itself. Give the old ADR, then the new one.");if(!A(
p))throw new e(`${t} is not UTF-8, so rewriting it would change other text. Convert it first.`);let x=v(p.toString("utf8"),t,m.path,(await w(s)).adr);return y(r.root,[{path:t,content:x}]),t}i(j,"markS\
uperseded");export{j as markSuperseded};
