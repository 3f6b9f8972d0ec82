// What the three small apps serve.
export const planets = [
  { name: 'Earth', moons: 1 },
  { name: 'Mars', moons: 2 },
];

export const greetings = { en: 'Hello', de: 'Hallo', ja: 'こんにちは' };

export const asHtml = (): string =>
  `<!doctype html><title>Planets</title><ul>${planets.map(({ name }) => `<li>${name}`).join('')}</ul>\n`;

export const asCsv = (): string =>
  `name,moons\n${planets.map(({ name, moons }) => `${name},${moons}\n`).join('')}`;
