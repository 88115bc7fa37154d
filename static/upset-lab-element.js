// <upset-lab src="upset-lab.html" scenario="view=simulator" title="…"></upset-lab>
// An embed that sizes itself, with the message interface as methods. See docs/embedding.md.
(() => {
  const PROTOCOL = { protocol: "upset-lab", version: 1 };
  const SANDBOX = "allow-scripts allow-same-origin allow-downloads allow-modals allow-popups allow-popups-to-escape-sandbox";
  const script = document.currentScript;
  const defaultSource = script instanceof HTMLScriptElement ? new URL("upset-lab.html", script.src).href : "upset-lab.html";

  class UpsetLab extends HTMLElement {
    static observedAttributes = ["scenario"];

    #frame = document.createElement("iframe");
    /**
     * For each message that awaits a reply, by its id, the function that takes the reply.
     * @type {Map<number, (reply: Record<string, unknown>) => void>}
     */
    #waiting = new Map();
    #nextId = 0;
    #becomeReady = () => {};

    /**
     * Resolves once the lab has drawn itself.
     * @type {Promise<void>}
     */
    ready = this.#expectReady();

    /** @returns {Promise<void>} */
    #expectReady() {
      return new Promise((resolve) => (this.#becomeReady = resolve));
    }

    connectedCallback() {
      const fragment = new URLSearchParams(this.getAttribute("scenario")?.replace(/^#/, ""));
      if (!fragment.has("embed")) fragment.set("embed", "1");
      this.#frame.src = `${this.getAttribute("src") ?? defaultSource}#${fragment}`;
      this.#frame.title = this.title || "Upset Lab";
      this.#frame.sandbox.value = SANDBOX;
      // The lab keeps drafts under this name, so it must differ between embeds and survive a reload.
      const root = /** @type {Document | ShadowRoot} */ (this.getRootNode());
      const place = this.id || [...root.querySelectorAll("upset-lab")].indexOf(this);
      this.#frame.name = `upset-lab ${location.pathname}${location.search} ${place}`;
      this.#frame.style.cssText = "display: block; width: 100%; height: 40rem; border: 0";
      addEventListener("message", this.#hear);
      (this.shadowRoot ?? this.attachShadow({ mode: "open" })).append(this.#frame);
    }

    disconnectedCallback() {
      removeEventListener("message", this.#hear);
      this.#waiting.forEach((settle) => settle({ type: "error", message: "The lab was removed from the page." }));
      this.#waiting.clear();
      this.ready = this.#expectReady();
    }

    attributeChangedCallback() {
      if (!this.#frame.isConnected) return;
      // If the lab refuses the scenario it shows why, so the error needs no second report.
      this.setScenario(this.getAttribute("scenario") ?? "").catch(() => {});
    }

    /** @param {MessageEvent} event */
    #hear = ({ source, data }) => {
      if (source !== this.#frame.contentWindow || data?.protocol !== PROTOCOL.protocol) return;
      if (data.type === "height") this.#frame.style.height = `${data.height}px`;
      if (data.type === "ready") {
        this.#becomeReady();
        this.dispatchEvent(new Event("ready"));
      }
      this.#waiting.get(data.id)?.(data);
      this.#waiting.delete(data.id);
    };

    /**
     * Sends a message to the lab, and gives its reply. It throws if the reply is an error.
     * @param {Record<string, unknown>} message
     */
    async #ask(message) {
      await this.ready;
      const id = this.#nextId++;
      /** @type {Record<string, unknown>} */
      const reply = await new Promise((resolve) => {
        this.#waiting.set(id, resolve);
        // The frame may have no origin to name, as when it comes from disk.
        this.#frame.contentWindow?.postMessage({ ...PROTOCOL, ...message, id }, "*");
      });
      if (reply.type === "error") throw new Error(String(reply.message));
      return reply;
    }

    /** @param {object | string} scenario A scenario, or a link's fragment. */
    async setScenario(scenario) {
      await this.#ask({ type: "set_scenario", scenario });
    }

    /** @returns {Promise<unknown>} */
    async getResults() {
      return (await this.#ask({ type: "get_results" })).results;
    }

    async play() {
      await this.#ask({ type: "play" });
    }

    async pause() {
      await this.#ask({ type: "pause" });
    }
  }

  if (!customElements.get("upset-lab")) customElements.define("upset-lab", UpsetLab);
})();
