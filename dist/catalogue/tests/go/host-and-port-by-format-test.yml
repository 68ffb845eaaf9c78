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
  - |
    func listen(address string, port int) (net.Listener, error) {
    	return net.Listen("tcp", fmt.Sprintf("%s:%d", address, port))
    }
  - |
    func listen(port int) (net.Listener, error) {
    	host := "127.0.0.1"
    	return net.Listen("tcp", fmt.Sprintf("%s:%d", host, port))
    }
  - |
    func home(hostname string, port int) string {
    	return fmt.Sprintf("http://%s:%d/", hostname, port)
    }
  - |
    func secure(host string, port int) string {
    	host = host[:strings.LastIndex(host, ":")]
    	return fmt.Sprintf("https://%s:%d", host, port)
    }
