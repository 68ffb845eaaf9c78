id: error-built-and-dropped
invalid:
  - |
    func check(name string) error {
    	if name == "" {
    		fmt.Errorf("no name in %s", path)
    	}
    	return nil
    }
  - |
    func check(name string) error {
    	if name == "" {
    		errors.Wrap(cause, "no name")
    	}
    	return nil
    }
valid:
  - |
    func check(name string) error {
    	if name == "" {
    		return fmt.Errorf("no name in %s", path)
    	}
    	return nil
    }
  - |
    func check(name string) error {
    	if name == "" {
    		t.Errorf("no name in %s", path)
    	}
    	return nil
    }
  - |
    func main() {
    	if len(os.Args) < 2 {
    		errors.New("no file was named")
    		os.Exit(2)
    	}
    }
