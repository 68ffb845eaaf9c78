id: no-language-outside-lang
valid:
  - import { a } from "../lang/languages.ts";
  - const path = "../lang/go/language.ts";
invalid:
  - import { a } from "../lang/go/language.ts";
  - await import("../../lang/rust/language.ts");
