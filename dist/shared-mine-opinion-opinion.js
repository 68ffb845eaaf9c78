import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var r={"legitimate-hits":"the hits are legitimate code","unrelated-fixes":"the fixes are unrelated, and only share a name or a shape by chance","one-spot":"the rule only restates one spot","cannot-com\
pile":"the old form no longer compiles"};function a({model:t,verdict:o,fault:e,reason:n}){let i={keep:"kept it",narrow:"narrowed it",veto:"vetoed it"}[o];return`Second opinion: ${t} ${i}${e?`, since ${r[e]}`:
""}. \u201C${n}\u201D`}export{a};
