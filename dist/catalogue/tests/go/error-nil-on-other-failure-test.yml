id: error-nil-on-other-failure
invalid:
  - |
    func ping(url string) error {
    	resp, err := http.Get(url)
    	if err != nil || resp.StatusCode != http.StatusOK {
    		return errors.New("ping: " + err.Error())
    	}
    	return resp.Body.Close()
    }
  - |
    func ping(url string) error {
    	resp, err := http.Get(url)
    	if err != nil || resp.StatusCode != http.StatusOK {
    		return err
    	}
    	return resp.Body.Close()
    }
valid:
  - |
    func ping(url string) error {
    	resp, err := http.Get(url)
    	if err != nil {
    		return errors.New("ping: " + err.Error())
    	}
    	if resp.StatusCode != http.StatusOK {
    		return errors.New("ping: " + resp.Status)
    	}
    	return resp.Body.Close()
    }
  - |
    func ping(url string) error {
    	resp, err := http.Get(url)
    	if err != nil || resp.ContentLength == 0 {
    		return err
    	}
    	return resp.Body.Close()
    }
  - |
    func ping(url string) error {
    	resp, err := http.Get(url)
    	if err != nil || resp.StatusCode != http.StatusOK {
    		if err == nil {
    			err = errors.New(resp.Status)
    		}
    		return err
    	}
    	return resp.Body.Close()
    }
  - |
    func ping(url string) error {
    	resp, err := http.Get(url)
    	if err != nil || resp == nil {
    		return errors.New("ping: " + err.Error())
    	}
    	return resp.Body.Close()
    }
  - |
    func accepted(url string) (bool, error) {
    	resp, err := http.Get(url)
    	if err != nil || resp.StatusCode != http.StatusOK {
    		return false, err
    	}
    	return true, nil
    }
