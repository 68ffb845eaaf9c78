id: letter-range-typo
invalid:
  - |
    const word = /^[A-z0-9]+$/;
valid:
  - |
    const word = /^[A-Za-z0-9]+$/;
  - |
    const heading = /from A-z/;
