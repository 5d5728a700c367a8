// Times Huff0, zstd's Huffman coder, on a file in memory, with reused buffers and a checked round trip.
// Usage: huff0 FILE ROUNDS CALLS. Prints: compressed bytes, best encode seconds, best decode seconds.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <zstd.h>

#if ZSTD_VERSION_NUMBER < 10504 || ZSTD_VERSION_NUMBER > 10507
#error "Huff0 has no public header, and these declarations fit zstd 1.5.4 to 1.5.7 only"
#endif
size_t HUF_compress4X_repeat(void *, size_t, const void *, size_t, unsigned, unsigned, void *, size_t, void *, int *, int);
size_t HUF_decompress4X_hufOnly_wksp(uint32_t *, void *, size_t, const void *, size_t, void *, size_t, int);

enum { BLOCK = 128 << 10, SIZE_FIELD = 3 };
static uint64_t workspace[4096], codes[258];
static uint32_t table[4097];
static int flags;

static size_t encode(const uint8_t *in, size_t length, uint8_t *out) {
  uint8_t *start = out;
  for (size_t at = 0; at < length; at += BLOCK) {
    size_t part = length - at < BLOCK ? length - at : BLOCK;
    int repeat = 0;
    size_t size = HUF_compress4X_repeat(out + SIZE_FIELD, 2 * BLOCK, in + at, part, 255, 11, workspace,
                                        sizeof workspace, codes, &repeat, flags);
    if (ZSTD_isError(size)) exit(1);
    if (size == 0) memcpy(out + SIZE_FIELD, in + at, size = part);
    memcpy(out, &size, SIZE_FIELD);
    out += SIZE_FIELD + size;
  }
  return out - start;
}

static void decode(const uint8_t *in, uint8_t *out, size_t length) {
  for (size_t at = 0; at < length; at += BLOCK) {
    size_t part = length - at < BLOCK ? length - at : BLOCK, size = 0;
    memcpy(&size, in, SIZE_FIELD);
    in += SIZE_FIELD;
    table[0] = 12 * 0x01000001;
    if (size == part) memcpy(out + at, in, part);
    else if (size == 1) memset(out + at, *in, part);
    else HUF_decompress4X_hufOnly_wksp(table, out + at, part, in, size, workspace, sizeof workspace, flags);
    in += size;
  }
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

int main(int argc, char **argv) {
  FILE *file = argc == 4 ? fopen(argv[1], "rb") : NULL;
  if (!file) return 2;
#ifdef __x86_64__
  flags = __builtin_cpu_supports("bmi2") ? 1 : 0;
#endif
  fseek(file, 0, SEEK_END);
  size_t length = ftell(file), size = 0;
  rewind(file);
  uint8_t *input = malloc(length), *packed = malloc(length + length / 1000 + 4 * BLOCK), *restored = malloc(length);
  if (fread(input, 1, length, file) != length) return 1;

  int calls = atoi(argv[3]);
  double bestEncode = 1e9, bestDecode = 1e9;
  for (int round = atoi(argv[2]); round > 0; round--) {
    memset(restored, round, length);
    double start = now();
    for (int call = 0; call < calls; call++) size = encode(input, length, packed);
    double middle = now();
    for (int call = 0; call < calls; call++) decode(packed, restored, length);
    double end = now();
    if (memcmp(input, restored, length) != 0) return 1;
    if (middle - start < bestEncode) bestEncode = middle - start;
    if (end - middle < bestDecode) bestDecode = end - middle;
  }
  printf("%zu %.9f %.9f\n", size, bestEncode / calls, bestDecode / calls);
  return 0;
}
