id: header-after-status
invalid:
  - |
    func serve(w http.ResponseWriter, r *http.Request) {
    	w.WriteHeader(http.StatusCreated)
    	w.Header().Set("Content-Type", "application/json")
    }
valid:
  - |
    func serve(w http.ResponseWriter, r *http.Request) {
    	w.Header().Set("Content-Type", "application/json")
    	w.WriteHeader(http.StatusCreated)
    }
  - |
    func serve(w http.ResponseWriter, r *http.Request) {
    	other.WriteHeader(http.StatusCreated)
    	w.Header().Set("Content-Type", "application/json")
    }
  - |
    func serve(w http.ResponseWriter, r *http.Request) {
    	w.WriteHeader(http.StatusCreated)
    	w.Header().Set(http.TrailerPrefix+"Kind", "application/json")
    }
  - |
    func serve(w http.ResponseWriter, r *http.Request) {
    	w.WriteHeader(http.StatusCreated)
    	w.Header().Get("Content-Type")
    }
  - |
    func serve(w http.ResponseWriter, r *http.Request) {
    	w.WriteHeader(http.StatusNotFound)
    	w.Header().Set("Content-Type", "text/html")
    }
