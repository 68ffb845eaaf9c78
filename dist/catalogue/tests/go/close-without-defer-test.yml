id: close-without-defer
invalid:
  - |
    import "os"

    func load(path string) error {
    	f, err := os.Open(path)
    	if err != nil {
    		return err
    	}
    	if err := read(f); err != nil {
    		return err
    	}
    	return f.Close()
    }
  - |
    func load(path string) error {
    	f, err := os.Open(path)
    	if err != nil {
    		return err
    	}
    	n, err := count(f)
    	if err != nil {
    		return err
    	}
    	f.Close()
    	return report(n)
    }
  - |
    func load(path string) error {
    	f, err := os.Open(path)
    	if err != nil {
    		return err
    	}
    	if err := read(f); err != nil {
    		return err
    	}
    	if err := f.Close(); err != nil { return err }
    	return os.Remove(path)
    }
valid:
  - |
    func load(path string) error {
    	f, err := os.Open(path)
    	if err != nil {
    		return err
    	}
    	defer f.Close()
    	if err := read(f); err != nil {
    		return err
    	}
    	return nil
    }
  - |
    func load(path string) error {
    	f, err := os.Open(path)
    	if err != nil {
    		return err
    	}
    	defer closeQuietly(f)
    	if err := read(f); err != nil {
    		return err
    	}
    	return f.Close()
    }
  - |
    func load(path string) error {
    	f, err := os.Open(path)
    	if err != nil {
    		return err
    	}
    	defer func() { _ = f.Close() }()
    	if err := read(f); err != nil {
    		return err
    	}
    	return f.Close()
    }
  - |
    func load(path string) error {
    	f, err := os.Open(path)
    	if err != nil {
    		return err
    	}
    	if err := read(f); err != nil {
    		f.Close()
    		return err
    	}
    	return f.Close()
    }
  - |
    func load(path string) error {
    	f, err := os.Open(path)
    	if err != nil {
    		return err
    	}
    	if err := read(f); err != nil {
    		_ = f.Close()
    		return err
    	}
    	return f.Close()
    }
  - |
    func load(path string) error {
    	f, err := os.Open(path)
    	if err != nil {
    		return err
    	}
    	if err := read(f); err != nil { return errors.Join(err, f.Close()) }
    	return f.Close()
    }
  - |
    func load(path string) error {
    	f, err := os.Open(path)
    	if err != nil {
    		return err
    	}
    	err = read(f)
    	f.Close()
    	if err != nil {
    		return err
    	}
    	return os.Remove(path)
    }
  - |
    func load(path string) error {
    	f, err := os.Open(path)
    	if err != nil {
    		return err
    	}
    	show(f)
    	f.Close()
    	return os.Remove(path)
    }
  - |
    func load(path string) error {
    	f, err := os.Open(path)
    	if err != nil {
    		return err
    	}
    	f.Close()
    	return nil
    }
  - |
    func load(path string) error {
    	f, err := os.Open(path)
    	if err != nil {
    		return err
    	}
    	if stale { f, err = os.Open(backup) }
    	if err != nil {
    		return err
    	}
    	err = read(f)
    	return f.Close()
    }
  - |
    func main() {
    	f, err := os.Open(path)
    	if err != nil { log.Fatal(err) }
    	show(f)
    	f.Close()
    }
  - |
    func load(path string) error {
    	f, err := os.Open(path)
    	if err != nil {
    		return err
    	}
    	if err := read(f); err != nil {
    		return err
    	}
    	return keep(f)
    }
  - |
    func load(path string) error {
    	f, err := os.Open(path)
    	if err != nil {
    		return err
    	}
    	if err := read(f); err != nil {
    		return err
    	}
    	atExit(func() { f.Close() })
    	return nil
    }
  - |
    func load(path string) error {
    	f, err := os.Open(path)
    	if err != nil {
    		return err
    	}
    	done := func() error { return f.Close() }
    	if err := read(f); err != nil {
    		return err
    	}
    	return f.Close()
    }
  - |
    func load(path string) error {
    	f, err := os.Stat(path)
    	if err != nil {
    		return err
    	}
    	if err := read(f); err != nil {
    		return err
    	}
    	return f.Close()
    }
  - |
    import "os"

    func load(path string) error {
    	f, err := other.Open(path)
    	if err != nil {
    		return err
    	}
    	if err := read(f); err != nil {
    		return err
    	}
    	return f.Close()
    }
  - |
    func load(path string) error {
    	f, err := os.Open(path)
    	if err != nil {
    		return err
    	}
    	show(f)
    	f.Close()
    	return nil
    }
  - |
    func load(paths []string) error {
    	for _, path := range paths {
    		f, _ := os.Open(path)
    		if err := read(f); err != nil {
    			return err
    		}
    		f.Close()
    	}
    	return nil
    }
  - |
    import (
    	"flag"
    	"os"
    )

    func load(path string) error {
    	f, err := os.Open(path)
    	if err != nil {
    		return err
    	}
    	if err := read(f); err != nil {
    		return err
    	}
    	return f.Close()
    }
  - |
    func save(path string, data []byte) error {
    	f, err := os.Create(path)
    	if err != nil {
    		return err
    	}
    	if _, err := f.Write(data); err != nil {
    		return err
    	}
    	return f.Close()
    }
resolved:
  invalid:
    - |
      import (
      	std "os"
      )

      func load(path string) error {
      	f, err := std.Open(path)
      	if err != nil {
      		return err
      	}
      	if err := read(f); err != nil {
      		return err
      	}
      	return f.Close()
      }
  valid:
    - |
      import "example.com/os"

      func load(path string) error {
      	f, err := os.Open(path)
      	if err != nil {
      		return err
      	}
      	if err := read(f); err != nil {
      		return err
      	}
      	return f.Close()
      }
    - |
      import os "example.com/other"

      func load(path string) error {
      	f, err := os.Open(path)
      	if err != nil {
      		return err
      	}
      	if err := read(f); err != nil {
      		return err
      	}
      	return f.Close()
      }
    - |
      func load(path string) error {
      	os := newStub()
      	f, err := os.Open(path)
      	if err != nil {
      		return err
      	}
      	if err := read(f); err != nil {
      		return err
      	}
      	return f.Close()
      }
    - |
      func (os stub) load(path string) error {
      	f, err := os.Open(path)
      	if err != nil {
      		return err
      	}
      	if err := read(f); err != nil {
      		return err
      	}
      	return f.Close()
      }
