id: failure-returned-as-nil
invalid:
  - |
    func status(url string) (*Status, error) {
    	resp, err := http.Get(url)
    	if err != nil {
    		return nil, err
    	}
    	defer resp.Body.Close()
    	if resp.StatusCode != http.StatusOK {
    		return nil, err
    	}
    	return decode(resp.Body)
    }
  - |
    func status(url string) (*Status, error) {
    	resp, err := http.Get(url)
    	if err != nil {
    		return nil, err
    	}
    	defer resp.Body.Close()
    	if resp.ContentLength > limit {
    		log.Error("the answer is too long")
    		return nil, err
    	}
    	return decode(resp.Body)
    }
  - |
    func key(program *Program) (string, error) {
    	value, err := program.Run()
    	if err != nil {
    		return "", err
    	}
    	text, ok := value.(string)
    	if !ok {
    		return "", err
    	}
    	return text, nil
    }
valid:
  - |
    func status(url string) (*Status, error) {
    	resp, err := http.Get(url)
    	if err != nil {
    		return nil, err
    	}
    	defer resp.Body.Close()
    	if resp.StatusCode != http.StatusOK {
    		return nil, errors.New(resp.Status)
    	}
    	return decode(resp.Body)
    }
  - |
    func status(url string) (*Status, error) {
    	resp, err := http.Get(url)
    	if err != nil {
    		return nil, err
    	}
    	defer resp.Body.Close()
    	if resp.StatusCode == http.StatusNoContent {
    		return nil, err
    	}
    	return decode(resp.Body)
    }
  - |
    func status(url string) (*Status, error) {
    	resp, err := http.Get(url)
    	if err != nil {
    		return nil, err
    	}
    	defer resp.Body.Close()
    	err = failureOf(resp)
    	if resp.StatusCode != http.StatusOK {
    		return nil, err
    	}
    	return decode(resp.Body)
    }
