// Gets Clang: from the browser's cache, from the site, or in Node from the disk.
import { XzReadableStream } from "xz-decompress";

const CACHE = "upset-lab-compiler";

/**
 * Decompresses Clang's file.
 * @param {Blob} packed
 */
async function unpacked(packed) {
  try {
    return await new Response(new XzReadableStream(packed.stream())).arrayBuffer();
  } catch (cause) {
    throw new Error(`${CLANG_FILE} arrived damaged`, { cause });
  }
}

/**
 * Reads Clang's packed file, and reports the share that has arrived.
 * @param {URL} address
 * @param {(share: number) => void} onProgress
 */
async function download(address, onProgress) {
  if (address.protocol === "file:") {
    const files = "node:fs/promises";
    return new Blob([await (await import(files)).readFile(address)]);
  }
  const response = await fetch(address);
  if (!response.ok || !response.body) throw new Error(`${CLANG_FILE} gave status ${response.status}`);
  const chunks = [];
  const reader = response.body.getReader();
  for (let length = 0; ; ) {
    const { value } = await reader.read();
    if (!value) return new Blob(chunks);
    chunks.push(value);
    length += value.length;
    onProgress(Math.min(1, length / CLANG_BYTES));
  }
}

/** Opens the cache for Clang. It rejects in a page that is not secure, and in some frames; only HTTP caching is left there. */
const openCache = async () => caches.open(CACHE);

/**
 * Puts Clang's packed file into the cache.
 * @param {URL} address
 * @param {Blob} packed
 */
async function keep(address, packed) {
  const cache = await openCache();
  // All copies of the lab on a site share one entry, so any other entry is an older Clang.
  await Promise.all((await cache.keys()).map((old) => cache.delete(old)));
  await cache.put(address, new Response(packed));
}

/**
 * Gives Clang as a compiled wasm module.
 * @param {string | URL} folder
 * @param {(share: number) => void} onProgress
 */
export async function loadClang(folder, onProgress) {
  const address = new URL(CLANG_FILE, folder);
  const key = new URL(`/${CLANG_FILE}`, folder);
  const kept = await openCache().then((cache) => cache.match(key)).then((found) => found?.blob().then(unpacked)).catch(() => undefined);
  if (kept) return WebAssembly.compile(kept);
  const packed = await download(address, onProgress);
  const llvm = await WebAssembly.compile(await unpacked(packed));
  await keep(key, packed).catch(() => undefined);
  return llvm;
}
