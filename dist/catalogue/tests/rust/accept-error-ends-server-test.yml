id: accept-error-ends-server
invalid:
  - |
    async fn serve(listener: TcpListener) -> Result<()> {
        loop {
            let (socket, _) = listener.accept().await?;
            tokio::spawn(answer(socket));
        }
    }
  - |
    async fn serve(listener: TcpListener) -> Result<()> {
        while let Ok((socket, _)) = listener.accept().await {
            tokio::spawn(answer(socket));
        }
        Ok(())
    }
  - |
    async fn serve(listener: TcpListener) -> Result<()> {
        loop {
            tokio::select! {
                Ok((socket, _)) = listener.accept() => {
                    tokio::spawn(answer(socket));
                }
                _ = &mut stop => return Ok(()),
            }
        }
    }
  - |
    async fn serve(listener: TcpListener) -> Result<()> {
        loop {
            tokio::select! {
                next = listener.accept() => {
                    let (socket, _) = next?;
                    tokio::spawn(answer(socket));
                }
                _ = &mut stop => return Ok(()),
            }
        }
    }
valid:
  - |
    async fn serve(listener: TcpListener) -> Result<()> {
        loop {
            let Ok((socket, _)) = listener.accept().await else {
                sleep(PAUSE).await;
                continue;
            };
            tokio::spawn(answer(socket));
        }
    }
  - |
    async fn serve(listener: TcpListener) -> Result<()> {
        loop {
            let (socket, _) = listener.accept().await?;
            answer(socket).await;
        }
    }
  - |
    async fn serve(listener: TcpListener) -> Result<()> {
        let (socket, _) = listener.accept().await?;
        tokio::spawn(answer(socket));
        Ok(())
    }
  - |
    async fn serve(listener: TcpListener) -> Result<()> {
        loop {
            let socket = queue.take().await?;
            tokio::spawn(answer(socket));
        }
    }
  - |
    async fn serve(listener: TcpListener) -> Result<()> {
        loop {
            if let Ok((socket, _)) = listener.accept().await {
                tokio::spawn(answer(socket));
            }
        }
    }
  - |
    async fn serve(listener: TcpListener) -> Result<()> {
        while let Ok(socket) = queue.recv().await {
            tokio::spawn(answer(socket));
        }
        Ok(())
    }
  - |
    async fn serve(listener: TcpListener) -> Result<()> {
        loop {
            tokio::select! {
                Ok((socket, _)) = listener.accept() => {
                    tokio::spawn(answer(socket));
                }
                _ = timer.tick() => sweep(),
            }
        }
    }
  - |
    async fn serve(listener: TcpListener) -> Result<()> {
        loop {
            tokio::select! {
                Some(socket) = queue.recv() => {
                    tokio::spawn(answer(socket));
                }
            }
        }
    }
  - |
    async fn serve(listener: TcpListener) -> Result<()> {
        loop {
            let task = tokio::spawn(async move {
                let (socket, _) = listener.accept().await?;
                answer(socket).await
            });
            task.await?;
        }
    }
  - |
    async fn serve(listener: TcpListener) -> Result<()> {
        loop {
            let task = thread::spawn(move || answer(listener.accept()?));
            task.join();
        }
    }
  - |
    #[cfg(test)]
    mod tests {
        async fn serve(listener: TcpListener) -> Result<()> {
            loop {
                let (socket, _) = listener.accept().await?;
                tokio::spawn(answer(socket));
            }
        }
    }
