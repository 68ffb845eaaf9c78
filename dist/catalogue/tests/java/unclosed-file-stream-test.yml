id: unclosed-file-stream
invalid:
  - |
    class Sample {
        long count(Path path) throws IOException {
            return Files.lines(path).count();
        }
    }
  - |
    class Sample {
        long count(Path path) throws IOException {
            return java.nio.file.Files.walk(path).filter(Files::isRegularFile).limit(9).toList().size();
        }
    }
  - |
    class Sample {
        long count(Path path) throws IOException {
            for (Path each : Files.newDirectoryStream(path)) total++;
        }
    }
valid:
  - |
    class Sample {
        long count(Path path) throws IOException {
            try (Stream<String> rows = Files.lines(path)) { return rows.count(); }
        }
    }
  - |
    class Sample {
        long count(Path path) throws IOException {
            try (var rows = Files.lines(path).skip(1)) { return rows.count(); }
        }
    }
  - |
    class Sample {
        long count(Path path) throws IOException {
            return Files.readAllLines(path).stream().count();
        }
    }
  - |
    class Sample {
        long count(Path path) throws IOException {
            return text.lines().count();
        }
    }
  - |
    class Sample {
        long count(Path path) throws IOException {
            return roots.flatMap(root -> Files.list(root)).count();
        }
    }
  - |
    class Sample {
        Stream<Path> all(Path path) {
            return Files.walk(path).sorted();
        }
    }
  - |
    class Sample {
        long count(Path path) throws IOException {
            return Files.walk(path).count();
        }
    }
resolved:
  valid:
    - |
      import com.example.Files;

      class Sample {
          long count(Path path) throws IOException {
              return Files.list(path).count();
          }
      }
