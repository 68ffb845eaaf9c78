import type { Register } from "./command.ts";

export const mine: Register = () => {};
