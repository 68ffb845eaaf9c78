id: partial-write
invalid:
  - |
    pub fn save(bytes: &[u8]) -> io::Result<()> {
        let mut file = File::create("out")?;
        file.write(bytes)?;
        Ok(())
    }
  - |
    pub fn save(bytes: &[u8]) -> io::Result<()> {
        let mut file = File::create("out")?;
        let rest = &bytes[1..];
        file.write(rest)?;
        Ok(())
    }
  - |
    pub fn save(bytes: &[u8]) -> io::Result<()> {
        let mut file = File::create("out")?;
        if bytes.is_empty() { file.write(b"none").unwrap(); }
        Ok(())
    }
  - |
    pub fn save(bytes: &[u8]) -> io::Result<()> {
        let mut file = File::create("out")?;
        io::stdout().write(bytes).expect("no output");
        Ok(())
    }
  - |
    async fn send(socket: &mut TcpStream) {
        socket.write(b"ping").await?;
    }
  - |
    fn send(mut out: impl Write) {
        out.write(b"ping")?;
    }
valid:
  - |
    pub fn save(bytes: &[u8]) -> io::Result<()> {
        let mut file = File::create("out")?;
        file.write_all(bytes)?;
        Ok(())
    }
  - |
    pub fn save(bytes: &[u8]) -> io::Result<()> {
        let mut file = File::create("out")?;
        let count = file.write(bytes)?;
        Ok(())
    }
  - |
    pub fn save(bytes: &[u8]) -> io::Result<()> {
        let mut file = File::create("out")?;
        total += file.write(bytes)?;
        Ok(())
    }
  - |
    pub fn save(bytes: &[u8]) -> io::Result<()> {
        let mut file = File::create("out")?;
        file.set_len(0)?;
        Ok(())
    }
  - |
    pub fn save(bytes: &[u8]) -> io::Result<()> {
        let mut file = File::create("out")?;
        journal.write(bytes)?;
        Ok(())
    }
  - |
    pub fn save(bytes: &[u8]) -> io::Result<()> {
        let mut file = File::create("out")?;
        let mut file = Journal::new(file);
        file.write(bytes)?;
        Ok(())
    }
  - |
    pub fn save(bytes: &[u8]) -> io::Result<()> {
        let mut file = File::create("out")?;
        let mut options = OpenOptions::new();
        options.write(true);
        Ok(())
    }
  - |
    fn send(out: &mut File) -> io::Result<usize> {
        out.write(b"ping")
    }
fixes:
  - before: |
      use std::fs::File;
      use std::io::{self, Write};

      pub fn save(bytes: &[u8]) -> io::Result<()> {
          let mut file = File::create("out")?;
          file.write(bytes)?;
          Ok(())
      }
    after: |
      use std::fs::File;
      use std::io::{self, Write};

      pub fn save(bytes: &[u8]) -> io::Result<()> {
          let mut file = File::create("out")?;
          file.write_all(bytes)?;
          Ok(())
      }
  - before: |
      use std::fs::File;
      use std::io::{self, Write};

      pub fn save(bytes: &[u8]) -> io::Result<()> {
          let mut file = File::create("out")?;
          file.write(&bytes[1..]).unwrap();
          Ok(())
      }
    after: |
      use std::fs::File;
      use std::io::{self, Write};

      pub fn save(bytes: &[u8]) -> io::Result<()> {
          let mut file = File::create("out")?;
          file.write_all(&bytes[1..]).unwrap();
          Ok(())
      }
