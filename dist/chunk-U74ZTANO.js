import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{d as e}from"./chunk-DLHUHZ3T.js";import{c as t}from"./chunk-WC3VKWDR.js";var a=e({maxTasks:t.int().min(1).max(100).default(6),maxSteps:t.int().min(1).max(100).default(16),maxTokens:t.int().min(1).default(5e5),maxMinutes:t.number().positive().max(360).default(10),maxReplyTokens:t.
int().min(16).default(8192),maxReplySeconds:t.number().positive().max(3600).default(180)});export{a};
