id: transport-without-proxy
invalid:
  - |
    func newClient(config *tls.Config) *http.Client {
    	client := &http.Client{}
    	if config != nil {
    		client.Transport = &http.Transport{TLSClientConfig: config}
    	}
    	return client
    }
  - |
    func newClientWithTLS(config *tls.Config) *http.Client {
    	return &http.Client{Transport: &http.Transport{TLSClientConfig: config}}
    }
valid:
  - |
    func newClient(config *tls.Config) *http.Client {
    	client := &http.Client{}
    	if config != nil {
    		client.Transport = &http.Transport{TLSClientConfig: config, Proxy: http.ProxyFromEnvironment}
    	}
    	return client
    }
  - |
    func newClient(config *tls.Config) *http.Client {
    	client := &http.Client{}
    	if config != nil {
    		client.Transport = &http.Transport{TLSClientConfig: config, DialContext: overSocket}
    	}
    	return client
    }
  - |
    func newClient(config *tls.Config) *http.Client {
    	client := &http.Client{}
    	if config != nil {
    		client.Transport = &http.Transport{MaxIdleConns: 1}
    	}
    	return client
    }
  - |
    func newClient(config *tls.Config) *http.Client {
    	return &http.Client{Transport: &http.Transport{TLSClientConfig: config}}
    }
