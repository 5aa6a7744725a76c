export const SAMPLE_NAME = 'sample.json';

/** A small document with each kind of value and preview. */
export const SAMPLE = `{"id":9007199254740993,"name":"Summit observatory","open":true,"closed":null,
"updated":"2025-03-14T09:26:53Z","color":"#3b82f6","website":"https://example.org/summit",
"place":{"latitude":19.8207,"longitude":-155.468},"instruments":[{"kind":"reflector","metres":8.20}],
"note":"Clear skies on most nights of the year, with dry air, steady winds and little light from the towns below."}`;
