id: double-check-without-volatile
invalid:
  - |
    class Sample {
      private Pool pool;

      Pool pool() {
        if (pool == null) {
          synchronized (this) {
            if (pool == null) {
              pool = new Pool();
            }
          }
        }
        return pool;
      }
    }
valid:
  - |
    class Sample {
      private volatile Pool pool;

      Pool pool() {
        if (pool == null) {
          synchronized (this) {
            if (pool == null) {
              pool = new Pool();
            }
          }
        }
        return pool;
      }
    }
  - |
    class Sample {
      private Pool pool;

      Pool pool() {
        if (pool == null) {
          if (open) {
            if (pool == null) {
              pool = new Pool();
            }
          }
        }
        return pool;
      }
    }
