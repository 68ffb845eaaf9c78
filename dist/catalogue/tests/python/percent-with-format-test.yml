id: percent-with-format
invalid:
  - |
    text = "No user is called %s".format(name)
valid:
  - |
    text = "No user is called {}".format(name)
  - |
    query = "SELECT * FROM {} WHERE id = %s".format(table)
  - |
    data = "No user is called %s".encode()
