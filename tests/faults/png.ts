import { crc32 } from "node:zlib";

function word(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(name, data) {
  const body = Buffer.concat([Buffer.from(name), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}

/** A PNG with right checksums, whether or not its compressed `data` fits its header. */
export function pngOf({ width, height, depth = 8, type = 2, interlace = 0 }, data) {
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", Buffer.concat([word(width), word(height), Buffer.of(depth, type, 0, 0, interlace)])),
    chunk("IDAT", data),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}
