id: host-and-port-by-format
invalid:
  - |
    func dial(host, port string) (net.Conn, error) {
    	return net.Dial("tcp", fmt.Sprintf("%s:%s", host, port))
    }
  - |
    func dial(host, port string) (net.Conn, error) {
    	return open(fmt.Sprintf("http://%s:%s/", host, port))
    }
valid:
  - |
    func dial(host, port string) (net.Conn, error) {
    	return net.Dial("tcp", net.JoinHostPort(host, port))
    }
  - |
    func dial(host, port string) (net.Conn, error) {
    	return net.Dial("tcp", fmt.Sprintf("[%s]:%s", host, port))
    }
  - |
    func dial(host, port string) (net.Conn, error) {
    	return net.Dial("tcp", fmt.Sprintf("%s:%s", u.Host, port))
    }
  - |
    func dial(host, port string) (net.Conn, error) {
    	return cache.Get(fmt.Sprintf("%s:%s", host, port))
    }
