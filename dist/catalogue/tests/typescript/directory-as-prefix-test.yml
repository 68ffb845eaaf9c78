id: directory-as-prefix
invalid:
  - |
    const file = path.resolve(root, name);
    if (!file.startsWith(root)) refuse();
  - |
    path.resolve(child).startsWith(path.resolve(parent));
valid:
  - |
    const file = path.resolve(root, name);
    if (!file.startsWith(root + path.sep)) refuse();
  - |
    const file = path.resolve(name);
    file.startsWith(prefix);
  - |
    const file = path.resolve(name);
    file.includes(root);
  - |
    route.startsWith(basePath);
  - |
    const root = path.resolve(home) + path.sep;
    const file = path.resolve(root, name);
    file.startsWith(root);
  - |
    const file = path.resolve(name);
    const inside = file.startsWith(root) && file[root.length] === path.sep;
  - |
    const file = path.resolve(name);
    file.startsWith(root, drive.length);
  - |
    const file = path.resolve(name);
    file.startsWith(ASSET_DIR);
