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
  - |
    class Sample {
        Login parse(String line) {
            String[] userPass = line.split(":");
            return new Login(userPass[0], userPass[1]);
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
  - |
    class Sample {
        Login parse(URI address) {
            return Login.decode(address.getRawUserInfo().split(":"));
        }
    }
