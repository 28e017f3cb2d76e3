packages:
  - bench
  - checks
  - docs
  - examples/*
  - packages/*
  - packages/react/test/react-18

engineStrict: true

allowBuilds:
  esbuild: true

# A benchmark's peer. The later releases of its parts need a newer Node than 20.
overrides:
  '@nivinjoseph/n-defensive': 2.0.1
  '@nivinjoseph/n-exception': 2.0.1
  '@nivinjoseph/n-ext': 2.0.1
  '@nivinjoseph/n-util>sanitize-html': 2.17.0
