id: exception-not-raised
invalid:
  - |
    if size < 0:
        ValueError("The size is negative.")
  - |
    errors.QuotaError(user)
valid:
  - |
    if size < 0:
        raise ValueError("The size is negative.")
  - |
    problem = ValueError("The size is negative.")
  - |
    SetLastError(0)
  - |
    dialog.ShowError("The size is negative.")
  - |
    class Store(ABC):
        @abstractmethod
        def save(self):
            NotImplementedError()
