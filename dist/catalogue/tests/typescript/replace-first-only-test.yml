id: replace-first-only
invalid:
  - |
    const posix = file.replace("\\", "/");
  - |
    const posix = file.replace(path.sep, "/");
  - |
    const html = text.replace(/</, "&lt;");
  - |
    const quoted = text.replace('"', '\\"');
valid:
  - |
    const posix = file.replaceAll("\\", "/");
  - |
    const html = text.replace(/</g, "&lt;");
  - |
    const name = file.replace(".ts", ".js");
