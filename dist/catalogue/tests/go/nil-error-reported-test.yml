id: nil-error-reported
invalid:
  - |
    func first(host string) (net.IP, error) {
    	found, err := net.LookupIP(host)
    	if err != nil {
    		return nil, err
    	}
    	if len(found) == 0 {
    		return nil, fmt.Errorf("no address for %s: %w", host, err)
    	}
    	return found[0], nil
    }
  - |
    func first(host string) (net.IP, error) {
    	found, err := net.LookupIP(host)
    	if err != nil {
    		return nil, err
    	}
    	if len(found) == 0 {
    		return nil, errors.Wrap(err, "no address")
    	}
    	return found[0], nil
    }
  - |
    func first(host string) (net.IP, error) {
    	found, err := net.LookupIP(host)
    	if err != nil {
    		return nil, err
    	}
    	if len(found) == 0 {
    		log.Warnf("no address for %s: %v", host, err)
    		return fallback, nil
    	}
    	return found[0], nil
    }
  - |
    func first(host string) (net.IP, error) {
    	found, err := net.LookupIP(host)
    	if err != nil {
    		return nil, err
    	}
    	for _, ip := range found {
    		if ip.IsLoopback() {
    			return nil, fmt.Errorf("%s is local: %w", host, err)
    		}
    	}
    	return found[0], nil
    }
valid:
  - |
    func first(host string) (net.IP, error) {
    	found, err := net.LookupIP(host)
    	if err != nil {
    		return nil, err
    	}
    	if len(found) == 0 {
    		return nil, fmt.Errorf("no address for %s", host)
    	}
    	return found[0], nil
    }
  - |
    func first(host string) (net.IP, error) {
    	found, err := net.LookupIP(host)
    	if err != nil {
    		return nil, err
    	}
    	found, err = usable(found)
    	if len(found) == 0 {
    		return nil, fmt.Errorf("no address for %s: %w", host, err)
    	}
    	return found[0], nil
    }
  - |
    func first(host string) (net.IP, error) {
    	found, err := net.LookupIP(host)
    	if err != nil {
    		log.Print(err)
    	}
    	if len(found) == 0 {
    		return nil, fmt.Errorf("no address for %s: %w", host, err)
    	}
    	return found[0], nil
    }
  - |
    func first(host string) (net.IP, error) {
    	found, err := net.LookupIP(host)
    	if err != nil && strict {
    		return nil, err
    	}
    	if len(found) == 0 {
    		return nil, fmt.Errorf("no address for %s: %w", host, err)
    	}
    	return found[0], nil
    }
