// Starts a worker while playground.js is still on its way, and offers it to that script. As a worker, it loads the
// fastest service that can run there, so a visitor downloads only one. A site's build puts the version into the address.
(function () {
  @WASM_TEST@
  var wasm = 'arboretum-wasm.js?v=@BUILD@';
  if (!self.document) {
    var allowed = mayRunWebAssembly();
    try {
      if (allowed) new Function('');
    } catch (refused) {
      allowed = false;
    }
    return importScripts(allowed ? wasm : 'arboretum-full.js?v=unpublished');
  }
  var own = document.currentScript;
  var address = new Promise((resolve, reject) => {
    if (/^https?:/.test(own.src) && new URL(own.src).origin === self.origin) return resolve(own.src);
    if (!mayRunWebAssembly()) return reject();
    // A worker from a blob may import no file, so the page fetches the service for it.
    var script = document.createElement('script');
    script.dataset.arboretumWanted = '';
    script.onload = script.onerror = () => {
      script.remove();
      if (!script.published) return reject();
      resolve(URL.createObjectURL(new Blob(['(' + script.published + ')();'], {type: 'text/javascript'})));
    };
    script.src = new URL(wasm, own.src);
    document.head.append(script);
  });
  own.published = {
    address: own.src,
    build: '@BUILD@',
    headStart: address.then(address => {
      var worker = new Worker(address), missed = [];
      worker.onmessage = event => missed.push(new MessageEvent('message', {data: event.data}));
      worker.onerror = event => {
        event.preventDefault();
        missed.push(new Event('error'));
      };
      return {address, worker, missed};
    }).catch(() => null),
  };
})();
