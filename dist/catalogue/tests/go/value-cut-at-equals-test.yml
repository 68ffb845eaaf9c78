id: value-cut-at-equals
invalid:
  - |
    func read(values map[string]string) {
    	for _, variable := range os.Environ() {
    		parts := strings.Split(variable, "=")
    		values[parts[0]] = parts[1]
    	}
    }
valid:
  - |
    func read(values map[string]string) {
    	for _, variable := range os.Environ() {
    		parts := strings.SplitN(variable, "=", 2)
    		values[parts[0]] = parts[1]
    	}
    }
  - |
    func read(values map[string]string) {
    	for _, variable := range os.Environ() {
    		parts := strings.Split(variable, "=")
    		values[parts[0]] = "set"
    	}
    }
  - |
    func read(values map[string]string) {
    	for _, variable := range weights {
    		parts := strings.Split(variable, "=")
    		values[parts[0]] = parts[1]
    	}
    }
  - |
    func read(values map[string]string) {
    	for _, variable := range os.Environ() {
    		parts := strings.Split(variable, "=")
    		if len(parts) == 2 {
    			values[parts[0]] = parts[1]
    		}
    	}
    }
