import { adr } from "./adr.ts";
import type { Register } from "./command.ts";
import { gate } from "./gate.ts";

export const commands: readonly Register[] = [gate, adr];
