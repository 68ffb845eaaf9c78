id: placeholder-in-plain-string
invalid:
  - |
    fn load(path: &str) -> Result<String> {
        read(path).context("cannot read {path}")
    }
  - |
    fn load(path: &str) -> Result<String> {
        Err("cannot read {path}".into())
    }
valid:
  - |
    fn load(path: &str) -> Result<String> {
        read(path).with_context(|| format!("cannot read {path}"))
    }
  - |
    fn load(path: &str) -> Result<String> {
        read(path).context("cannot read the file")
    }
  - |
    fn load(path: &str) -> Result<String> {
        read(path).replace("cannot read {path}")
    }
  - |
    #[cfg(test)]
    mod tests {
        fn load(path: &str) -> Result<String> {
            read(path).context("cannot read {path}")
        }
    }
