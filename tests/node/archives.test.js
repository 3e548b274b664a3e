import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { Circlet, InputError, MAX_INPUT_BYTES } from "circlet";
import { range } from "../../scripts/bench/families.js";
import {
  BZIP2_KINDS,
  bzip2,
  crc32,
  GZIP_KINDS,
  joined,
  withBlockHeader,
  XZ_KINDS,
  xzWith,
} from "../support/archives.js";
import { command, scratchFile, xz } from "../support/command.js";

const circlet = new Circlet();
const answerOf = async (input, options) => (await circlet.solve(input, options).collect()).results;
const textOf = async (input) => (await circlet.read(input)).texts[0];

const CNF = "p cnf 2 3\n1 0\n-1 2 0\n-2 0\n";
const LONG_CNF =
  CNF +
  range(20_000)
    .map((index) => `c ${(index * index) % 9973} größe\n`)
    .join("");

for (const [kind, compress] of Object.entries({ ...GZIP_KINDS, ...XZ_KINDS, ...BZIP2_KINDS })) {
  test(`${kind} is read whole`, async () => {
    assert.ok((await textOf(compress(Buffer.from(LONG_CNF)))) === LONG_CNF);
  });
}

/** Bytes that do not compress, the same in every run. */
const noise = (count) => createHash("shake128", { outputLength: count }).digest();

// These bytes are no text, so only the checksum can tell that they came out right. Otherwise read() would throw.
const assertUnpacks = (archive, message) => assert.doesNotReject(circlet.read(archive), message);

test("each of xz's filters for machine code is undone", async () => {
  const x86Calls = noise(300_000).map((byte) => [0xe8, 0xe9, 0, 0xff, 1, 0xfe, 0x55][byte % 7]);
  const code = joined(x86Calls, noise(1_000_001));
  for (const filter of ["x86", "powerpc", "ia64", "arm", "armthumb", "sparc", "arm64"]) {
    if (!xzWith("--long-help")("").includes(`--${filter}[`)) continue;
    for (const start of ["", "=start=4294901760"])
      await assertUnpacks(xzWith(`--${filter}${start} --lzma2=preset=0`)(code), filter + start);
  }
});

test("xz that goes between stored and compressed chunks is read", async () => {
  await assertUnpacks(xz(joined(noise(200_000), LONG_CNF, noise(400_000).subarray(200_000), LONG_CNF)));
});

test("xz that copies from more than 64 MB back is read", async () => {
  const comment = `c ${noise(50_000).toString("hex")}\n`;
  const archive = xzWith("--lzma2=preset=0,dict=96MiB")(`${comment}c ${" ".repeat(65 * 2 ** 20)}\n${comment}${CNF}`);
  assert.ok(archive.length < 1.5 * xz(comment).length);
  assert.equal((await answerOf(archive)).length, 3);
});

test("xz with a filter that is not read is not called damaged", async () => {
  const riscV = withBlockHeader(xzWith("--x86 --lzma2=preset=0")(CNF), (header) => header.set([11], 2));
  await assert.rejects(answerOf(riscV), /this xz file uses the RISC-V filter, which Circlet does not read/);
});

test("xz with a check that cannot be verified is refused", async () => {
  const archive = xzWith("--check=crc32")(CNF);
  archive[7] = 2;
  crc32(archive.subarray(6, 8)).copy(archive, 8);
  await assert.rejects(answerOf(archive), /this xz file uses a check of type 2/);
});

test("the extension under that of the compression tells WCNF from CNF", async () => {
  for (const [extension, compress] of Object.entries({ gz: gzipSync, xz, bz2: bzip2 }))
    assert.equal((await answerOf({ name: `a.wcnf.${extension}`, data: compress("2 1 0\n3 -1 0\n") })).length, 2);
});

test("files that are decompressed at the same time do not mix", async () => {
  const texts = range(4).map((number) => `c ${number}\n${LONG_CNF.repeat(20)}`.replaceAll(/^(p|-?\d).*/gm, "c"));
  const read = await Promise.all(texts.map((text, index) => textOf((index % 2 ? xz : bzip2)(text))));
  assert.ok(read.every((text, index) => text === texts[index]));
});

test("the command reads compressed files that were joined", () => {
  for (const compress of [gzipSync, xz, bzip2]) {
    const file = scratchFile("joined", joined(compress("p cnf 1 2\n1 0\n"), compress("-1 0\n")));
    assert.match(command([file]).stdout, /^2 minimal correction subsets\. Complete\./m);
  }
});

test("other archives are refused by name", async () => {
  const tar = Buffer.alloc(512);
  tar.write("ustar", 257);
  const archives = {
    zip: Buffer.from("PK\x03\x04"),
    Zstandard: Buffer.from("28b52ffd", "hex"),
    "7-Zip": Buffer.from("377abcaf271c", "hex"),
    tar: gzipSync(tar),
  };
  for (const [name, data] of Object.entries(archives))
    await assert.rejects(answerOf(data), { message: new RegExp(`^input:1:1: this is a ${name} archive`) });
  await assert.rejects(answerOf(gzipSync(xz(CNF))), /compressed twice/);
});

function flipped(bytes, at) {
  const copy = Buffer.from(bytes);
  copy[at] ^= 0x10;
  return copy;
}

test("compressed data that is cut or damaged is an error, and the next file is read", async () => {
  for (const whole of [gzipSync(LONG_CNF), xz(LONG_CNF), bzip2(LONG_CNF)]) {
    const middle = whole.length >> 1;
    for (const data of [whole.subarray(0, middle), whole.subarray(0, -3), flipped(whole, middle)])
      await assert.rejects(answerOf(data), /damaged or cut short/);
    assert.equal((await answerOf(whole)).length, 3);
  }
});

test("a later gzip member is checked like the first", async () => {
  const member = gzipSync(CNF);
  const cuts = range(member.length - 1).map((length) => member.subarray(0, length));
  const wrongTrailers = range(8).map((back) => flipped(member, member.length - back));
  for (const second of [...cuts, ...wrongTrailers])
    await assert.rejects(answerOf(joined(member, second)), /the gzip data is damaged or cut short/);
});

test("xz that is cut anywhere, or damaged in any byte, is an error", async () => {
  const SIGNATURE_BYTES = 6;
  for (const check of ["crc32", "crc64", "sha256"]) {
    const whole = xzWith(`-0 --check=${check}`)(LONG_CNF.slice(0, 300));
    for (let at = SIGNATURE_BYTES; at < whole.length; at++) {
      for (const data of [whole.subarray(0, at), flipped(whole, at)])
        await assert.rejects(answerOf(data), /the xz data is damaged or cut short/, `${check}, byte ${at}`);
    }
  }
});

test("bzip2 that is cut anywhere is an error, and damage never changes the text in silence", async () => {
  const SIGNATURE_BYTES = 10;
  const text = LONG_CNF.slice(0, 200);
  const whole = bzip2(text);
  for (let at = SIGNATURE_BYTES; at < whole.length; at++) {
    await assert.rejects(answerOf(whole.subarray(0, at)), /the bzip2 data is damaged or cut short/, `byte ${at}`);
    // Some bits are padding, or part of a code that is never used.
    await textOf(flipped(whole, at)).then(
      (read) => assert.equal(read, text),
      ({ message }) => assert.match(message, /the bzip2 data is damaged or cut short/),
    );
  }
});

test("text after the compressed data is not dropped in silence", async () => {
  await assert.rejects(answerOf(joined(gzipSync(CNF), "2 0\n")), /followed by something that is not gzip/);
  await assert.rejects(answerOf(joined(xz(CNF), "2 0\n")), /followed by something that is not xz/);
  await assert.rejects(answerOf(joined(bzip2(CNF), "2 0\n")), /followed by something that is not bzip2/);
});

const megabyte = Buffer.alloc(2 ** 20, " ");
const repeated = (archive, count) => Buffer.concat(Array(count).fill(archive));

test("more than 256 MB is refused, also when it is compressed", async () => {
  await assert.rejects(answerOf(new Uint8Array(MAX_INPUT_BYTES + 1)), /larger than 256 MB/);
  const spaces = Buffer.alloc(MAX_INPUT_BYTES + 1, " ");
  // These would be 16 GB.
  const joinedUp = [gzipSync, bzip2].map((compress) => repeated(compress(megabyte), 2 ** 14));
  for (const data of [gzipSync(spaces, { level: 1 }), xz(spaces), ...joinedUp])
    await assert.rejects(answerOf(data), /decompressed, the file is larger than 256 MB/);
  assert.equal((await answerOf(xz(CNF))).length, 3);
});

test("decompression can be aborted", async () => {
  for (const compress of [gzipSync, xz, bzip2]) {
    // With the decompressor loaded, the abort can only come while it works. Unless it stops, it ends in a refusal.
    await answerOf(compress(CNF));
    const data = repeated(compress(megabyte), 257);
    await assert.rejects(circlet.read(data), InputError);
    const controller = new AbortController();
    setImmediate(() => controller.abort());
    await assert.rejects(circlet.read(data, { signal: controller.signal }), { name: "AbortError" });
  }
});
