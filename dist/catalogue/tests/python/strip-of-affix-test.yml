id: strip-of-affix
invalid:
  - |
    module = name.rstrip(".py")
  - |
    host = url.lstrip('https://')
  - |
    branch = ref.lstrip("refs/heads/")
  - |
    token = header.strip(b"Bearer ")
  - |
    stem = name.rstrip("_test")
valid:
  - |
    module = name.removesuffix(".py")
  - |
    text = line.rstrip("\r\n")
  - |
    number = text.rstrip(".0")
  - |
    body = literal.lstrip("rbu")
  - |
    rest = text.lstrip("abcdef_")
  - |
    text = line.strip()
  - |
    original = path.rstrip(".gz")
  - |
    number = int(name.lstrip("worker_"))
  - |
    is_ours = url.rstrip(".git").endswith("pypa/pip")
