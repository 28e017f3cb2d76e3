packages:
  - bench
  - examples/*
  - packages/*
  - packages/react/test/react-18

engineStrict: true

allowBuilds:
  esbuild: true
