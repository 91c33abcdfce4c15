// Takes from Chromium the features that Safari 15.4 lacks and that the element has another way for.
delete ShadowRoot.prototype.adoptedStyleSheets;
delete CSSStyleSheet.prototype.replaceSync;
delete window.OffscreenCanvas;
{
  const spoil = css => css.replaceAll('light-dark(', 'unknown(');
  const supports = CSS.supports, insertRule = CSSStyleSheet.prototype.insertRule;
  const text = Object.getOwnPropertyDescriptor(Node.prototype, 'textContent');
  CSS.supports = (...parts) => supports(...parts.map(spoil));
  CSSStyleSheet.prototype.insertRule = function (rule) { return insertRule.call(this, spoil(rule)); };
  Object.defineProperty(HTMLStyleElement.prototype, 'textContent', {set(css) { text.set.call(this, spoil(css)); }});
}
