import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as a}from"./shared-vercel-oidc-dist-auth-config.js";import"./shared-runtime.js";export default a();
