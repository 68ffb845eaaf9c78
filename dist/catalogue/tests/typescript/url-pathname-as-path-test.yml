id: url-pathname-as-path
invalid:
  - |
    const folder = new URL("../data", import.meta.url).pathname;
  - |
    const here = dirname(new URL(import.meta.url).pathname);
valid:
  - |
    const folder = fileURLToPath(new URL("../data", import.meta.url));
  - |
    const route = new URL(request.url).pathname;
  - |
    const isSource = new URL(import.meta.url).pathname.endsWith(".ts");
