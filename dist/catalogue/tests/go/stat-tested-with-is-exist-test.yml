id: stat-tested-with-is-exist
invalid:
  - |
    func create(path string) error {
    	if _, err := os.Stat(path); os.IsExist(err) {
    		return ErrTaken
    	}
    	return write(path)
    }
  - |
    func exists(path string) bool {
    	_, err := os.Stat(path)
    	return errors.Is(err, fs.ErrExist)
    }
valid:
  - |
    func create(path string) error {
    	if _, err := os.Stat(path); err == nil {
    		return ErrTaken
    	}
    	return write(path)
    }
  - |
    func create(path string) error {
    	if err := os.Mkdir(path, 0o755); os.IsExist(err) {
    		return ErrTaken
    	}
    	return write(path)
    }
  - |
    func create(path string) error {
    	if _, err := os.Stat(path); err == nil || os.IsExist(err) {
    		return ErrTaken
    	}
    	return write(path)
    }
