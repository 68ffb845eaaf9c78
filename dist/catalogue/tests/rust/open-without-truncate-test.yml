id: open-without-truncate
invalid:
  - |
    fn open(path: &Path) -> io::Result<File> {
        OpenOptions::new().write(true).create(true).open(path)
    }
  - |
    fn open(path: &Path) -> io::Result<File> {
        std::fs::File::options().create(true).mode(0o600).write(true).open(path)
    }
valid:
  - |
    fn open(path: &Path) -> io::Result<File> {
        OpenOptions::new().write(true).create(true).truncate(true).open(path)
    }
  - |
    fn open(path: &Path) -> io::Result<File> {
        OpenOptions::new().truncate(false).write(true).create(true).open(path)
    }
  - |
    fn open(path: &Path) -> io::Result<File> {
        OpenOptions::new().write(true).create(true).append(true).open(path)
    }
  - |
    fn open(path: &Path) -> io::Result<File> {
        OpenOptions::new().read(true).write(true).create(true).open(path)
    }
  - |
    fn open(path: &Path) -> io::Result<File> {
        OpenOptions::new().write(true).create(false).open(path)
    }
  - |
    fn open(path: &Path) -> io::Result<File> {
        OpenOptions::new().write(true).open(path)
    }
  - |
    fn touch(path: &Path) {
        OpenOptions::new().write(true).create(true).open(path)?;
    }
  - |
    fn open(path: &Path) -> io::Result<File> {
        Database::builder().write(true).create(true).open(path)
    }
  - |
    #[allow(clippy::suspicious_open_options)]
    fn open(path: &Path) -> io::Result<File> {
        OpenOptions::new().write(true).create(true).open(path)
    }
  - |
    #[cfg(test)]
    mod tests {
        fn open(path: &Path) -> io::Result<File> {
            OpenOptions::new().write(true).create(true).open(path)
        }
    }
  - |
    fn hold(lock_path: &Path) -> io::Result<File> {
        OpenOptions::new().write(true).create(true).open(lock_path)
    }
