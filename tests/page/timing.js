// Statistics and a recorder of frames, which the benchmarks share.

// The longest frame that counts as on time. A frame at 60 Hz lasts 16.7 ms; one that misses its turn lasts twice that.
const ON_TIME_MILLISECONDS = 20;

export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
export const median = (values) => percentile(values, 0.5);

/** The percentage of frames that are on time. */
export const onTime = (frames) => +((100 * frames.filter((length) => length <= ON_TIME_MILLISECONDS).length) / frames.length).toFixed(1);

/** Records frame lengths, and the time from each input to the end of the frame that draws it. */
export function startRecording() {
  const record = (window.record = { frames: [], delays: [] });
  let previous;
  const onFrame = (time) => {
    if (previous) record.frames.push(time - previous);
    previous = time;
    requestAnimationFrame(onFrame);
  };
  requestAnimationFrame(onFrame);
  const onInput = () => {
    const start = performance.now();
    requestAnimationFrame(() => {
      const afterPaint = new MessageChannel();
      afterPaint.port1.onmessage = () => record.delays.push(performance.now() - start);
      afterPaint.port2.postMessage(null);
    });
  };
  addEventListener("input", onInput, true);
}
