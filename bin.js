#!/usr/bin/env node
require('./dist/check/command/index.js').main();
