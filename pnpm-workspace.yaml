packages:
  - bench
  - checks
  - docs
  - examples/*
  - packages/*
  - packages/react/test/react-18

engineStrict: true

allowBuilds:
  classic-level: false
  esbuild: true

overrides:
  # A benchmark's peer. The later releases of its parts need a newer Node than 20.
  '@nivinjoseph/n-defensive': 2.0.1
  '@nivinjoseph/n-exception': 2.0.1
  '@nivinjoseph/n-ext': 2.0.1
  '@nivinjoseph/n-util>sanitize-html': 2.17.0
  # The kanban's server loads it, and the earlier release has no binary for Apple's processors.
  '@y/websocket-server>y-leveldb': 0.2.0
