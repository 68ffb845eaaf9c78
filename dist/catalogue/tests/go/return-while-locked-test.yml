id: return-while-locked
invalid:
  - |
    func (s *Store) Add() error {
    	s.mu.Lock()
    	if s.closed {
    		return ErrClosed
    	}
    	s.n++
    	s.mu.Unlock()
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	mu.RLock() // want "while mu is held"
    	if s.closed {
    		return ErrClosed
    	}
    	mu.RUnlock()
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	s.mu.Lock()
    	if s.full {
    		s.mu.Unlock()
    		return ErrFull
    	}
    	if s.closed {
    		return ErrClosed
    	}
    	s.mu.Unlock()
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	s.mu.Lock()
    	if s.closed {
    		return ErrClosed
    	}
    	defer s.mu.Unlock()
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	s.a.Lock() // want "s.a"
    	s.b.Lock()
    	s.b.Unlock()
    	if s.closed {
    		return ErrClosed
    	}
    	s.a.Unlock()
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	s.all.Lock() // want "s.all"
    	s.mu.Lock()
    	if s.full {
    		s.mu.Unlock()
    		return ErrFull
    	}
    	s.mu.Unlock()
    	s.all.Unlock()
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	s.mu.Lock()
    	s.mu.Unlock()
    	s.mu.Lock() // want "s.mu"
    	if s.closed {
    		return ErrClosed
    	}
    	s.mu.Unlock()
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	s.mu.Lock()
    	for range s.items {
    		if s.full {
    			s.mu.Unlock()
    			return ErrFull
    		}
    		if s.closed {
    			return ErrClosed
    		}
    	}
    	s.mu.Unlock()
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	s.mu.Lock()
    	switch {
    	case s.full:
    		s.mu.Unlock()
    		return ErrFull
    	case s.closed:
    		return ErrClosed
    	}
    	s.mu.Unlock()
    	return nil
    }
valid:
  - |
    func (s *Store) Add() error {
    	s.mu.Lock()
    	defer s.mu.Unlock()
    	if s.closed {
    		return ErrClosed
    	}
    	s.n++
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	s.mu.Lock()
    	if s.full {
    		s.mu.Unlock()
    		return ErrFull
    	}
    	s.mu.Unlock()
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	s.mu.Lock()
    	if s.full {
    		s.mu.Unlock()
    		if s.closed {
    			return ErrClosed
    		}
    		return ErrFull
    	}
    	s.mu.Unlock()
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	s.mu.Lock()
    	s.mu.Unlock()
    	if s.closed {
    		return ErrClosed
    	}
    	s.mu.Lock()
    	s.mu.Unlock()
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	s.mu.Lock()
    	defer func() { s.mu.Unlock() }()
    	if s.closed {
    		return ErrClosed
    	}
    	s.mu.Unlock()
    	s.mu.Lock()
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	defer s.mu.Unlock()
    	s.mu.Lock()
    	if s.closed {
    		return ErrClosed
    	}
    	s.mu.Unlock()
    	s.mu.Lock()
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	s.mu.Lock()
    	s.each(func() bool { return true })
    	s.mu.Unlock()
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	s.mu.Lock()
    	if s.slow { s.mu.Unlock() }
    	if s.closed {
    		return ErrClosed
    	}
    	if !s.slow { s.mu.Unlock() }
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	s.mu.Lock()
    	if s.slow { return later(s.mu.Unlock) }
    	s.mu.Unlock()
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	s.mu.Lock()
    	if s.slow {
    		defer s.mu.Unlock()
    		return s.wait()
    	}
    	s.mu.Unlock()
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	s.mu.Lock()
    	if s.closed {
    		return ErrClosed
    	}
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	s.mu.Lock()
    	if s.full {
    		s.mu.Unlock()
    		s.log.Lock()
    		defer s.log.Unlock()
    		return nil
    	}
    	s.mu.Unlock()
    	return nil
    }
  - |
    func (s *Store) Add() error {
    	s.prepare()
    	if s.closed {
    		return ErrClosed
    	}
    	s.mu.Unlock()
    	return nil
    }
  - |
    func (s *Store) trim() {
    	s.mu.Unlock()
    	free := measure()
    	s.mu.Lock()
    	if free > s.goal {
    		return
    	}
    	s.mu.Unlock()
    	sweep()
    	s.mu.Lock()
    }
  - |
    func (s *Store) Add() error {
    	s.mu.Lock()
    	data, err := json.Marshal(s.names)
    	if err != nil {
    		return err
    	}
    	s.n++
    	s.mu.Unlock()
    	return nil
    }
  - |
    func (t *Terminal) step() {
    	t.mu.Lock()
    	if t.closed {
    		exit(0)
    		return
    	}
    	t.draw()
    	t.mu.Unlock()
    }
