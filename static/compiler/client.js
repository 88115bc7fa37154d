// The page's side of the compiler: one worker, which is started for the first text and does one job at a time.
// A job is one text with one set of flags. Its watchers are the parts of the page that want its result.
(() => {
  /**
   * @typedef {{ stage: "waiting" | "compiling" } | { stage: "loading", share: number } | { stage: "stopped", why: string }
   *   | { stage: "done", elf: number[] | null, diagnostics: import("./upset-compiler.d.mts").Diagnostic[] }} State
   * @typedef {{ text: string, flags: string, state: State, watchers: Set<() => void> }} Job
   */

  const MODULE = "upset-compiler.mjs";
  /** How many finished jobs that nobody watches are kept, in case their text comes back. */
  const MAX_KEPT = 16;
  const MAX_SECONDS = 60;
  /** How long a job that nobody watches may go on. Stopping it takes a new worker, which needs about as long to start. */
  const GRACE_SECONDS = 3;

  const { compiler: isPacked, home } = document.getElementById("built-in-scenario")?.dataset ?? {};
  // The compiler's folder lies beside the page, unless the page is a copy that was saved without it. No link can name another folder.
  const folder = location.protocol.startsWith("http") && (!home || isPacked !== undefined) ? new URL("compiler/", location.href).href : null;

  /** @type {Map<string, Job>} */
  const jobs = new Map();
  /** @type {{ job: Job, stop: (state: State) => void } | undefined} */
  let running;
  /** @type {Worker | undefined} */
  let worker;
  let isLoaded = false;

  /**
   * Fetches a file of the compiler's folder.
   * @param {string} name
   */
  async function fetchFile(name) {
    const response = await fetch(folder + name);
    if (response.status === 404) throw new Error(`there is no compiler/${name} beside this page. C can be edited on the lab’s site`);
    if (!response.ok) throw new Error(`${name} gave status ${response.status}`);
    return response.arrayBuffer();
  }

  /**
   * The body of the worker.
   * @param {typeof import("./upset-compiler.d.mts")} compiler
   */
  function serve(compiler) {
    onmessage = async ({ data: { text, flags, folder } }) => {
      try {
        await compiler.load({ folder, onProgress: (share) => postMessage({ stage: "loading", share }) });
        postMessage({ stage: "compiling" });
        const { elf, diagnostics } = await compiler.compile(text, JSON.parse(flags));
        postMessage({ stage: "done", elf: elf && [...elf], diagnostics });
      } catch (error) {
        postMessage({ stage: "stopped", why: `Clang could not be loaded: ${error instanceof Error ? error.message : error}.` });
      }
    };
  }

  /** Starts the worker. Its scripts are blobs, because a plain server may not know the MIME type of a module. */
  async function newWorker() {
    /** @param {BlobPart} part */
    const address = (part) => URL.createObjectURL(new Blob([part], { type: "text/javascript" }));
    const script = `import * as compiler from "${address(await fetchFile(MODULE))}";(${serve})(compiler)`;
    return new Worker(address(script), { type: "module" });
  }

  /**
   * Sets a job's state, and notifies its watchers.
   * @param {Job} job
   * @param {State} state
   */
  function tell(job, state) {
    job.state = state;
    [...job.watchers].forEach((notify) => notify());
  }

  /**
   * Has the worker do a job, and goes on to the next job when it ends.
   * @param {Job} job
   */
  async function run(job) {
    /** @type {ReturnType<typeof setInterval> | undefined} */
    let clock;
    /** @param {State} state */
    const end = (state) => {
      clearInterval(clock);
      running = undefined;
      tell(job, state);
      next();
    };
    /** @param {State} state */
    const stop = (state) => {
      worker?.terminate();
      [worker, isLoaded] = [undefined, false];
      end(state);
    };
    /** @param {string} cause */
    const fail = (cause) => running?.job === job && stop({ stage: "stopped", why: `The compiler could not be loaded: ${cause}.` });
    const own = (running = { job, stop });
    tell(job, isLoaded ? { stage: "compiling" } : { stage: "loading", share: 0 });
    const ready = worker ?? (await newWorker().catch((error) => void (running === own && fail(error.message))));
    if (running !== own || !ready) return ready?.terminate();
    worker = ready;
    worker.onerror = (event) => fail(event.message ?? "its script did not run");
    worker.onmessage = ({ data: state }) => {
      if (state.stage === "done") return end(state);
      if (state.stage === "stopped") return stop(state);
      tell(job, state);
      // The text may have changed while Clang loads, so the jobs that wait are shown the progress too.
      for (const other of jobs.values()) if (other.state.stage === "waiting" || other.state.stage === "loading") tell(other, state.stage === "loading" ? state : { stage: "waiting" });
      if (state.stage !== "compiling") return;
      isLoaded = true;
      let seconds = 0;
      clock = setInterval(() => {
        const message = `compiling takes more than ${MAX_SECONDS} seconds.`;
        if (++seconds >= MAX_SECONDS) stop({ stage: "done", elf: null, diagnostics: [{ severity: "error", line: 1, column: 1, message }] });
        else if (seconds >= GRACE_SECONDS && job.watchers.size === 0) stop({ stage: "waiting" });
      }, 1000);
    };
    worker.postMessage({ text: job.text, flags: job.flags, folder });
  }

  /** @param {Job} job */
  const isDue = ({ state, watchers }) => watchers.size > 0 && (state.stage === "waiting" || state.stage === "loading");

  /** Forgets old jobs that nobody watches, and starts a job that is due if the worker is free. */
  function next() {
    const idle = [...jobs].filter(([, job]) => job.watchers.size === 0 && job !== running?.job);
    const done = idle.filter(([, job]) => job.state.stage === "done").slice(-MAX_KEPT);
    idle.filter((entry) => !done.includes(entry)).forEach(([key]) => jobs.delete(key));
    const job = [...jobs.values()].find(isDue);
    if (job && !running) run(job);
  }

  Object.assign(globalThis, {
    upsetLabCompiler: {
      isAvailable: () => folder !== null,
      /** The address of the site that this page was saved from, if it is known. */
      home: () => home?.match(/^https?:\/\/.*/)?.[0],
      /**
       * Asks for a text to be compiled, and calls `notify` at each change of its state. Gives a function that withdraws the request.
       * @param {string} text
       * @param {string} flags as JSON
       * @param {() => void} notify
       */
      watch(text, flags, notify) {
        const job = jobs.get(flags + text) ?? { text, flags, state: { stage: "waiting" }, watchers: new Set() };
        jobs.set(flags + text, job);
        job.watchers.add(notify);
        if (folder) queueMicrotask(next);
        else job.state = { stage: "stopped", why: "This copy of the lab has no compiler. Use the lab’s site for C." };
        return () => void job.watchers.delete(notify);
      },
      /**
       * Gives the state of a text's job, as JSON.
       * @param {string} text
       * @param {string} flags
       */
      stateOf: (text, flags) => JSON.stringify(jobs.get(flags + text)?.state ?? { stage: "waiting" }),
      cancel() {
        /** @type {State} */
        const state = { stage: "stopped", why: "Compiling was cancelled." };
        [...jobs.values()].filter(isDue).forEach((job) => tell(job, state));
        running?.stop(state);
      },
      retry() {
        if (!folder) return;
        [...jobs.values()].filter((job) => job.state.stage === "stopped").forEach((job) => tell(job, { stage: "waiting" }));
        next();
      },
      /** Gives the path and the bytes of each of the compiler's files, for a SCORM package. */
      async files() {
        const names = new TextDecoder().decode(await fetchFile("files.txt")).trim().split("\n");
        return Promise.all(["files.txt", ...names].map(async (name) => [`compiler/${name}`, new Uint8Array(await fetchFile(name))]));
      },
    },
  });
})();
