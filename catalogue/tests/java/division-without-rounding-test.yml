id: division-without-rounding
invalid:
  - |
    import java.math.BigDecimal;

    class Sample {
        BigDecimal price(BigDecimal total, BigDecimal amount) {
            return total.divide(amount);
        }
    }
valid:
  - |
    import java.math.BigDecimal;

    class Sample {
        BigDecimal price(BigDecimal total, BigDecimal amount) {
            return total.divide(amount, 8, RoundingMode.HALF_EVEN);
        }
    }
  - |
    import java.math.BigDecimal;

    class Sample {
        BigDecimal price(BigDecimal total, BigDecimal amount) {
            return total.divide(new BigDecimal(100));
        }
    }
  - |
    import java.math.BigInteger;

    class Sample {
        BigInteger price(BigInteger total, BigInteger amount) {
            return total.divide(amount);
        }
    }
