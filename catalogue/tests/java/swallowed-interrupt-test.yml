id: swallowed-interrupt
invalid:
  - |
    class Sample {
        void pause() {
            try {
                queue.take();
            } catch (InterruptedException e) {
            }
        }
    }
  - |
    class Sample {
        void pause() {
            try {
                queue.take();
            } catch (InterruptedException e) {
                e.printStackTrace();
            }
        }
    }
  - |
    class Sample {
        void pause() {
            try {
                queue.take();
            } catch (IOException | InterruptedException e) {
                LOGGER.warn("failed", e);
            }
        }
    }
  - |
    class Sample {
        private Reply deliver() {
            while (true) {
                try {
                    return send();
                } catch (IOException failure) {
                    try {
                        Thread.sleep(100);
                    } catch (InterruptedException e) {
                    }
                }
            }
        }
    }
valid:
  - |
    class Sample {
        void pause() {
            try {
                queue.take();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
  - |
    class Sample {
        void pause() {
            try {
                queue.take();
            } catch (InterruptedException e) {
                log.warn("stopped", e);
                throw new IllegalStateException(e);
            }
        }
    }
  - |
    class Sample {
        void pause() {
            try {
                queue.take();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
    }
  - |
    class Sample {
        void pause() {
            try {
                queue.take();
            } catch (InterruptedException ignored) {
            }
        }
    }
  - |
    class Sample {
        void pause() {
            while (!done) {
                try {
                    queue.take();
                } catch (InterruptedException e) {
                }
            }
        }
    }
  - |
    class Sample {
        void pause() {
            try {
                queue.take();
            } catch (IOException e) {
            }
        }
    }
  - |
    class Sample {
        public void run() {
            try {
                queue.take();
            } catch (InterruptedException e) {
            }
        }
    }
  - |
    class Sample {
        public void run() {
            try {
                queue.take();
            } catch (InterruptedException e) {
            }
            work();
        }
    }
  - |
    class Sample {
        void pause() {
            try {
                queue.take();
            } catch (InterruptedException e) {
                // The caller polls again.
            }
        }
    }
  - |
    class Sample {
        void pause() {
            try {
                send();
                close();
            } catch (InterruptedException e) {
            }
        }
    }
  - |
    class Sample {
        void disconnect() {
            try {
                queue.take();
            } catch (InterruptedException e) {
            }
        }
    }
  - |
    class Sample {
        void pause() {
            try {
                queue.put(item);
            } catch (InterruptedException e) {
            }
        }
    }
  - |
    class Sample {
        void pause() {
            while (!done) {
                synchronized (this) {
                    try {
                        wait(100);
                    } catch (InterruptedException e) {
                    }
                }
            }
        }
    }
  - |
    class Sample {
        private void pause() {
            try {
                Thread.sleep(100);
            } catch (InterruptedException e) {
            }
        }
    }
  - |
    class Sample {
        void gather() {
            try {
                replies.await(3, SECONDS);
            } catch (InterruptedException e) {
            }
        }
    }
