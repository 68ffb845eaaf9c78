id: string-compared-by-identity
invalid:
  - |
    class Sample {
        boolean isAdmin(String role) {
            return role.trim() == "admin";
        }
    }
  - |
    class Sample {
        boolean isAdmin(String role) {
            return "" != role.trim();
        }
    }
valid:
  - |
    class Sample {
        boolean isAdmin(String role) {
            return "admin".equals(role.trim());
        }
    }
  - |
    class Sample {
        boolean isAdmin(String role) {
            return role == null;
        }
    }
  - |
    class Sample {
        boolean isAdmin(String role) {
            return role.charAt(0) == 'a';
        }
    }
  - |
    class Sample {
        boolean isAdmin(String role) {
            return role.intern() == "admin";
        }
    }
  - |
    class Sample {
        boolean isAdmin(String role) {
            return check(role + "admin");
        }
    }
  - |
    class Sample {
        boolean isAdmin(String role) {
            return role.trim() == "admin" || "admin".equals(role.trim());
        }
    }
  - |
    class Sample {
        boolean isAdmin(String role) {
            return role == "admin";
        }
    }
  - |
    class Sample {
        boolean isLast(Entry<String, Node> field) {
            String key = field.getKey();
            return key == "last";
        }
    }
  - |
    class Sample {
        boolean isAdmin(String role) {
            return role.trim() == other;
        }
    }
fixes:
  - before: |
      class Sample {
          boolean isAdmin(String role) {
              return role.trim() == "admin";
          }
      }
    after: |
      class Sample {
          boolean isAdmin(String role) {
              return "admin".equals(role.trim());
          }
      }
  - before: |
      class Sample {
          boolean isAdmin(String role) {
              return role != null && "" != role.trim();
          }
      }
    after: |
      class Sample {
          boolean isAdmin(String role) {
              return role != null && !"".equals(role.trim());
          }
      }
