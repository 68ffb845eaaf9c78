id: path-decoded-as-form
invalid:
  - |
    class Sample {
        File fileOf(URL url) {
            return new File(URLDecoder.decode(url.getPath(), UTF_8));
        }
    }
  - |
    class Sample {
        File fileOf(URL url) {
            String encoded = url.getFile();
            return new File(URLDecoder.decode(encoded, UTF_8));
        }
    }
  - |
    class Sample {
        File fileOf(String jarPath) {
            return new File(URLDecoder.decode(jarPath, UTF_8));
        }
    }
valid:
  - |
    class Sample {
        File fileOf(URL url) {
            return new File(url.toURI());
        }
    }
  - |
    class Sample {
        File fileOf(URL url) {
            return new File(URLDecoder.decode(url.getPath().replace("+", "%2B"), UTF_8));
        }
    }
  - |
    class Sample {
        String queryOf(URL url) {
            return URLDecoder.decode(url.getQuery(), UTF_8);
        }
    }
  - |
    class Sample {
        File fileOf(URL url) {
            return new File(Paths.decode(url.getPath()));
        }
    }
