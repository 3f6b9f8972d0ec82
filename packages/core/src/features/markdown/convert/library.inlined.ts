// Of the converters tried, @mdream/js is the quickest by four times, needs no DOM, and alone keeps
// tables, escapes and nested fences. It is an ES module only, which Jest cannot load on Node 20. So
// the build copies it into this file, with its licence, and the core needs no dependency.
// The version is exact, since `Page` leans on how it works: run test/markdown after a change.

import type * as Library from '@mdream/js' with { 'resolution-mode': 'import' };

// @ts-expect-error -- Nothing of this import is left in the build.
export { htmlToMarkdown } from '@mdream/js/core';

export type ElementNode = Library.ElementNode;
export type NodeEvent = Library.NodeEvent;
export type TextNode = Library.TextNode;
export type Writer = Parameters<NonNullable<Library.TransformPlugin['beforeNodeProcess']>>[1];
