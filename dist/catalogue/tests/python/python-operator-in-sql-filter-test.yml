id: python-operator-in-sql-filter
invalid:
  - |
    users = session.query(User).filter(User.deleted_at is None)
  - |
    users = session.query(User).filter(not User.active)
  - |
    users = select(User).where(User.active == True and User.team_id == team)
  - |
    users = query.filter(or_(users.c.admin, users.c.id is me))
valid:
  - |
    users = session.query(User).filter(User.deleted_at.is_(None))
  - |
    users = session.query(User).filter(User.active == True, User.team_id == team)
  - |
    users = User.objects.filter(Q(team=team) or Q())
  - |
    users = query.filter(options.team is None)
  - |
    if Settings.team is None:
        pass
