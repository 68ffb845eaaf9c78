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
  - |
    func check() error {
    	var err = errors.New("there is no table %q")
    	return err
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
  - |
    var ErrNoTable = errors.New("there is no table %q")
