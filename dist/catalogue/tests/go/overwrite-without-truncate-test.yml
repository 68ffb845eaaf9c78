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
  - |
    func save(folder, path string, text []byte) {
    	if _, err := os.Stat(folder); err == nil {
    		return
    	}
    	f, _ := os.OpenFile(path, os.O_CREATE|os.O_WRONLY, 0o600)
    	f.Write(text)
    }
  - |
    func save(path string, text []byte) {
    	if _, err := os.Stat(path); err == nil {
    		log.Print("replacing ", path)
    	}
    	f, _ := os.OpenFile(path, os.O_CREATE|os.O_WRONLY, 0o600)
    	f.Write(text)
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
  - |
    func seed(path string, text []byte) {
    	if _, err := os.Stat(path); err == nil {
    		return
    	}
    	f, _ := os.OpenFile(path, os.O_CREATE|os.O_WRONLY, 0o600)
    	f.Write(text)
    }
  - |
    func seed(path string, text []byte) {
    	if _, err := os.Stat(path); os.IsNotExist(err) {
    		f, _ := os.OpenFile(path, os.O_CREATE|os.O_WRONLY, 0o600)
    		f.Write(text)
    	}
    }
