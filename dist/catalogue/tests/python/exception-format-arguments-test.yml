id: exception-format-arguments
invalid:
  - |
    raise ValueError("Unknown colour %r", colour)
  - |
    raise TypeError("Expected %d " "items", len(items))
valid:
  - |
    raise ValueError("Unknown colour %r" % colour)
  - |
    raise HTTPError("Unknown colour %r", colour)
  - |
    raise ValueError("Unknown colour", colour)
  - |
    raise ValueError("The text needs a %s",)
