id: formatted-before-translation
invalid:
  - |
    label = _("Moving to %s" % folder)
  - |
    label = _("Moving to {}".format(folder))
  - |
    label = gettext(f"Moving to {folder}")
valid:
  - |
    label = _("Moving to %s") % folder
  - |
    label = _("Moving to {}").format(folder)
  - |
    label = str("Moving to %s" % folder)
  - |
    label = _(f"status.{name}")
