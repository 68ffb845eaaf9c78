id: folder-tested-by-prefix
invalid:
  - |
    class Sample {
        boolean isInside(File file, File folder) throws IOException {
            return file.getCanonicalPath().startsWith(folder.getCanonicalPath());
        }
    }
  - |
    class Sample {
        boolean isInside(File file, File folder) throws IOException {
            String root = folder.getCanonicalPath();
            return file.getCanonicalPath().startsWith(root);
        }
    }
valid:
  - |
    class Sample {
        boolean isInside(File file, File folder) throws IOException {
            return file.getCanonicalFile().toPath().startsWith(folder.getCanonicalFile().toPath());
        }
    }
  - |
    class Sample {
        boolean isInside(File file, File folder) throws IOException {
            return file.getCanonicalPath().startsWith(folder.getCanonicalPath() + File.separator);
        }
    }
  - |
    class Sample {
        boolean isInside(File file, File folder) throws IOException {
            String root = folder.getCanonicalPath();
            root += File.separator;
            return file.getCanonicalPath().startsWith(root);
        }
    }
  - |
    class Sample {
        boolean isInside(File file, File folder) throws IOException {
            return file.getCanonicalPath().equals(folder.getCanonicalPath());
        }
    }
  - |
    class Sample {
        boolean isInside(File file, File folder) throws IOException {
            return file.getCanonicalFile().toPath().startsWith(folder.getCanonicalPath());
        }
    }
  - |
    class Sample {
        boolean isNamedAfter(File file, File folder) {
            return file.getName().startsWith(folder.getName());
        }
    }
  - |
    class Sample {
        boolean isInside(Entry entry, Entry folder) {
            return entry.getCanonicalPath(true).startsWith(folder.getCanonicalPath(true));
        }
    }
