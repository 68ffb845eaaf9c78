id: thread-sleep-in-async
invalid:
  - |
    async fn poll(&self) {
        std::thread::sleep(PAUSE);
    }
  - |
    fn start() {
        spawn(async move { thread::sleep(PAUSE) });
    }
valid:
  - |
    async fn poll(&self) {
        tokio::time::sleep(PAUSE).await;
    }
  - |
    fn poll(&self) {
        std::thread::sleep(PAUSE);
    }
  - |
    async fn poll(&self) {
        spawn_blocking(|| thread::sleep(PAUSE)).await;
    }
  - |
    async fn poll(&self) {
        fn wait() { thread::sleep(PAUSE); }
    }
  - |
    async fn poll(&self) {
        let timer = tokio::time::sleep(PAUSE);
    }
  - |
    use tokio::time::sleep;

    async fn poll(&self) {
        let timer = sleep(PAUSE);
    }
  - |
    use std::thread::sleep as nap;

    async fn poll(&self) {
        let timer = sleep(PAUSE);
    }
  - |
    async fn poll(&self) {
        thread::yield_now();
    }
  - |
    #[tokio::test]
    async fn expires() {
        spawn(async { std::thread::sleep(PAUSE) });
    }
  - |
    #[tokio::main]
    async fn main() {
        while !send().await {
            std::thread::sleep(PAUSE);
        }
    }
  - |
    fn start() {
        block_on(async { thread::sleep(PAUSE) });
    }
resolved:
  invalid:
    - |
      use std::thread::{sleep, spawn};

      async fn poll(&self) {
          sleep(PAUSE);
      }
    - |
      use std::thread::sleep as nap;

      async fn poll(&self) {
          nap(PAUSE);
      }
    - |
      use std::thread as threads;

      async fn poll(&self) {
          threads::sleep(PAUSE);
      }
