id: pipe-read-after-wait
invalid:
  - |
    fn run(mut child: Child, log: &mut String) -> Result<()> {
        let status = child.wait()?;
        child.stdout.unwrap().read_to_string(log)?;
        Ok(())
    }
  - |
    fn run(mut child: Child, log: &mut String) -> Result<()> {
        loop {
            if child.try_wait()?.is_some() {
                return keep(child.wait_with_output()?);
            }
            pause();
        }
    }
  - |
    fn run(mut child: Child, log: &mut String) -> Result<()> {
        match child.wait_timeout(LIMIT)? {
            Some(_) => keep(child.stderr.take()),
            None => give_up(),
        }
    }
valid:
  - |
    fn run(mut child: Child, log: &mut String) -> Result<()> {
        child.stdout.unwrap().read_to_string(log)?;
        let status = child.wait()?;
        Ok(())
    }
  - |
    fn run(mut child: Child, log: &mut String) -> Result<()> {
        let status = other.wait()?;
        child.stdout.unwrap().read_to_string(log)?;
        Ok(())
    }
  - |
    fn run(mut child: Child, log: &mut String) -> Result<()> {
        let status = child.wait()?;
        keep(child.id())
    }
  - |
    fn run(mut child: Child, log: &mut String) -> Result<()> {
        let id = waiting(child.id());
        child.stdout.unwrap().read_to_string(log)?;
        Ok(())
    }
  - |
    fn run(mut child: Child, log: &mut String) -> Result<()> {
        let output = output.wait()?;
        keep(output.stdout)
    }
  - |
    fn run(mut child: Child, log: &mut String) -> Result<()> {
        if late() {
            child.wait()?;
            return Ok(());
        }
        child.stdout.unwrap().read_to_string(log)?;
        Ok(())
    }
  - |
    fn run(mut child: Child, log: &mut String) -> Result<()> {
        if ready() {
            start();
        } else {
            return keep(child.wait());
        }
        child.stdout.unwrap().read_to_string(log)?;
        Ok(())
    }
  - |
    fn run(mut child: Child, log: &mut String) -> Result<()> {
        if ready() {
            start();
        } else if child.try_wait()?.is_some() {
            return Ok(());
        }
        child.stdout.unwrap().read_to_string(log)?;
        Ok(())
    }
  - |
    fn run(mut child: Child, log: &mut String) -> Result<()> {
        match mode() {
            Mode::Quiet => return keep(child.wait()),
            Mode::Loud => start(),
        }
        child.stdout.unwrap().read_to_string(log)?;
        Ok(())
    }
  - |
    fn run(mut child: Child, log: &mut String) -> Result<()> {
        match mode() {
            Mode::Quiet => keep(child.wait()),
            Mode::Loud => keep(child.wait_with_output()),
        }
    }
  - |
    fn run(mut child: Child, log: &mut String) -> Result<()> {
        child.kill()?;
        let _ = child.wait();
        child.stdout.unwrap().read_to_string(log)?;
        Ok(())
    }
  - |
    fn run(mut child: Child, log: &mut String) -> Result<()> {
        let mut child = Command::new("cc").arg("--version").stdout(Stdio::piped()).spawn()?;
        let status = child.wait()?;
        child.stdout.unwrap().read_to_string(log)?;
        Ok(())
    }
  - |
    fn end(mut child: Child) {
        child.wait().unwrap();
    }
    fn run(mut child: Child, log: &mut String) -> Result<()> {
        child.stdout.unwrap().read_to_string(log)?;
        Ok(())
    }
  - |
    #[cfg(test)]
    mod tests {
        fn run(mut child: Child, log: &mut String) -> Result<()> {
            let status = child.wait()?;
            child.stdout.unwrap().read_to_string(log)?;
            Ok(())
        }
    }
  - |
    fn offer(menu: &mut Menu) {
        menu.add("end", |child| child.wait());
        menu.add("read", |child| child.stdout.take());
    }
