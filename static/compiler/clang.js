// Runs Clang, which is a program for WASI, on files in memory.
import { ConsoleStdout, Directory, File, OpenFile, PreopenDirectory, WASI, wasi as codes } from "@bjorn3/browser_wasi_shim";

/** Makes an output stream that keeps what is written to it. Its buffer doubles, since Clang writes a few bytes at a time. */
function recorder() {
  let bytes = new Uint8Array(1 << 16);
  let length = 0;
  const stream = new ConsoleStdout((more) => {
    if (length + more.length > bytes.length) {
      const full = bytes;
      bytes = new Uint8Array(2 * (length + more.length));
      bytes.set(full);
    }
    bytes.set(more, length);
    length += more.length;
  });
  return { stream, text: () => new TextDecoder().decode(bytes.subarray(0, length)) };
}

/** A file that says when it is opened. */
class WatchedFile extends File {
  /**
   * @param {string} text
   * @param {() => void} onOpen
   */
  constructor(text, onOpen) {
    super(new TextEncoder().encode(text), { readonly: true });
    this.onOpen = onOpen;
  }

  /** @type {File["path_open"]} */
  path_open(...request) {
    this.onOpen();
    return super.path_open(...request);
  }
}

/** The top folder. Nothing lies above it, so a path that leads there is missing, and Clang goes on to look in other folders. */
class Root extends PreopenDirectory {
  /** @type {PreopenDirectory["path_open"]} */
  path_open(...request) {
    const { ret, fd_obj } = super.path_open(...request);
    return { ret: ret === codes.ERRNO_NOTCAPABLE ? codes.ERRNO_NOENT : ret, fd_obj };
  }

  /** @type {PreopenDirectory["path_filestat_get"]} */
  path_filestat_get(...request) {
    const { ret, filestat } = super.path_filestat_get(...request);
    return { ret: ret === codes.ERRNO_NOTCAPABLE ? codes.ERRNO_NOENT : ret, filestat };
  }
}

/**
 * Makes the folders that hold some files.
 * @param {Map<string, string>} files the text of each file, by its path
 * @param {Set<string>} opened gains the path of each file that is opened
 */
function fileSystem(files, opened) {
  const root = new Root("/", new Map());
  for (const [path, text] of files) {
    const parts = path.split("/");
    let folder = root.dir;
    for (const name of parts.slice(0, -1)) {
      const found = folder.contents.get(name);
      const inner = found instanceof Directory ? found : new Directory(new Map());
      folder.contents.set(name, inner);
      folder = inner;
    }
    folder.contents.set(parts[parts.length - 1], new WatchedFile(text, () => opened.add(path)));
  }
  return root;
}

/** @typedef {{ ir?: string, printed: string, opened: string[] }} Answer */

/**
 * Runs Clang once. Gives its LLVM IR, which is left out after an error, what it printed, and the paths of the files that it opened.
 * @param {WebAssembly.Module} llvm
 * @param {string[]} words
 * @param {Map<string, string>} files the text of each file, by its path
 * @returns {Promise<Answer>}
 */
export async function runClang(llvm, words, files) {
  /** @type {Set<string>} */
  const opened = new Set();
  const [output, errors] = [recorder(), recorder()];
  const line = ["llvm", ...words];
  const wasi = new WASI(line, [], [new OpenFile(new File([])), output.stream, errors.stream, fileSystem(files, opened)], { debug: false });
  // The shim counts the arguments' characters for their bytes, which leaves no room for a path that is not ASCII.
  wasi.wasiImport.args_sizes_get = (countAt, bytesAt) => {
    const memory = new DataView(wasi.inst.exports.memory.buffer);
    memory.setUint32(Number(countAt), line.length, true);
    memory.setUint32(Number(bytesAt), new TextEncoder().encode(`${line.join("\0")}\0`).length, true);
    return codes.ERRNO_SUCCESS;
  };
  const instance = await WebAssembly.instantiate(llvm, { wasi_snapshot_preview1: wasi.wasiImport });
  const status = wasi.start(/** @type {Parameters<WASI["start"]>[0]} */ (/** @type {unknown} */ (instance)));
  return { ir: status === 0 ? output.text() : undefined, printed: errors.text(), opened: [...opened] };
}
