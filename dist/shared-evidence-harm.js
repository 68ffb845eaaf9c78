import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{d as R}from"./shared-evidence-accounts.js";import{e as N}from"./shared-evidence-focus.js";import{f as k}from"./shared-files-tree.js";import{b as M}from"./shared-words.js";var f=(...e)=>new RegExp(`\\b(?:${e.join("|")})\\b`,"i"),S=f("(?:crash|panic|leak|deadlock|segfault|overflow|underflow|corrupt|exhaust|starv|truncat|swallow|clobber|mangl|garbl)\\w*","hang(?:s|ing)?|h\
ung|freez\\w+|stuck|stall(?:s|ed|ing)?|stale|racy|races?|flicker\\w*|los[et]|los(?:es|ing)|loss","(?:nil|null)[ -]?(?:pointer|deref\\w*)|npe|oom|out of (?:memory|bounds|range)|(?:infinite(?:ly)?|endles\
s) \\w+|forever|indefinitely","injection|traversal|pollution|xss|csrf|ssrf|re?dos|denial of service|timing attacks?|vulnerab\\w+|insecure|traceback","(?:blows?|blew|blowing) up|silently|double[ -](?:f\
ree|clos|encod|escap|count)\\w*|use[ -]after[ -]\\w+|off[ -]by[ -]one"),T=f("fail(?:s|ed|ing|ures?)?|break(?:s|age)?|broke|broken|wrong(?:ly)?|incorrect(?:ly)?|invalid|inconsistent\\w*|unsafe|unexpecte\
d\\w*","mismatch\\w*|mis(?:s|ses|sed|sing)|ignor(?:es|ed)|dropped|discard(?:s|ed)|overwrit\\w+|unhandled|uncaught|spurious|accidental\\w*|erroneous\\w*|misleading|repeated|duplicated?|regression","thr\
ows?|threw|thrown|throwing|raises|raised|rejects|rejected|refus(?:es|ed)|blocks|blocking|slow(?:er)?|expensive|overhead|quadratic|twice|too \\w+","(?:an?|with) (?:\\S+ )?(?:error|exception)|(?:error|ex\
ception)s? (?:when|if|on|with|out|happen\\w*|occur\\w*|\\d{3})|allocat(?:es|ions?)"),j=f("(?:do|does|did|is|are|was|were|would|will|may|might|can|could|wo|ca) ?(?:not|n['\u2019]?t)(?! need)|not (?:being )?\
\\w+(?:ed|ing)|unable to|never|no longer","(?:fix(?:e[sd])?|prevents?) \\w.* (?:from \\w+ing|to not)|(?:being|gets?|got) \\w+ed","(?:can|may|might|could) (?:also |still |sometimes )?(?:be|return|conta\
in|have|throw|raise|happen|change)","(?:is|are|was|be|being|returns?) (?:nil|null|none|undefined|empty)|(?:which|only) (?:works|checks|handles|supports|matches|returns|produces|treats)"),P=f("fix(?:e[\
sd])?|correct(?:ly)?|properly|handles?|consider|account for|tolerate|respect|avoid|now"),O=f("(?:on|under|for) (?:windows|macos|mac|linux|android|safari|firefox|32[ -]bit)|unicode|non-ascii|locales?|t\
ime ?zones?|concurrent\\w*","(?:with|containing|contains?) (?:\\w+ )?(?:spaces|special|symlinks?|trailing|empty)|newlines?|backslash(?:es)?|(?:nil|null|none|empty) values?"),$=f("when|whenever|if|unle\
ss|after|before|while|during|containing|(?:fix\\S*|handles?) \\S.* (?:with|for|on) \\w+ \\w+"),z=f("because|otherwise|or else|since|due to|caus(?:e|es|ed|ing)|(?:leads?|leading|led) to|result(?:s|ed|i\
ng)? in|ends? up|which (?:means|makes|meant|made)","so (?:that|we|it|the)|(?:to|and|this|which|that) (?:avoids?|prevents?)|avoids|prevents?|preventing|would"),_=f("unlike|(?:like|same as|similar to|eq\
uivalent to|wraps|wrapper) .*(?:but|except)|in addition|adding support|even (?:if|when|on)"),F=f("lint\\w*|eslint|clippy|golangci\\S*|staticcheck|go ?vet|flake8|ruff|mypy|pylint|pyright|checkstyle|spotb\
ugs|findbugs|errorprone|typos?|warnings?","(?:the|fix(?:es|ed)?|failing|broken|flaky|unit|add(?:s|ed)?|a|new|regression|some) (?:\\w+ )?tests?|tests? (?:fail|pass|case|for|that|to)\\w*","ci|(?:the|fix\
|broken) build|compil(?:e|er|ation) errors?|type ?check\\w*|changelog|changeset|merge conflicts?|rebase|code review|breaking change","todo|fixme|wip|copyright|licen[sc]e[ds]?|pull request|cherry picke\
d|reverts?|no (?:functional|behaviou?r\\w*) changes?|not sure|i|my|(?:the|this) fix|error prone"),Q=/`[^`]*`|\b(?=[\w.]*(?:\w[._(]\w|[a-z][A-Z]|\(\)))[\w.()]+/g,W=/\b[A-Z]\w+(?:Error|Exception)\b|\bE(?:NOENT|PERM|ACCES|MFILE|BUSY|PIPE|INTR|EXIST|BADF|CONN[A-Z]+)\b/,
Z=/^(?:add|use|replace|switch|change|remove|rename|move|update|migrate|convert|pass|call|wrap|set|make|return|log|throw|raise|(?:do not|don['’]t|never|avoid|stop) (?:use|call|import|using))(?:e?[sd])?\b/i,
q=280;function w(e,n){let s=e.replace(/^(\w+)\([^)]*\)(?=!?:)/,"$1").replace(Q,"it").replace(/\w+/g,u=>n.has(u)&&S.test(u)?"it":u);if(!D(e)||F.test(s))return{harm:0,explains:!1,signs:[]};let t=u=>Number(
u.test(s)),[o,r]=[t(z),t(_)],i=Z.test(e)&&!o,a=t(S)||Number(W.test(e)&&!i),l=i?0:1.5*t(T)+2.1*t(j)+1.15*t(P),p=e.split(" ").length,c=Math.max(1.25*t(O),.75*t($))+Math.min(p,16)/20,g=Math.min(3*a+Math.
min(l,2.9)+1.5*r+o,4.5);return{harm:g>0?g+c-Math.max(0,p-25)/15:0,explains:o+r>0,signs:[S,O].flatMap(u=>u.exec(s)?.[0].split(" ").at(-1)?.toLowerCase().slice(0,4)??[])}}function D(e){let n=e.split(" ").
length,s=e.replace(/`[^`]*`/g,"").match(/[^\p{L}\d\s.,'’-]/gu)??[],t=e.match(/\S{4,}/g)??[];return n>=3&&t.length>1&&e.length<=q&&s.length<6+n/3&&!/[?:…]$|^…|https?:/.test(e)}var B=new RegExp("^(?:[^\\s:`]{1,60}(?:[, ] ?[^\\s:`]{1,30})?(?:, ?[^\\s:`]{1,30}){0,3} ?:\\s+|\\w+\\([^)]*\\)!?:\\s*|\\[[^\\]]*\\]:?\\s*|(?:[A-Z]+-|#)\\d+\\b[\\s:.-]*|\\p{Extended_Pictographic}\\ufe0f?\\s*)+",
"u"),E="(?:fix(?:e[sd])?|close[sd]?|resolve[sd]?|refs?|see|issue)",H=new RegExp(`(?:[\\s,.;-]*(?:\\((?:${E} )?(?:[\\w/-]*#|gh-)\\d+[^()]*\\)|\\(\\[#\\d.*|(?:\\b${E}:? )?#\\d+|-- by .*))+\\.?$|^${E}:? \
#\\d+[\\s:,.-]*`,"gi"),G=/<!--.*?(?:-->|$)|```.*?(?:```|$)|(?<!\S)~~?[A-Za-z](?:[^~\n]|\n(?!\n))*(?<!\s)~~?(?![\w~])/gs,U=/^(?:[\w-]+-(?:by|id|on|request|url):.*|#+ .*|\w[\w ]{0,20}:|\s*[-*] \[.\].*|\s*[|>@$].*|[-=]{3,}|(?: {4}|\t).*[;{}()=].*|\s*at \S+\(.*)[ \t]*$/gim,
X=/\n\s*\n|\n ?(?=(?:It|This|The|We|Now|Otherwise|If|When),? )/,Y=/^\s*(?:[-*+]|\d+[.)])\s+/gm,b=e=>e.replace(H,"").trim();function y(e){return b(b(e).replace(B,""))}function d(e){return e.slice(0,2e4).
replace(G,`

`).replace(U,"").replace(Y,`

`).split(X).flatMap(n=>M(n.replace(/\s+/g," ").trim())).filter(({length:n})=>n<1e3).map(y).filter(Boolean)}function h(e){return(e.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+(?:'[a-z]+)?/g)??[]).map(n=>n.toLowerCase())}function he({from:e}){return"commit"in e?e.commit:"catalogue"in e?`linter-miner:catalogue/${e.catalogue}`:"url"in e?e.url:e.path}var V=12,v=2.2,C=.6,J=/^(?:(?:if|when|in) )?(?:this|that|it|they|these|which|so|and|but|or|otherwise|however|also)\b/i;
async function me(e,n,s){if(e.source==="catalogue")return{text:e.problem,from:{catalogue:e.rule.id}};if(e.quotation)return e.quotation;let t=n.slice(0,V),o=await R(t,s),r=ee(e.apis??[],t);if(e.traits?.
isPitfall)for(let a of A(e.problem))r.stems.add(a);let i=[...t.flatMap(({commit:a},l)=>{let p=e.citedFixes?.filter(g=>g.commit===a).length,c=o[l];return c?se(a,c,ne(c.size,p||1,t.length)):[]}),...await oe(
e,s),...ie(e.apis??[],s.sources,r)];return K(i,r)}function K(e,n){let s=e.map(i=>({...i,...w(i.text,n.names)})),t=s.filter(({bearing:i})=>i>=C),o=s.flatMap(({text:i,from:a,bearing:l,harm:p,signs:c})=>{
let g=t.some(m=>m.from!==a&&m.signs.some(I=>c.includes(I))),u=Math.min(l+te(i,n)+(g?.3:0),2);return p<v||u<C||p*u<v?[]:{text:i,from:a,score:p**1.5*u*(J.test(i)?.7:1)}}),[r]=o.sort((i,a)=>a.score-i.score);
return r&&{text:r.text,from:r.from}}var L=new Set(h("the and for not err error return new this self let var const null nil none true false get set with from string else")),x=e=>e.match(/[A-Za-z_]\w{2,}/g)??
[],A=e=>h(e).filter(n=>n.length>2&&!L.has(n)).map(n=>n.replace(/(?<=...)(?:ing|ed|es|e|s)$/,"").slice(0,6));function ee(e,n){let s=n.map(({before:r,after:i})=>{let[a,l]=[x(r),x(i)];return new Set([...a.
filter(p=>!l.includes(p)),...l.filter(p=>!a.includes(p))])}),t=s.flatMap(r=>[...r]).filter(r=>2*s.filter(i=>i.has(r)).length>n.length),o=[...e.flatMap(({name:r})=>x(r)),...t].filter(r=>!L.has(r.toLowerCase()));
return{names:new Set(o),stems:new Set(o.flatMap(A))}}function te(e,{names:n,stems:s}){return(e.match(/`[^`]*`|\w*(?:\w[._]\w|[a-z][A-Z])[\w.]*|\w+\(/g)??[]).flatMap(x).some(o=>n.has(o))?.7:.25*Math.min(
2,new Set(A(e).filter(o=>s.has(o))).size)}function ne({files:e,lines:n,siteLines:s},t,o){let r=n===null?t/(1.5*e):(t*s+2+12/o)/n;return Math.min(1,2*t/e,r)}function se(e,n,s){let[t="",...o]=n.message.
split(`
`),r={commit:e},i=(c,g)=>c.map(u=>({text:u,from:r,bearing:g})),a=(c,g)=>{let u=d(c),m=(c.match(/^[*-] /gm)??[]).length>1;return i(u,g*(u.length>8?.55:m?.7:1))},l=/^(?:bug)?fix\b\S*:/i.test(t)&&w(y(t),
new Set).harm<v,p=n.tests.map(c=>c.includes(" ")?c:h(c).join(" "));return[...i([l?b(t):y(t)],s),...a(o.join(`
`),s),...a(n.releaseNote,s),...a(n.comment,.8+s/5),...a(n.testComment,.5*s),...i(p,(p.length>2?.25:.6)*s)]}var re=6;async function oe({mentions:e=[]},{tree:n}){let s=[];for(let t of e){if("url"in t){s.
push(...d(t.title).map(l=>({text:l,from:{url:t.url},bearing:.8})));continue}let o={path:t.path,line:t.line},r=(await k(n,o.path)??"").split(/\r?\n/).slice(o.line-1,o.line+re),[i=""]=r.join(`
`).split(/\n\s*(?:\n|[-*+#]|\d+\. )/),a=[...d(t.title),...d(i)];s.push(...a.map(l=>({text:l,from:o,bearing:1})))}return s}function ie(e,n,s){let t=o=>o.match(/\w+/g)?.at(-1)??"";return e.filter(({role:o,
name:r})=>o==="advised"&&!r.startsWith(".")).flatMap(({name:o,module:r})=>{let i=[...n].flatMap(([c,g])=>{let u=N(g,t(o));return u?{path:c,...u}:[]}),a=i.filter(({path:c})=>r&&c.split(/[/.]/).includes(
t(r))),[l,p]=a.length>0||h(t(o)).length<2?a:i;return!l||p?[]:d(l.text).filter(c=>w(c,s.names).explains).map(c=>({text:c,from:{path:l.path,line:l.line},bearing:.8}))})}export{y as a,h as b,he as c,me as d};
