import type { Linter } from "./linter.ts";
import { biome } from "./tools/biome.ts";
import { checkstyle } from "./tools/checkstyle.ts";
import { clippy, rustc } from "./tools/clippy.ts";
import { errorProne, javac } from "./tools/error-prone.ts";
import { eslint, oxlint } from "./tools/eslint.ts";
import { flake8, pyupgrade } from "./tools/flake8.ts";
import { forbiddenApis } from "./tools/forbidden-apis.ts";
import { golangci } from "./tools/golangci.ts";
import { mypy } from "./tools/mypy.ts";
import { pmd } from "./tools/pmd.ts";
import { pylint } from "./tools/pylint.ts";
import { ruff } from "./tools/ruff.ts";
import { spotbugs } from "./tools/spotbugs.ts";
import { staticcheck, vet } from "./tools/staticcheck.ts";
import { tsc } from "./tools/tsc.ts";

export const linters: readonly Linter[] = [
  golangci,
  staticcheck,
  vet,
  eslint,
  oxlint,
  biome,
  tsc,
  ruff,
  flake8,
  pyupgrade,
  pylint,
  mypy,
  clippy,
  rustc,
  errorProne,
  javac,
  checkstyle,
  forbiddenApis,
  spotbugs,
  pmd,
];
