id: error-matched-by-text
invalid:
  - |
    import "strings"

    func missing(err error) bool {
    	return strings.Contains(err.Error(), "not found")
    }
  - |
    func missing(err error) bool {
    	return strings.HasPrefix(strings.ToLower(err.Error()), "no such")
    }
  - |
    func missing(err error) bool {
    	return err.Error() == "not found"
    }
  - |
    func missing(err error) bool {
    	return "EOF" != result.Err.Error()
    }
  - |
    func handle(err error) {
    	switch err.Error() {
    	case "EOF":
    	}
    }
valid:
  - |
    func missing(err error) bool {
    	return errors.Is(err, fs.ErrNotExist)
    }
  - |
    func missing(err error) bool {
    	return strings.Contains(name, "not found")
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
    	return other.Contains(err.Error(), "not found")
    }
resolved:
  invalid:
    - |
      import (
      	std "strings"
      )

      func missing(err error) bool {
      	return std.Contains(err.Error(), "not found")
      }
  valid:
    - |
      import "example.com/strings"

      func missing(err error) bool {
      	return strings.Contains(err.Error(), "not found")
      }
    - |
      import strings "example.com/other"

      func missing(err error) bool {
      	return strings.Contains(err.Error(), "not found")
      }
    - |
      func missing(err error) bool {
      	strings := newStub()
      	return strings.Contains(err.Error(), "not found")
      }
    - |
      func (strings stub) missing(err error) bool {
      	return strings.Contains(err.Error(), "not found")
      }
