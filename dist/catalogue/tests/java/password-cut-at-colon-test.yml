id: password-cut-at-colon
invalid:
  - |
    class Sample {
        Login parse(URI address, String header) {
            return new Login(address.getUserInfo().split(":"));
        }
    }
  - |
    class Sample {
        Login parse(URI address, String header) {
            String decoded = fromBase64(header.substring("Basic ".length()));
            return new Login(decoded.split(":"));
        }
    }
valid:
  - |
    class Sample {
        Login parse(URI address, String header) {
            return new Login(address.getUserInfo().split(":", 2));
        }
    }
  - |
    class Sample {
        Login parse(URI address, String header) {
            return new Login(header.split(":"));
        }
    }
