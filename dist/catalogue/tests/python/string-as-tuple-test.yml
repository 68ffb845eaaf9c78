id: string-as-tuple
invalid:
  - |
    allowed = role in ("admin")
  - |
    skipped = suffix not in ('.py')
  - |
    for field in ("name"):
        print(field)
valid:
  - |
    allowed = role in ("admin",)
  - |
    role = ("admin")
  - |
    is_digit = sign in ("0123456789")
