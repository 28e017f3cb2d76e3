export default {
  // The domain and the components are those of the example beside this one, as TypeScript.
  transpilePackages: ['ssr'],
  // The workspace's own check covers this app.
  typescript: { ignoreBuildErrors: true },
}
