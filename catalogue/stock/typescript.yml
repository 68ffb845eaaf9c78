# What stock linters report in TypeScript and JavaScript. docs/reference/developing.md explains the keys.

# Deprecations
- in: { eslint: n/no-deprecated-api @typescript-eslint/no-deprecated }
  names: >-
    url.parse url.resolve fs.exists util.isArray util.isBoolean util.isBuffer util.isDate util.isError
    util.isFunction util.isNull* util.isNumber util.isObject util.isRegExp util.isString util.isUndefined
    util._extend util.log crypto.createCipher crypto.createDecipher os.tmpDir process.binding
    buffer.SlowBuffer require.extensions
- in: { eslint: n/no-deprecated-api no-buffer-constructor unicorn/no-new-buffer }
  rule: { kind: new_expression, regex: '^new Buffer\(' }
  example: new Buffer(10)
- in: { eslint: "@typescript-eslint/no-deprecated" }
  names: .substr .trimLeft .trimRight .keyCode .charCode escape unescape document.execCommand
- in: { eslint: react/no-deprecated }
  names: react-dom.render react-dom.hydrate react-dom.unmountComponentAtNode react.createClass react.PropTypes
- in: { eslint: "@typescript-eslint/no-deprecated import/no-deprecated" }
  declared: '@deprecated\b(?:[^*]|\*(?!/))*\*/\s*(?:(?:export|default|declare|public|protected|private|static|readonly|abstract|async|function|class|const|let|interface|type|enum|get|set)\s+)*([\w$]+)'
  example: "/** @deprecated */ export function old() {}"

# Promises
- in: { eslint: "@typescript-eslint/no-floating-promises", biome: noFloatingPromises }
  rule: { kind: call_expression, inside: { kind: expression_statement }, not: { regex: '\.catch\(' } }
  fixed: '\b(await|void)\b|\.catch\('
  keepsCalls: true
  example: save()
- in: { eslint: "@typescript-eslint/no-misused-promises", biome: noMisusedPromises }
  rule:
    kind: call_expression
    inside:
      {
        kind: if_statement,
        field: condition,
        stopBy: { any: [{ kind: await_expression }, { kind: arguments }, { kind: if_statement }] },
      }
    not: { inside: { kind: unary_expression, regex: "^!" } }
  fixed: '\bawait\b'
  keepsCalls: true
  example: if (exists()) stop()
- in: { eslint: "@typescript-eslint/no-misused-promises", biome: noMisusedPromises }
  rule: { kind: call_expression, regex: '^[\w$.?]+\.forEach\(\s*async\b' }
  fixed: '\bPromise\.all|\bfor (await )?\('
  example: a.forEach(async (b) => {})

# Types
- in: { tsc: strictNullChecks }
  names: .match .exec .find .pop .shift .closest .getAttribute .getElementById .querySelector .getItem
  rule: &unchecked
    kind: call_expression
    any:
      - inside:
          {
            any: [{ kind: member_expression }, { kind: subscript_expression }],
            field: object,
            not: { has: { kind: optional_chain } },
          }
      - inside:
          kind: variable_declarator
          has: { field: name, pattern: $V }
          inside:
            {
              precedes:
                {
                  has: { stopBy: end, any: [{ pattern: $V.$_ }, { pattern: "$V[$_]" }], regex: '^\w+[.\[]' },
                  not: { kind: if_statement },
                },
            }
  fixed: &check '\?[.?]|\bif \(|[)\w]!'
  example: text.match(word).length
- in: { tsc: strictNullChecks }
  declared: '\b(\w+)(?: = )?\([^()]*\): [\w.<>\[\]]+ \| (?:undefined|null)\b'
  rule: *unchecked
  fixed: *check
  example: "function userOf(id: string): User | undefined {}\nuserOf(id).name"
- in: { eslint: "@typescript-eslint/no-explicit-any", biome: noExplicitAny }
  rule: { kind: predefined_type, regex: "^any$" }
  example: "let a: any"
- in: { eslint: "@typescript-eslint/no-non-null-assertion", biome: noNonNullAssertion }
  rule: { kind: non_null_expression }
  example: a!.b
- in:
    { eslint: "@typescript-eslint/consistent-type-imports", biome: useImportType, tsc: verbatimModuleSyntax }
  rule: { kind: import_statement, not: { regex: '\btype\s' } }
  fixed: '^import\b.*\btype\s'
  example: import { A } from "a"
- in: { eslint: "@typescript-eslint/ban-ts-comment", biome: noTsIgnore }
  rule: { kind: comment, regex: "@ts-ignore" }
  example: // @ts-ignore

# Bans
- { in: { eslint: no-console, biome: noConsole }, names: console }
- { in: { eslint: no-eval, biome: noGlobalEval }, names: eval }
- { in: { eslint: no-alert, biome: noAlert }, names: alert confirm prompt window.alert window.confirm }
- { in: { eslint: n/no-process-exit unicorn/no-process-exit no-process-exit }, names: process.exit }
- { in: { eslint: no-proto }, names: .__proto__ }
- in: { eslint: no-debugger, biome: noDebugger }
  rule: { kind: debugger_statement }
  example: debugger

# Likely bugs
- in: { eslint: eqeqeq, biome: noDoubleEquals }
  rule: { regex: "^[!=]=$", inside: { kind: binary_expression, not: { has: { kind: "null" } } } }
  advises: "[!=]=="
  example: a == b
- in: { eslint: eqeqeq }
  rule: { kind: binary_expression, all: [{ has: { kind: "null" } }, { has: { regex: "^[!=]=$" } }] }
  fixed: "[!=]== null|null [!=]=="
  example: a == null
- in: { eslint: no-prototype-builtins, biome: noPrototypeBuiltins }
  rule: { pattern: $_.hasOwnProperty($_) }
  example: a.hasOwnProperty(b)
- in: { eslint: radix, biome: useParseIntRadix }
  names: parseInt Number.parseInt
  rule: { pattern: $_($_) }
  example: parseInt(a)
- in: { eslint: no-throw-literal @typescript-eslint/only-throw-error, biome: useThrowOnlyError }
  rule:
    { kind: throw_statement, has: { any: [{ kind: string }, { kind: template_string }, { kind: object }] } }
  example: throw "no"
- in: { eslint: unicorn/throw-new-error, biome: useThrowNewError }
  rule: { kind: throw_statement, regex: '^throw \w*Error\(' }
  fixed: "throw new "
  example: throw Error("no")
- in: { eslint: preserve-caught-error }
  rule:
    {
      kind: throw_statement,
      regex: '^throw new \w*Error\(',
      not: { regex: '\bcause\b' },
      inside: { kind: catch_clause, stopBy: end },
    }
  fixed: '\bcause\b'
  example: try {} catch (e) { throw new Error("no") }
- in: { eslint: unicorn/no-instanceof-builtins unicorn/no-instanceof-array, biome: useIsArray }
  rule: { pattern: $_ instanceof Array }
  example: a instanceof Array
- in: { eslint: unicorn/require-css-escape }
  names: .querySelector .querySelectorAll .closest .matches
  rule: { kind: call_expression, regex: '\[[^\]]*=["'']?\$\{', not: { regex: 'CSS\.escape' } }
  fixed: 'CSS\.escape\('
  example: 'a.querySelector(`[id="${b}"]`)'

# Modernisations
- in: { eslint: no-var, biome: noVar }
  rule: { regex: "^var$", inside: { kind: variable_declaration } }
  advises: '\b(let|const)\b'
  example: var a = 1
- in: { eslint: prefer-const, biome: useConst }
  rule: { regex: "^let$", inside: { kind: lexical_declaration } }
  fixed: '\bconst\b'
  example: let a = 1
- in:
    {
      eslint: unicorn/prefer-node-protocol n/prefer-node-protocol import/enforce-node-protocol-usage,
      biome: useNodejsImportProtocol,
    }
  rule:
    kind: string
    not: { regex: "node:" }
    inside:
      { any: [{ kind: import_statement }, { kind: arguments, follows: { regex: "^(require|import)$" } }] }
  fixed: '["'']node:'
  example: require("fs")
- in: { eslint: "@typescript-eslint/no-require-imports", biome: noCommonJs }
  names: require
  fixed: '^import\b'
- in: { eslint: unicorn/prefer-number-properties, biome: useNumberNamespace }
  names: parseInt parseFloat
  fixed: 'Number\.parse'
- {
    in: { eslint: unicorn/prefer-number-properties, biome: noGlobalIsNan },
    names: isNaN,
    fixed: 'Number\.isNaN',
  }
- {
    in: { eslint: unicorn/prefer-number-properties, biome: noGlobalIsFinite },
    names: isFinite,
    fixed: 'Number\.isFinite',
  }
- {
    in: { eslint: unicorn/prefer-string-slice, biome: noSubstr },
    names: .substr .substring,
    advises: '\.slice\(',
  }
- { in: { eslint: unicorn/prefer-string-replace-all }, names: .replace, fixed: '\.replaceAll\(' }
- {
    in: { eslint: unicorn/prefer-includes @typescript-eslint/prefer-includes e18e/prefer-includes },
    names: .indexOf,
    fixed: '\.includes\(',
  }
- in: { eslint: "@typescript-eslint/prefer-string-starts-ends-with" }
  names: .indexOf .lastIndexOf .charAt .slice .substring
  fixed: '\.(starts|ends)With\('
- {
    in: { eslint: unicorn/prefer-array-some e18e/prefer-array-some },
    names: .find .filter .findIndex,
    fixed: '\.some\(',
  }
- { in: { eslint: unicorn/no-array-for-each, biome: noForEach }, names: .forEach, advises: '\bfor \(' }
- in: { eslint: unicorn/prefer-date-now e18e/prefer-date-now, biome: useDateNow }
  rule:
    { any: [{ pattern: +new Date() }, { pattern: Number(new Date()) }, { pattern: new Date().getTime() }] }
  fixed: 'Date\.now\('
  example: "+new Date()"
- { in: { eslint: unicorn/prefer-date-now, biome: useDateNow }, names: .getTime, fixed: 'Date\.now\(' }
- {
    in: { eslint: unicorn/prefer-structured-clone },
    names: JSON.parse .cloneDeep,
    fixed: 'structuredClone\(',
  }
- { in: { eslint: unicorn/prefer-dom-node-append }, names: .appendChild, fixed: '\.append\(' }
- { in: { eslint: unicorn/prefer-dom-node-remove }, names: .removeChild, fixed: '\.remove\(' }
- { in: { eslint: unicorn/prefer-global-this }, names: window global self, fixed: '\bglobalThis\b' }
- { in: { eslint: unicorn/prefer-module }, names: __dirname __filename, fixed: 'import\.meta' }
- {
    in: { eslint: prefer-object-has-own e18e/prefer-object-has-own },
    names: Object.prototype.hasOwnProperty hasOwnProperty.call,
    fixed: 'Object\.hasOwn\(',
  }
- { in: { eslint: prefer-object-spread, biome: useObjectSpread }, names: Object.assign, fixed: '\{\s*\.\.\.' }
- {
    in: { eslint: prefer-exponentiation-operator, biome: useExponentiationOperator },
    names: Math.pow,
    fixed: ' \*\* ',
  }
- { in: { eslint: prefer-spread }, names: .apply, fixed: '\.\.\.' }
- { in: { eslint: prefer-rest-params, biome: noArguments }, names: arguments, fixed: '\.\.\.' }
- in: { eslint: unicorn/prefer-at e18e/prefer-array-at, biome: useAtIndex }
  rule: { kind: subscript_expression, regex: '\.length - \d+\]$' }
  fixed: '\.at\('
  example: a[a.length - 1]
- in: { eslint: "@typescript-eslint/prefer-nullish-coalescing" }
  rule: { regex: '^\|\|$', inside: { kind: binary_expression } }
  fixed: '\?\?'
  example: a || b
- in: { eslint: "@typescript-eslint/prefer-optional-chain", biome: useOptionalChain }
  rule: { pattern: $A && $A.$_ }
  fixed: '\?\.'
  example: a && a.b
- in: { eslint: prefer-template, biome: useTemplate }
  rule: { kind: binary_expression, all: [{ has: { kind: string } }, { has: { regex: '^\+$' } }] }
  fixed: '\$\{'
  example: '"a" + b'

# Arrays and strings
- in: { eslint: regexp/prefer-regexp-exec @typescript-eslint/prefer-regexp-exec }
  names: .match
  fixed: '\.exec\('
- in: { eslint: regexp/prefer-regexp-test unicorn/prefer-regexp-test e18e/prefer-regex-test }
  names: .match .exec
  fixed: '\.test\('
- in: { eslint: unicorn/prefer-spread }
  rule: { pattern: Array.from($_) }
  advises: '\[\s*\.\.\.'
  example: "Array.from(a)"
- in: { eslint: unicorn/prefer-spread }
  names: .concat .slice .split
  fixed: '\[\s*\.\.\.'
- in: { eslint: unicorn/prefer-array-find @typescript-eslint/prefer-find }
  rule: { pattern: "$_.filter($_)[0]" }
  example: "a.filter(b)[0]"
- in: { eslint: unicorn/prefer-array-flat-map }
  rule: { pattern: $_.map($_).flat() }
  example: "a.map(b).flat()"
- in: { eslint: unicorn/no-array-reduce }
  names: .reduce .reduceRight
  advises: '\bfor \('
- in: { eslint: unicorn/no-array-sort }
  names: .sort
  fixed: '\.toSorted\('
- in: { eslint: unicorn/no-array-reverse }
  names: .reverse
  fixed: '\.toReversed\('
- in: { eslint: unicorn/prefer-code-point }
  names: .charCodeAt String.fromCharCode
  advises: "[cC]odePoint"
- in: { eslint: unicorn/prefer-string-trim-start-end }
  names: .trimLeft .trimRight
- in: { eslint: unicorn/no-new-array }
  rule: { pattern: new Array($_) }
  advises: 'Array\.from\('
  example: "new Array(a)"
- in: { eslint: unicorn/prefer-query-selector }
  names: .getElementById .getElementsByClassName .getElementsByTagName
  advises: '\.querySelector'
- in: { eslint: unicorn/prefer-dom-node-text-content }
  names: .innerText
  advises: '\.textContent'
- in: { eslint: "@typescript-eslint/return-await" }
  rule:
    {
      kind: call_expression,
      inside: { kind: return_statement, inside: { kind: try_statement, field: body, stopBy: end } },
    }
  fixed: '\breturn await\b'
  keepsCalls: true
  example: "async function f() { try { return g(); } catch {} }"
