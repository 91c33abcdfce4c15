// Makes every word of the page longer by a share of its letters, as a translation might, in shadow roots too.
// Returns a function that puts the words back.
share => {
  const NOT_TRANSLATED = 'script, style, code, pre, textarea, math, .formula, var, svg';
  const longer = text => text.replace(/\p{L}{2,}/gu, word => word + word.slice(word.length - Math.round(share * word.length)));
  const originals = new Map();
  const visit = node => {
    if (node instanceof Text) {
      originals.set(node, node.data);
      node.data = longer(node.data);
    } else if (!node.matches?.(NOT_TRANSLATED)) {
      [...node.childNodes, ...node.shadowRoot?.childNodes ?? []].forEach(visit);
    }
  };
  visit(document.body);
  return () => originals.forEach((text, node) => node.data = text);
}
