id: character-split-between-chunks
invalid:
  - |
    async fn read(mut stream: Body, text: &mut String) {
        while let Some(chunk) = stream.next().await {
            text.push_str(&String::from_utf8_lossy(&chunk));
        }
    }
  - |
    async fn read(mut stream: Body, text: &mut String) {
        while let Ok(count @ 1..) = stream.read(&mut block).await {
            let piece = String::from_utf8_lossy(&block[..count]);
            text.push_str(&piece);
        }
    }
  - |
    impl Events {
        fn feed(&mut self, chunk: Bytes) {
            self.text.push_str(&String::from_utf8_lossy(&chunk));
        }
    }
valid:
  - |
    async fn read(mut stream: Body, text: &mut String) {
        let mut bytes = Vec::new();
        while let Some(chunk) = stream.next().await {
            bytes.extend(chunk);
        }
        text.push_str(&String::from_utf8_lossy(&bytes));
    }
  - |
    async fn read(mut stream: Body, text: &mut String) {
        while let Some(chunk) = stream.next().await {
            trace(String::from_utf8_lossy(&chunk));
        }
    }
  - |
    async fn read(mut stream: Body, text: &mut String) {
        while let Some(chunk) = stream.next().await {
            text.push_str(&hex::encode(&chunk));
        }
    }
  - |
    #[cfg(test)]
    mod tests {
        async fn read(mut stream: Body, text: &mut String) {
            while let Some(chunk) = stream.next().await {
                text.push_str(&String::from_utf8_lossy(&chunk));
            }
        }
    }
