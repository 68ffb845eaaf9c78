id: alternatives-outside-anchors
invalid:
  - |
    const isSafe = /^GET|HEAD|OPTIONS$/.test(method);
  - |
    const isImage = /\.png|jpg$/.test(name);
valid:
  - |
    const isSafe = /^(GET|HEAD|OPTIONS)$/.test(method);
  - |
    const isEvent = /^on|Capture$/.test(name);
  - |
    const bare = name.replace(/^get|Own|Async$/g, "");
