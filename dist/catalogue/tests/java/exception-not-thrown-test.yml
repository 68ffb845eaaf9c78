id: exception-not-thrown
invalid:
  - |
    class Sample {
      void check(int size) {
        if (size < 0) {
          new IllegalArgumentException("negative size");
        }
      }
    }
valid:
  - |
    class Sample {
      void check(int size) {
        if (size < 0) {
          throw new IllegalArgumentException("negative size");
        }
      }
    }
  - |
    class Sample {
      void check(int size) {
        if (size < 0) {
          new Warning("negative size");
        }
      }
    }
