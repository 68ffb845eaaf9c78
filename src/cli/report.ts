import type { Register } from "./command.ts";

export const report: Register = () => {};
