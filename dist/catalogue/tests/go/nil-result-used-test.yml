id: nil-result-used
invalid:
  - |
    func size(path string) int64 {
    	info, err := os.Stat(path)
    	if err != nil {
    		log.Print(err)
    	}
    	return info.Size()
    }
  - |
    func size(path string) int64 {
    	info, err := os.Stat(path)
    	log.Print(info.Name())
    	if err != nil {
    		return 0
    	}
    	return info.Size()
    }
  - |
    func size(path string) int64 {
    	info, err := os.Stat(path)
    	if err != nil {
    		log.Print(info.Name(), err)
    		return 0
    	}
    	return info.Size()
    }
valid:
  - |
    func size(path string) int64 {
    	info, err := os.Stat(path)
    	if err != nil {
    		return 0
    	}
    	return info.Size()
    }
  - |
    func size(path string) int64 {
    	info, err := os.Stat(path)
    	if err != nil {
    		log.Fatal(err)
    	}
    	return info.Size()
    }
  - |
    func size(path string) int64 {
    	info, err := cache.Find(path)
    	if err != nil {
    		log.Print(err)
    	}
    	return info.Size()
    }
  - |
    func size(path string) int64 {
    	info, err := os.Stat(path)
    	if err != nil {
    		log.Print(err)
    	}
    	if info == nil {
    		return 0
    	}
    	return info.Size()
    }
