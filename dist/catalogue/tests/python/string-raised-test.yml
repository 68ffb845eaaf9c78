id: string-raised
invalid:
  - |
    raise "Unknown method"
  - |
    raise (f"Unknown method: {method}")
valid:
  - |
    raise ValueError("Unknown method")
  - |
    raise failure
