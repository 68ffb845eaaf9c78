id: host-split-at-colon
invalid:
  - |
    class Sample {
        void connect(String address) {
            String[] parts = address.split(":");
            open(parts[0], Integer.parseInt(parts[1]));
        }
    }
  - |
    class Sample {
        void connect(String target) {
            String[] hostAndPort = target.split(":");
            open(hostAndPort[0], Integer.parseInt(hostAndPort[1]));
        }
    }
valid:
  - |
    class Sample {
        void connect(String address) {
            int colon = address.lastIndexOf(':');
            open(address.substring(0, colon), Integer.parseInt(address.substring(colon + 1)));
        }
    }
  - |
    class Sample {
        void connect(String address) {
            String[] parts = address.startsWith("[") ? splitBracketed(address) : address.split(":");
            open(parts[0], Integer.parseInt(parts[1]));
        }
    }
  - |
    class Sample {
        void run() {
            wake(macAddress.split(":"));
        }
    }
  - |
    class Sample {
        void connect(String address) {
            show(address.split(","));
        }
    }
