id: parameter-not-passed-on
invalid:
  - |
    class Sample {
        public Sample(int port, boolean secure) {
            this(port, false, null);
        }
    }
  - |
    class Sample {
        public User find(String name, String realm) {
            return find(name, null, 0);
        }
    }
valid:
  - |
    class Sample {
        public Sample(int port, boolean secure) {
            this(port, secure, null);
        }
    }
  - |
    class Sample {
        @Deprecated
        public Sample(int port, boolean secure) {
            this(port, false, null);
        }
    }
  - |
    class Sample {
        public Sample(int port, boolean secure) {
            this(port, false, null);
            this.secure = secure;
        }
    }
  - |
    class Sample {
        public User find(String name, String realm) {
            return find(name);
        }
    }
  - |
    class Sample {
        private Sample(int port, Void marker) {
            this(port, false, null);
        }
    }
