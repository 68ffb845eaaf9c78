import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{d as N}from"./shared-evidence-accounts.js";import{e as M}from"./shared-evidence-focus.js";import{f as A}from"./shared-files-tree.js";import{b as k}from"./shared-words.js";var d=(...e)=>new RegExp(`\\b(?:${e.join("|")})\\b`,"i"),S=d("(?:crash|panic|leak|deadlock|segfault|overflow|underflow|corrupt|exhaust|starv|truncat|swallow|clobber|mangl|garbl)\\w*","hang(?:s|ing)?|h\
ung|freez\\w+|stuck|stall(?:s|ed|ing)?|stale|racy|races?|flicker\\w*|los[et]|los(?:es|ing)|loss","(?:nil|null)[ -]?(?:pointer|deref\\w*)|npe|oom|out of (?:memory|bounds|range)|(?:infinite(?:ly)?|endles\
s) \\w+|forever|indefinitely","injection|traversal|pollution|xss|csrf|ssrf|re?dos|denial of service|timing attacks?|vulnerab\\w+|insecure|traceback","(?:blows?|blew|blowing) up|silently|double[ -](?:f\
ree|clos|encod|escap|count)\\w*|use[ -]after[ -]\\w+|off[ -]by[ -]one"),T=d("fail(?:s|ed|ing|ures?)?|break(?:s|age)?|broke|broken|wrong(?:ly)?|incorrect(?:ly)?|invalid|inconsistent\\w*|unsafe|unexpecte\
d\\w*","mismatch\\w*|mis(?:s|ses|sed|sing)|ignor(?:es|ed)|dropped|discard(?:s|ed)|overwrit\\w+|unhandled|uncaught|spurious|accidental\\w*|erroneous\\w*|misleading|repeated|duplicated?|regression","thr\
ows?|threw|thrown|throwing|raises|raised|rejects|rejected|refus(?:es|ed)|blocks|blocking|slow(?:er)?|expensive|overhead|quadratic|twice|too \\w+","(?:an?|with) (?:\\S+ )?(?:error|exception)|(?:error|ex\
ception)s? (?:when|if|on|with|out|happen\\w*|occur\\w*|\\d{3})|allocat(?:es|ions?)"),j=d("(?:do|does|did|is|are|was|were|would|will|may|might|can|could|wo|ca) ?(?:not|n['\u2019]?t)(?! need)|not (?:being )?\
\\w+(?:ed|ing)|unable to|never|no longer","(?:fix(?:e[sd])?|prevents?) \\w.* (?:from \\w+ing|to not)|(?:being|gets?|got) \\w+ed","(?:can|may|might|could) (?:also |still |sometimes )?(?:be|return|conta\
in|have|throw|raise|happen|change)","(?:is|are|was|be|being|returns?) (?:nil|null|none|undefined|empty)|(?:which|only) (?:works|checks|handles|supports|matches|returns|produces|treats)"),$=d("fix(?:e[\
sd])?|correct(?:ly)?|properly|handles?|consider|account for|tolerate|respect|avoid|now"),R=d("(?:on|under|for) (?:windows|macos|mac|linux|android|safari|firefox|32[ -]bit)|unicode|non-ascii|locales?|t\
ime ?zones?|concurrent\\w*","(?:with|containing|contains?) (?:\\w+ )?(?:spaces|special|symlinks?|trailing|empty)|newlines?|backslash(?:es)?|(?:nil|null|none|empty) values?"),P=d("when|whenever|if|unle\
ss|after|before|while|during|containing|(?:fix\\S*|handles?) \\S.* (?:with|for|on) \\w+ \\w+"),_=d("because|otherwise|or else|since|due to|caus(?:e|es|ed|ing)|(?:leads?|leading|led) to|result(?:s|ed|i\
ng)? in|ends? up|which (?:means|makes|meant|made)","so (?:that|we|it|the)|(?:to|and|this|which|that) (?:avoids?|prevents?)|avoids|prevents?|preventing|would"),z=d("unlike|(?:like|same as|similar to|eq\
uivalent to|wraps|wrapper) .*(?:but|except)|in addition|adding support|even (?:if|when|on)"),F=d("lint\\w*|eslint|clippy|golangci\\S*|staticcheck|go ?vet|flake8|ruff|mypy|pylint|pyright|checkstyle|spotb\
ugs|findbugs|errorprone|typos?|warnings?","(?:the|fix(?:es|ed)?|failing|broken|flaky|unit|add(?:s|ed)?|a|new|regression|some) (?:\\w+ )?tests?|tests? (?:fail|pass|case|for|that|to)\\w*","ci|(?:the|fix\
|broken) build|compil(?:e|er|ation) errors?|type ?check\\w*|changelog|changeset|merge conflicts?|rebase|code review|breaking change","todo|fixme|wip|copyright|licen[sc]e[ds]?|pull request|cherry picke\
d|reverts?|no (?:functional|behaviou?r\\w*) changes?|not sure|i|my|(?:the|this) fix|error prone"),Q=/`[^`]*`|\b(?=[\w.]*(?:\w[._(]\w|[a-z][A-Z]|\(\)))[\w.()]+/g,q=/\b[A-Z]\w+(?:Error|Exception)\b|\bE(?:NOENT|PERM|ACCES|MFILE|BUSY|PIPE|INTR|EXIST|BADF|CONN[A-Z]+)\b/,
D=/^(?:add|use|replace|switch|change|remove|rename|move|update|migrate|convert|pass|call|wrap|set|make|return|log|throw|raise|(?:do not|don['’]t|never|avoid|stop) (?:use|call|import|using))(?:e?[sd])?\b/i,
W=280;function w(e,n){let s=e.replace(/^(\w+)\([^)]*\)(?=!?:)/,"$1").replace(Q,"it").replace(/\w+/g,u=>n.has(u)&&S.test(u)?"it":u);if(!Z(e)||F.test(s))return{harm:0,explains:!1,signs:[]};let t=u=>Number(
u.test(s)),[r,o]=[t(_),t(z)],i=D.test(e)&&!r,c=t(S)||Number(q.test(e)&&!i),l=i?0:1.5*t(T)+2.1*t(j)+1.15*t($),g=e.split(" ").length,a=Math.max(1.25*t(R),.75*t(P))+Math.min(g,16)/20,p=Math.min(3*c+Math.
min(l,2.9)+1.5*o+r,4.5);return{harm:p>0?p+a-Math.max(0,g-25)/15:0,explains:r+o>0,signs:[S,R].flatMap(u=>u.exec(s)?.[0].split(" ").at(-1)?.toLowerCase().slice(0,4)??[])}}function Z(e){let n=e.split(" ").
length,s=e.replace(/`[^`]*`/g,"").match(/[^\p{L}\d\s.,'’-]/gu)??[],t=e.match(/\S{4,}/g)??[];return n>=3&&t.length>1&&e.length<=W&&s.length<6+n/3&&!/[?:…]$|^…|https?:/.test(e)}var B=new RegExp("^(?:[^\\s:`]{1,60}(?:[, ] ?[^\\s:`]{1,30})?(?:, ?[^\\s:`]{1,30}){0,3} ?:\\s+|\\w+\\([^)]*\\)!?:\\s*|\\[[^\\]]*\\]:?\\s*|(?:[A-Z]+-|#)\\d+\\b[\\s:.-]*|\\p{Extended_Pictographic}\\ufe0f?\\s*)+",
"u"),E="(?:fix(?:e[sd])?|close[sd]?|resolve[sd]?|refs?|see|issue)",H=new RegExp(`(?:[\\s,.;-]*(?:\\((?:${E} )?(?:[\\w/-]*#|gh-)\\d+[^()]*\\)|\\(\\[#\\d.*|(?:\\b${E}:? )?#\\d+|-- by .*))+\\.?$|^${E}:? \
#\\d+[\\s:,.-]*`,"gi"),G=/<!--.*?(?:-->|$)|```.*?(?:```|$)/gs,U=/^(?:[\w-]+-(?:by|id|on|request|url):.*|#+ .*|\w[\w ]{0,20}:|\s*[-*] \[.\].*|\s*[|>@$].*|[-=]{3,}|(?: {4}|\t).*[;{}()=].*|\s*at \S+\(.*)[ \t]*$/gim,
X=/\n\s*\n|\n ?(?=(?:It|This|The|We|Now) )/,Y=/^\s*(?:[-*+]|\d+[.)])\s+/gm,b=e=>e.replace(H,"").trim();function y(e){return b(b(e).replace(B,""))}function h(e){return e.slice(0,2e4).replace(G,`

`).replace(U,"").replace(Y,`

`).split(X).flatMap(n=>k(n.replace(/\s+/g," ").trim())).filter(({length:n})=>n<1e3).map(y).filter(Boolean)}function f(e){return(e.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+(?:'[a-z]+)?/g)??[]).map(n=>n.toLowerCase())}function fe({from:e}){return"commit"in e?e.commit:"catalogue"in e?`linter-miner:catalogue/${e.catalogue}`:"url"in e?e.url:e.path}var V=12,v=2.2,O=.6,J=/^(?:(?:if|when|in) )?(?:this|that|it|they|these|which|so|and|but|or|otherwise|however|also)\b/i;
async function me(e,n,s){if(e.source==="catalogue")return{text:e.problem,from:{catalogue:e.rule.id}};if(e.quotation)return e.quotation;let t=n.slice(0,V),r=await N(t,s),o=ee(e.apis??[],t),i=[...t.flatMap(
({commit:c},l)=>{let g=e.citedFixes?.filter(p=>p.commit===c).length,a=r[l];return a?se(c,a,ne(a.size,g||1,t.length)):[]}),...await oe(e,s),...ie(e.apis??[],s.sources,o)];return K(i,o)}function K(e,n){
let s=e.map(i=>({...i,...w(i.text,n.names)})),t=s.filter(({bearing:i})=>i>=O),r=s.flatMap(({text:i,from:c,bearing:l,harm:g,signs:a})=>{let p=t.some(m=>m.from!==c&&m.signs.some(I=>a.includes(I))),u=Math.
min(l+te(i,n)+(p?.3:0),2);return g<v||u<O||g*u<v?[]:{text:i,from:c,score:g**1.5*u*(J.test(i)?.7:1)}}),[o]=r.sort((i,c)=>c.score-i.score);return o&&{text:o.text,from:o.from}}var C=new Set(f("the and fo\
r not err error return new this self let var const null nil none true false get set with from string else")),x=e=>e.match(/[A-Za-z_]\w{2,}/g)??[],L=e=>f(e).filter(n=>n.length>2&&!C.has(n)).map(n=>n.replace(
/(?<=...)(?:ing|ed|es|e|s)$/,"").slice(0,6));function ee(e,n){let s=n.map(({before:o,after:i})=>{let[c,l]=[x(o),x(i)];return new Set([...c.filter(g=>!l.includes(g)),...l.filter(g=>!c.includes(g))])}),
t=s.flatMap(o=>[...o]).filter(o=>2*s.filter(i=>i.has(o)).length>n.length),r=[...e.flatMap(({name:o})=>x(o)),...t].filter(o=>!C.has(o.toLowerCase()));return{names:new Set(r),stems:new Set(r.flatMap(L))}}
function te(e,{names:n,stems:s}){return(e.match(/`[^`]*`|\w*(?:\w[._]\w|[a-z][A-Z])[\w.]*|\w+\(/g)??[]).flatMap(x).some(r=>n.has(r))?.7:.25*Math.min(2,new Set(L(e).filter(r=>s.has(r))).size)}function ne({
files:e,lines:n,siteLines:s},t,r){let o=n===null?t/(1.5*e):(t*s+2+12/r)/n;return Math.min(1,2*t/e,o)}function se(e,n,s){let[t="",...r]=n.message.split(`
`),o={commit:e},i=(a,p)=>a.map(u=>({text:u,from:o,bearing:p})),c=(a,p)=>{let u=h(a),m=(a.match(/^[*-] /gm)??[]).length>1;return i(u,p*(u.length>8?.55:m?.7:1))},l=/^(?:bug)?fix\b\S*:/i.test(t)&&w(y(t),
new Set).harm<v,g=n.tests.map(a=>a.includes(" ")?a:f(a).join(" "));return[...i([l?b(t):y(t)],s),...c(r.join(`
`),s),...c(n.releaseNote,s),...c(n.comment,.8+s/5),...c(n.testComment,.5*s),...i(g,(g.length>2?.25:.6)*s)]}var re=6;async function oe({mentions:e=[]},{tree:n}){let s=[];for(let t of e){if("url"in t){s.
push(...h(t.title).map(l=>({text:l,from:{url:t.url},bearing:.8})));continue}let r={path:t.path,line:t.line},o=(await A(n,r.path)??"").split(/\r?\n/).slice(r.line-1,r.line+re),[i=""]=o.join(`
`).split(/\n\s*(?:\n|[-*+#]|\d+\. )/),c=[...h(t.title),...h(i)];s.push(...c.map(l=>({text:l,from:r,bearing:1})))}return s}function ie(e,n,s){let t=r=>r.match(/\w+/g)?.at(-1)??"";return e.filter(({role:r,
name:o})=>r==="advised"&&!o.startsWith(".")).flatMap(({name:r,module:o})=>{let i=[...n].flatMap(([a,p])=>{let u=M(p,t(r));return u?{path:a,...u}:[]}),c=i.filter(({path:a})=>o&&a.split(/[/.]/).includes(
t(o))),[l,g]=c.length>0||f(t(r)).length<2?c:i;return!l||g?[]:h(l.text).filter(a=>w(a,s.names).explains).map(a=>({text:a,from:{path:l.path,line:l.line},bearing:.8}))})}export{y as a,f as b,fe as c,me as d};
