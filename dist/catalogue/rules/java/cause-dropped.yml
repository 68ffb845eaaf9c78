id: cause-dropped
language: java
severity: error
message: Only the message of $CAUSE survives, and it may be null. Pass $CAUSE as the cause.
note: An exception that is made from the message of another loses its type and stack trace, so nobody can tell where it failed.
rule:
  all:
    - matches: catches
    - matches: throws-only-its-message
    - not: { matches: of-writing-to-memory }
utils:
  catches:
    kind: catch_clause
    has:
      kind: catch_formal_parameter
      regex: \b(Exception|Throwable|IOException|SQLException|ExecutionException|InvocationTargetException)\b
      has: { field: name, pattern: $CAUSE }
  throws-only-its-message:
    has:
      field: body
      all:
        - has:
            kind: throw_statement
            regex: ^throw new \w*(Runtime|IO|IllegalState|SQL)Exception\(|^throw new \w+Exception\(\w+\.getMessage\(\)\)
            has: { stopBy: end, pattern: $CAUSE.getMessage() }
        - not:
            has:
              stopBy: end
              kind: identifier
              pattern: $CAUSE
              not: { inside: { kind: method_invocation, regex: \.getMessage\(\)$ } }
  of-writing-to-memory:
    has: { kind: catch_formal_parameter, regex: ^(final )?IOException \w+$ }
    inside: { has: { field: body, regex: 'new (StringWriter|ByteArrayOutputStream)\(|toByteArray\(' } }
metadata:
  title: Pass a caught exception on as the cause
  minor: true
  blindSpots:
    - It sees only broad exceptions, such as `Exception` and `IOException`, that are not logged either.
    - It takes an `IOException` to be impossible where the `try` writes to memory.
  equivalents: { errorprone: UnusedException, pmd: PreserveStackTrace }
  conforming:
    rule:
      {
        matches: catches,
        has:
          {
            stopBy: end,
            kind: throw_statement,
            has: { has: { field: arguments, has: { pattern: $CAUSE } } },
          },
      }
  fixedIn:
    repo: Juniper/netconf-java
    commit: 4cdb2d43ac4c39a07bdcf0b7902c65a4a554ea07
    path: src/main/java/net/juniper/netconf/Device.java
