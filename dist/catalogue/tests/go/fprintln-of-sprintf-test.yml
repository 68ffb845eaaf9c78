id: fprintln-of-sprintf
invalid:
  - |
    import "fmt"

    func show(w io.Writer, s string, all []any) {
    	fmt.Fprintln(w, fmt.Sprintf("got %s", s))
    }
  - |
    func show(w io.Writer, s string, all []any) {
    	fmt.Fprintln(w, fmt.Sprintf("100%%"))
    }
  - |
    func show(w io.Writer, s string, all []any) {
    	fmt.Fprintln(w, fmt.Sprintf(s, all...))
    }
valid:
  - |
    func show(w io.Writer, s string, all []any) {
    	fmt.Fprintf(w, "got %s\n", s)
    }
  - |
    func show(w io.Writer, s string, all []any) {
    	fmt.Fprintln(w, fmt.Sprintf("got %s", s), s)
    }
  - |
    func show(w io.Writer, s string, all []any) {
    	fmt.Fprintln(w, fmt.Sprintf("100%%"), s)
    }
  - |
    func show(w io.Writer, s string, all []any) {
    	fmt.Fprintln(w, s, fmt.Sprintf("got %s", s))
    }
  - |
    func show(w io.Writer, s string, all []any) {
    	fmt.Fprintln(w, red(fmt.Sprintf("got %s", s)))
    }
  - |
    func show(w io.Writer, s string, all []any) {
    	fmt.Fprintln(w, color.Sprintf("got %s", s))
    }
  - |
    func show(w io.Writer, s string, all []any) {
    	fmt.Fprintln(w, fmt.Errorf("got %s", s))
    }
  - |
    func show(w io.Writer, s string, all []any) {
    	fmt.Fprintln(w, fmt.Errorf("failed"))
    }
  - |
    func show(w io.Writer, s string, all []any) {
    	fmt.Fprint(w, fmt.Sprintf("got %s", s))
    }
  - |
    func show(w io.Writer, s string, all []any) {
    	fmt.Fprint(w, fmt.Sprintf("100%%"))
    }
  - |
    func show(w io.Writer, s string, all []any) {
    	fmt.Fprintln(w, fmt.Sprintf(formatAndValue()))
    }
  - |
    func show(w io.Writer, s string, all []any) {
    	// fmt.Fprintln(w, fmt.Sprintf("got %s", s))
    }
  - |
    import "fmt"

    func show(w io.Writer, s string, all []any) {
    	other.Fprintln(w, other.Sprintf("got %s", s))
    }
fixes:
  - before: |
      package sample

      import (
      	out "fmt"
      	"io"
      )

      func show(w io.Writer, s string, all []any) {
      	out.Fprintln(w, out.Sprintf("got %s and %d", s, 1))
      }
    after: |
      package sample

      import (
      	out "fmt"
      	"io"
      )

      func show(w io.Writer, s string, all []any) {
      	out.Fprintf(w, "got %s and %d\n", s, 1)
      }
  - before: |
      package sample

      import (
      	out "fmt"
      	"io"
      )

      func show(w io.Writer, s string, all []any) {
      	out.Fprintln(w, out.Sprintf("100%%"))
      }
    after: |
      package sample

      import (
      	out "fmt"
      	"io"
      )

      func show(w io.Writer, s string, all []any) {
      	out.Fprintf(w, "100%%\n")
      }
  - before: |
      package sample

      import (
      	out "fmt"
      	"io"
      )

      func show(w io.Writer, s string, all []any) {
      	out.Fprintln(w, out.Sprintf(s, all...))
      }
    after: |
      package sample

      import (
      	out "fmt"
      	"io"
      )

      func show(w io.Writer, s string, all []any) {
      	out.Fprintf(w, s+"\n", all...)
      }
  - before: |
      package sample

      import (
      	out "fmt"
      	"io"
      )

      func show(w io.Writer, s string, all []any) {
      	out.Fprintln(w, out.Sprintf(`got\%s`, s))
      }
    after: |
      package sample

      import (
      	out "fmt"
      	"io"
      )

      func show(w io.Writer, s string, all []any) {
      	out.Fprintf(w, `got\%s`+"\n", s)
      }
resolved:
  invalid:
    - |
      import (
      	std "fmt"
      )

      func show(w io.Writer, s string, all []any) {
      	std.Fprintln(w, std.Sprintf("got %s", s))
      }
  valid:
    - |
      import "example.com/fmt"

      func show(w io.Writer, s string, all []any) {
      	fmt.Fprintln(w, fmt.Sprintf("got %s", s))
      }
    - |
      import fmt "example.com/other"

      func show(w io.Writer, s string, all []any) {
      	fmt.Fprintln(w, fmt.Sprintf("got %s", s))
      }
    - |
      func show(w io.Writer, s string, all []any) {
      	fmt := newStub()
      	fmt.Fprintln(w, fmt.Sprintf("got %s", s))
      }
    - |
      func (fmt stub) show(w io.Writer, s string, all []any) {
      	fmt.Fprintln(w, fmt.Sprintf("got %s", s))
      }
