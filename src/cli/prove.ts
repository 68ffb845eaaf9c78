import type { Register } from "./command.ts";

export const prove: Register = () => {};
