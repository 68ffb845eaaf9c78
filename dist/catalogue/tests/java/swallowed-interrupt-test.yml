id: swallowed-interrupt
invalid:
  - |
    class Sample {
        List<Row> gather() {
            try {
                done.await();
            } catch (InterruptedException e) {
            }
            return rows;
        }
    }
  - |
    class Sample {
        List<Row> gather() {
            try {
                worker.join();
            } catch (InterruptedException e) {
                e.printStackTrace();
            }
            return rows;
        }
    }
  - |
    class Sample {
        List<Row> gather() {
            try {
                done.await();
            } catch (BrokenBarrierException | InterruptedException e) {
                LOGGER.warn("failed", e);
            }
            return rows;
        }
    }
valid:
  - |
    class Sample {
        List<Row> gather() {
            try {
                done.await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            return rows;
        }
    }
  - |
    class Sample {
        List<Row> gather() {
            try {
                done.await();
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
            return rows;
        }
    }
  - |
    class Sample {
        List<Row> gather() {
            try {
                done.await();
            } catch (InterruptedException e) {
                interrupted = true;
            }
            return rows;
        }
    }
  - |
    class Sample {
        List<Row> gather() {
            try {
                done.await();
            } catch (InterruptedException ignored) {
            }
            return rows;
        }
    }
  - |
    class Sample {
        List<Row> gather() {
            try {
                done.await();
            } catch (BrokenBarrierException e) {
            }
            return rows;
        }
    }
  - |
    class Sample {
        List<Row> gather() {
            try {
                Thread.sleep(100);
            } catch (InterruptedException e) {
            }
            return rows;
        }
    }
  - |
    class Sample {
        List<Row> gather() {
            try {
                done.await(3, SECONDS);
            } catch (InterruptedException e) {
            }
            return rows;
        }
    }
  - |
    class Sample {
        List<Row> gather() {
            try {
                send();
                done.await();
            } catch (InterruptedException e) {
            }
            return rows;
        }
    }
  - |
    class Sample {
        void gather() {
            try {
                done.await();
            } catch (InterruptedException e) {
            }
            tidy();
        }
    }
  - |
    class Sample {
        private List<Row> gather() {
            try {
                done.await();
            } catch (InterruptedException e) {
            }
            return rows;
        }
    }
  - |
    class Sample {
        List<Row> shutdown() {
            try {
                done.await();
            } catch (InterruptedException e) {
            }
            return rows;
        }
    }
