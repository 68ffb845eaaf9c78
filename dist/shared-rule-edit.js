import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{b as w}from"./shared-files-yaml.js";import{d as S}from"./shared-runtime.js";var o=S(w(),1);import{posix as E}from"node:path";import{isDeepStrictEqual as h}from"node:util";function k(n,r,e){return g(n,r,t=>t.set("severity",e))}function I(n,r,e){return g(n,r,t=>f(t,["ignores"],
e))}function J(n,r,e){return g(n,r,t=>{t.hasIn(["metadata","adr"])&&t.setIn(["metadata","adr"],e)})}function x(n,r,e){let t=1;for(;n.includes(`allowed-${t}`);)t++;let s=`allowed-${t}`;return g(n,r,i=>{
f(i,["rule","all"],{not:{matches:s}}),i.get("utils")||i.delete("utils"),i.setIn(["utils",s],i.createNode(e))})}function A(n,r,e){let t={documents:[{id:r}]},s=p(n,t).some(({isChosen:l})=>l),i=`${n.trim()?
`${n.trimEnd()}
---
`:""}${new o.Document({id:r})}`;return g(s?n:i,t,l=>f(l,["valid"],e))}function N(n,r){let e=p(n,r).filter(({isChosen:t})=>!t);return e.some(({isEmpty:t})=>!t)?e.map(({source:t})=>t).join(""):null}function f(n,r,e){
let t=n.getIn(r),s=(0,o.isAlias)(t)?n.createNode(t.resolve(n)?.toJS(n)):t;(0,o.isSeq)(s)&&(s.add(n.createNode(e)),s.flow&&=typeof e=="string"&&!e.includes(`
`)),n.setIn(r,(0,o.isSeq)(s)?s:n.createNode([e]))}function p(n,{path:r="",documents:e}){let t=(0,o.parseAllDocuments)(n,{merge:!0});return t.map((s,i)=>{let l=!(0,o.isMap)(s.contents),a=String(s.toJS()?.
id??E.parse(r).name);return{source:n.slice(t[i-1]?.range[2]??0,t[i+1]&&s.range[2]),isChosen:!l&&e.some(c=>c.id===a),isEmpty:l}})}var C={lineWidth:0,singleQuote:!0},u=n=>(0,o.parseDocument)(n,{merge:!0});
function g(n,r,e){let[t=`
`]=/\r\n?|\n/.exec(n)??[];return p(n.replace(/\r\n?/g,`
`),r).map(({source:s,isChosen:i},l)=>{if(!i)return s;let a=new o.Document(u(s).toJS(),{aliasDuplicateObjects:!1});return e(a),D(s,e,a.toJS())??`${l>0?`---
`:""}${a.toString(C)}`}).join("").replaceAll(`
`,t)}function D(n,r,e){try{let[t,s]=[u(n),u(n).toJS()];r(t);let i=n.endsWith(`
`)?n:`${n}
`;for(let a of Object.keys(e).filter(c=>!h(e[c],s[c]))){let c=y(i,a),[d=i.length]=c??y(i,"rule")??[],m=$(t,a,i.slice(d,c?.[1]??d));i=i.slice(0,d)+(c?m+i.slice(c[1]):`${m}
${i.slice(d)}`)}let l=u(i);return l.errors.length===0&&h(l.toJS(),e)?i:void 0}catch{return}}function y(n,r){let{contents:e}=u(n),t=(0,o.isMap)(e)?e.items.find(({key:s})=>String(s)===r):void 0;if(t)return[
t.key.range[0],n.slice(0,(t.value??t.key).range[1]).trimEnd().length]}function $(n,r,e){let t=n.get(r,!0);(0,o.isNode)(t)&&(t.comment=void 0);let s=new o.Document({[r]:t}),i={flowCollectionPadding:/[[{] /.
test(e),indentSeq:!/\n- /.test(e)},l=/\n( +)\S/.exec(e)?.[1]?.length??2;return s.toString({lineWidth:0,verifyAliasOrder:!1,indent:l,...i}).trimEnd()}export{k as a,I as b,J as c,x as d,A as e,N as f};
