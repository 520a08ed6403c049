// Elements are built afresh for every state, and the page is patched to match, so focus and drags survive.
// Text only ever becomes a text node.

/** @typedef {Node | string | number | false | null | undefined} Child */
/** @typedef {Child | Child[]} Children */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} Props */

const EVENTS = [
  "onclick",
  "oninput",
  "onchange",
  "onkeydown",
  "onpointerdown",
  "onpointermove",
  "onpointerleave",
  "onblur",
  "ondragover",
  "ondrop",
];

/**
 * @template {Element} T
 * @param {T} element
 * @param {Props} props
 * @param {Children[]} children
 */
function fill(element, props, children) {
  for (const [name, value] of Object.entries(props)) {
    // A handler that returned false would cancel its event.
    if (typeof value === "function") Reflect.set(element, name, (/** @type {Event} */ event) => void value(event));
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  for (const child of children.flat()) {
    if (child || child === 0) element.append(child instanceof Node ? child : String(child));
  }
  return element;
}

/** @type {(tag: string, props: Props, ...children: Children[]) => HTMLElement} */
export const h = (tag, props, ...children) => fill(document.createElement(tag), props, children);

/** @type {(tag: string, props: Props, ...children: Children[]) => SVGElement} */
export const s = (tag, props, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), props, children);

/**
 * @param {ChildNode} old
 * @param {ChildNode} next
 */
export function patch(old, next) {
  if (old.nodeName !== next.nodeName || (old instanceof Element && next instanceof Element && old.id !== next.id)) {
    old.replaceWith(next);
  } else if (old instanceof Element && next instanceof Element) {
    const typing = old === document.activeElement && old.getAttribute("value") === next.getAttribute("value");
    const chosen = next instanceof HTMLSelectElement ? next.value : "";
    for (const { name } of [...old.attributes])
      if (!next.hasAttribute(name) && name !== "open") old.removeAttribute(name);
    for (const { name, value } of next.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
    for (const name of EVENTS) Reflect.set(old, name, Reflect.get(next, name));
    patchChildren(old, [...next.childNodes]);
    if (old instanceof HTMLSelectElement && old.value !== chosen) old.value = chosen;
    if (old instanceof HTMLInputElement && next instanceof HTMLInputElement && old.type !== "file") {
      old.checked = next.checked;
      if (!typing && next.hasAttribute("value") && old.value !== next.value) old.value = next.value;
    }
  } else if (old.nodeValue !== next.nodeValue) {
    old.nodeValue = next.nodeValue;
  }
}

/** A child with an id or a choice keeps its element, and so its focus, when others come or go before it. @type {(parent: Element, wanted: ChildNode[]) => void} */
function patchChildren(parent, wanted) {
  /** @type {(node: Node) => string} */
  const keyOf = (node) => (node instanceof Element ? node.id || (node.getAttribute("data-choice") ?? "") : "");
  const keys = new Set(wanted.map(keyOf));
  for (const child of [...parent.childNodes]) if (keyOf(child) && !keys.has(keyOf(child))) child.remove();
  let old = parent.firstChild;
  for (const child of wanted) {
    while (old && keyOf(child) && !keyOf(old)) {
      const spare = old;
      old = old.nextSibling;
      spare.remove();
    }
    const [current, following] = [old, old?.nextSibling ?? null];
    if (current && keyOf(current) === keyOf(child)) {
      patch(current, child);
      old = following;
    } else parent.insertBefore(child, current);
  }
  while (old) {
    const spare = old;
    old = old.nextSibling;
    spare.remove();
  }
}

let drawPage = () => {};
let due = false;

/** @param {() => void} draw */
export function drawWith(draw) {
  drawPage = draw;
  draw();
}

export function redraw() {
  if (due) return;
  due = true;
  document.getElementById("app")?.setAttribute("aria-busy", "true");
  requestAnimationFrame(() => {
    due = false;
    drawPage();
    if (due) document.getElementById("app")?.setAttribute("aria-busy", "true");
  });
}
