#!/usr/bin/env node
require('./dist/command/index.js').main();
