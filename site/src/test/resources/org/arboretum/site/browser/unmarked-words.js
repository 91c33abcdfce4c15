// Lists every word that a visitor could read or hear, shown or not, and that the made-up language has not marked.
// That language ends each word in letters with accents, and has a decimal comma.
allowed => {
  const READ = ['title', 'alt', 'placeholder', 'label', 'aria-label', 'aria-valuetext', 'aria-description', 'aria-roledescription', 'data-heading'];
  // Code, formulas, the titles of papers, names as links spell them, and each language's name for itself.
  const NOT_TRANSLATED = 'script, style, noscript, code, var, cite, math, .formula, [translate=no], .settings dt, .language [lang]';
  // The text of these is a file's, or code to copy. Their attributes are still read.
  const HOLDS_A_FILE = 'textarea, #example-numbers';
  const UNMARKED = /(?<![\p{L}\p{M}])[A-Za-z]{2,}(?![\p{L}\p{M}])|\d\.\d+/gu;

  const faults = new Set();
  const tag = element => [element.localName + (element.id && '#' + element.id), ...element.classList].join('.');

  function check(text, place) {
    const rest = allowed.reduce((rest, exempt) => rest.replaceAll(new RegExp(exempt, 'gu'), ' '), text);
    const words = rest.match(UNMARKED);
    if (words) faults.add(`unmarked "${words.join(' ')}" in ${place}: ${text.trim().slice(0, 80)}`);
  }

  function visit(element) {
    if (element.matches(NOT_TRANSLATED)) return;
    READ.forEach(name => check(element.getAttribute(name) ?? '', `the ${name} of ${tag(element)}`));
    if (element.matches('meta[name=description]')) check(element.content, 'the description');
    if (element.matches('input.number, input[inputmode=decimal]')) check(element.value, `the value of ${tag(element)}`);
    if (element.matches(HOLDS_A_FILE)) return;
    for (const pseudo of ['::before', '::after']) {
      const quoted = getComputedStyle(element, pseudo).content.match(/"[^"]*"/g);
      if (quoted) check(quoted.join(' '), tag(element) + pseudo);
    }
    for (const node of [...element.childNodes, ...element.shadowRoot?.childNodes ?? []]) {
      if (node instanceof Text) check(node.data, tag(element));
      if (node instanceof Element) visit(node);
    }
  }

  visit(document.documentElement);
  return [...faults];
}
