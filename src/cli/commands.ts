import { add } from "./add.ts";
import { adr } from "./adr.ts";
import { check } from "./check.ts";
import type { Register } from "./command.ts";
import { doctor } from "./doctor.ts";
import { exportRules } from "./export.ts";
import { gate } from "./gate.ts";
import { init } from "./init.ts";
import { lsp } from "./lsp.ts";
import { mcp } from "./mcp.ts";
import { mine } from "./mine.ts";
import { scaffold } from "./new.ts";
import { runProgram } from "./program.ts";
import { prove } from "./prove.ts";
import { report } from "./report.ts";
import { rules } from "./rules.ts";
import { test } from "./test.ts";

const commands: readonly Register[] = [
  mine,
  prove,
  scaffold,
  test,
  check,
  rules,
  add,
  gate,
  adr,
  report,
  init,
  doctor,
  mcp,
  lsp,
  exportRules,
];

export const run = (): Promise<void> => runProgram(commands);
