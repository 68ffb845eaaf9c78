- at: [JSON.parse]
  instead: [wrapper]
  guard: [try]
  harm: "`JSON.parse` throws on empty or malformed text, so one bad input aborts the whole operation."
- at: [structuredClone]
  instead: [cloneDeep]
  guard: [try]
  harm: "`structuredClone` throws on functions, proxies and DOM nodes."
- at: [new URL]
  instead: [parse]
  with: [canParse]
  guard: [try]
  harm: "`new URL` throws on a malformed address, and on a relative one without a base."
- at: [decodeURIComponent, decodeURI]
  instead: [wrapper]
  guard: [try]
  harm: "URI decoding throws `URIError` on a stray `%` or an invalid escape sequence."
- at: [encodeURI]
  instead: [encodeURIComponent]
  harm: "`encodeURI` leaves `&`, `#`, `?`, `+` and `/` unescaped, so a value containing them changes the URL's structure."
- at: [fetch, axios.get, axios.post, axios.delete]
  with: [encodeURIComponent, URLSearchParams]
  harm: "A value put unescaped into a URL changes the request when it contains `/`, `?`, `#` or `&`."
- at: [new URL, .pathname]
  instead: [fileURLToPath]
  with: [fileURLToPath]
  harm: "A file URL's `pathname` stays percent-encoded and has a slash before the Windows drive letter, so it is no file path."
- at: [import]
  with: [pathToFileURL]
  harm: "Dynamic `import` takes a URL, so an absolute Windows path fails as an unknown protocol."
- at: [url.parse]
  instead: [URL]
  harm: "`url.parse` reads malformed hosts differently from browsers, so host checks built on it can be bypassed."
- at: [path.relative, path.join, path.normalize, path.dirname]
  instead: ["posix.*"]
  with: [slash, normalizePath, toPosix, toPosixPath, posix]
  harm: "The result has backslashes on Windows, which break import specifiers, URLs, globs and slash-separated keys."
- at: [.startsWith]
  instead: [relative, isPathInside]
  with: [sep]
  harm: "A plain prefix test ignores path boundaries, so `/app-old` counts as being inside `/app`."
- at: [glob, globSync, glob.sync, globby, fg, fg.sync]
  with: [escapePath, convertPathToPattern, slash, normalizePath, windowsPathsNoEscape]
  harm: "Backslashes and brackets in a path are read as glob syntax, so the pattern silently misses files."
- at: [glob, globSync, glob.sync, globby, minimatch, picomatch, micromatch]
  with: [dot]
  harm: "Wildcards skip names that begin with a dot unless `dot` is set."
- at: [fs.mkdirSync, fs.mkdir, mkdirSync, mkdir]
  instead: [ensureDir, ensureDirSync, mkdirp]
  with: [recursive]
  harm: "Without `recursive`, creating a directory fails when it already exists or its parent is missing."
- at: [fs.statSync, fs.lstatSync, fs.realpathSync, statSync, lstatSync, realpathSync]
  with: [throwIfNoEntry]
  guard: [try]
  harm: "The call throws when the path is missing, including a file deleted since it was listed."
- at: [fs.rmSync, fs.rm, rmSync, rm, fs.unlinkSync, unlinkSync]
  with: [force]
  guard: [try]
  harm: "Removing a path that is already gone fails with `ENOENT`, breaking repeated or concurrent cleanup."
- at: [fs.rmSync, fs.rm, rmSync, rm]
  with: [maxRetries]
  harm: "On Windows, removal fails with `EBUSY` or `EPERM` while another process briefly holds a file."
- at: [fs.renameSync, fs.rename, renameSync, rename]
  instead: [move, moveSync, wrapper]
  with: [EXDEV]
  harm: "Renaming fails with `EXDEV` when source and destination are on different file systems."
- at: [fs.writeFileSync, fs.writeFile, writeFileSync, writeFile]
  instead: [writeFileAtomic, writeFileAtomicSync, atomicWrite]
  with: [rename, renameSync]
  harm: "The file is truncated before it is written, so a crash or concurrent reader finds it empty or partial."
- at: [fs.symlinkSync, fs.symlink, symlinkSync, symlink]
  with: [junction]
  harm: "Creating a directory symlink on Windows needs special privileges, while a junction does not."
- at: [fs.open, fs.openSync, openSync, promises.open]
  with: [close, closeSync]
  guard: [deferred]
  harm: "A file that is not closed on every path leaks its descriptor."
- at: [fs.mkdtempSync, fs.mkdtemp, mkdtempSync, mkdtemp]
  with: [rm, rmSync, rimraf, remove]
  harm: "Nothing removes the temporary directory automatically, so every run leaves one behind."
- at: [os.tmpdir, tmpdir]
  with: [realpath, realpathSync]
  harm: "On macOS the temporary directory lies behind a symlink, so its path differs from resolved paths beneath it."
- at:
    [
      fs.createReadStream,
      fs.createWriteStream,
      createReadStream,
      createWriteStream,
      net.connect,
      net.createConnection,
      http.request,
      https.request,
      http.get,
      https.get,
    ]
  with: [error, pipeline, finished]
  harm: "An `error` event without a listener becomes an uncaught exception and ends the process."
- at: [.pipe]
  instead: [pipeline]
  harm: "A stream's `pipe` neither forwards errors nor destroys the other stream on failure, causing hangs and descriptor leaks."
- at: [exec, execSync, child_process.exec, child_process.execSync, cp.exec, cp.execSync, execAsync]
  instead: [execFile, execFileSync, execFileAsync, spawn, spawnSync, execa]
  with: [quote, shellQuote, shellEscape]
  harm: "The command goes through a shell, so spaces or metacharacters in an interpolated value break it or inject commands."
- at: [execSync, execFile, execFileSync, spawnSync, child_process.exec]
  with: [maxBuffer]
  harm: "The child is killed once its output exceeds the default `maxBuffer` of 1 MiB."
- at: [execSync, execFileSync, spawnSync, execFile]
  with: [timeout]
  harm: "Without a timeout, a child process that hangs blocks its caller forever."
- at: [spawn, child_process.spawn, cp.spawn, fork]
  with: [error]
  harm: "A command that cannot start emits `error`, which crashes the parent when nothing listens."
- at: [spawn, spawnSync, execa]
  without: [shell]
  harm: "With `shell` set, arguments are joined unescaped, so spaces and metacharacters in them are interpreted."
- at: [spawnSync]
  with: [status, error]
  guard: [tested]
  harm: "`spawnSync` does not throw when the command fails, so failure goes unnoticed unless the result is checked."
- at: [process.exit]
  instead: [exitCode]
  harm: "`process.exit` does not wait for pending writes, so piped output can be cut off."
- at: [process.kill]
  guard: [try]
  harm: "`process.kill` throws `ESRCH` when the process has already exited."
- at: [os.userInfo, userInfo]
  guard: [try]
  harm: "`os.userInfo` throws when the user id has no passwd entry, as is common in containers."
- at: [require.resolve]
  guard: [try]
  harm: "`require.resolve` throws when the module is absent or its `exports` map hides the subpath."
- at: [.setRawMode]
  with: [isTTY]
  harm: "`setRawMode` exists only on a terminal, so calling it throws when stdin is piped."
- at: [readline.createInterface, createInterface]
  with: [close]
  harm: "An open readline interface keeps reading stdin, so the process does not exit."
- at: [readline.createInterface, createInterface]
  with: [crlfDelay]
  harm: "Without `crlfDelay`, a CRLF split across delayed chunks counts as two line breaks."
- at: [setInterval, setTimeout]
  with: [unref]
  harm: "A pending timer keeps the Node.js process alive after its real work is done."
- at: [new ResizeObserver, new MutationObserver, new IntersectionObserver]
  with: [disconnect, unobserve]
  harm: "An observer that is not disconnected keeps calling back after its owner is gone."
- at: [URL.createObjectURL]
  with: [revokeObjectURL]
  harm: "An object URL keeps its blob in memory until it is revoked or the page unloads."
- at: [Date.now]
  instead: ["performance.*", hrtime, "hrtime.*"]
  harm: "`Date.now` follows the system clock, so measured durations jump or go negative when the clock is adjusted."
- at: [new Date, Date.parse]
  with: [isNaN, isFinite, isValid]
  harm: "Unparsable input gives an invalid date or `NaN` without throwing, and `toISOString` on that date throws later."
- at: [.toLocaleString, .toLocaleDateString, .toLocaleTimeString, .localeCompare]
  with: [en, en-US, timeZone]
  harm: "The result depends on the machine's locale settings, so it differs between users, servers and CI."
- at: [.toLocaleLowerCase, .toLocaleUpperCase]
  instead: [toLowerCase, toUpperCase]
  harm: "Locale-aware case mapping changes `I` and `i` differently in Turkish, breaking identifier comparisons."
- at: [fetch]
  instead: [fetchWithTimeout]
  with: [signal, timeout]
  harm: "A `fetch` without an abort signal cannot be cancelled and can wait very long on a stalled server."
- at: [fetch]
  with: [ok, status]
  harm: "`fetch` resolves on 4xx and 5xx responses, so an error page is processed as data."
- at: [response.json, res.json, resp.json]
  with: [catch]
  guard: [try]
  harm: "Reading a response as JSON rejects when the body is empty or an HTML error page."
- at: [axios.create, axios.get, axios.post, http.request, https.request, https.get]
  with: [timeout, signal, setTimeout]
  harm: "There is no default request timeout, so a stalled server leaves the call pending indefinitely."
- at: [.forEach]
  instead: [all, allSettled]
  harm: "`forEach` ignores promises from its callback, so later code runs early and rejections go unhandled."
- at: [clipboard.writeText, .play, .requestFullscreen]
  with: [catch]
  guard: [try]
  harm: "The browser rejects this promise when permission or a user gesture is missing."
- at: [.getReader]
  with: [releaseLock, cancel]
  harm: "A reader that is abandoned leaves the stream locked and its source open."
- at: ["in"]
  instead: [hasOwn, hasOwnProperty, has]
  harm: "`in` also sees inherited properties, so keys such as `constructor` and `toString` appear to be present."
- at: [.hasOwnProperty]
  instead: [hasOwn, call]
  harm: "Calling `hasOwnProperty` on the object itself throws when it has no prototype or shadows that name."
- at: [instanceof]
  instead: [isArray, isError, isNativeError, isDate, isRegExp, isUint8Array, isPromise]
  harm: "`instanceof` is false for built-in values created in another realm, such as an iframe or `vm` context."
- at: [BigInt]
  guard: [try]
  harm: "`BigInt` throws on fractional numbers and on text that is not an integer."
- at: [Math.random]
  instead: [randomUUID, randomBytes, getRandomValues, randomInt, nanoid]
  harm: "`Math.random` is predictable, so tokens and identifiers made from it can be guessed."
- at: [new RegExp, RegExp]
  with: [escapeRegExp, escapeRegex, escapeStringRegexp, escape]
  harm: "Text put into a pattern unescaped is read as regex syntax, so it matches wrongly or throws."
- at: [new RegExp, RegExp]
  guard: [try]
  harm: "Compiling a pattern supplied at run time throws `SyntaxError` when it is invalid."
- at: [.test, .exec]
  with: [lastIndex]
  harm: "A global or sticky regex resumes from `lastIndex`, so reusing it on another string misses matches."
- at: [.length]
  instead: [byteLength]
  harm: "A string's `length` counts UTF-16 units, so it understates the byte size of non-ASCII text."
- at: [.charCodeAt, String.fromCharCode]
  instead: [codePointAt, fromCodePoint]
  harm: "These handle single UTF-16 units, so characters above U+FFFF, such as most emoji, are corrupted."
- at: [btoa, atob]
  instead: ["Buffer.*", wrapper]
  with: [TextEncoder, TextDecoder, encodeURIComponent]
  harm: "`btoa` and `atob` handle only Latin-1, so other text throws when encoded or is garbled when decoded."
- at: [decoder.decode, textDecoder.decode]
  with: [stream]
  harm: "Decoding chunks without `stream` corrupts a multi-byte character that is split between two of them."
- at: [chunk.toString, data.toString]
  instead: [StringDecoder, concat]
  with: [setEncoding]
  harm: "Converting each chunk separately corrupts a multi-byte character that is split between two of them."
- at: [Buffer.allocUnsafe, new Buffer]
  instead: [alloc]
  harm: "The buffer may start with old memory, which leaks through any part that is not overwritten."
- at: [new DataView, new Uint8Array, Buffer.from]
  with: [byteOffset]
  harm: "A view's `buffer` may be larger than the view, so using it without `byteOffset` reads unrelated bytes."
- at: [crypto.timingSafeEqual, timingSafeEqual]
  with: [length, byteLength]
  guard: [try]
  harm: "`timingSafeEqual` throws when its inputs differ in length."
- at: [jwt.decode]
  instead: [verify]
  harm: "`jwt.decode` does not check the signature, so forged claims are accepted."
- at: [localStorage.getItem, localStorage.setItem, sessionStorage.getItem, sessionStorage.setItem]
  instead: [wrapper]
  guard: [try]
  harm: "Web storage throws when the browser blocks it, and writes throw when the quota is full."
- at: [.innerHTML, .insertAdjacentHTML]
  instead: [textContent, innerText]
  with: [escapeHtml, escapeHTML, sanitize]
  harm: "Text inserted as HTML is parsed as markup, so untrusted content can run scripts."
- at: [.querySelector, .querySelectorAll]
  instead: [getElementById]
  with: [escape]
  harm: "An unescaped value in a selector throws or mismatches when it contains quotes, dots or colons."
- at: [window.open]
  with: [noopener, noreferrer]
  harm: "Without `noopener`, the opened page can navigate the original tab through `window.opener`."
- at: [res.cookie]
  with: [httpOnly, secure, sameSite]
  harm: "A cookie without protective attributes can be read by scripts or sent over plain HTTP and with cross-site requests."
- at: [res.redirect, res.sendStatus, res.send, next]
  guard: [exit]
  harm: "Responding or calling `next` does not stop the handler, which runs on and may respond a second time."
