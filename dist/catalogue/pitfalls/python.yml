- at: [open, io.open, os.fdopen, .read_text, .write_text]
  with: [encoding]
  harm: "Text is read or written in the locale's encoding by default, so non-ASCII content breaks on Windows or non-UTF-8 systems."
- at:
    [
      logging.FileHandler,
      RotatingFileHandler,
      TimedRotatingFileHandler,
      io.TextIOWrapper,
      tempfile.NamedTemporaryFile,
      config.read,
    ]
  with: [encoding]
  harm: "The file uses the locale's encoding by default, so non-ASCII text fails or is garbled on some machines."
- at: [open, io.open, gzip.open, os.fdopen, tarfile.open, zipfile.ZipFile, Image.open, os.scandir]
  with: [close, closing]
  guard: [with]
  harm: "A file left unclosed keeps its descriptor and unflushed data until garbage collection, and stays locked on Windows."
- at: [os.rename, .rename]
  instead: [replace]
  harm: "Renaming a file fails on Windows when the destination already exists."
- at: [os.makedirs, .mkdir]
  with: [exist_ok]
  harm: "Creating a directory raises `FileExistsError` when it exists, even if another process made it just after a check."
- at: [os.remove, os.unlink, .unlink]
  with: [missing_ok, suppress]
  guard: [try]
  harm: "Removing a file that is already gone raises `FileNotFoundError`, breaking repeated or concurrent cleanup."
- at: [shutil.rmtree]
  instead: [wrapper]
  with: [onerror, onexc, ignore_errors]
  harm: "`shutil.rmtree` fails on read-only files on Windows, such as those in a Git repository."
- at: [shutil.copytree]
  with: [dirs_exist_ok]
  harm: "`shutil.copytree` raises `FileExistsError` when the destination directory exists."
- at: [os.listdir, os.scandir, glob.glob, .iterdir, .glob, .rglob]
  with: [sorted, sort]
  harm: "Directory entries come in arbitrary order, so results differ between machines."
- at: [glob.glob, glob.iglob]
  with: [escape]
  harm: "Brackets in a directory name are read as glob syntax, so existing files are not found."
- at: [os.path.relpath, os.path.commonpath]
  instead: [wrapper]
  guard: [try]
  harm: "The call raises `ValueError` on Windows when the paths are on different drives."
- at: [.relative_to]
  instead: [relpath]
  with: [is_relative_to, walk_up]
  guard: [try]
  harm: "`relative_to` raises `ValueError` when the path is not beneath the other one."
- at: [os.path.join, os.path.normpath]
  instead: ["posixpath.*", urljoin]
  harm: "`os.path` produces backslashes on Windows, which are wrong in URLs, archive names and remote paths."
- at: [os.chdir]
  guard: [deferred, with]
  harm: "The working directory is process-wide and stays changed when an exception skips the code that restores it."
- at: [os.getlogin]
  instead: [getuser]
  guard: [try]
  harm: "`os.getlogin` can raise `OSError` without a controlling terminal, as in cron jobs and containers."
- at: [os.get_terminal_size]
  instead: ["shutil.*"]
  guard: [try]
  harm: "`os.get_terminal_size` raises `OSError` when output is not a terminal."
- at: [os.kill, os.killpg, os.getpgid]
  with: [suppress]
  guard: [try]
  harm: "The call raises `ProcessLookupError` when the process has already exited."
- at: [tempfile.mktemp]
  instead: [mkstemp, NamedTemporaryFile, mkdtemp, TemporaryDirectory]
  harm: "`mktemp` only picks a name, which another process can take before the file is created."
- at: [tempfile.mkstemp]
  instead: [NamedTemporaryFile]
  with: [close, fdopen]
  harm: "`mkstemp` returns an open descriptor, which leaks when only the path is used."
- at: [tempfile.mkdtemp]
  instead: [TemporaryDirectory]
  with: [rmtree]
  harm: "Nothing removes the directory automatically, so every run leaves one behind."
- at: [tempfile.NamedTemporaryFile, NamedTemporaryFile]
  with: [delete, delete_on_close]
  harm: "On Windows, a default `NamedTemporaryFile` cannot normally be reopened by name while it is open."
- at: [.extractall, shutil.unpack_archive]
  instead: [safe_extract]
  with: [filter]
  harm: "Before Python 3.14, unfiltered tar extraction lets archive members write outside the destination directory."
- at: [os.system, os.popen]
  instead: ["subprocess.*"]
  with: [quote]
  harm: "The command goes through a shell, so spaces or metacharacters in an interpolated value break it or inject commands."
- at: [subprocess.run, subprocess.call, subprocess.Popen, subprocess.check_output, subprocess.check_call]
  with: [quote]
  without: [shell]
  harm: "With `shell=True`, spaces or metacharacters in an interpolated value break the command or inject another."
- at: [subprocess.run, subprocess.call]
  instead: [check_call, check_output]
  with: [check, returncode, check_returncode]
  harm: "A failing command raises nothing by default, so the program continues as if it had succeeded."
- at: [subprocess.run, subprocess.check_output, subprocess.check_call, .communicate]
  with: [timeout]
  harm: "Without a timeout, a child process that hangs blocks its caller forever."
- at: [subprocess.run, subprocess.check_output, subprocess.Popen]
  with: [encoding, errors]
  harm: "Output comes as bytes or in the locale's encoding, so non-ASCII text is garbled or fails to decode."
- at: [proc.wait, process.wait, stdout.read]
  instead: [communicate]
  harm: "Waiting on a child while one of its pipes is unread deadlocks once that pipe fills."
- at: [.lstrip, .rstrip, .strip]
  instead: [removeprefix, removesuffix]
  harm: "The argument is a set of characters, so more than the intended prefix or suffix is removed."
- at: [.isdigit, .isnumeric]
  instead: [isdecimal]
  with: [isascii]
  harm: "The test accepts characters such as superscript digits, which `int` then rejects."
- at: [Decimal, decimal.Decimal]
  with: [str, repr]
  harm: "A `Decimal` made from a float keeps its binary error, so 0.1 becomes 0.1000000000000000055 and more digits."
- at: [zip]
  instead: [zip_longest]
  with: [strict]
  harm: "`zip` stops at the shortest input, silently dropping the remaining items."
- at: [hash]
  instead: ["hashlib.*", crc32]
  harm: "String hashes are randomised per process, so `hash` values differ between runs and workers."
- at: [eval]
  instead: [literal_eval, loads]
  harm: "`eval` runs any code contained in the text it is given."
- at: [ast.literal_eval]
  guard: [try]
  harm: "`literal_eval` raises `ValueError` or `SyntaxError` on text that is not a Python literal."
- at: [issubclass]
  with: [isclass, isinstance]
  guard: [try]
  harm: "`issubclass` raises `TypeError` when its first argument is not a class, such as a typing construct."
- at: [itertools.groupby]
  with: [sorted, sort]
  harm: "`groupby` joins only adjacent items, so unsorted input gives several groups for one key."
- at: [inspect.signature, inspect.getsource, inspect.getsourcelines, inspect.getfile]
  guard: [try]
  harm: "Inspection raises for many built-in or dynamically created objects, which have no source or signature."
- at: [re.compile, re.search, re.match, re.sub, re.findall, re.split]
  with: [escape]
  harm: "Text put into a pattern unescaped is read as regex syntax, so it matches wrongly or raises."
- at: [re.sub, re.subn, re.split]
  with: [flags]
  harm: "A flag passed positionally is taken as the count or `maxsplit`, so it is ignored and limits the work."
- at: [json.loads, json.load, response.json, resp.json]
  guard: [try]
  harm: "Parsing raises `JSONDecodeError` on empty or malformed text, such as a truncated file or an HTML error page."
- at: [yaml.load, yaml.load_all, yaml.unsafe_load]
  instead: [safe_load, safe_load_all]
  with: [SafeLoader, CSafeLoader]
  harm: "An unsafe YAML loader constructs arbitrary Python objects, so a crafted document can run code."
- at: [yaml.safe_load]
  guard: [tested]
  harm: "`safe_load` returns `None` for an empty document, so treating the result as a dictionary crashes."
- at: [yaml.dump]
  instead: [safe_dump]
  with: [SafeDumper]
  harm: "`yaml.dump` writes Python-specific tags for tuples and objects, which safe loaders cannot read back."
- at: [pickle.load, pickle.loads, torch.load]
  instead: ["json.*"]
  with: [weights_only]
  harm: "Unpickling untrusted data can run arbitrary code."
- at: [configparser.ConfigParser, ConfigParser]
  instead: [RawConfigParser]
  with: [interpolation]
  harm: "Default interpolation treats `%` as syntax, so values such as passwords and encoded URLs raise errors."
- at: [etree.fromstring, etree.parse, etree.XMLParser, minidom.parseString]
  instead: ["defusedxml.*"]
  with: [resolve_entities]
  harm: "Entity expansion in untrusted XML can exhaust memory or, with some parsers, read local files."
- at: [time.time]
  instead: [monotonic, perf_counter, monotonic_ns]
  harm: "`time.time` follows the system clock, so durations and deadlines go wrong when the clock is adjusted."
- at: [datetime.now, datetime.fromtimestamp]
  instead: ["timezone.*"]
  with: [utc, UTC, tz, astimezone]
  harm: "The result is a naive local time, which varies by machine and cannot be ordered against aware datetimes."
- at: [datetime.utcnow, datetime.utcfromtimestamp]
  instead: [now, fromtimestamp]
  with: [tzinfo]
  harm: "The result is naive, so `timestamp` and `astimezone` treat it as local time and shift it."
- at: [time.mktime]
  instead: [timegm]
  harm: "`time.mktime` reads its argument as local time, so UTC input is shifted by the zone offset."
- at: [datetime.fromisoformat]
  instead: [isoparse, parse, wrapper]
  with: [replace]
  harm: "Before Python 3.11, `fromisoformat` rejects a trailing `Z` and many other valid ISO 8601 forms."
- at:
    [
      requests.get,
      requests.post,
      requests.put,
      requests.patch,
      requests.delete,
      requests.head,
      requests.request,
      session.get,
      session.post,
      session.request,
    ]
  with: [timeout]
  harm: "Requests has no default timeout, so a stalled server blocks the call forever."
- at: [requests.get, requests.post, requests.put, httpx.get, httpx.post, session.post]
  with: [raise_for_status, status_code, ok]
  harm: "A 4xx or 5xx response raises nothing, so the error body is processed as data."
- at: [urlopen, request.urlopen, socket.create_connection, smtplib.SMTP, HTTPConnection, HTTPSConnection]
  with: [timeout]
  harm: "Without a timeout, an unresponsive peer blocks the call indefinitely."
- at: [aiohttp.ClientSession]
  with: [trust_env]
  harm: "aiohttp ignores proxy environment variables unless `trust_env` is set."
- at: [urlopen, requests.Session, aiohttp.ClientSession, httpx.AsyncClient, socket.socket, sqlite3.connect]
  with: [close, aclose, closing]
  guard: [with]
  harm: "A connection that is not closed keeps its socket or file open until garbage collection."
- at: [parse_qs, parse_qsl]
  with: [keep_blank_values]
  harm: "Query parameters with empty values are silently dropped by default."
- at: [urlencode, parse.urlencode]
  with: [doseq]
  harm: "Without `doseq`, a list value is encoded as its Python representation rather than as repeated parameters."
- at: [.netloc]
  instead: [hostname]
  harm: "`netloc` includes the port and credentials, so comparing it with a host name gives wrong answers."
- at: [sock.send, socket.send]
  instead: [sendall]
  harm: "`send` may transmit only part of the data, and the rest is lost unless it is sent again."
- at: [asyncio.create_task, asyncio.ensure_future, loop.create_task]
  with: [add_done_callback]
  guard: [kept, awaited]
  harm: "The loop holds tasks only weakly, so an unreferenced task can be collected before it finishes."
- at: [asyncio.get_event_loop]
  instead: [new_event_loop, run]
  guard: [try]
  harm: "`get_event_loop` raises `RuntimeError` when no loop is set in a worker thread, or in any thread from Python 3.14."
- at: [time.sleep]
  instead: ["asyncio.*", "anyio.*"]
  harm: "`time.sleep` in a coroutine blocks the event loop and every other task on it."
- at: [.set_result, .set_exception]
  with: [done, cancelled]
  harm: "Completing a future that is already done or cancelled raises `InvalidStateError`."
- at: [signal.signal, .add_signal_handler]
  with: [main_thread, suppress]
  guard: [try]
  harm: "Installing a signal handler raises outside the main thread, and asyncio's version is unsupported on Windows."
- at: [.acquire]
  guard: [with, deferred]
  harm: "A lock released by hand stays held when an exception skips the release, blocking later callers."
- at: [ThreadPoolExecutor, ProcessPoolExecutor, multiprocessing.Pool]
  with: [shutdown, close, terminate]
  guard: [with]
  harm: "A pool that is never shut down leaves its workers running."
- at: [catch BaseException]
  instead: [Exception]
  harm: "Catching `BaseException` also swallows `KeyboardInterrupt`, `SystemExit` and task cancellation."
- at: [random.choice, random.choices, random.randint, random.getrandbits]
  instead: ["secrets.*", SystemRandom]
  harm: "The `random` module is predictable, so tokens and passwords made with it can be guessed."
- at: [hashlib.md5, hashlib.sha1]
  with: [usedforsecurity]
  harm: "Systems in FIPS mode can refuse this hash unless `usedforsecurity=False` is passed."
- at: [jinja2.Environment, Environment, mark_safe, Markup]
  instead: [format_html]
  with: [autoescape, escape]
  harm: "Values reach the HTML unescaped, so untrusted text becomes live markup."
- at: [create_engine, create_async_engine]
  with: [pool_pre_ping, pool_recycle]
  harm: "Pooled connections that the server has dropped are reused, so the first query after an idle period fails."
- at: [warnings.warn]
  with: [stacklevel, argument 3]
  harm: "Without `stacklevel` a warning names the library's own line, and not the caller who must change something."
- at: [re.compile, re.match, re.fullmatch]
  with: [ASCII]
  harm: "In a text pattern `\\d` and `\\w` match digits and letters of every script, which protocols and parsers do not allow."
