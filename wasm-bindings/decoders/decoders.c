// liblzma and libbz2 behind one interface, for api/input/decoders.ts. An instance decodes one file, a piece
// at a time, and is then dropped with all its memory.
#include <bzlib.h>
#include <emscripten.h>
#include <lzma.h>

enum { kPieceBytes = 1 << 16 };
enum Type { kXz, kBzip2 };
enum Status { kGoingOn, kStreamEnd, kDamaged, kUnknownFilter, kUnknownCheck, kUnknownOptions, kOutOfMemory };

static uint8_t input[kPieceBytes];
static uint8_t output[kPieceBytes];
static size_t bytesRead;
static size_t bytesWritten;

static enum Type type;
static lzma_stream xz = LZMA_STREAM_INIT;
static bz_stream bzip2;
static uint32_t largestOutput;
static lzma_vli refusedFilter = LZMA_VLI_UNKNOWN;

EMSCRIPTEN_KEEPALIVE size_t pieceBytes(void) { return kPieceBytes; }
EMSCRIPTEN_KEEPALIVE uint8_t* inputAddress(void) { return input; }
EMSCRIPTEN_KEEPALIVE uint8_t* outputAddress(void) { return output; }
EMSCRIPTEN_KEEPALIVE size_t lastRead(void) { return bytesRead; }
EMSCRIPTEN_KEEPALIVE size_t lastWritten(void) { return bytesWritten; }
EMSCRIPTEN_KEEPALIVE double unknownFilter(void) { return (double)refusedFilter; }
EMSCRIPTEN_KEEPALIVE int unknownCheck(void) { return lzma_get_check(&xz); }

// The linker puts this between liblzma and its own function. A header may ask for a dictionary of 4 GiB, more
// than WebAssembly has, but none need be larger than the output.
lzma_ret __real_lzma_properties_decode(lzma_filter*, const lzma_allocator*, const uint8_t*, size_t);
lzma_ret __wrap_lzma_properties_decode(lzma_filter* filter, const lzma_allocator* allocator,
                                       const uint8_t* properties, size_t size) {
  if (!lzma_filter_decoder_is_supported(filter->id)) refusedFilter = filter->id;
  const lzma_ret status = __real_lzma_properties_decode(filter, allocator, properties, size);
  if (status == LZMA_OK && filter->id == LZMA_FILTER_LZMA2) {
    lzma_options_lzma* options = filter->options;
    if (options->dict_size > largestOutput) options->dict_size = largestOutput;
  }
  return status;
}

// libbz2 calls this if one of its own invariants fails.
void bz_internal_error(int code) { __builtin_trap(); }

static enum Status statusOfXz(lzma_ret status) {
  switch (status) {
    case LZMA_OK:
      return kGoingOn;
    case LZMA_STREAM_END:
      return kStreamEnd;
    case LZMA_UNSUPPORTED_CHECK:
      return kUnknownCheck;
    case LZMA_OPTIONS_ERROR:
      return refusedFilter == LZMA_VLI_UNKNOWN ? kUnknownOptions : kUnknownFilter;
    case LZMA_MEM_ERROR:
      return kOutOfMemory;
    default:
      return kDamaged;
  }
}

static enum Status statusOfBzip2(int status) {
  switch (status) {
    case BZ_OK:
      return kGoingOn;
    case BZ_STREAM_END:
      return kStreamEnd;
    case BZ_MEM_ERROR:
      return kOutOfMemory;
    default:
      return kDamaged;
  }
}

EMSCRIPTEN_KEEPALIVE enum Status beginStream(enum Type streamType, uint32_t outputLimit) {
  type = streamType;
  largestOutput = outputLimit;
  if (type == kXz) return statusOfXz(lzma_stream_decoder(&xz, UINT64_MAX, LZMA_TELL_UNSUPPORTED_CHECK));
  BZ2_bzDecompressEnd(&bzip2);
  return statusOfBzip2(BZ2_bzDecompressInit(&bzip2, 0, 0));
}

// Decodes from these bytes of `input` into `output`, until one of the two runs out or the stream ends.
EMSCRIPTEN_KEEPALIVE enum Status decode(size_t length) {
  if (type == kXz) {
    xz.next_in = input;
    xz.avail_in = length;
    xz.next_out = output;
    xz.avail_out = kPieceBytes;
    const lzma_ret status = lzma_code(&xz, LZMA_RUN);
    bytesRead = length - xz.avail_in;
    bytesWritten = kPieceBytes - xz.avail_out;
    return statusOfXz(status);
  }
  bzip2.next_in = (char*)input;
  bzip2.avail_in = length;
  bzip2.next_out = (char*)output;
  bzip2.avail_out = kPieceBytes;
  const int status = BZ2_bzDecompress(&bzip2);
  bytesRead = length - bzip2.avail_in;
  bytesWritten = kPieceBytes - bzip2.avail_out;
  return statusOfBzip2(status);
}
