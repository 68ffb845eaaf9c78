id: stat-error-half-checked
invalid:
  - |
    func isFolder(path string) bool {
    	info, err := os.Stat(path)
    	if os.IsNotExist(err) {
    		return false
    	}
    	return info.IsDir()
    }
  - |
    func isFolder(path string) bool {
    	info, err := os.Stat(path)
    	if errors.Is(err, fs.ErrNotExist) {
    		return false
    	}
    	return info.IsDir()
    }
valid:
  - |
    func isFolder(path string) bool {
    	info, err := os.Stat(path)
    	if err != nil {
    		return false
    	}
    	return info.IsDir()
    }
  - |
    func isFolder(path string) bool {
    	info, err := os.Stat(path)
    	if os.IsNotExist(err) {
    		return false
    	}
    	return err == nil && info.IsDir()
    }
  - |
    func isFolder(path string) bool {
    	info, err := cache.Lookup(path)
    	if os.IsNotExist(err) {
    		return false
    	}
    	return info.IsDir()
    }
