id: content-type-compared-whole
invalid:
  - |
    if (req.headers["content-type"] === "application/json") parse(req);
  - |
    if (response.headers.get("Content-Type") !== "text/event-stream") fail();
valid:
  - |
    if (req.headers["content-type"]?.split(";")[0] === "application/json") parse(req);
  - |
    if (res.headers["content-type"] === "application/json") parse(res);
  - |
    if (res.headers["content-type"] === "image/png") show(res);
  - |
    if (req.headers["content-type"] === "image/png") save(req);
  - |
    if (req.headers.accept === "application/json") answer();
  - |
    if (kind === "text/html") show();
  - |
    const type = res.headers["content-type"] ?? "text/plain";
  - |
    const html = res.headers["content-type"] === "text/html" || res.headers["content-type"] === "text/html; charset=utf-8";
