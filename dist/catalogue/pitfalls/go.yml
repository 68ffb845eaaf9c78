- at: [os.IsNotExist, os.IsExist, os.IsPermission, os.IsTimeout]
  instead: [Is, As, wrapper]
  harm: "The `os.Is...` error predicates do not unwrap, so they miss an error that was wrapped with `%w`."
- at: [errors.Cause, errors.Unwrap]
  instead: [Is, As]
  harm: "Looking at one link of an error chain misses the wanted error when it is wrapped at another depth."
- at: [os.Open, os.Create, os.OpenFile, os.CreateTemp, ioutil.TempFile]
  with: [Close]
  harm: "A file that is not closed holds its descriptor until garbage collection, and on Windows cannot be removed or renamed meanwhile."
- at: [os.OpenFile]
  with: [O_TRUNC, O_APPEND]
  harm: "Without `O_TRUNC` or `O_APPEND`, writing starts over the old content and leaves the tail of a longer file in place."
- at: [os.Create]
  instead: [OpenFile]
  harm: "`os.Create` uses mode 0666 before umask, so the new file is usually readable by everyone and never executable."
- at: [os.WriteFile, ioutil.WriteFile]
  instead: ["renameio.*", "atomic.*", "atomicwriter.*", AtomicWriteFile, WriteFileAtomic, wrapper]
  harm: "`WriteFile` truncates before it writes, so a crash or a concurrent reader finds an empty or partial file."
- at: [os.MkdirTemp, ioutil.TempDir]
  instead: [TempDir]
  with: [RemoveAll]
  harm: "Nothing removes the temporary directory automatically, so every run leaves one behind."
- at: [os.CreateTemp, ioutil.TempFile]
  with: [Remove, RemoveAll]
  harm: "Closing a temporary file does not delete it, so every run leaves one behind."
- at: [os.TempDir]
  instead: [MkdirTemp, CreateTemp, TempFile]
  harm: "A fixed name in the shared temporary directory collides between runs and can be created first by another user."
- at: [os.Rename]
  instead: [wrapper]
  with: [EXDEV]
  harm: "`os.Rename` fails when source and destination are on different file systems."
- at: [path.Join, path.Dir, path.Base, path.IsAbs, path.Split, path.Clean]
  instead: ["filepath.*"]
  harm: "Package `path` knows only forward slashes, so it mishandles Windows file paths with backslashes or drive letters."
- at: [filepath.Rel]
  with: [ToSlash]
  harm: "`filepath.Rel` returns backslashes on Windows, so the result does not match slash-separated patterns, keys or archive names."
- at: [path.Join]
  instead: [JoinPath, ResolveReference]
  harm: "`path.Join` collapses the `//` after a URL scheme and drops a trailing slash."
- at: [filepath.HasPrefix]
  instead: [Rel, wrapper]
  harm: "`filepath.HasPrefix` ignores path boundaries, so `/data-old` counts as being inside `/data`."
- at: [bufio.NewScanner]
  instead: [NewReader]
  with: [Buffer]
  harm: "A `bufio.Scanner` stops at the first line longer than 64 KiB and leaves the remaining input unread."
- at: [bufio.NewScanner]
  with: [Err]
  harm: "`Scan` returns false on errors too, so without checking `Err` a failed read looks like the end of input."
- at: [bufio.NewWriter, bufio.NewWriterSize, csv.NewWriter, tabwriter.NewWriter]
  with: [Flush]
  harm: "Output still in the buffer is lost unless `Flush` is called."
- at:
    [
      gzip.NewWriter,
      gzip.NewWriterLevel,
      zlib.NewWriter,
      zip.NewWriter,
      tar.NewWriter,
      base64.NewEncoder,
      multipart.NewWriter,
    ]
  with: [Close]
  harm: "The writer emits its final bytes only on `Close`, so the output is otherwise truncated."
- at: [zip.OpenReader]
  with: [Close]
  harm: "The archive's file stays open until the reader is closed, which holds a descriptor and blocks deletion on Windows."
- at: [zstd.NewReader]
  with: [Close]
  harm: "A streaming zstd decoder can keep goroutines and buffers alive until it is closed."
- at: [.ReadLine]
  instead: [ReadString, ReadBytes]
  harm: "`bufio.Reader.ReadLine` returns a line longer than its buffer in pieces, each easily mistaken for a whole line."
- at: [io.ReadAll, ioutil.ReadAll]
  with: [LimitReader, MaxBytesReader, LimitedReader]
  harm: "`ReadAll` has no size limit, so a huge or endless stream from a peer exhausts memory."
- at: [gzip.NewReader, zlib.NewReader, flate.NewReader]
  with: [LimitReader, CopyN]
  harm: "A small compressed input can expand enormously, exhausting memory or disk when the output is not limited."
- at: [io.Pipe]
  with: [CloseWithError, Close]
  harm: "When one end of a pipe is abandoned without closing, the goroutine at the other end blocks forever."
- at:
    [
      http.Get,
      http.Post,
      http.PostForm,
      http.Head,
      client.Do,
      httpClient.Do,
      Client.Do,
      DefaultClient.Do,
      .RoundTrip,
    ]
  with: [Close]
  harm: "A response body that is not closed can hold its connection and goroutines indefinitely."
- at: [http.Get, http.Post, http.PostForm, client.Do, httpClient.Do, DefaultClient.Do]
  with: [StatusCode]
  harm: "A 4xx or 5xx response returns no error, so the error page is processed as if it were data."
- at: [http.Get, http.Post, http.PostForm, http.Head]
  instead: [Do, NewRequestWithContext, wrapper]
  harm: "The default HTTP client has no overall timeout, so a stalled server blocks the call forever."
- at: ["http.Client{}"]
  with: [Timeout]
  harm: "An `http.Client` without `Timeout` waits forever on a server that accepts the connection and stalls."
- at: [http.NewRequest]
  instead: [NewRequestWithContext]
  with: [WithContext]
  harm: "A request without a context keeps running after its caller is cancelled or times out."
- at: ["http.Server{}"]
  with: [ReadHeaderTimeout, ReadTimeout, IdleTimeout]
  harm: "A server without read timeouts lets slow or idle clients hold connections forever."
- at: [http.ListenAndServe, http.ListenAndServeTLS, http.Serve]
  instead: [Server]
  with: [ReadHeaderTimeout, ReadTimeout]
  harm: "The package-level serve functions set no timeouts, so slow clients can hold connections forever."
- at: ["http.Transport{}"]
  instead: [Clone]
  with: [Proxy, ProxyFromEnvironment]
  harm: "A hand-built `http.Transport` ignores `HTTP_PROXY` and `HTTPS_PROXY` unless `Proxy` is set."
- at: [http.Error, http.NotFound, http.Redirect]
  guard: [exit]
  harm: "Writing an error or redirect does not stop the handler, which goes on to process the request."
- at: [.AbortWithStatus, .AbortWithStatusJSON, .AbortWithError]
  guard: [exit]
  harm: "Gin's `Abort` methods skip later handlers only, so the current handler keeps running."
- at: ["http.Cookie{}"]
  with: [HttpOnly, Secure, SameSite]
  harm: "A cookie without protective attributes can be read by scripts or sent over plain HTTP and with cross-site requests."
- at: [net.Dial, tls.Dial]
  instead: [DialTimeout, DialContext, DialWithDialer]
  harm: "Dialing without a timeout can block for minutes on an unresponsive host and cannot be cancelled."
- at: [net.Dial, net.DialTimeout, tls.Dial, .DialContext, grpc.Dial, grpc.NewClient]
  with: [Close]
  harm: "A connection that is not closed keeps its socket open at both ends."
- at: [fmt.Sprintf]
  instead: [JoinHostPort]
  harm: "Joining host and port with a bare colon gives an invalid address for IPv6 hosts, which need brackets."
- at: [strings.Split, strings.SplitN]
  instead: [SplitHostPort, Hostname]
  harm: "Splitting an address at a colon breaks IPv6 addresses, which contain colons themselves."
- at: [net.ParseIP, .To4]
  guard: [tested]
  harm: "The result is nil for input that is not a suitable IP address, with no error to signal it."
- at: [.AppendCertsFromPEM]
  guard: [tested, kept]
  harm: "`AppendCertsFromPEM` reports failure only by returning false, so a bad CA file silently adds nothing."
- at: [pem.Decode]
  guard: [tested]
  harm: "`pem.Decode` returns a nil block for input that is not PEM, and using that block panics."
- at: [rand.Intn, rand.Int63, rand.Read, rand.Uint64]
  instead: ["crand.*", "cryptorand.*", "cryptoRand.*"]
  harm: "`math/rand` is not meant for secrets, so tokens and keys made from it may be predictable."
- at: [jwt.Parse, jwt.ParseWithClaims]
  with: [WithValidMethods, SigningMethodHMAC, SigningMethodRSA]
  harm: "Without an algorithm check, the token itself chooses which signing method verifies it."
- at: [ssh.InsecureIgnoreHostKey]
  instead: ["knownhosts.*", FixedHostKey]
  harm: "Any SSH host key is accepted, so an attacker on the network can impersonate the server."
- at: [context.WithCancel, context.WithTimeout, context.WithDeadline, signal.NotifyContext]
  with: [cancel, stop]
  guard: [deferred]
  harm: "A context that is never cancelled keeps its resources and waiting goroutines until its deadline or its parent's end."
- at: [exec.Command]
  instead: [CommandContext]
  harm: "A command started without a context keeps running after cancellation and can block its caller forever."
- at: [cmd.Start, Process.Kill]
  with: [Wait, Release]
  harm: "A child process that is never waited for remains a zombie and keeps its resources."
- at: [log.Fatal, log.Fatalf, log.Fatalln]
  instead: [Errorf]
  harm: "`log.Fatal` exits the process at once, skipping deferred cleanup and giving callers no chance to recover."
- at: [.Query, .QueryContext, .Queryx, .QueryxContext]
  with: [Close]
  harm: "Rows left unclosed on an early return keep their database connection, eventually exhausting the pool."
- at: [.Query, .QueryContext, rows.Next]
  with: [Err]
  harm: "`rows.Next` returns false on errors too, so without `rows.Err` a partial result looks complete."
- at: [.Prepare, .PrepareContext]
  with: [Close]
  harm: "A prepared statement that is not closed keeps its resources on the database server."
- at: [.Begin, .BeginTx, .Beginx, .BeginTxx]
  with: [Rollback]
  harm: "A transaction abandoned on an error path keeps its connection and locks until it is rolled back."
- at: [regexp.MustCompile, regexp.Compile, regexp.MatchString]
  with: [QuoteMeta]
  harm: "Text put into a pattern unescaped is read as regex syntax, so it matches wrongly or fails to compile."
- at: [.FindStringSubmatch, .FindSubmatch, .FindStringIndex, .FindStringSubmatchIndex]
  guard: [tested]
  harm: "The result is nil when nothing matches, so indexing it panics."
- at: [.ReplaceAllString, .ReplaceAll]
  instead: [ReplaceAllLiteralString, ReplaceAllLiteral]
  harm: "A `$` in a regexp replacement is expanded as a group reference, so literal text goes missing."
- at: [strings.TrimLeft, strings.TrimRight, strings.Trim, bytes.TrimLeft, bytes.TrimRight]
  instead: [TrimPrefix, TrimSuffix, CutPrefix, CutSuffix]
  harm: "The second argument is a set of characters, so more than the intended prefix or suffix is removed."
- at: [strings.Split]
  instead: [SplitN, Cut]
  harm: "Splitting at every separator cuts short a value that itself contains the separator."
- at: [strconv.ParseFloat]
  with: [IsNaN, IsInf]
  harm: "`ParseFloat` accepts `NaN` and `Inf`, which slip through range checks and make JSON encoding fail."
- at: [maps.Keys, maps.Values, .MapKeys]
  with: [Sort, Sorted, Strings, SortFunc, Slice]
  harm: "Map order is random, so output built from it changes from run to run."
- at: [template.HTML]
  with: [HTMLEscapeString, EscapeString, Sanitize]
  harm: "`template.HTML` turns off escaping, so untrusted text in it becomes live markup."
- at: [fsnotify.NewWatcher]
  with: [Close]
  harm: "A watcher that is not closed leaks a goroutine and an operating-system watch descriptor."
- at: ["==", "!="]
  instead: [Is]
  harm: "Comparing an error with `==` misses one that was wrapped with `%w`."
