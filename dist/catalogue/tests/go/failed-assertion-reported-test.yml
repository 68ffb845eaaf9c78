id: failed-assertion-reported
invalid:
  - |
    func name(value any) (string, error) {
    	text, ok := value.(string)
    	if !ok {
    		return "", fmt.Errorf("want a string, got %T", text)
    	}
    	return text, nil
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
