// The room that bars take at the edges of the window.

/**
 * Keeps an element's height in a property of the style, so that nothing is scrolled to a place behind it.
 * @param {HTMLElement} element
 * @param {string} property
 */
export function publishHeight(element, property) {
  const publish = () => document.documentElement.style.setProperty(property, `${element.offsetHeight}px`);
  new ResizeObserver(publish).observe(element);
}
