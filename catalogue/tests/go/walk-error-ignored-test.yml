id: walk-error-ignored
invalid:
  - |
    func clean(root string) error {
    	return filepath.Walk(root, func(path string, info fs.FileInfo, err error) error {
    		if info.IsDir() {
    			return nil
    		}
    		return os.Remove(path)
    	})
    }
  - |
    func clean(root string) error {
    	return filepath.Walk(root, func(path string, info fs.FileInfo, _ error) error {
    		if info.IsDir() {
    			return nil
    		}
    		return os.Remove(path)
    	})
    }
valid:
  - |
    func clean(root string) error {
    	return filepath.Walk(root, func(path string, info fs.FileInfo, err error) error {
    		if err != nil {
    			return err
    		}
    		if info.IsDir() {
    			return nil
    		}
    		return os.Remove(path)
    	})
    }
  - |
    func clean(root string) error {
    	return filepath.Walk(root, func(path string, info fs.FileInfo, err error) error {
    		if info == nil || info.IsDir() {
    			return nil
    		}
    		return os.Remove(path)
    	})
    }
  - |
    func clean(root string) error {
    	return index.Visit(root, func(path string, info fs.FileInfo, err error) error {
    		if info.IsDir() {
    			return nil
    		}
    		return os.Remove(path)
    	})
    }
  - |
    func list() (names []string) {
    	root, _ := os.MkdirTemp("", "build")
    	filepath.Walk(root, func(path string, info os.FileInfo, err error) error {
    		names = append(names, info.Name())
    		return nil
    	})
    	return names
    }
  - |
    func list(tempDir string) (names []string) {
    	filepath.Walk(tempDir, func(path string, info os.FileInfo, err error) error {
    		names = append(names, info.Name())
    		return nil
    	})
    	return names
    }
  - |
    func clean(root string) error {
    	if err := unzip(archive, root); err != nil {
    		return err
    	}
    	return filepath.Walk(root, func(path string, info fs.FileInfo, err error) error {
    		if info.IsDir() {
    			return nil
    		}
    		return os.Remove(path)
    	})
    }
