id: shared-date-format
invalid:
  - |
    class Sample {
      private static final SimpleDateFormat DAY = new SimpleDateFormat("yyyy-MM-dd");

      String show(Date date) {
        return DAY.format(date);
      }
    }
valid:
  - |
    class Sample {
      private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("yyyy-MM-dd");

      String show(LocalDate date) {
        return DAY.format(date);
      }
    }
  - |
    class Sample {
      private static final SimpleDateFormat DAY = new SimpleDateFormat("yyyy-MM-dd");

      synchronized String show(Date date) {
        return DAY.format(date);
      }
    }
  - |
    class Sample {
      private final SimpleDateFormat DAY = new SimpleDateFormat("yyyy-MM-dd");

      String show(Date date) {
        return DAY.format(date);
      }
    }
