id: exception-format-arguments
invalid:
  - |
    raise ValueError("Unknown colour %r", colour)
  - |
    raise TypeError("Expected %d " "items", len(items))
  - |
    raise ValueError("The columns must match, but got ", f"{left} and {right}")
valid:
  - |
    raise ValueError("Unknown colour %r" % colour)
  - |
    raise HTTPError("Unknown colour %r", colour)
  - |
    raise ValueError("Unknown colour", colour)
  - |
    raise ValueError("The text needs a %s",)
