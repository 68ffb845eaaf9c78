id: background-beside-context
invalid:
  - |
    import "context"

    func load(ctx context.Context) {
    	fetch(context.Background())
    }
  - |
    func (s *Store) Load(id int, parent context.Context) {
    	fetch(context.TODO()) // want "Pass parent"
    }
  - |
    func load(ctx context.Context) {
    	request, err := http.NewRequestWithContext(context.TODO(), method, url, nil)
    }
  - |
    func load(ctx context.Context) {
    	retry(func() { fetch(context.Background()) })
    }
  - |
    func load(ctx context.Context) {
    	fetch(ctx)
    	store(context.TODO())
    }
valid:
  - |
    func load(ctx context.Context) {
    	fetch(ctx)
    }
  - |
    func main() {
    	fetch(context.Background())
    }
  - |
    func load(_ context.Context) {
    	fetch(context.Background())
    }
  - |
    func load(ctx *gin.Context) {
    	fetch(context.Background())
    }
  - |
    func load(ctx context.Context) {
    	go func() { flush(context.Background()) }()
    }
  - |
    func load(ctx context.Context) {
    	defer release(context.Background())
    }
  - |
    func load(ctx context.Context) {
    	if ctx == nil { ctx = context.Background() }
    }
  - |
    func load(ctx context.Context) {
    	<-ctx.Done()
    	server.Shutdown(context.Background())
    }
  - |
    func load(ctx context.Context) {
    	select {
    	case <-ctx.Done():
    		server.Shutdown(context.Background())
    	}
    }
  - |
    func load(ctx context.Context) {
    	s.ctx, s.stop = context.WithCancel(context.Background())
    }
  - |
    func load(ctx context.Context) {
    	s.client = storage.NewClient(context.Background())
    }
  - |
    func load(ctx context.Context) {
    	detached := context.Background()
    }
  - |
    func (u *Upload) Abort(ctx context.Context) {
    	remove(context.Background())
    }
  - |
    func load(ctx context.Context) {
    	fetch(context.WithoutCancel(ctx))
    }
  - |
    import "context"

    func load(ctx other.Context) {
    	fetch(other.Background())
    }
  - |
    func start(ctx context.Context) func() error {
    	return func() error { return halt(context.Background()) }
    }
  - |
    func load(ctx context.Context) {
    	short, cancel := context.WithTimeout(context.Background(), time.Second)
    }
  - |
    func load(ctx context.Context) {
    	if retry { ctx := context.Background() }
    }
  - |
    func load(ctx context.Context) {
    	fetch(ctx)
    	store(context.Background())
    }
  - |
    func load(ctx context.Context) {
    	// This must finish even if the caller cancels.
    	store(context.Background())
    }
  - |
    func load(ctx context.Context) {
    	<-ctx.Done()
    	flush(context.TODO())
    }
  - |
    func load(ctx context.Context) {
    	fetch(shared)
    }
  - |
    func load(ctx context.Context) {
    	metrics.Count(context.Background())
    }
  - |
    import "testing"

    func load(t *testing.T, ctx context.Context) {
    	fetch(context.TODO())
    }
  - |
    func load(ctx context.Context) {
    	logger.Printf(context.Background(), "loading")
    }
resolved:
  invalid:
    - |
      import (
      	std "context"
      )

      func load(ctx std.Context) {
      	fetch(std.Background())
      }
  valid:
    - |
      import "example.com/context"

      func load(ctx context.Context) {
      	fetch(context.Background())
      }
    - |
      import context "example.com/other"

      func load(ctx context.Context) {
      	fetch(context.Background())
      }
    - |
      func load(ctx context.Context) {
      	context := newStub()
      	fetch(context.Background())
      }
    - |
      func (context stub) load(ctx context.Context) {
      	fetch(context.Background())
      }
