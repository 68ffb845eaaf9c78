id: instant-minus-duration
invalid:
  - |
    fn is_stale(seen: Instant) -> bool {
        seen < Instant::now() - Duration::from_secs(600)
    }
valid:
  - |
    fn is_stale(seen: Instant) -> bool {
        seen.elapsed() > Duration::from_secs(600)
    }
  - |
    fn is_stale(seen: Instant) -> bool {
        seen < Instant::now() - pause
    }
  - |
    fn is_stale(seen: Instant) -> bool {
        seen < Instant::now() + Duration::from_secs(600)
    }
  - |
    #[test]
    fn is_stale(seen: Instant) -> bool {
        seen < Instant::now() - Duration::from_secs(600)
    }
