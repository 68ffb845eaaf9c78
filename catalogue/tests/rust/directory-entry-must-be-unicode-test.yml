id: directory-entry-must-be-unicode
invalid:
  - |
    fn name(entry: &DirEntry) -> String {
        entry.file_name().to_str().unwrap().to_owned()
    }
  - |
    fn name(entry: &DirEntry) -> String {
        entry.file_name().into_string().unwrap()
    }
valid:
  - |
    fn name(entry: &DirEntry) -> String {
        entry.file_name().to_string_lossy().into_owned()
    }
  - |
    fn name(entry: &DirEntry) -> String {
        Path::new("a").to_str().unwrap().to_owned()
    }
  - |
    #[test]
    fn name(entry: &DirEntry) -> String {
        entry.file_name().to_str().unwrap().to_owned()
    }
  - |
    fn main() {
        let name = entry.file_name().into_string().unwrap();
        println!("cargo:rerun-if-changed=assets");
    }
