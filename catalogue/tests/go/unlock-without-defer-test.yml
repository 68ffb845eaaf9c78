id: unlock-without-defer
invalid:
  - |
    func (s *Store) Add() {
    	s.mu.Lock()
    	s.index.Insert(key)
    	s.mu.Unlock()
    }
  - |
    func (s *Store) Add() {
    	mu.RLock() // want "Unlock mu\b"
    	n := count()
    	mu.RUnlock()
    	return n
    }
  - |
    func (s *Store) Add() {
    	s.a.Lock() // want "s.a"
    	s.b.Lock()
    	defer s.b.Unlock()
    	grow()
    	s.a.Unlock()
    }
  - |
    func (s *Store) Add() {
    	s.Lock()
    	if s.full {
    		s.Unlock()
    		return
    	}
    	grow()
    	s.Unlock()
    }
  - |
    func (s *Store) Add() {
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
    func (s *Store) Add() {
    	s.mu.Lock()
    	defer s.mu.Unlock()
    	s.index.Insert(key)
    }
  - |
    func (s *Store) Add() {
    	s.mu.Lock()
    	s.n++
    	s.mu.Unlock()
    }
  - |
    func (s *Store) Add() {
    	s.mu.Lock()
    	s.all = append(s.all, key)
    	s.mu.Unlock()
    }
  - |
    func (s *Store) Add() {
    	s.mu.RLock()
    	peers := s.peers()
    	s.mu.RUnlock()
    	notify(peers)
    }
  - |
    func (s *Store) Add() {
    	s.mu.RLock()
    	peers := s.peers()
    	s.mu.RUnlock()
    	return notify(peers)
    }
  - |
    func (s *Store) Add() {
    	for s.busy {
    		s.mu.Lock()
    		grow()
    		s.mu.Unlock()
    	}
    }
  - |
    func (s *Store) Add() {
    	defer s.mu.Unlock()
    	s.mu.Lock()
    	grow()
    	s.mu.Unlock()
    }
  - |
    func (s *Store) Add() {
    	s.a.Lock()
    	grow()
    	s.b.Unlock()
    }
  - |
    func (s *Store) Add() {
    	s.mu.Lock()
    	grow()
    	go func() { s.mu.Unlock() }()
    }
  - |
    func (s *Store) Add() {
    	s.keys.Lock(key)
    	grow()
    	s.keys.Unlock(key)
    }
  - |
    func (s *Store) Add() {
    	s.prepare()
    	grow()
    	s.mu.Unlock()
    }
