import { check } from "./check.ts";
import { runProgram } from "./program.ts";

export const run = (): Promise<void> => runProgram([check]);
