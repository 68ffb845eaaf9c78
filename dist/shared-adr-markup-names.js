import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var s={markdown:/\.(md|markdown|mdx)$/i,restructured:/\.(rst|rest)$/i,asciidoc:/\.(adoc|asciidoc|asc)$/i},c=Object.values(s);function e(t){return c.some(o=>o.test(t))}export{s as a,e as b};
