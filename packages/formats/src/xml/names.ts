// The names of XML 1.0, as sources of regular expressions.

/** What a name may begin with, by the fifth edition. Surrogates stand for the planes 1 to 14. */
export const NAME_START =
  ':A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u200c-\\u200d\\u2070-\\u218f\\u2c00-\\u2fef\\u3001-\\udb7f\\udc00-\\udfff\\uf900-\\ufdcf\\ufdf0-\\ufffd';

export const NAME = `[${NAME_START}][\\u0300-\\u036f${NAME_START}\\d.\\xb7\\u203f\\u2040-]*`;

/** Letters that every edition allows in a name. Many parsers keep to the fourth. */
export const LETTERS =
  'A-Za-z_À-ÖØ-öø-ıĴ-ľŁ-ňŊ-žΑ-ΡΣ-ώЁ-ЌЎ-яё-ќ\u05d0-\u05ea\u0621-\u063a\u0641-\u064aぁ-ゔァ-ヺ一-龥가-힣';
