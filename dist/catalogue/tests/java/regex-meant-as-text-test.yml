id: regex-meant-as-text
invalid:
  - |
    class Sample {
      String[] parts(String version) {
        return version.split(".");
      }
    }
  - |
    class Sample {
      String[] parts(String version) {
        return version.split(File.separator);
      }
    }
  - |
    class Sample {
      String[] parts(String version) {
        return version.replaceAll(".", "/");
      }
    }
valid:
  - |
    class Sample {
      String[] parts(String version) {
        return version.split("\\.");
      }
    }
  - |
    class Sample {
      String[] parts(String version) {
        return version.replaceAll(".", "*");
      }
    }
  - |
    class Sample {
      String[] parts(String version) {
        return List.of(".");
      }
    }
  - |
    class Sample {
      String[] parts(String version) {
        return StringUtils.split(".", version);
      }
    }
  - |
    class Sample {
      String clean(String text) {
        return ODD.matcher(text).replaceAll(".");
      }
    }
