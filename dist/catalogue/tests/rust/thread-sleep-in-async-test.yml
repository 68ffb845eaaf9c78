id: thread-sleep-in-async
invalid:
  - |
    async fn poll() {
        std::thread::sleep(PAUSE);
    }
  - |
    fn start() {
        spawn(async move { thread::sleep(PAUSE) });
    }
valid:
  - |
    async fn poll() {
        tokio::time::sleep(PAUSE).await;
    }
  - |
    fn poll() {
        std::thread::sleep(PAUSE);
    }
  - |
    async fn poll() {
        spawn_blocking(|| thread::sleep(PAUSE)).await;
    }
  - |
    async fn poll() {
        fn wait() { thread::sleep(PAUSE); }
    }
  - |
    async fn poll() {
        let timer = tokio::time::sleep(PAUSE);
    }
  - |
    use tokio::time::sleep;

    async fn poll() {
        let timer = sleep(PAUSE);
    }
  - |
    use std::thread::sleep as nap;

    async fn poll() {
        let timer = sleep(PAUSE);
    }
  - |
    async fn poll() {
        thread::yield_now();
    }
  - |
    #[tokio::test]
    async fn expires() {
        std::thread::sleep(PAUSE);
    }
  - |
    #[tokio::main(flavor = "current_thread")]
    async fn retry() {
        while !send().await {
            std::thread::sleep(PAUSE);
        }
    }
resolved:
  invalid:
    - |
      use std::thread::{sleep, spawn};

      async fn poll() {
          sleep(PAUSE);
      }
    - |
      use std::thread::sleep as nap;

      async fn poll() {
          nap(PAUSE);
      }
    - |
      use std::thread as threads;

      async fn poll() {
          threads::sleep(PAUSE);
      }
