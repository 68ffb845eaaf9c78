# A rule → the presets and shared configs that turn it on, and `typed` if it needs type information.
# As of ESLint 9.39, typescript-eslint 8.77 and Unicorn 65.
"@typescript-eslint/ban-ts-comment": typescript-eslint/recommended typescript-eslint/recommended-type-checked
  typescript-eslint/strict typescript-eslint/strict-type-checked
  typescript-eslint/recommended-requiring-type-checking xo @antfu
"@typescript-eslint/consistent-type-imports": xo @antfu
"@typescript-eslint/no-deprecated": typescript-eslint/strict-type-checked typescript-eslint/strict-type-checked-only typed xo
"@typescript-eslint/no-explicit-any": typescript-eslint/recommended typescript-eslint/recommended-type-checked
  typescript-eslint/strict typescript-eslint/strict-type-checked
  typescript-eslint/recommended-requiring-type-checking
"@typescript-eslint/no-floating-promises": typescript-eslint/recommended-type-checked
  typescript-eslint/recommended-type-checked-only typescript-eslint/strict-type-checked
  typescript-eslint/strict-type-checked-only typescript-eslint/recommended-requiring-type-checking typed xo
"@typescript-eslint/no-misused-promises": typescript-eslint/recommended-type-checked
  typescript-eslint/recommended-type-checked-only typescript-eslint/strict-type-checked
  typescript-eslint/strict-type-checked-only typescript-eslint/recommended-requiring-type-checking typed xo
"@typescript-eslint/no-non-null-assertion": typescript-eslint/strict typescript-eslint/strict-type-checked
"@typescript-eslint/no-require-imports": typescript-eslint/recommended
  typescript-eslint/recommended-type-checked typescript-eslint/strict typescript-eslint/strict-type-checked
  typescript-eslint/recommended-requiring-type-checking xo @antfu
"@typescript-eslint/only-throw-error": typescript-eslint/recommended-type-checked
  typescript-eslint/recommended-type-checked-only typescript-eslint/strict-type-checked
  typescript-eslint/strict-type-checked-only typescript-eslint/recommended-requiring-type-checking typed xo
"@typescript-eslint/prefer-find": typescript-eslint/stylistic-type-checked typescript-eslint/stylistic-type-checked-only typed
"@typescript-eslint/prefer-includes": typescript-eslint/stylistic-type-checked typescript-eslint/stylistic-type-checked-only typed xo
"@typescript-eslint/prefer-nullish-coalescing": typescript-eslint/stylistic-type-checked typescript-eslint/stylistic-type-checked-only typed xo
"@typescript-eslint/prefer-optional-chain": typescript-eslint/stylistic-type-checked typescript-eslint/stylistic-type-checked-only typed xo
"@typescript-eslint/prefer-regexp-exec": typescript-eslint/stylistic-type-checked typescript-eslint/stylistic-type-checked-only typed
"@typescript-eslint/prefer-string-starts-ends-with": typescript-eslint/stylistic-type-checked typescript-eslint/stylistic-type-checked-only typed xo
"@typescript-eslint/require-array-sort-compare": typed
"@typescript-eslint/return-await": typescript-eslint/strict-type-checked typescript-eslint/strict-type-checked-only typed xo
e18e/prefer-array-at: "@e18e/recommended @e18e/modernization"
e18e/prefer-array-some: "@e18e/recommended @e18e/performance-improvements"
e18e/prefer-date-now: "@e18e/recommended @e18e/performance-improvements"
e18e/prefer-includes: "@e18e/recommended @e18e/modernization"
e18e/prefer-object-has-own: "@e18e/recommended @e18e/modernization"
e18e/prefer-regex-test: "@e18e/recommended @e18e/performance-improvements"
eqeqeq: neostandard standard airbnb-base airbnb react-app xo @antfu webpack
n/no-deprecated-api: n/recommended n/recommended-module n/recommended-script neostandard standard xo @antfu
n/no-process-exit: n/recommended n/recommended-module n/recommended-script
no-alert: airbnb-base airbnb xo @antfu webpack
no-async-promise-executor: eslint/recommended neostandard standard airbnb-base airbnb xo @antfu
no-buffer-constructor: airbnb-base airbnb xo
no-console: airbnb-base airbnb @excalidraw @antfu webpack
no-debugger: eslint/recommended neostandard standard airbnb-base airbnb xo @antfu
no-eval: neostandard standard airbnb-base airbnb react-app xo @antfu webpack
no-proto: neostandard standard airbnb-base airbnb xo @antfu webpack
no-prototype-builtins: eslint/recommended neostandard standard airbnb-base airbnb xo @antfu
no-restricted-globals: airbnb-base airbnb @antfu
no-template-curly-in-string: neostandard standard airbnb-base airbnb react-app xo @antfu webpack
no-throw-literal: neostandard standard airbnb-base airbnb google react-app @antfu webpack
no-var: typescript-eslint/eslint-recommended typescript-eslint/recommended
  typescript-eslint/recommended-type-checked typescript-eslint/recommended-type-checked-only
  typescript-eslint/strict typescript-eslint/strict-type-checked typescript-eslint/strict-type-checked-only
  typescript-eslint/stylistic typescript-eslint/stylistic-type-checked
  typescript-eslint/stylistic-type-checked-only typescript-eslint/recommended-requiring-type-checking
  neostandard standard airbnb-base airbnb google @excalidraw xo @antfu webpack
prefer-const: typescript-eslint/eslint-recommended typescript-eslint/recommended
  typescript-eslint/recommended-type-checked typescript-eslint/recommended-type-checked-only
  typescript-eslint/strict typescript-eslint/strict-type-checked typescript-eslint/strict-type-checked-only
  typescript-eslint/stylistic typescript-eslint/stylistic-type-checked
  typescript-eslint/stylistic-type-checked-only typescript-eslint/recommended-requiring-type-checking
  neostandard standard airbnb-base airbnb google @excalidraw xo @antfu webpack
prefer-exponentiation-operator: airbnb-base airbnb xo @antfu webpack
prefer-object-has-own: xo webpack
prefer-object-spread: airbnb-base airbnb xo webpack
prefer-rest-params: typescript-eslint/eslint-recommended typescript-eslint/recommended
  typescript-eslint/recommended-type-checked typescript-eslint/recommended-type-checked-only
  typescript-eslint/strict typescript-eslint/strict-type-checked typescript-eslint/strict-type-checked-only
  typescript-eslint/stylistic typescript-eslint/stylistic-type-checked
  typescript-eslint/stylistic-type-checked-only typescript-eslint/recommended-requiring-type-checking
  airbnb-base airbnb google xo @antfu webpack
prefer-spread: typescript-eslint/eslint-recommended typescript-eslint/recommended
  typescript-eslint/recommended-type-checked typescript-eslint/recommended-type-checked-only
  typescript-eslint/strict typescript-eslint/strict-type-checked typescript-eslint/strict-type-checked-only
  typescript-eslint/stylistic typescript-eslint/stylistic-type-checked
  typescript-eslint/stylistic-type-checked-only typescript-eslint/recommended-requiring-type-checking
  airbnb-base airbnb google xo @antfu webpack
prefer-template: airbnb-base airbnb @excalidraw @antfu webpack
preserve-caught-error: xo webpack
radix: airbnb-base airbnb xo webpack
react/no-deprecated: neostandard react/recommended airbnb
unicorn/no-array-callback-reference: unicorn/recommended xo
unicorn/no-array-for-each: unicorn/recommended unicorn/unopinionated xo webpack
unicorn/no-array-reduce: unicorn/recommended xo
unicorn/no-array-reverse: unicorn/recommended unicorn/unopinionated xo
unicorn/no-array-sort: unicorn/recommended unicorn/unopinionated xo webpack
unicorn/no-instanceof-builtins: unicorn/recommended unicorn/unopinionated xo @antfu webpack
unicorn/no-invalid-remove-event-listener: unicorn/recommended unicorn/unopinionated xo webpack
unicorn/no-negation-in-equality-check: unicorn/recommended unicorn/unopinionated xo
unicorn/no-new-array: unicorn/recommended unicorn/unopinionated xo @antfu webpack
unicorn/no-new-buffer: unicorn/recommended unicorn/unopinionated xo @antfu
unicorn/no-process-exit: unicorn/recommended unicorn/unopinionated xo
unicorn/prefer-array-find: unicorn/recommended unicorn/unopinionated xo webpack
unicorn/prefer-array-flat-map: unicorn/recommended unicorn/unopinionated xo webpack
unicorn/prefer-array-some: unicorn/recommended unicorn/unopinionated xo webpack
unicorn/prefer-at: unicorn/recommended unicorn/unopinionated xo
unicorn/prefer-code-point: unicorn/recommended unicorn/unopinionated xo
unicorn/prefer-date-now: unicorn/recommended unicorn/unopinionated xo webpack
unicorn/prefer-dom-node-append: unicorn/recommended unicorn/unopinionated xo
unicorn/prefer-dom-node-remove: unicorn/recommended unicorn/unopinionated xo
unicorn/prefer-dom-node-text-content: unicorn/recommended unicorn/unopinionated xo @antfu
unicorn/prefer-global-this: unicorn/recommended unicorn/unopinionated xo webpack
unicorn/prefer-includes: unicorn/recommended unicorn/unopinionated xo @antfu webpack
unicorn/prefer-module: unicorn/recommended unicorn/unopinionated xo
unicorn/prefer-node-protocol: unicorn/recommended unicorn/unopinionated xo @antfu
unicorn/prefer-number-properties: unicorn/recommended unicorn/unopinionated xo @antfu webpack
unicorn/prefer-query-selector: unicorn/recommended xo
unicorn/prefer-regexp-test: unicorn/recommended unicorn/unopinionated xo webpack
unicorn/prefer-spread: unicorn/recommended xo webpack
unicorn/prefer-string-replace-all: unicorn/recommended unicorn/unopinionated xo webpack
unicorn/prefer-string-slice: unicorn/recommended unicorn/unopinionated xo webpack
unicorn/prefer-string-trim-start-end: unicorn/recommended unicorn/unopinionated xo webpack
unicorn/prefer-structured-clone: unicorn/recommended unicorn/unopinionated xo webpack
unicorn/require-css-escape: unicorn/recommended unicorn/unopinionated
unicorn/throw-new-error: unicorn/recommended unicorn/unopinionated xo @antfu webpack

# The shared configs whose `eqeqeq` lets `== null` pass.
allow-null: neostandard standard airbnb-base airbnb react-app @antfu
