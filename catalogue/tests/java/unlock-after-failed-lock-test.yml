id: unlock-after-failed-lock
invalid:
  - |
    class Sample {
        void update() throws InterruptedException {
            try {
                lock.lockInterruptibly();
                work();
            } finally {
                lock.unlock();
            }
        }
    }
  - |
    class Sample {
        void update() throws InterruptedException {
            try {
                if (!lock.tryLock(1, SECONDS)) return;
                work();
            } finally {
                lock.unlock();
            }
        }
    }
valid:
  - |
    class Sample {
        void update() throws InterruptedException {
            lock.lockInterruptibly();
            try {
                prepare();
                work();
            } finally {
                lock.unlock();
            }
        }
    }
  - |
    class Sample {
        void update() throws InterruptedException {
            try {
                lock.lock();
                work();
            } finally {
                lock.unlock();
            }
        }
    }
  - |
    class Sample {
        void update() throws InterruptedException {
            try {
                held = lock.tryLock();
                work();
            } finally {
                if (held) lock.unlock();
            }
        }
    }
  - |
    class Sample {
        void update() throws InterruptedException {
            try {
                inner.lockInterruptibly();
                work();
            } finally {
                lock.unlock();
            }
        }
    }
  - |
    class Sample {
        void update() throws InterruptedException {
            try {
                if (!lock.tryLock()) lock.lock();
                work();
            } finally {
                lock.unlock();
            }
        }
    }
  - |
    class Sample {
        void update() throws InterruptedException {
            try {
                lock.getHoldCount();
                work();
            } finally {
                lock.unlock();
            }
        }
    }
