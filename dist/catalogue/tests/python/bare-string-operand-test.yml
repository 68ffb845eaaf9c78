id: bare-string-operand
invalid:
  - |
    if answer == "y" or "yes":
        go()
  - |
    if ready and ("name" and "age" in row):
        go()
valid:
  - |
    if answer in ("y", "yes"):
        go()
  - |
    if (answer or "yes") == "yes":
        go()
  - |
    if answer == "y" or forced:
        go()
  - |
    label = count == 1 and "item" or "items"
