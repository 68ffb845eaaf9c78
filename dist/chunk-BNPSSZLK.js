import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var s=".linter-miner",o=`${s}/config.yml`,n=`${s}/rules`,e=`${s}/tests`,r=`${s}/baseline`,i=t=>`${n}/${t}.yml`,$=t=>`${e}/${t}-test.yml`,c=t=>`${r}/${t}.json`;export{o as a,n as b,e as c,r as d,i as e,$ as f,c as g};
