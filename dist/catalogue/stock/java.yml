# What stock linters report in Java. docs/reference/developing.md explains the keys.

# Deprecations
- in:
    {
      javac: deprecation,
      forbidden-apis: jdk-deprecated,
      errorprone: BoxedPrimitiveConstructor,
      spotbugs: DM_NUMBER_CTOR,
      pmd: PrimitiveWrapperInstantiation,
    }
  rule:
    {
      kind: object_creation_expression,
      regex: '^new (Integer|Long|Short|Byte|Double|Float|Boolean|Character)\(',
    }
  example: "class A { Object a = new Integer(1); }"
- in: { javac: deprecation, forbidden-apis: jdk-deprecated, errorprone: ClassNewInstance }
  rule: { pattern: $_.newInstance(), not: { regex: Constructor } }
  fixed: 'Constructor\('
  example: "class A { Object a = type.newInstance(); }"
- in: { javac: deprecation, forbidden-apis: jdk-deprecated }
  names: java.security.AccessController java.util.Observable java.util.Observer System.getSecurityManager
- in: { javac: deprecation }
  declared: '@Deprecated\b(?:\([^)]*\))?(?:\s*(?:@\w+(?:\((?:"[^"]*"|[^)"])*\))?|//.*$))*[^(={;@]*?(\w+)\s*(?:[(={;]|extends |implements )'
  example: "class A { @Deprecated public void old() {} }"

# The platform's defaults
- in: { errorprone: DefaultCharset, forbidden-apis: jdk-unsafe, spotbugs: DM_DEFAULT_ENCODING }
  rule:
    any:
      - pattern: $_.getBytes()
      - {
          kind: object_creation_expression,
          regex: '^new (String|InputStreamReader|OutputStreamWriter|FileReader|FileWriter|PrintStream|PrintWriter|Scanner)\(',
          not: { regex: "(?i)charset|UTF.?8|ASCII|8859" },
        }
  fixed: "[cC]harset|UTF.?8|ASCII|8859|newBuffered(Reader|Writer)"
  example: "class A { byte[] a = text.getBytes(); }"
- in:
    {
      errorprone: StringCaseLocaleUsage,
      forbidden-apis: jdk-unsafe,
      spotbugs: DM_CONVERT_CASE,
      pmd: UseLocaleWithCaseConversions,
    }
  rule: { any: [{ pattern: $_.toLowerCase() }, { pattern: $_.toUpperCase() }] }
  example: "class A { String a = text.toLowerCase(); }"
- in: { forbidden-apis: jdk-unsafe }
  rule:
    {
      any: [{ kind: method_invocation }, { kind: object_creation_expression }],
      regex: '^(String\.format|new (SimpleDate|Decimal)Format|(Calendar|NumberFormat)\.getInstance|DateTimeFormatter\.ofPattern|[\w.]+\.printf)\(',
      not: { regex: Locale },
    }
  fixed: '\bLocale\.'
  example: 'class A { String a = String.format("%d", n); }'
- in: { errorprone: DefaultLocale }
  rule:
    any: [{ kind: method_invocation }, { kind: object_creation_expression }]
    regex: '^(String\.format|new (SimpleDate|Decimal)Format|NumberFormat\.getInstance|DateTimeFormatter\.ofPattern|[\w.]+\.printf)\('
    not: { regex: Locale }
  fixed: '\bLocale\.'
  example: 'class A { String a = String.format("%d", n); }'
- in: { pmd: SimpleDateFormatNeedsLocale }
  rule: { pattern: new SimpleDateFormat($_) }
  fixed: '\bLocale\.'
  example: 'class A { Object a = new SimpleDateFormat("yyyy"); }'
- in: { forbidden-apis: jdk-unsafe }
  rule: { kind: method_invocation, regex: '^Calendar\.getInstance\(\)$' }
  fixed: 'TimeZone|\bUTC\b'
  example: "class A { Object a = Calendar.getInstance(); }"
- in: { javac: deprecation, forbidden-apis: jdk-deprecated }
  rule: { any: [{ pattern: URLEncoder.encode($_) }, { pattern: URLDecoder.decode($_) }] }
  fixed: "[cC]harset|UTF.?8"
  example: "class A { String a = URLEncoder.encode(b); }"
- in: { javac: deprecation, forbidden-apis: jdk-deprecated }
  rule: { pattern: $_.toURL(), not: { regex: "(?i)uri" } }
  fixed: '\.toURI\('
  example: "class A { Object a = file.toURL(); }"
- in: { errorprone: JavaTimeDefaultTimeZone, forbidden-apis: jdk-unsafe }
  rule: { kind: method_invocation, regex: '^(Local|Zoned|Offset)(Date|Time|DateTime)\.now\(\)$' }
  example: "class A { Object a = LocalDate.now(); }"

# Likely bugs
- in: { errorprone: ReferenceEquality, pmd: CompareObjectsWithEquals }
  rule: { regex: "^[!=]=$", inside: { kind: binary_expression, not: { has: { kind: null_literal } } } }
  fixed: '\.equals\('
  example: "class A { boolean a = b == c; }"
- in:
    {
      spotbugs: ES_COMPARING_STRINGS_WITH_EQ,
      checkstyle: StringLiteralEquality,
      pmd: UseEqualsToCompareStrings,
    }
  rule: { regex: "^[!=]=$", inside: { kind: binary_expression, has: { kind: string_literal } } }
  fixed: '\.(equals|isEmpty)\('
  example: 'class A { boolean a = b == "c"; }'
- in:
    errorprone: BigDecimalLiteralDouble
    spotbugs: DMI_BIGDECIMAL_CONSTRUCTED_FROM_DOUBLE
    pmd: AvoidDecimalLiteralsInBigDecimalConstructor
  rule: { kind: object_creation_expression, regex: '^new BigDecimal\(-?\d*\.\d+[dD]?\)' }
  example: "class A { Object a = new BigDecimal(0.1); }"
- in: { errorprone: DateFormatConstant, spotbugs: STCAL_STATIC_SIMPLE_DATE_FORMAT_INSTANCE }
  rule:
    kind: object_creation_expression
    regex: '^new SimpleDateFormat\('
    inside: { inside: { kind: field_declaration, regex: '\bstatic final\b' } }
  fixed: "DateTimeFormatter|FastDateFormat|ThreadLocal"
  example: 'class A { static final DateFormat B = new SimpleDateFormat("yyyy"); }'
- in: { errorprone: ByteBufferBackingArray }
  rule: { pattern: $_.array(), not: { inside: { regex: arrayOffset, stopBy: end } } }
  fixed: '\.arrayOffset\('
  example: "class A { byte[] a = buffer.array(); }"
- in: { pmd: AvoidCatchingThrowable }
  rule: { kind: catch_type, regex: ^Throwable$ }
  example: "class A { void f() { try {} catch (Throwable e) {} } }"
- in: { errorprone: FutureReturnValueIgnored }
  names: .submit .schedule .scheduleAtFixedRate .scheduleWithFixedDelay
  rule: { kind: method_invocation, inside: { kind: expression_statement } }
  example: "class A { void f() { pool.submit(task); } }"
- in: { errorprone: StringSplitter }
  rule: { pattern: $_.split($_) }
  fixed: '\bSplitter\b|, -1\)'
  example: 'class A { Object a = text.split(","); }'
- in: { errorprone: EmptyCatch, checkstyle: EmptyCatchBlock, pmd: EmptyCatchBlock }
  rule: { kind: catch_clause, regex: '\{\s*\}$' }
  example: "class A { void f() { try {} catch (Exception e) {} } }"
- in: { checkstyle: IllegalCatch }
  rule: { kind: catch_type, regex: "^(Exception|Throwable|RuntimeException)$" }
  example: "class A { void f() { try {} catch (Throwable e) {} } }"
- in: { checkstyle: EqualsAvoidNull, pmd: LiteralsFirstInComparisons }
  rule: { kind: method_invocation, regex: '\.equals(IgnoreCase)?\("[^"]*"\)$' }
  fixed: '"\.equals'
  example: 'class A { boolean a = b.equals("c"); }'

# Bans and style
- {
    in: { errorprone: SystemOut, forbidden-apis: jdk-system-out },
    names: System.out System.err .printStackTrace,
  }
- { in: { errorprone: SystemExitOutsideMain, spotbugs: DM_EXIT, pmd: DoNotTerminateVM }, names: System.exit }
- {
    in: { errorprone: JdkObsolete },
    names: java.util.LinkedList java.util.Vector java.util.Hashtable java.util.Stack StringBuffer,
  }
- { in: { errorprone: JavaUtilDate }, names: java.util.Date }
- { in: { forbidden-apis: jdk-non-portable }, names: sun.misc sun.nio sun.security }
- in: { errorprone: WildcardImport, checkstyle: AvoidStarImport }
  rule: { kind: import_declaration, has: { kind: asterisk } }
  example: import java.util.*;
- in: { errorprone: LongLiteralLowerCaseSuffix, checkstyle: UpperEll }
  rule: { kind: decimal_integer_literal, regex: l$ }
  example: "class A { long a = 1l; }"

# Exceptions, results and output
- in: { errorprone: UnusedException, pmd: PreserveStackTrace }
  rule:
    {
      kind: object_creation_expression,
      inside: { kind: throw_statement, inside: { kind: catch_clause, stopBy: end } },
      not: { has: { field: arguments, has: { kind: identifier, regex: "^(e|ex|t|exception|cause)$" } } },
    }
  fixed: '[(,]\s*(e|ex|t|exception|cause)\);'
  keepsCalls: true
  example: "class A { void f() { try {} catch (Exception e) { throw new Error(); } } }"
- in: { errorprone: YodaCondition }
  rule: { kind: binary_expression, regex: '^(null|\d+) [!=]= ' }
  fixed: '[!=]= (null|\d+)'
  example: "class A { boolean a = null == b; }"
- in: { spotbugs: RV_RETURN_VALUE_IGNORED_BAD_PRACTICE }
  rule:
    {
      kind: method_invocation,
      regex: '\.(mkdirs?|createNewFile|delete)\(\)$|\.renameTo\(',
      inside: { kind: expression_statement },
    }
  fixed: '\bif \(|\bFiles\.(move|delete|createDirector|createFile)'
  example: "class A { void f() { dir.mkdirs(); } }"
- in: { spotbugs: RR_NOT_CHECKED }
  rule: { kind: method_invocation, regex: '\.read\([^)]', inside: { kind: expression_statement } }
  fixed: '\bread(Fully|NBytes|AllBytes)\('
  example: "class A { void f() { in.read(bytes); } }"
- in: { spotbugs: SR_NOT_CHECKED }
  rule: { kind: method_invocation, regex: '\.skip(Bytes)?\(', inside: { kind: expression_statement } }
  fixed: '\bskip(Fully|NBytes)\('
  example: "class A { void f() { in.skip(4); } }"
- in: { spotbugs: NP_NULL_ON_SOME_PATH_FROM_RETURN_VALUE }
  names: .listFiles
  rule: { kind: method_invocation, not: { inside: { regex: "[!=]= null", stopBy: end } } }
  fixed: "[!=]= null"
  example: "class A { int a = dir.listFiles().length; }"
- in: { spotbugs: DM_GC }
  names: System.gc
- in: { pmd: SystemPrintln }
  names: System.out.print* System.err.print*
- in: { pmd: AvoidPrintStackTrace }
  rule: { kind: method_invocation, regex: '\.printStackTrace\(\)$' }
  example: "class A { void f() { e.printStackTrace(); } }"
- in: { pmd: UseCollectionIsEmpty }
  rule: { kind: binary_expression, regex: '\.size\(\) (== 0|!= 0|> 0)$' }
  fixed: '\.isEmpty\('
  example: "class A { boolean a = b.size() == 0; }"

# Resources and locks
- in: { spotbugs: OS_OPEN_STREAM OBL_UNSATISFIED_OBLIGATION, pmd: CloseResource }
  rule:
    kind: object_creation_expression
    regex: '^new (File(InputStream|OutputStream|Reader|Writer)|Buffered(Reader|Writer|InputStream|OutputStream)|InputStreamReader|OutputStreamWriter|PrintWriter)\('
    not: &closed
      inside: { stopBy: end, any: [{ kind: resource_specification }, { regex: '\bclose(Quietly)?\(' }] }
  fixed: &closing '\btry \(|\bclose(Quietly)?\('
  example: "class A { void f() { InputStream a = new FileInputStream(b); } }"
- in: { spotbugs: ODR_OPEN_DATABASE_RESOURCE, pmd: CloseResource }
  names: .prepareStatement .createStatement .executeQuery *DriverManager.getConnection
  rule: { kind: method_invocation, not: *closed }
  fixed: *closing
  example: "class A { void f() { Statement a = b.createStatement(); } }"
- in: { errorprone: StreamResourceLeak }
  rule:
    { kind: method_invocation, regex: '^Files\.(list|walk|lines|find|newDirectoryStream)\(', not: *closed }
  fixed: *closing
  example: "class A { void f() { Files.list(a); } }"
- in: { errorprone: LockNotBeforeTry, spotbugs: UL_UNRELEASED_LOCK_EXCEPTION_PATH }
  rule: { kind: expression_statement, regex: '\.lock\(\);$', not: { precedes: { kind: try_statement } } }
  fixed: '\bfinally\b'
  keepsCalls: true
  example: "class A { void f() { a.lock(); b(); a.unlock(); } }"
