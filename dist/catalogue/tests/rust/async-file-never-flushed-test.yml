id: async-file-never-flushed
invalid:
  - |
    async fn save(path: &Path, bytes: &[u8]) -> io::Result<()> {
        let mut file = tokio::fs::File::create(path).await?;
        file.write_all(bytes).await?;
        Ok(())
    }
  - |
    async fn save(path: &Path, bytes: &[u8]) -> io::Result<()> {
        let mut file = tokio::fs::File::create(path).await?;
        file.write_all(bytes).await?;
        drop(file);
        unpack(path)
    }
valid:
  - |
    async fn save(path: &Path, bytes: &[u8]) -> io::Result<()> {
        let mut file = tokio::fs::File::create(path).await?;
        file.write_all(bytes).await?;
        file.flush().await
    }
  - |
    async fn save(path: &Path, bytes: &[u8]) -> io::Result<()> {
        let mut file = tokio::fs::File::create(path).await?;
        file.write_all(bytes).await?;
        finish(file).await
    }
  - |
    async fn save(path: &Path, bytes: &[u8]) -> io::Result<()> {
        let mut file = std::fs::File::create(path)?;
        file.write_all(bytes)?;
        Ok(())
    }
  - |
    #[cfg(test)]
    mod tests {
        async fn save(path: &Path, bytes: &[u8]) -> io::Result<()> {
            let mut file = tokio::fs::File::create(path).await?;
            file.write_all(bytes).await?;
            Ok(())
        }
    }
  - |
    async fn save(path: &Path, bytes: &[u8]) -> io::Result<()> {
        let file = tokio::fs::File::create(path).await?;
        Ok(())
    }
