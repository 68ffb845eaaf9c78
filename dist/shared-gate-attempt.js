import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as e}from"./shared-failure.js";function u(t){try{return t()}catch(r){if(r instanceof e)return r;throw r}}async function n(t){try{return await t()}catch(r){if(r instanceof e)return r;throw r}}export{u as a,n as b};
