"use strict";
const __url = require("node:url").pathToFileURL(__filename).href;
const __load = require;
require = (name) => /-(yaml|lru-cache)\.cjs$/.test(name) ? new Proxy({}, { get: (_, key) => __load(name)[key] }) : __load(name);
"use strict";var dP=Object.create;var Na=Object.defineProperty;var fP=Object.getOwnPropertyDescriptor;var mP=Object.getOwnPropertyNames;var gP=Object.getPrototypeOf,hP=Object.prototype.hasOwnProperty;var h=(e,t,n)=>()=>{if(n)throw n[0];try{return e&&(t=e(e=0)),t}catch(r){throw n=[r],r}};var Bn=(e,t)=>()=>{try{return t||e((t={exports:{}}).exports,t),t.exports}catch(n){throw t=0,n}},ut=(e,t)=>{for(var n in t)Na(e,n,{get:t[n],enumerable:!0})},nh=(e,t,n,r)=>{if(t&&typeof t=="object"||typeof t==
"function")for(let o of mP(t))!hP.call(e,o)&&o!==n&&Na(e,o,{get:()=>t[o],enumerable:!(r=fP(t,o))||r.enumerable});return e};var Vn=(e,t,n)=>(n=e!=null?dP(gP(e)):{},nh(t||!e||!e.__esModule?Na(n,"default",{value:e,enumerable:!0}):n,e)),yP=e=>nh(Na({},"__esModule",{value:!0}),e);var Qi=Bn(Ou=>{var Ia=class extends Error{constructor(t,n,r){super(r),Error.captureStackTrace(this,this.constructor),this.name=this.constructor.name,this.code=n,this.exitCode=t,this.nestedError=void 0}},
vu=class extends Ia{constructor(t){super(1,"commander.invalidArgument",t),Error.captureStackTrace(this,this.constructor),this.name=this.constructor.name}};Ou.CommanderError=Ia;Ou.InvalidArgumentError=
vu});var Ea=Bn(Nu=>{var{InvalidArgumentError:_P}=Qi(),Tu=class{constructor(t,n){switch(this.description=n||"",this.variadic=!1,this.parseArg=void 0,this.defaultValue=void 0,this.defaultValueDescription=void 0,
this.argChoices=void 0,t[0]){case"<":this.required=!0,this._name=t.slice(1,-1);break;case"[":this.required=!1,this._name=t.slice(1,-1);break;default:this.required=!0,this._name=t;break}this._name.endsWith(
"...")&&(this.variadic=!0,this._name=this._name.slice(0,-3))}name(){return this._name}_collectValue(t,n){return n===this.defaultValue||!Array.isArray(n)?[t]:(n.push(t),n)}default(t,n){return this.defaultValue=
t,this.defaultValueDescription=n,this}argParser(t){return this.parseArg=t,this}choices(t){return this.argChoices=t.slice(),this.parseArg=(n,r)=>{if(!this.argChoices.includes(n))throw new _P(`Allowed c\
hoices are ${this.argChoices.join(", ")}.`);return this.variadic?this._collectValue(n,r):n},this}argRequired(){return this.required=!0,this}argOptional(){return this.required=!1,this}};function xP(e){
let t=e.name()+(e.variadic===!0?"...":"");return e.required?"<"+t+">":"["+t+"]"}Nu.Argument=Tu;Nu.humanReadableArgName=xP});var Au=Bn(Eu=>{var{humanReadableArgName:bP}=Ea(),Iu=class{constructor(){this.helpWidth=void 0,this.minWidthToWrap=40,this.sortSubcommands=!1,this.sortOptions=!1,this.showGlobalOptions=!1}prepareContext(t){
this.helpWidth=this.helpWidth??t.helpWidth??80}visibleCommands(t){let n=t.commands.filter(o=>!o._hidden),r=t._getHelpCommand();return r&&!r._hidden&&n.push(r),this.sortSubcommands&&n.sort((o,i)=>o.name().
localeCompare(i.name())),n}compareOptions(t,n){let r=o=>o.short?o.short.replace(/^-/,""):o.long.replace(/^--/,"");return r(t).localeCompare(r(n))}visibleOptions(t){let n=t.options.filter(o=>!o.hidden),
r=t._getHelpOption();if(r&&!r.hidden){let o=r.short&&t._findOption(r.short),i=r.long&&t._findOption(r.long);!o&&!i?n.push(r):r.long&&!i?n.push(t.createOption(r.long,r.description)):r.short&&!o&&n.push(
t.createOption(r.short,r.description))}return this.sortOptions&&n.sort(this.compareOptions),n}visibleGlobalOptions(t){if(!this.showGlobalOptions)return[];let n=[];for(let r=t.parent;r;r=r.parent){let o=r.
options.filter(i=>!i.hidden);n.push(...o)}return this.sortOptions&&n.sort(this.compareOptions),n}visibleArguments(t){return t._argsDescription&&t.registeredArguments.forEach(n=>{n.description=n.description||
t._argsDescription[n.name()]||""}),t.registeredArguments.find(n=>n.description)?t.registeredArguments:[]}subcommandTerm(t){let n=t.registeredArguments.map(r=>bP(r)).join(" ");return t._name+(t._aliases[0]?
"|"+t._aliases[0]:"")+(t.options.length?" [options]":"")+(n?" "+n:"")}optionTerm(t){return t.flags}argumentTerm(t){return t.name()}longestSubcommandTermLength(t,n){return n.visibleCommands(t).reduce((r,o)=>Math.
max(r,this.displayWidth(n.styleSubcommandTerm(n.subcommandTerm(o)))),0)}longestOptionTermLength(t,n){return n.visibleOptions(t).reduce((r,o)=>Math.max(r,this.displayWidth(n.styleOptionTerm(n.optionTerm(
o)))),0)}longestGlobalOptionTermLength(t,n){return n.visibleGlobalOptions(t).reduce((r,o)=>Math.max(r,this.displayWidth(n.styleOptionTerm(n.optionTerm(o)))),0)}longestArgumentTermLength(t,n){return n.
visibleArguments(t).reduce((r,o)=>Math.max(r,this.displayWidth(n.styleArgumentTerm(n.argumentTerm(o)))),0)}commandUsage(t){let n=t._name;t._aliases[0]&&(n=n+"|"+t._aliases[0]);let r="";for(let o=t.parent;o;o=
o.parent)r=o.name()+" "+r;return r+n+" "+t.usage()}commandDescription(t){return t.description()}subcommandDescription(t){return t.summary()||t.description()}optionDescription(t){let n=[];if(t.argChoices&&
n.push(`choices: ${t.argChoices.map(r=>JSON.stringify(r)).join(", ")}`),t.defaultValue!==void 0&&(t.required||t.optional||t.isBoolean()&&typeof t.defaultValue=="boolean")&&n.push(`default: ${t.defaultValueDescription||
JSON.stringify(t.defaultValue)}`),t.presetArg!==void 0&&t.optional&&n.push(`preset: ${JSON.stringify(t.presetArg)}`),t.envVar!==void 0&&n.push(`env: ${t.envVar}`),n.length>0){let r=`(${n.join(", ")})`;
return t.description?`${t.description} ${r}`:r}return t.description}argumentDescription(t){let n=[];if(t.argChoices&&n.push(`choices: ${t.argChoices.map(r=>JSON.stringify(r)).join(", ")}`),t.defaultValue!==
void 0&&n.push(`default: ${t.defaultValueDescription||JSON.stringify(t.defaultValue)}`),n.length>0){let r=`(${n.join(", ")})`;return t.description?`${t.description} ${r}`:r}return t.description}formatItemList(t,n,r){
return n.length===0?[]:[r.styleTitle(t),...n,""]}groupItems(t,n,r){let o=new Map;return t.forEach(i=>{let s=r(i);o.has(s)||o.set(s,[])}),n.forEach(i=>{let s=r(i);o.has(s)||o.set(s,[]),o.get(s).push(i)}),
o}formatHelp(t,n){let r=n.padWidth(t,n),o=n.helpWidth??80;function i(p,d){return n.formatItem(p,r,d,n)}let s=[`${n.styleTitle("Usage:")} ${n.styleUsage(n.commandUsage(t))}`,""],a=n.commandDescription(
t);a.length>0&&(s=s.concat([n.boxWrap(n.styleCommandDescription(a),o),""]));let c=n.visibleArguments(t).map(p=>i(n.styleArgumentTerm(n.argumentTerm(p)),n.styleArgumentDescription(n.argumentDescription(
p))));if(s=s.concat(this.formatItemList("Arguments:",c,n)),this.groupItems(t.options,n.visibleOptions(t),p=>p.helpGroupHeading??"Options:").forEach((p,d)=>{let f=p.map(m=>i(n.styleOptionTerm(n.optionTerm(
m)),n.styleOptionDescription(n.optionDescription(m))));s=s.concat(this.formatItemList(d,f,n))}),n.showGlobalOptions){let p=n.visibleGlobalOptions(t).map(d=>i(n.styleOptionTerm(n.optionTerm(d)),n.styleOptionDescription(
n.optionDescription(d))));s=s.concat(this.formatItemList("Global Options:",p,n))}return this.groupItems(t.commands,n.visibleCommands(t),p=>p.helpGroup()||"Commands:").forEach((p,d)=>{let f=p.map(m=>i(
n.styleSubcommandTerm(n.subcommandTerm(m)),n.styleSubcommandDescription(n.subcommandDescription(m))));s=s.concat(this.formatItemList(d,f,n))}),s.join(`
`)}displayWidth(t){return rh(t).length}styleTitle(t){return t}styleUsage(t){return t.split(" ").map(n=>n==="[options]"?this.styleOptionText(n):n==="[command]"?this.styleSubcommandText(n):n[0]==="["||n[0]===
"<"?this.styleArgumentText(n):this.styleCommandText(n)).join(" ")}styleCommandDescription(t){return this.styleDescriptionText(t)}styleOptionDescription(t){return this.styleDescriptionText(t)}styleSubcommandDescription(t){
return this.styleDescriptionText(t)}styleArgumentDescription(t){return this.styleDescriptionText(t)}styleDescriptionText(t){return t}styleOptionTerm(t){return this.styleOptionText(t)}styleSubcommandTerm(t){
return t.split(" ").map(n=>n==="[options]"?this.styleOptionText(n):n[0]==="["||n[0]==="<"?this.styleArgumentText(n):this.styleSubcommandText(n)).join(" ")}styleArgumentTerm(t){return this.styleArgumentText(
t)}styleOptionText(t){return t}styleArgumentText(t){return t}styleSubcommandText(t){return t}styleCommandText(t){return t}padWidth(t,n){return Math.max(n.longestOptionTermLength(t,n),n.longestGlobalOptionTermLength(
t,n),n.longestSubcommandTermLength(t,n),n.longestArgumentTermLength(t,n))}preformatted(t){return/\n[^\S\r\n]/.test(t)}formatItem(t,n,r,o){let s=" ".repeat(2);if(!r)return s+t;let a=t.padEnd(n+t.length-
o.displayWidth(t)),c=2,u=(this.helpWidth??80)-n-c-2,p;return u<this.minWidthToWrap||o.preformatted(r)?p=r:p=o.boxWrap(r,u).replace(/\n/g,`
`+" ".repeat(n+c)),s+a+" ".repeat(c)+p.replace(/\n/g,`
${s}`)}boxWrap(t,n){if(n<this.minWidthToWrap)return t;let r=t.split(/\r\n|\n/),o=/[\s]*[^\s]+/g,i=[];return r.forEach(s=>{let a=s.match(o);if(a===null){i.push("");return}let c=[a.shift()],l=this.displayWidth(
c[0]);a.forEach(u=>{let p=this.displayWidth(u);if(l+p<=n){c.push(u),l+=p;return}i.push(c.join(""));let d=u.trimStart();c=[d],l=this.displayWidth(d)}),i.push(c.join(""))}),i.join(`
`)}};function rh(e){let t=/\x1b\[\d*(;\d*)*m/g;return e.replace(t,"")}Eu.Help=Iu;Eu.stripColor=rh});var zu=Bn(Cu=>{var{InvalidArgumentError:wP}=Qi(),Pu=class{constructor(t,n){this.flags=t,this.description=n||"",this.required=t.includes("<"),this.optional=t.includes("["),this.variadic=/\w\.\.\.[>\]]$/.
test(t),this.mandatory=!1;let r=$P(t);this.short=r.shortFlag,this.long=r.longFlag,this.negate=!1,this.long&&(this.negate=this.long.startsWith("--no-")),this.defaultValue=void 0,this.defaultValueDescription=
void 0,this.presetArg=void 0,this.envVar=void 0,this.parseArg=void 0,this.hidden=!1,this.argChoices=void 0,this.conflictsWith=[],this.implied=void 0,this.helpGroupHeading=void 0}default(t,n){return this.
defaultValue=t,this.defaultValueDescription=n,this}preset(t){return this.presetArg=t,this}conflicts(t){return this.conflictsWith=this.conflictsWith.concat(t),this}implies(t){let n=t;return typeof t=="\
string"&&(n={[t]:!0}),this.implied=Object.assign(this.implied||{},n),this}env(t){return this.envVar=t,this}argParser(t){return this.parseArg=t,this}makeOptionMandatory(t=!0){return this.mandatory=!!t,
this}hideHelp(t=!0){return this.hidden=!!t,this}_collectValue(t,n){return n===this.defaultValue||!Array.isArray(n)?[t]:(n.push(t),n)}choices(t){return this.argChoices=t.slice(),this.parseArg=(n,r)=>{if(!this.
argChoices.includes(n))throw new wP(`Allowed choices are ${this.argChoices.join(", ")}.`);return this.variadic?this._collectValue(n,r):n},this}name(){return this.long?this.long.replace(/^--/,""):this.
short.replace(/^-/,"")}attributeName(){return this.negate?oh(this.name().replace(/^no-/,"")):oh(this.name())}helpGroup(t){return this.helpGroupHeading=t,this}is(t){return this.short===t||this.long===t}isBoolean(){
return!this.required&&!this.optional&&!this.negate}},Ru=class{constructor(t){this.positiveOptions=new Map,this.negativeOptions=new Map,this.dualOptions=new Set,t.forEach(n=>{n.negate?this.negativeOptions.
set(n.attributeName(),n):this.positiveOptions.set(n.attributeName(),n)}),this.negativeOptions.forEach((n,r)=>{this.positiveOptions.has(r)&&this.dualOptions.add(r)})}valueFromOption(t,n){let r=n.attributeName();
if(!this.dualOptions.has(r))return!0;let o=this.negativeOptions.get(r).presetArg,i=o!==void 0?o:!1;return n.negate===(i===t)}};function oh(e){return e.split("-").reduce((t,n)=>t+n[0].toUpperCase()+n.slice(
1))}function $P(e){let t,n,r=/^-[^-]$/,o=/^--[^-]/,i=e.split(/[ |,]+/).concat("guard");if(r.test(i[0])&&(t=i.shift()),o.test(i[0])&&(n=i.shift()),!t&&r.test(i[0])&&(t=i.shift()),!t&&o.test(i[0])&&(t=n,
n=i.shift()),i[0].startsWith("-")){let s=i[0],a=`option creation failed due to '${s}' in option flags '${e}'`;throw/^-[^-][^-]/.test(s)?new Error(`${a}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`):r.test(s)?new Error(`${a}
- too many short flags`):o.test(s)?new Error(`${a}
- too many long flags`):new Error(`${a}
- unrecognised flag format`)}if(t===void 0&&n===void 0)throw new Error(`option creation failed due to no flags found in '${e}'.`);return{shortFlag:t,longFlag:n}}Cu.Option=Pu;Cu.DualOptions=Ru});var sh=Bn(ih=>{function kP(e,t){if(Math.abs(e.length-t.length)>3)return Math.max(e.length,t.length);let n=[];for(let r=0;r<=e.length;r++)n[r]=[r];for(let r=0;r<=t.length;r++)n[0][r]=r;for(let r=1;r<=t.
length;r++)for(let o=1;o<=e.length;o++){let i=1;e[o-1]===t[r-1]?i=0:i=1,n[o][r]=Math.min(n[o-1][r]+1,n[o][r-1]+1,n[o-1][r-1]+i),o>1&&r>1&&e[o-1]===t[r-2]&&e[o-2]===t[r-1]&&(n[o][r]=Math.min(n[o][r],n[o-
2][r-2]+1))}return n[e.length][t.length]}function SP(e,t){if(!t||t.length===0)return"";t=Array.from(new Set(t));let n=e.startsWith("--");n&&(e=e.slice(2),t=t.map(s=>s.slice(2)));let r=[],o=3,i=.4;return t.
forEach(s=>{if(s.length<=1)return;let a=kP(e,s),c=Math.max(e.length,s.length);(c-a)/c>i&&(a<o?(o=a,r=[s]):a===o&&r.push(s))}),r.sort((s,a)=>s.localeCompare(a)),n&&(r=r.map(s=>`--${s}`)),r.length>1?`
(Did you mean one of ${r.join(", ")}?)`:r.length===1?`
(Did you mean ${r[0]}?)`:""}ih.suggestSimilar=SP});var uh=Bn(ju=>{var vP=require("node:events").EventEmitter,Mu=require("node:child_process"),Un=require("node:path"),Aa=require("node:fs"),fe=require("node:process"),{Argument:OP,humanReadableArgName:TP}=Ea(),
{CommanderError:Du}=Qi(),{Help:NP,stripColor:IP}=Au(),{Option:ah,DualOptions:EP}=zu(),{suggestSimilar:ch}=sh(),Fu=class e extends vP{constructor(t){super(),this.commands=[],this.options=[],this.parent=
null,this._allowUnknownOption=!1,this._allowExcessArguments=!1,this.registeredArguments=[],this._args=this.registeredArguments,this.args=[],this.rawArgs=[],this.processedArgs=[],this._scriptPath=null,
this._name=t||"",this._optionValues={},this._optionValueSources={},this._storeOptionsAsProperties=!1,this._actionHandler=null,this._executableHandler=!1,this._executableFile=null,this._executableDir=null,
this._defaultCommandName=null,this._exitCallback=null,this._aliases=[],this._combineFlagAndOptionalValue=!0,this._description="",this._summary="",this._argsDescription=void 0,this._enablePositionalOptions=
!1,this._passThroughOptions=!1,this._lifeCycleHooks={},this._showHelpAfterError=!1,this._showSuggestionAfterError=!0,this._savedState=null,this._outputConfiguration={writeOut:n=>fe.stdout.write(n),writeErr:n=>fe.
stderr.write(n),outputError:(n,r)=>r(n),getOutHelpWidth:()=>fe.stdout.isTTY?fe.stdout.columns:void 0,getErrHelpWidth:()=>fe.stderr.isTTY?fe.stderr.columns:void 0,getOutHasColors:()=>Lu()??(fe.stdout.isTTY&&
fe.stdout.hasColors?.()),getErrHasColors:()=>Lu()??(fe.stderr.isTTY&&fe.stderr.hasColors?.()),stripColor:n=>IP(n)},this._hidden=!1,this._helpOption=void 0,this._addImplicitHelpCommand=void 0,this._helpCommand=
void 0,this._helpConfiguration={},this._helpGroupHeading=void 0,this._defaultCommandGroup=void 0,this._defaultOptionGroup=void 0}copyInheritedSettings(t){return this._outputConfiguration=t._outputConfiguration,
this._helpOption=t._helpOption,this._helpCommand=t._helpCommand,this._helpConfiguration=t._helpConfiguration,this._exitCallback=t._exitCallback,this._storeOptionsAsProperties=t._storeOptionsAsProperties,
this._combineFlagAndOptionalValue=t._combineFlagAndOptionalValue,this._allowExcessArguments=t._allowExcessArguments,this._enablePositionalOptions=t._enablePositionalOptions,this._showHelpAfterError=t.
_showHelpAfterError,this._showSuggestionAfterError=t._showSuggestionAfterError,this}_getCommandAndAncestors(){let t=[];for(let n=this;n;n=n.parent)t.push(n);return t}command(t,n,r){let o=n,i=r;typeof o==
"object"&&o!==null&&(i=o,o=null),i=i||{};let[,s,a]=t.match(/([^ ]+) *(.*)/),c=this.createCommand(s);return o&&(c.description(o),c._executableHandler=!0),i.isDefault&&(this._defaultCommandName=c._name),
c._hidden=!!(i.noHelp||i.hidden),c._executableFile=i.executableFile||null,a&&c.arguments(a),this._registerCommand(c),c.parent=this,c.copyInheritedSettings(this),o?this:c}createCommand(t){return new e(
t)}createHelp(){return Object.assign(new NP,this.configureHelp())}configureHelp(t){return t===void 0?this._helpConfiguration:(this._helpConfiguration=t,this)}configureOutput(t){return t===void 0?this.
_outputConfiguration:(this._outputConfiguration={...this._outputConfiguration,...t},this)}showHelpAfterError(t=!0){return typeof t!="string"&&(t=!!t),this._showHelpAfterError=t,this}showSuggestionAfterError(t=!0){
return this._showSuggestionAfterError=!!t,this}addCommand(t,n){if(!t._name)throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);return n=n||{},n.isDefault&&(this._defaultCommandName=t._name),(n.noHelp||n.hidden)&&(t._hidden=!0),this._registerCommand(t),t.parent=this,
t._checkForBrokenPassThrough(),this}createArgument(t,n){return new OP(t,n)}argument(t,n,r,o){let i=this.createArgument(t,n);return typeof r=="function"?i.default(o).argParser(r):i.default(r),this.addArgument(
i),this}arguments(t){return t.trim().split(/ +/).forEach(n=>{this.argument(n)}),this}addArgument(t){let n=this.registeredArguments.slice(-1)[0];if(n?.variadic)throw new Error(`only the last argument c\
an be variadic '${n.name()}'`);if(t.required&&t.defaultValue!==void 0&&t.parseArg===void 0)throw new Error(`a default value for a required argument is never used: '${t.name()}'`);return this.registeredArguments.
push(t),this}helpCommand(t,n){if(typeof t=="boolean")return this._addImplicitHelpCommand=t,t&&this._defaultCommandGroup&&this._initCommandGroup(this._getHelpCommand()),this;let r=t??"help [command]",[
,o,i]=r.match(/([^ ]+) *(.*)/),s=n??"display help for command",a=this.createCommand(o);return a.helpOption(!1),i&&a.arguments(i),s&&a.description(s),this._addImplicitHelpCommand=!0,this._helpCommand=a,
(t||n)&&this._initCommandGroup(a),this}addHelpCommand(t,n){return typeof t!="object"?(this.helpCommand(t,n),this):(this._addImplicitHelpCommand=!0,this._helpCommand=t,this._initCommandGroup(t),this)}_getHelpCommand(){
return this._addImplicitHelpCommand??(this.commands.length&&!this._actionHandler&&!this._findCommand("help"))?(this._helpCommand===void 0&&this.helpCommand(void 0,void 0),this._helpCommand):null}hook(t,n){
let r=["preSubcommand","preAction","postAction"];if(!r.includes(t))throw new Error(`Unexpected value for event passed to hook : '${t}'.
Expecting one of '${r.join("', '")}'`);return this._lifeCycleHooks[t]?this._lifeCycleHooks[t].push(n):this._lifeCycleHooks[t]=[n],this}exitOverride(t){return t?this._exitCallback=t:this._exitCallback=
n=>{if(n.code!=="commander.executeSubCommandAsync")throw n},this}_exit(t,n,r){this._exitCallback&&this._exitCallback(new Du(t,n,r)),fe.exit(t)}action(t){let n=r=>{let o=this.registeredArguments.length,
i=r.slice(0,o);return this._storeOptionsAsProperties?i[o]=this:i[o]=this.opts(),i.push(this),t.apply(this,i)};return this._actionHandler=n,this}createOption(t,n){return new ah(t,n)}_callParseArg(t,n,r,o){
try{return t.parseArg(n,r)}catch(i){if(i.code==="commander.invalidArgument"){let s=`${o} ${i.message}`;this.error(s,{exitCode:i.exitCode,code:i.code})}throw i}}_registerOption(t){let n=t.short&&this._findOption(
t.short)||t.long&&this._findOption(t.long);if(n){let r=t.long&&this._findOption(t.long)?t.long:t.short;throw new Error(`Cannot add option '${t.flags}'${this._name&&` to command '${this._name}'`} due t\
o conflicting flag '${r}'
-  already used by option '${n.flags}'`)}this._initOptionGroup(t),this.options.push(t)}_registerCommand(t){let n=o=>[o.name()].concat(o.aliases()),r=n(t).find(o=>this._findCommand(o));if(r){let o=n(this.
_findCommand(r)).join("|"),i=n(t).join("|");throw new Error(`cannot add command '${i}' as already have command '${o}'`)}this._initCommandGroup(t),this.commands.push(t)}addOption(t){this._registerOption(
t);let n=t.name(),r=t.attributeName();if(t.negate){let i=t.long.replace(/^--no-/,"--");this._findOption(i)||this.setOptionValueWithSource(r,t.defaultValue===void 0?!0:t.defaultValue,"default")}else t.
defaultValue!==void 0&&this.setOptionValueWithSource(r,t.defaultValue,"default");let o=(i,s,a)=>{i==null&&t.presetArg!==void 0&&(i=t.presetArg);let c=this.getOptionValue(r);i!==null&&t.parseArg?i=this.
_callParseArg(t,i,c,s):i!==null&&t.variadic&&(i=t._collectValue(i,c)),i==null&&(t.negate?i=!1:t.isBoolean()||t.optional?i=!0:i=""),this.setOptionValueWithSource(r,i,a)};return this.on("option:"+n,i=>{
let s=`error: option '${t.flags}' argument '${i}' is invalid.`;o(i,s,"cli")}),t.envVar&&this.on("optionEnv:"+n,i=>{let s=`error: option '${t.flags}' value '${i}' from env '${t.envVar}' is invalid.`;o(
i,s,"env")}),this}_optionEx(t,n,r,o,i){if(typeof n=="object"&&n instanceof ah)throw new Error("To add an Option object use addOption() instead of option() or requiredOption()");let s=this.createOption(
n,r);if(s.makeOptionMandatory(!!t.mandatory),typeof o=="function")s.default(i).argParser(o);else if(o instanceof RegExp){let a=o;o=(c,l)=>{let u=a.exec(c);return u?u[0]:l},s.default(i).argParser(o)}else
s.default(o);return this.addOption(s)}option(t,n,r,o){return this._optionEx({},t,n,r,o)}requiredOption(t,n,r,o){return this._optionEx({mandatory:!0},t,n,r,o)}combineFlagAndOptionalValue(t=!0){return this.
_combineFlagAndOptionalValue=!!t,this}allowUnknownOption(t=!0){return this._allowUnknownOption=!!t,this}allowExcessArguments(t=!0){return this._allowExcessArguments=!!t,this}enablePositionalOptions(t=!0){
return this._enablePositionalOptions=!!t,this}passThroughOptions(t=!0){return this._passThroughOptions=!!t,this._checkForBrokenPassThrough(),this}_checkForBrokenPassThrough(){if(this.parent&&this._passThroughOptions&&
!this.parent._enablePositionalOptions)throw new Error(`passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`)}storeOptionsAsProperties(t=!0){
if(this.options.length)throw new Error("call .storeOptionsAsProperties() before adding options");if(Object.keys(this._optionValues).length)throw new Error("call .storeOptionsAsProperties() before sett\
ing option values");return this._storeOptionsAsProperties=!!t,this}getOptionValue(t){return this._storeOptionsAsProperties?this[t]:this._optionValues[t]}setOptionValue(t,n){return this.setOptionValueWithSource(
t,n,void 0)}setOptionValueWithSource(t,n,r){return this._storeOptionsAsProperties?this[t]=n:this._optionValues[t]=n,this._optionValueSources[t]=r,this}getOptionValueSource(t){return this._optionValueSources[t]}getOptionValueSourceWithGlobals(t){
let n;return this._getCommandAndAncestors().forEach(r=>{r.getOptionValueSource(t)!==void 0&&(n=r.getOptionValueSource(t))}),n}_prepareUserArgs(t,n){if(t!==void 0&&!Array.isArray(t))throw new Error("fi\
rst parameter to parse must be array or undefined");if(n=n||{},t===void 0&&n.from===void 0){fe.versions?.electron&&(n.from="electron");let o=fe.execArgv??[];(o.includes("-e")||o.includes("--eval")||o.
includes("-p")||o.includes("--print"))&&(n.from="eval")}t===void 0&&(t=fe.argv),this.rawArgs=t.slice();let r;switch(n.from){case void 0:case"node":this._scriptPath=t[1],r=t.slice(2);break;case"electro\
n":fe.defaultApp?(this._scriptPath=t[1],r=t.slice(2)):r=t.slice(1);break;case"user":r=t.slice(0);break;case"eval":r=t.slice(1);break;default:throw new Error(`unexpected parse option { from: '${n.from}\
' }`)}return!this._name&&this._scriptPath&&this.nameFromFilename(this._scriptPath),this._name=this._name||"program",r}parse(t,n){this._prepareForParse();let r=this._prepareUserArgs(t,n);return this._parseCommand(
[],r),this}async parseAsync(t,n){this._prepareForParse();let r=this._prepareUserArgs(t,n);return await this._parseCommand([],r),this}_prepareForParse(){this._savedState===null?this.saveStateBeforeParse():
this.restoreStateBeforeParse()}saveStateBeforeParse(){this._savedState={_name:this._name,_optionValues:{...this._optionValues},_optionValueSources:{...this._optionValueSources}}}restoreStateBeforeParse(){
if(this._storeOptionsAsProperties)throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);this._name=this._savedState._name,this._scriptPath=null,this.rawArgs=[],this._optionValues={...this._savedState.
_optionValues},this._optionValueSources={...this._savedState._optionValueSources},this.args=[],this.processedArgs=[]}_checkForMissingExecutable(t,n,r){if(Aa.existsSync(t))return;let o=n?`searched for \
local subcommand relative to directory '${n}'`:"no directory for search for local subcommand, use .executableDir() to supply a custom directory",i=`'${t}' does not exist
 - if '${r}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${o}`;throw new Error(i)}_executeSubCommand(t,n){n=n.slice();let r=!1,o=[".js",".ts",".tsx",".mjs",".cjs"];function i(u,p){let d=Un.resolve(u,p);if(Aa.existsSync(d))return d;if(o.includes(Un.extname(
p)))return;let f=o.find(m=>Aa.existsSync(`${d}${m}`));if(f)return`${d}${f}`}this._checkForMissingMandatoryOptions(),this._checkForConflictingOptions();let s=t._executableFile||`${this._name}-${t._name}`,
a=this._executableDir||"";if(this._scriptPath){let u;try{u=Aa.realpathSync(this._scriptPath)}catch{u=this._scriptPath}a=Un.resolve(Un.dirname(u),a)}if(a){let u=i(a,s);if(!u&&!t._executableFile&&this._scriptPath){
let p=Un.basename(this._scriptPath,Un.extname(this._scriptPath));p!==this._name&&(u=i(a,`${p}-${t._name}`))}s=u||s}r=o.includes(Un.extname(s));let c;fe.platform!=="win32"?r?(n.unshift(s),n=lh(fe.execArgv).
concat(n),c=Mu.spawn(fe.argv[0],n,{stdio:"inherit"})):c=Mu.spawn(s,n,{stdio:"inherit"}):(this._checkForMissingExecutable(s,a,t._name),n.unshift(s),n=lh(fe.execArgv).concat(n),c=Mu.spawn(fe.execPath,n,
{stdio:"inherit"})),c.killed||["SIGUSR1","SIGUSR2","SIGTERM","SIGINT","SIGHUP"].forEach(p=>{fe.on(p,()=>{c.killed===!1&&c.exitCode===null&&c.kill(p)})});let l=this._exitCallback;c.on("close",u=>{u=u??
1,l?l(new Du(u,"commander.executeSubCommandAsync","(close)")):fe.exit(u)}),c.on("error",u=>{if(u.code==="ENOENT")this._checkForMissingExecutable(s,a,t._name);else if(u.code==="EACCES")throw new Error(
`'${s}' not executable`);if(!l)fe.exit(1);else{let p=new Du(1,"commander.executeSubCommandAsync","(error)");p.nestedError=u,l(p)}}),this.runningCommand=c}_dispatchSubcommand(t,n,r){let o=this._findCommand(
t);o||this.help({error:!0}),o._prepareForParse();let i;return i=this._chainOrCallSubCommandHook(i,o,"preSubcommand"),i=this._chainOrCall(i,()=>{if(o._executableHandler)this._executeSubCommand(o,n.concat(
r));else return o._parseCommand(n,r)}),i}_dispatchHelpCommand(t){t||this.help();let n=this._findCommand(t);return n&&!n._executableHandler&&n.help(),this._dispatchSubcommand(t,[],[this._getHelpOption()?.
long??this._getHelpOption()?.short??"--help"])}_checkNumberOfArguments(){this.registeredArguments.forEach((t,n)=>{t.required&&this.args[n]==null&&this.missingArgument(t.name())}),!(this.registeredArguments.
length>0&&this.registeredArguments[this.registeredArguments.length-1].variadic)&&this.args.length>this.registeredArguments.length&&this._excessArguments(this.args)}_processArguments(){let t=(r,o,i)=>{
let s=o;if(o!==null&&r.parseArg){let a=`error: command-argument value '${o}' is invalid for argument '${r.name()}'.`;s=this._callParseArg(r,o,i,a)}return s};this._checkNumberOfArguments();let n=[];this.
registeredArguments.forEach((r,o)=>{let i=r.defaultValue;r.variadic?o<this.args.length?(i=this.args.slice(o),r.parseArg&&(i=i.reduce((s,a)=>t(r,a,s),r.defaultValue))):i===void 0&&(i=[]):o<this.args.length&&
(i=this.args[o],r.parseArg&&(i=t(r,i,r.defaultValue))),n[o]=i}),this.processedArgs=n}_chainOrCall(t,n){return t?.then&&typeof t.then=="function"?t.then(()=>n()):n()}_chainOrCallHooks(t,n){let r=t,o=[];
return this._getCommandAndAncestors().reverse().filter(i=>i._lifeCycleHooks[n]!==void 0).forEach(i=>{i._lifeCycleHooks[n].forEach(s=>{o.push({hookedCommand:i,callback:s})})}),n==="postAction"&&o.reverse(),
o.forEach(i=>{r=this._chainOrCall(r,()=>i.callback(i.hookedCommand,this))}),r}_chainOrCallSubCommandHook(t,n,r){let o=t;return this._lifeCycleHooks[r]!==void 0&&this._lifeCycleHooks[r].forEach(i=>{o=this.
_chainOrCall(o,()=>i(this,n))}),o}_parseCommand(t,n){let r=this.parseOptions(n);if(this._parseOptionsEnv(),this._parseOptionsImplied(),t=t.concat(r.operands),n=r.unknown,this.args=t.concat(n),t&&this.
_findCommand(t[0]))return this._dispatchSubcommand(t[0],t.slice(1),n);if(this._getHelpCommand()&&t[0]===this._getHelpCommand().name())return this._dispatchHelpCommand(t[1]);if(this._defaultCommandName)
return this._outputHelpIfRequested(n),this._dispatchSubcommand(this._defaultCommandName,t,n);this.commands.length&&this.args.length===0&&!this._actionHandler&&!this._defaultCommandName&&this.help({error:!0}),
this._outputHelpIfRequested(r.unknown),this._checkForMissingMandatoryOptions(),this._checkForConflictingOptions();let o=()=>{r.unknown.length>0&&this.unknownOption(r.unknown[0])},i=`command:${this.name()}`;
if(this._actionHandler){o(),this._processArguments();let s;return s=this._chainOrCallHooks(s,"preAction"),s=this._chainOrCall(s,()=>this._actionHandler(this.processedArgs)),this.parent&&(s=this._chainOrCall(
s,()=>{this.parent.emit(i,t,n)})),s=this._chainOrCallHooks(s,"postAction"),s}if(this.parent?.listenerCount(i))o(),this._processArguments(),this.parent.emit(i,t,n);else if(t.length){if(this._findCommand(
"*"))return this._dispatchSubcommand("*",t,n);this.listenerCount("command:*")?this.emit("command:*",t,n):this.commands.length?this.unknownCommand():(o(),this._processArguments())}else this.commands.length?
(o(),this.help({error:!0})):(o(),this._processArguments())}_findCommand(t){if(t)return this.commands.find(n=>n._name===t||n._aliases.includes(t))}_findOption(t){return this.options.find(n=>n.is(t))}_checkForMissingMandatoryOptions(){
this._getCommandAndAncestors().forEach(t=>{t.options.forEach(n=>{n.mandatory&&t.getOptionValue(n.attributeName())===void 0&&t.missingMandatoryOptionValue(n)})})}_checkForConflictingLocalOptions(){let t=this.
options.filter(r=>{let o=r.attributeName();return this.getOptionValue(o)===void 0?!1:this.getOptionValueSource(o)!=="default"});t.filter(r=>r.conflictsWith.length>0).forEach(r=>{let o=t.find(i=>r.conflictsWith.
includes(i.attributeName()));o&&this._conflictingOption(r,o)})}_checkForConflictingOptions(){this._getCommandAndAncestors().forEach(t=>{t._checkForConflictingLocalOptions()})}parseOptions(t){let n=[],
r=[],o=n;function i(u){return u.length>1&&u[0]==="-"}let s=u=>/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(u)?!this._getCommandAndAncestors().some(p=>p.options.map(d=>d.short).some(d=>/^-\d$/.test(d))):!1,a=null,
c=null,l=0;for(;l<t.length||c;){let u=c??t[l++];if(c=null,u==="--"){o===r&&o.push(u),o.push(...t.slice(l));break}if(a&&(!i(u)||s(u))){this.emit(`option:${a.name()}`,u);continue}if(a=null,i(u)){let p=this.
_findOption(u);if(p){if(p.required){let d=t[l++];d===void 0&&this.optionMissingArgument(p),this.emit(`option:${p.name()}`,d)}else if(p.optional){let d=null;l<t.length&&(!i(t[l])||s(t[l]))&&(d=t[l++]),
this.emit(`option:${p.name()}`,d)}else this.emit(`option:${p.name()}`);a=p.variadic?p:null;continue}}if(u.length>2&&u[0]==="-"&&u[1]!=="-"){let p=this._findOption(`-${u[1]}`);if(p){p.required||p.optional&&
this._combineFlagAndOptionalValue?this.emit(`option:${p.name()}`,u.slice(2)):(this.emit(`option:${p.name()}`),c=`-${u.slice(2)}`);continue}}if(/^--[^=]+=/.test(u)){let p=u.indexOf("="),d=this._findOption(
u.slice(0,p));if(d&&(d.required||d.optional)){this.emit(`option:${d.name()}`,u.slice(p+1));continue}}if(o===n&&i(u)&&!(this.commands.length===0&&s(u))&&(o=r),(this._enablePositionalOptions||this._passThroughOptions)&&
n.length===0&&r.length===0){if(this._findCommand(u)){n.push(u),r.push(...t.slice(l));break}else if(this._getHelpCommand()&&u===this._getHelpCommand().name()){n.push(u,...t.slice(l));break}else if(this.
_defaultCommandName){r.push(u,...t.slice(l));break}}if(this._passThroughOptions){o.push(u,...t.slice(l));break}o.push(u)}return{operands:n,unknown:r}}opts(){if(this._storeOptionsAsProperties){let t={},
n=this.options.length;for(let r=0;r<n;r++){let o=this.options[r].attributeName();t[o]=o===this._versionOptionName?this._version:this[o]}return t}return this._optionValues}optsWithGlobals(){return this.
_getCommandAndAncestors().reduce((t,n)=>Object.assign(t,n.opts()),{})}error(t,n){this._outputConfiguration.outputError(`${t}
`,this._outputConfiguration.writeErr),typeof this._showHelpAfterError=="string"?this._outputConfiguration.writeErr(`${this._showHelpAfterError}
`):this._showHelpAfterError&&(this._outputConfiguration.writeErr(`
`),this.outputHelp({error:!0}));let r=n||{},o=r.exitCode||1,i=r.code||"commander.error";this._exit(o,i,t)}_parseOptionsEnv(){this.options.forEach(t=>{if(t.envVar&&t.envVar in fe.env){let n=t.attributeName();
(this.getOptionValue(n)===void 0||["default","config","env"].includes(this.getOptionValueSource(n)))&&(t.required||t.optional?this.emit(`optionEnv:${t.name()}`,fe.env[t.envVar]):this.emit(`optionEnv:${t.
name()}`))}})}_parseOptionsImplied(){let t=new EP(this.options),n=r=>this.getOptionValue(r)!==void 0&&!["default","implied"].includes(this.getOptionValueSource(r));this.options.filter(r=>r.implied!==void 0&&
n(r.attributeName())&&t.valueFromOption(this.getOptionValue(r.attributeName()),r)).forEach(r=>{Object.keys(r.implied).filter(o=>!n(o)).forEach(o=>{this.setOptionValueWithSource(o,r.implied[o],"implied")})})}missingArgument(t){
let n=`error: missing required argument '${t}'`;this.error(n,{code:"commander.missingArgument"})}optionMissingArgument(t){let n=`error: option '${t.flags}' argument missing`;this.error(n,{code:"comman\
der.optionMissingArgument"})}missingMandatoryOptionValue(t){let n=`error: required option '${t.flags}' not specified`;this.error(n,{code:"commander.missingMandatoryOptionValue"})}_conflictingOption(t,n){
let r=s=>{let a=s.attributeName(),c=this.getOptionValue(a),l=this.options.find(p=>p.negate&&a===p.attributeName()),u=this.options.find(p=>!p.negate&&a===p.attributeName());return l&&(l.presetArg===void 0&&
c===!1||l.presetArg!==void 0&&c===l.presetArg)?l:u||s},o=s=>{let a=r(s),c=a.attributeName();return this.getOptionValueSource(c)==="env"?`environment variable '${a.envVar}'`:`option '${a.flags}'`},i=`e\
rror: ${o(t)} cannot be used with ${o(n)}`;this.error(i,{code:"commander.conflictingOption"})}unknownOption(t){if(this._allowUnknownOption)return;let n="";if(t.startsWith("--")&&this._showSuggestionAfterError){
let o=[],i=this;do{let s=i.createHelp().visibleOptions(i).filter(a=>a.long).map(a=>a.long);o=o.concat(s),i=i.parent}while(i&&!i._enablePositionalOptions);n=ch(t,o)}let r=`error: unknown option '${t}'${n}`;
this.error(r,{code:"commander.unknownOption"})}_excessArguments(t){if(this._allowExcessArguments)return;let n=this.registeredArguments.length,r=n===1?"":"s",i=`error: too many arguments${this.parent?`\
 for '${this.name()}'`:""}. Expected ${n} argument${r} but got ${t.length}.`;this.error(i,{code:"commander.excessArguments"})}unknownCommand(){let t=this.args[0],n="";if(this._showSuggestionAfterError){
let o=[];this.createHelp().visibleCommands(this).forEach(i=>{o.push(i.name()),i.alias()&&o.push(i.alias())}),n=ch(t,o)}let r=`error: unknown command '${t}'${n}`;this.error(r,{code:"commander.unknownCo\
mmand"})}version(t,n,r){if(t===void 0)return this._version;this._version=t,n=n||"-V, --version",r=r||"output the version number";let o=this.createOption(n,r);return this._versionOptionName=o.attributeName(),
this._registerOption(o),this.on("option:"+o.name(),()=>{this._outputConfiguration.writeOut(`${t}
`),this._exit(0,"commander.version",t)}),this}description(t,n){return t===void 0&&n===void 0?this._description:(this._description=t,n&&(this._argsDescription=n),this)}summary(t){return t===void 0?this.
_summary:(this._summary=t,this)}alias(t){if(t===void 0)return this._aliases[0];let n=this;if(this.commands.length!==0&&this.commands[this.commands.length-1]._executableHandler&&(n=this.commands[this.commands.
length-1]),t===n._name)throw new Error("Command alias can't be the same as its name");let r=this.parent?._findCommand(t);if(r){let o=[r.name()].concat(r.aliases()).join("|");throw new Error(`cannot ad\
d alias '${t}' to command '${this.name()}' as already have command '${o}'`)}return n._aliases.push(t),this}aliases(t){return t===void 0?this._aliases:(t.forEach(n=>this.alias(n)),this)}usage(t){if(t===
void 0){if(this._usage)return this._usage;let n=this.registeredArguments.map(r=>TP(r));return[].concat(this.options.length||this._helpOption!==null?"[options]":[],this.commands.length?"[command]":[],this.
registeredArguments.length?n:[]).join(" ")}return this._usage=t,this}name(t){return t===void 0?this._name:(this._name=t,this)}helpGroup(t){return t===void 0?this._helpGroupHeading??"":(this._helpGroupHeading=
t,this)}commandsGroup(t){return t===void 0?this._defaultCommandGroup??"":(this._defaultCommandGroup=t,this)}optionsGroup(t){return t===void 0?this._defaultOptionGroup??"":(this._defaultOptionGroup=t,this)}_initOptionGroup(t){
this._defaultOptionGroup&&!t.helpGroupHeading&&t.helpGroup(this._defaultOptionGroup)}_initCommandGroup(t){this._defaultCommandGroup&&!t.helpGroup()&&t.helpGroup(this._defaultCommandGroup)}nameFromFilename(t){
return this._name=Un.basename(t,Un.extname(t)),this}executableDir(t){return t===void 0?this._executableDir:(this._executableDir=t,this)}helpInformation(t){let n=this.createHelp(),r=this._getOutputContext(
t);n.prepareContext({error:r.error,helpWidth:r.helpWidth,outputHasColors:r.hasColors});let o=n.formatHelp(this,n);return r.hasColors?o:this._outputConfiguration.stripColor(o)}_getOutputContext(t){t=t||
{};let n=!!t.error,r,o,i;return n?(r=a=>this._outputConfiguration.writeErr(a),o=this._outputConfiguration.getErrHasColors(),i=this._outputConfiguration.getErrHelpWidth()):(r=a=>this._outputConfiguration.
writeOut(a),o=this._outputConfiguration.getOutHasColors(),i=this._outputConfiguration.getOutHelpWidth()),{error:n,write:a=>(o||(a=this._outputConfiguration.stripColor(a)),r(a)),hasColors:o,helpWidth:i}}outputHelp(t){
let n;typeof t=="function"&&(n=t,t=void 0);let r=this._getOutputContext(t),o={error:r.error,write:r.write,command:this};this._getCommandAndAncestors().reverse().forEach(s=>s.emit("beforeAllHelp",o)),this.
emit("beforeHelp",o);let i=this.helpInformation({error:r.error});if(n&&(i=n(i),typeof i!="string"&&!Buffer.isBuffer(i)))throw new Error("outputHelp callback must return a string or a Buffer");r.write(
i),this._getHelpOption()?.long&&this.emit(this._getHelpOption().long),this.emit("afterHelp",o),this._getCommandAndAncestors().forEach(s=>s.emit("afterAllHelp",o))}helpOption(t,n){return typeof t=="boo\
lean"?(t?(this._helpOption===null&&(this._helpOption=void 0),this._defaultOptionGroup&&this._initOptionGroup(this._getHelpOption())):this._helpOption=null,this):(this._helpOption=this.createOption(t??
"-h, --help",n??"display help for command"),(t||n)&&this._initOptionGroup(this._helpOption),this)}_getHelpOption(){return this._helpOption===void 0&&this.helpOption(void 0,void 0),this._helpOption}addHelpOption(t){
return this._helpOption=t,this._initOptionGroup(t),this}help(t){this.outputHelp(t);let n=Number(fe.exitCode??0);n===0&&t&&typeof t!="function"&&t.error&&(n=1),this._exit(n,"commander.help","(outputHel\
p)")}addHelpText(t,n){let r=["beforeAll","before","after","afterAll"];if(!r.includes(t))throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${r.join("', '")}'`);let o=`${t}Help`;return this.on(o,i=>{let s;typeof n=="function"?s=n({error:i.error,command:i.command}):s=n,s&&i.write(`${s}
`)}),this}_outputHelpIfRequested(t){let n=this._getHelpOption();n&&t.find(o=>n.is(o))&&(this.outputHelp(),this._exit(0,"commander.helpDisplayed","(outputHelp)"))}};function lh(e){return e.map(t=>{if(!t.
startsWith("--inspect"))return t;let n,r="127.0.0.1",o="9229",i;return(i=t.match(/^(--inspect(-brk)?)$/))!==null?n=i[1]:(i=t.match(/^(--inspect(-brk|-port)?)=([^:]+)$/))!==null?(n=i[1],/^\d+$/.test(i[3])?
o=i[3]:r=i[3]):(i=t.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/))!==null&&(n=i[1],r=i[3],o=i[4]),n&&o!=="0"?`${n}=${r}:${parseInt(o)+1}`:t})}function Lu(){if(fe.env.NO_COLOR||fe.env.FORCE_COLOR===
"0"||fe.env.FORCE_COLOR==="false")return!1;if(fe.env.FORCE_COLOR||fe.env.CLICOLOR_FORCE!==void 0)return!0}ju.Command=Fu;ju.useColor=Lu});var mh=Bn(Et=>{var{Argument:ph}=Ea(),{Command:Zu}=uh(),{CommanderError:AP,InvalidArgumentError:dh}=Qi(),{Help:PP}=Au(),{Option:fh}=zu();Et.program=new Zu;Et.createCommand=e=>new Zu(e);Et.createOption=
(e,t)=>new fh(e,t);Et.createArgument=(e,t)=>new ph(e,t);Et.Command=Zu;Et.Option=fh;Et.Argument=ph;Et.Help=PP;Et.CommanderError=AP;Et.InvalidArgumentError=dh;Et.InvalidOptionArgumentError=dh});var gh,SZ,vZ,OZ,TZ,Bu,hh,NZ,yh,IZ,Gn,EZ,Pa=h(()=>{gh=Vn(mh(),1),{program:SZ,createCommand:vZ,createArgument:OZ,createOption:TZ,CommanderError:Bu,InvalidArgumentError:hh,InvalidOptionArgumentError:NZ,Command:yh,
Argument:IZ,Option:Gn,Help:EZ}=gh.default});function Kr(e){return e.replace(/^([^\S\n]*):(?=:)/gm,"$1: ").replaceAll("##[","## [")}function Xi(e){return JSON.stringify(e,null,2).replaceAll("##[","##\\u005b")}function xh(e,t){let n=e.replace(/^ ([^\S\n]*::[^\n]*\n(?:\\[^\n]*\n)?)/gm,
"-$1+$1");if(!t||!n.includes("##["))return n;let r=(0,_h.randomUUID)();return`::stop-commands::${r}
${n}::${r}::
`}var _h,pr=h(()=>{"use strict";_h=require("node:crypto")});var bh,Ra,Ca,Vu=h(()=>{"use strict";bh={lineComment:"//",testGlobs:["**/*{_test,_tests,_unittest,Test,Tests}.*","**/test_*","**/{Test,Tests,unittests}/**"],generatedGlobs:["**/*.{pb,pb-c,tab,yy,genera\
ted}.*","**/{moc,qrc}_*.cpp","**/CMakeFiles/**"],vendoredGlobs:["**/thirdparty/**","{deps,extern,external}/**"]},Ra={...bh,id:"c",title:"C",dialects:[{name:"c",aliases:["c"],extensions:["c","h"],foreign:/^[ \t]*(?:namespace\s+\w+\s*\{|template\s*<|class\s+[A-Z][\w ]*\s*[:{])/m,
idSuffix:"",grammar:{package:"@ast-grep/lang-c",layout:"ast-grep",symbol:"tree_sitter_c",expando:"\xB5"}}]},Ca={...bh,id:"cpp",title:"C++",dialects:[{name:"cpp",aliases:["cpp","cc","c++","cxx"],extensions:[
"cpp","cc","cxx","c++","hpp","hh","cu","ino"],idSuffix:"",grammar:{package:"@ast-grep/lang-cpp",layout:"ast-grep",symbol:"tree_sitter_cpp",expando:"\xB5"}}]}});var Uu,RP,CP,wh,$h=h(()=>{"use strict";Uu=e=>e.split(/\s+/),RP=Uu(`ckeditor dojo html5shiv jquery jquery-migrate jquery-ui knockout MochiKit modernizr mootools
  scriptaculous tiny_mce zepto`),CP=Uu(`angular backbone bootstrap d3 ember handlebars leaflet lodash moment prototype react react-dom
  require select2 underscore vue`),wh=[...Uu("bower_components jspm_packages ace-builds extjs MathJax tiny_mce").map(e=>`**/${e}/**`),...RP.map(e=>`**/${e}{.js,-[0-9]*.js,.custom*.js}`),...CP.map(e=>`\
**/${e}{-[0-9]*,.v[0-9]*,/${e},/js/${e}}.js`),"**/jquery/jquery*.js","**/jquery.{ui,effects}.*.js","**/codemirror/{lib,mode,addon,keymap}/**"]});var Co,za=h(()=>{"use strict";$h();Co={id:"typescript",title:"TypeScript",dialects:[{name:"typescript",aliases:["typescript","ts"],extensions:["ts","mts","cts"],idSuffix:""},{name:"tsx",aliases:["tsx"],
extensions:["tsx"],idSuffix:"-tsx"},{name:"javascript",title:"JavaScript",aliases:["javascript","js","jsx"],extensions:["js","jsx","mjs","cjs"],idSuffix:"-js"}],lineComment:"//",testGlobs:["**/*.test.\
*","**/*.spec.*","**/*.test-d.*","**/__mocks__/**"],generatedGlobs:["**/*.min.js","**/*-min.js","**/*.bundle.js","**/*.d.ts","**/dist/**","**/.yarn/**"],vendoredGlobs:wh}});function Yi(e){return[...e.matchAll(kh)].flatMap(({1:t="",2:n,3:r="",4:o="",index:i})=>{let s=l=>new RegExp(`\\s${l}\\s*=\\s*["']?(?:text/|application/)?([^\\s"']+)`).exec(r)?.[1],a=s("lang")??s("type")?.
replace("module","js")??"js",c=i+t.length;return n==="script"&&o.trim()?{start:c,end:c+o.length,language:a}:[]})}function es(e,t,n){return t.map(({start:r,end:o},i)=>e.slice(t[i-1]?.end??0,r).replace(
/[^\n]/g,n)+e.slice(r,o)).join("")}function Sh(e,t){return e.replace(kh,(r,o,i)=>i==="script"?"":r).replaceAll("-","").toLowerCase().includes(t.toLowerCase())||e.includes(`$${t}`)}var zo,zP,MP,Yt,kh,ts=h(
()=>{"use strict";za();zo=Co.dialects,zP=["vue","svelte"],MP=new RegExp(`\\.(?:${zP.join("|")})$`),Yt=e=>MP.test(e),kh=/<!--.*?(?:-->|$)|(<(?<=(?:^|[\n>])[ \t]{0,80}<)(script|style|docs)(\s(?:"[^"]{0,999}"|'[^']{0,999}'|[^"'>]){0,999})?(?<!\/)>)(.*?)(?:<\/\2\s*>|$)/gs});var Ma,Gu=h(()=>{"use strict";Ma={id:"csharp",title:"C#",dialects:[{name:"csharp",aliases:["csharp","cs"],extensions:["cs"],idSuffix:"",grammar:{package:"tree-sitter-c-sharp",layout:"tree-sitter",symbol:"\
tree_sitter_c_sharp",expando:"\xB5"}}],lineComment:"//",testGlobs:["**/*Tests.cs","**/*Test.cs","**/*Tests/**","**/Test/**","**/*.{Test,Specs,Tests.*}/**"],generatedGlobs:["**/*.{g,g.i,generated,Gener\
ated,designer,Designer}.cs","**/obj/**","**/*ModelSnapshot.cs"]}});var Da,Wu=h(()=>{"use strict";Da={id:"go",title:"Go",dialects:[{name:"go",aliases:["go","golang"],extensions:["go"],idSuffix:"",grammar:{package:"@ast-grep/lang-go",layout:"ast-grep",symbol:"tree_sitt\
er_go",expando:"\xB5"}}],lineComment:"//",testGlobs:["**/*_test.go"],generatedGlobs:["**/*.pb.go","**/*.pb.gw.go","**/*_gen.go","**/*_generated.go","**/zz_generated*.go"]}});var vh,Oh=h(()=>{"use strict";vh={id:"hcl",title:"HCL",dialects:[{name:"hcl",aliases:["hcl"],extensions:["hcl","nomad","tf","tfvars","workflow"],idSuffix:"",grammar:{package:"@tree-sitter-grammars/tre\
e-sitter-hcl",layout:"tree-sitter",symbol:"tree_sitter_hcl",expando:"\xB5"}}],lineComment:"#",testGlobs:["**/*.tftest.hcl"],generatedGlobs:["**/.terraform/**","**/.terraform.lock.hcl"]}});var Fa,Hu=h(()=>{"use strict";Fa={id:"java",title:"Java",dialects:[{name:"java",aliases:["java"],extensions:["java"],idSuffix:"",grammar:{package:"@ast-grep/lang-java",layout:"ast-grep",symbol:"tree_s\
itter_java"}}],lineComment:"//",testGlobs:["**/*Test.java","**/*Tests.java","**/androidTest/**","**/testFixtures/**"],generatedGlobs:["**/generated-sources/**"]}});var La,Ku=h(()=>{"use strict";La={id:"kotlin",title:"Kotlin",dialects:[{name:"kotlin",aliases:["kotlin","kt"],extensions:["kt","ktm","kts"],idSuffix:"",grammar:{package:"@ast-grep/lang-kotlin",layout:"\
ast-grep",symbol:"tree_sitter_kotlin",expando:"\xB5"}}],lineComment:"//",testGlobs:["**/*Test.kt","**/*Tests.kt","**/*Test/**","**/testFixtures/**"],generatedGlobs:["**/generated-sources/**"]}});var ja,qu=h(()=>{"use strict";ja={id:"php",title:"PHP",dialects:[{name:"php",aliases:["php"],extensions:["php"],idSuffix:"",grammar:{package:"tree-sitter-php",layout:"tree-sitter",symbol:"tree_sitter_\
php_only",expando:"\xB5"}}],lineComment:"//",testGlobs:["**/*Test.php","**/{Test,Tests,spec}/**","**/*{Spec,Cest,_test}.php"],generatedGlobs:["**/_ide_helper*.php","**/{var,bootstrap}/cache/**","**/st\
orage/framework/**"]}});var Za,Ju=h(()=>{"use strict";Za={id:"python",title:"Python",dialects:[{name:"python",aliases:["python","py"],extensions:["py","py3","pyi","bzl"],idSuffix:"",grammar:{package:"@ast-grep/lang-python",layout:"\
ast-grep",symbol:"tree_sitter_python",expando:"\xB5"}}],lineComment:"#",testGlobs:["**/test_*.py","**/*_test.py","**/tests.py","**/conftest.py","**/features/steps/**","**/features/environment.py"],generatedGlobs:[
"**/*_pb2.py","**/*_pb2_grpc.py"]}});var Ba,Qu=h(()=>{"use strict";Ba={id:"ruby",title:"Ruby",dialects:[{name:"ruby",aliases:["ruby","rb"],extensions:["rb","rbw","gemspec"],idSuffix:"",grammar:{package:"@ast-grep/lang-ruby",layout:"ast-g\
rep",symbol:"tree_sitter_ruby",expando:"\xB5"}}],lineComment:"#",testGlobs:["**/spec/**","**/*_spec.rb","**/*_test.rb","**/features/{step_definitions,support}/**"],generatedGlobs:["**/db/schema.rb","*\
*/db/*_schema.rb","**/*_pb.rb"]}});var Va,Xu=h(()=>{"use strict";Va={id:"rust",title:"Rust",dialects:[{name:"rust",aliases:["rust","rs"],extensions:["rs"],idSuffix:"",grammar:{package:"tree-sitter-rust",layout:"tree-sitter",symbol:"tre\
e_sitter_rust",expando:"\xB5"}}],lineComment:"//",testGlobs:["**/tests.rs","**/*_test.rs","**/*_tests.rs","**/benches/**"],generatedGlobs:[]}});function Wn(e){let t=e.lastIndexOf(".");return t<0?void 0:DP.get(e.slice(t+1))}function Th(e,t){if(!Yt(e))return Wn(e)?.foreign?.test(t)?"":t;let n=Yi(t).filter(({language:r})=>zo.some(({aliases:o})=>o.
includes(r)));return es(t,n,"")}function mr(e){return fr.find(t=>t.aliases.includes(e.toLowerCase()))}function Q(e){let t=r=>r.dialects.includes(e),n=t(Mo)?Mo:dr.find(t);if(!n)throw new Error(`The dia\
lect ${e.name} belongs to no language.`);return n}var dr,Mo,fr,DP,en,ge=h(()=>{"use strict";Vu();ts();Gu();Wu();Oh();Hu();Ku();qu();Ju();Qu();Xu();za();dr=[Da,Co,Za,Va,Fa,Ba,ja,Ma,La,Ra,Ca,vh],Mo={id:"\
project",title:"Project rule",dialects:[{name:"project",aliases:[],extensions:[],idSuffix:""}],lineComment:"#",testGlobs:[],generatedGlobs:[]},fr=dr.flatMap(e=>e.dialects),DP=new Map(fr.flatMap(e=>e.extensions.
map(t=>[t,e])));en=e=>Wn(e)??(Yt(e)?zo[0]:void 0)});var Me,Hn,yn=h(()=>{"use strict";Me=(e,t)=>`${e} ${t}${e===1?"":"s"}`,Hn=e=>e.slice(0,3).join(", ")+(e.length>3?` and ${e.length-3} more`:"")});function Do({findings:e,rules:t,files:n,base:r,exceededWarnings:o}){if(t.length===0)return"No rules are installed. `linter-miner mine` looks for some.";let i=p=>t.reduce((d,f)=>d+f[p],0),s=e.filter(({
state:p,severity:d})=>p==="new"&&d==="error").length,a=i("new")===0?"No new findings":`${Me(i("new"),"new finding")} (${Me(s,"error")})`,c=r?` since ${r.slice(0,7)}`:"",l=["fixed","baselined","suppres\
sed"].filter(i).map(p=>`, ${i(p)} ${p}`),u=o===void 0?"":` There are more warnings than the ${o} that --max-warnings allows.`;return`${a}${c}${l.join("")}. Checked ${Me(n,"file")} with ${Me(t.length,"\
rule")}.${u}`}function Fo({findings:e}){let t=e.find(({state:r,document:o,endOffset:i})=>r==="new"&&i>0&&o.metadata?.suppressible!==!1);if(!t)return;let n=Q(t.document.dialect).lineComment;return`To s\
uppress a finding, put \`${n} nolint:${t.rule} ${n} why\` on its line or above it.`}var Nh,gr,Lo=h(()=>{"use strict";ge();yn();Nh=e=>({...e,findings:e.findings.filter(({state:t})=>t==="new")}),gr=({message:e,
rule:t})=>e.trim()||`This breaks the rule ${t}.`});function Ua({findings:e},{all:t}){return e.filter(({state:n})=>t||n==="new")}var Yu=h(()=>{"use strict"});function Ih(e,t,n,{printable:r}){let o=(s,a)=>r(s.replaceAll(`\r
`,`
`)).replaceAll("##[","## [").replace(a,c=>encodeURIComponent(c)),i=Object.entries(t).flatMap(([s,a])=>a===void 0?[]:`${s}=${o(String(a),/[%\n:,]/g)}`);return`::${e} ${i.join(",")}::${o(n,/[%\n]/g)}`}function LP(e,t){
let{path:n,line:r,column:o,endLine:i,endColumn:s,rule:a,severity:c,state:l,fix:u,adr:p,document:d}=e,f=r===i?{col:o,endColumn:s}:{},m=[gr(e),u?.text&&`Write: ${u.text}`,d.note?.trim(),p&&`ADR: ${p}`];
return Ih(l==="new"?FP[c]:"notice",{file:n,line:r,endLine:i,...f,title:l==="new"?a:`${a} (${l})`},m.filter(Boolean).join(`
`),t)}var FP,Eh,Ah=h(()=>{"use strict";pr();Lo();Yu();FP={error:"error",warning:"warning",info:"notice",hint:"notice",off:"notice"};Eh={name:"github",render:(e,t)=>[...Ua(e,t).map(n=>LP(n,t)),...e.notes.
map(({code:n,path:r,line:o,message:i})=>Ih(o?"warning":"notice",{file:r,line:o,title:n},i,t)),Kr([Fo(e)??[],Do(e)].flat().join(`
`))].join(`
`)}});var Ph,Rh=h(()=>{"use strict";pr();Ph={name:"json",render({pass:e,base:t,findings:n,rules:r,notes:o,files:i}){let s=n.map(a=>({rule:a.rule,severity:a.severity,path:a.path,line:a.line,column:a.column,endLine:a.
endLine,endColumn:a.endColumn,message:a.message,state:a.state,reason:a.reason,fix:a.fix?.text,adr:a.adr,fingerprint:a.fingerprint}));return Xi({schema:1,pass:e,base:t,files:i,findings:s,rules:r,notes:o})}}});var jo,ep=h(()=>{jo={name:"linter-miner",version:"0.1.0",description:"Mines a repository's history for recurring mistakes, proves a lint rule for each, and proposes it with an ADR",license:"MIT",type:"\
module",bin:{"linter-miner":"dist/cli.js"},exports:{"./eslint":{types:"./dist/eslint.d.ts",default:"./dist/eslint.js"},"./package":"./package.json","./dist/check-action":"./dist/check-action.js","./di\
st/cli":"./dist/cli.js","./dist/config.schema":"./dist/config.schema.json","./dist/gate":"./dist/gate.js","./dist/mine":"./dist/mine.js","./dist/package":"./dist/package.json","./dist/version":"./dist\
/version.js","./*":"./*"},files:["dist","!dist/native","workflows"],engines:{node:">=20"},scripts:{build:"node scripts/build.mjs",lint:"biome ci . && tsc",format:"biome check --write .",test:"vitest r\
un --project quick","test:slow":"vitest run --project slow","test:install":"vitest run --config test/install/vitest.config.ts",demo:"node scripts/demo.mjs",bench:"node scripts/run.mjs bench/main.ts"},
dependencies:{"@ast-grep/lang-c":"0.0.6","@ast-grep/lang-cpp":"0.0.6","@ast-grep/lang-go":"0.0.6","@ast-grep/lang-java":"0.0.7","@ast-grep/lang-kotlin":"0.0.7","@ast-grep/lang-python":"0.0.6","@ast-gr\
ep/lang-ruby":"0.0.7","@ast-grep/napi":"0.51.1","@tree-sitter-grammars/tree-sitter-hcl":"1.2.0","tree-sitter-c-sharp":"0.23.5","tree-sitter-php":"0.24.2","tree-sitter-rust":"0.24.0"},devDependencies:{
"@actions/core":"^3.0.1","@actions/github":"^9.1.1","@ai-sdk/anthropic":"^3.0.146","@ai-sdk/google":"^3.0.152","@ai-sdk/openai":"^3.0.141","@ai-sdk/openai-compatible":"^2.0.92","@ast-grep/cli":"0.51.1",
"@biomejs/biome":"^2.6.11","@microsoft/jest-sarif":"1.0.0-beta.0","@modelcontextprotocol/sdk":"^1.32.3","@octokit/openapi":"^24.0.0","@octokit/plugin-retry":"^8.1.1","@octokit/plugin-throttling":"^11.\
0.5","@octokit/rest":"^22.0.1","@types/node":"^20.19.43","@types/picomatch":"^4.0.3",ai:"^6.0.347",ajv:"^8.20.0","ajv-formats":"^3.0.1",commander:"^14.0.3",croner:"^11.2.0",diff:"^10.0.1",esbuild:"^0.\
28.2",eslint:"^10.17.0","fast-check":"^4.11.1","fastest-levenshtein":"^1.0.16",globals:"^17.15.1",graphql:"^16.16.0",htmlparser2:"^12.0.0","lru-cache":"^11.6.6","markdown-it":"^15.0.3","node-diff3":"^\
4.0.0",picocolors:"^1.1.1",picomatch:"^4.0.7","playwright-core":"^1.66.1","smol-toml":"^1.9.1",typescript:"^7.1.2","typescript-classic":"npm:typescript@5.9",vitest:"^4.1.12","vscode-languageserver":"^\
11.0.2","vscode-languageserver-textdocument":"^1.0.16",yaml:"^2.9.1",zod:"^4.6.7"},overrides:{"@octokit/request":{"content-type":"^2.0.0"}}}});function _t(e,t){return t===0?0:e.lastIndexOf(`
`,t-1)+1}function _n(e,t){return/^[ \t]*/.exec(e.slice(_t(e,t),t))?.[0]??""}function qr(e,t,n=_t(e,t)){return t-n+1-(e.slice(n,t).match(/[\udc00-\udfff]/g)?.length??0)}var xn=h(()=>{"use strict"});function Ch(e){return e.replace(/\r\n?/g,`
`).replace(ZP,"\uFFFD").replace(BP,"$1\u2060")}function VP(e){return e.replace(/(AD)(R)(?=[*_ ]{0,8}:)/gi,"$1\u2060$2")}function zh(e){return VP(Ch(e).replace(/\s+/g," "))}function UP(e){return zh(e).
replace(/@(?=\w)|#(?=\d)|\bGH-(?=\d)/gi,"$&\u2060").replace(/\[(?=(skip|no|ci|actions) (ci|skip|actions)\])/gi,"$&\u2060").replace(/:(?=\/\/)|\bwww(?=\.)/gi,"$&\u2060")}function Mh(e){return UP(e).replace(
/[\\`*_[\]|~$#!]/g,"\\$&").replaceAll("&","&amp;").replaceAll("<","&lt;").replaceAll(">","&gt;").replace(/:(?=[\w+\\-]{1,60}:)/g,":\u2060")}function Dh(e){return e.replace(/^[-+=]/,"\\$&").replace(/^(\d+)([.)])(?= |$)/,
"$1\\$2")}function tp(e){return Dh(Mh(e).trim())}function np(e){let t=e.split(/(?<!`)`([^`]+)`(?!`)/),n=new RegExp("\\p{L}{2}","u").test(t[0]??"")?r=>Fh(Ch(r)):Ga;return Dh(t.map((r,o)=>o%2?n(r):Mh(r)).
join("").trim())}function GP(e,t){let n=(e.match(/`+/g)??[]).reduce((r,o)=>Math.max(r,o.length),0);return"`".repeat(Math.max(t,n+1))}function Ga(e){return Fh(zh(e))}function Fh(e){let t=e.replace(/\s+/g,
" ").trim()||" ",n=GP(t,1),r=t.includes("`")?" ":"";return`${n}${r}${t}${r}${n}`}function ns(e){return Ga(e).replace(/\\(?=\|)/g,"\\\u2060").replaceAll("|","\\|")}function Lh(e,t){let n=t.replace(/[^\w%:/?#=&.,;~+@-]/gu,
r=>Buffer.from(r).toString("hex").toUpperCase().replace(/../g,"%$&"));return`[${e}](${n})`}function hr(e,t){return e.length<=t?e:`${e.slice(0,t-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}var ZP,BP,rp=h(
()=>{"use strict";ZP=new RegExp("[^\\P{Cc}\\n\\t]|[\\u2028-\\u202e\\u2066-\\u2069]|\\p{Cs}","gu"),BP=/\b(clos|fi|resolv)(?=(?:e[sd]?|x|xe[sd])\b[\s:]{1,20}(?:[\w./-]{0,140}#\d|GH-\d|https?:\/\/))/gi});function R(e){let t;return()=>(t??=[e()],t[0])}function J(e){let t=new Map;return n=>{let r=t.get(n);return r||(r=[e(n)],t.set(n,r)),r[0]}}var ee=h(()=>{"use strict"});function U(e,t){let{start:n,end:r}=e.range();return{start:n.index,end:(t?.range().end??r).index}}function yr(e){let t=0;return e.toSorted((n,r)=>n.start-r.start||r.end-n.end).filter(({start:n,end:r})=>n<
t?!1:(t=r,!0))}function nt(e,t){let n="",r=0;for(let o of yr(t))n+=e.slice(r,o.start)+o.text,r=o.end;return n+e.slice(r)}var oe,Je=h(()=>{"use strict";oe=(e,t)=>e.start<=t.start&&t.end<=e.end});function ip(e,t,n,r){let o=e.includes(`
`)&&n.includes(`\r
`)?`\r
`:`
`,i=e.replace(/\n(\n?)/g,(u,p)=>(p?o:"")+o+r),s=[],a=[],c=0;return{text:i.replace(Zo,(u,p,d,f)=>{let m=t(d,p.length===3),g=_n(r+i,r.length+f),_=typeof m=="string"?m.replaceAll(`
`,`
${g}`):sp(m,n,g),y=f+c;typeof m!="string"&&m[0]&&s.push({start:y,end:y+_.length,origin:U(m[0],m.at(-1))});let w=/^,[ \t]*/.exec(i.slice(f+u.length))?.[0];if(w&&p.length===3&&(_?_.endsWith(","):!op.test(
i.slice(0,f)))){let b=y+_.length;a.push({start:b,end:b+(_?1:w.length)})}return c+=_.length-u.length,_}),captures:s,spareCommas:a}}function sp(e,t,n){let r=e[0]?.range().start.index??0,o=t.slice(r,e.at(
-1)?.range().end.index??0);if(!o.includes(`
`))return o;let i=_n(t,r);if(i===n)return o;let s=e.flatMap(WP).map(a=>a.range());return o.replace(/\n([ \t]*)(?=[^ \t\r\n])/g,(a,c,l)=>{let u=r+l;return s.some(p=>p.start.index<=u&&u<p.end.index)?a:c.
startsWith(i)?`
${n}${c.slice(i.length)}`:a})}function WP(e){let t=[],n=[e];for(let r of n){let{start:o,end:i}=r.range();if(o.line!==i.line)if(/string|heredoc/.test(String(r.kind())))t.push(r);else for(let s of r.children())
n.push(s)}return t}var Zo,op,Jr,Bo=h(()=>{"use strict";xn();Je();Zo=/(\${1,3})([A-Z_][A-Z_0-9]*)/g,op=/(?<![\p{L}\d_$>!\])])\(/u,Jr=e=>[...JSON.stringify(e).matchAll(Zo)].map(([,,t=""])=>t)});function jh(e){let t=e.replace(/\r\n?/g,`
`).replace(/[ \t]/g,"")+"\uFFFF",n=new Map,r=[0,...Array.from(t.matchAll(/\n/g),({index:o})=>o+1)].map(o=>{let i=t.slice(o,o+100).padEnd(100,"\0");return n.set(i,(n.get(i)??0)+1),{window:i,ordinal:n.get(
i)}});return o=>{let{window:i="",ordinal:s=1}=r[o-1]??{};return`${i.split("").reduce((c,l)=>BigInt.asUintN(64,c*37n+BigInt(l.charCodeAt(0))),0n).toString(16)}:${s}`}}var Zh=h(()=>{"use strict"});function HP({rules:e,findings:t,documents:n,notes:r,sources:o}){let i=J(u=>jh(o.get(u)??"")),s=new Map,a=t.map(u=>{let p=`${u.rule}\0${u.path}\0${u.fingerprint}`,d=(s.get(p)??0)+1;return s.set(p,d),qP(
u,d,o.get(u.path)??"",i(u.path)(u.line))}),c=e.map(u=>KP(u,n.get(u.rule))),l=r.map(({code:u,path:p,line:d,message:f})=>({level:"note",descriptor:{id:u},message:{text:Gh(f)},locations:[Hh(p,d?{startLine:d}:
void 0)]}));return{tool:{driver:{name:jo.name,version:jo.version,rules:c}},columnKind:"unicodeCodePoints",invocations:[{executionSuccessful:!0,toolExecutionNotifications:l}],results:a}}function KP({rule:e,
severity:t,adr:n},r){let{message:o="",note:i,url:s}=r??{},a=o.replace(Zo,"\u2026").trim()||e,c=[a,i?.trim()].filter(Boolean).join(`

`);return{id:e,shortDescription:{text:hr(a.replace(/\s+/g," "),Bh)},fullDescription:{text:hr(c,Bh)},help:{text:n?`${c}

ADR: ${n}`:c},helpUri:s&&URL.canParse(s)?new URL(s).href:void 0,defaultConfiguration:{level:Vh[t]}}}function qP(e,t,n,r){let{rule:o,severity:i,path:s,line:a,column:c,endLine:l,endColumn:u,state:p,reason:d,
fingerprint:f,fix:m,adr:g}=e,_={new:[],baselined:[{kind:"external",justification:"In the baseline."}],suppressed:[{kind:"inSource",justification:d}]},y=m&&{deletedRegion:JP(n,e,m),insertedContent:{text:m.
text}};return{ruleId:o,level:Vh[i],message:{text:Gh(`${gr(e)}${g?` (ADR: ${g})`:""}`)},locations:[Hh(s,{startLine:a,startColumn:c,endLine:l,endColumn:u})],partialFingerprints:{primaryLocationLineHash:r,
"linterMiner/v1":`${f}:${t}`},baselineState:p==="new"?"new":"unchanged",suppressions:_[p],fixes:y&&[{artifactChanges:[{artifactLocation:Wh(s),replacements:[y]}]}]}}function JP(e,t,{start:n,end:r}){let o=l=>{
let u=e.slice(Math.min(l,t.offset),Math.max(l,t.offset));return[t.line+Math.sign(l-t.offset)*(u.split(`
`).length-1),qr(e,l)]},[[i,s],[a,c]]=[o(n),o(r)];return{startLine:i,startColumn:s,endLine:a,endColumn:c}}var Bh,Vh,Uh,Gh,Wh,Hh,Kh=h(()=>{"use strict";ep();xn();pr();rp();ee();Bo();Lo();Zh();Bh=1e3,Vh=
{error:"error",warning:"warning",info:"note",hint:"note",off:"none"},Uh={name:"sarif",render:e=>Xi({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[HP(e)]})};Gh=e=>e.replace(
/\[([^[\]]*)\](?=\()/g,"\\[$1\\]"),Wh=e=>({uri:e.split("/").map(encodeURIComponent).join("/"),uriBaseId:"%SRCROOT%"}),Hh=(e,t)=>({physicalLocation:{artifactLocation:Wh(e),region:t}})});function N(e,t){let n=new Map;for(let r of e){let o=t(r),i=n.get(o);i?i.push(r):n.set(o,[r])}return n}var ce=h(()=>{"use strict"});function qh(e,t){return{id:e,dialect:Mo.dialects[0],rule:{any:[]},severity:"error",message:"",analysis:t}}function QP({documents:e}){return ap.find(t=>e.some(({severity:n})=>n===t))??"off"}var ap,tn,Qr,
Jh,cp,At=h(()=>{"use strict";ge();ap=["error","warning","info","hint","off"];tn=({documents:[{analysis:e}]})=>e!==void 0,Qr=({metadata:e})=>(e?.fixSafety??"safe")!=="safe",Jh=e=>`linter-miner check --\
fix${Qr(e)?" --unsafe":""}`;cp=e=>QP(e)!=="off"});function Xh(e,{printable:t}){return e.replace(/\r?\n$/,"").split(/\r?\n/).map(r=>R(()=>[...t(r)]))}function Yh(e,t,n,r){let{line:o,column:i,endLine:s,endColumn:a}=e;if(e.endOffset===0)return[];let c=Math.
max(1,o-n.context),l=Math.min(t.length,Math.min(s,o+XP-1)+n.context),u=d=>n.colours.dim(`${String(d).padStart(String(l).length+2)} |`),p=i>lp-40?i-40:0;return t.slice(c-1,l).flatMap((d,f)=>{let m=d(),
g=m.slice(p,p+lp),_=`${u(c+f)} ${g.join("")}${m.length>p+lp?"\u2026":""}`.trimEnd();if(c+f!==o)return _;let y=g.slice(0,i-1-p),w=g.slice(y.length,s===o?a-1-p:void 0);return[_,`${u("")} ${Qh(y," ")}${r(
Qh(w,"^")||"^")}`]})}function Qh(e,t){let n=r=>new RegExp("\\p{Mn}","u").test(r)?0:YP.test(r)?2:1;return e.map(r=>r==="	"&&t===" "?"	":t.repeat(n(r))).join("")}var lp,XP,YP,ey=h(()=>{"use strict";ee();
lp=160,XP=4,YP=/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u});function eR(e,t,n){let{path:r,line:o,column:i,severity:s,state:a,rule:c,fix:l,document:u,adr:p,reason:d}=e,{bold:f,dim:m,red:g,yellow:_,cyan:y}=n.colours,w=a!=="new"?m:s==="error"?g:s==="warning"?_:y,
b=f(`${Xr(r,n)}:${o}:${i}:`),x=w(a==="new"?`${s}:`:`${s} (${a}):`),$={[Qr(u)?"unsafe fix":"fix"]:l&&(l.text||"(remove it)"),note:u.note,reason:d,ADR:p,see:u.url};return[`${b} ${x} ${Xr(gr(e),n)} ${m(`\
[${Xr(c,n)}]`)}`,...Yh(e,t,n,w),...Object.entries($).flatMap(([T,P])=>P?tR(T,P,n):[])].join(`
`)}function tR(e,t,{colours:n,printable:r}){let o=t.trimEnd().split(/\r?\n/).map(r),i=o.length>ty?[...o.slice(0,ty),"\u2026"]:o;return`  ${n.green(`${e}:`)} ${i.join(`
${" ".repeat(e.length+4)}`)}`}function nR({path:e,line:t,message:n},r){return`${Xr(e,r)}${t?`:${t}`:""}: ${r.colours.cyan("note:")} ${Xr(n,r)}`}function rR(e,t){let{red:n,green:r,bold:o}=t.colours,i=e.
rules.filter(c=>c.new+c.fixed>0),s=Math.max(...i.map(({rule:c})=>c.length));return[...i.map(c=>{let l=[c.new&&n(`+${c.new} new`),c.fixed&&r(`-${c.fixed} fixed`)];return`  ${Xr(c.rule,t).padEnd(s)}  ${l.
filter(Boolean).join("  ")}`}),o((e.pass?r:n)(Do(e)))].join(`
`)}var ty,up,Wa,Xr,pp=h(()=>{"use strict";pr();ce();At();yn();Lo();ey();Yu();ty=8,up=3,Wa={name:"text",render(e,t){let n=[...N(Ua(e,t),({path:i})=>i)].flatMap(([i,s])=>{let a=Xh(e.sources.get(i)??"",t);
return s.map(c=>eR(c,a,t))}),r=[...N(e.notes,i=>i.code==="not-fixed"?i.message:i).values()].flatMap(i=>[...i.slice(0,up).map(s=>nR(s,t)),...i.length>up?[`  and the same in ${Me(i.length-up,"more place")}`]:
[]]),o=Xr(Fo(e)??"",t);return Kr([...n,r.join(`
`),o,rR(e,t)].filter(Boolean).join(`

`))}},Xr=(e,{printable:t})=>t(e.replace(/\s*[\r\n]\s*/g," "))});var Ha,dp=h(()=>{"use strict";Ah();Rh();Kh();pp();Ha=[Wa,Ph,Uh,Eh]});function Ne(e){return e instanceof Error?e.message:String(e)}function Ot(e){return e instanceof Error&&"code"in e?String(e.code):void 0}var I,le=h(()=>{"use strict";I=class extends Error{name="Failure"}});var oy=Bn((tV,fp)=>{var qa=process||{},ny=qa.argv||[],Ka=qa.env||{},oR=!(Ka.NO_COLOR||ny.includes("--no-color"))&&(!!Ka.FORCE_COLOR||ny.includes("--color")||qa.platform==="win32"||(qa.stdout||{}).isTTY&&
Ka.TERM!=="dumb"||!!Ka.CI),iR=(e,t,n=e)=>r=>{let o=""+r,i=o.indexOf(t,e.length);return~i?e+sR(o,t,n,i)+t:e+o+t},sR=(e,t,n,r)=>{let o="",i=0;do o+=e.substring(i,r)+n,i=r+t.length,r=e.indexOf(t,i);while(~r);
return o+e.substring(i)},ry=(e=oR)=>{let t=e?iR:()=>String;return{isColorSupported:e,reset:t("\x1B[0m","\x1B[0m"),bold:t("\x1B[1m","\x1B[22m","\x1B[22m\x1B[1m"),dim:t("\x1B[2m","\x1B[22m","\x1B[22m\x1B[2m"),
italic:t("\x1B[3m","\x1B[23m"),underline:t("\x1B[4m","\x1B[24m"),inverse:t("\x1B[7m","\x1B[27m"),hidden:t("\x1B[8m","\x1B[28m"),strikethrough:t("\x1B[9m","\x1B[29m"),black:t("\x1B[30m","\x1B[39m"),red:t(
"\x1B[31m","\x1B[39m"),green:t("\x1B[32m","\x1B[39m"),yellow:t("\x1B[33m","\x1B[39m"),blue:t("\x1B[34m","\x1B[39m"),magenta:t("\x1B[35m","\x1B[39m"),cyan:t("\x1B[36m","\x1B[39m"),white:t("\x1B[37m","\x1B\
[39m"),gray:t("\x1B[90m","\x1B[39m"),bgBlack:t("\x1B[40m","\x1B[49m"),bgRed:t("\x1B[41m","\x1B[49m"),bgGreen:t("\x1B[42m","\x1B[49m"),bgYellow:t("\x1B[43m","\x1B[49m"),bgBlue:t("\x1B[44m","\x1B[49m"),
bgMagenta:t("\x1B[45m","\x1B[49m"),bgCyan:t("\x1B[46m","\x1B[49m"),bgWhite:t("\x1B[47m","\x1B[49m"),blackBright:t("\x1B[90m","\x1B[39m"),redBright:t("\x1B[91m","\x1B[39m"),greenBright:t("\x1B[92m","\x1B[\
39m"),yellowBright:t("\x1B[93m","\x1B[39m"),blueBright:t("\x1B[94m","\x1B[39m"),magentaBright:t("\x1B[95m","\x1B[39m"),cyanBright:t("\x1B[96m","\x1B[39m"),whiteBright:t("\x1B[97m","\x1B[39m"),bgBlackBright:t(
"\x1B[100m","\x1B[49m"),bgRedBright:t("\x1B[101m","\x1B[49m"),bgGreenBright:t("\x1B[102m","\x1B[49m"),bgYellowBright:t("\x1B[103m","\x1B[49m"),bgBlueBright:t("\x1B[104m","\x1B[49m"),bgMagentaBright:t(
"\x1B[105m","\x1B[49m"),bgCyanBright:t("\x1B[106m","\x1B[49m"),bgWhiteBright:t("\x1B[107m","\x1B[49m")}};fp.exports=ry();fp.exports.createColors=ry});function ay(e){let{NO_COLOR:t,FORCE_COLOR:n,TERM:r}=process.env,o=n?n!=="0":process.stdout.isTTY===!0&&r!=="dumb";return iy.default.createColors(e==="auto"?!t&&o:e==="always")}var iy,sy,mp=h(()=>{"use\
 strict";iy=Vn(oy(),1),sy=["auto","always","never"]});function cy(e,t,n){return e.command(t).description(n).option("--repo <dir>","the repository",".").option("--no-cache","neither read nor write the cache").option("--cache-dir <dir>","where the cache li\
ves (default: inside the git directory)")}function ly(e){process.stdout.write(e.endsWith(`
`)?e:`${e}
`)}function Ja(e){process.exitCode=e?0:1}async function uy(){for(let e of[process.stdout,process.stderr])await new Promise(t=>e.write("",t));process.exit()}function gp(e,t=Number.POSITIVE_INFINITY){return n=>{
if(/^\d+$/.test(n)&&e<=Number(n)&&Number(n)<=t)return Number(n);throw new hh(`Give a whole number from ${e} ${Number.isFinite(t)?`to ${t}`:"up"}.`)}}var py,Qa=h(()=>{"use strict";Pa();pr();py=(e,t=[])=>[
...t,e]});function bn(e,t){let n=(0,pt.resolve)(e,t),r=hp(n);if(r===n&&r.startsWith(e+pt.sep))return r;let o=(0,pt.relative)(hp(e),r);return o===".."||o.startsWith(`..${pt.sep}`)||(0,pt.isAbsolute)(o)?void 0:r}
function hp(e){try{return dy.realpathSync.native(e)}catch(t){if(Ot(t)!=="ENOENT"&&Ot(t)!=="ENOTDIR")throw t;return(0,pt.join)(hp((0,pt.dirname)(e)),(0,pt.basename)(e))}}var dy,pt,rs=h(()=>{"use strict";
dy=require("node:fs"),pt=require("node:path");le()});function Xa(e,t,n=[]){if(t.length+n.length===0)return;let r=(0,G.mkdtempSync)((0,Be.join)(uR(e),`${yp}${process.pid}-`));try{let o=[...t,...n.map(i=>({path:i,content:void 0}))].map(({path:i,content:s},a)=>{
try{let c=_y(e,i);return s!==void 0&&yy((0,Be.join)(r,`${a}.tmp`),s,Ya(c)),{path:i,stamp:xy(c),isRemoval:s===void 0}}catch(c){throw new I(`Cannot write ${i}: ${by(c)}. Nothing was changed.`)}});(0,G.writeFileSync)(
(0,Be.join)(r,"plan"),JSON.stringify(o)),(0,G.renameSync)((0,Be.join)(r,"plan"),(0,Be.join)(r,my)),hy(e,r,o)}finally{(0,G.rmSync)(r,{recursive:!0,force:!0})}}function gy(e,t){for(let n of(0,G.readdirSync)(
t).filter(r=>r.startsWith(yp))){if(_p(Number.parseInt(n.slice(yp.length),10)))continue;let r=(0,Be.join)(t,n);try{let o=aR(r),i=({path:s,isRemoval:a},c)=>!a&&!(0,G.existsSync)((0,Be.join)(r,`${c}.tmp`))&&
!(0,G.existsSync)((0,Be.join)(e,s));o.some(i)||hy(e,r,o)}finally{(0,G.rmSync)(r,{recursive:!0,force:!0})}}}function aR(e){try{return JSON.parse((0,G.readFileSync)((0,Be.join)(e,my),"utf8"))}catch{return[]}}
function hy(e,t,n){for(let[r,{path:o,stamp:i,isRemoval:s}]of n.entries()){let a=(0,Be.join)(t,`${r}.tmp`);try{let c=_y(e,o);if(xy(c)!==i)continue;s?(0,G.rmSync)((0,Be.join)(e,o),{force:!0}):(0,G.existsSync)(
a)&&cR(a,c)}catch(c){throw new I(`Cannot write ${o}: ${by(c)}. \`git status\` shows what was written.`)}}}function cR(e,t){(0,G.mkdirSync)((0,Be.dirname)(t),{recursive:!0});try{(0,G.renameSync)(e,t)}catch(n){
if(Ot(n)!=="EXDEV")throw n;let r=`${t}.linter-miner.tmp`;(0,G.rmSync)(r,{force:!0}),yy(r,(0,G.readFileSync)(e),Ya(t)),(0,G.renameSync)(r,t)}}function yy(e,t,n){if((0,G.writeFileSync)(e,t,{flag:"wx"}),
!!n){try{(0,G.chownSync)(e,n.uid,n.gid)}catch{}(0,G.chmodSync)(e,n.mode)}}function _y(e,t){let n=bn(e,t);if(!n)throw new Error("it leads out of the repository");let r=(0,Be.dirname)(n);for(;!lR(r);)r=
(0,Be.dirname)(r);if(!(0,G.existsSync)(r))throw new Error("a link on the way to it leads nowhere");if(!(0,G.statSync)(r).isDirectory())throw new Error("a file stands where a folder is needed");if(Ya(n)?.
isDirectory())throw new Error("a folder has that name");return(0,G.accessSync)(r,G.constants.W_OK),n}function lR(e){try{return(0,G.lstatSync)(e)!==void 0}catch{return!1}}function uR(e){let t=(0,Be.join)(
e,".git");try{let r=(0,G.statSync)(t).isFile()?(0,Be.resolve)(e,(0,G.readFileSync)(t,"utf8").replace("gitdir:","").trim()):t;return(0,G.accessSync)(r,G.constants.W_OK),r}catch{return(0,fy.tmpdir)()}}function xy(e){
let t=Ya(e);return t?`${t.ino} ${t.size} ${t.mtimeMs}`:"absent"}function _p(e){try{return e!==process.pid&&process.kill(e,0)}catch(t){return Ot(t)==="EPERM"}}function by(e){let t=Ot(e);return t==="EAC\
CES"||t==="EPERM"||t==="EROFS"?"the folder is not writable":t==="ENOSPC"?"the disk is full":Ne(e)}var G,fy,Be,yp,my,Ya,os=h(()=>{"use strict";G=require("node:fs"),fy=require("node:os"),Be=require("node:path");
le();rs();yp="linter-miner-write-",my="plan.json";Ya=e=>(0,G.statSync)(e,{throwIfNoEntry:!1})});function bp(e,t){wy.set(e,t)}function $y(e){let{settings:t=[],variables:n={}}=wy.get(e)??{},r=Object.entries(process.env).filter(([o])=>!/^GIT_/.test(o)||dR.test(o));return{args:[...pR,...t].flatMap(o=>[
"-c",o]),env:{...Object.fromEntries(r),...fR,...n}}}var xp,pR,dR,fR,wy,wp=h(()=>{"use strict";xp=require("node:os"),pR=["color.ui=false","color.diff=false","color.grep=false",`core.attributesFile=${xp.devNull}`,
"core.bigFileThreshold=512m","core.fsmonitor=false","core.quotePath=false","diff.algorithm=myers","diff.autoRefreshIndex=true","diff.context=3","diff.dstPrefix=b/","diff.ignoreSubmodules=none","diff.i\
ndentHeuristic=true","diff.interHunkContext=0","diff.mnemonicPrefix=false","diff.noprefix=false",`diff.orderFile=${xp.devNull}`,"diff.relative=false","diff.renames=true","diff.srcPrefix=a/","diff.subm\
odule=short","diff.suppressBlankEmpty=false","i18n.logOutputEncoding=UTF-8","log.follow=false","log.mailmap=true","log.showRoot=true","log.showSignature=false","maintenance.auto=false","submodule.recu\
rse=false"],dR=/^GIT_(CONFIG_|SSH|SSL_|HTTP_|PROXY_|ASKPASS|ALLOW_PROTOCOL|EXEC_PATH|CEILING_|DISCOVERY_|TEST_)/,fR={LC_ALL:"C",GIT_ATTR_NOSYSTEM:"1",GIT_TERMINAL_PROMPT:"0",GIT_OPTIONAL_LOCKS:"0",GIT_NO_REPLACE_OBJECTS:"\
1",GIT_GRAFT_FILE:"",GIT_NO_LAZY_FETCH:"1"},wy=new Map});function $p(e,t,n={}){let r=$y(e),o=(0,ky.spawn)("git",[...r.args,...t],{cwd:e,env:{...r.env,...n}});return o.stdin.on("error",()=>{}),o}function kp(e){let t="";return e.stderr.setEncoding("utf8").on(
"data",n=>{t+=n}),new Promise((n,r)=>{e.on("error",o=>r(Ot(o)==="ENOENT"?new I("git was not found. Install it and put it on PATH."):o)),e.on("close",o=>n({ok:o===0,stderr:t.trim()}))})}async function Pt(e,t,n={}){
let r=$p(e,t,n.env),o=[];return r.stdout.on("data",i=>o.push(i)),r.stdin.end(n.input),{...await kp(r),stdout:Buffer.concat(o)}}async function Kn(e,t,n={}){let{ok:r,stdout:o,stderr:i}=await Pt(e,t,n);if(!r)
throw Sp(t,i);return o.toString("utf8")}function Sp([e],t){return new I(/promisor remote|lazy fetching|unable to read (tree )?\(?[\da-f]{40}/.test(t)?`This partial clone lacks files that are needed he\
re. ${mR}`:`git ${e} failed: ${t}`)}var ky,mR,Vo=h(()=>{"use strict";ky=require("node:child_process");le();wp();mR="Run `git fetch --refetch --no-filter` to get the rest, or clone again without `--fil\
ter`."});var Sy={};ut(Sy,{findCommit:()=>Uo,liesInRepository:()=>hR,openRepository:()=>gR,resolveCommit:()=>ss});async function gR(e,{isTrusted:t=!1}={}){if(!(0,tc.statSync)(e,{throwIfNoEntry:!1})?.isDirectory())
throw new I(`${(0,is.resolve)(e)} is not a folder. Give the repository's folder with --repo.`);let n=tc.realpathSync.native(e),r=t?[`safe.directory=${n}`]:[],o=y=>{bp(n,{settings:r,variables:y});let w=[
"--is-inside-work-tree","--is-shallow-repository","--absolute-git-dir","--show-cdup"];return Promise.all([Pt(n,["rev-parse",...w]),yR(n)])},[i]=await Promise.all([o({}),_R(n)]),s=i[0].ok?{}:vp(".","GI\
T_DIR","GIT_WORK_TREE"),[{ok:a,stdout:c,stderr:l},u]=s.GIT_DIR?await o(s):i;if(!a&&/not a git repository/i.test(l))throw new I(`${n} is not a git repository. Run this inside one, or name one with --re\
po.`);if(!a)throw new I(`git cannot open ${n}: ${l}`);let[p,d,f=n,m=""]=c.toString("utf8").split(`
`),g=p!=="true",_=g?f:(0,is.resolve)(n,m);return bp(_,{settings:r,variables:{...s,...xR(_,f)}}),g||gy(_,f),{root:_,gitDir:f,bare:g,shallow:d==="true",partial:u}}async function hR(e){return(await Pt((0,is.resolve)(
e),["rev-parse","--git-dir"])).ok}async function yR(e){return(await Pt(e,["config","--get-regexp","^(remote\\..*\\.promisor|extensions\\.partialclone)$"])).ok}async function _R(e){let{stdout:t}=await Pt(
e,["--version"]),[n,r,o]=/(\d+)\.(\d+)[.\d]*/.exec(t.toString("utf8"))??[];if((Number(r)-ec.major||Number(o)-ec.minor)<0)throw new I(`git ${n} is too old. Install git ${ec.major}.${ec.minor} or later.`)}
function vp(e,...t){return Object.fromEntries(t.flatMap(n=>process.env[n]?[[n,(0,is.resolve)(e,process.env[n])]]:[]))}function xR(e,t){let n=vp(e,"GIT_INDEX_FILE"),r=vp(e,"GIT_OBJECT_DIRECTORY","GIT_A\
LTERNATE_OBJECT_DIRECTORIES"),o=i=>!!i&&!!bn(t,i);return{...o(n.GIT_INDEX_FILE)&&n,...o(r.GIT_OBJECT_DIRECTORY)&&r}}async function Uo(e,t){let n=["rev-parse","--verify","--quiet","--end-of-options",`${t}\
^{commit}`],{ok:r,stdout:o}=await Pt(e.root,n);return r?o.toString("utf8").trim():void 0}async function ss(e,t){let n=await Uo(e,t);if(n)return n;throw new I(t==="HEAD"?`${e.root} has no commits yet. \
Commit something first.`:`"${t}" names no commit in this repository. Check the spelling, or fetch it first.`)}var tc,is,ec,as=h(()=>{"use strict";tc=require("node:fs"),is=require("node:path");le();rs();
os();wp();Vo();ec={major:2,minor:31}});function dt(e,t){let[n,r]=[0,e.length];for(;n<r;){let o=n+r>>1,i=e[o];i!==void 0&&t(i)?r=o:n=o+1}return n}var _r=h(()=>{"use strict"});function Se(e,t){return e[dt(e,n=>n>=t)]===t}function nn(e,t){return e[0]!==239&&(0,vy.isUtf8)(e)?e.toString("utf8"):new TextDecoder(bR[e.toString("hex",0,2)],t).decode(e)}function wR(e,t){try{return nn(
e,{fatal:!0})}catch{throw new I(`${t} is not valid UTF-8. Save it as UTF-8.`)}}async function ue(e,t){let n=await e.read(t);return n&&nn(n)}async function Go(e,t){let n=await e.read(t);return n&&wR(n,
t)}function Oy(e,t){let n=new Map(t.map(({path:r,content:o})=>[r,o]));return{paths:R(async()=>[...new Set([...await e.paths(),...n.keys()])].filter(r=>n.get(r)!==null).sort()),gaps:e.gaps,unwatched:async()=>[
...await e.unwatched?.()??[],...n.keys()],locate:async r=>n.has(r)?void 0:e.locate?.(r),read:async r=>{let o=n.get(r);return o===void 0?e.read(r):o===null?void 0:Buffer.from(o)}}}var vy,nc,bR,ie=h(()=>{
"use strict";vy=require("node:buffer");le();ee();_r();nc={paths:async()=>[],read:async()=>{}};bR={fffe:"utf-16le",feff:"utf-16be"}});function rc(e,t){let n=Ty.get(e)??new Op(e.root);return Ty.set(e,n),n.read(t)}function Ny(e,t){e[t]();for(let n of[e.stdin,e.stdout,e.stderr])n instanceof Iy.Socket&&n[t]()}var Iy,Ty,$R,Op,Ey=h(()=>{"\
use strict";Iy=require("node:net");Vo();Ty=new WeakMap;$R=2e3,Op=class{#n;#t;#s;#e=[];#i=[];#r=0;#o=0;constructor(t){this.#n=t}read(t){return new Promise((n,r)=>this.#a({id:t,resolve:n,reject:r}))}#a(t){
clearTimeout(this.#s),this.#t??=this.#c(),this.#e.push(t)===1&&Ny(this.#t,"ref");let{stdin:n}=this.#t;n.cork(),n.write(`${t.id}
`),process.nextTick(()=>n.uncork())}#c(){let t=$p(this.#n,["cat-file","--batch"]);return t.stdout.on("data",n=>this.#p(n)),kp(t).then(()=>{if(this.#t!==t)return;let[n,...r]=this.#u();n?.resolve(void 0);
for(let o of r)this.#a(o)},n=>{for(let r of this.#u())r.reject(n)}),t}#u(){return this.#t=void 0,this.#i=[],this.#r=this.#o=0,this.#e.splice(0)}#p(t){if(this.#i.push(t),this.#r+=t.length,this.#r<this.#o)
return;let n=this.#i.length===1?t:Buffer.concat(this.#i);for(let r=n.indexOf(10)+1;r>0;r=n.indexOf(10)+1){let[,o,i]=/^\w+ (\w+) (\d+)$/.exec(n.toString("latin1",0,r-1))??[];if(this.#o=i===void 0?r:r+Number(
i)+1,n.length<this.#o)break;this.#e.shift()?.resolve(o==="blob"?n.subarray(r,this.#o-1):void 0),n=n.subarray(this.#o),this.#o=0}this.#i=n.length?[n]:[],this.#r=n.length,this.#e.length===0&&this.#l()}#l(){
let t=this.#t;t&&(Ny(t,"unref"),this.#s=setTimeout(()=>{this.#u(),t.stdin.end()},$R).unref())}}});var Fy={};ut(Fy,{assertWorkTree:()=>ls,commitTree:()=>oc,currentTree:()=>Np,indexTree:()=>kR,lackingObjects:()=>My,treeAt:()=>cs,treeOnDemand:()=>Tp,workTree:()=>Wo});function Ry(e,t){let n=new Map,r=new Map;
for(let{mode:i,id:s,path:a}of t)i.startsWith("100")?n.set(a,s):r.set(a,i==="120000"?"link":"submodule");let o=[...n.keys()].sort();return{blobs:n,executables:new Set(t.flatMap(({mode:i,path:s})=>i==="\
100755"?s:[])),paths:async()=>o,gaps:async()=>r,read:async i=>{let s=n.get(i);return s?rc(e,s):void 0}}}async function oc(e,t){let n=await ss(e,t);return{commit:n,...await cs(e,n)}}async function cs(e,t,n){
let r=["ls-tree","-r","-z","--full-tree",t,"--",...(n??[]).map(s=>`:(literal)${s}`)],i=[...(n?.length===0?"":await Kn(e.root,r)).matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g)].map(([,s="",a="",c=""])=>({mode:s,
id:a,path:c}));return Ry(e,i)}async function kR(e){ls(e);let t=(await Cy(e)).split("\0").slice(0,-1).map(zy),n=t.find(({tag:r})=>r==="M");if(n)throw new I(`${n.path} has a merge conflict. Resolve it a\
nd stage the result.`);return Ry(e,t)}function zy(e){let[t="",n="",r=""]=e.split(" ",3);return{tag:t,mode:n,id:r,path:e.slice(e.indexOf("	")+1)}}function Tp(e,t){return{paths:R(async()=>(await cs(e,t)).
paths()),read:async n=>n.includes(`
`)?void 0:rc(e,`${t}:${n}`)}}async function My({root:e},t,n){let o=["rev-list","--objects","--no-object-names","--missing=print",...n?["--filter=blob:none"]:[],"--no-walk",t];return new Set((await Kn(
e,o)).match(/(?<=^\?)\w+/gm))}function ls({root:e,bare:t}){if(t)throw new I(`${e} has no work tree. Run this in a checkout.`)}function Wo(e){ls(e);let{root:t}=e,n,r=R(()=>TR(e)),o=R(async()=>{let i=await r();
return await(0,Py.setImmediate)(),n=await NR(e,i),n});return{paths:async()=>(await o()).paths,gaps:async()=>(await o()).gaps,unwatched:async()=>(await o()).unwatched,doubted:async()=>(await r()).tracked.
map(({path:i})=>i),locate:async i=>(await o()).sparse.has(i)?void 0:`${t}/${i}`,read:async i=>{try{if(n&&(Se(n.plain,i)||n.isRegular(i)))return(0,xr.readFileSync)(`${t}/${i}`);let s=bn(t,i);return s&&
(0,xr.statSync)(s).isFile()?(0,xr.readFileSync)(s):void 0}catch(s){if(!Dy(s))throw new I(`Cannot read ${i}: ${Ne(s)}`);let a=(await o()).sparse.get(i);return a?rc(e,a):void 0}}}}async function TR(e){let{
root:t}=e,r=["ls-files","-z","--others","--exclude-standard",...SR.map(l=>`--exclude=!${l}`)],[o,i,s]=await Promise.all([Cy(e),Pt(t,r),OR(e)?Pt(t,["diff-files","--name-only","-z","--no-renames","--ign\
ore-submodules"]):void 0]);if(!i.ok)throw Sp(r,i.stderr);let a=s?.ok&&s.stderr==="",c=R(()=>o.match(/(?<=\t)[^\0]+/g)??[]);return{indexed:c,others:i,tracked:IR(o,c,a?s.stdout.toString("utf8"):void 0)}}
async function NR(e,{indexed:t,tracked:n,others:r}){let{root:o}=e,i=new Set(n.map(({path:g})=>g)),s=t().filter(g=>!i.has(g)),a=(r.stdout.toString("utf8").match(/[^\0]+/g)??[]).map(g=>({tag:"?",mode:g.
endsWith("/")?"160000":"",id:"",path:g.replace(/\/$/,"")})),c=new Set,l=new Map,u=r.stderr.match(/(?<=could not open directory ').*(?=\/': )/g)??[],p=new Map(u.map(g=>[g,"forbidden"])),d=[...u];for(let{
tag:g,mode:_,id:y,path:w}of[...n,...a]){let b=_==="160000"?"submodule":ER(o,w);b&&g!=="H"&&d.push(w),b==="file"?c.add(w):b?p.set(w,b):/s/i.test(g)&&_==="120000"?p.set(w,"link"):/s/i.test(g)&&l.set(w,y)}
let f=l.size>0&&e.partial?await My(e,"HEAD"):void 0;for(let[g,_]of l)f?.has(_)?p.set(g,"not-fetched"):c.add(g);for(let[g,_]of p)_==="not-fetched"&&l.delete(g);let m=J(g=>bn(o,g)!==void 0);return{paths:s.
concat([...c]).sort(),plain:s,isRegular:g=>c.has(g)&&!l.has(g)&&m(Ay.posix.dirname(g)),gaps:p,sparse:l,unwatched:d}}function IR(e,t,n){let r=`\0${e}`.match(/\0(?!H 100)[^\0]+/g)?.map(a=>zy(a.slice(1)))??
[],o=e.includes("\uFFFD")?t().filter(a=>a.includes("\uFFFD")):[],i=new Set(n===void 0?t():[...n.match(/[^\0]+/g)??[],...o]);for(let{path:a}of r)i.delete(a);return[...r,...[...i].map(a=>({tag:"H",mode:"\
100644",id:"",path:a}))].sort((a,c)=>+(a.path>c.path)-+(a.path<c.path))}function ER(e,t){try{let n=(0,xr.lstatSync)(`${e}/${t}`);return n.isFile()?"file":n.isSymbolicLink()?"link":void 0}catch(n){return Dy(
n)?t.includes("\uFFFD")?"bad-name":void 0:"forbidden"}}async function Np(e){return e.bare?oc(e,"HEAD"):Wo(e)}var xr,Ay,Py,Cy,Dy,SR,vR,OR,Yr=h(()=>{"use strict";xr=require("node:fs"),Ay=require("node:path"),
Py=require("node:timers/promises");le();rs();ie();ee();Ey();Vo();as();Cy=({root:e})=>Kn(e,["ls-files","-z","-v","--stage"]);Dy=e=>["ENOENT","ENOTDIR","ELOOP"].includes(Ot(e)??""),SR=[".linter-miner/",
...["rules","project"].flatMap(e=>[`**/.linter-miner/${e}/`,`**/.linter-miner/${e}/**/*.y*ml`])],vR=2**20,OR=({gitDir:e})=>((0,xr.statSync)(`${e}/index`,{throwIfNoEntry:!1})?.size??0)>vR});async function Zy({root:e},t,...n){let{stdout:r}=await Pt(e,["merge-base","--all",t,...n]);return r.toString("utf8").match(/\w+/g)??[]}function By({gitDir:e}){try{return(0,Ly.readFileSync)((0,jy.join)(
e,"MERGE_HEAD"),"utf8").match(/\w+/g)??[]}catch{return[]}}var Ly,jy,Vy=h(()=>{"use strict";Ly=require("node:fs"),jy=require("node:path");Vo()});function PR(e){let t=[],n=0,r=e.split("\0").values(),o=()=>r.next().value??"";for(let i of r){let[,s,a,c,l,u]=/^\n?:(\d+) (\d+) (\w+) (\w+) (\w)/.exec(i)??[],[,p,d]=/^(\d+|-)\t(?:\d+|-)\t(.*)/s.exec(i)??
[];if(s&&a)t.length===0&&t.push({heading:"",changes:[]}),t.at(-1)?.changes.push({...(u==="R"||u==="C")&&{movedFrom:o()},path:o(),before:s.startsWith("100")?c:void 0,after:a.startsWith("100")?l:void 0});else if(p){
for(let m=d?0:2;m>0;m--)o();let f=t.at(-1)?.changes[n++];f&&p!=="-"&&(f.addedLines=Number(p))}else i.trim()&&(t.push({heading:i.replace(/^\n/,""),changes:[]}),n=0)}return t}async function Ip({root:e},t,n,r){
if(r?.length===0)return[];let i=["diff","--name-only","-z","--no-renames","--ignore-submodules=dirty",...n==="disk"?[t]:n==="index"?["--cached",t]:[t,n.commit],...Uy({paths:r})];return(await Kn(e,i)).
match(/[^\0]+/g)??[]}async function Gy({root:e},t,n={}){let r=n.firstParent?["--first-parent","--diff-merges=first-parent"]:[],o=[...RR(n),"--format=%H %ct %an",`--max-count=${n.limit??-1}`],i=await Kn(
e,["log",...r,...o,t,...Uy(n)]);return PR(i).map(({heading:s,changes:a})=>{let[c="",l,...u]=s.split(" ");return{commit:c,time:Number(l),author:u.join(" "),changes:a}})}var AR,RR,Uy,Ep=h(()=>{"use stri\
ct";Vo();AR=["--raw","-z","--no-abbrev","--no-ext-diff","--no-textconv"];RR=({renames:e,lines:t})=>[...AR,...e?["-M","-l0"]:["--no-renames"],...t?["--numstat"]:[]],Uy=({paths:e=[]})=>["--",...e.map(t=>`\
:(top,literal)${t}`)]});async function ic(e,t,n){let r="commit"in t?t:"blobs"in t?"index":"disk",o=r==="disk"?await CR(e,t,n):void 0,i=_=>cs(e,n,_.length>Ap?void 0:_),s=async()=>await t.unwatched?.()??[],[a,c]=await Promise.
all([Ip(e,n,r,o),o&&s().then(_=>i([...o,..._]))]),l=new Set([...a,...await s()]),u=_=>l.has(_),p=c??await i([...l]),d=(await p.paths()).filter(u),f={paths:R(async()=>[...(await t.paths()).filter(_=>!u(
_)),...d].sort()),gaps:t.gaps,read:_=>(u(_)?p:t).read(_)},m=await t.paths(),g=[...l].filter(_=>Se(m,_)).sort();return{commit:n,tree:f,changed:d,touched:g,isChanged:u}}async function CR(e,t,n){if(!t.doubted)
return;let r=await Ip(e,n,"index"),o=r.length>Ap?r:[...new Set([...r,...await t.doubted()])];return o.length>Ap||o.some(i=>i.includes("\uFFFD"))?void 0:o}async function Wy(e,t){let n=By(e);if(t==="HEA\
D"){let o=await Uo(e,t);return o?[o,...n]:[]}let r=await Zy(e,await ss(e,t),"HEAD",...n);if(r.length>0)return r;throw new I(e.shallow?`This shallow clone ends before HEAD and "${t}" meet. Run \`git fet\
ch --unshallow\`.`:`HEAD and "${t}" share no history. Name the branch that this one started from.`)}var Ap,Pp=h(()=>{"use strict";le();ie();Vy();Ep();as();Yr();ee();Ap=50});function Rt(e,t,n){let r=new Map([...n?.files??[]].map(([o,i])=>[o,new Map(i)]));for(let{path:o,fingerprint:i,suppressed:s}of t){if(s)continue;let a=r.get(o)??new Map;r.set(o,a.set(i,(a.get(i)??0)+1))}
return{rule:e,files:r}}function wn(e){return[...e.values()].reduce((t,n)=>t+n,0)}function br(e,t){return[...e].reduce((n,[r,o])=>n+Math.min(o,t?.get(r)??0),0)}function $n({rule:e,files:t},n){return{rule:e,
files:new Map([...t].filter(([r])=>n(r)))}}var Tt,us,Ct=h(()=>{"use strict";Tt=({path:e,fingerprint:t})=>`${t} ${e}`;us=({files:e})=>[...e.values()].reduce((t,n)=>t+wn(n),0)});function Ho(e){return MR.test(e)}var zR,MR,Rp=h(()=>{"use strict";zR={markdown:/\.(md|markdown|mdx)$/i,restructured:/\.(rst|rest)$/i,asciidoc:/\.(adoc|asciidoc|asc)$/i},MR=new RegExp(Object.values(zR).
map(({source:e})=>e).join("|"),"i")});async function Ky(e,t){let n=(s,a)=>s.some(c=>a.startsWith(`${c}/`));if(t.folders.length>0)return{named:t.folders,holds:s=>Ho(s)&&n(t.folders,s)};let r=await ZR(e),o=new Set((await e.paths()).filter(Hy).
map(s=>eo.posix.dirname(s))),i=s=>{let a=eo.posix.dirname(s);return o.has(a)&&Hy(s)?!0:a.split("/").some(c=>DR.test(c))};return{named:r,holds:s=>Ho(s)&&(n(r,s)||!FR.test(s)&&i(s))}}function Hy(e){return Ho(
e)&&/(^|\/)(adr[-_ ]?\d|architecture\/\d{3,4}[-_])[^/]*$/i.test(e)}function qy(e){return LR.test(eo.posix.basename(e))&&!/\d{3}/.test(eo.posix.basename(eo.posix.dirname(e)))}async function ZR(e){let t=[];
for(let[n,r]of Object.entries(jR))for(let[,o=""]of(await ue(e,n)??"").matchAll(r))t.push(eo.posix.normalize(o.trim().replaceAll("\\","/")).replace(/\/$/,""));return t.filter(n=>!/^(\.\.?(\/|$)|\/|$)/.
test(n))}var eo,DR,FR,LR,jR,Jy=h(()=>{"use strict";eo=require("node:path");ie();Rp();DR=/^[._]?(\d+[-_. ])?(m?adrs?|(.+[-_ ])adrs?|((architect(ure|ural)|design|tech(nical)?|arch)[-_ ]?)?decisions?([-_ ]?(records?|logs?))?)$/i,
FR=/(^|\/)(node_modules|vendor|third_party|testdata|fixtures|__fixtures__)\//,LR=/^_?(readme|index|toc|summary|contributing|changelog|license)(\.[a-z-]{2,5})?\.\w+$/i,jR={".adr-dir":/^[ \t]*(\S.*)/gm,
".log4brains.yml":/^[ \t-]*adrFolder:[ \t]*["']?([^"'#\r\n]+)/gm,".adr.json":/"path"\s*:\s*"([^"]+)"/g}});async function Qy({tree:e,config:t},n){let r=new Map,o=new Set;for(let{id:a,documents:c}of n){let l=c.map(({metadata:u})=>u?.adr).find(Boolean);l?r.set(a,l):o.add(a)}if(o.size===0)return r;let i=(await e.
paths()).filter(Ho),{holds:s}=await Ky({...e,paths:async()=>i},t.adr);for(let a of i.filter(c=>s(c)&&!qy(c))){let c=(await ue(e,a)??"").split("`").slice(1,-1);for(let l of c)o.has(l)&&r.set(l,a)}return r}
var Xy=h(()=>{"use strict";Jy();Rp();ie()});var j={};ut(j,{BIGINT_FORMAT_RANGES:()=>lc,CONSTANT_CATCH:()=>l_,Class:()=>Mp,NUMBER_FORMAT_RANGES:()=>ms,aborted:()=>rn,allowsEval:()=>Bp,assert:()=>WR,assertEqual:()=>BR,assertIs:()=>UR,assertNever:()=>GR,
assertNotEqual:()=>VR,assignProp:()=>zt,attachSchema:()=>gs,base64ToUint8Array:()=>a_,base64urlToUint8Array:()=>pC,cached:()=>ps,captureStackTrace:()=>ac,cleanEnum:()=>uC,cleanRegex:()=>ds,clone:()=>Mt,
cloneDef:()=>qR,codePointLength:()=>hs,constantCatch:()=>u_,createTransparentProxy:()=>tC,defineLazy:()=>Lp,defineLazyInternal:()=>te,derived:()=>gC,esc:()=>jp,escapeRegex:()=>Qn,explicitlyAborted:()=>Gp,
extend:()=>oC,finalizeIssue:()=>on,floatSafeRemainder:()=>Fp,getElementAtPath:()=>JR,getEnumValues:()=>Jo,getLengthableOrigin:()=>ys,getParsedType:()=>eC,getSizableOrigin:()=>s_,hexToUint8Array:()=>fC,
hide:()=>dc,installLazyProp:()=>xC,isObject:()=>qo,isPlainObject:()=>kr,issue:()=>Xo,joinValues:()=>sc,jsonStringifyReplacer:()=>Qo,members:()=>Hp,merge:()=>sC,mergeDefs:()=>Jn,normalizeParams:()=>F,nullish:()=>Dp,
numKeys:()=>YR,objectClone:()=>HR,omit:()=>rC,optionalKeys:()=>Up,own:()=>$r,parsedType:()=>Wp,partial:()=>aC,pick:()=>nC,prefixIssues:()=>Xn,primitiveTypes:()=>o_,promiseAllObject:()=>QR,propertyKeyTypes:()=>Vp,
randomString:()=>XR,rawShape:()=>fs,required:()=>cC,safeExtend:()=>iC,shallowClone:()=>r_,sizeCaps:()=>pc,slugify:()=>Zp,stringifyPrimitive:()=>cc,toZod:()=>e_,uint8ArrayToBase64:()=>c_,uint8ArrayToBase64url:()=>dC,
uint8ArrayToHex:()=>mC,unwrapMessage:()=>Ko});function BR(e){return e}function VR(e){return e}function e_(){return e=>e}function UR(e){}function GR(e){throw new Error("Unexpected value in exhaustive c\
heck")}function WR(e){}function Jo(e){let t=Object.values(e).filter(r=>typeof r=="number");return Object.entries(e).filter(([r,o])=>t.indexOf(+r)===-1).map(([r,o])=>o)}function sc(e,t="|"){return e.map(
n=>cc(n)).join(t)}function Qo(e,t){return typeof t=="bigint"?t.toString():t}function ps(e){return new zp(e)}function Dp(e){return e==null}function ds(e){let t=e.startsWith("^")?1:0,n=e.endsWith("$")?e.
length-1:e.length;return e.slice(t,n)}function Fp(e,t){let n=e/t,r=Math.round(n),o=4*Number.EPSILON*Math.max(Math.abs(n),1);return Math.abs(n-r)<o?0:n-r}function Lp(e,t,n){let r;Object.defineProperty(
e,t,{get(){if(r!==Yy)return r===void 0&&(r=Yy,r=n()),r},set(o){Object.defineProperty(e,t,{value:o})},configurable:!0})}function HR(e){return Object.create(Object.getPrototypeOf(e),Object.getOwnPropertyDescriptors(
e))}function zt(e,t,n){Object.defineProperty(e,t,{value:n,writable:!0,enumerable:!0,configurable:!0})}function fs(e){let t=Object.getOwnPropertyDescriptor(e,"shape");return t?.get?t.get.raw:t?.value}function qn(e){
return fs(e._zod.def)??e._zod.def.shape}function t_(e,t,n){Object.defineProperty(e,t,{get(){let r=n();return zt(this,t,r),r},enumerable:!0,configurable:!0})}function n_(e,t,n){t in e?zt(e,t,n):e[t]=n}
function to(e,t,n,r){let o=qn(t);for(let i of n){let s=Object.getOwnPropertyDescriptor(o,i);s.enumerable&&(s.get?t_(e,i,()=>{let a=t._zod.def.shape[i];return r?r(a,i):a}):n_(e,i,r?r(s.value,i):s.value))}}
function KR(e,t){for(let n of Reflect.ownKeys(t)){let r=Object.getOwnPropertyDescriptor(t,n);r.enumerable&&(r.get?t_(e,n,()=>t[n]):n_(e,n,r.value))}}function Jn(...e){let t={};for(let n of e){let r=Object.
getOwnPropertyDescriptors(n);Object.assign(t,r)}return Object.defineProperties({},t)}function qR(e){return Jn(e._zod.def)}function JR(e,t){return t?t.reduce((n,r)=>n?.[r],e):e}function QR(e){let t=Object.
keys(e),n=t.map(r=>e[r]);return Promise.all(n).then(r=>{let o={};for(let i=0;i<t.length;i++)o[t[i]]=r[i];return o})}function XR(e=10){let t="abcdefghijklmnopqrstuvwxyz",n="";for(let r=0;r<e;r++)n+=t[Math.
floor(Math.random()*t.length)];return n}function jp(e){return JSON.stringify(e)}function Zp(e){return e.toLowerCase().trim().replace(/[^\w\s-]/g,"").replace(/[\s_-]+/g,"-").replace(/^-+|-+$/g,"")}function qo(e){
return typeof e=="object"&&e!==null&&!Array.isArray(e)}function kr(e){if(qo(e)===!1)return!1;let t=e.constructor;if(t===void 0||typeof t!="function")return!0;let n=t.prototype;return!(qo(n)===!1||Object.
prototype.hasOwnProperty.call(n,"isPrototypeOf")===!1)}function r_(e){return kr(e)?{...e}:Array.isArray(e)?[...e]:e instanceof Map?new Map(e):e instanceof Set?new Set(e):e}function YR(e){let t=0;for(let n in e)
Object.prototype.hasOwnProperty.call(e,n)&&t++;return t}function Qn(e){return e.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}function Mt(e,t,n){let r=new e._zod.constr(t??e._zod.def);return(!t||n?.parent)&&(r.
_zod.parent=e),r}function F(e){let t=e;if(!t)return{};if(typeof t=="string")return{error:()=>t};if(t?.message!==void 0){if(t?.error!==void 0)throw new Error("Cannot specify both `message` and `error` \
params");t.error=t.message}return delete t.message,typeof t.error=="string"?{...t,error:()=>t.error}:t}function tC(e){let t;return new Proxy({},{get(n,r,o){return t??(t=e()),Reflect.get(t,r,o)},set(n,r,o,i){
return t??(t=e()),Reflect.set(t,r,o,i)},has(n,r){return t??(t=e()),Reflect.has(t,r)},deleteProperty(n,r){return t??(t=e()),Reflect.deleteProperty(t,r)},ownKeys(n){return t??(t=e()),Reflect.ownKeys(t)},
getOwnPropertyDescriptor(n,r){return t??(t=e()),Reflect.getOwnPropertyDescriptor(t,r)},defineProperty(n,r,o){return t??(t=e()),Reflect.defineProperty(t,r,o)}})}function cc(e){return typeof e=="bigint"?
e.toString()+"n":typeof e=="string"?`"${e}"`:`${e}`}function Up(e){return Object.keys(e).filter(t=>e[t]._zod.optin!==void 0&&e[t]._zod.optout==="optional")}function nC(e,t){let n=e._zod.def,r=n.checks;
if(r&&r.length>0)throw new Error(".pick() cannot be used on object schemas containing refinements");let i={};return to(i,e,uc(e,t)),Mt(e,Jn(n,{shape:i,checks:[]}))}function uc(e,t){let n=qn(e),r=[];for(let o of Reflect.
ownKeys(t)){if(!Object.getOwnPropertyDescriptor(n,o)?.enumerable)throw new Error(`Unrecognized key: "${String(o)}"`);t[o]&&r.push(o)}return r}function rC(e,t){let n=e._zod.def,r=n.checks;if(r&&r.length>
0)throw new Error(".omit() cannot be used on object schemas containing refinements");let i=new Set(uc(e,t)),s={};return to(s,e,Reflect.ownKeys(qn(e)).filter(a=>!i.has(a))),Mt(e,Jn(n,{shape:s,checks:[]}))}
function oC(e,t){if(!kr(t))throw new Error("Invalid input to extend: expected a plain object");let n=e._zod.def.checks;if(n&&n.length>0){let o=qn(e);for(let i of Reflect.ownKeys(t))if(Object.getOwnPropertyDescriptor(
o,i)!==void 0)throw new Error("Cannot overwrite keys on object schemas containing refinements. Use `.safeExtend()` instead.")}return Mt(e,Jn(e._zod.def,{shape:i_(e,t)}))}function i_(e,t){let n={};return to(
n,e,Reflect.ownKeys(qn(e))),KR(n,t),n}function iC(e,t){if(!kr(t))throw new Error("Invalid input to safeExtend: expected a plain object");return Mt(e,Jn(e._zod.def,{shape:i_(e,t)}))}function sC(e,t){if(!t?.
_zod?.def)throw new Error("Invalid input to merge: expected an object schema. To merge a plain shape, use `.extend()`.");if(e._zod.def.checks?.length)throw new Error(".merge() cannot be used on object\
 schemas containing refinements. Use .safeExtend() instead.");let n={};to(n,e,Reflect.ownKeys(qn(e))),to(n,t,Reflect.ownKeys(qn(t)));let r=Jn(e._zod.def,{shape:n,get catchall(){return t._zod.def.catchall},
checks:t._zod.def.checks??[]});return Mt(e,r)}function aC(e,t,n,r="partial"){let i=t._zod.def.checks;if(i&&i.length>0)throw new Error(`.${r}() cannot be used on object schemas containing refinements`);
let a=n?new Set(uc(t,n)):void 0,c={};return to(c,t,Reflect.ownKeys(qn(t)),e&&((l,u)=>a&&!a.has(u)?l:new e({type:"optional",innerType:l}))),Mt(t,Jn(t._zod.def,{shape:c,checks:[]}))}function cC(e,t,n){let r=n?
new Set(uc(t,n)):void 0,o={};return to(o,t,Reflect.ownKeys(qn(t)),(i,s)=>r&&!r.has(s)?i:new e({type:"nonoptional",innerType:i})),Mt(t,Jn(t._zod.def,{shape:o}))}function rn(e,t=0){if(e.aborted===!0)return!0;
for(let n=t;n<e.issues.length;n++)if(e.issues[n]?.continue!==!0)return!0;return!1}function Gp(e,t=0){if(e.aborted===!0)return!0;for(let n=t;n<e.issues.length;n++)if(e.issues[n]?.continue===!1)return!0;
return!1}function Xn(e,t){return t.map(n=>{var r;return(r=n).path??(r.path=[]),n.path.unshift(e),n})}function Ko(e){return typeof e=="string"?e:e?.message}function pc(e){let t=[];for(let n of e??[]){let r=n.
_zod.def;if(!/_(length|size)$|_equals$/.test(r.check))break;let o=r.maximum??r.length??r.size;o>=0&&t.push([o,n])}return t}function gs(e,t,n){var r;for(let o=t;o<e.length;o++)(r=e[o]).schema??(r.schema=
n)}function on(e,t,n){var r;let o=e.inst?._zod?.traits;o?.has("$ZodType")&&(o.has("$ZodCheck")?(r=e).schema??(r.schema=e.inst):e.schema=e.inst);let i=e.schema!==e.inst?e.schema?._zod.def?.error:void 0,
s=e.message?e.message:Ko(e.inst?._zod.def?.error?.(e))??Ko(i?.(e))??Ko(t?.error?.(e))??Ko(n.customError?.(e))??Ko(n.localeError?.(e))??"Invalid input",a={};for(let c of Object.keys(e))c==="inst"||c===
"schema"||c==="continue"||c==="input"||c==="__proto__"||(a[c]=e[c]);return a.path??(a.path=[]),a.message=s,t?.reportInput&&(a.input=e.input),a}function s_(e){return e instanceof Set?"set":e instanceof
Map?"map":e instanceof File?"file":"unknown"}function hs(e){let t=e.length;if(!lC.test(e))return t;let n=t;for(let r=0;r<t-1;r++)(e.charCodeAt(r)&64512)===55296&&(e.charCodeAt(r+1)&64512)===56320&&(n--,
r++);return n}function ys(e){return Array.isArray(e)?"array":typeof e=="string"?"string":"unknown"}function Wp(e){let t=typeof e;switch(t){case"number":return Number.isNaN(e)?"nan":"number";case"objec\
t":{if(e===null)return"null";if(Array.isArray(e))return"array";let n=e;if(n&&Object.getPrototypeOf(n)!==Object.prototype&&"constructor"in n&&n.constructor)return n.constructor.name}}return t}function Xo(...e){
let[t,n,r]=e;return typeof t=="string"?{message:t,code:"custom",input:n,inst:r}:{...t}}function uC(e){return Object.entries(e).filter(([t,n])=>Number.isNaN(Number.parseInt(t,10))).map(t=>t[1])}function a_(e){
let t=atob(e),n=new Uint8Array(t.length);for(let r=0;r<t.length;r++)n[r]=t.charCodeAt(r);return n}function c_(e){let t="";for(let n=0;n<e.length;n++)t+=String.fromCharCode(e[n]);return btoa(t)}function pC(e){
let t=e.replace(/-/g,"+").replace(/_/g,"/"),n="=".repeat((4-t.length%4)%4);return a_(t+n)}function dC(e){return c_(e).replace(/\+/g,"-").replace(/\//g,"_").replace(/=/g,"")}function fC(e){let t=e.replace(
/^0x/,"");if(t.length%2!==0)throw new Error("Invalid hex string length");let n=new Uint8Array(t.length/2);for(let r=0;r<t.length;r+=2)n[r/2]=Number.parseInt(t.slice(r,r+2),16);return n}function mC(e){
return Array.from(e).map(t=>t.toString(16).padStart(2,"0")).join("")}function Hp(e,t){for(let n in t){let r=Object.getOwnPropertyDescriptor(t,n);r.get?Object.defineProperty(e,n,{...r,enumerable:!1}):hC(
e,n,r.value)}}function $r(e,t,n,r=!0){return Object.defineProperty(e,t,{configurable:!0,writable:!0,enumerable:r,value:n}),n}function dc(e,t,n){return $r(e,t,n,!1)}function gC(e,t){for(let n in e){let r=e[n];
Object.defineProperty(t,n,{configurable:!0,enumerable:!0,get(){return $r(this,n,r(this))},set(o){$r(this,n,o)}})}return t}function hC(e,t,n){Object.defineProperty(e,t,{configurable:!0,get(){return this==
null?n:$r(this,t,n.bind(this))},set(r){$r(this,t,r)}})}function yC(e,t){let n=Object.getPrototypeOf(e);return t in n?void 0:n}function te(e,t,n){let r=Object.getPrototypeOf(e._zod);if(t in r&&Cp!==e._zod){
Cp=void 0;return}Cp=e._zod,Object.defineProperty(r,t,{configurable:!0,get(){Object.defineProperty(this,t,_C);let o=wr;wr=!1;try{let i=n(this);return wr?delete this[t]:Object.defineProperty(this,t,{configurable:!0,
writable:!0,value:i}),wr=wr||o,i}catch(i){throw delete this[t],wr=wr||o,i}},set(o){Object.defineProperty(this,t,{configurable:!0,writable:!0,value:o})}})}function xC(e,t,n,r){let o=yC(e,t);o&&Object.defineProperty(
o,t,{configurable:!0,get(){let i={configurable:!0,writable:!0,enumerable:r,value:void 0};return Object.defineProperty(this,t,i),i.value=n(this),Object.defineProperty(this,t,i),i.value},set(i){Object.defineProperty(
this,t,{configurable:!0,writable:!0,enumerable:r,value:i})}})}function u_(e){let t=()=>e;return t[l_]=!0,t}var zp,Yy,ac,Bp,eC,Vp,o_,ms,lc,lC,Mp,Cp,wr,_C,l_,xt=h(()=>{no();zp=class{constructor(t){this.
_getter=t,this._value=void 0}get value(){let t=this._getter;return t!==void 0&&(this._value=t(),this._getter=void 0),this._value}};Yy=Symbol("evaluating");ac="captureStackTrace"in Error?Error.captureStackTrace:
(...e)=>{};Bp=ps(()=>{if(bt.jitless||typeof navigator<"u"&&navigator?.userAgent?.includes("Cloudflare"))return!1;try{let e=Function;return new e(""),!0}catch{return!1}});eC=e=>{let t=typeof e;switch(t){case"\
undefined":return"undefined";case"string":return"string";case"number":return Number.isNaN(e)?"nan":"number";case"boolean":return"boolean";case"function":return"function";case"bigint":return"bigint";case"\
symbol":return"symbol";case"object":return Array.isArray(e)?"array":e===null?"null":e.then&&typeof e.then=="function"&&e.catch&&typeof e.catch=="function"?"promise":typeof Map<"u"&&e instanceof Map?"m\
ap":typeof Set<"u"&&e instanceof Set?"set":typeof Date<"u"&&e instanceof Date?"date":typeof File<"u"&&e instanceof File?"file":"object";default:throw new Error(`Unknown data type: ${t}`)}},Vp=new Set(
["string","number","symbol"]),o_=new Set(["string","number","bigint","boolean","symbol","undefined"]);ms={safeint:[Number.MIN_SAFE_INTEGER,Number.MAX_SAFE_INTEGER],int32:[-2147483648,2147483647],uint32:[
0,4294967295],float32:[-34028234663852886e22,34028234663852886e22],float64:[-Number.MAX_VALUE,Number.MAX_VALUE]},lc={int64:[BigInt("-9223372036854775808"),BigInt("9223372036854775807")],uint64:[BigInt(
0),BigInt("18446744073709551615")]};lC=/[\uD800-\uDBFF]/;Mp=class{constructor(...t){}};wr=!1,_C={configurable:!0,get(){wr=!0}};l_="~constantCatch"});function bC(e){let t=d_;if(t){let n=t.stackTraceLimit;if(typeof n=="number"){try{t.stackTraceLimit=0}catch{return d_=null,new e}try{return new e}finally{t.stackTraceLimit=n}}}return new e}function S(e,t,n,r){
let o={};function i(d){this.def=d,this.constr=p,this.traits=new Set}i.prototype=o;let s=n,a=s&&new WeakSet;function c(d,f){if(d._zod){if(d._zod.traits.has(e))return}else{Kp.value=new i(f);try{Object.defineProperty(
d,"_zod",Kp)}finally{Kp.value=void 0}}if(d._zod.traits.add(e),t(d,f),a){let g=Object.getPrototypeOf(d),_=d._zod.constr.prototype,y=g;for(;y&&y!==_;)y=Object.getPrototypeOf(y);let w=y??g;a.has(w)||(a.add(
w),Hp(w,s))}let m=p.prototype;for(let g in m)Object.prototype.hasOwnProperty.call(m,g)&&(g in d||(d[g]=m[g].bind(d)))}let l=r?.Parent??Object;class u extends l{}Object.defineProperty(u,"name",{value:e});
function p(d){let f=r?.Parent?bC(u):this;c(f,d);let m=f._zod.deferred;if(m){for(let _ of m)_();f._zod.deferred=void 0}let g=globalThis.__zod_globalConfig?.postProcessor;return g&&g(f),f}return Object.
defineProperty(p,"init",{value:c}),Object.defineProperty(p,Symbol.hasInstance,{value:d=>r?.Parent&&d instanceof r.Parent?!0:d?._zod?.traits?.has(e)}),Object.defineProperty(p,"name",{value:e}),p}function wt(e){
return e&&Object.assign(bt,e),bt}var p_,fc,Kp,d_,sn,Yo,bt,no=h(()=>{xt();fc=Object.freeze({status:"aborted"}),Kp={value:void 0,enumerable:!1},d_="captureStackTrace"in Error?Error:null;sn=class extends Error{constructor(){
super("Encountered Promise during synchronous parse. Use .parseAsync() instead.")}},Yo=class extends Error{constructor(t){super(`Encountered unidirectional transform during encode: ${t}`),this.name="Z\
odEncodeError"}};(p_=globalThis).__zod_globalConfig??(p_.__zod_globalConfig={});bt=globalThis.__zod_globalConfig});function wC(){let e=this._zod;return e.message??(e.message=JSON.stringify(e.def,Qo,2)),e.message}function $C(e){this._zod.message=e}function SC(e,t,n){return Object.prototype.hasOwnProperty.call(e,t)||
(t==="__proto__"?Object.defineProperty(e,t,{value:n(),writable:!0,enumerable:!0,configurable:!0}):e[t]=n()),e[t]}function Qp(e,t=n=>n.message){let n={},r=[];for(let o of e.issues)o.path.length>0?SC(n,
o.path[0],()=>[]).push(t(o)):r.push(t(o));return{formErrors:r,fieldErrors:n}}function Xp(e,t=n=>n.message){let n={_errors:[]},r=(o,i=[])=>{for(let s of o.issues)if(s.code==="invalid_union"&&s.errors.length)
s.errors.map(a=>r({issues:a},[...i,...s.path]));else if(s.code==="invalid_key")r({issues:s.issues},[...i,...s.path]);else if(s.code==="invalid_element")r({issues:s.issues},[...i,...s.path]);else{let a=[
...i,...s.path];if(a.length===0)n._errors.push(t(s));else{let c=n,l=0;for(;l<a.length;){let u=a[l],p=l===a.length-1;if(u==="_errors"){p&&c._errors.push(t(s)),l++;continue}Object.prototype.hasOwnProperty.
call(c,u)||Object.defineProperty(c,u,{value:{_errors:[]},enumerable:!0,writable:!0,configurable:!0});let d=c[u];p&&d._errors.push(t(s)),c=d,l++}}}};return r(e),n}var kC,Jp,f_,m_,g_,oU,h_=h(()=>{no();xt();
kC={get:wC,set:$C,enumerable:!0,configurable:!0},Jp={value:void 0,enumerable:!1},f_=new WeakSet([Object.prototype,Error.prototype]),m_=(e,t)=>{e.name="$ZodError",Jp.value=t,Object.defineProperty(e,"is\
sues",Jp),Jp.value=void 0,Object.defineProperty(e,"message",kC);let n=Object.getPrototypeOf(e);f_.has(n)||(f_.add(n),Object.defineProperty(n,"toString",{configurable:!0,enumerable:!1,get(){let r=()=>this.
message;return Object.defineProperty(this,"toString",{value:r,configurable:!0,writable:!0}),r},set(r){Object.defineProperty(this,"toString",{value:r,configurable:!0,writable:!0})}}))},g_=S("$ZodError",
m_),oU=S("$ZodError",m_,void 0,{Parent:Error})});function mc(e,t){return{callee:t?.callee??e,Err:t?.Err}}function y_(e,t,n){let r;return{success:!1,get error(){return r||(r=new e(t.map(o=>on(o,n,wt()))),t=void 0,n=void 0),r},set error(o){r=o,t=void 0,
n=void 0}}}function TC(e,t,n){let r=n?{...n,async:!1,abortEarly:!0}:{async:!1,abortEarly:!0},o=e._zod.bag.fallbackRun,i;if(o?(r[OC]=!0,i=o({value:t,issues:[]},r)):i=e._zod.run({value:t,issues:[]},r),i instanceof
Promise)throw new sn;return i.issues.length===0}var gc,hc,yc,_c,vC,OC,Yp,ed,__,x_,b_,w_,$_,k_,S_,v_,O_=h(()=>{no();xt();gc=e=>{let t=(n,r,o,i)=>{let s=o?{...o,async:!1}:{async:!1},a=n._zod.run({value:r,
issues:[]},s);if(a instanceof Promise)throw new sn;if(a.issues.length){let c=new(i?.Err??e)(a.issues.map(l=>on(l,s,wt())));throw ac(c,i?.callee??t),c}return a.value};return t},hc=e=>{let t=async(n,r,o,i)=>{
let s=o?{...o,async:!0}:{async:!0},a=n._zod.run({value:r,issues:[]},s);if(a instanceof Promise&&(a=await a),a.issues.length){let c=new(i?.Err??e)(a.issues.map(l=>on(l,s,wt())));throw ac(c,i?.callee??t),
c}return a.value};return t},yc=e=>(t,n,r)=>{let o=r?{...r,async:!1}:{async:!1},i=t._zod.run({value:n,issues:[]},o);if(i instanceof Promise)throw new sn;return i.issues.length?y_(e,i.issues,o):{success:!0,
data:i.value}};_c=e=>async(t,n,r)=>{let o=r?{...r,async:!0}:{async:!0},i=t._zod.run({value:n,issues:[]},o);return i instanceof Promise&&(i=await i),i.issues.length?y_(e,i.issues,o):{success:!0,data:i.
value}},vC=Symbol.for("zod.compile.invalid"),OC=Symbol.for("zod.compile.fallback"),Yp=((e,t,n)=>{let r=e._zod.bag.validator;if(r!==void 0){if(r(t)!==vC)return!0;if(r.definite===!0&&n===void 0)return!1}
return TC(e,t,n)});ed=async(e,t,n)=>{let r=n?{...n,async:!0,abortEarly:!0}:{async:!0,abortEarly:!0},o=e._zod.run({value:t,issues:[]},r);return o instanceof Promise&&(o=await o),o.issues.length===0},__=
e=>{let t=gc(e),n=(r,o,i,s)=>{let a=i?{...i,direction:"backward"}:{direction:"backward"};return t(r,o,a,mc(n,s))};return n},x_=e=>{let t=gc(e),n=(r,o,i,s)=>t(r,o,i,mc(n,s));return n},b_=e=>{let t=hc(e),
n=async(r,o,i,s)=>{let a=i?{...i,direction:"backward"}:{direction:"backward"};return await t(r,o,a,mc(n,s))};return n},w_=e=>{let t=hc(e),n=async(r,o,i,s)=>await t(r,o,i,mc(n,s));return n},$_=e=>(t,n,r)=>{
let o=r?{...r,direction:"backward"}:{direction:"backward"};return yc(e)(t,n,o)},k_=e=>(t,n,r)=>yc(e)(t,n,r),S_=e=>async(t,n,r)=>{let o=r?{...r,direction:"backward"}:{direction:"backward"};return _c(e)(
t,n,o)},v_=e=>async(t,n,r)=>_c(e)(t,n,r)});function R_(e){return new RegExp(`^[a-zA-Z0-9_-]{${e}}$`)}function D_(){return new RegExp(NC,"u")}function IC(e){return new RegExp(`^${e}$`)}function td(e){let t="(?:[01]\\d|2[0-3]):[0-5]\\d";return typeof e.
precision=="number"?e.precision===-1?`${t}`:e.precision===0?`${t}:[0-5]\\d`:`${t}:[0-5]\\d\\.\\d{${e.precision}}`:e.seconds?`${t}:[0-5]\\d(?:\\.\\d+)?`:`${t}(?::[0-5]\\d(?:\\.\\d+)?)?`}function K_(e){
return new RegExp(`^${td(e)}$`)}function q_(e){let t=["Z"];e.offset&&t.push("([+-](?:[01]\\d|2[0-3]):[0-5]\\d)");let n=`${td({precision:e.precision,seconds:!0})}(?:${t.join("|")})`,r=e.local?`${n}|${td(
{precision:e.precision})}`:n;return new RegExp(`^${W_}T(?:${r})$`)}var T_,N_,I_,E_,A_,P_,C_,z_,nd,M_,NC,F_,L_,j_,Z_,B_,V_,U_,G_,W_,H_,J_,rd,_s,Q_,X_,Y_,xs=h(()=>{T_=/^[cC][0-9a-z]{6,}$/,N_=/^[0-9a-z]+$/,
I_=/^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/,E_=/^[0-9a-vA-V]{20}$/,A_=/^[A-Za-z0-9]{27}$/,P_=/^[a-zA-Z0-9_-]{21}$/;C_=/^P(?:(\d+W)|(?!.*W)(?=\d|T\d)(\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+([.,]\d+)?S)?)?)$/,
z_=/^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$/,nd=e=>e?new RegExp(`^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-${e}[0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12})$`):/^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$/,
M_=/^(?:[A-Za-z0-9_'+\-]+\.)*[A-Za-z0-9_'+\-]*[A-Za-z0-9_+-]@(?:[A-Za-z0-9][A-Za-z0-9\-]*\.)+[A-Za-z]{2,}$/,NC="^(?=[\\s\\S]*[\\p{Extended_Pictographic}\\p{Regional_Indicator}\\u20E3])[\\p{Extended_Pictogra\
phic}\\p{Emoji_Component}]+$";F_=/^(?:(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\.){3}(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])$/,L_=/^(([0-9a-fA-F]{1,4}:){7}[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,7}:|([0-9a-fA-F]{1,4}:){1,6}:[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,5}(:[0-9a-fA-F]{1,4}){1,2}|([0-9a-fA-F]{1,4}:){1,4}(:[0-9a-fA-F]{1,4}){1,3}|([0-9a-fA-F]{1,4}:){1,3}(:[0-9a-fA-F]{1,4}){1,4}|([0-9a-fA-F]{1,4}:){1,2}(:[0-9a-fA-F]{1,4}){1,5}|[0-9a-fA-F]{1,4}:((:[0-9a-fA-F]{1,4}){1,6})|:((:[0-9a-fA-F]{1,4}){1,7}|:))$/,
j_=/^((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\/([0-9]|[1-2][0-9]|3[0-2])$/,Z_=/^(([0-9a-fA-F]{1,4}:){7}[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,7}:|([0-9a-fA-F]{1,4}:){1,6}:[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,5}(:[0-9a-fA-F]{1,4}){1,2}|([0-9a-fA-F]{1,4}:){1,4}(:[0-9a-fA-F]{1,4}){1,3}|([0-9a-fA-F]{1,4}:){1,3}(:[0-9a-fA-F]{1,4}){1,4}|([0-9a-fA-F]{1,4}:){1,2}(:[0-9a-fA-F]{1,4}){1,5}|[0-9a-fA-F]{1,4}:((:[0-9a-fA-F]{1,4}){1,6})|:((:[0-9a-fA-F]{1,4}){1,7}|:))\/(12[0-8]|1[01][0-9]|[1-9]?[0-9])$/,
B_=/^$|^(?:[0-9a-zA-Z+/]{4})*(?:(?:[0-9a-zA-Z+/]{2}==)|(?:[0-9a-zA-Z+/]{3}=))?$/,V_=/^(?:[A-Za-z0-9_-]{4})*(?:[A-Za-z0-9_-]{2,3})?$/,U_=/^https?$/,G_=/^\+[1-9]\d{6,14}$/,W_="(?:(?:\\d\\d[2468][048]|\\d\\d\
[13579][26]|\\d\\d0[48]|[02468][048]00|[13579][26]00)-02-29|\\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\\d|30)|(?:02)-(?:0[1-9]|1\\d|2[0-8])))";H_=IC(W_);J_=/^[\s\S]{0,}$/,
rd=/^-?\d+$/,_s=/^-?\d+(?:\.\d+)?$/,Q_=/^(?:true|false)$/i,X_=/^[^A-Z]*$/,Y_=/^[^a-z]*$/});var rt,od,xc,id,sd,ex,tx,nx,rx,ox,bs,ix,sx,ax,cx,lx,ux,px,bc=h(()=>{no();xs();xt();rt=S("$ZodCheck",(e,t)=>{var n;e._zod??(e._zod={}),e._zod.def=t,(n=e._zod).onattach??(n.onattach=[])}),od=e=>{let t=e.
value;return!Dp(t)&&t.length!==void 0},xc={number:"number",bigint:"bigint",object:"date"},id=S("$ZodCheckLessThan",(e,t)=>{rt.init(e,t);let n=xc[typeof t.value];e._zod.check=r=>{(t.inclusive?r.value<=
t.value:r.value<t.value)||r.issues.push({origin:xc[typeof r.value]??n,code:"too_big",maximum:typeof t.value=="object"?t.value.getTime():t.value,input:r.value,inclusive:t.inclusive,inst:e,continue:!t.abort})}}),
sd=S("$ZodCheckGreaterThan",(e,t)=>{rt.init(e,t);let n=xc[typeof t.value];e._zod.check=r=>{(t.inclusive?r.value>=t.value:r.value>t.value)||r.issues.push({origin:xc[typeof r.value]??n,code:"too_small",
minimum:typeof t.value=="object"?t.value.getTime():t.value,input:r.value,inclusive:t.inclusive,inst:e,continue:!t.abort})}}),ex=S("$ZodCheckMultipleOf",(e,t)=>{rt.init(e,t),e._zod.check=n=>{if(typeof n.
value!=typeof t.value)throw new Error("Cannot mix number and bigint in multiple_of check.");(typeof n.value=="bigint"?t.value!==BigInt(0)&&n.value%t.value===BigInt(0):Fp(n.value,t.value)===0)||n.issues.
push({origin:typeof n.value,code:"not_multiple_of",divisor:t.value,input:n.value,inst:e,continue:!t.abort})}}),tx=S("$ZodCheckNumberFormat",(e,t)=>{rt.init(e,t),t.format=t.format||"float64";let n=t.format?.
includes("int"),r=n?"int":"number",[o,i]=ms[t.format];e._zod.check=s=>{let a=s.value;if(n){if(!Number.isInteger(a)){s.issues.push({expected:r,format:t.format,code:"invalid_type",continue:!1,input:a,inst:e});
return}if(!Number.isSafeInteger(a)){a>0?s.issues.push({input:a,code:"too_big",maximum:Number.MAX_SAFE_INTEGER,note:"Integers must be within the safe integer range.",inst:e,origin:r,inclusive:!0,continue:!t.
abort}):s.issues.push({input:a,code:"too_small",minimum:Number.MIN_SAFE_INTEGER,note:"Integers must be within the safe integer range.",inst:e,origin:r,inclusive:!0,continue:!t.abort});return}}a<o&&s.issues.
push({origin:"number",input:a,code:"too_small",minimum:o,inclusive:!0,inst:e,continue:!t.abort}),a>i&&s.issues.push({origin:"number",input:a,code:"too_big",maximum:i,inclusive:!0,inst:e,continue:!t.abort})}}),
nx=S("$ZodCheckMaxLength",(e,t)=>{var n;rt.init(e,t),(n=e._zod.def).when??(n.when=od),e._zod.check=r=>{let o=r.value,i=o.length;if((typeof o=="string"&&i>t.maximum?hs(o):i)<=t.maximum)return;let a=ys(
o);r.issues.push({origin:a,code:"too_big",maximum:t.maximum,inclusive:!0,input:o,inst:e,continue:!t.abort})}}),rx=S("$ZodCheckMinLength",(e,t)=>{var n;rt.init(e,t),(n=e._zod.def).when??(n.when=od),e._zod.
check=r=>{let o=r.value,i=o.length;if((typeof o=="string"&&i>=t.minimum&&i<t.minimum*2?hs(o):i)>=t.minimum)return;let a=ys(o);r.issues.push({origin:a,code:"too_small",minimum:t.minimum,inclusive:!0,input:o,
inst:e,continue:!t.abort})}}),ox=S("$ZodCheckLengthEquals",(e,t)=>{var n;rt.init(e,t),(n=e._zod.def).when??(n.when=od),e._zod.check=r=>{let o=r.value,i=o.length,s=typeof o=="string"&&i>=t.length&&i<=t.
length*2?hs(o):i;if(s===t.length)return;let a=ys(o),c=s>t.length;r.issues.push({origin:a,...c?{code:"too_big",maximum:t.length}:{code:"too_small",minimum:t.length},inclusive:!0,exact:!0,input:r.value,
inst:e,continue:!t.abort})}}),bs=S("$ZodCheckStringFormat",(e,t)=>{var n,r;rt.init(e,t),t.pattern?(n=e._zod).check??(n.check=o=>{t.pattern.lastIndex=0,!t.pattern.test(o.value)&&o.issues.push({origin:"\
string",code:"invalid_format",format:t.format,input:o.value,...t.pattern?{pattern:t.pattern.toString()}:{},inst:e,continue:!t.abort})}):(r=e._zod).check??(r.check=()=>{})}),ix=S("$ZodCheckRegex",(e,t)=>{
bs.init(e,t),e._zod.check=n=>{t.pattern.lastIndex=0,!t.pattern.test(n.value)&&n.issues.push({origin:"string",code:"invalid_format",format:"regex",input:n.value,pattern:t.pattern.toString(),inst:e,continue:!t.
abort})}}),sx=S("$ZodCheckLowerCase",(e,t)=>{t.pattern??(t.pattern=X_),bs.init(e,t)}),ax=S("$ZodCheckUpperCase",(e,t)=>{t.pattern??(t.pattern=Y_),bs.init(e,t)}),cx=S("$ZodCheckIncludes",(e,t)=>{rt.init(
e,t);let n=Qn(t.includes),r=new RegExp(typeof t.position=="number"?`^.{${t.position},}${n}`:n);t.pattern=r,e._zod.check=o=>{o.value.includes(t.includes,t.position)||o.issues.push({origin:"string",code:"\
invalid_format",format:"includes",includes:t.includes,input:o.value,inst:e,continue:!t.abort})}}),lx=S("$ZodCheckStartsWith",(e,t)=>{rt.init(e,t);let n=new RegExp(`^${Qn(t.prefix)}.*`);t.pattern??(t.pattern=
n),e._zod.check=r=>{r.value.startsWith(t.prefix)||r.issues.push({origin:"string",code:"invalid_format",format:"starts_with",prefix:t.prefix,input:r.value,inst:e,continue:!t.abort})}}),ux=S("$ZodCheckE\
ndsWith",(e,t)=>{rt.init(e,t);let n=new RegExp(`.*${Qn(t.suffix)}$`);t.pattern??(t.pattern=n),e._zod.check=r=>{r.value.endsWith(t.suffix)||r.issues.push({origin:"string",code:"invalid_format",format:"\
ends_with",suffix:t.suffix,input:r.value,inst:e,continue:!t.abort})}}),px=S("$ZodCheckOverwrite",(e,t)=>{rt.init(e,t),e._zod.check=n=>{n.value=t.tx(n.value)}})});var wc,ad=h(()=>{wc=class{constructor(t=[],n={}){this.content=[],this.indent=0,this.args=t,this.closed=n}indented(t){this.indent+=1;try{t(this)}finally{this.indent-=1}}write(t){if(typeof t=="function"){
t(this,{execution:"sync"}),t(this,{execution:"async"});return}let r=t.split(`
`).filter(s=>s),o=Math.min(...r.map(s=>s.length-s.trimStart().length)),i=r.map(s=>s.slice(o)).map(s=>" ".repeat(this.indent*2)+s);for(let s of i)this.content.push(s)}compile(){let t=Function,n=this?.content??
[""];return new t(...Object.keys(this.closed),`return function (${this.args.join(", ")}) {
${n.join(`
`)}
};`)(...Object.values(this.closed))}}});var fx,cd=h(()=>{fx={major:4,minor:6,patch:7}});async function EC(e,t){let n={async:!0};return Sx(await e._zod.run({value:t,issues:[]},n),n)}function ud(e){return{validate:t=>{let n={async:!1};try{let r=e._zod.run({value:t,issues:[]},n);if(!(r instanceof
Promise))return Sx(r,n)}catch{}return EC(e,t)},vendor:"zod",version:1}}function Ix(e){try{return typeof URL<"u"&&typeof URL.canParse=="function"?URL.canParse(e):(new URL(e),!0)}catch{return!1}}function AC(e,t){
return!("normalize"in t)&&!("hostname"in t)&&!("protocol"in t)?Ix(e)||kc:PC(e,t)}function PC(e,t){if(!t.normalize&&t.protocol?.source===U_.source&&!/^https?:\/\//i.test(e))return Nx;try{if(typeof URL<
"u"){let n=URL;if(typeof n.parse=="function")return n.parse(e)??kc}return new URL(e)}catch{return kc}}function mx(e){return e.replace(RC,"")}function CC(e,t){return t.lastIndex=0,t.test(e.hostname)}function zC(e,t){
return t.lastIndex=0,t.test(e.protocol.endsWith(":")?e.protocol.slice(0,-1):e.protocol)}function Vx(e){return MC.test(e)?Ix(`http://[${e}]`):!1}function DC(e){let t=e.split("/");if(t.length!==2)return!1;
let[n,r]=t;if(!r)return!1;let o=Number(r);return`${o}`!==r||o<0||o>128?!1:Vx(n)}function Hx(e){if(e==="")return!0;if(/\s/.test(e)||e.length%4!==0)return!1;try{return atob(e),!0}catch{return!1}}function FC(e){
if(!Oc.test(e))return!1;let t=e.replace(/[-_]/g,r=>r==="-"?"+":"/"),n=t.padEnd(Math.ceil(t.length/4)*4,"=");return Hx(n)}function LC(e,t=null){try{let n=e.split(".");if(n.length!==3)return!1;let[r]=n;
if(!r)return!1;let o=JSON.parse(atob(r));return!("typ"in o&&o?.typ!=="JWT"||!o.alg||t&&(!("alg"in o)||o.alg!==t))}catch{return!1}}function jC(e,t){let n=pc(e._zod.def.checks);if(!n.length)return;let r=Math.
min(...n.map(i=>i[0])),o=e._zod.parse;e._zod.parse=(i,s)=>{let a=t(i.value);if(a>r&&!s?.skipChecks&&s?.direction!=="backward"){for(let[c,l]of pc(e._zod.def.checks))if(a>c&&l._zod.def.when(i)){let u=i.
issues.length;return l._zod.check(i),i.issues[u].continue=!1,gs(i.issues,u,e),i}}return o(i,s)}}function gx(e,t,n){e.issues.length&&t.issues.push(...Xn(n,e.issues)),t.value[n]=e.value}function Sc(e,t,n,r,o,i){
let s=n in r,a=i==="optional";if(!(!s&&a&&o==="optional")){if(e.issues.length){if(o!==void 0&&a&&!s)return;t.issues.push(...Xn(n,e.issues))}if(!s&&o===void 0){e.issues.length||t.issues.push({code:"inv\
alid_type",expected:"nonoptional",input:void 0,path:[n]});return}e.value===void 0?(s||o==="defaulted"&&!a)&&(t.value[n]=void 0):t.value[n]=e.value}}function rb(e){let t=Object.keys(e.shape),n=Object.getOwnPropertySymbols(
e.shape),r=n.length?n:BC,o=r.length?[...t,...r]:t;for(let s of o)if(!e.shape?.[s]?._zod?.traits?.has("$ZodType"))throw new Error(`Invalid element at key "${String(s)}": expected a Zod schema`);let i=Up(
e.shape);return{...e,allKeys:o,symbolKeys:r,keySet:new Set(t),numKeys:t.length,optionalKeys:new Set(i)}}function ob(e,t,n,r,o,i,s){let a=[],c=o.keySet,l=o.catchall._zod,u=l.def.type,p=l.optin,d=l.optout,
f=0;for(let m in t){if(s&&n.issues.length!==f){if(rn(n,f))break;f=n.issues.length}if(c.has(m))continue;if(m==="__proto__"){u==="never"&&a.push(m);continue}if(u==="never"){a.push(m);continue}let g=l.run(
{value:t[m],issues:[]},r);g instanceof Promise?e.push(g.then(_=>Sc(_,n,m,t,p,d))):Sc(g,n,m,t,p,d)}return a.length&&n.issues.push({code:"unrecognized_keys",keys:a,input:t,inst:i,continue:!0}),e.length?
Promise.all(e).then(()=>n):n}function hx(e,t,n,r){for(let i of e)if(i.issues.length===0)return t.value=i.value,t;let o=e.filter(i=>!rn(i));return o.length===1?(t.value=o[0].value,o[0]):(t.issues.push(
{code:"invalid_union",input:t.value,inst:n,errors:e.map(i=>i.issues.map(s=>on(s,r,wt())))}),t)}function ld(e,t){if(e===t)return{valid:!0,data:e};if(e instanceof Date&&t instanceof Date&&+e==+t)return{
valid:!0,data:e};if(kr(e)&&kr(t)){let n=Object.keys(t),r=Object.keys(e).filter(i=>n.indexOf(i)!==-1),o={...e,...t};Object.prototype.hasOwnProperty.call(o,"__proto__")&&delete o.__proto__;for(let i of r){
if(i==="__proto__")continue;let s=ld(e[i],t[i]);if(!s.valid)return{valid:!1,mergeErrorPath:[i,...s.mergeErrorPath]};o[i]=s.data}return{valid:!0,data:o}}if(Array.isArray(e)&&Array.isArray(t)){if(e.length!==
t.length)return{valid:!1,mergeErrorPath:[]};let n=[];for(let r=0;r<e.length;r++){let o=e[r],i=t[r],s=ld(o,i);if(!s.valid)return{valid:!1,mergeErrorPath:[r,...s.mergeErrorPath]};n.push(s.data)}return{valid:!0,
data:n}}return{valid:!1,mergeErrorPath:[]}}function yx(e,t,n){let r=new Map,o,i=new Map,s=(l,u)=>{let p;if(l.code==="unrecognized_keys"&&!l.path?.length)o??(o=l),p=l.keys;else if(l.code==="invalid_key"&&
l.origin==="record"&&l.path?.length===1){let d=String(l.path[0]);i.has(d)||i.set(d,l),p=[d]}else return!1;for(let d of p)r.has(d)||r.set(d,{}),r.get(d)[u]=!0;return!0};for(let l of t.issues)s(l,"l")||
e.issues.push(l);for(let l of n.issues)s(l,"r")||e.issues.push(l);let a=[...r].filter(([,l])=>l.l&&l.r).map(([l])=>l);if(a.length){let l=o?a.filter(u=>o.keys.includes(u)):[];l.length&&e.issues.push({...o,
keys:l});for(let u of a)!l.includes(u)&&i.has(u)&&e.issues.push(i.get(u))}let c=ld(t.value,n.value);if(!c.valid){if(rn(e))return e;throw new Error(`Unmergable intersection. Error path: ${JSON.stringify(
c.mergeErrorPath)}`)}return e.value=c.data,e}function _x(e,t){return e.value=t.issues.length?void 0:t.value,e}function xx(e,t){return e.value===void 0&&(e.value=t.defaultValue),e}function bx(e,t){return!e.
issues.length&&e.value===void 0&&e.issues.push({code:"invalid_type",expected:"nonoptional",input:e.value,inst:t}),e}function wx(e,t,n,r){return t.issues.length?(e.value=n.catchValue({...t,value:e.value,
error:{issues:t.issues.map(o=>on(o,r,wt()))},input:e.value}),e):(e.value=t.value,t.memo&&(e.memo=!0),e)}function $c(e,t,n){return e.issues.some(r=>r.code!=="unrecognized_keys")?(e.aborted=!0,e):t._zod.
run({value:e.value,issues:e.issues},n)}function $x(e){return e.memo||(e.value=Object.freeze(e.value)),e}function kx(e,t,n,r){if(!e){let o={code:"custom",input:n,inst:r,path:[...r._zod.def.path??[]],continue:!r.
_zod.def.abort};r._zod.def.params&&(o.params=r._zod.def.params),t.issues.push(Xo(o))}}var ve,Sx,vc,Oe,vx,Ox,Tx,Nx,kc,RC,Ex,Ax,Px,Rx,Cx,zx,Mx,Dx,Fx,Lx,jx,Zx,Bx,MC,Ux,Gx,Wx,pd,Kx,Oc,qx,Jx,Qx,dd,Xx,Yx,eb,
tb,ZC,nb,BC,VC,ib,sb,ab,cb,lb,ub,pb,fd,db,fb,mb,gb,hb,yb,md,_b,xb,bb,wb,gd=h(()=>{bc();no();ad();xs();xt();cd();xt();ve=S("$ZodType",(e,t)=>{var n;e??(e={}),e._zod.def=t,e._zod.bag=e._zod.bag||{},e._zod.
version=fx;let r=e._zod.def.checks,o=e._zod.traits.has("$ZodCheck")?[e,...r??[]]:r?.length?[...r]:[];for(let i of o)for(let s of i._zod.onattach)s(e);if(o.length===0)(n=e._zod).deferred??(n.deferred=[]),
e._zod.deferred?.push(()=>{e._zod.run=e._zod.parse});else{let i=(a,c,l)=>{if(a.memo)return a;let u=rn(a),p;for(let d of c){if(d._zod.def.when){if(Gp(a)||!d._zod.def.when(a))continue}else if(u)continue;
let f=a.issues.length,m=d._zod.check(a);if(m instanceof Promise&&l?.async===!1)throw new sn;if(p||m instanceof Promise)p=(p??Promise.resolve()).then(async()=>{await m,a.issues.length!==f&&(gs(a.issues,
f,e),u||(u=rn(a,f)))});else{if(a.issues.length===f)continue;gs(a.issues,f,e),u||(u=rn(a,f))}}return p?p.then(()=>a):a},s=(a,c,l)=>{if(rn(a))return a.aborted=!0,a;let u=i(c,o,l);if(u instanceof Promise){
if(l.async===!1)throw new sn;return u.then(p=>e._zod.parse(p,l))}return e._zod.parse(u,l)};e._zod.run=(a,c)=>{if(c.skipChecks)return e._zod.parse(a,c);if(c.direction==="backward"){let u=e._zod.parse({
value:a.value,issues:[]},{...c,skipChecks:!0});return u instanceof Promise?u.then(p=>s(p,a,c)):s(u,a,c)}let l=e._zod.parse(a,c);if(l instanceof Promise){if(c.async===!1)throw new sn;return l.then(u=>i(
u,o,c))}return i(l,o,c)}}},{get"~standard"(){return dc(this,"~standard",ud(this))},set"~standard"(e){$r(this,"~standard",e)}}),Sx=(e,t)=>e.issues.length?{issues:e.issues.map(n=>on(n,t,wt()))}:{value:e.
value};vc=S("$ZodString",(e,t)=>{ve.init(e,t),e._zod.pattern=t.pattern??J_,e._zod.parse=(n,r)=>{if(t.coerce)try{n.value=String(n.value)}catch{}return typeof n.value=="string"||n.issues.push({expected:"\
string",code:"invalid_type",input:n.value,inst:e}),n}}),Oe=S("$ZodStringFormat",(e,t)=>{bs.init(e,t),vc.init(e,t)}),vx=S("$ZodGUID",(e,t)=>{t.pattern??(t.pattern=z_),Oe.init(e,t)}),Ox=S("$ZodUUID",(e,t)=>{
if(t.version){let r={v1:1,v2:2,v3:3,v4:4,v5:5,v6:6,v7:7,v8:8}[t.version];if(r===void 0)throw new Error(`Invalid UUID version: "${t.version}"`);t.pattern??(t.pattern=nd(r))}else t.pattern??(t.pattern=nd());
Oe.init(e,t)}),Tx=S("$ZodEmail",(e,t)=>{t.pattern??(t.pattern=M_),Oe.init(e,t)}),Nx=1,kc=2;RC=/[\t\n\r]/g;Ex=S("$ZodURL",(e,t)=>{Oe.init(e,t),e._zod.check=n=>{try{let r=n.value.trim(),o=AC(r,t);if(o===
Nx){n.issues.push({code:"invalid_format",format:"url",note:"Invalid URL format",input:n.value,inst:e,continue:!t.abort});return}if(o===kc){n.issues.push({code:"invalid_format",format:"url",input:n.value,
inst:e,continue:!t.abort});return}if(o===!0){n.value=mx(r);return}t.hostname&&!CC(o,t.hostname)&&n.issues.push({code:"invalid_format",format:"url",note:"Invalid hostname",pattern:t.hostname.source,input:n.
value,inst:e,continue:!t.abort}),t.protocol&&!zC(o,t.protocol)&&n.issues.push({code:"invalid_format",format:"url",note:"Invalid protocol",pattern:t.protocol.source,input:n.value,inst:e,continue:!t.abort}),
n.value=t.normalize?o.href:mx(r);return}catch{n.issues.push({code:"invalid_format",format:"url",input:n.value,inst:e,continue:!t.abort})}}}),Ax=S("$ZodEmoji",(e,t)=>{t.pattern??(t.pattern=D_()),Oe.init(
e,t)}),Px=S("$ZodNanoID",(e,t)=>{if(t.length!==void 0&&(!Number.isInteger(t.length)||t.length<1))throw new Error(`Invalid nanoid length: ${t.length}`);t.pattern??(t.pattern=t.length===void 0?P_:R_(t.length)),
Oe.init(e,t)}),Rx=S("$ZodCUID",(e,t)=>{t.pattern??(t.pattern=T_),Oe.init(e,t)}),Cx=S("$ZodCUID2",(e,t)=>{t.pattern??(t.pattern=N_),Oe.init(e,t)}),zx=S("$ZodULID",(e,t)=>{t.pattern??(t.pattern=I_),Oe.init(
e,t)}),Mx=S("$ZodXID",(e,t)=>{t.pattern??(t.pattern=E_),Oe.init(e,t)}),Dx=S("$ZodKSUID",(e,t)=>{t.pattern??(t.pattern=A_),Oe.init(e,t)}),Fx=S("$ZodISODateTime",(e,t)=>{t.pattern??(t.pattern=q_(t)),Oe.
init(e,t)}),Lx=S("$ZodISODate",(e,t)=>{t.pattern??(t.pattern=H_),Oe.init(e,t)}),jx=S("$ZodISOTime",(e,t)=>{t.pattern??(t.pattern=K_(t)),Oe.init(e,t)}),Zx=S("$ZodISODuration",(e,t)=>{t.pattern??(t.pattern=
C_),Oe.init(e,t)}),Bx=S("$ZodIPv4",(e,t)=>{t.pattern??(t.pattern=F_),Oe.init(e,t)}),MC=/^[0-9a-fA-F:.]+$/;Ux=S("$ZodIPv6",(e,t)=>{t.pattern??(t.pattern=L_),Oe.init(e,t),e._zod.check=n=>{Vx(n.value)||n.
issues.push({code:"invalid_format",format:"ipv6",input:n.value,inst:e,continue:!t.abort})}}),Gx=S("$ZodCIDRv4",(e,t)=>{t.pattern??(t.pattern=j_),Oe.init(e,t)});Wx=S("$ZodCIDRv6",(e,t)=>{t.pattern??(t.
pattern=Z_),Oe.init(e,t),e._zod.check=n=>{DC(n.value)||n.issues.push({code:"invalid_format",format:"cidrv6",input:n.value,inst:e,continue:!t.abort})}});pd=/^[0-9a-zA-Z+/]*={0,2}$/,Kx=S("$ZodBase64",(e,t)=>{
t.pattern??(t.pattern=pd),Oe.init(e,t),e._zod.check=n=>{Hx(n.value)||n.issues.push({code:"invalid_format",format:"base64",input:n.value,inst:e,continue:!t.abort})}}),Oc=/^[A-Za-z0-9_-]*$/;qx=S("$ZodBa\
se64URL",(e,t)=>{t.pattern??(t.pattern=Oc),Oe.init(e,t),e._zod.check=n=>{FC(n.value)||n.issues.push({code:"invalid_format",format:"base64url",input:n.value,inst:e,continue:!t.abort})}}),Jx=S("$ZodE164",
(e,t)=>{t.pattern??(t.pattern=G_),Oe.init(e,t)});Qx=S("$ZodJWT",(e,t)=>{Oe.init(e,t),e._zod.check=n=>{LC(n.value,t.alg)||n.issues.push({code:"invalid_format",format:"jwt",input:n.value,inst:e,continue:!t.
abort})}}),dd=S("$ZodNumber",(e,t)=>{ve.init(e,t),e._zod.pattern=_s,e._zod.parse=(n,r)=>{if(t.coerce)try{n.value=Number(n.value)}catch{}let o=n.value;if(typeof o=="number"&&!Number.isNaN(o)&&Number.isFinite(
o))return n;let i=typeof o=="number"?Number.isNaN(o)?"NaN":Number.isFinite(o)?void 0:String(o):void 0;return n.issues.push({expected:"number",code:"invalid_type",input:o,inst:e,...i?{received:i}:{}}),
n}}),Xx=S("$ZodNumberFormat",(e,t)=>{tx.init(e,t),dd.init(e,t)}),Yx=S("$ZodBoolean",(e,t)=>{ve.init(e,t),e._zod.pattern=Q_,e._zod.parse=(n,r)=>{if(t.coerce)try{n.value=!!n.value}catch{}let o=n.value;return typeof o==
"boolean"||n.issues.push({expected:"boolean",code:"invalid_type",input:o,inst:e}),n}}),eb=S("$ZodUnknown",(e,t)=>{ve.init(e,t),e._zod.parse=n=>n}),tb=S("$ZodNever",(e,t)=>{ve.init(e,t),e._zod.parse=(n,r)=>(n.
issues.push({expected:"never",code:"invalid_type",input:n.value,inst:e}),n)});ZC=e=>Array.isArray(e)?e.length:-1;nb=S("$ZodArray",(e,t)=>{ve.init(e,t);let n=bt.memoizer;n?.attach(e),e._zod.parse=(r,o)=>{
let i=r.value;if(!Array.isArray(i))return r.issues.push({expected:"array",code:"invalid_type",input:i,inst:e}),r;r.value=n?n.alloc(e,r,Array(i.length),o):Array(i.length);let s=[],a=o?.abortEarly;for(let c=0;c<
i.length;c++){let l=i[c],u=t.element._zod.run({value:l,issues:[]},o);if(u instanceof Promise)s.push(u.then(p=>gx(p,r,c)));else if(gx(u,r,c),a&&u.issues.length!==0&&rn(u))break}return s.length?Promise.
all(s).then(()=>r):r},jC(e,ZC)});BC=[];VC=S("$ZodObject",(e,t)=>{ve.init(e,t);let n=Object.getOwnPropertyDescriptor(t,"shape"),r=n?.get?n.get.raw:t.shape??{};if(r){let l=()=>{let u={...r};return Object.
defineProperty(t,"shape",{value:u}),l.raw=u,u};l.raw=r,Object.defineProperty(t,"shape",{get:l})}let o=ps(()=>rb(t));te(e,"propValues",l=>{let u=l.def.shape,p={};for(let d in u){let f=u[d]._zod;if(f.values){
Object.prototype.hasOwnProperty.call(p,d)||zt(p,d,new Set);for(let m of f.values)p[d].add(m);f.optin!==void 0&&p[d].add(void 0)}}return p});let i=qo,s=t.catchall,a,c=bt.memoizer;c?.attach(e),e._zod.parse=
(l,u)=>{a??(a=o.value);let p=l.value;if(!i(p))return l.issues.push({expected:"object",code:"invalid_type",input:p,inst:e}),l;l.value=c?c.alloc(e,l,{},u):{};let d=[],f=a.shape,m=u?.abortEarly,g=l.issues.
length;for(let _ of a.allKeys){if(m&&l.issues.length!==g){if(rn(l,g))break;g=l.issues.length}if(_==="__proto__")continue;let y=f[_],w=y._zod.optin,b=y._zod.optout,x=y._zod.run({value:p[_],issues:[]},u);
x instanceof Promise?d.push(x.then($=>Sc($,l,_,p,w,b))):Sc(x,l,_,p,w,b)}return s?ob(d,p,l,u,o.value,e,m===!0):d.length?Promise.all(d).then(()=>l):l}}),ib=S("$ZodObjectJIT",(e,t)=>{VC.init(e,t);let n=e.
_zod.parse,r=ps(()=>rb(t)),o=bt.memoizer,i=f=>{let m=r.value,g=m.symbolKeys,_=new wc(["payload","ctx"],{shape:f,inst:e,memo:o,syms:g}),y=$=>`shape[${$}]._zod.run({ value: input[${$}], issues: [] }, ct\
x)`,w=($,T)=>`
          let ${$}_ab = false;
          for (let i = 0; i < ${$}.issues.length; i++) {
            const iss = ${$}.issues[i];
            iss.path = iss.path ? [${T}, ...iss.path] : [${T}];
            payload.issues.push(iss);
            if (iss.continue !== true) ${$}_ab = true;
          }
          if (${$}_ab && ctx && ctx.abortEarly) {
            payload.value = newResult;
            return payload;
          }`;_.write("const input = payload.value;");let b=Object.create(null),x=0;for(let $ of m.allKeys)b[$]=`key_${x++}`;_.write(o?"const newResult = memo.alloc(inst, payload, {}, ctx);":"const new\
Result = {};");for(let $ of m.allKeys){if($==="__proto__")continue;let T=b[$],P=typeof $=="symbol"?`syms[${g.indexOf($)}]`:jp($),q=`${P} in input`,Y=f[$],K=Y?._zod?.optin,E=K!==void 0,A=Y?._zod?.optout===
"optional";if(_.write(`const ${T} = ${y(P)};`),E&&A){let C=K==="optional"?`${T}_present`:`${T}.value !== undefined || ${T}_present`;_.write(`
        const ${T}_present = ${q};
        if (!${T}.issues.length || ${T}_present) {
          if (${T}.issues.length) {${w(T,P)}
          }

          if (${C}) {
            newResult[${P}] = ${T}.value;
          }
        }

      `)}else E?(_.write(`
        if (${T}.issues.length) {${w(T,P)}
        }
      `),K==="defaulted"?_.write(`newResult[${P}] = ${T}.value;`):_.write(`
        if (${T}.value !== undefined || ${q}) {
          newResult[${P}] = ${T}.value;
        }
      `)):_.write(`
        const ${T}_present = ${q};
        if (${T}.issues.length) {${w(T,P)}
        }
        if (!${T}_present && !${T}.issues.length) {
          payload.issues.push({
            code: "invalid_type",
            expected: "nonoptional",
            input: undefined,
            path: [${P}]
          });
          if (ctx && ctx.abortEarly) {
            payload.value = newResult;
            return payload;
          }
        }

        if (${T}_present) {
          newResult[${P}] = ${T}.value;
        }

      `)}return _.write("payload.value = newResult;"),_.write("return payload;"),_.compile()},s,a=qo,c=!bt.jitless,u=c&&Bp.value,p=t.catchall,d;e._zod.parse=(f,m)=>{d??(d=r.value);let g=f.value;return a(
g)?c&&u&&m?.async===!1&&m.jitless!==!0?(s||(s=i(t.shape)),f=s(f,m),p?ob([],g,f,m,d,e,m?.abortEarly===!0):f):n(f,m):(f.issues.push({expected:"object",code:"invalid_type",input:g,inst:e}),f)}});sb=S("$Z\
odUnion",(e,t)=>{ve.init(e,t),te(e,"optin",r=>r.def.options.some(o=>o._zod.optin==="defaulted")?"defaulted":r.def.options.some(o=>o._zod.optin!==void 0)?"optional":void 0),te(e,"optout",r=>r.def.options.
some(o=>o._zod.optout==="optional")?"optional":void 0),te(e,"values",r=>{if(r.def.options.every(o=>o._zod.values))return new Set(r.def.options.flatMap(o=>Array.from(o._zod.values)))}),te(e,"pattern",r=>{
if(r.def.options.every(o=>o._zod.pattern)){let o=r.def.options.map(i=>i._zod.pattern);return new RegExp(`^(${o.map(i=>ds(i.source)).join("|")})$`)}});let n=t.options.length===1?t.options[0]._zod.run:null;
e._zod.parse=(r,o)=>{if(n)return n(r,o);let i=!1,s=[];for(let a of t.options){let c=a._zod.run({value:r.value,issues:[]},o);if(c instanceof Promise)s.push(c),i=!0;else{if(c.issues.length===0)return c;
s.push(c)}}return i?Promise.all(s).then(a=>hx(a,r,e,o)):hx(s,r,e,o)}}),ab=S("$ZodIntersection",(e,t)=>{ve.init(e,t),e._zod.parse=(n,r)=>{let o=n.value,i=t.left._zod.run({value:o,issues:[]},r),s=t.right.
_zod.run({value:o,issues:[]},r);return i instanceof Promise||s instanceof Promise?Promise.all([i,s]).then(([c,l])=>yx(n,c,l)):yx(n,i,s)}});cb=S("$ZodRecord",(e,t)=>{ve.init(e,t);let n=bt.memoizer;n?.attach(
e),e._zod.parse=(r,o)=>{let i=r.value;if(!kr(i))return r.issues.push({expected:"record",code:"invalid_type",input:i,inst:e}),r;let s=[],a=t.keyType._zod.values;if(a&&!t.partial){r.value=n?n.alloc(e,r,
{},o):{};let c=new Set;for(let u of a)if(typeof u=="string"||typeof u=="number"||typeof u=="symbol"){if(c.add(typeof u=="number"?u.toString():u),u==="__proto__")continue;let p=t.keyType._zod.run({value:u,
issues:[]},o);if(p instanceof Promise)throw new Error("Async schemas not supported in object keys currently");if(p.issues.length){r.issues.push({code:"invalid_key",origin:"record",issues:p.issues.map(
m=>on(m,o,wt())),input:u,path:[u],inst:e});continue}let d=p.value;if(d==="__proto__")continue;let f=t.valueType._zod.run({value:i[u],issues:[]},o);f instanceof Promise?s.push(f.then(m=>{m.issues.length&&
r.issues.push(...Xn(u,m.issues)),r.value[d]=m.value})):(f.issues.length&&r.issues.push(...Xn(u,f.issues)),r.value[d]=f.value)}let l;for(let u in i)if(!c.has(u))if(t.mode==="loose"){if(u==="__proto__")
continue;r.value[u]=i[u]}else l=l??[],l.push(u);l&&l.length>0&&r.issues.push({code:"unrecognized_keys",input:i,inst:e,keys:l,continue:!0})}else{r.value=n?n.alloc(e,r,{},o):{};let c;for(let l of Reflect.
ownKeys(i)){if(l==="__proto__"||!Object.prototype.propertyIsEnumerable.call(i,l))continue;let u=t.keyType._zod.run({value:l,issues:[]},o);if(u instanceof Promise)throw new Error("Async schemas not sup\
ported in object keys currently");if(typeof l=="string"&&_s.test(l)&&u.issues.length){let m=t.keyType._zod.run({value:Number(l),issues:[]},o);if(m instanceof Promise)throw new Error("Async schemas not\
 supported in object keys currently");m.issues.length===0&&(u=m)}if(u.issues.length){t.mode==="loose"?r.value[l]=i[l]:a?(c=c??[],c.push(l)):r.issues.push({code:"invalid_key",origin:"record",issues:u.issues.
map(m=>on(m,o,wt())),input:l,path:[l],inst:e});continue}let d=u.value;if(d==="__proto__")continue;let f=t.valueType._zod.run({value:i[l],issues:[]},o);f instanceof Promise?s.push(f.then(m=>{m.issues.length&&
r.issues.push(...Xn(l,m.issues)),r.value[d]=m.value})):(f.issues.length&&r.issues.push(...Xn(l,f.issues)),r.value[d]=f.value)}c&&c.length>0&&r.issues.push({code:"unrecognized_keys",input:i,inst:e,keys:c,
continue:!0})}return s.length?Promise.all(s).then(()=>r):r}}),lb=S("$ZodEnum",(e,t)=>{ve.init(e,t);let n=Jo(t.entries),r=new Set(n);e._zod.values=r,te(e,"pattern",o=>{let i=Jo(o.def.entries).filter(s=>Vp.
has(typeof s));return new RegExp(i.length?`^(${i.map(s=>Qn(s.toString())).join("|")})$`:"^[^\\s\\S]$")}),e._zod.parse=(o,i)=>{let s=o.value;return r.has(s)||o.issues.push({code:"invalid_value",values:n,
input:s,inst:e}),o}}),ub=S("$ZodLiteral",(e,t)=>{ve.init(e,t);let n=new Set(t.values);e._zod.values=n,te(e,"pattern",r=>{let o=r.def.values;return new RegExp(o.length?`^(${o.map(i=>typeof i=="string"?
Qn(i):i?Qn(i.toString()):String(i)).join("|")})$`:"^[^\\s\\S]$")}),e._zod.parse=(r,o)=>{let i=r.value;return n.has(i)||r.issues.push({code:"invalid_value",values:t.values,input:i,inst:e}),r}}),pb=S("$\
ZodTransform",(e,t)=>{ve.init(e,t),e._zod.optin="optional",bt.memoizer?.guard(e),e._zod.parse=(n,r)=>{if(r.direction==="backward")throw new Yo(e.constructor.name);let o=t.transform(n.value,n);if(r.async)
return(o instanceof Promise?o:Promise.resolve(o)).then(s=>(n.value=s,n));if(o instanceof Promise)throw new sn;return n.value=o,n}});fd=S("$ZodOptional",(e,t)=>{ve.init(e,t),te(e,"optin",n=>n.def.innerType.
_zod.optin==="defaulted"?"defaulted":"optional"),e._zod.optout="optional",te(e,"values",n=>{let r=n.def.innerType._zod.values;return r?new Set([...r,void 0]):void 0}),te(e,"pattern",n=>{let r=n.def.innerType.
_zod.pattern;return r?new RegExp(`^(${ds(r.source)})?$`):void 0}),e._zod.parse=(n,r)=>{if(n.value===void 0){if(t.innerType._zod.optin!=="defaulted")return n;let o=t.innerType._zod.run({value:n.value,issues:[]},
r);return o instanceof Promise?o.then(i=>_x(n,i)):_x(n,o)}return t.innerType._zod.run(n,r)}}),db=S("$ZodExactOptional",(e,t)=>{fd.init(e,t),te(e,"values",n=>n.def.innerType._zod.values),te(e,"pattern",
n=>n.def.innerType._zod.pattern),e._zod.parse=(n,r)=>t.innerType._zod.run(n,r)}),fb=S("$ZodNullable",(e,t)=>{ve.init(e,t),te(e,"optin",n=>n.def.innerType._zod.optin),te(e,"optout",n=>n.def.innerType._zod.
optout),te(e,"pattern",n=>{let r=n.def.innerType._zod.pattern;return r?new RegExp(`^(${ds(r.source)}|null)$`):void 0}),te(e,"values",n=>n.def.innerType._zod.values?new Set([...n.def.innerType._zod.values,
null]):void 0),e._zod.parse=(n,r)=>n.value===null?n:t.innerType._zod.run(n,r)}),mb=S("$ZodDefault",(e,t)=>{ve.init(e,t),e._zod.optin="defaulted",te(e,"values",n=>n.def.innerType._zod.values),e._zod.parse=
(n,r)=>{if(r.direction==="backward")return t.innerType._zod.run(n,r);if(n.value===void 0)return n.value=t.defaultValue,n;let o=t.innerType._zod.run(n,r);return o instanceof Promise?o.then(i=>xx(i,t)):
xx(o,t)}});gb=S("$ZodPrefault",(e,t)=>{ve.init(e,t),e._zod.optin="defaulted",te(e,"values",n=>n.def.innerType._zod.values),e._zod.parse=(n,r)=>(r.direction==="backward"||n.value===void 0&&(n.value=t.defaultValue),
t.innerType._zod.run(n,r))}),hb=S("$ZodNonOptional",(e,t)=>{ve.init(e,t),te(e,"values",n=>{let r=n.def.innerType._zod.values;return r?new Set([...r].filter(o=>o!==void 0)):void 0}),e._zod.parse=(n,r)=>{
let o=t.innerType._zod.run(n,r);return o instanceof Promise?o.then(i=>bx(i,e)):bx(o,e)}});yb=S("$ZodCatch",(e,t)=>{ve.init(e,t),te(e,"optin",n=>n.def.innerType._zod.optin==="defaulted"?"defaulted":"op\
tional"),te(e,"optout",n=>n.def.innerType._zod.optout),te(e,"values",n=>n.def.innerType._zod.values),e._zod.parse=(n,r)=>{if(r.direction==="backward")return t.innerType._zod.run(n,r);let o=t.innerType.
_zod.run({value:n.value,issues:[]},r);return o instanceof Promise?o.then(i=>wx(n,i,t,r)):wx(n,o,t,r)}}),md=S("$ZodPipe",(e,t)=>{ve.init(e,t),te(e,"values",n=>n.def.in._zod.values),te(e,"optin",n=>n.def.
in._zod.optin),te(e,"optout",n=>n.def.out._zod.optout),te(e,"propValues",n=>n.def.in._zod.propValues),e._zod.parse=(n,r)=>{if(r.direction==="backward"){let i=t.out._zod.run(n,r);return i instanceof Promise?
i.then(s=>$c(s,t.in,r)):$c(i,t.in,r)}let o=t.in._zod.run(n,r);return o instanceof Promise?o.then(i=>$c(i,t.out,r)):$c(o,t.out,r)}});_b=S("$ZodPreprocess",(e,t)=>{md.init(e,t)}),xb=S("$ZodReadonly",(e,t)=>{
ve.init(e,t),te(e,"propValues",n=>n.def.innerType._zod.propValues),te(e,"values",n=>n.def.innerType._zod.values),te(e,"optin",n=>n.def.innerType?._zod?.optin),te(e,"optout",n=>n.def.innerType?._zod?.optout),
e._zod.parse=(n,r)=>{if(r.direction==="backward")return t.innerType._zod.run(n,r);let o=t.innerType._zod.run(n,r);return o instanceof Promise?o.then($x):$x(o)}});bb=S("$ZodLazy",(e,t)=>{ve.init(e,t),Lp(
e._zod,"innerType",()=>{let n=t;return n._cachedInner||(n._cachedInner=t.getter()),n._cachedInner}),te(e,"pattern",n=>n.innerType?._zod?.pattern),te(e,"propValues",n=>n.innerType?._zod?.propValues),te(
e,"optin",n=>n.innerType?._zod?.optin??void 0),te(e,"optout",n=>n.innerType?._zod?.optout??void 0),e._zod.parse=(n,r)=>e._zod.innerType._zod.run(n,r)}),wb=S("$ZodCustom",(e,t)=>{rt.init(e,t),ve.init(e,
t),e._zod.parse=(n,r)=>n,e._zod.check=n=>{let r=n.value,o=t.fn(r);if(o instanceof Promise)return o.then(i=>kx(i,n,r,e));kx(o,n,r,e)}})});function kb(e){return e!==null&&typeof e=="object"}function hd(e){return e.map(t=>t.path?{...t,path:t.path.slice()}:{...t})}function Ec(e,t,n){let r=Sb.get(e);if(r!==void 0)return r?$s:ws;if(t.has(e))
return $s;t.add(e);let o=ws,i=u=>{if(o!==$s&&u?._zod){let p=Ec(u,t,n);p>o&&(o=p)}},s=(u,p)=>{let d=ws;for(let f of Reflect.ownKeys(u)){let m=Object.getOwnPropertyDescriptor(u,f);if(p&&!m.enumerable)continue;
let g=m.get?Ic:m.value?._zod?Ec(m.value,t,n):ws;g>d&&(d=g)}return d},a=u=>{u>o&&(o=u)},c=e._zod.def,l=c.type;switch(l){case"object":{let u=fs(c);a(u?s(u,!0):Ic),i(c.catchall);break}case"array":i(c.element);
break;case"tuple":for(let u of c.items)i(u);i(c.rest);break;case"record":case"map":i(c.keyType),i(c.valueType);break;case"set":i(c.valueType);break;case"union":for(let u of c.options)i(u);break;case"i\
ntersection":i(c.left),i(c.right);break;case"optional":case"nullable":case"default":case"prefault":case"catch":case"readonly":case"nonoptional":case"promise":case"success":i(c.innerType);break;case"pi\
pe":i(c.in),i(c.out);break;case"function":i(c.input),i(c.output);break;case"lazy":{let u=c._cachedInner??(n?e._zod.innerType:void 0);a(u?Ec(u,t,!1):Ic);break}case"template_literal":case"string":case"n\
umber":case"int":case"boolean":case"bigint":case"symbol":case"undefined":case"null":case"void":case"never":case"any":case"unknown":case"date":case"nan":case"enum":case"literal":case"file":case"transfo\
rm":case"custom":break;default:for(let u in c){let p=Object.getOwnPropertyDescriptor(c,u);if(!p||p.get)continue;let d=p.value;if(!(!d||typeof d!="object")){if(d._zod)i(d);else if(Array.isArray(d))for(let f of d)
i(f)}}}return t.delete(e),UC(e,o)}function UC(e,t){return t!==Ic&&Sb.set(e,t===$s),t}function GC(e,t){let n=e.buckets.get(t);return n||(n=new WeakMap,e.buckets.set(t,n)),n}function xd(){return WC}function HC(e,t){
let n=e[_d]?.backEdges;return n!==void 0&&kb(t)&&n.has(t)}var yd,_d,$b,Sb,ws,Ic,$s,Tc,Nc,WC,vb=h(()=>{xt();yd=class extends Error{constructor(){super("Cannot parse a reference cycle that closes throug\
h a transform"),this.name="ZodCyclicError"}},_d="~memo",$b=[];Sb=new WeakMap,ws=0,Ic=1,$s=2;Nc=[],WC={alloc(e,t,n){let r=Tc;if(!r)return n;Tc=void 0;let o={value:n,issues:null};return r.set(t.value,o),
Nc.push(o),n},guard(e){var t;(t=e._zod).deferred??(t.deferred=[]),e._zod.deferred.push(()=>{let n=e._zod.parse,r=(o,i)=>{if(i.direction!=="backward"&&HC(i,o.value))throw new yd;return n(o,i)};e._zod.parse=
r,e._zod.run===n&&(e._zod.run=r)})},attach(e){var t;let n,r=!1,o,i;(t=e._zod).deferred??(t.deferred=[]),e._zod.deferred.push(()=>{let s=e._zod.parse,a=(c,l)=>{if(n===void 0){let y=Ec(e,new Set,!1);if(y===
ws)return e._zod.parse=s,e._zod.run===a&&(e._zod.run=s),s(c,l);y===$s||r?n=!0:r=!0}let u=c.value;if(!kb(u))return s(c,l);let p=l[_d];p||(p={buckets:new WeakMap,backEdges:void 0},l[_d]=p);let d;o===l?d=
i:(d=GC(p,e),o=l,i=d);let f=d.get(u);if(f)return c.value=f.value,f.issues?f.issues.length&&c.issues.push(...hd(f.issues)):(c.memo=!0,p.backEdges??(p.backEdges=new WeakSet),p.backEdges.add(f.value)),c;
Tc=d;let m=Nc.length,g=s(c,l);Tc=void 0;let _=Nc.length>m?Nc.pop():void 0;return g instanceof Promise?g.then(y=>(_&&(_.issues=y.issues.length?hd(y.issues):$b),y)):(_&&(_.issues=g.issues.length?hd(g.issues):
$b),g)};e._zod.parse=a,e._zod.run===s&&(e._zod.run=a)})}}});function Ob(){return{localeError:KC()}}var KC,Tb=h(()=>{xt();KC=()=>{let e={string:{unit:"characters",verb:"to have"},file:{unit:"bytes",verb:"to have"},array:{unit:"items",verb:"to have"},set:{unit:"\
items",verb:"to have"},map:{unit:"entries",verb:"to have"}};function t(i){return e[i]??null}let n={regex:"input",email:"email address",url:"URL",emoji:"emoji",uuid:"UUID",uuidv4:"UUIDv4",uuidv6:"UUIDv\
6",nanoid:"nanoid",guid:"GUID",cuid:"cuid",cuid2:"cuid2",ulid:"ULID",xid:"XID",ksuid:"KSUID",datetime:"ISO datetime",date:"ISO date",time:"ISO time",duration:"ISO duration",ipv4:"IPv4 address",ipv6:"I\
Pv6 address",mac:"MAC address",cidrv4:"IPv4 range",cidrv6:"IPv6 range",base64:"base64-encoded string",base64url:"base64url-encoded string",json_string:"JSON string",e164:"E.164 number",currency_code:"\
currency code",credit_card:"credit card number",iban:"IBAN",jwt:"JWT",template_literal:"input"},r={nan:"NaN"};function o(i,s){return i==="number"&&typeof s=="number"&&!Number.isFinite(s)?String(s):r[i]??
i}return i=>{switch(i.code){case"invalid_type":{let s=o(i.expected),a=Wp(i.input),c=o(a,i.input);return`Invalid input: expected ${s}, received ${c}`}case"invalid_value":return i.values.length===1?`Inv\
alid input: expected ${cc(i.values[0])}`:`Invalid option: expected one of ${sc(i.values,"|")}`;case"too_big":{let s=i.exact?"exactly ":i.inclusive?"<=":"<",a=t(i.origin);return a?`Too big: expected ${i.
origin??"value"} to have ${s}${i.maximum.toString()} ${a.unit??"elements"}`:`Too big: expected ${i.origin??"value"} to be ${s}${i.maximum.toString()}`}case"too_small":{let s=i.exact?"exactly ":i.inclusive?
">=":">",a=t(i.origin);return a?`Too small: expected ${i.origin} to have ${s}${i.minimum.toString()} ${a.unit}`:`Too small: expected ${i.origin} to be ${s}${i.minimum.toString()}`}case"invalid_format":{
let s=i;return s.format==="starts_with"?`Invalid string: must start with "${s.prefix}"`:s.format==="ends_with"?`Invalid string: must end with "${s.suffix}"`:s.format==="includes"?`Invalid string: must\
 include "${s.includes}"`:s.format==="regex"?`Invalid string: must match pattern ${s.pattern}`:`Invalid ${n[s.format]??i.format}`}case"not_multiple_of":return`Invalid number: must be a multiple of ${i.
divisor}`;case"unrecognized_keys":return`Unrecognized key${i.keys.length>1?"s":""}: ${sc(i.keys,", ")}`;case"invalid_key":return`Invalid key in ${i.origin}`;case"invalid_union":return i.options&&Array.
isArray(i.options)&&i.options.length>0?`Invalid discriminator value. Expected ${i.options.map(a=>`'${a}'`).join(" | ")}`:i.inclusive===!1?"Invalid input: more than one option matched":"Invalid input";case"\
invalid_element":return`Invalid value in ${i.origin}`;default:return"Invalid input"}}}});var bd=h(()=>{});function Eb(){return new wd}var Ib,wd,Sr,$d=h(()=>{wd=class{constructor(){this._map=new WeakMap,this._idmap=new Map}add(t,...n){let r=n[0];return this._map.set(t,r),r&&typeof r=="object"&&"id"in r&&this.
_idmap.set(r.id,t),this}clear(){return this._map=new WeakMap,this._idmap=new Map,this}remove(t){let n=this._map.get(t);return n&&typeof n=="object"&&"id"in n&&this._idmap.delete(n.id),this._map.delete(
t),this}get(t){let n=t._zod.parent;if(n){let r={...this.get(n)??{}};delete r.id;let o={...r,...this._map.get(t)};return Object.keys(o).length?o:void 0}return this._map.get(t)}has(t){return this._map.has(
t)}};(Ib=globalThis).__zod_globalRegistry??(Ib.__zod_globalRegistry=Eb());Sr=globalThis.__zod_globalRegistry});var Ab=h(()=>{});function Pb(e){return e.checks&&(e.checks=[...e.checks]),e}function Rb(e,t){return new e(Pb({type:"string",...F(t)}))}function Cb(e,t){return new e({type:"string",format:"email",check:"string_format",
abort:!1,...F(t)})}function zb(e,t){return new e({type:"string",format:"guid",check:"string_format",abort:!1,...F(t)})}function Mb(e,t){return new e({type:"string",format:"uuid",check:"string_format",
abort:!1,...F(t)})}function Db(e,t){return new e({type:"string",format:"uuid",check:"string_format",abort:!1,version:"v4",...F(t)})}function Fb(e,t){return new e({type:"string",format:"uuid",check:"st\
ring_format",abort:!1,version:"v6",...F(t)})}function Lb(e,t){return new e({type:"string",format:"uuid",check:"string_format",abort:!1,version:"v7",...F(t)})}function jb(e,t){return new e({type:"strin\
g",format:"url",check:"string_format",abort:!1,...F(t)})}function Zb(e,t){return new e({type:"string",format:"emoji",check:"string_format",abort:!1,...F(t)})}function Bb(e,t){return new e({type:"strin\
g",format:"nanoid",check:"string_format",abort:!1,...F(t)})}function Vb(e,t){return new e({type:"string",format:"cuid",check:"string_format",abort:!1,...F(t)})}function Ub(e,t){return new e({type:"str\
ing",format:"cuid2",check:"string_format",abort:!1,...F(t)})}function Gb(e,t){return new e({type:"string",format:"ulid",check:"string_format",abort:!1,...F(t)})}function Wb(e,t){return new e({type:"st\
ring",format:"xid",check:"string_format",abort:!1,...F(t)})}function Hb(e,t){return new e({type:"string",format:"ksuid",check:"string_format",abort:!1,...F(t)})}function Kb(e,t){return new e({type:"st\
ring",format:"ipv4",check:"string_format",abort:!1,...F(t)})}function qb(e,t){return new e({type:"string",format:"ipv6",check:"string_format",abort:!1,...F(t)})}function Jb(e,t){return new e({type:"st\
ring",format:"cidrv4",check:"string_format",abort:!1,...F(t)})}function Qb(e,t){return new e({type:"string",format:"cidrv6",check:"string_format",abort:!1,...F(t)})}function Xb(e,t){return new e({type:"\
string",format:"base64",check:"string_format",abort:!1,...F(t)})}function Yb(e,t){return new e({type:"string",format:"base64url",check:"string_format",abort:!1,...F(t)})}function ew(e,t){return new e(
{type:"string",format:"e164",check:"string_format",abort:!1,...F(t)})}function tw(e,t){return new e({type:"string",format:"jwt",check:"string_format",abort:!1,...F(t)})}function nw(e,t){return new e({
type:"string",format:"datetime",check:"string_format",offset:!1,local:!1,precision:null,...F(t)})}function rw(e,t){return new e({type:"string",format:"date",check:"string_format",...F(t)})}function ow(e,t){
return new e({type:"string",format:"time",check:"string_format",precision:null,...F(t)})}function iw(e,t){return new e({type:"string",format:"duration",check:"string_format",...F(t)})}function sw(e,t){
return new e(Pb({type:"number",checks:[],...F(t)}))}function aw(e,t){return new e({type:"number",check:"number_format",abort:!1,format:"safeint",...F(t)})}function cw(e,t){return new e({type:"boolean",
...F(t)})}function lw(e){return new e({type:"unknown"})}function uw(e,t){return new e({type:"never",...F(t)})}function Ac(e,t){return new id({check:"less_than",...F(t),value:e,inclusive:!1})}function ks(e,t){
return new id({check:"less_than",...F(t),value:e,inclusive:!0})}function Pc(e,t){return new sd({check:"greater_than",...F(t),value:e,inclusive:!1})}function Ss(e,t){return new sd({check:"greater_than",
...F(t),value:e,inclusive:!0})}function Rc(e,t){return new ex({check:"multiple_of",...F(t),value:e})}function Cc(e,t){return new nx({check:"max_length",...F(t),maximum:e})}function ti(e,t){return new rx(
{check:"min_length",...F(t),minimum:e})}function zc(e,t){return new ox({check:"length_equals",...F(t),length:e})}function kd(e,t){return new ix({check:"string_format",format:"regex",...F(t),pattern:e})}
function Sd(e){return new sx({check:"string_format",format:"lowercase",...F(e)})}function vd(e){return new ax({check:"string_format",format:"uppercase",...F(e)})}function Od(e,t){return new cx({check:"\
string_format",format:"includes",...F(t),includes:e})}function Td(e,t){return new lx({check:"string_format",format:"starts_with",...F(t),prefix:e})}function Nd(e,t){return new ux({check:"string_format",
format:"ends_with",...F(t),suffix:e})}function vr(e){return new px({check:"overwrite",tx:e})}function Id(e){return vr(t=>t.normalize(e))}function Ed(){return vr(e=>e.trim())}function Ad(){return vr(e=>e.
toLowerCase())}function Pd(){return vr(e=>e.toUpperCase())}function Rd(){return vr(e=>Zp(e))}function pw(e,t,n){return new e({type:"array",element:t,...F(n)})}function dw(e,t,n){let r=F(n);return r.abort??
(r.abort=!0),new e({type:"custom",check:"custom",fn:t,...r})}function fw(e,t,n){return new e({type:"custom",check:"custom",fn:t,...F(n)})}function mw(e,t){let n=qC(r=>(r.addIssue=o=>{if(typeof o=="str\
ing")r.issues.push(Xo(o,r.value,n._zod.def));else{let i=o;i.fatal&&(i.continue=!1),i.code??(i.code="custom"),"input"in i||(i.input=r.value),i.inst??(i.inst=n),i.continue??(i.continue=!n._zod.def.abort),
r.issues.push(Xo(i))}},e(r.value,r)),t);return n}function qC(e,t){let n=new rt({check:"custom",...F(t)});return n._zod.check=e,n}var gw=h(()=>{bc();xt()});function vs(e,...t){for(let n of t)for(let r of Reflect.ownKeys(n))Object.prototype.propertyIsEnumerable.call(n,r)&&zt(e,r,n[r]);return e}function zd(e){let t=e?.target??"draft-2020-12";return t==="dr\
aft-4"&&(t="draft-04"),t==="draft-7"&&(t="draft-07"),{processors:e.processors??{},metadataRegistry:e?.metadata??Sr,target:t,unrepresentable:e?.unrepresentable??"throw",override:e?.override??(()=>{}),io:e?.
io??"output",counter:0,seen:new Map,sharedDefsExtractedFor:void 0,sharedEmitDoneFor:void 0,cycles:e?.cycles??"ref",reused:e?.reused??"inline",intersections:[],deferred:[],external:e?.external??void 0}}
function Yn(e,t,n,r,o){let i=typeof t.unrepresentable=="function"?t.unrepresentable({zodSchema:e,path:r.path,message:o}):t.unrepresentable;if(i==="any")return!1;if(i===void 0||i==="throw")throw new Error(
o);return Object.assign(n,i),!0}function Ce(e,t,n={path:[],schemaPath:[]}){var r;let o=e._zod.def,i=t.seen.get(e);if(i)return i.count++,n.schemaPath.includes(e)&&(i.cycle=n.path),i.schema;let s={schema:{},
count:1,cycle:void 0,path:n.path};t.seen.set(e,s),t.sharedDefsExtractedFor=void 0,t.sharedEmitDoneFor=void 0;let a=e._zod.toJSONSchema?.();if(a)s.schema=a;else{let u={...n,schemaPath:[...n.schemaPath,
e],path:n.path};if(e._zod.processJSONSchema)e._zod.processJSONSchema(t,s.schema,u);else{let d=s.schema,f=t.processors[o.type];if(!f)throw new Error(`[toJSONSchema]: Non-representable type encountered:\
 ${o.type}`);f(e,t,d,u)}let p=e._zod.parent;p&&(s.ref||(s.ref=p),Ce(p,t,u),t.seen.get(p).isParent=!0)}let c=t.metadataRegistry.get(e);return c&&vs(s.schema,c),t.io==="input"&&ft(e)&&(delete s.schema.examples,
delete s.schema.default),t.io==="input"&&"_prefault"in s.schema&&((r=s.schema).default??(r.default=s.schema._prefault)),delete s.schema._prefault,t.seen.get(e).schema}function hw(e){return e.replace(/~/g,
"~0").replace(/\//g,"~1")}function Md(e,t){let n=e.seen.get(t);if(!n)throw new Error("Unprocessed schema. This is a bug in Zod.");if(e.external&&e.sharedDefsExtractedFor===e.external)return;let r=new Map;
for(let s of e.seen.entries()){let a=e.metadataRegistry.get(s[0])?.id;if(a){let c=r.get(a);if(c&&c!==s[0])throw new Error(`Duplicate schema id "${a}" detected during JSON Schema conversion. Two differ\
ent schemas cannot share the same id when converted together.`);r.set(a,s[0])}}let o=s=>{let a=e.target==="draft-2020-12"?"$defs":"definitions";if(e.external){let p=e.external.registry.get(s[0])?.id,d=e.
external.uri??(m=>m);if(p)return{ref:d(p)};let f=s[1].defId??s[1].schema.id??`schema${e.counter++}`;return s[1].defId=f,{defId:f,ref:`${d("__shared")}#/${a}/${hw(f)}`}}let c="#",l=`${c}/${a}/`;if(s[1]===
n&&!s[1].schema.id)return{ref:c};let u=s[1].schema.id??`__schema${e.counter++}`;return{defId:u,ref:l+hw(u)}},i=s=>{if(s[1].schema.$ref)return;let a=s[1],{ref:c,defId:l}=o(s);a.def={...a.schema},l&&(a.
defId=l);let u=a.schema;for(let p in u)delete u[p];u.$ref=c};if(e.cycles==="throw")for(let s of e.seen.entries()){let a=s[1];if(a.cycle)throw new Error(`Cycle detected: #/${a.cycle?.join("/")}/<root>

Set the \`cycles\` parameter to \`"ref"\` to resolve cyclical schemas with defs.`)}for(let s of e.seen.entries()){let a=s[1];if(t===s[0]){i(s);continue}if(e.external){let l=e.external.registry.get(s[0])?.
id;if(t!==s[0]&&l){i(s);continue}}if(e.metadataRegistry.get(s[0])?.id){i(s);continue}if(a.cycle){i(s);continue}a.count>1&&e.reused==="ref"&&i(s)}e.external&&(e.sharedDefsExtractedFor=e.external)}function xw(e){
let t=e.anyOf;if(!Array.isArray(t)||t.length===0||e.type!==void 0)return;let n=[];for(let r of t){if(!r||typeof r!="object")return;xw(r);let o=Object.keys(r);if(o.length!==1||o[0]!=="type")return;let i=r.
type;for(let s of Array.isArray(i)?i:[i]){if(typeof s!="string")return;n.includes(s)||n.push(s)}}delete e.anyOf,e.type=n.length===1?n[0]:n}function _w(e){let t=e.additionalProperties;return t===void 0||
t===!1||typeof t!="object"||t===null?null:Object.keys(t).length?t:null}function Cd(e){let t=[];for(let i of e){if(typeof i!="object"||i.type!=="object")return null;for(let s in i)if(!bw.has(s))return null;
t.push(i)}let n={},r=new Set;for(let i of t){for(let s in i.properties){if(Object.prototype.hasOwnProperty.call(n,s))continue;let a=[];for(let l of t){let u=l.properties?.[s]??_w(l);u!=null&&(a.some(p=>JSON.
stringify(p)===JSON.stringify(u))||a.push(u))}let c=a.length===1?a[0]:Cd(a)??{allOf:a};zt(n,s,c)}for(let s of i.required??[])r.add(s)}let o={type:"object",properties:n};if(r.size&&(o.required=[...r]),
t.every(i=>i.additionalProperties===!1))o.additionalProperties=!1;else{let i=[];for(let s of t){let a=_w(s);a&&!i.some(c=>JSON.stringify(c)===JSON.stringify(a))&&i.push(a)}i.length===1?o.additionalProperties=
i[0]:i.length>1&&(o.additionalProperties={allOf:i})}return o}function JC(e){let t=e.allOf;if(!Array.isArray(t)||t.length<2)return;for(let o of bw)if(o in e)return;let n=t.filter(o=>yw.some(i=>Array.isArray(
o[i]))),r=null;if(!n.length)r=Cd(t);else{let o=n[0],i=yw.find(c=>Array.isArray(o[c]));if(Object.keys(o).length!==1)return;let s=t.filter(c=>c!==o),a=o[i].map(c=>Cd([...s,c]));if(a.some(c=>!c))return;r=
{[i]:a}}r&&(delete e.allOf,vs(e,r))}function Dd(e,t){let n=e.seen.get(t);if(!n)throw new Error("Unprocessed schema. This is a bug in Zod.");let r=a=>{let c=e.seen.get(a);if(c.ref===null)return;let l=c.
def??c.schema,u={...l},p=c.ref;if(c.ref=null,p){r(p);let f=e.seen.get(p),m=f.schema;if(m.$ref&&(e.target==="draft-07"||e.target==="draft-04"||e.target==="openapi-3.0")?(l.allOf=l.allOf??[],l.allOf.push(
m)):vs(l,m),vs(l,u),a._zod.parent===p)for(let _ in l)_==="$ref"||_==="allOf"||_ in u||delete l[_];if(m.$ref&&f.def)for(let _ in l)_==="$ref"||_==="allOf"||_ in f.def&&JSON.stringify(l[_])===JSON.stringify(
f.def[_])&&delete l[_]}let d=a._zod.parent;if(d&&d!==p){r(d);let f=e.seen.get(d);if(f?.schema.$ref&&(l.$ref=f.schema.$ref,f.def))for(let m in l)m==="$ref"||m==="allOf"||m in f.def&&JSON.stringify(l[m])===
JSON.stringify(f.def[m])&&delete l[m]}e.override({zodSchema:a,jsonSchema:l,path:c.path??[]})};if(!e.external||e.sharedEmitDoneFor!==e.external){for(let a of[...e.seen.entries()].reverse())r(a[0]);if(e.
target!=="openapi-3.0")for(let a of e.seen.entries())xw(a[1].def??a[1].schema);for(let a of e.deferred)a();if(e.intersections.length){let a=new Map;for(let c of e.seen.values())for(let l of[c.schema,c.
def]){let u=l?.allOf;if(!Array.isArray(u))continue;let p=a.get(u);p?p.push(l):a.set(u,[l])}for(let c of e.intersections)for(let l of a.get(c)??[])JC(l)}}let o={};if(e.target==="draft-2020-12"?o.$schema=
"https://json-schema.org/draft/2020-12/schema":e.target==="draft-07"?o.$schema="http://json-schema.org/draft-07/schema#":e.target==="draft-04"?o.$schema="http://json-schema.org/draft-04/schema#":e.target,
e.external?.uri){let a=e.external.registry.get(t)?.id;if(!a)throw new Error("Schema is missing an `id` property");o.$id=e.external.uri(a)}vs(o,n.defId?n.schema:n.def??n.schema);let i=e.metadataRegistry.
get(t)?.id;i!==void 0&&o.id===i&&delete o.id;let s=e.external?.defs??{};if(!e.external||e.sharedEmitDoneFor!==e.external)for(let a of e.seen.entries()){let c=a[1];c.def&&c.defId&&(c.def.id===c.defId&&
delete c.def.id,zt(s,c.defId,c.def))}e.external&&(e.sharedEmitDoneFor=e.external),e.external||Object.keys(s).length>0&&(e.target==="draft-2020-12"?o.$defs=s:o.definitions=s);try{let a=JSON.parse(JSON.
stringify(o));return Object.defineProperty(a,"~standard",{value:{...t["~standard"],jsonSchema:{input:Os(t,"input",e.processors),output:Os(t,"output",e.processors)}},enumerable:!1,writable:!1}),a}catch{
throw new Error("Error converting schema to JSON.")}}function ft(e,t){let n=t??{seen:new Set};if(n.seen.has(e))return!1;n.seen.add(e);let r=e._zod.def;if(r.type==="transform")return!0;if(r.type==="arr\
ay")return ft(r.element,n);if(r.type==="set")return ft(r.valueType,n);if(r.type==="lazy")return ft(r.getter(),n);if(r.type==="promise"||r.type==="optional"||r.type==="nonoptional"||r.type==="nullable"||
r.type==="readonly"||r.type==="default"||r.type==="prefault"||r.type==="catch")return ft(r.innerType,n);if(r.type==="intersection")return ft(r.left,n)||ft(r.right,n);if(r.type==="record"||r.type==="ma\
p")return ft(r.keyType,n)||ft(r.valueType,n);if(r.type==="pipe")return e._zod.traits.has("$ZodCodec")?!0:ft(r.in,n)||ft(r.out,n);if(r.type==="object"){for(let o in r.shape)if(ft(r.shape[o],n))return!0;
return!1}if(r.type==="union"){for(let o of r.options)if(ft(o,n))return!0;return!1}if(r.type==="tuple"){for(let o of r.items)if(ft(o,n))return!0;return!!(r.rest&&ft(r.rest,n))}return!1}var bw,yw,ww,Os,
Mc=h(()=>{$d();xt();bw=new Set(["type","properties","required","additionalProperties"]),yw=["oneOf","anyOf"];ww=(e,t={})=>n=>{let r=zd({...n,processors:t});return Ce(e,r),Md(r,e),Dd(r,e)},Os=(e,t,n={})=>r=>{
let{libraryOptions:o,target:i}=r??{},s=zd({...o??{},target:i,io:t,processors:n});return Ce(e,s),Md(s,e),Dd(s,e)}});function Dt(e){let t={},n=e._zod.def,r=e._zod.traits.has("$ZodCheck")?[e,...n.checks??[]]:n.checks??[];for(let i of r)QC[i._zod.def.check]?.(t,i._zod.def);let o=e._zod.bag;o.minimum!==void 0&&ni(t,"mi\
nimum",o.minimum),o.exclusiveMinimum!==void 0&&ni(t,"exclusiveMinimum",o.exclusiveMinimum),o.maximum!==void 0&&ri(t,"maximum",o.maximum),o.exclusiveMaximum!==void 0&&ri(t,"exclusiveMaximum",o.exclusiveMaximum),
o.multipleOf!==void 0&&Ow(t,o.multipleOf),o.format!==void 0&&(t.format??(t.format=o.format),o.format.includes("int")&&(t.isInt=!0)),o.mime&&Nw(t,o.mime);for(let i of o.patterns??[])Tw(t,i);return t}function Dc(e){
let t=e._zod.def;return t.type==="pipe"&&t.in._zod.traits.has("$ZodTransform")?Dc(t.out):t.type==="catch"?Dc(t.innerType):e._zod.optin}function Fd(e,t,n){if(t.$ref){if(n.has(t))return t;n.add(t);let m=e.
get(t)?.def;if(!m)return t;let g=Fd(e,m,n);return g===m?t:g}for(let m of["anyOf","oneOf"]){let g=t[m];if(!Array.isArray(g))continue;let _=g.map(y=>Fd(e,y,n));_.some((y,w)=>y!==g[w])&&(t={...t,[m]:_})}
let r=Array.isArray(t.type)?t.type:[t.type],o=!r.includes("string")&&r.some(m=>m==="number"||m==="integer"),i=t.enum??(t.const!==void 0?[t.const]:void 0);if(!o&&!i?.some(m=>typeof m=="number"))return t;
let{minimum:s,maximum:a,exclusiveMinimum:c,exclusiveMaximum:l,multipleOf:u,format:p,id:d,...f}=t;return f.enum?f.enum=f.enum.map(m=>typeof m=="number"?String(m):m):typeof f.const=="number"&&(f.const=String(
f.const)),o&&(f.type="string",i||(f.pattern=(r.includes("number")?_s:rd).source)),f}function ez(e){let t=new Map;for(let r of e.seen.values())r.def&&!t.has(r.schema)&&t.set(r.schema,r);let n=new Map;for(let r of Ld.
get(e)??[]){let o=e.seen.get(r),i=(o?.def??o?.schema)?.propertyNames;if(!i||i===!0||n.has(i))continue;let s=Fd(t,i,new Set);s!==i&&n.set(i,s)}if(n.size)for(let r of e.seen.values())for(let o of[r.schema,
r.def]){let i=o&&n.get(o.propertyNames);i&&(o.propertyNames=i)}}function Hw(e,t,n,r,o){let i=!1,s=JSON.stringify(e,(a,c)=>typeof c!="bigint"?c:(i=!0,null));return i?(Yn(t,n,r,o,"BigInt defaults cannot\
 be represented in JSON Schema"),jd):JSON.parse(s)}var ni,ri,$w,Ow,Tw,Nw,Iw,kw,Sw,vw,QC,XC,YC,Ew,Aw,Pw,Rw,Cw,zw,Mw,Dw,Fw,Lw,jw,Zw,Bw,Vw,Ld,Uw,Gw,Ww,jd,Kw,qw,Jw,Qw,Xw,Zd,Yw,e$=h(()=>{xs();gd();Mc();xt();
ni=(e,t,n)=>{(e[t]===void 0||n>e[t])&&(e[t]=n)},ri=(e,t,n)=>{(e[t]===void 0||n<e[t])&&(e[t]=n)},$w=(e,t)=>{ni(e,"minimum",t),ri(e,"maximum",t)},Ow=(e,t)=>{e.multipleOf??(e.multipleOf=[]),e.multipleOf.
includes(t)||e.multipleOf.push(t)},Tw=(e,t)=>{e.patterns??(e.patterns=new Set),e.patterns.add(t)},Nw=(e,t)=>{e.mime=e.mime?e.mime.filter(n=>t.includes(n)):[...t]},Iw=(e,t)=>{e.format=t,t.includes("int")&&
(e.isInt=!0)},kw=(e,t)=>ni(e,"minimum",t.minimum),Sw=(e,t)=>ri(e,"maximum",t.maximum),vw=e=>(t,n)=>{Iw(t,n.format);let[r,o]=e[n.format];ni(t,"minimum",r),ri(t,"maximum",o)},QC={greater_than:(e,t)=>ni(
e,t.inclusive?"minimum":"exclusiveMinimum",t.value),less_than:(e,t)=>ri(e,t.inclusive?"maximum":"exclusiveMaximum",t.value),multiple_of:(e,t)=>Ow(e,t.value),number_format:vw(ms),bigint_format:vw(lc),min_length:kw,
max_length:Sw,length_equals:(e,t)=>$w(e,t.length),min_size:kw,max_size:Sw,size_equals:(e,t)=>$w(e,t.size),string_format:(e,t)=>{Iw(e,t.format),t.pattern&&Tw(e,t.pattern),(t.format==="base64"||t.format===
"base64url")&&(e.contentEncoding=t.format),(t.local||t.precision===-1)&&(e.laxFormat=!0)},mime_type:(e,t)=>Nw(e,t.mime)};XC={guid:"uuid",url:"uri",datetime:"date-time",json_string:"json-string",regex:""},
YC=new Map([[pd,B_],[Oc,V_]]),Ew=e=>YC.get(e)??e,Aw=(e,t,n,r)=>{let o=n;o.type="string";let{minimum:i,maximum:s,format:a,patterns:c,contentEncoding:l,laxFormat:u}=Dt(e);if(typeof i=="number"&&(o.minLength=
i),typeof s=="number"&&(o.maxLength=s),a&&(o.format=XC[a]??a,o.format===""&&delete o.format,(a==="time"||u)&&delete o.format),l&&(o.contentEncoding=l),c&&c.size>0){let p=[...c].map(Ew);p.length===1?o.
pattern=p[0].source:p.length>1&&(o.allOf=[...p.map(d=>({...t.target==="draft-07"||t.target==="draft-04"||t.target==="openapi-3.0"?{type:"string"}:{},pattern:d.source}))])}},Pw=(e,t,n,r)=>{let o=n,{minimum:i,
maximum:s,multipleOf:a,exclusiveMaximum:c,exclusiveMinimum:l,isInt:u}=Dt(e);o.type=u?"integer":"number";let p=typeof l=="number"&&l>=(i??Number.NEGATIVE_INFINITY),d=typeof c=="number"&&c<=(s??Number.POSITIVE_INFINITY),
f=t.target==="draft-04"||t.target==="openapi-3.0";if(p?f?(o.minimum=l,o.exclusiveMinimum=!0):o.exclusiveMinimum=l:typeof i=="number"&&(o.minimum=i),d?f?(o.maximum=c,o.exclusiveMaximum=!0):o.exclusiveMaximum=
c:typeof s=="number"&&(o.maximum=s),a){let m=new Set;for(let y of a)Number.isFinite(y)&&y!==0?m.add(Math.abs(y)):Yn(e,t,o,r,`A multipleOf divisor of ${y} cannot be represented in JSON Schema`);let[g,..._]=m;
g!==void 0&&(o.multipleOf=g),_.length&&(o.allOf=[...o.allOf??[],..._.map(y=>({multipleOf:y}))])}},Rw=(e,t,n,r)=>{n.type="boolean"},Cw=(e,t,n,r)=>{n.not={}},zw=(e,t,n,r)=>{},Mw=(e,t,n,r)=>{let o=e._zod.
def,i=Jo(o.entries);if(i.length===0){n.not={};return}i.every(s=>typeof s=="number")&&(n.type="number"),i.every(s=>typeof s=="string")&&(n.type="string"),n.enum=i},Dw=(e,t,n,r)=>{let o=e._zod.def;if(o.
values.length===0){n.not={};return}let i=[];for(let s of o.values)if(s===void 0){if(Yn(e,t,n,r,"Literal `undefined` cannot be represented in JSON Schema"))return}else if(typeof s=="bigint"){if(Yn(e,t,
n,r,"BigInt literals cannot be represented in JSON Schema"))return;i.push(Number(s))}else i.push(s);if(i.length!==0)if(i.length===1){let s=i[0];n.type=s===null?"null":typeof s,t.target==="draft-04"||t.
target==="openapi-3.0"?n.enum=[s]:n.const=s}else i.every(s=>typeof s=="number")&&(n.type="number"),i.every(s=>typeof s=="string")&&(n.type="string"),i.every(s=>typeof s=="boolean")&&(n.type="boolean"),
i.every(s=>s===null)&&(n.type="null"),n.enum=i},Fw=(e,t,n,r)=>{Yn(e,t,n,r,"Custom types cannot be represented in JSON Schema")},Lw=(e,t,n,r)=>{Yn(e,t,n,r,"Transforms cannot be represented in JSON Sche\
ma")},jw=(e,t,n,r)=>{let o=n,i=e._zod.def,{minimum:s,maximum:a}=Dt(e);typeof s=="number"&&(o.minItems=s),typeof a=="number"&&(o.maxItems=a),o.type="array",o.items=Ce(i.element,t,{...r,path:[...r.path,
"items"]})};Zw=(e,t,n,r)=>{let o=n,i=e._zod.def,s=i.shape;if(Object.getOwnPropertySymbols(s).length&&Yn(e,t,o,r,"Symbol keys cannot be represented in JSON Schema"))return;o.type="object",o.properties=
{};for(let l in s)zt(o.properties,l,Ce(s[l],t,{...r,path:[...r.path,"properties",l]}));let c=[];for(let l of Object.keys(s)){let u=i.shape[l];(t.io==="input"?Dc(u)===void 0:u._zod.optout===void 0)&&c.
push(l)}c.length>0&&(o.required=c),i.catchall?._zod.def.type==="never"?o.additionalProperties=!1:i.catchall?i.catchall&&(o.additionalProperties=Ce(i.catchall,t,{...r,path:[...r.path,"additionalPropert\
ies"]})):t.io==="output"&&(o.additionalProperties=!1)},Bw=(e,t,n,r)=>{let o=e._zod.def,i=o.inclusive===!1,s=o.options.map((a,c)=>Ce(a,t,{...r,path:[...r.path,i?"oneOf":"anyOf",c]}));i?n.oneOf=s:n.anyOf=
s},Vw=(e,t,n,r)=>{let o=e._zod.def,i=Ce(o.left,t,{...r,path:[...r.path,"allOf",0]}),s=Ce(o.right,t,{...r,path:[...r.path,"allOf",1]}),a=l=>"allOf"in l&&Object.keys(l).length===1,c=[...a(i)?i.allOf:[i],
...a(s)?s.allOf:[s]];n.allOf=c,t.intersections.push(c)};Ld=new WeakMap;Uw=(e,t,n,r)=>{let o=n,i=e._zod.def;o.type="object";let s=i.keyType,a=Dt(s).patterns;if(i.mode==="loose"&&a&&a.size>0){let u=Ce(i.
valueType,t,{...r,path:[...r.path,"patternProperties","*"]});o.patternProperties={};for(let p of a)zt(o.patternProperties,Ew(p).source,u)}else{if(t.target==="draft-07"||t.target==="draft-2020-12"){o.propertyNames=
Ce(i.keyType,t,{...r,path:[...r.path,"propertyNames"]});let u=Ld.get(t);u||(u=[],Ld.set(t,u),t.deferred.push(()=>ez(t))),u.push(e)}o.additionalProperties=Ce(i.valueType,t,{...r,path:[...r.path,"additi\
onalProperties"]})}let c=s._zod.values,l=t.io==="input"&&Dc(i.valueType)!==void 0;if(c&&!i.partial&&!l){let u=[...c].filter(p=>typeof p=="string"||typeof p=="number");u.length>0&&(o.required=u.map(String))}},
Gw=(e,t,n,r)=>{let o=e._zod.def,i=Ce(o.innerType,t,r),s=t.seen.get(e);t.target==="openapi-3.0"?(s.ref=o.innerType,n.nullable=!0):n.anyOf=[i,{type:"null"}]},Ww=(e,t,n,r)=>{let o=e._zod.def;Ce(o.innerType,
t,r);let i=t.seen.get(e);i.ref=o.innerType},jd=Symbol();Kw=(e,t,n,r)=>{let o=e._zod.def;Ce(o.innerType,t,r);let i=t.seen.get(e);i.ref=o.innerType;let s=Hw(o.defaultValue,e,t,n,r);s!==jd&&(n.default=s)},
qw=(e,t,n,r)=>{let o=e._zod.def;Ce(o.innerType,t,r);let i=t.seen.get(e);if(i.ref=o.innerType,t.io!=="input")return;let s=Hw(o.defaultValue,e,t,n,r);s!==jd&&(n._prefault=s)},Jw=(e,t,n,r)=>{let o=e._zod.
def;Ce(o.innerType,t,r);let i=t.seen.get(e);i.ref=o.innerType;let s;try{s=o.catchValue(void 0)}catch{Yn(e,t,n,r,"Dynamic catch values are not supported in JSON Schema");return}n.default=s},Qw=(e,t,n,r)=>{
let o=e._zod.def,i=o.in._zod.traits.has("$ZodTransform"),s=t.io==="input"?i?o.out:o.in:o.out;Ce(s,t,r);let a=t.seen.get(e);a.ref=s},Xw=(e,t,n,r)=>{let o=e._zod.def;Ce(o.innerType,t,r);let i=t.seen.get(
e);i.ref=o.innerType,n.readOnly=!0},Zd=(e,t,n,r)=>{let o=e._zod.def;Ce(o.innerType,t,r);let i=t.seen.get(e);i.ref=o.innerType},Yw=(e,t,n,r)=>{let o=e._zod.innerType;Ce(o,t,r);let i=t.seen.get(e);i.ref=
o}});var t$=h(()=>{});var kn=h(()=>{no();O_();h_();gd();vb();bc();cd();xt();xs();bd();$d();ad();Ab();gw();Mc();t$()});var Bd=h(()=>{kn()});function Lc(e,t,n){Object.defineProperty(e,t,{configurable:!0,enumerable:!1,get(){let r=n(this);return Object.defineProperty(this,t,{value:r,configurable:!0,writable:!0}),r},set(r){Object.defineProperty(
this,t,{value:r,configurable:!0,writable:!0})}})}var n$,cz,Nt,Vd=h(()=>{kn();kn();xt();n$=new WeakSet([Object.prototype,Error.prototype]);cz=(e,t)=>{g_.init(e,t),e.name="ZodError";let n=Object.getPrototypeOf(
e);n$.has(n)||(n$.add(n),Lc(n,"format",r=>o=>Xp(r,o)),Lc(n,"flatten",r=>o=>Qp(r,o)),Lc(n,"addIssue",r=>o=>{r.issues.push(o),r.message=JSON.stringify(r.issues,Qo,2)}),Lc(n,"addIssues",r=>o=>{r.issues.push(
...o),r.message=JSON.stringify(r.issues,Qo,2)}),Object.defineProperty(n,"isEmpty",{configurable:!0,enumerable:!1,get(){return this.issues.length===0}}))},Nt=S("ZodError",cz,void 0,{Parent:Error})});var r$,o$,i$,s$,a$,c$,l$,u$,p$,d$,f$,m$,Ud=h(()=>{kn();Vd();kn();r$=gc(Nt),o$=hc(Nt),i$=yc(Nt),s$=_c(Nt),a$=__(Nt),c$=x_(Nt),l$=b_(Nt),u$=w_(Nt),p$=$_(Nt),d$=k_(Nt),f$=S_(Nt),m$=v_(Nt)});function uz(){bt.localeError||wt(Ob())}function Zc(){bt.memoizer||wt({memoizer:xd()})}function V(e){return Rb(pz,e)}function Ts(e){return sw(b$,e)}function ye(e){return aw(Cz,e)}function Ae(e){return cw(
zz,e)}function Sn(){return lw(Mz)}function w$(e){return uw(Dz,e)}function X(e,t){return pw(Fz,e,t)}function an(e,t){let n={type:"object",shape:e??{},...j.normalizeParams(t)};return new Wd(n)}function Bc(e,t){
return new Wd({type:"object",shape:e,catchall:w$(),...j.normalizeParams(t)})}function Vc(e,t){return new Wd({type:"object",shape:e,catchall:Sn(),...j.normalizeParams(t)})}function Uc(e,t){return new Lz(
{type:"union",options:e,...j.normalizeParams(t)})}function Zz(e,t){return new jz({type:"intersection",left:e,right:t})}function mt(e,t,n){return!t||!t._zod?new g$({type:"record",keyType:V(),valueType:e,
...j.normalizeParams(t)}):new g$({type:"record",keyType:e,valueType:t,...j.normalizeParams(n)})}function gt(e,t){let n=Array.isArray(e)?Object.fromEntries(e.map(r=>[r,r])):e;return new Gd({type:"enum",
entries:n,...j.normalizeParams(t)})}function $$(e,t){return new Bz({type:"literal",values:Array.isArray(e)?e:[e],...j.normalizeParams(t)})}function k$(e){return new Vz({type:"transform",transform:e})}
function h$(e){return new S$({type:"optional",innerType:e})}function Uz(e){return new v$({type:"optional",innerType:e})}function y$(e){return new Gz({type:"nullable",innerType:e})}function Hz(e,t){return new Wz(
{type:"default",innerType:e,get defaultValue(){return typeof t=="function"?t():j.shallowClone(t)}})}function qz(e,t){return new Kz({type:"prefault",innerType:e,get defaultValue(){return typeof t=="fun\
ction"?t():j.shallowClone(t)}})}function Jz(e,t){return new O$({type:"nonoptional",innerType:e,...j.normalizeParams(t)})}function Xz(e,t){return new Qz({type:"catch",innerType:e,catchValue:typeof t=="\
function"?t:j.constantCatch(t)})}function _$(e,t){return new T$({type:"pipe",in:e,out:t})}function tM(e){return new eM({type:"readonly",innerType:e})}function oi(e){return new nM({type:"lazy",getter:e})}
function Gc(e,t){return dw(N$,e??(()=>!0),t)}function rM(e,t={}){return fw(N$,e,t)}function oM(e,t){return mw(e,t)}function ro(e,t){return new Yz({type:"pipe",in:k$(e),out:t})}var Ie,x$,pz,Ee,dz,fz,mz,
gz,hz,yz,jc,_z,xz,bz,wz,$z,kz,Sz,vz,Oz,Tz,Nz,Iz,Ez,Az,Pz,Rz,b$,Cz,zz,Mz,Dz,Fz,Wd,Lz,jz,g$,Gd,Bz,Vz,S$,v$,Gz,Wz,Kz,O$,Qz,T$,Yz,eM,nM,N$,I$=h(()=>{kn();kn();e$();Mc();Tb();Bd();Ud();Ie=S("ZodType",(e,t)=>(uz(),
ve.init(e,t),e.def=t,e.type=t.type,e),{check(...e){let t=this.def;return this.clone(j.mergeDefs(t,{checks:[...t.checks??[],...e.map(n=>typeof n=="function"?{_zod:{check:n,def:{check:"custom"},onattach:[]}}:
n)]}),{parent:!0})},with(...e){return this.check(...e)},clone(e,t){return Mt(this,e,t)},brand(){return this},register(e,t){return e.add(this,t),this},refine(e,t){return this.check(rM(e,t))},superRefine(e,t){
return this.check(oM(e,t))},overwrite(e){return this.check(vr(e))},optional(){return h$(this)},exactOptional(){return Uz(this)},nullable(){return y$(this)},nullish(){return h$(y$(this))},nonoptional(e){
return Jz(this,e)},array(){return X(this)},or(e){return Uc([this,e])},and(e){return Zz(this,e)},transform(e){return _$(this,k$(e))},default(e){return Hz(this,e)},prefault(e){return qz(this,e)},catch(e){
return Xz(this,e)},pipe(e){return _$(this,e)},readonly(){return tM(this)},describe(e){let t=this.clone();return Sr.add(t,{description:e}),t},meta(...e){if(e.length===0)return Sr.get(this);let t=this.clone();
return Sr.add(t,e[0]),t},isOptional(){return this.safeParse(void 0).success},isNullable(){return this.safeParse(null).success},apply(e,...t){return t.length===0?e(this):e(this,...t)},get"~standard"(){
return j.hide(this,"~standard",{...ud(this),jsonSchema:{input:Os(this,"input"),output:Os(this,"output")}})},set"~standard"(e){j.own(this,"~standard",e)},parse:function e(t,n){return r$(this,t,n,{callee:e})},
parseAsync:async function e(t,n){return await o$(this,t,n,{callee:e})},safeParse(e,t){return i$(this,e,t)},async safeParseAsync(e,t){return s$(this,e,t)},get spa(){return this?.safeParseAsync},set spa(e){
j.own(this,"spa",e)},validate(e,t){return Yp(this,e,t)},validateAsync(e,t){return ed(this,e,t)},encode:function e(t,n){return a$(this,t,n,{callee:e})},decode:function e(t,n){return c$(this,t,n,{callee:e})},
encodeAsync:async function e(t,n){return await l$(this,t,n,{callee:e})},decodeAsync:async function e(t,n){return await u$(this,t,n,{callee:e})},safeEncode(e,t){return p$(this,e,t)},safeDecode(e,t){return d$(
this,e,t)},async safeEncodeAsync(e,t){return f$(this,e,t)},async safeDecodeAsync(e,t){return m$(this,e,t)},toJSONSchema(e){return ww(this,{})(e)},get description(){return Sr.get(this)?.description},get _def(){
return this._zod.def}}),x$=S("_ZodString",(e,t)=>{vc.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>Aw(e,n,r,o)},j.derived({format:e=>Dt(e).format??null,minLength:e=>Dt(e).minimum??null,maxLength:e=>Dt(
e).maximum??null},{regex(...e){return this.check(kd(...e))},includes(...e){return this.check(Od(...e))},startsWith(...e){return this.check(Td(...e))},endsWith(...e){return this.check(Nd(...e))},min(...e){
return this.check(ti(...e))},max(...e){return this.check(Cc(...e))},length(...e){return this.check(zc(...e))},nonempty(...e){return this.check(ti(1,...e))},lowercase(e){return this.check(Sd(e))},uppercase(e){
return this.check(vd(e))},trim(){return this.check(Ed())},normalize(...e){return this.check(Id(...e))},toLowerCase(){return this.check(Ad())},toUpperCase(){return this.check(Pd())},slugify(){return this.
check(Rd())}})),pz=S("ZodString",(e,t)=>{vc.init(e,t),x$.init(e,t)},{email(e){return this.check(Cb(hz,e))},url(e){return this.check(jb(_z,e))},jwt(e){return this.check(tw(Rz,e))},emoji(e){return this.
check(Zb(xz,e))},guid(e){return this.check(zb(yz,e))},uuid(e){return this.check(Mb(jc,e))},uuidv4(e){return this.check(Db(jc,e))},uuidv6(e){return this.check(Fb(jc,e))},uuidv7(e){return this.check(Lb(
jc,e))},nanoid(e){return this.check(Bb(bz,e))},cuid(e){return this.check(Vb(wz,e))},cuid2(e){return this.check(Ub($z,e))},ulid(e){return this.check(Gb(kz,e))},base64(e){return this.check(Xb(Ez,e))},base64url(e){
return this.check(Yb(Az,e))},xid(e){return this.check(Wb(Sz,e))},ksuid(e){return this.check(Hb(vz,e))},ipv4(e){return this.check(Kb(Oz,e))},ipv6(e){return this.check(qb(Tz,e))},cidrv4(e){return this.check(
Jb(Nz,e))},cidrv6(e){return this.check(Qb(Iz,e))},e164(e){return this.check(ew(Pz,e))},datetime(e){return this.check(nw(dz,e))},date(e){return this.check(rw(fz,e))},time(e){return this.check(ow(mz,e))},
duration(e){return this.check(iw(gz,e))}});Ee=S("ZodStringFormat",(e,t)=>{Oe.init(e,t),x$.init(e,t)}),dz=S("ZodISODateTime",(e,t)=>{Fx.init(e,t),Ee.init(e,t)}),fz=S("ZodISODate",(e,t)=>{Lx.init(e,t),Ee.
init(e,t)}),mz=S("ZodISOTime",(e,t)=>{jx.init(e,t),Ee.init(e,t)}),gz=S("ZodISODuration",(e,t)=>{Zx.init(e,t),Ee.init(e,t)}),hz=S("ZodEmail",(e,t)=>{Tx.init(e,t),Ee.init(e,t)}),yz=S("ZodGUID",(e,t)=>{vx.
init(e,t),Ee.init(e,t)}),jc=S("ZodUUID",(e,t)=>{Ox.init(e,t),Ee.init(e,t)}),_z=S("ZodURL",(e,t)=>{Ex.init(e,t),Ee.init(e,t)}),xz=S("ZodEmoji",(e,t)=>{Ax.init(e,t),Ee.init(e,t)}),bz=S("ZodNanoID",(e,t)=>{
Px.init(e,t),Ee.init(e,t)}),wz=S("ZodCUID",(e,t)=>{Rx.init(e,t),Ee.init(e,t)}),$z=S("ZodCUID2",(e,t)=>{Cx.init(e,t),Ee.init(e,t)}),kz=S("ZodULID",(e,t)=>{zx.init(e,t),Ee.init(e,t)}),Sz=S("ZodXID",(e,t)=>{
Mx.init(e,t),Ee.init(e,t)}),vz=S("ZodKSUID",(e,t)=>{Dx.init(e,t),Ee.init(e,t)}),Oz=S("ZodIPv4",(e,t)=>{Bx.init(e,t),Ee.init(e,t)}),Tz=S("ZodIPv6",(e,t)=>{Ux.init(e,t),Ee.init(e,t)}),Nz=S("ZodCIDRv4",(e,t)=>{
Gx.init(e,t),Ee.init(e,t)}),Iz=S("ZodCIDRv6",(e,t)=>{Wx.init(e,t),Ee.init(e,t)}),Ez=S("ZodBase64",(e,t)=>{Kx.init(e,t),Ee.init(e,t)}),Az=S("ZodBase64URL",(e,t)=>{qx.init(e,t),Ee.init(e,t)}),Pz=S("ZodE\
164",(e,t)=>{Jx.init(e,t),Ee.init(e,t)}),Rz=S("ZodJWT",(e,t)=>{Qx.init(e,t),Ee.init(e,t)}),b$=S("ZodNumber",(e,t)=>{dd.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>Pw(e,n,r,o),e.isFinite=!0},
j.derived({minValue:e=>{let{minimum:t,exclusiveMinimum:n}=Dt(e);return Math.max(t??Number.NEGATIVE_INFINITY,n??Number.NEGATIVE_INFINITY)},maxValue:e=>{let{maximum:t,exclusiveMaximum:n}=Dt(e);return Math.
min(t??Number.POSITIVE_INFINITY,n??Number.POSITIVE_INFINITY)},isInt:e=>{let{isInt:t,multipleOf:n}=Dt(e);return!!t||!!n?.some(Number.isSafeInteger)},format:e=>Dt(e).format??null},{gt(e,t){return this.check(
Pc(e,t))},gte(e,t){return this.check(Ss(e,t))},min(e,t){return this.check(Ss(e,t))},lt(e,t){return this.check(Ac(e,t))},lte(e,t){return this.check(ks(e,t))},max(e,t){return this.check(ks(e,t))},int(e){
return this.check(ye(e))},safe(e){return this.check(ye(e))},positive(e){return this.check(Pc(0,e))},nonnegative(e){return this.check(Ss(0,e))},negative(e){return this.check(Ac(0,e))},nonpositive(e){return this.
check(ks(0,e))},multipleOf(e,t){return this.check(Rc(e,t))},step(e,t){return this.check(Rc(e,t))},finite(){return this}}));Cz=S("ZodNumberFormat",(e,t)=>{Xx.init(e,t),b$.init(e,t)});zz=S("ZodBoolean",
(e,t)=>{Yx.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>Rw(e,n,r,o)});Mz=S("ZodUnknown",(e,t)=>{eb.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>zw(e,n,r,o)});Dz=S("ZodNever",(e,t)=>{
tb.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>Cw(e,n,r,o)});Fz=S("ZodArray",(e,t)=>{Zc(),nb.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>jw(e,n,r,o),e.element=t.element},{min(e,t){
return this.check(ti(e,t))},nonempty(e){return this.check(ti(1,e))},max(e,t){return this.check(Cc(e,t))},length(e,t){return this.check(zc(e,t))},unwrap(){return this.element}});Wd=S("ZodObject",(e,t)=>{
Zc(),ib.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>Zw(e,n,r,o),j.installLazyProp(e,"shape",n=>n._zod.def.shape,!1)},{keyof(){return gt(Object.keys(this._zod.def.shape))},catchall(e){return this.
clone(j.mergeDefs(this._zod.def,{catchall:e}))},passthrough(){return this.clone(j.mergeDefs(this._zod.def,{catchall:Sn()}))},loose(){return this.clone(j.mergeDefs(this._zod.def,{catchall:Sn()}))},strict(){
return this.clone(j.mergeDefs(this._zod.def,{catchall:w$()}))},strip(){return this.clone(j.mergeDefs(this._zod.def,{catchall:void 0}))},extend(e){return j.extend(this,e)},safeExtend(e){return j.safeExtend(
this,e)},merge(e){return j.merge(this,e)},pick(e){return j.pick(this,e)},omit(e){return j.omit(this,e)},partial(...e){return j.partial(S$,this,e[0])},exactPartial(...e){return j.partial(v$,this,e[0],"\
exactPartial")},required(...e){return j.required(O$,this,e[0])}});Lz=S("ZodUnion",(e,t)=>{sb.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>Bw(e,n,r,o),e.options=t.options});jz=S("ZodInterse\
ction",(e,t)=>{ab.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>Vw(e,n,r,o)});g$=S("ZodRecord",(e,t)=>{Zc(),cb.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>Uw(e,n,r,o),e.keyType=
t.keyType,e.valueType=t.valueType});Gd=S("ZodEnum",(e,t)=>{lb.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(r,o,i)=>Mw(e,r,o,i),e.enum=t.entries,e.options=[...e._zod.values];let n=new Set(Object.keys(
t.entries));e.extract=(r,o)=>{let i={};for(let s of r)if(n.has(s))i[s]=t.entries[s];else throw new Error(`Key ${s} not found in enum`);return new Gd({...t,checks:[],...j.normalizeParams(o),entries:i})},
e.exclude=(r,o)=>{let i={...t.entries};for(let s of r)if(n.has(s))delete i[s];else throw new Error(`Key ${s} not found in enum`);return new Gd({...t,checks:[],...j.normalizeParams(o),entries:i})}});Bz=
S("ZodLiteral",(e,t)=>{ub.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>Dw(e,n,r,o),e.values=new Set(t.values),Object.defineProperty(e,"value",{get(){if(t.values.length>1)throw new Error("T\
his schema contains multiple valid literal values. Use `.values` instead.");return t.values[0]}})});Vz=S("ZodTransform",(e,t)=>{Zc(),pb.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>Lw(e,n,
r,o),e._zod.parse=(n,r)=>{if(r.direction==="backward")throw new Yo(e.constructor.name);n.addIssue=i=>{if(typeof i=="string")n.issues.push(j.issue(i,n.value,t));else{let s=i;s.fatal&&(s.continue=!1),s.
code??(s.code="custom"),"input"in s||(s.input=n.value),s.inst??(s.inst=e),n.issues.push(j.issue(s))}};let o=t.transform(n.value,n);return o instanceof Promise?o.then(i=>(n.value=i,n)):(n.value=o,n)}});
S$=S("ZodOptional",(e,t)=>{fd.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>Zd(e,n,r,o),e.unwrap=()=>e._zod.def.innerType});v$=S("ZodExactOptional",(e,t)=>{db.init(e,t),Ie.init(e,t),e._zod.
processJSONSchema=(n,r,o)=>Zd(e,n,r,o),e.unwrap=()=>e._zod.def.innerType});Gz=S("ZodNullable",(e,t)=>{fb.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>Gw(e,n,r,o),e.unwrap=()=>e._zod.def.innerType});
Wz=S("ZodDefault",(e,t)=>{mb.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>Kw(e,n,r,o),e.unwrap=()=>e._zod.def.innerType,e.removeDefault=e.unwrap});Kz=S("ZodPrefault",(e,t)=>{gb.init(e,t),Ie.
init(e,t),e._zod.processJSONSchema=(n,r,o)=>qw(e,n,r,o),e.unwrap=()=>e._zod.def.innerType});O$=S("ZodNonOptional",(e,t)=>{hb.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>Ww(e,n,r,o),e.unwrap=
()=>e._zod.def.innerType});Qz=S("ZodCatch",(e,t)=>{yb.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>Jw(e,n,r,o),e.unwrap=()=>e._zod.def.innerType,e.removeCatch=e.unwrap});T$=S("ZodPipe",(e,t)=>{
md.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>Qw(e,n,r,o),e.in=t.in,e.out=t.out});Yz=S("ZodPreprocess",(e,t)=>{T$.init(e,t),_b.init(e,t)}),eM=S("ZodReadonly",(e,t)=>{xb.init(e,t),Ie.init(
e,t),e._zod.processJSONSchema=(n,r,o)=>Xw(e,n,r,o),e.unwrap=()=>e._zod.def.innerType});nM=S("ZodLazy",(e,t)=>{bb.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>Yw(e,n,r,o),e.unwrap=()=>e._zod.
def.getter()});N$=S("ZodCustom",(e,t)=>{wb.init(e,t),Ie.init(e,t),e._zod.processJSONSchema=(n,r,o)=>Fw(e,n,r,o)})});var E$,A$=h(()=>{E$||(E$={})});var P$=h(()=>{});var R$=h(()=>{});var C$=h(()=>{kn();I$();Bd();Vd();Ud();A$();kn();bd();P$();R$()});var Ve=h(()=>{C$()});function ai(e=""){let t=e.includes(Xe)?e.slice(0,`${e}/`.indexOf(`/${Xe}/`)+1):"";return t&&!cM.test(t)?t:""}function vn(e){let t=z$.get(e)??e.filter(n=>n.includes(`${Xe}/`));return z$.set(e,t),t}var Xe,
Wc,ii,cn,si,aM,Ns,jG,ZG,M$,Hd,Or,cM,er,z$,D$,F$,lM,Ft=h(()=>{"use strict";Xe=".linter-miner",Wc=`${Xe}/config.yml`,ii=[Wc,`${Xe}/config.yaml`],cn=`${Xe}/rules`,si=`${Xe}/project`,aM=`${Xe}/tests`,Ns=`${Xe}\
/baseline`,jG=`${Xe}/upstream`,ZG=`${Xe}/dismissed`,M$=e=>`${cn}/${e}.yml`,Hd=e=>`${Ns}/${e}.json`,Or=({id:e,path:t})=>ai(t)+Hd(e),cM=/^\/|(?:^|\/)(?:\.[^/]*|node_modules|vendor|third_party|testdata|fixtures|__fixtures__)\//;
er=e=>e.slice(ai(e).length),z$=new WeakMap;D$=e=>[...new Set(["",...e.map(t=>ai(t))])],F$=e=>lM(ai(e)),lM=e=>e.replace(/[\\*?[\]{}]/g,"\\$&")});function fM(e,t){if(e.length>uM)throw new I(`${t} is larger than 32 MiB. Narrow the rule. ${Kd}`);let n=mM(e,t);if((pM().safeParse(n).data?.version??0)>Hc)throw new I(`${t} was written by a newer lint\
er-miner. Upgrade this one.`);let{data:r,error:o}=dM().safeParse(n);if(!r){let s=o.issues[0]?.path.join(".");throw new I(`${t} is not a baseline${s?`: "${s}" is wrong or missing`:""}. ${Kd}`)}let i=Object.
entries(r.files).map(([s,a])=>[s,new Map(Object.entries(a))]);return{rule:r.rule,files:new Map(i.filter(([,s])=>wn(s)>0))}}function mM(e,t){try{return JSON.parse(e)}catch{let n=/^<{7} /m.test(e)?"has \
an unresolved merge conflict":"is not valid JSON";throw new I(`${t} ${n}. ${Kd}`)}}async function qd(e,t,n=Hd(t)){let r=await Go(e,n);return r===void 0?{rule:t,files:new Map}:{...fM(r,n),rule:t}}var Hc,
uM,Kd,pM,dM,Jd=h(()=>{"use strict";Ve();le();ie();ee();Ft();Ct();Hc=1,uM=32*1024*1024,Kd="Restore it from git, or delete it and run `linter-miner check --update-baseline`.",pM=R(()=>an({version:ye()})),
dM=R(()=>an({version:$$(Hc),rule:V(),files:mt(V(),mt(V(),ye().positive()))}))});function ci(e,t){return e.path!==t.path?e.path<t.path?-1:1:e.line-t.line||e.column-t.column||+(e.rule>t.rule)-+(e.rule<t.rule)}var Tr,oo=h(()=>{"use strict";Tr=(e,t)=>({code:"skipped-file",path:e,message:`\
Skipped: ${t}.`})});function gM(e){let[t,n]=e;return t&&!n?t:{any:[...e]}}var pe,io,Kc,L$,Lt,j$,Ue=h(()=>{"use strict";pe=e=>e.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&"),io=e=>e.length===1?pe(e[0]??""):`(${e.map(pe).join("|")}\
)`,Kc=(...e)=>({regex:`^${io(e)}$`});L$=e=>gM(e.map(t=>({kind:t}))),Lt=e=>({stopBy:"end",...e}),j$=e=>({any:[e,{has:Lt(e)}]})});function Is(e){let{glob:t,caseInsensitive:n}=typeof e=="string"?{glob:e,caseInsensitive:!1}:e;if(t.length>B$)throw new Error(`it is longer than ${B$} characters`);yM();let r=s=>_M(n?s.replace(/[A-Z]/g,
a=>a.toLowerCase()):s),o=new RegExp(`^${xM(r(t))}$`,"s"),i=!n&&/^[\w/.-]*/.exec(t)?.[0]||"";return s=>s.startsWith(i)&&o.test(r(s))}function xM(e){if(e==="**/")return".*";let t=[],n="",r=o=>{o.includes(
".*")&&n.endsWith(o)&&!n.endsWith(`\\${o}`)||(n+=o)};for(let{0:o,index:i}of e.matchAll(hM)){let s=t.at(-1);if(o==="{"){if(t.push({before:n,branches:[]})>Z$)throw new Error(`its braces are nested more \
than ${Z$} deep`);n=""}else if(o===","&&s)s.branches.push(n),n="";else if(o==="}"){if(!s)throw new Error('a "}" has no "{"');t.pop(),n=`${s.before}(?:${[...s.branches,n].filter(Boolean).join("|")})`}else
r(o==="**/"?n===""||e[i-1]==="/"?"(?:.*/)?":".*/":bM(o))}if(t.length>0)throw new Error('a "{" has no "}"');return n}function bM(e){if(e==="*"||e==="**")return".*";if(e==="?")return".";if(e==="\\")throw new Error(
'it ends in "\\"');if(e.startsWith("\\"))return pe(e.slice(1));if(!e.startsWith("["))return pe(e);let[,t,n]=/^\[([!^]?)(.*)\]$/s.exec(e)??[];if(!n)throw new Error('a "[" has no "]"');for(let[r,o="",i=""]of n.
matchAll(/(.)-(.)/gs))if(o>i)throw new Error(`the range ${r} runs backwards`);return`[${t?"^":""}${pe(n)}]`}var V$,hM,Z$,B$,yM,_M,li,ui=h(()=>{"use strict";V$=require("node:v8");Ue();ee();hM=/\\.|\[[!^]?\]?[^\]]*\]|\*\*\/?|./gs,
Z$=10,B$=1e3,yM=R(()=>(0,V$.setFlagsFromString)("--enable-experimental-regexp-engine-on-excessive-backtracks")),_M=e=>/[^ -~]/.test(e)?Buffer.from(e).toString("latin1"):e;li=e=>e.flatMap(t=>t.endsWith(
"**")?t:[t,`${t.replace(/\/$/,"")}/**`])});function qc({files:e,ignores:t}){let n=e?.map(Is),r=t?.map(Is)??[];return o=>(n?.some(i=>i(o))??!0)&&!r.some(i=>i(o))}function so(){let e=new Map;return t=>{let n=JSON.stringify([t.files,t.ignores]),r=e.
get(n)??qc(t);return e.set(n,r),r}}function jt(e){return/(?:^|\/)\.[^/]*\//.test(e)}var ao=h(()=>{"use strict";ts();ge();ui()});function W$(e,t,n=new Map,r=e.range()){U$.lastIndex=r.end.index;let o=U$.test(t)&&!e.parent()?"":kM(e,r,t,n).replace(Qd,"");return n.set(e.id(),o),Jc(o)}function kM(e,{start:t,end:n},r,o){let i="",s=t.
index,a=[e];for(let c=a.pop();c;c=a.pop()){let l=c===e?{start:t,end:n}:c.range();if(!$M.test(r.slice(l.start.index,l.end.index)))continue;let u=c===e?void 0:wM.test(String(c.kind()))?"":o.get(c.id());
if(u!==void 0)i+=r.slice(s,l.start.index)+u,s=l.end.index;else for(let p of c.namedChildren().reverse())a.push(p)}return i+r.slice(s,n.index)}var G$,Qd,wM,$M,U$,Jc,H$,Es=h(()=>{"use strict";G$=require("node:crypto"),
Qd=/[\s,;()'"`\\]+/g,wM=/comment$|^(?:statement_)?block$|_body$|^(?:field_)?declaration_list$/,$M=/[{#:\n]|\/[/*]/,U$=/\s*(?:$|<)/y;Jc=e=>(0,G$.createHash)("sha256").update(e).digest("hex").slice(0,12),
H$=Jc("")});function K$({rule:e,utils:t={},constraints:n}){let r=new Map,o=[],i=(a,c)=>{if(o.includes(a))throw new As(`its utils refer to themselves (${[...o.slice(o.indexOf(a)),a].join(" \u2192 ")})`);o.push(a);
let l=r.get(a)??s(t[a],c);return r.set(a,l),o.pop(),l},s=(a,c)=>{let l=typeof a=="object"&&a&&c<300?Object.entries(a):[],u=Number(l.some(([f,m])=>f==="stopBy"&&m!=="neighbor")),p={parts:1,depth:1,searches:u};
for(let[f,m]of l){let{parts:g,depth:_,searches:y}=f==="matches"&&typeof m=="string"?i(m,c+1):s(m,c+1);p.parts+=g,p.searches=Math.max(p.searches,u+y),p.depth=Math.max(p.depth,_+1)}let d=c+p.depth>300&&
"is more than 300 levels deep"||p.searches>15&&'has more than 15 searches with "stopBy" within each other'||p.parts>5e4&&"has more than 50000 parts";if(d)throw new As(`with its utils written out, it ${d}\
. Simplify it.`);return p};try{s([e,n],0);for(let a of Object.keys(t))i(a,0);return}catch(a){if(a instanceof As)return a.message;throw a}}function Xd(e){return typeof e!="object"||e===null?[]:Object.entries(
e).flatMap(([t,n])=>(t==="pattern"||t==="context")&&typeof n=="string"?n:Xd(n))}var As,q$=h(()=>{"use strict";As=class extends Error{}});function Rs({grammar:e}){try{if(!Ps){let t=vM();Ps={engine:t??Qc("@ast-grep/napi"),isBundled:t!==void 0}}return e&&!J$&&(SM(Ps.engine,Ps.isBundled),J$=!0),Ps.engine}catch(t){throw new I(`The matching \
engine cannot be loaded on ${process.platform} ${process.arch} (${Ne(t).split(`
`)[0]}). The actions carry it for Linux x64 only. Elsewhere, install the npm package linter-miner with its optional dependencies, and run its CLI.`)}}function SM(e,t){let n=fr.flatMap(({name:r,extensions:o,
grammar:i})=>{if(!i)return[];let s=t?(0,pi.join)(Yd,`${r}.so`):OM(i);return[[r,{libraryPath:s,extensions:o,languageSymbol:i.symbol,expandoChar:i.expando}]]});e.registerDynamicLanguage(Object.fromEntries(
n))}function vM(){if(!(process.platform!=="linux"||process.arch!=="x64"||!(0,Q$.existsSync)(Yd)))try{return Qc((0,pi.join)(Yd,"engine.node"))}catch{return}}function OM(e){if(e.layout==="ast-grep")return Qc(
e.package).libraryPath;let t=(0,pi.dirname)(Qc.resolve(`${e.package}/package.json`));return(0,pi.join)(t,"prebuilds",`${process.platform}-${process.arch}`,`${e.package.replace("/","+")}.node`)}var Q$,
X$,pi,Y$,Qc,Yd,Ps,J$,ef=h(()=>{"use strict";Q$=require("node:fs"),X$=require("node:module"),pi=require("node:path"),Y$=require("node:url");le();ge();Qc=(0,X$.createRequire)(__url),Yd=(0,Y$.fileURLToPath)(
new URL("native",__url)),J$=!1});function fi(e){if(e.length*4<=2e3)return!1;let t=[],n=0,r=0,o=0,i=!0,s=Buffer.from(e);for(let a=0;a<s.length&&r<=2e3;a++){let c=TM[s[a]??0]??1;c===o&&(c===1||c===2)||(c===4?(t.push(n),r+=4,n=r):c===5?
(r=n||r,n=t.pop()??0):c===6||c===3&&i?r=n:(c===0||c===1)&&(r+=2),c!==2&&(i=c===3),o=c)}return r>2e3}function mi(e){let t=[e];for(let n=2e3;t.length>0;n--){if(n<0)return!0;t=t.flatMap(r=>r.children()).
filter(r=>{let{start:o,end:i}=r.range();return(i.index-o.index)*4>=n})}return!1}var di,TM,Cs=h(()=>{"use strict";di="it is nested more than 2000 levels deep",TM=Uint8Array.from({length:256},(e,t)=>[/[\w\x80-\xff]/,
/[ \t\r]/,/\n/,/[([{]/,/[)\]}]/,/[,;]/].findIndex(n=>n.test(String.fromCharCode(t)))+1)});function rk(e){co+=e.range().end.index}function Ye(e,t){return co+=t.length,Rs(e).parse(e.name,t).root()}async function ok(e,t){return co+=t.length,(await Rs(e).parseAsync(e.name,t)).root()}function se(e,t){
return e.findAll(tr(t))}function ik(e){return e.find({rule:{kind:"ERROR"}})!==null}function rf(e,t){return fi(t)&&mi(Ye(e,t))}function Zt(){return co<=gi.young?(0,tf.setImmediate)():(gi.young=co+nf.young,
co>gi.all||process.memoryUsage.rss()>gi.rss?(ek()(),gi.all=co+nf.all,gi.rss=process.memoryUsage.rss()+sk):ek()({type:"minor"}),(0,tf.setImmediate)())}function Xc(e,t){let n=K$(t);if(n)return n;if(Xd([
t.rule,t.utils,t.constraints]).some(o=>rf(e,o)))return`a pattern is too large: ${di}.`;let r=Ye(e,"");try{se(r,t);return}catch(o){return Ne(o).replace(/\s*\n\s*(\|->)?\s*/g," ")}}function tr({rule:e,utils:t,
constraints:n,transform:r}){return{rule:e,utils:t,constraints:n,transform:r}}var tf,tk,nk,co,nf,sk,gi,ek,we=h(()=>{"use strict";tf=require("node:timers/promises"),tk=require("node:v8"),nk=require("node:vm");
le();ee();q$();ef();Cs();co=0;nf={young:2**18,all:2**23},sk=48*2**20,gi={...nf,rss:6*sk},ek=R(()=>((0,tk.setFlagsFromString)("--expose-gc"),(0,nk.runInNewContext)("gc")))});var ak,ck=h(()=>{"use strict";ak={dialect:{name:"html",aliases:["html"],extensions:["html","htm","xhtml"],idSuffix:""},guests:["javascript","typescript","tsx"],mayHoldCode:e=>/<\s*script/i.test(e.replace(
/<script[^<>]*>\s*<\/script>/gi,"")),code:{kind:"raw_text",inside:{kind:"script_element"}},guestAfter:e=>/\slang\s*=\s*["']?([^\s"'>]+)/.exec(e)?.[1]??"js"}});function of(e){return NM.find(({dialect:t})=>t.extensions.some(n=>e.endsWith(`.${n}`)))}var NM,lk=h(()=>{"use strict";ck();NM=[ak]});function On(e){let t=Wn(e);return t?[t.name]:Yt(e)?zo.map(({name:n})=>n):of(e)?.guests??[]}function EM(e,t){return[...N(Yi(e),({language:n})=>mr(n))].flatMap(([n,r])=>{if(!n||!zo.includes(n))return[];
let o=es(e,r," ");return t(n,o)?{dialect:n,code:o,root:Ye(n,o)}:[]})}async function ot(e,t,n=()=>!0){let r=Wn(e);if(r)return[{dialect:r,code:t,root:t.length<IM?Ye(r,t):await ok(r,t)}];if(Yt(e))return EM(
t,n);let o=of(e);return o?.mayHoldCode(t)?se(Ye(o.dialect,t),{rule:o.code}).flatMap(i=>{let s=mr(o.guestAfter(i.prev()?.text()??"")),a=i.text();if(!s||!o.guests.includes(s.name)||a.trim()===""||!n(s,a))
return[];let{index:c,line:l,column:u}=i.range().start,p=" ".repeat(c-l-u)+`
`.repeat(l)+" ".repeat(u);return{dialect:s,code:a,root:Ye(s,p+a)}}):[]}async function Yc(e,t){let n=await ot(e,t),r=n.find(({dialect:s})=>s.name!=="javascript");if(!r||n.length===1||!Yt(e))return n;let o=Yi(
t).filter(({language:s})=>n.some(({dialect:a})=>a===mr(s))),i=es(t,o," ");return[{dialect:r.dialect,code:i,root:Ye(r.dialect,i)}]}var IM,ht=h(()=>{"use strict";we();ce();ts();lk();ge();IM=300});var pk=Bn(hi=>{"use strict";hi.__esModule=!0;hi.distance=hi.closest=void 0;var nr=new Uint32Array(65536),AM=function(e,t){for(var n=e.length,r=t.length,o=1<<n-1,i=-1,s=0,a=n,c=n;c--;)nr[e.charCodeAt(c)]|=
1<<c;for(c=0;c<r;c++){var l=nr[t.charCodeAt(c)],u=l|s;l|=(l&i)+i^i,s|=~(l|i),i&=l,s&o&&a++,i&o&&a--,s=s<<1|1,i=i<<1|~(u|s),s&=u}for(c=n;c--;)nr[e.charCodeAt(c)]=0;return a},PM=function(e,t){for(var n=t.
length,r=e.length,o=[],i=[],s=Math.ceil(n/32),a=Math.ceil(r/32),c=0;c<s;c++)i[c]=-1,o[c]=0;for(var l=0;l<a-1;l++){for(var u=0,p=-1,d=l*32,f=Math.min(32,r)+d,m=d;m<f;m++)nr[e.charCodeAt(m)]|=1<<m;for(var c=0;c<
n;c++){var g=nr[t.charCodeAt(c)],_=i[c/32|0]>>>c&1,y=o[c/32|0]>>>c&1,w=g|u,b=((g|y)&p)+p^p|g|y,x=u|~(b|p),$=p&b;x>>>31^_&&(i[c/32|0]^=1<<c),$>>>31^y&&(o[c/32|0]^=1<<c),x=x<<1|_,$=$<<1|y,p=$|~(w|x),u=x&
w}for(var m=d;m<f;m++)nr[e.charCodeAt(m)]=0}for(var T=0,P=-1,q=l*32,Y=Math.min(32,r-q)+q,m=q;m<Y;m++)nr[e.charCodeAt(m)]|=1<<m;for(var K=r,c=0;c<n;c++){var g=nr[t.charCodeAt(c)],_=i[c/32|0]>>>c&1,y=o[c/
32|0]>>>c&1,w=g|T,b=((g|y)&P)+P^P|g|y,x=T|~(b|P),$=P&b;K+=x>>>r-1&1,K-=$>>>r-1&1,x>>>31^_&&(i[c/32|0]^=1<<c),$>>>31^y&&(o[c/32|0]^=1<<c),x=x<<1|_,$=$<<1|y,P=$|~(w|x),T=x&w}for(var m=q;m<Y;m++)nr[e.charCodeAt(
m)]=0;return K},uk=function(e,t){if(e.length<t.length){var n=t;t=e,e=n}return t.length===0?e.length:e.length<=32?AM(e,t):PM(e,t)};hi.distance=uk;var RM=function(e,t){for(var n=1/0,r=0,o=0;o<t.length;o++){
var i=uk(e,t[o]);i<n&&(n=i,r=o)}return t[r]};hi.closest=RM});function zs(e,t,n){if(e.length>CM)throw new I(`${t} is larger than 1 MiB. Split or shorten it.`);let r=[];for(let o of(0,lo.parseAllDocuments)(e.replace(/\r(?!\n)/g,`
`),{merge:!0,...n&&{schema:n},uniqueKeys:!1})){let[i]=o.errors;if(i?.code==="RESOURCE_EXHAUSTION")throw fk(t);if(i)throw new I(`${t} is not valid YAML: ${i.message.split(`
`)[0]?.replace(/:$/,"")}.`);if(e.includes("*")&&zM(o)>dk)throw new I(`${t} has more than ${dk} aliases. Split it.`);try{r.push(o.toJS())}catch(s){throw new I(`${t} is not valid YAML: ${Ne(s)}.`)}MM(o,
e,t)}if(hk(r,mk))throw fk(t);return r.filter(o=>o!=null)}function zM(e){let t=0;return(0,lo.visit)(e,{Alias:()=>{t++}}),t}function MM(e,t,n){(0,lo.visit)(e,{Map(r,{items:o}){let i=new Set;for(let{key:s}of o)
if((0,lo.isScalar)(s)){if(i.has(s.value)){let a=t.slice(0,s.range?.[0]).split(`
`).length;throw new I(`${n} is not valid YAML: Map keys must be unique at line ${a}.`)}i.add(s.value)}}})}function gk(e,t){let n=e.replace(/("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g,"$1");
return zs(n.trim().replaceAll("	"," "),t)[0]??{}}function hk(e,t){return typeof e!="object"||e===null?!1:t<0||Object.values(e).some(n=>hk(n,t-1))}function L(e){let t=Object.keys(e);return Bc(e,{error:n=>n.
code==="unrecognized_keys"?n.keys.map(r=>`unknown key "${r}". ${$t(r,t)}`).join(" Also "):void 0})}function sf(e,t,n=2){let r=(0,el.closest)(e,t)??"";return(0,el.distance)(e.toLowerCase(),r.toLowerCase())<=
Math.max(n,e.length/3)&&r||void 0}function $t(e,t,n){let r=sf(e,t,n);return r?`Did you mean "${r}"?`:`Use one of: ${t.join(", ")}.`}function Ir(e,t,n){let r=e.safeParse(t,af);if(r.success)return r.data;
let{issues:o}=r.error,i=o.find(({code:a})=>a==="unrecognized_keys")??o[0],s=i?.path.length?` at ${i.path.join(".")}`:"";throw new I(`${n}${s}: ${i?.message}`)}var el,lo,CM,mk,dk,fk,Nr,af,it=h(()=>{"us\
e strict";el=Vn(pk(),1),lo=require("./check-yaml.cjs");Ve();le();CM=1024*1024,mk=100,dk=1e3;fk=e=>new I(`${e} is nested more than ${mk} levels deep. Flatten it.`);Nr=e=>ro(t=>t===void 0?t:[t].flat(),X(
e,{error:"it is missing."}).min(1,"the list is empty."));af={jitless:!0}});function Tn(e){let t=new Map;return n=>{let r=[];for(let o=e;o;){r.push(o);let i=t.get(o.id())??o.children();t.set(o.id(),i),o=DM(i,n)}return r}}function DM(e,t){let n=e[dt(e,r=>r.range().end.index>t)];
return n&&n.range().start.index<=t?n:void 0}var Er,uo,po=h(()=>{"use strict";_r();Er=e=>String(e.kind()).includes("comment"),uo=e=>/^(?:statement_)?block$|(?:^|_)body(?:_statement)?$|(?:statement|declaration)_list$|^(?:compound_statement|statements|colon_block|then|else|do|begin|ensure)$/.
test(String(e.kind()))});function yk(e,t,n){let r=Tn(e),o=new Map;for(let{index:i}of t.matchAll(n)){let s=r(i).find(Er);s&&o.set(s.id(),s)}return[...o.values()]}function cf(e){return e.text().replace(/^[/*#!]+/,"").replace(/\*\/$/,
"").trim()}var _k=h(()=>{"use strict";po()});function tl(e,t){let n=Tn(e);return yk(e,t,wk).flatMap(r=>{let o=pf(cf(r));if(!o)return[];let{ids:i,reason:s,isStock:a}=o,c={first:1,last:e.range().end.line+1,covers:()=>!0};return{line:r.range().start.
line+1,ids:i,target:a&&BM(r)?c:VM(r,t,n),reason:s??(a?UM(r,t,n):void 0)}})}function pf(e){let t=e.slice(0,jM),n=LM.exec(t),[r,o,i=""]=n??FM.exec(t)??[];if(!r)return;let s=kk(/^\s*(?:\/\/|#|--?\s)(.*)/s.
exec(i)?.[1]);return{ids:o?.split(",").map(a=>a.trim()),reason:s,isStock:n!==null}}function BM(e){return e.range().start.line===0&&!e.prev()&&(e.next()?.range().start.line??2)>=2}function uf(e,t){let n=/[^\S\n]*(?:\{(?=\/\*))?/y;
return n.lastIndex=_t(e,t),n.test(e),n.lastIndex}function VM(e,t,n){let{start:r,end:o}=e.range(),i=f=>(t.indexOf(`
`,f)+1||t.length+1)-1,[s,a]=[uf(t,r.index),r.line+1],c=s===r.index&&/^[\s}]*$/.test(t.slice(o.index,i(o.index-1)));for(let f=c?e:void 0;f&&a-r.line<=ZM;f=n(s).find(Er))a=f.range().start.line+f.text().
trimEnd().split(`
`).length+1,s=uf(t,i(f.range().end.index-1)+1);!c&&s===r.index&&(s=o.index+t.slice(o.index).search(/\S|$/));let l=(f,m)=>{let g=f.range(),_=!c&&g.end.line===r.line&&g.end.index<=o.index;return m>0&&!uo(
f)&&(g.start.index===s||_)},u=n(s).find(l),p=u?.range(),d=[r.line+1,a,(p?.start.line??r.line)+1];return{first:Math.min(...d),last:Math.max(a,(p?.end.line??0)+1),covers(f){let m=n(f.offset),g=m.findIndex(
_=>_.id()===u?.id());return d.includes(f.line)||g>=0&&!m.slice(g).some(uo)}}}function UM(e,t,n){let r=_t(t,e.range().start.index)-1,o=r<0?void 0:n(uf(t,r)).find(Er);return o&&!Ms(o.text())?kk(cf(o)):void 0}
function nl(e,t,n,{running:r,idle:o}){let i=N(n.length>0?t:[],({line:u})=>u),s=(u,p)=>Array.from({length:p-u+1},(d,f)=>i.get(u+f)??[]).flat(),a=new Map,c=[],l=[];for(let{line:u,ids:p,target:d,reason:f}of n){
let m=(_,y)=>c.push({code:_,path:e,line:u,message:y}),g=s(d.first,d.last).filter(d.covers);for(let _ of p??[void 0]){let y=({rule:x,document:$})=>!_||_===x||_===$.id,w=g.filter(y),b=w.filter(({document:x})=>x.
metadata?.suppressible!==!1);if(!(_?o.has(_):o.size>0&&w.length===0))if(_&&!r.has(_)){let x=g.map(({rule:T})=>T).filter(T=>!p?.includes(T)),$=sf(_,x);$&&m("suppression-misspelt",`No rule has the id "${_}\
". Did you mean "${$}"?`)}else if(w.length===0)l.push({line:u,id:_,near:s(d.first-xk,d.last+xk).filter(y)});else if(b.length===0)m("suppression-refused",`${w[0]?.rule} cannot be suppressed. Fix the co\
de.`);else if(!f)m("suppression-without-reason",`${lf(_)} does not count until it says why.`);else{for(let x of b)a.set(x,f);f===bk&&m("suppression-placeholder",`${lf(_)} gives no reason yet. Write on\
e in place of "${bk}".`)}}}for(let{line:u,id:p,near:d}of l){let f=d.find(g=>!a.has(g)),m=f?`Move it right above line ${f.line}.`:"Remove it.";c.push({code:"unused-suppression",path:e,line:u,message:`${lf(
p)} suppresses nothing. ${m}`})}return{findings:t.map(u=>{let p=a.get(u);return p?{...u,suppressed:!0,reason:p}:u}),notes:c.sort((u,p)=>(u.line??0)-(p.line??0))}}var wk,$k,FM,LM,jM,ZM,xk,bk,Ms,kk,lf,rl=h(
()=>{"use strict";xn();it();ce();_k();po();wk=/nolint:|ast-grep-ignore/g,$k=String.raw`[^\s,#]+?(?:\s*,\s*[^\s,#]+?)*(?=\s+[^\s,]|//|#|$)`,FM=new RegExp(String.raw`(?:^|(?://|#)\s*)nolint:\s*(${$k})(.*)`,
"s"),LM=new RegExp(String.raw`(?:^|(?://|#)\s*)ast-grep-ignore(?:\s*:\s*(${$k}))?(.*)`,"s"),jM=2e3,ZM=30,xk=3,bk="TODO: say why",Ms=e=>e.search(wk)>=0;kk=(e="")=>/[\p{L}\p{N}]/u.test(e)?e.trim():void 0;
lf=e=>e?`The suppression of ${e}`:"This suppression"});var Sk,vk=h(()=>{"use strict";Sk={extensions:["hxx m mm fs vb swift scala groovy clj cljs cljc dart zig nim cr v d","pl pm lua r jl ex exs erl hrl gleam hs ml mli elm sol sh bash ps1 sql proto pyx f90\
 vue svelte astro"].flatMap(e=>e.split(" ")),testGlobs:["**/spec/**","**/{Test,Tests,androidTest,commonTest}/**","**/*.{Test,Tests,UnitTests,IntegrationTests}/**","**/*{_test,_unittest,_spec,Test,Test\
s,Spec}.*","**/test_*"],generatedGlobs:["**/*.{g,generated,freezed,pb,designer,Designer}.*","**/*_pb.*"]}});function KM(e){return[["vendored",[...WM,...e.vendoredGlobs??[]]],["test",[...e.testGlobs,...GM]],["generated",[...e.generatedGlobs,...HM]]]}function ff(e){let t=en(e),n=t&&Q(t),r=Ok.get(n)??(n?[n]:[...dr,
Sk]).flatMap(KM).map(([o,i])=>[o,(0,Nk.default)(i,{dot:!0})]);return Ok.set(n,r),r.filter(([,o])=>o(e)).map(([o])=>o)}function Ik(e,t=""){if((e.slice(0,Tk.length).split(`
`,Tk.lines).join(`
`).match(qM)??[]).some(o=>QM.some(i=>i.test(o))))return!0;if(!/\.[cm]?js$/.test(t))return!1;let r=e.trimEnd().split(`
`);return XM.test(r.slice(-2).join(`
`))||e.length>YM*r.length}var Nk,df,GM,WM,HM,Ok,Tk,qM,JM,QM,XM,YM,mf=h(()=>{"use strict";Nk=Vn(require("./check-picomatch.cjs"),1);ge();vk();df=(...e)=>e.map(t=>`**/${t}/**`),GM=df("test","tests","__t\
ests__","testdata","e2e","fixtures","__fixtures__"),WM=df("vendor","_vendor","vendored","third_party","third-party","3rdparty","node_modules","Godeps"),HM=df("generated","__generated__");Ok=new Map;Tk=
{lines:40,length:8e3},qM=/^ ?(?:\/\*.*?(?:\*\/|(?!.))|("""|''').*?(?:\1|(?!.))|(?:(?:\/\/|#|--|[;%])[^\n]*\n?)+)/gms,JM="the protocol buffer compiler|the gRPC|Cython|CoffeeScript|PEG\\.js|Peggy|JFlex|j\
ison|jOOQ|Haxe|roxygen2|Racc",QM=[/@generated\b(?!\()|<auto-?generated/,/^\W*Code generated /m,/generated\b.{0,200}\bdo not (?:edit|modify)\b(?! (?:them|these|those|the)\b)/is,/\bdo not (?:edit|modify)\b.{0,80}generated\b/is,
/^\W*this (?:file|code|module) (?:is|was|has been) (?:auto-?|automatically )generated\b/im,/^\W*(?:this is an? (?:auto-?)?generated file|auto-?generated (?:by|from|file|code))\b/im,new RegExp(`generat\
ed by (?:${JM})\\b`,"i")],XM=/^\/[*/][#@] sourceMappingURL=/m,YM=110});function Ar(e){if(e.length>eD)return{skipped:"it is larger than 2 MiB"};let t=nn(e);return t.slice(0,8e3).includes("\0")?{skipped:"it is binary"}:tD(t)?{skipped:"it is minified"}:{source:t}}function tD(e){
let t=0;for(let n=0,r=0;n<e.length;n=r+1){if(r=e.lastIndexOf(`
`,n+Ek-1),r>=n||(r=(e.indexOf(`
`,n)+1||e.length+1)-1,r-n<Ek))continue;(e.slice(n,r).match(/[;(){}]/g)?.length??0)*50>r-n&&(t+=r-n)}return t*2>e.length}function Pk(e,t){let n=en(e);return n!==void 0&&rf(n,t)}var Ak,eD,Ek,Rk,Ds=h(()=>{
"use strict";Ak=require("node:buffer");we();ie();ge();eD=2*1024*1024,Ek=1e3;Rk=e=>e[0]!==239&&(0,Ak.isUtf8)(e)});async function nD(e,t,n){let r=await e.read(t);if(!r)return{skipped:"it cannot be read"};let o=zk.get(n)??new Map;zk.set(n,o);let i=(0,Mk.createHash)("sha1").update(r).digest("base64");return o.get(t)?.
digest!==i&&o.set(t,{digest:i,reading:await rD(t,r,n)}),o.get(t).reading}async function rD(e,t,n){let r=Ar(t);if("skipped"in r)return r;if(!Ik(r.source))return Pk(e,r.source)?{skipped:di}:{value:await n(
e,r.source)}}function Dk(e,t,n){let r=o=>{t(o.path)&&n.push(o)};return{tree:e,admits:t,note:r,async read(o,i){let s=new Map;for(let a=0;a<o.length;a+=Ck){let c=o.slice(a,a+Ck).map(async l=>[l,await nD(
e,l,i)]);for(let[l,u]of await Promise.all(c))u&&"value"in u?s.set(l,u.value):u&&r(Tr(l,u.skipped));await Zt()}return s}}}var Mk,Ck,zk,Fk=h(()=>{"use strict";Mk=require("node:crypto");we();Cs();mf();oo();
Ds();Ck=16,zk=new Map});async function rr(e,t){let n=Lk.get(e)??N(await e.paths(),gf.posix.dirname);return Lk.set(e,n),n.get(t)??[]}async function Fs(e,t,n){for(let r of Pe(t)){let o=await ue(e,gf.posix.join(r,n));if(o!==void 0)
return{folder:r,text:o}}}var gf,Lk,Pe,Nn=h(()=>{"use strict";gf=require("node:path");ce();ie();Lk=new WeakMap;Pe=e=>[...[...e.matchAll(/\//g)].map(({index:t})=>e.slice(0,t)).reverse(),"."]});var Zk={};ut(Zk,{readmeRequired:()=>oD});var In,hf,jk,oD,Bk=h(()=>{"use strict";In=require("node:path"),hf=Vn(require("./check-picomatch.cjs"),1);Nn();ce();jk=/^readme(?:\.(?:md|markdown|mdx|rst|txt|adoc|asciidoc|org|rdoc))?$/i,
oD=async({folders:e},{tree:t,admits:n})=>{let r=await t.paths(),o=e.map(f=>In.posix.normalize(f).replace(/(?<=.)\/$|^\/(?=.)/g,"")),i=(0,hf.default)([...o,...o.map(f=>f.replace(/\/\*\*$/,""))],{nonegate:!0}),
s=(0,hf.default)(o.filter(f=>!/(?:^|\/)\*+$/.test(f)),{nonegate:!0}),a=new Set(r.filter(f=>s(f)).map(In.posix.dirname)),c=new Set(r.filter(f=>jk.test(In.posix.basename(f))).map(In.posix.dirname));for(let f of(await t.
gaps?.())?.keys()??[])jk.test(In.posix.basename(f))&&c.add(In.posix.dirname(f));let l=f=>In.posix.join(f,"README.md"),u=[...new Set(r.flatMap(Pe))].filter(f=>(a.has(f)||i(f))&&n(l(f))),p=new Set(u.filter(
f=>!c.has(f))),d=N(r.flatMap(f=>Pe(f).flatMap(m=>p.has(m)?{folder:m,path:f}:[])),({folder:f})=>f);return{covered:u.map(l),hits:[...d].map(([f,m])=>({path:l(f),start:0,end:0,detail:f==="."?"The reposit\
ory has no README.":`The folder ${f} has no README.`,name:In.posix.basename(f),lineage:{words:m.map(({path:g})=>In.posix.basename(g)),home:{path:f}}}))}}});var Bt,st,fo=h(()=>{"use strict";Bt=(e,t)=>Array.from({length:e},(n,r)=>t(r+1)).join(`
`),st=(e,t)=>e.filter(n=>t.test(String(n.kind())))});var Vk,Uk,Gk=h(()=>{"use strict";fo();Vk=e=>st(e.children(),/^(function|type|var|const)_(declaration|spec|spec_list|alias)$/).flatMap(t=>t.field("name")?t.fieldChildren("name"):Vk(t)),Uk={read:e=>Vk(e).
filter(t=>new RegExp("^\\p{Lu}","u").test(t.text())),sample:e=>`package shop

${Bt(e,t=>`func Step${t}() {}`)}`}});var Wk,Hk=h(()=>{"use strict";fo();Wk={read:e=>st(e.children(),/^body$/).flatMap(t=>st(t.children(),/^block$/)).flatMap(t=>{let[n,r]=t.children();return n?.text()==="output"&&r?r:[]}),sample:e=>Bt(e,t=>`\
output "step${t}" { value = ${t} }`)}});var De,ze,En=h(()=>{"use strict";De=(e,t)=>e.children().find(n=>n.kind()===t),ze=(e,t)=>e.field(t)?.text()});function iD(e){let t=e.field("body"),n=t?(De(t,"enum_body_declarations")??t).children():[],r=e.kind()==="interface_declaration";return st(n,/(?<!constructor)_declaration$/).filter(o=>r?!yf(o,"private"):
yf(o,"public")).flatMap(o=>[o,...o.fieldChildren("declarator")]).flatMap(o=>o.field("name")??[])}var yf,Kk,qk=h(()=>{"use strict";fo();En();yf=(e,t)=>De(e,"modifiers")?.children().some(n=>n.kind()===t)??
!1;Kk={read:e=>e.children().flatMap(t=>yf(t,"public")?iD(t):[]),sample:e=>`public class Shop {
${Bt(e,t=>`  public void step${t}() {}`)}
}`}});function sD(e){let t=e.field("definition")??e;if(/_definition$/.test(String(t.kind())))return t.fieldChildren("name");let n=Jk(e).flatMap(r=>r.field("left")??[]);return st(n.flatMap(r=>/pattern/.test(
String(r.kind()))?r.children():r),/^identifier$/)}var Jk,Qk,Xk=h(()=>{"use strict";fo();En();Jk=e=>e.kind()==="expression_statement"?st(e.children(),/assignment$/):[];Qk={read(e){let t=e.children().flatMap(
Jk).filter(n=>ze(n,"left")==="__all__");return t.length>0?t.flatMap(n=>st(n.field("right")?.children()??[],/^string$/)):e.children().flatMap(sD).filter(n=>!n.text().startsWith("_"))},sample:e=>Bt(e,t=>`\
def step${t}(): pass`)}});function Yk(e){let t=e.kind()==="use_list"?e:e.field("list");return t?st(t.children(),/identifier$|use_|^self$/).flatMap(Yk):[e.field("alias")??e.field("name")??e]}var eS,tS=h(()=>{"use strict";fo();En();
eS={read:e=>e.children().filter(t=>De(t,"visibility_modifier")?.text()==="pub").flatMap(t=>t.field("name")??t.fieldChildren("argument").flatMap(Yk)),sample:e=>Bt(e,t=>`pub fn step${t}() {}`)}});function _f(e){let t=String(e.kind());if(/identifier(_pattern)?$|^string$/.test(t))return[e];let n=e.field("name")??e.field("left")??e.field("value");return n?_f(n):e.children().flatMap(_f)}function aD(e){
let[t,n]=[e.field("declaration"),De(e,"export_clause")],r=De(e,"default");return r?[r]:t?_f(t):n?n.children().flatMap(o=>o.field("alias")??o.field("name")??[]):[De(e,"namespace_export")??e]}function cD(e){
let[t,n]=[e.field("left"),e.field("right")];return!t||!n?[]:/^(module\.)?exports$/.test(ze(t,"object")??"")?t.fieldChildren("property"):t.text()!=="module.exports"?[]:n.kind()!=="object"?[t]:st(n.children(),
/^(pair|shorthand_property_identifier|method_definition|spread_element)$/).map(r=>r.field("key")??r.field("name")??r)}var nS,rS=h(()=>{"use strict";fo();En();nS={read:e=>st(e.children(),/^(export|expression)_statement$/).
flatMap(t=>t.kind()==="export_statement"?aD(t):st(t.children(),/^assignment_expression$/).flatMap(cD)),sample:e=>Bt(e,t=>`export const step${t} = ${t};`)}});var xf,oS=h(()=>{"use strict";Gk();Hk();qk();Xk();tS();rS();xf={go:Uk,typescript:nS,python:Qk,rust:eS,java:Kk,hcl:Wk}});async function yi({tree:e,admits:t},n){let r=o=>{let i=mr(o);return i!==void 0&&n.includes(Q(i).id)};return(await e.paths()).filter(o=>On(o).some(r)&&t(o))}var ol=h(()=>{"use strict";ge();ht()});var sS={};ut(sS,{maxExports:()=>uD});async function lD(e,t){return(await ot(e,t)).flatMap(({root:n,dialect:r})=>(xf[Q(r).id]?.read(n)??[]).map(o=>{let{start:i,end:s}=o.range();return{name:o.text(),start:i.
index,end:s.index,dialect:r}}))}var iS,uD,aS=h(()=>{"use strict";iS=require("node:path");le();oS();ge();ht();yn();ol();uD=async({max:e,languages:t},n)=>{let r=Object.keys(xf),o=t?.find(a=>!r.includes(
a));if(o)throw new I(`max-exports does not read ${o}. It reads ${r.join(", ")}.`);let i=await n.read(await yi(n,t??r),lD);return{hits:[...i].flatMap(([a,c])=>{let l=[...new Set(c.map(({name:d})=>d))],
[u]=c;if(!u||l.length<=e)return[];let p=`This module has ${Me(l.length,"export")}, and the limit is ${e}.`;return[{...u,path:a,detail:p,name:iS.posix.parse(a).name,lineage:{words:l}}]}),covered:[...i.
keys()]}}});var _i,mo,xi=h(()=>{"use strict";_i=e=>({separator:".",isAmbient:!0,print:()=>"",needed:({module:t})=>({module:t}),unimported:t=>({path:t}),importing:()=>({any:[]}),isStandard:()=>!1,holds:()=>!1,...e}),
mo=e=>e.replace(/.*\//,"")});var Z,_e,ct,et,Vt,at=h(()=>{"use strict";Z=e=>new Set(e.trim().split(/\s+/)),_e=(e,t)=>e.replace(/^(?=.)/gm,t),ct=/\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/,et=/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/,Vt=(...e)=>new RegExp(
e.map(({source:t})=>t).join("|"))});var go,k,kt,ln=h(()=>{"use strict";go=e=>({nthChild:1,...e}),k=(e,t,n)=>({kinds:e.split(" "),...t&&{field:t},...n&&{regex:n}}),kt=k("binary_expression",void 0,"&&|\\|\\||\\?\\?")});var ho,cS,lS=h(()=>{"use strict";Ue();ln();ho={calls:{call_expression:{callee:"function",list:"arguments"}},members:{field_expression:{owner:"argument",name:"field"}},dot:"(?:\\.|->)",paths:[],subscript:"\
subscript_expression",operators:["binary_expression","unary_expression"],return:"return_statement",jumps:["continue_statement","break_statement","goto_statement"],types:[],keywords:{goto_statement:"go\
to"},functions:["function_definition"],functionName:e=>({field:"declarator",has:Lt(e)}),blocks:["compound_statement","case_statement"],statement:"expression_statement",if:"if_statement",tests:["if_sta\
tement","while_statement","conditional_expression"],logical:kt,wrappers:["parenthesized_expression","cast_expression"],binders:{init_declarator:"declarator",assignment_expression:"left"},binding:{kind:"\
init_declarator, assignment_expression",has:{nthChild:1,any:[{kind:"identifier",pattern:"$VALUE"},{kind:"pointer_declarator",has:{kind:"identifier",pattern:"$VALUE"}}]}},keepers:["return_statement","a\
ssignment_expression","initializer_list"],options:[],spreads:[],comments:["comment"],uses:{dropped:k("expression_statement"),returned:k("return_statement"),negated:k("unary_expression",void 0,"^!"),tested:k(
"if_statement while_statement","condition"),"chosen by":k("conditional_expression","condition"),"assigned to":k("assignment_expression","left")},constructs:{loop:k("for_statement while_statement do_st\
atement","body")},sorts:{string:["string_literal","concatenated_string","char_literal"],number:["number_literal"],null:["null"],boolean:["true","false"]}},cS={...ho,calls:{...ho.calls,new_expression:{
callee:"type",list:"arguments",spelling:"new %"}},afterCallee:"<",paths:["qualified_identifier"],throw:"throw_statement",catch:{kind:"catch_clause",head:/^catch\s*\((?:const )?([\w:]*)/,catching:e=>`^\
catch ?\\((const )?${e?`${pe(e)}[ &)]`:"\\."}`},functions:["function_definition","lambda_expression"],wrappers:[...ho.wrappers,"condition_clause"],uses:{...ho.uses,thrown:k("throw_statement"),iterated:k(
"for_range_loop","right")},constructs:{try:k("try_statement","body"),catch:k("catch_clause"),loop:k("for_statement for_range_loop while_statement do_statement","body")},sorts:{...ho.sorts,function:["l\
ambda_expression"],collection:["initializer_list"]}}});var pD,bf,uS,pS=h(()=>{"use strict";xi();at();Vu();lS();pD=/^(?:std|(?:str|mem|ato)[a-z]+|[a-z]*(?:printf|scanf|alloc)|free|f?(?:open|close|read|write)|exit|assert)$/,bf={language:Ra,names:_i({separator:"\
::",importKinds:["preproc_include"],isBuiltIn:e=>pD.test(e),manifests:/(?:^|\/)(?:conanfile\.\w+|vcpkg\.json)$/}),nodes:ho,comment:ct,string:et,keywords:Z(`auto bool break case catch char class const \
continue default delete do double else enum float for
    goto if int long new return sizeof static struct switch throw try unsigned void while`),constants:Z("NULL nullptr true false"),declaration:/^(?:\w[\w:<>*& ]*[ *&:])?(\w+)(?=\()|^(?:#\s*define|struct|class|enum|namespace) (\w+)/gm,
functionHead:/^(?!return\b|else\b)\w[\w:<>*& ]*[ *&][\w:~]+\(/,emptyBody:"",terminator:";",bind:(e,t)=>`int ${e} = ${t};`,sample:({body:e,name:t="f",parameter:n})=>`void ${t}(${n?`T ${n}`:"void"}) {
${_e(e,"    ")}
}
`,sampleAround:e=>[`${e}
`]},uS={...bf,language:Ca,nodes:cS}});var dS,fS,mS=h(()=>{"use strict";Ue();ln();dS={owner:go,name:"name"},fS={calls:{invocation_expression:{callee:"function",list:"arguments"},object_creation_expression:{callee:"type",list:"arguments",spelling:"\
new %"}},members:{member_access_expression:dS,conditional_access_expression:dS},optionalDot:"\\?$",afterCallee:"<",argument:"argument",paths:[],subscript:"element_access_expression",operators:["binary\
_expression","prefix_unary_expression","is_pattern_expression","as_expression"],return:"return_statement",throw:"throw_statement",jumps:["continue_statement","break_statement"],catch:{kind:"catch_clau\
se",head:/^catch\s*\(?([\w.]*)/,catching:e=>e?`^catch ?\\(${pe(e)}[ )]`:"^catch\\s*\\{"},types:[],keywords:{lock_statement:"lock",goto_statement:"goto"},functions:["method_declaration","constructor_de\
claration","local_function_statement","lambda_expression","accessor_declaration"],async:"^[^({]*\\basync\\b",blocks:["block","switch_section"],statement:"expression_statement",if:"if_statement",tests:[
"if_statement","while_statement","conditional_expression"],logical:kt,wrappers:["parenthesized_expression","await_expression","cast_expression","argument"],binders:{variable_declarator:"name",assignment_expression:"\
left"},binding:{kind:"variable_declarator, assignment_expression",has:{nthChild:1,kind:"identifier",pattern:"$VALUE"}},keepers:["return_statement","assignment_expression","initializer_expression","usi\
ng_statement"],options:["argument"],spreads:[],comments:["comment"],uses:{dropped:k("expression_statement"),discarded:k("assignment_expression","right","^_ ="),awaited:k("await_expression"),returned:k(
"return_statement"),thrown:k("throw_statement throw_expression"),negated:k("prefix_unary_expression",void 0,"^!"),tested:k("if_statement while_statement","condition"),"chosen by":k("conditional_expres\
sion","condition"),iterated:k("foreach_statement","right"),"assigned to":k("assignment_expression","left"),interpolated:k("interpolation")},constructs:{try:k("try_statement","body"),catch:k("catch_cla\
use"),finally:k("finally_clause"),using:k("using_statement local_declaration_statement",void 0,"^(await )?using\\b"),loop:k("for_statement foreach_statement while_statement do_statement","body"),synchronized:k(
"lock_statement")},sorts:{string:["string_literal","verbatim_string_literal","character_literal"],template:["interpolated_string_expression"],number:["integer_literal","real_literal"],null:["null_lite\
ral"],boolean:["boolean_literal"],function:["lambda_expression"]}}});var gS,dD,hS,yS,_S=h(()=>{"use strict";xi();at();Gu();mS();gS=Z("bool byte char decimal double float int long object string"),dD=Z(`Array Console Convert CultureInfo DateTime DateTimeOffset Directory \
Encoding Enum Environment
  File GC Guid Math Path Regex String StringComparer StringComparison Task Thread TimeSpan Uri`),hS="^[ \\t]+(?!(?:return|new|throw|else|await|case|yield|using)\\b)\\w[\\w<>,.?[\\] ]*[\\w>\\]?] (?<!new )(\\w+\
)(?=(?:<[\\w, ]+>)?\\()",yS={language:Ma,names:_i({importKinds:["using_directive"],isBuiltIn:e=>dD.has(e)||gS.has(e),globalObjects:gS,manifests:/\.(?:csproj|props)$|(?:^|\/)packages\.config$/}),nodes:fS,
comment:ct,string:Vt(/"""[\s\S]*?"""|@"(?:[^"]|"")*"/,et),keywords:Z(`as async await base break case catch class continue default do else finally for foreach if in
    internal is lock nameof new not out private protected public ref return static switch throw try typeof using var
    void while`),constants:Z("null true false"),declaration:new RegExp(`\\b(?:class|interface|enum|record|struct) (\\w+)|${hS}|^[ \\t]+(?:public|internal|protected) [^=(\\n]* (\\w+)(?= [={]|\\r?$)`,"g\
m"),functionHead:new RegExp(hS),emptyBody:"",terminator:";",bind:(e,t)=>`var ${e} = ${t};`,sample:({body:e,name:t="f",parameter:n,isAsync:r=/\bawait\b/.test(e)})=>`class T
{
    ${r?"async Task":"void"} ${t}(${n?`T ${n}`:""})
    {
${_e(e,"        ")}
    }
}
`,sampleAround:e=>[`${e}
`,`class T
{
${_e(e,"    ")}
}
`]}});var bi,il=h(()=>{"use strict";bi="this file belongs to that module"});function sl({statements:e},t,n){let r=e.findIndex(o=>!t(o)&&!n(o)&&!wi(o));return e.slice(0,r<0?void 0:r).filter(t)}function yo({source:e,statements:t},n,r){let o=t[t.indexOf(n)+1],i=o&&wi(o)&&!e.slice(
n.end,o.start).includes(`
`),{start:s,text:a}=i?o:n;return{at:s+a.trimEnd().length,text:`
${_n(e,n.start)}${r}`}}function xS({source:e,statements:t},n,r){let o=n;for(let i of t.slice(0,t.indexOf(n)).reverse()){let s=e.slice(i.start+i.text.trimEnd().length,o.start),a=e.slice(_t(e,i.start),i.
start).trim()==="";if(!wi(i)||!a||fD.test(i.text)||/\n\s*\n/.test(s))break;o=i}return{at:o.start,text:`${r}
${_n(e,o.start)}`}}function Pr(e,t,n,r){let o=({text:u})=>[...`${t}\0`].findIndex((p,d)=>p!==u[d]),i=Math.max(...n.map(o)),s=n.filter(u=>o(u)===i),a=s.findLast(({text:u})=>u<t);if(a)return yo(e,a,t);if(s[0])
return xS(e,s[0],t);let c=e.statements.find(u=>!wi(u)&&!r(u));if(!c)return{at:e.source.length,text:`
${t}
`};let{at:l}=xS(e,c,t);return{at:l,text:`${t}

${_n(e.source,l)}`}}function Ls(e,t){let n=wf.posix.relative(wf.posix.dirname(`/${e}`),t);return/^\.\.(\/|$)/.test(n)?n:`./${n}`}function $f(e,{start:t,end:n}){let r=_t(e,t),o=/^[ \t;]*(?:(?:\/\/|#).*)?\r?\n/.
exec(e.slice(n))?.[0];if(!o||e.slice(r,t).trim())return{start:t,end:n+(/^ *; */.exec(e.slice(n))?.[0].length??0)};let i=n+o.length,s=e.slice(_t(e,r-1),r),a=(r===0?/^(?:\r?\n)+/:/^\r?\n/).exec(e.slice(
i))?.[0]??"";return/^\s*$|[({]\s*$/.test(s)&&a?{start:r,end:i+a.length}:{start:s.trim()===""&&e[i]===")"?r-s.length:r,end:i}}var wf,fD,wi,_o=h(()=>{"use strict";wf=require("node:path");xn();fD=/^#!|^\/\/\/\s*<|^\/[/*]!|copyright|licen[cs]e|coding[:=]|@(?:ts-(?:no)?check|flow|jsx|file|module)|-disable(?!-)|noqa/i,
wi=({kind:e})=>e.includes("comment")});var Rr,al,cl=h(()=>{"use strict";Rr=e=>!/^[^/]*\./.test(e),al=e=>/^\s*module\s+"?([^\s"]+)/m.exec(e)?.[1]??""});function Of({module:e,as:t}){return t??$i.posix.basename(e.replace(/[/.]v\d+$/,"")).replace(/^go-|[-.]go$|\W/g,"")}function Tf({statements:e}){return e.filter(({kind:t})=>t===kf).flatMap(t=>[...t.text.
matchAll(mD)].flatMap(({0:n,1:r,2:o,index:i})=>{let s=t.start+i;return o?{name:Of({module:o,as:r}),module:o,declaration:t,start:s,end:s+n.length}:[]}))}function hD(e,{module:t,as:n}){let{source:r,statements:o}=e,
i=n?`${n} "${t}"`:`"${t}"`,s=Tf(e).filter(({declaration:f})=>gD(f)),a=({end:f})=>f+r.slice(f).search(/\r?\n/),c=s.filter(f=>Rr(f.module)===Rr(t)),l=c.findLast(f=>f.module<t);if(l)return{at:a(l),text:`\

	${i}`};if(c[0])return{at:_t(r,c[0].start),text:`	${i}
`};let[u,p]=[s[0],s.at(-1)];if(u&&Rr(t))return{at:_t(r,u.start),text:`	${i}

`};if(p)return{at:a(p),text:`

	${i}`};let d=o.findLast(({kind:f})=>f===kf||f==="package_clause");return d?yo(e,d,`${d.kind===kf?"":`
`}import ${i}`):{at:0,text:`import ${i}

`}}async function Sf(e,t,n){let r=await Fs(e,t,"go.mod"),o=al(r?.text??"");return r&&o&&`${n}/`.startsWith(`${o}/`)?$i.posix.join(r.folder,`.${n.slice(o.length)}`):void 0}function yD(e,t){let n=`(?:\\w\
+\\s*,\\s*)*${t}\\b`,r=e.match(/^(?:var|const|type)\s*\($[\s\S]*?^\)/gm)??[];return new RegExp(`^(?:var|const|type|func)\\s+${n}`,"m").test(e)||r.some(o=>new RegExp(`^\\t${n}`,"m").test(o))}async function _D(e,t){
let{tree:n,path:r,source:o}=e,[i,s]=[Of(t),$i.posix.dirname(r)],a=Tf(e).find(p=>p.name===i&&p.module!==t.module);if(a)return`${a.module} has that name here`;let c=await Sf(n,r,t.module);if(c===s&&!bS(
e))return bi;let l=/^(.*)\/internal(?:\/|$)/.exec(t.module)?.[1];if(l&&!Pe(r).includes(await Sf(n,r,l)??""))return"that package is internal to other code";let u=c===void 0&&!Rr(t.module)?await Fs(n,r,
"go.mod"):void 0;if(u&&!u.text.split(/[\s"]+/).some(p=>`${t.module}/`.startsWith(`${p}/`)))return"go.mod does not require it";for(let p of(await rr(n,s)).filter(d=>d.endsWith(".go")&&d!==r)){let d=await ue(
n,p)??"";if(vf(d)===vf(o)&&yD(d,i))return`${p} declares ${i} in this package`}}var $i,kf,mD,gD,vf,bS,Cr,js=h(()=>{"use strict";$i=require("node:path");Nn();xn();ie();il();_o();cl();kf="import_declarat\
ion",mD=/\/\/.*|\/\*[\s\S]*?\*\/|(?:(?!import\b)(?<![\w.])([\p{L}\d_]+|\.)[ \t]*)?["`]([^"`\n]+)["`]/gu;gD=({text:e})=>/^import\s*\([^\n)]*\n[\s\S]*\n\s*\)$/.test(e);vf=e=>/^package\s+(\S+)/m.exec(e)?.[1],
bS=({source:e})=>vf(e)?.endsWith("_test")??!1;Cr={nameOf:Of,originOf:(e,{module:t})=>({module:t,path:[]}),obstacle:_D,add:hD,async filesOf(e,t,{module:n}){let r=await Sf(e,t,n);return r?(await rr(e,r)).
filter(o=>/(?<!_test)\.go$/.test(o)):[]},sharesPackage:(e,t)=>$i.posix.dirname(t)===$i.posix.dirname(e.path)&&!bS(e),namesOnlyQualify:!0,isStillNeeded:(e,{name:t})=>t==="C",itemOf:(e,t)=>Tf(e).find(n=>n.
name===t)}});var $S,xD,wS,bD,kS,SS=h(()=>{"use strict";$S=require("node:path");Ue();at();js();cl();xD=Z(`any append bool byte cap clear close complex copy delete error float32 float64 imag
  int int8 int16 int32 int64 len make max min new panic print println real recover rune string uint uint8
  uint16 uint32 uint64 uintptr`),wS=e=>Cr.nameOf({module:e}),bD=e=>({kind:"import_spec",regex:`"${pe(e)}"$`}),kS={separator:".",print:({local:e,module:t})=>`import ${e===wS(t)?"":`${e} `}"${t}"`,needed:({
local:e,module:t})=>e===wS(t)?{module:t}:{module:t,as:e},unimported:e=>({path:e}),importing:({module:e=""})=>bD(e),importKinds:["import_declaration"],isBuiltIn:e=>xD.has(e),isStandard:Rr,holds({module:e=""},t){
if(Rr(e))return!1;let n=$S.posix.dirname(t),r=e.replace(/\/v\d+(?=\/|$)/,"");return n==="."?!1:r.endsWith(`/${n}`)},manifests:/(?:^|\/)go\.mod$/}});var vS,OS=h(()=>{"use strict";ln();vS={calls:{call_expression:{callee:"function",list:"arguments"},composite_literal:{callee:"type",list:"body",spelling:"%{}"}},members:{selector_expression:{owner:"op\
erand",name:"field"}},paths:[],subscript:"index_expression",operators:["binary_expression","unary_expression"],return:"return_statement",jumps:["continue_statement","break_statement","goto_statement"],
types:["qualified_type"],keywords:{interface_type:"interface{}",goto_statement:"goto",type_assertion_expression:".("},functions:["function_declaration","method_declaration","func_literal"],blocks:["st\
atement_list"],statement:"expression_statement",if:"if_statement",tests:["if_statement","expression_switch_statement","expression_case"],logical:kt,wrappers:["parenthesized_expression","expression_lis\
t"],list:"expression_list",binders:{short_var_declaration:"left",assignment_statement:"left"},binding:{kind:"short_var_declaration, assignment_statement",has:{field:"left",has:{nthChild:1,kind:"identi\
fier",pattern:"$VALUE"}}},keepers:["expression_list","literal_element","send_statement"],options:["keyed_element"],spreads:["variadic_argument"],comments:["comment"],uses:{dropped:k("expression_statem\
ent"),discarded:k("short_var_declaration assignment_statement","right","^([^=]*, )?_ :?="),returned:k("return_statement"),deferred:k("defer_statement"),spawned:k("go_statement"),negated:k("unary_expre\
ssion",void 0,"^!"),tested:k("if_statement","condition"),iterated:k("range_clause","right"),"assigned to":k("assignment_statement","left")},constructs:{loop:k("for_statement","body"),defer:k("defer_st\
atement"),go:k("go_statement")},sorts:{string:["interpreted_string_literal","raw_string_literal","rune_literal"],number:["int_literal","float_literal"],null:["nil"],boolean:["true","false"],function:[
"func_literal"],collection:["composite_literal"]}}});var TS,NS=h(()=>{"use strict";at();Wu();SS();OS();TS={language:Da,names:kS,nodes:vS,comment:ct,string:Vt(et,/`[^`]*`/),keywords:Z(`break case chan const continue default defer else fallthrough for fun\
c go goto if import
    interface map package range return select struct switch type var`),constants:Z("nil true false"),declaration:/^(?:func (?:\([^)]*\) )?|type |var |const )(\w+)/gm,functionHead:/^func /,emptyBody:"",
terminator:"",bind:(e,t,n=1)=>`${"_, ".repeat(n-1)}${e} := ${t}`,sample:({imports:e,body:t,name:n="f",parameter:r})=>["package p",e.join(`
`),`func ${n}(${r?`${r} T`:""}) {
${_e(t,"	")}
}
`].filter(Boolean).join(`

`),sampleAround:e=>[`package p

${e}
`,`package p

type T struct {
	${e}
}
`]}});function $D(e){let t=e.findIndex(n=>/^[A-Z]/.test(n));return t<2?{path:[...e]}:{module:e.slice(0,t).join("."),path:e.slice(t)}}var wD,ki,Nf=h(()=>{"use strict";Ue();at();wD=Z(`Boolean Byte Character C\
lass ClassLoader Double Enum Error Exception Float
  IllegalArgumentException IllegalStateException Integer Long Math Number Object Process ProcessBuilder Runtime
  RuntimeException Short String StringBuffer StringBuilder System Thread ThreadLocal Throwable
  AssertionError NullPointerException UnsupportedOperationException`);ki={separator:".",print:({module:e,path:t})=>`import ${t.length>1?"static ":""}${[e,...t].join(".")};`,needed:({module:e,path:t})=>({
module:[e,...t.slice(0,-1)].join("."),name:t.at(-1)}),unimported:$D,importing:({module:e,owners:t,names:n})=>({kind:"import_declaration",regex:` ${pe([e,...t].join("."))}\\.${n.length>0?`${io(n)}\\b`:
""}`}),importKinds:["import_declaration","package_declaration"],isBuiltIn:e=>wD.has(e),isStandard:e=>/^javax?\./.test(e),holds:({module:e="",path:[t]},n)=>`/${n}`.endsWith(`/${e.replaceAll(".","/")}/${t}\
.java`),manifests:/(?:^|\/)(?:pom\.xml|[^/]*\.gradle(?:\.kts)?|libs\.versions\.toml)$/}});var IS,ES=h(()=>{"use strict";Ue();ln();IS={calls:{method_invocation:{callee:"name",receiver:"object",list:"arguments"},object_creation_expression:{callee:"type",list:"arguments",spelling:"new %"}},members:{
field_access:{owner:"object",name:"field"}},paths:[],subscript:"array_access",operators:["binary_expression","unary_expression"],return:"return_statement",throw:"throw_statement",jumps:["continue_stat\
ement","break_statement"],catch:{kind:"catch_clause",head:/^catch\s*\((?:final\s+)?([^)]*?)\s+\w+\)/,catching:e=>`^catch ?\\((final )?${pe(e)} [^|]`},types:[],keywords:{assert_statement:"assert",synchronized_statement:"\
synchronized"},functions:["method_declaration","constructor_declaration","lambda_expression"],blocks:["block","constructor_body","switch_block_statement_group"],statement:"expression_statement",if:"if\
_statement",tests:["if_statement","while_statement","ternary_expression","assert_statement"],logical:kt,wrappers:["parenthesized_expression","cast_expression"],binders:{variable_declarator:"name",assignment_expression:"\
left"},binding:{kind:"variable_declarator, assignment_expression",has:{nthChild:1,kind:"identifier",pattern:"$VALUE"}},keepers:["return_statement","assignment_expression","array_initializer","resource"],
options:[],spreads:[],comments:["line_comment","block_comment"],uses:{dropped:k("expression_statement"),returned:k("return_statement"),thrown:k("throw_statement"),negated:k("unary_expression",void 0,"\
^!"),tested:k("if_statement while_statement","condition"),"chosen by":k("ternary_expression","condition"),iterated:k("enhanced_for_statement","value"),"assigned to":k("assignment_expression","left")},
constructs:{try:k("try_statement try_with_resources_statement","body"),catch:k("catch_clause"),finally:k("finally_clause"),"try-with-resources":k("resource"),loop:k("for_statement enhanced_for_stateme\
nt while_statement do_statement","body"),synchronized:k("synchronized_statement","body")},sorts:{string:["string_literal","character_literal"],number:["decimal_integer_literal","hex_integer_literal","\
decimal_floating_point_literal"],null:["null_literal"],boolean:["true","false"],function:["lambda_expression","method_reference"]}}});var AS,PS,RS=h(()=>{"use strict";at();Hu();Nf();ES();AS="^[ \\t]+(?!(?:return|new|throw|else|assert|case|yield)\\b)[\\w@<][\\w@<>,.?[\\] ]*[\\w>\\]] (?<!new )(\\w+)(?=\\()",PS={language:Fa,names:ki,nodes:IS,
comment:ct,string:Vt(/"""[\s\S]*?"""/,et),keywords:Z(`abstract assert break case catch class continue default do else enum extends final finally
    for if implements import instanceof interface new package private protected public return static switch
    synchronized throw throws transient try volatile while`),constants:Z("null true false"),declaration:new RegExp(`\\b(?:class|interface|enum|record) (\\w+)|${AS}|\\bstatic [^=(\\n]* (\\w+)(?= =)`,"g\
m"),functionHead:new RegExp(AS),emptyBody:"",terminator:";",bind:(e,t)=>`var ${e} = ${t};`,sample:({imports:e,body:t,name:n="f",parameter:r})=>[e.join(`
`),`class T {
  void ${n}(${r?`T ${r}`:""}) {
${_e(t,"    ")}
  }
}
`].filter(Boolean).join(`

`),sampleAround:e=>[`${e}
`,`class T {
${_e(e,"  ")}
}
`]}});var CS,zS,MS=h(()=>{"use strict";Ue();ln();CS=["conjunction_expression","disjunction_expression","elvis_expression"],zS={calls:{call_expression:{callee:e=>e.regex?e:go(e),list:e=>({kind:"call_suffix",
has:{kind:"value_arguments",...e}})}},members:{navigation_expression:{owner:go,name:e=>({kind:"navigation_suffix",has:e})}},optionalDot:"\\?\\.",hasBareCalls:!0,argument:"value_argument",variable:"sim\
ple_identifier",paths:[],subscript:"indexing_expression",operators:[...CS,..."equality comparison additive multiplicative prefix as".split(" ").map(e=>`${e}_expression`)],return:"jump_expression",throw:"\
jump_expression",jumps:[],catch:{kind:"catch_block",head:/^catch\s*\(\w+: ?([\w.]+)\)/,catching:e=>`^catch ?\\(\\w+: ?${pe(e)}\\)`},types:[],keywords:{postfix_expression:"!!"},functions:["function_dec\
laration","anonymous_function","secondary_constructor"],functionName:e=>({kind:"simple_identifier",...e}),async:"^[^({]*\\bsuspend\\b",blocks:["statements","control_structure_body"],if:"if_expression",
tests:["if_expression","while_statement","when_subject","when_condition",...CS],wrappers:["parenthesized_expression","postfix_expression","value_argument"],binders:{property_declaration:"variable_decl\
aration",assignment:"directly_assignable_expression"},binding:{kind:"property_declaration, assignment",has:{kind:"variable_declaration, directly_assignable_expression",not:{regex:"^\\w+[.\\[]"},has:{kind:"\
simple_identifier",pattern:"$VALUE"}}},keepers:["jump_expression","assignment","statements"],options:["value_argument"],spreads:["spread_expression"],comments:["line_comment","multiline_comment"],uses:{
dropped:k("statements"),returned:k("jump_expression",void 0,"^return"),thrown:k("jump_expression",void 0,"^throw"),negated:k("prefix_expression",void 0,"^!"),tested:k("if_expression while_statement"),
iterated:k("for_statement"),interpolated:k("interpolated_expression")},constructs:{try:k("try_expression"),catch:k("catch_block"),finally:k("finally_block"),loop:k("for_statement while_statement do_wh\
ile_statement"),synchronized:k("call_expression",void 0,"^synchronized\\(|^[\\w.]+\\.withLock \\{")},sorts:{string:["string_literal","character_literal"],number:["integer_literal","long_literal","real\
_literal","hex_literal"],boolean:["boolean_literal"],function:["lambda_literal","callable_reference"]}}});var DS,kD,SD,FS,LS=h(()=>{"use strict";DS=require("node:path");Nf();at();Ku();MS();kD=Z(`Any Array Int List Map Pair Regex Result Set Unit arrayOf check checkNotNull emptyList emptyMap
  emptySet error lazy listOf mapOf mutableListOf mutableMapOf mutableSetOf println require requireNotNull runCatching setOf`),SD={...ki,print:({module:e,path:t,local:n})=>`import ${[e,...t].join(".")}${n===
t.at(-1)?"":` as ${n}`}`,importing:e=>({...ki.importing(e),kind:"import_header"}),importKinds:["import_list","package_header"],isBuiltIn:e=>kD.has(e)||ki.isBuiltIn(e),isStandard:e=>/^(?:javax?|kotlin|android)(?:\.|$)/.
test(e),holds:({module:e=""},t)=>`/${DS.posix.dirname(t)}`.endsWith(`/${e.replaceAll(".","/")}`)},FS={language:La,names:SD,nodes:zS,comment:ct,string:Vt(/"""[\s\S]*?"""/,et),keywords:Z(`as break by ca\
tch class continue do else finally for fun if import in interface internal is it
    object override package private return super throw try val var when while`),constants:Z("null true false"),declaration:/^[ \t]*(?:[a-z]+ )*(?:fun (?:<.*?> )?(?:[^(\n]*\.)?|(?:class|interface|object|typealias) )(\w+)|^(?:[ \t]*const |[a-z]+ )?va[lr] (\w+)(?=[: ])/gm,
functionHead:/^\s*(?:[a-z]+ )*fun (?!.*\)(?::[^=]*)? =)/,emptyBody:"",terminator:"",bind:(e,t)=>`val ${e} = ${t}`,sample:({imports:e,body:t,name:n="f",parameter:r,isAsync:o})=>[e.join(`
`),`${o?"suspend ":""}fun ${n}(${r?`${r}: T`:""}) {
${_e(t,"    ")}
}
`].filter(Boolean).join(`

`),sampleAround:e=>[`${e}
`,`class T {
${_e(e,"    ")}
}
`]}});var If,jS,ZS,BS=h(()=>{"use strict";Ue();ln();If={callee:"name",receiver:"object",list:"arguments"},jS={owner:"object",name:"name"},ZS={calls:{function_call_expression:{callee:"function",list:"argumen\
ts"},member_call_expression:If,nullsafe_member_call_expression:If,scoped_call_expression:{...If,receiver:"scope",sign:"::"},object_creation_expression:{callee:go,list:e=>({kind:"arguments",...e}),spelling:"\
new %"}},members:{member_access_expression:jS,nullsafe_member_access_expression:jS},dot:"->",optionalDot:"\\?->$",beforeCallee:"\\\\?",argument:"argument",variable:"variable_name",paths:["class_consta\
nt_access_expression"],subscript:"subscript_expression",operators:["binary_expression","unary_op_expression"],return:"return_statement",throw:"throw_expression",jumps:["continue_statement","break_stat\
ement"],catch:{kind:"catch_clause",head:/^catch\s*\(\\?([^)$]*?)\s*(?:\$\w+)?\)/,catching:e=>`^catch ?\\(\\\\?${pe(e)} ?[$)]`},types:[],keywords:{global_declaration:"global",error_suppression_expression:"\
@",exit_statement:"exit"},functions:["method_declaration","function_definition","anonymous_function","arrow_function"],blocks:["compound_statement","case_statement"],statement:"expression_statement",if:"\
if_statement",tests:["if_statement","else_if_clause","while_statement","conditional_expression"],logical:kt,wrappers:["parenthesized_expression","argument"],binders:{assignment_expression:"left"},binding:{
kind:"assignment_expression",has:{field:"left",kind:"variable_name",pattern:"$VALUE"}},keepers:["return_statement","assignment_expression","array_element_initializer"],options:["argument","array_eleme\
nt_initializer"],spreads:["variadic_unpacking"],comments:["comment"],uses:{dropped:k("expression_statement"),returned:k("return_statement"),thrown:k("throw_expression"),negated:k("unary_op_expression",
void 0,"^!"),tested:k("if_statement else_if_clause while_statement","condition"),"chosen by":k("conditional_expression","condition"),iterated:k("foreach_statement"),"assigned to":k("assignment_express\
ion","left"),interpolated:k("encapsed_string")},constructs:{try:k("try_statement","body"),catch:k("catch_clause"),finally:k("finally_clause"),loop:k("for_statement foreach_statement while_statement do\
_statement","body")},sorts:{string:["string","encapsed_string"],number:["integer","float"],null:["null"],boolean:["boolean"],function:["anonymous_function","arrow_function"],collection:["array_creatio\
n_expression"]}}});var ll,vD,OD,VS,US=h(()=>{"use strict";ll=require("node:path");Ue();at();qu();BS();vD=/^(?:(?:array|call_user|class|ctype|curl|file|hash|in|is|json|mb|method|ob|preg|random|str|stream|substr)_\w+|str[a-z]+|[lr]?trim|count|empty|explode|implode|isset|sprintf|substr|time|DateTime\w*|Exception|Throwable|PDO)$/,
OD={separator:"::",moduleSeparator:"\\",isAmbient:!0,print:({module:e,path:[t=""],local:n})=>`use ${/^[a-z]/.test(t)?"function ":""}${e}\\${t}${n===t?"":` as ${n}`};`,needed:({module:e,path:t})=>({module:e,
name:t[0]}),unimported:e=>({path:e}),importing:({module:e="",names:t})=>({kind:"namespace_use_declaration",regex:` \\\\?${pe(e)}\\\\${t.length>0?`(\\{[^}]*\\b)?${io(t)}[\\s,;}]`:""}`}),importKinds:["n\
amespace_use_declaration","php_tag"],isBuiltIn:e=>vD.test(e),isStandard:()=>!1,dropped:Z("create_function ereg ereg_replace mysql_query"),holds:({module:e="",path:[t]},n)=>ll.posix.basename(n)===`${t}\
.php`&&["src","lib","app",".",e.replace(/.*\\/,"")].includes(ll.posix.basename(ll.posix.dirname(n))),manifests:/(?:^|\/)composer\.json$/},VS={language:ja,names:OD,nodes:ZS,comment:Vt(ct,/#(?!\[).*/),string:et,
keywords:Z(`array as bool break case catch class const continue default do echo else elseif finally float fn
    for foreach function if instanceof int match new private protected public return static string switch throw try
    use while`),constants:Z("null true false"),declaration:/^[ \t]*(?:[a-z]+ )*(?:function &?|class |interface |trait |enum |const )(\w+)/gm,functionHead:/^\s*(?:[a-z]+ )*function &?\w+ ?\(/,emptyBody:"",
terminator:";",bind:(e,t)=>`$${e} = ${t};`,sample:({imports:e,body:t,name:n="f",parameter:r})=>["<?php",e.join(`
`),`function ${n}(${r?`$${r}`:""})
{
${_e(t,"    ")}
}
`].filter(Boolean).join(`

`),sampleAround:e=>[`<?php

${e}
`,`<?php

class T
{
${_e(e,"    ")}
}
`]}});var GS,TD,Si,WS,Ef=h(()=>{"use strict";at();GS=Z(`
  ArithmeticError AssertionError AttributeError BaseException BaseExceptionGroup BlockingIOError
  BrokenPipeError BufferError BytesWarning ChildProcessError ConnectionAbortedError ConnectionError
  ConnectionRefusedError ConnectionResetError DeprecationWarning EOFError Ellipsis EncodingWarning
  EnvironmentError Exception ExceptionGroup FileExistsError FileNotFoundError FloatingPointError
  FutureWarning GeneratorExit IOError ImportError ImportWarning IndentationError IndexError
  InterruptedError IsADirectoryError KeyError KeyboardInterrupt LookupError MemoryError
  ModuleNotFoundError NameError NotADirectoryError NotImplemented NotImplementedError OSError
  OverflowError PendingDeprecationWarning PermissionError ProcessLookupError RecursionError
  ReferenceError ResourceWarning RuntimeError RuntimeWarning StopAsyncIteration StopIteration
  SyntaxError SyntaxWarning SystemError SystemExit TabError TimeoutError TypeError UnboundLocalError
  UnicodeDecodeError UnicodeEncodeError UnicodeError UnicodeTranslateError UnicodeWarning UserWarning
  ValueError Warning ZeroDivisionError abs aiter all anext any ascii bin bool breakpoint bytearray bytes
  callable chr classmethod compile complex delattr dict dir divmod enumerate eval exec exit filter float
  format frozenset getattr globals hasattr hash help hex id input int isinstance issubclass iter len
  list locals map max memoryview min next object oct open ord pow print property quit range repr
  reversed round set setattr slice sorted staticmethod str sum super tuple type vars zip`),TD=Z(`
  __future__ abc aifc antigravity argparse array ast asynchat asyncio asyncore atexit audioop base64 bdb
  binascii bisect builtins bz2 cProfile calendar cgi cgitb chunk cmath cmd code codecs codeop
  collections colorsys compileall concurrent configparser contextlib contextvars copy copyreg crypt csv
  ctypes curses dataclasses datetime dbm decimal difflib dis distutils doctest email encodings ensurepip
  enum errno faulthandler fcntl filecmp fileinput fnmatch fractions ftplib functools gc genericpath
  getopt getpass gettext glob graphlib grp gzip hashlib heapq hmac html http idlelib imaplib imghdr imp
  importlib inspect io ipaddress itertools json keyword lib2to3 linecache locale logging lzma mailbox
  mailcap marshal math mimetypes mmap modulefinder msilib msvcrt multiprocessing netrc nis nntplib nt
  ntpath nturl2path numbers opcode operator optparse os ossaudiodev pathlib pdb pickle pickletools pipes
  pkgutil platform plistlib poplib posix posixpath pprint profile pstats pty pwd py_compile pyclbr pydoc
  pydoc_data pyexpat queue quopri random re readline reprlib resource rlcompleter runpy sched secrets
  select selectors shelve shlex shutil signal site smtpd smtplib sndhdr socket socketserver spwd sqlite3
  sre_compile sre_constants sre_parse ssl stat statistics string stringprep struct subprocess sunau
  symtable sys sysconfig syslog tabnanny tarfile telnetlib tempfile termios textwrap this threading time
  timeit tkinter token tokenize tomllib trace traceback tracemalloc tty turtle turtledemo types typing
  unicodedata unittest urllib uu uuid venv warnings wave weakref webbrowser winreg winsound wsgiref
  xdrlib xml xmlrpc zipapp zipfile zipimport zlib zoneinfo`),Si=e=>TD.has(e.replace(/\..*/,"")),WS=Z(`
  has_key iteritems iterkeys itervalues viewitems viewkeys viewvalues getcwdu maxint izip izip_longest imap
  ifilter xreadlines`)});function ND(e,t){return e.startsWith("/")?{regex:`\\.${pe([mo(e),...t].join("."))}$`}:Kc([e,...t].join("."))}var HS,KS,qS=h(()=>{"use strict";Ue();xi();Ef();HS=(e,t)=>({kind:"import_from_statement",all:[
{has:{field:"module_name",...e}},...t?[{has:{not:{nthChild:1},...t}}]:[]]}),KS={separator:".",print({local:e,module:t,path:n}){let r=t.startsWith("/")?["",mo(t),...n]:[t,...n],o=r.pop();return`${r.length>
0?`from ${r.join(".")||"."} `:""}import ${o}${o===e?"":` as ${e}`}`},needed({local:e,module:t,path:n}){let r=n.at(-1);return{module:[t,...n.slice(0,-1)].join(t.startsWith("/")?"/":"."),...r&&{name:r},
...e!==(r??mo(t))&&{as:e}}},unimported:e=>({path:e}),importing({module:e="",owners:t,names:n}){let r=ND(e,t);if(n.length>0)return HS(r,{regex:`^(${n.join("|")})\\b`});let o={regex:`^${pe([e,...t].join(
"."))}\\b`};return{any:[HS(o),{kind:"import_statement",has:o}]}},importKinds:["import_statement","import_from_statement"],isBuiltIn:e=>GS.has(e),isStandard:Si,dropped:WS,holds({module:e="",path:t},n){
let r=`/${n}`.replace(/(?:\/__init__)?\.pyi?$/,""),o=[e,...t.slice(0,-1)].join("/").replace(/^\/?/,"/");return r.endsWith(o)||e.startsWith("/")&&r.startsWith(`${o}/`)},manifests:/(?:^|\/)(?:pyproject\.toml|setup\.(?:py|cfg)|requirements[^/]*\.txt|Pipfile)$/}});var JS,QS=h(()=>{"use strict";Ue();ln();JS={calls:{call:{callee:"function",list:"arguments"}},members:{attribute:{owner:"object",name:"attribute"}},paths:[],subscript:"subscript",operators:["compariso\
n_operator","binary_operator","boolean_operator","not_operator"],return:"return_statement",throw:"raise_statement",jumps:["continue_statement","break_statement"],catch:{kind:"except_clause",head:/^except\s*([^:]*?)(?:\s+as\s+\w+)?\s*:/,
catching:e=>e?`^except ${pe(e)}( as |:)`:"^except:"},interpolation:"interpolation",types:["type"],keywords:{delete_statement:"del",assert_statement:"assert",global_statement:"global"},functions:["func\
tion_definition","lambda"],async:"^async\\b",blocks:["block"],statement:"expression_statement",if:"if_statement",tests:["if_statement","elif_clause","while_statement","conditional_expression","assert_\
statement","boolean_operator","if_clause"],trailingTests:["conditional_expression"],wrappers:["parenthesized_expression","await"],binders:{assignment:"left"},binding:{kind:"assignment",has:{field:"lef\
t",kind:"identifier",pattern:"$VALUE"}},keepers:["return_statement","assignment","yield","pair","list","tuple","expression_list","with_item"],options:["keyword_argument"],spreads:["list_splat","dictio\
nary_splat"],comments:["comment"],uses:{dropped:k("expression_statement"),awaited:k("await"),returned:k("return_statement"),thrown:k("raise_statement"),negated:k("not_operator"),tested:k("if_statement\
 elif_clause while_statement","condition"),iterated:k("for_statement for_in_clause","right"),"assigned to":k("assignment","left"),interpolated:k("interpolation")},constructs:{try:k("try_statement","bo\
dy"),catch:k("except_clause"),finally:k("finally_clause"),with:k("with_statement"),loop:k("for_statement while_statement","body")},sorts:{string:["string","concatenated_string"],number:["integer","flo\
at"],null:["none"],boolean:["true","false"],function:["lambda"],collection:["list","dictionary","tuple","set"]}}});var XS,YS=h(()=>{"use strict";at();Ju();qS();QS();XS={language:Za,names:KS,nodes:JS,comment:/#.*/,string:new RegExp(`[rbfuRBFU]{0,2}(?:"""[\\s\\S]*?"""|'''[\\s\\S]*?'''|${et.source})`),keywords:Z(`and\
 as assert async await break class continue def del elif else except finally for from
    global if import in is lambda nonlocal not or pass raise return try while with yield`),constants:Z("None True False"),declaration:/\b(?:def|class) (\w+)|^(\w+)(?=(?:: [^=\n]+)? = )/gm,functionHead:/^\s*(?:async )?def /,
emptyBody:"pass",terminator:"",bind:(e,t)=>`${e} = ${t}`,sample:({imports:e,body:t,name:n="f",parameter:r="",isAsync:o=/\bawait\b/.test(t)})=>[e.join(`
`),`${o?"async ":""}def ${n}(${r}):
${_e(/^[^#]/m.test(t)?t:`${t}
pass`,"    ")}
`].filter(Boolean).join(`


`),sampleAround:e=>[`${e}
`,`${e}
    pass
`,`def f(${e}):
    pass
`]}});var ev,nv,tv,rv,ov=h(()=>{"use strict";Ue();ln();ev="body_statement then else do block_body begin ensure",nv=["if_modifier","unless_modifier","while_modifier"],tv=["if","unless","elsif","while",...nv],
rv={calls:{call:{callee:"method",receiver:"receiver",list:"arguments"}},members:{},optionalDot:"&\\.$",hasBareCalls:!0,paths:["scope_resolution"],subscript:"element_reference",operators:["binary","una\
ry"],return:"return",jumps:["next","break"],catch:{kind:"rescue",head:/^rescue[ \t]*([^=#;\n]*?)\s*(?:=>|[#;\n]|$)/,catching:e=>`^rescue${e&&` ${pe(e)}`}[ \\t\\r]*(=>|[#;\\n]|$)`},interpolation:"inter\
polation",types:[],keywords:{rescue_modifier:"rescue",for:"for"},functions:["method","singleton_method","lambda"],blocks:ev.split(" "),if:"if",tests:[...tv,"conditional","case"],trailingTests:nv,logical:k(
"binary",void 0,"&&|\\|\\|"),wrappers:["parenthesized_statements"],binders:{assignment:"left"},binding:{kind:"assignment",has:{field:"left",kind:"identifier",pattern:"$VALUE"}},keepers:["return > argu\
ment_list","body_statement","assignment","pair","array"],options:["pair"],spreads:["splat_argument","hash_splat_argument"],comments:["comment"],uses:{dropped:k(ev),negated:k("unary",void 0,"^(!|not )"),
tested:k(tv.join(" "),"condition"),"chosen by":k("conditional","condition"),"assigned to":k("assignment","left"),interpolated:k("interpolation")},constructs:{try:{...k("begin body_statement"),holds:"r\
escue"},catch:k("rescue"),finally:k("ensure"),loop:k("while until for","body"),synchronized:k("call","block","^\\S*\\bsynchronize\\b")},sorts:{string:["string","simple_symbol"],number:["integer","floa\
t"],null:["nil"],boolean:["true","false"],regex:["regex"],function:["lambda"],collection:["array","hash"]}}});var ID,iv,sv=h(()=>{"use strict";xi();at();Qu();ov();ID=Z(`ARGV Array CGI CSV Date Dir ENV ERB File Float Hash IO Integer JSON Kernel Marshal Math
  Object Process Regexp STDERR STDIN STDOUT Set String Struct Thread Time URI YAML`),iv={language:Ba,names:_i({importKinds:[],isBuiltIn:e=>ID.has(e),dropped:Z("exists? taint untaint tainted?"),manifests:/(?:^|\/)(?:Gemfile|[^/]*\.gemspec)$/}),
nodes:rv,comment:/#(?!\{).*/,string:et,keywords:Z(`and begin break case class def do else elsif end ensure for if in module next not or raise
    rescue retry return super then unless until when while yield`),constants:Z("nil true false"),declaration:/^[ \t]*(?:def (?:self\.)?|(?:class|module) (?:\w+::)*|attr_\w+ :)(\w+[?!]?)|^[ \t]*([A-Z]\w*)(?= = )/gm,
functionHead:/^\s*def (?!.*\bend$)/,emptyBody:"",closer:"end",terminator:"",bind:(e,t)=>`${e} = ${t}`,sample:({body:e,name:t="f",parameter:n})=>`def ${t}${n?`(${n})`:""}
${_e(e,"  ")}
end
`,sampleAround:e=>[`${e}
`,`${e}
end
`]}});var av,ED,AD,PD,cv,lv=h(()=>{"use strict";Ue();at();av=Z(`Box Default Err Ok Option Result Some String Vec drop From Into Iterator str char
  f32 f64 i8 i16 i32 i64 isize u8 u16 u32 u64 usize assert assert_eq assert_ne dbg debug_assert
  debug_assert_eq env eprint eprintln format matches panic print println todo unimplemented unreachable vec
  write writeln`),ED=e=>({kind:"use_declaration",regex:`use (::)?${e.join("\\b[^;]*\\b")}\\b`}),AD=e=>/^(?:std|core|alloc)\b/.test(e),PD=e=>/^(?:crate|super|self)$/.test(e),cv={separator:"::",print:({
local:e,module:t,path:n})=>`use ${[t,...n].join("::")}${e===(n.at(-1)??t)?"":` as ${e}`};`,needed({local:e,module:t,path:n}){let r=n.at(-1);return{module:[t,...n.slice(0,-1)].join("::"),...r&&{name:r},
...e!==(r??t)&&{as:e}}},unimported:([e="",...t])=>t.length>0&&/^[a-z]/.test(e)&&!av.has(e)?{module:e,path:t}:{path:[e,...t]},importing:({module:e="",owners:t,names:n})=>ED([e,...t,...n.length>0?[io(n)]:
[]]),importKinds:["use_declaration"],isBuiltIn:e=>av.has(e),isStandard:AD,holds({module:e="",path:t},n){let r=t.slice(0,-1).findLast(o=>/^[a-z]/.test(o));return PD(e)&&(r===void 0||new RegExp(`/${r}(?\
:\\.rs$|/)`).test(n))},manifests:/(?:^|\/)Cargo\.toml$/}});var uv,pv=h(()=>{"use strict";ln();uv={calls:{call_expression:{callee:"function",list:"arguments"},macro_invocation:{callee:"macro",list:"",spelling:"%!"}},members:{field_expression:{owner:"value",name:"\
field"}},afterCallee:"::<",paths:["scoped_identifier"],subscript:"index_expression",operators:["binary_expression","unary_expression"],return:"return_expression",jumps:["continue_expression","break_ex\
pression"],types:["scoped_type_identifier"],keywords:{ref_pattern:"ref",unsafe_block:"unsafe",type_cast_expression:"as"},functions:["function_item","closure_expression","async_block"],async:"^(pub(\\([\
a-z]+\\))? )?async\\b",blocks:["block"],statement:"expression_statement",if:"if_expression",tests:["if_expression","while_expression","match_expression"],logical:kt,wrappers:["parenthesized_expression",
"await_expression","try_expression","reference_expression"],binders:{let_declaration:"pattern"},binding:{kind:"let_declaration",has:{field:"pattern",kind:"identifier",pattern:"$VALUE"}},keepers:["retu\
rn_expression","assignment_expression","block","field_initializer","shorthand_field_initializer","tuple_expression"],options:[],spreads:[],comments:["line_comment","block_comment"],uses:{dropped:k("ex\
pression_statement"),discarded:k("let_declaration","value","^let _ ="),awaited:k("await_expression"),propagated:k("try_expression"),returned:k("return_expression"),negated:k("unary_expression",void 0,
"^!"),tested:k("if_expression while_expression","condition"),iterated:k("for_expression","value"),"assigned to":k("assignment_expression","left")},constructs:{loop:k("for_expression while_expression l\
oop_expression","body"),unsafe:k("unsafe_block")},sorts:{string:["string_literal","raw_string_literal","char_literal"],number:["integer_literal","float_literal"],boolean:["boolean_literal"],function:[
"closure_expression"],collection:["array_expression","struct_expression"]}}});var dv,fv=h(()=>{"use strict";Ue();at();Xu();lv();pv();dv={language:Va,names:cv,nodes:uv,comment:ct,string:/b?r#+"[\s\S]*?"#+|b?r"[^"]*"|b?"(?:[^"\\]|\\[\s\S])*"|b?'(?:[^'\\\n]|\\[^']+|\\')'/,keywords:Z(
`as async break const continue dyn else enum extern fn for if impl in let loop match mod
    move mut pub ref return static struct trait type unsafe use where while`),constants:Z("None true false"),declaration:/\b(?:fn|struct|enum|trait|type|mod|static|const(?! fn)|macro_rules!) (\w+)/g,functionHead:/^\s*(?:pub(?:\([^)]*\))? )?(?:(?:const|async|unsafe) )*fn /,
emptyBody:"",terminator:";",inlineTests:{start:/^#\[cfg\((?:all\()?test\b.*\n(?:pub )?mod \w+ \{/m,query:{inside:Lt({kind:"mod_item",follows:{kind:"attribute_item",regex:"cfg\\((all\\()?test\\b"}})},sample:e=>`\
#[cfg(test)]
mod tests {
${_e(e,"    ")}}
`},bind:(e,t)=>`let ${e} = ${t};`,sample:({imports:e,body:t,name:n="f",parameter:r,isAsync:o=/\.await\b/.test(t)})=>[e.join(`
`),`${o?"async ":""}fn ${n}(${r?`${r}: T`:""}) {
${_e(t,"    ")}
}
`].filter(Boolean).join(`

`),sampleAround:e=>[`${e}
`,`struct T {
    ${e}
}
`]}});function ul(e){switch(e.kind()){case"identifier":return[{local:e.text(),path:[]}];case"shorthand_property_identifier_pattern":return Af(e.text());case"object_assignment_pattern":return Af(ze(e,"left"));case"\
import_specifier":return Af(ze(e,"name"),ze(e,"alias"));case"pair_pattern":{let t=e.field("value"),n=Rf(ze(e,"key"));return(t?ul(t.field("left")??t):[]).map(r=>hv(n,r))}case"array_pattern":case"rest_p\
attern":return[];default:return e.children().flatMap(ul)}}function Pf(e,t=[]){if(e?.kind()==="member_expression")return Pf(e.field("object"),[...Rf(ze(e,"property")),...t]);let n=e&&/^(?:await|parenthesized)_expression$/.
test(`${e.kind()}`)?e.children()[1]:void 0;if(n)return Pf(n,t);let r=e&&/^(?:require|import)$/.test(ze(e,"function")??"")?e.field("arguments"):null;return[r?De(r,"string"):void 0,t]}function mv(e,t,n){
let r=e?.text().slice(1,-1);if(!r)return[];let o=Zs(r,n);return t.map(({local:i,path:s})=>({local:i,module:o,path:s}))}var gv,zr,Rf,Af,hv,Zs,yv,xo=h(()=>{"use strict";gv=require("node:path");En();zr=/(?:\/index)?(?:\.[cm]?[jt]sx?)?$/,
Rf=e=>e&&e!=="default"?[e]:[],Af=(e,t=e)=>e&&t?[{local:t,path:Rf(e)}]:[];hv=(e,{local:t,path:n})=>({local:t,path:[...e,...n]});Zs=(e,t)=>e.startsWith(".")?gv.posix.resolve(t,e).replace(zr,""):e;yv={statements:{
any:[{kind:"import_statement"},{kind:"variable_declarator",has:{field:"value",regex:"^(require|\\(?await import)\\("}}]},read(e,t){if(e.kind()==="import_statement"){let s=De(e,"import_clause")??De(e,"\
import_require_clause");return s?mv(e.field("source")??s.field("source"),ul(s),t):[]}let[n,r]=Pf(e.field("value")),o=e.field("name"),i=(o?ul(o):[]).map(s=>hv(r,s));return mv(n,i,t)}}});function zD(e){return e.startsWith("/")?{regex:`/${pe(mo(e))}(/index)?(\\.[cm]?[jt]sx?)?['"]$`}:{regex:`^['"]${pe(e)}['"]$`}}var pl,RD,CD,_v,MD,xv,bv=h(()=>{"use strict";pl=Vn(require("./check-globals.cjs"),1);
Ue();xi();at();xo();RD=Z(`assert async_hooks buffer child_process cluster console crypto dgram dns domain events
  fs http http2 https inspector module net os path perf_hooks process punycode querystring readline repl stream
  string_decoder timers tls tty url util v8 vm worker_threads zlib`),CD=e=>RD.has(e.replace(/^node:|\/.*/g,""));_v=(e,t)=>({kind:"import_statement",all:[{has:{field:"source",...e}},...t?[{has:Lt(t)}]:
[]]}),MD=e=>({kind:"call_expression",regex:"^require\\(",has:{field:"arguments",has:e}}),xv={separator:".",print({local:e,module:t,path:[n]}){return`import ${n===void 0?e:`{ ${n===e?n:`${n} as ${e}`} \
}`} from "${t.startsWith("/")?`./${mo(t)}`:t}";`},needed:({local:e,module:t,path:[n="default"]})=>n===e?{module:t,name:n}:{module:t,name:n,as:e},unimported:e=>({path:e}),importing({module:e="",names:t}){
let n=zD(e);return t.length>0?_v(n,{kind:"import_specifier",has:{nthChild:1,...Kc(...t)}}):{any:[_v(n),MD(n)]}},importKinds:["import_statement"],globalObjects:Z(`console crypto document global globalT\
his history localStorage location navigator
    performance process sessionStorage window`),isBuiltIn:e=>Object.hasOwn(pl.default.builtin,e)||Object.hasOwn(pl.default.browser,e)||Object.hasOwn(pl.default.node,e),isStandard:CD,holds:({module:e=""},t)=>`\
/${t}`.replace(zr,"")===e,manifests:/(?:^|\/)package\.json$/}});var wv,$v=h(()=>{"use strict";ln();wv={calls:{call_expression:{callee:"function",list:"arguments"},new_expression:{callee:"constructor",list:"arguments",spelling:"new %"}},members:{member_expression:{
owner:"object",name:"property"}},optionalDot:"\\?\\.$",paths:[],subscript:"subscript_expression",operators:["binary_expression","unary_expression"],return:"return_statement",throw:"throw_statement",jumps:[
"continue_statement","break_statement"],catch:{kind:"catch_clause",head:/^catch()/,catching:()=>"^catch"},interpolation:"template_substitution",types:["predefined_type"],keywords:{variable_declaration:"\
var",enum_declaration:"enum",optional_chain:"?.",await_expression:"await",non_null_expression:"!",debugger_statement:"debugger"},functions:["function_declaration","function_expression","arrow_function",
"method_definition"],async:"^([a-z]+ )*async\\b",blocks:["statement_block","switch_case","switch_default"],statement:"expression_statement",if:"if_statement",tests:["if_statement","while_statement","t\
ernary_expression"],logical:kt,wrappers:["parenthesized_expression","await_expression","non_null_expression","as_expression"],binders:{variable_declarator:"name",assignment_expression:"left"},binding:{
kind:"variable_declarator, assignment_expression",has:{nthChild:1,kind:"identifier",pattern:"$VALUE"}},keepers:["return_statement","assignment_expression","pair","object","array"],options:["pair","sho\
rthand_property_identifier"],spreads:["spread_element"],comments:["comment"],uses:{dropped:k("expression_statement"),awaited:k("await_expression"),returned:k("return_statement"),thrown:k("throw_statem\
ent"),negated:k("unary_expression",void 0,"^!"),tested:k("if_statement while_statement","condition"),"chosen by":k("ternary_expression","condition"),iterated:k("for_in_statement","right"),"assigned to":k(
"assignment_expression","left"),interpolated:k("template_substitution")},constructs:{try:k("try_statement","body"),catch:k("catch_clause"),finally:k("finally_clause"),loop:k("for_statement for_in_stat\
ement while_statement do_statement","body")},sorts:{string:["string"],template:["template_string"],number:["number"],null:["null","undefined"],boolean:["true","false"],regex:["regex"],function:["arrow\
_function","function_expression"],collection:["object","array"]}}});var DD,Sv,kv,vv,Ov=h(()=>{"use strict";at();za();bv();$v();DD=/\/(?<=(?:[(,=:!&|?]|return)\s?\/)(?![*/\s])(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/[a-z]*/,Sv="(?:(?:public|private|protected|static|a\
sync|override|get|set) )*",kv=`[ \\t]+${Sv}(?!(?:if|for|while|switch|catch|function|return|with)\\b)([\\w$]+)(?=(?:<[^>\\n]*>)? ?\\([^()\\n]*\\)(?:: [^\\n=]+)? \\{$)`,vv={language:Co,names:xv,nodes:wv,
comment:ct,string:Vt(et,/`(?:[^`\\]|\\[\s\S])*`/,DD),keywords:Z(`as async await break case catch class const continue debugger default delete do else enum
    export extends finally for function if implements import in instanceof interface let namespace new of
    return satisfies switch throw try typeof var void while with yield`),constants:Z("null undefined true false NaN"),declaration:new RegExp(`\\b(?:function\\*?|class|interface|enum) ([\\w$]+)|^(?:export\
 )?(?:const|let|var|type) ([\\w$]+)(?! = require)\\b|^${kv}|\\.([\\w$]+) = (?:async )?function\\b|^(?:module\\.)?exports\\.([\\w$]+) =`,"gm"),functionHead:new RegExp(`^(?:export )?(?:default )?(?:asyn\
c )?function\\b|^(?:(?:export )?const |[ \\t]+${Sv})[\\w$]+ = (?:async )?\\((?:.*=> \\{)?$|^[ \\t]+(?:(?:public|private|protected|static|async) )+[\\w$]+\\($|= function\\b|^${kv}`),emptyBody:"",terminator:"\
;",bind:(e,t)=>`const ${e} = ${t};`,sample:({imports:e,body:t,name:n="f",parameter:r="",isAsync:o=/\bawait\b/.test(t)})=>[e.join(`
`),`${o?"async ":""}function ${n}(${r}) {
${_e(t,"  ")}
}
`].filter(Boolean).join(`

`),sampleAround:e=>[`${e}
`,`class T {
${_e(e,"  ")}
}
`]}});function vi(e){return dl.find(t=>t.language===e)}function Tv(e){let t=en(e);return t&&dl.find(({language:n})=>n.dialects.includes(t))}var dl,Bs=h(()=>{"use strict";pS();_S();NS();RS();LS();ge();US();YS();
sv();fv();Ov();dl=[TS,vv,XS,dv,PS,iv,VS,yS,FS,bf,uS]});var Nv,Iv=h(()=>{"use strict";le();ie();at();Nv=(...e)=>({any:e.map(t=>({kind:t}))})});function Av(e,t,n){return{analyzer:e,...Ir(an({options:Ev()[e]}),{options:t??{}},n)}}var Cf,Ev,zf,fl=h(()=>{"use strict";Ve();it();ge();ee();Cf=20,Ev=R(()=>{let e=V({error:"expected a path or a glob."}).
min(1).max(1e3),t=ye({error:"expected a whole number."}),n=dr.map(({id:o})=>o),r=Nr(gt(n,{error:({input:o})=>`"${o}" is not known. ${$t(String(o),n,0)}`})).optional();return{"readme-required":L({folders:Nr(
e)}),"max-exports":L({max:t.nonnegative(),languages:r}),"near-duplicates":L({similarity:Ts({error:"expected a number from 0.7 to 1."}).min(.7).max(1).default(.9),minTokens:t.min(Cf).default(40),languages:r}),
"graphql-required-field":L({field:V({error:"name the field, such as id."}).regex(/^[_a-z]\w*$/i,"this is no field's name."),schema:Nr(e).optional()}),"graphql-deprecated":L({schema:Nr(e).optional()})}}),
zf=()=>Object.keys(Ev())});function jD(e){let t=2166136261;for(let n=0;n<e.length;n++)t=Math.imul(t^e.charCodeAt(n),16777619);return t}function Pv(e,t,n){let[r,o]=[[],[]],i="";for(let{0:s,index:a,groups:{comment:c,string:l,word:u}={}}of e.
matchAll(FD(n))){if(c)continue;let p=u!==void 0&&!n.keywords.has(u)&&!n.constants.has(u),d=p&&u!==t&&e[a+s.length]==="(",f=p&&!d&&!LD.includes(i)&&!/^[A-Z]/.test(u),m=jD(f?"":l?s.replace(/\{[^{}]*\}|['"\s]/g,
""):s);r.push(m),d&&o.push(m),i=s}return{all:Int32Array.from(r),calls:Int32Array.from(o)}}var FD,LD,Rv=h(()=>{"use strict";ee();FD=J(({comment:e,string:t})=>new RegExp(String.raw`(?<comment>${e.source})|(?<string>${t.
source})|(?<word>[A-Za-z_$\xaa-\uffff][\w$\xaa-\uffff]*)|\d[\w.]*|\.\.\.|->|::|[-+*/%&|^<>=!:]=+|=>|&&|\|\||[^\s;,]`,"g")),LD=[".","->","::"]});function ml(e){let t=Math.imul(e^e>>>16,2246822507),n=Math.imul(t^t>>>13,3266489909);return n^n>>>16}function Ff(e){let t=new Set;for(let n=Cv;n<=e.length;n++){let r=0;for(let o=n-Cv;o<n;o++)r=ml(r+(e[o]??
0));t.add(r)}return t}function Dv({all:e,calls:t}){let n=Int32Array.from(Ff(e)),r=new Int32Array(Df*Mf).map((i,s)=>{let a=ml(s+1),c=2**31-1;for(let l=0;l<n.length;l++)c=Math.min(c,ml((n[l]??0)^a));return c}),
o=new Int32Array(Df).map((i,s)=>UD(r.subarray(s*Mf,(s+1)*Mf)));return{all:e,calls:t.toSorted(),sorted:e.toSorted(),bands:o}}function zv(e,t){let n=0;for(let[r,o]=[0,0];r<e.length&&o<t.length;){let i=(e[r]??
0)-(t[o]??0);i===0&&n++,i<=0&&r++,i>=0&&o++}return e.length+t.length===0?1:2*n/(e.length+t.length)}function GD(e,t,n){let r=e.all.length+t.all.length,o=Math.min(BD,Math.floor(r*(1-n)+1e-9));return((0,Mv.diffArrays)(
[...e.all],[...t.all],{maxEditLength:o})??[]).reduce((s,{added:a,removed:c,count:l})=>s+(a||c?0:2*l),0)/r}function Fv(e,t,n){let r=new Map,o=(c,l,u)=>{r.set(c,{other:l,similarity:u}),r.has(l)||r.set(l,
{other:c,similarity:u})},i=[],s=({all:c})=>Buffer.from(c.buffer).toString("latin1");for(let[c,...l]of N(e,s).values())if(c){i.push(c);for(let u of l)o(u,c,1)}let a=new Map(i.map(c=>[c,[]]));for(let c=0;c<
Df;c++)for(let l of N(i,({bands:u})=>u[c]).values())if(l.length>1)for(let u of l)a.get(u)?.push(l);for(let[c,l]of a){if(r.has(c))continue;let u=WD(l).filter(p=>p!==c&&n(c,p)&&zv(c.calls,p.calls)>=VD).
map(p=>({other:p,bound:zv(c.sorted,p.sorted)})).filter(({bound:p})=>p>=t).sort((p,d)=>d.bound-p.bound);for(let{other:p}of u){let d=GD(c,p,t);if(d!==0){o(c,p,d);break}}}return r}function WD(e){let t=new Set;
for(let n of e.sort((r,o)=>r.length-o.length))for(let r of n)if(t.add(r).size>ZD)return[...t];return[...t]}var Mv,Df,Mf,Cv,ZD,BD,VD,UD,Lv=h(()=>{"use strict";Mv=require("./check-diff.cjs");ce();[Df,Mf]=
[32,3],Cv=4,ZD=40,BD=1e3,VD=.6;UD=e=>e.reduce((t,n)=>ml(t+n),0)});var jv={};ut(jv,{nearDuplicates:()=>QD});function KD(e,t,{nodes:n,keywords:r}){let[,o=""]=n.functionName&&/(?<![@\w])(\w+)\s*\(/.exec(t)||[];if(o&&!r.has(o))return o;let i=e.parent(),s=i?.field("value")?.
id()===e.id();return(e.field("name")??(s?i.field("name")??i.field("key"):null))?.text()??""}async function qD(e,t){let n=[];for(let{root:r,dialect:o}of await ot(e,t)){let i=vi(Q(o));if(!i)continue;let s=i.
inlineTests?.start.test(t)&&i.inlineTests.query,a={...Nv(...i.nodes.functions),...s&&{not:s}};for(let c of se(r,{rule:a})){let{start:l,end:u}=c.range(),p=Lf({outer:n.at(-1)}).filter(_=>_.end>=u.index);
if(p.length>HD)continue;let d=c.field("body")??c.children().find(uo)??c,f=KD(c,t.slice(l.index,d.range().start.index),i),m=Pv(d.text(),f,i);if(m.all.length<Cf)continue;let g={path:e,dialect:o,line:l.line+
1,start:l.index,end:u.index};n.push({...Dv(m),...g,name:f,outer:p[0]})}}return n}function XD(e){let t=new Map;for(let[n,{other:r}]of e)t.set(n,t.get(r)??t.size);return t}function YD({name:e},{other:t,
similarity:n}){let r=n===1?"the same":`${Math.floor(n*100)}% the same`,[o,i]=[e?`\`${e}\``:"This function",t.name?`\`${t.name}\``:"the function"];return`${o} is ${r} as ${i} at ${t.path}:${t.line}, na\
mes aside.`}var HD,Lf,JD,QD,Zv=h(()=>{"use strict";we();le();ce();ge();Bs();Iv();fl();ht();po();ol();Rv();Lv();HD=5;Lf=({outer:e})=>e?[e,...Lf(e)]:[];JD=(e,t)=>e.path!==t.path||e.end<=t.start||t.end<=
e.start,QD=async(e,t)=>{let n=dl.map(({language:l})=>l.id),r=e.languages?.find(l=>!n.includes(l));if(r)throw new I(`near-duplicates does not read ${r}. It reads ${n.join(", ")}.`);let o=await t.read(await yi(
t,e.languages??n),qD),i=[...o.values()].flat().filter(({all:l})=>l.length>=e.minTokens),s=new Map([...N(i,({dialect:l})=>Q(l)).values()].flatMap(l=>[...Fv(l,e.similarity,JD)])),a=XD(s);return{hits:[...s].
filter(([l])=>!Lf(l).some(u=>s.has(u))).map(([l,u])=>{let{path:p,start:d,end:f,dialect:m,name:g,all:_}=l,y=[...Ff(_)];return{path:p,start:d,end:f,dialect:m,name:g||String(y),lineage:{words:y},detail:YD(
l,u),group:a.get(l)}}),covered:[...o.keys()]}}});var Bv,Vv,Uv=h(()=>{"use strict";Bv={kind:"call_expression",has:{field:"function",regex:"^(\\w+\\.)?(gql|graphql)$"}},Vv={hint:/\b(?:gql|graphql)\s*[`(<]|graphql\s*\*\/\s*`|`#graphql/i,query:{kind:"te\
mplate_string",any:[{inside:Bv},{inside:{kind:"binary_expression, call_expression",regex:"^(gql|graphql)<[^`]*>\\s*`"}},{nthChild:1,inside:{kind:"arguments",inside:Bv}},{follows:{kind:"comment",regex:"\
(?i)^/\\*\\s*graphql\\s*\\*/$"}},{regex:"^`#graphql"}]},hole:"template_substitution",escape:"escape_sequence"}});var Vs,jf=h(()=>{"use strict";Uv();Vs={typescript:Vv}});async function Us(e,t){return wo(e)?Wv(t,t,0):Object.values(Vs).some(({hint:n})=>n.test(t))?(await ot(e,t)).flatMap(({root:n,dialect:r})=>{let o=Vs[Q(r).id];return o?se(n,{rule:o.query}).flatMap(i=>Wv(
t,eF(i,t,o),i.range().start.index+1)):[]}):[]}function eF(e,t,n){let[r,o]=["",e.range().start.index+1];for(let i of e.children()){let s=i.kind()===n.hole;if(!s&&(i.kind()!==n.escape||/["\\]$/.test(i.text())))
continue;let{start:a,end:c}=i.range();r+=t.slice(o,a.index);let l=Kv(r).last>0||/\b(?:query|mutation|subscription|fragment|on)\s+\w*$/.test(r);r+=(s&&l?"_":" ").repeat(c.index-a.index),o=c.index}return r+
t.slice(o,e.range().end.index-1)}function Kv(e){let[t,n]=[0,0];for(let[r]of e.matchAll(/"""[\s\S]*?"""|"(?:[^"\\\n]|\\.)*"|#.*|[()[\]{}]/g))r.length===1&&r!=="#"&&(t+="([{".includes(r)?1:-1),n=Math.max(
n,t);return{last:t,most:n}}function Wv(e,t,n){if(!/^[^#\n]*?[^#\s]/m.test(t))return[];let r=(o,i=0)=>[{offset:n,text:t,problem:o,line:e.slice(0,n+i).split(`
`).length}];if(Kv(t).most>Gv)return r(`It is nested more than ${Gv} levels deep.`);try{return[{offset:n,text:t,document:(0,bo.parse)(t,{allowLegacyFragmentVariables:!0})}]}catch(o){if(o instanceof bo.GraphQLError)
return r(o.message,o.positions?.[0]);throw o}}async function qv(e,t){let n=[];for(let r of await Us(e,t)){if(!("document"in r))continue;let o=({start:s})=>t.slice(0,r.offset+s).split(`
`).length,i=s=>s?.kind===bo.TokenKind.COMMENT;for(let s=r.document.loc?.startToken??null;s;s=s.next){let a=i(s.prev)&&s.prev.line===s.line-1?s.prev.value:void 0,c=i(s)&&pf(s.value.trim());if(!c)continue;
let l=r.offset+s.start,u=s;for(;u?.kind===bo.TokenKind.COMMENT;)u=u.next;let p=o(s),d=u&&t.slice(_t(t,l),l).trim()===""?o(u):p,f=c.reason??(c.isStock&&a?.trim()||void 0);n.push({line:p,ids:c.ids,reason:f,
target:{first:p,last:d,covers:()=>!0}})}}return n}var bo,Gv,wo,Hv,gl=h(()=>{"use strict";bo=require("./check-graphql.cjs");we();xn();jf();ge();ht();rl();Gv=200,wo=e=>/\.(?:graphqls?|gql)$/i.test(e),Hv=
e=>/^_{3,}$/.test(e)});async function Yv(e,t,n){let r=t?await oF(e,t):await iF(e,n);try{return(0,Ge.buildASTSchema)({kind:Ge.Kind.DOCUMENT,definitions:uF(r)},{assumeValidSDL:!0})}catch(o){let[,i]=/^Unknown type: "(\w+)"/.exec(
Ne(o))??[],s=r.filter(({definitions:c})=>JSON.stringify(c).includes(`"value":"${i}"`)),a=(s.length>0?s:r).map(({path:c})=>c);throw Oi(Hn(a),`${Ne(o)}${i?" Add the file that defines it.":""}`)}}async function oF(e,t){
let n=await e.paths(),r=new Map;for(let o of t.map(i=>i.replace(/^\.\//,""))){let i=(0,Qv.default)(li([o]),{dot:!0,nonegate:!0}),s=Se(n,o)?[o]:n.filter(c=>i(c));if(s.length===0)throw new I(`The GraphQ\
L schema ${o} is not in the repository. Give its path from the root.`);let a=await hl(e,s,s.length===1);if(a.length===0)throw Oi(o,"It defines no type.");for(let c of a)r.set(c.path,c)}return[...r.values()]}
async function iF(e,t){let n=(await e.paths()).filter(r=>(wo(r)||Jv.test(r)||t.get(r)?.length)&&!jt(r)&&!ff(r).includes("vendored"));for(let r of[n.filter(o=>!ff(o).includes("test")),n]){let o=await hl(
e,r.filter(wo)),i=[()=>hl(e,r.filter(a=>Jv.test(a))),()=>hl(e,r.filter(a=>t.has(a)&&!wo(a)))],s=o;for(let a of i)s.some(sF)||(s=[...await a(),...s]);if(s.length>0)return aF(s)}throw new I(`No GraphQL \
schema was found, as SDL or as the JSON of an introspection. ${Xv}`)}function aF(e){let t=new Map;for(let{path:n,definitions:r}of e)for(let o of r){if(o.kind!==Ge.Kind.OBJECT_TYPE_DEFINITION||rF.includes(
o.name.value))continue;let i=String(o.fields?.map(({name:a})=>a.value).sort()),s=t.get(o.name.value)??{path:n,fields:i};if(t.set(o.name.value,s),s.fields!==i)throw new I(`${s.path} and ${n} define ${o.
name.value} differently, so it is unclear which is the GraphQL schema. ${Xv}`)}return e}async function hl(e,t,n=!1){let r=[];for(let o of t){let i=await e.read(o);if(!i)throw Oi(o,"The file cannot be \
opened.");if(i.length>tF)throw Oi(o,"It is larger than 32 MiB.");let s=nn(i),c=(/\.json$/i.test(o)?cF(o,s,n):(await Us(o,s)).flatMap(l=>{if("document"in l)return l.document.definitions;if(!n&&!nF.test(
l.text))return[];throw Oi(o,`Line ${l.line}: ${l.problem}`)})).filter(l=>!(0,Ge.isExecutableDefinitionNode)(l));c.length>0&&r.push({path:o,definitions:c})}return r}function cF(e,t,n){if(!n&&!/"__schema"\s*:/.
test(t))return[];try{let r=JSON.parse(t),o=r?.data??r;if(!o?.__schema)throw new Error('It has no "__schema", as the result of an introspection has.');return!n&&Array.isArray(o.__schema.types)&&!o.__schema.
queryType?[]:(0,Ge.parse)((0,Ge.printSchema)((0,Ge.buildClientSchema)(o,{assumeValid:!0})),{noLocation:!0}).definitions}catch(r){throw Oi(e,Ne(r).slice(0,200))}}function uF(e){let t=e.flatMap(({definitions:o})=>o),
n=o=>(0,Ge.isTypeDefinitionNode)(o)||(0,Ge.isTypeExtensionNode)(o),r=[...N(t.filter(n),({name:o})=>o.value).values()].map(o=>{let i=lF.map(s=>[s,o.flatMap(a=>Reflect.get(a,s)??[])]);return{...o[0],...Object.
fromEntries(i),kind:o[0]?.kind.replace(/Extension$/,"Definition")}});return[...t.filter(o=>!n(o)),...r]}var Ge,Qv,tF,Xv,nF,Jv,rF,Oi,sF,lF,eO=h(()=>{"use strict";Ge=require("./check-graphql.cjs"),Qv=Vn(require("./check-picomatch.cjs"),1);
le();ie();ce();mf();ao();ui();yn();gl();tF=32*1024*1024,Xv="Name it with --schema, or with `schema` under the rule's `options`.",nF=/^(?:extend\s+)?(?:schema\s*[{@]|(?:type|interface|enum|input|union|scalar)\s+\w)/m,
Jv=/(?:schema|introspection|graphql)[^/]*\.json$/i,rF=["Query","Mutation","Subscription"];Oi=(e,t)=>new I(`The GraphQL schema in ${e} cannot be read. ${t}`);sF=({definitions:e})=>e.some(t=>t.kind===Ge.Kind.
SCHEMA_DEFINITION||(0,Ge.isTypeDefinitionNode)(t)&&t.name.value==="Query");lF=["fields","values","types","interfaces","directives"]});async function yl(e,t){let n=[...(await e.tree.paths()).filter(wo),...await yi({...e,admits:()=>!0},Object.keys(Vs))],r=await e.read(n,Us),o=[...r].flatMap(([i,s])=>s.flatMap(a=>{if("document"in a)return a.
document.definitions.filter(Ti.isExecutableDefinitionNode).map(u=>pF(i,u,a.offset));let c=`Skipped: this GraphQL cannot be parsed. ${a.problem}`;return e.note({code:"skipped-file",path:i,line:a.line,message:c}),
[]}));return{schema:await Yv(e.tree,t,r),definitions:o,suppressionsIn:qv,covered:[...new Set(o.map(({path:i})=>i))].filter(e.admits)}}function pF(e,t,n){let r=t.name?.value??"",o=R(()=>{let s=[];return(0,Ti.visit)(
t,{Field:a=>{s.push(a.name.value)}}),s}),i=t.kind===Ti.Kind.OPERATION_DEFINITION&&r?{path:e,word:r}:void 0;return{path:e,node:t,hitOn(s,a,c){let{start:l=0,end:u=0}=("name"in s&&s.name?s.name:s).loc??{},
p={subject:a,words:o(),home:i};return{path:e,start:n+l,end:n+u,detail:c,name:`${r} ${a}`,lineage:p}}}}var Ti,Zf=h(()=>{"use strict";Ti=require("./check-graphql.cjs");jf();ee();ol();gl();eO()});var nO={};ut(nO,{requiredField:()=>mF});function Bf(e,t,n=()=>!0){let r={fields:[],isOpen:!1},o=new Set(e);for(let{selections:i}of o)for(let s of i){let a=s.kind===je.Kind.FRAGMENT_SPREAD?t(s.name.value):
s;!a||a.kind===je.Kind.FIELD&&Hv(a.name.value)?r.isOpen=!0:a.kind===je.Kind.FIELD?r.fields.push(a):(!a.typeCondition||n(a.typeCondition.name.value))&&o.add(a.selectionSet)}return r}function dF(e,t,n,{
schema:r,find:o}){let i=c=>!(0,je.isUnionType)(c)&&e in c.getFields(),s=({name:c})=>c.value===e,a=Bf(n,o);return a.isOpen?[]:i(t)&&!a.fields.some(s)?[t.name]:((0,je.isAbstractType)(t)?r.getPossibleTypes(
t):[t]).filter(i).filter(c=>{let{fields:l}=Bf(n,o,u=>{let p=r.getType(u);return!p||p===c||(0,je.isAbstractType)(p)&&r.isSubType(p,c)});return l.some(({name:u})=>u.value!=="__typename")&&!l.some(s)}).map(
({name:c})=>c)}function fF(e){let t=N(e.flatMap(({path:n,node:r})=>r.kind===je.Kind.FRAGMENT_DEFINITION?{path:n,node:r}:[]),({node:n})=>n.name.value);return n=>r=>{let o=n.split("/"),i=({path:s})=>[...s.
split("/"),""].findIndex((a,c)=>a!==o[c]);return t.get(r)?.reduce((s,a)=>i(a)>i(s)?a:s).node}}var je,tO,mF,rO=h(()=>{"use strict";je=require("./check-graphql.cjs");ce();ee();yn();gl();Zf();tO=({alias:e,
name:t})=>(e??t).value,mF=async(e,t)=>{let{schema:n,definitions:r,...o}=await yl(t,e.schema),i=fF(r),s=[];for(let{path:a,node:c,hitOn:l}of r.filter(u=>t.admits(u.path))){let[u,p]=[new je.TypeInfo(n),i(
a)],d=g=>R(()=>N(Bf(g,p).fields,tO)),f=[d([c.selectionSet])];(0,je.visit)(c,(0,je.visitWithTypeInfo)(u,{Field:{enter:g=>{let y=((g.selectionSet&&f.at(-1)?.().get(tO(g)))??[]).flatMap(({selectionSet:$})=>$??
[]);f.push(d(y));let w=(0,je.getNamedType)(u.getType());if(y.length===0||!(0,je.isCompositeType)(w))return;let b=dF(e.field,w,y,{schema:n,find:p});if(b.length===0)return;let x=`\`${g.name.value}\` does\
 not select \`${e.field}\` of ${Hn(b)}.`;s.push(l(g,`${u.getParentType()?.name}.${g.name.value}`,x))},leave:()=>{f.pop()}}}))}return{...o,hits:s}}});var oO={};ut(oO,{deprecated:()=>hF});var un,gF,hF,iO=h(()=>{"use strict";un=require("./check-graphql.cjs");Zf();gF=300,hF=async(e,t)=>{let{schema:n,definitions:r,...o}=await yl(t,e.schema),i=[];for(let{
node:s,hitOn:a}of r.filter(({path:c})=>t.admits(c))){let c=new un.TypeInfo(n),l=(u,p,d,f)=>{if(typeof f?.deprecationReason!="string")return;let m=`${d?.name}.${f.name}`,g=f.deprecationReason.replace(/\s+/g,
" ").trim().slice(0,gF),_=`The ${p} \`${m}\` is deprecated${g&&`: ${g}`}`.replace(/\.?$/,".");i.push(a(u,m,_))};(0,un.visit)(s,(0,un.visitWithTypeInfo)(c,{Field:u=>l(u,"field",c.getParentType(),c.getFieldDef()),
Argument:u=>l(u,"argument",c.getDirective()??c.getFieldDef(),c.getArgument()),EnumValue:u=>l(u,"value",(0,un.getNamedType)(c.getInputType()),c.getEnumValue()),ObjectField(u){let p=(0,un.getNamedType)(
c.getParentInputType());(0,un.isInputObjectType)(p)&&l(u,"input field",p,p.getFields()[u.name.value])}}))}return{...o,hits:i}}});var aO={};ut(aO,{analyze:()=>xF});async function _F(e,t){return(await yF[e.analyzer]())(e.options,t)}async function xF(e,t,{isIgnored:n,installed:r}){let[o]=t.documents,{id:i,path:s=i}=t,a={findings:[],
notes:[],scanned:[],skipped:[],sources:new Map};if(!o.analysis)return a;let c=qc({files:sO(o.files),ignores:sO(o.ignores)}),l=Dk(e,x=>c(x)&&!jt(x)&&!n(x),a.notes),u=await _F(o.analysis,l).catch(x=>{throw x instanceof
I?new I(`${s}: ${x.message}`):x}),{hits:p,covered:d}=u,f=a.notes.filter(({line:x})=>x===void 0).map(({path:x})=>x);if(d.length+f.length===0){let x=`${i} covers nothing. Its globs must match whole path\
s from the root.`;a.notes.push({code:"rule-covers-nothing",path:s,message:x})}let m={running:new Set([i]),idle:new Set([...r.keys()].filter(x=>x!==i))},g=N(p,({path:x})=>x),_=[];for(let x of d){let $=g.
get(x)??[],T=await ue(e,x)??"";if($.length===0&&!T.includes(i))continue;a.sources.set(x,T);let P=Ms(T)?await bF(x,T,u):[],{findings:q,notes:Y}=nl(x,wF($,T,o),P,m);a.notes.push(...Y);for(let[K,E]of q.entries())
_.push({finding:E,group:$[K]?.group})}let y=N(_,({group:x})=>x);y.delete(void 0);let w=new Set([...y.values()].flatMap(x=>{let $=x.filter(({finding:T})=>!T.suppressed);return $.length===1&&x.length>1?
$:[]})),b=_.filter(x=>!w.has(x)).map(({finding:x})=>x);return{...a,findings:b.sort(ci),scanned:d,skipped:f}}async function bF(e,t,n){return[...(await ot(e,t)).flatMap(({root:o})=>tl(o,t)),...await n.suppressionsIn?.(
e,t)??[]]}function wF(e,t,n){let r=[...t.matchAll(/\n/g)].map(({index:i})=>i),o=i=>dt(r,s=>s>=i)+1;return e.map(({path:i,start:s,end:a,detail:c,name:l,lineage:u,dialect:p})=>({rule:n.id,document:p?{...n,
dialect:p}:n,severity:n.severity,message:`${c} ${n.message}`.trim(),path:i,line:o(s),column:qr(t,s),offset:s,endOffset:a,endLine:o(a),endColumn:qr(t,a),fingerprint:Jc(l),suppressed:!1,lineage:u}))}var yF,
sO,cO=h(()=>{"use strict";le();xn();ie();ce();ao();ui();oo();Es();ht();rl();_r();Fk();yF={"readme-required":async()=>(await Promise.resolve().then(()=>(Bk(),Zk))).readmeRequired,"max-exports":async()=>(await Promise.resolve().then(()=>(aS(),sS))).
maxExports,"near-duplicates":async()=>(await Promise.resolve().then(()=>(Zv(),jv))).nearDuplicates,"graphql-required-field":async()=>(await Promise.resolve().then(()=>(rO(),nO))).requiredField,"graphq\
l-deprecated":async()=>(await Promise.resolve().then(()=>(iO(),oO))).deprecated};sO=e=>e?.flatMap(t=>typeof t=="string"?li([t]):[t])});function _l(e,t,n=e.tree){let r=lO.get(t)??new WeakMap,o=r.get(n)??Promise.resolve().then(()=>(cO(),aO)).then(({analyze:i})=>i(n,t,e));return lO.set(t,r.set(n,o)),o}async function uO(e,t=e.tree){let n=[];
for(let r of e.rules.filter(tn))n.push(await _l(e,r,t));return n}async function xl(e,t=e.tree){return(await uO(e,t)).flatMap(({findings:n})=>n)}async function Gs(e,t,n){let r=e.rules.find(o=>o.id===t);
try{return r&&(await _l(e,r,n)).findings}catch(o){if(o instanceof I)return;throw o}}async function pO(e,t,n,r){let o=await uO(e);if(o.length===0)return t;let i=o.flatMap(a=>a.findings).filter(a=>n(a.path)||
r(a)),s=[...t.notes,...o.flatMap(a=>a.notes).filter(({path:a})=>n(a))];return{...t,findings:[...t.findings,...i].sort(ci),notes:[...new Map(s.map(a=>[JSON.stringify(a),a])).values()],scanned:[...new Set(
[...t.scanned,...o.flatMap(({scanned:a})=>a).filter(n)])],sources:new Map([t,...o].flatMap(({sources:a})=>[...a]))}}var lO,Ws=h(()=>{"use strict";le();At();oo();lO=new WeakMap});function Hs(e,t="memo",n=6e4){let r=`${t}-`,o=r+fO.CODE_VERSION,i=R(()=>{let c=e.read(o);return new Map(Array.isArray(c)?c:[])}),s=!1,a=(c,l)=>{let[u,p]=[i(),An(c,l)],d=u.get(p);return d!==void 0&&u.delete(
p)&&u.set(p,d),{kept:d===void 0?void 0:JSON.parse(d),keep(f){let m=JSON.stringify([f]);return u.set(p,m),s=!0,m}}};return{slot:a,async recall(c,l){let{kept:u,keep:p}=a(c),[d]=u??JSON.parse(p(await l()));
return d??void 0},now(c,l){let{kept:u,keep:p}=a(c),[d]=u??JSON.parse(p(l()));return d??void 0},hasGrown:()=>s,save(c=n){if(s){s=!1;for(let l of e.names(r))l!==o&&e.remove(l);e.write(o,[...i()].slice(-c))}}}}
var dO,fO,An,Ks=h(()=>{"use strict";dO=require("node:crypto");ee();fO=require("./version.cjs"),An=(e,t="")=>(0,dO.createHash)("sha256").update(JSON.stringify(e)).update(t).digest("base64url").slice(0,
20)});function xO(e,t){let n=new Map;return{store(r,o,i){let s=r+An(hO.posix.dirname(o)).charCodeAt(0)%gO,a=n.get(s)??Hs(e,s,1e3+Math.ceil(4*t/gO));return n.set(s,a),a.slot([o,i])},save(){for(let r of n.values())
r.save()}}}var hO,yO,mO,_O,gO,Vf=h(()=>{"use strict";hO=require("node:path"),yO=require("./check-lru-cache.cjs");Ks();ee();mO=R(()=>new yO.LRUCache({maxSize:5e7,sizeCalculation:e=>e.length})),_O=(e,t,n)=>{
let r=An([e,t,n]),o=mO().get(r);return{kept:o&&JSON.parse(o),keep(i){let s=JSON.stringify([i]);return mO().set(r,s),s}}},gO=16});var We,$e,Pn,Ni,Ut=h(()=>{"use strict";We="<global>",$e=(e,t={})=>Object.entries(e).map(([n,r])=>({kind:n,field:r,...t})),Pn=(...e)=>e.map(t=>({kind:t})),Ni=e=>e.map((t,n)=>e.slice(n))});var lt,Uf,pn,Gf,Mr,bl,Wf,He,St,Fe,ne,z,dn,Dr,B,Rn,tt,fn,Gt,mn,qs,Cn,It,or,ke,Wt=h(()=>{"use strict";Ut();[lt,Uf,pn,Gf,Mr]=["item__","key__","each__","awaited__","called__"],bl=1e3,Wf="Self",He={op:"ei\
ther",terms:[]},St=e=>({op:"name",name:e}),Fe=(...e)=>({op:"module",segments:e}),ne=(e,t=[])=>e&&{op:"instance",of:e,args:t},z=(e,...t)=>ne(Fe(We,e),t),dn=e=>z("tuple",...e),Dr=e=>({op:"record",shape:{
name:"",...e}}),B=(e,t)=>e&&t?{op:"member",of:e,name:t}:null,Rn=(e,t)=>e&&t?{op:"member",of:e,name:t,isPath:!0}:null,tt=(e,t)=>e&&{op:"call",of:e,count:t},fn=(e,t)=>e&&{op:"argument",of:e,index:t},Gt=
(e,t)=>e&&{op:"parameter",of:e,index:t},mn=e=>B(e,Gf),qs=(...e)=>({op:"first",terms:e}),Cn=(e,t)=>e&&{op:"let",of:e,body:qs(...t({op:"it"}))},It=(e,t)=>({op:"typeParameter",name:e,bound:t}),or=e=>ne(It(
Wf,e)),ke=e=>e.includes(null)?null:e.length===1?e[0]??null:{op:"either",terms:e}});function Fr(e,t=/comment$/){let n=[];for(let r=e?.prev();r&&t.test(O(r));r=r.prev())n.unshift(r.text());return n.join(`
`)}var O,v,re,yt,Js,Re,M,D,gn=h(()=>{"use strict";O=e=>String(e?.kind()),v=e=>e?.namedChildren().filter(t=>!O(t).endsWith("comment"))??[],re=(e,...t)=>e?.children().find(n=>t.includes(O(n))),yt=(e,t)=>e.
findIndex(n=>n.id()===t?.id()),Js=(e,t)=>e.children().slice(0,yt(e.children(),t)).filter(n=>O(n)===",").length,Re=(e,...t)=>e.ancestors().find(n=>t.includes(O(n))),M=(e,t)=>e?.field(t)?.text()??"",D=(e,t)=>Object.
fromEntries(e.split(" ").map(n=>[n,t]))});function $O(e,t,n){let r=n.named("go.mod"),o=r.map(a=>({folder:Ht.posix.dirname(a),name:wO(a,n)})).filter(({name:a})=>`${e}/`.startsWith(`${a}/`)).sort((a,c)=>c.name.length-a.name.length).map(({folder:a,
name:c})=>Ht.posix.join(a,e.slice(c.length))),i=Pe(t).map(a=>Ht.posix.join(a,"vendor",e)),s=r.length===0&&/^[^/]+\./.test(e)?[...e.matchAll(/\//g)].map(({index:a})=>e.slice(a+1)):[];return[...o,...i,...s].
find(a=>n.inFolder(a).length>0)}var Ht,wO,$F,kF,bO,kO,SO=h(()=>{"use strict";Ht=require("node:path");Nn();Ut();cl();wO=(e,t)=>t.parsed(e,al);$F=e=>e.split(/^(?:func|type|var|const)\b/m,1)[0]?.match(/(?<=")[^"\s]+(?=")/g)??
[],kF=(e,t,n)=>n.parsed(t,$F).flatMap(r=>$O(r,t,n)??[]).find(r=>n.search(r,".go",String.raw`^package ${e}\b`).length>0),bO=(e,t,n)=>n.search(e,".go",String.raw`\b(?:type|func|var|const)\s+(?:\w+,\s*)*${t}(?!\w)|^(?:type|var|const)\s*\((?:(?!^\))[^])*?(?<![\w.])${t}(?!\w)`),
kO={declaring(e,[t="",...n],r,o){let i=t===We?kF(n.join("."),r,o):n.length===0?$O(t,r,o):void 0;return(i===void 0?[]:bO(i,e,o)).filter(a=>!a.endsWith("_test.go")||i===Ht.posix.dirname(r))},neighbours:(e,t,n)=>bO(
Ht.posix.dirname(t),e,n),extending:(e,t,n)=>n.search(Ht.posix.dirname(t),".go",String.raw`\bfunc\s*\([\w\s*]*${e}\s*[)[]`),modulesOf(e,t){let n=Pe(e).find(o=>t.has(Ht.posix.join(o,"go.mod"))),r=Ht.posix.
dirname(e);return n===void 0?[r]:[r,Ht.posix.join(wO(Ht.posix.join(n,"go.mod"),t),Ht.posix.relative(n,r))]}}});var OO,SF,vO,wl,Hf=h(()=>{"use strict";Ut();OO=["function_declaration","method_declaration","func_literal"],SF=[...OO,"function_type","method_elem"],vO=["block","if_statement","for_statement","express\
ion_switch_statement","type_switch_statement","expression_case","type_case","communication_case","default_case"],wl={identifiers:["identifier","type_identifier","package_identifier"],qualified:["selec\
tor_expression","qualified_type"],separator:".",labels:[{kind:"package_clause"}],binders:[...$e({parameter_declaration:"name",variadic_parameter_declaration:"name"},{within:SF,holds:"inBody"}),...$e({
short_var_declaration:"left",range_clause:"left",receive_statement:"left",var_spec:"name",const_spec:"name"},{within:vO,holds:"afterwards"}),...$e({function_declaration:"name",type_spec:"name",type_alias:"\
name"},{within:vO}),{kind:"type_parameter_declaration",field:"name",within:[...OO,"type_spec"]},{kind:"type_switch_statement",field:"alias"}],patterns:[{kind:"expression_list"}],importScopes:[],spellings:({
module:e,path:t})=>[[e,...t]]}});function EO(e){let t=/_spec$|^type_alias$/.test(O(e))?Re(e,"type_declaration","var_declaration","const_declaration"):void 0;return[e,t].some(n=>/^\W*Deprecated:/m.test(Fr(n)))}function Ii(e,t){let n=e.
field("result"),r=O(n)==="parameter_list"?v(n).flatMap(o=>Array(o.fieldChildren("name").length||1).fill(t.type(o.field("type")))):[n?t.type(n):He];return{op:"function",takes:[],returns:r.length>1?dn(r):
ke(r)}}function NO(e,t){let n=O(e);if(e&&n==="function_type")return{members:[[Mr,Ii(e,t)]]};if(n!=="struct_type"&&n!=="interface_type")return{members:[],underlying:t.type(e)};let r=[],o=[];for(let i of v(
re(e,"field_declaration_list")??e)){let s=i.fieldChildren("name").map(l=>l.text()),a=O(i)==="type_elem"?v(i)[0]:i.field("type"),c=O(i)==="method_elem"?Ii(i,t):t.type(a);s.length===0&&o.push(c),r.push(
...(s.length>0?s:[IO(a)]).map(l=>AO(i,l,c)))}return{members:r,embeds:o}}function Kf(e,t){let[n,r]=O(e)==="qualified_type"?v(e):[];return n?B(t.name(n),r?.text()):e&&t.name(e)}function PO(e,t,n,r){let[
o,[i]]=[yt(e,t),n];return e.length===n.length?r.value(n[o]):/call|conversion/.test(O(i))?fn(r.value(i),o):o===0?r.value(i):z("bool")}function OF({binder:e,name:t},n){let r=e;for(;r&&!r.field("type")&&
!r.field("value");)r=r.prev();let o=r?.field("type");if(o)return n.type(o);let i=e.fieldChildren("name").filter(s=>O(s)==="identifier");return PO(i,t,v(r?.field("value")),n)}var vF,IO,TO,AO,RO,CO=h(()=>{
"use strict";Wt();gn();js();SO();Hf();vF=`package builtin
type slice[T any] struct { key__ int; item__ T }
type mapping[K any, V any] struct { key__ K; item__ V }
type channel[T any] struct { key__ T }
type error interface { Error() string }`,IO=e=>/([\p{L}\d_]+)\s*(?:\[.*)?$/su.exec(e?.text()??"")?.[1]??"",TO=e=>v(e.field("type_parameters")).flatMap(t=>t.fieldChildren("name").map(n=>n.text()));AO=(e,t,n)=>[
t,{op:"declaration",of:n,isDeprecated:EO(e)}];RO={scopes:wl,values:{identifier:(e,t)=>t.name(e),selector_expression:(e,t)=>B(t.value(e.field("operand")),M(e,"field")),call_expression(e,t){let[n,[r]]=[
e.field("function"),v(e.field("arguments"))],o=O(n)==="identifier"?n?.text():void 0;return o==="new"||o==="make"?t.type(r):O(n)==="index_expression"?Cn(t.value(n?.field("operand")),i=>[tt(B(i,lt)),tt(
i)]):o==="append"?t.value(r):tt(t.value(n))},type_conversion_expression(e,t){let n=e.field("type");return O(n)==="generic_type"?tt(Kf(n?.field("type")??null,t)):t.type(n)},...D("composite_literal type\
_assertion_expression",(e,t)=>t.type(e.field("type"))),unary_expression(e,t){let n=t.value(e.field("operand"));return M(e,"operator")==="<-"?B(n,Uf):n},parenthesized_expression:(e,t)=>t.value(v(e)[0]),
index_expression:(e,t)=>B(t.value(e.field("operand")),lt),slice_expression:(e,t)=>t.value(e.field("operand")),...D("func_literal method_declaration",Ii),...D("interpreted_string_literal raw_string_lit\
eral",()=>z("string")),int_literal:()=>z("int"),float_literal:()=>z("float64"),...D("true false",()=>z("bool"))},types:{...D("type_identifier qualified_type",(e,t)=>ne(Kf(e,t))),generic_type:(e,t)=>ne(
Kf(e.field("type"),t),v(e.field("type_arguments")).map(t.type)),...D("pointer_type parenthesized_type type_elem type_constraint",(e,t)=>ke(v(e).map(t.type))),...D("slice_type array_type implicit_lengt\
h_array_type",(e,t)=>z("slice",t.type(e.field("element")))),map_type:(e,t)=>z("mapping",t.type(e.field("key")),t.type(e.field("value"))),channel_type:(e,t)=>z("channel",t.type(e.field("value"))),function_type:Ii,
...D("struct_type interface_type",(e,t)=>Dr(NO(e,t)))},declarations:{parameter_declaration:({binder:e},t)=>t.type(e.field("type")),variadic_parameter_declaration:({binder:e},t)=>z("slice",t.type(e.field(
"type"))),...D("short_var_declaration receive_statement",({binder:e,name:t},n)=>{let r=e.field("right"),o=O(r)==="expression_list"||!r?v(r):[r];return PO(v(e.field("left")),t,o,n)}),range_clause:({binder:e,
name:t},n)=>B(n.value(e.field("right")),yt(v(e.field("left")),t)?lt:Uf),...D("var_spec const_spec",OF),function_declaration:({binder:e},t)=>Ii(e,t),type_spec:({binder:e},t)=>t.declared(e),type_alias:({
binder:e,name:t},n)=>({op:"alias",name:t.text(),parameters:TO(e),of:n.type(e.field("type"))}),type_parameter_declaration:({binder:e,name:t},n)=>O(e.parent()?.parent())==="type_spec"?It(t.text(),null):
It("",M(e,"type")==="any"?null:n.type(e.field("type"))),type_switch_statement({binder:e,use:t},n){let r=t?.ancestors().find(s=>s.parent()?.id()===e.id()),[o,...i]=r?.fieldChildren("type")??[];return o&&
i.length===0&&o.text()!=="nil"?n.type(o):n.value(e.field("value"))}},shapes:{type_spec:(e,t)=>({name:M(e,"name"),parameters:TO(e),...NO(e.field("type"),t)})},extensions:{method_declaration(e,t){let n=v(
e.field("receiver"))[0]?.field("type");return{name:IO(n),of:t.type(n),parameters:/\[(.*)\]/s.exec(n?.text()??"")?.[1]?.match(/[^\s,]+/g)??[],members:[AO(e,M(e,"name"),Ii(e,t))]}}},heading:e=>({package:v(
re(e,"package_clause"))[0]?.text()}),imported:({module:e})=>({op:"module",segments:[e],others:[[Cr.nameOf({module:e})]]}),naming:{selector_expression:"field",method_declaration:"name"},isDeprecated:EO,
promises:[],errors:["error"],prelude:vF,layout:kO,sample:(e,t,n)=>`${e}

var ${t} ${n}
`}});var zO,qf,MO,DO=h(()=>{"use strict";zO=require("node:path"),qf=e=>/^\s*package\s+([\w.]+)\s*;/m.exec(e)?.[1],MO={declaring:(e,t,n,r)=>r.named(`${e}.java`).filter(o=>r.parsed(o,qf)===t.join(".")),neighbours(e,t,n){
let r=n.named(`${e}.java`).filter(o=>n.parsed(o,qf)===n.parsed(t,qf));return r.length>0?r:n.search(zO.posix.dirname(t),".java",String.raw`^(?:\w+ )*(?:class|interface|enum|record)\s+${e}\b`)},modulesOf:()=>[]}});var Ei,FO,LO=h(()=>{"use strict";Ei=(e,t,n)=>n.split(" ").map(r=>`interface ${r}<${t}> extends ${e}<${t}> {}`).join(`
`),FO=`
interface Anything { String toString(); }
interface Consumer<T> { void accept(T item); }
interface BiConsumer<K, V> { void accept(K key, V value); }
interface Predicate<T> { boolean test(T item); }
interface Supplier<T> { T get(); }
interface Function<T, R> { R apply(T item); }
interface Future<T> { T get(Object... wait); T join(); }
${Ei("Future","T","CompletableFuture ListenableFuture")}
interface AtomicReference<T> { T get(); }
interface ThreadLocal<T> { T get(); }
interface Optional<T> {
  T get(); T orElse(T other); T orElseGet(Object other); T orElseThrow(Object... error);
  void ifPresent(Consumer<T> f); Optional map(Consumer<T> f);
}
interface Stream<T> {
  Stream<T> filter(Consumer<T> f); Stream map(Consumer<T> f); void forEach(Consumer<T> f);
  boolean anyMatch(Consumer<T> f); Optional<T> findFirst();
}
interface Iterator<T> { T next(); }
class array<T> { T each__; T item__; }
class Iterable<T> { T each__; Iterator<T> iterator(); void forEach(Consumer<T> f); }
interface Collection<T> extends Iterable<T> { Stream<T> stream(); }
interface List<T> extends Collection<T> { T get(int index); T getFirst(); T getLast(); }
interface Queue<T> extends Collection<T> { T peek(); T poll(Object... wait); T take(); T pop(); }
${Ei("List","T","ArrayList LinkedList CopyOnWriteArrayList")}
${Ei("Queue","T","Deque ArrayDeque BlockingQueue")}
${Ei("Collection","T","Set")}
${Ei("Set","T","HashSet LinkedHashSet TreeSet")}
interface Entry<K, V> { K getKey(); V getValue(); }
interface Map<K, V> {
  V get(K key); V remove(K key); V getOrDefault(K key, V other); V computeIfAbsent(K key, Object f);
  Set<K> keySet(); Collection<V> values(); Set<Entry<K, V>> entrySet(); void forEach(BiConsumer<K, V> f);
}
${Ei("Map","K, V","HashMap LinkedHashMap TreeMap ConcurrentMap ConcurrentHashMap")}
`});var ZO,$l,TF,jO,kl,Qs,Jf=h(()=>{"use strict";ZO=require("node:path");Ut();$l=["class_body","interface_body","enum_body","annotation_type_body"],TF=["method_declaration","constructor_declaration","lamb\
da_expression","record_declaration"],jO=["block","constructor_body","for_statement","switch_block","try_with_resources_statement"],kl=["value"],Qs={identifiers:["identifier","type_identifier"],qualified:[
"field_access","method_invocation","method_reference","scoped_identifier","scoped_type_identifier"],separator:".",labels:$e({element_value_pair:"key",constructor_declaration:"name"}),binders:[...$e({formal_parameter:"\
name",spread_parameter:void 0,catch_formal_parameter:"name"},{within:[...TF,"catch_clause"],spaces:kl}),...$e({lambda_expression:"parameters",enhanced_for_statement:"name"},{holds:"inBody",spaces:kl}),
...$e({local_variable_declaration:"declarator",resource:"name",instanceof_expression:"name"},{within:[...jO,...$l],holds:"afterwards",spaces:kl}),...$e({field_declaration:"declarator",constant_declaration:"\
declarator",enum_constant:"name"},{within:$l,spaces:kl}),{kind:"method_declaration",field:"name",within:$l,spaces:["method"]},...$e({class_declaration:"name",interface_declaration:"name",enum_declaration:"\
name",record_declaration:"name"},{within:[...jO,...$l],spaces:["type","value"]})],patterns:[{kind:"variable_declarator",field:"name"},...Pn("inferred_parameters")],importScopes:[],spaceOf:(e,t,n)=>e===
"type_identifier"?"type":t==="method_invocation"&&!n?"method":"value",globalOwners:["java"],spellings:({module:e,path:t})=>[[e,...t].join(".").replace(/^java\.lang\.(?=[A-Z])/,`${We}.`).split(".")],moduleOf:e=>ZO.posix.
dirname(e).replace(/^(?:.*?\/)??(?:src\/\w+\/java|src)\//,"").replaceAll("/",".")}});function em(e,t){let n=v(e);return O(e)==="generic_type"?em(n[0],t):O(e)==="scoped_type_identifier"?Rn(em(n[0],t),n.at(-1)?.text()):e?t.name(e,"type"):null}function tm(e,t){let n=v(e.field("parameters")),
r=O(n.at(-1))==="spread_parameter";return{op:"function",takes:n.map(o=>t.type(o.field("type"))),returns:t.type(e.field("type")),arity:r?[n.length-1,bl]:[n.length,n.length],throws:re(e,"throws")!==void 0}}
function BO(e,t){let[n,r]=[e?.field("object"),e?.field("name")];return r?n?B(t.value(n),r.text()):GO(r,t.name(r,"method"),t):null}function IF(e,t){let n=re(e,...UO);if(!n)return;let r=t.namesIn(n),o=v(
e.field("parameters")).flatMap(l=>{let[u,p]=[M(l,"name"),t.type(l.field("type"))];return[[u,p],[u,{op:"function",takes:[],returns:p,arity:[0,0]}]]}),[i,...s]=O(n)==="interface_body"?v(n).filter(l=>O(l)===
"method_declaration"&&!l.field("body")):[],a=v(e).filter(l=>/^(?:superclass|super_interfaces|extends_interfaces)$/.test(O(l))),c=O(e)==="object_creation_expression";return{name:M(e,"name"),parameters:v(
e.field("type_parameters")).map(l=>re(l,"type_identifier")?.text()??""),members:[...r,...o,...i&&s.length===0?[[Mr,tm(i,t)]]:[]],bases:(c?[e.field("type")]:a.flatMap(l=>v(re(l,"type_list")??l))).map(t.
type)}}var Sl,UO,NF,Qf,Xf,Yf,GO,VO,WO,HO=h(()=>{"use strict";Wt();gn();DO();LO();Jf();Sl=["class_declaration","interface_declaration","enum_declaration","record_declaration"],UO=["class_body","interfa\
ce_body","enum_body"],NF=e=>/@(?:java\.lang\.)?Deprecated\b/.test(re(e,"modifiers")?.text()??"")||/\s@deprecated\b/.test(Fr(e,/^block_comment$/)),Qf=(e,t)=>(t?.text().match(/\[/g)??[]).reduce(n=>z("ar\
ray",n),e),Xf=e=>e.ancestors().flatMap(t=>UO.includes(O(t))&&t.parent()||[]),Yf=(e,t)=>e?ne(t.declared(e)):null,GO=(e,t,n)=>qs(...Xf(e).map(r=>B(Yf(r,n),e.text())),t);VO=(e,t,n)=>e?.text()==="var"?t():
n.type(e);WO={scopes:{...Qs,binders:[...Qs.binders,{kind:"type_parameter",within:[...Sl,"method_declaration","constructor_declaration"],spaces:["type"]},...["type_pattern","record_pattern_component"].
map(e=>({kind:e,within:["switch_rule","switch_block_statement_group","block"],spaces:["value"]}))]},values:{identifier(e,t){let n=e.text();return t.bound(n,e,"value")??(/^[A-Z][a-z]/.test(n)?St(n):GO(
e,St(n),t))},this:(e,t)=>Yf(Xf(e)[0],t),super:(e,t)=>t.type(v(Xf(e)[0]?.field("superclass"))[0]),field_access(e,t){let[n,r]=[t.value(e.field("object")),M(e,"field")];return r==="this"?ne(n):B(n,r)},method_invocation:(e,t)=>tt(
BO(e,t),v(e.field("arguments")).length),method_declaration:tm,...D("object_creation_expression cast_expression",(e,t)=>t.type(e.field("type"))),array_creation_expression:(e,t)=>e.fieldChildren("dimens\
ions").reduce(Qf,t.type(e.field("type"))),array_access:(e,t)=>B(t.value(e.field("array")),lt),parenthesized_expression:(e,t)=>t.value(v(e)[0]),assignment_expression:(e,t)=>t.value(e.field("left")),ternary_expression:(e,t)=>ke(
v(e).slice(1).map(t.value)),string_literal:()=>ne(St("String")),class_literal:()=>ne(St("Class")),decimal_integer_literal:()=>z("int"),null_literal:()=>He},types:{...D("type_identifier scoped_type_ide\
ntifier generic_type",(e,t)=>ne(em(e,t),v(re(e,"type_arguments")).map(t.type))),...D("integral_type floating_point_type boolean_type",e=>z(e.text())),void_type:()=>He,array_type:(e,t)=>Qf(t.type(e.field(
"element")),e.field("dimensions")),annotated_type:(e,t)=>t.type(v(e).at(-1)),wildcard:(e,t)=>re(e,"extends")?t.type(v(e).at(-1)):null,catch_type:(e,t)=>ke(v(e).map(t.type))},declarations:{...D("formal\
_parameter local_variable_declaration field_declaration constant_declaration resource",({binder:e,name:t},n)=>Qf(VO(e.field("type"),()=>n.value(t.parent()?.field("value")),n),t.parent()?.field("dimens\
ions"))),enhanced_for_statement:({binder:e},t)=>VO(e.field("type"),()=>B(t.value(e.field("value")),pn),t),spread_parameter:({binder:e},t)=>z("array",t.type(v(e).at(-2))),...D("catch_formal_parameter i\
nstanceof_expression type_pattern record_pattern_component",({binder:e},t)=>t.type(v(e).at(-2))),lambda_expression({binder:e,name:t},n){let r=e.parent(),o=O(r)==="argument_list"?BO(r?.parent(),n):null,
i=Math.max(0,yt(v(e.field("parameters")),t));return Gt(Gt(o,yt(v(r),e)),i)},enum_constant:({binder:e},t)=>Yf(Re(e,"enum_declaration"),t),method_declaration:({binder:e},t)=>tm(e,t),...D(Sl.join(" "),({
binder:e},t)=>t.declared(e)),type_parameter:({binder:e,name:t},n)=>It(Sl.includes(O(e.parent()?.parent()))?t.text():"",n.type(v(re(e,"type_bound"))[0]))},shapes:D([...Sl,"object_creation_expression"].
join(" "),IF),heading:e=>({package:v(re(e,"package_declaration")).at(-1)?.text()}),imported:({module:e,path:t})=>t.reduce(Rn,Fe(...e.split("."))),hasRoots:!0,implicit:["java","lang"],naming:{field_access:"\
field",method_invocation:"name",method_declaration:"name"},isDeprecated:NF,promises:["Future","CompletableFuture","CompletionStage","ListenableFuture"],errors:["Result"],prelude:FO,layout:MO,sample:(e,t,n)=>`${e.
replace("{",`{
  ${n} ${t};
`)}
`}});var zn=h(()=>{"use strict"});function nm(e,t,n,r,o){let i=e.replace(/.*\./,""),[s=null]=n;if(i==="Any"||i==="Literal")return null;if(i==="None")return He;if(i==="Union")return ke(n);if(/^(?:Optional|Final|ClassVar|Annotated|Required|NotRequired)$/.
test(i))return s;if(/^[Tt]ype$/.test(i)&&s?.op==="instance")return s.of;if(i==="Callable")return{op:"function",takes:[],returns:n.at(-1)??null};if(EF.test(i))return z(i.toLowerCase(),...n);let a=i==="\
Self"?Re(r,"class_definition"):void 0;return a?or(ne(o.declared(a))):ne(t,n)}function AF(e,t){let n=re(e,"string_content")?.text()??"",r=n.length>500?[]:n.match(/[\p{L}\d_.]+|\S/gu)??[],o=(a,c)=>{let l=[
c()];for(;r[0]===a&&r.shift();)l.push(c());return l},i=()=>ke(o("|",s)),s=()=>{let a=r.shift()??"";if(!/^[\p{L}_]/u.test(a))return null;let c=r[0]==="["&&r.shift()?o(",",i):[];c.length>0&&r.shift();let[
l="",...u]=a.split(".");return nm(a,u.reduce(B,t.bound(l,e)??St(l)),c,e,t)};return i()}var EF,KO,qO=h(()=>{"use strict";Wt();gn();EF=/^(?:List|Dict|Set|FrozenSet|Tuple)$/;KO={...D("type parenthesized_\
expression",(e,t)=>t.type(v(e)[0])),...D("identifier attribute",(e,t)=>nm(e.text(),t.value(e),[],e,t)),...D("generic_type subscript",(e,t)=>{let[n,...r]=v(e),o=O(e)==="subscript"?r:v(r[0]);return o[1]?.
text()==="..."?z("Sequence",t.type(o[0])):nm(n?.text()??"",t.value(n),o.map(t.type),e,t)}),...D("union_type binary_operator",(e,t)=>ke(v(e).map(t.type))),none:()=>He,string:AF}});function RF(e,t,n){let r=s=>s!=="."&&n.has(`${s}/__init__.py`),o=n.named("__init__.py").filter(s=>s.endsWith(`/${e}/__init__.py`)).map(s=>vl.posix.join(s,"../.."));return[...Pe(t).flatMap(s=>[s,vl.posix.
join(s,"src")]),...o].filter(s=>!r(s))}var vl,PF,JO,QO=h(()=>{"use strict";vl=require("node:path");Nn();PF=["/__init__.pyi","/__init__.py",".pyi",".py"];JO={declaring(e,t,n,r){let[o=""]=t,i=(o.startsWith(
"/")?["."]:RF(o,n,r)).flatMap(s=>PF.map(a=>vl.posix.join(s,t.join("/")+a))).find(r.has);return i?[i]:[]},modulesOf:e=>[e.replace(/(?:\/__init__)?\.\w+$/,"")]}});var XO,YO=h(()=>{"use strict";XO=`
class Anything:
    def __enter__(self) -> Self: ...
    async def __aenter__(self) -> Self: ...
class Awaitable[T]:
    awaited__: T
class Coroutine[A, B, T]:
    awaited__: T
class Future[T](Awaitable[T]): ...
class Task[T](Awaitable[T]): ...
class ContextManager[T]:
    def __enter__(self) -> T: ...
    async def __aenter__(self) -> T: ...
class AbstractContextManager[T](ContextManager[T]): ...
class Iterable[T]:
    each__: T
class Iterator[T](Iterable[T]): ...
class Generator[T](Iterator[T]): ...
class AsyncIterator[T]:
    each__: T
class AsyncIterable[T](AsyncIterator[T]): ...
class AsyncGenerator[T](AsyncIterator[T]): ...
class Collection[T](Iterable[T]): ...
class Sequence[T](Collection[T]):
    item__: T
    def pop(self) -> T: ...
    def popleft(self) -> T: ...
class list[T](Sequence[T]): ...
class deque[T](Sequence[T]): ...
class set[T](Collection[T]): ...
class frozenset[T](Collection[T]): ...
class Mapping[K, V](Collection[K]):
    item__: V
    def get(self) -> V: ...
    def pop(self) -> V: ...
    def setdefault(self) -> V: ...
    def keys(self) -> Iterable[K]: ...
    def values(self) -> Iterable[V]: ...
    def items(self) -> Iterable[tuple[K, V]]: ...
class MutableMapping[K, V](Mapping[K, V]): ...
class dict[K, V](Mapping[K, V]): ...
class defaultdict[K, V](dict[K, V]): ...
class OrderedDict[K, V](dict[K, V]): ...
`});var rm,CF,Ai,om=h(()=>{"use strict";Ut();rm=["function_definition","lambda","class_definition"],CF=["list_comprehension","set_comprehension","dictionary_comprehension","generator_expression"],Ai={identifiers:[
"identifier"],qualified:["attribute","dotted_name"],separator:".",labels:[{kind:"keyword_argument",field:"name"},...Pn("global_statement","nonlocal_statement")],binders:[...$e({parameters:void 0,lambda_parameters:void 0,
default_parameter:"name",typed_default_parameter:"name",assignment:"left",augmented_assignment:"left",named_expression:"name",for_statement:"left",as_pattern:"alias",function_definition:"name",class_definition:"\
name"},{within:rm,holds:"inBody"}),{kind:"for_in_clause",field:"left",within:CF}],patterns:Pn("typed_parameter","pattern_list","tuple_pattern","list_pattern","list_splat_pattern","dictionary_splat_pat\
tern","as_pattern_target","tuple"),importScopes:rm,branches:["if_statement","try_statement"],closed:{kinds:["class_definition"],to:rm},spellings({module:e,path:t}){if(!e.startsWith("/"))return[[...e.replace(
/^builtins$/,We).split("."),...t]];let n=e.replace(/(?:\/__init__)?(?:\.pyi?)?$/,"").split("/");return Ni(n).filter((r,o)=>r.length>1||o<2).map(r=>[...r,...t])},moduleOf:e=>`/${e}`}});function MF(e,t){let n=Nl(e).join(" ");if(/\b(?:setter|deleter)\b/.test(n))return He;let[r,o]=[e.field("return_type"),re(e,"async")!==void 0],i=r&&!o?[]:t.find(e.field("body"),"return_statement","yiel\
d").filter(p=>Re(p,...Tl)?.id()===e.id()),s=i.filter(p=>O(p)==="yield"),a=s.length>0?s:i,l=r?t.type(r):(()=>{let p=a.length>0?ke(a.flatMap(f=>v(f).map(t.value))):null,d=s.some(f=>re(f,"from"));return s.
length>0?z("Iterator",d?null:p):p})(),u=/contextmanager\b/.test(n)?z("ContextManager",B(l,pn)):o&&s.length===0?z("Coroutine",null,null,l):l;return/property\b/.test(n)?u:{op:"function",takes:[],returns:u}}
function eT(e){let t=e&&Re(e,...Tl);return t&&O(t)==="class_definition"&&!Nl(e).includes("staticmethod")?t:void 0}function DF({binder:e,name:t},n){let r=e.parent(),o=yt(v(e),t)===0?eT(r):void 0;if(!o)
return null;let i=ne(n.declared(o));return t.text()==="cls"||Nl(r).includes("classmethod")?It("Self",i):or(i)}function FF({binder:e,name:t},n){let r=t.parent(),o=O(r).endsWith("splat_pattern"),i=(o?r?.
parent():r)?.field("type");if(!(!i||/^(?:\w+\.)?(?:TypeAlias|Final)$/.test(i.text())))return o?O(e)==="parameters"&&r?.text().startsWith("**")?z("dict",z("str"),n.type(i)):z("Sequence",n.type(i)):n.type(
i)}function Il(e,t){let n=e.parent(),r=O(n);if(!n)return null;if(r==="assignment")return t.value(n.field("right"));if(r==="named_expression")return t.value(n.field("value"));if(r==="for_statement"||r===
"for_in_clause")return sm(t.value(n.field("right")));if(/^(?:pattern_list|tuple_pattern|list_pattern|tuple)$/.test(r))return n.text().includes("*")?null:tT(Il(n,t),yt(v(n),e));let o=r==="as_pattern_ta\
rget"?n.parent():void 0,i=t.value(v(o)[0]);if(O(o?.parent())==="except_clause")return ne(i);let s=o&&Re(o,"with_statement");return re(s,"async")?mn(tt(B(i,"__aenter__"))):tt(B(i,"__enter__"))}function LF({
binder:e,name:t},n){let[r,o]=[e.field("right"),t.text()],i=M(r,"function").replace(/.*\./,""),s=v(r?.field("arguments"));if(i==="TypeVar")return It(o,n.type(s.find(c=>M(c,"name")==="bound")?.field("va\
lue")));let a=M(e,"type").endsWith("TypeAlias")||/^_?[A-Z][A-Z]*[a-z]/.test(o)&&/^(?:subscript|binary_operator)$/.test(O(r));return a||i==="NewType"?{op:"alias",name:o,parameters:[],of:n.type(a?r:s[1])}:
Il(t,n)}function jF(e,t){let n=v(e.field("superclasses")).filter(u=>O(u)!=="keyword_argument"),r=n.find(u=>/^(?:\w+\.)?(?:Generic|Protocol)\[/.test(u.text()))??n[0],o=e.field("type_parameters")?v(e.field(
"type_parameters")):r?.fieldChildren("subscript")??[],i=t.find(e.field("body"),"attribute").flatMap(u=>{let[p,d]=[u.parent(),/^self\.(\w+)$/.exec(u.text())?.[1]],f=O(p)==="pattern_list"||O(p)==="assig\
nment"&&p?.field("left")?.id()===u.id();return d&&f&&eT(Re(u,...Tl))?.id()===e.id()?{name:d,target:u,type:p?.field("type")}:[]}),s=t.namesIn(e),a=v(e.field("body")).map(u=>v(u).at(-1)),c=new Set([...i.
flatMap(({name:u,type:p})=>p?u:[]),...a.map(u=>u?.field("type")?M(u,"left"):M(u,"name"))]),l=n.some(u=>/(?:Enum|Flag)$/.test(u.text()));return{name:M(e,"name"),parameters:o.map(u=>/\w+/.exec(u.text())?.[0]??
""),members:[...s.map(([u,p])=>[u,l&&/^[A-Z]/.test(u)?ne(t.declared(e)):p]),...i.flatMap(({name:u,target:p,type:d})=>d||!c.has(u)?[[u,{op:"declaration",of:d?t.type(d):Il(p,t),isDeprecated:!1}]]:[])],bases:n.
map(t.type)}}function nT(e){if(re(e,"and"))return v(e).flatMap(nT);let[t,n]=M(e,"function")==="isinstance"?v(e?.field("arguments")):[];return t&&O(n)!=="tuple"?[{name:t.text(),type:n}]:[]}var im,Tl,Nl,
zF,tT,sm,Ol,rT,oT=h(()=>{"use strict";im=require("node:path");zn();Wt();gn();qO();QO();YO();om();Tl=["function_definition","lambda","class_definition"],Nl=e=>O(e?.parent())==="decorated_definition"?v(
e?.parent()).flatMap(t=>/^@\s*(?:\w+\.)*(\w+)/.exec(t.text())?.[1]??[]):[],zF=e=>Nl(e).includes("deprecated")||O(e)==="function_definition"&&v(e.field("body")).some(t=>/^(?:warnings\.)?warn\(.*DeprecationWarning/s.
test(t.text()));tT=(e,t)=>Cn(e,n=>[B(n,lt),tt(B(n,"__getitem__")),fn(n,t)]),sm=e=>Cn(e,t=>[B(t,pn),B(tt(B(t,"__iter__")),pn)]);Ol=(e,t)=>ke(v(e).map(t.value)),rT={scopes:{...Ai,binders:[...Ai.binders,
{kind:"type_alias_statement",field:"left",within:Tl},...["case_pattern","keyword_pattern"].map(e=>({kind:e,within:["case_clause"]}))],patterns:[...Ai.patterns.map(e=>({...e,except:"type"})),{kind:"typ\
e"},{kind:"dotted_name"}]},values:{identifier:(e,t)=>t.name(e),attribute:(e,t)=>B(t.value(e.field("object")),M(e,"attribute")),call(e,t){let[n,[r]]=[e.field("function"),v(e.field("arguments"))],o=n?.text()??
"";return/^(?:\w+\.)?cast$/.test(o)&&v(e.field("arguments")).length===2?t.type(r):o==="super"?t.type(v(Re(e,"class_definition")?.field("superclasses"))[0]):/^(?:list|sorted|reversed)$/.test(o)?z("list",
sm(t.value(r))):o==="enumerate"?z("Iterator",dn([z("int"),sm(t.value(r))])):O(n)==="subscript"&&/^[\w.]*\b[A-Z][a-z]\w*\[/.test(o)?t.type(n):tt(t.value(n))},subscript(e,t){let[n,r]=[t.value(e.field("v\
alue")),e.field("subscript")];return O(r)==="slice"?n:tT(n,O(r)==="integer"?Number(r?.text()):-1)},await:(e,t)=>mn(Ol(e,t)),parenthesized_expression:Ol,boolean_operator:(e,t)=>re(e,"or")?Ol(e,t):null,
conditional_expression:(e,t)=>ke(v(e).toSpliced(1,1).map(t.value)),assignment:(e,t)=>t.value(e.field("right")),named_expression:(e,t)=>t.value(e.field("value")),...D("tuple expression_list",(e,t)=>dn(
v(e).map(t.value))),list:(e,t)=>z("list",v(e).length>0?Ol(e,t):null),list_comprehension:(e,t)=>z("list",t.value(e.field("body"))),...D("dictionary dictionary_comprehension",()=>z("dict")),...D("set se\
t_comprehension",()=>z("set")),string:e=>z(/^r?b/i.test(e.text())?"bytes":"str"),integer:()=>z("int"),float:()=>z("float"),...D("true false",()=>z("bool")),none:()=>He},types:KO,declarations:{parameters:DF,
assignment:LF,...D("named_expression for_statement for_in_clause as_pattern",({name:e},t)=>Il(e,t)),function_definition:({binder:e},t)=>MF(e,t),class_definition:({binder:e},t)=>t.declared(e),type_alias_statement:({
binder:e,name:t},n)=>({op:"alias",name:t.text(),parameters:[],of:n.type(e.field("right"))})},stated:FF,runsInOrder:!0,guards:D("if_statement elif_clause",e=>M(e,"condition").includes("isinstance")?nT(
e.field("condition")).map(t=>({...t,region:e.field("consequence")})):[]),shapes:{class_definition:jF},imported({local:e,module:t,path:n}){return e==="*"?Fe(t,...n):n.length>0?B(Fe(t,...n.slice(0,-1)),
n.at(-1)):t.startsWith("/")?B(Fe(im.posix.dirname(t)),im.posix.basename(t)):Fe(t)},passesImportsOn:!0,implicit:["builtins"],naming:{attribute:"attribute"},isDeprecated:zF,constructed:e=>/^(?:_?[A-Z]+[a-z]\w*|str|int|dict|set|bytes|deque|defaultdict)$/.
test(e.at(-1)??"")?e:void 0,promises:["Coroutine","Awaitable"],errors:["Exception","BaseException","Result"],prelude:XO,layout:JO,sample:(e,t,n)=>`${t}: ${n}

${e}
`}});function VF(e,t,n){if(e==="crate")return cm(t,n);if(e==="self"||e==="super")return Mn.posix.join(am(t),e==="self"?"":"..");let r=n.named("Cargo.toml").find(o=>n.parsed(o,iT)===e);return r&&Mn.posix.join(
r,"../src")}var Mn,ZF,iT,am,BF,cm,sT,aT=h(()=>{"use strict";Mn=require("node:path");Nn();ZF=/(?:^|\/)(?:mod|lib|main|build)\.rs$|(?:^|\/)(?:(?<!src\/.*)(?:tests|examples|benches)|src\/bin)\/[^/]+$/,iT=
e=>/^\[package\][\s\S]*?^name\s*=\s*["']([^"']+)/m.exec(e)?.[1]?.replaceAll("-","_"),am=e=>ZF.test(e)?Mn.posix.dirname(e):e.replace(/\.rs$/,""),BF=(e,t)=>[`${e}.rs`,...["mod.rs","lib.rs","main.rs"].map(
n=>Mn.posix.join(e,n))].filter(t.has),cm=(e,t)=>Pe(e).find(n=>["lib.rs","main.rs"].some(r=>t.has(Mn.posix.join(n,r))))??Mn.posix.dirname(e);sT={declaring(e,[t="",...n],r,o){let i=VF(t,r,o);if(i===void 0)
return[];let s=Mn.posix.join(i,...n.map(a=>a==="super"?"..":a));return s===am(r)&&/^(?:self|crate)$/.test(t)?[r]:BF(s,o)},extending:(e,t,n)=>n.search(cm(t,n),".rs",String.raw`^\s*(?:unsafe\s+)?impl\b[^{;]*\b${e}\b`,
!0),modulesOf(e,t){let n=Pe(e).map(o=>Mn.posix.join(o,"Cargo.toml")).find(t.has),r=Mn.posix.relative(cm(e,t),am(e));return["crate",(n&&t.parsed(n,iT))??[]].flat().map(o=>`${o}/${r}`)}}});var UF,cT,lT=h(()=>{"use strict";UF=["Box","Rc","Arc","Pin","Cow","Ref","RefMut","MutexGuard","RwLockReadGuard","RwLockWriteGuard"],cT=`
struct Anything;
impl Anything { fn clone() -> Self; fn default() -> Self; }
${UF.map(e=>`struct ${e}<T>; impl<T> Deref for ${e}<T> { type Target = T; fn clone() -> Self; }`).join(`
`)}
struct Future<T> { awaited__: T }
struct BoxFuture<T> { awaited__: T }
struct Option<T> { each__: T }
impl<T> Option<T> {
  fn unwrap() -> T; fn expect() -> T; fn unwrap_or() -> T; fn unwrap_or_else() -> T; fn unwrap_or_default() -> T;
  fn as_ref() -> Self; fn as_mut() -> Self; fn take() -> Self; fn cloned() -> Self; fn copied() -> Self;
  fn ok_or() -> Result<T>; fn ok_or_else() -> Result<T>; fn context() -> Result<T>;
  fn map(f: fn(T)) -> Option; fn and_then(f: fn(T)) -> Option;
}
struct Result<T>;
impl<T> Result<T> {
  fn unwrap() -> T; fn expect() -> T; fn unwrap_or() -> T; fn unwrap_or_else() -> T; fn unwrap_or_default() -> T;
  fn ok() -> Option<T>; fn map_err() -> Result<T>; fn context() -> Result<T>; fn with_context() -> Result<T>;
  fn map(f: fn(T)) -> Result; fn and_then(f: fn(T)) -> Result;
}
struct Iterator<T> { each__: T }
impl<T> Iterator<T> {
  fn next() -> Option<T>; fn find(f: fn(T)) -> Option<T>; fn enumerate() -> Iterator<(usize, T)>;
  fn rev() -> Self; fn cloned() -> Self; fn skip() -> Self; fn take() -> Self; fn filter(f: fn(T)) -> Self;
  fn map(f: fn(T)) -> Iterator; fn for_each(f: fn(T)); fn any(f: fn(T)) -> bool; fn all(f: fn(T)) -> bool;
}
struct slice<T> { each__: T, item__: T }
impl<T> slice<T> {
  fn iter() -> Iterator<T>; fn iter_mut() -> Iterator<T>; fn into_iter() -> Iterator<T>; fn drain() -> Iterator<T>;
  fn get() -> Option<T>; fn get_mut() -> Option<T>; fn first() -> Option<T>; fn last() -> Option<T>; fn pop() -> Option<T>;
}
struct Vec<T>; impl<T> Deref for Vec<T> { type Target = [T]; }
struct HashMap<K, V> { each__: (K, V), item__: V }
impl<K, V> HashMap<K, V> {
  fn get() -> Option<V>; fn get_mut() -> Option<V>; fn remove() -> Option<V>;
  fn values() -> Iterator<V>; fn values_mut() -> Iterator<V>; fn iter() -> Iterator<(K, V)>;
}
struct LockResult<T> { awaited__: T }
impl<T> LockResult<T> { fn unwrap() -> T; fn expect() -> T; }
struct Mutex<T>; impl<T> Mutex<T> { fn lock() -> LockResult<MutexGuard<T>>; }
struct RwLock<T>;
impl<T> RwLock<T> { fn read() -> LockResult<RwLockReadGuard<T>>; fn write() -> LockResult<RwLockWriteGuard<T>>; }
struct RefCell<T>; impl<T> RefCell<T> { fn borrow() -> Ref<T>; fn borrow_mut() -> RefMut<T>; }
`});var Pi,Ri,Xs,lm=h(()=>{"use strict";Ut();Pi=["block","mod_item"],Ri=["value"],Xs={identifiers:["identifier","type_identifier","shorthand_field_identifier","crate"],qualified:["scoped_identifier","scop\
ed_type_identifier"],separator:"::",labels:[{kind:"enum_variant",field:"name"},...Pn("shorthand_field_initializer","lifetime","label")],binders:[...$e({parameter:"pattern",closure_parameters:void 0},{
within:["function_item","function_signature_item","function_type","closure_expression"],holds:"inBody",spaces:Ri}),{kind:"for_expression",field:"pattern",holds:"inBody",spaces:Ri},{kind:"match_arm",field:"\
pattern",spaces:Ri},{kind:"let_declaration",field:"pattern",within:Pi,holds:"afterwards",spaces:Ri},{kind:"let_condition",field:"pattern",within:["if_expression","while_expression"],holds:"afterwards",
spaces:Ri},...$e({function_item:"name",function_signature_item:"name",const_item:"name",static_item:"name"},{within:[...Pi,"impl_item","trait_item"],spaces:Ri}),{kind:"struct_item",field:"name",within:Pi,
spaces:["type","value"]},...$e({mod_item:"name",enum_item:"name",trait_item:"name",type_item:"name"},{within:[...Pi,"impl_item","trait_item"],spaces:["type"]}),{kind:"macro_definition",field:"name",within:Pi,
holds:"afterwards",spaces:["macro"]}],patterns:[...Pn("tuple_pattern","slice_pattern","or_pattern","ref_pattern","mut_pattern","reference_pattern","captured_pattern","field_pattern"),{kind:"match_patt\
ern",except:"condition"},{kind:"tuple_struct_pattern",except:"type"},{kind:"struct_pattern",except:"type"}],importScopes:Pi,closed:{kinds:["impl_item","trait_item"],to:["declaration_list"]},spaceOf:(e,t,n)=>n||
e==="type_identifier"?"type":t==="macro_invocation"?"macro":"value",spellings({module:e,path:t}){let n=[e,...t].join("::").replace(/^(?:(?:self|super)::)+/,"super::").split("::"),[r,...o]=n;return r===
"std"&&o.length===1?[n,[We,...o]]:r==="crate"?[n,...Ni(o).map(i=>["super",...i])]:[n]},moduleOf:e=>e.replace(/^(?:.*\/)?src\//,"crate/").replace(/(?:\/(?:mod|lib|main))?\.rs$/,"").replaceAll("/","::")}});function Rl(e,t){let n=Re(e,"impl_item","trait_item","struct_item","enum_item");return n?or(O(n)==="impl_item"?t.type(n.field("type")):ne(t.declared(n))):null}function JF(e,t){let n=O(e)==="type_ident\
ifier"?Re(e,"impl_item","trait_bounds"):void 0,r=v(n?.field("type_parameters")).find(o=>M(o,"name")===e.text());return r&&mT({binder:r,name:e},t)}function Ci(e,t,n="type"){let r=O(e);return!e||e.text()===
"Self"?e&&Rl(e,t):/^(?:crate|self|super)$/.test(r)?fT(r,e):r.startsWith("generic_type")?Ci(e.field("type"),t):r.startsWith("scoped_")?e.field("path")?Rn(Ci(e.field("path"),t),M(e,"name")):Fe(M(e,"name")):
r.endsWith("identifier")?JF(e,t)??t.name(e,n):null}function uT(e,t){let n=v(e.field("parameters")).filter(o=>O(o)!=="self_parameter"),r=e.field("return_type")?t.type(e.field("return_type")):He;return{
op:"function",takes:n.map(o=>t.type(O(o)==="parameter"?o.field("type"):o)),returns:re(re(e,"function_modifiers"),"async")?z("Future",r):r}}function pT(e,t){return O(e)==="ordered_field_declaration_lis\
t"?(e?.fieldChildren("type")??[]).map((n,r)=>[String(r),t.type(n)]):v(e).filter(n=>O(n)==="field_declaration").map(n=>[M(n,"name"),{op:"declaration",of:t.type(n.field("type")),isDeprecated:um(n)}])}function QF(e,t,n){
let[r,o]=[e.parent(),e.parent()?.parent()],i=O(o)==="arguments"?n.value(o?.parent()?.field("function")):null;return Gt(Gt(i,yt(v(o),r)),yt(v(e),t))}function Pl(e,t){let n=e.parent();if(!n)return null;
let r=()=>n.text().includes("..")?-1:Js(n,e);switch(O(n)){case"parameter":case"let_declaration":case"let_condition":return n.field("type")?t.type(n.field("type")):t.value(n.field("value"));case"for_ex\
pression":return B(t.value(n.field("value")),pn);case"match_arm":return t.value(Re(n,"match_expression")?.field("value"));case"closure_parameters":return QF(n,e,t);case"tuple_pattern":return fn(Pl(n,t),
r());case"field_pattern":return B(Al(n.parent()?.field("type")??null,t),M(n,"name"));case"tuple_struct_pattern":{let o=["Some","Ok","Err"].indexOf(M(n,"type"));return o>=0?fn(Pl(n,t),Math.max(0,o-1)):
Gt(Ci(n.field("type"),t,"value"),r())}default:return/^(?:match|mut|ref|reference)_pattern$/.test(O(n))?Pl(n,t):null}}function mT({binder:e,name:t},n){let r=e.parent()?.parent(),o=v(re(r,"where_clause")).
filter(a=>M(a,"left")===t.text()),i=[e,...o].flatMap(a=>ea(a.field("bounds"))),s=i.find(a=>O(a)==="function_type");return It(O(r).startsWith("function")?"":t.text(),s?n.type(s):qF(i.map(n.type)))}var GF,
WF,HF,um,ea,dT,KF,Ys,qF,fT,Al,El,gT,hT=h(()=>{"use strict";Wt();gn();aT();lT();lm();GF=["function_item","function_signature_item","impl_item","trait_item","struct_item","enum_item","type_item"],WF=/(?:^|::)(Box|Rc|Arc|Mutex|RwLock|RefCell)::new$/,
HF=new Map([["vec",z("Vec")],["format",z("String")],...["panic","unreachable","todo","bail"].map(e=>[e,He])]),um=e=>/^#\[\s*deprecated\b/m.test(Fr(e,/comment$|^attribute_item$/)),ea=e=>v(e).filter(t=>!O(
t).startsWith("lifetime")),dT=e=>ea(e.field("type_parameters")).map(t=>M(t,"name")),KF=(e,t)=>t.type(v(e).at(-1)),Ys=(e,t)=>t.value(v(e).at(-1)),qF=e=>e.length>1?Dr({members:[],bases:e}):e[0]??null;fT=
(e,t)=>Fe(e==="super"&&Re(t,"mod_item")?"self":e);Al=(e,t,n=[])=>e?.text()==="Self"?Rl(e,t):ne(Ci(e,t),n);El=(e,t)=>({name:M(e,"name"),parameters:dT(e),members:t});gT={scopes:{...Xs,binders:[...Xs.binders,
{kind:"type_parameter",field:"name",within:GF,spaces:["type"]}]},values:{...D("identifier scoped_identifier",(e,t)=>Ci(e,t,"value")),self:Rl,field_expression(e,t){let[n,r]=[t.value(e.field("value")),M(
e,"field")];return/^\d/.test(r)?Cn(n,o=>[B(o,r),fn(o,Number(r))]):B(n,r)},call_expression(e,t){let[n,r]=[e.field("function"),v(e.field("arguments"))],o=O(n).endsWith("identifier")?n?.text()??"":"",i=WF.
test(o)?Ci(n?.field("path")??null,t):null;return i?ne(i,r.map(t.value)):/^(?:Rc|Arc)::clone$/.test(o)?t.value(r[0]):o==="Some"||o==="Ok"?z(o==="Ok"?"Result":"Option",t.value(r[0])):o==="Self"?Rl(e,t):
tt(t.value(n),r.length)},generic_function:(e,t)=>t.value(e.field("function")),struct_expression:(e,t)=>Al(e.field("name"),t),...D("reference_expression parenthesized_expression",Ys),unary_expression:(e,t)=>e.
text().startsWith("*")?Ys(e,t):null,try_expression:(e,t)=>fn(Ys(e,t),0),await_expression:(e,t)=>mn(Ys(e,t)),index_expression(e,t){let[n,r]=v(e);return O(r)==="range_expression"?t.value(n):B(t.value(n),
lt)},type_cast_expression:(e,t)=>t.type(e.field("type")),tuple_expression:(e,t)=>dn(v(e).map(t.value)),...D("block unsafe_block else_clause expression_statement",Ys),...D("return_expression continue_e\
xpression break_expression",()=>He),match_expression:(e,t)=>ke(v(e.field("body")).map(n=>t.value(n.field("value")))),if_expression:(e,t)=>ke(["consequence","alternative"].map(n=>t.value(e.field(n)))),
macro_invocation:e=>HF.get(M(e,"macro"))??null,string_literal:()=>z("str")},types:{...D("type_identifier scoped_type_identifier",(e,t)=>Al(e,t)),generic_type:(e,t)=>Al(e.field("type"),t,ea(e.field("ty\
pe_arguments")).map(t.type)),primitive_type:e=>z(e.text()),...D("reference_type pointer_type dynamic_type abstract_type type_binding",KF),bounded_type:(e,t)=>t.type(v(e)[0]),array_type:(e,t)=>z("slice",
t.type(e.field("element"))),tuple_type:(e,t)=>dn(v(e).map(t.type)),function_type:uT},declarations:{...D("parameter closure_parameters for_expression match_arm let_declaration let_condition",({name:e},t)=>Pl(
e,t)),...D("function_item function_signature_item",({binder:e},t)=>uT(e,t)),...D("const_item static_item",({binder:e},t)=>t.type(e.field("type"))),...D("struct_item enum_item trait_item",({binder:e},t)=>t.
declared(e)),mod_item:({binder:e,name:t},n)=>e.field("body")?n.declared(e):Fe("self",t.text()),type_item:({binder:e,name:t},n)=>({op:"alias",name:t.text(),parameters:dT(e),of:n.type(e.field("type"))}),
type_parameter:mT},shapes:{struct_item:(e,t)=>El(e,pT(e.field("body"),t)),enum_item(e,t){let n=ne(t.declared(e)),r=v(e.field("body")).filter(o=>O(o)==="enum_variant");return El(e,r.map(o=>{let i=pT(o.
field("body"),t).map(([,a])=>a),s=i.length>0?{op:"function",takes:i,returns:n}:n;return[M(o,"name"),{op:"declaration",of:s,isDeprecated:um(o)}]}))},trait_item:(e,t)=>({...El(e,t.namesIn(e)),bases:ea(e.
field("bounds")).map(t.type)}),mod_item:(e,t)=>e.field("body")?El(e,t.namesIn(e)):void 0},extensions:{impl_item(e,t){let[n,r]=[e.field("type"),e.field("trait")],o=/\bDeref$/.test(r?.text()??"")?re(e.field(
"body"),"type_item")?.field("type"):void 0;return{name:/(\w+)\s*(?:<.*)?$/s.exec(n?.text()??"")?.[1]??"",of:t.type(n),parameters:ea(n?.field("type_arguments")).map(i=>i.text()),members:t.namesIn(e),bases:r?
[t.type(o??r)]:[]}}},imported:({module:e,path:t},n,r)=>t.reduce(Rn,r.bound(e,n,"type")??fT(e,n)),passesImportsOn:!0,hasRoots:!0,naming:{field_expression:"field",scoped_identifier:"name"},isDeprecated:um,
constructed:e=>/^[A-Z]\w* (?:new|default|from|with_capacity)$/.test(e.slice(-2).join(" "))?e.slice(0,-1):void 0,promises:["Future","BoxFuture"],errors:["Result"],prelude:cT,layout:sT,sample:(e,t,n)=>`\
static ${t}: ${n};

${e}
`}});function yT(e){let t=e.field("name");return t?O(t).endsWith("_pattern")?t.text().match(/[\w$]+(?!\s*:|[\w$])/g)??[]:[t.text()]:v(e).flatMap(n=>O(n)==="statement_block"?[]:yT(n))}function _T(e,t){let n=[],
r=[];for(let o of v(e)){let i=O(o),[s]=i==="expression_statement"?v(o):[],a=/^(?:module\.exports|exports(?=\.))(?:\.([\w$]+))?$/.exec(M(s,"left"));if(a){let m=t.value(s?.field("right"));n.push([a[1]??
zi,m]),a[1]||r.push(m)}if(i!=="export_statement")continue;let c=M(o,"source").slice(1,-1),l=c?Fe(Zs(c,t.folder)):void 0,u=m=>t.bound(m,o)??null,p=o.field("declaration"),[d,f]=[re(o,"export_clause"),re(
o,"namespace_export")];if(p){let m=re(o,zi)!==void 0;for(let g of yT(p))n.push([m?zi:g,St(g)])}else if(d)for(let m of v(d)){let g=M(m,"name");n.push([M(m,"alias")||g,l?B(l,g):u(g)])}else l?f?n.push([v(
f)[0]?.text()??"",l]):r.push(l):n.push([zi,t.value(v(o).at(-1))])}return{exports:n,forwards:r}}var zi,xT=h(()=>{"use strict";Wt();gn();xo();zi="default"});function pm(e){let t=e;for(let n=e.parent();n&&XF.test(O(n));n=n.parent())t=n;return Fr(t,/^(?:comment|decorator)$/)}function Cl(e,t,n,r){let o=e?pm(e).matchAll(/@(\w+)\s*\{([^}]*)\}\s*\[?([\w$.]*)/g):
[],[,,i]=[...o].find(([,a,,c])=>a?.replace(/s$/,"")===t&&(!r||c===r))??[];if(!e||i===void 0)return;let s=a=>{let c=a.replace(/\s*\|\s*(?:null|undefined)\b|^\s*[?!]|=$/g,"").trim().replace(/^([\w$]+)\[\]$/,
"Array<$1>"),[,l,u]=/^([A-Z][\w$]*)(?:\.?<([\w$]+)>)?$/.exec(c)??[];return l?ne(n.bound(l,e)??St(l),u?[s(u)]:[]):null};return s(i)??void 0}var XF,bT=h(()=>{"use strict";Wt();gn();XF=/^(?:export_statement|ambient_declaration|variable_declarator|(?:lexical|variable)_declaration)$/});function fm(e){try{return tL().parse(gk(e,""))}catch{return{}}}function nL(e,t,n){return Pe(t).flatMap(o=>n.inFolder(o).filter(i=>/(?:^|\/)[jt]sconfig[^/]*\.json$/.test(i))).flatMap(o=>{let{baseUrl:i,
paths:s={}}=n.parsed(o,fm).compilerOptions??{};return[...Object.entries(s).flatMap(([c,l])=>{let[u="",p]=c.split("*"),d=p===void 0?e===u:e.startsWith(u)&&e.endsWith(p),f=e.slice(u.length,e.length-(p?.
length??0));return d?l.map(m=>m.replace("*",()=>f)):[]}),...i===void 0?[]:[e]].map(c=>ta.posix.join(o,"..",i??"",c))})}function rL(e,t){return t.named("package.json").flatMap(n=>{if(n.includes("node_m\
odules/"))return[];let{name:r,types:o,main:i}=t.parsed(n,fm);return!r||!`${e}/`.startsWith(`${r}/`)?[]:(e===r?[o??[],i??[],"index"].flat():[e.slice(r.length+1)]).flatMap(a=>[`src/${a.replace(/^(?:\.\/)?(?:(?:dist|lib|build)\/)?|\.d(?=\.)/g,
"")}`,a]).map(a=>ta.posix.join(n,"..",a))})}function dm(e,t){return e.flatMap(n=>eL.map(r=>ta.posix.join(".",n.replace(zr,"")+r))).find(t.has)}var ta,YF,eL,tL,wT,$T=h(()=>{"use strict";ta=require("node:path");
Ve();Nn();it();ee();xo();YF=["ts","tsx","mts","cts","d.ts","js","jsx","mjs","cjs"],eL=["",...["","/index"].flatMap(e=>YF.map(t=>`${e}.${t}`))],tL=R(()=>an({name:V().optional(),types:V().optional(),main:V().
optional(),compilerOptions:an({baseUrl:V().optional(),paths:mt(V(),X(V())).optional()}).optional()}));wT={declaring(e,[t="",...n],r,o){if(n.length>0)return[];let i=/^(?:\/|$)/.test(t)?dm([t],o):dm(nL(
t,r,o),o)??dm(rL(t,o),o);return i?[i]:[]},modulesOf(e,t){let n=Pe(e).map(o=>ta.posix.join(o,"package.json")).find(t.has),r=n&&t.parsed(n,fm).name;return[e.replace(/\.d(?=\.)/,"").replace(zr,""),...r?[
r]:[]]}}});var kT,ST=h(()=>{"use strict";kT=`
interface Anything { awaited__: this }
interface Promise<T> { awaited__: T; then(f: (value: T) => void): Promise; catch(): Promise; finally(): this }
interface PromiseLike<T> { awaited__: T }
interface Iterable<T> { each__: T }
interface Iterator<T> { each__: T }
interface IterableIterator<T> { each__: T }
interface AsyncIterable<T> { each__: T }
interface Generator<T> { each__: T }
interface AsyncGenerator<T> { each__: T }
interface Array<T> {
  each__: T; item__: T;
  at(index): T; pop(): T; shift(): T; values(): Iterable<T>; entries(): Iterable<[number, T]>;
  slice(...range): T[]; splice(...range): T[]; concat(...others): T[]; reverse(): T[]; toReversed(): T[];
  find(f: (item: T) => void): T; findLast(f: (item: T) => void): T; findIndex(f: (item: T) => void): number;
  filter(f: (item: T) => void): T[]; forEach(f: (item: T) => void): void; join(sign?): string;
  map(f: (item: T) => void): Array; flatMap(f: (item: T) => void): Array;
  some(f: (item: T) => void): boolean; every(f: (item: T) => void): boolean;
  sort(f?: (a: T, b: T) => void): T[]; toSorted(f?: (a: T, b: T) => void): T[];
}
interface ReadonlyArray<T> extends Array<T> {}
interface Set<T> { each__: T; values(): Iterable<T>; forEach(f: (item: T) => void): void }
interface ReadonlySet<T> extends Set<T> {}
interface Map<K, V> {
  each__: [K, V];
  get(key): V; keys(): Iterable<K>; values(): Iterable<V>; entries(): Iterable<[K, V]>;
  forEach(f: (value: V, key: K) => void): void;
}
interface ReadonlyMap<K, V> extends Map<K, V> {}
interface WeakMap<K, V> { get(key): V }
interface Record<K, V> { item__: V }
type Readonly<T> = T; type Required<T> = T; type Partial<T> = T; type NonNullable<T> = T;
type Omit<T> = T; type Pick<T> = T;
`});var $o,vT,mm,oL,na,OT,iL,sL,ra,gm=h(()=>{"use strict";Ut();xo();$o=["function_declaration","function_expression","generator_function","generator_function_declaration","arrow_function","method_definiti\
on"],vT=[...$o,"function_signature","method_signature","abstract_method_signature","call_signature","construct_signature","function_type","constructor_type"],mm=["statement_block","for_statement","swi\
tch_body"],oL=[...vT,"class_declaration","interface_declaration","type_alias_declaration"],na=["value"],OT=["globalThis","global","window"],iL=["console","process"],sL=[...OT,"buffer","timers","url","\
util"],ra={identifiers:["identifier","type_identifier","shorthand_property_identifier_pattern"],qualified:["member_expression","nested_identifier","nested_type_identifier"],separator:".",labels:[{kind:"\
export_specifier"}],binders:[...$e({formal_parameters:void 0,required_parameter:"pattern",optional_parameter:"pattern"},{within:vT,spaces:na}),...$e({arrow_function:"parameter",function_expression:"na\
me",catch_clause:"parameter"},{spaces:na}),{kind:"for_in_statement",field:"left",holds:"inBody",spaces:na},{kind:"variable_declaration",within:$o,spaces:na},...$e({lexical_declaration:void 0,function_declaration:"\
name",generator_function_declaration:"name"},{within:mm,spaces:na}),...$e({class_declaration:"name",abstract_class_declaration:"name",enum_declaration:"name",internal_module:"name"},{within:mm}),...$e(
{interface_declaration:"name",type_alias_declaration:"name"},{within:mm,spaces:["type"]}),{kind:"type_parameter",field:"name",within:oL,spaces:["type"]}],patterns:[...$e({variable_declarator:"name",pair_pattern:"\
value",assignment_pattern:"left",object_assignment_pattern:"left"}),...Pn("object_pattern","array_pattern","rest_pattern")],importScopes:$o,spaceOf:(e,t)=>e==="type_identifier"||t==="nested_type_ident\
ifier"?"type":"value",globalOwners:OT,spellings({module:e,path:t}){let n=t.filter((o,i)=>i>0||o!=="default"),r=e.replace(/^node:/,"").replace(/^@\//,"~/");if(/^~?\//.test(r)){let o=r.replace(zr,""),i=r.
startsWith("/")?o.split("/").slice(1):[],s=Ni(i).map(c=>`~/${c.join("/")}`),a=n.length>0?i.map((c,l)=>`/${i.slice(0,l).join("/")}`):[];return[o,...s,...a].map(c=>[c,...n])}return iL.includes(r)?[[We,r,
...n]]:[r,...sL.includes(r)&&n.length>0?[We]:[]].map(o=>[o,...n])},moduleOf:e=>`/${e}`}});function TT(e,t){let n=e.field("body");if(O(n)!=="statement_block")return t.value(n);let r=t.find(n,"return_statement").filter(o=>Re(o,...$o)?.id()===e.id());return ke(r.flatMap(o=>v(o).map(t.value)))}
function Di(e,t){let n=v(e.field("parameters")).filter(c=>M(c,"pattern")!=="this"),r=e.field("return_type"),o=()=>{if(r)return t.type(r);if(Kt(e,"*"))return null;let c=Cl(e,"return",t);return c||(Kt(e,
"async")?z("Promise",mn(TT(e,t))):TT(e,t))},i={op:"function",takes:n.map(c=>t.type(c.field("type"))),returns:o()};if(!O(e).endsWith("signature"))return i;let s=c=>c.text().startsWith("..."),a=n.filter(
c=>O(c)==="required_parameter"&&!s(c));return{...i,arity:[a.length,n.some(s)?bl:n.length]}}function Dl(e,t){return v(e).flatMap(n=>{let r=O(n),o=ia(n.field("name")??n.field("property")??n.field("key")),
i=(s,a)=>[[s,{op:"declaration",of:a,isDeprecated:ym(n)}]];return r==="shorthand_property_identifier"?[[n.text(),t.name(n,"value")]]:r==="index_signature"?i(lt,t.type(n.field("type"))):r==="call_signat\
ure"?i(Mr,Di(n,t)):/field_definition$|^property_signature$|^pair$/.test(r)?i(o,Fl(n,t)):!r.includes("method_")||Kt(n,"set")?[]:o!=="constructor"?i(o,Kt(n,"get")?Di(n,t).returns:Di(n,t)):v(n.field("par\
ameters")).filter(s=>re(s,"accessibility_modifier","readonly")).map(s=>[M(s,"pattern"),Fl(s,t)])})}function aL(e,t){let n=e.field("body"),r=Dl(n,t),o=new Set(v(n).flatMap(c=>/field_definition$/.test(O(
c))&&!c.field("type")?[]:M(c,"name"))),i=t.find(n,"assignment_expression").flatMap(c=>{let l=/^this\.([\w$#]+)$/.exec(M(c,"left"))?.[1];return l&&!o.has(l)&&Re(c,...AT)?.parent()?.id()===n?.id()?[[l,{
op:"declaration",of:t.value(c.field("right")),isDeprecated:!1}]]:[]}),s=v(re(e,"class_heritage")).flatMap(c=>{if(O(c)==="implements_clause")return v(c).map(t.type);let l=O(c)==="extends_clause"?c.field(
"value"):c;return ne(t.value(l),v(c.field("type_arguments")).map(t.type))});return{name:M(e,"name")||M(e.parent(),"name"),parameters:hm(e),members:[...r,...i],bases:s}}function NT(e,t){let n=Re(e,...AT);
if(n&&O(n)==="interface_declaration")return or(ne(t.declared(n)));let[r]=v(n?.field("parameters"));if(M(r,"pattern")==="this")return t.type(r?.field("type"));let o=n?.parent()?.parent();return!o||!Ml.
includes(O(o))?null:Kt(n,"static")?t.declared(o):or(ne(t.declared(o)))}function IT(e,t,n){let r=e?.parent();if(/^variable_declarator$|field_definition$/.test(O(r)))return Gt(n.type(r?.field("type")),t);
let o=r&&O(r)==="return_statement"?Re(r,...$o):r;if(o?.field("return_type"))return Gt(n.type(o.field("return_type")),t);if(O(r)!=="arguments")return null;let i=n.value(r?.parent()?.field("function"));
return Gt(Gt(i,yt(v(r),e)),t)}function PT(e){return O(e)==="parenthesized_expression"||Kt(e,"&&")?v(e).flatMap(PT):Kt(e,"instanceof")?[{name:M(e,"left"),type:e?.field("right")}]:[]}function Mi(e,t){let n=e.
parent();if(!n)return null;switch(O(n)){case"variable_declarator":return Fl(n,t);case"required_parameter":case"optional_parameter":return n.field("type")||n.field("value")?Fl(n,t):Mi(n,t);case"formal_\
parameters":return Cl(n.parent(),"param",t,M(e,"left")||e.text())??IT(n.parent(),Js(n,e),t);case"arrow_function":return IT(n,0,t);case"for_in_statement":{let r=Kt(n,"of")?B(t.value(n.field("right")),pn):
z("string");return Kt(n,"await")?mn(r):r}case"object_pattern":return B(Mi(n,t),ia(e.field("key")??e.field("left")??e));case"array_pattern":return RT(Mi(n,t),Js(n,e));case"rest_pattern":return cL.test(
O(n.parent()))?null:t.type(n.parent()?.field("type"));case"assignment_pattern":case"object_assignment_pattern":case"pair_pattern":return Mi(n,t);default:return null}}function _m(e,t){let[n,r]=/^nested_|^member_/.
test(O(e))?v(e):[];return n?Rn(_m(n,t),r?.text()):e?t.name(e,"type"):null}var Ml,AT,Kt,oa,hm,ia,ym,Fl,cL,RT,ET,zl,CT,zT=h(()=>{"use strict";Ut();Wt();gn();xT();xo();bT();$T();ST();gm();Ml=["class_decl\
aration","abstract_class_declaration","class"],AT=[...$o.filter(e=>e!=="arrow_function"),"public_field_definition","field_definition","class_static_block","interface_declaration"],Kt=(e,t)=>re(e,t)!==
void 0,oa=(e,t)=>t.value(v(e)[0]),hm=e=>v(e.field("type_parameters")).map(t=>M(t,"name")),ia=e=>e?.text().replace(/^(["'])(.*)\1$/,"$2")??"",ym=e=>/(?:\/\*\*|^\s*\*)\s*@deprecated\b|\s@deprecated\b.*\*\//m.
test(pm(e));Fl=(e,t)=>e.field("type")?t.type(e.field("type")):Cl(e,"type",t)??(e.field("value")?t.value(e.field("value")):He);cL=/^(?:object|array)_pattern$/;RT=(e,t)=>Cn(e,n=>[B(n,lt),fn(n,t)]);ET=(e,t)=>qs(
B(Fe(e),zi),{op:"module",segments:[e],others:t}),zl=(e,t)=>t.type(v(e)[0]),CT={scopes:{...ra,binders:[...ra.binders.map(e=>e.kind==="type_parameter"?{...e,within:[...e.within??[],...Ml]}:e),...$e({function_signature:"\
name"},{within:["statement_block"],spaces:["value"]})]},values:{...D("identifier shorthand_property_identifier",(e,t)=>t.name(e,"value")),this:NT,super(e,t){let[n]=v(re(Re(e,...Ml),"class_heritage"));
return ne(t.value(n?.field("value")??n))},member_expression:(e,t)=>B(t.value(e.field("object")),M(e,"property")),subscript_expression(e,t){let[n,r]=[t.value(e.field("object")),e.field("index")];return O(
r)==="number"?RT(n,Number(r?.text())):O(r)==="string"?Cn(n,o=>[B(o,ia(r)),B(o,lt)]):B(n,lt)},call_expression(e,t){let n=v(e.field("arguments"));return M(e,"function")==="Promise.all"&&O(n[0])==="array"?
z("Promise",dn(v(n[0]).map(r=>mn(t.value(r))))):M(e,"function")==="require"&&O(n[0])==="string"?ET(Zs(ia(n[0]??null),t.folder)):tt(t.value(e.field("function")),n.some(r=>O(r)==="spread_element")?void 0:
n.length)},new_expression:(e,t)=>ne(t.value(e.field("constructor")),v(e.field("type_arguments")).map(t.type)),await_expression:(e,t)=>mn(oa(e,t)),...D("parenthesized_expression non_null_expression sat\
isfies_expression",oa),as_expression:(e,t)=>Kt(e,"const")?oa(e,t):t.type(v(e)[1]),type_assertion:(e,t)=>t.type(v(v(e)[0])[0]),assignment_expression:(e,t)=>t.value(e.field("right")),ternary_expression:(e,t)=>ke(
v(e).slice(1).map(t.value)),binary_expression:(e,t)=>Kt(e,"??")||Kt(e,"||")?ke(v(e).map(t.value)):null,...D("arrow_function function_expression generator_function method_definition",Di),class:(e,t)=>t.
declared(e),object:(e,t)=>Dr({members:Dl(e,t)}),array:(e,t)=>z("Array",ke(v(e).map(n=>O(n)==="spread_element"?B(oa(n,t),pn):t.value(n)))),...D("string template_string",()=>z("string")),number:()=>z("n\
umber"),regex:()=>z("RegExp"),...D("true false",()=>z("boolean")),...D("null undefined",()=>He)},types:{...D("type_annotation parenthesized_type constraint optional_type",zl),...D("type_identifier nes\
ted_type_identifier",(e,t)=>ne(_m(e,t))),generic_type(e,t){let n=v(e.field("type_arguments")).map(t.type),[r,[o=null]]=[M(e,"name"),n];return r==="ReturnType"||r==="Awaited"?r==="Awaited"?mn(o):tt(o):
ne(_m(e.field("name"),t),n)},predefined_type(e){let t=e.text();return/^(?:void|never)$/.test(t)?He:/^(?:any|unknown)$/.test(t)?null:z(t)},...D("literal_type type_query",oa),this_type:NT,readonly_type(e,t){
let[n]=v(e);return n&&O(n)==="array_type"?z("ReadonlyArray",zl(n,t)):t.type(n)},array_type:(e,t)=>z("Array",zl(e,t)),tuple_type:(e,t)=>dn(v(e).map(n=>t.type(n.field("type")??n))),union_type:(e,t)=>ke(
v(e).map(t.type)),intersection_type:(e,t)=>Dr({members:[],bases:v(e).map(t.type)}),object_type:(e,t)=>Dr({members:Dl(e,t)}),function_type:Di,lookup_type:(e,t)=>B(zl(e,t),/\[["'](.*)["']\]$/.exec(e.text())?.[1]??
lt)},declarations:{...D("lexical_declaration variable_declaration required_parameter optional_parameter formal_parameters arrow_function for_in_statement",({name:e},t)=>Mi(e,t)),...D("function_declara\
tion generator_function_declaration function_expression function_signature",({binder:e},t)=>Di(e,t)),...D("class_declaration abstract_class_declaration interface_declaration enum_declaration internal_\
module",({binder:e},t)=>t.declared(e)),type_alias_declaration:({binder:e,name:t},n)=>({op:"alias",name:t.text(),parameters:hm(e),of:n.type(e.field("value"))}),type_parameter:({binder:e,name:t},n)=>It(
e.parent()?.parent()?.field("parameters")?"":t.text(),n.type(e.field("constraint")))},stated:({name:e},t)=>e.parent()?.field("type")?Mi(e,t):void 0,assignment:"assignment_expression",guards:D("if_stat\
ement ternary_expression",e=>M(e,"condition").includes("instanceof")?PT(e.field("condition")).map(t=>({...t,region:e.field("consequence")})):[]),shapes:{...D(Ml.join(" "),(e,t)=>e.field("body")?aL(e,t):
void 0),interface_declaration:(e,t)=>({name:M(e,"name"),parameters:hm(e),members:Dl(e.field("body"),t),bases:v(re(e,"extends_type_clause")).map(t.type)}),enum_declaration:(e,t)=>({name:M(e,"name"),members:v(
e.field("body")).map(n=>[ia(n.field("name")??n),{op:"declaration",of:ne(t.declared(e)),isDeprecated:ym(n)}])}),internal_module:(e,t)=>({name:M(e,"name"),members:t.namesIn(e.field("body"))})},heading:_T,
imported({local:e,module:t,path:n},r){let o=t.replace(/^node:/,"");return n.length>0?n.reduce(B,Fe(o)):/\*\s*as\s+([\w$]+)/.exec(r.text())?.[1]===e?Fe(o):ET(o,[[o,e]])},naming:{member_expression:"prop\
erty",method_definition:"name"},isDeprecated:ym,promises:["Promise","PromiseLike"],errors:["Error","Result"],prelude:kT,layout:wT,sample:(e,t,n)=>`const ${t} = new ${n}();

${e}
`}});var Fi,xm=h(()=>{"use strict";CO();HO();oT();hT();zT();Fi={go:RO,java:WO,python:rT,rust:gT,typescript:CT}});async function km(e){for(;;)try{return e()}catch(t){if(!(t instanceof Ll))throw t;await t.loading}}function ko(e){let t=new Map,n=J(r=>e(r).then(o=>t.set(r,[o])));return r=>{let o=t.get(r);if(!o)throw new Ll(
n(r));return o[0]}}function DT(e){let t=ko(()=>e.paths()),n=()=>t(void 0),r=R(()=>N(n(),g=>$m.posix.basename(g))),o=R(()=>N(n(),$m.posix.dirname)),i=g=>o().get(g)??[],s=J(g=>e.read(g)),a=J(async g=>{let _=await s(
g),y=_&&Ar(_);return y&&"source"in y?y.source:""}),c=ko(g=>Promise.all(g.map(a))),l=J(g=>ko(async _=>g(await a(_)))),[u,p]=[new Map,new Map],d=(g,_,y)=>{let w=b=>b.endsWith(_)&&(g==="."||b.startsWith(
`${g}/`));return wm(u,[g,_,y],()=>(y?n():i(g)).filter(w))},f=new Map,m=g=>wm(f,g,async()=>{if(g.length===0)return bm((await e.paths()).join("\0"));if(g.length===1)return bm(await s(g[0])??"");let _=await km(
()=>d(...g));return bm(String([_,await Promise.all(_.map(y=>m([y])))]))});return{text:a,digestOf:m,watched(g){let _=y=>(g([]),y);return{has:y=>_(Se(n(),y)),named:y=>_(r().get(y)??[]),inFolder:y=>_(i(y)),
search(y,w,b,x=!1){return g([y,w,x]),wm(p,[y,w,x,b],()=>{let $=d(y,w,x),[T,P]=[c($),new RegExp(b,"m")];return $.filter((q,Y)=>P.test(T[Y]??""))})},parsed(y,w){return g([y]),l(w)(y)}}}}}function wm(e,t,n){
let r=t.join("\0"),o=e.get(r)??n();return e.set(r,o),o}var MT,$m,Ll,bm,FT=h(()=>{"use strict";MT=require("node:crypto"),$m=require("node:path");ie();ce();ee();Ds();Ll=class{loading;constructor(t){this.
loading=t}};bm=e=>(0,MT.createHash)("sha1").update(e).digest("base64")});function So(e,t){let n=[];for(let r of e??[]){let o=t(r);if(!o)return;n.push(...o)}return e&&n}function jT(e,t,n){let r=LT.get(e);if(!r){r=new Map;for(let[p,d]of e)r.set(p,[...r.get(p)??[],d]);LT.set(
e,r)}let o=r.get(t)??[],i=p=>/^(?:declared|alias|module)$/.test(Sm(p)?.op??""),s=p=>{let d=Sm(p);return d?.op==="function"?d.arity:void 0},a=o.filter(p=>Sm(p)?.op==="function"),c=o.filter(p=>!i(p)&&!a.
includes(p)),l=a.filter(s);return typeof n=="number"&&l.length>0?l.filter(p=>{let[d=0,f=0]=s(p)??[];return d<=n&&n<=f}):(n==="type"?[o.filter(i)]:n==="value"?[c,l,a]:[l,a,c]).find(p=>p.length>0)??o}var Sm,
LT,ZT=h(()=>{"use strict";Sm=e=>e?.op==="declaration"?e.of:e,LT=new WeakMap});function jl(e){let t=e.flatMap(n=>n??[]);return t.length>0?{meanings:So(t,({meanings:n})=>n)}:void 0}function vm(e,t,n,r){let o=new Map(e.parameters);for(let[i,s]of t.entries())o.set(s,n[i]??(()=>{}));
return r&&o.set(Wf,()=>[{...r,isDeprecated:!1}]),{unit:e.unit,parameters:o}}var lL,uL,pL,Om,Zl,dL,Tm=h(()=>{"use strict";Ut();Wt();ZT();lL=2e4,uL=300,pL=100,Om=Symbol("exhausted"),Zl=class{#n;#t=new Set;#s=0;#e=0;constructor(t){
this.#n=t}resolve(t,n,r="value"){if(this.#s++>lL||this.#e++>uL)throw Om;let o=this.#i(t,n,r);return this.#e--,o}#i(t,n,r){let{unit:o}=n,i=(s,a,c)=>So(this.resolve(s,n,a),c);switch(t?.op){case void 0:return;case"\
name":return n.parameters?.has(t.name)&&r==="type"?[{kind:"typeParameter",name:t.name,bound:null,context:n}]:this.#a(t.name,o,r);case"module":return[{kind:"path",segments:t.segments,others:t.others??[],
from:o.path}];case"declared":{let s=o.summary.shapes[t.offset];return s&&[{kind:"type",type:{name:s.name,shape:s,context:{unit:o}}}]}case"alias":return[{kind:"type",type:{name:t.name,alias:t,context:n}}];case"\
typeParameter":return[{kind:"typeParameter",name:t.name,bound:t.bound,context:n}];case"instance":{let s=t.args.map(a=>()=>this.resolve(a,n));return i(t.of,"type",a=>this.#r(a,s,n))}case"record":return[
{kind:"value",type:{name:"",shape:t.shape,context:n},args:[]}];case"function":return[{kind:"function",term:t,context:n}];case"member":return i(t.of,t.isPath||r==="type"?"type":"value",s=>{let a=this.#c(
s,t.name,r);return a?a.meanings:s.kind==="path"?[dL(s,t.name)]:void 0});case"call":return i(t.of,t.count??"call",s=>this.resultOf(s,n));case"argument":return i(t.of,"value",s=>s.kind==="value"?s.args[t.
index]?.():void 0);case"parameter":return i(t.of,"call",s=>So(this.functionsOf(s),a=>a.kind==="function"?this.resolve(a.term.takes[t.index]??null,a.context):void 0));case"either":return So(t.terms,s=>this.
resolve(s,n,r));case"first":{let s;for(let a of t.terms)if(s=this.resolve(a,n,r),s?.every(({kind:c})=>c!=="path"))break;return s}case"let":return i(t.of,"value",s=>this.resolve(t.body,{...n,it:s},r));case"\
it":return n.it&&[n.it];case"declaration":{let{of:s,isDeprecated:a}=t,c=i(s,r,l=>[{...l,isDeprecated:a||l.kind!=="value"&&l.isDeprecated}]);return c?.length||!a?c:[{kind:"value",type:{name:""},args:[],
isDeprecated:a}]}}}functionsOf(t){return t.kind==="value"?this.#c(t,Mr,"call")?.meanings:[t]}resultOf(t,n){return So(this.functionsOf(t),r=>{if(r.kind==="function")return this.resolve(r.term.returns,r.
context);if(r.kind!=="path")return this.#r(r,[],n);let o=this.#n.typing.constructed?.(r.segments),i=r.others.flatMap(s=>[this.#n.typing.constructed?.(s)??[]]);return o&&this.#r({...r,segments:o,others:i},
[],n)})}#r(t,n,r){if(t.kind==="typeParameter")return(t.context.parameters?.get(t.name)??r.parameters?.get(t.name))?.()??this.resolve(t.bound,{unit:t.context.unit});let o=t.kind==="path"?this.#o(t):t.kind===
"type"?t.type:void 0;return o?!o.alias||!o.context?[{kind:"value",type:o,args:n}]:this.resolve(o.alias.of,vm(o.context,o.alias.parameters,n))?.map(s=>({...s,aliases:[...s.aliases??[],o]}))??[{kind:"va\
lue",type:o,args:[]}]:void 0}#o({segments:t,others:n}){let r=t.at(-1)??"",o=this.#n.prelude(),[i]=this.#l(o.summary.names,r,{unit:o},"type")?.meanings??[];return{...i?.kind==="type"&&i.type,name:r,spellings:[
t,...n]}}#a(t,n,r){let{typing:o,files:i,unitAt:s}=this.#n,{path:a,summary:c,isPrelude:l}=n,u=()=>(a?o.layout.neighbours?.(t,a,i)??[]:[]).filter(m=>m!==a).map(s).filter(m=>m.summary.package===c.package),
p=this.#d(`${a} ${l} ${t}`,()=>this.#l(c.names,t,{unit:n},r))??jl(u().map(m=>this.#l(m.summary.names,t,{unit:m},r)))??this.#p(c.wildcards,t,n,r);if(p)return p.meanings;let f=[...c.wildcards.flatMap(m=>this.
resolve(m,{unit:n},"type")??[]).flatMap(m=>m.kind==="path"?[m.segments,...m.others]:[]),...o.implicit?[o.implicit]:[]];return[{kind:"path",segments:o.hasRoots?[t]:[We,t],others:f.map(m=>[...m,t]),from:a}]}#c(t,n,r){
if(t.kind==="path")return this.#u(t,n,r);let o=t.kind==="value"?[t]:t.kind==="function"?[]:this.#r(t,[],{unit:this.#n.prelude()});return jl((o??[]).map(i=>i.kind==="value"?this.memberOf(i,n,r):void 0))}#u({
segments:t,from:n},r,o){let{typing:i,files:s,unitAt:a}=this.#n,c=i.layout.declaring(r,t,n,s);return jl(c.map(a).map(l=>{let{exports:u,names:p,forwards:d=[],wildcards:f}=l.summary,m=i.passesImportsOn?f:
d;return this.#d(`export ${l.path} ${r}`,()=>this.#l(u??p,r,{unit:l},o)??this.#p(m,r,l,o))}))}#p(t,n,r,o){for(let i of t){let s=jl((this.resolve(i,{unit:r},"type")??[]).map(a=>this.#c(a,n,o)));if(s)return s}}#l(t,n,r,o){
let i=jT(t,n,o);return i.length>0?{meanings:So(i,s=>this.resolve(s,r,o))}:void 0}#d(t,n){if(this.#t.has(t))return;this.#t.add(t);let r=n();return this.#t.delete(t),r}memberOf(t,n,r){let o=(s,a)=>{for(let{
shape:c,context:l}of this.#f(s,a)){let u=this.#l(c.members,n,l,r);if(u)return u}};for(let s of this.ancestorsOf(t)){let a=o(s.value,s.relation==="base"?t:s.value);if(a)return{...a,owner:s}}let i=this.#o(
{kind:"path",segments:["Anything"],others:[],from:""});return o({kind:"value",type:i,args:[]},t)}*ancestorsOf(t){let n=[{value:t,relation:"base"}];for(let r of n){yield r;for(let{shape:o,context:i}of this.#f(
r.value,t)){let{bases:s=[],embeds:a=[],underlying:c=null}=o,l={base:s,embedded:a,underlying:[c]};for(let u of["base","embedded","underlying"]){let p=r.relation==="base"||u==="underlying"?u:r.relation;
for(let d of l[u]){let[f,m]=this.resolve(d,i)??[],g=_=>!_.type.shape||!n.some(y=>y.value.type.shape===_.type.shape);f?.kind==="value"&&!m&&n.length<pL&&g(f)&&n.push({value:f,relation:p,heir:r})}}}}}*#f({
type:t,args:n},r){let{typing:o,files:i,unitAt:s}=this.#n,{shape:a,context:c}=t;if(!a||!c||(yield{shape:a,context:a.name?vm(c,a.parameters??[],n,r):c},!o.extensions||!a.name))return;let{unit:l}=c,u=l.path?
o.layout.extending?.(a.name,l.path,i)??[]:[];for(let p of[l,...u.filter(d=>d!==l.path).map(s)])for(let d of p.summary.extensions){if(d.name!==a.name)continue;let[f]=this.resolve(d.of,{unit:p})??[];f?.
kind==="value"&&f.type.shape===a&&(yield{shape:d,context:vm({unit:p},d.parameters??[],n,r)})}}};dL=({segments:e,others:t,from:n},r)=>({kind:"path",segments:[...e,r],others:t.map(o=>[...o,r]),from:n})});var Nm,Im,Bl,vo,BT=h(()=>{"use strict";Ut();Wt();Tm();Nm=e=>e.split(/::|[./#]/).filter(t=>t&&t!==We),Im=(e,t)=>t.length<=e.length&&t.every((n,r)=>n===e[e.length-t.length+r]),Bl=class{#n;#t;#s;#e;constructor(t,n,r){
this.#n=t,this.#t=n,this.#s=r,this.#e=new Zl(r)}passes({types:t,qualities:n}){let r=o=>{for(let i of this.#i(o))if(t.some(s=>this.#o(i,s)))return!0;return!1};return(t.length===0||vo(this.#e.resolve(this.#n.
term,{unit:this.#t}),r))&&n.every(o=>this.#c(o))}canTell({types:t}){return t.length>0?this.types()!==void 0:vo(this.#a(),({kind:n})=>n!=="path")}types(){let n=(this.#e.resolve(this.#n.term,{unit:this.#t})??
[]).map(r=>[...this.#i(r)].filter(({name:o})=>o).map(o=>({...this.#r(o),isBase:r.kind==="value"&&o!==r.type&&!r.aliases?.includes(o)})));return n.length>0&&n.every(r=>r.length>0)?n:void 0}*#i(t){if(t.
kind!=="value")return yield*t.aliases??[];let n=!1;for(let{value:s,relation:a}of this.#e.ancestorsOf(t))a==="base"&&(yield*[s.type,...s.aliases??[]]),n||=a==="embedded";let{member:r}=this.#n;if(!n||!r)
return;let o=[...this.#e.ancestorsOf(t)].filter(({value:s})=>!s.type.shape),i=this.#e.memberOf(t,r,"call")?.owner??(o.length===1?o[0]:void 0);for(;i?.relation==="embedded";i=i.heir)yield i.value.type}#r({
name:t,spellings:n,context:r,shape:o}){if(n||!r)return{name:t,spellings:(n??[]).map(d=>d.flatMap(Nm))};let{path:i,summary:s,isPrelude:a}=r.unit,{typing:c,files:l}=this.#s,u=[...s.package?[s.package]:[],
...i?c.layout.modulesOf(i,l):[]],p=[...o?.owners??[],t];return{name:t,spellings:u.length>0?u.map(d=>[...Nm(d),...p]):[p],path:a?void 0:i}}#o(t,n){let r=Nm(n.replace(/^[*&]+/,""));if(r.length===1&&t.name===
r[0])return!0;if(!t.spellings&&t.name!==r.at(-1))return!1;let{spellings:o}=this.#r(t);return o.some(s=>Im(s,r)||!this.#t.path&&Im(r,s))?!0:o.flatMap(s=>s.map((a,c)=>s.slice(0,c))).filter(s=>t.shape&&!t.
spellings&&Im(s,r.slice(0,-1))).flatMap(s=>[Fe(...s),Fe(`/${s.join("/")}`)]).some(s=>vo(this.#e.resolve(Rn(s,t.name),t.context??{unit:this.#t},"type"),a=>a.kind==="type"&&a.type.shape===t.shape))}#a(){
let{term:t,count:n}=this.#n,r={unit:this.#t};return t?.op==="call"?this.#e.resolve(t.of,r,t.count??"call"):t?.op==="instance"?this.#e.resolve(t.of,r,"type"):this.#e.resolve(t,r,n)}#c(t){let[n,r]=[this.#e,
{unit:this.#t}];if(t==="deprecated")return vo(this.#a(),({isDeprecated:c})=>c===!0);let{promises:o,errors:i}=this.#s.typing,s=c=>c.kind==="value"&&o.includes(c.type.name),a=c=>c.kind!=="value"?!1:s(c)?
n.memberOf(c,Gf,"value")?.meanings?.some(a)??!1:c.type.name==="tuple"?c.args.at(-1)?.()?.some(a)??!1:[...this.#i(c)].some(({name:l})=>i.includes(l));return vo(this.#a(),c=>vo(n.functionsOf(c),l=>{if(l.
kind!=="function")return!1;let u=n.resultOf(l,r);return t==="async"?vo(u,s):l.term.throws===!0||(u?.some(a)??!1)}))}},vo=(e,t)=>e!==void 0&&e.length>0&&e.every(t)});function sa(e,t,n,r){let o=n.map(({node:p})=>p.range()),i=`^(?:${[...t].map(p=>p.replace(/[^\p{L}\d_]/gu,"\\$&")).join("|")})$`,s=se(e,{rule:{regex:i}}).flatMap(p=>{let[d,f]=[Dn(p),p.parent()];return o.
some(_=>_.start.index<=d&&d<_.end.index)||!f||!r.identifiers.includes(Lr(p))?[]:r.qualified.includes(Lr(f))&&Dn(f)<d||Em(p,f,r.labels)?[]:{node:p,parent:f,name:p.text(),declares:Pm(p,e,r)}}),a=Am(e,n,
r,p=>t.has(p)),c=N([...a,...s.flatMap(({declares:p})=>p??[])],({name:p})=>p),l=(p,d,f)=>Ul(d,(c.get(p)??[]).filter(({spaces:m})=>!f||!m||m.includes(f)),r);return{mentions:s.map(({node:p,parent:d,name:f,
declares:m})=>{let{chain:g,members:_}=mL(p,r),y=r.spaceOf?.(Lr(p),Lr(d),_.length>0);return{name:f,chain:g,members:_,declares:m,bindings:m?[m]:l(f,p,y)}}),at:l}}function Am(e,t,n,r=()=>!0){return t.flatMap(
({node:o,imports:i})=>i.filter(({local:s})=>r(s)).map(s=>{let a=Vl(o,n.importScopes)??e;return{name:s.local,node:o,scope:a,from:Dn(a),to:jr(a),imported:s}}))}function Vl(e,t){return t.length>0?e.ancestors().
find(n=>t.includes(Lr(n))):void 0}function Em(e,t,n){let r=Lr(t),o=i=>t.fieldChildren(i).some(s=>s.id()===e.id());return n.find(({kind:i,field:s,except:a})=>i===r&&(!s||o(s))&&!(a&&o(a)))}function Pm(e,t,n){
for(let r=e,o=r.parent();o;r=o,o=r.parent()){let i=Em(r,o,n.binders);if(i)return fL(e.text(),o,i,t);if(!Em(r,o,n.patterns))break}}function fL(e,t,n,r){let{within:o,spaces:i}=n,s=o?Vl(t,o)??r:t,a=s===r?
void 0:n.holds,c=a==="inBody"?s.field("body"):s;return c?{name:e,node:t,scope:s,from:a==="afterwards"?jr(t):Dn(c),to:jr(c),spaces:i}:{name:e,node:t,scope:s,from:0,to:0,spaces:i}}function mL(e,{qualified:t}){
let n=[e],r=[];for(let o=e,i=o.parent();i&&t.includes(Lr(i));o=i,i=o.parent()){let s=i.field("name")??i.children().at(-1);if(!s||Dn(s)<jr(o))break;r.push(s.text());let a=jr(s)===jr(i);if(n.push(a?i:s),
!a)break}return{chain:n,members:r}}function Ul(e,t,{closed:n,branches:r=[]}){let o=Dn(e),i=({node:f})=>{let m=f.field("body");return(m?Dn(m):jr(f))<=o},s=f=>n?.kinds.includes(Lr(f.scope))?!i(f)||Vl(e,
n.to)?.id()!==f.scope.id():!1,a=t.filter(f=>f.from<=o&&o<f.to&&!s(f));if(a.length<2)return a;let c=({scope:f})=>jr(f)-Dn(f),l=Math.min(...a.map(c)),u=a.filter(f=>c(f)===l).sort((f,m)=>Dn(f.node)-Dn(m.
node)),p=u.some(i)?u.filter(i):u,d=p.findLastIndex(({imported:f,node:m})=>!f&&!Vl(m,r));return p.slice(Math.max(d,0))}var Lr,Dn,jr,Gl=h(()=>{"use strict";we();ce();Lr=e=>String(e.kind()),Dn=e=>e.range().
start.index,jr=e=>e.range().end.index});function gL(e,t){let n=`${e.name} ${t}`;return Rm.has(n)||Rm.set(n,Xc(e,{rule:{kind:t}})===void 0),Rm.get(n)===!0}function Cm(e,t){let n=r=>r.split(", ").filter(o=>gL(e,o)).join(", ")||r;return JSON.parse(
JSON.stringify(t,(r,o)=>r==="kind"&&o.includes(",")?n(o):o))}var Rm,VT=h(()=>{"use strict";we();Rm=new Map});var UT,GT=h(()=>{"use strict";zn();En();js();UT={statements:"import_declaration",read:e=>(De(e,"import_spec_list")??e).children().flatMap(t=>{let n=ze(t,"path")?.slice(1,-1);if(!n)return[];let r=ze(t,
"name")??Cr.nameOf({module:n});return[{local:r==="."?"*":r,module:n,path:[]}]})}});function zm(e,t){let n=e.findIndex(o=>/^[A-Z]/.test(o)),r=n>0?n:e.length-(t==="*"?0:1);return t&&r>0?[{local:t,module:e.slice(0,r).join("."),path:e.slice(r)}]:[]}var WT,Mm=h(()=>{"use strict";zn();En();
WT={statements:"import_declaration",read(e){let n=(De(e,"scoped_identifier")??De(e,"identifier"))?.text().split(/\s*\.\s*/)??[],r=De(e,"asterisk")?"*":n.at(-1);return zm(n,r)}}});var HT,KT=h(()=>{"use strict";Mm();HT={statements:{kind:"import_header"},read(e){let[,t="",n,r]=/^import\s+(\w+(?:\.\w+)*)(?:\.(\*)|\s+as\s+(\w+))?/.exec(e.text())??[],o=t.split(".");return zm(o,n??r??
o.at(-1))}}});var qT,JT=h(()=>{"use strict";qT={statements:{kind:"namespace_use_declaration"},read(e){let[,t="",n=""]=/^use\s+(?:(?:function|const)\s+)?(?:([^{]*)\{)?([^};]*)/.exec(e.text())??[];return n.split(",").
flatMap(r=>{let[o="",i]=r.trim().split(/\s+as\s+/),[,s,a]=/^\\?([\w\\]+)\\(\w+)$/.exec(t+o)??[];return s&&a?{local:i??a,module:s,path:[a]}:[]})}}});function hL(e,t){let[n="",...r]=e.split(".");return t?{local:t,module:n,path:r}:{local:n,module:n,path:[]}}function XT(e,t,n,r){let o=e.replace(/^\.+/,"");if(o===e){let[a="",...c]=e.split(".");return{
local:n,module:a,path:[...c,...t]}}let i="../".repeat(e.length-o.length-1),s=Dm.posix.resolve(r,i,o.replaceAll(".","/"));return o?{local:n,module:s,path:t}:{local:n,module:Dm.posix.join(s,...t),path:[]}}
var Dm,QT,YT,eN=h(()=>{"use strict";Dm=require("node:path");zn();En();QT="future_import_statement";YT={statements:{any:["import_statement","import_from_statement",QT].map(e=>({kind:e}))},read(e,t){let n=e.
kind()===QT?"__future__":ze(e,"module_name");return n&&De(e,"wildcard_import")?[XT(n,[],"*",t)]:e.fieldChildren("name").map(r=>{let o=ze(r,"name")??r.text(),i=ze(r,"alias");return n?XT(n,[o],i??o,t):hL(
o,i)})}}});function tN([e,...t],n){return e?t.at(-1)==="*"?[{local:"*",module:e,path:t.slice(0,-1)}]:[{local:n??t.at(-1)??e,module:e,path:t}]:[]}function Lm(e,t){if(!e)return[];let n=e.kind();return n==="use_lis\
t"?e.children().flatMap(r=>Lm(r,t)):n==="scoped_use_list"?Lm(e.field("list"),Fm(t,ze(e,"path"))):n==="use_as_clause"?tN(Fm(t,ze(e,"path")),ze(e,"alias")):yL.has(n)?tN(Fm(t,e.text())):[]}var yL,Fm,nN,rN=h(
()=>{"use strict";zn();En();yL=new Set(["identifier","scoped_identifier","self","super","crate","use_wildcard"]),Fm=(e,t="")=>t==="self"&&e.length>0?e:[...e,...t.split(/\s*::\s*/).filter(Boolean)];nN=
{statements:{kind:"use_declaration"},read:e=>Lm(e.field("argument"),[])}});var ir,aa=h(()=>{"use strict";GT();Mm();KT();JT();eN();rN();xo();ir={go:UT,java:WT,kotlin:HT,php:qT,python:YT,rust:nN,typescript:yv}});function Zr(e,t,n){let{statements:r,read:o}=n,i=Zm.posix.dirname(`/${t}`),s=(jm?.root===e?jm.nodes:void 0)??(typeof r=="string"?e.children().filter(a=>a.kind()===r):se(e,{rule:r}));return jm={root:e,nodes:s},
Wl.size>_L&&Wl.clear(),s.map(a=>{let c=`${i}\0${Zm.posix.extname(t)}\0${a.text()}`,l=Wl.get(c)??o(a,i);return Wl.set(c,l),{node:a,imports:l}})}function xL(e,t){let n=en(t),r=n&&ir[Q(n).id];return(r?Zr(
e,t,r):[]).map(({node:o,imports:i})=>({node:o,imports:i.filter(({local:s})=>s!=="*")}))}var Zm,Wl,_L,jm,oN,ca=h(()=>{"use strict";Zm=require("node:path");we();aa();zn();ge();Wl=new Map,_L=2e4;oN=(e,t)=>xL(
e,t).flatMap(({imports:n})=>n)});function iN(e,t){let n=[];for(let s of t){let a=s.field("body"),c=a&&U(a);a&&c&&c.start>=(n.at(-1)?.end??0)&&n.push({...c,node:a})}let r=({start:s})=>n[dt(n,({end:a})=>a>s)],o=[],i=[e];for(let s=i.pop();s;s=
i.pop()){let a=U(s),c=r(a);if(!c||c.start>=a.end)o.push(s);else if(!oe(c,a))for(let l of s.namedChildren().reverse())i.push(l)}return{outside:o,bodyAround(s){let a=U(s),c=r(a);return c&&oe(c,a)?c.node:
void 0}}}var sN=h(()=>{"use strict";Je();_r()});function Vm(e,t,n,r){let{scopes:o}=r,i=(E,...A)=>E&&A.length>0?se(Oo(E),{rule:Cm(t,Bm(A))}):[],s=ir[Q(t).id],a=s?Zr(e,n,s):[],c=a.map(({node:E})=>U(E)),l=N(Am(e,a,o),({name:E})=>E),u=R(()=>iN(e,i(e,...vi(
Q(t))?.nodes.functions??[]))),p=new Map,d=J(E=>{let A=Bm([...o.binders,...o.patterns].map(({kind:xe})=>xe)),C=Cm(t,{...Bm(o.identifiers),inside:A}),de=(E?[E]:u().outside).flatMap(xe=>xe.isLeaf()?o.identifiers.
includes(O(xe))?xe:[]:se(xe,{rule:C})),Te=N(de,xe=>xe.text()),ae=J(xe=>(Te.get(xe)??[]).flatMap(W=>{let be=Pm(W,e,o),me=be&&U(W);return!be||!me||c.some(qe=>oe(qe,me))?[]:(p.set(be,W),be)}));return{names:[
...Te.keys()],named:ae}}),f=(E,A)=>[...l.get(A)??[],...d(void 0).named(A),...E?d(E).named(A):[]],m=(E,A)=>f(u().bodyAround(A),E),g=J(E=>N([...new Set([...l.keys(),...d(E).names])].flatMap(A=>f(E,A)),({
scope:A})=>A.id())),_=R(()=>N(i(e,...r.assignment?[r.assignment]:[]),E=>E.field("left")?.text())),y=R(()=>N(i(e,...Object.keys(r.guards??{})).flatMap(E=>r.guards?.[O(E)]?.(E,K)??[]),({name:E})=>E)),w=new Set,
[b,x]=[0,0],$=E=>{if(b===0&&(x=0),b>wL)return null;b++;let A=E();return b--,A},T=E=>A=>A?$(()=>E[O(A)]?.(A,K)??null):null,P=E=>{let A=p.get(E);return A&&r.stated?.({binder:E.node,name:A},K)},q=(E,A)=>{
let{node:C,imported:de,scope:Te}=E;if(de)return r.imported(de,C,K);let ae=p.get(E)??C,W=(r.runsInOrder?f(u().bodyAround(Te.field("body")??Te),E.name).filter(qe=>qe.scope.id()===Te.id()):[E]).map(P).find(
qe=>qe!==void 0),be=()=>(_().get(E.name)??[]).filter(qe=>Ul(qe,m(E.name,qe),o).includes(E)).map(qe=>K.value(qe.field("right")));return{op:"declaration",of:W!==void 0?W:ke([r.declarations[O(C)]?.({binder:C,
name:ae,use:A},K)??null,...be()]),isDeprecated:r.isDeprecated(C)}},Y=(E,A)=>$(()=>{if(!E.imported&&x++>bL)return null;w.add(E);let C=q(E,A);return w.delete(E),C}),K={folder:aN.posix.dirname(`/${n}`),value:T(
r.values),type:T(r.types),bound(E,A,C){let de=m(E,Oo(A)).filter(({spaces:me})=>!C||!me||me.includes(C)),Te=({scope:me,imported:qe})=>!qe&&me.id()===e.id(),ae=Ul(Oo(A),de.filter(me=>Te(me)||!w.has(me)),
o);if(ae.length===0)return;let xe=(me,qe)=>!!me&&oe(U(Oo(me)),U(Oo(qe))),W=y().get(E)?.findLast(({region:me})=>xe(me,A)&&!ae.some(({node:qe})=>xe(me,qe)));if(W)return{op:"declaration",of:ne(K.value(W.
type)),isDeprecated:!1};let be=r.runsInOrder&&de.filter(Te).length>1&&!ae.some(me=>w.has(me));return ae.every(Te)&&!be?St(E):ke(ae.map(me=>Y(me,A)))},name(E,A){let C=E.text(),de=K.bound(C,E,A);return de===
void 0?St(C):de},declared:E=>({op:"declared",offset:U(Oo(E)).start}),namesIn:E=>((E&&g(u().bodyAround(Oo(E))).get(E.id()))??[]).filter(({name:A,imported:C})=>A!=="*"&&(!C||r.passesImportsOn)).map(A=>[
A.name,Y(A)]),find:i,wildcards:()=>(l.get("*")??[]).map(E=>Y(E)),declaredBy(E){let A=m(E.text(),E).find(C=>p.get(C)?.id()===E.id());return A&&Y(A)}};return K}var aN,bL,wL,Oo,Bm,cN=h(()=>{"use strict";
aN=require("node:path");we();Gl();VT();ca();ce();aa();zn();ge();Bs();Wt();gn();ee();Je();sN();bL=60,wL=200,Oo=e=>e,Bm=e=>({kind:[...new Set(e)].join(", ")})});function Hl(e,t,n){let r={names:[],wildcards:[],shapes:{},extensions:[]};for(let{root:o,dialect:i}of e){let s=Vm(o,i,t,n),{shapes:a,extensions:c={}}=n;Object.assign(r,n.heading?.(o,s)),r.names=r.names.
concat(s.namesIn(o)),r.wildcards.push(...s.wildcards());let l=[];for(let u of s.find(o,...Object.keys(a))){let[p,d]=[a[O(u)]?.(u,s),U(u)];p&&(l=l.filter(f=>oe(f,d)),r.shapes[d.start]={...p,owners:l.map(
({name:f})=>f)},l.push({...d,name:p.name}))}for(let u of s.find(o,...Object.keys(c))){let p=c[O(u)]?.(u,s);p&&r.extensions.push(p)}}return r}function Um(e,t,n,r){let o=e.map(({root:i,dialect:s})=>({span:U(
i),descent:Tn(i),read:Vm(i,s,t,r)}));return n.map(i=>{let s=o.find(g=>oe(g.span,i)),c=s?.descent(i.start).filter(g=>oe(i,U(g))&&g.isNamed())?.findLast(g=>U(g).end===i.end);if(!s||!c)return{term:null};
let{read:l}=s,u=l.declaredBy(c);if(u!==void 0)return{term:u};let p=$L(c,r)??c,d=O(p)in r.values?l.value(p):l.type(p),f=p.parent(),m=f&&U(f).start===U(p).start?l.value(f):null;return{term:d,member:m?.op===
"member"?m.name:void 0,count:m?.op==="call"?m.count:void 0}})}function $L(e,{naming:t}){let n=e.parent(),r=t[O(n)];return n&&r&&n.field(r)?.id()===e.id()?n:void 0}var lN=h(()=>{"use strict";gn();po();
Je();cN()});var mN={};ut(mN,{askAlone:()=>TL,openTypes:()=>SL});function Kl({id:e,title:t}){let n=Fi[e];if(!n)throw new Error(`${t} has no table of types.`);return n}function dN(e){let[t,[n]]=[Kl(e),e.dialects];return Hl(
[{dialect:n,root:Ye(n,t.prelude)}],"",t)}function fN(e,t,n,r){let o=new Map(e.map((i,s)=>[uN(i),t[s]]));return(i,s)=>{try{return s(new Bl(o.get(uN(i))??{term:null},n(),r))}catch(a){if(a===Om)return;throw a}}}
function SL(e,t){let n=DT(e),r=async(l,u,p)=>{let{kept:d,keep:f}=t("declarations",l,u),[m]=d??JSON.parse(f(await p()));return m},o=ko(async l=>({path:"",summary:await r("",[l.id],async()=>dN(l)),isPrelude:!0})),
i=({path:l,source:u,language:p},d,f)=>r(l,[p.id,An(u),d],async()=>{await Zt();let m=(await Yc(l,u)).filter(({dialect:g})=>Q(g)===p);return f(fi(u)&&m.some(({root:g})=>mi(g))?[]:m,Kl(p))}),s=async l=>({
path:l.path,summary:await i(l,"summary",(u,p)=>Hl(u,l.path,p))}),a=J(l=>ko(async u=>s({path:u,source:await n.text(u),language:l}))),c=async l=>An(await Promise.all(l.map(n.digestOf)));return{async about(l,{
spans:u,items:p,key:d,answer:f}){let{path:m,source:g,language:_}=l,y=t("answers",m,[_.id,An(g),u,d]),[w=[]]=y.kept??[];for(let{inputs:A,digest:C,results:de}of w)if(C===await c(A))return de;let b=new Map,
x=A=>{b.set(A.join("\0"),A)},$=await n.text(m)===g?()=>a(_)(m):ko(()=>s(l)),T=A=>A===m?$(void 0):(x([A]),a(_)(A)),P={typing:Kl(_),files:n.watched(x),unitAt:T,prelude:()=>o(_)},q=await i({...l,source:l.
part?.()??g},u,(A,C)=>Um(A,m,u,C)),Y=fN(u,q,()=>T(m),P),K=[];for(let A of p)K.push(await km(()=>f(A,Y)));let E=[...b.values()];return y.keep([{inputs:E,digest:await c(E),results:K},...w].slice(0,kL)),
K}}}function TL(e,t,n){let r=Q(t),[o,i]=[Kl(r),[{root:e,dialect:t}]],s=pN.get(e)??{path:"",summary:Hl(i,"",o)};pN.set(e,s);let a={typing:o,files:vL,unitAt:()=>s,prelude:()=>OL(r)};return fN(n,Um(i,"",
n,o),()=>s,a)}var uN,kL,vL,OL,pN,gN=h(()=>{"use strict";we();Cs();Ks();ge();xm();ee();ht();FT();BT();Tm();lN();uN=({start:e,end:t})=>`${e} ${t}`;kL=3;vL={has:()=>!1,named:()=>[],inFolder:()=>[],search:()=>[],
parsed:(e,t)=>t("")},OL=J(e=>({path:"",summary:dN(e),isPrelude:!0})),pN=new WeakMap});function Br(e=nc,t=_O){let n=R(async()=>(await Promise.resolve().then(()=>(gN(),mN))).openTypes(e,t));return{about:async(r,o)=>(await n()).about(r,o)}}var la=h(()=>{"use strict";ie();ee();Vf()});async function _N(e,t,n){let r=new Set,o=async({files:a})=>{r.size>1&&await Promise.race(r);let c=n(a).then(()=>r.delete(c));c.catch(()=>{}),r.add(c)},i=new Map,s=N([...e.entries()],([a])=>a%Math.ceil(
e.length/IL));for(let a of s.values()){for(let c of await Promise.all(a.map(([,l])=>t(l)))){if(!c)continue;let l=Wn(c.path),u=i.get(l)??{files:[],length:0};u.files.push(c),u.length+=c.source.length,i.
set(l,u)}r.size>0&&await(0,yN.setImmediate)();for(let[c,l]of i)!EL(l)&&(r.size>0||l.length<NL)||(i.delete(c),await o(l))}for(let a of[...i.values()].sort((c,l)=>l.length-c.length))await o(a);await Promise.
all(r)}var yN,hN,NL,IL,EL,xN=h(()=>{"use strict";yN=require("node:timers/promises");ce();ge();hN={files:400,length:512*1024},NL=64*1024,IL=16,EL=({files:e,length:t})=>e.length>=hN.files||t>=hN.length});function bN(e,{digest:t,documents:n},r,o){let{kept:i,keep:s}=e.slot([t(),r],o);return{kept:i&&{...i[0],findings:i[0].findings.flatMap(([a,c])=>{let l=n.get(a);return l?Object.assign(c,{document:l}):[]})},
keep:a=>s({...a,findings:a.findings.map(({document:c,...l})=>[c.id,l])})}}var wN=h(()=>{"use strict"});function ua(e){return typeof e=="string"?vN.exec(e)?.[2]??"":Object.values(SN().safeParse(e).data??{})[0]?.source??""}function ON(e,t){if(typeof e=="string")return e.replace(ua(e),()=>t);let n=Object.
entries(SN().safeParse(e).data??{});return Object.fromEntries(n.map(([r,o])=>[r,{...o,source:t}]))}function pa(e){if(typeof e!="string")return an({rewrite:$N()}).safeParse(e).data?.rewrite;let[,t,n,r=""]=vN.
exec(e)??[];if(t==="rewrite")try{let o=[...r.matchAll(AL)].map(([,i,s=""])=>[i,(0,kN.parse)(s)]);return $N().strict().parse({source:n,...Object.fromEntries(o)})}catch{return}}var kN,$N,SN,vN,AL,Gm=h(()=>{
"use strict";kN=require("./check-yaml.cjs");Ve();ee();$N=R(()=>an({source:V(),rewriters:X(V()),joinBy:V().optional()})),SN=R(()=>mt(V(),Vc({source:V()}))),vN=/^\s*(\w+)\s*\(\s*([^,]*?)\s*,(.*)\)\s*$/s,
AL=/(\w+)\s*=\s*('[^']*'|"[^"]*"|\[[^\]]*\]|[^,]*)/g});function IN(e,t){let n=o=>o.length>1?o:o[0],r=t.map(({variable:o,types:i,qualities:s})=>[o,{...i.length>0&&{type:n(i)},...s.length>0&&{is:n(s)}}]);return{...e,metadata:{...e.metadata,where:Object.fromEntries(
r)}}}function AN(e){let{rule:t,utils:n,constraints:r,metadata:{where:o}={}}=e;if(!Wm(o))return{filters:[]};let i=NN.get(e);if(i)return i;let s=[...new Set(JSON.stringify([t,n,r]).match(/(?<=\$)[A-Z][A-Z_0-9]*/g))],
a=[],c=[];for(let[u,p]of Object.entries(o)){let d=u.replace(/^\$+/,""),f=Wm(p)&&("type"in p||"is"in p),m=/^[A-Z_][A-Z_0-9]*$/.test(d)||s.includes(d.toUpperCase());if(!s.includes(d)&&!(f&&m))continue;let{
data:g,error:_}=PL().safeParse(p),[y]=_?.issues??[];if(s.includes(d))g?a.push({variable:d,types:g.type??[],qualities:g.is??[]}):c.push(`at ${["metadata.where",u,...y?.path.slice(0,1)??[]].join(".")}: ${y?.
message}`);else{let w=s.length>0?$t(d,s):"Capture it in a pattern.";c.push(`"metadata.where" uses ${d}, which the rule does not capture. ${w}`)}}let l={filters:a,problem:c[0]};return NN.set(e,l),l}var TN,
Wm,PL,NN,Vr,ql,EN,Li=h(()=>{"use strict";Ve();it();ee();TN=["async","deprecated","returns-error"],Wm=e=>typeof e=="object"&&e!==null&&!Array.isArray(e),PL=R(()=>{let e=/^[*&]*[\p{L}\d_$@.~/][\p{L}\d_$@.:/#~-]*(?<=[\p{L}\d_$])$/u,
t="Give the name of a type, such as Connection or db.Connection, without type arguments.",n=V({error:t}).regex(e,{error:({input:o})=>`"${o}" is no name. ${t}`}),r=gt(TN,{error:({input:o})=>`"${o}" is \
not known. ${$t(String(o),TN)}`});return Gc(o=>Wm(o)&&Object.keys(o).length>0,{error:"expected a filter, such as { type: Connection } or { is: async }."}).pipe(L({type:Nr(n).optional(),is:Nr(r).optional()}))}),
NN=new WeakMap,Vr=e=>AN(e).filters,ql=e=>Vr(e).length>0;EN=e=>AN(e).problem});function RN(e,t,n){let r={replace:{source:"$NODE",replace:"^x$",by:n.replaceAll("$","$$$$")}},[o]=se(Ye(e,"x"),{rule:{pattern:"$NODE"},transform:{INPUT:r,OUTPUT:t}});return o?.getTransformed("OUTPUT")??
""}var PN,CN=h(()=>{"use strict";we();PN="$INPUT"});function sr(e,t=e){return e.rewriters?{rule:t.rule,constraints:t.constraints,utils:{...e.utils,...t.utils}}:t}function FN(e){return ip(e.document.message,Jl(e),e.source,"").text}function ji(e){return typeof e==
"string"?[{template:e}]:[e??[]].flat()}function Hm(e,t){let[n]=ji(t);if(!n)return;let{node:r,source:o}=e,i=n.expandStart&&DN(e,r.prevAll(),n.expandStart),s=n.expandEnd&&DN(e,r.nextAll(),n.expandEnd),a=U(
i??r,s??r),c=ip(n.template,Jl(e),o,_n(o,r.range().start.index)),l=RL(e.matcher,n.template).flatMap(u=>r.getMatch(u)??r.getMultipleMatches(u)).map(u=>U(u)).filter(u=>oe(a,u)&&!oe(u,a)).filter(u=>!c.captures.
some(({origin:p})=>oe(p,u)||oe(u,p)));return{...a,...c,dropped:l}}function RL(e,t){let{rule:n,utils:r,constraints:o={},transform:i}=e,s=Jr([t,i]),a=MN.get(e)??[...new Set(Jr([n,r]))].filter(c=>!s.includes(
c)&&!(c in o));return MN.set(e,a),a}function DN(e,t,n){let{stopBy:r="neighbor",field:o,...i}=n,{utils:s}=sr(e.document,e.matcher),a=(c,l)=>se(c,{rule:l,utils:s})[0]?.id()===c.id();for(let c of t){if(a(
c,i))return c;if(r==="neighbor"||r!=="end"&&a(c,r))break}}function Jl(e){let{node:t,document:n,matcher:r,within:o}=e;return(i,s)=>{let a=r.transform?.[i];if(a)return n.rewriters?CL(e,a):t.getTransformed(
i)??"";let c=s?t.getMultipleMatches(i):[t.getMatch(i)??[]].flat();return c.length===0&&o?Jl(o.match)(i,s):c}}function CL(e,t){let n=ua(t),r=Jl(e)(n.replace(/^\$+/,""),n.startsWith("$$$")),o=pa(t);return o?
typeof r=="string"?"":ML(e,r,o):RN(e.document.dialect,ON(t,PN),zL(r,e.source))}function ML(e,t,{rewriters:n,joinBy:r}){let{document:o,source:i}=e,s={match:e.within?.match??e,depth:(e.within?.depth??0)+
1};if(s.depth>zN)throw new I(`The rewriters of ${o.id} call each other more than ${zN} levels deep. Let each rewrite only a part of what it matched.`);let a=n.flatMap(f=>o.rewriters?.find(m=>m.id===f)??
[]).flatMap(f=>t.flatMap(m=>se(m,sr(o,f))).map(m=>({node:m,source:i,document:o,matcher:f,within:s}))).filter(f=>DL(s.match,f)),c=yr(a.map(f=>({...U(f.node),text:"",match:f}))),l=yr(c.flatMap(({match:f})=>Hm(
f,f.matcher.fix)??[])),u=t[0]?.range().start.index??0,p=t.at(-1)?.range().end.index??0;return(r===void 0?nt(i.slice(0,p),l).slice(u):l.map(f=>f.text).join(r)).replaceAll(`
${_n(i,u)}`,`
`)}function DL(e,{node:t,matcher:n}){return Jr(n.rule).every(r=>{let[o,i]=[e.node.getMatch(r),t.getMatch(r)];return!o||!i||o.text()===i.text()})}var zN,MN,zL,da=h(()=>{"use strict";we();CN();le();xn();
Gm();Je();Bo();zN=100;MN=new WeakMap;zL=(e,t)=>typeof e=="string"?e:sp(e,t,"")});function FL(e){return e.analysis?void 0:[e,...e.rewriters??[]].map(n=>jL(e,n)).find(Boolean)??(jN(e.rule,e)?void 0:'it does not say what kind of node it matches. Add a "kind" or a "pattern" to "rule".')??
Km("labels",Object.keys(e.labels??{}),qm(e))??EN(e)??LL(e)}function LN(e){for(let t of e.documents){let n=FL(t);if(n)throw new I(`${e.path??e.id}: the rule ${t.id} cannot run: ${n}`)}}function LL(e){let t=Vr(
e);if(t.length===0)return;let{id:n,title:r}=Q(e.dialect),o=dr.filter(i=>i.id in Fi).map(i=>i.title);return Fi[n]?Fi[n].promises.length===0&&t.some(({qualities:i})=>i.includes("async"))?`"metadata.wher\
e" asks for an async function, and ${r} has none.`:void 0:`"metadata.where" needs types, and those of ${r} are not read. It works in ${o.join(", ")}.`}function jL(e,t){let n=sr(e,t),r=Object.entries(t.
transform??{}),o=Object.fromEntries(r.map(([l,u])=>[l,pa(u)?{substring:{source:ua(u)}}:u])),i=ji(t.fix),s=i.flatMap(({expandStart:l,expandEnd:u})=>[l??[],u??[]].flat()).map(l=>({rule:{follows:l},utils:n.
utils})),a=t===e?{...n,transform:o}:ZL(n,o,e),c=[e,t].flatMap(l=>[...qm(l),...Object.keys(l.transform??{})]);return[a,...s].map(l=>Xc(e.dialect,l)).find(Boolean)??Km("fix",Jr(i.map(({template:l})=>l)),
c)??Km("transform",r.flatMap(([,l])=>pa(l)?.rewriters??[]),e.rewriters?.map(({id:l})=>l)??[])}function ZL(e,t,n){let o=[...qm(n),...Object.keys(n.transform??{})].filter(i=>!t?.[i]).map(i=>({pattern:`$${i}`}));
return{...e,rule:{all:[e.rule,...o]},transform:t}}function Km(e,t,n){let r=t.find(i=>!n.includes(i));if(r===void 0)return;let o=n.length>0?$t(r,[...new Set(n)]):"Define it or take it out.";return`"${e}\
" uses ${r}, which is not defined. ${o}`}function jN(e,t){let{pattern:n,kind:r,nthChild:o,all:i,any:s,matches:a}=e,c=u=>u!==void 0&&jN(u,t),l=u=>/^\s*\$+[A-Z_0-9]*\s*$/.test(u);return r!==void 0||typeof n==
"string"&&!l(n)||typeof n=="object"&&(n.selector!==void 0||!l(n.context))||typeof o=="object"&&c(o.ofRule)||(i?.some(c)??!1)||(s?.every(c)??!1)||a!==void 0&&c(t.utils?.[a])}var qm,ZN=h(()=>{"use stric\
t";we();le();it();ge();xm();Gm();Li();da();Bo();qm=({rule:e,utils:t,constraints:n})=>Jr([e,t,n])});function Qm(e,t){let{start:n,end:r}=t.range();return BN(e).slice(n.index,r.index)}function VN(e,t){let{selector:n,strictness:r}=typeof t=="string"?{}:t;if(r==="signature")return[];let o=Ye(e,Jm(e,BN(t))),
i=a=>[a,...a.children().flatMap(i)],s=n?o.find({rule:{kind:n}}):o;return s?i(s):[]}var BN,Jm,Xm=h(()=>{"use strict";we();BN=e=>typeof e=="string"?e:e.context,Jm=({grammar:e},t)=>t.replace(/\$+(?=[A-Z_])|\${3}/g,
n=>(e?.expando??"$").repeat(n.length))});function UN(e){let t=n=>e[n]?.kind()===".";return e.flatMap((n,r)=>{let o=fa(n);if(!o||t(r-1)&&fa(e[r-2]))return[];let i=t(r-1)?`(?<!(?:${BL})${o})`:"",s=t(r+1)?fa(e[r+2]):void 0;return`${o}${i}(?!${s?
`${VL}|\\.(?!${s}\\b)\\w`:"\\w"})`})}var BL,VL,fa,GN=h(()=>{"use strict";BL=String.raw`[\w'"\`(,{-]|[\w=] `,VL=String.raw`[\w'"\`,;:()[\]{}=-]| [\w={]|/\w`,fa=e=>e&&String(e.kind()).endsWith("identifi\
er")?/^[A-Za-z_]\w+$/.exec(e.text())?.[0]:void 0});function HN(e){let t=HL(e);return t?KN(t.toReversed()):WN}function HL(e){let t=e.length>WL?[]:e.match(UL)??[],n=(r,o)=>GL.test(r)&&(r[0]!=="?"||t[o-1]==="(");return t.some(n)?void 0:t}function KN(e){let t=[],
n=[{all:t}],r=!1;for(let o=e.pop();o&&o!==")";o=e.pop()){if(o==="|"){t=[],n.push({all:t}),r=!1;continue}let i=o[0]==="("?KN(e):/^\w$/.test(o)?o:WN;if(/^[?*+{]/.test(e.at(-1)??"")){e.pop(),r=!1;continue}
let s=typeof i=="string";t.push(s&&r?`${t.pop()}${i}`:i),r=s}return{any:n}}var WN,UL,GL,WL,mQ,qN=h(()=>{"use strict";ee();WN={all:[]},UL=/\\.|\[\^?\]?(?:\\.|[^\\\]])*\]|\((?:\?:)?|(?:[?*+]|\{[^}]*\})+|./gsu,
GL=/^\?|^\[.*\[|^\\[^\WbBdDsSwWAznrt]/s,WL=2e3;mQ=J(e=>{let t=new RegExp(e==="."?"[^\\n]":e);return`[${Array.from({length:128},(r,o)=>o).filter(r=>t.test(String.fromCharCode(r))).map(r=>`\\x${r.toString(
16).padStart(2,"0")}`).join("")}\\x80-\\uffff]`})});var To,Ql=h(()=>{"use strict";Hf();Jf();om();lm();gm();To={go:wl,java:Qs,python:Ai,rust:Xs,typescript:ra}});function Zi(e,t){if(!t?.resolve)return[];let n=To[Q(e).id],{data:r}=KL().safeParse(t.resolve);return!n||!r?[]:Object.entries(r).map(([o,{module:i,name:s}])=>({spelled:o,module:i,name:s,spellings:i?n.spellings(
{module:i,path:s?[s]:[]}):[[We,s??o]]}))}function JN(e,t){let n=t.map(({spelled:o,module:i="",name:s,spellings:[a=[]]})=>{let c=a.at(-1)??"";return{spelled:o,clue:c!==s&&/^[@~]?\//.test(i)?"":c}}),r=o=>{
if(typeof o!="string")return"all"in o?{all:o.all.map(r)}:{any:o.any.map(r)};let i=n.filter(({spelled:s})=>s.includes(o));return{any:[o,...i.map(({clue:s})=>s||{all:[]})]}};return t.length>0?r(e):e}var Ym,
KL,ma=h(()=>{"use strict";Ve();ge();Ql();Ut();ee();Ym=/^[\p{L}_$][\p{L}\d_$]*$/u,KL=R(()=>{let e=V().min(1).optional();return mt(V().regex(Ym),Bc({module:e,name:e,as:e}))})});function No(e,t){return typeof e=="string"?t.includes(e):"all"in e?(e.phrases??[]).every(n=>qL(n).test(t))&&e.all.every(n=>No(n,t)):e.any.some(n=>No(n,t))}function eg(e){if(typeof e=="string")return[e];
if("any"in e){let n=e.any.map(eg);return n.every(r=>r!==void 0)?n.flat():void 0}let t=(n=[""])=>Math.min(...n.map(({length:r})=>r));return e.all.map(eg).sort((n,r)=>t(r)-t(n))[0]}function QN(e){let t=e.
map((i,s)=>({item:i,place:s,keys:eg(i.need)})),n=t.filter(({keys:i})=>!i),r=N(t.flatMap(i=>(i.keys??[]).map(s=>({key:s,entry:i}))),({key:i})=>i),o=new RegExp([...r.keys()].sort().reverse().map(i=>i.replace(
/\W/g,"\\$&")).join("|")||"[]","g");return i=>{let s=new Set;for(let c=o.exec(i);c;c=o.exec(i))s.add(c[0]),o.lastIndex=c.index+1;if(s.size===0&&n.length===0)return[];let a=new Set(n);for(let c of s)for(let l=c.
length;l>0;l--)for(let{entry:u}of r.get(c.slice(0,l))??[])a.add(u);return[...a].filter(({item:c})=>No(c.need,i)).sort((c,l)=>c.place-l.place).map(({item:c})=>c)}}var qL,tg=h(()=>{"use strict";ce();ee();
qL=J(e=>new RegExp(e))});function XN(e,{rule:t,utils:n={},constraints:r={},metadata:o}){let i=new Map,s=p=>{let d=i.get(p)??a(n[p]??{});return i.set(p,d),d},a=({pattern:p,regex:d,all:f=[],any:m,matches:g,inside:_,has:y,precedes:w,
follows:b})=>({all:[...p===void 0?[]:[eI(e,p).need],...d===void 0?[]:[HN(d)],...[...f,_,y,w,b].flatMap(x=>x?[a(x)]:[]),...m?[{any:m.map(a)}]:[],...g===void 0?[]:[s(g)]]}),c=typeof t.pattern=="string"&&
t.pattern.match(/(?<!\$)\$[A-Z]\w*/g)||[],l=Object.entries(r).filter(([p])=>c.includes(`$${p}`)),u=[t,...l.map(([,p])=>p)].map(a);return JN({all:u},Zi(e,o))}function YN(e,{rule:t,utils:n={}}){let r=({
pattern:o,all:i=[],any:s,matches:a})=>{let c=o===void 0?void 0:eI(e,o).longestName;if(c)return[c];let l=s?.map(r);return l?.every(u=>u!==void 0)?l.flat():[...i,...a===void 0?[]:[n[a]??{}]].map(r).find(
Boolean)};return r(t)}function QL(e,t){let{context:n,selector:r,strictness:o="smart"}=typeof t=="string"?{context:t}:t,i={need:{all:[]}};if(o!=="smart"&&o!=="cst")return i;let s=e.grammar?.expando??"$",
a=Ye(e,Jm(e,n)),c=ik(a)?null:r?a.find({rule:{kind:r}}):a;if(!c)return i;let[l,u,p]=[new Set,new Set,[]],d=m=>{if(String(m.kind()).includes("comment"))return;let g=m.children();g.length===0&&/^\w{2,}$/.
test(m.text())&&(l.add(m.text()),fa(m)&&u.add(m.text()));let _=g.findIndex(y=>y.text().startsWith(s.repeat(3)));p.push(...UN(_<0?g:g.slice(0,_)));for(let[y,w]of g.entries())(_<0||y<=_||w.isNamed())&&d(
w)};d(c);let f=[...l].sort((m,g)=>g.length-m.length);return{need:{all:f,phrases:p},longestName:f.find(m=>u.has(m))}}var JL,eI,ng=h(()=>{"use strict";we();ee();Xm();GN();qN();ma();tg();JL=J(e=>J(t=>QL(
e,JSON.parse(t)))),eI=(e,t)=>JL(e)(JSON.stringify(t))});function tI(e,t,n,r){let{id:o}=Q(n.dialect),[i,s]=[To[o],ir[o]];if(!i||!s)return;let a=Zr(e,t,s).map(({node:w,imports:b})=>({node:w,imports:t?b:b.map(x=>({...x,module:YL(x.module,r)}))})),c=a.flatMap(
({imports:w})=>w).filter(w=>r.some(b=>Xl(w,b,i)!==void 0)),l=c.filter(({local:w})=>w==="*"),u=new Set(l.length>0?r.flatMap(({spelled:w})=>t1(n,w)):[]),p=[...r.flatMap(({spelled:w,module:b,spellings:x})=>[
w,...x.flat(),...b?[]:i.globalOwners??[]]),...c.map(({local:w})=>w),...u],{mentions:d,at:f}=sa(e,new Set(p.filter(w=>Ym.test(w))),a,i),m=t&&i.moduleOf?.(t),g=({imported:w,name:b,scope:x},$)=>{let T=w??
(m&&x===e?{module:m,path:[b]}:void 0);return T!==void 0&&Xl(T,$,i)===0},_=({name:w,bindings:b})=>{if(b.length>0)return b.flatMap(({imported:$})=>$??[]);if(r.some(({spelled:$})=>$===w))return[{module:w,
path:[]}];let x=l.filter($=>u.has(w)||r.some(T=>(Xl($,T,i)??0)<0)).map(({module:$,path:T})=>({module:$,path:[...T,w]}));return[{module:w,path:[]},...x]},y={edits:[],declarations:[],holdsAt(w,b){let x=f(
w.spelled,b);return x.length>0?x.some($=>g($,w)):void 0}};for(let w of d){let{name:b,chain:x,bindings:$,declares:T}=w,P=r.find(({spelled:Y})=>Y===b),q=e1(w,_(w),r,i);if(q)(q.text!==b||q.end-q.start!==
b.length)&&y.edits.push(q);else if(P&&$.length>0&&!$.some(Y=>g(Y,P))){let Y=T?.node.field("body")&&T.node.field("name")?.id()===x[0].id();y[Y?"declarations":"edits"].push(nI(x[0],x[0],XL(b)))}}return y}
function Xl(e,t,n){let r=n.spellings(e),i=[...r.map(s=>[s,t.spellings[0]]),...t.spellings.slice(1).map(s=>[r[0],s])].flatMap(([s=[],a=[]])=>s.every((c,l)=>l>=a.length||c===a[l])?s.length-a.length:[]);
return i.length>0?Math.max(...i):void 0}function e1({name:e,chain:t,members:n},r,o,i){let[s]=r.map(({module:d,path:f})=>({module:d,path:[...f,...n]})).flatMap(d=>o.map(f=>({origin:d,target:f,left:Xl(d,
f,i)??-1}))).filter(({left:d})=>d>=0).sort((d,f)=>d.left-f.left||+(f.target.spelled===e)-+(d.target.spelled===e));if(!s)return;let{origin:a,target:c,left:l}=s,[u=[]]=i.spellings(a),p=u.slice(u.length-
l,u.length-n.length);return nI(t[0],t[n.length-l]??t[0],[c.spelled,...p].join(i.separator))}function t1({rule:e,utils:t,constraints:n},r){let o=JSON.stringify([e,t,n],(s,a)=>s==="kind"||s==="field"?void 0:
a),i=o.split(r).flatMap(s=>/^\\*[.:][\w\\.:|(?]+/.exec(s)??[]);return(i.length>0?i.join(" "):o).match(/\w+\b(?!":)/g)??[]}var XL,nI,YL,rI=h(()=>{"use strict";Gl();ca();aa();zn();ge();Ql();ma();XL=e=>e.
replace(/./g,t=>new RegExp("\\p{Lu}","u").test(t)?"Z":"z"),nI=(e,t,n)=>({start:e.range().start.index,end:t.range().end.index,text:n}),YL=(e,t)=>e.startsWith("/")&&t.find(n=>n.module?.endsWith(e))?.module||
e});function oI({path:e,source:t,root:n},r){let o=Zi(r.dialect,r.metadata),i=o.length>0&&tI(n,e,r,o);if(!i)return se(n,sr(r)).map(d=>({node:d}));let{edits:s,declarations:a}=i,c=()=>t.slice(0,n.range().start.
index).replace(/[^\n]/g," ")+n.text(),l=s.length>0?Ye(r.dialect,nt(c(),s)):n,u=n1(n,s),p=new Map;for(let d of se(l,sr(r))){let f=l===n?d:r1(u(d).node,d,u),{start:m,end:g}=f.range();if(p.has(f.id())||a.
some(y=>y.start===m.index&&y.end===g.index))continue;let _=r.fix===void 0?void 0:o1(f,r,o,i)??(l===n?void 0:i1(d,r,u));p.set(f.id(),{node:f,fixObstacle:_})}return[...p.values()]}function n1(e,t){let n=(r,o)=>{
let i=0;for(let s of t){if(r<=s.start+i)break;if(r<s.start+i+s.text.length)return{offset:s[o],isExact:!1};i+=s.text.length-(s.end-s.start)}return{offset:r-i,isExact:!0}};return r=>{let o=r.range(),[i,
s]=[n(o.start.index,"start"),n(o.end.index,"end")],a=p=>p.range().start.index<=i.offset&&s.offset<=p.range().end.index,c=p=>p.range().start.index===i.offset&&p.range().end.index===s.offset,l=e.getRoot().
root();for(;!(c(l)&&l.kind()===r.kind());){let p=l.children().find(a);if(!p)break;l=p}let u=t.some(p=>p.start<s.offset&&i.offset<p.end);return{node:l,isExact:i.isExact&&s.isExact&&c(l),isRespelled:u}}}
function o1(e,t,n,{edits:r,holdsAt:o}){let i=[iI(t),...(t.rewriters??[]).flatMap(({fix:d})=>ji(d).map(({template:f})=>f))],s=new Set(i.join(" ").match(/(?<![\w$.]|::)[\w$]+/g)),{start:a,end:c}=e.range(),
l=r.some(d=>d.start<c.index&&a.index<d.end),u=({spelled:d,module:f,name:m})=>!f||(t.metadata?.imports??[]).some(g=>g.module===f&&g.name===m&&(g.as??d)===d),p=n.find(d=>s.has(d.spelled)&&!(o(d,e)??(!l||
u(d))));return p&&`it would write ${p.spelled}, which does not have the rule's meaning here`}function i1(e,t,n){let r=i=>[...i.matchAll(Zo)].flatMap(([,,s=""])=>[e.getMatch(s)??[],e.getMultipleMatches(
s)].flat().map(n));return[n(e),...r(iI(t))].some(({isExact:i})=>!i)||r(JSON.stringify(t.transform??{})).some(({isRespelled:i})=>i)?"this file spells the name in another way than the fix expects":void 0}
var r1,iI,sI=h(()=>{"use strict";we();Je();rI();ma();da();Bo();r1=(e,t,n)=>Object.assign(e,{getMatch(r){let o=t.getMatch(r);return o&&n(o).node},getMultipleMatches:r=>t.getMultipleMatches(r).map(o=>n(
o).node),getTransformed:r=>t.getTransformed(r)}),iI=e=>ji(e.fix)[0]?.template??""});function aI(e,t,n){return rg(oI(e,n),e,t,n)}function rg(e,t,n,r){let o=new Map;return e.toReversed().map(({node:i,fixObstacle:s})=>{let a=s1(i,t,n,r,o);return s?{...a,fix:void 0,fixObstacle:s}:a}).reverse()}
function s1(e,{path:t,source:n},r,o,i){let s=({index:u,column:p})=>qr(n,u,u-p),{start:a,end:c}=e.range(),l={node:e,source:n,document:o,matcher:o};return{rule:r,document:o,severity:o.severity,message:FN(
l),path:t,line:a.line+1,column:s(a),offset:a.index,endOffset:c.index,endLine:c.line+1,endColumn:s(c),fingerprint:W$(e,n,i,{start:a,end:c}),suppressed:!1,fix:Hm(l,o.fix),...ql(o)&&{subjects:a1(e,o)}}}function a1(e,t){
return Object.fromEntries(Vr(t).map(({variable:n})=>{let r=e.getMatch(n),o=r?[r]:e.getMultipleMatches(n).filter(i=>i.isNamed());return[n,o.map(i=>U(i))]}))}var cI=h(()=>{"use strict";xn();Li();Es();Je();
sI();da()});async function lI(e,t,n,r){let o=new Map,i=0,s=()=>{},a=tr(n),c=await Rs(e).findInFiles(e.name,{paths:t,matcher:a},(l,u)=>{let p=l?void 0:u[0]?.getRoot();if(p){let d=p.filename();o.set(d,u),rk(p.root()),
r?.(d,u)}i++,s()});for(;i<c;)await new Promise(l=>{s=l});return o}var uI=h(()=>{"use strict";we();ef()});function ig(e){let t=e.flatMap((s,a)=>{let c={rule:p1(s),...l1(s.utils??{})};return Object.entries(c).map(([l,u])=>[`${a}-${l}`,u1(u,`${a}-util-`)])}),n=e.map((s,a)=>({all:[{matches:`${a}-rule`}]})),r=n.
map((s,a)=>({any:[og(s),{pattern:`$$${pI(a)}`}]})),o=[og(og(c1(e,n))),...r,{any:n}],i=s=>e.indexOf(s);return{matcher:{rule:{all:o},utils:Object.fromEntries(t)},claimsOn:(s,a)=>a.filter(c=>s.getMatch(pI(
i(c)))).sort((c,l)=>i(c)-i(l)).map((c,l)=>({document:c,node:s,isSure:l===0&&!c.constraints&&!c.transform}))}}function c1(e,t){if(e.length<dI)return{any:t};let n=e.map(i=>YN(i.dialect,i)),r=t.filter((i,s)=>n[s]);
return r.length<dI?{any:t}:{any:[{all:[{regex:[...new Set(n.flatMap(i=>i??[]))].join("|")},{any:r}]},...t.filter((i,s)=>!n[s])]}}function p1({dialect:e,rule:t,constraints:n={}}){let{pattern:r}=t,o=Object.
entries(n).filter(([,s])=>!/\$[A-Z_]|"matches"/.test(JSON.stringify(s)));if(r===void 0||o.length===0)return t;let i=o.flatMap(([s,a])=>{let c=d1(`$${s}`,e,r);return c?fI(c,{all:[{pattern:`$${s}`},a]}):
[]});return{all:[t,...i]}}function d1(e,t,n){let r=VN(t,n),[o]=r;if(!o||/^\$\w+;?$/.test(Qm(n,o).trim()))return;let i=r.find(a=>Qm(n,a)===e),s=typeof n=="object"&&n.selector?o:r.find(a=>a.children().length!==
1);return i&&s&&Math.max(0,i.ancestors().length-s.ancestors().length)}var pI,og,dI,l1,u1,fI,mI=h(()=>{"use strict";ng();Xm();pI=e=>`LINTER_MINER_${e}`,og=e=>({not:{all:[e]}});dI=6;l1=e=>Object.fromEntries(
Object.entries(e).map(([t,n])=>[`util-${t}`,n])),u1=(e,t)=>JSON.parse(JSON.stringify(e,(n,r)=>n==="matches"?t+r:r));fI=(e,t)=>({has:e>1?{any:[t,fI(e-1,t)]}:t})});function hI({rule:e,utils:t}){return JSON.stringify([e,t]).includes('"stopBy":"end"')}function _I(e){let t=N(e,({path:n,disk:r})=>r?Wn(n):void 0);return new Map([...t].flatMap(([n,r])=>n?g1(r).flatMap(
o=>y1(n,o)):[]))}function g1(e){return[...N(e,({possible:n})=>n.length===0?void 0:n.flatMap(({document:r,isCostly:o})=>o?r.id:[]).join(`
`)).values()].flatMap(h1)}function h1(e){let t=[],n=({possible:r})=>r[0]?.document.id??"";for(let r of e.toSorted((o,i)=>+(n(o)>n(i))-+(n(o)<n(i)))){let o=r.possible.map(({document:c})=>c),i=t.at(-1),
s=i&&(i.documents.size<m1*o.length||o.every(c=>i.documents.has(c))),a=s?i:{files:[],documents:new Set};s||t.push(a),a.files.push(r);for(let c of o)a.documents.add(c)}return t.map(r=>({...r,documents:[
...r.documents]}))}function y1(e,{files:t,documents:n}){if(n.length===0)return t.map(({path:s})=>[s,Promise.resolve(f1)]);let r=ig(n),o=new Map,i=lI(e,t.flatMap(({disk:s})=>s?.location??[]),r.matcher,
(s,a)=>o.get(s)?.(a));return t.map(({path:s,source:a,disk:c,possible:l})=>[s,new Promise((u,p)=>{o.set(c?.location??"",u),i.then(()=>u([]),p)}).then(u=>c&&_1(c.location,c.bytes)?bI(a,u,r,l):void 0)])}
function xI(e,t,n){if(n.length<3||t.length<3*yI)return;let r=ig(n.map(({document:o})=>o));return bI(t,se(e,r.matcher),r,n)}function bI(e,t,n,r){let o=r.map(({document:s})=>s),i=N(t.flatMap(s=>n.claimsOn(
s,o)),({document:s})=>s);return s=>{let a=i.get(s)??[],c=a.map(({node:p})=>p);if(a.every(({isSure:p})=>p))return c;let l=c.length*yI>e.length&&c[1]?.getRoot().root();return(l?[l]:x1(c)).flatMap(p=>se(
p,sr(s)))}}function _1(e,t){try{return(0,gI.readFileSync)(e).equals(t)}catch{return!1}}function x1(e){let t=-1;return e.filter(n=>{let{index:r}=n.range().end,o=r<=t;return t=Math.max(t,r),!o})}var gI,
f1,yI,m1,wI=h(()=>{"use strict";gI=require("node:fs");we();uI();ce();ge();da();mI();f1=()=>[],yI=3e3,m1=24});async function Bi(e,t,n){let r=new Set,o=e.filter(({subjects:i})=>i);for(let[i,s]of N(o,a=>a.path))for(let[a,c]of N(s,({document:l})=>Q(l.dialect))){let l={path:i,source:t(i)??"",language:a},u=c.map(({
document:d,subjects:f})=>[Vr(d),f]),p=await n.about(l,{spans:b1(c),items:c,key:u,answer:w1});for(let[d,f]of c.entries())p[d]||r.add(f)}return e.filter(i=>!r.has(i))}var b1,w1,Yl=h(()=>{"use strict";ce();
ge();Li();b1=e=>e.flatMap(({subjects:t={}})=>Object.values(t).flat()),w1=({document:e,subjects:t={}},n)=>Vr(e).every(r=>{let o=t[r.variable]??[];return o.length>0&&o.every(i=>n(i,s=>s.passes(r)))})});function $1(e,t){if(t?.kept)return t.kept[0];for(let r of e)LN(r);let n=e.map(({documents:r})=>r.map(o=>XN(o.dialect,o)));return t?.keep(n),n}function ga(e,t=[],n){let r=[...e,...t].flatMap(({id:y,documents:w})=>[
y,...w.map(b=>b.id)]),o=R(()=>An([e,r])),i=$1(e,n?.slot([o()])),s=so(),a=e.flatMap(({id:y,documents:w},b)=>w.map((x,$)=>({rule:y,document:x,isAdmitted:s(x),need:i[b]?.[$]??{all:[]},resolves:Zi(x.dialect,
x.metadata).length>0,isCostly:hI(x)})).filter(({document:x})=>x.severity!=="off"&&!x.analysis)),c=new Set(a.flatMap(({rule:y,document:w})=>[y,w.id])),l={running:c,idle:new Set(r.filter(y=>!c.has(y)))},
u=new Map([...N(a,({document:y})=>y.dialect.name)].map(([y,w])=>[y,{possibleIn:QN(w),byGlobs:[...N(w,({isAdmitted:b})=>b)]}])),p=y=>jt(y)?[]:On(y),d=new Map,f=y=>{let w=p(y),b=w.map(P=>u.get(P)?.byGlobs??
[]),x=b.map(P=>P.map(([q])=>Number(q(y)))),$=`${w} ${x}`,T=d.get($)??b.flat().flatMap(([P,q])=>P(y)?q.map(({rule:Y})=>Y):[]);return d.set($,T),T},m=(y,w)=>p(y).flatMap(b=>u.get(b)?.possibleIn(w)??[]).
filter(({isAdmitted:b})=>b(y)),g=(y,w)=>{let[b,x]=[m(y,w),Ms(w)];if(!(b.length===0&&!x))return{path:y,source:w,possible:b,hasMarker:x,mayBeDeep:b.length>0&&fi(w)}},_=async({path:y,source:w,possible:b,
hasMarker:x,mayBeDeep:$},T)=>{let P=b.filter(({resolves:ae})=>!ae),K=b.length>(T?P.length:0)||x?await ot(y,w,(ae,xe)=>x||$||b.some(({document:W,need:be})=>W.dialect===ae&&No(be,xe))):[];if($&&K.some(({
root:ae})=>mi(ae)))return{findings:[],notes:[],skipped:di};let[E]=K.filter(({code:ae})=>ae===w),A=T??(E&&xI(E.root,w,P)),C=({rule:ae,document:xe,need:W})=>K.filter(({dialect:be,code:me})=>be===xe.dialect&&
(me===w||No(W,me))).flatMap(({root:be})=>aI({path:y,source:w,root:be},ae,xe)),de=b.flatMap(ae=>A&&!ae.resolves?rg(A(ae.document).map(xe=>({node:xe})),{path:y,source:w},ae.rule,ae.document):C(ae)),Te=K.
flatMap(({root:ae})=>tl(ae,w));return nl(y,de.sort(ci),Te,l)};return{digest:o,documents:new Map(a.map(({document:y})=>[y.id,y])),rulesFor:f,covers:y=>p(y).some(w=>u.get(w)?.byGlobs.some(([b])=>b(y))),
mayFind:(y,w)=>m(y,w).length>0,async scanText(y,w,b=Br()){let x=g(y,w);if(!x)return{findings:[],notes:[]};let $=await _(x);return{...$,findings:await Bi($.findings,()=>w,b)}},taskFor:g,async scanFiles(y){
let w=_I(y.filter(({mayBeDeep:x})=>!x).map(x=>({...x,possible:x.possible.filter(({resolves:$})=>!$)}))),b=y.map(async x=>[x.path,await _(x,await w.get(x.path))]);return new Map(await Promise.all(b))}}}
var eu=h(()=>{"use strict";Cs();Ks();ce();ee();ao();la();ZN();oo();ng();cI();ht();ma();wI();rl();Yl();tg()});async function Vi(e,t,n={}){let r=(n.paths??await t.paths()).filter(e.covers).sort(),o=new Map,i=new Map,s=new Set,a=new Map,c=(p,d)=>{let f=Ar(d);return"skipped"in f?void o.set(p,{findings:[],notes:[],
...f}):(!(0,$I.isUtf8)(d)&&f.source.includes("\uFFFD")&&s.add(p),e.taskFor(p,f.source))};await _N(r,async p=>{let d=await t.read(p);if(!d)return void o.set(p,{findings:[],notes:[],skipped:"it cannot b\
e read"});let f=R(()=>c(p,d));if(d.length<S1&&!f())return;let m=n.memo&&bN(n.memo,e,p,d);if(m?.kept)return m.kept.findings.length>0&&i.set(p,nn(d)),void o.set(p,m.kept);let g=f(),_=s.has(p)?void 0:m?.
keep;if(!g)return void _?.(o.get(p)??{findings:[],notes:[]});_&&a.set(p,_);let y=Rk(d)?await t.locate?.(p):void 0;return y?{...g,disk:{location:y,bytes:d}}:g},async p=>{for(let[d,f]of await e.scanFiles(
p))o.set(d,f),a.get(d)?.(f),a.delete(d);for(let{path:d,source:f}of p)o.get(d)?.findings.length&&i.set(d,f);await Zt()});let u=r.flatMap(p=>o.get(p)?.findings??[]);return{findings:await Bi(u,p=>i.get(p),
n.types??Br(t)),matches:u,notes:r.flatMap(p=>{let{skipped:d,notes:f=[]}=o.get(p)??{};return d?[Tr(p,d)]:s.has(p)?[{code:"not-utf8",path:p,message:k1},...f]:f}),scanned:r.filter(p=>!o.get(p)?.skipped),
skipped:r.filter(p=>o.get(p)?.skipped),sources:i}}var $I,k1,S1,tu=h(()=>{"use strict";$I=require("node:buffer");we();ie();ee();la();xN();oo();wN();eu();Ds();Yl();k1="It is not valid UTF-8, so only its\
 other characters were checked. Save it as UTF-8.",S1=2e3});function kI(e,t){let[n,...r]=e.rule.documents;return{...e,rule:{...e.rule,documents:[t(n),...r.map(t)]}}}var SI=h(()=>{"use strict"});function ru(e){return Sn().transform((t,n)=>{let r=e(t).safeParse(t,af);if(r.success)return r.data;for(let o of r.error.issues)n.addIssue({...o});return fc})}function nu(e){return Vc(e).superRefine((t,n)=>{
let r=Object.keys(e).filter(o=>!(o in t)&&o.length>3);for(let o of Object.keys(t)){let i=o in e||r.length===0?"":$t(o,r);i.startsWith("Did you mean")&&n.addIssue(`unknown key "${o}". ${i}`)}})}var he,
ou,Ui,Io,sg,vI=h(()=>{"use strict";Ve();le();it();ge();ee();fl();ui();At();he=e=>ro(t=>t??void 0,e.optional()).optional();ou=e=>typeof e=="object"&&e!==null,Ui=(e,t)=>ru(n=>ou(n)?t:e),Io=e=>gt(e,{error:({
input:t})=>`"${t}" is not known. ${$t(String(t),e)}`});sg=R(()=>{let e=ro($=>typeof $=="number"||typeof $=="boolean"?String($):$,V({error:({input:$})=>$===void 0?"it is missing.":"expected text. Put i\
t in quotes."})),t=ye().nonnegative(),n=L({line:t,column:t}),r=oi(()=>L(i)),o=oi(()=>L({...i,stopBy:Ui(Io(["neighbor","end"]),r).optional(),field:e.optional()})),i={pattern:Ui(e,L({context:e,selector:e.
optional(),strictness:Io(["cst","smart","ast","relaxed","signature","template"]).optional()})).optional(),kind:e.optional(),regex:e.optional(),nthChild:Ui(Uc([t,V()]),L({position:Uc([t,V()]),ofRule:r.
optional(),reverse:Ae().optional()})).optional(),range:L({start:n,end:n}).optional(),inside:o.optional(),has:o.optional(),precedes:o.optional(),follows:o.optional(),all:X(r).optional(),any:X(r).optional(),
not:r.optional(),matches:e.optional()},s=oi(()=>Ui(e,L({substring:L({source:e,startChar:ye().optional(),endChar:ye().optional()}).optional(),replace:L({source:e,replace:e,by:e}).optional(),convert:L({
source:e,toCase:Io(["lowerCase","upperCase","capitalize","camelCase","snakeCase","kebabCase","pascalCase"]),separatedBy:X(Io(["caseChange","dash","dot","slash","space","underscore"])).optional()}).optional(),
rewrite:L({source:e,rewriters:X(e),joinBy:e.optional()}).optional()}).refine($=>Object.keys($).length===1,"give one of substring, replace, convert and rewrite."))),a={rule:r.optional().pipe(Gc(ou,"it \
is missing. Say what to match, such as a pattern.")),utils:he(mt(V(),r)),constraints:he(mt(V(),r)),transform:he(mt(V(),s))},c={template:e,expandStart:o.optional(),expandEnd:o.optional()},l=Ui(e,L({...c,
title:e.optional()})),u=X(L({...c,title:e})),p=ru($=>Array.isArray($)?u:l),d=Ui(e,L({glob:e,caseInsensitive:Ae().optional()})).superRefine(($,T)=>{try{Is($)}catch(P){T.addIssue(`this is no valid glob:\
 ${Ne(P)}.`)}}),f=X(d,{error:"expected a list of globs, such as ['src/**']."}),m=e.transform(($,T)=>{let P=mr($);if(P)return P;let q=fr.map(Y=>Y.name);return T.addIssue(`linter-miner does not read "${$}\
". ${$t($,q,0)}`),fc}),g=e.refine($=>!/^$|^\/|\.\.|[\\\p{Cc}]/u.test($),"an id must be usable as a file's name. Use letters, digits and hyphens."),_={severity:he(Io(ap)),message:he(e),note:he(e),url:he(
e)},y=L({id:he(g),language:m,..._,...a,fix:he(p),rewriters:he(X(L({id:e,...a,fix:p}))),labels:he(mt(V(),L({style:Io(["primary","secondary"]),message:e.optional()}))),files:he(f),ignores:he(f),metadata:he(
nu({adr:he(e),suppressible:he(Ae()),fixSafety:Sn().optional(),imports:he(X(L({module:e,name:e.optional(),as:e.optional()})))}))}),w=oi(()=>L({id:he(g),analyzer:Sn().refine(Boolean,`it is missing. Use \
one of: ${zf().join(", ")}.`).pipe(Io(zf())),..._,options:Sn().optional(),files:he(f),ignores:he(f),metadata:he(nu({adr:he(e),suppressible:he(Ae())}))})),b=he(X(mt(V(),e,{error:"expected files, as pat\
h: text."}))),x=oi(()=>nu({id:e,valid:he(X(e)),invalid:he(X(e)),fixes:he(X(L({before:e,after:e}))),projects:ru($=>ou($)&&("valid"in $||"invalid"in $)?L({valid:b,invalid:b}):Sn().transform(()=>{})).optional(),
resolved:ru($=>ou($)&&!Array.isArray($)?nu({valid:he(X(e)),invalid:he(X(e))}):Sn().transform(()=>{})).optional()}));return{query:r,rule:y,projectRule:w,fixtures:x}})});function v1(e,t){let n=TI.posix.parse(t).name,r=E1(e,t,(i,s)=>{if(ag(si,t))return T1(i,s,n);if(Object.hasOwn(Object(i),"analyzer"))throw new I(`${s} is a project rule, which only \`check\` runs. It belo\
ngs in ${si}.`);let{id:a,language:c,severity:l,message:u,...p}=Ir(sg().rule,i,s);return{id:a??n,dialect:c,severity:l??"hint",message:u??"",...p,...O1(F$(t),p)}}),o=new Map;for(let i of r){let s=OI(i),
c=s===n||r.some(u=>u!==i&&OI(u)===s)?s:i.id,l=o.get(c);l?l.documents.push(i):o.set(c,{id:c,documents:[i],path:t})}return PI([...o.values()])}function O1(e,{files:t=["**"],ignores:n}){let r=o=>typeof o==
"string"?e+o:{...o,glob:e+o.glob};return e?{files:t.map(r),ignores:n?.map(r)}:{}}function T1(e,t,n){let{id:r,analyzer:o,options:i,severity:s,message:a,...c}=Ir(sg().projectRule,e,t),l=qh(r??n,Av(o,i,t));
return{...l,severity:s??l.severity,message:a??"",...c}}function OI({id:e,dialect:{idSuffix:t}}){return t&&e.endsWith(t)?e.slice(0,-t.length):e}async function NI(e,t,n){let r=await A1(e,Fn,o=>n?.get(o)??
EI(e,o,t));return PI(r).sort((o,i)=>o.id<i.id?-1:1)}async function II(e,t){let n={...nc,read:async o=>(0,iu.readFileSync)(`${e}/${o}`)},r=new Map;try{for(let o of(0,iu.readdirSync)(`${e}/${cn}`,{withFileTypes:!0})){
let i=`${cn}/${o.name}`;o.isFile()&&Fn(i)&&r.set(i,await EI(n,i,t))}}catch{}return r}async function EI(e,t,n){let r=await Go(e,t)??"",o=n?.slot([t],r);if(o?.kept)return o.kept[0].map(N1);let i=v1(r,t);
return o?.keep(i),i}function N1(e){return kI({rule:e},t=>({...t,dialect:[...fr,...Mo.dialects].find(({name:n})=>n===t.dialect.name)??t.dialect})).rule}function AI(e,t){let n=e.find(r=>r.id===t||r.documents.
some(o=>o.id===t));if(n)return n;throw new I(I1(e,t))}function I1(e,t){let n=e.flatMap(({documents:r})=>r.map(o=>o.id));return`No rule has the id "${t}". ${n.length>0?$t(t,n):"No rules are installed."}`}
function PI(e){let t=new Map;for(let n of e){let r=n.documents.map(({id:o})=>o);for(let o of r.includes(n.id)?r:[n.id,...r]){let i=t.get(o);if(i){let s=i.path===n.path?"twice":`which ${i.path} has too`;
throw new I(`${n.path} has the id "${o}", ${s}. Rename one of them.`)}t.set(o,n)}}return e}function E1(e,t,n){let r=zs(e,t);return r.map((o,i)=>n(o,r.length>1?`${t} (document ${i+1})`:t))}async function A1(e,t,n){
let r=[];for(let o of vn(await e.paths()).filter(t))r.push(...await n(o));return r}var iu,TI,ag,Fn,ha=h(()=>{"use strict";iu=require("node:fs"),TI=require("node:path");le();ie();it();ge();fl();SI();Ft();
At();vI();ag=(e,t)=>t.startsWith(`${e}/`)&&/\.ya?ml$/.test(t),Fn=e=>e.endsWith("ml")&&(ag(cn,er(e))||ag(si,e))});async function RI(e){for(let[t,n]of await e.gaps?.()??[]){let r=er(t);if(!`${r}/`.startsWith(`${Xe}/`)||r!==t&&n==="not-fetched")continue;if(r===Xe||[cn,si].some(i=>`${r}/`.startsWith(`${i}/`))&&!t.endsWith(
".md")||n!=="link"||/\.(ya?ml|json)$/.test(t)&&!await e.read(t))throw new I(`The rules cannot be read: ${t} ${su[n].cause}. ${su[n].cure}`)}}var su,cg=h(()=>{"use strict";le();Ft();su={link:{cause:"is\
 a symbolic link",cure:"Put what it leads to in its place."},submodule:{cause:"is a repository of its own",cure:"Commit a copy of its files in its place."},"not-fetched":{cause:"lies outside the spars\
e checkout, and was never fetched",cure:`Run \`git sparse-checkout add ${Xe}\`.`},"bad-name":{cause:"has a name that is not UTF-8",cure:"Rename it."},forbidden:{cause:"may not be read by this user",cure:"\
Change its permissions."}}});var CI,Ln,P1,zI,MI=h(()=>{"use strict";CI=require("node:path");Ve();it();Ln=X(V().trim().min(1)).default([]),P1=V().trim().transform(e=>CI.posix.normalize(e.replaceAll("\\","/")).replace(/^\/|\/$/g,"")).
refine(e=>e!==""&&e!=="."&&!/^\.\.(\/|$)/.test(e),{error:"give a folder inside the repository, such as docs/adr."}),zI=L({folders:X(P1).default([]),numbering:gt(["auto","sequence","date","pull-request"]).
default("auto"),headings:L({context:Ln,decision:Ln,alternatives:Ln,consequences:Ln}).prefault({}),statuses:L({draft:Ln,proposed:Ln,accepted:Ln,rejected:Ln,deprecated:Ln,superseded:Ln}).prefault({})})});var Gi,DI=h(()=>{"use strict";yn();Gi={maxSteps:16,maxTokens:5e5,maxMinutes:10,maxReplyTokens:25e3,maxReplySeconds:180}});var FI,LI=h(()=>{"use strict";Ve();it();DI();FI=L({maxTasks:ye().min(1).max(100).default(6),secondOpinion:Ae().default(!0),maxSteps:ye().min(1).max(100).default(Gi.maxSteps),maxTokens:ye().min(1).default(
Gi.maxTokens),maxMinutes:Ts().positive().max(360).default(Gi.maxMinutes),maxReplyTokens:ye().min(16).default(Gi.maxReplyTokens),maxReplySeconds:Ts().positive().max(3600).default(Gi.maxReplySeconds)})});var jI,ZI=h(()=>{"use strict";Ve();it();jI=L({maxPending:ye().min(0).max(20).default(1),labels:X(V().trim().min(1).max(50)).default(["linter-miner","automation"]),draft:Ae().default(!0)})});function BI(e){let t=r=>r.split("*").length,n=e.replace(/\{([^{}]*)\}/g,(r,o)=>`(${o.split(",").sort((i,s)=>t(s)-t(i))[0]})`);return n===e?e:BI(n)}function R1(e){let t=BI(e);return(t.match(/\*+|\(/g)?.
length??0)<=ya.wildcards&&t.split("/").every(n=>(n.match(/\*+|\+\(/g)?.length??0)<=ya.inOneName)}var ya,Wi,au=h(()=>{"use strict";Ve();ya={length:1e3,wildcards:12,inOneName:4};Wi=V().min(1).max(ya.length,
{abort:!0}).refine(R1,`a glob may have ${ya.wildcards} wildcards and groups, and ${ya.inOneName} stars in one name. Split it in two.`)});var VI,UI=h(()=>{"use strict";Ve();it();au();VI=L({ignore:X(Wi).default([])})});var cu,GI,WI,HI=h(()=>{"use strict";Ve();it();au();cu=(...e)=>X(Wi.trim()).default(e),GI=["context","decision","alternatives","consequences"],WI=L({directories:cu("src","lib","pkg","internal","app","c\
ore","domain","services","api"),maxAddedLines:ye().nonnegative().default(100),extensions:cu(),ignore:cu(),labels:cu("implementation"),rules:Ae().default(!0),config:Ae().default(!0),baselines:Ae().default(
!0),sections:X(gt(GI)).default([...GI]),waivers:Ae().default(!1),mode:gt(["enforce","advise"]).default("enforce"),draft:gt(["comment","commit","off"]).default("comment")})});var KI,qI=h(()=>{"use strict";Ve();it();au();KI=L({ignore:X(Wi).default([]),discloseSecurityBugs:Ae().default(!1)})});var JI,QI=h(()=>{"use strict";Ve();it();JI=L({reviews:Ae().default(!0),issues:Ae().default(!0),discussions:Ae().default(!0),maxRequests:ye().min(0).max(1e3).default(120),bugLabels:X(V().trim().min(1)).
default(["bug","defect","regression","crash"])})});var XI,YI,eE=h(()=>{"use strict";Ve();it();XI=["raise","narrow","retire","update"],YI=L({pullRequest:Ae().default(!0),burnDown:Ae().default(!1),burnDownFiles:ye().min(1).max(50).default(5),propose:X(gt(
XI)).default([...XI]),raiseAfterDays:ye().min(0).default(30),narrowAfterCommits:ye().min(1).default(3),retireAfterCommits:ye().min(1).default(5)})});var nE={};ut(nE,{configSchema:()=>lg,parseConfig:()=>tE,readConfig:()=>C1});function tE(e,t=Wc){let[n={},r]=zs(e,t);if(r!==void 0)throw new I(`${t} holds several YAML documents. Join them into one.`);
return Ir(lg,n,t)}async function C1(e){for(let t of ii){let n=await Go(e,t);if(n!==void 0)return tE(n,t)}return Ir(lg,{},Wc)}var Ur,lg,rE=h(()=>{"use strict";Ve();le();ie();it();Ft();MI();LI();ZI();UI();
HI();qI();QI();eE();Ur=e=>ro(t=>t??{},e),lg=L({mine:Ur(KI),remarks:Ur(JI),agent:Ur(FI),upkeep:Ur(YI),bot:Ur(jI),adr:Ur(zI),gate:Ur(WI),check:Ur(VI)})});async function ug(e,t,n=[],r,o){let i=t??await Np(e);await RI(i);let s=await z1(i,r?.rules),a=await NI(i,r?.rules,o),c=n.map(d=>AI(a,d)),l=c.find(d=>!cp(d));if(l)throw new I(`The severity of ${l.id} i\
s "off", so it is not run. Raise it in ${l.path}.`);let u=a.filter(d=>n.length===0||c.includes(d)),p=new Set(a.map(({path:d})=>d));return{repository:e,tree:i,config:s,rules:u.filter(cp),isNarrowed:n.length>
0,installed:new Map(a.map(d=>[d.id,d])),emptyRuleFiles:vn(await i.paths()).filter(d=>Fn(d)&&!p.has(d)),scanner:ga(u,a,r?.rules),memos:r,isIgnored:await M1(s.check.ignore)}}async function z1(e,t){let n=async()=>(await Promise.resolve().then(()=>(rE(),nE))).
readConfig(e);return t?t.recall(await Promise.all(ii.map(r=>e.read(r))),n):n()}async function M1(e){if(e.length===0)return()=>!1;let{default:t}=await Promise.resolve().then(()=>Vn(require("./check-picomatch.cjs"),1)),
n=t(li(e),{dot:!0,nonegate:!0});return r=>n(r)}function qt(e,t){let{tree:n,scanner:r,memos:o}=e;return Vi(r,n,{paths:t,memo:o?.findings(t.length),types:Gr(e,n)})}var Gr,ar=h(()=>{"use strict";le();Yr();
ee();ao();ui();Ft();ha();At();ht();tu();eu();la();cg();Gr=({memos:e},t)=>Br(t,e?.types)});function oE(e){return J(async t=>{let n=await e(t),r=n&&Ar(n);return r&&"source"in r?r.source:void 0})}function iE(e){let{repository:t,scanner:n}=e,r=J(i=>{let s=Tp(t,i),[a,c]=[oE(s.read),Gr(e,s)],l=async d=>(await n.
scanText(d,await a(d)??"",c)).findings,u=R(()=>oc(t,i)),p=async d=>await Gs(e,d,await u())??[];return{textOf:a,findingsIn:J(l),projectFindings:p}}),o=R(async()=>{let i=await Uo(t,"HEAD"),s=D$(await e.
tree.paths()).map(l=>l+Ns),c=(i?await Gy(t,i,{paths:s}).catch(()=>[]):[]).flatMap(({commit:l,changes:u})=>u.map(({path:p})=>({commit:l,path:p})));return{head:i,writes:N(c,({path:l})=>l)}});return i=>({
async eras(){let{head:s,writes:a}=await o(),c=(a.get(i)??[]).slice(0,D1).map(({commit:l})=>l);return[...new Set([...c,...s?[s]:[]])].map(r)},isChanged:()=>!1,isCut:t.shallow||t.partial})}async function sE(e,{
commit:t,tree:n,changed:r,isChanged:o},i){let a={...n,read:async p=>{let d=await n.read(p);if(d||!Se(r,p))return d;let f=t.slice(0,7);throw new I(`This partial clone lacks ${p} as it was in ${f}. Run \
\`git diff --stat ${f}\` once, which fetches it.`)}},c=await Vi(e.scanner,a,{paths:i,types:Gr(e,n)}),l=N(c.findings,({path:p})=>p),u={textOf:oE(n.read),findingsIn:async p=>l.get(p)??[],projectFindings:async p=>await Gs(
e,p,a)??[]};return{scan:c,tree:a,past:{eras:async()=>[u],isChanged:o,isCut:!1}}}var D1,aE=h(()=>{"use strict";le();ie();Ep();as();Yr();ce();ee();Ft();tu();Ds();Ws();ar();D1=20});async function Hi(e,t=()=>!0){let n=iE(e),r=await F1(e),o=[];for(let i of e.rules){let{id:s}=i,a=r.get(s)??Or(i),c=t(a)||tn(i)?await qd(e.tree,s,a):Rt(s,[]);o.push({path:a,allowed:c,earlier:n(a)})}return o}
async function _a({tree:e,installed:t,emptyRuleFiles:n}){let r=n.map(s=>({id:s.replace(/.*\/|\.\w+$/g,""),path:s})),o=new Set([...t.values(),...r].map(Or)),i=s=>s.endsWith(".json")&&er(s).startsWith(`${Ns}\
/`);return vn(await e.paths()).filter(s=>i(s)&&!o.has(s))}async function F1(e){let t=await e.tree.paths(),n=new Set(e.rules.filter(o=>!Se(t,Or(o))).map(({id:o})=>o)),r=new Map;for(let o of n.size>0?await _a(
e):[]){let i=await qd(e.tree,"",o).catch(a=>{if(!(a instanceof I))throw a});if(!i)continue;let{findings:s}=await qt(e,[...i.files.keys()]);for(let[a,c]of N([...s,...await xl(e)],l=>l.rule)){let l=Rt(a,
c),u=[...l.files].reduce((p,[d,f])=>p+br(f,i.files.get(d)),0);if(!(u===0||u*2<Math.min(us(l),us(i))||!n.delete(a))){r.set(a,o);break}}}return r}async function cE(e,t,n,r){let o=t.changed.filter(p=>!e.
isIgnored(p)),{scan:i,past:s,tree:a}=await sE(e,t,o),c=n.filter(({path:p})=>!t.isChanged(p)),l=N([...i.findings,...c],({rule:p})=>p),u=[];for(let[p,d]of e.rules.entries()){let f=tn(d)?await Gs(e,d.id,
a):l.get(d.id)??[];u.push(!f&&r[p]||{allowed:Rt(d.id,f??[]),earlier:s})}return u}var xa=h(()=>{"use strict";Ct();Jd();le();ie();ce();Ft();At();Ws();aE();ar()});async function uE(e,t,n,r){let o=await e.tree.paths(),i=(await _a(e)).flatMap(a=>{let c=e.rules[t.findIndex(u=>u.path===a)];if(!c&&e.isNarrowed)return[];let l=c?`Its rule now seems to be called ${c.id}\
, and is judged by it. Rename this file to ${Or(c)}.`:`Its rule is gone. ${lE}`;return[{code:"stale-baseline",path:a,message:l}]}),s=n.flatMap(({rule:a,severity:c,baselined:l},u)=>{let p=t[u]?.path??"";
if(!(r?.isChanged(e.rules[u]?.path??"")||Se(r?.changed??[],p))||c!=="error"||l===0||Se(o,p))return[];let f=`${a} has ${Me(l,"old finding")} and no baseline, so it will fail once this is merged. Run \`l\
inter-miner check --update-baseline\`.`;return[{code:"missing-baseline",path:p,message:f}]});return[...i,...s]}function pE(e,{gone:t,entries:n},r){let o=[...n].filter(([a,c])=>a.path!==c.path&&a.fingerprint===
c.fingerprint).map(([a,c])=>`code moved from ${c.path} to ${a.path}`),s=[...[...$n(t,r.includes).files].map(([a,c])=>`${Me(wn(c),"finding")} gone from ${a}`),...new Set(o)];return s.length===0?[]:[{code:"\
stale-baseline",path:e,message:`The baseline is stale: ${Hn(s)}. ${lE}`}]}function dE(e,t){return[...N(t,({path:n})=>n)].map(([n,r])=>({code:"left-rule",path:n,line:r[0]?.line,message:`${e} does not c\
over this file, so ${Me(r.length,"old finding")} here left its reach unfixed.`}))}var lE,fE=h(()=>{"use strict";Ct();ie();ce();Ft();yn();xa();lE="Run `linter-miner check --prune-baseline`."});var H,Le,jn,Ze,Zn,hn=h(()=>{"use strict";Ue();H=e=>L$(e.trim().split(/\s+/)),Le=(e,t,n)=>({all:[e,{inside:{...H(t),field:n}}]}),jn=(e,t)=>({kind:e,has:{field:"operator",regex:`^(${t})$`}}),Ze=(e,t)=>({
all:[{inside:H(t)},{follows:{stopBy:"end",regex:`^(${e})$`}}]}),Zn=e=>({all:[{inside:H(e)},{nthChild:1}]})});var mE,pg,gE,hE=h(()=>{"use strict";hn();mE="call_expression assignment_expression update_expression",pg={kinds:/_(expression|literal)$|^(qualified_)?identifier$/,tokens:["--","++","&&","//","/*"],effect:H(
mE),conditional:Ze("&&|\\|\\||\\?","binary_expression conditional_expression")},gE={...pg,effect:H(`${mE} new_expression delete_expression`),deferred:/^lambda_expression$/}});var yE,_E=h(()=>{"use strict";hn();yE={kinds:/_(expression|literal)$|^identifier$/,tokens:["--","++","//","/*"],effect:{any:[H("invocation_expression object_creation_expression assignment_expression a\
wait_expression"),{...H("prefix_unary_expression postfix_unary_expression"),has:{regex:"^(\\+\\+|--)$"}}]},conditional:Ze("&&|\\|\\||\\?\\??","binary_expression conditional_expression"),deferred:/^(lambda_expression|anonymous_method_expression)$/}});var dg,xE,bE,wE,$E=h(()=>{"use strict";Ue();hn();dg=H("parenthesized_expression argument_list literal_value block statement_list"),xE={kind:"composite_literal",has:{field:"type",...H("type_identifier \
qualified_type generic_type")}},bE=jn("unary_expression","<-"),wE={kinds:/_(expression|literal|type)$|^identifier$/,ambiguous:{any:[xE,{not:dg,has:{stopBy:dg,...xE}}],inside:{stopBy:dg,...H("if_statem\
ent for_statement expression_switch_statement")}},tokens:["--","++","&&","&^","<-","//","/*"],effect:{any:[{kind:"call_expression",not:{regex:"^(len|cap)\\("}},bE]},conditional:Ze("&&|\\|\\|","binary_\
expression"),deferred:/^func_literal$/,spread:/^variadic_argument$/,escapes:[{sign:/\\/,opening:/^`/}],refused:[{query:{...Le(H("binary_expression unary_expression identifier"),"expression_statement"),
not:bE},why:"its value would be unused, which Go refuses"},{query:{all:[{kind:"identifier",pattern:"$NAME"},{not:{regex:"^_$"}}],inside:{kind:"expression_list",precedes:{regex:"^:=$"},inside:{not:{precedes:Lt(
j$({kind:"identifier",pattern:"$NAME"}))}}}},why:"it would leave a variable unused, which Go refuses"}]}});var kE,SE=h(()=>{"use strict";kE={kinds:/^(expression|function_call|conditional|(binary_|unary_)?operation|variable_expr)$/}});var vE,OE,TE=h(()=>{"use strict";hn();vE=H("lambda_expression assignment_expression"),OE={kinds:/_(expression|literal|access)$|^(identifier|method_invocation|method_reference)$/,ambiguous:{any:[Le(vE,
"binary_expression unary_expression instanceof_expression"),Le(vE,"ternary_expression","condition"),Le({kind:"assignment_expression"},"ternary_expression","alternative"),Le({kind:"assignment_expressio\
n"},"cast_expression"),{all:[{kind:"update_expression"},Zn("method_invocation field_access array_access")]},Le({kind:"array_creation_expression"},"array_access","array"),Le({any:[jn("unary_expression",
"[-+]"),{regex:"^(--|\\+\\+)"}]},"cast_expression")]},tokens:["--","++","//","/*"],effect:H("method_invocation object_creation_expression assignment_expression update_expression"),conditional:Ze("&&|\\\
|\\||\\?","binary_expression ternary_expression"),deferred:/^(lambda_expression|class_body)$/,refused:[{query:{kind:"expression_statement",has:H("binary_expression unary_expression ternary_expression \
parenthesized_expression identifier"),not:{inside:{kind:"switch_rule"}}},why:"its value would be unused, which Java refuses"}]}});var L1,fg,NE,IE,EE,AE=h(()=>{"use strict";_o();L1="import_declaration",fg=({module:e,name:t})=>[...e.split("."),...t?[t]:[]],NE=e=>fg(e).at(-1)??"",IE=({kind:e})=>e==="package_declaration",EE={nameOf:NE,
isImplicit({statements:e},t){let n=fg(t).slice(0,-1).join(".");return n==="java.lang"||e.some(r=>IE(r)&&r.text.replace(/\s/g,"")===`package${n};`)},mentions:{kind:"block_comment",regex:"@(link|see|thr\
ows|exception|value)"},add(e,t){let n=fg(t),r=/^[A-Z]/.test(n.at(-2)??"")&&!/^[A-Z].*[a-z]/.test(NE(t)),o=e.statements.filter(({kind:i})=>i===L1);return Pr(e,`import ${r?"static ":""}${n.join(".")};`,
o,IE)}}});var PE,RE=h(()=>{"use strict";hn();PE={kinds:/_(expression|literal)$|^simple_identifier$/,tokens:["--","++","//","/*"],brackets:/^(value_arguments|parenthesized_expression|indexing_suffix|string_literal)$/,
effect:{any:[H("call_expression"),{...H("prefix_expression postfix_expression"),has:{regex:"^(\\+\\+|--)$"}}]},conditional:Ze("&&|\\|\\||\\?:|\\)","conjunction_expression disjunction_expression elvis_\
expression if_expression"),deferred:/^(lambda_literal|anonymous_function)$/}});var CE,zE=h(()=>{"use strict";hn();CE={kinds:/_expression$|^(variable_name|integer|float|(encapsed_)?string|anonymous_function|arrow_function)$/,tokens:["--","++","//","/*"],effect:H(`function_call_ex\
pression member_call_expression nullsafe_member_call_expression scoped_call_expression
    object_creation_expression assignment_expression augmented_assignment_expression update_expression`),conditional:Ze("&&|\\|\\||and|or|\\?\\??","binary_expression conditional_expression"),deferred:/^(anonymous_function|arrow_function)$/}});var j1,ME,DE,FE,LE=h(()=>{"use strict";Ue();hn();j1="attribute call subscript",ME=H("conditional_expression lambda"),DE=(e,t)=>({kind:"interpolation",regex:t,inside:{kind:"string",regex:`^[a-zA-Z]+${e}`}}),
FE={kinds:/_(expression|operator|comprehension)$|^(identifier|attribute|call|subscript|await|lambda|yield|integer|float|(concatenated_)?string|list|tuple|set|dictionary|expression_list)$/,ambiguous:{any:[
{kind:"named_expression",not:{inside:H("parenthesized_expression argument_list")}},{kind:"yield",not:{inside:H("parenthesized_expression expression_statement assignment")}},Le(ME,"boolean_operator not\
_operator for_in_clause if_clause list_splat dictionary_splat"),{...Le(ME,"conditional_expression"),not:{follows:{regex:"^else$"}}},Le({kind:"lambda"},"interpolation"),Le(H("unary_operator binary_oper\
ator await"),"await"),{all:[{kind:"await"},Zn(j1)]}]},brackets:/^(argument_list|parameters|parenthesized_expression|generator_expression|list|tuple|set|dictionary|string)$|_comprehension$/,effect:H("c\
all await yield named_expression"),conditional:{any:[Ze("and|or|else","boolean_operator conditional_expression"),Zn("conditional_expression")]},deferred:/^(lambda|function_definition)$/,spread:/^list_splat$/,
keyword:/^(keyword_argument|dictionary_splat)$/,escapes:[{sign:/\\/,opening:/^\w?r/i},{sign:/[{}]/,opening:/^r?[ft]/i}],quoted:{kind:"interpolation",has:{regex:"^=$"}},refused:[{query:{any:[DE('"[^"]',
'["\\n]'),DE("'[^']","['\\n]"),{kind:"interpolation",regex:"\\\\"}]},why:"Python before 3.12 would not read the f-string"},{query:{kind:"keyword_argument",any:[{precedes:Lt({regex:"^[^*#,)]",not:{kind:"\
keyword_argument"}})},{all:[{has:{field:"name",pattern:"$NAME"}},{precedes:Lt({kind:"keyword_argument",has:{field:"name",pattern:"$NAME"}})}]}]},why:"a keyword argument would come twice, or before a p\
ositional one"}]}});function B1(e,t){let n=G1(e.path,t),r=e.statements.filter(({end:u})=>u<=e.offset),o=r.findLastIndex(ZE),i=r.findIndex(({kind:u})=>u.endsWith("definition")),s=(u,p)=>BE(u)||p<o&&(i<0||p<i)&&u.kind==="e\
xpression_statement"&&/^[\w.]+\(/.test(u.text),a=Si(t.module)?void 0:r.findLast(s),c=e.statements.filter(({start:u})=>u>=(a?.end??0)),l=sl({...e,statements:c},ZE,jE);return a&&l.length===0?yo(e,a,n):Pr(
e,n,l,jE)}function gg(e,t){let[,n,r=""]=/^(\.+)(.*)/.exec(t)??[];return ba(n?Jt.posix.join(Jt.posix.dirname(e),"../".repeat(n.length-1),r).replace(/\/$/,""):t)}function G1(e,{module:t,name:n,as:r}){let o=r?
` as ${r}`:"";if(!t.startsWith("/"))return n?`from ${t} import ${n}${o}`:`import ${t}${o}`;let i=`/${ba(t).replaceAll(".","/")}`,s=`${Ls(e,n?i:Jt.posix.dirname(i))}/`.split("/");return`from ${".".repeat(
1+s.filter(c=>c==="..").length)}${s.filter(c=>/\w/.test(c)).join(".")} import ${n??Jt.posix.basename(i)}${o}`}async function W1({path:e,tree:t},n){let r=async a=>(await rr(t,a)).includes(Jt.posix.join(
a,"__init__.py")),o=gg(e,n).replaceAll(".","/"),[i,s]=[Jt.posix.dirname(e),!1];for(;i!=="."&&!`${o}/`.startsWith(`${i}/`);i=Jt.posix.dirname(i))s||=await r(i);return(s||i===".")&&!await r(i)}async function H1(e,{
module:t}){let{path:n,source:r,statements:o,offset:i}=e;if(/[./]/.test(t)&&V1(ba(n),gg(n,t)))return bi;if(Si(t))return;if(o.some(a=>BE(a)&&a.end>i))return"sys.path is not yet set up here";let s=/^#!|^if __name__\s*==/m.
test(r)&&!/^from\s+\./m.test(r);if(/^[./]/.test(t))return s||!n.includes("/")?"a script cannot import by a relative name":await W1(e,t)?"a relative name cannot reach another package":void 0}async function K1(e,t,n){
if(Si(n.module))return[];let r=[...ba(n.module).split("."),...n.path],o=n.module.startsWith("/")?["."]:[...Pe(t).reverse(),"src"];for(let i=r.length;i>0;i--){let s=o.map(a=>Jt.posix.join(a,...r.slice(
0,i)));for(let a of s.flatMap(c=>[`${c}.py`,`${c}/__init__.py`]))if((await rr(e,Jt.posix.dirname(a))).includes(a))return a.endsWith("/__init__.py")&&a!==t&&t.startsWith(`${Jt.posix.dirname(a)}/`)?[]:[
a]}return[]}async function q1({tree:e,path:t},n){let r=mg.get(e)??[];if(!mg.has(e))for(let s of(await e.paths()).filter(a=>a.endsWith(".py")))r.push(...(await ue(e,s))?.match(/\bfrom [\w.]+ import (?:\([^)]*|.*)|\bpatch\(\s*["'][\w.]+/g)??
[]);mg.set(e,r);let o=Jt.posix.basename(t).replace(/\..*/,""),i=new RegExp(`[ .'"]${o}(?:\\.| import (?:[^]*\\W)?)${n}\\b`);return r.some(s=>s.includes(o)&&i.test(s))}var Jt,Z1,jE,ZE,BE,ba,V1,U1,mg,VE,
UE=h(()=>{"use strict";Jt=require("node:path");Nn();ie();il();_o();Ef();Z1=["import_statement","import_from_statement"],jE=({kind:e,text:t})=>e==="future_import_statement"||e==="expression_statement"&&
/^[ru]?["']/i.test(t)&&/["']$/.test(t),ZE=({kind:e})=>Z1.includes(e),BE=({kind:e,text:t})=>!/definition|comment/.test(e)&&/\bsys\.path\s*(?:\.(?:insert|append|extend)\b|\[.*\]\s*=|\+?=)|\baddsitedir\(/.
test(t);ba=e=>e.replace(/(\/__init__)?\.pyi?$/,"").replace(/^\//,"").replaceAll("/",".");V1=(e,t)=>`.${e}`.endsWith(`.${t}`),U1=({module:e,name:t,as:n})=>n??t??(e.startsWith("/")?ba(e).replace(/.*\./,
""):e);mg=new WeakMap;VE={nameOf:U1,originOf:(e,{module:t,name:n})=>({module:t.startsWith(".")?`/${gg(e,t).replaceAll(".","/")}`:t,path:n?[n]:[]}),partial:{inside:{kind:"block",inside:{kind:"if_statem\
ent",has:{field:"condition",regex:"TYPE_CHECKING"}}}},runsInOrder:/^import/,obstacle:H1,add:B1,filesOf:K1,loadedBy:e=>e.startsWith("import")?[...e.matchAll(/(?:^import|,)\s*([\w.]+)/g)].map(([,t=""])=>({
module:t,path:[]})):void 0,mentions:{any:[{kind:"string",inside:{stopBy:"end",any:[{kind:"type"},{kind:"expression_statement",regex:"^__all__"}]}},{kind:"string",regex:">>>"},{kind:"comment",regex:"^#\
 *type:"}]},pinned:{inside:{kind:"block",not:{inside:{kind:"function_definition"}}}},isStillNeeded:async(e,{name:t,line:n})=>/(?:__init__\.py|\.pyi)$/.test(e.path)||new RegExp(`noqa(?!:)|F401|\\b${t} \
as ${t}\\b`).test(n)||await q1(e,t)}});var GE,WE=h(()=>{"use strict";hn();GE={kinds:/^(identifier|constant|call|binary|unary|conditional|range|(operator_)?assignment|element_reference|integer|float|string|\w+_variable)$/,brackets:/^(argument_list|parenthesized_statements|array|hash|string)$/,
effect:H("call yield assignment operator_assignment"),conditional:Ze("&&|\\|\\||and|or|\\?","binary conditional"),deferred:/^(lambda|block|do_block|method)$/,spread:/^splat_argument$/,keyword:/^(pair|hash_splat_argument|block_argument)$/}});var HE,hg,KE,yg,J1,qE,JE=h(()=>{"use strict";hn();HE=jn("binary_expression","[=!<>]=|[<>]"),hg={kind:"type_cast_expression"},KE={kind:"struct_expression"},yg=H("parenthesized_expression arguments tupl\
e_expression array_expression block match_block field_initializer_list"),J1="binary_expression field_expression type_cast_expression try_expression index_expression call_expression",qE={kinds:/_(expression|literal|type)$|^(identifier|scoped_identifier|macro_invocation|(unsafe_|async_)?block)$/,
ambiguous:{any:[{...HE,inside:HE},{any:[hg,{kind:"binary_expression",has:{field:"right",...hg}}],precedes:{regex:"^<<?$"}},{all:[hg,Zn("field_expression try_expression index_expression call_expression\
 await_expression")]},{any:[KE,{not:yg,has:{stopBy:yg,...KE}}],inside:{stopBy:yg,...H("if_expression while_expression for_expression match_expression")}},{all:[{regex:"^(if|match|unsafe|loop) |^\\{"},
Zn(J1)]},Le(H("closure_expression range_expression return_expression"),"binary_expression unary_expression"),Le(jn("binary_expression","&&|\\|\\|"),"let_condition")]},attached:Le({kind:"field_expressi\
on"},"call_expression","function"),tokens:["<-","//","/*"],unparsed:{kind:"token_tree",primary:/^(call|field|index|try|await|parenthesized|tuple|array)_|^macro_|identifier|literal/},effect:H(`call_exp\
ression macro_invocation try_expression await_expression assignment_expression
    compound_assignment_expr`),conditional:Ze("&&|\\|\\|","binary_expression"),deferred:/^(closure_expression|async_block)$/,escapes:[{sign:/\\/,opening:/^[bc]?r/}]}});async function tj({tree:e,path:t,source:n},{name:r,gone:o}){if(new RegExp(`\\buse (?:self::)?${r}::`).test(n))return!0;let i=`(?:dyn|impl|as|\\+) ${r}\\b|\\b${r}::(?!new|from|with)[a-z]\\w*\\((?!\\))`;
if(/^[A-Z]/.test(r)&&new RegExp(i).test(o))return!0;let s=t.replace(/(?:(?:^|\/)(?:mod|lib|main))?\.rs$/,"")||".",a=new RegExp(`\\b(?:super|crate)::(?:\\*|(?:\\{[^;]*)?\\b${r}\\b)`);for(let c of await e.
paths()){if(c===t||!c.endsWith(".rs")||!Pe(c).includes(s))continue;let l=await ue(e,c)??"";if(a.test(l)&&new RegExp(`(?<!::)\\b${r}\\b|(?:super|crate)::${r}\\b`).test(l))return!0}return!1}var Q1,_g,X1,
Y1,ej,QE,XE,YE=h(()=>{"use strict";Nn();ie();_o();Q1="use_declaration",_g=({module:e,name:t})=>t?`${e}::${t}`:e,X1=e=>e.as??_g(e).replace(/.*:/,""),Y1=({kind:e})=>["{","inner_attribute_item","shebang"].
includes(e),ej=/^(?!(?:.*\/)?src\/)(?:.*\/)?(?:tests|examples|benches)\/|(?:^|\/)(?:src\/bin\/|build\.rs$)/;QE={follows:{kind:"attribute_item"}},XE={moduleKind:"mod_item",nameOf:X1,isImplicit:(e,t)=>!t.
as&&!_g(t).includes("::"),partial:QE,obstacle({path:e,source:t},{module:n}){return/^std\b/.test(n)&&t.includes("#![no_std]")?"this crate has no std":/^crate\b/.test(n)&&ej.test(e)?"this file is a crat\
e of its own":void 0},mentions:{any:[{kind:"shorthand_field_initializer"},{kind:"use_declaration",regex:"super::",inside:{kind:"mod_item",stopBy:"end"}},{kind:"string_literal",any:[{regex:"\\{[A-Z]"},
{inside:{kind:"attribute",stopBy:"end"}}]},{kind:"doc_comment",regex:"\\["}]},pinned:{any:[QE,{has:{kind:"visibility_modifier"}}]},isStillNeeded:tj,tidy:e=>e.replace(/\{\s*(?!self\b)([\w:*]+(?: as \w+)?),?\s*\}/g,
"$1"),add(e,t){let n=e.statements.filter(o=>!wi(o)),r=n.filter(({kind:o},i)=>o===Q1&&n[i-1]?.kind!=="attribute_item");return Pr(e,`use ${_g(t)}${t.as?` as ${t.as}`:""};`,r,Y1)}}});function r0(e,t){return{all:[{regex:e},{any:[t,{inside:{stopBy:{not:{regex:e}},regex:e,...t}}]}]}}var i0,xg,e0,t0,n0,nj,o0,lu,s0,a0=h(()=>{"use strict";hn();i0="member_expression subscript_expression \
call_expression",xg=H(i0),e0=jn("binary_expression","&&|\\|\\|"),t0=jn("binary_expression","\\?\\?"),n0=H("arrow_function yield_expression assignment_expression augmented_assignment_expression"),nj="b\
inary_expression unary_expression await_expression member_expression subscript_expression call_expression";o0={...xg,has:{regex:"^\\?\\.$"}},lu=Zn(i0),s0={kinds:/_expression$|_type$|^(identifier|number|object|array|string|template_string|regex|arrow_function|class)$/,
ambiguous:{any:[{...H("unary_expression await_expression"),precedes:{regex:"^\\*\\*$"}},{kind:"update_expression",...lu},{...e0,inside:t0},{...t0,inside:e0},{...Le(n0,nj),not:{follows:{regex:"^\\[$"}}},
Le(n0,"ternary_expression","condition"),r0("^(\\{|(async )?function[ (*]|class[ {])",{kind:"expression_statement"}),r0("^\\{",{follows:{regex:"^=>$"}})]},attached:{all:[xg,{...lu,not:{precedes:{regex:"\
^\\?\\.$"}}},{any:[o0,{has:{stopBy:{not:{all:[xg,lu]}},all:[o0,lu]}}]}]},tokens:["--","++","//","/*"],effect:H(`call_expression new_expression await_expression yield_expression update_expression
    assignment_expression augmented_assignment_expression`),conditional:Ze("&&|\\|\\||\\?\\??","binary_expression ternary_expression"),deferred:/function|method_definition/,spread:/^spread_element$/,escapes:[
{sign:/\$\{/,opening:/^`/}]}});function cr(e,t){return/^[./]/.test(t)?$a.posix.resolve($a.posix.dirname(`/${e}`),t).replace(wa,"").replace(/\/index$/,""):t.replace(/^node:/,"")}async function kg(e,t,{module:n}){if(!/^[./]/.test(n))
return[];let r=cr(t,n);return(await Promise.all([$a.posix.dirname(r),r].map(i=>rr(e,i.slice(1)||".")))).flat().filter(i=>wa.test(i)&&cr(t,`/${i}`)===r)}function l0(e,t){if(/\.(?:mjs|[cm]?tsx?)$/.test(
e)||Yt(e))return!1;if(e.endsWith(".cjs"))return!0;let n=t.replace(/^\s*\/\/.*|^\s*\/\*[\s\S]*?\*\//gm,"");return/^(?:import|export)(?:\s+[\w$]|\s*[{*"'])|\bimport\.meta\b/m.test(n)?!1:/\brequire\(|\bmodule\.exports\b|\bexports\.|\b__(?:dir|file)name\b/.
test(n)||void 0}async function bg({tree:e,path:t,source:n}){let r=l0(t,n);if(r!==void 0||t.endsWith(".jsx"))return r??!1;let o=await d0(e,t);if(o)return o==="commonjs";for(let i of Pe(t))for(let s of(await rr(
e,i)).filter(a=>/\.jsx?$/.test(a))){let a=l0(s,await ue(e,s)??"");if(a!==void 0)return a}return!0}async function d0(e,t){return/"type"\s*:\s*"(module|commonjs)"/.exec((await Fs(e,t,"package.json"))?.text??
"")?.[1]}async function oj(e,{module:t}){let{tree:n,path:r}=e;if(cr(r,t)===cr(r,`/${r}`))return bi;let o=await kg(n,r,{module:t});if(!(o.length===0||!await bg(e))){for(let i of o)if(await bg({tree:n,path:i,
source:await ue(n,i)??""}))return;return"this file is CommonJS and that one is not"}}function f0(e){let t=$a.posix.basename(cr("",e.module));return e.as??(wg(e)?void 0:e.name)??t.replace(/[^\w$]+(.?)/g,
(n,r)=>r.toUpperCase())}async function ij({path:e,statements:t,tree:n},r){if(!r.startsWith("/"))return r;let o=t.filter(u0).map(p0).find(u=>/^\..*\/[^./]+$/.test(u)||/^\./.test(u)&&wa.test(u)),i=cr(e,
r),[s]=await kg(n,e,{module:r}),a=/\.m[jt]s$/.test(e)||!e.endsWith(".cjs")&&await d0(n,e)==="module",c=o===void 0?wa.exec(r)?.[0]??(a?".js":void 0):wa.exec(o)?.[0];if(!c||!s)return Ls(e,o!==void 0&&!c?
i:r);let l=c.includes("js");return Ls(e,`/${l?s.replace(/\.([cm]?)tsx?$/,".$1js"):s}`)}async function sj(e,t){let{path:n,statements:r,source:o}=e,i=sl(e,u0,c0).filter(({start:_})=>_<e.offset),s=await bg(
e),a=f0(t),c=a===t.name?a:`${t.name}${s?":":" as"} ${a}`,l=r.find(_=>_.kind===$g&&/^import\s*(?!\s|type\b)[^"'/]*\{\s*[\w$]/.test(_.text)&&cr(n,p0(_))===cr(n,t.module));if(l&&!wg(t)){let[_="",y=""]=/^[^{]*\{(\s*)/.
exec(l.text)??[];return{at:l.start+_.length,text:`${c},${y.replaceAll("\r","")||" "}`}}let u=i.at(-1),p=/["']/.exec(u?.text??Th(n,o).replace(/\/\/.*|\/\*[\s\S]*?\*\//g,""))?.[0]??'"',d=p+await ij(e,t.
module)+p,f=wg(t)?s||t.name?a:`* as ${a}`:`{ ${c} }`,m=u?u.text.endsWith(";"):/;\s*$/m.test(o),g=`${s?`const ${f} = require(${d})`:`import ${f} from ${d}`}${m?";":""}`;return u?yo(e,u,g):Pr(e,g,[],c0)}
var $a,$g,rj,wa,u0,c0,p0,wg,m0,g0=h(()=>{"use strict";$a=require("node:path");Nn();ie();ts();il();_o();ge();$g="import_statement",rj=/^(?:const|let|var|import)\s*([\w$]+|\{[^{}]*\})\s*=\s*require\(["']([^"']+)["']\)\s*;?$/,
wa=/\.[cm]?[jt]sx?$/,u0=({kind:e,text:t})=>e===$g||rj.test(t),c0=({kind:e,text:t})=>e==="hash_bang_line"||/^(["'])[^"']*\1;?$/.test(t);p0=({text:e})=>/["']([^"']*)/.exec(e)?.[1]??"";wg=({name:e})=>e===
void 0||e==="default";m0={nameOf:f0,originOf:(e,{module:t,name:n})=>({module:cr(e,t),path:n?[n]:[]}),partial:{kind:$g,regex:"^import type [^f]"},isTypeOnly:(e,t)=>e.split(/[{},]/).some(n=>n.trim()===`\
type ${t}`),runsInOrder:/^variable_declarator$/,obstacle:oj,add:sj,filesOf:kg,mentions:{any:[{kind:"export_specifier"},{kind:"shorthand_property_identifier"},{kind:"comment",regex:"@[a-zA-Z]+ +\\{|\\{@l\
ink|@jsx"}]},pinned:{inside:{inside:{any:[{kind:"export_statement"},{kind:"statement_block",inside:{kind:"try_statement"}}]}}},isStillNeeded:({path:e,source:t},{name:n})=>/^(?:React|h)$/.test(n)&&/<\/|\/>/.
test(t)||Yt(e)&&Sh(t,n)}});function uu(e){let t=en(e);return t&&h0[Q(t).id]?.imports}var h0,y0,pu=h(()=>{"use strict";hE();_E();$E();js();SE();TE();AE();RE();ge();zE();LE();UE();WE();JE();YE();a0();g0();h0={go:{expressions:wE,imports:Cr},
typescript:{expressions:s0,imports:m0},python:{expressions:FE,imports:VE},rust:{expressions:qE,imports:XE},java:{expressions:OE,imports:EE},ruby:{expressions:GE},php:{expressions:CE},csharp:{expressions:yE},
kotlin:{expressions:PE},c:{expressions:pg},cpp:{expressions:gE},hcl:{expressions:kE}},y0=e=>h0[Q(e).id]?.expressions??{kinds:/_expression$/}});function _0(e){return se(e,{rule:{any:[{kind:"ERROR"},{regex:"^$"}]}}).filter(n=>n.kind()==="ERROR"||n.parent()!==null).length}var x0=h(()=>{"use strict";we()});function du(e,{start:t,end:n},r){let o=r.map(i=>({start:i.start-t,end:i.end-t,text:" ".repeat(i.end-i.start)}));return nt(e.slice(t,n),o)}function b0(e){let t,[n,r]=[String(e.kind()),U(e)],o=Wr.test(n)?
r.start+e.text().trimEnd().length:r.end;return{node:e,kind:n,start:r.start,end:o,children:()=>t??=e.children().map(b0)}}function Eo(e,{start:t,end:n}){let r=e.children(),o=dt(r,s=>s.end>t),i=o;for(;(r[i]?.
start??n)<n;)i++;return r.slice(o,i)}function cj(e,t){let n=o=>Eo(o,t).find(i=>oe(i,t)),r=[];for(let o=n(e);o;o=n(o))r.push(o);return r}async function vg(e,t){await Zt();let n=(await ot(e,t)).map(({root:c})=>b0(
c)),r={children:()=>n},o=new Map([[void 0,new Set]]),i=c=>(c&&!o.has(c)&&o.set(c,new Set(n.flatMap(({node:l})=>se(l,{rule:c}).map(u=>u.id())))),o.get(c)??new Set),s=new Map,a=c=>cj(r,c);return{path:e,
source:t,errors:R(()=>n.reduce((c,{node:l})=>c+_0(l),0)),around:a,at:c=>a(c).findLast(l=>oe(c,l)),within(c,l){let u=[],p=Eo(r,c).reverse();for(let d=p.pop();d;d=p.pop())if(oe(c,d)&&l.test(d.kind))u.push(
d);else for(let f of Eo(d,c).reverse())p.push(f);return u},matching:i,fits(c,l){if(!c||o.has(c))return i(c).has(l.id());let u=(s.get(c)??0)+1;return s.set(c,u),u*aj>t.length?i(c).has(l.id()):l.matches(
tr({rule:c}))},text:({start:c,end:l})=>t.slice(c,l)}}var aj,Wr,Sg,Qt,Ao=h(()=>{"use strict";we();x0();ee();ht();Je();_r();aj=1e3,Wr=/comment/,Sg=/string|heredoc|text_block/,Qt=e=>new Set(e.match(/[\p{L}_$][\p{L}\d_$]*/gu))});function Og(e,t,n){return e.within(t,Wr).filter(r=>!oe(r,t)&&!n(e.text(r).trim()))}function w0(e,t,n=[]){return[...du(e,t,n).matchAll(lj)].map(({0:r,index:o})=>({start:t.start+o,end:t.start+o+r.length,
text:r}))}function $0(e,t){let{captures:n,text:r}=t,o=[...n,void 0].map((s,a)=>{let c=n[a-1];return{old:{start:c?.origin.end??t.start,end:s?.origin.start??t.end},now:{start:c?.end??0,end:s?.start??r.length}}});
if(o.some(({old:s})=>s.start>s.end))return[];let i=o.some(({now:s})=>op.test(r.slice(s.start,s.end)));return o.flatMap(({old:s,now:a})=>{let c=w0(r,a),l=w0(e.source,s,e.within(s,Wr)).filter((w,b,x)=>i||
w.text!==","||c[b]?.text===","||!/^[)\]}]$/.test(x[b+1]?.text??"")),u=Math.min(l.length,c.length),[p,d]=[0,0];for(;p<u&&l[p]?.text===c[p]?.text;)p++;if(p===l.length&&p===c.length)return[{...a,text:e.text(
s)}];for(;p+d<u&&l.at(-1-d)?.text===c.at(-1-d)?.text;)d++;let f=(w,b)=>e.source.slice(w,b),[m,g]=[l[p-1],c[p-1]],[_,y]=[l[l.length-d],c[c.length-d]];return[m&&g?{start:a.start,end:g.end,text:f(s.start,
m.end)}:[],_&&y?{start:y.start,end:a.end,text:f(_.start,s.end)}:[]].flat()})}var lj,k0=h(()=>{"use strict";Je();Bo();Ao();lj=/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[\p{L}\d_$]+|\S/gu});function fu({root:e,dialect:t},n,r){let{id:o}=Q(t),[i,s]=[ir[o],To[o]];return i&&s&&sa(e,new Set(r),Zr(e,n,i),s)}async function lr(e,t,n){let r=uu(t),[o]=r?await Yc(t,n):[],i=o?Q(o.dialect).id:"",[s,a]=[
ir[i],To[i]];if(!r||!o||!s||!a)return;let{root:c,dialect:l}=o,u=Zr(c,t,s),p=r.moduleKind?se(c,{rule:{kind:r.moduleKind}}).flatMap(b=>b.field("body")??[]):[],d=b=>p.findLast(x=>oe(U(x),{start:b,end:b}))??
c,f=new Map,m=b=>{let x=d(b),$=f.get(x)??x.children().map(uj);return f.set(x,$),{path:t,source:n,tree:e,offset:b,statements:$}},g=b=>!r.partial||!b.matches(tr({rule:r.partial})),_=Tn(c),y=new Map;return{
path:t,source:n,root:c,dialect:l,edits:r,statements:u,importerAt:m,standingOf:(b,x)=>{let $=r.nameOf(b),T=$.replace(/\..*/,""),P=y.get(T)??sa(c,new Set([T]),u,a);y.set(T,P);let q=Tg(r,t,b),Y=a.spellings(
q).map(String),K=W=>{let be=a.spellings(W).map(String);return Y.includes(be[0]??"")||be.includes(Y[0]??"")},E=W=>d(U(W).start)===d(x),A=_(x).at(-1)??c,C=W=>U(W).start<x||!r.runsInOrder?.test(String(W.
kind()))||Ng(A),de=W=>g(W)&&C(W),Te=P.at(T,A).filter(({node:W})=>E(W));if(T!==$&&Te.length>0&&Te.every(({imported:W})=>W?.module===T))return Te.some(({node:W})=>W.text().includes($)&&de(W))?"present":
"free";let ae=({imported:W,node:be})=>W!==void 0&&K(W)&&de(be)&&!r.isTypeOnly?.(be.text(),T);if(Te.length>0)return Te.some(ae)?"present":"taken";let xe=({node:W,imports:be})=>be.some(me=>me.local==="*"&&
K({...me,path:[...me.path,T]}))&&W.parent()?.id()===d(x).id()&&de(W);return r.isImplicit?.(m(x),b)||u.some(xe)?"present":P.mentions.some(({bindings:W,chain:be})=>W.length===0&&E(be[0]))?"taken":"free"},
isFirm:g}}function uj(e){return{kind:String(e.kind()),text:e.text(),...U(e)}}var Tg,Ng,ka=h(()=>{"use strict";we();Gl();ca();pu();aa();zn();ge();Ql();ht();po();Je();Tg=(e,t,n)=>e.originOf?.(t,n)??{module:n.
module,path:n.name?[n.name]:[]},Ng=e=>e.ancestors().some(t=>/function|method_definition|lambda/.test(String(t.kind())))});function Ki(e,t){let n=e.text(t).replace(/\s+/g," ");return`\`${n.length>S0?`${n.slice(0,S0)}\u2026`:n}\``}function v0(e,{effect:t,deferred:n},r){let o=e.around(r).at(-1),i=o?oe(r,o)?[o]:Eo(o,r):[];for(let{
node:s,kind:a,children:c}of i){if(c().length>0&&e.fits(t,s))return!0;if(!n?.test(a))for(let l of c())i.push(l)}return!1}function O0(e,t,n){let{quoted:r,kinds:o}=t,i=c=>v0(e,t,c);if(e.around(n).some(({
node:c})=>e.fits(r,c)))return"the program prints the text of this code";let s=n.dropped.find(i);if(s)return`${Ki(e,s)} would no longer run`;let a=n.captures.map(({origin:c})=>c).filter(c=>o.test(e.at(
c)?.kind??"")&&!/block/.test(e.at(c)?.kind??""));for(let[c,l]of a.entries())for(let u of a.slice(0,c).filter(({start:p})=>p>=l.start)){if(u.start===l.start){let d=f=>f.split(e.text(l)).length;if(i(l)&&
d(n.text)>d(e.text(n)))return`${Ki(e,l)} would run twice`;continue}let p=[u,l].filter(i).length;if(p===2||p===1&&[...Qt(e.text(l))].some(d=>Qt(e.text(u)).has(d)))return`${Ki(e,u)} would run before ${Ki(
e,l)}`}}function T0(e,t,n,r){let{before:o,after:i,expressions:s}=e,a=(l,u,p)=>{let d=l.at(p),f=l.around(u).filter(m=>m===d||!oe(m,p));if(!f.some(({kind:m})=>/statement|block/.test(m)||s.deferred?.test(
m)))return f.some(m=>!oe(m,p)&&l.fits(s.conditional,m.node))},c=r.find(({origin:l,...u})=>{if(!v0(o,s,l))return!1;let p=a(o,l,t);return p!==void 0&&a(i,u,n)===!p});return c&&`${Ki(o,c.origin)} would n\
ot run under the same conditions`}function N0({before:e,after:t,expressions:n},r,o){let i=t.within(o,Sg).map(t.text),s=l=>l.replace(/\s/g,""),a=l=>{let u=e.text(l);if(i.includes(u))return!1;if(u.includes(
`
`)&&i.some(f=>f.includes(`
`)&&s(f)===s(u)))return!0;if(oe(l,r))return!1;let p=u.replace(/^\w*#*["'`]+|["'`]+#*$/g,""),d=f=>f.slice(0,-1).includes(u);return(n.escapes??[]).some(({sign:f,opening:m})=>f.test(p)&&i.some(g=>g.includes(
p)&&!d(g)&&m.test(g)!==m.test(u)))},c=e.within(r,Sg).find(a);return c&&`the string ${Ki(e,c)} would get another value`}function I0({before:e,after:t},n,r,o,i){let s=Qt(nt(r.text,r.captures.map(y=>({...y,
text:" "})))),a=Qt(i.map(t.text).join(" ")),c=Qt(e.text(r)),l=y=>!c.has(y)&&(vi(Q(n))?.names.isBuiltIn(y)??!1),u=[...s].filter(y=>a.has(y)||l(y)),p=t.around(o)[0]?.node;if(!p||u.length===0)return;let d=(fu(
{root:p,dialect:n},t.path,u)?.mentions??[]).filter(({chain:y})=>oe(o,U(y[0]))),f=({chain:y})=>i.some(w=>oe(w,U(y[0]))),m=d.filter(y=>!f(y)).flatMap(({declares:y})=>y??[]),g=Qt(nt(e.source,r.captures.map(
({origin:y})=>({...y,text:" ".repeat(y.end-y.start)}))).slice(r.start,r.end)),_=d.find(y=>f(y)?!g.has(y.name)&&y.bindings.some(w=>m.includes(w)):l(y.name)&&y.bindings.some(w=>!w.imported&&!m.includes(
w)));return _&&`${_.name} would mean something else here`}var S0,E0=h(()=>{"use strict";ge();Bs();Je();Ao();ka();S0=40});function R0(e,t,n){let{before:r,after:o,expressions:i}=e,s=r.at(t),a=o.at(n);if(!s)return!0;if(i.spread?.test(s.kind)||i.keyword?.test(s.kind)){let[u,p]=[r.around(t).at(-2),o.around(n).at(-2)],d=f=>f?.
node.namedChildren().length;return a?.kind===s.kind&&u?.kind===p?.kind&&(!i.spread?.test(s.kind)||d(u)===d(p))}if(Ig.test(s.kind))return a!==void 0||!/[;}]$/.test(r.text(s))||fj(o,n);if(!i.kinds.test(
s.kind))return!0;let c=o.around(n),l=c.at(-1);return l?.children().length===0&&/identifier|string|comment/.test(l.kind)&&(!/identifier/.test(l.kind)||s.children().length===0)?!0:i.unparsed&&c.some(({kind:u})=>u===
i.unparsed?.kind)?a!==void 0||i.unparsed.primary.test(s.kind)||/[,;([{]\s*$/.test(o.source.slice(l?.start,n.start))&&/^\s*[,;)\]}]/.test(o.source.slice(n.end,l?.end)):a!==void 0&&M0(e,s,a)&&mu(r,s,i)===
mu(o,a,i)}function C0(e,t,n){let{before:r,after:o,expressions:i}=e,s=r.at(t);if(!s||!(i.kinds.test(s.kind)||Ig.test(s.kind)))return!0;let a=mj(o,n);if(s.children().length===0&&dj.test(o.text(a)))return!0;
let c=A0(r,t),l=r.around(t).some(f=>Ig.test(f.kind)&&oe(c,f)),u=l?c:t,p=Sa(r,u);if(a.start===a.end)return u.end>t.end||!/_(statement|clause|expression|operator)$/.test(p?.kind??"");let d=o.at(a);return d&&
i.kinds.test(s.kind)&&(!M0(e,s,d)&&!(l&&!i.kinds.test(d.kind))||d.kind!==s.kind&&mu(o,d,i)&&!mu(r,s,i))?!1:[a,...l?[A0(o,a)]:[]].some(f=>{let m=Sa(o,f),g=m?Eo(m,f):[],_=g.every(({node:w,kind:b})=>w.isNamed()||
/^[,;\s]$/.test(b))&&(l||g.slice(0,-1).some(({end:w})=>/[,;]/.test(o.source.charAt(w-1)))),y=g.length===3&&g[0]?.kind==="("&&g[2]?.kind===")";return m?.kind===p?.kind&&g.every(w=>oe(f,w))&&(g.length===
1||_||y)})}function A0({source:e},t){return e[t.end]===";"&&e[t.end-1]!==";"?{start:t.start,end:t.end+1}:t}function mj(e,t){let n=du(e.source,t,e.within(t,Wr)),r=t.end-n.trimStart().length;return{start:r,
end:r+n.trim().length}}function M0({before:e,after:t,expressions:n},r,o){let{ambiguous:i,tokens:s=[],brackets:a}=n,c=[o.start,o.end].some(f=>s.includes(t.source.slice(f-1,f+1))),l=pj.test(o.kind)&&!n.
kinds.test(o.kind),u=a!==void 0&&n.kinds.test(o.kind)&&gj(t,o,a)&&!t.around(o).some(({kind:f})=>a.test(f)),p=!z0(t,o)&&t.fits(i,o.node);return!c&&!l&&!u&&(!p||r.kind===o.kind&&e.fits(i,r.node)&&Sa(e,r)?.
kind===Sa(t,o)?.kind)}function gj(e,t,n){let[r,o]=["",t.start];for(let{start:i,end:s}of e.within(t,n))r+=e.source.slice(o,i),o=s;return/(?<!\\\r?)\n/.test(r+e.source.slice(o,t.end))}var Ig,pj,dj,P0,fj,
Sa,z0,mu,D0=h(()=>{"use strict";Je();Ao();Ig=/_statement$/,pj=/block$/,dj=/^[\p{L}_$][\p{L}\d_$]*(?:(?:\.|::)[\p{L}\d_$]+)*$/u,P0=(e,{kinds:t},n)=>t.test(e.at(n)?.kind??"");fj=(e,t)=>e.around(t).at(-1)?.
end===t.end;Sa=(e,t)=>e.around(t).findLast((n,r)=>r===0||!oe(t,n));z0=(e,t)=>t.children().length===0||/^argument/.test(Sa(e,t)?.kind??""),mu=(e,t,{attached:n})=>!z0(e,t)&&e.fits(n,t.node)});var L0={};ut(L0,{vetRewrites:()=>Ag});function Eg(e,t){let n=e.captures.map(r=>{let o=t.filter(({end:i})=>i<=r.start).reduce((i,{start:s,end:a,text:c})=>i+c.length-(a-s),0);return{...r,start:r.start+o,
end:r.end+o}});return{...e,text:nt(e.text,t),captures:n,spareCommas:[]}}function F0({rewrite:e,enclosed:t,isEnclosed:n}){let r=e.captures.filter(i=>t.has(i)),o=[...n?[{start:0,end:e.text.length}]:[],...r].
flatMap(({start:i,end:s})=>[{start:i,end:i,text:"("},{start:s,end:s,text:")"}]);return Eg(e,o)}async function Ag(e,t,n){let r=new Map;if(!n[0])return{kept:[],held:r};let o=y0(n[0].finding.document.dialect),
i=await vg(e,t),s=[],a=async c=>{if(c.length===0)return;let{versions:l,trials:u}=await yj(e,i,o,s,c),p=xj(l);if(p&&c.length>1)return await a(c.slice(0,c.length>>1)),a(c.slice(c.length>>1));for(let f of u){
let m=p??bj(l,f);m&&r.set(f.draft.rewrite.finding,m)}let d=c.filter(({finding:f})=>!r.has(f));if(d.length<c.length)return a(d);s=[...s,...u.map(({draft:f})=>F0(f))]};return await a(n.flatMap(c=>{let l=Eg(
c,c.spareCommas.map(d=>({...d,text:""}))),u=O0(i,o,l);u&&r.set(l.finding,u);let p=Og(i,l,d=>l.text.includes(d)).length>0;return u?[]:p?Eg(l,$0(i,l)):l})),{kept:s,held:r}}async function yj(e,t,n,r,o){let i=o.
map(d=>({rewrite:d,enclosed:new Set,isEnclosed:!1})),s=d=>P0(t,n,d),a=async()=>{let d=[...r,...i.map(F0)],f={before:t,after:await vg(e,nt(t.source,d)),expressions:n},m=0,g=d.map(({start:y,end:w,text:b,
captures:x})=>{let $={start:y+m,end:y+m+b.length};return m+=b.length-(w-y),{written:$,captures:x}}),_=i.flatMap((y,w)=>{let b=g[r.length+w];return b?_j(f,y,b.written,b.captures):[]});return{versions:f,
trials:_}},c=await a(),l=async d=>{c.trials.filter(d).length>0&&(c=await a())},u=({draft:d,loose:f,isWhole:m})=>m&&f.length===0||d.isEnclosed||!d.rewrite.text.trim()||!s(d.rewrite)?!1:(d.isEnclosed=!0,
!0);return await l(u),await l(({draft:d,loose:f})=>{let m=f.filter(g=>s(g.origin)&&!d.enclosed.has(g));for(let g of m)d.enclosed.add(g);return m.length>0&&(d.isEnclosed=!1),m.length>0}),await l(u),c}function _j(e,t,n,r){
let{rewrite:o,enclosed:i}=t,s=r.map(({start:c,end:l,origin:u})=>({start:n.start+c,end:n.start+l,origin:u})),a=o.captures.filter((c,l)=>{let{start:u,end:p}=s[l]??c;return!(i.has(c)?[1,0]:[0]).some(d=>R0(
e,c.origin,{start:u-d,end:p+d}))});return{draft:t,written:n,moved:s,loose:a,isWhole:C0(e,o,n)}}function xj({before:e,after:t,expressions:n}){let r=o=>o(t)>0&&o(t)>o(e);return r(({errors:o})=>o())?hj:n.
refused?.find(({query:o})=>r(({matching:i})=>i(o).size))?.why}function bj(e,{draft:{rewrite:t},written:n,moved:r,loose:o,isWhole:i}){let{before:s,after:a}=e;if(o.length>0)return"the code that it moves\
 would be read differently in its new place";if(!i)return"the code around it would be read differently";let c=a.within(n,Wr).map(l=>a.text(l).trim());return Og(s,t,l=>c.includes(l)).length>0?"it would\
 lose a comment":N0(e,t,n)??T0(e,t,n,r)??I0(e,t.finding.document.dialect,t,n,r)}var hj,Pg=h(()=>{"use strict";pu();Je();k0();E0();D0();Ao();hj="the result would not parse"});async function j0(e,t,n){let r=new Map;for(let[o,i]of N(e,s=>s.path)){let s=t.get(o)??"",a=()=>$j(o,s,i),c=i.map(({fix:u,document:p})=>[u,p.dialect.name]),l=await(n?n.recall([o,s,c],a):a());for(let[u,
p]of i.entries())r.set(p,l[u]??void 0)}return r}async function $j(e,t,n){let{vetRewrites:r}=await Promise.resolve().then(()=>(Pg(),L0)),o=new Map,i=new Set(n.flatMap(s=>s.fix?{...s.fix,finding:s}:[]));
for(let s=0;s<wj&&i.size>0;s++){let a=yr([...i]),{kept:c}=await r(e,t,a);for(let{finding:l,...u}of c)o.set(l,u);for(let l of a)i.delete(l)}return n.map(s=>o.get(s))}var wj,Z0=h(()=>{"use strict";ce();
Je();wj=5});async function B0(e,t,n){let{tree:r,scanner:o,rules:i}=e,s=new Set(i.filter(({documents:m})=>m.some(ql)).map(({id:m})=>m));if(s.size===0||t.touched.length+t.changed.length===0)return t;let a=(await r.
paths()).filter(m=>n(m)&&!t.isChanged(m)&&o.rulesFor(m).some(g=>s.has(g))),{matches:c=[],findings:l,sources:u}=await qt(e,a),[p,d]=[new Set(l),new Set(await Bi(c,m=>u.get(m),Gr(e,t.tree)))],f=new Set(
c.filter(m=>p.has(m)!==d.has(m)).map(({path:m})=>m));return{...t,changed:[...t.changed,...f].sort(),touched:[...t.touched,...f].sort(),isChanged:m=>t.isChanged(m)||f.has(m)}}var V0=h(()=>{"use strict";
Li();Yl();ar()});async function Rg(e,{paths:t=[],bases:n=[],changedOnly:r}){let{repository:o,tree:i,isIgnored:s}=e,a=Cg(t),c=f=>a(f)&&!s(f),l=await Promise.all(n.map(async f=>B0(e,typeof f=="string"?await ic(o,i,f):f,
c))),u=f=>a(f)&&(!r||l.every(({isChanged:m})=>m(f))),d=(r&&l[0]?.touched||await i.paths()).filter(f=>u(f)&&!s(f));return{includes:u,files:d,named:[...new Set(t)],bases:l,notes:[]}}function Cg(e){let t=new Set(
e);return n=>t.size===0||va(n).some(r=>t.has(r))}function va(e){return["",...[...e.matchAll(/\/|$/g)].map(({index:t})=>e.slice(0,t))]}function G0(e,t,n,{mustExist:r=!0}={}){let o=n.map(a=>(0,qi.resolve)(
a,t)),i=o.find(a=>(0,U0.existsSync)(a))??(r?void 0:o[0]);if(!i)throw new I(`${t} does not exist. Check the spelling.`);let s=bn(e,i);if(!s)throw new I(`${t} is outside the repository. Name its reposit\
ory with --repo.`);return(0,qi.relative)(bn(e,".")??e,s).replaceAll(qi.sep,"/")}var U0,qi,Oa=h(()=>{"use strict";U0=require("node:fs"),qi=require("node:path");le();rs();Pp();V0()});async function W0({tree:e,rules:t,scanner:n,isIgnored:r},o,i){if(t.length===0)return[];let s=so(),a=N(t.flatMap(({documents:b})=>b),({dialect:b})=>b.name),c=J(b=>[...new Set(a.get(b)?.map(s))]),l=b=>On(
b).some(x=>c(x).some($=>$(b))),u=([b,x])=>x==="submodule"||x==="forbidden"||l(b),p=[...await e.gaps?.()??[]].filter(b=>o.includes(b[0])&&!r(b[0])&&u(b)),d=[...N(p,([b,x])=>x==="not-fetched"?b.split("/")[0]:
b).values()].flatMap(([b,...x])=>{let $=x.length>0?`. The same holds for ${Hn(x.map(([T])=>T))}`:"";return b?Tr(b[0],`it ${su[b[1]].cause}${$}`):[]}),f=o.files.filter(b=>jt(b)&&!er(b).startsWith(`${Xe}\
/`)&&l(b)),m=[...N(f,b=>/^(?:.*?\/)??\.[^/]*(?=\/)/s.exec(b)?.[0]??b)].map(([b,x])=>Tr(b,`rules do not enter a hidden folder, and it holds ${Me(x.length,"source file")} (${Hn(x)})`)),g=o.named.length>
0?[...o.files.filter(n.covers),...i,...f,...p.map(([b])=>b)]:[],_=new Set(g.flatMap(va)),y=await e.paths();return[...o.named.filter(b=>!_.has(b)&&(!Se(y,b)||o.includes(b))).map(b=>Tr(b||".",Se(y,b)&&!r(
b)?"no rule covers it":"it is ignored, or holds no file that a rule covers")),...d,...m]}async function H0(e){let t=(i,s)=>({code:"rule-not-read",path:i,message:s}),n=new Set,r=[];for(let i of vn(await e.
paths()).filter(s=>!Fn(s))){let s=i.indexOf(`/${cn}/`),a=er(i);s>=0&&a===i?n.add(`${i.slice(0,s)}/${Xe}`):a!==i&&(Fn(a)||ii.includes(a))?r.push(t(i,"This file is not read. The config and the project r\
ules lie at the top of the repository.")):(a.startsWith(`${cn}/`)?/\.(ya?ml|json)\b/i.test(a):kj.test(a))&&r.push(t(i,`This file is not read. A rule lies in ${cn}, and its name ends in .yml.`))}let o="\
It lies in a hidden folder, or in one for fixtures or other people's code.";return[...r,...[...n].map(i=>t(i,`This folder is not read. ${o}`))]}async function K0({repository:e,tree:t}){let n=await t.paths();
return(await Wo(e).paths()).filter(r=>Fn(r)&&!Se(n,r)).map(r=>({code:"rule-not-read",path:r,message:"This rule is not staged, so it was not run."}))}async function q0({tree:e,rules:t,isIgnored:n,emptyRuleFiles:r}){
let o=(await e.paths()).toReversed(),i=so(),s=J(p=>J(d=>o.some(f=>d(f)&&On(f).includes(p)&&!jt(f)&&!n(f)))),a=J(p=>d=>d.startsWith(p)),c=p=>s(p.dialect.name)(i(p)),l=(p,d)=>({code:"rule-covers-nothing",
path:p,message:d}),u=t.filter(p=>!tn(p)&&!p.documents.some(c)).map(({id:p,path:d,documents:f})=>{let m=ai(d),g=f.some(({dialect:_})=>s(_.name)(a(m)));return l(d??M$(p),g?`${p} covers no file. Its glob\
s must match whole paths from ${m||"the root"}, such as 'src/**', with no './'.`:`${p} covers no file: none${m&&` in ${m}`} is in ${f[0].dialect.name}.`)});return[...r.map(p=>l(p,"This file holds no r\
ule. Restore it or delete it.")),...u]}var kj,zg=h(()=>{"use strict";ie();Yr();ce();ee();ao();Ft();ha();At();oo();ht();yn();cg();Oa();kj=/^\.linter-miner\/(?:(?!config\.)|rules?\/|projects\/)[^/]*\.ya?ml$/i});async function J0(e,t,{now:n,earlier:r},o){let i=new Set(e),s=new Set(t.map(Tt)),a=new Set,c=new Set;for(let l of await r.eras()){let[u]=i;if(!u||s.size===0)break;let p=(await l.projectFindings(u.rule)).
filter(m=>!m.suppressed&&s.has(Tt(m))),d=new Set;for(let m of p)s.delete(Tt(m)),a.add(m),await Tj(m.lineage?.home,n)&&d.add(m);let f=(m,{lineage:g})=>d.has(m)&&g?.home!==void 0;for(let m of Oj){let g=y=>JSON.
stringify([y.lineage?.subject,m(y)]),_=N(p.filter(y=>!c.has(y)).reverse(),g);for(let y of i){let w=_.get(g(y))??[],b=w.slice(-vj).findLast(x=>!f(x,y)&&Nj(x,y)&&o(y,x));b&&(w.splice(w.lastIndexOf(b),1),
c.add(b),i.delete(y))}}}return[...a]}async function Tj(e,t){if(!e)return!1;if(e.word)return(await ue(t,e.path))?.split(/\W+/).includes(e.word)??!1;let[n,r]=[await t.paths(),`${e.path}/`];return e.path===
"."||(n[dt(n,o=>o>=r)]?.startsWith(r)??!1)}function Nj(e,t){let[n,r]=[new Set(e.lineage?.words),new Set(t.lineage?.words)];return[...n].filter(o=>r.has(o)).length>=Sj*Math.min(n.size,r.size)}var Sj,vj,
Oj,Q0=h(()=>{"use strict";Ct();ie();ce();_r();Sj=2/3,vj=50,Oj=[({fingerprint:e,lineage:t})=>[e,t?.words],({lineage:e})=>[e?.words],({fingerprint:e})=>[e],({path:e})=>[e],()=>[]]});async function Mg(e,t){let n=(await ot(e,t)).map(({root:i})=>Tn(i)),r=new Map,o=(i,s)=>{let c=(n.map(p=>p(i)).find(({length:p})=>p>1)??[]).filter(p=>p.range().end.index>=s),l=c.findLast(Y0)??c[1]??c[0],
u=r.get(l)??Ij(l);return r.set(l,u),u};return{source:t,unitAround:o,uses:X0(()=>t.match(/[\p{L}\p{N}_$]+/gu)??[]),unitsNamed:J(i=>{let s=new Set;for(let a=i?t.indexOf(i):-1;a>=0;a=t.indexOf(i,a+1))s.add(
o(a,a+1));return[...s].filter(a=>a.name===i)})}}function X0(e){let t=R(()=>N(e(),n=>n));return n=>t().get(n)?.length??0}function Ij(e){let t=R(()=>e?Ej(e):[]);return{name:Y0(e),tokens:t,uses:X0(()=>Hr(
t()))}}function Y0(e){return(e?.field("parameters")??e?.field("value")?.field("parameters"))&&e?.field("name")?.text()||""}function Ej(e){let t=[],n=[{node:e,body:-1}];for(let r=n.pop();r;r=n.pop()){let{
node:o}=r,i=o.range().start.index,s=uo(o)?i:r.body,a=Er(o)?[]:o.children();for(let u of a.toReversed())n.push({node:u,body:s});if(a.length>0)continue;let c=Er(o)?"":o.text().replace(Qd,""),l=/identifier$|^name$/.
test(String(o.kind()));t.push({text:c,offset:i,body:s,role:l?"name":c&&o.isNamed()?"literal":"syntax"})}return t}var Hr,Dg=h(()=>{"use strict";ce();ee();Es();ht();po();Hr=e=>e.filter(({role:t})=>t!=="\
syntax").map(({text:t})=>t)});async function eA(e,t,n){let[r,o]=[[],[]],i=new Map;for(let s of e){r.push(await Pj(s,t,n.earlier));let a=await ue(n.now,s.path);if(a===void 0)continue;let c=await Mg(s.path,a);i.set(s.origin,c),o.push(
s.today.map(l=>tA(l,s.origin,c)))}return{earlier:r.flat(),today:o.flat(),remains:i}}async function Pj({origin:e,allowed:t},n,r){let o=new Set(t.keys()),i=[];for(let s of o.size>0?await r.eras():[]){let a=(await s.
findingsIn(e)).filter(l=>l.rule===n&&!l.suppressed&&o.has(l.fingerprint));if(a.length===0)continue;let c=await Mg(e,await s.textOf(e)??"");i.push(a.map(l=>tA(l,e,c)));for(let{fingerprint:l}of a)o.delete(
l);if(o.size===0)break}return i.flat()}function tA(e,t,n){let{offset:r,endOffset:o}=e,i=n.unitAround(r,o),s=R(()=>{let a=i.tokens(),c=dt(a,d=>d.offset>=r),l=dt(a,d=>d.offset>=o),u=d=>d.offset>=r&&d.offset<
o&&d.body<=r&&e.fingerprint!==H$,p=[...a.slice(Math.max(0,c-Fg),Math.min(l,c+Fg)),...a.slice(l,l+Fg)];return{own:a.slice(c,l).filter(d=>d.text&&u(d)),context:Hr(p.filter(d=>!u(d)))}});return{finding:e,
origin:t,outline:n,unit:i,line:n.source.slice(Math.max(0,r-Aj),r).split(`
`).at(-1)?.trim()??"",own:()=>s().own,context:()=>s().context}}var Fg,Aj,nA=h(()=>{"use strict";ie();ee();Es();_r();Dg();Fg=40,Aj=200});function sA({earlier:e,today:t,remains:n},r){let[o,i]=[new Set(e),new Set(t)];for(let s of Cj){if(o.size===0||i.size===0)break;let a=l=>JSON.stringify(s(l)),c=N([...o].reverse(),a);for(let l of i){let u=c.
get(a(l))??[],p=u.slice(-Rj).findLast(d=>zj(d,l,n.get(d.origin))&&r(l.finding,d.finding));p&&(u.splice(u.lastIndexOf(p),1),o.delete(p),i.delete(l))}}}function zj(e,t,n){let r=ur(e)===ur(t)?new Map:Mj(
e,t);if(!r)return!1;let[o,i]=[e.unit.name,t.unit.name],s=e.origin===t.origin;if(s&&(o===i||r.size===0&&(!o||!i)))return!0;let[a,c]=[e.outline.unitsNamed(o),n?.unitsNamed(o)??[]],l=Lg(c,i)>Lg(a,i),u=s&&
c.length===0&&Lg(e.outline.unitsNamed(i),o)>0,p=s&&c.length===0&&rA(o)===rA(i);if(o!==i&&(l||u||p))return!0;if(o&&iA(e.unit,c)>=iA(e.unit,a))return!1;s&&r.set(o,i);let d=e.context().map(m=>r.get(m)??m);
if(s)return cA(d,t.context())>=gu.alone*Math.min(d.length,t.context().length);let f=o!==""&&o===i;return aA(d,t.context())>=(f?gu.withOtherClue:gu.alone)}function iA(e,t){let n=({tokens:o})=>aA(Hr(o()),
Hr(e.tokens()))>=gu.alone,r=oA.get(e)??J(o=>o.filter(n).length);return oA.set(e,r),r(t)}function Mj(e,t){if(Po(e)!==Po(t))return;let[n,r]=[Hr(e.own()),Hr(t.own())],o=new Map(n.map((a,c)=>[a,r[c]??""]));
if(n.some((a,c)=>o.get(a)!==r[c]))return;let i=[...o].filter(([a,c])=>a!==c),s=([a,c])=>{let l=n.filter(d=>d===a).length,u=e.unit.uses(a)>l,p=({unit:d,outline:f},m)=>(u?d:f).uses(m);return Math.min(p(
e,a)-p(t,a),p(t,c)-p(e,c))>l&&(p(t,a)===0||p(e,c)===0)};return i.length>0&&i.every(s)?new Map(i):void 0}function aA(e,t){return e.length+t.length===0?1:2*cA(e,t)/(e.length+t.length)}function cA(e,t){let n=N(
e,r=>r);return t.filter(r=>n.get(r)?.pop()!==void 0).length}var gu,Rj,ur,Po,Cj,rA,Lg,oA,lA=h(()=>{"use strict";ce();ee();Dg();gu={withOtherClue:.5,alone:2/3},Rj=50,ur=({finding:e})=>e.fingerprint,Po=({
own:e})=>e().map(({role:t,text:n})=>t==="name"?"":n).join(" "),Cj=[e=>[ur(e),e.origin,e.unit.name,e.line],e=>[ur(e),e.unit.name,e.line,e.context()],e=>[ur(e),e.origin,e.unit.name],e=>[Po(e),e.origin,e.
unit.name,e.line],e=>[Po(e),e.origin,e.unit.name],e=>[ur(e),e.context()],e=>[ur(e),e.origin],e=>[ur(e),e.unit.name],e=>[Po(e),e.unit.name],e=>[Po(e),e.origin],e=>[ur(e)],e=>[Po(e)]];rA=e=>e.replaceAll(
"_","").toLowerCase(),Lg=(e,t)=>e.reduce((n,r)=>n+r.uses(t),0),oA=new WeakMap});async function dA(e,t,n){let r=await n.now.paths(),o=new Map([...e.files].filter(([c])=>!Se(r,c))),i=new Map([...t.files].filter(([c])=>!e.files.has(c))),s=new Map,a=[...o.keys()].reduce((c,l)=>Math.max(
c,l.split("/").length),0);for(let c=a;c>=0&&o.size>0;c--){let l=(p,d)=>[...d.keys()].map(f=>`${f} ${Fj(p,c)}`),u=new Map;for(let[p,d]of o)for(let f of l(p,d))u.set(f,(u.get(f)??new Set).add(p));for(let[
p,d]of i){let f=new Set;for(let g of l(p,d))for(let _ of u.get(g)??[])if(f.add(_).size>=Dj)break;let m=g=>br(d,o.get(g));for(let g of[...f].sort((_,y)=>m(y)-m(_)))if(await Lj(g,p,n)){for(let _ of l(g,
o.get(g)??d))u.get(_)?.delete(g);s.set(p,g),o.delete(g),i.delete(p);break}}}return s}function Fj(e,t){return e.slice(0,e.length-pA.posix.extname(e).length).split("/").reverse().slice(0,t).join("/")}async function Lj(e,t,{
now:n,earlier:r}){let[o]=await r.eras(),i=await o?.textOf(e);if(i===void 0)return!0;if(await o?.textOf(t)!==void 0)return!1;let[s,a]=[uA(i),uA(await ue(n,t)??"")];return[...s].filter(l=>a.has(l)).length*
2>=Math.min(s.size,a.size)}var pA,Dj,uA,fA=h(()=>{"use strict";pA=require("node:path");Ct();ie();Dj=20;uA=e=>new Set(e.match(/[\p{L}\p{N}_]+/gu))});async function gA(e,t,n){let r=Rt(t.rule,e),o=await dA(t,r,n),i=N(e,({path:a})=>o.get(a)??a),s=[];for(let a of new Set([...t.files.keys(),...i.keys()])){let c=i.get(a)??[],l=c[0]?.path??a,[u=mA,p=mA]=[
t.files.get(a),r.files.get(l)],d=br(u,p),f=d<wn(p),m=l!==a||n.earlier.isChanged(l),[g]=d>0&&(f||m)?await n.earlier.eras():[],[_="",y=""]=g?[await g.textOf(a),await ue(n.now,l)]:[];s.push({origin:a,path:l,
allowed:u,hasGained:f,today:g&&f?await Zj(c,_,y):c,hasLost:d<wn(u),isDoubted:m&&_!==y})}return s}async function Zj(e,t,n){let{diffArrays:r}=await Promise.resolve().then(()=>Vn(require("./check-diff.cjs"),1)),
o=a=>a.split(`
`).map(c=>c.replace(/\s+/g,"")),i=(r(o(t),o(n),{maxEditLength:jj})??[]).filter(({removed:a})=>!a).flatMap(({value:a,added:c})=>a.map(()=>c)),s=({line:a})=>Number(i[a-1]??!1);return e.toSorted((a,c)=>s(
a)-s(c))}var jj,mA,hA=h(()=>{"use strict";Ct();ie();ce();fA();jj=2e3,mA=new Map});async function hu(e,t,n){if(e.length+t.files.size===0)return{fresh:new Set,entries:new Map,gone:t};let r=e.filter(({suppressed:p})=>!p),o=new Map([...t.files].map(([p,d])=>[p,new Map(d)])),i=new Map,s=(p,d)=>{
let f=o.get(d.path),m=f?.get(d.fingerprint);return!f||!m||i.has(p)?!1:(m>1?f.set(d.fingerprint,m-1):f.delete(d.fingerprint),i.set(p,d),!0)},a=()=>[...o].flatMap(([p,d])=>[...d].flatMap(([f,m])=>Array.
from({length:Math.min(m,r.length)},()=>({path:p,fingerprint:f})))),c;if(r[0]?.lineage){let p=r.filter(d=>!s(d,d));c=new Set((await J0(p,a(),n,s)).map(Tt))}else c=await Bj(r,t,n,s);let l=(n.earlier.isCut?
a():[]).filter(p=>!c.has(Tt(p))),u=N(l,({fingerprint:p})=>p);for(let p of r.filter(d=>!i.has(d))){let d=u.get(p.fingerprint)?.pop();d&&s(p,d)}return{fresh:new Set(r.filter(p=>!i.has(p))),entries:i,gone:{
rule:t.rule,files:new Map([...o].filter(([,p])=>p.size>0))}}}async function Bj(e,t,n,r){let o=await gA(e,t,n),i=o.some(({hasGained:l})=>l)&&o.some(({hasLost:l})=>l),s=o.filter(l=>l.isDoubted||i&&(l.hasGained||
l.hasLost)),a=await eA(s,t.rule,n);sA(a,r),s.length>0&&await Zt();let c=new Set(a.earlier.map(({finding:l})=>Tt(l)));for(let{origin:l,today:u,isDoubted:p}of o)for(let d of u){let f={path:l,fingerprint:d.
fingerprint};(!p||!c.has(Tt(f)))&&r(d,f)}return c}var jg=h(()=>{"use strict";Ct();we();ce();Q0();nA();lA();hA()});async function yA(e,t,n=()=>!0){let{tree:r,scanner:o,isIgnored:i}=e,s=new Set(e.rules.filter(tn).map(({id:x})=>x)),a=t.filter(({gone:x})=>x.files.size>0&&!s.has(x.rule)),c=new Map;if(a.length===0)return c;
let l=e.rules.filter(({id:x})=>a.some(({gone:$})=>$.rule===x)),u=l.flatMap(x=>x.documents),p=[...new Set(u.map(so()))],d=new Set(u.map(({dialect:x})=>x.name)),f=await r.paths(),m=a.flatMap(({gone:x})=>[
...x.files.keys()]).filter(x=>!Se(f,x)),g=new Map(m.map(x=>[yu.posix.parse(x).name,x])),_=new Map;for(let x of f.filter(n)){let $=On(x).some(P=>d.has(P));if($&&!i(x)&&!jt(x)&&p.every(P=>P(x)))continue;
let T=$?x:g.get(yu.posix.parse(x).name);T&&_.set(`${_.size}${yu.posix.extname(T)}`,x)}let{findings:y}=await Vi(ga(l.map(Vj)),{paths:async()=>[..._.keys()],read:x=>r.read(_.get(x)??x)}),w=y.map(x=>({...x,
path:_.get(x.path)??x.path})).filter(({path:x,rule:$})=>i(x)||!o.rulesFor(x).includes($)),b=N(w,({rule:x})=>x);for(let{gone:x,earlier:$}of a){let[T]=await $.eras(),P=[];for(let[q,Y]of N(b.get(x.rule)??
[],K=>K.path))(x.files.has(q)||await T?.textOf(q)!==await ue(r,q))&&P.push(Y);c.set(x.rule,(await hu(P.flat(),x,{now:r,earlier:$})).entries)}return c}function Vj({documents:[e,...t],...n}){let r=o=>({
...IN(o,[]),files:void 0,ignores:void 0});return{...n,documents:[r(e),...t.map(r)]}}var yu,_A=h(()=>{"use strict";yu=require("node:path");ie();ce();ao();At();Li();ht();tu();eu();jg()});async function Ta(e,t,n,r,o){let{tree:i}=e,s=await i.paths(),a=(o??s).filter(_=>!t.includes(_)&&!e.isIgnored(_)),c=new Map;for(let _ of e.rules.filter(tn))c.set(_.id,new Set((await _l(e,_)).skipped));
let l=r.filter(({allowed:_})=>!c.has(_.rule)),u=await qt(e,a.length>0?a.filter(Uj(t,n,l)):[]),p=new Set(u.scanned),d=new Set([...n.skipped,...(await i.gaps?.())?.keys()??[]]),f=(_,y)=>{if(!Se(s,y))return!va(
y).some(b=>d.has(b));let w=c.get(_);return w?!w.has(y):p.has(y)||t.includes(y)&&!d.has(y)},m=Zg([...n.findings,...u.findings,...await xl(e)]),g=[];for(let{allowed:_,earlier:y}of r){let w=x=>f(_.rule,x),
b=await hu(m.get(_.rule)??[],$n(_,w),{now:i,earlier:y});g.push({...b,allowed:_,earlier:y,unseen:$n(_,x=>!w(x))})}return g}async function xA({gone:e,earlier:t},n){let r=({rule:i,suppressed:s,path:a,fingerprint:c})=>s&&
i===e.rule&&e.files.get(a)?.has(c)===!0,o=0;for(let[i,...s]of N(n.filter(r),Tt).values()){if(!i)continue;let[a]=await t.eras(),l=(await(i.document.analysis?a?.projectFindings(i.rule):a?.findingsIn(i.path))??
[]).filter(u=>r(u)&&Tt(u)===Tt(i)).length;o+=Math.min(Math.max(0,1+s.length-l),e.files.get(i.path)?.get(i.fingerprint)??0)}return o}function Bg(e,t){let n=Zg(e.findings),r=new Set(t.filter(({allowed:o})=>bA(
Rt(o.rule,n.get(o.rule)??[]),o)).flatMap(({allowed:o})=>[...o.files.keys()]));return o=>r.has(o)}function Uj(e,t,n){let r=Zg(t.findings),o=({allowed:i})=>bA($n(i,e.includes),Rt(i.rule,r.get(i.rule)??[]));
return n.some(o)?()=>!0:Bg(t,n)}var Zg,bA,Vg=h(()=>{"use strict";Ct();ie();ce();At();Ws();jg();ar();Oa();Zg=e=>N(e,({rule:t})=>t),bA=(e,t)=>[...e.files].some(([n,r])=>br(r,t.files.get(n))<wn(r))});async function Gj(e,t){return{baselines:await Hi(e,t?.isChanged),adrs:await Qy(e,e.rules)}}async function _u(e,t,{maxWarnings:n,background:r,findingsOnly:o}={}){let{rules:i}=e,[s]=t.bases,{baselines:a,
adrs:c}=r??await Gj(e,s),l=await qt(e,t.files),u=[];for(let C of t.bases){let de=await cE(e,C,l.findings,a);u.push(await Ta(e,t,l,de,C.touched))}let p=o?(await e.tree.paths()).filter(Bg(l,a)):void 0,[
d=await Ta(e,t,l,a,p),...f]=u,m=u.map(C=>new Set(C.flatMap(({fresh:de})=>[...de]))),g=Cg(t.named),_=C=>g(C.path)&&m.every(de=>de.has(C)),y=await pO(e,l,t.includes,_),w=await yA(e,o?[]:d,s?.isChanged),
b=N(y.findings,({rule:C})=>C),x=[];for(let C of o?[]:d)x.push(await xA(C,b.get(C.allowed.rule)??[]));let $=new Map,T=[],P=d.map((C,de)=>{let{rule:Te}=C.allowed,ae=[C,...f.flatMap(Xt=>Xt[de]??[])],xe={
new:0,baselined:0,suppressed:0};for(let Xt of b.get(Te)??[]){let uP=ae.every(({fresh:pP})=>pP.has(Xt)),th=Xt.suppressed?"suppressed":uP?"new":"baselined";$.set(Xt,th),xe[th]++}let W=[...w.get(Te)??[]].
filter(([,Xt])=>t.includes(Xt.path)),be=Math.min(...ae.map(Xt=>us($n(Xt.gone,t.includes))));T.push(dE(Te,W.map(([Xt])=>Xt))),s||T.push(pE(a[de]?.path??"",C,t));let me=i[de]?.documents[0].severity??"hi\
nt",qe=Math.max(0,be-W.length-(x[de]??0));return{rule:Te,severity:me,adr:c.get(Te),...xe,fixed:qe}}),q=y.findings.filter(C=>C.fix&&($.get(C)??"new")==="new"),Y=await j0(o?[]:q,y.sources,e.memos?.findings(
t.files.length)),K=y.findings.map(C=>({...C,...Y.has(C)&&{fix:Y.get(C)},state:$.get(C)??"new",adr:c.get(C.rule)})),E=N(K.filter(({state:C})=>C==="new"),({severity:C})=>C),A=(E.get("warning")?.length??
0)>(n??Number.POSITIVE_INFINITY);return{pass:!E.has("error")&&!A,base:s?.commit,exceededWarnings:A?n:void 0,findings:K,rules:P,documents:new Map(i.map(({id:C,documents:de})=>[C,de[0]])),notes:o?y.notes:
[...t.notes,...await W0(e,t,y.scanned),...y.notes,...await H0(e.tree),...await q0(e),...await uE(e,a,P,s),...T.flat()],files:y.scanned.length,sources:y.sources}}var Ug=h(()=>{"use strict";Ct();ce();Xy();
xa();Ws();fE();Z0();zg();ar();_A();Oa();Vg()});function $A(e,t,n=Gg(e)){let r=Hs(e,"findings",wA*t.length),o=xO(e,t.length);return{rules:n,types:o.store,findings:i=>i>=Wj*t.length?r:void 0,save(){n.save(wA*(1+vn(t).filter(Fn).length)),r.save(),o.save()}}}
var wA,Wj,Gg,kA=h(()=>{"use strict";Ks();Ft();ha();Vf();wA=3,Wj=1/50,Gg=e=>Hs(e,"rules")});function SA(e,t){let n=(l,u)=>{let p=ns(hr(u?`${l}:${u}`:l,xu)),d=`${t}/${l.split("/").map(encodeURIComponent).join("/")}${u?`#L${u}`:""}`;return t?Lh(p,d):p},r=l=>[n(l.path,l.line),`${ns(l.rule)} (${l.
severity})`,tp(hr(gr(l),xu)),l.fix?.text?ns(hr(l.fix.text,xu)):"",l.adr?n(l.adr):""],o=({severity:l})=>+(l==="error"),i=e.findings.filter(({state:l})=>l==="new").sort((l,u)=>o(u)-o(l)),s=i.flatMap(({fix:l,
document:u})=>l?u:[]),a=s.find(Qr)??s[0],c=e.rules.filter(l=>l.new+l.fixed+l.baselined+l.suppressed>0);return[`## linter-miner check ${e.pass?"passed":"failed"}`,np(Do(e)),...Hg(["Where","Rule","Probl\
em","Write instead","ADR"],i,r),...Hg(["Rule","New","Fixed","Baselined","Suppressed"],c,l=>[ns(l.rule),...[l.new,l.fixed,l.baselined,l.suppressed].map(String)]),...Hg(["Where","Note"],e.notes,({path:l,
line:u,message:p})=>[n(l,u),tp(hr(p,xu))]),...a?[`${Ga(Jh(a))} applies the rewrites.`]:[],...[Fo(e)??[]].flat().map(l=>np(l))]}function Hg(e,t,n){if(t.length===0)return[];let r=[e,e.map(()=>"---"),...t.
slice(0,Wg).map(n)],o=t.length>Wg?[`${t.length-Wg} more are in the job's log.`]:[];return[r.map(i=>`| ${i.join(" | ")} |`).join(`
`),...o]}function vA({GITHUB_SERVER_URL:e,GITHUB_REPOSITORY:t,GITHUB_SHA:n}){return e&&t&&n?`${e}/${t}/blob/${n}`:void 0}var Wg,xu,OA=h(()=>{"use strict";rp();At();Lo();Wg=100,xu=300});function qj(e){if(!Array.isArray(e)||e.length===0)return[Buffer.from(JSON.stringify(e))];let t=Math.ceil(e.length/Kj),n=[];for(let r=0;r<e.length;r+=t){let o=Buffer.from(JSON.stringify(e.slice(r,r+t))).
subarray(1,-1);n.push(Buffer.from(r===0?"[":","),o)}return[...n,Buffer.from("]")]}function IA(e,t,n){if(t.cache===!1)return Hj;let r=t.cacheDir?(0,Ji.resolve)(t.cacheDir):(0,Ji.join)(e,"linter-miner"),
o=c=>(0,Ji.join)(r,c+Kg),i=!1,s=!1,a=c=>{try{c()}catch(l){i||n.warn(`The cache in ${r} cannot be written: ${Ne(l)}`),i=!0}};return{enabled:!0,names(c){try{return(0,vt.readdirSync)(r).filter(u=>u.startsWith(
c)&&u.endsWith(Kg)).map(u=>u.slice(0,-Kg.length)).sort()}catch{return[]}},read(c){try{let l=(0,bu.gunzipSync)((0,vt.readFileSync)(o(c))),u=l.indexOf(",")+1,p=l.subarray(u,-1);return l.toString("utf8",
0,u)===TA(c,[p])?JSON.parse(p.toString()):void 0}catch{return}},write:(c,l)=>a(()=>{(0,vt.mkdirSync)(r,{recursive:!0});let u=`${o(c)}.${process.pid}.tmp`;s||Jj(r),s=!0;let p=qj(l),d=Buffer.concat([Buffer.
from(TA(c,p)),...p,Buffer.from("]")]);(0,vt.writeFileSync)(u,(0,bu.gzipSync)(d,{level:1})),(0,vt.renameSync)(u,o(c))}),remove:c=>a(()=>(0,vt.rmSync)(o(c),{force:!0}))}}function Jj(e){for(let t of(0,vt.readdirSync)(
e)){let n=/\.json\.gz\.(\d+)\.tmp$/.exec(t)?.[1];n&&!_p(Number(n))&&(0,vt.rmSync)((0,Ji.join)(e,t),{force:!0})}}var NA,vt,Ji,bu,Hj,Kg,TA,Kj,EA=h(()=>{"use strict";NA=require("node:crypto"),vt=require("node:fs"),
Ji=require("node:path"),bu=require("node:zlib");le();os();Hj={enabled:!1,names:()=>[],read(){},write(){},remove(){}},Kg=".json.gz",TA=(e,t)=>`["${t.reduce((n,r)=>n.update(r),(0,NA.createHash)("sha1").
update(e)).digest("hex")}",`,Kj=32});function Ro(e){return e.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu,"\uFFFD")}function AA(e){let t=!1,n=r=>{e.write((t?"\r\x1B[K":"")+Kr(r)),t=r!==""&&!r.endsWith(`
`)};return{info:r=>n(`${Ro(r)}
`),warn:r=>n(`warning: ${Ro(r)}
`),progress:r=>{e.isTTY&&n(Ro(r).slice(0,(e.columns||80)-1))}}}var wu=h(()=>{"use strict";pr()});function $u({rule:e,files:t},n){let r=Xj(n.replaceAll(`\r
`,`
`)),i=[...[...new Set([...r.keys(),...t.keys()])].filter(a=>a!==qg).sort(),qg].map((a,c)=>{let l=t.get(a);return`
`.repeat(Math.max(r.get(a)??0,c===0?0:1))+(a===qg?`    "": {}
`:l?Qj(a,l):"")}),s=`{
  "version": ${Hc},
  "rule": ${JSON.stringify(e)},
  "files": {${t.size===0?"":`
${i.join("")}  `}}
}
`;return n.includes(`\r
`)?s.replaceAll(`
`,`\r
`):s}function Qj(e,t){let n=[...t].map(([r,o])=>`${JSON.stringify(r)}: ${o}`);return`    ${JSON.stringify(e)}: { ${n.sort().join(", ")} },
`}function Xj(e){let t=new Map,n=0;for(let r of e.split(`
`)){let o=/^ {4}("(?:[^"\\]|\\.)*"): \{/.exec(r)?.[1];o&&t.set(JSON.parse(o),n),n=r===""?n+1:0}return t}var qg,PA=h(()=>{"use strict";Ct();Jd();qg=""});async function RA(e,t,n){let r=await Hi(e),o=await Ta(e,t,await qt(e,t.files),r),i=({path:l})=>n==="update"&&t.includes(l),s=[],a=new Set;for(let[l,{allowed:u,entries:p,fresh:d,gone:f,unseen:m}]of o.entries()){
let{rule:g}=u,_=[...p].map(([T,P])=>i(T)||T.fingerprint===P.fingerprint?T:P),y=[...m.files,...$n(f,T=>!t.includes(T)).files],w=Rt(g,[..._,...[...d].filter(i)],{rule:g,files:new Map(y)}),b=Or(e.rules[l]??
{id:g}),x=r[l]?.path??b,$=n==="update"?b:x;a.add($),!($===x&&$u(w,"")===$u(u,""))&&s.push({path:$,content:$u(w,await ue(e.tree,x)??"")})}let c=l=>!e.isNarrowed||r.some(u=>u.path===l);return{write:s,remove:(await _a(
e)).filter(l=>!a.has(l)&&c(l))}}function CA(e,{write:t,remove:n}){Xa(e,t,n)}var zA=h(()=>{"use strict";Ct();PA();ie();os();Ft();xa();ar();Vg()});function DA(e,t){let n=async()=>{let i=await lr(e,t,await ue(e,t)??"");if(!i)return[];let{statements:s,edits:a,isFirm:c}=i,l=s.filter(({node:u})=>c(u)&&!Ng(u)).flatMap(({node:u,imports:p})=>a.loadedBy?.(
u.text())??p);return(await Promise.all(l.map(u=>a.filesOf?.(e,t,u)??[]))).flat()},r=MA.get(e)??new Map;MA.set(e,r);let o=r.get(t)??n();return r.set(t,o),o}async function FA(e,t,n){let{tree:r,path:o}=e,
i=Tg(t,o,n),s=new Set(await t.filesOf?.(r,o,i));if(s.size===0||(await DA(r,o)).some(a=>s.has(a)))return!1;for(let a of s){if(a===o||t.sharesPackage?.(e,a))return!0;for(let c of await DA(r,a))s.add(c)}
return!1}var MA,LA=h(()=>{"use strict";ie();ka();MA=new WeakMap});function jA(e,t){let n=fu(e,e.path,t)?.mentions??[];return new Set(n.filter(({members:r})=>r.length>0||!e.edits.namesOnlyQualify).filter(({bindings:r})=>r.some(({imported:o})=>o)).map(({name:r})=>r))}
async function BA(e,t,n,r){let o=Qt(n),i=t.statements.flatMap(({imports:c})=>c.map(({local:l})=>l)).filter(c=>o.has(c)),s=i.length>0?await lr(e,t.path,r):void 0;if(!s)return r;let a=jA(s,i);for(let c of jA(
t,i))if(!a.has(c))for(;s;){let l=await Yj(s,c,n);if(!l)break;s=await lr(e,s.path,nt(s.source,[l]))}return s?.source??r}async function Yj(e,t,n){let{root:r,source:o,edits:i,statements:s}=e,{node:a,imports:c=[]}=s.
find(f=>f.imports.some(({local:m})=>m===t))??{};if(!a)return;let l=U(a),u=i.mentions&&se(r,{rule:i.mentions}).some(f=>Qt(f.text()).has(t)),p=o.slice(l.start,l.end+o.slice(l.end).search(/\n|$/));if(u||
await i.isStillNeeded?.(e.importerAt(l.start),{name:t,line:p,gone:n})||i.pinned&&a.matches(tr({rule:i.pinned})))return;if(c.length>1){let f=i.itemOf?.(e.importerAt(l.start),t)??ZA(eZ(a,t),a);if(!f)return;
let{start:m,end:g}=$f(o,f),_=o.slice(l.start,m)+o.slice(g,l.end);return{...l,text:i.tidy?.(_)??_}}let d=/declarator/.test(String(a.kind()))?a.parent():null;return{...$f(o,d?ZA(a,d)??U(d):l),text:""}}function ZA(e,t){
for(let n=e;n&&n.id()!==t.id();n=n.parent()??void 0){let r=n.parent()?.children()??[],o=l=>l.isNamed()&&!String(l.kind()).includes("comment");if(r.filter(o).length<2||!r.some(l=>l.kind()===","))continue;
let[i,s]=[n.prev(),n.next()];if(s?.kind()!==",")return i?.kind()===","?U(i,n):U(n);let a=s.next(),c=a&&o(a)&&a.range().start.line===s.range().end.line;return{start:U(n).start,end:c?U(a).start:U(s).end}}}
var eZ,VA=h(()=>{"use strict";we();_o();Je();Ao();ka();eZ=(e,t)=>se(e,{rule:{regex:`^${t.replaceAll("$","\\$")}$`}}).findLast(n=>!/^(\.|::?|as)$/.test(n.next()?.text()??"")&&n.isNamed()&&!/string/.test(
String(n.kind())))});function UA({finding:e,text:t}){let n=uu(e.path),r=o=>!n||Qt(t).has(n.nameOf(o).replace(/\..*/,""));return(e.document.metadata?.imports??[]).filter(r)}async function tZ(e,t){return(await ot(e,t)).flatMap(
({root:r})=>oN(r,e)).flatMap(r=>r.local===r.path.at(-1)&&Tv(e)?.names.needed(r)||[])}async function GA(e,t,n,r){let o=r.flatMap(l=>UA(l).map(u=>({rewrite:l,needed:u}))),i=o.length>0?await lr(e,t,n):void 0,
s=new Map,a=new Map,c=i||o.length===0?[]:await tZ(t,n);for(let{rewrite:l,needed:u}of o){if(c.some(d=>d.module===u.module&&d.name===u.name))continue;let p=i?await nZ(u,i,l.start,a):"imports cannot be a\
dded to such a file";p&&s.set(l.finding,`it needs an import from ${u.module}, but ${p}`)}return s}async function nZ(e,t,n,r){let{edits:o}=t,i=t.standingOf(e,n);if(i==="present")return;let s=t.importerAt(
n),a=await o.obstacle?.(s,e);if(a)return a;let c=o.nameOf(e);if(i==="taken"||(r.get(c)??e.module)!==e.module)return`${c} means something else here`;if(await FA(s,o,e))return"that module imports this o\
ne";r.set(c,e.module)}async function WA(e,t,n,r){let o=nt(n,r),i=await lr(e,t,n);if(!i)return o;let s=0,a=r.flatMap(l=>{let u=l.start+s;return s+=l.text.length-(l.end-l.start),UA(l).map(p=>({offset:u,
needed:p}))}),c;for(let l of a){if(c??=await lr(e,t,o),!c||c.standingOf(l.needed,l.offset)==="present")continue;let{at:u,text:p}=await c.edits.add(c.importerAt(l.offset),l.needed),d=n.includes(`\r
`)?p.replaceAll(`
`,`\r
`):p;o=nt(o,[{start:u,end:u,text:d}]);for(let f of a)f.offset>=u&&(f.offset+=d.length);c=void 0}return BA(e,i,r.map(({start:l,end:u})=>n.slice(l,u)).join(`
`),o)}var HA=h(()=>{"use strict";ca();pu();Bs();ht();Je();Ao();LA();ka();VA()});async function qA(e,t,n,r,o=!1,i=Br(t)){let s=new Set,a=r,c=0;for(let l=1;;l++){let{findings:u}=await e.scanText(n,a,i),p=u.flatMap(m=>{let{fix:g,suppressed:_,rule:y}=m;return g&&!_&&!s.has(y)&&g.text!==
a.slice(g.start,g.end)?[{...g,finding:m}]:[]}),d=await GA(t,n,a,p);for(let{finding:m}of p)!o&&Qr(m.document)&&d.set(m,iZ);let f=await sZ(n,a,p,d);if(f.length===0){let m=p.flatMap(({finding:y})=>{let w=d.
get(y);return w?Jg(n,y.rule,w,y.line):[]}),g=[...s].map(y=>Jg(n,y,`its fix still finds work after ${KA} passes`)),_=u.flatMap(({rule:y,line:w,suppressed:b,fixObstacle:x})=>x&&!b?Jg(n,y,x,w):[]);return{
source:a,fixed:c,notes:[...m,..._,...g]}}if(a=await WA(t,n,a,f),c+=f.length,l>KA||a.length>r.length*rZ+oZ){for(let{finding:m}of f)s.add(m.rule);[a,c,l]=[r,0,0]}}}function Jg(e,t,n,r){return{code:"not-\
fixed",path:e,line:r,message:`${t} is not fixed: ${n}.`}}async function sZ(e,t,n,r){for(;;){let o=yr(n.filter(({finding:s})=>!r.has(s))),i=await Ag(e,t,o);for(let[s,a]of i.held)r.set(s,a);if(i.kept.length>
0||o.length===0)return i.kept}}var KA,rZ,oZ,iZ,JA=h(()=>{"use strict";At();Je();la();Pg();HA();KA=40,rZ=10,oZ=16*1024,iZ="its fix is right only sometimes, and takes --unsafe"});async function Qg(e,t,n){let{scanner:r,tree:o}=e,{findings:i}=await qt(e,t.files),s=Gr(e,o),a={files:[],fixed:0,notes:[]};for(let c of new Set(i.filter(({fix:l,suppressed:u})=>l&&!u).map(l=>l.path))){
let l=await o.read(c)??Buffer.alloc(0),u=nn(l);if(!QA(l,u).equals(l)){a.notes.push({code:"not-fixed",path:c,message:"Not fixed: it is not valid UTF-8, so other bytes would change."});continue}let{source:p,
fixed:d,notes:f}=await qA(r,o,c,u,n,s);p!==u&&a.files.push({path:c,original:l,content:QA(l,p)}),a.fixed+=d,a.notes.push(...f),await Zt()}return a}function QA(e,t){let n=e.toString("hex",0,3);return n.
startsWith("fffe")?Buffer.from(`\uFEFF${t}`,"utf16le"):n.startsWith("feff")?Buffer.from(`\uFEFF${t}`,"utf16le").swap16():Buffer.from(n==="efbbbf"?`\uFEFF${t}`:t)}function XA({path:e,original:t,content:n}){
let r=i=>i[0]===239?i.toString("utf8"):nn(i),o=(0,ku.structuredPatch)(`a/${e}`,`b/${e}`,r(t),r(n),void 0,void 0,{context:3});return(0,ku.formatPatch)(o,{includeIndex:!1,includeUnderline:!1,includeFileHeaders:!0})}
var ku,YA=h(()=>{"use strict";ku=require("./check-diff.cjs");we();ie();JA();ar()});var Xg={};ut(Xg,{applyFixes:()=>aZ,showFixes:()=>cZ,writeBaselines:()=>lZ});async function aZ(e,t,n,r){await Hi(e);let{files:o,fixed:i,notes:s}=await Qg(e,t,n);return Xa(e.repository.root,o),r.info(e.
rules.some(({documents:a})=>a.some(({fix:c})=>c!==void 0))?`Fixed ${Me(i,"finding")} in ${Me(o.length,"file")}.`:"None of the rules has a fix, so nothing was changed."),s}async function cZ(e,t,n,r){let{
files:o,fixed:i,notes:s}=await Qg(e,t,n),a=o.map(XA).join("");process.stdout.write(process.stdout.isTTY?Ro(a.replaceAll(`\r
`,`
`)):xh(a,!!process.env.GITHUB_ACTIONS));for(let{path:c,line:l,message:u}of s)r.warn(`${c}${l?`:${l}`:""}: ${u}`);r.info(`--fix would fix ${Me(i,"finding")} in ${Me(o.length,"file")}.`),Ja((await _u(e,
t)).pass)}async function lZ(e,t,n,r){let o=await RA(e,t,n);CA(e.repository.root,o);let i=[...o.write.map(({path:s})=>`Wrote ${s}.`),...o.remove.map(s=>`Removed ${s}.`)];r.info(i.join(`
`)||"The baselines are up to date.")}var Yg=h(()=>{"use strict";xa();zA();Ug();YA();os();pr();yn();Qa();wu()});var rP={};ut(rP,{runCheck:()=>pZ});async function pZ(e,t,n,r,o){process.version.startsWith("v20.")&&(0,nP.setFlagsFromString)(uZ);let i=r.updateBaseline?"update":r.pruneBaseline?"prune":void 0;(i||r.fix)&&
ls(e);let s=await dZ(e,n,r),[a]=r.stdinFilename===void 0?[]:s.paths??[],c=a===void 0?t:Oy(t,[{path:a,content:await(0,tP.buffer)(process.stdin)}]),l=IA(e.gitDir,r,o),u=l.enabled?Gg(l):void 0,p=async()=>{
let x=!r.staged&&!e.bare&&a===void 0?await II(e.root,u):void 0,$=u&&$A(l,await c.paths(),u);return ug(e,c,r.rule,$,x)},[d,f]=await Promise.all([Promise.all(s.bases.map(b=>ic(e,c,b))),p()]),{memos:m}=f,
g=await Rg(f,{...s,bases:d});if(r.staged&&g.notes.push(...await K0(f)),r.fix){let{applyFixes:b,showFixes:x}=await Promise.resolve().then(()=>(Yg(),Xg)),{unsafe:$=!1}=r;if(r.dryRun)return x(f,g,$,o);let T=r.
staged?Wo(e):c,P=new Set(await T.paths()),q=[];for(let K of g.files)P.has(K)&&await T.locate?.(K)&&q.push(K);let Y=await b({...f,tree:T},{...g,files:q},$,o);r.staged&&o.info("The verdict is on the ind\
ex, so stage what was fixed."),g={...await Rg(f,s),notes:[...g.notes,...Y]}}if(i){let{writeBaselines:b}=await Promise.resolve().then(()=>(Yg(),Xg));await b(f,g,i,o),f=await ug(e,void 0,r.rule,m),g={...g,
bases:[]}}let _=await _u(f,g,r),y=Ha.find(({name:b})=>b===r.format)??Wa,w={colours:ay(r.color),printable:Ro,context:r.context,all:r.all??!1};ly(y.render(r.onlyNew?Nh(_):_,w)),y.name==="github"&&fZ(_,o),
Ja(_.pass),m?.save()}async function dZ(e,t,n){let r=n.stdinFilename===void 0?[]:[n.stdinFilename];if(r.length>0&&t.some(c=>c!=="-"))throw new I("--stdin-filename checks standard input alone. Leave out\
 the other paths.");if(r.length>0&&n.fix&&!n.dryRun)throw new I("Standard input cannot be fixed in place. Add --dry-run for a diff.");let o=r.length===0&&!n.staged,i=(r.length>0?r:t).map(c=>G0(e.root,
c,[n.repo,"."],{mustExist:o})),s=n.changed??(n.staged&&!n.base&&i.length===0?"HEAD":void 0),a=s??n.base;return{paths:i,bases:a===void 0?[]:await Wy(e,a),changedOnly:s!==void 0}}function fZ(e,t){let n=process.
env.GITHUB_STEP_SUMMARY;try{n&&(0,eP.appendFileSync)(n,`${SA(e,vA(process.env)).join(`

`)}

`)}catch(r){t.warn(`The job summary cannot be written: ${Ne(r)}`)}}var eP,tP,nP,uZ,oP=h(()=>{"use strict";eP=require("node:fs"),tP=require("node:stream/consumers"),nP=require("node:v8");Pp();Ug();dp();
pp();kA();zg();ar();Lo();Oa();OA();le();EA();ie();Yr();ha();mp();Qa();wu();uZ="--interrupt-budget=1500000 --semi-space-growth-factor=32 --no-parallel-scavenge"});var gZ={};ut(gZ,{run:()=>mZ});module.exports=yP(gZ);var sP=require("node:fs");Pa();dp();le();mp();Qa();var iP=["updateBaseline","pruneBaseline"];function aP(e,t){let n=e.commands.find(o=>o.name()==="check")?.options??[],r=o=>/^-./.test(o)&&o!=="--"&&(0,sP.existsSync)(
o)&&!n.some(({long:i})=>i===o);return t.map(o=>t[2]==="check"&&r(o)?`./${o}`:o)}var cP=(e,t)=>{cy(e,"check [path...]","enforce the rules: fail on a new finding of severity error").option("--changed <b\
ase>","only the files changed since the merge base with <base>, which decides what is new").addOption(new Gn("--base <base>","all files, and the merge base with <base> decides what is new").conflicts(
"changed")).addOption(new Gn("--staged","read the index, as it would be committed; alone, like --changed HEAD").conflicts(iP)).addOption(new Gn("--stdin-filename <path>","check standard input as if it\
 were this file").conflicts([...iP,"staged"])).option("--rule <id>","run only this rule; repeat it for several",py).option("--max-warnings <n>","fail on more new warnings than this",gp(0)).addOption(new Gn(
"--format <format>","how to print").choices(Ha.map(({name:n})=>n)).default("text")).option("--context <lines>","lines of source around each finding",gp(0),0).addOption(new Gn("--color <when>","colour \
the text").choices(sy).default("auto")).option("--all","show baselined and suppressed findings too").addOption(new Gn("--only-new","leave them out of JSON and SARIF too").conflicts("all")).option("--f\
ix","apply the rules' fixes").option("--unsafe","with --fix: also the fixes that are right only sometimes").option("--dry-run","with --fix: print a diff and write nothing").addOption(new Gn("--update-\
baseline","record today's findings as the baseline").conflicts("dryRun")).addOption(new Gn("--prune-baseline","drop from the baseline what is gone, and add nothing").conflicts(["dryRun","updateBaselin\
e"])).action(async(n,r)=>{if(r.unsafe&&!r.fix)throw new I("--unsafe widens what --fix does. Give both.");if(r.dryRun&&!r.fix)throw new I("--dry-run shows what --fix would do. Give both.");let{openRepository:o}=await Promise.resolve().then(()=>(as(),Sy)),
{currentTree:i,indexTree:s}=await Promise.resolve().then(()=>(Yr(),Fy)),a=await o(r.repo),c=await(r.staged?s(a):i(a));c.paths().catch(()=>{});let{runCheck:l}=await Promise.resolve().then(()=>(oP(),rP));
await l(a,c,n,r,t),await uy()})};Pa();ep();le();wu();var Su=AA(process.stderr);function eh(e){if(process.on("exit",()=>{process.exitCode=2}),e instanceof I)Su.info(`error: ${e.message}`);else if(!(e instanceof Bu)){let t=process.env.LINTER_MINER_DEBUG&&
e instanceof Error?e.stack:Ne(e);Su.info(`error: ${t}
This is a fault in linter-miner. Set LINTER_MINER_DEBUG=1 for a trace to report.`)}}async function lP(e){let t=new yh("linter-miner").description(jo.description).version(jo.version).configureOutput({outputError:n=>Su.
info(n.trimEnd())}).exitOverride();for(let n of e)n(t,Su);process.stderr.on("error",()=>{}),process.stdout.once("error",n=>{process.stdout.on("error",()=>{}),Ot(n)!=="EPIPE"&&eh(new I(`The output cann\
ot be written: ${Ne(n)}.`))}),process.on("uncaughtException",n=>{eh(n),process.exit()});try{await t.parseAsync(aP(t,process.argv))}catch(n){n instanceof Bu&&n.exitCode===0||eh(n)}}var mZ=()=>lP([cP]);0&&(module.exports={run});
