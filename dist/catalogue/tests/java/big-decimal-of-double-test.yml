id: big-decimal-of-double
invalid:
  - |
    import java.math.BigDecimal;

    class Sample {
        Object rate() {
            return new BigDecimal(0.1);
        }
    }
  - |
    import java.math.BigDecimal;

    class Sample {
        Object rate() {
            return new java.math.BigDecimal(-19.99f);
        }
    }
valid:
  - |
    import java.math.BigDecimal;

    class Sample {
        Object rate() {
            return new BigDecimal("0.1");
        }
    }
  - |
    import java.math.BigDecimal;

    class Sample {
        Object rate() {
            return BigDecimal.valueOf(0.1);
        }
    }
  - |
    import java.math.BigDecimal;

    class Sample {
        Object rate() {
            return new BigDecimal(100);
        }
    }
  - |
    import java.math.BigDecimal;

    class Sample {
        Object rate() {
            return new BigDecimal(1.0);
        }
    }
  - |
    import java.math.BigDecimal;

    class Sample {
        Object rate() {
            return new BigDecimal(0.25);
        }
    }
  - |
    import java.math.BigDecimal;

    class Sample {
        Object rate() {
            return new BigDecimal(0.1, MathContext.DECIMAL32);
        }
    }
  - |
    import java.math.BigDecimal;

    class Sample {
        Object rate() {
            return new Money(0.1);
        }
    }
  - |
    class Sample {
        String show(BigDecimal amount) {
            return digits.format(amount.add(new BigDecimal(0.01)));
        }
    }
fixes:
  - before: |
      import java.math.BigDecimal;

      class Sample {
          Object rate() {
              return new BigDecimal(0.1);
          }
      }
    after: |
      import java.math.BigDecimal;

      class Sample {
          Object rate() {
              return new BigDecimal("0.1");
          }
      }
  - before: |
      import java.math.BigDecimal;

      class Sample {
          Object rate() {
              return new java.math.BigDecimal(-1_000.10d);
          }
      }
    after: |
      import java.math.BigDecimal;

      class Sample {
          Object rate() {
              return new java.math.BigDecimal("-1000.10");
          }
      }
resolved:
  valid:
    - |
      import com.example.BigDecimal;

      class Sample {
          Object rate() {
              return new BigDecimal(0.1);
          }
      }
