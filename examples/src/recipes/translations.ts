// Each visitor gets the nearest translation: es-MX gets es-419, en-AU gets en-GB, zh-HK gets zh-TW.
import { negotiation } from '@conneg/express';
import express from 'express';

const sentences = {
  'en-US': 'The color of my computer',
  'en-GB': 'The colour of my computer',
  'es-ES': 'El color de mi ordenador',
  'es-419': 'El color de mi computadora',
  'zh-CN': '我的电脑的颜色',
  'zh-TW': '我的電腦的顏色',
};
const languages = Object.keys(sentences) as (keyof typeof sentences)[];

export const app = express();

// What the visitor picked comes before what the browser says. The cookie is added to Vary.
app.use(negotiation({ override: { language: { query: 'lang', cookie: 'lang' } } }));

app.get('/', (req, res) => {
  const choice = req.negotiate({ languages });
  if (!choice) return;
  const sentence = sentences[choice.language];
  // This goes on from the choice above, and so sets Content-Language.
  res.respondWith({
    html: () =>
      `<!doctype html><html lang="${choice.language}"><title>${sentence}</title><p>${sentence}\n`,
    json: () => ({ sentence }),
  });
});
