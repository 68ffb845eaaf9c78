id: lone-quote-stripped
invalid:
  - |
    fn unquote(value: &str) -> &str {
        if value.starts_with('"') && value.ends_with('"') {
            &value[1..value.len() - 1]
        } else {
            value
        }
    }
  - |
    fn unquote(value: &str) -> &str {
        if value.starts_with('\'') && value.ends_with('\'') {
            &value[1..value.len() - 1]
        } else {
            value
        }
    }
valid:
  - |
    fn unquote(value: &str) -> &str {
        value.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(value)
    }
  - |
    fn unquote(value: &str) -> &str {
        if value.len() >= 2 && value.starts_with('"') && value.ends_with('"') {
            &value[1..value.len() - 1]
        } else {
            value
        }
    }
  - |
    fn unquote(value: &str) -> &str {
        if value.starts_with('[') && value.ends_with(']') {
            &value[1..value.len() - 1]
        } else {
            value
        }
    }
  - |
    fn unquote(value: &str) -> &str {
        if value.starts_with('"') && value.ends_with('"') { "quoted" } else { value }
    }
  - |
    #[cfg(test)]
    mod tests {
        fn unquote(value: &str) -> &str {
            if value.starts_with('"') && value.ends_with('"') {
                &value[1..value.len() - 1]
            } else {
                value
            }
        }
    }
