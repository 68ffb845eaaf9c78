id: cause-dropped
invalid:
  - |
    class Sample {
      void load() {
        try {
          read();
        } catch (IOException e) {
          throw new IllegalStateException("Cannot load: " + e.getMessage());
        }
      }
    }
valid:
  - |
    class Sample {
      void load() {
        try {
          read();
        } catch (IOException e) {
          throw new IllegalStateException("Cannot load: " + e.getMessage(), e);
        }
      }
    }
  - |
    class Sample {
      void load() {
        try {
          read();
        } catch (IOException e) {
          log.warn("Cannot load", e);
          throw new IllegalStateException("Cannot load: " + e.getMessage());
        }
      }
    }
  - |
    class Sample {
      void load() {
        try {
          read();
        } catch (NumberFormatException e) {
          throw new IllegalStateException("Cannot load: " + e.getMessage());
        }
      }
    }
  - |
    class Sample {
      void load() {
        try {
          write(new StringWriter());
        } catch (IOException e) {
          throw new IllegalStateException("Cannot load: " + e.getMessage());
        }
      }
    }
