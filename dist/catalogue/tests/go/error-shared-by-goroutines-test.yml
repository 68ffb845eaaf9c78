id: error-shared-by-goroutines
invalid:
  - |
    func upload(parts []Part) (err error) {
    	for _, part := range parts {
    		group.Go(func() error {
    			err = send(part)
    			return err
    		})
    	}
    	return group.Wait()
    }
  - |
    func upload(parts []Part) (err error) {
    	for _, part := range parts {
    		go func() {
    			if err = send(part); err != nil {
    				failures <- err
    			}
    		}()
    	}
    	return group.Wait()
    }
valid:
  - |
    func upload(parts []Part) (err error) {
    	for _, part := range parts {
    		group.Go(func() error {
    			err := send(part)
    			return err
    		})
    	}
    	return group.Wait()
    }
  - |
    func upload(parts []Part) (err error) {
    	for _, part := range parts {
    		group.Go(func() error {
    			data, err := read(part)
    			if err == nil {
    				err = send(data)
    			}
    			return err
    		})
    	}
    	return group.Wait()
    }
  - |
    func upload(parts []Part) (err error) {
    	if part := parts[0]; part != nil {
    		group.Go(func() error {
    			err = send(part)
    			return err
    		})
    	}
    	return group.Wait()
    }
  - |
    func upload(parts []Part) (err error) {
    	for _, part := range parts {
    		var err error
    		group.Go(func() error {
    			err = send(part)
    			return err
    		})
    	}
    	return group.Wait()
    }
  - |
    func upload(parts []Part) (err error) {
    	for _, part := range parts {
    		retry(func() error {
    			err = send(part)
    			return err
    		})
    	}
    	return group.Wait()
    }
  - |
    func upload(parts []Part) (err error) {
    	for _, part := range parts {
    		group.Go(func() error {
    			mu.Lock()
    			defer mu.Unlock()
    			err = send(part)
    			return err
    		})
    	}
    	return group.Wait()
    }
  - |
    func upload(parts []Part) (err error) {
    	for _, part := range parts {
    		group.Go(func() error {
    			err = send(part)
    			return err
    		})
    		group.Wait()
    	}
    	return group.Wait()
    }
