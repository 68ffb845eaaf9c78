id: endless-lines
invalid:
  - |
    fn read(file: File) {
        for line in BufReader::new(file).lines().flatten() {}
    }
  - |
    fn read(file: File) {
        let reader = io::BufReader::new(file);
        reader.lines().filter_map(Result::ok).count();
    }
  - |
    fn read(file: File) {
        io::stdin().lock().lines().flat_map(|line| line.ok()).count();
    }
valid:
  - |
    fn read(file: File) {
        for line in BufReader::new(file).lines().map_while(Result::ok) {}
    }
  - |
    fn read(file: File) {
        for line in BufReader::new(file).lines() { show(line?); }
    }
  - |
    fn read(file: File) {
        output.stdout.lines().flatten().count();
    }
  - |
    fn read(file: File) {
        text.lines().filter_map(|line| line.parse().ok()).count();
    }
  - |
    fn read(file: File) {
        entries.filter_map(Result::ok).count();
    }
