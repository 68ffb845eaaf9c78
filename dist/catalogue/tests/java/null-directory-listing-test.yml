id: null-directory-listing
invalid:
  - |
    class Sample {
      void clean(File folder) {
        for (File file : folder.listFiles()) {
          file.delete();
        }
      }
    }
valid:
  - |
    class Sample {
      void clean(File folder) {
        File[] files = folder.listFiles();
        if (files == null) return;
        for (File file : files) {
          file.delete();
        }
      }
    }
  - |
    class Sample {
      void clean(File folder) {
        for (File file : temporaryFiles()) {
          file.delete();
        }
      }
    }
