id: unguarded-parse-of-body
invalid:
  - |
    https.get(url, (res) => {
      res.on("end", () => resolve(JSON.parse(body)));
    });
  - |
    request.on("data", collect).on("end", function () {
      const order = JSON.parse(body);
      save(order);
    });
valid:
  - |
    https.get(url, (res) => {
      res.on("end", () => {
        try {
          resolve(JSON.parse(body));
        } catch (error) {
          reject(error);
        }
      });
    });
  - |
    res.on("end", () => resolve({ json: () => JSON.parse(body) }));
  - |
    res.on("end", () => resolve(String(body)));
  - |
    ownFile.on("end", () => resolve(JSON.parse(body)));
