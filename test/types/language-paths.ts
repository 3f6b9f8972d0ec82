import * as forExpress from '@conneg/express';
import * as forFastify from '@conneg/fastify';
import * as forFetch from '@conneg/fetch';
import * as forHono from '@conneg/hono';
import * as forKoa from '@conneg/koa';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { typeOf } from './expect.js';

type Language = 'en' | 'de';

const site = forExpress.languagePaths({
  languages: ['en', { value: 'de', aliases: ['deutsch'] }],
  cookie: { name: 'locale', secure: true },
  skip: (req) => req.xhr,
});
const mount = forExpress.negotiation({ languages: ['en', 'de'] });
const withoutLanguages = forExpress.negotiation({ types: ['html'] });

express()
  .use(site)
  .get('/:id', (req, res) => {
    typeOf(req.negotiate(site).language).is<Language>();
    typeOf(req.alternates).is<readonly forExpress.Alternate[]>();
    res.respondWith({ html: ({ language }) => typeOf(language).is<Language>() }, site);
    res.respondWith({ html: ({ language }) => typeOf(language).is<Language>() }, mount);
    res.respondWith({ html: ({ language }) => typeOf(language).is<'fr'>() }, { languages: ['fr'] });
    res.respondWith({ html: ({ language }) => typeOf(language).is<string | undefined>() });
    res.respondWith(
      { html: ({ language }) => typeOf(language).is<string | undefined>() },
      withoutLanguages,
    );
    // @ts-expect-error A misspelt option.
    res.respondWith({ html: () => '' }, { language: ['fr'] });
  });

const inKoa = forKoa.languagePaths({ languages: ['en', 'de'], skip: (ctx) => ctx.secure });
new Koa().use(inKoa).use((ctx) => {
  typeOf(ctx.negotiate(inKoa).language).is<Language>();
  typeOf(ctx.alternates).is<readonly forKoa.Alternate[]>();
  return ctx.respondWith({ html: ({ language }) => typeOf(language).is<Language>() }, inKoa);
});

const inFastify = { languages: ['en', 'de'], prefix: 'except-default' } as const;
fastify()
  .register(forFastify.languagePaths, inFastify)
  .get('/', (request, reply) => {
    typeOf(request.negotiate(inFastify)?.language).is<Language | undefined>();
    typeOf(request.alternates).is<readonly forFastify.Alternate[]>();
    return reply.respondWith(
      { html: ({ language }) => typeOf(language).is<Language>() },
      inFastify,
    );
  });

const inHono = forHono.languagePaths({ languages: ['en', 'de'] });
new Hono({ getPath: inHono.getPath }).use(inHono).get('/', (c) => {
  typeOf(c.var.negotiate(inHono).language).is<Language>();
  typeOf(c.var.alternates).is<readonly forHono.Alternate[]>();
  return c.var.respondWith({ html: ({ language }) => typeOf(language).is<Language>() }, inHono);
});

declare const given: Request;
const inFetch = forFetch.languagePaths({ languages: ['en', 'de'], fallback: true });
void inFetch.handle(given, ({ request, language, alternates }) => {
  typeOf(language).is<Language>();
  typeOf(alternates).is<readonly forFetch.Alternate<Language>[]>();
  return inFetch.respondWith(request, { html: (choice) => typeOf(choice.language).is<Language>() });
});
export const general: forFetch.Negotiation = forFetch.negotiation({ languages: ['en'] });
void general.respondWith(given, {
  html: ({ language }) => typeOf(language).is<string | undefined>(),
});
void general.respondWith(
  given,
  { html: ({ language }) => typeOf(language).is<'fr'>() },
  { languages: ['fr'] },
);

// @ts-expect-error It needs languages.
forExpress.languagePaths({});
// @ts-expect-error Not one of the two.
forExpress.languagePaths({ languages: ['en'], prefix: 'never' });

express()
  .use(
    forExpress.languagePaths({
      languages: ['en', 'de'],
      exists(path, language, languages) {
        typeOf(language).is<Language>();
        typeOf(languages).is<readonly Language[]>();
        return Promise.resolve(path === '/');
      },
      paths: { '/about': { de: '/über-uns' } },
      query: 'hl',
    }),
  )
  .get('/', (req) => {
    typeOf(req.localizeHref).is<forExpress.LocalizeHref>();
    typeOf(req.negotiate(site).direction).is<'ltr' | 'rtl'>();
  });
const fromFolder = forExpress.languagePaths({
  languages: ['en', 'de'],
  exists: forExpress.pagesIn('site'),
});
express().get('/', (req) => void typeOf(req.negotiate(fromFolder).language).is<Language>());
new Koa().use((ctx) => void typeOf(ctx.localizeHref('/', 'de')).is<string>());
fastify().get('/', (request) => void typeOf(request.localizeHref('/')).is<string>());
new Hono().get('/', (c) => c.redirect(c.var.localizeHref('/')));
void inFetch.handle(given, ({ localizeHref }) => new Response(localizeHref('/')));
// @ts-expect-error A slug for each language, and not one for all.
forExpress.languagePaths({ languages: ['en'], paths: { '/a': '/b' } });
