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
  - |
    fn send(out: &mut File, kind: u8) -> io::Result<()> {
        match kind {
            0 => out.write(b"zero")?, // want "write_all"
            _ => out.write(b"more")?, // want "write_all"
        };
        match out.write(b"text") { Ok(_) => {} Err(e) => return Err(e) } // want "write_all"
        if let Err(e) = out.write(b"text") { return Err(e); } // want "write_all"
        if out.write(b"text").is_err() { stop(); } // want "write_all"
        out.write(b"text").map_err(wrap)?; // want "write_all"
        let _ = out.write(b"text"); // want "write_all"
        Ok(())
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
  - |
    fn send(out: &mut File, kind: u8) -> io::Result<usize> {
        match out.write(b"text") { Ok(0) => stop(), Ok(_) => {} Err(e) => return Err(e) };
        match out.write(b"text")? { 0 => stop(), _ => {} };
        if let Ok(count) = out.write(b"text") { note(count); }
        match kind { 0 => out.write(b"zero"), _ => Ok(0) }
    }
  - |
    #[cfg(test)]
    mod tests {
        fn save(mut file: File) {
            file.write(b"a").unwrap();
        }
    }
  - |
    pub fn save(size: u32) -> io::Result<()> {
        let mut file = File::create("out")?;
        file.write(&size.to_be_bytes())?;
        Ok(())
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
