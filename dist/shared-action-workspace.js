import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{a as e}from"./shared-git-repository.js";import{a as t}from"./shared-failure.js";function n({workspace:r}){return e(r,{isTrusted:!0}).catch(o=>{throw!(o instanceof t)||!/not a (git repository|folder)/.test(o.message)?o:new t("The workspace holds no repository. Run actions/checkout\
 before this step.")})}export{n as a};
