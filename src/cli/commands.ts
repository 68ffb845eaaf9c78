import { adr } from "./adr.ts";
import { check } from "./check.ts";
import type { Register } from "./command.ts";
import { doctor } from "./doctor.ts";
import { gate } from "./gate.ts";
import { init } from "./init.ts";
import { test } from "./test.ts";

export const commands: readonly Register[] = [check, test, gate, adr, init, doctor];
