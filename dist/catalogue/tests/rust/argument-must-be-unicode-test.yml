id: argument-must-be-unicode
invalid:
  - |
    fn main() {
        for arg in env::args().skip(1) {
            show(Path::new(&arg));
        }
    }
  - |
    fn main() {
        let args: Vec<_> = std::env::args().collect();
        show(File::open(&args[1]));
    }
  - |
    use std::env::args;
    fn main() {
        run(Options::parse_from(args()));
    }
valid:
  - |
    fn main() {
        for arg in env::args_os().skip(1) {
            show(Path::new(&arg));
        }
    }
  - |
    fn main() {
        for arg in env::args().skip(1) {
            greet(&arg);
        }
    }
  - |
    fn main() {
        let arg = env::args().next().unwrap();
        show(Path::new(&arg));
    }
  - |
    fn main() {
        run(Options::parse_from(args()));
    }
  - |
    use std::env::args;
    fn main() {
        run(Options::parse_from(defaults()));
    }
  - |
    fn main() {
        greet(env::args());
    }
  - |
    fn main() {
        for arg in names() {
            let program = env::args().next();
            show(Path::new(&arg));
        }
    }
  - |
    #[cfg(test)]
    mod tests {
        fn main() {
            for arg in env::args().skip(1) {
                show(Path::new(&arg));
            }
        }
    }
