id: buffer-never-flushed
invalid:
  - |
    fn save(file: File, text: &[u8]) -> io::Result<()> {
        let mut out = BufWriter::new(file);
        out.write_all(text)?;
        Ok(())
    }
  - |
    fn save(file: File, text: &[u8]) -> io::Result<()> {
        let mut out = BufWriter::new(file);
        writeln!(out, "done")?;
        Ok(())
    }
valid:
  - |
    fn save(file: File, text: &[u8]) -> io::Result<()> {
        let mut out = BufWriter::new(file);
        out.write_all(text)?;
        out.flush()
    }
  - |
    fn save(file: File, text: &[u8]) -> io::Result<()> {
        let mut out = BufWriter::new(file);
        out.write_all(text)?;
        finish(out)
    }
  - |
    fn save(file: File, text: &[u8]) {
        let mut out = BufWriter::new(file);
        out.write_all(text).ok();
    }
  - |
    fn save(file: File, text: &[u8]) -> io::Result<()> {
        let mut out = Cursor::new(file);
        out.write_all(text)?;
        Ok(())
    }
  - |
    async fn save(mut body: Body, file: File) -> io::Result<()> {
        let mut out = BufWriter::new(file);
        tokio::io::copy(&mut body, &mut out).await?;
        Ok(())
    }
  - |
    #[cfg(test)]
    mod tests {
        fn save(file: File, text: &[u8]) -> io::Result<()> {
            let mut out = BufWriter::new(file);
            out.write_all(text)?;
            Ok(())
        }
    }
  - |
    fn feed(stdin: ChildStdin, text: &[u8]) -> io::Result<()> {
        let mut out = BufWriter::new(stdin);
        out.write_all(text)?;
        Ok(())
    }
