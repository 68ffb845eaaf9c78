id: replacement-not-quoted
invalid:
  - |
    class Sample {
        String fill(String text, String value) {
            return text.replaceAll("%name%", value);
        }
    }
  - |
    class Sample {
        String fill(String text, File folder) {
            return text.replaceFirst("home=.*", "home=" + folder.getAbsolutePath());
        }
    }
valid:
  - |
    class Sample {
        String fill(String text, String value) {
            return text.replaceAll("%name%", Matcher.quoteReplacement(value));
        }
    }
  - |
    class Sample {
        String fill(String text, String value) {
            return text.replace("%name%", value);
        }
    }
  - |
    class Sample {
        String fill(String text, String value) {
            value = Matcher.quoteReplacement(value);
            return text.replaceAll("%name%", value);
        }
    }
  - |
    class Sample {
        String fill(String text, String value) {
            return text.replaceAll(" +", " ");
        }
    }
  - |
    class Sample {
        String apply(String text, Map.Entry<String, String> rule) {
            return text.replaceAll(rule.getKey(), rule.getValue());
        }
    }
