import { PassThrough } from 'node:stream';
import type { Platform } from '@conneg/core/adapter';
import { lazyCodec } from '@conneg/core/internal';
import { registry } from '@conneg/mime';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- It takes longer than the rest.
const codec = lazyCodec(() => require('iconv-lite') as Platform['codec']);

export const platform: Platform = { registry, codec, PassThrough };
