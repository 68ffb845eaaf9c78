id: password-unescaped
invalid:
  - |
    func source(c Config) string {
    	return fmt.Sprintf("postgres://%s:%s@%s/app", c.User, c.Password, c.Host)
    }
  - |
    func source(c Config) string {
    	return fmt.Sprintf("user=%s password=%s dbname=app", c.User, c.Password)
    }
valid:
  - |
    func source(c Config) string {
    	u := url.URL{Scheme: "postgres", User: url.UserPassword(c.User, c.Password), Host: c.Host, Path: "app"}
    	return u.String()
    }
  - |
    func source(c Config) string {
    	return fmt.Sprintf("postgres://%s:%s@%s/app", c.User, url.QueryEscape(c.Password), c.Host)
    }
  - |
    func source(c Config) string {
    	return fmt.Sprintf("postgres://%s:%s@%s/app", c.User, "***", c.Host)
    }
  - |
    func source(c Config) string {
    	return fmt.Sprintf("%s:%s@tcp(%s)/app", c.User, c.Password, c.Host)
    }
  - |
    func source(c Config) string {
    	return expand("postgres://%s:%s@%s/app", c.User, c.Password, c.Host)
    }
