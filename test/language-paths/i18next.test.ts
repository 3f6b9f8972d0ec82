// The guide's detector, with the real middleware.
import express from 'express';
import { createInstance } from 'i18next';
import { handle, LanguageDetector } from 'i18next-http-middleware';
import { languagePaths } from '@conneg/express';
import { serving } from './sites';

const serve = serving();

test("req.t speaks the prefix's language, whatever i18next's own sources say", async () => {
  const site = languagePaths({ languages: ['en', 'de'] });
  const detector = new LanguageDetector();
  detector.addDetector({ name: 'conneg', lookup: (req) => req.negotiate(site).language });
  const texts = createInstance().use(detector);
  const resources = { en: { translation: { hi: 'Hello' } }, de: { translation: { hi: 'Hallo' } } };
  await texts.init({ detection: { order: ['conneg'], caches: false }, resources });
  const ask = await serve(express().use(site, handle(texts), (req, res) => res.send(req.t('hi'))));

  const response = await ask('/de/?lng=en', { 'accept-language': 'en', cookie: 'i18next=en' });
  expect(response).toMatchObject({ body: 'Hallo', 'content-language': 'de' });
  expect([response.vary, response['set-cookie']]).toEqual([undefined, undefined]);
});
