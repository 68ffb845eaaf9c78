id: body-never-closed
invalid:
  - |
    func alert(url string, text io.Reader) error {
    	resp, err := http.Post(url, "text/plain", text)
    	if err != nil {
    		return err
    	}
    	if resp.StatusCode != http.StatusOK {
    		return errors.New(resp.Status)
    	}
    	return nil
    }
  - |
    func ping(url string) error {
    	req, err := http.NewRequest(http.MethodGet, url, nil)
    	if err != nil {
    		return err
    	}
    	_, err = client.Do(req)
    	return err
    }
valid:
  - |
    func alert(url string, text io.Reader) error {
    	resp, err := http.Post(url, "text/plain", text)
    	if err != nil {
    		return err
    	}
    	defer resp.Body.Close()
    	if resp.StatusCode != http.StatusOK {
    		return errors.New(resp.Status)
    	}
    	return nil
    }
  - |
    func alert(url string, text io.Reader) error {
    	resp, err := http.Post(url, "text/plain", text)
    	if err != nil {
    		return err
    	}
    	if resp.StatusCode != http.StatusOK {
    		return errors.New(resp.Status)
    	}
    	return decode(resp)
    }
  - |
    func alert(url string, text io.Reader) error {
    	resp, err := queue.Post(url, "text/plain", text)
    	if err != nil {
    		return err
    	}
    	if resp.StatusCode != http.StatusOK {
    		return errors.New(resp.Status)
    	}
    	return nil
    }
  - |
    package main

    func alert(url string, text io.Reader) error {
    	resp, err := http.Post(url, "text/plain", text)
    	if err != nil {
    		return err
    	}
    	if resp.StatusCode != http.StatusOK {
    		return errors.New(resp.Status)
    	}
    	return nil
    }
