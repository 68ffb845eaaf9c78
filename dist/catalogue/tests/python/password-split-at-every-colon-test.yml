id: password-split-at-every-colon
invalid:
  - |
    username, password = credentials.split(":")
  - |
    (self.user, self.passwd) = b64decode(header).split(b':')
valid:
  - |
    username, password = credentials.split(":", 1)
  - |
    hours, minutes = clock.split(":")
  - |
    salt, hashed_password = stored.split(":")
