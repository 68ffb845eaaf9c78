import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var o={markdown:/\.(md|markdown|mdx)$/i,restructured:/\.(rst|rest)$/i,asciidoc:/\.(adoc|asciidoc|asc)$/i},e=new RegExp(Object.values(o).map(({source:t})=>t).join("|"),"i");function c(t){return e.test(
t)}export{o as a,c as b};
