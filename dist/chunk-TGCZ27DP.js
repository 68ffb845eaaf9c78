import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{d as xt}from"./chunk-75T4BA4E.js";import{d as Ot,e as It,f as qt,g as $t,h as kt}from"./chunk-ZIU6CE2R.js";import{a as H}from"./chunk-X2J7SP7I.js";import{a as h,c as Kt,e as Rt}from"./chunk-WMHYQ4I7.js";var Y=Kt((z,K)=>{(function(o,l){typeof z=="object"&&typeof K<"u"?K.exports=l():typeof define=="function"&&define.amd?define(l):o.Bottleneck=l()})(z,(function(){"use strict";var o=typeof globalThis<"u"?
globalThis:typeof window<"u"?window:typeof global<"u"?global:typeof self<"u"?self:{};function l(a){return a&&a.default||a}h(l,"getCjsExportFromNamespace");var c=h(function(a,e,t={}){var r,s,i;for(r in e)
i=e[r],t[r]=(s=a[r])!=null?s:i;return t},"load"),p=h(function(a,e,t={}){var r,s;for(r in a)s=a[r],e[r]!==void 0&&(t[r]=s);return t},"overwrite"),d={load:c,overwrite:p},v;v=class{static{h(this,"DLList")}constructor(e,t){
this.incr=e,this.decr=t,this._first=null,this._last=null,this.length=0}push(e){var t;this.length++,typeof this.incr=="function"&&this.incr(),t={value:e,prev:this._last,next:null},this._last!=null?(this.
_last.next=t,this._last=t):this._first=this._last=t}shift(){var e;if(this._first!=null)return this.length--,typeof this.decr=="function"&&this.decr(),e=this._first.value,(this._first=this._first.next)!=
null?this._first.prev=null:this._last=null,e}first(){if(this._first!=null)return this._first.value}getArray(){var e,t,r;for(e=this._first,r=[];e!=null;)r.push((t=e,e=e.next,t.value));return r}forEachShift(e){
var t;for(t=this.shift();t!=null;)e(t),t=this.shift()}debug(){var e,t,r,s,i;for(e=this._first,i=[];e!=null;)i.push((t=e,e=e.next,{value:t.value,prev:(r=t.prev)!=null?r.value:void 0,next:(s=t.next)!=null?
s.value:void 0}));return i}};var m=v,y;y=class{static{h(this,"Events")}constructor(e){if(this.instance=e,this._events={},this.instance.on!=null||this.instance.once!=null||this.instance.removeAllListeners!=
null)throw new Error("An Emitter already exists for this object");this.instance.on=(t,r)=>this._addListener(t,"many",r),this.instance.once=(t,r)=>this._addListener(t,"once",r),this.instance.removeAllListeners=
(t=null)=>t!=null?delete this._events[t]:this._events={}}_addListener(e,t,r){var s;return(s=this._events)[e]==null&&(s[e]=[]),this._events[e].push({cb:r,status:t}),this.instance}listenerCount(e){return this.
_events[e]!=null?this._events[e].length:0}async trigger(e,...t){var r,s;try{return e!=="debug"&&this.trigger("debug",`Event triggered: ${e}`,t),this._events[e]==null?void 0:(this._events[e]=this._events[e].
filter(function(i){return i.status!=="none"}),s=this._events[e].map(async i=>{var n,u;if(i.status!=="none"){i.status==="once"&&(i.status="none");try{return u=typeof i.cb=="function"?i.cb(...t):void 0,
typeof u?.then=="function"?await u:u}catch(_){return n=_,this.trigger("error",n),null}}}),(await Promise.all(s)).find(function(i){return i!=null}))}catch(i){return r=i,this.trigger("error",r),null}}};
var f=y,O,q,g;O=m,q=f,g=class{static{h(this,"Queues")}constructor(e){var t;this.Events=new q(this),this._length=0,this._lists=(function(){var r,s,i;for(i=[],t=r=1,s=e;1<=s?r<=s:r>=s;t=1<=s?++r:--r)i.push(
new O((()=>this.incr()),(()=>this.decr())));return i}).call(this)}incr(){if(this._length++===0)return this.Events.trigger("leftzero")}decr(){if(--this._length===0)return this.Events.trigger("zero")}push(e){
return this._lists[e.options.priority].push(e)}queued(e){return e!=null?this._lists[e].length:this._length}shiftAll(e){return this._lists.forEach(function(t){return t.forEachShift(e)})}getFirst(e=this.
_lists){var t,r,s;for(t=0,r=e.length;t<r;t++)if(s=e[t],s.length>0)return s;return[]}shiftLastFrom(e){return this.getFirst(this._lists.slice(e).reverse()).shift()}};var w=g,b;b=class extends Error{static{
h(this,"BottleneckError")}};var $=b,k,C,S,T,U;T=10,C=5,U=d,k=$,S=class{static{h(this,"Job")}constructor(e,t,r,s,i,n,u,_){this.task=e,this.args=t,this.rejectOnDrop=i,this.Events=n,this._states=u,this.Promise=
_,this.options=U.load(r,s),this.options.priority=this._sanitizePriority(this.options.priority),this.options.id===s.id&&(this.options.id=`${this.options.id}-${this._randomIndex()}`),this.promise=new this.
Promise((E,R)=>{this._resolve=E,this._reject=R}),this.retryCount=0}_sanitizePriority(e){var t;return t=~~e!==e?C:e,t<0?0:t>T-1?T-1:t}_randomIndex(){return Math.random().toString(36).slice(2)}doDrop({error:e,
message:t="This job has been dropped by Bottleneck"}={}){return this._states.remove(this.options.id)?(this.rejectOnDrop&&this._reject(e??new k(t)),this.Events.trigger("dropped",{args:this.args,options:this.
options,task:this.task,promise:this.promise}),!0):!1}_assertStatus(e){var t;if(t=this._states.jobStatus(this.options.id),!(t===e||e==="DONE"&&t===null))throw new k(`Invalid job status ${t}, expected ${e}\
. Please open an issue at https://github.com/SGrondin/bottleneck/issues`)}doReceive(){return this._states.start(this.options.id),this.Events.trigger("received",{args:this.args,options:this.options})}doQueue(e,t){
return this._assertStatus("RECEIVED"),this._states.next(this.options.id),this.Events.trigger("queued",{args:this.args,options:this.options,reachedHWM:e,blocked:t})}doRun(){return this.retryCount===0?(this.
_assertStatus("QUEUED"),this._states.next(this.options.id)):this._assertStatus("EXECUTING"),this.Events.trigger("scheduled",{args:this.args,options:this.options})}async doExecute(e,t,r,s){var i,n,u;this.
retryCount===0?(this._assertStatus("RUNNING"),this._states.next(this.options.id)):this._assertStatus("EXECUTING"),n={args:this.args,options:this.options,retryCount:this.retryCount},this.Events.trigger(
"executing",n);try{if(u=await(e!=null?e.schedule(this.options,this.task,...this.args):this.task(...this.args)),t())return this.doDone(n),await s(this.options,n),this._assertStatus("DONE"),this._resolve(
u)}catch(_){return i=_,this._onFailure(i,n,t,r,s)}}doExpire(e,t,r){var s,i;return this._states.jobStatus(this.options.id==="RUNNING")&&this._states.next(this.options.id),this._assertStatus("EXECUTING"),
i={args:this.args,options:this.options,retryCount:this.retryCount},s=new k(`This job timed out after ${this.options.expiration} ms.`),this._onFailure(s,i,e,t,r)}async _onFailure(e,t,r,s,i){var n,u;if(r())
return n=await this.Events.trigger("failed",e,t),n!=null?(u=~~n,this.Events.trigger("retry",`Retrying ${this.options.id} after ${u} ms`,t),this.retryCount++,s(u)):(this.doDone(t),await i(this.options,
t),this._assertStatus("DONE"),this._reject(e))}doDone(e){return this._assertStatus("EXECUTING"),this._states.next(this.options.id),this.Events.trigger("done",e)}};var D=S,j,N,x;x=d,j=$,N=class{static{
h(this,"LocalDatastore")}constructor(e,t,r){this.instance=e,this.storeOptions=t,this.clientId=this.instance._randomIndex(),x.load(r,r,this),this._nextRequest=this._lastReservoirRefresh=this._lastReservoirIncrease=
Date.now(),this._running=0,this._done=0,this._unblockTime=0,this.ready=this.Promise.resolve(),this.clients={},this._startHeartbeat()}_startHeartbeat(){var e;return this.heartbeat==null&&(this.storeOptions.
reservoirRefreshInterval!=null&&this.storeOptions.reservoirRefreshAmount!=null||this.storeOptions.reservoirIncreaseInterval!=null&&this.storeOptions.reservoirIncreaseAmount!=null)?typeof(e=this.heartbeat=
setInterval(()=>{var t,r,s,i,n;if(i=Date.now(),this.storeOptions.reservoirRefreshInterval!=null&&i>=this._lastReservoirRefresh+this.storeOptions.reservoirRefreshInterval&&(this._lastReservoirRefresh=i,
this.storeOptions.reservoir=this.storeOptions.reservoirRefreshAmount,this.instance._drainAll(this.computeCapacity())),this.storeOptions.reservoirIncreaseInterval!=null&&i>=this._lastReservoirIncrease+
this.storeOptions.reservoirIncreaseInterval&&({reservoirIncreaseAmount:t,reservoirIncreaseMaximum:s,reservoir:n}=this.storeOptions,this._lastReservoirIncrease=i,r=s!=null?Math.min(t,s-n):t,r>0))return this.
storeOptions.reservoir+=r,this.instance._drainAll(this.computeCapacity())},this.heartbeatInterval)).unref=="function"?e.unref():void 0:clearInterval(this.heartbeat)}async __publish__(e){return await this.
yieldLoop(),this.instance.Events.trigger("message",e.toString())}async __disconnect__(e){return await this.yieldLoop(),clearInterval(this.heartbeat),this.Promise.resolve()}yieldLoop(e=0){return new this.
Promise(function(t,r){return setTimeout(t,e)})}computePenalty(){var e;return(e=this.storeOptions.penalty)!=null?e:15*this.storeOptions.minTime||5e3}async __updateSettings__(e){return await this.yieldLoop(),
x.overwrite(e,e,this.storeOptions),this._startHeartbeat(),this.instance._drainAll(this.computeCapacity()),!0}async __running__(){return await this.yieldLoop(),this._running}async __queued__(){return await this.
yieldLoop(),this.instance.queued()}async __done__(){return await this.yieldLoop(),this._done}async __groupCheck__(e){return await this.yieldLoop(),this._nextRequest+this.timeout<e}computeCapacity(){var e,
t;return{maxConcurrent:e,reservoir:t}=this.storeOptions,e!=null&&t!=null?Math.min(e-this._running,t):e!=null?e-this._running:t??null}conditionsCheck(e){var t;return t=this.computeCapacity(),t==null||e<=
t}async __incrementReservoir__(e){var t;return await this.yieldLoop(),t=this.storeOptions.reservoir+=e,this.instance._drainAll(this.computeCapacity()),t}async __currentReservoir__(){return await this.
yieldLoop(),this.storeOptions.reservoir}isBlocked(e){return this._unblockTime>=e}check(e,t){return this.conditionsCheck(e)&&this._nextRequest-t<=0}async __check__(e){var t;return await this.yieldLoop(),
t=Date.now(),this.check(e,t)}async __register__(e,t,r){var s,i;return await this.yieldLoop(),s=Date.now(),this.conditionsCheck(t)?(this._running+=t,this.storeOptions.reservoir!=null&&(this.storeOptions.
reservoir-=t),i=Math.max(this._nextRequest-s,0),this._nextRequest=s+i+this.storeOptions.minTime,{success:!0,wait:i,reservoir:this.storeOptions.reservoir}):{success:!1}}strategyIsBlock(){return this.storeOptions.
strategy===3}async __submit__(e,t){var r,s,i;if(await this.yieldLoop(),this.storeOptions.maxConcurrent!=null&&t>this.storeOptions.maxConcurrent)throw new j(`Impossible to add a job having a weight of ${t}\
 to a limiter having a maxConcurrent setting of ${this.storeOptions.maxConcurrent}`);return s=Date.now(),i=this.storeOptions.highWater!=null&&e===this.storeOptions.highWater&&!this.check(t,s),r=this.strategyIsBlock()&&
(i||this.isBlocked(s)),r&&(this._unblockTime=s+this.computePenalty(),this._nextRequest=this._unblockTime+this.storeOptions.minTime,this.instance._dropAllQueued()),{reachedHWM:i,blocked:r,strategy:this.
storeOptions.strategy}}async __free__(e,t){return await this.yieldLoop(),this._running-=t,this._done+=t,this.instance._drainAll(this.computeCapacity()),{running:this._running}}};var A=N,M,tt;M=$,tt=class{static{
h(this,"States")}constructor(e){this.status=e,this._jobs={},this.counts=this.status.map(function(){return 0})}next(e){var t,r;if(t=this._jobs[e],r=t+1,t!=null&&r<this.status.length)return this.counts[t]--,
this.counts[r]++,this._jobs[e]++;if(t!=null)return this.counts[t]--,delete this._jobs[e]}start(e){var t;return t=0,this._jobs[e]=t,this.counts[t]++}remove(e){var t;return t=this._jobs[e],t!=null&&(this.
counts[t]--,delete this._jobs[e]),t!=null}jobStatus(e){var t;return(t=this.status[this._jobs[e]])!=null?t:null}statusJobs(e){var t,r,s,i,n;if(e!=null){if(r=this.status.indexOf(e),r<0)throw new M(`stat\
us must be one of ${this.status.join(", ")}`);s=this._jobs,i=[];for(t in s)n=s[t],n===r&&i.push(t);return i}else return Object.keys(this._jobs)}statusCounts(){return this.counts.reduce(((e,t,r)=>(e[this.
status[r]]=t,e)),{})}};var Nt=tt,et,rt;et=m,rt=class{static{h(this,"Sync")}constructor(e,t){this.schedule=this.schedule.bind(this),this.name=e,this.Promise=t,this._running=0,this._queue=new et}isEmpty(){
return this._queue.length===0}async _tryToRun(){var e,t,r,s,i,n,u;if(this._running<1&&this._queue.length>0)return this._running++,{task:u,args:e,resolve:i,reject:s}=this._queue.shift(),t=await(async function(){
try{return n=await u(...e),function(){return i(n)}}catch(_){return r=_,function(){return s(r)}}})(),this._running--,this._tryToRun(),t()}schedule(e,...t){var r,s,i;return i=s=null,r=new this.Promise(function(n,u){
return i=n,s=u}),this._queue.push({task:e,args:t,resolve:i,reject:s}),this._tryToRun(),r}};var Gt=rt,st="2.19.5",Bt={version:st},Ut=Object.freeze({version:st,default:Bt}),it=h(()=>console.log("You mus\
t import the full version of Bottleneck in order to use this feature."),"require$$2"),nt=h(()=>console.log("You must import the full version of Bottleneck in order to use this feature."),"require$$3"),
Mt=h(()=>console.log("You must import the full version of Bottleneck in order to use this feature."),"require$$4"),ot,ut,at,ht,lt,G;G=d,ot=f,ht=it,at=nt,lt=Mt,ut=(function(){class a{static{h(this,"Gro\
up")}constructor(t={}){this.deleteKey=this.deleteKey.bind(this),this.limiterOptions=t,G.load(this.limiterOptions,this.defaults,this),this.Events=new ot(this),this.instances={},this.Bottleneck=bt,this.
_startAutoCleanup(),this.sharedConnection=this.connection!=null,this.connection==null&&(this.limiterOptions.datastore==="redis"?this.connection=new ht(Object.assign({},this.limiterOptions,{Events:this.
Events})):this.limiterOptions.datastore==="ioredis"&&(this.connection=new at(Object.assign({},this.limiterOptions,{Events:this.Events}))))}key(t=""){var r;return(r=this.instances[t])!=null?r:(()=>{var s;
return s=this.instances[t]=new this.Bottleneck(Object.assign(this.limiterOptions,{id:`${this.id}-${t}`,timeout:this.timeout,connection:this.connection})),this.Events.trigger("created",s,t),s})()}async deleteKey(t=""){
var r,s;return s=this.instances[t],this.connection&&(r=await this.connection.__runCommand__(["del",...lt.allKeys(`${this.id}-${t}`)])),s!=null&&(delete this.instances[t],await s.disconnect()),s!=null||
r>0}limiters(){var t,r,s,i;r=this.instances,s=[];for(t in r)i=r[t],s.push({key:t,limiter:i});return s}keys(){return Object.keys(this.instances)}async clusterKeys(){var t,r,s,i,n,u,_,E,R;if(this.connection==
null)return this.Promise.resolve(this.keys());for(u=[],t=null,R=`b_${this.id}-`.length,r=9;t!==0;)for([E,s]=await this.connection.__runCommand__(["scan",t??0,"match",`b_${this.id}-*_settings`,"count",
1e4]),t=~~E,i=0,_=s.length;i<_;i++)n=s[i],u.push(n.slice(R,-r));return u}_startAutoCleanup(){var t;return clearInterval(this.interval),typeof(t=this.interval=setInterval(async()=>{var r,s,i,n,u,_;u=Date.
now(),i=this.instances,n=[];for(s in i){_=i[s];try{await _._store.__groupCheck__(u)?n.push(this.deleteKey(s)):n.push(void 0)}catch(E){r=E,n.push(_.Events.trigger("error",r))}}return n},this.timeout/2)).
unref=="function"?t.unref():void 0}updateSettings(t={}){if(G.overwrite(t,this.defaults,this),G.overwrite(t,t,this.limiterOptions),t.timeout!=null)return this._startAutoCleanup()}disconnect(t=!0){var r;
if(!this.sharedConnection)return(r=this.connection)!=null?r.disconnect(t):void 0}}return a.prototype.defaults={timeout:1e3*60*5,connection:null,Promise,id:"group-key"},a}).call(o);var Ft=ut,ct,dt,pt;pt=
d,dt=f,ct=(function(){class a{static{h(this,"Batcher")}constructor(t={}){this.options=t,pt.load(this.options,this.defaults,this),this.Events=new dt(this),this._arr=[],this._resetPromise(),this._lastFlush=
Date.now()}_resetPromise(){return this._promise=new this.Promise((t,r)=>this._resolve=t)}_flush(){return clearTimeout(this._timeout),this._lastFlush=Date.now(),this._resolve(),this.Events.trigger("bat\
ch",this._arr),this._arr=[],this._resetPromise()}add(t){var r;return this._arr.push(t),r=this._promise,this._arr.length===this.maxSize?this._flush():this.maxTime!=null&&this._arr.length===1&&(this._timeout=
setTimeout(()=>this._flush(),this.maxTime)),r}}return a.prototype.defaults={maxTime:null,maxSize:null,Promise},a}).call(o);var Vt=ct,Wt=h(()=>console.log("You must import the full version of Bottlenec\
k in order to use this feature."),"require$$4$1"),Qt=l(Ut),ft,_t,F,V,mt,W,vt,gt,yt,Q,L,wt=[].splice;W=10,_t=5,L=d,vt=w,V=D,mt=A,gt=Wt,F=f,yt=Nt,Q=Gt,ft=(function(){class a{static{h(this,"Bottleneck")}constructor(t={},...r){
var s,i;this._addToQueue=this._addToQueue.bind(this),this._validateOptions(t,r),L.load(t,this.instanceDefaults,this),this._queues=new vt(W),this._scheduled={},this._states=new yt(["RECEIVED","QUEUED",
"RUNNING","EXECUTING"].concat(this.trackDoneStatus?["DONE"]:[])),this._limiter=null,this.Events=new F(this),this._submitLock=new Q("submit",this.Promise),this._registerLock=new Q("register",this.Promise),
i=L.load(t,this.storeDefaults,{}),this._store=(function(){if(this.datastore==="redis"||this.datastore==="ioredis"||this.connection!=null)return s=L.load(t,this.redisStoreDefaults,{}),new gt(this,i,s);
if(this.datastore==="local")return s=L.load(t,this.localStoreDefaults,{}),new mt(this,i,s);throw new a.prototype.BottleneckError(`Invalid datastore type: ${this.datastore}`)}).call(this),this._queues.
on("leftzero",()=>{var n;return(n=this._store.heartbeat)!=null&&typeof n.ref=="function"?n.ref():void 0}),this._queues.on("zero",()=>{var n;return(n=this._store.heartbeat)!=null&&typeof n.unref=="func\
tion"?n.unref():void 0})}_validateOptions(t,r){if(!(t!=null&&typeof t=="object"&&r.length===0))throw new a.prototype.BottleneckError("Bottleneck v2 takes a single object argument. Refer to https://git\
hub.com/SGrondin/bottleneck#upgrading-to-v2 if you're upgrading from Bottleneck v1.")}ready(){return this._store.ready}clients(){return this._store.clients}channel(){return`b_${this.id}`}channel_client(){
return`b_${this.id}_${this._store.clientId}`}publish(t){return this._store.__publish__(t)}disconnect(t=!0){return this._store.__disconnect__(t)}chain(t){return this._limiter=t,this}queued(t){return this.
_queues.queued(t)}clusterQueued(){return this._store.__queued__()}empty(){return this.queued()===0&&this._submitLock.isEmpty()}running(){return this._store.__running__()}done(){return this._store.__done__()}jobStatus(t){
return this._states.jobStatus(t)}jobs(t){return this._states.statusJobs(t)}counts(){return this._states.statusCounts()}_randomIndex(){return Math.random().toString(36).slice(2)}check(t=1){return this.
_store.__check__(t)}_clearGlobalState(t){return this._scheduled[t]!=null?(clearTimeout(this._scheduled[t].expiration),delete this._scheduled[t],!0):!1}async _free(t,r,s,i){var n,u;try{if({running:u}=await this.
_store.__free__(t,s.weight),this.Events.trigger("debug",`Freed ${s.id}`,i),u===0&&this.empty())return this.Events.trigger("idle")}catch(_){return n=_,this.Events.trigger("error",n)}}_run(t,r,s){var i,
n,u;return r.doRun(),i=this._clearGlobalState.bind(this,t),u=this._run.bind(this,t,r),n=this._free.bind(this,t,r),this._scheduled[t]={timeout:setTimeout(()=>r.doExecute(this._limiter,i,u,n),s),expiration:r.
options.expiration!=null?setTimeout(function(){return r.doExpire(i,u,n)},s+r.options.expiration):void 0,job:r}}_drainOne(t){return this._registerLock.schedule(()=>{var r,s,i,n,u;return this.queued()===
0?this.Promise.resolve(null):(u=this._queues.getFirst(),{options:n,args:r}=i=u.first(),t!=null&&n.weight>t?this.Promise.resolve(null):(this.Events.trigger("debug",`Draining ${n.id}`,{args:r,options:n}),
s=this._randomIndex(),this._store.__register__(s,n.weight,n.expiration).then(({success:_,wait:E,reservoir:R})=>{var P;return this.Events.trigger("debug",`Drained ${n.id}`,{success:_,args:r,options:n}),
_?(u.shift(),P=this.empty(),P&&this.Events.trigger("empty"),R===0&&this.Events.trigger("depleted",P),this._run(s,i,E),this.Promise.resolve(n.weight)):this.Promise.resolve(null)})))})}_drainAll(t,r=0){
return this._drainOne(t).then(s=>{var i;return s!=null?(i=t!=null?t-s:t,this._drainAll(i,r+s)):this.Promise.resolve(r)}).catch(s=>this.Events.trigger("error",s))}_dropAllQueued(t){return this._queues.
shiftAll(function(r){return r.doDrop({message:t})})}stop(t={}){var r,s;return t=L.load(t,this.stopDefaults),s=h(i=>{var n;return n=h(()=>{var u;return u=this._states.counts,u[0]+u[1]+u[2]+u[3]===i},"f\
inished"),new this.Promise((u,_)=>n()?u():this.on("done",()=>{if(n())return this.removeAllListeners("done"),u()}))},"waitForExecuting"),r=t.dropWaitingJobs?(this._run=function(i,n){return n.doDrop({message:t.
dropErrorMessage})},this._drainOne=()=>this.Promise.resolve(null),this._registerLock.schedule(()=>this._submitLock.schedule(()=>{var i,n,u;n=this._scheduled;for(i in n)u=n[i],this.jobStatus(u.job.options.
id)==="RUNNING"&&(clearTimeout(u.timeout),clearTimeout(u.expiration),u.job.doDrop({message:t.dropErrorMessage}));return this._dropAllQueued(t.dropErrorMessage),s(0)}))):this.schedule({priority:W-1,weight:0},
()=>s(1)),this._receive=function(i){return i._reject(new a.prototype.BottleneckError(t.enqueueErrorMessage))},this.stop=()=>this.Promise.reject(new a.prototype.BottleneckError("stop() has already been\
 called")),r}async _addToQueue(t){var r,s,i,n,u,_,E;({args:r,options:n}=t);try{({reachedHWM:u,blocked:s,strategy:E}=await this._store.__submit__(this.queued(),n.weight))}catch(R){return i=R,this.Events.
trigger("debug",`Could not queue ${n.id}`,{args:r,options:n,error:i}),t.doDrop({error:i}),!1}return s?(t.doDrop(),!0):u&&(_=E===a.prototype.strategy.LEAK?this._queues.shiftLastFrom(n.priority):E===a.prototype.
strategy.OVERFLOW_PRIORITY?this._queues.shiftLastFrom(n.priority+1):E===a.prototype.strategy.OVERFLOW?t:void 0,_?.doDrop(),_==null||E===a.prototype.strategy.OVERFLOW)?(_==null&&t.doDrop(),u):(t.doQueue(
u,s),this._queues.push(t),await this._drainAll(),u)}_receive(t){return this._states.jobStatus(t.options.id)!=null?(t._reject(new a.prototype.BottleneckError(`A job with the same id already exists (id=${t.
options.id})`)),!1):(t.doReceive(),this._submitLock.schedule(this._addToQueue,t))}submit(...t){var r,s,i,n,u,_,E;return typeof t[0]=="function"?(u=t,[s,...t]=u,[r]=wt.call(t,-1),n=L.load({},this.jobDefaults)):
(_=t,[n,s,...t]=_,[r]=wt.call(t,-1),n=L.load(n,this.jobDefaults)),E=h((...R)=>new this.Promise(function(P,zt){return s(...R,function(...Et){return(Et[0]!=null?zt:P)(Et)})}),"task"),i=new V(E,t,n,this.
jobDefaults,this.rejectOnDrop,this.Events,this._states,this.Promise),i.promise.then(function(R){return typeof r=="function"?r(...R):void 0}).catch(function(R){return Array.isArray(R)?typeof r=="functi\
on"?r(...R):void 0:typeof r=="function"?r(R):void 0}),this._receive(i)}schedule(...t){var r,s,i;return typeof t[0]=="function"?([i,...t]=t,s={}):[s,i,...t]=t,r=new V(i,t,s,this.jobDefaults,this.rejectOnDrop,
this.Events,this._states,this.Promise),this._receive(r),r.promise}wrap(t){var r,s;return r=this.schedule.bind(this),s=h(function(...i){return r(t.bind(this),...i)},"wrapped"),s.withOptions=function(i,...n){
return r(i,t,...n)},s}async updateSettings(t={}){return await this._store.__updateSettings__(L.overwrite(t,this.storeDefaults)),L.overwrite(t,this.instanceDefaults,this),this}currentReservoir(){return this.
_store.__currentReservoir__()}incrementReservoir(t=0){return this._store.__incrementReservoir__(t)}}return a.default=a,a.Events=F,a.version=a.prototype.version=Qt.version,a.strategy=a.prototype.strategy=
{LEAK:1,OVERFLOW:2,OVERFLOW_PRIORITY:4,BLOCK:3},a.BottleneckError=a.prototype.BottleneckError=$,a.Group=a.prototype.Group=Ft,a.RedisConnection=a.prototype.RedisConnection=it,a.IORedisConnection=a.prototype.
IORedisConnection=nt,a.Batcher=a.prototype.Batcher=Vt,a.prototype.jobDefaults={priority:_t,weight:1,expiration:null,id:"<no-id>"},a.prototype.storeDefaults={maxConcurrent:null,minTime:0,highWater:null,
strategy:a.prototype.strategy.LEAK,penalty:null,reservoir:null,reservoirRefreshInterval:null,reservoirRefreshAmount:null,reservoirIncreaseInterval:null,reservoirIncreaseAmount:null,reservoirIncreaseMaximum:null},
a.prototype.localStoreDefaults={Promise,timeout:null,heartbeatInterval:250},a.prototype.redisStoreDefaults={Promise,timeout:null,heartbeatInterval:5e3,clientTimeout:1e4,Redis:null,clientOptions:{},clusterNodes:null,
clearDatastore:!1,connection:null},a.prototype.instanceDefaults={datastore:"local",connection:null,id:"<no-id>",rejectOnDrop:!0,trackDoneStatus:!1,Promise},a.prototype.stopDefaults={enqueueErrorMessage:"\
This limiter has been stopped and cannot accept new jobs.",dropWaitingJobs:!0,dropErrorMessage:"This limiter has been stopped."},a}).call(o);var bt=ft,Ht=bt;return Ht}))});var St=Rt(Y(),1);var Yt="0.0.0-development";function Jt(o){return o.request!==void 0}h(Jt,"isRequestError");async function Lt(o,l,c,p){if(!Jt(c)||!c?.request.request)throw c;if(c.status>=400&&!o.doNotRetry.includes(c.
status)){let d=p.request.retries!=null?p.request.retries:o.retries,v=Math.pow((p.request.retryCount||0)+1,2);throw l.retry.retryRequest(c,d,v)}throw c}h(Lt,"errorRequest");async function Xt(o,l,c,p){let d=new St.default;
return d.on("failed",function(v,m){let y=~~v.request.request?.retries,f=~~v.request.request?.retryAfter;if(p.request.retryCount=m.retryCount+1,y>m.retryCount)return f*o.retryAfterBaseValue}),d.schedule(
Zt.bind(null,o,l,c),p)}h(Xt,"wrapRequest");async function Zt(o,l,c,p){let d=await c(p);if(d.data&&d.data.errors&&d.data.errors.length>0&&/Something went wrong while executing your query/.test(d.data.errors[0].
message)){let v=new Ot(d.data.errors[0].message,500,{request:p,response:d});return Lt(o,l,v,p)}return d}h(Zt,"requestWithGraphqlErrorHandling");function J(o,l){let c=Object.assign({enabled:!0,retryAfterBaseValue:1e3,
doNotRetry:[400,401,403,404,410,422,451],retries:3},l.retry),p={retry:{retryRequest:h((d,v,m)=>(d.request.request=Object.assign({},d.request.request,{retries:v,retryAfter:m}),d),"retryRequest")}};return c.
enabled&&(o.hook.error("request",Lt.bind(null,c,p)),o.hook.wrap("request",Xt.bind(null,c,p))),p}h(J,"retry");J.VERSION=Yt;var Dt=Rt(Y(),1);var te="0.0.0-development",X=h(()=>Promise.resolve(),"noop");function ee(o,l,c){return o.retryLimiter.schedule(re,o,l,c)}h(ee,"wrapRequest");async function re(o,l,c){let{pathname:p}=new URL(c.url,"htt\
p://github.test"),d=se(c.method,p),v=!d&&c.method!=="GET"&&c.method!=="HEAD",m=c.method==="GET"&&p.startsWith("/search/"),y=p.startsWith("/graphql"),O=~~l.retryCount>0?{priority:0,weight:0}:{};o.clustering&&
(O.expiration=1e3*60),(v||y)&&await o.write.key(o.id).schedule(O,X),v&&o.triggersNotification(p)&&await o.notifications.key(o.id).schedule(O,X),m&&await o.search.key(o.id).schedule(O,X);let q=(d?o.auth:
o.global).key(o.id).schedule(O,l,c);if(y){let g=await q;if(g.data.errors!=null&&g.data.errors.some(w=>w.type==="RATE_LIMITED"))throw Object.assign(new Error("GraphQL Rate Limit Exceeded"),{response:g,
data:g.data})}return q}h(re,"doRequest");function se(o,l){return o==="PATCH"&&/^\/applications\/[^/]+\/token\/scoped$/.test(l)||o==="POST"&&(/^\/applications\/[^/]+\/token$/.test(l)||/^\/app\/installations\/[^/]+\/access_tokens$/.
test(l)||l==="/login/oauth/access_token")}h(se,"isAuthRequest");var ie=["/orgs/{org}/invitations","/orgs/{org}/invitations/{invitation_id}","/orgs/{org}/teams/{team_slug}/discussions","/orgs/{org}/tea\
ms/{team_slug}/discussions/{discussion_number}/comments","/repos/{owner}/{repo}/collaborators/{username}","/repos/{owner}/{repo}/commits/{commit_sha}/comments","/repos/{owner}/{repo}/issues","/repos/{\
owner}/{repo}/issues/{issue_number}/comments","/repos/{owner}/{repo}/issues/{issue_number}/sub_issue","/repos/{owner}/{repo}/issues/{issue_number}/sub_issues/priority","/repos/{owner}/{repo}/pulls","/\
repos/{owner}/{repo}/pulls/{pull_number}/comments","/repos/{owner}/{repo}/pulls/{pull_number}/comments/{comment_id}/replies","/repos/{owner}/{repo}/pulls/{pull_number}/merge","/repos/{owner}/{repo}/pu\
lls/{pull_number}/requested_reviewers","/repos/{owner}/{repo}/pulls/{pull_number}/reviews","/repos/{owner}/{repo}/releases","/teams/{team_id}/discussions","/teams/{team_id}/discussions/{discussion_num\
ber}/comments"];function ne(o){let c=`^(?:${o.map(p=>p.split("/").map(d=>d.startsWith("{")?"(?:.+?)":d).join("/")).map(p=>`(?:${p})`).join("|")})[^/]*$`;return new RegExp(c,"i")}h(ne,"routeMatcher");var Ct=ne(
ie),Tt=Ct.test.bind(Ct),I={},oe=h(function(o,l){I.global=new o.Group({id:"octokit-global",maxConcurrent:10,...l}),I.auth=new o.Group({id:"octokit-auth",maxConcurrent:1,...l}),I.search=new o.Group({id:"\
octokit-search",maxConcurrent:1,minTime:2e3,...l}),I.write=new o.Group({id:"octokit-write",maxConcurrent:1,minTime:1e3,...l}),I.notifications=new o.Group({id:"octokit-notifications",maxConcurrent:1,minTime:3e3,
...l})},"createGroups");function B(o,l){let{enabled:c=!0,Bottleneck:p=Dt.default,id:d="no-id",timeout:v=1e3*60*2,connection:m}=l.throttle||{};if(!c)return{};let y={timeout:v};typeof m<"u"&&(y.connection=
m);let f=Object.assign({clustering:m!=null,triggersNotification:Tt,fallbackSecondaryRateRetryAfter:60,retryAfterBaseValue:1e3,id:d},l.throttle);if(typeof f.onSecondaryRateLimit!="function"||typeof f.onRateLimit!=
"function")throw new Error(`octokit/plugin-throttling error:
        You must pass the onSecondaryRateLimit and onRateLimit error handlers.
        See https://octokit.github.io/rest.js/#throttling

        const octokit = new Octokit({
          throttle: {
            onSecondaryRateLimit: (retryAfter, options) => {/* ... */},
            onRateLimit: (retryAfter, options) => {/* ... */}
          }
        })
    `);let O=!1,q=h(()=>{if(O)return;O=!0,I.global==null&&oe(p,y),f.global=f.global??I.global,f.auth=f.auth??I.auth,f.search=f.search??I.search,f.write=f.write??I.write,f.notifications=f.notifications??
I.notifications,f.retryLimiter=f.retryLimiter??new p;let g={},w=new p.Events(g);g.on("secondary-limit",f.onSecondaryRateLimit),g.on("rate-limit",f.onRateLimit),g.on("error",b=>o.log.warn("Error in thr\
ottling-plugin limit handler",b)),f.retryLimiter.on("failed",async function(b,$){let[k,C,S]=$.args,{pathname:T}=new URL(S.url,"http://github.test");if(!(T.startsWith("/graphql")&&b.status!==401||b.status===
403||b.status===429))return;let D=~~C.retryCount;C.retryCount=D,S.request.retryCount=D;let{wantRetry:j,retryAfter:N=0}=await(async function(){if(/\bsecondary rate\b/i.test(b.message)){let x=Number(b.response.
headers["retry-after"])||k.fallbackSecondaryRateRetryAfter;return{wantRetry:await w.trigger("secondary-limit",x,S,o,D),retryAfter:x}}if(b.response.headers!=null&&b.response.headers["x-ratelimit-remain\
ing"]==="0"||(b.response.data?.errors??[]).some(x=>x.type==="RATE_LIMITED")){let x=new Date(~~b.response.headers["x-ratelimit-reset"]*1e3).getTime(),A=Math.max(Math.ceil((x-Date.now())/1e3)+1,0);return{
wantRetry:await w.trigger("rate-limit",A,S,o,D),retryAfter:A}}return{}})();if(j)return C.retryCount++,N*k.retryAfterBaseValue})},"initializeBottleneck");return o.hook.wrap("request",(g,w)=>(q(),ee(f,g,
w))),{}}h(B,"throttling");B.VERSION=te;B.triggersNotification=Tt;var At="6.0.0";function Z(o){o.hook.wrap("request",(l,c)=>{o.log.debug("request",c);let p=Date.now(),d=o.request.endpoint.parse(c),v=d.url.replace(c.baseUrl,"");return l(c).then(m=>{let y=m.headers["x-github-request\
-id"];return o.log.info(`${d.method} ${v} - ${m.status} with id ${y} in ${Date.now()-p}ms`),m}).catch(m=>{let y=m.response?.headers["x-github-request-id"]||"UNKNOWN";throw o.log.error(`${d.method} ${v}\
 - ${m.status} with id ${y} in ${Date.now()-p}ms`),m})})}h(Z,"requestLog");Z.VERSION=At;var Pt="22.0.1";var jt=It.plugin(Z,qt,$t).defaults({userAgent:`octokit-rest.js/${Pt}`});var ue=60,ae=120,he=/\/git\/(blobs|trees|commits)$|\/issues\/[^/]+\/labels$|\/graphql$/;function Me(o,l){return{token:l,repository:o.GITHUB_REPOSITORY??"",apiUrl:o.GITHUB_API_URL||"https://api.github.\
com",serverUrl:o.GITHUB_SERVER_URL||"https://github.com",paced:o.LINTER_MINER_API_PACE!=="off"}}h(Me,"connectionFrom");function Fe({token:o,repository:l,apiUrl:c,serverUrl:p,paced:d},v){let[,m,y]=/^([\w.-]+)\/([\w.-]+)$/.
exec(l)??[];if(!m||!y)throw new H(`"${l}" names no repository. Set GITHUB_REPOSITORY to OWNER/REPO.`);if(!/^[!-~]*$/.test(o))throw new H("The token holds a space or a line break. Copy it again.");let f=h(
(g,w,b,$)=>{let k=g<=ae&&$<2;return k&&v.info(`GitHub's rate limit is reached. Waiting ${g} s.`),k},"onLimit"),O=d?1e3:1,q=new(jt.plugin(J,B))({auth:o||void 0,baseUrl:c.replace(/\/+$/,""),userAgent:"l\
inter-miner",log:{debug(){},info(){},warn:v.warn,error(){}},request:{fetch:le},retry:{retryAfterBaseValue:O,doNotRetry:[400,401,403,404,405,409,410,422,429,451]},throttle:d?{onRateLimit:f,onSecondaryRateLimit:f}:
{enabled:!1}});return q.hook.wrap("request",async(g,w)=>{let b=w.method==="POST"&&!he.test(w.url);w.request={...w.request,...b?{retries:0}:{}};try{return await g(w)}catch($){throw xt($,l)}}),{api:q,repo:{
owner:m,repo:y},url:`${p.replace(/\/+$/,"")}/${m}/${y}`,pause:h(g=>new Promise(w=>setTimeout(w,g*O)),"pause")}}h(Fe,"connect");function le(o,l){return(kt.request?.fetch??fetch)(o,{...l,signal:AbortSignal.
timeout(ue*1e3)})}h(le,"fetchInTime");export{Me as a,Fe as b};
