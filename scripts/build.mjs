// Builds dist/, which is committed because the actions run it.
import { hasEngineForActions, writeDist } from "./dist.mjs";

if (!hasEngineForActions) {
  console.error("dist/ holds the engine for Linux x64, so it must be built there.");
  process.exit(2);
}
await writeDist("dist");
