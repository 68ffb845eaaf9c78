// Runs a TypeScript file of this project: `node scripts/run.mjs FILE ARGS…`.
import { load } from "./load.mjs";

const [entry] = process.argv.splice(2, 1);
await load(entry);
