id: main-check-by-file-url
invalid:
  - |
    if (import.meta.url === `file://${process.argv[1]}`) main();
  - |
    if ("file://" + process.argv[1] === import.meta.url) main();
valid:
  - |
    if (import.meta.url === pathToFileURL(process.argv[1]).href) main();
  - |
    console.log(`file://${process.argv[1]}`);
