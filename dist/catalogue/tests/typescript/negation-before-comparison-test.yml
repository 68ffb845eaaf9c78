id: negation-before-comparison
invalid:
  - |
    if (!entry.kind === "file") skip();
  - |
    if (!names.indexOf(name) === -1) skip();
valid:
  - |
    if (entry.kind !== "file") skip();
  - |
    if (!left === !right) skip();
