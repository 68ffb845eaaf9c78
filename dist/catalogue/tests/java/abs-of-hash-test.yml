id: abs-of-hash
invalid:
  - |
    class Sample {
      int bucket(String key) {
        return Math.abs(key.hashCode()) % size;
      }
    }
valid:
  - |
    class Sample {
      int bucket(String key) {
        return Math.floorMod(key.hashCode(), size);
      }
    }
  - |
    class Sample {
      int bucket(String key) {
        return Math.abs(key.hashCode() % size);
      }
    }
  - |
    class Sample {
      int bucket(String key) {
        return spread(key.hashCode()) % size;
      }
    }
  - |
    class Sample {
      String label(String key) {
        return "job-" + Math.abs(key.hashCode());
      }
    }
  - |
    class Sample {
      int bucket(int step) {
        return Math.abs(step) % size;
      }
    }
  - |
    class Sample {
      String name() {
        return Integer.toString(Math.abs(random.nextInt()) % 1000);
      }
    }
