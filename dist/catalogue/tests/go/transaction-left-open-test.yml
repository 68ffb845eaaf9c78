id: transaction-left-open
invalid:
  - |
    func clear(ctx context.Context, db *sql.DB) error {
    	tx, err := db.Begin()
    	if err != nil {
    		return err
    	}
    	if _, err := tx.Exec(query); err != nil {
    		return err
    	}
    	return tx.Commit()
    }
  - |
    func clear(ctx context.Context, db *sql.DB) error {
    	tx, err := db.BeginTx(context.Background(), nil)
    	if err != nil {
    		return err
    	}
    	_, err = tx.Exec(query)
    	if err != nil {
    		return err
    	}
    	return tx.Commit()
    }
valid:
  - |
    func clear(ctx context.Context, db *sql.DB) error {
    	tx, err := db.Begin()
    	if err != nil {
    		return err
    	}
    	defer tx.Rollback()
    	if _, err := tx.Exec(query); err != nil {
    		return err
    	}
    	return tx.Commit()
    }
  - |
    func clear(ctx context.Context, db *sql.DB) error {
    	tx, err := db.Begin()
    	if err != nil {
    		return err
    	}
    	if _, err := tx.Exec(query); err != nil {
    		tx.Rollback()
    		return err
    	}
    	return tx.Commit()
    }
  - |
    func clear(ctx context.Context, db *sql.DB) error {
    	tx, err := db.Begin()
    	if err != nil {
    		return err
    	}
    	if _, err := tx.Exec(query); err != nil {
    		return rollback(tx, err)
    	}
    	return tx.Commit()
    }
  - |
    func clear(ctx context.Context, db *sql.DB) error {
    	tx, err := db.Begin()
    	if err != nil {
    		return err
    	}
    	defer func() {
    		if err != nil {
    			tx.Rollback()
    		}
    	}()
    	if _, err := tx.Exec(query); err != nil {
    		return err
    	}
    	return tx.Commit()
    }
  - |
    func clear(ctx context.Context, db *sql.DB) error {
    	tx, err := db.BeginTx(ctx, nil)
    	if err != nil {
    		return err
    	}
    	if _, err := tx.Exec(query); err != nil {
    		return err
    	}
    	return tx.Commit()
    }
  - |
    func clear(ctx context.Context, db *sql.DB) error {
    	tx, err := db.Begin()
    	if err != nil {
    		return err
    	}
    	if _, err := tx.Exec(query); err != nil {
    		return err
    	}
    	return keep(tx)
    }
  - |
    func clear(ctx context.Context, db *sql.DB) error {
    	tx, err := db.Batch()
    	if err != nil {
    		return err
    	}
    	if _, err := tx.Exec(query); err != nil {
    		return err
    	}
    	return tx.Commit()
    }
