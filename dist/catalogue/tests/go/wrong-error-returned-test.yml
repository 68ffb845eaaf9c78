id: wrong-error-returned
invalid:
  - |
    func save(name string) error {
    	f, err := create(name)
    	if err != nil {
    		return err
    	}
    	if syncErr := f.Sync(); syncErr != nil {
    		return err
    	}
    	return nil
    }
valid:
  - |
    func save(name string) error {
    	f, err := create(name)
    	if err != nil {
    		return err
    	}
    	if syncErr := f.Sync(); syncErr != nil {
    		return syncErr
    	}
    	return nil
    }
  - |
    func save(name string) error {
    	f, err := create(name)
    	if err != nil {
    		return err
    	}
    	err = f.Flush()
    	if syncErr := f.Sync(); syncErr != nil {
    		return err
    	}
    	return nil
    }
  - |
    func save(name string) error {
    	f, err := create(name)
    	if err != nil {
    		return err
    	}
    	if f.Empty() {
    		return err
    	}
    	return nil
    }
