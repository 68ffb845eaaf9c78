id: chunk-decoded-alone
invalid:
  - |
    request.on("data", (chunk) => {
      body += chunk;
    });
  - |
    child.stdout.on("data", function (data) {
      output += data.toString();
    });
    child.on("close", () => resolve(JSON.parse(output)));
valid:
  - |
    request.setEncoding("utf8");
    request.on("data", (chunk) => {
      body += chunk;
    });
  - |
    request.on("data", (chunk) => {
      size += chunk.length;
    });
  - |
    request.on("data", (chunk) => {
      hex += chunk.toString("hex");
    });
  - |
    child.stdout.on("data", (data) => {
      log += data;
    });
  - |
    lines.on("data", (line) => {
      text += line;
    });
