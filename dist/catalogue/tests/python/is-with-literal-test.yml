id: is-with-literal
invalid:
  - |
    def is_done(state):
        return state is "done"
  - |
    def is_done(state):
        return state.code is not 200
  - |
    def is_done(state):
        return -1 is state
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
fixes:
  - before: |
      def is_done(state):
          return state is "done"
    after: |
      def is_done(state):
          return state == "done"
  - before: |
      def is_done(state):
          return state is not -1
    after: |
      def is_done(state):
          return state != -1
