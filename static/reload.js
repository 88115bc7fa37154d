// `cargo xtask serve` adds this script to the page. It reloads the page after each build, and shows the server's notices,
// such as the errors of a build that failed.
(() => {
  const POLL_MILLISECONDS = 1000;
  /** The stamp of the build that this page came from. */
  const ownStamp = document.currentScript?.dataset.stamp;
  const box = Object.assign(document.createElement("pre"), { id: "build-notice", role: "status" });
  box.style.cssText = `position: fixed; inset: auto 0 0; z-index: 1000; max-height: 50vh; margin: 0; padding: 1em;
    overflow: auto; white-space: pre-wrap; color: white; background: #222`;

  async function poll() {
    /** @type {{ stamp: string, notice: string | null } | undefined} */
    const status = await fetch("build-status").then((response) => response.json()).catch(() => undefined);
    if (status && status.stamp !== ownStamp) return location.reload();
    if (!status?.notice) box.remove();
    else if (!box.isConnected || box.textContent !== status.notice) document.body.append(Object.assign(box, { textContent: status.notice }));
    setTimeout(poll, POLL_MILLISECONDS);
  }
  poll();
})();
