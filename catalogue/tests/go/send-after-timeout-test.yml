id: send-after-timeout
invalid:
  - |
    func run(ctx context.Context) error {
    	done := make(chan error)
    	go func() { done <- work() }()
    	select {
    	case err := <-done:
    		return err
    	case <-ctx.Done():
    		return ctx.Err()
    	}
    }
  - |
    func run(ctx context.Context) error {
    	done := make(chan error)
    	go func() { done <- work() }()
    	select {
    	case err := <-done:
    		return err
    	case <-time.After(limit):
    		return ctx.Err()
    	}
    }
valid:
  - |
    func run(ctx context.Context) error {
    	done := make(chan error, 1)
    	go func() { done <- work() }()
    	select {
    	case err := <-done:
    		return err
    	case <-ctx.Done():
    		return ctx.Err()
    	}
    }
  - |
    func run(ctx context.Context) error {
    	done := make(chan error)
    	go func() { close(done) }()
    	select {
    	case err := <-done:
    		return err
    	case <-ctx.Done():
    		return ctx.Err()
    	}
    }
  - |
    func run(ctx context.Context) error {
    	done := make(chan error)
    	go func() { done <- work() }()
    	select {
    	case err := <-done:
    		return err
    	case <-ctx.Done():
    		return <-done
    	}
    }
