- at: [String::from_utf8, str::from_utf8]
  instead: [from_utf8_lossy]
  without: [unwrap, expect]
  harm: "Strict conversion fails on any invalid UTF-8, so odd process output or a cut character causes an error or panic."
- at: [str::from_utf8_unchecked, String::from_utf8_unchecked]
  instead: [from_utf8, from_utf8_lossy]
  harm: "Treating invalid UTF-8 as a string can cause undefined behaviour in later string operations."
- at: [.to_str, .into_string]
  instead: [to_string_lossy, display, as_os_str]
  without: [unwrap, expect]
  harm: "The conversion fails for paths or header values with unusual bytes, so unwrapping it panics."
- at: [env::args, env::vars]
  instead: [args_os, vars_os]
  harm: "The iterator panics on any argument or variable that is not valid Unicode."
- at: [env::set_var, env::remove_var]
  instead: [env, env_remove, "temp_env.*"]
  with: [lock]
  harm: "Changing the process environment races with other threads, including tests running in parallel."
- at: [env::current_dir, env::current_exe]
  without: [unwrap, expect]
  harm: "The lookup can fail when the directory or executable is deleted or inaccessible, so unwrapping it panics."
- at: [env::temp_dir]
  instead: [tempdir, tempfile, "TempDir.*", "NamedTempFile.*"]
  harm: "A fixed name in the shared temporary directory collides between runs and can be created first by another user."
- at: [println!, print!, eprintln!]
  instead: [writeln, write, writeln!, write!]
  harm: "The print macros panic when the stream is a closed pipe, as when output is piped to `head`."
- at: [.write]
  instead: [write_all]
  harm: "`write` may accept only part of the buffer, and the rest is silently lost."
- at: [BufWriter::new, BufWriter::with_capacity]
  with: [flush, into_inner]
  harm: "Dropping a `BufWriter` ignores write errors, and Tokio's version discards the buffered data altogether."
- at: [GzEncoder::new, ZlibEncoder::new, ZipWriter::new, Encoder::new]
  with: [finish, try_finish, auto_finish, shutdown]
  harm: "Unless the encoder is finished explicitly, its final bytes may be missing or fail to be written unnoticed."
- at: [GzDecoder::new]
  instead: ["MultiGzDecoder.*"]
  harm: "`GzDecoder` reads only the first member of a concatenated gzip file and silently ignores the rest."
- at: [.flatten, .filter_map]
  instead: [map_while]
  harm: "Skipping errors from `lines` loops forever when the reader keeps returning the same error."
- at: [OpenOptions::new, File::options]
  with: [truncate, append]
  harm: "Without `truncate` or `append`, writing starts over the old content and leaves the tail of a longer file."
- at: [fs::write, File::create]
  instead: [wrapper]
  with: [persist, rename]
  harm: "The file is truncated before it is written, so a crash or concurrent reader finds it empty or partial."
- at: [fs::create_dir]
  instead: [create_dir_all]
  harm: "`create_dir` fails when the directory already exists or its parent is missing."
- at: [fs::remove_file, fs::remove_dir_all]
  with: [NotFound]
  harm: "Removing a path that is already gone returns an error, breaking repeated or concurrent cleanup."
- at: [fs::rename]
  instead: [wrapper]
  with: [copy, CrossesDevices]
  harm: "`fs::rename` fails when source and destination are on different file systems."
- at: [fs::canonicalize, .canonicalize]
  instead: ["dunce.*", wrapper]
  with: [simplified]
  harm: "On Windows, canonicalising returns a verbatim path that many programs reject and ordinary paths do not equal."
- at: [fs::canonicalize, .canonicalize]
  instead: [absolute]
  without: [unwrap, expect]
  harm: "Canonicalising fails when the path does not exist."
- at: [fs::read_dir, .read_dir, WalkDir::new]
  with: [sort, sorted, sort_by, sort_by_key, sort_by_file_name, sort_unstable]
  harm: "Directory entries come in arbitrary order, so results differ between machines."
- at: [.with_extension, .set_extension]
  instead: [with_added_extension, add_extension, with_file_name, wrapper]
  harm: "The part after the last dot is replaced, so a name such as `app-1.2` loses its `.2`."
- at: [SystemTime::now, Utc::now]
  instead: ["Instant.*"]
  harm: "The system clock can jump, so durations and deadlines measured with it go wrong."
- at: [.duration_since, .elapsed]
  without: [unwrap, expect]
  harm: "On `SystemTime` this returns an error when the clock has gone backwards, so unwrapping it panics."
- at: [Instant::now]
  with: [checked_add, checked_sub]
  harm: "Adding or subtracting a large duration panics when the resulting `Instant` cannot be represented."
- at: [Duration::from_secs_f64, Duration::from_secs_f32]
  instead: [try_from_secs_f64, try_from_secs_f32]
  with: [is_finite, max, clamp]
  harm: "The constructor panics on a negative, non-finite or overly large value."
- at: [.subsec_millis, .subsec_nanos, .subsec_micros]
  instead: [as_millis, as_nanos, as_micros]
  harm: "The `subsec` methods return only the fractional part, dropping whole seconds."
- at: [.from_local_datetime, .and_local_timezone, .with_ymd_and_hms]
  with: [earliest, latest]
  without: [unwrap]
  harm: "A local time can be ambiguous or nonexistent at a daylight-saving change, so unwrapping it panics."
- at: [.abs]
  instead: [unsigned_abs, checked_abs, saturating_abs]
  harm: "`abs` overflows on the minimum signed integer, panicking or staying negative."
- at: [.partial_cmp]
  instead: [total_cmp]
  without: [unwrap, expect]
  harm: "`partial_cmp` returns `None` for `NaN`, so unwrapping it panics."
- at: [Number::from_f64]
  without: [unwrap, expect]
  harm: "JSON cannot represent `NaN` or infinity, so unwrapping this conversion panics on them."
- at: [HeaderValue::from_str, CString::new]
  without: [unwrap, expect]
  harm: "The constructor rejects forbidden bytes such as NUL, so unwrapping it panics on such input."
- at: [.truncate, .split_at, .split_off]
  instead: [split_at_checked]
  with: [is_char_boundary, floor_char_boundary, char_indices]
  harm: "Cutting a string at a byte offset panics when the offset falls inside a multi-byte character."
- at: [.split_whitespace]
  instead: ["shlex.*", "shell_words.*"]
  harm: "Splitting a command on whitespace ignores quoting, so arguments containing spaces are broken apart."
- at: [Regex::new, RegexBuilder::new]
  with: [escape]
  harm: "Text put into a pattern unescaped is read as regex syntax, so it matches wrongly or fails to compile."
- at: [.replace_all]
  with: [NoExpand]
  harm: "A `$` in a regex replacement is expanded as a group reference, so literal text goes missing."
- at: [.dedup, .dedup_by_key]
  instead: [unique]
  with: [sort, sort_unstable, sort_by_key]
  harm: "`dedup` removes only adjacent duplicates, so unsorted input keeps some."
- at: [DefaultHasher::new]
  instead: ["Sha256.*", "blake3.*", wrapper]
  harm: "`DefaultHasher` may change between Rust releases, so stored hashes stop matching."
- at: [thread::sleep]
  instead: ["time.*"]
  guard: [awaited]
  harm: "`thread::sleep` in async code blocks the executor thread and stalls its other tasks."
- at: [.block_on]
  with: [block_in_place, spawn_blocking]
  harm: "Tokio's `block_on` panics when it is called from within an async task."
- at: [Handle::current]
  instead: [try_current]
  harm: "`Handle::current` panics outside a Tokio runtime."
- at: [time::interval, interval]
  with: [set_missed_tick_behavior]
  harm: "After a stall, a Tokio interval fires all missed ticks in a burst by default."
- at: [TcpStream::connect]
  instead: [connect_timeout]
  with: [timeout]
  harm: "Connecting without a timeout can block for minutes on an unresponsive host."
- at: [Client::new, Client::builder, ClientBuilder::new, reqwest::get]
  with: [timeout, read_timeout, connect_timeout]
  harm: "The async reqwest client has no default timeout, so a stalled server leaves the request pending."
- at: [.output, .status]
  with: [success]
  harm: "A command that runs and fails still returns `Ok`, so the failure is missed unless the exit status is checked."
- at: [Command::new]
  with: [kill_on_drop]
  harm: "Dropping a Tokio child process leaves it running, so a timeout or cancellation leaks it."
- at: [.kill]
  with: [wait]
  harm: "A killed child that is never waited for remains a zombie."
- at: [.code]
  without: [unwrap, expect]
  harm: "An exit status has no code when a signal killed the process, so unwrapping it panics."
- at: [slice::from_raw_parts, slice::from_raw_parts_mut, CStr::from_ptr]
  with: [is_null]
  harm: "Passing a null pointer is undefined behaviour, even for an empty slice."
- at: [ptr::read, ptr::write]
  instead: [read_unaligned, write_unaligned]
  harm: "Accessing memory through a misaligned pointer is undefined behaviour."
