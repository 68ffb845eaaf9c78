id: local-time-marked-utc
invalid:
  - |
    func stamp(w http.ResponseWriter, info fs.FileInfo, given time.Time) {
    	w.Header().Set("Last-Modified", info.ModTime().Format(http.TimeFormat))
    }
  - |
    func stamp(w http.ResponseWriter, info fs.FileInfo, given time.Time) {
    	now := time.Now()
    	send(now.Format("2006-01-02T15:04:05Z"))
    }
  - |
    func stamp(w http.ResponseWriter, info fs.FileInfo, given time.Time) {
    	send(time.Now().Add(time.Hour).Format("20060102T150405Z"))
    }
  - |
    const layout = "2006-01-02T15:04:05Z"

    func stamp() string {
    	return time.Now().Format(layout)
    }
valid:
  - |
    func stamp(w http.ResponseWriter, info fs.FileInfo, given time.Time) {
    	w.Header().Set("Last-Modified", info.ModTime().UTC().Format(http.TimeFormat))
    }
  - |
    func stamp(w http.ResponseWriter, info fs.FileInfo, given time.Time) {
    	send(time.Now().Format("2006-01-02T15:04:05Z07:00"))
    }
  - |
    func stamp(w http.ResponseWriter, info fs.FileInfo, given time.Time) {
    	now := time.Now().UTC()
    	send(now.Format(http.TimeFormat))
    }
  - |
    func stamp(w http.ResponseWriter, info fs.FileInfo, given time.Time) {
    	now := time.Now()
    	now = now.UTC()
    	send(now.Format(http.TimeFormat))
    }
  - |
    func stamp(w http.ResponseWriter, info fs.FileInfo, given time.Time) {
    	w.Header().Set("Last-Modified", given.Format(http.TimeFormat))
    }
  - |
    const layout = "2006-01-02T15:04:05Z07:00"

    func stamp() string {
    	return time.Now().Format(layout)
    }
