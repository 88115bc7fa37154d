// Lets a browser translate the page while it changes.
//
// A translator swaps text nodes for its own, and Yew, which remembers the originals, would then panic
// or update nodes that no longer show. So just before Yew touches an element whose children someone
// else has changed, the original children are put back. The translator sees the new text and translates it again.
(() => {
  /**
   * The children that Yew left in each element that has been changed since.
   * @type {WeakMap<Node, Node[]>}
   */
  const originals = new WeakMap();
  /**
   * For each child listed in `originals`, the element that it belongs in.
   * @type {WeakMap<Node, Node>}
   */
  const homes = new WeakMap();
  let isTranslated = false;
  let isTranslatorRunning = false;

  const { insertBefore, appendChild, removeChild } = Node.prototype;
  const nodeValue = /** @type {PropertyDescriptor} */ (Object.getOwnPropertyDescriptor(Node.prototype, "nodeValue"));
  const observer = new MutationObserver(note);
  observer.observe(/** @type {Node} */ (document.getElementById("lab")), { childList: true, subtree: true });

  /**
   * Works out what each element held before these changes, by undoing them on a list.
   * @param {MutationRecord[]} records
   */
  function note(records) {
    /** @type {Map<Node, Node[]>} */
    const undone = new Map();
    for (const { target, addedNodes, removedNodes, previousSibling } of records.reverse()) {
      // The editor keeps its own nodes, which typing changes too.
      if (originals.has(target) || !target.isConnected || target.parentElement?.closest(".editor")) continue;
      const added = new Set(addedNodes);
      const children = (undone.get(target) ?? [...target.childNodes]).filter((child) => !added.has(child));
      children.splice(previousSibling ? children.indexOf(previousSibling) + 1 : 0, 0, ...removedNodes);
      undone.set(target, children);
    }
    for (const [element, children] of undone) {
      // A translator's own wrappers have no originals.
      if (element.nodeName === "FONT") continue;
      originals.set(element, children);
      children.forEach((child) => homes.set(child, element));
      isTranslated = true;
    }
  }

  /**
   * Gives an element back the children that Yew left in it.
   * @param {Node} element
   */
  function restore(element) {
    const children = originals.get(element);
    if (!children) return;
    originals.delete(element);
    const own = new Set(children);
    [...element.childNodes].filter((child) => !own.has(child)).forEach((child) => removeChild.call(element, child));
    // Nodes that are in place stay there, since moving one would take the focus from it.
    let next = element.firstChild;
    for (const child of children) {
      homes.delete(child);
      if (child === next) next = next.nextSibling;
      else insertBefore.call(element, child, next);
    }
  }

  /**
   * Makes a change for Yew, after undoing whatever a translator has done to the node and its ancestors.
   * @template T
   * @param {Node} node
   * @param {() => T} change
   */
  function asOwner(node, change) {
    if (isTranslatorRunning) return change();
    const records = observer.takeRecords();
    if (records.length > 0) note(records);
    if (isTranslated) {
      restore(node);
      for (let /** @type {Node | null} */ step = node; step; step = step.parentNode) {
        const home = homes.get(step);
        if (home && home !== step.parentNode) restore(home);
      }
    }
    const result = change();
    observer.takeRecords();
    return result;
  }

  /**
   * Notices a translator that runs as a script of the page. It calls the same DOM methods as Yew, but only it adds a `<font>`.
   * @param {Node} added
   */
  function watchFor(added) {
    if (added.nodeName !== "FONT" || isTranslatorRunning) return;
    isTranslatorRunning = true;
    queueMicrotask(() => (isTranslatorRunning = false));
  }

  /** @type {ThisType<Node> & Record<string, (node: Node, child: Node | null) => Node>} */
  const methods = {
    insertBefore(node, child) {
      watchFor(node);
      return asOwner(this, () => insertBefore.call(this, node, child));
    },
    appendChild(node) {
      watchFor(node);
      return asOwner(this, () => appendChild.call(this, node));
    },
    removeChild(node) {
      return asOwner(this, () => removeChild.call(this, node));
    },
  };
  Object.assign(Node.prototype, methods);
  Object.defineProperty(Node.prototype, "nodeValue", {
    ...nodeValue,
    set(value) {
      asOwner(this, () => nodeValue.set?.call(this, value));
    },
  });
})();
