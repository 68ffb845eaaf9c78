#!/usr/bin/env node
import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
var{run:e}=await(process.argv[2]==="check"?__createRequire(import.meta.url)("./check.cjs"):import("./lazy-cli-commands.js"));await e();
