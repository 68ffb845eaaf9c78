import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{o as r}from"./shared-bot-marker.js";function o({checkout:e,survey:t}){return Math.max(0,e.config.bot.maxPending-r(t).length)}function i({text:e,url:t}){return t?`${e} ${t}`:e}export{o as a,i as b};
