id: query-decoded-twice
invalid:
  - |
    const term = decodeURIComponent(searchParams.get("q") ?? "");
  - |
    const file = url.searchParams.get("file");
    if (file) open(decodeURIComponent(file));
  - |
    find(decodeURIComponent(req.query.name));
valid:
  - |
    const term = searchParams.get("q") ?? "";
  - |
    const term = String(searchParams.get("q"));
  - |
    const file = url.searchParams.get("file");
    open(decodeURIComponent(segment));
  - |
    const file = cookies.get("file");
    open(decodeURIComponent(file));
  - |
    decodeURIComponent(url.pathname);
