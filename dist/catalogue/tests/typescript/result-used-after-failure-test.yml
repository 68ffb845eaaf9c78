id: result-used-after-failure
invalid:
  - |
    list((err, jobs) => {
      if (err) console.error(err);
      jobs.forEach(run);
    });
  - |
    const table = await open(name).catch(() => null);
    const size = table.count();
valid:
  - |
    list((err, jobs) => {
      if (err) return console.error(err);
      jobs.forEach(run);
    });
  - |
    list((err, jobs) => {
      if (err) console.error(err);
      if (jobs) jobs.forEach(run);
    });
  - |
    exec(line, (err, stdout) => {
      if (err) console.error(err);
      show(stdout.trim());
    });
  - |
    const table = await open(name).catch(() => null);
    const size = table?.count();
  - |
    const table = await open(name).catch(() => null);
    const size = table ? table.count() : 0;
  - |
    const rows = await read(name).catch(() => []);
    rows.sort();
  - |
    try {
      const table = await open(name).catch(() => null);
      table.count();
    } catch {}
