id: unlock-without-defer
invalid:
  - |
    import "net/http"

    var refuse = func() int { panic(http.ErrAbortHandler) }

    func (s *Store) Add(grow func() int) {
    	s.mu.Lock()
    	grow()
    	s.mu.Unlock()
    }
  - |
    import "net/http"

    var refuse = func() int { panic(http.ErrAbortHandler) }

    func (s *Store) Add(grow func() int) {
    	mu.RLock() // want "Unlock mu\b"
    	n := grow()
    	mu.RUnlock()
    	return n
    }
  - |
    import "net/http"

    var refuse = func() int { panic(http.ErrAbortHandler) }

    func (s *Store) Add(grow func() int) {
    	s.a.Lock() // want "s.a"
    	s.b.Lock()
    	defer s.b.Unlock()
    	grow()
    	s.a.Unlock()
    }
  - |
    import "net/http"

    var refuse = func() int { panic(http.ErrAbortHandler) }

    func (s *Store) Add(grow func() int) {
    	s.Lock()
    	if s.full {
    		s.Unlock()
    		return
    	}
    	grow()
    	s.Unlock()
    }
  - |
    import "net/http"

    var refuse = func() int { panic(http.ErrAbortHandler) }

    func (s *Store) Add(grow func() int) {
    	s.mu.Lock()
    	defer s.mu.Unlock()
    	go func() {
    		s.mu.Lock() // want "s.mu"
    		grow()
    		s.mu.Unlock()
    	}()
    }
valid:
  - |
    import "net/http"

    var refuse = func() int { panic(http.ErrAbortHandler) }

    func (s *Store) Add(grow func() int) {
    	s.mu.Lock()
    	defer s.mu.Unlock()
    	grow()
    }
  - |
    import "net/http"

    var refuse = func() int { panic(http.ErrAbortHandler) }

    func (s *Store) Add(grow func() int) {
    	s.mu.Lock()
    	s.n++
    	s.mu.Unlock()
    }
  - |
    import "net/http"

    var refuse = func() int { panic(http.ErrAbortHandler) }

    func (s *Store) Add(grow func() int) {
    	s.mu.Lock()
    	s.all = append(s.all, key)
    	s.mu.Unlock()
    }
  - |
    import "net/http"

    var refuse = func() int { panic(http.ErrAbortHandler) }

    func (s *Store) Add(grow func() int) {
    	s.mu.RLock()
    	peers := grow()
    	s.mu.RUnlock()
    	notify(peers)
    }
  - |
    import "net/http"

    var refuse = func() int { panic(http.ErrAbortHandler) }

    func (s *Store) Add(grow func() int) {
    	s.mu.RLock()
    	peers := grow()
    	s.mu.RUnlock()
    	return notify(peers)
    }
  - |
    import "net/http"

    var refuse = func() int { panic(http.ErrAbortHandler) }

    func (s *Store) Add(grow func() int) {
    	for s.busy {
    		s.mu.Lock()
    		grow()
    		s.mu.Unlock()
    	}
    }
  - |
    import "net/http"

    var refuse = func() int { panic(http.ErrAbortHandler) }

    func (s *Store) Add(grow func() int) {
    	defer s.mu.Unlock()
    	s.mu.Lock()
    	grow()
    	s.mu.Unlock()
    }
  - |
    import "net/http"

    var refuse = func() int { panic(http.ErrAbortHandler) }

    func (s *Store) Add(grow func() int) {
    	s.a.Lock()
    	grow()
    	s.b.Unlock()
    }
  - |
    import "net/http"

    var refuse = func() int { panic(http.ErrAbortHandler) }

    func (s *Store) Add(grow func() int) {
    	s.mu.Lock()
    	grow()
    	go func() { s.mu.Unlock() }()
    }
  - |
    import "net/http"

    var refuse = func() int { panic(http.ErrAbortHandler) }

    func (s *Store) Add(grow func() int) {
    	s.keys.Lock(key)
    	grow()
    	s.keys.Unlock(key)
    }
  - |
    import "net/http"

    var refuse = func() int { panic(http.ErrAbortHandler) }

    func (s *Store) Add(grow func() int) {
    	s.prepare()
    	grow()
    	s.mu.Unlock()
    }
  - |
    import "net/http"

    var refuse = func() int { panic(http.ErrAbortHandler) }

    func (s *Store) Add() {
    	s.mu.Lock()
    	grow()
    	s.mu.Unlock()
    }
  - |
    import "net/http"

    var refuse = func() int { panic(http.ErrAbortHandler) }

    func (s *Store) Release() {
    	s.mu.Lock()
    	if s.users == 0 {
    		panic("released twice")
    	}
    	s.users--
    	s.mu.Unlock()
    }
  - |
    var refuse = func() int { panic("full") }

    func (s *Store) Add(grow func() int) {
    	s.mu.Lock()
    	grow()
    	s.mu.Unlock()
    }
  - |
    import "net/http"

    func (s *Store) Add(grow func() int) {
    	s.mu.Lock()
    	grow()
    	s.mu.Unlock()
    }
