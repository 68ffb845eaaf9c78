id: deferred-error-lost
invalid:
  - |
    func save(db *sql.DB, work func(*sql.Tx) error) error {
    	tx, err := db.Begin()
    	if err != nil {
    		return err
    	}
    	defer func() {
    		if err != nil {
    			tx.Rollback()
    			return
    		}
    		err = tx.Commit()
    	}()
    	err = work(tx)
    	return err
    }
valid:
  - |
    func save(db *sql.DB, work func(*sql.Tx) error) (err error) {
    	tx, err := db.Begin()
    	if err != nil {
    		return err
    	}
    	defer func() {
    		if err != nil {
    			tx.Rollback()
    			return
    		}
    		err = tx.Commit()
    	}()
    	err = work(tx)
    	return err
    }
  - |
    func save(db *sql.DB, work func(*sql.Tx) error) error {
    	tx, err := db.Begin()
    	if err != nil {
    		return err
    	}
    	defer func() {
    		if err != nil {
    			tx.Rollback()
    			return
    		}
    		err = tx.Commit()
    		report(err)
    	}()
    	err = work(tx)
    	return err
    }
  - |
    func save(db *sql.DB, work func(*sql.Tx) error) error {
    	tx, err := db.Begin()
    	if err != nil {
    		return err
    	}
    	defer func() {
    		if err != nil {
    			tx.Rollback()
    			return
    		}
    		if err = tx.Commit(); err != nil {
    			log.Print(err)
    		}
    	}()
    	err = work(tx)
    	return err
    }
