#!/usr/bin/env node
// The workspace is installed before it is built, and pnpm warns of a command whose file is missing.
import '../dist/command.js'
