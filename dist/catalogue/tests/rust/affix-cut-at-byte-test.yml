id: affix-cut-at-byte
invalid:
  - |
    fn seconds(text: &str) -> Option<u64> {
        let (number, unit) = text.split_at(text.len() - 1);
        Some(number.parse::<u64>().ok()? * factor(unit)?)
    }
  - |
    fn is_remote(address: &str) -> bool {
        address.len() > 4 && &address[..4] == "ssh:"
    }
  - |
    fn is_remote(address: &str) -> bool {
        address.len() > 4 && address[..4].eq_ignore_ascii_case("ssh:")
    }
valid:
  - |
    fn seconds(text: &str) -> Option<u64> {
        let (number, unit) = text.split_at_checked(text.len().checked_sub(1)?)?;
        Some(number.parse::<u64>().ok()? * factor(unit)?)
    }
  - |
    fn seconds(text: &str) -> Option<u64> {
        if !text.ends_with(['s', 'm']) {
            return None;
        }
        let (number, unit) = text.split_at(text.len() - 1);
        Some(number.parse::<u64>().ok()? * factor(unit)?)
    }
  - |
    fn last(items: &[u8]) -> &[u8] {
        items.split_at(items.len() - 1).1
    }
  - |
    fn is_remote(address: &str) -> bool {
        address.get(..4) == Some("ssh:")
    }
  - |
    fn is_image(head: &[u8]) -> bool {
        &head[..3] == b"GIF"
    }
  - |
    #[cfg(test)]
    mod tests {
        fn seconds(text: &str) -> Option<u64> {
            let (number, unit) = text.split_at(text.len() - 1);
            Some(number.parse::<u64>().ok()? * factor(unit)?)
        }
    }
