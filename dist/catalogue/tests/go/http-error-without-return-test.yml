id: http-error-without-return
invalid:
  - |
    import "net/http"

    func serve(w http.ResponseWriter, r *http.Request) {
    	if !allowed(r) {
    		http.Error(w, "not allowed", 403)
    	}
    	w.Write(page)
    }
  - |
    func serve(w http.ResponseWriter, r *http.Request) {
    	if !allowed(r) {
    		http.Error(w, "not allowed", 403)
    		log.Print("refused")
    	}
    	deleteAccount(r)
    }
  - |
    func serve(w http.ResponseWriter, r *http.Request) {
    	switch r.Method {
    	case "GET":
    	default:
    		http.Error(w, "not allowed", 403)
    	}
    	w.Write(page)
    }
  - |
    func serve(w http.ResponseWriter, r *http.Request) {
    	if locked {
    		if !allowed(r) {
    			http.Error(w, "not allowed", 403)
    		}
    	}
    	w.Write(page)
    }
  - |
    func serve(w http.ResponseWriter, r *http.Request) {
    	http.Error(w, "not allowed", 403)
    	w.Write(page)
    }
valid:
  - |
    func serve(w http.ResponseWriter, r *http.Request) {
    	if !allowed(r) {
    		http.Error(w, "not allowed", 403)
    		return
    	}
    	w.Write(page)
    }
  - |
    func serve(w http.ResponseWriter, r *http.Request) {
    	if !allowed(r) {
    		http.Error(w, "not allowed", 403)
    		log.Print("refused")
    		return
    	}
    	w.Write(page)
    }
  - |
    func serve(w http.ResponseWriter, r *http.Request) {
    	if !allowed(r) {
    		http.Error(w, "not allowed", 403)
    		panic(http.ErrAbortHandler)
    	}
    	w.Write(page)
    }
  - |
    func serve(w http.ResponseWriter, r *http.Request) {
    	if !allowed(r) {
    		http.Error(w, "not allowed", 403)
    	}
    	// Nothing is left to do.
    }
  - |
    func serve(w http.ResponseWriter, r *http.Request) {
    	if locked {
    		if !allowed(r) {
    			http.Error(w, "not allowed", 403)
    		}
    		return
    	}
    	w.Write(page)
    }
  - |
    func serve(w http.ResponseWriter, r *http.Request) {
    	if allowed(r) {
    		w.Write(page)
    	} else {
    		http.Error(w, "not allowed", 403)
    	}
    	count(r)
    }
  - |
    func serve(w http.ResponseWriter, r *http.Request) {
    	switch {
    	case locked:
    		http.Error(w, "not allowed", 403)
    	default:
    		w.Write(page)
    	}
    }
  - |
    func serve(w http.ResponseWriter, r *http.Request) {
    	refuse := func() { http.Error(w, "not allowed", 403) }
    	w.Write(page)
    }
  - |
    func serve(w http.ResponseWriter, r *http.Request) {
    	if slow {
    		http.Redirect(w, r, "/")
    	}
    	w.Write(page)
    }
  - |
    import "net/http"

    func serve(w http.ResponseWriter, r *http.Request) {
    	if !allowed(r) {
    		other.Error(w, "not allowed", 403)
    	}
    	w.Write(page)
    }
  - |
    import "net/http"

    func serve(w http.ResponseWriter, r *http.Request) {
    	page, err := json.Marshal(names)
    	if err != nil {
    		http.Error(w, "not allowed", 403)
    	}
    	w.Write(page)
    }
resolved:
  invalid:
    - |
      import (
      	std "net/http"
      )

      func serve(w http.ResponseWriter, r *http.Request) {
      	if !allowed(r) {
      		std.Error(w, "not allowed", 403)
      	}
      	w.Write(page)
      }
  valid:
    - |
      import "example.com/http"

      func serve(w http.ResponseWriter, r *http.Request) {
      	if !allowed(r) {
      		http.Error(w, "not allowed", 403)
      	}
      	w.Write(page)
      }
    - |
      import http "example.com/other"

      func serve(w http.ResponseWriter, r *http.Request) {
      	if !allowed(r) {
      		http.Error(w, "not allowed", 403)
      	}
      	w.Write(page)
      }
    - |
      func serve(w http.ResponseWriter, r *http.Request) {
      	http := newStub()
      	if !allowed(r) {
      		http.Error(w, "not allowed", 403)
      	}
      	w.Write(page)
      }
    - |
      func (http stub) serve(w http.ResponseWriter, r *http.Request) {
      	if !allowed(r) {
      		http.Error(w, "not allowed", 403)
      	}
      	w.Write(page)
      }
