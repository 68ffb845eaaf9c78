id: encoded-url-as-file
invalid:
  - |
    class Sample {
        File find() throws Exception {
            return new File(Sample.class.getResource("/app.conf").getFile());
        }
    }
  - |
    class Sample {
        File find() throws Exception {
            URL root = loader.getResource("");
            return new File(root.getPath() + "app.conf");
        }
    }
  - |
    class Sample {
        File find() throws Exception {
            String jar = Sample.class.getProtectionDomain().getCodeSource().getLocation().getPath();
            return new File(jar).getParentFile();
        }
    }
valid:
  - |
    class Sample {
        File find() throws Exception {
            return new File(Sample.class.getResource("/app.conf").toURI());
        }
    }
  - |
    class Sample {
        File find() throws Exception {
            return new File(home.getPath());
        }
    }
  - |
    class Sample {
        File find() throws Exception {
            log.info(Sample.class.getResource("/app.conf").getPath());
            return home;
        }
    }
  - |
    class Sample {
        File find() throws Exception {
            String path = Sample.class.getResource("/app.conf").getPath();
            return new File(path).exists() ? new File(path) : new File(URLDecoder.decode(path, UTF_8));
        }
    }
  - |
    class Sample {
        File find() throws Exception {
            return new File(Sample.class.getResource("/app.conf").getHost());
        }
    }
