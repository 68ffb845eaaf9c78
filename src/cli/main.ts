#!/usr/bin/env node
// People wait for `check` at every commit, so it starts from a bundle of its own.
const { run } = await (process.argv[2] === "check" ? import("./check-alone.ts") : import("./commands.ts"));
await run();

export {};
