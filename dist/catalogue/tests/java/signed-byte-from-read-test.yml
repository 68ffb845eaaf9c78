id: signed-byte-from-read
invalid:
  - |
    class Sample extends InputStream {
        public int read() {
            return at < data.length ? data[at++] : -1;
        }
    }
  - |
    class Sample extends InputStream {
        public int read() {
            return source.readByte();
        }
    }
  - |
    class Sample {
        InputStream open() {
            return new InputStream() {
                public int read() {
                    return buffer.hasRemaining() ? buffer.get() : -1;
                }
            };
        }
    }
valid:
  - |
    class Sample extends InputStream {
        public int read() {
            return at < data.length ? data[at++] & 0xFF : -1;
        }
    }
  - |
    class Sample extends Reader {
        public int read() {
            return chars[at++];
        }
    }
  - |
    class Sample extends InputStream {
        byte peek() {
            return data[at];
        }
    }
  - |
    class Sample extends InputStream {
        public int read() {
            return source.read();
        }
    }
