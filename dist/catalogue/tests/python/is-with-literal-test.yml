id: is-with-literal
invalid:
  - |
    def is_done(state):
        return state is "done"
  - |
    def is_done(state):
        return state.code is not 404
  - |
    def is_done(state):
        return 0.5 is state
valid:
  - |
    def is_done(state):
        return state == "done"
  - |
    def is_done(state):
        return state is None
  - |
    def is_done(state):
        return state is not True
  - |
    def is_done(state):
        return state is DONE
  - |
    def is_done(state):
        return "done" in state
  - |
    note = "state is 1"
  - |
    def is_empty(items):
        return len(items) is 0
fixes:
  - before: |
      def is_done(state):
          return state is "done"
    after: |
      def is_done(state):
          return state == "done"
  - before: |
      def is_done(state):
          return state is not 404
    after: |
      def is_done(state):
          return state != 404
