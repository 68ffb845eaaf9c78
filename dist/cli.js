#!/usr/bin/env node
import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as rt}from"./chunk-E7EGRTLI.js";import{a as ot,b as at}from"./chunk-WTMPXAYI.js";import{a as f,b as _,c as A,d as x}from"./chunk-XT36Y3ZW.js";import{a as k}from"./chunk-5TM26IY4.js";
import"./chunk-4NLVHFRL.js";import"./chunk-PYCNQRZ2.js";import"./chunk-LHOPDRGG.js";import{a as O,b as nt}from"./chunk-OCDWPLS5.js";import{a as lt}from"./chunk-7XMW3RXF.js";
import{a as st}from"./chunk-PZBXTCYE.js";import{a as H,b as T,c as F}from"./chunk-X2J7SP7I.js";import{a as l,b as $,c as v,e as It}from"./chunk-WMHYQ4I7.js";var V=v(G=>{var P=class extends Error{static{l(this,"CommanderError")}constructor(t,e,i){super(i),Error.captureStackTrace(this,this.constructor),this.name=this.constructor.name,this.code=e,this.exitCode=
t,this.nestedError=void 0}},R=class extends P{static{l(this,"InvalidArgumentError")}constructor(t){super(1,"commander.invalidArgument",t),Error.captureStackTrace(this,this.constructor),this.name=this.
constructor.name}};G.CommanderError=P;G.InvalidArgumentError=R});var D=v(W=>{var{InvalidArgumentError:Wt}=V(),I=class{static{l(this,"Argument")}constructor(t,e){switch(this.description=e||"",this.variadic=!1,this.parseArg=void 0,this.defaultValue=void 0,this.defaultValueDescription=
void 0,this.argChoices=void 0,t[0]){case"<":this.required=!0,this._name=t.slice(1,-1);break;case"[":this.required=!1,this._name=t.slice(1,-1);break;default:this.required=!0,this._name=t;break}this._name.
endsWith("...")&&(this.variadic=!0,this._name=this._name.slice(0,-3))}name(){return this._name}_collectValue(t,e){return e===this.defaultValue||!Array.isArray(e)?[t]:(e.push(t),e)}default(t,e){return this.
defaultValue=t,this.defaultValueDescription=e,this}argParser(t){return this.parseArg=t,this}choices(t){return this.argChoices=t.slice(),this.parseArg=(e,i)=>{if(!this.argChoices.includes(e))throw new Wt(
`Allowed choices are ${this.argChoices.join(", ")}.`);return this.variadic?this._collectValue(e,i):e},this}argRequired(){return this.required=!0,this}argOptional(){return this.required=!1,this}};function jt(o){
let t=o.name()+(o.variadic===!0?"...":"");return o.required?"<"+t+">":"["+t+"]"}l(jt,"humanReadableArgName");W.Argument=I;W.humanReadableArgName=jt});var M=v(q=>{var{humanReadableArgName:qt}=D(),j=class{static{l(this,"Help")}constructor(){this.helpWidth=void 0,this.minWidthToWrap=40,this.sortSubcommands=!1,this.sortOptions=!1,this.showGlobalOptions=
!1}prepareContext(t){this.helpWidth=this.helpWidth??t.helpWidth??80}visibleCommands(t){let e=t.commands.filter(n=>!n._hidden),i=t._getHelpCommand();return i&&!i._hidden&&e.push(i),this.sortSubcommands&&
e.sort((n,s)=>n.name().localeCompare(s.name())),e}compareOptions(t,e){let i=l(n=>n.short?n.short.replace(/^-/,""):n.long.replace(/^--/,""),"getSortKey");return i(t).localeCompare(i(e))}visibleOptions(t){
let e=t.options.filter(n=>!n.hidden),i=t._getHelpOption();if(i&&!i.hidden){let n=i.short&&t._findOption(i.short),s=i.long&&t._findOption(i.long);!n&&!s?e.push(i):i.long&&!s?e.push(t.createOption(i.long,
i.description)):i.short&&!n&&e.push(t.createOption(i.short,i.description))}return this.sortOptions&&e.sort(this.compareOptions),e}visibleGlobalOptions(t){if(!this.showGlobalOptions)return[];let e=[];for(let i=t.
parent;i;i=i.parent){let n=i.options.filter(s=>!s.hidden);e.push(...n)}return this.sortOptions&&e.sort(this.compareOptions),e}visibleArguments(t){return t._argsDescription&&t.registeredArguments.forEach(
e=>{e.description=e.description||t._argsDescription[e.name()]||""}),t.registeredArguments.find(e=>e.description)?t.registeredArguments:[]}subcommandTerm(t){let e=t.registeredArguments.map(i=>qt(i)).join(
" ");return t._name+(t._aliases[0]?"|"+t._aliases[0]:"")+(t.options.length?" [options]":"")+(e?" "+e:"")}optionTerm(t){return t.flags}argumentTerm(t){return t.name()}longestSubcommandTermLength(t,e){return e.
visibleCommands(t).reduce((i,n)=>Math.max(i,this.displayWidth(e.styleSubcommandTerm(e.subcommandTerm(n)))),0)}longestOptionTermLength(t,e){return e.visibleOptions(t).reduce((i,n)=>Math.max(i,this.displayWidth(
e.styleOptionTerm(e.optionTerm(n)))),0)}longestGlobalOptionTermLength(t,e){return e.visibleGlobalOptions(t).reduce((i,n)=>Math.max(i,this.displayWidth(e.styleOptionTerm(e.optionTerm(n)))),0)}longestArgumentTermLength(t,e){
return e.visibleArguments(t).reduce((i,n)=>Math.max(i,this.displayWidth(e.styleArgumentTerm(e.argumentTerm(n)))),0)}commandUsage(t){let e=t._name;t._aliases[0]&&(e=e+"|"+t._aliases[0]);let i="";for(let n=t.
parent;n;n=n.parent)i=n.name()+" "+i;return i+e+" "+t.usage()}commandDescription(t){return t.description()}subcommandDescription(t){return t.summary()||t.description()}optionDescription(t){let e=[];if(t.
argChoices&&e.push(`choices: ${t.argChoices.map(i=>JSON.stringify(i)).join(", ")}`),t.defaultValue!==void 0&&(t.required||t.optional||t.isBoolean()&&typeof t.defaultValue=="boolean")&&e.push(`default:\
 ${t.defaultValueDescription||JSON.stringify(t.defaultValue)}`),t.presetArg!==void 0&&t.optional&&e.push(`preset: ${JSON.stringify(t.presetArg)}`),t.envVar!==void 0&&e.push(`env: ${t.envVar}`),e.length>
0){let i=`(${e.join(", ")})`;return t.description?`${t.description} ${i}`:i}return t.description}argumentDescription(t){let e=[];if(t.argChoices&&e.push(`choices: ${t.argChoices.map(i=>JSON.stringify(
i)).join(", ")}`),t.defaultValue!==void 0&&e.push(`default: ${t.defaultValueDescription||JSON.stringify(t.defaultValue)}`),e.length>0){let i=`(${e.join(", ")})`;return t.description?`${t.description} ${i}`:
i}return t.description}formatItemList(t,e,i){return e.length===0?[]:[i.styleTitle(t),...e,""]}groupItems(t,e,i){let n=new Map;return t.forEach(s=>{let r=i(s);n.has(r)||n.set(r,[])}),e.forEach(s=>{let r=i(
s);n.has(r)||n.set(r,[]),n.get(r).push(s)}),n}formatHelp(t,e){let i=e.padWidth(t,e),n=e.helpWidth??80;function s(u,m){return e.formatItem(u,i,m,e)}l(s,"callFormatItem");let r=[`${e.styleTitle("Usage:")}\
 ${e.styleUsage(e.commandUsage(t))}`,""],a=e.commandDescription(t);a.length>0&&(r=r.concat([e.boxWrap(e.styleCommandDescription(a),n),""]));let c=e.visibleArguments(t).map(u=>s(e.styleArgumentTerm(e.argumentTerm(
u)),e.styleArgumentDescription(e.argumentDescription(u))));if(r=r.concat(this.formatItemList("Arguments:",c,e)),this.groupItems(t.options,e.visibleOptions(t),u=>u.helpGroupHeading??"Options:").forEach(
(u,m)=>{let y=u.map(b=>s(e.styleOptionTerm(e.optionTerm(b)),e.styleOptionDescription(e.optionDescription(b))));r=r.concat(this.formatItemList(m,y,e))}),e.showGlobalOptions){let u=e.visibleGlobalOptions(
t).map(m=>s(e.styleOptionTerm(e.optionTerm(m)),e.styleOptionDescription(e.optionDescription(m))));r=r.concat(this.formatItemList("Global Options:",u,e))}return this.groupItems(t.commands,e.visibleCommands(
t),u=>u.helpGroup()||"Commands:").forEach((u,m)=>{let y=u.map(b=>s(e.styleSubcommandTerm(e.subcommandTerm(b)),e.styleSubcommandDescription(e.subcommandDescription(b))));r=r.concat(this.formatItemList(
m,y,e))}),r.join(`
`)}displayWidth(t){return ht(t).length}styleTitle(t){return t}styleUsage(t){return t.split(" ").map(e=>e==="[options]"?this.styleOptionText(e):e==="[command]"?this.styleSubcommandText(e):e[0]==="["||e[0]===
"<"?this.styleArgumentText(e):this.styleCommandText(e)).join(" ")}styleCommandDescription(t){return this.styleDescriptionText(t)}styleOptionDescription(t){return this.styleDescriptionText(t)}styleSubcommandDescription(t){
return this.styleDescriptionText(t)}styleArgumentDescription(t){return this.styleDescriptionText(t)}styleDescriptionText(t){return t}styleOptionTerm(t){return this.styleOptionText(t)}styleSubcommandTerm(t){
return t.split(" ").map(e=>e==="[options]"?this.styleOptionText(e):e[0]==="["||e[0]==="<"?this.styleArgumentText(e):this.styleSubcommandText(e)).join(" ")}styleArgumentTerm(t){return this.styleArgumentText(
t)}styleOptionText(t){return t}styleArgumentText(t){return t}styleSubcommandText(t){return t}styleCommandText(t){return t}padWidth(t,e){return Math.max(e.longestOptionTermLength(t,e),e.longestGlobalOptionTermLength(
t,e),e.longestSubcommandTermLength(t,e),e.longestArgumentTermLength(t,e))}preformatted(t){return/\n[^\S\r\n]/.test(t)}formatItem(t,e,i,n){let r=" ".repeat(2);if(!i)return r+t;let a=t.padEnd(e+t.length-
n.displayWidth(t)),c=2,h=(this.helpWidth??80)-e-c-2,u;return h<this.minWidthToWrap||n.preformatted(i)?u=i:u=n.boxWrap(i,h).replace(/\n/g,`
`+" ".repeat(e+c)),r+a+" ".repeat(c)+u.replace(/\n/g,`
${r}`)}boxWrap(t,e){if(e<this.minWidthToWrap)return t;let i=t.split(/\r\n|\n/),n=/[\s]*[^\s]+/g,s=[];return i.forEach(r=>{let a=r.match(n);if(a===null){s.push("");return}let c=[a.shift()],p=this.displayWidth(
c[0]);a.forEach(h=>{let u=this.displayWidth(h);if(p+u<=e){c.push(h),p+=u;return}s.push(c.join(""));let m=h.trimStart();c=[m],p=this.displayWidth(m)}),s.push(c.join(""))}),s.join(`
`)}};function ht(o){let t=/\x1b\[\d*(;\d*)*m/g;return o.replace(t,"")}l(ht,"stripColor");q.Help=j;q.stripColor=ht});var J=v(B=>{var{InvalidArgumentError:Mt}=V(),L=class{static{l(this,"Option")}constructor(t,e){this.flags=t,this.description=e||"",this.required=t.includes("<"),this.optional=t.includes("["),this.variadic=
/\w\.\.\.[>\]]$/.test(t),this.mandatory=!1;let i=Lt(t);this.short=i.shortFlag,this.long=i.longFlag,this.negate=!1,this.long&&(this.negate=this.long.startsWith("--no-")),this.defaultValue=void 0,this.defaultValueDescription=
void 0,this.presetArg=void 0,this.envVar=void 0,this.parseArg=void 0,this.hidden=!1,this.argChoices=void 0,this.conflictsWith=[],this.implied=void 0,this.helpGroupHeading=void 0}default(t,e){return this.
defaultValue=t,this.defaultValueDescription=e,this}preset(t){return this.presetArg=t,this}conflicts(t){return this.conflictsWith=this.conflictsWith.concat(t),this}implies(t){let e=t;return typeof t=="\
string"&&(e={[t]:!0}),this.implied=Object.assign(this.implied||{},e),this}env(t){return this.envVar=t,this}argParser(t){return this.parseArg=t,this}makeOptionMandatory(t=!0){return this.mandatory=!!t,
this}hideHelp(t=!0){return this.hidden=!!t,this}_collectValue(t,e){return e===this.defaultValue||!Array.isArray(e)?[t]:(e.push(t),e)}choices(t){return this.argChoices=t.slice(),this.parseArg=(e,i)=>{if(!this.
argChoices.includes(e))throw new Mt(`Allowed choices are ${this.argChoices.join(", ")}.`);return this.variadic?this._collectValue(e,i):e},this}name(){return this.long?this.long.replace(/^--/,""):this.
short.replace(/^-/,"")}attributeName(){return this.negate?ut(this.name().replace(/^no-/,"")):ut(this.name())}helpGroup(t){return this.helpGroupHeading=t,this}is(t){return this.short===t||this.long===t}isBoolean(){
return!this.required&&!this.optional&&!this.negate}},U=class{static{l(this,"DualOptions")}constructor(t){this.positiveOptions=new Map,this.negativeOptions=new Map,this.dualOptions=new Set,t.forEach(e=>{
e.negate?this.negativeOptions.set(e.attributeName(),e):this.positiveOptions.set(e.attributeName(),e)}),this.negativeOptions.forEach((e,i)=>{this.positiveOptions.has(i)&&this.dualOptions.add(i)})}valueFromOption(t,e){
let i=e.attributeName();if(!this.dualOptions.has(i))return!0;let n=this.negativeOptions.get(i).presetArg,s=n!==void 0?n:!1;return e.negate===(s===t)}};function ut(o){return o.split("-").reduce((t,e)=>t+
e[0].toUpperCase()+e.slice(1))}l(ut,"camelcase");function Lt(o){let t,e,i=/^-[^-]$/,n=/^--[^-]/,s=o.split(/[ |,]+/).concat("guard");if(i.test(s[0])&&(t=s.shift()),n.test(s[0])&&(e=s.shift()),!t&&i.test(
s[0])&&(t=s.shift()),!t&&n.test(s[0])&&(t=e,e=s.shift()),s[0].startsWith("-")){let r=s[0],a=`option creation failed due to '${r}' in option flags '${o}'`;throw/^-[^-][^-]/.test(r)?new Error(`${a}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`):i.test(r)?new Error(`${a}
- too many short flags`):n.test(r)?new Error(`${a}
- too many long flags`):new Error(`${a}
- unrecognised flag format`)}if(t===void 0&&e===void 0)throw new Error(`option creation failed due to no flags found in '${o}'.`);return{shortFlag:t,longFlag:e}}l(Lt,"splitOptionFlags");B.Option=L;B.DualOptions=
U});var pt=v(ct=>{function Ut(o,t){if(Math.abs(o.length-t.length)>3)return Math.max(o.length,t.length);let e=[];for(let i=0;i<=o.length;i++)e[i]=[i];for(let i=0;i<=t.length;i++)e[0][i]=i;for(let i=1;i<=t.
length;i++)for(let n=1;n<=o.length;n++){let s=1;o[n-1]===t[i-1]?s=0:s=1,e[n][i]=Math.min(e[n-1][i]+1,e[n][i-1]+1,e[n-1][i-1]+s),n>1&&i>1&&o[n-1]===t[i-2]&&o[n-2]===t[i-1]&&(e[n][i]=Math.min(e[n][i],e[n-
2][i-2]+1))}return e[o.length][t.length]}l(Ut,"editDistance");function Bt(o,t){if(!t||t.length===0)return"";t=Array.from(new Set(t));let e=o.startsWith("--");e&&(o=o.slice(2),t=t.map(r=>r.slice(2)));let i=[],
n=3,s=.4;return t.forEach(r=>{if(r.length<=1)return;let a=Ut(o,r),c=Math.max(o.length,r.length);(c-a)/c>s&&(a<n?(n=a,i=[r]):a===n&&i.push(r))}),i.sort((r,a)=>r.localeCompare(a)),e&&(i=i.map(r=>`--${r}`)),
i.length>1?`
(Did you mean one of ${i.join(", ")}?)`:i.length===1?`
(Did you mean ${i[0]}?)`:""}l(Bt,"suggestSimilar");ct.suggestSimilar=Bt});var gt=v(Q=>{var Jt=$("node:events").EventEmitter,K=$("node:child_process"),C=$("node:path"),N=$("node:fs"),d=$("node:process"),{Argument:Kt,humanReadableArgName:Yt}=D(),{CommanderError:Y}=V(),{Help:Xt,
stripColor:zt}=M(),{Option:mt,DualOptions:Qt}=J(),{suggestSimilar:dt}=pt(),X=class o extends Jt{static{l(this,"Command")}constructor(t){super(),this.commands=[],this.options=[],this.parent=null,this._allowUnknownOption=
!1,this._allowExcessArguments=!1,this.registeredArguments=[],this._args=this.registeredArguments,this.args=[],this.rawArgs=[],this.processedArgs=[],this._scriptPath=null,this._name=t||"",this._optionValues=
{},this._optionValueSources={},this._storeOptionsAsProperties=!1,this._actionHandler=null,this._executableHandler=!1,this._executableFile=null,this._executableDir=null,this._defaultCommandName=null,this.
_exitCallback=null,this._aliases=[],this._combineFlagAndOptionalValue=!0,this._description="",this._summary="",this._argsDescription=void 0,this._enablePositionalOptions=!1,this._passThroughOptions=!1,
this._lifeCycleHooks={},this._showHelpAfterError=!1,this._showSuggestionAfterError=!0,this._savedState=null,this._outputConfiguration={writeOut:l(e=>d.stdout.write(e),"writeOut"),writeErr:l(e=>d.stderr.
write(e),"writeErr"),outputError:l((e,i)=>i(e),"outputError"),getOutHelpWidth:l(()=>d.stdout.isTTY?d.stdout.columns:void 0,"getOutHelpWidth"),getErrHelpWidth:l(()=>d.stderr.isTTY?d.stderr.columns:void 0,
"getErrHelpWidth"),getOutHasColors:l(()=>z()??(d.stdout.isTTY&&d.stdout.hasColors?.()),"getOutHasColors"),getErrHasColors:l(()=>z()??(d.stderr.isTTY&&d.stderr.hasColors?.()),"getErrHasColors"),stripColor:l(
e=>zt(e),"stripColor")},this._hidden=!1,this._helpOption=void 0,this._addImplicitHelpCommand=void 0,this._helpCommand=void 0,this._helpConfiguration={},this._helpGroupHeading=void 0,this._defaultCommandGroup=
void 0,this._defaultOptionGroup=void 0}copyInheritedSettings(t){return this._outputConfiguration=t._outputConfiguration,this._helpOption=t._helpOption,this._helpCommand=t._helpCommand,this._helpConfiguration=
t._helpConfiguration,this._exitCallback=t._exitCallback,this._storeOptionsAsProperties=t._storeOptionsAsProperties,this._combineFlagAndOptionalValue=t._combineFlagAndOptionalValue,this._allowExcessArguments=
t._allowExcessArguments,this._enablePositionalOptions=t._enablePositionalOptions,this._showHelpAfterError=t._showHelpAfterError,this._showSuggestionAfterError=t._showSuggestionAfterError,this}_getCommandAndAncestors(){
let t=[];for(let e=this;e;e=e.parent)t.push(e);return t}command(t,e,i){let n=e,s=i;typeof n=="object"&&n!==null&&(s=n,n=null),s=s||{};let[,r,a]=t.match(/([^ ]+) *(.*)/),c=this.createCommand(r);return n&&
(c.description(n),c._executableHandler=!0),s.isDefault&&(this._defaultCommandName=c._name),c._hidden=!!(s.noHelp||s.hidden),c._executableFile=s.executableFile||null,a&&c.arguments(a),this._registerCommand(
c),c.parent=this,c.copyInheritedSettings(this),n?this:c}createCommand(t){return new o(t)}createHelp(){return Object.assign(new Xt,this.configureHelp())}configureHelp(t){return t===void 0?this._helpConfiguration:
(this._helpConfiguration=t,this)}configureOutput(t){return t===void 0?this._outputConfiguration:(this._outputConfiguration={...this._outputConfiguration,...t},this)}showHelpAfterError(t=!0){return typeof t!=
"string"&&(t=!!t),this._showHelpAfterError=t,this}showSuggestionAfterError(t=!0){return this._showSuggestionAfterError=!!t,this}addCommand(t,e){if(!t._name)throw new Error(`Command passed to .addComma\
nd() must have a name
- specify the name in Command constructor or using .name()`);return e=e||{},e.isDefault&&(this._defaultCommandName=t._name),(e.noHelp||e.hidden)&&(t._hidden=!0),this._registerCommand(t),t.parent=this,
t._checkForBrokenPassThrough(),this}createArgument(t,e){return new Kt(t,e)}argument(t,e,i,n){let s=this.createArgument(t,e);return typeof i=="function"?s.default(n).argParser(i):s.default(i),this.addArgument(
s),this}arguments(t){return t.trim().split(/ +/).forEach(e=>{this.argument(e)}),this}addArgument(t){let e=this.registeredArguments.slice(-1)[0];if(e?.variadic)throw new Error(`only the last argument c\
an be variadic '${e.name()}'`);if(t.required&&t.defaultValue!==void 0&&t.parseArg===void 0)throw new Error(`a default value for a required argument is never used: '${t.name()}'`);return this.registeredArguments.
push(t),this}helpCommand(t,e){if(typeof t=="boolean")return this._addImplicitHelpCommand=t,t&&this._defaultCommandGroup&&this._initCommandGroup(this._getHelpCommand()),this;let i=t??"help [command]",[
,n,s]=i.match(/([^ ]+) *(.*)/),r=e??"display help for command",a=this.createCommand(n);return a.helpOption(!1),s&&a.arguments(s),r&&a.description(r),this._addImplicitHelpCommand=!0,this._helpCommand=a,
(t||e)&&this._initCommandGroup(a),this}addHelpCommand(t,e){return typeof t!="object"?(this.helpCommand(t,e),this):(this._addImplicitHelpCommand=!0,this._helpCommand=t,this._initCommandGroup(t),this)}_getHelpCommand(){
return this._addImplicitHelpCommand??(this.commands.length&&!this._actionHandler&&!this._findCommand("help"))?(this._helpCommand===void 0&&this.helpCommand(void 0,void 0),this._helpCommand):null}hook(t,e){
let i=["preSubcommand","preAction","postAction"];if(!i.includes(t))throw new Error(`Unexpected value for event passed to hook : '${t}'.
Expecting one of '${i.join("', '")}'`);return this._lifeCycleHooks[t]?this._lifeCycleHooks[t].push(e):this._lifeCycleHooks[t]=[e],this}exitOverride(t){return t?this._exitCallback=t:this._exitCallback=
e=>{if(e.code!=="commander.executeSubCommandAsync")throw e},this}_exit(t,e,i){this._exitCallback&&this._exitCallback(new Y(t,e,i)),d.exit(t)}action(t){let e=l(i=>{let n=this.registeredArguments.length,
s=i.slice(0,n);return this._storeOptionsAsProperties?s[n]=this:s[n]=this.opts(),s.push(this),t.apply(this,s)},"listener");return this._actionHandler=e,this}createOption(t,e){return new mt(t,e)}_callParseArg(t,e,i,n){
try{return t.parseArg(e,i)}catch(s){if(s.code==="commander.invalidArgument"){let r=`${n} ${s.message}`;this.error(r,{exitCode:s.exitCode,code:s.code})}throw s}}_registerOption(t){let e=t.short&&this._findOption(
t.short)||t.long&&this._findOption(t.long);if(e){let i=t.long&&this._findOption(t.long)?t.long:t.short;throw new Error(`Cannot add option '${t.flags}'${this._name&&` to command '${this._name}'`} due t\
o conflicting flag '${i}'
-  already used by option '${e.flags}'`)}this._initOptionGroup(t),this.options.push(t)}_registerCommand(t){let e=l(n=>[n.name()].concat(n.aliases()),"knownBy"),i=e(t).find(n=>this._findCommand(n));if(i){
let n=e(this._findCommand(i)).join("|"),s=e(t).join("|");throw new Error(`cannot add command '${s}' as already have command '${n}'`)}this._initCommandGroup(t),this.commands.push(t)}addOption(t){this._registerOption(
t);let e=t.name(),i=t.attributeName();if(t.negate){let s=t.long.replace(/^--no-/,"--");this._findOption(s)||this.setOptionValueWithSource(i,t.defaultValue===void 0?!0:t.defaultValue,"default")}else t.
defaultValue!==void 0&&this.setOptionValueWithSource(i,t.defaultValue,"default");let n=l((s,r,a)=>{s==null&&t.presetArg!==void 0&&(s=t.presetArg);let c=this.getOptionValue(i);s!==null&&t.parseArg?s=this.
_callParseArg(t,s,c,r):s!==null&&t.variadic&&(s=t._collectValue(s,c)),s==null&&(t.negate?s=!1:t.isBoolean()||t.optional?s=!0:s=""),this.setOptionValueWithSource(i,s,a)},"handleOptionValue");return this.
on("option:"+e,s=>{let r=`error: option '${t.flags}' argument '${s}' is invalid.`;n(s,r,"cli")}),t.envVar&&this.on("optionEnv:"+e,s=>{let r=`error: option '${t.flags}' value '${s}' from env '${t.envVar}\
' is invalid.`;n(s,r,"env")}),this}_optionEx(t,e,i,n,s){if(typeof e=="object"&&e instanceof mt)throw new Error("To add an Option object use addOption() instead of option() or requiredOption()");let r=this.
createOption(e,i);if(r.makeOptionMandatory(!!t.mandatory),typeof n=="function")r.default(s).argParser(n);else if(n instanceof RegExp){let a=n;n=l((c,p)=>{let h=a.exec(c);return h?h[0]:p},"fn"),r.default(
s).argParser(n)}else r.default(n);return this.addOption(r)}option(t,e,i,n){return this._optionEx({},t,e,i,n)}requiredOption(t,e,i,n){return this._optionEx({mandatory:!0},t,e,i,n)}combineFlagAndOptionalValue(t=!0){
return this._combineFlagAndOptionalValue=!!t,this}allowUnknownOption(t=!0){return this._allowUnknownOption=!!t,this}allowExcessArguments(t=!0){return this._allowExcessArguments=!!t,this}enablePositionalOptions(t=!0){
return this._enablePositionalOptions=!!t,this}passThroughOptions(t=!0){return this._passThroughOptions=!!t,this._checkForBrokenPassThrough(),this}_checkForBrokenPassThrough(){if(this.parent&&this._passThroughOptions&&
!this.parent._enablePositionalOptions)throw new Error(`passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`)}storeOptionsAsProperties(t=!0){
if(this.options.length)throw new Error("call .storeOptionsAsProperties() before adding options");if(Object.keys(this._optionValues).length)throw new Error("call .storeOptionsAsProperties() before sett\
ing option values");return this._storeOptionsAsProperties=!!t,this}getOptionValue(t){return this._storeOptionsAsProperties?this[t]:this._optionValues[t]}setOptionValue(t,e){return this.setOptionValueWithSource(
t,e,void 0)}setOptionValueWithSource(t,e,i){return this._storeOptionsAsProperties?this[t]=e:this._optionValues[t]=e,this._optionValueSources[t]=i,this}getOptionValueSource(t){return this._optionValueSources[t]}getOptionValueSourceWithGlobals(t){
let e;return this._getCommandAndAncestors().forEach(i=>{i.getOptionValueSource(t)!==void 0&&(e=i.getOptionValueSource(t))}),e}_prepareUserArgs(t,e){if(t!==void 0&&!Array.isArray(t))throw new Error("fi\
rst parameter to parse must be array or undefined");if(e=e||{},t===void 0&&e.from===void 0){d.versions?.electron&&(e.from="electron");let n=d.execArgv??[];(n.includes("-e")||n.includes("--eval")||n.includes(
"-p")||n.includes("--print"))&&(e.from="eval")}t===void 0&&(t=d.argv),this.rawArgs=t.slice();let i;switch(e.from){case void 0:case"node":this._scriptPath=t[1],i=t.slice(2);break;case"electron":d.defaultApp?
(this._scriptPath=t[1],i=t.slice(2)):i=t.slice(1);break;case"user":i=t.slice(0);break;case"eval":i=t.slice(1);break;default:throw new Error(`unexpected parse option { from: '${e.from}' }`)}return!this.
_name&&this._scriptPath&&this.nameFromFilename(this._scriptPath),this._name=this._name||"program",i}parse(t,e){this._prepareForParse();let i=this._prepareUserArgs(t,e);return this._parseCommand([],i),
this}async parseAsync(t,e){this._prepareForParse();let i=this._prepareUserArgs(t,e);return await this._parseCommand([],i),this}_prepareForParse(){this._savedState===null?this.saveStateBeforeParse():this.
restoreStateBeforeParse()}saveStateBeforeParse(){this._savedState={_name:this._name,_optionValues:{...this._optionValues},_optionValueSources:{...this._optionValueSources}}}restoreStateBeforeParse(){if(this.
_storeOptionsAsProperties)throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);this._name=this._savedState._name,this._scriptPath=null,this.rawArgs=[],this._optionValues={...this._savedState.
_optionValues},this._optionValueSources={...this._savedState._optionValueSources},this.args=[],this.processedArgs=[]}_checkForMissingExecutable(t,e,i){if(N.existsSync(t))return;let n=e?`searched for l\
ocal subcommand relative to directory '${e}'`:"no directory for search for local subcommand, use .executableDir() to supply a custom directory",s=`'${t}' does not exist
 - if '${i}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${n}`;throw new Error(s)}_executeSubCommand(t,e){e=e.slice();let i=!1,n=[".js",".ts",".tsx",".mjs",".cjs"];function s(h,u){let m=C.resolve(h,u);if(N.existsSync(m))return m;if(n.includes(C.extname(u)))
return;let y=n.find(b=>N.existsSync(`${m}${b}`));if(y)return`${m}${y}`}l(s,"findFile"),this._checkForMissingMandatoryOptions(),this._checkForConflictingOptions();let r=t._executableFile||`${this._name}\
-${t._name}`,a=this._executableDir||"";if(this._scriptPath){let h;try{h=N.realpathSync(this._scriptPath)}catch{h=this._scriptPath}a=C.resolve(C.dirname(h),a)}if(a){let h=s(a,r);if(!h&&!t._executableFile&&
this._scriptPath){let u=C.basename(this._scriptPath,C.extname(this._scriptPath));u!==this._name&&(h=s(a,`${u}-${t._name}`))}r=h||r}i=n.includes(C.extname(r));let c;d.platform!=="win32"?i?(e.unshift(r),
e=ft(d.execArgv).concat(e),c=K.spawn(d.argv[0],e,{stdio:"inherit"})):c=K.spawn(r,e,{stdio:"inherit"}):(this._checkForMissingExecutable(r,a,t._name),e.unshift(r),e=ft(d.execArgv).concat(e),c=K.spawn(d.
execPath,e,{stdio:"inherit"})),c.killed||["SIGUSR1","SIGUSR2","SIGTERM","SIGINT","SIGHUP"].forEach(u=>{d.on(u,()=>{c.killed===!1&&c.exitCode===null&&c.kill(u)})});let p=this._exitCallback;c.on("close",
h=>{h=h??1,p?p(new Y(h,"commander.executeSubCommandAsync","(close)")):d.exit(h)}),c.on("error",h=>{if(h.code==="ENOENT")this._checkForMissingExecutable(r,a,t._name);else if(h.code==="EACCES")throw new Error(
`'${r}' not executable`);if(!p)d.exit(1);else{let u=new Y(1,"commander.executeSubCommandAsync","(error)");u.nestedError=h,p(u)}}),this.runningCommand=c}_dispatchSubcommand(t,e,i){let n=this._findCommand(
t);n||this.help({error:!0}),n._prepareForParse();let s;return s=this._chainOrCallSubCommandHook(s,n,"preSubcommand"),s=this._chainOrCall(s,()=>{if(n._executableHandler)this._executeSubCommand(n,e.concat(
i));else return n._parseCommand(e,i)}),s}_dispatchHelpCommand(t){t||this.help();let e=this._findCommand(t);return e&&!e._executableHandler&&e.help(),this._dispatchSubcommand(t,[],[this._getHelpOption()?.
long??this._getHelpOption()?.short??"--help"])}_checkNumberOfArguments(){this.registeredArguments.forEach((t,e)=>{t.required&&this.args[e]==null&&this.missingArgument(t.name())}),!(this.registeredArguments.
length>0&&this.registeredArguments[this.registeredArguments.length-1].variadic)&&this.args.length>this.registeredArguments.length&&this._excessArguments(this.args)}_processArguments(){let t=l((i,n,s)=>{
let r=n;if(n!==null&&i.parseArg){let a=`error: command-argument value '${n}' is invalid for argument '${i.name()}'.`;r=this._callParseArg(i,n,s,a)}return r},"myParseArg");this._checkNumberOfArguments();
let e=[];this.registeredArguments.forEach((i,n)=>{let s=i.defaultValue;i.variadic?n<this.args.length?(s=this.args.slice(n),i.parseArg&&(s=s.reduce((r,a)=>t(i,a,r),i.defaultValue))):s===void 0&&(s=[]):
n<this.args.length&&(s=this.args[n],i.parseArg&&(s=t(i,s,i.defaultValue))),e[n]=s}),this.processedArgs=e}_chainOrCall(t,e){return t?.then&&typeof t.then=="function"?t.then(()=>e()):e()}_chainOrCallHooks(t,e){
let i=t,n=[];return this._getCommandAndAncestors().reverse().filter(s=>s._lifeCycleHooks[e]!==void 0).forEach(s=>{s._lifeCycleHooks[e].forEach(r=>{n.push({hookedCommand:s,callback:r})})}),e==="postAct\
ion"&&n.reverse(),n.forEach(s=>{i=this._chainOrCall(i,()=>s.callback(s.hookedCommand,this))}),i}_chainOrCallSubCommandHook(t,e,i){let n=t;return this._lifeCycleHooks[i]!==void 0&&this._lifeCycleHooks[i].
forEach(s=>{n=this._chainOrCall(n,()=>s(this,e))}),n}_parseCommand(t,e){let i=this.parseOptions(e);if(this._parseOptionsEnv(),this._parseOptionsImplied(),t=t.concat(i.operands),e=i.unknown,this.args=t.
concat(e),t&&this._findCommand(t[0]))return this._dispatchSubcommand(t[0],t.slice(1),e);if(this._getHelpCommand()&&t[0]===this._getHelpCommand().name())return this._dispatchHelpCommand(t[1]);if(this._defaultCommandName)
return this._outputHelpIfRequested(e),this._dispatchSubcommand(this._defaultCommandName,t,e);this.commands.length&&this.args.length===0&&!this._actionHandler&&!this._defaultCommandName&&this.help({error:!0}),
this._outputHelpIfRequested(i.unknown),this._checkForMissingMandatoryOptions(),this._checkForConflictingOptions();let n=l(()=>{i.unknown.length>0&&this.unknownOption(i.unknown[0])},"checkForUnknownOpt\
ions"),s=`command:${this.name()}`;if(this._actionHandler){n(),this._processArguments();let r;return r=this._chainOrCallHooks(r,"preAction"),r=this._chainOrCall(r,()=>this._actionHandler(this.processedArgs)),
this.parent&&(r=this._chainOrCall(r,()=>{this.parent.emit(s,t,e)})),r=this._chainOrCallHooks(r,"postAction"),r}if(this.parent?.listenerCount(s))n(),this._processArguments(),this.parent.emit(s,t,e);else if(t.
length){if(this._findCommand("*"))return this._dispatchSubcommand("*",t,e);this.listenerCount("command:*")?this.emit("command:*",t,e):this.commands.length?this.unknownCommand():(n(),this._processArguments())}else
this.commands.length?(n(),this.help({error:!0})):(n(),this._processArguments())}_findCommand(t){if(t)return this.commands.find(e=>e._name===t||e._aliases.includes(t))}_findOption(t){return this.options.
find(e=>e.is(t))}_checkForMissingMandatoryOptions(){this._getCommandAndAncestors().forEach(t=>{t.options.forEach(e=>{e.mandatory&&t.getOptionValue(e.attributeName())===void 0&&t.missingMandatoryOptionValue(
e)})})}_checkForConflictingLocalOptions(){let t=this.options.filter(i=>{let n=i.attributeName();return this.getOptionValue(n)===void 0?!1:this.getOptionValueSource(n)!=="default"});t.filter(i=>i.conflictsWith.
length>0).forEach(i=>{let n=t.find(s=>i.conflictsWith.includes(s.attributeName()));n&&this._conflictingOption(i,n)})}_checkForConflictingOptions(){this._getCommandAndAncestors().forEach(t=>{t._checkForConflictingLocalOptions()})}parseOptions(t){
let e=[],i=[],n=e;function s(h){return h.length>1&&h[0]==="-"}l(s,"maybeOption");let r=l(h=>/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(h)?!this._getCommandAndAncestors().some(u=>u.options.map(m=>m.short).some(
m=>/^-\d$/.test(m))):!1,"negativeNumberArg"),a=null,c=null,p=0;for(;p<t.length||c;){let h=c??t[p++];if(c=null,h==="--"){n===i&&n.push(h),n.push(...t.slice(p));break}if(a&&(!s(h)||r(h))){this.emit(`opt\
ion:${a.name()}`,h);continue}if(a=null,s(h)){let u=this._findOption(h);if(u){if(u.required){let m=t[p++];m===void 0&&this.optionMissingArgument(u),this.emit(`option:${u.name()}`,m)}else if(u.optional){
let m=null;p<t.length&&(!s(t[p])||r(t[p]))&&(m=t[p++]),this.emit(`option:${u.name()}`,m)}else this.emit(`option:${u.name()}`);a=u.variadic?u:null;continue}}if(h.length>2&&h[0]==="-"&&h[1]!=="-"){let u=this.
_findOption(`-${h[1]}`);if(u){u.required||u.optional&&this._combineFlagAndOptionalValue?this.emit(`option:${u.name()}`,h.slice(2)):(this.emit(`option:${u.name()}`),c=`-${h.slice(2)}`);continue}}if(/^--[^=]+=/.
test(h)){let u=h.indexOf("="),m=this._findOption(h.slice(0,u));if(m&&(m.required||m.optional)){this.emit(`option:${m.name()}`,h.slice(u+1));continue}}if(n===e&&s(h)&&!(this.commands.length===0&&r(h))&&
(n=i),(this._enablePositionalOptions||this._passThroughOptions)&&e.length===0&&i.length===0){if(this._findCommand(h)){e.push(h),i.push(...t.slice(p));break}else if(this._getHelpCommand()&&h===this._getHelpCommand().
name()){e.push(h,...t.slice(p));break}else if(this._defaultCommandName){i.push(h,...t.slice(p));break}}if(this._passThroughOptions){n.push(h,...t.slice(p));break}n.push(h)}return{operands:e,unknown:i}}opts(){
if(this._storeOptionsAsProperties){let t={},e=this.options.length;for(let i=0;i<e;i++){let n=this.options[i].attributeName();t[n]=n===this._versionOptionName?this._version:this[n]}return t}return this.
_optionValues}optsWithGlobals(){return this._getCommandAndAncestors().reduce((t,e)=>Object.assign(t,e.opts()),{})}error(t,e){this._outputConfiguration.outputError(`${t}
`,this._outputConfiguration.writeErr),typeof this._showHelpAfterError=="string"?this._outputConfiguration.writeErr(`${this._showHelpAfterError}
`):this._showHelpAfterError&&(this._outputConfiguration.writeErr(`
`),this.outputHelp({error:!0}));let i=e||{},n=i.exitCode||1,s=i.code||"commander.error";this._exit(n,s,t)}_parseOptionsEnv(){this.options.forEach(t=>{if(t.envVar&&t.envVar in d.env){let e=t.attributeName();
(this.getOptionValue(e)===void 0||["default","config","env"].includes(this.getOptionValueSource(e)))&&(t.required||t.optional?this.emit(`optionEnv:${t.name()}`,d.env[t.envVar]):this.emit(`optionEnv:${t.
name()}`))}})}_parseOptionsImplied(){let t=new Qt(this.options),e=l(i=>this.getOptionValue(i)!==void 0&&!["default","implied"].includes(this.getOptionValueSource(i)),"hasCustomOptionValue");this.options.
filter(i=>i.implied!==void 0&&e(i.attributeName())&&t.valueFromOption(this.getOptionValue(i.attributeName()),i)).forEach(i=>{Object.keys(i.implied).filter(n=>!e(n)).forEach(n=>{this.setOptionValueWithSource(
n,i.implied[n],"implied")})})}missingArgument(t){let e=`error: missing required argument '${t}'`;this.error(e,{code:"commander.missingArgument"})}optionMissingArgument(t){let e=`error: option '${t.flags}\
' argument missing`;this.error(e,{code:"commander.optionMissingArgument"})}missingMandatoryOptionValue(t){let e=`error: required option '${t.flags}' not specified`;this.error(e,{code:"commander.missin\
gMandatoryOptionValue"})}_conflictingOption(t,e){let i=l(r=>{let a=r.attributeName(),c=this.getOptionValue(a),p=this.options.find(u=>u.negate&&a===u.attributeName()),h=this.options.find(u=>!u.negate&&
a===u.attributeName());return p&&(p.presetArg===void 0&&c===!1||p.presetArg!==void 0&&c===p.presetArg)?p:h||r},"findBestOptionFromValue"),n=l(r=>{let a=i(r),c=a.attributeName();return this.getOptionValueSource(
c)==="env"?`environment variable '${a.envVar}'`:`option '${a.flags}'`},"getErrorMessage"),s=`error: ${n(t)} cannot be used with ${n(e)}`;this.error(s,{code:"commander.conflictingOption"})}unknownOption(t){
if(this._allowUnknownOption)return;let e="";if(t.startsWith("--")&&this._showSuggestionAfterError){let n=[],s=this;do{let r=s.createHelp().visibleOptions(s).filter(a=>a.long).map(a=>a.long);n=n.concat(
r),s=s.parent}while(s&&!s._enablePositionalOptions);e=dt(t,n)}let i=`error: unknown option '${t}'${e}`;this.error(i,{code:"commander.unknownOption"})}_excessArguments(t){if(this._allowExcessArguments)
return;let e=this.registeredArguments.length,i=e===1?"":"s",s=`error: too many arguments${this.parent?` for '${this.name()}'`:""}. Expected ${e} argument${i} but got ${t.length}.`;this.error(s,{code:"\
commander.excessArguments"})}unknownCommand(){let t=this.args[0],e="";if(this._showSuggestionAfterError){let n=[];this.createHelp().visibleCommands(this).forEach(s=>{n.push(s.name()),s.alias()&&n.push(
s.alias())}),e=dt(t,n)}let i=`error: unknown command '${t}'${e}`;this.error(i,{code:"commander.unknownCommand"})}version(t,e,i){if(t===void 0)return this._version;this._version=t,e=e||"-V, --version",
i=i||"output the version number";let n=this.createOption(e,i);return this._versionOptionName=n.attributeName(),this._registerOption(n),this.on("option:"+n.name(),()=>{this._outputConfiguration.writeOut(
`${t}
`),this._exit(0,"commander.version",t)}),this}description(t,e){return t===void 0&&e===void 0?this._description:(this._description=t,e&&(this._argsDescription=e),this)}summary(t){return t===void 0?this.
_summary:(this._summary=t,this)}alias(t){if(t===void 0)return this._aliases[0];let e=this;if(this.commands.length!==0&&this.commands[this.commands.length-1]._executableHandler&&(e=this.commands[this.commands.
length-1]),t===e._name)throw new Error("Command alias can't be the same as its name");let i=this.parent?._findCommand(t);if(i){let n=[i.name()].concat(i.aliases()).join("|");throw new Error(`cannot ad\
d alias '${t}' to command '${this.name()}' as already have command '${n}'`)}return e._aliases.push(t),this}aliases(t){return t===void 0?this._aliases:(t.forEach(e=>this.alias(e)),this)}usage(t){if(t===
void 0){if(this._usage)return this._usage;let e=this.registeredArguments.map(i=>Yt(i));return[].concat(this.options.length||this._helpOption!==null?"[options]":[],this.commands.length?"[command]":[],this.
registeredArguments.length?e:[]).join(" ")}return this._usage=t,this}name(t){return t===void 0?this._name:(this._name=t,this)}helpGroup(t){return t===void 0?this._helpGroupHeading??"":(this._helpGroupHeading=
t,this)}commandsGroup(t){return t===void 0?this._defaultCommandGroup??"":(this._defaultCommandGroup=t,this)}optionsGroup(t){return t===void 0?this._defaultOptionGroup??"":(this._defaultOptionGroup=t,this)}_initOptionGroup(t){
this._defaultOptionGroup&&!t.helpGroupHeading&&t.helpGroup(this._defaultOptionGroup)}_initCommandGroup(t){this._defaultCommandGroup&&!t.helpGroup()&&t.helpGroup(this._defaultCommandGroup)}nameFromFilename(t){
return this._name=C.basename(t,C.extname(t)),this}executableDir(t){return t===void 0?this._executableDir:(this._executableDir=t,this)}helpInformation(t){let e=this.createHelp(),i=this._getOutputContext(
t);e.prepareContext({error:i.error,helpWidth:i.helpWidth,outputHasColors:i.hasColors});let n=e.formatHelp(this,e);return i.hasColors?n:this._outputConfiguration.stripColor(n)}_getOutputContext(t){t=t||
{};let e=!!t.error,i,n,s;return e?(i=l(a=>this._outputConfiguration.writeErr(a),"baseWrite"),n=this._outputConfiguration.getErrHasColors(),s=this._outputConfiguration.getErrHelpWidth()):(i=l(a=>this._outputConfiguration.
writeOut(a),"baseWrite"),n=this._outputConfiguration.getOutHasColors(),s=this._outputConfiguration.getOutHelpWidth()),{error:e,write:l(a=>(n||(a=this._outputConfiguration.stripColor(a)),i(a)),"write"),
hasColors:n,helpWidth:s}}outputHelp(t){let e;typeof t=="function"&&(e=t,t=void 0);let i=this._getOutputContext(t),n={error:i.error,write:i.write,command:this};this._getCommandAndAncestors().reverse().
forEach(r=>r.emit("beforeAllHelp",n)),this.emit("beforeHelp",n);let s=this.helpInformation({error:i.error});if(e&&(s=e(s),typeof s!="string"&&!Buffer.isBuffer(s)))throw new Error("outputHelp callback \
must return a string or a Buffer");i.write(s),this._getHelpOption()?.long&&this.emit(this._getHelpOption().long),this.emit("afterHelp",n),this._getCommandAndAncestors().forEach(r=>r.emit("afterAllHelp",
n))}helpOption(t,e){return typeof t=="boolean"?(t?(this._helpOption===null&&(this._helpOption=void 0),this._defaultOptionGroup&&this._initOptionGroup(this._getHelpOption())):this._helpOption=null,this):
(this._helpOption=this.createOption(t??"-h, --help",e??"display help for command"),(t||e)&&this._initOptionGroup(this._helpOption),this)}_getHelpOption(){return this._helpOption===void 0&&this.helpOption(
void 0,void 0),this._helpOption}addHelpOption(t){return this._helpOption=t,this._initOptionGroup(t),this}help(t){this.outputHelp(t);let e=Number(d.exitCode??0);e===0&&t&&typeof t!="function"&&t.error&&
(e=1),this._exit(e,"commander.help","(outputHelp)")}addHelpText(t,e){let i=["beforeAll","before","after","afterAll"];if(!i.includes(t))throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${i.join("', '")}'`);let n=`${t}Help`;return this.on(n,s=>{let r;typeof e=="function"?r=e({error:s.error,command:s.command}):r=e,r&&s.write(`${r}
`)}),this}_outputHelpIfRequested(t){let e=this._getHelpOption();e&&t.find(n=>e.is(n))&&(this.outputHelp(),this._exit(0,"commander.helpDisplayed","(outputHelp)"))}};function ft(o){return o.map(t=>{if(!t.
startsWith("--inspect"))return t;let e,i="127.0.0.1",n="9229",s;return(s=t.match(/^(--inspect(-brk)?)$/))!==null?e=s[1]:(s=t.match(/^(--inspect(-brk|-port)?)=([^:]+)$/))!==null?(e=s[1],/^\d+$/.test(s[3])?
n=s[3]:i=s[3]):(s=t.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/))!==null&&(e=s[1],i=s[3],n=s[4]),e&&n!=="0"?`${e}=${i}:${parseInt(n)+1}`:t})}l(ft,"incrementNodeInspectorPort");function z(){if(d.env.
NO_COLOR||d.env.FORCE_COLOR==="0"||d.env.FORCE_COLOR==="false")return!1;if(d.env.FORCE_COLOR||d.env.CLICOLOR_FORCE!==void 0)return!0}l(z,"useColor");Q.Command=X;Q.useColor=z});var bt=v(w=>{var{Argument:_t}=D(),{Command:Z}=gt(),{CommanderError:Zt,InvalidArgumentError:Ot}=V(),{Help:te}=M(),{Option:wt}=J();w.program=new Z;w.createCommand=o=>new Z(o);w.createOption=(o,t)=>new wt(
o,t);w.createArgument=(o,t)=>new _t(o,t);w.Command=Z;w.Option=wt;w.Argument=_t;w.Help=te;w.CommanderError=Zt;w.InvalidArgumentError=Ot;w.InvalidOptionArgumentError=Ot});var Ct=It(bt(),1),{program:Ae,createCommand:xe,createArgument:Ee,createOption:ve,CommanderError:tt,InvalidArgumentError:E,InvalidOptionArgumentError:Se,Command:yt,Argument:$e,Option:g,Help:ke}=Ct.default;var At=l(o=>{let t=o.command("adr").description("read and update architecture decision records");f(t,"show <file>","print what the gate reads in one ADR").option("--json","print it as JSON").action(async(e,i)=>{
let{openAdr:n}=await import("./open-OJ47WIBJ.js"),s=await n(i.repo,e),{title:r=null,isTemplate:a,status:c=null,sections:p,marks:h}=s;i.json?A({title:r,template:a,status:c,sections:p,marks:h}):_(
O(ee(s)))}),f(t,"supersede <old> <new>","mark an ADR as superseded by another, and change nothing else").action(async(e,i,n)=>{let{markSuperseded:s}=await import("./mark-BZESJ4RP.js");_(O(`${await s(
n.repo,e,i)} is superseded by ${i}.`))})},"adr");function ee({title:o,isTemplate:t,status:e,sections:i,marks:n}){return[["title",o||"none found"],["status",e??"none found"],["template",t?"yes":"no"],...Object.
entries(i).map(([r,a])=>[r,a?"yes":"no real content"]),...n.map(r=>["open",r.replaceAll(`
`," ")])].map(([r,a])=>`${r.padEnd(14)}${a}`).join(`
`)}l(ee,"describe");function ie(o){if(/^\d+$/.test(o))return Number(o);throw new E("Give a number of lines, such as 2.")}l(ie,"lineCount");var xt=l((o,t)=>{f(o,"check [path...]","enforce the rules: fail on a new finding \
of severity error").option("--changed <base>","only the files changed since the merge base with <base>, which decides what is new").addOption(new g("--base <base>","all files, and the merge base with \
<base> decides what is new").conflicts("changed")).addOption(new g("--format <format>","how to print").choices(rt.map(({name:e})=>e)).default("text")).option("--context <lines>","lines of source aroun\
d each finding",ie,0).addOption(new g("--color <when>","colour the text").choices(ot).default("auto")).option("--all","show baselined and suppressed findings too").option("--fix","apply the rules' fix\
es").option("--dry-run","with --fix: print a diff and write nothing").addOption(new g("--update-baseline","record today's findings as the baseline").conflicts("dryRun")).addOption(new g("--prune-basel\
ine","drop from the baseline what is gone, and add nothing").conflicts(["dryRun","updateBaseline"])).action(async(e,i)=>{let{runCheck:n}=await import("./check-run-4JKNR5UW.js");await n(e,i,t)})},"ch\
eck");var Et=l((o,t)=>{f(o,"doctor","check the workflows, the config, the rules and, with a token, GitHub's settings").option("--json","print the result as JSON").action(async e=>{let{openRepository:i}=await import("./repository-VXUXJQZO.js"),
{diagnose:n}=await import("./doctor-E2C3X4RS.js"),s=await n(await i(e.repo),t),r=s.every(({state:a})=>a!=="problem");if(e.json)A({pass:r,diagnoses:s});else for(let{state:a,message:c}of s)_(O(`${a.
padEnd(8)} ${c}`));x(r)})},"doctor");import{readFileSync as ne}from"node:fs";var se=2*65536,vt=l(o=>{f(o,"gate","judge whether HEAD needs an ADR and links a valid one, with no network").requiredOption("--base <rev>","the branch that HEAD is to be merged into").requiredOption("\
--body-file <file>","the pull request's description; - reads standard input").option("--label <label>","a label of the pull request; may be repeated",(t,e=[])=>[...e,t]).option("--json","print the ver\
dict as JSON").action(async t=>{let{openRepository:e}=await import("./repository-VXUXJQZO.js"),{localPull:i}=await import("./local-SXZUXKCG.js"),{judge:n}=await import("./verdict-CQ5PI5ED.js"),
s={body:re(t.bodyFile),labels:t.label??[]},r=await n(await i(await e(t.repo),t.base,s)),{required:a,pass:c,reasons:p,adrs:h,problems:u}=r;t.json?A({required:a,pass:c,reasons:p,adrs:h,problems:u}):_(O(
oe(r))),x(c)})},"gate");function re(o){let t;try{t=st(ne(o==="-"?0:o))}catch(e){let i=F(e)==="ENOENT"?"there is no such file":T(e);throw new H(`Cannot read ${o}: ${i}. Give --body-file a file with the\
 pull request's description.`)}if(t.length<=se)return t;throw new H(`${o} is far longer than the 65,536 characters that a description can have. Shorten it.`)}l(re,"readBody");function oe({required:o,pass:t,
reasons:e,adrs:i,problems:n}){let s=l(r=>r.map(a=>`  - ${a.replaceAll(`
`," ")}`),"list");return[...o?["An ADR is required, because this change",...s(e)]:["No ADR is required."],...t?["The gate passes."]:["The gate is closed:",...s(n.map(({message:r})=>r))],...t?s(i):[]].
join(`
`)}l(oe,"describe");var ae=["action","cron","shards","force","showSchedule","setSchedule","removeSchedule"],St=256;function et(o,t){let e=new g(o,t);return e.conflicts(ae.filter(i=>i!==e.attributeName()))}l(et,"alone");function le(o){
if(/^[1-9]\d*$/.test(o)&&Number(o)<=St)return Number(o);throw new E(`Give a whole number from 1 to ${St}.`)}l(le,"shardCount");var $t=l(o=>{f(o,"init","install the workflows, or look after their sched\
ule").option("--action <owner/repo@ref>","where the actions are published").option("--cron <expression>","when to mine, in UTC (default: daily, at a minute of this repository's own)").option("--shards\
 <count>","read a huge history on this many runners",le).option("--force","replace workflows that are already there").addOption(et("--show-schedule","print the schedule and its next runs")).addOption(
et("--set-schedule <expression>","change the schedule, and nothing else")).addOption(et("--remove-schedule","mine only when started by hand")).action(async t=>{let{openRepository:e}=await import("./repository-VXUXJQZO.js"),
{changeSchedule:i,install:n,showSchedule:s}=await import("./init-ZJSTNF36.js"),{publishedAction:r}=await import("./install-OZYLAQ6N.js"),a=await e(t.repo),{cron:c,shards:p,force:h=!1,setSchedule:u}=t;
if(u!==void 0||t.removeSchedule)await i(a,u);else if(!t.showSchedule){let m=t.action??r(k),{lines:y,isComplete:b}=await n(a,{action:m,cron:c,shards:p,force:h});_(O(y.join(`
`))),x(b);return}_(O((await s(a,new Date)).join(`
`)))})},"init");var kt=l(()=>{},"mcp");function Ht(o,t){return e=>{if((t?/^\d{1,6}$/:/^\d*\.?\d+$/).test(e)&&Number(e)>0)return Number(e);throw new E(`Give a number above 0, such as ${o}.`)}}l(Ht,"positive");var Vt=l((o,t)=>{f(o,"mine","fi\
nd recurring mistakes, and propose a proved rule for each").option("--max <number>","how many proposals (default: 10, or 1 with --write)",Ht("10",!0)).option("--json","print the result as JSON").option(
"--write","write the files of the best proposal into the work tree").addOption(new g("--open-pr","open a pull request for the best proposal, as the action does").conflicts(["write","json"])).addOption(
new g("--explain <id>","show why a candidate ranked or fell").conflicts(["write","openPr"])).option("--focus <path>","only mistakes that were fixed in this file or folder").option("--from-commit <rev>",
"only what this commit fixed, even if it was fixed just once").addOption(new g("--source <name...>","ask only these sources").choices(["history","catalogue","docs","agent"])).option("--github","also r\
ead reviews, issues and discussions, with the token in GITHUB_TOKEN").option("--model <provider/name>","add the agent; its key, if any, is in LINTER_MINER_API_KEY").option("--base-url <url>","where th\
e model is served").option("--ask <words>","with --model: a mistake to write a rule for").option("--time-budget <seconds>","stop with a partial result; the next run goes on from there",Ht("600",!1)).addOption(
new g("--shard <i/n>","read one share of the history into the cache, and stop").conflicts(["write","openPr","explain"])).action(async e=>{let{runMine:i}=await import("./mine-run-KDBRUOBF.js");await i(
e,t)})},"mine");var S=l((o,t=[])=>[...t,o],"repeated");function Tt(o){if(/^[1-9]\d*$/.test(o))return Number(o);throw new E("Give a whole number above 0.")}l(Tt,"count");var he=`
Templates:
  forbidden-import      --module NAME...
  dependency-direction  --from FOLDER... --to FOLDER...
  max-parameters        [--max 5]
  max-nesting           [--max 4]
  max-function-length   [--max 60]
  max-file-length       [--max 500]
  undocumented-api
  naming                --kind KIND [--style STYLE | --match REGEX [--example NAME]]`,Ft=l((o,t)=>{f(o,"new <id>","write a rule, its fixtures and an ADR draft").option("--lang <language>","the rule's \
language").option("--bad <code>","code with the mistake (repeatable)",S).option("--good <code>","the same code, put right (one for each --bad)",S).addOption(new g("--from-commit <revision>","generalis\
e the fix in a commit").conflicts(["bad","good"])).option("--pick <number>","with --from-commit: which of the commit's rules (default: the best)",Tt).addOption(new g("--template <name>","fill in a tem\
plate").conflicts(["bad","good","fromCommit"])).option("--module <name>","a module that must not be imported (repeatable)",S).option("--from <folder>","a folder whose imports are limited (repeatable)",
S).option("--to <folder>","a folder that it must not import (repeatable)",S).option("--max <number>","the limit",Tt).option("--kind <kind>","what is named, such as function, type or variable").option(
"--style <style>","camelCase, PascalCase, MixedCaps, snake_case or UPPER_CASE").addOption(new g("--match <regex>","what a name must match").conflicts("style")).option("--example <name>","a name that m\
atches it").addOption(new g("--severity <level>","how grave a finding is").choices(lt).default("error")).option("--message <text>","what a finding says").option("--files <glob>","only these files (rep\
eatable)",S).option("--ignores <glob>","not these files (repeatable)",S).option("--no-baseline","let today's findings count as new").option("--dry-run","print the files and write nothing").addHelpText(
"after",he).action(async(e,i)=>{let{runNew:n}=await import("./new-run-W5NPAUXV.js");await n(e,i,t)})},"scaffold");var Pt=l((o,t)=>{f(o,"prove <rule>","judge a rule's file against the repository and its history").option("--tests <file>","its fixtures (default: those with its id in .linter-miner/tests)").option("--\
json","print the result as JSON").action(async(e,i)=>{let{runProve:n}=await import("./prove-run-EZD77ZWI.js");await n(e,i,t)})},"prove");var Dt=l(()=>{},"report");var Nt=l(o=>{f(o,"test [id...]","run the rules' fixtures").option("--mutate","also change each rule in small ways, and fail where no fixture notices").option("--json","print the result as JSON").action(
async(t,e)=>{let{openRepository:i}=await import("./repository-VXUXJQZO.js"),{currentTree:n}=await import("./trees-LQRZ4K72.js"),{testRules:s}=await import("./test-EPWRZH5E.js"),{renderTests:r}=await import("./tests-PX6ALR2F.js"),
a=await n(await i(e.repo)),c=await s(a,{ids:t,mutate:e.mutate});e.json?A(c):_(r(c,{colours:at("auto"),printable:O})),x(c.pass)})},"test");var Rt=[Vt,Pt,Ft,Nt,xt,vt,At,Dt,$t,Et,kt];var it=nt(process.stderr),Gt=new yt("linter-miner").description(k.description).version(k.version).exitOverride();for(let o of Rt)o(Gt,it);process.stdout.on("error",o=>{if(F(o)!=="EPIPE")throw o});try{
await Gt.parseAsync()}catch(o){if(process.exitCode=o instanceof tt&&o.exitCode===0?0:2,o instanceof H)it.info(`error: ${o.message}`);else if(!(o instanceof tt)){let t=process.env.LINTER_MINER_DEBUG&&o instanceof
Error?o.stack:T(o);it.info(`error: ${t}
This is a fault in linter-miner. Set LINTER_MINER_DEBUG=1 for a trace to report.`)}}
