id: stream-left-open
invalid:
  - |
    class Sample {
      void load(File file) throws IOException {
        properties.load(new FileInputStream(file));
      }
    }
valid:
  - |
    class Sample {
      void load(File file) throws IOException {
        try (InputStream in = new FileInputStream(file)) {
          properties.load(in);
        }
      }
    }
  - |
    class Sample {
      void load(File file) throws IOException {
        properties.load(new StringReader(text));
      }
    }
  - |
    class Sample {
      public static void main(String[] args) throws IOException {
        properties.load(new FileInputStream(args[0]));
      }
    }
