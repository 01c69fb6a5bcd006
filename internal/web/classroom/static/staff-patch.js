// Brings a part of a page up to date in place. Elements that stay are not made anew, so the focus, the selection and
// the scrolling inside them stay too.

/**
 * Makes an element like a fresh copy of it, which is used up.
 * @param {Element} old
 * @param {Element} fresh
 */
export function patch(old, fresh) {
  if (old.isEqualNode(fresh)) return;
  for (const name of old.getAttributeNames()) {
    if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  patchChildren(old, fresh);
}

/**
 * @param {Element} old
 * @param {Element} fresh
 */
function patchChildren(old, fresh) {
  const freshIDs = new Set([...fresh.children].map(child => child.id));
  for (const child of [...old.children]) {
    if (child.id && !freshIDs.has(child.id)) child.remove();
  }
  const oldByID = new Map([...old.children].filter(child => child.id).map(child => [child.id, child]));

  let place = old.firstChild;
  for (const child of [...fresh.childNodes]) {
    const twin = oldByID.get(idOf(child));
    // What stands before the twin is dropped, since to move the twin would take the focus from it.
    while (twin?.isConnected && place && place !== twin) place = removeAndStep(place);
    if (place && isSamePart(place, child)) {
      update(place, child);
      place = place.nextSibling;
    } else {
      old.insertBefore(child, place);
    }
  }
  while (place) place = removeAndStep(place);
}

/** @param {Node} node */
function idOf(node) {
  return node instanceof Element ? node.id : "";
}

/**
 * @param {Node} old
 * @param {Node} fresh
 */
function isSamePart(old, fresh) {
  return old.nodeName === fresh.nodeName && idOf(old) === idOf(fresh);
}

/**
 * @param {Node} old
 * @param {Node} fresh
 */
function update(old, fresh) {
  if (old instanceof Element && fresh instanceof Element) {
    patch(old, fresh);
  } else if (old.nodeValue !== fresh.nodeValue) {
    old.nodeValue = fresh.nodeValue;
  }
}

/**
 * @param {ChildNode} node
 * @returns {ChildNode | null} the node that came after it
 */
function removeAndStep(node) {
  const next = node.nextSibling;
  node.remove();
  return next;
}
