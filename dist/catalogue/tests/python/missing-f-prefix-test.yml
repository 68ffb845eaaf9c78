id: missing-f-prefix
invalid:
  - |
    raise KeyError("No user is called {user.name}")
  - |
    log.warning("Could not connect: {reason}")
  - |
    raise ValueError(f"The file {path} is too big, " "by {excess} bytes")
  - |
    raise TypeError("Cannot use {low_precision} without a GPU")
valid:
  - |
    raise KeyError(f"No user is called {user.name}")
  - |
    raise KeyError("No user is called {user.name}".format(user=user))
  - |
    TEXT = "No user is called {user.name}"
  - |
    log.info("Hello, {user.name}", user=user)
  - |
    log.info("Calling GET /users/{id} now")
  - |
    raise ValueError("The template lacks '{name}'.")
  - |
    log.warning("The name contains '{list}' but there is no list.")
