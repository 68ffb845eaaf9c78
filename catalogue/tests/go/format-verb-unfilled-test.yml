id: format-verb-unfilled
invalid:
  - |
    func load(name string) error {
    	if err := read(name); err != nil {
    		logger.Errorf("cannot read %s: %w", name, err)
    	}
    	return nil
    }
  - |
    func load(name string) error {
    	if err := read(name); err != nil {
    		return errors.New("cannot read %q")
    	}
    	return nil
    }
valid:
  - |
    func load(name string) error {
    	if err := read(name); err != nil {
    		logger.Errorf("cannot read %s: %v", name, err)
    	}
    	return nil
    }
  - |
    func load(name string) error {
    	if err := read(name); err != nil {
    		return fmt.Errorf("cannot read %s: %w", name, err)
    	}
    	return nil
    }
  - |
    func load(name string) error {
    	if err := read(name); err != nil {
    		return errors.New("the disk is 100% full")
    	}
    	return nil
    }
