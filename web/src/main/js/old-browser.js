// A browser that is too old stops here, and each tree's place says why. TeaVM's code would fail before any Java could
// run. That code is all ES2015, so a browser of 2016 gets this far.
if (self.document && !(self.HTMLDialogElement && self.BigInt64Array && self.ResizeObserver && self.customElements)) {
  var explain = () => document.querySelectorAll('fractal-tree, div.fractal-tree[data-tree]').forEach(host => {
    if (!host.querySelector('p')) host.appendChild(document.createElement('p')).textContent = '@UNLOADED@';
  });
  return document.readyState === 'loading' ? document.addEventListener('DOMContentLoaded', explain) : explain();
}
