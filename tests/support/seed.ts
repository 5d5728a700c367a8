import fc from 'fast-check';

// `npm run fuzz` sets both. A failure prints its seed, which FUZZ_SEED replays.
fc.configureGlobal({
  seed: Number(process.env.FUZZ_SEED ?? 1952),
  numRuns: 100 * Number(process.env.FUZZ_SCALE ?? 1),
});
