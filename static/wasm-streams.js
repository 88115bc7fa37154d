// Sorts the bytes of a wasm file into streams by what they are, and puts them back. xz makes the streams a
// twelfth smaller than the file, since opcodes, locals and offsets each have patterns of their own.
// The build splits the single file's wasm, and `boot.js` joins it. No byte is lost even if an opcode is misread.
(() => {
  const [REST, SIZES, LOCALS, CONSTANTS, OFFSETS, CALLS, BRANCHES] = [0, 1, 2, 3, 4, 5, 6];
  const STREAMS = 7;
  const CODE_SECTION = 10;

  /**
   * Goes through a wasm file in order.
   * @param {number} length the file's size
   * @param {(stream: number, at: number) => number} move moves the file's byte at an index to or from a stream, and gives it
   */
  function walk(length, move) {
    let at = 0;
    /** @param {number} stream */
    const byte = (stream) => (at < length ? move(stream, at++) : 0);
    /** Moves a number in LEB128, and gives its value. @param {number} stream */
    const number = (stream) => {
      let value = 0;
      for (let scale = 1, last = 128; last > 127; scale *= 128) value += ((last = byte(stream)) & 127) * scale;
      return value;
    };
    /** @param {number} stream @param {number} count */
    const bytes = (stream, count) => {
      for (const end = Math.min(at + count, length); at < end; ) byte(stream);
    };
    const access = () => (number(REST), number(OFFSETS));

    function instruction() {
      const opcode = byte(REST);
      if (opcode >= 0x20 && opcode <= 0x22) number(LOCALS);
      else if (opcode >= 0x28 && opcode <= 0x3e) access();
      else if (opcode === 0x41 || opcode === 0x42) number(CONSTANTS);
      else if (opcode === 0x43 || opcode === 0x44) bytes(CONSTANTS, opcode === 0x43 ? 4 : 8);
      else if (opcode === 0x10) number(CALLS);
      else if (opcode === 0x0c || opcode === 0x0d) number(BRANCHES);
      else if (opcode === 0x0e) for (let targets = number(BRANCHES); targets >= 0 && at < length; targets--) number(BRANCHES);
      else if (opcode === 0x11) (number(REST), number(REST));
      else if ((opcode >= 0x02 && opcode <= 0x04) || opcode === 0x23 || opcode === 0x24 || opcode === 0xfc) number(REST);
      else if (opcode === 0xfd) {
        const vectorOpcode = number(REST);
        if (vectorOpcode <= 11 || (vectorOpcode >= 84 && vectorOpcode <= 93)) access();
        else if (vectorOpcode <= 13) bytes(CONSTANTS, 16);
      }
    }

    bytes(REST, 8);
    while (at < length) {
      const [section, size] = [byte(REST), number(REST)];
      if (section !== CODE_SECTION) {
        bytes(REST, size);
        continue;
      }
      for (let functions = number(REST); functions > 0 && at < length; functions--) {
        const end = Math.min(number(SIZES) + at, length);
        for (let groups = number(REST); groups > 0 && at < end; groups--) (number(REST), byte(REST));
        while (at < end) instruction();
      }
    }
  }

  Object.assign(globalThis, {
    upsetLabStreams: {
      /** Gives the length of each stream as 32 bits, and then the streams. @param {Uint8Array} wasm */
      split(wasm) {
        /** @type {number[][]} */
        const streams = Array.from({ length: STREAMS }, () => []);
        walk(wasm.length, (stream, at) => (streams[stream].push(wasm[at]), wasm[at]));
        return Uint8Array.from([...new Uint8Array(Uint32Array.from(streams, (stream) => stream.length).buffer)].concat(...streams));
      },
      /** Gives the file that `split` was given. @param {ArrayBuffer} buffer */
      join(buffer) {
        const [lengths, all] = [new Uint32Array(buffer, 0, STREAMS), new Uint8Array(buffer, 4 * STREAMS)];
        const next = lengths.map((_, stream) => lengths.slice(0, stream).reduce((sum, length) => sum + length, 0));
        const wasm = new Uint8Array(all.length);
        walk(wasm.length, (stream, at) => (wasm[at] = all[next[stream]++]));
        return wasm.buffer;
      },
    },
  });
})();
