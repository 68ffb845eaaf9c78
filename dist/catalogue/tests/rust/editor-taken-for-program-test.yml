id: editor-taken-for-program
invalid:
  - |
    fn edit(path: &Path) -> Result<ExitStatus> {
        let editor = env::var("EDITOR")?;
        Ok(Command::new(editor).arg(path).status()?)
    }
  - |
    fn edit(path: &Path) -> Result<ExitStatus> {
        let pager = env::var_os("PAGER").unwrap_or("less".into());
        show(which::which(&pager)?, path)
    }
valid:
  - |
    fn edit(path: &Path) -> Result<ExitStatus> {
        let editor = env::var("EDITOR")?;
        let words = shell_words::split(&editor)?;
        Ok(Command::new(&words[0]).args(&words[1..]).arg(path).status()?)
    }
  - |
    fn edit(path: &Path) -> Result<ExitStatus> {
        let editor = env::var("EDITOR")?;
        let editor = editor.split(' ').next().unwrap();
        Ok(Command::new(editor).arg(path).status()?)
    }
  - |
    fn edit(path: &Path) -> Result<ExitStatus> {
        let editor = env::var("EDITOR")?;
        launch(editor)
    }
  - |
    fn edit(path: &Path) -> Result<ExitStatus> {
        let editor = env::var("EDITOR")?;
        Ok(Command::new(shell).env("OPEN_WITH", editor).status()?)
    }
  - |
    fn edit(path: &Path) -> Result<ExitStatus> {
        let cargo = env::var("CARGO")?;
        Ok(Command::new(cargo).arg(path).status()?)
    }
