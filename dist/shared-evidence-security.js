import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as r}from"./shared-evidence-accounts.js";var o=/\b(?:CVE|RUSTSEC|PYSEC|GO)-\d{4}-\d+|\bGHSA(?:-\w{4}){3}|\bCWE-\d+|\/advisories\/|\bhackerone\b|\bhuntr\b/i,c=/\b(?:XSS|CSRF|SSRF|XXE|RCE|SQLi|(?:Re|D)?DoS)\b|\b(?:xss|csrf|ssrf|xxe|redos)\b/,b=new RegExp(
["(?<![\\w./-])security\\b(?![./_-]\\w)|\\bsecurity-(?:fix|issue|related|sensitive)|\\bsec(?=[:\\])])","vulnerab|\\bexploit|\\battack(?:s|ers?)?\\b|\\bmalicious|\\binsecure\\b|\\bcrafted\\b","(?<!depe\
ndency |fault |failure |constructor |field )\\binjection|(?:path|directory) traversal|zip.?slip|prototype pollution|open redirect","denial.of.service|smuggling|privilege escalation|auth\\w* bypass|(?:c\
ode|command) execution|buffer over(?:flow|read)|use.after.free"].join("|"),"i"),d=/<!--.*?-->|^\s*[-*] \[ \][^\n]*/gms;function p(t){let s=t.replace(d,"");return[o,c,b].some(i=>i.test(s))}async function u({
mentions:t=[]},s,i){let a=(await r(s,i)).map(({message:e})=>e),n=t.flatMap(e=>"url"in e?[e.title,o.exec(e.url)?.[0]??""]:[]);return[...a,...n].some(p)}export{u as a};
