id: regex-flag-as-count
invalid:
  - |
    text = re.sub("colour", "color", text, re.IGNORECASE)
  - |
    parts = re.split("^--", text, re.M | re.S)
valid:
  - |
    text = re.sub("colour", "color", text, flags=re.IGNORECASE)
  - |
    text = re.sub("colour", "color", text, 1)
  - |
    text = re.sub("colour", "color", text, 0, re.I)
  - |
    found = re.search("colour", text, re.I)
