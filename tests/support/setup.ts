import fc from 'fast-check';

// `npm run fuzz` sets both. A failure prints its seed, which FUZZ_SEED replays.
fc.configureGlobal({
  seed: Number(process.env.FUZZ_SEED ?? 1952),
  numRuns: 100 * Number(process.env.FUZZ_SCALE ?? 1),
});

// Node parses this file of certificates at every start, which doubles the time of a short run of huf. No test connects.
delete process.env.NODE_EXTRA_CA_CERTS;
