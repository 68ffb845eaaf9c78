import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var s=".linter-miner",r=`${s}/config.yml`,e=`${s}/rules`,n=`${s}/tests`,o=`${s}/baseline`,i=`${s}/dismissed`,$=t=>`${e}/${t}.yml`,c=t=>`${n}/${t}-test.yml`,x=t=>`${o}/${t}.json`;export{s as a,r as b,e as c,n as d,o as e,i as f,$ as g,c as h,x as i};
