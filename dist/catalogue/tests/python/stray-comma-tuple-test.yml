id: stray-comma-tuple
invalid:
  - |
    self.timeout = timeout,
  - |
    debug = False,
valid:
  - |
    self.timeout = timeout
  - |
    self.args = path,
  - |
    __all__ = "main",
  - |
    pair = False, True
