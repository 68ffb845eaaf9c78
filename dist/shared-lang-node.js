import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var d=(n,e)=>n.children().find(t=>t.kind()===e),i=(n,e)=>n.field(e)?.text();export{d as a,i as b};
