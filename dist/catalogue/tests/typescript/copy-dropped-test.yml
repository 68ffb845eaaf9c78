id: copy-dropped
invalid:
  - |
    errors.concat(found);
  - |
    name.replace(/\s+/g, "-");
valid:
  - |
    errors = errors.concat(found);
  - |
    errors.push(found);
  - |
    location.replace("/login");
  - |
    const code = new MagicString(source);
    code.replace(/a/g, "b");
  - |
    get.concat(url, onResponse);
