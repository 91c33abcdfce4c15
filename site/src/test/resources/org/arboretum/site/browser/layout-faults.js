// Lists, as sentences, every way in which the page as it now stands does not fit a window of this width.
width => {
  const SLACK = 1.5;
  const SHORTEST_SLIDER = 48;
  const MENU_ARROW = 18;
  const CONTROLS = 'button, select, textarea, input';
  // Wide tables, formulas and code, the strips of buttons that a finger swipes, and a zoomed photo.
  const MAY_SCROLL = '.grid:not(dialog), .score-map, table, math, .formula-scroll, pre, .families, .presets, .viewer';
  // These lie over other things on purpose, so each is compared only with its own parts.
  const LAYERS = 'dialog, [popover], .stage > .problem, .messages, .embedded [data-wrong] .help, .pin, .dot, .grip';
  // Text that is not made of words may break anywhere.
  const NOT_WORDS = 'code, pre, math, .formula, svg';

  const faults = new Set();
  const styles = new Map();
  const style = element => styles.get(element) ?? styles.set(element, getComputedStyle(element)).get(element);
  const parent = node => node.assignedSlot ?? node.parentElement ?? node.parentNode.host;
  const lineage = element => element ? [element, ...lineage(parent(element))] : [];
  const tag = element => [element.localName + (element.id && '#' + element.id), ...element.classList].join('.');
  const named = ({element, text}) => `"${text.trim().slice(0, 40)}" in ${tag(parent(element))} > ${tag(element)}`;
  const outsideAcross = (inner, outer) => inner.left < outer.left - SLACK || inner.right > outer.right + SLACK;
  const outsideDown = (inner, outer) => inner.top < outer.top - SLACK || inner.bottom > outer.bottom + SLACK;

  // A piece is a control, or one line of a text.
  const pieces = [];
  const range = document.createRange();
  const ruler = new OffscreenCanvas(1, 1).getContext('2d');

  function collect(node) {
    if (node instanceof Text && node.data.trim()) {
      collectText(node, parent(node));
    } else if (node instanceof Element && isShown(node)) {
      checkScrolling(node);
      if (node.matches(CONTROLS)) {
        pieces.push({node, element: node, text: node.ariaLabel ?? node.textContent, box: controlBox(node), control: true});
      }
      if (!node.matches('select, textarea')) {
        (node.assignedNodes?.({flatten: true}) ?? (node.shadowRoot ?? node).childNodes).forEach(collect);
      }
    }
  }

  // A handle on the picture is larger than the dot that it shows, and only the dot must be in view.
  function controlBox(control) {
    const {x, y, width, height} = control.getBoundingClientRect(), rim = control.matches('.dot') ? width / 3 : 0;
    return new DOMRect(x + rim, y + rim, width - 2 * rim, height - 2 * rim);
  }

  function isShown(element) {
    const {display, clipPath, opacity} = style(element);
    const onlySpoken = clipPath === 'inset(50%)' || element.matches('.skip');
    return display === 'contents' || element.checkVisibility({visibilityProperty: true}) && !onlySpoken && opacity !== '0';
  }

  function collectText(node, element) {
    if (element.matches('details:not([open])')) return;
    range.selectNodeContents(node);
    for (const {left, right, top, height} of range.getClientRects()) {
      // A line's box is taller than its letters.
      const box = {left, right, top: top + 0.2 * height, bottom: top + 0.8 * height};
      if (right > left) pieces.push({node, element, text: node.data, box});
    }
    if (range.getClientRects().length > 1 && !element.closest(NOT_WORDS)) {
      for (const word of node.data.matchAll(/\p{L}{2,}|\d[\d.,]*\d/gu)) {
        range.setStart(node, word.index);
        range.setEnd(node, word.index + word[0].length);
        if (new Set([...range.getClientRects()].filter(line => line.width > 0).map(line => line.top)).size > 1) {
          faults.add(`${named({element, text: word[0]})} is broken in the middle`);
        }
      }
    }
  }

  function checkScrolling(element) {
    if (/auto|scroll/.test(style(element).overflowX) && element.scrollWidth > element.clientWidth + 1 && !element.matches('textarea')) {
      if (!element.matches(MAY_SCROLL)) {
        faults.add(`${tag(element)} scrolls sideways`);
      } else if (!element.matches('[tabindex="0"], :has(button, [tabindex="0"])')) {
        faults.add(`${tag(element)} scrolls sideways, and a keyboard cannot reach it`);
      }
    }
  }

  // Trims the piece's box to what its scrolling ancestors show of it.
  function checkClipping(piece) {
    let {left, right, top, bottom} = piece.box, scrollsAcross = false, scrollsDown = false;
    for (const ancestor of lineage(piece.element).slice(piece.control ? 1 : 0)) {
      const {overflowX, overflowY} = style(ancestor);
      if (overflowX !== 'visible' || overflowY !== 'visible') {
        const edge = ancestor.getBoundingClientRect();
        scrollsAcross ||= /auto|scroll/.test(overflowX);
        scrollsDown ||= /auto|scroll/.test(overflowY);
        if (!scrollsAcross && outsideAcross(piece.box, edge) || !scrollsDown && outsideDown(piece.box, edge)) {
          faults.add(`${named(piece)} is clipped by ${tag(ancestor)}`);
        }
        [left, right] = [Math.max(left, edge.left), Math.min(right, edge.right)];
        [top, bottom] = [Math.max(top, edge.top), Math.min(bottom, edge.bottom)];
      }
      if (ancestor.matches('dialog, [popover]')) break;
    }
    piece.seen = {left, right, top, bottom};
    if (right > left && outsideAcross(piece.seen, {left: 0, right: width})) faults.add(`${named(piece)} is off the screen`);
  }

  function checkSpilling(piece) {
    const holder = lineage(piece.element).find(element => !/^(inline|contents)$/.test(style(element).display));
    const edge = holder.getBoundingClientRect();
    const spills = outsideAcross(piece.box, edge) || holder.matches('button') && outsideDown(piece.box, edge);
    if (spills && style(holder).overflowX === 'visible' && !piece.element.closest('math, .formula, svg')) {
      faults.add(`${named(piece)} spills out of its box`);
    }
  }

  function checkControl(piece) {
    const {element, box} = piece;
    if (element.type === 'range' && box.width < SHORTEST_SLIDER) faults.add(`${named(piece)} is too short to drag`);
    if (element.matches('input.number, input[inputmode=decimal]') && element.scrollWidth > element.clientWidth + 1) {
      faults.add(`${named(piece)} hides part of ${element.value}`);
    }
    if (element.selectedOptions?.length) {
      const {fontSize, fontFamily, paddingLeft, paddingRight} = style(element), {text} = element.selectedOptions[0];
      ruler.font = `${fontSize} ${fontFamily}`;
      const room = element.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight) - MENU_ARROW;
      if (ruler.measureText(text).width > room + SLACK) faults.add(`${named(piece)} hides part of "${text}"`);
    }
  }

  function checkOverlaps() {
    const layer = piece => lineage(piece.element).find(element => element.matches(LAYERS));
    const holds = (outer, inner) => outer.node.contains(inner.node);
    const sorted = pieces.filter(piece => !piece.element.closest('math, .formula')).sort((a, b) => a.seen.top - b.seen.top);
    sorted.forEach((a, index) => {
      for (let next = index + 1; sorted[next]?.seen.top < a.seen.bottom - SLACK; next++) {
        const b = sorted[next];
        const across = Math.min(a.seen.right, b.seen.right) - Math.max(a.seen.left, b.seen.left);
        if (across > SLACK && b.seen.bottom - b.seen.top > SLACK && !holds(a, b) && !holds(b, a) && layer(a) === layer(b)) {
          faults.add(`${named(a)} overlaps ${named(b)}`);
        }
      }
    });
  }

  scrollTo(0, 0);
  collect(document.body);
  if (pieces.length === 0) faults.add('the page shows nothing');
  if (document.documentElement.scrollWidth > width) faults.add(`the page is ${document.documentElement.scrollWidth} px wide`);
  for (const piece of pieces) {
    checkClipping(piece);
    (piece.control ? checkControl : checkSpilling)(piece);
  }
  checkOverlaps();
  return [...faults];
}
