id: content-length-of-string
invalid:
  - |
    const body = JSON.stringify(user);
    response.setHeader("Content-Length", body.length);
  - |
    const headers = { "content-length": String(JSON.stringify(user).length) };
  - |
    headers["Content-Length"] = JSON.stringify(user).length;
valid:
  - |
    const body = JSON.stringify(user);
    response.setHeader("Content-Length", Buffer.byteLength(body));
  - |
    const body = Buffer.from(JSON.stringify(user));
    response.setHeader("Content-Length", body.length);
  - |
    const size = JSON.stringify(user).length;
