id: string-result-dropped
invalid:
  - |
    url.rstrip("/")
  - |
    def clean(path):
        path.replace("\\", "/")
        return path
valid:
  - |
    url = url.rstrip("/")
  - |
    draft.replace(target)
  - |
    os.replace("new.txt", "old.txt")
  - |
    frame.replace("a", "b", inplace=True)
  - |
    node.rstrip()
