import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as at}from"./chunk-F7QMGR3Y.js";import{b as mt}from"./chunk-BUR6SDWC.js";import{b as ot,d as W}from"./chunk-Q3S77LEG.js";import{a as $t,b as wt}from"./chunk-2UMVDJIA.js";
import"./chunk-JSOTUID4.js";import{a as yt}from"./chunk-WT4GU6HD.js";import{a as _,b as bt,c as O,d as It,e as $,f as N,g as ht}from"./chunk-KTWMJICI.js";import{a as U,b as St,c as Et}from"./chunk-ZYSRGUAM.js";
import{d as it}from"./chunk-K5HFXTBY.js";import"./chunk-T5Y5PWDG.js";import"./chunk-WFBMTDK6.js";import{b as dt,g as D,h as Nt}from"./chunk-XCLI3E4L.js";import{a as lt}from"./chunk-VQS2M5PH.js";
import{b as L,c as xt}from"./chunk-7SLXJ3GN.js";import{d as ut,e as gt}from"./chunk-TVETSPMT.js";import{f as P}from"./chunk-C7UL3B4S.js";import"./chunk-SFNFQ4YD.js";import{a as h}from"./chunk-LIQVLJLB.js";
import"./chunk-YWJWGKVU.js";import"./chunk-WCY7422A.js";import"./chunk-6OPFC3PF.js";import"./chunk-67EAVW3U.js";import{a as ft,b}from"./chunk-7GOOGLEQ.js";import"./chunk-VH5453TT.js";
import{d as v,f as F}from"./chunk-B6YAMD4M.js";import{h as ct,j as pt}from"./chunk-OL7GDLXT.js";import{a as B}from"./chunk-PDD6PNZJ.js";import"./chunk-7XMW3RXF.js";import"./chunk-Y2VHO5BC.js";
import"./chunk-KDA32WT6.js";import"./chunk-3AHILK67.js";import"./chunk-BNPSSZLK.js";import"./chunk-NEMGYDRV.js";import"./chunk-GHLA6GZU.js";import"./chunk-KGH6HLXD.js";
import"./chunk-V4JPHGAM.js";import{a as C}from"./chunk-UQYSLFGV.js";import"./chunk-HZCDSKJQ.js";import{a as nt,b as rt}from"./chunk-SNICRKJB.js";import"./chunk-EWMOBCUM.js";
import{a as st}from"./chunk-K4AGD36J.js";import"./chunk-ODE45ZMK.js";import{a as j,b as et}from"./chunk-KMUJEVWN.js";import"./chunk-EYP7OQVY.js";import{appendFileSync as fe}from"node:fs";var K="import_declaration",H=({module:e,name:t})=>[...e.split("."),...t?[t]:[]],q=e=>H(e).at(-1)??"",Ft=({kind:e})=>e==="package_declaration",Pt={kinds:[K],nameOf:q,isPresent({statements:e},t){let o=H(
t).slice(0,-1).join("."),r=[`import${o}.${q(t)};`,`import${o}.*;`,`package${o};`],n=e.filter(s=>s.kind===K||Ft(s));return o==="java.lang"||n.some(({text:s})=>r.includes(s.replace(/\bstatic\b|\s/g,"")))},
add(e,t){let o=H(t),r=/^[A-Z]/.test(o.at(-2)??"")&&!/^[A-Z].*[a-z]/.test(q(t)),n=e.statements.filter(({kind:s})=>s===K);return $(e,`import ${r?"static ":""}${o.join(".")};`,n,Ft)}};import{posix as T}from"node:path";var G=["import_statement","import_from_statement"],_t=({kind:e,text:t})=>e==="future_import_statement"||e==="expression_statement"&&/^[ru]?["']/i.test(t)&&/["']$/.test(t),Yt=e=>O(e,({kind:t})=>G.includes(
t),_t),k=e=>e.replace(/(\/__init__)?\.pyi?$/,"").replace(/^\//,"").replaceAll("/",".");function Y(e,t){let[,o,r=""]=/^(\.+)(.*)/.exec(t)??[];return k(o?T.join(T.dirname(e),"../".repeat(o.length-1),r).
replace(/\/$/,""):t)}var Ot=(e,t)=>`.${e}`.endsWith(`.${t}`),R=({module:e,name:t,as:o})=>o??t??(e.startsWith("/")?k(e).replace(/.*\./,""):e);function Xt(e,{text:t},o){let[,r,n=""]=/^(?:from\s*([\w.]+)\s+)?import\b(.*)/s.
exec(t.replace(/#.*/g,""))??[],s=[Y(e,o.module),o.name].filter(Boolean).join(".");return[...n.matchAll(/([\w.]+|\*)(?:\s+as\s+(\w+))?/g)].some(([,m="",i])=>{let a=m==="*"?R(o):m,c=r?`${Y(e,r)}.${a}`:a;
return!r&&!i&&R(o)===s?`${a}.`.startsWith(`${s}.`):(i??a)===R(o)&&(c===s||r?.startsWith(".")===!0&&Ot(c,s))})}function Vt(e,{module:t,name:o,as:r}){let n=r?` as ${r}`:"";if(!t.startsWith("/"))return o?
`from ${t} import ${o}${n}`:`import ${t}${n}`;let s=`/${k(t).replaceAll(".","/")}`,m=`${N(e,o?s:T.dirname(s))}/`.split("/");return`from ${".".repeat(1+m.filter(a=>a==="..").length)}${m.filter(a=>/\w/.
test(a)).join(".")} import ${o??T.basename(s)}${n}`}var Rt={kinds:G,nameOf:R,isPresent:(e,t)=>e.statements.some(o=>G.includes(o.kind)&&Xt(e.path,o,t)),obstacle:({path:e},{module:t})=>/[./]/.test(t)&&Ot(
k(e),Y(e,t))?_:void 0,add:(e,t)=>$(e,Vt(e.path,t),Yt(e),_t)};var X="use_declaration",V=({module:e,name:t})=>t?`${e}::${t}`:e,Zt=e=>e.as??V(e).replace(/.*:/,""),zt=({kind:e})=>["{","inner_attribute_item","shebang"].includes(e);function Jt({text:e}){let t=e.replace(
/\/\/.*|\/\*[\s\S]*?\*\//g,"").replace(/^.*?\buse\s+(::)?|;$/gs,"");t=t.replace(/\s+as\s+/g,"=").replace(/\s/g,"");for(let o="";o!==t;)o=t,t=t.replace(/(?<![\w:])([\w:]*)\{([^{}]*)\}/g,(r,n,s)=>s.split(
",").filter(Boolean).map(m=>n+m).join(","));return t.split(",").map(o=>o.replace(/::self\b/,""))}var Tt={kinds:[X],moduleKind:"mod_item",nameOf:Zt,isPresent({statements:e},t){let o=V(t);if(!t.as&&!o.includes(
"::"))return!0;let r=t.as?[`${o}=${t.as}`]:[o,o.replace(/\w+$/,"*")];return e.some(n=>n.kind===X&&Jt(n).some(s=>r.includes(s)))},add(e,t){let o=e.statements.filter(n=>!bt(n)),r=o.filter(({kind:n},s)=>n===
X&&o[s-1]?.kind!=="attribute_item");return $(e,`use ${V(t)}${t.as?` as ${t.as}`:""};`,r,zt)}};import{posix as Z}from"node:path";var M="import_statement",Qt=/^import\s*(?!\s|type\s+(?!from\b))([^"']*?)\s*from\s*["']([^"']+)/,Mt=/^(?:const|let|var|import)\s*([\w$]+|\{[^{}]*\})\s*=\s*require\(["']([^"']+)["']\)\s*;?$/,I=/\.[cm]?[jt]sx?$/,
z=({kind:e,text:t})=>e===M||Mt.test(t),kt=({kind:e,text:t})=>e==="hash_bang_line"||/^(["'])[^"']*\1;?$/.test(t);function At({text:e}){let t=e.replace(/"[^"]*"|'[^']*'|(\/\/.*|\/\*[\s\S]*?\*\/)/g,(n,s)=>s?
"":n),[,o="",r=""]=Qt.exec(t)??Mt.exec(t)??[];return{clause:o,module:r}}function y(e,t){return/^[./]/.test(t)?Z.resolve(Z.dirname(`/${e}`),t).replace(I,"").replace(/\/index$/,""):t.replace(/^node:/,"")}
function jt({path:e,statements:t},o){return t.filter(r=>z(r)&&y(e,At(r).module)===y(e,o))}var A=({name:e})=>e===void 0||e==="default";function J(e){let t=Z.basename(y("",e.module));return e.as??(A(e)?
void 0:e.name)??t.replace(/[^\w$]+(.?)/g,(o,r)=>r.toUpperCase())}function te(e,t){let[o="",r=""]=At(e).clause.split(/[{}]/),n=J(t);return r.split(",").map(i=>i.trim().split(/\s+as\s+|\s*:\s*/)).some(([
i,a=i])=>i===(t.name??"default")&&a===n)||A(t)&&o.split(/[\s,*]+/).includes(n)}async function ee({path:e,statements:t,tree:o},r){if(!r.startsWith("/"))return r;let n=t.filter(z).map(({text:c})=>/["']([^"']*)/.
exec(c)?.[1]??"").find(c=>/^\..*\/[^./]+$/.test(c)||/^\./.test(c)&&I.test(c)),s=y(e,r),m=(await o.paths()).find(c=>I.test(c)&&y(e,`/${c}`)===s),i=n===void 0?(I.exec(r)??/\.m[jt]s$/.exec(e))?.[0]:I.exec(
n)?.[0];if(!i||!m)return N(e,n!==void 0&&!i?s:r);let a=i.includes("js")||n===void 0&&!I.test(r);return N(e,`/${a?m.replace(/\.([cm]?)tsx?$/,".$1js"):m}`)}async function oe(e,t){let{path:o,statements:r,
source:n}=e,s=O(e,z,kt),i=!(/\.m[jt]s$/.test(o)||r.some(({kind:x})=>x===M||x==="export_statement"))&&!/\.[cm]?tsx?$/.test(o)&&(o.endsWith(".cjs")||/\brequire\(|\bexports\b/.test(n)),a=J(t),c=a===t.name?
a:`${t.name}${i?":":" as"} ${a}`,l=jt(e,t.module).find(({kind:x,text:w})=>x===M&&/^[^"'/]*\{\s*[\w$]/.test(w));if(l&&!A(t)){let[x="",w=""]=/^[^{]*\{(\s*)/.exec(l.text)??[];return{at:l.start+x.length,text:`${c}\
,${w.replaceAll("\r","")||" "}`}}let d=s.at(-1),u=/["']/.exec(d?.text??n.replace(/\/\/.*|\/\*[\s\S]*?\*\//g,""))?.[0]??'"',p=u+await ee(e,t.module)+u,f=A(t)?i||t.name?a:`* as ${a}`:`{ ${c} }`,g=d?d.text.
endsWith(";"):/;\s*$/m.test(n),E=`${i?`const ${f} = require(${p})`:`import ${f} from ${p}`}${g?";":""}`;return d?It(e,d,E):$(e,E,[],kt)}var Wt={kinds:[M],nameOf:J,isPresent:(e,t)=>jt(e,t.module).some(
o=>te(o,t)),obstacle:({path:e},{module:t})=>y(e,t)===y(e,`/${e}`)?_:void 0,add:oe};var ne={go:ht,typescript:Wt,python:Rt,rust:Tt,java:Pt};function Q(e){let t=ct(e);return t&&ne[pt(t).id]}var re=/^(?:type_|package_|shorthand_property_)?identifier(?:_pattern)?$/,se=/function|method|func_literal|lambda|closure|constructor/,Bt=(e,t)=>e.range().start.index<=t&&t<e.range().end.index;async function S(e,t,o,r){
let n=(await P(t,o))[0]?.root;if(!n)throw new Error(`${t} is in no language.`);let s=r.moduleKind?v(n,{rule:{kind:r.moduleKind}}).flatMap(p=>p.field("body")??[]):[],m=p=>s.findLast(f=>Bt(f,p))??n,i=new Map,
a=new Map,c=p=>{let f=a.get(p)??v(n,{rule:{regex:`^${p.replace(/[$.]/g,"\\$&")}$`}}).filter(g=>re.test(String(g.kind())));return a.set(p,f),f},l=p=>p.ancestors().some(f=>r.kinds.includes(String(f.kind()))),
d=(p,f)=>f.test(o.slice(p.range().end.index)),u=(p,f)=>{let{index:g}=p.range().start;if(m(g)!==m(f))return!1;let E=l(p)?!d(p,/^(\.|::|\s+(as|import)\s)/):!/(?<!\.)\.$|::$/.test(o.slice(Math.max(0,g-2),
g)),x=p.ancestors().find(w=>se.test(String(w.kind()))&&w.field("body")&&w.field("name")?.id()!==p.id());return E&&(!x||Bt(x,f))};return{importerAt(p){let f=m(p),g=i.get(f)??{path:t,source:o,tree:e,statements:f.
children().map(ie)};return i.set(f,g),g},isTaken:(p,f)=>c(p).some(g=>u(g,f)),selectsFrom:p=>c(p).some(f=>d(f,/^\s*\./)&&!l(f))}}function ie(e){let{start:t,end:o}=e.range();return{kind:String(e.kind()),
text:e.text(),start:t.index,end:o.index}}function Ct({finding:e,text:t},o){let r=new Set(t.match(/[\p{L}\d_$]+/gu)),n=s=>!o||r.has(o.nameOf(s).replace(/\..*/,""));return(e.document.metadata?.imports??[]).filter(n)}async function vt(e,t,o,r){
let n=Q(t),s=new Map,m;for(let i of r)for(let a of Ct(i,n)){let c="imports cannot be added to such a file";n&&(m??=await S(e,t,o,n),c=await ae(a,m,n,i.start)),c&&s.set(i,`it needs an import from ${a.module}\
, but ${c}`)}return s}async function ae(e,t,o,r){let n=t.importerAt(r);if(await o.isPresent(n,e))return;let s=o.nameOf(e);return await o.obstacle?.(n,e)??(t.isTaken(s,r)?`${s} means something else her\
e`:void 0)}async function Lt(e,t,o,r){let n=b(o,r),s=Q(t);if(!s)return n;let m=0,i=r.flatMap(c=>{let l=c.start+m;return m+=c.text.length-(c.end-c.start),Ct(c,s).map(d=>({offset:l,needed:d}))}),a;for(let c of i){
a??=await S(e,t,n,s);let l=a.importerAt(c.offset);if(await s.isPresent(l,c.needed))continue;let{at:d,text:u}=await s.add(l,c.needed),p=o.includes(`\r
`)?u.replaceAll(`
`,`\r
`):u;n=b(n,[{start:d,end:d,text:p}]);for(let f of i)f.offset>=d&&(f.offset+=p.length);a=void 0}return s.orphan?Ut(e,t,await S(e,t,o,s),n,s):n}async function Ut(e,t,o,r,n){let s=await S(e,t,r,n),m=n.orphan?.(
s.importerAt(0),i=>o.selectsFrom(i)&&!s.selectsFrom(i));return m?Ut(e,t,o,b(r,[{...m,text:""}]),n):r}var Dt=40,me=10,ce=16*1024;async function qt(e,t,o,r){let n=new Set,s=r,m=0;for(let i=1;;i++){let{findings:a}=await e.scanText(o,s),c=a.flatMap(u=>{let{fix:p,suppressed:f,rule:g}=u;return p&&!f&&!n.has(
g)&&p.text!==s.slice(p.start,p.end)?[{...p,finding:u}]:[]}),l=await vt(t,o,s,c),d=await pe(o,s,c,l);if(d.length===0){let u=[...l].map(([{finding:f},g])=>Kt(o,f.rule,g,f.line)),p=[...n].map(f=>Kt(o,f,`\
its fix still finds work after ${Dt} passes`));return{source:s,fixed:m,notes:[...u,...p]}}if(s=await Lt(t,o,s,d),m+=d.length,i>Dt||s.length>r.length*me+ce){for(let{finding:u}of d)n.add(u.rule);[s,m,i]=
[r,0,0]}}}function Kt(e,t,o,r){return{code:"not-fixed",path:e,line:r,message:`${t} is not fixed: ${o}.`}}async function pe(e,t,o,r){if(o.length===0)return[];let n=async a=>{let c=await P(e,b(t,a));return await F(),
c.reduce((l,{root:d})=>l+yt(d),0)},s=await n([]),m=[],i=async a=>{if(await n([...m,...a])<=s)for(let c of a)m.push(c);else if(a.length>1)await i(a.slice(0,a.length>>1)),await i(a.slice(a.length>>1));else
for(let c of a)r.set(c,"the result would not parse")};for(;m.length===0;){let a=ft(o.filter(c=>!r.has(c)));if(a.length===0)break;await i(a)}return m}async function tt(e,t){let{scanner:o,tree:r}=e,{findings:n}=await xt(e,t.files),s={files:[],fixed:0,notes:[]};for(let m of new Set(n.filter(({fix:i,suppressed:a})=>i&&!a).map(i=>i.path))){let i=await r.
read(m)??Buffer.alloc(0),a=C(i);if(!Ht(i,a).equals(i)){s.notes.push({code:"not-fixed",path:m,message:"Not fixed: it is not valid UTF-8, so other bytes would change."});continue}let{source:c,fixed:l,notes:d}=await qt(
o,r,m,a);c!==a&&s.files.push({path:m,original:i,content:Ht(i,c)}),s.fixed+=l,s.notes.push(...d),await F()}return s}function Ht(e,t){let o=e.toString("hex",0,3);return o.startsWith("fffe")?Buffer.from(
`\uFEFF${t}`,"utf16le"):o.startsWith("feff")?Buffer.from(`\uFEFF${t}`,"utf16le").swap16():Buffer.from(o==="efbbbf"?`\uFEFF${t}`:t)}function Gt({path:e,original:t,content:o}){let r=s=>s[0]===239?s.toString(
"utf8"):C(s),n=ut(`a/${e}`,`b/${e}`,r(t),r(o),void 0,void 0,{context:3});return gt(n,{includeIndex:!1,includeUnderline:!1,includeFileHeaders:!0})}async function wo(e,t,o){if(t.dryRun&&!t.fix)throw new j("--dry-run shows what --fix would do. Give both.");let r=t.updateBaseline?"update":t.pruneBaseline?"prune":void 0,n=await nt(t.repo);if(n.bare&&
(r||t.fix))throw new j(`${n.root} has no work tree. Run this in a checkout.`);let s={paths:e.map(l=>Nt(n.root,l,[t.repo,"."])),base:await le(n,t.changed??t.base),changedOnly:t.changed!==void 0},m=await L(
n),i=await D(m,s);if(t.dryRun)return de(m,i,o);if(t.fix){await lt(m);let l=await tt(m,i);st(n.root,l.files),o.info(m.rules.some(({documents:p})=>p.some(({fix:f})=>f!==void 0))?`Fixed ${h(l.fixed,"find\
ing")} in ${h(l.files.length,"file")}.`:"None of the rules has a fix, so nothing was changed.");let{notes:d,...u}=await D(m,s);i={...u,notes:[...d,...l.notes]}}if(r){let l=await $t(m,i,r);wt(n.root,l);
let d=[...l.write.map(({path:u})=>`Wrote ${u}.`),...l.remove.map(u=>`Removed ${u}.`)];o.info(d.join(`
`)||"The baselines are up to date."),m=await L(n),i={...i,base:void 0}}let a=await U(m,i),c=at.find(({name:l})=>l===t.format)??it;ot(c.render(a,{colours:mt(t.color),printable:B,context:t.context,all:t.
all??!1})),c.name==="github"&&ue(a,o),W(a.pass)}async function le(e,t){if(!(t===void 0||t==="HEAD"&&!await rt(e,t)))return dt(e,t)}async function de(e,t,o){let{files:r,fixed:n,notes:s}=await tt(e,t),m=r.
map(Gt).join("");process.stdout.write(process.stdout.isTTY?B(m.replaceAll(`\r
`,`
`)):m);for(let{path:i,line:a,message:c}of s)o.warn(`${i}${a?`:${a}`:""}: ${c}`);o.info(`--fix would fix ${h(n,"finding")} in ${h(r.length,"file")}.`),W((await U(e,t)).pass)}function ue(e,t){let o=process.
env.GITHUB_STEP_SUMMARY;try{o&&fe(o,`${St(e,Et(process.env)).join(`

`)}

`)}catch(r){t.warn(`The job summary cannot be written: ${et(r)}`)}}export{wo as runCheck};
