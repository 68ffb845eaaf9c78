id: protocol-date-without-locale
invalid:
  - |
    class Sample {
        String header(Date date) {
            return new SimpleDateFormat("EEE, dd MMM yyyy HH:mm:ss z").format(date);
        }
    }
  - |
    class Sample {
        String header(Date date) {
            DateFormat format = new SimpleDateFormat(RFC_1123);
            format.setTimeZone(GMT);
            return format.format(date);
        }
    }
  - |
    class Sample {
        DateTimeFormatter asctime() {
            return DateTimeFormatter.ofPattern("EEE MMM d HH:mm:ss yyyy");
        }
    }
valid:
  - |
    class Sample {
        String header(Date date) {
            return new SimpleDateFormat("EEE, dd MMM yyyy HH:mm:ss z", Locale.US).format(date);
        }
    }
  - |
    class Sample {
        DateTimeFormatter http() {
            return DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss z").withZone(GMT).withLocale(Locale.US);
        }
    }
  - |
    class Sample {
        String header(Date date) {
            return new SimpleDateFormat("EEEE, MMMM d").format(date);
        }
    }
  - |
    class Sample {
        String header(Date date) {
            DateFormat format = new SimpleDateFormat("EEE, dd MMM yyyy HH:mm:ss z");
            format.setTimeZone(GMT);
            return shared.format(date);
        }
    }
