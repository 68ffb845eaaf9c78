id: sender-left-blocked
invalid:
  - |
    func notify(event Event) error {
    	done := make(chan error)
    	go func() {
    		done <- send(event)
    	}()
    	select {
    	case err := <-done:
    		return err
    	case <-time.After(limit):
    		return ErrSlow
    	}
    }
  - |
    func notify(event Event) error {
    	ctx, cancel := context.WithTimeout(parent, limit)
    	defer cancel()
    	done := make(chan error)
    	go func() {
    		done <- send(event)
    	}()
    	select {
    	case err := <-done:
    		return err
    	case <-ctx.Done():
    		return ErrSlow
    	}
    }
valid:
  - |
    func notify(event Event) error {
    	done := make(chan error, 1)
    	go func() {
    		done <- send(event)
    	}()
    	select {
    	case err := <-done:
    		return err
    	case <-time.After(limit):
    		return ErrSlow
    	}
    }
  - |
    func notify(event Event) error {
    	done := make(chan error)
    	go func() {
    		send(event)
    		close(done)
    	}()
    	select {
    	case err := <-done:
    		return err
    	case <-time.After(limit):
    		return ErrSlow
    	}
    }
  - |
    func notify(event Event) error {
    	done := make(chan error)
    	go func() {
    		done <- send(event)
    	}()
    	select {
    	case err := <-done:
    		return err
    	case <-quit:
    		return ErrSlow
    	}
    }
  - |
    func notify(event Event) error {
    	done := make(chan error)
    	go func() {
    		done <- send(event)
    	}()
    	select {
    	case err := <-done:
    		return err
    	case <-time.After(limit):
    		cancel()
    		return <-done
    	}
    }
  - |
    func Shutdown(event Event) error {
    	done := make(chan error)
    	go func() {
    		done <- send(event)
    	}()
    	select {
    	case err := <-done:
    		return err
    	case <-time.After(limit):
    		return ErrSlow
    	}
    }
  - |
    package main

    func notify(event Event) error {
    	done := make(chan error)
    	go func() {
    		done <- send(event)
    	}()
    	select {
    	case err := <-done:
    		return err
    	case <-time.After(limit):
    		return ErrSlow
    	}
    }
