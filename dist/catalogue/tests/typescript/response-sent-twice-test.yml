id: response-sent-twice
invalid:
  - |
    function show(req, res) {
      if (!req.user) {
        res.status(401).send("Sign in");
      }
      res.json(req.user);
    }
  - |
    function guard(req, res, next) {
      if (!req.user) res.redirect("/login");
      next();
    }
  - |
    async function list(req, response) {
      if (!req.user) {
        response.sendStatus(401);
      }
      try {
        return response.json(await load());
      } catch {}
    }
  - |
    function fail(req, res) {
      res.sendStatus(500).json({ items: [] });
    }
valid:
  - |
    function show(req, res) {
      if (!req.user) {
        return res.status(401).send("Sign in");
      }
      res.json(req.user);
    }
  - |
    function show(req, res) {
      if (!req.user) {
        res.sendStatus(401);
        return;
      }
      res.json(req.user);
    }
  - |
    function show(req, res) {
      if (!req.user) {
        res.status(401);
      }
      res.json(req.user);
    }
  - |
    function show(req, res) {
      if (!req.user) res.sendStatus(401);
      if (res.headersSent) return;
      res.json(req.user);
    }
  - |
    function show(req, res) {
      if (!req.user) res.sendStatus(401);
      if (req.user) res.json(req.user);
    }
  - |
    function fail(req, res) {
      res.status(500).json({ items: [] });
    }
