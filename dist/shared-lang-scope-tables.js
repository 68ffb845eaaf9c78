import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import{c as o,d as p,e as r,f as t,h as s}from"./shared-facts-bindings.js";var a={go:o,java:p,python:r,rust:t,typescript:s};export{a};
