id: address-cut-at-colon
invalid:
  - |
    func clientOf(r *http.Request) string {
    	host := strings.Split(r.RemoteAddr, ":")[0]
    	return host
    }
  - |
    func clientOf(r *http.Request) string {
    	host, _, _ := strings.Cut(conn.RemoteAddr().String(), ":")
    	return host
    }
valid:
  - |
    func clientOf(r *http.Request) string {
    	host, _, _ := net.SplitHostPort(r.RemoteAddr)
    	return host
    }
  - |
    func clientOf(r *http.Request) string {
    	parts := strings.Split(r.RemoteAddr, ":")
    	return strings.Join(parts[:len(parts)-1], ":")
    }
