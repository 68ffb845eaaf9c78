id: placeholder-without-value
invalid:
  - |
    logger.warning("The folder %s does not exist")
  - |
    logger.error("Could not remove %r", exc_info=True)
  - |
    raise ValueError("Cannot have {} keys")
valid:
  - |
    logger.warning("The folder %s does not exist", folder)
  - |
    logger.warning("The folder does not exist")
  - |
    label = _("The folder %s does not exist") % folder
  - |
    raise ValueError("The template must have one %s in it")
