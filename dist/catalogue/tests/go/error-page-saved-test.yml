id: error-page-saved
invalid:
  - |
    func download(url, path string) error {
    	resp, err := http.Get(url)
    	if err != nil {
    		return err
    	}
    	defer resp.Body.Close()
    	data, err := io.ReadAll(resp.Body)
    	if err != nil {
    		return err
    	}
    	return os.WriteFile(path, data, 0o644)
    }
  - |
    func download(req *http.Request, path string) error {
    	resp, err := client.Do(req)
    	if err != nil {
    		return err
    	}
    	defer resp.Body.Close()
    	out, err := os.Create(path)
    	if err != nil {
    		return err
    	}
    	defer out.Close()
    	_, err = io.Copy(out, resp.Body)
    	return err
    }
valid:
  - |
    func download(url, path string) error {
    	resp, err := http.Get(url)
    	if err != nil {
    		return err
    	}
    	defer resp.Body.Close()
    	if resp.StatusCode != http.StatusOK {
    		return errors.New(resp.Status)
    	}
    	data, err := io.ReadAll(resp.Body)
    	if err != nil {
    		return err
    	}
    	return os.WriteFile(path, data, 0o644)
    }
  - |
    func download(url, path string) error {
    	resp, err := http.Get(url)
    	if err != nil {
    		return err
    	}
    	defer resp.Body.Close()
    	data, err := io.ReadAll(resp.Body)
    	if err != nil {
    		return err
    	}
    	return json.Unmarshal(data, &state)
    }
  - |
    func download(url, path string) error {
    	resp, err := bucket.Fetch(url)
    	if err != nil {
    		return err
    	}
    	defer resp.Body.Close()
    	data, err := io.ReadAll(resp.Body)
    	if err != nil {
    		return err
    	}
    	return os.WriteFile(path, data, 0o644)
    }
