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
    lines.on("data", (line) => {
      text += line;
    });
