id: log-argument-without-placeholder
invalid:
  - |
    logging.error("Could not save:", error)
  - |
    log = logging.getLogger(__name__)
    log.info(f"Saved {name} in", folder)
valid:
  - |
    logging.error("Could not save: %s", error)
  - |
    logging.error("Could not save", exc_info=True)
  - |
    log = Console()
    log.info("Saved in", folder)
  - |
    log = logging.getLogger(__name__)
    print("Saved in", folder)
  - |
    log = logging.getLogger(__name__)
    log.debug("Moving {0.path} to {.folder}", item, album)
  - |
    logging.error("Could not send", payload)
