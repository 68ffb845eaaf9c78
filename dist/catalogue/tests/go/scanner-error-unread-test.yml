id: scanner-error-unread
invalid:
  - |
    func load(path string) (lines []string, err error) {
    	r, err := os.Open(path)
    	if err != nil {
    		return nil, err
    	}
    	defer r.Close()
    	scanner := bufio.NewScanner(r)
    	for scanner.Scan() {
    		lines = append(lines, scanner.Text())
    	}
    	return lines, nil
    }
  - |
    func load(resp *http.Response) (words []string, err error) {
    	scanner := bufio.NewScanner(resp.Body)
    	for scanner.Scan() {
    		words = append(words, strings.Fields(scanner.Text())...)
    	}
    	return words, nil
    }
valid:
  - |
    func load(path string) (lines []string, err error) {
    	r, err := os.Open(path)
    	if err != nil {
    		return nil, err
    	}
    	defer r.Close()
    	scanner := bufio.NewScanner(r)
    	for scanner.Scan() {
    		lines = append(lines, scanner.Text())
    	}
    	return lines, scanner.Err()
    }
  - |
    func load(path string) (lines []string, err error) {
    	r, err := os.Open(path)
    	if err != nil {
    		return nil, err
    	}
    	defer r.Close()
    	scanner := bufio.NewScanner(r)
    	for scanner.Scan() {
    		lines = append(lines, scanner.Text())
    	}
    	return lines, finish(scanner)
    }
  - |
    func load(path string) (lines []string, err error) {
    	r, err := fromMemory(path)
    	if err != nil {
    		return nil, err
    	}
    	defer r.Close()
    	scanner := bufio.NewScanner(r)
    	for scanner.Scan() {
    		lines = append(lines, scanner.Text())
    	}
    	return lines, nil
    }
  - |
    func load(path string) (lines []string, err error) {
    	r, err := os.Open(path)
    	if err != nil {
    		return nil, err
    	}
    	defer r.Close()
    	scanner := bufio.NewScanner(r)
    	if scanner.Scan() {
    		lines = append(lines, scanner.Text())
    	}
    	return lines, nil
    }
  - |
    func load(path string) (lines []string) {
    	r, err := os.Open(path)
    	if err != nil {
    		return nil
    	}
    	defer r.Close()
    	scanner := bufio.NewScanner(r)
    	for scanner.Scan() {
    		lines = append(lines, scanner.Text())
    	}
    	return lines
    }
  - |
    const source = "/proc/mounts"

    func load(path string) (lines []string, err error) {
    	r, err := os.Open(path)
    	if err != nil {
    		return nil, err
    	}
    	defer r.Close()
    	scanner := bufio.NewScanner(r)
    	for scanner.Scan() {
    		lines = append(lines, scanner.Text())
    	}
    	return lines, nil
    }
  - |
    func load(path string) (lines []string, err error) {
    	r, err := os.Open(path)
    	if err != nil {
    		return nil, err
    	}
    	defer r.Close()
    	scanner := lexer.New(r)
    	for scanner.Scan() {
    		lines = append(lines, scanner.Text())
    	}
    	return lines, nil
    }
  - |
    func load(path string) (lines []string, err error) {
    	r, err := os.Open(path)
    	if err != nil {
    		return nil, err
    	}
    	defer r.Close()
    	scanner := bufio.NewScanner(r)
    	for scanner.Scan() {
    		lines = append(lines, strings.Fields(scanner.Text())...)
    	}
    	return lines, nil
    }
