id: hex-cut-at-byte
invalid:
  - |
    fn red(color: &str) -> Option<u8> {
        if color.len() != 6 {
            return None;
        }
        u8::from_str_radix(&color[0..2], 16).ok()
    }
  - |
    fn decode(text: &str) -> Result<Vec<u8>, ParseIntError> {
        (0..text.len()).step_by(2).map(|i| u8::from_str_radix(&text[i..i + 2], 16)).collect()
    }
valid:
  - |
    fn red(color: &str) -> Option<u8> {
        if color.len() != 6 || !color.is_ascii() {
            return None;
        }
        u8::from_str_radix(&color[0..2], 16).ok()
    }
  - |
    fn red(color: &str) -> Option<u8> {
        u8::from_str_radix(color.get(0..2)?, 16).ok()
    }
  - |
    fn shard(digest: &str) -> u8 {
        u8::from_str_radix(&digest[0..2], 16).unwrap()
    }
  - |
    fn red(color: &str) -> Option<u8> {
        let red = u8::from_str_radix(&color[0..2], 16).unwrap();
        u8::from_str_radix(&color[2..4], 16).ok()
    }
  - |
    #[cfg(test)]
    mod tests {
        fn red(color: &str) -> Option<u8> {
            if color.len() != 6 {
                return None;
            }
            u8::from_str_radix(&color[0..2], 16).ok()
        }
    }
