id: not-implemented-returned
invalid:
  - |
    def area(self):
        return NotImplementedError("A subclass gives the area.")
  - |
    def __eq__(self, other):
        return NotImplementedError
valid:
  - |
    def area(self):
        raise NotImplementedError("A subclass gives the area.")
  - |
    def __eq__(self, other):
        return NotImplemented
  - |
    def make_error(name):
        return NotImplementedError(name)
  - |
    def missing(name) -> Exception:
        return NotImplementedError(name)
