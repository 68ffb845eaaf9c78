id: byte-taken-for-character
invalid:
  - |
    fn without_tabs(text: &str) -> String {
        let mut out = String::new();
        for b in text.bytes() {
            if b == b'\t' {
                continue;
            }
            out.push(b as char);
        }
        out
    }
  - |
    fn without_tabs(text: &str) -> String {
        let mut out = String::new();
        let bytes = text.as_bytes();
        for i in 0..bytes.len() {
            let next = bytes[i] as char;
            match next {
                '\t' => {}
                _ => out.push(next),
            }
        }
        out
    }
  - |
    fn without_tabs(text: &str) -> String {
        let mut out = String::new();
        let bytes = text.as_bytes();
        while bytes[i] != b'\t' {
            out.push(bytes[i] as char);
            i += 1;
        }
        out
    }
  - |
    fn without_tabs(text: &str) -> String {
        let mut out = String::new();
        if text.contains('\t') {
            for b in text.bytes() {
                if keep {
                    out.push(b as char);
                }
            }
        }
        out
    }
valid:
  - |
    fn without_tabs(text: &str) -> String {
        let mut out = String::new();
        for c in text.chars() {
            if c != '\t' {
                out.push(c);
            }
        }
        out
    }
  - |
    fn without_tabs(text: &str) -> String {
        let mut out = String::new();
        for b in text.bytes() {
            if b.is_ascii_digit() {
                out.push(b as char);
            }
        }
        out
    }
  - |
    fn without_tabs(text: &str) -> String {
        let mut out = String::new();
        for b in text.bytes() {
            match b {
                b'a'..=b'z' => out.push(b as char),
                _ => {}
            }
        }
        out
    }
  - |
    fn without_tabs(text: &str) -> String {
        let mut out = String::new();
        assert!(text.is_ascii());
        for b in text.bytes() {
            out.push(b as char);
        }
        out
    }
  - |
    fn without_tabs(text: &str) -> String {
        let mut out = String::new();
        for b in letters() {
            out.push(b as char);
        }
        out
    }
  - |
    fn without_tabs(text: &str) -> String {
        let mut out = String::new();
        for b in text.bytes() {
            out.push(TABLE[usize::from(b)] as char);
        }
        out
    }
  - |
    fn without_tabs(text: &str) -> String {
        let mut out = String::new();
        for b in text.bytes() {
            out.count(b as char);
        }
        out
    }
  - |
    fn without_tabs(text: &str) -> String {
        let mut out = String::new();
        for b in text.bytes() {
            let next = b as char;
            out.count(next);
        }
        out
    }
  - |
    fn without_tabs(text: &str) -> String {
        let mut out = String::new();
        for b in text.bytes() {
            let next = b as char;
            out.push(mask);
        }
        out
    }
  - |
    fn without_tabs(text: &str) -> String {
        let mut out = String::new();
        for b in text.bytes() {
            let next = decode(b);
            out.push(next);
        }
        out
    }
  - |
    #[cfg(test)]
    mod tests {
        fn without_tabs(text: &str) -> String {
            let mut out = String::new();
            for b in text.bytes() {
                if b == b'\t' {
                    continue;
                }
                out.push(b as char);
            }
            out
        }
    }
