id: value-cut-at-separator
invalid:
  - |
    for (const pair of options.env) {
      const [name, value] = pair.split("=");
      set(name, value);
    }
  - |
    envVars.split(",").forEach((pair) => {
      const [name, value = ""] = pair.split("=", 2);
      vars.set(name, value);
    });
  - |
    for (const line of lines) {
      const [name, value] = line.split("=");
      process.env[name] = value;
    }
  - |
    const [user, password] = Buffer.from(token, "base64").toString().split(":");
valid:
  - |
    for (const pair of options.env) {
      const [name, ...rest] = pair.split("=");
      set(name, rest.join("="));
    }
  - |
    for (const pair of options.env) {
      const [name] = pair.split("=");
      unset(name);
    }
  - |
    const [unit, range] = header.split("=");
  - |
    const [host, port] = decoded.split(":");
