id: week-year-in-date
invalid:
  - |
    import java.text.SimpleDateFormat;

    class Sample {
        Object format() {
            return new SimpleDateFormat("YYYY-MM-dd");
        }
    }
  - |
    class Sample {
        Object format() {
            return DateTimeFormatter.ofPattern("dd.MM.YY'T'HH", Locale.ROOT);
        }
    }
valid:
  - |
    import java.text.SimpleDateFormat;

    class Sample {
        Object format() {
            return new SimpleDateFormat("yyyy-MM-dd");
        }
    }
  - |
    import java.text.SimpleDateFormat;

    class Sample {
        Object format() {
            return new SimpleDateFormat("YYYY-'W'ww");
        }
    }
  - |
    import java.text.SimpleDateFormat;

    class Sample {
        Object format() {
            return new SimpleDateFormat("YYYY-ww (MMM)");
        }
    }
  - |
    import java.text.SimpleDateFormat;

    class Sample {
        Object format() {
            return new SimpleDateFormat("YYYY");
        }
    }
  - |
    import java.text.SimpleDateFormat;

    class Sample {
        Object format() {
            return new SimpleDateFormat("'YYYY:' yyyy-MM");
        }
    }
  - |
    class Sample {
        Object format() {
            return new Hint("YYYY-MM-dd");
        }
    }
  - |
    class Sample {
        Object format() {
            return query.toChar("YYYY-MM-DD");
        }
    }
fixes:
  - before: |
      import java.text.SimpleDateFormat;

      class Sample {
          Object format() {
              return new SimpleDateFormat("YYYY-MM-dd'T'HH:mm");
          }
      }
    after: |
      import java.text.SimpleDateFormat;

      class Sample {
          Object format() {
              return new SimpleDateFormat("yyyy-MM-dd'T'HH:mm");
          }
      }
