id: placeholder-of-wrong-kind
invalid:
  - |
    class Sample {
      String describe(String name) {
        return String.format("No topic {}", name);
      }
    }
valid:
  - |
    class Sample {
      String describe(String name) {
        return String.format("No topic %s", name);
      }
    }
  - |
    class Sample {
      String describe(String name) {
        return MessageFormat.format("No topic {0}", name);
      }
    }
  - |
    class Sample {
      String describe(String name) {
        return String.format("No topic {} in %s", name);
      }
    }
