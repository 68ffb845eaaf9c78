id: error-matched-by-text
invalid:
  - |
    import "strings"

    func missing(err error) bool {
    	return strings.Contains(err.Error(), "no such file or directory")
    }
  - |
    func missing(err error) bool {
    	return strings.HasPrefix(strings.ToLower(err.Error()), "no such file")
    }
  - |
    func missing(err error) bool {
    	return err.Error() == "no such file or directory"
    }
  - |
    func missing(err error) bool {
    	return "context canceled" != result.Err.Error()
    }
  - |
    func handle(err error) {
    	switch err.Error() {
    	case "file exists":
    	}
    }
  - |
    import "strings"

    func over(err error) bool {
    	if errors.Is(err, io.EOF) {
    		return true
    	}
    	return strings.Contains(err.Error(), "broken pipe")
    }
valid:
  - |
    func missing(err error) bool {
    	return errors.Is(err, fs.ErrNotExist)
    }
  - |
    func missing(err error) bool {
    	return strings.Contains(name, "no such file or directory")
    }
  - |
    func missing(err error) bool {
    	return strings.Contains(output, err.Error())
    }
  - |
    func missing(err error) bool {
    	return err.Error() != ""
    }
  - |
    func missing(err error) bool {
    	return err.Error() == last.Error()
    }
  - |
    func missing(err error) bool {
    	return report("failed: " + err.Error())
    }
  - |
    import "strings"

    func missing(err error) bool {
    	return other.Contains(err.Error(), "no such file or directory")
    }
  - |
    func missing(err error) bool {
    	return strings.Contains(err.Error(), "no such branch")
    }
  - |
    func missing(err error) bool {
    	return errors.Is(err, fs.ErrNotExist) || strings.Contains(err.Error(), "no such file")
    }
  - |
    func ended(err error) bool {
    	return err.Error() == "EOF"
    }
  - |
    import "strings"

    func missing(err error) bool {
    	return strings.Contains(err.Error(), "no such file or directory") || strings.Contains(err.Error(), "cannot find the file")
    }
  - |
    //go:build linux

    package files

    func missing(err error) bool {
    	return strings.Contains(err.Error(), "no such file or directory")
    }
  - |
    import "strings"

    func refused(err error) bool {
    	if errors.Is(err, syscall.ECONNREFUSED) {
    		return true
    	}
    	return strings.Contains(err.Error(), "connection refused")
    }
resolved:
  invalid:
    - |
      import (
      	std "strings"
      )

      func missing(err error) bool {
      	return std.Contains(err.Error(), "no such file or directory")
      }
  valid:
    - |
      import "example.com/strings"

      func missing(err error) bool {
      	return strings.Contains(err.Error(), "no such file or directory")
      }
    - |
      import strings "example.com/other"

      func missing(err error) bool {
      	return strings.Contains(err.Error(), "no such file or directory")
      }
    - |
      func missing(err error) bool {
      	strings := newStub()
      	return strings.Contains(err.Error(), "no such file or directory")
      }
    - |
      func (strings stub) missing(err error) bool {
      	return strings.Contains(err.Error(), "no such file or directory")
      }
