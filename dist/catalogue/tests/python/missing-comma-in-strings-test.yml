id: missing-comma-in-strings
invalid:
  - |
    COLOURS = [
        "red",
        "green"
        "blue",
    ]
  - |
    allowed = method in ("GET", "HEAD" "OPTIONS")
valid:
  - |
    COLOURS = [
        "red",
        "green",
        "blue",
    ]
  - |
    HELP = ["usage", "A sentence that goes " "on and on"]
  - |
    name = "green" "blue"
  - |
    KEYS = ["sha", "0123456789abcdef01" "23456789abcdef0123"]
