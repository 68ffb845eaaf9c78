id: value-split-at-every-equals
invalid:
  - |
    for option in options:
        key, value = option.split("=")
  - |
    settings = dict(option.split("=") for option in options)
  - |
    settings = {option.split("=")[0]: option.split("=")[1] for option in options}
  - |
    for pair in cookie_header.split(";"):
        name, value = pair.split("=")
valid:
  - |
    for option in options:
        key, value = option.split("=", 1)
  - |
    parts = option.split("=")
  - |
    for field in record.split(","):
        key, value = field.split("=")
  - |
    def limit(option):
        key, value = option.split("=")
        return int(value)
  - |
    def setting(option):
        if option.count("=") == 1:
            key, value = option.split("=")
