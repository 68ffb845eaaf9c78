id: boolean-comparator
invalid:
  - |
    rows.sort((a, b) => a.age > b.age);
  - |
    rows.toSorted(function (a, b) { return a <= b; });
  - |
    rows?.sort((a, b) => (a.name > b.name ? 1 : 0));
valid:
  - |
    rows.sort((a, b) => a.age - b.age);
  - |
    rows.sort((a, b) => (a.name > b.name ? 1 : -1));
  - |
    rows.sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));
  - |
    rows.sort((a, b) => (a > b) - (a < b));
  - |
    rows.sort((a, b) => { if (a < b) return -1; return a > b ? 1 : 0; });
  - |
    query.sort((row) => row.age > 18);
  - |
    rows.reduce((a, b) => a > b);
---
id: boolean-comparator
dialects:
  - typescript
  - tsx
invalid:
  - |
    rows.sort((a: Row, b: Row): number => (a > b ? 1 : 0));
