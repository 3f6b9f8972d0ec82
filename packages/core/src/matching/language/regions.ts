// Regional closeness, from the parent locales and language-matching clusters of Unicode CLDR 48.

interface Family {
  /** A region's parent locale, where that is not the bare language. */
  readonly parents: ReadonlyMap<string, string>;
  /** The region that stands for the cluster that a region belongs to. */
  readonly clusterOf: (region: string) => string;
}

const regions = (list: string): Set<string> => new Set(list.toLowerCase().split(/\s+/));

function parentsOf(childrenByParent: Record<string, string>): Map<string, string> {
  return new Map(
    Object.entries(childrenByParent).flatMap(([parent, children]) =>
      Array.from(regions(children), (child) => [child, parent] as const),
    ),
  );
}

const AMERICAN_ENGLISH = regions('AS CA GU MH MP PH PR UM US VI');
const HONG_KONG_AND_MACAO = regions('HK MO');
const AMERICAS = regions(`019 419 003 005 013 021 029 BM CA GL PM US BZ CR GT HN MX NI PA SV AG AI
  AW BB BL BQ BS CU CW DM DO GD GP HT JM KN KY LC MF MQ MS PR SX TC TT VC VG VI AR BO BR BV CL CO
  EC FK GF GS GY PE PY SR UY VE`);

const FAMILIES = new Map<string, Family>([
  [
    'en',
    {
      parents: parentsOf({
        '001': `150 AG AI AU BB BM BS BW BZ CC CK CM CX CY DG DM ER FJ FK FM GB GD GG GH GI GM GS GY
          HK ID IE IL IM IN IO JE JM KE KI KN KY LC LR LS MG MO MS MT MU MV MW MY NA NF NG NR NU NZ
          PG PK PN PW RW SB SC SD SG SH SL SS SX SZ TC TK TO TT TV TZ UG VC VG VU WS ZA ZM ZW`,
        '150': 'AT BE CH CZ DE DK EE ES FI FR GE HU IT LT LV NL NO PL PT RO SE SI SK UA',
      }),
      clusterOf: (region) => (AMERICAN_ENGLISH.has(region) ? 'us' : 'gb'),
    },
  ],
  [
    'es',
    {
      parents: parentsOf({
        '419': 'AR BO BR BZ CL CO CR CU DO EC GT HN JP MX NI PA PE PR PY SV US UY VE',
      }),
      clusterOf: (region) => (AMERICAS.has(region) ? '419' : 'es'),
    },
  ],
  [
    'pt',
    {
      parents: parentsOf({ pt: 'AO CH CV FR GQ GW LU MO MZ ST TL' }),
      clusterOf: (region) => (AMERICAS.has(region) ? 'br' : 'pt'),
    },
  ],
  [
    'zh',
    {
      parents: parentsOf({ hk: 'MO' }),
      clusterOf: (region) => (HONG_KONG_AND_MACAO.has(region) ? 'hk' : 'tw'),
    },
  ],
]);

export const Nearness = {
  same: 0,
  parent: 1,
  grandparent: 2,
  headOfCluster: 3,
  sameCluster: 4,
  unrelated: 5,
} as const;

/** How near an offered region is to a wanted one. Neither is empty. */
export function nearness(language: string, wanted: string, offered: string): number {
  if (wanted === offered) return Nearness.same;
  const family = FAMILIES.get(language);
  if (family === undefined) return Nearness.unrelated;
  const parent = family.parents.get(wanted);
  if (parent === offered) return Nearness.parent;
  if (parent !== undefined && family.parents.get(parent) === offered) return Nearness.grandparent;
  const cluster = family.clusterOf(wanted);
  if (cluster === offered) return Nearness.headOfCluster;
  return cluster === family.clusterOf(offered) ? Nearness.sameCluster : Nearness.unrelated;
}
