id: compare-by-narrowed-difference
invalid:
  - |
    class Sample {
      public int compareTo(Sample other) {
        return (int) (time - other.time);
      }
    }
valid:
  - |
    class Sample {
      public int compareTo(Sample other) {
        return Long.compare(time, other.time);
      }
    }
  - |
    class Sample {
      public int distanceTo(Sample other) {
        return (int) (time - other.time);
      }
    }
  - |
    class Sample {
      public int compareTo(Sample other) {
        return (int) (index - other.index);
      }
    }
