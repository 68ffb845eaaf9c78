id: unassigned-after-except
invalid:
  - |
    def theme(path):
        try:
            settings = load(path)
        except OSError:
            log.warning("No settings")
        return settings.theme
  - |
    def theme(path):
        try:
            with open(path) as file:
                settings = json.load(file)
        except OSError:
            pass
        return settings.theme
  - |
    def theme(path):
        try:
            settings = load(path)
        except OSError:
            log.warning("No settings")
        for name in settings:
            print(name)
  - |
    def theme(path):
        try:
            settings = load(path)
        except OSError:
            log.warning("No settings")
        if settings:
            apply(settings)
  - |
    def theme(path):
        try:
            settings = load(path)
        except OSError:
            log.warning("No settings")
        for window in windows:
            window.apply(settings)
  - |
    def theme(path):
        try:
            settings = load(path)
        except OSError:
            log.warning("No settings")
        try:
            apply(settings)
        except KeyError:
            pass
valid:
  - |
    def theme(path):
        try:
            settings = load(path)
        except OSError:
            log.warning("No settings")
            return None
        return settings.theme
  - |
    def theme(path):
        settings = DEFAULTS
        try:
            settings = load(path)
        except OSError:
            log.warning("No settings")
        return settings.theme
  - |
    def theme(path):
        try:
            settings = load(path)
        except OSError:
            settings = DEFAULTS
        return settings.theme
  - |
    def theme(path):
        try:
            settings = load(path)
        except OSError:
            parser.error("No settings")
        return settings.theme
  - |
    def theme(path):
        try:
            settings = Settings()
            settings.load(path)
        except OSError:
            log.warning("No settings")
        return settings.theme
  - |
    def theme(path):
        try:
            settings = load(path)
        except OSError:
            log.warning("No settings")
        if not exists(path):
            return None
        return settings.theme
  - |
    def theme(path):
        try:
            settings = load(path)
        except OSError:
            log.warning("No settings")
        return exists(path) and settings.theme
  - |
    def theme(path):
        try:
            settings = load(path)
        except OSError:
            log.warning("No settings")
        return app.settings
  - |
    def theme(path):
        try:
            settings = load(path)
        except OSError:
            log.warning("No settings")
        settings = DEFAULTS
        return settings.theme
  - |
    try:
        client = connect()
    except ImportError:
        pass
    print(client)
