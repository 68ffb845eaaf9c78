import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as s}from"./chunk-WMHYQ4I7.js";var n=".linter-miner",i=`${n}/config.yml`,e=`${n}/rules`,r=`${n}/tests`,o=`${n}/baseline`,$=s(t=>`${e}/${t}.yml`,"rulePath"),c=s(t=>`${r}/${t}-test.yml`,"fixturesPath"),x=s(t=>`${o}/${t}.json`,"baseli\
nePath");export{i as a,e as b,r as c,o as d,$ as e,c as f,x as g};
