id: regex-flag-as-count
invalid:
  - |
    text = re.sub("colour", "color", text, re.IGNORECASE)
  - |
    parts = re.split("^--", text, re.M | re.S)
  - |
    parts = re.split("^--", text, re.M)
  - |
    text = re.sub("<.*>", "", text, re.DOTALL)
valid:
  - |
    text = re.sub("colour", "color", text, flags=re.IGNORECASE)
  - |
    text = re.sub("colour", "color", text, 1)
  - |
    text = re.sub("colour", "color", text, 0, re.I)
  - |
    found = re.search("colour", text, re.I)
  - |
    parts = re.split("--", text, re.MULTILINE)
  - |
    parts = re.split("--", text, re.S)
