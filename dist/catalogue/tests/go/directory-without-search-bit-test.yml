id: directory-without-search-bit
invalid:
  - |
    func prepare(path string) error {
    	return os.MkdirAll(path, 0o644)
    }
  - |
    func prepare(path string) error {
    	return os.Mkdir(path, 0600)
    }
valid:
  - |
    func prepare(path string) error {
    	return os.MkdirAll(path, 0o755)
    }
  - |
    func prepare(path string) error {
    	return os.Chmod(path, 0o644)
    }
