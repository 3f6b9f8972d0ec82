// Not public. What the three Node adapters give the core. It is here because the core may not
// import Node, and this is the one other package that they all have. It loads no file server.
import { PassThrough } from 'node:stream';
import type { Platform } from '@conneg/core/adapter';
import { lazyCodec, withLenientJson, type AutomaticPlatform } from '@conneg/core/internal';
import { registry } from '@conneg/mime';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- It takes longer than the rest.
const codec = lazyCodec(() => require('iconv-lite') as Platform['codec']);

export const platform: AutomaticPlatform = { registry, codec, PassThrough, withLenientJson };
