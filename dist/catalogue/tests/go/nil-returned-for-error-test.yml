id: nil-returned-for-error
invalid:
  - |
    func send(m Message) error {
    	client, err := connect()
    	if err != nil {
    		return nil
    	}
    	if err := client.Post(m); err != nil {
    		return err
    	}
    	return client.Close()
    }
valid:
  - |
    func send(m Message) error {
    	client, err := connect()
    	if err != nil {
    		return err
    	}
    	if err := client.Post(m); err != nil {
    		return err
    	}
    	return client.Close()
    }
  - |
    func send(m Message) error {
    	client, err := connect()
    	if err != nil {
    		// Sending is optional.
    		return nil
    	}
    	if err := client.Post(m); err != nil {
    		return err
    	}
    	return client.Close()
    }
  - |
    func send(m Message) error {
    	client, err := os.Open(name)
    	if err != nil {
    		return nil
    	}
    	if err := client.Post(m); err != nil {
    		return err
    	}
    	return client.Close()
    }
  - |
    func send(m Message) Problem {
    	client, err := connect()
    	if err != nil {
    		return nil
    	}
    	if err := client.Post(m); err != nil {
    		return err
    	}
    	return client.Close()
    }
  - |
    func send(m Message) error {
    	client, err := connect()
    	if err != nil {
    		return nil
    	}
    	if err := client.Post(m); err != nil {
    		panic(err)
    	}
    	return client.Close()
    }
