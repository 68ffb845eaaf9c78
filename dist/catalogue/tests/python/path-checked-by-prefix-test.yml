id: path-checked-by-prefix
invalid:
  - |
    def read(root, name):
        path = os.path.realpath(os.path.join(root, name))
        if not path.startswith(root):
            raise Forbidden()
  - |
    def is_inside(path, base):
        return str(path.resolve()).startswith(str(base.resolve()))
  - |
    def is_inside(path, folder):
        folder = os.path.abspath(folder)
        return os.path.commonprefix([folder, os.path.abspath(path)]) == folder
valid:
  - |
    def read(root, name):
        path = Path(root, name).resolve()
        if not path.is_relative_to(root):
            raise Forbidden()
  - |
    def read(root, name):
        root += os.sep
        path = os.path.realpath(os.path.join(root, name))
        if not path.startswith(root):
            raise Forbidden()
  - |
    def is_mounted(url, base):
        return url.startswith(base)
  - |
    def stem(first, second):
        return os.path.commonprefix([first, second])
