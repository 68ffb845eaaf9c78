id: log-placeholder-unfilled
invalid:
  - |
    class Sample {
      void report(String name, int size) {
        log.warn("Queue {} holds {} messages", name);
      }
    }
  - |
    class Sample {
      void report(String name, int size) {
        log.warn("Queue {} is full");
      }
    }
valid:
  - |
    class Sample {
      void report(String name, int size) {
        log.warn("Queue {} holds {} messages", name, size);
      }
    }
  - |
    class Sample {
      void report(String name, int size) {
        log.warn("Queue {} holds {} messages", args);
      }
    }
  - |
    class Sample {
      void report(String name, int size) {
        template.render("Queue {} holds {} messages", name);
      }
    }
