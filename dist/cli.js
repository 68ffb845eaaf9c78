#!/usr/bin/env node
import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as st}from"./chunk-P7D5ADNT.js";import{a as ot,b as at}from"./chunk-BUR6SDWC.js";import{a as d,b as g,c as b,d as E,e as it}from"./chunk-7S4N3RCB.js";import"./chunk-T5NPSAWI.js";
import{a as k}from"./chunk-WFBMTDK6.js";import"./chunk-T5Y5PWDG.js";import"./chunk-LIQVLJLB.js";import"./chunk-KVKFENGR.js";import{a as _,b as nt}from"./chunk-PDD6PNZJ.js";
import{a as lt}from"./chunk-7XMW3RXF.js";import{a as rt}from"./chunk-UQYSLFGV.js";import{a as O,b as V,c as T}from"./chunk-KMUJEVWN.js";import{a as S,b as v,d as Wt}from"./chunk-EYP7OQVY.js";var H=v(N=>{var F=class extends Error{constructor(t,e,i){super(i),Error.captureStackTrace(this,this.constructor),this.name=this.constructor.name,this.code=e,this.exitCode=t,this.nestedError=void 0}},D=class extends F{constructor(t){
super(1,"commander.invalidArgument",t),Error.captureStackTrace(this,this.constructor),this.name=this.constructor.name}};N.CommanderError=F;N.InvalidArgumentError=D});var P=v(I=>{var{InvalidArgumentError:qt}=H(),G=class{constructor(t,e){switch(this.description=e||"",this.variadic=!1,this.parseArg=void 0,this.defaultValue=void 0,this.defaultValueDescription=void 0,this.
argChoices=void 0,t[0]){case"<":this.required=!0,this._name=t.slice(1,-1);break;case"[":this.required=!1,this._name=t.slice(1,-1);break;default:this.required=!0,this._name=t;break}this._name.endsWith(
"...")&&(this.variadic=!0,this._name=this._name.slice(0,-3))}name(){return this._name}_collectValue(t,e){return e===this.defaultValue||!Array.isArray(e)?[t]:(e.push(t),e)}default(t,e){return this.defaultValue=
t,this.defaultValueDescription=e,this}argParser(t){return this.parseArg=t,this}choices(t){return this.argChoices=t.slice(),this.parseArg=(e,i)=>{if(!this.argChoices.includes(e))throw new qt(`Allowed c\
hoices are ${this.argChoices.join(", ")}.`);return this.variadic?this._collectValue(e,i):e},this}argRequired(){return this.required=!0,this}argOptional(){return this.required=!1,this}};function Mt(o){
let t=o.name()+(o.variadic===!0?"...":"");return o.required?"<"+t+">":"["+t+"]"}I.Argument=G;I.humanReadableArgName=Mt});var q=v(W=>{var{humanReadableArgName:Lt}=P(),j=class{constructor(){this.helpWidth=void 0,this.minWidthToWrap=40,this.sortSubcommands=!1,this.sortOptions=!1,this.showGlobalOptions=!1}prepareContext(t){
this.helpWidth=this.helpWidth??t.helpWidth??80}visibleCommands(t){let e=t.commands.filter(n=>!n._hidden),i=t._getHelpCommand();return i&&!i._hidden&&e.push(i),this.sortSubcommands&&e.sort((n,r)=>n.name().
localeCompare(r.name())),e}compareOptions(t,e){let i=n=>n.short?n.short.replace(/^-/,""):n.long.replace(/^--/,"");return i(t).localeCompare(i(e))}visibleOptions(t){let e=t.options.filter(n=>!n.hidden),
i=t._getHelpOption();if(i&&!i.hidden){let n=i.short&&t._findOption(i.short),r=i.long&&t._findOption(i.long);!n&&!r?e.push(i):i.long&&!r?e.push(t.createOption(i.long,i.description)):i.short&&!n&&e.push(
t.createOption(i.short,i.description))}return this.sortOptions&&e.sort(this.compareOptions),e}visibleGlobalOptions(t){if(!this.showGlobalOptions)return[];let e=[];for(let i=t.parent;i;i=i.parent){let n=i.
options.filter(r=>!r.hidden);e.push(...n)}return this.sortOptions&&e.sort(this.compareOptions),e}visibleArguments(t){return t._argsDescription&&t.registeredArguments.forEach(e=>{e.description=e.description||
t._argsDescription[e.name()]||""}),t.registeredArguments.find(e=>e.description)?t.registeredArguments:[]}subcommandTerm(t){let e=t.registeredArguments.map(i=>Lt(i)).join(" ");return t._name+(t._aliases[0]?
"|"+t._aliases[0]:"")+(t.options.length?" [options]":"")+(e?" "+e:"")}optionTerm(t){return t.flags}argumentTerm(t){return t.name()}longestSubcommandTermLength(t,e){return e.visibleCommands(t).reduce((i,n)=>Math.
max(i,this.displayWidth(e.styleSubcommandTerm(e.subcommandTerm(n)))),0)}longestOptionTermLength(t,e){return e.visibleOptions(t).reduce((i,n)=>Math.max(i,this.displayWidth(e.styleOptionTerm(e.optionTerm(
n)))),0)}longestGlobalOptionTermLength(t,e){return e.visibleGlobalOptions(t).reduce((i,n)=>Math.max(i,this.displayWidth(e.styleOptionTerm(e.optionTerm(n)))),0)}longestArgumentTermLength(t,e){return e.
visibleArguments(t).reduce((i,n)=>Math.max(i,this.displayWidth(e.styleArgumentTerm(e.argumentTerm(n)))),0)}commandUsage(t){let e=t._name;t._aliases[0]&&(e=e+"|"+t._aliases[0]);let i="";for(let n=t.parent;n;n=
n.parent)i=n.name()+" "+i;return i+e+" "+t.usage()}commandDescription(t){return t.description()}subcommandDescription(t){return t.summary()||t.description()}optionDescription(t){let e=[];if(t.argChoices&&
e.push(`choices: ${t.argChoices.map(i=>JSON.stringify(i)).join(", ")}`),t.defaultValue!==void 0&&(t.required||t.optional||t.isBoolean()&&typeof t.defaultValue=="boolean")&&e.push(`default: ${t.defaultValueDescription||
JSON.stringify(t.defaultValue)}`),t.presetArg!==void 0&&t.optional&&e.push(`preset: ${JSON.stringify(t.presetArg)}`),t.envVar!==void 0&&e.push(`env: ${t.envVar}`),e.length>0){let i=`(${e.join(", ")})`;
return t.description?`${t.description} ${i}`:i}return t.description}argumentDescription(t){let e=[];if(t.argChoices&&e.push(`choices: ${t.argChoices.map(i=>JSON.stringify(i)).join(", ")}`),t.defaultValue!==
void 0&&e.push(`default: ${t.defaultValueDescription||JSON.stringify(t.defaultValue)}`),e.length>0){let i=`(${e.join(", ")})`;return t.description?`${t.description} ${i}`:i}return t.description}formatItemList(t,e,i){
return e.length===0?[]:[i.styleTitle(t),...e,""]}groupItems(t,e,i){let n=new Map;return t.forEach(r=>{let s=i(r);n.has(s)||n.set(s,[])}),e.forEach(r=>{let s=i(r);n.has(s)||n.set(s,[]),n.get(s).push(r)}),
n}formatHelp(t,e){let i=e.padWidth(t,e),n=e.helpWidth??80;function r(u,p){return e.formatItem(u,i,p,e)}let s=[`${e.styleTitle("Usage:")} ${e.styleUsage(e.commandUsage(t))}`,""],a=e.commandDescription(
t);a.length>0&&(s=s.concat([e.boxWrap(e.styleCommandDescription(a),n),""]));let h=e.visibleArguments(t).map(u=>r(e.styleArgumentTerm(e.argumentTerm(u)),e.styleArgumentDescription(e.argumentDescription(
u))));if(s=s.concat(this.formatItemList("Arguments:",h,e)),this.groupItems(t.options,e.visibleOptions(t),u=>u.helpGroupHeading??"Options:").forEach((u,p)=>{let x=u.map(y=>r(e.styleOptionTerm(e.optionTerm(
y)),e.styleOptionDescription(e.optionDescription(y))));s=s.concat(this.formatItemList(p,x,e))}),e.showGlobalOptions){let u=e.visibleGlobalOptions(t).map(p=>r(e.styleOptionTerm(e.optionTerm(p)),e.styleOptionDescription(
e.optionDescription(p))));s=s.concat(this.formatItemList("Global Options:",u,e))}return this.groupItems(t.commands,e.visibleCommands(t),u=>u.helpGroup()||"Commands:").forEach((u,p)=>{let x=u.map(y=>r(
e.styleSubcommandTerm(e.subcommandTerm(y)),e.styleSubcommandDescription(e.subcommandDescription(y))));s=s.concat(this.formatItemList(p,x,e))}),s.join(`
`)}displayWidth(t){return ht(t).length}styleTitle(t){return t}styleUsage(t){return t.split(" ").map(e=>e==="[options]"?this.styleOptionText(e):e==="[command]"?this.styleSubcommandText(e):e[0]==="["||e[0]===
"<"?this.styleArgumentText(e):this.styleCommandText(e)).join(" ")}styleCommandDescription(t){return this.styleDescriptionText(t)}styleOptionDescription(t){return this.styleDescriptionText(t)}styleSubcommandDescription(t){
return this.styleDescriptionText(t)}styleArgumentDescription(t){return this.styleDescriptionText(t)}styleDescriptionText(t){return t}styleOptionTerm(t){return this.styleOptionText(t)}styleSubcommandTerm(t){
return t.split(" ").map(e=>e==="[options]"?this.styleOptionText(e):e[0]==="["||e[0]==="<"?this.styleArgumentText(e):this.styleSubcommandText(e)).join(" ")}styleArgumentTerm(t){return this.styleArgumentText(
t)}styleOptionText(t){return t}styleArgumentText(t){return t}styleSubcommandText(t){return t}styleCommandText(t){return t}padWidth(t,e){return Math.max(e.longestOptionTermLength(t,e),e.longestGlobalOptionTermLength(
t,e),e.longestSubcommandTermLength(t,e),e.longestArgumentTermLength(t,e))}preformatted(t){return/\n[^\S\r\n]/.test(t)}formatItem(t,e,i,n){let s=" ".repeat(2);if(!i)return s+t;let a=t.padEnd(e+t.length-
n.displayWidth(t)),h=2,l=(this.helpWidth??80)-e-h-2,u;return l<this.minWidthToWrap||n.preformatted(i)?u=i:u=n.boxWrap(i,l).replace(/\n/g,`
`+" ".repeat(e+h)),s+a+" ".repeat(h)+u.replace(/\n/g,`
${s}`)}boxWrap(t,e){if(e<this.minWidthToWrap)return t;let i=t.split(/\r\n|\n/),n=/[\s]*[^\s]+/g,r=[];return i.forEach(s=>{let a=s.match(n);if(a===null){r.push("");return}let h=[a.shift()],c=this.displayWidth(
h[0]);a.forEach(l=>{let u=this.displayWidth(l);if(c+u<=e){h.push(l),c+=u;return}r.push(h.join(""));let p=l.trimStart();h=[p],c=this.displayWidth(p)}),r.push(h.join(""))}),r.join(`
`)}};function ht(o){let t=/\x1b\[\d*(;\d*)*m/g;return o.replace(t,"")}W.Help=j;W.stripColor=ht});var B=v(U=>{var{InvalidArgumentError:Ut}=H(),M=class{constructor(t,e){this.flags=t,this.description=e||"",this.required=t.includes("<"),this.optional=t.includes("["),this.variadic=/\w\.\.\.[>\]]$/.test(
t),this.mandatory=!1;let i=Bt(t);this.short=i.shortFlag,this.long=i.longFlag,this.negate=!1,this.long&&(this.negate=this.long.startsWith("--no-")),this.defaultValue=void 0,this.defaultValueDescription=
void 0,this.presetArg=void 0,this.envVar=void 0,this.parseArg=void 0,this.hidden=!1,this.argChoices=void 0,this.conflictsWith=[],this.implied=void 0,this.helpGroupHeading=void 0}default(t,e){return this.
defaultValue=t,this.defaultValueDescription=e,this}preset(t){return this.presetArg=t,this}conflicts(t){return this.conflictsWith=this.conflictsWith.concat(t),this}implies(t){let e=t;return typeof t=="\
string"&&(e={[t]:!0}),this.implied=Object.assign(this.implied||{},e),this}env(t){return this.envVar=t,this}argParser(t){return this.parseArg=t,this}makeOptionMandatory(t=!0){return this.mandatory=!!t,
this}hideHelp(t=!0){return this.hidden=!!t,this}_collectValue(t,e){return e===this.defaultValue||!Array.isArray(e)?[t]:(e.push(t),e)}choices(t){return this.argChoices=t.slice(),this.parseArg=(e,i)=>{if(!this.
argChoices.includes(e))throw new Ut(`Allowed choices are ${this.argChoices.join(", ")}.`);return this.variadic?this._collectValue(e,i):e},this}name(){return this.long?this.long.replace(/^--/,""):this.
short.replace(/^-/,"")}attributeName(){return this.negate?ut(this.name().replace(/^no-/,"")):ut(this.name())}helpGroup(t){return this.helpGroupHeading=t,this}is(t){return this.short===t||this.long===t}isBoolean(){
return!this.required&&!this.optional&&!this.negate}},L=class{constructor(t){this.positiveOptions=new Map,this.negativeOptions=new Map,this.dualOptions=new Set,t.forEach(e=>{e.negate?this.negativeOptions.
set(e.attributeName(),e):this.positiveOptions.set(e.attributeName(),e)}),this.negativeOptions.forEach((e,i)=>{this.positiveOptions.has(i)&&this.dualOptions.add(i)})}valueFromOption(t,e){let i=e.attributeName();
if(!this.dualOptions.has(i))return!0;let n=this.negativeOptions.get(i).presetArg,r=n!==void 0?n:!1;return e.negate===(r===t)}};function ut(o){return o.split("-").reduce((t,e)=>t+e[0].toUpperCase()+e.slice(
1))}function Bt(o){let t,e,i=/^-[^-]$/,n=/^--[^-]/,r=o.split(/[ |,]+/).concat("guard");if(i.test(r[0])&&(t=r.shift()),n.test(r[0])&&(e=r.shift()),!t&&i.test(r[0])&&(t=r.shift()),!t&&n.test(r[0])&&(t=e,
e=r.shift()),r[0].startsWith("-")){let s=r[0],a=`option creation failed due to '${s}' in option flags '${o}'`;throw/^-[^-][^-]/.test(s)?new Error(`${a}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`):i.test(s)?new Error(`${a}
- too many short flags`):n.test(s)?new Error(`${a}
- too many long flags`):new Error(`${a}
- unrecognised flag format`)}if(t===void 0&&e===void 0)throw new Error(`option creation failed due to no flags found in '${o}'.`);return{shortFlag:t,longFlag:e}}U.Option=M;U.DualOptions=L});var pt=v(ct=>{function Jt(o,t){if(Math.abs(o.length-t.length)>3)return Math.max(o.length,t.length);let e=[];for(let i=0;i<=o.length;i++)e[i]=[i];for(let i=0;i<=t.length;i++)e[0][i]=i;for(let i=1;i<=t.
length;i++)for(let n=1;n<=o.length;n++){let r=1;o[n-1]===t[i-1]?r=0:r=1,e[n][i]=Math.min(e[n-1][i]+1,e[n][i-1]+1,e[n-1][i-1]+r),n>1&&i>1&&o[n-1]===t[i-2]&&o[n-2]===t[i-1]&&(e[n][i]=Math.min(e[n][i],e[n-
2][i-2]+1))}return e[o.length][t.length]}function Kt(o,t){if(!t||t.length===0)return"";t=Array.from(new Set(t));let e=o.startsWith("--");e&&(o=o.slice(2),t=t.map(s=>s.slice(2)));let i=[],n=3,r=.4;return t.
forEach(s=>{if(s.length<=1)return;let a=Jt(o,s),h=Math.max(o.length,s.length);(h-a)/h>r&&(a<n?(n=a,i=[s]):a===n&&i.push(s))}),i.sort((s,a)=>s.localeCompare(a)),e&&(i=i.map(s=>`--${s}`)),i.length>1?`
(Did you mean one of ${i.join(", ")}?)`:i.length===1?`
(Did you mean ${i[0]}?)`:""}ct.suggestSimilar=Kt});var gt=v(z=>{var Yt=S("node:events").EventEmitter,J=S("node:child_process"),A=S("node:path"),R=S("node:fs"),m=S("node:process"),{Argument:Xt,humanReadableArgName:zt}=P(),{CommanderError:K}=H(),{Help:Qt,
stripColor:Zt}=q(),{Option:mt,DualOptions:te}=B(),{suggestSimilar:dt}=pt(),Y=class o extends Yt{constructor(t){super(),this.commands=[],this.options=[],this.parent=null,this._allowUnknownOption=!1,this.
_allowExcessArguments=!1,this.registeredArguments=[],this._args=this.registeredArguments,this.args=[],this.rawArgs=[],this.processedArgs=[],this._scriptPath=null,this._name=t||"",this._optionValues={},
this._optionValueSources={},this._storeOptionsAsProperties=!1,this._actionHandler=null,this._executableHandler=!1,this._executableFile=null,this._executableDir=null,this._defaultCommandName=null,this.
_exitCallback=null,this._aliases=[],this._combineFlagAndOptionalValue=!0,this._description="",this._summary="",this._argsDescription=void 0,this._enablePositionalOptions=!1,this._passThroughOptions=!1,
this._lifeCycleHooks={},this._showHelpAfterError=!1,this._showSuggestionAfterError=!0,this._savedState=null,this._outputConfiguration={writeOut:e=>m.stdout.write(e),writeErr:e=>m.stderr.write(e),outputError:(e,i)=>i(
e),getOutHelpWidth:()=>m.stdout.isTTY?m.stdout.columns:void 0,getErrHelpWidth:()=>m.stderr.isTTY?m.stderr.columns:void 0,getOutHasColors:()=>X()??(m.stdout.isTTY&&m.stdout.hasColors?.()),getErrHasColors:()=>X()??
(m.stderr.isTTY&&m.stderr.hasColors?.()),stripColor:e=>Zt(e)},this._hidden=!1,this._helpOption=void 0,this._addImplicitHelpCommand=void 0,this._helpCommand=void 0,this._helpConfiguration={},this._helpGroupHeading=
void 0,this._defaultCommandGroup=void 0,this._defaultOptionGroup=void 0}copyInheritedSettings(t){return this._outputConfiguration=t._outputConfiguration,this._helpOption=t._helpOption,this._helpCommand=
t._helpCommand,this._helpConfiguration=t._helpConfiguration,this._exitCallback=t._exitCallback,this._storeOptionsAsProperties=t._storeOptionsAsProperties,this._combineFlagAndOptionalValue=t._combineFlagAndOptionalValue,
this._allowExcessArguments=t._allowExcessArguments,this._enablePositionalOptions=t._enablePositionalOptions,this._showHelpAfterError=t._showHelpAfterError,this._showSuggestionAfterError=t._showSuggestionAfterError,
this}_getCommandAndAncestors(){let t=[];for(let e=this;e;e=e.parent)t.push(e);return t}command(t,e,i){let n=e,r=i;typeof n=="object"&&n!==null&&(r=n,n=null),r=r||{};let[,s,a]=t.match(/([^ ]+) *(.*)/),
h=this.createCommand(s);return n&&(h.description(n),h._executableHandler=!0),r.isDefault&&(this._defaultCommandName=h._name),h._hidden=!!(r.noHelp||r.hidden),h._executableFile=r.executableFile||null,a&&
h.arguments(a),this._registerCommand(h),h.parent=this,h.copyInheritedSettings(this),n?this:h}createCommand(t){return new o(t)}createHelp(){return Object.assign(new Qt,this.configureHelp())}configureHelp(t){
return t===void 0?this._helpConfiguration:(this._helpConfiguration=t,this)}configureOutput(t){return t===void 0?this._outputConfiguration:(this._outputConfiguration={...this._outputConfiguration,...t},
this)}showHelpAfterError(t=!0){return typeof t!="string"&&(t=!!t),this._showHelpAfterError=t,this}showSuggestionAfterError(t=!0){return this._showSuggestionAfterError=!!t,this}addCommand(t,e){if(!t._name)
throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);return e=e||{},e.isDefault&&(this._defaultCommandName=t._name),(e.noHelp||e.hidden)&&(t._hidden=!0),this._registerCommand(t),t.parent=this,
t._checkForBrokenPassThrough(),this}createArgument(t,e){return new Xt(t,e)}argument(t,e,i,n){let r=this.createArgument(t,e);return typeof i=="function"?r.default(n).argParser(i):r.default(i),this.addArgument(
r),this}arguments(t){return t.trim().split(/ +/).forEach(e=>{this.argument(e)}),this}addArgument(t){let e=this.registeredArguments.slice(-1)[0];if(e?.variadic)throw new Error(`only the last argument c\
an be variadic '${e.name()}'`);if(t.required&&t.defaultValue!==void 0&&t.parseArg===void 0)throw new Error(`a default value for a required argument is never used: '${t.name()}'`);return this.registeredArguments.
push(t),this}helpCommand(t,e){if(typeof t=="boolean")return this._addImplicitHelpCommand=t,t&&this._defaultCommandGroup&&this._initCommandGroup(this._getHelpCommand()),this;let i=t??"help [command]",[
,n,r]=i.match(/([^ ]+) *(.*)/),s=e??"display help for command",a=this.createCommand(n);return a.helpOption(!1),r&&a.arguments(r),s&&a.description(s),this._addImplicitHelpCommand=!0,this._helpCommand=a,
(t||e)&&this._initCommandGroup(a),this}addHelpCommand(t,e){return typeof t!="object"?(this.helpCommand(t,e),this):(this._addImplicitHelpCommand=!0,this._helpCommand=t,this._initCommandGroup(t),this)}_getHelpCommand(){
return this._addImplicitHelpCommand??(this.commands.length&&!this._actionHandler&&!this._findCommand("help"))?(this._helpCommand===void 0&&this.helpCommand(void 0,void 0),this._helpCommand):null}hook(t,e){
let i=["preSubcommand","preAction","postAction"];if(!i.includes(t))throw new Error(`Unexpected value for event passed to hook : '${t}'.
Expecting one of '${i.join("', '")}'`);return this._lifeCycleHooks[t]?this._lifeCycleHooks[t].push(e):this._lifeCycleHooks[t]=[e],this}exitOverride(t){return t?this._exitCallback=t:this._exitCallback=
e=>{if(e.code!=="commander.executeSubCommandAsync")throw e},this}_exit(t,e,i){this._exitCallback&&this._exitCallback(new K(t,e,i)),m.exit(t)}action(t){let e=i=>{let n=this.registeredArguments.length,r=i.
slice(0,n);return this._storeOptionsAsProperties?r[n]=this:r[n]=this.opts(),r.push(this),t.apply(this,r)};return this._actionHandler=e,this}createOption(t,e){return new mt(t,e)}_callParseArg(t,e,i,n){
try{return t.parseArg(e,i)}catch(r){if(r.code==="commander.invalidArgument"){let s=`${n} ${r.message}`;this.error(s,{exitCode:r.exitCode,code:r.code})}throw r}}_registerOption(t){let e=t.short&&this._findOption(
t.short)||t.long&&this._findOption(t.long);if(e){let i=t.long&&this._findOption(t.long)?t.long:t.short;throw new Error(`Cannot add option '${t.flags}'${this._name&&` to command '${this._name}'`} due t\
o conflicting flag '${i}'
-  already used by option '${e.flags}'`)}this._initOptionGroup(t),this.options.push(t)}_registerCommand(t){let e=n=>[n.name()].concat(n.aliases()),i=e(t).find(n=>this._findCommand(n));if(i){let n=e(this.
_findCommand(i)).join("|"),r=e(t).join("|");throw new Error(`cannot add command '${r}' as already have command '${n}'`)}this._initCommandGroup(t),this.commands.push(t)}addOption(t){this._registerOption(
t);let e=t.name(),i=t.attributeName();if(t.negate){let r=t.long.replace(/^--no-/,"--");this._findOption(r)||this.setOptionValueWithSource(i,t.defaultValue===void 0?!0:t.defaultValue,"default")}else t.
defaultValue!==void 0&&this.setOptionValueWithSource(i,t.defaultValue,"default");let n=(r,s,a)=>{r==null&&t.presetArg!==void 0&&(r=t.presetArg);let h=this.getOptionValue(i);r!==null&&t.parseArg?r=this.
_callParseArg(t,r,h,s):r!==null&&t.variadic&&(r=t._collectValue(r,h)),r==null&&(t.negate?r=!1:t.isBoolean()||t.optional?r=!0:r=""),this.setOptionValueWithSource(i,r,a)};return this.on("option:"+e,r=>{
let s=`error: option '${t.flags}' argument '${r}' is invalid.`;n(r,s,"cli")}),t.envVar&&this.on("optionEnv:"+e,r=>{let s=`error: option '${t.flags}' value '${r}' from env '${t.envVar}' is invalid.`;n(
r,s,"env")}),this}_optionEx(t,e,i,n,r){if(typeof e=="object"&&e instanceof mt)throw new Error("To add an Option object use addOption() instead of option() or requiredOption()");let s=this.createOption(
e,i);if(s.makeOptionMandatory(!!t.mandatory),typeof n=="function")s.default(r).argParser(n);else if(n instanceof RegExp){let a=n;n=(h,c)=>{let l=a.exec(h);return l?l[0]:c},s.default(r).argParser(n)}else
s.default(n);return this.addOption(s)}option(t,e,i,n){return this._optionEx({},t,e,i,n)}requiredOption(t,e,i,n){return this._optionEx({mandatory:!0},t,e,i,n)}combineFlagAndOptionalValue(t=!0){return this.
_combineFlagAndOptionalValue=!!t,this}allowUnknownOption(t=!0){return this._allowUnknownOption=!!t,this}allowExcessArguments(t=!0){return this._allowExcessArguments=!!t,this}enablePositionalOptions(t=!0){
return this._enablePositionalOptions=!!t,this}passThroughOptions(t=!0){return this._passThroughOptions=!!t,this._checkForBrokenPassThrough(),this}_checkForBrokenPassThrough(){if(this.parent&&this._passThroughOptions&&
!this.parent._enablePositionalOptions)throw new Error(`passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`)}storeOptionsAsProperties(t=!0){
if(this.options.length)throw new Error("call .storeOptionsAsProperties() before adding options");if(Object.keys(this._optionValues).length)throw new Error("call .storeOptionsAsProperties() before sett\
ing option values");return this._storeOptionsAsProperties=!!t,this}getOptionValue(t){return this._storeOptionsAsProperties?this[t]:this._optionValues[t]}setOptionValue(t,e){return this.setOptionValueWithSource(
t,e,void 0)}setOptionValueWithSource(t,e,i){return this._storeOptionsAsProperties?this[t]=e:this._optionValues[t]=e,this._optionValueSources[t]=i,this}getOptionValueSource(t){return this._optionValueSources[t]}getOptionValueSourceWithGlobals(t){
let e;return this._getCommandAndAncestors().forEach(i=>{i.getOptionValueSource(t)!==void 0&&(e=i.getOptionValueSource(t))}),e}_prepareUserArgs(t,e){if(t!==void 0&&!Array.isArray(t))throw new Error("fi\
rst parameter to parse must be array or undefined");if(e=e||{},t===void 0&&e.from===void 0){m.versions?.electron&&(e.from="electron");let n=m.execArgv??[];(n.includes("-e")||n.includes("--eval")||n.includes(
"-p")||n.includes("--print"))&&(e.from="eval")}t===void 0&&(t=m.argv),this.rawArgs=t.slice();let i;switch(e.from){case void 0:case"node":this._scriptPath=t[1],i=t.slice(2);break;case"electron":m.defaultApp?
(this._scriptPath=t[1],i=t.slice(2)):i=t.slice(1);break;case"user":i=t.slice(0);break;case"eval":i=t.slice(1);break;default:throw new Error(`unexpected parse option { from: '${e.from}' }`)}return!this.
_name&&this._scriptPath&&this.nameFromFilename(this._scriptPath),this._name=this._name||"program",i}parse(t,e){this._prepareForParse();let i=this._prepareUserArgs(t,e);return this._parseCommand([],i),
this}async parseAsync(t,e){this._prepareForParse();let i=this._prepareUserArgs(t,e);return await this._parseCommand([],i),this}_prepareForParse(){this._savedState===null?this.saveStateBeforeParse():this.
restoreStateBeforeParse()}saveStateBeforeParse(){this._savedState={_name:this._name,_optionValues:{...this._optionValues},_optionValueSources:{...this._optionValueSources}}}restoreStateBeforeParse(){if(this.
_storeOptionsAsProperties)throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);this._name=this._savedState._name,this._scriptPath=null,this.rawArgs=[],this._optionValues={...this._savedState.
_optionValues},this._optionValueSources={...this._savedState._optionValueSources},this.args=[],this.processedArgs=[]}_checkForMissingExecutable(t,e,i){if(R.existsSync(t))return;let n=e?`searched for l\
ocal subcommand relative to directory '${e}'`:"no directory for search for local subcommand, use .executableDir() to supply a custom directory",r=`'${t}' does not exist
 - if '${i}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${n}`;throw new Error(r)}_executeSubCommand(t,e){e=e.slice();let i=!1,n=[".js",".ts",".tsx",".mjs",".cjs"];function r(l,u){let p=A.resolve(l,u);if(R.existsSync(p))return p;if(n.includes(A.extname(u)))
return;let x=n.find(y=>R.existsSync(`${p}${y}`));if(x)return`${p}${x}`}this._checkForMissingMandatoryOptions(),this._checkForConflictingOptions();let s=t._executableFile||`${this._name}-${t._name}`,a=this.
_executableDir||"";if(this._scriptPath){let l;try{l=R.realpathSync(this._scriptPath)}catch{l=this._scriptPath}a=A.resolve(A.dirname(l),a)}if(a){let l=r(a,s);if(!l&&!t._executableFile&&this._scriptPath){
let u=A.basename(this._scriptPath,A.extname(this._scriptPath));u!==this._name&&(l=r(a,`${u}-${t._name}`))}s=l||s}i=n.includes(A.extname(s));let h;m.platform!=="win32"?i?(e.unshift(s),e=ft(m.execArgv).
concat(e),h=J.spawn(m.argv[0],e,{stdio:"inherit"})):h=J.spawn(s,e,{stdio:"inherit"}):(this._checkForMissingExecutable(s,a,t._name),e.unshift(s),e=ft(m.execArgv).concat(e),h=J.spawn(m.execPath,e,{stdio:"\
inherit"})),h.killed||["SIGUSR1","SIGUSR2","SIGTERM","SIGINT","SIGHUP"].forEach(u=>{m.on(u,()=>{h.killed===!1&&h.exitCode===null&&h.kill(u)})});let c=this._exitCallback;h.on("close",l=>{l=l??1,c?c(new K(
l,"commander.executeSubCommandAsync","(close)")):m.exit(l)}),h.on("error",l=>{if(l.code==="ENOENT")this._checkForMissingExecutable(s,a,t._name);else if(l.code==="EACCES")throw new Error(`'${s}' not ex\
ecutable`);if(!c)m.exit(1);else{let u=new K(1,"commander.executeSubCommandAsync","(error)");u.nestedError=l,c(u)}}),this.runningCommand=h}_dispatchSubcommand(t,e,i){let n=this._findCommand(t);n||this.
help({error:!0}),n._prepareForParse();let r;return r=this._chainOrCallSubCommandHook(r,n,"preSubcommand"),r=this._chainOrCall(r,()=>{if(n._executableHandler)this._executeSubCommand(n,e.concat(i));else
return n._parseCommand(e,i)}),r}_dispatchHelpCommand(t){t||this.help();let e=this._findCommand(t);return e&&!e._executableHandler&&e.help(),this._dispatchSubcommand(t,[],[this._getHelpOption()?.long??
this._getHelpOption()?.short??"--help"])}_checkNumberOfArguments(){this.registeredArguments.forEach((t,e)=>{t.required&&this.args[e]==null&&this.missingArgument(t.name())}),!(this.registeredArguments.
length>0&&this.registeredArguments[this.registeredArguments.length-1].variadic)&&this.args.length>this.registeredArguments.length&&this._excessArguments(this.args)}_processArguments(){let t=(i,n,r)=>{
let s=n;if(n!==null&&i.parseArg){let a=`error: command-argument value '${n}' is invalid for argument '${i.name()}'.`;s=this._callParseArg(i,n,r,a)}return s};this._checkNumberOfArguments();let e=[];this.
registeredArguments.forEach((i,n)=>{let r=i.defaultValue;i.variadic?n<this.args.length?(r=this.args.slice(n),i.parseArg&&(r=r.reduce((s,a)=>t(i,a,s),i.defaultValue))):r===void 0&&(r=[]):n<this.args.length&&
(r=this.args[n],i.parseArg&&(r=t(i,r,i.defaultValue))),e[n]=r}),this.processedArgs=e}_chainOrCall(t,e){return t?.then&&typeof t.then=="function"?t.then(()=>e()):e()}_chainOrCallHooks(t,e){let i=t,n=[];
return this._getCommandAndAncestors().reverse().filter(r=>r._lifeCycleHooks[e]!==void 0).forEach(r=>{r._lifeCycleHooks[e].forEach(s=>{n.push({hookedCommand:r,callback:s})})}),e==="postAction"&&n.reverse(),
n.forEach(r=>{i=this._chainOrCall(i,()=>r.callback(r.hookedCommand,this))}),i}_chainOrCallSubCommandHook(t,e,i){let n=t;return this._lifeCycleHooks[i]!==void 0&&this._lifeCycleHooks[i].forEach(r=>{n=this.
_chainOrCall(n,()=>r(this,e))}),n}_parseCommand(t,e){let i=this.parseOptions(e);if(this._parseOptionsEnv(),this._parseOptionsImplied(),t=t.concat(i.operands),e=i.unknown,this.args=t.concat(e),t&&this.
_findCommand(t[0]))return this._dispatchSubcommand(t[0],t.slice(1),e);if(this._getHelpCommand()&&t[0]===this._getHelpCommand().name())return this._dispatchHelpCommand(t[1]);if(this._defaultCommandName)
return this._outputHelpIfRequested(e),this._dispatchSubcommand(this._defaultCommandName,t,e);this.commands.length&&this.args.length===0&&!this._actionHandler&&!this._defaultCommandName&&this.help({error:!0}),
this._outputHelpIfRequested(i.unknown),this._checkForMissingMandatoryOptions(),this._checkForConflictingOptions();let n=()=>{i.unknown.length>0&&this.unknownOption(i.unknown[0])},r=`command:${this.name()}`;
if(this._actionHandler){n(),this._processArguments();let s;return s=this._chainOrCallHooks(s,"preAction"),s=this._chainOrCall(s,()=>this._actionHandler(this.processedArgs)),this.parent&&(s=this._chainOrCall(
s,()=>{this.parent.emit(r,t,e)})),s=this._chainOrCallHooks(s,"postAction"),s}if(this.parent?.listenerCount(r))n(),this._processArguments(),this.parent.emit(r,t,e);else if(t.length){if(this._findCommand(
"*"))return this._dispatchSubcommand("*",t,e);this.listenerCount("command:*")?this.emit("command:*",t,e):this.commands.length?this.unknownCommand():(n(),this._processArguments())}else this.commands.length?
(n(),this.help({error:!0})):(n(),this._processArguments())}_findCommand(t){if(t)return this.commands.find(e=>e._name===t||e._aliases.includes(t))}_findOption(t){return this.options.find(e=>e.is(t))}_checkForMissingMandatoryOptions(){
this._getCommandAndAncestors().forEach(t=>{t.options.forEach(e=>{e.mandatory&&t.getOptionValue(e.attributeName())===void 0&&t.missingMandatoryOptionValue(e)})})}_checkForConflictingLocalOptions(){let t=this.
options.filter(i=>{let n=i.attributeName();return this.getOptionValue(n)===void 0?!1:this.getOptionValueSource(n)!=="default"});t.filter(i=>i.conflictsWith.length>0).forEach(i=>{let n=t.find(r=>i.conflictsWith.
includes(r.attributeName()));n&&this._conflictingOption(i,n)})}_checkForConflictingOptions(){this._getCommandAndAncestors().forEach(t=>{t._checkForConflictingLocalOptions()})}parseOptions(t){let e=[],
i=[],n=e;function r(l){return l.length>1&&l[0]==="-"}let s=l=>/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(l)?!this._getCommandAndAncestors().some(u=>u.options.map(p=>p.short).some(p=>/^-\d$/.test(p))):!1,a=null,
h=null,c=0;for(;c<t.length||h;){let l=h??t[c++];if(h=null,l==="--"){n===i&&n.push(l),n.push(...t.slice(c));break}if(a&&(!r(l)||s(l))){this.emit(`option:${a.name()}`,l);continue}if(a=null,r(l)){let u=this.
_findOption(l);if(u){if(u.required){let p=t[c++];p===void 0&&this.optionMissingArgument(u),this.emit(`option:${u.name()}`,p)}else if(u.optional){let p=null;c<t.length&&(!r(t[c])||s(t[c]))&&(p=t[c++]),
this.emit(`option:${u.name()}`,p)}else this.emit(`option:${u.name()}`);a=u.variadic?u:null;continue}}if(l.length>2&&l[0]==="-"&&l[1]!=="-"){let u=this._findOption(`-${l[1]}`);if(u){u.required||u.optional&&
this._combineFlagAndOptionalValue?this.emit(`option:${u.name()}`,l.slice(2)):(this.emit(`option:${u.name()}`),h=`-${l.slice(2)}`);continue}}if(/^--[^=]+=/.test(l)){let u=l.indexOf("="),p=this._findOption(
l.slice(0,u));if(p&&(p.required||p.optional)){this.emit(`option:${p.name()}`,l.slice(u+1));continue}}if(n===e&&r(l)&&!(this.commands.length===0&&s(l))&&(n=i),(this._enablePositionalOptions||this._passThroughOptions)&&
e.length===0&&i.length===0){if(this._findCommand(l)){e.push(l),i.push(...t.slice(c));break}else if(this._getHelpCommand()&&l===this._getHelpCommand().name()){e.push(l,...t.slice(c));break}else if(this.
_defaultCommandName){i.push(l,...t.slice(c));break}}if(this._passThroughOptions){n.push(l,...t.slice(c));break}n.push(l)}return{operands:e,unknown:i}}opts(){if(this._storeOptionsAsProperties){let t={},
e=this.options.length;for(let i=0;i<e;i++){let n=this.options[i].attributeName();t[n]=n===this._versionOptionName?this._version:this[n]}return t}return this._optionValues}optsWithGlobals(){return this.
_getCommandAndAncestors().reduce((t,e)=>Object.assign(t,e.opts()),{})}error(t,e){this._outputConfiguration.outputError(`${t}
`,this._outputConfiguration.writeErr),typeof this._showHelpAfterError=="string"?this._outputConfiguration.writeErr(`${this._showHelpAfterError}
`):this._showHelpAfterError&&(this._outputConfiguration.writeErr(`
`),this.outputHelp({error:!0}));let i=e||{},n=i.exitCode||1,r=i.code||"commander.error";this._exit(n,r,t)}_parseOptionsEnv(){this.options.forEach(t=>{if(t.envVar&&t.envVar in m.env){let e=t.attributeName();
(this.getOptionValue(e)===void 0||["default","config","env"].includes(this.getOptionValueSource(e)))&&(t.required||t.optional?this.emit(`optionEnv:${t.name()}`,m.env[t.envVar]):this.emit(`optionEnv:${t.
name()}`))}})}_parseOptionsImplied(){let t=new te(this.options),e=i=>this.getOptionValue(i)!==void 0&&!["default","implied"].includes(this.getOptionValueSource(i));this.options.filter(i=>i.implied!==void 0&&
e(i.attributeName())&&t.valueFromOption(this.getOptionValue(i.attributeName()),i)).forEach(i=>{Object.keys(i.implied).filter(n=>!e(n)).forEach(n=>{this.setOptionValueWithSource(n,i.implied[n],"implied")})})}missingArgument(t){
let e=`error: missing required argument '${t}'`;this.error(e,{code:"commander.missingArgument"})}optionMissingArgument(t){let e=`error: option '${t.flags}' argument missing`;this.error(e,{code:"comman\
der.optionMissingArgument"})}missingMandatoryOptionValue(t){let e=`error: required option '${t.flags}' not specified`;this.error(e,{code:"commander.missingMandatoryOptionValue"})}_conflictingOption(t,e){
let i=s=>{let a=s.attributeName(),h=this.getOptionValue(a),c=this.options.find(u=>u.negate&&a===u.attributeName()),l=this.options.find(u=>!u.negate&&a===u.attributeName());return c&&(c.presetArg===void 0&&
h===!1||c.presetArg!==void 0&&h===c.presetArg)?c:l||s},n=s=>{let a=i(s),h=a.attributeName();return this.getOptionValueSource(h)==="env"?`environment variable '${a.envVar}'`:`option '${a.flags}'`},r=`e\
rror: ${n(t)} cannot be used with ${n(e)}`;this.error(r,{code:"commander.conflictingOption"})}unknownOption(t){if(this._allowUnknownOption)return;let e="";if(t.startsWith("--")&&this._showSuggestionAfterError){
let n=[],r=this;do{let s=r.createHelp().visibleOptions(r).filter(a=>a.long).map(a=>a.long);n=n.concat(s),r=r.parent}while(r&&!r._enablePositionalOptions);e=dt(t,n)}let i=`error: unknown option '${t}'${e}`;
this.error(i,{code:"commander.unknownOption"})}_excessArguments(t){if(this._allowExcessArguments)return;let e=this.registeredArguments.length,i=e===1?"":"s",r=`error: too many arguments${this.parent?`\
 for '${this.name()}'`:""}. Expected ${e} argument${i} but got ${t.length}.`;this.error(r,{code:"commander.excessArguments"})}unknownCommand(){let t=this.args[0],e="";if(this._showSuggestionAfterError){
let n=[];this.createHelp().visibleCommands(this).forEach(r=>{n.push(r.name()),r.alias()&&n.push(r.alias())}),e=dt(t,n)}let i=`error: unknown command '${t}'${e}`;this.error(i,{code:"commander.unknownCo\
mmand"})}version(t,e,i){if(t===void 0)return this._version;this._version=t,e=e||"-V, --version",i=i||"output the version number";let n=this.createOption(e,i);return this._versionOptionName=n.attributeName(),
this._registerOption(n),this.on("option:"+n.name(),()=>{this._outputConfiguration.writeOut(`${t}
`),this._exit(0,"commander.version",t)}),this}description(t,e){return t===void 0&&e===void 0?this._description:(this._description=t,e&&(this._argsDescription=e),this)}summary(t){return t===void 0?this.
_summary:(this._summary=t,this)}alias(t){if(t===void 0)return this._aliases[0];let e=this;if(this.commands.length!==0&&this.commands[this.commands.length-1]._executableHandler&&(e=this.commands[this.commands.
length-1]),t===e._name)throw new Error("Command alias can't be the same as its name");let i=this.parent?._findCommand(t);if(i){let n=[i.name()].concat(i.aliases()).join("|");throw new Error(`cannot ad\
d alias '${t}' to command '${this.name()}' as already have command '${n}'`)}return e._aliases.push(t),this}aliases(t){return t===void 0?this._aliases:(t.forEach(e=>this.alias(e)),this)}usage(t){if(t===
void 0){if(this._usage)return this._usage;let e=this.registeredArguments.map(i=>zt(i));return[].concat(this.options.length||this._helpOption!==null?"[options]":[],this.commands.length?"[command]":[],this.
registeredArguments.length?e:[]).join(" ")}return this._usage=t,this}name(t){return t===void 0?this._name:(this._name=t,this)}helpGroup(t){return t===void 0?this._helpGroupHeading??"":(this._helpGroupHeading=
t,this)}commandsGroup(t){return t===void 0?this._defaultCommandGroup??"":(this._defaultCommandGroup=t,this)}optionsGroup(t){return t===void 0?this._defaultOptionGroup??"":(this._defaultOptionGroup=t,this)}_initOptionGroup(t){
this._defaultOptionGroup&&!t.helpGroupHeading&&t.helpGroup(this._defaultOptionGroup)}_initCommandGroup(t){this._defaultCommandGroup&&!t.helpGroup()&&t.helpGroup(this._defaultCommandGroup)}nameFromFilename(t){
return this._name=A.basename(t,A.extname(t)),this}executableDir(t){return t===void 0?this._executableDir:(this._executableDir=t,this)}helpInformation(t){let e=this.createHelp(),i=this._getOutputContext(
t);e.prepareContext({error:i.error,helpWidth:i.helpWidth,outputHasColors:i.hasColors});let n=e.formatHelp(this,e);return i.hasColors?n:this._outputConfiguration.stripColor(n)}_getOutputContext(t){t=t||
{};let e=!!t.error,i,n,r;return e?(i=a=>this._outputConfiguration.writeErr(a),n=this._outputConfiguration.getErrHasColors(),r=this._outputConfiguration.getErrHelpWidth()):(i=a=>this._outputConfiguration.
writeOut(a),n=this._outputConfiguration.getOutHasColors(),r=this._outputConfiguration.getOutHelpWidth()),{error:e,write:a=>(n||(a=this._outputConfiguration.stripColor(a)),i(a)),hasColors:n,helpWidth:r}}outputHelp(t){
let e;typeof t=="function"&&(e=t,t=void 0);let i=this._getOutputContext(t),n={error:i.error,write:i.write,command:this};this._getCommandAndAncestors().reverse().forEach(s=>s.emit("beforeAllHelp",n)),this.
emit("beforeHelp",n);let r=this.helpInformation({error:i.error});if(e&&(r=e(r),typeof r!="string"&&!Buffer.isBuffer(r)))throw new Error("outputHelp callback must return a string or a Buffer");i.write(
r),this._getHelpOption()?.long&&this.emit(this._getHelpOption().long),this.emit("afterHelp",n),this._getCommandAndAncestors().forEach(s=>s.emit("afterAllHelp",n))}helpOption(t,e){return typeof t=="boo\
lean"?(t?(this._helpOption===null&&(this._helpOption=void 0),this._defaultOptionGroup&&this._initOptionGroup(this._getHelpOption())):this._helpOption=null,this):(this._helpOption=this.createOption(t??
"-h, --help",e??"display help for command"),(t||e)&&this._initOptionGroup(this._helpOption),this)}_getHelpOption(){return this._helpOption===void 0&&this.helpOption(void 0,void 0),this._helpOption}addHelpOption(t){
return this._helpOption=t,this._initOptionGroup(t),this}help(t){this.outputHelp(t);let e=Number(m.exitCode??0);e===0&&t&&typeof t!="function"&&t.error&&(e=1),this._exit(e,"commander.help","(outputHelp\
)")}addHelpText(t,e){let i=["beforeAll","before","after","afterAll"];if(!i.includes(t))throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${i.join("', '")}'`);let n=`${t}Help`;return this.on(n,r=>{let s;typeof e=="function"?s=e({error:r.error,command:r.command}):s=e,s&&r.write(`${s}
`)}),this}_outputHelpIfRequested(t){let e=this._getHelpOption();e&&t.find(n=>e.is(n))&&(this.outputHelp(),this._exit(0,"commander.helpDisplayed","(outputHelp)"))}};function ft(o){return o.map(t=>{if(!t.
startsWith("--inspect"))return t;let e,i="127.0.0.1",n="9229",r;return(r=t.match(/^(--inspect(-brk)?)$/))!==null?e=r[1]:(r=t.match(/^(--inspect(-brk|-port)?)=([^:]+)$/))!==null?(e=r[1],/^\d+$/.test(r[3])?
n=r[3]:i=r[3]):(r=t.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/))!==null&&(e=r[1],i=r[3],n=r[4]),e&&n!=="0"?`${e}=${i}:${parseInt(n)+1}`:t})}function X(){if(m.env.NO_COLOR||m.env.FORCE_COLOR==="0"||
m.env.FORCE_COLOR==="false")return!1;if(m.env.FORCE_COLOR||m.env.CLICOLOR_FORCE!==void 0)return!0}z.Command=Y;z.useColor=X});var bt=v(w=>{var{Argument:_t}=P(),{Command:Q}=gt(),{CommanderError:ee,InvalidArgumentError:wt}=H(),{Help:ie}=q(),{Option:Ot}=B();w.program=new Q;w.createCommand=o=>new Q(o);w.createOption=(o,t)=>new Ot(
o,t);w.createArgument=(o,t)=>new _t(o,t);w.Command=Q;w.Option=Ot;w.Argument=_t;w.Help=ie;w.CommanderError=ee;w.InvalidArgumentError=wt;w.InvalidOptionArgumentError=wt});var Ct=Wt(bt(),1),{program:ve,createCommand:$e,createArgument:Se,createOption:ke,CommanderError:Z,InvalidArgumentError:C,InvalidOptionArgumentError:He,Command:yt,Argument:Ve,Option:f,Help:Te}=Ct.default;var At=o=>{let t=o.command("adr").description("read and update architecture decision records");d(t,"show <file>","print what the gate reads in one ADR").option("--json","print it as JSON").action(async(e,i)=>{
let{openAdr:n}=await import("./open-QF445NO5.js"),r=await n(i.repo,e),{title:s=null,isTemplate:a,status:h=null,sections:c,marks:l}=r;i.json?b({title:s,template:a,status:h,sections:c,marks:l}):g(
_(ne(r)))}),d(t,"supersede <old> <new>","mark an ADR as superseded by another, and change nothing else").action(async(e,i,n)=>{let{markSuperseded:r}=await import("./mark-2J6C25FX.js");g(_(`${await r(
n.repo,e,i)} is superseded by ${i}.`))})};function ne({title:o,isTemplate:t,status:e,sections:i,marks:n}){return[["title",o||"none found"],["status",e??"none found"],["template",t?"yes":"no"],...Object.
entries(i).map(([s,a])=>[s,a?"yes":"no real content"]),...n.map(s=>["open",s.replaceAll(`
`," ")])].map(([s,a])=>`${s.padEnd(14)}${a}`).join(`
`)}function re(o){if(/^\d+$/.test(o))return Number(o);throw new C("Give a number of lines, such as 2.")}var xt=(o,t)=>{d(o,"check [path...]","enforce the rules: fail on a new finding of severity error").
option("--changed <base>","only the files changed since the merge base with <base>, which decides what is new").addOption(new f("--base <base>","all files, and the merge base with <base> decides what \
is new").conflicts("changed")).addOption(new f("--format <format>","how to print").choices(st.map(({name:e})=>e)).default("text")).option("--context <lines>","lines of source around each finding",re,0).
addOption(new f("--color <when>","colour the text").choices(ot).default("auto")).option("--all","show baselined and suppressed findings too").option("--fix","apply the rules' fixes").option("--dry-run",
"with --fix: print a diff and write nothing").addOption(new f("--update-baseline","record today's findings as the baseline").conflicts("dryRun")).addOption(new f("--prune-baseline","drop from the base\
line what is gone, and add nothing").conflicts(["dryRun","updateBaseline"])).action(async(e,i)=>{if(i.dryRun&&!i.fix)throw new O("--dry-run shows what --fix would do. Give both.");let{openRepository:n}=await import("./repository-2AC3P7HV.js"),
{currentTree:r}=await import("./trees-USUX2Y5D.js"),s=await n(i.repo),a=await r(s),[{runCheck:h}]=await Promise.all([import("./check-run-UO3LYGYG.js"),a.paths()]);await h(s,a,e,i,t),await it()})};var Et=(o,t)=>{d(o,"doctor","check the workflows, the config, the rules and, with a token, GitHub's settings").option("--json","print the result as JSON").action(async e=>{let{openRepository:i}=await import("./repository-2AC3P7HV.js"),
{diagnose:n}=await import("./doctor-U4DO76JT.js"),r=await n(await i(e.repo),t),s=r.every(({state:a})=>a!=="problem");if(e.json)b({pass:s,diagnoses:r});else for(let{state:a,message:h}of r)g(_(`${a.
padEnd(8)} ${h}`));E(s)})};import{readFileSync as se}from"node:fs";var oe=2*65536,vt=o=>{d(o,"gate","judge whether HEAD needs an ADR and links a valid one, with no network").requiredOption("--base <rev>","the branch that HEAD is to be merged into").requiredOption("--\
body-file <file>","the pull request's description; - reads standard input").option("--label <label>","a label of the pull request; may be repeated",(t,e=[])=>[...e,t]).option("--json","print the verdi\
ct as JSON").action(async t=>{let{openRepository:e}=await import("./repository-2AC3P7HV.js"),{localPull:i}=await import("./local-XL2YQ2AB.js"),{judge:n}=await import("./verdict-MR4FLCUC.js"),
r={body:ae(t.bodyFile),labels:t.label??[]},s=await n(await i(await e(t.repo),t.base,r)),{required:a,pass:h,reasons:c,adrs:l,problems:u}=s;t.json?b({required:a,pass:h,reasons:c,adrs:l,problems:u}):g(_(
le(s))),E(h)})};function ae(o){let t;try{t=rt(se(o==="-"?0:o))}catch(e){let i=T(e)==="ENOENT"?"there is no such file":V(e);throw new O(`Cannot read ${o}: ${i}. Give --body-file a file with the pull re\
quest's description.`)}if(t.length<=oe)return t;throw new O(`${o} is far longer than the 65,536 characters that a description can have. Shorten it.`)}function le({required:o,pass:t,reasons:e,adrs:i,problems:n}){
let r=s=>s.map(a=>`  - ${a.replaceAll(`
`," ")}`);return[...o?["An ADR is required, because this change",...r(e)]:["No ADR is required."],...t?["The gate passes."]:["The gate is closed:",...r(n.map(({message:s})=>s))],...t?r(i):[]].join(`
`)}var he=["action","cron","shards","force","showSchedule","setSchedule","removeSchedule"],$t=256;function tt(o,t){let e=new f(o,t);return e.conflicts(he.filter(i=>i!==e.attributeName()))}function ue(o){
if(/^[1-9]\d*$/.test(o)&&Number(o)<=$t)return Number(o);throw new C(`Give a whole number from 1 to ${$t}.`)}var St=o=>{d(o,"init","install the workflows, or look after their schedule").option("--actio\
n <owner/repo@ref>","where the actions are published").option("--cron <expression>","when to mine, in UTC (default: daily, at a minute of this repository's own)").option("--shards <count>","read a hug\
e history on this many runners",ue).option("--force","replace workflows that are already there").addOption(tt("--show-schedule","print the schedule and its next runs")).addOption(tt("--set-schedule <e\
xpression>","change the schedule, and nothing else")).addOption(tt("--remove-schedule","mine only when started by hand")).action(async t=>{let{openRepository:e}=await import("./repository-2AC3P7HV.js"),
{changeSchedule:i,install:n,showSchedule:r}=await import("./init-4RHDA7M7.js"),{publishedAction:s}=await import("./install-VSVKWV6Z.js"),a=await e(t.repo),{cron:h,shards:c,force:l=!1,setSchedule:u}=t;
if(u!==void 0||t.removeSchedule)await i(a,u);else if(!t.showSchedule){let p=t.action??s(k),{lines:x,isComplete:y}=await n(a,{action:p,cron:h,shards:c,force:l});g(_(x.join(`
`))),E(y);return}g(_((await r(a,new Date)).join(`
`)))})};var kt=(o,t)=>{d(o,"mcp","serve the tools for writing and proving rules to a coding assistant, over stdio").action(async e=>{let{openCache:i}=await import("./cache-ISJ3ZC2F.js"),{openRepository:n}=await import("./repository-2AC3P7HV.js"),
{serve:r}=await import("./server-OCFSQSPK.js"),s=await n(e.repo);await r(s,i(s.gitDir,e,t),t)})};function Ht(o,t){return e=>{if((t?/^\d{1,6}$/:/^\d*\.?\d+$/).test(e)&&Number(e)>0)return Number(e);throw new C(`Give a number above 0, such as ${o}.`)}}var Vt=(o,t)=>{d(o,"mine","find recurring mistak\
es, and propose a proved rule for each").option("--max <number>","how many proposals (default: 10, or 1 with --write)",Ht("10",!0)).option("--json","print the result as JSON").option("--write","write \
the files of the best proposal into the work tree").addOption(new f("--open-pr","open a pull request for the best proposal, as the action does").conflicts(["write","json"])).addOption(new f("--explain\
 <id>","show why a candidate ranked or fell").conflicts(["write","openPr"])).option("--focus <path>","only mistakes that were fixed in this file or folder").option("--from-commit <rev>","only what thi\
s commit fixed, even if it was fixed just once").addOption(new f("--source <name...>","ask only these sources").choices(["history","catalogue","docs","agent"])).option("--github","also read reviews, i\
ssues and discussions, with the token in GITHUB_TOKEN").option("--model <provider/name>","add the agent; its key, if any, is in LINTER_MINER_API_KEY").option("--base-url <url>","where the model is ser\
ved").option("--ask <words>","with --model: a mistake to write a rule for").option("--time-budget <seconds>","stop with a partial result; the next run goes on from there",Ht("600",!1)).addOption(new f(
"--shard <i/n>","read one share of the history into the cache, and stop").conflicts(["write","openPr","explain"])).action(async e=>{let{runMine:i}=await import("./mine-run-FY27OWUI.js");await i(e,t)})};var $=(o,t=[])=>[...t,o];function Tt(o){if(/^[1-9]\d*$/.test(o))return Number(o);throw new C("Give a whole number above 0.")}var ce=`
Templates:
  forbidden-import      --module NAME...
  dependency-direction  --from FOLDER... --to FOLDER...
  max-parameters        [--max 5]
  max-nesting           [--max 4]
  max-function-length   [--max 60]
  max-file-length       [--max 500]
  undocumented-api
  naming                --kind KIND [--style STYLE | --match REGEX [--example NAME]]`,Ft=(o,t)=>{d(o,"new <id>","write a rule, its fixtures and an ADR draft").option("--lang <language>","the rule's la\
nguage").option("--bad <code>","code with the mistake (repeatable)",$).option("--good <code>","the same code, put right (one for each --bad)",$).addOption(new f("--from-commit <revision>","generalise \
the fix in a commit").conflicts(["bad","good"])).option("--pick <number>","with --from-commit: which of the commit's rules (default: the best)",Tt).addOption(new f("--template <name>","fill in a templ\
ate").conflicts(["bad","good","fromCommit"])).option("--module <name>","a module that must not be imported (repeatable)",$).option("--from <folder>","a folder whose imports are limited (repeatable)",$).
option("--to <folder>","a folder that it must not import (repeatable)",$).option("--max <number>","the limit",Tt).option("--kind <kind>","what is named, such as function, type or variable").option("--\
style <style>","camelCase, PascalCase, MixedCaps, snake_case or UPPER_CASE").addOption(new f("--match <regex>","what a name must match").conflicts("style")).option("--example <name>","a name that matc\
hes it").addOption(new f("--severity <level>","how grave a finding is").choices(lt).default("error")).option("--message <text>","what a finding says").option("--files <glob>","only these files (repeat\
able)",$).option("--ignores <glob>","not these files (repeatable)",$).option("--no-baseline","let today's findings count as new").option("--dry-run","print the files and write nothing").addHelpText("a\
fter",ce).action(async(e,i)=>{let{runNew:n}=await import("./new-run-BKLIRAFI.js");await n(e,i,t)})};var Pt=(o,t)=>{d(o,"prove <rule>","judge a rule's file against the repository and its history").option("--tests <file>","its fixtures (default: those with its id in .linter-miner/tests)").option("--js\
on","print the result as JSON").action(async(e,i)=>{let{runProve:n}=await import("./prove-run-DPBDKRPW.js");await n(e,i,t)})};import{accessSync as pe,constants as me,existsSync as de,realpathSync as fe}from"node:fs";import{dirname as Rt,relative as ge,resolve as Dt}from"node:path";var Nt=(o,t)=>{d(o,"report","write one page on the proposals, the rules and their health").option("--out <file>","the HTML file to write").option("--json","print the same data as JSON").option("--max \
<n>","the most proposals; 0 mines nothing",_e,10).action(async e=>{if(!e.out&&!e.json)throw new O("Give --out FILE.html for the page, or --json for its data.");let i=e.out&&we(e.out),{openRepository:n}=await import("./repository-2AC3P7HV.js"),
{openCache:r}=await import("./cache-ISJ3ZC2F.js"),{writeFiles:s}=await import("./write-SL3LQ7FC.js"),{makeReport:a}=await import("./report-2XEVVZ2H.js"),{renderPage:h}=await import("./page-PPVKWMEY.js"),
c=await n(e.repo),l=r(c.gitDir,e,t),u=await a(c,{log:t,cache:l,max:e.max});i&&(s(i.root,[{path:i.path,content:h(u)}]),t.info(`Wrote ${e.out}.`)),e.json&&b(u)})};function _e(o){if(!/^\d{1,4}$/.test(o))
throw new C("Give a whole number from 0 to 9999.");return Number(o)}function we(o){if(!/\.html?$/i.test(o))throw new O(`--out writes a page, so "${o}" must end in .html. For the data, use --json.`);let t=Rt(
Dt(o));for(;!de(t);)t=Rt(t);try{pe(t,me.W_OK)}catch{throw new O(`Cannot write ${o}: ${t} is not writable. Give --out another place.`)}return{root:fe(t),path:ge(t,Dt(o))}}var Gt=o=>{d(o,"test [id...]","run the rules' fixtures").option("--mutate","also change each rule in small ways, and fail where no fixture notices").option("--json","print the result as JSON").action(
async(t,e)=>{let{openRepository:i}=await import("./repository-2AC3P7HV.js"),{currentTree:n}=await import("./trees-USUX2Y5D.js"),{testRules:r}=await import("./test-KVOFFO7V.js"),{renderTests:s}=await import("./tests-SZZHQY7D.js"),
a=await n(await i(e.repo)),h=await r(a,{ids:t,mutate:e.mutate});e.json?b(h):g(s(h,{colours:at("auto"),printable:_})),E(h.pass)})};var It=[Vt,Pt,Ft,Gt,xt,vt,At,Nt,St,Et,kt];var et=nt(process.stderr),jt=new yt("linter-miner").description(k.description).version(k.version).exitOverride();for(let o of It)o(jt,et);process.stdout.on("error",o=>{if(T(o)!=="EPIPE")throw o});try{
await jt.parseAsync()}catch(o){if(process.exitCode=o instanceof Z&&o.exitCode===0?0:2,o instanceof O)et.info(`error: ${o.message}`);else if(!(o instanceof Z)){let t=process.env.LINTER_MINER_DEBUG&&o instanceof
Error?o.stack:V(o);et.info(`error: ${t}
This is a fault in linter-miner. Set LINTER_MINER_DEBUG=1 for a trace to report.`)}}
