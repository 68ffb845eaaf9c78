id: async-promise-executor
invalid:
  - |
    const page = new Promise(async (resolve) => resolve(await load()));
  - |
    new Promise(async function (resolve) {
      if (late) throw new Error("late");
    });
  - |
    new Promise(async (resolve) => {
      try { resolve(await load()); } finally { close(); }
    });
  - |
    new Promise(async (resolve) => {
      for await (const line of lines) resolve(line);
    });
  - |
    new Promise(async (resolve, reject) => {
      const reply = await fetch(url);
      if (reply.ok) resolve(reply);
      else reject(reply);
    });
  - |
    new Promise(async (resolve, reject) => {
      const page = await load();
      resolve(page);
    });
valid:
  - |
    const page = new Promise((resolve, reject) => load().then(resolve, reject));
  - |
    new Promise(async (resolve, reject) => {
      try { resolve(await load()); } catch (error) { reject(error); }
    });
  - |
    new Promise(async (resolve, reject) => resolve(await load().catch(reject)));
  - |
    new Promise((resolve) => onReady(async (resolve) => resolve(await load())));
  - |
    new Task(async (resolve) => resolve(await load()));
  - |
    new Promise(async (resolve) => {
      await sleep(50);
      resolve();
    });
  - |
    const find = () => lookUp().catch(() => null);
    new Promise(async (resolve) => {
      resolve(await find());
    });
  - |
    new Promise(async (resolve) => {
      await print(message);
      resolve();
    });
  - |
    new Promise(async (resolve, reject) => {
      const result = await run(job);
      if (result.error) reject(result.error);
      else resolve(result);
    });
resolved:
  valid:
    - |
      import Promise from "./task.js";
      new Promise(async (resolve) => resolve(await load()));
---
id: async-promise-executor
dialects:
  - typescript
  - tsx
invalid:
  - |
    new Promise<Page>(async (resolve) => resolve(await load()));
