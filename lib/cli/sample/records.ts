// Made-up records, written as text: JavaScript numbers could not hold these digits and spellings.

const FIRST_ID = 7_123_456_789_012_345_601n;
const FIRST_TIME = Date.UTC(2025, 0, 1);
const TARGETS = ['Andromeda Galaxy', 'Orion Nebula', 'ω Centauri', 'Pleiades', 'Crab Nebula'];
const FILTERS = ['g', 'r', 'i', 'Hα'];
const SITES = [
  { name: 'Cerro Niebla Observatory', country: 'CL', latitude: '-29.2500', altitude: 2640 },
  { name: 'Observatoire du Pic Étoilé', country: 'FR', latitude: '42.9000', altitude: 2810 },
  { name: '星見高原天文台', country: 'JP', latitude: '36.1000', altitude: 1350 },
];

export const OBSERVATORIES = SITES.map(
  (site, index) =>
    `{"id":${9_007_199_254_740_993n + BigInt(index * 2)},"name":"${site.name}",` +
    `"country":"${site.country}","open":${index !== 1},"closed_since":` +
    `${index === 1 ? '"2024-11-03"' : 'null'},` +
    `"location":{"latitude":${site.latitude},"altitude_m":${site.altitude}},` +
    `"telescopes":[{"aperture_m":${index + 2}.0,"filters":${JSON.stringify(FILTERS)}}],` +
    `"self":"/observatories/${index}","website":"https://example.org/sites?id=${index}&copy=1"}`,
);

/** The same record for the same index, on every run. */
export function observation(index: number): string {
  const scatter = Math.imul(index + 1, 2654435761) >>> 0;
  return (
    `{"id":${FIRST_ID + BigInt(index)},` +
    `"time":"${new Date(FIRST_TIME + index * 90_000).toISOString()}",` +
    `"target":"${TARGETS[scatter % TARGETS.length]}",` +
    `"position":{"ra":${((scatter % 3_600_000) / 1e4).toFixed(4)},` +
    `"dec":${((scatter % 1_800_000) / 1e4 - 90).toFixed(4)}},` +
    `"filter":"${FILTERS[index % FILTERS.length]}","exposure_s":${30 * (1 + (scatter % 8))}.0,` +
    `"flux":${1 + (scatter % 9)}.${scatter % 1000}E-14,"calibrated":${scatter % 7 !== 0},` +
    `"note":${scatter % 6 === 0 ? '"Thin cloud;\\nseeing 1.2\\u2033"' : 'null'},` +
    `"observatory":"/observatories/${index % SITES.length}"}`
  );
}
