id: error-status-without-return
invalid:
  - |
    func remove(w http.ResponseWriter, r *http.Request) {
    	if err := authorize(r); err != nil {
    		w.WriteHeader(http.StatusForbidden)
    	}
    	store.Delete(r.URL.Path)
    }
  - |
    func guard(c *gin.Context) {
    	if err := verify(c); err != nil {
    		c.JSON(401, refusal)
    	}
    	c.Next()
    }
valid:
  - |
    func remove(w http.ResponseWriter, r *http.Request) {
    	if err := authorize(r); err != nil {
    		w.WriteHeader(http.StatusForbidden)
    		return
    	}
    	store.Delete(r.URL.Path)
    }
  - |
    func remove(w http.ResponseWriter, r *http.Request) {
    	if err := authorize(r); err != nil {
    		w.WriteHeader(http.StatusForbidden)
    	}
    	w.Write(page)
    }
  - |
    func remove(w http.ResponseWriter, r *http.Request) {
    	data, err := json.Marshal(state)
    	if err != nil {
    		w.WriteHeader(http.StatusForbidden)
    	}
    	store.Put(data)
    }
