import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{g as i}from"./shared-diff-libesm-convert-dmp.js";var m=2e3;function f(s,r){let o=i(s,r,{maxEditLength:m});if(!o)return[{start:0,end:s.length,text:r}];let e=[],t=0;for(let{value:a,added:n,removed:p}of o){let c=n?t:t+a.length;if(n||p){let d=e.at(-1)?.
end===t?e.pop():void 0;e.push({start:d?.start??t,end:c,text:(d?.text??"")+(n?a:"")})}t=c}return e}export{f as a};
