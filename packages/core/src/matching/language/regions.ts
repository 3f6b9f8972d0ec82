// Regional closeness, from the parent locales and language-matching clusters of Unicode CLDR 48.

// Degrees of nearness.
const SAME = 0;
const PARENT = 1;
const GRANDPARENT = 2;
const HEAD_OF_CLUSTER = 3;
const SAME_CLUSTER = 4;
export const UNRELATED = 5;

interface Family {
  /** For a parent locale other than the bare language, its children. */
  readonly children: Readonly<Record<string, string>>;
  /** The regions of the first cluster; all others form the second. */
  readonly cluster: string;
  /** The region that stands for the first cluster, and for the second. */
  readonly heads: readonly [string, string];
}

/** The regions of the Americas whose Spanish is `es-419`. */
const LATIN_AMERICA = 'ar bo br bz cl co cr cu do ec gt hn mx ni pa pe pr py sv us uy ve';

const AMERICAS = `${LATIN_AMERICA} 003 005 013 019 021 029 419 ag ai aw bb bl bm bq bs bv ca cw
  dm fk gd gf gl gp gs gy ht jm kn ky lc mf mq ms pm sr sx tc tt vc vg vi`;

const FAMILIES = new Map<string, Family>([
  [
    'en',
    {
      children: {
        '001': `150 ag ai au bb bm bs bw bz cc ck cm cx cy dg dm er fj fk fm gb gd gg gh gi gm gs gy
          hk id ie il im in io je jm ke ki kn ky lc lr ls mg mo ms mt mu mv mw my na nf ng nr nu nz
          pg pk pn pw rw sb sc sd sg sh sl ss sx sz tc tk to tt tv tz ug vc vg vu ws za zm zw`,
        '150': 'at be ch cz de dk ee es fi fr ge hu it lt lv nl no pl pt ro se si sk ua',
      },
      cluster: 'as ca gu mh mp ph pr um us vi',
      heads: ['us', 'gb'],
    },
  ],
  [
    'es',
    {
      children: { '419': `${LATIN_AMERICA} jp` },
      cluster: AMERICAS,
      heads: ['419', 'es'],
    },
  ],
  [
    'pt',
    {
      children: { pt: 'ao ch cv fr gq gw lu mo mz st tl' },
      cluster: AMERICAS,
      heads: ['br', 'pt'],
    },
  ],
  ['zh', { children: { hk: 'mo' }, cluster: 'hk mo', heads: ['hk', 'tw'] }],
]);

// A region is two letters or three digits, so none is found inside another.
function parentOf({ children }: Family, region: string): string | undefined {
  for (const parent in children) if (children[parent]?.includes(region)) return parent;
  return undefined;
}

const headOf = ({ cluster, heads }: Family, region: string): string =>
  heads[cluster.includes(region) ? 0 : 1];

/** How near an offered region is to a wanted one. Neither is empty. */
export function nearness(language: string, wanted: string, offered: string): number {
  if (wanted === offered) return SAME;
  const family = FAMILIES.get(language);
  if (family === undefined) return UNRELATED;
  const parent = parentOf(family, wanted);
  if (parent === offered) return PARENT;
  if (parent !== undefined && parentOf(family, parent) === offered) return GRANDPARENT;
  const cluster = headOf(family, wanted);
  if (cluster === offered) return HEAD_OF_CLUSTER;
  return cluster === headOf(family, offered) ? SAME_CLUSTER : UNRELATED;
}
