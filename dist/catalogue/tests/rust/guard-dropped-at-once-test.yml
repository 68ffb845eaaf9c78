id: guard-dropped-at-once
invalid:
  - |
    async fn run(&self) {
        let _ = self.limit.acquire().await?;
        download().await;
    }
  - |
    async fn run(&self) {
        let _ = self.state.lock().await;
        update();
    }
  - |
    async fn run(&self) {
        let _ = self.state.lock().unwrap();
        update();
    }
  - |
    async fn run(&self) {
        let _ = info_span!("run").entered();
        update();
    }
valid:
  - |
    async fn run(&self) {
        let _permit = self.limit.acquire().await?;
        download().await;
    }
  - |
    async fn run(&self) {
        let _ = self.state.lock().unwrap().pop();
        update();
    }
  - |
    async fn run(&self) {
        let _ = socket.write(&bytes).await;
        update();
    }
  - |
    async fn run(&self) {
        let _ = screen.enter();
        update();
    }
  - |
    async fn run(&self) {
        let _ = self.state.lock().await;
        // The other task has finished.
        Ok(())
    }
  - |
    #[cfg(test)]
    mod tests {
        fn update() {
            let _ = state.lock().unwrap();
            work();
        }
    }
