id: index-as-condition
invalid:
  - |
    if (roles.indexOf("admin")) allow();
  - |
    if (user && users.findIndex((each) => each.id === user.id)) greet();
valid:
  - |
    if (roles.includes("admin")) allow();
  - |
    if (roles.indexOf("admin") !== -1) allow();
  - |
    if (~roles.indexOf("admin")) allow();
  - |
    if (ready) position = roles.indexOf("admin");
