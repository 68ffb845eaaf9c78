id: text-cut-at-byte
invalid:
  - |
    fn shorten(text: &str) -> String {
        if text.len() > 40 {
            format!("{}...", &text[..40])
        } else {
            text.to_owned()
        }
    }
  - |
    fn shorten(text: &mut String, max: usize) {
        if text.len() > max {
            text.truncate(max);
            text.push('…');
        }
    }
  - |
    fn report(body: &str) {
        warn!("bad reply: {}", &body[..body.len().min(200)]);
    }
  - |
    fn cap(message: String) -> String {
        if message.len() > 200 {
            message[..200].to_string()
        } else {
            message
        }
    }
valid:
  - |
    fn shorten(text: &str) -> String {
        if text.len() > 40 {
            format!("{}...", text.chars().take(40).collect::<String>())
        } else {
            text.to_owned()
        }
    }
  - |
    fn shorten(hash: &str) -> String {
        if hash.len() > 40 {
            format!("{}...", &hash[..40])
        } else {
            hash.to_owned()
        }
    }
  - |
    fn shorten(text: &str) -> String {
        if text.len() > 40 {
            assert!(text.is_ascii());
            format!("{}...", &text[..40])
        } else {
            text.to_owned()
        }
    }
  - |
    #[cfg(test)]
    mod tests {
        fn shorten(text: &str) -> String {
            if text.len() > 40 {
                format!("{}...", &text[..40])
            } else {
                text.to_owned()
            }
        }
    }
  - |
    fn report(body: &[u8]) {
        warn!("bad reply: {:?}", &body[..body.len().min(200)]);
    }
  - |
    fn cap(message: String) -> String {
        if message.starts_with(BANNER) {
            message[..200].to_string()
        } else {
            message
        }
    }
