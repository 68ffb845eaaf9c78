id: string-result-dropped
invalid:
  - |
    line.strip()
  - |
    def clean(path):
        path.replace("\\", "/")
        return path
valid:
  - |
    line = line.strip()
  - |
    draft.replace(target)
  - |
    os.replace("new.txt", "old.txt")
  - |
    frame.replace("a", "b", inplace=True)
  - |
    try:
        value.strip()
    except AttributeError:
        value = str(value)
