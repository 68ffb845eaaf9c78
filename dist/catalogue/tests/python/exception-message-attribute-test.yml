id: exception-message-attribute
invalid:
  - |
    try:
        save()
    except OSError as error:
        print(error.message)
valid:
  - |
    try:
        save()
    except OSError as error:
        print(str(error))
  - |
    try:
        save()
    except ApiError as error:
        print(error.message)
  - |
    try:
        save()
    except Exception as error:
        print(error.message if hasattr(error, "message") else error)
  - |
    try:
        save()
    except Exception as error:
        print(commit.message)
  - |
    from gi.repository import Gio

    try:
        save()
    except Exception as error:
        print(error.message)
