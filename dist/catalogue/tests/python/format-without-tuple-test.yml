id: format-without-tuple
invalid:
  - |
    raise ValueError("The size %d is above %d" % size, limit)
valid:
  - |
    raise ValueError("The size %d is above %d" % (size, limit))
  - |
    raise ValueError("The size %d is above %d" % pair)
  - |
    raise ValueError("The size %d is too big" % size, limit)
  - |
    connect("to %s:%d" % address, timeout)
