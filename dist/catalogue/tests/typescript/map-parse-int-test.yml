id: map-parse-int
invalid:
  - |
    export const parts = "1.2.3".split(".").map(parseInt);
  - |
    export const parts = "1.2.3".split(".").map(Number.parseInt);
  - |
    [major, minor].flatMap(parseInt);
  - |
    _.map(version.split("."), parseInt);
valid:
  - |
    export const parts = "1.2.3".split(".").map((text) => parseInt(text, 10));
  - |
    export const parts = "1.2.3".split(".").map(parseFloat);
  - |
    export const parts = "1.2.3".split(".").map(Number);
  - |
    option("--count", parseInt);
  - |
    Optional.ofNullable(level).map(parseInt);
  - |
    limit(text.split("."), parseInt);
fixes:
  - before: |
      export const parts = "1.2.3".split(".").map(parseInt);
    after: |
      export const parts = "1.2.3".split(".").map((text) => parseInt(text, 10));
  - before: |
      export const parts = "1.2.3".split(".").map(Number.parseInt);
    after: |
      export const parts = "1.2.3".split(".").map((text) => Number.parseInt(text, 10));
resolved:
  valid:
    - |
      import { parseInt } from "lodash";
      export const parts = "1.2.3".split(".").map(parseInt);
    - |
      function read(parts, parseInt) {
        return parts.split(".").map(parseInt);
      }
