id: failed-result-reported
invalid:
  - |
    func name(value any) (string, error) {
    	text, ok := value.(string)
    	if !ok {
    		return "", fmt.Errorf("want a string, got %T", text)
    	}
    	return text, nil
    }
  - |
    func name(value any) (string, error) {
    	text, ok := names[value]
    	if !ok {
    		return "", fmt.Errorf("unknown name %q", text)
    	}
    	return text, nil
    }
  - |
    func port(text string) (int, error) {
    	number, err := strconv.Atoi(text)
    	if err != nil {
    		return 0, fmt.Errorf("bad port %d", number)
    	}
    	return number, nil
    }
valid:
  - |
    func name(value any) (string, error) {
    	text, ok := value.(string)
    	if !ok {
    		return "", fmt.Errorf("want a string, got %T", value)
    	}
    	return text, nil
    }
  - |
    func name(value any) (string, error) {
    	text, ok := value.(string)
    	if ok {
    		return "", fmt.Errorf("want a string, got %T", text)
    	}
    	return text, nil
    }
  - |
    func name(value any) (string, error) {
    	text, ok := value.(string)
    	if !ok {
    		text = fallback
    		log.Printf("using %s", text)
    	}
    	return text, nil
    }
  - |
    func name(value any) (string, error) {
    	text, err := url.Parse(value)
    	if err != nil {
    		return "", fmt.Errorf("bad URL %s: %v", value, text)
    	}
    	return text, nil
    }
