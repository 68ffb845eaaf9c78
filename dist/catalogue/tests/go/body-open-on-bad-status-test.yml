id: body-open-on-bad-status
invalid:
  - |
    func fetch(url string) error {
    	resp, err := http.Get(url)
    	if err != nil {
    		return err
    	}
    	if resp.StatusCode != http.StatusOK {
    		return errors.New(resp.Status)
    	}
    	defer resp.Body.Close()
    	return store(resp.Body)
    }
valid:
  - |
    func fetch(url string) error {
    	resp, err := http.Get(url)
    	if err != nil {
    		return err
    	}
    	defer resp.Body.Close()
    	if resp.StatusCode != http.StatusOK {
    		return errors.New(resp.Status)
    	}
    	return store(resp.Body)
    }
  - |
    func fetch(url string) error {
    	resp, err := http.Get(url)
    	if err != nil {
    		return err
    	}
    	if resp.StatusCode != http.StatusOK {
    		resp.Body.Close()
    		return errors.New(resp.Status)
    	}
    	defer resp.Body.Close()
    	return store(resp.Body)
    }
  - |
    func fetch(url string) error {
    	resp, err := http.Get(url)
    	if err != nil {
    		return err
    	}
    	if resp.StatusCode != http.StatusOK {
    		return failure(resp)
    	}
    	defer resp.Body.Close()
    	return store(resp.Body)
    }
  - |
    func fetch(url string) error {
    	resp, err := http.Get(url)
    	if err != nil {
    		return err
    	}
    	if resp.StatusCode == http.StatusNoContent {
    		return errors.New(resp.Status)
    	}
    	defer resp.Body.Close()
    	return store(resp.Body)
    }
  - |
    func fetch(url string) error {
    	resp, err := http.Get(url)
    	if err != nil {
    		return err
    	}
    	io.Copy(io.Discard, resp.Body)
    	if resp.StatusCode != http.StatusOK {
    		return errors.New(resp.Status)
    	}
    	defer resp.Body.Close()
    	return store(resp.Body)
    }
  - |
    func failure(resp *http.Response) error {
    	if resp.StatusCode < 300 {
    		return nil
    	}
    	defer resp.Body.Close()
    	return decode(resp.Body)
    }
  - |
    func fetch(url string) error {
    	resp, err := http.Get(url)
    	if err != nil {
    		return err
    	}
    	if resp.StatusCode != http.StatusOK {
    		return errors.New(resp.Status)
    	}
    	return keep(resp)
    }
  - |
    package main

    func fetch(url string) error {
    	resp, err := http.Get(url)
    	if err != nil {
    		return err
    	}
    	if resp.StatusCode != http.StatusOK {
    		return errors.New(resp.Status)
    	}
    	defer resp.Body.Close()
    	return store(resp.Body)
    }
