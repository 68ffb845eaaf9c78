id: environment-must-be-unicode
invalid:
  - |
    fn count() -> usize {
        std::env::vars().count()
    }
valid:
  - |
    fn count() -> usize {
        std::env::vars_os().count()
    }
  - |
    #[test]
    fn count() -> usize {
        std::env::vars().count()
    }
  - |
    fn main() {
        let count = std::env::vars().count();
        println!("cargo:rerun-if-changed=assets");
    }
