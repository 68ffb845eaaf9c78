id: context-after-group-wait
invalid:
  - |
    func upload(ctx context.Context) error {
    	group, ctx := errgroup.WithContext(ctx)
    	group.Go(func() error { return send(ctx) })
    	if err := group.Wait(); err != nil {
    		return err
    	}
    	return commit(ctx)
    }
valid:
  - |
    func upload(ctx context.Context) error {
    	group, inner := errgroup.WithContext(ctx)
    	group.Go(func() error { return send(inner) })
    	if err := group.Wait(); err != nil {
    		return err
    	}
    	return commit(ctx)
    }
  - |
    func upload(ctx context.Context) error {
    	group, ctx := newTracker(ctx)
    	group.Go(func() error { return send(ctx) })
    	if err := group.Wait(); err != nil {
    		return err
    	}
    	return commit(ctx)
    }
