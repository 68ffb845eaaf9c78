id: async-array-callback
invalid:
  - |
    async function saveAll(rows) {
      rows.forEach(async (row) => {
        await save(row);
      });
      await commit();
    }
  - |
    async function saveAll(rows) {
      await rows?.forEach(async function (row) { await save(row); });
    }
  - |
    async function saveAll(rows) {
      return rows.filter(async (row) => isNew(row));
    }
  - |
    async function saveAll(rows) {
      if (rows.some(async (row) => await isNew(row))) warn();
    }
  - |
    function loadAll(ids) {
      const rows = [];
      ids.forEach(async (id) => rows.push(await load(id)));
      return rows;
    }
valid:
  - |
    async function saveAll(rows) {
      for (const row of rows) await save(row);
    }
  - |
    async function saveAll(rows) {
      await Promise.all(rows.map(async (row) => await save(row)));
    }
  - |
    async function saveAll(rows) {
      rows.forEach((row) => queue(async () => await save(row)));
      await commit();
    }
  - |
    async function saveAll(rows) {
      rows.forEach(async (row) => { try { await save(row); } catch (error) { log(error); } });
      await commit();
    }
  - |
    async function saveAll(rows) {
      rows.forEach(async (row) => log(row));
      await commit();
    }
  - |
    async function saveAll(rows) {
      return rows.filter((row) => row.async);
    }
  - |
    async function saveAll(rows) {
      return await stream.some(async (row) => isNew(row));
    }
  - |
    async function saveAll(rows) {
      return stream.filter(async (row) => isNew(row)).toArray();
    }
  - |
    function start(jobs) {
      jobs.forEach(async (job) => {
        await job.run();
      });
    }
  - |
    async function showAll(ids) {
      ids.forEach(async (id) => {
        const row = await load(id);
        setRows((rows) => [...rows, row]);
      });
      await commit();
    }
  - |
    async function saveAll(rows) {
      rows.forEach(async (row) => await save(row).catch(log));
      await commit();
    }
  - |
    function start(jobs) {
      if (isReady) {
        jobs.forEach(async (job) => await job.run());
      }
    }
  - |
    function flush(jobs) {
      jobs.forEach(async (job) => await job.run());
      jobs.length = 0;
    }
---
id: async-array-callback
dialects:
  - typescript
  - tsx
invalid:
  - |
    async function saveAll(rows) {
      rows!.forEach(async (row: Row): Promise<void> => await save(row));
      await commit();
    }
