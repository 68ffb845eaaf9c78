id: always-unequal
invalid:
  - |
    if (method !== "GET" || method !== "HEAD") readBody();
  - |
    if (code != 1 || code != 2) fail();
valid:
  - |
    if (method !== "GET" && method !== "HEAD") readBody();
  - |
    if (method !== "GET" || path !== "/") readBody();
  - |
    if (size !== width || size !== height) resize();
  - |
    if (next() !== 13 || next() !== 10) fail();
