// A browser that is too old stops here, and each tree's place says why. TeaVM's code would fail before any Java could
// run. That code is all ES2015, so a browser of 2016 gets this far.
if (self.document && !(self.HTMLDialogElement && self.BigInt64Array && self.ResizeObserver && self.customElements)) {
  var explain = () => document.querySelectorAll('fractal-tree, div.fractal-tree[data-tree]').forEach(host => {
    var link = host.hasAttribute('page') && location.hash || host.getAttribute('tree') || host.dataset.tree;
    var named = /[#?&;]lang=([\w-]+)/i.exec(link), notice = host.querySelector('p');
    if (notice && !(named && notice.matches('.unloaded'))) return;
    notice = notice || host.appendChild(document.createElement('p'));
    loadLanguage(named ? named[1] : nearestLanguage(host), json => {
      var language = json && JSON.parse(json), text = json && language.patterns['element.unloaded'];
      notice.textContent = text || '@UNLOADED@';
      notice.lang = text ? language.tag : 'en';
      notice.dir = text ? language.direction : 'ltr';
    });
  });
  return document.readyState === 'loading' ? document.addEventListener('DOMContentLoaded', explain) : explain();
}
