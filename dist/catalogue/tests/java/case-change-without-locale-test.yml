id: case-change-without-locale
invalid:
  - |
    class Sample {
        boolean isFile() {
            String scheme = System.getProperty("scheme");
            return scheme.toLowerCase().equals("file");
        }
    }
  - |
    class Sample {
        boolean isFile() {
            String scheme = System.getProperty("scheme");
            return "FILE".equals(scheme.trim().toUpperCase());
        }
    }
  - |
    class Sample {
        enum Scheme { FILE, HTTP }

        boolean isFile() {
            String scheme = System.getProperty("scheme");
            return Scheme.valueOf(scheme.toUpperCase()) == Scheme.FILE;
        }
    }
  - |
    class Sample {
        boolean isFile() {
            String scheme = System.getProperty("scheme");
            switch (scheme.toLowerCase()) { case "file": return true; }
            return false;
        }
    }
  - |
    class Sample {
        boolean isFile() {
            String scheme = System.getProperty("scheme");
            return scheme.toLowerCase().endsWith(".gif");
        }
    }
  - |
    class Sample {
        boolean isArchive(File upload) {
            return upload.getName().toLowerCase().endsWith(".zip");
        }
    }
  - |
    class Sample {
        boolean quits() {
            String answer = console.readLine();
            return answer.toUpperCase().equals("QUIT");
        }
    }
valid:
  - |
    class Sample {
        boolean isFile() {
            String scheme = System.getProperty("scheme");
            return scheme.toLowerCase(Locale.ROOT).equals("file");
        }
    }
  - |
    class Sample {
        boolean isFile() {
            String scheme = System.getProperty("scheme");
            return scheme.equalsIgnoreCase("file");
        }
    }
  - |
    class Sample {
        boolean isFile() {
            String scheme = System.getProperty("scheme");
            return scheme.toLowerCase().equals("http");
        }
    }
  - |
    class Sample {
        boolean isFile() {
            String scheme = System.getProperty("scheme");
            return scheme.trim().equals("file");
        }
    }
  - |
    class Sample {
        boolean isFile() {
            String scheme = System.getProperty("scheme");
            return show(scheme.toUpperCase());
        }
    }
  - |
    class Sample {
        boolean isFile() {
            String scheme = System.getProperty("scheme");
            return title.toLowerCase().contains(query.toLowerCase());
        }
    }
  - |
    class Sample {
        void trade() {
            String side = System.getProperty("side");
            switch (side.toUpperCase()) {
                case "BUY": buy();
            }
        }
    }
  - |
    class Sample {
        boolean isFile() {
            String scheme = System.getProperty("scheme");
            return System.getProperty("os.name").toLowerCase().equals("linux");
        }
    }
  - |
    class Sample {
        boolean isFile() {
            String scheme = System.getProperty("scheme");
            return scheme.toLowerCase().contains("windows");
        }
    }
  - |
    class Sample {
        enum Scheme { FTP, HTTP }

        Scheme schemeOf() {
            String name = System.getProperty("name");
            return Scheme.valueOf(name.toUpperCase());
        }
    }
  - |
    class Sample {
        boolean isDone(Order order) {
            return order.getStatus().toUpperCase().equals("FILLED");
        }
    }
  - |
    class Sample {
        enum Mode { SERVER, INVALID }

        Mode modeOf() {
            String name = System.getProperty("name");
            return Mode.valueOf(name.toUpperCase());
        }
    }
  - |
    class Sample {
        boolean isFile(String scheme) {
            return scheme.toLowerCase().equals("file");
        }
    }
fixes:
  - before: |
      class Sample {
          boolean isFile() {
              String scheme = System.getProperty("scheme");
              return scheme.trim().toLowerCase().equals("file");
          }
      }
    after: |
      class Sample {
          boolean isFile() {
              String scheme = System.getProperty("scheme");
              return scheme.trim().toLowerCase(Locale.ROOT).equals("file");
          }
      }
