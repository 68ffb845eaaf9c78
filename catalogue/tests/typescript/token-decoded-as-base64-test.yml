id: token-decoded-as-base64
invalid:
  - |
    const claims = JSON.parse(atob(token.split(".")[1]));
  - |
    const [, payload] = token.split(".");
    const claims = JSON.parse(window.atob(payload));
  - |
    const payload = token.split(".")[1];
    const claims = JSON.parse(atob(payload));
  - |
    const parts = jwt.split(".");
    if (parts.length === 3) show(atob(parts[1]));
valid:
  - |
    const claims = JSON.parse(atob(token.split(".")[1].replace(/-/g, "+").replace(/_/g, "/")));
  - |
    let payload = token.split(".")[1];
    payload = payload.replace(/-/g, "+").replace(/_/g, "/");
    show(atob(payload));
  - |
    const bytes = atob(dataUrl.split(",")[1]);
  - |
    const claims = decodeBase64Url(token.split(".")[1]);
