id: empty-xdg-variable
invalid:
  - |
    fn folder() -> PathBuf {
        env::var_os("XDG_CONFIG_HOME").map(PathBuf::from).unwrap_or_else(default)
    }
  - |
    fn folder() -> PathBuf {
        if let Ok(base) = std::env::var("XDG_DATA_HOME") {
            return Path::new(&base).join("app");
        }
        default()
    }
  - |
    fn places() -> Vec<PathBuf> {
        let mut places = Vec::new();
        if let Ok(base) = env::var("XDG_CONFIG_HOME") {
            places.push(Path::new(&base).join("app"));
        } else {
            places.push(home.join(".config/app"));
        }
        places.push(PathBuf::from("/etc/app"));
        places
    }
valid:
  - |
    fn folder() -> PathBuf {
        env::var_os("XDG_CONFIG_HOME").map(PathBuf::from).filter(|path| path.is_absolute()).unwrap_or_else(default)
    }
  - |
    fn folder() -> PathBuf {
        env::var_os("APP_HOME").map(PathBuf::from).unwrap_or_else(default)
    }
  - |
    fn folder() -> PathBuf {
        if env::var_os("XDG_CONFIG_HOME").is_some() {
            return base().join("app");
        }
        default()
    }
  - |
    fn folder() -> PathBuf {
        checked(env::var_os("XDG_CONFIG_HOME")).join("app")
    }
  - |
    fn report() {
        let value = env::var_os("XDG_CONFIG_HOME");
        show(value);
    }
  - |
    #[cfg(test)]
    mod tests {
        fn folder() -> PathBuf {
            env::var_os("XDG_CONFIG_HOME").map(PathBuf::from).unwrap_or_else(default)
        }
    }
  - |
    fn folder(settings: &Settings) -> PathBuf {
        settings.var("XDG_CONFIG_HOME").map(PathBuf::from).unwrap_or_else(default)
    }
  - |
    fn places() -> Vec<PathBuf> {
        let mut places = Vec::new();
        if let Ok(base) = env::var("XDG_CONFIG_HOME") {
            places.push(Path::new(&base).join("app"));
        }
        places.push(home.join(".config/app"));
        places
    }
