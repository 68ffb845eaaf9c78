import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as wt,b as yt}from"./chunk-T657TQ6J.js";import{a as bt,b as O,c as It,d as R,e as ht,f as w,g as S,h as Nt}from"./chunk-MMVYYNBD.js";import"./chunk-BQY4EPGE.js";import{a as mt}from"./chunk-E7EGRTLI.js";
import{b as ct}from"./chunk-WTMPXAYI.js";import{b as nt,d as B}from"./chunk-XT36Y3ZW.js";import{a as D,b as Et,c as Ft}from"./chunk-TXF2QMFB.js";import{a as dt,d as ut,k as K,l as St}from"./chunk-4VM6Q53G.js";
import{b as U,c as $t}from"./chunk-TRU4FU3L.js";import{b as gt,c as xt}from"./chunk-QJPLB6GF.js";import{e as _}from"./chunk-DWTC4DFH.js";import"./chunk-DKXVGZIE.js";import{e as at}from"./chunk-5TM26IY4.js";
import{a as N}from"./chunk-4NLVHFRL.js";import"./chunk-PYCNQRZ2.js";import"./chunk-LHOPDRGG.js";import"./chunk-OVBMYWUH.js";import"./chunk-QA4GPKSN.js";import"./chunk-7NPIMJKL.js";
import{d as L,f as P,j as lt,k as I}from"./chunk-UZ6VMAKA.js";import"./chunk-TYNOJTB7.js";import{h as pt,j as ft}from"./chunk-TNLDH4C7.js";import{a as C}from"./chunk-OCDWPLS5.js";
import"./chunk-7XMW3RXF.js";import{a as it}from"./chunk-XLMO76PP.js";import"./chunk-S6WBCYPN.js";import"./chunk-R4ATCHY6.js";import"./chunk-ODKGJD55.js";import"./chunk-U74ZTANO.js";
import"./chunk-DLHUHZ3T.js";import"./chunk-WC3VKWDR.js";import{a as v}from"./chunk-PZBXTCYE.js";import"./chunk-4HA7VHC7.js";import{a as rt,b as st}from"./chunk-ZVSQCOML.js";
import"./chunk-5Q2NL7GJ.js";import{a as W,b as ot}from"./chunk-X2J7SP7I.js";import{a as i}from"./chunk-WMHYQ4I7.js";import{appendFileSync as le}from"node:fs";var q="import_declaration",G=i(({module:e,name:t})=>[...e.split("."),...t?[t]:[]],"partsOf"),H=i(e=>G(e).at(-1)??"","nameOf"),Pt=i(({kind:e})=>e==="package_declaration","isPackage"),_t={kinds:[q],nameOf:H,
isPresent({statements:e},t){let o=G(t).slice(0,-1).join("."),r=[`import${o}.${H(t)};`,`import${o}.*;`,`package${o};`],n=e.filter(s=>s.kind===q||Pt(s));return o==="java.lang"||n.some(({text:s})=>r.includes(
s.replace(/\bstatic\b|\s/g,"")))},add(e,t){let o=G(t),r=/^[A-Z]/.test(o.at(-2)??"")&&!/^[A-Z].*[a-z]/.test(H(t)),n=e.statements.filter(({kind:s})=>s===q);return w(e,`import ${r?"static ":""}${o.join("\
.")};`,n,Pt)}};import{posix as k}from"node:path";var Y=["import_statement","import_from_statement"],Ot=i(({kind:e,text:t})=>e==="future_import_statement"||e==="expression_statement"&&/^[ru]?["']/i.test(t)&&/["']$/.test(t),"isPreamble"),Xt=i(e=>R(e,({
kind:t})=>Y.includes(t),Ot),"importsOf"),M=i(e=>e.replace(/(\/__init__)?\.pyi?$/,"").replace(/^\//,"").replaceAll("/","."),"dotted");function X(e,t){let[,o,r=""]=/^(\.+)(.*)/.exec(t)??[];return M(o?k.
join(k.dirname(e),"../".repeat(o.length-1),r).replace(/\/$/,""):t)}i(X,"resolved");var Rt=i((e,t)=>`.${e}`.endsWith(`.${t}`),"isSame"),T=i(({module:e,name:t,as:o})=>o??t??(e.startsWith("/")?M(e).replace(
/.*\./,""):e),"nameOf");function Vt(e,{text:t},o){let[,r,n=""]=/^(?:from\s*([\w.]+)\s+)?import\b(.*)/s.exec(t.replace(/#.*/g,""))??[],s=[X(e,o.module),o.name].filter(Boolean).join(".");return[...n.matchAll(
/([\w.]+|\*)(?:\s+as\s+(\w+))?/g)].some(([,c="",a])=>{let m=c==="*"?T(o):c,p=r?`${X(e,r)}.${m}`:m;return!r&&!a&&T(o)===s?`${m}.`.startsWith(`${s}.`):(a??m)===T(o)&&(p===s||r?.startsWith(".")===!0&&Rt(
p,s))})}i(Vt,"provides");function Zt(e,{module:t,name:o,as:r}){let n=r?` as ${r}`:"";if(!t.startsWith("/"))return o?`from ${t} import ${o}${n}`:`import ${t}${n}`;let s=`/${M(t).replaceAll(".","/")}`,c=`${S(
e,o?s:k.dirname(s))}/`.split("/");return`from ${".".repeat(1+c.filter(m=>m==="..").length)}${c.filter(m=>/\w/.test(m)).join(".")} import ${o??k.basename(s)}${n}`}i(Zt,"lineFor");var Tt={kinds:Y,nameOf:T,
isPresent:i((e,t)=>e.statements.some(o=>Y.includes(o.kind)&&Vt(e.path,o,t)),"isPresent"),obstacle:i(({path:e},{module:t})=>/[./]/.test(t)&&Rt(M(e),X(e,t))?O:void 0,"obstacle"),add:i((e,t)=>w(e,Zt(e.path,
t),Xt(e),Ot),"add")};var V="use_declaration",Z=i(({module:e,name:t})=>t?`${e}::${t}`:e,"pathOf"),zt=i(e=>e.as??Z(e).replace(/.*:/,""),"nameOf"),Jt=i(({kind:e})=>["{","inner_attribute_item","shebang"].includes(e),"isPreamb\
le");function Qt({text:e}){let t=e.replace(/\/\/.*|\/\*[\s\S]*?\*\//g,"").replace(/^.*?\buse\s+(::)?|;$/gs,"");t=t.replace(/\s+as\s+/g,"=").replace(/\s/g,"");for(let o="";o!==t;)o=t,t=t.replace(/(?<![\w:])([\w:]*)\{([^{}]*)\}/g,
(r,n,s)=>s.split(",").filter(Boolean).map(c=>n+c).join(","));return t.split(",").map(o=>o.replace(/::self\b/,""))}i(Qt,"pathsIn");var kt={kinds:[V],moduleKind:"mod_item",nameOf:zt,isPresent({statements:e},t){
let o=Z(t);if(!t.as&&!o.includes("::"))return!0;let r=t.as?[`${o}=${t.as}`]:[o,o.replace(/\w+$/,"*")];return e.some(n=>n.kind===V&&Qt(n).some(s=>r.includes(s)))},add(e,t){let o=e.statements.filter(n=>!It(
n)),r=o.filter(({kind:n},s)=>n===V&&o[s-1]?.kind!=="attribute_item");return w(e,`use ${Z(t)}${t.as?` as ${t.as}`:""};`,r,Jt)}};import{posix as z}from"node:path";var A="import_statement",te=/^import\s*(?!\s|type\s+(?!from\b))([^"']*?)\s*from\s*["']([^"']+)/,At=/^(?:const|let|var|import)\s*([\w$]+|\{[^{}]*\})\s*=\s*require\(["']([^"']+)["']\)\s*;?$/,h=/\.[cm]?[jt]sx?$/,
J=i(({kind:e,text:t})=>e===A||At.test(t),"isImport"),Mt=i(({kind:e,text:t})=>e==="hash_bang_line"||/^(["'])[^"']*\1;?$/.test(t),"isPreamble");function jt({text:e}){let t=e.replace(/"[^"]*"|'[^']*'|(\/\/.*|\/\*[\s\S]*?\*\/)/g,
(n,s)=>s?"":n),[,o="",r=""]=te.exec(t)??At.exec(t)??[];return{clause:o,module:r}}i(jt,"partsOf");function b(e,t){return/^[./]/.test(t)?z.resolve(z.dirname(`/${e}`),t).replace(h,"").replace(/\/index$/,
""):t.replace(/^node:/,"")}i(b,"canonical");function Wt({path:e,statements:t},o){return t.filter(r=>J(r)&&b(e,jt(r).module)===b(e,o))}i(Wt,"importsFrom");var j=i(({name:e})=>e===void 0||e==="default",
"isWhole");function Q(e){let t=z.basename(b("",e.module));return e.as??(j(e)?void 0:e.name)??t.replace(/[^\w$]+(.?)/g,(o,r)=>r.toUpperCase())}i(Q,"nameOf");function ee(e,t){let[o="",r=""]=jt(e).clause.
split(/[{}]/),n=Q(t);return r.split(",").map(a=>a.trim().split(/\s+as\s+|\s*:\s*/)).some(([a,m=a])=>a===(t.name??"default")&&m===n)||j(t)&&o.split(/[\s,*]+/).includes(n)}i(ee,"binds");async function oe({
path:e,statements:t,tree:o},r){if(!r.startsWith("/"))return r;let n=t.filter(J).map(({text:p})=>/["']([^"']*)/.exec(p)?.[1]??"").find(p=>/^\..*\/[^./]+$/.test(p)||/^\./.test(p)&&h.test(p)),s=b(e,r),c=(await o.
paths()).find(p=>h.test(p)&&b(e,`/${p}`)===s),a=n===void 0?(h.exec(r)??/\.m[jt]s$/.exec(e))?.[0]:h.exec(n)?.[0];if(!a||!c)return S(e,n!==void 0&&!a?s:r);let m=a.includes("js")||n===void 0&&!h.test(r);
return S(e,`/${m?c.replace(/\.([cm]?)tsx?$/,".$1js"):c}`)}i(oe,"specifierFor");async function ne(e,t){let{path:o,statements:r,source:n}=e,s=R(e,J,Mt),a=!(/\.m[jt]s$/.test(o)||r.some(({kind:$})=>$===A||
$==="export_statement"))&&!/\.[cm]?tsx?$/.test(o)&&(o.endsWith(".cjs")||/\brequire\(|\bexports\b/.test(n)),m=Q(t),p=m===t.name?m:`${t.name}${a?":":" as"} ${m}`,d=Wt(e,t.module).find(({kind:$,text:y})=>$===
A&&/^[^"'/]*\{\s*[\w$]/.test(y));if(d&&!j(t)){let[$="",y=""]=/^[^{]*\{(\s*)/.exec(d.text)??[];return{at:d.start+$.length,text:`${p},${y.replaceAll("\r","")||" "}`}}let u=s.at(-1),g=/["']/.exec(u?.text??
n.replace(/\/\/.*|\/\*[\s\S]*?\*\//g,""))?.[0]??'"',f=g+await oe(e,t.module)+g,l=j(t)?a||t.name?m:`* as ${m}`:`{ ${p} }`,x=u?u.text.endsWith(";"):/;\s*$/m.test(n),F=`${a?`const ${l} = require(${f})`:`\
import ${l} from ${f}`}${x?";":""}`;return u?ht(e,u,F):w(e,F,[],Mt)}i(ne,"add");var Bt={kinds:[A],nameOf:Q,isPresent:i((e,t)=>Wt(e,t.module).some(o=>ee(o,t)),"isPresent"),obstacle:i(({path:e},{module:t})=>b(
e,t)===b(e,`/${e}`)?O:void 0,"obstacle"),add:ne};var re={go:Nt,typescript:Bt,python:Tt,rust:kt,java:_t};function tt(e){let t=pt(e);return t&&re[ft(t).id]}i(tt,"importEditsFor");var se=/^(?:type_|package_|shorthand_property_)?identifier(?:_pattern)?$/,ie=/function|method|func_literal|lambda|closure|constructor/,Ct=i((e,t)=>e.range().start.index<=t&&t<e.range().end.index,"hold\
s");async function E(e,t,o,r){let n=(await _(t,o))[0]?.root;if(!n)throw new Error(`${t} is in no language.`);let s=r.moduleKind?L(n,{rule:{kind:r.moduleKind}}).flatMap(f=>f.field("body")??[]):[],c=i(f=>s.
findLast(l=>Ct(l,f))??n,"bodyAt"),a=new Map,m=new Map,p=i(f=>{let l=m.get(f)??L(n,{rule:{regex:`^${f.replace(/[$.]/g,"\\$&")}$`}}).filter(x=>se.test(String(x.kind())));return m.set(f,l),l},"occurrence\
s"),d=i(f=>f.ancestors().some(l=>r.kinds.includes(String(l.kind()))),"isImported"),u=i((f,l)=>l.test(o.slice(f.range().end.index)),"isFollowedBy"),g=i((f,l)=>{let{index:x}=f.range().start;if(c(x)!==c(
l))return!1;let F=d(f)?!u(f,/^(\.|::|\s+(as|import)\s)/):!/(?<!\.)\.$|::$/.test(o.slice(Math.max(0,x-2),x)),$=f.ancestors().find(y=>ie.test(String(y.kind()))&&y.field("body")&&y.field("name")?.id()!==
f.id());return F&&(!$||Ct($,l))},"isVisible");return{importerAt(f){let l=c(f),x=a.get(l)??{path:t,source:o,tree:e,statements:l.children().map(ae)};return a.set(l,x),x},isTaken:i((f,l)=>p(f).some(x=>g(
x,l)),"isTaken"),selectsFrom:i(f=>p(f).some(l=>u(l,/^\s*\./)&&!d(l)),"selectsFrom")}}i(E,"moduleOf");function ae(e){let{start:t,end:o}=e.range();return{kind:String(e.kind()),text:e.text(),start:t.index,
end:o.index}}i(ae,"statementOf");function vt({finding:e,text:t},o){let r=new Set(t.match(/[\p{L}\d_$]+/gu)),n=i(s=>!o||r.has(o.nameOf(s).replace(/\..*/,"")),"isUsed");return(e.document.metadata?.imports??[]).filter(n)}i(vt,"importsOf");
async function Lt(e,t,o,r){let n=tt(t),s=new Map,c;for(let a of r)for(let m of vt(a,n)){let p="imports cannot be added to such a file";n&&(c??=await E(e,t,o,n),p=await me(m,c,n,a.start)),p&&s.set(a,`i\
t needs an import from ${m.module}, but ${p}`)}return s}i(Lt,"importObstacles");async function me(e,t,o,r){let n=t.importerAt(r);if(await o.isPresent(n,e))return;let s=o.nameOf(e);return await o.obstacle?.(
n,e)??(t.isTaken(s,r)?`${s} means something else here`:void 0)}i(me,"obstacleTo");async function Ut(e,t,o,r){let n=I(o,r),s=tt(t);if(!s)return n;let c=0,a=r.flatMap(p=>{let d=p.start+c;return c+=p.text.
length-(p.end-p.start),vt(p,s).map(u=>({offset:d,needed:u}))}),m;for(let p of a){m??=await E(e,t,n,s);let d=m.importerAt(p.offset);if(await s.isPresent(d,p.needed))continue;let{at:u,text:g}=await s.add(
d,p.needed),f=o.includes(`\r
`)?g.replaceAll(`
`,`\r
`):g;n=I(n,[{start:u,end:u,text:f}]);for(let l of a)l.offset>=u&&(l.offset+=f.length);m=void 0}return s.orphan?Dt(e,t,await E(e,t,o,s),n,s):n}i(Ut,"rewriteWithImports");async function Dt(e,t,o,r,n){let s=await E(
e,t,r,n),c=n.orphan?.(s.importerAt(0),a=>o.selectsFrom(a)&&!s.selectsFrom(a));return c?Dt(e,t,o,I(r,[{...c,text:""}]),n):r}i(Dt,"withoutOrphans");var Kt=40,ce=10,pe=16*1024;async function Ht(e,t,o,r){let n=new Set,s=r,c=0;for(let a=1;;a++){let{findings:m}=await e.scanText(o,s),p=m.flatMap(g=>{let{fix:f,suppressed:l,rule:x}=g;return f&&!l&&!n.has(
x)&&f.text!==s.slice(f.start,f.end)?[{...f,finding:g}]:[]}),d=await Lt(t,o,s,p),u=await fe(o,s,p,d);if(u.length===0){let g=[...d].map(([{finding:l},x])=>qt(o,l.rule,x,l.line)),f=[...n].map(l=>qt(o,l,`\
its fix still finds work after ${Kt} passes`));return{source:s,fixed:c,notes:[...g,...f]}}if(s=await Ut(t,o,s,u),c+=u.length,a>Kt||s.length>r.length*ce+pe){for(let{finding:g}of u)n.add(g.rule);[s,c,a]=
[r,0,0]}}}i(Ht,"fixText");function qt(e,t,o,r){return{code:"not-fixed",path:e,line:r,message:`${t} is not fixed: ${o}.`}}i(qt,"notFixed");async function fe(e,t,o,r){if(o.length===0)return[];let n=i(async m=>{
let p=await _(e,I(t,m));return await P(),p.reduce((d,{root:u})=>d+bt(u),0)},"errorsWith"),s=await n([]),c=[],a=i(async m=>{if(await n([...c,...m])<=s)for(let p of m)c.push(p);else if(m.length>1)await a(
m.slice(0,m.length>>1)),await a(m.slice(m.length>>1));else for(let p of m)r.set(p,"the result would not parse")},"admit");for(;c.length===0;){let m=lt(o.filter(p=>!r.has(p)));if(m.length===0)break;await a(
m)}return c}i(fe,"thatParse");async function et(e,t){let{scanner:o,tree:r}=e,{findings:n}=await $t(e,t.files),s={files:[],fixed:0,notes:[]};for(let c of new Set(n.filter(({fix:a,suppressed:m})=>a&&!m).map(a=>a.path))){let a=await r.
read(c)??Buffer.alloc(0),m=v(a);if(!Gt(a,m).equals(a)){s.notes.push({code:"not-fixed",path:c,message:"Not fixed: it is not valid UTF-8, so other bytes would change."});continue}let{source:p,fixed:d,notes:u}=await Ht(
o,r,c,m);p!==m&&s.files.push({path:c,original:a,content:Gt(a,p)}),s.fixed+=d,s.notes.push(...u),await P()}return s}i(et,"planFixes");function Gt(e,t){let o=e.toString("hex",0,3);return o.startsWith("f\
ffe")?Buffer.from(`\uFEFF${t}`,"utf16le"):o.startsWith("feff")?Buffer.from(`\uFEFF${t}`,"utf16le").swap16():Buffer.from(o==="efbbbf"?`\uFEFF${t}`:t)}i(Gt,"encodeLike");function Yt({path:e,original:t,content:o}){
let r=i(s=>s[0]===239?s.toString("utf8"):v(s),"textOf"),n=gt(`a/${e}`,`b/${e}`,r(t),r(o),void 0,void 0,{context:3});return xt(n,{includeIndex:!1,includeUnderline:!1,includeFileHeaders:!0})}i(Yt,"diffO\
f");async function _o(e,t,o){if(t.dryRun&&!t.fix)throw new W("--dry-run shows what --fix would do. Give both.");let r=t.updateBaseline?"update":t.pruneBaseline?"prune":void 0,n=await rt(t.repo);if(n.bare&&
(r||t.fix))throw new W(`${n.root} has no work tree. Run this in a checkout.`);let s={paths:e.map(d=>St(n.root,d,[t.repo,"."])),base:await de(n,t.changed??t.base),changedOnly:t.changed!==void 0},c=await U(
n),a=await K(c,s);if(t.dryRun)return ue(c,a,o);if(t.fix){await dt(c);let d=await et(c,a);it(n.root,d.files),o.info(`Fixed ${N(d.fixed,"finding")} in ${N(d.files.length,"file")}.`);let{notes:u,...g}=await K(
c,s);a={...g,notes:[...u,...d.notes]}}if(r){let d=await wt(c,a,r);yt(n.root,d);let u=[...d.write.map(({path:g})=>`Wrote ${g}.`),...d.remove.map(g=>`Removed ${g}.`)];o.info(u.join(`
`)||"The baselines are up to date."),c=await U(n),a={...a,base:void 0}}let m=await D(c,a),p=mt.find(({name:d})=>d===t.format)??at;nt(p.render(m,{colours:ct(t.color),printable:C,context:t.context,all:t.
all??!1})),p.name==="github"&&ge(m,o),B(m.pass)}i(_o,"runCheck");async function de(e,t){if(!(t===void 0||t==="HEAD"&&!await st(e,t)))return ut(e,t)}i(de,"baseCommit");async function ue(e,t,o){let{files:r,
fixed:n,notes:s}=await et(e,t),c=r.map(Yt).join("");process.stdout.write(process.stdout.isTTY?C(c.replaceAll(`\r
`,`
`)):c);for(let{path:a,line:m,message:p}of s)o.warn(`${a}${m?`:${m}`:""}: ${p}`);o.info(`--fix would fix ${N(n,"finding")} in ${N(r.length,"file")}.`),B((await D(e,t)).pass)}i(ue,"showFixes");function ge(e,t){
let o=process.env.GITHUB_STEP_SUMMARY;try{o&&le(o,`${Et(e,Ft(process.env)).join(`

`)}

`)}catch(r){t.warn(`The job summary cannot be written: ${ot(r)}`)}}i(ge,"addJobSummary");export{_o as runCheck};
