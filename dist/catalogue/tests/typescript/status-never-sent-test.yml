id: status-never-sent
invalid:
  - |
    function show(req, res) {
      if (!req.item) return res.status(404);
      res.json(req.item);
    }
  - |
    function show(req, response) {
      if (!req.item) {
        response.status(404);
        return;
      }
      response.json(req.item);
    }
valid:
  - |
    function show(req, res) {
      if (!req.item) return res.sendStatus(404);
      res.json(req.item);
    }
  - |
    function show(req, res) {
      res.status(404);
      res.json({});
    }
  - |
    function show(req, res) {
      return res.status(404).end();
    }
  - |
    function show(req, res) {
      file.pipe(res);
      return res.status(200);
    }
