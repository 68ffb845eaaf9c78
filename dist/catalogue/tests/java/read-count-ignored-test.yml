id: read-count-ignored
invalid:
  - |
    class Sample {
      byte[] body(DataInputStream in, int length) throws IOException {
        byte[] data = new byte[length];
        in.read(data);
        return data;
      }
    }
valid:
  - |
    class Sample {
      byte[] body(DataInputStream in, int length) throws IOException {
        byte[] data = new byte[length];
        in.readFully(data);
        return data;
      }
    }
  - |
    class Sample {
      byte[] body(DataInputStream in, int length) throws IOException {
        byte[] data = new byte[length];
        count = in.read(data);
        return data;
      }
    }
  - |
    class Sample {
      byte[] body(DataInputStream in, int length) throws IOException {
        byte[] data = new byte[in.available()];
        in.read(data);
        return data;
      }
    }
  - |
    class Sample {
      byte[] body(DataInputStream in, int length) throws IOException {
        byte[] data = scratch();
        in.read(data);
        return data;
      }
    }
  - |
    class Sample {
      byte[] load(File file, InputStream in) throws IOException {
        byte[] data = new byte[(int) file.length()];
        in.read(data);
        return data;
      }
    }
