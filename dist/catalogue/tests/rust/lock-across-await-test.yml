id: lock-across-await
invalid:
  - |
    async fn save(&self) {
        let mut state = self.state.lock().unwrap();
        state.saves += 1;
        flush().await;
    }
  - |
    async fn save(&self) {
        let state = self.state.read().expect("poisoned");
        if state.dirty { flush(&state).await; }
    }
  - |
    async fn save(&self) {
        let mut state = self.state.lock().unwrap();
        drop(other);
        flush().await
    }
  - |
    async fn save(&self) -> Result<(), Error> {
        let state = self.state.lock().map_err(|_| Error::Poisoned)?;
        flush().await
    }
valid:
  - |
    async fn save(&self) {
        {
            let mut state = self.state.lock().unwrap();
            state.saves += 1;
        }
        flush().await;
    }
  - |
    async fn save(&self) {
        let mut state = self.state.lock().unwrap();
        drop(state);
        flush().await;
    }
  - |
    async fn save(&self) {
        let mut state = self.state.lock().unwrap();
        if state.dirty { drop(state); flush().await; }
    }
  - |
    async fn save(&self) {
        let mut state = self.state.lock().unwrap();
        spawn(async { flush().await });
    }
  - |
    async fn save(&self) {
        flush().await;
        let mut state = self.state.lock().unwrap();
    }
  - |
    async fn save(&self) {
        let state = self.state.lock().await;
        flush().await;
    }
  - |
    async fn save(&self) {
        let saves = self.state.lock().unwrap().saves;
        flush().await;
    }
  - |
    async fn save(&self) {
        let count = file.read(&mut buffer).unwrap();
        flush().await;
    }
  - |
    #[tokio::test]
    async fn saves() {
        let _alone = SERIAL.lock().unwrap();
        flush().await;
    }
