id: wrong-letter-in-date
invalid:
  - |
    class Sample {
        String show(Date time) {
            return new SimpleDateFormat("yyyy-MM-dd hh:mm:ss").format(time);
        }
    }
  - |
    class Sample {
        String show(Date time) {
            return DateTimeFormatter.ofPattern("yyyy-mm-dd").format(time);
        }
    }
  - |
    class Sample {
        String show(Date time) {
            return new SimpleDateFormat("yyyy-MM-DD'T'HH:mm").format(time);
        }
    }
  - |
    class Sample {
        String show(Date time) {
            return new SimpleDateFormat("d MMM 'at' hh:mm").format(time);
        }
    }
valid:
  - |
    class Sample {
        String show(Date time) {
            return new SimpleDateFormat("yyyy-MM-dd HH:mm:ss").format(time);
        }
    }
  - |
    class Sample {
        String show(Date time) {
            return new SimpleDateFormat("hh:mm a").format(time);
        }
    }
  - |
    class Sample {
        String show(Date time) {
            return new SimpleDateFormat("yyyy-DDD").format(time);
        }
    }
  - |
    class Sample {
        String help() {
            return "Write the time like hh:mm";
        }
    }
