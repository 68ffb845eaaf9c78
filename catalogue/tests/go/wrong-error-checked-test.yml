id: wrong-error-checked
invalid:
  - |
    func names(path string) ([]string, error) {
    	store, err := open(path)
    	if err != nil {
    		return nil, err
    	}
    	found, listErr := store.List()
    	if err != nil {
    		return nil, listErr
    	}
    	return found, nil
    }
  - |
    func names(path string) ([]string, error) {
    	store, err := open(path)
    	if err != nil {
    		return nil, err
    	}
    	if listErr := store.List(&found); err != nil {
    		return nil, listErr
    	}
    	return found, nil
    }
valid:
  - |
    func names(path string) ([]string, error) {
    	store, err := open(path)
    	if err != nil {
    		return nil, err
    	}
    	found, listErr := store.List()
    	if listErr != nil {
    		return nil, listErr
    	}
    	return found, nil
    }
  - |
    func names(path string) ([]string, error) {
    	store, err := open(path)
    	if err != nil {
    		return nil, err
    	}
    	found, listErr := store.List()
    	if err != nil {
    		return nil, err
    	}
    	return found, listErr
    }
  - |
    func names(path string) ([]string, error) {
    	store, err := open(path)
    	if err != nil {
    		return nil, err
    	}
    	err = store.Refresh()
    	found, listErr := store.List()
    	if err != nil {
    		return nil, errors.Join(err, listErr)
    	}
    	return found, nil
    }
