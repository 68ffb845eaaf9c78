#!/usr/bin/env node
import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as lt}from"./shared-check-formats-formats.js";import{a as ht,b as ut}from"./shared-cli-colours.js";import{a as m,b as w,d as A,e as E,f as ct}from"./shared-cli-command.js";import"./shared-check-formats-excerpt.js";
import{a as k}from"./shared-package.js";import"./shared-picocolors-picocolors.js";import"./shared-github-text.js";import{d as O,e as mt}from"./shared-cli-terminal.js";import{a as dt}from"./shared-rule-rule.js";
import"./shared-scan-replacement.js";import"./shared-files-lines.js";import"./shared-group.js";import"./shared-lang-go-language.js";import{a as at}from"./shared-words.js";import{c as pt}from"./shared-files-tree.js";
import"./shared-once.js";import{a as g,b as H,c as V}from"./shared-failure.js";import{a as S,b as v,d as zt}from"./shared-runtime.js";var T=v(W=>{var D=class extends Error{constructor(t,e,i){super(i),Error.captureStackTrace(this,this.constructor),this.name=this.constructor.name,this.code=e,this.exitCode=t,this.nestedError=void 0}},j=class extends D{constructor(t){
super(1,"commander.invalidArgument",t),Error.captureStackTrace(this,this.constructor),this.name=this.constructor.name}};W.CommanderError=D;W.InvalidArgumentError=j});var R=v(q=>{var{InvalidArgumentError:Qt}=T(),M=class{constructor(t,e){switch(this.description=e||"",this.variadic=!1,this.parseArg=void 0,this.defaultValue=void 0,this.defaultValueDescription=void 0,this.
argChoices=void 0,t[0]){case"<":this.required=!0,this._name=t.slice(1,-1);break;case"[":this.required=!1,this._name=t.slice(1,-1);break;default:this.required=!0,this._name=t;break}this._name.endsWith(
"...")&&(this.variadic=!0,this._name=this._name.slice(0,-3))}name(){return this._name}_collectValue(t,e){return e===this.defaultValue||!Array.isArray(e)?[t]:(e.push(t),e)}default(t,e){return this.defaultValue=
t,this.defaultValueDescription=e,this}argParser(t){return this.parseArg=t,this}choices(t){return this.argChoices=t.slice(),this.parseArg=(e,i)=>{if(!this.argChoices.includes(e))throw new Qt(`Allowed c\
hoices are ${this.argChoices.join(", ")}.`);return this.variadic?this._collectValue(e,i):e},this}argRequired(){return this.required=!0,this}argOptional(){return this.required=!1,this}};function Zt(o){
let t=o.name()+(o.variadic===!0?"...":"");return o.required?"<"+t+">":"["+t+"]"}q.Argument=M;q.humanReadableArgName=Zt});var B=v(U=>{var{humanReadableArgName:te}=R(),L=class{constructor(){this.helpWidth=void 0,this.minWidthToWrap=40,this.sortSubcommands=!1,this.sortOptions=!1,this.showGlobalOptions=!1}prepareContext(t){
this.helpWidth=this.helpWidth??t.helpWidth??80}visibleCommands(t){let e=t.commands.filter(n=>!n._hidden),i=t._getHelpCommand();return i&&!i._hidden&&e.push(i),this.sortSubcommands&&e.sort((n,s)=>n.name().
localeCompare(s.name())),e}compareOptions(t,e){let i=n=>n.short?n.short.replace(/^-/,""):n.long.replace(/^--/,"");return i(t).localeCompare(i(e))}visibleOptions(t){let e=t.options.filter(n=>!n.hidden),
i=t._getHelpOption();if(i&&!i.hidden){let n=i.short&&t._findOption(i.short),s=i.long&&t._findOption(i.long);!n&&!s?e.push(i):i.long&&!s?e.push(t.createOption(i.long,i.description)):i.short&&!n&&e.push(
t.createOption(i.short,i.description))}return this.sortOptions&&e.sort(this.compareOptions),e}visibleGlobalOptions(t){if(!this.showGlobalOptions)return[];let e=[];for(let i=t.parent;i;i=i.parent){let n=i.
options.filter(s=>!s.hidden);e.push(...n)}return this.sortOptions&&e.sort(this.compareOptions),e}visibleArguments(t){return t._argsDescription&&t.registeredArguments.forEach(e=>{e.description=e.description||
t._argsDescription[e.name()]||""}),t.registeredArguments.find(e=>e.description)?t.registeredArguments:[]}subcommandTerm(t){let e=t.registeredArguments.map(i=>te(i)).join(" ");return t._name+(t._aliases[0]?
"|"+t._aliases[0]:"")+(t.options.length?" [options]":"")+(e?" "+e:"")}optionTerm(t){return t.flags}argumentTerm(t){return t.name()}longestSubcommandTermLength(t,e){return e.visibleCommands(t).reduce((i,n)=>Math.
max(i,this.displayWidth(e.styleSubcommandTerm(e.subcommandTerm(n)))),0)}longestOptionTermLength(t,e){return e.visibleOptions(t).reduce((i,n)=>Math.max(i,this.displayWidth(e.styleOptionTerm(e.optionTerm(
n)))),0)}longestGlobalOptionTermLength(t,e){return e.visibleGlobalOptions(t).reduce((i,n)=>Math.max(i,this.displayWidth(e.styleOptionTerm(e.optionTerm(n)))),0)}longestArgumentTermLength(t,e){return e.
visibleArguments(t).reduce((i,n)=>Math.max(i,this.displayWidth(e.styleArgumentTerm(e.argumentTerm(n)))),0)}commandUsage(t){let e=t._name;t._aliases[0]&&(e=e+"|"+t._aliases[0]);let i="";for(let n=t.parent;n;n=
n.parent)i=n.name()+" "+i;return i+e+" "+t.usage()}commandDescription(t){return t.description()}subcommandDescription(t){return t.summary()||t.description()}optionDescription(t){let e=[];if(t.argChoices&&
e.push(`choices: ${t.argChoices.map(i=>JSON.stringify(i)).join(", ")}`),t.defaultValue!==void 0&&(t.required||t.optional||t.isBoolean()&&typeof t.defaultValue=="boolean")&&e.push(`default: ${t.defaultValueDescription||
JSON.stringify(t.defaultValue)}`),t.presetArg!==void 0&&t.optional&&e.push(`preset: ${JSON.stringify(t.presetArg)}`),t.envVar!==void 0&&e.push(`env: ${t.envVar}`),e.length>0){let i=`(${e.join(", ")})`;
return t.description?`${t.description} ${i}`:i}return t.description}argumentDescription(t){let e=[];if(t.argChoices&&e.push(`choices: ${t.argChoices.map(i=>JSON.stringify(i)).join(", ")}`),t.defaultValue!==
void 0&&e.push(`default: ${t.defaultValueDescription||JSON.stringify(t.defaultValue)}`),e.length>0){let i=`(${e.join(", ")})`;return t.description?`${t.description} ${i}`:i}return t.description}formatItemList(t,e,i){
return e.length===0?[]:[i.styleTitle(t),...e,""]}groupItems(t,e,i){let n=new Map;return t.forEach(s=>{let r=i(s);n.has(r)||n.set(r,[])}),e.forEach(s=>{let r=i(s);n.has(r)||n.set(r,[]),n.get(r).push(s)}),
n}formatHelp(t,e){let i=e.padWidth(t,e),n=e.helpWidth??80;function s(u,p){return e.formatItem(u,i,p,e)}let r=[`${e.styleTitle("Usage:")} ${e.styleUsage(e.commandUsage(t))}`,""],a=e.commandDescription(
t);a.length>0&&(r=r.concat([e.boxWrap(e.styleCommandDescription(a),n),""]));let l=e.visibleArguments(t).map(u=>s(e.styleArgumentTerm(e.argumentTerm(u)),e.styleArgumentDescription(e.argumentDescription(
u))));if(r=r.concat(this.formatItemList("Arguments:",l,e)),this.groupItems(t.options,e.visibleOptions(t),u=>u.helpGroupHeading??"Options:").forEach((u,p)=>{let _=u.map(y=>s(e.styleOptionTerm(e.optionTerm(
y)),e.styleOptionDescription(e.optionDescription(y))));r=r.concat(this.formatItemList(p,_,e))}),e.showGlobalOptions){let u=e.visibleGlobalOptions(t).map(p=>s(e.styleOptionTerm(e.optionTerm(p)),e.styleOptionDescription(
e.optionDescription(p))));r=r.concat(this.formatItemList("Global Options:",u,e))}return this.groupItems(t.commands,e.visibleCommands(t),u=>u.helpGroup()||"Commands:").forEach((u,p)=>{let _=u.map(y=>s(
e.styleSubcommandTerm(e.subcommandTerm(y)),e.styleSubcommandDescription(e.subcommandDescription(y))));r=r.concat(this.formatItemList(p,_,e))}),r.join(`
`)}displayWidth(t){return ft(t).length}styleTitle(t){return t}styleUsage(t){return t.split(" ").map(e=>e==="[options]"?this.styleOptionText(e):e==="[command]"?this.styleSubcommandText(e):e[0]==="["||e[0]===
"<"?this.styleArgumentText(e):this.styleCommandText(e)).join(" ")}styleCommandDescription(t){return this.styleDescriptionText(t)}styleOptionDescription(t){return this.styleDescriptionText(t)}styleSubcommandDescription(t){
return this.styleDescriptionText(t)}styleArgumentDescription(t){return this.styleDescriptionText(t)}styleDescriptionText(t){return t}styleOptionTerm(t){return this.styleOptionText(t)}styleSubcommandTerm(t){
return t.split(" ").map(e=>e==="[options]"?this.styleOptionText(e):e[0]==="["||e[0]==="<"?this.styleArgumentText(e):this.styleSubcommandText(e)).join(" ")}styleArgumentTerm(t){return this.styleArgumentText(
t)}styleOptionText(t){return t}styleArgumentText(t){return t}styleSubcommandText(t){return t}styleCommandText(t){return t}padWidth(t,e){return Math.max(e.longestOptionTermLength(t,e),e.longestGlobalOptionTermLength(
t,e),e.longestSubcommandTermLength(t,e),e.longestArgumentTermLength(t,e))}preformatted(t){return/\n[^\S\r\n]/.test(t)}formatItem(t,e,i,n){let r=" ".repeat(2);if(!i)return r+t;let a=t.padEnd(e+t.length-
n.displayWidth(t)),l=2,h=(this.helpWidth??80)-e-l-2,u;return h<this.minWidthToWrap||n.preformatted(i)?u=i:u=n.boxWrap(i,h).replace(/\n/g,`
`+" ".repeat(e+l)),r+a+" ".repeat(l)+u.replace(/\n/g,`
${r}`)}boxWrap(t,e){if(e<this.minWidthToWrap)return t;let i=t.split(/\r\n|\n/),n=/[\s]*[^\s]+/g,s=[];return i.forEach(r=>{let a=r.match(n);if(a===null){s.push("");return}let l=[a.shift()],c=this.displayWidth(
l[0]);a.forEach(h=>{let u=this.displayWidth(h);if(c+u<=e){l.push(h),c+=u;return}s.push(l.join(""));let p=h.trimStart();l=[p],c=this.displayWidth(p)}),s.push(l.join(""))}),s.join(`
`)}};function ft(o){let t=/\x1b\[\d*(;\d*)*m/g;return o.replace(t,"")}U.Help=L;U.stripColor=ft});var X=v(Y=>{var{InvalidArgumentError:ee}=T(),J=class{constructor(t,e){this.flags=t,this.description=e||"",this.required=t.includes("<"),this.optional=t.includes("["),this.variadic=/\w\.\.\.[>\]]$/.test(
t),this.mandatory=!1;let i=ie(t);this.short=i.shortFlag,this.long=i.longFlag,this.negate=!1,this.long&&(this.negate=this.long.startsWith("--no-")),this.defaultValue=void 0,this.defaultValueDescription=
void 0,this.presetArg=void 0,this.envVar=void 0,this.parseArg=void 0,this.hidden=!1,this.argChoices=void 0,this.conflictsWith=[],this.implied=void 0,this.helpGroupHeading=void 0}default(t,e){return this.
defaultValue=t,this.defaultValueDescription=e,this}preset(t){return this.presetArg=t,this}conflicts(t){return this.conflictsWith=this.conflictsWith.concat(t),this}implies(t){let e=t;return typeof t=="\
string"&&(e={[t]:!0}),this.implied=Object.assign(this.implied||{},e),this}env(t){return this.envVar=t,this}argParser(t){return this.parseArg=t,this}makeOptionMandatory(t=!0){return this.mandatory=!!t,
this}hideHelp(t=!0){return this.hidden=!!t,this}_collectValue(t,e){return e===this.defaultValue||!Array.isArray(e)?[t]:(e.push(t),e)}choices(t){return this.argChoices=t.slice(),this.parseArg=(e,i)=>{if(!this.
argChoices.includes(e))throw new ee(`Allowed choices are ${this.argChoices.join(", ")}.`);return this.variadic?this._collectValue(e,i):e},this}name(){return this.long?this.long.replace(/^--/,""):this.
short.replace(/^-/,"")}attributeName(){return this.negate?gt(this.name().replace(/^no-/,"")):gt(this.name())}helpGroup(t){return this.helpGroupHeading=t,this}is(t){return this.short===t||this.long===t}isBoolean(){
return!this.required&&!this.optional&&!this.negate}},K=class{constructor(t){this.positiveOptions=new Map,this.negativeOptions=new Map,this.dualOptions=new Set,t.forEach(e=>{e.negate?this.negativeOptions.
set(e.attributeName(),e):this.positiveOptions.set(e.attributeName(),e)}),this.negativeOptions.forEach((e,i)=>{this.positiveOptions.has(i)&&this.dualOptions.add(i)})}valueFromOption(t,e){let i=e.attributeName();
if(!this.dualOptions.has(i))return!0;let n=this.negativeOptions.get(i).presetArg,s=n!==void 0?n:!1;return e.negate===(s===t)}};function gt(o){return o.split("-").reduce((t,e)=>t+e[0].toUpperCase()+e.slice(
1))}function ie(o){let t,e,i=/^-[^-]$/,n=/^--[^-]/,s=o.split(/[ |,]+/).concat("guard");if(i.test(s[0])&&(t=s.shift()),n.test(s[0])&&(e=s.shift()),!t&&i.test(s[0])&&(t=s.shift()),!t&&n.test(s[0])&&(t=e,
e=s.shift()),s[0].startsWith("-")){let r=s[0],a=`option creation failed due to '${r}' in option flags '${o}'`;throw/^-[^-][^-]/.test(r)?new Error(`${a}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`):i.test(r)?new Error(`${a}
- too many short flags`):n.test(r)?new Error(`${a}
- too many long flags`):new Error(`${a}
- unrecognised flag format`)}if(t===void 0&&e===void 0)throw new Error(`option creation failed due to no flags found in '${o}'.`);return{shortFlag:t,longFlag:e}}Y.Option=J;Y.DualOptions=K});var wt=v(_t=>{function ne(o,t){if(Math.abs(o.length-t.length)>3)return Math.max(o.length,t.length);let e=[];for(let i=0;i<=o.length;i++)e[i]=[i];for(let i=0;i<=t.length;i++)e[0][i]=i;for(let i=1;i<=t.
length;i++)for(let n=1;n<=o.length;n++){let s=1;o[n-1]===t[i-1]?s=0:s=1,e[n][i]=Math.min(e[n-1][i]+1,e[n][i-1]+1,e[n-1][i-1]+s),n>1&&i>1&&o[n-1]===t[i-2]&&o[n-2]===t[i-1]&&(e[n][i]=Math.min(e[n][i],e[n-
2][i-2]+1))}return e[o.length][t.length]}function se(o,t){if(!t||t.length===0)return"";t=Array.from(new Set(t));let e=o.startsWith("--");e&&(o=o.slice(2),t=t.map(r=>r.slice(2)));let i=[],n=3,s=.4;return t.
forEach(r=>{if(r.length<=1)return;let a=ne(o,r),l=Math.max(o.length,r.length);(l-a)/l>s&&(a<n?(n=a,i=[r]):a===n&&i.push(r))}),i.sort((r,a)=>r.localeCompare(a)),e&&(i=i.map(r=>`--${r}`)),i.length>1?`
(Did you mean one of ${i.join(", ")}?)`:i.length===1?`
(Did you mean ${i[0]}?)`:""}_t.suggestSimilar=se});var yt=v(et=>{var re=S("node:events").EventEmitter,z=S("node:child_process"),x=S("node:path"),P=S("node:fs"),d=S("node:process"),{Argument:oe,humanReadableArgName:ae}=R(),{CommanderError:Q}=T(),{Help:le,
stripColor:he}=B(),{Option:Ot,DualOptions:ue}=X(),{suggestSimilar:bt}=wt(),Z=class o extends re{constructor(t){super(),this.commands=[],this.options=[],this.parent=null,this._allowUnknownOption=!1,this.
_allowExcessArguments=!1,this.registeredArguments=[],this._args=this.registeredArguments,this.args=[],this.rawArgs=[],this.processedArgs=[],this._scriptPath=null,this._name=t||"",this._optionValues={},
this._optionValueSources={},this._storeOptionsAsProperties=!1,this._actionHandler=null,this._executableHandler=!1,this._executableFile=null,this._executableDir=null,this._defaultCommandName=null,this.
_exitCallback=null,this._aliases=[],this._combineFlagAndOptionalValue=!0,this._description="",this._summary="",this._argsDescription=void 0,this._enablePositionalOptions=!1,this._passThroughOptions=!1,
this._lifeCycleHooks={},this._showHelpAfterError=!1,this._showSuggestionAfterError=!0,this._savedState=null,this._outputConfiguration={writeOut:e=>d.stdout.write(e),writeErr:e=>d.stderr.write(e),outputError:(e,i)=>i(
e),getOutHelpWidth:()=>d.stdout.isTTY?d.stdout.columns:void 0,getErrHelpWidth:()=>d.stderr.isTTY?d.stderr.columns:void 0,getOutHasColors:()=>tt()??(d.stdout.isTTY&&d.stdout.hasColors?.()),getErrHasColors:()=>tt()??
(d.stderr.isTTY&&d.stderr.hasColors?.()),stripColor:e=>he(e)},this._hidden=!1,this._helpOption=void 0,this._addImplicitHelpCommand=void 0,this._helpCommand=void 0,this._helpConfiguration={},this._helpGroupHeading=
void 0,this._defaultCommandGroup=void 0,this._defaultOptionGroup=void 0}copyInheritedSettings(t){return this._outputConfiguration=t._outputConfiguration,this._helpOption=t._helpOption,this._helpCommand=
t._helpCommand,this._helpConfiguration=t._helpConfiguration,this._exitCallback=t._exitCallback,this._storeOptionsAsProperties=t._storeOptionsAsProperties,this._combineFlagAndOptionalValue=t._combineFlagAndOptionalValue,
this._allowExcessArguments=t._allowExcessArguments,this._enablePositionalOptions=t._enablePositionalOptions,this._showHelpAfterError=t._showHelpAfterError,this._showSuggestionAfterError=t._showSuggestionAfterError,
this}_getCommandAndAncestors(){let t=[];for(let e=this;e;e=e.parent)t.push(e);return t}command(t,e,i){let n=e,s=i;typeof n=="object"&&n!==null&&(s=n,n=null),s=s||{};let[,r,a]=t.match(/([^ ]+) *(.*)/),
l=this.createCommand(r);return n&&(l.description(n),l._executableHandler=!0),s.isDefault&&(this._defaultCommandName=l._name),l._hidden=!!(s.noHelp||s.hidden),l._executableFile=s.executableFile||null,a&&
l.arguments(a),this._registerCommand(l),l.parent=this,l.copyInheritedSettings(this),n?this:l}createCommand(t){return new o(t)}createHelp(){return Object.assign(new le,this.configureHelp())}configureHelp(t){
return t===void 0?this._helpConfiguration:(this._helpConfiguration=t,this)}configureOutput(t){return t===void 0?this._outputConfiguration:(this._outputConfiguration={...this._outputConfiguration,...t},
this)}showHelpAfterError(t=!0){return typeof t!="string"&&(t=!!t),this._showHelpAfterError=t,this}showSuggestionAfterError(t=!0){return this._showSuggestionAfterError=!!t,this}addCommand(t,e){if(!t._name)
throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);return e=e||{},e.isDefault&&(this._defaultCommandName=t._name),(e.noHelp||e.hidden)&&(t._hidden=!0),this._registerCommand(t),t.parent=this,
t._checkForBrokenPassThrough(),this}createArgument(t,e){return new oe(t,e)}argument(t,e,i,n){let s=this.createArgument(t,e);return typeof i=="function"?s.default(n).argParser(i):s.default(i),this.addArgument(
s),this}arguments(t){return t.trim().split(/ +/).forEach(e=>{this.argument(e)}),this}addArgument(t){let e=this.registeredArguments.slice(-1)[0];if(e?.variadic)throw new Error(`only the last argument c\
an be variadic '${e.name()}'`);if(t.required&&t.defaultValue!==void 0&&t.parseArg===void 0)throw new Error(`a default value for a required argument is never used: '${t.name()}'`);return this.registeredArguments.
push(t),this}helpCommand(t,e){if(typeof t=="boolean")return this._addImplicitHelpCommand=t,t&&this._defaultCommandGroup&&this._initCommandGroup(this._getHelpCommand()),this;let i=t??"help [command]",[
,n,s]=i.match(/([^ ]+) *(.*)/),r=e??"display help for command",a=this.createCommand(n);return a.helpOption(!1),s&&a.arguments(s),r&&a.description(r),this._addImplicitHelpCommand=!0,this._helpCommand=a,
(t||e)&&this._initCommandGroup(a),this}addHelpCommand(t,e){return typeof t!="object"?(this.helpCommand(t,e),this):(this._addImplicitHelpCommand=!0,this._helpCommand=t,this._initCommandGroup(t),this)}_getHelpCommand(){
return this._addImplicitHelpCommand??(this.commands.length&&!this._actionHandler&&!this._findCommand("help"))?(this._helpCommand===void 0&&this.helpCommand(void 0,void 0),this._helpCommand):null}hook(t,e){
let i=["preSubcommand","preAction","postAction"];if(!i.includes(t))throw new Error(`Unexpected value for event passed to hook : '${t}'.
Expecting one of '${i.join("', '")}'`);return this._lifeCycleHooks[t]?this._lifeCycleHooks[t].push(e):this._lifeCycleHooks[t]=[e],this}exitOverride(t){return t?this._exitCallback=t:this._exitCallback=
e=>{if(e.code!=="commander.executeSubCommandAsync")throw e},this}_exit(t,e,i){this._exitCallback&&this._exitCallback(new Q(t,e,i)),d.exit(t)}action(t){let e=i=>{let n=this.registeredArguments.length,s=i.
slice(0,n);return this._storeOptionsAsProperties?s[n]=this:s[n]=this.opts(),s.push(this),t.apply(this,s)};return this._actionHandler=e,this}createOption(t,e){return new Ot(t,e)}_callParseArg(t,e,i,n){
try{return t.parseArg(e,i)}catch(s){if(s.code==="commander.invalidArgument"){let r=`${n} ${s.message}`;this.error(r,{exitCode:s.exitCode,code:s.code})}throw s}}_registerOption(t){let e=t.short&&this._findOption(
t.short)||t.long&&this._findOption(t.long);if(e){let i=t.long&&this._findOption(t.long)?t.long:t.short;throw new Error(`Cannot add option '${t.flags}'${this._name&&` to command '${this._name}'`} due t\
o conflicting flag '${i}'
-  already used by option '${e.flags}'`)}this._initOptionGroup(t),this.options.push(t)}_registerCommand(t){let e=n=>[n.name()].concat(n.aliases()),i=e(t).find(n=>this._findCommand(n));if(i){let n=e(this.
_findCommand(i)).join("|"),s=e(t).join("|");throw new Error(`cannot add command '${s}' as already have command '${n}'`)}this._initCommandGroup(t),this.commands.push(t)}addOption(t){this._registerOption(
t);let e=t.name(),i=t.attributeName();if(t.negate){let s=t.long.replace(/^--no-/,"--");this._findOption(s)||this.setOptionValueWithSource(i,t.defaultValue===void 0?!0:t.defaultValue,"default")}else t.
defaultValue!==void 0&&this.setOptionValueWithSource(i,t.defaultValue,"default");let n=(s,r,a)=>{s==null&&t.presetArg!==void 0&&(s=t.presetArg);let l=this.getOptionValue(i);s!==null&&t.parseArg?s=this.
_callParseArg(t,s,l,r):s!==null&&t.variadic&&(s=t._collectValue(s,l)),s==null&&(t.negate?s=!1:t.isBoolean()||t.optional?s=!0:s=""),this.setOptionValueWithSource(i,s,a)};return this.on("option:"+e,s=>{
let r=`error: option '${t.flags}' argument '${s}' is invalid.`;n(s,r,"cli")}),t.envVar&&this.on("optionEnv:"+e,s=>{let r=`error: option '${t.flags}' value '${s}' from env '${t.envVar}' is invalid.`;n(
s,r,"env")}),this}_optionEx(t,e,i,n,s){if(typeof e=="object"&&e instanceof Ot)throw new Error("To add an Option object use addOption() instead of option() or requiredOption()");let r=this.createOption(
e,i);if(r.makeOptionMandatory(!!t.mandatory),typeof n=="function")r.default(s).argParser(n);else if(n instanceof RegExp){let a=n;n=(l,c)=>{let h=a.exec(l);return h?h[0]:c},r.default(s).argParser(n)}else
r.default(n);return this.addOption(r)}option(t,e,i,n){return this._optionEx({},t,e,i,n)}requiredOption(t,e,i,n){return this._optionEx({mandatory:!0},t,e,i,n)}combineFlagAndOptionalValue(t=!0){return this.
_combineFlagAndOptionalValue=!!t,this}allowUnknownOption(t=!0){return this._allowUnknownOption=!!t,this}allowExcessArguments(t=!0){return this._allowExcessArguments=!!t,this}enablePositionalOptions(t=!0){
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
_optionValues},this._optionValueSources={...this._savedState._optionValueSources},this.args=[],this.processedArgs=[]}_checkForMissingExecutable(t,e,i){if(P.existsSync(t))return;let n=e?`searched for l\
ocal subcommand relative to directory '${e}'`:"no directory for search for local subcommand, use .executableDir() to supply a custom directory",s=`'${t}' does not exist
 - if '${i}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${n}`;throw new Error(s)}_executeSubCommand(t,e){e=e.slice();let i=!1,n=[".js",".ts",".tsx",".mjs",".cjs"];function s(h,u){let p=x.resolve(h,u);if(P.existsSync(p))return p;if(n.includes(x.extname(u)))
return;let _=n.find(y=>P.existsSync(`${p}${y}`));if(_)return`${p}${_}`}this._checkForMissingMandatoryOptions(),this._checkForConflictingOptions();let r=t._executableFile||`${this._name}-${t._name}`,a=this.
_executableDir||"";if(this._scriptPath){let h;try{h=P.realpathSync(this._scriptPath)}catch{h=this._scriptPath}a=x.resolve(x.dirname(h),a)}if(a){let h=s(a,r);if(!h&&!t._executableFile&&this._scriptPath){
let u=x.basename(this._scriptPath,x.extname(this._scriptPath));u!==this._name&&(h=s(a,`${u}-${t._name}`))}r=h||r}i=n.includes(x.extname(r));let l;d.platform!=="win32"?i?(e.unshift(r),e=Ct(d.execArgv).
concat(e),l=z.spawn(d.argv[0],e,{stdio:"inherit"})):l=z.spawn(r,e,{stdio:"inherit"}):(this._checkForMissingExecutable(r,a,t._name),e.unshift(r),e=Ct(d.execArgv).concat(e),l=z.spawn(d.execPath,e,{stdio:"\
inherit"})),l.killed||["SIGUSR1","SIGUSR2","SIGTERM","SIGINT","SIGHUP"].forEach(u=>{d.on(u,()=>{l.killed===!1&&l.exitCode===null&&l.kill(u)})});let c=this._exitCallback;l.on("close",h=>{h=h??1,c?c(new Q(
h,"commander.executeSubCommandAsync","(close)")):d.exit(h)}),l.on("error",h=>{if(h.code==="ENOENT")this._checkForMissingExecutable(r,a,t._name);else if(h.code==="EACCES")throw new Error(`'${r}' not ex\
ecutable`);if(!c)d.exit(1);else{let u=new Q(1,"commander.executeSubCommandAsync","(error)");u.nestedError=h,c(u)}}),this.runningCommand=l}_dispatchSubcommand(t,e,i){let n=this._findCommand(t);n||this.
help({error:!0}),n._prepareForParse();let s;return s=this._chainOrCallSubCommandHook(s,n,"preSubcommand"),s=this._chainOrCall(s,()=>{if(n._executableHandler)this._executeSubCommand(n,e.concat(i));else
return n._parseCommand(e,i)}),s}_dispatchHelpCommand(t){t||this.help();let e=this._findCommand(t);return e&&!e._executableHandler&&e.help(),this._dispatchSubcommand(t,[],[this._getHelpOption()?.long??
this._getHelpOption()?.short??"--help"])}_checkNumberOfArguments(){this.registeredArguments.forEach((t,e)=>{t.required&&this.args[e]==null&&this.missingArgument(t.name())}),!(this.registeredArguments.
length>0&&this.registeredArguments[this.registeredArguments.length-1].variadic)&&this.args.length>this.registeredArguments.length&&this._excessArguments(this.args)}_processArguments(){let t=(i,n,s)=>{
let r=n;if(n!==null&&i.parseArg){let a=`error: command-argument value '${n}' is invalid for argument '${i.name()}'.`;r=this._callParseArg(i,n,s,a)}return r};this._checkNumberOfArguments();let e=[];this.
registeredArguments.forEach((i,n)=>{let s=i.defaultValue;i.variadic?n<this.args.length?(s=this.args.slice(n),i.parseArg&&(s=s.reduce((r,a)=>t(i,a,r),i.defaultValue))):s===void 0&&(s=[]):n<this.args.length&&
(s=this.args[n],i.parseArg&&(s=t(i,s,i.defaultValue))),e[n]=s}),this.processedArgs=e}_chainOrCall(t,e){return t?.then&&typeof t.then=="function"?t.then(()=>e()):e()}_chainOrCallHooks(t,e){let i=t,n=[];
return this._getCommandAndAncestors().reverse().filter(s=>s._lifeCycleHooks[e]!==void 0).forEach(s=>{s._lifeCycleHooks[e].forEach(r=>{n.push({hookedCommand:s,callback:r})})}),e==="postAction"&&n.reverse(),
n.forEach(s=>{i=this._chainOrCall(i,()=>s.callback(s.hookedCommand,this))}),i}_chainOrCallSubCommandHook(t,e,i){let n=t;return this._lifeCycleHooks[i]!==void 0&&this._lifeCycleHooks[i].forEach(s=>{n=this.
_chainOrCall(n,()=>s(this,e))}),n}_parseCommand(t,e){let i=this.parseOptions(e);if(this._parseOptionsEnv(),this._parseOptionsImplied(),t=t.concat(i.operands),e=i.unknown,this.args=t.concat(e),t&&this.
_findCommand(t[0]))return this._dispatchSubcommand(t[0],t.slice(1),e);if(this._getHelpCommand()&&t[0]===this._getHelpCommand().name())return this._dispatchHelpCommand(t[1]);if(this._defaultCommandName)
return this._outputHelpIfRequested(e),this._dispatchSubcommand(this._defaultCommandName,t,e);this.commands.length&&this.args.length===0&&!this._actionHandler&&!this._defaultCommandName&&this.help({error:!0}),
this._outputHelpIfRequested(i.unknown),this._checkForMissingMandatoryOptions(),this._checkForConflictingOptions();let n=()=>{i.unknown.length>0&&this.unknownOption(i.unknown[0])},s=`command:${this.name()}`;
if(this._actionHandler){n(),this._processArguments();let r;return r=this._chainOrCallHooks(r,"preAction"),r=this._chainOrCall(r,()=>this._actionHandler(this.processedArgs)),this.parent&&(r=this._chainOrCall(
r,()=>{this.parent.emit(s,t,e)})),r=this._chainOrCallHooks(r,"postAction"),r}if(this.parent?.listenerCount(s))n(),this._processArguments(),this.parent.emit(s,t,e);else if(t.length){if(this._findCommand(
"*"))return this._dispatchSubcommand("*",t,e);this.listenerCount("command:*")?this.emit("command:*",t,e):this.commands.length?this.unknownCommand():(n(),this._processArguments())}else this.commands.length?
(n(),this.help({error:!0})):(n(),this._processArguments())}_findCommand(t){if(t)return this.commands.find(e=>e._name===t||e._aliases.includes(t))}_findOption(t){return this.options.find(e=>e.is(t))}_checkForMissingMandatoryOptions(){
this._getCommandAndAncestors().forEach(t=>{t.options.forEach(e=>{e.mandatory&&t.getOptionValue(e.attributeName())===void 0&&t.missingMandatoryOptionValue(e)})})}_checkForConflictingLocalOptions(){let t=this.
options.filter(i=>{let n=i.attributeName();return this.getOptionValue(n)===void 0?!1:this.getOptionValueSource(n)!=="default"});t.filter(i=>i.conflictsWith.length>0).forEach(i=>{let n=t.find(s=>i.conflictsWith.
includes(s.attributeName()));n&&this._conflictingOption(i,n)})}_checkForConflictingOptions(){this._getCommandAndAncestors().forEach(t=>{t._checkForConflictingLocalOptions()})}parseOptions(t){let e=[],
i=[],n=e;function s(h){return h.length>1&&h[0]==="-"}let r=h=>/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(h)?!this._getCommandAndAncestors().some(u=>u.options.map(p=>p.short).some(p=>/^-\d$/.test(p))):!1,a=null,
l=null,c=0;for(;c<t.length||l;){let h=l??t[c++];if(l=null,h==="--"){n===i&&n.push(h),n.push(...t.slice(c));break}if(a&&(!s(h)||r(h))){this.emit(`option:${a.name()}`,h);continue}if(a=null,s(h)){let u=this.
_findOption(h);if(u){if(u.required){let p=t[c++];p===void 0&&this.optionMissingArgument(u),this.emit(`option:${u.name()}`,p)}else if(u.optional){let p=null;c<t.length&&(!s(t[c])||r(t[c]))&&(p=t[c++]),
this.emit(`option:${u.name()}`,p)}else this.emit(`option:${u.name()}`);a=u.variadic?u:null;continue}}if(h.length>2&&h[0]==="-"&&h[1]!=="-"){let u=this._findOption(`-${h[1]}`);if(u){u.required||u.optional&&
this._combineFlagAndOptionalValue?this.emit(`option:${u.name()}`,h.slice(2)):(this.emit(`option:${u.name()}`),l=`-${h.slice(2)}`);continue}}if(/^--[^=]+=/.test(h)){let u=h.indexOf("="),p=this._findOption(
h.slice(0,u));if(p&&(p.required||p.optional)){this.emit(`option:${p.name()}`,h.slice(u+1));continue}}if(n===e&&s(h)&&!(this.commands.length===0&&r(h))&&(n=i),(this._enablePositionalOptions||this._passThroughOptions)&&
e.length===0&&i.length===0){if(this._findCommand(h)){e.push(h),i.push(...t.slice(c));break}else if(this._getHelpCommand()&&h===this._getHelpCommand().name()){e.push(h,...t.slice(c));break}else if(this.
_defaultCommandName){i.push(h,...t.slice(c));break}}if(this._passThroughOptions){n.push(h,...t.slice(c));break}n.push(h)}return{operands:e,unknown:i}}opts(){if(this._storeOptionsAsProperties){let t={},
e=this.options.length;for(let i=0;i<e;i++){let n=this.options[i].attributeName();t[n]=n===this._versionOptionName?this._version:this[n]}return t}return this._optionValues}optsWithGlobals(){return this.
_getCommandAndAncestors().reduce((t,e)=>Object.assign(t,e.opts()),{})}error(t,e){this._outputConfiguration.outputError(`${t}
`,this._outputConfiguration.writeErr),typeof this._showHelpAfterError=="string"?this._outputConfiguration.writeErr(`${this._showHelpAfterError}
`):this._showHelpAfterError&&(this._outputConfiguration.writeErr(`
`),this.outputHelp({error:!0}));let i=e||{},n=i.exitCode||1,s=i.code||"commander.error";this._exit(n,s,t)}_parseOptionsEnv(){this.options.forEach(t=>{if(t.envVar&&t.envVar in d.env){let e=t.attributeName();
(this.getOptionValue(e)===void 0||["default","config","env"].includes(this.getOptionValueSource(e)))&&(t.required||t.optional?this.emit(`optionEnv:${t.name()}`,d.env[t.envVar]):this.emit(`optionEnv:${t.
name()}`))}})}_parseOptionsImplied(){let t=new ue(this.options),e=i=>this.getOptionValue(i)!==void 0&&!["default","implied"].includes(this.getOptionValueSource(i));this.options.filter(i=>i.implied!==void 0&&
e(i.attributeName())&&t.valueFromOption(this.getOptionValue(i.attributeName()),i)).forEach(i=>{Object.keys(i.implied).filter(n=>!e(n)).forEach(n=>{this.setOptionValueWithSource(n,i.implied[n],"implied")})})}missingArgument(t){
let e=`error: missing required argument '${t}'`;this.error(e,{code:"commander.missingArgument"})}optionMissingArgument(t){let e=`error: option '${t.flags}' argument missing`;this.error(e,{code:"comman\
der.optionMissingArgument"})}missingMandatoryOptionValue(t){let e=`error: required option '${t.flags}' not specified`;this.error(e,{code:"commander.missingMandatoryOptionValue"})}_conflictingOption(t,e){
let i=r=>{let a=r.attributeName(),l=this.getOptionValue(a),c=this.options.find(u=>u.negate&&a===u.attributeName()),h=this.options.find(u=>!u.negate&&a===u.attributeName());return c&&(c.presetArg===void 0&&
l===!1||c.presetArg!==void 0&&l===c.presetArg)?c:h||r},n=r=>{let a=i(r),l=a.attributeName();return this.getOptionValueSource(l)==="env"?`environment variable '${a.envVar}'`:`option '${a.flags}'`},s=`e\
rror: ${n(t)} cannot be used with ${n(e)}`;this.error(s,{code:"commander.conflictingOption"})}unknownOption(t){if(this._allowUnknownOption)return;let e="";if(t.startsWith("--")&&this._showSuggestionAfterError){
let n=[],s=this;do{let r=s.createHelp().visibleOptions(s).filter(a=>a.long).map(a=>a.long);n=n.concat(r),s=s.parent}while(s&&!s._enablePositionalOptions);e=bt(t,n)}let i=`error: unknown option '${t}'${e}`;
this.error(i,{code:"commander.unknownOption"})}_excessArguments(t){if(this._allowExcessArguments)return;let e=this.registeredArguments.length,i=e===1?"":"s",s=`error: too many arguments${this.parent?`\
 for '${this.name()}'`:""}. Expected ${e} argument${i} but got ${t.length}.`;this.error(s,{code:"commander.excessArguments"})}unknownCommand(){let t=this.args[0],e="";if(this._showSuggestionAfterError){
let n=[];this.createHelp().visibleCommands(this).forEach(s=>{n.push(s.name()),s.alias()&&n.push(s.alias())}),e=bt(t,n)}let i=`error: unknown command '${t}'${e}`;this.error(i,{code:"commander.unknownCo\
mmand"})}version(t,e,i){if(t===void 0)return this._version;this._version=t,e=e||"-V, --version",i=i||"output the version number";let n=this.createOption(e,i);return this._versionOptionName=n.attributeName(),
this._registerOption(n),this.on("option:"+n.name(),()=>{this._outputConfiguration.writeOut(`${t}
`),this._exit(0,"commander.version",t)}),this}description(t,e){return t===void 0&&e===void 0?this._description:(this._description=t,e&&(this._argsDescription=e),this)}summary(t){return t===void 0?this.
_summary:(this._summary=t,this)}alias(t){if(t===void 0)return this._aliases[0];let e=this;if(this.commands.length!==0&&this.commands[this.commands.length-1]._executableHandler&&(e=this.commands[this.commands.
length-1]),t===e._name)throw new Error("Command alias can't be the same as its name");let i=this.parent?._findCommand(t);if(i){let n=[i.name()].concat(i.aliases()).join("|");throw new Error(`cannot ad\
d alias '${t}' to command '${this.name()}' as already have command '${n}'`)}return e._aliases.push(t),this}aliases(t){return t===void 0?this._aliases:(t.forEach(e=>this.alias(e)),this)}usage(t){if(t===
void 0){if(this._usage)return this._usage;let e=this.registeredArguments.map(i=>ae(i));return[].concat(this.options.length||this._helpOption!==null?"[options]":[],this.commands.length?"[command]":[],this.
registeredArguments.length?e:[]).join(" ")}return this._usage=t,this}name(t){return t===void 0?this._name:(this._name=t,this)}helpGroup(t){return t===void 0?this._helpGroupHeading??"":(this._helpGroupHeading=
t,this)}commandsGroup(t){return t===void 0?this._defaultCommandGroup??"":(this._defaultCommandGroup=t,this)}optionsGroup(t){return t===void 0?this._defaultOptionGroup??"":(this._defaultOptionGroup=t,this)}_initOptionGroup(t){
this._defaultOptionGroup&&!t.helpGroupHeading&&t.helpGroup(this._defaultOptionGroup)}_initCommandGroup(t){this._defaultCommandGroup&&!t.helpGroup()&&t.helpGroup(this._defaultCommandGroup)}nameFromFilename(t){
return this._name=x.basename(t,x.extname(t)),this}executableDir(t){return t===void 0?this._executableDir:(this._executableDir=t,this)}helpInformation(t){let e=this.createHelp(),i=this._getOutputContext(
t);e.prepareContext({error:i.error,helpWidth:i.helpWidth,outputHasColors:i.hasColors});let n=e.formatHelp(this,e);return i.hasColors?n:this._outputConfiguration.stripColor(n)}_getOutputContext(t){t=t||
{};let e=!!t.error,i,n,s;return e?(i=a=>this._outputConfiguration.writeErr(a),n=this._outputConfiguration.getErrHasColors(),s=this._outputConfiguration.getErrHelpWidth()):(i=a=>this._outputConfiguration.
writeOut(a),n=this._outputConfiguration.getOutHasColors(),s=this._outputConfiguration.getOutHelpWidth()),{error:e,write:a=>(n||(a=this._outputConfiguration.stripColor(a)),i(a)),hasColors:n,helpWidth:s}}outputHelp(t){
let e;typeof t=="function"&&(e=t,t=void 0);let i=this._getOutputContext(t),n={error:i.error,write:i.write,command:this};this._getCommandAndAncestors().reverse().forEach(r=>r.emit("beforeAllHelp",n)),this.
emit("beforeHelp",n);let s=this.helpInformation({error:i.error});if(e&&(s=e(s),typeof s!="string"&&!Buffer.isBuffer(s)))throw new Error("outputHelp callback must return a string or a Buffer");i.write(
s),this._getHelpOption()?.long&&this.emit(this._getHelpOption().long),this.emit("afterHelp",n),this._getCommandAndAncestors().forEach(r=>r.emit("afterAllHelp",n))}helpOption(t,e){return typeof t=="boo\
lean"?(t?(this._helpOption===null&&(this._helpOption=void 0),this._defaultOptionGroup&&this._initOptionGroup(this._getHelpOption())):this._helpOption=null,this):(this._helpOption=this.createOption(t??
"-h, --help",e??"display help for command"),(t||e)&&this._initOptionGroup(this._helpOption),this)}_getHelpOption(){return this._helpOption===void 0&&this.helpOption(void 0,void 0),this._helpOption}addHelpOption(t){
return this._helpOption=t,this._initOptionGroup(t),this}help(t){this.outputHelp(t);let e=Number(d.exitCode??0);e===0&&t&&typeof t!="function"&&t.error&&(e=1),this._exit(e,"commander.help","(outputHelp\
)")}addHelpText(t,e){let i=["beforeAll","before","after","afterAll"];if(!i.includes(t))throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${i.join("', '")}'`);let n=`${t}Help`;return this.on(n,s=>{let r;typeof e=="function"?r=e({error:s.error,command:s.command}):r=e,r&&s.write(`${r}
`)}),this}_outputHelpIfRequested(t){let e=this._getHelpOption();e&&t.find(n=>e.is(n))&&(this.outputHelp(),this._exit(0,"commander.helpDisplayed","(outputHelp)"))}};function Ct(o){return o.map(t=>{if(!t.
startsWith("--inspect"))return t;let e,i="127.0.0.1",n="9229",s;return(s=t.match(/^(--inspect(-brk)?)$/))!==null?e=s[1]:(s=t.match(/^(--inspect(-brk|-port)?)=([^:]+)$/))!==null?(e=s[1],/^\d+$/.test(s[3])?
n=s[3]:i=s[3]):(s=t.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/))!==null&&(e=s[1],i=s[3],n=s[4]),e&&n!=="0"?`${e}=${i}:${parseInt(n)+1}`:t})}function tt(){if(d.env.NO_COLOR||d.env.FORCE_COLOR==="\
0"||d.env.FORCE_COLOR==="false")return!1;if(d.env.FORCE_COLOR||d.env.CLICOLOR_FORCE!==void 0)return!0}et.Command=Z;et.useColor=tt});var vt=v(b=>{var{Argument:At}=R(),{Command:it}=yt(),{CommanderError:ce,InvalidArgumentError:xt}=T(),{Help:pe}=B(),{Option:Et}=X();b.program=new it;b.createCommand=o=>new it(o);b.createOption=(o,t)=>new Et(
o,t);b.createArgument=(o,t)=>new At(o,t);b.Command=it;b.Option=Et;b.Argument=At;b.Help=pe;b.CommanderError=ce;b.InvalidArgumentError=xt;b.InvalidOptionArgumentError=xt});var $t=zt(vt(),1),{program:Ie,createCommand:je,createArgument:We,createOption:Me,CommanderError:nt,InvalidArgumentError:C,InvalidOptionArgumentError:qe,Command:St,Argument:Le,Option:f,Help:Ue}=$t.default;import{existsSync as de}from"node:fs";var kt=["updateBaseline","pruneBaseline"];function Ht(o){if(/^\d+$/.test(o))return Number(o);throw new C("Give a whole number, such as 2.")}function Tt(o,t){let e=o.commands.find(n=>n.name()==="check")?.
options??[],i=n=>/^-./.test(n)&&n!=="--"&&de(n)&&!e.some(({long:s})=>s===n);return t.map(n=>t[2]==="check"&&i(n)?`./${n}`:n)}var Ft=(o,t)=>{m(o,"check [path...]","enforce the rules: fail on a new find\
ing of severity error").option("--changed <base>","only the files changed since the merge base with <base>, which decides what is new").addOption(new f("--base <base>","all files, and the merge base w\
ith <base> decides what is new").conflicts("changed")).addOption(new f("--staged","read the index, as it would be committed; alone, like --changed HEAD").conflicts(kt)).addOption(new f("--stdin-filena\
me <path>","check standard input as if it were this file").conflicts([...kt,"staged"])).option("--rule <id>","run only this rule; repeat it for several",(e,i=[])=>[...i,e]).option("--max-warnings <n>",
"fail on more new warnings than this",Ht).addOption(new f("--format <format>","how to print").choices(lt.map(({name:e})=>e)).default("text")).option("--context <lines>","lines of source around each fi\
nding",Ht,0).addOption(new f("--color <when>","colour the text").choices(ht).default("auto")).option("--all","show baselined and suppressed findings too").addOption(new f("--only-new","leave them out \
of JSON and SARIF too").conflicts("all")).option("--fix","apply the rules' fixes").option("--unsafe","with --fix: also the fixes that are right only sometimes").option("--dry-run","with --fix: print a\
 diff and write nothing").addOption(new f("--update-baseline","record today's findings as the baseline").conflicts("dryRun")).addOption(new f("--prune-baseline","drop from the baseline what is gone, a\
nd add nothing").conflicts(["dryRun","updateBaseline"])).action(async(e,i)=>{if(i.unsafe&&!i.fix)throw new g("--unsafe widens what --fix does. Give both.");if(i.dryRun&&!i.fix)throw new g("--dry-run s\
hows what --fix would do. Give both.");let{openRepository:n}=await import("./lazy-git-repository.js"),{currentTree:s,indexTree:r}=await import("./lazy-git-trees.js"),a=await n(i.repo),l=await(i.
staged?r(a):s(a)),[{runCheck:c}]=await Promise.all([import("./lazy-cli-check-run.js"),l.paths()]);await c(a,l,e,i,t),await ct()})};var Vt=o=>{let t=o.command("adr").description("read and update architecture decision records");m(t,"show <file>","print what the gate reads in one ADR").option("--json","print it as JSON").action(async(e,i)=>{
let{openAdr:n}=await import("./lazy-adr-open.js"),s=await n(i.repo,e),{title:r=null,isTemplate:a,status:l=null,sections:c,marks:h}=s;i.json?A({title:r,template:a,status:l,sections:c,marks:h}):w(
O(me(s)))}),m(t,"supersede <old> <new>","mark an ADR as superseded by another, and change nothing else").action(async(e,i,n)=>{let{markSuperseded:s}=await import("./lazy-adr-mark.js");w(O(`${await s(
n.repo,e,i)} is superseded by ${i}.`))})};function me({title:o,isTemplate:t,status:e,sections:i,marks:n}){return[["title",o||"none found"],["status",e??"none found"],["template",t?"yes":"no"],...Object.
entries(i).map(([r,a])=>[r,a?"yes":"no real content"]),...n.map(r=>["open",r.replaceAll(`
`," ")])].map(([r,a])=>`${r.padEnd(14)}${a}`).join(`
`)}var Dt=(o,t)=>{m(o,"doctor","check the workflows, the config, the rules and, with a token, GitHub's settings").option("--json","print the result as JSON").action(async e=>{let{openRepository:i}=await import("./lazy-git-repository.js"),
{diagnose:n}=await import("./lazy-setup-doctor.js"),s=await n(await i(e.repo),t),r=s.every(({state:a})=>a!=="problem");if(e.json)A({pass:r,diagnoses:s});else for(let{state:a,message:l}of s)w(O(`${a.
padEnd(8)} ${l}`));E(r)})};import{readFileSync as fe}from"node:fs";var ge=2*65536,Rt=o=>{m(o,"gate","judge whether HEAD needs an ADR and links a valid one, with no network").option("--base <rev>","the branch that HEAD is to be merged into").option("--body-file <file>",
"the pull request's description; - reads standard input").option("--label <label>","a label of the pull request; may be repeated",(t,e=[])=>[...e,t]).addOption(new f("--history <count>","say which of \
the last merged changes would have needed an ADR").argParser(_e).conflicts(["bodyFile","label"])).option("--json","print the verdict as JSON").action(({history:t,...e})=>t?Oe(e,t):we(e))};function _e(o){
if(/^[1-9]\d{0,8}$/.test(o))return Number(o);throw new C("Give a whole number from 1 up.")}async function we({repo:o,base:t,bodyFile:e,label:i=[],json:n}){if(t===void 0||e===void 0)throw new g("Give -\
-base and --body-file to judge HEAD, or --history to look back.");let{openRepository:s}=await import("./lazy-git-repository.js"),{localPull:r}=await import("./lazy-gate-local.js"),{judge:a}=await import("./lazy-gate-verdict.js"),
l={body:be(e),labels:i},c=await a(await r(await s(o),t,l)),{required:h,pass:u,mode:p,reasons:_,adrs:y,waiver:G=null,problems:I,notes:Xt}=c;n?A({required:h,pass:u,mode:p,reasons:_,adrs:y,waiver:G,problems:I,
notes:Xt}):w(O(Ce(c))),E(u||p==="advise")}async function Oe({repo:o,base:t="HEAD",json:e},i){let{openRepository:n}=await import("./lazy-git-repository.js"),{replayGate:s}=await import("./lazy-gate-history.js"),
r=await n(o),a=await s(r,t,i),l=r.shallow&&a.length<i;if(e)return A({changes:a,partial:l});let c=a.filter(({required:u})=>u),h=[...c.flatMap(({commit:u,subject:p,reasons:_})=>[`${u.slice(0,10)} ${p}`,
...F(_)]),`${c.length} of the last ${at(a.length,"merged change")} would have needed an ADR. Labels are not counted.`,...l?["The clone is shallow: run `git fetch --unshallow` to look further back."]:[]];
w(O(h.join(`
`)))}function be(o){let t;try{t=pt(fe(o==="-"?0:o))}catch(e){let i=V(e)==="ENOENT"?"there is no such file":H(e);throw new g(`Cannot read ${o}: ${i}. Give --body-file a file with the pull request's des\
cription.`)}if(t.length<=ge)return t;throw new g(`${o} is far longer than the 65,536 characters that a description can have. Shorten it.`)}function Ce({required:o,pass:t,mode:e,reasons:i,adrs:n,waiver:s,
problems:r,notes:a}){return[...o?["An ADR is required, because this change",...F(i)]:["No ADR is required."],...s===void 0?[]:["The description waives it:",...F([s])],...t?["The gate passes.",...F(n)]:
["The gate is closed:"],...F(r.map(({message:l})=>l)),...a.map(({message:l})=>`Note: ${l}`),...!t&&e==="advise"?["The gate only advises here, so this fails nothing."]:[]].join(`
`)}function F(o){return o.map(t=>`  - ${t.replaceAll(`
`," ")}`)}var ye=["action","cron","shards","assistant","gate","force","showSchedule","setSchedule","removeSchedule"],Pt=256;function st(o,t){let e=new f(o,t);return e.conflicts(ye.filter(i=>i!==e.attributeName()))}
function Ae(o){if(/^[1-9]\d*$/.test(o)&&Number(o)<=Pt)return Number(o);throw new C(`Give a whole number from 1 to ${Pt}.`)}var Nt=o=>{m(o,"init","install the workflows, or look after their schedule").
option("--action <owner/repo@ref>","where the actions are published").option("--cron <expression>","when to mine, in UTC or the installed timezone (default: daily, at a minute of this repository's own\
)").option("--shards <count>","read a huge history on this many runners",Ae).addOption(new f("--assistant <name>","let a coding assistant look for rules before each run").choices(["claude","none"])).addOption(
new f("--gate <scope>","write a config in which only changes to rules need an ADR").choices(["rules"])).option("--force","replace workflows and settings that are already there").addOption(st("--show-s\
chedule","print the schedule and its next runs")).addOption(st("--set-schedule <expression>","change the schedule, and nothing else")).addOption(st("--remove-schedule","mine only when started by hand")).
action(async t=>{let{openRepository:e}=await import("./lazy-git-repository.js"),{changeSchedule:i,install:n,showSchedule:s}=await import("./lazy-setup-init.js"),{publishedAction:r}=await import("./lazy-setup-install.js"),
a=await e(t.repo),{cron:l,shards:c,assistant:h,gate:u,force:p=!1,setSchedule:_}=t;if(_!==void 0||t.removeSchedule)await i(a,_);else if(!t.showSchedule){let y=t.action??r(k),{lines:G,isComplete:I}=await n(
a,{action:y,cron:l,shards:c,assistant:h,gate:u,force:p});w(O(G.join(`
`))),E(I);return}w(O((await s(a,new Date)).join(`
`)))})};var Gt=(o,t)=>{m(o,"mcp","serve the tools for writing and proving rules to a coding assistant, over stdio").option("--candidates <dir>","keep each accepted rule in this folder, for mine --candidates").
option("--github","also give tasks from reviews, issues and discussions, with the token in GITHUB_TOKEN").action(async e=>{let{openCache:i}=await import("./lazy-files-cache.js"),{openRepository:n}=await import("./lazy-git-repository.js"),
{connect:s}=await import("./lazy-github-client.js"),{localConnection:r}=await import("./lazy-github-remote.js"),{serve:a}=await import("./lazy-mcp-server.js"),l=await n(e.repo),c=e.github?s(await r(
process.env,l),t):void 0,h=i(l.gitDir,e,t);await a(l,{cache:h,log:t,github:c,candidates:e.candidates})})};function It(o,t){return e=>{if((t?/^\d{1,6}$/:/^\d*\.?\d+$/).test(e)&&Number(e)>0)return Number(e);throw new C(`Give a number above 0, such as ${o}.`)}}var jt=(o,t)=>{m(o,"mine","find recurring mistak\
es, and propose a proved rule for each").option("--max <number>","how many proposals (default: 10, or 1 with --write)",It("10",!0)).option("--json","print the result as JSON").option("--write","write \
the files of the best proposal into the work tree").addOption(new f("--open-pr","open a pull request for the best proposal, as the action does").conflicts(["write","json"])).addOption(new f("--explain\
 <id>","show why a candidate ranked or fell").conflicts(["write","openPr"])).addOption(new f("--pick <id>","only this proposal, recommended or not").conflicts(["explain","shard"])).addOption(new f("--\
dismiss <id>","record that this proposal is never to be made again").conflicts(["write","openPr","explain","pick","shard"])).option("--reason <text>","with --dismiss: why, for the record").option("--f\
ocus <path>","only mistakes that were fixed in this file or folder").option("--from-commit <rev>","only what this commit fixed, even if it was fixed just once").addOption(new f("--source <name...>","a\
sk only these sources").choices(["history","catalogue","docs","agent"])).option("--github","also read reviews, issues and discussions, with the token in GITHUB_TOKEN").option("--model <provider/name>",
"add the agent; its key, if any, is in LINTER_MINER_API_KEY").option("--base-url <url>","where the model is served").option("--ask <words>","with --model: a mistake to write a rule for").option("--can\
didates <dir>","also prove each ID.yml in this folder, with its ID-test.yml").option("--time-budget <seconds>","stop with a partial result; the next run goes on from there",It("600",!1)).addOption(new f(
"--shard <i/n>","read one share of the history into the cache, and stop").conflicts(["write","openPr","explain"])).action(async e=>{let{runMine:i}=await import("./lazy-cli-mine-run.js");await i(e,t)})};var $=(o,t=[])=>[...t,o];function Wt(o){if(/^[1-9]\d*$/.test(o))return Number(o);throw new C("Give a whole number above 0.")}var xe=`
Templates:
  forbidden-import      --module NAME...
  dependency-direction  --from FOLDER... --to FOLDER...
  max-parameters        [--max 5]
  max-nesting           [--max 4]
  max-function-length   [--max 60]
  max-file-length       [--max 500]
  undocumented-api
  naming                --kind KIND [--style STYLE | --match REGEX [--example NAME]]`,Mt=(o,t)=>{m(o,"new <id>","write a rule, its fixtures and an ADR draft").option("--lang <language>","the rule's la\
nguage").option("--bad <code>","code with the mistake (repeatable)",$).option("--good <code>","the same code, put right (one for each --bad)",$).addOption(new f("--from-commit <revision>","generalise \
the fix in a commit").conflicts(["bad","good"])).option("--pick <number>","with --from-commit: which of the commit's rules (default: the best)",Wt).addOption(new f("--template <name>","fill in a templ\
ate").conflicts(["bad","good","fromCommit"])).option("--module <name>","a module that must not be imported (repeatable)",$).option("--from <folder>","a folder whose imports are limited (repeatable)",$).
option("--to <folder>","a folder that it must not import (repeatable)",$).option("--max <number>","the limit",Wt).option("--kind <kind>","what is named, such as function, type or variable").option("--\
style <style>","camelCase, PascalCase, MixedCaps, snake_case or UPPER_CASE").addOption(new f("--match <regex>","what a name must match").conflicts("style")).option("--example <name>","a name that matc\
hes it").addOption(new f("--severity <level>","how grave a finding is").choices(dt).default("error")).option("--message <text>","what a finding says").option("--files <glob>","only these files (repeat\
able)",$).option("--ignores <glob>","not these files (repeatable)",$).option("--no-baseline","let today's findings count as new").option("--dry-run","print the files and write nothing").addHelpText("a\
fter",xe).action(async(e,i)=>{let{runNew:n}=await import("./lazy-cli-new-run.js");await n(e,i,t)})};var qt=(o,t)=>{m(o,"prove <rule>","judge a rule's file, or an installed rule, against the repository and its history").option("--fix-commit <revision>","a commit that fixed the mistake, which the rule\
 must catch").option("--tests <file>","its fixtures (default: those with its id in .linter-miner/tests)").option("--json","print the result as JSON").action(async(e,i)=>{let{runProve:n}=await import("./lazy-cli-prove-run.js");
await n(e,i,t)})};import{accessSync as Ee,constants as ve,existsSync as $e,realpathSync as Se}from"node:fs";import{dirname as Lt,relative as ke,resolve as Ut}from"node:path";var Bt=(o,t)=>{m(o,"report","write one page on the proposals, the rules and their health").option("--out <file>","the HTML file to write").option("--json","print the same data as JSON").option("--max \
<n>","the most proposals; 0 mines nothing",He,10).action(async e=>{if(!e.out&&!e.json)throw new g("Give --out FILE.html for the page, or --json for its data.");let i=e.out&&Te(e.out),{openRepository:n}=await import("./lazy-git-repository.js"),
{openCache:s}=await import("./lazy-files-cache.js"),{writeFiles:r}=await import("./lazy-files-write.js"),{makeReport:a}=await import("./lazy-report-report.js"),{renderPage:l}=await import("./lazy-report-page.js"),
c=await n(e.repo),h=s(c.gitDir,e,t),u=await a(c,{log:t,cache:h,max:e.max});i&&(r(i.root,[{path:i.path,content:l(u)}]),t.info(`Wrote ${e.out}.`)),e.json&&A(u)})};function He(o){if(!/^\d{1,4}$/.test(o))
throw new C("Give a whole number from 0 to 9999.");return Number(o)}function Te(o){if(!/\.html?$/i.test(o))throw new g(`--out writes a page, so "${o}" must end in .html. For the data, use --json.`);let t=Lt(
Ut(o));for(;!$e(t);)t=Lt(t);try{Ee(t,ve.W_OK)}catch{throw new g(`Cannot write ${o}: ${t} is not writable. Give --out another place.`)}return{root:Se(t),path:ke(t,Ut(o))}}var Jt=(o,t)=>{m(o,"rules","list the installed rules").option("--json","print them as JSON").action(async e=>(await import("./lazy-cli-rules-run.js")).listRules(e)),m(o,"allow <id> <path:line>","nar\
row a rule so that it passes over this false report").action(async(e,i,n)=>(await import("./lazy-cli-rules-run.js")).allow(e,i,n,t)),m(o,"retire <id>","remove a rule with its fixtures and baseline, \
and say why in its ADR").requiredOption("--reason <text>","why the rule is no longer wanted").action(async(e,i)=>(await import("./lazy-cli-rules-run.js")).retire(e,i))};var Kt=o=>{m(o,"test [id...]","run the rules' fixtures").option("--mutate","also change each rule in small ways, and fail where no fixture notices").option("--json","print the result as JSON").action(
async(t,e)=>{let{openRepository:i}=await import("./lazy-git-repository.js"),{currentTree:n}=await import("./lazy-git-trees.js"),{testRules:s}=await import("./lazy-check-test.js"),{renderTests:r}=await import("./lazy-check-formats-tests.js"),
a=await n(await i(e.repo)),l=await s(a,{ids:t,mutate:e.mutate});e.json?A(l):w(r(l,{colours:ut("auto"),printable:O})),E(l.pass)})};var Yt=[jt,qt,Mt,Kt,Ft,Jt,Rt,Vt,Bt,Nt,Dt,Gt];var N=mt(process.stderr),rt=new St("linter-miner").description(k.description).version(k.version).configureOutput({outputError:o=>N.info(o.trimEnd())}).exitOverride();for(let o of Yt)o(rt,N);function ot(o){
if(process.on("exit",()=>{process.exitCode=2}),o instanceof g)N.info(`error: ${o.message}`);else if(!(o instanceof nt)){let t=process.env.LINTER_MINER_DEBUG&&o instanceof Error?o.stack:H(o);N.info(`er\
ror: ${t}
This is a fault in linter-miner. Set LINTER_MINER_DEBUG=1 for a trace to report.`)}}process.stderr.on("error",()=>{});process.stdout.once("error",o=>{process.stdout.on("error",()=>{}),V(o)!=="EPIPE"&&
ot(new g(`The output cannot be written: ${H(o)}.`))});process.on("uncaughtException",o=>{ot(o),process.exit()});try{await rt.parseAsync(Tt(rt,process.argv))}catch(o){o instanceof nt&&o.exitCode===0||ot(
o)}
