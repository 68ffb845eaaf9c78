id: unguarded-decode-of-url
invalid:
  - |
    http.createServer((req, res) => {
      send(res, decodeURIComponent(req.url));
    });
  - |
    const id = decodeURIComponent(location.hash.slice(1));
valid:
  - |
    http.createServer((req, res) => {
      try {
        send(res, decodeURIComponent(req.url));
      } catch {
        refuse(res);
      }
    });
  - |
    app.use((req, res) => send(res, decodeURIComponent(req.url)));
  - |
    const id = safeDecode(location.hash);
  - |
    http.createServer(() => decodeURIComponent(name));
