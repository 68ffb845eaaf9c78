import type { Register } from "./command.ts";

export const commands: readonly Register[] = [];
