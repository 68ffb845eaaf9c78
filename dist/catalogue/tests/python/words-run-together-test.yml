id: words-run-together
invalid:
  - |
    raise ValueError(
        "The name of a queue must"
        "start with a letter."
    )
  - |
    print(
        f'{name} is not one of the'
        f'known queues: {queues}'
    )
valid:
  - |
    raise ValueError(
        "The name of a queue must "
        "start with a letter."
    )
  - |
    raise ValueError(
        "The name of a queue must"
        " start with a letter."
    )
  - |
    print(
        "There is no such queue\n"
        "Known queues are"
        " listed below, and the"
        "-v option adds more."
    )
  - |
    print(
        "There is no such queue."
        "Known queues are listed below."
    )
  - |
    pattern = (
        "un"
        "known queue names"
    )
