id: fallback-after-conversion
invalid:
  - |
    const page = Number(query.page) ?? 1;
  - |
    const port = parseInt(env.PORT, 10) ?? 80;
  - |
    editor.setValue(String(props.value) || "");
valid:
  - |
    const page = Number(query.page ?? 1);
  - |
    const page = Number(query.page) || 1;
  - |
    const page = read(query.page) ?? 1;
  - |
    const label = String(count) || "none";
  - |
    const label = String(count) + "";
  - |
    const label = String(value ?? "") || "";
