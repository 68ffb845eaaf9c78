id: unlock-without-defer
invalid:
  - |
    func (s *Store) Add() {
    	s.mu.Lock()
    	s.n++
    	s.mu.Unlock()
    }
  - |
    func (s *Store) Add() {
    	mu.RLock() // want "Unlock mu "
    	use(n)
    	mu.RUnlock()
    }
  - |
    func (s *Store) Add() {
    	s.a.Lock() // want "s.a"
    	s.b.Lock()
    	defer s.b.Unlock()
    	s.a.Unlock()
    }
  - |
    func (s *Store) Add() {
    	s.mu.Lock() // want "s.mu"
    	s.mu.Unlock()
    	s.mu.Lock()
    	defer s.mu.Unlock()
    }
  - |
    func (s *Store) Add() {
    	s.Lock()
    	if s.full { s.Unlock() } else { s.n++; s.Unlock() }
    }
  - |
    func (s *Store) Add() {
    	s.mu.Lock()
    	defer s.mu.Unlock()
    	go func() {
    		s.mu.Lock() // want "s.mu"
    		s.mu.Unlock()
    	}()
    }
valid:
  - |
    func (s *Store) Add() {
    	s.mu.Lock()
    	defer s.mu.Unlock()
    	s.n++
    }
  - |
    func (s *Store) Add() {
    	s.mu.RLock()
    	defer s.mu.RUnlock()
    }
  - |
    func (s *Store) Add() {
    	s.mu.Lock()
    	defer func() {
    		s.n++
    		s.mu.Unlock()
    	}()
    }
  - |
    func (s *Store) Add() {
    	s.mu.Lock()
    	defer s.mu.Unlock()
    	s.mu.Unlock()
    	wait()
    	s.mu.Lock()
    }
  - |
    func (s *Store) Add() {
    	defer s.mu.Unlock()
    	for s.busy {
    		s.mu.Lock()
    		s.mu.Unlock()
    	}
    	s.mu.Lock()
    }
  - |
    func (s *Store) Add() {
    	s.a.Lock()
    	s.b.Unlock()
    }
  - |
    func (s *Store) Add() {
    	s.mu.Lock()
    	go func() { s.mu.Unlock() }()
    }
  - |
    func (s *Store) Add() {
    	s.keys.Lock(key)
    	s.keys.Unlock(key)
    }
  - |
    func (s *Store) Add() {
    	s.prepare()
    	s.mu.Unlock()
    }
  - |
    func (s *Store) Add() {
    	// s.mu.Lock()
    	s.mu.Unlock()
    }
