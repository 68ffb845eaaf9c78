import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{d as kt}from"./shared-github-failure.js";import{a as Ot,b as It,c as xt,e as $t}from"./shared-octokit-auth-token-dist-bundle-index.js";import{a as C,b as Rt}from"./shared-failure.js";import{c as Kt,e as Et}from"./shared-runtime.js";var K=Kt((H,z)=>{(function(o,h){typeof H=="object"&&typeof z<"u"?z.exports=h():typeof define=="function"&&define.amd?define(h):o.Bottleneck=h()})(H,(function(){"use strict";var o=typeof globalThis<"u"?
globalThis:typeof window<"u"?window:typeof global<"u"?global:typeof self<"u"?self:{};function h(a){return a&&a.default||a}var l=function(a,e,t={}){var r,s,i;for(r in e)i=e[r],t[r]=(s=a[r])!=null?s:i;return t},
d=function(a,e,t={}){var r,s;for(r in a)s=a[r],e[r]!==void 0&&(t[r]=s);return t},c={load:l,overwrite:d},_;_=class{constructor(e,t){this.incr=e,this.decr=t,this._first=null,this._last=null,this.length=
0}push(e){var t;this.length++,typeof this.incr=="function"&&this.incr(),t={value:e,prev:this._last,next:null},this._last!=null?(this._last.next=t,this._last=t):this._first=this._last=t}shift(){var e;if(this.
_first!=null)return this.length--,typeof this.decr=="function"&&this.decr(),e=this._first.value,(this._first=this._first.next)!=null?this._first.prev=null:this._last=null,e}first(){if(this._first!=null)
return this._first.value}getArray(){var e,t,r;for(e=this._first,r=[];e!=null;)r.push((t=e,e=e.next,t.value));return r}forEachShift(e){var t;for(t=this.shift();t!=null;)e(t),t=this.shift()}debug(){var e,
t,r,s,i;for(e=this._first,i=[];e!=null;)i.push((t=e,e=e.next,{value:t.value,prev:(r=t.prev)!=null?r.value:void 0,next:(s=t.next)!=null?s.value:void 0}));return i}};var m=_,v;v=class{constructor(e){if(this.
instance=e,this._events={},this.instance.on!=null||this.instance.once!=null||this.instance.removeAllListeners!=null)throw new Error("An Emitter already exists for this object");this.instance.on=(t,r)=>this.
_addListener(t,"many",r),this.instance.once=(t,r)=>this._addListener(t,"once",r),this.instance.removeAllListeners=(t=null)=>t!=null?delete this._events[t]:this._events={}}_addListener(e,t,r){var s;return(s=
this._events)[e]==null&&(s[e]=[]),this._events[e].push({cb:r,status:t}),this.instance}listenerCount(e){return this._events[e]!=null?this._events[e].length:0}async trigger(e,...t){var r,s;try{return e!==
"debug"&&this.trigger("debug",`Event triggered: ${e}`,t),this._events[e]==null?void 0:(this._events[e]=this._events[e].filter(function(i){return i.status!=="none"}),s=this._events[e].map(async i=>{var n,
u;if(i.status!=="none"){i.status==="once"&&(i.status="none");try{return u=typeof i.cb=="function"?i.cb(...t):void 0,typeof u?.then=="function"?await u:u}catch(f){return n=f,this.trigger("error",n),null}}}),
(await Promise.all(s)).find(function(i){return i!=null}))}catch(i){return r=i,this.trigger("error",r),null}}};var p=v,w,O,b;w=m,O=p,b=class{constructor(e){var t;this.Events=new O(this),this._length=0,
this._lists=(function(){var r,s,i;for(i=[],t=r=1,s=e;1<=s?r<=s:r>=s;t=1<=s?++r:--r)i.push(new w((()=>this.incr()),(()=>this.decr())));return i}).call(this)}incr(){if(this._length++===0)return this.Events.
trigger("leftzero")}decr(){if(--this._length===0)return this.Events.trigger("zero")}push(e){return this._lists[e.options.priority].push(e)}queued(e){return e!=null?this._lists[e].length:this._length}shiftAll(e){
return this._lists.forEach(function(t){return t.forEachShift(e)})}getFirst(e=this._lists){var t,r,s;for(t=0,r=e.length;t<r;t++)if(s=e[t],s.length>0)return s;return[]}shiftLastFrom(e){return this.getFirst(
this._lists.slice(e).reverse()).shift()}};var I=b,g;g=class extends Error{};var R=g,L,q,S,D,U;D=10,q=5,U=c,L=R,S=class{constructor(e,t,r,s,i,n,u,f){this.task=e,this.args=t,this.rejectOnDrop=i,this.Events=
n,this._states=u,this.Promise=f,this.options=U.load(r,s),this.options.priority=this._sanitizePriority(this.options.priority),this.options.id===s.id&&(this.options.id=`${this.options.id}-${this._randomIndex()}`),
this.promise=new this.Promise((y,E)=>{this._resolve=y,this._reject=E}),this.retryCount=0}_sanitizePriority(e){var t;return t=~~e!==e?q:e,t<0?0:t>D-1?D-1:t}_randomIndex(){return Math.random().toString(
36).slice(2)}doDrop({error:e,message:t="This job has been dropped by Bottleneck"}={}){return this._states.remove(this.options.id)?(this.rejectOnDrop&&this._reject(e??new L(t)),this.Events.trigger("dro\
pped",{args:this.args,options:this.options,task:this.task,promise:this.promise}),!0):!1}_assertStatus(e){var t;if(t=this._states.jobStatus(this.options.id),!(t===e||e==="DONE"&&t===null))throw new L(`\
Invalid job status ${t}, expected ${e}. Please open an issue at https://github.com/SGrondin/bottleneck/issues`)}doReceive(){return this._states.start(this.options.id),this.Events.trigger("received",{args:this.
args,options:this.options})}doQueue(e,t){return this._assertStatus("RECEIVED"),this._states.next(this.options.id),this.Events.trigger("queued",{args:this.args,options:this.options,reachedHWM:e,blocked:t})}doRun(){
return this.retryCount===0?(this._assertStatus("QUEUED"),this._states.next(this.options.id)):this._assertStatus("EXECUTING"),this.Events.trigger("scheduled",{args:this.args,options:this.options})}async doExecute(e,t,r,s){
var i,n,u;this.retryCount===0?(this._assertStatus("RUNNING"),this._states.next(this.options.id)):this._assertStatus("EXECUTING"),n={args:this.args,options:this.options,retryCount:this.retryCount},this.
Events.trigger("executing",n);try{if(u=await(e!=null?e.schedule(this.options,this.task,...this.args):this.task(...this.args)),t())return this.doDone(n),await s(this.options,n),this._assertStatus("DONE"),
this._resolve(u)}catch(f){return i=f,this._onFailure(i,n,t,r,s)}}doExpire(e,t,r){var s,i;return this._states.jobStatus(this.options.id==="RUNNING")&&this._states.next(this.options.id),this._assertStatus(
"EXECUTING"),i={args:this.args,options:this.options,retryCount:this.retryCount},s=new L(`This job timed out after ${this.options.expiration} ms.`),this._onFailure(s,i,e,t,r)}async _onFailure(e,t,r,s,i){
var n,u;if(r())return n=await this.Events.trigger("failed",e,t),n!=null?(u=~~n,this.Events.trigger("retry",`Retrying ${this.options.id} after ${u} ms`,t),this.retryCount++,s(u)):(this.doDone(t),await i(
this.options,t),this._assertStatus("DONE"),this._reject(e))}doDone(e){return this._assertStatus("EXECUTING"),this._states.next(this.options.id),this.Events.trigger("done",e)}};var T=S,j,N,$;$=c,j=R,N=
class{constructor(e,t,r){this.instance=e,this.storeOptions=t,this.clientId=this.instance._randomIndex(),$.load(r,r,this),this._nextRequest=this._lastReservoirRefresh=this._lastReservoirIncrease=Date.now(),
this._running=0,this._done=0,this._unblockTime=0,this.ready=this.Promise.resolve(),this.clients={},this._startHeartbeat()}_startHeartbeat(){var e;return this.heartbeat==null&&(this.storeOptions.reservoirRefreshInterval!=
null&&this.storeOptions.reservoirRefreshAmount!=null||this.storeOptions.reservoirIncreaseInterval!=null&&this.storeOptions.reservoirIncreaseAmount!=null)?typeof(e=this.heartbeat=setInterval(()=>{var t,
r,s,i,n;if(i=Date.now(),this.storeOptions.reservoirRefreshInterval!=null&&i>=this._lastReservoirRefresh+this.storeOptions.reservoirRefreshInterval&&(this._lastReservoirRefresh=i,this.storeOptions.reservoir=
this.storeOptions.reservoirRefreshAmount,this.instance._drainAll(this.computeCapacity())),this.storeOptions.reservoirIncreaseInterval!=null&&i>=this._lastReservoirIncrease+this.storeOptions.reservoirIncreaseInterval&&
({reservoirIncreaseAmount:t,reservoirIncreaseMaximum:s,reservoir:n}=this.storeOptions,this._lastReservoirIncrease=i,r=s!=null?Math.min(t,s-n):t,r>0))return this.storeOptions.reservoir+=r,this.instance.
_drainAll(this.computeCapacity())},this.heartbeatInterval)).unref=="function"?e.unref():void 0:clearInterval(this.heartbeat)}async __publish__(e){return await this.yieldLoop(),this.instance.Events.trigger(
"message",e.toString())}async __disconnect__(e){return await this.yieldLoop(),clearInterval(this.heartbeat),this.Promise.resolve()}yieldLoop(e=0){return new this.Promise(function(t,r){return setTimeout(
t,e)})}computePenalty(){var e;return(e=this.storeOptions.penalty)!=null?e:15*this.storeOptions.minTime||5e3}async __updateSettings__(e){return await this.yieldLoop(),$.overwrite(e,e,this.storeOptions),
this._startHeartbeat(),this.instance._drainAll(this.computeCapacity()),!0}async __running__(){return await this.yieldLoop(),this._running}async __queued__(){return await this.yieldLoop(),this.instance.
queued()}async __done__(){return await this.yieldLoop(),this._done}async __groupCheck__(e){return await this.yieldLoop(),this._nextRequest+this.timeout<e}computeCapacity(){var e,t;return{maxConcurrent:e,
reservoir:t}=this.storeOptions,e!=null&&t!=null?Math.min(e-this._running,t):e!=null?e-this._running:t??null}conditionsCheck(e){var t;return t=this.computeCapacity(),t==null||e<=t}async __incrementReservoir__(e){
var t;return await this.yieldLoop(),t=this.storeOptions.reservoir+=e,this.instance._drainAll(this.computeCapacity()),t}async __currentReservoir__(){return await this.yieldLoop(),this.storeOptions.reservoir}isBlocked(e){
return this._unblockTime>=e}check(e,t){return this.conditionsCheck(e)&&this._nextRequest-t<=0}async __check__(e){var t;return await this.yieldLoop(),t=Date.now(),this.check(e,t)}async __register__(e,t,r){
var s,i;return await this.yieldLoop(),s=Date.now(),this.conditionsCheck(t)?(this._running+=t,this.storeOptions.reservoir!=null&&(this.storeOptions.reservoir-=t),i=Math.max(this._nextRequest-s,0),this.
_nextRequest=s+i+this.storeOptions.minTime,{success:!0,wait:i,reservoir:this.storeOptions.reservoir}):{success:!1}}strategyIsBlock(){return this.storeOptions.strategy===3}async __submit__(e,t){var r,s,
i;if(await this.yieldLoop(),this.storeOptions.maxConcurrent!=null&&t>this.storeOptions.maxConcurrent)throw new j(`Impossible to add a job having a weight of ${t} to a limiter having a maxConcurrent se\
tting of ${this.storeOptions.maxConcurrent}`);return s=Date.now(),i=this.storeOptions.highWater!=null&&e===this.storeOptions.highWater&&!this.check(t,s),r=this.strategyIsBlock()&&(i||this.isBlocked(s)),
r&&(this._unblockTime=s+this.computePenalty(),this._nextRequest=this._unblockTime+this.storeOptions.minTime,this.instance._dropAllQueued()),{reachedHWM:i,blocked:r,strategy:this.storeOptions.strategy}}async __free__(e,t){
return await this.yieldLoop(),this._running-=t,this._done+=t,this.instance._drainAll(this.computeCapacity()),{running:this._running}}};var P=N,M,Z;M=R,Z=class{constructor(e){this.status=e,this._jobs={},
this.counts=this.status.map(function(){return 0})}next(e){var t,r;if(t=this._jobs[e],r=t+1,t!=null&&r<this.status.length)return this.counts[t]--,this.counts[r]++,this._jobs[e]++;if(t!=null)return this.
counts[t]--,delete this._jobs[e]}start(e){var t;return t=0,this._jobs[e]=t,this.counts[t]++}remove(e){var t;return t=this._jobs[e],t!=null&&(this.counts[t]--,delete this._jobs[e]),t!=null}jobStatus(e){
var t;return(t=this.status[this._jobs[e]])!=null?t:null}statusJobs(e){var t,r,s,i,n;if(e!=null){if(r=this.status.indexOf(e),r<0)throw new M(`status must be one of ${this.status.join(", ")}`);s=this._jobs,
i=[];for(t in s)n=s[t],n===r&&i.push(t);return i}else return Object.keys(this._jobs)}statusCounts(){return this.counts.reduce(((e,t,r)=>(e[this.status[r]]=t,e)),{})}};var Nt=Z,tt,et;tt=m,et=class{constructor(e,t){
this.schedule=this.schedule.bind(this),this.name=e,this.Promise=t,this._running=0,this._queue=new tt}isEmpty(){return this._queue.length===0}async _tryToRun(){var e,t,r,s,i,n,u;if(this._running<1&&this.
_queue.length>0)return this._running++,{task:u,args:e,resolve:i,reject:s}=this._queue.shift(),t=await(async function(){try{return n=await u(...e),function(){return i(n)}}catch(f){return r=f,function(){
return s(r)}}})(),this._running--,this._tryToRun(),t()}schedule(e,...t){var r,s,i;return i=s=null,r=new this.Promise(function(n,u){return i=n,s=u}),this._queue.push({task:e,args:t,resolve:i,reject:s}),
this._tryToRun(),r}};var Gt=et,rt="2.19.5",Bt={version:rt},Ut=Object.freeze({version:rt,default:Bt}),st=()=>console.log("You must import the full version of Bottleneck in order to use this feature."),
it=()=>console.log("You must import the full version of Bottleneck in order to use this feature."),Mt=()=>console.log("You must import the full version of Bottleneck in order to use this feature."),nt,
ot,ut,at,ht,G;G=c,nt=p,at=st,ut=it,ht=Mt,ot=(function(){class a{constructor(t={}){this.deleteKey=this.deleteKey.bind(this),this.limiterOptions=t,G.load(this.limiterOptions,this.defaults,this),this.Events=
new nt(this),this.instances={},this.Bottleneck=wt,this._startAutoCleanup(),this.sharedConnection=this.connection!=null,this.connection==null&&(this.limiterOptions.datastore==="redis"?this.connection=new at(
Object.assign({},this.limiterOptions,{Events:this.Events})):this.limiterOptions.datastore==="ioredis"&&(this.connection=new ut(Object.assign({},this.limiterOptions,{Events:this.Events}))))}key(t=""){var r;
return(r=this.instances[t])!=null?r:(()=>{var s;return s=this.instances[t]=new this.Bottleneck(Object.assign(this.limiterOptions,{id:`${this.id}-${t}`,timeout:this.timeout,connection:this.connection})),
this.Events.trigger("created",s,t),s})()}async deleteKey(t=""){var r,s;return s=this.instances[t],this.connection&&(r=await this.connection.__runCommand__(["del",...ht.allKeys(`${this.id}-${t}`)])),s!=
null&&(delete this.instances[t],await s.disconnect()),s!=null||r>0}limiters(){var t,r,s,i;r=this.instances,s=[];for(t in r)i=r[t],s.push({key:t,limiter:i});return s}keys(){return Object.keys(this.instances)}async clusterKeys(){
var t,r,s,i,n,u,f,y,E;if(this.connection==null)return this.Promise.resolve(this.keys());for(u=[],t=null,E=`b_${this.id}-`.length,r=9;t!==0;)for([y,s]=await this.connection.__runCommand__(["scan",t??0,
"match",`b_${this.id}-*_settings`,"count",1e4]),t=~~y,i=0,f=s.length;i<f;i++)n=s[i],u.push(n.slice(E,-r));return u}_startAutoCleanup(){var t;return clearInterval(this.interval),typeof(t=this.interval=
setInterval(async()=>{var r,s,i,n,u,f;u=Date.now(),i=this.instances,n=[];for(s in i){f=i[s];try{await f._store.__groupCheck__(u)?n.push(this.deleteKey(s)):n.push(void 0)}catch(y){r=y,n.push(f.Events.trigger(
"error",r))}}return n},this.timeout/2)).unref=="function"?t.unref():void 0}updateSettings(t={}){if(G.overwrite(t,this.defaults,this),G.overwrite(t,t,this.limiterOptions),t.timeout!=null)return this._startAutoCleanup()}disconnect(t=!0){
var r;if(!this.sharedConnection)return(r=this.connection)!=null?r.disconnect(t):void 0}}return a.prototype.defaults={timeout:1e3*60*5,connection:null,Promise,id:"group-key"},a}).call(o);var Ft=ot,lt,ct,
dt;dt=c,ct=p,lt=(function(){class a{constructor(t={}){this.options=t,dt.load(this.options,this.defaults,this),this.Events=new ct(this),this._arr=[],this._resetPromise(),this._lastFlush=Date.now()}_resetPromise(){
return this._promise=new this.Promise((t,r)=>this._resolve=t)}_flush(){return clearTimeout(this._timeout),this._lastFlush=Date.now(),this._resolve(),this.Events.trigger("batch",this._arr),this._arr=[],
this._resetPromise()}add(t){var r;return this._arr.push(t),r=this._promise,this._arr.length===this.maxSize?this._flush():this.maxTime!=null&&this._arr.length===1&&(this._timeout=setTimeout(()=>this._flush(),
this.maxTime)),r}}return a.prototype.defaults={maxTime:null,maxSize:null,Promise},a}).call(o);var Vt=lt,Wt=()=>console.log("You must import the full version of Bottleneck in order to use this feature."),
Qt=h(Ut),pt,ft,F,V,_t,W,mt,vt,gt,Q,k,yt=[].splice;W=10,ft=5,k=c,mt=I,V=T,_t=P,vt=Wt,F=p,gt=Nt,Q=Gt,pt=(function(){class a{constructor(t={},...r){var s,i;this._addToQueue=this._addToQueue.bind(this),this.
_validateOptions(t,r),k.load(t,this.instanceDefaults,this),this._queues=new mt(W),this._scheduled={},this._states=new gt(["RECEIVED","QUEUED","RUNNING","EXECUTING"].concat(this.trackDoneStatus?["DONE"]:
[])),this._limiter=null,this.Events=new F(this),this._submitLock=new Q("submit",this.Promise),this._registerLock=new Q("register",this.Promise),i=k.load(t,this.storeDefaults,{}),this._store=(function(){
if(this.datastore==="redis"||this.datastore==="ioredis"||this.connection!=null)return s=k.load(t,this.redisStoreDefaults,{}),new vt(this,i,s);if(this.datastore==="local")return s=k.load(t,this.localStoreDefaults,
{}),new _t(this,i,s);throw new a.prototype.BottleneckError(`Invalid datastore type: ${this.datastore}`)}).call(this),this._queues.on("leftzero",()=>{var n;return(n=this._store.heartbeat)!=null&&typeof n.
ref=="function"?n.ref():void 0}),this._queues.on("zero",()=>{var n;return(n=this._store.heartbeat)!=null&&typeof n.unref=="function"?n.unref():void 0})}_validateOptions(t,r){if(!(t!=null&&typeof t=="o\
bject"&&r.length===0))throw new a.prototype.BottleneckError("Bottleneck v2 takes a single object argument. Refer to https://github.com/SGrondin/bottleneck#upgrading-to-v2 if you're upgrading from Bott\
leneck v1.")}ready(){return this._store.ready}clients(){return this._store.clients}channel(){return`b_${this.id}`}channel_client(){return`b_${this.id}_${this._store.clientId}`}publish(t){return this._store.
__publish__(t)}disconnect(t=!0){return this._store.__disconnect__(t)}chain(t){return this._limiter=t,this}queued(t){return this._queues.queued(t)}clusterQueued(){return this._store.__queued__()}empty(){
return this.queued()===0&&this._submitLock.isEmpty()}running(){return this._store.__running__()}done(){return this._store.__done__()}jobStatus(t){return this._states.jobStatus(t)}jobs(t){return this._states.
statusJobs(t)}counts(){return this._states.statusCounts()}_randomIndex(){return Math.random().toString(36).slice(2)}check(t=1){return this._store.__check__(t)}_clearGlobalState(t){return this._scheduled[t]!=
null?(clearTimeout(this._scheduled[t].expiration),delete this._scheduled[t],!0):!1}async _free(t,r,s,i){var n,u;try{if({running:u}=await this._store.__free__(t,s.weight),this.Events.trigger("debug",`F\
reed ${s.id}`,i),u===0&&this.empty())return this.Events.trigger("idle")}catch(f){return n=f,this.Events.trigger("error",n)}}_run(t,r,s){var i,n,u;return r.doRun(),i=this._clearGlobalState.bind(this,t),
u=this._run.bind(this,t,r),n=this._free.bind(this,t,r),this._scheduled[t]={timeout:setTimeout(()=>r.doExecute(this._limiter,i,u,n),s),expiration:r.options.expiration!=null?setTimeout(function(){return r.
doExpire(i,u,n)},s+r.options.expiration):void 0,job:r}}_drainOne(t){return this._registerLock.schedule(()=>{var r,s,i,n,u;return this.queued()===0?this.Promise.resolve(null):(u=this._queues.getFirst(),
{options:n,args:r}=i=u.first(),t!=null&&n.weight>t?this.Promise.resolve(null):(this.Events.trigger("debug",`Draining ${n.id}`,{args:r,options:n}),s=this._randomIndex(),this._store.__register__(s,n.weight,
n.expiration).then(({success:f,wait:y,reservoir:E})=>{var A;return this.Events.trigger("debug",`Drained ${n.id}`,{success:f,args:r,options:n}),f?(u.shift(),A=this.empty(),A&&this.Events.trigger("empty"),
E===0&&this.Events.trigger("depleted",A),this._run(s,i,y),this.Promise.resolve(n.weight)):this.Promise.resolve(null)})))})}_drainAll(t,r=0){return this._drainOne(t).then(s=>{var i;return s!=null?(i=t!=
null?t-s:t,this._drainAll(i,r+s)):this.Promise.resolve(r)}).catch(s=>this.Events.trigger("error",s))}_dropAllQueued(t){return this._queues.shiftAll(function(r){return r.doDrop({message:t})})}stop(t={}){
var r,s;return t=k.load(t,this.stopDefaults),s=i=>{var n;return n=()=>{var u;return u=this._states.counts,u[0]+u[1]+u[2]+u[3]===i},new this.Promise((u,f)=>n()?u():this.on("done",()=>{if(n())return this.
removeAllListeners("done"),u()}))},r=t.dropWaitingJobs?(this._run=function(i,n){return n.doDrop({message:t.dropErrorMessage})},this._drainOne=()=>this.Promise.resolve(null),this._registerLock.schedule(
()=>this._submitLock.schedule(()=>{var i,n,u;n=this._scheduled;for(i in n)u=n[i],this.jobStatus(u.job.options.id)==="RUNNING"&&(clearTimeout(u.timeout),clearTimeout(u.expiration),u.job.doDrop({message:t.
dropErrorMessage}));return this._dropAllQueued(t.dropErrorMessage),s(0)}))):this.schedule({priority:W-1,weight:0},()=>s(1)),this._receive=function(i){return i._reject(new a.prototype.BottleneckError(t.
enqueueErrorMessage))},this.stop=()=>this.Promise.reject(new a.prototype.BottleneckError("stop() has already been called")),r}async _addToQueue(t){var r,s,i,n,u,f,y;({args:r,options:n}=t);try{({reachedHWM:u,
blocked:s,strategy:y}=await this._store.__submit__(this.queued(),n.weight))}catch(E){return i=E,this.Events.trigger("debug",`Could not queue ${n.id}`,{args:r,options:n,error:i}),t.doDrop({error:i}),!1}
return s?(t.doDrop(),!0):u&&(f=y===a.prototype.strategy.LEAK?this._queues.shiftLastFrom(n.priority):y===a.prototype.strategy.OVERFLOW_PRIORITY?this._queues.shiftLastFrom(n.priority+1):y===a.prototype.
strategy.OVERFLOW?t:void 0,f?.doDrop(),f==null||y===a.prototype.strategy.OVERFLOW)?(f==null&&t.doDrop(),u):(t.doQueue(u,s),this._queues.push(t),await this._drainAll(),u)}_receive(t){return this._states.
jobStatus(t.options.id)!=null?(t._reject(new a.prototype.BottleneckError(`A job with the same id already exists (id=${t.options.id})`)),!1):(t.doReceive(),this._submitLock.schedule(this._addToQueue,t))}submit(...t){
var r,s,i,n,u,f,y;return typeof t[0]=="function"?(u=t,[s,...t]=u,[r]=yt.call(t,-1),n=k.load({},this.jobDefaults)):(f=t,[n,s,...t]=f,[r]=yt.call(t,-1),n=k.load(n,this.jobDefaults)),y=(...E)=>new this.Promise(
function(A,zt){return s(...E,function(...bt){return(bt[0]!=null?zt:A)(bt)})}),i=new V(y,t,n,this.jobDefaults,this.rejectOnDrop,this.Events,this._states,this.Promise),i.promise.then(function(E){return typeof r==
"function"?r(...E):void 0}).catch(function(E){return Array.isArray(E)?typeof r=="function"?r(...E):void 0:typeof r=="function"?r(E):void 0}),this._receive(i)}schedule(...t){var r,s,i;return typeof t[0]==
"function"?([i,...t]=t,s={}):[s,i,...t]=t,r=new V(i,t,s,this.jobDefaults,this.rejectOnDrop,this.Events,this._states,this.Promise),this._receive(r),r.promise}wrap(t){var r,s;return r=this.schedule.bind(
this),s=function(...i){return r(t.bind(this),...i)},s.withOptions=function(i,...n){return r(i,t,...n)},s}async updateSettings(t={}){return await this._store.__updateSettings__(k.overwrite(t,this.storeDefaults)),
k.overwrite(t,this.instanceDefaults,this),this}currentReservoir(){return this._store.__currentReservoir__()}incrementReservoir(t=0){return this._store.__incrementReservoir__(t)}}return a.default=a,a.Events=
F,a.version=a.prototype.version=Qt.version,a.strategy=a.prototype.strategy={LEAK:1,OVERFLOW:2,OVERFLOW_PRIORITY:4,BLOCK:3},a.BottleneckError=a.prototype.BottleneckError=R,a.Group=a.prototype.Group=Ft,
a.RedisConnection=a.prototype.RedisConnection=st,a.IORedisConnection=a.prototype.IORedisConnection=it,a.Batcher=a.prototype.Batcher=Vt,a.prototype.jobDefaults={priority:ft,weight:1,expiration:null,id:"\
<no-id>"},a.prototype.storeDefaults={maxConcurrent:null,minTime:0,highWater:null,strategy:a.prototype.strategy.LEAK,penalty:null,reservoir:null,reservoirRefreshInterval:null,reservoirRefreshAmount:null,
reservoirIncreaseInterval:null,reservoirIncreaseAmount:null,reservoirIncreaseMaximum:null},a.prototype.localStoreDefaults={Promise,timeout:null,heartbeatInterval:250},a.prototype.redisStoreDefaults={Promise,
timeout:null,heartbeatInterval:5e3,clientTimeout:1e4,Redis:null,clientOptions:{},clusterNodes:null,clearDatastore:!1,connection:null},a.prototype.instanceDefaults={datastore:"local",connection:null,id:"\
<no-id>",rejectOnDrop:!0,trackDoneStatus:!1,Promise},a.prototype.stopDefaults={enqueueErrorMessage:"This limiter has been stopped and cannot accept new jobs.",dropWaitingJobs:!0,dropErrorMessage:"This\
 limiter has been stopped."},a}).call(o);var wt=pt,Ht=wt;return Ht}))});var qt=Et(K(),1);var Yt="0.0.0-development";function Jt(o){return o.request!==void 0}async function Lt(o,h,l,d){if(!Jt(l)||!l?.request.request)throw l;if(l.status>=400&&!o.doNotRetry.includes(l.status)){let c=d.request.
retries!=null?d.request.retries:o.retries,_=Math.pow((d.request.retryCount||0)+1,2);throw h.retry.retryRequest(l,c,_)}throw l}async function Xt(o,h,l,d){let c=new qt.default;return c.on("failed",function(_,m){
let v=~~_.request.request?.retries,p=~~_.request.request?.retryAfter;if(d.request.retryCount=m.retryCount+1,v>m.retryCount)return p*o.retryAfterBaseValue}),c.schedule(Zt.bind(null,o,h,l),d)}async function Zt(o,h,l,d){
let c=await l(d);if(c.data&&c.data.errors&&c.data.errors.length>0&&/Something went wrong while executing your query/.test(c.data.errors[0].message)){let _=new Ot(c.data.errors[0].message,500,{request:d,
response:c});return Lt(o,h,_,d)}return c}function Y(o,h){let l=Object.assign({enabled:!0,retryAfterBaseValue:1e3,doNotRetry:[400,401,403,404,410,422,451],retries:3},h.retry),d={retry:{retryRequest:(c,_,m)=>(c.
request.request=Object.assign({},c.request.request,{retries:_,retryAfter:m}),c)}};return l.enabled&&(o.hook.error("request",Lt.bind(null,l,d)),o.hook.wrap("request",Xt.bind(null,l,d))),d}Y.VERSION=Yt;var Tt=Et(K(),1),te="0.0.0-development",J=()=>Promise.resolve();function ee(o,h,l){return o.retryLimiter.schedule(re,o,h,l)}async function re(o,h,l){let{pathname:d}=new URL(l.url,"http://github.test"),
c=se(l.method,d),_=!c&&l.method!=="GET"&&l.method!=="HEAD",m=l.method==="GET"&&d.startsWith("/search/"),v=d.startsWith("/graphql"),w=~~h.retryCount>0?{priority:0,weight:0}:{};o.clustering&&(w.expiration=
1e3*60),(_||v)&&await o.write.key(o.id).schedule(w,J),_&&o.triggersNotification(d)&&await o.notifications.key(o.id).schedule(w,J),m&&await o.search.key(o.id).schedule(w,J);let O=(c?o.auth:o.global).key(
o.id).schedule(w,h,l);if(v){let b=await O;if(b.data.errors!=null&&b.data.errors.some(I=>I.type==="RATE_LIMITED"))throw Object.assign(new Error("GraphQL Rate Limit Exceeded"),{response:b,data:b.data})}
return O}function se(o,h){return o==="PATCH"&&/^\/applications\/[^/]+\/token\/scoped$/.test(h)||o==="POST"&&(/^\/applications\/[^/]+\/token$/.test(h)||/^\/app\/installations\/[^/]+\/access_tokens$/.test(
h)||h==="/login/oauth/access_token")}var ie=["/orgs/{org}/invitations","/orgs/{org}/invitations/{invitation_id}","/orgs/{org}/teams/{team_slug}/discussions","/orgs/{org}/teams/{team_slug}/discussions/\
{discussion_number}/comments","/repos/{owner}/{repo}/collaborators/{username}","/repos/{owner}/{repo}/commits/{commit_sha}/comments","/repos/{owner}/{repo}/issues","/repos/{owner}/{repo}/issues/{issue\
_number}/comments","/repos/{owner}/{repo}/issues/{issue_number}/sub_issue","/repos/{owner}/{repo}/issues/{issue_number}/sub_issues/priority","/repos/{owner}/{repo}/pulls","/repos/{owner}/{repo}/pulls/\
{pull_number}/comments","/repos/{owner}/{repo}/pulls/{pull_number}/comments/{comment_id}/replies","/repos/{owner}/{repo}/pulls/{pull_number}/merge","/repos/{owner}/{repo}/pulls/{pull_number}/requested\
_reviewers","/repos/{owner}/{repo}/pulls/{pull_number}/reviews","/repos/{owner}/{repo}/releases","/teams/{team_id}/discussions","/teams/{team_id}/discussions/{discussion_number}/comments"];function ne(o){
let l=`^(?:${o.map(d=>d.split("/").map(c=>c.startsWith("{")?"(?:.+?)":c).join("/")).map(d=>`(?:${d})`).join("|")})[^/]*$`;return new RegExp(l,"i")}var St=ne(ie),Ct=St.test.bind(St),x={},oe=function(o,h){
x.global=new o.Group({id:"octokit-global",maxConcurrent:10,...h}),x.auth=new o.Group({id:"octokit-auth",maxConcurrent:1,...h}),x.search=new o.Group({id:"octokit-search",maxConcurrent:1,minTime:2e3,...h}),
x.write=new o.Group({id:"octokit-write",maxConcurrent:1,minTime:1e3,...h}),x.notifications=new o.Group({id:"octokit-notifications",maxConcurrent:1,minTime:3e3,...h})};function B(o,h){let{enabled:l=!0,
Bottleneck:d=Tt.default,id:c="no-id",timeout:_=1e3*60*2,connection:m}=h.throttle||{};if(!l)return{};let v={timeout:_};typeof m<"u"&&(v.connection=m);let p=Object.assign({clustering:m!=null,triggersNotification:Ct,
fallbackSecondaryRateRetryAfter:60,retryAfterBaseValue:1e3,id:c},h.throttle);if(typeof p.onSecondaryRateLimit!="function"||typeof p.onRateLimit!="function")throw new Error(`octokit/plugin-throttling e\
rror:
        You must pass the onSecondaryRateLimit and onRateLimit error handlers.
        See https://octokit.github.io/rest.js/#throttling

        const octokit = new Octokit({
          throttle: {
            onSecondaryRateLimit: (retryAfter, options) => {/* ... */},
            onRateLimit: (retryAfter, options) => {/* ... */}
          }
        })
    `);let w=!1,O=()=>{if(w)return;w=!0,x.global==null&&oe(d,v),p.global=p.global??x.global,p.auth=p.auth??x.auth,p.search=p.search??x.search,p.write=p.write??x.write,p.notifications=p.notifications??
x.notifications,p.retryLimiter=p.retryLimiter??new d;let b={},I=new d.Events(b);b.on("secondary-limit",p.onSecondaryRateLimit),b.on("rate-limit",p.onRateLimit),b.on("error",g=>o.log.warn("Error in thr\
ottling-plugin limit handler",g)),p.retryLimiter.on("failed",async function(g,R){let[L,q,S]=R.args,{pathname:D}=new URL(S.url,"http://github.test");if(!(D.startsWith("/graphql")&&g.status!==401||g.status===
403||g.status===429))return;let T=~~q.retryCount;q.retryCount=T,S.request.retryCount=T;let{wantRetry:j,retryAfter:N=0}=await(async function(){if(/\bsecondary rate\b/i.test(g.message)){let $=Number(g.response.
headers["retry-after"])||L.fallbackSecondaryRateRetryAfter;return{wantRetry:await I.trigger("secondary-limit",$,S,o,T),retryAfter:$}}if(g.response.headers!=null&&g.response.headers["x-ratelimit-remain\
ing"]==="0"||(g.response.data?.errors??[]).some($=>$.type==="RATE_LIMITED")){let $=new Date(~~g.response.headers["x-ratelimit-reset"]*1e3).getTime(),P=Math.max(Math.ceil(($-Date.now())/1e3)+1,0);return{
wantRetry:await I.trigger("rate-limit",P,S,o,T),retryAfter:P}}return{}})();if(j)return q.retryCount++,N*L.retryAfterBaseValue})};return o.hook.wrap("request",(b,I)=>(O(),ee(p,b,I))),{}}B.VERSION=te;B.
triggersNotification=Ct;var Dt="6.0.0";function X(o){o.hook.wrap("request",(h,l)=>{o.log.debug("request",l);let d=Date.now(),c=o.request.endpoint.parse(l),_=c.url.replace(l.baseUrl,"");return h(l).then(m=>{let v=m.headers["x-github-request\
-id"];return o.log.info(`${c.method} ${_} - ${m.status} with id ${v} in ${Date.now()-d}ms`),m}).catch(m=>{let v=m.response?.headers["x-github-request-id"]||"UNKNOWN";throw o.log.error(`${c.method} ${_}\
 - ${m.status} with id ${v} in ${Date.now()-d}ms`),m})})}X.VERSION=Dt;var Pt="22.0.1";var At=It.plugin(X,$t,xt).defaults({userAgent:`octokit-rest.js/${Pt}`});var ue=60,ae=120,he=2;async function jt(o){let h=await le();return async(l,d)=>{for(let c=0;;c++){let _=await h(l,{...d,signal:AbortSignal.timeout(ue*1e3)}),m=await _.text(),v=ce(_,m);if(v===void 0||v>
ae||c===he){let{status:p,statusText:w}=_,O=new Response(m||null,{status:p,statusText:w,headers:[..._.headers]});return Object.defineProperty(O,"url",{value:_.url})}await o(v)}}}async function le(){try{
return(await import("./lazy-actions-github-lib-utils.js")).defaults.request?.fetch??fetch}catch(o){let h=Object.keys(process.env).filter(l=>/^https?_proxy$/i.test(l));throw new C(`The proxy in ${h.join(" or ")}\
 cannot be used (${Rt(o)}). Give an http:// or https:// address.`)}}function ce({status:o,headers:h},l){if(!(o!==403&&o!==429&&!/"type": ?"RATE_LIMITED"/.test(l)))return h.has("retry-after")?Number(h.
get("retry-after"))||1:h.get("x-ratelimit-remaining")==="0"?Math.max(1,Math.ceil(Number(h.get("x-ratelimit-reset"))-Date.now()/1e3)+1):/secondary rate/i.test(l)?60:void 0}var de="2022-11-28",pe=/\/git\/(blobs|trees|commits)$|\/issues\/[^/]+\/labels$|\/graphql$/;function Fe(o,h){return{token:h,repository:o.GITHUB_REPOSITORY??"",apiUrl:o.GITHUB_API_URL||"https://api.gith\
ub.com",serverUrl:o.GITHUB_SERVER_URL||"https://github.com",paced:o.LINTER_MINER_API_PACE!=="off"}}function Ve(o,h){let{token:l,repository:d,apiUrl:c,serverUrl:_,paced:m}=o,[,v,p]=/^([\w.-]+)\/([\w.-]+)$/.
exec(d)??[];if(!v||!p)throw new C(`"${d}" names no repository. Set GITHUB_REPOSITORY to OWNER/REPO.`);if(!/^[!-~]*$/.test(l))throw new C("The token holds a space or a line break. Copy it again.");if(!/^https?:\/\//i.
test(c)||!URL.canParse(c))throw new C(`GITHUB_API_URL is "${c}". Give a whole address, such as https://api.github.com.`);let w=m?1e3:1,O=g=>new Promise(R=>setTimeout(R,g*w)),b=g=>(h.info(`GitHub's rat\
e limit is reached. Waiting ${g} s.`),O(g)),I=new(At.plugin(Y,B))({auth:l||void 0,baseUrl:c.replace(/\/+$/,""),userAgent:"linter-miner",log:{debug(){},info(){},warn:h.warn,error(){}},retry:{retryAfterBaseValue:w,
doNotRetry:[400,401,403,404,405,409,410,422,429,451]},throttle:m?{onRateLimit:()=>!1,onSecondaryRateLimit:()=>!1}:{enabled:!1}});return I.hook.wrap("request",async(g,R)=>{let L=R.method==="POST"&&!pe.
test(R.url);R.request={...R.request,fetch:await jt(b),...L&&{retries:0}},R.headers["x-github-api-version"]=de;try{return await g(R)}catch(q){throw kt(q,o)}}),{api:I,repo:{owner:v,repo:p},url:`${_.replace(
/\/+$/,"")}/${v}/${p}`,pause:O}}export{Fe as a,Ve as b};
