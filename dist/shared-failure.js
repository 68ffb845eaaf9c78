import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var e=class extends Error{name="Failure"};function t(n){return n instanceof Error?n.message:String(n)}function i(n){return n instanceof Error&&"code"in n?String(n.code):void 0}export{e as a,t as b,i as c};
