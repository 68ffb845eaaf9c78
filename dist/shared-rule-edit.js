import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{t as h}from"./shared-rule-paths.js";import{b as E}from"./shared-files-yaml.js";import{e as w}from"./shared-runtime.js";var o=w(E(),1);import{posix as C}from"node:path";import{isDeepStrictEqual as y}from"node:util";function I(n,r,e){return g(n,r,t=>t.set("severity",e))}function J(n,r,e){let t=h(r.path),s=e.startsWith(t)?e.slice(t.length):e;return g(n,r,i=>p(i,["ignores"],s))}function O(n,r,e){return g(n,r,t=>{t.
hasIn(["metadata","adr"])&&t.setIn(["metadata","adr"],e)})}function A(n,r,e){let t=1;for(;n.includes(`allowed-${t}`);)t++;let s=`allowed-${t}`;return g(n,r,i=>{p(i,["rule","all"],{not:{matches:s}}),i.
get("utils")||i.delete("utils"),i.setIn(["utils",s],i.createNode(e))})}function N(n,r,e){let t={documents:[{id:r}]},s=f(n,t).some(({isChosen:c})=>c),i=`${n.trim()?`${n.trimEnd()}
---
`:""}${new o.Document({id:r})}`;return g(s?n:i,t,c=>p(c,["valid"],e))}function j(n,r){let e=f(n,r).filter(({isChosen:t})=>!t);return e.some(({isEmpty:t})=>!t)?e.map(({source:t})=>t).join(""):null}function q(n,r){
return f(n,{path:r,documents:[]}).filter(({isEmpty:e})=>!e).map(({id:e,source:t})=>({id:e,source:`${t.replace(/^\s*---[ \t]*\n/,"").trimEnd()}
`}))}function p(n,r,e){let t=n.getIn(r),s=(0,o.isAlias)(t)?n.createNode(t.resolve(n)?.toJS(n)):t;(0,o.isSeq)(s)&&(s.add(n.createNode(e)),s.flow&&=typeof e=="string"&&!e.includes(`
`)),n.setIn(r,(0,o.isSeq)(s)?s:n.createNode([e]))}function f(n,{path:r="",documents:e}){let t=(0,o.parseAllDocuments)(n,{merge:!0});return t.map((s,i)=>{let c=!(0,o.isMap)(s.contents),l=String(s.toJS()?.
id??C.parse(r).name);return{id:l,source:n.slice(t[i-1]?.range[2]??0,t[i+1]&&s.range[2]),isChosen:!c&&e.some(a=>a.id===l),isEmpty:c}})}var $={lineWidth:0,singleQuote:!0},u=n=>(0,o.parseDocument)(n,{merge:!0});
function g(n,r,e){let[t=`
`]=/\r\n?|\n/.exec(n)??[];return f(n.replace(/\r\n?/g,`
`),r).map(({source:s,isChosen:i},c)=>{if(!i)return s;let l=new o.Document(u(s).toJS(),{aliasDuplicateObjects:!1});return e(l),D(s,e,l.toJS())??`${c>0?`---
`:""}${l.toString($)}`}).join("").replaceAll(`
`,t)}function D(n,r,e){try{let[t,s]=[u(n),u(n).toJS()];r(t);let i=n.endsWith(`
`)?n:`${n}
`;for(let l of Object.keys(e).filter(a=>!y(e[a],s[a]))){let a=S(i,l),[d=i.length]=a??S(i,"rule")??[],m=x(t,l,i.slice(d,a?.[1]??d));i=i.slice(0,d)+(a?m+i.slice(a[1]):`${m}
${i.slice(d)}`)}let c=u(i);return c.errors.length===0&&y(c.toJS(),e)?i:void 0}catch{return}}function S(n,r){let{contents:e}=u(n),t=(0,o.isMap)(e)?e.items.find(({key:s})=>String(s)===r):void 0;if(t)return[
t.key.range[0],n.slice(0,(t.value??t.key).range[1]).trimEnd().length]}function x(n,r,e){let t=n.get(r,!0);(0,o.isNode)(t)&&(t.comment=void 0);let s=new o.Document({[r]:t}),i={flowCollectionPadding:/[[{] /.
test(e),indentSeq:!/\n- /.test(e)},c=/\n( +)\S/.exec(e)?.[1]?.length??2;return s.toString({lineWidth:0,verifyAliasOrder:!1,indent:c,...i}).trimEnd()}export{I as a,J as b,O as c,A as d,N as e,j as f,q as g};
