id: default-charset
invalid:
  - |
    class Sample {
      String read(Path path) throws IOException {
        return new String(Files.readAllBytes(path));
      }
    }
  - |
    class Sample {
      String read(Path path) throws IOException {
        return text(new InputStreamReader(loader.getResourceAsStream(name)));
      }
    }
valid:
  - |
    class Sample {
      String read(Path path) throws IOException {
        return new String(Files.readAllBytes(path), UTF_8);
      }
    }
  - |
    class Sample {
      String read(Path path) throws IOException {
        return new Blob(Files.readAllBytes(path));
      }
    }
  - |
    class Sample {
      String read(Path path) throws IOException {
        return new String(letters);
      }
    }
