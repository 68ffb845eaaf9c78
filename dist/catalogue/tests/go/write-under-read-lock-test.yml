id: write-under-read-lock
invalid:
  - |
    func (c *Cache) Put(key string, value Value) {
    	c.mu.RLock()
    	defer c.mu.RUnlock()
    	c.values[key] = value
    }
  - |
    func (c *Cache) Put(key string, value Value) {
    	c.mu.RLock()
    	defer c.mu.RUnlock()
    	if value.Expired() {
    		delete(c.values, key)
    	}
    }
  - |
    func (c *Cache) Put(key string, value Value) {
    	c.mu.RLock()
    	defer c.mu.RUnlock()
    	c.queue = c.queue[1:]
    }
valid:
  - |
    func (c *Cache) Put(key string, value Value) {
    	c.mu.Lock()
    	defer c.mu.Unlock()
    	c.values[key] = value
    }
  - |
    func (c *Cache) Put(key string, value Value) {
    	c.mu.RLock()
    	defer c.mu.RUnlock()
    	log.Print(c.values[key])
    }
  - |
    func (c *Cache) Put(key string, value Value) {
    	c.mu.RLock()
    	defer c.mu.RUnlock()
    	value.seen[key] = c.now
    }
  - |
    func (c *Cache) Put(key string, value Value) {
    	c.mu.RLock()
    	c.mu.RUnlock()
    	c.mu.Lock()
    	defer c.mu.Unlock()
    	c.values[key] = value
    }
