id: file-never-closed
invalid:
  - |
    func load(path string) ([]byte, error) {
    	f, err := os.Open(path)
    	if err != nil {
    		return nil, err
    	}
    	return io.ReadAll(f)
    }
  - |
    func load(path string) ([]byte, error) {
    	f, err := os.Open(path)
    	if err != nil {
    		return nil, err
    	}
    	return nil, json.NewDecoder(f).Decode(&state)
    }
valid:
  - |
    func load(path string) ([]byte, error) {
    	f, err := os.Open(path)
    	if err != nil {
    		return nil, err
    	}
    	defer f.Close()
    	return io.ReadAll(f)
    }
  - |
    func load(path string) ([]byte, error) {
    	f, err := os.Open(path)
    	if err != nil {
    		return nil, err
    	}
    	return consume(f)
    }
  - |
    func load(path string) ([]byte, error) {
    	f, err := pool.Get(path)
    	if err != nil {
    		return nil, err
    	}
    	return io.ReadAll(f)
    }
  - |
    func load(path string) {
    	f, err := os.Open(path)
    	if err != nil {
    		panic(err)
    	}
    	io.Copy(f, events)
    }
  - |
    package main

    func load(path string) ([]byte, error) {
    	f, err := os.Open(path)
    	if err != nil {
    		return nil, err
    	}
    	return io.ReadAll(f)
    }
