import type { Register } from "./command.ts";

export const scaffold: Register = () => {};
