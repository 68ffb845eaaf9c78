id: trim-with-word
invalid:
  - |
    func stem(name string) string {
    	return strings.TrimRight(name, ".json")
    }
  - |
    func stem(name string) string {
    	return strings.TrimLeft(name, "uuid:")
    }
valid:
  - |
    func stem(name string) string {
    	return strings.TrimSuffix(name, ".json")
    }
  - |
    func stem(name string) string {
    	return strings.TrimRight(name, " \t")
    }
  - |
    func stem(name string) string {
    	return strings.TrimRight(name, "abcdef")
    }
