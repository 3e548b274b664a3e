import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { Circlet, MAX_INPUT_BYTES } from "circlet";
import { range } from "../../scripts/bench/families.js";
import { xz } from "../support/command.js";

const circlet = new Circlet();
const answerOf = async (input) => (await circlet.solve(input).collect()).results;

const CNF = "p cnf 2 3\n1 0\n-1 2 0\n-2 0\n";

test("other archives are refused by name", async () => {
  const tar = Buffer.alloc(512);
  tar.write("ustar", 257);
  const archives = {
    zip: Buffer.from("PK\x03\x04"),
    bzip2: Buffer.from("BZh91AY&SY"),
    Zstandard: Buffer.from("28b52ffd", "hex"),
    "7-Zip": Buffer.from("377abcaf271c", "hex"),
    tar: gzipSync(tar),
  };
  for (const [name, data] of Object.entries(archives))
    await assert.rejects(answerOf(data), { message: new RegExp(`^input:1:1: this is a ${name} archive`) });
});

test("compressed data that is cut or damaged is an error, and the next file is read", async () => {
  const text =
    CNF +
    range(20_000)
      .map((index) => `c ${index} filler text\n`)
      .join("");
  for (const whole of [gzipSync(text), xz(text)]) {
    const damaged = Buffer.from(whole);
    damaged[whole.length >> 1] ^= 0xff;
    for (const data of [whole.subarray(0, whole.length >> 1), whole.subarray(0, -3), damaged])
      await assert.rejects(answerOf(data), /damaged or cut short/);
    assert.equal((await answerOf(whole)).length, 3);
  }
});

test("compressed files that were joined are read whole", async () => {
  for (const compress of [gzipSync, xz]) {
    assert.equal((await answerOf(Buffer.concat([compress("p cnf 1 2\n1 0\n"), compress("-1 0\n")]))).length, 2);
  }
});

test("more than 256 MB is refused, also when it is compressed", async () => {
  await assert.rejects(answerOf(new Uint8Array(MAX_INPUT_BYTES + 1)), /larger than 256 MB/);
  const spaces = Buffer.alloc(MAX_INPUT_BYTES + 1, " ");
  for (const data of [gzipSync(spaces, { level: 1 }), xz(spaces)])
    await assert.rejects(answerOf(data), /decompressed, the file is larger than 256 MB/);
  assert.equal((await answerOf(xz(CNF))).length, 3);
});
