id: loop-on-wrong-variable
invalid:
  - |
    class Sample {
        void send(Event batch) {
            for (Event part : batch.parts()) {
                sink.accept(batch);
            }
        }
    }
  - |
    class Sample {
        void run() {
            for (int i = 0; i < rows; i++) {
                for (int j = 0; j < columns; i++) {
                    clear(i, j);
                }
            }
        }
    }
  - |
    class Sample {
        void run() {
            for (int i = 0; i < rows.size(); i++) {
                for (int j = 0; j < cells.size(); j++) {
                    show(cells.get(i));
                }
            }
        }
    }
valid:
  - |
    class Sample {
        void send(Event batch) {
            for (Event part : batch.parts()) {
                sink.accept(batch, part);
            }
        }
    }
  - |
    class Sample {
        void send(Event batch) {
            for (Event part : batch.parts()) {
                count++;
            }
        }
    }
  - |
    class Sample {
        void run() {
            for (int at = 0; at < end; count++) {
                at += widthAt(at);
            }
        }
    }
  - |
    class Sample {
        void run() {
            for (int i = 0; i < rows.size(); i++) {
                for (int j = 0; j < cells.size(); j++) {
                    compare(cells.get(i), cells.get(j));
                }
            }
        }
    }
