id: numbers-sorted-as-text
invalid:
  - |
    const ports = text.split(",").map(Number).sort();
  - |
    const valid = [];
    for (let i = 0; i < rows.length; i++) if (rows[i]) valid.push(i);
    valid.sort();
  - |
    let order;
    order = rows.map((row, i) => i);
    order.sort();
valid:
  - |
    const ports = text.split(",").map(Number).sort((a, b) => a - b);
  - |
    const names = text.split(",").sort();
  - |
    const key = ids.map(Number).sort().join();
---
id: numbers-sorted-as-text
dialects: [typescript, tsx]
invalid:
  - |
    const sizes: number[] = readSizes();
    sizes.sort();
valid:
  - |
    const names: string[] = readNames();
    names.sort();
