export { hotDomainFiles, type VitePlugin } from './hot-domain-files'
