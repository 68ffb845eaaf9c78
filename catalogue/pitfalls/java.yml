- at: [.toLowerCase, .toUpperCase]
  instead: ["Ascii.*", equalsIgnoreCase]
  with: [ROOT, ENGLISH, US]
  harm: "Case conversion uses the default locale, so in Turkish `I` and `i` map to different letters and comparisons fail."
- at: [String.format, .printf]
  with: [ROOT, ENGLISH, US]
  harm: "Numbers are formatted in the default locale, so decimal separators and digits change between machines."
- at: [new SimpleDateFormat, DateTimeFormatter.ofPattern]
  with: [ROOT, ENGLISH, US, withLocale]
  harm: "Month and day names follow the default locale, so fixed-format dates fail to parse or print differently."
- at: [new DecimalFormat, NumberFormat.getInstance]
  with: [ROOT, ENGLISH, US, DecimalFormatSymbols]
  harm: "Separators follow the default locale, so numbers meant for other programs come out wrong on some machines."
- at: [.getBytes, new String]
  with: [UTF_8, UTF-8, ISO_8859_1, US_ASCII, charset]
  harm: "Before Java 18 the platform's charset is used by default, so non-ASCII text is corrupted on some machines."
- at: [new InputStreamReader, new OutputStreamWriter, new PrintStream, new PrintWriter, new Scanner]
  with: [UTF_8, UTF-8, charset]
  harm: "Before Java 18 the stream uses the platform's charset by default, so non-ASCII text is corrupted on some machines."
- at: [new FileReader, new FileWriter]
  instead: [newBufferedReader, newBufferedWriter, InputStreamReader, OutputStreamWriter]
  with: [UTF_8]
  harm: "Before Java 18 the file uses the platform's charset by default, so it reads differently on other machines."
- at:
    [
      IOUtils.toString,
      IOUtils.toInputStream,
      FileUtils.readFileToString,
      FileUtils.writeStringToFile,
      EntityUtils.toString,
      new StringEntity,
    ]
  with: [UTF_8, UTF-8, APPLICATION_JSON]
  harm: "Without an explicit charset a default that may not be UTF-8 is used, corrupting non-ASCII text."
- at: [URLEncoder.encode, URLDecoder.decode]
  with: [UTF_8, UTF-8]
  harm: "The one-argument form uses the default charset, so non-ASCII characters can be escaped differently between machines."
- at: [URLEncoder.encode]
  instead: [encodePath, encodePathSegment, urlPathSegmentEscaper]
  with: [replace, replaceAll]
  harm: "`URLEncoder` turns a space into `+`, which stays a literal plus sign in a URL path."
- at: [URLDecoder.decode, URI.create, UUID.fromString]
  guard: [try]
  harm: "The call throws an unchecked `IllegalArgumentException` on malformed input."
- at: [url.getPath, url.getFile, resource.getPath, resource.getFile, .getFile]
  instead: [toURI]
  harm: "A URL's path stays percent-encoded, so it names the wrong file when a directory contains spaces."
- at: [.toURL]
  with: [toURI]
  harm: "`File.toURL` does not escape characters such as spaces and `#`, producing an invalid URL."
- at:
    [
      new FileInputStream,
      new FileOutputStream,
      new FileReader,
      new FileWriter,
      new RandomAccessFile,
      Files.newInputStream,
      Files.newOutputStream,
      Files.newBufferedReader,
      Files.newBufferedWriter,
      FileChannel.open,
    ]
  with: [close, closeQuietly]
  guard: [with, deferred]
  harm: "A file not closed on every path leaks its descriptor and can stay locked on Windows."
- at: [Files.list, Files.walk, Files.lines, Files.find, Files.newDirectoryStream]
  with: [close]
  guard: [with]
  harm: "The stream holds an open file or directory handle that terminal operations do not release."
- at: [.getResourceAsStream, .openStream, new ZipFile, new JarFile, new URLClassLoader]
  with: [close, closeQuietly]
  guard: [with, deferred]
  harm: "A resource that is not closed keeps its underlying file or connection open."
- at: [.getResourceAsStream, .getResource]
  with: [requireNonNull]
  guard: [tested]
  harm: "A missing resource gives null rather than an exception, causing an obscure `NullPointerException` later."
- at: [new GZIPOutputStream, new ZipOutputStream, new DeflaterOutputStream, new CipherOutputStream]
  with: [close, finish]
  guard: [with]
  harm: "The stream writes its final bytes only when finished or closed, so the output is otherwise truncated."
- at: [new BufferedWriter, new BufferedOutputStream, new OutputStreamWriter, new PrintWriter]
  with: [flush, close]
  guard: [with]
  harm: "Output still in the buffer is lost unless it is flushed or closed."
- at: [new Inflater, new Deflater]
  with: [end]
  harm: "Native zlib memory is held until `end` is called or the object is collected, so it can pile up."
- at: [.getConnection, .prepareStatement, .createStatement, .executeQuery]
  with: [close]
  guard: [with, deferred]
  harm: "A JDBC resource not closed on every path leaks cursors or exhausts the connection pool."
- at: [rs.getInt, rs.getLong, rs.getDouble, rs.getBoolean, resultSet.getInt, resultSet.getLong]
  instead: [getObject]
  with: [wasNull]
  harm: "Primitive getters return zero or false for SQL NULL, hiding the missing value."
- at: [.read]
  instead: [readFully, readNBytes, readAllBytes]
  harm: "`read` may return fewer bytes than requested, leaving the rest of the buffer unfilled."
- at: [.skip, .skipBytes]
  instead: [skipFully, skipNBytes]
  harm: "A stream may skip fewer bytes than requested, so later reads start at the wrong position."
- at: [.available]
  instead: [readAllBytes, toByteArray]
  harm: "`available` only estimates what can be read without blocking, so using it as the length truncates data."
- at: [.listFiles]
  instead: [newDirectoryStream]
  guard: [tested]
  harm: "`listFiles` returns null when the path is not a directory or cannot be read."
- at: [.renameTo]
  instead: [move]
  guard: [tested]
  harm: "`renameTo` reports failure only by returning false, as often happens across file systems or on Windows."
- at: [.mkdirs, file.delete, .createNewFile]
  instead: ["Files.*"]
  guard: [tested]
  harm: "The call can fail by merely returning false, so the code continues as if it had worked."
- at: [Files.delete]
  instead: [deleteIfExists]
  harm: "`Files.delete` throws when the file is already gone, breaking repeated or concurrent cleanup."
- at: [Files.copy, Files.move]
  with: [REPLACE_EXISTING]
  harm: "The call throws `FileAlreadyExistsException` when the target exists."
- at: [Files.write, Files.writeString, Files.newOutputStream, Files.newBufferedWriter, FileChannel.open]
  with: [TRUNCATE_EXISTING]
  harm: "With explicit open options the file is not truncated, so the tail of longer old content remains."
- at: [Files.setPosixFilePermissions, Files.getPosixFilePermissions]
  with: [supportedFileAttributeViews]
  guard: [try]
  harm: "POSIX permission calls throw `UnsupportedOperationException` on Windows file systems."
- at: [File.createTempFile]
  instead: ["Files.*"]
  harm: "`File.createTempFile` uses default permissions, so other local users can usually read the file."
- at: [.getParentFile]
  with: [getAbsoluteFile]
  guard: [tested]
  harm: "`getParentFile` returns null for a bare file name."
- at: [.relativize]
  with: [replace, separatorsToUnix]
  harm: "A relative path prints with backslashes on Windows, which are wrong in URLs, archive entries and resource names."
- at: [System.currentTimeMillis]
  instead: [nanoTime, "Stopwatch.*"]
  harm: "`currentTimeMillis` follows the system clock, so durations and deadlines go wrong when the clock is adjusted."
- at: [new SimpleDateFormat]
  instead: ["DateTimeFormatter.*", "FastDateFormat.*"]
  with: [withInitial, ThreadLocal]
  harm: "`SimpleDateFormat` is not thread-safe, so a shared instance produces wrong dates or throws."
- at: [new SimpleDateFormat, Calendar.getInstance, new GregorianCalendar, LocalDate.now, LocalDateTime.now]
  with: [UTC, setTimeZone, getTimeZone]
  harm: "The JVM's default time zone is used, so results differ between machines."
- at: [Integer.parseInt, Long.parseLong, Double.parseDouble]
  instead: [tryParse, toInt, toLong]
  guard: [try]
  harm: "Parsing throws `NumberFormatException` on empty, malformed or out-of-range text."
- at: [Boolean.getBoolean, Integer.getInteger, Long.getLong]
  instead: [parseBoolean, parseInt, parseLong, valueOf]
  harm: "The method looks up a system property of that name instead of parsing the string."
- at: [new BigDecimal]
  instead: [valueOf]
  with: [toString]
  harm: "A `BigDecimal` constructed from a double keeps its binary error, so 0.1 is not exactly 0.1."
- at: [.divide]
  with: [RoundingMode, HALF_UP, HALF_EVEN, MathContext, DECIMAL128, DECIMAL64]
  harm: "`BigDecimal.divide` without rounding throws `ArithmeticException` when the quotient does not terminate."
- at: [.stripTrailingZeros]
  with: [toPlainString]
  harm: "After stripping zeros, `toString` can use scientific notation, printing 100 as `1E+2`."
- at: ["==", "!="]
  instead: [equals]
  harm: "`==` compares object identity, so equal strings or boxed numbers can come out as different."
- at: [.split, Pattern.compile, .replaceAll, .replaceFirst, .matches]
  with: [quote]
  harm: "Text used as a pattern is read as regex syntax, so dots, pipes and backslashes match wrongly or throw."
- at: [.replaceAll, .replaceFirst, .appendReplacement]
  instead: [replace]
  with: [quoteReplacement]
  harm: "`$` and backslash are special in a regex replacement, so literal text is corrupted or throws."
- at: [Integer.toHexString]
  instead: [format, formatHex, toHexDigits, encodeHexString]
  harm: "`toHexString` drops leading zeros and sign-extends negative bytes, so hex output has the wrong length."
- at: [Collectors.toMap]
  with: [argument 3]
  harm: "`toMap` without a merge function throws `IllegalStateException` on a duplicate key."
- at: [catch InterruptedException]
  with: [interrupt]
  harm: "Catching `InterruptedException` without restoring the flag loses the interruption, so cancellation and shutdown are ignored."
- at: [catch Throwable]
  instead: [Exception]
  with: [throwIfFatal]
  harm: "Catching `Throwable` also swallows fatal errors such as `OutOfMemoryError`, leaving the program running in a broken state."
- at: [catch InvocationTargetException, catch ExecutionException, catch CompletionException]
  with: [getCause, getTargetException]
  harm: "The real failure is wrapped inside this exception, so callers checking its type or message miss it."
- at: [.lock, .lockInterruptibly, .acquire]
  guard: [deferred]
  harm: "A lock or permit not released in `finally` stays held after an exception, blocking later callers."
- at: [future.get, latch.await, .waitFor, thread.join]
  with: [SECONDS, MILLISECONDS, MINUTES, argument 1]
  harm: "Waiting without a timeout blocks forever when the other side never finishes."
- at: [new Thread, new Timer]
  with: [setDaemon]
  harm: "A running non-daemon thread keeps the JVM from exiting."
- at:
    [
      Executors.newFixedThreadPool,
      Executors.newSingleThreadExecutor,
      Executors.newScheduledThreadPool,
      Executors.newSingleThreadScheduledExecutor,
      new ThreadPoolExecutor,
    ]
  with: [shutdown, shutdownNow]
  guard: [with]
  harm: "An executor that is never shut down leaks its threads and can keep the JVM alive."
- at: [executor.submit, executorService.submit]
  instead: [execute]
  guard: [kept]
  harm: "An exception in a submitted task is stored in its future, so dropping the future hides the failure."
- at: [MDC.put, .setContextClassLoader]
  instead: [putCloseable]
  guard: [deferred]
  harm: "Thread state not restored in `finally` carries over to the next task on a pooled thread."
- at: [.openConnection, new Socket]
  with: [setConnectTimeout, setReadTimeout, setSoTimeout]
  harm: "There is no read timeout by default, so a stalled peer blocks the thread forever."
- at: [HttpRequest.newBuilder, HttpClient.newBuilder]
  with: [timeout, connectTimeout]
  harm: "The JDK HTTP client sets no timeouts by default, so a stalled server blocks the request."
- at: [.newCall]
  with: [close]
  guard: [with]
  harm: "An OkHttp response that is not closed leaks its connection."
- at: [.getHostName]
  instead: [getHostString, getHostAddress]
  harm: "`getHostName` may do a reverse DNS lookup, which can block and return a different name."
- at: [.exec]
  instead: [ProcessBuilder]
  harm: "`Runtime.exec` splits a command string on whitespace, breaking arguments and paths that contain spaces."
- at: [new ProcessBuilder]
  with: [redirectErrorStream, redirectError, inheritIO]
  harm: "A child process blocks once its unread error pipe fills, hanging the parent that waits for it."
- at: [new Random, Math.random]
  instead: [SecureRandom]
  harm: "`Random` is predictable, so tokens and keys made from it can be guessed."
- at:
    [
      DocumentBuilderFactory.newInstance,
      SAXParserFactory.newInstance,
      XMLInputFactory.newInstance,
      XMLInputFactory.newFactory,
      TransformerFactory.newInstance,
      SchemaFactory.newInstance,
      new SAXReader,
    ]
  instead: [wrapper]
  with: [setFeature, setProperty, setAttribute]
  harm: "XML parsers resolve external entities by default, so untrusted documents can read local files or make network requests."
- at: [new Yaml]
  with: [SafeConstructor]
  harm: "Before SnakeYAML 2.0 the default constructor instantiates arbitrary classes named in the document."
- at: [new ObjectInputStream]
  instead: [ValidatingObjectInputStream]
  with: [setObjectInputFilter]
  harm: "Deserialising untrusted data without a class filter can run arbitrary code."
- at: [.setAccessible]
  instead: [trySetAccessible]
  guard: [try]
  harm: "`setAccessible` throws `InaccessibleObjectException` for members of modules that are not open."
- at: [.array]
  with: [hasArray, arrayOffset]
  harm: "A buffer's `array` throws for direct buffers and ignores the buffer's offset, position and limit."
- at: [.readBytes, .retainedSlice, .retainedDuplicate, .directBuffer]
  with: [release, safeRelease]
  harm: "A reference-counted Netty buffer that is never released leaks pooled or direct memory."
