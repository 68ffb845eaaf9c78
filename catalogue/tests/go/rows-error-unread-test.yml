id: rows-error-unread
invalid:
  - |
    func total(db *sql.DB) (sum, n int, err error) {
    	rows, err := db.Query(query)
    	if err != nil {
    		return 0, 0, err
    	}
    	defer rows.Close()
    	for rows.Next() {
    		rows.Scan(&n)
    		sum += n
    	}
    	return sum, n, nil
    }
valid:
  - |
    func total(db *sql.DB) (sum, n int, err error) {
    	rows, err := db.Query(query)
    	if err != nil {
    		return 0, 0, err
    	}
    	defer rows.Close()
    	for rows.Next() {
    		rows.Scan(&n)
    		sum += n
    	}
    	return sum, n, rows.Err()
    }
  - |
    func total(db *sql.DB) (sum, n int, err error) {
    	rows, err := db.Query(query)
    	if err != nil {
    		return 0, 0, err
    	}
    	defer rows.Close()
    	for rows.Next() {
    		rows.Scan(&n)
    		sum += n
    	}
    	return sum, n, finish(rows)
    }
  - |
    func total(db *sql.DB) (sum, n int, err error) {
    	rows, err := db.Query(query)
    	if err != nil {
    		return 0, 0, err
    	}
    	defer rows.Close()
    	if rows.Next() {
    		rows.Scan(&n)
    		sum += n
    	}
    	return sum, n, nil
    }
  - |
    func total(db *sql.DB) (sum, n int, err error) {
    	rows, err := index.Search(query)
    	if err != nil {
    		return 0, 0, err
    	}
    	defer rows.Close()
    	for rows.Next() {
    		rows.Scan(&n)
    		sum += n
    	}
    	return sum, n, nil
    }
  - |
    func newest(db *sql.DB) (id int) {
    	rows, _ := db.Query("SELECT id FROM users ORDER BY id DESC LIMIT 1")
    	for rows.Next() {
    		rows.Scan(&id)
    	}
    	return id
    }
