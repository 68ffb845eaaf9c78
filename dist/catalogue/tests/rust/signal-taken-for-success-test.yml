id: signal-taken-for-success
invalid:
  - |
    fn run(mut command: Command) -> Result<()> {
        let status = command.status()?;
        exit(status.code().unwrap_or(0))
    }
  - |
    fn run(mut command: Command) -> Result<()> {
        exit(command.status()?.code().unwrap_or_default())
    }
  - |
    fn run(mut command: Command) -> Result<()> {
        let status = command.status()?;
        if let Some(code) = status.code() {
            exit(code);
        }
        Ok(())
    }
valid:
  - |
    fn run(mut command: Command) -> Result<()> {
        let status = command.status()?;
        exit(status.code().unwrap_or(1))
    }
  - |
    fn run(mut command: Command) -> Result<()> {
        exit(reply.code().unwrap_or(0))
    }
  - |
    fn run(mut command: Command) -> Result<()> {
        let status = command.status()?;
        if let Some(code) = status.code() {
            exit(code);
        } else {
            exit(1);
        }
    }
  - |
    fn run(mut command: Command) -> Result<()> {
        let status = command.status()?;
        if let Some(code) = status.code() {
            exit(code);
        }
        bail!("killed")
    }
  - |
    fn run(mut command: Command) -> Result<()> {
        let status = command.status()?;
        if let Some(code) = status.code() {
            record(code);
        }
        Ok(())
    }
  - |
    fn run(mut command: Command) -> Result<()> {
        let status = command.status()?;
        ensure!(status.success());
        if !status.success() {
            bail!("failed");
        }
        exit(status.code().unwrap_or(0))
    }
  - |
    fn run(mut command: Command) -> Result<()> {
        let status = command.status()?;
        // The user ends it with Ctrl-C.
        exit(status.code().unwrap_or(0))
    }
  - |
    #[cfg(test)]
    mod tests {
        fn run(mut command: Command) -> Result<()> {
            let status = command.status()?;
            exit(status.code().unwrap_or(0))
        }
    }
