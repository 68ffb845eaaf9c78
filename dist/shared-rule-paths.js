import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var s=".linter-miner",a=`${s}/config.yml`,r=`${s}/rules`,o=`${s}/project`,i=`${s}/tests`,c=`${s}/baseline`,d=`${s}/upstream`,$=`${s}/dismissed`,f=t=>`${r}/${t}.yml`,O=t=>`${o}/${t}.yml`,p=t=>`${i}/${t}\
-test.yml`,g=t=>`${c}/${t}.json`,E=({id:t,path:e})=>n(e)+g(t),u=({id:t,path:e})=>n(e)+p(t),x=/^\/|(?:^|\/)(?:\.[^/]*|node_modules|vendor|third_party|testdata|fixtures|__fixtures__)\//;function n(t=""){
let e=t.includes(s)?t.slice(0,`${t}/`.indexOf(`/${s}/`)+1):"";return e&&!x.test(e)?e:""}var P=t=>t.slice(n(t).length),_=t=>[...new Set(["",...t.map(e=>n(e))])],R=t=>l(n(t)),l=t=>t.replace(/[\\*?[\]{}]/g,
"\\$&");export{s as a,a as b,r as c,o as d,i as e,c as f,d as g,$ as h,f as i,O as j,p as k,g as l,E as m,u as n,n as o,P as p,_ as q,R as r,l as s};
