id: log-value-dropped
invalid:
  - |
    import org.slf4j.Logger;

    class Sample {
        void report(String id, Exception failure) {
            log.warn("No project has the id ", id);
        }
    }
  - |
    import org.slf4j.Logger;

    class Sample {
        void report(String id, Exception failure) {
            log.warn("Job %s failed", job, failure);
        }
    }
  - |
    import org.slf4j.Logger;

    class Sample {
        void report(String id, Exception failure) {
            log.warn("Job {} failed: ", id, failure.getMessage());
        }
    }
  - |
    import org.slf4j.Logger;

    class Sample {
        void report(String id, Exception failure) {
            int count = jobs.size();
            log.info("{} left on {}: ", id, host, count);
        }
    }
valid:
  - |
    import org.slf4j.Logger;

    class Sample {
        void report(String id, Exception failure) {
            log.warn("No project has the id {}", id);
        }
    }
  - |
    import org.slf4j.Logger;

    class Sample {
        void report(String id, Exception failure) {
            log.warn("Job {} failed", id, failure);
        }
    }
  - |
    import org.slf4j.Logger;

    class Sample {
        void report(String id, Exception failure) {
            log.warn("The job failed", failure.getCause());
        }
    }
  - |
    import org.slf4j.Logger;

    class Sample {
        void report(String id, Exception failure) {
            dialog.warn("No such project", id);
        }
    }
  - |
    import org.slf4j.Logger;

    class Sample {
        void report(String id, Exception failure) {
            log.warn("No project has the id {}", // shown to operators
                id);
        }
    }
  - |
    import io.airlift.log.Logger;

    class Sample {
        void report(String id) {
            log.warn("No project has the id %s", id);
        }
    }
