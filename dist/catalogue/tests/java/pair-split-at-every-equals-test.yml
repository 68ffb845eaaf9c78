id: pair-split-at-every-equals
invalid:
  - |
    class Sample {
        void add(String line) {
            String[] pair = line.split("=");
            options.put(pair[0], pair[1]);
        }
    }
  - |
    class Sample {
        void run() {
            options = lines.stream().map(line -> line.split("=")).collect(toMap(pair -> pair[0], pair -> pair[1]));
        }
    }
valid:
  - |
    class Sample {
        void add(String line) {
            String[] pair = line.split("=", 2);
            options.put(pair[0], pair[1]);
        }
    }
  - |
    class Sample {
        void add(String line) {
            String[] pair = line.split("=");
            counts.put(pair[0], Long.parseLong(pair[1]));
        }
    }
  - |
    class Sample {
        void add(String line) {
            String[] pair = line.split("=");
            names.add(pair[0]);
        }
    }
  - |
    class Sample {
        void add(String line) {
            String[] pair = line.split("=");
            if (pair[0].trim().equals("charset")) charset = pair[1];
        }
    }
