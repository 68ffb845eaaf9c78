id: overwrite-without-truncate
invalid:
  - |
    func save(path string, text []byte) error {
    	f, err := os.OpenFile(path, os.O_CREATE|os.O_WRONLY, 0o600)
    	if err != nil {
    		return err
    	}
    	defer f.Close()
    	_, err = f.Write(text)
    	return err
    }
  - |
    func save(path string, text []byte) error {
    	f, err := os.OpenFile(path, os.O_CREATE|os.O_WRONLY, 0o600)
    	if err != nil {
    		return err
    	}
    	defer f.Close()
    	_, err = io.Copy(f, source)
    	return err
    }
valid:
  - |
    func save(path string, text []byte) error {
    	f, err := os.OpenFile(path, os.O_CREATE|os.O_WRONLY|os.O_TRUNC, 0o600)
    	if err != nil {
    		return err
    	}
    	defer f.Close()
    	_, err = f.Write(text)
    	return err
    }
  - |
    func save(path string, text []byte) error {
    	f, err := os.OpenFile(path, os.O_CREATE|os.O_RDWR, 0o600)
    	if err != nil {
    		return err
    	}
    	defer f.Close()
    	_, err = f.Write(text)
    	return err
    }
  - |
    func save(path string, text []byte) error {
    	f, err := os.OpenFile(path, os.O_CREATE|os.O_WRONLY, 0o600)
    	if err != nil {
    		return err
    	}
    	defer f.Close()
    	err = lock(f)
    	return err
    }
  - |
    func save(path string, text []byte) {
    	file, _ := os.OpenFile(path+".new", os.O_CREATE|os.O_WRONLY, 0o644)
    	file.Write(text)
    	os.Rename(path+".new", path)
    }
